import { InputError, type Span } from '../../errors';
import { quoted } from '../reading';
import type { Scope } from './scope';
import type { Syntax } from './syntax';
import { splitAt, type Token, type Tokens } from './tokens';

/** A function's name with its arguments, which are parsed when they are asked for. */
export class Call {
  readonly arguments: readonly Tokens[];

  constructor(
    readonly name: Token,
    /** Everything between the brackets. */
    readonly inside: Tokens,
    readonly scope: Scope,
    /** The arguments, if they are parsed already. */
    private readonly parsed?: Syntax[],
  ) {
    // Spreadsheets separate arguments with semicolons where the comma is decimal.
    this.arguments = splitAt(inside, ',', ';');
  }

  /** The place of the name; the parser widens it to the whole call. */
  get span(): Span {
    return { start: this.name.start, end: this.name.end };
  }

  parse(tokens: Tokens): Syntax {
    return this.scope.parse(tokens, this.name);
  }

  /** The refusal of the arguments. `example` shows good ones. */
  misused(example: string): InputError {
    const { text } = this.name;
    return new InputError(
      `The arguments of ${quoted(text)} are not understood. Type it like ${text}(${example}).`,
      this.name,
    );
  }

  /** The arguments, parsed. Throws unless there are as many as in the example. */
  like(example: string): Syntax[] {
    if ((this.parsed ?? this.arguments).length !== example.split(',').length) throw this.misused(example);
    return this.parsed ?? this.arguments.map((tokens) => this.parse(tokens));
  }
}

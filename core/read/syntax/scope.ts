import { InputError, type Span } from '../../errors';
import type { Context } from '../context';
import { grouped, LIMITS } from '../limits';
import type { Syntax } from './syntax';
import type { Token, Tokens } from './tokens';

/** Parses tokens as one expression. `place` is marked if there are none. */
export type Parse = (tokens: Tokens, place: Span, scope: Scope) => Syntax;

/** What the parts of one statement share while they are parsed. */
export class Scope {
  /** Every use of a letter that is not the index of a sum. */
  readonly uses: Token[] = [];
  /** The indices of the sums and products around the place that is being parsed. */
  readonly indices: string[] = [];
  /** Whether a matrix may stand here, as it may in a determinant. */
  allowsMatrix = false;
  private depth = 0;

  constructor(
    readonly context: Context,
    private readonly parser: Parse,
    /** The variable of a list, a matrix or a family that names none. */
    readonly usualVariable: string,
  ) {}

  parse(tokens: Tokens, place: Span): Syntax {
    return this.parser(tokens, place, this);
  }

  /** A use of the usual variable at a place where none was typed. */
  impliedLetter({ start, end }: Span, name = this.usualVariable): Syntax {
    this.uses.push({ kind: 'name', text: name, gap: '', start, end });
    return { kind: 'letter', name, start, end };
  }

  /** Goes one level deeper, or throws at the limit. */
  enter(place: Span): void {
    this.depth++;
    if (this.depth > LIMITS.nesting)
      throw new InputError(
        `Brackets and powers are nested deeper than the limit of ${grouped(LIMITS.nesting)}.`,
        place,
      );
  }

  leave(): void {
    this.depth--;
  }

  withIndex(index: string, parse: () => Syntax): Syntax {
    this.indices.push(index);
    const syntax = parse();
    this.indices.pop();
    return syntax;
  }

  withMatrices(allowed: boolean, parse: () => Syntax): Syntax {
    const outside = this.allowsMatrix;
    this.allowsMatrix = allowed;
    const syntax = parse();
    this.allowsMatrix = outside;
    return syntax;
  }
}

// Names that one line of a text defines and another uses: `a = 2`, `p = [1 0 -2]`, `f(x) = x^2 - 2`.
import { InputError, type Span } from '../../errors';
import type { Context } from '../context';
import { grouped, LIMITS } from '../limits';
import { quoted } from '../reading';
import { applyEdits, unedited, type Edit } from '../spelling/edits';
import { NAME, pattern } from '../spelling/pattern';
import { FUNCTION_HEAD, FUNCTION_LABEL } from './labels';
import { namesIn } from './spans';

export interface Definition {
  /** Without braces: `a_1` for `a_{1}`. An index in brackets is a subscript too. */
  readonly name: string;
  /** The variable, if a function is defined. */
  readonly variable?: string;
  readonly value: string;
}

/** `p(1)` or `p[1]`. */
const INDEXED = pattern()`^(${NAME})[(\[](\d{1,5})[)\]]$`;
/** What stands before a value: `a =`, `p :=`, `p <-`, Maxima's `p:`, and Mathematica's `a ->` before a number. */
const ASSIGNMENT = /^([^=:<>≤≥≠]{1,100}?)\s*(?::=|=(?![=>])|<- |:|->(?= ?-?[\d.]))\s*(?:return\b)?/u;
const PLAIN_NAME = pattern()`^${NAME}$`;
/** cftool prints the bounds of a coefficient after it, and C marks the type of a number with a letter. */
const AFTER_NUMBER = /(?<=^[-+]?[\d.]{1,40}(?:e[-+]?\d{1,4})?)(?: +\([-\d.e+]+, [-\d.e+]+\)$|(?<=\..*)[fFL]$)/i;

/** The definition that a statement is, or null. */
export function definitionOf(statement: string): Definition | null {
  const [opening, target] = ASSIGNMENT.exec(statement.slice(0, 200)) ?? [];
  if (!opening) return null;
  const typed = statement.slice(opening.length).trim();
  if (typed === '') return null;
  const [head = '', ...letters] = FUNCTION_HEAD.exec(typed.slice(0, 200)) ?? [];
  const value = typed.length < 200 ? typed.slice(head.length).replace(AFTER_NUMBER, '') : typed.slice(head.length);
  const [, stem, index] = INDEXED.exec(target) ?? [];
  if (stem) return { name: `${stem}_${index}`, value };
  const [, called, variable] = FUNCTION_LABEL.exec(target) ?? [];
  const name = (called ?? target).replace(/[{}]/g, '');
  if (!PLAIN_NAME.test(name) || namesIn(value).includes(name)) return null;
  return { name, variable: variable ?? letters.find(Boolean), value: value.trim() };
}

/** A name with a subscript or an index, unless it is a method or the `e` of `1e5`. */
const USE = /(?<![\p{L}_\\]|\p{L}\.)(?!(?<=[\d.])[eE][-+]?\d)\p{L}[\p{L}\d]*(?:_\{\w+\}|_\w+|\[\d+\])?/gu;
/** `(x)` or `'(2)` after a name. The groups are the primes and the argument. */
const APPLIED = /^('*) ?[([] ?([^()[\]]{0,40}?) ?[)\]]/;
const ENDS_OPERAND = /[\p{L}\d)\]}] *$/u;
const STARTS_OPERAND = /^ *[\p{L}\d(\\√]/u;

/** Whether a name is an entry of a list that spaces separate, as in `[a b c]`. */
function isInList(text: string, { start, end }: Span): boolean {
  const last = (bracket: string) => text.lastIndexOf(bracket, start);
  const isInSquareBrackets = last('[') > last(']') && last('[') > last('(');
  return isInSquareBrackets && /[\s[-]/.test(text[start - 1]) && /[\s\];]/.test(text[end] ?? '');
}

/** Writes the values of defined names into the statements that use them. */
export class Substitution {
  /** The names whose values were written somewhere. */
  readonly used = new Set<string>();
  /** The value of each name with the others filled in; null while that is under way. */
  private readonly resolved = new Map<string, string | null>();

  constructor(
    private readonly definitions: ReadonlyMap<string, Definition>,
    /** What a refusal marks. */
    private readonly place: Span,
  ) {}

  /** The edits that put values in place of the names in a text. */
  edits(text: string): Edit[] {
    const edits: Edit[] = [];
    let length = text.length;
    for (const { 0: typed, index: start } of text.matchAll(USE)) {
      const edit = this.editAt(text, { start, end: start + typed.length });
      if (!edit) continue;
      edits.push(edit);
      length += edit.text.length;
      if (length > LIMITS.tokens)
        throw new InputError(
          `With its names filled in, the text is past the limit of ${grouped(LIMITS.tokens)} signs.`,
          this.place,
        );
    }
    return edits;
  }

  private editAt(text: string, use: Span): Edit | null {
    const name = text
      .slice(use.start, use.end)
      .replace(/[{}\]]/g, '')
      .replace('[', '_');
    const definition = this.definitions.get(name);
    const end = use.end + (definition ? this.argumentLength(definition, text.slice(use.end, use.end + 50)) : 0);
    const before = text.slice(Math.max(0, use.start - 20), use.start);
    const after = text.slice(end, end + 20);
    const isWholeArgument = /(?:^|[([,])\s*$/.test(before) && /^\s*(?:$|[)\],])/.test(after);
    const value = definition && isWholeArgument ? this.valueOf(definition) : this.factorFor(name);
    if (value === null) return null;
    const front = ENDS_OPERAND.test(before) && !isInList(text, use) ? '*' : '';
    const back = STARTS_OPERAND.test(after) && !isInList(text, use) ? '*' : '';
    return { start: use.start, end, text: front + value + back };
  }

  /** How much of the text after a name is its argument. Throws unless that is the function's own variable. */
  private argumentLength({ name, variable, value }: Definition, after: string): number {
    const [applied, primes, argument] = APPLIED.exec(after) ?? [];
    const letters = namesIn(value);
    const isFunction = variable !== undefined || (letters.length > 0 && /^[\p{L}\d.]+$/u.test(argument ?? ''));
    if (!isFunction || !/^'* ?[([]|^'/.test(after)) return 0;
    if (applied && !primes && (variable ? argument === variable : letters.includes(argument))) return applied.length;
    throw new InputError(
      `${quoted(name)} is used with another argument or as a derivative, which is not worked out. Type the result.`,
      this.place,
    );
  }

  /** A defined name, or a product of letters with one among them such as `kx`, in a form that can stand as a factor. */
  private factorFor(name: string): string | null {
    const definition = this.definitions.get(name);
    if (definition) {
      const value = this.valueOf(definition);
      return /^(?:[\d.]+|\[.*\])$/s.test(value) && !/\p{L}/u.test(value) ? value : `(${value})`;
    }
    const letters = [...name];
    const isDefined = (letter: string) => this.definitions.has(letter);
    const isProduct = letters.length <= 3 && letters.every((letter) => isDefined(letter) || /[xyzst]/.test(letter));
    if (!isProduct || !letters.some(isDefined)) return null;
    return letters.map((letter) => this.factorFor(letter) ?? letter).join('*');
  }

  private valueOf({ name, value }: Definition): string {
    const known = this.resolved.get(name);
    if (known === null) throw new InputError(`${quoted(name)} is defined by itself. Type one polynomial.`, this.place);
    if (known !== undefined) return known;
    this.used.add(name);
    this.resolved.set(name, null);
    const { text } = applyEdits(unedited(value), this.edits(value));
    this.resolved.set(name, text);
    return text;
  }
}

/** The edits that fill the defined names into a stretch of the context's text. */
export function substitutionEdits(span: Span, substitution: Substitution, context: Context): Edit[] {
  const edits = substitution.edits(context.slice(span));
  return edits.map(({ start, end, text }) => ({ start: span.start + start, end: span.start + end, text }));
}

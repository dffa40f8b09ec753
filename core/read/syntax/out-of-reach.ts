// Refusals for characters and names that no polynomial holds. Each names the cause and what can be done.
import { InputError, type Span } from '../../errors';
import { quoted } from '../reading';
import { spanOfMatch } from '../spelling/edits';
import { anyOf } from '../spelling/pattern';
import { knownCall } from '../wrappers/known-calls';

const ABSOLUTE_VALUE = 'An absolute value is no polynomial. Type each case by itself, or square both sides.';
const HAS_UNKNOWN_TERMS = 'The dots stand for terms that are not typed. Write a sum or a product';

const CHARACTERS: readonly (readonly [string, string])[] = [
  ['#', 'The sign # is not read here. Type a letter for the variable.'],
  ['<>≤≥≠', 'An inequality sign cannot stand inside brackets. Check that every bracket before it is closed.'],
  ['|', ABSOLUTE_VALUE],
  ['±∓', '± stands for two polynomials. Type one with + and then one with −.'],
  ['∞', 'Infinity is no number, and a sum must end. Type a finite number.'],
  ['%', 'The sign % is read only as “per cent”, right after a number. A remainder is no polynomial.'],
  ['…', `${HAS_UNKNOWN_TERMS}, such as sum(x^k, k, 0, 10) or product(x - k, k, 1, 20).`],
  ['.', 'A dot must be part of a number. To multiply, type *.'],
  ['≈', 'Only exact equations are solved. Type = in place of ≈.'],
  ['⇒', 'The arrow joins two statements. Type one of them.'],
  ['∫∂', 'Integrals and derivatives are not worked out. Type the polynomial that results.'],
  ["'", 'A prime is not read: derivatives are not worked out. Type the polynomial that results.'],
  ['°', 'Degrees are not read. Type the angle in radians, such as pi/6.'],
  ['€£¥₹', 'A currency sign is no part of a polynomial. Leave it out.'],
  ['\ufffd', 'A character was lost when the text was copied. Type the sign that stood here.'],
];

/** Why a function cannot stand inside an expression. */
export function whyNotCalled(name: string): string {
  if (knownCall(name)) return `${quoted(name)} is read only around the whole text. Leave out what stands beside it.`;
  return `The function ${quoted(name)} is not known. Type the polynomial itself, or * before a bracket that multiplies.`;
}

function describeStray(character: string, previous: string, rest: string): string {
  if (character === '%' && /\d/.test(previous))
    return 'Before a factor, % may mean “per cent” or a remainder. For “per cent”, type * after it.';
  if (/^<\/?m[a-z]{1,6}[ >]/.test(rest)) return 'MathML is not read. Copy the formula as LaTeX or as plain text.';
  if (/^<\/?[a-z]+>/.test(rest)) return 'This HTML tag is not read. Paste the formula as it is shown.';
  const method = /^\.(\p{L}\w+)\(/u.exec(rest)?.[1];
  if (method) return whyNoVariable(method, true) ?? whyNotCalled(method);
  const known = CHARACTERS.find(([characters]) => characters.includes(character));
  if (known) return known[1];
  const code = character.codePointAt(0)?.toString(16).toUpperCase().padStart(4, '0');
  if (/\p{Co}/u.test(character))
    return `The character U+${code} is a symbol of a PDF’s own font. Type the sign that stood here.`;
  const shown = /\p{C}|\p{M}/u.test(character) ? `The character U+${code}` : quoted(character);
  return `${shown} has no meaning in a polynomial. Use numbers, one variable, + − * / ^ and brackets.`;
}

/** The refusal for the character at `start`, which begins no token. */
export function strayCharacter(text: string, start: number): InputError {
  const character = String.fromCodePoint(text.codePointAt(start) ?? 0);
  const message = describeStray(character, text[start - 1] ?? '', text.slice(start, start + 40));
  return new InputError(message, { start, end: start + character.length });
}

/** `\frac{d}{dx}`, `\frac{d^2y}{dx^2}`, `d/dx` and `d(x^3)/dx`. */
const DERIVATIVE = anyOf(
  /\\frac ?(?:\{ *d(?:[^{}]|\{[^{}]{0,40}\}){0,200}\}|d) ?\{ *d *\p{L}(?:\^\S{1,3}?)? *\}/u,
  /(?<!\p{L})d(?:\^\(?\d\)?)?(?:\p{L}|\([^/]{1,200}\))? ?\/ ?\(?d\p{L}(?!\p{L})/u,
);

/** Throws if a stretch of plain text holds a derivative as Leibniz wrote it, whose d would pass for a letter. */
export function refuseDerivative(text: string, { start, end }: Span): void {
  const match = DERIVATIVE.exec(text.slice(start, end));
  if (match)
    throw new InputError(
      'A derivative is not worked out. Type the polynomial that results.',
      spanOfMatch(match, start),
    );
}

/** A function's name may run into a letter or a number, as in `sinx` and `log10`. */
const TRIGONOMETRIC = /^((?:a|arc)?(?:sin|cos|tan|cot)h?|sec|csc)(?:.|\d+)?$/i;
const EXPONENTIAL = /^(exp|log|ln|lg)(?:.|_?\d+)?$/i;

/** Why a name cannot be a variable, or nothing if it can. `isCalled` says that a bracket follows it directly. */
export function whyNoVariable(name: string, isCalled: boolean): string | undefined {
  const [, transcendental] = TRIGONOMETRIC.exec(name) ?? EXPONENTIAL.exec(name) ?? [];
  if (transcendental)
    return `The function ${quoted(transcendental)} is no polynomial. Type a letter for it, its series, or its value as a decimal.`;
  if (/^abs.?$/i.test(name)) return ABSOLUTE_VALUE;
  if (/^(?:floor|ceil|mod|pmod|bmod|max|min)$/i.test(name))
    return `The function ${quoted(name)} is no polynomial. Type each case by itself.`;
  if (/^(?:int|integrate|diff|deriv|derivative|lim|limit)$/i.test(name))
    return `The function ${quoted(name)} is not worked out. Type the polynomial that results.`;
  if (/^(?:sum|prod)$/i.test(name)) return `${quoted(name)} needs brackets, as in ${name}(x - k, k, 1, 5).`;
  if (/^(?:inf|infinity|nan|oo|null|none)$/i.test(name)) return `${quoted(name)} is not a finite number. Type one.`;
  if (/^(?:tf|zpk|TransferFunction)$/.test(name) && isCalled)
    return 'A transfer function has two polynomials. Type the denominator for its poles, or the numerator for its zeros.';
  if (name === 'O' && isCalled) return 'O(…) stands for terms that are not known. Leave it out.';
  return undefined;
}

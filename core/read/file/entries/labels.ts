// What stands in front of a polynomial in its line or cell: a name, a number or a bullet.
import { conditionIn } from '../infer/condition';

/** None of these can start a polynomial. */
const SURE_LABELS = [
  String.raw`(\d{1,6}[a-z]?|[a-zA-Z]|[ivx]{2,4})(?:\.?\)|:(?!=))`, // 1)  b)  iv:
  String.raw`(\d{0,6}[a-zA-Z]|\p{L}{1,20}\.? ?\d{1,6})[.)]\s`, // 1a.  Exercise 2.
  String.raw`\((i[ivx]{1,2}|vi{1,3})\)\s`, // (iv)
  String.raw`(Q\d{1,6})\s+(?![\s+*/^=-])`, // Q2
  String.raw`(?!lambda |def )(\p{L}[\p{L}\p{N} #.'’-]{1,80}):(?!=)`, // First cubic:
  String.raw`[•*]\s`,
];
export const SURE_LABEL = new RegExp(String.raw`^(?:${SURE_LABELS.join('|')})\s*(?=\S)`, 'u');
/** `2. x` and `(2) x` may also be 2x, so these count only where the file is numbered that way. */
export const LIKELY_LABEL = /^(?:(\d{1,6})\.(?!\d)|[([](\d{1,6}|[a-w])[)\]])\s*(?=\S)(?![*/^])/;
/** `2 x^3` and `1.2 x^3` */
export const BARE_NUMBER = /^(\d{1,6}(?:\.\d\d?)?) +(?=[-(]?\d*\p{L}|\[)/u;
export const DASH = /^[-–] /;

/** The pattern of a file's own labels, besides the sure ones. Its groups hold the name. */
export type Labelling = RegExp | undefined;

/** Splits a text into its label, if it has one, and the rest. `gcd = 1` in the row named `gcd` is the constant 1. */
export function withoutLabel(text: string, labelling: Labelling, rowName = ''): { label?: string; text: string } {
  const repeatedName = `${rowName} = `;
  if (/^\p{L}{2,}$/u.test(rowName) && text.startsWith(repeatedName)) {
    const rest = text.slice(repeatedName.length);
    if (!rest.includes(rowName)) return { text: rest };
  }
  const match = SURE_LABEL.exec(text) ?? labelling?.exec(text);
  if (!match) return { text };
  const label = match.slice(1).find(Boolean)?.trim();
  // `Positive roots:` is part of the question, and is read with it.
  const statesRange = label !== undefined && conditionIn(label)?.range !== undefined;
  return { label, text: statesRange ? text : text.slice(match[0].length) };
}

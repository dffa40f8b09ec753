// Numbers and names as they are set on the screen.

import { superscript } from '../../core/write/scripts';

export { memberName, superscript } from '../../core/write/scripts';

const BYTE_UNITS = [
  { name: 'MB', size: 1e6 },
  { name: 'GB', size: 1e9 },
  { name: 'TB', size: 1e12 },
];

/** Real minus signs, powers of ten, infinities, square roots and π. */
export const typeset = (text: string): string =>
  text
    .replace(/(?<=\d)e([+-]?\d+)/g, (_, exponent: string) => `×10${superscript(exponent)}`)
    .replaceAll('-', '−')
    .replace(/\binf\b/g, '∞')
    .replace(/\bsqrt\((\d+)\)/g, '√$1')
    .replace(/\bsqrt\(/g, '√(')
    .replace(/\bpi\b/g, 'π')
    .replace(/(?<=\d)\*(?=[√π])/g, '');

/** Like `typeset`, with the middle left out of each run of more than `most` digits. */
export function shortened(text: string, most = 22): string {
  const kept = most / 2 - 2;
  const shorten = (digits: string) =>
    digits.length > most ? `${digits.slice(0, kept)}…${digits.slice(-kept)}` : digits;
  return typeset(text.replace(/\d+/g, shorten));
}

/** Gives a typeset text whose lines can end between its conditions, but not inside one, nor inside an interval. */
export const unbroken = (text: string): string =>
  text.replace(/ ([<≤=≠≈>≥±+−]) /g, '\u00a0$1\u00a0').replace(/, (?=\S+[)\]])/g, ',\u00a0');

/** Such as `3.1 MB` or `120 GB`. */
export function byteSize(bytes: number): string {
  const unit = BYTE_UNITS.findLast(({ size }) => size <= bytes) ?? BYTE_UNITS[0];
  const amount = Number((bytes / unit.size).toPrecision(2));
  return `${amount.toLocaleString('en')} ${unit.name}`;
}

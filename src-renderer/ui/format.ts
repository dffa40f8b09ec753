// Numbers and names as they are set on the screen.

import { superscript } from '../../core/write/scripts';

export { memberName, superscript } from '../../core/write/scripts';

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

/** Like `typeset`, with the middle of each long run of digits left out. */
export const shortened = (text: string, most = 22): string =>
  typeset(
    text.replace(/\d+/g, (digits) =>
      digits.length > most ? `${digits.slice(0, most / 2 - 2)}…${digits.slice(2 - most / 2)}` : digits,
    ),
  );

export function byteSize(bytes: number): string {
  const unit = Math.max(0, Math.min(2, Math.floor(Math.log10(bytes) / 3) - 2));
  return `${Number((bytes / 1000 ** (unit + 2)).toPrecision(2)).toLocaleString('en')} ${['MB', 'GB', 'TB'][unit]}`;
}

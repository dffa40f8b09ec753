// From coefficients, as text, to a text that could have been typed.

const isZero = (number: string): boolean => /^-?(?:0+\.?0*|\.0+)(?:e[-+]?\d+)?$/i.test(number);
const isDecimal = (number: string): boolean => /^-?[\d.]+(?:e[-+]?\d+)?$/i.test(number);

/** Whether the number is written in digits alone, as a decimal or a fraction. */
export const isInDigits = (number: string): boolean => isDecimal(number) || /^-?\d+\/\d+$/.test(number);

function factorOf(size: string, variable: string): string {
  if (size === '1') return '';
  if (!isDecimal(size)) return `(${size})`;
  // `2e` or `2d` could start an exponent.
  const mayTouch = /^[^deDE]$/.test(variable) && !/e/i.test(size);
  return mayTouch ? size : `${size}*`;
}

function termOf(coefficient: string, power: number, variable: string): string {
  const isNegative = isInDigits(coefficient) && coefficient.startsWith('-');
  const size = isNegative ? coefficient.slice(1) : coefficient;
  const sign = isNegative ? ' - ' : ' + ';
  if (power === 0) return sign + (isInDigits(size) ? size : `(${size})`);
  // `x2` alone would be read as a square.
  const isBare = power === 1 && !/\d/.test(variable);
  return sign + factorOf(size, variable) + (isBare ? variable : `${variable}^${power}`);
}

/** Writes the sum of the terms, given as a coefficient for each power, with the highest power first. */
export function writeTerms(terms: ReadonlyMap<number, string>, variable: string): string {
  const written = [...terms]
    .filter(([, coefficient]) => !isZero(coefficient))
    .sort(([a], [b]) => b - a)
    .map(([power, coefficient]) => termOf(coefficient, power, variable));
  return written.join('').replace(/^ \+ /, '').replace(/^ - /, '-') || '0';
}

// Libraries that cannot calculate save 0 for every formula. LibreOffice keeps those zeros when it saves such a
// workbook again, and drops the request to calculate them. So a saved 0 needs some support.
import { InputError } from '../../../errors';
import { readExpression } from '../../polynomial-text';

/** A formula whose saved value is 0. */
export interface SavedZero {
  readonly formula: string;
}

const REFERENCE = /\$?[A-Z]{1,3}\$?\d+/g;

/** Gives undefined for a formula that is more than arithmetic on numbers and cells. */
function isZero(formula: string, numberAt: (address: string) => string | undefined): boolean | undefined {
  if (formula === '' || /[^-+*/^().\d\s]/.test(formula.replace(REFERENCE, ''))) return undefined;
  const arithmetic = formula.replace(REFERENCE, (address) => `(${numberAt(address) ?? '?'})`);
  if (arithmetic.includes('?')) return undefined;
  try {
    // A spreadsheet rounds, so only a value that is clearly not 0 disproves it.
    const [, value] = readExpression(`(${arithmetic})*x`).coefficients;
    return value === undefined || value.num ** 2n * 10n ** 24n < value.den ** 2n;
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    return arithmetic.endsWith('/0') ? false : undefined;
  }
}

/**
 * Whether the zeros that a sheet saved for its formulas can be trusted. They can if none is disproved by working
 * it out, and either all are proved or some other formula has a value that is not 0.
 */
export function areZerosTrusted(
  zeros: readonly SavedZero[],
  hasOtherValues: boolean,
  numberAt: (address: string) => string | undefined,
): boolean {
  const verdicts = zeros.slice(0, 1000).map(({ formula }) => isZero(formula, numberAt));
  return !verdicts.includes(false) && (hasOtherValues || !verdicts.includes(undefined));
}

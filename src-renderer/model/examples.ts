import type { Tab } from '../../core/document/tabs';

export interface Example {
  readonly label: string;
  readonly text: string;
  readonly second?: string;
  /** The tab that the example is about. */
  readonly tab?: Tab;
  readonly parameter?: { name: string; value: string };
}

export const FIRST_EXAMPLE = 'x^3 - 7x + 7';

export const EXAMPLES: readonly { readonly title: string; readonly examples: readonly Example[] }[] = [
  {
    title: 'To begin with',
    examples: [
      { label: 'Three roots, two of them close', text: FIRST_EXAMPLE },
      { label: 'Repeated roots', text: '(x^2 - 2)^2 (x - 1)' },
      { label: 'Exact roots and factors', text: 'x^4 - x^3 - 13x^2 + 12x + 12' },
      { label: 'No real root', text: 'x^4 - 2x^2 + x + 3' },
      { label: 'With a parameter', text: 'x^3 - 3x + a', parameter: { name: 'a', value: '1' } },
    ],
  },
  {
    title: 'Beyond polynomials',
    examples: [
      { label: 'Irrational coefficients', text: '√3x² + 10x + 7√3 = 0' },
      { label: 'The unknown in a denominator', text: '(x^2 - 4)/((x - 2)(x + 1)) = x' },
      { label: 'A rate of return', text: '100 = 60/(1+r) + 60/(1+r)^2' },
      { label: 'An inequality', text: 'x^3 - x > 0', tab: 'Signs' },
      { label: 'A chain of inequalities', text: '1 < x^2 ≤ 4', tab: 'Signs' },
    ],
  },
  {
    title: 'Too long to type',
    examples: [
      { label: 'A Taylor polynomial', text: 'sum(x^k/k!, k, 0, 9)' },
      { label: 'A Chebyshev polynomial', text: 'chebyshevT(12, x)' },
      { label: 'Eigenvalues of a matrix', text: '[2 -1 0; -1 2 -1; 0 -1 2]' },
      { label: 'A determinant', text: 'det([1-x, 2; 3, 4-x])' },
    ],
  },
  {
    title: 'Stability',
    examples: [
      { label: 'Roots on the imaginary axis', text: 's^5 + s^4 + 3s^3 + 2s^2 + 2s', tab: 'Complex' },
      {
        label: 'Stable gains',
        text: 's^3 + 6s^2 + 11s + 6 + K',
        parameter: { name: 'K', value: '20' },
        tab: 'Complex',
      },
      { label: 'In discrete time', text: 'z^2 - z + K', parameter: { name: 'K', value: '0.5' }, tab: 'Complex' },
    ],
  },
  {
    title: 'From Akritas, Malaschonok and Vigklas',
    examples: [
      { label: 'A complete sequence', text: 'x^3 + 3x^2 - 7x + 7' },
      { label: 'A sequence with a gap', text: '2x^5 - 3x^4 - 3' },
      { label: 'Van Vleck’s own example', text: 'x^6 + x^5 - x^4 - x^3 + x^2 - x + 1' },
      { label: 'A pair of polynomials', text: '2x^4 + 5x^3 + 5x^2 - 2x + 1', second: '3x^3 + 3x^2 + 3x - 4' },
    ],
  },
  {
    title: 'Hard for floating point',
    examples: [
      { label: 'A steep crossing', text: '(x - 4)^3 x^2 (x + 5)' },
      { label: 'Wilkinson’s polynomial', text: 'product(x - k, k, 1, 20)' },
      { label: 'Two roots 10⁻³³ apart', text: 'x^20 - 2(1000x - 1)^2' },
    ],
  },
];

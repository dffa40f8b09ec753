// Writes a known polynomial as people and programs write one. It shares no code with the reader or the writers.
import fc from 'fast-check';
import * as Q from '../../../core/number/rational';

/** A coefficient as it is typed: an integer, a decimal with two places, or a fraction. */
const coefficient = fc.oneof(
  fc.constantFrom(0, 0, 1, -1, 10, -100).map((n) => ({ n, kind: 'integer' })),
  fc.record({ n: fc.integer({ min: -999, max: 999 }), kind: fc.constantFrom('integer', 'decimal', 'third') }),
);

/** Highest power first, with at least two terms. */
export const typedPolynomial = fc
  .array(coefficient, { minLength: 3, maxLength: 13 })
  .filter((p) => p[0].n !== 0 && p.slice(1).some(({ n }) => n !== 0));

const DENOMINATORS = { integer: 1n, decimal: 100n, third: 3n };

/** Constant term first, as the reader gives them. */
export const valuesOf = (p) => p.map(({ n, kind }) => Q.rational(BigInt(n), DENOMINATORS[kind])).reverse();

const superscript = (k) => [...String(k)].map((digit) => '⁰¹²³⁴⁵⁶⁷⁸⁹'[digit]).join('');

const PLAIN = {
  third: (n) => `(${n}/3)`,
  decimal: (text) => text,
  term: (c, x, k) => c + x + (k > 1 ? `^${k}` : ''),
  minus: '-',
  space: ' ',
};
const starred = (raise) => (c, x, k) => (c ? `${c}*` : '') + (k > 1 ? raise(x, k) : x);

/** Notations that lose nothing. */
export const EXACT = {
  plain: PLAIN,
  tight: { ...PLAIN, space: '' },
  unicode: { ...PLAIN, minus: '−', term: (c, x, k) => c + x + (k > 1 ? superscript(k) : '') },
  latex: { ...PLAIN, third: (n) => `\\frac{${n}}{3}`, term: (c, x, k) => `${c}\\,${x}${k > 1 ? `^{${k}}` : ''}` },
  mathType: { ...PLAIN, third: (n) => `{${n} \\over 3}`, term: (c, x, k) => (k > 1 ? `{${c}${x}}^{${k}}` : c + x) },
  word: { ...PLAIN, space: '', term: (c, x, k) => (k > 1 ? `〖${c}${x}〗^${k}` : c + x) },
  html: { ...PLAIN, minus: '&minus;', term: (c, x, k) => `${c}<i>${x}</i>${k > 1 ? `<sup>${k}</sup>` : ''}` },
  python: { ...PLAIN, third: (n) => `Rational(${n}, 3)`, term: starred((x, k) => `${x}**${k}`) },
  c: { ...PLAIN, third: (n) => `${n}.0/3`, term: starred((x, k) => `pow(${x}, ${k})`) },
  matlab: { ...PLAIN, term: starred((x, k) => `${x}.^${k}`) },
  mathematica: { ...PLAIN, term: (c, x, k) => `${c} ${x}${k > 1 ? `^${k}` : ''}`.trim() },
  scientific: { ...PLAIN, decimal: (text) => Number(text).toExponential().toUpperCase() },
};

/** What copying does to a formula, and decimal commas, which in a call may separate arguments. */
export const DAMAGED = {
  german: { ...PLAIN, decimal: (text) => text.replace('.', ',') },
  flattened: { ...PLAIN, term: (c, x, k) => c + x + (k > 1 ? k : '') },
  spaced: { ...PLAIN, term: (c, x, k) => `${c} ${x} ${k > 1 ? k : ''}` },
  scanned: { ...PLAIN, term: (c, x, k) => (k > 1 ? `${c}×${k}` : c + x) },
};

function size({ n, kind }, notation) {
  const magnitude = Math.abs(n);
  if (kind === 'third') return notation.third(magnitude);
  return kind === 'decimal' ? notation.decimal((magnitude / 100).toFixed(2)) : String(magnitude);
}

export function formula(p, x, notation, isAscending = false) {
  const terms = p.map((c, i) => ({ c, k: p.length - 1 - i })).filter(({ c }) => c.n !== 0);
  if (isAscending) terms.reverse();
  const { minus, space } = notation;
  const written = terms.map(({ c, k }, i) => {
    const number = size(c, notation);
    const term = k === 0 ? number : notation.term(number === '1' ? '' : number, x, k);
    if (i === 0) return (c.n < 0 ? minus : '') + term;
    return space + (c.n < 0 ? minus : '+') + space + term;
  });
  return written.join('');
}

/** What says which polynomial is meant. */
export const STATEMENTS = [
  (f) => f,
  (f) => `${f} = 0`,
  (f) => `${f} == 0`,
  (f, x) => `f(${x}) = ${f}`,
  (f, x) => `P_{7}(${x}) := ${f}`,
  (f) => `y = ${f}`,
  (f, x) => `g = lambda ${x}: ${f}`,
  (f, x) => `@(${x}) ${f}`,
  (f, x) => `${x} -> ${f}`,
  (f, x) => `solve(${f}, ${x})`,
  (f, x) => `sol = sp.solveset(Eq(${f}, 0), ${x}, domain=S.Reals)`,
  (f, x) => `NSolve[${f} == 0, ${x}, Reals]`,
  (f) => `realroots(${f}, 1e-9)`,
  (f) => `expr = ${f}; roots(expr)`,
];

/** What stands around a statement. */
export const SURROUNDINGS = [
  (s) => s,
  (s) => `  ${s};\n`,
  (s) => `>>> ${s}`,
  (s) => `K>> ${s} % try this`,
  (s) => `In [12]: ${s}  # the model`,
  (s) => `(%i4) ${s}$`,
  (s) => `sage: ${s}`,
  (s) => `"${s}"`,
  (s) => `\`${s}\``,
  (s) => `\`\`\`python\nimport sympy as sp\n${s}\n\`\`\``,
  (s) => `$$${s}$$`,
  (s) => `\\[ ${s} \\]`,
  (s) => `<math>${s}</math>`,
  (s) => `[tex]${s}[/tex]`,
  (s) => `Exercise 4: ${s}`,
  (s) => `Find all the real roots of ${s}`,
];

const entry = ({ n, kind }) => ({ integer: String(n), decimal: (n / 100).toFixed(2), third: `${n}/3` })[kind];

/** Each takes the coefficients, highest power first. */
export const LISTS = [
  (c) => `[${c.join(', ')}]`,
  (c) => `[${c.join(' ')}]`,
  (c) => c.join('\t'),
  (c) => c.join('\r\n'),
  (c) => `{${c.join(', ')}}`,
  (c) => `p = np.array([${c.join(', ')}])`,
  (c) => `roots([${c.join('; ')}])`,
  (c) => `np.roots([${c[0]}] + [${c[1]}]*1 + [${c.slice(2).join(', ')}])`,
  (c) => `coefficients = [${c.join(', ')}]\nprint(np.roots(coefficients))`,
  (c) => `Polynomial([${[...c].reverse().join(', ')}])`,
  (c) => `polyroot(c(${[...c].reverse().join(', ')}))`,
  (c) => c.map((value, i) => `double a${c.length - 1 - i} = ${value};`).join('\n'),
  (c) => c.map((value, i) => `p(${i + 1}) = ${value};`).join(' '),
].map((write) => (p) => write(p.map(entry)));

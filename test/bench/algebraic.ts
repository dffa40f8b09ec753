// Factoring, non-real roots and stability.
import { multiply, multiplyAll } from '../../core/polynomial/multiply';
import { swinnertonDyer } from '../core/algebraic/samples';
import { expression, ours, table } from './measure';
import { CAP_MS, output, pari } from './peers';
import { chebyshev, random } from './workloads';

/** GP's time for one evaluation of `work` on p, and the numbers that `answer` makes of its result r. */
function inPari(p, work, answer) {
  const script = `default(realprecision, 19); p = ${expression(p)}; n = 0; start = getabstime(); spent = 0;
    while(spent < 200, r = ${work}; spent = getabstime() - start; n++); printf("%.6f\\n", spent / n); print(${answer});`;
  const [ms, list] = output('gp', ['-qf', '-s', '1G'], `${script}\n`)?.split('\n') ?? [];
  return ms ? { ms: Number(ms), numbers: (list.replaceAll(' E', 'e').match(/[^[\], ]+/g) ?? []).map(Number) } : null;
}

const ascending = (numbers) => numbers.toSorted((a, b) => a - b);

/** A row with both times. It stops if GP's numbers are not those that `numbersOf` takes from our answer. */
function race(row, name, p, { args, work, answer, numbersOf }) {
  const own = ours(args, p);
  if (!pari.isInstalled()) return row(name, own.ms, 'not installed');
  const theirs = inPari(p, work, answer);
  const expected = ascending(theirs?.numbers ?? numbersOf(own.answer));
  const found = ascending(numbersOf(own.answer));
  const isClose = (x, i) => Math.abs(x - expected[i]) <= 1e-14 * Math.abs(x);
  if (found.length !== expected.length || !found.every(isClose)) throw new Error(`PARI/GP disagrees on ${name}.`);
  row(name, own.ms, theirs?.ms ?? `over ${CAP_MS.toLocaleString('en')}`);
}

const FACTORING = {
  args: ['factor'],
  work: 'factor(p)',
  answer: 'apply(poldegree, r[,1])~',
  numbersOf: ({ factors }) => factors.map(({ coefficients, irreducible }) => irreducible && coefficients.length - 1),
};

export function factoring() {
  const row = table('Factoring', 'Input', 'Ours, ms', 'PARI/GP, ms');
  const inputs = {
    'random 20': () => random(20),
    'random 10 × 10': () => multiply(random(10), random(10)),
    'five random quartics': () => multiplyAll([4, 4, 4, 4, 4].map((n) => random(n))),
    'random 50 × 50': () => multiply(random(50), random(50)),
    'random 250 × 250': () => multiply(random(250), random(250)),
    'Chebyshev 105': () => chebyshev(105),
    'x⁵⁰⁴⁰ − 1': () => [-1n, ...new Array(5039).fill(0n), 1n],
    'Swinnerton-Dyer 128': () => swinnertonDyer([2, 3, 5, 7, 11, 13, 17]),
  };
  for (const [name, make] of Object.entries(inputs)) race(row, name, make(), FACTORING);
}

const ALL_ROOTS = {
  args: ['roots', '--complex', '--digits', '19'],
  work: 'polroots(p)',
  answer: '[imag(z) | z <- r, imag(z) > 0]',
  numbersOf: ({ nonreal }) => nonreal.map(({ im }) => Number(im)),
};

export function complex() {
  const rootsRow = table('All complex roots to 19 digits', 'Input', 'Ours, ms', '`polroots`, ms');
  for (const n of [20, 100, 500]) race(rootsRow, `random ${n}`, random(n), ALL_ROOTS);
  const countsRow = table('Both counts of stability', 'Input', 'ms');
  for (const n of [20, 100, 500]) countsRow(`random ${n}`, ours(['stability'], random(n)).ms);
}

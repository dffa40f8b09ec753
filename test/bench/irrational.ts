// Irrational coefficients and inequalities, from the text to the decimals, in one process.
import { findRoots, solve } from '../../core/library';
import { table } from './measure';
import { random } from './workloads';

const RUNS = 7;

/** The median of several runs, after one that warms up. */
function median(work) {
  work();
  const times = Array.from({ length: RUNS }, () => {
    const start = performance.now();
    work();
    return performance.now() - start;
  });
  return times.sort((a, b) => a - b)[RUNS >> 1];
}

/** Each coefficient is a + b·first + c·second, with random a, b and c of 8 bits. */
function withRoots(degree, first, second) {
  const [a, b, c] = [1, 2, 3].map(() => random(degree, 8));
  return a.map((_, k) => `((${a[k]}) + (${b[k]})*${first} + (${c[k]})*${second})*x^${k}`).join(' + ');
}

export function irrational() {
  const row = table('Irrational coefficients', 'Input', 'Ours, ms');
  const inputs = {
    'degree 10 with √2 and √3': withRoots(10, 'sqrt(2)', 'sqrt(3)'),
    'the same with a squared cubic factor': `(${withRoots(3, 'sqrt(2)', 'sqrt(3)')})^2 * (${withRoots(4, 'sqrt(2)', 'sqrt(3)')})`,
    'degree 10 with π and 10^(−4.745)': withRoots(10, 'pi', '10^(-4.745)'),
    'degree 100 with √2 and √3': withRoots(100, 'sqrt(2)', 'sqrt(3)'),
  };
  for (const [name, text] of Object.entries(inputs))
    row(
      name,
      median(() => findRoots(text)),
    );
  const inequality = `(${withRoots(10, 'sqrt(2)', 'sqrt(3)')})/(x^2 - 2) > 0`;
  row(
    'an inequality of degree 10 with √2 and √3',
    median(() => solve(inequality)),
  );
}

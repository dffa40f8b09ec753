// A search for short texts that are slow. It fails if one takes over the limit, or if two methods count differently.
import { command, table } from './measure';
import { draw, each } from './workloads';

const COUNT = 600;
const LIMIT_MS = 250;

const below = (n) => Number(BigInt.asUintN(32, draw(32)) % BigInt(n));
const oneOf = (choices) => choices[below(choices.length)];
const term = (exponents, power) => `${oneOf('+-')}${1 + below(9)}*10^${oneOf(exponents)}*x^${power}`;
const sparse = (degree, exponents) => `x^${degree}${each(2 + below(4), () => term(exponents, below(degree))).join('')}`;

const WILD = [0, 0, 0, 0, 5, 20, 20, 100, 900];

const KINDS = {
  'degree up to 120, coefficients up to 10⁹⁰⁰': () => sparse(3 + below(118), WILD),
  'degree up to 20, coefficients up to 10³⁰': () => sparse(2 + below(19), [0, 0, 3, 10, 29]),
  'degree up to 3,000, coefficients up to 10¹⁰⁰': () => sparse(200 + below(2801), [0, 0, 0, 5, 20, 100]),
  'a square, disturbed by up to 10⁻⁶⁰': () => `(${sparse(2 + below(30), [0, 0, 5])})^2${term([-60, -5, 0], below(5))}`,
};

function answers(texts, method) {
  const { status, stdout, stderr } = command(['roots', '--method', method], texts.join('\n'));
  if (status !== 0) throw new Error(stderr.replace(/^engine: .*\n/gm, '').slice(0, 300));
  const times = [...stderr.matchAll(/^engine: (\S+)/gm)].map(([, ms]) => Number(ms));
  const counts = stdout
    .trim()
    .split('\n')
    .map((line) => JSON.parse(line).distinct);
  return texts.map((text, i) => ({ text, ms: times[i], count: counts[i] }));
}

export function cliffs() {
  const row = table(`${COUNT} short texts of each kind`, 'Three to six terms', 'Median, ms', 'Slowest, ms');
  for (const [name, make] of Object.entries(KINDS)) {
    const texts = each(COUNT, make);
    const runs = answers(texts, 'auto');
    const others = answers(texts, 'descartes');
    const faults = runs.filter(({ ms, count }, i) => ms > LIMIT_MS || count !== others[i].count);
    for (const { text, ms, count } of faults) console.error(`${text}: ${count} roots in ${ms} ms`);
    if (faults.length > 0) process.exitCode = 1;
    const times = runs.map(({ ms }) => ms).sort((a, b) => a - b);
    row(name, times[COUNT / 2], times.at(-1));
  }
}

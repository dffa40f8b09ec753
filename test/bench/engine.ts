import { readPolynomial } from '../../core/read/polynomial-text';
import { best, command, expression, ours, table } from './measure';
import { MIXED_SET } from './mixed';
import { CAP_MS, flint, giac, pari } from './peers';
import { FAMILIES, LARGE_SET, random, repeated, rewind, STURM_SET } from './workloads';

const ROOTS = ['roots', '--digits', '19'];

/** `slack` is added to both times, so that those which nobody notices count as level. */
function race(title, args, peer, set, slack = 1) {
  const hasPeer = peer.isInstalled();
  const row = table(title, 'Input', 'Ours, ms', 'MB', `${peer.name}, ms`, 'Ratio');
  const ratios = Object.entries(set).flatMap(([name, make]) => {
    const p = make();
    const own = ours(args, p);
    if (!hasPeer) return (row(name, own.ms, own.mb, 'not installed', ''), []);
    const theirs = peer.run(p);
    if (theirs && !peer.agrees(theirs.answer, own.answer)) throw new Error(`${peer.name} disagrees on ${name}.`);
    const ratio = (own.ms + slack) / ((theirs?.ms ?? CAP_MS) + slack);
    row(name, own.ms, own.mb, theirs?.ms ?? 'over 20,000', ratio);
    return ratio;
  });
  const mean = Math.exp(ratios.reduce((sum, ratio) => sum + Math.log(Math.max(ratio, 0.05)), 0) / ratios.length);
  if (!hasPeer) return;
  row('Geometric mean', '', '', '', mean);
  row('Worst', '', '', '', Math.max(...ratios));
}

export function races() {
  race('Counting by Sturm’s theorem', ['count', '--method', 'sturm'], flint, STURM_SET);
  race('The whole exact sequence', ['sequence'], giac, STURM_SET);
  race('Isolating by Sturm bisection', [...ROOTS, '--method', 'sturm'], pari, {
    ...STURM_SET,
    'repeated 120': () => repeated(120),
  });
  race('Isolating by any route', ROOTS, pari, LARGE_SET);
}

export const mixed = () => race('Polynomials from many fields', ROOTS, pari, MIXED_SET, 5);

export function families() {
  const row = table('Families at degree 1,000', 'Family', 'Roots', 'Proof', 'ms', 'MB');
  for (const [name, make] of Object.entries(FAMILIES)) {
    if (process.env.ONLY && !name.includes(process.env.ONLY)) continue;
    rewind();
    const { stdout, stderr, status, ms, mb } = command(ROOTS, expression(make()));
    if (status !== 0) {
      row(name, 'failed', stderr.slice(0, 200));
      process.exitCode = 1;
      continue;
    }
    const { distinct, proof } = JSON.parse(stdout);
    row(name, String(distinct), proof.join(', '), ms, mb);
  }
}

export function growth() {
  const row = table('Ten times the size', 'Job', 'Degree', 'Bits', 'ms', 'MB');
  const jobs = [
    ['count --method sturm', 100],
    ['sequence', 40],
    ['roots', 1000],
  ];
  for (const [job, n] of jobs) {
    for (const [degree, bits] of [
      [n, 32],
      [10 * n, 32],
      [n, 320],
    ]) {
      const { ms, mb } = ours(job.split(' '), random(degree, bits), false);
      row(`\`${job}\``, degree, bits, ms, mb);
    }
  }
}

export function reading() {
  const row = table('Reading', 'Text', 'ms', 'MB');
  for (const terms of [1000, 10_000]) {
    const text = expression(random(terms - 1));
    row(
      `A sum of ${terms.toLocaleString('en')} terms`,
      best(() => readPolynomial(text)),
      '',
    );
  }
  const refused = {
    '`(x+1)^1000000`': '(x+1)^1000000',
    '`x - 9^9^9^9`': 'x - 9^9^9^9',
    '25 million brackets': '('.repeat(25e6) + 'x' + ')'.repeat(25e6),
    'A sum of 25 million terms': 'x+'.repeat(25e6) + '1',
    '25 million lines': 'x\n'.repeat(25e6),
  };
  for (const [name, text] of Object.entries(refused)) {
    const { status, stderr, wall, mb } = command(['count'], text);
    if (status !== 1 || !/limit/.test(stderr)) throw new Error(`${name} was not refused at a limit.`);
    row(`${name}, refused (the whole command)`, wall, mb);
  }
}

// The cases of a parameter, in the command and in the window's job, and square-free parts.
import { spawnSync } from 'node:child_process';
import { splitRange } from '../../core/read/range-text';
import { squareFreeFactors } from '../../core/polynomial/square-free';
import { writeBivariate } from '../../core/write/polynomial';
import { ask } from '../core/engine/ask';
import { best, command, table } from './measure';
import { random, repeated } from './workloads';

const RANDOM_FAMILIES = 5;

function randomFamilies(degree, parameterDegree, bits) {
  return Array.from({ length: RANDOM_FAMILIES }, () => {
    const p = Array.from({ length: degree + 1 }, () => random(parameterDegree, bits));
    return writeBivariate(p, 'x', 'a');
  });
}

/** Runs the window's job once, with its labels, its sequence and its chart, and prints what that took. */
async function runJob({ text, range }) {
  const start = performance.now();
  const usage = process.cpuUsage();
  const { failed } = await ask({
    kind: 'family',
    text,
    options: {},
    parameter: 'a',
    range: range && splitRange(range),
  });
  if (failed) throw new Error(failed.message);
  const { user, system } = process.cpuUsage(usage);
  const cpu = (user + system) / 1000;
  console.log(JSON.stringify({ ms: performance.now() - start, cpu, mb: process.resourceUsage().maxRSS / 1024 }));
}

/** The job starts cold in the window, so it is timed in a new process: this script again, told what to run. */
function coldJob(text, range) {
  const env = { ...process.env, FAMILY_JOB: JSON.stringify({ text, range }) };
  const { status, stdout, stderr } = spawnSync(process.execPath, [process.argv[1], 'parameter'], {
    env,
    encoding: 'utf8',
  });
  if (status !== 0) throw new Error(stderr);
  return JSON.parse(stdout.trim().split('\n').at(-1));
}

function measure(text, range) {
  const run = command(['family', text, '--parameter', 'a', ...(range ? ['--in', range] : [])]);
  if (run.status !== 0) throw new Error(run.stderr);
  const job = coldJob(text, range);
  return [JSON.parse(run.stdout).critical.length, run.ms, run.wall, job.ms, job.cpu, Math.max(run.mb, job.mb)];
}

export async function parameter() {
  if (process.env.FAMILY_JOB) return runJob(JSON.parse(process.env.FAMILY_JOB));
  const row = table(
    `A parameter: the most among ${RANDOM_FAMILIES} families where they are random`,
    'Family',
    'Critical values',
    'Engine, ms',
    'Whole command, ms',
    'Window’s job, ms',
    'Its CPU, ms',
    'MB',
  );
  const large = randomFamilies(20, 6, 8);
  for (const [name, texts, range] of [
    ['degree 10 and 3, 32 bits', randomFamilies(10, 3, 32)],
    ['degree 20 and 6, 8 bits', large],
    ['the same, in (0, ∞)', large, '(0,inf)'],
    ['x⁹⁹ + ax⁵⁰ + x − 1', ['x^99 + a x^50 + x - 1']],
  ]) {
    const runs = texts.map((text) => measure(text, range));
    row(name, ...runs[0].map((_, column) => Math.max(...runs.map((run) => run[column]))));
  }
}

/** n! times the exponential series of degree n. */
function exponentialSeries(n) {
  const p = [1n];
  for (let k = n; k > 0; k--) p.unshift(p[0] * BigInt(k));
  return p;
}

export function squareFree() {
  const row = table('Square-free parts alone', 'Input', 'Parts', 'ms');
  for (const [name, p] of [
    ['repeated-900', repeated(900)],
    ['repeated-3000', repeated(3000)],
    ['the exponential series of degree 500', exponentialSeries(500)],
    ['random, degree 300, 10,000 bits', random(300, 10_000)],
  ]) {
    const ms = best(() => squareFreeFactors(p));
    row(name, squareFreeFactors(p).length, ms);
  }
}

import { spawnSync } from 'node:child_process';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { writePolynomial } from '../../core/write/polynomial';
import { bin } from '../../package.json';

export const scratch = mkdtempSync(join(tmpdir(), 'sturm-lab-bench-'));
process.on('exit', () => rmSync(scratch, { recursive: true, force: true }));

/** Python's spelling with `^` is also that of PARI/GP and Giac, for integer coefficients. */
export const expression = (p) => writePolynomial(p, 'x', 'python').replaceAll('**', '^');

const REPORT_MEMORY =
  'data:text/javascript,process.on("exit",()=>console.error("peak:",process.resourceUsage().maxRSS))';

/** Runs the built command line, on a file with this text if there is one. */
export function command(args, text?, keepsOutput = true) {
  const file = join(scratch, 'input.txt');
  if (text) writeFileSync(file, text);
  const start = performance.now();
  const { status, stdout, stderr } = spawnSync(
    process.execPath,
    [
      '--import',
      REPORT_MEMORY,
      bin['sturm-lab'],
      ...args,
      '--timing',
      '--format',
      'json',
      ...(text ? ['--file', file] : []),
    ],
    {
      encoding: 'utf8',
      maxBuffer: 2 ** 29,
      timeout: 1000 * (process.env.CAP ?? 180),
      stdio: ['ignore', keepsOutput ? 'pipe' : 'ignore', 'pipe'],
    },
  );
  const times = [...stderr.matchAll(/^engine: (\S+)/gm)].map(([, ms]) => Number(ms));
  return {
    status,
    stdout,
    stderr,
    ms: Math.min(...times),
    wall: performance.now() - start,
    mb: /peak: (\d+)/.exec(stderr)?.[1] / 1024,
  };
}

/** The best engine time of five runs in one process, or of one run if that takes over a second. */
export function ours(args, p, keepsOutput = true) {
  const line = `${expression(p)}\n`;
  const first = command(args, line, keepsOutput);
  if (first.status !== 0) throw new Error(`sturm-lab ${args.join(' ')} failed: ${first.stderr.slice(0, 300)}`);
  const ms = first.ms < 1000 ? Math.min(first.ms, command(args, line.repeat(5), false).ms) : first.ms;
  return { ms, mb: first.mb, answer: keepsOutput ? JSON.parse(first.stdout) : null };
}

/** The best time of a function in this process, once it is warm. */
export function best(work) {
  let least = Infinity;
  for (let [runs, spent] = [0, 0]; runs < 2 || (spent < 300 && runs < 200); runs++) {
    const start = performance.now();
    work();
    const ms = performance.now() - start;
    [least, spent] = [Math.min(least, ms), spent + ms];
  }
  return least;
}

const shown = (cell) =>
  typeof cell === 'number' ? Number(cell.toPrecision(cell < 10 ? 2 : 3)).toLocaleString('en') : cell;

/** Starts a Markdown table, and returns the function that adds a row. */
export function table(title, ...headings) {
  const row = (...cells) => console.log(`| ${cells.map(shown).join(' | ')} |`);
  console.log(`\n### ${title}\n`);
  row(...headings);
  row(...headings.map((_, i) => (i === 0 ? '---' : '--:')));
  return row;
}

// Each peer gives its time in milliseconds, and an answer that ours is held against; or null past the cap.
import { spawnSync } from 'node:child_process';
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expression, scratch } from './measure';

export const CAP_MS = 20_000;

export function output(program, args, input) {
  const run = spawnSync(program, args, { cwd: scratch, input, encoding: 'utf8', timeout: CAP_MS, maxBuffer: 2 ** 28 });
  if (run.error?.code === 'ETIMEDOUT') return null;
  if (run.error) throw run.error;
  return run.stdout + run.stderr;
}

const runs = (program, ...args) => !spawnSync(program, args, { cwd: scratch, input: '' }).error;

export const pari = {
  name: 'PARI/GP',
  isInstalled: () => runs('gp', '--version'),
  run(p) {
    const script = `default(realprecision, 19); p = ${expression(p)}; n = 0; start = getabstime(); spent = 0;
      while(spent < 200, roots = polrootsreal(p); spent = getabstime() - start; n++); printf("%.6f\\n", spent / n); print(roots~);`;
    const [ms, roots] = output('gp', ['-qf', '-s', '1G', '-D', 'parisizemax=12G'], `${script}\n`)?.split('\n') ?? [];
    return ms ? { ms: Number(ms), answer: (roots.replaceAll(' E', 'e').match(/[^[\],~ ]+/g) ?? []).map(Number) } : null;
  },
  agrees(roots, answer) {
    const own = answer.roots.flatMap(({ decimal, multiplicity }) => Array(multiplicity).fill(Number(decimal)));
    return own.length === roots.length && own.every((x, i) => Math.abs(x - roots[i]) <= 1e-15 * Math.abs(x));
  },
};

export const giac = {
  name: 'Giac',
  isInstalled: () => runs('giac', '--version'),
  run(p) {
    const script = `p := ${expression(p)}:; spent := time(chain := sturm(p))[1]:; chain := chain[1]:;
      print("RESULT", spent, seq(sign(chain[k][0]), k = 2 .. size(chain) - 2), sign(chain[size(chain) - 1]));`;
    writeFileSync(join(scratch, 'sequence.giac'), script);
    const text = output('giac', ['sequence.giac'], '');
    const [seconds, ...signs] = /^RESULT,(.*)/m.exec(text)?.[1].match(/[^,[\]]+/g) ?? [];
    return text && { ms: 1000 * seconds, answer: signs.map(Number) };
  },
  // Its members are scaled differently, so the signs of the leading coefficients are compared.
  agrees: (signs, { members }) =>
    members
      .slice(2)
      .map(([lead]) => (lead.startsWith('-') ? -1 : 1))
      .join() === signs.join(),
};

const FLINT_PROGRAM = `#include <flint/fmpz_poly.h>
#include <time.h>
int main(void) {
  fmpz_poly_t p;
  fmpz_poly_init(p);
  fmpz_poly_read(p);
  long count, rounds = 0;
  for (clock_t from = clock();;) {
    count = fmpz_poly_num_real_roots_sturm(p);
    double ms = 1000.0 * (clock() - from) / CLOCKS_PER_SEC;
    if (++rounds, ms >= 200) return flint_printf("%f %wd", ms / rounds, count) < 0;
  }
}`;

export const flint = {
  name: 'FLINT',
  isInstalled: () =>
    spawnSync('cc', ['-O2', '-xc', '-', '-o', 'count', '-lflint', '-lgmp'], { cwd: scratch, input: FLINT_PROGRAM })
      .status === 0,
  run(p) {
    const [ms, answer] =
      output('./count', [], [p.length, '', ...p].join(' '))
        ?.split(' ')
        .map(Number) ?? [];
    return ms === undefined ? null : { ms, answer };
  },
  agrees: (count, { distinct }) => count === distinct,
};

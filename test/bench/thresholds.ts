// Times the rival methods on either side of each limit that chooses between them.
import { euclideanGcd } from '../../core/polynomial/gcd';
import { modularGcd } from '../../core/polynomial/gcd-modular';
import { multiply, power } from '../../core/polynomial/multiply';
import { add, derivative, scale } from '../../core/polynomial/polynomial';
import { unwatched } from '../../core/progress';
import { REAL_LINE } from '../../core/roots/range';
import { findRoots } from '../../core/roots/solve';
import { modularSubresultants, primesNeeded } from '../../core/sequence/subresultants-modular';
import { roundedSubresultants } from '../../core/sequence/subresultants-rounded';
import { vvpgSequence } from '../../core/sequence/vvpg';
import { best, table } from './measure';
import { chebyshev, laguerre, mignotte, random } from './workloads';

export function thresholds() {
  let row = table('Exact rows', 'Degree, bits', 'Primes', 'Plain, ms', 'Rounded, ms', 'Modular, ms');
  for (const [n, bits] of [
    [10, 32],
    [20, 32],
    [30, 32],
    [50, 32],
    [100, 32],
    [30, 200],
    [30, 600],
    [30, 1400],
    [80, 400],
  ]) {
    const p = random(n, bits);
    const times = [roundedSubresultants, modularSubresultants].map((method) =>
      best(() => [...method(p, derivative(p))]),
    );
    row(
      `${n}, ${bits}`,
      primesNeeded(p, derivative(p)),
      best(() => [...vvpgSequence(p)]),
      ...times,
    );
  }

  row = table('A gcd of degree 50 with 200 bits', 'Divisions', 'Euclid, ms', 'Modular, ms');
  for (const steps of [1, 2, 3, 4, 6, 10, 30]) {
    const common = random(50, 200);
    const [f, g] = [steps, steps - 1].map((n) => multiply(common, random(n, 32)));
    row(
      steps,
      best(() => euclideanGcd(f, g)),
      best(() => modularGcd(f, g, 0)),
    );
  }

  const isolate = (p, method) => best(() => findRoots(p, REAL_LINE, method, unwatched));
  row = table('What taking turns costs', 'Input', '`sturm`, ms', '`descartes`, ms', '`auto`, ms');
  const pairs = add(scale(power(chebyshev(60), 2), 10n ** 30n), [-1n]);
  for (const [name, p] of Object.entries({
    'random 400': random(400),
    'Laguerre 200': laguerre(200),
    'Mignotte 128': mignotte(128, 32),
    '60 close pairs': pairs,
  }))
    row(name, ...['sturm', 'descartes', 'auto'].map((method) => isolate(p, method)));
}

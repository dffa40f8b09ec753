// The comparisons that the papers make, on today's machine.
import { InputError } from '../../core/errors';
import { classicalProduct, strassenProduct } from '../../core/matrix/product';
import { INTEGERS } from '../../core/number/domain';
import { trim } from '../../core/polynomial/polynomial';
import { OVER_INTEGERS, OVER_POLYNOMIALS, remainderSequence } from '../../core/sequence/prs/methods';
import { resultantFrom, resultantMs, resultantShare } from '../../core/sequence/resultant';
import { best, table } from './measure';
import { draw, random } from './workloads';

const CAP_MS = 10_000;
const within = (most) => draw(32) % BigInt(most + 1);
const dense = (n, most) => Array.from({ length: n + 1 }, (_, k) => within(most) || BigInt(k === n));

/** Times each method on one pair, and stops if two resultants differ. */
function compare(coefficients, methods, p, q) {
  const resultants = new Set();
  const times = methods.map((method) => {
    try {
      return best(() => {
        const deadline = performance.now() + CAP_MS;
        const check = () => {
          if (performance.now() > deadline) throw new InputError('');
        };
        resultants.add(String(remainderSequence(coefficients, method, p, q, check).resultant));
      });
    } catch (error) {
      if (error instanceof InputError) return error.message ? 'stopped' : 'over 10,000';
      throw error;
    }
  });
  if (resultants.size !== 1) throw new Error(`The methods ${methods.join(', ')} disagree.`);
  return times;
}

export function papers() {
  const collins = ['euclidean', 'alpak', 'primitive', 'reduced', 'subresultant'];
  let row = table('Collins’s Table 1, ms', 'Pair', 'Euclidean', 'ALPAK', 'Primitive', 'Reduced', 'Subresultant');
  for (let n = 5; n <= 35; n += 5) row(`Degree ${n}`, ...compare(OVER_INTEGERS, collins, dense(n, 99), dense(n, 99)));
  for (let n = 3; n <= 7; n++) {
    const [p, q] = [0, 1].map(() => dense(n, 9).map((c, k) => trim([c, ...dense(n - k, 9).slice(1)])));
    row(`Two variables, degree ${n}`, ...compare(OVER_POLYNOMIALS, collins, p, q));
  }

  const matrices = ['dodgson', 'recursive', 'modular', 'subresultant'];
  row = table('The methods of 2000, ms', 'Degree, bits', 'Dodgson', 'Recursive', 'Modular', 'Subresultant');
  for (const [n, bits] of [
    [8, 32],
    [16, 32],
    [32, 32],
    [64, 32],
    [16, 1000],
    [32, 1000],
  ])
    row(`${n}, ${bits}`, ...compare(OVER_INTEGERS, matrices, random(n, bits), random(n - 1, bits)));

  row = table(
    'One level of Strassen’s product, as a share of the classical time',
    'Order',
    '100 bits',
    '300',
    '1,000',
    '3,000',
  );
  for (const n of [4, 8, 16]) {
    const shares = [100, 300, 1000, 3000].map((bits) => {
      const [a, b] = [0, 1].map(() => Array.from({ length: n }, () => random(n - 1, bits)));
      return best(() => strassenProduct(INTEGERS, a, b)) / best(() => classicalProduct(INTEGERS, a, b));
    });
    row(n, ...shares);
  }

  row = table(
    'A resultant by primes, ms',
    'Degree',
    'Estimated',
    'In one process',
    'One of two shares',
    'Joining them',
  );
  for (const n of [100, 300, 1000]) {
    const [p, q] = [random(n), random(n - 1)];
    const share = (index, count) => resultantShare(p, q, { index, count });
    const shares = [share(0, 2), share(1, 2)];
    row(
      n,
      resultantMs(p, q),
      best(() => share(0, 1)),
      best(() => share(0, 2)),
      best(() => resultantFrom(p, q, shares)),
    );
  }
}

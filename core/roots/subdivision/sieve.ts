// Subdivision of the positive axis in doubles, wherever little cancels. It works at any scale and in O(n) a step.
//
// Around a point c put x = c·e^(ρτ), with ρ so large that −1 ≤ τ ≤ 1 covers the interval. Over its largest term at c,
// of power m, p becomes F(τ) = Σ tᵢ·e^(yᵢτ) with yᵢ = (i − m)ρ and |tᵢ| ≤ 1, whose Taylor coefficients are
// Fₖ = Σ tᵢyᵢᵏ/k!. If |F₀| outweighs all the others there is no root. If |F₁| outweighs Σ k|Fₖ| over the higher ones, F
// is monotonic, and the signs of p at the ends decide.
//
// What is left out of both F and F′ is at most the sum of these:
// - after K terms of the series, K·|tᵢ|·|yᵢ|^K/K!·e^|yᵢ| (Lagrange's remainder);
// - a term that is not expanded at all, (1 + |yᵢ|)·|tᵢ|·e^|yᵢ|;
// - rounding, (2n + 4K)·2^−52 times that same expression: a power of c takes n roundings, and so does a sum.
// Logarithms and exponentials enter these bounds only, and a factor 1.01 covers their own errors. The ends and c are
// exact. In ρ, the 2^−50 covers the rounding of their ratios, and the factor 1 + 2^−40 covers Math.log.
import * as D from '../../number/dyadic';
import type { Evaluator } from '../evaluator';
import type { IsolatingInterval } from '../real-root';
import { arena } from '../values/arena';
import type { Work } from '../work';

/** K, as in `number/kernel/assembly/series.ts`. */
const ORDER = 20;
/** A point keeps within a double's 53 bits as long as its interval is wider than this, relatively. */
const FINEST = 2 ** -40;
/** Where the first terms of the series are within this factor of their rounding errors, splitting will not help. */
const NOISE_FACTOR = 256;
const NEWTON_ROUNDS = 6;

/** The number base·2^scale, for 1 ≤ base < 2. */
interface Mark {
  readonly base: number;
  readonly scale: number;
}

type Verdict = 'empty' | 'monotonic' | 'split' | 'noise';

export interface Sifted {
  /** The roots that were isolated, in ascending order. */
  readonly found: IsolatingInterval[];
  /** The open intervals where too much cancels, in ascending order. Each lies between two powers of two in a row. */
  readonly unsettled: IsolatingInterval[];
}

const toDyadic = ({ base, scale }: Mark): D.Dyadic => D.shift(D.fromNumber(base), scale);

/** x > 0 has at most 53 bits. */
function toMark(x: D.Dyadic): Mark {
  const scale = D.magnitude(x) - 1;
  return { base: D.toNumber(D.shift(x, -scale)), scale };
}

const logRatio = (a: Mark, b: Mark): number => {
  const octaves = a.scale - b.scale;
  return octaves > 1 ? octaves * Math.LN2 + Math.log(a.base / b.base) : Math.log((a.base * 2 ** octaves) / b.base);
};

const isWithinOctave = (lower: Mark, upper: Mark): boolean =>
  upper.scale === lower.scale || (upper.scale === lower.scale + 1 && upper.base === 1);

/** A power of two between the ends if there is one, and otherwise their middle. */
function centreOf(lower: Mark, upper: Mark): Mark {
  if (!isWithinOctave(lower, upper)) return { base: 1, scale: Math.ceil((lower.scale + upper.scale) / 2) };
  const upperBase = upper.scale === lower.scale ? upper.base : 2;
  return { base: (lower.base + upperBase) / 2, scale: lower.scale };
}

function verdictOn(series: Float64Array, rho: number, isNarrow: boolean): Verdict {
  const value = Math.abs(series[0]);
  const slope = Math.abs(series[1]);
  let againstValue = series[ORDER] + slope;
  let againstSlope = series[ORDER];
  for (let k = 2; k < ORDER; k++) {
    againstValue += Math.abs(series[k]);
    againstSlope += k * Math.abs(series[k]);
  }
  if (value > 1.01 * againstValue) return 'empty';
  if (slope > 1.01 * againstSlope) return 'monotonic';
  const isDrowned = value + slope + Math.abs(series[2]) < NOISE_FACTOR * series[ORDER + 1];
  return isNarrow && (isDrowned || rho < FINEST) ? 'noise' : 'split';
}

/** Guesses the τ at which a monotonic series vanishes, by Newton's method. */
function guessZero(series: Float64Array): number {
  let tau = 0;
  for (let round = 0; round < NEWTON_ROUNDS; round++) {
    let value = 0;
    let slope = 0;
    for (let k = ORDER - 1; k >= 0; k--) {
      slope = slope * tau + value;
      value = value * tau + series[k];
    }
    tau = Math.max(-1, Math.min(1, tau - value / slope));
  }
  return tau;
}

export class Sieve {
  private generation = -1;
  private table = 0;

  constructor(private readonly evaluator: Evaluator) {}

  /** Sifts an open interval of positive numbers, whose ends have at most 50 bits. */
  *sift(whole: IsolatingInterval): Work<Sifted> {
    const { evaluator } = this;
    const sifted: Sifted = { found: [], unsettled: [] };
    const stepCost = 1000 + 10 * evaluator.polynomial.length + 10 * evaluator.magnitudes.terms;
    let lower = toMark(whole.lower);
    // The upper ends that are still to be reached, the nearest last.
    const ends = [toMark(whole.upper)];
    while (ends.length > 0) {
      yield stepCost + evaluator.takeCost();
      const upper = ends[ends.length - 1];
      const centre = centreOf(lower, upper);
      const rho = Math.max(logRatio(upper, centre), logRatio(centre, lower)) * (1 + 2 ** -40) + 2 ** -50;
      const series = this.expand(centre, rho);
      const verdict = verdictOn(series, rho, isWithinOctave(lower, upper));
      if (verdict === 'split') {
        ends.push(centre);
        continue;
      }
      ends.pop();
      if (verdict !== 'empty') {
        const near = centre.base * 2 ** centre.scale * Math.exp(rho * guessZero(series));
        this.record(verdict, { lower: toDyadic(lower), upper: toDyadic(upper), near }, ends.length === 0, sifted);
      }
      lower = upper;
    }
    return sifted;
  }

  /** An empty interval has no root on its ends either. So a root on a cut is the upper end of one that comes here. */
  private record(verdict: Verdict, { lower, upper, near }: IsolatingInterval, isLast: boolean, sifted: Sifted): void {
    const atUpper = this.evaluator.signAt(upper);
    if (verdict === 'noise') {
      sifted.unsettled.push({ lower, upper });
    } else {
      const signBelow = this.evaluator.signAt(lower);
      if (signBelow * atUpper < 0) sifted.found.push({ lower, upper, signBelow, near });
    }
    if (atUpper === 0 && !isLast) sifted.found.push({ lower: upper, upper });
  }

  /** Gives the series, then the bound on what it leaves out, and then the rounding error at c itself. */
  private expand({ base, scale }: Mark, rho: number): Float64Array {
    const shared = arena();
    const { mantissas, exponents, logs } = this.evaluator.magnitudes;
    if (this.generation !== shared.generation) {
      shared.makeRoom(3 * logs.byteLength);
      this.table = shared.writeDoubles(mantissas, exponents, logs);
      this.generation = shared.generation;
    }
    shared.kernel.run.expandSeries(this.table, logs.length, base, scale, Math.log2(base) + scale, rho, shared.out);
    return shared.results;
  }
}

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
// Logarithms and exponentials enter these bounds only, and a factor 1.01 covers their own errors.
import * as D from '../../number/dyadic';
import { bitLength, type Sign } from '../../number/integer';
import type { Evaluator } from '../evaluator';
import type { IsolatingInterval } from '../real-root';
import { splitPoint } from '../split-point';

const ORDER = 20;
const RECIPROCALS = Float64Array.from({ length: ORDER }, (_, k) => 1 / (k + 1));
/** A point keeps within a double's 53 bits as long as its interval is wider than this, relatively. */
const FINEST = 2 ** -40;

type Verdict = 'empty' | 'monotonic' | 'split' | 'noise';

export class Sieve {
  /** Coefficient i is mantissas[i]·2^exponents[i]. */
  private readonly mantissas: Float64Array;
  private readonly exponents: Float64Array;
  private readonly logs: Float64Array;
  private readonly series = new Float64Array(ORDER);

  constructor(private readonly evaluator: Evaluator) {
    const p = evaluator.polynomial;
    this.exponents = Float64Array.from(p, bitLength);
    this.mantissas = Float64Array.from(p, (c, i) => D.toNumber(D.dyadic(c, -this.exponents[i])));
    this.logs = this.mantissas.map((mantissa, i) => Math.log2(Math.abs(mantissa)) + this.exponents[i]);
  }

  /** Fills `series`, up to a positive factor. Returns the bound on what is left out, and the rounding error at c itself. */
  private expand(c: D.Dyadic, rho: number): { rest: number; noise: number } {
    const { mantissas, exponents, logs, series } = this;
    const [logC, scale] = [D.log2(c), D.magnitude(c) - 1];
    const base = D.toNumber(D.shift(c, -scale));
    let m = 0;
    for (let i = 1; i < logs.length; i++) if (logs[i] + (i - m) * logC > logs[m]) m = i;
    const unit = Math.ceil(logs[m] + m * logC);
    const rounding = (2 * logs.length + 4 * ORDER) * 2 ** -52;
    series.fill(0);
    let rest = 0;
    let noise = 0;
    // cⁱ is power·2^(shift + unit).
    for (let i = 0, power = 1, shift = -unit; i < logs.length; i++, power *= base, shift += scale) {
      if (power > 2 ** 64) {
        power *= 2 ** -64;
        shift += 64;
      }
      if (mantissas[i] === 0) continue;
      const y = (i - m) * rho;
      const reach = Math.abs(y);
      const logMost = (logs[i] + i * logC - unit) * Math.LN2 + reach;
      const most = (1 + reach) * (logMost < -70 ? 2 ** -100 : Math.exp(logMost));
      if (logMost < -70 || reach > 30) {
        rest += most;
        continue;
      }
      let term = mantissas[i] * power * 2 ** (exponents[i] + shift);
      noise += rounding * Math.abs(term);
      for (let k = 0; k < ORDER; k++) {
        series[k] += term;
        term *= y * RECIPROCALS[k];
      }
      rest += rounding * most + ORDER * Math.abs(term) * Math.exp(reach);
    }
    return { rest, noise };
  }

  private examine(lower: D.Dyadic, c: D.Dyadic, upper: D.Dyadic): Verdict {
    const logRatio = (a: D.Dyadic, b: D.Dyadic) => {
      const ratio = D.divide(a, b, 64);
      return D.magnitude(ratio) > 500 ? D.magnitude(ratio) * Math.LN2 : Math.log(D.toNumber(ratio));
    };
    const rho = Math.max(logRatio(upper, c), logRatio(c, lower)) * (1 + 2 ** -40) + 2 ** -50;
    const { rest, noise } = this.expand(c, rho);
    const [value, slope, ...higher] = this.series.map(Math.abs);
    if (value > 1.01 * higher.reduce((sum, term) => sum + term, slope + rest)) return 'empty';
    if (slope > 1.01 * higher.reduce((sum, term, k) => sum + (k + 2) * term, rest)) return 'monotonic';
    const isNoise =
      rho < FINEST || (value + slope + higher[0] < 256 * noise && D.compare(upper, D.shift(lower, 1)) <= 0);
    return isNoise ? 'noise' : 'split';
  }

  /** For an open interval of positive numbers: the roots that it can isolate, and the parts where it cannot. Both ascend. */
  sift(whole: IsolatingInterval): { found: IsolatingInterval[]; unsettled: IsolatingInterval[] } {
    const [found, unsettled]: IsolatingInterval[][] = [[], []];
    const visit = (lower: D.Dyadic, upper: D.Dyadic, atLower: Sign, atUpper: Sign): void => {
      const centre = splitPoint(lower, upper);
      const verdict = this.examine(lower, centre, upper);
      if (verdict === 'monotonic' && atLower * atUpper < 0) found.push({ lower, upper });
      if (verdict === 'noise') unsettled.push({ lower, upper });
      if (verdict !== 'split') return;
      const signAtCentre = this.evaluator.signAt(centre);
      visit(lower, centre, atLower, signAtCentre);
      if (signAtCentre === 0) found.push({ lower: centre, upper: centre });
      visit(centre, upper, signAtCentre, atUpper);
    };
    visit(whole.lower, whole.upper, this.evaluator.signAt(whole.lower), this.evaluator.signAt(whole.upper));
    return { found, unsettled };
  }
}

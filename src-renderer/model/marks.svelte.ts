import type { Interval, Overlay } from '../../core/engine/protocol/views';
import { exactText } from '../../core/number/decimal';
import type { Rational } from '../../core/number/rational';

/** What the tabs draw on the graph. */
export class Marks {
  hasProbe = $state(false);
  probe = $state.raw<Rational>();
  overlay = $state.raw<Overlay>();
  /** An interval's ends with its cuts between them, as fractions. */
  cuts = $state.raw<readonly string[]>([]);
  /** The intervals that a bisection has ended on. */
  found = $state.raw<readonly Interval[]>([]);

  readonly probeText = $derived(this.probe && exactText(this.probe));

  clear(): void {
    this.hasProbe = false;
    this.overlay = undefined;
    this.cuts = [];
    this.found = [];
  }
}

import { defaultView, type ViewSettings } from '../../core/document/format';
import type { Tab } from '../../core/document/tabs';
import { layoutFor, scaleFor, type Size } from './arrangement';

/** Sixteen digits are of no use to a class. */
const PRESENTED_DIGITS = 6;

/** How the window is arranged. `settings` is the part that is saved with a document. */
export class View {
  settings = $state<ViewSettings>(defaultView());
  size = $state.raw<Size>({ width: 1280, height: 860 });
  isPresenting = $state(false);
  isPractising = $state(false);
  isHelpOpen = $state(false);
  /** Whether the tabs offer what holds for every value of a parameter. They do not for an inequality, for one. */
  offersCases = $state(false);
  /** The text box takes the focus each time that this grows. */
  focusRequests = $state(0);
  /** What the user has asked for during a presentation, which leaves the document's own number alone. */
  private presentedDigits = $state<number>();

  /** How much larger everything is drawn. Lengths in rem follow it by themselves. */
  readonly scale = $derived(scaleFor(this.size, this.isPresenting));
  readonly layout = $derived(layoutFor(this.size, this.isPresenting));

  /** How many digits of each root are shown. */
  readonly digits = $derived.by(() => {
    if (!this.isPresenting) return this.settings.digits;
    return this.presentedDigits ?? Math.min(PRESENTED_DIGITS, this.settings.digits);
  });

  setDigits(digits: number): void {
    if (this.isPresenting) this.presentedDigits = digits;
    else this.settings.digits = digits;
  }

  show(tab: Tab): void {
    this.settings.tab = tab;
  }

  focusInput(): void {
    this.isPractising = false;
    this.focusRequests++;
  }
}

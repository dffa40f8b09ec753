import { defaultView, type ViewSettings } from '../../core/document/format';
import type { Tab } from '../../core/document/tabs';

const PRESENTATION_SCALE = 1.45;

/** How the window is arranged. `settings` is the part that is saved with a document. */
export class View {
  settings = $state<ViewSettings>(defaultView());
  isPresenting = $state(false);
  isPractising = $state(false);
  isHelpOpen = $state(false);
  /** The text box takes the focus each time that this grows. */
  focusRequests = $state(0);

  /** How much larger everything is drawn. Lengths in rem follow it by themselves. */
  readonly scale = $derived(this.isPresenting ? PRESENTATION_SCALE : 1);

  show(tab: Tab): void {
    this.settings.tab = tab;
  }

  focusInput(): void {
    this.isPractising = false;
    this.focusRequests++;
  }
}

import type { Tab } from '../../core/document/tabs';
import { defaultView, type ViewSettings } from '../../core/document/format';

/** How the window is arranged. `settings` is the part that a document holds. */
class View {
  settings = $state<ViewSettings>(defaultView());
  isPresenting = $state(false);
  isPractising = $state(false);
  isHelpOpen = $state(false);

  /** How much larger everything is drawn. Lengths in rem follow it by themselves. */
  readonly scale = $derived(this.isPresenting ? 1.45 : 1);

  show(tab: Tab): void {
    this.settings.tab = tab;
  }
}

export const view = new View();

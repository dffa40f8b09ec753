import {
  elementScroll,
  observeElementOffset,
  observeElementRect,
  Virtualizer,
  type VirtualItem,
  type VirtualizerOptions,
} from '@tanstack/virtual-core';
import { untrack } from 'svelte';

type Options = Pick<
  VirtualizerOptions<HTMLElement, HTMLElement>,
  'count' | 'estimateSize' | 'horizontal' | 'overscan' | 'scrollMargin'
>;

/** The items of a long list that are in sight. Make it while a component starts. */
export class Virtual {
  items = $state.raw<VirtualItem[]>([]);
  size = $state(0);
  readonly virtualizer: Virtualizer<HTMLElement, HTMLElement>;

  constructor(scroller: () => HTMLElement | undefined, options: () => Options) {
    const update = () => {
      this.items = this.virtualizer.getVirtualItems();
      this.size = this.virtualizer.getTotalSize();
    };
    const all = () => ({
      ...options(),
      getScrollElement: () => scroller() ?? null,
      scrollToFn: elementScroll,
      observeElementRect,
      observeElementOffset,
      onChange: update,
    });
    this.virtualizer = new Virtualizer(all());
    $effect(() => this.virtualizer._didMount());
    $effect.pre(() => {
      const next = all();
      scroller();
      untrack(() => {
        const isResized = next.horizontal || next.estimateSize(0) !== this.virtualizer.options.estimateSize(0);
        this.virtualizer.setOptions(next);
        this.virtualizer._willUpdate();
        if (isResized) this.virtualizer.measure();
        update();
      });
    });
  }
}

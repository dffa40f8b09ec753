<!-- An open popover. It is put at the end of the page, since a panel would cut it off. -->
<script lang="ts">
  import { Popover } from 'bits-ui';
  import type { Snippet } from 'svelte';
  import { placementAt } from './placement';

  interface Props {
    label: string;
    anchor: HTMLElement;
    onclose: () => void;
    children: Snippet;
  }
  const { label, anchor, onclose, children }: Props = $props();
</script>

<Popover.Root open onOpenChange={onclose}>
  <Popover.Portal>
    <Popover.Content class="popup popover" role="dialog" aria-label={label} {...placementAt(anchor)}>
      {@render children()}
    </Popover.Content>
  </Popover.Portal>
</Popover.Root>

<style>
  :global(.popup.popover) {
    display: grid;
    gap: 0.8rem;
    max-width: min(42rem, 100vw - 1.6rem);
    padding: 1.2rem 1.6rem;
    font-size: 1.3rem;
  }
</style>

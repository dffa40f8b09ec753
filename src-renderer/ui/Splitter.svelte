<script lang="ts">
  /** The share of the parent's height that lies above the splitter, in per cent. */
  let { share = $bindable() }: { share: number } = $props();

  const KEY_STEPS: Record<string, number | undefined> = { ArrowDown: 5, ArrowUp: -5 };

  function set(value: number) {
    share = Math.max(15, Math.min(88, value));
  }

  function onpointermove({ currentTarget, pointerId, clientY }: PointerEvent & { currentTarget: HTMLElement }) {
    const area = currentTarget.parentElement?.getBoundingClientRect();
    if (area && currentTarget.hasPointerCapture(pointerId)) set((100 * (clientY - area.top)) / area.height);
  }
</script>

<!-- A separator that can be moved is a widget, which the compiler's check does not know. -->
<!-- svelte-ignore a11y_no_noninteractive_tabindex, a11y_no_noninteractive_element_interactions -->
<div
  role="separator"
  aria-label="Height of the plot"
  aria-valuenow={Math.round(share)}
  tabindex="0"
  onpointerdown={({ currentTarget, pointerId }) => currentTarget.setPointerCapture(pointerId)}
  {onpointermove}
  onkeydown={({ key }) => KEY_STEPS[key] && set(share + KEY_STEPS[key])}
></div>

<style>
  div {
    position: relative;
    z-index: 5;
    flex: none;
    height: 0.7rem;
    margin: -0.3rem 0;
    border-block: 0.3rem solid transparent;
    background: var(--line) padding-box;
    cursor: row-resize;
    touch-action: none;
  }
  div:hover {
    background-color: var(--accent);
  }
  @media (pointer: coarse) {
    div {
      height: 2.5rem;
      margin-block: -1.2rem;
      border-block-width: 1.2rem;
    }
  }
</style>

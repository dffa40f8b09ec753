<!-- A line that is dragged along the graph. It stands on round numbers, so its place is exact. -->
<script lang="ts">
  import { untrack } from 'svelte';
  import * as Q from '../../core/number/rational';
  import { placer, pointAt, roundStep, type View } from '../../core/plot/view';
  import { getModel } from '../model/context';
  import { shortened } from '../ui/format';
  import { SLIDER_STEPS } from '../ui/keys';
  import type { Layout } from './layers';

  const { marks } = getModel();

  const { layout, view }: { layout: Layout; view: View } = $props();
  const { min, max, area } = $derived(layout);
  const shown = $derived({ ...view, min, max });
  const step = $derived(roundStep(shown, 300));
  const at = $derived(marks.probe ? placer(view)(marks.probe) : NaN);

  function moveTo(t: number) {
    const inside = Math.max(min + (max - min) / 200, Math.min(max - (max - min) / 200, t));
    const steps = Q.floor(Q.add(Q.divide(pointAt(view, inside), step), Q.rational(1n, 2n)));
    const next = Q.multiply(Q.from(steps), step);
    if (!marks.probe || !Q.equal(next, marks.probe)) marks.probe = next;
  }

  $effect(() => {
    if (at >= min && at <= max) return;
    const [from, to] = [0.35, 0.65].map((part) => pointAt(view, min + part * (max - min)));
    untrack(() => moveTo(placer(view)(Q.simplestBetween(from, to))));
  });

  function onpointermove({ currentTarget, pointerId, clientX }: PointerEvent & { currentTarget: HTMLElement }) {
    const left = (currentTarget.parentElement?.getBoundingClientRect().left ?? 0) + area.left;
    if (currentTarget.hasPointerCapture(pointerId)) moveTo(min + ((clientX - left) / area.width) * (max - min));
  }

  function onkeydown(event: KeyboardEvent) {
    const steps = SLIDER_STEPS[event.key];
    if (!steps || !marks.probe) return;
    event.preventDefault();
    moveTo(placer(view)(Q.add(marks.probe, Q.multiply(Q.from(BigInt(steps)), step))));
  }

  const share = $derived((at - min) / (max - min));
</script>

{#if share >= 0 && share <= 1}
  <div
    role="slider"
    tabindex="0"
    aria-label="Probe"
    aria-valuenow={Math.round(100 * share)}
    aria-valuetext={marks.probeText}
    title="Drag the probe, or use the arrow keys"
    style:left="{area.left + share * area.width}px"
    style:top="{area.top}px"
    style:height="{area.height}px"
    onpointerdown={({ currentTarget, pointerId }) => currentTarget.setPointerCapture(pointerId)}
    {onpointermove}
    {onkeydown}
  >
    <span style:translate="{share > 0.9 ? -85 : share < 0.1 ? -15 : -50}%">
      ◂ {shortened(marks.probeText ?? '', 14)} ▸
    </span>
  </div>
{/if}

<style>
  div {
    position: absolute;
    width: 1.6rem;
    margin-left: -0.8rem;
    outline: none;
    background: linear-gradient(var(--text), var(--text)) center / 1.5px 100% no-repeat;
    cursor: ew-resize;
    touch-action: none;
    user-select: none;
  }
  span {
    position: absolute;
    top: -0.8rem;
    left: 50%;
    padding: 1px 0.8rem;
    border-radius: 1rem;
    background: var(--text);
    color: var(--page);
    font-size: 1.2rem;
    font-weight: 600;
    white-space: nowrap;
  }
  div:focus-visible span {
    outline: 2px solid var(--accent);
    outline-offset: 1px;
  }
</style>

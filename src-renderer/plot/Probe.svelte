<!-- A line that is dragged along the graph. It stands on round numbers, so its place is exact. -->
<script lang="ts">
  import { untrack } from 'svelte';
  import * as Q from '../../core/number/rational';
  import { nearestMultiple, placer, pointAt, roundStep, type View } from '../../core/plot/view';
  import { getModel } from '../model/context';
  import { shortened } from '../ui/format';
  import { SLIDER_STEPS } from '../ui/keys';
  import { isWithin, pixelX, placeAt, type Layout } from './canvas';

  const { layout, view }: { layout: Layout; view: View } = $props();
  const { marks } = getModel();

  /** The probe crosses the graph in at most this many steps. */
  const STEPS = 300;

  const { area } = $derived(layout);
  const { min, max } = $derived(layout.x);
  const place = $derived(placer(view));
  const step = $derived(roundStep({ ...view, min, max }, STEPS));
  const at = $derived(marks.probe ? place(marks.probe) : NaN);
  const share = $derived((at - min) / (max - min));

  function moveTo(t: number) {
    const edge = (max - min) / 200;
    const inside = Math.max(min + edge, Math.min(max - edge, t));
    const next = nearestMultiple(pointAt(view, inside), step);
    if (!marks.probe || !Q.equal(next, marks.probe)) marks.probe = next;
  }

  // A probe that is out of sight comes to the simplest number in the middle third.
  $effect(() => {
    if (isWithin(layout.x, at)) return;
    const from = pointAt(view, min + 0.35 * (max - min));
    const to = pointAt(view, min + 0.65 * (max - min));
    untrack(() => moveTo(place(Q.simplestBetween(from, to))));
  });

  function onpointermove({ currentTarget, pointerId, clientX }: PointerEvent & { currentTarget: HTMLElement }) {
    const left = currentTarget.parentElement?.getBoundingClientRect().left ?? 0;
    if (currentTarget.hasPointerCapture(pointerId)) moveTo(placeAt(layout, clientX - left));
  }

  function onkeydown(event: KeyboardEvent) {
    const steps = SLIDER_STEPS[event.key];
    if (!steps || !marks.probe) return;
    event.preventDefault();
    moveTo(place(Q.add(marks.probe, Q.multiply(Q.from(BigInt(steps)), step))));
  }
</script>

{#if isWithin(layout.x, at)}
  <div
    role="slider"
    tabindex="0"
    aria-label="Probe"
    aria-valuenow={Math.round(100 * share)}
    aria-valuetext={marks.probeText}
    title="Drag the probe, or use the arrow keys"
    style:left="{pixelX(layout, at)}px"
    style:top="{area.top}px"
    style:height="{layout.bottom - area.top}px"
    onpointerdown={({ currentTarget, pointerId }) => currentTarget.setPointerCapture(pointerId)}
    {onpointermove}
    {onkeydown}
  >
    <!-- The handle leans inwards as it nears an edge. -->
    <span style:translate="{-15 - 70 * share}%">◂ {shortened(marks.probeText ?? '', 14)} ▸</span>
  </div>
{/if}

<style>
  div {
    position: absolute;
    width: var(--target);
    outline: none;
    background: linear-gradient(var(--text), var(--text)) center / 1.5px 100% no-repeat;
    cursor: ew-resize;
    translate: -50%;
    touch-action: none;
    user-select: none;
  }
  span {
    position: absolute;
    top: -8px;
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

<!-- The track shows what holds on each stretch, as a colour and in writing. -->
<script lang="ts">
  import { getModel } from '../model/context';
  import { typeset } from '../ui/format';
  import { SLIDER_STEPS } from '../ui/keys';
  import { nearest } from '../ui/nearest';
  import type { SliderTrack } from './track';

  const { family } = getModel();

  const { parameter, track }: { parameter: string; track: SliderTrack } = $props();
  const { stops, view, limits, stretches } = $derived(track);
  const place = $derived(family.placeOn(track));

  /** How near the pointer has to come for a critical value to catch it. */
  const SNAP_PX = 9;
  /** The room that a stretch needs for each character of its label, and for one more. */
  const CHARACTER_PX = 8;
  let width = $state(0);

  const shareOf = (at: number) => Math.max(0, Math.min(1, (at - view.min) / (view.max - view.min)));
  const ends = $derived([0, ...limits.map(shareOf), 1]);

  function drag({ currentTarget, pointerId, clientX, type }: PointerEvent & { currentTarget: HTMLElement }) {
    if (type === 'pointerdown') currentTarget.setPointerCapture(pointerId);
    if (!currentTarget.hasPointerCapture(pointerId)) return;
    const share = (clientX - currentTarget.getBoundingClientRect().left) / width;
    const pixelsTo = ({ at }: { at: number }) => Math.abs(shareOf(at) - share) * width;
    const catching = stops.filter((stop) => stop.isCritical && pixelsTo(stop) < SNAP_PX);
    const stop = nearest(catching, pixelsTo) ?? nearest(stops, pixelsTo);
    if (stop) family.slideTo(stop.text);
  }

  /** The stops on one side of the value, the nearest first. The value need not be a stop itself. */
  function stopsTowards(direction: number): SliderTrack['stops'] {
    const own = stops.findIndex(({ text }) => text === family.value);
    if (own >= 0) return direction > 0 ? stops.slice(own + 1) : stops.slice(0, own).reverse();
    const from = place ?? view.min;
    return direction > 0 ? stops.filter(({ at }) => at >= from) : stops.filter(({ at }) => at < from).reverse();
  }

  function onkeydown(event: KeyboardEvent) {
    const steps = SLIDER_STEPS[event.key];
    if (!steps) return;
    event.preventDefault();
    const passed = stopsTowards(steps).slice(0, Math.abs(steps));
    const stop = passed.at(-1);
    if (stop) family.slideTo(stop.text);
  }
</script>

<div
  class="slider"
  role="slider"
  tabindex="0"
  aria-label={parameter}
  aria-valuenow={Math.round(100 * shareOf(place ?? view.min))}
  aria-valuetext={typeset(family.value)}
  bind:clientWidth={width}
  onpointerdown={drag}
  onpointermove={drag}
  {onkeydown}
>
  <div class="track">
    {#each stretches as { label, colour }, i (i)}
      <span style:width="{100 * (ends[i + 1] - ends[i])}%" style:--colour={colour}>
        {(ends[i + 1] - ends[i]) * width > CHARACTER_PX * (label.length + 1) ? label : ''}
      </span>
    {/each}
  </div>
  {#if place !== undefined}
    <div
      class="thumb"
      class:below={place < view.min}
      class:above={place > view.max}
      style:left="{100 * shareOf(place)}%"
    ></div>{/if}
</div>

<style>
  .slider {
    position: relative;
    padding: max(0.5rem, (var(--target) - 2rem) / 2) 0;
    border-radius: 0.6rem;
    outline-offset: 2px;
    cursor: pointer;
    touch-action: none;
    user-select: none;
  }
  .track {
    display: flex;
    overflow: hidden;
    border-radius: 0.6rem;
  }
  span {
    height: 2rem;
    background: color-mix(in srgb, var(--colour) 28%, var(--page));
    font-size: 1.2rem;
    font-weight: 600;
    line-height: 2rem;
    text-align: center;
  }
  span + span {
    box-shadow: inset 1.5px 0 var(--text);
  }
  .thumb {
    position: absolute;
    top: calc(50% - 1.5rem);
    width: 1rem;
    height: 3rem;
    margin-left: -0.5rem;
    border: 2px solid var(--page);
    border-radius: 0.5rem;
    background: var(--text);
  }
  /* A value beyond an end is an arrow. */
  .below {
    margin-left: -1.2rem;
    clip-path: polygon(0 50%, 100% 15%, 100% 85%);
  }
  .above {
    margin-left: 0.2rem;
    clip-path: polygon(100% 50%, 0 15%, 0 85%);
  }
  .below,
  .above {
    border: none;
    border-radius: 0;
  }
</style>

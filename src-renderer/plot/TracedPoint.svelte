<!-- The point that is being traced, with its coordinates. One above or below the frame is shown at the edge. -->
<script lang="ts">
  import { heightOf } from '../../core/plot/heights';
  import type { TracedPoint } from '../../core/plot/landmarks';
  import type { Plot } from '../../core/plot/samples';
  import { isWithin, pixelX, pixelY, type Layout } from './canvas';
  import { landmarkName, pointText } from './describe';

  const { point, plot, layout }: { point: TracedPoint; plot: Plot; layout: Layout } = $props();

  const GAP = 12;

  const { area } = $derived(layout);
  const height = $derived(heightOf(plot.heights, point.value));
  const x = $derived(pixelX(layout, point.at));
  const y = $derived(Math.max(area.top, Math.min(area.bottom, pixelY(layout, height))));

  let tipWidth = $state(0);
  let tipHeight = $state(0);
  const tipLeft = $derived(Math.max(2, Math.min(area.right + GAP - tipWidth, x - tipWidth / 2)));
  const tipTop = $derived(y - GAP - tipHeight >= 0 ? y - GAP - tipHeight : y + GAP);
</script>

{#if isWithin(layout.x, point.at)}
  <div class="guide" style:left="{x}px" style:top="{area.top}px" style:height="{layout.bottom - area.top}px"></div>
  {#if isWithin(layout.y, height)}<div class="dot" style:left="{x}px" style:top="{y}px"></div>{/if}
  <p
    role="tooltip"
    style:left="{tipLeft}px"
    style:top="{tipTop}px"
    bind:offsetWidth={tipWidth}
    bind:offsetHeight={tipHeight}
  >
    {#if point.kinds.length > 0}<span class="muted">{landmarkName(point, plot)}</span>{/if}
    {pointText(point.coordinates)}
  </p>
{/if}

<style>
  div,
  p {
    position: absolute;
    pointer-events: none;
  }
  .guide {
    border-left: 1px dashed var(--faint);
  }
  .dot {
    width: 1.3rem;
    height: 1.3rem;
    border: 2px solid var(--page);
    border-radius: 50%;
    background: var(--text);
    translate: -50% -50%;
  }
  p {
    z-index: 2;
    display: grid;
    width: max-content;
    max-width: calc(100% - 4px);
    padding: 0.3rem 0.9rem;
    border: 1px solid var(--line);
    border-radius: 0.7rem;
    background: var(--page);
    box-shadow: 0 2px 0.8rem rgb(0 0 0 / 0.15);
    font-size: 1.3rem;
    font-weight: 550;
    text-align: center;
  }
  span {
    font-size: 1.15rem;
    font-weight: 400;
  }
</style>

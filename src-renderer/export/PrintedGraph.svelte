<!-- The graph on a printed handout. The lines are SVG, and the labels are set over them as formulas. -->
<script lang="ts">
  import { GRAPH_HEIGHT, GRAPH_WIDTH, type Graph, type Point, type RootMark } from '../../core/write/handout';
  import Tex from '../ui/Tex.svelte';

  const { graph }: { graph: Graph } = $props();

  const TICK = 3;
  const across = (share: number) => share * GRAPH_WIDTH;
  const down = (share: number) => (1 - share) * GRAPH_HEIGHT;
  const pointsOf = (curve: readonly Point[]) => curve.map(({ x, y }) => `${across(x)},${down(y)}`).join(' ');
  const cornerOf = ({ isLeft, isAbove }: RootMark) => `root ${isLeft ? 'left' : 'right'} ${isAbove ? 'up' : 'down'}`;
</script>

{#snippet label(look: string, { x, y }: Point, tex: string)}
  <span class={look} style:left="{across(x)}pt" style:top="{down(y)}pt"><Tex {tex} /></span>
{/snippet}

<figure>
  <div style:width="{GRAPH_WIDTH}pt" style:height="{GRAPH_HEIGHT}pt">
    <svg viewBox="0 0 {GRAPH_WIDTH} {GRAPH_HEIGHT}" role="img" aria-label="The graph">
      <rect width={GRAPH_WIDTH} height={GRAPH_HEIGHT} />
      <path d="M0 {down(graph.axis)}h{GRAPH_WIDTH}" />
      {#each graph.across.ticks as { at }, i (i)}<path d="M{across(at)} {GRAPH_HEIGHT}v{TICK}" />{/each}
      {#each graph.up.ticks as { at }, i (i)}<path d="M0 {down(at)}h{-TICK}" />{/each}
      {#each graph.dashed as at, i (i)}<path d="M{across(at)} 0v{GRAPH_HEIGHT}" stroke-dasharray="3 3" />{/each}
      {#each graph.curves as curve, i (i)}<polyline points={pointsOf(curve)} />{/each}
      {#each graph.roots as { at }, i (i)}<circle cx={across(at)} cy={down(graph.axis)} r="2.5" />{/each}
      {#each graph.spans as { from, to }, i (i)}<path
          d="M{across(from)} {down(graph.axis)}H{across(to)}"
          stroke-width="3"
        />{/each}
      {#each graph.holes as { x, y }, i (i)}<circle class="hole" cx={across(x)} cy={down(y)} r="3.2" />{/each}
    </svg>
    {#each graph.across.ticks as { at, latex }, i (i)}{@render label('below', { x: at, y: 0 }, latex)}{/each}
    {#each graph.up.ticks as { at, latex }, i (i)}{@render label('beside', { x: 0, y: at }, latex)}{/each}
    {#each graph.roots as root, i (i)}{@render label(cornerOf(root), { x: root.at, y: graph.axis }, root.latex)}{/each}
    {@render label('last', { x: 1, y: 0 }, graph.across.label)}
    {@render label('above', { x: 0, y: 1 }, graph.up.label)}
  </div>
</figure>

<style>
  figure {
    margin: 0;
    padding: 20pt 0 36pt 60pt;
    font-size: 10pt;
    break-inside: avoid;
  }
  div {
    position: relative;
  }
  svg {
    display: block;
    overflow: visible;
    fill: none;
    stroke: black;
    stroke-width: 0.4;
  }
  polyline {
    stroke-width: 1;
    stroke-linejoin: round;
  }
  circle {
    fill: black;
  }
  .hole {
    fill: white;
    stroke-width: 0.8;
  }
  span {
    position: absolute;
    line-height: 1;
    white-space: nowrap;
  }
  .below {
    translate: -50% 5pt;
  }
  .beside {
    translate: calc(-100% - 6pt) -50%;
  }
  .root {
    translate: var(--x, 4pt) var(--y, 1pt);
  }
  .root.left {
    --x: calc(-100% - 4pt);
  }
  .root.up {
    --y: calc(-100% - 3pt);
  }
  .last {
    translate: -100% 19pt;
  }
  .above {
    translate: 0 calc(-100% - 4pt);
  }
</style>

<script lang="ts">
  import { MediaQuery } from 'svelte/reactivity';
  import { getModel } from '../model/context';
  import Icon from '../ui/Icon.svelte';
  import Segmented from '../ui/Segmented.svelte';
  import type { CurveChart } from './chart';
  import { plotName, plotStory } from './describe';
  import { clustersOf, type Layout } from './layers';
  import Probe from './Probe.svelte';

  const { document, answer, graph, marks, view } = getModel();

  const SCALES = [
    { value: 'linear', label: 'Linear' },
    { value: 'log', label: 'Log', hint: 'A signed logarithmic scale, for values of very different sizes' },
  ] as const;
  const KEYS: Record<string, [factor: number, share?: number]> = {
    '+': [2],
    '=': [2],
    '-': [0.5],
    ArrowLeft: [1, -0.1],
    ArrowRight: [1, 0.1],
  };

  let chart = $state.raw<CurveChart>();
  const isDark = new MediaQuery('prefers-color-scheme: dark');
  const { plot } = $derived(graph);
  let layout = $state.raw<Layout>();
  const clusters = $derived(plot && layout ? clustersOf(layout, plot.roots) : []);

  graph.takePicture = () => chart?.toPng();

  let Maker = $state.raw<typeof CurveChart>();
  $effect(() => {
    if (!plot || Maker) return;
    // The first count is put on the screen before that.
    const load = async () => (Maker = (await import('./chart')).CurveChart);
    requestAnimationFrame(() => requestAnimationFrame(load));
  });

  function create(canvas: HTMLCanvasElement) {
    if (!Maker) return;
    const made = new Maker(canvas, {
      moved: (min, max) => graph.moveTo(min, max),
      chose: (root) => (graph.chosenRoot = root),
      laidOut: (now) => (layout = now),
    });

    chart = made;
    return () => made.destroy();
  }

  $effect(() => plot && chart?.show(plot, graph.isOutdated));
  $effect(() => chart?.choose(graph.chosenRoot));
  $effect(() => {
    void isDark.current;
    chart?.restyle(view.scale);
  });
  $effect(() => {
    const [{ overlay, cuts }, { showsMembers, showsStaircase }] = [marks, view.settings];
    chart?.setExtras({
      members: showsMembers ? overlay : undefined,
      staircase: showsStaircase ? overlay : undefined,
      cuts,
    });
  });

  function onkeydown({ key, ctrlKey, metaKey }: KeyboardEvent) {
    if (ctrlKey || metaKey) return;
    if (key in KEYS) chart?.move(...KEYS[key]);
    if (key === '0' || key === 'Home') graph.reset();
  }
</script>

<section aria-labelledby="plot-title">
  <div class="bar">
    <h2 id="plot-title">Graph</h2>
    <p class="key muted">
      <span class="dot"></span>root{#if marks.cuts.length === 0}<span class="band"></span>interval with exactly one root{/if}
    </p>
    <Segmented
      label="Vertical scale"
      choices={SCALES}
      value={plot?.heights.scale ?? 'linear'}
      onchoose={(scale) => graph.setScale(scale)}
    />
    <div class="tools">
      <button class="icon-button" aria-label="Zoom in" title="Zoom in" onclick={() => chart?.move(2)}>
        <Icon name="plus" />
      </button>
      <button class="icon-button" aria-label="Zoom out" title="Zoom out" onclick={() => chart?.move(0.5)}>
        <Icon name="minus" />
      </button>
      <button class="icon-button" aria-label="Reset the view" title="Show all roots" onclick={() => graph.reset()}>
        <Icon name="home" />
      </button>
    </div>
  </div>
  {#if answer.letters?.isZero}<p class="void muted">The curve is the axis itself.</p>{/if}
  <div
    class="canvas"
    class:stale={graph.drawn !== document.question}
    style:visibility={answer.result ? null : 'hidden'}
  >
    <!-- svelte-ignore a11y_no_interactive_element_to_noninteractive_role -->
    <canvas
      role="img"
      aria-label={plot && chart ? plotName(plot) : 'Plot'}
      aria-describedby="plot-story"
      aria-busy={!chart || graph.drawn !== document.question}
      tabindex="0"
      {onkeydown}
      {@attach create}
    ></canvas>
    <p id="plot-story" class="unseen">{plot && answer.result ? plotStory(plot, answer.result) : ''}</p>
    {#if plot && layout}
      {#each clusters as { first, last, x } (first)}
        <button
          class="cluster"
          aria-label="Open the cluster of {last - first + 1} roots"
          title="{last - first + 1} roots are too close to tell apart. Click to zoom in."
          style:left="{x}px"
          style:top="{layout.zero}px"
          onclick={() => graph.openCluster(first, last)}
        ></button>
      {/each}
      {#if marks.hasProbe}<Probe {layout} view={plot.view} />{/if}
    {/if}
  </div>
</section>

<style>
  section {
    display: flex;
    flex: 1;
    flex-direction: column;
    min-width: 0;
    container-type: inline-size;
    contain: strict;
  }
  .bar {
    display: flex;
    flex: none;
    align-items: center;
    gap: 1rem;
    height: var(--bar);
    padding: 0 1rem 0 1.6rem;
  }
  h2 {
    flex: 1;
  }
  .key {
    display: flex;
    align-items: center;
    gap: 0.6rem;
    margin-right: 1.2rem;
    font-size: 1.3rem;
    white-space: nowrap;
  }
  @container (max-width: 59rem) {
    .key {
      display: none;
    }
  }
  .dot {
    width: 0.9rem;
    height: 0.9rem;
    border-radius: 50%;
    background: var(--root);
  }
  .band {
    width: 1.4rem;
    height: 1.4rem;
    margin-left: 1rem;
    border-inline: 1px solid var(--band-edge);
    background: var(--band);
  }
  .tools {
    display: flex;
  }
  .canvas {
    position: relative;
    flex: 1;
    min-height: 0;
    overflow: hidden;
  }
  canvas {
    position: absolute;
    cursor: grab;
  }
  .void {
    position: absolute;
    inset: 50% 0 auto;
    text-align: center;
  }
  .cluster {
    position: absolute;
    z-index: 1;
    width: 2.6rem;
    height: 2.6rem;
    margin: -1.3rem;
    border-radius: 50%;
    cursor: zoom-in;
  }
  :global(.presenting) .bar {
    display: none;
  }
  canvas:active {
    cursor: grabbing;
  }
</style>

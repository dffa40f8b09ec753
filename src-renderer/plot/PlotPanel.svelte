<script lang="ts">
  import { untrack } from 'svelte';
  import { placer } from '../../core/plot/view';
  import { getModel } from '../model/context';
  import { answerInWords } from '../ui/answer-text';
  import { listenForGestures } from '../ui/gestures';
  import { currentPalette } from '../ui/palette';
  import { pixelY, type Layout } from './canvas';
  import type { CurveChart } from './chart';
  import { landmarkName, plotName, plotStory, pointText } from './describe';
  import { legendOf } from './legend';
  import { clustersOf } from './markers';
  import PlotBar from './PlotBar.svelte';
  import Probe from './Probe.svelte';
  import type { Scene } from './scene';
  import { Steering } from './steering';
  import TracedPoint from './TracedPoint.svelte';

  const { document, answer, graph, trace, marks, view } = getModel();

  /** The class, once it has been loaded. */
  let LoadedChart = $state.raw<typeof CurveChart>();
  let chart = $state.raw<CurveChart>();
  let layout = $state.raw<Layout>();
  const steering = new Steering(graph, trace, () => layout);

  const { plot } = $derived(graph);
  const palette = $derived(currentPalette(view.scale));
  const variable = $derived(answer.result?.echo.variable);
  const probe = $derived(plot && marks.hasProbe && marks.probe ? placer(plot.view)(marks.probe) : undefined);
  const scene = $derived.by((): Scene | undefined => {
    const { horizontal, vertical, chosenRoot } = graph;
    if (!plot || !horizontal || !vertical) return undefined;
    const { overlay, cuts, found } = marks;
    const members = view.settings.showsMembers ? overlay : undefined;
    const staircase = view.settings.showsStaircase ? overlay : undefined;
    return { plot, horizontal, vertical, palette, chosenRoot, members, staircase, cuts, found, probe, variable };
  });
  const clusters = $derived(plot && layout ? clustersOf(layout, plot.roots) : []);
  const isStale = $derived(graph.drawn !== document.question);

  graph.takePicture = async () => {
    if (!scene || !answer.result) return undefined;
    // A picture has neither the probe nor the list of roots.
    const shown = { ...scene, probe: undefined, variable: undefined };
    const caption = { tex: answer.result.echo.latex, answer: answerInWords(answer) };
    const { pictureOf } = await import('./picture');
    return pictureOf(shown, caption);
  };

  async function loadChart() {
    LoadedChart = (await import('./chart')).CurveChart;
  }

  // The first count is put on the screen before Chart.js is loaded.
  $effect(() => {
    if (plot && !LoadedChart) requestAnimationFrame(() => requestAnimationFrame(loadChart));
  });

  function create(canvas: HTMLCanvasElement) {
    const first = untrack(() => scene);
    if (!LoadedChart || !first) return;
    const made = new LoadedChart(canvas, first, (now) => {
      layout = now;
    });
    chart = made;
    return () => made.destroy();
  }

  $effect(() => {
    if (scene) chart?.show(scene);
  });

  function onkeydown(event: KeyboardEvent) {
    if (event.ctrlKey || event.metaKey || event.altKey) return;
    if (steering.press(event)) event.preventDefault();
  }
</script>

<section aria-labelledby="plot-title">
  <h2 id="plot-title" class="unseen">Graph</h2>
  <PlotBar legend={scene && answer.result ? legendOf(scene) : []} onzoom={(zoom) => steering.nudge({ zoom })} />
  <div class="canvas" class:stale={isStale} style:visibility={answer.result ? null : 'hidden'}>
    <!-- svelte-ignore a11y_no_interactive_element_to_noninteractive_role -->
    <canvas
      role="img"
      aria-label={plot && chart ? plotName(plot) : 'Plot'}
      aria-describedby="plot-story"
      aria-busy={!chart || isStale}
      tabindex="0"
      {onkeydown}
      onblur={() => trace.clear()}
      {@attach create}
      {@attach (canvas) => listenForGestures(canvas, steering)}
    ></canvas>
    <p id="plot-story" class="unseen">
      {plot && answer.result ? plotStory(plot, answer.result) : ''} The arrow keys trace it.
    </p>
    <p class="unseen" aria-live="polite">
      {#if plot && trace.point}{landmarkName(trace.point, plot)} {pointText(trace.point.coordinates)}{/if}
    </p>
    {#if plot && layout}
      {#each clusters as { first, last, x } (first)}
        <button
          class="cluster"
          aria-label="Open the cluster of {last - first + 1} roots"
          title="{last - first + 1} roots are too close to tell apart. Click to zoom in."
          style:left="{x}px"
          style:top="{pixelY(layout, 0)}px"
          onclick={() => graph.openCluster(first, last)}
        ></button>
      {/each}
      {#if marks.hasProbe}<Probe {layout} view={plot.view} />{/if}
      {#if trace.point}<TracedPoint point={trace.point} {plot} {layout} />{/if}
    {/if}
  </div>
</section>

<style>
  section {
    position: relative;
    display: flex;
    flex: 1;
    flex-direction: column;
    min-width: 0;
    contain: strict;
  }
  :global([data-layout='short']) section {
    flex-direction: row;
  }
  .canvas {
    position: relative;
    flex: 1;
    min-height: 0;
    overflow: hidden;
  }
  canvas {
    position: absolute;
    cursor: crosshair;
    touch-action: none;
  }
  canvas:active {
    cursor: grabbing;
  }
  .cluster {
    position: absolute;
    z-index: 1;
    width: var(--target);
    height: var(--target);
    border-radius: 50%;
    cursor: zoom-in;
    translate: -50% -50%;
  }
  :global([data-layout='narrow']) section {
    flex: none;
    height: clamp(24rem, 75vw, 36rem);
  }
</style>

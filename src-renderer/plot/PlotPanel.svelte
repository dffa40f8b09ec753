<script lang="ts">
  import { untrack } from 'svelte';
  import { MediaQuery } from 'svelte/reactivity';
  import { counted } from '../../core/write/counted';
  import Icon from '../common/Icon.svelte';
  import Segmented from '../common/Segmented.svelte';
  import { workspace } from '../state/workspace.svelte';
  import { xLabel, xTitle } from './axes';
  import { CurveChart } from './chart';
  import { plotter } from './plotter.svelte';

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
  const { plot } = $derived(plotter);
  const description = $derived.by(() => {
    if (!plot) return 'Plot';
    const { min, max } = plot.view;
    const [from, to] = [min, max].map((t) => xLabel(plot, Number(t.toPrecision(4))));
    const inSight = plot.roots.filter(({ at }) => at >= min && at <= max).length;
    return `Plot from ${from} to ${to}${xTitle(plot) && ` (${xTitle(plot)})`}, with ${counted(inSight, 'root')}`;
  });

  export const toPng = () => chart?.toPng();

  function create(canvas: HTMLCanvasElement) {
    const made = new CurveChart(canvas, {
      moved: (min, max) => plotter.moveTo(min, max),
      chose: (root) => (workspace.chosenRoot = root),
    });
    void document.fonts.load('12px "Inter Variable"').then(() => made.restyle());
    chart = made;
    return () => made.destroy();
  }

  $effect(() => {
    const question = workspace.answer?.question;
    if (question) untrack(() => plotter.show(question));
  });
  $effect(() => {
    if (workspace.isStale && workspace.task.isRunning) plotter.stop();
  });
  $effect(() => plot && chart?.show(plot, plotter.isOutdated));
  $effect(() => chart?.choose(workspace.chosenRoot));
  $effect(() => {
    void isDark.current;
    chart?.restyle();
  });

  function onkeydown({ key, ctrlKey, metaKey }: KeyboardEvent) {
    if (ctrlKey || metaKey) return;
    if (key in KEYS) chart?.move(...KEYS[key]);
    if (key === '0' || key === 'Home') plotter.reset();
  }
</script>

<section aria-labelledby="plot-title">
  <div class="bar">
    <h2 id="plot-title">Graph</h2>
    <p class="key muted"><span class="dot"></span>root<span class="band"></span>interval with exactly one root</p>
    <Segmented
      label="Vertical scale"
      choices={SCALES}
      value={plot?.heights.scale ?? 'linear'}
      onchoose={(scale) => plotter.setScale(scale)}
    />
    <div class="tools">
      <button class="icon-button" aria-label="Zoom in" title="Zoom in" onclick={() => chart?.move(2)}>
        <Icon name="plus" />
      </button>
      <button class="icon-button" aria-label="Zoom out" title="Zoom out" onclick={() => chart?.move(0.5)}>
        <Icon name="minus" />
      </button>
      <button class="icon-button" aria-label="Reset the view" title="Show all roots" onclick={() => plotter.reset()}>
        <Icon name="home" />
      </button>
    </div>
  </div>
  <div class="canvas" class:stale={workspace.isStale}>
    <!-- svelte-ignore a11y_no_interactive_element_to_noninteractive_role -->
    <canvas
      role="img"
      aria-label={description}
      aria-busy={plotter.drawn !== workspace.question}
      tabindex="0"
      {onkeydown}
      {@attach create}
    ></canvas>
  </div>
</section>

<style>
  section {
    display: flex;
    flex: 1;
    flex-direction: column;
    min-width: 0;
    container-type: inline-size;
  }
  .bar {
    display: flex;
    flex: none;
    align-items: center;
    gap: 10px;
    height: 46px;
    padding: 0 10px 0 16px;
  }
  h2 {
    flex: 1;
  }
  .key {
    display: flex;
    align-items: center;
    gap: 6px;
    margin-right: 12px;
    font-size: 13px;
    white-space: nowrap;
  }
  @container (max-width: 590px) {
    .key {
      display: none;
    }
  }
  .dot {
    width: 9px;
    height: 9px;
    border-radius: 50%;
    background: var(--root);
  }
  .band {
    width: 14px;
    height: 14px;
    margin-left: 10px;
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
  canvas:active {
    cursor: grabbing;
  }
</style>

<!-- A small line chart. It is made anew whenever what `describe` reads has changed. -->
<script lang="ts" module>
  import type { Chart, ChartDataset, ChartOptions, Plugin, Point } from 'chart.js';

  type Axis = NonNullable<NonNullable<ChartOptions<'line'>['scales']>[string]>;

  export interface Description {
    readonly datasets: ChartDataset<'line', Point[]>[];
    readonly x: Axis;
    readonly y: Axis;
    readonly titles: readonly [x: string, y: string];
    readonly draw?: Plugin<'line'>['beforeDatasetsDraw'];
  }
</script>

<script lang="ts">
  import { untrack } from 'svelte';
  import { getModel } from '../model/context';
  import { currentPalette, type Palette } from './palette';

  const { view } = getModel();

  interface Props {
    label: string;
    describe: (palette: Palette) => Description;
    /** When this changes, the chart is only drawn again. */
    moving?: unknown;
  }

  const { label, describe, moving }: Props = $props();
  let chart: Chart | undefined;

  function create(canvas: HTMLCanvasElement, LoadedChart: typeof Chart) {
    const palette = currentPalette(view.scale);
    const { datasets, x, y, titles, draw } = describe(palette);
    const text = { color: palette.muted, font: { size: 12 * view.scale } };
    const styled = (axis: Axis, title: string) =>
      ({
        type: 'linear',
        ...axis,
        border: { display: false },
        grid: { color: palette.grid, tickColor: 'transparent' },
        ticks: { ...text, maxRotation: 0, includeBounds: false, ...axis.ticks },
        title: { ...text, display: true, text: title, padding: 0 },
      }) as Axis;
    const scales = { x: styled(x, titles[0]), y: styled(y, titles[1]) };
    const layout = { padding: { top: 8, right: 16, bottom: 4, left: 10 } };
    const made = untrack(
      () =>
        new LoadedChart(canvas, {
          type: 'line',
          data: { datasets },
          plugins: [{ id: 'marks', beforeDatasetsDraw: draw }],
          options: { animation: false, maintainAspectRatio: false, events: [], layout, scales },
        }),
    );
    chart = made;
    return () => made.destroy();
  }

  $effect(() => {
    void moving;
    untrack(() => chart?.draw());
  });
</script>

<div>
  {#await import('./charts') then { Chart }}
    <!-- svelte-ignore a11y_no_interactive_element_to_noninteractive_role -->
    <canvas role="img" aria-label={label} {@attach (canvas) => create(canvas, Chart)}></canvas>
  {/await}
</div>

<style>
  div {
    position: relative;
    flex: 1;
    min-width: 0;
    overflow: hidden;
  }
  @container pane (width < 64rem) {
    div {
      flex: 1 0 16rem;
    }
  }
  canvas {
    position: absolute;
  }
</style>

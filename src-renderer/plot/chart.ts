import type { Plugin, Point, ScriptableScaleContext } from 'chart.js';
import zoomPlugin from 'chartjs-plugin-zoom';
import type { Overlay } from '../../core/engine/protocol/views';
import type { Plot } from '../../core/plot/samples';
import { Chart } from '../ui/charts';
import { readPalette } from '../ui/palette';
import { logTicks, xLabel, xTitle, yLabel } from '../ui/axes';
import { drawBands, drawClusters, drawCuts, drawMembers, drawStaircase, type Layout } from './layers';

/** What is painted beside the curve. */
export interface Extras {
  readonly members?: Overlay;
  readonly staircase?: Overlay;
  readonly cuts: readonly string[];
}

/** A click this near to a marker chooses its root. */
const REACH_PX = 14;

export interface ChartListener {
  moved(min: number, max: number): void;
  chose(root: number | undefined): void;
  laidOut(layout: Layout): void;
}

/** The curve with a band for each isolating interval and a marker for each root. */
export class CurveChart {
  private readonly chart: Chart<'line', Point[]>;
  private palette = readPalette(1);
  private extras: Extras = { cuts: [] };
  private plot?: Plot;
  private chosen?: number;

  constructor(
    canvas: HTMLCanvasElement,
    private readonly listener: ChartListener,
  ) {
    const moved = () => listener.moved(this.chart.scales.x.min, this.chart.scales.x.max);
    const grid = {
      color: ({ tick }: ScriptableScaleContext) => this.palette[tick?.value === 0 ? 'faint' : 'grid'],
      tickColor: 'transparent',
    };
    const axis = { type: 'linear', grid, border: { display: false } } as const;

    const ticks = { includeBounds: false, maxRotation: 0 };
    this.chart = new Chart(canvas, {
      type: 'line',
      data: {
        datasets: [
          { data: [], showLine: false, pointBorderWidth: 2, clip: 16 },
          { data: [], pointRadius: 0, borderWidth: 2.5, borderJoinStyle: 'round', clip: 0 },
        ],
      },
      plugins: [this.backdrop, zoomPlugin],
      options: {
        animation: false,
        parsing: false,
        maintainAspectRatio: false,
        events: ['click'],
        hover: { mode: undefined },
        layout: { padding: { top: 10, right: 16, bottom: 4, left: 8 } },
        onClick: ({ x, y }) => listener.chose(this.rootNear(x ?? 0, y ?? 0)),
        scales: {
          x: {
            ...axis,
            ticks: { ...ticks, autoSkipPadding: 24, callback: (t) => this.plot && xLabel(this.plot, Number(t)) },
            title: { padding: 0 },
          },
          y: {
            ...axis,
            ticks: {
              ...ticks,
              maxTicksLimit: 11,

              callback: (height) => this.plot && yLabel(this.plot.heights, Number(height)),
            },
            afterBuildTicks: (scale) => {
              if (this.plot?.heights.scale !== 'log') return;
              scale.ticks = logTicks(this.plot.heights, Math.max(3, scale.maxHeight / 24 / this.palette.scale)).map(
                (value) => ({ value }),
              );
            },
            // A steady width keeps the curve from shifting as the labels change.
            afterFit: (scale) => (scale.width = Math.max(scale.width, 56 * this.palette.scale)),
          },
        },
        plugins: {
          zoom: {
            pan: { enabled: true, mode: 'x', threshold: 3, onPan: moved },
            zoom: { wheel: { enabled: true, speed: 0.15 }, pinch: { enabled: true }, mode: 'x', onZoom: moved },
          },
        },
      },
    });
  }

  private readonly backdrop: Plugin<'line'> = {
    id: 'backdrop',
    beforeDraw: ({ ctx, width, height }) => {
      ctx.fillStyle = this.palette.page;
      ctx.fillRect(0, 0, width, height);
    },
    afterUpdate: () => this.plot && this.listener.laidOut(this.layout),
    beforeDatasetsDraw: ({ ctx, chartArea: { left, top, width, height } }) => {
      const { plot, extras } = this;
      if (!plot) return;
      const canvas = { ...this.layout, ctx, palette: this.palette };
      const isCurrent = ({ view }: Overlay) => view.origin === plot.view.origin && view.exponent === plot.view.exponent;
      ctx.save();
      ctx.clip(new Path2D(`M${left} ${top}h${width}v${height}h${-width}z`));
      if (extras.cuts.length > 0) drawCuts(canvas, plot, extras.cuts);
      else drawBands(canvas, plot, this.chosen);
      if (extras.members && isCurrent(extras.members)) drawMembers(canvas, extras.members);
      if (extras.staircase && isCurrent(extras.staircase)) drawStaircase(canvas, extras.staircase);
      ctx.restore();
    },
    afterDatasetsDraw: ({ ctx }) => {
      ctx.save();
      if (this.plot) drawClusters({ ...this.layout, ctx, palette: this.palette }, this.plot);
      ctx.restore();
    },
  };

  private get layout(): Layout {
    const { chartArea: area, scales } = this.chart;
    return { area, min: scales.x.min, max: scales.x.max, zero: scales.y.getPixelForValue(0) };
  }

  setExtras(extras: Extras): void {
    this.extras = extras;
    this.chart.draw();
  }

  private rootNear(x: number, y: number): number | undefined {
    const { scales } = this.chart;
    const distance = (at: number) => Math.abs(scales.x.getPixelForValue(at) - x);
    const t = scales.x.getValueForPixel(x) ?? NaN;
    const roots = this.plot?.roots.toSorted((a, b) => distance(a.at) - distance(b.at)) ?? [];
    const isOnMarker =
      roots.length > 0 && Math.hypot(distance(roots[0].at), scales.y.getPixelForValue(0) - y) < REACH_PX;
    return (isOnMarker ? roots[0] : roots.find(({ lower, upper }) => lower <= t && t <= upper))?.index;
  }

  /** While the user is still moving the view, only the curve is replaced. */
  show(plot: Plot, isOutdated: boolean): void {
    const before = this.plot?.view;
    const { x = {}, y = {} } = this.chart.options.scales ?? {};
    this.plot = plot;
    if (!isOutdated || before?.origin !== plot.view.origin || before.exponent !== plot.view.exponent)
      Object.assign(x, { min: plot.view.min, max: plot.view.max });
    Object.assign(y, { min: plot.heights.min, max: plot.heights.max });
    this.chart.data.datasets[1].data = plot.places.map((t, i) => ({ x: t, y: plot.heights.values[i] }));
    this.paint();
  }

  choose(root: number | undefined): void {
    if (root === this.chosen) return;
    this.chosen = root;
    this.paint();
  }

  /** After a change of theme or size. */
  restyle(scale = this.palette.scale): void {
    this.palette = readPalette(scale);
    const text = { color: this.palette.muted, font: { size: 12 * scale, lineHeight: 1.1 } };
    const { x, y } = this.chart.options.scales ?? {};
    for (const part of [x?.ticks, x?.title, y?.ticks]) Object.assign(part ?? {}, text);
    this.paint();
  }

  private paint(): void {
    const { plot, palette, chart } = this;
    if (!plot) return;
    const roots = plot.roots
      .toSorted((a, b) => Number(b.index === this.chosen) - Number(a.index === this.chosen))
      .reverse();
    const radius = roots.length > 120 ? 2.5 : roots.length > 40 ? 4 : 5.5;
    Object.assign(chart.data.datasets[0], {
      data: roots.map(({ at }) => ({ x: at, y: 0 })),
      pointRadius: roots.map(({ index }) => palette.scale * (index === this.chosen ? 8.5 : radius)),
      pointBackgroundColor: palette.root,
      pointBorderColor: roots.length > 120 ? palette.root : palette.page,
    });
    Object.assign(chart.data.datasets[1], {
      borderColor: palette.curve,
      borderWidth: palette.scale ** 2 * (roots.length > 40 ? 1.25 : 2.5),
    });
    Object.assign(chart.options.scales?.x?.title ?? {}, {
      text: xTitle(plot),
      display: xTitle(plot) !== '',
    });
    chart.update();
  }

  /** Zooms about the middle by a factor, and shifts by a share of the width. */
  move(factor: number, share = 0): void {
    const { min, max } = this.chart.scales.x;
    const [middle, half] = [(min + max) / 2 + share * (max - min), (max - min) / 2 / factor];
    this.chart.zoomScale('x', { min: middle - half, max: middle + half }, 'none');
    this.listener.moved(middle - half, middle + half);
  }

  /** The picture at twice the screen's resolution or more. */
  async toPng(): Promise<Uint8Array> {
    const { chart } = this;
    const redraw = (ratio: number | undefined) => {
      chart.options.devicePixelRatio = ratio;
      chart.resize();
    };
    redraw(Math.max(2, devicePixelRatio));
    const taken = new Promise<Blob | null>((resolve) => chart.canvas.toBlob(resolve));
    redraw(undefined);
    return new Uint8Array((await (await taken)?.arrayBuffer()) ?? []);
  }

  destroy(): void {
    this.chart.destroy();
  }
}

import type { ChartOptions, Plugin, Point, Scale, ScriptableScaleContext } from 'chart.js';
import { haveSameAxis } from '../../core/plot/view';
import { hasLogTicks, logTicks, ticksAcross, ticksUp, xLabel, xTitle, yLabel } from '../ui/axes';
import { Chart } from '../ui/charts';
import type { Canvas, Layout } from './canvas';
import { drawLabels } from './labels';
import { drawBands, drawCuts, drawFound, drawRange, drawStaircase } from './layers';
import { drawLandmarks, drawRoots, MANY_ROOTS } from './markers';
import type { Scene } from './scene';
import { brokenAtPoles, drawCompanions, drawHoles, drawPoles, drawSolution } from './sets';
import { drawStrips, stripRows } from './strips';

/** In pixels, before the window's scale. A steady width keeps the curve from shifting as the labels change. */
const Y_AXIS_WIDTH = 44;
const LOG_TICK_SPACING = 24;

/** The curve on its axes. Chart.js draws those two, and the layers of this folder draw the rest. */
export class CurveChart {
  private readonly chart: Chart<'line', Point[]>;

  /** With a `pixelRatio` the chart keeps the canvas's size. Without one it fills the canvas's parent. */
  constructor(
    canvas: HTMLCanvasElement,
    private scene: Scene,
    private readonly onLayout?: (layout: Layout) => void,
    pixelRatio?: number,
  ) {
    const curve = { data: [], pointRadius: 0, borderJoinStyle: 'round' as const, clip: 0 };
    const size = pixelRatio ? { responsive: false, devicePixelRatio: pixelRatio } : { maintainAspectRatio: false };
    this.chart = new Chart<'line', Point[]>(canvas, {
      type: 'line',
      data: { datasets: [curve] },
      plugins: [this.layers()],
      options: { ...size, animation: false, parsing: false, events: [], ...this.frameOptions() },
    });
  }

  show(scene: Scene): void {
    const { plot, palette, horizontal, vertical } = scene;
    const [curve] = this.chart.data.datasets;
    const isNewCurve = plot !== this.scene.plot || curve.data.length === 0;
    this.scene = scene;
    if (isNewCurve) curve.data = brokenAtPoles(plot.places, plot.heights.values, plot.poles);
    curve.borderColor = palette.curve;
    curve.borderWidth = palette.scale * (plot.roots.length > MANY_ROOTS ? 1.25 : 2.5);

    const { x = {}, y = {} } = this.chart.options.scales ?? {};
    const text = { color: palette.muted, font: { size: 12 * palette.scale, lineHeight: 1.1 } };
    Object.assign(x, { min: horizontal.min, max: horizontal.max });
    Object.assign(y, { min: vertical.min, max: vertical.max });
    Object.assign(x.ticks ?? {}, text);
    Object.assign(y.ticks ?? {}, text);
    Object.assign(x.title ?? {}, text, { text: xTitle(plot), display: xTitle(plot) !== '' });
    this.chart.update();
  }

  destroy(): void {
    this.chart.destroy();
  }

  private frameOptions(): ChartOptions<'line'> {
    const grid = {
      color: ({ tick }: ScriptableScaleContext) => this.scene.palette[tick?.value === 0 ? 'faint' : 'grid'],
      tickColor: 'transparent',
      tickLength: 4,
    };
    const axis = { type: 'linear', grid, border: { display: false } } as const;
    const ticks = { autoSkip: false, maxRotation: 0 };
    return {
      layout: {
        padding: ({ chart }) => ({ top: 10, right: 16, bottom: 4 + this.stripsHeight(chart.height), left: 6 }),
      },
      scales: {
        x: {
          ...axis,
          ticks: { ...ticks, callback: (t) => xLabel(this.scene.plot, Number(t)) },
          afterBuildTicks: (scale) => this.setXTicks(scale),
          title: { padding: 0 },
        },
        y: {
          ...axis,
          ticks: { ...ticks, callback: (height) => yLabel(this.scene.vertical, Number(height)) },
          afterBuildTicks: (scale) => this.setYTicks(scale),
          afterFit: (scale) => {
            scale.width = Math.max(scale.width, Y_AXIS_WIDTH * this.scene.palette.scale);
          },
        },
      },
    };
  }

  private stripsHeight(chartHeight: number): number {
    const { members, palette } = this.scene;
    return members ? stripRows(members, chartHeight, palette.scale).height : 0;
  }

  private setXTicks(scale: Scale): void {
    const { plot, horizontal, palette } = this.scene;
    const ticks = ticksAcross(horizontal, scale.maxWidth, palette.scale, (t) => xLabel(plot, t));
    scale.ticks = ticks.map((value) => ({ value }));
  }

  private setYTicks(scale: Scale): void {
    const { vertical, palette } = this.scene;
    const logRoom = Math.max(3, scale.maxHeight / (LOG_TICK_SPACING * palette.scale));
    const ticks = hasLogTicks(vertical)
      ? logTicks(vertical, logRoom)
      : ticksUp(vertical, scale.maxHeight, palette.scale);
    scale.ticks = ticks.map((value) => ({ value }));
  }

  private layers(): Plugin<'line'> {
    const layoutOf = (chart: Chart): Layout => ({
      area: chart.chartArea,
      bottom: this.scene.members ? chart.height - 3 : chart.chartArea.bottom,
      x: this.scene.horizontal,
      y: this.scene.vertical,
    });
    const painter = (paint: (canvas: Canvas, chart: Chart) => void) => (chart: Chart) => {
      chart.ctx.save();
      paint({ ...layoutOf(chart), ctx: chart.ctx, palette: this.scene.palette, probe: this.scene.probe }, chart);
      chart.ctx.restore();
    };
    return {
      id: 'layers',
      afterUpdate: (chart) => this.onLayout?.(layoutOf(chart)),
      beforeDraw: painter(({ ctx, palette }, { width, height }) => {
        ctx.fillStyle = palette.page;
        ctx.fillRect(0, 0, width, height);
      }),
      beforeDatasetsDraw: painter((canvas) => this.drawBehind(canvas)),
      afterDatasetsDraw: painter((canvas, { height }) => this.drawInFront(canvas, height)),
    };
  }

  private drawBehind(canvas: Canvas): void {
    const { plot, chosenRoot, staircase, cuts, found } = this.scene;
    const { ctx, area } = canvas;
    ctx.beginPath();
    ctx.rect(area.left, area.top, area.width, area.height);
    ctx.clip();
    drawRange(canvas, plot);
    if (found.length > 0) drawFound(canvas, plot, found);
    else if (cuts.length > 0) drawCuts(canvas, plot, cuts);
    else if (!plot.solution) drawBands(canvas, plot, chosenRoot);
    drawPoles(canvas, plot);
    drawCompanions(canvas, plot);
    if (staircase && haveSameAxis(staircase.view, plot.view)) drawStaircase(canvas, staircase);
  }

  private drawInFront(canvas: Canvas, chartHeight: number): void {
    const { plot, chosenRoot, members, staircase, cuts, palette } = this.scene;
    if (members && haveSameAxis(members.view, plot.view)) {
      drawStrips(canvas, members, stripRows(members, chartHeight, palette.scale));
    }
    // A bisection and the staircase have things of their own to say.
    const isExplaining = cuts.length > 0 || staircase !== undefined;
    if (!isExplaining) drawLandmarks(canvas, plot);
    drawHoles(canvas, plot);
    if (plot.solution) drawSolution(canvas, plot);
    else drawRoots(canvas, plot, chosenRoot);
    if (!isExplaining) drawLabels(canvas, plot, this.scene.variable);
  }
}

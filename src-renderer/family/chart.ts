// The chart of a family's real roots against its parameter.
import type { Chart } from 'chart.js';
import type { FamilyView } from '../../core/engine/protocol/views';
import type { Branches, Trace } from '../../core/plot/family-branches';
import { heightOf, logarithmicTicks, type RootAxis } from '../../core/plot/root-axis';
import { numberLabel, ticksAcross, ticksUp, xLabel, xTitle } from '../ui/axes';
import type { Description } from '../ui/Figure.svelte';
import { typeset } from '../ui/format';
import { fontOf, type Palette } from '../ui/palette';

/** What is drawn until the roots have been traced. */
const NO_BRANCHES: Branches = { lines: [], dots: [], axis: { knee: null, min: -1, max: 1 }, band: null };

const dataOf = ({ points }: Trace) => points.map(([x, y]) => ({ x, y }));

/** A root outside the range is drawn thin and grey. */
function datasetsOf({ lines, dots }: Branches, palette: Palette): Description['datasets'] {
  const { scale } = palette;
  return [
    ...dots.map((dot) => ({
      data: dataOf(dot),
      showLine: false,
      pointRadius: (dot.isCounted ? 3.5 : 2.5) * scale,
      backgroundColor: dot.isCounted ? palette.root : palette.faint,
      borderWidth: 0,
    })),
    ...lines.map((line) => ({
      data: dataOf(line),
      borderColor: line.isCounted ? palette.curve : palette.faint,
      borderWidth: (line.isCounted ? 2.5 : 1.25) * scale,
      borderCapStyle: 'round' as const,
      pointRadius: 0,
      clip: 0,
    })),
  ];
}

function rootAxisOf({ knee, min, max }: RootAxis, { scale }: Palette): Description['y'] {
  if (knee === null) {
    return {
      min,
      max,
      afterBuildTicks(axis) {
        axis.ticks = ticksUp({ min, max }, axis.maxHeight, scale).map((value) => ({ value }));
      },
      ticks: { autoSkip: false, callback: (x) => numberLabel(Number(x)) },
    };
  }
  const labels = new Map(logarithmicTicks(knee, min, max).map((x) => [heightOf(x, knee), numberLabel(x)]));
  return {
    min,
    max,
    afterBuildTicks(axis) {
      axis.ticks = [...labels.keys()].map((value) => ({ value }));
    },
    ticks: { autoSkip: false, callback: (height) => labels.get(Number(height)) },
  };
}

/** Shades what lies outside the range, as the graph does. */
function shadeOutside({ ctx, chartArea, scales }: Chart<'line'>, band: readonly number[], palette: Palette): void {
  const { top, bottom, left, width } = chartArea;
  const [low, high] = band.map((height) => scales.y.getPixelForValue(height));
  ctx.fillStyle = palette.outside;
  ctx.fillRect(left, top, width, high - top);
  ctx.fillRect(left, low, width, bottom - low);
}

/** Draws a line at each critical value, with its label where that has room, and one at the slider's value. */
function markValues(chart: Chart<'line'>, cases: FamilyView, at: number | undefined, palette: Palette): void {
  const { ctx, scales } = chart;
  const { top, bottom, left, right } = chart.chartArea;
  const line = (x: number, colour: string, dashes: number[], width = 1.5) => {
    ctx.strokeStyle = colour;
    ctx.lineWidth = width * palette.scale;
    ctx.setLineDash(dashes);
    if (x >= left && x <= right) ctx.stroke(new Path2D(`M${x} ${top}V${bottom}`));
  };
  ctx.font = fontOf(palette);
  ctx.fillStyle = palette.root;
  ctx.textBaseline = 'top';
  const pixels = cases.critical.map((critical) => scales.x.getPixelForValue(critical.at));
  pixels.forEach((x, i) => {
    line(x, palette.root, [5, 4]);
    const isEveryNumber = cases.rows[2 * i + 1].count === null;
    if (isEveryNumber) line(x, palette.curve, [], 4);
    const label = typeset(cases.critical[i].label);
    const room = (pixels[i + 1] ?? right) - x;
    if (ctx.measureText(label).width + 8 < room) ctx.fillText(label, x + 5, top);
  });
  if (at !== undefined) line(scales.x.getPixelForValue(at), palette.text, []);
}

/** `valueAt` is asked at each drawing, so that the slider can move without a new chart. */
export function describeBranches(
  cases: FamilyView,
  traced: Branches | undefined,
  valueAt: () => number | undefined,
  palette: Palette,
): Description {
  const branches = traced ?? NO_BRANCHES;
  const { axis, band } = branches;
  const parameterTitle = [cases.parameter, xTitle(cases)].filter(Boolean).join(', as the ');
  const rootTitle = axis.knee === null ? `real roots ${cases.variable}` : `roots ${cases.variable}, log scale`;
  return {
    datasets: datasetsOf(branches, palette),
    x: {
      min: cases.view.min,
      max: cases.view.max,
      afterBuildTicks(scale) {
        const ticks = ticksAcross(cases.view, scale.maxWidth, palette.scale, (t) => xLabel(cases, t));
        scale.ticks = ticks.map((value) => ({ value }));
      },
      ticks: { autoSkip: false, callback: (t) => xLabel(cases, Number(t)) },
    },
    y: rootAxisOf(axis, palette),
    titles: [parameterTitle, rootTitle],
    draw(chart) {
      chart.ctx.save();
      if (band) shadeOutside(chart, band, palette);
      markValues(chart, cases, valueAt(), palette);
      chart.ctx.restore();
    },
  };
}

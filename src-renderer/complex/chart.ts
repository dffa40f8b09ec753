// The complex plane as a Chart.js chart. It has no margins: the labels stand inside, so the scales are exactly equal.
import type { Chart, ChartConfiguration, ChartDataset, Point, Scale } from 'chart.js';
import type { Region } from '../../core/complex/stability/regions';
import type { PlanePoint } from '../../core/engine/protocol/complex-views';
import type { Size } from '../model/arrangement';
import type { Paths } from '../model/gains.svelte';
import { numberLabel, roundAbove } from '../ui/axes';
import { distance } from '../ui/motion';
import { nearest } from '../ui/nearest';
import { fontOf, type Palette } from '../ui/palette';
import type { Frame, Place } from './frame';

export type PlaneChart = Chart<'line', Point[]>;

export interface Scene {
  readonly frame: Frame;
  readonly size: Size;
  readonly points: readonly PlanePoint[];
  readonly paths: Paths;
  readonly region: Region;
  readonly chosenPair: number | undefined;
  readonly palette: Palette;
}

const GRID_PIXELS = 48;
/** A canvas loses its accuracy far outside its edges. */
const FAR_PIXELS = 2e4;
/** With more roots than this, their dots are small. */
const FEW_ROOTS = 40;
/** A click this near to a dot chooses its pair. */
const CLICK_PIXELS = 14;

const spanOf = (centre: number, pixels: number, unit: number) => ({
  min: centre - (pixels * unit) / 2,
  max: centre + (pixels * unit) / 2,
});

function pixelOf({ frame, size }: Scene, { x, y }: Place): Place {
  return { x: size.width / 2 + (x - frame.x) / frame.unit, y: size.height / 2 - (y - frame.y) / frame.unit };
}

const clamped = (pixel: number): number => Math.max(-FAR_PIXELS, Math.min(FAR_PIXELS, pixel));

function gridValues(scene: Scene, { min, max }: { min: number; max: number }): number[] {
  const step = roundAbove(GRID_PIXELS * scene.palette.scale * scene.frame.unit);
  const first = Math.ceil(min / step);
  return Array.from({ length: Math.floor(max / step) - first + 1 }, (_, i) => (first + i) * step);
}

/** A circle far larger than the picture is drawn as a wedge, with only the arc that can be in sight. */
function unitCircle(scene: Scene): Path2D {
  const { frame, size } = scene;
  const isLarge = 1 / frame.unit > FAR_PIXELS;
  const spread = isLarge ? Math.hypot(size.width, size.height) * frame.unit : Math.PI;
  const middle = Math.atan2(frame.y, frame.x);
  const path = new Path2D();
  const lineTo = (angle: number, radius: number) => {
    const { x, y } = pixelOf(scene, { x: radius * Math.cos(angle), y: radius * Math.sin(angle) });
    path.lineTo(clamped(x), clamped(y));
  };
  for (let i = -180; i <= 180; i++) lineTo(middle + (spread * i) / 180, 1);
  if (isLarge) for (const side of [1, -1]) lineTo(middle + side * spread, 1 - 2 * spread);
  path.closePath();
  return path;
}

/** Shades the stable side of the chosen boundary, and draws both boundaries and the real axis. */
function drawBoundaries(context: CanvasRenderingContext2D, scene: Scene): void {
  const { size, palette, region } = scene;
  const origin = pixelOf(scene, { x: 0, y: 0 });
  const circle = unitCircle(scene);
  const line = (path: Path2D, isChosen: boolean) => {
    context.strokeStyle = isChosen ? palette.curve : palette.faint;
    context.lineWidth = (isChosen ? 2 : 1) * palette.scale;
    context.stroke(path);
  };
  context.fillStyle = palette.focus;
  if (region === 'unitCircle') context.fill(circle);
  else context.fillRect(0, 0, Math.max(0, clamped(origin.x)), size.height);
  line(new Path2D(`M0 ${clamped(origin.y)}H${size.width}`), false);
  line(new Path2D(`M${clamped(origin.x)} 0V${size.height}`), region === 'halfPlane');
  if (region === 'halfPlane') context.setLineDash([4, 4]);
  line(circle, region === 'unitCircle');
}

/** Along the lower and the left edge. A label is left out where it would be cut or meet another. */
function drawScaleLabels(context: CanvasRenderingContext2D, scene: Scene): void {
  const { frame, size, palette } = scene;
  const margin = 5 * palette.scale;
  context.font = fontOf(palette, 12, 400);
  context.fillStyle = palette.muted;
  context.textBaseline = 'bottom';
  let free = 0;
  for (const value of gridValues(scene, spanOf(frame.x, size.width, frame.unit))) {
    const label = numberLabel(value);
    const { width } = context.measureText(label);
    const left = pixelOf(scene, { x: value, y: 0 }).x + margin;
    if (left < free || left + width > size.width) continue;
    context.fillText(label, left, size.height - margin / 2);
    free = left + width + 2 * margin;
  }
  for (const value of gridValues(scene, spanOf(frame.y, size.height, frame.unit))) {
    const { y } = pixelOf(scene, { x: 0, y: value });
    const label = value === 0 ? '0' : `${numberLabel(value)}i`.replace(/^(−?)1i/, '$1i');
    if (y > 4 * margin && y < size.height - 4 * margin) context.fillText(label, margin, y - 1);
  }
}

function drawMultiplicities(context: CanvasRenderingContext2D, scene: Scene): void {
  const { palette } = scene;
  context.font = fontOf(palette);
  context.fillStyle = palette.text;
  context.textBaseline = 'bottom';
  for (const point of scene.points.filter(({ multiplicity }) => multiplicity > 1)) {
    const { x, y } = pixelOf(scene, point);
    context.fillText(`×${point.multiplicity}`, clamped(x) + 6 * palette.scale, clamped(y) - 4 * palette.scale);
  }
}

function datasetsOf({ points, paths, chosenPair, palette }: Scene): ChartDataset<'line', Point[]>[] {
  const radius = (points.length > FEW_ROOTS ? 2.5 : 5) * palette.scale;
  const dots = { showLine: false, pointBorderColor: palette.page, pointBackgroundColor: palette.root };
  const ring = { showLine: false, pointBorderColor: palette.root, pointBackgroundColor: 'transparent' };
  const line = { pointRadius: 0, borderColor: palette.series[2], borderWidth: 2 * palette.scale };
  const copied = (places: readonly Place[]) => places.map(({ x, y }) => ({ x, y }));
  const chosen = points.filter(({ pair }) => pair === chosenPair);
  return [
    { ...dots, data: copied(points), pointRadius: radius },
    { ...ring, data: copied(chosen), pointRadius: radius + 4 * palette.scale, pointBorderWidth: 2 },
    ...paths.map((path) => ({ ...line, data: copied(path) })),
  ];
}

/** A chart with nothing in it. `sceneNow` is asked at each drawing. */
export function configurationFor(sceneNow: () => Scene): ChartConfiguration<'line', Point[]> {
  const layer = (draw: (context: CanvasRenderingContext2D, scene: Scene) => void) => {
    return (chart: PlaneChart) => {
      chart.ctx.save();
      draw(chart.ctx, sceneNow());
      chart.ctx.restore();
    };
  };
  const plugins = [
    { id: 'boundaries', beforeDatasetsDraw: layer(drawBoundaries), afterDatasetsDraw: layer(drawMultiplicities) },
    { id: 'labels', beforeDatasetsDraw: layer(drawScaleLabels) },
  ];
  const options = {
    animation: false as const,
    responsive: false,
    maintainAspectRatio: false,
    events: [],
    layout: { autoPadding: false },
  };
  return { type: 'line', data: { datasets: [] }, plugins, options };
}

/** Draws a scene on the chart. */
export function show(chart: PlaneChart, scene: Scene): void {
  const { frame, size, palette } = scene;
  const axis = (centre: number, pixels: number) => ({
    type: 'linear' as const,
    ...spanOf(centre, pixels, frame.unit),
    border: { display: false },
    grid: { color: palette.grid, drawTicks: false },
    ticks: { display: false, autoSkip: false },
    afterBuildTicks(scale: Scale) {
      scale.ticks = gridValues(scene, scale).map((value) => ({ value }));
    },
  });
  chart.options.scales = { x: axis(frame.x, size.width), y: axis(frame.y, size.height) };
  chart.data.datasets = datasetsOf(scene);
  if (chart.width !== size.width || chart.height !== size.height) chart.resize(size.width, size.height);
  chart.update();
}

/** The pair whose dot is nearest to a pixel, if one is within reach of a click. */
export function pairAt(scene: Scene, pixel: Place): number | undefined {
  const distanceTo = (point: Place) => distance(pixelOf(scene, point), pixel);
  const closest = nearest(scene.points, distanceTo);
  if (!closest || distanceTo(closest) >= CLICK_PIXELS) return undefined;
  return closest.pair ?? undefined;
}

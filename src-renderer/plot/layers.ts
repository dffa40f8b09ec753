// What is painted on the graph beside the curve and its markers.
import type { ChartArea } from 'chart.js';
import type { Overlay } from '../../core/engine/protocol/views';
import * as Q from '../../core/number/rational';
import type { Plot, PlottedRoot } from '../../core/plot/samples';
import { placer } from '../../core/plot/view';
import { memberName } from '../ui/format';
import { DASHES, fontOf, type Palette } from '../ui/palette';

/** Where the chart has put things, in pixels. `min` and `max` are the ends of the x axis, and `zero` is its height. */
export interface Layout {
  readonly area: ChartArea;
  readonly min: number;
  readonly max: number;
  readonly zero: number;
}

export interface Canvas extends Layout {
  readonly ctx: CanvasRenderingContext2D;
  readonly palette: Palette;
}

export interface Cluster {
  readonly first: number;
  readonly last: number;
  readonly x: number;
}

/** With more bands than this, their edges would only darken the picture. */
const EDGED_BANDS = 60;
/** Markers closer than this look like one. A long run of them is a dense stretch, and no cluster. */
const [CLUSTER_PX, WIDEST_CLUSTER_PX] = [4, 16];

const pixelOf = ({ area, min, max }: Layout, t: number): number => area.left + ((t - min) / (max - min)) * area.width;

export function clustersOf(layout: Layout, roots: readonly PlottedRoot[]): Cluster[] {
  const runs: { index: number; x: number }[][] = [];
  for (const { index, at } of roots.filter(({ at }) => at >= layout.min && at <= layout.max)) {
    const [x, run] = [pixelOf(layout, at), runs.at(-1)];
    if (run && x - run[run.length - 1].x < CLUSTER_PX) run.push({ index, x });
    else runs.push([{ index, x }]);
  }
  const clusters = runs.flatMap(([first, ...rest]) => {
    const last = rest.at(-1);
    return last && last.x - first.x < WIDEST_CLUSTER_PX
      ? { first: first.index, last: last.index, x: (first.x + last.x) / 2 }
      : [];
  });
  return clusters.length <= layout.area.width / 40 ? clusters : [];
}

function fill({ ctx, area }: Canvas, colour: string, from: number, to: number): void {
  const [left, right] = [Math.max(from, area.left), Math.min(to, area.right)];
  ctx.fillStyle = colour;
  if (left < right) ctx.fillRect(left, area.top, right - left, area.height);
}

function label({ ctx, palette }: Canvas, text: string, x: number, y: number, colour: string): void {
  Object.assign(ctx, { font: fontOf(palette, 13), textAlign: 'center', textBaseline: 'middle' });
  Object.assign(ctx, { strokeStyle: palette.page, lineWidth: 4, lineJoin: 'round', fillStyle: colour });
  ctx.setLineDash([]);
  ctx.strokeText(text, x, y);
  ctx.fillText(text, x, y);
}

function stroke(
  { ctx, palette }: Canvas,
  points: readonly (readonly number[])[],
  colour: string,
  dashes: readonly number[],
  width: number,
): void {
  Object.assign(ctx, { strokeStyle: colour, lineWidth: width * palette.scale });
  ctx.setLineDash(dashes.map((length) => length * palette.scale));
  ctx.beginPath();
  for (const [x, y] of points) ctx.lineTo(x, y);
  ctx.stroke();
}

export function drawBands(canvas: Canvas, { range, roots }: Plot, chosen?: number): void {
  const [{ palette }, pixel] = [canvas, (t: number) => Math.round(pixelOf(canvas, t))];
  fill(canvas, palette.outside, -Infinity, pixel(range[0]));
  fill(canvas, palette.outside, pixel(range[1]), Infinity);
  for (const { index, lower, upper } of roots) {
    if (lower === upper) continue;
    const [left, right] = [pixel(lower), pixel(upper)];
    fill(canvas, palette.band, left, Math.max(right, left + 1));
    if (index === chosen) fill(canvas, palette.band, left, right);
    if (index === chosen || roots.length <= EDGED_BANDS)
      for (const edge of new Set([left, right])) fill(canvas, palette['band-edge'], edge, edge + 1);
  }
}

/** The interval that a bisection is at, and where it is cut. */
export function drawCuts(canvas: Canvas, { view }: Plot, cuts: readonly string[]): void {
  const { area, palette } = canvas;
  const pixels = cuts.map((text) => Math.max(-1e4, Math.min(1e4, pixelOf(canvas, placer(view)(Q.fromText(text))))));
  fill(canvas, palette.focus, pixels[0], pixels[pixels.length - 1]);
  pixels.forEach((x, i) => {
    const isCut = i > 0 && i < pixels.length - 1;
    stroke(
      canvas,
      [
        [x, area.top],
        [x, area.bottom],
      ],
      isCut ? palette.text : palette.faint,
      isCut ? [6, 4] : [],
      1.5,
    );
  });
}

export function drawMembers(canvas: Canvas, { view, members }: Overlay): void {
  const { area, zero, palette } = canvas;
  const reach = Math.max(area.height / 6, 0.7 * Math.min(zero - area.top, area.bottom - zero));
  members.forEach((heights, i) => {
    const colour = palette.series[(i % 5) + 1];
    const points = heights.map((height, k) => [
      pixelOf(canvas, view.min + ((view.max - view.min) * k) / (heights.length - 1)),
      zero - height * reach * (1 - (0.5 * i) / members.length),
    ]);
    stroke(canvas, points, colour, DASHES[i], 1.5);
    const visible = points.filter(([, y]) => y > area.top + 20 && y < area.bottom - 10);
    const [x, y] = visible[Math.floor(visible.length * (0.05 + (0.3 * i) / members.length))] ?? [];
    label(canvas, memberName(i + 1), x, y, colour);
  });
}

/** V has a scale of its own, so each step is labelled. */
export function drawStaircase(canvas: Canvas, { view, steps }: Overlay): void {
  const { area, palette } = canvas;
  const ends = [...steps.map(([at]) => pixelOf(canvas, at)), pixelOf(canvas, view.max)];
  const shown = steps.flatMap(([, changes], i) =>
    ends[i] < area.right && ends[i + 1] > area.left + 0.5 ? { changes, from: ends[i], to: ends[i + 1] } : [],
  );
  const [most, least] = [shown[0]?.changes, shown.at(-1)?.changes ?? 0];
  const heightOf = (changes: number) =>
    area.top + area.height * (0.17 + (0.75 * (most - changes)) / Math.max(2, most - least));
  const corners = shown.flatMap(({ changes, from, to }) => [from, to].map((x) => [x, heightOf(changes)]));
  stroke(canvas, corners, palette.text, [], 2);
  for (const { changes, from, to } of shown) {
    const room = (to - from) / palette.scale;
    if (room > 12)
      label(
        canvas,
        room > 44 ? `V = ${changes}` : String(changes),
        (from + to) / 2,
        heightOf(changes) - 10 * palette.scale,
        palette.text,
      );
  }
}

/** A larger marker with the number of its roots. */
export function drawClusters(canvas: Canvas, { roots }: Plot): void {
  const { ctx, palette, zero } = canvas;
  for (const { first, last, x } of clustersOf(canvas, roots)) {
    const text = String(last - first + 1);
    Object.assign(ctx, { fillStyle: palette.root, strokeStyle: palette.page, lineWidth: 2 });
    ctx.beginPath();
    ctx.arc(x, zero, (8 + 2 * text.length) * palette.scale, 0, 2 * Math.PI);
    ctx.fill();
    ctx.stroke();
    Object.assign(ctx, {
      font: fontOf(palette, 12, 700),
      textAlign: 'center',
      textBaseline: 'middle',
      fillStyle: palette.page,
    });
    ctx.fillText(text, x, zero + 0.5);
  }
}

// What is painted behind the curve.
import type { Interval, Overlay } from '../../core/engine/protocol/views';
import * as Q from '../../core/number/rational';
import type { Plot } from '../../core/plot/samples';
import { nearPlacer } from '../../core/plot/view';
import { fontOf } from '../ui/palette';
import { besideProbe, fillColumn, label, pixelX, stroke, type Canvas } from './canvas';

/** With more bands than this, their edges would only darken the picture. */
const EDGED_BANDS = 60;

/** Shades what lies outside the range. */
export function drawRange(canvas: Canvas, { range }: Plot): void {
  fillColumn(canvas, canvas.palette.outside, -Infinity, Math.round(pixelX(canvas, range[0])));
  fillColumn(canvas, canvas.palette.outside, Math.round(pixelX(canvas, range[1])), Infinity);
}

function drawBand(canvas: Canvas, lower: number, upper: number, hasEdges: boolean): void {
  if (lower === upper) return;
  const left = Math.round(pixelX(canvas, lower));
  const right = Math.round(pixelX(canvas, upper));
  fillColumn(canvas, canvas.palette.band, left, Math.max(right, left + 1));
  if (!hasEdges) return;
  for (const edge of new Set([left, right])) fillColumn(canvas, canvas.palette['band-edge'], edge, edge + 1);
}

/** A band for each isolating interval. That of the chosen root is painted twice. */
export function drawBands(canvas: Canvas, { roots }: Plot, chosen?: number): void {
  for (const { index, lower, upper } of roots) {
    drawBand(canvas, lower, upper, roots.length <= EDGED_BANDS);
    if (index === chosen) drawBand(canvas, lower, upper, true);
  }
}

/** The intervals that a bisection has ended on. */
export function drawFound(canvas: Canvas, { view }: Plot, found: readonly Interval[]): void {
  const place = nearPlacer(view);
  for (const { lower, upper } of found) {
    drawBand(canvas, place(Q.fromText(lower)), place(Q.fromText(upper)), found.length <= EDGED_BANDS);
  }
}

/** The interval that a bisection is at, and where it is cut. */
export function drawCuts(canvas: Canvas, { view }: Plot, cuts: readonly string[]): void {
  const { area, palette } = canvas;
  const place = nearPlacer(view);
  const pixels = cuts.map((text) => pixelX(canvas, place(Q.fromText(text))));
  const endPen = { colour: palette.faint, width: 1.5 };
  const cutPen = { colour: palette.text, width: 1.5, dashes: [6, 4] };
  fillColumn(canvas, palette.focus, pixels[0], pixels[pixels.length - 1]);
  for (const [i, x] of pixels.entries()) {
    const isEnd = i === 0 || i === pixels.length - 1;
    const line = [area.top, area.bottom].map((y) => ({ x, y }));
    stroke(canvas, line, isEnd ? endPen : cutPen);
  }
}

/** V has a scale of its own, so each step is labelled. */
export function drawStaircase(canvas: Canvas, { view, steps }: Overlay): void {
  const { area, palette } = canvas;
  const ends = [...steps.map(([at]) => at), view.max].map((at) => pixelX(canvas, at));
  const treads = steps
    .map(([, changes], i) => ({ changes, from: ends[i], to: ends[i + 1] }))
    .filter(({ from, to }) => from < area.right && to > area.left + 0.5);
  const most = treads.at(0)?.changes ?? 0;
  const least = treads.at(-1)?.changes ?? 0;
  const top = area.top + Math.max(0.17 * area.height, 30 * palette.scale);
  const drop = (area.bottom - 0.08 * area.height - top) / Math.max(2, most - least);
  const heightOf = (changes: number) => top + drop * (most - changes);

  const corners = treads.flatMap(({ changes, from, to }) => [from, to].map((x) => ({ x, y: heightOf(changes) })));
  stroke(canvas, corners, { colour: palette.text, width: 2 });
  for (const { changes, from, to } of treads) {
    const room = (to - from) / palette.scale;
    const text = room > 44 ? `V = ${changes}` : String(changes);
    const x = besideProbe(canvas, (from + to) / 2, 4 + 4 * text.length);
    const above = { x, y: heightOf(changes) - 10 * palette.scale };
    if (room > 12) label(canvas, text, above, palette.text, fontOf(palette, 13));
  }
}

// Where the chart has put things, and the strokes that every layer is painted with.
import type { ChartArea } from 'chart.js';
import type { Pixel, Span } from '../ui/motion';
import { fontOf, type Palette } from '../ui/palette';

/** `area` holds the curve, in pixels, and shows the spans `x` and `y`. The strips below it end at `bottom`. */
export interface Layout {
  readonly area: ChartArea;
  readonly bottom: number;
  readonly x: Span;
  readonly y: Span;
}

export interface Canvas extends Layout {
  readonly ctx: CanvasRenderingContext2D;
  readonly palette: Palette;
  /** Where the probe stands. Text keeps clear of its line. */
  readonly probe?: number;
}

export interface Pen {
  readonly colour: string;
  readonly width: number;
  readonly dashes?: readonly number[];
}

export const isWithin = ({ min, max }: Span, value: number): boolean => value >= min && value <= max;

export const pixelX = ({ area, x }: Layout, at: number): number =>
  area.left + ((at - x.min) / (x.max - x.min)) * area.width;

export const pixelY = ({ area, y }: Layout, height: number): number =>
  area.bottom - ((height - y.min) / (y.max - y.min)) * area.height;

/** The chart's coordinate at a pixel. */
export const placeAt = ({ area, x }: Layout, pixel: number): number =>
  x.min + ((pixel - area.left) / area.width) * (x.max - x.min);

/** The pixel `x`, moved aside if it is nearer to the probe than `reach`, which is before the window's scale. */
export function besideProbe(canvas: Canvas, x: number, reach: number): number {
  if (canvas.probe === undefined) return x;
  const line = pixelX(canvas, canvas.probe);
  const gap = reach * canvas.palette.scale;
  return x < line ? Math.min(x, line - gap) : Math.max(x, line + gap);
}

/** Fills the whole height of the area between two pixels. */
export function fillColumn({ ctx, area }: Canvas, colour: string, from: number, to: number): void {
  const left = Math.max(from, area.left);
  const right = Math.min(to, area.right);
  ctx.fillStyle = colour;
  if (left < right) ctx.fillRect(left, area.top, right - left, area.height);
}

export function stroke({ ctx, palette }: Canvas, points: readonly Pixel[], { colour, width, dashes = [] }: Pen): void {
  ctx.strokeStyle = colour;
  ctx.lineWidth = width * palette.scale;
  ctx.setLineDash(dashes.map((length) => length * palette.scale));
  ctx.beginPath();
  for (const { x, y } of points) ctx.lineTo(x, y);
  ctx.stroke();
}

/** A disc with a rim in the page's colour, which sets it off from the curve. */
export function disc({ ctx, palette }: Canvas, { x, y }: Pixel, radius: number, colour: string, rim = 2): void {
  ctx.fillStyle = colour;
  ctx.strokeStyle = palette.page;
  ctx.lineWidth = rim;
  ctx.setLineDash([]);
  ctx.beginPath();
  ctx.arc(x, y, radius * palette.scale, 0, 2 * Math.PI);
  ctx.fill();
  if (rim > 0) ctx.stroke();
}

/** Text about its centre. */
export function write({ ctx }: Canvas, text: string, { x, y }: Pixel, colour: string, font: string): void {
  ctx.font = font;
  ctx.textAlign = 'center';
  ctx.textBaseline = 'middle';
  ctx.fillStyle = colour;
  ctx.fillText(text, x, y);
}

/** Text with a halo, which keeps it readable over lines. */
export function label(canvas: Canvas, text: string, at: Pixel, colour: string, font = fontOf(canvas.palette)): void {
  const { ctx, palette } = canvas;
  ctx.font = font;
  ctx.textAlign = 'center';
  ctx.textBaseline = 'middle';
  ctx.strokeStyle = palette.page;
  ctx.lineWidth = 3;
  ctx.lineJoin = 'round';
  ctx.setLineDash([]);
  ctx.strokeText(text, at.x, at.y);
  write(canvas, text, at, colour, font);
}

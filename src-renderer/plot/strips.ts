// Under the curve, one strip for each member of the sequence shows where it is positive and where negative.
import type { Overlay } from '../../core/engine/protocol/views';
import type { SignCell } from '../../core/plot/overlay';
import { memberName } from '../ui/format';
import { fontOf } from '../ui/palette';
import { besideProbe, pixelX, write, type Canvas } from './canvas';

/** In pixels, before the window's scale. */
const STRIP_HEIGHT = { least: 13, most: 18 };
/** The strips take at most this share of the chart's height. */
const MOST_SHARE = 0.5;

interface StripRows {
  /** How many members have a strip. If that is not all, one more row says so. */
  readonly shown: number;
  readonly rowHeight: number;
  readonly height: number;
}

/** How the strips fit into a chart of this height. */
export function stripRows({ strips, memberCount }: Overlay, chartHeight: number, scale: number): StripRows {
  const room = MOST_SHARE * chartHeight;
  const fitting = Math.max(2, Math.floor(room / (STRIP_HEIGHT.least * scale)));
  const hasAll = memberCount <= Math.min(fitting, strips.length);
  const shown = hasAll ? memberCount : Math.min(fitting - 1, strips.length);
  const rows = hasAll ? shown : shown + 1;
  const rowHeight = Math.floor(Math.min(STRIP_HEIGHT.most * scale, room / rows));
  return { shown, rowHeight, height: rows * rowHeight };
}

function drawCell(canvas: Canvas, { from, to, sign }: SignCell, top: number, height: number): void {
  const { ctx, area, palette } = canvas;
  const left = Math.max(area.left, pixelX(canvas, from));
  const right = Math.min(area.right, pixelX(canvas, to));
  if (left >= right) return;
  ctx.fillStyle = sign > 0 ? palette.positive : palette.negative;
  ctx.fillRect(left, top, right - left, height);
  // A tick marks each root, also one at which the sign stays.
  ctx.fillStyle = palette.text;
  if (left > area.left + 0.5) ctx.fillRect(left - 0.75, top, 1.5, height);
  // The probe's line would turn a minus into a plus.
  const middle = { x: besideProbe(canvas, (left + right) / 2, 9), y: top + height / 2 };
  const room = 2 * Math.min(middle.x - left, right - middle.x);
  if (room > 11 * palette.scale) write(canvas, sign > 0 ? '+' : '−', middle, palette.text, fontOf(palette, 13));
}

export function drawStrips(canvas: Canvas, overlay: Overlay, { shown, rowHeight, height }: StripRows): void {
  const { area, palette } = canvas;
  const topOf = (row: number) => canvas.bottom - height + row * rowHeight;
  for (const [row, cells] of overlay.strips.slice(0, shown).entries()) {
    for (const cell of cells) drawCell(canvas, cell, topOf(row) + 1, rowHeight - 2);
    const beside = { x: area.left - 16 * palette.scale, y: topOf(row + 0.5) };
    write(canvas, memberName(row), beside, palette.text, fontOf(palette, 12, 500));
  }
  if (shown === overlay.memberCount) return;
  const below = { x: area.left + area.width / 2, y: topOf(shown + 0.5) };
  write(canvas, `No room for ${memberName(shown)} and later members`, below, palette.muted, fontOf(palette, 11, 400));
}

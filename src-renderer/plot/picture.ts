// The graph as a PNG image: the formula and its answer, the chart, and a legend. Its size is the same on every screen.
import { fontOf, type Palette } from '../ui/palette';
import { CurveChart } from './chart';
import { setFormula } from './formula';
import { legendOf, type Key } from './legend';
import type { Scene } from './scene';

export interface Caption {
  readonly tex: string;
  readonly answer: string;
}

/** In the page's pixels, each of which is `PIXEL_RATIO` of the image's. */
const WIDTH = 960;
const CHART_HEIGHT = 480;
const MARGIN = 24;
const LINE_HEIGHT = 26;
const SWATCH = 14;
const PIXEL_RATIO = 2;

function canvasOf(width: number, height: number): HTMLCanvasElement {
  return Object.assign(document.createElement('canvas'), { width, height });
}

function drawSwatch(ctx: CanvasRenderingContext2D, { shape, colour }: Key, palette: Palette, x: number, y: number) {
  ctx.fillStyle = palette[colour];
  ctx.strokeStyle = palette.faint;
  ctx.lineWidth = 0.5;
  ctx.beginPath();
  if (shape === 'dot' || shape === 'ring') ctx.arc(x + SWATCH / 2, y, 4.5, 0, 2 * Math.PI);
  else if (shape === 'dashes') for (const from of [0, 0.6]) ctx.rect(x + from * SWATCH, y - 1, 0.4 * SWATCH, 2);
  else if (shape === 'line') ctx.rect(x, y - 1.25, SWATCH, 2.5);
  else ctx.rect(x, y - SWATCH / 2, SWATCH, SWATCH);
  // A second circle inside the first makes a ring of it.
  if (shape === 'ring') ctx.arc(x + SWATCH / 2, y, 2.5, 0, 2 * Math.PI);
  ctx.fill('evenodd');
  if (shape === 'patch') ctx.stroke();
}

/** Sets the keys from left to right, and goes on in a second line if they need one. */
function drawLegend(ctx: CanvasRenderingContext2D, keys: readonly Key[], palette: Palette, top: number): void {
  ctx.font = fontOf(palette, 13, 400);
  let x = MARGIN;
  let y = top + LINE_HEIGHT / 2;
  for (const key of keys) {
    const width = SWATCH + 6 + ctx.measureText(key.text).width;
    if (x + width > WIDTH - MARGIN) {
      x = MARGIN;
      y += LINE_HEIGHT;
    }
    drawSwatch(ctx, key, palette, x, y);
    ctx.fillStyle = palette.muted;
    ctx.fillText(key.text, x + SWATCH + 6, y);
    x += width + 20;
  }
}

function drawChart(ctx: CanvasRenderingContext2D, scene: Scene, top: number): void {
  const canvas = canvasOf(WIDTH, CHART_HEIGHT);
  const chart = new CurveChart(canvas, scene, undefined, PIXEL_RATIO);
  chart.show(scene);
  ctx.drawImage(canvas, 0, top, WIDTH, CHART_HEIGHT);
  chart.destroy();
}

/** The bytes of the PNG file, or nothing if the browser cannot make one. */
export async function pictureOf(shown: Scene, caption: Caption): Promise<Uint8Array | undefined> {
  const palette = { ...shown.palette, scale: 1 };
  const scene = { ...shown, palette };
  const formula = await setFormula(caption.tex, WIDTH - 2 * MARGIN, 18);
  const chartTop = MARGIN + formula.height + LINE_HEIGHT;
  const height = chartTop + CHART_HEIGHT + 2 * LINE_HEIGHT;
  const canvas = canvasOf(PIXEL_RATIO * WIDTH, PIXEL_RATIO * height);
  const ctx = canvas.getContext('2d');
  if (!ctx) return undefined;
  ctx.scale(PIXEL_RATIO, PIXEL_RATIO);
  ctx.fillStyle = palette.page;
  ctx.fillRect(0, 0, WIDTH, height);

  ctx.save();
  ctx.translate(MARGIN, MARGIN / 2);
  ctx.fillStyle = palette.text;
  formula.paint(ctx);
  formula.remove();
  ctx.restore();

  ctx.textBaseline = 'middle';
  ctx.font = fontOf(palette, 15, 500);
  ctx.fillStyle = palette.text;
  ctx.fillText(caption.answer, MARGIN, chartTop - LINE_HEIGHT / 2 - 4, WIDTH - 2 * MARGIN);
  drawChart(ctx, scene, chartTop);
  const curveKey: Key = { shape: 'line', colour: 'curve', text: 'the curve' };
  drawLegend(ctx, [curveKey, ...legendOf(scene)], palette, chartTop + CHART_HEIGHT + 4);

  const blob = await new Promise<Blob | null>((resolve) => canvas.toBlob(resolve));
  return blob ? new Uint8Array(await blob.arrayBuffer()) : undefined;
}

// KaTeX sets a formula as elements of the page. To get it onto a canvas, each is painted where the page has put it.
import katex from 'katex';

function paintText(ctx: CanvasRenderingContext2D, element: Element, text: Text): void {
  const { fontStyle, fontWeight, fontSize, fontFamily } = getComputedStyle(element);
  const range = document.createRange();
  range.selectNode(text);
  const { left, top } = range.getBoundingClientRect();
  ctx.font = `${fontStyle} ${fontWeight} ${fontSize} ${fontFamily}`;
  ctx.fillText(text.data, left, top + ctx.measureText(text.data).fontBoundingBoxAscent);
}

/** A radical sign is a long path, of which its box shows the beginning. */
function paintPath(ctx: CanvasRenderingContext2D, path: SVGPathElement): void {
  const box = path.closest('span')?.getBoundingClientRect();
  const matrix = path.getScreenCTM();
  if (!box || !matrix) return;
  ctx.save();
  ctx.beginPath();
  ctx.rect(box.left, box.top, box.width, box.height);
  ctx.clip();
  ctx.transform(matrix.a, matrix.b, matrix.c, matrix.d, matrix.e, matrix.f);
  ctx.fill(new Path2D(path.getAttribute('d') ?? ''));
  ctx.restore();
}

function paintElement(ctx: CanvasRenderingContext2D, element: Element): void {
  if (element instanceof SVGPathElement) paintPath(ctx, element);
  if (element.classList.contains('frac-line')) {
    const { left, bottom, width } = element.getBoundingClientRect();
    ctx.fillRect(left, bottom - 1, width, 1);
  }
  for (const child of element.childNodes) {
    if (child instanceof Text) paintText(ctx, element, child);
    if (child instanceof Element) paintElement(ctx, child);
  }
}

export interface Formula {
  readonly height: number;
  /** Paints it in the context's fill colour, with its corner at the origin. */
  paint(ctx: CanvasRenderingContext2D): void;
  /** Takes it out of the page again. */
  remove(): void;
}

/** Sets a formula out of sight, in lines of this width. */
export async function setFormula(tex: string, width: number, fontSize: number): Promise<Formula> {
  const holder = document.createElement('div');
  Object.assign(holder.style, { position: 'fixed', top: '0', left: '0', visibility: 'hidden', lineHeight: '1.7' });
  Object.assign(holder.style, { width: `${width}px`, fontSize: `${fontSize}px` });
  katex.render(tex, holder, { throwOnError: false, strict: false, output: 'html' });
  document.body.append(holder);
  // Measuring makes the page ask for the fonts that the formula needs.
  holder.getBoundingClientRect();
  await document.fonts.ready;
  return { height: holder.offsetHeight, paint: (ctx) => paintElement(ctx, holder), remove: () => holder.remove() };
}

import { readFileSync } from 'node:fs';
import { expect } from '@playwright/test';
import { test } from './app';

const picture = (app) => app.plot.evaluate((canvas) => canvas.toDataURL());
const tooltip = (app) => app.page.getByRole('tooltip');

/** The ends of the x axis, from the plot's name. */
async function frame(app) {
  const name = await app.plot.getAttribute('aria-label');
  const [from, to] = /from (\S+) to (\S+),/.exec(name.replaceAll('−', '-')).slice(1).map(Number);
  return { from, to, width: to - from };
}

/** Where on the screen the landmark with this name lies. The keys lead to it. */
async function landmark(app, name) {
  await app.plot.press('Escape');
  await expect(async () => {
    await app.plot.press('PageDown');
    await expect(tooltip(app)).toContainText(name, { timeout: 2000 });
  }).toPass();
  const { x, y, width, height } = await app.page.locator('.canvas > .dot').boundingBox();
  await app.plot.press('Escape');
  return { x: x + width / 2, y: y + height / 2 };
}

const wheel = (app, fields, times = 1) =>
  app.plot.evaluate(
    (canvas, [fields, times]) => {
      const { x, y, width, height } = canvas.getBoundingClientRect();
      const event = { ...fields, clientX: x + width / 2, clientY: y + height / 2, cancelable: true };
      for (let i = 0; i < times; i++) canvas.dispatchEvent(new WheelEvent('wheel', event));
    },
    [fields, times],
  );

test.beforeEach(({ app }) => expect(app.plot).toHaveAccessibleName(/with 3 roots$/));

test('the keys trace the curve, and stop at its roots, turning points and intercept', async ({ app }) => {
  for (const text of [
    'root ≈ (−3.0489, 0)',
    'local maximum ≈ (−1.5275, 14.128)',
    'intercept (0, 7)',
    'root ≈ (1.3569, 0)',
    'local minimum ≈ (1.5275, −0.12845)',
  ]) {
    await app.plot.press('PageDown');
    await expect(tooltip(app)).toHaveText(text);
  }
  await app.plot.press('ArrowRight');
  await expect(tooltip(app)).toHaveText('(1.6, −0.104)');
  await app.plot.press('ArrowRight');
  await expect(tooltip(app)).toHaveText('root ≈ (1.6920, 0)');
  await app.plot.press('Escape');
  await expect(tooltip(app)).toHaveCount(0);
});

test('the pointer traces the curve with true coordinates, and snaps to a turning point', async ({ app }) => {
  const { x, y } = await landmark(app, 'maximum');
  await app.page.mouse.move(x + 5, y + 40);
  await expect(tooltip(app)).toHaveText('local maximum ≈ (−1.5275, 14.128)');
  await app.page.mouse.move(x + 60, y + 40);
  await expect(tooltip(app)).not.toContainText('maximum');
  const [t, height] = (await tooltip(app).innerText())
    .replaceAll('−', '-')
    .match(/-?[\d.]+/g)
    .map(Number);
  expect(height).toBeCloseTo(t ** 3 - 7 * t + 7, 3);
  await app.input.hover();
  await expect(tooltip(app)).toHaveCount(0);
});

test('a light stroke zooms a little, a sideways swipe pans, and a pinch zooms as the fingers part', async ({ app }) => {
  const first = await frame(app);
  const zoom = async () => first.width / (await frame(app)).width;
  await wheel(app, { deltaY: -3 }, 35);
  await expect.poll(zoom).toBeCloseTo(1.2, 1);
  await wheel(app, { deltaY: 3.15, deltaMode: 1 });
  await expect.poll(zoom).toBeCloseTo(1, 2);
  await wheel(app, { deltaX: 20, deltaY: 1 }, 10);
  await expect.poll(async () => (await frame(app)).from).toBeGreaterThan(first.from + first.width / 5);
  expect(await zoom()).toBeCloseTo(1, 2);
  await wheel(app, { deltaY: -10 * Math.log(2), ctrlKey: true }, 10);
  await expect.poll(zoom).toBeCloseTo(2, 2);
});

test('the graph pans and zooms vertically, and fits its height again', async ({ app }) => {
  const top = await landmark(app, 'maximum');
  await app.page.mouse.move(top.x, top.y);
  await app.page.mouse.down();
  await app.page.mouse.move(top.x, top.y + 60);
  await app.page.mouse.up();
  expect((await landmark(app, 'maximum')).y).toBeCloseTo(top.y + 60, 0);

  const depth = async () => (await landmark(app, 'intercept')).y - (await landmark(app, 'maximum')).y;
  await app.button('Fit the height').click();
  await expect.poll(async () => (await landmark(app, 'maximum')).y).toBeCloseTo(top.y, 0);
  const [before, { width }] = [await depth(), await frame(app)];
  await wheel(app, { deltaY: 400, shiftKey: true });
  await expect.poll(depth).toBeCloseTo(before / 2, 0);
  expect((await frame(app)).width).toBe(width);
});

test('a click on a root leaves no mark on a later curve', async ({ app }) => {
  await app.enter('x^3 - 4x');
  const untouched = await picture(app);
  await app.enter('x^3 - 7x + 7');
  const { x, y } = await landmark(app, 'root');
  await app.page.mouse.click(x, y);
  await expect(app.roots.getByRole('button', { pressed: true })).toContainText('−3.0489');
  await app.enter('x^3 - 4x');
  await expect.poll(() => picture(app)).toBe(untouched);
});

/** The runs of colours along one row of the canvas, from `rise` pixels above its foot, as far as `names` has them. */
const coloursAlong = (app, rise, names) =>
  app.plot.evaluate(
    (canvas, [rise, names]) => {
      const { data } = canvas
        .getContext('2d')
        .getImageData(0, canvas.height - rise * devicePixelRatio, canvas.width, 1);
      const found = Array.from({ length: canvas.width }, (_, x) => names[data.slice(4 * x, 4 * x + 3).join()]);
      return found.filter(Boolean).reduce((runs, name) => (runs.endsWith(name) ? runs : runs + name), '');
    },
    [rise, names],
  );

test('each member has a strip that shows its sign', async ({ app }) => {
  await app.menu('View', 'Appearance', 'Light');
  await app.tab('Signs');
  await app.page.getByLabel('Plot the signs').check();
  // The members are x³ − 7x + 7, 3x² − 7, 2x − 3 and 1, and each strip is 18 pixels high.
  const colours = { '201,227,245': '+', '243,211,229': '-' };
  const strips = () => Promise.all([3, 2, 1, 0].map((row) => coloursAlong(app, 6 + 18 * row, colours)));
  await expect.poll(strips).toEqual(['-+-+', '+-+', '-+', '+']);
});

test('a bisection ends on the intervals that it found', async ({ app }) => {
  await app.menu('View', 'Appearance', 'Light');
  const bands = () =>
    app.plot.evaluate((canvas) => {
      const { data } = canvas.getContext('2d').getImageData(0, 13 * devicePixelRatio, canvas.width, 1);
      const amber = Array.from({ length: canvas.width }, (_, x) => data[4 * x] - data[4 * x + 2] > 10);
      return amber.filter(Boolean).length / canvas.width;
    });
  await app.tab('Bisection');
  await expect.poll(bands).toBe(0);
  await app.button('Last step').click();
  await expect.poll(() => frame(app)).toMatchObject({ from: -4.3, to: 2.3 });
  await expect(app.page.getByText('one in (−4, 0), one in (1, 1.5), one in (1.5, 2)')).toBeVisible();
  // Those take 5 of the 6.6 units, and the axis takes a little of the canvas.
  await expect.poll(bands).toBeCloseTo(0.7, 1);
});

test('the PNG has the formula above the graph and a legend below it', async ({ app }) => {
  await app.menu('View', 'Appearance', 'Light');
  await app.page.evaluate(() => {
    const { fillText } = CanvasRenderingContext2D.prototype;
    window.written = [];
    CanvasRenderingContext2D.prototype.fillText = function (text, ...place) {
      if (this.canvas.width === 1920) window.written.push(text);
      fillText.call(this, text, ...place);
    };
  });
  const path = await app.exportAs('Graph', 'PNG image', 'plot.png');
  await expect(app.page.getByText('Saved “plot.png”.')).toBeVisible();
  const written = (await app.page.evaluate(() => window.written)).join('');
  expect(written).toMatch(
    /^p\(x\)=x3−7x\+7.*3 distinct real roots.*≈ \(−1\.5275, 14\.128\).*interval with exactly one root/,
  );
  expect(readFileSync(path).readUInt32BE(16)).toBe(1920);
});

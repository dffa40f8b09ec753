import { readFileSync } from 'node:fs';
import { expect } from '@playwright/test';
import { test } from './app';
import { launch } from './launch';

test('from typing to a saved CSV', async ({ app }) => {
  await app.input.clear();
  await app.input.pressSequentially('2x^5 - 3x^4 - 3');
  await expect(app.status).toHaveText('1 distinct real root');
  await expect(app.page.locator('header annotation')).toHaveText('p(x) = 2x^{5} - 3x^{4} - 3');
  await expect(app.roots).toHaveText([/≈\s1\.6\d{14}\s+in \(1, 2\)/]);
  await expect(app.plot).toHaveAccessibleName(/with 1 root$/);
  await expect
    .poll(async () => (await app.table()).slice(3))
    .toEqual([
      'f2 degree 3 72 0 0 300 − +',
      'f3 degree 1 gap 2160 −2592 − +',
      'f4 degree 0 −11459232 − −',
      'Sign changes 2 1',
    ]);

  const path = await app.exportAs('Sturm sequence', 'CSV', 'sequence.csv');
  await expect(app.page.getByText('Saved “sequence.csv”.')).toBeVisible();
  expect(readFileSync(path, 'utf8').split('\r\n')).toEqual([
    'member,degree,polynomial,sign at -inf,sign at inf,x^5,x^4,x^3,x^2,x,1',
    'f0,5,f0 = 2x^5 - 3x^4 - 3,-1,1,2,-3,0,0,0,-3',
    'f1,4,f1 = 10x^4 - 12x^3,1,1,0,10,-12,0,0,0',
    'f2,3,f2 = 72x^3 + 300,-1,1,0,0,72,0,0,300',
    'f3,1,f3 = 2160x - 2592,-1,1,0,0,0,0,2160,-2592',
    'f4,0,f4 = -11459232,-1,-1,0,0,0,0,0,-11459232',
    '',
  ]);
});

test('the range, its ends and the digits', async ({ app }) => {
  await app.input.fill('(x - 1)^2 (x^2 - 2)');
  await app.page.getByRole('textbox', { name: 'Lower end' }).fill('1');
  await expect(app.status).toHaveText('1 distinct real root');
  await app.button('Include the lower end').click();
  await app.page.getByLabel('Digits').fill('30');
  await expect(app.roots).toHaveText([/=\s1\s+exact\s+double root/, /1\.41421356237309504880168872421\s/]);
  await expect(app.page.getByText(/1 distinct root in \(1, ∞\]. With the root at 1, that makes 2/)).toBeVisible();
  await app.page.getByRole('textbox', { name: 'Upper end' }).fill('0');
  await expect(app.page.getByText('lower end is above its upper end')).toBeVisible();
});

test('half-typed text marks the place and keeps the last answer, dimmed', async ({ app }) => {
  await app.input.fill('x^2 + (3x');
  await expect(app.input).toHaveAccessibleDescription(/never closed/);
  await expect(app.page.locator('mark')).toHaveText('(');
  await expect(app.status).toHaveText('3 distinct real roots');
  await expect(app.status).toHaveCSS('opacity', '0.4');
});

test('the other reading is one click away', async ({ app }) => {
  await app.input.fill('[1, 0, -2]');
  await app.button('Read constant first').click();
  await expect(app.page.locator('header annotation')).toHaveText('p(x) = -2x^{2} + 1');
});

test('the three forms, and copying from the table', async ({ app }) => {
  await app.button('Examples').click();
  await app.page.getByRole('menuitem', { name: 'A complete sequence' }).click();
  for (const [form, row] of [
    ['Simplest', '5 −7'],
    ['Integer', '60 −84'],
    ['By hand', '20/3 −28/3'],
  ]) {
    await app.page.getByRole('radio', { name: form }).check();
    await expect.poll(async () => (await app.table())[3]).toContain(row);
  }
  await app.page.getByRole('button', { name: 'degree 1' }).click();
  await app.button('Copy f₂').click();
  await app.page.getByRole('menuitem', { name: 'LaTeX' }).click();
  await expect.poll(app.clipboard).toBe('\\frac{20}{3}x - \\frac{28}{3}');

  await app.input.fill('x - 123456789012345678901234567890');
  await app.page.getByRole('button', { name: '−12345…67890 30 digits' }).click();
  await expect.poll(app.clipboard).toBe('-123456789012345678901234567890');
});

test('the plot pans, zooms, goes to a root and resets', async ({ app }) => {
  await app.input.fill('x^20 - 2(1000x - 1)^2');
  await expect(app.plot).toHaveAccessibleName(/with 4 roots$/);
  const first = await app.plot.getAttribute('aria-label');
  await app.plot.hover();
  for (let i = 0; i < 4; i++) await app.page.mouse.wheel(0, -120);
  await expect(app.plot).toHaveAccessibleName(/with 2 roots$/);
  await app.page.mouse.down();
  await app.page.mouse.move(80, 300, { steps: 8 });
  await app.page.mouse.up();
  await expect(app.plot).toHaveAccessibleName(/with 3 roots$/);
  await app.button('Zoom to root 2').click();
  await expect(app.plot).toHaveAccessibleName(/10⁻³³ \(distance from 0.001\), with 2 roots$/);
  await app.button('Reset the view').click();
  await expect(app.plot).toHaveAccessibleName(first);
});

test('each interval is a band, and a click on it chooses its root', async ({ app }) => {
  await expect(app.plot).toHaveAccessibleName(/with 3 roots$/);
  const bands = await app.plot.evaluate((canvas) => {
    const { data } = canvas.getContext('2d').getImageData(0, 14 * devicePixelRatio, canvas.width, 1);
    const isAmber = (x) => data[4 * x] - data[4 * x + 2] > 10;
    return [...Array(canvas.width).keys()]
      .filter((x) => isAmber(x) && !isAmber(x - 1))
      .map((x) => x / devicePixelRatio);
  });
  // The intervals (1, 1.5) and (1.5, 2) touch.
  expect(bands).toHaveLength(2);
  await app.plot.click({ position: { x: bands[1] + 10, y: 40 } });
  await expect(app.roots.getByRole('button', { pressed: true })).toContainText('1.356895867892209');
});

test('the app takes a polynomial as its argument, and remembers the theme', async ({ folder }) => {
  for (const isFirst of [true, false]) {
    const app = await launch(folder, ['-x^2+4']);
    await expect(app.status).toHaveText('2 distinct real roots');
    if (isFirst) await app.menu('View', 'Appearance', 'Dark');
    await expect(app.page.locator('body')).toHaveCSS('background-color', 'rgb(21, 24, 29)');
    await expect(() => expect(readFileSync(`${folder}/profile/settings.json`, 'utf8')).toContain('dark')).toPass();
    await app.electron.close();
  }
});

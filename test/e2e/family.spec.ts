import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect } from '@playwright/test';
import { test } from './app';

test('the slider is dragged across a critical value, and snaps to it', async ({ app }) => {
  const { page } = app;
  await app.input.fill('x^3 - 3x + 3a');
  await expect(page.getByText('3 roots for −2/3 < a < 2/3; 2 for a = ±2/3; otherwise 1')).toBeVisible();
  await expect(page.getByRole('img', { name: 'Chart of the real roots against a' })).toBeVisible();

  await expect(page.getByText('The count can change only where').locator('annotation')).toHaveText('9a^{2} - 4 = 0');

  // The slider runs from −2 to 2.
  const slider = page.getByRole('slider', { name: 'a' });
  const { x, y, width } = await slider.boundingBox();
  await page.mouse.move(x + width / 2, y + 10);
  await page.mouse.down();
  for (const [place, count] of [
    [0.6 * width, 3],
    [(2 / 3) * width + 6, 2],
    [0.9 * width, 1],
  ]) {
    await page.mouse.move(x + place, y + 10, { steps: 6 });
    await expect(app.roots).toHaveCount(count);
    await expect(app.plot).toHaveAccessibleName(new RegExp(`with ${count} roots?$`));
    if (count === 2) await expect(page.getByLabel('Value of a')).toHaveValue('2/3');
  }
  await page.mouse.up();
  await app.button('a = −2/3').click();
  await expect(app.roots).toHaveText([/−1\s+exact\s+double root/, /2\s+exact/]);
  await slider.press('ArrowRight');
  await expect(app.status).toHaveText('3 distinct real roots');

  await app.choose('cases.tex');
  await app.pick('Export the table', 'LaTeX');
  await expect(page.getByText('Saved “cases.tex”.')).toBeVisible();
  const written = readFileSync(join(app.folder, 'cases.tex'), 'utf8');
  expect(written).toContain('only where } 9a^{2} - 4 = 0.$');
  expect(written).toContain('$-\\frac{2}{3} < a < \\frac{2}{3}$ &\n$3$');

  await app.tab('Sequence');
  await expect(page.getByRole('list', { name: 'Sturm sequence' }).locator('annotation').last()).toHaveText(
    'f_{3} = -243a^{2} + 108',
  );
  await app.button('Swap x and a').click();
  await expect(page.getByText('1 root for every x')).toBeVisible();

  // The swap holds for these two letters alone. Meanwhile the dimmed formula is the one that was typed.
  await app.input.fill('x^2 + y x + 1');
  await expect(app.button('Treat y as a parameter')).toBeVisible();
  await expect(page.locator('.echo annotation')).toHaveText('p(a) = x^{3} - 3x + 3a');
});

test('the slider starts within its span, and its keys never move against their direction', async ({ app }) => {
  const { page } = app;
  const [slider, value] = [page.getByRole('slider', { name: 'a' }), page.getByLabel('Value of a')];
  const current = page.getByRole('table', { name: 'Cases' }).locator('[aria-current=true]');
  await app.input.fill('x^2 + (a - 20)(a - 22)');
  await expect(value).toHaveValue('19');
  await value.fill('1');
  await expect(slider).toHaveAttribute('aria-valuetext', '1');
  await slider.press('ArrowLeft');
  await expect(value).toHaveValue('1');
  for (const [from, key, to, row] of [
    ['1', 'ArrowRight', '19', /a < 20\s+0/],
    ['20.001', 'ArrowLeft', '20', /a = 20\s+1/],
    ['20.019', 'ArrowRight', '20.02', /20 < a < 22\s+2/],
    ['100', 'Home', '19', /a < 20\s+0/],
  ]) {
    await value.fill(from);
    await expect(page.getByText(`when a = ${from}`)).toBeVisible();
    await slider.press(key);
    await expect(value).toHaveValue(to);
    await expect(current).toHaveText(row, { useInnerText: true });
  }
});

test('a value at which everything vanishes, a third letter, and a text without the parameter', async ({ app }) => {
  await app.input.fill('a x - a');
  await app.button('a = 0').click();
  await expect(app.status).toHaveText('Every number is a root');
  await expect(app.roots).toHaveCount(0);
  for (const tab of ['Sequence', 'Signs', 'Bisection', 'Matrix', 'Methods', 'Parameter']) await app.tab(tab);
  await app.button('a > 0').click();
  await expect(app.status).toHaveText('1 distinct real root');
  await app.input.fill('a x - b');
  await expect(app.input).toHaveAccessibleDescription(/“b” is a third letter/);
  await app.input.fill('x^2 - 1');
  await expect(app.page.getByRole('tab')).toHaveCount(6);
});

test('a large family shows progress and can be cancelled', async ({ app }) => {
  await app.input.fill('(x + 3a + 1)^50 - (2x^2 - a x + 7a^3)^25 + x');
  await app.page.locator('header .bar').getByRole('button', { name: 'Cancel' }).click();
  await expect(app.page.getByRole('tabpanel')).toContainText('This is unfinished.');
});

test('the range counts too: for which k are both roots positive?', async ({ app }) => {
  const { page } = app;
  const cases = page.getByRole('table', { name: 'Cases' });
  await app.input.fill('x^2 + k x + k + 3');
  await expect(page.getByText('1 root for k = −2 or k = 6; 0 for −2 < k < 6; otherwise 2')).toBeVisible();
  await page.getByRole('textbox', { name: 'Lower end' }).fill('0');
  await expect(page.getByText('2 roots in (0, ∞) for −3 < k < −2; 1 for k ≤ −3 or k = −2; otherwise 0')).toBeVisible();
  await expect(cases.getByRole('columnheader').last()).toHaveText('Distinct roots in (0, ∞)');
  await app.button('−3 < k < −2').click();
  await expect(app.roots).toHaveCount(2);

  await app.choose('cases.csv');
  await app.pick('Export the table', /^CSV$/);
  await expect(page.getByText('Saved “cases.csv”.')).toBeVisible();
  expect(readFileSync(join(app.folder, 'cases.csv'), 'utf8')).toContain('for -3 < k < -2,2,,,,,"(0, inf)"');
});

test('the parameter stands at an irrational critical value, by a click and by a snap', async ({ app }) => {
  const { page } = app;
  const current = page.getByRole('table', { name: 'Cases' }).locator('[aria-current=true]');
  await app.input.fill('x^4 + a x + 1');
  await app.button('a = 4∜3/3 ≈ 1.7548').click();
  await expect(app.roots).toHaveText([/−0\.75983568.*double root/s]);
  await expect(current).toContainText('a = 4∜3/3');

  const slider = page.getByRole('slider', { name: 'a' });
  const limit = await slider.locator('.track span').nth(1).boundingBox();
  await page.mouse.click(limit.x + 4, limit.y + 5);
  await expect(app.roots).toHaveText([/≈\s0\.75983568.*double root/s]);
  await expect(current).toContainText('a = −4∜3/3');
  await slider.press('ArrowLeft');
  await expect(app.status).toHaveText('2 distinct real roots');
});

test('an equation with a denominator has cases, and an inequality says why it has none', async ({ app }) => {
  const { page } = app;
  await app.input.fill('3/x + 5 = c - 2x');
  await expect(page.getByText('1 root for c = 5 ± 2√6; 0 for 5 − 2√6 < c < 5 + 2√6; otherwise 2')).toBeVisible();
  await app.button('c = 5 + 2√6 ≈ 9.8990').click();
  await expect(app.roots).toHaveText([/1\.22474487/]);
  await app.input.fill('x^2 - 3x > c');
  await expect(page.locator('header')).toContainText('need an equation, and this is an inequality');
  await expect(page.getByRole('table', { name: 'Sign chart' })).toBeVisible();
  await expect(page.getByRole('tab', { name: 'Parameter' })).toHaveCount(0);
  await app.tab('Sequence');
  await expect(page.getByRole('table', { name: 'Sturm sequence' })).toBeVisible();
});

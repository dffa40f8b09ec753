import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect } from '@playwright/test';
import { test } from './app';

const picture = (app) => app.plot.evaluate((canvas) => canvas.toDataURL());

test('the Signs tab: added points, the probe, and where p is positive', async ({ app }) => {
  const { page } = app;
  const [words, probe] = [
    page.getByRole('group', { name: 'What the table says' }),
    page.getByRole('slider', { name: 'Probe' }),
  ];
  await app.enter('(x^2 - 2)^2 (x - 1)');
  await app.tab('Signs');
  await page.getByLabel('Point to add').fill('one');
  await app.button('Add point').click();
  await expect(page.getByText('The point, “one”, is not a number.')).toBeVisible();
  await page.getByLabel('Point to add').fill('1');
  await app.button('Add point').click();
  await expect(words).toContainText('V(0) − V(1) = 2 − 1 = 1: 1 root in (0, 1], counting 1 itself.');
  await expect(words).toContainText(/p > 0 on \(1,\s≈1.4142\) ∪ \(≈1.4142,\s∞\)/);
  await expect(page.getByRole('img', { name: 'a change' })).toHaveCount(3 + 2 + 1);

  await probe.hover();
  await page.mouse.down();
  await page.mouse.move(1, 300, { steps: 5 });
  await expect(page.locator('tfoot .probe')).toHaveText('3');
  await page.mouse.up();
  await probe.press('End');
  await expect(page.locator('tfoot .probe')).toHaveText('0');
  await app.button('Remove the point 1').click();
  await expect(page.getByRole('columnheader')).toHaveCount(4);

  for (const name of ['Plot the signs', 'Plot V']) {
    const before = await picture(app);
    await page.getByLabel(name).check();
    await expect.poll(() => picture(app)).not.toBe(before);
  }
});

test('the Bisection tab steps and plays, and the graph follows', async ({ app }) => {
  const tree = app.page.getByRole('group', { name: 'The tree of intervals' });
  await app.tab('Bisection');
  await expect(tree).toContainText('(−4, 4) holds 3 − 0 = 3 roots');
  await app.page.keyboard.press('ArrowRight');
  await expect(tree).toContainText('The cut at 0 has V = 2');
  await app.button('Play').click();
  await expect(tree).toContainText('The cut at 2');
  await app.button('Last step').click();
  await expect(tree.getByText('1 root')).not.toHaveCount(0);
  await app.enter('x^20 - 2(1000x - 1)^2');
  await expect(tree).toContainText('= 4 roots');
  await app.button('Last step').click();
  await app.button('Previous step').click();
  await app.button('Previous step').click();
  await expect(app.plot).toHaveAccessibleName(/distance from 0.001/);
  await app.tab('Sequence');
  await expect(app.plot).toHaveAccessibleName(/with 4 roots$/);
});

test('roots that share a pixel are a cluster, which opens on a click', async ({ app }) => {
  await app.input.fill('x^20 - 2(1000x - 1)^2');
  await app.button('Open the cluster of 2 roots').click();
  await expect(app.plot).toHaveAccessibleName(/10⁻³³ \(distance from 0.001\), with 2 roots$/);
  await expect(app.plot).toHaveAccessibleDescription(
    /starts below the axis, crosses it near −7.071×10⁻³⁴, crosses it near \+7.071×10⁻³⁴, and ends below/,
  );
  await expect(app.button('Open the cluster of 2 roots')).toHaveCount(0);
});

test('an exercise is worked from the keyboard, with its slips named', async ({ app }) => {
  const { page } = app;
  const answer = async (name, text) => {
    await expect(page.getByRole('textbox', { name, exact: true })).toBeFocused();
    await page.keyboard.press('ControlOrMeta+a');
    await page.keyboard.type(`${text}\n`);
  };
  await app.menu('View', 'Practice');
  await expect(page.getByRole('heading', { name: 'How many' }).locator('annotation')).toHaveText(
    'p(x) = x^{3} - 3x^{2} - x + 3',
  );
  await expect(app.status).toHaveCount(0);
  await answer('f1', '3x^2 - 6x');
  await expect(page.getByText('A wrong derivative.')).toBeVisible();
  await answer('f1', '3x^2 - 6x - 1');
  await answer('f2', '-8/3 x + 8/3');
  await expect(page.getByText('The remainder is not negated.')).toBeVisible();
  await app.button('Hint').click();
  await expect(page.getByText(/^Hint \d/)).toHaveCount(1);
  await page.getByRole('textbox', { name: 'f2' }).focus();
  await answer('f2', '5x - 5');
  await answer('f3', '1');
  await expect(page.getByText(/^Hint \d/)).toHaveCount(0);

  // Space takes the first choice, which is minus, and the left arrow goes round to plus.
  await expect(page.getByRole('radio', { name: '−' }).first()).toBeFocused();
  for (const sign of '-+++-+++')
    for (const key of [sign === '-' ? 'Space' : 'ArrowLeft', 'Tab']) await page.keyboard.press(key);
  await page.keyboard.press('Enter');
  await expect(page.getByLabel('V at the lower end')).toBeFocused();
  for (const key of ['3', 'Tab', '0', 'Tab', '3', 'Enter']) await page.keyboard.press(key);
  await expect(page.getByText('gives 3 distinct real roots')).toBeVisible();
  await app.button('See it on the graph').click();
  await expect(app.input).toHaveValue('x^3 - 3x^2 - x + 3');
});

test('a worked solution, a worksheet and its key are saved as PDF and LaTeX', async ({ app }) => {
  const saved = async (name) => {
    await expect(app.page.getByText(`Saved “${name}”.`)).toBeVisible();
    return readFileSync(join(app.folder, name), 'latin1');
  };
  const pages = (pdf) => pdf.match(/\/Type \/Page\b/g).length;
  await app.exportAs('Worked solution', 'PDF', 'solution.pdf');
  const solution = await saved('solution.pdf');
  expect([pages(solution), solution.includes('KaTeX_Math'), solution.includes('Inter')]).toEqual([2, true, false]);

  await app.menu('View', 'Practice');
  await app.page.getByLabel('How many exercises').fill('9');
  const make = async (group, format, name) => {
    await app.choose(name);
    await app.page.getByRole('group', { name: group }).getByRole('button', { name: format }).click();
    return saved(name);
  };
  expect(pages(await make('Exercises', 'PDF', 'sheet.pdf'))).toBe(3);
  expect((await make('Answer key', 'LaTeX', 'key.tex')).match(/So there/g)).toHaveLength(9);
});

test('a presentation has large type, and its table fits 1280 × 720', async ({ app }) => {
  await app.resize(1280, 720);
  await app.enter('2x^5 - 3x^4 - 3');
  await app.tab('Signs');
  await app.menu('View', 'Presentation');
  await expect(app.status).toHaveCSS('font-size', '31.9px');
  await expect(app.page.getByRole('row')).toHaveCount(7);
  const overflow = (element) => [
    element.scrollHeight - element.clientHeight,
    element.scrollWidth - element.clientWidth,
  ];
  for (const part of [app.page.locator('body'), app.page.getByRole('group', { name: 'The table', exact: true })])
    await expect.poll(() => part.evaluate(overflow)).toEqual([0, 0]);
  await app.button('Leave').click();
  await expect(app.status).toHaveCSS('font-size', '22px');
});

test('the help opens, and gives the focus back', async ({ app }) => {
  await app.menu('Help', 'Sturm Lab Help');
  await expect(app.page.getByRole('dialog')).toContainText('negate the remainder');
  await app.page.getByRole('radio', { name: 'What to type' }).check();
  await expect(app.page.getByRole('dialog')).toContainText('[1, 0, -7, 7]');
  await app.page.keyboard.press('Escape');
  await expect(app.input).toBeFocused();
});

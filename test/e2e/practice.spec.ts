// Practice on a student's own polynomial, with help, and across a restart.
import { expect } from '@playwright/test';
import { test } from './app';
import { launch } from './launch';

const box = (page, name) => page.getByRole('textbox', { name, exact: true });

async function hand(page, name, text) {
  await box(page, name).fill(text);
  await box(page, name).press('Enter');
}

test('a student’s own polynomial is checked, and a step is shown on request', async ({ app }) => {
  const { page } = app;
  await app.enter('x^4 - 4x^3 + x^2 + 6x + 2');
  await app.menu('View', 'Practice');
  await expect(page.getByText('Any positive multiple is right.')).toBeVisible();
  await expect(page.getByLabel('Exercise number')).toHaveValue('1');

  await page.getByRole('radio', { name: 'My own' }).check();
  await hand(page, 'Your polynomial', '7');
  await expect(page.getByRole('alert')).toContainText('A constant has no sequence');
  await app.button('Take the one on the graph').click();
  await hand(page, 'f1', '2x^3 - 6x^2 + x + 3');
  await expect(box(page, 'f2')).toHaveValue('');

  const shown = page.getByRole('region', { name: 'This step, worked out' });
  await app.button('Show this step').click();
  await expect(shown.getByRole('table', { name: 'Long division' }).getByRole('row')).toHaveCount(5);
  const member = shown.locator('annotation').last();
  await expect(member).toHaveText('f_{2} = 16 \\cdot (-r) = 40x^{2} - 80x - 56');
  await page.getByRole('radio', { name: 'Simplest' }).check();
  await expect(member).toHaveText('f_{2} = 2 \\cdot (-r) = 5x^{2} - 10x - 7');
  await page.getByRole('radio', { name: 'By hand' }).check();
  await expect(member).toHaveText('f_{2} = -r = \\frac{5}{2}x^{2} - 5x - \\frac{7}{2}');
  await hand(page, 'f2', '2.5x^2 - 5x - 3.5');
  await expect(box(page, 'f3')).toBeVisible();
  await expect(shown).toHaveCount(0);

  // A look at a drawn exercise loses nothing.
  await page.getByRole('radio', { name: 'Give me one' }).check();
  await expect(box(page, 'f1')).toBeVisible();
  await page.getByRole('radio', { name: 'My own' }).check();
  await expect(box(page, 'f3')).toBeVisible();
});

test('in a low window, a slip and a hint at the signs come into sight', async ({ app }) => {
  const { page } = app;
  await app.resize(910, 480);
  await app.menu('View', 'Practice');
  await page.getByRole('radio', { name: 'My own' }).check();
  await hand(page, 'Your polynomial', 'x^4 - 4x^3 + x^2 + 6x + 2');
  for (const [i, member] of ['2x^3 - 6x^2 + x + 3', '5x^2 - 10x - 7', 'x - 1', '1'].entries())
    await hand(page, `f${i + 1}`, member);
  await expect(page.getByText('The sequence is complete.')).toBeVisible();
  await page.getByLabel('Sign of f0 at the lower end').getByLabel('+').press('Enter');
  await expect(page.getByText('A sign is missing.')).toBeInViewport();
  await app.button('Hint').click();
  await expect(page.getByText('Hint 1.')).toBeInViewport();
  await app.button('Show this step').click();
  await expect(page.getByRole('columnheader', { name: 'leading term' })).toHaveCount(1);
});

test('progress survives a restart, down to what stands in the boxes', async ({ folder }) => {
  const session = async (work) => {
    const app = await launch(folder);
    try {
      await app.menu('View', 'Practice');
      await work(app, app.page);
    } finally {
      await app.electron.close();
    }
    expect(app.faults).toEqual([]);
  };

  await session(async (app, page) => {
    await page.getByRole('radio', { name: 'My own' }).check();
    await hand(page, 'Your polynomial', 't^2 - 2');
    await hand(page, 'f1', 't');
    await box(page, 'f2').fill('17');
  });

  await session(async (app, page) => {
    await expect(box(page, 'f2')).toHaveValue('17');
    await app.button('Check').click();
    for (const [row, sign] of [...'+−+'].entries()) {
      const choose = (end, name) => page.getByLabel(`Sign of f${row} at the ${end} end`).getByLabel(name).check();
      await choose('lower', sign);
      await choose('upper', '+');
    }
    await app.button('Check').click();
    await box(page, 'V at the lower end').fill('2');
    await box(page, 'V at the upper end').fill('0');
    await hand(page, 'Number of roots', '2');
    await expect(page.getByText('1 exercise solved.')).toBeVisible();
  });

  await session(async (app, page) => {
    await expect(page.getByText('gives 2 distinct real roots')).toBeVisible();
    await expect(page.getByText('1 exercise solved.')).toBeVisible();
    await page.evaluate(() => localStorage.setItem('sturm-lab practice', '{"kind": 5'));
  });

  // A damaged record starts Practice afresh.
  await session((app, page) => expect(box(page, 'f1')).toBeVisible());
});

import { readFileSync } from 'node:fs';
import { expect } from '@playwright/test';
import { test } from './app';

test('irrational coefficients give exact roots, multiplicities and members', async ({ app }) => {
  await app.enter('x² − 2√3x + 3');
  await expect(app.status).toHaveText('1 distinct real root');
  await expect(app.roots).toHaveText([/1\.7320508/]);
  await expect(app.page.getByText('counted with multiplicity, there are 2')).toBeVisible();
  await app.page.getByRole('tab', { name: 'Signs' }).click();
  await expect(app.page.getByRole('table', { name: 'Signs' }).locator('annotation').last()).toHaveText(
    'f_{1} = 2x - 2\\sqrt{3}',
  );
  await app.page.getByRole('tab', { name: 'Matrix' }).click();
  await expect(app.page.getByText(/needs rational coefficients/)).toBeVisible();
});

test('a fraction says what was solved and excluded, and its graph has the pole and the hole', async ({ app }) => {
  await app.enter('(x^2 - 4)/((x - 2)(x + 1)) = 0');
  await expect(app.status).toHaveText('1 distinct real root');
  await expect(app.roots).toHaveText([/−2/]);
  await expect(app.page.locator('#reading annotation')).toHaveText(['x + 2 = 0', 'x = -1', 'x = 2']);
  for (const key of ['pole', 'hole']) await expect(app.page.getByText(key, { exact: true })).toBeVisible();
});

test('an inequality has its set as the headline, its chart in Signs, and its intervals in an export', async ({
  app,
}) => {
  await app.enter('1 < x^2 <= 4');
  await expect(app.status).toHaveText('−2 ≤ x < −1 or 1 < x ≤ 2');
  await expect(app.page.getByText('end left out')).toBeVisible();
  await app.page.getByRole('tab', { name: 'Signs' }).click();
  const verdicts = app.page.getByRole('table', { name: 'Sign chart' }).locator('tfoot td');
  await expect(verdicts).toHaveText(['no', 'yes', 'yes', 'no', 'no', 'no', 'yes', 'yes', 'no']);

  const path = await app.exportAs('Roots', 'CSV', 'solution.csv');
  await expect(app.page.getByText('Saved “solution.csv”.')).toBeVisible();
  const lines = readFileSync(path, 'utf8').split('\r\n');
  expect(lines[1]).toBe('1,where −2 ≤ x < −1,-2,x = -2,yes,-1,x = -1,no');

  await app.enter('(x + 1)^2 = x^2 + 2x + 1');
  await expect(app.status).toHaveText('Every number is a root');
  await app.enter('x^2 + 1 < 0');
  await expect(app.status).toHaveText('No solution');
});

import { readFileSync } from 'node:fs';
import { expect } from '@playwright/test';
import { test } from './app';
import { dense } from './launch';

const formsOf = (list) => list.getByRole('img').evaluateAll((forms) => forms.map((form) => form.ariaLabel));

test('closed forms stand beside the roots, and the factors below them', async ({ app }) => {
  await app.pick('Examples', /Exact roots and factors/);
  await expect.poll(() => formsOf(app.roots)).toEqual(['= −2√3', '= (1 − √5)/2', '= (1 + √5)/2', '= 2√3']);
  await app.button('Copy the factors').click();
  await expect.poll(app.clipboard).toBe('(x^2 - 12)(x^2 - x - 1)');

  await app.roots.nth(2).getByRole('button').first().click();
  await expect(app.roots.nth(2)).toContainText('Its minimal polynomial is x2−x−1');
  await app.button('Copy the exact form').click();
  await expect.poll(app.clipboard).toBe('(1 + sqrt(5))/2');

  const file = await app.exportAs('Roots', 'CSV', 'roots.csv');
  await expect(app.page.getByText('Saved “roots.csv”')).toBeVisible();
  expect(readFileSync(file, 'utf8')).toContain(',x = 2*sqrt(3),root of x^2 - 12');

  await app.enter('x^3 - 7x + 7');
  await expect(app.page.getByRole('group', { name: 'Factors' })).toHaveText('It does not factor over the rationals.');
  expect(await formsOf(app.roots)).toEqual([]);
});

test('a factor that the quick effort leaves open is marked, and typing goes on during the full one', async ({
  app,
}) => {
  await app.enter(dense(1200));
  await expect(app.page.getByRole('group', { name: 'Factors' })).toContainText('degree 1200 may split further');
  await app.button('Try harder').click();
  await expect(app.page.getByRole('progressbar', { name: 'Factoring' })).toBeVisible();
  await app.enter('x^3 = 2');
  await expect.poll(() => formsOf(app.roots)).toEqual(['= ∛2']);
});

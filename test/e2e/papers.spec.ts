import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect } from '@playwright/test';
import { test } from './app';
import { dense } from './launch';

test('the Matrix tab shows why the minor +11459232 becomes −11459232', async ({ app }) => {
  const { page } = app;
  const notes = page.getByRole('group', { name: 'This step' });
  const rows = page.getByRole('table', { name: 'Matrix' }).getByRole('row');
  await app.enter('2x^5 - 3x^4 - 3');
  await app.tab('Matrix');
  await expect(rows).toHaveCount(10);
  await app.button('Next step').click();
  await expect(page.locator('tr.active')).toHaveCount(3);
  await page.keyboard.press('ArrowRight');
  await expect(notes).toContainText('Row 3 becomes 10 × row 3 − 2 × row 2');
  await expect(page.locator('td.pivot')).toHaveText('10');
  await expect(rows.nth(2)).toHaveText(/changed\s+3\s*0\s*0\s*−6\s*0\s*0\s*0\s*−30/);

  for (let i = 0; i < 2; i++) await page.keyboard.press('ArrowRight');
  await expect(page.locator('td.minor')).toHaveCount(16);
  await page.getByRole('radio', { name: 'constant' }).check();
  await expect(notes.locator('annotation', { hasText: 'D =' }).first()).toContainText('{+}300');
  await expect(page.locator('td.minor.border')).toHaveText(['0', '0', '−3', '0']);

  await app.button('Last step').click();
  await expect(rows.last()).toHaveText(/result.*−11459232/);
  await page.keyboard.press('ArrowLeft');
  await expect(notes).toContainText('reverses their sign');
  await expect(notes.locator('annotation', { hasText: 'D =' }).first()).toHaveText(/^D = .*\{\+\}11459232$/);
  for (const words of ['sum of the drops is', 'for a drop of two', 'has an exponent'])
    await expect(notes).toContainText(words);
  await expect(notes.locator('annotation').last()).toHaveText('({-}1) \\cdot D = \\mathbf{{-}11459232}');

  await page.getByLabel('Elimination').selectOption('van-vleck');
  await expect(notes).toContainText('Van Vleck brings');
  await app.button('Last step').click();
  await expect(notes).toContainText('needs a pivot');
  await app.input.fill(dense(31));
  await expect(page.getByRole('alert')).toContainText('degrees up to 30');
});

test('the Matrix tab divides Van Vleck’s rows by the diagonal entry three rows up', async ({ app }) => {
  const notes = app.page.getByRole('group', { name: 'This step' });
  await app.enter('x^6 + x^5 - x^4 - x^3 + x^2 - x + 1');
  await app.tab('Matrix');
  await app.page.getByLabel('Elimination').selectOption('van-vleck-diagonal');
  await expect(notes).toContainText('Dividing each new row');
  for (let i = 0; i < 7; i++) await app.button('Next step').click();
  await expect(notes).toContainText('Row 5 is divided exactly by 6, the diagonal entry three rows up.');
  await expect(app.page.locator('td.pivot')).toHaveText('6');
  await app.button('Last step').click();
  await expect(notes).toContainText('f₆ = −127359');
});

test('a second polynomial takes the place of the derivative', async ({ app }) => {
  await app.input.fill('(x^2 - 2)^2 (x - 1)');
  await app.button('More').click();
  await expect(app.page.getByRole('button', { name: 'Square-free' }).locator('annotation')).toHaveText(
    '(x - 1)(x^{2} - 2)^{2}',
  );
  await app.page.getByLabel('in place of the derivative').fill('x^2 - 1');
  await expect(app.page.getByRole('button', { name: 'Gcd' }).locator('annotation')).toHaveText('x - 1');
  await expect(app.page.getByRole('button', { name: 'Resultant' }).locator('annotation')).toHaveText('0');
  await expect.poll(async () => (await app.table())[2]).toMatch(/^f1 degree 2 gap 1 0 −1/);
  await app.page.getByLabel('in place of the derivative').fill('t');
  await expect(app.page.getByRole('dialog').getByRole('alert')).toContainText('Its variable is “t”');
});

test('a slow discriminant is shared out over the pool on request', async ({ app }) => {
  await app.input.fill('x^1500 + 3x + 1');
  await app.button('More').click();
  await app.button('Compute the discriminant').click();
  await app.page.getByRole('button', { name: /^Discriminant/ }).click();
  // For xⁿ + ax + b with n divisible by 4, it is nⁿbⁿ⁻¹ − (n − 1)ⁿ⁻¹aⁿ.
  await expect.poll(app.clipboard).toBe(String(1500n ** 1500n - 1499n ** 1499n * 3n ** 1500n));
});

test('the Methods tab runs them all, and exports', async ({ app }) => {
  await app.enter('x^6 + x^5 - x^4 - x^3 + x^2 - x + 1');
  await app.tab('Methods');
  await expect(app.page.getByText('All 15 methods agree.')).toBeVisible();
  await app.choose('methods.csv');
  await app.button('Export CSV…').click();
  await expect(app.page.getByText('Saved “methods.csv”')).toBeVisible();
  expect(readFileSync(join(app.folder, 'methods.csv'), 'utf8')).toMatch(
    /^Subresultant,1967,[\d.]+,agrees,1,1,2,3,3,4,6\r$/m,
  );
  await app.input.fill(dense(16));
  await expect(app.page.getByText(/The Euclidean sequence stops after degree/)).toBeVisible();
});

import { expect } from '@playwright/test';
import { test } from './app';

test('the typed form comes before its expansion, and keeps its decimals', async ({ app }) => {
  const echo = app.page.getByRole('group', { name: 'As it was read' }).locator('annotation');
  await app.input.fill('0.27x³ − 9.8x²');
  await expect(echo).toHaveText('p(x) = 0.27x^{3} - 9.8x^{2}');
  await app.input.fill('(x - 0.5)^2 - 4');
  await expect(echo).toHaveText('p(x) = (x - 0.5)^{2} - 4 = x^{2} - x - 3.75');
});

test('one click gives the other reading, and undo takes it back', async ({ app }) => {
  await app.input.fill('4×2 – 12x + 5');
  await expect(app.status).toContainText('1 distinct real root');
  await app.page.getByRole('button', { name: 'Read as x^2' }).click();
  await expect(app.input).toHaveValue('4x^2 – 12x + 5');
  await expect(app.status).toContainText('2 distinct real roots');
  await expect(app.page.locator('#reading')).toHaveText('');
  await app.input.press('ControlOrMeta+z');
  await expect(app.input).toHaveValue('4×2 – 12x + 5');
});

test('a range that a call states counts', async ({ app }) => {
  await app.input.fill('> fsolve(x^3 - 2*x, x = 1..2);');
  await expect(app.status).toHaveText('1 distinct real root');
  await expect(app.page.locator('.headline')).toContainText('in [1, 2]');
});

test('sums, families and matrices are answered', async ({ app }) => {
  await app.input.fill('\\prod_{k=1}^{7} (x - k)');
  await expect(app.status).toContainText('7 distinct real roots');
  await app.input.fill('LegendreP[5, x]');
  await expect(app.status).toContainText('5 distinct real roots');
  await app.input.fill('[2 1; 1 3]');
  await expect(app.status).toContainText('2 distinct real roots');
  await expect(app.page.locator('#reading')).toContainText('characteristic polynomial');
});

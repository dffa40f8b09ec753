import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect } from '@playwright/test';
import { test } from './app';

test('a file opens as a list with counts, and exports as one table', async ({ app }) => {
  writeFileSync(join(app.folder, 'class.csv'), 'name;polynomial\n<b>Zoë</b>;0,5x^2 - 1\nBad;x^2 + y\n=1+1;x^2 + 1\n');
  await app.choose('class.csv');
  await app.pick('File', 'Open…');
  await expect(app.entries).toHaveText([
    /^<b>Zoë<\/b>\s+2 roots/,
    /Line 3: There are two letters. Choose this row/,
    /^=1\+1\s+0 roots/,
  ]);
  await app.entries.last().click();
  await expect(app.status).toHaveText('0 distinct real roots');
  await app.page.getByRole('textbox', { name: 'Lower end' }).fill('0');
  await app.button('Use this range for all').click();
  await expect(app.entries.first()).toContainText('1 root');

  const path = await app.exportAs('Whole list', 'CSV with semicolons', 'results.csv');
  await expect(app.page.getByText('Saved “results.csv”.')).toBeVisible();
  expect(readFileSync(path, 'utf8').split('\r\n').slice(0, 4)).toEqual([
    '\ufeffname;polynomial;range;degree;distinct;with multiplicity;roots;error;factors;exact roots',
    '<b>Zoë</b>;p(x) = (1/2)x^2 - 1;in (0, inf);2;1;1;x in (1, 2), about 1.414213562373095;;p(x) = (1/2)(x^2 - 2);root 1 = sqrt(2)',
    expect.stringMatching(/^Bad;x\^2 \+ y;in \(0, inf\);;;;;There are two variables/),
    "'=1+1;p(x) = x^2 + 1;in (0, inf);2;0;0;;;p(x) = x^2 + 1;",
  ]);

  const roots = await app.exportAs('Every root of the list', 'CSV', 'roots.csv');
  await expect(app.page.getByText('Saved “roots.csv”.')).toBeVisible();
  expect(readFileSync(roots, 'utf8').split('\r\n').slice(1, 4)).toEqual([
    expect.stringMatching(/^<b>Zoë<\/b>,1,1,2,1,1.414213562373095,/),
    expect.stringMatching(/^Bad,,+"There are two variables/),
    expect.stringMatching(/^'=1\+1,,+no real root$/),
  ]);
});

test('a dropped file of 3,000 polynomials is counted to its end', async ({ app }) => {
  await app.page.evaluate(() => {
    const dataTransfer = new DataTransfer();
    dataTransfer.items.add(
      new File([Array.from({ length: 3000 }, (_, i) => `x^2 - ${2998 - i}`).join('\n')], 'many.txt'),
    );
    document.body.dispatchEvent(new DragEvent('drop', { dataTransfer, bubbles: true }));
  });
  await expect(app.entries.first()).toContainText('2 roots');
  await expect(async () => {
    await app.page.getByRole('list', { name: 'Polynomials' }).evaluate((list) => list.parentElement.scrollTo(0, 1e7));
    expect((await app.entries.allTextContents()).slice(-2)).toEqual([
      expect.stringMatching(/2999\s+1 root/),
      expect.stringMatching(/3000\s+0 roots/),
    ]);
  }).toPass();
});

test('a CSV with long numbers points to xlsx, which opens again as a list', async ({ app }) => {
  await app.input.fill('x^2 - 12345678901234567');
  await expect(app.status).toHaveText('2 distinct real roots');
  await app.choose('long.csv');
  await app.menu('File', 'Export Sequence', 'CSV…');
  await expect(app.page.getByText(/A spreadsheet would round/)).toBeVisible();
  await app.choose('long.xlsx');
  await app.button('Export as xlsx…').click();
  await expect(app.page.getByText('Saved “long.xlsx”.')).toBeVisible();
  await app.menu('File', 'Open…');
  await app.button('Don’t save').click();
  await expect(app.entries).toHaveText([/x\^2 - 12345678901234567/, /f1 = 2x/, /0 roots\s+f2 = 49382715604938268/]);
});

test('the plot as PNG, the roots as LaTeX, and the polynomial as Python', async ({ app }) => {
  const png = await app.exportAs('Graph', 'PNG image', 'plot.png');
  await expect(app.page.getByText('Saved “plot.png”.')).toBeVisible();
  expect(readFileSync(png).readUInt32BE(16)).toBeGreaterThan(1.9 * (await app.plot.boundingBox()).width);
  const tex = await app.exportAs('Roots', 'LaTeX', 'roots.tex');
  await expect(app.page.getByText('Saved “roots.tex”.')).toBeVisible();
  expect(readFileSync(tex, 'utf8')).toContain('$p(x) = x^{3} - 7x + 7$');
  await app.menu('Edit', 'Copy Polynomial As', 'Python');
  await expect.poll(app.clipboard).toBe('x**3 - 7*x + 7');
});

test('a write that fails says why and leaves the old file', async ({ app }) => {
  await app.exportAs('Roots', 'CSV', 'missing/roots.csv');
  await expect(app.page.getByText(/“roots.csv” was not saved.*no such file or folder/)).toBeVisible();
  writeFileSync(join(app.folder, 'old.xlsx'), 'earlier');
  await app.input.fill('x - 1e40000');
  await expect(app.status).toHaveText('1 distinct real root');
  const path = await app.exportAs('Sturm sequence', 'Excel workbook', 'old.xlsx');
  await expect(app.page.getByText(/“old.xlsx” was not saved.*32,767/)).toBeVisible();
  expect(readFileSync(path, 'utf8')).toBe('earlier');
});

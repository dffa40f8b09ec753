import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect } from '@playwright/test';
import { writeXlsx } from 'hucre/xlsx';
import { test } from './app';

async function open(app, name, content) {
  writeFileSync(join(app.folder, name), content);
  await app.choose(name);
  await app.pick('File', 'Open…');
  const dialog = app.page.getByRole('dialog', { name: `How to read “${name}”` });
  return {
    dialog,
    doubts: dialog.getByRole('group', { name: 'A doubt' }),
    role: (letter) => dialog.getByRole('combobox', { name: `Role of column ${letter}` }),
    previews: dialog.getByRole('list', { name: 'As they would be read' }).locator('.katex-html'),
  };
}

test('a column’s role is corrected before anything is answered', async ({ app }) => {
  const { dialog, doubts, role, previews } = await open(
    app,
    'class.csv',
    'name,x^2,x,Absolutglied\nA,1,0,-2\nB,1,0,2\n',
  );
  await expect(doubts).toContainText('“Absolutglied” may hold coefficients');
  await expect(role('D')).toHaveValue('ignore');
  await expect(previews).toHaveText(['x2', 'x2']);
  await expect(app.entries).toHaveCount(0);

  await role('D').selectOption({ label: 'x' });
  await expect(doubts).toContainText('Two columns have the role “x”');
  await expect(app.button('Open as shown')).toBeDisabled();

  await role('D').selectOption({ label: 'Constant' });
  await expect(previews).toHaveText(['x2−2', 'x2+2']);
  await expect(doubts).toHaveCount(0);
  await app.button('Open as shown').click();
  await expect(dialog).toBeHidden();
  await expect(app.entries).toHaveText([/^A\s+2 roots/, /^B\s+0 roots/]);
});

test('a clear file opens at once, and its layout can be changed afterwards', async ({ app }) => {
  const { dialog, role, previews } = await open(app, 'rows.csv', '1,0,-4,0,5\n1,0,-9,-5,0\n');
  await expect(app.entries).toHaveCount(2);
  await expect(dialog).toBeHidden();

  await app.button('How the file is read…').click();
  await expect(previews).toHaveText(['x4−4x2+5', 'x4−9x2−5x']);
  await role('D').selectOption({ label: 'Lower end' });
  await expect(previews.first()).toHaveText('x3−4x+5');
  await role('E').selectOption({ label: 'Upper end' });
  await expect(previews).toHaveText(['x2−4', 'x2−9']);
  await app.button('Open as shown').click();
  await expect(app.entries).toHaveText([/1 root/, /1 root/]);

  await app.menu('File', 'How the File Is Read…');
  await expect(role('E')).toHaveValue('upper');
  await app.page.keyboard.press('Escape');
  await expect(dialog).toBeHidden();
  await expect(app.entries).toHaveCount(2);
});

test('of two sheets, one is chosen with a click', async ({ app }) => {
  const sheet = (name, text) => ({ name, rows: [['polynomial'], [text]] });
  const book = await writeXlsx({ sheets: [sheet('Monday', 'x^2 + 1'), sheet('Friday', 'x^3 - x')] });
  const { doubts, previews } = await open(app, 'week.xlsx', book);
  await doubts.getByRole('button', { name: 'Friday' }).click();
  await expect(previews).toHaveText(['x3−x']);
  await app.button('Open as shown').click();
  await expect(app.status).toHaveText('3 distinct real roots');
});

test('a target beside the coefficients becomes the right side', async ({ app }) => {
  const { doubts, role } = await open(app, 'beams.csv', 'name,a2,a1,a0,target,from,to\nA,1,0,1,5,0,9\nB,1,0,1,0,,\n');
  await expect(doubts).toContainText('“target” may hold the right sides');
  await role('E').selectOption({ label: 'Right side' });
  await expect(doubts).toHaveCount(0);
  await app.button('Open as shown').click();
  await expect(app.entries).toHaveText([/^A\s+1 root/, /^B\s+0 roots/]);
});

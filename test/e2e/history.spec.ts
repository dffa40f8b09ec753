import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect } from '@playwright/test';
import { test } from './app';

test('one history covers typing, an example, the range, the parameter and the list', async ({ app }) => {
  const { page } = app;
  const lower = page.getByRole('textbox', { name: 'Lower end' });
  const state = async () => {
    const values = await page.getByLabel('Value of a').evaluateAll((fields) => fields.map(({ value }) => value));
    return [await app.input.inputValue(), await lower.inputValue(), ...values, await app.entries.count()].join(' | ');
  };
  const steps = [
    ['x^3 - 7x + 7 |  | 0'],
    ['x^2 - 5 |  | 0', () => app.input.fill('x^2 - 5')],
    ['x^3 - 3x + a |  | 1 | 0', () => app.pick('Examples', 'With a parameter')],
    ['x^3 - 3x + a | 0 | 1 | 0', () => lower.fill('0')],
    ['x^3 - 3x + a | 0 | 2 | 0', () => page.getByLabel('Value of a').fill('2')],
    [' |  | 2', () => app.pick('File', 'Add a polynomial')],
  ];
  for (const [expected, act] of steps) {
    await act?.();
    await expect.poll(state).toBe(expected);
  }
  for (const [expected] of steps.toReversed().slice(1)) {
    await page.keyboard.press('ControlOrMeta+z');
    await expect.poll(state).toBe(expected);
  }
  for (const [expected] of steps.slice(1, 3)) {
    await page.keyboard.press('ControlOrMeta+Shift+z');
    await expect.poll(state).toBe(expected);
  }
  await app.menu('Edit', 'Undo');
  await expect(app.status).toHaveText('2 distinct real roots');
  await app.pick('File', 'Redo');
  await expect.poll(state).toBe(steps[2][0]);
});

test('a field that is no part of the document keeps its own undo', async ({ app }) => {
  await app.enter('x^2 - 5');
  await app.tab('Signs');
  const point = app.page.getByLabel('Point to add');
  await point.pressSequentially('12');
  await app.menu('Edit', 'Undo');
  await expect(point).toHaveValue('');
  await expect(app.input).toHaveValue('x^2 - 5');
});

test('a second letter is a parameter at once, with a note, and the headline is no product', async ({ app }) => {
  const { page } = app;
  await app.input.fill('x^3 - 3x + a');
  await expect(page.getByText('a is a parameter.')).toBeVisible();
  await page.getByLabel('Value of a').fill('2');
  await expect(app.status).toHaveText('2 distinct real roots');
  await expect(page.getByText('when a = 2; counted with multiplicity, there are 3')).toBeVisible();
  await app.button('How it is proved').click();
  await expect(page.getByRole('dialog')).toContainText('Van Vleck–Pell–Gordon');
  await page.keyboard.press('Escape');
  await expect(app.button('How it is proved')).toBeFocused();
});

test('a list is searched, filtered and sorted', async ({ app }) => {
  const { page } = app;
  writeFileSync(join(app.folder, 'list.txt'), 'x^2 + 1\nx^3 - x\nx +* 1\nx^2 - 3\n');
  await app.choose('list.txt');
  await app.menu('File', 'Open…');
  await page.getByRole('searchbox').fill('x^2');
  await expect(app.entries).toHaveText([/0 roots/, /2 roots/]);
  await expect(page.getByText('2 of 4 shown.')).toBeVisible();
  await app.button('Show all').click();

  await app.button('Filter and sort').click();
  await page.getByRole('combobox', { name: 'Sort' }).selectOption('Most roots first');
  await expect(app.entries).toHaveText([/3 roots/, /2 roots/, /0 roots/, /x \+\* 1/]);
  await page.getByRole('combobox', { name: 'Show' }).selectOption('Bad rows');
  await expect(app.entries).toHaveText([/x \+\* 1/]);
  await page.getByRole('combobox', { name: 'Show' }).selectOption('2 roots');
  await page.keyboard.press('Escape');
  await app.entries.click();
  await expect(app.input).toHaveValue('x^2 - 3');
});

test('a menu works from the keyboard, and breaks no rule of the content security policy', async ({ app }) => {
  const { page } = app;
  const errors = [];
  page.on('console', (message) => message.type() === 'error' && errors.push(message.text()));
  await app.button('Examples').press('Enter');
  await expect(page.getByRole('menu')).toBeVisible();
  await page.keyboard.press('Escape');
  await expect(app.button('Examples')).toBeFocused();

  await page.keyboard.press('ArrowDown');
  await expect(page.getByRole('menu')).toBeVisible();
  await page.keyboard.press('Tab');
  await expect(app.button('File')).toBeFocused();
  await expect(page.getByRole('menu')).toHaveCount(0);

  await app.button('Examples').press('Enter');
  await expect(page.getByRole('menuitem').first()).toBeFocused();
  await page.keyboard.press('ArrowDown');
  await page.keyboard.press('Enter');
  await expect(app.input).toHaveValue('(x^2 - 2)^2 (x - 1)');

  for (const closer of [app.button('File'), app.status]) {
    await app.button('File').click();
    await expect(page.getByRole('menu')).toBeVisible();
    await closer.click();
    await expect(page.getByRole('menu')).toHaveCount(0);
  }
  expect(errors).toEqual([]);
});

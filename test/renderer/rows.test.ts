import { expect, test } from 'vitest';
import { scrollToShow, topOf } from '../../src-renderer/sequence/rows';

const rows = {
  height: 30,
  opened: new Map([
    [1, 100],
    [3, 200],
  ]),
};

test('a row lies below the working of the open rows before it', () => {
  expect([0, 1, 2, 3, 4].map((row) => topOf(rows, row))).toEqual([0, 30, 160, 190, 420]);
});

test.each([
  ['stays where all is in sight', 500, 0],
  ['starts with a whole row', 300, 160],
  ['keeps the row’s start where its working is too tall', 100, 190],
])('a table whose row opens %s', (_, room, scrolled) => {
  expect(scrollToShow(rows, 3, 0, room)).toBe(scrolled);
});

// A condition in a file is applied or is a doubt.
import { expect, test } from 'vitest';
import { analyseListed } from '../../../../core/analysis/analysis';
import { listedOf } from '../../../../core/analysis/listed';
import { questionCell } from '../../../../core/analysis/solution-tables';
import { rangeText } from '../../../../core/write/intervals';
import { listOf, surveyOf } from './meanings';

async function asked(content, choices = {}) {
  const { entries } = await listOf(content, choices);
  return entries.map((entry) => {
    if (entry.error) return entry.error;
    const { posed } = analyseListed(listedOf(entry));
    return `${questionCell(posed).text.replace('p(x) = ', '')} in ${rangeText(posed.range)}`;
  });
}

const BODIES = ['1. x^2 - 4 = 0\n2. x^2 - 9 = 0', 'name,polynomial\nA,x^2-4\nB,x^2-9', '1,0,-4\n1,0,-9'];
const both = (range) => [`x^2 - 4 in ${range}`, `x^2 - 9 in ${range}`];
const ALL = '(-inf, inf)';

test.each([
  ['Solve for x > 0:', '(0, inf)'],
  ['Solve for x >= 0', '[0, inf)'],
  ['Solve the following equations for $x \\le -1$.', '(-inf, -1]'],
  ['Solve for x, where -1 < x ≤ 5/2', '(-1, 2.5]'],
  ['Exercise 3 (x > 0)', '(0, inf)'],
  ['Find the positive roots', '(0, inf)'],
  ['Homework 3: find all non-positive real solutions', '(-inf, 0]'],
  ['Negative roots only', '(-inf, 0)'],
  ['Count the roots in [0, 2)', '[0, 2)'],
  ['Find the roots in the interval (0, 5).', '(0, 5)'],
  ['Find the roots between 1 and 3', '[1, 3]'],
  ['Homework 3 - cubics', ALL],
  ['Polynomials with positive roots', ALL],
  ['Positive leading coefficients', ALL],
])('the title %s gives the range %s', async (title, range) => {
  for (const body of BODIES) expect(await asked(`${title}\n${body}`)).toEqual(both(range));
});

test.each([
  'Find the largest root',
  'Find the integer solutions',
  'Find the smallest positive root',
  'Ignore the negative roots',
  'Find the roots not in [0, 2]',
  'Solve for x > 0 or x < -5',
  'Solve for x ≠ 2',
  'Find the roots greater than 2',
  'Solve p(x) = 5',
  'Find the positive roots\nSolve for x < 5',
])('the title %s is a doubt, which can be settled', async (title) => {
  for (const body of BODIES) {
    const { doubts } = await surveyOf(`${title}\n${body}`);
    expect(doubts.map(({ message }) => message)).toEqual([expect.stringContaining('may state a condition')]);
    expect(await asked(`${title}\n${body}`, doubts[0].resolutions[0].choices)).toEqual(both(ALL));
  }
});

test.each([
  ['Solve for a > 0\nx^2 - 4', /condition/],
  ['Solve for x > 0:\nx^2 - 4\nSolve for x < 0:\nx^2 - 9', /condition/],
  ['Find the positive roots\nx^2 - 4\nPart B\nx^2 - 9', /condition/],
  ['x^2 - 4\nx^2 - 9\nGive only the positive roots', /condition/],
  ['Find the positive roots\npolynomial,range\nx^2-4,"[-3,3]"', /condition/],
  ['Solve x > 2\nx^2 > 4', /condition/],
  ['polynomial,target\nx^2,4', /right sides/],
  ['lhs,sign,rhs\nx^2,<,4', /signs of inequality/],
  ['equation,condition\nx^2-4,x is even', /limit the range/],
])('%j is a doubt', (content, message) => expect(listOf(content)).rejects.toThrow(message));

test.each([
  ['equation,rhs\nx^2,4\nx^2,9', both(ALL)],
  ['lhs,sign,rhs\nx^2,=,4\nx^2 - 9,=,', both(ALL)],
  ['name;f(x);equals\nA;x^2 - 1,5;2,5\nB;f(x) = x^2 + x;x + 9', both(ALL)],
  ['equation,rhs\nx^2 = 4,0\nx^2 - 9,0', both(ALL)],
  ['equation,rhs\nx^2,> 4', [`solve x^2 > 4 in ${ALL}`]],
  ['equation,rhs\nx^2 = 1,4', [expect.stringContaining('has a right side already')]],
  ['equation,rhs\n"[1,0,0]",4', [expect.stringContaining('takes no right side')]],
  ['x^2,x,1,rhs\n1,0,0,4\n1,0,-9,', both(ALL)],
  ['name,V1,V2,V3,rhs\nA,1,0,1,5\nB,1,0,-9,', both(ALL)],
  ['coefficients,,,equals\n1,0,0,4\n1,1,0,x + 9', both(ALL)],
  ['a0;a1;a2;rhs\n-1,5;0;1;2,5\n0;0;1;9', both(ALL)],
  ['a,b,c,rhs\n1,0,0,> 4', [`solve x^2 > 4 in ${ALL}`]],
  ['a,b,c,rhs\n1,0,0,4\n1,0,0,NA', [`x^2 - 4 in ${ALL}`, expect.stringContaining('not a plain number')]],
  ['equation,condition\nx^2-4,x > 0\nx^2-9,positive', both('(0, inf)')],
  ['name,equation (x > 0)\nA,x^2-4\nB,x^2-9', both('(0, inf)')],
  ['polynomial,positive roots\nx^2-4,1\nx^2-9,1', both(ALL)],
  ['Positive roots: x^2 - 4\nFind the positive roots of x^2 - 9', both('(0, inf)')],
  ['Solve 2x > 4\nx^2 - 9', [`solve 2x > 4 in ${ALL}`, `x^2 - 9 in ${ALL}`]],
])('%j is read with its conditions', async (content, expected) => expect(await asked(content)).toEqual(expected));

test('a right side may be chosen beside coefficients in either order, but not beside a column of them', async () => {
  const columns = ['coefficient', 'coefficient', 'coefficient', 'rhs'];
  expect(await asked('1,0,1,5\n1,0,0,9', { columns })).toEqual(both(ALL));
  expect(await asked('1,0,1,5\n0,0,1,9', { columns, order: 'ascending' })).toEqual(both(ALL));
  const down = listOf('n,c,rhs\n2,1,0\n0,-2,4', { columns: ['power', 'coefficient', 'rhs'] });
  await expect(down).rejects.toThrow('a polynomial in each row');
});

test('a letter as the right side is not taken for a name', async () => {
  const { entries } = await listOf('equation,rhs\nx^2 - 1,k\nx^2,4');
  expect(entries.map(({ text }) => text)).toEqual(['x^2 - 1 = (k)', 'x^2 = 4']);
});

test('a title keeps its range when the layout is confirmed', async () => {
  const content = `Solve for x > 0:\n${BODIES[0]}`;
  expect(await asked(content, (await surveyOf(content)).layout)).toEqual(both('(0, inf)'));
});

test('a condition in a comment gets a note', async () =>
  expect((await listOf('# positive roots only\nx^2 - 4')).notes).toEqual([expect.stringContaining('passed over')]));

test.each([
  ['x^2 + kx + 1', 'k > 0', 'k'],
  ['x^2 + kx + 1', '"k in [0, 1]"', 'k'],
  ['y = x^2 - 1', 'y > 0', 'y'],
])('beside %s, the cell %s is no range of x', async (polynomial, cell, letter) => {
  expect(await asked(`equation,condition\n${polynomial},${cell}\nt^2 - 4,0 < t`)).toEqual([
    expect.stringContaining(`a range for “${letter}”`),
    'p(t) = t^2 - 4 in (0, inf)',
  ]);
});

test('circled numbers name the rows, and are no coefficients', async () => {
  expect(await asked('①,1,0,-4\n②,1,0,-9')).toEqual(both(ALL));
  expect(await asked('① x^2 - 4\n② x^2 - 9')).toEqual(both(ALL));
});

test('a column of conditions that cannot be read is not passed over', async () => {
  const { doubts } = await surveyOf('equation,wanted\nx^2 - 4,x > 0 and x < 5');
  expect(doubts.map(({ message }) => message)).toEqual([expect.stringContaining('may limit the range')]);
});

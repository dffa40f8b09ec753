import { expect, test } from 'vitest';
import { parseRoles } from '../../../../core/read/file/layout';
import { DoubtError } from '../../../../core/read/file/list';
import { CUBIC, DOUBLE, listOf, meanings, SQUARE, surveyOf } from './meanings';

/** A file, its doubt, and what some of the resolutions make of it, by their labels. */
const DOUBTS = [
  ['0,1,2,3\n1,0,-7,7', /header.*powers/, { 'Highest power first': [CUBIC], 'Constant first': ['7x^3 - 7x^2 + 1'] }],
  ['name,0,1,2\nA,-2,0,1', /header.*powers/, { 'Constant first': [SQUARE] }],
  [',0\n0,1\n1,0\n2,-2', /counts from 0/, { 'Highest power first': [SQUARE] }],
  ['# constant term first\n-2,0,1', /constant term first/, { 'Constant first': [SQUARE] }],
  ['3,2,1,0\n1,0,-7,7', /header or a/, { 'Part of the header': [CUBIC], 'A polynomial': ['3x^3 + 2x^2 + x', CUBIC] }],
  ['name,x^2,x,1,a,b\nA,1,0,-2,0,2', /ends of a range/, { 'The ends of a range': [`${SQUARE} in [0, 2]`] }],
  ['polynomial,a,b\nx^2-2,0,2', /ends of a range/, { 'Leave them out': [SQUARE] }],
  ['x^2-2,0,2\nx^2-2,1,3', /a range/, { 'The ends of a range': [`${SQUARE} in [0, 2]`, `${SQUARE} in [1, 3]`] }],
  ['x^2-2,"[0,2]"', /ranges/, { Ranges: [`${SQUARE} in [0, 2]`] }],
  ['x^3-7x+7,3\nx^2-2,2', /decimal comma/, { 'A column of its own': [CUBIC, SQUARE] }],
  ['x^2-2,25\nx-1,5', /decimal comma/, { 'Decimal commas': ['x^2 - 9/4', 'x - 3/2'] }],
  ['x^2-2,x^3-7x+7', /any of/, { 'All of them': [SQUARE, CUBIC] }],
  ['A-1,1,0,-2\nA-2,1,0,-3', /coefficients/, { Coefficients: [SQUARE, 'x^2 - 3'] }],
  ['name,x^2,x,Absolutglied\nA,1,0,-2', /“Absolutglied” may hold/, { 'Not coefficients': ['x^2'] }],
  ['x hoch 3,x^2,x,1\n1,0,-7,7', /may hold coefficients/, {}],
  ['x^2,x,1,target\n1,0,0,2', /right sides/, { 'Right sides': [SQUARE], 'Leave it out': ['x^2'] }],
  ['a2,a1,a0,target,from,to\n1,0,0,2,0,3', /right sides/, { 'Right sides': [`${SQUARE} in [0, 3]`] }],
  ['polynomial,target,from,to\nx^2,2,0,3', /right sides/, { 'Right sides': [`${SQUARE} in [0, 3]`] }],
  ['x^2,x,1,sign,rhs\n1,0,0,<,2', /signs of inequality/, {}],
  ['polynomial,rhs\nx^2,"1,250"', /thousands/, { 'Thousands: 1250': ['x^2 - 1250'] }],
  ['a,b,c,e\n1,0,-7,7', /“e”/, {}],
  ['a0,a1,b0,b1\n1,2,3,4', /“b0” and “b1”/, {}],
  ['x^2,x,x,1\n1,0,0,-2', /same power/, { 'Read the first': [SQUARE] }],
  ['mass,damping,stiffness\n1,0,-2', /which powers/, { 'The coefficients of each row, in order': [SQUARE] }],
  ['p,q\n1,1\n0,0\n-2,-3', /which powers/, { 'A polynomial down each column': [SQUARE, 'x^2 - 3'] }],
  ['3,1\n1,-7\n0,7', /power that each row/, { Powers: [CUBIC] }],
  ['1,3\n-7,1\n7,0', /power that each row/, { Powers: [CUBIC] }],
  ['1,1,0,-7,7\n2,1,0,-3,2\n3,0,1,0,-2', /numbers of the rows/, { 'Not coefficients': [CUBIC, DOUBLE, SQUARE] }],
  ['0,1,0,-7,7\n1,1,0,-3,2', /numbers of the rows/, { 'Not coefficients': [CUBIC, DOUBLE] }],
  ['3,1,0,-7,7\n2,1,0,-2', /degrees/, { 'Not coefficients': [CUBIC, SQUARE] }],
  ['A,1,0,-2\n7,1,0,-3', /names/, { 'Not coefficients': [SQUARE, 'x^2 - 3'] }],
  ['1,0,-2,,5\n1,0,-3,,4', /something else/, { 'Something else': [SQUARE, 'x^2 - 3'] }],
  ['1,,-7,7\n1,,-2,', /ends early/, { 'A lower degree': [CUBIC, SQUARE], Zeros: [CUBIC, 'x^3 - 2x'] }],
  ['a,b,c,d\n1,0,-7,7\n1,0,-2,', /ends early/, { 'A lower degree': [CUBIC, SQUARE] }],
  ['x^3,x^2,x,1\n1,0,-2', /ends early/, { 'A lower degree': [SQUARE], Zeros: ['x^3 - 2x'] }],
  ['101,1,0,-2\n102,1,0,-3', /numbers of the rows/, { 'Not coefficients': [SQUARE, 'x^2 - 3'] }],
  ['1,5\n-2,25\n3,5', /decimal commas/, { 'Decimal commas': ['(3/2)x^2 - (9/4)x + 7/2'] }],
  ['x^2,x,1\n1,0,"-1,250"', /thousands/, { 'Thousands: -1250': ['x^2 - 1250'], 'Decimals: -1.250': ['x^2 - 5/4'] }],
  ['x^2;x;1\n1;0;-1.250', /thousands/, { 'Decimals: -1.250': ['x^2 - 5/4'] }],
  ['Alice,1\nBob,0\nCarol,-2', /one polynomial/, { 'A polynomial down each column': [SQUARE] }],
  ['a0,-2,7\na1,0,-7\na2,1,0\na3,0,1', /term of each row/, { 'A polynomial down each column': [SQUARE, CUBIC] }],
  ['1 x^2 - 2\n2 x^3 - 7x + 7', /count upward/, { Numbering: [SQUARE, CUBIC] }],
  ['- x^2 - 2\n- x^3', /bullet/, { 'A bullet': [SQUARE, 'x^3'], 'A minus sign': ['-x^2 - 2', '-x^3'] }],
  ['x^3 - 7x\n  + 7\nx^2 - 2', /Line 2 starts/, { 'It continues the line above': [CUBIC, SQUARE] }],
];

test.each(DOUBTS)('%j is in doubt', async (content, cause, readings) => {
  await expect(listOf(content)).rejects.toThrow(DoubtError);
  const { doubts } = await surveyOf(content);
  expect(doubts.map(({ message }) => message)).toEqual([expect.stringMatching(cause)]);
  for (const { label, choices } of doubts[0].resolutions) {
    const settled = await meanings(content, choices);
    if (label in readings) expect(settled).toEqual(readings[label]);
  }
  expect(doubts[0].resolutions.map(({ label }) => label)).toEqual(expect.arrayContaining(Object.keys(readings)));
});

test.each(DOUBTS)('choosing the layout that is shown for %j keeps what is shown', async (content) => {
  const shown = await surveyOf(content);
  const chosen = await surveyOf(content, shown.layout);
  expect(chosen.entries.map(({ text }) => text)).toEqual(shown.entries.map(({ text }) => text));
  expect(chosen.doubts).toHaveLength(shown.entries.length > 0 ? 0 : 1);
});

test.each([
  ['name,x^2,x,1', [SQUARE]],
  ['name, 1, t, t2', ['-2x^2 + 1']],
  ['skip,coefficients', [SQUARE]],
  ['name,x,-,1', ['x - 2']],
])('the roles %s', async (roles, expected) =>
  expect(await meanings('id,u,v,w\n7,1,0,-2', { columns: parseRoles(roles) })).toEqual(expected),
);

test.each([
  ['x^2,x,1', /has 4 columns/],
  ['name,x^2,x,1,lower', /table has 4/],
  ['name,x,x,1', /Two columns/],
  ['name,x,coefficient,1', /or none/],
  ['name,name,name,name', /No column/],
  ['name,x^2,x,konstante', /no role/],
])('the roles %s are refused', (roles, cause) =>
  expect(async () => meanings('id,u,v,w\n7,1,0,-2', { columns: parseRoles(roles) })).rejects.toThrow(cause),
);

import { expect, test } from 'vitest';
import { abs } from '../../../core/number/integer';
import { degree } from '../../../core/polynomial/polynomial';
import { drawExercise, drawExercises } from '../../../core/lesson/draw';
import { handSequence, ownExercise } from '../../../core/lesson/exercise';
import { mark } from '../../../core/lesson/mark';
import { DEGREES, DIFFICULTIES, NO_HELP, possibleRoots, TWISTS } from '../../../core/lesson/recipe';
import { REAL_LINE } from '../../../core/roots/range';
import { countRoots } from '../../../core/roots/solve';
import { writePolynomial } from '../../../core/write/polynomial';
import { question } from '../engine/ask';
import { poly, range } from '../helpers';

const recipe = { degree: 3, roots: null, difficulty: 'easy', twist: 'none', seed: 1 };

test.each(DEGREES.flatMap((n) => TWISTS.map((twist) => [n, twist])))(
  'degree %i, twist %s: every recipe is met',
  (n, twist) => {
    expect(possibleRoots({ degree: n, twist }).length === 0).toBe(n === 2 && twist === 'gap');
    for (const roots of possibleRoots({ degree: n, twist }))
      for (const difficulty of DIFFICULTIES) {
        const { members } = drawExercise({ degree: n, roots, difficulty, twist, seed: Number(process.env.SEED ?? 1) });
        const { distinct } = countRoots(members[0], REAL_LINE, 'descartes');
        const hasGap = degree(members.at(-1)) + members.length - 1 < n;
        expect([degree(members[0]), distinct, hasGap, degree(members.at(-1)) > 0]).toEqual([
          n,
          roots,
          twist === 'gap',
          twist === 'repeated',
        ]);
        expect(members.flat().filter((c) => abs(c) > 1000n)).toEqual([]);
      }
  },
);

test('a seed gives the same exercise each time, a worksheet has no two alike, and an impossible recipe is refused', () => {
  expect(drawExercise(recipe)).toEqual(drawExercise({ ...recipe }));
  expect(new Set(drawExercises(recipe, 20, () => null).map(({ members }) => members[0].join())).size).toBe(20);
  expect(() => drawExercise({ ...recipe, roots: 2 })).toThrow('It can have 1 or 3.');
});

const exercise = { members: handSequence(poly('x^3 + 3x^2 - 9x + 7')), range: range('(1,3)') };
const [slope, linear] = ['3x^2 + 6x - 9', '4x - 5'];
const signs = [
  [1, 0, -1, -1],
  [1, 1, 1, -1],
];
const solved = { members: [slope, linear, '-1'], signs, counts: ['1', '1', '0'] };

test.each([
  [{ members: ["p'(x) = x^2 + 2x - 3", 'x - 5/4', '-17'] }, 'signs', undefined],
  [{ members: ['3x^2 + 6x - 9 + 7'] }, 'member', 'A wrong derivative'],
  [{ members: ['3x^3 + 6x^2 - 9x'] }, 'member', 'A wrong derivative'],
  [{ members: ['3 - 2x - x^2'] }, 'member', 'A negative scale'],
  [{ members: [slope, '-8x + 10'] }, 'member', 'The remainder is not negated'],
  [{ members: [slope, '5 - 4x'] }, 'member', 'A negative scale, or the remainder not negated'],
  [{ members: [slope, '8x - 11'] }, 'member', 'One wrong coefficient'],
  [{ members: [slope, '3x - 5'] }, 'member', 'One wrong coefficient'],
  [{ members: [slope, '-8x + 11'] }, 'member', 'Two slips'],
  [{ members: [slope, '4x + 5'] }, 'member', 'The remainder is only partly negated'],
  [{ members: [slope, 'x/3 + 1/3'] }, 'member', 'That is the quotient'],
  [{ members: [slope, '7x + 1'] }, 'member', 'Not the remainder'],
  [{ members: [slope, 'x^2'] }, 'member', 'The division is not finished'],
  [{ members: [slope, '0'] }, 'member', 'Not zero'],
  [{ members: [slope, '4x -'] }, 'member', 'This cannot be read'],
  [{ ...solved, signs: [[1, 1, -1, -1], signs[1]] }, 'signs', 'A zero counted as a sign'],
  [{ ...solved, signs: [signs[0], [1, 1, -1, -1]] }, 'signs', 'A wrong sign'],
  [{ ...solved, signs: [signs[0], [1]] }, 'signs', 'A sign is missing'],
  [{ ...solved, counts: ['2', '1', '1'] }, 'counts', 'A zero counted as a sign'],
  [{ ...solved, counts: ['1', '1', '1'] }, 'counts', 'A wrong count'],
  [solved, 'done', undefined],
])('%j stops at the stage %s with: %s', (work, stage, name) => {
  const marked = mark(exercise, work, NO_HELP, 'primitive');
  expect([marked.stage, marked.slip?.name]).toEqual([stage, name]);
});

test('a repeated root ends the sequence with a zero', () => {
  const repeated = { members: handSequence(poly('x^3 - 3x + 2')), range: REAL_LINE };
  expect(mark(repeated, { members: ['x^2 - 1', 'x - 1', '0'] }, NO_HELP, 'primitive')).toMatchObject({
    stage: 'signs',
    rows: 3,
  });
  expect(mark(repeated, { members: ['x^2 - 1', 'x - 1', '1'] }, NO_HELP, 'primitive').slip.name).toBe(
    'Not the remainder',
  );
});

test('hints come one at a time, and none holds the member', () => {
  const marks = [0, 1, 2, 3].map((hints) =>
    mark(exercise, { members: [slope] }, { step: 'member 2', hints, showsStep: false }, 'primitive'),
  );
  expect(marks.map(({ hints, hasMoreHints }) => [hints.length, hasMoreHints])).toEqual([
    [0, true],
    [1, true],
    [2, true],
    [3, false],
  ]);
  expect(JSON.stringify(marks)).not.toMatch(/4x - 5|8x - 10/);
});

test('released exercise numbers keep their polynomials', () => {
  const first = (changes) => writePolynomial(drawExercise({ ...recipe, ...changes }).members[0], 'x');
  expect([
    first({}),
    first({ degree: 5, twist: 'gap', difficulty: 'hard' }),
    first({ degree: 4, twist: 'repeated' }),
  ]).toEqual(['x^3 - 3x^2 - x + 3', 'x^5 - x^4 - 7', 'x^4 + 2x^2']);
});

test('each step says that a positive multiple is right', () => {
  for (const members of [[], [slope]])
    expect(mark(exercise, { members }, NO_HELP, 'primitive').prompt).toContain('Any positive multiple is right.');
});

const shownAt = (step, work, form = 'primitive') =>
  mark(exercise, work, { step, hints: 0, showsStep: true }, form).shown;

test('a step that is shown divides the student’s own members, and the next step stays hidden', () => {
  const shown = shownAt('member 2', { members: ['x^2 + 2x - 3'] });
  expect(shown.find(({ kind }) => kind === 'division').lines.map(({ cells }) => cells.join(''))).toEqual([
    'x^{3}{}+3x^{2}{}-9x{}+7',
    'x^{3}{}+2x^{2}{}-3x',
    'x^{2}{}-6x{}+7',
    'x^{2}{}+2x{}-3',
    '-8x{}+10',
  ]);
  expect(shown.at(-1).text).toBe('$f_{2} = \\frac{1}{2} \\cdot (-r) = 4x - 5$');
  expect(shownAt('member 2', { members: [slope, linear] })).toEqual([]);
});

test.each([
  ['vvpg', '3x^{2} + 6x - 9', '72x - 90'],
  ['primitive', 'x^{2} + 2x - 3', '4x - 5'],
  ['pell-gordon', '3x^{2} + 6x - 9', '8x - 10'],
])('a step that is shown in the form %s ends on %s, and the next on %s', (form, first, second) => {
  expect(shownAt('member 1', { members: [] }, form).at(-1).text).toContain(`= ${first}$`);
  expect(shownAt('member 2', { members: [slope] }, form).at(-1).text).toContain(`= ${second}$`);
});

test('the derivative, the signs and the counts can be shown too', () => {
  expect(shownAt('member 1', { members: [] }, 'vvpg').at(-1).text).toBe('$f_{1} = 3x^{2} + 6x - 9$');
  expect(shownAt('signs', { members: solved.members })[0].rows[2]).toEqual(['$f_{1}$', '$0$', '$0$', '$36$', '$+$']);
  expect(shownAt('counts', { members: solved.members, signs }).at(-1).text).toBe('$V(1) - V(3) = 1 - 1 = 0$');
});

test('a student’s own polynomial keeps its letter and its fractions', () => {
  const own = ownExercise(question('t^2/2 - 1'));
  expect(mark(own, { members: [] }, NO_HELP, 'primitive').members).toEqual(['f_{0} = \\frac{1}{2}t^{2} - 1']);
  expect(mark(own, { members: ['x'] }, NO_HELP, 'primitive').slip.message).toBe('Write it in the variable t.');
  const work = {
    members: ['t', '5'],
    signs: [
      [1, -1, 1],
      [1, 1, 1],
    ],
    counts: ['2', '0', '2'],
  };
  expect(mark(own, work, NO_HELP, 'primitive').prompt).toBe('Correct: $2 - 0$ gives 2 distinct real roots.');
});

test.each([
  ['7', '', /A constant/],
  ['x^11 - 2', '', /degrees up to 10/],
  ['x^2 - 1', '1', /1 is a root/],
  ['x^2 > 1', '', /no inequality/],
  ['1/x - x', '', /in a denominator/],
  ['x^2 - sqrt(2)', '', /no root or π/],
])('%s from “%s” is no exercise', (text, lower, reason) => {
  const asked = { ...question(text), range: { lower, upper: '', lowerOpen: true, upperOpen: true } };
  expect(() => ownExercise(asked)).toThrow(reason);
});

import { expect, test } from 'vitest';
import { ELIMINATIONS, RACERS } from '../../../core/lesson/methods';
import { ask, question } from './ask';

async function allSteps(request, kind) {
  const views = [];
  for (let index = 0; index < (views[0]?.count ?? 1); index++)
    views.push((await ask({ ...request, kind, index }))[kind].view);
  return views;
}

const PAIRS = [
  ['2x^5 - 3x^4 - 3', ''],
  ['(x^2 - 2)^2 (x - 1)', ''],
  ['x^2 - 1', 'x^5/2 + x + 1'],
  ['-3x^4 + x', '2x^4 + 5'],
];

test.each(PAIRS)('every elimination of %s and “%s” has a sentence for each step', async (text, second) => {
  for (const elimination of Object.keys(ELIMINATIONS))
    for (const { sentence } of await allSteps(
      { question: question(text), second, elimination, form: 'primitive' },
      'step',
    ))
      expect(sentence).toMatch(/^(?!.*(?:undefined|NaN))[A-Z].*\.$/);
});

test.each(PAIRS)('every method agrees on %s and “%s”, or is Van Vleck’s and says why not', async (text, second) => {
  for (const method of Object.keys(RACERS)) {
    const { run } = (await ask({ kind: 'race', question: question(text), second, method })).run;
    expect(run.agrees ?? (method.startsWith('van-vleck') && run.stop.includes('“vvpg”'))).toBe(true);
  }
});

test.each([
  ['x^3 - 7x + 7', '', ['49', '(x^3 - 7x + 7)']],
  ['x^2/2 + x/3 + 1', '', ['-17/9', '1/6*(3x^2 + 2x + 6)']],
  ['-2x(x^2 - 2)^2', '', ['0', '-2*x*(x^2 - 2)^2']],
  ['x - 1/2', 'x^3/3', ['1/24', '1']],
  ['2x^2 - 2', '4x + 4', ['0', '2x + 2']],
])('the invariants of %s and “%s”', async (text, second, expected) => {
  const { invariants } = await ask({ kind: 'invariants', question: question(text), second });
  expect(invariants.items.map((item) => item.text)).toEqual(expected);
});

test('signs at a simple root, at a double one and at the probe, and where p is positive', async () => {
  const request = {
    kind: 'signs',
    form: 'vvpg',
    question: question('(x - 1)^2 (x^2 - 2) x'),
    points: ['1', '0/3', '1.0'],
    probe: '-0.5',
  };
  const { columns, positive, negative } = (await ask(request)).signs.view;
  expect(columns.map(({ text, changes, multiplicity }) => [text, changes, multiplicity])).toEqual([
    ['-inf', 4, 0],
    ['-0.5', 3, 0],
    ['0', 2, 1],
    ['1', 1, 2],
    ['inf', 0, 0],
  ]);
  expect([positive, negative].map((parts) => parts.join(' '))).toEqual([
    '≈-1.4142,0 ≈1.4142,inf',
    '-inf,≈-1.4142 0,1 1,≈1.4142',
  ]);
});

test('the staircase drops by one at each root, whatever the range', async () => {
  const range = { lower: '0', upper: '', lowerOpen: true, upperOpen: true };
  const view = { origin: '0', exponent: 0, min: -4, max: 4 };
  const { overlay } = (await ask({ kind: 'overlay', question: question('(x^2 - 2)^2 (x - 1)', { range }), view }))
    .overlay;
  expect(overlay.steps).toEqual([
    [-4, 3],
    [expect.closeTo(-Math.SQRT2, 9), 2],
    [1, 1],
    [expect.closeTo(Math.SQRT2, 9), 0],
  ]);
});

test('a bisection says what each split found', async () => {
  const views = await allSteps({ question: question('x^3 - 7x + 7') }, 'bisection');
  expect(views.slice(0, 2).map(({ sentence }) => sentence)).toEqual([
    'The search starts from an interval that covers every root that is asked for: (-4, 4) holds 3 - 0 = 3 roots.',
    'The cut at 0 has V = 2. So (-4, 0) holds 3 - 2 = 1 root, and (0, 4) holds 2 - 0 = 2 roots.',
  ]);
  const leaves = views.at(-1).branches.filter(({ isSplit, roots }) => !isSplit && roots > 0);
  expect(leaves.map(({ from, to }) => [8 * from - 4, 8 * to - 4])).toEqual([
    [-4, 0],
    [1, 1.5],
    [1.5, 2],
  ]);
});

test('a bisection ends on the intervals that it found', async () => {
  const last = (await allSteps({ question: question('(x^2 - 11x + 29)^2') }, 'bisection')).at(-1);
  expect(last.found.map(({ lower, upper }) => `${lower} ${upper}`)).toEqual(['4 6', '6 8']);
  expect(last.sentence).toContain('It found one in (4, 6), one in (6, 8).');
  expect([last.frame.min, last.frame.max]).toEqual([expect.closeTo(3.8), expect.closeTo(8.2)]);
});

test.each(['x^20 - 2(1000x - 1)^2', '(x - 1)^2 (x - 2) x (x + 1)', 'x^4 - x + 1'])(
  'the new branches of %s share out their parent’s roots',
  async (text) => {
    for (const { branches, points } of (await allSteps({ question: question(text) }, 'bisection')).slice(0, -1)) {
      const inBranches = branches.filter(({ isNew }) => isNew).reduce((sum, { roots }) => sum + roots, 0);
      expect(inBranches + points.slice(1).filter(({ isRoot }) => isRoot).length).toBe(
        points[0].changes - points.at(-1).changes,
      );
    }
  },
);

test('a bisection marks a root on a cut, and says how many of its roots the range has', async () => {
  const range = { lower: '-2', upper: '1', lowerOpen: false, upperOpen: true };
  const last = (await allSteps({ question: question('(x^2 - 2)^2 (x - 1)', { range }) }, 'bisection')).at(-1);
  expect([last.hits, last.sentence]).toEqual([
    [{ at: 0.75, text: '1' }],
    expect.stringContaining('3 roots, of which the range has 1'),
  ]);
});

test('the curve touches the axis at a double root outside the range', async () => {
  const range = { lower: '', upper: '0', lowerOpen: true, upperOpen: true };
  const show = { origin: '0', exponent: 0, min: -2, max: 2 };
  const { plot } = (
    await ask({ kind: 'plot', question: question('(x^2 - 2)^2 (x - 1)', { range }), show, scale: 'auto' })
  ).plot;
  expect([plot.roots.length, plot.heights.values.filter((height) => height === 0).length, plot.heights.scale]).toEqual([
    1,
    3,
    'linear',
  ]);
});

test('a root that exists at one value of the parameter alone is in the picture', async () => {
  const { branches } = (await ask({ kind: 'family', text: '(x - 3)^2 + (a^2 - 2)^2', options: {}, parameter: 'a' }))
    .branches;
  expect(branches.dots.map(({ points }) => points[0])).toEqual(
    [-1, 1].map((sign) => [expect.closeTo(sign * Math.SQRT2, 6), 3]),
  );
});

test('a leading coefficient that vanishes at an irrational value makes no dot, and flattens no picture', async () => {
  const text = '(17a^3 - 91a + 5)x^10 + (33a^2 - 7)x^7 - 101a^3 x^4 + (a + 77)x^3 - 59a x + a^3 - 113';
  const { branches } = (await ask({ kind: 'family', text, options: {}, parameter: 'a' })).branches;
  // The double roots at the real roots of the discriminant, by PARI/GP.
  const doubles = [-2.412603, 2.112725, -2.342337, 1.358366, 2.418772, -0.198503];
  expect(branches.dots.map(({ points }) => points[0][1])).toEqual(doubles.map((x) => expect.closeTo(x, 5)));
  expect(branches.axis.max - branches.axis.min).toBeLessThan(10);
});

test('a second letter is offered as a parameter, and a third is refused', async () => {
  const answer = (text, more?) => ask({ kind: 'answer', question: question(text, more), digits: 3 });
  expect((await answer('k t^2 + t')).letters).toEqual({ kind: 'letters', variable: 't', parameter: 'k' });
  expect((await answer('a x + b')).failed.message).toMatch(/“b” is a third letter/);
  const parameter = { name: 'a', value: '1/4' };
  expect((await answer('a x^2 + x + 1', { parameter })).roots.roots).toEqual([
    { lower: '-2', upper: '-2', multiplicity: 2 },
  ]);
  expect((await answer('a^2 - 1', { parameter })).roots.count.distinct).toBe(2);
  const zero = await answer('(4a - 1) x', { parameter });
  expect([zero.set.set.headline, zero.roots.roots, zero.failed]).toEqual(['Every number is a root', [], undefined]);
});

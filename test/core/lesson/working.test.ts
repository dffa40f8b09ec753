// What the tabs and the handouts say about how a member is made.
import { describe, expect, test } from 'vitest';
import { FORMS } from '../../../core/sequence/forms';
import { ask, question } from '../engine/ask';

const QUARTIC = question('x^4 - 4x^3 + x^2 + 6x + 2');
const F2 = {
  vvpg: '40x^{2} - 80x - 56',
  primitive: '5x^{2} - 10x - 7',
  'pell-gordon': '\\frac{5}{2}x^{2} - 5x - \\frac{7}{2}',
};

const workingOf = async (asked, form, row, second) =>
  (await ask({ kind: 'working', question: asked, second, form, row })).working.view;
const texts = (blocks) => blocks.map(({ text }) => text).join(' ');
const handoutOf = async (source) => (await ask({ kind: 'handout', source })).handout.handout;
const latexOf = async (source) =>
  (await ask({ kind: 'export', subject: { kind: 'handout', source }, format: 'latex' })).file;

test.each(FORMS)('the form %s governs the working, Signs, Matrix and the worked solution', async (form) => {
  const { parts } = await workingOf(QUARTIC, form, 2);
  const { signs } = await ask({ kind: 'signs', question: QUARTIC, form, points: [] });
  const { step } = await ask({ kind: 'step', question: QUARTIC, form, elimination: 'vvpg', index: 1000 });
  const latex = await latexOf({ kind: 'solution', question: QUARTIC, form });
  const inLatex = latex.split('\n').find((line) => line.includes('$f_{2} ='));
  for (const shown of [parts[0].result.at(-1).text, signs.view.formulas[2], step.view.members[2], inLatex])
    expect(shown.split(' = ').at(-1).split('$')[0].replace('\\allowbreak ', '')).toBe(F2[form]);
});

describe('an opened row', () => {
  test('has the long division, the negation and the positive factor', async () => {
    const { parts, otherForms, isInMatrix } = await workingOf(QUARTIC, 'vvpg', 2);
    const [, division] = parts[0].source;
    const [quotient] = parts[0].result;
    expect(division.lines.map(({ label, cells }) => `${label}: ${cells.join('').replaceAll('{}', '')}`)).toEqual([
      'start with $f_{0}$: x^{4}-4x^{3}+x^{2}+6x+2',
      'subtract $\\frac{1}{4}x \\cdot f_{1}$: x^{4}-3x^{3}+\\frac{1}{2}x^{2}+\\frac{3}{2}x',
      'that leaves: -x^{3}+\\frac{1}{2}x^{2}+\\frac{9}{2}x+2',
      'subtract $-\\frac{1}{4} \\cdot f_{1}$: -x^{3}+3x^{2}-\\frac{1}{2}x-\\frac{3}{2}',
      'remainder $r$: -\\frac{5}{2}x^{2}+5x+\\frac{7}{2}',
    ]);
    expect(quotient.text).toContain('\\frac{1}{4}x - \\frac{1}{4}');
    expect(texts(parts[0].result)).toContain(`$-r = ${F2['pell-gordon']}$`);
    expect(texts(parts[0].result)).toContain(`$f_{2} = 16 \\cdot (-r) = ${F2.vvpg}$`);
    expect([otherForms.length, isInMatrix]).toEqual([3, true]);
  });

  test('explains cleared fractions, a scaled derivative and a second polynomial', async () => {
    const resultOf = async (...asked) => (await workingOf(...asked)).parts[0].result.at(-1).text;
    expect(await resultOf(question('t^2/2 - 1/3'), 'vvpg', 0)).toBe('$f_{0} = 6 \\cdot p = 3t^{2} - 2$');
    expect(await resultOf(QUARTIC, 'primitive', 1)).toBe(
      "$f_{1} = \\frac{1}{2} \\cdot f_0' = 2x^{3} - 6x^{2} + x + 3$",
    );
    expect(await resultOf(QUARTIC, 'vvpg', 1, 'x/2 + 1')).toBe('$f_{1} = 2 \\cdot q = x + 2$');
    expect(await resultOf(question('x + 1'), 'vvpg', 2, 'x^2')).toBe('$f_{2} = -r = -x - 1$');
  });

  test('of a last member that is no constant also has the division that leaves nothing', async () => {
    const { parts } = await workingOf(question('x^3 - 3x + 2'), 'primitive', 2);
    expect(parts[1].source[1].lines.at(-1).cells.join('')).toBe('0');
    expect(texts(parts[1].result)).toContain('the sequence ends with $f_{2}$');
  });

  test('says why it shows nothing for a large polynomial', async () => {
    const { failed } = await ask({ kind: 'working', question: question('x^40 - 2x + 1'), form: 'vvpg', row: 2 });
    expect(failed.message).toContain('degrees up to 30');
  });
});

test('Matrix opens at a member’s window, and explains each symbol before it uses it', async () => {
  const request = { kind: 'step', question: question('2x^5 - 3x^4 - 3'), form: 'vvpg', elimination: 'vvpg' };
  const opening = (await ask({ ...request, index: 0, member: 4 })).step.view;
  expect(opening.sentence).toContain('the window for f₄');
  const { blocks } = (await ask({ ...request, index: opening.count - 2 })).step.view.minor;
  const explanation = texts(blocks);
  const meanings = { v: 'sum of the drops is', u: 'and so on, gives' };
  for (const [symbol, words] of Object.entries(meanings)) {
    const firstUse = explanation.search(new RegExp(`\\$${symbol}\\b`));
    expect(explanation.slice(0, firstUse).trimEnd().endsWith(words)).toBe(true);
  }
  expect(explanation).toContain('From $f_0$ to $f_{3}$ the degree drops by $1$, $1$ and $2$ in turn.');
  expect(explanation).toContain('These are $1 + 1 = 2$, $1 + 2 = 3$ and $2 + 1 = 3$.');
  expect(blocks.at(-1).text).toContain('{-}11459232');

  const first = texts((await ask({ ...request, index: 4 })).step.view.minor.blocks);
  expect(first).toContain('From $f_0$ to $f_{1}$ the degree drops by $1$. That is the only drop so far');
  expect(first + explanation).not.toContain('_t');
});

describe('a worked solution', () => {
  const solution = (asked, form = 'primitive') => handoutOf({ kind: 'solution', question: asked, form });
  const blocksOf = (handout, kind) => handout.sections.flatMap(({ blocks }) => blocks.filter((b) => b.kind === kind));

  test('has each division, the count, and a graph whose curve passes through the marked roots', async () => {
    const handout = await solution(question('x^3 - 7x + 7'));
    const [graph] = blocksOf(handout, 'graph');
    expect(blocksOf(handout, 'division')).toHaveLength(2);
    expect(texts(blocksOf(handout, 'text'))).toContain('= 3 - 0 = 3$. So there are 3 distinct real roots.');
    expect(graph.roots).toHaveLength(3);
    const points = graph.curves.flat();
    for (const { at } of graph.roots)
      expect(Math.min(...points.map(({ x, y }) => Math.hypot(x - at, y - graph.axis)))).toBeLessThan(0.005);
    expect(points.filter(({ x, y }) => !(x >= 0 && x <= 1.001 && y >= 0 && y <= 1))).toEqual([]);
  });

  test('sets a division with long numbers on lines that can wrap, and keeps fractions out of its sentences', async () => {
    const handout = await solution(question('7x^8 - 123x^7 + 55x^5 - 31x^2 + 9x - 17'), 'pell-gordon');
    expect(blocksOf(handout, 'division').length).toBeLessThan(7);
    expect(texts(blocksOf(handout, 'formula')).match(/quotient/g)).toHaveLength(7);
    expect(texts(handout.sections[0].blocks.filter(({ kind }) => kind === 'text'))).not.toContain('frac');
  });

  test('of a family has the parameter, its value and every case', async () => {
    const handout = await solution(question('x^3 - 3x + a', { parameter: { name: 'a', value: '1/2' } }));
    expect(handout.intro[0]).toMatch(/x\^\{3\} - 3 ?x \+ a\$ has the parameter \$a\$.*a = 0\.5/);
    const cases = handout.sections.at(-1).blocks.at(-1).rows.slice(1);
    expect(cases.map(([condition, count]) => `${condition} ${count}`)).toEqual([
      '$a < -2$ $1$',
      '$a = -2$ $2$',
      '$-2 < a < 2$ $3$',
      '$a = 2$ $2$',
      '$a > 2$ $1$',
    ]);
  });

  test('of a family that vanishes at the chosen value still has its cases', async () => {
    const { intro, sections } = await solution(question('a*x^2 - a', { parameter: { name: 'a', value: '0' } }));
    expect([intro[1].includes('every number is a root'), sections.length]).toEqual([true, 1]);
  });
});

test('a worksheet keeps its answers in the key, which follows the form', async () => {
  const recipe = { degree: 3, roots: null, difficulty: 'easy', twist: 'none', seed: 1 };
  const sheet = await latexOf({ kind: 'worksheet', recipe, count: 4, form: 'vvpg' });
  const key = await latexOf({ kind: 'key', recipe, count: 4, form: 'primitive' });
  const keyByHand = await latexOf({ kind: 'key', recipe, count: 4, form: 'pell-gordon' });
  const tasks = (text) => text.match(/How many.*/g);
  expect(tasks(sheet)).toHaveLength(4);
  expect(tasks(key)).toEqual(tasks(sheet));
  expect([sheet.includes('So there'), key.match(/So there/g).length]).toEqual([false, 4]);
  expect([key.includes('\\frac'), keyByHand.includes('\\frac')]).toEqual([false, true]);
});

describe('with irrational numbers', () => {
  const SURDS = question('x^2 - 2sqrt(3)x + 1');
  const UP_TO_ROOT_2 = { range: { lower: '0', upper: 'sqrt(2)', lowerOpen: true, upperOpen: false } };

  test('the table has closed forms, signs at both ends, and copies', async () => {
    const { outline, rows } = await ask({ kind: 'table', question: SURDS, form: 'vvpg', wanted: false });
    const { cells } = await ask({ kind: 'cells', question: SURDS, form: 'vvpg', rows: [0, 2], powers: [0, 2] });
    const { text } = await ask({ kind: 'text', question: SURDS, style: 'text', member: { form: 'vvpg', row: 1 } });
    expect(outline.outline.ends).toEqual(['-inf', 'inf']);
    expect(rows.rows.map(({ signs }) => signs.join())).toEqual(['1,1', '-1,1', '1,1']);
    expect(cells.cells.map((row) => row.map((cell) => cell.text).join(' '))).toEqual(['1 −2√3 1', '−2√3 2', '8']);
    expect(text.text).toBe('2x - 2*sqrt(3)');
  });

  test('a row opens to a division with closed forms', async () => {
    const { parts, isInMatrix } = await workingOf(SURDS, 'vvpg', 2);
    expect(parts[0].source[1].lines[3].label).toBe('subtract $-\\frac{\\sqrt{3}}{2} \\cdot f_{1}$');
    expect(texts(parts[0].result)).toContain('$f_{2} = 4 \\cdot (-r) = 8$');
    expect(isInMatrix).toBe(false);
  });

  test('an irrational end that is a root stops neither the table nor Matrix nor the count on paper', async () => {
    const asked = question('x^2 - 2', UP_TO_ROOT_2);
    const { outline } = await ask({ kind: 'table', question: asked, form: 'vvpg', wanted: false });
    const { step } = await ask({ kind: 'step', question: asked, form: 'vvpg', elimination: 'vvpg', index: 0 });
    expect(outline.outline).toMatchObject({ ends: ['0', '√2'], multiplicities: [0, 1] });
    expect(step.view.cells).toHaveLength(4);
    expect(await latexOf({ kind: 'solution', question: asked, form: 'vvpg' })).toContain(
      'So there is 1 distinct real root',
    );
  });

  test('the worked solution gives each root’s closed form', async () => {
    const latex = await latexOf({ kind: 'solution', question: SURDS, form: 'primitive' });
    expect(latex).toMatch(/\{x\}_\{2\} = \\sqrt\{[23]\} \+ \\sqrt\{[23]\} \\approx 3\.14626437/);
  });
});

test('the worked solution of an inequality has its excluded values, its sign chart and a curve broken at the pole', async () => {
  const { intro, sections } = await handoutOf({
    kind: 'solution',
    question: question('(x^2 - 2)/(x - 1) >= 0'),
    form: 'vvpg',
  });
  const blocksUnder = (heading) => sections.find((section) => section.heading.endsWith(heading)).blocks;
  expect(sections[0].heading).toBe('1. The graph');
  expect(intro.join(' ')).toContain('$x = 1$ is excluded');
  expect(blocksUnder('The sign chart')[1].foot.join(' ')).toBe('a solution no yes yes no no yes yes');
  const [, { curves, dashed, spans, holes, axis }] = blocksUnder('The graph');
  expect([dashed.length, spans.length]).toEqual([1, 2]);
  expect(holes).toEqual([{ x: dashed[0], y: axis }]);
  expect(curves.filter((curve) => curve[0].x < dashed[0] && curve.at(-1).x > dashed[0])).toEqual([]);
});

test('the worked solution of an equation with denominators does not count an excluded value', async () => {
  const latex = await latexOf({ kind: 'solution', question: question('(x^2 - 1)/(x - 1) = 0'), form: 'vvpg' });
  expect(latex).toContain('So there is 1 distinct real root.');
  expect(latex).toContain('A ring is a value that is left out.');
});

// The working behind the members: opened rows, the one choice of form, and the worked solution.
import { readFileSync } from 'node:fs';
import { expect } from '@playwright/test';
import { test } from './app';

const QUARTIC = 'x^4 - 4x^3 + x^2 + 6x + 2';

/** The LaTeX of the formulas in a part of the page. */
async function formulasIn(part) {
  const formulas = await part.locator('annotation').allTextContents();
  return formulas.map((tex) => tex.replaceAll('\\dfrac', '\\frac'));
}

async function openRow(page, index) {
  await page.getByRole('button', { name: new RegExp(`^f ?${index} degree`) }).click();
  return page.getByRole('region', { name: `How f${'₀₁₂₃₄'[index]} is made` });
}

/** Each line of a long division, with its terms joined. */
const divisionIn = (part) =>
  part
    .getByRole('table', { name: 'Long division' })
    .getByRole('row')
    .evaluateAll((rows) =>
      rows.map((row) =>
        [...row.querySelectorAll('td annotation')]
          .map(({ textContent }) => textContent.replace(/\\dfrac\{(\d+)\}\{(\d+)\}/, '$1/$2').replace(/[{}]/g, ''))
          .join(' '),
      ),
    );

test('a student gets from a blank window to every line of the hand computation', async ({ app }) => {
  const { page } = app;
  await app.input.clear();
  await app.enter(QUARTIC);
  await page.getByRole('radio', { name: 'By hand' }).check();

  const derivative = await openRow(page, 1);
  await expect.poll(() => formulasIn(derivative)).toContain("f_0' = 4x^{3} - 12x^{2} + 2x + 6");

  const BY_HAND = [
    {
      lines: [
        'x^4 -4x^3 +x^2 +6x +2',
        'x^4 -3x^3 +1/2x^2 +3/2x',
        '-x^3 +1/2x^2 +9/2x +2',
        '-x^3 +3x^2 -1/2x -3/2',
        '-5/2x^2 +5x +7/2',
      ],
      member: 'f_{2} = -r = \\frac{5}{2}x^{2} - 5x - \\frac{7}{2}',
    },
    {
      lines: ['4x^3 -12x^2 +2x +6', '4x^3 -8x^2 -28/5x', '-4x^2 +38/5x +6', '-4x^2 +8x +28/5', '-2/5x +2/5'],
      member: 'f_{3} = -r = \\frac{2}{5}x - \\frac{2}{5}',
    },
    {
      lines: ['5/2x^2 -5x -7/2', '5/2x^2 -5/2x', '-5/2x -7/2', '-5/2x +5/2', '-6'],
      member: 'f_{4} = -r = 6',
    },
  ];
  for (const [i, { lines, member }] of BY_HAND.entries()) {
    const working = await openRow(page, i + 2);
    await expect.poll(() => divisionIn(working)).toEqual(lines);
    await expect.poll(() => formulasIn(working)).toContain(member);
  }
  await expect(page.getByText('is a constant, so the sequence ends')).toBeVisible();
  await expect(page.getByText(/4\s−\s0\s=\s4 distinct roots/)).toBeVisible();
});

test('all the working is shown at once, in the graph’s place, and follows the form', async ({ app }) => {
  const { page } = app;
  const workings = page.getByRole('region', { name: /^How f. is made/ });
  await app.enter(QUARTIC);
  await app.button('Show working').click();
  await expect(workings).toHaveCount(5);
  await expect(app.plot).toBeHidden();
  await page.getByRole('radio', { name: 'By hand' }).check();
  await expect
    .poll(() => formulasIn(workings))
    .toEqual(expect.arrayContaining(['f_{3} = -r = \\frac{2}{5}x - \\frac{2}{5}', 'f_{4} = -r = 6']));
  await app.button('Hide working').click();
  await expect(workings).toHaveCount(0);
  await expect(app.plot).toBeVisible();

  await app.button('Show working').click();
  await app.enter('x^2 - 2');
  await expect(workings).toHaveCount(0);
  await expect(app.plot).toBeVisible();
});

test('a row that opens leaves the others open, and is in sight with its division under the headings', async ({
  app,
}) => {
  const { page } = app;
  await page.setViewportSize({ width: 1280, height: 800 });
  await app.enter(QUARTIC);
  for (const index of [2, 3]) {
    const working = await openRow(page, index);
    await expect(working.getByRole('table', { name: 'Long division' })).toBeInViewport({ ratio: 0.99 });
    await expect(page.getByRole('columnheader', { name: 'Member' })).toBeInViewport({ ratio: 0.99 });
  }
  await expect(page.getByRole('button', { name: /degree/, expanded: true })).toHaveCount(2);
});

test('a row opens from the keyboard, gives its positive factor, and leads to its step in Matrix', async ({ app }) => {
  const { page } = app;
  await app.enter(QUARTIC);
  const name = page.getByRole('button', { name: /^f ?3 degree/ });
  await name.press('Enter');
  await expect(name).toHaveAttribute('aria-expanded', 'true');
  const working = page.getByRole('region', { name: 'How f₃ is made' });
  await expect.poll(() => formulasIn(working)).toContain('f_{3} = 100 \\cdot (-r) = 40x - 40');
  await expect.poll(() => formulasIn(working)).toContain('\\textrm{Simplest: } f_{3} = x - 1');

  await working.getByRole('button', { name: 'See this step in Matrix' }).press('Enter');
  const notes = page.getByRole('group', { name: 'This step' });
  await expect(notes).toContainText('Rows 4 to 6 are the window for f₃');
  await page.keyboard.press('ArrowRight');
  await expect(notes).toContainText('Row 5 becomes 40 × row 5 − 4 × row 4');
});

test('one choice of form governs Sequence, Signs, Matrix and the worked solution', async ({ app }) => {
  const { page } = app;
  const simplest = '5x^{2} - 10x - 7';
  const integer = '40x^{2} - 80x - 56';
  await app.enter(QUARTIC);
  await app.tab('Signs');
  const signs = page.getByRole('table', { name: 'Signs' });
  await expect.poll(() => formulasIn(signs)).toContain(`f_{2} = ${integer}`);
  await page.getByRole('combobox', { name: 'Form' }).selectOption('Simplest');
  await expect.poll(() => formulasIn(signs)).toContain(`f_{2} = ${simplest}`);

  await app.tab('Matrix');
  await app.button('Last step').click();
  await expect
    .poll(() => formulasIn(page.getByRole('group', { name: 'This step' })))
    .toContain(`f_{2} = \\frac{1}{8}\\,(${integer}) = ${simplest}`);

  await app.tab('Sequence');
  await expect(page.getByRole('radio', { name: 'Simplest' })).toBeChecked();
  await expect.poll(async () => (await app.table())[3]).toContain('5 −10 −7');

  const path = await app.exportAs('Worked solution', 'LaTeX', 'solution.tex');
  await expect(page.getByText('Saved “solution.tex”.')).toBeVisible();
  expect(readFileSync(path, 'utf8')).toContain(`f_{2} = 2 \\cdot (-r) = ${simplest}`);
});

test('a number that the signs or the names would cut is not shown in part', async ({ app }) => {
  const table = app.page.getByRole('table', { name: 'Sturm sequence' });
  await app.resize(1000, 720);
  await app.enter('7x^8 - 123x^7 + 55x^5 - 31x^2 + 9x - 17');

  /** The numbers that reach under the names or the signs of their row. */
  const cutNumbers = () =>
    table.evaluate((grid) =>
      [...grid.querySelectorAll('.number')].flatMap((number) => {
        const digits = document.createRange();
        digits.selectNodeContents(number);
        const { left, right } = digits.getBoundingClientRect();
        const edge = (part) => number.closest('.line').querySelector(part).getBoundingClientRect();
        return left < edge('.name').right || right > edge('.signs').left ? [number.textContent] : [];
      }),
    );
  for (const left of [0, 35, 90, 170, 260]) {
    await table.evaluate((grid, to) => grid.scrollTo({ left: to }), left);
    await expect.poll(cutNumbers).toEqual([]);
    await expect(table.getByTitle('Click to copy').first()).toBeVisible();
  }

  await table.evaluate((grid) => grid.scrollTo({ left: 0 }));
  await table.getByRole('button', { name: 'Show this number' }).first().click();
  await expect.poll(() => table.evaluate((grid) => grid.scrollLeft)).toBeGreaterThan(0);
});

test('a printed solution has its graph and its family’s cases, and no line overprints another', async ({ app }) => {
  const { page } = app;
  const print = async (name) => {
    await app.exportAs('Worked solution', 'PDF', name);
    await expect(page.getByText(`Saved “${name}”.`)).toBeVisible();
    await page.emulateMedia({ media: 'print' });
    return page.locator('article');
  };

  await app.enter('x^3 - 3x + a');
  await expect(page.getByRole('slider', { name: 'a', exact: false }).first()).toBeVisible();
  const family = await print('family.pdf');
  await expect(family).toContainText('has the parameter');
  await expect(family.getByRole('img', { name: 'The graph' }).locator('circle')).toHaveCount(3);
  await expect(family.getByRole('table').last().getByRole('row')).toHaveCount(1 + 5);
  await page.emulateMedia({ media: 'screen' });

  await app.enter('7x^6 - 123x^5 + 55x^3 - 31x^2 + 9x - 17');
  await app.tab('Sequence');
  await page.getByRole('radio', { name: 'By hand' }).check();
  const long = await print('long.pdf');
  const { overlaps, wrapped, tooWide } = await long.evaluate((article) => {
    // A piece's box ends where its digits do, so two lines need some pixels between them.
    const GAP = 4;
    article.style.width = '17cm';
    const boxesOf = (formula) =>
      [...formula.querySelectorAll('.katex-base')].map((piece) => piece.getBoundingClientRect());
    const formulas = [...article.querySelectorAll('.formula')].map(boxesOf);
    const boxes = formulas.flat();
    const meet = (a, b) =>
      a.left < b.right - 1 && b.left < a.right - 1 && a.top < b.bottom + GAP && b.top < a.bottom + GAP;
    return {
      overlaps: boxes.filter((a, i) => boxes.slice(0, i).some((b) => meet(a, b))).length,
      wrapped: formulas.filter((pieces) => pieces.at(-1).top > pieces[0].bottom).length,
      tooWide: boxes.filter(({ right }) => right > article.getBoundingClientRect().right + 1).length,
    };
  });
  expect({ overlaps, tooWide }).toEqual({ overlaps: 0, tooWide: 0 });
  expect(wrapped).toBeGreaterThan(3);
});

test('with a surd, the table has closed forms and a row still opens', async ({ app }) => {
  await app.enter('x^2 - 2sqrt(3)x + 1');
  await expect.poll(async () => (await app.table())[2]).toBe('f1 degree 1 2 −2√3 − +');
  const working = await openRow(app.page, 2);
  await expect.poll(() => formulasIn(working)).toContain('f_{2} = 4 \\cdot (-r) = 8');
});

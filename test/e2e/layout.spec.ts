import { AxeBuilder } from '@axe-core/playwright';
import { expect } from '@playwright/test';
import { test } from './app';
import { layoutFaults, scrollFaults } from './layout-faults';
import { isModest, QUARTIC, settle, visitScreens } from './screens';

/** Of the page. On the zoomed laptop, that is what the system's bars and the window's own leave of 911 × 512. */
const SIZES = {
  '1366 × 768 at 150%': { width: 911, height: 440 },
  '1280 × 720': { width: 1280, height: 720 },
  '1920 × 1080': { width: 1920, height: 980 },
  'half of a laptop’s screen': { width: 760, height: 760 },
  'a presentation at 1280 × 720': { width: 1280, height: 720, isPresenting: true },
};

async function resize(app, { width, height, isPresenting }) {
  await app.page.setViewportSize({ width, height });
  if (isPresenting) await app.menu('View', 'Presentation');
}

/** Whether nothing covers the middle of the element's upper and lower edges, and both are in the window. */
const isInSight = (element) => {
  const { left, top, bottom } = element.getBoundingClientRect();
  return [top + 3, bottom - 3].every((y) => element.contains(document.elementFromPoint(left + 30, y)));
};

for (const [name, size] of Object.entries(SIZES)) {
  test(`no text is cut off or lies over other text: ${name}`, async ({ app }) => {
    test.slow();
    await resize(app, size);
    const look = async (screen) => {
      expect.soft(await app.page.evaluate(layoutFaults), screen).toEqual([]);
      expect.soft(await app.page.evaluate(scrollFaults, isModest(screen)), screen).toEqual([]);
    };
    await visitScreens(app.page, look, size);
  });
}

test('axe finds nothing in the short layout, where more things scroll', async ({ app }) => {
  test.slow();
  await resize(app, SIZES['1366 × 768 at 150%']);
  await app.menu('View', 'Appearance', 'Dark');
  await visitScreens(app.page, async (screen) => {
    if (!/Complex|working|import|numbers, Sequence|inequality|examples|list/.test(screen)) return;
    // A formula gets its MathML a moment after it is shown, unless it is labelled as a picture.
    await expect(app.page.locator('span:has(> .katex > .katex-html):not(:has(math), [role=img] *)')).toHaveCount(0);
    const { violations } = await new AxeBuilder({ page: app.page }).setLegacyMode().analyze();
    const found = violations.flatMap(({ id, nodes }) => nodes.map(({ html }) => `${id}: ${html}`));
    expect.soft(found, screen).toEqual([]);
  });
});

test('the quartic’s four roots and five members are in sight on each whole screen, with the signs beside them', async ({
  app,
}) => {
  const { page } = app;
  await app.enter(QUARTIC);
  for (const [name, size] of Object.entries(SIZES).filter(([, { width }]) => width > 900)) {
    await resize(app, size);
    await settle(page);
    const members = page.getByRole('rowheader');
    await expect(app.roots, name).toHaveCount(4);
    await expect(members, name).toHaveCount(6);
    for (const part of [...(await app.roots.all()), ...(await members.all())]) {
      expect.soft(await part.evaluate(isInSight), `${name}: ${await part.innerText()}`).toBe(true);
    }
    await expect(app.roots.first().getByText(/^in \(/), name).toBeVisible();
    const [constant, sign] = (await page.getByRole('columnheader').all()).slice(-3);
    const gap = (await sign.boundingBox()).x - (await constant.boundingBox()).x;
    expect.soft(gap, name).toBeLessThan(250);
  }
  await expect(app.roots.first()).toContainText(/−0\.732051\s/);
});

test('a long root is shortened with its power of ten in sight, and is whole once it is chosen', async ({ app }) => {
  await resize(app, SIZES['1366 × 768 at 150%']);
  await app.page.getByLabel('Digits').fill('90');
  await app.enter('x^3 - 2e-90');
  await expect(app.roots).toContainText('×10⁻³⁰');
  expect(await app.page.evaluate(layoutFaults)).toEqual([]);
  await app.roots.getByRole('button').first().click();
  await expect(app.roots.locator('.whole:not(.minimal)')).toHaveText(/^1\.2599210498948\d{76}×10⁻³⁰$/);
  expect(await app.page.evaluate(layoutFaults)).toEqual([]);
});

test('a long fraction is led by its decimal, and says how long it is', async ({ app }) => {
  await app.enter('(1e300x + 1)(3e20x - 1)');
  await expect(app.roots.first()).toContainText(/=\s−1×10⁻³⁰⁰\s+exactly −1\/100000…000000 \(301 digits\)/);
  await expect(app.roots.last()).toContainText(/≈\s3\.3+×10⁻²¹\s+exactly 1\/300000…000000 \(21 digits\)/);
});

test('a formula in a sentence is not broken across lines', async ({ app }) => {
  await app.enter(QUARTIC);
  await app.tab('Matrix');
  const sentence = app.page.locator('.sentence');
  for (let step = 1; step < 6; step++) {
    await expect(app.page.getByText(`Step ${step} of`)).toBeVisible();
    await app.button('Next step').click();
  }
  const formula = sentence.getByText('f₂ = 40x² − 80x − 56.', { exact: true });
  for (let width = 880; width <= 1000; width += 30) {
    await resize(app, { width, height: 440 });
    const lines = await formula.evaluate((element) => {
      const range = document.createRange();
      range.selectNodeContents(element);
      return range.getClientRects().length;
    });
    expect(lines, `at ${width}`).toBe(1);
  }
});

test('the check finds each kind of fault that is planted', async ({ app }) => {
  await settle(app.page);
  await app.page.evaluate(() => {
    const plant = (text, style) => {
      const element = document.body.appendChild(Object.assign(document.createElement('p'), { textContent: text }));
      Object.assign(element.style, { position: 'absolute', top: '250px', width: '40px', ...style });
    };
    plant('−756111184500', { left: '100px', overflow: 'hidden' });
    plant('1.41421356237', { left: '200px', wordBreak: 'break-all' });
    plant('first', { left: '300px' });
    plant('second', { left: '310px' });
    plant('1234567890', { left: '400px', overflow: 'auto hidden' });
    plant('one two three', { left: '500px', height: '40px', overflow: 'hidden auto' });
  });
  expect(await app.page.evaluate(layoutFaults)).toEqual([
    'cut off: “−756111184500”',
    'broken number: “1.41421356237”',
    'overlap: “first” and “second”',
  ]);
  expect(await app.page.evaluate(scrollFaults, true)).toEqual(['scrolls sideways: P', 'a few lines scroll: P']);
});

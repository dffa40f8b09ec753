// The single HTML file on a phone.
import { AxeBuilder } from '@axe-core/playwright';
import { expect, test } from '@playwright/test';
import { findBrowser } from '../../build/programs.js';
import { layoutFaults, scrollFaults, smallTargets } from './layout-faults';
import { isModest, settle, visitScreens } from './screens';

const UPRIGHT = { width: 360, height: 700 };

test.use({
  launchOptions: { executablePath: findBrowser('CHROMIUM') },
  offline: true,
  isMobile: true,
  hasTouch: true,
  viewport: UPRIGHT,
});

test.beforeEach(async ({ page }) => {
  await page.goto(new URL('../../dist/sturm-lab.html', import.meta.url).href);
  await expect(page.getByRole('status')).toHaveText('3 distinct real roots');
});

for (const [name, size] of Object.entries({ upright: UPRIGHT, 'on its side': { width: 800, height: 360 } })) {
  test(`every screen fits, and every control takes a finger: ${name}`, async ({ page }) => {
    test.slow();
    await page.setViewportSize(size);
    await visitScreens(page, async (screen) => {
      expect.soft(await page.evaluate(() => innerWidth), screen).toBe(size.width);
      expect.soft(await page.evaluate(layoutFaults), screen).toEqual([]);
      expect.soft(await page.evaluate(scrollFaults, isModest(screen)), screen).toEqual([]);
      expect.soft(await page.evaluate(smallTargets), screen).toEqual([]);
    });
  });
}

test('the answer and the graph are on the first screen, which holds still while one types', async ({ page }) => {
  await page.getByRole('textbox', { name: 'Polynomial' }).fill('x^3 - 3x + a');
  await page.getByRole('table', { name: 'Cases' }).waitFor();
  await settle(page);
  await expect(page.getByRole('textbox', { name: 'Polynomial' })).toBeInViewport({ ratio: 1 });
  await expect(page.getByRole('img', { name: /^Plot/ })).toBeInViewport({ ratio: 1 });
  expect((await new AxeBuilder({ page }).setLegacyMode().analyze()).violations).toEqual([]);
});

test('the keyboard neither capitalizes nor corrects mathematics', async ({ page }) => {
  await page.getByRole('textbox', { name: 'Polynomial' }).fill('x^3 - 3x + a');
  await page.getByRole('tab', { name: 'Signs' }).click();
  await expect(page.getByRole('textbox')).toHaveCount(5);
  for (const box of await page.getByRole('textbox').all()) {
    await expect(box).toHaveAttribute('autocapitalize', 'off');
    await expect(box).toHaveAttribute('autocorrect', 'off');
  }
});

test('a finger on the curve traces it, one beside it pans, and two zoom', async ({ page }) => {
  const plot = page.getByRole('img', { name: /^Plot/ });
  const session = await page.context().newCDPSession(page);
  async function swipe(...fingers) {
    const send = (type, touchPoints) => session.send('Input.dispatchTouchEvent', { type, touchPoints });
    const after = (share) => fingers.map(({ x, y, dx }, id) => ({ id, x: x + share * dx, y }));
    await send('touchStart', after(0));
    for (const share of [0.25, 0.5, 0.75, 1]) await send('touchMove', after(share));
    await send('touchEnd', []);
  }
  async function frame() {
    const name = (await plot.getAttribute('aria-label')).replaceAll('−', '-');
    const [from, to] = /from (\S+) to (\S+),/.exec(name).slice(1).map(Number);
    return { from, width: to - from };
  }

  await expect(plot).toHaveAccessibleName(/with 3 roots$/);
  const first = await frame();
  await plot.press('PageDown');
  const root = await page.locator('.canvas > .dot').boundingBox();
  await plot.press('Escape');
  await swipe({ x: root.x + 6, y: root.y, dx: 40 });
  await expect(page.getByRole('tooltip')).toHaveText(/\(−2\.\d+, \d+\.\d+\)/);
  expect(await frame()).toEqual(first);

  const { y, height } = await plot.boundingBox();
  await swipe({ x: 150, y: y + height - 40, dx: -50 });
  await expect.poll(async () => (await frame()).from).toBeGreaterThan(first.from + 1);
  await swipe({ x: 150, y: y + 100, dx: -50 }, { x: 250, y: y + 100, dx: 50 });
  await expect.poll(async () => first.width / (await frame()).width).toBeCloseTo(2, 1);
});

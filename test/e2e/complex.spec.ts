import { readFileSync } from 'node:fs';
import { expect } from '@playwright/test';
import { test } from './app';

const partsOf = ({ page }) => ({
  plane: page.getByRole('img', { name: /^Complex plane/ }),
  pairs: page.getByRole('list', { name: 'Non-real roots' }).getByRole('listitem'),
  continuous: page.getByRole('group', { name: 'Continuous time' }),
  discrete: page.getByRole('group', { name: 'Discrete time' }),
  working: page.getByRole('group', { name: 'Stability' }),
});

async function exported(app, group, name) {
  await app.choose(name);
  await app.button('Export a table').click();
  await app.page.getByRole('group', { name: group }).getByRole('menuitem', { name: 'CSV', exact: true }).click();
  await expect(app.page.getByText(`Saved “${name}”`)).toBeVisible();
  return readFileSync(`${app.folder}/${name}`, 'utf8');
}

test('the quiet line leads to every root, both verdicts and their working', async ({ app }) => {
  const { plane, pairs, continuous, discrete, working } = partsOf(app);
  await app.enter('(x^2 + x + 1)^2 (x^2 + 4)(2x + 1)');
  await app.button('6 non-real roots').click();
  await expect(plane).toHaveAccessibleName('Complex plane with 1 real root and 2 conjugate pairs');
  await expect(pairs.first().getByRole('img')).toHaveAccessibleName('= −1/2 ± (√3/2)i');
  await expect(pairs.first()).toContainText(/0\.8660254037844386.*double/s);
  await expect(continuous).toContainText(/marginally stable.*5 left of the imaginary axis\s*2 on it\s*0 right/s);
  await expect(discrete).toContainText(/unstable.*1 inside the unit circle\s*4 on it\s*2 outside/s);
  await expect(working).toContainText('That leaves 5 on the left and 0 on the right.');
  await app.page.getByRole('radio', { name: 'Discrete time' }).check();
  await expect(working).toContainText('That leaves 1 on the left and 2 on the right.');

  expect(await exported(app, 'Non-real roots', 'pairs.csv')).toContain('2,0,2.000000000000000,1,x = +/-2*i,');
  expect(await exported(app, 'Stability', 'sides.csv')).toContain('Discrete time,the unit circle,1,4,2,unstable');
});

test('where every root is real the working takes the room, and it follows the form', async ({ app }) => {
  const { continuous, working } = partsOf(app);
  await app.enter('s^3 + 6s^2 + 11s + 6');
  await app.tab('Complex');
  await expect(working).toContainText('Every root is real.');
  const verdict = await continuous.boundingBox();
  const why = await working.getByRole('heading').boundingBox();
  expect(why.x).toBeGreaterThan(verdict.x + verdict.width);

  await expect(working).toContainText('f_{2} = -360');
  await working.getByRole('combobox', { name: 'Form' }).selectOption('By hand');
  await expect(working).toContainText('f_{2} = -10');
});

test('the plane has equal scales, and pans and zooms under the pointer', async ({ app }) => {
  const { plane, pairs } = partsOf(app);
  const isChosen = () => pairs.first().getByRole('button').first().getAttribute('aria-pressed');
  await app.enter('x^2 + 1');
  await app.tab('Complex');
  await expect(pairs).toHaveCount(1);
  const room = await plane.locator('..').boundingBox();
  await expect.poll(async () => (await plane.boundingBox()).height).toBeCloseTo(room.height, -0.5);
  const box = await plane.boundingBox();
  const centre = { x: box.x + box.width / 2, y: box.y + box.height / 2 };
  const unit = box.height / 2.5;

  await app.page.mouse.click(centre.x, centre.y + unit);
  await expect.poll(isChosen).toBe('true');
  await app.page.mouse.move(centre.x, centre.y);
  await app.page.mouse.down();
  await app.page.mouse.move(centre.x - 60, centre.y, { steps: 3 });
  await app.page.mouse.up();
  await app.page.mouse.click(centre.x, centre.y + unit);
  await expect.poll(isChosen).toBe('false');
  await app.button('Zoom the plane out').click();
  await app.page.mouse.click(centre.x - 30, centre.y + unit / 2);
  await expect.poll(isChosen).toBe('true');
});

test('dragging K across a limit of stability changes the verdict', async ({ app }) => {
  const { plane, pairs, continuous } = partsOf(app);
  const slider = app.page.getByRole('slider', { name: 'K' });
  await app.pick('Examples', /Stable gains/);
  await expect(app.page.getByRole('group', { name: 'The stable values' })).toHaveText(/stable for −6\s<\sK\s<\s60/);
  await expect(plane).toHaveAccessibleName(/on their paths/);
  await expect(app.page.getByRole('list', { name: 'Legend' }).last()).toContainText('paths as K varies');
  await expect(continuous).toContainText('Continuous time: stable.');

  const stable = await slider.getByText('stable', { exact: true }).boundingBox();
  const dragTo = (x) => app.page.mouse.move(x, stable.y + stable.height / 2, { steps: 5 });
  await dragTo(stable.x + stable.width / 2);
  await app.page.mouse.down();
  await dragTo(stable.x + stable.width - 3);
  await expect(slider).toHaveAttribute('aria-valuetext', '60');
  await expect(continuous).toContainText('marginally stable');
  await expect(pairs.first().getByRole('img')).toHaveAccessibleName('= ±√11·i');
  await dragTo(stable.x + stable.width + 30);
  await expect(continuous).toContainText('unstable. 2 roots lie right of the imaginary axis.');
  await app.page.mouse.up();

  expect(await exported(app, 'Stable values', 'gains.csv')).toContain('Continuous time,for -6 < K < 60,-6,60');
  await app.tab('Parameter');
  await expect(app.page.getByRole('group', { name: 'The count for every value' })).toContainText('3 roots for');
});

test('past its limit the tab says so, and long work can be cancelled', async ({ app }) => {
  const panel = app.page.getByRole('tabpanel');
  await app.enter('x^1002 + 1');
  await app.tab('Complex');
  await expect(panel.getByRole('alert')).toContainText('up to degree 1,000');
  await app.input.fill('(x^2 + x + 3)^150 + 10^-3000');
  await panel.getByRole('button', { name: 'Cancel' }).click({ timeout: 30_000 });
  await expect(panel).toContainText('This is unfinished.');
  await app.enter('x^2 + 1');
  await expect(partsOf(app).pairs).toHaveCount(1);
});

import { AxeBuilder } from '@axe-core/playwright';
import { expect } from '@playwright/test';
import { test } from './app';
import { settle } from './screens';

for (const theme of ['Light', 'Dark'])
  test(`axe finds nothing on any screen: ${theme}`, async ({ app }) => {
    test.slow();
    const { page } = app;
    async function scan(screen, ready) {
      await ready.waitFor();
      await expect(page.locator('.stale:visible')).toHaveCount(0);
      const { violations } = await new AxeBuilder({ page }).setLegacyMode().analyze();
      expect
        .soft(violations.flatMap(({ id, nodes }) => nodes.map(({ html }) => `${screen}: ${id}: ${html}`)))
        .toEqual([]);
    }
    const tabs = {
      Sequence: 'Sign changes',
      Signs: 'probe',
      Bisection: 'Step 1',
      Matrix: 'Step 1',
      Methods: 'that finished agree',
      Complex: 'That leaves',
    };
    await app.menu('View', 'Appearance', theme);
    await app.menu('Edit', 'Add a Polynomial');
    await app.enter('2x^5 - 3x^4 - 3');
    await app.roots.first().click();
    for (const [tab, text] of Object.entries(tabs)) {
      await app.tab(tab);
      await scan(tab, page.getByRole('tabpanel').getByText(text).first());
    }
    await app.tab('Sequence');
    await page.getByRole('button', { name: 'degree 1' }).click();
    await scan('an opened row', page.getByRole('table', { name: 'Long division' }));
    await app.button('More').click();
    await scan('More', page.getByRole('button', { name: 'Discriminant' }));
    await page.keyboard.press('Escape');
    await app.pick('Examples', 'With a parameter');
    await scan('Parameter', page.getByRole('table', { name: 'Cases' }));
    await app.tab('Sequence');
    await app.button('Export').click();
    await scan('menu', page.getByRole('menu'));
    await page.keyboard.press('Escape');
    await app.menu('View', 'Presentation');
    await scan('presentation', app.button('Leave'));
    await app.menu('View', 'Presentation');
    await app.menu('View', 'Practice');
    await app.button('Hint').click();
    await app.button('Show this step').click();
    await app.button('Check').click();
    await scan('practice', page.getByText('This cannot be read'));
    await app.button('Help').click();
    await scan('help', page.getByRole('dialog'));
  });

test('the Tab key reaches every control, and the arrow keys change tabs', async ({ app }) => {
  const { page } = app;
  // Controls come and go until the table and the factors are there.
  await page.getByRole('rowheader', { name: 'Sign changes' }).waitFor();
  await page.getByText('It does not factor').waitFor();
  await settle(page);
  const stops = await page.evaluate(
    () =>
      [...document.querySelectorAll('button, input, textarea, canvas, [tabindex]')].filter(
        (e) => e.tabIndex >= 0 && !e.disabled && (e.type !== 'radio' || e.checked),
      ).length,
  );
  await page.evaluate(() => addEventListener('focusin', ({ target }) => (target.dataset.reached = '')));
  for (let i = 1; i < stops; i++) await page.keyboard.press('Tab');
  await expect(page.locator('[data-reached]')).toHaveCount(stops - 1);
  await page.getByRole('tab', { name: 'Sequence' }).press('ArrowLeft');
  await expect(page.getByRole('tab', { selected: true })).toHaveText('Complex');
  await expect(page.getByRole('tab', { selected: true })).toBeFocused();
});

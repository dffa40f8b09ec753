// A walk through the window's screens, by its own controls: so it serves the app and the HTML file alike.
import { expect } from '@playwright/test';

export const QUARTIC = 'x^4 - 4x^3 + x^2 + 6x + 2';

/** Long coefficients, a repeated root, roots that are huge, tiny and close together, and a text of several lines. */
const LONG = `(123456789x - 987654321)^2 (x^2 - 2e40)(1e30 x^2 - 3)(x^6 - 2(1000x - 1)^2) ${'(x^2 + x + 1)'.repeat(3)}`;

/** The app has to ask what its last column holds, and one of its rows is bad. */
const UNCLEAR_TABLE = 'name,x^3,x^2,x,Absolutglied\nBeam 1,1,0,-7,7\nBeam 2,2,n/a,0,-3\nBeam 3,1,-6,11,-6\n';

/** The race of the Methods tab is left out: its slowest methods take long on long numbers. */
const UNFINISHED = '.stale:visible, [aria-busy=true]:visible, progress:not([aria-label=Running]):visible';

/** Waits until no answer is on its way, and the page has stopped changing. */
export async function settle(page) {
  await expect(page.locator(UNFINISHED)).toHaveCount(0);
  await page.evaluate(
    () =>
      new Promise((resolve) => {
        let timer = setTimeout(resolve, 300);
        new MutationObserver(() => {
          clearTimeout(timer);
          timer = setTimeout(resolve, 300);
        }).observe(document.body, { childList: true, subtree: true });
      }),
  );
}

const drop = (page, name, text) =>
  page.evaluate(
    (file) => {
      const dataTransfer = new DataTransfer();
      dataTransfer.items.add(new File([file.text], file.name));
      dispatchEvent(new DragEvent('drop', { dataTransfer }));
    },
    { name, text },
  );

/** Whether a screen has only what a class would type, so that all of it should fit across. */
export const isModest = (screen) => !/long|list|exports|import|help/.test(screen);

/** Calls `look` with the name of each screen while it is shown. A presentation has no menus to lead further. */
export async function visitScreens(page, look, { isPresenting = false } = {}) {
  const button = (name) => page.getByRole('button', { name, exact: true });
  const input = page.getByRole('textbox', { name: 'Polynomial' });
  const show = async (name) => {
    await settle(page);
    await look(name);
  };
  const pick = async (menu, item) => {
    await button(menu).click();
    await page.getByRole('menuitem', { name: item }).click();
  };
  async function everyTab(text, name) {
    await input.fill(text);
    await settle(page);
    for (const tab of await page.getByRole('tab').allInnerTexts()) {
      await page.getByRole('tab', { name: tab }).click();
      await show(`${name}, ${tab}`);
    }
    await page.getByRole('tab', { name: 'Sequence' }).click();
  }

  await everyTab(QUARTIC, 'the quartic');
  await page.getByRole('rowheader').getByRole('button').nth(2).click();
  await show('an open row');
  await page.getByRole('radio', { name: 'By hand' }).check();
  await settle(page);
  await button('Show working').click();
  await show('all the working');
  await button('Hide working').click();
  await page.getByRole('radio', { name: 'Integer' }).check();
  await page.getByRole('tab', { name: 'Matrix' }).click();
  await button('Last step').click();
  await show('the last step of the matrix');
  await page.getByRole('tab', { name: 'Sequence' }).click();
  await input.fill('(x/2 - 1/3)(x^2 - 2)');
  await show('a fraction among the factors');
  await input.fill('1e300x^2 - 1e-300');
  await show('long fractions');
  await everyTab(LONG, 'long numbers');
  await input.fill('x^4 + a x^2 + x + a');
  await show('a parameter');
  await page.getByRole('tab', { name: 'Sequence' }).click();
  await show('a parameter, Sequence');
  await page.getByRole('tab', { name: 'Signs' }).click();
  await input.fill('(x^2 - 2)/(x - 1) >= sqrt(3) x');
  await show('an inequality');
  await button('Examples').click();
  await show('the examples');
  await page.keyboard.press('Escape');
  if (isPresenting) return;

  for (const text of ['x^2 - 2', LONG]) {
    await pick('File', 'Add a polynomial');
    await input.fill(text);
  }
  await show('a list');
  await button('Export').click();
  await show('the exports');
  await page.keyboard.press('Escape');
  await drop(page, 'beams.csv', UNCLEAR_TABLE);
  await page.getByRole('dialog').waitFor();
  await show('the import');
  await page.keyboard.press('Escape');
  await pick('Learn', 'Practice');
  await button('Hint').click();
  await show('practice');
  await button('Help').click();
  await page.getByRole('dialog').waitFor();
  await show('the help');
}

import { test } from './app';
test('shots', async ({ app }) => {
  test.setTimeout(400000);
  await app.electron.evaluate(({ BrowserWindow }) => BrowserWindow.getAllWindows()[0].setContentSize(1280, 720));
  const list = JSON.parse(process.env.SHOTS);
  for (const [i, [text, tab, dark]] of list.entries()) {
    await app.page.emulateMedia({ colorScheme: dark ? 'dark' : 'light' });
    await app.input.fill(text);
    await app.page.waitForTimeout(700);
    await app.page.getByRole('tab', { name: tab }).click();
    await app.page.waitForTimeout(2500);
    await app.page.screenshot({ path: `/tmp/lead/shots/${i}.png` });
  }
});

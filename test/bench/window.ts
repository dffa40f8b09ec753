// Measures the real app.
import { mkdtempSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { isAlive, launch, SLOW } from '../e2e/launch';
import { expression, scratch, table } from './measure';
import { random } from './workloads';

const percentile = (times, share) => times.toSorted((a, b) => a - b)[Math.floor(share * (times.length - 1))];

/** A product of 1 to 10 quadratics with real roots, each of which gets a closed form. */
const quadratics = (i) => Array.from({ length: 1 + (i % 10) }, (_, k) => `(x^2 + ${k}x - ${2 + k + (i % 7)})`).join('');

/** What the i-th keystroke leaves in the text box. */
const TYPED = {
  'degrees 1 to 20': (i) => expression(random(1 + (i % 20), 8)),
  'with closed forms, degrees 2 to 20': quadratics,
};

/** From the input event to the frame after the count is current and the new curve is drawn. */
function keystroke(text) {
  const [input, status, canvas] = ['textarea', '[role=status]', 'canvas'].map((selector) =>
    document.querySelector(selector),
  );
  return new Promise((resolve) => {
    const start = performance.now();
    const observer = new MutationObserver(() => {
      if (status.ariaBusy === 'true' || canvas.ariaBusy === 'true') return;
      observer.disconnect();
      requestAnimationFrame(() => resolve(performance.now() - start));
    });
    input.value = text;
    input.dispatchEvent(new Event('input', { bubbles: true }));
    observer.observe(canvas, { attributes: true, attributeFilter: ['aria-busy'] });
  });
}

async function scroll() {
  const [grid, tasks, frames] = [document.querySelector('[role=table]'), [0], []];
  new PerformanceObserver((list) => tasks.push(...list.getEntries().map(({ duration }) => duration))).observe({
    type: 'longtask',
  });
  for (let [i, last] = [0, performance.now()]; i <= 600; i++) {
    grid.scrollTo((grid.scrollWidth * i) / 600, (grid.scrollHeight * i) / 600);
    await new Promise(requestAnimationFrame);
    frames.push(-last + (last = performance.now()));
  }
  return { longest: Math.max(...tasks), frames };
}

export async function window() {
  const app = await launch(scratch);
  const { page } = app;
  const row = table('The window', 'Measure', 'Value');
  const peak = async (type) => {
    const metrics = await app.electron.evaluate(({ app }) => app.getAppMetrics());
    return Math.max(
      ...metrics.filter((process) => process.type === type).map(({ memory }) => memory.peakWorkingSetSize / 1024),
    );
  };
  await page.waitForTimeout(1500);

  for (const [name, textOf] of Object.entries(TYPED)) {
    const times = [];
    for (let i = 0; i < 200; i++) {
      times.push(await page.evaluate(keystroke, textOf(i)));
      // From fast typing to slow, so that some keys meet the table's work for the key before.
      await page.waitForTimeout(60 + ((97 * i) % 340));
    }
    row(`Keystroke to answer and plot, ${name}: median, ms`, percentile(times, 0.5));
    row('The same: 95th percentile, ms', percentile(times, 0.95));
  }

  const cancels = [];
  for (let i = 0; i < 5; i++) {
    await app.input.fill(`${SLOW} + ${i}`);
    await app.cancel.waitFor();
    const engines = await app.engines();
    const start = await app.cancel.evaluate((button) => [Date.now(), button.click()][0]);
    while (engines.every(isAlive)) await new Promise((resolve) => setTimeout(resolve, 2));
    cancels.push(Date.now() - start);
    await page.waitForTimeout(1000);
  }
  row('Cancel until the busy process is gone: worst of 5, ms', Math.max(...cancels));

  await app.input.fill(expression(random(400)));
  await app.button('Build the table').click();
  await page.getByRole('rowheader', { name: 'Sign changes' }).waitFor({ timeout: 120_000 });
  const { longest, frames } = await page.evaluate(scroll);
  row('Scrolling the table of degree 400: longest task, ms', longest || 'under 50');
  row('The same: 95th percentile between frames, ms', percentile(frames, 0.95));
  row('Renderer, peak MB', await peak('Tab'));
  row('Engine process with that table, peak MB', await peak('Utility'));

  await app.input.fill(expression(random(350)));
  await app.button('Build the table').waitFor();
  const before = await app.engines();
  const path = await app.exportAs('Sturm sequence', 'CSV', 'large.csv');
  await page.getByText('Saved “large.csv”').waitFor({ timeout: 180_000 });
  const metrics = await app.electron.evaluate(({ app }) => app.getAppMetrics());
  // The export ran in the process that was the spare, which was started last.
  const exporter = metrics.find(({ pid }) => pid === Math.max(...before));
  row(
    `Engine process exporting a CSV of ${Math.round(statSync(path).size / 1e6)} MB, peak MB`,
    exporter.memory.peakWorkingSetSize / 1024,
  );
  await app.electron.close();
}

/** Each edit waits for its answer and its graph, and every other one for its table too. */
export async function edits() {
  const app = await launch(mkdtempSync(join(scratch, 'edits-')));
  const session = await app.page.context().newCDPSession(app.page);
  const row = table(
    'Memory over many edits',
    'Edits',
    'Page’s heap, MB',
    'Page’s nodes',
    'Renderer, MB',
    'Main, MB',
    'Engines, MB',
  );
  for (let i = 0; i <= 2000; i++) {
    if (i % 250 === 0) {
      await app.enter('x^3 - 7x + 7');
      await session.send('HeapProfiler.collectGarbage');
      const [{ usedSize }, { nodes }] = [
        await session.send('Runtime.getHeapUsage'),
        await session.send('Memory.getDOMCounters'),
      ];
      const metrics = await app.electron.evaluate(({ app }) => app.getAppMetrics());
      const sum = (isCounted) =>
        metrics.filter(isCounted).reduce((all, { memory }) => all + memory.workingSetSize / 1024, 0);
      row(
        i,
        usedSize / 2 ** 20,
        nodes,
        sum(({ type }) => type === 'Tab'),
        sum(({ type }) => type === 'Browser'),
        sum(({ serviceName }) => /node/i.test(serviceName)),
      );
    }
    const text = `${expression(random(1 + (i % 20), 8))} + ${i}`;
    await (i % 2 === 0 ? app.page.evaluate(keystroke, text) : app.enter(text));
  }
  await app.electron.close();
}

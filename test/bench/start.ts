// From starting the process to the frame with the first answer, beside an empty window on the same Electron.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { cpSync, mkdirSync, readdirSync, rmSync, symlinkSync, writeFileSync } from 'node:fs';
import { dirname, join, resolve } from 'node:path';
import { scratch, table } from './measure';

const RUNS = 15;

/** Both apps run behind this. It prints the time of the frame after the page's condition first holds. */
const stopwatch = (condition) => `
  const { app } = require('electron');
  app.on('web-contents-created', (_, contents) => contents.once('dom-ready', async () => {
    console.log('shown', await contents.executeJavaScript(\`new Promise(function look(resolve) {
      requestAnimationFrame(() => (${condition} ? requestAnimationFrame(() => resolve(Date.now())) : look(resolve)));
    })\`));
    app.exit();
  }));`;

const OURS = `require(${JSON.stringify(resolve('dist/main/index.cjs'))});`;
const APPS = {
  empty: `${stopwatch('true')} app.whenReady().then(() => new (require('electron').BrowserWindow)({ width: 1280, height: 860 }).loadURL('data:text/html,'));`,
  answer: stopwatch("document.querySelector('[role=status]')?.textContent") + OURS,
  graph: stopwatch("document.querySelector('canvas[aria-busy=false]')") + OURS,
};

/** The fallback runtime runs only the app in its own resources, so each app gets a copy. */
function install(name, { program, args, isFallback }) {
  const folder = join(scratch, name);
  const appFolder = isFallback ? join(folder, 'resources/app') : folder;
  mkdirSync(appFolder, { recursive: true });
  writeFileSync(join(appFolder, 'package.json'), '{"name": "measured", "main": "main.cjs"}');
  writeFileSync(join(appFolder, 'main.cjs'), APPS[name]);
  if (!isFallback) return [program, [folder, ...args.slice(1)]];
  for (const entry of readdirSync(dirname(program)).filter((entry) => entry !== 'resources'))
    (entry === 'electron' ? cpSync : symlinkSync)(join(dirname(program), entry), join(folder, entry));
  return [join(folder, 'electron'), args];
}

async function timeOf([program, args]) {
  const profile = join(scratch, 'fresh');
  rmSync(profile, { recursive: true, force: true, maxRetries: 5 });
  await new Promise((resolve) => setTimeout(resolve, 500));
  const start = Date.now();
  const child = spawn(program, [...args, `--user-data-dir=${profile}`], {
    stdio: ['ignore', 'pipe', 'ignore'],
    timeout: 30_000,
  });
  let output = '';
  child.stdout.on('data', (text) => (output += text));
  await once(child, 'close');
  return Number(/shown (\d+)/.exec(output)[1]) - start;
}

export async function start() {
  const apps = Object.keys(APPS).map((name) => install(name, JSON.parse(process.env.STURM_LAB_RUNTIME)));
  const times = apps.map(() => []);
  for (let run = 0; run < RUNS; run++) for (const [i, app] of apps.entries()) times[i].push(await timeOf(app));
  const medians = times.map((all) => all.toSorted((a, b) => a - b)[RUNS >> 1]);
  const row = table(`Starting with a new profile, median of ${RUNS}`, 'Until', 'ms', 'Ratio');
  ['An empty window', 'The count and the roots', 'Those and the graph'].forEach((name, i) =>
    row(name, medians[i], (medians[i] / medians[0]).toFixed(2)),
  );
}

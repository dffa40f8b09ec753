// Finds the programs that the scripts and the tests need.
import { existsSync } from 'node:fs';
import { delimiter, join } from 'node:path';

/**
 * The path of the first of these programs that is on the PATH.
 * @param {...string} names
 */
export function findProgram(...names) {
  const folders = (process.env.PATH ?? '').split(delimiter).filter(Boolean);
  const paths = names.flatMap((name) => folders.map((folder) => join(folder, name)));
  return paths.find((path) => existsSync(path));
}

/** By the environment variable that can name each. Windows and macOS keep browsers off the PATH. */
const BROWSERS = {
  CHROMIUM: {
    linux: ['chromium', 'google-chrome', 'chromium-browser'],
    win32: ['Google/Chrome/Application/chrome.exe', 'Microsoft/Edge/Application/msedge.exe'],
    darwin: ['Google Chrome.app/Contents/MacOS/Google Chrome', 'Chromium.app/Contents/MacOS/Chromium'],
  },
  FIREFOX: {
    linux: ['firefox-esr', 'firefox'],
    win32: ['Mozilla Firefox/firefox.exe'],
    darwin: ['Firefox.app/Contents/MacOS/firefox'],
  },
};

/**
 * The path of an installed browser, if there is one.
 * @param {keyof typeof BROWSERS} browser
 */
export function findBrowser(browser) {
  const { env, platform } = process;
  if (env[browser]) return env[browser];
  if (platform !== 'win32' && platform !== 'darwin') return findProgram(...BROWSERS[browser].linux);
  const folders =
    platform === 'win32' ? [env.ProgramFiles, env['ProgramFiles(x86)'], env.LOCALAPPDATA] : ['/Applications'];
  const paths = BROWSERS[browser][platform].flatMap((name) => folders.map((folder) => folder && join(folder, name)));
  return paths.find((path) => path && existsSync(path));
}

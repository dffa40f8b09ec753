// Chooses the Electron that runs the app: the official one, or else the fallback.
import { existsSync, mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { FALLBACK, fetchFallback } from './fallback-runtime.js';
import { installOfficial, officialProgram } from './official-runtime.js';
import { root } from './paths.js';
import { isRoot, say } from './shell.js';

/** Holds the day on which the official download last failed. */
const FAILURE_STAMP = join(root, '.cache/electron-failed');

const mayFallBack = FALLBACK.runsHere && !process.env.STURM_LAB_OFFICIAL_ONLY;

const today = () => new Date().toDateString();

/** A machine that has the fallback tries the download once a day, so that not every start waits for it. */
function isDownloadDue() {
  if (!mayFallBack || !existsSync(FALLBACK.program) || !existsSync(FAILURE_STAMP)) return true;
  return readFileSync(FAILURE_STAMP, 'utf8') !== today();
}

/**
 * The program and the arguments that start the app. It fetches a runtime if there is none, and ends the script if
 * none can be had.
 */
export function findRuntime() {
  if (!officialProgram() && isDownloadDue()) installOfficial();
  // Chromium refuses to run as root with its sandbox. Everybody else keeps it.
  const flags = isRoot ? ['--no-sandbox'] : [];
  const official = officialProgram();
  if (official) return { program: official, args: [root, ...flags], isFallback: false };
  if (!mayFallBack) process.exit(1);

  mkdirSync(dirname(FAILURE_STAMP), { recursive: true });
  writeFileSync(FAILURE_STAMP, today());
  say(
    `the fallback runtime (Electron ${FALLBACK.version}) is used. ` +
      'The official one is tried again tomorrow, or as soon as you delete .cache/electron-failed.',
  );
  if (!existsSync(FALLBACK.program)) fetchFallback();
  return { program: FALLBACK.program, args: flags, isFallback: true };
}

// The single HTML file in Firefox. Playwright drives only a Firefox of its own build, so Puppeteer drives the real one.
import { copyFileSync, existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { expect } from '@playwright/test';
import puppeteer from 'puppeteer-core';
import { findBrowser } from '../../build/programs.js';
import { test as base } from './app';
import { SLOW } from './launch';

/** Puppeteer points Firefox's own services at a host that does not exist. With these, it does not look for them. */
const OFFLINE = { 'network.dns.disabled': true, 'network.proxy.type': 0 };

const test = base.extend({
  async firefox({ folder }, use) {
    const executablePath = findBrowser('FIREFOX');
    if (!executablePath) throw new Error('Install Firefox, or put its path in FIREFOX.');
    const browser = await puppeteer.launch({
      browser: 'firefox',
      executablePath,
      defaultViewport: { width: 1280, height: 720 },
      extraPrefsFirefox: { ...OFFLINE, 'browser.download.folderList': 2, 'browser.download.dir': folder },
    });
    try {
      const page = await browser.newPage();
      const faults = [];
      page.on('pageerror', (error) => faults.push(error.message));
      const path = join(folder, 'from a stick.html');
      copyFileSync(new URL('../../dist/sturm-lab.html', import.meta.url), path);
      await page.goto(pathToFileURL(path).href);
      await use(drive(page));
      expect(faults).toEqual([]);
    } finally {
      await browser.close();
    }
  },
});

function drive(page) {
  const textOf = (selector) => page.evaluate((selector) => document.querySelector(selector)?.innerText, selector);
  return {
    page,
    /** Waits for the text of the first element that matches. */
    expectText: (selector) => expect.poll(() => textOf(selector), { timeout: 60_000 }),
    async pressWithControl(key) {
      await page.keyboard.down('Control');
      await page.keyboard.press(key);
      await page.keyboard.up('Control');
    },
    enter: (text) =>
      page.$eval(
        'textarea',
        (input, text) => {
          input.value = text;
          input.dispatchEvent(new Event('input', { bubbles: true }));
        },
        text,
      ),
  };
}

test('it shows the three roots of x³ − 7x + 7, their curve and their sequence, and exports it', async ({
  firefox,
  folder,
}) => {
  const { page, expectText } = firefox;
  await expectText('[role=status]').toBe('3 distinct real roots');
  await expectText('[aria-label=Roots]').toMatch(/−3\.04891.*1\.35689.*1\.69202/s);
  await expectText('[role=table]').toMatch(/42\s+−63/);
  await page.waitForSelector('canvas[aria-label$="with 3 roots"]');

  await firefox.pressWithControl('e');
  const path = join(folder, 'sturm-sequence.csv');
  await expect.poll(() => existsSync(path) && readFileSync(path, 'utf8')).toEqual(expect.stringContaining('42x - 63'));
});

test('a newer text overtakes a slow one, the kernel runs, and the work comes back', async ({ firefox }) => {
  const { page, expectText, enter } = firefox;
  await expectText('[role=status]').toBe('3 distinct real roots');
  await enter(SLOW);
  await enter('x^600 - 3x^7 + 1');
  await expectText('[role=status]').toBe('2 distinct real roots');
  await page.reload();
  await expectText('[role=status]').toBe('2 distinct real roots');
});

test('its BigInt ends at 2^20 bits: the fast paths stay under that, and a larger number gets a message', async ({
  firefox,
}) => {
  const { expectText, enter } = firefox;
  await expectText('[role=status]').toBe('3 distinct real roots');
  await enter('(x+1)^450 (x-2)^450');
  await expectText('[role=status]').toMatch(/^2 distinct real roots/);
  await expectText('[aria-label=Roots]').toMatch(/−1.*450.*2.*450/s);

  // The roots can be found, but the last member of this sequence has more than a million bits.
  await enter('x^5 + 10^90000 x^4 + 7^99999 x^2 + x + 3');
  await firefox.pressWithControl('e');
  await expectText('body').toMatch(/more digits than can be held.*Firefox/s);
  await enter('x^4 - 5x^2 + 4');
  await expectText('[role=status]').toBe('4 distinct real roots');
});

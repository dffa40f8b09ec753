import { execFileSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { expect } from '@playwright/test';
import { test } from '../app';
import { dense } from '../launch';

test('an engine that runs out of memory gives a message and is replaced', async ({ app }) => {
  await app.input.fill(dense(330));
  await app.button('Build the table').waitFor();
  // Linux then refuses each engine all but 30 MB more.
  for (const pid of await app.engines()) {
    const [, kilobytes] = /VmData:\s*(\d+)/.exec(readFileSync(`/proc/${pid}/status`, 'utf8'));
    execFileSync('prlimit', [`--pid=${pid}`, `--data=${1024 * kilobytes + 30e6}`, '--core=0']);
  }
  await app.button('Build the table').click();
  await expect(app.page.getByRole('alert')).toContainText('memory');
  await app.input.fill('x^2 - 1');
  await expect.poll(app.table).toContain('Sign changes 2 0');
});

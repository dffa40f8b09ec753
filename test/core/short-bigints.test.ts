// The engine where a BigInt ends at 2^20 bits, as in Firefox and WebKit.
import { join } from 'node:path';
import { beforeAll, expect, test } from 'vitest';
import { isTooLong, messageOf } from '../../core/errors';
import { ask, question } from './engine/ask';
import { importLimited } from './limited-host';

let limited;
beforeAll(async () => {
  limited = await importLimited(join(import.meta.dirname, 'engine/ask.ts'), 2 ** 20);
}, 60_000);

const answerTo = (text) => ({
  kind: 'answer',
  question: question(text),
  digits: 16,
  plot: { show: 'all', scale: 'linear' },
});

test.each([
  '(x+1)^450 (x-2)^450',
  '(x^2-3)^400 (3x^3-x-1)^300',
  '((x+1)^200 + 1)^3 ((2x-1)^200 - 5)',
  'x^4+10^26003x^2+x+1',
  'x^10000 - 3x^17 + 1',
  'x^5 + 10^90000 x^4 + 7^99999 x^2 + x + 3',
  '(x-10^-40000)(x-10^40000)(x^2-2)',
  'x^3000 - 10^300 x^1500 + 7',
  '(10^9000 x - 1)^3 (x^2 - 10^9000)^2',
])('%s has the same answer and plot as without the limit', async (text) => {
  const heard = await limited.ask(answerTo(text));
  expect(heard.failed).toBeUndefined();
  expect([heard.roots, heard.plot]).not.toContain(undefined);
  const { roots, plot } = await ask(answerTo(text));
  expect([heard.roots, heard.plot]).toEqual([roots, plot]);
});

test('a sequence whose own numbers are too long gets a message, and is no fault', async () => {
  const subject = { kind: 'sequence', question: question('x^5 + 10^90000 x^4 + 7^99999 x^2 + x + 3'), form: 'vvpg' };
  const { failed } = await limited.ask({ kind: 'export', subject, format: 'csv' });
  expect(failed).toEqual({
    kind: 'failed',
    message: expect.stringMatching(/Firefox and Safari stop at about 315,000/),
  });
});

test('the limit is recognised in the words of each engine, and nothing else is', () => {
  expect(() => 1n << (1n << 40n)).toThrow(expect.toSatisfy(isTooLong));
  const fromWebKit = new RangeError('Out of memory: BigInt generated from this operation is too big');
  expect(messageOf(fromWebKit)).toMatch(/more digits than can be held/);
  expect(messageOf(new RangeError('BigInt division by zero'))).toBe('BigInt division by zero');
});

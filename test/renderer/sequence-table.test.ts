import { expect, test } from 'vitest';
import { started } from './fake-host';

/** Coefficients with no pattern, so that the sequence has no gap and takes many megabytes. */
const LARGE = `[${Array.from({ length: 301 }, (_, k) => ((k + 1) ** 3 * 48271) % 2147483647).join(', ')}]`;

/** The first example's table is still on its way when that of a large polynomial is asked for. */
async function overtaken() {
  const { host, document, sequence } = await started();
  sequence.build(document.question);
  const older = host.last('table');
  document.type(LARGE);
  sequence.build(document.question);
  return { host, document, sequence, older, newer: host.last('table') };
}

test.each([
  ['older', 'newer'],
  ['newer', 'older'],
])('a large table is offered when the %s job ends before the %s', async (first, second) => {
  const scene = await overtaken();
  await scene.host.finish(scene[first]);
  await scene.host.finish(scene[second]);
  await expect
    .poll(() => scene.sequence.table)
    .toMatchObject({ question: { text: LARGE }, outline: { state: 'offered' } });
  expect(scene.sequence.rows).toEqual([]);
});

test('a job that starts again in a new process gives each row once', async () => {
  const { host, document, sequence } = await started();
  sequence.build(document.question);
  const job = host.last('table');
  host.send(job, { kind: 'outline', outline: { state: 'building' } });
  host.send(job, { kind: 'rows', from: 0, rows: [{ degree: 3 }, { degree: 2 }], widths: [] });
  await host.finish(job);
  expect(sequence.rows.map(({ degree }) => degree)).toEqual([3, 2, 1, 0]);
  expect(sequence.isComplete).toBe(true);
});

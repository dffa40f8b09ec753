import { expect, test } from 'vitest';
import { ProgressLine } from '../../src-main/cli/progress';

test('progress shows after a second, a few times a second, and makes way for output', () => {
  const written = [];
  let time = 5000;
  const line = new ProgressLine(
    (text) => written.push(text),
    () => time,
  );
  const report = (at, fraction) => {
    time = at;
    line.progress(fraction);
  };
  report(5900, 0.1);
  line.clear();
  expect(written).toEqual([]);
  report(6100, 0.25);
  report(6150, 0.3);
  report(7200, 0.5);
  line.clear();
  expect(written).toEqual(['\rworking: 25%, 1 s', '\rworking: 50%, 2 s', `\r${' '.repeat(17)}\r`]);
});

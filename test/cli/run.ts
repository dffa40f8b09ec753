import { spawnSync } from 'node:child_process';
import { bin } from '../../package.json';

export const run = (args, input?) =>
  spawnSync(process.execPath, [bin['sturm-lab'], ...args], {
    cwd: new URL('../..', import.meta.url),
    encoding: 'utf8',
    input,
  });

export const jsonLines = ({ stdout }) =>
  stdout
    .trim()
    .split('\n')
    .map((line) => JSON.parse(line));

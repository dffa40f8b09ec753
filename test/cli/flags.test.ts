import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { run } from './run';

const MANUAL = readFileSync(new URL('../../docs/command-line.md', import.meta.url), 'utf8');
const flagsIn = (text) => text.match(/--[a-z][a-z-]+/g) ?? [];

test.each(['roots', 'count', 'solve', 'factor', 'sequence', 'prs', 'family', 'stability'])(
  'the manual names every flag of %s',
  (command) => {
    const flags = flagsIn(run([command, '--help']).stdout);
    expect(flags).toContain('--help');
    expect(flagsIn(MANUAL)).toEqual(expect.arrayContaining(flags));
  },
);

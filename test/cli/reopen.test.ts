// Each table that the command writes opens again as the questions that it was about, or is refused as no list.
import { describe, expect, test } from 'vitest';
import { analyseListed } from '../../core/analysis/analysis';
import { listedOf } from '../../core/analysis/listed';
import { questionCell } from '../../core/analysis/solution-tables';
import { NoListError } from '../../core/read/file/infer/layout';
import { readList } from '../../core/read/file/list';
import { splitRange } from '../../core/read/range-text';
import { rangeText } from '../../core/write/intervals';
import { run } from './run';

const POLYNOMIALS = 'name,polynomial,range\nA,x^3 - 7x + 7,"(0.5,inf)"\nB,1.125x^2 + 1,\n';
const MIXED = `${POLYNOMIALS}C,x^2 > 1.125,"[-3,5/2)"\nD,(x^2 - 1)/(x - 1) = 0,\nE,sqrt(2)x^2 - 1,\nF,s^3 - s,\n`;

function asked({ entries }, withRanges = true, range?) {
  return entries.map((entry) => {
    const { posed } = analyseListed(listedOf(entry, {}, range));
    return questionCell(posed).text + (withRanges ? ` in ${rangeText(posed.range)}` : '');
  });
}

describe.each(['csv', 'csv-semicolon'])('as %s', (format) => {
  const exported = (call, input?) => {
    const { stdout } = run([...call.split(' '), '--format', format], input);
    expect(stdout).not.toBe('');
    return readList(Buffer.from(stdout));
  };

  test.each([
    'roots --exact --complex',
    'roots --in [0,sqrt(2))',
    'count',
    'count --in (-1/2,inf)',
    'solve',
    'solve --in [0,sqrt(2))',
    'factor',
    'stability',
  ])('the table of %s for a file is the same list, with the lines that it refused', async (call) => {
    const [, within] = call.split('--in ');
    const keepsRanges = !/factor|stability/.test(call);
    const source = await readList(Buffer.from(MIXED));
    const list = await exported(`${call} --file -`, MIXED);
    expect(list.entries.map(({ name }) => name)).toEqual(['A', 'B', 'C', 'D', 'E', 'F']);
    expect(asked(list, keepsRanges)).toEqual(asked(source, keepsRanges, within && splitRange(within)));
    if (!keepsRanges) expect(list.entries.filter(({ range }) => range)).toEqual([]);
  });

  test('the table of one count is its question', async () =>
    expect(asked(await exported('count sqrt(2)x^2-1 --in (0,2]'))).toEqual(['p(x) = sqrt(2)*x^2 - 1 in (0, 2]']));

  test('the stable values of a file are its families', async () => {
    const { entries } = await exported('stability --file - --parameter K', 's^2 + K*s + 1\ns + K');
    expect(entries.map(({ text, range }) => [text, range])).toEqual([
      ['p = s^2 + K*s + 1', undefined],
      ['p = s + K', undefined],
    ]);
  });

  test('the sequences of a file are their members, with their names', async () => {
    const list = await exported('sequence --file -', 'First: x^2 - 2\nSecond: x - 1');
    expect(list.entries.map(({ name }) => name)).toEqual([
      'f0, First',
      'f1, First',
      'f2, First',
      'f0, Second',
      'f1, Second',
    ]);
    expect(asked(list, false)).toEqual(['x^2 - 2', '2x', '8', 'x - 1', '1'].map((text) => `p(x) = ${text}`));
  });

  test('a remainder sequence is its members, its gcd and its resultant', async () =>
    expect(asked(await exported('prs x^2-2 x-1'), false)).toEqual(
      ['x^2 - 2', 'x - 1', '-1', '1', '-1'].map((text) => `p(x) = ${text}`),
    ));

  test.each([
    'roots x^3-7x+1 --exact --complex',
    'roots --file - --each-root',
    'factor x^4-1',
    'family x^3-3x+a --parameter a',
    'family x^2+a --parameter a --in (0,1)',
    'roots x^2+1',
    'solve x^2>2',
    'solve x^2<-1',
    'solve 1/x>sqrt(2) --in (0,1)',
    'stability x^3+2x+1',
    'stability s^3+2s^2+s+K --parameter K',
  ])('the table of %s is no list', (call) => expect(exported(call, MIXED)).rejects.toThrow(NoListError));

  test('the table of each root is no list, even if every line was refused', () =>
    expect(exported('roots --file - --each-root', 'x > 1\nx < 2')).rejects.toThrow(NoListError));
});

test('with --each-root, each root has a row and each number a cell', () => {
  const { stdout } = run(
    ['roots', '--file', '-', '--each-root', '--digits', '4', '--format', 'csv'],
    'A: x^2 - 2\nB: x^2 + 1\nC: x +',
  );
  expect(stdout.split('\r\n')).toEqual([
    'name,root,lower,upper,multiplicity,decimal,as text,remark',
    'A,1,-2,-1,1,-1.414,"x is about -1.414, between -2 and -1",',
    'A,2,1,2,1,1.414,"x is about 1.414, between 1 and 2",',
    'B,,,,,,,no real root',
    expect.stringMatching(/^C,,,,,,,.*is expected/),
    '',
  ]);
});

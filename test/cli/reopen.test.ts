// Each table that the command writes opens again as the questions that it was about, or is refused as no list.
import { describe, expect, test } from 'vitest';
import { analyseListed } from '../../core/analysis/analysis';
import { listedOf } from '../../core/analysis/listed';
import { questionCell } from '../../core/analysis/solution-tables';
import { NoListError } from '../../core/read/file/infer/layout';
import { readList } from '../../core/read/file/list';
import { rangeText } from '../../core/write/intervals';
import { run } from './run';

const POLYNOMIALS = 'name,polynomial,range\nA,x^3 - 7x + 7,"(0.5,inf)"\nB,1.125x^2 + 1,\n';
const RELATIONS = 'x^2 > 1.125\n(x^2 - 1)/(x - 1) = 0\nsqrt(2)x^2 - 1\n';

function asked({ entries }, withRanges = true) {
  return entries.map((entry) => {
    const { posed } = analyseListed(listedOf(entry));
    return questionCell(posed).text + (withRanges ? ` in ${rangeText(posed.range)}` : '');
  });
}

describe.each(['csv', 'csv-semicolon'])('as %s', (format) => {
  const exported = (call, input?) => {
    const { stdout, status } = run([...call.split(' '), '--format', format], input);
    expect(status).toBe(0);
    return readList(Buffer.from(stdout));
  };

  test.each([
    ['roots --file - --exact --complex', POLYNOMIALS, true],
    ['count --file -', POLYNOMIALS, true],
    ['solve --file -', RELATIONS, true],
    ['factor --file -', POLYNOMIALS, false],
    ['stability --file -', POLYNOMIALS, false],
  ])('the table of %s is the same list', async (call, input, keepsRanges) => {
    const list = await exported(call, input);
    expect(asked(list, keepsRanges)).toEqual(asked(await readList(Buffer.from(input)), keepsRanges));
    if (!keepsRanges) expect(list.entries.filter(({ range }) => range)).toEqual([]);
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
    'solve x^2>2',
    'stability x^3+2x+1',
    'stability s^3+2s^2+s+K --parameter K',
  ])('the table of %s is no list', (call) => expect(exported(call, POLYNOMIALS)).rejects.toThrow(NoListError));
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

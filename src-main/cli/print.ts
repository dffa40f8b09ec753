// Each format turns the results into pieces of text, so that no output is ever held whole.

import { endSigns } from '../../core/roots/sign-table';

import { writeCsv } from '../../core/write/csv';
import { exactArray, rootJson } from '../../core/write/json';
import { writeLatex } from '../../core/write/latex';
import { functionName, writePolynomial } from '../../core/write/polynomial';
import { listTable, rootsTable, sequenceTable } from '../../core/write/result-tables';
import type { Table } from '../../core/write/table';
import { countText } from '../../core/write/counted';
import { intervalEnds, rangeText } from '../../core/write/intervals';
import type { Call } from './arguments';
import type { Counted, Failure, Result } from './results';

function* json(call: Call, result: Result): Generator<string, void> {
  const named = call.file === undefined ? {} : { name: result.name };
  if ('error' in result) {
    yield `${JSON.stringify({ ...named, error: result.error })}\n`;
    return;
  }
  const head = { ...named, variable: result.reading.variable, coefficients: exactArray(result.reading.coefficients) };
  if ('members' in result) {
    let before = `${JSON.stringify(head).slice(0, -1)},"members":[`;
    for (const member of result.members) {
      yield before + JSON.stringify(exactArray(member));
      before = ',';
    }
    yield ']}\n';
    return;
  }
  const { distinct, withMultiplicity, method } = result.count;
  const roots = result.roots?.map(rootJson);
  yield `${JSON.stringify({ ...head, distinct, withMultiplicity, method, roots })}\n`;
}

function* text({ file, range }: Call, result: Result): Generator<string, void> {
  if ('error' in result) return;
  const { variable, coefficients } = result.reading;
  const name = file === undefined ? '' : `${result.name.replace(/\p{C}/gu, ' ')}: `;
  yield `${name}${functionName(variable)}(${variable}) = ${writePolynomial(coefficients, variable)}\n`;
  if ('members' in result) {
    let i = 0;
    for (const member of result.members) yield `  f${i++} = ${writePolynomial(member, variable)}\n`;
    return;
  }
  const { distinct, withMultiplicity } = result.count;
  const where = range.lower || range.upper ? ` in ${rangeText(range)}` : '';
  yield `${countText(distinct)}${where}${withMultiplicity > distinct ? `, ${withMultiplicity} with multiplicity` : ''}\n`;
  for (const root of result.roots ?? []) {
    const [lower, upper] = intervalEnds(root);
    const value =
      lower !== upper
        ? `≈ ${root.decimal}  in (${lower}, ${upper})`
        : `= ${lower}${lower.includes('/') ? `  (${root.decimal})` : ''}`;
    yield `  ${variable} ${value}${root.multiplicity > 1 ? `  multiplicity ${root.multiplicity}` : ''}\n`;
  }
}

function* tables({ command, file, range }: Call, results: Iterable<Result>): Generator<Table, void> {
  function* counts(): Generator<Counted | Failure, void> {
    for (const result of results) if (!('members' in result)) yield result;
  }
  if (command !== 'sequence' && file !== undefined) yield listTable(counts(), command === 'roots');
  else {
    for (const result of results) {
      if ('members' in result)
        yield sequenceTable(
          result.reading.variable,
          result.p.length - 1,
          result.members,
          range,
          endSigns(result.p, range),
        );
      else if ('count' in result) yield result.roots ? rootsTable(result, result.roots) : listTable([result], false);
    }
  }
}

export function* printTables(format: 'csv' | 'csv-semicolon' | 'latex', all: Iterable<Table>): Generator<string, void> {
  if (format === 'latex') return yield* writeLatex(all);
  let fragile = false;
  const options = { semicolon: format === 'csv-semicolon', onFragile: () => (fragile = true) };
  for (const table of all) yield* writeCsv(table, options);
  if (fragile)
    console.error('note: A spreadsheet would change some of these values. The columns of text keep them whole.');
}

export function* print(call: Call, results: Iterable<Result>): Generator<string, void> {
  if (call.format !== 'text' && call.format !== 'json') yield* printTables(call.format, tables(call, results));
  else for (const result of results) yield* (call.format === 'json' ? json : text)(call, result);
}

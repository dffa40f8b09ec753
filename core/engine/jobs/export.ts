import { analyse, analyseListed } from '../../analysis/analysis';
import { tableOfPairs, tableOfStability } from '../../analysis/complex';
import { exactColumns, withExactRoots } from '../../analysis/exact-tables';
import { analyseFamily } from '../../analysis/family-analysis';
import { parseFamily } from '../../analysis/family';
import { GainAnalysis } from '../../analysis/gains';
import { tableOfList, type ListRow } from '../../analysis/list-table';
import { pairOf } from '../../analysis/pair';
import { asksForSet } from '../../analysis/posed';
import { isAllRational } from '../../analysis/problem';
import { realMembers } from '../../analysis/real-sequence';
import { tableOfSolution } from '../../analysis/solution-tables';
import { rowOfList, tableOfMembers, tableOfRealMembers, tableOfRoots } from '../../analysis/tables';
import { messageOf } from '../../errors';
import { RACERS } from '../../lesson/methods';
import { stretch, type Progress } from '../../progress';
import { SEQUENCE_METHODS } from '../../sequence/methods';
import { writeCsv } from '../../write/csv';
import type { Format } from '../../write/formats';
import { writeHandout } from '../../write/handout-latex';
import { writeLatex } from '../../write/latex';
import { bivariateTable, methodsTable } from '../../write/result-tables';
import { eachRootTable, withName, type NamedTable } from '../../write/named-tables';
import type { Table } from '../../write/table';
import type { Job } from '../job';
import type { RequestOf, Subject } from '../protocol/requests';
import { handoutOf } from './classroom';

type SubjectOf<K extends Subject['kind']> = Extract<Subject, { kind: K }>;

function* listResults({ entries, digits }: SubjectOf<'list'>, progress: Progress): Generator<ListRow, void> {
  for (const [i, entry] of entries.entries()) {
    const part = stretch(progress, i / entries.length, (i + 1) / entries.length);
    try {
      const analysis = analyseListed(entry);
      yield { result: rowOfList(entry.name, analysis, digits, part), analysis };
    } catch (error) {
      const { text, range } = entry.question;
      yield { result: { name: entry.name, text, typedRange: range, error: messageOf(error) } };
    }
  }
}

function* rootsOfEach({ entries, digits }: SubjectOf<'list-roots'>, progress: Progress): Generator<NamedTable, void> {
  for (const [i, entry] of entries.entries()) {
    const { name } = entry;
    const part = stretch(progress, i / entries.length, (i + 1) / entries.length);
    try {
      const analysis = analyseListed(entry);
      if (asksForSet(analysis.posed))
        yield { name, error: 'Its answer is a set of numbers. Export the whole list for that.' };
      else yield { name, table: withExactRoots(tableOfRoots(analysis, digits, part), analysis, 'quick') };
    } catch (error) {
      yield { name, error: messageOf(error) };
    }
  }
}

function rootsTable({ question, digits }: SubjectOf<'roots'>, progress: Progress): Table {
  const analysis = analyse(question);
  if (asksForSet(analysis.posed)) return tableOfSolution(analysis, digits);
  return withExactRoots(tableOfRoots(analysis, digits, progress), analysis, 'quick');
}

function familyTable(subject: SubjectOf<'cases' | 'family'>, progress: Progress): Table {
  const analysis = analyseFamily(subject);
  if (subject.kind === 'cases') return analysis.table(subject.digits, progress);
  const named = analysis.members(progress).map((member, i) => [`f${i}`, member] as const);
  return bivariateTable('Sturm sequence', named, analysis.family.variable, analysis.family.parameter);
}

function gainsTable({ text, options, parameter, digits }: SubjectOf<'gains'>, progress: Progress): Table {
  return new GainAnalysis(parseFamily(text, options, parameter), progress).table(digits);
}

function membersTable({ question, second, form }: SubjectOf<'sequence'>, progress: Progress): Table {
  const analysis = analyse(question);
  if (second?.trim()) {
    const pair = pairOf(analysis.problem, question.options, second);
    return tableOfMembers(pair, SEQUENCE_METHODS[form](pair.p, pair.q), progress);
  }
  if (!isAllRational(analysis.posed)) return tableOfRealMembers(analysis, realMembers(analysis, form));
  return tableOfMembers(analysis.problem, analysis.members(form), progress);
}

function tableOf(subject: Exclude<Subject, { kind: 'handout' }>, progress: Progress): Table {
  switch (subject.kind) {
    case 'roots':
      return rootsTable(subject, progress);
    case 'sequence':
      return withName(membersTable(subject, progress), subject.name);
    case 'list':
      return tableOfList(listResults(subject, progress), true, [exactColumns('quick')]);
    case 'list-roots':
      return eachRootTable(rootsOfEach(subject, progress));
    case 'methods':
      return methodsTable(subject.runs.map((run) => ({ ...run, ...RACERS[run.method] })));
    case 'nonreal':
      return tableOfPairs(analyse(subject.question), { digits: subject.digits, effort: 'quick' }, progress);
    case 'stability':
      return tableOfStability(analyse(subject.question), progress);
    case 'gains':
      return gainsTable(subject, progress);
    case 'cases':
    case 'family':
      return familyTable(subject, progress);
  }
}

async function* chunksOf(table: Table, format: Format, onFragile: () => void): AsyncGenerator<string | Uint8Array> {
  if (format === 'latex') return yield* writeLatex([table]);
  if (format === 'xlsx') {
    const { writeXlsx } = await import('../../write/xlsx');
    return yield* writeXlsx(table);
  }
  // Excel reads a CSV file as UTF-8 only behind a byte-order mark. It is left out where ASCII will do.
  if (!table.isAscii) yield '\ufeff';
  yield* writeCsv(table, { semicolon: format === 'csv-semicolon', onFragile });
}

/** Streams a table or a handout to the place that the host chose. */
export async function exportTable({ subject, format }: RequestOf<'export'>, job: Job): Promise<void> {
  if (subject.kind === 'handout') return job.write(writeHandout(handoutOf(subject.source, job.progress)));
  const table = tableOf(subject, job.progress);
  let isFragile = false;
  const onFragile = () => {
    isFragile = true;
  };
  async function* withPauses() {
    for await (const chunk of chunksOf(table, format, onFragile)) {
      yield chunk;
      await job.pause();
    }
  }
  await job.write(withPauses());
  if (isFragile) job.emit({ kind: 'fragile' });
}

import { messageOf } from '../../errors';
import { findCases } from '../../family/cases';
import { subresultantsOf, withSturmSigns } from '../../family/sequence';
import { degree } from '../../polynomial/polynomial';
import { stretch, type Progress } from '../../progress';

import { endSigns } from '../../roots/sign-table';
import { findRoots, withDecimal } from '../../roots/solve';
import { SEQUENCE_METHODS } from '../../sequence/methods';
import { casesTable } from '../../write/cases';
import { writeCsv } from '../../write/csv';
import { writeHandout } from '../../write/handout';
import { writeLatex } from '../../write/latex';
import {
  bivariateTable,
  formulaOf,
  listTable,
  methodsTable,
  rootsTable,
  sequenceTable,
  type ListResult,
} from '../../write/result-tables';
import type { Table } from '../../write/table';

import { RACERS } from '../../lesson/methods';
import type { Job } from '../job';
import { poseFamily, poseListed, posePair, type Problem } from '../../analysis/problem';
import type { RequestOf, Subject } from '../protocol/requests';
import { handoutOf } from './classroom';

function solved({ p, range }: Problem, digits: number, progress: Progress) {
  const count = findRoots(p, range, 'auto', stretch(progress, 0, 0.5));
  const roots = count.roots.map((root, i) => (progress(0.5 + i / count.distinct / 2), withDecimal(root, digits)));
  return { count, roots };
}

function* listResults(list: Extract<Subject, { kind: 'list' }>, progress: Progress): Generator<ListResult, void> {
  const { length } = list.entries;
  for (const [i, entry] of list.entries.entries()) {
    try {
      const problem = poseListed(entry);
      const part = stretch(progress, i / length, (i + 1) / length);
      yield { name: entry.name, ...problem, ...solved(problem, list.digits, part) };
    } catch (error) {
      yield { name: entry.name, text: entry.question.text, error: messageOf(error) };
    }
  }
}

function familyTable(subject: Extract<Subject, { kind: 'cases' | 'family' }>, progress: Progress): Table {
  const { p, typed, variable, parameter } = poseFamily(subject.text, subject.options, subject.parameter);
  if (subject.kind === 'cases')
    return casesTable(findCases(p, progress), parameter, subject.digits, formulaOf('p', typed, variable, parameter));
  const members = withSturmSigns(subresultantsOf(p, progress));
  return bivariateTable(
    'Sturm sequence',
    members.map((f, i) => [`f${i}`, f]),
    variable,
    parameter,
  );
}

function tableOf(subject: Exclude<Subject, { kind: 'handout' }>, progress: Progress): Table {
  if (subject.kind === 'cases' || subject.kind === 'family') return familyTable(subject, progress);
  if (subject.kind === 'list') return listTable(listResults(subject, progress), true);
  if (subject.kind === 'methods') return methodsTable(subject.runs.map((run) => ({ ...run, ...RACERS[run.method] })));
  const problem = posePair(subject.question, subject.kind === 'sequence' ? subject.second : undefined);
  const { reading, p, q, range } = problem;
  if (subject.kind === 'roots') return rootsTable(problem, solved(problem, subject.digits, progress).roots);
  const signsOf = endSigns(p, range, q);
  const most = Math.max(degree(p), degree(q));
  return sequenceTable(reading.variable, most, SEQUENCE_METHODS[subject.form](p, q), range, (member) => {
    progress(1 - degree(member) / (most + 1));
    return signsOf(member);
  });
}

export async function exportTable({ subject, format }: RequestOf<'export'>, job: Job): Promise<void> {
  if (subject.kind === 'handout') return job.write(writeHandout(handoutOf(subject.source, job.progress)));
  const table = tableOf(subject, job.progress);
  let fragile = false;
  async function* chunks() {
    const csv = { semicolon: format === 'csv-semicolon', onFragile: () => (fragile = true) };
    // Excel reads a CSV file as UTF-8 only behind a byte-order mark. It is left out where ASCII will do.
    if (format.startsWith('csv') && !table.isAscii) yield '\ufeff';
    for await (const chunk of format === 'xlsx'
      ? (await import('../../write/xlsx')).writeXlsx(table)
      : format === 'latex'
        ? writeLatex([table])
        : writeCsv(table, csv)) {
      yield chunk;
      await job.pause();
    }
  }
  await job.write(chunks());
  if (fragile) job.emit({ kind: 'fragile' });
}

import { messageOf } from '../../errors';
import { degree } from '../../polynomial/polynomial';
import { stretch, type Progress } from '../../progress';
import { readRange } from '../../read/range-text';
import { endSigns } from '../../roots/end-signs';
import { findRoots, withDecimal } from '../../roots/solve';
import { SEQUENCE_METHODS } from '../../sequence/methods';
import { writeCsv } from '../../write/csv';
import { writeLatex } from '../../write/latex';
import { listTable, methodsTable, rootsTable, sequenceTable, type ListResult } from '../../write/result-tables';
import type { Table } from '../../write/table';
import { writeXlsx } from '../../write/xlsx';
import { RACERS } from '../choices';
import type { Job } from '../job';
import { posePair, problemOf, readEntry, type Problem } from '../problem';
import type { RequestOf, Subject } from '../requests';

function solved({ p, range }: Problem, digits: number, progress: Progress) {
  const count = findRoots(p, range, 'auto', stretch(progress, 0, 0.5));
  const roots = count.roots.map((root, i) => (progress(0.5 + i / count.distinct / 2), withDecimal(root, digits)));
  return { count, roots };
}

function* listResults(list: Extract<Subject, { kind: 'list' }>, progress: Progress): Generator<ListResult, void> {
  const [range, { length }] = [readRange(list.range), list.entries];
  for (const [i, entry] of list.entries.entries()) {
    try {
      const reading = readEntry(entry, list.options);
      const part = stretch(progress, i / length, (i + 1) / length);
      yield { name: entry.name, reading, ...solved(problemOf(reading, range), list.digits, part) };
    } catch (error) {
      yield { name: entry.name, text: entry.text, error: messageOf(error) };
    }
  }
}

function tableOf(subject: Subject, progress: Progress): Table {
  if (subject.kind === 'list') return listTable(listResults(subject, progress), readRange(subject.range), true);
  if (subject.kind === 'methods') return methodsTable(subject.runs.map((run) => ({ ...run, ...RACERS[run.method] })));
  const problem = posePair(subject.question, subject.kind === 'sequence' ? subject.second : undefined);
  const { reading, p, q, range } = problem;
  if (subject.kind === 'roots') return rootsTable(reading, range, solved(problem, subject.digits, progress).roots);
  const signsOf = endSigns(p, range, q);
  const most = Math.max(degree(p), degree(q));
  return sequenceTable(reading.variable, most, SEQUENCE_METHODS[subject.form](p, q), range, (member) => {
    progress(1 - degree(member) / (most + 1));
    return signsOf(member);
  });
}

export async function exportTable({ subject, format }: RequestOf<'export'>, job: Job): Promise<void> {
  const table = tableOf(subject, job.progress);
  let fragile = false;
  async function* chunks() {
    const csv = { semicolon: format === 'csv-semicolon', onFragile: () => (fragile = true) };
    // Excel reads a CSV file as UTF-8 only behind a byte-order mark. It is left out where ASCII will do.
    if (format.startsWith('csv') && !table.isAscii) yield '\ufeff';
    for await (const chunk of format === 'xlsx'
      ? writeXlsx(table)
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

// What goes to standard output. It is written in pieces, so that no output is ever held whole.
import { once } from 'node:events';
import { messageOf } from '../../core/errors';
import { writeCsv } from '../../core/write/csv';
import { writeLatex } from '../../core/write/latex';
import type { Table } from '../../core/write/table';
import type { CommonOptions } from './options';
import { clearProgress } from './progress';
import { Refusal, say } from './report';

/** Writes each piece as it is made. */
export async function print(pieces: Iterable<string>): Promise<void> {
  for (const piece of pieces) {
    clearProgress();
    if (!process.stdout.write(piece)) await once(process.stdout, 'drain');
  }
}

/** For a command that gives one answer. In JSON, its failure is a line of output too. */
export async function printOne({ format }: CommonOptions, pieces: Iterable<string>): Promise<void> {
  try {
    await print(pieces);
  } catch (error) {
    const message = error instanceof Refusal ? error.brief : messageOf(error);
    if (format === 'json') await print([jsonLine({ error: message })]);
    throw error;
  }
}

export const jsonLine = (fields: object): string => `${JSON.stringify(fields)}\n`;

export function* printTables(format: 'csv' | 'csv-semicolon' | 'latex', all: Iterable<Table>): Generator<string, void> {
  if (format === 'latex') return yield* writeLatex(all);
  let isFragile = false;
  const onFragile = () => {
    isFragile = true;
  };
  for (const table of all) yield* writeCsv(table, { semicolon: format === 'csv-semicolon', onFragile });
  if (isFragile) say('note: A spreadsheet would change some of these values. The columns of text keep them whole.');
}

// The questions of one call: its argument, or the lines of a file.
import type { Command } from 'commander';
import type { Listed } from '../../core/analysis/analysis';
import { listedOf } from '../../core/analysis/listed';
import { isDocument } from '../../core/document/format';
import { InputError } from '../../core/errors';
import type { Entry } from '../../core/read/file/entry';
import { readList } from '../../core/read/file/list';
import { checkFileSize } from '../../core/read/file/size';
import type { RangeText } from '../../core/read/range-text';
import { loadFile } from '../files';
import { unshield, type CommonOptions } from './options';

export interface InputOptions extends CommonOptions {
  readonly file?: string;
  readonly in?: RangeText;
}

/** A question, with what a message about it starts with, such as `line 3: `. */
export interface Placed extends Listed {
  readonly place: string;
}

/** Lets a command take one polynomial or a file of them. */
export function withInput(
  command: Command,
  argument = 'an expression, an equation or a list of coefficients',
): Command {
  return command
    .argument('[polynomial]', argument, unshield)
    .option('--file <path>', 'a text, CSV or xlsx file of polynomials; - is standard input', unshield)
    .hook('preAction', () => {
      const hasFile = command.opts<InputOptions>().file !== undefined;
      const hasPolynomial = command.args.length > 0;
      if (hasFile === hasPolynomial) command.error('error: give either one polynomial, in quotation marks, or --file');
    });
}

async function standardInput(): Promise<Uint8Array> {
  const chunks: Buffer[] = [];
  let size = 0;
  for await (const chunk of process.stdin as AsyncIterable<Buffer>) {
    size += chunk.length;
    checkFileSize(size);
    chunks.push(chunk);
  }
  return Buffer.concat(chunks);
}

async function entriesOf(file: string): Promise<readonly Entry[]> {
  const bytes = await (file === '-' ? standardInput() : loadFile(file));
  if (isDocument(file, bytes))
    throw new InputError('This is a document for the app. Open it there, and export its list as CSV.');
  const { entries, notes } = await readList(file, bytes);
  for (const note of notes) console.error(`note: ${note}`);
  return entries;
}

/** Throws an `InputError` if the file as a whole cannot be read. */
export async function questionsOf(polynomial: string | undefined, options: InputOptions): Promise<Placed[]> {
  const listed = (entry: Entry) => listedOf(entry, { order: options.order }, options.in);
  if (options.file === undefined) return [{ ...listed({ name: 'p', line: 1, text: polynomial ?? '' }), place: '' }];
  const entries = await entriesOf(options.file);
  return entries.map((entry) => ({ ...listed(entry), place: `line ${entry.line}: ` }));
}

// The questions of one call: its argument, the polynomials of a file, or those of a document.
import { statSync } from 'node:fs';
import type { Command } from 'commander';
import type { Listed } from '../../core/analysis/analysis';
import { listedOf } from '../../core/analysis/listed';
import { isDocument, readDocument } from '../../core/document/format';
import { InputError, messageOf } from '../../core/errors';
import type { Choices } from '../../core/read/file/layout';
import { surveyFile } from '../../core/read/file/list';
import { checkFileSize } from '../../core/read/file/size';
import type { RangeText } from '../../core/read/reading';
import { loadFile } from '../files';
import { choicesOf, doubtRefusal, layoutOptions } from './layout-options';
import { unshield, type CommonOptions } from './options';
import { say } from './report';

export interface InputOptions extends CommonOptions, Omit<Choices, 'order'> {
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
  command
    .argument('[polynomial]', argument, unshield)
    .option('--file <path>', 'a text, CSV, xlsx, .pol or .sturm file; - is standard input', unshield);
  const options = layoutOptions();
  for (const option of options) command.addOption(option);
  return command.hook('preAction', () => {
    const hasFile = command.opts<InputOptions>().file !== undefined;
    const hasPolynomial = command.args.length > 0;
    if (hasFile === hasPolynomial) command.error('error: give either one polynomial, in quotation marks, or --file');
    const stray = options.find((option) => command.getOptionValue(option.attributeName()) !== undefined);
    if (stray && !hasFile) command.error(`error: ${stray.long} is about a file, so it needs --file`);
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

function isFile(path: string): boolean {
  try {
    return path.length < 1000 && statSync(path).isFile();
  } catch {
    return false;
  }
}

const FILE_NAME = /\.(?:csv|tsv|txt|dat|xls[xm]?|ods|pol|sturm|json)$/i;

function questionOfArgument(text: string, options: InputOptions): Placed {
  const advice = `To read a file, write --file "${text}".`;
  const error = FILE_NAME.test(text) ? `This is the name of a file, and no polynomial. ${advice}` : undefined;
  // A file may be called x, and x is still a polynomial.
  if (!error && isFile(text))
    say(`note: There is a file of this name, but the name is read as a polynomial. ${advice}`);
  return { ...listedOf({ name: 'p', line: 1, text, error }, { order: options.order }, options.in), place: '' };
}

function polynomialsOf(document: Uint8Array) {
  try {
    return readDocument(document).polynomials;
  } catch (error) {
    throw new InputError(`The document cannot be read. ${messageOf(error)}`);
  }
}

/** Each polynomial keeps its range, its parameter's value and the way that it was read. Blank ones are passed over. */
function questionsOfDocument(bytes: Uint8Array, given: InputOptions): Placed[] {
  const questions = polynomialsOf(bytes).flatMap(({ name, text, options, range, parameter, error }, i) => {
    if (text.trim() === '' && !error) return [];
    const question = { text, options: { order: given.order, ...options }, range: given.in ?? range, parameter };
    return [{ name: name || `No. ${i + 1}`, question, error, place: `polynomial ${i + 1}: ` }];
  });
  if (questions.length === 0) throw new InputError('The document holds no polynomial.');
  return questions;
}

async function questionsOfList(bytes: Uint8Array, options: InputOptions): Promise<Placed[]> {
  const { entries, notes, doubts } = await surveyFile(bytes, choicesOf(options));
  if (doubts.length > 0) throw doubtRefusal(doubts);
  for (const note of notes) say(`note: ${note}`);
  if (options.in && entries.some(({ range }) => range)) say('note: --in takes the place of the file’s own ranges.');
  return entries.map((entry) => ({
    ...listedOf(entry, { order: options.order }, options.in),
    place: `line ${entry.line}: `,
  }));
}

/** Throws an `InputError` if the file as a whole cannot be read, or can be read in more than one way. */
export async function questionsOf(polynomial: string | undefined, options: InputOptions): Promise<Placed[]> {
  const { file } = options;
  if (file === undefined) return [questionOfArgument(polynomial ?? '', options)];
  const bytes = await (file === '-' ? standardInput() : loadFile(file));
  return isDocument(file, bytes) ? questionsOfDocument(bytes, options) : questionsOfList(bytes, options);
}

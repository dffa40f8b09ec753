import { once } from 'node:events';
import { CommanderError } from 'commander';
import { isDocument } from '../../core/document/format';
import { InputError, messageOf } from '../../core/errors';
import type { Entry } from '../../core/read/file/entry';
import { readList } from '../../core/read/file/list';
import { checkFileSize } from '../../core/read/file/size';
import { causeOf, loadFile } from '../files';
import { parseArguments, type Call } from './arguments';
import { family } from './family';
import { print } from './print';
import { prs } from './prs';
import { Refusal, reportError } from './report';
import { results } from './results';

async function standardInput(): Promise<Uint8Array> {
  const chunks: Buffer[] = [];
  let size = 0;
  for await (const chunk of process.stdin as AsyncIterable<Buffer>) {
    checkFileSize((size += chunk.length));
    chunks.push(chunk);
  }
  return Buffer.concat(chunks);
}

async function entriesOf({ file, polynomial = '' }: Call): Promise<readonly Entry[]> {
  if (file === undefined) return [{ name: 'p', line: 1, text: polynomial }];
  const bytes = await (file === '-' ? standardInput() : loadFile(file));
  if (isDocument(file, bytes))
    throw new InputError('This is a document for the app. Open it there, and export its list as CSV.');
  const { entries, notes } = await readList(file, bytes);
  for (const note of notes) console.error(`note: ${note}`);
  return entries;
}

async function main(): Promise<void> {
  const call = parseArguments(process.argv.slice(2));
  try {
    const pieces =
      call.command === 'prs'
        ? prs(call)
        : call.command === 'family'
          ? family(call)
          : print(call, results(call, await entriesOf(call)));
    for (const piece of pieces) if (!process.stdout.write(piece)) await once(process.stdout, 'drain');
  } catch (error) {
    if (call.format === 'json' && (call.command === 'prs' || call.command === 'family'))
      console.log(JSON.stringify({ error: error instanceof Refusal ? error.brief : messageOf(error) }));
    throw error;
  }
}

process.stdout.on('error', (error: NodeJS.ErrnoException) => {
  // A reader such as `head` may stop early.
  if (error.code === 'EPIPE') process.exit();
  console.error(`error: The output cannot be written: ${causeOf(error)}.`);
  process.exit(1);
});

main().catch((error: unknown) => {
  if (error instanceof CommanderError) process.exitCode = error.exitCode === 0 ? 0 : 2;
  else reportError(error);
});

// What the app is started with: a polynomial, or files. A desktop names files by their file:// addresses.
import { existsSync } from 'node:fs';
import { resolve } from 'node:path';
import { fileURLToPath } from 'node:url';
import { EXTENSIONS } from './files';

export type Wanted =
  { readonly kind: 'text'; readonly text: string } | { readonly kind: 'files'; readonly paths: readonly string[] };

const FILE_ADDRESS = /^file:[/\\]/i;
const KNOWN_EXTENSION = new RegExp(`\\.(?:${EXTENSIONS.join('|')})$`, 'i');

/** An address that names no file on this machine stays as it is, so that the message about it shows it. */
function pathOf(word: string, folder: string): string {
  if (!FILE_ADDRESS.test(word)) return resolve(folder, word);
  try {
    return fileURLToPath(word);
  } catch {
    return word;
  }
}

/** Reads the words after the program's name, as typed in `folder`. Null if there are none. */
export function readArguments(words: readonly string[], folder: string): Wanted | null {
  const exists = (word: string) => existsSync(pathOf(word, folder));
  const isFile = (word: string) => FILE_ADDRESS.test(word) || KNOWN_EXTENSION.test(word) || exists(word);
  const files = (names: readonly string[]): Wanted => {
    const paths = new Set(names.map((name) => pathOf(name, folder)));
    return { kind: 'files', paths: [...paths] };
  };

  // A polynomial or a name with spaces arrives as several words if it was not quoted.
  const text = words.join(' ');
  if (text === '') return null;
  if (exists(text)) return files([text]);
  if (words.every(isFile)) return files(words);
  return isFile(text) ? files([text]) : { kind: 'text', text };
}

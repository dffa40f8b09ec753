import type { Entry } from '../read/file/entry';
import type { RangeText } from '../read/range-text';
import type { ReadOptions } from '../read/reading';
import type { Listed } from './analysis';
import { WHOLE_LINE } from './question';

/** The question that a file's entry asks. What the entry leaves open is taken from `options` and `range`. */
export function listedOf(entry: Entry, options: ReadOptions = {}, range: RangeText = WHOLE_LINE): Listed {
  const question = { text: entry.text, options: { ...options, ...entry.options }, range };
  return { name: entry.name, question, error: entry.error };
}

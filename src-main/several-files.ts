// The window holds one document. Several files that are handed over at once become one new list.
import { basename, parse } from 'node:path';
import { defaultView, isDocument, itemOf, readDocument, writeDocument, type Item } from '../core/document/format';
import type { Command } from '../core/engine/protocol/host';
import { InputError, messageOf } from '../core/errors';
import type { PolynomialList } from '../core/read/file/entry';
import { grouped, LIMITS } from '../core/read/limits';
import { loadFile } from './files';

/** Reads a file that is no document. That can be slow, so an engine does it. */
export type ListReader = (name: string, bytes: Uint8Array) => Promise<PolynomialList>;

interface Part {
  readonly items: readonly Item[];
  readonly notes: readonly string[];
}

/** What there is to say about the files. A remark that holds for several of them is made once. */
class Remarks {
  private readonly namesByRemark = new Map<string, string[]>();

  add(path: string, remark: string): void {
    const names = this.namesByRemark.get(remark) ?? [];
    this.namesByRemark.set(remark, [...names, `“${basename(path)}”`]);
  }

  sentences(): string[] {
    return [...this.namesByRemark].map(([remark, names]) => `${names.join(', ')}: ${remark}`);
  }
}

async function readPart(path: string, readList: ListReader): Promise<Part> {
  const name = basename(path);
  const bytes = await loadFile(path);
  if (isDocument(name, bytes)) return { items: readDocument(bytes).polynomials, notes: [] };
  const { entries, notes } = await readList(name, bytes);
  return { items: entries.map(itemOf), notes };
}

/** Puts the file's name before each polynomial's, so that the list shows where it came from. */
function named(items: readonly Item[], path: string): Item[] {
  const stem = parse(path).name;
  return items.map((item) => ({ ...item, name: item.name ? `${stem}: ${item.name}` : stem }));
}

/**
 * The commands that open the files' polynomials as one untitled list, and say what was done. A file that cannot be
 * read, or that no longer fits, is left out and named. No file is tied to the list, so Save asks where.
 */
export async function openTogether(paths: readonly string[], readList: ListReader): Promise<Command[]> {
  const polynomials: Item[] = [];
  const remarks = new Remarks();
  let opened = 0;
  for (const path of paths) {
    try {
      const { items, notes } = await readPart(path, readList);
      if (polynomials.length + items.length > LIMITS.polynomials)
        throw new InputError(`A list holds at most ${grouped(LIMITS.polynomials)} polynomials.`);
      polynomials.push(...named(items, path));
      for (const note of notes) remarks.add(path, note);
      opened++;
    } catch (error) {
      remarks.add(path, `Not opened. ${messageOf(error)}`);
    }
  }
  const sentences = remarks.sentences();
  if (polynomials.length === 0) return [{ kind: 'notice', message: sentences.join(' '), isError: true }];

  const firstSound = polynomials.findIndex(({ error }) => !error);
  const text = writeDocument({ polynomials, current: Math.max(0, firstSound), view: defaultView() });
  const share = opened === paths.length ? opened : `${opened} of the ${paths.length}`;
  const summary = `The polynomials of ${share} files make one new list.`;
  return [
    { kind: 'open', name: 'Untitled', bytes: new TextEncoder().encode(text) },
    // An error stays until it is dismissed, as a remark on how a file was read must.
    { kind: 'notice', message: [summary, ...sentences].join(' '), isError: sentences.length > 0 },
  ];
}

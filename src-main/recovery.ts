// Keeps a copy of the open document in the profile, so that it comes back after a crash or a quit.
import { readFile, rename } from 'node:fs/promises';
import { join } from 'node:path';
import { app } from 'electron';
import * as v from 'valibot';
import { readDocument, writeDocument } from '../core/engine/document';
import type { Command, Kept } from '../core/engine/host';
import { writeFileAtomically } from './atomic-write';
import type { Documents } from './documents';
import { causeOf, loadFile } from './files';

const Copy = v.object({ text: v.string(), name: v.string(), isDirty: v.boolean(), path: v.optional(v.string()) });
const DELAY_MS = 250;

export class Recovery {
  /** What a page that loads, or loads again, starts with. */
  kept?: Kept;
  private written?: Kept;
  /** Why the last write failed, if it did. */
  private failure?: string;
  private timer?: ReturnType<typeof setTimeout>;
  private writing: Promise<unknown> = Promise.resolve();
  private readonly path = join(app.getPath('userData'), 'recovery.json');

  constructor(
    private readonly documents: Documents,
    private readonly send: (command: Command) => void,
  ) {}

  /** A copy that cannot be read is set aside, and never written over. */
  async load(): Promise<void> {
    const source = await readFile(this.path, 'utf8').catch(() => null);
    if (source === null) return;
    try {
      const { path, ...copy } = v.parse(Copy, JSON.parse(source));
      readDocument(copy.text);
      this.kept = path ? await this.withFile(copy, path) : copy;
    } catch {
      const aside = this.path.replace(/\.json$/, `-${Date.now()}.json`);
      const place = await rename(this.path, aside).then(
        () => ` It is kept as “${aside}”.`,
        () => '',
      );
      this.send({
        kind: 'notice',
        message: `The copy of your last work is damaged, or from a newer Sturm Lab.${place}`,
        isError: true,
      });
    }
  }

  /** The file wins if nothing was unsaved. One that is gone or spoilt is let go, so that Save asks where. */
  private async withFile(copy: Kept, path: string): Promise<Kept> {
    try {
      const text = writeDocument(readDocument(await loadFile(path)));
      return { ...copy, text: copy.isDirty ? copy.text : text, handle: this.documents.handleFor(path) };
    } catch {
      return { ...copy, isDirty: true };
    }
  }

  keep(kept: Kept): void {
    const path = this.documents.pathOf(kept.handle);
    if (path && kept.handle !== this.kept?.handle) this.documents.remember(path);
    this.kept = kept;
    this.timer ??= setTimeout(() => void this.flush(), DELAY_MS);
  }

  /** Gives the reason if unsaved work is not safe on disk. */
  async flush(): Promise<string | undefined> {
    clearTimeout(this.timer);
    this.timer = undefined;
    await (this.writing = this.writing.then(() => this.write()));
    return this.kept?.isDirty ? this.failure : undefined;
  }

  private async write(): Promise<void> {
    const { kept } = this;
    if (!kept || kept === this.written) return;
    const { handle, ...copy } = kept;
    try {
      await writeFileAtomically(this.path, JSON.stringify({ ...copy, path: this.documents.pathOf(handle) }));
      [this.written, this.failure] = [kept, undefined];
    } catch (error) {
      if (!kept.isDirty) return;
      const message = `Unsaved work cannot be kept for next time: ${causeOf(error)}. Save it to another place.`;
      if (!this.failure) this.send({ kind: 'notice', message, isError: true });
      this.failure = causeOf(error);
    }
  }
}

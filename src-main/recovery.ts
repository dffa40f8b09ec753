// Keeps a copy of the open document in the profile, so that it comes back after a crash or a quit.
import { readFile, rename } from 'node:fs/promises';
import { join } from 'node:path';
import { app } from 'electron';
import { readCopy, readDocument, UNREADABLE_COPY, writeDocument } from '../core/document/format';
import type { Command, Kept } from '../core/engine/protocol/host';
import { writeFileAtomically } from './atomic-write';
import type { Documents } from './documents';
import { causeOf, codeOf, loadFile } from './files';
import { retryWhileHeld } from './retry';

const DELAY_MS = 250;

export class Recovery {
  /** What a page that loads, or loads again, starts with. */
  kept?: Kept;
  private written?: Kept;
  /** Why the last write failed, if it did. */
  private failure?: string;
  /** An earlier copy that could not be read is still in the place of ours. */
  private isPlaceTaken = false;
  private timer?: ReturnType<typeof setTimeout>;
  private writing: Promise<unknown> = Promise.resolve();
  private readonly path = join(app.getPath('userData'), 'recovery.json');

  constructor(
    private readonly documents: Documents,
    private readonly send: (command: Command) => void,
  ) {}

  /** A copy that cannot be read is set aside, and never written over. */
  async load(): Promise<void> {
    try {
      const source = await retryWhileHeld(() => readFile(this.path, 'utf8'));
      const { path, ...copy } = readCopy(source);
      this.kept = path ? await this.withFile(copy, path) : copy;
    } catch (error) {
      if (codeOf(error) === 'ENOENT') return;
      this.isPlaceTaken = true;
      const problem = codeOf(error) ? `The copy of your last work cannot be read: ${causeOf(error)}.` : UNREADABLE_COPY;
      const place = await this.setAside().catch(() => this.path);
      this.send({ kind: 'notice', message: `${problem} It is kept as “${place}”.`, isError: true });
    }
  }

  private async setAside(): Promise<string> {
    const aside = this.path.replace(/\.json$/, `-${Date.now()}.json`);
    await retryWhileHeld(() => rename(this.path, aside));
    this.isPlaceTaken = false;
    return aside;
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
    this.writing = this.writing.then(() => this.write());
    await this.writing;
    return this.kept?.isDirty ? this.failure : undefined;
  }

  private async write(): Promise<void> {
    const { kept } = this;
    if (!kept || kept === this.written) return;
    const { handle, ...copy } = kept;
    try {
      if (this.isPlaceTaken) await this.setAside();
      await writeFileAtomically(this.path, JSON.stringify({ ...copy, path: this.documents.pathOf(handle) }));
      this.written = kept;
      this.failure = undefined;
    } catch (error) {
      if (!kept.isDirty) return;
      const message = `Unsaved work cannot be kept for next time: ${causeOf(error)}. Save it to another place.`;
      if (!this.failure) this.send({ kind: 'notice', message, isError: true });
      this.failure = causeOf(error);
    }
  }
}

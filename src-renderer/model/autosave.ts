import type { Host } from '../../core/engine/protocol/host';
import type { DocumentFile } from './file.svelte';

/** A document with more characters than this is written out once a second, and not at every key. */
const SMALL = 50_000;
const DELAY_MS = 1000;

/** Hands the document to the host, which brings it back after a crash or a quit. */
export class Autosave {
  private lastSize = 0;
  private timer?: ReturnType<typeof setTimeout>;

  constructor(
    private readonly host: Host,
    private readonly file: DocumentFile,
  ) {}

  changed(): void {
    if (this.lastSize < SMALL) this.keep();
    else this.timer ??= setTimeout(() => this.keep(), DELAY_MS);
  }

  /** Hands over at once a change that is still waiting. */
  flush(): void {
    if (this.timer !== undefined) this.keep();
  }

  private keep(): void {
    clearTimeout(this.timer);
    this.timer = undefined;
    const { text, name, handle, isDirty } = this.file;
    this.lastSize = text.length;
    this.host.keep({ text, name, handle, isDirty });
  }
}

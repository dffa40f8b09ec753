// The window knows a document's file only by a handle, which it gets when the user picks that file.
import { randomUUID } from 'node:crypto';
import { basename } from 'node:path';
import type { BrowserWindow } from 'electron';
import { documentName, isDocument } from '../core/document/format';
import type { Command, Kept, Saved } from '../core/engine/protocol/host';
import { messageOf } from '../core/errors';
import { choosePath, chooseToOpen } from './dialogs';
import { loadFile } from './files';
import { saveTo } from './saving';
import type { Settings } from './settings';

const MOST_RECENT = 10;

export class Documents {
  private readonly paths = new Map<string, string>();

  constructor(private readonly settings: Settings) {}

  handleFor(path: string): string {
    const handle = randomUUID();
    this.paths.set(handle, path);
    return handle;
  }

  pathOf(handle = ''): string | undefined {
    return this.paths.get(handle);
  }

  /** Call it once the window has taken the document. */
  remember(path: string): void {
    const { recent } = this.settings.values;
    if (recent[0] === path) return;
    const others = recent.filter((other) => other !== path);
    this.settings.change({ recent: [path, ...others].slice(0, MOST_RECENT) });
  }

  async open(path: string): Promise<Command> {
    try {
      const name = basename(path);
      const bytes = await loadFile(path);
      // A list gets no handle, since Save must not write a document over it.
      const handle = isDocument(name, bytes) ? this.handleFor(path) : undefined;
      return { kind: 'open', name, bytes, handle };
    } catch (error) {
      return { kind: 'notice', message: messageOf(error), isError: true };
    }
  }

  async choose(window: BrowserWindow): Promise<Command | null> {
    const path = await chooseToOpen(window);
    return path ? this.open(path) : null;
  }

  async save(window: BrowserWindow, { text, name, handle }: Omit<Kept, 'isDirty'>): Promise<Saved> {
    const known = this.pathOf(handle);
    const path = known ?? (await choosePath(window, documentName(name), 'Sturm Lab document'));
    const saved = await saveTo(path, () => text);
    if (!path || !saved || 'error' in saved) return saved;
    return { ...saved, handle: known ? handle : this.handleFor(path) };
  }
}

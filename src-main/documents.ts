// The window knows a document's file only by a handle, which it gets when the user picks that file.
import { randomUUID } from 'node:crypto';
import { basename } from 'node:path';
import type { BrowserWindow } from 'electron';
import { documentName, isDocument } from '../core/document/format';
import type { Command, Kept, Saved } from '../core/engine/protocol/host';
import { messageOf } from '../core/errors';
import { choosePath, chooseToOpen, saveTo } from './dialogs';
import { loadFile } from './files';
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
    if (recent[0] !== path)
      this.settings.change({ recent: [path, ...recent.filter((other) => other !== path)].slice(0, MOST_RECENT) });
  }

  async open(path: string): Promise<Command> {
    try {
      const [name, bytes] = [basename(path), await loadFile(path)];
      return { kind: 'open', name, bytes, handle: isDocument(name, bytes) ? this.handleFor(path) : undefined };
    } catch (error) {
      return { kind: 'notice', message: messageOf(error), isError: true };
    }
  }

  async choose(window: BrowserWindow): Promise<Command | null> {
    const path = await chooseToOpen(window);
    return path ? this.open(path) : null;
  }

  async save(window: BrowserWindow, { text, name, handle }: Omit<Kept, 'isDirty'>): Promise<Saved> {
    const path = this.pathOf(handle) ?? (await choosePath(window, documentName(name), 'Sturm Lab document'));
    const saved = await saveTo(path, () => text);
    return path && saved && 'name' in saved
      ? { ...saved, handle: this.pathOf(handle) ? handle : this.handleFor(path) }
      : saved;
  }
}

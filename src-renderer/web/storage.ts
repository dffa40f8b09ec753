// Keeps a copy of the open document in the browser's storage, which may be full or turned off.
import { readCopy, UNREADABLE_COPY } from '../../core/document/format';
import type { Command, Kept } from '../../core/engine/protocol/host';

const KEY = 'sturm-lab recovery';

function load(key: string): string | null {
  try {
    return localStorage.getItem(key);
  } catch {
    return null;
  }
}

/** Tells whether the text was stored. */
function store(key: string, text: string): boolean {
  try {
    localStorage.setItem(key, text);
    return true;
  } catch {
    return false;
  }
}

export class StoredCopy {
  /** Whether closing the page would lose work. */
  isAtRisk = false;
  /** An earlier copy that can neither be read nor set aside is in the place of ours. */
  private isPlaceTaken = false;

  /** What the window is to start with. A copy that cannot be read is set aside, and never written over. */
  recover(): Command[] {
    const source = load(KEY);
    if (source === null) return [];
    try {
      return [{ kind: 'restore', kept: readCopy(source) }];
    } catch {
      const isSetAside = store(`${KEY} ${Date.now()}`, source);
      this.isPlaceTaken = !isSetAside;
      return [{ kind: 'notice', message: UNREADABLE_COPY, isError: true }];
    }
  }

  keep(kept: Kept): void {
    const isStored = !this.isPlaceTaken && store(KEY, JSON.stringify(kept));
    this.isAtRisk = kept.isDirty && !isStored;
  }
}

// A page has no menu bar, so it listens for the menu's keys itself.
import type { Command } from '../../core/engine/protocol/host';

const WITH_CONTROL: Readonly<Record<string, Command>> = {
  o: { kind: 'choose-file' },
  s: { kind: 'save' },
  p: { kind: 'solution-pdf' },
  e: { kind: 'export', subject: 'sequence', format: 'csv' },
  Enter: { kind: 'add' },
};
const ALONE: Readonly<Record<string, Command>> = { F1: { kind: 'help' }, F5: { kind: 'present' } };

/** The command that a key stands for, if any. On a Mac, ⌘ takes the place of Ctrl. */
export function commandForKey({ key, ctrlKey, metaKey, shiftKey }: KeyboardEvent): Command | undefined {
  const commands = ctrlKey || metaKey ? WITH_CONTROL : ALONE;
  if (key.length !== 1) return commands[key];
  // A capital may come from Caps Lock. With Shift, a letter is the browser's.
  return shiftKey ? undefined : commands[key.toLowerCase()];
}

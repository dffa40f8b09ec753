import { expect, test } from 'vitest';
import { commandForKey } from '../../src-renderer/web/shortcuts';

test.each([
  ['Ctrl+S', { key: 's', ctrlKey: true }, 'save'],
  ['⌘S', { key: 's', metaKey: true }, 'save'],
  ['Ctrl+S with Caps Lock', { key: 'S', ctrlKey: true }, 'save'],
  ['Ctrl+Shift+S', { key: 'S', ctrlKey: true, shiftKey: true }, undefined],
  ['S alone', { key: 's' }, undefined],
  ['Ctrl+Enter', { key: 'Enter', ctrlKey: true }, 'add'],
  ['F1', { key: 'F1' }, 'help'],
])('the command for %s', (_, event, kind) => expect(commandForKey(event)?.kind).toBe(kind));

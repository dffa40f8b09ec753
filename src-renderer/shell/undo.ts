// Undo and redo belong to the document, except in a field whose text is no part of it, such as a search box.
import type { Command } from '../../core/engine/protocol/host';
import { obey } from '../model/commands';
import type { Model } from '../model/model.svelte';

type Direction = 'undo' | 'redo';

/** A field that edits the document has the attribute `data-document`. */
const FIELD_WITH_OWN_HISTORY = 'textarea:not([data-document]), input:read-write:not([data-document])';

function isDocumentInCharge({ view }: Model): boolean {
  const isCovered = view.isPractising || document.querySelector('dialog[open]') !== null;
  return !isCovered && !document.activeElement?.matches(FIELD_WITH_OWN_HISTORY);
}

/** Obeys a command of the host, whose Edit menu does not know where the focus is. */
export function route(model: Model, command: Command): void {
  const isHistory = command.kind === 'undo' || command.kind === 'redo';
  if (isHistory && !isDocumentInCharge(model)) document.execCommand(command.kind);
  else obey(model, command);
}

function directionOfKey({ key, code, ctrlKey, metaKey, altKey, shiftKey }: KeyboardEvent): Direction | undefined {
  if (altKey || !(ctrlKey || metaKey)) return undefined;
  // On a keyboard without Latin letters, the key's place says which it is.
  const letter = /^[ -~]$/.test(key) ? key.toUpperCase() : code.replace('Key', '');
  if (letter === 'Z') return shiftKey ? 'redo' : 'undo';
  return letter === 'Y' && ctrlKey ? 'redo' : undefined;
}

/** Call this with each key that is pressed in the window. */
export function undoByKey(model: Model, event: KeyboardEvent): void {
  const direction = directionOfKey(event);
  if (!direction || !isDocumentInCharge(model)) return;
  event.preventDefault();
  model.document[direction]();
}

/** Call this before each input. A browser also undoes from its own menus, and when a phone is shaken. */
export function undoByInput(model: Model, event: InputEvent): void {
  const isHistory = event.inputType === 'historyUndo' || event.inputType === 'historyRedo';
  const editsDocument = event.target instanceof Element && event.target.matches('[data-document]');
  if (!isHistory || !editsDocument) return;
  event.preventDefault();
  if (!isDocumentInCharge(model)) return;
  if (event.inputType === 'historyUndo') model.document.undo();
  else model.document.redo();
}

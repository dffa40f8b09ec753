import type { RequestOf } from '../../core/engine/protocol/requests';
import { Slot } from './jobs';
import { notices } from './notices.svelte';

export function copy(text: string, what: string): void {
  navigator.clipboard.writeText(text).then(
    () => notices.show({ message: `Copied ${what}.` }),
    () => notices.fail('The clipboard could not be written. Click in the window and try again.'),
  );
}

const slot = new Slot();

/** Long values are kept in the engine, which writes them out whole on request. */
export function copyFromEngine(request: Omit<RequestOf<'text'>, 'kind'>, what: string): void {
  slot.start({ kind: 'text', ...request }, (event) => {
    if (event.kind === 'text') copy(event.text, what);
    if (event.kind === 'failed') notices.fail(event.message);
  });
}

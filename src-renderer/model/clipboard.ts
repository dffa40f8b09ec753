import type { RequestOf } from '../../core/engine/protocol/requests';
import type { Notices } from './notices.svelte';
import type { Slot } from './slot';

/** Copies text, and says that it did. `what` names the text in that message. */
export class Clipboard {
  constructor(
    private readonly slot: Slot,
    private readonly notices: Notices,
  ) {}

  copy(text: string, what: string): void {
    navigator.clipboard.writeText(text).then(
      () => this.notices.show({ message: `Copied ${what}.` }),
      () => this.notices.fail('The clipboard could not be written. Click in the window and try again.'),
    );
  }

  /** Long values are kept in the engine, which writes them out whole on request. */
  copyFromEngine(request: Omit<RequestOf<'text'>, 'kind'>, what: string): void {
    this.slot.start({ kind: 'text', ...request }, (event) => {
      if (event.kind === 'text') this.copy(event.text, what);
      if (event.kind === 'failed') this.notices.fail(event.message);
    });
  }
}

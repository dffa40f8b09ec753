import type { Command } from '../core/engine/protocol/host';

/** Commands for the window. They wait here while no page is listening. */
export class Outbox {
  private readonly waiting: Command[] = [];
  private deliver?: (command: Command) => void;

  readonly send = (command: Command): void => {
    if (this.deliver) this.deliver(command);
    else this.waiting.push(command);
  };

  /** Gives the commands that have waited, and hands later ones to `deliver`. */
  connect(deliver: (command: Command) => void): Command[] {
    this.deliver = deliver;
    return this.waiting.splice(0);
  }

  disconnect(): void {
    this.deliver = undefined;
  }
}

import type { Saved } from '../../core/engine/protocol/host';

export interface Notice {
  readonly message: string;
  readonly isError?: boolean;
  readonly action?: { readonly label: string; readonly run: () => void };
}

const SHOWN_MS = 3500;

/** The message at the foot of the window. An error or an offer stays until it is dismissed. */
export class Notices {
  current = $state.raw<Notice>();

  show(notice: Notice): void {
    this.current = notice;
    if (!notice.isError && !notice.action) setTimeout(() => this.withdraw(notice), SHOWN_MS);
  }

  fail(message: string): void {
    this.show({ message, isError: true });
  }

  /** Says how a save went, unless the user called it off. */
  report(saved: Saved): void {
    if (!saved) return;
    if ('error' in saved) this.fail(saved.error);
    else this.show({ message: `Saved “${saved.name}”.` });
  }

  dismiss(): void {
    this.current = undefined;
  }

  /** Dismisses this notice if it is still the one that is shown. */
  withdraw(notice: Notice | undefined): void {
    if (this.current === notice) this.dismiss();
  }
}

import type { Saved } from '../../core/engine/protocol/host';

export interface Notice {
  readonly message: string;
  readonly isError?: boolean;
  readonly action?: { readonly label: string; readonly run: () => void };
}

const SHOWN_MS = 3500;

/** The message at the foot of the window. An error or an offer stays until it is dismissed. */
class Notices {
  current = $state.raw<Notice>();

  show(notice: Notice): void {
    this.current = notice;
    if (!notice.isError && !notice.action) setTimeout(() => this.current === notice && this.dismiss(), SHOWN_MS);
  }

  fail(message: string): void {
    this.show({ message, isError: true });
  }

  report(saved: Saved): void {
    if (saved)
      this.show('error' in saved ? { message: saved.error, isError: true } : { message: `Saved “${saved.name}”.` });
  }

  dismiss(): void {
    this.current = undefined;
  }
}

export const notices = new Notices();

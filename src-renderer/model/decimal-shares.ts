import type { Question } from '../../core/analysis/question';
import type { Slot } from './slot';

/** The pace of the decimals is judged after this long. */
const PATIENCE_MS = 400;
/** What a helper needs to start, before it isolates the roots for itself. */
const START_MS = 300;

interface Wanted {
  readonly question: Question;
  readonly digits: number;
  readonly rootCount: number;
  /** How long the roots took to isolate. */
  readonly isolatingMs: number;
  /** Whether the answer's own job is still running. */
  readonly isRunning: () => boolean;
  /** Hears the decimals from the first root on, each time a helper has added to them. */
  readonly onDecimals: (decimals: readonly string[]) => void;
}

/**
 * Collects the decimals of one answer, and shares out the later roots over other processes where they would take long.
 * The answer's own job goes through all the roots unless it is stopped, so nothing is lost with a helper that fails.
 */
export class DecimalShares {
  /** Whether a helper has sent decimals for this answer. */
  hasHelped = false;
  private known: (string | undefined)[] = [];
  private timer?: ReturnType<typeof setTimeout>;

  constructor(private readonly helpers: readonly Slot[]) {}

  /** Call it once the roots are known. */
  start(wanted: Wanted): void {
    this.stop();
    this.hasHelped = false;
    this.known = new Array<undefined>(wanted.rootCount).fill(undefined);
    this.timer = setTimeout(() => this.shareIfSlow(wanted), PATIENCE_MS);
  }

  /** Takes a batch from any job. Gives the decimals from the first root up to the first that is missing. */
  add(from: number, decimals: readonly string[]): readonly string[] {
    decimals.forEach((decimal, i) => {
      this.known[from + i] = decimal;
    });
    return this.known.slice(0, this.firstMissing).filter((decimal) => decimal !== undefined);
  }

  stop(): void {
    clearTimeout(this.timer);
    for (const helper of this.helpers) helper.cancel();
  }

  private get firstMissing(): number {
    const index = this.known.indexOf(undefined);
    return index < 0 ? this.known.length : index;
  }

  private shareIfSlow(wanted: Wanted): void {
    const { question, digits, rootCount } = wanted;
    const done = this.firstMissing;
    const missing = rootCount - done;
    const remainingMs = (PATIENCE_MS * missing) / Math.max(done, 1);
    if (!wanted.isRunning() || remainingMs < 2 * (START_MS + wanted.isolatingMs)) return;

    // The first share is that of the answer's own job.
    const shares = Math.min(missing, this.helpers.length + 1);
    const startOf = (share: number) => done + Math.ceil((share * missing) / shares);
    this.helpers.slice(0, Math.max(0, shares - 1)).forEach((helper, i) => {
      helper.start({ kind: 'decimals', question, digits, from: startOf(i + 1), to: startOf(i + 2) }, (event) => {
        if (!wanted.isRunning()) return this.stop();
        if (event.kind !== 'decimals') return;
        this.hasHelped = true;
        wanted.onDecimals(this.add(event.from, event.decimals));
      });
    });
  }
}

// A line of progress on a terminal. The engine never yields to the event loop, so its own reports drive the line.
import { writeSync } from 'node:fs';
import { unwatched, type Progress } from '../../core/progress';

const QUIET_MS = 1000;
const REDRAW_MS = 200;

/** Shows how far the work is, once the command has run for a second. */
export class ProgressLine {
  private nextDrawn: number;
  private readonly started: number;
  /** The length of what is on the screen. */
  private width = 0;

  constructor(
    private readonly write: (text: string) => void,
    private readonly now: () => number,
  ) {
    this.started = now();
    this.nextDrawn = this.started + QUIET_MS;
  }

  readonly progress: Progress = (fraction) => {
    const time = this.now();
    if (time < this.nextDrawn) return;
    this.nextDrawn = time + REDRAW_MS;
    const seconds = Math.floor((time - this.started) / 1000);
    const text = `working: ${Math.floor(100 * fraction)}%, ${seconds} s`.padEnd(this.width);
    this.width = text.length;
    this.write(`\r${text}`);
  };

  /** Makes way for other output. Spaces do that on every terminal, where an escape sequence may not. */
  clear(): void {
    if (this.width > 0) this.write(`\r${' '.repeat(this.width)}\r`);
    this.width = 0;
  }
}

const line = process.stderr.isTTY
  ? new ProgressLine(
      (text) => writeSync(process.stderr.fd, text),
      () => performance.now(),
    )
  : null;

/** What the commands hand to the engine. It does nothing unless standard error is a terminal. */
export const progress: Progress = line?.progress ?? unwatched;

export const clearProgress = (): void => line?.clear();

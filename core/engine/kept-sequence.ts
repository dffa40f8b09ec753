import { InputError } from '../errors';
import { bitLength } from '../number/integer';
import type { Exact } from '../number/rational';
import type { Member } from '../sequence/methods';

/** What one process keeps at most. An export streams, and so has no such limit. */
export const MOST_BYTES = 400e6;

const isWhole = (c: Exact): boolean => typeof c === 'bigint' || c.den === 1n;
const bitsOf = (c: Exact): number => (typeof c === 'bigint' ? bitLength(c) : bitLength(c.num) + bitLength(c.den) - 1);

/** A sequence that is built as far as it is looked at, and kept so that any row can be fetched again. */
export class KeptSequence {
  /** For each power, about how many characters its longest coefficient so far has. */
  readonly widths: number[] = [];
  private readonly built: Member[] = [];
  private readonly rest: Iterator<Member>;
  private bytes = 0;
  private failure?: Error;

  constructor(members: Iterable<Member>) {
    this.rest = members[Symbol.iterator]();
  }

  /** The members from one index to another, both included. Throws an `InputError` at a limit. */
  *rows(from = 0, to = Infinity): Generator<Member, void> {
    for (let i = from; i <= to; i++) {
      while (this.built.length <= i) {
        const hasGrown = this.grow();
        if (!hasGrown) return;
      }
      yield this.built[i];
    }
  }

  /** Builds one more member, and says whether there was one. */
  private grow(): boolean {
    if (this.failure) throw this.failure;
    if (this.bytes > MOST_BYTES)
      throw new InputError('The table stops here, at the limit of 400 MB in memory. An export writes all of it.');
    try {
      const next = this.rest.next();
      if (!next.done) this.keep(next.value);
      return !next.done;
    } catch (error) {
      if (error instanceof Error) this.failure = error;
      throw error;
    }
  }

  private keep(member: Member): void {
    for (const [power, c] of member.entries()) {
      const bits = bitsOf(c);
      const width = Math.ceil(bits * Math.log10(2)) + (isWhole(c) ? 1 : 3);
      this.bytes += bits / 8;
      this.widths[power] = Math.max(this.widths[power] ?? 0, width);
    }
    this.built.push(member);
  }
}

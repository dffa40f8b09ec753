// The one way from a question to its answer. The window's jobs, the command and the library all go through it.
import { realRoots, type RealRoots } from '../algebraic/relation/real-range';
import { InputError } from '../errors';
import type { Polynomial } from '../polynomial/polynomial';
import { stretch, unwatched, type Progress } from '../progress';
import type { Values } from '../roots/evaluator';
import type { RootMethod, SharedWork } from '../roots/route';
import { Solution, withDecimal, type Count, type DecimalRoot, type Roots } from '../roots/solve';
import { isForm } from '../sequence/forms';
import { inForm, SEQUENCE_METHODS, type Member, type SequenceMethod } from '../sequence/methods';
import { asksForSet, readQuestion, type Posed } from './posed';
import { checkNotZero, isAllRational, overIntegers, withRange, type OverIntegers, type Problem } from './problem';
import type { Question } from './question';

/** The answer to one question. Each part is computed when it is first wanted, and once. */
export class Analysis {
  private cleared?: OverIntegers;
  private inField?: RealRoots;
  private solved?: Solution;
  /** By the function that computes the part, and then by the choice that it was given. */
  private readonly parts = new Map<unknown, Map<unknown, unknown>>();

  constructor(
    readonly posed: Posed,
    private readonly method: RootMethod = 'auto',
  ) {}

  /** The polynomial over the integers. Throws an `InputError` that says so where a coefficient is irrational. */
  get polynomial(): OverIntegers {
    this.cleared ??= overIntegers(this.posed);
    return this.cleared;
  }

  /** That polynomial with the range. It throws for an irrational end too. */
  get problem(): Problem {
    return withRange(this.polynomial, this.posed);
  }

  /** The problem's roots, with the working that proves them. */
  get solution(): Solution {
    this.solved ??= new Solution(this.problem.p, this.problem.range, this.method);
    return this.solved;
  }

  /** The roots where a coefficient or an end of the range is irrational. */
  realRoots(progress: Progress = unwatched): RealRoots {
    const { field, reading, range } = this.posed;
    checkNotZero(this.posed);
    field.renew();
    this.inField ??= realRoots(field, reading.coefficients, range, { method: this.method, progress });
    return this.inField;
  }

  /** The part of finding the roots that is worth sharing out over several processes. Mostly there is none. */
  sharedWork(): SharedWork | undefined {
    return isAllRational(this.posed) && !asksForSet(this.posed) ? this.solution.sharedWork() : undefined;
  }

  /** How many roots lie in the range, and what proved it. */
  count(progress: Progress = unwatched): Count {
    if (isAllRational(this.posed)) return this.solution.count(progress);
    const { distinct, withMultiplicity, method, proof } = this.realRoots(progress);
    return { distinct, withMultiplicity, method, proof };
  }

  /** The count, with an interval around each root. */
  roots(progress: Progress = unwatched): Roots<Values> {
    return isAllRational(this.posed) ? this.solution.roots(progress) : this.realRoots(progress);
  }

  /** The roots, each correctly rounded to this many significant digits. */
  decimals(digits: number, progress: Progress = unwatched): DecimalRoot[] {
    const { roots } = this.roots(stretch(progress, 0, 0.5));
    return roots.map((root, i) => {
      progress(0.5 + (0.5 * i) / roots.length);
      return withDecimal(root, digits);
    });
  }

  /** The Van Vleck–Pell–Gordon members: at classroom size the very ones that count. A longer sequence is not kept. */
  integerMembers(): Iterable<Polynomial> {
    return this.provingMembers() ?? SEQUENCE_METHODS.vvpg(this.polynomial.p);
  }

  /** The Sturm sequence by any of its methods. At classroom size each form is scaled from the members that count. */
  members(method: SequenceMethod): Iterable<Member> {
    const proved = isForm(method) && this.provingMembers();
    return proved ? inForm(proved, method) : SEQUENCE_METHODS[method](this.polynomial.p);
  }

  /** A further part of the answer, which has a file of its own. `compute` runs once, and must be a named function. */
  part<T>(compute: (analysis: Analysis, progress: Progress) => T, progress: Progress = unwatched): T {
    return this.once(compute, null, () => compute(this, progress));
  }

  /** A part that depends on one choice, such as a form or a number of digits. `compute` runs once for each choice. */
  partFor<Choice extends string | number, T>(
    compute: (analysis: Analysis, choice: Choice, progress: Progress) => T,
    choice: Choice,
    progress: Progress = unwatched,
  ): T {
    return this.once(compute, choice, () => compute(this, choice, progress));
  }

  private once<T>(part: unknown, choice: unknown, compute: () => T): T {
    const byChoice = this.parts.get(part) ?? new Map<unknown, unknown>();
    this.parts.set(part, byChoice);
    if (!byChoice.has(choice)) byChoice.set(choice, compute());
    // Each value was stored under the function that made it.
    return byChoice.get(choice) as T;
  }

  private provingMembers(): readonly Polynomial[] | null {
    return isAllRational(this.posed) ? this.solution.members : null;
  }
}

/** Reads a question, and computes nothing yet. Throws an `InputError` if it cannot be read. */
export function analyse(question: Question, method: RootMethod = 'auto'): Analysis {
  return new Analysis(readQuestion(question), method);
}

/** One question of a list. `error` says why its file's row could not be made into one. */
export interface Listed {
  readonly name: string;
  readonly question: Question;
  readonly error?: string;
}

/** Like `analyse`, but throws a spoilt row's own error. */
export function analyseListed({ question, error }: Listed, method: RootMethod = 'auto'): Analysis {
  if (error) throw new InputError(error);
  return analyse(question, method);
}

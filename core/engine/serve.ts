// The engine's side of the pool: runs the jobs that arrive, in turns.
import { InputError, isTooLong, messageOf } from '../errors';
import type { Ending, JobEvent } from './protocol/events';
import type { Chunks, Job } from './job';
import { answer } from './jobs/answer';
import { bisection } from './jobs/bisection';
import { handout, practice } from './jobs/classroom';
import { gains, plane, stability } from './jobs/complex';
import { decimals } from './jobs/decimals';
import { exportTable } from './jobs/export';
import { factors } from './jobs/factors';
import { family } from './jobs/family';
import { guesses } from './jobs/guesses';
import { invariants, residues } from './jobs/invariants';
import { count, open } from './jobs/list';
import { overlay, plot, trace } from './jobs/plot';
import { race } from './jobs/race';
import { chart, signs } from './jobs/signs';
import { step } from './jobs/steps';
import { survey } from './jobs/survey';
import { cells, table, text } from './jobs/table';
import { working } from './jobs/working';
import type { Request, RequestOf } from './protocol/requests';

export type ToEngine =
  /** `destination` is where the host wants an export written. */
  | { readonly kind: 'start'; readonly id: number; readonly request: Request; readonly destination?: string }
  | { readonly kind: 'cancel'; readonly id: number };

export type FromEngine = 'ready' | { readonly id: number; readonly event: JobEvent };

export type Sink = (destination: string, chunks: Chunks) => Promise<void>;

const TURN_MS = 8;
const PROGRESS_MS = 80;

type Jobs = { readonly [K in Request['kind']]: (request: RequestOf<K>, job: Job) => void | Promise<void> };

const JOBS: Jobs = {
  answer,
  guesses,
  decimals,
  plot,
  trace,
  table,
  cells,
  working,
  text,
  step,
  race,
  invariants,
  residues,
  open,
  survey,
  count,
  signs,
  chart,
  overlay,
  bisection,
  practice,
  handout,
  family,
  factors,
  plane,
  stability,
  gains,
  export: exportTable,
};

const run = <K extends Request['kind']>(kind: K, request: RequestOf<K>, job: Job) => JOBS[kind](request, job);

function failure(error: unknown): Ending {
  if (error instanceof InputError) return { kind: 'failed', message: error.message, span: error.span };
  if (isTooLong(error)) return { kind: 'failed', message: messageOf(error) };
  return { kind: 'failed', message: `The engine could not finish: ${messageOf(error)}`, isFault: true };
}

/** Returns the function that takes each message from the pool. */
export function serve(post: (message: FromEngine) => void, sink: Sink): (message: ToEngine) => void {
  const running = new Set<number>();
  const nextTurn = () => new Promise((resolve) => setTimeout(resolve));

  async function start(id: number, request: Request, destination = ''): Promise<void> {
    // The first turn is counted from the first pause, so that a quick job ends without giving way.
    let turnStart: number | undefined;
    let reportedAt = performance.now();
    const emit = (event: JobEvent) => post({ id, event });
    const job: Job = {
      emit,
      progress(fraction) {
        if (performance.now() - reportedAt < PROGRESS_MS) return;
        reportedAt = performance.now();
        emit({ kind: 'progress', fraction });
      },
      async pause() {
        turnStart ??= performance.now();
        if (performance.now() - turnStart > TURN_MS) {
          await nextTurn();
          turnStart = performance.now();
        }
        if (!running.has(id)) throw new Error('cancelled');
      },
      write: (chunks) => sink(destination, chunks),
    };
    running.add(id);
    try {
      await run(request.kind, request, job);
      emit({ kind: 'done' });
    } catch (error) {
      emit(running.has(id) ? failure(error) : { kind: 'cancelled' });
    }
    running.delete(id);
  }

  post('ready');
  return (message) => {
    if (message.kind === 'cancel') running.delete(message.id);
    else void start(message.id, message.request, message.destination);
  };
}

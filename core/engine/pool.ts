// Shares jobs out among engine processes. Each kind of work has its own lane, so that a long table or export never
// delays the answer to a keystroke, and so that a process can keep the result that the next request will need.
import { isEnding, type JobEvent } from './protocol/events';
import type { Request } from './protocol/requests';
import type { FromEngine, ToEngine } from './serve';

export interface EngineProcess {
  post(message: ToEngine): void;
  kill(): void;
}

export type Spawn = (onMessage: (message: FromEngine) => void, onExit: () => void) => EngineProcess;

/** How long a cancelled job has to stop by itself. Starting a process takes longer than this. */
const GRACE_MS = 60;
/** Processes for shared work and exports end after this long without work. */
const IDLE_MS = 20_000;

const DIED = 'The engine stopped unexpectedly, perhaps for want of memory. A new one is ready.';

/** Shared work goes to whichever of several processes has least to do. */
type Lane = 'answer' | 'table' | 'export' | 'shared';

/** The processes of these lanes hold what the window shows, and stay however long they are idle. */
const LASTING_LANES: readonly Lane[] = ['answer', 'table'];

const LANES: Readonly<Record<Request['kind'], Lane>> = {
  answer: 'answer',
  plot: 'answer',
  trace: 'answer',
  table: 'table',
  cells: 'table',
  working: 'table',
  text: 'table',
  step: 'table',
  invariants: 'table',
  signs: 'table',
  chart: 'table',
  overlay: 'table',
  bisection: 'table',
  practice: 'table',
  handout: 'shared',
  family: 'shared',
  factors: 'shared',
  plane: 'table',
  stability: 'shared',
  gains: 'shared',
  export: 'export',
  open: 'shared',
  survey: 'shared',
  count: 'shared',
  race: 'shared',
  residues: 'shared',
  guesses: 'shared',
  decimals: 'shared',
};

interface Task {
  readonly start: Extract<ToEngine, { kind: 'start' }>;
  /** Null once the job is cancelled. */
  listener: ((event: JobEvent) => void) | null;
  deadline?: ReturnType<typeof setTimeout>;
}

class Engine {
  readonly tasks = new Map<number, Task>();
  readonly process: EngineProcess;
  isReady = false;
  idle?: ReturnType<typeof setTimeout>;

  constructor(
    spawn: Spawn,
    onMessage: (engine: Engine, message: FromEngine) => void,
    onExit: (engine: Engine) => void,
  ) {
    this.process = spawn(
      (message) => onMessage(this, message),
      () => onExit(this),
    );
  }
}

export class Pool {
  private readonly lanes = new Map<string, Engine>();
  private spare?: Engine;
  private nextId = 0;
  private isClosed = false;

  constructor(
    private readonly spawn: Spawn,
    private readonly sharedLanes: number,
  ) {
    this.engineFor('answer');
  }

  /** Returns the function that cancels the job. The listener hears of that at once, and of nothing after. */
  start(request: Request, listener: (event: JobEvent) => void, destination?: string): () => void {
    const lane = this.laneOf(request);
    const task: Task = { start: { kind: 'start', id: this.nextId++, request, destination }, listener };
    this.assign(lane, task);
    return () => {
      const engine = this.lanes.get(lane);
      if (!task.listener || !engine?.tasks.has(task.start.id)) return;
      task.listener = null;
      engine.process.post({ kind: 'cancel', id: task.start.id });
      if (engine.isReady) this.setDeadline(engine, task);
      listener({ kind: 'cancelled' });
    };
  }

  close(): void {
    this.isClosed = true;
    for (const engine of [...this.lanes.values()]) this.retire(engine);
    if (this.spare) this.retire(this.spare);
  }

  private laneOf({ kind }: Request): string {
    if (LANES[kind] !== 'shared') return LANES[kind];
    const load = (lane: string) => this.lanes.get(lane)?.tasks.size ?? 0;
    const lanes = Array.from({ length: this.sharedLanes }, (_, i) => `shared ${i}`);
    return lanes.reduce((best, lane) => (load(lane) < load(best) ? lane : best));
  }

  private keepSpare(): void {
    // While the app starts, a spare would only slow down the first answer.
    const isPastFirstJob = this.nextId > 1;
    if (isPastFirstJob && !this.isClosed) this.spare ??= this.newEngine();
  }

  private newEngine(): Engine {
    return new Engine(this.spawn, this.onMessage, this.onExit);
  }

  private engineFor(lane: string): Engine {
    const known = this.lanes.get(lane);
    if (known) return known;
    const engine = this.spare ?? this.newEngine();
    this.spare = undefined;
    this.lanes.set(lane, engine);
    return engine;
  }

  private assign(lane: string, task: Task): void {
    if (this.isClosed) return;
    const engine = this.engineFor(lane);
    clearTimeout(engine.idle);
    engine.tasks.set(task.start.id, task);
    engine.process.post(task.start);
    if (engine.isReady) this.keepSpare();
  }

  private laneWith(engine: Engine): string | undefined {
    return [...this.lanes].find(([, other]) => other === engine)?.[0];
  }

  /** Ends a process, and returns its jobs that someone still waits for. */
  private retire(engine: Engine): Task[] {
    const tasks = [...engine.tasks.values()];
    clearTimeout(engine.idle);
    for (const { deadline } of tasks) clearTimeout(deadline);
    const lane = this.laneWith(engine);
    if (lane) this.lanes.delete(lane);
    if (this.spare === engine) this.spare = undefined;
    engine.tasks.clear();
    engine.process.kill();
    return tasks.filter(({ listener }) => listener);
  }

  /** A job that is deep in one computation cannot hear a message, so its process is ended and the others move on. */
  private setDeadline(engine: Engine, task: Task): void {
    task.deadline = setTimeout(() => {
      const lane = this.laneWith(engine);
      if (!lane) return;
      const stillWanted = this.retire(engine);
      for (const other of stillWanted) this.assign(lane, other);
    }, GRACE_MS);
  }

  private onReady(engine: Engine): void {
    engine.isReady = true;
    // A job that was cancelled while its process started could not hear of it until now.
    const cancelled = [...engine.tasks.values()].filter(({ listener }) => !listener);
    for (const task of cancelled) this.setDeadline(engine, task);
    if (this.laneWith(engine)) this.keepSpare();
  }

  private onEnding(engine: Engine, task: Task): void {
    clearTimeout(task.deadline);
    engine.tasks.delete(task.start.id);
    const mayIdleOut = !LASTING_LANES.includes(LANES[task.start.request.kind]);
    if (mayIdleOut && engine.tasks.size === 0) engine.idle = setTimeout(() => this.retire(engine), IDLE_MS);
  }

  private readonly onMessage = (engine: Engine, message: FromEngine): void => {
    if (message === 'ready') return this.onReady(engine);
    const task = engine.tasks.get(message.id);
    if (!task) return;
    if (isEnding(message.event)) this.onEnding(engine, task);
    task.listener?.(message.event);
  };

  private readonly onExit = (engine: Engine): void => {
    for (const { listener } of this.retire(engine)) listener?.({ kind: 'failed', message: DIED, isFault: true });
  };
}

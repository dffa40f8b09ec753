import type { Preview } from '../../core/engine/protocol/events';
import { isCoefficient, type Choices, type Layout, type Role } from '../../core/read/file/layout';
import type { Survey } from '../../core/read/file/list';
import type { Task } from './task.svelte';

/** A file of polynomials, and what the user has settled about it. */
export interface Source {
  readonly name: string;
  readonly bytes: Uint8Array;
  readonly choices: Choices;
}

interface Shown {
  readonly survey: Survey;
  readonly previews: readonly Preview[];
}

/** The roles with one changed. Coefficients go by their places or by their powers, so the others follow suit. */
export function withRole({ columns, order }: Layout, column: number, role: Role): Role[] {
  if (!isCoefficient(role)) return columns.with(column, role);
  if (role === 'coefficient') return columns.map((old, i) => (i === column || isCoefficient(old) ? role : old));
  const placed = [...columns.keys()].filter((i) => columns[i] === 'coefficient');
  const fromLowest = order === 'ascending' ? placed : placed.toReversed();
  const powered = columns.map((old, i) => (old === 'coefficient' ? fromLowest.indexOf(i) : old));
  return powered.with(column, role);
}

/** Of the choices so far, those that still make sense once the table is cut up in another way. */
function outliving(choices: Choices, change: Choices): Choices {
  const { sheet, separator, headerRows, order, decimal } = choices;
  if ('sheet' in change || 'separator' in change) return { order, decimal };
  if ('headerRows' in change) return { sheet, separator, order, decimal };
  if ('direction' in change) return { sheet, separator, headerRows, order, decimal };
  return choices;
}

/** Reading a file of polynomials: at once where its layout is clear, and otherwise after the user has settled it. */
export class FileLayout {
  /** The file whose layout is on the screen. */
  draft = $state.raw<Source>();
  /** The last survey of it that succeeded. */
  shown = $state.raw<Shown>();
  /** Why the newest choices cannot be followed. */
  failure = $state<string>();

  readonly canOpen = $derived.by(
    () => !this.task.isRunning && !this.failure && Boolean(this.shown?.survey.entries.length),
  );

  constructor(
    readonly task: Task,
    private readonly onRead: (source: Source, survey: Survey) => void,
    private readonly onRefused: (name: string, cause: string) => void,
  ) {}

  /** Reads a file, and shows its layout if that is in doubt. */
  read(name: string, bytes: Uint8Array): void {
    this.start({ name, bytes, choices: {} }, false);
  }

  /** Shows the layout of a file that has been read. */
  review(source: Source): void {
    this.start(source, true);
  }

  choose(change: Choices): void {
    if (!this.draft) return;
    const draft = { ...this.draft, choices: { ...outliving(this.draft.choices, change), ...change } };
    this.draft = draft;
    this.task.start({ kind: 'survey', bytes: draft.bytes, choices: draft.choices }, (event) => {
      if (event.kind === 'failed') this.failure = event.message;
      if (event.kind !== 'survey') return;
      this.shown = event;
      this.failure = undefined;
    });
  }

  chooseRole(column: number, role: Role): void {
    const layout = this.shown?.survey.layout;
    if (layout) this.choose({ columns: withRole(layout, column, role), direction: layout.direction });
  }

  /** Opens the file as it is shown, which settles any doubt that is left. */
  accept(): void {
    const { draft, shown, canOpen } = this;
    if (!draft || !shown || !canOpen) return;
    this.close();
    this.onRead(draft, shown.survey);
  }

  close(): void {
    this.task.reset();
    this.draft = undefined;
    this.shown = undefined;
    this.failure = undefined;
  }

  private start(source: Source, isWanted: boolean): void {
    this.close();
    this.task.start({ kind: 'survey', bytes: source.bytes, choices: source.choices }, (event) => {
      if (event.kind === 'failed') this.onRefused(source.name, event.message);
      if (event.kind !== 'survey') return;
      if (!isWanted && event.survey.doubts.length === 0) return this.onRead(source, event.survey);
      this.draft = source;
      this.shown = event;
    });
  }
}

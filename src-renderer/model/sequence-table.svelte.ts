import { SvelteMap } from 'svelte/reactivity';
import type { Question } from '../../core/analysis/question';
import type { RowSummary, TableOutline } from '../../core/engine/protocol/events';
import type { WorkingView } from '../../core/engine/protocol/views';
import type { Form } from '../../core/sequence/forms';
import type { Abbreviated } from '../../core/write/abbreviate';
import type { Style } from '../../core/write/polynomial';
import { memberName } from '../../core/write/scripts';
import type { Clipboard } from './clipboard';
import type { OpenDocument } from './document.svelte';
import type { Jobs } from './jobs';
import type { Query } from './query.svelte';
import type { Latest } from './slot';
import type { Task } from './task.svelte';
import type { View } from './view.svelte';

export interface Table {
  readonly question: Question;
  readonly second: string;
  readonly form: Form;
  readonly outline: TableOutline;
}

type Span = [first: number, last: number];

interface Block {
  readonly rows: Span;
  readonly powers: Span;
  readonly cells: readonly (readonly Abbreviated[])[];
}

/** How many rows and columns beyond those in sight are fetched with them. */
const SPARE_ROWS = 16;
const SPARE_POWERS = 6;
/** A longer sequence is opened row by row, since setting all its divisions would hold up the window. */
const MOST_ROWS_OPENED = 13;

const covers = (outer: Span, inner: Span) => outer[0] <= inner[0] && inner[1] <= outer[1];
const widen = ([first, last]: Span, by: number, most: number): Span => [
  Math.max(0, first - by),
  Math.min(most, last + by),
];

/** The table of the Sturm sequence. It holds a summary of each row, and only the cells near those in sight. */
export class SequenceTable {
  table = $state.raw<Table>();
  rows = $state.raw<readonly RowSummary[]>([]);
  widths = $state.raw<readonly number[]>([]);
  chosenRow = $state(0);
  /** The working of each open row. */
  readonly workings = new SvelteMap<number, Query<WorkingView>>();
  /** Whether all rows were opened at once, for which the graph makes room. */
  showsAll = $state(false);
  /** Whether the table is the panel that is shown. */
  isShown = $state(false);
  /** The member whose steps the Matrix tab is to open at. That tab takes it away. */
  wantedInMatrix?: number;
  readonly task: Task;
  private block = $state.raw<Block>();
  private asked?: { rows: Span; powers: Span };
  private readonly cellJob: Latest;
  /** The text whose large table the user has asked for. */
  private wantedText?: string;

  readonly isComplete = $derived.by(
    () => this.task.ending?.kind === 'done' && this.table?.outline.state === 'building',
  );

  readonly canShowAll = $derived(this.rows.length > 0 && this.rows.length <= MOST_ROWS_OPENED);

  constructor(
    private readonly jobs: Jobs,
    private readonly document: OpenDocument,
    private readonly view: View,
    private readonly clipboard: Clipboard,
  ) {
    this.task = jobs.task();
    this.cellJob = jobs.latest();
  }

  build(question: Question, isWanted = false): void {
    const { form } = this.view.settings;
    const { second } = this.document;
    if (isWanted) this.wantedText = question.text;
    const wanted = this.wantedText === question.text;
    // The old table stays until there is something to put in its place.
    let coming: Table | undefined;
    this.task.start({ kind: 'table', question, second, form, wanted }, (event) => {
      if (event.kind === 'outline') {
        coming = { question, second, form, outline: event.outline };
      } else if (coming && event.kind !== 'progress') {
        this.replace(coming);
        coming = undefined;
      }
      if (event.kind === 'rows') {
        this.widths = event.widths;
        this.rows = this.rows.toSpliced(event.from, event.rows.length, ...event.rows);
      }
    });
  }

  /** Fetches the cells in these rows and powers, unless they are here or on their way. */
  need(rows: Span, powers: Span): void {
    const isAsked = this.asked && covers(this.asked.rows, rows) && covers(this.asked.powers, powers);
    if (!this.table || isAsked) return;
    const { question, second, form, outline } = this.table;
    const asked = {
      rows: widen(rows, SPARE_ROWS, this.rows.length - 1),
      powers: widen(powers, SPARE_POWERS, outline.degree),
    };
    this.asked = asked;
    this.cellJob.start({ kind: 'cells', question, second, form, ...asked }, (event) => {
      if (event.kind === 'cells') this.block = { ...asked, cells: event.cells };
      if (event.kind === 'failed') this.asked = undefined;
    });
  }

  /** Opens a row, or closes it. */
  toggle(row: number): void {
    this.chosenRow = row;
    if (this.workings.has(row)) this.close(row);
    else this.open(row);
  }

  showAll(): void {
    for (const row of this.rows.keys()) {
      if (!this.workings.has(row)) this.open(row);
    }
    this.showsAll = true;
  }

  closeAll(): void {
    for (const row of [...this.workings.keys()]) this.close(row);
  }

  /** Goes to the first step towards a member in the Van Vleck–Pell–Gordon elimination. */
  showInMatrix(row: number): void {
    this.wantedInMatrix = row;
    this.view.settings.elimination = 'vvpg';
    this.view.show('Matrix');
  }

  cell(row: number, power: number): Abbreviated | undefined {
    const { block } = this;
    return block?.cells[row - block.rows[0]]?.[power - block.powers[0]];
  }

  copy(row: number, style: Style, power?: number): void {
    if (!this.table) return;
    const { question, second, form } = this.table;
    const what = power === undefined ? memberName(row) : 'the coefficient';
    this.clipboard.copyFromEngine({ question, second, style, member: { form, row, power } }, what);
  }

  private replace(table: Table): void {
    this.cellJob.cancel();
    const isSame = table.question.text === this.table?.question.text && table.second === this.table.second;
    if (!isSame) {
      this.chosenRow = 0;
      this.closeAll();
    }
    this.table = table;
    this.rows = [];
    this.block = undefined;
    this.asked = undefined;
    for (const row of this.workings.keys()) this.open(row);
  }

  /** Asks for a row's working. If the row is open already, the old one stays until then. */
  private open(row: number): void {
    if (!this.table) return;
    const { question, second, form } = this.table;
    const working = this.workings.get(row) ?? this.jobs.query((event) => event.kind === 'working' && event.view);
    this.workings.set(row, working);
    working.run(this.table, { kind: 'working', question, second, form, row });
  }

  private close(row: number): void {
    this.workings.get(row)?.task.reset();
    this.workings.delete(row);
    if (this.workings.size === 0) this.showsAll = false;
  }
}

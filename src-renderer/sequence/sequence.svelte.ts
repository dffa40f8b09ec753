import type { Form } from '../../core/sequence/forms';
import type { RowSummary, TableOutline } from '../../core/engine/protocol/events';
import type { Question } from '../../core/analysis/question';
import type { Abbreviated } from '../../core/write/abbreviate';
import type { Style } from '../../core/write/polynomial';
import { memberName } from '../common/format';
import { copyFromEngine } from '../state/clipboard';
import { Latest } from '../state/jobs';
import { Task } from '../state/task.svelte';
import { view } from '../state/view.svelte';
import { workspace } from '../state/workspace.svelte';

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
const [SPARE_ROWS, SPARE_POWERS] = [16, 6];

const covers = (outer: Span, inner: Span) => outer[0] <= inner[0] && inner[1] <= outer[1];

/** The table of the Sturm sequence. It holds a summary of each row, and only the cells near those in sight. */
class Sequence {
  table = $state.raw<Table>();
  rows = $state.raw<readonly RowSummary[]>([]);
  widths = $state.raw<readonly number[]>([]);
  chosenRow = $state(0);
  readonly task = new Task();
  private block = $state.raw<Block>();
  private asked?: { rows: Span; powers: Span };
  private readonly cellJob = new Latest();
  /** The text whose large table the user has asked for. */
  private wantedText?: string;

  readonly isComplete = $derived(this.task.ending?.kind === 'done' && this.table?.outline.state === 'building');

  build(question: Question, isWanted = false): void {
    const [{ form }, { second }] = [view.settings, workspace];
    if (isWanted) this.wantedText = question.text;
    let outline: TableOutline | undefined;
    // The old table stays until there is something to put in its place.
    const replace = () => {
      if (!outline) return;
      this.cellJob.cancel();
      if (question.text !== this.table?.question.text) this.chosenRow = 0;
      [this.table, this.rows, this.block, this.asked, outline] = [
        { question, second, form, outline },
        [],
        undefined,
        undefined,
        undefined,
      ];
    };
    this.task.start({ kind: 'table', question, second, form, wanted: this.wantedText === question.text }, (event) => {
      if (event.kind === 'outline') outline = event.outline;
      else if (event.kind !== 'progress') replace();
      if (event.kind === 'rows') this.widths = event.widths;
      if (event.kind === 'rows')
        this.rows = [
          ...this.rows.slice(0, event.from),
          ...event.rows,
          ...this.rows.slice(event.from + event.rows.length),
        ];
    });
  }

  /** Fetches the cells in these rows and powers, unless they are here or on their way. */
  need(rows: Span, powers: Span): void {
    if (!this.table || (this.asked && covers(this.asked.rows, rows) && covers(this.asked.powers, powers))) return;
    const { question, second, form, outline } = this.table;
    const widen = ([first, last]: Span, by: number, most: number): Span => [
      Math.max(0, first - by),
      Math.min(most, last + by),
    ];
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

  cell(row: number, power: number): Abbreviated | undefined {
    const { block } = this;
    return block?.cells[row - block.rows[0]]?.[power - block.powers[0]];
  }

  copy(row: number, style: Style, power?: number): void {
    if (!this.table) return;
    const { question, second, form } = this.table;
    copyFromEngine(
      { question, second, style, member: { form, row, power } },
      power === undefined ? memberName(row) : 'the coefficient',
    );
  }
}

export const sequence = new Sequence();

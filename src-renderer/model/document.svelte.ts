import type { Question } from '../../core/analysis/question';
import { itemOf, type Item } from '../../core/document/format';
import { grouped, LIMITS } from '../../core/read/limits';
import { History, type Step } from './history.svelte';
import type { Notice, Notices } from './notices.svelte';

export type NewItem = Parameters<typeof itemOf>[0];

/** What one step of the history holds. */
interface State {
  readonly items: readonly Item[];
  readonly current: number;
  /** Stands for the entry that is shown. It is kept while that entry is edited. */
  readonly entry: symbol;
  /** The items are an example that the user has not changed, and so are not worth saving. */
  readonly isExample?: boolean;
}

export const questionOf = ({ text, options, range, parameter }: Item): Question => ({
  text,
  options,
  range,
  parameter,
});

export const nameOf = (item: Item, index: number): string => item.name || `No. ${index + 1}`;

const showing = (items: readonly Item[], current: number): State => ({ items, current, entry: Symbol() });

/** Whether one text came from the other by a key, and not by pasting or by typing over a selection. */
const isKeystroke = (before: string, after: string) => Math.abs(after.length - before.length) === 1;

/** The open document: a list of questions, one of which is on the screen. Every change goes through its history. */
export class OpenDocument {
  private readonly history = new History(showing([itemOf({ text: '' })], 0));
  private undoOffer?: Notice;
  /** How often an entry has been added. */
  additions = $state(0);

  readonly items = $derived(this.history.present.items);
  readonly current = $derived(this.history.present.current);
  readonly entry = $derived(this.history.present.entry);
  readonly isExample = $derived(this.history.present.isExample === true);
  readonly isList = $derived(this.items.length > 1 || this.items[0].name !== '');
  readonly isBlank = $derived(this.items.every(({ text }) => text.trim() === ''));
  readonly canUndo = $derived(this.history.canUndo);
  readonly canRedo = $derived(this.history.canRedo);

  readonly item = $derived(this.items[this.current]);
  /** The text of q, and the points of the Signs tab. */
  readonly second = $derived(this.item.second);
  readonly points = $derived(this.item.points);

  private readonly text = $derived(this.item.text);
  private readonly options = $derived(this.item.options);
  private readonly range = $derived(this.item.range);
  private readonly parameter = $derived(this.item.parameter);
  /** The same object for as long as its parts are the same, so that `===` tells whether a result belongs to it. */
  readonly question: Question = $derived({
    text: this.text,
    options: this.options,
    range: this.range,
    parameter: this.parameter,
  });

  constructor(private readonly notices: Notices) {}

  /** Puts another document in the place of this one. That cannot be undone. */
  load(items: readonly Item[], current: number): void {
    this.notices.withdraw(this.undoOffer);
    this.history.reset(showing(items, current));
  }

  choose(index: number): void {
    this.history.endRun();
    this.history.amend({ ...this.history.present, ...showing(this.items, index) });
  }

  /** Changes the current entry. Give a `run` for changes that come in a stream, from typing or dragging. */
  edit(change: Partial<Item>, step?: Step): void {
    if (this.notices.current?.isError) this.notices.dismiss();
    this.push({ items: this.itemsWith(change), current: this.current, entry: this.entry }, step);
  }

  /** A change that follows from the user's last one, and is undone with it. */
  amend(change: Partial<Item>): void {
    this.history.amend({ ...this.history.present, items: this.itemsWith(change) });
  }

  /** Choices of reading are kept while a text is edited, and dropped when it is replaced. */
  type(text: string): void {
    const isKey = isKeystroke(this.text, text);
    const isEdit = text !== '' && (isKey || text.startsWith(this.text));
    // A row that its file had spoilt is mended by typing.
    const change = { text, options: isEdit ? this.options : {}, error: undefined };
    this.edit(change, { run: 'text', isFirst: !isKey });
  }

  /** Changes every entry in one step, and says so with this message. */
  editAll(message: string, change: (item: Item) => Partial<Item>): void {
    const items = this.items.map((item) => ({ ...item, ...change(item) }));
    this.replaceAll(message, items, this.current);
  }

  /** Puts other entries in the place of all, in one step, and says so with this message. */
  replaceAll(message: string, items: readonly Item[], current: number): void {
    this.push(showing(items, current));
    this.offerUndo(message);
  }

  add(fields: NewItem = { text: '' }): void {
    if (this.items.length >= LIMITS.polynomials) {
      this.notices.fail(`A list holds at most ${grouped(LIMITS.polynomials)} polynomials.`);
      return;
    }
    this.push(showing([...this.items, itemOf(fields)], this.items.length));
    this.additions++;
  }

  remove(): void {
    const items = this.items.length > 1 ? this.items.toSpliced(this.current, 1) : [itemOf({ text: '' })];
    this.replaceAll('Removed the polynomial.', items, Math.min(this.current, items.length - 1));
  }

  /** Puts an example in the place of the whole list. */
  replaceByExample(fields: NewItem): void {
    this.push({ ...showing([itemOf(fields)], 0), isExample: true });
  }

  /** Shows the message with a button that undoes the last change, until there is another. */
  offerUndo(message: string): void {
    this.undoOffer = { message, action: { label: 'Undo', run: () => this.undo() } };
    this.notices.show(this.undoOffer);
  }

  undo(): void {
    this.notices.withdraw(this.undoOffer);
    this.history.undo();
  }

  redo(): void {
    this.notices.withdraw(this.undoOffer);
    this.history.redo();
  }

  private itemsWith(change: Partial<Item>): readonly Item[] {
    return this.items.with(this.current, { ...this.item, ...change });
  }

  private push(next: State, step?: Step): void {
    this.notices.withdraw(this.undoOffer);
    this.history.push(next, step);
  }
}

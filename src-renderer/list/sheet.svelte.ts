import {
  defaultView,
  isDocument,
  itemOf,
  readDocument,
  writeDocument,
  type Content,
  type Item,
} from '../../core/document/format';
import type { Kept, PickedFile } from '../../core/engine/protocol/host';
import { messageOf } from '../../core/errors';
import { checkFileSize } from '../../core/read/file/size';
import { grouped, LIMITS } from '../../core/read/limits';
import { plotter } from '../plot/plotter.svelte';
import { host } from '../state/jobs';
import { notices, type Notice } from '../state/notices.svelte';
import { Task } from '../state/task.svelte';
import { view } from '../state/view.svelte';
import { workspace } from '../state/workspace.svelte';

const UNTITLED = 'Untitled';

/** The open document: a list of polynomials, one of which is in the workspace. */
class Sheet {
  items = $state.raw<readonly Item[]>([]);
  current = $state(0);
  name = $state(UNTITLED);
  handle = $state<string>();
  /** Choices that were made in reading the list's file. */
  notes = $state.raw<readonly string[]>([]);
  /** What waits for the user to say what becomes of unsaved work. */
  pending = $state.raw<() => void>();
  readonly opening = new Task();
  private saved = $state.raw<readonly Item[]>();

  private offer?: Notice;

  readonly isDirty = $derived(this.items !== this.saved);
  readonly isList = $derived(this.items.length > 1 || Boolean(this.items[0]?.name));

  constructor() {
    // A row that its file had spoilt is mended by typing.
    workspace.onedit = (change) => this.edit('text' in change ? { ...change, error: undefined } : change);
  }

  get text(): string {
    return writeDocument({ polynomials: this.items, current: this.current, view: $state.snapshot(view.settings) });
  }

  private replace(content: Content, name: string, handle?: string): void {
    this.change(content.polynomials);
    [this.saved, this.name, this.handle, this.notes] = [this.items, name, handle, []];
    [view.settings, view.isPractising] = [content.view, false];
    plotter.keepsView = true;
    this.choose(content.current);
  }

  /** Does something that would discard unsaved work, once the user has agreed. */
  private guard(action: () => void): void {
    const isBlank = this.items.every(({ text }) => text.trim() === '');
    if (this.isDirty && !isBlank) this.pending = action;
    else action();
  }

  async decide(choice: 'save' | 'discard' | 'cancel'): Promise<void> {
    const action = this.pending;
    this.pending = undefined;
    if (choice === 'discard' || (choice === 'save' && (await this.save()))) action?.();
  }

  startWith(text: string): void {
    this.guard(() => this.replace({ polynomials: [itemOf({ text })], current: 0, view: defaultView() }, UNTITLED));
  }

  restore({ text, name, handle, isDirty }: Kept): void {
    this.replace(readDocument(text), name, handle);
    if (isDirty) this.saved = undefined;
  }

  /** A document, or a list of polynomials that becomes a new one. A file that cannot be read changes nothing. */
  open(name: string, bytes: Uint8Array, handle?: string): void {
    const refuse = (cause: string) => notices.fail(`“${name}” was not opened. ${cause}`);
    if (isDocument(name, bytes)) {
      try {
        const content = readDocument(bytes);
        return this.guard(() => this.replace(content, name, handle));
      } catch (error) {
        return refuse(`${messageOf(error)} The file is left as it is.`);
      }
    }
    this.opening.start({ kind: 'open', name, bytes }, (event) => {
      if (event.kind === 'failed') refuse(event.message);
      if (event.kind !== 'list') return;
      const polynomials = event.list.entries.map(itemOf);
      const current = Math.max(
        0,
        polynomials.findIndex(({ error }) => !error),
      );
      this.guard(() => {
        this.replace({ polynomials, current, view: defaultView() }, name);
        this.notes = event.list.notes;
      });
    });
  }

  async read(file: PickedFile): Promise<void> {
    try {
      checkFileSize(file.size);
      this.open(file.name, new Uint8Array(await file.arrayBuffer()));
    } catch (error) {
      notices.fail(`“${file.name}” was not opened. ${messageOf(error)}`);
    }
  }

  async save(isNew = false): Promise<boolean> {
    const { items, text, name, handle } = this;
    const saved = await host.saveDocument({ text, name, handle: isNew ? undefined : handle });
    notices.report(saved);
    if (!saved || 'error' in saved) return false;
    // Another document may have been opened meanwhile.
    if (this.name === name && this.handle === handle)
      [this.saved, this.name, this.handle] = [items, saved.name, saved.handle];
    return true;
  }

  choose(index: number): void {
    this.current = index;
    workspace.open(this.items[index]);
  }

  /** With a message, the change is offered for undoing until the next one. */
  private change(items: readonly Item[], undoable?: string): void {
    const before = { items: this.items, current: this.current };
    this.items = items;
    if (notices.current === this.offer) notices.dismiss();
    if (!undoable) return;
    const run = () => {
      this.items = before.items;
      this.choose(before.current);
    };
    notices.show((this.offer = { message: undoable, action: { label: 'Undo', run } }));
  }

  edit(change: Partial<Item>): void {
    this.change(this.items.with(this.current, { ...this.items[this.current], ...change }));
  }

  editAll(message: string, change: (item: Item) => Partial<Item>): void {
    this.change(
      this.items.map((item) => ({ ...item, ...change(item) })),
      message,
    );
    this.choose(this.current);
  }

  add(fields: Parameters<typeof itemOf>[0] = { text: '' }): void {
    if (this.items.length >= LIMITS.polynomials)
      return notices.fail(`A list holds at most ${grouped(LIMITS.polynomials)} polynomials.`);
    this.change([...this.items, itemOf(fields)]);
    this.choose(this.items.length - 1);
  }

  /** An example takes the place of a lone polynomial that has no file, and is added to anything else. */
  tryOut(fields: Parameters<typeof itemOf>[0]): void {
    view.isPractising = false;
    if (this.isList || this.handle) return this.add(fields);
    const hasWork = this.isDirty && this.items[0].text.trim() !== '';
    this.change([itemOf(fields)], hasWork ? 'Replaced your polynomial.' : undefined);
    this.saved = this.items;
    this.choose(0);
  }

  remove(): void {
    this.change(
      this.items.length > 1 ? this.items.toSpliced(this.current, 1) : [itemOf({ text: '' })],
      'Removed the polynomial.',
    );
    this.choose(Math.min(this.current, this.items.length - 1));
  }
}

export const sheet = new Sheet();

export const nameOf = (item: Item, index: number): string => item.name || `No. ${index + 1}`;

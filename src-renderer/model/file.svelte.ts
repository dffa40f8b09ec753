import {
  defaultView,
  isDocument,
  itemOf,
  readDocument,
  writeDocument,
  type Content,
  type Item,
} from '../../core/document/format';
import type { Host, Kept, PickedFile } from '../../core/engine/protocol/host';
import { messageOf } from '../../core/errors';
import type { PolynomialList } from '../../core/read/file/entry';
import { checkFileSize } from '../../core/read/file/size';
import type { NewItem, OpenDocument } from './document.svelte';
import { FileLayout, type Source } from './file-layout.svelte';
import type { Notices } from './notices.svelte';
import type { Task } from './task.svelte';
import type { View } from './view.svelte';

const UNTITLED = 'Untitled';

/** The file behind the open document: opening, saving, and asking before unsaved work is discarded. */
export class DocumentFile {
  name = $state(UNTITLED);
  handle = $state<string>();
  /** Choices that were made in reading the list's file. */
  notes = $state.raw<readonly string[]>([]);
  /** Whether the user has put the notes away. */
  areNotesDismissed = $state(false);
  /** The file of polynomials that the document was made from, so that it can be read in another way. */
  source = $state.raw<Source>();
  readonly layout: FileLayout;
  /** What waits for the user to say what becomes of unsaved work. */
  pending = $state.raw<() => void>();
  /** Whether a document has been loaded. Until then there is nothing to answer or to keep. */
  isLoaded = $state(false);
  private savedItems = $state.raw<readonly Item[]>();

  readonly isDirty = $derived.by(() => {
    const isBareExample = this.document.isExample && this.name === UNTITLED;
    return this.document.items !== this.savedItems && !isBareExample;
  });

  constructor(
    private readonly host: Host,
    private readonly document: OpenDocument,
    private readonly view: View,
    private readonly notices: Notices,
    /** The job that reads a list. */
    opening: Task,
  ) {
    this.layout = new FileLayout(
      opening,
      (source, list) => this.openList(source, list),
      (name, cause) => this.refuse(name, cause),
    );
  }

  /** The document as it would be saved. */
  get text(): string {
    const { items, current } = this.document;
    return writeDocument({ polynomials: items, current, view: $state.snapshot(this.view.settings) });
  }

  startWith(text: string): void {
    this.guard(() => this.load({ polynomials: [itemOf({ text })], current: 0, view: defaultView() }, UNTITLED));
  }

  restore({ text, name, handle, isDirty }: Kept): void {
    this.load(readDocument(text), name, handle);
    if (isDirty) this.savedItems = undefined;
  }

  /** A document, or a list of polynomials that becomes a new one. A file that cannot be read changes nothing. */
  open(name: string, bytes: Uint8Array, handle?: string): void {
    if (isDocument(name, bytes)) this.openDocument(name, bytes, handle);
    else this.layout.read(name, bytes);
  }

  /** Shows how the list's file was read. */
  reviewLayout(): void {
    if (this.source) this.layout.review(this.source);
    else this.notices.fail('This list was not read from a text file or a workbook, so there is no reading to change.');
  }

  /** Opens a file that was dropped on the window, or picked in a browser. */
  async read(file: PickedFile): Promise<void> {
    try {
      checkFileSize(file.size);
      this.open(file.name, new Uint8Array(await file.arrayBuffer()));
    } catch (error) {
      this.refuse(file.name, messageOf(error));
    }
  }

  /** Gives whether the document was saved. */
  save(): Promise<boolean> {
    return this.saveTo(this.handle);
  }

  saveAs(): Promise<boolean> {
    return this.saveTo(undefined);
  }

  /** The user's reply about unsaved work. */
  async decide(choice: 'save' | 'discard' | 'cancel'): Promise<void> {
    const action = this.pending;
    this.pending = undefined;
    if (choice === 'cancel') return;
    if (choice === 'discard' || (await this.save())) action?.();
  }

  /** An example takes the place of a lone polynomial that has no file, and is added to anything else. */
  tryOut(fields: NewItem): void {
    const { document } = this;
    this.view.isPractising = false;
    if (document.isList || this.name !== UNTITLED) return document.add(fields);
    const hasWork = this.hasUnsavedWork;
    document.replaceByExample(fields);
    if (hasWork) document.offerUndo('Replaced your polynomial.');
  }

  private get hasUnsavedWork(): boolean {
    return this.isDirty && !this.document.isBlank;
  }

  /** Does something that would discard unsaved work, once the user has agreed. */
  private guard(action: () => void): void {
    if (this.hasUnsavedWork) this.pending = action;
    else action();
  }

  private load(content: Content, name: string, handle?: string): void {
    this.document.load(content.polynomials, content.current);
    this.savedItems = content.polynomials;
    this.name = name;
    this.handle = handle;
    this.notes = [];
    this.areNotesDismissed = false;
    this.source = undefined;
    this.isLoaded = true;
    this.view.settings = content.view;
    this.view.isPractising = false;
  }

  private openDocument(name: string, bytes: Uint8Array, handle?: string): void {
    try {
      const content = readDocument(bytes);
      this.guard(() => this.load(content, name, handle));
    } catch (error) {
      this.refuse(name, `${messageOf(error)} The file is left as it is.`);
    }
  }

  private openList(source: Source, list: PolynomialList): void {
    const polynomials = list.entries.map(itemOf);
    const firstGood = polynomials.findIndex(({ error }) => !error);
    this.guard(() => {
      this.load({ polynomials, current: Math.max(0, firstGood), view: defaultView() }, source.name);
      this.notes = list.notes;
      this.source = source;
    });
  }

  private refuse(name: string, cause: string): void {
    this.notices.fail(`“${name}” was not opened. ${cause}`);
  }

  private async saveTo(target: string | undefined): Promise<boolean> {
    const { items } = this.document;
    const { settings } = this.view;
    const saved = await this.host.saveDocument({ text: this.text, name: this.name, handle: target });
    this.notices.report(saved);
    if (!saved || 'error' in saved) return false;
    // Another document, which has settings of its own, may have been opened meanwhile.
    if (this.view.settings === settings) {
      this.savedItems = items;
      this.name = saved.name;
      this.handle = saved.handle;
    }
    return true;
  }
}

import { tick } from 'svelte';
import type { HandoutSource, Subject } from '../../core/engine/protocol/requests';
import type { Command, Host } from '../../core/engine/protocol/host';
import type { Format } from '../../core/write/formats';
import type { Handout } from '../../core/write/handout';
import type { Style } from '../../core/write/polynomial';
import type { Answer } from './answer.svelte';
import type { Clipboard } from './clipboard';
import { nameOf, questionOf, type OpenDocument } from './document.svelte';
import type { Family } from './family.svelte';
import type { Graph } from './graph.svelte';
import type { Notices } from './notices.svelte';
import type { Task } from './task.svelte';
import type { View } from './view.svelte';

const UNREAD = 'There is nothing to export until the polynomial and the range can be read.';
const BUSY = 'Another export is still running. Wait for it, or cancel it.';
const FRAGILE = 'A spreadsheet would round its long numbers or turn its fractions into dates; xlsx keeps them.';

export type Exportable = Extract<Command, { kind: 'export' }>['subject'];

/** The parts of the model that an export reads or reports to. */
interface Parts {
  readonly host: Host;
  readonly notices: Notices;
  readonly clipboard: Clipboard;
  readonly view: View;
  readonly document: OpenDocument;
  readonly answer: Answer;
  readonly graph: Graph;
  readonly family: Family;
}

/** Tables, handouts and pictures, one at a time. */
export class Exporter {
  /** What the page shows when it is printed. */
  handout = $state.raw<Handout>();

  /** What is exported is what is typed now, never an earlier answer that is still shown dimmed. */
  readonly isReadable = $derived.by(() => this.parts.answer.echo?.question === this.parts.document.question);

  constructor(
    readonly task: Task,
    private readonly parts: Parts,
  ) {}

  run(kind: Exportable, format: Format): void {
    if (kind === 'list' || kind === 'list-roots' || this.isReadable) this.save(this.subjectOf(kind), format);
    else this.parts.notices.fail(UNREAD);
  }

  save(subject: Subject, format: Format): void {
    const { notices } = this.parts;
    if (this.task.isRunning) return notices.fail(BUSY);
    let isFragile = false;
    this.task.start({ kind: 'export', subject, format }, (event) => {
      if (event.kind === 'fragile') isFragile = true;
      if (event.kind === 'failed') notices.fail(event.message);
      if (event.kind !== 'saved') return;
      const message = `Saved “${event.name}”.`;
      const action = { label: 'Export as xlsx…', run: () => this.save(subject, 'xlsx') };
      notices.show(isFragile ? { message: `${message} ${FRAGILE}`, action } : { message });
    });
  }

  private print(source: HandoutSource): void {
    const { notices, host } = this.parts;
    if (this.task.isRunning) return notices.fail(BUSY);
    this.task.start({ kind: 'handout', source }, async (event) => {
      if (event.kind === 'failed') notices.fail(event.message);
      if (event.kind !== 'handout') return;
      this.handout = event.handout;
      // Printing does not wait for a font that the screen has not needed yet.
      const fonts = [...window.document.fonts].map((font) => font.load());
      await Promise.all([tick(), ...fonts]);
      notices.report(await host.savePdf(source.kind));
    });
  }

  solution(format: 'pdf' | 'latex'): void {
    const { document, notices, view } = this.parts;
    if (!this.isReadable) return notices.fail(UNREAD);
    this.saveHandout({ kind: 'solution', question: document.question, form: view.settings.form }, format);
  }

  saveHandout(source: HandoutSource, format: 'pdf' | 'latex'): void {
    if (format === 'pdf') this.print(source);
    else this.save({ kind: 'handout', source }, format);
  }

  cancel(): void {
    if (!this.task.isRunning) return;
    this.task.cancel();
    this.parts.notices.show({ message: 'The export was cancelled.' });
  }

  async savePlot(): Promise<void> {
    const { graph, document, notices, host } = this.parts;
    const png = graph.drawn === document.question ? await graph.takePicture?.() : undefined;
    if (png) notices.report(await host.saveImage(png));
    else notices.fail(UNREAD);
  }

  copyPolynomial(style: Style): void {
    const { clipboard, document } = this.parts;
    clipboard.copyFromEngine({ question: document.question, style }, 'the polynomial');
  }

  private subjectOf(kind: Exportable): Subject {
    const { document, view, family } = this.parts;
    const { question, second } = document;
    const { digits, form } = view.settings;
    if (kind === 'roots') return { kind, question, digits };
    if (kind === 'list' || kind === 'list-roots') {
      const entries = document.items.map((item, i) => ({
        name: nameOf(item, i),
        question: questionOf(item),
        error: item.error,
      }));
      return { kind, entries, digits };
    }
    if (family.subject && family.showsSequence) return { kind: 'family', ...family.subject };
    return { kind, question, second, form, name: document.item.name || undefined };
  }
}

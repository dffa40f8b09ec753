import { tick } from 'svelte';
import { FORMAT_DETAILS, FORMATS, type Format } from '../../core/write/formats';
import type { HandoutSource, Subject } from '../../core/engine/protocol/requests';
import type { Handout } from '../../core/write/handout';
import type { Style } from '../../core/write/polynomial';
import { family } from '../family/family.svelte';
import { nameOf, sheet } from '../list/sheet.svelte';
import { plotter } from '../plot/plotter.svelte';
import { copyFromEngine } from '../state/clipboard';
import { host } from '../state/jobs';
import { notices } from '../state/notices.svelte';
import { Task } from '../state/task.svelte';
import { view } from '../state/view.svelte';
import { questionOf, workspace } from '../state/workspace.svelte';

const UNREAD = 'There is nothing to export until the polynomial and the range can be read.';
const BUSY = 'Another export is still running. Wait for it, or cancel it.';

export const formatItems = (run: (format: Format) => void, disabled = false) =>
  FORMATS.map((format) => ({ label: FORMAT_DETAILS[format].label, disabled, run: () => run(format) }));

class Exporter {
  readonly task = new Task();
  /** What the page shows when it is printed. */
  handout = $state.raw<Handout>();
  /** Takes a picture of the plot. */
  snapshot?: () => Promise<Uint8Array> | undefined;

  /** What is exported is what is typed now, never an earlier answer that is still shown dimmed. */
  readonly isReadable = $derived(workspace.echo?.question === workspace.question);

  run(kind: 'roots' | 'sequence' | 'list', format: Format): void {
    const [{ question, second }, { digits, form }] = [workspace, view.settings];
    const entries = () =>
      sheet.items.map((item, i) => ({ name: nameOf(item, i), question: questionOf(item), error: item.error }));
    if (kind === 'list') this.save({ kind, entries: entries(), digits }, format);
    else if (!this.isReadable) notices.fail(UNREAD);
    else if (kind === 'roots') this.save({ kind, question, digits }, format);
    else
      this.save(
        family.subject && family.showsSequence
          ? { kind: 'family', ...family.subject }
          : { kind, question, second, form },
        format,
      );
  }

  save(subject: Subject, format: Format): void {
    if (this.task.isRunning) return notices.fail(BUSY);
    let isFragile = false;
    this.task.start({ kind: 'export', subject, format }, (event) => {
      if (event.kind === 'fragile') isFragile = true;
      if (event.kind === 'failed') notices.fail(event.message);
      if (event.kind !== 'saved') return;
      const message = `Saved “${event.name}”.`;
      const warning = 'A spreadsheet would round its long numbers or turn its fractions into dates; xlsx keeps them.';
      const action = { label: 'Export as xlsx…', run: () => this.save(subject, 'xlsx') };
      notices.show(isFragile ? { message: `${message} ${warning}`, action } : { message });
    });
  }

  print(source: HandoutSource): void {
    if (this.task.isRunning) return notices.fail(BUSY);
    this.task.start({ kind: 'handout', source }, async (event) => {
      if (event.kind === 'failed') notices.fail(event.message);
      if (event.kind !== 'handout') return;
      this.handout = event.handout;
      // Printing does not wait for a font that the screen has not needed yet.
      await Promise.all([tick(), ...[...document.fonts].map((font) => font.load())]);
      notices.report(await host.savePdf(source.kind));
    });
  }

  solution(format: 'pdf' | 'latex'): void {
    const source = { kind: 'solution', question: workspace.question } as const;
    if (!this.isReadable) notices.fail(UNREAD);
    else if (format === 'pdf') this.print(source);
    else this.save({ kind: 'handout', source }, format);
  }

  cancel(): void {
    if (!this.task.isRunning) return;
    this.task.cancel();
    notices.show({ message: 'The export was cancelled.' });
  }

  async savePlot(): Promise<void> {
    const png = plotter.drawn !== workspace.question ? undefined : await this.snapshot?.();
    if (png) notices.report(await host.saveImage(png));
    else notices.fail(UNREAD);
  }

  copyPolynomial(style: Style): void {
    copyFromEngine({ question: workspace.question, style }, 'the polynomial');
  }
}

export const exporter = new Exporter();

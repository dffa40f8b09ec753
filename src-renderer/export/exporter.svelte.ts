import type { Format } from '../../core/engine/choices';
import type { Subject } from '../../core/engine/requests';
import type { Style } from '../../core/write/polynomial';
import { list } from '../list/list.svelte';
import { sequence } from '../sequence/sequence.svelte';
import { copyFromEngine } from '../state/clipboard';
import { host } from '../state/jobs';
import { notices } from '../state/notices.svelte';
import { Task } from '../state/task.svelte';
import { workspace } from '../state/workspace.svelte';

const UNREAD = 'There is nothing to export until the polynomial and the range can be read.';

class Exporter {
  readonly task = new Task();
  /** Takes a picture of the plot. */
  snapshot?: () => Promise<Uint8Array> | undefined;

  /** What is exported is what is typed now, never an earlier answer that is still shown dimmed. */
  readonly isReadable = $derived(workspace.echo?.question === workspace.question);

  run(kind: Subject['kind'], format: Format): void {
    const { question, digits } = workspace;
    if (kind === 'list' && list.file)
      this.save({ kind, entries: list.file.entries, options: list.options, range: question.range, digits }, format);
    else if (kind === 'list') notices.fail('No list is open. Open a file of polynomials first.');
    else if (!this.isReadable) notices.fail(UNREAD);
    else
      this.save(
        kind === 'roots' ? { kind, question, digits } : { kind: 'sequence', question, form: sequence.form },
        format,
      );
  }

  private save(subject: Subject, format: Format): void {
    if (this.task.isRunning) return notices.fail('Another export is still running. Wait for it, or cancel it.');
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

  cancel(): void {
    if (!this.task.isRunning) return;
    this.task.cancel();
    notices.show({ message: 'The export was cancelled.' });
  }

  async savePlot(): Promise<void> {
    const png = workspace.isStale ? undefined : await this.snapshot?.();
    if (png) host.saveImage(png);
    else notices.fail(UNREAD);
  }

  copyPolynomial(style: Style): void {
    copyFromEngine({ question: workspace.question, style }, 'the polynomial');
  }
}

export const exporter = new Exporter();

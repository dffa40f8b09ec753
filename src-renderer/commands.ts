// What the menus and the keys do, in the window and in the host alike.
import type { Action, Command } from '../core/engine/protocol/host';
import { exporter } from './export/exporter.svelte';
import { sheet } from './list/sheet.svelte';
import { tallies } from './list/tallies.svelte';
import { plotter } from './plot/plotter.svelte';
import { host } from './state/jobs';
import { notices } from './state/notices.svelte';
import { Task } from './state/task.svelte';
import { view } from './state/view.svelte';

function focus(): void {
  view.isPractising = false;
  setTimeout(() => {
    const input = document.querySelector('textarea');
    input?.focus();
    input?.select();
  });
}

export const ACTIONS: Readonly<Record<Action, () => unknown>> = {
  new: () => (sheet.startWith(''), focus()),
  'choose-file': () => host.chooseFile(),
  save: () => sheet.save(),
  'save-as': () => sheet.save(true),
  add: () => (sheet.add(), focus()),
  'export-plot': () => exporter.savePlot(),
  'solution-pdf': () => exporter.solution('pdf'),
  'solution-latex': () => exporter.solution('latex'),
  focus,
  cancel: () => (exporter.cancel(), tallies.stop(), Task.cancelAll()),
  'reset-plot': () => plotter.reset(),
  practice: () => (view.isPractising = !view.isPractising),
  present: () => (view.isPresenting = !view.isPresenting),
  help: () => (view.isHelpOpen = true),
};

export function obey(command: Command): unknown {
  switch (command.kind) {
    case 'type':
      // Work that has come back is not to be written over.
      return sheet.isDirty && sheet.items.length > 0
        ? sheet.add({ text: command.text })
        : sheet.startWith(command.text);
    case 'open':
      return sheet.open(command.name, command.bytes, command.handle);
    case 'read':
      return sheet.read(command.file);
    case 'restore':
      return sheet.restore(command.kept);
    case 'export':
      return exporter.run(command.subject, command.format);
    case 'copy':
      return exporter.copyPolynomial(command.style);
    case 'notice':
      return notices.show(command);
    default:
      return ACTIONS[command.kind]();
  }
}

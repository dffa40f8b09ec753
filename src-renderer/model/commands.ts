// What the menus and the keys do, in the window and in the host alike.
import type { Action, Command } from '../../core/engine/protocol/host';
import { FIRST_EXAMPLE } from './examples';
import type { Model } from './model.svelte';

const ACTIONS: Readonly<Record<Action, (model: Model) => unknown>> = {
  new({ file, view }) {
    file.startWith('');
    view.focusInput();
  },
  'choose-file': ({ host }) => host.chooseFile(),
  'file-layout': ({ file }) => file.reviewLayout(),
  save: ({ file }) => file.save(),
  'save-as': ({ file }) => file.saveAs(),
  undo: ({ document }) => document.undo(),
  redo: ({ document }) => document.redo(),
  add({ document, view }) {
    document.add();
    view.focusInput();
  },
  'export-plot': ({ exporter }) => exporter.savePlot(),
  'solution-pdf': ({ exporter }) => exporter.solution('pdf'),
  'solution-latex': ({ exporter }) => exporter.solution('latex'),
  focus: ({ view }) => view.focusInput(),
  cancel({ exporter, rootCounts, jobs }) {
    exporter.cancel();
    rootCounts.stop();
    jobs.cancelTasks();
  },
  'reset-plot': ({ graph }) => graph.reset(),
  practice({ view }) {
    view.isPractising = !view.isPractising;
  },
  present({ view }) {
    view.isPresenting = !view.isPresenting;
  },
  help({ view }) {
    view.isHelpOpen = true;
  },
};

export function perform(model: Model, action: Action): void {
  ACTIONS[action](model);
}

export function obey(model: Model, command: Command): void {
  const { file, document, exporter, notices } = model;
  switch (command.kind) {
    case 'type':
      // Work that has come back is not to be written over.
      return file.isLoaded && file.isDirty ? document.add({ text: command.text }) : file.startWith(command.text);
    case 'open':
      return file.open(command.name, command.bytes, command.handle);
    case 'read':
      return void file.read(command.file);
    case 'restore':
      return file.restore(command.kept);
    case 'export':
      return exporter.run(command.subject, command.format);
    case 'copy':
      return exporter.copyPolynomial(command.style);
    case 'notice':
      return notices.show(command);
    default:
      return perform(model, command.kind);
  }
}

/**
 * Connects the model to its host, and loads what the window starts with: the work that was kept, what the app was
 * given to open, or the first example. Later commands go to `onCommand`.
 */
export async function start(model: Model, onCommand = (command: Command) => obey(model, command)): Promise<void> {
  const commands = await model.host.connect((id, event) => model.connection.receive(id, event), onCommand);
  const bringsWork = commands.some(({ kind }) => kind === 'restore' || kind === 'type');
  if (!bringsWork) model.file.startWith(FIRST_EXAMPLE);
  for (const command of commands) obey(model, command);
}

import { basename, dirname } from 'node:path';
import { app, dialog, Menu, nativeTheme, type BrowserWindow, type MenuItemConstructorOptions as Item } from 'electron';
import { FORMAT_DETAILS, FORMATS, STYLE_LABELS, STYLES } from '../core/write/formats';
import type { Action, Command } from '../core/engine/protocol/host';
import { description } from '../package.json';
import type { Documents } from './documents';
import { THEMES, type Settings } from './settings';

const SEPARATOR: Item = { type: 'separator' };
const THEME_LABELS = { system: 'Follow the System', light: 'Light', dark: 'Dark' };

function showAbout(window: BrowserWindow): void {
  const licences = app.isPackaged
    ? `\nThe licences of the software that it includes are in THIRD-PARTY-LICENSES.md, in ${process.resourcesPath}.`
    : '';
  const detail = `${description}\n\nMIT licence. Running on Electron ${process.versions.electron}.${licences}`;
  void dialog.showMessageBox(window, { title: 'About Sturm Lab', message: `Sturm Lab ${app.getVersion()}`, detail });
}

export function installMenu(
  window: BrowserWindow,
  settings: Settings,
  documents: Documents,
  send: (command: Command) => void,
): void {
  const item = (label: string, command: Command | Action, accelerator?: string): Item => ({
    label,
    accelerator,
    click: () => send(typeof command === 'string' ? { kind: command } : command),
  });
  const exports = (label: string, subject: 'sequence' | 'roots' | 'list', accelerator?: string): Item => ({
    label,
    submenu: FORMATS.map((format, i) =>
      item(`${FORMAT_DETAILS[format].label}…`, { kind: 'export', subject, format }, i === 0 ? accelerator : undefined),
    ),
  });
  const themes = THEMES.map((theme): Item => ({
    label: THEME_LABELS[theme],
    type: 'radio',
    checked: settings.values.theme === theme,
    click: () => settings.change({ theme: (nativeTheme.themeSource = theme) }),
  }));
  // In a label, a lone & would mark a shortcut.
  const recent = settings.values.recent.map((path): Item => ({
    label: `${basename(path)}  (${basename(dirname(path))})`.replaceAll('&', '&&'),
    click: () => void documents.open(path).then(send),
  }));

  const isMac = process.platform === 'darwin';
  const file: Item[] = [
    item('New', 'new', 'CmdOrCtrl+N'),
    item('Open…', 'choose-file', 'CmdOrCtrl+O'),
    {
      label: 'Open Recent',
      enabled: recent.length > 0,
      submenu: [...recent, SEPARATOR, { label: 'Clear', click: () => settings.change({ recent: [] }) }],
    },
    item('Save', 'save', 'CmdOrCtrl+S'),
    item('Save As…', 'save-as', 'CmdOrCtrl+Shift+S'),
    SEPARATOR,
    exports('Export Sequence', 'sequence', 'CmdOrCtrl+E'),
    exports('Export Roots', 'roots', 'CmdOrCtrl+Shift+E'),
    exports('Export List', 'list'),
    {
      label: 'Export Worked Solution',
      submenu: [item('PDF…', 'solution-pdf', 'CmdOrCtrl+P'), item('LaTeX…', 'solution-latex')],
    },
    item('Export Plot as PNG…', 'export-plot'),
    SEPARATOR,
    { role: isMac ? 'close' : 'quit' },
  ];
  const edit: Item[] = [
    { role: 'undo' },
    { role: 'redo' },
    SEPARATOR,
    { role: 'cut' },
    { role: 'copy' },
    { role: 'paste' },
    { role: 'selectAll' },
    SEPARATOR,
    { label: 'Copy Polynomial As', submenu: STYLES.map((style) => item(STYLE_LABELS[style], { kind: 'copy', style })) },
    item('Add a Polynomial', 'add', 'CmdOrCtrl+Enter'),
    item('Go to Polynomial', 'focus', 'CmdOrCtrl+L'),
    item('Cancel Computation', 'cancel', 'CmdOrCtrl+.'),
  ];
  const view: Item[] = [
    item('Practice', 'practice'),
    item('Presentation', 'present', 'F5'),
    item('Reset Plot', 'reset-plot', 'CmdOrCtrl+R'),
    SEPARATOR,
    { role: 'zoomIn', accelerator: 'CmdOrCtrl+=' },
    { role: 'zoomOut' },
    { role: 'resetZoom' },
    SEPARATOR,
    { label: 'Appearance', submenu: themes },
    { role: 'togglefullscreen' },
    ...(process.env.ELECTRON_RENDERER_URL && !app.isPackaged ? [{ role: 'toggleDevTools' } as const] : []),
  ];
  const help: Item[] = [
    item('Sturm Lab Help', 'help', 'F1'),
    { label: 'About Sturm Lab', click: () => showAbout(window) },
  ];

  Menu.setApplicationMenu(
    Menu.buildFromTemplate([
      ...(isMac ? [{ role: 'appMenu' } as const] : []),
      { label: '&File', submenu: file },
      { label: '&Edit', submenu: edit },
      { label: '&View', submenu: view },
      { role: 'windowMenu' },
      { label: '&Help', role: 'help', submenu: help },
    ]),
  );
}

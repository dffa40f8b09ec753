import { basename, dirname } from 'node:path';
import { app, dialog, Menu, nativeTheme, type BrowserWindow, type MenuItemConstructorOptions as Item } from 'electron';
import { FORMAT_DETAILS, FORMATS, STYLE_LABELS, STYLES } from '../core/write/formats';
import type { Action, Command } from '../core/engine/protocol/host';
import { description } from '../package.json';
import type { Documents } from './documents';
import { devServer } from './page';
import { THEMES, type Settings } from './settings';

interface Parts {
  readonly window: BrowserWindow;
  readonly settings: Settings;
  readonly documents: Documents;
  readonly send: (command: Command) => void;
}

/** Makes an item that sends a command to the window. */
type MakeItem = (label: string, command: Command | Action, accelerator?: string) => Item;

const isMac = process.platform === 'darwin';

const SEPARATOR: Item = { type: 'separator' };
const THEME_LABELS = { system: 'Follow the System', light: 'Light', dark: 'Dark' };

function showAbout(window: BrowserWindow): void {
  const licences = app.isPackaged
    ? `\nThe licences of the software that it includes are in THIRD-PARTY-LICENSES.md, in ${process.resourcesPath}.`
    : '';
  const detail = `${description}\n\nMIT licence. Running on Electron ${process.versions.electron}.${licences}`;
  void dialog.showMessageBox(window, { title: 'About Sturm Lab', message: `Sturm Lab ${app.getVersion()}`, detail });
}

function recentMenu({ settings, documents, send }: Parts): Item {
  const files = settings.values.recent.map((path): Item => ({
    // In a label, a lone & would mark a shortcut.
    label: `${basename(path)}  (${basename(dirname(path))})`.replaceAll('&', '&&'),
    click: () => void documents.open(path).then(send),
  }));
  const clear: Item = { label: 'Clear', click: () => settings.change({ recent: [] }) };
  return { label: 'Open Recent', enabled: files.length > 0, submenu: [...files, SEPARATOR, clear] };
}

/** The shortcut goes to the first format. */
function exportMenu(
  item: MakeItem,
  label: string,
  subject: Extract<Command, { kind: 'export' }>['subject'],
  accelerator?: string,
): Item {
  const submenu = FORMATS.map((format, index) => {
    const keys = index === 0 ? accelerator : undefined;
    return item(`${FORMAT_DETAILS[format].label}…`, { kind: 'export', subject, format }, keys);
  });
  return { label, submenu };
}

function appearanceMenu(settings: Settings): Item {
  const submenu = THEMES.map((theme): Item => ({
    label: THEME_LABELS[theme],
    type: 'radio',
    checked: settings.values.theme === theme,
    click() {
      nativeTheme.themeSource = theme;
      settings.change({ theme });
    },
  }));
  return { label: 'Appearance', submenu };
}

const fileItems = (item: MakeItem, parts: Parts): Item[] => [
  item('New', 'new', 'CmdOrCtrl+N'),
  item('Open…', 'choose-file', 'CmdOrCtrl+O'),
  recentMenu(parts),
  item('How the File Is Read…', 'file-layout'),
  item('Save', 'save', 'CmdOrCtrl+S'),
  item('Save As…', 'save-as', 'CmdOrCtrl+Shift+S'),
  SEPARATOR,
  exportMenu(item, 'Export Sequence', 'sequence', 'CmdOrCtrl+E'),
  exportMenu(item, 'Export Roots', 'roots', 'CmdOrCtrl+Shift+E'),
  exportMenu(item, 'Export List', 'list'),
  exportMenu(item, 'Export Every Root of the List', 'list-roots'),
  {
    label: 'Export Worked Solution',
    submenu: [item('PDF…', 'solution-pdf', 'CmdOrCtrl+P'), item('LaTeX…', 'solution-latex')],
  },
  item('Export Plot as PNG…', 'export-plot'),
  SEPARATOR,
  { role: isMac ? 'close' : 'quit' },
];

const editItems = (item: MakeItem): Item[] => [
  item('Undo', 'undo', 'CmdOrCtrl+Z'),
  item('Redo', 'redo', process.platform === 'win32' ? 'Ctrl+Y' : 'CmdOrCtrl+Shift+Z'),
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

const viewItems = (item: MakeItem, { settings }: Parts): Item[] => [
  item('Practice', 'practice'),
  item('Presentation', 'present', 'F5'),
  item('Reset Plot', 'reset-plot', 'CmdOrCtrl+R'),
  SEPARATOR,
  { role: 'zoomIn', accelerator: 'CmdOrCtrl+=' },
  { role: 'zoomOut' },
  { role: 'resetZoom' },
  SEPARATOR,
  appearanceMenu(settings),
  { role: 'togglefullscreen' },
  ...(devServer ? [{ role: 'toggleDevTools' } as const] : []),
];

const helpItems = (item: MakeItem, { window }: Parts): Item[] => [
  item('Sturm Lab Help', 'help', 'F1'),
  { label: 'About Sturm Lab', click: () => showAbout(window) },
];

/** Builds the menu bar anew, which a change of the settings calls for. */
export function installMenu(parts: Parts): void {
  const item: MakeItem = (label, command, accelerator) => ({
    label,
    accelerator,
    click: () => parts.send(typeof command === 'string' ? { kind: command } : command),
  });
  const menus: Item[] = [
    { label: '&File', submenu: fileItems(item, parts) },
    { label: '&Edit', submenu: editItems(item) },
    { label: '&View', submenu: viewItems(item, parts) },
    { role: 'windowMenu' },
    { label: '&Help', role: 'help', submenu: helpItems(item, parts) },
  ];
  if (isMac) menus.unshift({ role: 'appMenu' });
  Menu.setApplicationMenu(Menu.buildFromTemplate(menus));
}

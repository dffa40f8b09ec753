import { app, Menu, nativeTheme, type BrowserWindow, type MenuItemConstructorOptions as Item } from 'electron';
import { FORMAT_DETAILS, FORMATS, STYLE_LABELS, STYLES } from '../core/engine/choices';
import type { Command } from '../core/engine/host';
import type { Subject } from '../core/engine/requests';
import { chooseFile } from './dialogs';
import { causeOf } from './files';
import { saveSettings, THEMES } from './settings';

const SEPARATOR: Item = { type: 'separator' };
const THEME_LABELS = { system: 'Follow the System', light: 'Light', dark: 'Dark' };

export function installMenu(window: BrowserWindow, send: (command: Command | null) => void): void {
  const item = (label: string, command: Command, accelerator?: string): Item => ({
    label,
    accelerator,
    click: () => send(command),
  });
  const exports = (label: string, subject: Subject['kind'], accelerator?: string): Item => ({
    label,
    submenu: FORMATS.map((format, i) =>
      item(`${FORMAT_DETAILS[format].label}…`, { kind: 'export', subject, format }, i === 0 ? accelerator : undefined),
    ),
  });
  const themes = THEMES.map((theme): Item => ({
    label: THEME_LABELS[theme],
    type: 'radio',
    checked: nativeTheme.themeSource === theme,
    click() {
      nativeTheme.themeSource = theme;
      saveSettings({ theme }).catch((error: unknown) =>
        send({
          kind: 'notice',
          message: `The choice cannot be saved for next time: ${causeOf(error)}.`,
          isError: true,
        }),
      );
    },
  }));
  const isMac = process.platform === 'darwin';

  const file: Item[] = [
    { label: 'Open…', accelerator: 'CmdOrCtrl+O', click: () => void chooseFile(window).then(send) },
    item('Close List', { kind: 'close-list' }),
    SEPARATOR,
    exports('Export Sequence', 'sequence', 'CmdOrCtrl+E'),
    exports('Export Roots', 'roots', 'CmdOrCtrl+Shift+E'),
    exports('Export List', 'list'),
    item('Export Plot as PNG…', { kind: 'export-plot' }),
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
    item('Go to Polynomial', { kind: 'focus' }, 'CmdOrCtrl+L'),
    item('Cancel Computation', { kind: 'cancel' }, 'CmdOrCtrl+.'),
  ];
  const view: Item[] = [
    item('Reset Plot', { kind: 'reset-plot' }, 'CmdOrCtrl+R'),
    SEPARATOR,
    { role: 'zoomIn', accelerator: 'CmdOrCtrl+=' },
    { role: 'zoomOut' },
    { role: 'resetZoom' },
    SEPARATOR,
    { label: 'Appearance', submenu: themes },
    { role: 'togglefullscreen' },
    ...(process.env.ELECTRON_RENDERER_URL && !app.isPackaged ? [{ role: 'toggleDevTools' } as const] : []),
  ];
  Menu.setApplicationMenu(
    Menu.buildFromTemplate([
      ...(isMac ? [{ role: 'appMenu' } as const] : []),
      { label: '&File', submenu: file },
      { label: '&Edit', submenu: edit },
      { label: '&View', submenu: view },
      { role: 'windowMenu' },
    ]),
  );
}

import { contextBridge, ipcRenderer } from 'electron';
import type { Host } from '../core/engine/protocol/host';
import { CHANNELS } from './channels';

const host: Host = {
  connect(onEvent, onCommand) {
    ipcRenderer.removeAllListeners(CHANNELS.event).on(CHANNELS.event, (_, id, event) => onEvent(id, event));
    ipcRenderer.removeAllListeners(CHANNELS.command).on(CHANNELS.command, (_, command) => onCommand(command));
    return ipcRenderer.invoke(CHANNELS.connect);
  },
  start: (id, request) => ipcRenderer.send(CHANNELS.start, { id, request }),
  cancel: (id) => ipcRenderer.send(CHANNELS.cancel, id),
  chooseFile: () => ipcRenderer.send(CHANNELS.chooseFile),
  saveDocument: (document) => ipcRenderer.invoke(CHANNELS.saveDocument, document),
  keep: (document) => ipcRenderer.send(CHANNELS.keep, document),
  saveImage: (png) => ipcRenderer.invoke(CHANNELS.saveImage, png),
  savePdf: (handout) => ipcRenderer.invoke(CHANNELS.savePdf, handout),
};

contextBridge.exposeInMainWorld('host', host);

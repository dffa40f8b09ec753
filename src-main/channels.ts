/** The channels between the preload script and the main process. */
export const CHANNELS = {
  connect: 'host:connect',
  start: 'host:start',
  cancel: 'host:cancel',
  chooseFile: 'host:choose-file',
  saveDocument: 'host:save-document',
  keep: 'host:keep',
  saveImage: 'host:save-image',
  savePdf: 'host:save-pdf',
  event: 'window:event',
  command: 'window:command',
} as const;

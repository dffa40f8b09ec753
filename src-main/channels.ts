/** The channels between the preload script and the main process. */
export const CHANNELS = {
  connect: 'host:connect',
  start: 'host:start',
  cancel: 'host:cancel',
  chooseFile: 'host:choose-file',
  saveImage: 'host:save-image',
  event: 'window:event',
  command: 'window:command',
} as const;

import { contextBridge, ipcRenderer, webUtils } from 'electron';
import { type Bridge, CHANNELS } from '../shared/ipc/contract';

const bridge: Bridge = {
  request: (ticket, name, input) => ipcRenderer.invoke(CHANNELS.request, ticket, name, input),
  give: (ticket, piece) => ipcRenderer.invoke(CHANNELS.give, ticket, piece),
  take: (ticket) => ipcRenderer.invoke(CHANNELS.take, ticket),
  cancel: (ticket) => ipcRenderer.send(CHANNELS.cancel, ticket),
  listen: (listener) => {
    ipcRenderer.on(CHANNELS.event, (_event, name, payload) => listener(name, payload));
  },
  // Electron 29 moved the path from the file object to `webUtils`.
  pathOf: (file) => (webUtils ? webUtils.getPathForFile(file as File) : (file as { path: string }).path),
};

contextBridge.exposeInMainWorld('tagwright', bridge);

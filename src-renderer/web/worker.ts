// The engine in a Web Worker. An export is gathered into a file, which the page offers as a download.
import { serveRehearsed } from '../../core/engine/rehearsal';
import type { Sink } from '../../core/engine/serve';

export interface Exported {
  readonly destination: string;
  readonly file: Blob;
}

const sink: Sink = async (destination, chunks) => {
  // A browser may keep a blob on disk, but not a string.
  const parts: Blob[] = [];
  for await (const chunk of chunks) parts.push(new Blob([typeof chunk === 'string' ? chunk : chunk.slice()]));
  postMessage({ destination, file: new Blob(parts) } satisfies Exported);
};

const receive = serveRehearsed((message) => postMessage(message), sink);
addEventListener('message', ({ data }) => receive(data));

import { isEnding } from '../../../core/engine/protocol/events';
import { WHOLE_LINE } from '../../../core/analysis/question';
import { serve } from '../../../core/engine/serve';

export const question = (text, more = {}) => ({ text, options: {}, range: WHOLE_LINE, ...more });

/** Runs one job, and gives the last event of each kind. An export's text is `file`. */
export const ask = (request) =>
  new Promise((resolve) => {
    const heard = { file: '' };
    const post = ({ event }) => {
      if (event) heard[event.kind] = event;
      if (event && isEnding(event)) resolve(heard);
    };
    const sink = async (_, chunks) => {
      for await (const chunk of chunks) heard.file += chunk;
    };
    serve(post, sink)({ kind: 'start', id: 1, request });
  });

// JavaScript is compiled as it runs, so a new process takes about three times as long over its first answers. It
// spends idle time on examples, whose answers are thrown away.
import { analyse } from '../analysis/analysis';
import { curveOf } from '../analysis/curve';
import { WHOLE_LINE } from '../analysis/question';
import { frameAll } from '../plot/frame';
import { samplePlot } from '../plot/samples';
import { DEFAULT_DIGITS } from '../roots/digits';
import { isEnding } from './protocol/events';
import { serve, type FromEngine, type Sink, type ToEngine } from './serve';

/** Every process is started before it is needed, and has time for this one. */
const FIRST_EXAMPLE = '2x^3 - 5x + 1';
/** The process behind the keystrokes takes these too. More would make its answers no quicker. */
const LONGER_EXAMPLES = [11, 12, 13, 14, 15, 16, 17, 18].map((n) => `(x - 1/3)(T_${n}(x) + x/7)`);
/** They wait until it has had no job for this long. */
const QUIET_MS = 250;

/** It is no job, which would push the user's question out of the process's memory. */
export function rehearse(text: string): void {
  const analysis = analyse({ text, options: {}, range: WHOLE_LINE });
  analysis.decimals(DEFAULT_DIGITS);
  const curve = analysis.part(curveOf);
  samplePlot(curve, frameAll(curve), 'auto');
}

/** Like `serve`, and rehearses one example at a time for as long as no message comes. */
export function serveRehearsed(
  post: (message: FromEngine) => void,
  sink: Sink,
  onExample = rehearse,
): (message: ToEngine) => void {
  const examples = [...LONGER_EXAMPLES];
  let servesAnswers = false;
  let timer = setTimeout(() => onExample(FIRST_EXAMPLE));

  function rehearseAfter(delayMs: number): void {
    clearTimeout(timer);
    timer = setTimeout(() => {
      const text = examples.shift();
      if (text === undefined) return;
      onExample(text);
      rehearseAfter(0);
    }, delayMs);
  }

  const receive = serve((message) => {
    post(message);
    if (servesAnswers && message !== 'ready' && isEnding(message.event)) rehearseAfter(QUIET_MS);
  }, sink);

  return (message) => {
    clearTimeout(timer);
    servesAnswers ||= message.kind === 'start' && message.request.kind === 'answer';
    receive(message);
  };
}

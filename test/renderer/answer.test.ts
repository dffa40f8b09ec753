import { describe, expect, test, vi } from 'vitest';
import { started } from './fake-host';

describe('stale answers', () => {
  test('the window starts on the first example, answered and drawn', async () => {
    const { answer, graph, document, file } = await started();
    expect(answer.result.count.distinct).toBe(3);
    expect(answer.isStale).toBe(false);
    expect(graph.drawn).toBe(document.question);
    expect(file.isDirty).toBe(false);
    await vi.waitFor(() => expect(answer.settled).toBe(document.question));
  });

  test('an answer that arrives after a newer question is dropped', async () => {
    const { host, answer, document } = await started();
    document.type('x^2 - 2');
    const older = host.last('answer');
    document.type('x^2 + 2');
    await host.finish(host.last('answer'));
    await host.finish(older);
    expect(older.isCancelled).toBe(true);
    expect(answer.result.count.distinct).toBe(0);
    expect(answer.result.question).toBe(document.question);
  });

  test('events of an older question that were held back are never shown', async () => {
    const { host, answer, document } = await started();
    document.type('x - 1');
    host.send(host.last('answer'), { kind: 'echo', echo: { latex: 'held back' } });
    document.type('x - 12');
    host.last('answer');
    await new Promise((resolve) => setTimeout(resolve, 100));
    expect(answer.echo.question.text).toBe('x^3 - 7x + 7');
  });

  test('half-typed text keeps the last answer, marked as stale, and nothing is exported from it', async () => {
    const { host, answer, document, exporter, notices } = await started();
    document.type('x^2 + (');
    await host.finishAll();
    expect(answer.failure).toBeDefined();
    expect(answer.result.count.distinct).toBe(3);
    expect(answer.isStale).toBe(true);
    exporter.run('roots', 'csv');
    expect(host.last('export')).toBeUndefined();
    expect(notices.current.message).toMatch(/nothing to export/);
  });

  test('a name, q or a point is no new question', async () => {
    const { host, document } = await started();
    const first = host.last('answer');
    document.edit({ name: 'Cubic', second: 'x', points: ['1'] });
    expect(host.last('answer')).toBe(first);
  });

  test('more digits keep the roots and the chosen one', async () => {
    const { host, answer, graph, view } = await started();
    const { result } = answer;
    graph.choose(1);
    view.settings.digits = 25;
    await host.finishAll();
    expect(answer.result).toBe(result);
    expect(graph.chosenRoot).toBe(1);
    expect(answer.decimals[1]).toBe('1.356895867892209443894400');
  });
});

describe('cancelling', () => {
  test('Cancel stops the job, ignores what it still sends, and can be taken back', async () => {
    const { host, answer, document } = await started();
    document.type('x^2 - 2');
    const job = host.last('answer');
    host.command({ kind: 'cancel' });
    await host.finish(job);
    expect(job.isCancelled).toBe(true);
    expect(answer.task.ending).toEqual({ kind: 'cancelled' });
    expect(answer.isStale).toBe(true);
    answer.ask();
    await host.finishAll();
    expect(answer.result.count.distinct).toBe(2);
  });

  test('Cancel stops the counting of a list, which can be resumed', async () => {
    const { host, document, rootCounts } = await started();
    document.add({ text: 'x^2 - 1' });
    expect(host.last('count').isCancelled).toBe(false);
    host.command({ kind: 'cancel' });
    await host.finishAll();
    expect(rootCounts.all).toEqual([undefined, undefined]);
    rootCounts.resume();
    await host.finishAll();
    expect(rootCounts.all.map(({ distinct }) => distinct)).toEqual([3, 2]);
  });

  test('while the graph is panned, only the newest frame follows the one that is being drawn', async () => {
    const { host, graph } = await started();
    for (const max of [5, 6, 7, 8]) graph.moveTo(0, max);
    await host.finishAll();
    const plots = host.jobs.filter(({ request }) => request.kind === 'plot');
    expect(plots).toHaveLength(2);
    expect(graph.plot.view.max).toBe(8);
  });
});

describe('switching entries', () => {
  test('an entry that cannot be read shows no answer of another', async () => {
    const { host, answer, document } = await started();
    document.add({ text: 'x +* 2' });
    await host.finishAll();
    expect(answer.result).toBeUndefined();
    expect(answer.count).toBeUndefined();
    document.choose(0);
    await host.finishAll();
    expect(answer.result.count.distinct).toBe(3);
  });

  test('each entry keeps its own range, q and points', async () => {
    const { host, answer, document } = await started();
    document.edit({ range: { lower: '0', upper: '', lowerOpen: true, upperOpen: true }, second: 'x', points: ['1'] });
    document.add({ text: 'x^2 - 4' });
    await host.finishAll();
    expect([answer.result.count.distinct, document.second, document.points]).toEqual([2, '', []]);
    document.choose(0);
    await host.finishAll();
    expect([answer.result.echo.range, document.second, document.points]).toEqual(['(0, inf)', 'x', ['1']]);
  });

  test('a value that the slider had not yet set does not reach another entry', async () => {
    const { host, document, family } = await started({ kind: 'type', text: 'x^2 - a' });
    document.add({ text: 'x^3 - a', parameter: { name: 'a', value: '7' } });
    document.choose(0);
    await host.finishAll();
    family.slideTo('2');
    family.slideTo('3');
    document.choose(1);
    await vi.waitFor(() => expect(family.value).toBe('7'));
    expect(document.items.map(({ parameter }) => parameter.value)).toEqual(['2', '7']);
  });
});

describe('a second letter', () => {
  test.each([
    ['x^3 - 3x + a', 'a'],
    ['s^3 + 6s^2 + 11s + 6 + K', 'K'],
    ['k t^2 + t + 1', 'k'],
    ['x^2 - μ', 'μ'],
  ])('in %s becomes the parameter at once', async (text, parameter) => {
    const { answer, family, view } = await started({ kind: 'type', text });
    expect(family.subject.parameter).toBe(parameter);
    expect(answer.isStale).toBe(false);
    expect(view.settings.tab).toBe('Parameter');
  });

  test.each(['x^2 + y^2 - 1', 'a^2 - b', 'x^2 - l'])('in %s is left to the user', async (text) => {
    const { answer, family } = await started({ kind: 'type', text });
    expect(family.subject).toBeUndefined();
    expect(answer.failure).toBeDefined();
  });
});

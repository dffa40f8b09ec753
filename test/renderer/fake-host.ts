import { flushSync } from 'svelte';
import { onTestFinished } from 'vitest';
import { isEnding } from '../../core/engine/protocol/events';
import { serve } from '../../core/engine/serve';
import { start } from '../../src-renderer/model/commands';
import { Model } from '../../src-renderer/model/model.svelte';

/** All events of one job, from the real engine. */
const eventsOf = (request) =>
  new Promise((resolve) => {
    const events = [];
    const post = ({ event }) => {
      if (event) events.push(event);
      if (event && isEnding(event)) resolve(events);
    };
    serve(post, async () => {})({ kind: 'start', id: 1, request: structuredClone(request) });
  });

/** A host that answers a job only when the test says so, in any order, even after the job was cancelled. */
export class FakeHost {
  jobs = [];
  kept = [];
  saved = [];
  /** What the next save dialog gives. */
  saveResult = { name: 'mine.sturm', handle: 'handle' };

  constructor(private readonly commands) {}

  async connect(onEvent, onCommand) {
    this.onEvent = onEvent;
    this.onCommand = onCommand;
    return this.commands;
  }

  start(id, request) {
    this.jobs.push({ id, request, isCancelled: false, isFinished: false });
  }

  cancel(id) {
    this.jobs.find((job) => job.id === id).isCancelled = true;
  }

  keep(document) {
    this.kept.push(document);
  }

  async saveDocument(document) {
    this.saved.push(document);
    return this.saveResult;
  }

  /** The newest job of this kind. */
  last(kind) {
    flushSync();
    return this.jobs.findLast(({ request }) => request.kind === kind);
  }

  command(command) {
    this.onCommand(command);
    flushSync();
  }

  send(job, event) {
    this.onEvent(job.id, event);
    flushSync();
  }

  async finish(job) {
    job.isFinished = true;
    for (const event of await eventsOf(job.request)) this.send(job, event);
  }

  /** Finishes every job that is wanted, and those that follow from them. */
  async finishAll() {
    for (;;) {
      flushSync();
      const job = this.jobs.find(({ isCancelled, isFinished }) => !isCancelled && !isFinished);
      if (!job) return;
      await this.finish(job);
    }
  }
}

/** A model that has started with these commands, and has all its answers. */
export async function started(...commands) {
  const host = new FakeHost(commands);
  const model = new Model(host);
  onTestFinished(model.close);
  await start(model);
  await host.finishAll();
  return { host, model, ...model };
}

import { untrack } from 'svelte';
import type { Host } from '../../core/engine/protocol/host';
import { Answer } from './answer.svelte';
import { Autosave } from './autosave';
import { Clipboard } from './clipboard';
import { Connection } from './connection';
import { OpenDocument } from './document.svelte';
import { Exporter } from './exporter.svelte';
import { Factors } from './factors.svelte';
import { Family } from './family.svelte';
import { DocumentFile } from './file.svelte';
import { Gains } from './gains.svelte';
import { Graph } from './graph.svelte';
import { Jobs } from './jobs';
import { ListFilter } from './list-filter.svelte';
import { Marks } from './marks.svelte';
import { Notices } from './notices.svelte';
import { Practice } from './practice.svelte';
import { Race } from './race.svelte';
import { RootCounts } from './root-counts.svelte';
import { SequenceTable } from './sequence-table.svelte';
import { Trace } from './trace.svelte';
import { View } from './view.svelte';

/** Runs `act` now, and again after each change of something that `watch` reads. */
function whenever(watch: () => unknown, act: () => void): void {
  $effect.pre(() => {
    watch();
    untrack(act);
  });
}

/** All of the window's state. Each part is given the parts that it uses, which are those made before it. */
export class Model {
  readonly notices = new Notices();
  readonly view = new View();
  readonly marks = new Marks();
  readonly document = new OpenDocument(this.notices);
  readonly connection: Connection;
  readonly jobs: Jobs;
  readonly clipboard: Clipboard;
  readonly file: DocumentFile;
  readonly autosave: Autosave;
  readonly graph: Graph;
  readonly trace: Trace;
  readonly answer: Answer;
  readonly factors: Factors;
  readonly family: Family;
  readonly gains: Gains;
  readonly rootCounts: RootCounts;
  readonly listFilter: ListFilter;
  readonly sequence: SequenceTable;
  readonly race: Race;
  readonly practice: Practice;
  readonly exporter: Exporter;
  /** Stops following the document. */
  readonly close: () => void;

  constructor(readonly host: Host) {
    const { notices, view, document } = this;
    this.connection = new Connection(host);
    const jobs = new Jobs(this.connection);
    const answering = jobs.task();
    this.jobs = jobs;
    this.clipboard = new Clipboard(jobs.slot(), notices);
    this.file = new DocumentFile(host, document, view, notices, jobs.task());
    this.autosave = new Autosave(host, this.file);
    this.graph = new Graph(jobs.latest(), answering, view, notices);
    this.trace = new Trace(jobs.latest(), this.graph);
    this.answer = new Answer(answering, document, view, this.graph, jobs);
    this.family = new Family(jobs, document, this.answer, view);
    this.factors = new Factors(jobs.task(), document, this.answer);
    this.gains = new Gains(jobs, this.answer, this.family, view);
    this.rootCounts = new RootCounts(jobs, document);
    this.listFilter = new ListFilter(document, this.rootCounts);
    this.sequence = new SequenceTable(jobs, document, view, this.clipboard);
    this.race = new Race(jobs);
    this.practice = new Practice(jobs, view);
    this.exporter = new Exporter(jobs.task(), this);
    this.close = $effect.root(() => {
      $effect.pre(() => {
        if (this.file.isLoaded) this.followDocument();
      });
    });
  }

  /** Everything that happens by itself is set off here. */
  private followDocument(): void {
    const { document, view, file, answer, factors, family, gains, rootCounts, listFilter } = this;
    whenever(
      () => [document.question, document.entry, view.digits],
      () => answer.ask(),
    );
    whenever(
      () => answer.letters,
      () => family.adoptIfPlain(),
    );
    whenever(
      () => family.subject,
      () => family.run(),
    );
    whenever(
      () => [document.question, answer.settled],
      () => factors.ask(),
    );
    whenever(
      () => [gains.subject, gains.region],
      () => gains.run(),
    );
    whenever(
      () => document.items,
      () => (document.isList ? rootCounts.resume() : rootCounts.stop()),
    );
    // A search is for one list, and must not hide an entry that was just added.
    whenever(
      () => [document.additions, view.settings],
      () => listFilter.showAll(),
    );
    whenever(
      () => [document.items, document.current, file.isDirty, file.name, file.handle, $state.snapshot(view.settings)],
      () => this.autosave.changed(),
    );
  }
}

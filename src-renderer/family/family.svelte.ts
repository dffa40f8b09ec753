import type { Question } from '../../core/analysis/question';
import type { FamilyView } from '../../core/engine/protocol/views';
import { placeAmong } from '../../core/family/locate';
import type { Branches } from '../../core/plot/family-picture';
import { fromText } from '../../core/number/rational';
import { placer } from '../../core/plot/view';
import { Query } from '../state/query.svelte';
import { view } from '../state/view.svelte';
import { workspace } from '../state/workspace.svelte';

/** While the slider moves, a new value waits this long, so that the graph of the one before is drawn. */
const SLIDE_MS = 45;

/** The counts for every value of the parameter, while the text has one. */
class Family {
  branches = $state.raw<Branches>();
  /** Whether the Sequence tab is about every value, or the slider's. */
  isForEvery = $state(true);
  /** The slider's value, ahead of the question's. */
  private waiting = $state<string>();
  private timer?: ReturnType<typeof setTimeout>;
  /** The value that a new parameter was given, which the user did not choose. */
  private preset?: Question['parameter'];

  readonly query = new Query((event) => {
    if (event.kind === 'branches') this.branches = event.branches;
    if (event.kind === 'family') this.startOn(event.family);
    return event.kind === 'family' && event.family;
  });

  // Each part is derived apart, so that a new value of the parameter makes no new subject.
  private readonly text = $derived(workspace.letters?.latex ? workspace.letters.question.text : undefined);
  private readonly options = $derived(workspace.letters?.question.options);
  private readonly name = $derived(workspace.letters?.parameter);
  readonly subject = $derived(
    this.text && this.options && this.name
      ? { text: this.text, options: this.options, parameter: this.name }
      : undefined,
  );

  readonly value = $derived(this.waiting ?? workspace.question.parameter?.value ?? '');
  /** Where the value lies on the slider and the chart, if that is known. */
  readonly at = $derived.by(() => {
    const [cases, exact] = [this.query.value, workspace.letters?.value];
    return (
      cases &&
      (cases.stops.find(({ text }) => text === this.value)?.at ??
        (exact ? placer(cases.view)(fromText(exact)) : undefined))
    );
  });
  /** The row of the cases that the value belongs to. */
  readonly row = $derived.by(() => {
    const [cases, exact] = [this.query.value, workspace.letters?.value];
    if (!cases || !exact) return null;
    const own = cases.rows.findIndex(({ value }) => value === this.value);
    return own >= 0 ? own : placeAmong(cases.critical, fromText(exact));
  });
  readonly showsSequence = $derived(this.subject !== undefined && this.isForEvery);
  readonly isStale = $derived(this.subject?.text !== workspace.question.text);

  run(): void {
    [this.query.value, this.branches] = [undefined, undefined];
    if (this.subject) this.query.run(this.subject, { kind: 'family', ...this.subject });
    else this.query.task.reset();
  }

  adopt(name: string, variable?: string): void {
    workspace.ask({ parameter: (this.preset = { name, value: '1', variable }) });
    view.show('Parameter');
  }

  /** Moves a preset value that the slider does not reach to its shortest stop. */
  private startOn({ view, stops }: FamilyView): void {
    if (!this.preset || this.preset !== workspace.question.parameter) return;
    const at = placer(view)(fromText(this.preset.value));
    const [shortest] = stops.filter(({ isCritical }) => !isCritical).sort((a, b) => a.text.length - b.text.length);
    if (at < view.min || at > view.max) this.slideTo(shortest.text);
  }

  slideTo(value: string): void {
    if (this.timer) return void (this.waiting = value);
    this.waiting = undefined;
    const { parameter } = workspace.question;
    if (!parameter || parameter.value === value) return;
    workspace.ask({ parameter: { ...parameter, value } });
    this.timer = setTimeout(() => {
      this.timer = undefined;
      if (this.waiting !== undefined) this.slideTo(this.waiting);
    }, SLIDE_MS);
  }
}

export const family = new Family();

import type { Question } from '../../core/analysis/question';
import type { FamilyView } from '../../core/engine/protocol/views';
import { placeAmong } from '../../core/family/locate';
import { fromText } from '../../core/number/rational';
import type { Branches } from '../../core/plot/family-branches';
import { placer } from '../../core/plot/view';
import type { Answer } from './answer.svelte';
import type { OpenDocument } from './document.svelte';
import type { Jobs } from './jobs';
import { isPlainlyParameter } from './plain-parameter';
import type { Query } from './query.svelte';
import type { View } from './view.svelte';

/** While the slider moves, a new value waits this long, so that the graph of the one before is drawn. */
const SLIDE_MS = 45;
const FIRST_VALUE = '1';

/** The counts for every value of the parameter, while the text has one. */
export class Family {
  readonly query: Query<FamilyView>;
  branches = $state.raw<Branches>();
  /** Whether the Sequence tab is about every value, or the slider's. */
  isForEvery = $state(true);
  /** The slider's value, ahead of the question's. */
  private waiting = $state<string>();
  private timer?: ReturnType<typeof setTimeout>;
  /** The value that a new parameter was given, which the user did not choose. */
  private preset?: Question['parameter'];

  // Each part is derived apart, so that a new value of the parameter makes no new subject.
  private readonly letters = $derived.by(() => this.answer.letters);
  private readonly text = $derived(this.letters?.latex ? this.letters.question.text : undefined);
  private readonly options = $derived(this.letters?.question.options);
  private readonly range = $derived(this.letters?.question.range);
  private readonly name = $derived(this.letters?.parameter);
  readonly subject = $derived.by(() => {
    const { text, options, range, name } = this;
    return text && options && name ? { text, options, range, parameter: name } : undefined;
  });

  readonly value = $derived.by(() => this.waiting ?? this.document.question.parameter?.value ?? '');
  /** Where the value lies on the chart, if that is known. */
  readonly at = $derived.by(() => this.query.value && this.placeOn(this.query.value));
  /** The row of the cases that the value belongs to. */
  readonly row = $derived.by(() => {
    const cases = this.query.value;
    const exact = this.letters?.value;
    if (!cases || !exact) return null;
    const own = cases.rows.findIndex(({ value }) => value === this.value);
    return own >= 0 ? own : placeAmong(cases.critical, fromText(exact));
  });
  readonly showsSequence = $derived.by(() => this.view.offersCases && this.isForEvery);
  readonly isStale = $derived.by(() => this.subject?.text !== this.document.question.text);

  constructor(
    jobs: Jobs,
    private readonly document: OpenDocument,
    private readonly answer: Answer,
    private readonly view: View,
  ) {
    this.query = jobs.query((event) => {
      if (event.kind === 'branches') this.branches = event.branches;
      if (event.kind === 'family') this.bringPresetIntoReach(event.family);
      return event.kind === 'family' && event.family;
    });
  }

  run(): void {
    this.query.value = undefined;
    this.branches = undefined;
    if (this.subject) this.query.run(this.subject, { kind: 'family', ...this.subject });
    else this.query.task.reset();
  }

  /** Where the value lies on a slider's track, if that is known. */
  placeOn({ view, stops }: Pick<FamilyView, 'view' | 'stops'>): number | undefined {
    const stop = stops.find(({ text }) => text === this.value);
    if (stop) return stop.at;
    const exact = this.letters?.value;
    return exact ? placer(view)(fromText(exact)) : undefined;
  }

  /** Makes this letter the parameter, because the user asked for it. */
  adopt(name: string, variable?: string): void {
    this.preset = { name, value: FIRST_VALUE, variable };
    this.document.edit({ parameter: this.preset });
    this.view.show('Parameter');
  }

  /** Takes up the engine's offer of a second letter as the parameter, where there is no doubt about it. */
  adoptIfPlain(): void {
    const offer = this.letters;
    const { question } = this.document;
    if (offer?.question !== question || offer.latex) return;
    const { parameter: name, variable } = offer;
    // The engine may have been given this very parameter, and have found that it does not help.
    const isTried = question.parameter?.name === name && question.parameter.variable === variable;
    if (isTried || !isPlainlyParameter(name, variable)) return;
    this.preset = { name, value: FIRST_VALUE, variable };
    this.document.amend({ parameter: this.preset });
    // The window falls back to the first tab if the letter goes again. Any other tab was the user's choice.
    if (this.view.settings.tab === 'Sequence') this.view.show('Parameter');
  }

  slideTo(value: string): void {
    if (this.timer) {
      this.waiting = value;
      return;
    }
    this.waiting = undefined;
    const { parameter } = this.document.question;
    if (!parameter || parameter.value === value) return;
    this.document.edit({ parameter: { ...parameter, value } }, { run: 'parameter' });
    const { entry } = this.document;
    this.timer = setTimeout(() => {
      this.timer = undefined;
      if (this.document.entry !== entry) this.waiting = undefined;
      if (this.waiting !== undefined) this.slideTo(this.waiting);
    }, SLIDE_MS);
  }

  /** Moves a preset value that the slider does not reach to its shortest stop. */
  private bringPresetIntoReach({ view, stops }: FamilyView): void {
    if (!this.preset || this.preset !== this.document.question.parameter) return;
    const at = placer(view)(fromText(this.preset.value));
    if (at >= view.min && at <= view.max) return;
    const [shortest] = stops.filter(({ isCritical }) => !isCritical).sort((a, b) => a.text.length - b.text.length);
    this.preset = { ...this.preset, value: shortest.text };
    this.document.amend({ parameter: this.preset });
  }
}

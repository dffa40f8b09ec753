<script lang="ts">
  import type { Snippet } from 'svelte';
  import type { SignsView } from '../../core/engine/protocol/views';
  import { counted } from '../../core/write/counted';
  import { getModel } from '../model/context';
  import { shortened } from '../ui/format';
  import Pane from '../ui/Pane.svelte';
  import Scroller from '../ui/Scroller.svelte';
  import Sentence from '../ui/Sentence.svelte';
  import SignTable from './SignTable.svelte';

  const { document, answer, graph, marks, jobs, notices, view } = getModel();
  const { choice }: { choice: Snippet } = $props();

  const query = jobs.query((event) => event.kind === 'signs' && event.view);
  const overlay = jobs.query((event) => event.kind === 'overlay' && event.overlay);
  const question = $derived(answer.settled);
  const { points } = $derived(document);
  const table = $derived(query.value);

  query.follow(() => question && { kind: 'signs', question, form: view.settings.form, points, probe: marks.probeText });

  overlay.follow(() => {
    const isWanted = view.settings.showsMembers || view.settings.showsStaircase;
    const shown = isWanted && graph.drawn === question && graph.plot?.view;
    return question && shown && { kind: 'overlay', question, view: shown };
  });

  $effect(() => {
    marks.overlay = graph.drawn === question ? overlay.value : undefined;
    marks.hasProbe = table !== undefined;
  });
  $effect(() => () => marks.clear());

  let typed = $state('');
  const trial = jobs.slot();

  /** A point is kept only once the engine has read it. An empty box stands for the probe. */
  function add(event: SubmitEvent) {
    event.preventDefault();
    const text = typed.trim() || marks.probeText;
    if (!question || !text) return;
    trial.start({ kind: 'signs', question, form: view.settings.form, points: [text] }, (heard) => {
      if (heard.kind === 'failed') notices.fail(heard.message);
      if (heard.kind !== 'signs') return;
      if (!points.includes(text)) document.edit({ points: [...points, text] });
      typed = '';
      notices.dismiss();
    });
  }

  const short = (text: string) => shortened(text, 12);

  function intervals(parts: SignsView['positive']): string {
    if (parts.length === 0) return 'nowhere';
    const written = parts.map((ends) => `(${ends.map((end) => shortened(end, 40)).join(', ')})`);
    return `on ${written.join(' ∪ ')}`;
  }

  type Column = SignsView['columns'][number];

  /** Sturm's theorem counts a root on the upper end, and none on the lower. */
  function where(a: Column, b: Column): string {
    if (b.multiplicity > 0) return `in (${short(a.text)}, ${short(b.text)}], counting ${short(b.text)} itself`;
    return a.multiplicity > 0 ? `between them, not counting ${short(a.text)}` : 'between them';
  }

  function meaning(a: Column, b: Column): string {
    const drop = a.changes - b.changes;
    const sum = `V(${short(a.text)}) − V(${short(b.text)}) = ${a.changes} − ${b.changes} = ${drop}`;
    return `${sum}: ${drop === 0 ? 'no root' : counted(drop, 'root')} ${where(a, b)}.`;
  }
</script>

<Pane source={query}>
  {#snippet tools()}
    {@render choice()}
    <label class="check" title="Under the graph, a strip for each member shows its sign at every point">
      <input type="checkbox" bind:checked={view.settings.showsMembers} /> Plot the signs
    </label>
    <label class="check" title="The number of sign changes, as a staircase that steps down at each root">
      <input type="checkbox" bind:checked={view.settings.showsStaircase} /> Plot V
    </label>
    <form onsubmit={add}>
      <input
        class="field"
        aria-label="Point to add"
        placeholder={marks.probeText ? short(marks.probeText) : 'number'}
        spellcheck="false"
        autocapitalize="off"
        autocorrect="off"
        bind:value={typed}
      />
      <button class="button">Add point</button>
    </form>
  {/snippet}
  {#if table}
    <Scroller label="The table">
      <SignTable
        {table}
        onremove={(texts) => document.edit({ points: points.filter((text) => !texts.includes(text)) })}
      />
    </Scroller>
    <Scroller label="What the table says" width={36}>
      <div class="notes">
        <div class="drops" aria-live="polite">
          {#each table.columns.slice(1) as b, i (i)}<p><Sentence text={meaning(table.columns[i], b)} /></p>{/each}
        </div>
        <p class="muted">The probe is the graph’s upright line. Drag it past a root.</p>
        {#if table.columns.some(({ multiplicity }) => multiplicity > 1)}
          <p class="muted">
            Every member is 0 at a repeated root. Its column shows the signs after that common factor is divided out.
          </p>
        {/if}
        {#if document.second.trim()}<p class="muted">This table uses the derivative, and not q.</p>{/if}
        <p class="regions"><b>p &gt; 0</b> {intervals(table.positive)}</p>
        <p><b>p &lt; 0</b> {intervals(table.negative)}</p>
      </div>
    </Scroller>
  {/if}
</Pane>

<style>
  form {
    display: flex;
    gap: 0.6rem;
  }
  form input {
    width: 7rem;
  }
  .drops {
    display: grid;
    gap: 0.4rem;
  }
  .regions {
    margin-top: 0.4rem;
    padding-top: 0.8rem;
    border-top: 1px solid var(--grid);
  }
</style>

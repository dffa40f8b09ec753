<script lang="ts">
  import { untrack } from 'svelte';
  import { areShort } from '../../core/write/bisection';
  import { counted } from '../../core/write/counted';
  import { getModel } from '../model/context';
  import { shortened } from '../ui/format';
  import Pane from '../ui/Pane.svelte';
  import Scroller from '../ui/Scroller.svelte';
  import Sentence from '../ui/Sentence.svelte';
  import Stepper from '../ui/Stepper.svelte';

  const { answer, graph, marks, jobs, view } = getModel();

  const query = jobs.query((event) => event.kind === 'bisection' && event.view);
  const step = $derived(query.value);
  const question = $derived(answer.settled);
  let index = $derived.by(() => {
    // Another question begins at its first step.
    void question;
    return 0;
  });

  query.follow(() => question && { kind: 'bisection', question, index });

  $effect(() => {
    const frame = step?.frame;
    marks.cuts = step?.points.map(({ exact }) => exact) ?? [];
    marks.found = step?.found ?? [];
    if (frame) untrack(() => graph.follow(frame));
  });
  $effect(() => () => {
    marks.clear();
    graph.reset();
  });

  /** About how wide the label of a point is, at most. */
  const LABEL_PIXELS = 130;
  const CHARACTER_PIXELS = 7;
  let width = $state(0);
  const levels = $derived(1 + Math.max(0, ...(step?.branches.map(({ depth }) => depth) ?? [])));

  /** The longest label that fits into a branch of this many pixels. */
  function labelOf(roots: number, interval: string, room: number): string {
    const tick = roots === 1 ? ' ✓' : '';
    const labels = [
      `${counted(roots, 'root')} in ${shortened(interval)}${tick}`,
      counted(roots, 'root') + tick,
      String(roots),
    ];
    return labels.find(({ length }) => CHARACTER_PIXELS * view.scale * (length + 1) < room) ?? '';
  }

  /** The two ends lean outwards and the cuts stand lower, so that close labels do not meet. */
  function sideOf(i: number, count: number, at: number): 'before' | 'under' | 'after' {
    // A label that would leave the picture leans inwards.
    const edge = (LABEL_PIXELS * view.scale) / width;
    if (at < edge / (i === 0 ? 1 : 2)) return 'after';
    if (at > 1 - edge / (i === count - 1 ? 1 : 2)) return 'before';
    if (i === 0 || (count > 3 && i === 1)) return 'before';
    return count === 3 && i === 1 ? 'under' : 'after';
  }
</script>

<Pane source={query}>
  {#snippet tools()}
    {#if step}<Stepper bind:index count={step.count} />{/if}
  {/snippet}
  {#if step}
    <Scroller label="The tree of intervals">
      <p class="sentence" aria-live="polite">
        <Sentence text={shortened(step.sentence, 24)} />
        {#if step.isZoomed}<span class="muted">The picture has zoomed in.</span>{/if}
      </p>
      <div class="tree" style:--levels={levels} bind:clientWidth={width} aria-hidden="true">
        {#each step.branches as { from, to, depth, roots, text, isNew, isSplit }, i (i)}
          <div
            class="branch"
            class:new={isNew}
            class:split={isSplit}
            class:one={roots === 1}
            class:none={roots === 0}
            style:left="{100 * from}%"
            style:width="{100 * (to - from)}%"
            style:--depth={depth}
          >
            {labelOf(roots, text, (to - from) * width)}
          </div>
        {/each}
        {#each step.hits as { at, text } (text)}<div class="hit" style:left="{100 * at}%">
            {shortened(text, 12)} ✓
          </div>{/each}
        {#each step.points as { at, text, changes }, i (i)}
          {@const isCut = i > 0 && i < step.points.length - 1}
          <div class="tick {sideOf(i, step.points.length, at)}" class:cut={isCut} style:left="{100 * at}%">
            <span>
              V{#if areShort(step.points)}(<b>{shortened(text)}</b>){/if} = {changes}
            </span>
          </div>
        {/each}
      </div>
    </Scroller>
  {/if}
</Pane>

<style>
  .sentence {
    padding: 1rem 1.6rem;
  }
  .tree {
    --row: 2.5rem;
    position: relative;
    height: calc(var(--levels) * var(--row) + 1.2rem);
    margin: 0 2.4rem 5.2rem;
    border-bottom: 2px solid var(--text);
    font-size: 1.2rem;
  }
  :global([data-layout='short']) .sentence {
    padding-block: 0.4rem;
  }
  :global([data-layout='short']) .tree {
    --row: 2rem;
    margin-bottom: 4.4rem;
  }
  .branch {
    position: absolute;
    top: calc(var(--depth) * var(--row));
    min-width: 0.3rem;
    display: grid;
    place-content: center;
    height: calc(var(--row) - 0.4rem);
    overflow: hidden;
    border: 1px solid var(--accent);
    border-radius: 0.5rem;
    background: var(--tint);
    line-height: 1;
    white-space: nowrap;
  }
  .split {
    border-color: var(--line);
    background: var(--panel);
    color: var(--muted);
  }
  .one {
    border-color: var(--root);
    background: var(--chosen);
  }
  .none {
    border: 1px dashed var(--faint);
    background: none;
    color: var(--muted);
  }
  .new {
    border-width: 2px;
    font-weight: 650;
  }
  .hit {
    position: absolute;
    z-index: 1;
    top: calc(100% - 0.9rem);
    padding: 0 0.7rem;
    border-radius: 1rem;
    background: var(--root);
    color: var(--page);
    font-weight: 600;
    line-height: 1.9rem;
    white-space: nowrap;
    translate: -50%;
  }
  .tick {
    position: absolute;
    top: calc(100% - 0.5rem);
    height: 1.2rem;
    margin-left: -1px;
    border-left: 2px solid var(--text);
    font-size: 1.3rem;
  }
  .tick.cut {
    height: 3rem;
    border-color: var(--accent);
    color: var(--accent);
  }
  .tick span {
    position: absolute;
    top: 100%;
    background: var(--page);
    white-space: nowrap;
  }
  .before span {
    right: 0;
  }
  .under span {
    translate: -50%;
  }
</style>

<!-- One exercise: the work so far, the step to do, and the help that was asked for. -->
<script lang="ts">
  import { tick } from 'svelte';
  import type { Marked } from '../../core/lesson/mark';
  import { getModel } from '../model/context';
  import Blocks from '../ui/Blocks.svelte';
  import Mixed from '../ui/Mixed.svelte';
  import Tex from '../ui/Tex.svelte';
  import WorkTable from './WorkTable.svelte';

  const { file, practice, view } = getModel();

  const { marked }: { marked: Marked } = $props();
  const { stage, step, members, slip, hints, shown } = $derived(marked);
  const isOwn = $derived(practice.progress.kind === 'own');

  let form: HTMLFormElement;
  let checks = $state(0);

  $effect(() => {
    void step;
    // A new exercise leaves the focus with the choice that drew it.
    const isChoosing = document.activeElement?.matches('aside :is([type=radio], [type=number])');
    if (!isChoosing) void tick().then(() => form?.querySelector<HTMLElement>('input:enabled, .primary')?.focus());
  });

  function onsubmit(event: SubmitEvent) {
    event.preventDefault();
    if (stage !== 'done') check();
    else if (isOwn) explore();
    else practice.next();
  }

  function check() {
    checks++;
    practice.check();
  }

  function explore() {
    const { text = '', ends = [] } = practice.query.value ?? {};
    const [lower, upper] = ends.map((end) => (end.endsWith('inf') ? '' : end));
    file.tryOut({ text, range: { lower, upper, lowerOpen: true, upperOpen: true } });
    view.show('Signs');
  }

  const bringIntoSight = (element: HTMLElement) => element.scrollIntoView({ block: 'nearest' });
</script>

<form bind:this={form} {onsubmit}>
  <h2><Mixed text={marked.task} /></h2>
  <WorkTable {marked} />

  <p class:solved={stage === 'done'} aria-live="polite"><Mixed text={marked.prompt} /></p>
  <div class="actions">
    {#if stage === 'member'}
      <span class="entry">
        <Tex tex={`f_{${members.length}} =`} />
        <input
          class="field"
          aria-label="f{members.length}"
          spellcheck="false"
          autocapitalize="off"
          autocorrect="off"
          autocomplete="off"
          value={practice.attempt.draft.member}
          oninput={({ currentTarget }) => practice.write({ member: currentTarget.value })}
        />
      </span>
    {/if}
    {#if stage !== 'done'}
      <button class="button primary">Check</button>
      <button
        class="button"
        type="button"
        disabled={hints.length > 0 && !marked.hasMoreHints}
        onclick={() => practice.hint()}
      >
        Hint
      </button>
      <button class="button" type="button" disabled={shown.length > 0} onclick={() => practice.showStep()}>
        Show this step
      </button>
      {#if !isOwn}<button class="link" type="button" onclick={() => practice.next()}>Another exercise</button>{/if}
    {:else if isOwn}
      <button class="button primary">See it on the graph</button>
      <button class="button" type="button" onclick={() => practice.startAgain()}>Work it again</button>
    {:else}
      <button class="button primary">Next exercise</button>
      <button class="button" type="button" onclick={explore}>See it on the graph</button>
    {/if}
  </div>
  <div class="remarks" aria-live="polite">
    <!-- Each check brings its slip into sight and has it read out, even where it is the same one. -->
    {#key `${checks} ${slip?.message}`}{#if slip}<p class="remark slip" {@attach bringIntoSight}>
          <b>{slip.name}.</b>
          <Mixed text={slip.message} />
        </p>{/if}{/key}
    {#each hints as hint, i (i)}<p class="remark" {@attach bringIntoSight}>
        <b>Hint {i + 1}.</b>
        <Mixed text={hint} />
      </p>{/each}
    {#if shown.length > 0}
      <!-- svelte-ignore a11y_no_noninteractive_tabindex -->
      <section class="remark" aria-label="This step, worked out" tabindex="0" {@attach bringIntoSight}>
        <Blocks blocks={shown} />
      </section>
    {/if}
  </div>
</form>

<style>
  form,
  .remarks {
    display: grid;
    grid-template-columns: minmax(0, 1fr);
    justify-items: start;
    gap: 1.6rem;
  }
  form {
    --control: max(3.6rem, var(--target));
    max-width: 82rem;
    font-size: 1.5rem;
  }
  h2 {
    font-size: 1.8rem;
    font-weight: 500;
  }
  .actions,
  .entry {
    display: flex;
    align-items: center;
    gap: 1rem;
  }
  .actions {
    flex-wrap: wrap;
  }
  .entry {
    white-space: nowrap;
  }
  input {
    width: 23rem;
  }
  .link {
    min-height: var(--target);
  }
  .solved {
    color: var(--accent);
    font-size: 1.8rem;
    font-weight: 600;
  }
  .remarks {
    gap: 0.8rem;
    width: 100%;
  }
  .remark {
    position: relative;
    max-width: 100%;
    padding: 0.8rem 1.4rem;
    border-left: 0.3rem solid var(--accent);
    border-radius: 0 0.8rem 0.8rem 0;
    background: var(--tint);
  }
  section {
    overflow: auto hidden;
    font-size: 1.4rem;
  }
  .slip {
    border-color: var(--root);
    background: var(--chosen);
  }
</style>

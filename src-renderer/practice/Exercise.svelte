<script lang="ts">
  import { tick } from 'svelte';
  import type { Marked } from '../../core/lesson/mark';
  import { MOST_SEED } from '../../core/lesson/recipe';
  import type { Sign } from '../../core/number/integer';
  import { getModel } from '../model/context';
  import Mixed from '../ui/Mixed.svelte';
  import Segmented from '../ui/Segmented.svelte';
  import Tex from '../ui/Tex.svelte';

  const { file, practice, view } = getModel();

  const { marked }: { marked: Marked } = $props();
  const { stage, members, rows, ends, slip } = $derived(marked);

  const SIGNS = [
    { value: -1, label: '−' },
    { value: 0, label: '0' },
    { value: 1, label: '+' },
  ] as const;
  const END_NAMES = ['lower', 'upper'];

  let form: HTMLFormElement;
  let member = $derived((void practice.step, ''));
  const blank = () => new Array<Sign | null>(8).fill(null);
  const signs = $state<[(Sign | null)[], (Sign | null)[]]>(practice.handedIn.signs ?? [blank(), blank()]);
  const counts = $state<[string, string, string]>(practice.handedIn.counts ?? ['', '', '']);

  $effect(() => {
    void practice.step;
    // A new exercise leaves the focus with the choice that drew it.
    const isChoosing = document.activeElement?.closest('aside');
    if (!isChoosing) void tick().then(() => form?.querySelector<HTMLElement>('input:enabled, .primary')?.focus());
  });

  function onsubmit(event: SubmitEvent) {
    event.preventDefault();
    if (stage === 'member') practice.handIn({ member });
    else if (stage === 'done') next();
    else practice.handIn(stage === 'signs' ? { signs: $state.snapshot(signs) } : { counts: $state.snapshot(counts) });
  }

  const next = () => practice.change({ seed: (practice.recipe.seed + 1) % (MOST_SEED + 1) });

  function explore() {
    const { text = '', ends = [] } = practice.query.value ?? {};
    const [lower, upper] = ends.map((end) => (end.endsWith('inf') ? '' : end));
    file.tryOut({ text, range: { lower, upper, lowerOpen: true, upperOpen: true } });
    view.show('Signs');
  }
</script>

<form bind:this={form} {onsubmit}>
  <h2><Mixed text={marked.task} /></h2>
  <table aria-label="Your work">
    {#if stage !== 'member'}
      <thead>
        <tr>
          <th>Member</th>{#each ends as end, i (i)}<th class="end">sign at <Tex tex={end} /></th>{/each}
        </tr>
      </thead>
    {/if}
    <tbody>
      {#each stage === 'member' ? members : members.slice(0, rows) as tex, row (row)}
        <tr>
          <th scope="row">
            <span class="unseen">Member</span><Tex {tex} />{#if row > 0}<span
                class="tick"
                role="img"
                aria-label="correct"
              >
                ✓
              </span>{/if}
          </th>
          {#each stage === 'member' ? [] : END_NAMES as name, end (name)}
            <td class="end">
              {#if stage === 'signs'}
                <Segmented
                  label="Sign of f{row} at the {name} end"
                  choices={SIGNS}
                  value={signs[end][row]}
                  onchoose={(sign) => (signs[end][row] = sign)}
                />
              {:else}{'−0+'[(signs[end][row] ?? 0) + 1]}{/if}
            </td>
          {/each}
        </tr>
      {/each}
      {#if stage === 'counts' || stage === 'done'}
        <tr class="total">
          <th scope="row">Sign changes <Tex tex="V" /></th>
          {#each END_NAMES as name, end (name)}
            <td class="end">
              <input
                class="field count"
                aria-label="V at the {name} end"
                inputmode="numeric"
                disabled={stage === 'done'}
                bind:value={counts[end]}
              />
            </td>
          {/each}
        </tr>
        <tr>
          <th scope="row">Distinct real roots</th>
          <td class="end" colspan="2">
            <input
              class="field count"
              aria-label="Number of roots"
              inputmode="numeric"
              disabled={stage === 'done'}
              bind:value={counts[2]}
            />
          </td>
        </tr>
      {/if}
    </tbody>
  </table>

  <p class:solved={stage === 'done'} aria-live="polite"><Mixed text={marked.prompt} /></p>
  <div class="actions">
    {#if stage === 'member'}
      <Tex tex={`f_{${members.length}} =`} />
      <input
        class="field member"
        aria-label="f{members.length}"
        spellcheck="false"
        autocomplete="off"
        bind:value={member}
      />
    {/if}
    {#if stage === 'done'}
      <button class="button primary">Next exercise</button>
      <button class="button" type="button" onclick={explore}>See it on the graph</button>
    {:else}
      <button class="button primary">Check</button>
      <button
        class="button"
        type="button"
        disabled={practice.shownHints.length > 0 && !marked.hasMoreHints}
        onclick={() => practice.hint()}
      >
        Hint
      </button>
      <button class="link" type="button" onclick={next}>Another exercise</button>
    {/if}
  </div>
  <div class="remarks" aria-live="polite">
    {#if slip}<p class="slip"><b>{slip.name}.</b> <Mixed text={slip.message} /></p>{/if}
    {#each practice.shownHints as hint, i (i)}<p class="hint"><b>Hint {i + 1}.</b> <Mixed text={hint} /></p>{/each}
  </div>
</form>

<style>
  form,
  .remarks {
    display: grid;
    justify-items: start;
    gap: 1.6rem;
  }
  form {
    --control: 3.6rem;
    max-width: 76rem;
    font-size: 1.5rem;
  }
  h2 {
    font-size: 1.8rem;
    font-weight: 500;
  }
  table {
    border-collapse: collapse;
  }
  th,
  td {
    height: 3.8rem;
    padding: 0 2.4rem 0 0;
    font-weight: 400;
    text-align: left;
  }
  thead th {
    border-bottom: 1px solid var(--line);
    color: var(--muted);
  }
  .end {
    min-width: 12rem;
    padding: 0 1rem;
    text-align: center;
  }
  .total > * {
    padding-block: 0.6rem;
    border-top: 1px solid var(--line);
  }
  .tick {
    margin-left: 1rem;
    color: var(--accent);
  }
  .actions {
    display: flex;
    flex-wrap: wrap;
    align-items: center;
    gap: 1rem;
  }
  .member {
    width: 23rem;
  }
  .count {
    width: 6rem;
    text-align: center;
  }
  .solved {
    color: var(--accent);
    font-size: 1.8rem;
    font-weight: 600;
  }
  .remarks {
    gap: 0.8rem;
  }
  .slip,
  .hint {
    padding: 0.8rem 1.4rem;
    border-left: 0.3rem solid var(--accent);
    border-radius: 0 0.8rem 0.8rem 0;
    background: var(--tint);
  }
  .slip {
    border-color: var(--root);
    background: var(--chosen);
  }
  b {
    font-weight: 600;
  }
</style>

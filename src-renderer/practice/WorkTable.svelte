<!-- The student's work so far: the members that were right, then their signs, then the counts. -->
<script lang="ts">
  import type { Marked } from '../../core/lesson/mark';
  import { getModel } from '../model/context';
  import Segmented from '../ui/Segmented.svelte';
  import Tex from '../ui/Tex.svelte';

  const { practice } = getModel();

  const { marked }: { marked: Marked } = $props();
  const { stage, members, rows, ends } = $derived(marked);
  const { signs, counts } = $derived(practice.attempt.draft);

  const SIGNS = [
    { value: -1, label: '−' },
    { value: 0, label: '0' },
    { value: 1, label: '+' },
  ] as const;
  const END_NAMES = ['lower', 'upper'];
  const ROOTS_BOX = 2;

  const hasSigns = $derived(stage !== 'member');
  const hasCounts = $derived(stage === 'counts' || stage === 'done');
</script>

{#snippet count(box: number, label: string)}
  <input
    class="field"
    aria-label={label}
    inputmode="numeric"
    disabled={stage === 'done'}
    value={counts[box]}
    oninput={({ currentTarget }) => practice.writeCount(box, currentTarget.value)}
  />
{/snippet}

<table aria-label="Your work">
  {#if hasSigns}
    <thead>
      <tr>
        <th>Member</th>
        {#each ends as end, i (i)}<th class="end">sign at <Tex tex={end} /></th>{/each}
      </tr>
    </thead>
  {/if}
  <tbody>
    {#each hasSigns ? members.slice(0, rows) : members as tex, row (row)}
      <tr>
        <th scope="row">
          <span class="unseen">Member</span><Tex {tex} />
          {#if row > 0}<span class="tick" role="img" aria-label="correct">✓</span>{/if}
        </th>
        {#each hasSigns ? END_NAMES : [] as name, end (name)}
          {@const chosen = signs[end][row] ?? null}
          <td class="end">
            {#if stage === 'signs'}
              <Segmented
                label="Sign of f{row} at the {name} end"
                choices={SIGNS}
                value={chosen}
                onchoose={(sign) => practice.writeSign(end, row, sign)}
              />
            {:else}
              <span class="sign">{SIGNS.find(({ value }) => value === chosen)?.label}</span>
            {/if}
          </td>
        {/each}
      </tr>
    {/each}
    {#if hasCounts}
      <tr class="total">
        <th scope="row">Sign changes <Tex tex="V" /></th>
        {#each END_NAMES as name, end (name)}
          <td class="end">{@render count(end, `V at the ${name} end`)}</td>
        {/each}
      </tr>
      <tr>
        <th scope="row">Distinct real roots</th>
        <td class="end" colspan="2">{@render count(ROOTS_BOX, 'Number of roots')}</td>
      </tr>
    {/if}
  </tbody>
</table>

<style>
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
    padding: 0.3rem 1rem;
    text-align: center;
  }
  .total > * {
    padding-block: 0.6rem;
    border-top: 1px solid var(--line);
  }
  .sign {
    font-size: 1.9rem;
    line-height: 1;
  }
  .tick {
    margin-left: 0.6rem;
    color: var(--accent);
  }
  input {
    width: 6rem;
    text-align: center;
  }
  @media (width < 720px) {
    th {
      padding: 0.6rem 0.4rem 0.6rem 0;
    }
    .end {
      min-width: 0;
      padding: 0.3rem 0.2rem;
    }
    .end :global([role='radiogroup']) {
      flex-wrap: nowrap;
    }
  }
</style>

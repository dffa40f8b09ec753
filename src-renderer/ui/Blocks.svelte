<!-- An explanation: paragraphs, formulas, tables and long divisions. The screen and the printed page share it. -->
<script lang="ts">
  import type { Snippet } from 'svelte';
  import type { Block } from '../../core/write/handout';
  import Mixed from './Mixed.svelte';
  import Tex from './Tex.svelte';

  interface Props {
    blocks: readonly Block[];
    /** Sets a formula's LaTeX, where it is not set as it comes. */
    formula?: Snippet<[text: string]>;
    /** Sets the blocks that only paper has. */
    other?: Snippet<[block: Block]>;
    /** Whether the digits of a fraction are as large as the others. */
    hasTallFractions?: boolean;
  }
  const { blocks, formula, other, hasTallFractions }: Props = $props();

  const sized = (tex: string) => (hasTallFractions ? tex.replaceAll('\\frac', '\\dfrac') : tex);
</script>

{#snippet line(cells: readonly string[], tag: 'th' | 'td')}
  <tr>
    {#each cells as text, i (i)}<svelte:element this={tag}>
        {#if tag === 'th'}<span class="unseen">Column</span>{/if}<Mixed {text} />
      </svelte:element>{/each}
  </tr>
{/snippet}

{#each blocks as block, b (b)}
  {#if block.kind === 'text'}
    <p class="text"><Mixed text={sized(block.text)} /></p>
  {:else if block.kind === 'formula'}
    <p class="formula">
      {#if formula}{@render formula(block.text)}{:else}<Mixed text={sized(block.text)} />{/if}
    </p>
  {:else if block.kind === 'table'}
    <table class="ruled">
      <thead>{@render line(block.rows[0], 'th')}</thead>
      <tbody>
        {#each block.rows.slice(1) as cells, i (i)}{@render line(cells, 'td')}{/each}
      </tbody>
      {#if block.foot}<tfoot>{@render line(block.foot, 'td')}</tfoot>{/if}
    </table>
  {:else if block.kind === 'division'}
    <table class="division" class:tall={hasTallFractions} aria-label="Long division">
      <tbody>
        {#each block.lines as { label, cells, isRuled }, i (i)}
          <tr class:subtracted={isRuled}>
            <th scope="row"><Mixed text={sized(label)} /></th>
            {#each cells as tex, j (j)}
              <td>
                {#if tex}<Tex tex={sized(tex)} />{/if}
              </td>
            {/each}
          </tr>
        {/each}
      </tbody>
    </table>
  {:else}
    {@render other?.(block)}
  {/if}
{/each}

<style>
  p,
  table {
    margin: 0.3em 0;
  }
  .formula,
  table {
    margin-left: var(--indent, 1.2em);
  }
  /* The pieces of a formula that wraps are taller than a line where they have fractions. */
  p :global(.katex-base) {
    margin-block: 0.12em;
  }
  /* A formula in a sentence goes to the next line whole, unless it is longer than a line. */
  .text :global(.katex) {
    display: inline-block;
  }
  table {
    border-collapse: collapse;
    white-space: nowrap;
  }
  th {
    font-weight: inherit;
  }
  .ruled :global(:is(th, td)) {
    padding: 0.2em 0.8em;
    font-weight: inherit;
    text-align: center;
  }
  .ruled :global(:is(th, td):first-child) {
    padding-left: 0;
    border-right: 1px solid var(--rule, var(--faint));
    text-align: left;
  }
  .ruled tbody {
    border-block: 1px solid var(--rule, var(--faint));
  }
  .division th {
    padding: 0 calc(0.6em + var(--indent, 1.2em)) 0 0;
    color: var(--label, var(--muted));
    text-align: left;
  }
  .division td {
    height: 1.9em;
    padding: 0.2em 0.1em;
    text-align: right;
  }
  .division.tall td {
    padding-block: 0.4em;
  }
  .subtracted td {
    border-bottom: 1px solid var(--rule, var(--faint));
  }
</style>

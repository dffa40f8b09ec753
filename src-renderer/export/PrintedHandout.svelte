<!-- On paper this is all there is, and on the screen it is not there. -->
<script lang="ts">
  import { LINE_DIGITS, type Block, type Handout } from '../../core/write/handout';
  import { breakable } from '../../core/write/breakable';
  import Blocks from '../ui/Blocks.svelte';
  import Mixed from '../ui/Mixed.svelte';
  import PrintedGraph from './PrintedGraph.svelte';

  const { handout }: { handout: Handout } = $props();
  /** Fractions at their full size. Without braces around it, a formula can still break between its terms. */
  const DISPLAY = '\\displaystyle ';

  /** Each run of text with the formula or table that it leads up to. No page breaks within one. */
  function paragraphsOf(blocks: readonly Block[]): Block[][] {
    const paragraphs: Block[][] = [[]];
    for (const block of blocks) {
      paragraphs[paragraphs.length - 1].push(block);
      if (block.kind !== 'text') paragraphs.push([]);
    }
    return paragraphs.filter(({ length }) => length > 0);
  }
</script>

{#snippet formula(text: string)}
  <Mixed text={breakable(text, LINE_DIGITS)} prefix={DISPLAY} />
{/snippet}

{#snippet other(block: Block)}
  {#if block.kind === 'room'}
    <div style:height="{block.centimetres}cm"></div>
  {:else if block.kind === 'graph'}
    <PrintedGraph graph={block} />
  {/if}
{/snippet}

<article>
  <h1>{handout.title}</h1>
  {#if handout.isForm}<p class="form">Name <span></span> Date <span></span></p>{/if}
  <Blocks blocks={handout.intro.map((text) => ({ kind: 'text', text }))} />
  {#each handout.sections as { heading, blocks }, i (i)}
    <section class:whole={handout.keepsSections}>
      {#each paragraphsOf(blocks) as paragraph, k (k)}
        <div class="whole">
          {#if k === 0}<h2>{heading}</h2>{/if}
          <Blocks blocks={paragraph} {formula} {other} />
        </div>
      {/each}
    </section>
  {/each}
</article>

<style>
  article {
    --indent: 2em;
    --label: black;
    --rule: black;
    display: none;
    color: black;
    font:
      11pt/1.5 KaTeX_Main,
      serif;
  }
  @media print {
    article {
      display: block;
    }
  }
  @page {
    size: A4;
    margin: 2cm;
  }
  article :global(.katex) {
    font-size: 1em;
  }
  article :global(.formula .katex-base) {
    margin-block: 3pt;
  }
  article :global(:is(p, table)) {
    margin-block: 5pt;
  }
  /* Chromium breaks a table across pages even when told not to, but never one that stands in a line. */
  article :global(table) {
    display: inline-table;
  }
  h1 {
    margin: 0 0 10pt;
    font-size: 17pt;
  }
  h2 {
    margin: 14pt 0 4pt;
    font-size: 12.5pt;
    font-weight: bold;
  }
  .whole {
    break-inside: avoid;
  }
  .form {
    display: flex;
    gap: 8pt;
    padding: 12pt 0 6pt;
  }
  .form span {
    flex: 1;
    border-bottom: 0.5pt solid;
  }
  .form span:first-child {
    flex: 2.5;
  }
</style>

<!-- On paper this is all there is, and on the screen it is not there. -->
<script lang="ts">
  import type { Handout } from '../../core/write/handout';
  import Mixed from '../ui/Mixed.svelte';

  const { handout }: { handout: Handout } = $props();
  const DISPLAY = '\\displaystyle ';
</script>

{#snippet line(cells: readonly string[])}
  <tr>
    {#each cells as text, i (i)}<td><Mixed {text} /></td>{/each}
  </tr>
{/snippet}

<article>
  <h1>{handout.title}</h1>
  {#if handout.isForm}<p class="form">Name <span></span> Date <span></span></p>{/if}
  {#each handout.intro as text, i (i)}<p><Mixed {text} /></p>{/each}
  {#each handout.sections as { heading, blocks }, s (s)}
    <section class:whole={handout.keepsSections}>
      <h2>{heading}</h2>
      {#each blocks as block, b (b)}
        {#if block.kind === 'room'}
          <div style:height="{block.centimetres}cm"></div>
        {:else if block.kind === 'table'}
          <table>
            <thead>{@render line(block.rows[0])}</thead>
            <tbody>
              {#each block.rows.slice(1) as cells, i (i)}{@render line(cells)}{/each}
            </tbody>
            {#if block.foot}<tfoot>{@render line(block.foot)}</tfoot>{/if}
          </table>
        {:else}
          <p class={block.kind}><Mixed text={block.text} prefix={DISPLAY} /></p>
        {/if}
      {/each}
    </section>
  {/each}
</article>

<style>
  article {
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
  h1 {
    margin: 0 0 10pt;
    font-size: 17pt;
  }
  h2 {
    margin: 14pt 0 4pt;
    font-size: 12.5pt;
    font-weight: bold;
    break-after: avoid;
  }
  p {
    margin: 5pt 0;
  }
  .formula,
  table {
    margin-left: 2em;
  }
  .formula {
    break-before: avoid;
  }
  .whole,
  table {
    break-inside: avoid;
  }
  .form {
    display: flex;
    gap: 8pt;
    margin: 18pt 0 12pt;
  }
  .form span {
    flex: 1;
    border-bottom: 0.5pt solid;
  }
  .form span:first-child {
    flex: 2.5;
  }
  table {
    margin-block: 8pt;
    border-collapse: collapse;
  }
  td {
    padding: 2pt 9pt;
    text-align: center;
  }
  td:first-child {
    padding-left: 0;
    border-right: 0.5pt solid;
    text-align: left;
  }
  tbody {
    border-block: 0.5pt solid;
  }
</style>

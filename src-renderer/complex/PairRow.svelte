<!-- Two conjugate roots. The parts stand on one line where they fit, and go to the next line whole where they do not. -->
<script lang="ts">
  import type { PairRow } from '../../core/engine/protocol/complex-views';
  import { getModel } from '../model/context';
  import ClosedForm from '../ui/ClosedForm.svelte';
  import Digits from '../ui/Digits.svelte';
  import Icon from '../ui/Icon.svelte';

  interface Props {
    pair: PairRow;
    index: number;
    variable: string;
    isChosen: boolean;
    onclick: () => void;
  }
  const { pair, index, variable, isChosen, onclick }: Props = $props();
  const { clipboard } = getModel();

  const name = $derived(`pair ${index + 1}`);
  const times = $derived(['', '', 'double', 'triple'][pair.multiplicity] ?? `multiplicity ${pair.multiplicity}`);
  /** A form without a root or a fraction, such as 1 ± 2i, needs no decimals. */
  const isWhole = $derived(pair.form !== null && !/[√/]/.test(pair.form.text));
</script>

<div class="pair" class:chosen={isChosen}>
  <button class="body" aria-pressed={isChosen} {onclick}>
    <i>{variable}</i>
    <span class="parts">
      {#if pair.form}<ClosedForm form={pair.form} />{/if}
      {#if !isWhole}
        <span class="decimals">
          ≈&nbsp;<span class="both">
            {#if pair.re !== '0'}<Digits text={pair.re} />{/if}
            <span class="imaginary">±&nbsp;<Digits text={pair.im} />&hairsp;<i>i</i></span>
          </span>
        </span>
      {/if}
      {#if times}<span class="times">{times}</span>{/if}
    </span>
  </button>
  <button
    class="icon-button"
    aria-label="Copy {name}"
    title="Copy"
    onclick={() => clipboard.copy(`${pair.re} + ${pair.im}i, ${pair.re} - ${pair.im}i`, name)}
  >
    <Icon name="copy" />
  </button>
</div>

<style>
  .pair {
    display: grid;
    grid-template-columns: minmax(0, 1fr) auto;
    align-items: center;
    padding-right: 0.6rem;
    border-bottom: 1px solid var(--grid);
  }
  .pair:hover {
    background: var(--panel);
  }
  .pair.chosen {
    background: var(--chosen);
    box-shadow: inset 0.3rem 0 var(--root);
  }
  .body {
    display: grid;
    grid-template-columns: auto minmax(0, 1fr);
    align-items: baseline;
    column-gap: 0.6rem;
    padding: 0.6rem 0.4rem 0.6rem 1.6rem;
    text-align: left;
  }
  i {
    max-width: 9rem;
    font:
      italic 1.7rem/2.2rem KaTeX_Math,
      serif;
    overflow-wrap: anywhere;
  }
  .body > i {
    color: var(--muted);
  }
  .parts,
  .decimals,
  .both,
  .imaginary {
    display: flex;
    align-items: baseline;
    min-width: 0;
    max-width: 100%;
  }
  .parts {
    flex-wrap: wrap;
    column-gap: 1.2rem;
  }
  .both {
    flex-wrap: wrap;
    column-gap: 0.4rem;
  }
  .decimals {
    font-weight: 500;
    line-height: 2.2rem;
  }
  .times {
    color: var(--accent);
    font-size: 1.2rem;
    font-weight: 500;
  }
  :global(.presenting) .icon-button {
    display: none;
  }
</style>

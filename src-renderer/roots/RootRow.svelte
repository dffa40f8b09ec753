<!-- One root. Its parts stand on one line where they fit, and go to the next line whole where they do not. -->
<script lang="ts">
  import type { RootSummary } from '../../core/engine/protocol/events';
  import { getModel } from '../model/context';
  import ClosedForm from '../ui/ClosedForm.svelte';
  import Digits from '../ui/Digits.svelte';
  import { shortened } from '../ui/format';
  import Icon from '../ui/Icon.svelte';
  import Tex from '../ui/Tex.svelte';
  import AllDigits from './AllDigits.svelte';
  import { FRACTION_DIGITS, lengthOf, relationTo } from './long-fraction';

  const { root, index, variable }: { root: RootSummary; index: number; variable: string } = $props();
  const { answer, factors, graph, clipboard, view } = getModel();

  /** A number of more characters than this may not fit its line, so a chosen root has it in full below. */
  const LONG = 26;

  const isExact = $derived(root.lower === root.upper);
  const decimal = $derived(answer.decimals.at(index));
  /** The number that stands for the root, once it is known. */
  const whole = $derived(isExact ? root.lower : decimal);
  const isLong = $derived((whole?.length ?? 0) > (isExact ? FRACTION_DIGITS : LONG));
  const length = $derived(isExact ? lengthOf(root.lower) : '');
  const form = $derived(factors.view?.roots[index]?.form);
  const minimal = $derived(factors.view?.roots[index]?.minimal);
  const isChosen = $derived(graph.chosenRoot === index);
  const name = $derived(`root ${index + 1}`);
  const times = $derived(
    ['', '', 'double root', 'triple root'][root.multiplicity] ?? `multiplicity ${root.multiplicity}`,
  );
</script>

<div class="root" class:chosen={isChosen}>
  <button
    class="body"
    aria-pressed={isChosen}
    title={isLong && !isChosen ? 'Click to see every digit' : undefined}
    onclick={() => graph.choose(isChosen ? undefined : index)}
    ondblclick={() => graph.zoomToRoot(index)}
  >
    <span class="name"><i>{variable}</i><sub>{index + 1}</sub></span>
    <span class="parts">
      {#if length && decimal}
        <span class="value">{relationTo(root.lower, view.digits)}&nbsp;<Digits text={decimal} /></span>
        <span class="detail">
          exactly <Digits text={shortened(root.lower, FRACTION_DIGITS)} /> <span class="length">({length})</span>
        </span>
      {:else if isExact}
        <span class="value">=&nbsp;<Digits text={shortened(root.lower, FRACTION_DIGITS)} /></span>
        <span class="detail">
          {#if decimal && decimal !== root.lower}exact; as a decimal <Digits text={decimal} />{:else}exact{/if}
        </span>
      {:else}
        {#if form}<ClosedForm {form} />{/if}
        <span class="value">≈&nbsp;<Digits text={decimal ?? '…'} /></span>
        <span class="detail">
          in (<Digits text={shortened(root.lower)} />, <Digits text={shortened(root.upper)} />)
        </span>
      {/if}
      {#if times}<span class="times">{times}</span>{/if}
    </span>
  </button>
  <div class="actions">
    <button
      class="icon-button"
      aria-label="Copy {name}"
      title="Copy"
      disabled={!whole}
      onclick={() => clipboard.copy(whole ?? '', name)}
    >
      <Icon name="copy" />
    </button>
    <button
      class="icon-button"
      aria-label="Zoom to {name}"
      title="Zoom to this root"
      onclick={() => graph.zoomToRoot(index)}
    >
      <Icon name="zoom" />
    </button>
  </div>
  {#if isChosen && (minimal || form)}
    <p class="whole minimal muted">
      {#if minimal}<span>Its minimal polynomial is <Tex tex={minimal} />.</span>{/if}
      {#if form}
        <button class="link" onclick={() => clipboard.copy(form.exact, name)}>Copy the exact form</button>
      {/if}
    </p>
  {/if}
  {#if isChosen && isLong && whole}<div class="whole"><AllDigits text={whole} /></div>{/if}
</div>

<style>
  .root {
    --padding: 0.7rem;
    display: grid;
    grid-template-columns: minmax(0, 1fr) auto;
    align-items: center;
    border-bottom: 1px solid var(--grid);
  }
  .root:hover {
    background: var(--panel);
  }
  .root.chosen {
    background: var(--chosen);
    box-shadow: inset 0.3rem 0 var(--root);
  }
  .body {
    display: grid;
    grid-template-columns: auto minmax(0, 1fr);
    align-content: center;
    align-items: baseline;
    column-gap: 0.6rem;
    padding: var(--padding) 0.6rem var(--padding) 1.6rem;
    text-align: left;
  }
  .name {
    max-width: 9rem;
    color: var(--muted);
    font:
      1.7rem/2.2rem KaTeX_Main,
      serif;
    overflow-wrap: anywhere;
  }
  i {
    font-family: KaTeX_Math, serif;
  }
  sub {
    font-size: 1.2rem;
    line-height: 0;
  }
  .parts {
    display: flex;
    flex-wrap: wrap;
    align-items: baseline;
    column-gap: 1.2rem;
  }
  .value {
    display: flex;
    min-width: 0;
    font-size: 1.5rem;
    font-weight: 500;
    line-height: 2.2rem;
  }
  .detail {
    min-width: 0;
    color: var(--muted);
    font-size: 1.3rem;
    line-height: 1.8rem;
  }
  .length {
    white-space: nowrap;
  }
  .times {
    padding: 0 0.7rem 1px;
    border-radius: 0.9rem;
    background: var(--tint);
    color: var(--accent);
    font-size: 1.2rem;
    font-weight: 500;
    white-space: nowrap;
  }
  .actions {
    display: flex;
    padding-right: 1rem;
  }
  .whole {
    grid-column: span 2;
  }
  .minimal {
    display: flex;
    flex-wrap: wrap;
    column-gap: 0.8rem;
    padding: 0 1.6rem 0.6rem;
    font-size: 1.3rem;
  }
  :global([data-layout='short']) {
    .root {
      --padding: 1px;
    }
    .body {
      padding-inline: 1rem 2px;
    }
    .parts {
      column-gap: 0.7rem;
    }
    .value {
      font-size: 1.4rem;
    }
    .detail {
      font-size: 1.2rem;
    }
    /* A short window has room for one line, so a few last digits give way before the interval does. */
    .root:not(.chosen) .value {
      flex: 1 1 14rem;
      max-width: max-content;
    }
  }
  /* Where room is scarce, only the chosen root has its buttons. */
  :global(:root:not([data-layout='full'])) .root:not(.chosen) .actions,
  :global(.presenting) .actions {
    display: none;
  }
</style>

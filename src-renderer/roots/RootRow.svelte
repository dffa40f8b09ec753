<script lang="ts">
  import type { RootSummary } from '../../core/engine/protocol/events';
  import { getModel } from '../model/context';
  import { shortened, typeset } from '../ui/format';
  import Icon from '../ui/Icon.svelte';

  const { answer, graph, clipboard } = getModel();

  const { root, index, variable }: { root: RootSummary; index: number; variable: string } = $props();

  const isExact = $derived(root.lower === root.upper);
  const decimal = $derived(answer.decimals.at(index));
  const isChosen = $derived(graph.chosenRoot === index);
  const name = $derived(`root ${index + 1}`);
  const times = $derived(
    ['', '', 'double root', 'triple root'][root.multiplicity] ?? `multiplicity ${root.multiplicity}`,
  );
  const detail = $derived.by(() => {
    if (!isExact) return `in (${shortened(root.lower)}, ${shortened(root.upper)})`;
    return decimal && decimal !== root.lower ? `exact; as a decimal ${typeset(decimal)}` : 'exact';
  });
</script>

<div class="root" class:chosen={isChosen}>
  <button
    class="body"
    aria-pressed={isChosen}
    onclick={() => graph.choose(isChosen ? undefined : index)}
    ondblclick={() => graph.zoomToRoot(index)}
  >
    <span class="name"><i>{variable}</i><sub>{index + 1}</sub></span>
    <span class="value">
      {isExact ? '=' : '≈'}&nbsp;{isExact ? shortened(root.lower, 60) : typeset(decimal ?? '…')}
    </span>
    <span class="detail">
      {detail}
      {#if times}<span class="times">{times}</span>{/if}
    </span>
  </button>
  <div class="actions">
    <button
      class="icon-button"
      aria-label="Copy {name}"
      title="Copy"
      disabled={!isExact && !decimal}
      onclick={() => clipboard.copy(isExact ? root.lower : (decimal ?? ''), name)}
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
</div>

<style>
  .root {
    display: flex;
    align-items: start;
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
    flex: 1;
    grid-template-columns: auto minmax(0, 1fr);
    align-items: baseline;
    column-gap: 0.6rem;
    min-width: 0;
    padding: 0.8rem 0 0.8rem 1.6rem;
    text-align: left;
    overflow-wrap: anywhere;
  }
  .name {
    max-width: 9rem;
    color: var(--muted);
    font:
      1.7rem/2.2rem KaTeX_Main,
      serif;
  }
  i {
    font-family: KaTeX_Math, serif;
  }
  sub {
    font-size: 1.2rem;
    line-height: 0;
  }
  .value {
    font-size: 1.5rem;
    font-weight: 500;
    line-height: 2.2rem;
    word-break: break-all;
  }
  .detail {
    grid-column: 2;
    color: var(--muted);
    font-size: 1.3rem;
    line-height: 1.8rem;
  }
  .times {
    margin-left: 0.4rem;
    padding: 0 0.7rem 1px;
    border-radius: 0.9rem;
    background: var(--tint);
    color: var(--accent);
    font-size: 1.2rem;
    font-weight: 500;
    white-space: nowrap;
  }
  :global(.presenting) .actions {
    display: none;
  }
  :global(.presenting) .body {
    padding-block: 0.3rem;
  }
  .actions {
    display: flex;
    padding: 1.4rem 1rem 0 2px;
  }
</style>

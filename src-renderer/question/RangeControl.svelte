<script lang="ts">
  import type { RangeText } from '../../core/read/reading';
  import { getModel } from '../model/context';

  const { document } = getModel();

  const range = $derived(document.question.range);
  const change = (part: Partial<RangeText>, run?: string) => document.edit({ range: { ...range, ...part } }, { run });
</script>

{#snippet end(side: 'lower' | 'upper', placeholder: string)}
  <input
    aria-label="{side === 'lower' ? 'Lower' : 'Upper'} end"
    data-document
    {placeholder}
    spellcheck="false"
    autocapitalize="off"
    autocorrect="off"
    value={range[side]}
    style:width="{Math.max(4, Math.min(11, range[side].length + 1.5))}ch"
    oninput={({ currentTarget }) => change({ [side]: currentTarget.value }, side)}
  />
{/snippet}

{#snippet bracket(side: 'lower' | 'upper', open: string, closed: string)}
  {@const isOpen = range[`${side}Open`]}
  {@const isInfinite = range[side].trim() === ''}
  <button
    aria-label="Include the {side} end"
    aria-pressed={!isOpen}
    disabled={isInfinite}
    title="The {side} end is {isOpen ? 'left out. Click to include it' : 'included. Click to leave it out'}."
    onclick={() => change({ [`${side}Open`]: !isOpen })}
  >
    {isOpen || isInfinite ? open : closed}
  </button>
{/snippet}

<div class="range" role="group" aria-label="Range">
  <span class="muted">in</span>
  <div class="frame">
    {@render bracket('lower', '(', '[')}
    {@render end('lower', '−∞')}
    <span class="muted">,</span>
    {@render end('upper', '∞')}
    {@render bracket('upper', ')', ']')}
  </div>
</div>

<style>
  .range,
  .frame {
    display: flex;
    flex: none;
    align-items: center;
  }
  .range {
    gap: 0.8rem;
    margin-right: 0.8rem;
  }
  .frame {
    height: var(--control);
    gap: 2px;
    padding: 0 0.3rem;
    border: 1px solid var(--line);
    border-radius: 0.8rem;
    background: var(--page);
    font-size: 1.6rem;
  }
  input,
  button {
    height: calc(var(--control) - 0.8rem);
    border-radius: 0.5rem;
  }
  input {
    padding: 0;
    border: 0;
    background: none;
    text-align: center;
  }
  input::placeholder {
    color: var(--muted);
  }
  button {
    width: 2.2rem;
    padding-bottom: 0.3rem;
    color: var(--accent);
    font-size: 2rem;
  }
  @media (pointer: coarse) {
    input,
    button {
      min-width: var(--target);
      height: var(--target);
    }
  }
  button:disabled {
    color: var(--muted);
    opacity: 1;
  }
  button:hover:enabled {
    background: var(--hover);
  }
</style>

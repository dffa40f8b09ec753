<!-- One member: its name, which opens its working, its coefficients and its signs. -->
<script lang="ts">
  import { getModel } from '../model/context';
  import { memberName, typeset } from '../ui/format';
  import Icon from '../ui/Icon.svelte';
  import SignMark from '../ui/SignMark.svelte';
  import type { Column } from './columns';

  const { sequence } = getModel();

  interface Props {
    row: number;
    /** Those that are drawn, from the left. */
    columns: readonly Column[];
    /** For each end, whether the sign has changed since the member before. */
    isChange: readonly boolean[];
    onreveal: (power: number) => void;
    ontoggle: () => void;
  }
  const { row, columns, isChange, onreveal, ontoggle }: Props = $props();

  /** The least part of a cut cell, in pixels, that has room for its mark. */
  const MARK_WIDTH = 24;

  const { degree, signs } = $derived(sequence.rows[row]);
  const isOpen = $derived(sequence.workings.has(row));
  /** The degree that this member would have without a gap. */
  const expected = $derived(row > 0 ? sequence.rows[row - 1].degree - 1 : degree);
  const skipped = $derived(
    expected - degree > 1 ? `Degrees ${expected} to ${degree + 1} are skipped` : `Degree ${expected} is skipped`,
  );
  const isFurtherRight = $derived(columns.every(({ power, visible }) => power > degree || visible < MARK_WIDTH));
  const isStartInSight = $derived(columns.some(({ power, cut }) => power === degree && !cut));

  function toggle() {
    ontoggle();
    if (!isStartInSight) onreveal(degree);
  }
</script>

<div class="line" class:chosen={sequence.chosenRow === row} role="row" aria-rowindex={row + 2}>
  <div class="name" role="rowheader">
    <button class="member" aria-expanded={isOpen} title="Show how {memberName(row)} is made" onclick={toggle}>
      <span class="arrow" class:open={isOpen}><Icon name="next" /></span>
      <span class="symbol"><i>f</i><sub>{row}</sub></span>
      <span class="muted detail">degree {degree}</span>
      {#if expected > degree}<span class="gap detail" title={skipped}>gap</span>{/if}
    </button>
    {#if isFurtherRight}
      <button class="link onward" tabindex="-1" onclick={() => onreveal(degree)}>starts further right →</button>
    {/if}
  </div>
  <div class="cells" role="presentation">
    {#each columns as { power, width, cut, visible } (power)}
      {@const cell = power <= degree ? sequence.cell(row, power) : undefined}
      <div class="cell" class:skipped={power > degree && power <= expected} role="cell" style:width="{width}px">
        {#if cell && cut}
          <span class="unseen">{typeset(cell.text)}</span>
          {#if visible >= MARK_WIDTH}
            <button
              class="more {cut}"
              tabindex="-1"
              title="Show this number"
              aria-label="Show this number"
              style:width="{visible}px"
              onclick={() => onreveal(power)}
            >
              ⋯
            </button>
          {/if}
        {:else if cell}
          <button
            class="number"
            class:zero={cell.text === '0'}
            tabindex="-1"
            title="Click to copy"
            onclick={() => sequence.copy(row, 'text', power)}
          >
            {typeset(cell.text)}{#if cell.digits}<small>{cell.digits} digits</small>{/if}
          </button>
        {/if}
      </div>
    {/each}
  </div>
  <div class="signs" role="presentation">
    {#each signs as sign, i (i)}
      <div role="cell">
        <SignMark {sign} isChange={isChange[i]} />
      </div>
    {/each}
  </div>
</div>

<style>
  .line.chosen .member {
    box-shadow: inset 0.3rem 0 var(--accent);
  }
  .line.line:hover {
    --fill: var(--panel);
  }
  .member {
    display: flex;
    flex: 1;
    align-items: center;
    gap: 0.6rem;
    height: 100%;
    margin-left: -1.6rem;
    padding-left: 1rem;
    font-size: 1.3rem;
    white-space: nowrap;
  }
  :global(.narrow) .member {
    gap: 0.2rem;
    margin-left: -0.6rem;
    padding-left: 0.6rem;
  }
  :global(.narrow) .detail {
    display: none;
  }
  .arrow {
    display: flex;
    color: var(--accent);
  }
  .arrow.open {
    rotate: 90deg;
  }
  .symbol {
    min-width: 3rem;
    font:
      1.7rem KaTeX_Main,
      serif;
    text-align: left;
  }
  i {
    font-family: KaTeX_Math, serif;
  }
  sub {
    font-size: 1.2rem;
    line-height: 0;
  }
  .gap {
    padding: 0 0.6rem 1px;
    border-radius: 0.9rem;
    background: var(--chosen);
    color: var(--text);
    font-size: 1.1rem;
    font-weight: 600;
  }
  .onward {
    position: absolute;
    left: calc(100% + 1.4rem);
    font-size: 1.2rem;
    font-weight: 400;
    white-space: nowrap;
  }
  .skipped {
    background: repeating-linear-gradient(135deg, var(--band) 0 0.3rem, transparent 0.3rem 0.8rem);
  }
  .number {
    width: 100%;
    height: 100%;
    line-height: 1.8rem;
    text-align: right;
    cursor: copy;
  }
  .more {
    position: absolute;
    top: 0;
    height: 100%;
    color: var(--muted);
  }
  .more.left {
    right: 0;
  }
  .more.right {
    left: 0;
  }
  .zero {
    color: var(--faint);
  }
  small {
    display: block;
    color: var(--muted);
    font-size: 1.1rem;
    line-height: 1.3rem;
  }
</style>

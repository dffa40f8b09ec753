<script lang="ts">
  import { getModel } from '../model/context';
  import { typeset } from '../ui/format';
  import SignMark from '../ui/SignMark.svelte';

  const { sequence } = getModel();

  interface Props {
    row: number;
    /** The columns that are drawn, from the left. */
    powers: readonly number[];
    columnWidths: readonly number[];
    lowestInSight: number;
    /** For each end, whether the sign has changed since the member before. */
    isChange: readonly boolean[];
    onreveal: (power: number) => void;
  }
  const { row, powers, columnWidths, lowestInSight, isChange, onreveal }: Props = $props();

  const { degree, signs } = $derived(sequence.rows[row]);
  /** The degree that this member would have without a gap. */
  const expected = $derived(row > 0 ? sequence.rows[row - 1].degree - 1 : degree);
  const skipped = $derived(
    expected - degree > 1 ? `Degrees ${expected} to ${degree + 1} are skipped` : `Degree ${expected} is skipped`,
  );

  function choose() {
    sequence.chosenRow = row;
    onreveal(Math.min(expected, degree + 2));
  }
</script>

<div class="line" class:chosen={sequence.chosenRow === row} role="row" aria-rowindex={row + 2}>
  <div class="name" role="rowheader">
    <button class="member" aria-pressed={sequence.chosenRow === row} onclick={choose}>
      <span class="symbol"><i>f</i><sub>{row}</sub></span>
      <span class="muted">degree {degree}</span>
      {#if expected > degree}<span class="gap" title={skipped}>gap</span>{/if}
    </button>
    {#if degree < lowestInSight}<button class="link onward" tabindex="-1" onclick={choose}>
        starts further right →
      </button>{/if}
  </div>
  <div class="cells" role="presentation">
    {#each powers as power (power)}
      {@const cell = power <= degree ? sequence.cell(row, power) : undefined}
      <div
        class="cell"
        class:skipped={power > degree && power <= expected}
        role="cell"
        style:width="{columnWidths[power]}px"
      >
        {#if cell}
          <button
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
    padding-left: 1.6rem;
    font-size: 1.3rem;
    white-space: nowrap;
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
  .cell button {
    width: 100%;
    height: 100%;
    line-height: 1.8rem;
    text-align: right;
    cursor: copy;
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

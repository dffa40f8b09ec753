<script lang="ts">
  import { typeset } from '../common/format';
  import { sequence } from './sequence.svelte';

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
        <span class="sign" class:change={isChange[i]} title={isChange[i] ? 'The sign changes here' : undefined}>
          {'−0+'[sign + 1]}
        </span>
      </div>
    {/each}
  </div>
</div>

<style>
  .line.chosen .member {
    box-shadow: inset 3px 0 var(--accent);
  }
  .line.line:hover {
    --fill: var(--panel);
  }
  .member {
    display: flex;
    flex: 1;
    align-items: center;
    gap: 6px;
    height: 100%;
    margin-left: -16px;
    padding-left: 16px;
    font-size: 13px;
    white-space: nowrap;
  }
  .symbol {
    min-width: 30px;
    font:
      17px KaTeX_Main,
      serif;
    text-align: left;
  }
  i {
    font-family: KaTeX_Math, serif;
  }
  sub {
    font-size: 12px;
    line-height: 0;
  }
  .gap {
    padding: 0 6px 1px;
    border-radius: 9px;
    background: var(--chosen);
    color: var(--root);
    font-size: 11px;
    font-weight: 600;
  }
  .onward {
    position: absolute;
    left: calc(100% + 14px);
    font-size: 12px;
    font-weight: 400;
    white-space: nowrap;
  }
  .skipped {
    background: repeating-linear-gradient(135deg, var(--band) 0 3px, transparent 3px 8px);
  }
  .cell button {
    width: 100%;
    height: 100%;
    line-height: 18px;
    text-align: right;
    cursor: copy;
  }
  .zero {
    color: var(--faint);
  }
  small {
    display: block;
    color: var(--muted);
    font-size: 11px;
    line-height: 13px;
  }
  .sign {
    display: inline-block;
    width: 22px;
    border-radius: 11px;
    font-size: 15px;
    line-height: 22px;
    vertical-align: middle;
  }
  .change {
    background: var(--tint);
    box-shadow: inset 0 0 0 1px var(--accent);
    color: var(--accent);
    font-weight: 600;
  }
</style>

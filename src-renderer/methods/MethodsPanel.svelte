<script lang="ts">
  import { untrack } from 'svelte';
  import type { Run } from '../../core/engine/protocol/requests';
  import { namesOf, RACERS } from '../../core/lesson/methods';
  import { getModel } from '../model/context';
  import Figure, { type Description } from '../ui/Figure.svelte';
  import { memberName } from '../ui/format';
  import Invariants from '../ui/Invariants.svelte';
  import { DASHES, seriesColour, type Palette } from '../ui/palette';
  import Pane from '../ui/Pane.svelte';
  import Progress from '../ui/Progress.svelte';
  import Scroller from '../ui/Scroller.svelte';

  const { document, answer, race, exporter, view } = getModel();

  const { runs } = $derived(race);
  const again = () => answer.settled && race.start(answer.settled, document.second);
  const failed = $derived(race.tasks.find(({ ending }) => ending?.kind === 'failed'));

  $effect(() => {
    void [answer.settled, document.second];
    untrack(again);
    return () => race.stop();
  });

  /** Methods with the same lengths share a line. */
  const lines = $derived([...new Set(runs.map(({ digits }) => digits.join()))]);
  const finished = $derived(runs.filter(({ stop }) => !stop));
  const verdict = $derived.by(() => {
    if (!finished.every(({ agrees }) => agrees)) return 'The methods disagree, which is a fault in Sturm Lab.';
    if (finished.length === runs.length) return `All ${finished.length} methods agree.`;
    return `The ${finished.length} methods that finished agree.`;
  });

  function resultOf({ stop, agrees }: Run): string {
    if (stop) return 'stopped';
    return agrees ? '✓ agrees' : '✗ disagrees';
  }

  const time = (ms: number) => (ms < 0.1 ? '< 0.1' : Number(ms.toPrecision(2)).toLocaleString('en'));

  const powerOfTenLabel = (n: string | number) => (/^10*$/.test(String(n)) ? Number(n).toLocaleString('en') : null);

  function describe({ series, scale }: Palette): Description {
    const isSteep = runs.some(({ digits }) => Math.max(...digits) > 100);
    return {
      datasets: lines.map((line, i) => ({
        data: line.split(',').map((digits, x) => ({ x, y: Number(digits) })),
        borderColor: series[i % series.length],
        borderDash: DASHES[i % DASHES.length].map((length) => length * scale),
        borderWidth: 2 * scale,
        pointRadius: 0,
      })),
      x: { bounds: 'data', ticks: { precision: 0, callback: (i) => memberName(Number(i)) } },
      y: isSteep
        ? {
            type: 'logarithmic',
            min: 1,
            ticks: { autoSkip: false, callback: powerOfTenLabel },
          }
        : { min: 0, ticks: { precision: 0, maxTicksLimit: 7 } },
      titles: ['member', 'most digits'],
    };
  }
</script>

<Pane source={failed && { task: failed, again }}>
  {#snippet tools()}
    {#if race.isRunning}
      <Progress label="Running" fraction={runs.length / namesOf(RACERS).length} oncancel={() => race.stop()} />
    {:else if !race.isComplete && !failed}
      <button class="link" onclick={again}>Run them all</button>
    {/if}
    <p aria-live="polite">{race.isComplete ? verdict : ''}</p>
    <button
      class="button"
      disabled={!race.isComplete}
      onclick={() => exporter.save({ kind: 'methods', runs: [...runs] }, 'csv')}
    >
      Export CSV…
    </button>
    {#if !view.isPresenting}<Invariants />{/if}
  {/snippet}
  <Figure
    label="Chart of the length of the numbers in each member. The table gives each method’s longest."
    {describe}
  />
  <Scroller label="Results" width={52}>
    <table class="data" aria-label="Methods">
      <thead><tr><th>Method</th><th class="number">Digits</th><th class="number">ms</th><th>Result</th></tr></thead>
      <tbody>
        {#each runs as run (run.method)}
          {@const { method, digits, ms, stop } = run}
          {@const series = lines.indexOf(digits.join()) % DASHES.length}
          <tr class="run">
            <th scope="row">
              <svg viewBox="0 0 28 4" aria-hidden="true">
                <path d="M0 2h28" stroke={seriesColour(series)} stroke-dasharray={DASHES[series].join(' ')} />
              </svg>
              {RACERS[method].label} <span class="muted">{RACERS[method].year}</span>
            </th>
            <td class="number">{Math.max(...digits).toLocaleString('en')}</td>
            <td class="number">{ms === undefined ? '' : time(ms)}</td>
            <td>{resultOf(run)}</td>
          </tr>
          <tr class="idea muted">
            <td colspan="4">
              {RACERS[method].idea}.{#if stop}<p>{stop}</p>{/if}
            </td>
          </tr>
        {/each}
      </tbody>
    </table>
  </Scroller>
</Pane>

<style>
  svg {
    width: 2.8rem;
    margin-inline: -3.6rem 0.4rem;
    stroke-width: 2.5;
    vertical-align: middle;
  }
  .data :is(th, td):not(:first-child) {
    padding-left: 0;
  }
  .data .run :is(th, td) {
    padding-bottom: 0;
    border-bottom: 0;
    vertical-align: baseline;
  }
  .run th {
    white-space: normal;
  }
  .idea td {
    padding-top: 0;
    font-size: 1.2rem;
    white-space: normal;
  }
  .idea p {
    color: var(--text);
  }
  /* A method's name and its idea start at the same place, beside its line. */
  .data .run th,
  .data .idea td {
    padding-left: 4.8rem;
  }
</style>

<!-- The proof of a solution set: the sign of each factor and of each comparison, at every point and between. -->
<script lang="ts">
  import type { Snippet } from 'svelte';
  import { getModel } from '../model/context';
  import Pane from '../ui/Pane.svelte';
  import Scroller from '../ui/Scroller.svelte';
  import SignMark from '../ui/SignMark.svelte';
  import Tex from '../ui/Tex.svelte';

  const { answer, jobs } = getModel();
  const { tools }: { tools: Snippet } = $props();

  const query = jobs.query((event) => event.kind === 'chart' && event);
  query.follow(() => answer.settled && { kind: 'chart', question: answer.settled });

  const chart = $derived(query.value?.chart);
  const variable = $derived(answer.result?.echo.variable);
  const hasGaps = $derived(chart?.rows.some(({ signs }) => signs.includes(null)));
</script>

<Pane source={query} {tools} needsPolynomial={false}>
  {#if chart}
    <Scroller label="The chart">
      <table class="data sign-table" aria-label="Sign chart">
        <thead>
          <tr>
            <th>Sign at {variable} =</th>
            {#each chart.columns as { kind, latex }, i (i)}
              <th class="column {kind}">
                {#if kind === 'stretch'}<small>test</small>{:else}<span class="unseen">At</span>{/if}
                <Tex tex={latex} />
              </th>
            {/each}
          </tr>
        </thead>
        <tbody>
          {#each chart.rows as { latex, signs, isComparison }, row (row)}
            <tr class:comparison={isComparison}>
              <th scope="row"><span class="unseen">Sign of</span><Tex tex={latex} /></th>
              {#each signs as sign, i (i)}
                <td class="column {chart.columns[i].kind}">
                  {#if sign === null}<span role="img" aria-label="undefined" title="Undefined">‖</span>
                  {:else}<SignMark {sign} isChange={false} />{/if}
                </td>
              {/each}
            </tr>
          {/each}
        </tbody>
        <tfoot>
          <tr>
            <th scope="row">In the solution</th>
            {#each chart.columns as { holds }, i (i)}<td class="column" class:holds>{holds ? 'yes' : 'no'}</td>{/each}
          </tr>
        </tfoot>
      </table>
    </Scroller>
    <Scroller label="What the chart says" width={32}>
      <div class="notes">
        <p><b>{query.value?.solution}</b></p>
        <p class="muted">
          A sign can change only where a numerator or a denominator is 0. Those points are shaded, and one test point
          decides all the numbers between two of them.
        </p>
        {#if hasGaps}<p class="muted">At ‖ a denominator is 0, so that number is no solution.</p>{/if}
        {#if !query.value?.solution.endsWith(chart.names)}<p class="muted">Here {chart.names}.</p>{/if}
      </div>
    </Scroller>
  {/if}
</Pane>

<style>
  .data .point {
    background: var(--hover);
  }
  .data thead .point {
    background: linear-gradient(var(--hover), var(--hover)), var(--panel);
    color: var(--text);
  }
  .data .comparison :is(th, td) {
    padding-block: 0.5rem;
    border-block-end-color: var(--line);
  }
  .data tfoot .column {
    color: var(--muted);
    font-weight: 400;
  }
  .data tfoot .holds {
    color: var(--accent);
    font-weight: 650;
  }
  @container pane (width < 48rem) {
    small {
      display: block;
      line-height: 1;
    }
    .data thead th {
      vertical-align: bottom;
    }
    .data .column {
      padding-inline: 0.4rem;
    }
  }
</style>

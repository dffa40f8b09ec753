<script lang="ts">
  import type { Format } from '../../core/write/formats';
  import { getModel } from '../model/context';
  import Figure from '../ui/Figure.svelte';
  import { typeset } from '../ui/format';
  import { formatItems } from '../ui/menu-items';
  import Menu from '../ui/Menu.svelte';
  import Pane from '../ui/Pane.svelte';
  import { revealInPane } from '../ui/reveal';
  import Scroller from '../ui/Scroller.svelte';
  import Tex from '../ui/Tex.svelte';
  import { describeBranches } from './chart';

  const { answer, family, exporter, view } = getModel();

  const cases = $derived(family.query.value);
  const exports = [{ items: formatItems(exportCases) }];
  const countHeading = $derived.by(() => {
    if (cases?.range) return `Distinct roots in ${typeset(cases.range)}`;
    return answer.echo?.echo.range ? 'On the whole line' : 'Distinct real roots';
  });

  function exportCases(format: Format) {
    if (family.subject) exporter.save({ kind: 'cases', ...family.subject, digits: view.settings.digits }, format);
  }
</script>

<Pane source={{ task: family.query.task, again: () => family.run() }} isStale={family.isStale} needsPolynomial={false}>
  {#snippet tools()}<Menu label="Export the table" groups={exports} disabled={!cases} />{/snippet}
  {#if cases}
    <Figure
      label="Chart of the real roots against {cases.parameter}: {typeset(cases.statement)}"
      describe={(palette) => describeBranches(cases, family.branches, () => family.at, palette)}
      moving={family.at}
    />
    <Scroller label="Every case" width={36}>
      <table class="data" aria-label="Cases">
        <thead>
          <tr>
            <th>Case</th><th class="number">{countHeading}</th>
          </tr>
        </thead>
        <tbody>
          {#each cases.rows as { condition, count, isUndefined, value }, i (i)}
            <tr aria-current={i === family.row} {@attach i === family.row && revealInPane}>
              <th scope="row">
                {#if value === null}<span
                    title="This value takes too long to write down, so the slider cannot stop at it"
                  >
                    {typeset(condition)}
                  </span>{:else}<button
                    class="link"
                    title="Set {cases.parameter} to {typeset(value)}"
                    onclick={() => family.slideTo(value)}
                  >
                    {typeset(condition)}
                  </button>{/if}
              </th>
              <td class="number">{isUndefined ? 'undefined' : (count ?? 'every number')}</td>
            </tr>
          {/each}
        </tbody>
      </table>
    </Scroller>
  {/if}
  {#snippet foot()}
    <p class="muted" class:stale={family.isStale}>
      {#if cases?.critical.length === 0}
        No two roots meet{cases.range ? ', none passes an end of the range,' : ''} and the degree never drops, so the count
        cannot change.
      {:else if cases?.boundary.latex}
        The count can change only where <span class="formula"><Tex tex="{cases.boundary.latex} = 0" />.</span>
      {:else if cases}
        The count can change only at the roots of a polynomial of degree {cases.boundary.degree} in {cases.parameter},
        which the export gives.
      {/if}
    </p>
  {/snippet}
</Pane>

<style>
  .formula {
    display: inline-block;
  }
  [aria-current='true'] {
    background: var(--tint);
    scroll-margin-top: 3rem;
  }
  [aria-current='true'] td {
    font-weight: 650;
  }
</style>

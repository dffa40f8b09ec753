<script lang="ts">
  import type { FamilyView } from '../../core/engine/protocol/views';
  import { getModel } from '../model/context';
  import { numberLabel, xLabel, xTitle } from '../ui/axes';
  import Figure, { type Description } from '../ui/Figure.svelte';
  import { typeset } from '../ui/format';
  import { formatItems } from '../ui/menu-items';
  import Menu from '../ui/Menu.svelte';
  import { fontOf, type Palette } from '../ui/palette';
  import Pane from '../ui/Pane.svelte';
  import Scroller from '../ui/Scroller.svelte';
  import Tex from '../ui/Tex.svelte';

  const { answer, family, exporter, view } = getModel();

  const cases = $derived(family.query.value);
  const exports = [
    {
      items: formatItems(
        (format) =>
          family.subject && exporter.save({ kind: 'cases', ...family.subject, digits: view.settings.digits }, format),
      ),
    },
  ];

  function describe(cases: FamilyView, palette: Palette): Description {
    const { lines = [], dots = [], span = [-1, 1] } = family.branches ?? {};
    const { scale } = palette;
    return {
      datasets: [
        {
          data: dots.map(([x, y]) => ({ x, y })),
          showLine: false,
          pointRadius: 3.5 * scale,
          backgroundColor: palette.root,
          borderWidth: 0,
        },
        ...lines.map((line) => ({
          data: line.map(([x, y]) => ({ x, y })),
          borderColor: palette.curve,
          borderWidth: 2.5 * scale,
          borderCapStyle: 'round' as const,
          pointRadius: 0,
          clip: 0,
        })),
      ],
      x: {
        min: cases.view.min,
        max: cases.view.max,
        ticks: { autoSkipPadding: 20, callback: (t) => xLabel(cases, Number(t)) },
      },
      y: {
        min: span[0],
        max: span[1],
        ticks: { maxTicksLimit: 7, callback: (x) => numberLabel(Number(x)) },
      },
      titles: [[cases.parameter, xTitle(cases)].filter(Boolean).join(', as the '), `real roots ${cases.variable}`],
      draw({ ctx, chartArea: { top, bottom, left, right }, scales }) {
        const line = (x: number, colour: string, dashes: number[], width = 1.5) => {
          Object.assign(ctx, { strokeStyle: colour, lineWidth: width * scale });
          ctx.setLineDash(dashes);
          if (x >= left && x <= right) ctx.stroke(new Path2D(`M${x} ${top}V${bottom}`));
        };
        ctx.save();
        Object.assign(ctx, { font: fontOf(palette), fillStyle: palette.root, textBaseline: 'top' });
        const pixels = cases.critical.map(({ at }) => scales.x.getPixelForValue(at));
        pixels.forEach((x, i) => {
          const label = typeset(cases.critical[i].label);
          line(x, palette.root, [5, 4]);
          if (cases.rows[2 * i + 1].count === null) line(x, palette.curve, [], 4);
          if (x + ctx.measureText(label).width + 8 < (pixels[i + 1] ?? right)) ctx.fillText(label, x + 5, top);
        });
        if (family.at !== undefined) line(scales.x.getPixelForValue(family.at), palette.text, []);
        ctx.restore();
      },
    };
  }
</script>

<Pane source={{ task: family.query.task, again: () => family.run() }} isStale={family.isStale}>
  {#snippet tools()}<Menu label="Export the table" groups={exports} />{/snippet}
  {#if cases}
    <Figure
      label="Chart of the real roots against {cases.parameter}: {typeset(cases.statement)}"
      describe={(palette) => describe(cases, palette)}
      moving={family.at}
    />
    <Scroller label="Every case" width={36}>
      <table class="data" aria-label="Cases">
        <thead>
          <tr>
            <th>Case</th><th class="number">
              {answer.echo?.echo.range ? 'On the whole line' : 'Distinct real roots'}
            </th>
          </tr>
        </thead>
        <tbody>
          {#each cases.rows as { condition, count, value }, i (i)}
            <tr
              aria-current={i === family.row}
              {@attach i === family.row && ((row) => row.scrollIntoView({ block: 'nearest' }))}
            >
              <th scope="row">
                {#if value === null}<span title="This value is irrational, so the slider cannot stop at it">
                    {typeset(condition)}
                  </span>{:else}<button
                    class="link"
                    title="Set {cases.parameter} to {typeset(value)}"
                    onclick={() => family.slideTo(value)}
                  >
                    {typeset(condition)}
                  </button>{/if}
              </th>
              <td class="number">{count ?? 'every number'}</td>
            </tr>
          {/each}
        </tbody>
      </table>
    </Scroller>
  {/if}
  {#snippet foot()}
    <p class="muted" class:stale={family.isStale}>
      {#if cases?.critical.length === 0}
        No two roots meet and the degree never drops, so the count cannot change.
      {:else if cases?.boundary.latex}
        The count can change only where <Tex tex="{cases.boundary.latex} = 0" />.
      {:else if cases}
        The count can change only at the roots of a polynomial of degree {cases.boundary.degree} in {cases.parameter},
        which the export gives.
      {/if}
    </p>
  {/snippet}
</Pane>

<style>
  [aria-current='true'] {
    background: var(--tint);
    scroll-margin-top: 3rem;
  }
  [aria-current='true'] td {
    font-weight: 650;
  }
</style>

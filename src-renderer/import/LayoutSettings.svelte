<!-- The parts of a layout that hold for the whole file. Each appears only where it can matter. -->
<script lang="ts">
  import { isCoefficient, type Choices, type Layout } from '../../core/read/file/layout';
  import type { Excerpt } from '../../core/read/file/list';

  const { layout, excerpt, onchoose }: { layout: Layout; excerpt: Excerpt; onchoose: (change: Choices) => void } =
    $props();

  interface Setting {
    readonly part: keyof Choices;
    readonly label: string;
    readonly options: readonly (readonly [value: string | number, label: string])[];
  }

  const SEPARATOR: Setting = {
    part: 'separator',
    label: 'Separator',
    options: [
      ['comma', 'Comma'],
      ['semicolon', 'Semicolon'],
      ['tab', 'Tab'],
      ['space', 'Space'],
      ['bar', 'Vertical bar'],
      ['none', 'None'],
    ],
  };
  const DIRECTION: Setting = {
    part: 'direction',
    label: 'Polynomials',
    options: [
      ['rows', 'One in each row'],
      ['columns', 'One in each column'],
    ],
  };
  const ORDER: Setting = {
    part: 'order',
    label: 'Lists start with',
    options: [
      ['descending', 'The highest power'],
      ['ascending', 'The constant'],
    ],
  };
  const DECIMAL: Setting = {
    part: 'decimal',
    label: 'Decimal mark',
    options: [
      ['point', 'Point: 1.5'],
      ['comma', 'Comma: 1,5'],
    ],
  };
  const LINE_STARTS: Setting = {
    part: 'lineStarts',
    label: 'A leading number or dash',
    options: [
      ['mathematics', 'Is part of the polynomial'],
      ['layout', 'Only marks the line'],
    ],
  };

  function headerSetting(): Setting {
    const lines = new Set([...excerpt.rows.slice(0, -1).map(({ line }) => line), layout.headerRows]);
    const ends = [...lines].filter((line) => line > 0).sort((a, b) => a - b);
    return {
      part: 'headerRows',
      label: 'Header',
      options: [[0, 'None'], ...ends.map((line) => [line, line === 1 ? 'Row 1' : `Rows 1 to ${line}`] as const)],
    };
  }

  const settings = $derived.by(() => {
    const { columns, separator } = layout;
    const sheet: Setting = { part: 'sheet', label: 'Sheet', options: excerpt.sheets.map((name) => [name, name]) };
    const hasPowers = columns.some((role) => typeof role === 'number');
    const isLines = separator === 'none' && columns.includes('polynomial');
    return [
      excerpt.sheets.length > 1 && sheet,
      separator !== undefined && SEPARATOR,
      headerSetting(),
      columns.some(isCoefficient) && DIRECTION,
      !hasPowers && !columns.includes('power') && ORDER,
      DECIMAL,
      isLines && LINE_STARTS,
    ].filter((setting) => setting !== false);
  });
</script>

<div>
  {#each settings as { part, label, options } (part)}
    <label>
      <span class="muted">{label}</span>
      <select
        class="field"
        value={String(layout[part])}
        onchange={({ currentTarget }) => onchoose({ [part]: options[currentTarget.selectedIndex][0] })}
      >
        {#each options as [value, text] (value)}<option value={String(value)}>{text}</option>{/each}
      </select>
    </label>
  {/each}
</div>

<style>
  div {
    display: flex;
    flex-wrap: wrap;
    gap: 0.6rem 1.2rem;
  }
  label {
    display: grid;
    gap: 0.2rem;
    font-size: 1.3rem;
  }
  span {
    font-size: 1.2rem;
  }
  select {
    max-width: 20rem;
  }
</style>

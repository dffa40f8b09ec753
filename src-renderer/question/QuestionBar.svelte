<script lang="ts">
  import { superscript } from '../common/format';
  import Menu from '../common/Menu.svelte';
  import ExportMenu from '../export/ExportMenu.svelte';
  import { host } from '../state/jobs';
  import { workspace } from '../state/workspace.svelte';
  import { EXAMPLES } from './examples';
  import Headline from './Headline.svelte';
  import PolynomialInput from './PolynomialInput.svelte';
  import RangeControl from './RangeControl.svelte';
  import Reading from './Reading.svelte';

  let input: PolynomialInput;
  export const focus = () => input.select();

  const examples = EXAMPLES.map(({ title, examples }) => ({
    title,
    items: examples.map(({ label, text, shown = text }) => ({
      label,
      detail: shown.replace(/\^(\d+)/g, (_, power: string) => superscript(power)).replaceAll('-', '−'),
      run: () => workspace.load(text),
    })),
  }));
</script>

<header>
  <div class="controls">
    <PolynomialInput bind:this={input} />
    <RangeControl />
    <Menu label="Examples" groups={examples} />
    <button class="button" title="Open a text, CSV or xlsx file of polynomials" onclick={() => host.chooseFile()}>
      Open…
    </button>
    <ExportMenu />
  </div>
  <div class="result">
    <Reading onshow={(start, end) => input.select(start, end)} />
    <Headline />
  </div>
</header>

<style>
  header {
    --control: 42px;
    display: grid;
    grid-template-columns: minmax(0, 1fr);
    gap: 8px;
    padding: 14px 16px 10px;
    border-bottom: 1px solid var(--line);
    background: var(--panel);
  }
  .controls,
  .result {
    display: flex;
    align-items: start;
    gap: 8px;
  }
  .controls {
    flex-wrap: wrap;
    justify-content: end;
  }
  .result {
    gap: 32px;
  }
</style>

<script lang="ts">
  import { ACTIONS } from '../commands';
  import { superscript } from '../common/format';
  import Menu from '../common/Menu.svelte';
  import ExportMenu from '../export/ExportMenu.svelte';
  import ParameterBar from '../family/ParameterBar.svelte';
  import { sheet } from '../list/sheet.svelte';
  import { view } from '../state/view.svelte';
  import { workspace } from '../state/workspace.svelte';
  import { EXAMPLES } from './examples';
  import Headline from './Headline.svelte';
  import PolynomialInput from './PolynomialInput.svelte';
  import RangeControl from './RangeControl.svelte';
  import Reading from './Reading.svelte';

  let input: PolynomialInput;

  const examples = EXAMPLES.map(({ title, examples }) => ({
    title,
    items: examples.map(({ label, text, shown = text, second, parameter }) => ({
      label,
      detail: shown.replace(/\^(\d+)/g, (_, power: string) => superscript(power)).replaceAll('-', '−'),
      run() {
        sheet.tryOut({ text, second, parameter });
        if (parameter) view.show('Parameter');
      },
    })),
  }));

  const file = [
    {
      items: [
        { label: 'New', run: ACTIONS.new },
        { label: 'Open…', run: ACTIONS['choose-file'] },
        { label: 'Save', run: ACTIONS.save },
        { label: 'Save as…', run: ACTIONS['save-as'] },
      ],
    },
    { items: [{ label: 'Add a polynomial', run: ACTIONS.add }] },
  ];
  const learn = [
    {
      items: [
        { label: 'Practice and worksheets', run: ACTIONS.practice },
        { label: 'Presentation', detail: 'F5', run: ACTIONS.present },
        { label: 'Help', detail: 'F1', run: ACTIONS.help },
      ],
    },
  ];
  const { letters } = $derived(workspace);
</script>

<header>
  <h1 class="unseen">Sturm Lab</h1>
  <div class="controls">
    <PolynomialInput bind:this={input} />
    <RangeControl />
    <Menu label="Examples" groups={examples} />
    {#if view.isPresenting}
      {#if sheet.items.length > 1}
        <button
          class="button"
          title="The next polynomial of the list"
          onclick={() => sheet.choose((sheet.current + 1) % sheet.items.length)}
        >
          Next
        </button>
      {/if}
      <button class="button" title="Leave the presentation (F5)" onclick={ACTIONS.present}>Leave</button>
    {:else}
      <Menu label="File" groups={file} />
      <ExportMenu />
      <Menu label="Learn" groups={learn} />
    {/if}
  </div>
  <div class="result">
    <Reading onshow={(start, end) => input.select(start, end)} />
    <Headline />
  </div>
  {#if letters?.latex}<ParameterBar variable={letters.variable} parameter={letters.parameter} />{/if}
</header>

<style>
  header {
    --control: 4.2rem;
    display: grid;
    grid-template-columns: minmax(0, 1fr);
    gap: 0.8rem;
    padding: 1.4rem 1.6rem 1rem;
    border-bottom: 1px solid var(--line);
    background: var(--panel);
  }
  :global(.presenting) header {
    gap: 2px;
    padding-block: 0.6rem 0.4rem;
  }
  .controls,
  .result {
    display: flex;
    align-items: start;
    gap: 0.8rem;
  }
  .controls {
    flex-wrap: wrap;
    justify-content: end;
  }
  .result {
    gap: 3.2rem;
  }
</style>

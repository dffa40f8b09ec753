<script lang="ts">
  import type { Action } from '../../core/engine/protocol/host';
  import ExportMenu from '../export/ExportMenu.svelte';
  import ParameterBar from '../family/ParameterBar.svelte';
  import { perform } from '../model/commands';
  import { getModel } from '../model/context';
  import { EXAMPLES } from '../model/examples';
  import Headline from '../question/Headline.svelte';
  import PolynomialInput from '../question/PolynomialInput.svelte';
  import RangeControl from '../question/RangeControl.svelte';
  import Reading from '../question/Reading.svelte';
  import { superscript } from '../ui/format';
  import Menu from '../ui/Menu.svelte';

  const model = getModel();
  const { document, file, answer, view } = model;

  let input: PolynomialInput;

  const doing = (action: Action) => () => perform(model, action);

  const examples = EXAMPLES.map(({ title, examples }) => ({
    title,
    items: examples.map(({ label, text, second, parameter, tab }) => ({
      label,
      detail: text.replace(/\^(\d+)/g, (_, power: string) => superscript(power)).replaceAll('-', '−'),
      run() {
        file.tryOut({ text, second, parameter });
        if (tab) view.show(tab);
        else if (parameter) view.show('Parameter');
      },
    })),
  }));

  const fileMenu = $derived([
    {
      items: [
        { label: 'New', run: doing('new') },
        { label: 'Open…', run: doing('choose-file') },
        { label: 'How the file is read…', disabled: !file.source, run: doing('file-layout') },
        { label: 'Save', run: doing('save') },
        { label: 'Save as…', run: doing('save-as') },
      ],
    },
    {
      items: [
        { label: 'Undo', disabled: !document.canUndo, run: doing('undo') },
        { label: 'Redo', disabled: !document.canRedo, run: doing('redo') },
        { label: 'Add a polynomial', run: doing('add') },
      ],
    },
  ]);
  const learn = [
    {
      items: [
        { label: 'Practice and worksheets', run: doing('practice') },
        { label: 'Presentation', detail: 'F5', run: doing('present') },
        { label: 'Help', detail: 'F1', run: doing('help') },
      ],
    },
  ];
  const { letters } = $derived(answer);
</script>

<header class={view.layout}>
  <h1 class="unseen">Sturm Lab</h1>
  <div class="controls">
    <PolynomialInput bind:this={input} />
    <RangeControl />
    <div class="menus">
      <Menu label="Examples" groups={examples} />
      {#if view.isPresenting}
        {#if document.items.length > 1}
          <button
            class="button"
            title="The next polynomial of the list"
            onclick={() => document.choose((document.current + 1) % document.items.length)}
          >
            Next
          </button>
        {/if}
        <button class="button" title="Leave the presentation (F5)" onclick={doing('present')}>Leave</button>
      {:else}
        <Menu label="File" groups={fileMenu} />
        <ExportMenu />
        <Menu label="Learn" groups={learn} />
      {/if}
    </div>
  </div>
  <div class="result">
    <Reading onshow={(start, end) => input.select(start, end)} />
    <Headline />
  </div>
  {#if letters?.latex}<ParameterBar variable={letters.variable} parameter={letters.parameter} />{/if}
</header>

<style>
  header {
    display: grid;
    flex: none;
    grid-template-columns: minmax(0, 1fr);
    gap: 0.8rem;
    padding: 1.4rem 1.6rem 1rem;
    border-bottom: 1px solid var(--line);
    background: var(--panel);
  }
  .controls,
  .menus,
  .result {
    display: flex;
    align-items: start;
    gap: 0.8rem;
  }
  .controls {
    --control: max(4.2rem, var(--target));
    flex-wrap: wrap;
    justify-content: end;
  }
  .result {
    column-gap: 3.2rem;
  }

  .short {
    gap: 2px;
    padding: 0.6rem 1rem 2px;
    .controls {
      --control: max(3.4rem, var(--target));
    }
    .result {
      column-gap: 1.6rem;
    }
  }

  .narrow {
    padding: 0 1.2rem 0.8rem;
    .controls {
      row-gap: 0.4rem;
      justify-content: start;
    }
    .menus {
      gap: 0.6rem;
      order: -1;
      width: 100%;
    }
    .menus > :global(.button) {
      flex: auto;
      gap: 2px;
      padding-inline: 0.6rem 0.3rem;
      border-color: transparent;
      background: none;
    }
    .result {
      flex-direction: column;
      align-items: stretch;
      gap: 0;
    }
  }
</style>

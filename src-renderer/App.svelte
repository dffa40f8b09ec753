<script lang="ts">
  import { onMount, tick } from 'svelte';
  import type { Command } from '../core/engine/host';
  import Splitter from './common/Splitter.svelte';
  import { exporter } from './export/exporter.svelte';
  import { list } from './list/list.svelte';
  import ListPanel from './list/ListPanel.svelte';
  import PlotPanel from './plot/PlotPanel.svelte';
  import { plotter } from './plot/plotter.svelte';
  import { FIRST_EXAMPLE } from './question/examples';
  import QuestionBar from './question/QuestionBar.svelte';
  import RootList from './roots/RootList.svelte';
  import { sequence } from './sequence/sequence.svelte';
  import SequencePanel from './sequence/SequencePanel.svelte';
  import { connect } from './state/jobs';
  import { notices } from './state/notices.svelte';
  import { workspace } from './state/workspace.svelte';
  import Toasts from './Toasts.svelte';

  let questionBar: QuestionBar;
  let plotPanel: PlotPanel;
  let share = $state(55);
  let isDragging = $state(false);

  function cancelAll() {
    for (const task of [workspace.task, sequence.task, list.opening, exporter]) task.cancel();
    list.stop();
  }

  function obey(command: Command) {
    switch (command.kind) {
      case 'type':
        return workspace.load(command.text);
      case 'open':
        return list.open(command.name, command.bytes);
      case 'export':
        return exporter.run(command.subject, command.format);
      case 'export-plot':
        return void exporter.savePlot();
      case 'copy':
        return exporter.copyPolynomial(command.style);
      case 'notice':
        return notices.show(command);
      case 'focus':
        return questionBar.focus();
      case 'cancel':
        return cancelAll();
      case 'reset-plot':
        return plotter.reset();
      case 'close-list':
        return list.close();
    }
  }

  onMount(async () => {
    exporter.snapshot = plotPanel.toPng;
    const first = await connect(obey);
    if (first?.kind !== 'type') workspace.load(FIRST_EXAMPLE);
    if (first) obey(first);
    await tick();
    questionBar.focus();
  });

  function ondragover(event: DragEvent) {
    isDragging = event.dataTransfer?.types.includes('Files') ?? false;
    if (isDragging) event.preventDefault();
  }

  function ondrop(event: DragEvent) {
    const [file, another] = event.dataTransfer?.files ?? [];
    isDragging = false;
    if (!file) return;
    event.preventDefault();
    if (another) notices.show({ message: `One list is open at a time, so only “${file.name}” was opened.` });
    void list.drop(file);
  }
</script>

<svelte:window
  {ondragover}
  {ondrop}
  ondragleave={({ relatedTarget }) => (isDragging &&= relatedTarget !== null)}
  onkeydown={({ key, defaultPrevented }) => key === 'Escape' && !defaultPrevented && cancelAll()}
/>

<div class="window">
  <QuestionBar bind:this={questionBar} />
  <div class="body">
    {#if list.file}<ListPanel file={list.file} />{/if}
    <main>
      <div class="upper" style:height="{share}%">
        <PlotPanel bind:this={plotPanel} />
        <RootList />
      </div>
      <Splitter bind:share />
      <SequencePanel />
    </main>
  </div>
</div>
{#if isDragging}<div class="drop">Drop a text, CSV or xlsx file to open it as a list</div>{/if}
<Toasts />

<style>
  .window,
  main {
    display: flex;
    flex-direction: column;
  }
  .window {
    height: 100%;
    min-height: 600px;
  }
  .body {
    display: flex;
    flex: 1 0 0;
    min-height: 0;
  }
  main {
    flex: 1;
    min-width: 0;
  }
  .upper {
    display: flex;
    flex: none;
  }
  .drop {
    position: fixed;
    inset: 10px;
    z-index: 40;
    display: grid;
    place-items: center;
    border: 2px dashed var(--accent);
    border-radius: 12px;
    background: var(--tint);
    color: var(--accent);
    font-size: 20px;
    font-weight: 600;
    opacity: 0.94;
    pointer-events: none;
  }
</style>

<script lang="ts">
  import PrintedHandout from './export/PrintedHandout.svelte';
  import ListPanel from './list/ListPanel.svelte';
  import { perform } from './model/commands';
  import { getModel } from './model/context';
  import PlotPanel from './plot/PlotPanel.svelte';
  import RootList from './roots/RootList.svelte';
  import Header from './shell/Header.svelte';
  import SaveDialog from './shell/SaveDialog.svelte';
  import Tabs from './shell/Tabs.svelte';
  import Toasts from './shell/Toasts.svelte';
  import { undoByInput, undoByKey } from './shell/undo';
  import Splitter from './ui/Splitter.svelte';

  const model = getModel();
  const { document, file, autosave, answer, exporter, notices, view } = model;

  let isDragging = $state(false);
  /** These two tabs make no use of the graph. */
  const needsRoom = $derived(view.isPresenting && ['Matrix', 'Methods'].includes(view.settings.tab));

  $effect.pre(() => {
    window.document.documentElement.classList.toggle('presenting', view.isPresenting);
    window.document.documentElement.style.fontSize = `${10 * view.scale}px`;
  });

  function onkeydown(event: KeyboardEvent) {
    if (event.defaultPrevented) return;
    if (event.key === 'Escape') perform(model, 'cancel');
    undoByKey(model, event);
  }

  function ondragover(event: DragEvent) {
    isDragging = event.dataTransfer?.types.includes('Files') ?? false;
    if (isDragging) event.preventDefault();
  }

  function ondrop(event: DragEvent) {
    const [dropped, another] = event.dataTransfer?.files ?? [];
    isDragging = false;
    if (!dropped) return;
    event.preventDefault();
    if (another) notices.show({ message: `One file is open at a time, so only “${dropped.name}” was opened.` });
    void file.read(dropped);
  }
</script>

<svelte:window
  {ondragover}
  {ondrop}
  ondragleave={({ relatedTarget }) => (isDragging &&= relatedTarget !== null)}
  {onkeydown}
  onbeforeinput={(event) => undoByInput(model, event)}
  onbeforeunload={() => autosave.flush()}
/>
<svelte:head><title>{file.name}{file.isDirty ? ' •' : ''} – Sturm Lab</title></svelte:head>

{#if view.isPractising}<div class="window">
    {#await import('./practice/PracticeView.svelte') then { default: Practice }}<Practice />{/await}
  </div>{/if}
<div class="window" class:fresh={answer.isFresh} hidden={view.isPractising}>
  <Header />
  <div class="body">
    {#if document.isList && !view.isPresenting}<ListPanel />{/if}
    <main>
      <div class="upper" hidden={needsRoom} style:height="{view.settings.split - (view.isPresenting ? 5 : 0)}%">
        <PlotPanel />
        <RootList />
      </div>
      {#if !needsRoom}<Splitter bind:share={view.settings.split} />{/if}
      <Tabs />
    </main>
  </div>
</div>
{#if isDragging}<div class="drop">Drop a document, or a text, CSV or xlsx file of polynomials</div>{/if}
{#if view.isHelpOpen}{#await import('./help/Help.svelte') then { default: Help }}<Help />{/await}{/if}
{#if exporter.handout}<PrintedHandout handout={exporter.handout} />{/if}
<SaveDialog />
<Toasts />

<style>
  .window,
  main {
    display: flex;
    flex-direction: column;
  }
  .window {
    height: 100%;
    min-height: 45rem;
  }
  .window[hidden],
  .upper[hidden] {
    display: none;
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
    inset: 1rem;
    z-index: 40;
    display: grid;
    place-items: center;
    border: 2px dashed var(--accent);
    border-radius: 1.2rem;
    background: var(--tint);
    color: var(--accent);
    font-size: 2rem;
    font-weight: 600;
    opacity: 0.94;
    pointer-events: none;
  }
</style>

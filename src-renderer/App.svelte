<script lang="ts">
  import { onMount, untrack } from 'svelte';
  import { ACTIONS } from './commands';
  import Splitter from './common/Splitter.svelte';
  import { exporter } from './export/exporter.svelte';
  import PrintedHandout from './export/PrintedHandout.svelte';
  import { family } from './family/family.svelte';

  import Keeper from './list/Keeper.svelte';
  import ListPanel from './list/ListPanel.svelte';
  import { sheet } from './list/sheet.svelte';
  import PlotPanel from './plot/PlotPanel.svelte';

  import QuestionBar from './question/QuestionBar.svelte';
  import RootList from './roots/RootList.svelte';

  import { notices } from './state/notices.svelte';
  import { view } from './state/view.svelte';
  import { workspace } from './state/workspace.svelte';
  import Tabs from './tabs/Tabs.svelte';
  import Toasts from './Toasts.svelte';

  let isDragging = $state(false);
  /** These two tabs make no use of the graph. */
  const needsRoom = $derived(view.isPresenting && ['Matrix', 'Methods'].includes(view.settings.tab));

  onMount(ACTIONS.focus);

  $effect.pre(() => {
    document.documentElement.classList.toggle('presenting', view.isPresenting);
    document.documentElement.style.fontSize = `${10 * view.scale}px`;
  });

  $effect(() => {
    void family.subject;
    untrack(() => family.run());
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
    if (another) notices.show({ message: `One file is open at a time, so only “${file.name}” was opened.` });
    void sheet.read(file);
  }
</script>

<svelte:window
  {ondragover}
  {ondrop}
  ondragleave={({ relatedTarget }) => (isDragging &&= relatedTarget !== null)}
  onkeydown={({ key, defaultPrevented }) => key === 'Escape' && !defaultPrevented && ACTIONS.cancel()}
/>

{#if view.isPractising}<div class="window">
    {#await import('./practice/PracticeView.svelte') then { default: Practice }}<Practice />{/await}
  </div>{/if}
<div class="window" class:fresh={workspace.isFresh} hidden={view.isPractising}>
  <QuestionBar />
  <div class="body">
    {#if sheet.isList && !view.isPresenting}<ListPanel />{/if}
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
<Keeper />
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

<script lang="ts">
  import { innerHeight, innerWidth } from 'svelte/reactivity/window';
  import PrintedHandout from './export/PrintedHandout.svelte';
  import { perform } from './model/commands';
  import { getModel } from './model/context';
  import FileDrop from './shell/FileDrop.svelte';
  import Header from './shell/Header.svelte';
  import Panels from './shell/Panels.svelte';
  import SaveDialog from './shell/SaveDialog.svelte';
  import Toasts from './shell/Toasts.svelte';
  import { undoByInput, undoByKey } from './shell/undo';

  const model = getModel();
  const { file, autosave, answer, exporter, view } = model;

  $effect.pre(() => {
    view.size = { width: innerWidth.current ?? 0, height: innerHeight.current ?? 0 };
  });

  $effect.pre(() => {
    const root = document.documentElement;
    root.classList.toggle('presenting', view.isPresenting);
    root.dataset.layout = view.layout;
    root.style.fontSize = `${10 * view.scale}px`;
  });

  function onkeydown(event: KeyboardEvent) {
    if (event.defaultPrevented) return;
    if (event.key === 'Escape') perform(model, 'cancel');
    undoByKey(model, event);
  }
</script>

<svelte:window
  {onkeydown}
  onbeforeinput={(event) => undoByInput(model, event)}
  onbeforeunload={() => autosave.flush()}
/>
<svelte:head><title>{file.name}{file.isDirty ? ' •' : ''} – Sturm Lab</title></svelte:head>

{#if view.isPractising}
  <div class="window">
    {#await import('./practice/PracticeView.svelte') then { default: Practice }}<Practice />{/await}
  </div>
{/if}
<div class="window" class:fresh={answer.isFresh} hidden={view.isPractising}>
  <Header />
  <Panels />
</div>
{#if view.isHelpOpen}{#await import('./help/Help.svelte') then { default: Help }}<Help />{/await}{/if}
{#if exporter.handout}<PrintedHandout handout={exporter.handout} />{/if}
{#if file.layout.draft}{#await import('./import/LayoutDialog.svelte') then { default: Layout }}<Layout />{/await}{/if}
<FileDrop />
<SaveDialog />
<Toasts />

<style>
  .window {
    display: flex;
    flex-direction: column;
    height: 100%;
  }
  .window[hidden] {
    display: none;
  }
  :global([data-layout='narrow']) .window {
    height: auto;
    min-height: 100%;
  }
</style>

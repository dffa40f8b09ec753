<script lang="ts">
  import { getModel } from '../model/context';
  import Icon from '../ui/Icon.svelte';
  import Progress from '../ui/Progress.svelte';

  const { file, exporter, notices } = getModel();

  const { task } = exporter;
  const opening = file.layout.task;

  function accept(run: () => void) {
    notices.dismiss();
    run();
  }
</script>

<div class="toasts" aria-live="polite">
  {#if task.isSlow && task.fraction !== undefined}
    <div class="toast"><Progress label="Exporting" fraction={task.fraction} oncancel={() => exporter.cancel()} /></div>
  {/if}
  {#if opening.isSlow}
    <div class="toast"><Progress label="Opening the file" oncancel={() => opening.cancel()} /></div>
  {/if}
  {#if notices.current}
    {@const { message, isError, action } = notices.current}
    <div class="toast" class:error={isError}>
      <p>{message}</p>
      {#if action}<button class="link" onclick={() => accept(action.run)}>{action.label}</button>{/if}
      <button class="icon-button" aria-label="Dismiss" onclick={() => notices.dismiss()}><Icon name="close" /></button>
    </div>
  {/if}
</div>

<style>
  .toasts {
    position: fixed;
    inset: auto 1.2rem 5.6rem;
    z-index: 30;
    display: grid;
    justify-items: center;
    gap: 0.8rem;
    pointer-events: none;
  }
  .toast {
    display: flex;
    align-items: center;
    gap: 1.4rem;
    max-width: 76rem;
    min-height: 4.4rem;
    padding: 0.7rem 1.2rem 0.7rem 1.6rem;
    border: 1px solid var(--line);
    border-radius: 1rem;
    background: var(--page);
    box-shadow: var(--shadow);
    overflow-wrap: anywhere;
    pointer-events: auto;
  }
  .error {
    border-color: var(--error);
  }
  .link {
    white-space: nowrap;
  }
</style>

<script lang="ts">
  import { exporter } from './export/exporter.svelte';
  import { sheet } from './list/sheet.svelte';
  import { notices } from './state/notices.svelte';
  import Icon from './common/Icon.svelte';
  import Progress from './common/Progress.svelte';

  const { task } = exporter;
</script>

<div class="toasts" aria-live="polite">
  {#if task.isSlow && task.fraction !== undefined}
    <div class="toast"><Progress label="Exporting" fraction={task.fraction} oncancel={() => exporter.cancel()} /></div>
  {/if}
  {#if sheet.opening.isSlow}
    <div class="toast"><Progress label="Opening the file" oncancel={() => sheet.opening.cancel()} /></div>
  {/if}
  {#if notices.current}
    {@const { message, isError, action } = notices.current}
    <div class="toast" class:error={isError}>
      <p>{message}</p>
      {#if action}<button class="link" onclick={() => (action.run(), notices.dismiss())}>{action.label}</button>{/if}
      <button class="icon-button" aria-label="Dismiss" onclick={() => notices.dismiss()}><Icon name="close" /></button>
    </div>
  {/if}
</div>

<style>
  .toasts {
    position: fixed;
    inset: auto 2rem 5.6rem;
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
    color: var(--error);
  }
  .link {
    white-space: nowrap;
  }
</style>

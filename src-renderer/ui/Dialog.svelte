<script lang="ts">
  import type { Snippet } from 'svelte';
  import Icon from './Icon.svelte';

  const { title, onclose, children }: { title: string; onclose: () => void; children: Snippet } = $props();

  function open(dialog: HTMLDialogElement) {
    const before = document.activeElement;
    dialog.showModal();
    dialog.querySelector<HTMLElement>('[data-first]')?.focus();
    return () => {
      if (before instanceof HTMLElement) queueMicrotask(() => before.focus());
    };
  }
</script>

<dialog aria-label={title} {onclose} onkeydown={(event) => event.stopPropagation()} {@attach open}>
  <div>
    <h2>{title}</h2>
    <button class="icon-button" aria-label="Close" onclick={onclose}><Icon name="close" /></button>
  </div>
  {@render children()}
</dialog>

<style>
  dialog[open] {
    display: flex;
    flex-direction: column;
    min-width: min(38rem, 100vw - 1.6rem);
    max-width: calc(100vw - 1.6rem);
    max-height: calc(100dvh - 1.6rem);
    padding: 0;
    overflow: hidden;
    border: 1px solid var(--line);
    border-radius: 1.2rem;
    background: var(--page);
    box-shadow: var(--shadow);
    color: inherit;
  }
  dialog::backdrop {
    background: rgb(10 15 25 / 0.4);
  }
  div {
    display: flex;
    align-items: center;
    justify-content: space-between;
    padding: 1.4rem 1.4rem 1rem 2rem;
  }
  h2 {
    font-size: 1.7rem;
  }
</style>

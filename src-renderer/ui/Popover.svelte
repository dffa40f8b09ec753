<!-- A button that opens a small panel beside it, for an explanation or for settings that few need. -->
<script lang="ts">
  import { flushSync, type Snippet } from 'svelte';

  interface Props {
    /** Names the button and the panel. */
    label: string;
    /** What the button shows in place of its label, such as an icon. */
    face?: Snippet;
    class?: string;
    children: Snippet;
  }
  const { label, face, class: look = 'button', children }: Props = $props();

  let isOpen = $state(false);
  let button = $state<HTMLButtonElement>();

  function toggle() {
    isOpen = !isOpen;
  }

  function close() {
    isOpen = false;
    // The popup holds the focus for as long as it is there.
    flushSync();
    button?.focus();
  }
</script>

<button
  class={look}
  aria-label={face && label}
  aria-haspopup="dialog"
  aria-expanded={isOpen}
  bind:this={button}
  onclick={toggle}
>
  {#if face}{@render face()}{:else}{label}{/if}
</button>
{#if isOpen && button}
  {#await import('./popups') then { PopoverPopup }}
    <PopoverPopup {label} anchor={button} onclose={close} {children} />
  {/await}
{/if}

<!-- A button that opens a menu. The menu's own code is loaded when it is first wanted, so that the start is quick. -->
<script lang="ts">
  import { flushSync } from 'svelte';
  import Icon from './Icon.svelte';
  import type { MenuGroup } from './menu-items';

  const { label, groups, disabled }: { label: string; groups: readonly MenuGroup[]; disabled?: boolean } = $props();

  let isOpen = $state(false);
  let button = $state<HTMLButtonElement>();

  const loadPopups = () => import('./popups');

  function toggle() {
    isOpen = !isOpen;
  }

  function close() {
    isOpen = false;
    // The popup holds the focus for as long as it is there.
    flushSync();
    button?.focus();
  }

  function onkeydown(event: KeyboardEvent) {
    if (event.key !== 'ArrowDown') return;
    event.preventDefault();
    isOpen = true;
  }
</script>

<button
  class="button"
  aria-haspopup="menu"
  aria-expanded={isOpen}
  {disabled}
  bind:this={button}
  onpointerenter={loadPopups}
  onclick={toggle}
  {onkeydown}
>
  {label}<Icon name="down" />
</button>
{#if isOpen && button}
  {#await loadPopups() then { MenuPopup }}<MenuPopup {label} {groups} anchor={button} onclose={close} />{/await}
{/if}

<style>
  .button {
    flex: none;
    padding-right: 0.8rem;
  }
</style>

<script lang="ts" module>
  export interface MenuItem {
    readonly label: string;
    readonly detail?: string;
    readonly disabled?: boolean;
    readonly run: () => void;
  }
  export interface MenuGroup {
    readonly title?: string;
    readonly items: readonly MenuItem[];
    /** Short items side by side. */
    readonly inline?: boolean;
  }
</script>

<script lang="ts">
  import Icon from './Icon.svelte';

  const { label, groups, disabled }: { label: string; groups: readonly MenuGroup[]; disabled?: boolean } = $props();

  let isOpen = $state(false);
  let whole: HTMLElement;
  let button: HTMLButtonElement;

  function close() {
    isOpen = false;
    button.focus();
  }

  function onkeydown(event: KeyboardEvent) {
    const items = [...whole.querySelectorAll<HTMLElement>('[role=menuitem]:enabled')];
    const at = items.findIndex((item) => item === document.activeElement);
    const moves: Record<string, number> = {
      ArrowDown: at + 1,
      ArrowRight: at + 1,
      ArrowUp: Math.max(at, 0) - 1,
      ArrowLeft: at - 1,
      Home: 0,
      End: -1,
    };
    if (event.key === 'Tab' || event.key === 'Escape') close();
    else if (event.key in moves) items.at(moves[event.key] % items.length)?.focus();
    else return;
    if (event.key !== 'Tab') event.preventDefault();
  }

  function opened(menu: HTMLElement) {
    menu.style.maxHeight = `${innerHeight - menu.getBoundingClientRect().top - 12}px`;
    menu.focus();
  }
</script>

<svelte:window onpointerdown={({ target }) => (isOpen &&= target instanceof Node && whole.contains(target))} />

<div class="whole" bind:this={whole}>
  <button
    class="button"
    aria-haspopup="menu"
    aria-expanded={isOpen}
    {disabled}
    bind:this={button}
    onclick={() => (isOpen = !isOpen)}
  >
    {label}<Icon name="down" />
  </button>
  {#if isOpen}
    <div class="menu" role="menu" aria-label={label} tabindex="-1" {onkeydown} {@attach opened}>
      {#each groups as { title, items, inline }, i (i)}
        <div role="group" aria-label={title} class:inline>
          {#if title}<div class="title" aria-hidden="true">{title}</div>{/if}
          {#each items as item (item.label)}
            <button role="menuitem" tabindex="-1" disabled={item.disabled} onclick={() => (close(), item.run())}>
              <span>{item.label}</span>
              {#if item.detail}<span class="muted">{item.detail}</span>{/if}
            </button>
          {/each}
        </div>
      {/each}
    </div>
  {/if}
</div>

<style>
  .whole {
    position: relative;
    flex: none;
  }
  .button {
    padding-right: 0.8rem;
  }
  .menu {
    position: absolute;
    top: calc(100% + 0.6rem);
    right: 0;
    z-index: 20;
    width: max-content;
    min-width: 15rem;
    padding: 0.6rem;
    overflow-y: auto;
    border: 1px solid var(--line);
    border-radius: 1rem;
    outline: none;
    background: var(--page);
    box-shadow: var(--shadow);
  }
  [role='group'] + [role='group'] {
    margin-top: 0.4rem;
    padding-top: 0.4rem;
    border-top: 1px solid var(--grid);
  }
  .title {
    padding: 0.5rem 1rem 2px;
    color: var(--muted);
    font-size: 1.2rem;
    font-weight: 600;
  }
  [role='menuitem'] {
    display: flex;
    justify-content: space-between;
    gap: 2.8rem;
    width: 100%;
    padding: 0.5rem 1rem;
    border-radius: 0.6rem;
  }
  .inline [role='menuitem'] {
    display: inline-flex;
    width: auto;
  }
  [role='menuitem']:hover:enabled,
  [role='menuitem']:focus {
    background: var(--tint);
  }
</style>

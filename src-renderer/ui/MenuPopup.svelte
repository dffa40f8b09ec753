<!-- An open menu. Bits UI places it, moves the focus in it, and closes it.
     It is put at the end of its part of the page, since a panel would misplace it. -->
<script lang="ts">
  import { DropdownMenu } from 'bits-ui';
  import type { MenuGroup, MenuItem } from './menu-items';
  import { placementAt } from './placement';

  interface Props {
    label: string;
    groups: readonly MenuGroup[];
    anchor: HTMLElement;
    onclose: () => void;
  }
  const { label, groups, anchor, onclose }: Props = $props();

  let menu = $state<HTMLElement | null>(null);

  // A long menu scrolls, and what scrolls must be in the order of the Tab key.
  $effect(() => {
    if (menu) menu.tabIndex = 0;
  });

  /** A menu that was opened by a key begins at its first item. */
  function onOpenAutoFocus(event: Event) {
    if (!anchor.matches(':focus-visible')) return;
    event.preventDefault();
    requestAnimationFrame(() => menu?.querySelector<HTMLElement>('[role=menuitem]:not([data-disabled])')?.focus());
  }

  function choose({ run }: MenuItem) {
    onclose();
    run();
  }

  /** Tab goes on from the menu's button. */
  function onkeydowncapture(event: KeyboardEvent) {
    if (event.key !== 'Tab') return;
    event.stopPropagation();
    onclose();
  }
</script>

<DropdownMenu.Root open onOpenChange={onclose}>
  <DropdownMenu.Portal to={anchor.closest('header, main') ?? undefined}>
    <DropdownMenu.Content
      class="popup menu"
      aria-label={label}
      loop
      bind:ref={menu}
      {onOpenAutoFocus}
      {onkeydowncapture}
      {...placementAt(anchor)}
    >
      {#each groups as { title, items, inline }, i (i)}
        <DropdownMenu.Group class={['group', { inline }]} aria-label={title}>
          {#if title}<div class="title" aria-hidden="true">{title}</div>{/if}
          {#each items as item (item.label)}
            <DropdownMenu.Item disabled={item.disabled} closeOnSelect={false} onSelect={() => choose(item)}>
              <span>{item.label}</span>
              {#if item.detail}<span class="muted">{item.detail}</span>{/if}
            </DropdownMenu.Item>
          {/each}
        </DropdownMenu.Group>
      {/each}
    </DropdownMenu.Content>
  </DropdownMenu.Portal>
</DropdownMenu.Root>

<style>
  .title {
    padding: 0.5rem 1rem 2px;
    color: var(--muted);
    font-size: 1.2rem;
    font-weight: 600;
  }
  :global {
    .popup.menu {
      min-width: 15rem;
      padding: 0.6rem;
    }
    .menu .group + .group {
      margin-top: 0.4rem;
      padding-top: 0.4rem;
      border-top: 1px solid var(--grid);
    }
    .menu [role='menuitem'] {
      display: flex;
      flex-wrap: wrap;
      align-items: center;
      align-content: center;
      justify-content: space-between;
      column-gap: 2.8rem;
      min-height: var(--target);
      padding: 0.5rem 1rem;
      border-radius: 0.6rem;
      outline: none;
      cursor: pointer;
    }
    .menu .inline [role='menuitem'] {
      display: inline-flex;
    }
    /* A phone has no room for an item's detail beside it. */
    [data-layout='narrow'] .menu .muted {
      flex-basis: 100%;
    }
    .menu [data-highlighted] {
      background: var(--tint);
    }
    .menu [data-highlighted]:focus-visible {
      box-shadow: inset 0 0 0 2px var(--accent);
    }
    .menu [role='menuitem'][data-disabled] {
      cursor: default;
      opacity: 0.45;
    }
  }
</style>

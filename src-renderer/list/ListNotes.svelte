<!-- The choices that were made in reading the list. They stand open where there is room, until they are put away. -->
<script lang="ts">
  import { tick } from 'svelte';
  import type { Item } from '../../core/document/format';
  import { counted } from '../../core/write/counted';
  import { getModel } from '../model/context';
  import Icon from '../ui/Icon.svelte';
  import Popover from '../ui/Popover.svelte';

  const { document, file, view } = getModel();

  /** Notes of more characters than this would crowd the rows out, and so would any in a lower window. */
  const MOST_OPEN_LENGTH = 260;
  const LEAST_OPEN_HEIGHT = 700;

  const NUMBER = String.raw`[-\d.][\d./]*`;
  /** Two or more numbers, perhaps in brackets: `[1, 0, -7, 7]` or `1 0 -2`. */
  const COEFFICIENTS = new RegExp(String.raw`^[[({]?${NUMBER}[,; \t][-\d.,;/ \t]+[\])}]?$`);
  const isCoefficients = ({ text }: Item) => COEFFICIENTS.test(text.slice(0, 2000));

  const firstList = $derived(document.items.find(isCoefficients));
  const isAscending = $derived(firstList?.options.order === 'ascending');
  const count = $derived(file.notes.length + (firstList ? 1 : 0));
  const hasRoom = $derived(view.layout === 'full' && view.size.height >= LEAST_OPEN_HEIGHT);
  const isOpen = $derived(hasRoom && !file.areNotesDismissed && file.notes.join('').length <= MOST_OPEN_LENGTH);

  let folded = $state<HTMLElement>();

  function reverse() {
    const order = isAscending ? 'descending' : 'ascending';
    document.editAll('Reversed every list.', (item) =>
      isCoefficients(item) ? { options: { ...item.options, order } } : {},
    );
  }

  async function dismiss() {
    file.areNotesDismissed = true;
    await tick();
    folded?.querySelector('button')?.focus();
  }
</script>

{#snippet notes()}
  {#each file.notes as note, i (i)}<p>{note}</p>{/each}
  {#if firstList}
    <p>
      Lists start with the {isAscending ? 'constant' : 'highest power'}.
      <button class="link" onclick={reverse}>Reverse</button>
    </p>
  {/if}
{/snippet}

{#if count > 0 && isOpen}
  <section aria-label="Notes">
    <button class="icon-button" aria-label="Put the notes away" title="Put the notes away" onclick={dismiss}>
      <Icon name="close" />
    </button>
    {@render notes()}
  </section>
{:else if count > 0}
  <span bind:this={folded}>
    <Popover label={counted(count, 'note')} class="link">
      <!-- svelte-ignore a11y_no_noninteractive_tabindex (many notes scroll, and the keyboard must reach them) -->
      <div class="all" role="group" aria-label="Notes" tabindex="0">{@render notes()}</div>
    </Popover>
  </span>
{/if}

<style>
  section {
    order: 1;
    width: 100%;
    margin-top: 0.5rem;
    padding: 0.7rem 1rem;
    border-radius: 0.8rem;
    background: var(--panel);
  }
  .icon-button {
    float: right;
    margin: -0.4rem -0.7rem -0.4rem 0;
  }
  .all {
    max-height: 55vh;
    overflow: hidden auto;
    overflow-wrap: anywhere;
  }
  p:not(:first-of-type) {
    margin-top: 0.5rem;
  }
</style>

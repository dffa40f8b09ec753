<!-- What few need: the discriminant, and a second polynomial in place of the derivative. -->
<script lang="ts">
  import { getModel } from '../model/context';
  import InvariantList from './InvariantList.svelte';
  import Popover from './Popover.svelte';
  import Tex from './Tex.svelte';

  const { document } = getModel();

  const { second } = $derived(document);
  const hasSecond = $derived(second.trim() !== '');
  const id = $props.id();
</script>

<Popover label={hasSecond ? 'Second polynomial' : 'More'} class={hasSecond ? 'button primary' : 'button'}>
  <InvariantList />
  <div class="second">
    <label for="{id}-field">A second polynomial <Tex tex="q" />, in place of the derivative</label>
    <input
      id="{id}-field"
      class="field"
      aria-describedby="{id}-note"
      data-document
      placeholder="none"
      spellcheck="false"
      autocapitalize="off"
      autocorrect="off"
      value={second}
      oninput={({ currentTarget }) => document.edit({ second: currentTarget.value }, { run: 'second' })}
    />
    <p id="{id}-note" class="muted">
      Sequence, Matrix and Methods then start from the two polynomials, and find their greatest common divisor and
      resultant. The roots stay as they are.
    </p>
  </div>
</Popover>

<style>
  .second {
    display: grid;
    gap: 0.5rem;
    padding-top: 1rem;
    border-top: 1px solid var(--line);
  }
</style>

<!-- Hands the document to the host after each change, and asks before unsaved work is discarded. -->
<script lang="ts">
  import { untrack } from 'svelte';
  import Dialog from '../common/Dialog.svelte';
  import { host } from '../state/jobs';
  import { view } from '../state/view.svelte';
  import { sheet } from './sheet.svelte';

  /** A document with more characters than this is written out once a second, and not at every key. */
  const SMALL = 50_000;

  let [size, timer] = [0, 0];

  function keep() {
    const { text, name, handle, isDirty } = sheet;
    [size, timer] = [text.length, 0];
    host.keep({ text, name, handle, isDirty });
  }

  $effect(() => {
    void [sheet.current, sheet.isDirty, sheet.handle, sheet.name, $state.snapshot(view.settings)];
    if (sheet.items.length === 0) return;
    if (size < SMALL) untrack(keep);
    else timer ||= window.setTimeout(keep, 1000);
  });

  $effect(() => {
    document.title = `${sheet.name}${sheet.isDirty ? ' •' : ''} – Sturm Lab`;
  });
</script>

<svelte:window onbeforeunload={() => void (timer && keep())} />

{#if sheet.pending}
  <Dialog title="Save your changes?" onclose={() => sheet.decide('cancel')}>
    <p>“{sheet.name}” has changes that are not saved.</p>
    <div>
      <button class="button" onclick={() => sheet.decide('discard')}>Don’t save</button>
      <button class="button" onclick={() => sheet.decide('cancel')}>Cancel</button>
      <button class="button primary" data-first onclick={() => sheet.decide('save')}>Save</button>
    </div>
  </Dialog>
{/if}

<style>
  p {
    max-width: 42rem;
    padding: 0 2rem;
    overflow-wrap: anywhere;
  }
  div {
    display: flex;
    justify-content: end;
    gap: 0.8rem;
    padding: 2rem;
  }
</style>

<!-- Asks before unsaved work is discarded. -->
<script lang="ts">
  import { getModel } from '../model/context';
  import Dialog from '../ui/Dialog.svelte';

  const { file } = getModel();
</script>

{#if file.pending}
  <Dialog title="Save your changes?" onclose={() => file.decide('cancel')}>
    <p>“{file.name}” has changes that are not saved.</p>
    <div>
      <button class="button" onclick={() => file.decide('discard')}>Don’t save</button>
      <button class="button" onclick={() => file.decide('cancel')}>Cancel</button>
      <button class="button primary" data-first onclick={() => file.decide('save')}>Save</button>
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
    flex-wrap: wrap;
    justify-content: end;
    gap: 0.8rem;
    padding: 2rem;
  }
</style>

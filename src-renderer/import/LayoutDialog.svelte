<!-- Shows how a file would be read, and lets that be changed. -->
<script lang="ts">
  import { counted } from '../../core/write/counted';
  import { getModel } from '../model/context';
  import Dialog from '../ui/Dialog.svelte';
  import Scroller from '../ui/Scroller.svelte';
  import LayoutSettings from './LayoutSettings.svelte';
  import Previews from './Previews.svelte';
  import RoleTable from './RoleTable.svelte';

  const { layout: reading } = getModel().file;

  const survey = $derived(reading.shown?.survey);
  const entries = $derived(survey?.entries ?? []);
  const badRows = $derived(entries.filter(({ error }) => error).length);
</script>

{#if reading.draft && reading.shown && survey}
  <Dialog title="How to read “{reading.draft.name}”" onclose={() => reading.close()}>
    <div class="body" aria-busy={reading.task.isRunning}>
      {#if reading.failure}
        <p class="doubt failure" role="alert">{reading.failure}</p>
      {:else}
        {#each survey.doubts as { message, resolutions } (message)}
          <div class="doubt" role="group" aria-label="A doubt">
            <p>{message}</p>
            {#each resolutions as { label, choices }, i (i)}
              <button class="button" onclick={() => reading.choose(choices)}>{label}</button>
            {/each}
          </div>
        {/each}
      {/if}
      {#if survey.layout && survey.excerpt}
        {@const { layout, excerpt, doubts } = survey}
        <!-- After a choice that failed, the controls go back to what is shown. -->
        {#key reading.failure}
          <LayoutSettings {layout} {excerpt} onchoose={(change) => reading.choose(change)} />
          <div class="table">
            <Scroller label="The file">
              <RoleTable {layout} {excerpt} {doubts} onchoose={(column, role) => reading.chooseRole(column, role)} />
            </Scroller>
          </div>
        {/key}
      {:else}
        <p class="muted">This file’s format fixes how it is read.</p>
      {/if}
      {#if entries.length > 0}
        <div class="previews">
          <Scroller label="The first polynomials"><Previews previews={reading.shown.previews} /></Scroller>
        </div>
      {/if}
      {#if survey.notes.length > 0}<p class="remarks muted">{survey.notes.slice(0, 12).join(' ')}</p>{/if}
    </div>
    <footer>
      <p class="muted" aria-live="polite">
        {counted(entries.length - badRows, 'polynomial')}{badRows > 0 ? `, ${counted(badRows, 'bad row')}` : ''}
      </p>
      <button class="button" data-first onclick={() => reading.close()}>Cancel</button>
      <button class="button primary" disabled={!reading.canOpen} onclick={() => reading.accept()}>Open as shown</button>
    </footer>
  </Dialog>
{/if}

<style>
  .body {
    display: flex;
    flex-direction: column;
    gap: 1.2rem;
    width: min(92rem, 100vw - 1.8rem);
    height: 56rem;
    padding: 0 2rem 1.2rem;
    overflow: hidden auto;
  }
  .body > :global(*) {
    flex: none;
  }
  .doubt {
    display: flex;
    flex-wrap: wrap;
    align-items: center;
    gap: 0.6rem 0.8rem;
    padding: 0.8rem 1.2rem;
    border-radius: 0.8rem;
    background: var(--chosen);
    overflow-wrap: anywhere;
  }
  .doubt p {
    flex: 1 1 36rem;
  }
  .doubt .button {
    max-width: 100%;
    height: auto;
    min-height: var(--control);
    white-space: normal;
  }
  .failure {
    background: var(--error-tint);
  }
  .body > .table {
    display: flex;
    flex: 1 0 14rem;
    min-height: 0;
    overflow: hidden;
    border: 1px solid var(--line);
    border-radius: 0.8rem;
  }
  .previews {
    display: flex;
    max-height: 16rem;
  }
  .remarks {
    font-size: 1.3rem;
    overflow-wrap: anywhere;
  }
  footer {
    display: flex;
    flex-wrap: wrap;
    align-items: center;
    justify-content: end;
    gap: 0.8rem;
    padding: 1.2rem 2rem;
    border-top: 1px solid var(--line);
  }
  footer p {
    flex: auto;
  }
</style>

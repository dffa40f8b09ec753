<script lang="ts">
  import { tick } from 'svelte';
  import { TABS, type Tab } from '../../core/document/tabs';
  import { getModel } from '../model/context';
  import Pane from '../ui/Pane.svelte';

  const { answer, family, view } = getModel();

  const tabs = $derived(TABS.filter((tab) => tab !== 'Parameter' || family.subject));
  const chosen = $derived(tabs.includes(view.settings.tab) ? view.settings.tab : 'Sequence');
  let panels = $state.raw<typeof import('./panels')>();
  const hasSubject = $derived(Boolean(answer.settled ?? family.subject));
  const Panel = $derived(
    (hasSubject && panels?.[chosen === 'Sequence' && family.showsSequence ? 'FamilySequence' : chosen]) || Pane,
  );

  $effect(() => {
    if (hasSubject) void import('./panels').then((loaded) => (panels = loaded));
  });

  function onkeydown(event: KeyboardEvent) {
    const at = tabs.indexOf(chosen);
    const next = { ArrowRight: at + 1, ArrowLeft: at - 1, Home: 0, End: -1 }[event.key];
    if (next === undefined) return;
    view.show(tabs.at(next % tabs.length) ?? chosen);
    document.getElementById(`tab-${view.settings.tab}`)?.focus();
  }

  /** After a click the arrow keys belong to the panel. */
  async function choose(tab: Tab, { detail }: MouseEvent) {
    view.show(tab);
    await tick();
    if (detail > 0) document.getElementById('pane')?.focus();
  }
</script>

<section aria-label="Why the answer is right">
  <div role="tablist">
    {#each tabs as tab (tab)}
      <button
        id="tab-{tab}"
        role="tab"
        aria-selected={tab === chosen}
        aria-controls="panel"
        tabindex={tab === chosen ? 0 : -1}
        onclick={(event) => choose(tab, event)}
        {onkeydown}
      >
        {tab}
      </button>
    {/each}
  </div>
  <div id="panel" role="tabpanel" aria-labelledby="tab-{chosen}">
    <Panel />
  </div>
</section>

<style>
  section {
    display: grid;
    flex: 1;
    grid-template: auto minmax(0, 1fr) auto / auto minmax(0, 1fr);
    min-height: 0;
  }
  [role='tablist'] {
    display: flex;
    grid-area: 1 / 1;
    padding-left: 0.7rem;
    border-bottom: 1px solid var(--line);
  }
  [role='tabpanel'] {
    display: contents;
  }
  [role='tab'] {
    padding: 0 0.9rem;
    color: var(--muted);
    font-weight: 550;
  }
  @media (max-width: 1060px) {
    [role='tab'] {
      padding: 0 0.6rem;
      font-size: 1.3rem;
    }
  }
  [role='tab']:hover,
  [aria-selected='true'] {
    color: var(--text);
  }
  [aria-selected='true'] {
    box-shadow: inset 0 -0.3rem var(--accent);
  }
</style>

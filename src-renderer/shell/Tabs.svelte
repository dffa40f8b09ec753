<script lang="ts">
  import { tick } from 'svelte';
  import { TABS, type Tab } from '../../core/document/tabs';
  import { getModel } from '../model/context';
  import Pane from '../ui/Pane.svelte';

  const { answer, family, view } = getModel();

  /** The engine's last word on the cases. It stands while the next is awaited, so that no tab comes and goes. */
  let areCasesRefused = $state(false);
  $effect.pre(() => {
    const { ending } = family.query.task;
    if (ending || !family.subject) areCasesRefused = ending?.kind === 'failed' && !ending.isFault;
  });
  const echo = $derived(answer.echo?.echo);
  /** An equation asks for a set too, at a value for which its two sides are the same. */
  const isInequality = $derived(echo !== undefined && echo.asksForSet && echo.degree >= 0);
  $effect.pre(() => {
    view.offersCases = family.subject !== undefined && !isInequality && !areCasesRefused;
  });

  const tabs = $derived(TABS.filter((tab) => tab !== 'Parameter' || view.offersCases));
  const fallback = $derived(family.subject && isInequality ? 'Signs' : 'Sequence');
  const chosen = $derived(tabs.includes(view.settings.tab) ? view.settings.tab : fallback);
  let panels = $state.raw<typeof import('./panels')>();
  const hasSubject = $derived(Boolean(answer.settled ?? family.subject));
  const panelName = $derived(chosen === 'Sequence' && family.showsSequence ? 'FamilySequence' : chosen);
  const Panel = $derived(hasSubject && panels ? panels[panelName] : Pane);

  async function loadPanels() {
    panels = await import('./panels');
  }

  $effect(() => {
    if (hasSubject) void loadPanels();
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
    if (detail > 0) document.getElementById('pane')?.focus({ preventScroll: true });
  }
</script>

<section aria-label="Why the answer is right">
  <div class="frame">
    <div role="tablist" class:many={tabs.length > 5} style:--per-line={Math.ceil(tabs.length / 2)}>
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
  </div>
</section>

<style>
  section {
    flex: 1;
    min-width: 0;
    min-height: 0;
    container: pane / size;
  }
  :global([data-layout='narrow']) section {
    flex: none;
    height: clamp(42rem, 88svh, 68rem);
  }
  .frame {
    display: grid;
    grid-template:
      'tabs tools' auto
      'body body' minmax(0, 1fr)
      'foot foot' auto / auto minmax(0, 1fr);
    height: 100%;
  }
  [role='tablist'] {
    display: flex;
    flex-wrap: wrap;
    grid-area: tabs;
    padding-left: 0.7rem;
    border-bottom: 1px solid var(--line);
  }
  [role='tabpanel'] {
    display: contents;
  }
  [role='tab'] {
    min-height: var(--bar);
    padding: 0 0.9rem;
    color: var(--muted);
    font-weight: 550;
  }
  [role='tab']:hover,
  [aria-selected='true'] {
    color: var(--text);
  }
  [aria-selected='true'] {
    box-shadow: inset 0 -0.3rem var(--accent);
  }
  @container pane (width < 100rem) {
    .frame {
      grid-template: 'tabs' auto 'tools' auto 'body' minmax(0, 1fr) 'foot' auto / minmax(0, 1fr);
    }
  }
  @container pane (width < 56rem) {
    [role='tablist'] {
      padding-inline: 0.4rem;
    }
    [role='tab'] {
      flex: auto;
      padding: 0 0.5rem;
      font-size: 1.3rem;
    }
  }
  /* Tabs that need two lines share them evenly. */
  @container pane (width < 44rem) {
    .many [role='tab'] {
      flex: 0 0 calc(100% / var(--per-line));
    }
  }
</style>

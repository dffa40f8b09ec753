<script lang="ts">
  import { getModel } from '../model/context';
  import Dialog from '../ui/Dialog.svelte';
  import Mixed from '../ui/Mixed.svelte';
  import Scroller from '../ui/Scroller.svelte';
  import Segmented from '../ui/Segmented.svelte';
  import { PAGES } from './pages';

  const { view } = getModel();

  let page = $state.raw(PAGES[0]);
</script>

<Dialog title="Help" onclose={() => (view.isHelpOpen = false)}>
  <div class="pages">
    <Segmented
      label="Topic"
      choices={PAGES.map((value) => ({ value, label: value.title }))}
      value={page}
      onchoose={(chosen) => (page = chosen)}
    />
  </div>
  <div class="body">
    {#key page}
      <Scroller label={page.title}>
        <dl>
          {#each page.entries as [term, text, ...examples] (term)}
            <dt>{term}</dt>
            <dd>
              <Mixed {text} />
              {#each examples as example (example)}<code>{example}</code>{/each}
            </dd>
          {/each}
        </dl>
      </Scroller>
    {/key}
  </div>
</Dialog>

<style>
  .pages {
    padding: 0 2rem 1.2rem;
    border-bottom: 1px solid var(--line);
  }
  .body {
    display: flex;
    width: min(78rem, 100vw - 2rem);
    height: 56rem;
    min-height: 0;
  }
  dl {
    display: grid;
    grid-template-columns: 13rem minmax(0, 1fr);
    gap: 1.4rem 2rem;
    margin: 1.8rem 2rem;
    line-height: 1.55;
  }
  :global([data-layout='narrow']) dl {
    grid-template-columns: minmax(0, 1fr);
    gap: 0.4rem;
  }
  :global([data-layout='narrow']) dd {
    margin-bottom: 1rem;
  }
  :global([data-layout='narrow']) .pages {
    display: grid;
    padding-inline: 1.2rem;
  }
  dt {
    font-weight: 600;
  }
  dd {
    margin: 0;
  }
  dd :global(.katex) {
    font-size: 1.12em;
  }
  code {
    display: inline-block;
    margin: 2px 0.6rem 2px 0;
    padding: 0 0.6rem;
    border-radius: 0.5rem;
    background: var(--hover);
    font-size: 1.3rem;
  }
</style>

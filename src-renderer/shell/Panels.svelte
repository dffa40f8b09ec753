<!-- The list, the graph, the roots and the tabs, in each of the three layouts. -->
<script lang="ts">
  import ListPanel from '../list/ListPanel.svelte';
  import { getModel } from '../model/context';
  import PlotPanel from '../plot/PlotPanel.svelte';
  import RootList from '../roots/RootList.svelte';
  import Splitter from '../ui/Splitter.svelte';
  import Tabs from './Tabs.svelte';

  const { document, sequence, view } = getModel();

  /** These two tabs make no use of the graph. */
  const isPresentingTable = $derived(view.isPresenting && ['Matrix', 'Methods'].includes(view.settings.tab));
  const needsRoom = $derived(isPresentingTable || (sequence.isShown && sequence.showsAll && view.layout !== 'narrow'));

  /** In per cent of the height. It leaves room below for one long division. */
  const SPLIT_OVER_WORKING = 36;
  const hasOpenRow = $derived(sequence.isShown && sequence.workings.size > 0);
  /** The graph gives way to an open row, until the user moves the splitter. */
  let givesWay = $derived(hasOpenRow);
  const split = $derived(givesWay ? Math.min(SPLIT_OVER_WORKING, view.settings.split) : view.settings.split);

  function setSplit(share: number) {
    givesWay = false;
    view.settings.split = share;
  }
</script>

<div class="body {view.layout}">
  {#if document.isList && !view.isPresenting}<ListPanel />{/if}
  <main>
    <div class="answer" hidden={needsRoom} style:--split="{split}%">
      <PlotPanel />
      <div class="roots"><RootList /></div>
    </div>
    {#if view.layout === 'full' && !needsRoom}<Splitter bind:share={() => split, setSplit} />{/if}
    <Tabs />
  </main>
</div>

<style>
  .body,
  main,
  .answer,
  .roots {
    display: flex;
    min-width: 0;
    min-height: 0;
  }
  .body {
    flex: 1 0 0;
  }
  main {
    flex: 1;
  }
  .answer,
  .roots {
    flex: none;
  }
  .answer[hidden] {
    display: none;
  }

  .full {
    main {
      flex-direction: column;
    }
    .answer {
      height: var(--split);
    }
    .roots {
      width: clamp(29rem, 38%, 56rem);
      border-left: 1px solid var(--line);
      contain: strict;
    }
  }

  .short {
    min-height: 28rem;
    .answer {
      flex-direction: column;
      width: 44%;
      border-right: 1px solid var(--line);
    }
    /* Four roots and two lines below them. The height is steady, so that the graph holds still when the count changes. */
    .roots {
      height: clamp(13rem, 50%, 24rem);
      border-top: 1px solid var(--line);
      contain: strict;
    }
  }
  /* A finger's controls are tall, so on a phone the page scrolls sooner than leave one row of each list. */
  @media (pointer: coarse) {
    .short {
      min-height: 44rem;
    }
  }

  .narrow {
    flex: none;
    flex-direction: column;
    main,
    .answer {
      flex: none;
      flex-direction: column;
    }
    .roots {
      max-height: 40rem;
      border-block: 1px solid var(--line);
    }
  }
</style>

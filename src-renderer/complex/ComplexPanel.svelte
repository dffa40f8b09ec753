<script lang="ts">
  import { REGIONS } from '../../core/complex/stability/regions';
  import type { Subject } from '../../core/engine/protocol/requests';
  import { REGION_WORDS } from '../../core/write/stability-words';
  import { getModel } from '../model/context';
  import { formatGroup } from '../ui/menu-items';
  import Menu from '../ui/Menu.svelte';
  import Pane from '../ui/Pane.svelte';
  import Scroller from '../ui/Scroller.svelte';
  import Segmented from '../ui/Segmented.svelte';
  import TaskState from '../ui/TaskState.svelte';
  import VirtualList from '../ui/VirtualList.svelte';
  import PairRow from './PairRow.svelte';
  import Plane from './Plane.svelte';
  import Verdicts from './Verdicts.svelte';

  const { answer, document, exporter, gains, jobs, view } = getModel();

  const CHOICES = REGIONS.map((region) => {
    const { time, stableSide, boundary } = REGION_WORDS[region];
    return { value: region, label: time, hint: `Stable where every root is ${stableSide} ${boundary}` };
  });

  // The roots follow the slider, so with a parameter they do not wait for the answer to settle.
  const question = $derived(gains.subject ? answer.result?.question : answer.settled);
  const topic = () => question?.text;
  const plane = jobs.query((event) => event.kind === 'plane' && event.view);
  const stability = jobs.query((event) => event.kind === 'stability' && event.view);
  plane.follow(() => question && { kind: 'plane', question, digits: view.digits }, topic);
  stability.follow(() => question && { kind: 'stability', question, form: view.settings.form }, topic);

  let chosenPair = $derived.by((): number | undefined => {
    // Another question may have other pairs, so it forgets the choice.
    void question;
    return undefined;
  });
  const hasVerdicts = $derived(!stability.task.isSlow && stability.task.ending?.kind !== 'cancelled');

  const files = (title: string, subject: Subject) =>
    formatGroup(title, (format) => exporter.save(subject, format), !exporter.isReadable);
  const exports = $derived.by(() => {
    const { digits } = view.settings;
    return [
      files('Non-real roots', { kind: 'nonreal', question: document.question, digits }),
      files('Stability', { kind: 'stability', question: document.question }),
      ...(gains.subject ? [files('Stable values', { kind: 'gains', ...gains.subject, digits })] : []),
    ];
  });

  function toggle(index: number) {
    chosenPair = chosenPair === index ? undefined : index;
  }
</script>

<Pane source={plane} isStale={question !== document.question}>
  {#snippet tools()}
    <Segmented label="Kind of system" choices={CHOICES} value={gains.region} onchoose={(to) => gains.choose(to)} />
    <Menu label="Export a table" groups={exports} />
  {/snippet}
  {#if plane.value}
    {@const { pairs, variable } = plane.value}
    <Plane plane={plane.value} bind:chosenPair />
    <!-- While a parameter slides, pairs come and go, so their column stays. -->
    {@const hasPairColumn = pairs.length > 0 || gains.subject !== undefined}
    {@const noPairs = plane.value.points.length > 0 ? 'Every root is real.' : 'There is no non-real root.'}
    {#if hasPairColumn}
      <div class="column pairs">
        {#if pairs.length > 0}
          <VirtualList label="Non-real roots" items={pairs} height={57} current={chosenPair}>
            {#snippet row(pair, index)}
              <PairRow {pair} {index} {variable} isChosen={index === chosenPair} onclick={() => toggle(index)} />
            {/snippet}
          </VirtualList>
        {:else}
          <p class="none muted">{noPairs}</p>
        {/if}
      </div>
    {/if}
    <div class="column stability" class:wide={!hasPairColumn}>
      {#if stability.value && hasVerdicts}
        <Scroller label="Stability">
          <Verdicts stability={stability.value} remark={hasPairColumn ? undefined : noPairs} />
        </Scroller>
      {:else}
        <div class="middle">
          <TaskState task={stability.task} label="Counting" onagain={() => stability.again()} />
        </div>
      {/if}
    </div>
  {/if}
</Pane>

<style>
  .column {
    display: flex;
    flex: none;
    flex-direction: column;
    min-width: 0;
    border-left: 1px solid var(--line);
  }
  .pairs {
    width: 26%;
  }
  .stability {
    width: 41%;
  }
  .wide {
    width: 67%;
  }
  .none {
    padding: 0.8rem 1.6rem;
  }
  @container pane (width < 64rem) {
    .column {
      width: auto;
      border-top: 1px solid var(--line);
      border-left: 0;
    }
    .pairs {
      max-height: 24rem;
    }
    /* The verdicts go above the plane, and the working below the list. */
    .stability,
    .stability > :global([role='group']) {
      display: contents;
    }
  }
</style>

<script lang="ts">
  import { countText } from '../../core/write/counted';
  import { shortened } from '../common/format';
  import Progress from '../common/Progress.svelte';
  import { workspace } from '../state/workspace.svelte';

  const ROUTES = { sturm: 'proved by Sturm’s theorem', descartes: 'proved by Descartes’ rule' };

  const { count: answer, task } = $derived(workspace);
  const isStale = $derived(answer?.question !== workspace.question);
  const details = $derived.by(() => {
    if (!answer) return '';
    const { distinct, withMultiplicity, method } = answer.count;
    const where = answer.echo.range && `in ${shortened(answer.echo.range, 10)}`;
    return [where, withMultiplicity > distinct && `${withMultiplicity} with multiplicity`, ROUTES[method]]
      .filter(Boolean)
      .join(' · ');
  });
</script>

<div class="headline">
  <p role="status" class:stale={isStale} aria-busy={isStale}>{answer ? countText(answer.count.distinct) : ''}</p>
  {#if task.isSlow}
    <Progress
      label={workspace.isStale ? 'Finding roots' : 'Finding digits'}
      fraction={task.fraction}
      oncancel={() => task.cancel()}
    />
  {:else if task.ending?.kind === 'cancelled'}
    <p class="details">Cancelled. <button class="link" onclick={() => workspace.run()}>Start again</button></p>
  {:else}
    <p class="details" class:stale={isStale}>{details}</p>
  {/if}
</div>

<style>
  .headline {
    display: grid;
    flex: none;
    justify-items: end;
    max-width: 45%;
    text-align: right;
  }
  [role='status'] {
    min-height: 33px;
    color: var(--accent);
    font-size: 22px;
    font-weight: 650;
    letter-spacing: -0.01em;
    line-height: 33px;
  }
  .details {
    color: var(--muted);
    font-size: 13px;
  }
</style>

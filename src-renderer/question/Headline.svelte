<script lang="ts">
  import { countText } from '../../core/write/counted';
  import { getModel } from '../model/context';
  import { shortened } from '../ui/format';
  import Progress from '../ui/Progress.svelte';

  const { document, answer, view } = getModel();

  const ROUTES = { sturm: 'proved by Sturm’s theorem', descartes: 'proved by Descartes’ rule' };

  const { count: newest, task } = $derived(answer);
  const zero = $derived(answer.letters?.isZero ? answer.letters : undefined);
  const isStale = $derived((newest ?? zero)?.question !== document.question);
  const details = $derived.by(() => {
    if (!newest) return zero ? `at ${zero.parameter} = ${shortened(zero.value ?? '', 10)} the polynomial is zero` : '';
    const { distinct, withMultiplicity, method } = newest.count;
    const { parameter } = newest.question;
    const at = answer.letters?.latex && parameter && `at ${parameter.name} = ${shortened(parameter.value, 10)}`;
    const where = newest.echo.range && `in ${shortened(newest.echo.range, 10)}`;
    return [
      at,
      where,
      withMultiplicity > distinct && `${withMultiplicity} with multiplicity`,
      !view.isPresenting && ROUTES[method],
    ]
      .filter(Boolean)
      .join(' · ');
  });
</script>

<div class="headline">
  <p role="status" class:stale={isStale} aria-busy={isStale}>
    {newest ? countText(newest.count.distinct) : zero ? 'Every number is a root' : ''}
  </p>
  {#if task.isSlow}
    <Progress
      label={answer.isStale ? 'Finding roots' : 'Finding digits'}
      fraction={task.fraction}
      oncancel={() => task.cancel()}
    />
  {:else if task.ending?.kind === 'cancelled'}
    <p class="details">Cancelled. <button class="link" onclick={() => answer.ask()}>Start again</button></p>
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
    min-height: 3.3rem;
    color: var(--accent);
    font-size: 2.2rem;
    font-weight: 650;
    letter-spacing: -0.01em;
    line-height: 3.3rem;
    white-space: nowrap;
  }
  :global(.presenting) .headline {
    display: flex;
    flex-direction: row-reverse;
    align-items: baseline;
    gap: 1.2rem;
    max-width: 60%;
  }

  .details {
    color: var(--muted);
    font-size: 1.3rem;
  }
</style>

<script lang="ts">
  import type { TableOutline } from '../../core/engine/protocol/events';
  import { counted } from '../../core/write/counted';
  import { shortened } from '../ui/format';

  const { outline, changes }: { outline: TableOutline; changes: readonly number[] } = $props();

  // The difference counts the roots in (a, b]; a root on an end may have to be added or taken away.
  const sentence = $derived.by(() => {
    const { multiplicities, open } = outline;
    const [lower, upper] = outline.ends.map((end) => shortened(end, 10));
    const difference = changes[0] - changes[1];
    if (outline.isPair)
      return `With q, the difference ${shortened(String(difference))} is the Cauchy index of q/p, not the number of roots.`;
    const sum = `${changes[0]}\u00a0−\u00a0${changes[1]}\u00a0=\u00a0${counted(difference, 'distinct root')}`;
    if (!multiplicities[0] && !multiplicities[1]) return `By Sturm’s theorem, ${sum} between ${lower} and ${upper}.`;
    const parts = [`By Sturm’s theorem, ${sum} in (${lower}, ${upper}].`];
    const isPoint = outline.ends[0] === outline.ends[1];
    let total = difference;
    if (multiplicities[0] && !open[0] && !(isPoint && open[1]))
      parts.push(`With the root at ${lower}, that makes ${++total}.`);
    if (multiplicities[1] && open[1] && !isPoint) parts.push(`Without the root at ${upper}, that leaves ${total - 1}.`);
    if (Math.max(...multiplicities) > 1)
      parts.push('At a repeated root, signs are taken after dividing out the common factor.');
    return parts.join(' ');
  });
</script>

<p>{sentence}</p>

<style>
  p {
    min-width: 0;
    color: var(--muted);
    font-size: 1.3rem;
  }
</style>

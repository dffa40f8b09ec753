<!-- What the two columns of signs say. Their difference counts the roots in (a, b], so a root on an end needs a word. -->
<script lang="ts">
  import type { TableOutline } from '../../core/engine/protocol/events';
  import { counted } from '../../core/write/counted';
  import { shortened } from '../ui/format';

  const { outline, changes }: { outline: TableOutline; changes: readonly number[] } = $props();

  const difference = $derived(changes[0] - changes[1]);
  const [lower, upper] = $derived(outline.ends.map((end) => shortened(end, 10)));

  function corrections(): string[] {
    const [atLower, atUpper] = outline.multiplicities;
    const [isLowerOpen, isUpperOpen] = outline.open;
    const isPoint = outline.ends[0] === outline.ends[1];
    const isEmpty = isPoint && isUpperOpen;
    const sentences: string[] = [];
    let total = difference;
    if (atLower > 0 && !isLowerOpen && !isEmpty) {
      total++;
      sentences.push(`With the root at ${lower}, that makes ${total}.`);
    }
    if (atUpper > 0 && isUpperOpen && !isPoint)
      sentences.push(`Without the root at ${upper}, that leaves ${total - 1}.`);
    if (atLower > 1 || atUpper > 1)
      sentences.push('At a repeated root, signs are taken after dividing out the common factor.');
    return sentences;
  }

  const sentence = $derived.by(() => {
    if (outline.isPair)
      return `With a second polynomial q, the difference ${shortened(String(difference))} is the Cauchy index of q/p, not the number of roots.`;
    const sum = `${changes[0]}\u00a0−\u00a0${changes[1]}\u00a0=\u00a0${counted(difference, 'distinct root')}`;
    const hasRootOnEnd = outline.multiplicities.some((multiplicity) => multiplicity > 0);
    if (!hasRootOnEnd) return `By Sturm’s theorem, ${sum} between ${lower} and ${upper}.`;
    return [`By Sturm’s theorem, ${sum} in (${lower}, ${upper}].`, ...corrections()].join(' ');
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

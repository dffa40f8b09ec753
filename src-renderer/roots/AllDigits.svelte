<!-- A long number in full, in groups of five digits as tables print it. A line ends only between groups. -->
<script lang="ts">
  import { typeset } from '../ui/format';

  const { text }: { text: string } = $props();

  const parts = $derived(typeset(text).match(/−?\d\.|\d{1,5}\.?|×.*|./g) ?? []);
</script>

<p aria-hidden="true">
  {#each parts as part, i (i)}<span class:spaced={/\d$/.test(part)}>{part}</span>{/each}
</p>

<style>
  p {
    padding: 0 1.6rem 0.6rem;
    font-size: 1.3rem;
  }
  span {
    display: inline-block;
  }
  .spaced {
    margin-right: 0.4rem;
  }
</style>

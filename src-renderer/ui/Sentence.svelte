<!-- Plain text in which a formula goes to the next line whole, unless it is longer than a line. -->
<script lang="ts">
  const { text }: { text: string } = $props();

  /** Terms with a spaced sign between each two, such as `f₂ = 40x² − 80x − 56`. */
  const FORMULA = /((?<!\S)\S+(?: [=+−<>≤≥≈] \S+)+)/;
</script>

{#each text.split(FORMULA) as part, i (i)}{#if i % 2 === 0}{part}{:else}<span>{part}</span>{/if}{/each}

<style>
  span {
    display: inline-block;
  }
</style>

<!-- A sentence with LaTeX between dollar signs. -->
<script lang="ts">
  import Tex from './Tex.svelte';

  const { text, prefix = '' }: { text: string; prefix?: string } = $props();
</script>

{#each text.split('$') as part, i (i)}{#if i % 2 === 0}{part}{:else}<Tex tex={prefix + part} />{/if}{/each}

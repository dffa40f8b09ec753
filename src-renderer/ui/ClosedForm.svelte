<!-- A closed form, typeset. A screen reader hears it as one line of text. -->
<script lang="ts">
  import type { WrittenForm } from '../../core/engine/protocol/complex-views';
  import Tex from './Tex.svelte';

  const { form }: { form: WrittenForm } = $props();
</script>

<span class="form" role="img" aria-label="= {form.text}">=&nbsp;<Tex tex={form.latex} isLabelled /></span>

<style>
  .form {
    min-width: 0;
    font-size: 1.5rem;
    font-weight: 500;
    line-height: 2.2rem;
  }
  .form :global(.katex) {
    font-size: 1.8rem;
  }
</style>

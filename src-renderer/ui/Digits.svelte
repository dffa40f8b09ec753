<!-- A decimal on one line. If it is too long for that, its last digits give way to dots, and its power of ten stays. -->
<script lang="ts">
  import { typeset } from './format';

  const { text }: { text: string } = $props();
  const [digits, power] = $derived(typeset(text).split('×'));
</script>

<span class="number"><span class="digits">{digits}</span>{power ? `×${power}` : ''}</span>

<style>
  .number {
    display: inline-flex;
    min-width: 0;
    max-width: 100%;
    white-space: nowrap;
  }
  .digits {
    overflow: hidden;
    text-overflow: ellipsis;
  }
</style>

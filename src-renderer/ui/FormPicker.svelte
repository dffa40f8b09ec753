<!-- The one choice of how members are scaled. Every tab and handout follows it. -->
<script lang="ts">
  import { FORM_WORDS, FORMS } from '../../core/sequence/forms';
  import { getModel } from '../model/context';
  import Segmented from './Segmented.svelte';

  const { view } = getModel();

  const { isCompact = false }: { isCompact?: boolean } = $props();

  const choices = FORMS.map((value) => {
    const { label, meaning } = FORM_WORDS[value];
    return { value, label, hint: `${label}: ${meaning}` };
  });
  const chosen = $derived(choices[FORMS.indexOf(view.settings.form)]);
</script>

{#if isCompact}
  <select class="field" aria-label="Form" title={chosen.hint} bind:value={view.settings.form}>
    {#each choices as { value, label } (value)}<option {value}>{label}</option>{/each}
  </select>
{:else}
  <Segmented label="Form" {choices} value={view.settings.form} onchoose={(form) => (view.settings.form = form)} />
{/if}

<style>
  select {
    height: var(--target);
    font-weight: 400;
  }
</style>

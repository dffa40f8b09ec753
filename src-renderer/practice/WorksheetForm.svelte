<!-- Saves a worksheet of drawn exercises, or its key. -->
<script lang="ts">
  import { MOST_EXERCISES } from '../../core/lesson/recipe';
  import { getModel } from '../model/context';
  import NumberField from './NumberField.svelte';

  const { practice, exporter, view } = getModel();

  const SHEETS = [
    { kind: 'worksheet', label: 'Exercises' },
    { kind: 'key', label: 'Answer key' },
  ] as const;

  let count = $state(6);

  function save(kind: 'worksheet' | 'key', format: 'pdf' | 'latex') {
    exporter.saveHandout({ kind, recipe: practice.progress.recipe, count, form: view.settings.form }, format);
  }
</script>

<h2>Worksheet</h2>
<NumberField label="How many exercises" min={1} max={MOST_EXERCISES} value={count} onchoose={(to) => (count = to)} />
{#each SHEETS as { kind, label } (kind)}
  <div role="group" aria-label={label}>
    <span>{label}</span>
    <button class="button" onclick={() => save(kind, 'pdf')}>PDF</button>
    <button class="button" onclick={() => save(kind, 'latex')}>LaTeX</button>
  </div>
{/each}

<style>
  h2 {
    margin-top: 0.8rem;
    padding-top: 1rem;
    border-top: 1px solid var(--line);
  }
  div {
    display: flex;
    align-items: center;
    gap: 0.6rem;
    margin-top: 0.4rem;
  }
  span {
    flex: 1;
  }
</style>

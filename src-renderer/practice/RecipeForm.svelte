<!-- How exercises are drawn, for the screen and for a worksheet. -->
<script lang="ts">
  import { DEGREES, DIFFICULTIES, MOST_EXERCISES, MOST_SEED, possibleRoots, TWISTS } from '../../core/lesson/recipe';
  import { getModel } from '../model/context';
  import FormPicker from '../ui/FormPicker.svelte';
  import Segmented from '../ui/Segmented.svelte';

  const { practice, exporter, view } = getModel();

  const DIFFICULTY_LABELS = { easy: 'Easy', medium: 'Medium', hard: 'Hard' };
  const TWIST_LABELS = { none: 'None', gap: 'A gap', repeated: 'Repeated root' };
  const TWIST_HINTS = {
    none: 'Each member is one degree lower than the one before',
    gap: 'The sequence skips a degree',
    repeated: 'The sequence ends before it reaches a constant',
  };
  const SHEETS = [
    { kind: 'worksheet', label: 'Exercises' },
    { kind: 'key', label: 'Answer key' },
  ] as const;

  const { recipe } = $derived(practice.progress);
  const twists = $derived(TWISTS.filter((twist) => possibleRoots({ ...recipe, twist }).length > 0));
  let count = $state(6);

  const numbers = <T extends number>(all: readonly T[]) => all.map((value) => ({ value, label: String(value) }));

  /** Takes a box's number. One that is out of bounds is put back to what it was `before`. */
  function take(input: HTMLInputElement, before: number, use: (value: number) => void) {
    if (input.reportValidity()) use(input.valueAsNumber);
    else input.valueAsNumber = before;
  }

  function save(kind: 'worksheet' | 'key', format: 'pdf' | 'latex') {
    exporter.saveHandout({ kind, recipe, count, form: view.settings.form }, format);
  }
</script>

<span class="title">Degree</span>
<Segmented
  label="Degree"
  choices={numbers(DEGREES)}
  value={recipe.degree}
  onchoose={(degree) => practice.change({ degree })}
/>
<span class="title">Real roots in all</span>
<Segmented
  label="Real roots"
  choices={[{ value: null, label: 'Any' }, ...numbers(possibleRoots(recipe))]}
  value={recipe.roots}
  onchoose={(roots) => practice.change({ roots })}
/>
<span class="title">Difficulty</span>
<Segmented
  label="Difficulty"
  choices={DIFFICULTIES.map((value) => ({ value, label: DIFFICULTY_LABELS[value] }))}
  value={recipe.difficulty}
  onchoose={(difficulty) => practice.change({ difficulty })}
/>
<span class="title">Special case</span>
<Segmented
  label="Special case"
  choices={twists.map((value) => ({ value, label: TWIST_LABELS[value], hint: TWIST_HINTS[value] }))}
  value={recipe.twist}
  onchoose={(twist) => practice.change({ twist })}
/>
<label class="row">
  Exercise number
  <input
    class="field"
    type="number"
    min="0"
    max={MOST_SEED}
    required
    value={recipe.seed}
    onchange={({ currentTarget }) => take(currentTarget, recipe.seed, (seed) => practice.change({ seed }))}
  />
</label>
<small class="muted">The same choices and number give the same exercise.</small>

<h2>Worksheet</h2>
<label class="row">
  How many exercises
  <input
    class="field"
    type="number"
    min="1"
    max={MOST_EXERCISES}
    required
    value={count}
    onchange={({ currentTarget }) => take(currentTarget, count, (value) => (count = value))}
  />
</label>
{#each SHEETS as { kind, label } (kind)}
  <div class="row" role="group" aria-label={label}>
    <span>{label}</span>
    <button class="button" onclick={() => save(kind, 'pdf')}>PDF</button>
    <button class="button" onclick={() => save(kind, 'latex')}>LaTeX</button>
  </div>
{/each}
<div class="row"><span>Form of the key’s members</span><FormPicker isCompact /></div>

<style>
  .title,
  .row {
    margin-top: 0.4rem;
  }
  .row {
    display: flex;
    align-items: center;
    justify-content: space-between;
    gap: 0.6rem;
  }
  .row span {
    flex: 1;
  }
  input {
    width: 9rem;
  }
  small {
    font-size: 1.1rem;
  }
  h2 {
    margin-top: 0.8rem;
    padding-top: 1rem;
    border-top: 1px solid var(--line);
  }
</style>

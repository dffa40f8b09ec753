<script lang="ts">
  import { DEGREES, DIFFICULTIES, MOST_EXERCISES, MOST_SEED, possibleRoots, TWISTS } from '../../core/lesson/recipe';
  import { getModel } from '../model/context';
  import Segmented from '../ui/Segmented.svelte';

  const { practice, exporter } = getModel();

  const { recipe } = $derived(practice);
  let count = $state(6);

  const TWIST_LABELS = { none: 'None', gap: 'A gap', repeated: 'Repeated root' };
  const SHEETS = [
    { kind: 'worksheet', label: 'Exercises' },
    { kind: 'key', label: 'Answer key' },
  ] as const;
  const numbers = <T extends number>(all: readonly T[]) => all.map((value) => ({ value, label: String(value) }));
  const twists = $derived(TWISTS.filter((twist) => possibleRoots({ ...recipe, twist }).length > 0));

  /** A number that is out of bounds is put back. */
  const checked = (input: HTMLInputElement, before: number) =>
    input.reportValidity() ? input.valueAsNumber : (input.valueAsNumber = before);
</script>

<aside aria-label="What to practise">
  <span>Degree</span>
  <Segmented
    label="Degree"
    choices={numbers(DEGREES)}
    value={recipe.degree}
    onchoose={(degree) => practice.change({ degree })}
  />
  <span>Real roots in all</span>
  <Segmented
    label="Real roots"
    choices={[{ value: null, label: 'Any' }, ...numbers(possibleRoots(recipe))]}
    value={recipe.roots}
    onchoose={(roots) => practice.change({ roots })}
  />
  <span>Difficulty</span>
  <Segmented
    label="Difficulty"
    choices={DIFFICULTIES.map((value) => ({ value, label: value[0].toUpperCase() + value.slice(1) }))}
    value={recipe.difficulty}
    onchoose={(difficulty) => practice.change({ difficulty })}
  />
  <span>Special case</span>
  <Segmented
    label="Special case"
    choices={twists.map((value) => ({ value, label: TWIST_LABELS[value] }))}
    value={recipe.twist}
    onchoose={(twist) => practice.change({ twist })}
  />
  <label class="row" title="The same choices and seed always give the same exercise">
    Seed
    <input
      class="field"
      type="number"
      min="0"
      max={MOST_SEED}
      required
      value={recipe.seed}
      onchange={({ currentTarget }) => practice.change({ seed: checked(currentTarget, recipe.seed) })}
    />
  </label>

  <h2>Worksheet</h2>
  <label class="row">
    Number of exercises
    <input
      class="field"
      type="number"
      min="1"
      max={MOST_EXERCISES}
      required
      value={count}
      onchange={({ currentTarget }) => (count = checked(currentTarget, count))}
    />
  </label>
  {#each SHEETS as { kind, label } (kind)}
    <div class="row" role="group" aria-label={label}>
      <span>{label}</span>
      <button class="button" onclick={() => exporter.print({ kind, recipe, count })}>PDF</button>
      <button
        class="button"
        onclick={() => exporter.save({ kind: 'handout', source: { kind, recipe, count } }, 'latex')}
      >
        LaTeX
      </button>
    </div>
  {/each}
</aside>

<style>
  aside {
    display: flex;
    flex: none;
    flex-direction: column;
    gap: 0.5rem;
    width: 30rem;
    padding: 0.6rem 1.6rem 1.6rem;
    overflow: hidden auto;
    border-right: 1px solid var(--line);
    font-size: 1.3rem;
  }
  aside > span,
  .row {
    margin-top: 0.8rem;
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
  h2 {
    margin-top: 1.6rem;
    padding-top: 1.4rem;
    border-top: 1px solid var(--line);
  }
</style>

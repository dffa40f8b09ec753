<!-- How exercises are drawn, for the screen and for a worksheet. -->
<script lang="ts">
  import { DEGREES, DIFFICULTIES, MOST_SEED, possibleRoots, TWISTS } from '../../core/lesson/recipe';
  import { getModel } from '../model/context';
  import Segmented from '../ui/Segmented.svelte';
  import NumberField from './NumberField.svelte';

  const { practice } = getModel();

  const DIFFICULTY_LABELS = { easy: 'Easy', medium: 'Medium', hard: 'Hard' };
  const TWIST_LABELS = { none: 'None', gap: 'A gap', repeated: 'Repeated root' };
  const TWIST_HINTS = {
    none: 'Each member is one degree lower than the one before',
    gap: 'The sequence skips a degree',
    repeated: 'The sequence ends before it reaches a constant',
  };

  const { recipe } = $derived(practice.progress);
  const twists = $derived(TWISTS.filter((twist) => possibleRoots({ ...recipe, twist }).length > 0));

  const numbers = <T extends number>(all: readonly T[]) => all.map((value) => ({ value, label: String(value) }));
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
<NumberField
  label="Exercise number"
  min={0}
  max={MOST_SEED}
  value={recipe.seed}
  onchoose={(seed) => practice.change({ seed })}
/>
<small class="muted">The same choices and number give the same exercise.</small>

<style>
  .title {
    margin-top: 0.4rem;
  }
  small {
    font-size: 1.1rem;
  }
</style>

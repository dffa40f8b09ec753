<script lang="ts">
  import { untrack } from 'svelte';
  import { counted } from '../../core/write/counted';
  import { getModel } from '../model/context';
  import FormPicker from '../ui/FormPicker.svelte';
  import Segmented from '../ui/Segmented.svelte';
  import TaskState from '../ui/TaskState.svelte';
  import Exercise from './Exercise.svelte';
  import OwnForm from './OwnForm.svelte';
  import RecipeForm from './RecipeForm.svelte';
  import WorksheetForm from './WorksheetForm.svelte';

  const { practice, view } = getModel();

  const KINDS = [
    { value: 'drawn', label: 'Give me one' },
    { value: 'own', label: 'My own' },
  ] as const;

  const { kind, solved } = $derived(practice.progress);

  $effect(() => {
    void view.settings.form;
    untrack(() => practice.resume());
  });
</script>

<header>
  <h1>Practice</h1>
  <p class="muted">
    {#if solved > 0}{counted(solved, 'exercise')} solved.{/if}
    {#if !practice.isStored}Your progress cannot be stored here, and lasts until this page closes.{/if}
  </p>
  <button class="button" onclick={() => (view.isHelpOpen = true)}>Help</button>
  <button class="button" onclick={() => (view.isPractising = false)}>Back to the graph</button>
</header>
<div class="body">
  <aside aria-label="What to practise">
    <Segmented label="Exercise" choices={KINDS} value={kind} onchoose={(chosen) => practice.choose(chosen)} />
    {#if kind === 'own'}<OwnForm />{:else}<RecipeForm />{/if}
    <span class="form">Form of shown steps{kind === 'drawn' ? ' and the answer key' : ''}</span>
    <FormPicker />
    {#if kind === 'drawn'}<WorksheetForm />{/if}
  </aside>
  <main>
    {#if practice.marked}
      <Exercise marked={practice.marked} />
    {:else if practice.hasExercise}
      <TaskState task={practice.query.task} label="Preparing the exercise" onagain={() => practice.query.again()} />
    {:else}
      <p class="muted">Type a polynomial, from your homework say, and choose Start. Each step is then checked.</p>
    {/if}
  </main>
</div>

<style>
  header {
    display: flex;
    flex-wrap: wrap;
    align-items: center;
    gap: 0.8rem;
    padding: 1rem 1.6rem;
    border-bottom: 1px solid var(--line);
    background: var(--panel);
  }
  h1 {
    margin: 0 0.8rem 0 0;
    font-size: 1.8rem;
    font-weight: 650;
  }
  header p {
    flex: 1;
    font-size: 1.3rem;
  }
  .body {
    display: flex;
    flex: 1;
    min-height: 0;
  }
  aside {
    display: flex;
    flex: none;
    flex-direction: column;
    gap: 0.5rem;
    width: 31rem;
    padding: 1.2rem 1.6rem;
    overflow: hidden auto;
    border-right: 1px solid var(--line);
    font-size: 1.3rem;
  }
  .form {
    margin-top: 0.8rem;
    padding-top: 1rem;
    border-top: 1px solid var(--line);
  }
  main {
    position: relative;
    flex: 1;
    min-width: 0;
    padding: 2.4rem 3.2rem;
    overflow: auto;
  }
  /* On a phone the exercise comes first, and its choices below it. */
  @media (width < 720px) {
    header p {
      order: 1;
      flex-basis: 100%;
    }
    h1 {
      flex: 1;
    }
    .body {
      flex-direction: column;
      overflow: hidden auto;
    }
    aside {
      order: 1;
      width: auto;
      overflow: visible;
      border-top: 1px solid var(--line);
      border-right: 0;
    }
    main {
      flex: none;
      padding: 1.6rem;
    }
  }
</style>

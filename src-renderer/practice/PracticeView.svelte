<script lang="ts">
  import { onMount } from 'svelte';
  import { getModel } from '../model/context';
  import TaskState from '../ui/TaskState.svelte';
  import Exercise from './Exercise.svelte';
  import RecipeForm from './RecipeForm.svelte';

  const { practice, view } = getModel();

  onMount(() => {
    if (!practice.marked) practice.change({});
  });
</script>

<header>
  <h1>Practice</h1>
  <button class="button" onclick={() => (view.isHelpOpen = true)}>Help</button>
  <button class="button" onclick={() => (view.isPractising = false)}>Back to the graph</button>
</header>
<div class="body">
  <RecipeForm />
  <main>
    {#if practice.marked}
      <Exercise marked={practice.marked} />
    {:else}
      <TaskState task={practice.query.task} label="Drawing an exercise" onagain={() => practice.query.again()} />
    {/if}
  </main>
</div>

<style>
  header {
    display: flex;
    align-items: center;
    gap: 0.8rem;
    padding: 1rem 1.6rem;
    border-bottom: 1px solid var(--line);
    background: var(--panel);
  }
  h1 {
    flex: 1;
    margin: 0;
    font-size: 1.8rem;
    font-weight: 650;
  }
  .body {
    display: flex;
    flex: 1;
    min-height: 0;
  }
  main {
    position: relative;
    flex: 1;
    padding: 2.4rem 3.2rem;
    overflow: auto;
  }
</style>

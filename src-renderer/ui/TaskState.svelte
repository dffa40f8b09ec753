<!-- A job's progress, or why it has no result. -->
<script lang="ts">
  import type { Task } from '../model/task.svelte';
  import Progress from './Progress.svelte';

  const { task, label, onagain }: { task: Task; label: string; onagain: () => void } = $props();
  const { ending } = $derived(task);
</script>

{#if task.isSlow}
  <Progress {label} fraction={task.fraction} oncancel={() => task.cancel()} />
{:else if ending?.kind === 'failed'}
  <p class={ending.isFault ? 'error' : 'muted'} role="alert">
    {ending.message}
    {#if ending.isFault}<button class="link" onclick={onagain}>Try again</button>{/if}
  </p>
{:else if ending?.kind === 'cancelled'}
  <p class="muted">This is unfinished. <button class="link" onclick={onagain}>Finish it</button></p>
{/if}

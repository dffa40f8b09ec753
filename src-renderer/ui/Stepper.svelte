<!-- Steps forwards and back, by button and by arrow key. -->
<script lang="ts">
  import { getModel } from '../model/context';
  import Icon from './Icon.svelte';

  let { index = $bindable(), count }: { index: number; count: number } = $props();
  const { view } = getModel();

  const PLAY_MS = 1600;
  const WITH_OWN_KEYS = 'input, textarea, select, canvas, [role=tab], [role=menu], [role=separator], [role=slider]';

  let isPlaying = $state(false);
  const last = $derived(count - 1);

  function go(to: number) {
    index = Math.max(0, Math.min(last, to));
    isPlaying = false;
  }

  function play() {
    if (index >= last) index = 0;
    isPlaying = !isPlaying;
  }

  function advance() {
    index = Math.min(index + 1, last);
    isPlaying = index < last;
  }

  $effect(() => {
    if (!isPlaying) return;
    const timer = setInterval(advance, PLAY_MS);
    return () => clearInterval(timer);
  });

  function onkeydown(event: KeyboardEvent) {
    const to = { ArrowRight: index + 1, ArrowLeft: index - 1, Home: 0, End: last }[event.key];
    const hasOwnKeys = event.target instanceof Element && event.target.closest(WITH_OWN_KEYS);
    if (to === undefined || hasOwnKeys || event.shiftKey || view.isPractising) return;
    event.preventDefault();
    go(to);
  }

  const buttons = $derived([
    { label: 'First step', icon: 'first', to: 0 },
    { label: 'Previous step', icon: 'previous', to: index - 1 },
    { label: 'Next step', icon: 'next', to: index + 1 },
    { label: 'Last step', icon: 'last', to: last },
  ] as const);
</script>

<svelte:window {onkeydown} />

<div>
  <span class="muted">Step {Math.min(index + 1, count)} of {count}</span>
  {#each buttons as { label, icon, to } (label)}
    <button
      class="icon-button"
      aria-label={label}
      title={label}
      aria-disabled={to < 0 || to >= count || to === index}
      onclick={() => go(to)}
    >
      <Icon name={icon} />
    </button>
  {/each}
  <button
    class="icon-button"
    aria-label={isPlaying ? 'Pause' : 'Play'}
    title={isPlaying ? 'Pause' : 'Play'}
    onclick={play}
  >
    <Icon name={isPlaying ? 'pause' : 'play'} />
  </button>
</div>

<style>
  div {
    display: flex;
    align-items: center;
  }
  span {
    margin-right: 0.6rem;
    white-space: nowrap;
  }
  button {
    color: var(--text);
  }
  [aria-disabled='true'] {
    opacity: 0.3;
  }
</style>

<script lang="ts">
  const { label, fraction, oncancel }: { label: string; fraction?: number; oncancel: () => void } = $props();
</script>

<div>
  <span class="muted">{label}</span>
  {#if fraction === undefined}<progress aria-label={label}></progress>{:else}<progress
      aria-label={label}
      value={fraction}
    ></progress>{/if}
  <button class="link" onclick={oncancel}>Cancel</button>
</div>

<style>
  div {
    display: flex;
    align-items: center;
    gap: 1rem;
    font-size: 1.3rem;
    white-space: nowrap;
  }
  progress {
    flex: 1;
    width: 11rem;
    min-width: 4rem;
    accent-color: var(--accent);
  }
</style>

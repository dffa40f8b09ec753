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
    gap: 10px;
    font-size: 13px;
    white-space: nowrap;
  }
  progress {
    flex: 1;
    width: 110px;
    min-width: 40px;
    accent-color: var(--accent);
  }
</style>

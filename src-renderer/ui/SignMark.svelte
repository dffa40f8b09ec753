<script lang="ts">
  const { sign, isChange }: { sign: number; isChange: boolean } = $props();
</script>

<span
  class="sign"
  class:change={isChange}
  title={isChange ? 'The sign changes here' : undefined}
  role="img"
  aria-label="{['minus', 'zero', 'plus'][sign + 1]}{isChange ? ', a change' : ''}"
>
  {'−0+'[sign + 1]}
</span>

<style>
  .sign {
    display: inline-block;
    width: 2.2rem;
    border-radius: 1.1rem;
    font-size: 1.5rem;
    line-height: 2.2rem;
    vertical-align: middle;
  }
  .change {
    background: var(--tint);
    box-shadow: inset 0 0 0 1.5px var(--accent);
    color: var(--accent);
    font-weight: 600;
  }
</style>

<script lang="ts">
  import katex from 'katex';

  const { tex }: { tex: string } = $props();
</script>

<span {@attach (element) => katex.render(tex, element, { throwOnError: false, strict: false })}></span>

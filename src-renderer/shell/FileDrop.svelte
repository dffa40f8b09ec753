<!-- Opens a file that is dropped anywhere on the window. -->
<script lang="ts">
  import { getModel } from '../model/context';

  const { file, notices } = getModel();

  let isDragging = $state(false);

  function ondragover(event: DragEvent) {
    isDragging = event.dataTransfer?.types.includes('Files') ?? false;
    if (isDragging) event.preventDefault();
  }

  function ondragleave({ relatedTarget }: DragEvent) {
    const hasLeftWindow = relatedTarget === null;
    if (hasLeftWindow) isDragging = false;
  }

  function ondrop(event: DragEvent) {
    const [dropped, another] = event.dataTransfer?.files ?? [];
    isDragging = false;
    if (!dropped) return;
    event.preventDefault();
    if (another) notices.show({ message: `One file is open at a time, so only “${dropped.name}” was opened.` });
    void file.read(dropped);
  }
</script>

<svelte:window {ondragover} {ondragleave} {ondrop} />

{#if isDragging}<div>Drop a document, or a text, CSV or xlsx file of polynomials</div>{/if}

<style>
  div {
    position: fixed;
    inset: 1rem;
    z-index: 40;
    display: grid;
    place-items: center;
    padding: 2rem;
    border: 2px dashed var(--accent);
    border-radius: 1.2rem;
    background: var(--tint);
    color: var(--accent);
    font-size: 2rem;
    font-weight: 600;
    opacity: 0.94;
    pointer-events: none;
  }
</style>

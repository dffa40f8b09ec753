<!-- All roots in the complex plane. It frames them by itself until the user moves it. -->
<script lang="ts">
  import { untrack } from 'svelte';
  import type { PlaneView } from '../../core/engine/protocol/complex-views';
  import { counted } from '../../core/write/counted';
  import { getModel } from '../model/context';
  import { listenForGestures } from '../ui/gestures';
  import Icon from '../ui/Icon.svelte';
  import { stillAt, type Motion } from '../ui/motion';
  import { currentPalette } from '../ui/palette';
  import { configurationFor, pairAt, show, type PlaneChart, type Scene } from './chart';
  import { frameAround, movedFrame, nearPoints, type Frame } from './frame';

  let { plane, chosenPair = $bindable() }: { plane: PlaneView; chosenPair?: number } = $props();
  const { answer, gains, view } = getModel();

  const CIRCLE = [-1, 1].map((x) => ({ x, y: 1 }));
  /** A key pans by this many pixels. */
  const KEY_PIXELS = 40;
  const KEYS: Record<string, Partial<Motion> | undefined> = {
    '+': { zoom: 2 },
    '=': { zoom: 2 },
    '-': { zoom: 0.5 },
    ArrowLeft: { dx: KEY_PIXELS },
    ArrowRight: { dx: -KEY_PIXELS },
    ArrowUp: { dy: KEY_PIXELS },
    ArrowDown: { dy: -KEY_PIXELS },
  };

  let width = $state(0);
  let height = $state(0);
  /** Where the user has moved to, for one text. A new value of the parameter keeps it. */
  let moved = $state.raw<{ text?: string; frame: Frame }>();

  const text = $derived(answer.result?.question.text);
  const size = $derived({ width: Math.max(1, width), height: Math.max(1, height) });
  const onPaths = $derived(nearPoints(gains.paths));
  const frame = $derived.by(() => {
    if (moved && moved.text === text) return moved.frame;
    return frameAround([...plane.points, ...onPaths, ...(gains.region === 'unitCircle' ? CIRCLE : [])], size);
  });
  const scene = $derived<Scene>({
    frame,
    size,
    points: plane.points,
    paths: gains.paths,
    region: gains.region,
    chosenPair,
    palette: currentPalette(view.scale),
  });
  const label = $derived.by(() => {
    const real = plane.points.filter(({ pair }) => pair === null).length;
    const paths = gains.paths.length > 0 ? ', on their paths' : '';
    return `Complex plane with ${counted(real, 'real root')} and ${counted(plane.pairs.length, 'conjugate pair')}${paths}`;
  });

  function move(motion: Motion) {
    moved = { text, frame: movedFrame(frame, size, motion) };
  }

  function nudge(motion: Partial<Motion>) {
    move({ ...stillAt({ x: size.width / 2, y: size.height / 2 }), ...motion });
  }

  function showAll() {
    moved = undefined;
  }

  function onkeydown(event: KeyboardEvent) {
    if (event.ctrlKey || event.metaKey || event.altKey) return;
    const motion = KEYS[event.key];
    if (motion) nudge(motion);
    else if (event.key === '0' || event.key === 'Home') showAll();
    else return;
    event.preventDefault();
  }

  function draw(canvas: HTMLCanvasElement, { Chart }: typeof import('../ui/charts')) {
    const configuration = configurationFor(() => scene);
    const chart: PlaneChart = untrack(() => new Chart(canvas, configuration));
    $effect(() => show(chart, scene));
    return () => chart.destroy();
  }

  function listen(canvas: HTMLElement) {
    return listenForGestures(canvas, {
      move,
      tap(pixel) {
        chosenPair = pairAt(scene, pixel);
      },
    });
  }
</script>

{#snippet control(icon: 'minus' | 'plus' | 'home', name: string, onclick: () => void)}
  <button class="icon-button" aria-label={name} title={name} {onclick}><Icon name={icon} /></button>
{/snippet}

<div class="column">
  <div class="bar">
    <ul class="muted" aria-label="Legend">
      {#if gains.subject && gains.paths.length > 0}
        <li><span class="path"></span>paths as {gains.subject.parameter} varies</li>
      {/if}
      <li><span class="side"></span>stable side</li>
      {#if gains.region === 'halfPlane'}<li><span class="circle"></span>unit circle</li>{/if}
      {#if plane.undrawn > 0}<li>{counted(plane.undrawn, 'root')} too large to draw</li>{/if}
    </ul>
    {@render control('plus', 'Zoom the plane in', () => nudge({ zoom: 2 }))}
    {@render control('minus', 'Zoom the plane out', () => nudge({ zoom: 0.5 }))}
    {@render control('home', 'Show the whole plane', showAll)}
  </div>
  <div class="plane" bind:clientWidth={width} bind:clientHeight={height}>
    {#await import('../ui/charts') then charts}
      <!-- svelte-ignore a11y_no_interactive_element_to_noninteractive_role -->
      <canvas
        role="img"
        aria-label={label}
        tabindex="0"
        {onkeydown}
        {@attach (canvas) => draw(canvas, charts)}
        {@attach listen}
      ></canvas>
    {/await}
  </div>
</div>

<style>
  .column {
    display: flex;
    flex: 1;
    flex-direction: column;
    min-width: 0;
  }
  .plane {
    position: relative;
    flex: 1;
    min-width: 0;
    overflow: hidden;
  }
  canvas {
    position: absolute;
    outline-offset: -2px;
    cursor: grab;
    touch-action: none;
  }
  .bar,
  ul,
  li {
    display: flex;
    align-items: center;
  }
  .bar {
    padding: 0.1rem 0.4rem 0.1rem 1.2rem;
    border-bottom: 1px solid var(--grid);
  }
  ul {
    flex: 1;
    flex-wrap: wrap;
    column-gap: 1.2rem;
    margin: 0;
    padding: 0;
    font-size: 1.2rem;
  }
  li {
    gap: 0.5rem;
  }
  li span {
    width: 1.3rem;
  }
  .path {
    border-top: 0.2rem solid var(--series-2);
  }
  .side {
    height: 1.1rem;
    border-right: 0.2rem solid var(--curve);
    background: var(--focus);
  }
  .circle {
    border-top: 1px dashed var(--muted);
  }
  @container pane (width < 64rem) {
    .column {
      flex: 0 0 27rem;
    }
  }
</style>

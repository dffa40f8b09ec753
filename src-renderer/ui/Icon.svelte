<script lang="ts" module>
  const PATHS = {
    down: 'M4 6.5l4 4 4-4',
    first: 'M4 3.5v9M12 3.5L7.5 8l4.5 4.5',
    previous: 'M10 3.5L5.5 8l4.5 4.5',
    next: 'M6 3.5L10.5 8L6 12.5',
    last: 'M12 3.5v9M4 3.5L8.5 8L4 12.5',
    play: 'M5 3l8 5-8 5z',
    pause: 'M5.5 3.5v9M10.5 3.5v9',
    bin: 'M3 4.5h10M6.5 2.5h3M4.5 4.5l.5 9h6l.5-9',
    close: 'M4 4l8 8M12 4l-8 8',
    plus: 'M8 3v10M3 8h10',
    minus: 'M3 8h10',
    home: 'M2.5 6V2.5H6M10 2.5h3.5V6M13.5 10v3.5H10M6 13.5H2.5V10',
    zoom: 'M7 2.5a4.5 4.5 0 1 0 0 9a4.5 4.5 0 0 0 0-9zM10.3 10.3l3.4 3.4M5 7h4M7 5v4',
    height: 'M8 2.5v11M5.5 5L8 2.5L10.5 5M5.5 11L8 13.5L10.5 11',
    filter: 'M2.5 4h11M4.5 8h7M6.5 12h3',
    copy: 'M6 5.5h6.5v8H6zM3.5 10.5v-8H10',
  };
</script>

<script lang="ts">
  const { name }: { name: keyof typeof PATHS } = $props();
</script>

<svg viewBox="0 0 16 16" aria-hidden="true"><path d={PATHS[name]} /></svg>

<style>
  svg {
    flex: none;
    width: 1.6rem;
    height: 1.6rem;
    fill: none;
    stroke: currentColor;
    stroke-width: 1.5;
    stroke-linecap: round;
    stroke-linejoin: round;
  }
</style>

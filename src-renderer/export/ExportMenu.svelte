<script lang="ts">
  import { FORMAT_DETAILS, FORMATS, STYLE_LABELS, STYLES } from '../../core/engine/choices';
  import type { Subject } from '../../core/engine/requests';
  import Menu, { type MenuGroup } from '../common/Menu.svelte';
  import { list } from '../list/list.svelte';
  import { workspace } from '../state/workspace.svelte';
  import { exporter } from './exporter.svelte';

  const files = (title: string, kind: Subject['kind'], disabled: boolean): MenuGroup => ({
    title,
    inline: true,
    items: FORMATS.map((format) => ({
      label: FORMAT_DETAILS[format].label,
      disabled,
      run: () => exporter.run(kind, format),
    })),
  });

  const disabled = $derived(!exporter.isReadable);
  const groups = $derived<MenuGroup[]>([
    files('Sturm sequence', 'sequence', disabled),
    files('Roots', 'roots', disabled),
    ...(list.file ? [files('Whole list', 'list', false)] : []),
    {
      title: 'Graph',
      inline: true,
      items: [{ label: 'PNG image', disabled: workspace.isStale, run: () => void exporter.savePlot() }],
    },
    {
      title: 'Copy the polynomial',
      inline: true,
      items: STYLES.map((style) => ({
        label: STYLE_LABELS[style],
        disabled,
        run: () => exporter.copyPolynomial(style),
      })),
    },
  ]);
</script>

<Menu label="Export" {groups} />

<script lang="ts">
  import { STYLE_LABELS, STYLES } from '../../core/write/formats';
  import { getModel } from '../model/context';
  import type { Exportable } from '../model/exporter.svelte';
  import { formatGroup, type MenuGroup } from '../ui/menu-items';
  import Menu from '../ui/Menu.svelte';

  const { document, answer, exporter } = getModel();

  const files = (title: string, kind: Exportable, disabled = false) =>
    formatGroup(title, (format) => exporter.run(kind, format), disabled);

  const disabled = $derived(!exporter.isReadable);
  const groups = $derived<MenuGroup[]>([
    files('Sturm sequence', 'sequence', disabled),
    files('Roots', 'roots', disabled),
    ...(document.isList ? [files('Whole list', 'list'), files('Every root of the list', 'list-roots')] : []),
    {
      title: 'Worked solution',
      inline: true,
      items: [
        { label: 'PDF', disabled, run: () => exporter.solution('pdf') },
        { label: 'LaTeX', disabled, run: () => exporter.solution('latex') },
      ],
    },
    {
      title: 'Graph',
      inline: true,
      items: [{ label: 'PNG image', disabled: answer.isStale, run: () => void exporter.savePlot() }],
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

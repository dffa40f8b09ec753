import { FORMAT_DETAILS, FORMATS, type Format } from '../../core/write/formats';

export interface MenuItem {
  readonly label: string;
  readonly detail?: string;
  readonly disabled?: boolean;
  readonly run: () => void;
}

export interface MenuGroup {
  readonly title?: string;
  readonly items: readonly MenuItem[];
  /** Short items side by side. */
  readonly inline?: boolean;
}

/** One item for each format that a table can be exported in. */
export const formatItems = (run: (format: Format) => void, disabled = false): MenuItem[] =>
  FORMATS.map((format) => ({ label: FORMAT_DETAILS[format].label, disabled, run: () => run(format) }));

/** Those items side by side, under the name of the table. */
export const formatGroup = (title: string, run: (format: Format) => void, disabled = false): MenuGroup => ({
  title,
  inline: true,
  items: formatItems(run, disabled),
});

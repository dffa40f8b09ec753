// The formats of an export and the styles of a copy, with their labels.
import type { Style } from './polynomial';

export const FORMATS = ['csv', 'csv-semicolon', 'xlsx', 'latex'] as const;
export type Format = (typeof FORMATS)[number];

export const FORMAT_DETAILS: Readonly<Record<Format, { label: string; extension: string }>> = {
  csv: { label: 'CSV', extension: 'csv' },
  'csv-semicolon': { label: 'CSV with semicolons', extension: 'csv' },
  xlsx: { label: 'Excel workbook', extension: 'xlsx' },
  latex: { label: 'LaTeX', extension: 'tex' },
};

export const STYLES = ['text', 'latex', 'python'] as const satisfies Style[];
export const STYLE_LABELS: Readonly<Record<Style, string>> = { text: 'Plain text', latex: 'LaTeX', python: 'Python' };

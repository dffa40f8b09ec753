// The names that a save dialog offers.
import { FORMAT_DETAILS } from '../../write/formats';
import type { RequestOf } from './requests';

export const HANDOUT_NAMES = { solution: 'worked-solution', worksheet: 'worksheet', key: 'answer-key' } as const;

const FILE_NAMES = {
  roots: 'roots',
  sequence: 'sturm-sequence',
  family: 'sturm-sequence',
  list: 'root-counts',
  'list-roots': 'all-roots',
  methods: 'methods',
  cases: 'cases',
  nonreal: 'non-real-roots',
  stability: 'stability',
  gains: 'stable-values',
};

/** The name of an export's file, with its extension. */
export function exportName({ subject, format }: RequestOf<'export'>): string {
  const stem = subject.kind === 'handout' ? HANDOUT_NAMES[subject.source.kind] : FILE_NAMES[subject.kind];
  return `${stem}.${FORMAT_DETAILS[format].extension}`;
}

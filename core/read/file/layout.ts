// How a file is laid out, as plain data. docs/files.md describes each part.
import * as v from 'valibot';
import { InputError } from '../../errors';
import { LIMITS } from '../limits';
import { ORDERS, quoted } from '../reading';

export const NAMED_ROLES = [
  'name',
  'polynomial',
  'coefficient',
  'power',
  'range',
  'lower',
  'upper',
  'rhs',
  'ignore',
] as const;
/** With `none`, each line is one cell. */
export const SEPARATORS = ['comma', 'semicolon', 'tab', 'space', 'bar', 'none'] as const;
/** A polynomial stands in each row, or runs down each column of coefficients. */
export const DIRECTIONS = ['rows', 'columns'] as const;
export const DECIMAL_MARKS = ['point', 'comma'] as const;
/** A number, dash or sign that starts a line is part of its polynomial, or is numbering, a bullet or a continuation. */
export const LINE_STARTS = ['mathematics', 'layout'] as const;

export type Separator = (typeof SEPARATORS)[number];
export type DecimalMark = (typeof DECIMAL_MARKS)[number];

const Count = v.pipe(v.number(), v.integer(), v.minValue(0));

/** A number k stands for the coefficients of xᵏ. The power of a `coefficient` follows from its place. */
const Role = v.union([v.picklist(NAMED_ROLES), Count]);
export type Role = v.InferOutput<typeof Role>;

/** The parts of a layout that the user has settled. The rest is worked out from the file. */
export const Choices = v.strictObject({
  /** A sheet's name, or its number from 1. */
  sheet: v.optional(v.string()),
  separator: v.optional(v.picklist(SEPARATORS)),
  /** The number of the last line that is a title or a header; 0 for none. */
  headerRows: v.optional(Count),
  direction: v.optional(v.picklist(DIRECTIONS)),
  /** From the first column that holds anything. If the last is `coefficient`, it goes on to the table's end. */
  columns: v.optional(v.pipe(v.array(Role), v.readonly())),
  order: v.optional(v.picklist(ORDERS)),
  decimal: v.optional(v.picklist(DECIMAL_MARKS)),
  lineStarts: v.optional(v.picklist(LINE_STARTS)),
});
export type Choices = v.InferOutput<typeof Choices>;

/** Only a workbook has a sheet, and only a text has a separator. */
export type Layout = Pick<Choices, 'sheet' | 'separator'> & Required<Omit<Choices, 'sheet' | 'separator'>>;

/** One way to settle a doubt. */
export interface Resolution {
  readonly label: string;
  readonly choices: Choices;
}

/** Something that the file leaves open, and that would change an answer. */
export interface Doubt {
  readonly message: string;
  /** The first is the reading that the layout shows. */
  readonly resolutions: readonly Resolution[];
  /** The columns that it is about. */
  readonly columns?: readonly number[];
}

/** What the steps of reading a file have to say about it. */
export class Remarks {
  readonly doubts: Doubt[] = [];
  private readonly said = new Map<string, string>();

  get notes(): string[] {
    return [...this.said.values()];
  }

  /** Of several notes with one `topic`, the first is kept. */
  note(message: string, topic = message): void {
    if (!this.said.has(topic)) this.said.set(topic, message);
  }

  doubt(message: string, resolutions: readonly Resolution[], columns?: readonly number[]): void {
    this.doubts.push({ message, resolutions, columns });
  }
}

/** Whether a column with this role holds coefficients. */
export const isCoefficient = (role: Role): boolean => role === 'coefficient' || typeof role === 'number';

/** Writes a role as `parseRoles` reads it. */
export function roleText(role: Role): string {
  if (typeof role === 'string') return role;
  return ['1', 'x'][role] ?? `x^${role}`;
}

const SYNONYMS = new Map<string, Role>([
  ['', 'ignore'],
  ['-', 'ignore'],
  ['skip', 'ignore'],
  ['coefficients', 'coefficient'],
  ['from', 'lower'],
  ['to', 'upper'],
  ['interval', 'range'],
  ['constant', 0],
  ['1', 0],
]);

function parseRole(word: string): Role {
  const role = SYNONYMS.get(word) ?? NAMED_ROLES.find((name) => name === word);
  if (role !== undefined) return role;
  // The shell of Windows drops a ^ that is not in quotation marks.
  const power = /^\p{L}(?:\^?(\d{1,9}))?$/u.exec(word);
  if (power && Number(power[1] ?? 1) <= LIMITS.degree) return Number(power[1] ?? 1);
  throw new InputError(
    `${quoted(word)} is no role. A role is a power such as x^2, x or 1, or ${NAMED_ROLES.join(', ')}.`,
  );
}

/** Reads a list such as `name,x^2,x,1,ignore`. Throws an `InputError` for a word that is no role. */
export const parseRoles = (text: string): Role[] => text.split(',').map((word) => parseRole(word.trim().toLowerCase()));

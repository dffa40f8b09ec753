// The `.sturm` file. docs/documents.md describes it, and every later version of the app must go on reading it.
import * as v from 'valibot';
import { Digits, Parameter, PlotView, RangeText, WHOLE_LINE } from '../analysis/question';
import { InputError } from '../errors';
import { ELIMINATIONS, namesOf } from '../lesson/methods';
import { SCALES } from '../plot/heights';
import { LIMITS } from '../read/limits';
import { ReadOptions } from '../read/reading';
import { DEFAULT_DIGITS } from '../roots/digits';
import { FORMS } from '../sequence/forms';
import { TABS } from './tabs';
import { Version1 } from './version-1';

const FORMAT = 'sturm-lab';
const VERSION = 2;

const Item = v.strictObject({
  name: v.optional(v.string(), ''),
  text: v.string(),
  options: v.optional(ReadOptions, {}),
  range: v.optional(RangeText, WHOLE_LINE),
  parameter: v.optional(Parameter),
  second: v.optional(v.string(), ''),
  points: v.optional(v.array(v.string()), []),
  /** Where a list had it, and why that row could not be made into a text. */
  line: v.optional(v.number()),
  error: v.optional(v.string()),
});
export type Item = v.InferOutput<typeof Item>;

const ViewSettings = v.strictObject({
  tab: v.optional(v.picklist(TABS), 'Sequence'),
  form: v.optional(v.picklist(FORMS), 'vvpg'),
  elimination: v.optional(v.picklist(namesOf(ELIMINATIONS)), 'vvpg'),
  digits: v.optional(Digits, DEFAULT_DIGITS),
  split: v.optional(v.pipe(v.number(), v.minValue(0), v.maxValue(100)), 50),
  showsMembers: v.optional(v.boolean(), false),
  showsStaircase: v.optional(v.boolean(), false),
  scale: v.optional(v.picklist(SCALES), 'auto'),
  /** Where the user has moved the graph to. */
  graph: v.optional(PlotView),
});
export type ViewSettings = v.InferOutput<typeof ViewSettings>;

const Content = v.strictObject({
  polynomials: v.pipe(v.array(Item), v.minLength(1), v.maxLength(LIMITS.polynomials), v.readonly()),
  current: v.optional(v.pipe(v.number(), v.integer(), v.minValue(0)), 0),
  view: v.optional(ViewSettings, {}),
});
export type Content = v.InferOutput<typeof Content>;

/** What a host stores of the open document, with its file where the host has files. */
const Copy = v.object({ text: v.string(), name: v.string(), isDirty: v.boolean(), path: v.optional(v.string()) });

const Head = v.looseObject({ format: v.literal(FORMAT), version: v.pipe(v.number(), v.integer(), v.minValue(1)) });

/** An entry, with the defaults for what is left out. */
export const itemOf = (fields: v.InferInput<typeof Item>): Item => v.parse(Item, fields);

/** The view of a new document. */
export const defaultView = (): ViewSettings => v.parse(ViewSettings, {});

/** Some save dialogs add no extension, so the start of the file counts too. */
export const isDocument = (name: string, bytes: Uint8Array): boolean =>
  /\.sturm$/i.test(name) || /^\s*\{\s*"format":\s*"sturm-lab"/.test(new TextDecoder().decode(bytes.subarray(0, 80)));

/** The name to offer for saving. It can point into no folder. */
export const documentName = (name: string): string =>
  `${name.replace(/\.\w{1,5}$/, '').replace(/[\\/:\p{C}]/gu, ' ')}.sturm`;

/** The content in the fields of version 1, or null if it would not come back whole from them. */
function asVersion1(content: Content): object | null {
  const whole = v.safeParse(Content, content);
  const older = v.safeParse(Version1, whole.output);
  if (!whole.success || !older.success) return null;
  const reopened = v.parse(Content, older.output);
  return JSON.stringify(reopened) === JSON.stringify(whole.output) ? older.output : null;
}

/** Writes the oldest version that holds the content, so that an earlier release opens all that it can. */
export function writeDocument(content: Content): string {
  const older = asVersion1(content);
  const fields = older ? { version: 1, ...older } : { version: VERSION, ...content };
  return `${JSON.stringify({ format: FORMAT, ...fields }, null, 2)}\n`;
}

function encodingOf(bytes: Uint8Array): string {
  if (bytes[0] === 0xff) return 'utf-16le';
  return bytes[0] === 0xfe ? 'utf-16be' : 'utf-8';
}

function parsed(source: string | Uint8Array): unknown {
  try {
    if (typeof source === 'string') return JSON.parse(source);
    // The decoder drops a byte-order mark. An editor may also have saved the file as UTF-16.
    return JSON.parse(new TextDecoder(encodingOf(source), { fatal: true }).decode(source));
  } catch {
    throw new InputError('It is damaged: it is not complete JSON in Unicode.');
  }
}

/**
 * Opens any version up to this one. Version 2 only adds fields and values, so the defaults migrate version 1. Throws
 * an `InputError` for a damaged or newer file. An unknown field is damage, since saving would drop it.
 */
export function readDocument(source: string | Uint8Array): Content {
  const head = v.safeParse(Head, parsed(source));
  if (!head.success) throw new InputError('It is not a Sturm Lab document.');
  if (head.output.version > VERSION)
    throw new InputError(
      `It is from a newer Sturm Lab (format ${head.output.version}; this one reads up to format ${VERSION}).`,
    );
  const fields = Object.entries(head.output).filter(([key]) => !(key in Head.entries));
  const content = v.safeParse(Content, Object.fromEntries(fields), { abortEarly: true });
  const damaged = (place: string | null) => new InputError(`It is damaged at “${place?.slice(0, 60)}”.`);
  if (!content.success) throw damaged(v.getDotPath(content.issues[0]));
  if (content.output.current >= content.output.polynomials.length) throw damaged('current');
  return content.output;
}

export const UNREADABLE_COPY = 'The copy of your last work is damaged, or from a newer Sturm Lab.';

/** Throws unless the document in it can be opened. */
export function readCopy(source: string): v.InferOutput<typeof Copy> {
  const copy = v.parse(Copy, JSON.parse(source));
  readDocument(copy.text);
  return copy;
}

import { InputError } from '../../../errors';
import { Archive, DAMAGED, isOff, isOn } from './archive';
import { readFormats } from './formats';
import { RichText } from './rich-text';
import { readSheet, type Shared } from './sheet';

export interface Sheet {
  readonly name: string;
  readonly isHidden: boolean;
  read(): ReturnType<typeof readSheet>;
}

interface Link {
  readonly id?: string;
  /** The last word of its type, such as `worksheet` or `chartsheet`. */
  readonly type: string;
  readonly path: string;
}

/** The parts that a part points to; the archive's own, for the empty path. */
function linksOf(archive: Archive, path: string): Link[] {
  const folder = path.slice(0, path.lastIndexOf('/') + 1);
  const links: Link[] = [];
  archive.visit(`${folder}_rels/${path.slice(folder.length)}.rels`, {
    open(name, { Id, Type = '', Target = '' }) {
      if (name !== 'Relationship') return;
      const target = Target.startsWith('/')
        ? Target.slice(1)
        : (folder + Target).replace(/[^/]+\/\.\.\/|(?<!\.)\.\//g, '');
      links.push({ id: Id, type: Type.slice(Type.lastIndexOf('/') + 1), path: target });
    },
  });
  return links;
}

function readStrings(archive: Archive, path: string): string[] {
  const strings: string[] = [];
  const text = new RichText();
  archive.visit(path, {
    open: (name, attributes) => text.open(name, attributes),
    close(name, content) {
      if (name === 'si') strings.push(text.take());
      else text.close(name, content);
    },
  });
  return strings;
}

function workbookPath(archive: Archive): string {
  const path = linksOf(archive, '').find(({ type }) => type === 'officeDocument')?.path;
  if (path?.endsWith('.xml') && !/^(?:word|ppt)\//.test(path)) return path;
  let isLocked = false;
  const isOpenDocument = archive.visit('META-INF/manifest.xml', {
    open(name) {
      if (name === 'encryption-data') isLocked = true;
    },
  });
  if (isLocked) throw new InputError('This file is protected by a password. Save it as xlsx or CSV without one.');
  if (isOpenDocument) throw new InputError('This is an OpenDocument file, such as ods. Save it as xlsx or CSV.');
  throw new InputError('This archive is not an xlsx workbook. Save its polynomials as xlsx, CSV or text.');
}

/** Gives the sheets of an xlsx file that have cells, in order. Throws an `InputError` if it is no such file, or damaged. */
export function openWorkbook(bytes: Uint8Array): Sheet[] {
  const archive = new Archive(bytes);
  const path = workbookPath(archive);
  const links = linksOf(archive, path);
  const listed: { name: string; isHidden: boolean; link?: Link }[] = [];
  let isFrom1904 = false;
  let isUncalculated = false;
  const exists = archive.visit(path, {
    open(name, attributes) {
      if (name === 'workbookPr') isFrom1904 ||= isOn(attributes.date1904);
      if (name === 'calcPr') {
        // Libraries that cannot calculate save 0 for each formula, and ask for a calculation on loading.
        const isStale = attributes.calcMode === 'manual' && isOff(attributes.calcOnSave);
        isUncalculated = isOn(attributes.fullCalcOnLoad) || isOff(attributes.calcCompleted) || isStale;
      }
      if (name !== 'sheet') return;
      const id = Object.entries(attributes).find(([key]) => key.endsWith(':id'))?.[1];
      const isHidden = (attributes.state ?? 'visible') !== 'visible';
      listed.push({ name: attributes.name ?? '', isHidden, link: links.find((link) => link.id === id) });
    },
  });
  if (!exists) throw new InputError(DAMAGED);
  const pathOf = (type: string) => links.find((link) => link.type === type)?.path ?? '';
  const shared: Shared = {
    strings: readStrings(archive, pathOf('sharedStrings')),
    formats: readFormats(archive, pathOf('styles')),
    isFrom1904,
    isUncalculated,
  };
  return listed.flatMap(({ name, isHidden, link }) =>
    link?.type === 'worksheet' ? [{ name, isHidden, read: () => readSheet(archive, link.path, shared) }] : [],
  );
}

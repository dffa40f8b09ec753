// Workbooks made of XML by hand, since no writer lets a test make a faulty one.
import { strToU8, zipSync } from 'fflate';

const TYPES = 'http://schemas.openxmlformats.org/officeDocument/2006/relationships';
const escaped = (text) => text.replaceAll('&', '&amp;').replaceAll('<', '&lt;');
const links = (list) =>
  `<Relationships>${list.map(([type, target], i) => `<Relationship Id="r${i}" Type="${TYPES}/${type}" Target="${target}"/>`).join('')}</Relationships>`;

/** The cell styles, by their numbers. */
export const STYLE = { date: 1, fraction: 2, eighths: 3, metres: 4 };
const STYLES =
  '<styleSheet><numFmts><numFmt numFmtId="164" formatCode="# ?/8"/><numFmt numFmtId="165" formatCode="[Red]0.0&quot; m/s&quot;"/></numFmts>' +
  `<cellXfs>${[0, 16, 12, 164, 165].map((id) => `<xf numFmtId="${id}"/>`).join('')}</cellXfs></styleSheet>`;

/** A cell is a number, a text, null, or its own XML as `{ xml }`. */
function cellXml(cell) {
  if (cell === null || cell === '') return '<c/>';
  if (typeof cell === 'number') return `<c><v>${cell}</v></c>`;
  return typeof cell === 'string' ? `<c t="inlineStr"><is><t>${escaped(cell)}</t></is></c>` : cell.xml;
}

export const styled = (value, style) => ({ xml: `<c s="${style}"><v>${value}</v></c>` });
export const formula = (text, saved = '') => ({ xml: `<c><f>${text}</f><v>${saved}</v></c>` });

function sheetXml({ rows = [], before = '', after = '', more = '' }) {
  const data = rows.map((cells) => `<row>${cells.map(cellXml).join('')}</row>`).join('');
  return `<worksheet>${before}<sheetData>${data}${more}</sheetData>${after}</worksheet>`;
}

export function workbook(sheets, calculation = '') {
  const listed = sheets.map(
    ({ name, state = 'visible' }, i) => `<sheet name="${name}" state="${state}" r:id="r${i}"/>`,
  );
  const parts = {
    '_rels/.rels': links([['officeDocument', 'xl/workbook.xml']]),
    'xl/workbook.xml': `<workbook><sheets>${listed.join('')}</sheets><calcPr ${calculation}/></workbook>`,
    'xl/_rels/workbook.xml.rels': links([
      ...sheets.map(({ type = 'worksheet' }, i) => [type, `/xl/sheet${i}.xml`]),
      ['styles', 'styles.xml'],
    ]),
    'xl/styles.xml': STYLES,
    ...Object.fromEntries(sheets.map((sheet, i) => [`xl/sheet${i}.xml`, sheetXml(sheet)])),
  };
  const files = Object.entries(parts).map(([name, xml]) => [name, strToU8(xml)]);
  return zipSync(Object.fromEntries(files), { level: 0 });
}

import { strToU8, zipSync } from 'fflate';

const [MAIN, RELATIONS] = ['spreadsheetml/2006/main', 'officeDocument/2006/relationships'].map(
  (name) => `http://schemas.openxmlformats.org/${name}`,
);
const escaped = (text) =>
  String(text).replaceAll('&', '&amp;').replaceAll('<', '&lt;').replaceAll('"', '&quot;');
/** Places among the styles below. */
const STYLES = { clock: 1, date: 2 };

/** A cell is a number, a text, null, or one of { error }, { formula }, { clock } and { date }, the last two in days. */
function cellXml(value, column, row) {
  const place = `r="${'ABCDEFGHIJKLMNOPQRSTUVWXYZ'[column]}${row + 1}"`;
  if (value === null) return '';
  if (typeof value === 'number') return `<c ${place}><v>${value}</v></c>`;
  if (value.error) return `<c ${place} t="e"><v>${value.error}</v></c>`;
  if (value.formula) return `<c ${place}><f>${value.formula}</f><v></v></c>`;
  const style = typeof value === 'object' && Object.keys(STYLES).find((key) => key in value);
  return style
    ? `<c ${place} s="${STYLES[style]}"><v>${value[style]}</v></c>`
    : `<c ${place} t="inlineStr"><is><t>${escaped(value)}</t></is></c>`;
}

function sheetXml({ rows, merges = [], hiddenRow, farCell, blankCell }) {
  const data = rows.map(
    (row, at) =>
      `<row r="${at + 1}"${at + 1 === hiddenRow ? ' hidden="1"' : ''}>${row.map((value, column) => cellXml(value, column, at)).join('')}</row>`,
  );
  if (farCell) data.push(`<row><c r="${farCell}"><v>1</v></c></row>`);
  if (blankCell) data.push(`<row><c r="${blankCell}" s="1"></c></row>`);
  const merged = merges.map((ref) => `<mergeCell ref="${ref}"/>`).join('');
  return `<worksheet xmlns="${MAIN}"><sheetData>${data.join('')}</sheetData>${merged && `<mergeCells>${merged}</mergeCells>`}</worksheet>`;
}

const relationships = (...all) =>
  `<Relationships xmlns="http://schemas.openxmlformats.org/package/2006/relationships">${all
    .map(
      ([type, target], at) =>
        `<Relationship Id="r${at}" Type="${RELATIONS}/${type}" Target="${target}"/>`,
    )
    .join('')}</Relationships>`;

/** Laid out as ECMA-376 has it. A sheet with no rows is a chart. */
export function asWorkbook(sheets, { from1904 = false } = {}) {
  const parts = sheets.map(({ rows }, at) => {
    const type = rows ? 'worksheet' : 'chartsheet';
    return [type, `${type}s/sheet${at + 1}.xml`];
  });
  const tabs = sheets.map(
    ({ name = 'A', state = 'visible' }, at) =>
      `<sheet name="${escaped(name)}" state="${state}" sheetId="${at + 1}" r:id="r${at}"/>`,
  );
  const files = {
    '[Content_Types].xml':
      '<Types xmlns="http://schemas.openxmlformats.org/package/2006/content-types"><Default Extension="xml" ContentType="application/xml"/></Types>',
    '_rels/.rels': relationships(['officeDocument', 'xl/workbook.xml']),
    'xl/workbook.xml': `<workbook xmlns="${MAIN}" xmlns:r="${RELATIONS}"><workbookPr date1904="${Number(from1904)}"/><sheets>${tabs.join('')}</sheets></workbook>`,
    'xl/_rels/workbook.xml.rels': relationships(...parts, ['styles', 'styles.xml']),
    'xl/styles.xml': `<styleSheet xmlns="${MAIN}"><cellXfs><xf numFmtId="0"/><xf numFmtId="20"/><xf numFmtId="22"/></cellXfs></styleSheet>`,
    ...Object.fromEntries(
      sheets.map((sheet, at) => [
        `xl/${parts[at][1]}`,
        sheet.rows ? sheetXml(sheet) : `<chartsheet xmlns="${MAIN}"/>`,
      ]),
    ),
  };
  return zipSync(
    Object.fromEntries(Object.entries(files).map(([name, xml]) => [name, strToU8(xml)])),
  );
}

export const asXlsx = (rows) => asWorkbook([{ rows }]);

import { strFromU8, unzipSync } from 'fflate';
import { HyperFormula } from 'hyperformula';

const ENTITIES = { amp: '&', lt: '<', gt: '>', quot: '"', '#39': "'" };
const unescaped = (text) => text.replace(/&(#?\w+);/g, (_, name) => ENTITIES[name]);
const columnIndex = (letters) => [...letters].reduce((index, letter) => 26 * index + letter.charCodeAt(0) - 64, 0) - 1;

/** Every cell of an .xlsx file, by sheet, as its stored value and any formula. */
function storedCells(bytes) {
  const parts = unzipSync(bytes);
  const matches = (path, pattern) => [...strFromU8(parts[`xl/${path}.xml`]).matchAll(pattern)];
  const texts = matches('sharedStrings', /<t[^>]*>([^<]*)<\/t>/g).map(([, text]) => unescaped(text));
  const cell = /<c r="([A-Z]+)(\d+)" s="\d+"(?: t="(\w+)")?>(?:<f>([^<]*)<\/f>)?<v>([^<]*)<\/v>/g;
  return matches('workbook', /<sheet name="([^"]+)"/g).map(([, name], i) => ({
    name,
    cells: matches(`worksheets/sheet${i + 1}`, cell).map(([, letters, row, type, formula, text]) => ({
      at: { sheet: i, row: row - 1, col: columnIndex(letters) },
      place: `${name}!${letters}${row}`,
      formula: formula && unescaped(formula),
      stored: type === 's' ? texts[text] : type === 'str' ? unescaped(text) : Number(text),
    })),
  }));
}

/** Works a workbook out from its formulas alone: no stored result is handed over. */
export function recalculate(bytes) {
  const sheets = storedCells(bytes);
  const grids = sheets.map(({ name, cells }) => {
    const rows = Array.from({ length: cells.at(-1).at.row + 1 }, () => []);
    for (const { at, formula, stored } of cells)
      rows[at.row][at.col] = formula ? `=${formula}` : typeof stored === 'string' ? `'${stored}` : stored;
    return [name, rows.map((row) => Array.from(row, (value) => value ?? null))];
  });
  const engine = HyperFormula.buildFromSheets(Object.fromEntries(grids), {
    licenseKey: 'gpl-v3',
    smartRounding: false,
  });
  const formulas = sheets.flatMap(({ cells }) => cells.filter(({ formula }) => formula));
  return {
    engine,
    formulas,
    /** The rows of a sheet, keyed by its headings. */
    rows(name) {
      const [, , headings, ...rows] = engine.getSheetValues(engine.getSheetId(name));
      return rows.map((row) => Object.fromEntries(headings.map((heading, i) => [heading, row[i]])));
    },
    /** The cover's answer to one of its questions. */
    answer: (question) => engine.getSheetValues(0).find(([label]) => label === question)?.[1],
    /** The formulas whose stored result is not what they come to. */
    stale: () =>
      formulas
        .map((cell) => ({ ...cell, found: engine.getCellValue(cell.at) }))
        .filter(
          ({ found, stored }) => found !== stored && !(Math.abs(found - stored) <= 1e-4 + 1e-8 * Math.abs(stored)),
        )
        .slice(0, 3),
  };
}

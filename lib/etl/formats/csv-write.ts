// Writes CSV from another format.
import { textOf, type Value } from '../table';
import type { Grid } from './grid';

export function quoted(text: string, delimiter: string): string {
  // A spreadsheet may cut at a semicolon or a tab, whatever we meant.
  return /["\r\n;\t]/.test(text) || text.includes(delimiter)
    ? `"${text.replaceAll('"', '""')}"`
    : text;
}

/** An apostrophe stops a spreadsheet from running the text as a formula. */
function defused(text: string): string {
  const risky =
    /^([\t\r]|\s*[=+\-@＝＋－＠])/.test(text) &&
    !/^[+-](\d+(\.\d*)?|\.\d+)(e[+-]?\d+)?$/i.test(text);
  return risky ? `'${text}` : text;
}

export function csvLine(values: (Value | undefined)[], delimiter = ','): string {
  return `${values.map((value) => quoted(defused(textOf(value)), delimiter)).join(delimiter)}\n`;
}

export function csvGrid(delimiter: string): Grid {
  return {
    start: (names) => [Buffer.from(csvLine(names, delimiter))],
    write: (rows) => [Buffer.from(rows.map((values) => csvLine(values, delimiter)).join(''))],
    end: () => [],
  };
}

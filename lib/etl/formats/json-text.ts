// Reads and edits the text of well-formed JSON, so that what is not edited stays as it was written.
import type { Entry, Value } from '../table';

export interface Member {
  name: string;
  /** Where its value starts and ends. */
  start: number;
  end: number;
}

function afterString(text: string, opening: number): number {
  let at = opening + 1;
  for (let code = text.charCodeAt(at); code !== 34; code = text.charCodeAt(at))
    at += code === 92 ? 2 : 1;
  return at + 1;
}

function stringAt(text: string, start: number, end: number): string {
  const inside = text.slice(start + 1, end - 1);
  return inside.includes('\\') ? JSON.parse(`"${inside}"`) : inside;
}

/** Of the object whose brace is at `opening`. */
export function members(text: string, opening = 0): Member[] {
  const found: Member[] = [];
  let at = opening + 1;
  for (;;) {
    while (text[at] !== '"' && text[at] !== '}') at++;
    if (text[at] === '}') return found;
    const afterName = afterString(text, at);
    const name = stringAt(text, at, afterName);
    at = text.indexOf(':', afterName) + 1;
    while (text.charCodeAt(at) <= 32) at++;
    const start = at;
    for (let depth = 0; depth > 0 || (text[at] !== ',' && text[at] !== '}'); ) {
      const char = text[at];
      if (char === '{' || char === '[') depth++;
      else if (char === '}' || char === ']') depth--;
      at = char === '"' ? afterString(text, at) : at + 1;
    }
    let end = at;
    while (text.charCodeAt(end - 1) <= 32) end--;
    found.push({ name, start, end });
  }
}

/** Line breaks cannot be inside JSON's strings. */
export function onOneLine(text: string): string {
  return text.replace(/[\r\n]\s*/g, '');
}

export function entryOf(text: string, { name, start, end }: Member): Entry {
  return [
    name,
    text[start] === '"' ? stringAt(text, start, end) : { json: onOneLine(text.slice(start, end)) },
  ];
}

export function toJson(value: Value): string {
  return typeof value === 'string' ? JSON.stringify(value) : value.json;
}

export function listEntries(entries: Entry[]): string {
  return entries.map(([name, value]) => `${JSON.stringify(name)}:${toJson(value)}`).join(',');
}

/** Adds members to the object whose closing brace is at `closing`. */
export function appendMembers(text: string, closing: number, list: string): string {
  const before = text.slice(0, closing).trimEnd();
  return `${before}${before.endsWith('{') ? '' : ','}${list}${text.slice(before.length)}`;
}

// Single values, as every form reads them. NaN, null and '' all mean "missing".
import { checkChoice, wrongType } from './checks';
import type { Field } from './operation';
import { toYear } from './time';

function label(field: Field, row: number | undefined): string {
  return row === undefined ? field.name : `${field.name}[${row}]`;
}

export function toNumber(field: Field, value: unknown, row?: number): number {
  if (field.role === 'setting') return toSetting(field, value);
  if (typeof value === 'number') return value;
  if (value === null || value === '') return NaN;
  if (field.kind === 'time') return toYear(label(field, row), value);
  if (field.kind !== 'flag') throw wrongType(label(field, row), 'a number', value);
  if (typeof value !== 'boolean') throw wrongType(label(field, row), 'a boolean', value);
  return value ? 1 : 0;
}

function toSetting({ name, kind, choices }: Field, value: unknown): number {
  if (kind === 'choice') return choices.indexOf(checkChoice(name, value, choices));
  const type = kind === 'flag' ? 'boolean' : 'number';
  if (typeof value !== type) throw wrongType(name, `a ${type}`, value);
  return Number(value);
}

export function toText(field: Field, value: unknown, row?: number): string {
  if (typeof value === 'string') return value;
  if (value === null || Number.isNaN(value)) return '';
  throw wrongType(label(field, row), 'a string', value);
}

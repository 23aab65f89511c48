// Geometry in a table's own cells: GeoJSON, WKT, EWKT, and WKB as bytes or as hexadecimal text.
import type { Cells } from './cells';
import type { ColumnNames } from './column-names';
import type { Column, Field } from './columns';
import { declarationOf, readCrsOption } from './crs-options';
import { unreadable } from './errors';
import type { Batch, Table } from './format';
import { formatNamed } from './formats/registry';
import type { GeometryFormat, GeometryOptions } from './options';
import type { Command, Plan } from './plan';
import type { Report } from './report';
import { encodeGeometry } from './wellknown';

const usualNames =
  '(st)?(as)?(hex)?e?wk[tb](geom(etry)?)?|(the)?geo[mg](etry|raphy)?(e?wk[tb])?|shape';
const wkt =
  /^(SRID=-?\d+ *; *)?((MULTI)?(POINT|LINESTRING|POLYGON)|GEOMETRYCOLLECTION)\s*(ZM?|M)?\s*(\(|EMPTY)/i;
const hex = /^(\\x|0x)?(01[\dA-F]{4}00[02468ACE]0|00[02468ACE]000[\dA-F]{4})([\dA-F]{2}){4}/i;

/** Of the cells that a column has, if they look like geometry. */
function formatOf(sample: Cells, index: number): GeometryFormat | undefined {
  const extended = (): string => (sample.geometry(index).srids ? 'e' : '');
  if (sample.some(index, (cell) => wkt.test(cell))) return `${extended()}wkt` as GeometryFormat;
  if (sample.some(index, (cell) => cell.length >= 18 && hex.test(cell))) {
    const { rowOffsets } = sample.geometry(index);
    if (rowOffsets[sample.length] > 0) return `${extended()}wkb` as GeometryFormat;
  }
  return undefined;
}

function findColumn({ fields }: Table, names: ColumnNames, sample?: Cells): number | undefined {
  const mayHold = (index: number): boolean => /text|json|binary/.test(fields[index].type);
  if (names.isNamed('geometry')) {
    const index = names.find('geometry');
    if (mayHold(index)) return index;
    throw unreadable(
      `the column ${fields[index].name} has no WKT, WKB or GeoJSON, as it is not text`,
    );
  }
  const usual = names.like(usualNames).filter(mayHold);
  const filled = [...fields.keys()].filter(
    (index) => names.simple[index] && mayHold(index) && sample && formatOf(sample, index),
  );
  const found = [filled.filter((index) => usual.includes(index)), filled, usual].find(
    (indexes) => indexes.length > 0,
  );
  if (found && found.length > 1)
    throw unreadable(
      `more than one column could be the geometry: ${names.list(found)}; name one with --geometry`,
    );
  return found?.[0];
}

function withField(table: Table, index: number, field: Field, isGeometry: boolean): Table {
  const { format, fields, decimalComma, batches } = table;
  const geometry = isGeometry ? index : undefined;
  return {
    format,
    fields: fields.with(index, field),
    geometry,
    decimalComma,
    batches,
    origin: table,
  };
}

function withColumn(batch: Batch, index: number, column: () => Column): Batch {
  return {
    length: batch.length,
    malformed: batch.malformed,
    origin: batch,
    column: (other) => (other === index ? column() : batch.column(other)),
    line: (row) => batch.line(row),
    checkWhole: (outcomes) => batch.checkWhole?.(outcomes),
    release: () => batch.release?.(),
  };
}

function sridOf(crs = 'CRS84'): number | undefined {
  if (/^[\w:./]*CRS:?84h?$/i.test(crs)) return 4326;
  const code = /^[\w:./]*EPSG[:/]+(?:[\d.]+[:/])?(\d+)$/i.exec(crs)?.[1];
  return code === undefined ? undefined : Number(code);
}

function noteLostSystem(crs: string | undefined, report: Report): void {
  if (sridOf(crs) !== 4326)
    report.note('the output does not record its system; --geometry-format ewkt or ewkb does');
}

/** The plan, with the geometry of `view` written into the cells of its column. */
function writingCells(plan: Plan, view: Table, format: GeometryFormat, report: Report): Plan {
  const table = view.origin ?? view;
  const index = view.geometry as number;
  const { name, type } = table.fields[index];
  const crs = plan.crs ?? view.fields[index].crs;
  const code = sridOf(crs);
  const extended = format.startsWith('e');
  if (extended && code === undefined)
    report.warn('the system has no EPSG code, so the geometry is written with no SRID');
  if (!extended) noteLostSystem(crs, report);
  const encoding = format.endsWith('wkt') ? 'wkt' : type === 'binary' ? 'wkb' : 'hex';
  return {
    ...plan,
    table: withField(table, index, { name, type: encoding === 'wkb' ? 'binary' : 'text' }, false),
    run(cells) {
      const results = plan.run(cells);
      const geometry = results.geometry ?? cells.geometry(index);
      const encode = (): Column => encodeGeometry(geometry, encoding, extended ? code : 0);
      return Object.assign(results, { batch: withColumn(cells.batch, index, encode) });
    },
  };
}

/** The plan, with the cells of a column written as the features' geometry. */
function writingFeatures(plan: Plan, view: Table): Plan {
  const index = view.geometry as number;
  return {
    ...plan,
    table: view,
    run(cells) {
      const batch = withColumn(cells.batch, index, () => cells.geometry(index));
      return Object.assign(plan.run(cells), { batch });
    },
  };
}

/** Geometry that is written afresh declares the system that `--from` said it is in. */
function declareSystem({ fields, geometry }: Table, from: string | undefined): void {
  if (geometry === undefined || from === undefined || from === 'latlon') return;
  fields[geometry] = { ...fields[geometry], crs: declarationOf(readCrsOption(from)) };
}

/** A column has one system, which is that of the first SRID. */
function refusingOtherSystems(plan: Plan, index: number, srid: number): Plan {
  return {
    ...plan,
    run(cells) {
      for (const [row, own] of cells.geometry(index).srids?.entries() ?? []) {
        if (own !== 0 && own !== srid)
          cells.refuse(row, [index], `the SRID is ${own}, but the file began in ${srid}`);
      }
      return plan.run(cells);
    },
  };
}

/**
 * Lets a command that reads geometry take it from a column of cells, and write it into one. Such a
 * column is the last choice, unless it is named.
 */
export function withGeometryCells(command: Command, options: GeometryOptions): Command {
  const named = options.geometry !== undefined;
  if (named && command.columnsOnly)
    throw new TypeError('give --geometry or the columns of coordinates, but not both');

  function plan(table: Table, names: ColumnNames, report: Report, sample?: Cells): Plan {
    const looks =
      table.geometry === undefined &&
      !command.columnsOnly &&
      command.coordinates(names).length === 0;
    const isOwn = table.fields[table.geometry ?? -1]?.name === options.geometry;
    const index = (named && !isOwn) || looks ? findColumn(table, names, sample) : undefined;
    const srid = index === undefined ? undefined : sample?.geometry(index).srids?.find(Boolean);
    let view = table;
    if (index !== undefined) {
      const crs = srid === undefined ? undefined : `EPSG:${srid}`;
      const field: Field = { name: table.fields[index].name, type: 'geometry', crs };
      view = withField(table, index, field, true);
    }
    let result = command.plan(view, names, report, sample);
    if (index !== undefined && options.from === undefined)
      result = refusingOtherSystems(result, index, srid ?? 4326);

    const output = formatNamed(options.outputFormat ?? table.format);
    const copied = index === undefined && output.name === table.format && !options.geometryFormat;
    if (!copied && !command.columnsOnly) declareSystem(view, options.from);
    const hasGeometry = output.takes?.includes('geometry') ?? true;
    let format = options.geometryFormat;
    if (format && view.geometry === undefined)
      throw new TypeError('--geometry-format is for files that have geometry');
    if (format && /^geojson/.test(output.name))
      throw new TypeError('--geometry-format is for tables, not GeoJSON');
    if (index !== undefined && !format) {
      if (hasGeometry && output.name !== table.format && output.name !== 'jsonl')
        return writingFeatures(result, view);
      if (result.crs !== undefined) format = (sample && formatOf(sample, index)) ?? 'wkt';
    }
    if (result.crs !== undefined && !hasGeometry) format ??= 'wkt';
    if (format) return writingCells(result, view, format, report);
    // Such a table gets GeoJSON text, which names no system.
    if (!hasGeometry && table.geometry !== undefined)
      noteLostSystem(table.fields[table.geometry].crs, report);
    return result;
  }

  return {
    points: command.points,
    columnsOnly: command.columnsOnly || named,
    coordinates(names) {
      if (named) return names.matches('geometry');
      const columns = command.coordinates(names);
      return columns.length > 0 || command.columnsOnly ? columns : names.like(usualNames);
    },
    plan,
  };
}

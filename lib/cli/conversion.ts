// What `convert` does to a table: which columns it reads, and which it appends.
import { GeographicError } from '../errors';
import { mgrs } from '../mgrs';
import { utm } from '../utm';

export const targets = ['utm', 'mgrs', 'latlon'] as const;
export type Target = (typeof targets)[number];

type Points = { lat: Float64Array; lon: Float64Array };

interface System {
  /** The names of each column: the one that we write, and then others that we read. */
  columns: string[][];
  read(cells: string[][]): Points;
  write(points: Points): string[][];
}

function badCell(name: string, expected: string, cell: string, row: number): GeographicError {
  return new GeographicError(
    'INVALID_TEXT',
    `${name} must be ${expected}, but got '${cell.slice(0, 60)}'`,
    { row },
  );
}

function numbers(name: string, cells: string[]): Float64Array {
  return Float64Array.from(cells, (cell, row) => {
    if (cell === '') return NaN;
    if (!/^[+-]?(\d+(\.\d*)?|\.\d+)(e[+-]?\d+)?$/i.test(cell))
      throw badCell(name, 'a decimal number', cell, row);
    return Number(cell);
  });
}

function hemispheres(cells: string[]): (boolean | null)[] {
  return cells.map((cell, row) => {
    if (!/^(north|south|)$/i.test(cell)) throw badCell('hemisphere', 'north or south', cell, row);
    return cell === '' ? null : cell.toLowerCase() === 'north';
  });
}

function fixed(values: Float64Array, digits: number): string[] {
  return Array.from(values, (value) => (Number.isNaN(value) ? '' : value.toFixed(digits)));
}

const systems: Record<Target, System> = {
  latlon: {
    columns: [
      ['lat', 'latitude', 'latitude_deg'],
      ['lon', 'lng', 'longitude', 'longitude_deg'],
    ],
    read: ([lat, lon]) => ({ lat: numbers('lat', lat), lon: numbers('lon', lon) }),
    write: ({ lat, lon }) => [fixed(lat, 8), fixed(lon, 8)],
  },
  utm: {
    columns: [['zone'], ['hemisphere'], ['easting'], ['northing']],
    read: ([zone, hemisphere, easting, northing]) =>
      utm.reverseBatch({
        zone: numbers('zone', zone),
        north: hemispheres(hemisphere),
        easting: numbers('easting', easting),
        northing: numbers('northing', northing),
      }),
    write(points) {
      const { zone, north, easting, northing } = utm.forwardBatch(points);
      return [
        Array.from(zone, (value) => (value < 0 ? '' : String(value))),
        // Spelt out, because S is also a latitude band, and a northern one.
        Array.from(zone, (value, row) => (value < 0 ? '' : north[row] ? 'north' : 'south')),
        fixed(easting, 3),
        fixed(northing, 3),
      ];
    },
  },
  mgrs: {
    columns: [['mgrs']],
    read: ([text]) => mgrs.reverseBatch({ mgrs: text }),
    write: (points) => [mgrs.forwardBatch(points).mgrs],
  },
};

export interface Conversion {
  names: string[];
  /** The new cells, by column. */
  run(rows: string[][]): string[][];
}

export function planConversion(header: string[], target: Target): Conversion {
  const names = header.map((name) => name.trim().toLowerCase());
  const matches = (aliases: string[]): number[] =>
    names.flatMap((name, index) => (aliases.includes(name) ? index : []));
  const candidates = targets.filter((name) => name !== target).map((name) => systems[name]);
  const source = candidates.find(({ columns }) =>
    columns.every((aliases) => matches(aliases).length > 0),
  );
  if (!source) {
    const wanted = candidates.map(({ columns }) => columns.map(([name]) => name).join(', '));
    throw new Error(`the header needs the columns ${wanted.join('; or ')}`);
  }
  const indexes = source.columns.map((aliases) => {
    const found = matches(aliases);
    if (found.length === 1) return found[0];
    throw new Error(
      `more than one column could be ${aliases[0]}: ${found.map((i) => header[i]).join(', ')}`,
    );
  });
  const added = systems[target].columns.map(([name]) => name);
  const taken = added.find((name) => names.includes(name));
  if (taken) throw new Error(`the file already has a column named ${taken}`);
  return {
    names: added,
    run: (rows) =>
      systems[target].write(
        source.read(indexes.map((index) => rows.map((row) => row[index].trim()))),
      ),
  };
}

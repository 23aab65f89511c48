import { Topic } from './core/topic';
import type { Forms, Integer, NumberInput } from './forms';
import type { AnchorOption, FromLatLon, LatLon } from './shapes';

export interface Precision {
  /** The code's precision. −2 in a missing or masked row. */
  precision: Integer;
}

export interface FromCode {
  args: [code: string | null];
  inputs: { code: string };
  settings: AnchorOption;
}

export interface ToCode {
  perRow: { precision?: NumberInput };
  outputs: { code: string };
}

export interface CodeOperations {
  /** The code of the cell that holds a point. */
  forward: FromLatLon & ToCode;
  /** The position of a code, in either case. */
  reverse: FromCode & { outputs: LatLon; extras: Precision };
}

export interface ResolutionOperations {
  /** The side of a cell: in degrees, or for `osgb` in metres. */
  resolution: {
    args: [precision: NumberInput];
    inputs: Precision;
    outputs: { resolution: number };
  };
  /** The least precision whose cells are no larger than that, or else the greatest. */
  precisionFor: {
    args: [resolution: NumberInput];
    inputs: { resolution: number };
    outputs: Precision;
  };
}

interface CellSize {
  /** In degrees. */
  latResolution: number;
  lonResolution: number;
}

export interface GeohashOperations extends CodeOperations {
  /** The sides of a cell. */
  resolution: {
    args: [precision: NumberInput];
    inputs: Precision;
    outputs: CellSize;
    extras: {
      /** The decimal places of a degree that match. −3 in a missing or masked row. */
      decimalPlaces: Integer;
    };
  };
  /** The least precision whose cells are no larger than that, or else the greatest. */
  precisionFor: {
    args: [latResolution: NumberInput, lonResolution: NumberInput];
    inputs: CellSize;
    outputs: Precision;
  };
}

/**
 * Geohashes. `precision` is the length, from 1 to 18, and by default 12.
 *
 * @example
 * geohash.forward(57.64911, 10.40744, { precision: 11 }); // 'u4pruydqqvj'
 */
export const geohash: Forms<GeohashOperations> = new Topic('geohash').publish();

/**
 * The Global Area Reference System. `precision` is 0 for 30′, 1 for 15′, and 2 (the default) for 5′.
 *
 * @example
 * gars.forward(57.64911, 10.40744); // '381NH45'
 */
export const gars: Forms<CodeOperations & ResolutionOperations> = new Topic('gars').publish();

/**
 * The World Geographic Reference System. `precision` is −1 for 15°, 0 for 1°, 2 (the default) for 1′,
 * and so on by tenths up to 11.
 *
 * @example
 * georef.forward(57.64911, 10.40744); // 'NKLN2438'
 */
export const georef: Forms<CodeOperations & ResolutionOperations> = new Topic('georef').publish();

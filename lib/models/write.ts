// Writes GeographicLib's own model formats.
import { createHash } from 'node:crypto';
import { endianness } from 'node:os';
import { type ModelKind, modelKinds } from './locate';

export type Metadata = Record<string, string | number>;

export interface ModelFiles {
  kind: ModelKind;
  /** Contents by file name. */
  files: Record<string, Buffer>;
}

/** Spherical harmonic coefficients, in the library's layout. */
export class CoefficientSet {
  readonly c: Float64Array;
  readonly s: Float64Array;

  constructor(readonly degree: number) {
    this.c = new Float64Array(((degree + 1) * (degree + 2)) / 2);
    this.s = new Float64Array(this.c.length);
  }

  index(n: number, m: number): number {
    return m * this.degree - (m * (m - 1)) / 2 + n;
  }

  /** Without the degrees at the top that are all zero. */
  trimmed(): CoefficientSet {
    const isEmpty = (n: number): boolean =>
      Array.from({ length: n + 1 }, (_, m) => this.index(n, m)).every(
        (i) => this.c[i] === 0 && this.s[i] === 0,
      );
    let degree = this.degree;
    while (degree > 0 && isEmpty(degree)) degree--;
    if (degree === this.degree) return this;
    const result = new CoefficientSet(degree);
    for (let m = 0; m <= degree; m++) {
      for (const part of ['c', 's'] as const)
        result[part].set(
          this[part].subarray(this.index(m, m), this.index(degree, m) + 1),
          result.index(m, m),
        );
    }
    return result;
  }

  toBuffers(): Buffer[] {
    const head = Buffer.alloc(8);
    head.writeInt32LE(this.degree, 0);
    head.writeInt32LE(this.degree, 4);
    const littleEndian = (values: Float64Array): Buffer => {
      const bytes = Buffer.from(values.buffer, values.byteOffset, values.byteLength);
      return endianness() === 'LE' ? bytes : Buffer.from(bytes).swap64();
    };
    return [head, littleEndian(this.c), littleEndian(this.s.subarray(this.degree + 1))];
  }
}

function lines(metadata: Metadata, prefix: string): string {
  return Object.entries(metadata)
    .map(([key, value]) => `${prefix}${key} ${String(value).replace(/[#\r\n]/g, ' ')}\n`)
    .join('');
}

export function harmonicModel(
  kind: 'gravity' | 'magnetic',
  name: string,
  metadata: Metadata,
  sets: CoefficientSet[],
): ModelFiles {
  const body = Buffer.concat(sets.flatMap((set) => set.toBuffers()));
  // The ID ties the two files together, so that halves of different models never load.
  const id = createHash('sha256').update(body).digest('hex').slice(0, 8).toUpperCase();
  const file = name + modelKinds[kind].extension;
  const text = `${kind === 'gravity' ? 'EGMF-1' : 'WMMF-2'}\n${lines({ Name: name, ...metadata, ID: id }, '')}`;
  return {
    kind,
    files: { [file]: Buffer.from(text), [`${file}.cof`]: Buffer.concat([Buffer.from(id), body]) },
  };
}

/** What NOAA and IAGA's models share. */
export const magneticSphere = { Radius: 6371200, MinHeight: -1000 };

/** `heightAt` counts rows from the north pole, and columns from longitude 0. */
export function geoidModel(
  name: string,
  metadata: Metadata & { Offset: number; Scale: number },
  width: number,
  height: number,
  heightAt: (row: number, column: number) => number,
): ModelFiles {
  const head = `P5\n${lines({ ...metadata, Origin: '90N 0E' }, '# ')}${width} ${height}\n65535\n`;
  const bytes = Buffer.alloc(Buffer.byteLength(head) + 2 * width * height);
  let at = bytes.write(head);
  for (let row = 0; row < height; row++) {
    for (let column = 0; column < width; column++) {
      at = bytes.writeUInt16BE(
        Math.round((heightAt(row, column) - metadata.Offset) / metadata.Scale),
        at,
      );
    }
  }
  return { kind: 'geoids', files: { [`${name}.pgm`]: bytes } };
}

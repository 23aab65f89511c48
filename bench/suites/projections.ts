import {
  AlbersEqualArea,
  AmericanPolyconic,
  AzimuthalEquidistant,
  geocentric,
  geohash,
  HotineObliqueMercator,
  Krovak,
  LambertAzimuthalEqualArea,
  LambertConformalConic,
  LocalCartesian,
  Mercator,
  ObliqueStereographic,
  PolarStereographic,
  TransverseMercator,
} from 'geographiclib-native';
import proj4 from 'proj4';
import { points, uniform } from '../data';
import {
  againstReference,
  batch,
  type Contender,
  type Data,
  eachRow,
  ratio,
  type Suite,
  type Task,
  through,
} from '../task';

type Form = (columns: never, options?: never) => object;

interface Subject {
  /** bench/loops/projections.cc has the same ones. */
  name: string;
  ours: { forwardBatch: Form; reverseBatch: Form };
  data: () => Data;
  /** proj4's definition, if it has the projection. */
  definition?: string;
  /** The floor and the aim against the C++ loop. */
  targets?: [number, number];
  /** GeographicLib lacks it, so there is no C++ loop. */
  onlyProj?: boolean;
}

const states = (): Data => ({ lat: points(24, 50).lat, lon: uniform(-125, -67, 2) });
const czechia = (): Data => ({ lat: uniform(47.7, 51, 1), lon: uniform(12, 22.5, 2) });
const withHeights = (data: () => Data) => (): Data => ({
  ...data(),
  height: uniform(-100, 9000, 3),
});
const cone = { standardParallels: [33, 45], lon0: -96 };
const coneDefinition = '+lat_1=33 +lat_2=45 +lat_0=39.086 +lon_0=-96';
const center = { lat0: 39, lon0: -96 };

const subjects: Subject[] = [
  {
    name: 'geocentric',
    ours: geocentric,
    data: withHeights(points),
    definition: '+proj=geocent',
    targets: [10, 25],
  },
  {
    name: 'local cartesian',
    ours: new LocalCartesian(center),
    data: withHeights(states),
    targets: [10, 25],
  },
  {
    name: 'Lambert conic',
    ours: new LambertConformalConic(cone),
    data: states,
    definition: `+proj=lcc ${coneDefinition}`,
    targets: [12, 30],
  },
  {
    name: 'Mercator',
    ours: Mercator.WGS84,
    data: () => points(-85, 85),
    definition: '+proj=merc',
    targets: [12, 30],
  },
  {
    name: 'polar stereographic',
    ours: PolarStereographic.UPS,
    data: () => points(50, 90),
    definition: '+proj=stere +lat_0=90 +k=0.994',
    targets: [12, 30],
  },
  {
    name: 'Albers',
    ours: new AlbersEqualArea(cone),
    data: states,
    definition: `+proj=aea ${coneDefinition}`,
    targets: [12, 30],
  },
  {
    name: 'transverse Mercator',
    ours: new TransverseMercator({ lon0: -96 }),
    data: states,
    definition: '+proj=tmerc +lon_0=-96',
  },
  { name: 'azimuthal equidistant', ours: new AzimuthalEquidistant(center), data: states },
  {
    name: 'Lambert azimuthal',
    ours: new LambertAzimuthalEqualArea(center),
    data: states,
    onlyProj: true,
  },
  {
    name: 'oblique stereographic',
    ours: new ObliqueStereographic(center),
    data: states,
    onlyProj: true,
  },
  {
    name: 'Hotine',
    ours: new HotineObliqueMercator({ ...center, azimuth: 60 }),
    data: states,
    onlyProj: true,
  },
  { name: 'Krovak', ours: new Krovak({ ellipsoid: 'WGS84' }), data: czechia, onlyProj: true },
  { name: 'polyconic', ours: new AmericanPolyconic(center), data: states, onlyProj: true },
];

function peer(definition: string, forward: boolean): Contender {
  return eachRow((data) => {
    const converter = proj4(`${definition} +x_0=0 +y_0=0 +datum=WGS84`);
    const [first, second, third] = Object.values(data);
    const point = (i: number, a: Float64Array, b: Float64Array) =>
      third ? [a[i], b[i], third[i]] : [a[i], b[i]];
    return forward
      ? (i) => converter.forward(point(i, second, first))[0]
      : (i) => converter.inverse(point(i, first, second))[0];
  });
}

function tasksOf({ name, ours, data, definition, targets, onlyProj }: Subject): Task[] {
  return ['forward', 'reverse'].map((direction) => {
    const forward = direction === 'forward';
    return {
      name: `${name}, ${direction}`,
      data: forward ? data : () => ours.forwardBatch(data() as never) as Data,
      contenders: {
        batch: batch(forward ? ours.forwardBatch : ours.reverseBatch),
        ...(!onlyProj && { 'C++': `${name}.${direction}` }),
        PROJ: `proj.${name}.${direction}`,
        ...(definition && { proj4: peer(definition, forward) }),
      },
      ratios: [
        ...(onlyProj ? [] : [ratio('batch', 'C++', ...(targets ?? []))]),
        ratio('batch', 'PROJ', 3, 10),
        ...(definition ? [ratio('batch', 'proj4')] : []),
      ],
    };
  });
}

const packed = { strings: 'packed' } as const;

/** Points that are 40° to 65° from the origin's latitude. */
const tropics = (): Data => ({
  lat: uniform(-25, -1, 1, 30_000),
  lon: uniform(-150, -40, 2, 30_000),
});
const albers = new AlbersEqualArea(cone);
const farAlbers = [
  againstReference('Albers far from its origin, forward', [10, 30], tropics, albers.forwardBatch),
  againstReference(
    'Albers far from its origin, reverse',
    [10, 30],
    tropics,
    albers.reverseBatch,
    {},
    through(albers.forwardBatch),
  ),
  // The library's own round-off passes 20 nm in the far south, so the kernel leaves that to it.
  againstReference(
    'Albers over the globe, forward',
    [],
    () => points(-90, 90, 1, 30_000),
    albers.forwardBatch,
  ),
];

export const projections: Suite = {
  tasks: [
    ...subjects.flatMap(tasksOf),
    ...farAlbers,
    {
      name: 'geohash.forward, packed',
      data: points,
      contenders: {
        batch: batch(geohash.forwardBatch, undefined, packed),
        'C++': 'geohash.forward',
      },
      ratios: [ratio('batch', 'C++')],
    },
    {
      name: 'geohash.reverse, packed',
      data: points,
      contenders: {
        batch: batch(geohash.reverseBatch, ({ lat, lon }) =>
          geohash.forwardBatch({ lat, lon }, packed),
        ),
        'C++': 'geohash.reverse',
      },
      ratios: [ratio('batch', 'C++')],
    },
  ],
};

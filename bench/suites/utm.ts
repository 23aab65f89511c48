import { mgrs, utm } from 'geographiclib-native';
import * as npmMgrs from 'mgrs';
import proj4 from 'proj4';
import { points } from '../data';
import { batch, type Data, eachRow, ratio, type Suite } from '../task';

const toGrid = ({ lat, lon }: Data) => utm.forwardBatch({ lat, lon });
const toStrings = ({ lat, lon }: Data) => mgrs.forwardBatch({ lat, lon });
const toPacked = ({ lat, lon }: Data) => mgrs.forwardBatch({ lat, lon }, { strings: 'packed' });

/** proj4 does not choose zones, so each row's converter is found before the clock starts. */
function converters({ lat, lon }: Data): proj4.Converter[] {
  const { epsg } = utm.forwardBatch({ lat, lon }, { outputs: ['epsg'] });
  const byCode = new Map(
    [...new Set(epsg)].map((code) => {
      const { zone, north } = utm.fromEpsg(code);
      const definition = zone
        ? `+proj=utm +zone=${zone}${north ? '' : ' +south'}`
        : `+proj=stere +lat_0=${north ? 90 : -90} +k=0.994 +x_0=2000000 +y_0=2000000`;
      return [code, proj4(`${definition} +datum=WGS84`)];
    }),
  );
  return Array.from(epsg, (code) => byCode.get(code) as proj4.Converter);
}

/** npm's mgrs has no polar grids. */
const withoutPoles = () => points(-80, 84);
const npmRatios = [ratio('string[]', 'npm mgrs', 6, 12), ratio('scalar', 'npm mgrs', 2, 4)];

export const utmSuite: Suite = {
  tasks: [
    {
      name: 'utm.forward',
      data: points,
      contenders: {
        batch: batch(utm.forwardBatch),
        scalar: eachRow(
          ({ lat, lon }) =>
            (i) =>
              utm.forward(lat[i], lon[i]).easting,
        ),
        'C++': 'utm.forward',
        PROJ: 'proj.utm.forward',
        proj4: eachRow((data) => {
          const { lat, lon } = data;
          const converter = converters(data);
          return (i) => converter[i].forward([lon[i], lat[i]])[0];
        }),
      },
      ratios: [
        ratio('batch', 'C++', 20, 50),
        ratio('batch', 'PROJ'),
        ratio('scalar', 'proj4', 2, 4),
      ],
    },
    {
      name: 'utm.reverse',
      data: points,
      contenders: {
        batch: batch(utm.reverseBatch, toGrid),
        scalar: eachRow((data) => {
          const { zone, north, easting, northing } = toGrid(data);
          return (i) => utm.reverse(zone[i], north[i], easting[i], northing[i]).lat;
        }),
        'C++': 'utm.reverse',
        PROJ: 'proj.utm.reverse',
        proj4: eachRow((data) => {
          const { easting, northing } = toGrid(data);
          const converter = converters(data);
          return (i) => converter[i].inverse([easting[i], northing[i]])[0];
        }),
      },
      ratios: [
        ratio('batch', 'C++', 15, 50),
        ratio('batch', 'PROJ'),
        ratio('scalar', 'proj4', 2, 4),
      ],
    },
    {
      name: 'mgrs.forward, packed',
      data: points,
      contenders: {
        batch: batch(mgrs.forwardBatch, undefined, { strings: 'packed' }),
        'C++': 'mgrs.forward',
      },
      ratios: [ratio('batch', 'C++', 10, 25)],
    },
    {
      name: 'mgrs.reverse, packed',
      data: points,
      contenders: { batch: batch(mgrs.reverseBatch, toPacked), 'C++': 'mgrs.reverse' },
      ratios: [ratio('batch', 'C++', 10, 25)],
    },
    {
      name: 'mgrs.forward, strings',
      data: withoutPoles,
      contenders: {
        'string[]': batch(mgrs.forwardBatch),
        scalar: eachRow(
          ({ lat, lon }) =>
            (i) =>
              mgrs.forward(lat[i], lon[i]).length,
        ),
        'npm mgrs': eachRow(
          ({ lat, lon }) =>
            (i) =>
              npmMgrs.forward([lon[i], lat[i]]).length,
        ),
      },
      ratios: npmRatios,
    },
    {
      name: 'mgrs.reverse, strings',
      data: withoutPoles,
      contenders: {
        'string[]': batch(mgrs.reverseBatch, toStrings),
        scalar: eachRow((data) => {
          const text = toStrings(data).mgrs;
          return (i) => mgrs.reverse(text[i]).lat;
        }),
        'npm mgrs': eachRow((data) => {
          const text = toStrings(data).mgrs;
          return (i) => npmMgrs.toPoint(text[i])[0];
        }),
      },
      ratios: npmRatios,
    },
  ],
};

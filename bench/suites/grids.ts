import { gars, georef, mgrs, osgb, utm } from 'geographiclib-native';
import { points, uniform } from '../data';
import { againstReference, type Data, type Suite, through } from '../task';

const rows = 30_000;
const packed = { strings: 'packed' } as const;
const globe = (): Data => points(-90, 90, 1, rows);
const britain = (): Data => ({ lat: uniform(50, 59, 1, rows), lon: uniform(-7, 2, 2, rows) });
/** Within half a degree of the edge of zones 31 and 32. */
const border = (): Data => ({ lat: uniform(-60, 55, 1, rows), lon: uniform(5.5, 6.5, 2, rows) });

const projected = [10, 30];
const spelt = [5, 12];

export const grids: Suite = {
  tasks: [
    againstReference(
      'utm.transfer',
      projected,
      border,
      utm.transferBatch,
      {},
      through(utm.forwardBatch, { zone: 31 }),
    ),
    againstReference(
      'mgrs.fromUtm, packed',
      spelt,
      globe,
      mgrs.fromUtmBatch,
      packed,
      through(utm.forwardBatch),
    ),
    ...(['OSGB36', 'WGS84'] as const).flatMap((datum) => [
      againstReference(`osgb.forward, ${datum}, packed`, projected, britain, osgb.forwardBatch, {
        datum,
        ...packed,
      }),
      againstReference(
        `osgb.reverse, ${datum}, packed`,
        projected,
        britain,
        osgb.reverseBatch,
        { datum },
        through(osgb.forwardBatch, packed),
      ),
    ]),
    againstReference('osgb.project', projected, britain, osgb.projectBatch),
    againstReference(
      'osgb.unproject',
      projected,
      britain,
      osgb.unprojectBatch,
      {},
      through(osgb.projectBatch),
    ),
    ...Object.entries({ gars, georef }).flatMap(([name, { forwardBatch, reverseBatch }]) => [
      againstReference(`${name}.forward, packed`, spelt, globe, forwardBatch, packed),
      againstReference(
        `${name}.reverse, packed`,
        spelt,
        globe,
        reverseBatch,
        {},
        through(forwardBatch, packed),
      ),
    ]),
  ],
};

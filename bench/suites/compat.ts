// Each drop-in replacement beside the package that it replaces, with the same calling code.
import * as npmDms from 'geographiclib-dms';
import * as npmGeodesic from 'geographiclib-geodesic';
import * as dms from 'geographiclib-native/compat/dms';
import * as geodesic from 'geographiclib-native/compat/geodesic';
import * as mgrs from 'geographiclib-native/compat/mgrs';
import * as npmMgrs from 'mgrs';
import { points, uniform } from '../data';
import { type Data, eachRow, ratio, type Suite, type Task } from '../task';

function data(): Data {
  const other = points(-90, 90, 2);
  return { ...points(-80, 84), lat2: other.lat, lon2: other.lon, distance: uniform(0, 2e7, 3) };
}

/** Makes tasks that run once on each of two modules. */
function pair<Module>(name: string, ours: Module, theirs: Module) {
  return (
    call: string,
    prepare: (module: Module, data: Data) => (row: number) => number,
  ): Task => ({
    name: `compat/${name} ${call}`,
    data,
    contenders: {
      ours: eachRow((columns) => prepare(ours, columns)),
      original: eachRow((columns) => prepare(theirs, columns)),
    },
    ratios: [ratio('ours', 'original', 1)],
  });
}

const onWgs84 = pair('geodesic', geodesic.Geodesic.WGS84, npmGeodesic.Geodesic.WGS84 as never);
const onDms = pair('dms', dms, npmDms as never);
const onMgrs = pair('mgrs', mgrs, npmMgrs as never);

export const compat: Suite = {
  tasks: [
    onWgs84('Inverse', (earth, { lat, lon, lat2, lon2 }) => {
      return (i) => earth.Inverse(lat[i], lon[i], lat2[i], lon2[i]).a12;
    }),
    onWgs84('Direct', (earth, { lat, lon, lon2, distance }) => {
      return (i) => earth.Direct(lat[i], lon[i], lon2[i], distance[i]).a12;
    }),
    onWgs84('Position', (earth, { distance }) => {
      const line = earth.InverseLine(40.6, -73.8, 1.4, 104);
      return (i) => line.Position(distance[i]).a12;
    }),
    onWgs84('AddPoint', (earth, { lat, lon }) => {
      const polygon = earth.Polygon();
      return (i) => {
        polygon.AddPoint(lat[i], lon[i]);
        return polygon.num;
      };
    }),
    onDms('Decode', ({ Decode }, { lat }) => {
      const texts = Array.from(lat, (angle) => dms.Encode(angle, dms.SECOND, 2, dms.LATITUDE));
      return (i) => Decode(texts[i]).val;
    }),
    onDms('Encode', ({ Encode, SECOND, LATITUDE }, { lat }) => {
      return (i) => Encode(lat[i], SECOND, 2, LATITUDE).charCodeAt(3);
    }),
    onMgrs('forward', ({ forward }, { lat, lon }) => {
      return (i) => forward([lon[i], lat[i]]).charCodeAt(3);
    }),
    onMgrs('toPoint', ({ toPoint }, { lat, lon }) => {
      const references = Array.from(lat, (_, i) => mgrs.forward([lon[i], lat[i]]));
      return (i) => toPoint(references[i])[0];
    }),
  ],
};

// Rhumb lines, great ellipses, and the projections that geodesics define.
import { CassiniSoldner, Gnomonic, greatEllipse, rhumb } from 'geographiclib-native';
import { points, uniform } from '../data';
import { againstReference, type Data, type Form, type Suite, type Task, through } from '../task';

/** The reference engine takes microseconds a row. */
const rows = 20_000;

const curveTargets = [10, 30];
const projectionTargets = [10, 25];

function pairs(): Data {
  const [from, to] = [points(-90, 90, 1, rows), points(-90, 90, 2, rows)];
  return { lat1: from.lat, lon1: from.lon, lat2: to.lat, lon2: to.lon };
}

const curveTasks = Object.entries({ rhumb, greatEllipse }).flatMap(([name, solver]) => {
  const rays = (): Data => {
    const ends = pairs();
    return { lat1: ends.lat1, lon1: ends.lon1, ...through(solver.inverseBatch)(ends) };
  };
  return [
    againstReference(`${name}.inverse`, curveTargets, pairs, solver.inverseBatch),
    againstReference(`${name}.direct`, curveTargets, rays, solver.directBatch),
  ];
});

const region = (south: number, north: number, west: number, east: number) => (): Data => ({
  lat: uniform(south, north, 1, rows),
  lon: uniform(west, east, 2, rows),
});

function bothWays(
  name: string,
  { forwardBatch, reverseBatch }: { forwardBatch: Form; reverseBatch: Form },
  data: () => Data,
): Task[] {
  const projected = () => through(forwardBatch)(data()) as Data;
  return [
    againstReference(`${name}, forward`, projectionTargets, data, forwardBatch),
    againstReference(`${name}, reverse`, projectionTargets, projected, reverseBatch),
  ];
}

const center = { lat0: 39, lon0: -96 };
const states = region(24, 50, -125, -67);

export const curves: Suite = {
  tasks: [
    ...curveTasks,
    ...bothWays('gnomonic', new Gnomonic(center), states),
    ...bothWays('Cassini-Soldner', new CassiniSoldner(center), states),
  ],
};

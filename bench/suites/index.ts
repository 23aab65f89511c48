import type { Suite } from '../task';
import { geodesicSuite } from './geodesic';
import { machinery } from './machinery';
import { projections } from './projections';
import { utmSuite } from './utm';

export const suites: Record<string, Suite> = {
  utm: utmSuite,
  geodesic: geodesicSuite,
  projections,
  machinery,
};

import type { Suite } from '../task';
import { geodesicSuite } from './geodesic';
import { machinery } from './machinery';
import { projections } from './projections';
import { text } from './text';
import { utmSuite } from './utm';

export const suites: Record<string, Suite> = {
  utm: utmSuite,
  geodesic: geodesicSuite,
  projections,
  text,
  machinery,
};

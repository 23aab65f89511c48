import type { Suite } from '../task';
import { machinery } from './machinery';
import { utmSuite } from './utm';

export const suites: Record<string, Suite> = { utm: utmSuite, machinery };

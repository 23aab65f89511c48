import type { Forms } from '../forms';
import { type Model } from './addon';
/** The functions need no `this`, so they can be passed around alone. */
export declare function bindTopic<Operations>(topic: string, model?: Model): Forms<Operations>;

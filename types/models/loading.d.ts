import type { ModelArgument } from '../core/addon';
import { Topic } from '../core/topic';
/** What a model's class needs for `load` and for `loadAsync` alike. */
export interface Loading<Result> {
    topic: string;
    args: ModelArgument[];
    finish(topic: Topic): Result;
}
export declare function loadNow<Result>({ topic, args, finish }: Loading<Result>): Result;
export declare function loadLater<Result>({ topic, args, finish }: Loading<Result>): Promise<Result>;
/** The constructors are not public, which JavaScript does not know. */
export declare function checkLoaded(topic: unknown, className: string): Topic;

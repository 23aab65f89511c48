import { type Target } from './conversion';
export declare function convert(file: string | undefined, { to, output }: {
    to: Target;
    output?: string;
}): Promise<void>;

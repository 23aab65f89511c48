/** By the names of the library's folders. */
export declare const modelKinds: {
    geoids: {
        extension: string;
        variable: string;
        defaultName: string;
    };
    gravity: {
        extension: string;
        variable: string;
        defaultName: string;
    };
    magnetic: {
        extension: string;
        variable: string;
        defaultName: string;
    };
};
export type ModelKind = keyof typeof modelKinds;
export interface ModelPlace {
    folder: string;
    name: string;
    file: string;
}
/** In order. The first is where models are installed. */
export declare function searchPath(kind: ModelKind): string[];
export declare function defaultName(kind: ModelKind): string;
/** `name` is a model's name, or the path of its file. */
export declare function locate(kind: ModelKind, name?: unknown, path?: unknown): ModelPlace;

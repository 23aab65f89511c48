interface Destination {
    /** The folder that has geoids, gravity and magnetic in it. */
    data?: string;
}
export declare function list(): void;
export declare function install(source: string, options: Destination & {
    mirror?: string;
}): Promise<void>;
export declare function importModel(file: string, options: Destination & {
    name?: string;
}): Promise<void>;
export {};

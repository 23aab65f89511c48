/** Makes a ready-made instance at its first use, which keeps importing quick. */
export declare function once<T>(make: () => T): () => T;

/** Joined with `|`, these choose the outputs of a call, or what a line can give. */
export declare const masks: {
    NONE: number;
    ARC: number;
    LATITUDE: number;
    LONGITUDE: number;
    AZIMUTH: number;
    DISTANCE: number;
    STANDARD: number;
    DISTANCE_IN: number;
    REDUCEDLENGTH: number;
    GEODESICSCALE: number;
    AREA: number;
    ALL: number;
    LONG_UNROLL: number;
    OUT_MASK: number;
};

/** The addon's exports. */
export declare function loadAddon(): unknown;

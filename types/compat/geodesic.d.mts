import * as all from './geodesic.js';
export * from './geodesic.js';
export default all;

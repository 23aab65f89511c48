export { densify } from './densify';
export { area, length } from './measure';
export { bboxArea, circle } from './shapes';

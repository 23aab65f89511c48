import { type EllipsoidOption } from '../figure';
export interface EdgeOptions extends EllipsoidOption {
    /** What joins neighbouring vertices. By default `'geodesic'`; `'exact'` is that with no series. */
    edges?: 'geodesic' | 'exact' | 'rhumb' | 'greatEllipse';
}

// Code written for the originals compiles against the replacements.
import dms, { Decode, type DMSHemisphereIndicator } from 'geographiclib-native/compat/dms';
import geodesic, { Geodesic, type LinePosition } from 'geographiclib-native/compat/geodesic';
import * as mgrs from 'geographiclib-native/compat/mgrs';

Decode('1N').ind satisfies DMSHemisphereIndicator;
dms.Encode(1, dms.MINUTE, 2, dms.LATITUDE) satisfies string;
Geodesic.WGS84.InverseLine(1, 2, 3, 4).Position(5, Geodesic.ALL) satisfies LinePosition;
new geodesic.Geodesic.Geodesic(1, 0).Direct(1, 2, 3, 4).s12 satisfies number;
mgrs.forward(mgrs.toPoint('4QFJ'), 2) satisfies string;
// @ts-expect-error The last unit is one of three.
dms.Encode(1, 3, 2);

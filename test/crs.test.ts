import { cpSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import fc from 'fast-check';
import { Crs, geocentric, geojson, osgb, Transform, utm } from 'geographiclib-native';
import { describe, expect, test } from 'vitest';
import { expectNear } from './support/accuracy';
import { everyWay, withCode } from './support/forms';
import { byProj, testWithCatalogue, testWithProj } from './support/proj';
import { node, root, scratchFolder } from './support/shared';

const britishPrj =
  'PROJCS["British_National_Grid",GEOGCS["GCS_OSGB_1936",DATUM["D_OSGB_1936",SPHEROID["Airy_1830",6377563.396,299.3249646]],PRIMEM["Greenwich",0.0],UNIT["Degree",0.0174532925199433]],PROJECTION["Transverse_Mercator"],PARAMETER["False_Easting",400000.0],PARAMETER["False_Northing",-100000.0],PARAMETER["Central_Meridian",-2.0],PARAMETER["Scale_Factor",0.9996012717],PARAMETER["Latitude_Of_Origin",49.0],UNIT["Meter",1.0]]';
const london = [51.506377, 0.078658];
const londonGrid = { x: 544358.981, y: 180653.054 };

/** From cs2cs 9.1.1. */
const published = [
  [27700, ...london, londonGrid.x, londonGrid.y],
  [2263, 40.7484, -73.9857, 988212.237, 211939.279],
  [3857, 60, 10, 1113194.908, 8399737.89],
  [3035, 52.52, 13.405, 4552036.45, 3273268.274],
  [28992, 52.3731, 4.8922, 121290.514, 487362.277],
  [31370, 51.015733, 4.477591, 157637.32, 189509.055],
  [5514, 50.0875, 14.4214, -742798.746, -1043010.476],
  [2053, -26.2041, 28.0473, 95219.418, 2899796.308],
  [23030, 40.4168, -3.7038, 440399.546, 4474464.786],
  [23030, 54, -1, 631192.203, 5985592.513],
];

describe.each(everyWay)('%s', (_, run) => {
  testWithCatalogue.each(published)('EPSG:%i at %f, %f', async (code, lat, lon, x, y) => {
    const crs = new Crs(code);
    expectNear(await run(crs, 'forward', { lat, lon }), { x, y }, 1e-3);
    expectNear(await run(crs, 'reverse', { x, y }), { lat, lon }, 1e-7);
    expectNear(await run(new Transform(4326, crs), 'forward', { x: lon, y: lat }), { x, y }, 1e-3);
    expectNear(await run(new Transform(crs, 4326), 'reverse', { x: lon, y: lat }), { x, y }, 1e-3);
  });

  testWithCatalogue('a Crs has the distortion of its projection', async () => {
    const outputs = ['convergence', 'scale'];
    const point = { lat: 48, lon: 5 };
    expectNear(
      await run(new Crs(32631), 'forward', point, { outputs }),
      utm.forward(48, 5, { outputs }),
      1e-13,
    );
    // Web Mercator stretches a parallel of the ellipsoid, and not of its own sphere.
    const scale = 6378137 / geocentric.forward(48, 0, 0).x;
    expectNear(
      await run(new Crs(3857), 'forward', point, { outputs }),
      { convergence: 0, scale },
      1e-9,
    );
  });

  testWithCatalogue('the edges of the world keep their sides', async () => {
    const web = new Transform(4326, 3857);
    for (const sign of [1, -1]) {
      const { x } = await run(web, 'forward', { x: sign * 180.00000000000006, y: 0 });
      expect(x / sign).toBeCloseTo(20037508.342789, 5);
      expect(
        (await run(web, 'reverse', { x: sign * 20037508.342789244, y: 0 })).x / sign,
      ).toBeCloseTo(180, 12);
    }
  });

  testWithCatalogue('a bad point is named, and a missing one stays missing', async () => {
    const web = new Transform(4326, 3857);
    await expect(run(web, 'forward', { x: 51, y: 100 })).rejects.toEqual(
      withCode('LATITUDE_OUT_OF_RANGE', /y must be a latitude.*x is the longitude/),
    );
    await expect(run(web, 'forward', { x: 0, y: 90 })).rejects.toEqual(withCode('OUTSIDE_DOMAIN'));
    expect(await run(web, 'forward', { x: null, y: 1 })).toEqual({ x: NaN, y: NaN });
  });

  test('osgb shifts to WGS84 when asked', async () => {
    const options = { datum: 'WGS84' };
    const [lat, lon] = london;
    const point = { easting: londonGrid.x, northing: londonGrid.y };
    expectNear(await run(osgb, 'project', { lat, lon }, options), point, 1e-3);
    expectNear(await run(osgb, 'unproject', point, options), { lat, lon }, 1e-7);
    expect(await run(osgb, 'forward', { lat, lon }, options)).toBe('TQ4435880653');
    expectNear(
      await run(osgb, 'reverse', { code: 'TQ4435898180653054' }, options),
      { lat, lon },
      1e-7,
    );
    expect(await run(osgb, 'forward', { lat, lon })).toBe('TQ4424480706');
  });
});

describe('definitions', () => {
  testWithCatalogue.each([
    '27700',
    'epsg:27700',
    'urn:ogc:def:crs:EPSG::27700',
    'urn:ogc:def:crs:EPSG:6.6:27700',
    'http://www.opengis.net/def/crs/EPSG/0/27700',
    '+init=epsg:27700',
    britishPrj,
    `\ufeff${britishPrj.replaceAll(',', ',\r\n  ')}\r\n`,
    britishPrj.replaceAll('[', '(').replaceAll(']', ')'),
  ])('%s is the British grid', (definition) => {
    const crs = new Crs(definition);
    expect(crs).toMatchObject({
      code: 'EPSG:27700',
      name: 'OSGB36 / British National Grid',
      kind: 'projected',
      unit: 'metre',
      datum: 'Ordnance Survey of Great Britain 1936',
      area: { west: -9, north: 61.01 },
    });
    expectNear(crs.forward(...london), londonGrid, 1e-3);
  });

  testWithCatalogue('an edited definition keeps its own parameters, and loses its code', () => {
    const edited = new Crs(27700).toJSON();
    edited.conversion.parameters[3].value += 1000;
    for (const definition of [
      edited,
      JSON.stringify(edited),
      britishPrj.replace('400000.0', '401000'),
    ]) {
      expect(new Crs(definition).code).toBeUndefined();
      expect(new Crs(definition).forward(...london).x).toBeCloseTo(londonGrid.x + 1000, 2);
    }
    expect(new Crs(27700).toJSON().conversion.parameters[3].value).toBe(400000);
  });

  const onWgs84 =
    'GEOGCS["GCS_WGS_1984",DATUM["D_WGS_1984",SPHEROID["WGS_1984",6378137,298.257223563]],PRIMEM["Greenwich",0],UNIT["Degree",0.017453292519943295]]';
  const onSphere = onWgs84
    .replaceAll('1984', '1984_Major_Auxiliary_Sphere')
    .replace('298.257223563', '0');

  test.each([
    ['WGS_84_Pseudo_Mercator', onWgs84, 8399737.89],
    ['WGS_1984_Web_Mercator', onSphere, 8399737.89],
    ['WGS_84_World_Mercator', onWgs84, 8362698.549],
  ])('only its name tells what the Mercator of %s is', (name, base, y) => {
    const text = `PROJCS["${name}",${base},PROJECTION["Mercator"],PARAMETER["central_meridian",0],PARAMETER["standard_parallel_1",0],UNIT["Meter",1]]`;
    expectNear(new Crs(text).forward(60, 10), { x: 1113194.908, y }, 1e-3);
  });

  const strings = [
    ['+proj=utm +zone=33 +south +datum=WGS84 +units=us-ft', 14, -20],
    [
      '+proj=tmerc +lat_0=49 +lon_0=-2 +k=0.9996012717 +x_0=400000 +y_0=-100000 +ellps=airy +towgs84=446.448,-125.157,542.06,0.15,0.247,0.842,-20.489 +no_defs',
      0,
      52,
    ],
    ['+proj=tmerc +axis=wsu +lon_0=29 +datum=WGS84', 28, -26],
    [
      '+proj=lcc +lat_1=46.8 +lat_0=46.8 +k_0=0.99987742 +x_0=600000 +a=6378249.2 +b=6356515 +pm=paris +towgs84=-168,-60,320',
      3,
      47,
    ],
    ["+proj=lcc +lat_1=33d30'N +lat_2=45 +lon_0=96dW +datum=NAD83 +to_meter=0.3048", -100, 40],
    ['+proj=aea +lat_1=-18 +lat_2=-36 +lon_0=132 +ellps=WGS84', 140, -30],
    ['+proj=merc +a=6378137 +b=6378137 +lat_ts=0 +k=1 +units=m +nadgrids=@null +wktext', 10, 60],
    ['+proj=lcc +lat_1=40 +lat_2=40 +lat_0=30 +datum=WGS84', 10, 45],
    ['+proj=aea +lat_1=40 +datum=WGS84', 10, 45],
    ['+proj=merc +lat_ts=42 +datum=WGS84', 10, 60],
    ['+proj=stere +lat_0=-90 +lat_ts=-71 +datum=WGS84', 10, -70],
    ['+proj=ups +south +datum=WGS84', 10, -85],
    ['+proj=sterea +lat_0=-40 +lon_0=170 +k=0.9999 +datum=WGS84', -175, -35],
    ['+proj=omerc +lat_0=-20 +lonc=45 +alpha=18.9 +k=0.9995 +datum=WGS84', 47, -15],
    ['+proj=omerc +no_uoff +lat_0=-20 +lonc=45 +alpha=-30 +gamma=10 +datum=WGS84', 47, -15],
    [
      '+proj=somerc +lat_0=46.95 +lon_0=7.44 +x_0=600000 +ellps=bessel +towgs84=674.374,15.056,405.346',
      9,
      47,
    ],
    ['+proj=krovak +ellps=bessel +towgs84=589,76,480', 15, 50],
    ['+proj=krovak +czech +ellps=bessel +towgs84=589,76,480', 15, 50],
    ['+proj=krovak +axis=swu +ellps=bessel +towgs84=589,76,480', 15, 50],
    ['+proj=laea +lat_0=-90 +datum=WGS84', 100, -50],
    ['+proj=laea +lon_0=20 +datum=WGS84', 100, -50],
    ['+proj=poly +lat_0=-10 +lon_0=-54 +datum=WGS84', -70, -30],
    ['+proj=cea +lat_ts=30 +datum=WGS84', 100, 80],
    ['+proj=eqc +lat_ts=30 +lat_0=5 +datum=WGS84', 100, 80],
    ['+proj=aeqd +lat_0=40 +lon_0=10 +datum=WGS84', 100, 20],
    ['+proj=longlat +ellps=intl +pm=rome +towgs84=-104.1,-49.1,-9.9', 12, 42],
  ];

  testWithProj(
    'PROJ strings, and the PROJJSON that we write of them, mean what they do to PROJ',
    () => {
      const asked = strings.flatMap(([text, lon, lat]) =>
        [text, JSON.stringify(new Crs(text))].map((target) => ['EPSG:4326', target, lon, lat]),
      );
      for (const [i, [x, y]] of byProj(asked).entries()) {
        const [, target, lon, lat] = asked[i];
        const ours = new Crs(target).forward(lat, lon);
        const tolerance = new Crs(target).kind === 'geographic' ? 1e-8 : 1e-3;
        expect(Math.hypot(ours.x - x, ours.y - y), target).toBeLessThan(tolerance);
        expectNear(ours, new Crs(strings[i >> 1][0]).forward(lat, lon), tolerance / 100);
      }
    },
  );

  testWithProj('a westing counts its false origin westwards', () => {
    const [[x, y]] = byProj([
      ['EPSG:4658', '+proj=lcc +lat_1=65 +lat_0=65 +lon_0=-18 +ellps=intl', -20, 64],
    ]);
    expectNear(new Transform(4658, 3053).forward(-20, 64), { x: 500000 - x, y: 500000 + y }, 1e-3);
  });

  testWithCatalogue.each([
    [27200, /New Zealand Map Grid/],
    [7405, /'ODN height'.*EPSG:27700 alone/],
    ['EPSG:4326+5703', /NAVD88/],
    [5703, /vertical system 'NAVD88 height'/],
    ['ESRI:102100', /it is EPSG:3857/],
    ['+proj=robin', /\+proj=robin/],
    ['+proj=utm +zone=3 +geoidgrids=egm96_15.gtx', /\+geoidgrids/],
    ['+proj=merc +lat_2=4', /'\+lat_2' of Mercator/],
    ['+proj=longlat +lon_wrap=180', /\+lon_wrap/],
    ['+proj=stere +lat_0=52', /away from the poles/],
    ['+proj=pipeline +step +proj=cart', /pipeline/],
    ['LOCAL_CS["site",UNIT["metre",1]]', /LOCAL_CS/],
    [britishPrj.replace('Transverse_Mercator', 'Robinson'), /'Robinson'/],
    [britishPrj.replace('UNIT["Meter"', 'PARAMETER["Height",100],UNIT["Meter"'), /'Height'/],
    [`${britishPrj},VERTCS["Newlyn",VDATUM["Newlyn"],UNIT["Meter",1]]`, /'Newlyn'/],
  ])('%s is refused by the part that we lack', (definition, message) => {
    expect(() => new Crs(definition)).toThrow(withCode('UNSUPPORTED_CRS', message));
  });

  testWithCatalogue.each([
    [99999, /EPSG:99999 is not/],
    ['', /is not an EPSG code/],
    ['roads.prj', /text, and not its path/],
    [britishPrj.slice(0, -30), /cut short/],
    [`${britishPrj}]`, /closes more/],
    [`${britishPrj} x`, /lacks a value or a comma/],
    [britishPrj.replace('400000.0', '400 000'), /'400 000' is not/],
    [britishPrj.replace('400000.0', '400000,5'), /needs 1 number/],
    [britishPrj.replace('-2.0', '-2.0.1'), /'-2.0.1' is not/],
    [britishPrj.replace('Scale_Factor', 'False_Easting'), /contradicts/],
    [britishPrj.replace('PARAMETER["Central_Meridian",-2.0],', ''), /needs the parameter/],
    [britishPrj.replace(',UNIT["Meter",1.0]', ''), /lacks its UNIT/],
    [britishPrj.replace('49.0', '490'), /lat0 must be/],
    [britishPrj.replace('6377563.396', '-1'), /ellipsoid.a must be/],
    ['+proj=lcc +lat_1=40', /or a latitude of origin/],
    ['+proj=lcc +lat_1=40 +lat_0=30', /needs a second standard parallel/],
    ['+proj=utm +zone=61', /zone from 1 to 60/],
    ['+proj=tmerc +x_0=1,5', /must be a number/],
    ['+proj=longlat +datum=NAD27 +ellps=GRS80', /not that of/],
    ['{"type":"ProjectedCRS"', /not JSON/],
    [{ type: 'ProjectedCRS' }, /base_crs must be an object/],
    [`${'A['.repeat(40)}1${']'.repeat(40)}`, /more than 32 deep/],
    [' '.repeat(100_001), /longer than 100000/],
  ])('damaged definition %# is a clear error', (definition, message) => {
    expect(() => new Crs(definition)).toThrow(withCode('INVALID_CRS', message));
  });

  test('a cycle in PROJJSON is too deep', () => {
    const cycle = { type: 'BoundCRS', transformation: {} };
    cycle.target_crs = cycle;
    expect(() => new Crs(cycle)).toThrow(withCode('INVALID_CRS', /deep/));
  });

  testWithCatalogue('no damage gives an error other than ours', () => {
    const texts = [
      britishPrj,
      JSON.stringify(new Crs(2065)),
      JSON.stringify(new Crs(strings[1][0])),
      ...strings.map(([text]) => text),
    ];
    const patch = fc.constantFrom(
      '',
      ',',
      '"',
      ']',
      '[',
      '0',
      '-',
      'null',
      '{}',
      '[]',
      '1e999',
      ' ',
      '=',
    );
    const property = fc.property(
      fc.constantFrom(...texts),
      fc.nat(),
      fc.nat(12),
      patch,
      (text, at, length, insert) => {
        const start = at % text.length;
        try {
          new Crs(text.slice(0, start) + insert + text.slice(start + length));
        } catch (error) {
          expect(error.name, error.stack).toBe('GeographicError');
        }
      },
    );
    fc.assert(property, { numRuns: 2000 });
  });
});

describe('heights', () => {
  testWithCatalogue('z is an output when it is an input, and passes through', async () => {
    const transform = new Transform(4326, 27700);
    expect(Object.keys(transform.forward(0, 52))).toEqual(['x', 'y']);
    expect(transform.forward(0, 52, { z: 30 }).z).toBe(30);
    const columns = { x: [0, 0], y: [52, 52], z: [30, null] };
    for (const moved of [transform.forwardBatch(columns), await transform.forwardAsync(columns)]) {
      expect([...moved.z]).toEqual([30, NaN]);
      expect(moved.x[1]).toBeNaN();
    }
  });

  testWithProj('it is a height on each ellipsoid between systems that have one', () => {
    const rows = [
      ['EPSG:4979', 'EPSG:4978', 10, 50, 100],
      ['EPSG:4978', 'EPSG:32632', 4045000, 713000, 4863000],
      ['EPSG:4979', 'EPSG:4985', 10, 50, 100],
      ['EPSG:4326', 'EPSG:27700', 0, 52, 9000],
    ];
    for (const [i, [x, y, z]] of byProj(rows).entries()) {
      const [source, target, ...point] = rows[i];
      expectNear(
        new Transform(source, target).forward(point[0], point[1], { z: point[2] }),
        { x, y, z },
        1e-4,
      );
    }
    expect(() => new Transform(4978, 4326).forward(4045000, 713000)).toThrow(/needs z/);
  });

  testWithCatalogue('heights above a geoid are kept, and never taken for others', () => {
    const crs = new Crs('EPSG:4326+5773');
    expect(new Crs(crs.toJSON()).name).toBe(new Crs(9707).name);
    expect(new Transform(crs, 3857).forward(0, 0, { z: 5 }).z).toBe(5);
    expect(() => new Transform(crs, 4979)).toThrow(withCode('UNSUPPORTED_CRS', /EGM96.*Geoid/));
  });
});

describe('Crs.find', () => {
  const codes = (query) => Crs.find(query).map(({ code }) => code);

  testWithCatalogue('takes words in any order, and whole numbers', () => {
    expect(codes('grid BRITISH national')).toContain('EPSG:27700');
    expect(codes('wgs84 utm 33n')[0]).toBe('EPSG:32633');
    expect(codes('wgs 84 utm zone 3n')).not.toContain('EPSG:32633');
    expect(codes('no such thing')).toEqual([]);
  });

  testWithCatalogue('takes a point, across the antimeridian too', () => {
    expect(codes({ lat: 40.75, lon: -73.98 }).slice(0, 40)).toContain('EPSG:2263');
    expect(codes({ lat: -17, lon: -179, name: 'fiji map grid' })).toEqual(['EPSG:3460']);
    expect(codes({ lat: 0, lon: 0 })).not.toContain('EPSG:27700');
    expect(() => Crs.find({ lat: 1 })).toThrow(/lon must be a number/);
  });
});

describe('geojson.transform', () => {
  const moved = (lon, lat) => Object.values(new Transform(4326, 3857).forward(lon, lat));

  testWithCatalogue('moves every kind of geometry, and keeps all else', () => {
    const build = (at) => {
      const line = [at(1, 2), [...at(3, 4), 50], [...at(5, -6), 60, 7], at(1, 2)];
      const geometries = Object.entries({
        Point: at(1, 2),
        MultiPoint: line,
        LineString: line,
        MultiLineString: [line, []],
        Polygon: [line, line],
        MultiPolygon: [[line], [line]],
      }).map(([type, coordinates]) => ({ type, coordinates }));
      return {
        type: 'FeatureCollection',
        title: 'kept',
        bbox: [...at(1, -6), ...at(5, 4)],
        features: [
          {
            type: 'Feature',
            id: 7,
            properties: { a: [1] },
            geometry: { type: 'GeometryCollection', geometries },
          },
          { type: 'Feature', properties: null, geometry: null },
          { type: 'Feature', properties: {}, geometry: { type: 'Point', coordinates: [] } },
        ],
      };
    };
    const given = build((lon, lat) => [lon, lat]);
    expect(geojson.transform(given, new Transform(4326, 3857))).toEqual(build(moved));
    expect(given).toEqual(build((lon, lat) => [lon, lat]));
  });

  testWithCatalogue('moves long lines, and names a bad vertex far along one', () => {
    const line = Array.from({ length: 9000 }, (_, i) => (i === 5000 ? [1, 2, 3] : [i / 100, 1]));
    const lines = { type: 'MultiLineString', coordinates: [line, line] };
    const web = new Transform(4326, 3857);
    const expected = line.map(([lon, lat, ...rest]) => [
      ...Object.values(web.forward(lon, lat)),
      ...rest,
    ]);
    expect(geojson.transform(lines, web).coordinates).toEqual([expected, expected]);
    lines.coordinates[1] = line.with(8000, [0, 90]);
    expect(() => geojson.transform(lines, web)).toThrow(/^line 1, vertex 8000: /);
  });

  testWithCatalogue('makes a crs member name the target', () => {
    const crs = (name) => ({ type: 'name', properties: { name } });
    const point = { type: 'Point', coordinates: [5e5, 2e5], crs: crs('EPSG:27700') };
    expect(geojson.transform(point, new Transform(27700, 3857)).crs).toEqual(
      crs('urn:ogc:def:crs:EPSG::3857'),
    );
    expect(geojson.transform(point, new Transform(27700, 4326))).not.toHaveProperty('crs');
  });

  testWithCatalogue('names a bad vertex', () => {
    const attempt = (vertex) => () =>
      geojson.transform(
        {
          type: 'FeatureCollection',
          features: [
            { type: 'Feature', geometry: { type: 'LineString', coordinates: [[0, 0], vertex] } },
          ],
        },
        new Transform(4326, 3857),
      );
    expect(attempt([0, 90])).toThrow(withCode('OUTSIDE_DOMAIN', /^feature 0, vertex 1: lat 90/));
    expect(attempt([0, NaN])).toThrow(withCode('NOT_FINITE', /^feature 0, vertex 1/));
    expect(attempt([0, '1'])).toThrow(
      /feature 0, vertex 1 must be an array of two or more numbers/,
    );
  });
});

test('with no catalogue, a code says what to supply and a whole definition works', () => {
  const folder = scratchFolder();
  for (const part of ['package.json', 'dist'])
    cpSync(join(root, part), join(folder, part), { recursive: true });
  for (const part of ['build', 'prebuilds', 'node_modules'])
    symlinkSync(join(root, part), join(folder, part), 'junction');
  const run = (definition) =>
    node(['-p', `new (require('./').Crs)('${definition}').forward(0, 15).x`], { cwd: folder });
  expect(run('+proj=utm +zone=33 +datum=WGS84').stdout.trim()).toBe('500000');
  expect(run('EPSG:32633').stderr).toMatch(/no EPSG catalogue.*GEOGRAPHICLIB_PROJ_DB/);
});

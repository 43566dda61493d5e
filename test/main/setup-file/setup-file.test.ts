import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { parseSetupFile } from '@main/setup-file/format';
import { exportOpenStation, importIntoOpenStation } from '@main/setup-file/open-station';
import { readParts } from '@main/setup-file/stored-parts';
import { fadeSettingsSchema } from '@shared/fade/settings';
import { predictionSettingsSchema } from '@shared/propagation/path-prediction';
import { expect, test } from 'vitest';
import { giveSecrets, newFile, runCommand } from '../../support/archives';
import { openStation, temporaryFolder } from '../../support/station-bench';

const span = { minDeg: 10, maxDeg: 50 };
const ROTATOR = {
  address: { host: '127.0.0.1', port: 9 },
  limits: { azimuth: span, elevation: span },
  toleranceDeg: 0.1,
};

/** A real station's file, in which every part differs from a new station's. Its analyzer is switched off. */
async function aFile() {
  const { app } = await openStation();
  const file = JSON.parse(exportOpenStation(app, true).text);
  file.setup.site.name = 'Küche';
  Object.assign(file.setup.instruments[0], { id: 'rack', name: 'Rack', enabled: false });
  for (const path of file.setup.paths) path.instrumentId = 'rack';
  file.plans.downlink.carriers.pop();
  file.alarmRules.deadbandDb = 2.5;
  file.pointing.satellites = [{ name: 'Seven', longitudeDeg: 7 }];
  return {
    ...file,
    station: 'own',
    fadeSettings: { downlink: fadeSettingsSchema.parse({}) },
    rainPrediction: { downlink: predictionSettingsSchema.parse({}) },
    rotator: ROTATOR,
    outputs: {
      snmp: { host: '127.0.0.2', port: 1162, inform: false },
      webhook: { origin: 'http://127.0.0.2:9' },
    },
  };
}

async function ownStation() {
  const { app, ...bench } = await openStation();
  await bench.clock.run(app.switchTo('own'));
  return { app, ...bench };
}

const bytesOf = (file) => Buffer.from(JSON.stringify(file, null, 2));
const apply = (app, file, request = {}) =>
  importIntoOpenStation(app, bytesOf(file), {
    station: app.station.kind,
    confirmed: true,
    withOutputs: true,
    ...request,
  });
const outputsOf = (app) => app.sharing.settings.of(app.station.kind).value.outputs;

test('every part is shown first, then applied, and comes out again as it went in', async () => {
  const [file, { app }] = [await aFile(), await ownStation()];
  const before = exportOpenStation(app, true).text;
  expect(apply(app, file, { confirmed: false }).replaced.map(({ part }) => part)).toEqual([
    ...['Set-up', 'Plans', 'Alarm rules', 'Fade settings', 'Rain prediction', 'Pointing', 'Rotator'],
    ...['SNMP receiver', 'Webhook'],
  ]);
  expect(exportOpenStation(app, true).text).toBe(before);

  apply(app, file);
  expect(JSON.parse(exportOpenStation(app, true).text)).toEqual(file);
  expect([app.station.setup.value, app.station.plans.value, app.station.policy.value]).toEqual([
    file.setup,
    file.plans,
    file.alarmRules,
  ]);
  expect(outputsOf(app)).toMatchObject({ snmp: { enabled: false }, webhook: { enabled: false } });
  expect(app.antenna.state.activity).toBeNull();
  expect(apply(app, file).replaced).toEqual([]);
});

test('no secret goes out, and those that are there stay', async () => {
  const [file, { app }] = [await aFile(), await ownStation()];
  const secrets = await giveSecrets(app);
  const { text } = exportOpenStation(app, true);
  for (const word of secrets) expect(text).not.toContain(word);
  expect(JSON.parse(text).outputs.webhook).toEqual({ origin: 'http://127.0.0.1:9' });
  expect(exportOpenStation(app, false).text).not.toContain('127.0.0.1');

  const before = outputsOf(app);
  apply(app, file, { withOutputs: false });
  expect(outputsOf(app)).toEqual(before);
  expect(apply(app, file).notes.join()).toContain('keeps its own webhook');
  expect(outputsOf(app)).toEqual({ webhook: before.webhook, snmp: { ...before.snmp, ...file.outputs.snmp } });
  expect(app.sharing.accounts.list).toHaveLength(1);
});

test('a failure at the last step leaves everything as it was', async () => {
  const [file, { app, dataFolder }] = [await aFile(), await ownStation()];
  const before = readParts(app.station.history.documents);
  writeFileSync(join(dataFolder, 'sharing.json'), 'damaged');
  expect(() => apply(app, file)).toThrow('Nothing was changed');
  expect(readParts(app.station.history.documents)).toEqual(before);
  expect(app.station.setup.value).toEqual(before.setup);
});

test('the demo stays on its simulator, and a station does not take the demo’s', async () => {
  const [file, { app }, own] = [await aFile(), await openStation(), await ownStation()];
  const { instruments } = app.station.setup.value;
  apply(app, file);
  expect(app.station.setup.value).toMatchObject({ site: { name: 'Küche' }, instruments });
  expect(readParts(app.station.history.documents).rotator).toBeNull();
  expect(outputsOf(app).snmp.host).toBe('');

  apply(own.app, JSON.parse(exportOpenStation(app, true).text));
  expect(own.app.station.setup.value.instruments).toMatchObject([{ enabled: false }]);
});

test('other editors’ encodings read the same, and faults are named', async () => {
  const file = await aFile();
  const text = `\ufeff${String(bytesOf(file)).replaceAll('\n', '\r\n')}`;
  const utf16 = () => Buffer.from(text, 'utf16le');
  for (const bytes of [Buffer.from(text), utf16(), utf16().swap16(), Buffer.from(text.slice(1), 'latin1')])
    expect(parseSetupFile(bytes)).toEqual(file);

  for (const [bytes, reason] of [
    [Buffer.alloc(0), 'is empty'],
    [Buffer.from('null'), 'not a Clearsky set-up'],
    [bytesOf({ name: 'x' }), 'not a Clearsky set-up'],
    [bytesOf(file).subarray(0, 500), 'not valid JSON'],
    [bytesOf({ ...file, version: 2 }), 'newer Clearsky'],
    [bytesOf({ ...file, plan: {} }), '"plan"'],
    [bytesOf({ ...file, outputs: { webhook: { origin: 'nowhere' } } }), 'outputs.webhook.origin'],
    [bytesOf({ ...file, rotator: { ...ROTATOR, toleranceDeg: 9 } }), 'rotator.toleranceDeg: Enter a value'],
  ])
    expect(() => parseSetupFile(bytes)).toThrow(reason);
});

test('the command line asks first, and does not change a running station', async () => {
  const [file, path, out, data] = [await aFile(), newFile(), newFile(), temporaryFolder()];
  writeFileSync(path, bytesOf(file));
  const run = (...args) => runCommand('setup', ...args, '--data', data);
  expect(await run('import', path, '--dry-run')).toContain('after: Küche');
  await expect(run('import', path)).rejects.toThrow('Add --yes');
  expect(existsSync(join(data, 'station.sqlite'))).toBe(false);
  expect(JSON.parse(await run('import', path, '--yes', '--json'))).toMatchObject({ applied: true });

  const { app } = await openStation({ dataFolder: data });
  expect(app.antenna.state.rotator).toEqual(ROTATOR);
  await expect(run('import', path, '--yes')).rejects.toThrow('A station is running');
  await run('export', '--out', out);
  expect(JSON.parse(readFileSync(out, 'utf8'))).toEqual(file);
});

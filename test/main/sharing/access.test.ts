import { mkdirSync, readFileSync, statSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { Accounts } from '@main/sharing/accounts';
import { CLOSE_CODES } from '@shared/api/access';
import { COMMAND_INPUTS } from '@shared/api/commands';
import { expect, test } from 'vitest';
import { ask, basic, PASSWORD, quietStation, share, signIn, watch } from '../../support/shared-station';
import { temporaryFolder } from '../../support/station-bench';

const DAY_MS = 24 * 3600_000;

async function protectedStation() {
  const bench = await quietStation();
  await bench.app.sharing.accounts.add({ name: 'wall', role: 'viewer', password: PASSWORD });
  await bench.app.sharing.accounts.add({ name: 'Night shift', role: 'operator', password: PASSWORD });
  const { url } = await share(bench.app);
  const join = async (name) => watch(url, (await signIn(url, name)).cookie);
  return { ...bench, url, join };
}

test('without credentials there is the page and nothing of the station', async () => {
  const { app, url } = await protectedStation();
  const reading = { subject: { id: 'path', name: 'Path' }, quantity: 'band.power', value: -50 };
  app.station.history.log(app.clock.nowMs(), [reading], false);
  app.station.history.flush();
  expect(await ask(url)).toMatchObject({ status: 200, text: 'The page' });
  for (const path of ['/healthz', '/metrics', `/export?sessionId=${app.state.sessionId}&format=csv`]) {
    expect((await ask(url + path)).status).toBe(401);
    expect((await ask(url + path, { method: 'HEAD' })).status).toBe(401);
    expect((await ask(url + path, basic('wall', 'not the password'))).status).toBe(401);
    expect((await ask(url + path, basic('wall'))).status).toBe(200);
  }
  expect((await ask(`${url}/metrics`, { method: 'PUT' })).status).toBe(404);
  const stranger = await watch(url, `clearsky-${new URL(url).port}=made-up`);
  expect([await stranger.closed, stranger.documents]).toEqual([CLOSE_CODES.signIn, {}]);
  expect((await signIn(url, 'nobody')).text).toBe((await signIn(url, 'wall', 'wrong')).text);
});

test('only the page’s own files are served, and only its assets are cached for good', async () => {
  const { app } = await quietStation();
  const outer = temporaryFolder();
  const rendererFolder = join(outer, 'page');
  mkdirSync(join(rendererFolder, 'assets'), { recursive: true });
  for (const file of ['page/index.html', 'page/assets/index-a1.js', 'beside.js'])
    writeFileSync(join(outer, file), file);
  const { url } = await share(app, { signInOnLoopback: false }, rendererFolder);
  const get = (path) => ask(url, { path });

  expect(await get('/?from=wall')).toMatchObject({
    text: 'page/index.html',
    headers: { 'cache-control': 'no-cache', 'content-type': 'text/html; charset=utf-8' },
  });
  expect((await get('/assets/index-a1.js')).headers['cache-control']).toContain('immutable');
  for (const path of [
    '/../beside.js',
    '/%2e%2e/beside.js',
    '/assets/..\\..\\beside.js',
    '/assets',
    '/none.js',
  ])
    expect([path, (await get(path)).status]).toEqual([path, 404]);
});

test('a viewer only reads, and no account reaches sharing or its secrets', async () => {
  const { join, configure, clock } = await protectedStation();
  configure(({ outputs }) => (outputs.webhook.token = 'the-secret'));
  const allowed = async ({ call }) => {
    const names = Object.keys(COMMAND_INPUTS);
    const answers = [];
    for (const name of names) {
      answers.push(await call(name, null));
      // Within the socket's rate, which would otherwise refuse first.
      await clock.advance(50);
    }
    return names.filter((_, at) => !/A viewer cannot|only at the station/.test(answers[at].message));
  };
  const [viewer, operator] = [await join('wall'), await join('night SHIFT')];
  expect((await allowed(viewer)).sort().join(' ')).toBe(
    [
      'alarm.journal alarm.record alarm.spectra archive.details archive.list',
      'export.cancel export.choices export.progress export.start fade.events',
      'history.export history.sessions history.trend history.trends identify.check identify.trace',
      'levelLog.list levelLog.open levelLog.trends lineUp.list lineUp.pdf lineUp.status lineUp.suggestBooking',
      'pattern.read pattern.writeCsv plan.writeCsv pointing.saved receiver.status replay.at replay.landmarks',
      // Anyone who sees a dish move may stop it.
      'rotator.stop',
      'scope.kept scope.offer scope.samples session.open session.running session.search session.settings',
      'statistics.measured statistics.settings storage.report viewer.watch',
    ].join(' '),
  );
  expect(await allowed(operator)).toEqual(
    Object.keys(COMMAND_INPUTS).filter((name) => !/^(sharing|account)\.|WithOutputs$/.test(name)),
  );
  expect(operator.documents.access).toEqual({ level: 'operator', account: 'Night shift' });
  for (const { documents } of [viewer, operator])
    expect(JSON.stringify(documents)).not.toMatch(/the-secret|sharing/);
});

test('the journal names the account, whatever the page says', async () => {
  const { app, join, raise } = await protectedStation();
  const input = { station: 'own', ids: [raise('fault')], by: 'Someone else', note: '' };
  expect(await (await join('wall')).call('alarm.acknowledge', input)).toMatchObject({ type: 'error' });
  expect(app.state.alarms[0].acknowledgement).toBeNull();
  await (await join('Night shift')).call('alarm.acknowledge', input);
  expect(app.state.alarms[0].acknowledgement.by).toBe('Night shift');
});

test('a viewer gives a sweep the on-screen priority, but cannot keep a close look going', async () => {
  const { app, join } = await protectedStation();
  const focused = async ({ call }, focusJobId) => {
    await call('viewer.watch', { parts: [], focusJobId });
    return app.feed.isFocused(focusJobId);
  };
  const viewer = await join('wall');
  expect(await focused(viewer, 'path/wide')).toBe(true);
  expect(await focused(viewer, 'path/look')).toBe(false);
  expect(await focused(await join('Night shift'), 'path/look')).toBe(true);
});

test.for([
  ['its account is removed', (accounts) => accounts.remove('wall')],
  ['its password is changed', (accounts) => accounts.setPassword('wall', 'another long one')],
  ['the accounts file is damaged', (_, folder) => writeFileSync(join(folder, 'accounts.json'), '[{')],
])('a sign-in ends when %s from outside', async ([, change]) => {
  const { url, clock, dataFolder } = await protectedStation();
  const { cookie } = await signIn(url, 'wall');
  const viewer = await watch(url, cookie);
  await change(new Accounts(dataFolder), dataFolder);
  await clock.advance(250);
  expect(await viewer.closed).toBe(CLOSE_CODES.signIn);
  expect((await ask(`${url}/metrics`, { headers: { cookie } })).status).toBe(401);
  expect((await ask(`${url}/metrics`, basic('wall'))).status).toBe(401);
});

test('a change of role reaches an open page, and signing out ends the sign-in on the server', async () => {
  const { app, url } = await protectedStation();
  const { cookie, headers } = await signIn(url, 'Night shift');
  expect(headers['set-cookie'][0]).toMatch(/HttpOnly; SameSite=Strict/);
  const before = await watch(url, cookie);
  app.sharing.accounts.setRole('Night shift', 'viewer');
  app.publishState();
  await before.closed;
  const after = await watch(url, cookie);
  expect(after.documents.access.level).toBe('viewer');
  await ask(`${url}/session`, { method: 'DELETE', headers: { cookie } });
  expect(await after.closed).toBe(CLOSE_CODES.signIn);
  expect(await (await watch(url, cookie)).closed).toBe(CLOSE_CODES.signIn);
});

test('a sign-in outlives a restart and lasts while it is used; its files give nothing away', async () => {
  const { app, url, clock, dataFolder } = await protectedStation();
  const { cookie } = await signIn(url, 'wall');
  await app.close();
  await share((await quietStation(dataFolder, clock)).app, { port: Number(new URL(url).port) });
  const statusAfter = async (days) => {
    clock.step(days * DAY_MS);
    return (await ask(`${url}/healthz`, { headers: { cookie } })).status;
  };
  expect([await statusAfter(29), await statusAfter(29), await statusAfter(31)]).toEqual([200, 200, 401]);

  for (const file of ['accounts.json', 'sign-ins.json'].map((name) => join(dataFolder, name))) {
    if (process.platform !== 'win32') expect(statSync(file).mode & 0o777).toBe(0o600);
    for (const secret of [PASSWORD, cookie.split('=')[1]])
      expect(readFileSync(file, 'utf8')).not.toContain(secret);
  }
  const [first, second] = new Accounts(dataFolder).file.value;
  expect(first.password.hash).not.toBe(second.password.hash);
});

test('wrong passwords are throttled on every way in, without locking out other addresses', async () => {
  const { url, clock } = await protectedStation();
  expect((await ask(`${url}/metrics`, basic('wall'))).status).toBe(200);
  const tries = await Promise.all(Array.from({ length: 8 }, (_, at) => signIn(url, 'wall', `wrong ${at}`)));
  expect(tries.map(({ status }) => status).sort()).toEqual([401, 401, 401, 401, 401, 429, 429, 429]);
  expect(await signIn(url, 'wall')).toMatchObject({ status: 429, headers: { 'retry-after': '30' } });
  expect((await ask(`${url}/metrics`, basic('wall'))).status).toBe(429);
  const proxied = { headers: { 'x-forwarded-for': '127.0.0.2' } };
  expect((await signIn(url, 'wall', PASSWORD, proxied)).status).toBe(204);
  await clock.advance(30_000);
  expect((await signIn(url, 'wall')).status).toBe(204);
});

test('on loopback without a sign-in, only a browser that no proxy forwards is the owner', async () => {
  const { url } = await share((await quietStation()).app, { signInOnLoopback: false });
  expect((await watch(url)).documents.sharing.value.server.enabled).toBe(false);
  const { documents } = await watch(url, '', { headers: { 'x-forwarded-for': '127.0.0.2' } });
  expect([documents.access.level, documents.sharing]).toEqual(['operator', undefined]);
});

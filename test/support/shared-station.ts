import { execFileSync } from 'node:child_process';
import { once } from 'node:events';
import { writeFileSync } from 'node:fs';
import { request as httpRequest } from 'node:http';
import { request as httpsRequest } from 'node:https';
import { join } from 'node:path';
import { text } from 'node:stream/consumers';
import { Application } from '@main/application';
import { rememberStationKind } from '@main/history/data-folder';
import { prepareListening } from '@main/hosts/web/listening';
import { startWebHost } from '@main/hosts/web/web-host';
import { decodeResponse, encodeFrame } from '@shared/api/frames';
import { onTestFinished } from 'vitest';
import WebSocket from 'ws';
import { ManualClock } from './manual-clock';
import { temporaryFolder } from './station-bench';

export const PASSWORD = 'pässword: long enough';

/** The user's own station with no analyzer, on a clock that stands still. Its alarms are made by the test. */
export async function quietStation(dataFolder = temporaryFolder(), clock = new ManualClock()) {
  rememberStationKind(dataFolder, 'own');
  const app = await Application.open({ dataFolder, clock });
  onTestFinished(() => app.close());
  return {
    app,
    clock,
    dataFolder,
    raise(key: string, { title = key, simulated = false } = {}) {
      const condition = { kind: 'not-measured', key, title, detail: '3 dB of 5 dB', advice: 'Check it.' };
      app.station.alarms.report(key, [condition], simulated);
      return app.state.alarms.find((alarm) => alarm.key === key)!.id;
    },
    /** Returns the alarms of all sources but these. */
    clear: (...kept: string[]) => app.station.alarms.keepOnly(kept),
    configure(change) {
      const edit = structuredClone(app.sharing.settings.of(app.station.kind));
      change(edit.value);
      app.sharing.save(edit);
      app.publishState();
    },
  };
}

export function pageFolder() {
  const folder = temporaryFolder();
  writeFileSync(join(folder, 'index.html'), 'The page');
  return folder;
}

export async function share(app: Application, request = {}, rendererFolder = pageFolder()) {
  const wanted = { host: '127.0.0.1', port: 0, names: [], signInOnLoopback: true, ...request };
  const listening = prepareListening(wanted, app.sharing.accounts, '');
  const web = await startWebHost(app, { listening, rendererFolder, localLevel: 'owner' });
  app.sharing.listener = web;
  return web;
}

export async function ask(url: string, { body = undefined, ...options } = {}) {
  const request = (url.startsWith('https') ? httpsRequest : httpRequest)(url, { agent: false, ...options });
  const [response] = await once(request.end(body), 'response');
  return { status: response.statusCode, headers: response.headers, text: await text(response) };
}

export async function signIn(url: string, name: string, password = PASSWORD, options = {}) {
  const headers = { 'content-type': 'application/json', ...options.headers };
  const body = JSON.stringify({ name, password });
  const answer = await ask(`${url}/session`, { ...options, method: 'POST', headers, body });
  return { ...answer, cookie: answer.headers['set-cookie']?.[0].split(';')[0] };
}

export const basic = (name: string, password = PASSWORD) => ({ auth: `${name}:${password}` });

/** Resolves once the station has sent its state, or has hung up. */
export async function watch(url: string, cookie = '', options = {}) {
  const socket = new WebSocket(`${url.replace('http', 'ws')}/api`, { headers: { cookie }, ...options });
  onTestFinished(() => socket.terminate());
  const documents = {};
  const calls = [];
  const seated = Promise.withResolvers();
  const closed = once(socket, 'close').then(([code]) => code);
  socket.on('message', (frame) => {
    const message = decodeResponse(frame);
    if (message.type !== 'update') return calls[message.id](message);
    documents[message.topic] = message.document;
    socket.send(encodeFrame({ type: 'ack', topic: message.topic }));
    if (message.topic === 'state') seated.resolve(null);
  });
  await Promise.race([seated.promise, closed]);
  const call = (command: string, input = {}) =>
    new Promise((resolve) =>
      socket.send(encodeFrame({ type: 'call', id: calls.push(resolve) - 1, command, input })),
    );
  return { socket, documents, closed, call };
}

export function makeCertificate() {
  const folder = temporaryFolder();
  const [certificateFile, keyFile] = [join(folder, 'cert.pem'), join(folder, 'key.pem')];
  const request =
    'req -x509 -newkey ec -pkeyopt ec_paramgen_curve:P-256 -nodes -days 2 -subj /CN=station.test';
  const names = ['-addext', 'subjectAltName=IP:127.0.0.1,DNS:station.test'];
  execFileSync('openssl', [...request.split(' '), ...names, '-out', certificateFile, '-keyout', keyFile], {
    stdio: 'ignore',
  });
  return { certificateFile, keyFile };
}

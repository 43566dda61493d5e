import { spawnSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { setClearSky } from '@main/monitoring/fade/clear-sky-commands';
import { renderMetrics } from '@main/outputs/metrics';
import { expect, test } from 'vitest';
import { needProgram } from '../../support/programs';
import { quietStation } from '../../support/shared-station';
import { openStation } from '../../support/station-bench';

const RULES = 'resources/prometheus/alerts.yml';
const metricsOf = async (app) => (await renderMetrics(app.station, app.outputs.status, 0)).text;

function promtool(context, args: string[], input?: string) {
  const { status, stdout, stderr } = spawnSync(needProgram(context, 'promtool'), args, {
    input,
    encoding: 'utf8',
  });
  expect(status, stdout + stderr).toBe(0);
}

test('promtool accepts a station in alarm, which has every metric that the example rules use', async (context) => {
  const { app, clock, editSetup } = await openStation();
  editSetup((setup) => {
    for (const [at, path] of setup.paths.entries()) path.name = `Träger "${at}" \\ {a="b"}`;
  });
  await clock.advance(8000);
  setClearSky(app.station, 'downlink', clock.nowMs());
  app.setScenario('overdriven-amplifier');
  await clock.advance(8000);
  const text = await metricsOf(app);
  expect(text).toContain('subject="Träger \\"0\\" \\\\ {a=\\"b\\"}",simulated="true"');
  expect(text).toMatch(/^clearsky_link_state\{.*state="connected"\} 1$/m);
  expect(text).not.toMatch(/^(?!clearsky_|#|$)/m);
  for (const name of readFileSync(RULES, 'utf8').match(/clearsky_\w+/g)) expect(text).toContain(`\n${name}{`);
  promtool(context, ['check', 'metrics'], text);
}, 90_000);

test('alarms are counted by state, and only an active one has a series of its own', async () => {
  const { app, raise } = await quietStation();
  const signer = { by: 'Night shift', note: '' };
  raise('new');
  app.station.alarms.acknowledge([raise('known')], signer);
  app.station.alarms.shelve(raise('shelved'), 60_000, signer);
  raise('hidden');
  app.station.alarms.suppress('hidden', 'Analyzer lost');
  const text = await metricsOf(app);
  const samples = (pattern) =>
    Object.fromEntries([...text.matchAll(pattern)].map(([, key, value]) => [key, +value]));
  expect(samples(/^clearsky_alarms\{state="(\w+)",severity="critical"\} (\d+)/gm)).toEqual({
    unacknowledged: 1,
    acknowledged: 1,
    returned: 0,
    suppressed: 1,
    shelved: 1,
  });
  expect(samples(/^clearsky_alarm_active\{source="(\w+)".* (\d+)$/gm)).toEqual({ new: 1, known: 1 });
  expect(samples(/^clearsky_alarm_acknowledged\{source="(\w+)".* (\d+)$/gm)).toEqual({ new: 0, known: 1 });
  expect(text).toContain('clearsky_alarms_active{severity="critical"} 2');
});

test('promtool checks the example rules and passes their tests', (context) => {
  promtool(context, ['check', 'rules', RULES]);
  promtool(context, ['test', 'rules', 'resources/prometheus/alerts.test.yml']);
});

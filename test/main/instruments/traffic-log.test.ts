import { expect, test } from 'vitest';
import { openStation } from '../../support/station-bench';

test('the traffic report keeps the opening and the latest exchanges, and stays small', async () => {
  const { app, clock } = await openStation({ demo: true });
  await clock.advance(15_000);
  app.setScenario('analyzer-dropout');
  await clock.advance(500);

  const report = app.station.traffic.report(app.station.links[0].setup.url);
  expect(report).toMatch(/> REMOTE ON;\n[\d:.]+ < 0;\\r\n/);
  expect(report).toMatch(/\[\d+ entries left out\][^]*\[\d+ more bytes\][^]*# Link lost: /);
  expect(report.length).toBeLessThan(300_000);
});

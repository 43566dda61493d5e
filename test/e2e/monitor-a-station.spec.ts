import { parse } from 'csv-parse/sync';
import {
  chooseScenario,
  download,
  expect,
  expectMoving,
  openScreen,
  reading,
  spectrumPlot,
  test,
} from './support/fixtures';

test('a station is watched through a fault, a cut link and a restart, and then exported', async ({
  page,
  serve,
}) => {
  const alarm = page.getByTestId('worst-alarm');
  const link = page.getByTestId('link-status');
  const first = await serve();

  await test.step('the first launch shows a moving, simulated spectrum', async () => {
    await page.goto(first.url);
    await expect(page.getByRole('banner')).toContainText('Simulated');
    await expectMoving(spectrumPlot(page));
    await expect(alarm).toHaveText('No alarms');
  });

  await test.step('the beacon is measured and taken as clear sky', async () => {
    await openScreen(page, 'Fade');
    await expect.poll(() => reading(page, 'C/N0')).toBeCloseTo(52, 0);
    await page.getByRole('button', { name: 'Set clear sky' }).click();
    await page.getByRole('button', { name: 'Set', exact: true }).click();
    await expect.poll(() => reading(page, 'Attenuation')).toBeCloseTo(0, 0);
  });

  await test.step('an overdriven amplifier breaks the mask', async () => {
    await openScreen(page, 'Transmit');
    await expect(page.getByTestId('mask-verdict')).toContainText('Pass');
    await chooseScenario(page, 'Overdriven amplifier');
    await expect(alarm).toContainText('transmit mask broken');
    await expect(page.getByTestId('mask-verdict')).toContainText('Fail');
    await expect.poll(() => reading(page, 'Lower shoulder')).toBeCloseTo(21, 0);
    await chooseScenario(page, 'Clear sky');
    await expect(alarm).toHaveText('No alarms');
  });

  await test.step('a cut link looks stale, and recovers by itself', async () => {
    await chooseScenario(page, 'Analyzer dropout');
    await expect(spectrumPlot(page)).toContainText('Stale: last sweep');
    await expect(page.getByTestId('mask-verdict')).toHaveText('Unknown');
    await expect(link).toContainText('Link lost');
    await expect(alarm).toContainText('no data');
    await chooseScenario(page, 'Clear sky');
    await expect(link).toContainText('Connected');
    await expectMoving(spectrumPlot(page));
    await expect(alarm).toHaveText('No alarms');
  });

  await test.step('the page sees the station stop, and finds the history when it is back', async () => {
    await first.stop();
    await expect(alarm).toContainText('No contact with the station');
    await expect(spectrumPlot(page)).toHaveAttribute('data-stale', 'true');
    await serve('--port', first.port);
    await expectMoving(spectrumPlot(page));

    await openScreen(page, 'Fade');
    const trend = page.getByRole('figure', { name: 'Beacon level' });
    // The cut link, and the time for which the station was off.
    await expect(trend.getByTestId('gap')).toHaveCount(2);
    await expect(page.getByText(/^Clear sky set/)).toBeVisible();
  });

  await test.step('the earlier session exports with its readings, its alarm and its gap', async () => {
    await openScreen(page, 'Sessions');
    await page.getByRole('button', { name: /Session demo-1/ }).click();
    await page.getByRole('button', { name: 'Export the session' }).click();
    const dialog = page.getByRole('dialog');
    const file = await download(page, dialog.getByRole('button', { name: 'Export', exact: true }));
    const rows = parse(file.bytes, { bom: true, columns: true });
    const numbers = (heading) => rows.filter((row) => row[heading] !== '').map((row) => Number(row[heading]));

    expect(file.name).toMatch(/simulated\.csv$/);
    expect(
      rows.every((row) => /^\d{4}-\d\d-\d\dT[\d:.]+Z$/.test(row['time (UTC)']) && row.source === 'simulated'),
    ).toBe(true);
    // The simulated floor is −135 dBm/Hz, and its beacon 52 dBHz above that.
    expect(numbers('Downlink N0 (dBm/Hz)').length).toBeGreaterThan(4);
    expect(numbers('Downlink N0 (dBm/Hz)').filter((n0) => !(Math.abs(n0 + 135) < 1))).toEqual([]);
    expect(numbers('Downlink beacon level (dBm)').filter((level) => !(Math.abs(level + 83) < 1.5))).toEqual(
      [],
    );
    const events = rows.map((row) => row.event).join('\n');
    expect(events).toMatch(/Alarm raised.*mask broken[^]*Alarm returned[^]*Gap begins[^]*Gap ends/);
  });
});

test('a station that hangs does not look live', async ({ page, demo }) => {
  test.skip(process.platform === 'win32', 'Windows cannot pause a process with a signal');
  await expectMoving(spectrumPlot(page));
  process.kill(demo.pid, 'SIGSTOP');
  try {
    await expect(page.getByTestId('worst-alarm')).toContainText('No contact with the station');
    await expect(spectrumPlot(page)).toContainText('Stale');
    await expect(page.getByTestId('mask-verdict')).toHaveText('Unknown');
  } finally {
    process.kill(demo.pid, 'SIGCONT');
  }
  await expectMoving(spectrumPlot(page));
});

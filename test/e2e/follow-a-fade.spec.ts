import {
  button,
  chooseScenario,
  download,
  expect,
  openScreen,
  reading,
  saveForm,
  test,
} from './support/fixtures';

test('a shower is measured, explained, alarmed and listed, and clear sky is picked from before it', async ({
  page,
  demo,
}) => {
  await page.goto(demo.url);
  await openScreen(page, 'Fade');
  await button(page, '1 min').click();
  await expect(page.getByText(/^Clear sky learned since/)).toBeVisible();
  await expect(page.getByRole('status', { name: 'Likely cause' })).toContainText('No fade');

  await button(page, 'Settings').click();
  await page.getByLabel('Ratio').fill('2,0');
  await page.getByLabel('Range').fill('4 dB');
  await saveForm(page);
  await button(page, 'Live').click();

  // The last eight seconds of the minute are clear sky, so far.
  const chart = page.getByRole('figure', { name: 'Beacon level' });
  await expect.poll(async () => Number(await chart.getAttribute('data-points'))).toBeGreaterThan(16);
  await button(page, 'Set clear sky').click();
  await page.getByLabel('Pick a stretch of the trend').check();
  await button(page, 'Pick').click();
  const box = (await chart.locator('svg').last().boundingBox())!;
  await page.mouse.move(box.x + 0.6 * box.width, box.y + box.height / 2);
  await page.mouse.down();
  await page.mouse.move(box.x + box.width - 2, box.y + box.height / 2, { steps: 4 });
  await page.mouse.up();
  await button(page, 'Use as clear sky').click();
  await expect(page.getByText(/^Clear sky picked from the trend/)).toBeVisible();

  await chooseScenario(page, 'Passing rain');
  await expect(page.getByRole('status', { name: 'Likely cause' })).toContainText('Likely rain');
  await expect.poll(() => reading(page, 'Slope')).toBeGreaterThan(0.1);
  await expect(page.getByText('At the end of its range')).toBeVisible();
  expect(await reading(page, 'Uplink power advice')).toBeLessThanOrEqual(4);
  await expect(page.getByTestId('worst-alarm')).toContainText('Downlink: rain fade');
  await expect(
    page.getByRole('region', { name: 'Margin left on each carrier' }).getByRole('row'),
  ).toHaveCount(15);

  await button(page, 'Events').click();
  await expect(page.getByRole('region', { name: 'Fade events' }).getByRole('row').nth(1)).toContainText(
    'Rain',
  );
  await page.getByRole('region', { name: 'Fade events' }).getByRole('row').nth(1).click();
  await button(page, 'Export').click();
  const file = await download(page, page.getByRole('dialog').getByRole('button', { name: 'Export' }));
  expect(file.bytes.toString()).toMatch(/attenuation/i);
  await button(page, '1 y').click();
  await expect(page.getByRole('figure', { name: 'Attenuation' })).not.toHaveAttribute('data-points', '0');
});

import { expect, openScreen, reading, test } from './support/fixtures';

test('an operator without an analyzer finds the angles and keeps the site', async ({ page, serve }) => {
  await page.goto((await serve()).url);
  await page.getByRole('button', { name: 'Connect a real analyzer' }).click();
  await expect(page.getByLabel('Scenario')).toBeHidden();
  await expect(page).toHaveURL(/#setup/);
  await openScreen(page, 'Align');
  const field = (name) => page.getByLabel(name, { exact: true });
  await field('Latitude').fill('95');
  await expect(field('Latitude')).toHaveAccessibleDescription('A latitude lies between 90° S and 90° N.');

  // Berlin to 37.5° W is published as azimuth 237.2°, elevation 14.1° and skew 30.8°.
  await field('Latitude').fill(`52°31'12"N 13°24'18"E`);
  await field('Orbital slot').fill('322,5E');
  await field('Offset angle').fill('22');
  await expect(field('Longitude')).toHaveValue('13.405° E');
  expect(await reading(page, 'True azimuth')).toBe(237.2);
  expect(Math.abs((await reading(page, 'Rim leans forward')) - (22 - 14.1))).toBeLessThan(0.15);
  await expect(page.getByText('30.8° clockwise')).toBeVisible();
  await expect(page.getByRole('row', { name: /^Peak/ })).toContainText(/1[45]:\d\d:\d\d/);

  await page.getByRole('button', { name: 'Save site' }).click();
  await expect(field('Site name')).toHaveAccessibleDescription('Enter a name.');
  await field('Site name').fill('Berlin');
  await page.getByRole('button', { name: 'Save site' }).click();
  await expect(page.getByText('Saved Berlin.')).toBeVisible();
  await page.reload();
  await expect(field('Offset angle')).toHaveValue('22°');
  await field('Saved sites').selectOption('Berlin');
  await field('Orbital slot').fill('150E');
  await expect(page.getByText('The satellite is below the horizon')).toBeVisible();

  await page.getByRole('button', { name: 'Make this the station’s site' }).click();
  await page.getByRole('button', { name: 'Remove Berlin' }).click();
  await expect(field('Saved sites')).toBeDisabled();
  await openScreen(page, 'Setup');
  await expect(field('Latitude')).toHaveValue('52.52° N');
});

test('an operator is warned that the dish is not on the chosen satellite', async ({ page, demo }) => {
  await page.goto(`${demo.url}#align`);
  const view = (name) => page.getByRole('button', { name, exact: true }).click();
  const verdict = page.getByRole('region', { name: 'Verdict' });
  await view('Identify');
  await expect(verdict).toContainText('The spectrum matches Demo satellite');

  await view('Point');
  await page.getByLabel('Satellite name').fill('Demo neighbour');
  await page.getByLabel('Orbital slot').fill('10E');
  await page.getByRole('button', { name: 'Make these the station’s site and satellite' }).click();
  await view('Identify');
  await expect(verdict).toContainText('Wrong satellite: Demo satellite');

  await page.getByRole('button', { name: 'Remove Demo satellite' }).click();
  await view('Remove');
  await expect(verdict).toContainText('No match');
  await view('Save this spectrum…');
  await page.getByLabel('Note').fill('Horizontal');
  await view('Save');
  await expect(verdict).toContainText('matches Demo neighbour (Horizontal)');
});

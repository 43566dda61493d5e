import { getConfig, validateConfiguration } from 'app-builder-lib/out/util/config/config.js';
import { expect, test } from 'vitest';
import { desktopName } from '../../../package.json';

const config = await getConfig(process.cwd(), null, null);
const validate = (each) => validateConfiguration(each, { isEnabled: false });

test('electron-builder’s own schema accepts the configuration, and would catch a misspelt fuse', async () => {
  expect(config.electronFuses).toMatchObject({ runAsNode: false, onlyLoadAppFromAsar: true });
  await validate(config);
  await expect(validate({ ...config, electronFuses: { runAsNod: false } })).rejects.toThrow(/electronFuses/);
});

test('the app goes by the id that its installers register', () => {
  expect(desktopName).toBe(`${config.appId}.desktop`);
});

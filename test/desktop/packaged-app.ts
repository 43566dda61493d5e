import { join, resolve } from 'node:path';

/** Where `npm run dist` leaves the app for this computer, as it is before it goes into an installer. */
function layout() {
  const suffix = process.arch === 'x64' ? '' : `-${process.arch}`;
  if (process.platform === 'darwin')
    return [`mac${suffix}/Clearsky.app/Contents`, 'MacOS/Clearsky', 'Resources'];
  if (process.platform === 'win32') return [`win${suffix}-unpacked`, 'Clearsky.exe', 'resources'];
  return [`linux${suffix}-unpacked`, 'clearsky-desktop', 'resources'];
}

const [folder, program, resources] = layout();
export const packagedProgram = resolve('dist', folder, program);
export const packagedAsar = resolve('dist', folder, join(resources, 'app.asar'));

/** Set where the app has just been packed: the tests then use it, and fail where they would skip. */
export const testsPackage = process.env.CLEARSKY_TEST_PACKAGE === '1';

import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { join } from 'node:path';
import { Sky } from '@main/simulator/sky/sky';
import { systemClock as clock } from '@main/system-clock';
import { SerialPort } from 'serialport';
import { onTestFinished } from 'vitest';

/** Puts a simulated instrument at the far end of a pty pair, whose near end is `folder/near`. Needs socat. */
export async function plugIn(folder: string, personality) {
  const ends = ['near', 'far'].map((name) => `pty,raw,echo=0,link=${join(folder, name)}`);
  const socat = spawn('socat', ['-d', '-d', ...ends], { stdio: ['ignore', 'ignore', 'pipe'] });
  onTestFinished(() => void socat.kill());
  let log = '';
  await new Promise<void>((resolve, reject) => {
    socat.stderr.on('data', (chunk) => (log += chunk).includes('starting data transfer') && resolve());
    socat.on('exit', () => reject(new Error(log)));
  });
  const far = new SerialPort({ path: join(folder, 'far'), baudRate: 115_200 });
  await once(far, 'open');
  const closeFar = (): Promise<void> => new Promise((resolve) => far.close(() => resolve()));
  far.on('error', closeFar);
  onTestFinished(closeFar);
  const panel = { held: false };
  const sky = new Sky(clock, 'clear-sky', 1);
  personality.serve(far, { sky, clock, seed: 1, model: personality.models[0], panel });

  async function unplug() {
    socat.kill();
    await once(socat, 'exit');
    await closeFar();
  }
  return { far, panel, unplug };
}

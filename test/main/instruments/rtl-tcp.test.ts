import { LinkError } from '@main/instruments/analyzer';
import { RTL_TCP_PERSONALITY } from '@main/simulator/protocols/rtl-tcp-personality';
import { PowerSpectrum } from '@shared/dsp/power-spectrum';
import { densityPerHz } from '@shared/spectrum/calibration';
import { frequencyAtHz, peakIndex } from '@shared/spectrum/trace';
import { every } from '@shared/time/clock';
import { meanDb } from '@shared/units/decibels';
import { expect, test } from 'vitest';
import { BEACON_WINDOW } from '../../support/nra-bench';
import { plainSky, servedInstrument } from '../../support/served-instrument';

function dongle(sky) {
  const panel = { held: false };
  return servedInstrument('rtltcp', (socket, clock) =>
    RTL_TCP_PERSONALITY.serve(socket, { sky, clock, seed: 1, model: 'r820t', panel }),
  );
}

function commandsIn(bytes: Buffer) {
  return Array.from({ length: bytes.length / 5 }, (_, at) => [bytes[5 * at], bytes.readInt32BE(5 * at + 1)]);
}

/**
 * Shares nothing with the simulator: a half-scale tone at 1452.02 MHz, in chunks of odd length, through a
 * queue that lets `line.chunksPerTick` out for each one that goes in.
 */
async function bareServer(tunerType = 5) {
  const line = { chunksPerTick: Infinity, commandDelayMs: 0 };
  const bench = await servedInstrument('rtltcp', (socket, clock) => {
    socket.write(Buffer.from([...Buffer.from('RTL0'), 0, 0, 0, tunerType, 0, 0, 0, 29]));
    let [centerHz, position, credit] = [100e6, 0, 0];
    const queue = [];
    socket.on('data', (bytes) => {
      for (const [code, value] of commandsIn(bytes))
        if (code === 1) clock.after(line.commandDelayMs, () => (centerHz = value >>> 0));
    });
    const stop = every(clock, 81_921 / 4096, () => {
      const cycles = (1452.02e6 - centerHz) / 2.048e6;
      const chunk = Buffer.alloc(81_921, 128);
      for (let at = 0; Math.abs(cycles) < 0.5 && at < chunk.length; at++) {
        const turns = cycles * ((position + at) >> 1) - ((position + at) % 2) / 4;
        chunk[at] = Math.round(127.5 + 63.75 * Math.cos(2 * Math.PI * turns));
      }
      position += chunk.length;
      queue.push(chunk);
      for (credit += line.chunksPerTick; credit >= 1 && queue.length > 0; credit--)
        socket.write(queue.shift());
      if (queue.length === 0) credit = 0;
    });
    socket.on('close', stop);
  });
  return { ...bench, line };
}

/** Away from its tone the bare server sends a constant, which has no spectrum at all. */
function expectSilence({ trace }) {
  expect(new Set(trace.levels)).toEqual(new Set([NaN]));
}

function peakOf({ trace }) {
  const index = peakIndex(trace.levels);
  return { hz: frequencyAtHz(trace, index), level: trace.levels[index] };
}

test('the filter is 3 dB down at half the RBW, with the noise bandwidth of a Gaussian', () => {
  const spectrum = new PowerSpectrum(1024, 4);
  const iq = Float32Array.from({ length: 1024 }, (_, at) =>
    (at % 2 ? Math.sin : Math.cos)((2 * Math.PI * -100 * (at >> 1)) / 1024),
  );
  spectrum.addFrame(iq, 0);
  const powers = spectrum.takeMean();
  expect(powers[256 - 50]).toBeCloseTo(1, 4);
  expect(powers[256 - 49]).toBeCloseTo(0.5, 2);
  expect(powers[256 + 50]).toBeLessThan(1e-8);
  expect(spectrum.noiseBandwidthHz / 4).toBeCloseTo(Math.sqrt(Math.PI / (4 * Math.LN2)), 2);
});

test('reads a half-scale tone as −6 dB less the gain, from chunks that end between I and Q', async () => {
  const { analyzer, sweep } = await (await bareServer()).connect();
  expect(analyzer.identity).toMatchObject({ model: 'RTL-SDR (R820T)', simulated: false });
  for (let count = 0; count < 3; count++)
    expect(peakOf(await sweep())).toEqual({ hz: 1452.02e6, level: expect.closeTo(-6.02 - 29.7, 1) });
});

test('fixes the gain, and tunes a narrow window once, with DC outside it', async () => {
  const { connect, takeSent } = await dongle(plainSky(-135));
  const { sweep } = await connect();
  const { trace } = await sweep();
  await sweep();
  const sent = commandsIn(takeSent());
  expect(sent.flat()).toEqual([2, 2_048_000, 3, 1, 8, 0, 4, 297, 1, expect.any(Number)]);
  expect(trace.startHz - sent[4][1]).toBeGreaterThan(100e3);
  expect(trace.unit).toBe('dB');
});

test.each([10e3, 100e3])('stitches flat noise flat at an RBW of %d Hz: no spike, no edges', async (rbwHz) => {
  const { clock, connect } = await dongle(plainSky(-130));
  const { analyzer } = await connect();
  const { trace } = await clock.run(analyzer.sweep({ ...BEACON_WINDOW, spanHz: 6e6, rbwHz }));
  const floor = meanDb([...trace.levels]);
  // 256 averages scatter by 0.27 dB. The simulated converter is full at −10 dBm.
  expect(Math.max(...trace.levels.map((level) => Math.abs(level - floor)))).toBeLessThan(1.3);
  expect(Math.abs(densityPerHz(floor, trace.settings) + 120)).toBeLessThan(0.15);
});

test('finds tones where the tunings have their DC and their seams', async () => {
  const tonesHz = [1450.768e6, 1451.487e6, 1451.536e6, 1452.254e6, 1453.5e6];
  const { connect } = await dongle(plainSky(-135, ...tonesHz.map((hz) => [hz, -70])));
  const { trace, segments } = await (await connect()).sweep({ spanHz: 4e6 });
  expect(segments).toBe(2);
  const loudHz = [...trace.levels.keys()]
    .filter((index) => Math.abs(trace.levels[index] + 60) < 0.3)
    .map((index) => frequencyAtHz(trace, index));
  expect(loudHz).toEqual(tonesHz);
});

test('never takes a backlog for the new frequency', async () => {
  const { clock, connect, line } = await bareServer();
  const { sweep } = await connect();
  await sweep();
  line.chunksPerTick = 0;
  await clock.advance(1000);
  line.chunksPerTick = 2;
  expectSilence(await sweep({ centerHz: 1460e6 }));
});

test('waits for a command that was held up along with the samples', async () => {
  const { clock, connect, line } = await bareServer();
  const { sweep } = await connect();
  await sweep();
  Object.assign(line, { chunksPerTick: 0, commandDelayMs: 540 });
  clock.after(500, () => (line.chunksPerTick = Infinity));
  expectSilence(await sweep({ centerHz: 1460e6 }));
});

test.each([
  [0, /have stopped/],
  [0.5, /behind/],
])('a line that carries %d of the stream ends the link', async (share, cause) => {
  const { clock, connect, line } = await bareServer();
  const { sweep } = await connect();
  await sweep({ centerHz: 1000e6 });
  line.chunksPerTick = share;
  await clock.advance(4000);
  const error = await sweep({ centerHz: 1000e6 }).catch((thrown) => thrown);
  expect(error).toBeInstanceOf(LinkError);
  expect(error.message).toMatch(cause);
});

test('reports clipping and starving, and levels hold across gains', async () => {
  const { sweep } = await (await dongle(plainSky(-135, [1452e6, -35]))).connect();
  expect((await sweep()).trace.overloaded).toBe(true);
  for (const referenceLevelDbm of [0, 10]) {
    const swept = await sweep({ referenceLevelDbm });
    expect(swept.trace.overloaded).toBe(false);
    expect(peakOf(swept).level).toBeCloseTo(-25, 0);
  }
  const { adjustments } = await sweep({ centerHz: 1400e6, referenceLevelDbm: 10 });
  expect(adjustments).toEqual([expect.stringContaining('too weak')]);
});

test('takes the range from the tuner, and leaves the gap of an E4000 blank', async () => {
  const { sweep } = await (await bareServer(1)).connect();
  await expect(sweep({ centerHz: 2300e6 })).rejects.toThrow(/covers 53 MHz/);
  const { trace, adjustments } = await sweep({ centerHz: 1200e6 });
  expect(trace.levels.every(Number.isNaN)).toBe(true);
  expect(adjustments).toEqual([expect.stringContaining('cannot reach')]);
});

test('a second client is told that the server is taken', async () => {
  const { connect } = await dongle(plainSky(-135));
  const first = await connect();
  await expect(connect()).rejects.toThrow(/one program at a time/);
  await first.close();
  expect((await connect()).analyzer.identity.simulated).toBe(true);
});

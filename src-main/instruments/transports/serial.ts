import { readdir } from 'node:fs/promises';
import type { SerialPort } from 'serialport';
import { messageOf } from '@shared/errors';
import { type Clock, every } from '@shared/time/clock';
import { LinkError } from '../analyzer';
import { cancelledError, type OpenOptions, type Transport } from './transport';

const QUIET_MS = 100;
const MAX_CHATTER_MS = 30_000;
const HANG_UP_CHECK_MS = 500;
const USB_DEVICE_NAME = /^(tty(USB|ACM)\d+|cu\.usb.*)$/;

export interface SerialPortEntry {
  path: string;
  description: string;
}

/** The part of serialport's PortInfo that we read: its own typings are hidden by its package's `exports`. */
interface ListedPort {
  path: string;
  manufacturer?: string;
  serialNumber?: string;
}

export async function listSerialPorts(): Promise<SerialPortEntry[]> {
  const listed = await listThroughSystem().catch(() => []);
  // Without udevadm, as in a container, serialport finds nothing although the devices are there.
  const entries = listed.length > 0 ? listed : await listUsbDeviceFiles();
  return entries.sort((a, b) => a.path.localeCompare(b.path, 'en', { numeric: true }));
}

export async function openSerial(path: string, baudRate: number, options: OpenOptions): Promise<Transport> {
  if (options.signal?.aborted) throw cancelledError(path);
  const port = await openPort(path, baudRate).catch((error: unknown) => {
    throw explainOpenFailure(path, messageOf(error));
  });
  closeOnHangUp(port, options.clock);
  const transport = asTransport(port, path);
  try {
    await discardLeftovers(port, options);
  } catch (error) {
    await transport.close();
    throw error;
  }
  return transport;
}

/** Loaded on first use, so that a broken native module costs only the serial ports. */
async function loadSerialPort(): Promise<typeof SerialPort> {
  return (await import('serialport')).SerialPort;
}

async function listThroughSystem(): Promise<SerialPortEntry[]> {
  const ports = (await (await loadSerialPort()).list()) as ListedPort[];
  return ports.map(({ path, manufacturer, serialNumber }) => ({
    path,
    description: [manufacturer, serialNumber].filter(Boolean).join(' ') || 'Serial port',
  }));
}

async function listUsbDeviceFiles(): Promise<SerialPortEntry[]> {
  const names = await readdir('/dev').catch(() => []);
  return names
    .filter((name) => USB_DEVICE_NAME.test(name))
    .map((name) => ({ path: `/dev/${name}`, description: 'USB serial port' }));
}

async function openPort(path: string, baudRate: number): Promise<SerialPort> {
  const Port = await loadSerialPort();
  return new Promise((resolve, reject) => {
    const port: SerialPort = new Port({ path, baudRate }, (error) => (error ? reject(error) : resolve(port)));
    // serialport closes the port after an error, and the close is what gets reported.
    port.on('error', reject);
  });
}

/**
 * If a device vanishes between two reads, serialport retries the empty read for ever, at full speed and
 * without an event. Draining the output does fail then.
 */
function closeOnHangUp(port: SerialPort, clock: Clock): void {
  const stopChecking = every(clock, HANG_UP_CHECK_MS, () => {
    if (!port.isOpen) return;
    port.drain((error) => {
      if (port.isOpen && /input\/output|not configured|no such device/i.test(error?.message ?? ''))
        port.close();
    });
  });
  port.once('close', stopChecking);
}

/** A serial line has no sessions: the rest of a reply to an earlier connection may still be arriving. */
function discardLeftovers(port: SerialPort, { clock, signal }: OpenOptions): Promise<void> {
  return new Promise((resolve, reject) => {
    if (signal?.aborted) return reject(cancelledError(port.path));
    const startMs = clock.monotonicMs();
    const finish = (error?: LinkError): void => {
      cancelTimer();
      port.off('data', onData).off('close', onClose);
      signal?.removeEventListener('abort', onAbort);
      if (error) reject(error);
      else resolve();
    };
    const onData = (): void => {
      cancelTimer();
      cancelTimer = clock.after(QUIET_MS, () => finish());
      if (clock.monotonicMs() - startMs > MAX_CHATTER_MS) {
        finish(new LinkError(`The device on ${port.path} keeps sending unasked. Is it the right port?`));
      }
    };
    const onClose = (): void => finish(unpluggedError(port.path));
    const onAbort = (): void => finish(cancelledError(port.path));
    let cancelTimer = clock.after(QUIET_MS, () => finish());
    port.on('data', onData).on('close', onClose);
    signal?.addEventListener('abort', onAbort);
  });
}

function asTransport(port: SerialPort, path: string): Transport {
  return {
    name: path,
    listen(listener) {
      port.on('data', (chunk: Buffer) => listener.onData(chunk));
      port.on('close', () => listener.onLost(unpluggedError(path)));
    },
    // serialport would hold a write to a closed port until it is opened again.
    write: (data) =>
      new Promise((resolve) => (port.isOpen ? port.write(data, 'latin1', () => resolve()) : resolve())),
    close: () => new Promise((resolve) => port.close(() => resolve())),
  };
}

function unpluggedError(path: string): LinkError {
  return new LinkError(`The serial port ${path} was closed. Is the cable unplugged?`);
}

/** serialport gives no error codes here, only each system's own words. */
function explainOpenFailure(path: string, cause: string): LinkError {
  if (/no such (file|device)|file not found/i.test(cause)) {
    return new LinkError(`The serial port ${path} does not exist. Is the analyzer plugged in?`);
  }
  if (/cannot lock|busy|access denied/i.test(cause)) {
    return new LinkError(`The serial port ${path} is busy: another program has it open.`);
  }
  if (/permission denied/i.test(cause)) {
    return new LinkError(`No permission to open ${path}. On Linux, join the dialout group.`);
  }
  return new LinkError(`Cannot open ${path} as a serial port: ${cause.split('\n')[0]}`);
}

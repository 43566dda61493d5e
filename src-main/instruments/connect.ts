import { messageOf } from '@shared/errors';
import { type InstrumentProtocol, parseInstrumentUrl, PROTOCOLS } from '@shared/instruments/instrument-url';
import type { Analyzer, ConnectAnalyzer, ConnectOptions } from './analyzer';
import { connectNra } from './nra/nra-analyzer';
import { connectRtlTcp } from './rtl-tcp/rtl-tcp-analyzer';
import { connectScpi } from './scpi/scpi-analyzer';
import { connectTinySa } from './tinysa/tinysa-analyzer';
import { openSerial } from './transports/serial';
import { openTcp } from './transports/tcp';
import type { Transport } from './transports/transport';

/** Takes the transport over, and closes it if the connection fails. */
type Driver = (transport: Transport, options: ConnectOptions) => Promise<Analyzer>;

const DRIVERS: Record<InstrumentProtocol, Driver> = {
  nra: connectNra,
  scpi: connectScpi,
  tinysa: connectTinySa,
  rtltcp: connectRtlTcp,
};

export const connectAnalyzer: ConnectAnalyzer = async (url, options) => {
  const address = parseInstrumentUrl(url);
  const { traffic } = options;
  try {
    const transport =
      address.transport === 'tcp'
        ? await openTcp(address.host, address.port, options)
        : await openSerial(address.path, address.baudRate ?? PROTOCOLS[address.protocol].baudRate!, options);
    const sidePorts =
      address.transport === 'tcp'
        ? { controlPort: address.port, open: (port: number) => openTcp(address.host, port, options) }
        : undefined;
    return await DRIVERS[address.protocol](traffic?.tap(transport) ?? transport, { ...options, sidePorts });
  } catch (error) {
    traffic?.note(`Failed: ${messageOf(error)}`);
    throw error;
  }
};

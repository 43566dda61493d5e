import type { Clock } from '@shared/time/clock';
import { formatIsoTime } from '@shared/units/format';
import { version } from '../../package.json';
import { TrafficLog } from './traffic-log';

const MAX_LOGS = 32;

/** For whoever is to mend a driver without the instrument at hand. */
export function trafficReport(url: string, log: TrafficLog | undefined, nowMs: number): string {
  const heading = [
    `Clearsky ${version} on ${process.platform}, ${formatIsoTime(nowMs)}`,
    `Instrument: ${url}`,
    '> sent, < received, # note. Times are UTC. Long replies are shortened in the middle.',
  ];
  return `${[...heading, '', ...(log?.lines ?? ['Nothing has been sent to this address yet.'])].join('\n')}\n`;
}

/** One log to an address, so that a test which failed can be read like a link which runs. */
export class TrafficLogs {
  private readonly logs = new Map<string, TrafficLog>();

  constructor(private readonly clock: Clock) {}

  of(url: string): TrafficLog {
    const log = this.logs.get(url) ?? new TrafficLog(this.clock);
    this.logs.delete(url);
    this.logs.set(url, log);
    if (this.logs.size > MAX_LOGS) this.logs.delete(this.logs.keys().next().value!);
    return log;
  }

  report(url: string): string {
    return trafficReport(url, this.logs.get(url), this.clock.nowMs());
  }
}

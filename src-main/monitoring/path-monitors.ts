import { fadeSettingsOf } from '@shared/fade/settings';
import { bandOf, occupiedBand, planInForce, planOf } from '@shared/plan/plan';
import type { ReceivePath, SignalPath } from '@shared/setup/setup';
import type { Clock } from '@shared/time/clock';
import { LineUps } from '../history/tables/line-ups';
import { sightUplink } from './fade/uplink-sighting';
import { BandView, type BandSources } from './jobs/band-view';
import { BeaconWindow, type BeaconSources } from './jobs/beacon-window';
import type { Monitor } from './jobs/monitor';
import { TransmitWindow } from './jobs/transmit-window';
import type { Station } from './station';

export function bandSources(station: Station, path: SignalPath): BandSources {
  return {
    plan: () => planOf(station.plans.value, path.id),
    beacon: () =>
      station.jobs.flatMap(({ path: { id }, monitor }) =>
        id === path.id && monitor instanceof BeaconWindow ? [monitor] : [],
      )[0],
    openLineUp() {
      try {
        return new LineUps(station.history.db).openOn(path.id);
      } catch {
        // Monitoring outlasts a history that cannot be read, which has an alarm of its own.
        return undefined;
      }
    },
  };
}

function beaconSources(station: Station, path: ReceivePath, wide: BandView, clock: Clock): BeaconSources {
  return {
    clock,
    history: station.history,
    settings: () => fadeSettingsOf(station.fadeSettings.value, path.id),
    analyzer() {
      const { identity, setup } = station.links.find((link) => link.setup.id === path.instrumentId)!;
      return {
        identity: `${identity?.model} ${identity?.serialNumber}`,
        startupCommands: setup.startupCommands.join('\n'),
      };
    },
    site() {
      const { latitudeDeg, longitudeDeg } = station.setup.value.site;
      return latitudeDeg === null || longitudeDeg === null
        ? null
        : `${latitudeDeg.toFixed(1)} ${longitudeDeg.toFixed(1)}`;
    },
    occupied(simulated) {
      const { transponders, carriers } = planInForce(planOf(station.plans.value, path.id), simulated);
      return [...transponders.map(bandOf), ...carriers.map(occupiedBand), ...wide.carrierTops];
    },
    uplink: (pathId) => sightUplink(station.jobs, pathId),
  };
}

/** What is on duty for a signal path, wired to the parts of the station that it reads. */
export function monitorsFor(station: Station, path: SignalPath, clock: Clock): Monitor[] {
  if (path.direction === 'transmit') return [new TransmitWindow(path)];
  const wide = new BandView('wide', path, path.view, bandSources(station, path));
  return path.beacon
    ? [wide, new BeaconWindow(path, path.beacon, beaconSources(station, path, wide, clock))]
    : [wide];
}

import { WINDOW_BANDWIDTHS } from '../transmit/window';
import { findRepeats, type Complain } from './fields';
import { whyUnreachable } from './reach';
import type { Setup, SignalPath, Uplink } from './setup';

function checkUplink(uplink: Uplink, complain: Complain): void {
  const { centerHz, minPowerDbm, maxPowerDbm, lowerEdgeHz, upperEdgeHz } = uplink;
  if ((minPowerDbm ?? -Infinity) >= (maxPowerDbm ?? Infinity)) {
    complain(['maxPowerDbm'], 'Enter more than the minimum power.');
  }
  for (const [field, edgeHz, outward, side] of [
    ['lowerEdgeHz', lowerEdgeHz, -1, 'below'],
    ['upperEdgeHz', upperEdgeHz, 1, 'above'],
  ] as const) {
    if (edgeHz !== null && outward * (edgeHz - centerHz) <= 0) {
      complain([field], `Enter a frequency ${side} the carrier’s.`);
    }
  }
}

function checkPath(path: SignalPath, complain: Complain): void {
  const checkReach = (field: PropertyKey[], centerHz: number, spanHz: number): void => {
    const reason = whyUnreachable(path, centerHz, spanHz);
    if (reason !== null) complain(field, reason);
  };
  if (path.inverted && path.loHz === 0) return complain(['loHz'], 'An inverted path needs its LO frequency.');
  if (path.direction === 'receive') {
    checkReach(['view', 'centerHz'], path.view.centerHz, path.view.spanHz);
    if (path.beacon) checkReach(['beacon', 'frequencyHz'], path.beacon.frequencyHz, path.beacon.searchSpanHz);
    return;
  }
  path.uplinks.forEach((uplink, index) => {
    checkReach(['uplinks', index, 'centerHz'], uplink.centerHz, WINDOW_BANDWIDTHS * uplink.bandwidthHz);
    checkUplink(uplink, (field, message) => complain(['uplinks', index, ...field], message));
  });
  for (const field of ['id', 'name'] as const) {
    findRepeats(
      path.uplinks,
      (uplink) => uplink[field],
      (index) => complain(['uplinks', index, field], `Another carrier has this ${field}.`),
    );
  }
}

/** What no single field can tell. */
export function checkSetup(setup: Setup, complain: Complain): void {
  for (const field of ['id', 'name', 'url'] as const) {
    const what = field === 'url' ? 'address' : field;
    findRepeats(
      setup.instruments,
      (instrument) => instrument[field],
      (index) => complain(['instruments', index, field], `Another analyzer has this ${what}.`),
    );
  }
  for (const field of ['id', 'name'] as const) {
    findRepeats(
      setup.paths,
      (path) => path[field],
      (index) => complain(['paths', index, field], `Another signal path has this ${field}.`),
    );
  }
  setup.paths.forEach((path, index) => {
    if (!setup.instruments.some((instrument) => instrument.id === path.instrumentId)) {
      complain(['paths', index, 'instrumentId'], 'Choose the analyzer that this path feeds.');
    }
    checkPath(path, (field, message) => complain(['paths', index, ...field], message));
  });
}

import type { Trace } from '../spectrum/trace';
import { lowest } from '../statistics';
import { checkMask, DISTORTION_DB_PER_DRIVE_DB } from './check-mask';
import { thirdOrderTerms } from './distortion';
import { checkIntermod } from './intermod';
import { findFloor } from './levels';
import { locateCarriers } from './locate';
import type { Mask } from './mask';
import type { Headroom, IntermodResult, Judgement, MaskResult, MaskVerdict, TransmitResult } from './result';

export interface NamedMask extends Mask {
  id: string;
  name: string;
}

const WORST_FIRST: MaskVerdict[] = ['fail', 'cannot-tell', 'pass', 'off-air'];

/** The carriers share an amplifier, so its headroom is the least of all, and unknown if any is. */
function commonHeadroom(masks: MaskResult[], intermod: IntermodResult | null): Headroom | null {
  const bounds = masks
    .filter(({ shape }) => shape.verdict !== 'off-air' && shape.cause !== 'neighbours')
    .map((mask) => mask.headroom);
  if (intermod) {
    const { verdict, marginDb, marginAtLeast: atLeast } = intermod;
    const known = verdict !== 'cannot-tell' && marginDb !== null;
    bounds.push(
      known
        ? { valueDb: marginDb / DISTORTION_DB_PER_DRIVE_DB, atLeast, limitedBy: 'intermodulation' }
        : null,
    );
  }
  const least = lowest(
    bounds.filter((bound) => bound !== null),
    (bound) => bound.valueDb,
  );
  return least && (least.valueDb < 0 || !bounds.includes(null)) ? least : null;
}

function worstOf(parts: Judgement[]): Judgement {
  const worstVerdict = WORST_FIRST.find((each) => parts.some((part) => part.verdict === each));
  const { verdict, reason, marginDb, marginAtLeast } = lowest(
    parts.filter((part) => part.verdict === worstVerdict),
    (part) => part.marginDb ?? Infinity,
  )!;
  return { verdict, reason, marginDb, marginAtLeast };
}

/** Judges the carriers of one amplifier, and their products, from one trace. There is at least one mask. */
export function checkTransmitter(
  trace: Trace,
  uplinks: NamedMask[],
  intermodLimitDb: number,
): TransmitResult {
  const floor = findFloor(trace, Math.min(...uplinks.map((uplink) => uplink.bandwidthHz)));
  const located = locateCarriers(trace, uplinks, floor.power).map(
    (carrier, index) => carrier && { ...carrier, name: uplinks[index]!.name },
  );
  const carriers = located.filter((carrier) => carrier !== null);
  const scene = { trace, floor, carriers, terms: thirdOrderTerms(carriers) };
  const masks = uplinks.map((uplink, index) => ({
    ...checkMask(scene, uplink, located[index] ?? null),
    uplinkId: uplink.id,
  }));
  const intermod = trace.overloaded ? null : checkIntermod(scene, intermodLimitDb);

  const named = masks.map((mask, index) =>
    uplinks.length > 1 ? { ...mask, reason: `${uplinks[index]!.name}: ${mask.reason}` } : mask,
  );
  const worst = worstOf(intermod ? [...named, intermod] : named);
  if (uplinks.length > 1 && worst.verdict === 'off-air') worst.reason = 'No carrier is on the air.';
  if (intermod && worst.verdict === 'pass')
    worst.reason = 'Every carrier on air and the C/IM meet their limits.';
  return {
    kind: 'transmit',
    overall: { ...worst, headroom: commonHeadroom(masks, intermod) },
    masks,
    intermod,
  };
}

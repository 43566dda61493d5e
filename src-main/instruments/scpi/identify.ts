import type { AnalyzerIdentity } from '@shared/instruments/sweep-settings';
import { LinkError } from '../analyzer';
import { SIMULATOR_MODEL } from '../simulator-model';
import { FAMILIES, type Family, GENERIC } from './families';
import type { ScpiLink } from './scpi-link';

/** Generators, oscilloscopes, supplies and network analyzers, which need not even be questioned. */
const OTHER_INSTRUMENTS: [maker: RegExp, model: RegExp][] = [
  [/rigol/i, /^(DS\d|DSG|MSO|DHO|DG|DP|DM|DL)/i],
  [/siglent/i, /^(SDS|SDG|SSG|SPD|SDM|SNA)/i],
  [/rohde/i, /^(SM|SG|RT|ZN|ZV|NR|NG|HM)/i],
  [/keysight|agilent/i, /^(N5[12]|E82|E443|E50|DSO|MSO|3[34]\d{3})/i],
  [/anritsu/i, /^(MG|MS46)/i],
];

export interface Instrument {
  /** Maker and model, for messages. */
  name: string;
  identity: AnalyzerIdentity;
  family: Family;
}

export async function identify(link: ScpiLink): Promise<Instrument> {
  const reply = await link.askIdentity();
  const fields = reply.replace(/^"|"$/g, '').split(',');
  const [maker = '', model = '', serialNumber = '', firmware] = fields.map((field) => field.trim());
  if (/[^ -~]/.test(reply) || !/[a-z]/i.test(maker) || model === '') {
    throw new LinkError(
      `The answer to *IDN? names no instrument: ${JSON.stringify(reply.slice(0, 60))}. Check the baud rate, and that the port is for raw SCPI and not Telnet.`,
    );
  }
  const name = `${maker} ${model}`;
  if (OTHER_INSTRUMENTS.some(([makers, models]) => makers.test(maker) && models.test(model))) {
    throw new LinkError(`The ${name} is not a spectrum analyzer. Nothing was changed on it.`);
  }
  return {
    name,
    identity: { model, serialNumber, firmware: firmware || null, simulated: model.includes(SIMULATOR_MODEL) },
    family: FAMILIES.find((each) => each.maker.test(maker) && each.model.test(model)) ?? GENERIC,
  };
}

/**
 * By queries alone, since a generator and a network analyzer take the same frequency commands and transmit.
 * A generator has no RBW. A network analyzer gives its IF bandwidth for one, but has no video filter or detector.
 */
export async function requireSpectrumAnalyzer(link: ScpiLink, { name, family }: Instrument): Promise<void> {
  const answers = async (header: string): Promise<boolean> => (await link.tryQuery(`${header}?`)) !== null;
  const hasRbw = await answers(family.rbw);
  if (hasRbw && ((await answers(family.vbw)) || (await answers(family.detector.header)))) return;
  throw new LinkError(
    `The ${name} does not answer as a spectrum analyzer, so it was not tuned. If it is one, select its spectrum mode.`,
  );
}

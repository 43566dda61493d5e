import type { CommandLink } from './command-link';
import { isRefusal, isUnsupported, NO_DATA } from './return-codes';
import { parseTraceReply, type TraceReply } from './trace-reply';

/** Best first. Only the last is confirmed for an NRA, but how it averages is not known. */
const TRACE_QUERIES = [
  { command: 'SPECTRUM_TRACE? 1,ACT;', live: true },
  { command: 'SPECTRUM? ACT;', live: true },
  { command: 'SPECTRUM_TRACE? 1,AVG;', live: false },
];

/** Downloads traces with the best query that this analyzer accepts. */
export class TraceSource {
  private accepted: (typeof TRACE_QUERIES)[number] | null = null;

  constructor(private readonly link: CommandLink) {}

  /** Whether the traces are single sweeps rather than the analyzer's own average. */
  get live(): boolean {
    return this.accepted?.live ?? false;
  }

  /** Null while the analyzer has no trace to give. */
  async read(silenceLimitMs: number): Promise<TraceReply | null> {
    let refusal: unknown;
    for (const query of this.accepted ? [this.accepted] : TRACE_QUERIES) {
      try {
        const body = await this.link.queryBody(query.command, silenceLimitMs);
        this.accepted = query;
        return parseTraceReply(body);
      } catch (error) {
        if (isRefusal(error, NO_DATA)) return null;
        if (!isUnsupported(error)) throw error;
        refusal = error;
      }
    }
    throw refusal;
  }
}

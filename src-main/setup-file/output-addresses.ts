import { isDeepStrictEqual } from 'node:util';
import type { SetupChanges } from '@shared/api/archive-commands';
import { formatHostAndPort } from '@shared/instruments/instrument-url';
import type { OutputSettings } from '@shared/sharing/settings';
import type { OutputAddresses } from './format';

export function addressesOf({ snmp: { host, port, inform }, webhook }: OutputSettings): OutputAddresses {
  // An output that is off may hold any half-typed text.
  const url = URL.parse(webhook.url);
  return {
    snmp: /^[a-z\d][a-z\d.-]*$|^[a-f\d:]+$/i.test(host) ? { host, port, inform } : null,
    webhook: url && /^https?:$/.test(url.protocol) ? { origin: url.origin } : null,
  };
}

/** Never switches an output on or off, and never replaces a webhook that may hold a secret. */
export function withAddresses(
  outputs: OutputSettings,
  { snmp, webhook }: OutputAddresses,
  { replaced, notes }: SetupChanges,
): OutputSettings {
  const now = addressesOf(outputs);
  const next = { ...outputs };
  if (snmp && !isDeepStrictEqual(snmp, now.snmp)) {
    const after = formatHostAndPort(snmp.host, snmp.port);
    if (outputs.snmp.enabled) notes.push(`SNMP is in use and keeps its receiver. The file names ${after}.`);
    else {
      next.snmp = { ...outputs.snmp, ...snmp };
      replaced.push({
        part: 'SNMP receiver',
        now: now.snmp ? formatHostAndPort(now.snmp.host, now.snmp.port) : 'none',
        after,
      });
      notes.push('SNMP stays off. Check its community and switch it on under Sharing.');
    }
  }
  if (webhook && webhook.origin !== now.webhook?.origin) {
    const { enabled, url, token } = outputs.webhook;
    if (enabled || token !== '' || url !== (now.webhook?.origin ?? ''))
      notes.push(`The station keeps its own webhook. The file names ${webhook.origin}.`);
    else {
      next.webhook = { ...outputs.webhook, url: webhook.origin };
      replaced.push({ part: 'Webhook', now: url || 'none', after: webhook.origin });
      notes.push('The webhook stays off. Complete its address and token, and switch it on under Sharing.');
    }
  }
  return next;
}

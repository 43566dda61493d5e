const COMMON_FROM_CARRIERS = 3;

/** The faults that so many carriers have that they are better said once, with how many have each. */
export function commonFaults(carriers: { faults: string[] }[]): Map<string, number> {
  const counts = new Map<string, number>();
  for (const fault of carriers.flatMap(({ faults }) => faults))
    counts.set(fault, (counts.get(fault) ?? 0) + 1);
  return new Map([...counts].filter(([, count]) => count >= COMMON_FROM_CARRIERS));
}

/** An entry for the error queue. */
export class ScpiError extends Error {
  constructor(code: number, text: string) {
    super(`${code},"${text}"`);
  }
}

export interface Command {
  /** From the root, with a colon before each node. */
  header: string;
  isQuery: boolean;
  parameter: string;
}

/** The commands of one line. A header with no leading colon goes on from the branch of the one before. */
export function commandsIn(line: string): Command[] {
  let branch = '';
  const units = line.match(/(?:"[^"]*"|'[^']*'|[^;])+/g) ?? [];
  return units.flatMap((unit) => {
    const [, name, mark, parameter = ''] = /^([^\s?]+)(\??)\s*(.*)$/s.exec(unit.trim()) ?? [];
    if (name === undefined) return [];
    const header = /^[:*]/.test(name) ? name : `${branch}:${name}`;
    if (!name.startsWith('*')) branch = header.slice(0, header.lastIndexOf(':'));
    return [{ header, isQuery: mark === '?', parameter }];
  });
}

/** From a manual's notation: capitals are the short form, and what is in brackets may be left out. */
export function patternOf(notation: string): RegExp {
  const source = notation
    .replace('*', '\\*')
    .replace(/([A-Z]+)([a-z]+)/g, '$1(?:$2)?')
    .replaceAll('[', '(?:')
    .replaceAll(']', ')?');
  return new RegExp(`^(?:${source})$`, 'i');
}

export function shortForm(notation: string): string {
  return notation.replace(/[a-z]/g, '');
}

export function keywordIn(parameter: string, notations: string[]): string {
  const notation = notations.find((each) => patternOf(each).test(parameter));
  if (notation === undefined) throw new ScpiError(-224, 'Illegal parameter value');
  return notation;
}

export function quantityIn(parameter: string, factors: Record<string, number>): number {
  if (parameter === '') throw new ScpiError(-109, 'Missing parameter');
  const [, digits, suffix = ''] = /^([+-]?[\d.]+(?:e[+-]?\d+)?)\s*([a-z]*)$/i.exec(parameter) ?? [];
  if (!Number.isFinite(Number(digits))) throw new ScpiError(-104, 'Data type error');
  const factor = factors[suffix.toUpperCase()];
  if (factor === undefined) throw new ScpiError(-131, 'Invalid suffix');
  return Number(digits) * factor;
}

import { SIMULATOR_MODEL } from '../../../instruments/simulator-model';
import type { Bench } from '../personality';
import { type Handler, menuHandler, spectrumCommands } from './command-set';
import type { Model } from './models';
import { SweptAnalyzer } from './swept-analyzer';
import { type Command, commandsIn, patternOf, ScpiError } from './syntax';

const ERROR_QUEUE_LENGTH = 30;

type Entry = Handler & { pattern: RegExp };

const entriesOf = (handlers: Handler[]): Entry[] =>
  handlers.map((handler) => ({ ...handler, pattern: patternOf(handler.header) }));

/** Carries out lines of SCPI on one simulated instrument. */
export class Interpreter {
  private analyzer!: SweptAnalyzer;
  private common: Entry[] = [];
  private spectrum: Entry[] = [];
  private errors: string[] = [];
  private inSpectrumMode = true;
  private hung = false;

  constructor(
    private readonly model: Model,
    private readonly bench: Bench,
  ) {
    this.powerOn();
  }

  /** Yields each time for which the instrument is busy, in ms, and returns its reply, which may be empty. */
  *run(line: string): Generator<number, string> {
    const replies: string[] = [];
    for (const command of commandsIn(line)) {
      if (this.hung) return '';
      const waits = /^\*(WAI|OPC)$/i.test(command.header) && this.model.completion === 'waits';
      if (waits && this.analyzer.remainingMs > 0) yield Math.ceil(this.analyzer.remainingMs) + 1;
      try {
        const reply = this.execute(command);
        if (reply !== null) replies.push(reply);
      } catch (error) {
        if (!(error instanceof ScpiError)) throw error;
        if (this.errors.length < ERROR_QUEUE_LENGTH) this.errors.push(error.message);
        else this.errors[ERROR_QUEUE_LENGTH - 1] = '-350,"Queue overflow"';
        this.hung = command.isQuery && this.model.hangsOnUnknownQuery === true;
      }
    }
    const unended = this.model.traceText === 'block-without-line-end' && replies.at(-1)?.startsWith('#');
    return replies.join(';') + (replies.length === 0 || unended ? '' : '\n');
  }

  private execute({ header, isQuery, parameter }: Command): string | null {
    const sweeps = this.inSpectrumMode;
    const entry = [...this.common, ...(sweeps ? this.spectrum : [])].find(({ pattern }) =>
      pattern.test(header),
    );
    if (isQuery && entry?.query) return entry.query(parameter);
    if (isQuery || !entry?.set) throw new ScpiError(-113, 'Undefined header');
    entry.set(parameter);
    return null;
  }

  private powerOn(): void {
    const { model } = this;
    this.analyzer = new SweptAnalyzer(model, this.bench);
    const reset = (): void => {
      this.analyzer.setContinuous(true);
      this.powerOn();
    };
    const handlers: Handler[] = [
      { header: '*IDN', query: () => `${model.identity} ${SIMULATOR_MODEL},SIM-0001,1.0` },
      { header: '*RST', set: reset },
      { header: '*CLS', set: () => (this.errors = []) },
      { header: '*WAI', set: () => undefined },
      { header: ':SYSTem:ERRor[:NEXT]', query: () => this.errors.shift() ?? '+0,"No error"' },
    ];
    if (model.completion !== 'silent') handlers.push({ header: '*OPC', query: () => '1' });
    if (model.mode)
      handlers.push(menuHandler(model.mode, (mode) => (this.inSpectrumMode = mode === 'spectrum')));
    this.common = entriesOf(handlers);
    this.spectrum = entriesOf(spectrumCommands(model, this.analyzer));
  }
}

import {
  readField,
  runCalculator,
  type Calculation,
  type Calculator,
  type CalculatorField,
} from '@shared/calculators/calculator';
import { CALCULATORS } from '@shared/calculators/calculators';
import { figureText, type Figure } from '@shared/calculators/figures';
import { UserError } from '@shared/errors';
import { InvalidArgumentError, Option, type Command } from 'commander';

/** Its value is the text as typed, once that has been found sound. */
function optionFor(field: CalculatorField): Option {
  const { flag, label, hint, choices, fallback } = field;
  const unit = field.unit === '°' ? 'degrees' : field.unit;
  const otherwise = fallback === undefined || fallback === null ? '' : ` (default: ${fallback})`;
  return new Option(`--${flag} <${unit || 'value'}>`, `${label}: ${choices?.join(', ') ?? hint}${otherwise}`)
    .makeOptionMandatory(fallback === undefined)
    .argParser((text) => {
      const read = readField(field, text);
      if ('fault' in read) throw new InvalidArgumentError(read.fault);
      return text;
    });
}

function calculate(calculator: Calculator, texts: Record<string, string | undefined>): Calculation {
  const { calculation, faults, missing } = runCalculator(calculator, texts);
  if (calculation) return calculation;
  if (missing[0]) throw new UserError(`Give ${missing[0].map(({ flag }) => `--${flag}`).join(' or ')}.`);
  const [input, fault] = Object.entries(faults)[0]!;
  throw new UserError(`--${calculator.fields[input]!.flag}: ${fault}`);
}

function asJson({ results, steps, notes }: Calculation, withSteps: boolean): string {
  const values = Object.fromEntries(
    Object.entries(results).map(([name, figure]) => [name, figure?.value ?? null]),
  );
  return JSON.stringify({ ...values, notes, ...(withSteps && { steps }) });
}

function asText({ results, steps, notes }: Calculation, withSteps: boolean): string {
  const figures: Figure[] = withSteps ? steps : Object.values(results).filter((each) => each !== null);
  const texts = figures.map(figureText);
  const aligned = (cells: string[], side: 'padStart' | 'padEnd'): string[] =>
    cells.map((cell) => cell[side](Math.max(...cells.map(({ length }) => length))));
  const labels = aligned(
    figures.map(({ label }) => label),
    'padEnd',
  );
  const numbers = aligned(
    texts.map(({ digits }) => digits),
    'padStart',
  );
  const units = aligned(
    texts.map(({ unit }) => (unit === '°' ? unit : ` ${unit}`)),
    'padEnd',
  );
  const lines = labels.map((label, row) =>
    `${label}  ${numbers[row]}${units[row]}  ${withSteps ? steps[row]!.formula : ''}`.trimEnd(),
  );
  return [...lines, ...notes].join('\n');
}

export function addCalcCommands(program: Command, jsonHelp: string): void {
  const calc = program
    .command('calc')
    .description('work out a figure, with its steps')
    .usage('<calculator> [options]')
    .argument('[words...]')
    .allowUnknownOption()
    // Commander would answer a missing or unknown name with a page of help, and a fault gets one line.
    .action(() => {
      throw new UserError(`Name a calculator: ${CALCULATORS.map(({ name }) => name).join(', ')}.`);
    });
  for (const calculator of CALCULATORS) {
    const command = calc.command(calculator.name).description(calculator.summary);
    const options = Object.entries(calculator.fields).map(
      ([input, field]) => [input, optionFor(field)] as const,
    );
    for (const [, option] of options) command.addOption(option);
    command
      .option('--steps', 'show the working')
      .option('--json', jsonHelp)
      .action(({ steps = false, json = false }: { steps?: boolean; json?: boolean }) => {
        const texts = options.map(([input, option]): [string, string | undefined] => [
          input,
          command.getOptionValue(option.attributeName()) as string | undefined,
        ]);
        console.log((json ? asJson : asText)(calculate(calculator, Object.fromEntries(texts)), steps));
      });
  }
}

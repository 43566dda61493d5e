import {
  readField,
  type Calculation,
  type CalculatorField,
  type Figure,
} from '@shared/calculators/calculator';
import { CALCULATORS } from '@shared/calculators/calculators';
import { UserError } from '@shared/errors';
import { formatNumber } from '@shared/units/format';
import { InvalidArgumentError, Option, type Command } from 'commander';

function optionFor(field: CalculatorField): Option {
  const unit = field.unit === '°' ? 'degrees' : field.unit;
  const option = new Option(
    `--${field.flag} <${unit || 'value'}>`,
    `${field.label.toLowerCase()}: ${field.hint}`,
  ).argParser((text) => {
    const read = readField(field, text);
    if ('fault' in read) throw new InvalidArgumentError(read.fault);
    return read.value;
  });
  return field.fallback === undefined ? option.makeOptionMandatory() : option.default(field.fallback);
}

function asJson({ results, steps, notes }: Calculation, withSteps: boolean): string {
  const values = Object.fromEntries(Object.entries(results).map(([name, { value }]) => [name, value]));
  return JSON.stringify({ ...values, notes, ...(withSteps && { steps }) });
}

function asText({ results, steps, notes }: Calculation, withSteps: boolean): string {
  const figures: Figure[] = withSteps ? steps : Object.values(results);
  const aligned = (cells: string[], side: 'padStart' | 'padEnd'): string[] =>
    cells.map((cell) => cell[side](Math.max(...cells.map(({ length }) => length))));
  const labels = aligned(
    figures.map(({ label }) => label),
    'padEnd',
  );
  const numbers = aligned(
    figures.map(({ value, decimals }) => formatNumber(value, decimals)),
    'padStart',
  );
  const units = aligned(
    figures.map(({ unit }) => (unit === '°' ? unit : ` ${unit}`)),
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
        const inputs = options.map(([input, option]): [string, number] => [
          input,
          command.getOptionValue(option.attributeName()) as number,
        ]);
        console.log((json ? asJson : asText)(calculator.calculate(Object.fromEntries(inputs)), steps));
      });
  }
}

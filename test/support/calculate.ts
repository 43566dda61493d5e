import { runCalculator } from '@shared/calculators/calculator';
import { CALCULATORS } from '@shared/calculators/calculators';

/** Runs a calculator as `calc` would be told to, as in `ebn0 --marker-db 6`. */
export function attempt(line: string) {
  const [name, ...options] = line.split(' --');
  const calculator = CALCULATORS.find((each) => each.name === name)!;
  const texts = options.map((option) => {
    const [flag, ...words] = option.split(' ');
    return [Object.entries(calculator.fields).find(([, field]) => field.flag === flag)![0], words.join(' ')];
  });
  return runCalculator(calculator, Object.fromEntries(texts));
}

/** The results by their names in JSON, and the steps by their labels. */
export function calculate(line: string) {
  const { calculation, ...trouble } = attempt(line);
  if (!calculation) throw new Error(JSON.stringify(trouble));
  return Object.fromEntries([
    ...calculation.steps.map(({ label, value }) => [label, value]),
    ...Object.entries(calculation.results).map(([name, figure]) => [name, figure?.value ?? null]),
  ]);
}

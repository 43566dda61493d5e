import type { z } from 'zod';

export interface CalculatorField {
  /** On the command line, without its dashes. */
  flag: string;
  label: string;
  unit: string;
  hint: string;
  /** Null when the text is no such value. */
  parse(text: string): number | null;
  /** The range, with the message for a value outside it. */
  range: z.ZodNumber;
  /** Without one, the field must be filled. */
  fallback?: number;
}

export interface Figure {
  label: string;
  value: number;
  unit: string;
  decimals: number;
}

export interface Step extends Figure {
  formula: string;
}

export interface Calculation {
  /** By their names in JSON. */
  results: Record<string, Figure>;
  steps: Step[];
  /** Sentences on how to read the results, or on how far to trust them. */
  notes: string[];
}

/** All that a command or a form needs to know of a calculator. */
export interface Calculator<Input extends string = string> {
  name: string;
  summary: string;
  fields: Record<Input, CalculatorField>;
  calculate(inputs: Record<Input, number>): Calculation;
}

export function readField(field: CalculatorField, text: string): { value: number } | { fault: string } {
  const checked = field.range.safeParse(field.parse(text));
  return checked.success ? { value: checked.data } : { fault: checked.error.issues[0]!.message };
}

export function step(label: string, formula: string, value: number, unit: string, decimals: number): Step {
  return { label, formula, value, unit, decimals };
}

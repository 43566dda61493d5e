import type { z } from 'zod';
import { UserError } from '../errors';
import type { Figure, Step } from './figures';
import type { KnownName } from './known-values';

export type FieldValue = number | string;

export interface CalculatorField<Value extends FieldValue = FieldValue> {
  /** On the command line, without its dashes. */
  flag: string;
  label: string;
  unit: string;
  hint: string;
  /** Null when the text is no such value. */
  parse(text: string): Value | null;
  /** The range, with the message for a value outside it. */
  range: z.ZodType<Value>;
  /** Without one, the field must be filled. With null, it may stay empty. */
  fallback?: Value | null;
  /** All that it takes, for a menu. */
  choices?: readonly string[];
  /** What the station may fill it with. */
  known?: KnownName;
}

/** Where a link stands among the curves of BER against Eb/N0. */
export interface WorkingPoint {
  modulation: string;
  ebN0Db: number;
  threshold: { name: string; ebN0Db: number } | null;
}

export interface Calculation {
  /** By their names in JSON. Null where the inputs cannot give one. */
  results: Record<string, Figure | null>;
  steps: Step[];
  /** Sentences on how to read the results, or on how far to trust them. */
  notes: string[];
  workingPoint?: WorkingPoint;
}

type Fields = Record<string, CalculatorField>;

export type InputsOf<Of extends Fields> = {
  [Input in keyof Of]:
    NonNullable<ReturnType<Of[Input]['parse']>> | (Of[Input] extends { fallback: null } ? null : never);
};

interface Description<Of extends Fields, Inputs> {
  name: string;
  title: string;
  summary: string;
  fields: Of;
  /** Pairs of optional fields that say the same in two ways. Exactly one of each pair is needed. */
  eitherOr?: [keyof Of & string, keyof Of & string][];
  /** Throws a FieldFault for values that cannot go together. */
  calculate(inputs: Inputs): Calculation;
}

/** All that a command or a form needs to know of a calculator. */
export type Calculator = Description<Fields, Record<string, FieldValue | null>>;

/** Types the inputs of `calculate` from the fields. */
export function defineCalculator<Of extends Fields>(description: Description<Of, InputsOf<Of>>): Calculator {
  return description as unknown as Calculator;
}

/** A fault that is to be shown at one field. */
export class FieldFault extends UserError {
  constructor(
    readonly input: string,
    message: string,
  ) {
    super(message);
  }
}

export function readField(field: CalculatorField, text: string): { value: FieldValue } | { fault: string } {
  const checked = field.range.safeParse(field.parse(text));
  return checked.success ? { value: checked.data } : { fault: checked.error.issues[0]!.message };
}

export interface Outcome {
  /** Null while anything is at fault or missing. */
  calculation: Calculation | null;
  faults: Record<string, string>;
  /** For each thing still needed, the fields that could give it. */
  missing: CalculatorField[][];
}

/** Works a calculator out from the text in its fields. */
export function runCalculator(calculator: Calculator, texts: Record<string, string | undefined>): Outcome {
  const { fields, eitherOr = [] } = calculator;
  const outcome: Outcome = { calculation: null, faults: {}, missing: [] };
  const isFilled = (input: string): boolean => Boolean(texts[input]?.trim());
  const inputs: Record<string, FieldValue | null> = {};
  for (const [input, field] of Object.entries(fields)) {
    const read = isFilled(input) ? readField(field, texts[input]!) : { value: field.fallback };
    if ('fault' in read) outcome.faults[input] = read.fault;
    else if (read.value === undefined) outcome.missing.push([field]);
    else inputs[input] = read.value;
  }
  for (const pair of eitherOr) {
    if (!pair.some(isFilled)) outcome.missing.push(pair.map((input) => fields[input]!));
    if (pair.every(isFilled)) outcome.faults[pair[1]] = `Give this or “${fields[pair[0]]!.label}”, not both.`;
  }
  if (outcome.missing.length > 0 || Object.keys(outcome.faults).length > 0) return outcome;
  try {
    return { ...outcome, calculation: calculator.calculate(inputs) };
  } catch (error) {
    if (!(error instanceof FieldFault)) throw error;
    return { ...outcome, faults: { [error.input]: error.message } };
  }
}

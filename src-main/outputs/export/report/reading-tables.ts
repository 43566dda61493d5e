import { QUANTITIES, type Quantity } from '@shared/history/quantities';
import { formatNumber, formatUtcDateTime, NO_VALUE } from '@shared/units/format';
import type { Content } from 'pdfmake/interfaces';
import { INK } from '../../pdf/render-pdf';
import { nameOf } from '../logged-quantities';
import { bounded, list, note, section, type ListCell, type ListColumn } from './blocks';
import type { Course } from './survey';

const MAX_CARRIERS = 250;
const MAX_UPLINKS = 100;
const MAX_OTHERS = 120;

interface SubjectCourses {
  name: string;
  of(quantity: Quantity): Course | undefined;
}

function subjectsWith(courses: Course[], family: 'carrier.' | 'uplink.'): SubjectCourses[] {
  const subjects = new Map<string, Course[]>();
  for (const course of courses.filter(({ quantity }) => quantity.startsWith(family)))
    subjects.set(course.subjectId, [...(subjects.get(course.subjectId) ?? []), course]);
  return [...subjects.values()]
    .map((own): SubjectCourses => ({
      name: own[0]!.subjectName,
      of: (quantity) =>
        own.find((each) => each.quantity === quantity) ??
        own.find((each) => each.quantity === `${quantity}.relative`),
    }))
    .sort((a, b) => a.name.localeCompare(b.name, 'en', { numeric: true }));
}

const figure = (heading: string, widthPt = 44): ListColumn => ({ heading, widthPt, number: true });
const millions = (course: Course | undefined): string => formatNumber(course && course.mean / 1e6, 3);
/** With its unit, which depends on the receiver. */
const power = (course: Course | undefined): string =>
  course ? `${formatNumber(course.mean, 1)} ${QUANTITIES[course.quantity].unit}` : NO_VALUE;

export function carrierTable(courses: Course[]): Content[] {
  const carriers = subjectsWith(courses, 'carrier.');
  if (carriers.length === 0)
    return section('Carriers', [note('This report holds no readings of planned carriers.')]);
  const { shown, leftOut } = bounded(
    carriers,
    MAX_CARRIERS,
    'those with the least margin',
    ({ of }) => -(of('carrier.margin')?.min ?? Infinity),
  );
  const rows = shown.map(({ name, of }): ListCell[] => {
    const marginDb = of('carrier.margin')?.min;
    const margin = formatNumber(marginDb, 1);
    return [
      name,
      millions(of('carrier.center')),
      millions(of('carrier.symbol-rate')),
      power(of('carrier.power')),
      formatNumber(of('carrier.esn0')?.mean, 1),
      formatNumber(of('carrier.esn0')?.min, 1),
      (marginDb ?? 0) < 0 ? { words: `short ${margin}`, color: INK.critical } : margin,
      formatNumber(of('carrier.eirp')?.mean, 1),
    ];
  });
  const columns = [
    { heading: 'Carrier' },
    figure('Centre\n(MHz)'),
    figure('Rate\n(Msym/s)', 38),
    figure('Power', 48),
    figure('Es/N0\n(dB)', 28),
    figure('Least Es/N0 (dB)'),
    figure('Least margin (dB)', 48),
    figure('EIRP\n(dBW)', 28),
  ];
  return section('Carriers', [
    note('Means while each carrier was measured, unless headed “least”.'),
    ...leftOut,
    list(columns, rows),
  ]);
}

function timeOfLeast({ points, min }: Course): number {
  return points[points.findIndex((value, at) => at % 4 === 1 && value === min) - 1]!;
}

export function maskTable(courses: Course[]): Content[] {
  const uplinks = subjectsWith(courses, 'uplink.');
  if (uplinks.length === 0)
    return section('Transmit mask', [note('This report holds no readings of an uplink.')]);
  const { shown, leftOut } = bounded(
    uplinks,
    MAX_UPLINKS,
    'those with the least margin',
    ({ of }) => -(of('uplink.mask-margin')?.min ?? Infinity),
  );
  const rows = shown.map(({ name, of }): ListCell[] => {
    const margin = of('uplink.mask-margin');
    const verdict =
      margin &&
      (margin.min < 0 ? { words: 'Broken', color: INK.critical } : { words: 'Kept', color: INK.good });
    return [
      name,
      verdict ?? 'No verdict',
      formatNumber(margin?.min, 1),
      margin ? formatUtcDateTime(timeOfLeast(margin)) : NO_VALUE,
      formatNumber(of('uplink.lower-shoulder')?.min, 1),
      formatNumber(of('uplink.upper-shoulder')?.min, 1),
      power(of('uplink.power')),
    ];
  });
  const columns = [
    { heading: 'Uplink' },
    { heading: 'Mask', widthPt: 42 },
    figure('Least margin (dB)', 48),
    { heading: 'In the interval from (UTC)', widthPt: 78 },
    figure('Least lower shoulder (dB)', 52),
    figure('Least upper shoulder (dB)', 52),
    figure('Mean power', 48),
  ];
  const words =
    '“Broken” means that at least one logged sweep was outside the mask. Sweeps that allowed no verdict do not count. Limits of power, edges and C/IM show as alarms.';
  return section('Transmit mask', [note(words), ...leftOut, list(columns, rows)]);
}

export function otherReadings(courses: Course[]): Content[] {
  const others = courses.filter(({ quantity }) => !/^(carrier|uplink)\./.test(quantity));
  if (others.length === 0) return [];
  const { shown, leftOut } = bounded(others, MAX_OTHERS, 'those of whole paths first', ({ subjectId }) =>
    Number(!subjectId.includes('/')),
  );
  const rows = shown.map((course) => {
    const { unit, decimals } = QUANTITIES[course.quantity];
    return [
      nameOf(course),
      ...[course.min, course.mean, course.max].map((value) => formatNumber(value, decimals)),
      unit,
    ];
  });
  const columns = [
    { heading: 'Quantity' },
    figure('Min', 60),
    figure('Mean', 60),
    figure('Max', 60),
    { heading: 'Unit', widthPt: 36 },
  ];
  return section('Other readings', [...leftOut, list(columns, rows)]);
}

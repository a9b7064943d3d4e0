/** xsd:dateTime and xsd:date. */

import type Big from "big.js";
import { Temporal } from "temporal-polyfill";
import { Decimal } from "./numbers.js";

export interface Moment {
  readonly year: bigint;
  readonly month: number;
  readonly day: number;
  readonly hours: number;
  readonly minutes: number;
  readonly seconds: Big;
  /** As written: `Z`, `-05:00`, or empty. */
  readonly zone: string;
  /** Seconds since 1970. Without a zone, UTC is assumed. */
  readonly instant: Big;
}

const DATE = String.raw`(?<year>-?(?:[1-9]\d{4,}|\d{4}))-(?<month>\d\d)-(?<day>\d\d)`;
const TIME = String.raw`T(?:(?<hours>[01]\d|2[0-3]):(?<minutes>[0-5]\d):(?<seconds>[0-5]\d(?:\.\d+)?)|(?<end>24:00:00(?:\.0+)?))`;
const ZONE = String.raw`(?<zone>Z|[+-](?:(?:0\d|1[0-3]):[0-5]\d|14:00))?`;
const FORMS = { dateTime: new RegExp(`^${DATE}${TIME}${ZONE}$`), date: new RegExp(`^${DATE}${ZONE}$`) };

export type MomentType = keyof typeof FORMS;

/** The calendar repeats after so many years and days, which takes Temporal to any year. */
const CYCLE = { years: 400n, days: 146_097n };
const SECONDS_IN_A_DAY = 86_400n;

export function zoneMinutes(zone: string): number {
  const [hours = 0, minutes = 0] = zone.slice(1).split(":").map(Number);
  return (zone.startsWith("-") ? -1 : 1) * (60 * hours + minutes);
}

function calendarDate(year: number, month: number, day: number): Temporal.PlainDate | undefined {
  try {
    return new Temporal.PlainDate(year, month, day);
  } catch {
    return undefined;
  }
}

export function parseMoment(text: string, type: MomentType): Moment | undefined {
  const fields = FORMS[type].exec(text)?.groups;
  if (fields === undefined) return undefined;
  const { year = "", month, day, hours = "0", minutes = "0", seconds = "0", end, zone = "" } = fields;
  const cycles = BigInt(year) / CYCLE.years;
  const written = calendarDate(Number(BigInt(year) % CYCLE.years), Number(month), Number(day));
  if (written === undefined) return undefined;
  // 24:00:00 is the start of the next day.
  const date = end === undefined ? written : written.add({ days: 1 });
  const midnight = date.toZonedDateTime("UTC").epochMilliseconds / 1000;
  const withinCycle = midnight + 60 * (60 * Number(hours) + Number(minutes) - zoneMinutes(zone));
  return {
    year: cycles * CYCLE.years + BigInt(date.year),
    month: date.month,
    day: date.day,
    hours: Number(hours),
    minutes: Number(minutes),
    seconds: new Decimal(seconds),
    zone,
    instant: new Decimal(String(cycles * CYCLE.days * SECONDS_IN_A_DAY + BigInt(withinCycle))).plus(seconds),
  };
}

const WIDEST_ZONE_SECONDS = 14 * 3600;

/** Whether the order of two moments depends on the zone that one of them lacks. */
export const dependsOnZone = (a: Moment, b: Moment): boolean =>
  (a.zone === "") !== (b.zone === "") && a.instant.minus(b.instant).abs().lte(WIDEST_ZONE_SECONDS);

/** The zone as an xsd:dayTimeDuration. */
export function zoneDuration(zone: string): string {
  const minutes = Math.abs(zoneMinutes(zone));
  if (minutes === 0) return "PT0S";
  const hours = Math.floor(minutes / 60);
  return `${zone.startsWith("-") ? "-" : ""}PT${hours > 0 ? `${hours}H` : ""}${minutes % 60 > 0 ? `${minutes % 60}M` : ""}`;
}

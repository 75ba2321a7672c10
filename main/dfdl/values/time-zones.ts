import { epochDay, fromLocalSeconds, SECONDS_PER_DAY } from './gregorian';
import { SettingError } from './types';

/** Gives the minutes ahead of UTC for a reading of the zone's own clock, in seconds since 1970. */
export type TimeZone = (localSeconds: number) => number;

const UTC_OFFSET = /^UTC(?:([+-])([01]?\d)(?::([0-5]\d)(?::([0-5]\d))?)?)?$/;

export function fixedZone(offsetMinutes: number): TimeZone {
  return () => offsetMinutes;
}

function offsetLookup(id: string): (epochSeconds: number) => number {
  const format = new Intl.DateTimeFormat('en', { timeZone: id, timeZoneName: 'longOffset' });
  // Beyond the range of `Date`, the offset stays what it last was.
  const limit = 8e12;
  return (epochSeconds) => {
    const moment = Math.max(-limit, Math.min(limit, epochSeconds)) * 1000;
    const offset = /GMT(\D)(\d\d):(\d\d)/.exec(format.format(moment));
    if (!offset) return 0;
    const minutes = Number(offset[2]) * 60 + Number(offset[3]);
    return offset[1] === '+' ? minutes : 0 - minutes;
  };
}

/** A zone of the IANA database. A clock reading that is skipped or repeated counts as standard time. */
export function ianaZone(id: string, observeDst: boolean): TimeZone {
  const offsetAt = offsetLookup(id);
  if (!observeDst) {
    return (local) => {
      const { year } = fromLocalSeconds(local, 0, undefined);
      return Math.min(...[1, 7].map((month) => offsetAt(epochDay(year, month, 1) * SECONDS_PER_DAY)));
    };
  }
  return (local) => {
    const before = offsetAt(local - SECONDS_PER_DAY);
    const after = offsetAt(local + SECONDS_PER_DAY);
    return before === after || offsetAt(local - after * 60) === after ? after : before;
  };
}

/** The zone that dfdl:calendarTimeZone names, or undefined where it is empty. */
export function timeZoneOf(setting: string, observeDst: boolean): TimeZone | undefined {
  if (setting === '') return undefined;
  const offset = UTC_OFFSET.exec(setting);
  if (offset) {
    const [, sign, hours = '0', minutes = '0', seconds = '00'] = offset;
    if (seconds !== '00')
      throw new SettingError(`dfdl:calendarTimeZone "${setting}" has seconds, which XSD cannot hold`);
    const total = Number(hours) * 60 + Number(minutes);
    return fixedZone(sign === '-' ? 0 - total : total);
  }
  try {
    return ianaZone(setting, observeDst);
  } catch {
    throw new SettingError(
      `dfdl:calendarTimeZone "${setting}" is neither an offset such as UTC-05:00 nor a zone such as America/New_York`,
    );
  }
}

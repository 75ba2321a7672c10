import { localeOf } from './calendar-names';
import { fixedZone, ianaZone, type TimeZone } from './time-zones';

// The names by which data may give a time zone. Each table is built when data first needs it.

export interface ZoneName {
  /** In lower case. */
  readonly text: string;
  readonly zone: TimeZone;
}

/** The zones that have abbreviations in English: initials, name, IANA id and standard offset in hours. */
const ABBREVIATED_ZONES: readonly [string, string, string, number][] = [
  ['A', 'Atlantic', 'America/Halifax', -4],
  ['E', 'Eastern', 'America/New_York', -5],
  ['C', 'Central', 'America/Chicago', -6],
  ['M', 'Mountain', 'America/Denver', -7],
  ['P', 'Pacific', 'America/Los_Angeles', -8],
  ['AK', 'Alaska', 'America/Anchorage', -9],
  ['H', 'Hawaii-Aleutian', 'Pacific/Honolulu', -10],
  ['WE', 'Western European', 'Europe/Lisbon', 0],
  ['CE', 'Central European', 'Europe/Paris', 1],
  ['EE', 'Eastern European', 'Europe/Athens', 2],
];

/** BCP 47 ids, for the pattern letter V. `Intl` does not list them, so these are the most used ones. */
const SHORT_IDS: Record<string, string> = {
  usnyc: 'America/New_York',
  uschi: 'America/Chicago',
  usden: 'America/Denver',
  usphx: 'America/Phoenix',
  uslax: 'America/Los_Angeles',
  usanc: 'America/Anchorage',
  ushnl: 'Pacific/Honolulu',
  cator: 'America/Toronto',
  cavan: 'America/Vancouver',
  mxmex: 'America/Mexico_City',
  brsao: 'America/Sao_Paulo',
  gblon: 'Europe/London',
  frpar: 'Europe/Paris',
  deber: 'Europe/Berlin',
  esmad: 'Europe/Madrid',
  itrom: 'Europe/Rome',
  rumow: 'Europe/Moscow',
  inccu: 'Asia/Kolkata',
  cnsha: 'Asia/Shanghai',
  hkhkg: 'Asia/Hong_Kong',
  sgsin: 'Asia/Singapore',
  krsel: 'Asia/Seoul',
  jptyo: 'Asia/Tokyo',
  ausyd: 'Australia/Sydney',
  nzakl: 'Pacific/Auckland',
};

const UTC_NAMES = ['Greenwich Mean Time', 'Coordinated Universal Time', 'Etc/GMT', 'Etc/UTC', 'Etc/Unknown', 'unk'];

/** The middle of January and of July in 2023: one is summer wherever a zone has a summer time. */
const SEASONS = [Date.UTC(2023, 0, 15), Date.UTC(2023, 6, 15)];

function named(zone: TimeZone, ...texts: string[]): ZoneName[] {
  return texts.map((text) => ({ text: text.toLowerCase(), zone }));
}

function lazyZone(id: string): TimeZone {
  let zone: TimeZone | undefined;
  return (local) => {
    zone ??= ianaZone(id, true);
    return zone(local);
  };
}

function commonNames(): ZoneName[] {
  const abbreviated = ABBREVIATED_ZONES.flatMap(([initials, name, id, hours]) => {
    const standard = fixedZone(hours * 60);
    const summer = fixedZone(hours * 60 + 60);
    if (id.startsWith('Europe')) {
      return [
        ...named(standard, `${initials}T`, `${name} Standard Time`),
        ...named(summer, `${initials}ST`, `${name} Summer Time`),
      ];
    }
    return [
      ...named(standard, `${initials}ST`, `${name} Standard Time`),
      ...named(summer, `${initials}DT`, `${name} Daylight Time`),
      ...named(lazyZone(id), `${initials}T`, `${name} Time`),
    ];
  });
  const shortIds = Object.entries(SHORT_IDS).flatMap(([shortId, id]) => named(lazyZone(id), shortId));
  return [...abbreviated, ...shortIds, ...named(fixedZone(0), ...UTC_NAMES)];
}

function locationNames(): ZoneName[] {
  const ids = new Set([...Intl.supportedValuesOf('timeZone'), ...Object.values(SHORT_IDS)]);
  return [...ids].flatMap((id) => {
    const city = id.slice(id.lastIndexOf('/') + 1).replaceAll('_', ' ');
    return named(lazyZone(id), id, city, `${city} Time`);
  });
}

function localNames(language: string): ZoneName[] {
  const locale = localeOf(language);
  return Intl.supportedValuesOf('timeZone').flatMap((timeZone) => {
    const zone = lazyZone(timeZone);
    const namesIn = (timeZoneName: 'long' | 'longGeneric'): string[] => {
      const format = new Intl.DateTimeFormat(locale, { timeZone, timeZoneName });
      return SEASONS.map(
        (moment) => format.formatToParts(moment).find(({ type }) => type === 'timeZoneName')?.value ?? '',
      );
    };
    const specific = namesIn('long').flatMap((name, season) => named(() => zone(SEASONS[season] / 1000), name));
    return [...specific, ...named(zone, namesIn('longGeneric')[0])].filter(({ text }) => /^\D+$/.test(text));
  });
}

const tables = new Map<string, readonly ZoneName[]>();

function findIn(key: string, load: () => ZoneName[], text: string): ZoneName | undefined {
  const table = tables.get(key) ?? load().sort((a, b) => b.text.length - a.text.length);
  tables.set(key, table);
  return table.find((name) => text.startsWith(name.text) && !/[a-z]/.test(text.charAt(name.text.length)));
}

/** The zone name with which `text` starts. The cheaper tables are tried first. */
export function findZoneName(text: string, language: string): ZoneName | undefined {
  const lowerCase = text.toLowerCase();
  if (!/^\p{L}/u.test(lowerCase)) return undefined;
  return (
    findIn('common names', commonNames, lowerCase) ??
    findIn('location names', locationNames, lowerCase) ??
    findIn(localeOf(language), () => localNames(language), lowerCase)
  );
}

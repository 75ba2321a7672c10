import type { PatternField } from './calendar-pattern';
import { zeroPadded } from './lexical-calendar';
import { fixedZone, type TimeZone } from './time-zones';
import { findZoneName } from './zone-names';

export interface ZoneMatch {
  readonly zone: TimeZone;
  readonly end: number;
}

/** Seconds are left unread, so that a zone that has them is an error. */
const OFFSET = /(?:GMT|UTC?)?([+\u2212-])(\d\d?)(?::?([0-5]\d))??(?![\d]|:\d)|(?:GMT|UTC?|Z)(?![a-z])/iy;
const LEADING_OFFSET = /(?:GMT|UTC?)?([+\u2212-])(\d\d):?([0-5]\d)/iy;

function matchAt(form: RegExp, text: string, start: number): RegExpExecArray | null {
  form.lastIndex = start;
  return form.exec(text);
}

/** As in ICU, every zone letter reads every form of a zone. */
export function readZone(text: string, start: number, language: string): ZoneMatch | undefined {
  const offset = matchAt(LEADING_OFFSET, text, start) ?? matchAt(OFFSET, text, start);
  if (!offset) {
    const name = findZoneName(text.slice(start), language);
    return name && { zone: name.zone, end: start + name.text.length };
  }
  const [whole, sign = '+', hours = '0', minutes = '0'] = offset;
  if (Number(hours) > 23) return undefined;
  const total = Number(hours) * 60 + Number(minutes);
  return { zone: fixedZone(sign === '+' ? total : 0 - total), end: start + whole.length };
}

function isoOffset(offset: number, separator: string, omitsZeroMinutes: boolean): string {
  const minutes = Math.abs(offset) % 60;
  const hours = (offset < 0 ? '-' : '+') + zeroPadded(Math.floor(Math.abs(offset) / 60), 2);
  return minutes === 0 && omitsZeroMinutes ? hours : hours + separator + zeroPadded(minutes, 2);
}

function gmtOffset(offset: number, long: boolean): string {
  const text = isoOffset(offset, ':', !long);
  return `GMT${long || text[1] !== '0' ? text : text[0] + text.slice(2)}`;
}

/** An infoset holds only an offset, so the letters for names fall back to the GMT forms. */
export function writeZone({ letter, width }: PatternField, offset: number): string {
  const long = width >= 4;
  if (letter === 'X' || letter === 'x') {
    if (letter === 'X' && offset === 0) return 'Z';
    return isoOffset(offset, width === 3 || width === 5 ? ':' : '', width === 1);
  }
  if (letter === 'Z') {
    if (width === 5) return offset === 0 ? 'Z' : isoOffset(offset, ':', false);
    return long ? gmtOffset(offset, true) : isoOffset(offset, '', false);
  }
  if (letter === 'V' && width === 1) return offset === 0 ? 'gmt' : 'unk';
  if (offset !== 0 || (letter === 'O' && long)) return gmtOffset(offset, long || letter === 'V');
  return long && letter !== 'V' ? 'Greenwich Mean Time' : 'GMT';
}

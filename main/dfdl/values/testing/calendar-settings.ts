import type { CalendarSettings } from '../text-calendar';

export function calendarSettings(pattern: string | undefined, settings: Partial<CalendarSettings> = {}) {
  return {
    pattern,
    checkPolicy: 'strict',
    timeZone: '',
    observeDst: true,
    firstDayOfWeek: 'Monday',
    daysInFirstWeek: 4,
    centuryStart: 89,
    language: 'en',
    ...settings,
  } satisfies CalendarSettings;
}

import { DAY, HOUR, type Span } from "./api";
import type { Hass } from "./hass";

const NUMBER_LOCALES: Record<string, string | undefined> = {
  comma_decimal: "en-US",
  decimal_comma: "de",
  space_comma: "fr",
  quote_decimal: "de-CH",
  none: "en-US",
  system: undefined,
};
const WEEKDAYS = ["sunday", "monday", "tuesday", "wednesday", "thursday", "friday", "saturday"];
const CLOCK = { hour: "numeric", minute: "2-digit" } as const;
const DATE = { weekday: "short", day: "numeric", month: "short" } as const;

/** Numbers and times, as the user's profile asks for them. */
export class Format {
  readonly timeZone: string;
  private readonly formats = new Map<string, Intl.DateTimeFormat>();

  constructor(
    private readonly locale: Hass["locale"],
    private readonly homeZone: string,
  ) {
    const local = Intl.DateTimeFormat().resolvedOptions().timeZone;
    this.timeZone = locale.time_zone === "local" && local ? local : homeZone;
  }

  /** 0 for Sunday. */
  get firstWeekday(): number {
    const chosen = WEEKDAYS.indexOf(this.locale.first_weekday);
    if (chosen >= 0) return chosen;
    type Week = { firstDay: number };
    const locale: Intl.Locale & { weekInfo?: Week; getWeekInfo?(): Week } = new Intl.Locale(
      this.locale.language,
    );
    return ((locale.getWeekInfo?.() ?? locale.weekInfo)?.firstDay ?? 1) % 7;
  }

  number(value: number, options: Intl.NumberFormatOptions = { maximumFractionDigits: 3 }): string {
    const { number_format: style, language } = this.locale;
    const locale = style in NUMBER_LOCALES ? NUMBER_LOCALES[style] : language;
    return value.toLocaleString(locale, { useGrouping: style !== "none", ...options });
  }

  fixed(value: number, digits: number): string {
    return this.number(value, { minimumFractionDigits: digits, maximumFractionDigits: digits });
  }

  quantity(value: number, unit: string): string {
    if (unit.startsWith("°")) return `${this.fixed(value, 1)} ${unit}`;
    const size = Math.abs(value);
    const maximumFractionDigits = size >= 100 || unit === "%" ? 0 : size >= 10 ? 1 : 3;
    return `${this.number(value, { maximumFractionDigits })} ${unit}`.trim();
  }

  percent(share: number): string {
    return this.number(share, { style: "percent" });
  }

  duration(seconds: number): string {
    const [unit, size] =
      seconds < 2 * HOUR ? ["minute", 60] : seconds < 2 * DAY ? ["hour", HOUR] : ["day", DAY];
    const count = Math.max(Math.round(seconds / size), 1);
    return count.toLocaleString(this.locale.language, {
      style: "unit",
      unit,
      unitDisplay: "short",
    });
  }

  date(time: number, options: Intl.DateTimeFormatOptions = DATE): string {
    return this.formatter(options).format(time * 1000);
  }

  clock(time: number): string {
    return this.date(time, CLOCK);
  }

  moment(time: number): string {
    return this.date(time, { ...DATE, ...CLOCK });
  }

  /** A day of the home, which keeps its date for a reader in another time zone. */
  day(start: number): string {
    return this.date(start, { ...DATE, timeZone: this.homeZone });
  }

  /** Whole days of the home without their times, and any other span with them. */
  span([start, end]: Span): string {
    const day = (time: number) => this.day(time);
    if (day(start - 1) !== day(start) && day(end - 1) !== day(end)) {
      return day(start) === day(end - 1) ? day(start) : `${day(start)} – ${day(end - 1)}`;
    }
    const sameDay = this.date(start) === this.date(end);
    return `${this.moment(start)} – ${sameDay ? this.clock(end) : this.moment(end)}`;
  }

  private formatter(options: Intl.DateTimeFormatOptions): Intl.DateTimeFormat {
    const key = JSON.stringify(options);
    if (!this.formats.has(key)) {
      const { language, time_format: style } = this.locale;
      const usual = new Intl.DateTimeFormat(style === "system" ? undefined : language, CLOCK);
      const twelve = style === "12" || (style !== "24" && usual.resolvedOptions().hour12);
      const common = { timeZone: this.timeZone, hourCycle: twelve ? "h12" : "h23" } as const;
      this.formats.set(key, new Intl.DateTimeFormat(language, { ...common, ...options }));
    }
    return this.formats.get(key)!;
  }
}

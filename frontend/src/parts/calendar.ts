import { mdiClockOutline, mdiTag } from "@mdi/js";
import { type PropertyValues, css, html, nothing } from "lit";
import { customElement, property, state } from "lit/decorators.js";
import { classMap } from "lit/directives/class-map.js";
import { DAY, type Day, type Label, type Span, type Verdict, labelsIn } from "../api";
import { fire } from "../hass";
import { HomeElement } from "../home";
import { common } from "../styles";
import { VERDICT_ICONS, icon, steps } from "./bits";

const WEEKS = 5;
const PAGE = WEEKS * 7;
const MOVES: Record<string, number> = {
  ArrowLeft: -1,
  ArrowRight: 1,
  ArrowUp: -7,
  ArrowDown: 7,
  PageUp: -PAGE,
  PageDown: PAGE,
};

/** Days since 1970, which no time zone or change of the clocks can shift. */
const serial = (day: Day) => Date.parse(day.date) / 1000 / DAY;

/** Five weeks of verdicts. It fires `days-selected` with a span. */
@customElement("ba-calendar")
export class Calendar extends HomeElement {
  @property({ attribute: false }) days: Day[] = [];
  @property({ attribute: false }) labels: Label[] = [];
  @property({ attribute: false }) selection?: Span;
  /** The starts of the windows whose verdict has just changed. */
  @property({ attribute: false }) changed: number[] = [];

  @state() private page = 0;
  @state() private focused?: Day;
  private anchor?: Day;

  /** The last day of the latest week. */
  private get last(): number {
    const latest = serial(this.days.at(-1)!);
    const weekday = (latest + 4 - this.home.format.firstWeekday) % 7;
    return latest + 6 - weekday;
  }

  private pageOf(day: Day): number {
    return Math.floor((this.last - serial(day)) / PAGE);
  }

  protected override willUpdate(changed: PropertyValues): void {
    if (!changed.has("selection")) return;
    const selected = this.days.filter((day) => this.isSelected(day));
    if (!selected.length) this.anchor = undefined;
    else if (!selected.some((day) => this.pageOf(day) === this.page))
      this.page = this.pageOf(selected[0]);
  }

  protected override render() {
    if (!this.days.length) return nothing;
    const { t } = this.home;
    const first = this.last - (this.page + 1) * PAGE + 1;
    const numbers = Array.from({ length: PAGE }, (_, index) => first + index);
    const shown = new Map(
      this.days.filter((day) => this.pageOf(day) === this.page).map((day) => [serial(day), day]),
    );
    const stop = shown.get(this.focused ? serial(this.focused) : NaN) ?? [...shown.values()].at(-1);
    const months = new Set(
      [first, first + PAGE - 1].map((number) =>
        this.date(number, { month: "short", year: "numeric" }),
      ),
    );
    const ends = { first: this.page >= this.pageOf(this.days[0]), last: this.page === 0 };
    return html`
      <div class="row tight">
        <h2 class="grow">${t("days")}</h2>
        ${steps(this.home, (by) => (this.page -= by), ends)}
      </div>
      <p class="secondary">${[...months].join(" – ")}</p>
      <div class="grid">
        ${numbers.slice(0, 7).map((number) => html`<span class="hint">${this.date(number, { weekday: "short" })}</span>`)}
        ${numbers.map((number) => {
          const day = shown.get(number);
          return day
            ? this.cell(day, day === stop)
            : html`<span class="day blank">${this.caption(number)}</span>`;
        })}
      </div>
      <div class="legend">
        ${(Object.keys(VERDICT_ICONS) as Verdict[]).map((verdict) => html`<span class=${verdict}>${icon(VERDICT_ICONS[verdict], "small toned")}${t(`verdict_${verdict}`)}</span>`)}
        <span>${icon(mdiTag, "label secondary")}${t("labelled")}</span>
      </div>
    `;
  }

  private cell(day: Day, isTabStop: boolean) {
    const { home } = this;
    const labels = labelsIn(this.labels, [day.start, day.end]).map(({ name }) =>
      home.t("labelled_as", { name: home.kind(name) }),
    );
    const words = [
      `${home.format.day(day.start)}: ${home.t(`verdict_${day.verdict ?? "pending"}`)}`,
      ...new Set(labels),
    ].join(". ");
    const changed = this.changed.some((time) => day.start <= time && time < day.end);
    return html`<button
      class=${classMap({ day: true, [day.verdict ?? "undecided"]: true, changed })}
      data-date=${day.date}
      title=${words}
      aria-label=${words}
      aria-pressed=${this.isSelected(day)}
      tabindex=${isTabStop ? 0 : -1}
      @click=${(event: MouseEvent) => this.select(day, event.shiftKey)}
      @keydown=${(event: KeyboardEvent) => this.key(event, day)}
    >
      ${this.caption(serial(day))}${icon(day.verdict ? VERDICT_ICONS[day.verdict] : mdiClockOutline, "small toned")}
      ${labels.length ? icon(mdiTag, "label") : nothing}
    </button>`;
  }

  private date(number: number, options: Intl.DateTimeFormatOptions): string {
    return this.home.format.date(number * DAY, { ...options, timeZone: "UTC" });
  }

  private caption(number: number): string {
    const day = new Date(number * DAY * 1000).getUTCDate();
    return day === 1 ? this.date(number, { day: "numeric", month: "short" }) : String(day);
  }

  private isSelected(day: Day): boolean {
    return !!this.selection && this.selection[0] < day.end && this.selection[1] > day.start;
  }

  private select(day: Day, extend: boolean): void {
    const anchor = (this.anchor = (extend && this.anchor) || day);
    this.focused = day;
    fire(this, "days-selected", [Math.min(anchor.start, day.start), Math.max(anchor.end, day.end)]);
  }

  private async key(event: KeyboardEvent, day: Day): Promise<void> {
    const move = MOVES[event.key];
    if (!move) return;
    event.preventDefault();
    const wanted = serial(day) + move;
    const next =
      move > 0
        ? this.days.find((d) => serial(d) >= wanted)
        : this.days.findLast((d) => serial(d) <= wanted);
    if (!next) return;
    [this.focused, this.page] = [next, this.pageOf(next)];
    if (event.shiftKey) {
      this.anchor ??= day;
      this.select(next, true);
    }
    await this.updateComplete;
    this.renderRoot.querySelector<HTMLElement>(`[data-date="${next.date}"]`)?.focus();
  }

  static override styles = [
    common,
    css`
      .grid {
        display: grid;
        grid-template-columns: repeat(7, minmax(0, 1fr));
        gap: 4px;
        margin: 8px 0 12px;
        text-align: center;
        user-select: none;
      }
      .day {
        position: relative;
        display: flex;
        flex-direction: column;
        align-items: center;
        height: 48px;
        padding-top: 5px;
        border-radius: 8px;
        font-size: 12px;
        line-height: 18px;
        white-space: nowrap;
        background: color-mix(in srgb, var(--tone) 10%, transparent);
      }
      .day.anomalous,
      button.day:hover {
        background: color-mix(in srgb, var(--tone) 24%, transparent);
      }
      .blank {
        color: var(--disabled-text-color);
      }
      .day[aria-pressed="true"] {
        box-shadow: 0 0 0 2px var(--primary-color) inset;
      }
      .icon.label {
        width: 12px;
        height: 12px;
      }
      .day .label {
        position: absolute;
        right: 3px;
        bottom: 3px;
        color: var(--secondary-text-color);
      }
      @media (prefers-reduced-motion: no-preference) {
        .changed {
          animation: changed 0.6s 3;
        }
      }
      @keyframes changed {
        50% {
          background: color-mix(in srgb, var(--tone) 60%, transparent);
        }
      }
    `,
  ];
}

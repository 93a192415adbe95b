import { mdiMagnifyMinusOutline } from "@mdi/js";
import { type PropertyValues, css, html, nothing } from "lit";
import { customElement, property, state } from "lit/decorators.js";
import {
  DAY,
  type Details,
  HOUR,
  STEP,
  type Incident,
  type Span,
  type Zone,
  gravestFirst,
  labelsIn,
  now,
  present,
  spanOf,
  stateOf,
} from "../api";
import "../charts/trace-chart";
import { fire, navigate, zonePath } from "../hass";
import { HomeElement } from "../home";
import { iconButton, statePicker, statusBadge, statusText, steps } from "../parts/bits";
import "../parts/calendar";
import "../parts/incident";
import "../parts/incident-list";
import "../parts/labeller";
import { paceStyles, usualPace } from "../parts/pace";
import { common } from "../styles";

const RANGES = { day: DAY, week: 7 * DAY, month: 30 * DAY, year: 365 * DAY } as const;
const LONGEST = 400 * DAY;

/** The chart, the calendar and the incidents of a zone. */
@customElement("ba-history")
export class History extends HomeElement {
  @property({ attribute: false }) zone!: Zone;
  @property({ attribute: false }) zones: Zone[] = [];
  @property({ attribute: false }) details!: Details;
  /** An incident's id, or a day's date. */
  @property({ attribute: false }) item?: string;
  @property({ attribute: false }) changed: number[] = [];
  @property({ type: Boolean }) busy = false;

  @state() private length = DAY;
  /** Undefined while the chart follows the present. */
  @state() private end?: number;
  @state() private signal?: string;
  @state() private selected?: { span: Span; in: "chart" | "calendar" };

  private get range(): Span {
    const end = this.end ?? present();
    return [end - this.length, end];
  }

  protected override willUpdate(changed: PropertyValues): void {
    if (changed.has("item")) this.showItem();
  }

  private showItem(): void {
    const incident = this.details.incidents.find(({ id }) => id === this.item);
    const day = this.details.days.find(({ date }) => date === this.item);
    if (day) this.selectDays([day.start, day.end]);
    if (incident) {
      const [start, end] = spanOf(incident);
      const margin = Math.max((end - start) / 2, 5 * HOUR);
      this.show([start - margin, Math.min(end + margin, present())]);
      [this.signal, this.selected] = [incident.signal, undefined];
    }
  }

  protected override render() {
    const { home, zone, details, range, selected } = this;
    const { t } = home;
    const signal = stateOf(zone, this.signal);
    const incident =
      details.incidents.find(({ id }) => id === this.item) ??
      gravestFirst(details.incidents).find(({ end }) => !end);
    const move = (by: number) =>
      this.show([range[0] + by * this.length, range[1] + by * this.length]);
    const ends = {
      first: range[0] <= (details.days[0]?.start ?? Infinity),
      last: this.end === undefined,
    };
    const zoomOut = iconButton(
      mdiMagnifyMinusOutline,
      t("zoom_out"),
      () => this.zoom(2, (range[0] + range[1]) / 2),
      this.length >= LONGEST,
    );
    return html`<div
      class="stack"
      @dismissed=${() => (this.selected = undefined)}
      @keydown=${(event: KeyboardEvent) => event.key === "Escape" && (this.selected = undefined)}
    >
      ${incident ? this.incident(incident) : this.standing()}
      <section class="card">
        <div class="wrap">
          <h2 class="period">${this.period()}</h2>
          ${statePicker(home, zone, signal, (name) => (this.signal = name))}
          <div class="segments">
            ${(Object.keys(RANGES) as (keyof typeof RANGES)[]).map((name) => html`<button aria-pressed=${this.length === RANGES[name]} @click=${() => this.show([range[1] - RANGES[name], range[1]])}>${t(`range_${name}`)}</button>`)}
          </div>
          ${steps(home, move, ends, zoomOut)}
        </div>
        <ba-trace-chart
          .home=${home}
          .zone=${zone}
          .signal=${signal}
          .range=${range}
          .labels=${details.labels}
          .selection=${selected?.in === "chart" ? selected.span : undefined}
          @span-selected=${this.selectSpan}
          @time-picked=${this.pickTime}
          @zoomed=${({ detail }: CustomEvent) => this.zoom(detail.factor, detail.time)}
        ></ba-trace-chart>
        ${this.labeller("chart", t(home.admin ? "drag_hint" : "drag_hint_guest"))}
      </section>
      ${incident ? this.standing() : nothing}
      <div class="columns">
        <section class="card">
          <h2 class="tall">${t("incidents")}</h2>
          <ba-incident-list
            .home=${home}
            .incidents=${details.incidents}
            .answerTo=${(one: Incident) => this.shortAnswer(one)}
            .opened=${incident?.id}
            @incident-picked=${({ detail }: CustomEvent<string>) => this.open(detail)}
          ></ba-incident-list>
        </section>
        <section class="card">
          <ba-calendar
            .home=${home}
            .days=${details.days}
            .labels=${details.labels}
            .changed=${this.changed}
            .selection=${selected?.in === "calendar" ? selected.span : undefined}
            @days-selected=${({ detail }: CustomEvent<Span>) => this.selectDays(detail)}
          ></ba-calendar>
          ${this.labeller("calendar", home.admin ? t("days_hint") : "")}
        </section>
      </div>
    </div>`;
  }

  /** How the room behaves. The zone's page already tells of any status but the usual one. */
  private standing() {
    const { home, zone } = this;
    const pace = usualPace(home, zone, this.zones, this.details.days);
    const well = zone.status === "monitoring" && !zone.incidents.length;
    if (!well && pace === nothing) return nothing;
    return html`<section class="card">
      ${
        well
          ? html`<div class="row">
              ${statusBadge(zone)}
              <h2>${statusText(home, zone)}</h2>
            </div>`
          : html`<h2>${home.t("usual_pace")}</h2>`
      }
      ${pace}
    </section>`;
  }

  private incident(incident: Incident) {
    const { home } = this;
    const [label] = labelsIn(this.details.labels, spanOf(incident));
    const answer = ({ detail: real }: CustomEvent<boolean>) =>
      fire(this, "edit", { command: "answer", incident: incident.id, real });
    return html`<ba-incident
      .home=${home}
      .zone=${this.zone}
      .incident=${incident}
      .answer=${label && home.t("labelled_as", { name: home.kind(label.name) })}
      ?busy=${this.busy}
      @answer=${answer}
    ></ba-incident>`;
  }

  private shortAnswer(incident: Incident): string | undefined {
    const [label] = labelsIn(this.details.labels, spanOf(incident));
    return label && this.home.t(label.name === "normal" ? "false_alarm" : "labelled");
  }

  private period(): string {
    const { format } = this.home;
    const [start, end] = this.range;
    const options =
      this.length > 90 * DAY ? ({ month: "short", year: "numeric" } as const) : undefined;
    return [...new Set([format.date(start, options), format.date(end - 1, options)])].join(" – ");
  }

  private labeller(place: "chart" | "calendar", hint: string) {
    if (this.selected?.in !== place) return hint ? html`<p class="hint">${hint}</p>` : nothing;
    const zoom = ({ detail }: CustomEvent<Span>) => {
      this.show(detail);
      this.selected = undefined;
    };
    return html`<ba-labeller
      .home=${this.home}
      .zone=${this.zone}
      .details=${this.details}
      .span=${this.selected.span}
      ?busy=${this.busy}
      ?zoomable=${place === "chart"}
      @zoom-to=${zoom}
    ></ba-labeller>`;
  }

  private show([start, end]: Span): void {
    this.length = Math.round(Math.min(Math.max(end - start, HOUR), LONGEST));
    this.end = end < now() ? Math.round(end) : undefined;
  }

  private zoom(factor: number, time: number): void {
    const [start, end] = this.range;
    const allowed = Math.min(Math.max(factor, HOUR / this.length), LONGEST / this.length);
    this.show([time - (time - start) * allowed, time + (end - time) * allowed]);
  }

  private async open(id: string): Promise<void> {
    navigate(zonePath(this.zone, "history", id), true);
    this.item = id;
    this.showItem();
    await this.updateComplete;
    this.renderRoot.querySelector("ba-incident")?.scrollIntoView({ block: "nearest" });
  }

  private selectSpan({ detail: [start, end] }: CustomEvent<Span>): void {
    const first = Math.floor(start / STEP) * STEP;
    this.selected = {
      span: [first, Math.max(Math.ceil(end / STEP) * STEP, first + STEP)],
      in: "chart",
    };
  }

  private selectDays(span: Span): void {
    this.selected = { span, in: "calendar" };
    this.show(span);
  }

  private pickTime({ detail: time }: CustomEvent<number>): void {
    const incident = this.details.incidents.find(
      ({ onset, end }) => onset <= time && time <= (end ?? Infinity),
    );
    if (incident) this.open(incident.id);
    else if (this.selected?.in === "chart") this.selected = undefined;
  }

  static override styles = [
    common,
    paceStyles,
    css`
      .period {
        flex: 1 1 auto;
      }
      .tall {
        line-height: 40px;
      }
      @media (max-width: 600px) {
        .period {
          font-size: 16px;
          flex-basis: 100%;
        }
        .steps .round {
          width: 32px;
        }
        .segments button {
          padding: 0 10px;
        }
      }
    `,
  ];
}

import { css, html, nothing } from "lit";
import { customElement, property, state } from "lit/decorators.js";
import { guard } from "lit/directives/guard.js";
import { type Rates, type Span, type Zone, isoSpan } from "../api";
import "../charts/contribution-bars";
import "../charts/control-charts";
import type { Charted } from "../charts/control-charts";
import { type Plot, anomalousShades } from "../charts/plot";
import "../charts/scatter-chart";
import type { Mark } from "../charts/scatter-chart";
import "../charts/score-bars";
import "../charts/time-chart";
import {
  type BuildingDay,
  type BuildingTab,
  type Charts,
  type Judged,
  ROUGH,
  STATISTICS,
  type Standing,
  signalTitle,
  summaryQuery,
} from "../comparison";
import { Query } from "../data";
import { zonePath } from "../hass";
import { HomeElement } from "../home";
import { VERDICT_ICONS, badge, dropdown, further, steps, waiting } from "../parts/bits";
import { paceStyles, usualPace } from "../parts/pace";
import "../parts/room-table";
import { common } from "../styles";

/** The building's days against earlier days, or its rooms against each other. */
@customElement("ba-building")
export class Building extends HomeElement {
  @property({ attribute: false }) zones: Zone[] = [];
  @property({ attribute: false }) tab: Exclude<BuildingTab, "incidents"> = "days";

  @state() private time = Infinity;
  @state() private room?: string;
  @state() private meter = 0;

  private readonly summary = summaryQuery(this);
  private readonly charts: Query<Charts> = new Query(
    this,
    () => this.summary.value && [this.summary.value.made, this.home.hass.language],
    () => this.home.read("comparison_charts"),
  );

  private readonly rates: Query<Record<string, Rates>> = new Query(
    this,
    () => this.tab === "days" && this.chosenDay && [this.chosenDay.start],
    () => {
      const [start, end] = isoSpan(this.chosenDay!);
      return this.home.send("rates", { start, end });
    },
  );

  /** The days from the first that was judged. */
  private get judged(): BuildingDay[] {
    const days = this.charts.value?.days ?? [];
    const first = days.findIndex(({ point }) => point);
    return first < 0 ? [] : days.slice(first);
  }

  private get chosenDay(): BuildingDay | undefined {
    return this.judged.find((day) => isoSpan(day)[1] > this.time) ?? this.judged.at(-1);
  }

  protected override render() {
    const data = this.charts.value;
    if (!data) return waiting(this.home, this.summary.error ?? this.charts.error);
    const content = this.tab === "days" ? this.days(data) : this.rooms(data);
    return html`<div class="stack">
      ${content ?? html`<section class="card">${this.verdict("undecided", this.home.t("not_compared"), this.summary.value?.reason)}</section>`}
    </div>`;
  }

  private verdict(verdict: Judged["verdict"], title: string, reason?: string, end?: unknown) {
    return html`<div class="row">
        ${badge(verdict, VERDICT_ICONS[verdict])}
        <h2 class="grow" aria-live="polite">${title}</h2>
        ${end}
      </div>
      <p aria-live="polite">${reason}</p>`;
  }

  private days(data: Charts) {
    const { home } = this;
    const { t, format } = home;
    const { judged: days, chosenDay: day } = this;
    if (!day) return undefined;
    const spans = days.map(isoSpan);
    const index = days.indexOf(day);
    const titles = days.map(
      ({ verdict }, i) => `${format.day(spans[i][0])}: ${t(`verdict_${verdict}`)}`,
    );
    const choose = (row: number) => (this.time = spans[row][0]);
    const ends = { first: index === 0, last: index === days.length - 1 };
    const arrows = steps(home, (by) => choose(index + by), ends);
    const others = day.findings.filter(({ reason }) => reason !== day.reason);
    const charted = (): Charted[] =>
      days.map(({ point, verdict }, i) => ({
        span: spans[i],
        point,
        anomalous: verdict === "anomalous",
      }));
    return html`
      <section class="card">
        ${this.verdict(day.verdict, titles[index], day.reason, arrows)}
        ${
          others.length
            ? html`<div>
                <h3>${t("also_noticed")}</h3>
                ${others.map((found) => html`<p class="secondary">${found.reason} (${format.span(isoSpan(found))})</p>`)}
              </div>`
            : nothing
        }
      </section>
      <div class="columns even">
        <section class="card">
          <h2>${t("rooms_that_day")}</h2>
          <p class="secondary">${t("rooms_that_day_hint")}</p>
          ${this.rates.value ? html`<ba-room-table .home=${home} .zones=${this.zones} .day=${this.rates.value}></ba-room-table>` : waiting(home, this.rates.error)}
        </section>
        ${this.scores(data, spans, index)}
      </div>
      ${this.meters(data, data.days.length - days.length)}
      ${further(
        t("statistics"),
        html`<p class="hint note">${t("statistics_days")}</p>
          <ba-control-charts
            .home=${home}
            .days=${guard([data], charted)}
            .selection=${spans[index]}
            @time-picked=${this.pickTime}
          ></ba-control-charts>
          ${this.explanation(data, days, titles, index, choose)}`,
      )}
    `;
  }

  /** Each day's score, which is over the limit exactly if the day is anomalous. */
  private scores(data: Charts, spans: Span[], index: number) {
    const { home, judged: days } = this;
    const { t } = home;
    const plot = (): Plot => ({
      times: spans.map(([start, end]) => (start + end) / 2),
      unit: "%",
      lines: [
        {
          label: t("deviation"),
          values: days.map(({ score }) => score && score * 100),
          color: "--primary-color",
          points: true,
        },
        { label: t("limit"), values: days.map(() => 100), color: "--error-color", dash: [6, 3] },
      ],
    });
    const marked = spans.filter((_, i) => days[i].verdict === "anomalous");
    return html`<section class="card">
      <h2>${t("day_scores")}</h2>
      <p class="secondary">${t("day_scores_hint")}</p>
      <ba-time-chart
        .home=${home}
        .plot=${guard([data, home], plot)}
        .range=${[spans[0][0], spans.at(-1)![1]]}
        .shades=${anomalousShades(t, marked)}
        .selection=${spans[index]}
        .heading=${(row: number) => home.format.day(spans[row][0])}
        label=${t("day_scores")}
        height="200"
        @time-picked=${this.pickTime}
      ></ba-time-chart>
    </section>`;
  }

  private rooms(data: Charts) {
    const { home } = this;
    const { t, format } = home;
    const { rooms } = data;
    if (!rooms.length) return undefined;
    const odd = rooms.find(({ verdict }) => verdict === "anomalous");
    const room = rooms.find(({ id }) => id === this.room) ?? odd ?? rooms[0];
    const titles = rooms.map(({ name, verdict }) => `${name}: ${t(`standing_${verdict}`)}`);
    const index = rooms.indexOf(room);
    const { point } = room;
    const week =
      point && STATISTICS.map((name) => `${t(name)} ${format.number(point[name], ROUGH)}`);
    const zone = this.zones.find(({ id }) => id === room.id);
    const option = ({ id, name, floor, verdict }: Standing): [string, string] => [
      id,
      [name, floor, verdict !== "normal" && t(`standing_${verdict}`)].filter(Boolean).join(" · "),
    ];
    return html`
      <section class="card">
        <div class="wrap">
          ${dropdown(t("room"), rooms.map(option), room.id, (id) => (this.room = id))}
          <a class="button" href=${zonePath(room)}>${t("open_zone")}</a>
        </div>
        ${this.verdict(room.verdict, titles[index], room.reason)}
        ${zone ? usualPace(home, zone, this.zones) : nothing}
      </section>
      <div class="columns even">
        <section class="card">
          <h2>${t("rooms_usually")}</h2>
          <ba-room-table .home=${home} .zones=${this.zones}></ba-room-table>
        </section>
        ${
          rooms.some(({ score }) => score !== null)
            ? html`<section class="card">
                <h2>${t("room_scores")}</h2>
                <p class="secondary">${t("room_scores_hint")}</p>
                <ba-score-bars
                  .home=${home}
                  .rooms=${rooms}
                  .chosen=${room.id}
                  @room-picked=${({ detail }: CustomEvent<string>) => (this.room = detail)}
                ></ba-score-bars>
              </section>`
            : nothing
        }
      </div>
      ${
        week
          ? further(
              t("statistics"),
              html`<p class="hint note">
                  ${t("statistics_rooms")} ${t("last_week")}: ${week.join(" · ")}
                </p>
                ${room.days.length ? html`<ba-control-charts .home=${home} .days=${guard([room], () => roomDays(data, room))}></ba-control-charts>` : nothing}
                ${this.explanation(data, rooms, titles, index, (row) => (this.room = rooms[row].id))}`,
            )
          : nothing
      }
    `;
  }

  /** The contributions to one of some days or rooms, and the score plot of them all. */
  private explanation(
    data: Charts,
    all: Judged[],
    titles: string[],
    index: number,
    choose: (row: number) => void,
  ) {
    const { home } = this;
    const { t } = home;
    const { contributions } = all[index];
    const marks = all.flatMap(({ point, verdict }, id): Mark[] =>
      point
        ? [
            {
              id,
              x: point.scores[0],
              y: point.scores[1],
              verdict,
              labelled: false,
              title: titles[id],
            },
          ]
        : [],
    );
    if (!marks.length) return nothing;
    return html`<div class="columns even">
      ${contributions.length ? html`<section class="card"><ba-contribution-bars .home=${home} .rows=${contributions} .names=${this.names(data)}></ba-contribution-bars></section>` : nothing}
      <section class="card">
        <h2>${t("score_plot")}</h2>
        <p class="secondary">${t(`score_plot_${this.tab}`)}</p>
        <ba-scatter-chart
          .home=${home}
          .marks=${marks}
          .chosen=${index}
          x-label=${t("component", { number: 1 })}
          y-label=${t("component", { number: 2 })}
          @mark-picked=${({ detail }: CustomEvent<number>) => choose(detail)}
        ></ba-scatter-chart>
      </section>
    </div>`;
  }

  private meters(data: Charts, first: number) {
    const { home } = this;
    const { t } = home;
    const meters = [...data.consumption].sort((a, b) => Number(!!a.room) - Number(!!b.room));
    if (!meters.length) return nothing;
    const names = this.names(data);
    const meter = meters[this.meter] ?? meters[0];
    const spans = data.days.slice(first).map(isoSpan);
    const plot = (): Plot => ({
      times: spans.map(([start, end]) => (start + end) / 2),
      unit: meter.unit,
      lines: [
        {
          label: t("measured"),
          values: meter.measured.slice(first),
          color: "--primary-color",
          points: true,
          filled: true,
        },
        {
          label: t("expected"),
          values: meter.expected.slice(first),
          color: "--secondary-text-color",
          dash: [6, 3],
        },
      ],
    });
    const options = meters.map((each, i): [string, string] => [
      `${i}`,
      `${signalTitle(names, each)} ${each.unit && `(${each.unit})`}`,
    ]);
    return html`<section class="card">
      <div class="wrap">
        <h2>${t("consumption")}</h2>
        ${dropdown(t("meter"), options, `${meters.indexOf(meter)}`, (i) => (this.meter = Number(i)))}
      </div>
      <ba-time-chart
        .home=${home}
        .plot=${guard([meter, home], plot)}
        .range=${[spans[0][0], spans.at(-1)![1]]}
        .heading=${(row: number) => home.format.day(spans[row][0])}
        label=${t("consumption")}
        height="200"
        @time-picked=${this.pickTime}
      ></ba-time-chart>
    </section>`;
  }

  /** Zones' signals are called as on their own pages, and the building's meters by their names. */
  private names({ names }: Charts): Charts["names"] {
    const own = this.zones.flatMap((zone) =>
      zone.signals.map(({ name }) => [name, this.home.signal(zone, name)]),
    );
    return { ...names, ...Object.fromEntries(own) };
  }

  private pickTime({ detail }: CustomEvent<number>): void {
    this.time = detail;
  }

  static override styles = [
    common,
    paceStyles,
    css`
      .wrap {
        justify-content: space-between;
      }
      .note {
        padding: 0 17px;
      }
    `,
  ];
}

/** A room's days from its first on, with gaps where it has no point. */
function roomDays({ days }: Charts, room: Standing): Charted[] {
  const points = new Map(room.days.map((point) => [point.start, point]));
  return days
    .slice(days.findIndex(({ start }) => points.has(start)))
    .map((day) => ({ span: isoSpan(day), point: points.get(day.start) ?? null }));
}

import { css, html, nothing } from "lit";
import { customElement, property, state } from "lit/decorators.js";
import { guard } from "lit/directives/guard.js";
import { type Details, type Parameters, type Values, type Zone, isRunning, stateOf } from "../api";
import "../charts/pace-charts";
import { type Plot, anomalousShades } from "../charts/plot";
import "../charts/range-bars";
import type { Comparison } from "../charts/range-bars";
import "../charts/scatter-chart";
import type { Mark } from "../charts/scatter-chart";
import "../charts/time-chart";
import { Query } from "../data";
import { HomeElement } from "../home";
import {
  VERDICT_ICONS,
  badge,
  dropdown,
  further,
  statePicker,
  steps,
  waiting,
} from "../parts/bits";
import { dayPace, paceStyles } from "../parts/pace";
import { common } from "../styles";

const LEAST_NORMAL = 3;

/** A day's verdict in words and rates, and further in the parameters behind it. */
@customElement("ba-why")
export class Why extends HomeElement {
  @property({ attribute: false }) zone!: Zone;
  @property({ attribute: false }) details!: Details;
  /** The start of the day to explain at first. */
  @property({ attribute: false }) item?: string;

  @state() private signal?: string;
  @state() private time?: number;
  @state() private axes: (string | undefined)[] = [];

  private readonly parameters: Query<Parameters> = new Query(
    this,
    () => isRunning(this.zone) && [this.zone.revision, this.state],
    () => this.home.send("parameters", { zone: this.zone.id, state: this.state }),
  );

  private get state(): string {
    return stateOf(this.zone, this.signal);
  }

  protected override render() {
    const { home, zone } = this;
    const { t } = home;
    const data = this.parameters.value;
    const picker = statePicker(home, zone, this.state, (name) => (this.signal = name));
    if (!data) return waiting(home, this.parameters.error);
    if (!data.windows.length)
      return html`<div class="card">
        ${picker}
        <p class="secondary">${t("no_parameters")}</p>
      </div>`;
    const time = this.time ?? Number(this.item ?? Infinity);
    const found = data.windows.findIndex(({ end }) => end > time);
    const index = found < 0 ? data.windows.length - 1 : found;
    const { start, end, verdict } = data.windows[index];
    const { days } = this.details;
    const day = days.find((known) => known.start <= start && start < known.end);
    const whole = day?.start === start && day.end === end ? day : undefined;
    const firstRated = days.findIndex(({ rates }) => Object.keys(rates).length);
    const rated = firstRated >= 0;
    const step = (by: number) => (this.time = data.windows[index + by].start);
    const pick = ({ detail }: CustomEvent<number>) => (this.time = detail);
    return html`<div class="stack" @time-picked=${pick}>
      <section class="card">
        <div class="row">
          ${badge(verdict, VERDICT_ICONS[verdict])}
          <div class="grow" aria-live="polite">
            <h2>${home.format.span([start, end])}: ${t(`verdict_${verdict}`)}</h2>
          </div>
          ${steps(home, step, { first: index === 0, last: index === data.windows.length - 1 })}
        </div>
        ${whole?.reason ? html`<p aria-live="polite">${whole.reason}</p>` : nothing}
        ${dayPace(home, zone, day?.rates ?? {})}
      </section>
      ${rated ? html`<ba-pace-charts .home=${home} .zone=${zone} .days=${guard([days], () => days.slice(firstRated))} .selection=${[start, end]}></ba-pace-charts>` : nothing}
      ${further(t("model_parameters"), [picker, this.model(data, index)], !rated)}
    </div>`;
  }

  private model(data: Parameters, index: number) {
    const { home, zone } = this;
    const { t } = home;
    return html`<div class="columns even">
        <section class="card">
          <h2>${t("influence")}</h2>
          <p class="secondary">${t("influence_hint", { state: home.signal(zone, this.state) })}</p>
          <ba-range-bars .home=${home} .rows=${this.comparisons(data, index)}></ba-range-bars>
        </section>
        ${this.cloud(data, data.windows[index].start)}
      </div>
      <section class="card">
        <h2>${t("over_time")}</h2>
        <p class="secondary">${t("over_time_hint")}</p>
        <div>${this.course(data, index)}</div>
      </section>`;
  }

  private comparisons(data: Parameters, index: number): Comparison[] {
    const { home } = this;
    return Object.entries(data.values).flatMap(([name, values]): Comparison[] => {
      const value = values[index];
      if (value === null) return [];
      const all = values.filter((known) => known !== null);
      const share = data.windows[index].verdict === "anomalous" ? data.shares[name][index] : 0;
      return [
        {
          label: home.signal(this.zone, name),
          value,
          extent: [Math.min(...all), Math.max(...all)],
          usual: usualRange(data, values),
          note: share >= 0.05 ? home.t("share", { share: home.format.percent(share) }) : undefined,
        },
      ];
    });
  }

  private course(data: Parameters, index: number) {
    const { home } = this;
    const { windows } = data;
    const times = windows.map(({ start, end }) => (start + end) / 2);
    const spanAt = (row: number) => [windows[row].start, windows[row].end] as const;
    const marked = windows.flatMap(({ verdict }, row) =>
      verdict === "anomalous" ? [spanAt(row)] : [],
    );
    const shades = anomalousShades(home.t, marked);
    // A state's own parameter is near 1 and the others near 0, so each gets its own axis.
    return Object.entries(data.values).map(([name, values], number, all) => {
      const title = home.signal(this.zone, name);
      const line = { label: title, values, color: "--primary-color", points: true };
      const last = number === all.length - 1;
      return html`<p class="hint">${title}</p>
        <ba-time-chart
          .home=${home}
          .plot=${guard([data, home], (): Plot => ({ times, unit: "", lines: [line] }))}
          .range=${[windows[0].start, windows.at(-1)!.end]}
          .shades=${shades}
          .selection=${spanAt(index)}
          .heading=${(row: number) => home.format.span(spanAt(row))}
          .height=${last ? 98 : 80}
          label=${title}
          no-legend
          ?no-time-axis=${!last}
        ></ba-time-chart>`;
    });
  }

  private cloud(data: Parameters, chosen: number) {
    const { home } = this;
    const { t } = home;
    const names = Object.keys(data.values);
    if (names.length < 2) return nothing;
    const telling = [...names].sort(
      (a, b) => separation(data, data.values[b]) - separation(data, data.values[a]),
    );
    const axes = [0, 1].map(
      (axis) => names.find((name) => name === this.axes[axis]) ?? telling[axis],
    );
    const marks = data.windows.flatMap(({ start, end, verdict, labelled }, row): Mark[] => {
      const [x, y] = axes.map((name) => data.values[name][row]);
      const title = `${home.format.span([start, end])}: ${t(`verdict_${verdict}`)}`;
      return x === null || y === null ? [] : [{ id: start, x, y, verdict, labelled, title }];
    });
    const options = names.map((name): [string, string] => [name, home.signal(this.zone, name)]);
    const choose = (axis: number) => (name: string) =>
      (this.axes = axes.map((old, i) => (i === axis ? name : old)));
    return html`<section class="card">
      <h2>${t("cloud")}</h2>
      <p class="secondary">${t("cloud_hint")}</p>
      <div class="row">
        ${(["x_axis", "y_axis"] as const).map((key, axis) => html`<label class="grow"><span class="hint">${t(key)}</span>${dropdown(t(key), options, axes[axis], choose(axis))}</label>`)}
      </div>
      <ba-scatter-chart
        .home=${home}
        .marks=${marks}
        .chosen=${chosen}
        x-label=${home.signal(this.zone, axes[0])}
        y-label=${home.signal(this.zone, axes[1])}
        @mark-picked=${({ detail }: CustomEvent<number>) => (this.time = detail)}
      ></ba-scatter-chart>
    </section>`;
  }

  static override styles = [
    common,
    paceStyles,
    css`
      label select {
        width: 100%;
      }
      .stack > select,
      .card > select {
        align-self: start;
      }
    `,
  ];
}

function having(data: Parameters, values: Values, verdict: string): number[] {
  return values.filter(
    (value, row): value is number => value !== null && data.windows[row].verdict === verdict,
  );
}

function usualRange(data: Parameters, values: Values): Comparison["usual"] {
  const normal = having(data, values, "normal").sort((a, b) => a - b);
  if (normal.length < LEAST_NORMAL) return undefined;
  const [low, middle, high] = [0.1, 0.5, 0.9].map(
    (share) => normal[Math.round(share * (normal.length - 1))],
  );
  return { low, middle, high };
}

/** How far the anomalous windows lie from the normal ones, in widths of the usual range. */
function separation(data: Parameters, values: Values): number {
  const usual = usualRange(data, values);
  const anomalous = having(data, values, "anomalous");
  if (!usual || !anomalous.length) return 0;
  const distance = anomalous.reduce((sum, value) => sum + Math.abs(value - usual.middle), 0);
  return distance / anomalous.length / (usual.high - usual.low + 1e-3);
}

import { type PropertyValues, css, html, nothing } from "lit";
import { customElement, property } from "lit/decorators.js";
import {
  type Label,
  type Role,
  STEP,
  type Span,
  type Trace,
  type Zone,
  isRunning,
  spanOf,
} from "../api";
import { Query } from "../data";
import { HomeElement } from "../home";
import { problem } from "../parts/bits";
import { common } from "../styles";
import type { Line, Plot, Shade } from "./plot";
import "./time-chart";

const BESIDE: [Role, string][] = [
  ["heating", "--deep-orange-color"],
  ["cooling", "--cyan-color"],
  ["outdoor", "--teal-color"],
];

/** A zone's measurement against its expectation, and below it the heating and the weather. */
@customElement("ba-trace-chart")
export class TraceChart extends HomeElement {
  @property({ attribute: false }) zone!: Zone;
  @property({ attribute: false }) range!: Span;
  @property({ attribute: false }) labels: Label[] = [];
  @property({ attribute: false }) selection?: Span;
  @property() signal!: string;
  @property({ type: Boolean }) compact = false;

  private readonly trace: Query<Trace> = new Query(
    this,
    () => isRunning(this.zone) && [this.zone.revision, this.signal, this.range],
    () =>
      this.home.send("trace", {
        zone: this.zone.id,
        state: this.signal,
        start: Math.max(this.range[0] - STEP, 0),
        end: this.range[1] + STEP,
      }),
  );
  private plotted?: Trace;
  private plots: Plot[] = [];

  protected override update(changed: PropertyValues): void {
    if (!this.plots.length || this.plotted !== this.trace.value || changed.has("home")) {
      this.plotted = this.trace.value;
      this.plots = this.makePlots(
        this.plotted ?? {
          step: STEP,
          times: [],
          measured: [],
          expected: [],
          band: [],
          inputs: {},
          incidents: [],
        },
      );
    }
    super.update(changed);
  }

  protected override render() {
    const { home, compact } = this;
    const { t } = home;
    if (!this.plotted)
      return html`<div class=${compact ? "space compact" : "space"}>
        ${problem(this.trace.error)}
      </div>`;
    const incidents = this.plotted.incidents.map((incident): Shade => ({
      span: spanOf(incident),
      legend: t(incident.severity),
      label: home.kind(incident.kind),
      color: incident.severity === "problem" ? "--error-color" : "--info-color",
    }));
    const labels = this.labels.map(({ start, end, name }): Shade => ({
      span: [start, end],
      legend: t(name === "normal" ? "labelled_normal" : "labelled_anomalous"),
      label: t("labelled_as", { name: home.kind(name) }),
      color: name === "normal" ? "--success-color" : "--error-color",
      strip: true,
    }));
    const charts = this.plots.slice(0, compact ? 1 : undefined).map((plot, index) => {
      const name = index ? plot.lines[0].label : home.signal(this.zone, this.signal);
      const caption = plot.unit ? `${name} (${plot.unit})` : name;
      return html`
        ${compact ? nothing : html`<p class="hint">${caption}</p>`}
        <ba-time-chart
          .home=${home}
          .plot=${plot}
          .range=${this.range}
          .selection=${this.selection}
          .shades=${index ? incidents : [...incidents, ...labels]}
          .height=${compact ? 140 : index ? 72 : 260}
          label=${caption}
          ?selectable=${!compact}
          ?no-legend=${index > 0}
          ?no-time-axis=${index > 0}
        ></ba-time-chart>
      `;
    });
    const { step } = this.plotted;
    return html`${problem(this.trace.error)}${charts}
    ${step > STEP && !compact ? html`<p class="hint">${t("thinned", { span: home.format.duration(step) })}</p>` : nothing}`;
  }

  private makePlots({ times, measured, expected, band, inputs }: Trace): Plot[] {
    const { t } = this.home;
    const unitOf = (role: Role) =>
      this.zone.signals.find((signal) => signal.role === role)?.unit ?? "";
    const unit = this.zone.signals.find(({ name }) => name === this.signal)?.unit ?? "";
    const edge = (sign: number) =>
      expected.map((value, row) =>
        value === null || band[row] === null ? null : value + sign * band[row],
      );
    const lines: Line[] = [
      { label: t("measured"), values: measured, color: "--primary-color", width: 2 },
    ];
    const main: Plot = { times, lines, unit, leastRange: unit.startsWith("°") ? 2 : undefined };
    if (expected.some((value) => value !== null)) {
      lines.push({
        label: t("expected"),
        values: expected,
        color: "--secondary-text-color",
        dash: [4, 3],
        width: 1.25,
      });
      main.band = { label: t("band"), low: edge(-1), high: edge(1), color: "--grey-color" };
    }
    if (inputs.setpoint && unitOf("setpoint") === unit && !this.compact) {
      lines.push({
        label: t("role_setpoint"),
        values: inputs.setpoint,
        color: "--purple-color",
        dash: [1, 3],
        width: 1.25,
        stepped: true,
      });
    }
    const beside = BESIDE.flatMap(([role, color]): Plot[] => {
      const values = inputs[role];
      if (!values) return [];
      const output = role !== "outdoor";
      // A relay's mean over a step is the share of time that it was on.
      const relay = output && !unitOf(role) && values.every((value) => (value ?? 0) <= 1);
      const shown = relay ? values.map((value) => value && value * 100) : values;
      const label = this.home.signal(
        this.zone,
        this.zone.signals.find((signal) => signal.role === role)?.name ?? "",
      );
      return [
        {
          times,
          unit: relay ? "%" : unitOf(role),
          leastRange: 2,
          lines: [{ label, values: shown, color, width: 1.25, filled: output, stepped: output }],
        },
      ];
    });
    return [main, ...beside];
  }

  static override styles = [
    common,
    css`
      .space {
        height: 498px;
      }
      .space.compact {
        height: 164px;
      }
      ba-time-chart + .hint {
        margin-top: 8px;
      }
    `,
  ];
}

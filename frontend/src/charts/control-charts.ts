import { html } from "lit";
import { customElement, property } from "lit/decorators.js";
import { guard } from "lit/directives/guard.js";
import type { Span } from "../api";
import { type Point, STATISTICS, type Statistic } from "../comparison";
import { HomeElement } from "../home";
import { common } from "../styles";
import { type Plot, anomalousShades } from "./plot";
import "./time-chart";

const LEAST = 0.01;

export interface Charted {
  span: Span;
  point: Point | null;
  anomalous?: boolean;
}

/**
 * T² and SPE of some days, without their limits, which decide no verdict. `time-picked` bubbles up
 * from both.
 */
@customElement("ba-control-charts")
export class ControlCharts extends HomeElement {
  @property({ attribute: false }) days: Charted[] = [];
  @property({ attribute: false }) selection?: Span;

  protected override render() {
    const { home, days } = this;
    const marked = days.filter(({ anomalous }) => anomalous).map(({ span }) => span);
    const shades = anomalousShades(home.t, marked);
    return html`<div class="columns">
      ${STATISTICS.map(
        (statistic) =>
          html`<section class="card">
            <h2>${home.t(`chart_${statistic}`)}</h2>
            <ba-time-chart
              .home=${home}
              .plot=${guard([days, home], () => this.plot(statistic))}
              .range=${[days[0].span[0], days.at(-1)!.span[1]]}
              .shades=${shades}
              .selection=${this.selection}
              .heading=${(row: number) => home.format.day(days[row].span[0])}
              label=${home.t(`chart_${statistic}`)}
              height="200"
            ></ba-time-chart>
          </section>`,
      )}
    </div>`;
  }

  private plot(statistic: Statistic): Plot {
    const { t } = this.home;
    return {
      times: this.days.map(({ span }) => (span[0] + span[1]) / 2),
      unit: "",
      logarithmic: true,
      lines: [
        {
          label: t(statistic),
          values: this.days.map(({ point }) => point && Math.max(point[statistic], LEAST)),
          color: "--primary-color",
          points: true,
        },
      ],
    };
  }

  static override styles = common;
}

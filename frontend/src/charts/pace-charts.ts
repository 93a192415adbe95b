import { html } from "lit";
import { customElement, property } from "lit/decorators.js";
import { guard } from "lit/directives/guard.js";
import type { Day, Span, Zone } from "../api";
import { HomeElement } from "../home";
import { PACES, type Pace } from "../parts/pace";
import { common } from "../styles";
import { type Plot, anomalousShades } from "./plot";
import "./time-chart";

/** How fast a zone cooled and heated on each day. `time-picked` bubbles up from every chart. */
@customElement("ba-pace-charts")
export class PaceCharts extends HomeElement {
  @property({ attribute: false }) zone!: Zone;
  @property({ attribute: false }) days: Day[] = [];
  @property({ attribute: false }) selection?: Span;

  protected override render() {
    const { home, days } = this;
    const marked = days.filter(({ verdict }) => verdict === "anomalous");
    const shades = anomalousShades(
      home.t,
      marked.map(({ start, end }) => [start, end]),
    );
    return html`<div class="columns">
      ${PACES.filter((name) => days.some(({ rates }) => rates[name])).map((name) => {
        const title = `${home.t(`pace_${name}`)} (${this.scale(name).unit})`;
        return html`<section class="card">
          <h2>${title}</h2>
          <ba-time-chart
            .home=${home}
            .plot=${guard([days, home], () => this.plot(name))}
            .range=${[days[0].start, days.at(-1)!.end]}
            .shades=${shades}
            .selection=${this.selection}
            .heading=${(row: number) => home.format.day(days[row].start)}
            label=${title}
            height="160"
          ></ba-time-chart>
        </section>`;
      })}
    </div>`;
  }

  private scale(name: Pace) {
    const { pace } = this.zone;
    return pace[name] ? { usual: pace[name], unit: `${pace.unit}/h` } : { usual: 100, unit: "%" };
  }

  private plot(name: Pace): Plot {
    const { days, home } = this;
    const { usual, unit } = this.scale(name);
    return {
      times: days.map(({ start, end }) => (start + end) / 2),
      unit,
      leastRange: usual,
      lines: [
        {
          label: home.t("each_day"),
          values: days.map(({ rates }) => (rates[name] ? rates[name][0] * usual : null)),
          color: "--primary-color",
          points: true,
        },
        {
          label: home.t("usual"),
          values: days.map(() => usual),
          color: "--secondary-text-color",
          dash: [6, 3],
        },
      ],
    };
  }

  static override styles = common;
}

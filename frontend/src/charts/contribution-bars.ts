import { css, html, nothing } from "lit";
import { customElement, property, state } from "lit/decorators.js";
import { styleMap } from "lit/directives/style-map.js";
import { type Contribution, ROUGH, STATISTICS, type Statistic, signalTitle } from "../comparison";
import { HomeElement } from "../home";
import { common } from "../styles";

/** Each signal's part of T² or SPE beside its band, in all and by part of the day. */
@customElement("ba-contribution-bars")
export class ContributionBars extends HomeElement {
  @property({ attribute: false }) rows: Contribution[] = [];
  @property({ attribute: false }) names: Record<string, string> = {};
  @state() private statistic: Statistic = "spe";

  protected override render() {
    const { statistic } = this;
    const { t } = this.home;
    const rows = [...this.rows].sort((a, b) => b[statistic] - a[statistic]);
    const most = Math.max(...rows.flatMap((row) => [row[statistic], row[`${statistic}_band`]]));
    const peak = Math.max(
      ...rows.flatMap((row) => [
        ...row[`${statistic}_by_time`],
        ...row[`${statistic}_band_by_time`],
      ]),
    );
    return html`<div class="stack">
      <div class="row">
        <h2 class="grow">${t("contributions")}</h2>
        <div class="segments">
          ${STATISTICS.map((name) => html`<button aria-pressed=${name === statistic} @click=${() => (this.statistic = name)}>${t(name)}</button>`)}
        </div>
      </div>
      <p class="secondary">${t("contributions_hint")}</p>
      <ul class="stack">
        ${rows.map((row) => this.row(row, most, peak))}
      </ul>
      <div class="legend">
        <span><i class="key info"></i>${t("within_band")}</span>
        <span><i class="key anomalous"></i>${t("beyond_band")}</span>
        <span><i class="band"></i>${t("three_sigma")}</span>
      </div>
    </div>`;
  }

  private row(row: Contribution, most: number, peak: number) {
    const { statistic } = this;
    const { t, format } = this.home;
    const [value, band] = [row[statistic], row[`${statistic}_band`]];
    const [parts, bands] = [row[`${statistic}_by_time`], row[`${statistic}_band_by_time`]];
    const against = (own: number, usual: number) =>
      t("against_band", { value: format.number(own, ROUGH), band: format.number(usual, ROUGH) });
    const hours = 24 / parts.length;
    const part = (own: number, i: number) =>
      html`<span title="${i * hours}–${(i + 1) * hours} h: ${against(own, bands[i])}"
        ><i class=${tone(own, bands[i])} style=${styleMap({ height: share(own, peak) })}></i
      ></span>`;
    return html`<li class="row">
      <div class="grow">
        <p><b>${signalTitle(this.names, row)}</b></p>
        <div class="track" aria-hidden="true">
          <i class=${tone(value, band)} style=${styleMap({ width: share(value, most) })}></i>
          <i class="band" style=${styleMap({ left: share(band, most) })}></i>
        </div>
        <p class="hint">${against(value, band)}</p>
      </div>
      <div class="day" aria-hidden="true">
        ${
          parts.length
            ? html`<div class="parts">${parts.map(part)}</div>
                <p class="hint"><span>0</span><span>12</span><span>24 h</span></p>`
            : nothing
        }
      </div>
    </li>`;
  }

  static override styles = [
    common,
    css`
      i {
        display: block;
        border-radius: 2px;
        background: var(--tone);
      }
      li.row {
        gap: 20px;
        align-items: end;
      }
      .track {
        position: relative;
        height: 10px;
        margin: 4px 0;
        background: var(--ba-faint);
      }
      .track i {
        position: absolute;
        height: 100%;
      }
      i.band {
        top: -3px;
        width: 2px;
        height: 16px;
        background: var(--primary-text-color);
      }
      .key {
        width: 20px;
        height: 10px;
      }
      .day {
        width: 88px;
      }
      .day p,
      .parts {
        display: flex;
        justify-content: space-between;
        gap: 2px;
      }
      .parts span {
        display: grid;
        flex: 1;
        align-items: end;
        height: 30px;
        margin-bottom: 4px;
        background: var(--ba-faint);
      }
    `,
  ];
}

const tone = (value: number, band: number) => (value > band ? "anomalous" : "info");
const share = (value: number, most: number) => `${(100 * Math.max(value, 0)) / (most || 1)}%`;

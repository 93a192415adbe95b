import { css, html, nothing } from "lit";
import { customElement, property } from "lit/decorators.js";
import { styleMap } from "lit/directives/style-map.js";
import { HomeElement } from "../home";
import { common } from "../styles";

export interface Comparison {
  label: string;
  value: number;
  /** The ends of the axis. */
  extent: [number, number];
  usual?: { low: number; middle: number; high: number };
  note?: string;
}

/** Values, each on an axis of its own against its usual range. */
@customElement("ba-range-bars")
export class RangeBars extends HomeElement {
  @property({ attribute: false }) rows: Comparison[] = [];

  protected override render() {
    const { t } = this.home;
    return html`
      <ul class="stack">
        ${this.rows.map((row) => this.row(row))}
      </ul>
      <div class="legend">
        <span><i class="dot"></i>${t("this_day")}</span>
        <span><i class="usual"></i>${t("normal_days")}</span>
      </div>
    `;
  }

  private row({ label, value, extent: [least, most], usual, note }: Comparison) {
    const { t, format } = this.home;
    const at = (x: number) => (most > least ? ((x - least) / (most - least)) * 100 : 50);
    const side =
      usual && (value > usual.high ? "higher" : value < usual.low ? "lower" : "as_usual");
    const words = [
      usual && t("usually", { value: format.fixed(usual.middle, 3) }),
      side !== "as_usual" && side && t(side),
      note,
    ];
    return html`<li>
      <div class="row"><b class="grow">${label}</b><b>${format.fixed(value, 3)}</b></div>
      <div class="axis" aria-hidden="true">
        ${usual ? html`<i class="usual" style=${styleMap({ left: `${at(usual.low)}%`, width: `${at(usual.high) - at(usual.low)}%` })}></i>` : nothing}
        <i class="dot" style=${styleMap({ left: `${at(value)}%` })}></i>
      </div>
      <p class="hint">${words.filter(Boolean).join(" · ")}</p>
    </li>`;
  }

  static override styles = [
    common,
    css`
      .legend {
        margin-top: 16px;
      }
      .axis {
        position: relative;
        height: 2px;
        margin: 11px 7px;
        background: var(--divider-color);
      }
      .axis i {
        position: absolute;
        top: -5px;
      }
      .usual {
        width: 20px;
        min-width: 4px;
        height: 12px;
        border-radius: 3px;
        background: color-mix(in srgb, var(--ba-normal) 35%, transparent);
      }
      .dot {
        width: 12px;
        height: 12px;
        border-radius: 50%;
        background: var(--primary-color);
        box-shadow: 0 0 0 2px var(--card-background-color);
      }
      .axis .dot {
        margin-left: -6px;
      }
    `,
  ];
}

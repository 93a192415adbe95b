import { css, html } from "lit";
import { customElement, property } from "lit/decorators.js";
import { styleMap } from "lit/directives/style-map.js";
import type { Standing } from "../comparison";
import { fire } from "../hass";
import { HomeElement } from "../home";
import { common } from "../styles";

const LONGEST = 1.5; // times the limit

/** Each room's score against the limit that decides its verdict. It fires `room-picked`. */
@customElement("ba-score-bars")
export class ScoreBars extends HomeElement {
  @property({ attribute: false }) rooms: Standing[] = [];
  @property({ attribute: false }) chosen?: string;

  protected override render() {
    const { t, format } = this.home;
    const at = (score: number) => `${(Math.min(score, LONGEST) / LONGEST) * 100}%`;
    const row = ({ id, name, score, verdict }: Standing) =>
      html`<li>
        <button
          class="item ${verdict}"
          aria-current=${id === this.chosen}
          @click=${() => fire(this, "room-picked", id)}
        >
          <span class="row"><span class="grow">${name}</span>${format.percent(score!)}</span>
          <span class="axis" aria-hidden="true">
            <i class="score" style=${styleMap({ width: at(score!) })}></i>
            <i class="limit" style=${styleMap({ left: at(1) })}></i>
          </span>
        </button>
      </li>`;
    return html`<ul>
        ${this.rooms.filter(({ score }) => score !== null).map(row)}
      </ul>
      <div class="legend">
        <span><i class="limit"></i>${t("limit")}</span>
      </div>`;
  }

  static override styles = [
    common,
    css`
      ul {
        margin: 0 -8px 8px;
      }
      .item {
        width: 100%;
        padding: 6px 8px 10px;
        border-radius: 8px;
      }
      [aria-current="true"] {
        background: var(--ba-faint);
      }
      .axis {
        display: block;
        position: relative;
        height: 6px;
        margin-top: 4px;
        border-radius: 3px;
        background: var(--divider-color);
      }
      .axis i {
        position: absolute;
      }
      .score {
        height: 100%;
        border-radius: inherit;
        background: var(--tone);
      }
      .limit {
        top: -4px;
        width: 2px;
        height: 14px;
        background: var(--ba-anomalous);
      }
    `,
  ];
}

import { css, html, nothing } from "lit";
import { customElement, property } from "lit/decorators.js";
import type { Rates, Zone } from "../api";
import { zonePath } from "../hass";
import { HomeElement } from "../home";
import { common } from "../styles";
import { type Pace, changeOf, paceText } from "./pace";

const COLUMNS = ["loss", "heating"] as const;

/** How fast every room cools and heats: usually, or on one day. */
@customElement("ba-room-table")
export class RoomTable extends HomeElement {
  @property({ attribute: false }) zones: Zone[] = [];
  /** The day's rates, by zone. */
  @property({ attribute: false }) day?: Record<string, Rates>;

  protected override render() {
    const { t } = this.home;
    const { day } = this;
    const known = this.zones.filter(({ id, pace }) =>
      COLUMNS.some((name) => (day ? day[id]?.[name] : pace[name])),
    );
    if (!known.length) return html`<p class="secondary">${t("no_paces")}</p>`;
    return html`<table>
      <tr>
        <th scope="col">${t("room")}</th>
        ${COLUMNS.map((name) => html`<th scope="col">${t(`pace_${name}`)}</th>`)}
      </tr>
      ${known.map(
        (zone) =>
          html`<tr>
            <th scope="row"><a href=${zonePath(zone, "why")}>${zone.title}</a></th>
            ${COLUMNS.map((name) => html`<td>${this.cell(zone, name)}</td>`)}
          </tr>`,
      )}
    </table>`;
  }

  private cell(zone: Zone, name: Pace) {
    const { home, day } = this;
    if (!day) return zone.pace[name] ? paceText(home, zone, name) : "–";
    const rate = day[zone.id]?.[name];
    if (!rate) return "–";
    const change = changeOf(rate);
    const signed = home.format.number(change, { style: "percent", signDisplay: "always" });
    return html`${change ? html`<span class="tag">${signed}</span>` : nothing}
      <span class="value">${paceText(home, zone, name, rate[0])}</span>`;
  }

  static override styles = [
    common,
    css`
      table {
        width: 100%;
        border-collapse: collapse;
      }
      th,
      td {
        padding: 8px 0 8px 8px;
        font-weight: 400;
        text-align: end;
      }
      tr + tr {
        border-top: 1px solid var(--divider-color);
      }
      th[scope="col"] {
        color: var(--secondary-text-color);
      }
      th:first-child {
        padding-left: 0;
        text-align: start;
        overflow-wrap: anywhere;
      }
      a {
        color: var(--ba-accent);
      }
      .value {
        white-space: nowrap;
      }
    `,
  ];
}

import { css, html } from "lit";
import { customElement, property } from "lit/decorators.js";
import type { Zone } from "../api";
import { zonePath } from "../hass";
import { HomeElement } from "../home";
import { common } from "../styles";
import { incidentTime, progressBar, statusText, zoneBadge } from "./bits";

/** A zone's state in words, as a link to it or to its newest open incident. */
@customElement("ba-zone-tile")
export class ZoneTile extends HomeElement {
  @property({ attribute: false }) zone!: Zone;

  protected override render() {
    const { home, zone } = this;
    const [newest] = zone.incidents;
    const incidents = zone.incidents.map(
      (incident) =>
        html` <p><b>${home.kind(incident.kind)}</b></p>
          <p>${incident.reason}</p>
          <p class="hint">${incidentTime(home, incident)}</p>`,
    );
    const verdict =
      zone.status === "monitoring" && zone.verdict === "anomalous"
        ? html`<p class="hint">
            ${home.t("last_verdict", { verdict: home.t("verdict_anomalous") })}
          </p>`
        : "";
    return html`<a
      class="item row"
      href=${newest ? zonePath(zone, "history", newest.id) : zonePath(zone)}
    >
      ${zoneBadge(zone)}
      <div class="grow">
        <h3>${zone.title}</h3>
        ${
          newest
            ? incidents
            : html`<p class="secondary">${statusText(home, zone)}</p>
                ${verdict}`
        }
        ${progressBar(home, zone)}
      </div>
    </a>`;
  }

  static override styles = [
    common,
    css`
      a.row {
        align-items: start;
        height: 100%;
        padding: var(--ba-tile-padding, 12px 16px);
        border-radius: inherit;
        line-height: 20px;
        outline-offset: -2px;
      }
      p b {
        color: var(--ba-anomalous);
      }
      .hint {
        margin: 2px 0;
      }
      .bar {
        margin-top: 6px;
      }
    `,
  ];
}

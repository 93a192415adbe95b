import { html } from "lit";
import { customElement, property } from "lit/decorators.js";
import { type Building, type Incident, type Zone, gravestFirst } from "../api";
import { zonePath } from "../hass";
import { HomeElement } from "../home";
import { common } from "../styles";
import { progressBar, statusBadge, statusText } from "./bits";
import { incidentBadge } from "./incident-words";
import { incidentLines, tileStyles } from "./tile";

/** A zone's state in words, as a link to it or to its gravest open incident. */
@customElement("ba-zone-tile")
export class ZoneTile extends HomeElement {
  @property({ attribute: false }) zone!: Zone;
  @property({ attribute: false }) building?: Building;

  protected override render() {
    const { home, zone } = this;
    const incidents = gravestFirst(zone.incidents);
    const [first] = incidents;
    const verdict =
      zone.status === "monitoring" && zone.verdict === "anomalous"
        ? html`<p class="hint">
            ${home.t("last_verdict", { verdict: home.t("verdict_anomalous") })}
          </p>`
        : "";
    return html`<a
      class="item row"
      href=${first ? zonePath(zone, "history", first.id) : zonePath(zone)}
    >
      ${first ? incidentBadge(first) : statusBadge(zone)}
      <div class="grow">
        <h3>${zone.title}</h3>
        ${
          first
            ? incidents.map((incident) => this.incident(incident))
            : html`<p class="secondary">${statusText(home, zone)}</p>
                ${zone.blind ? html`<p><span class="tag warning">${home.t("blind")}</span></p>` : verdict}`
        }
        ${progressBar(home, zone)}
      </div>
    </a>`;
  }

  private incident(incident: Incident) {
    const { home } = this;
    const whole = this.building?.incidents.find(({ id }) => id === incident.part_of);
    return whole
      ? html`<p class="secondary">${home.t("part_of", { kind: home.kind(whole.kind) })}</p>`
      : incidentLines(home, incident);
  }

  static override styles = [common, tileStyles];
}

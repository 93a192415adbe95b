import { html, nothing } from "lit";
import { customElement, property } from "lit/decorators.js";
import type { BuildingIncident, Zone } from "../api";
import { incidentPath } from "../hass";
import { HomeElement } from "../home";
import { common } from "../styles";
import { affected, incidentBadge } from "./incident-words";
import { incidentLines, tileStyles } from "./tile";

const NAMED_ZONES = 6;

/** An open incident of the whole building, as a link to its page. */
@customElement("ba-incident-tile")
export class IncidentTile extends HomeElement {
  @property({ attribute: false }) incident!: BuildingIncident;
  @property({ attribute: false }) zones: Zone[] = [];

  protected override render() {
    const { home, incident } = this;
    const titles = affected(incident, this.zones).map(({ title }) => title);
    const count = titles.length;
    const where = home.t(count > NAMED_ZONES ? "affects_many" : "affects", {
      zones: titles.join(", "),
      count,
    });
    return html`<a class="item row" href=${incidentPath(incident.id)}>
      ${incidentBadge(incident)}
      <div class="grow">
        <h3>${home.t("building")}</h3>
        ${incidentLines(home, incident)} ${count ? html`<p class="hint">${where}</p>` : nothing}
      </div>
    </a>`;
  }

  static override styles = [common, tileStyles];
}

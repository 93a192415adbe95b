import { css, html, nothing } from "lit";
import { customElement, property, state } from "lit/decorators.js";
import { type Incident, type Label, labelsIn, spanOf } from "../api";
import { fire } from "../hass";
import { HomeElement } from "../home";
import { common } from "../styles";
import { incidentBadge, incidentTime } from "./bits";

const FIRST = 6;

/** A zone's incidents. It fires `incident-picked` with an id. */
@customElement("ba-incident-list")
export class IncidentList extends HomeElement {
  @property({ attribute: false }) incidents: Incident[] = [];
  @property({ attribute: false }) labels: Label[] = [];
  @property({ attribute: false }) opened?: string;
  @state() private all = false;

  protected override render() {
    const { t } = this.home;
    const count = this.incidents.length;
    if (!count) return html`<p class="secondary">${t("no_incidents")}</p>`;
    const shown = this.all ? this.incidents : this.incidents.slice(0, FIRST);
    return html`
      <ul>
        ${shown.map((incident) => this.row(incident))}
      </ul>
      ${shown.length < count ? html`<button class="button" @click=${() => (this.all = true)}>${t("show_all", { count })}</button>` : nothing}
    `;
  }

  private row(incident: Incident) {
    const { home } = this;
    const [label] = labelsIn(this.labels, spanOf(incident));
    return html`<li>
      <button
        class="item row"
        aria-current=${incident.id === this.opened}
        @click=${() => fire(this, "incident-picked", incident.id)}
      >
        ${incidentBadge(incident)}
        <span class="grow"
          ><b>${home.kind(incident.kind)}</b><br /><span class="secondary"
            >${incidentTime(home, incident)}</span
          ></span
        >
        ${label ? html`<span class="tag">${home.t(label.name === "normal" ? "false_alarm" : "labelled")}</span>` : nothing}
        ${incident.end ? nothing : html`<span class="tag anomalous">${home.t("open")}</span>`}
      </button>
    </li>`;
  }

  static override styles = [
    common,
    css`
      ul {
        margin: 0 -8px;
      }
      .item {
        width: 100%;
        padding: 8px;
        border-radius: 8px;
      }
      [aria-current="true"] {
        background: var(--ba-faint);
      }
    `,
  ];
}

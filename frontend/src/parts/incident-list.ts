import { css, html, nothing } from "lit";
import { customElement, property, state } from "lit/decorators.js";
import type { Incident } from "../api";
import { fire } from "../hass";
import { HomeElement } from "../home";
import { common } from "../styles";
import { incidentBadge, incidentTime, incidentTone, isProblem } from "./incident-words";

const FIRST = 6;

/** Incidents, of which past notices show on request. It fires `incident-picked` with an id. */
@customElement("ba-incident-list")
export class IncidentList extends HomeElement {
  @property({ attribute: false }) incidents: Incident[] = [];
  /** What someone has said of an incident. */
  @property({ attribute: false }) answerTo!: (incident: Incident) => string | undefined;
  @property({ attribute: false }) opened?: string;
  @state() private all = false;
  @state() private notices = false;

  protected override render() {
    const { t } = this.home;
    if (!this.incidents.length) return html`<p class="secondary">${t("no_incidents")}</p>`;
    const main = this.incidents.filter(
      (one) => isProblem(one) || !one.end || one.id === this.opened,
    );
    const others = this.incidents.length - main.length;
    const listed = this.notices ? this.incidents : main;
    const count = listed.length;
    const shown = this.all ? listed : listed.slice(0, FIRST);
    return html`
      ${count ? nothing : html`<p class="secondary">${t("no_problems")}</p>`}
      <ul>
        ${shown.map((incident) => this.row(incident))}
      </ul>
      ${shown.length < count ? html`<button class="button" @click=${() => (this.all = true)}>${t("show_all", { count })}</button>` : nothing}
      ${others ? html`<label class="row secondary"><input type="checkbox" .checked=${this.notices} @change=${() => (this.notices = !this.notices)} />${t("past_notices", { count: others })}</label>` : nothing}
    `;
  }

  private row(incident: Incident) {
    const { home } = this;
    const answer = this.answerTo(incident);
    const severity = home.t(isProblem(incident) ? "problem" : "notice");
    return html`<li>
      <button
        class="item row"
        aria-current=${incident.id === this.opened}
        @click=${() => fire(this, "incident-picked", incident.id)}
      >
        ${incidentBadge(incident)}
        <span class="grow"
          ><b>${home.kind(incident.kind)}</b><br /><span class="secondary"
            >${severity} · ${incidentTime(home, incident)}</span
          ></span
        >
        ${answer ? html`<span class="tag">${answer}</span>` : nothing}
        ${incident.end ? nothing : html`<span class="tag ${incidentTone(incident)}">${home.t("open")}</span>`}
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
      label {
        min-height: 40px;
        padding-left: 11px;
        gap: 23px;
      }
    `,
  ];
}

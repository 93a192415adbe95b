import { css, html, nothing } from "lit";
import { customElement, property, state } from "lit/decorators.js";
import { type Incident, type Label, type Zone, labelsIn, spanOf } from "../api";
import { fire } from "../hass";
import { type Home, HomeElement } from "../home";
import { common } from "../styles";
import { incidentBadge } from "./bits";

const FIRST = 6;

export function incidentTime({ t, format }: Home, { onset, end }: Incident): string {
  return end
    ? `${format.moment(onset)} · ${format.duration(end - onset)}`
    : t("since", { time: format.moment(onset) });
}

/** A zone's incidents, of which one may be opened. It fires `incident-picked`, `edit` and `accept`. */
@customElement("ba-incident-list")
export class IncidentList extends HomeElement {
  @property({ attribute: false }) zone!: Zone;
  @property({ attribute: false }) incidents: Incident[] = [];
  @property({ attribute: false }) labels: Label[] = [];
  @property({ attribute: false }) opened?: string;
  @property({ type: Boolean }) busy = false;

  @state() private all = false;
  @state() private accepting = false;

  protected override render() {
    const { t } = this.home;
    if (!this.incidents.length) return html`<p class="secondary">${t("no_incidents")}</p>`;
    const shown = this.incidents.filter(
      ({ id }, index) => this.all || index < FIRST || id === this.opened,
    );
    return html`
      <ul>
        ${shown.map((incident) => this.row(incident))}
      </ul>
      ${shown.length < this.incidents.length ? html`<button class="button" @click=${() => (this.all = true)}>${t("show_all", { count: this.incidents.length })}</button>` : nothing}
    `;
  }

  private row(incident: Incident) {
    const { home } = this;
    const opened = incident.id === this.opened;
    const [label] = labelsIn(this.labels, spanOf(incident));
    return html`<li class=${opened ? "opened" : ""}>
      <button
        class="item row"
        aria-expanded=${opened}
        @click=${() => fire(this, "incident-picked", opened ? undefined : incident.id)}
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
      ${opened ? this.body(incident) : nothing}
    </li>`;
  }

  private body(incident: Incident) {
    const { home } = this;
    const { t } = home;
    return html`<div class="body">
      <p>${incident.reason}</p>
      <p class="hint">
        ${t("raised", { time: home.format.moment(incident.start), signal: home.signal(this.zone, incident.signal) })}
        ${incident.first_kind ? t("first_kind", { kind: home.kind(incident.first_kind) }) : nothing}
      </p>
      ${home.admin ? this.actions(incident) : nothing}
    </div>`;
  }

  private actions(incident: Incident) {
    const { t } = this.home;
    const button = (text: string, press: () => void, style = "filled") =>
      html`<button class="button ${style}" ?disabled=${this.busy} @click=${press}>${text}</button>`;
    const answer = (real: boolean) => () =>
      fire(this, "edit", { command: "answer", incident: incident.id, real });
    if (this.accepting && !incident.end) {
      const accept = () => {
        this.accepting = false;
        fire(this, "accept");
      };
      return html`<p role="alert">${t("accept_question")}</p>
        <div class="wrap">
          ${button(t("accept_yes"), accept)}${button(t("cancel"), () => (this.accepting = false), "")}
        </div>`;
    }
    return html`<div class="wrap">
      ${button(t("confirm"), answer(true))}${button(t("false_alarm"), answer(false))}
      ${incident.end ? nothing : button(t("accept"), () => (this.accepting = true), "")}
    </div>`;
  }

  static override styles = [
    common,
    css`
      ul {
        margin: 0 -8px;
      }
      li,
      .item {
        border-radius: 8px;
      }
      .item {
        width: 100%;
        padding: 8px;
      }
      .opened {
        background: var(--ba-faint);
      }
      .body {
        display: grid;
        gap: 8px;
        padding: 0 12px 12px;
      }
    `,
  ];
}

import { css, html, nothing } from "lit";
import { customElement, property, state } from "lit/decorators.js";
import { type Incident, type Label, type Zone, labelsIn, spanOf } from "../api";
import { fire } from "../hass";
import { HomeElement } from "../home";
import { common } from "../styles";
import { incidentBadge, incidentTime, textButton } from "./bits";

/** One incident in full, with the answers to it. It fires `edit` and `accept`. */
@customElement("ba-incident")
export class IncidentCard extends HomeElement {
  @property({ attribute: false }) zone!: Zone;
  @property({ attribute: false }) incident!: Incident;
  @property({ attribute: false }) labels: Label[] = [];
  @property({ type: Boolean }) busy = false;
  @state() private accepting = false;

  protected override render() {
    const { home, incident } = this;
    const { t } = home;
    const [label] = labelsIn(this.labels, spanOf(incident));
    const signal = home.signal(this.zone, incident.signal);
    return html`<section class="card" aria-label=${t("incident")}>
      <div class="wrap">
        <div class="row summary">
          ${incidentBadge(incident)}
          <div class="grow">
            <h2>
              ${home.kind(incident.kind)}
              ${label ? html`<span class="tag">${t("labelled_as", { name: home.kind(label.name) })}</span>` : nothing}
            </h2>
            <p>${incident.reason}</p>
            <p class="hint">
              ${incidentTime(home, incident)} ·
              ${t("raised", { time: home.format.moment(incident.start), signal })}
              ${incident.first_kind ? `· ${t("first_kind", { kind: home.kind(incident.first_kind) })}` : nothing}
            </p>
          </div>
        </div>
        ${home.admin ? html`<div class="wrap">${this.answers()}</div>` : nothing}
      </div>
    </section>`;
  }

  private answers() {
    const { t } = this.home;
    const { id, end } = this.incident;
    const { busy } = this;
    const answer = (real: boolean) => () =>
      fire(this, "edit", { command: "answer", incident: id, real });
    const accept = () => {
      this.accepting = false;
      fire(this, "accept");
    };
    if (this.accepting && !end) {
      return html`<p role="alert">${t("accept_question")}</p>
        ${textButton(t("accept_yes"), accept, busy)}
        ${textButton(t("cancel"), () => (this.accepting = false), busy, false)}`;
    }
    return html`${textButton(t("confirm"), answer(true), busy)}
    ${textButton(t("false_alarm"), answer(false), busy)}
    ${end ? nothing : textButton(t("accept"), () => (this.accepting = true), busy, false)}`;
  }

  static override styles = [
    common,
    css`
      :host {
        scroll-margin-top: 120px;
      }
      .summary {
        flex: 1 1 400px;
        align-items: start;
        min-width: 0;
      }
      .hint {
        margin: 4px 0;
      }
      .tag {
        vertical-align: middle;
      }
    `,
  ];
}

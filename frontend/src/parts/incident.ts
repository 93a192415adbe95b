import { mdiDownload } from "@mdi/js";
import { css, html, nothing } from "lit";
import { customElement, property, state } from "lit/decorators.js";
import type { Incident, Zone } from "../api";
import { fire, incidentPath, saveFile, toast } from "../hass";
import { HomeElement } from "../home";
import { common } from "../styles";
import { icon, textButton } from "./bits";
import {
  incidentBadge,
  incidentCost,
  incidentGist,
  incidentTime,
  isProblem,
  severityTag,
} from "./incident-words";

/**
 * One incident in full, of a zone or else of the building, with the answers to it.
 * It fires `answer` with whether the incident is real, and `accept`.
 */
@customElement("ba-incident")
export class IncidentCard extends HomeElement {
  @property({ attribute: false }) zone?: Zone;
  @property({ attribute: false }) incident!: Incident;
  /** What someone has said of it. */
  @property({ attribute: false }) answer?: string;
  @property({ type: Boolean }) busy = false;
  /** What cannot be undone is asked twice. */
  @state() private asking?: { id: string; question: string; yes: string; act(): void };

  @state() private saving = false;

  protected override render() {
    const { home, incident, answer } = this;
    const { t } = home;
    const advice = isProblem(incident) && incident.advice;
    const { gist, reason } = incident;
    const cost = incidentCost(home, incident);
    return html`<section class="card" aria-label=${t("incident")}>
      <div class="wrap">
        <div class="row summary">
          ${incidentBadge(incident)}
          <div class="grow">
            <h2>
              ${home.kind(incident.kind)} ${severityTag(home, incident)}
              ${answer ? html`<span class="tag">${answer}</span>` : nothing}
            </h2>
            <p class="lead">${incidentGist(incident)}</p>
            ${cost ? html`<p>${cost}</p>` : nothing}
            ${advice ? html`<p class="advice"><b>${t("advice")}</b> ${advice}</p>` : nothing}
            ${gist.includes(reason) ? nothing : html`<p class="secondary">${t("noticed_by", { reason })}</p>`}
            ${this.standing()}
            <p class="hint">${this.facts().join(" · ")}</p>
          </div>
        </div>
        <div class="wrap">${this.actions()}</div>
      </div>
    </section>`;
  }

  /** Why it is no problem. */
  private standing() {
    const { end, part_of, needs_attention } = this.incident;
    if (!part_of && (end || needs_attention)) return nothing;
    return html`<p class="secondary">${this.home.t(part_of ? "share_hint" : "notice_hint")}</p>`;
  }

  private facts(): string[] {
    const { home, incident, zone } = this;
    const { t, format } = home;
    const { start, problem_since: since, first_kind: first } = incident;
    return [
      incidentTime(home, incident),
      t("raised", { time: format.moment(start) }),
      isProblem(incident) && since! > start && t("problem_since", { time: format.moment(since!) }),
      zone && home.signal(zone, incident.signal),
      first && t("first_kind", { kind: home.kind(first) }),
    ].filter((fact): fact is string => !!fact);
  }

  private actions() {
    const { t, admin } = this.home;
    const { id, end, part_of, needs_attention } = this.incident;
    const { busy, asking, zone } = this;
    // One cause is answered once, at the building.
    if (part_of)
      return html`<a class="button filled" href=${incidentPath(part_of)}>${t("show_cause")}</a>`;
    if (!admin) return nothing;
    if (asking?.id === id) {
      const close = () => (this.asking = undefined);
      return html`<p role="alert">${asking.question}</p>
        ${textButton(asking.yes, () => (close(), asking.act()), busy)}
        ${textButton(t("cancel"), close, busy, false)}`;
    }
    const ask = (question: string, yes: string, act: () => void) => () =>
      (this.asking = { id, question, yes, act });
    const answer = (real: boolean) => {
      const [text, act] = [t(real ? "confirm" : "false_alarm"), () => fire(this, "answer", real)];
      const question = t(real ? "confirm_question" : "false_alarm_question");
      return textButton(
        text,
        zone ? act : ask(question, text, act),
        busy,
        needs_attention || !!end,
      );
    };
    const accept = ask(t("accept_question"), t("accept_yes"), () => fire(this, "accept"));
    return html`${answer(true)} ${answer(false)}
      ${end || !zone ? nothing : textButton(t("accept"), accept, busy, false)}
      <button class="button" ?disabled=${this.saving} @click=${this.saveCase}>
        ${icon(mdiDownload)}${t("save_case")}
      </button>`;
  }

  private async saveCase(): Promise<void> {
    const { home, zone, incident } = this;
    this.saving = true;
    try {
      const text = await home.send<string>("case", { zone: zone?.id, incident: incident.id });
      // Its name tells no more of the home than its content does.
      saveFile(new Blob([text], { type: "application/json" }), "building-anomaly-case.json");
      toast(this, home.t("case_saved"));
    } catch (error) {
      toast(this, (error as Error).message);
    }
    this.saving = false;
  }

  static override styles = [
    common,
    css`
      :host {
        scroll-margin-top: calc(120px + var(--safe-area-inset-top, 0px));
      }
      .summary {
        flex: 1 1 400px;
        align-items: start;
        min-width: 0;
      }
      .wrap:empty {
        display: none;
      }
      .advice,
      .hint {
        margin: 4px 0;
      }
      .tag {
        vertical-align: middle;
      }
    `,
  ];
}

import { mdiDownload } from "@mdi/js";
import { css, html, nothing } from "lit";
import { customElement, property } from "lit/decorators.js";
import {
  type Building,
  type BuildingIncident,
  type Incident,
  type Zone,
  gravestFirst,
} from "../api";
import { Query } from "../data";
import { incidentPath, navigate, saveSheet, toast, zonePath } from "../hass";
import { ActingElement } from "../home";
import { icon, problem, waiting } from "../parts/bits";
import "../parts/incident";
import "../parts/incident-list";
import { affected } from "../parts/incident-words";
import { zoneCardStyles, zoneCards } from "../parts/zone-cards";
import { common } from "../styles";

/** The building's own incidents, and one of them with the zones that it affects. */
@customElement("ba-incidents")
export class Incidents extends ActingElement {
  @property({ attribute: false }) building?: Building;
  @property({ attribute: false }) zones: Zone[] = [];
  /** An incident's id. */
  @property({ attribute: false }) item?: string;
  private answers = 0;

  private readonly past: Query<{ incidents: BuildingIncident[] }> = new Query(
    this,
    () => [this.building?.revision, this.answers],
    () => this.home.read("building"),
  );

  protected override render() {
    const { home, item, building } = this;
    const { t } = home;
    if (!this.past.value || building?.status === "starting") return waiting(home, this.past.error);
    const { incidents } = this.past.value;
    const incident = item
      ? incidents.find(({ id }) => id === item)
      : gravestFirst(incidents.filter(({ end }) => !end)).at(0);
    return html`<div class="stack">
      ${problem(building?.status === "failed" ? t("building_failed") : this.past.error)}
      ${incident ? this.opened(incident) : problem(item && !this.past.loading ? t("unknown_incident") : undefined)}
      <section class="card">
        <h2>${t("incidents")}</h2>
        <p class="secondary">${t("building_incidents_hint")}</p>
        <ba-incident-list
          .home=${home}
          .incidents=${incidents}
          .answerTo=${this.answerTo}
          .opened=${incident?.id}
          @incident-picked=${this.open}
        ></ba-incident-list>
        ${incidents.length ? html`<div><button class="button filled" @click=${this.download}>${icon(mdiDownload)}${t("export")}</button></div>` : nothing}
      </section>
    </div>`;
  }

  private opened(incident: BuildingIncident) {
    const { home } = this;
    const heading = (zone: Zone) =>
      html`<a class="item" href=${zonePath(zone)}><h3>${zone.title}</h3></a>`;
    return html`<ba-incident
        .home=${home}
        .incident=${incident}
        .answer=${this.answerTo(incident)}
        ?busy=${this.busy}
        @answer=${({ detail }: CustomEvent<boolean>) => this.answer(incident, detail)}
      ></ba-incident>
      ${zoneCards(home, affected(incident, this.zones), heading, () => incident)}`;
  }

  private readonly answerTo = (incident: Incident) => {
    const { answer } = incident as BuildingIncident;
    return answer ? this.home.t(answer) : undefined;
  };

  private open({ detail: id }: CustomEvent<string>): void {
    navigate(incidentPath(id), true);
    window.scrollTo({ top: 0 });
  }

  private answer({ id }: BuildingIncident, real: boolean): Promise<void> {
    return this.attempt(async () => {
      await this.home.send("answer_building", { incident: id, real });
      this.answers++;
      navigate(incidentPath(id), true);
      toast(this, this.home.t("saved"));
    });
  }

  private download(): Promise<void> {
    return this.attempt(async () => {
      const title = this.building?.title ?? "";
      saveSheet(await this.home.read<string>("export_building"), title, "incidents");
    });
  }

  static override styles = [
    common,
    zoneCardStyles,
    css`
      a.item {
        padding: 12px 16px;
      }
    `,
  ];
}

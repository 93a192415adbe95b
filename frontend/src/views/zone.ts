import { mdiEyeOffOutline } from "@mdi/js";
import { html, nothing } from "lit";
import { customElement, property, state } from "lit/decorators.js";
import { type Details, type Edit, type Evidence, type Zone, isRunning } from "../api";
import { Query } from "../data";
import { DOMAIN, fire, toast, zonePath } from "../hass";
import { ActingElement } from "../home";
import { badge, linkCard, progressBar, statusBadge, statusText, waiting } from "../parts/bits";
import "../parts/sight";
import { common } from "../styles";
import "./history";
import "./quality";
import "./why";

export const ZONE_TABS = ["history", "why", "quality"] as const;
export type ZoneTab = (typeof ZONE_TABS)[number];

/** One zone's tabs, and the edits of its labels. It fires `undoable` with whether there are any. */
@customElement("ba-zone")
export class ZonePage extends ActingElement {
  @property({ attribute: false }) zone!: Zone;
  @property({ attribute: false }) zones: Zone[] = [];
  @property() tab: ZoneTab = "history";
  /** What the address names within the tab: an incident or a day. */
  @property({ attribute: false }) item?: string;

  @state() private changed: number[] = [];
  private readonly edits: Edit[] = [];
  private readonly details: Query<Details> = new Query(
    this,
    () => isRunning(this.zone) && [this.zone.revision],
    () => this.home.read("zone", { zone: this.zone.id }),
  );
  private readonly evidence: Query<Evidence> = new Query(
    this,
    () => {
      const days = this.details.value?.days.length;
      return days !== undefined && [days, this.zone.status, this.home.hass.language];
    },
    () => this.home.read("evidence", { zone: this.zone.id }),
  );

  protected override render() {
    const { home, zone } = this;
    return html`<div class="stack" @edit=${this.edit} @accept=${this.accept}>
      ${
        zone.status === "monitoring"
          ? nothing
          : html`<div class="card" role="status">
              <div class="row">${statusBadge(zone)}<b>${statusText(home, zone)}</b></div>
              ${progressBar(home, zone)}
            </div>`
      }
      ${this.tab === "quality" ? nothing : this.blindness()}
      ${this.details.value ? this.view(this.details.value) : isRunning(zone) ? waiting(home, this.details.error) : nothing}
    </div>`;
  }

  private blindness() {
    const sight = this.evidence.value?.sight;
    if (!sight?.blind) return nothing;
    const mark = badge("warning", mdiEyeOffOutline);
    const lines = sight.advice ? [sight.advice] : [];
    return linkCard(zonePath(this.zone, "quality"), mark, sight.sentence, lines);
  }

  private view(details: Details) {
    const { home, zone, item } = this;
    switch (this.tab) {
      case "history":
        return html`<ba-history
          .home=${home}
          .zone=${zone}
          .zones=${this.zones}
          .details=${details}
          .item=${item}
          .changed=${this.changed}
          ?busy=${this.busy}
        ></ba-history>`;
      case "why":
        return html`<ba-why
          .home=${home}
          .zone=${zone}
          .details=${details}
          .item=${item}
        ></ba-why>`;
      case "quality":
        return html`<ba-sight
            .home=${home}
            .evidence=${this.evidence.value}
            .error=${this.evidence.error}
          ></ba-sight>
          <ba-quality .home=${home} .zone=${zone} .details=${details}></ba-quality>`;
    }
  }

  async undo(): Promise<void> {
    const last = this.edits.at(-1);
    if (!last) return;
    await this.attempt(async () => {
      const { added, removed } = last;
      const edit = await this.home.send<Edit>("undo", { zone: this.zone.id, added, removed });
      this.edits.pop();
      this.announce("undone", edit);
    });
  }

  private edit({
    detail: { command, ...fields },
  }: CustomEvent<{ command: string }>): Promise<void> {
    return this.attempt(async () => {
      const edit = await this.home.send<Edit>(command, { zone: this.zone.id, ...fields });
      this.edits.push(edit);
      this.announce("saved", edit, { text: this.home.t("undo"), action: () => this.undo() });
    });
  }

  private accept(): Promise<void> {
    const call = {
      domain: DOMAIN,
      service: "accept_as_normal",
      service_data: { device_id: this.zone.device_id },
    };
    return this.attempt(() => this.home.request({ type: "call_service", ...call }));
  }

  private announce(
    what: "saved" | "undone",
    { changed }: Edit,
    action?: Parameters<typeof toast>[2],
  ): void {
    const { t } = this.home;
    this.changed = changed;
    toast(
      this,
      `${t(what)} ${t(changed.length ? "verdicts_changed" : "no_verdict_changed", { count: changed.length })}`,
      action,
    );
    fire(this, "undoable", this.edits.length > 0);
  }

  static override styles = common;
}

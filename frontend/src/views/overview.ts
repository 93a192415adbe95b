import { mdiAlert, mdiCheck, mdiHomePlusOutline, mdiPlus, mdiSchoolOutline } from "@mdi/js";
import { css, html, nothing } from "lit";
import { customElement, property, state } from "lit/decorators.js";
import { repeat } from "lit/directives/repeat.js";
import { type Building, type Room, type Zone, gravestFirst, problemsOf } from "../api";
import { Query } from "../data";
import { SETTINGS } from "../hass";
import { ActingElement } from "../home";
import { badge, headline, icon, problem } from "../parts/bits";
import "../parts/building-tile";
import "../parts/incident-tile";
import "../parts/sensors-tile";
import { zoneCardStyles, zoneCards } from "../parts/zone-cards";
import "../parts/zone-tile";
import { common } from "../styles";

/** The building and every zone at a glance, and the rooms that could be added. */
@customElement("ba-overview")
export class Overview extends ActingElement {
  @property({ attribute: false }) zones: Zone[] = [];
  @property({ attribute: false }) building?: Building;
  @state() private contacts = true;

  private readonly rooms: Query<Room[]> = new Query(
    this,
    () => this.home.admin && [this.zones.length, this.home.hass.language],
    () => this.home.read("rooms"),
  );

  protected override render() {
    const { home, zones, building } = this;
    const troubled = zones.filter((zone) => problemsOf(zone).length);
    const quiet = zones.filter((zone) => !troubled.includes(zone));
    const tile = (zone: Zone) =>
      html`<ba-zone-tile .home=${home} .zone=${zone} .building=${building}></ba-zone-tile>`;
    return html`<div class="stack">
      ${this.headline([...zones, ...(building ? [building] : [])].flatMap(problemsOf).length)}
      ${problem(building?.status === "failed" ? home.t("building_failed") : undefined)}
      ${gravestFirst(building?.incidents ?? []).map(
        (incident) =>
          html`<div class="card flush">
            <ba-incident-tile
              .home=${home}
              .incident=${incident}
              .zones=${zones}
            ></ba-incident-tile>
          </div>`,
      )}
      ${zoneCards(home, troubled, tile, (zone) => problemsOf(zone)[0])}
      <div class="tiles">
        ${repeat(
          quiet,
          ({ id }) => id,
          (zone) => html`<div class="card flush">${tile(zone)}</div>`,
        )}
      </div>
      ${zones.length ? html`<ba-building-tile .home=${home} .zones=${zones}></ba-building-tile>` : nothing}
      <ba-sensors-tile .home=${home}></ba-sensors-tile>
      ${this.rooms.value?.length ? this.newRooms(this.rooms.value) : nothing}
    </div>`;
  }

  private headline(problems: number) {
    const { t, admin } = this.home;
    const count = this.zones.length;
    const watched = this.zones.filter(
      ({ status }) => status === "monitoring" || status === "unfamiliar",
    ).length;
    const mark = problems
      ? badge("anomalous", mdiAlert)
      : watched
        ? badge("normal", mdiCheck)
        : badge("info", count ? mdiSchoolOutline : mdiHomePlusOutline);
    return headline(
      mark,
      t(!count ? "no_zones" : problems ? "needs_attention" : "all_well", { count: problems }),
      t(!count ? "no_zones_hint" : watched === count ? "watching_all" : "watching", {
        count,
        watched,
      }),
      !count && admin
        ? html`<a class="button filled" href=${SETTINGS}>${t("add_zone")}</a>`
        : nothing,
    );
  }

  private newRooms(rooms: Room[]) {
    const { t } = this.home;
    return html`<section class="card">
      <h2>${t("new_rooms")}</h2>
      ${rooms.map(
        (room) =>
          html`<div class="row">
            <div class="grow">
              <h3>${room.title}</h3>
              <p class="secondary">${room.found}</p>
            </div>
            <button
              class="button filled"
              aria-label=${t("add_named", { name: room.title })}
              ?disabled=${this.busy}
              @click=${() => this.add(room)}
            >
              ${icon(mdiPlus)}${t("add")}
            </button>
          </div>`,
      )}
      ${rooms.some((room) => room.contacts) ? html`<label class="row"><input type="checkbox" .checked=${this.contacts} @change=${() => (this.contacts = !this.contacts)} />${t("use_contacts")}</label>` : nothing}
    </section>`;
  }

  private add({ key }: Room): Promise<void> {
    return this.attempt(() => this.home.send("add_room", { room: key, contacts: this.contacts }));
  }

  static override styles = [
    common,
    zoneCardStyles,
    css`
      .tiles {
        display: grid;
        grid-template-columns: repeat(auto-fill, minmax(min(100%, 260px), 1fr));
        gap: 16px;
      }
      .tiles:empty {
        display: none;
      }
    `,
  ];
}

import { mdiAlert, mdiCheck, mdiHomePlusOutline, mdiPlus, mdiSchoolOutline } from "@mdi/js";
import { css, html, nothing } from "lit";
import { customElement, property, state } from "lit/decorators.js";
import { repeat } from "lit/directives/repeat.js";
import { DAY, type Room, type Zone, isRunning, present, stateOf } from "../api";
import "../charts/trace-chart";
import { Query } from "../data";
import { SETTINGS } from "../hass";
import { ActingElement } from "../home";
import { badge, headline, icon } from "../parts/bits";
import "../parts/building-tile";
import "../parts/sensors-tile";
import "../parts/zone-tile";
import { common } from "../styles";

const MAX_CHARTS = 6;

/** Every zone at a glance, and the rooms that could be added. */
@customElement("ba-overview")
export class Overview extends ActingElement {
  @property({ attribute: false }) zones: Zone[] = [];
  @state() private contacts = true;

  private readonly rooms: Query<Room[]> = new Query(
    this,
    () => this.home.admin && [this.zones.length, this.home.hass.language],
    () => this.home.read("rooms"),
  );

  protected override render() {
    const { home, zones } = this;
    const troubled = zones.filter((zone) => zone.incidents.length);
    const quiet = zones.filter((zone) => !zone.incidents.length);
    const tile = (zone: Zone) => html`<ba-zone-tile .home=${home} .zone=${zone}></ba-zone-tile>`;
    const chart = (zone: Zone) => {
      const [{ onset, signal }] = zone.incidents;
      const end = present();
      return html`<ba-trace-chart
        compact
        .home=${home}
        .zone=${zone}
        .signal=${stateOf(zone, signal)}
        .range=${[onset - Math.max(end - onset, DAY / 4), end]}
      ></ba-trace-chart>`;
    };
    return html`<div class="stack">
      ${this.headline(troubled.length)}
      ${
        troubled.length
          ? html`<div class="columns">
              ${repeat(
                troubled,
                ({ id }) => id,
                (zone, index) =>
                  html`<div class="card flush">
                    ${tile(zone)}${index < MAX_CHARTS && isRunning(zone) ? chart(zone) : nothing}
                  </div>`,
              )}
            </div>`
          : nothing
      }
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

  private headline(troubled: number) {
    const { t, admin } = this.home;
    const count = this.zones.length;
    const watched = this.zones.filter(
      ({ status }) => status === "monitoring" || status === "unfamiliar",
    ).length;
    const mark = troubled
      ? badge("anomalous", mdiAlert)
      : watched
        ? badge("normal", mdiCheck)
        : badge("info", count ? mdiSchoolOutline : mdiHomePlusOutline);
    return headline(
      mark,
      t(!count ? "no_zones" : troubled ? "needs_attention" : "all_well", { count: troubled }),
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
    css`
      .tiles {
        display: grid;
        grid-template-columns: repeat(auto-fill, minmax(min(100%, 260px), 1fr));
        gap: 16px;
      }
      .tiles:empty {
        display: none;
      }
      .flush {
        gap: 0;
        padding: 0;
      }
      ba-zone-tile {
        flex: 1;
        border-radius: inherit;
      }
      ba-trace-chart {
        padding: 0 8px 12px 0;
      }
    `,
  ];
}

import {
  mdiAlert,
  mdiCheck,
  mdiClockOutline,
  mdiFingerprint,
  mdiLanDisconnect,
  mdiSchoolOutline,
} from "@mdi/js";
import { css, html, nothing } from "lit";
import { customElement, state } from "lit/decorators.js";
import { repeat } from "lit/directives/repeat.js";
import { fire } from "../hass";
import { ActingElement } from "../home";
import { badge, headline, problem, textButton, waiting } from "../parts/bits";
import { type Sensor, AllSensorsQuery, allSensorsSummary } from "../sensors";
import { common } from "../styles";

const FIRST_ROWS = 60;
const LOOKS: Record<Sensor["status"], [tone: string, icon: string]> = {
  anomalous: ["warning", mdiAlert],
  no_data: ["undecided", mdiLanDisconnect],
  starting: ["info", mdiClockOutline],
  learning: ["info", mdiSchoolOutline],
  normal: ["normal", mdiCheck],
};

/** Every watched sensor, with the unusual ones first. */
@customElement("ba-sensors")
export class Sensors extends ActingElement {
  @state() private search = "";
  @state() private showAll = false;
  /** The key of the sensor that is about to be accepted. */
  @state() private asking?: string;
  private readonly query = new AllSensorsQuery(this, true);

  protected override render() {
    const { home } = this;
    const { value: watched, error } = this.query;
    if (!watched) return waiting(home, error);
    const [tone, heading, line] = allSensorsSummary(home, watched);
    const sensors = watched.state === "failed" ? [] : watched.sensors;
    const unusual = sensors.filter(({ status }) => status === "anomalous");
    const others = sensors.filter(({ status }) => status !== "anomalous");
    const leftOut = home.t("sensors_left_out", {
      count: watched.left_out,
      limit: watched.limit ?? 0,
    });
    return html`<div class="stack">
      ${headline(badge(tone, mdiFingerprint), heading, line)} ${problem(error)}
      ${watched.left_out ? html`<p class="notice warning">${leftOut}</p>` : nothing}
      ${unusual.length ? this.unusual(unusual) : nothing}
      ${others.length ? this.others(others, unusual.length > 0) : nothing}
    </div>`;
  }

  private unusual(sensors: Sensor[]) {
    const { t, admin } = this.home;
    const row = (sensor: Sensor) =>
      html`<li class="wrap">${this.sensor(sensor)}${admin ? this.answers(sensor) : nothing}</li>`;
    return html`<section class="card">
      <ul class="unusual">
        ${repeat(sensors, ({ key }) => key, row)}
      </ul>
      <p class="hint">${t("sensors_hint")}</p>
    </section>`;
  }

  private others(sensors: Sensor[], rest: boolean) {
    const { t, hass } = this.home;
    const wanted = this.search.trim().toLowerCase();
    const order = Object.keys(LOOKS);
    const { compare } = new Intl.Collator(hass.language, { numeric: true });
    const found = sensors
      .filter(({ name, entity_id }) => `${name} ${entity_id}`.toLowerCase().includes(wanted))
      .sort((a, b) => order.indexOf(a.status) - order.indexOf(b.status) || compare(a.name, b.name));
    const shown = this.showAll ? found : found.slice(0, FIRST_ROWS);
    const type = (event: Event) => (this.search = (event.target as HTMLInputElement).value);
    const label = t("sensors_search");
    return html`<section class="card">
      <div class="wrap top">
        <h2>${t(rest ? "sensors_others" : "sensors")}</h2>
        <input
          type="text"
          placeholder=${label}
          aria-label=${label}
          .value=${this.search}
          @input=${type}
        />
      </div>
      <ul class="others">
        ${repeat(
          shown,
          ({ key }) => key,
          (sensor) => html`<li>${this.sensor(sensor)}</li>`,
        )}
      </ul>
      ${found.length ? nothing : html`<p class="secondary">${t("sensors_not_found")}</p>`}
      ${shown.length < found.length ? html`<button class="button" @click=${() => (this.showAll = true)}>${t("show_all", { count: found.length })}</button>` : nothing}
    </section>`;
  }

  private sensor({ entity_id: entityId, name, status, progress, since, reason }: Sensor) {
    const { t, format } = this.home;
    const line =
      status === "anomalous"
        ? t("since", { time: format.moment(since!) })
        : status === "normal"
          ? t("sensor_normal")
          : t(`status_${status}`, { progress: format.percent(progress) });
    const open = () => fire(this, "hass-more-info", { entityId });
    return html`<button class="row item" title=${entityId} @click=${open}>
      ${badge(...LOOKS[status])}
      <span class="grow">
        <b>${name}</b>
        ${reason ? html`<span>${reason}</span>` : nothing}
        <span class="secondary">${line}</span>
      </span>
    </button>`;
  }

  private answers({ key }: Sensor) {
    const { t } = this.home;
    const asking = this.asking === key;
    return html`<div class="wrap answers">
      ${asking ? html`<p role="alert">${t("sensor_accept_question")}</p>` : nothing}
      ${textButton(t(asking ? "accept_yes" : "sensor_accept"), () => (asking ? this.accept(key) : (this.asking = key)), this.busy)}
      ${asking ? textButton(t("cancel"), () => (this.asking = undefined), this.busy, false) : nothing}
    </div>`;
  }

  private async accept(sensor: string): Promise<void> {
    await this.attempt(() => this.home.send("accept_sensor", { sensor }));
    this.asking = undefined;
    this.query.refresh();
  }

  static override styles = [
    common,
    css`
      .top {
        justify-content: space-between;
      }
      ul {
        margin: 0 -8px;
      }
      .others {
        display: grid;
        grid-template-columns: repeat(auto-fill, minmax(min(100%, 280px), 1fr));
      }
      .unusual li + li {
        border-top: 1px solid var(--divider-color);
      }
      .item {
        flex: 1 1 400px;
        width: 100%;
        min-width: 0;
        padding: 8px;
        border-radius: 8px;
      }
      .item .grow > * {
        display: block;
      }
      .answers {
        justify-content: end;
        margin: 0 8px 0 auto;
        padding: 0 0 8px 8px;
      }
    `,
  ];
}

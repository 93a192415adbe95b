import { mdiCheck } from "@mdi/js";
import { css, html, nothing } from "lit";
import { customElement, state } from "lit/decorators.js";
import { repeat } from "lit/directives/repeat.js";
import { HOUR, type Zone, gravestFirst, isRunning, present, problemsOf, stateOf } from "./api";
import "./charts/trace-chart";
import { Zones } from "./data";
import { DOMAIN } from "./hass";
import { RootElement } from "./home";
import { badge, problem, waiting } from "./parts/bits";
import "./parts/incident-tile";
import { affected } from "./parts/incident-words";
import "./parts/zone-tile";
import { common } from "./styles";
import { type Key, pageTexts } from "./texts";

interface Config {
  title?: string;
  zones?: string[];
  only_incidents?: boolean;
  chart?: boolean;
  hours?: number;
}

const TYPE = "building-anomaly-card";
const HOURS = 24;
const MAX_HOURS = 168;

/** The dashboard card. */
@customElement(TYPE)
export class Card extends RootElement {
  @state() private config: Config = {};
  private readonly zones = new Zones(this);

  static getStubConfig(): Config {
    return {};
  }

  static getConfigForm() {
    return {
      schema: [
        { name: "title", selector: { text: {} } },
        {
          name: "zones",
          selector: { device: { multiple: true, filter: { integration: DOMAIN } } },
        },
        { name: "only_incidents", selector: { boolean: {} } },
        { name: "chart", selector: { boolean: {} } },
        { name: "hours", selector: { number: { min: 1, max: MAX_HOURS, mode: "box" } } },
      ],
      computeLabel: ({ name }: { name: string }) => pageTexts()(`card_${name}` as Key),
    };
  }

  setConfig(config: Config): void {
    const t = pageTexts();
    const refuse = (option: "zones" | "hours") =>
      new Error(t("card_invalid", { option, kind: t(`card_invalid_${option}`) }));
    const { zones = [], hours = HOURS } = config;
    if (!Array.isArray(zones) || zones.some((zone) => typeof zone !== "string"))
      throw refuse("zones");
    if (!(hours >= 1 && hours <= MAX_HOURS)) throw refuse("hours");
    this.config = config;
  }

  getCardSize(): number {
    return (
      1 + (this.config.zones?.length || this.zones.all?.length || 1) * (this.config.chart ? 4 : 1)
    );
  }

  getGridOptions() {
    return { columns: 12, min_columns: 6 };
  }

  protected override render() {
    return html`<ha-card .header=${this.config.title}
      ><div class="content">${this.content()}</div></ha-card
    >`;
  }

  private content() {
    const { home, config } = this;
    const { all, building } = this.zones;
    if (!all) return html`<div class="message">${waiting(home)}</div>`;
    const named = config.zones?.map((key) => this.zones.find(key)) ?? [];
    const chosen = named.length
      ? named.filter((zone) => zone !== undefined)
      : [...all].sort(
          (a, b) =>
            problemsOf(b).length - problemsOf(a).length || b.incidents.length - a.incidents.length,
        );
    const shared = gravestFirst(building?.incidents ?? []).filter(
      (incident) => !named.length || !incident.zones.length || affected(incident, chosen).length,
    );
    const shown = chosen.filter((zone) => zone.incidents.length || !config.only_incidents);
    const missing = named.includes(undefined);
    return html`
      ${shared.map((incident) => html`<ba-incident-tile .home=${home} .incident=${incident} .zones=${all}></ba-incident-tile>`)}
      ${repeat(
        shown,
        ({ id }) => id,
        (zone) => this.zone(zone),
      )}
      ${missing ? html`<div class="message">${problem(home.t("unknown_zone"))}</div>` : nothing}
      ${shown.length || shared.length || missing ? nothing : html`<div class="message row">${chosen.length ? badge("normal", mdiCheck) : nothing}<b>${home.t(chosen.length ? "all_well" : "no_zones")}</b></div>`}
    `;
  }

  private zone(zone: Zone) {
    const { home, config } = this;
    const end = present();
    return html`
      <ba-zone-tile .home=${home} .zone=${zone} .building=${this.zones.building}></ba-zone-tile>
      ${
        config.chart && isRunning(zone)
          ? html`<ba-trace-chart
              compact
              .home=${home}
              .zone=${zone}
              .signal=${stateOf(zone)}
              .range=${[end - (config.hours ?? HOURS) * HOUR, end]}
            ></ba-trace-chart>`
          : nothing
      }
    `;
  }

  static override styles = [
    common,
    css`
      ha-card {
        height: 100%;
        --ba-tile-padding: 8px 16px;
      }
      .content {
        padding: 8px 0;
      }
      .message {
        padding: 8px 16px;
      }
      ba-trace-chart {
        padding: 0 8px 8px 0;
      }
    `,
  ];
}

const registry = window as { customCards?: object[] };
(registry.customCards ??= []).push({
  type: TYPE,
  name: "Building Anomaly",
  preview: true,
  get description() {
    return pageTexts()("card_description");
  },
});

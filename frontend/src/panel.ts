import { mdiArrowLeft, mdiCogOutline, mdiMenu, mdiUndo } from "@mdi/js";
import { css, html, nothing } from "lit";
import { customElement, property, query, state } from "lit/decorators.js";
import { keyed } from "lit/directives/keyed.js";
import type { Zone } from "./api";
import { BUILDING_TABS, type BuildingTab, buildingPath } from "./comparison";
import { Zones } from "./data";
import { PANEL, SETTINGS, fire, zonePath } from "./hass";
import { RootElement } from "./home";
import { icon, iconButton, problem, waiting } from "./parts/bits";
import { common } from "./styles";
import "./views/building";
import "./views/incidents";
import "./views/overview";
import "./views/sensors";
import { ZONE_TABS, type ZonePage, type ZoneTab } from "./views/zone";

/**
 * The sidebar panel, at `/`, `/building/TAB`, `/incident/ID`, `/sensors` and
 * `/zone/(DEVICE_)ID/TAB/ITEM`.
 */
@customElement("building-anomaly-panel")
export class Panel extends RootElement {
  @property({ attribute: false }) route?: { path: string };
  @property({ type: Boolean, reflect: true }) narrow = false;

  /** The zone that has an edit to undo. */
  @state() private undoable?: string;
  @query("ba-zone") private page?: ZonePage;
  private readonly zones = new Zones(this);

  override connectedCallback(): void {
    super.connectedCallback();
    // Newer releases keep a custom panel inside the safe area, and older ones leave that to it.
    this.toggleAttribute("padded", !!this.parentElement?.style.paddingTop);
  }

  protected override render() {
    const { home } = this;
    const [, view, key, named, item] = (this.route?.path ?? "").split("/");
    const zone = view === "zone" ? this.zones.find(key) : undefined;
    const tab = ZONE_TABS.find((name) => name === named) ?? "history";
    const whole =
      view === "incident"
        ? "incidents"
        : view === "building" && (BUILDING_TABS.find((name) => name === key) ?? "days");
    const page = whole ? "building" : view === "sensors" ? view : "title";
    const { building } = this.zones;
    let content;
    if (!this.zones.all) content = waiting(home);
    else if (zone) {
      const remember = ({ detail }: CustomEvent<boolean>) =>
        (this.undoable = detail ? zone.id : undefined);
      content = keyed(
        zone.id,
        html`<ba-zone
          .home=${home}
          .zone=${zone}
          .zones=${this.zones.all}
          .tab=${tab}
          .item=${item}
          @undoable=${remember}
        ></ba-zone>`,
      );
    } else if (view === "zone") content = problem(home.t("unknown_zone"));
    else if (whole === "incidents")
      content = html`<ba-incidents
        .home=${home}
        .building=${building}
        .zones=${this.zones.all}
        .item=${view === "incident" ? key : undefined}
      ></ba-incidents>`;
    else if (whole)
      content = html`<ba-building
        .home=${home}
        .zones=${this.zones.all}
        .tab=${whole}
      ></ba-building>`;
    else if (view === "sensors") content = html`<ba-sensors .home=${home}></ba-sensors>`;
    else
      content = html`<ba-overview
        .home=${home}
        .building=${building}
        .zones=${this.zones.all}
      ></ba-overview>`;
    return html`
      <header>
        ${this.toolbar(view === "zone" || page !== "title", zone?.title ?? home.t(page), zone)}
        ${zone ? this.tabs(ZONE_TABS, tab, (name) => zonePath(zone, name)) : nothing}
        ${whole ? this.tabs(BUILDING_TABS, whole, buildingPath) : nothing}
      </header>
      <main>${content}</main>
    `;
  }

  protected override updated(): void {
    if (this.page?.zone.id !== this.undoable) this.undoable = undefined;
  }

  private toolbar(inner: boolean, title: string, zone?: Zone) {
    const { t, admin } = this.home;
    const link = (path: string, href: string, label: string) =>
      html`<a class="round" href=${href} title=${label} aria-label=${label}>${icon(path)}</a>`;
    const menu =
      this.narrow || this.sidebarHidden
        ? iconButton(mdiMenu, t("menu"), () => fire(this, "hass-toggle-menu"))
        : nothing;
    return html`<div class="toolbar row tight">
      ${inner ? link(mdiArrowLeft, PANEL, t("back")) : menu}
      <h1 class="grow">${title}</h1>
      ${zone && this.undoable === zone.id ? iconButton(mdiUndo, t("undo"), () => this.page?.undo()) : nothing}
      ${admin ? link(mdiCogOutline, zone ? `/config/devices/device/${zone.device_id}` : SETTINGS, t("settings")) : nothing}
    </div>`;
  }

  private tabs<Tab extends ZoneTab | BuildingTab>(
    all: readonly Tab[],
    current: Tab,
    path: (tab: Tab) => string,
  ) {
    return html`<nav>
      ${all.map((tab) => html`<a href=${path(tab)} aria-current=${tab === current ? "page" : "false"}>${this.home.t(`tab_${tab}`)}</a>`)}
    </nav>`;
  }

  static override styles = [
    common,
    css`
      :host {
        --ba-top: var(--safe-area-inset-top, 0px);
        box-sizing: border-box;
        min-height: calc(100vh - var(--ba-top) - var(--safe-area-inset-bottom, 0px));
        container-type: inline-size;
        color: var(--primary-text-color);
        background: var(--primary-background-color);
      }
      :host(:not([padded])) {
        padding: var(--ba-top) var(--safe-area-inset-right, 0px) var(--safe-area-inset-bottom, 0px)
          0;
      }
      :host([narrow]:not([padded])) {
        padding-left: var(--safe-area-inset-left, 0px);
      }
      header {
        position: sticky;
        top: var(--ba-top);
        z-index: 2;
        color: var(--app-header-text-color);
        background: var(--app-header-background-color);
        border-bottom: var(--app-header-border-bottom);
      }
      /* The page must not show behind the status bar as it scrolls. */
      header::before {
        content: "";
        position: absolute;
        inset: auto 0 100%;
        height: var(--ba-top);
        background: inherit;
      }
      .toolbar {
        height: calc(var(--header-height, 56px) - 1px);
        padding: 0 12px;
      }
      h1 {
        margin: 0 12px;
        font-size: 20px;
        font-weight: 400;
        line-height: 28px;
        overflow: hidden;
        white-space: nowrap;
        text-overflow: ellipsis;
      }
      nav {
        display: flex;
      }
      nav a {
        flex: 1;
        padding: 0 24px;
        line-height: 42px;
        text-align: center;
        border-bottom: 2px solid transparent;
        outline-offset: -2px;
      }
      nav [aria-current="page"] {
        color: var(--ba-accent);
        border-color: currentColor;
        font-weight: 500;
      }
      main {
        max-width: 1280px;
        margin: auto;
        padding: 16px;
      }
      @container (min-width: 900px) {
        nav {
          position: absolute;
          bottom: 0;
          left: 50%;
          transform: translateX(-50%);
        }
        nav a {
          line-height: calc(var(--header-height, 56px) - 3px);
        }
        h1 {
          padding-right: 60%;
        }
      }
      @container (max-width: 600px) {
        main {
          padding: 8px;
        }
      }
    `,
  ];
}

import { LitElement, type PropertyValues } from "lit";
import { property, state } from "lit/decorators.js";
import type { Zone } from "./api";
import { Format } from "./format";
import { DOMAIN, type Hass, toast } from "./hass";
import { type Translate, isKey, translator } from "./texts";

interface Refusal {
  message?: string;
  translation_key?: string;
  translation_domain?: string;
  translation_placeholders?: object;
}

/** The connection and the reader. Unlike `hass`, it is not replaced whenever a state changes. */
export class Home {
  readonly t: Translate;
  readonly format: Format;

  constructor(readonly hass: Hass) {
    this.t = translator(hass.language);
    this.format = new Format(hass.locale, hass.config.time_zone);
  }

  get admin(): boolean {
    return this.hass.user?.is_admin ?? false;
  }

  fits(hass: Hass): boolean {
    const keys = ["connection", "language", "locale", "themes", "user", "config"] as const;
    return keys.every((key) => hass[key] === this.hass[key]);
  }

  /** Send one of the integration's commands. */
  send<T>(command: string, fields: object): Promise<T> {
    return this.request({ type: `${DOMAIN}/${command}`, ...fields });
  }

  /** Send a command that answers in the reader's language. */
  read<T>(command: string, fields: object = {}): Promise<T> {
    return this.send(command, { language: this.hass.language, ...fields });
  }

  /** Send any command. It fails with an `Error` in the reader's language. */
  async request<T>(message: object): Promise<T> {
    try {
      return await this.hass.connection.sendMessagePromise<T>(message);
    } catch (error) {
      const { translation_domain: domain, translation_key: key, ...refusal } = error as Refusal;
      const localize = domain && (await this.hass.loadBackendTranslation("exceptions", domain));
      const path = `component.${domain}.exceptions.${key}.message`;
      const text = localize && localize(path, refusal.translation_placeholders);
      throw new Error(text || refusal.message || this.t("offline"));
    }
  }

  /** The name of a fault or a label. People's own names stay as they are. */
  kind(name: string): string {
    const key = `kind_${name}`;
    return isKey(key) ? this.t(key) : name;
  }

  signal(zone: Zone, name: string): string {
    const signal = zone.signals.find((known) => known.name === name);
    if (!signal) return name;
    const role = `role_${signal.role}`;
    if (isKey(role)) return this.t(role);
    if (signal.attribute === "current_temperature" && signal === zone.signals[0])
      return this.t("role_temperature");
    const own = signal.title.startsWith(`${zone.title} `)
      ? signal.title.slice(zone.title.length + 1)
      : signal.title;
    const title = own.charAt(0).toUpperCase() + own.slice(1);
    return signal.attribute ? `${title} (${signal.attribute.replaceAll("_", " ")})` : title;
  }
}

/** An element inside the panel or the card. */
export class HomeElement extends LitElement {
  @property({ attribute: false }) home!: Home;
}

/** An element that asks Home Assistant to do things, one at a time. */
export class ActingElement extends HomeElement {
  @state() protected busy = false;

  /** Do something, and show the reason if it fails. */
  protected async attempt(action: () => Promise<unknown>): Promise<void> {
    if (this.busy) return;
    this.busy = true;
    await action().catch((error: Error) => toast(this, error.message));
    this.busy = false;
  }
}

/** An element that Home Assistant hands `hass` to. */
export class RootElement extends LitElement {
  @state() home!: Home;
  @state() protected sidebarHidden = false;

  set hass(hass: Hass) {
    if (!this.home?.fits(hass)) this.home = new Home(hass);
    this.sidebarHidden = hass.dockedSidebar === "always_hidden";
  }

  protected override shouldUpdate(changed: PropertyValues): boolean {
    return this.home !== undefined && super.shouldUpdate(changed);
  }
}

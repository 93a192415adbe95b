import type { ReactiveController, ReactiveControllerHost } from "lit";
import type { Building, Zone } from "./api";
import { type Connection, DOMAIN } from "./hass";
import type { Home } from "./home";

const RETRY_MS = 5000;
let revisions = 0;

/** Loads something again whenever its key changes, one request at a time. */
export class Query<T> implements ReactiveController {
  value?: T;
  error?: string;
  loading = false;
  private loaded?: string;

  /** `key` returns nothing while there is nothing to load. */
  constructor(
    private readonly host: ReactiveControllerHost,
    private readonly key: () => unknown[] | false | undefined,
    private readonly load: () => Promise<T>,
  ) {
    host.addController(this);
  }

  hostUpdate(): void {
    const key = this.key();
    if (!key || this.loading || JSON.stringify(key) === this.loaded) return;
    this.loaded = JSON.stringify(key);
    void this.run();
  }

  private async run(): Promise<void> {
    this.loading = true;
    try {
      this.value = await this.load();
      this.error = undefined;
    } catch (error) {
      this.error = (error as Error).message;
    }
    this.loading = false;
    this.host.requestUpdate();
  }
}

interface Update {
  changed: string | null;
  zones: Zone[];
  building: Building | null;
}

/** Follows the summaries of the building and its zones while the host is on the page. */
export class Zones implements ReactiveController {
  /** By title; undefined until the first answer. */
  all?: Zone[];
  building?: Building;
  private language?: string;
  private connection?: Connection;
  private subscription?: Promise<(() => Promise<void>) | void>;
  private retry?: number;

  constructor(private readonly host: ReactiveControllerHost & HTMLElement & { home: Home }) {
    host.addController(this);
  }

  find(key: string): Zone | undefined {
    return this.all?.find((zone) => zone.id === key || zone.device_id === key);
  }

  hostConnected(): void {
    this.host.requestUpdate();
  }

  hostUpdate(): void {
    const { connection, language } = this.host.home.hass;
    if (!this.host.isConnected || (connection === this.connection && language === this.language))
      return;
    this.hostDisconnected();
    [this.connection, this.language] = [connection, language];
    connection.addEventListener("ready", this.subscribe);
    if (connection.connected) this.subscribe();
  }

  hostDisconnected(): void {
    clearTimeout(this.retry);
    this.connection?.removeEventListener("ready", this.subscribe);
    this.subscription?.then((unsubscribe) => unsubscribe?.()).catch(() => undefined);
    this.connection = this.subscription = undefined;
  }

  // After a restart the connection is back before the integration is, hence the retries.
  private readonly subscribe = (): void => {
    clearTimeout(this.retry);
    const message = { type: `${DOMAIN}/subscribe`, language: this.language };
    this.subscription = this.connection
      ?.subscribeMessage(this.receive, message, { resubscribe: false })
      .catch(() => {
        this.retry = window.setTimeout(this.subscribe, RETRY_MS);
      });
  };

  private readonly receive = ({ changed, zones, building }: Update): void => {
    const known = changed && changed !== "building" ? this.building?.revision : undefined;
    this.building = building ? { ...building, revision: known ?? ++revisions } : undefined;
    const kept = changed ? (this.all ?? []).filter((zone) => zone.id !== changed) : [];
    this.all = [...kept, ...zones.map((zone) => ({ ...zone, revision: ++revisions }))];
    this.all.sort((a, b) => a.title.localeCompare(b.title, this.language, { numeric: true }));
    this.host.requestUpdate();
  };
}

/** The parts of Home Assistant's front end that are used here. */

export interface Connection {
  connected: boolean;
  sendMessagePromise<T>(message: object): Promise<T>;
  subscribeMessage<T>(
    listener: (event: T) => void,
    message: object,
    options: { resubscribe: boolean },
  ): Promise<() => Promise<void>>;
  addEventListener(type: "ready", listener: () => void): void;
  removeEventListener(type: "ready", listener: () => void): void;
}

export interface Hass {
  connection: Connection;
  language: string;
  locale: {
    language: string;
    number_format: string;
    time_format: string;
    time_zone: string;
    first_weekday: string;
  };
  config: { time_zone: string };
  themes: object;
  user?: { is_admin: boolean };
  dockedSidebar: string;
  loadBackendTranslation(
    category: string,
    domain: string,
  ): Promise<(key: string, values?: object) => string>;
}

export const DOMAIN = "building_anomaly";
export const PANEL = "/building-anomaly";
export const SETTINGS = `/config/integrations/integration/${DOMAIN}`;

export function fire(source: EventTarget, type: string, detail?: unknown): void {
  source.dispatchEvent(new CustomEvent(type, { detail, bubbles: true, composed: true }));
}

export function navigate(path: string, replace = false): void {
  history[replace ? "replaceState" : "pushState"](null, "", path);
  fire(window, "location-changed", { replace });
}

export function toast(
  source: EventTarget,
  message: string,
  action?: { text: string; action(): void },
): void {
  fire(source, "hass-notification", { message, action, duration: 8000 });
}

export const zonePath = (zone: { id: string }, ...rest: string[]) =>
  [PANEL, "zone", zone.id, ...rest].join("/");

export const incidentPath = (id: string) => `${PANEL}/incident/${id}`;

/** Hand the browser a CSV file, named after whose it is and what it holds. */
export function saveSheet(text: string, title: string, sheet: string): void {
  // Without the mark, Excel reads UTF-8 as a legacy encoding.
  const sheetFile = new Blob(["\ufeff", text], { type: "text/csv" });
  const name = title.toLowerCase().match(/[\p{L}\p{N}]+/gu) ?? [];
  saveFile(sheetFile, `${[...name, sheet].join("-")}.csv`);
}

/** Hand the browser any file. */
export function saveFile(file: Blob, download: string): void {
  const href = URL.createObjectURL(file);
  Object.assign(document.createElement("a"), { href, download }).click();
  setTimeout(() => URL.revokeObjectURL(href), 60_000);
}

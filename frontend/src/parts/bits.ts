import {
  mdiAlert,
  mdiAlertCircleOutline,
  mdiCheck,
  mdiChevronLeft,
  mdiChevronRight,
  mdiClockOutline,
  mdiHelp,
  mdiLanDisconnect,
  mdiPause,
  mdiSchoolOutline,
  mdiWeatherCloudyAlert,
} from "@mdi/js";
import { html, nothing } from "lit";
import { styleMap } from "lit/directives/style-map.js";
import { type Status, type Verdict, type Zone, statesOf } from "../api";
import type { Home } from "../home";

export const VERDICT_ICONS: Record<Verdict, string> = {
  normal: mdiCheck,
  anomalous: mdiAlert,
  undecided: mdiHelp,
};

const STATUS_LOOKS: Record<Status, [tone: string, icon: string]> = {
  starting: ["info", mdiClockOutline],
  learning: ["info", mdiSchoolOutline],
  monitoring: ["normal", mdiCheck],
  unfamiliar: ["warning", mdiWeatherCloudyAlert],
  no_data: ["warning", mdiLanDisconnect],
  failed: ["warning", mdiAlertCircleOutline],
  paused: ["undecided", mdiPause],
};

export const icon = (path: string, classes = "") =>
  html`<svg class="icon ${classes}" viewBox="0 0 24 24" aria-hidden="true">
    <path d=${path} />
  </svg>`;

export const iconButton = (path: string, label: string, press: () => void, disabled = false) =>
  html`<button
    class="round"
    title=${label}
    aria-label=${label}
    ?disabled=${disabled}
    @click=${press}
  >
    ${icon(path)}
  </button>`;

export const textButton = (text: string, press: () => void, disabled: boolean, filled = true) =>
  html`<button class=${filled ? "button filled" : "button"} ?disabled=${disabled} @click=${press}>
    ${text}
  </button>`;

/** Arrows that step back and forth in time, after any `other` button. */
export const steps = (
  { t }: Home,
  step: (by: -1 | 1) => void,
  at: { first: boolean; last: boolean },
  other: unknown = nothing,
) =>
  html`<div class="steps">
    ${other} ${iconButton(mdiChevronLeft, t("earlier"), () => step(-1), at.first)}
    ${iconButton(mdiChevronRight, t("later"), () => step(1), at.last)}
  </div>`;

/** How a whole page is doing, at its top. */
export const headline = (mark: unknown, heading: string, line: string, end: unknown = nothing) =>
  html`<div class="row headline">
    ${mark}
    <div class="grow" role="status">
      <h2>${heading}</h2>
      <p class="secondary">${line}</p>
    </div>
    ${end}
  </div>`;

/** The method's own quantities, one step further in. */
export const further = (title: string, content: unknown, open = false) =>
  html`<details ?open=${open}>
    <summary class="row item">${icon(mdiChevronRight)}<b>${title}</b></summary>
    <div class="stack">${content}</div>
  </details>`;

/** A card that leads to another page. */
export const linkCard = (href: string, mark: unknown, title: string, lines: string[]) =>
  html`<a class="card link item" href=${href}>
    ${mark}
    <div class="grow">
      <h3>${title}</h3>
      ${lines.map((line) => html`<p class="secondary">${line}</p>`)}
    </div>
    ${icon(mdiChevronRight, "secondary")}
  </a>`;

export const badge = (tone: string, path: string) =>
  html`<span class="badge ${tone}">${icon(path)}</span>`;

export const statusBadge = ({ status }: Zone) => badge(...STATUS_LOOKS[status]);

export const statusText = (home: Home, zone: Zone) =>
  home.t(`status_${zone.status}`, { progress: home.format.percent(zone.progress) });

export const progressBar = (home: Home, zone: Zone) =>
  zone.status === "learning"
    ? html`<div
        class="bar"
        role="progressbar"
        aria-label=${statusText(home, zone)}
        aria-valuenow=${Math.round(zone.progress * 100)}
      >
        <div style=${styleMap({ width: `${zone.progress * 100}%` })}></div>
      </div>`
    : nothing;

export const problem = (text?: string) =>
  text
    ? html`<div class="notice row anomalous" role="alert">
        ${icon(mdiAlertCircleOutline, "toned")}
        <p>${text}</p>
      </div>`
    : nothing;

/** What stands in for content that has not loaded. */
export const waiting = (home: Home, error?: string) =>
  error ? problem(error) : html`<p class="secondary" role="status">${home.t("loading")}</p>`;

export function dropdown(
  label: string,
  options: [value: string, text: string][],
  chosen: string,
  choose: (value: string) => void,
) {
  const change = (event: Event) => choose((event.target as HTMLSelectElement).value);
  return html`<select aria-label=${label} @change=${change}>
    ${options.map(([value, text]) => html`<option value=${value} .selected=${value === chosen}>${text}</option>`)}
  </select>`;
}

/** A choice among a zone's states, if it has several. */
export function statePicker(
  home: Home,
  zone: Zone,
  chosen: string,
  choose: (name: string) => void,
) {
  const options = statesOf(zone).map(({ name }): [string, string] => [
    name,
    home.signal(zone, name),
  ]);
  return options.length > 1 ? dropdown(home.t("measurement"), options, chosen, choose) : nothing;
}

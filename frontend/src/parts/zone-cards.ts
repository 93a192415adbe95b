import { css, html, nothing } from "lit";
import { repeat } from "lit/directives/repeat.js";
import { DAY, type Incident, type Zone, isRunning, present, stateOf } from "../api";
import "../charts/trace-chart";
import type { Home } from "../home";

const MAX_CHARTS = 6;

/** A card for each zone, of which the first few have a chart around an incident. */
export function zoneCards(
  home: Home,
  zones: Zone[],
  heading: (zone: Zone) => unknown,
  incidentOf: (zone: Zone) => Incident,
) {
  const chart = (zone: Zone) => {
    const { onset, end, signal } = incidentOf(zone);
    const last = Math.min((end ?? Infinity) + DAY / 8, present());
    return html`<ba-trace-chart
      compact
      .home=${home}
      .zone=${zone}
      .signal=${stateOf(zone, signal)}
      .range=${[onset - Math.max(last - onset, DAY / 4), last]}
    ></ba-trace-chart>`;
  };
  const card = (zone: Zone, index: number) =>
    html`<div class="card flush">
      ${heading(zone)}${index < MAX_CHARTS && isRunning(zone) ? chart(zone) : nothing}
    </div>`;
  return zones.length
    ? html`<div class="columns">${repeat(zones, ({ id }) => id, card)}</div>`
    : nothing;
}

export const zoneCardStyles = css`
  .flush {
    gap: 0;
    padding: 0;
  }
  .flush > :first-child {
    flex: 1;
    border-radius: inherit;
  }
  ba-trace-chart {
    padding: 0 8px 12px 0;
  }
`;

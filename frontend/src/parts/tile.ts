import { css, html, nothing } from "lit";
import type { Incident } from "../api";
import type { Home } from "../home";
import { incidentCost, incidentGist, incidentTime, severityTag } from "./incident-words";

/** An open incident on a tile: a problem in full, and a notice in short. */
export const incidentLines = (home: Home, incident: Incident) =>
  html`${
      incident.needs_attention
        ? html`<p><b class="urgent">${home.kind(incident.kind)}</b></p>
            <p>${incidentGist(incident)}</p>
            ${incident.advice ? html`<p><b>${home.t("advice")}</b> ${incident.advice}</p>` : nothing}`
        : html`<p>${home.kind(incident.kind)} ${severityTag(home, incident)}</p>`
    }
    <p class="hint">
      ${[incidentTime(home, incident), incident.needs_attention && incidentCost(home, incident)].filter(Boolean).join(" · ")}
    </p>`;

export const tileStyles = css`
  a.row {
    align-items: start;
    height: 100%;
    padding: var(--ba-tile-padding, 12px 16px);
    border-radius: inherit;
    line-height: 20px;
    outline-offset: -2px;
  }
  .urgent {
    color: var(--ba-anomalous);
  }
  .hint {
    margin: 2px 0;
  }
  .bar {
    margin-top: 6px;
  }
`;

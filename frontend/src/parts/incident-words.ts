/** How an incident looks and reads wherever it appears. Only what needs attention is red. */
import {
  mdiAlert,
  mdiChartBellCurve,
  mdiPulse,
  mdiRadiator,
  mdiRadiatorDisabled,
  mdiRadiatorOff,
  mdiThermometerAlert,
  mdiThermometerOff,
  mdiWaterBoilerOff,
  mdiWindowOpenVariant,
} from "@mdi/js";
import { html } from "lit";
import type { BuildingIncident, Incident, Zone } from "../api";
import type { Home } from "../home";
import { badge } from "./bits";

const CAUSE_ICONS: Record<string, string> = {
  open_window: mdiWindowOpenVariant,
  no_output: mdiRadiatorOff,
  weak_output: mdiRadiatorDisabled,
  stuck_on: mdiRadiator,
  plant_outage: mdiWaterBoilerOff,
  sensor_stuck: mdiThermometerOff,
  sensor_jump: mdiThermometerAlert,
  sensor_erratic: mdiPulse,
  changed_dynamics: mdiChartBellCurve,
};

export const incidentTone = ({ end, needs_attention }: Incident) =>
  end ? "undecided" : needs_attention ? "anomalous" : "info";

export const incidentBadge = (incident: Incident) =>
  badge(incidentTone(incident), CAUSE_ICONS[incident.cause] ?? mdiAlert);

/** A room's share of the building's incident is no problem of its own. */
export const isProblem = ({ severity, part_of }: Incident) => severity === "problem" && !part_of;

export const severityTag = ({ t }: Home, incident: Incident) =>
  html`<span class="tag ${incidentTone(incident)}"
    >${t(isProblem(incident) ? "problem" : "notice")}</span
  >`;

export function incidentTime({ t, format }: Home, { onset, end }: Incident): string {
  return end
    ? `${format.moment(onset)} (${format.duration(end - onset)})`
    : t("since", { time: format.moment(onset) });
}

/** The zones that an incident of the building affects, as far as they still exist. */
export const affected = (incident: BuildingIncident, zones: Zone[]) =>
  zones.filter(({ id }) => incident.zones.includes(id));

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

const LEAST_LOST = 0.1; // kWh, or hours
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

/** How it stands, with no line broken between a number and its degrees. */
export const incidentGist = ({ gist }: Incident) => gist.replaceAll(" °", "\u00a0°");

/** The heat that an incident has wasted, if that is worth a word. */
export function incidentCost({ t, format }: Home, incident: Incident): string | undefined {
  const [kwh, hours] = [incident.lost_kwh ?? 0, incident.lost_heating_hours ?? 0];
  if (kwh >= LEAST_LOST) return t("lost_energy", { kwh: format.fixed(kwh, 1) });
  return hours >= LEAST_LOST ? t("lost_heat", { hours: format.fixed(hours, 1) }) : undefined;
}

/** The zones that an incident of the building affects, as far as they still exist. */
export const affected = (incident: BuildingIncident, zones: Zone[]) =>
  zones.filter(({ id }) => incident.zones.includes(id));

/** What the integration's private websocket commands return. Times are Unix seconds. */

export type Span = readonly [start: number, end: number];
export type Values = (number | null)[];
export type Verdict = "normal" | "anomalous" | "undecided";
export type Role =
  | "state"
  | "input"
  | "outdoor"
  | "heating"
  | "cooling"
  | "setpoint"
  | "humidity"
  | "co2"
  | "second_thermometer";
export type Status =
  "starting" | "failed" | "learning" | "monitoring" | "unfamiliar" | "no_data" | "paused";

export const HOUR = 3600;
export const DAY = 24 * HOUR;
export const STEP = 300;

export interface Signal {
  name: string;
  title: string;
  entity_id: string;
  attribute: string | null;
  role: Role;
  unit: string;
}

export interface Incident {
  id: string;
  onset: number;
  start: number;
  end: number | null;
  kind: string;
  cause: string;
  first_kind: string | null;
  signal: string;
  reason: string;
  severity: "notice" | "problem";
  problem_since: number | null;
  /** The building's incident of which this is a zone's share. */
  part_of: string | null;
  /** Open, a problem and no share, so that each cause counts once. */
  needs_attention: boolean;
  advice: string | null;
  lost_heating_hours: number | null;
  lost_kwh: number | null;
  /** How it stands now or, once it has ended, its reason. */
  gist: string;
}

export interface BuildingIncident extends Incident {
  /** The ids of those affected. */
  zones: string[];
  answer: "confirmed" | "false_alarm" | null;
}

export interface Building {
  title: string;
  status: "starting" | "monitoring" | "failed";
  /** The open ones. */
  incidents: BuildingIncident[];
  /** Counted here: it changes whenever the building has news. */
  revision: number;
}

export interface Zone {
  id: string;
  device_id: string;
  title: string;
  signals: Signal[];
  false_alarm_days: number;
  status: Status;
  progress: number;
  verdict: Verdict | null;
  incidents: Incident[];
  /** It can see next to nothing. This is known once someone has opened it. */
  blind: boolean;
  /** Degrees an hour: lost while unheated in frost, and gained at full output. */
  pace: { unit: string; loss: number | null; heating: number | null; cooling?: undefined };
  /** Counted here: it changes whenever the zone has new results. */
  revision: number;
}

/** As shares of the usual rate. */
export type Rate = [value: number, error: number];
export type Rates = Partial<Record<"loss" | "heating" | "cooling", Rate>>;

export interface Day {
  date: string;
  start: number;
  end: number;
  verdict: Verdict | null;
  reason: string | null;
  rates: Rates;
}

export interface Label {
  start: number;
  end: number;
  name: string;
}

export interface Details {
  days: Day[];
  incidents: Incident[];
  labels: Label[];
}

export interface Trace {
  step: number;
  times: number[];
  measured: Values;
  expected: Values;
  band: Values;
  inputs: Partial<Record<Role, Values>>;
  incidents: Pick<Incident, "onset" | "end" | "kind" | "severity">[];
}

export interface Parameters {
  windows: { start: number; end: number; verdict: Verdict; labelled: boolean }[];
  values: Record<string, Values>;
  shares: Record<string, number[]>;
}

export interface Review {
  mode: "learning" | "one_class" | "supervised";
  notes: string[];
  dropped: Record<string, string>;
  confusion: Record<`${"true" | "false"}_${"positive" | "negative"}`, number> | null;
  accuracy: number | null;
  gamma: number | null;
  sigma2: number | null;
  suggested: { start: string; end: string }[];
}

export interface Trial {
  name: string;
  found: boolean;
  /** Of the tries; null if it could not be tried. */
  share: number | null;
  sentence: string;
}

export interface Evidence {
  sight: { blind: boolean; sentence: string; advice: string | null; faults: Trial[] } | null;
  contact_record: { sentence: string } | null;
}

export interface Preview {
  days: number;
  incidents: Incident[];
}

export interface Edit {
  added: Label[];
  removed: Label[];
  changed: number[];
}

export interface Room {
  key: string;
  title: string;
  found: string;
  contacts: boolean;
}

export const now = () => Date.now() / 1000;
/** The end of the five minutes that are running. */
export const present = () => Math.ceil(now() / STEP) * STEP;
export const isRunning = (zone: Zone) => zone.status !== "starting" && zone.status !== "failed";
export const problemsOf = ({ incidents }: { incidents: Incident[] }) =>
  incidents.filter((incident) => incident.needs_attention);
export const gravestFirst = <T extends Incident>(incidents: T[]) =>
  [...incidents].sort((a, b) => Number(b.needs_attention) - Number(a.needs_attention));
export const statesOf = (zone: Zone) => zone.signals.filter(({ role }) => role === "state");
/** The state of that name, or else the zone's first. */
export const stateOf = (zone: Zone, name?: string) =>
  (statesOf(zone).find((state) => state.name === name) ?? statesOf(zone)[0]).name;
export const isoSpan = ({ start, end }: { start: string; end: string }): Span => [
  Date.parse(start) / 1000,
  Date.parse(end) / 1000,
];
export const spanOf = (incident: Pick<Incident, "onset" | "end">): Span => [
  incident.onset,
  incident.end ?? now(),
];
export const labelsIn = (labels: Label[], [start, end]: Span) =>
  labels.filter((label) => label.start < end && label.end > start);

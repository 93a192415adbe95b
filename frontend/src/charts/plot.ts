/** How a time chart is drawn with uPlot. */
import uPlot from "uplot";
import { DAY, type Span, type Values } from "../api";
import type { Format } from "../format";
import type { Translate } from "../texts";

export interface Line {
  label: string;
  values: Values;
  /** A CSS variable of the theme. */
  color: string;
  dash?: number[];
  width?: number;
  stepped?: boolean;
  filled?: boolean;
  points?: boolean;
}

export interface Plot {
  times: number[];
  lines: Line[];
  unit: string;
  band?: { label: string; low: Values; high: Values; color: string };
  /** The least range of values to show, so that noise does not fill the chart. */
  leastRange?: number;
  /** For positive values that differ by orders of magnitude. */
  logarithmic?: boolean;
}

export interface Shade {
  span: Span;
  /** The kind of shade, for the legend. */
  legend: string;
  label: string;
  color: string;
  /** A strip along the top rather than the full height. */
  strip?: boolean;
}

/** Shade anomalous days or windows. */
export const anomalousShades = (t: Translate, spans: Span[]): Shade[] =>
  spans.map((span) => {
    const label = t("verdict_anomalous");
    return { span, legend: label, label, color: "--error-color" };
  });

export function plotData({ times, lines, band }: Plot): uPlot.AlignedData {
  return [times, ...(band ? [band.high, band.low] : []), ...lines.map((line) => line.values)];
}

export function plotOptions(
  host: HTMLElement & { shades: Shade[]; range: Span },
  plot: Plot,
  format: Format,
  timeAxis: boolean,
): Omit<uPlot.Options, "width" | "height"> {
  const style = getComputedStyle(host);
  const color = (name: string, alpha = 1) =>
    translucent(style.getPropertyValue(name).trim(), alpha);
  const axis: uPlot.Axis = {
    stroke: color("--secondary-text-color"),
    font: `12px ${style.fontFamily}`,
    grid: { stroke: color("--primary-text-color", 0.08), width: 1 },
    ticks: { show: false },
  };
  const edge: uPlot.Series = { width: 0, points: { show: false } };
  const series = plot.lines.map((line): uPlot.Series => ({
    stroke: color(line.color),
    width: line.width ?? 1.5,
    dash: line.dash?.map((length) => length * devicePixelRatio),
    fill: line.filled ? color(line.color, 0.2) : undefined,
    paths: line.stepped ? uPlot.paths.stepped!({ align: -1 }) : undefined,
    points: line.points
      ? { size: 5, fill: color(line.color) }
      : { show: false, size: 3, fill: color(line.color), filter: () => lonePoints(line.values) },
  }));
  const shade = ({ ctx, bbox, valToPos }: uPlot) => {
    for (const { span, color: name, strip } of host.shades) {
      const [from, to] = span.map((time) => valToPos(time, "x", true));
      const left = Math.max(from, bbox.left);
      const width = Math.min(Math.max(to, from + 2), bbox.left + bbox.width) - left;
      if (width <= 0) continue;
      ctx.save();
      ctx.fillStyle = color(name, strip ? 0.9 : 0.16);
      if (strip) ctx.fillRect(left, bbox.top - 6 * devicePixelRatio, width, 4 * devicePixelRatio);
      else ctx.fillRect(left, bbox.top, width, bbox.height);
      ctx.restore();
    }
  };
  const tick = (time: number, step: number) => {
    if (step >= 28 * DAY) return format.date(time, { month: "short" });
    const midnight = format.date(time) !== format.date(time - 1);
    return step >= DAY || midnight
      ? format.date(time, { day: "numeric", month: "short" })
      : format.clock(time);
  };
  const unsigned = plot.lines.some((line) => line.filled);
  return {
    padding: [8, 20, timeAxis ? 0 : 8, 0],
    legend: { show: false },
    cursor: {
      y: false,
      drag: { x: false, y: false },
      points: { show: false },
      bind: { mousedown: () => null, dblclick: () => null },
    },
    tzDate: (time) => uPlot.tzDate(new Date(time * 1000), format.timeZone),
    scales: {
      x: { range: () => [...host.range] },
      y: {
        distr: plot.logarithmic ? 3 : 1,
        range: (_, low, high) => {
          if (plot.logarithmic)
            return uPlot.rangeLog((low ?? 1) / 1.2, (high ?? 1) * 1.2, 10, true);
          if (low === null) return [0, 1];
          if (unsigned) return [Math.min(low, 0), high > 0 ? high : 1];
          const margin = Math.max(
            (high - low) * 0.08,
            ((plot.leastRange ?? 0.01) - high + low) / 2,
          );
          return [low - margin, high + margin];
        },
      },
    },
    axes: [
      {
        ...axis,
        size: timeAxis ? 26 : 0,
        space: 72,
        values: (_, times, _axis, _space, step) =>
          times.map((time) => (timeAxis ? tick(time, step) : "")),
      },
      {
        ...axis,
        size: 46,
        ...(plot.logarithmic && { splits: decades, filter: (_, values) => values }),
        space: (_, _axis, _low, _high, height) => (height > 120 ? 28 : 20),
        values: (_, values) =>
          values.map((value) =>
            format.number(value, plot.logarithmic ? { notation: "compact" } : undefined),
          ),
      },
    ],
    series: [{}, ...(plot.band ? [edge, edge] : []), ...series],
    bands: plot.band ? [{ series: [1, 2], fill: color(plot.band.color, 0.22) }] : [],
    hooks: { drawClear: [shade] },
  };
}

function decades(_: uPlot, _axis: number, low: number, high: number): number[] {
  const [first, last] = [low, high].map((value) => Math.round(Math.log10(value)));
  return Array.from({ length: last - first + 1 }, (_, i) => 10 ** (first + i));
}

/** The rows between two gaps, through which no line is drawn. */
function lonePoints(values: Values): number[] {
  const known = (row: number) => values[row] != null;
  return [...values.keys()].filter((row) => known(row) && !known(row - 1) && !known(row + 1));
}

let converter: CanvasRenderingContext2D | undefined;

/** A canvas gives any opaque colour back as #rrggbb, to which an alpha can be added. */
function translucent(color: string, alpha: number): string {
  converter ??= document.createElement("canvas").getContext("2d")!;
  converter.fillStyle = "gray";
  converter.fillStyle = color;
  const hex = Math.round(alpha * 255)
    .toString(16)
    .padStart(2, "0");
  const plain = converter.fillStyle;
  return plain.startsWith("#")
    ? plain + hex
    : plain.replace(/[\d.]+\)$/, (own) => `${parseFloat(own) * alpha})`);
}

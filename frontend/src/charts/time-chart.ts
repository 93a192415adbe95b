import { type PropertyValues, css, html, nothing, svg, unsafeCSS } from "lit";
import { customElement, property, query, state } from "lit/decorators.js";
import { styleMap } from "lit/directives/style-map.js";
import uPlot from "uplot";
import plotStyles from "uplot/dist/uPlot.min.css";
import type { Span } from "../api";
import { fire } from "../hass";
import { HomeElement } from "../home";
import { common } from "../styles";
import { type Line, type Plot, type Shade, plotData, plotOptions } from "./plot";
import { onResize } from "./resizing";

const DRAG_PIXELS = 6;

/**
 * Lines over time, with a band, shaded spans, a legend and a tooltip.
 *
 * It fires `time-picked` for a click or Enter. If `selectable`, it also fires `span-selected` for a
 * drag or Shift and the arrows, and `zoomed` with a factor and a time.
 */
@customElement("ba-time-chart")
export class TimeChart extends HomeElement {
  @property({ attribute: false }) plot!: Plot;
  @property({ attribute: false }) range!: Span;
  @property({ attribute: false }) shades: Shade[] = [];
  @property({ attribute: false }) selection?: Span;
  /** The tooltip's heading for a row, if not its time. */
  @property({ attribute: false }) heading?: (index: number) => string;
  @property() label = "";
  @property({ type: Number }) height = 280;
  @property({ type: Boolean }) selectable = false;
  @property({ type: Boolean, attribute: "no-legend" }) noLegend = false;
  @property({ type: Boolean, attribute: "no-time-axis" }) noTimeAxis = false;

  @state() private index?: number;
  @state() private dragged?: Span;
  @query(".plot") private box!: HTMLElement;
  private chart?: uPlot;
  private pressed?: number;
  private anchor?: number;

  constructor() {
    super();
    onResize(this, () => this.draw());
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    this.chart?.destroy();
    this.chart = undefined;
  }

  protected override render() {
    const { t } = this.home;
    const keys = `${t("chart_keys")} ${this.selectable ? t("chart_keys_select") : ""}`;
    const empty = this.plot.lines.every((line) => line.values.every((value) => value === null));
    return html`
      <div class="frame">
        <div
          class="plot"
          role="application"
          tabindex="0"
          aria-label="${this.label}. ${keys}"
          style=${styleMap({ height: `${this.height}px` })}
          @pointerdown=${this.press}
          @pointermove=${this.move}
          @pointerup=${this.release}
          @pointercancel=${this.leave}
          @pointerleave=${(event: PointerEvent) => event.pointerType === "mouse" && this.leave()}
          @blur=${this.leave}
          @keydown=${this.key}
          @wheel=${{ handleEvent: this.wheel, passive: false }}
        ></div>
        ${empty ? html`<p class="empty secondary">${t("no_data")}</p>` : nothing}
        <div aria-live="polite">${this.tooltip()}</div>
      </div>
      ${this.noLegend ? nothing : this.legend()}
    `;
  }

  protected override willUpdate(changed: PropertyValues): void {
    if (changed.has("plot")) this.index = this.anchor = undefined;
  }

  protected override updated(changed: PropertyValues): void {
    if (["plot", "home", "height"].some((name) => changed.has(name))) {
      this.chart?.destroy();
      this.chart = undefined;
      this.draw();
    } else if (changed.has("range") || changed.has("shades")) {
      this.chart?.batch(() =>
        this.chart!.setScale("x", { min: this.range[0], max: this.range[1] }),
      );
      this.chart?.redraw(false);
    }
    this.showSelection();
  }

  private draw(): void {
    const size = { width: this.box?.clientWidth, height: this.height };
    if (!size.width || !this.isConnected) return;
    if (this.chart) {
      if (this.chart.width !== size.width) this.chart.setSize(size);
      return;
    }
    const options = plotOptions(this, this.plot, this.home.format, !this.noTimeAxis);
    options.hooks = { ...options.hooks, draw: [() => this.showSelection()] };
    this.chart = new uPlot({ ...options, ...size }, plotData(this.plot), this.box);
  }

  private showSelection(): void {
    const { chart } = this;
    if (!chart?.scales.x.max) return;
    const full = chart.bbox.width / uPlot.pxRatio;
    const [left, right] = (this.dragged ?? this.selection ?? [0, 0]).map((time) =>
      Math.min(Math.max(chart.valToPos(time, "x"), 0), full),
    );
    chart.setSelect(
      { left, width: right - left, top: 0, height: chart.bbox.height / uPlot.pxRatio },
      false,
    );
  }

  private timeAt(x: number): number {
    const { left, width } = this.chart!.over.getBoundingClientRect();
    return this.chart!.posToVal(Math.min(Math.max(x - left, 0), width), "x");
  }

  private press(event: PointerEvent): void {
    if (event.button !== 0 || !this.chart) return;
    this.pressed = event.clientX;
    this.box.setPointerCapture(event.pointerId);
    this.move(event);
  }

  private move(event: PointerEvent): void {
    if (!this.chart) return;
    const time = this.timeAt(event.clientX);
    this.index = this.plot.times.length ? this.chart.valToIdx(time) : undefined;
    if (this.pressed === undefined || !this.selectable) return;
    if (this.dragged || Math.abs(event.clientX - this.pressed) > DRAG_PIXELS) {
      this.dragged = ordered(this.timeAt(this.pressed), time);
    }
  }

  private release(event: PointerEvent): void {
    if (this.dragged) {
      fire(this, "span-selected", this.dragged);
      this.index = undefined;
    } else if (this.pressed !== undefined) fire(this, "time-picked", this.timeAt(event.clientX));
    this.pressed = this.dragged = undefined;
  }

  private leave(): void {
    this.index = this.pressed = this.dragged = undefined;
  }

  // Browsers report a pinch on a touchpad as a wheel with Control.
  private readonly wheel = (event: WheelEvent): void => {
    if (!this.selectable || !this.chart || !(event.ctrlKey || event.metaKey)) return;
    event.preventDefault();
    const factor = Math.exp(Math.min(Math.max(event.deltaY / 100, -0.3), 0.3));
    fire(this, "zoomed", { factor, time: this.timeAt(event.clientX) });
  };

  private key(event: KeyboardEvent): void {
    const { times } = this.plot;
    if (!times.length || event.ctrlKey || event.metaKey || event.altKey) return;
    const from = this.index ?? times.length - 1;
    const stride = Math.ceil(times.length / 150);
    const target = { ArrowLeft: from - stride, ArrowRight: from + stride, Home: 0, End: Infinity }[
      event.key
    ];
    const factor = { "+": 0.5, "=": 0.5, "-": 2 }[event.key];
    if (target !== undefined) {
      this.index = Math.min(Math.max(target, 0), times.length - 1);
      this.anchor = event.shiftKey && this.selectable ? (this.anchor ?? times[from]) : undefined;
      if (this.anchor) fire(this, "span-selected", ordered(this.anchor, times[this.index]));
      const left = this.chart?.valToPos(times[this.index], "x") ?? 0;
      this.chart?.setCursor({ left, top: 0 });
    } else if (factor && this.selectable) fire(this, "zoomed", { factor, time: times[from] });
    else if (event.key === "Enter") fire(this, "time-picked", times[from]);
    else return;
    event.preventDefault();
  }

  private tooltip() {
    const { index, chart, plot } = this;
    if (index === undefined || !chart) return nothing;
    const { format } = this.home;
    const time = plot.times[index];
    const x = chart.valToPos(time, "x") + chart.bbox.left / uPlot.pxRatio;
    const place =
      x < chart.width / 2 ? { left: `${x + 12}px` } : { right: `${chart.width - x + 12}px` };
    const shown = (value: number) => format.quantity(value, plot.unit);
    const [low, high] = [plot.band?.low[index], plot.band?.high[index]];
    const entry = (key: unknown, label: string, value = "") =>
      html`<div>${key}<span class="grow">${label}</span><b>${value}</b></div>`;
    return html`<div class="tooltip" style=${styleMap(place)}>
      <b>${this.heading?.(index) ?? format.moment(time)}</b>
      ${plot.lines.map((line) => (line.values[index] === null ? nothing : entry(stroke(line), line.label, shown(line.values[index]))))}
      ${low != null && high != null ? entry(patch(plot.band!.color), plot.band!.label, `${shown(low)} – ${shown(high)}`) : nothing}
      ${this.shades.filter(({ span }) => span[0] <= time && time <= span[1]).map((shade) => entry(patch(shade.color, shade.strip), shade.label))}
    </div>`;
  }

  private legend() {
    const { lines, band } = this.plot;
    const visible = this.shades.filter(
      ({ span }) => span[0] < this.range[1] && span[1] > this.range[0],
    );
    const kinds = new Map(visible.map((shade) => [shade.legend, shade]));
    return html`<div class="legend">
      ${lines.map((line) => html`<span>${stroke(line)}${line.label}</span>`)}
      ${band ? html`<span>${patch(band.color)}${band.label}</span>` : nothing}
      ${[...kinds].map(([name, shade]) => html`<span>${patch(shade.color, shade.strip)}${name}</span>`)}
    </div>`;
  }

  static override styles = [
    unsafeCSS(plotStyles),
    common,
    css`
      .frame {
        position: relative;
      }
      .plot {
        touch-action: pan-y;
        user-select: none;
        border-radius: 4px;
      }
      :host([selectable]) .plot {
        cursor: crosshair;
      }
      .uplot {
        position: absolute;
      }
      .u-select {
        background: var(--ba-tint);
        box-shadow: 0 0 0 0.5px var(--primary-color) inset;
      }
      /* A tint would turn an anomalous day's shade grey. */
      :host(:not([selectable])) .u-select {
        background: none;
        box-shadow: 0 0 0 1.5px var(--primary-color) inset;
      }
      .u-hz .u-cursor-x {
        border-color: var(--secondary-text-color);
      }
      .empty {
        position: absolute;
        inset: 40% 0 auto;
        text-align: center;
        pointer-events: none;
      }
      .legend {
        margin-top: 8px;
      }
      .key {
        flex: none;
        width: 20px;
        height: 12px;
      }
      .tooltip {
        position: absolute;
        top: 8px;
        z-index: 1;
        padding: 8px 12px;
        font-size: 12px;
        line-height: 20px;
        pointer-events: none;
        border: 1px solid var(--divider-color);
        border-radius: 8px;
        background: var(--card-background-color);
        box-shadow: 0 2px 8px #0003;
      }
      .tooltip div {
        display: flex;
        align-items: center;
        gap: 8px;
      }
      .tooltip .grow {
        flex: 1 1 auto;
        overflow-wrap: normal;
      }
    `,
  ];
}

const ordered = (a: number, b: number): Span => [Math.min(a, b), Math.max(a, b)];

const key = (color: string, shape: unknown) =>
  html`<svg class="key" aria-hidden="true" style=${styleMap({ color: `var(${color}, gray)` })}>
    ${shape}
  </svg>`;

const stroke = ({ color, dash }: Line) =>
  key(
    color,
    svg`<path d="M0 6H20" stroke="currentColor" stroke-width="2" stroke-dasharray=${dash?.join(" ") ?? "none"} />`,
  );

const patch = (color: string, strip = false) =>
  key(
    color,
    svg`<rect y=${strip ? 4 : 0} width="20" height=${strip ? 4 : 12} rx="2" fill="currentColor" opacity=${strip ? 1 : 0.25} />`,
  );

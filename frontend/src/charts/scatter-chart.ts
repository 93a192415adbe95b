import { css, html, nothing, svg } from "lit";
import { customElement, property, state } from "lit/decorators.js";
import type { Verdict } from "../api";
import { fire } from "../hass";
import { HomeElement } from "../home";
import { common } from "../styles";
import { onResize } from "./resizing";

export interface Mark {
  id: number;
  x: number;
  y: number;
  verdict: Verdict;
  /** Drawn solid rather than hollow. */
  labelled: boolean;
  title: string;
}

const HEIGHT = 300;
const [LEFT, RIGHT, TOP, BOTTOM] = [60, 12, 8, 42];
const SHAPES: Record<Verdict, string> = {
  normal: "M-4.5 0a4.5 4.5 0 1 0 9 0a4.5 4.5 0 1 0-9 0",
  anomalous: "M0-6L6 4.5H-6Z",
  undecided: "M-3.5-3.5h7v7h-7Z",
};

/** Marks in a plane, shaped by their verdict. It fires `mark-picked` with a mark's id. */
@customElement("ba-scatter-chart")
export class ScatterChart extends HomeElement {
  @property({ attribute: false }) marks: Mark[] = [];
  @property({ attribute: false }) chosen?: number;
  @property({ attribute: "x-label" }) xLabel = "";
  @property({ attribute: "y-label" }) yLabel = "";

  @state() private width = 0;

  constructor() {
    super();
    onResize(this, () => (this.width = this.clientWidth));
  }

  protected override render() {
    const { t } = this.home;
    const verdicts = (Object.keys(SHAPES) as Verdict[]).filter((verdict) =>
      this.marks.some((mark) => mark.verdict === verdict),
    );
    const key = (verdict: Verdict, classes: string, text: string) =>
      html`<span
        ><svg width="14" height="14" viewBox="-7 -7 14 14" aria-hidden="true">
          <path class="mark ${classes}" d=${SHAPES[verdict]} /></svg
        >${text}</span
      >`;
    return html`
      <svg
        class="plane"
        height=${HEIGHT}
        role="application"
        tabindex="0"
        aria-label="${this.xLabel}, ${this.yLabel}. ${t("chart_keys")}"
        @keydown=${this.key}
      >
        ${this.width && this.marks.length ? this.plane() : nothing}
      </svg>
      <p class="unseen" aria-live="polite">
        ${this.marks.find(({ id }) => id === this.chosen)?.title}
      </p>
      <div class="legend">
        ${verdicts.map((verdict) => key(verdict, verdict, t(`verdict_${verdict}`)))}
        ${this.marks.some((mark) => mark.labelled) ? key("normal", "undecided solid", t("labelled")) : nothing}
      </div>
    `;
  }

  private plane() {
    const { marks, width } = this;
    const number = (value: number) => this.home.format.number(value, { maximumFractionDigits: 5 });
    const x = scale(
      marks.map((mark) => mark.x),
      LEFT,
      width - RIGHT,
    );
    const y = scale(
      marks.map((mark) => mark.y),
      HEIGHT - BOTTOM,
      TOP,
    );
    return svg`
      ${x.ticks.map((tick) => svg`<path class="grid" d="M${x.at(tick)} ${TOP}V${HEIGHT - BOTTOM}" /><text x=${x.at(tick)} y=${HEIGHT - BOTTOM + 16}>${number(tick)}</text>`)}
      ${y.ticks.map((tick) => svg`<path class="grid" d="M${LEFT} ${y.at(tick)}H${width - RIGHT}" /><text class="left" x=${LEFT - 6} y=${y.at(tick) + 4}>${number(tick)}</text>`)}
      <text x=${(LEFT + width - RIGHT) / 2} y=${HEIGHT - 6}>${this.xLabel}</text>
      <text transform="translate(12 ${(HEIGHT - BOTTOM + TOP) / 2}) rotate(-90)">${this.yLabel}</text>
      ${marks.map(
        (mark) => svg`
        <g transform="translate(${x.at(mark.x)} ${y.at(mark.y)})" @click=${() => fire(this, "mark-picked", mark.id)}>
          <title>${mark.title}</title>
          <circle r="10" class=${mark.id === this.chosen ? "chosen" : ""} />
          <path class="mark ${mark.verdict} ${mark.labelled ? "solid" : ""}" d=${SHAPES[mark.verdict]} />
        </g>`,
      )}`;
  }

  private key(event: KeyboardEvent): void {
    const step = { ArrowLeft: -1, ArrowRight: 1 }[event.key];
    const next = step && this.marks[this.marks.findIndex(({ id }) => id === this.chosen) + step];
    if (next) fire(this, "mark-picked", next.id);
  }

  static override styles = [
    common,
    css`
      .plane {
        display: block;
        width: 100%;
        margin-bottom: 8px;
      }
      text {
        font-size: 12px;
        text-anchor: middle;
        fill: var(--secondary-text-color);
      }
      text.left {
        text-anchor: end;
      }
      .grid {
        stroke: var(--primary-text-color);
        opacity: 0.08;
      }
      g {
        cursor: pointer;
      }
      circle {
        fill: transparent;
      }
      g:hover circle,
      .chosen {
        stroke: var(--primary-color);
        stroke-width: 2;
      }
      .mark {
        stroke: var(--tone);
        stroke-width: 1.5;
        stroke-linejoin: round;
        fill: var(--tone);
        fill-opacity: 0.15;
      }
      .solid {
        fill-opacity: 1;
      }
    `,
  ];
}

/** Map values onto pixels, with round ticks at least 55 pixels apart. */
function scale(values: number[], from: number, to: number) {
  const [least, most] = [Math.min(...values), Math.max(...values)];
  const margin = Math.max((most - least) * 0.08, 1e-3);
  const [low, high] = [least - margin, most + margin];
  const rough = ((high - low) * 55) / Math.abs(to - from);
  const power = 10 ** Math.floor(Math.log10(rough));
  const step = [1, 2, 5, 10].find((size) => size * power >= rough)! * power;
  const first = Math.ceil(low / step);
  const ticks = Array.from(
    { length: Math.floor(high / step) - first + 1 },
    (_, i) => (first + i) * step + 0,
  );
  return { ticks, at: (value: number) => from + ((value - low) / (high - low)) * (to - from) };
}

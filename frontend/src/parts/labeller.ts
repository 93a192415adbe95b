import { mdiAlert, mdiCheck, mdiClose, mdiMagnifyPlusOutline } from "@mdi/js";
import { css, html, nothing } from "lit";
import { customElement, property, query } from "lit/decorators.js";
import { type Details, type Span, type Zone, labelsIn } from "../api";
import { fire, zonePath } from "../hass";
import { HomeElement } from "../home";
import { common } from "../styles";
import { icon, iconButton, textButton } from "./bits";

/** What can be done with a selected time. It fires `edit`, `zoom-to` and `dismissed`. */
@customElement("ba-labeller")
export class Labeller extends HomeElement {
  @property({ attribute: false }) zone!: Zone;
  @property({ attribute: false }) details!: Details;
  @property({ attribute: false }) span!: Span;
  @property({ type: Boolean }) busy = false;
  @property({ type: Boolean }) zoomable = false;
  @query("input") private fault!: HTMLInputElement;

  protected override render() {
    const { home, span } = this;
    const { t } = home;
    const day = this.details.days.find(({ start, end }) => start === span[0] && end === span[1]);
    const names = new Set(labelsIn(this.details.labels, span).map(({ name }) => name));
    const verdict =
      day && [t(`verdict_${day.verdict ?? "pending"}`), day.reason].filter(Boolean).join(" · ");
    return html`<section class="stack" aria-label=${t("selection")}>
      <div class="row tight head">
        <div class="grow">
          <b>${home.format.span(span)}</b>
          ${verdict ? html`<p class="secondary">${verdict}</p>` : nothing}
        </div>
        ${day?.verdict ? html`<a class="button" href=${zonePath(this.zone, "why", String(day.start))}>${t("explain")}</a>` : nothing}
        ${this.zoomable ? html`<button class="button" @click=${() => fire(this, "zoom-to", span)}>${icon(mdiMagnifyPlusOutline)}${t("zoom_in")}</button>` : nothing}
        ${iconButton(mdiClose, t("close"), () => fire(this, "dismissed"))}
      </div>
      ${
        names.size
          ? html`<div class="wrap">
              ${[...names].map((name) => html`<span class="tag">${t("labelled_as", { name: home.kind(name) })}</span>`)}
              ${home.admin ? textButton(t("remove_label"), () => this.label(null), this.busy, false) : nothing}
            </div>`
          : nothing
      }
      ${home.admin ? this.form() : nothing}
    </section>`;
  }

  protected override firstUpdated(): void {
    this.scrollIntoView({ block: "nearest" });
  }

  private form() {
    const { t } = this.home;
    const known = new Set(
      this.details.labels.map(({ name }) => name).filter((name) => this.home.kind(name) === name),
    );
    const submit = (event: Event) => {
      event.preventDefault();
      this.label(this.fault.value.trim() || "anomalous");
    };
    return html`<form class="wrap" @submit=${submit}>
      <button
        type="button"
        class="button filled"
        ?disabled=${this.busy}
        @click=${() => this.label("normal")}
      >
        ${icon(mdiCheck)}${t("kind_normal")}
      </button>
      <button class="button filled" ?disabled=${this.busy}>
        ${icon(mdiAlert)}${t("kind_anomalous")}
      </button>
      <input
        type="text"
        list="faults"
        maxlength="100"
        placeholder=${t("fault_name")}
        aria-label=${t("fault_name")}
      />
      <datalist id="faults">
        ${[...known].map((name) => html`<option value=${name}></option>`)}
      </datalist>
    </form>`;
  }

  private label(name: string | null): void {
    fire(this, "edit", { command: "label", start: this.span[0], end: this.span[1], name });
  }

  static override styles = [
    common,
    css`
      :host {
        scroll-margin-bottom: 72px;
      }
      section.stack {
        gap: 8px;
        padding: 4px 4px 12px 12px;
        border-radius: 8px;
        background: var(--ba-faint);
      }
      .head {
        align-items: start;
      }
      .head .grow {
        padding-top: 9px;
      }
      form {
        padding-right: 8px;
      }
      input {
        flex: 1 1 200px;
        min-width: 0;
      }
      input[type="text"] {
        max-width: 360px;
      }
    `,
  ];
}

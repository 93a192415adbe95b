import { mdiDownload } from "@mdi/js";
import { css, html, nothing } from "lit";
import { customElement, property, state } from "lit/decorators.js";
import {
  DAY,
  type Details,
  type Incident,
  type Preview,
  type Review,
  type Zone,
  isRunning,
  isoSpan,
  now,
  spanOf,
} from "../api";
import { Query } from "../data";
import { saveSheet, toast, zonePath } from "../hass";
import { ActingElement } from "../home";
import { further, icon, textButton, waiting } from "../parts/bits";
import { incidentBadge, incidentTime, isProblem } from "../parts/incident-words";
import { common } from "../styles";

const SENSITIVITIES = [7, 30, 90, 365] as const;

/** How well a zone judges, what another sensitivity would raise, and the exports. */
@customElement("ba-quality")
export class Quality extends ActingElement {
  @property({ attribute: false }) zone!: Zone;
  @property({ attribute: false }) details!: Details;
  @state() private tried?: number;

  private readonly review: Query<Review> = new Query(
    this,
    () =>
      isRunning(this.zone) && [this.version, this.zone.false_alarm_days, this.home.hass.language],
    () => this.home.read("review", { zone: this.zone.id }),
  );
  private readonly preview: Query<Preview> = new Query(
    this,
    () => this.tried !== undefined && [this.tried, this.version],
    () => this.home.read("preview", { zone: this.zone.id, false_alarm_days: this.tried }),
  );

  /** The review changes with the verdicts and the labels, not with every reading. */
  private get version() {
    return [this.details.days.map(({ verdict }) => verdict), this.details.labels];
  }

  protected override render() {
    const { home } = this;
    const { t } = home;
    return html`<div class="columns">
      <div class="stack">
        <section class="card">
          <h2>${t("how_doing")}</h2>
          ${this.review.value ? this.results(this.review.value) : waiting(home, this.review.error)}
        </section>
        <section class="card">
          <h2>${t("export")}</h2>
          <p class="secondary">${t("export_hint")}</p>
          <div class="wrap">
            ${(["incidents", "parameters"] as const).map((sheet) => html`<button class="button filled" @click=${() => this.download(sheet)}>${icon(mdiDownload)}${t(sheet)}</button>`)}
          </div>
        </section>
      </div>
      <section class="card">${this.sensitivity()}</section>
    </div>`;
  }

  private results(review: Review) {
    const { home, zone } = this;
    const { t, format } = home;
    const dropped = Object.entries(review.dropped);
    const suggested = review.suggested.map((window) => {
      const href = zonePath(zone, "history", window.start.slice(0, 10));
      return html`<a class="button filled" href=${href}>${format.span(isoSpan(window))}</a>`;
    });
    const { gamma, sigma2 } = review;
    return html`
      <p>${t(`mode_${review.mode}`)}</p>
      ${review.confusion ? this.matrix(review.confusion, review.accuracy ?? 0) : html`<p class="secondary">${t("no_confusion")}</p>`}
      ${review.notes.map((note) => html`<p class="notice info">${note}</p>`)}
      ${
        suggested.length
          ? html`<h3>${t("suggested")}</h3>
              <div class="wrap">${suggested}</div>`
          : nothing
      }
      ${dropped.length ? html`<h3>${t("dropped")}</h3>` : nothing}
      ${dropped.map(([name, why]) => html`<p>${home.signal(zone, name)}<br /><span class="secondary">${why}</span></p>`)}
      ${gamma && sigma2 ? further(t("classifier"), html`<p class="hint">LS-SVM: γ = ${format.number(gamma)}, σ² = ${format.number(sigma2)}</p>`) : nothing}
    `;
  }

  private matrix(counts: NonNullable<Review["confusion"]>, accuracy: number) {
    const { t, format } = this.home;
    const cell = (key: keyof typeof counts) => {
      const tone = !counts[key] ? "undecided" : key.startsWith("true") ? "normal" : "anomalous";
      return html`<td class="notice ${tone}">
        <div class="figure">${counts[key]}</div>
        ${t(key)}
      </td>`;
    };
    return html`
      <div class="row">
        <span class="figure">${format.percent(accuracy)}</span>
        <p class="secondary">${t("accuracy")}</p>
      </div>
      <table>
        <tr>
          <td></td>
          <th scope="col">${t("judged_anomalous")}</th>
          <th scope="col">${t("judged_normal")}</th>
        </tr>
        <tr>
          <th scope="row">${t("labelled_anomalous")}</th>
          ${cell("true_positive")}${cell("false_negative")}
        </tr>
        <tr>
          <th scope="row">${t("labelled_normal")}</th>
          ${cell("false_positive")}${cell("true_negative")}
        </tr>
      </table>
    `;
  }

  private sensitivity() {
    const { home, zone, tried, preview } = this;
    const { t } = home;
    const ready = !preview.loading && !preview.error && preview.value;
    return html`
      <h2>${t("sensitivity")}</h2>
      <p class="secondary">${t("sensitivity_hint")}</p>
      <div role="radiogroup" aria-label=${t("sensitivity")}>
        ${SENSITIVITIES.map(
          (days) =>
            html`<label class="row">
              <input
                type="radio"
                name="days"
                .checked=${days === (tried ?? zone.false_alarm_days)}
                @change=${() => (this.tried = days)}
              />
              ${t(`every_${days}`)}
              ${days === zone.false_alarm_days ? html`<span class="tag">${t("current")}</span>` : nothing}
            </label>`,
        )}
      </div>
      ${tried === undefined ? nothing : ready ? this.wouldRaise(ready) : waiting(home, preview.loading ? undefined : preview.error)}
      ${home.admin && tried && tried !== zone.false_alarm_days ? html`<div>${textButton(t("use_setting"), () => this.apply(), this.busy)}</div>` : nothing}
    `;
  }

  private wouldRaise({ days, incidents: all }: Preview) {
    const { home } = this;
    const past = this.details.incidents.filter(({ start }) => start > now() - days * DAY);
    const raised = past.filter(isProblem);
    const isAmong = (incident: Incident, others: Incident[]) => {
      const [start, end] = spanOf(incident);
      return others.map(spanOf).some((span) => span[0] <= end && span[1] >= start);
    };
    const isNew = (incident: Incident) => !isAmong(incident, past);
    // A rehearsal does not tell notices from problems, but what really happened does.
    const incidents = all.filter((incident) => isNew(incident) || isAmong(incident, raised));
    return html`
      <div role="status">
        <h3>${home.t("would_raise", { count: incidents.length, days })}</h3>
        <p class="secondary">${home.t("did_raise", { count: raised.length })}</p>
      </div>
      ${incidents.map(
        (incident) =>
          html`<div class="row" title=${incident.reason}>
            ${incidentBadge(incident)}
            <div class="grow">
              <b>${home.kind(incident.kind)}</b>
              <p class="secondary">${incidentTime(home, incident)}</p>
            </div>
            ${isNew(incident) ? html`<span class="tag warning">${home.t("additional")}</span>` : nothing}
          </div>`,
      )}
    `;
  }

  private apply(): Promise<void> {
    return this.attempt(async () => {
      await this.home.send("set_sensitivity", { zone: this.zone.id, false_alarm_days: this.tried });
      toast(this, this.home.t("saved"));
    });
  }

  private download(sheet: string): Promise<void> {
    return this.attempt(async () => {
      const text = await this.home.read<string>("export", { zone: this.zone.id, sheet });
      saveSheet(text, this.zone.title, sheet);
    });
  }

  static override styles = [
    common,
    css`
      table {
        width: 100%;
        table-layout: fixed;
        border-spacing: 4px;
        text-align: center;
      }
      th {
        font-weight: 400;
        color: var(--secondary-text-color);
      }
      th[scope="row"] {
        text-align: start;
      }
      label {
        min-height: 40px;
        cursor: pointer;
      }
    `,
  ];
}

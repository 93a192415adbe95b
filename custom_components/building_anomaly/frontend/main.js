// Built from frontend/ by scripts/build-frontend. See LICENSES.txt.
var N6=Object.defineProperty;var IV=Object.getOwnPropertyDescriptor;var B=(L,V,C)=>()=>{if(C)throw C[0];try{return L&&(V=L(L=0)),V}catch(H){throw C=[H],H}};var W6=(L,V)=>{for(var C in V)N6(L,C,{get:V[C],enumerable:!0})};var Z=(L,V,C,H)=>{for(var e=H>1?void 0:H?IV(V,C):V,M=L.length-1,r;M>=0;M--)(r=L[M])&&(e=(H?r(V,C,e):r(e))||e);return H&&e&&N6(V,C,e),e};function p1(L,V,C){L.dispatchEvent(new CustomEvent(V,{detail:C,bubbles:!0,composed:!0}))}function I0(L,V=!1){history[V?"replaceState":"pushState"](null,"",L),p1(window,"location-changed",{replace:V})}function A5(L,V,C){p1(L,"hass-notification",{message:V,action:C,duration:8e3})}function Z7(L,V,C){let H=URL.createObjectURL(new Blob(["\uFEFF",L],{type:"text/csv"})),M=`${[...V.toLowerCase().match(/[\p{L}\p{N}]+/gu)??[],C].join("-")}.csv`;Object.assign(document.createElement("a"),{href:H,download:M}).click(),setTimeout(()=>URL.revokeObjectURL(H),6e4)}var O5,U5,c7,p2,x3,F1=B(()=>{"use strict";O5="building_anomaly",U5="/building-anomaly",c7=`/config/integrations/integration/${O5}`;p2=(L,...V)=>[U5,"zone",L.id,...V].join("/"),x3=L=>`${U5}/incident/${L}`});var I6,U6=B(()=>{"use strict";I6={title:"Building Anomaly",menu:"Seitenleiste",back:"Zur\xFCck",settings:"Einstellungen",loading:"Wird geladen \u2026",offline:"Es besteht keine Verbindung zu Home Assistant.",updated:"Building Anomaly wurde aktualisiert.",reload:"Neu laden",earlier:"Fr\xFCher",later:"Sp\xE4ter",close:"Schlie\xDFen",show_all:"Alle {count} anzeigen",kind_normal:"Normal",kind_anomalous:"Auff\xE4llig",kind_open_window:"Offenes Fenster",kind_no_output:"Heizung oder K\xFChlung ohne Wirkung",kind_stuck_on:"Heizung oder K\xFChlung l\xE4uft ungewollt",kind_sensor_stuck:"Sensor h\xE4ngt",kind_sensor_jump:"Sensorwert gesprungen",kind_sensor_erratic:"Sensor driftet oder rauscht",kind_weak_output:"Heizung oder K\xFChlung zu schwach",kind_plant_outage:"W\xE4rmeerzeuger liefert nichts",kind_changed_dynamics:"Ver\xE4ndertes Verhalten",kind_unusual:"Ungew\xF6hnlich",role_temperature:"Temperatur",role_outdoor:"Au\xDFentemperatur",role_heating:"Heizung",role_cooling:"K\xFChlung",role_setpoint:"Sollwert",verdict_normal:"Normal",verdict_anomalous:"Auff\xE4llig",verdict_undecided:"Unentschieden",verdict_pending:"Noch nicht abgeschlossen",status_starting:"Liest den Verlauf",status_failed:"Angehalten, siehe Reparaturen",status_learning:"Lernt, {progress}",status_monitoring:"Verh\xE4lt sich wie erwartet",status_unfamiliar:"Ungewohnte Bedingungen",status_no_data:"Keine Daten",status_paused:"Pausiert",all_well:"Nichts braucht Aufmerksamkeit",needs_attention:"Ein Problem braucht Aufmerksamkeit|{count} Probleme brauchen Aufmerksamkeit",watching:"{watched} von {count} Zonen werden \xFCberwacht",watching_all:"Eine Zone wird \xFCberwacht|Alle {count} Zonen werden \xFCberwacht",no_zones:"Noch keine Zonen",no_zones_hint:"Eine Zone ist ein \xFCberwachter Raum oder ein L\xFCftungsger\xE4t.",add_zone:"Zone hinzuf\xFCgen",unknown_zone:"Diese Zone existiert nicht oder ist nicht geladen.",last_verdict:"Letzte Bewertung: {verdict}",new_rooms:"Noch nicht \xFCberwachte R\xE4ume",use_contacts:"Nicht lernen, solange ein Fensterkontakt offen ist",add:"Hinzuf\xFCgen",add_named:"{name} hinzuf\xFCgen",tab_history:"Verlauf",tab_why:"Warum",tab_quality:"G\xFCte",measurement:"Messgr\xF6\xDFe",measured:"Gemessen",expected:"Erwartet",band:"\xDCblicher Bereich",range_day:"Tag",range_week:"Woche",range_month:"Monat",range_year:"Jahr",zoom_in:"Vergr\xF6\xDFern",zoom_out:"Verkleinern",no_data:"Keine Daten in diesem Zeitraum",drag_hint:"Ziehe \xFCber das Diagramm, um zu vergr\xF6\xDFern oder den Zeitraum zu markieren.",drag_hint_guest:"Ziehe \xFCber das Diagramm, um zu vergr\xF6\xDFern.",thinned:"Jeder Punkt ist die gr\xF6\xDFte Abweichung innerhalb von {span}",chart_keys:"Die Pfeiltasten lesen Werte vor.",chart_keys_select:"Umschalt- und Pfeiltasten w\xE4hlen einen Zeitraum. Plus und Minus zoomen.",days:"Tagesbewertungen",days_hint:"W\xE4hle einen Tag, um ihn zu markieren. Mit Umschalt w\xE4hlst du mehrere.",labelled:"Markiert",labelled_as:"Markiert: {name}",incident:"Vorfall",incidents:"Vorf\xE4lle",no_incidents:"Es gab noch keinen Vorfall.",no_problems:"Es gab noch kein Problem.",past_notices:"Auch einen fr\xFCheren Hinweis zeigen|Auch {count} fr\xFChere Hinweise zeigen",problem:"Problem",notice:"Hinweis",notice_hint:"Bei einem Hinweis muss niemand etwas tun.",advice:"Was zu tun ist:",part_of:"Teil von \u201E{kind}\u201C",share_hint:"Das geh\xF6rt zu einem Vorfall des ganzen Geb\xE4udes.",show_cause:"Ursache anzeigen",affects:"Betrifft {zones}",affects_many:"Betrifft {count} Zonen",problem_since:"Ein Problem seit {time}",lost_heat:"Verlorene W\xE4rme: etwa {hours} Std. bei voller Leistung",since:"Seit {time}",open:"Offen",raised:"Bemerkt: {time}",first_kind:"Zuerst als \u201E{kind}\u201C gemeldet",false_alarm:"Fehlalarm",confirm:"Best\xE4tigen",confirmed:"Best\xE4tigt",confirm_question:"Diese Zeit in den betroffenen Zonen als Fehler markieren? Das l\xE4sst sich nicht r\xFCckg\xE4ngig machen.",false_alarm_question:"Den Vorfall beenden und diese Zeit in den betroffenen Zonen als normal markieren? Das l\xE4sst sich nicht r\xFCckg\xE4ngig machen.",accept:"Das ist jetzt normal",accept_question:"Offene Vorf\xE4lle beenden und die Zone so lernen, wie sie jetzt ist? Das l\xE4sst sich nicht r\xFCckg\xE4ngig machen.",accept_yes:"Neu lernen",cancel:"Abbrechen",selection:"Gew\xE4hlter Zeitraum",fault_name:"Name des Fehlers (optional)",remove_label:"Markierung entfernen",explain:"Warum?",saved:"Gespeichert.",undone:"R\xFCckg\xE4ngig gemacht.",verdicts_changed:"Eine Bewertung hat sich ge\xE4ndert.|{count} Bewertungen haben sich ge\xE4ndert.",no_verdict_changed:"Keine Bewertung hat sich ge\xE4ndert.",undo:"R\xFCckg\xE4ngig",no_parameters:"Es gibt noch keine Parameter. Sie kommen mit dem ersten abgeschlossenen Tag, der genug Daten hat.",influence:"Einfluss jedes Signals",influence_hint:"Jeder Tag bekommt ein kleines Modell daf\xFCr, wie \u201E{state}\u201C aus diesen Signalen folgt. Ein Parameter au\xDFerhalb seines \xFCblichen Bereichs zeigt, was sich ge\xE4ndert hat.",this_day:"Dieser Tag",normal_days:"Normale Tage (mittlere 80 %)",as_usual:"wie \xFCblich",higher:"h\xF6her als \xFCblich",lower:"niedriger als \xFCblich",usually:"\xFCblich {value}",share:"{share} der Abweichung",over_time:"Parameter im Zeitverlauf",over_time_hint:"Auff\xE4llige Tage sind hinterlegt. W\xE4hle einen Tag, um ihn oben zu erkl\xE4ren.",cloud:"Parameterwolke",cloud_hint:"Ein Zeichen je Tag, nach zwei seiner Parameter. Tage mit demselben Fehler liegen meist beieinander.",x_axis:"Waagerecht",y_axis:"Senkrecht",how_doing:"Wie gut es funktioniert",mode_learning:"Die Zone lernt noch, was normal ist.",mode_one_class:"Die Zone bewertet Tage danach, wie weit sie von normalen Tagen abweichen.",mode_supervised:"Die Zone bewertet Tage auch nach deinen Markierungen.",no_confusion:"Markiere einige normale und einige auff\xE4llige Tage, um zu sehen, wie oft die Bewertungen stimmen.",accuracy:"der markierten Tage wurden richtig bewertet, jeder ohne seine eigene Markierung (Kreuzvalidierung).",judged_anomalous:"Als auff\xE4llig bewertet",judged_normal:"Als normal bewertet",labelled_anomalous:"Als auff\xE4llig markiert",labelled_normal:"Als normal markiert",true_positive:"erkannt",false_negative:"\xFCbersehen",false_positive:"Fehlalarm",true_negative:"richtig",suggested:"Tage, deren Markierung am meisten bringt",dropped:"Nicht verwendete Signale",sensitivity:"Vertretbare Fehlalarme",sensitivity_hint:"Je mehr du hinnimmst, desto fr\xFCher f\xE4llt ein leichter Fehler auf. W\xE4hle eine Stufe, um zu sehen, was sie gemeldet h\xE4tte.",every_7:"Einer pro Woche",every_30:"Einer pro Monat",every_90:"Einer in drei Monaten",every_365:"Einer pro Jahr",current:"eingestellt",would_raise:"Ein Live-Alarm in den letzten {days} Tagen|{count} Live-Alarme in den letzten {days} Tagen",did_raise:"In dieser Zeit wurde ein Problem gemeldet. Bekannte Hinweise sind ausgelassen.|In dieser Zeit wurden {count} Probleme gemeldet. Bekannte Hinweise sind ausgelassen.",additional:"Neu",use_setting:"Diese Stufe verwenden",export:"Export",export_hint:"Alles, was die Zone aufbewahrt hat, als CSV.",parameters:"Parameter",building:"Das ganze Geb\xE4ude",tab_days:"Tage",tab_rooms:"R\xE4ume",tab_incidents:"Vorf\xE4lle",building_incidents_hint:"Fehler an dem, was die Zonen teilen, etwa am W\xE4rmeerzeuger oder am Au\xDFenf\xFChler.",building_failed:"Das Geb\xE4ude wird gerade nicht als Ganzes beurteilt, siehe Reparaturen.",unknown_incident:"Diesen Vorfall gibt es nicht, oder er wird nicht mehr aufgef\xFChrt.",not_compared:"Noch kein Urteil",differing:"Weicht von \xE4hnlichen R\xE4umen ab: {rooms}|Weichen von \xE4hnlichen R\xE4umen ab: {rooms}",also_noticed:"Au\xDFerdem bemerkt",room:"Raum",open_zone:"Zone \xF6ffnen",standing_normal:"Wie die anderen",standing_anomalous:"Weicht ab",standing_undecided:"Nicht verglichen",last_week:"Letzte Woche gegen\xFCber den anderen R\xE4umen",t2:"T\xB2",spe:"SPE",chart_t2:"Abstand vom \xDCblichen (T\xB2)",chart_spe:"Bruch im Muster (SPE)",limit:"Grenze",limit_hint_days:"Etwa einer von hundert normalen Tagen liegt \xFCber einer Grenze. Das Urteil pr\xFCft jeden Raum und Z\xE4hler einzeln und kann deshalb anders ausfallen.",limit_hint_rooms:"Jeder Tag dieses Raums gegen\xFCber den Tagen der anderen R\xE4ume. R\xE4ume gleichen sich selten ganz, daher ist eine \xFCberschrittene Grenze noch kein Urteil.",against_limit:"{name} {value} (Grenze {limit})",contributions:"Beitr\xE4ge",contributions_hint:"Wie viel jedes Signal beitr\xE4gt, und zu welcher Tageszeit.",against_band:"{value}, \xFCblich bis {band}",within_band:"Wie \xFCblich",beyond_band:"Mehr als \xFCblich",three_sigma:"\xDCbliches Maximum (3\u03C3)",score_plot:"Score-Diagramm",score_plot_days:"Ein Punkt je Tag. \xC4hnliche Tage liegen nah beieinander.",score_plot_rooms:"Ein Punkt f\xFCr die letzte Woche jedes Raums. \xC4hnliche R\xE4ume liegen nah beieinander.",component:"Komponente {number}",consumption:"Verbrauch je Tag",meter:"Z\xE4hler",sensors:"Alle Sensoren",sensors_off:"Sensoren werden nicht beobachtet",sensors_off_hint:"Administratoren k\xF6nnen auf der Seite der Integration \u201EAlle Sensoren beobachten\u201C w\xE4hlen.",sensors_starting:"Der Verlauf der Sensoren wird gelesen",sensors_none:"Kein Sensor passt zur Auswahl",sensors_waiting:"Es fehlen noch Messwerte",sensors_well:"Kein Sensor ist auff\xE4llig",sensors_unusual:"Ein Sensor ist auff\xE4llig|{count} Sensoren sind auff\xE4llig",sensors_watched:"Zurzeit beurteilbar: {judged} von {count}",sensors_left_out:"Ein weiterer Sensor bleibt au\xDFen vor, da h\xF6chstens {limit} beobachtet werden. Grenze die Auswahl in den Einstellungen ein.|{count} weitere Sensoren bleiben au\xDFen vor, da h\xF6chstens {limit} beobachtet werden. Grenze die Auswahl in den Einstellungen ein.",sensors_hint:"Jeder Sensor wird mit seiner eigenen Vergangenheit verglichen; auch anderes Wetter oder neue Gewohnheiten k\xF6nnen ihn also hierher bringen. Diese Liste l\xF6st keinen Alarm aus.",sensors_others:"Weitere Sensoren",sensors_search:"Suchen",sensors_not_found:"Kein Sensor hei\xDFt so.",sensor_normal:"Wie \xFCblich",sensor_accept:"Als normal \xFCbernehmen",sensor_accept_question:"Dieses Verhalten als normal lernen? Das l\xE4sst sich nicht r\xFCckg\xE4ngig machen.",card_description:"Ob sich deine R\xE4ume wie erwartet verhalten, und was sonst nicht stimmt.",card_title:"Titel",card_zones:"Zonen (leer f\xFCr alle)",card_only_incidents:"Nur Zonen mit offenem Vorfall",card_chart:"Ein Diagramm je Zone anzeigen",card_hours:"Stunden im Diagramm (leer f\xFCr 24)",card_invalid:"\u201E{option}\u201C muss {kind} sein.",card_invalid_zones:"eine Liste von Ger\xE4te-IDs",card_invalid_hours:"eine Zahl von 1 bis 168"}});var q4,G6=B(()=>{"use strict";q4={title:"Building Anomaly",menu:"Sidebar",back:"Back",settings:"Settings",loading:"Loading\u2026",offline:"There is no connection to Home Assistant.",updated:"Building Anomaly was updated.",reload:"Reload",earlier:"Earlier",later:"Later",close:"Close",show_all:"Show all {count}",kind_normal:"Normal",kind_anomalous:"Anomalous",kind_open_window:"Open window",kind_no_output:"No heating or cooling arrives",kind_stuck_on:"Heating or cooling stuck on",kind_sensor_stuck:"Sensor stuck",kind_sensor_jump:"Sensor jumped",kind_sensor_erratic:"Sensor drifts or is noisy",kind_weak_output:"Weak heating or cooling",kind_plant_outage:"Heat source delivers nothing",kind_changed_dynamics:"Changed behavior",kind_unusual:"Unusual",role_temperature:"Temperature",role_outdoor:"Outdoor temperature",role_heating:"Heating",role_cooling:"Cooling",role_setpoint:"Target",verdict_normal:"Normal",verdict_anomalous:"Anomalous",verdict_undecided:"Undecided",verdict_pending:"Not finished yet",status_starting:"Reading its history",status_failed:"Stopped, see Repairs",status_learning:"Learning, {progress}",status_monitoring:"Behaves as expected",status_unfamiliar:"Unfamiliar conditions",status_no_data:"No data",status_paused:"Paused",all_well:"Nothing needs attention",needs_attention:"One problem needs attention|{count} problems need attention",watching:"{watched} of {count} zones are being watched",watching_all:"One zone is being watched|All {count} zones are being watched",no_zones:"No zones yet",no_zones_hint:"A zone is a room or an air handler that is watched.",add_zone:"Add a zone",unknown_zone:"This zone does not exist, or is not loaded.",last_verdict:"Latest verdict: {verdict}",new_rooms:"Rooms that are not watched yet",use_contacts:"Do not learn while a window contact is open",add:"Add",add_named:"Add {name}",tab_history:"History",tab_why:"Why",tab_quality:"Accuracy",measurement:"Measurement",measured:"Measured",expected:"Expected",band:"Usual range",range_day:"Day",range_week:"Week",range_month:"Month",range_year:"Year",zoom_in:"Zoom in",zoom_out:"Zoom out",no_data:"No data in this time",drag_hint:"Drag over the chart to zoom in or to label that time.",drag_hint_guest:"Drag over the chart to zoom in.",thinned:"Each point is the largest deviation within {span}.",chart_keys:"Arrow keys read values.",chart_keys_select:"Shift and arrow keys select a time. Plus and minus zoom.",days:"Daily verdicts",days_hint:"Choose a day to label it. Shift selects several.",labelled:"Labeled",labelled_as:"Labeled: {name}",incident:"Incident",incidents:"Incidents",no_incidents:"There has been no incident.",no_problems:"There has been no problem.",past_notices:"Also list one past notice|Also list {count} past notices",problem:"Problem",notice:"Notice",notice_hint:"Nobody needs to act on a notice.",advice:"What to do:",part_of:"Part of \u201C{kind}\u201D",share_hint:"This is part of an incident of the whole building.",show_cause:"Show the cause",affects:"Affects {zones}",affects_many:"Affects {count} zones",problem_since:"A problem since {time}",lost_heat:"Wasted heat: about {hours} h at full output",since:"Since {time}",open:"Open",raised:"Noticed {time}",first_kind:"First reported as \u201C{kind}\u201D",false_alarm:"False alarm",confirm:"Confirm",confirmed:"Confirmed",confirm_question:"Label this time as a fault in the zones affected? This cannot be undone.",false_alarm_question:"End the incident and label this time as normal in the zones affected? This cannot be undone.",accept:"This is the new normal",accept_question:"End the open incidents and learn the zone as it is now? This cannot be undone.",accept_yes:"Learn anew",cancel:"Cancel",selection:"Selected time",fault_name:"Name of the fault (optional)",remove_label:"Remove label",explain:"Why?",saved:"Saved.",undone:"Undone.",verdicts_changed:"One verdict changed.|{count} verdicts changed.",no_verdict_changed:"No verdict changed.",undo:"Undo",no_parameters:"There are no parameters yet. They come with the first finished day that has enough data.",influence:"Influence of each signal",influence_hint:"Each day gets a small model of how \u201C{state}\u201D follows from these signals. A parameter outside its usual range shows what has changed.",this_day:"This day",normal_days:"Normal days (middle 80 %)",as_usual:"as usual",higher:"higher than usual",lower:"lower than usual",usually:"usually {value}",share:"{share} of the deviation",over_time:"Parameters over time",over_time_hint:"Anomalous days are shaded. Choose a day to explain it above.",cloud:"Parameter cloud",cloud_hint:"One mark for each day, by two of its parameters. Days with the same fault tend to gather.",x_axis:"Across",y_axis:"Up",how_doing:"How it is doing",mode_learning:"The zone is still learning what is normal.",mode_one_class:"The zone judges days by how far they are from normal ones.",mode_supervised:"The zone also judges days by your labels.",no_confusion:"Label a few normal and a few anomalous days to see how often the verdicts are right.",accuracy:"of the labeled days were judged correctly, each without its own label (cross-validation).",judged_anomalous:"Judged anomalous",judged_normal:"Judged normal",labelled_anomalous:"Labeled anomalous",labelled_normal:"Labeled normal",true_positive:"found",false_negative:"missed",false_positive:"false alarm",true_negative:"correct",suggested:"Days worth labeling, best first",dropped:"Signals that are left out",sensitivity:"Acceptable false alarms",sensitivity_hint:"The more you accept, the sooner a slight fault is found. Choose one to see what it would have raised.",every_7:"One a week",every_30:"One a month",every_90:"One in three months",every_365:"One a year",current:"in use",would_raise:"One live alarm in the last {days} days|{count} live alarms in the last {days} days",did_raise:"One problem was raised in that time. Known notices are left out.|{count} problems were raised in that time. Known notices are left out.",additional:"New",use_setting:"Use this setting",export:"Export",export_hint:"Everything that the zone has kept, as CSV.",parameters:"Parameters",building:"The whole building",tab_days:"Days",tab_rooms:"Rooms",tab_incidents:"Incidents",building_incidents_hint:"Faults of what the zones share, such as the heat source or the outdoor sensor.",building_failed:"The building is not being judged as a whole, see Repairs.",unknown_incident:"This incident does not exist, or is no longer listed.",not_compared:"No verdict yet",differing:"Differs from similar rooms: {rooms}|Differ from similar rooms: {rooms}",also_noticed:"Also noticed",room:"Room",open_zone:"Open zone",standing_normal:"Like the others",standing_anomalous:"Differs",standing_undecided:"Not compared",last_week:"Last week against the other rooms",t2:"T\xB2",spe:"SPE",chart_t2:"Distance from the usual (T\xB2)",chart_spe:"Break in the pattern (SPE)",limit:"Limit",limit_hint_days:"About one normal day in a hundred is over a limit. Verdicts judge each room and meter by itself, so the two can disagree.",limit_hint_rooms:"Each of this room's days against the days of the other rooms. Rooms are seldom quite alike, so being over a limit is not yet a verdict.",against_limit:"{name} {value} (limit {limit})",contributions:"Contributions",contributions_hint:"How much each signal adds, and at what time of day.",against_band:"{value}, usually up to {band}",within_band:"As usual",beyond_band:"More than usual",three_sigma:"Usual maximum (3\u03C3)",score_plot:"Score plot",score_plot_days:"One mark for each day. Days that are alike lie close together.",score_plot_rooms:"One mark for each room's last week. Rooms that are alike lie close together.",component:"Component {number}",consumption:"Use by day",meter:"Meter",sensors:"All sensors",sensors_off:"Sensors are not being watched",sensors_off_hint:"An administrator can choose \u201CWatch all sensors\u201D on the page of the integration.",sensors_starting:"Reading the history of the sensors",sensors_none:"No sensor matches the choice",sensors_waiting:"Waiting for enough readings",sensors_well:"No sensor looks unusual",sensors_unusual:"One sensor looks unusual|{count} sensors look unusual",sensors_watched:"{judged} of {count} can be judged now",sensors_left_out:"One more sensor is left out, as at most {limit} are watched. Narrow the choice in the settings.|{count} more sensors are left out, as at most {limit} are watched. Narrow the choice in the settings.",sensors_hint:"Each sensor is compared with its own past, so a change of weather or habits can put it here. This list raises no alarm.",sensors_others:"Other sensors",sensors_search:"Search",sensors_not_found:"No sensor has this name.",sensor_normal:"As usual",sensor_accept:"Accept as normal",sensor_accept_question:"Learn this behavior as normal? This cannot be undone.",card_description:"Whether your rooms behave as expected, and what is wrong if not.",card_title:"Title",card_zones:"Zones (empty for all)",card_only_incidents:"Only zones with an open incident",card_chart:"Show a chart for each zone",card_hours:"Hours in the chart (24 if empty)",card_invalid:"\u201C{option}\u201D must be {kind}.",card_invalid_zones:"a list of device IDs",card_invalid_hours:"a number from 1 to 168"}});function J4(L){let V=L.startsWith("de")?I6:q4;return(C,H={})=>{let e=V[C].split("|");return(H.count===1?e[0]:e.at(-1)).replace(/\{(\w+)\}/g,(r,i)=>String(H[i]))}}var Y4,M0,S7=B(()=>{"use strict";U6();G6();Y4=L=>Object.hasOwn(q4,L);M0=()=>J4(document.documentElement.lang)});var n5,X4,Q6,K6,q2,j6,C9,r0,q6,Y6,h7,f7,J6,X6,C8,g7,H8,V8,L8,e8,M8,r8,t8,i8,o8,t0,H9,a8,A8,n8,d8,l8,p8,c2=B(()=>{n5="M13 14H11V9H13M13 18H11V16H13M1 21H23L12 2L1 21Z",X4="M11,15H13V17H11V15M11,7H13V13H11V7M12,2C6.47,2 2,6.5 2,12A10,10 0 0,0 12,22A10,10 0 0,0 22,12A10,10 0 0,0 12,2M12,20A8,8 0 0,1 4,12A8,8 0 0,1 12,4A8,8 0 0,1 20,12A8,8 0 0,1 12,20Z",Q6="M20,11V13H8L13.5,18.5L12.08,19.92L4.16,12L12.08,4.08L13.5,5.5L8,11H20Z",K6="M9.96,11.31C10.82,8.1 11.5,6 13,6C14.5,6 15.18,8.1 16.04,11.31C17,14.92 18.1,19 22,19V17C19.8,17 19,14.54 17.97,10.8C17.08,7.46 16.15,4 13,4C9.85,4 8.92,7.46 8.03,10.8C7.03,14.54 6.2,17 4,17V2H2V22H22V20H4V19C7.9,19 9,14.92 9.96,11.31Z",q2="M21,7L9,19L3.5,13.5L4.91,12.09L9,16.17L19.59,5.59L21,7Z",j6="M15.41,16.58L10.83,12L15.41,7.41L14,6L8,12L14,18L15.41,16.58Z",C9="M8.59,16.58L13.17,12L8.59,7.41L10,6L16,12L10,18L8.59,16.58Z",r0="M12,20A8,8 0 0,0 20,12A8,8 0 0,0 12,4A8,8 0 0,0 4,12A8,8 0 0,0 12,20M12,2A10,10 0 0,1 22,12A10,10 0 0,1 12,22C6.47,22 2,17.5 2,12A10,10 0 0,1 12,2M12.5,7V12.25L17,14.92L16.25,16.15L11,13V7H12.5Z",q6="M19,6.41L17.59,5L12,10.59L6.41,5L5,6.41L10.59,12L5,17.59L6.41,19L12,13.41L17.59,19L19,17.59L13.41,12L19,6.41Z",Y6="M12,8A4,4 0 0,1 16,12A4,4 0 0,1 12,16A4,4 0 0,1 8,12A4,4 0 0,1 12,8M12,10A2,2 0 0,0 10,12A2,2 0 0,0 12,14A2,2 0 0,0 14,12A2,2 0 0,0 12,10M10,22C9.75,22 9.54,21.82 9.5,21.58L9.13,18.93C8.5,18.68 7.96,18.34 7.44,17.94L4.95,18.95C4.73,19.03 4.46,18.95 4.34,18.73L2.34,15.27C2.21,15.05 2.27,14.78 2.46,14.63L4.57,12.97L4.5,12L4.57,11L2.46,9.37C2.27,9.22 2.21,8.95 2.34,8.73L4.34,5.27C4.46,5.05 4.73,4.96 4.95,5.05L7.44,6.05C7.96,5.66 8.5,5.32 9.13,5.07L9.5,2.42C9.54,2.18 9.75,2 10,2H14C14.25,2 14.46,2.18 14.5,2.42L14.87,5.07C15.5,5.32 16.04,5.66 16.56,6.05L19.05,5.05C19.27,4.96 19.54,5.05 19.66,5.27L21.66,8.73C21.79,8.95 21.73,9.22 21.54,9.37L19.43,11L19.5,12L19.43,13L21.54,14.63C21.73,14.78 21.79,15.05 21.66,15.27L19.66,18.73C19.54,18.95 19.27,19.04 19.05,18.95L16.56,17.95C16.04,18.34 15.5,18.68 14.87,18.93L14.5,21.58C14.46,21.82 14.25,22 14,22H10M11.25,4L10.88,6.61C9.68,6.86 8.62,7.5 7.85,8.39L5.44,7.35L4.69,8.65L6.8,10.2C6.4,11.37 6.4,12.64 6.8,13.8L4.68,15.36L5.43,16.66L7.86,15.62C8.63,16.5 9.68,17.14 10.87,17.38L11.24,20H12.76L13.13,17.39C14.32,17.14 15.37,16.5 16.14,15.62L18.57,16.66L19.32,15.36L17.2,13.81C17.6,12.64 17.6,11.37 17.2,10.2L19.31,8.65L18.56,7.35L16.15,8.39C15.38,7.5 14.32,6.86 13.12,6.62L12.75,4H11.25Z",h7="M5,20H19V18H5M19,9H15V3H9V9H5L12,16L19,9Z",f7="M17.81,4.47C17.73,4.47 17.65,4.45 17.58,4.41C15.66,3.42 14,3 12,3C10.03,3 8.15,3.47 6.44,4.41C6.2,4.54 5.9,4.45 5.76,4.21C5.63,3.97 5.72,3.66 5.96,3.53C7.82,2.5 9.86,2 12,2C14.14,2 16,2.47 18.04,3.5C18.29,3.65 18.38,3.95 18.25,4.19C18.16,4.37 18,4.47 17.81,4.47M3.5,9.72C3.4,9.72 3.3,9.69 3.21,9.63C3,9.47 2.93,9.16 3.09,8.93C4.08,7.53 5.34,6.43 6.84,5.66C10,4.04 14,4.03 17.15,5.65C18.65,6.42 19.91,7.5 20.9,8.9C21.06,9.12 21,9.44 20.78,9.6C20.55,9.76 20.24,9.71 20.08,9.5C19.18,8.22 18.04,7.23 16.69,6.54C13.82,5.07 10.15,5.07 7.29,6.55C5.93,7.25 4.79,8.25 3.89,9.5C3.81,9.65 3.66,9.72 3.5,9.72M9.75,21.79C9.62,21.79 9.5,21.74 9.4,21.64C8.53,20.77 8.06,20.21 7.39,19C6.7,17.77 6.34,16.27 6.34,14.66C6.34,11.69 8.88,9.27 12,9.27C15.12,9.27 17.66,11.69 17.66,14.66A0.5,0.5 0 0,1 17.16,15.16A0.5,0.5 0 0,1 16.66,14.66C16.66,12.24 14.57,10.27 12,10.27C9.43,10.27 7.34,12.24 7.34,14.66C7.34,16.1 7.66,17.43 8.27,18.5C8.91,19.66 9.35,20.15 10.12,20.93C10.31,21.13 10.31,21.44 10.12,21.64C10,21.74 9.88,21.79 9.75,21.79M16.92,19.94C15.73,19.94 14.68,19.64 13.82,19.05C12.33,18.04 11.44,16.4 11.44,14.66A0.5,0.5 0 0,1 11.94,14.16A0.5,0.5 0 0,1 12.44,14.66C12.44,16.07 13.16,17.4 14.38,18.22C15.09,18.7 15.92,18.93 16.92,18.93C17.16,18.93 17.56,18.9 17.96,18.83C18.23,18.78 18.5,18.96 18.54,19.24C18.59,19.5 18.41,19.77 18.13,19.82C17.56,19.93 17.06,19.94 16.92,19.94M14.91,22C14.87,22 14.82,22 14.78,22C13.19,21.54 12.15,20.95 11.06,19.88C9.66,18.5 8.89,16.64 8.89,14.66C8.89,13.04 10.27,11.72 11.97,11.72C13.67,11.72 15.05,13.04 15.05,14.66C15.05,15.73 16,16.6 17.13,16.6C18.28,16.6 19.21,15.73 19.21,14.66C19.21,10.89 15.96,7.83 11.96,7.83C9.12,7.83 6.5,9.41 5.35,11.86C4.96,12.67 4.76,13.62 4.76,14.66C4.76,15.44 4.83,16.67 5.43,18.27C5.53,18.53 5.4,18.82 5.14,18.91C4.88,19 4.59,18.87 4.5,18.62C4,17.31 3.77,16 3.77,14.66C3.77,13.46 4,12.37 4.45,11.42C5.78,8.63 8.73,6.82 11.96,6.82C16.5,6.82 20.21,10.33 20.21,14.65C20.21,16.27 18.83,17.59 17.13,17.59C15.43,17.59 14.05,16.27 14.05,14.65C14.05,13.58 13.12,12.71 11.97,12.71C10.82,12.71 9.89,13.58 9.89,14.65C9.89,16.36 10.55,17.96 11.76,19.16C12.71,20.1 13.62,20.62 15.03,21C15.3,21.08 15.45,21.36 15.38,21.62C15.33,21.85 15.12,22 14.91,22Z",J6="M10,19H13V22H10V19M12,2C17.35,2.22 19.68,7.62 16.5,11.67C15.67,12.67 14.33,13.33 13.67,14.17C13,15 13,16 13,17H10C10,15.33 10,13.92 10.67,12.92C11.33,11.92 12.67,11.33 13.5,10.67C15.92,8.43 15.32,5.26 12,5A3,3 0 0,0 9,8H6A6,6 0 0,1 12,2Z",X6="M12,3L2,12H5V20H19V12H22M9,18H7V12H9M13,18H11V10H13M17,18H15V14H17",C8="M17 14H19V17H22V19H19V22H17V19H14V17H17V14M5 20V12H2L12 3L22 12H17V10.19L12 5.69L7 10.19V18H12C12 18.7 12.12 19.37 12.34 20H5Z",g7="M4,1C2.89,1 2,1.89 2,3V7C2,8.11 2.89,9 4,9H1V11H13V9H10C11.11,9 12,8.11 12,7V3C12,1.89 11.11,1 10,1H4M4,3H10V7H4V3M14,13C12.89,13 12,13.89 12,15V19C12,20.11 12.89,21 14,21H11V23H23V21H20C21.11,21 22,20.11 22,19V15C22,13.89 21.11,13 20,13H14M3.88,13.46L2.46,14.88L4.59,17L2.46,19.12L3.88,20.54L6,18.41L8.12,20.54L9.54,19.12L7.41,17L9.54,14.88L8.12,13.46L6,15.59L3.88,13.46M14,15H20V19H14V15Z",H8="M15.5,14H14.71L14.43,13.73C15.41,12.59 16,11.11 16,9.5A6.5,6.5 0 0,0 9.5,3A6.5,6.5 0 0,0 3,9.5A6.5,6.5 0 0,0 9.5,16C11.11,16 12.59,15.41 13.73,14.43L14,14.71V15.5L19,20.5L20.5,19L15.5,14M9.5,14C7,14 5,12 5,9.5C5,7 7,5 9.5,5C12,5 14,7 14,9.5C14,12 12,14 9.5,14M7,9H12V10H7V9Z",V8="M15.5,14L20.5,19L19,20.5L14,15.5V14.71L13.73,14.43C12.59,15.41 11.11,16 9.5,16A6.5,6.5 0 0,1 3,9.5A6.5,6.5 0 0,1 9.5,3A6.5,6.5 0 0,1 16,9.5C16,11.11 15.41,12.59 14.43,13.73L14.71,14H15.5M9.5,14C12,14 14,12 14,9.5C14,7 12,5 9.5,5C7,5 5,7 5,9.5C5,12 7,14 9.5,14M12,10H10V12H9V10H7V9H9V7H10V9H12V10Z",L8="M3,6H21V8H3V6M3,11H21V13H3V11M3,16H21V18H3V16Z",e8="M14,19H18V5H14M6,19H10V5H6V19Z",M8="M19,13H13V19H11V13H5V11H11V5H13V11H19V13Z",r8="M3,13H5.79L10.1,4.79L11.28,13.75L14.5,9.66L17.83,13H21V15H17L14.67,12.67L9.92,18.73L8.94,11.31L7,15H3V13Z",t8="M7.95,3L6.53,5.19L7.95,7.4H7.94L5.95,10.5L4.22,9.6L5.64,7.39L4.22,5.19L6.22,2.09L7.95,3M13.95,2.89L12.53,5.1L13.95,7.3L13.94,7.31L11.95,10.4L10.22,9.5L11.64,7.3L10.22,5.1L12.22,2L13.95,2.89M20,2.89L18.56,5.1L20,7.3V7.31L18,10.4L16.25,9.5L17.67,7.3L16.25,5.1L18.25,2L20,2.89M2,22V14A2,2 0 0,1 4,12H20A2,2 0 0,1 22,14V22H20V20H4V22H2M6,14A1,1 0 0,0 5,15V17A1,1 0 0,0 6,18A1,1 0 0,0 7,17V15A1,1 0 0,0 6,14M10,14A1,1 0 0,0 9,15V17A1,1 0 0,0 10,18A1,1 0 0,0 11,17V15A1,1 0 0,0 10,14M14,14A1,1 0 0,0 13,15V17A1,1 0 0,0 14,18A1,1 0 0,0 15,17V15A1,1 0 0,0 14,14M18,14A1,1 0 0,0 17,15V17A1,1 0 0,0 18,18A1,1 0 0,0 19,17V15A1,1 0 0,0 18,14Z",i8="M20,12H4A2,2 0 0,0 2,14V22H4V20H20V22H22V14A2,2 0 0,0 20,12M7,17A1,1 0 0,1 6,18A1,1 0 0,1 5,17V15A1,1 0 0,1 6,14A1,1 0 0,1 7,15V17M11,17A1,1 0 0,1 10,18A1,1 0 0,1 9,17V15A1,1 0 0,1 10,14A1,1 0 0,1 11,15V17M15,17A1,1 0 0,1 14,18A1,1 0 0,1 13,17V15A1,1 0 0,1 14,14A1,1 0 0,1 15,15V17M19,17A1,1 0 0,1 18,18A1,1 0 0,1 17,17V15A1,1 0 0,1 18,14A1,1 0 0,1 19,15V17Z",o8="M3.28,2L2,3.27L4.77,6.04L5.64,7.39L4.22,9.6L5.95,10.5L7.23,8.5L10.73,12H4A2,2 0 0,0 2,14V22H4V20H18.73L20,21.27V22H22V20.73L22,20.72V20.72L3.28,2M7,17A1,1 0 0,1 6,18A1,1 0 0,1 5,17V15A1,1 0 0,1 6,14A1,1 0 0,1 7,15V17M11,17A1,1 0 0,1 10,18A1,1 0 0,1 9,17V15A1,1 0 0,1 10,14A1,1 0 0,1 11,15V17M15,17A1,1 0 0,1 14,18A1,1 0 0,1 13,17V15C13,14.79 13.08,14.61 13.18,14.45L15,16.27V17M16.25,9.5L17.67,7.3L16.25,5.1L18.25,2L20,2.89L18.56,5.1L20,7.3V7.31L18,10.4L16.25,9.5M22,14V18.18L19,15.18V15A1,1 0 0,0 18,14C17.95,14 17.9,14 17.85,14.03L15.82,12H20C21.11,12 22,12.9 22,14M11.64,7.3L10.22,5.1L12.22,2L13.95,2.89L12.53,5.1L13.95,7.3L13.94,7.31L12.84,9L11.44,7.62L11.64,7.3M7.5,3.69L6.1,2.28L6.22,2.09L7.95,3L7.5,3.69Z",t0="M12 3L1 9L5 11.18V17.18L12 21L19 17.18V11.18L21 10.09V17H23V9L12 3M18.82 9L12 12.72L5.18 9L12 5.28L18.82 9M17 16L12 18.72L7 16V12.27L12 15L17 12.27V16Z",H9="M5.5,7A1.5,1.5 0 0,1 4,5.5A1.5,1.5 0 0,1 5.5,4A1.5,1.5 0 0,1 7,5.5A1.5,1.5 0 0,1 5.5,7M21.41,11.58L12.41,2.58C12.05,2.22 11.55,2 11,2H4C2.89,2 2,2.89 2,4V11C2,11.55 2.22,12.05 2.59,12.41L11.58,21.41C11.95,21.77 12.45,22 13,22C13.55,22 14.05,21.77 14.41,21.41L21.41,14.41C21.78,14.05 22,13.55 22,13C22,12.44 21.77,11.94 21.41,11.58Z",a8="M17 13V7H19V13H17M17 17V15H19V17H17M13 13V5C13 3.3 11.7 2 10 2S7 3.3 7 5V13C4.8 14.7 4.3 17.8 6 20S10.8 22.7 13 21 15.7 16.2 14 14C13.7 13.6 13.4 13.3 13 13M10 4C10.6 4 11 4.4 11 5V8H9V5C9 4.4 9.4 4 10 4Z",A8="M11 7.8L9 5.8V5C9 3.34 10.34 2 12 2S15 3.34 15 5V11.8L11.2 8H13V5C13 4.45 12.55 4 12 4S11 4.45 11 5V7.8M22.11 21.46L2.39 1.73L1.11 3L9 10.89V13C6.79 14.66 6.34 17.79 8 20C9.66 22.21 12.79 22.66 15 21C15.84 20.37 16.4 19.5 16.71 18.6L20.84 22.73L22.11 21.46Z",n8="M12.5,8C9.85,8 7.45,9 5.6,10.6L2,7V16H11L7.38,12.38C8.77,11.22 10.54,10.5 12.5,10.5C16.04,10.5 19.05,12.81 20.1,16L22.47,15.22C21.08,11.03 17.15,8 12.5,8Z",d8="M10 6.82L6.25 3.05C6.59 2.42 7.24 2 8 2H16C17.11 2 18 2.89 18 4V14.8L12.16 8.96C13.19 8.87 14 8 14 6.97C14 5.87 13.11 4.97 12 4.97C10.95 4.97 10.1 5.78 10 6.82M15 18V20H18V22H15C13.89 22 13 21.11 13 20V18H11V20C11 21.11 10.11 22 9 22H6V20H9V18H8C6.89 18 6 17.11 6 16V7.89L1.11 3L2.39 1.73L22.11 21.46L20.84 22.73L16.1 18C16.06 18 16.03 18 16 18H15M14 16V15.89L12.61 14.5H10V16H14Z",l8="M6,19A5,5 0 0,1 1,14A5,5 0 0,1 6,9C7,6.65 9.3,5 12,5C15.43,5 18.24,7.66 18.5,11.03L19,11A4,4 0 0,1 23,15A4,4 0 0,1 19,19H6M19,13H17V12A5,5 0 0,0 12,7C9.5,7 7.45,8.82 7.06,11.19C6.73,11.07 6.37,11 6,11A3,3 0 0,0 3,14A3,3 0 0,0 6,17H19A2,2 0 0,0 21,15A2,2 0 0,0 19,13M13,12H11V8H13V12M13,16H11V14H13",p8="M21 20V2H3V20H1V23H23V20M19 4V11H17V4M5 4H7V11H5M5 20V13H7V20M9 20V4H15V20M17 20V13H19V20Z"});var O7,b7,V9,m8,U0,y7,X,s8,L9,e9=B(()=>{O7=globalThis,b7=O7.ShadowRoot&&(O7.ShadyCSS===void 0||O7.ShadyCSS.nativeShadow)&&"adoptedStyleSheets"in Document.prototype&&"replace"in CSSStyleSheet.prototype,V9=Symbol(),m8=new WeakMap,U0=class{constructor(V,C,H){if(this._$cssResult$=!0,H!==V9)throw Error("CSSResult is not constructable. Use `unsafeCSS` or `css` instead.");this.cssText=V,this.t=C}get styleSheet(){let V=this.o,C=this.t;if(b7&&V===void 0){let H=C!==void 0&&C.length===1;H&&(V=m8.get(C)),V===void 0&&((this.o=V=new CSSStyleSheet).replaceSync(this.cssText),H&&m8.set(C,V))}return V}toString(){return this.cssText}},y7=L=>new U0(typeof L=="string"?L:L+"",void 0,V9),X=(L,...V)=>{let C=L.length===1?L[0]:V.reduce((H,e,M)=>H+(r=>{if(r._$cssResult$===!0)return r.cssText;if(typeof r=="number")return r;throw Error("Value passed to 'css' function must be a 'css' function result: "+r+". Use 'unsafeCSS' to pass non-literal values, but take care to ensure page security.")})(e)+L[M+1],L[0]);return new U0(C,L,V9)},s8=(L,V)=>{if(b7)L.adoptedStyleSheets=V.map(C=>C instanceof CSSStyleSheet?C:C.styleSheet);else for(let C of V){let H=document.createElement("style"),e=O7.litNonce;e!==void 0&&H.setAttribute("nonce",e),H.textContent=C.cssText,L.appendChild(H)}},L9=b7?L=>L:L=>L instanceof CSSStyleSheet?(V=>{let C="";for(let H of V.cssRules)C+=H.cssText;return y7(C)})(L):L});var UV,GV,QV,KV,jV,qV,k7,v8,YV,JV,G0,Q0,w7,x8,b5,K0=B(()=>{e9();e9();({is:UV,defineProperty:GV,getOwnPropertyDescriptor:QV,getOwnPropertyNames:KV,getOwnPropertySymbols:jV,getPrototypeOf:qV}=Object),k7=globalThis,v8=k7.trustedTypes,YV=v8?v8.emptyScript:"",JV=k7.reactiveElementPolyfillSupport,G0=(L,V)=>L,Q0={toAttribute(L,V){switch(V){case Boolean:L=L?YV:null;break;case Object:case Array:L=L==null?L:JSON.stringify(L)}return L},fromAttribute(L,V){let C=L;switch(V){case Boolean:C=L!==null;break;case Number:C=L===null?null:Number(L);break;case Object:case Array:try{C=JSON.parse(L)}catch{C=null}}return C}},w7=(L,V)=>!UV(L,V),x8={attribute:!0,type:String,converter:Q0,reflect:!1,useDefault:!1,hasChanged:w7};Symbol.metadata??=Symbol("metadata"),k7.litPropertyMetadata??=new WeakMap;b5=class extends HTMLElement{static addInitializer(V){this._$Ei(),(this.l??=[]).push(V)}static get observedAttributes(){return this.finalize(),this._$Eh&&[...this._$Eh.keys()]}static createProperty(V,C=x8){if(C.state&&(C.attribute=!1),this._$Ei(),this.prototype.hasOwnProperty(V)&&((C=Object.create(C)).wrapped=!0),this.elementProperties.set(V,C),!C.noAccessor){let H=Symbol(),e=this.getPropertyDescriptor(V,H,C);e!==void 0&&GV(this.prototype,V,e)}}static getPropertyDescriptor(V,C,H){let{get:e,set:M}=QV(this.prototype,V)??{get(){return this[C]},set(r){this[C]=r}};return{get:e,set(r){let i=e?.call(this);M?.call(this,r),this.requestUpdate(V,i,H)},configurable:!0,enumerable:!0}}static getPropertyOptions(V){return this.elementProperties.get(V)??x8}static _$Ei(){if(this.hasOwnProperty(G0("elementProperties")))return;let V=qV(this);V.finalize(),V.l!==void 0&&(this.l=[...V.l]),this.elementProperties=new Map(V.elementProperties)}static finalize(){if(this.hasOwnProperty(G0("finalized")))return;if(this.finalized=!0,this._$Ei(),this.hasOwnProperty(G0("properties"))){let C=this.properties,H=[...KV(C),...jV(C)];for(let e of H)this.createProperty(e,C[e])}let V=this[Symbol.metadata];if(V!==null){let C=litPropertyMetadata.get(V);if(C!==void 0)for(let[H,e]of C)this.elementProperties.set(H,e)}this._$Eh=new Map;for(let[C,H]of this.elementProperties){let e=this._$Eu(C,H);e!==void 0&&this._$Eh.set(e,C)}this.elementStyles=this.finalizeStyles(this.styles)}static finalizeStyles(V){let C=[];if(Array.isArray(V)){let H=new Set(V.flat(1/0).reverse());for(let e of H)C.unshift(L9(e))}else V!==void 0&&C.push(L9(V));return C}static _$Eu(V,C){let H=C.attribute;return H===!1?void 0:typeof H=="string"?H:typeof V=="string"?V.toLowerCase():void 0}constructor(){super(),this._$Ep=void 0,this.isUpdatePending=!1,this.hasUpdated=!1,this._$Em=null,this._$Ev()}_$Ev(){this._$ES=new Promise(V=>this.enableUpdating=V),this._$AL=new Map,this._$E_(),this.requestUpdate(),this.constructor.l?.forEach(V=>V(this))}addController(V){(this._$EO??=new Set).add(V),this.renderRoot!==void 0&&this.isConnected&&V.hostConnected?.()}removeController(V){this._$EO?.delete(V)}_$E_(){let V=new Map,C=this.constructor.elementProperties;for(let H of C.keys())this.hasOwnProperty(H)&&(V.set(H,this[H]),delete this[H]);V.size>0&&(this._$Ep=V)}createRenderRoot(){let V=this.shadowRoot??this.attachShadow(this.constructor.shadowRootOptions);return s8(V,this.constructor.elementStyles),V}connectedCallback(){this.renderRoot??=this.createRenderRoot(),this.enableUpdating(!0),this._$EO?.forEach(V=>V.hostConnected?.())}enableUpdating(V){}disconnectedCallback(){this._$EO?.forEach(V=>V.hostDisconnected?.())}attributeChangedCallback(V,C,H){this._$AK(V,H)}_$ET(V,C){let H=this.constructor.elementProperties.get(V),e=this.constructor._$Eu(V,H);if(e!==void 0&&H.reflect===!0){let M=(H.converter?.toAttribute!==void 0?H.converter:Q0).toAttribute(C,H.type);this._$Em=V,M==null?this.removeAttribute(e):this.setAttribute(e,M),this._$Em=null}}_$AK(V,C){let H=this.constructor,e=H._$Eh.get(V);if(e!==void 0&&this._$Em!==e){let M=H.getPropertyOptions(e),r=typeof M.converter=="function"?{fromAttribute:M.converter}:M.converter?.fromAttribute!==void 0?M.converter:Q0;this._$Em=e;let i=r.fromAttribute(C,M.type);this[e]=i??this._$Ej?.get(e)??i,this._$Em=null}}requestUpdate(V,C,H,e=!1,M){if(V!==void 0){let r=this.constructor;if(e===!1&&(M=this[V]),H??=r.getPropertyOptions(V),!((H.hasChanged??w7)(M,C)||H.useDefault&&H.reflect&&M===this._$Ej?.get(V)&&!this.hasAttribute(r._$Eu(V,H))))return;this.C(V,C,H)}this.isUpdatePending===!1&&(this._$ES=this._$EP())}C(V,C,{useDefault:H,reflect:e,wrapped:M},r){H&&!(this._$Ej??=new Map).has(V)&&(this._$Ej.set(V,r??C??this[V]),M!==!0||r!==void 0)||(this._$AL.has(V)||(this.hasUpdated||H||(C=void 0),this._$AL.set(V,C)),e===!0&&this._$Em!==V&&(this._$Eq??=new Set).add(V))}async _$EP(){this.isUpdatePending=!0;try{await this._$ES}catch(C){Promise.reject(C)}let V=this.scheduleUpdate();return V!=null&&await V,!this.isUpdatePending}scheduleUpdate(){return this.performUpdate()}performUpdate(){if(!this.isUpdatePending)return;if(!this.hasUpdated){if(this.renderRoot??=this.createRenderRoot(),this._$Ep){for(let[e,M]of this._$Ep)this[e]=M;this._$Ep=void 0}let H=this.constructor.elementProperties;if(H.size>0)for(let[e,M]of H){let{wrapped:r}=M,i=this[e];r!==!0||this._$AL.has(e)||i===void 0||this.C(e,void 0,M,i)}}let V=!1,C=this._$AL;try{V=this.shouldUpdate(C),V?(this.willUpdate(C),this._$EO?.forEach(H=>H.hostUpdate?.()),this.update(C)):this._$EM()}catch(H){throw V=!1,this._$EM(),H}V&&this._$AE(C)}willUpdate(V){}_$AE(V){this._$EO?.forEach(C=>C.hostUpdated?.()),this.hasUpdated||(this.hasUpdated=!0,this.firstUpdated(V)),this.updated(V)}_$EM(){this._$AL=new Map,this.isUpdatePending=!1}get updateComplete(){return this.getUpdateComplete()}getUpdateComplete(){return this._$ES}shouldUpdate(V){return!0}update(V){this._$Eq&&=this._$Eq.forEach(C=>this._$ET(C,this[C])),this._$EM()}updated(V){}firstUpdated(V){}};b5.elementStyles=[],b5.shadowRootOptions={mode:"open"},b5[G0("elementProperties")]=new Map,b5[G0("finalized")]=new Map,JV?.({ReactiveElement:b5}),(k7.reactiveElementVersions??=[]).push("2.1.2")});function y8(L,V){if(!o9(L)||!L.hasOwnProperty("raw"))throw Error("invalid template strings array");return c8!==void 0?c8.createHTML(V):V}function S3(L,V,C=L,H){if(V===o2)return V;let e=H!==void 0?C._$Co?.[H]:C._$Cl,M=Y0(V)?void 0:V._$litDirective$;return e?.constructor!==M&&(e?._$AO?.(!1),M===void 0?e=void 0:(e=new M(L),e._$AT(L,C,H)),H!==void 0?(C._$Co??=[])[H]=e:C._$Cl=e),e!==void 0&&(V=S3(L,e._$AS(L,V.values),e,H)),V}var r9,u8,P7,c8,t9,y5,i9,XV,Z3,q0,Y0,o9,O8,M9,j0,Z8,S8,u3,h8,f8,b8,a9,x,G5,$M,o2,S,g8,c3,k8,J0,B7,i0,h3,T7,_7,R7,F7,w8,CL,P8,d5=B(()=>{r9=globalThis,u8=L=>L,P7=r9.trustedTypes,c8=P7?P7.createPolicy("lit-html",{createHTML:L=>L}):void 0,t9="$lit$",y5=`lit$${Math.random().toFixed(9).slice(2)}$`,i9="?"+y5,XV=`<${i9}>`,Z3=document,q0=()=>Z3.createComment(""),Y0=L=>L===null||typeof L!="object"&&typeof L!="function",o9=Array.isArray,O8=L=>o9(L)||typeof L?.[Symbol.iterator]=="function",M9=`[ 	
\f\r]`,j0=/<(?:(!--|\/[^a-zA-Z])|(\/?[a-zA-Z][^>\s]*)|(\/?$))/g,Z8=/-->/g,S8=/>/g,u3=RegExp(`>|${M9}(?:([^\\s"'>=/]+)(${M9}*=${M9}*(?:[^ 	
\f\r"'\`<>=]|("|')|))|$)`,"g"),h8=/'/g,f8=/"/g,b8=/^(?:script|style|textarea|title)$/i,a9=L=>(V,...C)=>({_$litType$:L,strings:V,values:C}),x=a9(1),G5=a9(2),$M=a9(3),o2=Symbol.for("lit-noChange"),S=Symbol.for("lit-nothing"),g8=new WeakMap,c3=Z3.createTreeWalker(Z3,129);k8=(L,V)=>{let C=L.length-1,H=[],e,M=V===2?"<svg>":V===3?"<math>":"",r=j0;for(let i=0;i<C;i++){let o=L[i],A,m,d=-1,l=0;for(;l<o.length&&(r.lastIndex=l,m=r.exec(o),m!==null);)l=r.lastIndex,r===j0?m[1]==="!--"?r=Z8:m[1]!==void 0?r=S8:m[2]!==void 0?(b8.test(m[2])&&(e=RegExp("</"+m[2],"g")),r=u3):m[3]!==void 0&&(r=u3):r===u3?m[0]===">"?(r=e??j0,d=-1):m[1]===void 0?d=-2:(d=r.lastIndex-m[2].length,A=m[1],r=m[3]===void 0?u3:m[3]==='"'?f8:h8):r===f8||r===h8?r=u3:r===Z8||r===S8?r=j0:(r=u3,e=void 0);let s=r===u3&&L[i+1].startsWith("/>")?" ":"";M+=r===j0?o+XV:d>=0?(H.push(A),o.slice(0,d)+t9+o.slice(d)+y5+s):o+y5+(d===-2?i:s)}return[y8(L,M+(L[C]||"<?>")+(V===2?"</svg>":V===3?"</math>":"")),H]},J0=class L{constructor({strings:V,_$litType$:C},H){let e;this.parts=[];let M=0,r=0,i=V.length-1,o=this.parts,[A,m]=k8(V,C);if(this.el=L.createElement(A,H),c3.currentNode=this.el.content,C===2||C===3){let d=this.el.content.firstChild;d.replaceWith(...d.childNodes)}for(;(e=c3.nextNode())!==null&&o.length<i;){if(e.nodeType===1){if(e.hasAttributes())for(let d of e.getAttributeNames())if(d.endsWith(t9)){let l=m[r++],s=e.getAttribute(d).split(y5),u=/([.?@])?(.*)/.exec(l);o.push({type:1,index:M,name:u[2],strings:s,ctor:u[1]==="."?T7:u[1]==="?"?_7:u[1]==="@"?R7:h3}),e.removeAttribute(d)}else d.startsWith(y5)&&(o.push({type:6,index:M}),e.removeAttribute(d));if(b8.test(e.tagName)){let d=e.textContent.split(y5),l=d.length-1;if(l>0){e.textContent=P7?P7.emptyScript:"";for(let s=0;s<l;s++)e.append(d[s],q0()),c3.nextNode(),o.push({type:2,index:++M});e.append(d[l],q0())}}}else if(e.nodeType===8)if(e.data===i9)o.push({type:2,index:M});else{let d=-1;for(;(d=e.data.indexOf(y5,d+1))!==-1;)o.push({type:7,index:M}),d+=y5.length-1}M++}}static createElement(V,C){let H=Z3.createElement("template");return H.innerHTML=V,H}};B7=class{constructor(V,C){this._$AV=[],this._$AN=void 0,this._$AD=V,this._$AM=C}get parentNode(){return this._$AM.parentNode}get _$AU(){return this._$AM._$AU}u(V){let{el:{content:C},parts:H}=this._$AD,e=(V?.creationScope??Z3).importNode(C,!0);c3.currentNode=e;let M=c3.nextNode(),r=0,i=0,o=H[0];for(;o!==void 0;){if(r===o.index){let A;o.type===2?A=new i0(M,M.nextSibling,this,V):o.type===1?A=new o.ctor(M,o.name,o.strings,this,V):o.type===6&&(A=new F7(M,this,V)),this._$AV.push(A),o=H[++i]}r!==o?.index&&(M=c3.nextNode(),r++)}return c3.currentNode=Z3,e}p(V){let C=0;for(let H of this._$AV)H!==void 0&&(H.strings!==void 0?(H._$AI(V,H,C),C+=H.strings.length-2):H._$AI(V[C])),C++}},i0=class L{get _$AU(){return this._$AM?._$AU??this._$Cv}constructor(V,C,H,e){this.type=2,this._$AH=S,this._$AN=void 0,this._$AA=V,this._$AB=C,this._$AM=H,this.options=e,this._$Cv=e?.isConnected??!0}get parentNode(){let V=this._$AA.parentNode,C=this._$AM;return C!==void 0&&V?.nodeType===11&&(V=C.parentNode),V}get startNode(){return this._$AA}get endNode(){return this._$AB}_$AI(V,C=this){V=S3(this,V,C),Y0(V)?V===S||V==null||V===""?(this._$AH!==S&&this._$AR(),this._$AH=S):V!==this._$AH&&V!==o2&&this._(V):V._$litType$!==void 0?this.$(V):V.nodeType!==void 0?this.T(V):O8(V)?this.k(V):this._(V)}O(V){return this._$AA.parentNode.insertBefore(V,this._$AB)}T(V){this._$AH!==V&&(this._$AR(),this._$AH=this.O(V))}_(V){this._$AH!==S&&Y0(this._$AH)?this._$AA.nextSibling.data=V:this.T(Z3.createTextNode(V)),this._$AH=V}$(V){let{values:C,_$litType$:H}=V,e=typeof H=="number"?this._$AC(V):(H.el===void 0&&(H.el=J0.createElement(y8(H.h,H.h[0]),this.options)),H);if(this._$AH?._$AD===e)this._$AH.p(C);else{let M=new B7(e,this),r=M.u(this.options);M.p(C),this.T(r),this._$AH=M}}_$AC(V){let C=g8.get(V.strings);return C===void 0&&g8.set(V.strings,C=new J0(V)),C}k(V){o9(this._$AH)||(this._$AH=[],this._$AR());let C=this._$AH,H,e=0;for(let M of V)e===C.length?C.push(H=new L(this.O(q0()),this.O(q0()),this,this.options)):H=C[e],H._$AI(M),e++;e<C.length&&(this._$AR(H&&H._$AB.nextSibling,e),C.length=e)}_$AR(V=this._$AA.nextSibling,C){for(this._$AP?.(!1,!0,C);V!==this._$AB;){let H=u8(V).nextSibling;u8(V).remove(),V=H}}setConnected(V){this._$AM===void 0&&(this._$Cv=V,this._$AP?.(V))}},h3=class{get tagName(){return this.element.tagName}get _$AU(){return this._$AM._$AU}constructor(V,C,H,e,M){this.type=1,this._$AH=S,this._$AN=void 0,this.element=V,this.name=C,this._$AM=e,this.options=M,H.length>2||H[0]!==""||H[1]!==""?(this._$AH=Array(H.length-1).fill(new String),this.strings=H):this._$AH=S}_$AI(V,C=this,H,e){let M=this.strings,r=!1;if(M===void 0)V=S3(this,V,C,0),r=!Y0(V)||V!==this._$AH&&V!==o2,r&&(this._$AH=V);else{let i=V,o,A;for(V=M[0],o=0;o<M.length-1;o++)A=S3(this,i[H+o],C,o),A===o2&&(A=this._$AH[o]),r||=!Y0(A)||A!==this._$AH[o],A===S?V=S:V!==S&&(V+=(A??"")+M[o+1]),this._$AH[o]=A}r&&!e&&this.j(V)}j(V){V===S?this.element.removeAttribute(this.name):this.element.setAttribute(this.name,V??"")}},T7=class extends h3{constructor(){super(...arguments),this.type=3}j(V){this.element[this.name]=V===S?void 0:V}},_7=class extends h3{constructor(){super(...arguments),this.type=4}j(V){this.element.toggleAttribute(this.name,!!V&&V!==S)}},R7=class extends h3{constructor(V,C,H,e,M){super(V,C,H,e,M),this.type=5}_$AI(V,C=this){if((V=S3(this,V,C,0)??S)===o2)return;let H=this._$AH,e=V===S&&H!==S||V.capture!==H.capture||V.once!==H.once||V.passive!==H.passive,M=V!==S&&(H===S||e);e&&this.element.removeEventListener(this.name,this,H),M&&this.element.addEventListener(this.name,this,V),this._$AH=V}handleEvent(V){typeof this._$AH=="function"?this._$AH.call(this.options?.host??this.element,V):this._$AH.handleEvent(V)}},F7=class{constructor(V,C,H){this.element=V,this.type=6,this._$AN=void 0,this._$AM=C,this.options=H}get _$AU(){return this._$AM._$AU}_$AI(V){S3(this,V)}},w8={M:t9,P:y5,A:i9,C:1,L:k8,R:B7,D:O8,V:S3,I:i0,H:h3,N:_7,U:R7,B:T7,F:F7},CL=r9.litHtmlPolyfillSupport;CL?.(J0,i0),(r9.litHtmlVersions??=[]).push("3.3.3");P8=(L,V,C)=>{let H=C?.renderBefore??V,e=H._$litPart$;if(e===void 0){let M=C?.renderBefore??null;H._$litPart$=e=new i0(V.insertBefore(q0(),M),M,void 0,C??{})}return e._$AI(L),e}});var A9,k5,HL,B8=B(()=>{K0();K0();d5();d5();A9=globalThis,k5=class extends b5{constructor(){super(...arguments),this.renderOptions={host:this},this._$Do=void 0}createRenderRoot(){let V=super.createRenderRoot();return this.renderOptions.renderBefore??=V.firstChild,V}update(V){let C=this.render();this.hasUpdated||(this.renderOptions.isConnected=this.isConnected),super.update(V),this._$Do=P8(C,this.renderRoot,this.renderOptions)}connectedCallback(){super.connectedCallback(),this._$Do?.setConnected(!0)}disconnectedCallback(){super.disconnectedCallback(),this._$Do?.setConnected(!1)}render(){return o2}};k5._$litElement$=!0,k5.finalized=!0,A9.litElementHydrateSupport?.({LitElement:k5});HL=A9.litElementPolyfillSupport;HL?.({LitElement:k5});(A9.litElementVersions??=[]).push("4.2.2")});var T8=B(()=>{});var v1=B(()=>{K0();d5();B8();T8()});var K,_8=B(()=>{K=L=>(V,C)=>{C!==void 0?C.addInitializer(()=>{customElements.define(L,V)}):customElements.define(L,V)}});function b(L){return(V,C)=>typeof C=="object"?LL(L,V,C):((H,e,M)=>{let r=e.hasOwnProperty(M);return e.constructor.createProperty(M,H),r?Object.getOwnPropertyDescriptor(e,M):void 0})(L,V,C)}var VL,LL,n9=B(()=>{K0();VL={attribute:!0,type:String,converter:Q0,reflect:!1,hasChanged:w7},LL=(L=VL,V,C)=>{let{kind:H,metadata:e}=C,M=globalThis.litPropertyMetadata.get(e);if(M===void 0&&globalThis.litPropertyMetadata.set(e,M=new Map),H==="setter"&&((L=Object.create(L)).wrapped=!0),M.set(C.name,L),H==="accessor"){let{name:r}=C;return{set(i){let o=V.get.call(this);V.set.call(this,i),this.requestUpdate(r,o,L,!0,i)},init(i){return i!==void 0&&this.C(r,void 0,L,i),i}}}if(H==="setter"){let{name:r}=C;return function(i){let o=this[r];V.call(this,i),this.requestUpdate(r,o,L,!0,i)}}throw Error("Unsupported decorator location: "+H)}});function q(L){return b({...L,state:!0,attribute:!1})}var R8=B(()=>{n9();});var F8=B(()=>{});var f3,o0=B(()=>{f3=(L,V,C)=>(C.configurable=!0,C.enumerable=!0,Reflect.decorate&&typeof V!="object"&&Object.defineProperty(L,V,C),C)});function a0(L,V){return(C,H,e)=>{let M=r=>r.renderRoot?.querySelector(L)??null;if(V){let{get:r,set:i}=typeof H=="object"?C:e??(()=>{let o=Symbol();return{get(){return this[o]},set(A){this[o]=A}}})();return f3(C,H,{get(){let o=r.call(this);return o===void 0&&(o=M(this),(o!==null||this.hasUpdated)&&i.call(this,o)),o}})}return f3(C,H,{get(){return M(this)}})}}var $8=B(()=>{o0();});var E8=B(()=>{o0();});var D8=B(()=>{o0();});var z8=B(()=>{o0();});var N8=B(()=>{o0();});var f1=B(()=>{_8();n9();R8();F8();$8();E8();D8();z8();N8()});var A0,l5,D2,n0=B(()=>{A0={ATTRIBUTE:1,CHILD:2,PROPERTY:3,BOOLEAN_ATTRIBUTE:4,EVENT:5,ELEMENT:6},l5=L=>(...V)=>({_$litDirective$:L,values:V}),D2=class{constructor(V){}get _$AU(){return this._$AM._$AU}_$AT(V,C,H){this._$Ct=V,this._$AM=C,this._$Ci=H}_$AS(V,C){return this.update(V,C)}update(V,C){return this.render(...C)}}});var eL,W8,I8,d0,Q5,ML,$7,U8,E7,d9=B(()=>{d5();({I:eL}=w8),W8=L=>L,I8=()=>document.createComment(""),d0=(L,V,C)=>{let H=L._$AA.parentNode,e=V===void 0?L._$AB:V._$AA;if(C===void 0){let M=H.insertBefore(I8(),e),r=H.insertBefore(I8(),e);C=new eL(M,r,L,L.options)}else{let M=C._$AB.nextSibling,r=C._$AM,i=r!==L;if(i){let o;C._$AQ?.(L),C._$AM=L,C._$AP!==void 0&&(o=L._$AU)!==r._$AU&&C._$AP(o)}if(M!==e||i){let o=C._$AA;for(;o!==M;){let A=W8(o).nextSibling;W8(H).insertBefore(o,e),o=A}}}return C},Q5=(L,V,C=L)=>(L._$AI(V,C),L),ML={},$7=(L,V=ML)=>L._$AH=V,U8=L=>L._$AH,E7=L=>{L._$AR(),L._$AA.remove()}});var G8,w5,Q8=B(()=>{d5();n0();d9();G8=(L,V,C)=>{let H=new Map;for(let e=V;e<=C;e++)H.set(L[e],e);return H},w5=l5(class extends D2{constructor(L){if(super(L),L.type!==A0.CHILD)throw Error("repeat() can only be used in text expressions")}dt(L,V,C){let H;C===void 0?C=V:V!==void 0&&(H=V);let e=[],M=[],r=0;for(let i of L)e[r]=H?H(i,r):r,M[r]=C(i,r),r++;return{values:M,keys:e}}render(L,V,C){return this.dt(L,V,C).values}update(L,[V,C,H]){let e=U8(L),{values:M,keys:r}=this.dt(V,C,H);if(!Array.isArray(e))return this.ut=r,M;let i=this.ut??=[],o=[],A,m,d=0,l=e.length-1,s=0,u=M.length-1;for(;d<=l&&s<=u;)if(e[d]===null)d++;else if(e[l]===null)l--;else if(i[d]===r[s])o[s]=Q5(e[d],M[s]),d++,s++;else if(i[l]===r[u])o[u]=Q5(e[l],M[u]),l--,u--;else if(i[d]===r[u])o[u]=Q5(e[d],M[u]),d0(L,o[u+1],e[d]),d++,u--;else if(i[l]===r[s])o[s]=Q5(e[l],M[s]),d0(L,e[d],e[l]),l--,s++;else if(A===void 0&&(A=G8(r,s,u),m=G8(i,d,l)),A.has(i[d]))if(A.has(i[l])){let f=m.get(r[s]),y=f!==void 0?e[f]:null;if(y===null){let T=d0(L,e[d]);Q5(T,M[s]),o[s]=T}else o[s]=Q5(y,M[s]),d0(L,e[d],y),e[f]=null;s++}else E7(e[l]),l--;else E7(e[d]),d++;for(;s<=u;){let f=d0(L,o[u+1]);Q5(f,M[s]),o[s++]=f}for(;d<=l;){let f=e[d++];f!==null&&E7(f)}return this.ut=r,$7(L,o),o2}})});var X0=B(()=>{Q8()});var l0,g3,b2,O3,p5,D7,K5,b3,P5,y3,r2=B(()=>{"use strict";l0=()=>Date.now()/1e3,g3=()=>Math.ceil(l0()/300)*300,b2=L=>L.status!=="starting"&&L.status!=="failed",O3=({incidents:L})=>L.filter(V=>V.needs_attention),p5=L=>[...L].sort((V,C)=>Number(C.needs_attention)-Number(V.needs_attention)),D7=L=>L.signals.filter(({role:V})=>V==="state"),K5=(L,V)=>(D7(L).find(C=>C.name===V)??D7(L)[0]).name,b3=({start:L,end:V})=>[Date.parse(L)/1e3,Date.parse(V)/1e3],P5=L=>[L.onset,L.end??l0()],y3=(L,[V,C])=>L.filter(H=>H.start<C&&H.end>V)});var rL,K8,z1,p0,z2=B(()=>{"use strict";F1();rL=5e3,K8=0,z1=class{constructor(V,C,H){this.host=V;this.key=C;this.load=H;this.loading=!1;V.addController(this)}hostUpdate(){let V=this.key();!V||this.loading||JSON.stringify(V)===this.loaded||(this.loaded=JSON.stringify(V),this.run())}async run(){this.loading=!0;try{this.value=await this.load(),this.error=void 0}catch(V){this.error=V.message}this.loading=!1,this.host.requestUpdate()}},p0=class{constructor(V){this.host=V;this.subscribe=()=>{clearTimeout(this.retry);let V={type:`${O5}/subscribe`,language:this.language};this.subscription=this.connection?.subscribeMessage(this.receive,V,{resubscribe:!1}).catch(()=>{this.retry=window.setTimeout(this.subscribe,rL)})};this.receive=({changed:V,zones:C,building:H})=>{let e=V&&V!=="building"?this.building?.revision:void 0;this.building=H?{...H,revision:e??++K8}:void 0;let M=V?(this.all??[]).filter(r=>r.id!==V):[];this.all=[...M,...C.map(r=>({...r,revision:++K8}))],this.all.sort((r,i)=>r.title.localeCompare(i.title,this.language,{numeric:!0})),this.host.requestUpdate()};V.addController(this)}find(V){return this.all?.find(C=>C.id===V||C.device_id===V)}hostConnected(){this.host.requestUpdate()}hostUpdate(){let{connection:V,language:C}=this.host.home.hass;!this.host.isConnected||V===this.connection&&C===this.language||(this.hostDisconnected(),[this.connection,this.language]=[V,C],V.addEventListener("ready",this.subscribe),V.connected&&this.subscribe())}hostDisconnected(){clearTimeout(this.retry),this.connection?.removeEventListener("ready",this.subscribe),this.subscription?.then(V=>V?.()).catch(()=>{}),this.connection=this.subscription=void 0}}});var j8,tL,l9,p9,z7,q8=B(()=>{"use strict";r2();j8={comma_decimal:"en-US",decimal_comma:"de",space_comma:"fr",quote_decimal:"de-CH",none:"en-US",system:void 0},tL=["sunday","monday","tuesday","wednesday","thursday","friday","saturday"],l9={hour:"numeric",minute:"2-digit"},p9={weekday:"short",day:"numeric",month:"short"},z7=class{constructor(V,C){this.locale=V;this.homeZone=C;this.formats=new Map;let H=Intl.DateTimeFormat().resolvedOptions().timeZone;this.timeZone=V.time_zone==="local"&&H?H:C}get firstWeekday(){let V=tL.indexOf(this.locale.first_weekday);if(V>=0)return V;let C=new Intl.Locale(this.locale.language);return((C.getWeekInfo?.()??C.weekInfo)?.firstDay??1)%7}number(V,C={maximumFractionDigits:3}){let{number_format:H,language:e}=this.locale,M=H in j8?j8[H]:e;return V.toLocaleString(M,{useGrouping:H!=="none",...C})}fixed(V,C){return this.number(V,{minimumFractionDigits:C,maximumFractionDigits:C})}quantity(V,C){if(C.startsWith("\xB0"))return`${this.fixed(V,1)} ${C}`;let H=Math.abs(V),e=H>=100||C==="%"?0:H>=10?1:3;return`${this.number(V,{maximumFractionDigits:e})} ${C}`.trim()}percent(V){return this.number(V,{style:"percent"})}duration(V){let[C,H]=V<2*3600?["minute",60]:V<2*86400?["hour",3600]:["day",86400];return Math.max(Math.round(V/H),1).toLocaleString(this.locale.language,{style:"unit",unit:C,unitDisplay:"short"})}date(V,C=p9){return this.formatter(C).format(V*1e3)}clock(V){return this.date(V,l9)}moment(V){return this.date(V,{...p9,...l9})}day(V){return this.date(V,{...p9,timeZone:this.homeZone})}span([V,C]){let H=M=>this.day(M);if(H(V-1)!==H(V)&&H(C-1)!==H(C))return H(V)===H(C-1)?H(V):`${H(V)} \u2013 ${H(C-1)}`;let e=this.date(V)===this.date(C);return`${this.moment(V)} \u2013 ${e?this.clock(C):this.moment(C)}`}formatter(V){let C=JSON.stringify(V);if(!this.formats.has(C)){let{language:H,time_format:e}=this.locale,M=new Intl.DateTimeFormat(e==="system"?void 0:H,l9),r=e==="12"||e!=="24"&&M.resolvedOptions().hour12,i={timeZone:this.timeZone,hourCycle:r?"h12":"h23"};this.formats.set(C,new Intl.DateTimeFormat(H,{...i,...V}))}return this.formats.get(C)}}});var m9,r1,y2,q5,y1=B(()=>{"use strict";v1();f1();q8();F1();S7();m9=class{constructor(V){this.hass=V;this.t=J4(V.language),this.format=new z7(V.locale,V.config.time_zone)}get admin(){return this.hass.user?.is_admin??!1}fits(V){return["connection","language","locale","themes","user","config"].every(H=>V[H]===this.hass[H])}send(V,C){return this.request({type:`${O5}/${V}`,...C})}read(V,C={}){return this.send(V,{language:this.hass.language,...C})}async request(V){try{return await this.hass.connection.sendMessagePromise(V)}catch(C){let{translation_domain:H,translation_key:e,...M}=C,r=H&&await this.hass.loadBackendTranslation("exceptions",H),i=`component.${H}.exceptions.${e}.message`,o=r&&r(i,M.translation_placeholders);throw new Error(o||M.message||this.t("offline"))}}kind(V){let C=`kind_${V}`;return Y4(C)?this.t(C):V}signal(V,C){let H=V.signals.find(i=>i.name===C);if(!H)return C;let e=`role_${H.role}`;if(Y4(e))return this.t(e);if(H.attribute==="current_temperature"&&H===V.signals[0])return this.t("role_temperature");let M=H.title.startsWith(`${V.title} `)?H.title.slice(V.title.length+1):H.title,r=M.charAt(0).toUpperCase()+M.slice(1);return H.attribute?`${r} (${H.attribute.replaceAll("_"," ")})`:r}},r1=class extends k5{};Z([b({attribute:!1})],r1.prototype,"home",2);y2=class extends r1{constructor(){super(...arguments);this.busy=!1}async attempt(C){this.busy||(this.busy=!0,await C().catch(H=>A5(this,H.message)),this.busy=!1)}};Z([q()],y2.prototype,"busy",2);q5=class extends k5{constructor(){super(...arguments);this.sidebarHidden=!1}set hass(C){this.home?.fits(C)||(this.home=new m9(C)),this.sidebarHidden=C.dockedSidebar==="always_hidden"}shouldUpdate(C){return this.home!==void 0&&super.shouldUpdate(C)}};Z([q()],q5.prototype,"home",2),Z([q()],q5.prototype,"sidebarHidden",2)});var Y8,iL,k2,J8=B(()=>{d5();n0();Y8="important",iL=" !"+Y8,k2=l5(class extends D2{constructor(L){if(super(L),L.type!==A0.ATTRIBUTE||L.name!=="style"||L.strings?.length>2)throw Error("The `styleMap` directive must be used in the `style` attribute and must be the only part in the attribute.")}render(L){return Object.keys(L).reduce((V,C)=>{let H=L[C];return H==null?V:V+`${C=C.includes("-")?C:C.replace(/(?:^(webkit|moz|ms|o)|)(?=[A-Z])/g,"-$&").toLowerCase()}:${H};`},"")}update(L,[V]){let{style:C}=L.element;if(this.ft===void 0)return this.ft=new Set(Object.keys(V)),this.render(V);for(let H of this.ft)V[H]==null&&(this.ft.delete(H),H.includes("-")?C.removeProperty(H):C[H]=null);for(let H in V){let e=V[H];if(e!=null){this.ft.add(H);let M=typeof e=="string"&&e.endsWith(iL);H.includes("-")||M?C.setProperty(H,M?e.slice(0,-11):e,M?Y8:""):C[H]=e}}return o2}})});var C7=B(()=>{J8()});function m0(L,V,C,H){return x`<select aria-label=${L} @change=${M=>H(M.target.value)}>
    ${V.map(([M,r])=>x`<option value=${M} .selected=${M===C}>${r}</option>`)}
  </select>`}function G7(L,V,C,H){let e=D7(V).map(({name:M})=>[M,L.signal(V,M)]);return e.length>1?m0(L.t("measurement"),e,C,H):S}var Y5,oL,N1,B5,N2,J5,N7,W7,I1,I7,H7,U7,m2,t2,K1=B(()=>{"use strict";c2();v1();C7();r2();Y5={normal:q2,anomalous:n5,undecided:J6},oL={starting:["info",r0],learning:["info",t0],monitoring:["normal",q2],unfamiliar:["warning",l8],no_data:["warning",g7],failed:["warning",X4],paused:["undecided",e8]},N1=(L,V="")=>x`<svg class="icon ${V}" viewBox="0 0 24 24" aria-hidden="true">
    <path d=${L} />
  </svg>`,B5=(L,V,C,H=!1)=>x`<button
    class="round"
    title=${V}
    aria-label=${V}
    ?disabled=${H}
    @click=${C}
  >
    ${N1(L)}
  </button>`,N2=(L,V,C,H=!0)=>x`<button class=${H?"button filled":"button"} ?disabled=${C} @click=${V}>
    ${L}
  </button>`,J5=({t:L},V,C,H=S)=>x`<div class="steps">
    ${H} ${B5(j6,L("earlier"),()=>V(-1),C.first)}
    ${B5(C9,L("later"),()=>V(1),C.last)}
  </div>`,N7=(L,V,C,H=S)=>x`<div class="row headline">
    ${L}
    <div class="grow" role="status">
      <h2>${V}</h2>
      <p class="secondary">${C}</p>
    </div>
    ${H}
  </div>`,W7=(L,V,C,H)=>x`<a class="card link item" href=${L}>
    ${V}
    <div class="grow">
      <h3>${C}</h3>
      ${H.map(e=>x`<p class="secondary">${e}</p>`)}
    </div>
    ${N1(C9,"secondary")}
  </a>`,I1=(L,V)=>x`<span class="badge ${L}">${N1(V)}</span>`,I7=({status:L})=>I1(...oL[L]),H7=(L,V)=>L.t(`status_${V.status}`,{progress:L.format.percent(V.progress)}),U7=(L,V)=>V.status==="learning"?x`<div
        class="bar"
        role="progressbar"
        aria-label=${H7(L,V)}
        aria-valuenow=${Math.round(V.progress*100)}
      >
        <div style=${k2({width:`${V.progress*100}%`})}></div>
      </div>`:S,m2=L=>L?x`<div class="notice row anomalous" role="alert">
        ${N1(X4,"toned")}
        <p>${L}</p>
      </div>`:S,t2=(L,V)=>V?m2(V):x`<p class="secondary" role="status">${L.t("loading")}</p>`});var j,k1=B(()=>{"use strict";v1();j=X`
  :host {
    --ba-normal: var(--success-color, #43a047);
    --ba-anomalous: var(--error-color, #db4437);
    --ba-undecided: var(--secondary-text-color);
    --ba-accent: var(--ha-color-on-primary-normal, var(--primary-color));
    --ba-tint: color-mix(in srgb, var(--primary-color) 14%, transparent);
    --ba-faint: color-mix(in srgb, var(--primary-text-color) 5%, transparent);
    display: block;
    line-height: 20px;
    min-width: 0;
  }
  * {
    box-sizing: border-box;
  }
  :focus {
    outline: none;
  }
  :focus-visible {
    outline: 2px solid var(--primary-color);
    outline-offset: 1px;
  }
  h2,
  h3,
  p,
  ul {
    margin: 0;
    padding: 0;
  }
  h2 {
    font-size: 20px;
    font-weight: 400;
    line-height: 28px;
  }
  h3 {
    font-size: 14px;
    font-weight: 500;
  }
  b {
    font-weight: 500;
  }
  ul {
    list-style: none;
  }
  a {
    color: inherit;
    text-decoration: none;
  }
  h2,
  p,
  b,
  .grow {
    overflow-wrap: anywhere;
  }
  .icon {
    width: 24px;
    height: 24px;
    flex: none;
    fill: currentColor;
  }
  .icon.small,
  .button .icon {
    width: 18px;
    height: 18px;
  }
  .secondary,
  .hint {
    color: var(--secondary-text-color);
  }
  .hint {
    font-size: 12px;
    line-height: 16px;
  }
  .normal {
    --tone: var(--ba-normal);
  }
  .anomalous {
    --tone: var(--ba-anomalous);
  }
  .undecided {
    --tone: var(--ba-undecided);
  }
  .info {
    --tone: var(--info-color, #039be5);
  }
  .warning {
    --tone: var(--warning-color, #ffa600);
  }
  .toned {
    color: var(--tone);
  }
  .row {
    display: flex;
    align-items: center;
    gap: 12px;
  }
  .row.tight {
    gap: 4px;
  }
  .wrap {
    display: flex;
    flex-wrap: wrap;
    align-items: center;
    gap: 8px;
  }
  .grow {
    flex: 1;
    min-width: 0;
  }
  .stack,
  .card {
    display: flex;
    flex-direction: column;
    gap: 16px;
    min-width: 0;
  }
  .columns {
    display: grid;
    grid-template-columns: repeat(auto-fit, minmax(min(100%, 400px), 1fr));
    gap: 16px;
    align-items: start;
  }
  .columns.even {
    align-items: stretch;
  }
  .card {
    gap: 12px;
    padding: 16px;
    background: var(--ha-card-background, var(--card-background-color));
    border: var(--ha-card-border-width, 1px) solid var(--ha-card-border-color, var(--divider-color));
    border-radius: var(--ha-card-border-radius, 12px);
    box-shadow: var(--ha-card-box-shadow, none);
  }
  .card.link {
    flex-direction: row;
    align-items: center;
    padding: 12px 16px;
  }
  .headline {
    padding: 8px 17px;
  }
  .steps {
    display: flex;
    margin-inline: auto -8px;
  }
  .badge {
    display: grid;
    place-items: center;
    flex: none;
    width: 40px;
    height: 40px;
    border-radius: 50%;
    color: var(--tone);
    background: color-mix(in srgb, var(--tone) 18%, transparent);
  }
  .tag {
    display: inline-block;
    flex: none;
    max-width: 100%;
    padding: 2px 8px;
    border-radius: 12px;
    font-size: 12px;
    line-height: 18px;
    overflow-wrap: anywhere;
    background: color-mix(in srgb, var(--tone, var(--ba-undecided)) 18%, transparent);
  }
  .notice {
    padding: 12px;
    border-radius: 8px;
    background: color-mix(in srgb, var(--tone) 12%, transparent);
  }
  .legend {
    display: flex;
    flex-wrap: wrap;
    justify-content: center;
    gap: 4px 16px;
    font-size: 12px;
  }
  .legend > * {
    display: flex;
    align-items: center;
    gap: 6px;
  }
  .unseen {
    position: absolute;
    width: 1px;
    height: 1px;
    overflow: hidden;
    clip-path: inset(50%);
  }
  button,
  select,
  input {
    font: inherit;
    color: inherit;
    accent-color: var(--primary-color);
  }
  button {
    padding: 0;
    border: 0;
    background: none;
    cursor: pointer;
    text-align: inherit;
  }
  button:disabled {
    opacity: 0.4;
    cursor: default;
  }
  .button,
  .round {
    display: inline-flex;
    align-items: center;
    justify-content: center;
    flex: none;
    gap: 6px;
    height: 40px;
    border-radius: 20px;
  }
  .round {
    width: 40px;
  }
  .button {
    padding: 0 16px;
    font-weight: 500;
    color: var(--ba-accent);
  }
  .button.filled {
    background: var(--ba-tint);
  }
  :is(.button, .round, .item):hover:not(:disabled) {
    background-image: linear-gradient(var(--ba-faint), var(--ba-faint));
  }
  .segments {
    display: inline-flex;
    border-radius: 18px;
    background: var(--ba-faint);
  }
  .segments button {
    height: 36px;
    padding: 0 12px;
    border-radius: 18px;
    font-weight: 500;
  }
  .segments [aria-pressed="true"] {
    color: var(--ba-accent);
    background: var(--ba-tint);
  }
  select,
  input[type="text"] {
    height: 40px;
    max-width: 100%;
    padding: 0 12px;
    border: 1px solid var(--outline-color, var(--divider-color));
    border-radius: 8px;
    background: var(--card-background-color);
  }
  input:is([type="radio"], [type="checkbox"]) {
    flex: none;
    width: 18px;
    height: 18px;
    margin: 0;
  }
  .bar {
    height: 4px;
    border-radius: 2px;
    overflow: hidden;
    background: var(--ba-tint);
  }
  .bar > div {
    height: 100%;
    background: var(--primary-color);
  }
`});function f9(){let L=devicePixelRatio;m1!=L&&(m1=L,Q7&&O9(rC,Q7,f9),Q7=matchMedia(`(min-resolution: ${m1-.001}dppx) and (max-resolution: ${m1+.001}dppx)`),B3(rC,Q7,f9),x0.dispatchEvent(new CustomEvent(Y7)))}function w2(L,V){if(V!=null){let C=L.classList;!C.contains(V)&&C.add(V)}}function g9(L,V){let C=L.classList;C.contains(V)&&C.remove(V)}function w1(L,V,C){L.style[V]=C+"px"}function Y2(L,V,C,H){let e=h9.createElement(L);return V!=null&&w2(e,V),C?.insertBefore(e,H),e}function W2(L,V){return Y2("div",L,V)}function m5(L,V,C,H,e){let M="translate("+V+"px,"+C+"px)",r=tC.get(L);M!=r&&(L.style.transform=M,tC.set(L,M),V<0||C<0||V>H||C>e?w2(L,P3):g9(L,P3))}function oC(L,V,C){let H=V+C,e=iC.get(L);H!=e&&(iC.set(L,H),L.style.background=V,L.style.borderColor=C)}function AC(L,V,C,H){let e=V+""+C,M=aC.get(L);e!=M&&(aC.set(L,e),L.style.height=C+"px",L.style.width=V+"px",L.style.marginLeft=H?-V/2+"px":0,L.style.marginTop=H?-C/2+"px":0)}function B3(L,V,C,H){V.addEventListener(L,C,H?wL:R9)}function O9(L,V,C,H){V.removeEventListener(L,C,R9)}function J2(L,V,C,H){let e;C=C||0,H=H||V.length-1;let M=H<=2147483647;for(;H-C>1;)e=M?C+H>>1:P2((C+H)/2),V[e]<L?C=e:H=e;return L-V[C]<=V[H]-L?C:H}function EC(L){return(C,H,e)=>{let M=-1,r=-1;for(let i=H;i<=e;i++)if(L(C[i])){M=i;break}for(let i=e;i>=H;i--)if(L(C[i])){r=i;break}return[M,r]}}function BL(L,V,C,H=0,e=!1){let M=e?PL:C4,r=e?zC:DC;[V,C]=M(L,V,C);let i=L[V],o=L[V];if(V>-1)if(H==1)i=L[V],o=L[C];else if(H==-1)i=L[C],o=L[V];else for(let A=V;A<=C;A++){let m=L[A];r(m)&&(m<i?i=m:m>o&&(o=m))}return[i??Z1,o??-Z1]}function H4(L,V,C,H){let e=lC(L),M=lC(V);L==V&&(e==-1?(L*=C,V/=C):(L/=C,V*=C));let r=C==10?T5:NC,i=e==1?P2:I2,o=M==1?I2:P2,A=i(r(q1(L))),m=o(r(q1(V))),d=u0(C,A),l=u0(C,m);return C==10&&(A<0&&(d=S1(d,-A)),m<0&&(l=S1(l,-m))),H||C==2?(L=d*e,V=l*M):(L=GC(L,d),V=V4(V,l)),[L,V]}function F9(L,V,C,H){let e=H4(L,V,C,H);return L==0&&(e[0]=0),V==0&&(e[1]=0),e}function J7(L,V,C,H){return L4(C)?dC(L,V,C):(r7.pad=C,r7.soft=H?0:null,r7.mode=H?3:0,dC(L,V,TL))}function d1(L,V){return L??V}function _L(L,V,C){for(V=d1(V,0),C=d1(C,L.length-1);V<=C;){if(L[V]!=null)return!0;V++}return!1}function dC(L,V,C){let H=C.min,e=C.max,M=d1(H.pad,0),r=d1(e.pad,0),i=d1(H.hard,-Z1),o=d1(e.hard,Z1),A=d1(H.soft,Z1),m=d1(e.soft,-Z1),d=d1(H.mode,0),l=d1(e.mode,0),s=V-L,u=T5(s),f=s2(q1(L),q1(V)),y=T5(f),T=q1(y-u);(s<1e-24||T>10)&&(s=0,(L==0||V==0)&&(s=1e-24,d==2&&A!=Z1&&(M=0),l==2&&m!=-Z1&&(r=0)));let g=s||f||1e3,D=T5(g),w=u0(10,P2(D)),G=g*(s==0?L==0?.1:1:M),$=S1(GC(L-G,w/10),24),e1=L>=A&&(d==1||d==3&&$<=A||d==2&&$>=A)?A:Z1,H1=s2(i,$<e1&&L>=e1?e1:X2(e1,$)),i1=g*(s==0?V==0?.1:1:r),C1=S1(V4(V+i1,w/10),24),P=V<=m&&(l==1||l==3&&C1>=m||l==2&&C1<=m)?m:-Z1,L1=X2(o,C1>P&&V<=P?P:s2(P,C1));return H1==L1&&H1==0&&(L1=100),[H1,L1]}function pC(L){return(T5((L^L>>31)-(L>>31))|0)+1}function b9(L,V,C){return X2(s2(L,V),C)}function WC(L){return typeof L=="function"}function o1(L){return WC(L)?L:()=>L}function k3(L,V){return T3(S1(T3(L/V))*V)}function V4(L,V){return T3(I2(T3(L/V))*V)}function GC(L,V){return T3(P2(T3(L/V))*V)}function S1(L,V=0){if(KC(L))return L;let C=10**V,H=L*C*(1+Number.EPSILON);return j1(H)/C}function QC(L){return((""+L).split(".")[1]||"").length}function i7(L,V,C,H){let e=[],M=H.map(QC);for(let r=V;r<C;r++){let i=q1(r),o=S1(u0(L,r),i);for(let A=0;A<H.length;A++){let m=L==10?+`${H[A]}e${r}`:H[A]*o,d=(r>=0?0:i)+(r>=M[A]?0:M[A]),l=L==10?m:S1(m,d);e.push(l),C3.set(l,d)}}return e}function vC(L){return typeof L=="string"}function L4(L){let V=!1;if(L!=null){let C=L.constructor;V=C==null||C==Object}return V}function NL(L){return L!=null&&typeof L=="object"}function Z0(L,V=L4){let C;if(X5(L)){let H=L.find(e=>e!=null);if(X5(H)||V(H)){C=Array(L.length);for(let e=0;e<L.length;e++)C[e]=Z0(L[e],V)}else C=L.slice()}else if(L instanceof WL)C=L.slice();else if(V(L)){C={};for(let H in L)H!=jC&&(C[H]=Z0(L[H],V))}else C=L;return C}function U1(L){let V=arguments;for(let C=1;C<V.length;C++){let H=V[C];for(let e in H)e!=jC&&(L4(L[e])?U1(L[e],Z0(H[e])):L[e]=Z0(H[e]))}return L}function QL(L,V,C){for(let H=0,e,M=-1;H<V.length;H++){let r=V[H];if(r>M){for(e=r-1;e>=0&&L[e]==null;)L[e--]=null;for(e=r+1;e<C&&L[e]==null;)L[M=e++]=null}}}function KL(L,V){if(YL(L)){let r=L[0].slice();for(let i=1;i<L.length;i++)r.push(...L[i].slice(1));return JL(r[0])||(r=qL(r)),r}let C=new Set;for(let r=0;r<L.length;r++){let o=L[r][0],A=o.length;for(let m=0;m<A;m++)C.add(o[m])}let H=[Array.from(C).sort((r,i)=>r-i)],e=H[0].length,M=new Map;for(let r=0;r<e;r++)M.set(H[0][r],r);for(let r=0;r<L.length;r++){let i=L[r],o=i[0];for(let A=1;A<i.length;A++){let m=i[A],d=Array(e).fill(void 0),l=V?V[r][A]:UL,s=[];for(let u=0;u<m.length;u++){let f=m[u],y=M.get(o[u]);f===null?l!=IL&&(d[y]=f,l==GL&&s.push(y)):d[y]=f}QL(d,s,e),H.push(d)}}return H}function qL(L){let V=L[0],C=V.length,H=Array(C);for(let M=0;M<H.length;M++)H[M]=M;H.sort((M,r)=>V[M]-V[r]);let e=[];for(let M=0;M<L.length;M++){let r=L[M],i=Array(C);for(let o=0;o<C;o++)i[o]=r[H[o]];e.push(i)}return e}function YL(L){let V=L[0][0],C=V.length;for(let H=1;H<L.length;H++){let e=L[H][0];if(e.length!=C)return!1;if(e!=V){for(let M=0;M<C;M++)if(e[M]!=V[M])return!1}}return!0}function JL(L,V=100){let C=L.length;if(C<=1)return!0;let H=0,e=C-1;for(;H<=e&&L[H]==null;)H++;for(;e>=H&&L[e]==null;)e--;if(e<=H)return!0;let M=s2(1,P2((e-H+1)/V));for(let r=L[H],i=H+M;i<=e;i+=M){let o=L[i];if(o!=null){if(o<=r)return!1;r=o}}return!0}function JC(L){return L.slice(0,3)}function V7(L){return(L<10?"0":"")+L}function Ve(L){return(L<10?"00":L<100?"0":"")+L}function z9(L,V){V=V||He;let C=[],H=/\{([a-z]+)\}|[^{]+/gi,e;for(;e=H.exec(L);)C.push(e[0][0]=="{"?Le[e[1]]:e[0]);return M=>{let r="";for(let i=0;i<C.length;i++)r+=typeof C[i]=="string"?C[i]:C[i](M,V);return r}}function Me(L,V){let C;return V=="UTC"||V=="Etc/UTC"?C=new Date(+L+L.getTimezoneOffset()*6e4):V==ee?C=L:(C=new Date(L.toLocaleString("en-US",{timeZone:V})),C.setMilliseconds(L.getMilliseconds())),C}function eH(L){let V=L*1e3,C=V*60,H=C*60,e=H*24,M=e*30,r=e*365,o=(L==1?i7(10,0,3,X7).filter(XC):i7(10,-3,0,X7)).concat([V,V*5,V*10,V*15,V*30,C,C*5,C*10,C*15,C*30,H,H*2,H*3,H*4,H*6,H*8,H*12,e,e*2,e*3,e*4,e*5,e*6,e*7,e*8,e*9,e*10,e*15,M,M*2,M*3,M*4,M*6,r,r*2,r*5,r*10,r*25,r*50,r*100]),A=[[r,HH,x1,x1,x1,x1,x1,x1,1],[e*28,"{MMM}",xC,x1,x1,x1,x1,x1,1],[e,VH,xC,x1,x1,x1,x1,x1,1],[H,"{h}"+LH,K7,x1,M7,x1,x1,x1,1],[C,v0,K7,x1,M7,x1,x1,x1,1],[V,cC,K7+" "+v0,x1,M7+" "+v0,x1,uC,x1,1],[L,cC+".{fff}",K7+" "+v0,x1,M7+" "+v0,x1,uC,x1,1]];function m(d){return(l,s,u,f,y,T)=>{let g=[],D=y>=r,w=y>=M&&y<r,G=d(u),$=S1(G*L,3),e1=c9(G.getFullYear(),D?0:G.getMonth(),w||D?1:G.getDate()),H1=S1(e1*L,3);if(w||D){let i1=w?y/M:0,C1=D?y/r:0,P=$==H1?$:S1(c9(e1.getFullYear()+C1,e1.getMonth()+i1,1)*L,3),L1=new Date(j1(P/L)),z=L1.getFullYear(),Y=L1.getMonth();for(let U=0;P<=f;U++){let a1=c9(z+C1*U,Y+i1*U,1),I=a1-d(S1(a1*L,3));P=S1((+a1+I)*L,3),P<=f&&g.push(P)}}else{let i1=y>=e?e:y,C1=P2(u)-P2($),P=H1+C1+V4($-H1,i1);g.push(P);let L1=d(P),z=L1.getHours()+L1.getMinutes()/C+L1.getSeconds()/H,Y=y/H,U=l.axes[s]._space,a1=T/U;for(;P=S1(P+y,L==1?0:3),!(P>f);)if(Y>1){let I=P2(S1(z+Y,6))%24,A1=d(P).getHours()-I;A1>1&&(A1=-1),P-=A1*H,z=(z+Y)%24;let u1=g[g.length-1];S1((P-u1)/y,3)*a1>=.7&&g.push(P)}else g.push(P)}return g}}return[o,A,m]}function ZC(L,V){return L.map(C=>C.map((H,e)=>e==0||e==8||H==null?H:V(e==1||C[8]==0?H:C[1]+H)))}function SC(L,V){return(C,H,e,M,r)=>{let i=V.find(u=>r>=u[0])||V[V.length-1],o,A,m,d,l,s;return H.map(u=>{let f=L(u),y=f.getFullYear(),T=f.getMonth(),g=f.getDate(),D=f.getHours(),w=f.getMinutes(),G=f.getSeconds(),$=y!=o&&i[2]||T!=A&&i[3]||g!=m&&i[4]||D!=d&&i[5]||w!=l&&i[6]||G!=s&&i[7]||i[1];return o=y,A=T,m=g,d=D,l=w,s=G,$(f)})}}function pe(L,V){let C=z9(V);return(H,e,M,r,i)=>e.map(o=>C(L(o)))}function c9(L,V,C){return new Date(L,V,C)}function hC(L,V){return V(L)}function fC(L,V){return(C,H,e,M)=>M==null?_9:V(L(H))}function se(L,V){let C=L.series[V];return C.width?C.stroke(L,V):C.points.width?C.points.stroke(L,V):null}function ve(L,V){return L.series[V].fill(L,V)}function ue(L,V){let C=L.cursor.points,H=W2(),e=C.size(L,V);w1(H,L7,e),w1(H,e7,e);let M=e/-2;w1(H,"marginLeft",M),w1(H,"marginTop",M);let r=C.width(L,V,e);return r&&w1(H,"borderWidth",r),H}function ce(L,V){let C=L.series[V].points;return C._fill||C._stroke}function Ze(L,V){let C=L.series[V].points;return C._stroke||C._fill}function Se(L,V){return L.series[V].points.size}function he(L,V,C){return Z9[0]=V,Z9[1]=C,Z9}function j7(L,V,C,H=!0){return e=>{e.button==0&&(!H||e.target==V)&&C(e)}}function S9(L,V,C,H=!0){return e=>{(!H||e.target==V)&&C(e)}}function be(L,V,C,H,e){return V.map(M=>M==null?"":E9(M))}function ye(L,V,C,H,e,M,r){let i=[],o=C3.get(e)||0;C=r?C:S1(V4(C,e),o);for(let A=C;A<=H;A=S1(A+e,o))i.push(Object.is(A,-0)?0:A);return i}function y9(L,V,C,H,e,M,r){let i=[],o=L.scales[L.axes[V].scale].log,A=o==10?T5:NC,m=P2(A(C));e=u0(o,m),o==10&&(e=w3[J2(e,w3)]);let d=C,l=e*o;o==10&&(l=w3[J2(l,w3)]);do i.push(d),d=d+e,o==10&&!C3.has(d)&&(d=S1(d,C3.get(e))),d>=l&&(e=d,l=e*o,o==10&&(l=w3[J2(l,w3)]));while(d<=H);return i}function ke(L,V,C,H,e,M,r){let o=L.scales[L.axes[V].scale].asinh,A=H>o?y9(L,V,s2(o,C),H,e):[o],m=H>=0&&C<=0?[0]:[];return(C<-o?y9(L,V,s2(o,-H),-C,e):[o]).reverse().map(l=>-l).concat(m,A)}function Be(L,V,C,H,e){let M=L.axes[C],r=M.scale,i=L.scales[r],o=L.valToPos,A=M._space,m=o(10,r),d=o(9,r)-m>=A?aH:o(7,r)-m>=A?we:o(5,r)-m>=A?Pe:bC;if(d==bC){let l=q1(o(1,r)-m);if(l<A)return k9(V.slice().reverse(),i.distr,d,I2(A/l)).reverse()}return k9(V,i.distr,d,1)}function Te(L,V,C,H,e){let M=L.axes[C],r=M.scale,i=M._space,o=L.valToPos,A=q1(o(1,r)-o(2,r));return A<i?k9(V.slice().reverse(),3,aH,I2(i/A)).reverse():V}function _e(L,V,C,H){return H==null?_9:V==null?"":E9(V)}function Re(L,V){let C=3+(L||1)*2;return S1(C*V,3)}function Fe(L,V){let{scale:C,idxs:H}=L.series[0],e=L._data[0],M=L.valToPos(e[H[0]],C,!0),r=L.valToPos(e[H[1]],C,!0),i=q1(r-M),o=L.series[V],A=i/(o.points.space*m1);return H[1]-H[0]<=A}function $e(L,V,C,H,e){return C/10}function dH(L,V){let C=BC[L];return C||(C={key:L,plots:[],sub(H){C.plots.push(H)},unsub(H){C.plots=C.plots.filter(e=>e!=H)},pub(H,e,M,r,i,o,A){for(let m=0;m<C.plots.length;m++)C.plots[m]!=e&&C.plots[m].pub(H,e,M,r,i,o,A)}},L!=null&&(BC[L]=C)),C}function _3(L,V,C){let H=L.mode,e=L.series[V],M=H==2?L._data[V]:L._data,r=L.scales,i=L.bbox,o=M[0],A=H==2?M[1]:M[V],m=H==2?r[e.facets[0].scale]:r[L.series[0].scale],d=H==2?r[e.facets[1].scale]:r[e.scale],l=i.left,s=i.top,u=i.width,f=i.height,y=L.valToPosH,T=L.valToPosV;return m.ori==0?C(e,o,A,m,d,y,T,l,s,u,f,M4,f0,t4,pH,sH):C(e,o,A,m,d,T,y,s,l,f,u,r4,g0,Q9,mH,vH)}function U9(L,V){let C=0,H=0,e=d1(L.bands,D9);for(let M=0;M<e.length;M++){let r=e[M];r.series[0]==V?C=r.dir:r.series[1]==V&&(r.dir==1?H|=1:H|=2)}return[C,H==1?-1:H==2?1:H==3?2:0]}function De(L,V,C,H,e){let M=L.mode,r=L.series[V],i=M==2?r.facets[1].scale:r.scale,o=L.scales[i];return e==-1?o.min:e==1?o.max:o.distr==3?o.dir==1?o.min:o.max:0}function _5(L,V,C,H,e,M){return _3(L,V,(r,i,o,A,m,d,l,s,u,f,y)=>{let T=r.pxRound,g=A.dir*(A.ori==0?1:-1),D=A.ori==0?f0:g0,w,G;g==1?(w=C,G=H):(w=H,G=C);let $=T(d(i[w],A,f,s)),e1=T(l(o[w],m,y,u)),H1=T(d(i[G],A,f,s)),i1=T(l(M==1?m.max:m.min,m,y,u)),C1=new Path2D(e);return D(C1,H1,i1),D(C1,$,i1),D(C1,$,e1),C1})}function e4(L,V,C,H,e,M){let r=null;if(L.length>0){r=new Path2D;let i=V==0?t4:Q9,o=C;for(let d=0;d<L.length;d++){let l=L[d];if(l[1]>l[0]){let s=l[0]-o;s>0&&i(r,o,H,s,H+M),o=l[1]}}let A=C+e-o,m=10;A>0&&i(r,o,H-m/2,A,H+M+m)}return r}function ze(L,V,C){let H=L[L.length-1];H&&H[0]==V?H[1]=C:L.push([V,C])}function G9(L,V,C,H,e,M,r){let i=[],o=L.length;for(let A=e==1?C:H;A>=C&&A<=H;A+=e)if(V[A]===null){let d=A,l=A;if(e==1)for(;++A<=H&&V[A]===null;)l=A;else for(;--A>=C&&V[A]===null;)l=A;let s=M(L[d]),u=l==d?s:M(L[l]),f=d-e;s=r<=0&&f>=0&&f<o?M(L[f]):s;let T=l+e;u=r>=0&&T>=0&&T<o?M(L[T]):u,u>=s&&i.push([s,u])}return i}function TC(L){return L==0?IC:L==1?j1:V=>k3(V,L)}function lH(L){let V=L==0?M4:r4,C=L==0?(e,M,r,i,o,A)=>{e.arcTo(M,r,i,o,A)}:(e,M,r,i,o,A)=>{e.arcTo(r,M,o,i,A)},H=L==0?(e,M,r,i,o)=>{e.rect(M,r,i,o)}:(e,M,r,i,o)=>{e.rect(r,M,o,i)};return(e,M,r,i,o,A=0,m=0)=>{A==0&&m==0?H(e,M,r,i,o):(A=X2(A,i/2,o/2),m=X2(m,i/2,o/2),V(e,M+A,r),C(e,M+i,r,M+i,r+o,A),C(e,M+i,r+o,M,r+o,m),C(e,M,r+o,M,r,m),C(e,M,r,M+i,r,A),e.closePath())}}function xH(L){return(V,C,H,e,M)=>_3(V,C,(r,i,o,A,m,d,l,s,u,f,y)=>{let{pxRound:T,points:g}=r,D,w;A.ori==0?(D=M4,w=pH):(D=r4,w=mH);let G=S1(g.width*m1,3),$=(g.size-g.width)/2*m1,e1=S1($*2,3),H1=new Path2D,i1=new Path2D,{left:C1,top:P,width:L1,height:z}=V.bbox;t4(i1,C1-e1,P-e1,L1+e1*2,z+e1*2);let Y=U=>{if(o[U]!=null){let a1=T(d(i[U],A,f,s)),I=T(l(o[U],m,y,u));D(H1,a1+$,I),w(H1,a1,I,$,0,q7*2)}};if(M)M.forEach(Y);else for(let U=H;U<=e;U++)Y(U);return{stroke:G>0?H1:null,fill:H1,clip:i1,flags:S0|w9}})}function uH(L){return(V,C,H,e,M,r)=>{H!=e&&(M!=H&&r!=H&&L(V,C,H),M!=e&&r!=e&&L(V,C,e),L(V,C,r))}}function cH(L){let V=d1(L?.alignGaps,0);return(C,H,e,M)=>_3(C,H,(r,i,o,A,m,d,l,s,u,f,y)=>{[e,M]=C4(o,e,M);let T=r.pxRound,g=z=>T(d(z,A,f,s)),D=z=>T(l(z,m,y,u)),w,G;A.ori==0?(w=f0,G=Ne):(w=g0,G=We);let $=A.dir*(A.ori==0?1:-1),e1={stroke:new Path2D,fill:null,clip:null,band:null,gaps:null,flags:S0},H1=e1.stroke,i1=!1;if(M-e>=f*4){let z=N=>C.posToVal(N,A.key,!0),Y=null,U=null,a1,I,v2,P1=g(i[$==1?e:M]),A1=g(i[e]),u1=g(i[M]),M1=z($==1?A1+1:u1-1);for(let N=$==1?e:M;N>=e&&N<=M;N+=$){let G1=i[N],B1=($==1?G1<M1:G1>M1)?P1:g(G1),s1=o[N];B1==P1?s1!=null?(I=s1,Y==null?(w(H1,B1,D(I)),a1=Y=U=I):I<Y?Y=I:I>U&&(U=I)):s1===null&&(i1=!0):(Y!=null&&G(H1,P1,D(Y),D(U),D(a1),D(I)),s1!=null?(I=s1,w(H1,B1,D(I)),Y=U=a1=I):(Y=U=null,s1===null&&(i1=!0)),P1=B1,M1=z(P1+$))}Y!=null&&Y!=U&&v2!=P1&&G(H1,P1,D(Y),D(U),D(a1),D(I))}else for(let z=$==1?e:M;z>=e&&z<=M;z+=$){let Y=o[z];Y===null?i1=!0:Y!=null&&w(H1,g(i[z]),D(Y))}let[P,L1]=U9(C,H);if(r.fill!=null||P!=0){let z=e1.fill=new Path2D(H1),Y=r.fillTo(C,H,r.min,r.max,P),U=D(Y),a1=g(i[e]),I=g(i[M]);$==-1&&([I,a1]=[a1,I]),w(z,I,U),w(z,a1,U)}if(!r.spanGaps){let z=[];i1&&z.push(...G9(i,o,e,M,$,g,V)),e1.gaps=z=r.gaps(C,H,e,M,z),e1.clip=e4(z,A.ori,s,u,f,y)}return L1!=0&&(e1.band=L1==2?[_5(C,H,e,M,H1,-1),_5(C,H,e,M,H1,1)]:_5(C,H,e,M,H1,L1)),e1})}function Ie(L){let V=d1(L.align,1),C=d1(L.ascDesc,!1),H=d1(L.alignGaps,0),e=d1(L.extend,!1);return(M,r,i,o)=>_3(M,r,(A,m,d,l,s,u,f,y,T,g,D)=>{[i,o]=C4(d,i,o);let w=A.pxRound,{left:G,width:$}=M.bbox,e1=A1=>w(u(A1,l,g,y)),H1=A1=>w(f(A1,s,D,T)),i1=l.ori==0?f0:g0,C1={stroke:new Path2D,fill:null,clip:null,band:null,gaps:null,flags:S0},P=C1.stroke,L1=l.dir*(l.ori==0?1:-1),z=H1(d[L1==1?i:o]),Y=e1(m[L1==1?i:o]),U=Y,a1=Y;e&&V==-1&&(a1=G,i1(P,a1,z)),i1(P,Y,z);for(let A1=L1==1?i:o;A1>=i&&A1<=o;A1+=L1){let u1=d[A1];if(u1==null)continue;let M1=e1(m[A1]),N=H1(u1);V==1?i1(P,M1,z):i1(P,U,N),i1(P,M1,N),z=N,U=M1}let I=U;e&&V==1&&(I=G+$,i1(P,I,z));let[v2,P1]=U9(M,r);if(A.fill!=null||v2!=0){let A1=C1.fill=new Path2D(P),u1=A.fillTo(M,r,A.min,A.max,v2),M1=H1(u1);i1(A1,I,M1),i1(A1,a1,M1)}if(!A.spanGaps){let A1=[];A1.push(...G9(m,d,i,o,L1,e1,H));let u1=A.width*m1/2,M1=C||V==1?u1:-u1,N=C||V==-1?-u1:u1;A1.forEach(G1=>{G1[0]+=M1,G1[1]+=N}),C1.gaps=A1=A.gaps(M,r,i,o,A1),C1.clip=e4(A1,l.ori,y,T,g,D)}return P1!=0&&(C1.band=P1==2?[_5(M,r,i,o,P,-1),_5(M,r,i,o,P,1)]:_5(M,r,i,o,P,P1)),C1})}function _C(L,V,C,H,e,M,r=Z1){if(L.length>1){let i=null;for(let o=0,A=1/0;o<L.length;o++)if(V[o]!==void 0){if(i!=null){let m=q1(L[o]-L[i]);m<A&&(A=m,r=q1(C(L[o],H,e,M)-C(L[i],H,e,M)))}i=o}}return r}function Ue(L){L=L||t7;let V=d1(L.size,[.6,Z1,1]),C=L.align||0,H=L.gap||0,e=L.radius;e=e==null?[0,0]:typeof e=="number"?[e,0]:e;let M=o1(e),r=1-V[0],i=d1(V[1],Z1),o=d1(V[2],1),A=d1(L.disp,t7),m=d1(L.each,s=>{}),{fill:d,stroke:l}=A;return(s,u,f,y)=>_3(s,u,(T,g,D,w,G,$,e1,H1,i1,C1,P)=>{let L1=T.pxRound,z=C,Y=H*m1,U=i*m1,a1=o*m1,I,v2;w.ori==0?[I,v2]=M(s,u):[v2,I]=M(s,u);let P1=w.dir*(w.ori==0?1:-1),A1=w.ori==0?t4:Q9,u1=w.ori==0?m:(F,h1,Q1,W3,A3,M5,n3)=>{m(F,h1,Q1,A3,W3,n3,M5)},M1=d1(s.bands,D9).find(F=>F.series[0]==u),N=M1!=null?M1.dir:0,G1=T.fillTo(s,u,T.min,T.max,N),a2=L1(e1(G1,G,P,i1)),B1,s1,U2,S2=C1,R1=L1(T.width*m1),e5=!1,h5=null,T2=null,E5=null,D3=null;d!=null&&(R1==0||l!=null)&&(e5=!0,h5=d.values(s,u,f,y),T2=new Map,new Set(h5).forEach(F=>{F!=null&&T2.set(F,new Path2D)}),R1>0&&(E5=l.values(s,u,f,y),D3=new Map,new Set(E5).forEach(F=>{F!=null&&D3.set(F,new Path2D)})));let{x0:z3,size:R0}=A;if(z3!=null&&R0!=null){z=1,g=z3.values(s,u,f,y),z3.unit==2&&(g=g.map(Q1=>s.posToVal(H1+Q1*C1,w.key,!0)));let F=R0.values(s,u,f,y);R0.unit==2?s1=F[0]*C1:s1=$(F[0],w,C1,H1)-$(0,w,C1,H1),S2=_C(g,D,$,w,C1,H1,S2),U2=S2-s1+Y}else S2=_C(g,D,$,w,C1,H1,S2),U2=S2*r+Y,s1=S2-U2;U2<1&&(U2=0),R1>=s1/2&&(R1=0),U2<5&&(L1=IC);let A7=U2>0,o3=S2-U2-(A7?R1:0);s1=L1(b9(o3,a1,U)),B1=(z==0?s1/2:z==P1?0:s1)-z*P1*((z==0?Y/2:0)+(A7?R1/2:0));let A2={stroke:null,fill:null,clip:null,band:null,gaps:null,flags:0},N3=e5?null:new Path2D,f5=null;if(M1!=null)f5=s.data[M1.series[1]];else{let{y0:F,y1:h1}=A;F!=null&&h1!=null&&(D=h1.values(s,u,f,y),f5=F.values(s,u,f,y))}let a3=I*s1,V1=v2*s1;for(let F=P1==1?f:y;F>=f&&F<=y;F+=P1){let h1=D[F];if(h1==null)continue;if(f5!=null){let x2=f5[F]??0;if(h1-x2==0)continue;a2=e1(x2,G,P,i1)}let Q1=w.distr!=2||A!=null?g[F]:F,W3=$(Q1,w,C1,H1),A3=e1(d1(h1,G1),G,P,i1),M5=L1(W3-B1),n3=L1(s2(A3,a2)),h2=L1(X2(A3,a2)),_2=n3-h2;if(h1!=null){let x2=h1<0?V1:a3,G2=h1<0?a3:V1;e5?(R1>0&&E5[F]!=null&&A1(D3.get(E5[F]),M5,h2+P2(R1/2),s1,s2(0,_2-R1),x2,G2),h5[F]!=null&&A1(T2.get(h5[F]),M5,h2+P2(R1/2),s1,s2(0,_2-R1),x2,G2)):A1(N3,M5,h2+P2(R1/2),s1,s2(0,_2-R1),x2,G2),u1(s,u,F,M5-R1/2,h2,s1+R1,_2)}}return R1>0?A2.stroke=e5?D3:N3:e5||(A2._fill=T.width==0?T._fill:T._stroke??T._fill,A2.width=0),A2.fill=e5?T2:N3,A2})}function Ge(L,V){let C=d1(V?.alignGaps,0);return(H,e,M,r)=>_3(H,e,(i,o,A,m,d,l,s,u,f,y,T)=>{[M,r]=C4(A,M,r);let g=i.pxRound,D=I=>g(l(I,m,y,u)),w=I=>g(s(I,d,T,f)),G,$,e1;m.ori==0?(G=M4,e1=f0,$=sH):(G=r4,e1=g0,$=vH);let H1=m.dir*(m.ori==0?1:-1),i1=D(o[H1==1?M:r]),C1=i1,P=[],L1=[];for(let I=H1==1?M:r;I>=M&&I<=r;I+=H1)if(A[I]!=null){let P1=o[I],A1=D(P1);P.push(C1=A1),L1.push(w(A[I]))}let z={stroke:L(P,L1,G,e1,$,g),fill:null,clip:null,band:null,gaps:null,flags:S0},Y=z.stroke,[U,a1]=U9(H,e);if(i.fill!=null||U!=0){let I=z.fill=new Path2D(Y),v2=i.fillTo(H,e,i.min,i.max,U),P1=w(v2);e1(I,C1,P1),e1(I,i1,P1)}if(!i.spanGaps){let I=[];I.push(...G9(o,A,M,r,H1,D,C)),z.gaps=I=i.gaps(H,e,M,r,I),z.clip=e4(I,m.ori,u,f,y,T)}return a1!=0&&(z.band=a1==2?[_5(H,e,M,r,Y,-1),_5(H,e,M,r,Y,1)]:_5(H,e,M,r,Y,a1)),z})}function Qe(L){return Ge(Ke,L)}function Ke(L,V,C,H,e,M){let r=L.length;if(r<2)return null;let i=new Path2D;if(C(i,L[0],V[0]),r==2)H(i,L[1],V[1]);else{let o=Array(r),A=Array(r-1),m=Array(r-1),d=Array(r-1);for(let l=0;l<r-1;l++)m[l]=V[l+1]-V[l],d[l]=L[l+1]-L[l],A[l]=m[l]/d[l];o[0]=A[0];for(let l=1;l<r-1;l++)A[l]===0||A[l-1]===0||A[l-1]>0!=A[l]>0?o[l]=0:(o[l]=3*(d[l-1]+d[l])/((2*d[l]+d[l-1])/A[l-1]+(d[l]+2*d[l-1])/A[l]),isFinite(o[l])||(o[l]=0));o[r-1]=A[r-2];for(let l=0;l<r-1;l++)e(i,L[l]+d[l]/3,V[l]+o[l]*d[l]/3,L[l+1]-d[l]/3,V[l+1]-o[l+1]*d[l]/3,L[l+1],V[l+1])}return i}function RC(){for(let L of P9)L.syncRect(!0)}function FC(L,V,C,H){return(H?[L[0],L[1]].concat(L.slice(2)):[L[0]].concat(L.slice(1))).map((M,r)=>B9(M,r,V,C))}function Ye(L,V){return L.map((C,H)=>H==0?{}:U1({},V,C))}function B9(L,V,C,H){return U1({},V==0?C:H,L)}function ZH(L,V,C){return V==null?c0:[V,C]}function Xe(L,V,C){return V==null?c0:J7(V,C,$9,!0)}function SH(L,V,C,H){return V==null?c0:H4(V,C,L.scales[H].log,!1)}function hH(L,V,C,H){return V==null?c0:F9(V,C,L.scales[H].log,!1)}function VM(L,V,C,H,e){let M=s2(pC(L),pC(V)),r=V-L,i=J2(e/H*r,C);do{let o=C[i],A=H*o/r;if(A>=e&&M+(o<5?C3.get(o):0)<=17)return[o,A]}while(++i<C.length);return[0,0]}function $C(L){let V,C;return L=L.replace(/(\d+)px/,(H,e)=>(V=j1((C=+e)*m1))+"px"),[L,V,C]}function LM(L){L.show&&[L.font,L.labelFont].forEach(V=>{let C=S1(V[2]*m1,1);V[0]=V[0].replace(/[0-9.]+px/,C+"px"),V[1]=C})}function _1(L,V,C){let H={mode:d1(L.mode,1)},e=H.mode;function M(t,a,n,p){let v=a.valToPct(t);return p+n*(a.dir==-1?1-v:v)}function r(t,a,n,p){let v=a.valToPct(t);return p+n*(a.dir==-1?v:1-v)}function i(t,a,n,p){return a.ori==0?M(t,a,n,p):r(t,a,n,p)}H.valToPosH=M,H.valToPosV=r;let o=!1;H.status=0;let A=H.root=W2(aL);if(L.id!=null&&(A.id=L.id),w2(A,L.class),L.title){let t=W2(dL,A);t.textContent=L.title}let m=Y2("canvas"),d=H.ctx=m.getContext("2d"),l=W2(lL,A);B3("click",l,t=>{t.target===u&&(g1!=C0||T1!=H0)&&M2.click(H,t)},!0);let s=H.under=W2(pL,l);l.appendChild(m);let u=H.over=W2(mL,l);L=Z0(L);let f=+d1(L.pxAlign,1),y=TC(f);(L.plugins||[]).forEach(t=>{t.opts&&(L=t.opts(H,L)||L)});let T=L.ms||.001,g=H.series=e==1?FC(L.series||[],OC,PC,!1):Ye(L.series||[null],wC),D=H.axes=FC(L.axes||[],gC,yC,!0),w=H.scales={},G=H.bands=L.bands||[];G.forEach(t=>{t.fill=o1(t.fill||null),t.dir=d1(t.dir,-1)});let $=e==2?g[1].facets[0].scale:g[0].scale,e1={axes:yV,series:hV},H1=(L.drawOrder||["axes","series"]).map(t=>e1[t]);function i1(t){let a=t.distr==3?n=>T5(n>0?n:t.clamp(H,n,t.min,t.max,t.key)):t.distr==4?n=>u9(n,t.asinh):t.distr==100?n=>t.fwd(n):n=>n;return n=>{let p=a(n),{_min:v,_max:c}=t,h=c-v;return(p-v)/h}}function C1(t){let a=w[t];if(a==null){let n=(L.scales||t7)[t]||t7;if(n.from!=null){C1(n.from);let p=U1({},w[n.from],n,{key:t});p.valToPct=i1(p),w[t]=p}else{a=w[t]=U1({},t==$?nH:Ee,n),a.key=t;let p=a.time,v=a.range,c=X5(v);if((t!=$||e==2&&!p)&&(c&&(v[0]==null||v[1]==null)&&(v={min:v[0]==null?nC:{mode:1,hard:v[0],soft:v[0]},max:v[1]==null?nC:{mode:1,hard:v[1],soft:v[1]}},c=!1),!c&&L4(v))){let h=v;v=(O,k,_)=>k==null?c0:J7(k,_,h)}a.range=o1(v||(p?Je:t==$?a.distr==3?CM:a.distr==4?HM:ZH:a.distr==3?SH:a.distr==4?hH:Xe)),a.auto=o1(c?!1:a.auto),a.clamp=o1(a.clamp||$e),a._min=a._max=null,a.valToPct=i1(a)}}}C1("x"),C1("y"),e==1&&g.forEach(t=>{C1(t.scale)}),D.forEach(t=>{C1(t.scale)});for(let t in L.scales)C1(t);let P=w[$],L1=P.distr,z,Y;P.ori==0?(w2(A,AL),z=M,Y=r):(w2(A,nL),z=r,Y=M);let U={};for(let t in w){let a=w[t];(a.min!=null||a.max!=null)&&(U[t]={min:a.min,max:a.max},a.min=a.max=null)}let a1=L.tzDate||(t=>new Date(j1(t/T))),I=L.fmtDate||z9,v2=T==1?Ae(a1):le(a1),P1=SC(a1,ZC(T==1?ae:de,I)),A1=fC(a1,hC(me,I)),u1=[],M1=H.legend=U1({},xe,L.legend),N=H.cursor=U1({},fe,{drag:{y:e==2}},L.cursor),G1=M1.show,a2=N.show,B1=M1.markers;M1.idxs=u1,B1.width=o1(B1.width),B1.dash=o1(B1.dash),B1.stroke=o1(B1.stroke),B1.fill=o1(B1.fill);let s1,U2,S2,R1=[],e5=[],h5,T2=!1,E5={};if(M1.live){let t=g[1]?g[1].values:null;T2=t!=null,h5=T2?t(H,1,0):{_:0};for(let a in h5)E5[a]=_9}if(G1)if(s1=Y2("table",ZL,A),S2=Y2("tbody",null,s1),M1.mount(H,s1),T2){U2=Y2("thead",null,s1,S2);let t=Y2("tr",null,U2);Y2("th",null,t);for(var D3 in h5)Y2("th",X8,t).textContent=D3}else w2(s1,hL),M1.live&&w2(s1,SL);let z3={show:!0},R0={show:!1};function A7(t,a){if(a==0&&(T2||!M1.live||e==2))return c0;let n=[],p=Y2("tr",fL,S2,S2.childNodes[a]);w2(p,t.class),t.show||w2(p,P3);let v=Y2("th",null,p);if(B1.show){let O=W2(gL,v);if(a>0){let k=B1.width(H,a);k&&(O.style.border=k+"px "+B1.dash(H,a)+" "+B1.stroke(H,a)),O.style.background=B1.fill(H,a)}}let c=W2(X8,v);t.label instanceof HTMLElement?c.appendChild(t.label):c.textContent=t.label,a>0&&(B1.show||(c.style.color=t.width>0?B1.stroke(H,a):B1.fill(H,a)),A2("click",v,O=>{if(N._lock)return;l3(O);let k=g.indexOf(t);if((O.ctrlKey||O.metaKey)!=M1.isolate){let _=g.some((R,E)=>E>0&&E!=k&&R.show);g.forEach((R,E)=>{E>0&&t5(E,_?E==k?z3:R0:z3,!0,W1.setSeries)})}else t5(k,{show:!t.show},!0,W1.setSeries)},!1),U3&&A2(LC,v,O=>{N._lock||(l3(O),t5(g.indexOf(t),L0,!0,W1.setSeries))},!1));for(var h in h5){let O=Y2("td",OL,p);O.textContent="--",n.push(O)}return[p,n]}let o3=new Map;function A2(t,a,n,p=!0){let v=o3.get(a)||{},c=N.bind[t](H,a,n,p);c&&(B3(t,a,v[t]=c),o3.set(a,v))}function N3(t,a,n){let p=o3.get(a)||{};for(let v in p)(t==null||v==t)&&(O9(v,a,p[v]),delete p[v]);t==null&&o3.delete(a)}let f5=0,a3=0,V1=0,F=0,h1=0,Q1=0,W3=h1,A3=Q1,M5=V1,n3=F,h2=0,_2=0,x2=0,G2=0;H.bbox={};let O4=!1,n7=!1,I3=!1,d3=!1,d7=!1,R2=!1;function b4(t,a,n){(n||t!=H.width||a!=H.height)&&n6(t,a),q3(!1),I3=!0,n7=!0,Y3()}function n6(t,a){H.width=f5=V1=t,H.height=a3=F=a,h1=Q1=0,sV(),vV();let n=H.bbox;h2=n.left=k3(h1*m1,.5),_2=n.top=k3(Q1*m1,.5),x2=n.width=k3(V1*m1,.5),G2=n.height=k3(F*m1,.5)}let lV=3;function pV(){let t=!1,a=0;for(;!t;){a++;let n=OV(a),p=bV(a);t=a==lV||n&&p,t||(n6(H.width,H.height),n7=!0)}}function mV({width:t,height:a}){b4(t,a)}H.setSize=mV;function sV(){let t=!1,a=!1,n=!1,p=!1;D.forEach((v,c)=>{if(v.show&&v._show){let{side:h,_size:O}=v,k=h%2,_=v.label!=null?v.labelSize:0,R=O+_;R>0&&(k?(V1-=R,h==3?(h1+=R,p=!0):n=!0):(F-=R,h==0?(Q1+=R,t=!0):a=!0))}}),p3[0]=t,p3[1]=n,p3[2]=a,p3[3]=p,V1-=D5[1]+D5[3],h1+=D5[3],F-=D5[2]+D5[0],Q1+=D5[0]}function vV(){let t=h1+V1,a=Q1+F,n=h1,p=Q1;function v(c,h){switch(c){case 1:return t+=h,t-h;case 2:return a+=h,a-h;case 3:return n-=h,n+h;case 0:return p-=h,p+h}}D.forEach((c,h)=>{if(c.show&&c._show){let O=c.side;c._pos=v(O,c._size),c.label!=null&&(c._lpos=v(O,c.labelSize))}})}if(N.dataIdx==null){let t=N.hover,a=t.skip=new Set(t.skip??[]);a.add(void 0);let n=t.prox=o1(t.prox),p=t.bias??=0;N.dataIdx=(v,c,h,O)=>{if(c==0)return h;let k=h,_=n(v,c,h,O)??Z1,R=_>=0&&_<Z1,E=P.ori==0?V1:F,J=N.left,l1=V[0],n1=V[c];if(a.has(n1[h])){k=null;let t1=null,Q=null,W;if(p==0||p==-1)for(W=h;t1==null&&W-- >0;)a.has(n1[W])||(t1=W);if(p==0||p==1)for(W=h;Q==null&&W++<n1.length;)a.has(n1[W])||(Q=W);if(t1!=null||Q!=null)if(R){let b1=t1==null?-1/0:z(l1[t1],P,E,0),$1=Q==null?1/0:z(l1[Q],P,E,0),V2=J-b1,c1=$1-J;V2<=c1?V2<=_&&(k=t1):c1<=_&&(k=Q)}else k=Q==null?t1:t1==null?Q:h-t1<=Q-h?t1:Q}else R&&q1(J-z(l1[h],P,E,0))>_&&(k=null);return k}}let l3=t=>{N.event=t};N.idxs=u1,N._lock=!1;let i2=N.points;i2.show=o1(i2.show),i2.size=o1(i2.size),i2.stroke=o1(i2.stroke),i2.width=o1(i2.width),i2.fill=o1(i2.fill);let r5=H.focus=U1({},L.focus||{alpha:.3},N.focus),U3=r5.prox>=0,G3=U3&&i2.one,F2=[],Q3=[],K3=[];function d6(t,a){let n=i2.show(H,a);if(n instanceof HTMLElement)return w2(n,cL),w2(n,t.class),m5(n,-10,-10,V1,F),u.insertBefore(n,F2[a]),n}function l6(t,a){if(e==1||a>0){let n=e==1&&w[t.scale].time,p=t.value;t.value=n?vC(p)?fC(a1,hC(p,I)):p||A1:p||_e,t.label=t.label||(n?Oe:ge)}if(G3||a>0){t.width=t.width==null?1:t.width,t.paths=t.paths||je||EL,t.fillTo=o1(t.fillTo||De),t.pxAlign=+d1(t.pxAlign,f),t.pxRound=TC(t.pxAlign),t.stroke=o1(t.stroke||null),t.fill=o1(t.fill||null),t._stroke=t._fill=t._paths=t._focus=null;let n=Re(s2(1,t.width),1),p=t.points=U1({},{size:n,width:s2(1,n*.2),stroke:t.stroke,space:n*2,paths:qe,_stroke:null,_fill:null},t.points);p.show=o1(p.show),p.filter=o1(p.filter),p.fill=o1(p.fill),p.stroke=o1(p.stroke),p.paths=o1(p.paths),p.pxAlign=t.pxAlign}if(G1){let n=A7(t,a);R1.splice(a,0,n[0]),e5.splice(a,0,n[1]),M1.values.push(null)}if(a2){u1.splice(a,0,null);let n=null;G3?a==0&&(n=d6(t,a)):a>0&&(n=d6(t,a)),F2.splice(a,0,n),Q3.splice(a,0,0),K3.splice(a,0,0)}H2("addSeries",a)}function xV(t,a){a=a??g.length,t=e==1?B9(t,a,OC,PC):B9(t,a,{},wC),g.splice(a,0,t),l6(g[a],a)}H.addSeries=xV;function uV(t){if(g.splice(t,1),G1){M1.values.splice(t,1),e5.splice(t,1);let a=R1.splice(t,1)[0];N3(null,a.firstChild),a.remove()}a2&&(u1.splice(t,1),F2.splice(t,1)[0].remove(),Q3.splice(t,1),K3.splice(t,1)),H2("delSeries",t)}H.delSeries=uV;let p3=[!1,!1,!1,!1];function cV(t,a){if(t._show=t.show,t.show){let n=t.side%2,p=w[t.scale];p==null&&(t.scale=n?g[1].scale:$,p=w[t.scale]);let v=p.time;t.size=o1(t.size),t.space=o1(t.space),t.rotate=o1(t.rotate),X5(t.incrs)&&t.incrs.forEach(h=>{!C3.has(h)&&C3.set(h,QC(h))}),t.incrs=o1(t.incrs||(p.distr==2?te:v?T==1?oe:ne:w3)),t.splits=o1(t.splits||(v&&p.distr==1?v2:p.distr==3?y9:p.distr==4?ke:ye)),t.stroke=o1(t.stroke),t.grid.stroke=o1(t.grid.stroke),t.ticks.stroke=o1(t.ticks.stroke),t.border.stroke=o1(t.border.stroke);let c=t.values;t.values=X5(c)&&!X5(c[0])?o1(c):v?X5(c)?SC(a1,ZC(c,I)):vC(c)?pe(a1,c):c||P1:c||be,t.filter=o1(t.filter||(p.distr>=3&&p.log==10?Be:p.distr==3&&p.log==2?Te:UC)),t.font=$C(t.font),t.labelFont=$C(t.labelFont),t._size=t.size(H,null,a,0),t._space=t._rotate=t._incrs=t._found=t._splits=t._values=null,t._size>0&&(p3[a]=!0,t._el=W2(sL,l))}}function F0(t,a,n,p){let[v,c,h,O]=n,k=a%2,_=0;return k==0&&(O||c)&&(_=a==0&&!v||a==2&&!h?j1(gC.size/3):0),k==1&&(v||h)&&(_=a==1&&!c||a==3&&!O?j1(yC.size/2):0),_}let p6=H.padding=(L.padding||[F0,F0,F0,F0]).map(t=>o1(d1(t,F0))),D5=H._padding=p6.map((t,a)=>t(H,a,p3,0)),e2,Y1=null,J1=null,l7=e==1?g[0].idxs:null,Q2=null,$0=!1;function m6(t,a){if(V=t??[],H.data=H._data=V,e==2){e2=0;for(let n=1;n<g.length;n++)e2+=V[n][0].length}else{V.length==0&&(H.data=H._data=V=[[]]),Q2=V[0],e2=Q2.length;let n=V;if(L1==2){n=V.slice();let p=n[0]=Array(e2);for(let v=0;v<e2;v++)p[v]=v}H._data=V=n}if(q3(!0),H2("setData"),L1==2&&(I3=!0),a!==!1){let n=P;n.auto(H,$0)?y4():N5($,n.min,n.max),d3=d3||N.left>=0,R2=!0,Y3()}}H.setData=m6;function y4(){$0=!0;let t,a;e==1&&(e2>0?(Y1=l7[0]=0,J1=l7[1]=e2-1,t=V[0][Y1],a=V[0][J1],L1==2?(t=Y1,a=J1):t==a&&(L1==3?[t,a]=H4(t,t,P.log,!1):L1==4?[t,a]=F9(t,t,P.log,!1):P.time?a=t+j1(86400/T):[t,a]=J7(t,a,$9,!0))):(Y1=l7[0]=t=null,J1=l7[1]=a=null)),N5($,t,a)}let p7,j3,k4,w4,P4,B4,T4,_4,R4,u2;function s6(t,a,n,p,v,c){t??=HC,n??=D9,p??="butt",v??=HC,c??="round",t!=p7&&(d.strokeStyle=p7=t),v!=j3&&(d.fillStyle=j3=v),a!=k4&&(d.lineWidth=k4=a),c!=P4&&(d.lineJoin=P4=c),p!=B4&&(d.lineCap=B4=p),n!=w4&&d.setLineDash(w4=n)}function v6(t,a,n,p){a!=j3&&(d.fillStyle=j3=a),t!=T4&&(d.font=T4=t),n!=_4&&(d.textAlign=_4=n),p!=R4&&(d.textBaseline=R4=p)}function F4(t,a,n,p,v=0){if(p.length>0&&t.auto(H,$0)&&(a==null||a.min==null)){let c=d1(Y1,0),h=d1(J1,p.length-1),O=n.min==null?BL(p,c,h,v,t.distr==3):[n.min,n.max];t.min=X2(t.min,n.min=O[0]),t.max=s2(t.max,n.max=O[1])}}let x6={min:null,max:null};function ZV(){for(let p in w){let v=w[p];U[p]==null&&(v.min==null||U[$]!=null&&v.auto(H,$0))&&(U[p]=x6)}for(let p in w){let v=w[p];U[p]==null&&v.from!=null&&U[v.from]!=null&&(U[p]=x6)}U[$]!=null&&q3(!0);let t={};for(let p in U){let v=U[p];if(v!=null){let c=t[p]=Z0(w[p],NL);if(v.min!=null)U1(c,v);else if(p!=$||e==2)if(e2==0&&c.from==null){let h=c.range(H,null,null,p);c.min=h[0],c.max=h[1]}else c.min=Z1,c.max=-Z1}}if(e2>0){g.forEach((p,v)=>{if(e==1){let c=p.scale,h=U[c];if(h==null)return;let O=t[c];if(v==0){let k=O.range(H,O.min,O.max,c);O.min=k[0],O.max=k[1],Y1=J2(O.min,V[0]),J1=J2(O.max,V[0]),J1-Y1>1&&(V[0][Y1]<O.min&&Y1++,V[0][J1]>O.max&&J1--),p.min=Q2[Y1],p.max=Q2[J1]}else p.show&&p.auto&&F4(O,h,p,V[v],p.sorted);p.idxs[0]=Y1,p.idxs[1]=J1}else if(v>0&&p.show&&p.auto){let[c,h]=p.facets,O=c.scale,k=h.scale,[_,R]=V[v],E=t[O],J=t[k];E!=null&&F4(E,U[O],c,_,c.sorted),J!=null&&F4(J,U[k],h,R,h.sorted),p.min=h.min,p.max=h.max}});for(let p in t){let v=t[p],c=U[p];if(v.from==null&&(c==null||c.min==null)){let h=v.range(H,v.min==Z1?null:v.min,v.max==-Z1?null:v.max,p);v.min=h[0],v.max=h[1]}}}for(let p in t){let v=t[p];if(v.from!=null){let c=t[v.from];if(c.min==null)v.min=v.max=null;else{let h=v.range(H,c.min,c.max,p);v.min=h[0],v.max=h[1]}}}let a={},n=!1;for(let p in t){let v=t[p],c=w[p];if(c.min!=v.min||c.max!=v.max){c.min=v.min,c.max=v.max;let h=c.distr;c._min=h==3?T5(c.min):h==4?u9(c.min,c.asinh):h==100?c.fwd(c.min):c.min,c._max=h==3?T5(c.max):h==4?u9(c.max,c.asinh):h==100?c.fwd(c.max):c.max,a[p]=n=!0}}if(n){g.forEach((p,v)=>{e==2?v>0&&a.y&&(p._paths=null):a[p.scale]&&(p._paths=null)});for(let p in a)I3=!0,H2("setScale",p);a2&&N.left>=0&&(d3=R2=!0)}for(let p in U)U[p]=null}function SV(t){let a=b9(Y1-1,0,e2-1),n=b9(J1+1,0,e2-1);for(;t[a]==null&&a>0;)a--;for(;t[n]==null&&n<e2-1;)n++;return[a,n]}function hV(){if(e2>0){let t=g.some(a=>a._focus)&&u2!=r5.alpha;t&&(d.globalAlpha=u2=r5.alpha),g.forEach((a,n)=>{if(n>0&&a.show&&(u6(n,!1),u6(n,!0),a._paths==null)){let p=u2;u2!=a.alpha&&(d.globalAlpha=u2=a.alpha);let v=e==2?[0,V[n][0].length-1]:SV(V[n]);a._paths=a.paths(H,n,v[0],v[1]),u2!=p&&(d.globalAlpha=u2=p)}}),g.forEach((a,n)=>{if(n>0&&a.show){let p=u2;u2!=a.alpha&&(d.globalAlpha=u2=a.alpha),a._paths!=null&&c6(n,!1);{let v=a._paths!=null?a._paths.gaps:null,c=a.points.show(H,n,Y1,J1,v),h=a.points.filter(H,n,c,v);(c||h)&&(a.points._paths=a.points.paths(H,n,Y1,J1,h),c6(n,!0))}u2!=p&&(d.globalAlpha=u2=p),H2("drawSeries",n)}}),t&&(d.globalAlpha=u2=1)}}function u6(t,a){let n=a?g[t].points:g[t];n._stroke=n.stroke(H,t),n._fill=n.fill(H,t)}function c6(t,a){let n=a?g[t].points:g[t],{stroke:p,fill:v,clip:c,flags:h,_stroke:O=n._stroke,_fill:k=n._fill,_width:_=n.width}=n._paths;_=S1(_*m1,3);let R=null,E=_%2/2;a&&k==null&&(k=_>0?"#fff":O);let J=n.pxAlign==1&&E>0;if(J&&d.translate(E,E),!a){let l1=h2-_/2,n1=_2-_/2,t1=x2+_,Q=G2+_;R=new Path2D,R.rect(l1,n1,t1,Q)}a?$4(O,_,n.dash,n.cap,k,p,v,h,c):fV(t,O,_,n.dash,n.cap,k,p,v,h,R,c),J&&d.translate(-E,-E)}function fV(t,a,n,p,v,c,h,O,k,_,R){let E=!1;k!=0&&G.forEach((J,l1)=>{if(J.series[0]==t){let n1=g[J.series[1]],t1=V[J.series[1]],Q=(n1._paths||t7).band;X5(Q)&&(Q=J.dir==1?Q[0]:Q[1]);let W,b1=null;n1.show&&Q&&_L(t1,Y1,J1)?(b1=J.fill(H,l1)||c,W=n1._paths.clip):Q=null,$4(a,n,p,v,b1,h,O,k,_,R,W,Q),E=!0}}),E||$4(a,n,p,v,c,h,O,k,_,R)}let Z6=S0|w9;function $4(t,a,n,p,v,c,h,O,k,_,R,E){s6(t,a,n,p,v),(k||_||E)&&(d.save(),k&&d.clip(k),_&&d.clip(_)),E?(O&Z6)==Z6?(d.clip(E),R&&d.clip(R),s7(v,h),m7(t,c,a)):O&w9?(s7(v,h),d.clip(E),m7(t,c,a)):O&S0&&(d.save(),d.clip(E),R&&d.clip(R),s7(v,h),d.restore(),m7(t,c,a)):(s7(v,h),m7(t,c,a)),(k||_||E)&&d.restore()}function m7(t,a,n){n>0&&(a instanceof Map?a.forEach((p,v)=>{d.strokeStyle=p7=v,d.stroke(p)}):a!=null&&t&&d.stroke(a))}function s7(t,a){a instanceof Map?a.forEach((n,p)=>{d.fillStyle=j3=p,d.fill(n)}):a!=null&&t&&d.fill(a)}function gV(t,a,n,p){let v=D[t],c;if(p<=0)c=[0,0];else{let h=v._space=v.space(H,t,a,n,p),O=v._incrs=v.incrs(H,t,a,n,p,h);c=VM(a,n,O,p,h)}return v._found=c}function E4(t,a,n,p,v,c,h,O,k,_){let R=h%2/2;f==1&&d.translate(R,R),s6(O,h,k,_,O),d.beginPath();let E,J,l1,n1,t1=v+(p==0||p==3?-c:c);n==0?(J=v,n1=t1):(E=v,l1=t1);for(let Q=0;Q<t.length;Q++)a[Q]!=null&&(n==0?E=l1=t[Q]:J=n1=t[Q],d.moveTo(E,J),d.lineTo(l1,n1));d.stroke(),f==1&&d.translate(-R,-R)}function OV(t){let a=!0;return D.forEach((n,p)=>{if(!n.show)return;let v=w[n.scale];if(v.min==null){n._show&&(a=!1,n._show=!1,q3(!1));return}else n._show||(a=!1,n._show=!0,q3(!1));let c=n.side,h=c%2,{min:O,max:k}=v,[_,R]=gV(p,O,k,h==0?V1:F);if(R==0)return;let E=v.distr==2,J=n._splits=n.splits(H,p,O,k,_,R,E),l1=v.distr==2?J.map(W=>Q2[W]):J,n1=v.distr==2?Q2[J[1]]-Q2[J[0]]:_,t1=n._values=n.values(H,n.filter(H,l1,p,R,n1),p,R,n1);n._rotate=c==2?n.rotate(H,t1,p,R):0;let Q=n._size;n._size=I2(n.size(H,t1,p,t)),Q!=null&&n._size!=Q&&(a=!1)}),a}function bV(t){let a=!0;return p6.forEach((n,p)=>{let v=n(H,p,p3,t);v!=D5[p]&&(a=!1),D5[p]=v}),a}function yV(){for(let t=0;t<D.length;t++){let a=D[t];if(!a.show||!a._show)continue;let n=a.side,p=n%2,v,c,h=a.stroke(H,t),O=n==0||n==3?-1:1,[k,_]=a._found;if(a.label!=null){let d2=a.labelGap*O,O2=j1((a._lpos+d2)*m1);v6(a.labelFont[0],h,"center",n==2?"top":CC),d.save(),p==1?(v=c=0,d.translate(O2,j1(_2+G2/2)),d.rotate((n==3?-q7:q7)/2)):(v=j1(h2+x2/2),c=O2);let v3=WC(a.label)?a.label(H,t,k,_):a.label;d.fillText(v3,v,c),d.restore()}if(_==0)continue;let R=w[a.scale],E=p==0?x2:G2,J=p==0?h2:_2,l1=a._splits,n1=R.distr==2?l1.map(d2=>Q2[d2]):l1,t1=R.distr==2?Q2[l1[1]]-Q2[l1[0]]:k,Q=a.ticks,W=a.border,b1=Q.show?Q.size:0,$1=j1(b1*m1),V2=j1((a.alignTo==2?a._size-b1-a.gap:a.gap)*m1),c1=a._rotate*-q7/180,E1=y(a._pos*m1),f2=($1+V2)*O,n2=E1+f2;c=p==0?n2:0,v=p==1?n2:0;let $2=a.font[0],K2=a.align==1?s0:a.align==2?s9:c1>0?s0:c1<0?s9:p==0?"center":n==3?s9:s0,o5=c1||p==1?"middle":n==2?"top":CC;v6($2,h,K2,o5);let g2=a.font[1]*a.lineGap,E2=l1.map(d2=>y(i(d2,R,E,J))),j2=a._values;for(let d2=0;d2<j2.length;d2++){let O2=j2[d2];if(O2!=null){p==0?v=E2[d2]:c=E2[d2],O2=""+O2;let v3=O2.indexOf(`
`)==-1?[O2]:O2.split(/\n/gm);for(let l2=0;l2<v3.length;l2++){let z6=v3[l2];c1?(d.save(),d.translate(v,c+l2*g2),d.rotate(c1),d.fillText(z6,0,0),d.restore()):d.fillText(z6,v,c+l2*g2)}}}Q.show&&E4(E2,Q.filter(H,n1,t,_,t1),p,n,E1,$1,S1(Q.width*m1,3),Q.stroke(H,t),Q.dash,Q.cap);let a5=a.grid;a5.show&&E4(E2,a5.filter(H,n1,t,_,t1),p,p==0?2:1,p==0?_2:h2,p==0?G2:x2,S1(a5.width*m1,3),a5.stroke(H,t),a5.dash,a5.cap),W.show&&E4([E1],[1],p==0?1:0,p==0?1:2,p==1?_2:h2,p==1?G2:x2,S1(W.width*m1,3),W.stroke(H,t),W.dash,W.cap)}H2("drawAxes")}function q3(t){g.forEach((a,n)=>{n>0&&(a._paths=null,t&&(e==1?(a.min=null,a.max=null):a.facets.forEach(p=>{p.min=null,p.max=null})))})}let v7=!1,D4=!1,E0=[];function kV(){D4=!1;for(let t=0;t<E0.length;t++)H2(...E0[t]);E0.length=0}function Y3(){v7||(jL(S6),v7=!0)}function wV(t,a=!1){v7=!0,D4=a,t(H),S6(),a&&E0.length>0&&queueMicrotask(kV)}H.batch=wV;function S6(){if(O4&&(ZV(),O4=!1),I3&&(pV(),I3=!1),n7){if(w1(s,s0,h1),w1(s,"top",Q1),w1(s,L7,V1),w1(s,e7,F),w1(u,s0,h1),w1(u,"top",Q1),w1(u,L7,V1),w1(u,e7,F),w1(l,L7,f5),w1(l,e7,a3),m.width=j1(f5*m1),m.height=j1(a3*m1),D.forEach(({_el:t,_show:a,_size:n,_pos:p,side:v})=>{if(t!=null)if(a){let c=v===3||v===0?n:0,h=v%2==1;w1(t,h?"left":"top",p-c),w1(t,h?"width":"height",n),w1(t,h?"top":"left",h?Q1:h1),w1(t,h?"height":"width",h?F:V1),g9(t,P3)}else w2(t,P3)}),p7=j3=k4=P4=B4=T4=_4=R4=w4=null,u2=1,N0(!0),h1!=W3||Q1!=A3||V1!=M5||F!=n3){q3(!1);let t=V1/M5,a=F/n3;if(a2&&!d3&&N.left>=0){N.left*=t,N.top*=a,J3&&m5(J3,j1(N.left),0,V1,F),X3&&m5(X3,0,j1(N.top),V1,F);for(let n=0;n<F2.length;n++){let p=F2[n];p!=null&&(Q3[n]*=t,K3[n]*=a,m5(p,I2(Q3[n]),I2(K3[n]),V1,F))}}if(O1.show&&!d7&&O1.left>=0&&O1.width>0){O1.left*=t,O1.width*=t,O1.top*=a,O1.height*=a;for(let n in G4)w1(V0,n,O1[n])}W3=h1,A3=Q1,M5=V1,n3=F}H2("setSize"),n7=!1}f5>0&&a3>0&&(d.clearRect(0,0,m.width,m.height),H2("drawClear"),H1.forEach(t=>t()),H2("draw")),O1.show&&d7&&(x7(O1),d7=!1),a2&&d3&&(s3(null,!0,!1),d3=!1),M1.show&&M1.live&&R2&&(I4(),R2=!1),o||(o=!0,H.status=1,H2("ready")),$0=!1,v7=!1}H.redraw=(t,a)=>{I3=a||!1,t!==!1?N5($,P.min,P.max):Y3()};function z4(t,a){let n=w[t];if(n.from==null){if(e2==0){let p=n.range(H,a.min,a.max,t);a.min=p[0],a.max=p[1]}if(a.min>a.max){let p=a.min;a.min=a.max,a.max=p}if(e2>1&&a.min!=null&&a.max!=null&&a.max-a.min<1e-16)return;t==$&&n.distr==2&&e2>0&&(a.min=J2(a.min,V[0]),a.max=J2(a.max,V[0]),a.min==a.max&&a.max++),U[t]=a,O4=!0,Y3()}}H.setScale=z4;let N4,W4,J3,X3,h6,f6,C0,H0,g6,O6,g1,T1,z5=!1,M2=N.drag,X1=M2.x,C2=M2.y;a2&&(N.x&&(N4=W2(xL,u)),N.y&&(W4=W2(uL,u)),P.ori==0?(J3=N4,X3=W4):(J3=W4,X3=N4),g1=N.left,T1=N.top);let O1=H.select=U1({show:!0,over:!0,left:0,width:0,top:0,height:0},L.select),V0=O1.show?W2(vL,O1.over?u:s):null;function x7(t,a){if(O1.show){for(let n in t)O1[n]=t[n],n in G4&&w1(V0,n,t[n]);a!==!1&&H2("setSelect")}}H.setSelect=x7;function PV(t){if(g[t].show)G1&&g9(R1[t],P3);else if(G1&&w2(R1[t],P3),a2){let n=G3?F2[0]:F2[t];n!=null&&m5(n,-10,-10,V1,F)}}function N5(t,a,n){z4(t,{min:a,max:n})}function t5(t,a,n,p){a.focus!=null&&FV(t),a.show!=null&&g.forEach((v,c)=>{c>0&&(t==c||t==null)&&(v.show=a.show,PV(c),e==2?(N5(v.facets[0].scale,null,null),N5(v.facets[1].scale,null,null)):N5(v.scale,null,null),Y3())}),n!==!1&&H2("setSeries",t,a),p&&W0("setSeries",H,t,a)}H.setSeries=t5;function BV(t,a){U1(G[t],a)}function TV(t,a){t.fill=o1(t.fill||null),t.dir=d1(t.dir,-1),a=a??G.length,G.splice(a,0,t)}function _V(t){t==null?G.length=0:G.splice(t,1)}H.addBand=TV,H.setBand=BV,H.delBand=_V;function RV(t,a){g[t].alpha=a,a2&&F2[t]!=null&&(F2[t].style.opacity=a),G1&&R1[t]&&(R1[t].style.opacity=a)}let g5,W5,m3,L0={focus:!0};function FV(t){if(t!=m3){let a=t==null,n=r5.alpha!=1;g.forEach((p,v)=>{if(e==1||v>0){let c=a||v==0||v==t;p._focus=a?null:c,n&&RV(v,c?1:r5.alpha)}}),m3=t,n&&Y3()}}G1&&U3&&A2(eC,s1,t=>{N._lock||(l3(t),m3!=null&&t5(null,L0,!0,W1.setSeries))});function i5(t,a,n){let p=w[a];n&&(t=t/m1-(p.ori==1?Q1:h1));let v=V1;p.ori==1&&(v=F,t=v-t),p.dir==-1&&(t=v-t);let c=p._min,h=p._max,O=t/v,k=c+(h-c)*O,_=p.distr;return _==3?u0(10,k):_==4?FL(k,p.asinh):_==100?p.bwd(k):k}function $V(t,a){let n=i5(t,$,a);return J2(n,V[0],Y1,J1)}H.valToIdx=t=>J2(t,V[0]),H.posToIdx=$V,H.posToVal=i5,H.valToPos=(t,a,n)=>w[a].ori==0?M(t,w[a],n?x2:V1,n?h2:0):r(t,w[a],n?G2:F,n?_2:0),H.setCursor=(t,a,n)=>{g1=t.left,T1=t.top,s3(null,a,n)};function b6(t,a){w1(V0,s0,O1.left=t),w1(V0,L7,O1.width=a)}function y6(t,a){w1(V0,"top",O1.top=t),w1(V0,e7,O1.height=a)}let D0=P.ori==0?b6:y6,z0=P.ori==1?b6:y6;function EV(){if(G1&&M1.live)for(let t=e==2?1:0;t<g.length;t++){if(t==0&&T2)continue;let a=M1.values[t],n=0;for(let p in a)e5[t][n++].firstChild.nodeValue=a[p]}}function I4(t,a){if(t!=null&&(t.idxs?t.idxs.forEach((n,p)=>{u1[p]=n}):zL(t.idx)||u1.fill(t.idx),M1.idx=u1[0]),G1&&M1.live){for(let n=0;n<g.length;n++)(n>0||e==1&&!T2)&&DV(n,u1[n]);EV()}R2=!1,a!==!1&&H2("setLegend")}H.setLegend=I4;function DV(t,a){let n=g[t],p=t==0&&L1==2?Q2:V[t],v;T2?v=n.values(H,t,a)??E5:(v=n.value(H,a==null?null:p[a],t,a),v=v==null?E5:{_:v}),M1.values[t]=v}function s3(t,a,n){g6=g1,O6=T1,[g1,T1]=N.move(H,g1,T1),N.left=g1,N.top=T1,a2&&(J3&&m5(J3,j1(g1),0,V1,F),X3&&m5(X3,0,j1(T1),V1,F));let p,v=Y1>J1;g5=Z1,W5=null;let c=P.ori==0?V1:F,h=P.ori==1?V1:F;if(g1<0||e2==0||v){p=N.idx=null;for(let O=0;O<g.length;O++){let k=F2[O];k!=null&&m5(k,-10,-10,V1,F)}U3&&t5(null,L0,!0,t==null&&W1.setSeries),M1.live&&(u1.fill(p),R2=!0)}else{let O,k,_;e==1&&(O=P.ori==0?g1:T1,k=i5(O,$),p=N.idx=J2(k,V[0],Y1,J1),_=z(V[0][p],P,c,0));let R=-10,E=-10,J=0,l1=0,n1=!0,t1="",Q="";for(let W=e==2?1:0;W<g.length;W++){let b1=g[W],$1=u1[W],V2=$1==null?null:e==1?V[W][$1]:V[W][1][$1],c1=N.dataIdx(H,W,p,k),E1=c1==null?null:e==1?V[W][c1]:V[W][1][c1];if(R2=R2||E1!=V2||c1!=$1,u1[W]=c1,W>0&&b1.show){let f2=c1==null?-10:c1==p?_:z(e==1?V[0][c1]:V[W][0][c1],P,c,0),n2=E1==null?-10:Y(E1,e==1?w[b1.scale]:w[b1.facets[1].scale],h,0);if(U3&&E1!=null){let $2=P.ori==1?g1:T1,K2=q1(r5.dist(H,W,c1,n2,$2));if(K2<g5){let o5=r5.bias;if(o5!=0){let g2=i5($2,b1.scale),E2=E1>=0?1:-1,j2=g2>=0?1:-1;j2==E2&&(j2==1?o5==1?E1>=g2:E1<=g2:o5==1?E1<=g2:E1>=g2)&&(g5=K2,W5=W)}else g5=K2,W5=W}}if(R2||G3){let $2,K2;P.ori==0?($2=f2,K2=n2):($2=n2,K2=f2);let o5,g2,E2,j2,a5,d2,O2=!0,v3=i2.bbox;if(v3!=null){O2=!1;let l2=v3(H,W);E2=l2.left,j2=l2.top,o5=l2.width,g2=l2.height}else E2=$2,j2=K2,o5=g2=i2.size(H,W);if(d2=i2.fill(H,W),a5=i2.stroke(H,W),G3)W==W5&&g5<=r5.prox&&(R=E2,E=j2,J=o5,l1=g2,n1=O2,t1=d2,Q=a5);else{let l2=F2[W];l2!=null&&(Q3[W]=E2,K3[W]=j2,AC(l2,o5,g2,O2),oC(l2,d2,a5),m5(l2,I2(E2),I2(j2),V1,F))}}}}if(G3){let W=r5.prox,b1=m3==null?g5<=W:g5>W||W5!=m3;if(R2||b1){let $1=F2[0];$1!=null&&(Q3[0]=R,K3[0]=E,AC($1,J,l1,n1),oC($1,t1,Q),m5($1,I2(R),I2(E),V1,F))}}}if(O1.show&&z5)if(t!=null){let[O,k]=W1.scales,[_,R]=W1.match,[E,J]=t.cursor.sync.scales,l1=t.cursor.drag;if(X1=l1._x,C2=l1._y,X1||C2){let{left:n1,top:t1,width:Q,height:W}=t.select,b1=t.scales[E].ori,$1=t.posToVal,V2,c1,E1,f2,n2,$2=O!=null&&_(O,E),K2=k!=null&&R(k,J);$2&&X1?(b1==0?(V2=n1,c1=Q):(V2=t1,c1=W),E1=w[O],f2=z($1(V2,E),E1,c,0),n2=z($1(V2+c1,E),E1,c,0),D0(X2(f2,n2),q1(n2-f2))):D0(0,c),K2&&C2?(b1==1?(V2=n1,c1=Q):(V2=t1,c1=W),E1=w[k],f2=Y($1(V2,J),E1,h,0),n2=Y($1(V2+c1,J),E1,h,0),z0(X2(f2,n2),q1(n2-f2))):z0(0,h)}else Q4()}else{let O=q1(g6-h6),k=q1(O6-f6);if(P.ori==1){let J=O;O=k,k=J}X1=M2.x&&O>=M2.dist,C2=M2.y&&k>=M2.dist;let _=M2.uni;_!=null?X1&&C2&&(X1=O>=_,C2=k>=_,!X1&&!C2&&(k>O?C2=!0:X1=!0)):M2.x&&M2.y&&(X1||C2)&&(X1=C2=!0);let R,E;X1&&(P.ori==0?(R=C0,E=g1):(R=H0,E=T1),D0(X2(R,E),q1(E-R)),C2||z0(0,h)),C2&&(P.ori==1?(R=C0,E=g1):(R=H0,E=T1),z0(X2(R,E),q1(E-R)),X1||D0(0,c)),!X1&&!C2&&(D0(0,0),z0(0,0))}if(M2._x=X1,M2._y=C2,t==null){if(n){if(D6!=null){let[O,k]=W1.scales;W1.values[0]=O!=null?i5(P.ori==0?g1:T1,O):null,W1.values[1]=k!=null?i5(P.ori==1?g1:T1,k):null}W0(v9,H,g1,T1,V1,F,p)}if(U3){let O=n&&W1.setSeries,k=r5.prox;m3==null?g5<=k&&t5(W5,L0,!0,O):g5>k?t5(null,L0,!0,O):W5!=m3&&t5(W5,L0,!0,O)}}R2&&(M1.idx=p,I4()),a!==!1&&H2("setCursor")}let I5=null;Object.defineProperty(H,"rect",{get(){return I5==null&&N0(!1),I5}});function N0(t=!1){t?I5=null:(I5=u.getBoundingClientRect(),H2("syncRect",I5))}function k6(t,a,n,p,v,c,h){N._lock||z5&&t!=null&&t.movementX==0&&t.movementY==0||(U4(t,a,n,p,v,c,h,!1,t!=null),t!=null?s3(null,!0,!0):s3(a,!0,!1))}function U4(t,a,n,p,v,c,h,O,k){if(I5==null&&N0(!1),l3(t),t!=null)n=t.clientX-I5.left,p=t.clientY-I5.top;else{if(n<0||p<0){g1=-10,T1=-10;return}let[_,R]=W1.scales,E=a.cursor.sync,[J,l1]=E.values,[n1,t1]=E.scales,[Q,W]=W1.match,b1=a.axes[0].side%2==1,$1=P.ori==0?V1:F,V2=P.ori==1?V1:F,c1=b1?c:v,E1=b1?v:c,f2=b1?p:n,n2=b1?n:p;if(n1!=null?n=Q(_,n1)?i(J,w[_],$1,0):-10:n=$1*(f2/c1),t1!=null?p=W(R,t1)?i(l1,w[R],V2,0):-10:p=V2*(n2/E1),P.ori==1){let $2=n;n=p,p=$2}}k&&(a==null||a.cursor.event.type==v9)&&((n<=1||n>=V1-1)&&(n=k3(n,V1)),(p<=1||p>=F-1)&&(p=k3(p,F))),O?(h6=n,f6=p,[C0,H0]=N.move(H,n,p)):(g1=n,T1=p)}let G4={width:0,height:0,left:0,top:0};function Q4(){x7(G4,!1)}let w6,P6,B6,T6;function _6(t,a,n,p,v,c,h){z5=!0,X1=C2=M2._x=M2._y=!1,U4(t,a,n,p,v,c,h,!0,!1),t!=null&&(A2(x9,h9,R6,!1),W0(VC,H,C0,H0,V1,F,null));let{left:O,top:k,width:_,height:R}=O1;w6=O,P6=k,B6=_,T6=R}function R6(t,a,n,p,v,c,h){z5=M2._x=M2._y=!1,U4(t,a,n,p,v,c,h,!1,!0);let{left:O,top:k,width:_,height:R}=O1,E=_>0||R>0,J=w6!=O||P6!=k||B6!=_||T6!=R;if(E&&J&&x7(O1),M2.setScale&&E&&J){let l1=O,n1=_,t1=k,Q=R;if(P.ori==1&&(l1=k,n1=R,t1=O,Q=_),X1&&N5($,i5(l1,$),i5(l1+n1,$)),C2)for(let W in w){let b1=w[W];W!=$&&b1.from==null&&b1.min!=Z1&&N5(W,i5(t1+Q,W),i5(t1,W))}Q4()}else N.lock&&(N._lock=!N._lock,s3(a,!0,t!=null));t!=null&&(N3(x9,h9),W0(x9,H,g1,T1,V1,F,null))}function zV(t,a,n,p,v,c,h){if(N._lock)return;l3(t);let O=z5;if(z5){let k=!0,_=!0,R=10,E,J;P.ori==0?(E=X1,J=C2):(E=C2,J=X1),E&&J&&(k=g1<=R||g1>=V1-R,_=T1<=R||T1>=F-R),E&&k&&(g1=g1<C0?0:V1),J&&_&&(T1=T1<H0?0:F),s3(null,!0,!0),z5=!1}g1=-10,T1=-10,u1.fill(null),s3(null,!0,!0),O&&(z5=O)}function F6(t,a,n,p,v,c,h){N._lock||(l3(t),y4(),Q4(),t!=null&&W0(MC,H,g1,T1,V1,F,null))}function $6(){D.forEach(LM),b4(H.width,H.height,!0)}B3(Y7,x0,$6);let e0={};e0.mousedown=_6,e0.mousemove=k6,e0.mouseup=R6,e0.dblclick=F6,e0.setSeries=(t,a,n,p)=>{let v=W1.match[2];n=v(H,a,n),n!=-1&&t5(n,p,!0,!1)},a2&&(A2(VC,u,_6),A2(v9,u,k6),A2(LC,u,t=>{l3(t),N0(!1)}),A2(eC,u,zV),A2(MC,u,F6),P9.add(H),H.syncRect=N0);let u7=H.hooks=L.hooks||{};function H2(t,a,n){D4?E0.push([t,a,n]):t in u7&&u7[t].forEach(p=>{p.call(null,H,a,n)})}(L.plugins||[]).forEach(t=>{for(let a in t.hooks)u7[a]=(u7[a]||[]).concat(t.hooks[a])});let E6=(t,a,n)=>n,W1=U1({key:null,setSeries:!1,filters:{pub:mC,sub:mC},scales:[$,g[1]?g[1].scale:null],match:[sC,sC,E6],values:[null,null]},N.sync);W1.match.length==2&&W1.match.push(E6),N.sync=W1;let D6=W1.key,K4=dH(D6);function W0(t,a,n,p,v,c,h){W1.filters.pub(t,a,n,p,v,c,h)&&K4.pub(t,a,n,p,v,c,h)}K4.sub(H);function NV(t,a,n,p,v,c,h){W1.filters.sub(t,a,n,p,v,c,h)&&e0[t](null,a,n,p,v,c,h)}H.pub=NV;function WV(){K4.unsub(H),P9.delete(H),o3.clear(),O9(Y7,x0,$6),A.remove(),s1?.remove(),H2("destroy")}H.destroy=WV;function j4(){H2("init",L,V),m6(V||L.data,!1),U[$]?z4($,U[$]):y4(),d7=O1.show&&(O1.width>0||O1.height>0),d3=R2=!0,b4(L.width,L.height)}return g.forEach(l6),D.forEach(cV),C?C instanceof HTMLElement?(C.appendChild(A),j4()):C(H,j4):j4(),H}var aL,AL,nL,dL,lL,pL,mL,sL,P3,vL,xL,uL,cL,ZL,SL,hL,fL,gL,X8,OL,L7,e7,CC,s0,s9,T9,HC,v9,VC,x9,LC,eC,MC,bL,yL,rC,Y7,_9,h0,h9,x0,kL,m1,Q7,tC,iC,aC,R9,wL,DC,zC,C4,PL,$9,nC,r7,TL,RL,E9,B2,q7,q1,P2,j1,I2,X2,s2,u0,lC,T5,NC,FL,u9,Z1,$L,IC,UC,EL,mC,sC,DL,T3,C3,t7,D9,c0,X5,KC,zL,WL,jC,IL,UL,GL,jL,qC,YC,XL,Ce,He,Le,ee,XC,X7,re,CH,te,w3,N9,HH,xC,VH,M7,K7,LH,ie,v0,uC,cC,x1,oe,ae,Ae,ne,de,le,me,xe,Z9,fe,MH,W9,rH,tH,I9,iH,oH,gC,ge,Oe,OC,aH,we,Pe,bC,k9,yC,kC,AH,wC,PC,nH,Ee,BC,S0,w9,M4,r4,f0,g0,t4,Q9,pH,mH,sH,vH,Ne,We,P9,je,qe,Je,CM,HM,K9=B(()=>{aL="uplot",AL="u-hz",nL="u-vt",dL="u-title",lL="u-wrap",pL="u-under",mL="u-over",sL="u-axis",P3="u-off",vL="u-select",xL="u-cursor-x",uL="u-cursor-y",cL="u-cursor-pt",ZL="u-legend",SL="u-live",hL="u-inline",fL="u-series",gL="u-marker",X8="u-label",OL="u-value",L7="width",e7="height",CC="bottom",s0="left",s9="right",T9="#000",HC=T9+"0",v9="mousemove",VC="mousedown",x9="mouseup",LC="mouseenter",eC="mouseleave",MC="dblclick",bL="resize",yL="scroll",rC="change",Y7="dppxchange",_9="--",h0=typeof window<"u",h9=h0?document:null,x0=h0?window:null,kL=h0?navigator:null;tC=new WeakMap;iC=new WeakMap;aC=new WeakMap;R9={passive:!0},wL={...R9,capture:!0};h0&&f9();DC=L=>L!=null,zC=L=>L!=null&&L>0,C4=EC(DC),PL=EC(zC);$9=.1,nC={mode:3,pad:$9},r7={pad:0,soft:null,mode:0},TL={min:r7,max:r7};RL=new Intl.NumberFormat(h0?kL.language:"en-US"),E9=L=>RL.format(L),B2=Math,q7=B2.PI,q1=B2.abs,P2=B2.floor,j1=B2.round,I2=B2.ceil,X2=B2.min,s2=B2.max,u0=B2.pow,lC=B2.sign,T5=B2.log10,NC=B2.log2,FL=(L,V=1)=>B2.sinh(L)*V,u9=(L,V=1)=>B2.asinh(L/V),Z1=1/0;$L=()=>{},IC=L=>L,UC=(L,V)=>V,EL=L=>null,mC=L=>!0,sC=(L,V)=>L==V,DL=/\.\d*?(?=9{6,}|0{6,})/gm,T3=L=>{if(KC(L)||C3.has(L))return L;let V=`${L}`,C=V.match(DL);if(C==null)return L;let H=C[0].length-1;if(V.indexOf("e-")!=-1){let[e,M]=V.split("e");return+`${T3(e)}e${M}`}return S1(L,H)};C3=new Map;t7={},D9=[],c0=[null,null],X5=Array.isArray,KC=Number.isInteger,zL=L=>L===void 0;WL=Object.getPrototypeOf(Uint8Array),jC="__proto__";IL=0,UL=1,GL=2;jL=typeof queueMicrotask>"u"?L=>Promise.resolve().then(L):queueMicrotask;qC=["January","February","March","April","May","June","July","August","September","October","November","December"],YC=["Sunday","Monday","Tuesday","Wednesday","Thursday","Friday","Saturday"];XL=YC.map(JC),Ce=qC.map(JC),He={MMMM:qC,MMM:Ce,WWWW:YC,WWW:XL};Le={YYYY:L=>L.getFullYear(),YY:L=>(L.getFullYear()+"").slice(2),MMMM:(L,V)=>V.MMMM[L.getMonth()],MMM:(L,V)=>V.MMM[L.getMonth()],MM:L=>V7(L.getMonth()+1),M:L=>L.getMonth()+1,DD:L=>V7(L.getDate()),D:L=>L.getDate(),WWWW:(L,V)=>V.WWWW[L.getDay()],WWW:(L,V)=>V.WWW[L.getDay()],HH:L=>V7(L.getHours()),H:L=>L.getHours(),h:L=>{let V=L.getHours();return V==0?12:V>12?V-12:V},AA:L=>L.getHours()>=12?"PM":"AM",aa:L=>L.getHours()>=12?"pm":"am",a:L=>L.getHours()>=12?"p":"a",mm:L=>V7(L.getMinutes()),m:L=>L.getMinutes(),ss:L=>V7(L.getSeconds()),s:L=>L.getSeconds(),fff:L=>Ve(L.getMilliseconds())};ee=new Intl.DateTimeFormat().resolvedOptions().timeZone;XC=L=>L%1==0,X7=[1,2,2.5,5],re=i7(10,-32,0,X7),CH=i7(10,0,32,X7),te=CH.filter(XC),w3=re.concat(CH),N9=`
`,HH="{YYYY}",xC=N9+HH,VH="{M}/{D}",M7=N9+VH,K7=M7+"/{YY}",LH="{aa}",ie="{h}:{mm}",v0=ie+LH,uC=N9+v0,cC=":{ss}",x1=null;[oe,ae,Ae]=eH(1),[ne,de,le]=eH(.001);i7(2,-53,53,[1]);me="{YYYY}-{MM}-{DD} {h}:{mm}{aa}";xe={show:!0,live:!0,isolate:!1,mount:$L,markers:{show:!0,width:2,stroke:se,fill:ve,dash:"solid"},idx:null,idxs:null,values:[]};Z9=[0,0];fe={show:!0,x:!0,y:!0,lock:!1,move:he,points:{one:!1,show:ue,size:Se,width:0,stroke:Ze,fill:ce},bind:{mousedown:j7,mouseup:j7,click:j7,dblclick:j7,mousemove:S9,mouseleave:S9,mouseenter:S9},drag:{setScale:!0,x:!0,y:!1,dist:0,uni:null,click:(L,V)=>{V.stopPropagation(),V.stopImmediatePropagation()},_x:!1,_y:!1},focus:{dist:(L,V,C,H,e)=>H-e,prox:-1,bias:0},hover:{skip:[void 0],prox:null,bias:0},left:-10,top:-10,idx:null,dataIdx:null,idxs:null,event:null},MH={show:!0,stroke:"rgba(0,0,0,0.07)",width:2},W9=U1({},MH,{filter:UC}),rH=U1({},W9,{size:10}),tH=U1({},MH,{show:!1}),I9='12px system-ui, -apple-system, "Segoe UI", Roboto, "Helvetica Neue", Arial, "Noto Sans", sans-serif, "Apple Color Emoji", "Segoe UI Emoji", "Segoe UI Symbol", "Noto Color Emoji"',iH="bold "+I9,oH=1.5,gC={show:!0,scale:"x",stroke:T9,space:50,gap:5,alignTo:1,size:50,labelGap:0,labelSize:30,labelFont:iH,side:2,grid:W9,ticks:rH,border:tH,font:I9,lineGap:oH,rotate:0},ge="Value",Oe="Time",OC={show:!0,scale:"x",auto:!1,sorted:1,min:Z1,max:-Z1,idxs:[]};aH=/./,we=/[12357]/,Pe=/[125]/,bC=/1/,k9=(L,V,C,H)=>L.map((e,M)=>V==4&&e==0||M%H==0&&C.test(e.toExponential()[e<0?1:0])?e:null);yC={show:!0,scale:"y",stroke:T9,space:30,gap:5,alignTo:1,size:50,labelGap:0,labelSize:30,labelFont:iH,side:3,grid:W9,ticks:rH,border:tH,font:I9,lineGap:oH,rotate:0};kC={scale:null,auto:!0,sorted:0,min:Z1,max:-Z1},AH=(L,V,C,H,e)=>e,wC={show:!0,auto:!0,sorted:0,gaps:AH,alpha:1,facets:[U1({},kC,{scale:"x"}),U1({},kC,{scale:"y"})]},PC={scale:"y",auto:!0,sorted:0,show:!0,spanGaps:!1,gaps:AH,alpha:1,points:{show:Fe,filter:null},values:null,min:Z1,max:-Z1,idxs:[],path:null,clip:null};nH={time:!0,auto:!0,distr:1,log:10,asinh:1,min:null,max:null,dir:1,ori:0},Ee=U1({},nH,{time:!1,ori:1}),BC={};S0=1,w9=2;M4=(L,V,C)=>{L.moveTo(V,C)},r4=(L,V,C)=>{L.moveTo(C,V)},f0=(L,V,C)=>{L.lineTo(V,C)},g0=(L,V,C)=>{L.lineTo(C,V)},t4=lH(0),Q9=lH(1),pH=(L,V,C,H,e,M)=>{L.arc(V,C,H,e,M)},mH=(L,V,C,H,e,M)=>{L.arc(C,V,H,e,M)},sH=(L,V,C,H,e,M,r)=>{L.bezierCurveTo(V,C,H,e,M,r)},vH=(L,V,C,H,e,M,r)=>{L.bezierCurveTo(C,V,e,H,r,M)};Ne=uH(f0),We=uH(g0);P9=new Set;h0&&(B3(bL,x0,RC),B3(yL,x0,RC,!0),B3(Y7,x0,()=>{_1.pxRatio=m1}));je=cH(),qe=xH();Je=ZH;CM=SH;HM=hH;_1.assign=U1;_1.fmtNum=E9;_1.rangeNum=J7;_1.rangeLog=H4;_1.rangeAsinh=F9;_1.orient=_3;_1.pxRatio=m1;_1.join=KL;_1.fmtDate=z9,_1.tzDate=Me;_1.sync=dH;{_1.addGap=ze,_1.clipGaps=e4;let L=_1.paths={points:xH};L.linear=cH,L.stepped=Ie,L.bars=Ue,L.spline=Qe}});var gH,fH=B(()=>{gH='.uplot, .uplot *, .uplot *::before, .uplot *::after {box-sizing: border-box;}.uplot {font-family: system-ui, -apple-system, "Segoe UI", Roboto, "Helvetica Neue", Arial, "Noto Sans", sans-serif, "Apple Color Emoji", "Segoe UI Emoji", "Segoe UI Symbol", "Noto Color Emoji";line-height: 1.5;width: min-content;}.u-title {text-align: center;font-size: 18px;font-weight: bold;}.u-wrap {position: relative;user-select: none;}.u-over, .u-under {position: absolute;}.u-under {overflow: hidden;}.uplot canvas {display: block;position: relative;width: 100%;height: 100%;}.u-axis {position: absolute;}.u-legend {font-size: 14px;margin: auto;text-align: center;}.u-inline {display: block;}.u-inline * {display: inline-block;}.u-inline tr {margin-right: 16px;}.u-legend th {font-weight: 600;}.u-legend th > * {vertical-align: middle;display: inline-block;}.u-legend .u-marker {width: 1em;height: 1em;margin-right: 4px;background-clip: padding-box !important;}.u-inline.u-live th::after {content: ":";vertical-align: middle;}.u-inline:not(.u-live) .u-value {display: none;}.u-series > * {padding: 4px;}.u-series th {cursor: pointer;}.u-legend .u-off > * {opacity: 0.3;}.u-select {background: rgba(0,0,0,0.07);position: absolute;pointer-events: none;}.u-cursor-x, .u-cursor-y {position: absolute;left: 0;top: 0;pointer-events: none;will-change: transform;}.u-hz .u-cursor-x, .u-vt .u-cursor-y {height: 100%;border-right: 1px dashed #607D8B;}.u-hz .u-cursor-y, .u-vt .u-cursor-x {width: 100%;border-bottom: 1px dashed #607D8B;}.u-cursor-pt {position: absolute;top: 0;left: 0;border-radius: 50%;border: 0 solid;pointer-events: none;will-change: transform;/*this has to be !important since we set inline "background" shorthand */background-clip: padding-box !important;}.u-axis.u-off, .u-select.u-off, .u-cursor-x.u-off, .u-cursor-y.u-off, .u-cursor-pt.u-off {display: none;}'});function OH({times:L,lines:V,band:C}){return[L,...C?[C.high,C.low]:[],...V.map(H=>H.values)]}function bH(L,V,C,H){let e=getComputedStyle(L),M=(l,s=1)=>tM(e.getPropertyValue(l).trim(),s),r={stroke:M("--secondary-text-color"),font:`12px ${e.fontFamily}`,grid:{stroke:M("--primary-text-color",.08),width:1},ticks:{show:!1}},i={width:0,points:{show:!1}},o=V.lines.map(l=>({stroke:M(l.color),width:l.width??1.5,dash:l.dash?.map(s=>s*devicePixelRatio),fill:l.filled?M(l.color,.2):void 0,paths:l.stepped?_1.paths.stepped({align:-1}):void 0,points:l.points?{size:5,fill:M(l.color)}:{show:!1,size:3,fill:M(l.color),filter:()=>rM(l.values)}})),A=({ctx:l,bbox:s,valToPos:u})=>{for(let{span:f,color:y,strip:T}of L.shades){let[g,D]=f.map($=>u($,"x",!0)),w=Math.max(g,s.left),G=Math.min(Math.max(D,g+2),s.left+s.width)-w;G<=0||(l.save(),l.fillStyle=M(y,T?.9:.16),T?l.fillRect(w,s.top-6*devicePixelRatio,G,4*devicePixelRatio):l.fillRect(w,s.top,G,s.height),l.restore())}},m=(l,s)=>{if(s>=28*86400)return C.date(l,{month:"short"});let u=C.date(l)!==C.date(l-1);return s>=86400||u?C.date(l,{day:"numeric",month:"short"}):C.clock(l)},d=V.lines.some(l=>l.filled);return{padding:[8,20,H?0:8,0],legend:{show:!1},cursor:{y:!1,drag:{x:!1,y:!1},points:{show:!1},bind:{mousedown:()=>null,dblclick:()=>null}},tzDate:l=>_1.tzDate(new Date(l*1e3),C.timeZone),scales:{x:{range:()=>[...L.range]},y:{distr:V.logarithmic?3:1,range:(l,s,u)=>{if(V.logarithmic)return _1.rangeLog((s??1)/1.2,(u??1)*1.2,10,!0);if(s===null)return[0,1];if(d)return[Math.min(s,0),u>0?u:1];let f=Math.max((u-s)*.08,((V.leastRange??.01)-u+s)/2);return[s-f,u+f]}}},axes:[{...r,size:H?26:0,space:72,values:(l,s,u,f,y)=>s.map(T=>H?m(T,y):"")},{...r,size:46,...V.logarithmic&&{splits:MM,filter:(l,s)=>s},space:(l,s,u,f,y)=>y>120?28:20,values:(l,s)=>s.map(u=>C.number(u,V.logarithmic?{notation:"compact"}:void 0))}],series:[{},...V.band?[i,i]:[],...o],bands:V.band?[{series:[1,2],fill:M(V.band.color,.22)}]:[],hooks:{drawClear:[A]}}}function MM(L,V,C,H){let[e,M]=[C,H].map(r=>Math.round(Math.log10(r)));return Array.from({length:M-e+1},(r,i)=>10**(e+i))}function rM(L){let V=C=>L[C]!=null;return[...L.keys()].filter(C=>V(C)&&!V(C-1)&&!V(C+1))}function tM(L,V){i4??=document.createElement("canvas").getContext("2d"),i4.fillStyle="gray",i4.fillStyle=L;let C=Math.round(V*255).toString(16).padStart(2,"0"),H=i4.fillStyle;return H.startsWith("#")?H+C:H.replace(/[\d.]+\)$/,e=>`${parseFloat(e)*V})`)}var o4,i4,a4=B(()=>{"use strict";K9();r2();o4=(L,V)=>V.map(C=>{let H=L("verdict_anomalous");return{span:C,legend:H,label:H,color:"--error-color"}})});function A4(L,V){let C=new ResizeObserver(()=>requestAnimationFrame(V));L.addController({hostConnected:()=>C.observe(L),hostDisconnected:()=>C.disconnect()})}var j9=B(()=>{"use strict"});var iM,L2,yH,wH,kH,n4,o7=B(()=>{"use strict";v1();f1();C7();K9();fH();F1();y1();k1();a4();j9();iM=6,L2=class extends r1{constructor(){super();this.shades=[];this.label="";this.height=280;this.selectable=!1;this.noLegend=!1;this.noTimeAxis=!1;this.wheel=C=>{if(!this.selectable||!this.chart||!(C.ctrlKey||C.metaKey))return;C.preventDefault();let H=Math.exp(Math.min(Math.max(C.deltaY/100,-.3),.3));p1(this,"zoomed",{factor:H,time:this.timeAt(C.clientX)})};A4(this,()=>this.draw())}disconnectedCallback(){super.disconnectedCallback(),this.chart?.destroy(),this.chart=void 0}render(){let{t:C}=this.home,H=`${C("chart_keys")} ${this.selectable?C("chart_keys_select"):""}`,e=this.plot.lines.every(M=>M.values.every(r=>r===null));return x`
      <div class="frame">
        <div
          class="plot"
          role="application"
          tabindex="0"
          aria-label="${this.label}. ${H}"
          style=${k2({height:`${this.height}px`})}
          @pointerdown=${this.press}
          @pointermove=${this.move}
          @pointerup=${this.release}
          @pointercancel=${this.leave}
          @pointerleave=${M=>M.pointerType==="mouse"&&this.leave()}
          @blur=${this.leave}
          @keydown=${this.key}
          @wheel=${{handleEvent:this.wheel,passive:!1}}
        ></div>
        ${e?x`<p class="empty secondary">${C("no_data")}</p>`:S}
        <div aria-live="polite">${this.tooltip()}</div>
      </div>
      ${this.noLegend?S:this.legend()}
    `}willUpdate(C){C.has("plot")&&(this.index=this.anchor=void 0)}updated(C){["plot","home","height"].some(H=>C.has(H))?(this.chart?.destroy(),this.chart=void 0,this.draw()):(C.has("range")||C.has("shades"))&&(this.chart?.batch(()=>this.chart.setScale("x",{min:this.range[0],max:this.range[1]})),this.chart?.redraw(!1)),this.showSelection()}draw(){let C={width:this.box?.clientWidth,height:this.height};if(!C.width||!this.isConnected)return;if(this.chart){this.chart.width!==C.width&&this.chart.setSize(C);return}let H=bH(this,this.plot,this.home.format,!this.noTimeAxis);H.hooks={...H.hooks,draw:[()=>this.showSelection()]},this.chart=new _1({...H,...C},OH(this.plot),this.box)}showSelection(){let{chart:C}=this;if(!C?.scales.x.max)return;let H=C.bbox.width/_1.pxRatio,[e,M]=(this.dragged??this.selection??[0,0]).map(r=>Math.min(Math.max(C.valToPos(r,"x"),0),H));C.setSelect({left:e,width:M-e,top:0,height:C.bbox.height/_1.pxRatio},!1)}timeAt(C){let{left:H,width:e}=this.chart.over.getBoundingClientRect();return this.chart.posToVal(Math.min(Math.max(C-H,0),e),"x")}press(C){C.button!==0||!this.chart||(this.pressed=C.clientX,this.box.setPointerCapture(C.pointerId),this.move(C))}move(C){if(!this.chart)return;let H=this.timeAt(C.clientX);this.index=this.plot.times.length?this.chart.valToIdx(H):void 0,!(this.pressed===void 0||!this.selectable)&&(this.dragged||Math.abs(C.clientX-this.pressed)>iM)&&(this.dragged=yH(this.timeAt(this.pressed),H))}release(C){this.dragged?(p1(this,"span-selected",this.dragged),this.index=void 0):this.pressed!==void 0&&p1(this,"time-picked",this.timeAt(C.clientX)),this.pressed=this.dragged=void 0}leave(){this.index=this.pressed=this.dragged=void 0}key(C){let{times:H}=this.plot;if(!H.length||C.ctrlKey||C.metaKey||C.altKey)return;let e=this.index??H.length-1,M=Math.ceil(H.length/150),r={ArrowLeft:e-M,ArrowRight:e+M,Home:0,End:1/0}[C.key],i={"+":.5,"=":.5,"-":2}[C.key];if(r!==void 0){this.index=Math.min(Math.max(r,0),H.length-1),this.anchor=C.shiftKey&&this.selectable?this.anchor??H[e]:void 0,this.anchor&&p1(this,"span-selected",yH(this.anchor,H[this.index]));let o=this.chart?.valToPos(H[this.index],"x")??0;this.chart?.setCursor({left:o,top:0})}else if(i&&this.selectable)p1(this,"zoomed",{factor:i,time:H[e]});else if(C.key==="Enter")p1(this,"time-picked",H[e]);else return;C.preventDefault()}tooltip(){let{index:C,chart:H,plot:e}=this;if(C===void 0||!H)return S;let{format:M}=this.home,r=e.times[C],i=H.valToPos(r,"x")+H.bbox.left/_1.pxRatio,o=i<H.width/2?{left:`${i+12}px`}:{right:`${H.width-i+12}px`},A=s=>M.quantity(s,e.unit),[m,d]=[e.band?.low[C],e.band?.high[C]],l=(s,u,f="")=>x`<div>${s}<span class="grow">${u}</span><b>${f}</b></div>`;return x`<div class="tooltip" style=${k2(o)}>
      <b>${this.heading?.(C)??M.moment(r)}</b>
      ${e.lines.map(s=>s.values[C]===null?S:l(kH(s),s.label,A(s.values[C])))}
      ${m!=null&&d!=null?l(n4(e.band.color),e.band.label,`${A(m)} \u2013 ${A(d)}`):S}
      ${this.shades.filter(({span:s})=>s[0]<=r&&r<=s[1]).map(s=>l(n4(s.color,s.strip),s.label))}
    </div>`}legend(){let{lines:C,band:H}=this.plot,e=this.shades.filter(({span:r})=>r[0]<this.range[1]&&r[1]>this.range[0]),M=new Map(e.map(r=>[r.legend,r]));return x`<div class="legend">
      ${C.map(r=>x`<span>${kH(r)}${r.label}</span>`)}
      ${H?x`<span>${n4(H.color)}${H.label}</span>`:S}
      ${[...M].map(([r,i])=>x`<span>${n4(i.color,i.strip)}${r}</span>`)}
    </div>`}};L2.styles=[y7(gH),j,X`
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
    `],Z([b({attribute:!1})],L2.prototype,"plot",2),Z([b({attribute:!1})],L2.prototype,"range",2),Z([b({attribute:!1})],L2.prototype,"shades",2),Z([b({attribute:!1})],L2.prototype,"selection",2),Z([b({attribute:!1})],L2.prototype,"heading",2),Z([b()],L2.prototype,"label",2),Z([b({type:Number})],L2.prototype,"height",2),Z([b({type:Boolean})],L2.prototype,"selectable",2),Z([b({type:Boolean,attribute:"no-legend"})],L2.prototype,"noLegend",2),Z([b({type:Boolean,attribute:"no-time-axis"})],L2.prototype,"noTimeAxis",2),Z([q()],L2.prototype,"index",2),Z([q()],L2.prototype,"dragged",2),Z([a0(".plot")],L2.prototype,"box",2),L2=Z([K("ba-time-chart")],L2);yH=(L,V)=>[Math.min(L,V),Math.max(L,V)],wH=(L,V)=>x`<svg class="key" aria-hidden="true" style=${k2({color:`var(${L}, gray)`})}>
    ${V}
  </svg>`,kH=({color:L,dash:V})=>wH(L,G5`<path d="M0 6H20" stroke="currentColor" stroke-width="2" stroke-dasharray=${V?.join(" ")??"none"} />`),n4=(L,V=!1)=>wH(L,G5`<rect y=${V?4:0} width="20" height=${V?4:12} rx="2" fill="currentColor" opacity=${V?1:.25} />`)});var oM,C5,d4=B(()=>{"use strict";v1();f1();r2();z2();y1();K1();k1();o7();oM=[["heating","--deep-orange-color"],["cooling","--cyan-color"],["outdoor","--teal-color"]],C5=class extends r1{constructor(){super(...arguments);this.labels=[];this.compact=!1;this.trace=new z1(this,()=>b2(this.zone)&&[this.zone.revision,this.signal,this.range],()=>this.home.send("trace",{zone:this.zone.id,state:this.signal,start:Math.max(this.range[0]-300,0),end:this.range[1]+300}));this.plots=[]}update(C){(!this.plots.length||this.plotted!==this.trace.value||C.has("home"))&&(this.plotted=this.trace.value,this.plots=this.makePlots(this.plotted??{step:300,times:[],measured:[],expected:[],band:[],inputs:{},incidents:[]})),super.update(C)}render(){let{home:C,compact:H}=this,{t:e}=C;if(!this.plotted)return x`<div class=${H?"space compact":"space"}>
        ${m2(this.trace.error)}
      </div>`;let M=this.plotted.incidents.map(A=>({span:P5(A),legend:e(A.severity),label:C.kind(A.kind),color:A.severity==="problem"?"--error-color":"--info-color"})),r=this.labels.map(({start:A,end:m,name:d})=>({span:[A,m],legend:e(d==="normal"?"labelled_normal":"labelled_anomalous"),label:e("labelled_as",{name:C.kind(d)}),color:d==="normal"?"--success-color":"--error-color",strip:!0})),i=this.plots.slice(0,H?1:void 0).map((A,m)=>{let d=m?A.lines[0].label:C.signal(this.zone,this.signal),l=A.unit?`${d} (${A.unit})`:d;return x`
        ${H?S:x`<p class="hint">${l}</p>`}
        <ba-time-chart
          .home=${C}
          .plot=${A}
          .range=${this.range}
          .selection=${this.selection}
          .shades=${m?M:[...M,...r]}
          .height=${H?140:m?72:260}
          label=${l}
          ?selectable=${!H}
          ?no-legend=${m>0}
          ?no-time-axis=${m>0}
        ></ba-time-chart>
      `}),{step:o}=this.plotted;return x`${m2(this.trace.error)}${i}
    ${o>300&&!H?x`<p class="hint">${e("thinned",{span:C.format.duration(o)})}</p>`:S}`}makePlots({times:C,measured:H,expected:e,band:M,inputs:r}){let{t:i}=this.home,o=u=>this.zone.signals.find(f=>f.role===u)?.unit??"",A=this.zone.signals.find(({name:u})=>u===this.signal)?.unit??"",m=u=>e.map((f,y)=>f===null||M[y]===null?null:f+u*M[y]),d=[{label:i("measured"),values:H,color:"--primary-color",width:2}],l={times:C,lines:d,unit:A,leastRange:A.startsWith("\xB0")?2:void 0};e.some(u=>u!==null)&&(d.push({label:i("expected"),values:e,color:"--secondary-text-color",dash:[4,3],width:1.25}),l.band={label:i("band"),low:m(-1),high:m(1),color:"--grey-color"}),r.setpoint&&o("setpoint")===A&&!this.compact&&d.push({label:i("role_setpoint"),values:r.setpoint,color:"--purple-color",dash:[1,3],width:1.25,stepped:!0});let s=oM.flatMap(([u,f])=>{let y=r[u];if(!y)return[];let T=u!=="outdoor",g=T&&!o(u)&&y.every(G=>(G??0)<=1),D=g?y.map(G=>G&&G*100):y,w=this.home.signal(this.zone,this.zone.signals.find(G=>G.role===u)?.name??"");return[{times:C,unit:g?"%":o(u),leastRange:2,lines:[{label:w,values:D,color:f,width:1.25,filled:T,stepped:T}]}]});return[l,...s]}};C5.styles=[j,X`
      .space {
        height: 498px;
      }
      .space.compact {
        height: 164px;
      }
      ba-time-chart + .hint {
        margin-top: 8px;
      }
    `],Z([b({attribute:!1})],C5.prototype,"zone",2),Z([b({attribute:!1})],C5.prototype,"range",2),Z([b({attribute:!1})],C5.prototype,"labels",2),Z([b({attribute:!1})],C5.prototype,"selection",2),Z([b()],C5.prototype,"signal",2),Z([b({type:Boolean})],C5.prototype,"compact",2),C5=Z([K("ba-trace-chart")],C5)});function H3({t:L,format:V},{onset:C,end:H}){return H?`${V.moment(C)} (${V.duration(H-C)})`:L("since",{time:V.moment(C)})}var aM,l4,v5,R5,p4,O0,F5=B(()=>{"use strict";c2();v1();K1();aM={open_window:p8,no_output:o8,weak_output:i8,stuck_on:t8,plant_outage:d8,sensor_stuck:A8,sensor_jump:a8,sensor_erratic:r8,changed_dynamics:K6},l4=({end:L,needs_attention:V})=>L?"undecided":V?"anomalous":"info",v5=L=>I1(l4(L),aM[L.cause]??n5),R5=({severity:L,part_of:V})=>L==="problem"&&!V,p4=({t:L},V)=>x`<span class="tag ${l4(V)}"
    >${L(R5(V)?"problem":"notice")}</span
  >`;O0=(L,V)=>V.filter(({id:C})=>L.zones.includes(C))});var m4,s4,q9=B(()=>{"use strict";v1();F5();m4=(L,V)=>x`${V.needs_attention?x`<p><b class="urgent">${L.kind(V.kind)}</b></p>
            <p>${V.reason}</p>
            ${V.advice?x`<p><b>${L.t("advice")}</b> ${V.advice}</p>`:S}`:x`<p>${L.kind(V.kind)} ${p4(L,V)}</p>`}
    <p class="hint">${H3(L,V)}</p>`,s4=X`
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
`});var AM,R3,Y9=B(()=>{"use strict";v1();f1();F1();y1();k1();F5();q9();AM=6,R3=class extends r1{constructor(){super(...arguments);this.zones=[]}render(){let{home:C,incident:H}=this,e=O0(H,this.zones).map(({title:i})=>i),M=e.length,r=C.t(M>AM?"affects_many":"affects",{zones:e.join(", "),count:M});return x`<a class="item row" href=${x3(H.id)}>
      ${v5(H)}
      <div class="grow">
        <h3>${C.t("building")}</h3>
        ${m4(C,H)} ${M?x`<p class="hint">${r}</p>`:S}
      </div>
    </a>`}};R3.styles=[j,s4],Z([b({attribute:!1})],R3.prototype,"incident",2),Z([b({attribute:!1})],R3.prototype,"zones",2),R3=Z([K("ba-incident-tile")],R3)});var F3,J9=B(()=>{"use strict";v1();f1();r2();F1();y1();k1();K1();F5();q9();F3=class extends r1{render(){let{home:V,zone:C}=this,H=p5(C.incidents),[e]=H,M=C.status==="monitoring"&&C.verdict==="anomalous"?x`<p class="hint">
            ${V.t("last_verdict",{verdict:V.t("verdict_anomalous")})}
          </p>`:"";return x`<a
      class="item row"
      href=${e?p2(C,"history",e.id):p2(C)}
    >
      ${e?v5(e):I7(C)}
      <div class="grow">
        <h3>${C.title}</h3>
        ${e?H.map(r=>this.incident(r)):x`<p class="secondary">${H7(V,C)}</p>
                ${M}`}
        ${U7(V,C)}
      </div>
    </a>`}incident(V){let{home:C}=this,H=this.building?.incidents.find(({id:e})=>e===V.part_of);return H?x`<p class="secondary">${C.t("part_of",{kind:C.kind(H.kind)})}</p>`:m4(C,V)}};F3.styles=[j,s4],Z([b({attribute:!1})],F3.prototype,"zone",2),Z([b({attribute:!1})],F3.prototype,"building",2),F3=Z([K("ba-zone-tile")],F3)});var _H={};W6(_H,{Card:()=>$3});var TH,PH,BH,$3,nM,RH=B(()=>{"use strict";c2();v1();f1();X0();r2();d4();z2();F1();y1();K1();Y9();F5();J9();k1();S7();TH="building-anomaly-card",PH=24,BH=168,$3=class extends q5{constructor(){super(...arguments);this.config={};this.zones=new p0(this)}static getStubConfig(){return{}}static getConfigForm(){return{schema:[{name:"title",selector:{text:{}}},{name:"zones",selector:{device:{multiple:!0,filter:{integration:O5}}}},{name:"only_incidents",selector:{boolean:{}}},{name:"chart",selector:{boolean:{}}},{name:"hours",selector:{number:{min:1,max:BH,mode:"box"}}}],computeLabel:({name:C})=>M0()(`card_${C}`)}}setConfig(C){let H=M0(),e=i=>new Error(H("card_invalid",{option:i,kind:H(`card_invalid_${i}`)})),{zones:M=[],hours:r=PH}=C;if(!Array.isArray(M)||M.some(i=>typeof i!="string"))throw e("zones");if(!(r>=1&&r<=BH))throw e("hours");this.config=C}getCardSize(){return 1+(this.config.zones?.length||this.zones.all?.length||1)*(this.config.chart?4:1)}getGridOptions(){return{columns:12,min_columns:6}}render(){return x`<ha-card .header=${this.config.title}
      ><div class="content">${this.content()}</div></ha-card
    >`}content(){let{home:C,config:H}=this,{all:e,building:M}=this.zones;if(!e)return x`<div class="message">${t2(C)}</div>`;let r=H.zones?.map(d=>this.zones.find(d))??[],i=r.length?r.filter(d=>d!==void 0):[...e].sort((d,l)=>O3(l).length-O3(d).length||l.incidents.length-d.incidents.length),o=p5(M?.incidents??[]).filter(d=>!r.length||!d.zones.length||O0(d,i).length),A=i.filter(d=>d.incidents.length||!H.only_incidents),m=r.includes(void 0);return x`
      ${o.map(d=>x`<ba-incident-tile .home=${C} .incident=${d} .zones=${e}></ba-incident-tile>`)}
      ${w5(A,({id:d})=>d,d=>this.zone(d))}
      ${m?x`<div class="message">${m2(C.t("unknown_zone"))}</div>`:S}
      ${A.length||o.length||m?S:x`<div class="message row">${i.length?I1("normal",q2):S}<b>${C.t(i.length?"all_well":"no_zones")}</b></div>`}
    `}zone(C){let{home:H,config:e}=this,M=g3();return x`
      <ba-zone-tile .home=${H} .zone=${C} .building=${this.zones.building}></ba-zone-tile>
      ${e.chart&&b2(C)?x`<ba-trace-chart
              compact
              .home=${H}
              .zone=${C}
              .signal=${K5(C)}
              .range=${[M-(e.hours??PH)*3600,M]}
            ></ba-trace-chart>`:S}
    `}};$3.styles=[j,X`
      ha-card {
        height: 100%;
        --ba-tile-padding: 8px 16px;
      }
      .content {
        padding: 8px 0;
      }
      .message {
        padding: 8px 16px;
      }
      ba-trace-chart {
        padding: 0 8px 8px 0;
      }
    `],Z([q()],$3.prototype,"config",2),$3=Z([K(TH)],$3);nM=window;(nM.customCards??=[]).push({type:TH,name:"Building Anomaly",preview:!0,get description(){return M0()("card_description")}})});var FH,$H=B(()=>{d5();n0();d9();FH=l5(class extends D2{constructor(){super(...arguments),this.key=S}render(L,V){return this.key=L,V}update(L,[V,C]){return V!==this.key&&($7(L),this.key=V),C}})});var EH=B(()=>{$H()});function x4(L,{room:V,signal:C}){let H=L[C]??C;return!V||H.toLowerCase().includes(V.toLowerCase())?H:`${V}: ${H}`}var X9,b0,y0,v4,u4,k0=B(()=>{"use strict";z2();F1();X9=["days","rooms","incidents"],b0=["t2","spe"],y0={maximumSignificantDigits:3},v4=L=>`${U5}/building/${L}`;u4=L=>new z1(L,()=>L.zones.map(({revision:V})=>V),()=>L.home.read("comparison"))});var dM,V3,DH=B(()=>{d5();n0();dM={},V3=l5(class extends D2{constructor(){super(...arguments),this.ot=dM}render(L,V){return V()}update(L,[V,C]){if(Array.isArray(V)){if(Array.isArray(this.ot)&&this.ot.length===V.length&&V.every((H,e)=>H===this.ot[e]))return o2}else if(this.ot===V)return o2;return this.ot=Array.isArray(V)?Array.from(V):V,this.render(V,C)}})});var c4=B(()=>{DH()});var L3,zH,C6,NH=B(()=>{"use strict";v1();f1();C7();k0();y1();k1();L3=class extends r1{constructor(){super(...arguments);this.rows=[];this.names={};this.statistic="spe"}render(){let{statistic:C}=this,{t:H}=this.home,e=[...this.rows].sort((i,o)=>o[C]-i[C]),M=Math.max(...e.flatMap(i=>[i[C],i[`${C}_band`]])),r=Math.max(...e.flatMap(i=>[...i[`${C}_by_time`],...i[`${C}_band_by_time`]]));return x`<div class="stack">
      <div class="row">
        <h2 class="grow">${H("contributions")}</h2>
        <div class="segments">
          ${b0.map(i=>x`<button aria-pressed=${i===C} @click=${()=>this.statistic=i}>${H(i)}</button>`)}
        </div>
      </div>
      <p class="secondary">${H("contributions_hint")}</p>
      <ul class="stack">
        ${e.map(i=>this.row(i,M,r))}
      </ul>
      <div class="legend">
        <span><i class="key info"></i>${H("within_band")}</span>
        <span><i class="key anomalous"></i>${H("beyond_band")}</span>
        <span><i class="band"></i>${H("three_sigma")}</span>
      </div>
    </div>`}row(C,H,e){let{statistic:M}=this,{t:r,format:i}=this.home,[o,A]=[C[M],C[`${M}_band`]],[m,d]=[C[`${M}_by_time`],C[`${M}_band_by_time`]],l=(f,y)=>r("against_band",{value:i.number(f,y0),band:i.number(y,y0)}),s=24/m.length,u=(f,y)=>x`<span title="${y*s}–${(y+1)*s} h: ${l(f,d[y])}"
        ><i class=${zH(f,d[y])} style=${k2({height:C6(f,e)})}></i
      ></span>`;return x`<li class="row">
      <div class="grow">
        <p><b>${x4(this.names,C)}</b></p>
        <div class="track" aria-hidden="true">
          <i class=${zH(o,A)} style=${k2({width:C6(o,H)})}></i>
          <i class="band" style=${k2({left:C6(A,H)})}></i>
        </div>
        <p class="hint">${l(o,A)}</p>
      </div>
      <div class="day" aria-hidden="true">
        ${m.length?x`<div class="parts">${m.map(u)}</div>
                <p class="hint"><span>0</span><span>12</span><span>24 h</span></p>`:S}
      </div>
    </li>`}};L3.styles=[j,X`
      i {
        display: block;
        border-radius: 2px;
        background: var(--tone);
      }
      li.row {
        gap: 20px;
        align-items: end;
      }
      .track {
        position: relative;
        height: 10px;
        margin: 4px 0;
        background: var(--ba-faint);
      }
      .track i {
        position: absolute;
        height: 100%;
      }
      i.band {
        top: -3px;
        width: 2px;
        height: 16px;
        background: var(--primary-text-color);
      }
      .key {
        width: 20px;
        height: 10px;
      }
      .day {
        width: 88px;
      }
      .day p,
      .parts {
        display: flex;
        justify-content: space-between;
        gap: 2px;
      }
      .parts span {
        display: grid;
        flex: 1;
        align-items: end;
        height: 30px;
        margin-bottom: 4px;
        background: var(--ba-faint);
      }
    `],Z([b({attribute:!1})],L3.prototype,"rows",2),Z([b({attribute:!1})],L3.prototype,"names",2),Z([q()],L3.prototype,"statistic",2),L3=Z([K("ba-contribution-bars")],L3);zH=(L,V)=>L>V?"anomalous":"info",C6=(L,V)=>`${100*Math.max(L,0)/(V||1)}%`});var lM,E3,WH=B(()=>{"use strict";v1();f1();c4();k0();y1();k1();a4();o7();lM=.01,E3=class extends r1{constructor(){super(...arguments);this.days=[]}render(){let{home:C,days:H}=this,e=H.filter(({anomalous:r})=>r).map(({span:r})=>r),M=o4(C.t,e);return x`<div class="columns">
      ${b0.map(r=>x`<section class="card">
            <h2>${C.t(`chart_${r}`)}</h2>
            <ba-time-chart
              .home=${C}
              .plot=${V3([H,C],()=>this.plot(r))}
              .range=${[H[0].span[0],H.at(-1).span[1]]}
              .shades=${M}
              .selection=${this.selection}
              .heading=${i=>C.format.day(H[i].span[0])}
              label=${C.t(`chart_${r}`)}
              height="200"
            ></ba-time-chart>
          </section>`)}
    </div>`}plot(C){let{t:H}=this.home,e=M=>this.days.map(({point:r})=>r&&Math.max(r[M],lM));return{times:this.days.map(({span:M})=>(M[0]+M[1])/2),unit:"",logarithmic:!0,lines:[{label:H(C),values:e(C),color:"--primary-color",points:!0},{label:H("limit"),values:e(`${C}_limit`),color:"--error-color",dash:[6,3]}]}}};E3.styles=j,Z([b({attribute:!1})],E3.prototype,"days",2),Z([b({attribute:!1})],E3.prototype,"selection",2),E3=Z([K("ba-control-charts")],E3)});function IH(L,V,C){let[H,e]=[Math.min(...L),Math.max(...L)],M=Math.max((e-H)*.08,.001),[r,i]=[H-M,e+M],o=(i-r)*55/Math.abs(C-V),A=10**Math.floor(Math.log10(o)),m=[1,2,5,10].find(s=>s*A>=o)*A,d=Math.ceil(r/m);return{ticks:Array.from({length:Math.floor(i/m)-d+1},(s,u)=>(d+u)*m+0),at:s=>V+(s-r)/(i-r)*(C-V)}}var w0,Z4,H6,V6,S4,L6,x5,e6=B(()=>{"use strict";v1();f1();F1();y1();k1();j9();w0=300,[Z4,H6,V6,S4]=[60,12,8,42],L6={normal:"M-4.5 0a4.5 4.5 0 1 0 9 0a4.5 4.5 0 1 0-9 0",anomalous:"M0-6L6 4.5H-6Z",undecided:"M-3.5-3.5h7v7h-7Z"},x5=class extends r1{constructor(){super();this.marks=[];this.xLabel="";this.yLabel="";this.width=0;A4(this,()=>this.width=this.clientWidth)}render(){let{t:C}=this.home,H=Object.keys(L6).filter(M=>this.marks.some(r=>r.verdict===M)),e=(M,r,i)=>x`<span
        ><svg width="14" height="14" viewBox="-7 -7 14 14" aria-hidden="true">
          <path class="mark ${r}" d=${L6[M]} /></svg
        >${i}</span
      >`;return x`
      <svg
        class="plane"
        height=${w0}
        role="application"
        tabindex="0"
        aria-label="${this.xLabel}, ${this.yLabel}. ${C("chart_keys")}"
        @keydown=${this.key}
      >
        ${this.width&&this.marks.length?this.plane():S}
      </svg>
      <p class="unseen" aria-live="polite">
        ${this.marks.find(({id:M})=>M===this.chosen)?.title}
      </p>
      <div class="legend">
        ${H.map(M=>e(M,M,C(`verdict_${M}`)))}
        ${this.marks.some(M=>M.labelled)?e("normal","undecided solid",C("labelled")):S}
      </div>
    `}plane(){let{marks:C,width:H}=this,e=i=>this.home.format.number(i,{maximumFractionDigits:5}),M=IH(C.map(i=>i.x),Z4,H-H6),r=IH(C.map(i=>i.y),w0-S4,V6);return G5`
      ${M.ticks.map(i=>G5`<path class="grid" d="M${M.at(i)} ${V6}V${w0-S4}" /><text x=${M.at(i)} y=${w0-S4+16}>${e(i)}</text>`)}
      ${r.ticks.map(i=>G5`<path class="grid" d="M${Z4} ${r.at(i)}H${H-H6}" /><text class="left" x=${Z4-6} y=${r.at(i)+4}>${e(i)}</text>`)}
      <text x=${(Z4+H-H6)/2} y=${w0-6}>${this.xLabel}</text>
      <text transform="translate(12 ${(w0-S4+V6)/2}) rotate(-90)">${this.yLabel}</text>
      ${C.map(i=>G5`
        <g transform="translate(${M.at(i.x)} ${r.at(i.y)})" @click=${()=>p1(this,"mark-picked",i.id)}>
          <title>${i.title}</title>
          <circle r="10" class=${i.id===this.chosen?"chosen":""} />
          <path class="mark ${i.verdict} ${i.labelled?"solid":""}" d=${L6[i.verdict]} />
        </g>`)}`}key(C){let H={ArrowLeft:-1,ArrowRight:1}[C.key],e=H&&this.marks[this.marks.findIndex(({id:M})=>M===this.chosen)+H];e&&p1(this,"mark-picked",e.id)}};x5.styles=[j,X`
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
    `],Z([b({attribute:!1})],x5.prototype,"marks",2),Z([b({attribute:!1})],x5.prototype,"chosen",2),Z([b({attribute:"x-label"})],x5.prototype,"xLabel",2),Z([b({attribute:"y-label"})],x5.prototype,"yLabel",2),Z([q()],x5.prototype,"width",2),x5=Z([K("ba-scatter-chart")],x5)});function pM({days:L},V){let C=new Map(V.days.map(H=>[H.start,H]));return L.slice(L.findIndex(({start:H})=>C.has(H))).map(H=>({span:b3(H),point:C.get(H.start)??null}))}var u5,UH=B(()=>{"use strict";v1();f1();c4();r2();NH();WH();e6();o7();k0();z2();F1();y1();K1();k1();u5=class extends r1{constructor(){super(...arguments);this.zones=[];this.tab="days";this.time=1/0;this.meter=0;this.summary=u4(this);this.charts=new z1(this,()=>this.summary.value&&[this.summary.value.made,this.home.hass.language],()=>this.home.read("comparison_charts"))}render(){let C=this.charts.value;if(!C)return t2(this.home,this.summary.error??this.charts.error);let H=this.tab==="days"?this.days(C):this.rooms(C);return x`<div class="stack">
      ${H??x`<section class="card">${this.verdict("undecided",this.home.t("not_compared"),this.summary.value?.reason)}</section>`}
    </div>`}verdict(C,H,e,M){return x`<div class="row">
        ${I1(C,Y5[C])}
        <h2 class="grow" aria-live="polite">${H}</h2>
        ${M}
      </div>
      <p aria-live="polite">${e}</p>`}days(C){let{home:H}=this,{t:e,format:M}=H,r=C.days.findIndex(({point:g})=>g);if(r<0)return;let i=C.days.slice(r),o=i.map(b3),A=o.findIndex(([,g])=>g>this.time),m=A<0?i.length-1:A,d=i[m],l=i.map(({verdict:g},D)=>`${M.day(o[D][0])}: ${e(`verdict_${g}`)}`),s=g=>this.time=o[g][0],u={first:m===0,last:m===i.length-1},f=J5(H,g=>s(m+g),u),y=d.findings.filter(({reason:g})=>g!==d.reason),T=()=>i.map(({point:g,verdict:D},w)=>({span:o[w],point:g,anomalous:D==="anomalous"}));return x`
      <section class="card">
        ${this.verdict(d.verdict,l[m],d.reason,f)}
        ${y.length?x`<div>
                <h3>${e("also_noticed")}</h3>
                ${y.map(g=>x`<p class="secondary">${g.reason} (${M.span(b3(g))})</p>`)}
              </div>`:S}
      </section>
      <ba-control-charts
        .home=${H}
        .days=${V3([C],T)}
        .selection=${o[m]}
        @time-picked=${this.pickTime}
      ></ba-control-charts>
      <p class="hint note">${e("limit_hint_days")}</p>
      ${this.explanation(C,i,l,m,s)} ${this.meters(C,r)}
    `}rooms(C){let{home:H}=this,{t:e,format:M}=H,{rooms:r}=C;if(!r.length)return;let i=r.find(({verdict:u})=>u==="anomalous"),o=r.find(({id:u})=>u===this.room)??i??r[0],A=r.map(({name:u,verdict:f})=>`${u}: ${e(`standing_${f}`)}`),m=r.indexOf(o),{point:d}=o,l=d&&b0.map(u=>e("against_limit",{name:e(u),value:M.number(d[u],y0),limit:M.number(d[`${u}_limit`],y0)})),s=({id:u,name:f,floor:y,verdict:T})=>[u,[f,y,T!=="normal"&&e(`standing_${T}`)].filter(Boolean).join(" \xB7 ")];return x`
      <section class="card">
        <div class="wrap">
          ${m0(e("room"),r.map(s),o.id,u=>this.room=u)}
          <a class="button" href=${p2(o)}>${e("open_zone")}</a>
        </div>
        ${this.verdict(o.verdict,A[m],o.reason)}
        ${l?x`<p class="hint">${e("last_week")}: ${l.join(" \xB7 ")}</p>`:S}
      </section>
      ${o.days.length?x`<ba-control-charts
                .home=${H}
                .days=${V3([o],()=>pM(C,o))}
              ></ba-control-charts>
              <p class="hint note">${e("limit_hint_rooms")}</p>`:S}
      ${this.explanation(C,r,A,m,u=>this.room=r[u].id)}
    `}explanation(C,H,e,M,r){let{home:i}=this,{t:o}=i,{contributions:A}=H[M],m=H.flatMap(({point:d,verdict:l},s)=>d?[{id:s,x:d.scores[0],y:d.scores[1],verdict:l,labelled:!1,title:e[s]}]:[]);return m.length?x`<div class="columns even">
      ${A.length?x`<section class="card"><ba-contribution-bars .home=${i} .rows=${A} .names=${this.names(C)}></ba-contribution-bars></section>`:S}
      <section class="card">
        <h2>${o("score_plot")}</h2>
        <p class="secondary">${o(`score_plot_${this.tab}`)}</p>
        <ba-scatter-chart
          .home=${i}
          .marks=${m}
          .chosen=${M}
          x-label=${o("component",{number:1})}
          y-label=${o("component",{number:2})}
          @mark-picked=${({detail:d})=>r(d)}
        ></ba-scatter-chart>
      </section>
    </div>`:S}meters(C,H){let{home:e}=this,{t:M}=e,r=[...C.consumption].sort((l,s)=>+!!l.room-+!!s.room);if(!r.length)return S;let i=this.names(C),o=r[this.meter]??r[0],A=C.days.slice(H).map(b3),m=()=>({times:A.map(([l,s])=>(l+s)/2),unit:o.unit,lines:[{label:M("measured"),values:o.measured.slice(H),color:"--primary-color",points:!0,filled:!0},{label:M("expected"),values:o.expected.slice(H),color:"--secondary-text-color",dash:[6,3]}]}),d=r.map((l,s)=>[`${s}`,`${x4(i,l)} ${l.unit&&`(${l.unit})`}`]);return x`<section class="card">
      <div class="wrap">
        <h2>${M("consumption")}</h2>
        ${m0(M("meter"),d,`${r.indexOf(o)}`,l=>this.meter=Number(l))}
      </div>
      <ba-time-chart
        .home=${e}
        .plot=${V3([o,e],m)}
        .range=${[A[0][0],A.at(-1)[1]]}
        .heading=${l=>e.format.day(A[l][0])}
        label=${M("consumption")}
        height="200"
        @time-picked=${this.pickTime}
      ></ba-time-chart>
    </section>`}names({names:C}){let H=this.zones.flatMap(e=>e.signals.map(({name:M})=>[M,this.home.signal(e,M)]));return{...C,...Object.fromEntries(H)}}pickTime({detail:C}){this.time=C}};u5.styles=[j,X`
      .wrap {
        justify-content: space-between;
      }
      .note {
        padding: 0 17px;
      }
    `],Z([b({attribute:!1})],u5.prototype,"zones",2),Z([b({attribute:!1})],u5.prototype,"tab",2),Z([q()],u5.prototype,"time",2),Z([q()],u5.prototype,"room",2),Z([q()],u5.prototype,"meter",2),u5=Z([K("ba-building")],u5)});var mM,c5,M6=B(()=>{"use strict";v1();f1();F1();y1();k1();K1();F5();mM=.1,c5=class extends r1{constructor(){super(...arguments);this.busy=!1}render(){let{home:C,incident:H,answer:e}=this,{t:M}=C,r=R5(H)&&H.advice;return x`<section class="card" aria-label=${M("incident")}>
      <div class="wrap">
        <div class="row summary">
          ${v5(H)}
          <div class="grow">
            <h2>
              ${C.kind(H.kind)} ${p4(C,H)}
              ${e?x`<span class="tag">${e}</span>`:S}
            </h2>
            <p>${H.reason}</p>
            ${r?x`<p class="advice"><b>${M("advice")}</b> ${r}</p>`:S}
            ${this.standing()}
            <p class="hint">${this.facts().join(" \xB7 ")}</p>
          </div>
        </div>
        <div class="wrap">${this.actions()}</div>
      </div>
    </section>`}standing(){let{end:C,part_of:H,needs_attention:e}=this.incident;return!H&&(C||e)?S:x`<p class="secondary">${this.home.t(H?"share_hint":"notice_hint")}</p>`}facts(){let{home:C,incident:H,zone:e}=this,{t:M,format:r}=C,{start:i,problem_since:o,first_kind:A}=H,m=H.lost_heating_hours??0;return[H3(C,H),M("raised",{time:r.moment(i)}),R5(H)&&o>i&&M("problem_since",{time:r.moment(o)}),e&&C.signal(e,H.signal),A&&M("first_kind",{kind:C.kind(A)}),m>=mM&&M("lost_heat",{hours:r.fixed(m,1)})].filter(d=>!!d)}actions(){let{t:C,admin:H}=this.home,{id:e,end:M,part_of:r,needs_attention:i}=this.incident,{busy:o,asking:A,zone:m}=this;if(r)return x`<a class="button filled" href=${x3(r)}>${C("show_cause")}</a>`;if(!H)return S;if(A?.id===e){let u=()=>this.asking=void 0;return x`<p role="alert">${A.question}</p>
        ${N2(A.yes,()=>(u(),A.act()),o)}
        ${N2(C("cancel"),u,o,!1)}`}let d=(u,f,y)=>()=>this.asking={id:e,question:u,yes:f,act:y},l=u=>{let[f,y]=[C(u?"confirm":"false_alarm"),()=>p1(this,"answer",u)],T=C(u?"confirm_question":"false_alarm_question");return N2(f,m?y:d(T,f,y),o,i||!!M)},s=d(C("accept_question"),C("accept_yes"),()=>p1(this,"accept"));return x`${l(!0)} ${l(!1)}
    ${M||!m?S:N2(C("accept"),s,o,!1)}`}};c5.styles=[j,X`
      :host {
        scroll-margin-top: calc(120px + var(--safe-area-inset-top, 0px));
      }
      .summary {
        flex: 1 1 400px;
        align-items: start;
        min-width: 0;
      }
      .wrap:empty {
        display: none;
      }
      .advice,
      .hint {
        margin: 4px 0;
      }
      .tag {
        vertical-align: middle;
      }
    `],Z([b({attribute:!1})],c5.prototype,"zone",2),Z([b({attribute:!1})],c5.prototype,"incident",2),Z([b({attribute:!1})],c5.prototype,"answer",2),Z([b({type:Boolean})],c5.prototype,"busy",2),Z([q()],c5.prototype,"asking",2),c5=Z([K("ba-incident")],c5)});var sM,Z5,r6=B(()=>{"use strict";v1();f1();F1();y1();k1();F5();sM=6,Z5=class extends r1{constructor(){super(...arguments);this.incidents=[];this.all=!1;this.notices=!1}render(){let{t:C}=this.home;if(!this.incidents.length)return x`<p class="secondary">${C("no_incidents")}</p>`;let H=this.incidents.filter(o=>R5(o)||!o.end||o.id===this.opened),e=this.incidents.length-H.length,M=this.notices?this.incidents:H,r=M.length,i=this.all?M:M.slice(0,sM);return x`
      ${r?S:x`<p class="secondary">${C("no_problems")}</p>`}
      <ul>
        ${i.map(o=>this.row(o))}
      </ul>
      ${i.length<r?x`<button class="button" @click=${()=>this.all=!0}>${C("show_all",{count:r})}</button>`:S}
      ${e?x`<label class="row secondary"><input type="checkbox" .checked=${this.notices} @change=${()=>this.notices=!this.notices} />${C("past_notices",{count:e})}</label>`:S}
    `}row(C){let{home:H}=this,e=this.answerTo(C),M=H.t(R5(C)?"problem":"notice");return x`<li>
      <button
        class="item row"
        aria-current=${C.id===this.opened}
        @click=${()=>p1(this,"incident-picked",C.id)}
      >
        ${v5(C)}
        <span class="grow"
          ><b>${H.kind(C.kind)}</b><br /><span class="secondary"
            >${M} · ${H3(H,C)}</span
          ></span
        >
        ${e?x`<span class="tag">${e}</span>`:S}
        ${C.end?S:x`<span class="tag ${l4(C)}">${H.t("open")}</span>`}
      </button>
    </li>`}};Z5.styles=[j,X`
      ul {
        margin: 0 -8px;
      }
      .item {
        width: 100%;
        padding: 8px;
        border-radius: 8px;
      }
      [aria-current="true"] {
        background: var(--ba-faint);
      }
      label {
        min-height: 40px;
        padding-left: 11px;
        gap: 23px;
      }
    `],Z([b({attribute:!1})],Z5.prototype,"incidents",2),Z([b({attribute:!1})],Z5.prototype,"answerTo",2),Z([b({attribute:!1})],Z5.prototype,"opened",2),Z([q()],Z5.prototype,"all",2),Z([q()],Z5.prototype,"notices",2),Z5=Z([K("ba-incident-list")],Z5)});function h4(L,V,C,H){let e=r=>{let{onset:i,end:o,signal:A}=H(r),m=Math.min((o??1/0)+86400/8,g3());return x`<ba-trace-chart
      compact
      .home=${L}
      .zone=${r}
      .signal=${K5(r,A)}
      .range=${[i-Math.max(m-i,86400/4),m]}
    ></ba-trace-chart>`},M=(r,i)=>x`<div class="card flush">
      ${C(r)}${i<vM&&b2(r)?e(r):S}
    </div>`;return V.length?x`<div class="columns">${w5(V,({id:r})=>r,M)}</div>`:S}var vM,f4,t6=B(()=>{"use strict";v1();X0();r2();d4();vM=6;f4=X`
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
`});var e3,GH=B(()=>{"use strict";c2();v1();f1();r2();z2();F1();y1();K1();M6();r6();F5();t6();k1();e3=class extends y2{constructor(){super(...arguments);this.zones=[];this.answers=0;this.past=new z1(this,()=>[this.building?.revision,this.answers],()=>this.home.read("building"));this.answerTo=C=>{let{answer:H}=C;return H?this.home.t(H):void 0}}render(){let{home:C,item:H,building:e}=this,{t:M}=C;if(!this.past.value||e?.status==="starting")return t2(C,this.past.error);let{incidents:r}=this.past.value,i=H?r.find(({id:o})=>o===H):p5(r.filter(({end:o})=>!o)).at(0);return x`<div class="stack">
      ${m2(e?.status==="failed"?M("building_failed"):this.past.error)}
      ${i?this.opened(i):m2(H&&!this.past.loading?M("unknown_incident"):void 0)}
      <section class="card">
        <h2>${M("incidents")}</h2>
        <p class="secondary">${M("building_incidents_hint")}</p>
        <ba-incident-list
          .home=${C}
          .incidents=${r}
          .answerTo=${this.answerTo}
          .opened=${i?.id}
          @incident-picked=${this.open}
        ></ba-incident-list>
        ${r.length?x`<div><button class="button filled" @click=${this.download}>${N1(h7)}${M("export")}</button></div>`:S}
      </section>
    </div>`}opened(C){let{home:H}=this,e=M=>x`<a class="item" href=${p2(M)}><h3>${M.title}</h3></a>`;return x`<ba-incident
        .home=${H}
        .incident=${C}
        .answer=${this.answerTo(C)}
        ?busy=${this.busy}
        @answer=${({detail:M})=>this.answer(C,M)}
      ></ba-incident>
      ${h4(H,O0(C,this.zones),e,()=>C)}`}open({detail:C}){I0(x3(C),!0),window.scrollTo({top:0})}answer({id:C},H){return this.attempt(async()=>{await this.home.send("answer_building",{incident:C,real:H}),this.answers++,I0(x3(C),!0),A5(this,this.home.t("saved"))})}download(){return this.attempt(async()=>{let C=this.building?.title??"";Z7(await this.home.read("export_building"),C,"incidents")})}};e3.styles=[j,f4,X`
      a.item {
        padding: 12px 16px;
      }
    `],Z([b({attribute:!1})],e3.prototype,"building",2),Z([b({attribute:!1})],e3.prototype,"zones",2),Z([b({attribute:!1})],e3.prototype,"item",2),e3=Z([K("ba-incidents")],e3)});var P0,QH=B(()=>{"use strict";c2();f1();k0();y1();k1();K1();P0=class extends r1{constructor(){super(...arguments);this.zones=[];this.summary=u4(this)}render(){let{t:C}=this.home,{verdict:H="undecided",reason:e,differing:M=[]}=this.summary.value??{},r=H!=="anomalous"&&M.length>0,i=C("differing",{count:M.length,rooms:M.join(", ")});return W7(v4(r?"rooms":"days"),I1(r?"warning":H,X6),C("building"),[e??this.summary.error??C("loading"),...M.length?[i]:[]])}};P0.styles=j,Z([b({attribute:!1})],P0.prototype,"zones",2),P0=Z([K("ba-building-tile")],P0)});function g4({t:L},{state:V,watched:C,judged:H,sensors:e}){let M=e.filter(({status:i})=>i==="anomalous").length;if(V==="off")return["undecided",L("sensors_off"),L("sensors_off_hint")];if(V==="failed")return["warning",L("status_failed"),""];let r=L("sensors_watched",{count:C,judged:H});return M?["warning",L("sensors_unusual",{count:M}),r]:V==="starting"?["info",L("sensors_starting"),r]:C?H?["normal",L("sensors_well"),r]:["info",L("sensors_waiting"),r]:["undecided",L("sensors_none"),""]}var KH,xM,uM,B0,i6=B(()=>{"use strict";z2();F1();KH=`${U5}/sensors`,xM=6e4,uM=3e3,B0=class extends z1{constructor(C,H){let e=0;super(C,()=>[e,C.home.hass.language],()=>C.home.read("sensors",{all:H}));this.element=C;this.refresh=()=>{e++,C.requestUpdate()}}hostConnected(){this.value&&this.refresh()}hostDisconnected(){clearTimeout(this.timer)}hostUpdated(){clearTimeout(this.timer);let C=this.error||this.value?.state==="starting";this.element.isConnected&&(this.timer=window.setTimeout(this.refresh,C?uM:xM))}}});var a7,jH=B(()=>{"use strict";c2();v1();f1();y1();i6();k1();K1();a7=class extends r1{constructor(){super(...arguments);this.query=new B0(this,!1)}render(){let C=this.query.value;if(!C||C.state==="off")return S;let[H,e]=g4(this.home,C);return W7(KH,I1(H,f7),this.home.t("sensors"),[e])}};a7.styles=[j,X`
      :host {
        display: contents;
      }
    `],a7=Z([K("ba-sensors-tile")],a7)});var M3,qH=B(()=>{"use strict";c2();v1();f1();X0();r2();z2();F1();y1();K1();QH();Y9();jH();t6();J9();k1();M3=class extends y2{constructor(){super(...arguments);this.zones=[];this.contacts=!0;this.rooms=new z1(this,()=>this.home.admin&&[this.zones.length,this.home.hass.language],()=>this.home.read("rooms"))}render(){let{home:C,zones:H,building:e}=this,M=H.filter(o=>O3(o).length),r=H.filter(o=>!M.includes(o)),i=o=>x`<ba-zone-tile .home=${C} .zone=${o} .building=${e}></ba-zone-tile>`;return x`<div class="stack">
      ${this.headline([...H,...e?[e]:[]].flatMap(O3).length)}
      ${m2(e?.status==="failed"?C.t("building_failed"):void 0)}
      ${p5(e?.incidents??[]).map(o=>x`<div class="card flush">
            <ba-incident-tile
              .home=${C}
              .incident=${o}
              .zones=${H}
            ></ba-incident-tile>
          </div>`)}
      ${h4(C,M,i,o=>O3(o)[0])}
      <div class="tiles">
        ${w5(r,({id:o})=>o,o=>x`<div class="card flush">${i(o)}</div>`)}
      </div>
      ${H.length?x`<ba-building-tile .home=${C} .zones=${H}></ba-building-tile>`:S}
      <ba-sensors-tile .home=${C}></ba-sensors-tile>
      ${this.rooms.value?.length?this.newRooms(this.rooms.value):S}
    </div>`}headline(C){let{t:H,admin:e}=this.home,M=this.zones.length,r=this.zones.filter(({status:o})=>o==="monitoring"||o==="unfamiliar").length,i=C?I1("anomalous",n5):r?I1("normal",q2):I1("info",M?t0:C8);return N7(i,H(M?C?"needs_attention":"all_well":"no_zones",{count:C}),H(M?r===M?"watching_all":"watching":"no_zones_hint",{count:M,watched:r}),!M&&e?x`<a class="button filled" href=${c7}>${H("add_zone")}</a>`:S)}newRooms(C){let{t:H}=this.home;return x`<section class="card">
      <h2>${H("new_rooms")}</h2>
      ${C.map(e=>x`<div class="row">
            <div class="grow">
              <h3>${e.title}</h3>
              <p class="secondary">${e.found}</p>
            </div>
            <button
              class="button filled"
              aria-label=${H("add_named",{name:e.title})}
              ?disabled=${this.busy}
              @click=${()=>this.add(e)}
            >
              ${N1(M8)}${H("add")}
            </button>
          </div>`)}
      ${C.some(e=>e.contacts)?x`<label class="row"><input type="checkbox" .checked=${this.contacts} @change=${()=>this.contacts=!this.contacts} />${H("use_contacts")}</label>`:S}
    </section>`}add({key:C}){return this.attempt(()=>this.home.send("add_room",{room:C,contacts:this.contacts}))}};M3.styles=[j,f4,X`
      .tiles {
        display: grid;
        grid-template-columns: repeat(auto-fill, minmax(min(100%, 260px), 1fr));
        gap: 16px;
      }
      .tiles:empty {
        display: none;
      }
    `],Z([b({attribute:!1})],M3.prototype,"zones",2),Z([b({attribute:!1})],M3.prototype,"building",2),Z([q()],M3.prototype,"contacts",2),M3=Z([K("ba-overview")],M3)});var cM,YH,r3,JH=B(()=>{"use strict";c2();v1();f1();X0();F1();y1();K1();i6();k1();cM=60,YH={anomalous:["warning",n5],no_data:["undecided",g7],starting:["info",r0],learning:["info",t0],normal:["normal",q2]},r3=class extends y2{constructor(){super(...arguments);this.search="";this.showAll=!1;this.query=new B0(this,!0)}render(){let{home:C}=this,{value:H,error:e}=this.query;if(!H)return t2(C,e);let[M,r,i]=g4(C,H),o=H.state==="failed"?[]:H.sensors,A=o.filter(({status:l})=>l==="anomalous"),m=o.filter(({status:l})=>l!=="anomalous"),d=C.t("sensors_left_out",{count:H.left_out,limit:H.limit??0});return x`<div class="stack">
      ${N7(I1(M,f7),r,i)} ${m2(e)}
      ${H.left_out?x`<p class="notice warning">${d}</p>`:S}
      ${A.length?this.unusual(A):S}
      ${m.length?this.others(m,A.length>0):S}
    </div>`}unusual(C){let{t:H,admin:e}=this.home;return x`<section class="card">
      <ul class="unusual">
        ${w5(C,({key:r})=>r,r=>x`<li class="wrap">${this.sensor(r)}${e?this.answers(r):S}</li>`)}
      </ul>
      <p class="hint">${H("sensors_hint")}</p>
    </section>`}others(C,H){let{t:e,hass:M}=this.home,r=this.search.trim().toLowerCase(),i=Object.keys(YH),{compare:o}=new Intl.Collator(M.language,{numeric:!0}),A=C.filter(({name:s,entity_id:u})=>`${s} ${u}`.toLowerCase().includes(r)).sort((s,u)=>i.indexOf(s.status)-i.indexOf(u.status)||o(s.name,u.name)),m=this.showAll?A:A.slice(0,cM),d=s=>this.search=s.target.value,l=e("sensors_search");return x`<section class="card">
      <div class="wrap top">
        <h2>${e(H?"sensors_others":"sensors")}</h2>
        <input
          type="text"
          placeholder=${l}
          aria-label=${l}
          .value=${this.search}
          @input=${d}
        />
      </div>
      <ul class="others">
        ${w5(m,({key:s})=>s,s=>x`<li>${this.sensor(s)}</li>`)}
      </ul>
      ${A.length?S:x`<p class="secondary">${e("sensors_not_found")}</p>`}
      ${m.length<A.length?x`<button class="button" @click=${()=>this.showAll=!0}>${e("show_all",{count:A.length})}</button>`:S}
    </section>`}sensor({entity_id:C,name:H,status:e,progress:M,since:r,reason:i}){let{t:o,format:A}=this.home,m=e==="anomalous"?o("since",{time:A.moment(r)}):e==="normal"?o("sensor_normal"):o(`status_${e}`,{progress:A.percent(M)});return x`<button class="row item" title=${C} @click=${()=>p1(this,"hass-more-info",{entityId:C})}>
      ${I1(...YH[e])}
      <span class="grow">
        <b>${H}</b>
        ${i?x`<span>${i}</span>`:S}
        <span class="secondary">${m}</span>
      </span>
    </button>`}answers({key:C}){let{t:H}=this.home,e=this.asking===C;return x`<div class="wrap answers">
      ${e?x`<p role="alert">${H("sensor_accept_question")}</p>`:S}
      ${N2(H(e?"accept_yes":"sensor_accept"),()=>e?this.accept(C):this.asking=C,this.busy)}
      ${e?N2(H("cancel"),()=>this.asking=void 0,this.busy,!1):S}
    </div>`}async accept(C){await this.attempt(()=>this.home.send("accept_sensor",{sensor:C})),this.asking=void 0,this.query.refresh()}};r3.styles=[j,X`
      .top {
        justify-content: space-between;
      }
      ul {
        margin: 0 -8px;
      }
      .others {
        display: grid;
        grid-template-columns: repeat(auto-fill, minmax(min(100%, 280px), 1fr));
      }
      .unusual li + li {
        border-top: 1px solid var(--divider-color);
      }
      .item {
        flex: 1 1 400px;
        width: 100%;
        min-width: 0;
        padding: 8px;
        border-radius: 8px;
      }
      .item .grow > * {
        display: block;
      }
      .answers {
        justify-content: end;
        margin: 0 8px 0 auto;
        padding: 0 0 8px 8px;
      }
    `],Z([q()],r3.prototype,"search",2),Z([q()],r3.prototype,"showAll",2),Z([q()],r3.prototype,"asking",2),r3=Z([K("ba-sensors")],r3)});var XH,CV=B(()=>{d5();n0();XH=l5(class extends D2{constructor(L){if(super(L),L.type!==A0.ATTRIBUTE||L.name!=="class"||L.strings?.length>2)throw Error("`classMap()` can only be used in the `class` attribute and must be the only part in the attribute.")}render(L){return" "+Object.keys(L).filter(V=>L[V]).join(" ")+" "}update(L,[V]){if(this.st===void 0){this.st=new Set,L.strings!==void 0&&(this.nt=new Set(L.strings.join(" ").split(/\s/).filter(H=>H!=="")));for(let H in V)V[H]&&!this.nt?.has(H)&&this.st.add(H);return this.render(V)}let C=L.element.classList;for(let H of this.st)H in V||(C.remove(H),this.st.delete(H));for(let H in V){let e=!!V[H];e===this.st.has(H)||this.nt?.has(H)||(e?(C.add(H),this.st.add(H)):(C.remove(H),this.st.delete(H)))}return o2}})});var HV=B(()=>{CV()});var ZM,T0,SM,t3,H5,VV=B(()=>{"use strict";c2();v1();f1();HV();r2();F1();y1();k1();K1();ZM=5,T0=ZM*7,SM={ArrowLeft:-1,ArrowRight:1,ArrowUp:-7,ArrowDown:7,PageUp:-T0,PageDown:T0},t3=L=>Date.parse(L.date)/1e3/86400,H5=class extends r1{constructor(){super(...arguments);this.days=[];this.labels=[];this.changed=[];this.page=0}get last(){let C=t3(this.days.at(-1)),H=(C+4-this.home.format.firstWeekday)%7;return C+6-H}pageOf(C){return Math.floor((this.last-t3(C))/T0)}willUpdate(C){if(!C.has("selection"))return;let H=this.days.filter(e=>this.isSelected(e));H.length?H.some(e=>this.pageOf(e)===this.page)||(this.page=this.pageOf(H[0])):this.anchor=void 0}render(){if(!this.days.length)return S;let{t:C}=this.home,H=this.last-(this.page+1)*T0+1,e=Array.from({length:T0},(A,m)=>H+m),M=new Map(this.days.filter(A=>this.pageOf(A)===this.page).map(A=>[t3(A),A])),r=M.get(this.focused?t3(this.focused):NaN)??[...M.values()].at(-1),i=new Set([H,H+T0-1].map(A=>this.date(A,{month:"short",year:"numeric"}))),o={first:this.page>=this.pageOf(this.days[0]),last:this.page===0};return x`
      <div class="row tight">
        <h2 class="grow">${C("days")}</h2>
        ${J5(this.home,A=>this.page-=A,o)}
      </div>
      <p class="secondary">${[...i].join(" \u2013 ")}</p>
      <div class="grid">
        ${e.slice(0,7).map(A=>x`<span class="hint">${this.date(A,{weekday:"short"})}</span>`)}
        ${e.map(A=>{let m=M.get(A);return m?this.cell(m,m===r):x`<span class="day blank">${this.caption(A)}</span>`})}
      </div>
      <div class="legend">
        ${Object.keys(Y5).map(A=>x`<span class=${A}>${N1(Y5[A],"small toned")}${C(`verdict_${A}`)}</span>`)}
        <span>${N1(H9,"label secondary")}${C("labelled")}</span>
      </div>
    `}cell(C,H){let{home:e}=this,M=y3(this.labels,[C.start,C.end]).map(({name:o})=>e.t("labelled_as",{name:e.kind(o)})),r=[`${e.format.day(C.start)}: ${e.t(`verdict_${C.verdict??"pending"}`)}`,...new Set(M)].join(". "),i=this.changed.some(o=>C.start<=o&&o<C.end);return x`<button
      class=${XH({day:!0,[C.verdict??"undecided"]:!0,changed:i})}
      data-date=${C.date}
      title=${r}
      aria-label=${r}
      aria-pressed=${this.isSelected(C)}
      tabindex=${H?0:-1}
      @click=${o=>this.select(C,o.shiftKey)}
      @keydown=${o=>this.key(o,C)}
    >
      ${this.caption(t3(C))}${N1(C.verdict?Y5[C.verdict]:r0,"small toned")}
      ${M.length?N1(H9,"label"):S}
    </button>`}date(C,H){return this.home.format.date(C*86400,{...H,timeZone:"UTC"})}caption(C){let H=new Date(C*86400*1e3).getUTCDate();return H===1?this.date(C,{day:"numeric",month:"short"}):String(H)}isSelected(C){return!!this.selection&&this.selection[0]<C.end&&this.selection[1]>C.start}select(C,H){let e=this.anchor=H&&this.anchor||C;this.focused=C,p1(this,"days-selected",[Math.min(e.start,C.start),Math.max(e.end,C.end)])}async key(C,H){let e=SM[C.key];if(!e)return;C.preventDefault();let M=t3(H)+e,r=e>0?this.days.find(i=>t3(i)>=M):this.days.findLast(i=>t3(i)<=M);r&&([this.focused,this.page]=[r,this.pageOf(r)],C.shiftKey&&(this.anchor??=H,this.select(r,!0)),await this.updateComplete,this.renderRoot.querySelector(`[data-date="${r.date}"]`)?.focus())}};H5.styles=[j,X`
      .grid {
        display: grid;
        grid-template-columns: repeat(7, minmax(0, 1fr));
        gap: 4px;
        margin: 8px 0 12px;
        text-align: center;
        user-select: none;
      }
      .day {
        position: relative;
        display: flex;
        flex-direction: column;
        align-items: center;
        height: 48px;
        padding-top: 5px;
        border-radius: 8px;
        font-size: 12px;
        line-height: 18px;
        white-space: nowrap;
        background: color-mix(in srgb, var(--tone) 10%, transparent);
      }
      .day.anomalous,
      button.day:hover {
        background: color-mix(in srgb, var(--tone) 24%, transparent);
      }
      .blank {
        color: var(--disabled-text-color);
      }
      .day[aria-pressed="true"] {
        box-shadow: 0 0 0 2px var(--primary-color) inset;
      }
      .icon.label {
        width: 12px;
        height: 12px;
      }
      .day .label {
        position: absolute;
        right: 3px;
        bottom: 3px;
        color: var(--secondary-text-color);
      }
      @media (prefers-reduced-motion: no-preference) {
        .changed {
          animation: changed 0.6s 3;
        }
      }
      @keyframes changed {
        50% {
          background: color-mix(in srgb, var(--tone) 60%, transparent);
        }
      }
    `],Z([b({attribute:!1})],H5.prototype,"days",2),Z([b({attribute:!1})],H5.prototype,"labels",2),Z([b({attribute:!1})],H5.prototype,"selection",2),Z([b({attribute:!1})],H5.prototype,"changed",2),Z([q()],H5.prototype,"page",2),Z([q()],H5.prototype,"focused",2),H5=Z([K("ba-calendar")],H5)});var V5,LV=B(()=>{"use strict";c2();v1();f1();r2();F1();y1();k1();K1();V5=class extends r1{constructor(){super(...arguments);this.busy=!1;this.zoomable=!1}render(){let{home:C,span:H}=this,{t:e}=C,M=this.details.days.find(({start:o,end:A})=>o===H[0]&&A===H[1]),r=new Set(y3(this.details.labels,H).map(({name:o})=>o)),i=M&&[e(`verdict_${M.verdict??"pending"}`),M.reason].filter(Boolean).join(" \xB7 ");return x`<section class="stack" aria-label=${e("selection")}>
      <div class="row tight head">
        <div class="grow">
          <b>${C.format.span(H)}</b>
          ${i?x`<p class="secondary">${i}</p>`:S}
        </div>
        ${M?.verdict?x`<a class="button" href=${p2(this.zone,"why",String(M.start))}>${e("explain")}</a>`:S}
        ${this.zoomable?x`<button class="button" @click=${()=>p1(this,"zoom-to",H)}>${N1(V8)}${e("zoom_in")}</button>`:S}
        ${B5(q6,e("close"),()=>p1(this,"dismissed"))}
      </div>
      ${r.size?x`<div class="wrap">
              ${[...r].map(o=>x`<span class="tag">${e("labelled_as",{name:C.kind(o)})}</span>`)}
              ${C.admin?N2(e("remove_label"),()=>this.label(null),this.busy,!1):S}
            </div>`:S}
      ${C.admin?this.form():S}
    </section>`}firstUpdated(){this.scrollIntoView({block:"nearest"})}form(){let{t:C}=this.home,H=new Set(this.details.labels.map(({name:M})=>M).filter(M=>this.home.kind(M)===M));return x`<form class="wrap" @submit=${M=>{M.preventDefault(),this.label(this.fault.value.trim()||"anomalous")}}>
      <button
        type="button"
        class="button filled"
        ?disabled=${this.busy}
        @click=${()=>this.label("normal")}
      >
        ${N1(q2)}${C("kind_normal")}
      </button>
      <button class="button filled" ?disabled=${this.busy}>
        ${N1(n5)}${C("kind_anomalous")}
      </button>
      <input
        type="text"
        list="faults"
        maxlength="100"
        placeholder=${C("fault_name")}
        aria-label=${C("fault_name")}
      />
      <datalist id="faults">
        ${[...H].map(M=>x`<option value=${M}></option>`)}
      </datalist>
    </form>`}label(C){p1(this,"edit",{command:"label",start:this.span[0],end:this.span[1],name:C})}};V5.styles=[j,X`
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
    `],Z([b({attribute:!1})],V5.prototype,"zone",2),Z([b({attribute:!1})],V5.prototype,"details",2),Z([b({attribute:!1})],V5.prototype,"span",2),Z([b({type:Boolean})],V5.prototype,"busy",2),Z([b({type:Boolean})],V5.prototype,"zoomable",2),Z([a0("input")],V5.prototype,"fault",2),V5=Z([K("ba-labeller")],V5)});var o6,a6,Z2,eV=B(()=>{"use strict";c2();v1();f1();r2();d4();F1();y1();K1();VV();M6();r6();LV();k1();o6={day:86400,week:7*86400,month:30*86400,year:365*86400},a6=400*86400,Z2=class extends r1{constructor(){super(...arguments);this.changed=[];this.busy=!1;this.length=86400}get range(){let C=this.end??g3();return[C-this.length,C]}willUpdate(C){C.has("item")&&this.showItem()}showItem(){let C=this.details.incidents.find(({id:e})=>e===this.item),H=this.details.days.find(({date:e})=>e===this.item);if(H&&this.selectDays([H.start,H.end]),C){let[e,M]=P5(C),r=Math.max((M-e)/2,5*3600);this.show([e-r,Math.min(M+r,g3())]),[this.signal,this.selected]=[C.signal,void 0]}}render(){let{home:C,zone:H,details:e,range:M,selected:r}=this,{t:i}=C,o=K5(H,this.signal),A=e.incidents.find(({id:s})=>s===this.item)??p5(e.incidents).find(({end:s})=>!s),m=s=>this.show([M[0]+s*this.length,M[1]+s*this.length]),d={first:M[0]<=(e.days[0]?.start??1/0),last:this.end===void 0},l=B5(H8,i("zoom_out"),()=>this.zoom(2,(M[0]+M[1])/2),this.length>=a6);return x`<div
      class="stack"
      @dismissed=${()=>this.selected=void 0}
      @keydown=${s=>s.key==="Escape"&&(this.selected=void 0)}
    >
      ${A?this.incident(A):S}
      <section class="card">
        <div class="wrap">
          <h2 class="period">${this.period()}</h2>
          ${G7(C,H,o,s=>this.signal=s)}
          <div class="segments">
            ${Object.keys(o6).map(s=>x`<button aria-pressed=${this.length===o6[s]} @click=${()=>this.show([M[1]-o6[s],M[1]])}>${i(`range_${s}`)}</button>`)}
          </div>
          ${J5(C,m,d,l)}
        </div>
        <ba-trace-chart
          .home=${C}
          .zone=${H}
          .signal=${o}
          .range=${M}
          .labels=${e.labels}
          .selection=${r?.in==="chart"?r.span:void 0}
          @span-selected=${this.selectSpan}
          @time-picked=${this.pickTime}
          @zoomed=${({detail:s})=>this.zoom(s.factor,s.time)}
        ></ba-trace-chart>
        ${this.labeller("chart",i(C.admin?"drag_hint":"drag_hint_guest"))}
      </section>
      <div class="columns">
        <section class="card">
          <h2 class="tall">${i("incidents")}</h2>
          <ba-incident-list
            .home=${C}
            .incidents=${e.incidents}
            .answerTo=${s=>this.shortAnswer(s)}
            .opened=${A?.id}
            @incident-picked=${({detail:s})=>this.open(s)}
          ></ba-incident-list>
        </section>
        <section class="card">
          <ba-calendar
            .home=${C}
            .days=${e.days}
            .labels=${e.labels}
            .changed=${this.changed}
            .selection=${r?.in==="calendar"?r.span:void 0}
            @days-selected=${({detail:s})=>this.selectDays(s)}
          ></ba-calendar>
          ${this.labeller("calendar",C.admin?i("days_hint"):"")}
        </section>
      </div>
    </div>`}incident(C){let{home:H}=this,[e]=y3(this.details.labels,P5(C)),M=({detail:r})=>p1(this,"edit",{command:"answer",incident:C.id,real:r});return x`<ba-incident
      .home=${H}
      .zone=${this.zone}
      .incident=${C}
      .answer=${e&&H.t("labelled_as",{name:H.kind(e.name)})}
      ?busy=${this.busy}
      @answer=${M}
    ></ba-incident>`}shortAnswer(C){let[H]=y3(this.details.labels,P5(C));return H&&this.home.t(H.name==="normal"?"false_alarm":"labelled")}period(){let{format:C}=this.home,[H,e]=this.range,M=this.length>90*86400?{month:"short",year:"numeric"}:void 0;return[...new Set([C.date(H,M),C.date(e-1,M)])].join(" \u2013 ")}labeller(C,H){if(this.selected?.in!==C)return H?x`<p class="hint">${H}</p>`:S;let e=({detail:M})=>{this.show(M),this.selected=void 0};return x`<ba-labeller
      .home=${this.home}
      .zone=${this.zone}
      .details=${this.details}
      .span=${this.selected.span}
      ?busy=${this.busy}
      ?zoomable=${C==="chart"}
      @zoom-to=${e}
    ></ba-labeller>`}show([C,H]){this.length=Math.round(Math.min(Math.max(H-C,3600),a6)),this.end=H<l0()?Math.round(H):void 0}zoom(C,H){let[e,M]=this.range,r=Math.min(Math.max(C,3600/this.length),a6/this.length);this.show([H-(H-e)*r,H+(M-H)*r])}async open(C){I0(p2(this.zone,"history",C),!0),this.item=C,this.showItem(),await this.updateComplete,this.renderRoot.querySelector("ba-incident")?.scrollIntoView({block:"nearest"})}selectSpan({detail:[C,H]}){let e=Math.floor(C/300)*300;this.selected={span:[e,Math.max(Math.ceil(H/300)*300,e+300)],in:"chart"}}selectDays(C){this.selected={span:C,in:"calendar"},this.show(C)}pickTime({detail:C}){let H=this.details.incidents.find(({onset:e,end:M})=>e<=C&&C<=(M??1/0));H?this.open(H.id):this.selected?.in==="chart"&&(this.selected=void 0)}};Z2.styles=[j,X`
      .period {
        flex: 1 1 auto;
      }
      .tall {
        line-height: 40px;
      }
      @media (max-width: 600px) {
        .period {
          font-size: 16px;
          flex-basis: 100%;
        }
        .steps .round {
          width: 32px;
        }
        .segments button {
          padding: 0 10px;
        }
      }
    `],Z([b({attribute:!1})],Z2.prototype,"zone",2),Z([b({attribute:!1})],Z2.prototype,"details",2),Z([b({attribute:!1})],Z2.prototype,"item",2),Z([b({attribute:!1})],Z2.prototype,"changed",2),Z([b({type:Boolean})],Z2.prototype,"busy",2),Z([q()],Z2.prototype,"length",2),Z([q()],Z2.prototype,"end",2),Z([q()],Z2.prototype,"signal",2),Z([q()],Z2.prototype,"selected",2),Z2=Z([K("ba-history")],Z2)});var hM,i3,MV=B(()=>{"use strict";c2();v1();f1();r2();z2();F1();y1();K1();F5();k1();hM=[7,30,90,365],i3=class extends y2{constructor(){super(...arguments);this.review=new z1(this,()=>b2(this.zone)&&[this.version,this.zone.false_alarm_days,this.home.hass.language],()=>this.home.read("review",{zone:this.zone.id}));this.preview=new z1(this,()=>this.tried!==void 0&&[this.tried,this.version],()=>this.home.read("preview",{zone:this.zone.id,false_alarm_days:this.tried}))}get version(){return[this.details.days.map(({verdict:C})=>C),this.details.labels]}render(){let{home:C}=this,{t:H}=C;return x`<div class="columns">
      <div class="stack">
        <section class="card">
          <h2>${H("how_doing")}</h2>
          ${this.review.value?this.results(this.review.value):t2(C,this.review.error)}
        </section>
        <section class="card">
          <h2>${H("export")}</h2>
          <p class="secondary">${H("export_hint")}</p>
          <div class="wrap">
            ${["incidents","parameters"].map(e=>x`<button class="button filled" @click=${()=>this.download(e)}>${N1(h7)}${H(e)}</button>`)}
          </div>
        </section>
      </div>
      <section class="card">${this.sensitivity()}</section>
    </div>`}results(C){let{home:H,zone:e}=this,{t:M,format:r}=H,i=Object.entries(C.dropped),o=C.suggested.map(d=>{let l=p2(e,"history",d.start.slice(0,10));return x`<a class="button filled" href=${l}>${r.span(b3(d))}</a>`}),{gamma:A,sigma2:m}=C;return x`
      <p>${M(`mode_${C.mode}`)}</p>
      ${C.confusion?this.matrix(C.confusion,C.accuracy??0):x`<p class="secondary">${M("no_confusion")}</p>`}
      ${C.notes.map(d=>x`<p class="notice info">${d}</p>`)}
      ${A&&m?x`<p class="hint">LS-SVM: γ = ${r.number(A)}, σ² = ${r.number(m)}</p>`:S}
      ${o.length?x`<h3>${M("suggested")}</h3>
              <div class="wrap">${o}</div>`:S}
      ${i.length?x`<h3>${M("dropped")}</h3>`:S}
      ${i.map(([d,l])=>x`<p>${H.signal(e,d)}<br /><span class="secondary">${l}</span></p>`)}
    `}matrix(C,H){let{t:e,format:M}=this.home,r=i=>{let o=C[i]?i.startsWith("true")?"normal":"anomalous":"undecided";return x`<td class="notice ${o}">
        <div class="figure">${C[i]}</div>
        ${e(i)}
      </td>`};return x`
      <div class="row">
        <span class="figure">${M.percent(H)}</span>
        <p class="secondary">${e("accuracy")}</p>
      </div>
      <table>
        <tr>
          <td></td>
          <th scope="col">${e("judged_anomalous")}</th>
          <th scope="col">${e("judged_normal")}</th>
        </tr>
        <tr>
          <th scope="row">${e("labelled_anomalous")}</th>
          ${r("true_positive")}${r("false_negative")}
        </tr>
        <tr>
          <th scope="row">${e("labelled_normal")}</th>
          ${r("false_positive")}${r("true_negative")}
        </tr>
      </table>
    `}sensitivity(){let{home:C,zone:H,tried:e,preview:M}=this,{t:r}=C,i=!M.loading&&!M.error&&M.value;return x`
      <h2>${r("sensitivity")}</h2>
      <p class="secondary">${r("sensitivity_hint")}</p>
      <div role="radiogroup" aria-label=${r("sensitivity")}>
        ${hM.map(o=>x`<label class="row">
              <input
                type="radio"
                name="days"
                .checked=${o===(e??H.false_alarm_days)}
                @change=${()=>this.tried=o}
              />
              ${r(`every_${o}`)}
              ${o===H.false_alarm_days?x`<span class="tag">${r("current")}</span>`:S}
            </label>`)}
      </div>
      ${e===void 0?S:i?this.wouldRaise(i):t2(C,M.loading?void 0:M.error)}
      ${C.admin&&e&&e!==H.false_alarm_days?x`<div>${N2(r("use_setting"),()=>this.apply(),this.busy)}</div>`:S}
    `}wouldRaise({days:C,incidents:H}){let{home:e}=this,M=this.details.incidents.filter(({start:m})=>m>l0()-C*86400),r=M.filter(R5),i=(m,d)=>{let[l,s]=P5(m);return d.map(P5).some(u=>u[0]<=s&&u[1]>=l)},o=m=>!i(m,M),A=H.filter(m=>o(m)||i(m,r));return x`
      <div role="status">
        <h3>${e.t("would_raise",{count:A.length,days:C})}</h3>
        <p class="secondary">${e.t("did_raise",{count:r.length})}</p>
      </div>
      ${A.map(m=>x`<div class="row" title=${m.reason}>
            ${v5(m)}
            <div class="grow">
              <b>${e.kind(m.kind)}</b>
              <p class="secondary">${H3(e,m)}</p>
            </div>
            ${o(m)?x`<span class="tag warning">${e.t("additional")}</span>`:S}
          </div>`)}
    `}apply(){return this.attempt(async()=>{await this.home.send("set_sensitivity",{zone:this.zone.id,false_alarm_days:this.tried}),A5(this,this.home.t("saved"))})}download(C){return this.attempt(async()=>{let H=await this.home.read("export",{zone:this.zone.id,sheet:C});Z7(H,this.zone.title,C)})}};i3.styles=[j,X`
      .figure {
        flex: none;
        font-size: 28px;
        line-height: 36px;
      }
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
    `],Z([b({attribute:!1})],i3.prototype,"zone",2),Z([b({attribute:!1})],i3.prototype,"details",2),Z([q()],i3.prototype,"tried",2),i3=Z([K("ba-quality")],i3)});var _0,rV=B(()=>{"use strict";v1();f1();C7();y1();k1();_0=class extends r1{constructor(){super(...arguments);this.rows=[]}render(){let{t:C}=this.home;return x`
      <ul class="stack">
        ${this.rows.map(H=>this.row(H))}
      </ul>
      <div class="legend">
        <span><i class="dot"></i>${C("this_day")}</span>
        <span><i class="usual"></i>${C("normal_days")}</span>
      </div>
    `}row({label:C,value:H,extent:[e,M],usual:r,note:i}){let{t:o,format:A}=this.home,m=s=>M>e?(s-e)/(M-e)*100:50,d=r&&(H>r.high?"higher":H<r.low?"lower":"as_usual"),l=[r&&o("usually",{value:A.fixed(r.middle,3)}),d!=="as_usual"&&d&&o(d),i];return x`<li>
      <div class="row"><b class="grow">${C}</b><b>${A.fixed(H,3)}</b></div>
      <div class="axis" aria-hidden="true">
        ${r?x`<i class="usual" style=${k2({left:`${m(r.low)}%`,width:`${m(r.high)-m(r.low)}%`})}></i>`:S}
        <i class="dot" style=${k2({left:`${m(H)}%`})}></i>
      </div>
      <p class="hint">${l.filter(Boolean).join(" \xB7 ")}</p>
    </li>`}};_0.styles=[j,X`
      .legend {
        margin-top: 16px;
      }
      .axis {
        position: relative;
        height: 2px;
        margin: 11px 7px;
        background: var(--divider-color);
      }
      .axis i {
        position: absolute;
        top: -5px;
      }
      .usual {
        width: 20px;
        min-width: 4px;
        height: 12px;
        border-radius: 3px;
        background: color-mix(in srgb, var(--ba-normal) 35%, transparent);
      }
      .dot {
        width: 12px;
        height: 12px;
        border-radius: 50%;
        background: var(--primary-color);
        box-shadow: 0 0 0 2px var(--card-background-color);
      }
      .axis .dot {
        margin-left: -6px;
      }
    `],Z([b({attribute:!1})],_0.prototype,"rows",2),_0=Z([K("ba-range-bars")],_0)});function iV(L,V,C){return V.filter((H,e)=>H!==null&&L.windows[e].verdict===C)}function oV(L,V){let C=iV(L,V,"normal").sort((r,i)=>r-i);if(C.length<fM)return;let[H,e,M]=[.1,.5,.9].map(r=>C[Math.round(r*(C.length-1))]);return{low:H,middle:e,high:M}}function tV(L,V){let C=oV(L,V),H=iV(L,V,"anomalous");return!C||!H.length?0:H.reduce((M,r)=>M+Math.abs(r-C.middle),0)/H.length/(C.high-C.low+.001)}var fM,L5,aV=B(()=>{"use strict";v1();f1();c4();r2();a4();rV();e6();o7();z2();y1();K1();k1();fM=3,L5=class extends r1{constructor(){super(...arguments);this.axes=[];this.parameters=new z1(this,()=>b2(this.zone)&&[this.zone.revision,this.state],()=>this.home.send("parameters",{zone:this.zone.id,state:this.state}))}get state(){return K5(this.zone,this.signal)}render(){let{home:C,zone:H}=this,{t:e}=C,M=this.parameters.value,r=G7(C,H,this.state,f=>this.signal=f);if(!M)return t2(C,this.parameters.error);if(!M.windows.length)return x`<div class="card">
        ${r}
        <p class="secondary">${e("no_parameters")}</p>
      </div>`;let i=this.time??Number(this.item??1/0),o=M.windows.findIndex(({end:f})=>f>i),A=o<0?M.windows.length-1:o,{start:m,end:d,verdict:l}=M.windows[A],s=this.details.days.find(f=>f.start===m&&f.end===d),u=f=>this.time=M.windows[A+f].start;return x`<div class="stack">
      <section class="card">
        <div class="row">
          ${I1(l,Y5[l])}
          <div class="grow" aria-live="polite">
            <h2>${C.format.span([m,d])}: ${e(`verdict_${l}`)}</h2>
            <p class="secondary">${s?.reason}</p>
          </div>
          ${J5(C,u,{first:A===0,last:A===M.windows.length-1})}
        </div>
        ${r}
      </section>
      <div class="columns even">
        <section class="card">
          <h2>${e("influence")}</h2>
          <p class="secondary">${e("influence_hint",{state:C.signal(H,this.state)})}</p>
          <ba-range-bars .home=${C} .rows=${this.comparisons(M,A)}></ba-range-bars>
        </section>
        ${this.cloud(M,m)}
      </div>
      <section class="card">
        <h2>${e("over_time")}</h2>
        <p class="secondary">${e("over_time_hint")}</p>
        <div>${this.course(M,A)}</div>
      </section>
    </div>`}comparisons(C,H){let{home:e}=this;return Object.entries(C.values).flatMap(([M,r])=>{let i=r[H];if(i===null)return[];let o=r.filter(m=>m!==null),A=C.windows[H].verdict==="anomalous"?C.shares[M][H]:0;return[{label:e.signal(this.zone,M),value:i,extent:[Math.min(...o),Math.max(...o)],usual:oV(C,r),note:A>=.05?e.t("share",{share:e.format.percent(A)}):void 0}]})}course(C,H){let{home:e}=this,{windows:M}=C,r=M.map(({start:m,end:d})=>(m+d)/2),i=m=>[M[m].start,M[m].end],o=M.flatMap(({verdict:m},d)=>m==="anomalous"?[i(d)]:[]),A=o4(e.t,o);return Object.entries(C.values).map(([m,d],l,s)=>{let u=e.signal(this.zone,m),f={label:u,values:d,color:"--primary-color",points:!0},y=l===s.length-1;return x`<p class="hint">${u}</p>
        <ba-time-chart
          .home=${e}
          .plot=${V3([C,e],()=>({times:r,unit:"",lines:[f]}))}
          .range=${[M[0].start,M.at(-1).end]}
          .shades=${A}
          .selection=${i(H)}
          .heading=${T=>e.format.span(i(T))}
          .height=${y?98:80}
          label=${u}
          no-legend
          ?no-time-axis=${!y}
          @time-picked=${({detail:T})=>this.time=T}
        ></ba-time-chart>`})}cloud(C,H){let{home:e}=this,{t:M}=e,r=Object.keys(C.values);if(r.length<2)return S;let i=[...r].sort((l,s)=>tV(C,C.values[s])-tV(C,C.values[l])),o=[0,1].map(l=>r.find(s=>s===this.axes[l])??i[l]),A=C.windows.flatMap(({start:l,end:s,verdict:u,labelled:f},y)=>{let[T,g]=o.map(w=>C.values[w][y]),D=`${e.format.span([l,s])}: ${M(`verdict_${u}`)}`;return T===null||g===null?[]:[{id:l,x:T,y:g,verdict:u,labelled:f,title:D}]}),m=r.map(l=>[l,e.signal(this.zone,l)]),d=l=>s=>this.axes=o.map((u,f)=>f===l?s:u);return x`<section class="card">
      <h2>${M("cloud")}</h2>
      <p class="secondary">${M("cloud_hint")}</p>
      <div class="row">
        ${["x_axis","y_axis"].map((l,s)=>x`<label class="grow"><span class="hint">${M(l)}</span>${m0(M(l),m,o[s],d(s))}</label>`)}
      </div>
      <ba-scatter-chart
        .home=${e}
        .marks=${A}
        .chosen=${H}
        x-label=${e.signal(this.zone,o[0])}
        y-label=${e.signal(this.zone,o[1])}
        @mark-picked=${({detail:l})=>this.time=l}
      ></ba-scatter-chart>
    </section>`}};L5.styles=[j,X`
      label select {
        width: 100%;
      }
      .card > select {
        align-self: start;
      }
    `],Z([b({attribute:!1})],L5.prototype,"zone",2),Z([b({attribute:!1})],L5.prototype,"details",2),Z([b({attribute:!1})],L5.prototype,"item",2),Z([q()],L5.prototype,"signal",2),Z([q()],L5.prototype,"time",2),Z([q()],L5.prototype,"axes",2),L5=Z([K("ba-why")],L5)});var A6,$5,AV=B(()=>{"use strict";v1();f1();r2();z2();F1();y1();K1();k1();eV();MV();aV();A6=["history","why","quality"],$5=class extends y2{constructor(){super(...arguments);this.tab="history";this.changed=[];this.edits=[];this.details=new z1(this,()=>b2(this.zone)&&[this.zone.revision],()=>this.home.read("zone",{zone:this.zone.id}))}render(){let{home:C,zone:H}=this;return x`<div class="stack" @edit=${this.edit} @accept=${this.accept}>
      ${H.status==="monitoring"?S:x`<div class="card" role="status">
              <div class="row">${I7(H)}<b>${H7(C,H)}</b></div>
              ${U7(C,H)}
            </div>`}
      ${this.details.value?this.view(this.details.value):b2(H)?t2(C,this.details.error):S}
    </div>`}view(C){let{home:H,zone:e,item:M}=this;switch(this.tab){case"history":return x`<ba-history
          .home=${H}
          .zone=${e}
          .details=${C}
          .item=${M}
          .changed=${this.changed}
          ?busy=${this.busy}
        ></ba-history>`;case"why":return x`<ba-why
          .home=${H}
          .zone=${e}
          .details=${C}
          .item=${M}
        ></ba-why>`;case"quality":return x`<ba-quality .home=${H} .zone=${e} .details=${C}></ba-quality>`}}async undo(){let C=this.edits.at(-1);C&&await this.attempt(async()=>{let{added:H,removed:e}=C,M=await this.home.send("undo",{zone:this.zone.id,added:H,removed:e});this.edits.pop(),this.announce("undone",M)})}edit({detail:{command:C,...H}}){return this.attempt(async()=>{let e=await this.home.send(C,{zone:this.zone.id,...H});this.edits.push(e),this.announce("saved",e,{text:this.home.t("undo"),action:()=>this.undo()})})}accept(){let C={domain:O5,service:"accept_as_normal",service_data:{device_id:this.zone.device_id}};return this.attempt(()=>this.home.request({type:"call_service",...C}))}announce(C,{changed:H},e){let{t:M}=this.home;this.changed=H,A5(this,`${M(C)} ${M(H.length?"verdicts_changed":"no_verdict_changed",{count:H.length})}`,e),p1(this,"undoable",this.edits.length>0)}};$5.styles=j,Z([b({attribute:!1})],$5.prototype,"zone",2),Z([b()],$5.prototype,"tab",2),Z([b({attribute:!1})],$5.prototype,"item",2),Z([q()],$5.prototype,"changed",2),$5=Z([K("ba-zone")],$5)});var nV={};W6(nV,{Panel:()=>S5});var S5,dV=B(()=>{"use strict";c2();v1();f1();EH();k0();z2();F1();y1();K1();k1();UH();GH();qH();JH();AV();S5=class extends q5{constructor(){super(...arguments);this.narrow=!1;this.zones=new p0(this)}connectedCallback(){super.connectedCallback(),this.toggleAttribute("padded",!!this.parentElement?.style.paddingTop)}render(){let{home:C}=this,[,H,e,M,r]=(this.route?.path??"").split("/"),i=H==="zone"?this.zones.find(e):void 0,o=A6.find(s=>s===M)??"history",A=H==="incident"?"incidents":H==="building"&&(X9.find(s=>s===e)??"days"),m=A?"building":H==="sensors"?H:"title",{building:d}=this.zones,l;if(!this.zones.all)l=t2(C);else if(i){let s=({detail:u})=>this.undoable=u?i.id:void 0;l=FH(i.id,x`<ba-zone
          .home=${C}
          .zone=${i}
          .tab=${o}
          .item=${r}
          @undoable=${s}
        ></ba-zone>`)}else H==="zone"?l=m2(C.t("unknown_zone")):A==="incidents"?l=x`<ba-incidents
        .home=${C}
        .building=${d}
        .zones=${this.zones.all}
        .item=${H==="incident"?e:void 0}
      ></ba-incidents>`:A?l=x`<ba-building
        .home=${C}
        .zones=${this.zones.all}
        .tab=${A}
      ></ba-building>`:H==="sensors"?l=x`<ba-sensors .home=${C}></ba-sensors>`:l=x`<ba-overview
        .home=${C}
        .building=${d}
        .zones=${this.zones.all}
      ></ba-overview>`;return x`
      <header>
        ${this.toolbar(H==="zone"||m!=="title",i?.title??C.t(m),i)}
        ${i?this.tabs(A6,o,s=>p2(i,s)):S}
        ${A?this.tabs(X9,A,v4):S}
      </header>
      <main>${l}</main>
    `}updated(){this.page?.zone.id!==this.undoable&&(this.undoable=void 0)}toolbar(C,H,e){let{t:M,admin:r}=this.home,i=(A,m,d)=>x`<a class="round" href=${m} title=${d} aria-label=${d}>${N1(A)}</a>`,o=this.narrow||this.sidebarHidden?B5(L8,M("menu"),()=>p1(this,"hass-toggle-menu")):S;return x`<div class="toolbar row tight">
      ${C?i(Q6,U5,M("back")):o}
      <h1 class="grow">${H}</h1>
      ${e&&this.undoable===e.id?B5(n8,M("undo"),()=>this.page?.undo()):S}
      ${r?i(Y6,e?`/config/devices/device/${e.device_id}`:c7,M("settings")):S}
    </div>`}tabs(C,H,e){return x`<nav>
      ${C.map(M=>x`<a href=${e(M)} aria-current=${M===H?"page":"false"}>${this.home.t(`tab_${M}`)}</a>`)}
    </nav>`}};S5.styles=[j,X`
      :host {
        --ba-top: var(--safe-area-inset-top, 0px);
        box-sizing: border-box;
        min-height: calc(100vh - var(--ba-top) - var(--safe-area-inset-bottom, 0px));
        container-type: inline-size;
        color: var(--primary-text-color);
        background: var(--primary-background-color);
      }
      :host(:not([padded])) {
        padding: var(--ba-top) var(--safe-area-inset-right, 0px) var(--safe-area-inset-bottom, 0px)
          0;
      }
      :host([narrow]:not([padded])) {
        padding-left: var(--safe-area-inset-left, 0px);
      }
      header {
        position: sticky;
        top: var(--ba-top);
        z-index: 2;
        color: var(--app-header-text-color);
        background: var(--app-header-background-color);
        border-bottom: var(--app-header-border-bottom);
      }
      /* The page must not show behind the status bar as it scrolls. */
      header::before {
        content: "";
        position: absolute;
        inset: auto 0 100%;
        height: var(--ba-top);
        background: inherit;
      }
      .toolbar {
        height: calc(var(--header-height, 56px) - 1px);
        padding: 0 12px;
      }
      h1 {
        margin: 0 12px;
        font-size: 20px;
        font-weight: 400;
        line-height: 28px;
        overflow: hidden;
        white-space: nowrap;
        text-overflow: ellipsis;
      }
      nav {
        display: flex;
      }
      nav a {
        flex: 1;
        padding: 0 24px;
        line-height: 42px;
        text-align: center;
        border-bottom: 2px solid transparent;
        outline-offset: -2px;
      }
      nav [aria-current="page"] {
        color: var(--ba-accent);
        border-color: currentColor;
        font-weight: 500;
      }
      main {
        max-width: 1280px;
        margin: auto;
        padding: 16px;
      }
      @container (min-width: 900px) {
        nav {
          position: absolute;
          bottom: 0;
          left: 50%;
          transform: translateX(-50%);
        }
        nav a {
          line-height: calc(var(--header-height, 56px) - 3px);
        }
        h1 {
          padding-right: 60%;
        }
      }
      @container (max-width: 600px) {
        main {
          padding: 8px;
        }
      }
    `],Z([b({attribute:!1})],S5.prototype,"route",2),Z([b({type:Boolean,reflect:!0})],S5.prototype,"narrow",2),Z([q()],S5.prototype,"undoable",2),Z([a0("ba-zone")],S5.prototype,"page",2),S5=Z([K("building-anomaly-panel")],S5)});F1();S7();if(customElements.get("building-anomaly-panel")){let L=M0(),V={text:L("reload"),action:()=>location.reload()};A5(document.querySelector("home-assistant"),L("updated"),V)}else Promise.resolve().then(()=>RH()),Promise.resolve().then(()=>dV());

// Built from frontend/ by scripts/build-frontend. See LICENSES.txt.
var L6=Object.defineProperty;var LV=Object.getOwnPropertyDescriptor;var E=(L,V,C)=>()=>{if(C)throw C[0];try{return L&&(V=L(L=0)),V}catch(H){throw C=[H],H}};var e6=(L,V)=>{for(var C in V)L6(L,C,{get:V[C],enumerable:!0})};var c=(L,V,C,H)=>{for(var e=H>1?void 0:H?LV(V,C):V,M=L.length-1,r;M>=0;M--)(r=L[M])&&(e=(H?r(V,C,e):r(e))||e);return H&&e&&L6(V,C,e),e};function u1(L,V,C){L.dispatchEvent(new CustomEvent(V,{detail:C,bubbles:!0,composed:!0}))}function M6(L,V=!1){history[V?"replaceState":"pushState"](null,"",L),u1(window,"location-changed",{replace:V})}function Q2(L,V,C){u1(L,"hass-notification",{message:V,action:C,duration:8e3})}var h5,b0,e7,f2,U1=E(()=>{"use strict";h5="building_anomaly",b0="/building-anomaly",e7=`/config/integrations/integration/${h5}`;f2=(L,...V)=>[b0,"zone",L.id,...V].join("/")});var r6,t6=E(()=>{"use strict";r6={title:"Building Anomaly",menu:"Seitenleiste",back:"Zur\xFCck",settings:"Einstellungen",loading:"Wird geladen \u2026",offline:"Es besteht keine Verbindung zu Home Assistant.",updated:"Building Anomaly wurde aktualisiert.",reload:"Neu laden",earlier:"Fr\xFCher",later:"Sp\xE4ter",close:"Schlie\xDFen",show_all:"Alle {count} anzeigen",kind_normal:"Normal",kind_anomalous:"Auff\xE4llig",kind_open_window:"Offenes Fenster",kind_no_output:"Heizung oder K\xFChlung ohne Wirkung",kind_stuck_on:"Heizung oder K\xFChlung l\xE4uft ungewollt",kind_sensor_stuck:"Sensor h\xE4ngt",kind_sensor_jump:"Sensorwert gesprungen",kind_changed_dynamics:"Ver\xE4ndertes Verhalten",kind_unusual:"Ungew\xF6hnlich",role_temperature:"Temperatur",role_outdoor:"Au\xDFentemperatur",role_heating:"Heizung",role_cooling:"K\xFChlung",role_setpoint:"Sollwert",verdict_normal:"Normal",verdict_anomalous:"Auff\xE4llig",verdict_undecided:"Unentschieden",verdict_pending:"Noch nicht abgeschlossen",status_starting:"Liest den Verlauf",status_failed:"Angehalten, siehe Reparaturen",status_learning:"Lernt, {progress}",status_monitoring:"Verh\xE4lt sich wie erwartet",status_unfamiliar:"Ungewohnte Bedingungen",status_no_data:"Keine Daten",status_paused:"Pausiert",all_well:"Keine offenen Vorf\xE4lle",needs_attention:"Eine Zone braucht Aufmerksamkeit|{count} Zonen brauchen Aufmerksamkeit",watching:"{watched} von {count} Zonen werden \xFCberwacht",watching_all:"Eine Zone wird \xFCberwacht|Alle {count} Zonen werden \xFCberwacht",no_zones:"Noch keine Zonen",no_zones_hint:"Eine Zone ist ein \xFCberwachter Raum oder ein L\xFCftungsger\xE4t.",add_zone:"Zone hinzuf\xFCgen",unknown_zone:"Diese Zone existiert nicht oder ist nicht geladen.",last_verdict:"Letzte Bewertung: {verdict}",new_rooms:"Noch nicht \xFCberwachte R\xE4ume",use_contacts:"Nicht lernen, solange ein Fensterkontakt offen ist",add:"Hinzuf\xFCgen",add_named:"{name} hinzuf\xFCgen",tab_history:"Verlauf",tab_why:"Warum",tab_quality:"G\xFCte",measurement:"Messgr\xF6\xDFe",measured:"Gemessen",expected:"Erwartet",band:"\xDCblicher Bereich",range_day:"Tag",range_week:"Woche",range_month:"Monat",range_year:"Jahr",zoom_in:"Vergr\xF6\xDFern",zoom_out:"Verkleinern",no_data:"Keine Daten in diesem Zeitraum",drag_hint:"Ziehe \xFCber das Diagramm, um zu vergr\xF6\xDFern oder den Zeitraum zu markieren.",drag_hint_guest:"Ziehe \xFCber das Diagramm, um zu vergr\xF6\xDFern.",thinned:"Jeder Punkt ist die gr\xF6\xDFte Abweichung innerhalb von {span}",chart_keys:"Die Pfeiltasten lesen Werte vor.",chart_keys_select:"Umschalt- und Pfeiltasten w\xE4hlen einen Zeitraum. Plus und Minus zoomen.",days:"Tagesbewertungen",days_hint:"W\xE4hle einen Tag, um ihn zu markieren. Mit Umschalt w\xE4hlst du mehrere.",labelled:"Markiert",labelled_as:"Markiert: {name}",incident:"Vorfall",incidents:"Vorf\xE4lle",no_incidents:"Es gab noch keinen Vorfall.",since:"Seit {time}",open:"Offen",raised:"Gemeldet: {time} \xB7 {signal}",first_kind:"Zuerst als \u201E{kind}\u201C gemeldet",false_alarm:"Fehlalarm",confirm:"Best\xE4tigen",accept:"Das ist jetzt normal",accept_question:"Offene Vorf\xE4lle beenden und die Zone so lernen, wie sie jetzt ist? Das l\xE4sst sich nicht r\xFCckg\xE4ngig machen.",accept_yes:"Neu lernen",cancel:"Abbrechen",selection:"Gew\xE4hlter Zeitraum",fault_name:"Name des Fehlers (optional)",remove_label:"Markierung entfernen",explain:"Warum?",saved:"Gespeichert.",undone:"R\xFCckg\xE4ngig gemacht.",verdicts_changed:"Eine Bewertung hat sich ge\xE4ndert.|{count} Bewertungen haben sich ge\xE4ndert.",no_verdict_changed:"Keine Bewertung hat sich ge\xE4ndert.",undo:"R\xFCckg\xE4ngig",no_parameters:"Es gibt noch keine Parameter. Sie kommen mit dem ersten abgeschlossenen Tag, der genug Daten hat.",influence:"Einfluss jedes Signals",influence_hint:"Jeder Tag bekommt ein kleines Modell daf\xFCr, wie \u201E{state}\u201C aus diesen Signalen folgt. Ein Parameter au\xDFerhalb seines \xFCblichen Bereichs zeigt, was sich ge\xE4ndert hat.",this_day:"Dieser Tag",normal_days:"Normale Tage (mittlere 80 %)",as_usual:"wie \xFCblich",higher:"h\xF6her als \xFCblich",lower:"niedriger als \xFCblich",usually:"\xFCblich {value}",share:"{share} der Abweichung",over_time:"Parameter im Zeitverlauf",over_time_hint:"Auff\xE4llige Tage sind hinterlegt. W\xE4hle einen Tag, um ihn oben zu erkl\xE4ren.",cloud:"Parameterwolke",cloud_hint:"Ein Zeichen je Tag, nach zwei seiner Parameter. Tage mit demselben Fehler liegen meist beieinander.",x_axis:"Waagerecht",y_axis:"Senkrecht",how_doing:"Wie gut es funktioniert",mode_learning:"Die Zone lernt noch, was normal ist.",mode_one_class:"Die Zone bewertet Tage danach, wie weit sie von normalen Tagen abweichen.",mode_supervised:"Die Zone bewertet Tage auch nach deinen Markierungen.",no_confusion:"Markiere einige normale und einige auff\xE4llige Tage, um zu sehen, wie oft die Bewertungen stimmen.",accuracy:"der markierten Tage wurden richtig bewertet, jeder ohne seine eigene Markierung (Kreuzvalidierung).",judged_anomalous:"Als auff\xE4llig bewertet",judged_normal:"Als normal bewertet",labelled_anomalous:"Als auff\xE4llig markiert",labelled_normal:"Als normal markiert",true_positive:"erkannt",false_negative:"\xFCbersehen",false_positive:"Fehlalarm",true_negative:"richtig",suggested:"Tage, deren Markierung am meisten bringt",dropped:"Nicht verwendete Signale",sensitivity:"Vertretbare Fehlalarme",sensitivity_hint:"Je mehr du hinnimmst, desto fr\xFCher f\xE4llt ein leichter Fehler auf. W\xE4hle eine Stufe, um zu sehen, was sie gemeldet h\xE4tte.",every_7:"Einer pro Woche",every_30:"Einer pro Monat",every_90:"Einer in drei Monaten",every_365:"Einer pro Jahr",current:"eingestellt",would_raise:"Ein Live-Alarm in den letzten {days} Tagen|{count} Live-Alarme in den letzten {days} Tagen",did_raise:"In dieser Zeit wurde ein Vorfall gemeldet.|In dieser Zeit wurden {count} Vorf\xE4lle gemeldet.",additional:"Neu",use_setting:"Diese Stufe verwenden",export:"Export",export_hint:"Alles, was die Zone aufbewahrt hat, als CSV.",parameters:"Parameter",building:"Das ganze Geb\xE4ude",tab_days:"Tage",tab_rooms:"R\xE4ume",not_compared:"Noch kein Urteil",differing:"Weicht von \xE4hnlichen R\xE4umen ab: {rooms}|Weichen von \xE4hnlichen R\xE4umen ab: {rooms}",also_noticed:"Au\xDFerdem bemerkt",room:"Raum",open_zone:"Zone \xF6ffnen",standing_normal:"Wie die anderen",standing_anomalous:"Weicht ab",standing_undecided:"Nicht verglichen",last_week:"Letzte Woche gegen\xFCber den anderen R\xE4umen",t2:"T\xB2",spe:"SPE",chart_t2:"Abstand vom \xDCblichen (T\xB2)",chart_spe:"Bruch im Muster (SPE)",limit:"Grenze",limit_hint_days:"Etwa einer von hundert normalen Tagen liegt \xFCber einer Grenze. Das Urteil pr\xFCft jeden Raum und Z\xE4hler einzeln und kann deshalb anders ausfallen.",limit_hint_rooms:"Jeder Tag dieses Raums gegen\xFCber den Tagen der anderen R\xE4ume. R\xE4ume gleichen sich selten ganz, daher ist eine \xFCberschrittene Grenze noch kein Urteil.",against_limit:"{name} {value} (Grenze {limit})",contributions:"Beitr\xE4ge",contributions_hint:"Wie viel jedes Signal beitr\xE4gt, und zu welcher Tageszeit.",against_band:"{value}, \xFCblich bis {band}",within_band:"Wie \xFCblich",beyond_band:"Mehr als \xFCblich",three_sigma:"\xDCbliches Maximum (3\u03C3)",score_plot:"Score-Diagramm",score_plot_days:"Ein Punkt je Tag. \xC4hnliche Tage liegen nah beieinander.",score_plot_rooms:"Ein Punkt f\xFCr die letzte Woche jedes Raums. \xC4hnliche R\xE4ume liegen nah beieinander.",component:"Komponente {number}",consumption:"Verbrauch je Tag",meter:"Z\xE4hler",card_description:"Ob sich deine R\xE4ume wie erwartet verhalten, und was sonst nicht stimmt.",card_title:"Titel",card_zones:"Zonen (leer f\xFCr alle)",card_only_incidents:"Nur Zonen mit offenem Vorfall",card_chart:"Ein Diagramm je Zone anzeigen",card_hours:"Stunden im Diagramm (leer f\xFCr 24)",card_invalid:"\u201E{option}\u201C muss {kind} sein.",card_invalid_zones:"eine Liste von Ger\xE4te-IDs",card_invalid_hours:"eine Zahl von 1 bis 168"}});var x4,i6=E(()=>{"use strict";x4={title:"Building Anomaly",menu:"Sidebar",back:"Back",settings:"Settings",loading:"Loading\u2026",offline:"There is no connection to Home Assistant.",updated:"Building Anomaly was updated.",reload:"Reload",earlier:"Earlier",later:"Later",close:"Close",show_all:"Show all {count}",kind_normal:"Normal",kind_anomalous:"Anomalous",kind_open_window:"Open window",kind_no_output:"No heating or cooling arrives",kind_stuck_on:"Heating or cooling stuck on",kind_sensor_stuck:"Sensor stuck",kind_sensor_jump:"Sensor jumped",kind_changed_dynamics:"Changed behavior",kind_unusual:"Unusual",role_temperature:"Temperature",role_outdoor:"Outdoor temperature",role_heating:"Heating",role_cooling:"Cooling",role_setpoint:"Target",verdict_normal:"Normal",verdict_anomalous:"Anomalous",verdict_undecided:"Undecided",verdict_pending:"Not finished yet",status_starting:"Reading its history",status_failed:"Stopped, see Repairs",status_learning:"Learning, {progress}",status_monitoring:"Behaves as expected",status_unfamiliar:"Unfamiliar conditions",status_no_data:"No data",status_paused:"Paused",all_well:"No open incidents",needs_attention:"One zone needs attention|{count} zones need attention",watching:"{watched} of {count} zones are being watched",watching_all:"One zone is being watched|All {count} zones are being watched",no_zones:"No zones yet",no_zones_hint:"A zone is a room or an air handler that is watched.",add_zone:"Add a zone",unknown_zone:"This zone does not exist, or is not loaded.",last_verdict:"Latest verdict: {verdict}",new_rooms:"Rooms that are not watched yet",use_contacts:"Do not learn while a window contact is open",add:"Add",add_named:"Add {name}",tab_history:"History",tab_why:"Why",tab_quality:"Accuracy",measurement:"Measurement",measured:"Measured",expected:"Expected",band:"Usual range",range_day:"Day",range_week:"Week",range_month:"Month",range_year:"Year",zoom_in:"Zoom in",zoom_out:"Zoom out",no_data:"No data in this time",drag_hint:"Drag over the chart to zoom in or to label that time.",drag_hint_guest:"Drag over the chart to zoom in.",thinned:"Each point is the largest deviation within {span}.",chart_keys:"Arrow keys read values.",chart_keys_select:"Shift and arrow keys select a time. Plus and minus zoom.",days:"Daily verdicts",days_hint:"Choose a day to label it. Shift selects several.",labelled:"Labeled",labelled_as:"Labeled: {name}",incident:"Incident",incidents:"Incidents",no_incidents:"There has been no incident.",since:"Since {time}",open:"Open",raised:"Reported {time} \xB7 {signal}",first_kind:"First reported as \u201C{kind}\u201D",false_alarm:"False alarm",confirm:"Confirm",accept:"This is the new normal",accept_question:"End the open incidents and learn the zone as it is now? This cannot be undone.",accept_yes:"Learn anew",cancel:"Cancel",selection:"Selected time",fault_name:"Name of the fault (optional)",remove_label:"Remove label",explain:"Why?",saved:"Saved.",undone:"Undone.",verdicts_changed:"One verdict changed.|{count} verdicts changed.",no_verdict_changed:"No verdict changed.",undo:"Undo",no_parameters:"There are no parameters yet. They come with the first finished day that has enough data.",influence:"Influence of each signal",influence_hint:"Each day gets a small model of how \u201C{state}\u201D follows from these signals. A parameter outside its usual range shows what has changed.",this_day:"This day",normal_days:"Normal days (middle 80 %)",as_usual:"as usual",higher:"higher than usual",lower:"lower than usual",usually:"usually {value}",share:"{share} of the deviation",over_time:"Parameters over time",over_time_hint:"Anomalous days are shaded. Choose a day to explain it above.",cloud:"Parameter cloud",cloud_hint:"One mark for each day, by two of its parameters. Days with the same fault tend to gather.",x_axis:"Across",y_axis:"Up",how_doing:"How it is doing",mode_learning:"The zone is still learning what is normal.",mode_one_class:"The zone judges days by how far they are from normal ones.",mode_supervised:"The zone also judges days by your labels.",no_confusion:"Label a few normal and a few anomalous days to see how often the verdicts are right.",accuracy:"of the labeled days were judged correctly, each without its own label (cross-validation).",judged_anomalous:"Judged anomalous",judged_normal:"Judged normal",labelled_anomalous:"Labeled anomalous",labelled_normal:"Labeled normal",true_positive:"found",false_negative:"missed",false_positive:"false alarm",true_negative:"correct",suggested:"Days worth labeling, best first",dropped:"Signals that are left out",sensitivity:"Acceptable false alarms",sensitivity_hint:"The more you accept, the sooner a slight fault is found. Choose one to see what it would have raised.",every_7:"One a week",every_30:"One a month",every_90:"One in three months",every_365:"One a year",current:"in use",would_raise:"One live alarm in the last {days} days|{count} live alarms in the last {days} days",did_raise:"One incident was raised in that time.|{count} incidents were raised in that time.",additional:"New",use_setting:"Use this setting",export:"Export",export_hint:"Everything that the zone has kept, as CSV.",parameters:"Parameters",building:"The whole building",tab_days:"Days",tab_rooms:"Rooms",not_compared:"No verdict yet",differing:"Differs from similar rooms: {rooms}|Differ from similar rooms: {rooms}",also_noticed:"Also noticed",room:"Room",open_zone:"Open zone",standing_normal:"Like the others",standing_anomalous:"Differs",standing_undecided:"Not compared",last_week:"Last week against the other rooms",t2:"T\xB2",spe:"SPE",chart_t2:"Distance from the usual (T\xB2)",chart_spe:"Break in the pattern (SPE)",limit:"Limit",limit_hint_days:"About one normal day in a hundred is over a limit. Verdicts judge each room and meter by itself, so the two can disagree.",limit_hint_rooms:"Each of this room's days against the days of the other rooms. Rooms are seldom quite alike, so being over a limit is not yet a verdict.",against_limit:"{name} {value} (limit {limit})",contributions:"Contributions",contributions_hint:"How much each signal adds, and at what time of day.",against_band:"{value}, usually up to {band}",within_band:"As usual",beyond_band:"More than usual",three_sigma:"Usual maximum (3\u03C3)",score_plot:"Score plot",score_plot_days:"One mark for each day. Days that are alike lie close together.",score_plot_rooms:"One mark for each room's last week. Rooms that are alike lie close together.",component:"Component {number}",consumption:"Use by day",meter:"Meter",card_description:"Whether your rooms behave as expected, and what is wrong if not.",card_title:"Title",card_zones:"Zones (empty for all)",card_only_incidents:"Only zones with an open incident",card_chart:"Show a chart for each zone",card_hours:"Hours in the chart (24 if empty)",card_invalid:"\u201C{option}\u201D must be {kind}.",card_invalid_zones:"a list of device IDs",card_invalid_hours:"a number from 1 to 168"}});function u4(L){let V=L.startsWith("de")?r6:x4;return(C,H={})=>{let e=V[C].split("|");return(H.count===1?e[0]:e.at(-1)).replace(/\{(\w+)\}/g,(r,i)=>String(H[i]))}}var o6,G3,M7=E(()=>{"use strict";t6();i6();o6=L=>Object.hasOwn(x4,L);G3=()=>u4(document.documentElement.lang)});var a3,Z4,a6,A6,f5,E5,a5,r7,n6,d6,l6,p6,m6,s6,v6,x6,u6,Z6,c6,S6,h6,f6,t7,c4,g6,O6,b6,y6,k6,$2=E(()=>{a3="M13 14H11V9H13M13 18H11V16H13M1 21H23L12 2L1 21Z",Z4="M11,15H13V17H11V15M11,7H13V13H11V7M12,2C6.47,2 2,6.5 2,12A10,10 0 0,0 12,22A10,10 0 0,0 22,12A10,10 0 0,0 12,2M12,20A8,8 0 0,1 4,12A8,8 0 0,1 12,4A8,8 0 0,1 20,12A8,8 0 0,1 12,20Z",a6="M20,11V13H8L13.5,18.5L12.08,19.92L4.16,12L12.08,4.08L13.5,5.5L8,11H20Z",A6="M9.96,11.31C10.82,8.1 11.5,6 13,6C14.5,6 15.18,8.1 16.04,11.31C17,14.92 18.1,19 22,19V17C19.8,17 19,14.54 17.97,10.8C17.08,7.46 16.15,4 13,4C9.85,4 8.92,7.46 8.03,10.8C7.03,14.54 6.2,17 4,17V2H2V22H22V20H4V19C7.9,19 9,14.92 9.96,11.31Z",f5="M21,7L9,19L3.5,13.5L4.91,12.09L9,16.17L19.59,5.59L21,7Z",E5="M15.41,16.58L10.83,12L15.41,7.41L14,6L8,12L14,18L15.41,16.58Z",a5="M8.59,16.58L13.17,12L8.59,7.41L10,6L16,12L10,18L8.59,16.58Z",r7="M12,20A8,8 0 0,0 20,12A8,8 0 0,0 12,4A8,8 0 0,0 4,12A8,8 0 0,0 12,20M12,2A10,10 0 0,1 22,12A10,10 0 0,1 12,22C6.47,22 2,17.5 2,12A10,10 0 0,1 12,2M12.5,7V12.25L17,14.92L16.25,16.15L11,13V7H12.5Z",n6="M19,6.41L17.59,5L12,10.59L6.41,5L5,6.41L10.59,12L5,17.59L6.41,19L12,13.41L17.59,19L19,17.59L13.41,12L19,6.41Z",d6="M12,8A4,4 0 0,1 16,12A4,4 0 0,1 12,16A4,4 0 0,1 8,12A4,4 0 0,1 12,8M12,10A2,2 0 0,0 10,12A2,2 0 0,0 12,14A2,2 0 0,0 14,12A2,2 0 0,0 12,10M10,22C9.75,22 9.54,21.82 9.5,21.58L9.13,18.93C8.5,18.68 7.96,18.34 7.44,17.94L4.95,18.95C4.73,19.03 4.46,18.95 4.34,18.73L2.34,15.27C2.21,15.05 2.27,14.78 2.46,14.63L4.57,12.97L4.5,12L4.57,11L2.46,9.37C2.27,9.22 2.21,8.95 2.34,8.73L4.34,5.27C4.46,5.05 4.73,4.96 4.95,5.05L7.44,6.05C7.96,5.66 8.5,5.32 9.13,5.07L9.5,2.42C9.54,2.18 9.75,2 10,2H14C14.25,2 14.46,2.18 14.5,2.42L14.87,5.07C15.5,5.32 16.04,5.66 16.56,6.05L19.05,5.05C19.27,4.96 19.54,5.05 19.66,5.27L21.66,8.73C21.79,8.95 21.73,9.22 21.54,9.37L19.43,11L19.5,12L19.43,13L21.54,14.63C21.73,14.78 21.79,15.05 21.66,15.27L19.66,18.73C19.54,18.95 19.27,19.04 19.05,18.95L16.56,17.95C16.04,18.34 15.5,18.68 14.87,18.93L14.5,21.58C14.46,21.82 14.25,22 14,22H10M11.25,4L10.88,6.61C9.68,6.86 8.62,7.5 7.85,8.39L5.44,7.35L4.69,8.65L6.8,10.2C6.4,11.37 6.4,12.64 6.8,13.8L4.68,15.36L5.43,16.66L7.86,15.62C8.63,16.5 9.68,17.14 10.87,17.38L11.24,20H12.76L13.13,17.39C14.32,17.14 15.37,16.5 16.14,15.62L18.57,16.66L19.32,15.36L17.2,13.81C17.6,12.64 17.6,11.37 17.2,10.2L19.31,8.65L18.56,7.35L16.15,8.39C15.38,7.5 14.32,6.86 13.12,6.62L12.75,4H11.25Z",l6="M5,20H19V18H5M19,9H15V3H9V9H5L12,16L19,9Z",p6="M10,19H13V22H10V19M12,2C17.35,2.22 19.68,7.62 16.5,11.67C15.67,12.67 14.33,13.33 13.67,14.17C13,15 13,16 13,17H10C10,15.33 10,13.92 10.67,12.92C11.33,11.92 12.67,11.33 13.5,10.67C15.92,8.43 15.32,5.26 12,5A3,3 0 0,0 9,8H6A6,6 0 0,1 12,2Z",m6="M12,3L2,12H5V20H19V12H22M9,18H7V12H9M13,18H11V10H13M17,18H15V14H17",s6="M17 14H19V17H22V19H19V22H17V19H14V17H17V14M5 20V12H2L12 3L22 12H17V10.19L12 5.69L7 10.19V18H12C12 18.7 12.12 19.37 12.34 20H5Z",v6="M4,1C2.89,1 2,1.89 2,3V7C2,8.11 2.89,9 4,9H1V11H13V9H10C11.11,9 12,8.11 12,7V3C12,1.89 11.11,1 10,1H4M4,3H10V7H4V3M14,13C12.89,13 12,13.89 12,15V19C12,20.11 12.89,21 14,21H11V23H23V21H20C21.11,21 22,20.11 22,19V15C22,13.89 21.11,13 20,13H14M3.88,13.46L2.46,14.88L4.59,17L2.46,19.12L3.88,20.54L6,18.41L8.12,20.54L9.54,19.12L7.41,17L9.54,14.88L8.12,13.46L6,15.59L3.88,13.46M14,15H20V19H14V15Z",x6="M15.5,14H14.71L14.43,13.73C15.41,12.59 16,11.11 16,9.5A6.5,6.5 0 0,0 9.5,3A6.5,6.5 0 0,0 3,9.5A6.5,6.5 0 0,0 9.5,16C11.11,16 12.59,15.41 13.73,14.43L14,14.71V15.5L19,20.5L20.5,19L15.5,14M9.5,14C7,14 5,12 5,9.5C5,7 7,5 9.5,5C12,5 14,7 14,9.5C14,12 12,14 9.5,14M7,9H12V10H7V9Z",u6="M15.5,14L20.5,19L19,20.5L14,15.5V14.71L13.73,14.43C12.59,15.41 11.11,16 9.5,16A6.5,6.5 0 0,1 3,9.5A6.5,6.5 0 0,1 9.5,3A6.5,6.5 0 0,1 16,9.5C16,11.11 15.41,12.59 14.43,13.73L14.71,14H15.5M9.5,14C12,14 14,12 14,9.5C14,7 12,5 9.5,5C7,5 5,7 5,9.5C5,12 7,14 9.5,14M12,10H10V12H9V10H7V9H9V7H10V9H12V10Z",Z6="M3,6H21V8H3V6M3,11H21V13H3V11M3,16H21V18H3V16Z",c6="M14,19H18V5H14M6,19H10V5H6V19Z",S6="M19,13H13V19H11V13H5V11H11V5H13V11H19V13Z",h6="M7.95,3L6.53,5.19L7.95,7.4H7.94L5.95,10.5L4.22,9.6L5.64,7.39L4.22,5.19L6.22,2.09L7.95,3M13.95,2.89L12.53,5.1L13.95,7.3L13.94,7.31L11.95,10.4L10.22,9.5L11.64,7.3L10.22,5.1L12.22,2L13.95,2.89M20,2.89L18.56,5.1L20,7.3V7.31L18,10.4L16.25,9.5L17.67,7.3L16.25,5.1L18.25,2L20,2.89M2,22V14A2,2 0 0,1 4,12H20A2,2 0 0,1 22,14V22H20V20H4V22H2M6,14A1,1 0 0,0 5,15V17A1,1 0 0,0 6,18A1,1 0 0,0 7,17V15A1,1 0 0,0 6,14M10,14A1,1 0 0,0 9,15V17A1,1 0 0,0 10,18A1,1 0 0,0 11,17V15A1,1 0 0,0 10,14M14,14A1,1 0 0,0 13,15V17A1,1 0 0,0 14,18A1,1 0 0,0 15,17V15A1,1 0 0,0 14,14M18,14A1,1 0 0,0 17,15V17A1,1 0 0,0 18,18A1,1 0 0,0 19,17V15A1,1 0 0,0 18,14Z",f6="M3.28,2L2,3.27L4.77,6.04L5.64,7.39L4.22,9.6L5.95,10.5L7.23,8.5L10.73,12H4A2,2 0 0,0 2,14V22H4V20H18.73L20,21.27V22H22V20.73L22,20.72V20.72L3.28,2M7,17A1,1 0 0,1 6,18A1,1 0 0,1 5,17V15A1,1 0 0,1 6,14A1,1 0 0,1 7,15V17M11,17A1,1 0 0,1 10,18A1,1 0 0,1 9,17V15A1,1 0 0,1 10,14A1,1 0 0,1 11,15V17M15,17A1,1 0 0,1 14,18A1,1 0 0,1 13,17V15C13,14.79 13.08,14.61 13.18,14.45L15,16.27V17M16.25,9.5L17.67,7.3L16.25,5.1L18.25,2L20,2.89L18.56,5.1L20,7.3V7.31L18,10.4L16.25,9.5M22,14V18.18L19,15.18V15A1,1 0 0,0 18,14C17.95,14 17.9,14 17.85,14.03L15.82,12H20C21.11,12 22,12.9 22,14M11.64,7.3L10.22,5.1L12.22,2L13.95,2.89L12.53,5.1L13.95,7.3L13.94,7.31L12.84,9L11.44,7.62L11.64,7.3M7.5,3.69L6.1,2.28L6.22,2.09L7.95,3L7.5,3.69Z",t7="M12 3L1 9L5 11.18V17.18L12 21L19 17.18V11.18L21 10.09V17H23V9L12 3M18.82 9L12 12.72L5.18 9L12 5.28L18.82 9M17 16L12 18.72L7 16V12.27L12 15L17 12.27V16Z",c4="M5.5,7A1.5,1.5 0 0,1 4,5.5A1.5,1.5 0 0,1 5.5,4A1.5,1.5 0 0,1 7,5.5A1.5,1.5 0 0,1 5.5,7M21.41,11.58L12.41,2.58C12.05,2.22 11.55,2 11,2H4C2.89,2 2,2.89 2,4V11C2,11.55 2.22,12.05 2.59,12.41L11.58,21.41C11.95,21.77 12.45,22 13,22C13.55,22 14.05,21.77 14.41,21.41L21.41,14.41C21.78,14.05 22,13.55 22,13C22,12.44 21.77,11.94 21.41,11.58Z",g6="M17 13V7H19V13H17M17 17V15H19V17H17M13 13V5C13 3.3 11.7 2 10 2S7 3.3 7 5V13C4.8 14.7 4.3 17.8 6 20S10.8 22.7 13 21 15.7 16.2 14 14C13.7 13.6 13.4 13.3 13 13M10 4C10.6 4 11 4.4 11 5V8H9V5C9 4.4 9.4 4 10 4Z",O6="M11 7.8L9 5.8V5C9 3.34 10.34 2 12 2S15 3.34 15 5V11.8L11.2 8H13V5C13 4.45 12.55 4 12 4S11 4.45 11 5V7.8M22.11 21.46L2.39 1.73L1.11 3L9 10.89V13C6.79 14.66 6.34 17.79 8 20C9.66 22.21 12.79 22.66 15 21C15.84 20.37 16.4 19.5 16.71 18.6L20.84 22.73L22.11 21.46Z",b6="M12.5,8C9.85,8 7.45,9 5.6,10.6L2,7V16H11L7.38,12.38C8.77,11.22 10.54,10.5 12.5,10.5C16.04,10.5 19.05,12.81 20.1,16L22.47,15.22C21.08,11.03 17.15,8 12.5,8Z",y6="M6,19A5,5 0 0,1 1,14A5,5 0 0,1 6,9C7,6.65 9.3,5 12,5C15.43,5 18.24,7.66 18.5,11.03L19,11A4,4 0 0,1 23,15A4,4 0 0,1 19,19H6M19,13H17V12A5,5 0 0,0 12,7C9.5,7 7.45,8.82 7.06,11.19C6.73,11.07 6.37,11 6,11A3,3 0 0,0 3,14A3,3 0 0,0 6,17H19A2,2 0 0,0 21,15A2,2 0 0,0 19,13M13,12H11V8H13V12M13,16H11V14H13",k6="M21 20V2H3V20H1V23H23V20M19 4V11H17V4M5 4H7V11H5M5 20V13H7V20M9 20V4H15V20M17 20V13H19V20Z"});var i7,o7,S4,w6,y0,a7,L1,P6,h4,f4=E(()=>{i7=globalThis,o7=i7.ShadowRoot&&(i7.ShadyCSS===void 0||i7.ShadyCSS.nativeShadow)&&"adoptedStyleSheets"in Document.prototype&&"replace"in CSSStyleSheet.prototype,S4=Symbol(),w6=new WeakMap,y0=class{constructor(V,C,H){if(this._$cssResult$=!0,H!==S4)throw Error("CSSResult is not constructable. Use `unsafeCSS` or `css` instead.");this.cssText=V,this.t=C}get styleSheet(){let V=this.o,C=this.t;if(o7&&V===void 0){let H=C!==void 0&&C.length===1;H&&(V=w6.get(C)),V===void 0&&((this.o=V=new CSSStyleSheet).replaceSync(this.cssText),H&&w6.set(C,V))}return V}toString(){return this.cssText}},a7=L=>new y0(typeof L=="string"?L:L+"",void 0,S4),L1=(L,...V)=>{let C=L.length===1?L[0]:V.reduce((H,e,M)=>H+(r=>{if(r._$cssResult$===!0)return r.cssText;if(typeof r=="number")return r;throw Error("Value passed to 'css' function must be a 'css' function result: "+r+". Use 'unsafeCSS' to pass non-literal values, but take care to ensure page security.")})(e)+L[M+1],L[0]);return new y0(C,L,S4)},P6=(L,V)=>{if(o7)L.adoptedStyleSheets=V.map(C=>C instanceof CSSStyleSheet?C:C.styleSheet);else for(let C of V){let H=document.createElement("style"),e=i7.litNonce;e!==void 0&&H.setAttribute("nonce",e),H.textContent=C.cssText,L.appendChild(H)}},h4=o7?L=>L:L=>L instanceof CSSStyleSheet?(V=>{let C="";for(let H of V.cssRules)C+=H.cssText;return a7(C)})(L):L});var eV,MV,rV,tV,iV,oV,A7,B6,aV,AV,k0,w0,n7,T6,g5,P0=E(()=>{f4();f4();({is:eV,defineProperty:MV,getOwnPropertyDescriptor:rV,getOwnPropertyNames:tV,getOwnPropertySymbols:iV,getPrototypeOf:oV}=Object),A7=globalThis,B6=A7.trustedTypes,aV=B6?B6.emptyScript:"",AV=A7.reactiveElementPolyfillSupport,k0=(L,V)=>L,w0={toAttribute(L,V){switch(V){case Boolean:L=L?aV:null;break;case Object:case Array:L=L==null?L:JSON.stringify(L)}return L},fromAttribute(L,V){let C=L;switch(V){case Boolean:C=L!==null;break;case Number:C=L===null?null:Number(L);break;case Object:case Array:try{C=JSON.parse(L)}catch{C=null}}return C}},n7=(L,V)=>!eV(L,V),T6={attribute:!0,type:String,converter:w0,reflect:!1,useDefault:!1,hasChanged:n7};Symbol.metadata??=Symbol("metadata"),A7.litPropertyMetadata??=new WeakMap;g5=class extends HTMLElement{static addInitializer(V){this._$Ei(),(this.l??=[]).push(V)}static get observedAttributes(){return this.finalize(),this._$Eh&&[...this._$Eh.keys()]}static createProperty(V,C=T6){if(C.state&&(C.attribute=!1),this._$Ei(),this.prototype.hasOwnProperty(V)&&((C=Object.create(C)).wrapped=!0),this.elementProperties.set(V,C),!C.noAccessor){let H=Symbol(),e=this.getPropertyDescriptor(V,H,C);e!==void 0&&MV(this.prototype,V,e)}}static getPropertyDescriptor(V,C,H){let{get:e,set:M}=rV(this.prototype,V)??{get(){return this[C]},set(r){this[C]=r}};return{get:e,set(r){let i=e?.call(this);M?.call(this,r),this.requestUpdate(V,i,H)},configurable:!0,enumerable:!0}}static getPropertyOptions(V){return this.elementProperties.get(V)??T6}static _$Ei(){if(this.hasOwnProperty(k0("elementProperties")))return;let V=oV(this);V.finalize(),V.l!==void 0&&(this.l=[...V.l]),this.elementProperties=new Map(V.elementProperties)}static finalize(){if(this.hasOwnProperty(k0("finalized")))return;if(this.finalized=!0,this._$Ei(),this.hasOwnProperty(k0("properties"))){let C=this.properties,H=[...tV(C),...iV(C)];for(let e of H)this.createProperty(e,C[e])}let V=this[Symbol.metadata];if(V!==null){let C=litPropertyMetadata.get(V);if(C!==void 0)for(let[H,e]of C)this.elementProperties.set(H,e)}this._$Eh=new Map;for(let[C,H]of this.elementProperties){let e=this._$Eu(C,H);e!==void 0&&this._$Eh.set(e,C)}this.elementStyles=this.finalizeStyles(this.styles)}static finalizeStyles(V){let C=[];if(Array.isArray(V)){let H=new Set(V.flat(1/0).reverse());for(let e of H)C.unshift(h4(e))}else V!==void 0&&C.push(h4(V));return C}static _$Eu(V,C){let H=C.attribute;return H===!1?void 0:typeof H=="string"?H:typeof V=="string"?V.toLowerCase():void 0}constructor(){super(),this._$Ep=void 0,this.isUpdatePending=!1,this.hasUpdated=!1,this._$Em=null,this._$Ev()}_$Ev(){this._$ES=new Promise(V=>this.enableUpdating=V),this._$AL=new Map,this._$E_(),this.requestUpdate(),this.constructor.l?.forEach(V=>V(this))}addController(V){(this._$EO??=new Set).add(V),this.renderRoot!==void 0&&this.isConnected&&V.hostConnected?.()}removeController(V){this._$EO?.delete(V)}_$E_(){let V=new Map,C=this.constructor.elementProperties;for(let H of C.keys())this.hasOwnProperty(H)&&(V.set(H,this[H]),delete this[H]);V.size>0&&(this._$Ep=V)}createRenderRoot(){let V=this.shadowRoot??this.attachShadow(this.constructor.shadowRootOptions);return P6(V,this.constructor.elementStyles),V}connectedCallback(){this.renderRoot??=this.createRenderRoot(),this.enableUpdating(!0),this._$EO?.forEach(V=>V.hostConnected?.())}enableUpdating(V){}disconnectedCallback(){this._$EO?.forEach(V=>V.hostDisconnected?.())}attributeChangedCallback(V,C,H){this._$AK(V,H)}_$ET(V,C){let H=this.constructor.elementProperties.get(V),e=this.constructor._$Eu(V,H);if(e!==void 0&&H.reflect===!0){let M=(H.converter?.toAttribute!==void 0?H.converter:w0).toAttribute(C,H.type);this._$Em=V,M==null?this.removeAttribute(e):this.setAttribute(e,M),this._$Em=null}}_$AK(V,C){let H=this.constructor,e=H._$Eh.get(V);if(e!==void 0&&this._$Em!==e){let M=H.getPropertyOptions(e),r=typeof M.converter=="function"?{fromAttribute:M.converter}:M.converter?.fromAttribute!==void 0?M.converter:w0;this._$Em=e;let i=r.fromAttribute(C,M.type);this[e]=i??this._$Ej?.get(e)??i,this._$Em=null}}requestUpdate(V,C,H,e=!1,M){if(V!==void 0){let r=this.constructor;if(e===!1&&(M=this[V]),H??=r.getPropertyOptions(V),!((H.hasChanged??n7)(M,C)||H.useDefault&&H.reflect&&M===this._$Ej?.get(V)&&!this.hasAttribute(r._$Eu(V,H))))return;this.C(V,C,H)}this.isUpdatePending===!1&&(this._$ES=this._$EP())}C(V,C,{useDefault:H,reflect:e,wrapped:M},r){H&&!(this._$Ej??=new Map).has(V)&&(this._$Ej.set(V,r??C??this[V]),M!==!0||r!==void 0)||(this._$AL.has(V)||(this.hasUpdated||H||(C=void 0),this._$AL.set(V,C)),e===!0&&this._$Em!==V&&(this._$Eq??=new Set).add(V))}async _$EP(){this.isUpdatePending=!0;try{await this._$ES}catch(C){Promise.reject(C)}let V=this.scheduleUpdate();return V!=null&&await V,!this.isUpdatePending}scheduleUpdate(){return this.performUpdate()}performUpdate(){if(!this.isUpdatePending)return;if(!this.hasUpdated){if(this.renderRoot??=this.createRenderRoot(),this._$Ep){for(let[e,M]of this._$Ep)this[e]=M;this._$Ep=void 0}let H=this.constructor.elementProperties;if(H.size>0)for(let[e,M]of H){let{wrapped:r}=M,i=this[e];r!==!0||this._$AL.has(e)||i===void 0||this.C(e,void 0,M,i)}}let V=!1,C=this._$AL;try{V=this.shouldUpdate(C),V?(this.willUpdate(C),this._$EO?.forEach(H=>H.hostUpdate?.()),this.update(C)):this._$EM()}catch(H){throw V=!1,this._$EM(),H}V&&this._$AE(C)}willUpdate(V){}_$AE(V){this._$EO?.forEach(C=>C.hostUpdated?.()),this.hasUpdated||(this.hasUpdated=!0,this.firstUpdated(V)),this.updated(V)}_$EM(){this._$AL=new Map,this.isUpdatePending=!1}get updateComplete(){return this.getUpdateComplete()}getUpdateComplete(){return this._$ES}shouldUpdate(V){return!0}update(V){this._$Eq&&=this._$Eq.forEach(C=>this._$ET(C,this[C])),this._$EM()}updated(V){}firstUpdated(V){}};g5.elementStyles=[],g5.shadowRootOptions={mode:"open"},g5[k0("elementProperties")]=new Map,g5[k0("finalized")]=new Map,AV?.({ReactiveElement:g5}),(A7.reactiveElementVersions??=[]).push("2.1.2")});function I6(L,V){if(!k4(L)||!L.hasOwnProperty("raw"))throw Error("invalid template strings array");return F6!==void 0?F6.createHTML(V):V}function l3(L,V,C=L,H){if(V===r2)return V;let e=H!==void 0?C._$Co?.[H]:C._$Cl,M=R0(V)?void 0:V._$litDirective$;return e?.constructor!==M&&(e?._$AO?.(!1),M===void 0?e=void 0:(e=new M(L),e._$AT(L,C,H)),H!==void 0?(C._$Co??=[])[H]=e:C._$Cl=e),e!==void 0&&(V=l3(L,e._$AS(L,V.values),e,H)),V}var O4,R6,d7,F6,b4,O5,y4,nV,d3,T0,R0,k4,z6,g4,B0,_6,$6,A3,E6,D6,W6,w4,x,D5,Ge,r2,f,N6,n3,U6,F0,l7,Q3,p3,p7,m7,s7,v7,G6,dV,Q6,A5=E(()=>{O4=globalThis,R6=L=>L,d7=O4.trustedTypes,F6=d7?d7.createPolicy("lit-html",{createHTML:L=>L}):void 0,b4="$lit$",O5=`lit$${Math.random().toFixed(9).slice(2)}$`,y4="?"+O5,nV=`<${y4}>`,d3=document,T0=()=>d3.createComment(""),R0=L=>L===null||typeof L!="object"&&typeof L!="function",k4=Array.isArray,z6=L=>k4(L)||typeof L?.[Symbol.iterator]=="function",g4=`[ 	
\f\r]`,B0=/<(?:(!--|\/[^a-zA-Z])|(\/?[a-zA-Z][^>\s]*)|(\/?$))/g,_6=/-->/g,$6=/>/g,A3=RegExp(`>|${g4}(?:([^\\s"'>=/]+)(${g4}*=${g4}*(?:[^ 	
\f\r"'\`<>=]|("|')|))|$)`,"g"),E6=/'/g,D6=/"/g,W6=/^(?:script|style|textarea|title)$/i,w4=L=>(V,...C)=>({_$litType$:L,strings:V,values:C}),x=w4(1),D5=w4(2),Ge=w4(3),r2=Symbol.for("lit-noChange"),f=Symbol.for("lit-nothing"),N6=new WeakMap,n3=d3.createTreeWalker(d3,129);U6=(L,V)=>{let C=L.length-1,H=[],e,M=V===2?"<svg>":V===3?"<math>":"",r=B0;for(let i=0;i<C;i++){let o=L[i],n,m,p=-1,d=0;for(;d<o.length&&(r.lastIndex=d,m=r.exec(o),m!==null);)d=r.lastIndex,r===B0?m[1]==="!--"?r=_6:m[1]!==void 0?r=$6:m[2]!==void 0?(W6.test(m[2])&&(e=RegExp("</"+m[2],"g")),r=A3):m[3]!==void 0&&(r=A3):r===A3?m[0]===">"?(r=e??B0,p=-1):m[1]===void 0?p=-2:(p=r.lastIndex-m[2].length,n=m[1],r=m[3]===void 0?A3:m[3]==='"'?D6:E6):r===D6||r===E6?r=A3:r===_6||r===$6?r=B0:(r=A3,e=void 0);let v=r===A3&&L[i+1].startsWith("/>")?" ":"";M+=r===B0?o+nV:p>=0?(H.push(n),o.slice(0,p)+b4+o.slice(p)+O5+v):o+O5+(p===-2?i:v)}return[I6(L,M+(L[C]||"<?>")+(V===2?"</svg>":V===3?"</math>":"")),H]},F0=class L{constructor({strings:V,_$litType$:C},H){let e;this.parts=[];let M=0,r=0,i=V.length-1,o=this.parts,[n,m]=U6(V,C);if(this.el=L.createElement(n,H),n3.currentNode=this.el.content,C===2||C===3){let p=this.el.content.firstChild;p.replaceWith(...p.childNodes)}for(;(e=n3.nextNode())!==null&&o.length<i;){if(e.nodeType===1){if(e.hasAttributes())for(let p of e.getAttributeNames())if(p.endsWith(b4)){let d=m[r++],v=e.getAttribute(p).split(O5),Z=/([.?@])?(.*)/.exec(d);o.push({type:1,index:M,name:Z[2],strings:v,ctor:Z[1]==="."?p7:Z[1]==="?"?m7:Z[1]==="@"?s7:p3}),e.removeAttribute(p)}else p.startsWith(O5)&&(o.push({type:6,index:M}),e.removeAttribute(p));if(W6.test(e.tagName)){let p=e.textContent.split(O5),d=p.length-1;if(d>0){e.textContent=d7?d7.emptyScript:"";for(let v=0;v<d;v++)e.append(p[v],T0()),n3.nextNode(),o.push({type:2,index:++M});e.append(p[d],T0())}}}else if(e.nodeType===8)if(e.data===y4)o.push({type:2,index:M});else{let p=-1;for(;(p=e.data.indexOf(O5,p+1))!==-1;)o.push({type:7,index:M}),p+=O5.length-1}M++}}static createElement(V,C){let H=d3.createElement("template");return H.innerHTML=V,H}};l7=class{constructor(V,C){this._$AV=[],this._$AN=void 0,this._$AD=V,this._$AM=C}get parentNode(){return this._$AM.parentNode}get _$AU(){return this._$AM._$AU}u(V){let{el:{content:C},parts:H}=this._$AD,e=(V?.creationScope??d3).importNode(C,!0);n3.currentNode=e;let M=n3.nextNode(),r=0,i=0,o=H[0];for(;o!==void 0;){if(r===o.index){let n;o.type===2?n=new Q3(M,M.nextSibling,this,V):o.type===1?n=new o.ctor(M,o.name,o.strings,this,V):o.type===6&&(n=new v7(M,this,V)),this._$AV.push(n),o=H[++i]}r!==o?.index&&(M=n3.nextNode(),r++)}return n3.currentNode=d3,e}p(V){let C=0;for(let H of this._$AV)H!==void 0&&(H.strings!==void 0?(H._$AI(V,H,C),C+=H.strings.length-2):H._$AI(V[C])),C++}},Q3=class L{get _$AU(){return this._$AM?._$AU??this._$Cv}constructor(V,C,H,e){this.type=2,this._$AH=f,this._$AN=void 0,this._$AA=V,this._$AB=C,this._$AM=H,this.options=e,this._$Cv=e?.isConnected??!0}get parentNode(){let V=this._$AA.parentNode,C=this._$AM;return C!==void 0&&V?.nodeType===11&&(V=C.parentNode),V}get startNode(){return this._$AA}get endNode(){return this._$AB}_$AI(V,C=this){V=l3(this,V,C),R0(V)?V===f||V==null||V===""?(this._$AH!==f&&this._$AR(),this._$AH=f):V!==this._$AH&&V!==r2&&this._(V):V._$litType$!==void 0?this.$(V):V.nodeType!==void 0?this.T(V):z6(V)?this.k(V):this._(V)}O(V){return this._$AA.parentNode.insertBefore(V,this._$AB)}T(V){this._$AH!==V&&(this._$AR(),this._$AH=this.O(V))}_(V){this._$AH!==f&&R0(this._$AH)?this._$AA.nextSibling.data=V:this.T(d3.createTextNode(V)),this._$AH=V}$(V){let{values:C,_$litType$:H}=V,e=typeof H=="number"?this._$AC(V):(H.el===void 0&&(H.el=F0.createElement(I6(H.h,H.h[0]),this.options)),H);if(this._$AH?._$AD===e)this._$AH.p(C);else{let M=new l7(e,this),r=M.u(this.options);M.p(C),this.T(r),this._$AH=M}}_$AC(V){let C=N6.get(V.strings);return C===void 0&&N6.set(V.strings,C=new F0(V)),C}k(V){k4(this._$AH)||(this._$AH=[],this._$AR());let C=this._$AH,H,e=0;for(let M of V)e===C.length?C.push(H=new L(this.O(T0()),this.O(T0()),this,this.options)):H=C[e],H._$AI(M),e++;e<C.length&&(this._$AR(H&&H._$AB.nextSibling,e),C.length=e)}_$AR(V=this._$AA.nextSibling,C){for(this._$AP?.(!1,!0,C);V!==this._$AB;){let H=R6(V).nextSibling;R6(V).remove(),V=H}}setConnected(V){this._$AM===void 0&&(this._$Cv=V,this._$AP?.(V))}},p3=class{get tagName(){return this.element.tagName}get _$AU(){return this._$AM._$AU}constructor(V,C,H,e,M){this.type=1,this._$AH=f,this._$AN=void 0,this.element=V,this.name=C,this._$AM=e,this.options=M,H.length>2||H[0]!==""||H[1]!==""?(this._$AH=Array(H.length-1).fill(new String),this.strings=H):this._$AH=f}_$AI(V,C=this,H,e){let M=this.strings,r=!1;if(M===void 0)V=l3(this,V,C,0),r=!R0(V)||V!==this._$AH&&V!==r2,r&&(this._$AH=V);else{let i=V,o,n;for(V=M[0],o=0;o<M.length-1;o++)n=l3(this,i[H+o],C,o),n===r2&&(n=this._$AH[o]),r||=!R0(n)||n!==this._$AH[o],n===f?V=f:V!==f&&(V+=(n??"")+M[o+1]),this._$AH[o]=n}r&&!e&&this.j(V)}j(V){V===f?this.element.removeAttribute(this.name):this.element.setAttribute(this.name,V??"")}},p7=class extends p3{constructor(){super(...arguments),this.type=3}j(V){this.element[this.name]=V===f?void 0:V}},m7=class extends p3{constructor(){super(...arguments),this.type=4}j(V){this.element.toggleAttribute(this.name,!!V&&V!==f)}},s7=class extends p3{constructor(V,C,H,e,M){super(V,C,H,e,M),this.type=5}_$AI(V,C=this){if((V=l3(this,V,C,0)??f)===r2)return;let H=this._$AH,e=V===f&&H!==f||V.capture!==H.capture||V.once!==H.once||V.passive!==H.passive,M=V!==f&&(H===f||e);e&&this.element.removeEventListener(this.name,this,H),M&&this.element.addEventListener(this.name,this,V),this._$AH=V}handleEvent(V){typeof this._$AH=="function"?this._$AH.call(this.options?.host??this.element,V):this._$AH.handleEvent(V)}},v7=class{constructor(V,C,H){this.element=V,this.type=6,this._$AN=void 0,this._$AM=C,this.options=H}get _$AU(){return this._$AM._$AU}_$AI(V){l3(this,V)}},G6={M:b4,P:O5,A:y4,C:1,L:U6,R:l7,D:z6,V:l3,I:Q3,H:p3,N:m7,U:s7,B:p7,F:v7},dV=O4.litHtmlPolyfillSupport;dV?.(F0,Q3),(O4.litHtmlVersions??=[]).push("3.3.3");Q6=(L,V,C)=>{let H=C?.renderBefore??V,e=H._$litPart$;if(e===void 0){let M=C?.renderBefore??null;H._$litPart$=e=new Q3(V.insertBefore(T0(),M),M,void 0,C??{})}return e._$AI(L),e}});var P4,b5,lV,K6=E(()=>{P0();P0();A5();A5();P4=globalThis,b5=class extends g5{constructor(){super(...arguments),this.renderOptions={host:this},this._$Do=void 0}createRenderRoot(){let V=super.createRenderRoot();return this.renderOptions.renderBefore??=V.firstChild,V}update(V){let C=this.render();this.hasUpdated||(this.renderOptions.isConnected=this.isConnected),super.update(V),this._$Do=Q6(C,this.renderRoot,this.renderOptions)}connectedCallback(){super.connectedCallback(),this._$Do?.setConnected(!0)}disconnectedCallback(){super.disconnectedCallback(),this._$Do?.setConnected(!1)}render(){return r2}};b5._$litElement$=!0,b5.finalized=!0,P4.litElementHydrateSupport?.({LitElement:b5});lV=P4.litElementPolyfillSupport;lV?.({LitElement:b5});(P4.litElementVersions??=[]).push("4.2.2")});var j6=E(()=>{});var w1=E(()=>{P0();A5();K6();j6()});var H1,q6=E(()=>{H1=L=>(V,C)=>{C!==void 0?C.addInitializer(()=>{customElements.define(L,V)}):customElements.define(L,V)}});function k(L){return(V,C)=>typeof C=="object"?mV(L,V,C):((H,e,M)=>{let r=e.hasOwnProperty(M);return e.constructor.createProperty(M,H),r?Object.getOwnPropertyDescriptor(e,M):void 0})(L,V,C)}var pV,mV,B4=E(()=>{P0();pV={attribute:!0,type:String,converter:w0,reflect:!1,hasChanged:n7},mV=(L=pV,V,C)=>{let{kind:H,metadata:e}=C,M=globalThis.litPropertyMetadata.get(e);if(M===void 0&&globalThis.litPropertyMetadata.set(e,M=new Map),H==="setter"&&((L=Object.create(L)).wrapped=!0),M.set(C.name,L),H==="accessor"){let{name:r}=C;return{set(i){let o=V.get.call(this);V.set.call(this,i),this.requestUpdate(r,o,L,!0,i)},init(i){return i!==void 0&&this.C(r,void 0,L,i),i}}}if(H==="setter"){let{name:r}=C;return function(i){let o=this[r];V.call(this,i),this.requestUpdate(r,o,L,!0,i)}}throw Error("Unsupported decorator location: "+H)}});function J(L){return k({...L,state:!0,attribute:!1})}var Y6=E(()=>{B4();});var J6=E(()=>{});var m3,K3=E(()=>{m3=(L,V,C)=>(C.configurable=!0,C.enumerable=!0,Reflect.decorate&&typeof V!="object"&&Object.defineProperty(L,V,C),C)});function j3(L,V){return(C,H,e)=>{let M=r=>r.renderRoot?.querySelector(L)??null;if(V){let{get:r,set:i}=typeof H=="object"?C:e??(()=>{let o=Symbol();return{get(){return this[o]},set(n){this[o]=n}}})();return m3(C,H,{get(){let o=r.call(this);return o===void 0&&(o=M(this),(o!==null||this.hasUpdated)&&i.call(this,o)),o}})}return m3(C,H,{get(){return M(this)}})}}var X6=E(()=>{K3();});var C8=E(()=>{K3();});var H8=E(()=>{K3();});var V8=E(()=>{K3();});var L8=E(()=>{K3();});var F1=E(()=>{q6();B4();Y6();J6();X6();C8();H8();V8();L8()});var q3,n5,E2,Y3=E(()=>{q3={ATTRIBUTE:1,CHILD:2,PROPERTY:3,BOOLEAN_ATTRIBUTE:4,EVENT:5,ELEMENT:6},n5=L=>(...V)=>({_$litDirective$:L,values:V}),E2=class{constructor(V){}get _$AU(){return this._$AM._$AU}_$AT(V,C,H){this._$Ct=V,this._$AM=C,this._$Ci=H}_$AS(V,C){return this.update(V,C)}update(V,C){return this.render(...C)}}});var sV,e8,M8,J3,N5,vV,x7,r8,u7,T4=E(()=>{A5();({I:sV}=G6),e8=L=>L,M8=()=>document.createComment(""),J3=(L,V,C)=>{let H=L._$AA.parentNode,e=V===void 0?L._$AB:V._$AA;if(C===void 0){let M=H.insertBefore(M8(),e),r=H.insertBefore(M8(),e);C=new sV(M,r,L,L.options)}else{let M=C._$AB.nextSibling,r=C._$AM,i=r!==L;if(i){let o;C._$AQ?.(L),C._$AM=L,C._$AP!==void 0&&(o=L._$AU)!==r._$AU&&C._$AP(o)}if(M!==e||i){let o=C._$AA;for(;o!==M;){let n=e8(o).nextSibling;e8(H).insertBefore(o,e),o=n}}}return C},N5=(L,V,C=L)=>(L._$AI(V,C),L),vV={},x7=(L,V=vV)=>L._$AH=V,r8=L=>L._$AH,u7=L=>{L._$AR(),L._$AA.remove()}});var t8,_0,i8=E(()=>{A5();Y3();T4();t8=(L,V,C)=>{let H=new Map;for(let e=V;e<=C;e++)H.set(L[e],e);return H},_0=n5(class extends E2{constructor(L){if(super(L),L.type!==q3.CHILD)throw Error("repeat() can only be used in text expressions")}dt(L,V,C){let H;C===void 0?C=V:V!==void 0&&(H=V);let e=[],M=[],r=0;for(let i of L)e[r]=H?H(i,r):r,M[r]=C(i,r),r++;return{values:M,keys:e}}render(L,V,C){return this.dt(L,V,C).values}update(L,[V,C,H]){let e=r8(L),{values:M,keys:r}=this.dt(V,C,H);if(!Array.isArray(e))return this.ut=r,M;let i=this.ut??=[],o=[],n,m,p=0,d=e.length-1,v=0,Z=M.length-1;for(;p<=d&&v<=Z;)if(e[p]===null)p++;else if(e[d]===null)d--;else if(i[p]===r[v])o[v]=N5(e[p],M[v]),p++,v++;else if(i[d]===r[Z])o[Z]=N5(e[d],M[Z]),d--,Z--;else if(i[p]===r[Z])o[Z]=N5(e[p],M[Z]),J3(L,o[Z+1],e[p]),p++,Z--;else if(i[d]===r[v])o[v]=N5(e[d],M[v]),J3(L,e[p],e[d]),d--,v++;else if(n===void 0&&(n=t8(r,v,Z),m=t8(i,p,d)),n.has(i[p]))if(n.has(i[d])){let h=m.get(r[v]),w=h!==void 0?e[h]:null;if(w===null){let P=J3(L,e[p]);N5(P,M[v]),o[v]=P}else o[v]=N5(w,M[v]),J3(L,e[p],w),e[h]=null;v++}else u7(e[d]),d--;else u7(e[p]),p++;for(;v<=Z;){let h=J3(L,o[Z+1]);N5(h,M[v]),o[v++]=h}for(;p<=d;){let h=e[p++];h!==null&&u7(h)}return this.ut=r,x7(L,o),r2}})});var R4=E(()=>{i8()});var X3,s3,g2,K2,j2,z5,d2=E(()=>{"use strict";X3=()=>Date.now()/1e3,s3=()=>Math.ceil(X3()/300)*300,g2=L=>L.status!=="starting"&&L.status!=="failed",K2=L=>L.signals.filter(({role:V})=>V==="state"),j2=L=>[L.onset,L.end??X3()],z5=(L,[V,C])=>L.filter(H=>H.start<C&&H.end>V)});var xV,uV,e2,C0,d5=E(()=>{"use strict";U1();xV=5e3,uV=0,e2=class{constructor(V,C,H){this.host=V;this.key=C;this.load=H;this.loading=!1;V.addController(this)}hostUpdate(){let V=this.key();!V||this.loading||JSON.stringify(V)===this.loaded||(this.loaded=JSON.stringify(V),this.run())}async run(){this.loading=!0;try{this.value=await this.load(),this.error=void 0}catch(V){this.error=V.message}this.loading=!1,this.host.requestUpdate()}},C0=class{constructor(V){this.host=V;this.subscribe=()=>{clearTimeout(this.retry);let V={type:`${h5}/subscribe`,language:this.language};this.subscription=this.connection?.subscribeMessage(this.receive,V,{resubscribe:!1}).catch(()=>{this.retry=window.setTimeout(this.subscribe,xV)})};this.receive=({changed:V,zones:C})=>{let H=V?(this.all??[]).filter(e=>e.id!==V):[];this.all=[...H,...C.map(e=>({...e,revision:++uV}))],this.all.sort((e,M)=>e.title.localeCompare(M.title,this.language,{numeric:!0})),this.host.requestUpdate()};V.addController(this)}find(V){return this.all?.find(C=>C.id===V||C.device_id===V)}hostConnected(){this.host.requestUpdate()}hostUpdate(){let{connection:V,language:C}=this.host.home.hass;!this.host.isConnected||V===this.connection&&C===this.language||(this.hostDisconnected(),[this.connection,this.language]=[V,C],V.addEventListener("ready",this.subscribe),V.connected&&this.subscribe())}hostDisconnected(){clearTimeout(this.retry),this.connection?.removeEventListener("ready",this.subscribe),this.subscription?.then(V=>V?.()).catch(()=>{}),this.connection=this.subscription=void 0}}});var o8,ZV,F4,_4,Z7,a8=E(()=>{"use strict";d2();o8={comma_decimal:"en-US",decimal_comma:"de",space_comma:"fr",quote_decimal:"de-CH",none:"en-US",system:void 0},ZV=["sunday","monday","tuesday","wednesday","thursday","friday","saturday"],F4={hour:"numeric",minute:"2-digit"},_4={weekday:"short",day:"numeric",month:"short"},Z7=class{constructor(V,C){this.locale=V;this.homeZone=C;this.formats=new Map;let H=Intl.DateTimeFormat().resolvedOptions().timeZone;this.timeZone=V.time_zone==="local"&&H?H:C}get firstWeekday(){let V=ZV.indexOf(this.locale.first_weekday);if(V>=0)return V;let C=new Intl.Locale(this.locale.language);return((C.getWeekInfo?.()??C.weekInfo)?.firstDay??1)%7}number(V,C={maximumFractionDigits:3}){let{number_format:H,language:e}=this.locale,M=H in o8?o8[H]:e;return V.toLocaleString(M,{useGrouping:H!=="none",...C})}fixed(V,C){return this.number(V,{minimumFractionDigits:C,maximumFractionDigits:C})}quantity(V,C){if(C.startsWith("\xB0"))return`${this.fixed(V,1)} ${C}`;let H=Math.abs(V),e=H>=100||C==="%"?0:H>=10?1:3;return`${this.number(V,{maximumFractionDigits:e})} ${C}`.trim()}percent(V){return this.number(V,{style:"percent"})}duration(V){let[C,H]=V<2*3600?["minute",60]:V<2*86400?["hour",3600]:["day",86400];return Math.max(Math.round(V/H),1).toLocaleString(this.locale.language,{style:"unit",unit:C,unitDisplay:"short"})}date(V,C=_4){return this.formatter(C).format(V*1e3)}clock(V){return this.date(V,F4)}moment(V){return this.date(V,{..._4,...F4})}day(V){return this.date(V,{..._4,timeZone:this.homeZone})}span([V,C]){let H=M=>this.day(M);if(H(V-1)!==H(V)&&H(C-1)!==H(C))return H(V)===H(C-1)?H(V):`${H(V)} \u2013 ${H(C-1)}`;let e=this.date(V)===this.date(C);return`${this.moment(V)} \u2013 ${e?this.clock(C):this.moment(C)}`}formatter(V){let C=JSON.stringify(V);if(!this.formats.has(C)){let{language:H,time_format:e}=this.locale,M=new Intl.DateTimeFormat(e==="system"?void 0:H,F4),r=e==="12"||e!=="24"&&M.resolvedOptions().hour12,i={timeZone:this.timeZone,hourCycle:r?"h12":"h23"};this.formats.set(C,new Intl.DateTimeFormat(H,{...i,...V}))}return this.formats.get(C)}}});var $4,e1,I5,$1=E(()=>{"use strict";w1();F1();a8();U1();M7();$4=class{constructor(V){this.hass=V;this.t=u4(V.language),this.format=new Z7(V.locale,V.config.time_zone)}get admin(){return this.hass.user?.is_admin??!1}fits(V){return["connection","language","locale","themes","user","config"].every(H=>V[H]===this.hass[H])}send(V,C){return this.request({type:`${h5}/${V}`,...C})}read(V,C={}){return this.send(V,{language:this.hass.language,...C})}async request(V){try{return await this.hass.connection.sendMessagePromise(V)}catch(C){let{translation_domain:H,translation_key:e,...M}=C,r=H&&await this.hass.loadBackendTranslation("exceptions",H),i=`component.${H}.exceptions.${e}.message`,o=r&&r(i,M.translation_placeholders);throw new Error(o||M.message||this.t("offline"))}}kind(V){let C=`kind_${V}`;return o6(C)?this.t(C):V}signal(V,C){let H=V.signals.find(M=>M.name===C);if(!H)return C;if(H.role!=="state"&&H.role!=="input")return this.t(`role_${H.role}`);if(H.attribute==="current_temperature"&&H===V.signals[0])return this.t("role_temperature");let e=H.title.startsWith(`${V.title} `)?H.title.slice(V.title.length+1):H.title;return H.attribute?`${e} (${H.attribute.replaceAll("_"," ")})`:e}},e1=class extends b5{};c([k({attribute:!1})],e1.prototype,"home",2);I5=class extends b5{constructor(){super(...arguments);this.sidebarHidden=!1}set hass(C){this.home?.fits(C)||(this.home=new $4(C)),this.sidebarHidden=C.dockedSidebar==="always_hidden"}shouldUpdate(C){return this.home!==void 0&&super.shouldUpdate(C)}};c([J()],I5.prototype,"home",2),c([J()],I5.prototype,"sidebarHidden",2)});var A8,cV,O2,n8=E(()=>{A5();Y3();A8="important",cV=" !"+A8,O2=n5(class extends E2{constructor(L){if(super(L),L.type!==q3.ATTRIBUTE||L.name!=="style"||L.strings?.length>2)throw Error("The `styleMap` directive must be used in the `style` attribute and must be the only part in the attribute.")}render(L){return Object.keys(L).reduce((V,C)=>{let H=L[C];return H==null?V:V+`${C=C.includes("-")?C:C.replace(/(?:^(webkit|moz|ms|o)|)(?=[A-Z])/g,"-$&").toLowerCase()}:${H};`},"")}update(L,[V]){let{style:C}=L.element;if(this.ft===void 0)return this.ft=new Set(Object.keys(V)),this.render(V);for(let H of this.ft)V[H]==null&&(this.ft.delete(H),H.includes("-")?C.removeProperty(H):C[H]=null);for(let H in V){let e=V[H];if(e!=null){this.ft.add(H);let M=typeof e=="string"&&e.endsWith(cV);H.includes("-")||M?C.setProperty(H,M?e.slice(0,-11):e,M?A8:""):C[H]=e}}return r2}})});var $0=E(()=>{n8()});function H0(L,V,C,H){return x`<select aria-label=${L} @change=${M=>H(M.target.value)}>
    ${V.map(([M,r])=>x`<option value=${M} .selected=${M===C}>${r}</option>`)}
  </select>`}function h7(L,V,C,H){let e=K2(V).map(({name:M})=>[M,L.signal(V,M)]);return e.length>1?H0(L.t("measurement"),e,C,H):f}function Q5({t:L,format:V},{onset:C,end:H}){return H?`${V.moment(C)} (${V.duration(H-C)})`:L("since",{time:V.moment(C)})}var U5,SV,hV,N1,C2,v2,v3,c7,E0,S7,G5,b2,t2=E(()=>{"use strict";$2();w1();$0();d2();U5={normal:f5,anomalous:a3,undecided:p6},SV={open_window:k6,no_output:f6,stuck_on:h6,sensor_stuck:O6,sensor_jump:g6,changed_dynamics:A6},hV={starting:["info",r7],learning:["info",t7],monitoring:["normal",f5],unfamiliar:["warning",y6],no_data:["warning",v6],failed:["warning",Z4],paused:["undecided",c6]},N1=(L,V="")=>x`<svg class="icon ${V}" viewBox="0 0 24 24" aria-hidden="true">
    <path d=${L} />
  </svg>`,C2=(L,V,C,H=!1)=>x`<button
    class="round"
    title=${V}
    aria-label=${V}
    ?disabled=${H}
    @click=${C}
  >
    ${N1(L)}
  </button>`,v2=(L,V)=>x`<span class="badge ${L}">${N1(V)}</span>`,v3=({cause:L,end:V})=>v2(V?"undecided":"anomalous",SV[L]??a3),c7=({incidents:L,status:V})=>L.length?v3(L[0]):v2(...hV[V]),E0=(L,V)=>L.t(`status_${V.status}`,{progress:L.format.percent(V.progress)}),S7=(L,V)=>V.status==="learning"?x`<div
        class="bar"
        role="progressbar"
        aria-label=${E0(L,V)}
        aria-valuenow=${Math.round(V.progress*100)}
      >
        <div style=${O2({width:`${V.progress*100}%`})}></div>
      </div>`:f,G5=L=>L?x`<div class="notice row anomalous" role="alert">
        ${N1(Z4,"toned")}
        <p>${L}</p>
      </div>`:f,b2=(L,V)=>V?G5(V):x`<p class="secondary" role="status">${L.t("loading")}</p>`});var V1,E1=E(()=>{"use strict";w1();V1=L1`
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
  .card {
    gap: 12px;
    padding: 16px;
    background: var(--ha-card-background, var(--card-background-color));
    border: var(--ha-card-border-width, 1px) solid var(--ha-card-border-color, var(--divider-color));
    border-radius: var(--ha-card-border-radius, 12px);
    box-shadow: var(--ha-card-box-shadow, none);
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
`});function Q4(){let L=devicePixelRatio;p1!=L&&(p1=L,f7&&j4(u8,f7,Q4),f7=matchMedia(`(min-resolution: ${p1-.001}dppx) and (max-resolution: ${p1+.001}dppx)`),c3(u8,f7,Q4),e0.dispatchEvent(new CustomEvent(y7)))}function y2(L,V){if(V!=null){let C=L.classList;!C.contains(V)&&C.add(V)}}function K4(L,V){let C=L.classList;C.contains(V)&&C.remove(V)}function O1(L,V,C){L.style[V]=C+"px"}function q2(L,V,C,H){let e=G4.createElement(L);return V!=null&&y2(e,V),C?.insertBefore(e,H),e}function D2(L,V){return q2("div",L,V)}function l5(L,V,C,H,e){let M="translate("+V+"px,"+C+"px)",r=Z8.get(L);M!=r&&(L.style.transform=M,Z8.set(L,M),V<0||C<0||V>H||C>e?y2(L,Z3):K4(L,Z3))}function S8(L,V,C){let H=V+C,e=c8.get(L);H!=e&&(c8.set(L,H),L.style.background=V,L.style.borderColor=C)}function f8(L,V,C,H){let e=V+""+C,M=h8.get(L);e!=M&&(h8.set(L,e),L.style.height=C+"px",L.style.width=V+"px",L.style.marginLeft=H?-V/2+"px":0,L.style.marginTop=H?-C/2+"px":0)}function c3(L,V,C,H){V.addEventListener(L,C,H?GV:e9)}function j4(L,V,C,H){V.removeEventListener(L,C,e9)}function Y2(L,V,C,H){let e;C=C||0,H=H||V.length-1;let M=H<=2147483647;for(;H-C>1;)e=M?C+H>>1:k2((C+H)/2),V[e]<L?C=e:H=e;return L-V[C]<=V[H]-L?C:H}function X8(L){return(C,H,e)=>{let M=-1,r=-1;for(let i=H;i<=e;i++)if(L(C[i])){M=i;break}for(let i=e;i>=H;i--)if(L(C[i])){r=i;break}return[M,r]}}function KV(L,V,C,H=0,e=!1){let M=e?QV:P7,r=e?HC:CC;[V,C]=M(L,V,C);let i=L[V],o=L[V];if(V>-1)if(H==1)i=L[V],o=L[C];else if(H==-1)i=L[C],o=L[V];else for(let n=V;n<=C;n++){let m=L[n];r(m)&&(m<i?i=m:m>o&&(o=m))}return[i??Z1,o??-Z1]}function B7(L,V,C,H){let e=b8(L),M=b8(V);L==V&&(e==-1?(L*=C,V/=C):(L/=C,V*=C));let r=C==10?y5:VC,i=e==1?k2:N2,o=M==1?N2:k2,n=i(r(Q1(L))),m=o(r(Q1(V))),p=M0(C,n),d=M0(C,m);return C==10&&(n<0&&(p=c1(p,-n)),m<0&&(d=c1(d,-m))),H||C==2?(L=p*e,V=d*M):(L=rC(L,p),V=T7(V,d)),[L,V]}function M9(L,V,C,H){let e=B7(L,V,C,H);return L==0&&(e[0]=0),V==0&&(e[1]=0),e}function k7(L,V,C,H){return R7(C)?O8(L,V,C):(I0.pad=C,I0.soft=H?0:null,I0.mode=H?3:0,O8(L,V,jV))}function d1(L,V){return L??V}function qV(L,V,C){for(V=d1(V,0),C=d1(C,L.length-1);V<=C;){if(L[V]!=null)return!0;V++}return!1}function O8(L,V,C){let H=C.min,e=C.max,M=d1(H.pad,0),r=d1(e.pad,0),i=d1(H.hard,-Z1),o=d1(e.hard,Z1),n=d1(H.soft,Z1),m=d1(e.soft,-Z1),p=d1(H.mode,0),d=d1(e.mode,0),v=V-L,Z=y5(v),h=l2(Q1(L),Q1(V)),w=y5(h),P=Q1(w-Z);(v<1e-24||P>10)&&(v=0,(L==0||V==0)&&(v=1e-24,p==2&&n!=Z1&&(M=0),d==2&&m!=-Z1&&(r=0)));let g=v||h||1e3,D=y5(g),y=M0(10,k2(D)),G=g*(v==0?L==0?.1:1:M),_=c1(rC(L-G,y/10),24),M1=L>=n&&(p==1||p==3&&_<=n||p==2&&_>=n)?n:Z1,Y=l2(i,_<M1&&L>=M1?M1:J2(M1,_)),i1=g*(v==0?V==0?.1:1:r),q=c1(T7(V+i1,y/10),24),B=V<=m&&(d==1||d==3&&q>=m||d==2&&q<=m)?m:-Z1,C1=J2(o,q>B&&V<=B?B:l2(B,q));return Y==C1&&Y==0&&(C1=100),[Y,C1]}function y8(L){return(y5((L^L>>31)-(L>>31))|0)+1}function q4(L,V,C){return J2(l2(L,V),C)}function LC(L){return typeof L=="function"}function o1(L){return LC(L)?L:()=>L}function x3(L,V){return S3(c1(S3(L/V))*V)}function T7(L,V){return S3(N2(S3(L/V))*V)}function rC(L,V){return S3(k2(S3(L/V))*V)}function c1(L,V=0){if(iC(L))return L;let C=10**V,H=L*C*(1+Number.EPSILON);return G1(H)/C}function tC(L){return((""+L).split(".")[1]||"").length}function G0(L,V,C,H){let e=[],M=H.map(tC);for(let r=V;r<C;r++){let i=Q1(r),o=c1(M0(L,r),i);for(let n=0;n<H.length;n++){let m=L==10?+`${H[n]}e${r}`:H[n]*o,p=(r>=0?0:i)+(r>=M[n]?0:M[n]),d=L==10?m:c1(m,p);e.push(d),j5.set(d,p)}}return e}function P8(L){return typeof L=="string"}function R7(L){let V=!1;if(L!=null){let C=L.constructor;V=C==null||C==Object}return V}function LL(L){return L!=null&&typeof L=="object"}function t0(L,V=R7){let C;if(K5(L)){let H=L.find(e=>e!=null);if(K5(H)||V(H)){C=Array(L.length);for(let e=0;e<L.length;e++)C[e]=t0(L[e],V)}else C=L.slice()}else if(L instanceof eL)C=L.slice();else if(V(L)){C={};for(let H in L)H!=oC&&(C[H]=t0(L[H],V))}else C=L;return C}function z1(L){let V=arguments;for(let C=1;C<V.length;C++){let H=V[C];for(let e in H)e!=oC&&(R7(L[e])?z1(L[e],t0(H[e])):L[e]=t0(H[e]))}return L}function iL(L,V,C){for(let H=0,e,M=-1;H<V.length;H++){let r=V[H];if(r>M){for(e=r-1;e>=0&&L[e]==null;)L[e--]=null;for(e=r+1;e<C&&L[e]==null;)L[M=e++]=null}}}function oL(L,V){if(nL(L)){let r=L[0].slice();for(let i=1;i<L.length;i++)r.push(...L[i].slice(1));return dL(r[0])||(r=AL(r)),r}let C=new Set;for(let r=0;r<L.length;r++){let o=L[r][0],n=o.length;for(let m=0;m<n;m++)C.add(o[m])}let H=[Array.from(C).sort((r,i)=>r-i)],e=H[0].length,M=new Map;for(let r=0;r<e;r++)M.set(H[0][r],r);for(let r=0;r<L.length;r++){let i=L[r],o=i[0];for(let n=1;n<i.length;n++){let m=i[n],p=Array(e).fill(void 0),d=V?V[r][n]:rL,v=[];for(let Z=0;Z<m.length;Z++){let h=m[Z],w=M.get(o[Z]);h===null?d!=ML&&(p[w]=h,d==tL&&v.push(w)):p[w]=h}iL(p,v,e),H.push(p)}}return H}function AL(L){let V=L[0],C=V.length,H=Array(C);for(let M=0;M<H.length;M++)H[M]=M;H.sort((M,r)=>V[M]-V[r]);let e=[];for(let M=0;M<L.length;M++){let r=L[M],i=Array(C);for(let o=0;o<C;o++)i[o]=r[H[o]];e.push(i)}return e}function nL(L){let V=L[0][0],C=V.length;for(let H=1;H<L.length;H++){let e=L[H][0];if(e.length!=C)return!1;if(e!=V){for(let M=0;M<C;M++)if(e[M]!=V[M])return!1}}return!0}function dL(L,V=100){let C=L.length;if(C<=1)return!0;let H=0,e=C-1;for(;H<=e&&L[H]==null;)H++;for(;e>=H&&L[e]==null;)e--;if(e<=H)return!0;let M=l2(1,k2((e-H+1)/V));for(let r=L[H],i=H+M;i<=e;i+=M){let o=L[i];if(o!=null){if(o<=r)return!1;r=o}}return!0}function nC(L){return L.slice(0,3)}function D0(L){return(L<10?"0":"")+L}function sL(L){return(L<10?"00":L<100?"0":"")+L}function o9(L,V){V=V||mL;let C=[],H=/\{([a-z]+)\}|[^{]+/gi,e;for(;e=H.exec(L);)C.push(e[0][0]=="{"?vL[e[1]]:e[0]);return M=>{let r="";for(let i=0;i<C.length;i++)r+=typeof C[i]=="string"?C[i]:C[i](M,V);return r}}function uL(L,V){let C;return V=="UTC"||V=="Etc/UTC"?C=new Date(+L+L.getTimezoneOffset()*6e4):V==xL?C=L:(C=new Date(L.toLocaleString("en-US",{timeZone:V})),C.setMilliseconds(L.getMilliseconds())),C}function vC(L){let V=L*1e3,C=V*60,H=C*60,e=H*24,M=e*30,r=e*365,o=(L==1?G0(10,0,3,w7).filter(dC):G0(10,-3,0,w7)).concat([V,V*5,V*10,V*15,V*30,C,C*5,C*10,C*15,C*30,H,H*2,H*3,H*4,H*6,H*8,H*12,e,e*2,e*3,e*4,e*5,e*6,e*7,e*8,e*9,e*10,e*15,M,M*2,M*3,M*4,M*6,r,r*2,r*5,r*10,r*25,r*50,r*100]),n=[[r,pC,s1,s1,s1,s1,s1,s1,1],[e*28,"{MMM}",B8,s1,s1,s1,s1,s1,1],[e,mC,B8,s1,s1,s1,s1,s1,1],[H,"{h}"+sC,g7,s1,W0,s1,s1,s1,1],[C,L0,g7,s1,W0,s1,s1,s1,1],[V,R8,g7+" "+L0,s1,W0+" "+L0,s1,T8,s1,1],[L,R8+".{fff}",g7+" "+L0,s1,W0+" "+L0,s1,T8,s1,1]];function m(p){return(d,v,Z,h,w,P)=>{let g=[],D=w>=r,y=w>=M&&w<r,G=p(Z),_=c1(G*L,3),M1=W4(G.getFullYear(),D?0:G.getMonth(),y||D?1:G.getDate()),Y=c1(M1*L,3);if(y||D){let i1=y?w/M:0,q=D?w/r:0,B=_==Y?_:c1(W4(M1.getFullYear()+q,M1.getMonth()+i1,1)*L,3),C1=new Date(G1(B/L)),N=C1.getFullYear(),K=C1.getMonth();for(let U=0;B<=h;U++){let a1=W4(N+q*U,K+i1*U,1),I=a1-p(c1(a1*L,3));B=c1((+a1+I)*L,3),B<=h&&g.push(B)}}else{let i1=w>=e?e:w,q=k2(Z)-k2(_),B=Y+q+T7(_-Y,i1);g.push(B);let C1=p(B),N=C1.getHours()+C1.getMinutes()/C+C1.getSeconds()/H,K=w/H,U=d.axes[v]._space,a1=P/U;for(;B=c1(B+w,L==1?0:3),!(B>h);)if(K>1){let I=k2(c1(N+K,6))%24,A1=p(B).getHours()-I;A1>1&&(A1=-1),B-=A1*H,N=(N+K)%24;let v1=g[g.length-1];c1((B-v1)/w,3)*a1>=.7&&g.push(B)}else g.push(B)}return g}}return[o,n,m]}function F8(L,V){return L.map(C=>C.map((H,e)=>e==0||e==8||H==null?H:V(e==1||C[8]==0?H:C[1]+H)))}function _8(L,V){return(C,H,e,M,r)=>{let i=V.find(Z=>r>=Z[0])||V[V.length-1],o,n,m,p,d,v;return H.map(Z=>{let h=L(Z),w=h.getFullYear(),P=h.getMonth(),g=h.getDate(),D=h.getHours(),y=h.getMinutes(),G=h.getSeconds(),_=w!=o&&i[2]||P!=n&&i[3]||g!=m&&i[4]||D!=p&&i[5]||y!=d&&i[6]||G!=v&&i[7]||i[1];return o=w,n=P,m=g,p=D,d=y,v=G,_(h)})}}function kL(L,V){let C=o9(V);return(H,e,M,r,i)=>e.map(o=>C(L(o)))}function W4(L,V,C){return new Date(L,V,C)}function $8(L,V){return V(L)}function E8(L,V){return(C,H,e,M)=>M==null?L9:V(L(H))}function PL(L,V){let C=L.series[V];return C.width?C.stroke(L,V):C.points.width?C.points.stroke(L,V):null}function BL(L,V){return L.series[V].fill(L,V)}function RL(L,V){let C=L.cursor.points,H=D2(),e=C.size(L,V);O1(H,N0,e),O1(H,z0,e);let M=e/-2;O1(H,"marginLeft",M),O1(H,"marginTop",M);let r=C.width(L,V,e);return r&&O1(H,"borderWidth",r),H}function FL(L,V){let C=L.series[V].points;return C._fill||C._stroke}function _L(L,V){let C=L.series[V].points;return C._stroke||C._fill}function $L(L,V){return L.series[V].points.size}function EL(L,V,C){return I4[0]=V,I4[1]=C,I4}function O7(L,V,C,H=!0){return e=>{e.button==0&&(!H||e.target==V)&&C(e)}}function U4(L,V,C,H=!0){return e=>{(!H||e.target==V)&&C(e)}}function WL(L,V,C,H,e){return V.map(M=>M==null?"":t9(M))}function IL(L,V,C,H,e,M,r){let i=[],o=j5.get(e)||0;C=r?C:c1(T7(C,e),o);for(let n=C;n<=H;n=c1(n+e,o))i.push(Object.is(n,-0)?0:n);return i}function Y4(L,V,C,H,e,M,r){let i=[],o=L.scales[L.axes[V].scale].log,n=o==10?y5:VC,m=k2(n(C));e=M0(o,m),o==10&&(e=u3[Y2(e,u3)]);let p=C,d=e*o;o==10&&(d=u3[Y2(d,u3)]);do i.push(p),p=p+e,o==10&&!j5.has(p)&&(p=c1(p,j5.get(e))),p>=d&&(e=p,d=e*o,o==10&&(d=u3[Y2(d,u3)]));while(p<=H);return i}function UL(L,V,C,H,e,M,r){let o=L.scales[L.axes[V].scale].asinh,n=H>o?Y4(L,V,l2(o,C),H,e):[o],m=H>=0&&C<=0?[0]:[];return(C<-o?Y4(L,V,l2(o,-H),-C,e):[o]).reverse().map(d=>-d).concat(m,n)}function KL(L,V,C,H,e){let M=L.axes[C],r=M.scale,i=L.scales[r],o=L.valToPos,n=M._space,m=o(10,r),p=o(9,r)-m>=n?hC:o(7,r)-m>=n?GL:o(5,r)-m>=n?QL:z8;if(p==z8){let d=Q1(o(1,r)-m);if(d<n)return J4(V.slice().reverse(),i.distr,p,N2(n/d)).reverse()}return J4(V,i.distr,p,1)}function jL(L,V,C,H,e){let M=L.axes[C],r=M.scale,i=M._space,o=L.valToPos,n=Q1(o(1,r)-o(2,r));return n<i?J4(V.slice().reverse(),3,hC,N2(i/n)).reverse():V}function qL(L,V,C,H){return H==null?L9:V==null?"":t9(V)}function YL(L,V){let C=3+(L||1)*2;return c1(C*V,3)}function JL(L,V){let{scale:C,idxs:H}=L.series[0],e=L._data[0],M=L.valToPos(e[H[0]],C,!0),r=L.valToPos(e[H[1]],C,!0),i=Q1(r-M),o=L.series[V],n=i/(o.points.space*p1);return H[1]-H[0]<=n}function XL(L,V,C,H,e){return C/10}function OC(L,V){let C=Q8[L];return C||(C={key:L,plots:[],sub(H){C.plots.push(H)},unsub(H){C.plots=C.plots.filter(e=>e!=H)},pub(H,e,M,r,i,o,n){for(let m=0;m<C.plots.length;m++)C.plots[m]!=e&&C.plots[m].pub(H,e,M,r,i,o,n)}},L!=null&&(Q8[L]=C)),C}function h3(L,V,C){let H=L.mode,e=L.series[V],M=H==2?L._data[V]:L._data,r=L.scales,i=L.bbox,o=M[0],n=H==2?M[1]:M[V],m=H==2?r[e.facets[0].scale]:r[L.series[0].scale],p=H==2?r[e.facets[1].scale]:r[e.scale],d=i.left,v=i.top,Z=i.width,h=i.height,w=L.valToPosH,P=L.valToPosV;return m.ori==0?C(e,o,n,m,p,w,P,d,v,Z,h,_7,a0,E7,yC,wC):C(e,o,n,m,p,P,w,v,d,h,Z,$7,A0,p9,kC,PC)}function d9(L,V){let C=0,H=0,e=d1(L.bands,i9);for(let M=0;M<e.length;M++){let r=e[M];r.series[0]==V?C=r.dir:r.series[1]==V&&(r.dir==1?H|=1:H|=2)}return[C,H==1?-1:H==2?1:H==3?2:0]}function He(L,V,C,H,e){let M=L.mode,r=L.series[V],i=M==2?r.facets[1].scale:r.scale,o=L.scales[i];return e==-1?o.min:e==1?o.max:o.distr==3?o.dir==1?o.min:o.max:0}function k5(L,V,C,H,e,M){return h3(L,V,(r,i,o,n,m,p,d,v,Z,h,w)=>{let P=r.pxRound,g=n.dir*(n.ori==0?1:-1),D=n.ori==0?a0:A0,y,G;g==1?(y=C,G=H):(y=H,G=C);let _=P(p(i[y],n,h,v)),M1=P(d(o[y],m,w,Z)),Y=P(p(i[G],n,h,v)),i1=P(d(M==1?m.max:m.min,m,w,Z)),q=new Path2D(e);return D(q,Y,i1),D(q,_,i1),D(q,_,M1),q})}function F7(L,V,C,H,e,M){let r=null;if(L.length>0){r=new Path2D;let i=V==0?E7:p9,o=C;for(let p=0;p<L.length;p++){let d=L[p];if(d[1]>d[0]){let v=d[0]-o;v>0&&i(r,o,H,v,H+M),o=d[1]}}let n=C+e-o,m=10;n>0&&i(r,o,H-m/2,n,H+M+m)}return r}function Ve(L,V,C){let H=L[L.length-1];H&&H[0]==V?H[1]=C:L.push([V,C])}function l9(L,V,C,H,e,M,r){let i=[],o=L.length;for(let n=e==1?C:H;n>=C&&n<=H;n+=e)if(V[n]===null){let p=n,d=n;if(e==1)for(;++n<=H&&V[n]===null;)d=n;else for(;--n>=C&&V[n]===null;)d=n;let v=M(L[p]),Z=d==p?v:M(L[d]),h=p-e;v=r<=0&&h>=0&&h<o?M(L[h]):v;let P=d+e;Z=r>=0&&P>=0&&P<o?M(L[P]):Z,Z>=v&&i.push([v,Z])}return i}function K8(L){return L==0?eC:L==1?G1:V=>x3(V,L)}function bC(L){let V=L==0?_7:$7,C=L==0?(e,M,r,i,o,n)=>{e.arcTo(M,r,i,o,n)}:(e,M,r,i,o,n)=>{e.arcTo(r,M,o,i,n)},H=L==0?(e,M,r,i,o)=>{e.rect(M,r,i,o)}:(e,M,r,i,o)=>{e.rect(r,M,o,i)};return(e,M,r,i,o,n=0,m=0)=>{n==0&&m==0?H(e,M,r,i,o):(n=J2(n,i/2,o/2),m=J2(m,i/2,o/2),V(e,M+n,r),C(e,M+i,r,M+i,r+o,n),C(e,M+i,r+o,M,r+o,m),C(e,M,r+o,M,r,m),C(e,M,r,M+i,r,n),e.closePath())}}function BC(L){return(V,C,H,e,M)=>h3(V,C,(r,i,o,n,m,p,d,v,Z,h,w)=>{let{pxRound:P,points:g}=r,D,y;n.ori==0?(D=_7,y=yC):(D=$7,y=kC);let G=c1(g.width*p1,3),_=(g.size-g.width)/2*p1,M1=c1(_*2,3),Y=new Path2D,i1=new Path2D,{left:q,top:B,width:C1,height:N}=V.bbox;E7(i1,q-M1,B-M1,C1+M1*2,N+M1*2);let K=U=>{if(o[U]!=null){let a1=P(p(i[U],n,h,v)),I=P(d(o[U],m,w,Z));D(Y,a1+_,I),y(Y,a1,I,_,0,b7*2)}};if(M)M.forEach(K);else for(let U=H;U<=e;U++)K(U);return{stroke:G>0?Y:null,fill:Y,clip:i1,flags:i0|X4}})}function TC(L){return(V,C,H,e,M,r)=>{H!=e&&(M!=H&&r!=H&&L(V,C,H),M!=e&&r!=e&&L(V,C,e),L(V,C,r))}}function RC(L){let V=d1(L?.alignGaps,0);return(C,H,e,M)=>h3(C,H,(r,i,o,n,m,p,d,v,Z,h,w)=>{[e,M]=P7(o,e,M);let P=r.pxRound,g=N=>P(p(N,n,h,v)),D=N=>P(d(N,m,w,Z)),y,G;n.ori==0?(y=a0,G=Le):(y=A0,G=ee);let _=n.dir*(n.ori==0?1:-1),M1={stroke:new Path2D,fill:null,clip:null,band:null,gaps:null,flags:i0},Y=M1.stroke,i1=!1;if(M-e>=h*4){let N=z=>C.posToVal(z,n.key,!0),K=null,U=null,a1,I,p2,b1=g(i[_==1?e:M]),A1=g(i[e]),v1=g(i[M]),r1=N(_==1?A1+1:v1-1);for(let z=_==1?e:M;z>=e&&z<=M;z+=_){let W1=i[z],y1=(_==1?W1<r1:W1>r1)?b1:g(W1),m1=o[z];y1==b1?m1!=null?(I=m1,K==null?(y(Y,y1,D(I)),a1=K=U=I):I<K?K=I:I>U&&(U=I)):m1===null&&(i1=!0):(K!=null&&G(Y,b1,D(K),D(U),D(a1),D(I)),m1!=null?(I=m1,y(Y,y1,D(I)),K=U=a1=I):(K=U=null,m1===null&&(i1=!0)),b1=y1,r1=N(b1+_))}K!=null&&K!=U&&p2!=b1&&G(Y,b1,D(K),D(U),D(a1),D(I))}else for(let N=_==1?e:M;N>=e&&N<=M;N+=_){let K=o[N];K===null?i1=!0:K!=null&&y(Y,g(i[N]),D(K))}let[B,C1]=d9(C,H);if(r.fill!=null||B!=0){let N=M1.fill=new Path2D(Y),K=r.fillTo(C,H,r.min,r.max,B),U=D(K),a1=g(i[e]),I=g(i[M]);_==-1&&([I,a1]=[a1,I]),y(N,I,U),y(N,a1,U)}if(!r.spanGaps){let N=[];i1&&N.push(...l9(i,o,e,M,_,g,V)),M1.gaps=N=r.gaps(C,H,e,M,N),M1.clip=F7(N,n.ori,v,Z,h,w)}return C1!=0&&(M1.band=C1==2?[k5(C,H,e,M,Y,-1),k5(C,H,e,M,Y,1)]:k5(C,H,e,M,Y,C1)),M1})}function Me(L){let V=d1(L.align,1),C=d1(L.ascDesc,!1),H=d1(L.alignGaps,0),e=d1(L.extend,!1);return(M,r,i,o)=>h3(M,r,(n,m,p,d,v,Z,h,w,P,g,D)=>{[i,o]=P7(p,i,o);let y=n.pxRound,{left:G,width:_}=M.bbox,M1=A1=>y(Z(A1,d,g,w)),Y=A1=>y(h(A1,v,D,P)),i1=d.ori==0?a0:A0,q={stroke:new Path2D,fill:null,clip:null,band:null,gaps:null,flags:i0},B=q.stroke,C1=d.dir*(d.ori==0?1:-1),N=Y(p[C1==1?i:o]),K=M1(m[C1==1?i:o]),U=K,a1=K;e&&V==-1&&(a1=G,i1(B,a1,N)),i1(B,K,N);for(let A1=C1==1?i:o;A1>=i&&A1<=o;A1+=C1){let v1=p[A1];if(v1==null)continue;let r1=M1(m[A1]),z=Y(v1);V==1?i1(B,r1,N):i1(B,U,z),i1(B,r1,z),N=z,U=r1}let I=U;e&&V==1&&(I=G+_,i1(B,I,N));let[p2,b1]=d9(M,r);if(n.fill!=null||p2!=0){let A1=q.fill=new Path2D(B),v1=n.fillTo(M,r,n.min,n.max,p2),r1=Y(v1);i1(A1,I,r1),i1(A1,a1,r1)}if(!n.spanGaps){let A1=[];A1.push(...l9(m,p,i,o,C1,M1,H));let v1=n.width*p1/2,r1=C||V==1?v1:-v1,z=C||V==-1?-v1:v1;A1.forEach(W1=>{W1[0]+=r1,W1[1]+=z}),q.gaps=A1=n.gaps(M,r,i,o,A1),q.clip=F7(A1,d.ori,w,P,g,D)}return b1!=0&&(q.band=b1==2?[k5(M,r,i,o,B,-1),k5(M,r,i,o,B,1)]:k5(M,r,i,o,B,b1)),q})}function j8(L,V,C,H,e,M,r=Z1){if(L.length>1){let i=null;for(let o=0,n=1/0;o<L.length;o++)if(V[o]!==void 0){if(i!=null){let m=Q1(L[o]-L[i]);m<n&&(n=m,r=Q1(C(L[o],H,e,M)-C(L[i],H,e,M)))}i=o}}return r}function re(L){L=L||U0;let V=d1(L.size,[.6,Z1,1]),C=L.align||0,H=L.gap||0,e=L.radius;e=e==null?[0,0]:typeof e=="number"?[e,0]:e;let M=o1(e),r=1-V[0],i=d1(V[1],Z1),o=d1(V[2],1),n=d1(L.disp,U0),m=d1(L.each,v=>{}),{fill:p,stroke:d}=n;return(v,Z,h,w)=>h3(v,Z,(P,g,D,y,G,_,M1,Y,i1,q,B)=>{let C1=P.pxRound,N=C,K=H*p1,U=i*p1,a1=o*p1,I,p2;y.ori==0?[I,p2]=M(v,Z):[p2,I]=M(v,Z);let b1=y.dir*(y.ori==0?1:-1),A1=y.ori==0?E7:p9,v1=y.ori==0?m:(F,S1,I1,k3,V3,e5,L3)=>{m(F,S1,I1,V3,k3,L3,e5)},r1=d1(v.bands,i9).find(F=>F.series[0]==Z),z=r1!=null?r1.dir:0,W1=P.fillTo(v,Z,P.min,P.max,z),i2=C1(M1(W1,G,B,i1)),y1,m1,z2,u2=q,B1=C1(P.width*p1),L5=!1,Z5=null,P2=null,B5=null,O3=null;p!=null&&(B1==0||d!=null)&&(L5=!0,Z5=p.values(v,Z,h,w),P2=new Map,new Set(Z5).forEach(F=>{F!=null&&P2.set(F,new Path2D)}),B1>0&&(B5=d.values(v,Z,h,w),O3=new Map,new Set(B5).forEach(F=>{F!=null&&O3.set(F,new Path2D)})));let{x0:b3,size:u0}=n;if(b3!=null&&u0!=null){N=1,g=b3.values(v,Z,h,w),b3.unit==2&&(g=g.map(I1=>v.posToVal(Y+I1*q,y.key,!0)));let F=u0.values(v,Z,h,w);u0.unit==2?m1=F[0]*q:m1=_(F[0],y,q,Y)-_(0,y,q,Y),u2=j8(g,D,_,y,q,Y,u2),z2=u2-m1+K}else u2=j8(g,D,_,y,q,Y,u2),z2=u2*r+K,m1=u2-z2;z2<1&&(z2=0),B1>=m1/2&&(B1=0),z2<5&&(C1=eC);let K0=z2>0,C3=u2-z2-(K0?B1:0);m1=C1(q4(C3,a1,U)),y1=(N==0?m1/2:N==b1?0:m1)-N*b1*((N==0?K/2:0)+(K0?B1/2:0));let o2={stroke:null,fill:null,clip:null,band:null,gaps:null,flags:0},y3=L5?null:new Path2D,c5=null;if(r1!=null)c5=v.data[r1.series[1]];else{let{y0:F,y1:S1}=n;F!=null&&S1!=null&&(D=S1.values(v,Z,h,w),c5=F.values(v,Z,h,w))}let H3=I*m1,X=p2*m1;for(let F=b1==1?h:w;F>=h&&F<=w;F+=b1){let S1=D[F];if(S1==null)continue;if(c5!=null){let m2=c5[F]??0;if(S1-m2==0)continue;i2=M1(m2,G,B,i1)}let I1=y.distr!=2||n!=null?g[F]:F,k3=_(I1,y,q,Y),V3=M1(d1(S1,W1),G,B,i1),e5=C1(k3-y1),L3=C1(l2(V3,i2)),Z2=C1(J2(V3,i2)),B2=L3-Z2;if(S1!=null){let m2=S1<0?X:H3,W2=S1<0?H3:X;L5?(B1>0&&B5[F]!=null&&A1(O3.get(B5[F]),e5,Z2+k2(B1/2),m1,l2(0,B2-B1),m2,W2),Z5[F]!=null&&A1(P2.get(Z5[F]),e5,Z2+k2(B1/2),m1,l2(0,B2-B1),m2,W2)):A1(y3,e5,Z2+k2(B1/2),m1,l2(0,B2-B1),m2,W2),v1(v,Z,F,e5-B1/2,Z2,m1+B1,B2)}}return B1>0?o2.stroke=L5?O3:y3:L5||(o2._fill=P.width==0?P._fill:P._stroke??P._fill,o2.width=0),o2.fill=L5?P2:y3,o2})}function te(L,V){let C=d1(V?.alignGaps,0);return(H,e,M,r)=>h3(H,e,(i,o,n,m,p,d,v,Z,h,w,P)=>{[M,r]=P7(n,M,r);let g=i.pxRound,D=I=>g(d(I,m,w,Z)),y=I=>g(v(I,p,P,h)),G,_,M1;m.ori==0?(G=_7,M1=a0,_=wC):(G=$7,M1=A0,_=PC);let Y=m.dir*(m.ori==0?1:-1),i1=D(o[Y==1?M:r]),q=i1,B=[],C1=[];for(let I=Y==1?M:r;I>=M&&I<=r;I+=Y)if(n[I]!=null){let b1=o[I],A1=D(b1);B.push(q=A1),C1.push(y(n[I]))}let N={stroke:L(B,C1,G,M1,_,g),fill:null,clip:null,band:null,gaps:null,flags:i0},K=N.stroke,[U,a1]=d9(H,e);if(i.fill!=null||U!=0){let I=N.fill=new Path2D(K),p2=i.fillTo(H,e,i.min,i.max,U),b1=y(p2);M1(I,q,b1),M1(I,i1,b1)}if(!i.spanGaps){let I=[];I.push(...l9(o,n,M,r,Y,D,C)),N.gaps=I=i.gaps(H,e,M,r,I),N.clip=F7(I,m.ori,Z,h,w,P)}return a1!=0&&(N.band=a1==2?[k5(H,e,M,r,K,-1),k5(H,e,M,r,K,1)]:k5(H,e,M,r,K,a1)),N})}function ie(L){return te(oe,L)}function oe(L,V,C,H,e,M){let r=L.length;if(r<2)return null;let i=new Path2D;if(C(i,L[0],V[0]),r==2)H(i,L[1],V[1]);else{let o=Array(r),n=Array(r-1),m=Array(r-1),p=Array(r-1);for(let d=0;d<r-1;d++)m[d]=V[d+1]-V[d],p[d]=L[d+1]-L[d],n[d]=m[d]/p[d];o[0]=n[0];for(let d=1;d<r-1;d++)n[d]===0||n[d-1]===0||n[d-1]>0!=n[d]>0?o[d]=0:(o[d]=3*(p[d-1]+p[d])/((2*p[d]+p[d-1])/n[d-1]+(p[d]+2*p[d-1])/n[d]),isFinite(o[d])||(o[d]=0));o[r-1]=n[r-2];for(let d=0;d<r-1;d++)e(i,L[d]+p[d]/3,V[d]+o[d]*p[d]/3,L[d+1]-p[d]/3,V[d+1]-o[d+1]*p[d]/3,L[d+1],V[d+1])}return i}function q8(){for(let L of C9)L.syncRect(!0)}function Y8(L,V,C,H){return(H?[L[0],L[1]].concat(L.slice(2)):[L[0]].concat(L.slice(1))).map((M,r)=>H9(M,r,V,C))}function ne(L,V){return L.map((C,H)=>H==0?{}:z1({},V,C))}function H9(L,V,C,H){return z1({},V==0?C:H,L)}function FC(L,V,C){return V==null?r0:[V,C]}function le(L,V,C){return V==null?r0:k7(V,C,r9,!0)}function _C(L,V,C,H){return V==null?r0:B7(V,C,L.scales[H].log,!1)}function $C(L,V,C,H){return V==null?r0:M9(V,C,L.scales[H].log,!1)}function se(L,V,C,H,e){let M=l2(y8(L),y8(V)),r=V-L,i=Y2(e/H*r,C);do{let o=C[i],n=H*o/r;if(n>=e&&M+(o<5?j5.get(o):0)<=17)return[o,n]}while(++i<C.length);return[0,0]}function J8(L){let V,C;return L=L.replace(/(\d+)px/,(H,e)=>(V=G1((C=+e)*p1))+"px"),[L,V,C]}function ve(L){L.show&&[L.font,L.labelFont].forEach(V=>{let C=c1(V[2]*p1,1);V[0]=V[0].replace(/[0-9.]+px/,C+"px"),V[1]=C})}function P1(L,V,C){let H={mode:d1(L.mode,1)},e=H.mode;function M(t,a,A,l){let s=a.valToPct(t);return l+A*(a.dir==-1?1-s:s)}function r(t,a,A,l){let s=a.valToPct(t);return l+A*(a.dir==-1?s:1-s)}function i(t,a,A,l){return a.ori==0?M(t,a,A,l):r(t,a,A,l)}H.valToPosH=M,H.valToPosV=r;let o=!1;H.status=0;let n=H.root=D2(fV);if(L.id!=null&&(n.id=L.id),y2(n,L.class),L.title){let t=D2(bV,n);t.textContent=L.title}let m=q2("canvas"),p=H.ctx=m.getContext("2d"),d=D2(yV,n);c3("click",d,t=>{t.target===Z&&(h1!=N3||k1!=z3)&&L2.click(H,t)},!0);let v=H.under=D2(kV,d);d.appendChild(m);let Z=H.over=D2(wV,d);L=t0(L);let h=+d1(L.pxAlign,1),w=K8(h);(L.plugins||[]).forEach(t=>{t.opts&&(L=t.opts(H,L)||L)});let P=L.ms||.001,g=H.series=e==1?Y8(L.series||[],N8,G8,!1):ne(L.series||[null],U8),D=H.axes=Y8(L.axes||[],D8,W8,!0),y=H.scales={},G=H.bands=L.bands||[];G.forEach(t=>{t.fill=o1(t.fill||null),t.dir=d1(t.dir,-1)});let _=e==2?g[1].facets[0].scale:g[0].scale,M1={axes:zH,series:_H},Y=(L.drawOrder||["axes","series"]).map(t=>M1[t]);function i1(t){let a=t.distr==3?A=>y5(A>0?A:t.clamp(H,A,t.min,t.max,t.key)):t.distr==4?A=>z4(A,t.asinh):t.distr==100?A=>t.fwd(A):A=>A;return A=>{let l=a(A),{_min:s,_max:u}=t,S=u-s;return(l-s)/S}}function q(t){let a=y[t];if(a==null){let A=(L.scales||U0)[t]||U0;if(A.from!=null){q(A.from);let l=z1({},y[A.from],A,{key:t});l.valToPct=i1(l),y[t]=l}else{a=y[t]=z1({},t==_?gC:Ce,A),a.key=t;let l=a.time,s=a.range,u=K5(s);if((t!=_||e==2&&!l)&&(u&&(s[0]==null||s[1]==null)&&(s={min:s[0]==null?g8:{mode:1,hard:s[0],soft:s[0]},max:s[1]==null?g8:{mode:1,hard:s[1],soft:s[1]}},u=!1),!u&&R7(s))){let S=s;s=(O,b,T)=>b==null?r0:k7(b,T,S)}a.range=o1(s||(l?de:t==_?a.distr==3?pe:a.distr==4?me:FC:a.distr==3?_C:a.distr==4?$C:le)),a.auto=o1(u?!1:a.auto),a.clamp=o1(a.clamp||XL),a._min=a._max=null,a.valToPct=i1(a)}}}q("x"),q("y"),e==1&&g.forEach(t=>{q(t.scale)}),D.forEach(t=>{q(t.scale)});for(let t in L.scales)q(t);let B=y[_],C1=B.distr,N,K;B.ori==0?(y2(n,gV),N=M,K=r):(y2(n,OV),N=r,K=M);let U={};for(let t in y){let a=y[t];(a.min!=null||a.max!=null)&&(U[t]={min:a.min,max:a.max},a.min=a.max=null)}let a1=L.tzDate||(t=>new Date(G1(t/P))),I=L.fmtDate||o9,p2=P==1?gL(a1):yL(a1),b1=_8(a1,F8(P==1?fL:bL,I)),A1=E8(a1,$8(wL,I)),v1=[],r1=H.legend=z1({},TL,L.legend),z=H.cursor=z1({},DL,{drag:{y:e==2}},L.cursor),W1=r1.show,i2=z.show,y1=r1.markers;r1.idxs=v1,y1.width=o1(y1.width),y1.dash=o1(y1.dash),y1.stroke=o1(y1.stroke),y1.fill=o1(y1.fill);let m1,z2,u2,B1=[],L5=[],Z5,P2=!1,B5={};if(r1.live){let t=g[1]?g[1].values:null;P2=t!=null,Z5=P2?t(H,1,0):{_:0};for(let a in Z5)B5[a]=L9}if(W1)if(m1=q2("table",_V,n),u2=q2("tbody",null,m1),r1.mount(H,m1),P2){z2=q2("thead",null,m1,u2);let t=q2("tr",null,z2);q2("th",null,t);for(var O3 in Z5)q2("th",d8,t).textContent=O3}else y2(m1,EV),r1.live&&y2(m1,$V);let b3={show:!0},u0={show:!1};function K0(t,a){if(a==0&&(P2||!r1.live||e==2))return r0;let A=[],l=q2("tr",DV,u2,u2.childNodes[a]);y2(l,t.class),t.show||y2(l,Z3);let s=q2("th",null,l);if(y1.show){let O=D2(NV,s);if(a>0){let b=y1.width(H,a);b&&(O.style.border=b+"px "+y1.dash(H,a)+" "+y1.stroke(H,a)),O.style.background=y1.fill(H,a)}}let u=D2(d8,s);t.label instanceof HTMLElement?u.appendChild(t.label):u.textContent=t.label,a>0&&(y1.show||(u.style.color=t.width>0?y1.stroke(H,a):y1.fill(H,a)),o2("click",s,O=>{if(z._lock)return;M3(O);let b=g.indexOf(t);if((O.ctrlKey||O.metaKey)!=r1.isolate){let T=g.some((R,$)=>$>0&&$!=b&&R.show);g.forEach((R,$)=>{$>0&&r5($,T?$==b?b3:u0:b3,!0,D1.setSeries)})}else r5(b,{show:!t.show},!0,D1.setSeries)},!1),P3&&o2(s8,s,O=>{z._lock||(M3(O),r5(g.indexOf(t),I3,!0,D1.setSeries))},!1));for(var S in Z5){let O=q2("td",zV,l);O.textContent="--",A.push(O)}return[l,A]}let C3=new Map;function o2(t,a,A,l=!0){let s=C3.get(a)||{},u=z.bind[t](H,a,A,l);u&&(c3(t,a,s[t]=u),C3.set(a,s))}function y3(t,a,A){let l=C3.get(a)||{};for(let s in l)(t==null||s==t)&&(j4(s,a,l[s]),delete l[s]);t==null&&C3.delete(a)}let c5=0,H3=0,X=0,F=0,S1=0,I1=0,k3=S1,V3=I1,e5=X,L3=F,Z2=0,B2=0,m2=0,W2=0;H.bbox={};let q7=!1,j0=!1,w3=!1,e3=!1,q0=!1,T2=!1;function Y7(t,a,A){(A||t!=H.width||a!=H.height)&&O9(t,a),_3(!1),w3=!0,j0=!0,$3()}function O9(t,a){H.width=c5=X=t,H.height=H3=F=a,S1=I1=0,kH(),wH();let A=H.bbox;Z2=A.left=x3(S1*p1,.5),B2=A.top=x3(I1*p1,.5),m2=A.width=x3(X*p1,.5),W2=A.height=x3(F*p1,.5)}let OH=3;function bH(){let t=!1,a=0;for(;!t;){a++;let A=DH(a),l=NH(a);t=a==OH||A&&l,t||(O9(H.width,H.height),j0=!0)}}function yH({width:t,height:a}){Y7(t,a)}H.setSize=yH;function kH(){let t=!1,a=!1,A=!1,l=!1;D.forEach((s,u)=>{if(s.show&&s._show){let{side:S,_size:O}=s,b=S%2,T=s.label!=null?s.labelSize:0,R=O+T;R>0&&(b?(X-=R,S==3?(S1+=R,l=!0):A=!0):(F-=R,S==0?(I1+=R,t=!0):a=!0))}}),r3[0]=t,r3[1]=A,r3[2]=a,r3[3]=l,X-=T5[1]+T5[3],S1+=T5[3],F-=T5[2]+T5[0],I1+=T5[0]}function wH(){let t=S1+X,a=I1+F,A=S1,l=I1;function s(u,S){switch(u){case 1:return t+=S,t-S;case 2:return a+=S,a-S;case 3:return A-=S,A+S;case 0:return l-=S,l+S}}D.forEach((u,S)=>{if(u.show&&u._show){let O=u.side;u._pos=s(O,u._size),u.label!=null&&(u._lpos=s(O,u.labelSize))}})}if(z.dataIdx==null){let t=z.hover,a=t.skip=new Set(t.skip??[]);a.add(void 0);let A=t.prox=o1(t.prox),l=t.bias??=0;z.dataIdx=(s,u,S,O)=>{if(u==0)return S;let b=S,T=A(s,u,S,O)??Z1,R=T>=0&&T<Z1,$=B.ori==0?X:F,j=z.left,l1=V[0],n1=V[u];if(a.has(n1[S])){b=null;let t1=null,Q=null,W;if(l==0||l==-1)for(W=S;t1==null&&W-- >0;)a.has(n1[W])||(t1=W);if(l==0||l==1)for(W=S;Q==null&&W++<n1.length;)a.has(n1[W])||(Q=W);if(t1!=null||Q!=null)if(R){let g1=t1==null?-1/0:N(l1[t1],B,$,0),T1=Q==null?1/0:N(l1[Q],B,$,0),X1=j-g1,x1=T1-j;X1<=x1?X1<=T&&(b=t1):x1<=T&&(b=Q)}else b=Q==null?t1:t1==null?Q:S-t1<=Q-S?t1:Q}else R&&Q1(j-N(l1[S],B,$,0))>T&&(b=null);return b}}let M3=t=>{z.event=t};z.idxs=v1,z._lock=!1;let M2=z.points;M2.show=o1(M2.show),M2.size=o1(M2.size),M2.stroke=o1(M2.stroke),M2.width=o1(M2.width),M2.fill=o1(M2.fill);let M5=H.focus=z1({},L.focus||{alpha:.3},z.focus),P3=M5.prox>=0,B3=P3&&M2.one,R2=[],T3=[],R3=[];function b9(t,a){let A=M2.show(H,a);if(A instanceof HTMLElement)return y2(A,FV),y2(A,t.class),l5(A,-10,-10,X,F),Z.insertBefore(A,R2[a]),A}function y9(t,a){if(e==1||a>0){let A=e==1&&y[t.scale].time,l=t.value;t.value=A?P8(l)?E8(a1,$8(l,I)):l||A1:l||qL,t.label=t.label||(A?zL:NL)}if(B3||a>0){t.width=t.width==null?1:t.width,t.paths=t.paths||ae||CL,t.fillTo=o1(t.fillTo||He),t.pxAlign=+d1(t.pxAlign,h),t.pxRound=K8(t.pxAlign),t.stroke=o1(t.stroke||null),t.fill=o1(t.fill||null),t._stroke=t._fill=t._paths=t._focus=null;let A=YL(l2(1,t.width),1),l=t.points=z1({},{size:A,width:l2(1,A*.2),stroke:t.stroke,space:A*2,paths:Ae,_stroke:null,_fill:null},t.points);l.show=o1(l.show),l.filter=o1(l.filter),l.fill=o1(l.fill),l.stroke=o1(l.stroke),l.paths=o1(l.paths),l.pxAlign=t.pxAlign}if(W1){let A=K0(t,a);B1.splice(a,0,A[0]),L5.splice(a,0,A[1]),r1.values.push(null)}if(i2){v1.splice(a,0,null);let A=null;B3?a==0&&(A=b9(t,a)):a>0&&(A=b9(t,a)),R2.splice(a,0,A),T3.splice(a,0,0),R3.splice(a,0,0)}J1("addSeries",a)}function PH(t,a){a=a??g.length,t=e==1?H9(t,a,N8,G8):H9(t,a,{},U8),g.splice(a,0,t),y9(g[a],a)}H.addSeries=PH;function BH(t){if(g.splice(t,1),W1){r1.values.splice(t,1),L5.splice(t,1);let a=B1.splice(t,1)[0];y3(null,a.firstChild),a.remove()}i2&&(v1.splice(t,1),R2.splice(t,1)[0].remove(),T3.splice(t,1),R3.splice(t,1)),J1("delSeries",t)}H.delSeries=BH;let r3=[!1,!1,!1,!1];function TH(t,a){if(t._show=t.show,t.show){let A=t.side%2,l=y[t.scale];l==null&&(t.scale=A?g[1].scale:_,l=y[t.scale]);let s=l.time;t.size=o1(t.size),t.space=o1(t.space),t.rotate=o1(t.rotate),K5(t.incrs)&&t.incrs.forEach(S=>{!j5.has(S)&&j5.set(S,tC(S))}),t.incrs=o1(t.incrs||(l.distr==2?cL:s?P==1?hL:OL:u3)),t.splits=o1(t.splits||(s&&l.distr==1?p2:l.distr==3?Y4:l.distr==4?UL:IL)),t.stroke=o1(t.stroke),t.grid.stroke=o1(t.grid.stroke),t.ticks.stroke=o1(t.ticks.stroke),t.border.stroke=o1(t.border.stroke);let u=t.values;t.values=K5(u)&&!K5(u[0])?o1(u):s?K5(u)?_8(a1,F8(u,I)):P8(u)?kL(a1,u):u||b1:u||WL,t.filter=o1(t.filter||(l.distr>=3&&l.log==10?KL:l.distr==3&&l.log==2?jL:MC)),t.font=J8(t.font),t.labelFont=J8(t.labelFont),t._size=t.size(H,null,a,0),t._space=t._rotate=t._incrs=t._found=t._splits=t._values=null,t._size>0&&(r3[a]=!0,t._el=D2(PV,d))}}function Z0(t,a,A,l){let[s,u,S,O]=A,b=a%2,T=0;return b==0&&(O||u)&&(T=a==0&&!s||a==2&&!S?G1(D8.size/3):0),b==1&&(s||S)&&(T=a==1&&!u||a==3&&!O?G1(W8.size/2):0),T}let k9=H.padding=(L.padding||[Z0,Z0,Z0,Z0]).map(t=>o1(d1(t,Z0))),T5=H._padding=k9.map((t,a)=>t(H,a,r3,0)),V2,K1=null,j1=null,Y0=e==1?g[0].idxs:null,I2=null,c0=!1;function w9(t,a){if(V=t??[],H.data=H._data=V,e==2){V2=0;for(let A=1;A<g.length;A++)V2+=V[A][0].length}else{V.length==0&&(H.data=H._data=V=[[]]),I2=V[0],V2=I2.length;let A=V;if(C1==2){A=V.slice();let l=A[0]=Array(V2);for(let s=0;s<V2;s++)l[s]=s}H._data=V=A}if(_3(!0),J1("setData"),C1==2&&(w3=!0),a!==!1){let A=B;A.auto(H,c0)?J7():F5(_,A.min,A.max),e3=e3||z.left>=0,T2=!0,$3()}}H.setData=w9;function J7(){c0=!0;let t,a;e==1&&(V2>0?(K1=Y0[0]=0,j1=Y0[1]=V2-1,t=V[0][K1],a=V[0][j1],C1==2?(t=K1,a=j1):t==a&&(C1==3?[t,a]=B7(t,t,B.log,!1):C1==4?[t,a]=M9(t,t,B.log,!1):B.time?a=t+G1(86400/P):[t,a]=k7(t,a,r9,!0))):(K1=Y0[0]=t=null,j1=Y0[1]=a=null)),F5(_,t,a)}let J0,F3,X7,C4,H4,V4,L4,e4,M4,s2;function P9(t,a,A,l,s,u){t??=p8,A??=i9,l??="butt",s??=p8,u??="round",t!=J0&&(p.strokeStyle=J0=t),s!=F3&&(p.fillStyle=F3=s),a!=X7&&(p.lineWidth=X7=a),u!=H4&&(p.lineJoin=H4=u),l!=V4&&(p.lineCap=V4=l),A!=C4&&p.setLineDash(C4=A)}function B9(t,a,A,l){a!=F3&&(p.fillStyle=F3=a),t!=L4&&(p.font=L4=t),A!=e4&&(p.textAlign=e4=A),l!=M4&&(p.textBaseline=M4=l)}function r4(t,a,A,l,s=0){if(l.length>0&&t.auto(H,c0)&&(a==null||a.min==null)){let u=d1(K1,0),S=d1(j1,l.length-1),O=A.min==null?KV(l,u,S,s,t.distr==3):[A.min,A.max];t.min=J2(t.min,A.min=O[0]),t.max=l2(t.max,A.max=O[1])}}let T9={min:null,max:null};function RH(){for(let l in y){let s=y[l];U[l]==null&&(s.min==null||U[_]!=null&&s.auto(H,c0))&&(U[l]=T9)}for(let l in y){let s=y[l];U[l]==null&&s.from!=null&&U[s.from]!=null&&(U[l]=T9)}U[_]!=null&&_3(!0);let t={};for(let l in U){let s=U[l];if(s!=null){let u=t[l]=t0(y[l],LL);if(s.min!=null)z1(u,s);else if(l!=_||e==2)if(V2==0&&u.from==null){let S=u.range(H,null,null,l);u.min=S[0],u.max=S[1]}else u.min=Z1,u.max=-Z1}}if(V2>0){g.forEach((l,s)=>{if(e==1){let u=l.scale,S=U[u];if(S==null)return;let O=t[u];if(s==0){let b=O.range(H,O.min,O.max,u);O.min=b[0],O.max=b[1],K1=Y2(O.min,V[0]),j1=Y2(O.max,V[0]),j1-K1>1&&(V[0][K1]<O.min&&K1++,V[0][j1]>O.max&&j1--),l.min=I2[K1],l.max=I2[j1]}else l.show&&l.auto&&r4(O,S,l,V[s],l.sorted);l.idxs[0]=K1,l.idxs[1]=j1}else if(s>0&&l.show&&l.auto){let[u,S]=l.facets,O=u.scale,b=S.scale,[T,R]=V[s],$=t[O],j=t[b];$!=null&&r4($,U[O],u,T,u.sorted),j!=null&&r4(j,U[b],S,R,S.sorted),l.min=S.min,l.max=S.max}});for(let l in t){let s=t[l],u=U[l];if(s.from==null&&(u==null||u.min==null)){let S=s.range(H,s.min==Z1?null:s.min,s.max==-Z1?null:s.max,l);s.min=S[0],s.max=S[1]}}}for(let l in t){let s=t[l];if(s.from!=null){let u=t[s.from];if(u.min==null)s.min=s.max=null;else{let S=s.range(H,u.min,u.max,l);s.min=S[0],s.max=S[1]}}}let a={},A=!1;for(let l in t){let s=t[l],u=y[l];if(u.min!=s.min||u.max!=s.max){u.min=s.min,u.max=s.max;let S=u.distr;u._min=S==3?y5(u.min):S==4?z4(u.min,u.asinh):S==100?u.fwd(u.min):u.min,u._max=S==3?y5(u.max):S==4?z4(u.max,u.asinh):S==100?u.fwd(u.max):u.max,a[l]=A=!0}}if(A){g.forEach((l,s)=>{e==2?s>0&&a.y&&(l._paths=null):a[l.scale]&&(l._paths=null)});for(let l in a)w3=!0,J1("setScale",l);i2&&z.left>=0&&(e3=T2=!0)}for(let l in U)U[l]=null}function FH(t){let a=q4(K1-1,0,V2-1),A=q4(j1+1,0,V2-1);for(;t[a]==null&&a>0;)a--;for(;t[A]==null&&A<V2-1;)A++;return[a,A]}function _H(){if(V2>0){let t=g.some(a=>a._focus)&&s2!=M5.alpha;t&&(p.globalAlpha=s2=M5.alpha),g.forEach((a,A)=>{if(A>0&&a.show&&(R9(A,!1),R9(A,!0),a._paths==null)){let l=s2;s2!=a.alpha&&(p.globalAlpha=s2=a.alpha);let s=e==2?[0,V[A][0].length-1]:FH(V[A]);a._paths=a.paths(H,A,s[0],s[1]),s2!=l&&(p.globalAlpha=s2=l)}}),g.forEach((a,A)=>{if(A>0&&a.show){let l=s2;s2!=a.alpha&&(p.globalAlpha=s2=a.alpha),a._paths!=null&&F9(A,!1);{let s=a._paths!=null?a._paths.gaps:null,u=a.points.show(H,A,K1,j1,s),S=a.points.filter(H,A,u,s);(u||S)&&(a.points._paths=a.points.paths(H,A,K1,j1,S),F9(A,!0))}s2!=l&&(p.globalAlpha=s2=l),J1("drawSeries",A)}}),t&&(p.globalAlpha=s2=1)}}function R9(t,a){let A=a?g[t].points:g[t];A._stroke=A.stroke(H,t),A._fill=A.fill(H,t)}function F9(t,a){let A=a?g[t].points:g[t],{stroke:l,fill:s,clip:u,flags:S,_stroke:O=A._stroke,_fill:b=A._fill,_width:T=A.width}=A._paths;T=c1(T*p1,3);let R=null,$=T%2/2;a&&b==null&&(b=T>0?"#fff":O);let j=A.pxAlign==1&&$>0;if(j&&p.translate($,$),!a){let l1=Z2-T/2,n1=B2-T/2,t1=m2+T,Q=W2+T;R=new Path2D,R.rect(l1,n1,t1,Q)}a?t4(O,T,A.dash,A.cap,b,l,s,S,u):$H(t,O,T,A.dash,A.cap,b,l,s,S,R,u),j&&p.translate(-$,-$)}function $H(t,a,A,l,s,u,S,O,b,T,R){let $=!1;b!=0&&G.forEach((j,l1)=>{if(j.series[0]==t){let n1=g[j.series[1]],t1=V[j.series[1]],Q=(n1._paths||U0).band;K5(Q)&&(Q=j.dir==1?Q[0]:Q[1]);let W,g1=null;n1.show&&Q&&qV(t1,K1,j1)?(g1=j.fill(H,l1)||u,W=n1._paths.clip):Q=null,t4(a,A,l,s,g1,S,O,b,T,R,W,Q),$=!0}}),$||t4(a,A,l,s,u,S,O,b,T,R)}let _9=i0|X4;function t4(t,a,A,l,s,u,S,O,b,T,R,$){P9(t,a,A,l,s),(b||T||$)&&(p.save(),b&&p.clip(b),T&&p.clip(T)),$?(O&_9)==_9?(p.clip($),R&&p.clip(R),C7(s,S),X0(t,u,a)):O&X4?(C7(s,S),p.clip($),X0(t,u,a)):O&i0&&(p.save(),p.clip($),R&&p.clip(R),C7(s,S),p.restore(),X0(t,u,a)):(C7(s,S),X0(t,u,a)),(b||T||$)&&p.restore()}function X0(t,a,A){A>0&&(a instanceof Map?a.forEach((l,s)=>{p.strokeStyle=J0=s,p.stroke(l)}):a!=null&&t&&p.stroke(a))}function C7(t,a){a instanceof Map?a.forEach((A,l)=>{p.fillStyle=F3=l,p.fill(A)}):a!=null&&t&&p.fill(a)}function EH(t,a,A,l){let s=D[t],u;if(l<=0)u=[0,0];else{let S=s._space=s.space(H,t,a,A,l),O=s._incrs=s.incrs(H,t,a,A,l,S);u=se(a,A,O,l,S)}return s._found=u}function i4(t,a,A,l,s,u,S,O,b,T){let R=S%2/2;h==1&&p.translate(R,R),P9(O,S,b,T,O),p.beginPath();let $,j,l1,n1,t1=s+(l==0||l==3?-u:u);A==0?(j=s,n1=t1):($=s,l1=t1);for(let Q=0;Q<t.length;Q++)a[Q]!=null&&(A==0?$=l1=t[Q]:j=n1=t[Q],p.moveTo($,j),p.lineTo(l1,n1));p.stroke(),h==1&&p.translate(-R,-R)}function DH(t){let a=!0;return D.forEach((A,l)=>{if(!A.show)return;let s=y[A.scale];if(s.min==null){A._show&&(a=!1,A._show=!1,_3(!1));return}else A._show||(a=!1,A._show=!0,_3(!1));let u=A.side,S=u%2,{min:O,max:b}=s,[T,R]=EH(l,O,b,S==0?X:F);if(R==0)return;let $=s.distr==2,j=A._splits=A.splits(H,l,O,b,T,R,$),l1=s.distr==2?j.map(W=>I2[W]):j,n1=s.distr==2?I2[j[1]]-I2[j[0]]:T,t1=A._values=A.values(H,A.filter(H,l1,l,R,n1),l,R,n1);A._rotate=u==2?A.rotate(H,t1,l,R):0;let Q=A._size;A._size=N2(A.size(H,t1,l,t)),Q!=null&&A._size!=Q&&(a=!1)}),a}function NH(t){let a=!0;return k9.forEach((A,l)=>{let s=A(H,l,r3,t);s!=T5[l]&&(a=!1),T5[l]=s}),a}function zH(){for(let t=0;t<D.length;t++){let a=D[t];if(!a.show||!a._show)continue;let A=a.side,l=A%2,s,u,S=a.stroke(H,t),O=A==0||A==3?-1:1,[b,T]=a._found;if(a.label!=null){let A2=a.labelGap*O,h2=G1((a._lpos+A2)*p1);B9(a.labelFont[0],S,"center",A==2?"top":l8),p.save(),l==1?(s=u=0,p.translate(h2,G1(B2+W2/2)),p.rotate((A==3?-b7:b7)/2)):(s=G1(Z2+m2/2),u=h2);let o3=LC(a.label)?a.label(H,t,b,T):a.label;p.fillText(o3,s,u),p.restore()}if(T==0)continue;let R=y[a.scale],$=l==0?m2:W2,j=l==0?Z2:B2,l1=a._splits,n1=R.distr==2?l1.map(A2=>I2[A2]):l1,t1=R.distr==2?I2[l1[1]]-I2[l1[0]]:b,Q=a.ticks,W=a.border,g1=Q.show?Q.size:0,T1=G1(g1*p1),X1=G1((a.alignTo==2?a._size-g1-a.gap:a.gap)*p1),x1=a._rotate*-b7/180,R1=w(a._pos*p1),c2=(T1+X1)*O,a2=R1+c2;u=l==0?a2:0,s=l==1?a2:0;let F2=a.font[0],U2=a.align==1?V0:a.align==2?E4:x1>0?V0:x1<0?E4:l==0?"center":A==3?E4:V0,i5=x1||l==1?"middle":A==2?"top":l8;B9(F2,S,U2,i5);let S2=a.font[1]*a.lineGap,_2=l1.map(A2=>w(i(A2,R,$,j))),G2=a._values;for(let A2=0;A2<G2.length;A2++){let h2=G2[A2];if(h2!=null){l==0?s=_2[A2]:u=_2[A2],h2=""+h2;let o3=h2.indexOf(`
`)==-1?[h2]:h2.split(/\n/gm);for(let n2=0;n2<o3.length;n2++){let V6=o3[n2];x1?(p.save(),p.translate(s,u+n2*S2),p.rotate(x1),p.fillText(V6,0,0),p.restore()):p.fillText(V6,s,u+n2*S2)}}}Q.show&&i4(_2,Q.filter(H,n1,t,T,t1),l,A,R1,T1,c1(Q.width*p1,3),Q.stroke(H,t),Q.dash,Q.cap);let o5=a.grid;o5.show&&i4(_2,o5.filter(H,n1,t,T,t1),l,l==0?2:1,l==0?B2:Z2,l==0?W2:m2,c1(o5.width*p1,3),o5.stroke(H,t),o5.dash,o5.cap),W.show&&i4([R1],[1],l==0?1:0,l==0?1:2,l==1?B2:Z2,l==1?W2:m2,c1(W.width*p1,3),W.stroke(H,t),W.dash,W.cap)}J1("drawAxes")}function _3(t){g.forEach((a,A)=>{A>0&&(a._paths=null,t&&(e==1?(a.min=null,a.max=null):a.facets.forEach(l=>{l.min=null,l.max=null})))})}let H7=!1,o4=!1,S0=[];function WH(){o4=!1;for(let t=0;t<S0.length;t++)J1(...S0[t]);S0.length=0}function $3(){H7||(aL($9),H7=!0)}function IH(t,a=!1){H7=!0,o4=a,t(H),$9(),a&&S0.length>0&&queueMicrotask(WH)}H.batch=IH;function $9(){if(q7&&(RH(),q7=!1),w3&&(bH(),w3=!1),j0){if(O1(v,V0,S1),O1(v,"top",I1),O1(v,N0,X),O1(v,z0,F),O1(Z,V0,S1),O1(Z,"top",I1),O1(Z,N0,X),O1(Z,z0,F),O1(d,N0,c5),O1(d,z0,H3),m.width=G1(c5*p1),m.height=G1(H3*p1),D.forEach(({_el:t,_show:a,_size:A,_pos:l,side:s})=>{if(t!=null)if(a){let u=s===3||s===0?A:0,S=s%2==1;O1(t,S?"left":"top",l-u),O1(t,S?"width":"height",A),O1(t,S?"top":"left",S?I1:S1),O1(t,S?"height":"width",S?F:X),K4(t,Z3)}else y2(t,Z3)}),J0=F3=X7=H4=V4=L4=e4=M4=C4=null,s2=1,g0(!0),S1!=k3||I1!=V3||X!=e5||F!=L3){_3(!1);let t=X/e5,a=F/L3;if(i2&&!e3&&z.left>=0){z.left*=t,z.top*=a,E3&&l5(E3,G1(z.left),0,X,F),D3&&l5(D3,0,G1(z.top),X,F);for(let A=0;A<R2.length;A++){let l=R2[A];l!=null&&(T3[A]*=t,R3[A]*=a,l5(l,N2(T3[A]),N2(R3[A]),X,F))}}if(f1.show&&!q0&&f1.left>=0&&f1.width>0){f1.left*=t,f1.width*=t,f1.top*=a,f1.height*=a;for(let A in p4)O1(W3,A,f1[A])}k3=S1,V3=I1,e5=X,L3=F}J1("setSize"),j0=!1}c5>0&&H3>0&&(p.clearRect(0,0,m.width,m.height),J1("drawClear"),Y.forEach(t=>t()),J1("draw")),f1.show&&q0&&(V7(f1),q0=!1),i2&&e3&&(i3(null,!0,!1),e3=!1),r1.show&&r1.live&&T2&&(d4(),T2=!1),o||(o=!0,H.status=1,J1("ready")),c0=!1,H7=!1}H.redraw=(t,a)=>{w3=a||!1,t!==!1?F5(_,B.min,B.max):$3()};function a4(t,a){let A=y[t];if(A.from==null){if(V2==0){let l=A.range(H,a.min,a.max,t);a.min=l[0],a.max=l[1]}if(a.min>a.max){let l=a.min;a.min=a.max,a.max=l}if(V2>1&&a.min!=null&&a.max!=null&&a.max-a.min<1e-16)return;t==_&&A.distr==2&&V2>0&&(a.min=Y2(a.min,V[0]),a.max=Y2(a.max,V[0]),a.min==a.max&&a.max++),U[t]=a,q7=!0,$3()}}H.setScale=a4;let A4,n4,E3,D3,E9,D9,N3,z3,N9,z9,h1,k1,R5=!1,L2=z.drag,q1=L2.x,Y1=L2.y;i2&&(z.x&&(A4=D2(TV,Z)),z.y&&(n4=D2(RV,Z)),B.ori==0?(E3=A4,D3=n4):(E3=n4,D3=A4),h1=z.left,k1=z.top);let f1=H.select=z1({show:!0,over:!0,left:0,width:0,top:0,height:0},L.select),W3=f1.show?D2(BV,f1.over?Z:v):null;function V7(t,a){if(f1.show){for(let A in t)f1[A]=t[A],A in p4&&O1(W3,A,t[A]);a!==!1&&J1("setSelect")}}H.setSelect=V7;function UH(t){if(g[t].show)W1&&K4(B1[t],Z3);else if(W1&&y2(B1[t],Z3),i2){let A=B3?R2[0]:R2[t];A!=null&&l5(A,-10,-10,X,F)}}function F5(t,a,A){a4(t,{min:a,max:A})}function r5(t,a,A,l){a.focus!=null&&qH(t),a.show!=null&&g.forEach((s,u)=>{u>0&&(t==u||t==null)&&(s.show=a.show,UH(u),e==2?(F5(s.facets[0].scale,null,null),F5(s.facets[1].scale,null,null)):F5(s.scale,null,null),$3())}),A!==!1&&J1("setSeries",t,a),l&&O0("setSeries",H,t,a)}H.setSeries=r5;function GH(t,a){z1(G[t],a)}function QH(t,a){t.fill=o1(t.fill||null),t.dir=d1(t.dir,-1),a=a??G.length,G.splice(a,0,t)}function KH(t){t==null?G.length=0:G.splice(t,1)}H.addBand=QH,H.setBand=GH,H.delBand=KH;function jH(t,a){g[t].alpha=a,i2&&R2[t]!=null&&(R2[t].style.opacity=a),W1&&B1[t]&&(B1[t].style.opacity=a)}let S5,_5,t3,I3={focus:!0};function qH(t){if(t!=t3){let a=t==null,A=M5.alpha!=1;g.forEach((l,s)=>{if(e==1||s>0){let u=a||s==0||s==t;l._focus=a?null:u,A&&jH(s,u?1:M5.alpha)}}),t3=t,A&&$3()}}W1&&P3&&o2(v8,m1,t=>{z._lock||(M3(t),t3!=null&&r5(null,I3,!0,D1.setSeries))});function t5(t,a,A){let l=y[a];A&&(t=t/p1-(l.ori==1?I1:S1));let s=X;l.ori==1&&(s=F,t=s-t),l.dir==-1&&(t=s-t);let u=l._min,S=l._max,O=t/s,b=u+(S-u)*O,T=l.distr;return T==3?M0(10,b):T==4?JV(b,l.asinh):T==100?l.bwd(b):b}function YH(t,a){let A=t5(t,_,a);return Y2(A,V[0],K1,j1)}H.valToIdx=t=>Y2(t,V[0]),H.posToIdx=YH,H.posToVal=t5,H.valToPos=(t,a,A)=>y[a].ori==0?M(t,y[a],A?m2:X,A?Z2:0):r(t,y[a],A?W2:F,A?B2:0),H.setCursor=(t,a,A)=>{h1=t.left,k1=t.top,i3(null,a,A)};function W9(t,a){O1(W3,V0,f1.left=t),O1(W3,N0,f1.width=a)}function I9(t,a){O1(W3,"top",f1.top=t),O1(W3,z0,f1.height=a)}let h0=B.ori==0?W9:I9,f0=B.ori==1?W9:I9;function JH(){if(W1&&r1.live)for(let t=e==2?1:0;t<g.length;t++){if(t==0&&P2)continue;let a=r1.values[t],A=0;for(let l in a)L5[t][A++].firstChild.nodeValue=a[l]}}function d4(t,a){if(t!=null&&(t.idxs?t.idxs.forEach((A,l)=>{v1[l]=A}):VL(t.idx)||v1.fill(t.idx),r1.idx=v1[0]),W1&&r1.live){for(let A=0;A<g.length;A++)(A>0||e==1&&!P2)&&XH(A,v1[A]);JH()}T2=!1,a!==!1&&J1("setLegend")}H.setLegend=d4;function XH(t,a){let A=g[t],l=t==0&&C1==2?I2:V[t],s;P2?s=A.values(H,t,a)??B5:(s=A.value(H,a==null?null:l[a],t,a),s=s==null?B5:{_:s}),r1.values[t]=s}function i3(t,a,A){N9=h1,z9=k1,[h1,k1]=z.move(H,h1,k1),z.left=h1,z.top=k1,i2&&(E3&&l5(E3,G1(h1),0,X,F),D3&&l5(D3,0,G1(k1),X,F));let l,s=K1>j1;S5=Z1,_5=null;let u=B.ori==0?X:F,S=B.ori==1?X:F;if(h1<0||V2==0||s){l=z.idx=null;for(let O=0;O<g.length;O++){let b=R2[O];b!=null&&l5(b,-10,-10,X,F)}P3&&r5(null,I3,!0,t==null&&D1.setSeries),r1.live&&(v1.fill(l),T2=!0)}else{let O,b,T;e==1&&(O=B.ori==0?h1:k1,b=t5(O,_),l=z.idx=Y2(b,V[0],K1,j1),T=N(V[0][l],B,u,0));let R=-10,$=-10,j=0,l1=0,n1=!0,t1="",Q="";for(let W=e==2?1:0;W<g.length;W++){let g1=g[W],T1=v1[W],X1=T1==null?null:e==1?V[W][T1]:V[W][1][T1],x1=z.dataIdx(H,W,l,b),R1=x1==null?null:e==1?V[W][x1]:V[W][1][x1];if(T2=T2||R1!=X1||x1!=T1,v1[W]=x1,W>0&&g1.show){let c2=x1==null?-10:x1==l?T:N(e==1?V[0][x1]:V[W][0][x1],B,u,0),a2=R1==null?-10:K(R1,e==1?y[g1.scale]:y[g1.facets[1].scale],S,0);if(P3&&R1!=null){let F2=B.ori==1?h1:k1,U2=Q1(M5.dist(H,W,x1,a2,F2));if(U2<S5){let i5=M5.bias;if(i5!=0){let S2=t5(F2,g1.scale),_2=R1>=0?1:-1,G2=S2>=0?1:-1;G2==_2&&(G2==1?i5==1?R1>=S2:R1<=S2:i5==1?R1<=S2:R1>=S2)&&(S5=U2,_5=W)}else S5=U2,_5=W}}if(T2||B3){let F2,U2;B.ori==0?(F2=c2,U2=a2):(F2=a2,U2=c2);let i5,S2,_2,G2,o5,A2,h2=!0,o3=M2.bbox;if(o3!=null){h2=!1;let n2=o3(H,W);_2=n2.left,G2=n2.top,i5=n2.width,S2=n2.height}else _2=F2,G2=U2,i5=S2=M2.size(H,W);if(A2=M2.fill(H,W),o5=M2.stroke(H,W),B3)W==_5&&S5<=M5.prox&&(R=_2,$=G2,j=i5,l1=S2,n1=h2,t1=A2,Q=o5);else{let n2=R2[W];n2!=null&&(T3[W]=_2,R3[W]=G2,f8(n2,i5,S2,h2),S8(n2,A2,o5),l5(n2,N2(_2),N2(G2),X,F))}}}}if(B3){let W=M5.prox,g1=t3==null?S5<=W:S5>W||_5!=t3;if(T2||g1){let T1=R2[0];T1!=null&&(T3[0]=R,R3[0]=$,f8(T1,j,l1,n1),S8(T1,t1,Q),l5(T1,N2(R),N2($),X,F))}}}if(f1.show&&R5)if(t!=null){let[O,b]=D1.scales,[T,R]=D1.match,[$,j]=t.cursor.sync.scales,l1=t.cursor.drag;if(q1=l1._x,Y1=l1._y,q1||Y1){let{left:n1,top:t1,width:Q,height:W}=t.select,g1=t.scales[$].ori,T1=t.posToVal,X1,x1,R1,c2,a2,F2=O!=null&&T(O,$),U2=b!=null&&R(b,j);F2&&q1?(g1==0?(X1=n1,x1=Q):(X1=t1,x1=W),R1=y[O],c2=N(T1(X1,$),R1,u,0),a2=N(T1(X1+x1,$),R1,u,0),h0(J2(c2,a2),Q1(a2-c2))):h0(0,u),U2&&Y1?(g1==1?(X1=n1,x1=Q):(X1=t1,x1=W),R1=y[b],c2=K(T1(X1,j),R1,S,0),a2=K(T1(X1+x1,j),R1,S,0),f0(J2(c2,a2),Q1(a2-c2))):f0(0,S)}else m4()}else{let O=Q1(N9-E9),b=Q1(z9-D9);if(B.ori==1){let j=O;O=b,b=j}q1=L2.x&&O>=L2.dist,Y1=L2.y&&b>=L2.dist;let T=L2.uni;T!=null?q1&&Y1&&(q1=O>=T,Y1=b>=T,!q1&&!Y1&&(b>O?Y1=!0:q1=!0)):L2.x&&L2.y&&(q1||Y1)&&(q1=Y1=!0);let R,$;q1&&(B.ori==0?(R=N3,$=h1):(R=z3,$=k1),h0(J2(R,$),Q1($-R)),Y1||f0(0,S)),Y1&&(B.ori==1?(R=N3,$=h1):(R=z3,$=k1),f0(J2(R,$),Q1($-R)),q1||h0(0,u)),!q1&&!Y1&&(h0(0,0),f0(0,0))}if(L2._x=q1,L2._y=Y1,t==null){if(A){if(H6!=null){let[O,b]=D1.scales;D1.values[0]=O!=null?t5(B.ori==0?h1:k1,O):null,D1.values[1]=b!=null?t5(B.ori==1?h1:k1,b):null}O0(D4,H,h1,k1,X,F,l)}if(P3){let O=A&&D1.setSeries,b=M5.prox;t3==null?S5<=b&&r5(_5,I3,!0,O):S5>b?r5(null,I3,!0,O):_5!=t3&&r5(_5,I3,!0,O)}}T2&&(r1.idx=l,d4()),a!==!1&&J1("setCursor")}let $5=null;Object.defineProperty(H,"rect",{get(){return $5==null&&g0(!1),$5}});function g0(t=!1){t?$5=null:($5=Z.getBoundingClientRect(),J1("syncRect",$5))}function U9(t,a,A,l,s,u,S){z._lock||R5&&t!=null&&t.movementX==0&&t.movementY==0||(l4(t,a,A,l,s,u,S,!1,t!=null),t!=null?i3(null,!0,!0):i3(a,!0,!1))}function l4(t,a,A,l,s,u,S,O,b){if($5==null&&g0(!1),M3(t),t!=null)A=t.clientX-$5.left,l=t.clientY-$5.top;else{if(A<0||l<0){h1=-10,k1=-10;return}let[T,R]=D1.scales,$=a.cursor.sync,[j,l1]=$.values,[n1,t1]=$.scales,[Q,W]=D1.match,g1=a.axes[0].side%2==1,T1=B.ori==0?X:F,X1=B.ori==1?X:F,x1=g1?u:s,R1=g1?s:u,c2=g1?l:A,a2=g1?A:l;if(n1!=null?A=Q(T,n1)?i(j,y[T],T1,0):-10:A=T1*(c2/x1),t1!=null?l=W(R,t1)?i(l1,y[R],X1,0):-10:l=X1*(a2/R1),B.ori==1){let F2=A;A=l,l=F2}}b&&(a==null||a.cursor.event.type==D4)&&((A<=1||A>=X-1)&&(A=x3(A,X)),(l<=1||l>=F-1)&&(l=x3(l,F))),O?(E9=A,D9=l,[N3,z3]=z.move(H,A,l)):(h1=A,k1=l)}let p4={width:0,height:0,left:0,top:0};function m4(){V7(p4,!1)}let G9,Q9,K9,j9;function q9(t,a,A,l,s,u,S){R5=!0,q1=Y1=L2._x=L2._y=!1,l4(t,a,A,l,s,u,S,!0,!1),t!=null&&(o2(N4,G4,Y9,!1),O0(m8,H,N3,z3,X,F,null));let{left:O,top:b,width:T,height:R}=f1;G9=O,Q9=b,K9=T,j9=R}function Y9(t,a,A,l,s,u,S){R5=L2._x=L2._y=!1,l4(t,a,A,l,s,u,S,!1,!0);let{left:O,top:b,width:T,height:R}=f1,$=T>0||R>0,j=G9!=O||Q9!=b||K9!=T||j9!=R;if($&&j&&V7(f1),L2.setScale&&$&&j){let l1=O,n1=T,t1=b,Q=R;if(B.ori==1&&(l1=b,n1=R,t1=O,Q=T),q1&&F5(_,t5(l1,_),t5(l1+n1,_)),Y1)for(let W in y){let g1=y[W];W!=_&&g1.from==null&&g1.min!=Z1&&F5(W,t5(t1+Q,W),t5(t1,W))}m4()}else z.lock&&(z._lock=!z._lock,i3(a,!0,t!=null));t!=null&&(y3(N4,G4),O0(N4,H,h1,k1,X,F,null))}function CV(t,a,A,l,s,u,S){if(z._lock)return;M3(t);let O=R5;if(R5){let b=!0,T=!0,R=10,$,j;B.ori==0?($=q1,j=Y1):($=Y1,j=q1),$&&j&&(b=h1<=R||h1>=X-R,T=k1<=R||k1>=F-R),$&&b&&(h1=h1<N3?0:X),j&&T&&(k1=k1<z3?0:F),i3(null,!0,!0),R5=!1}h1=-10,k1=-10,v1.fill(null),i3(null,!0,!0),O&&(R5=O)}function J9(t,a,A,l,s,u,S){z._lock||(M3(t),J7(),m4(),t!=null&&O0(x8,H,h1,k1,X,F,null))}function X9(){D.forEach(ve),Y7(H.width,H.height,!0)}c3(y7,e0,X9);let U3={};U3.mousedown=q9,U3.mousemove=U9,U3.mouseup=Y9,U3.dblclick=J9,U3.setSeries=(t,a,A,l)=>{let s=D1.match[2];A=s(H,a,A),A!=-1&&r5(A,l,!0,!1)},i2&&(o2(m8,Z,q9),o2(D4,Z,U9),o2(s8,Z,t=>{M3(t),g0(!1)}),o2(v8,Z,CV),o2(x8,Z,J9),C9.add(H),H.syncRect=g0);let L7=H.hooks=L.hooks||{};function J1(t,a,A){o4?S0.push([t,a,A]):t in L7&&L7[t].forEach(l=>{l.call(null,H,a,A)})}(L.plugins||[]).forEach(t=>{for(let a in t.hooks)L7[a]=(L7[a]||[]).concat(t.hooks[a])});let C6=(t,a,A)=>A,D1=z1({key:null,setSeries:!1,filters:{pub:k8,sub:k8},scales:[_,g[1]?g[1].scale:null],match:[w8,w8,C6],values:[null,null]},z.sync);D1.match.length==2&&D1.match.push(C6),z.sync=D1;let H6=D1.key,s4=OC(H6);function O0(t,a,A,l,s,u,S){D1.filters.pub(t,a,A,l,s,u,S)&&s4.pub(t,a,A,l,s,u,S)}s4.sub(H);function HV(t,a,A,l,s,u,S){D1.filters.sub(t,a,A,l,s,u,S)&&U3[t](null,a,A,l,s,u,S)}H.pub=HV;function VV(){s4.unsub(H),C9.delete(H),C3.clear(),j4(y7,e0,X9),n.remove(),m1?.remove(),J1("destroy")}H.destroy=VV;function v4(){J1("init",L,V),w9(V||L.data,!1),U[_]?a4(_,U[_]):J7(),q0=f1.show&&(f1.width>0||f1.height>0),e3=T2=!0,Y7(L.width,L.height)}return g.forEach(y9),D.forEach(TH),C?C instanceof HTMLElement?(C.appendChild(n),v4()):C(H,v4):v4(),H}var fV,gV,OV,bV,yV,kV,wV,PV,Z3,BV,TV,RV,FV,_V,$V,EV,DV,NV,d8,zV,N0,z0,l8,V0,E4,V9,p8,D4,m8,N4,s8,v8,x8,WV,IV,u8,y7,L9,o0,G4,e0,UV,p1,f7,Z8,c8,h8,e9,GV,CC,HC,P7,QV,r9,g8,I0,jV,YV,t9,w2,b7,Q1,k2,G1,N2,J2,l2,M0,b8,y5,VC,JV,z4,Z1,XV,eC,MC,CL,k8,w8,HL,S3,j5,U0,i9,r0,K5,iC,VL,eL,oC,ML,rL,tL,aL,aC,AC,lL,pL,mL,vL,xL,dC,w7,ZL,lC,cL,u3,a9,pC,B8,mC,W0,g7,sC,SL,L0,T8,R8,s1,hL,fL,gL,OL,bL,yL,wL,TL,I4,DL,xC,A9,uC,ZC,n9,cC,SC,D8,NL,zL,N8,hC,GL,QL,z8,J4,W8,I8,fC,U8,G8,gC,Ce,Q8,i0,X4,_7,$7,a0,A0,E7,p9,yC,kC,wC,PC,Le,ee,C9,ae,Ae,de,pe,me,m9=E(()=>{fV="uplot",gV="u-hz",OV="u-vt",bV="u-title",yV="u-wrap",kV="u-under",wV="u-over",PV="u-axis",Z3="u-off",BV="u-select",TV="u-cursor-x",RV="u-cursor-y",FV="u-cursor-pt",_V="u-legend",$V="u-live",EV="u-inline",DV="u-series",NV="u-marker",d8="u-label",zV="u-value",N0="width",z0="height",l8="bottom",V0="left",E4="right",V9="#000",p8=V9+"0",D4="mousemove",m8="mousedown",N4="mouseup",s8="mouseenter",v8="mouseleave",x8="dblclick",WV="resize",IV="scroll",u8="change",y7="dppxchange",L9="--",o0=typeof window<"u",G4=o0?document:null,e0=o0?window:null,UV=o0?navigator:null;Z8=new WeakMap;c8=new WeakMap;h8=new WeakMap;e9={passive:!0},GV={...e9,capture:!0};o0&&Q4();CC=L=>L!=null,HC=L=>L!=null&&L>0,P7=X8(CC),QV=X8(HC);r9=.1,g8={mode:3,pad:r9},I0={pad:0,soft:null,mode:0},jV={min:I0,max:I0};YV=new Intl.NumberFormat(o0?UV.language:"en-US"),t9=L=>YV.format(L),w2=Math,b7=w2.PI,Q1=w2.abs,k2=w2.floor,G1=w2.round,N2=w2.ceil,J2=w2.min,l2=w2.max,M0=w2.pow,b8=w2.sign,y5=w2.log10,VC=w2.log2,JV=(L,V=1)=>w2.sinh(L)*V,z4=(L,V=1)=>w2.asinh(L/V),Z1=1/0;XV=()=>{},eC=L=>L,MC=(L,V)=>V,CL=L=>null,k8=L=>!0,w8=(L,V)=>L==V,HL=/\.\d*?(?=9{6,}|0{6,})/gm,S3=L=>{if(iC(L)||j5.has(L))return L;let V=`${L}`,C=V.match(HL);if(C==null)return L;let H=C[0].length-1;if(V.indexOf("e-")!=-1){let[e,M]=V.split("e");return+`${S3(e)}e${M}`}return c1(L,H)};j5=new Map;U0={},i9=[],r0=[null,null],K5=Array.isArray,iC=Number.isInteger,VL=L=>L===void 0;eL=Object.getPrototypeOf(Uint8Array),oC="__proto__";ML=0,rL=1,tL=2;aL=typeof queueMicrotask>"u"?L=>Promise.resolve().then(L):queueMicrotask;aC=["January","February","March","April","May","June","July","August","September","October","November","December"],AC=["Sunday","Monday","Tuesday","Wednesday","Thursday","Friday","Saturday"];lL=AC.map(nC),pL=aC.map(nC),mL={MMMM:aC,MMM:pL,WWWW:AC,WWW:lL};vL={YYYY:L=>L.getFullYear(),YY:L=>(L.getFullYear()+"").slice(2),MMMM:(L,V)=>V.MMMM[L.getMonth()],MMM:(L,V)=>V.MMM[L.getMonth()],MM:L=>D0(L.getMonth()+1),M:L=>L.getMonth()+1,DD:L=>D0(L.getDate()),D:L=>L.getDate(),WWWW:(L,V)=>V.WWWW[L.getDay()],WWW:(L,V)=>V.WWW[L.getDay()],HH:L=>D0(L.getHours()),H:L=>L.getHours(),h:L=>{let V=L.getHours();return V==0?12:V>12?V-12:V},AA:L=>L.getHours()>=12?"PM":"AM",aa:L=>L.getHours()>=12?"pm":"am",a:L=>L.getHours()>=12?"p":"a",mm:L=>D0(L.getMinutes()),m:L=>L.getMinutes(),ss:L=>D0(L.getSeconds()),s:L=>L.getSeconds(),fff:L=>sL(L.getMilliseconds())};xL=new Intl.DateTimeFormat().resolvedOptions().timeZone;dC=L=>L%1==0,w7=[1,2,2.5,5],ZL=G0(10,-32,0,w7),lC=G0(10,0,32,w7),cL=lC.filter(dC),u3=ZL.concat(lC),a9=`
`,pC="{YYYY}",B8=a9+pC,mC="{M}/{D}",W0=a9+mC,g7=W0+"/{YY}",sC="{aa}",SL="{h}:{mm}",L0=SL+sC,T8=a9+L0,R8=":{ss}",s1=null;[hL,fL,gL]=vC(1),[OL,bL,yL]=vC(.001);G0(2,-53,53,[1]);wL="{YYYY}-{MM}-{DD} {h}:{mm}{aa}";TL={show:!0,live:!0,isolate:!1,mount:XV,markers:{show:!0,width:2,stroke:PL,fill:BL,dash:"solid"},idx:null,idxs:null,values:[]};I4=[0,0];DL={show:!0,x:!0,y:!0,lock:!1,move:EL,points:{one:!1,show:RL,size:$L,width:0,stroke:_L,fill:FL},bind:{mousedown:O7,mouseup:O7,click:O7,dblclick:O7,mousemove:U4,mouseleave:U4,mouseenter:U4},drag:{setScale:!0,x:!0,y:!1,dist:0,uni:null,click:(L,V)=>{V.stopPropagation(),V.stopImmediatePropagation()},_x:!1,_y:!1},focus:{dist:(L,V,C,H,e)=>H-e,prox:-1,bias:0},hover:{skip:[void 0],prox:null,bias:0},left:-10,top:-10,idx:null,dataIdx:null,idxs:null,event:null},xC={show:!0,stroke:"rgba(0,0,0,0.07)",width:2},A9=z1({},xC,{filter:MC}),uC=z1({},A9,{size:10}),ZC=z1({},xC,{show:!1}),n9='12px system-ui, -apple-system, "Segoe UI", Roboto, "Helvetica Neue", Arial, "Noto Sans", sans-serif, "Apple Color Emoji", "Segoe UI Emoji", "Segoe UI Symbol", "Noto Color Emoji"',cC="bold "+n9,SC=1.5,D8={show:!0,scale:"x",stroke:V9,space:50,gap:5,alignTo:1,size:50,labelGap:0,labelSize:30,labelFont:cC,side:2,grid:A9,ticks:uC,border:ZC,font:n9,lineGap:SC,rotate:0},NL="Value",zL="Time",N8={show:!0,scale:"x",auto:!1,sorted:1,min:Z1,max:-Z1,idxs:[]};hC=/./,GL=/[12357]/,QL=/[125]/,z8=/1/,J4=(L,V,C,H)=>L.map((e,M)=>V==4&&e==0||M%H==0&&C.test(e.toExponential()[e<0?1:0])?e:null);W8={show:!0,scale:"y",stroke:V9,space:30,gap:5,alignTo:1,size:50,labelGap:0,labelSize:30,labelFont:cC,side:3,grid:A9,ticks:uC,border:ZC,font:n9,lineGap:SC,rotate:0};I8={scale:null,auto:!0,sorted:0,min:Z1,max:-Z1},fC=(L,V,C,H,e)=>e,U8={show:!0,auto:!0,sorted:0,gaps:fC,alpha:1,facets:[z1({},I8,{scale:"x"}),z1({},I8,{scale:"y"})]},G8={scale:"y",auto:!0,sorted:0,show:!0,spanGaps:!1,gaps:fC,alpha:1,points:{show:JL,filter:null},values:null,min:Z1,max:-Z1,idxs:[],path:null,clip:null};gC={time:!0,auto:!0,distr:1,log:10,asinh:1,min:null,max:null,dir:1,ori:0},Ce=z1({},gC,{time:!1,ori:1}),Q8={};i0=1,X4=2;_7=(L,V,C)=>{L.moveTo(V,C)},$7=(L,V,C)=>{L.moveTo(C,V)},a0=(L,V,C)=>{L.lineTo(V,C)},A0=(L,V,C)=>{L.lineTo(C,V)},E7=bC(0),p9=bC(1),yC=(L,V,C,H,e,M)=>{L.arc(V,C,H,e,M)},kC=(L,V,C,H,e,M)=>{L.arc(C,V,H,e,M)},wC=(L,V,C,H,e,M,r)=>{L.bezierCurveTo(V,C,H,e,M,r)},PC=(L,V,C,H,e,M,r)=>{L.bezierCurveTo(C,V,e,H,r,M)};Le=TC(a0),ee=TC(A0);C9=new Set;o0&&(c3(WV,e0,q8),c3(IV,e0,q8,!0),c3(y7,e0,()=>{P1.pxRatio=p1}));ae=RC(),Ae=BC();de=FC;pe=_C;me=$C;P1.assign=z1;P1.fmtNum=t9;P1.rangeNum=k7;P1.rangeLog=B7;P1.rangeAsinh=M9;P1.orient=h3;P1.pxRatio=p1;P1.join=oL;P1.fmtDate=o9,P1.tzDate=uL;P1.sync=OC;{P1.addGap=Ve,P1.clipGaps=F7;let L=P1.paths={points:BC};L.linear=RC,L.stepped=Me,L.bars=re,L.spline=ie}});var DC,EC=E(()=>{DC='.uplot, .uplot *, .uplot *::before, .uplot *::after {box-sizing: border-box;}.uplot {font-family: system-ui, -apple-system, "Segoe UI", Roboto, "Helvetica Neue", Arial, "Noto Sans", sans-serif, "Apple Color Emoji", "Segoe UI Emoji", "Segoe UI Symbol", "Noto Color Emoji";line-height: 1.5;width: min-content;}.u-title {text-align: center;font-size: 18px;font-weight: bold;}.u-wrap {position: relative;user-select: none;}.u-over, .u-under {position: absolute;}.u-under {overflow: hidden;}.uplot canvas {display: block;position: relative;width: 100%;height: 100%;}.u-axis {position: absolute;}.u-legend {font-size: 14px;margin: auto;text-align: center;}.u-inline {display: block;}.u-inline * {display: inline-block;}.u-inline tr {margin-right: 16px;}.u-legend th {font-weight: 600;}.u-legend th > * {vertical-align: middle;display: inline-block;}.u-legend .u-marker {width: 1em;height: 1em;margin-right: 4px;background-clip: padding-box !important;}.u-inline.u-live th::after {content: ":";vertical-align: middle;}.u-inline:not(.u-live) .u-value {display: none;}.u-series > * {padding: 4px;}.u-series th {cursor: pointer;}.u-legend .u-off > * {opacity: 0.3;}.u-select {background: rgba(0,0,0,0.07);position: absolute;pointer-events: none;}.u-cursor-x, .u-cursor-y {position: absolute;left: 0;top: 0;pointer-events: none;will-change: transform;}.u-hz .u-cursor-x, .u-vt .u-cursor-y {height: 100%;border-right: 1px dashed #607D8B;}.u-hz .u-cursor-y, .u-vt .u-cursor-x {width: 100%;border-bottom: 1px dashed #607D8B;}.u-cursor-pt {position: absolute;top: 0;left: 0;border-radius: 50%;border: 0 solid;pointer-events: none;will-change: transform;/*this has to be !important since we set inline "background" shorthand */background-clip: padding-box !important;}.u-axis.u-off, .u-select.u-off, .u-cursor-x.u-off, .u-cursor-y.u-off, .u-cursor-pt.u-off {display: none;}'});function NC({times:L,lines:V,band:C}){return[L,...C?[C.high,C.low]:[],...V.map(H=>H.values)]}function zC(L,V,C,H){let e=getComputedStyle(L),M=(d,v=1)=>Ze(e.getPropertyValue(d).trim(),v),r={stroke:M("--secondary-text-color"),font:`12px ${e.fontFamily}`,grid:{stroke:M("--primary-text-color",.08),width:1},ticks:{show:!1}},i={width:0,points:{show:!1}},o=V.lines.map(d=>({stroke:M(d.color),width:d.width??1.5,dash:d.dash?.map(v=>v*devicePixelRatio),fill:d.filled?M(d.color,.2):void 0,paths:d.stepped?P1.paths.stepped({align:-1}):void 0,points:d.points?{size:5,fill:M(d.color)}:{show:!1}})),n=({ctx:d,bbox:v,valToPos:Z})=>{for(let{span:h,color:w,strip:P}of L.shades){let[g,D]=h.map(_=>Z(_,"x",!0)),y=Math.max(g,v.left),G=Math.min(Math.max(D,g+2),v.left+v.width)-y;G<=0||(d.save(),d.fillStyle=M(w,P?.9:.16),P?d.fillRect(y,v.top-6*devicePixelRatio,G,4*devicePixelRatio):d.fillRect(y,v.top,G,v.height),d.restore())}},m=(d,v)=>{if(v>=28*86400)return C.date(d,{month:"short"});let Z=C.date(d)!==C.date(d-1);return v>=86400||Z?C.date(d,{day:"numeric",month:"short"}):C.clock(d)},p=V.lines.some(d=>d.filled);return{padding:[8,20,H?0:8,0],legend:{show:!1},cursor:{y:!1,drag:{x:!1,y:!1},points:{show:!1},bind:{mousedown:()=>null,dblclick:()=>null}},tzDate:d=>P1.tzDate(new Date(d*1e3),C.timeZone),scales:{x:{range:()=>[...L.range]},y:{distr:V.logarithmic?3:1,range:(d,v,Z)=>{if(V.logarithmic)return P1.rangeLog((v??1)/1.2,(Z??1)*1.2,10,!0);if(v===null)return[0,1];if(p)return[Math.min(v,0),Z>0?Z:1];let h=Math.max((Z-v)*.08,((V.leastRange??.01)-Z+v)/2);return[v-h,Z+h]}}},axes:[{...r,size:H?26:0,space:72,values:(d,v,Z,h,w)=>v.map(P=>H?m(P,w):"")},{...r,size:46,...V.logarithmic&&{splits:ue,filter:(d,v)=>v},space:(d,v,Z,h,w)=>w>120?28:20,values:(d,v)=>v.map(Z=>C.number(Z,V.logarithmic?{notation:"compact"}:void 0))}],series:[{},...V.band?[i,i]:[],...o],bands:V.band?[{series:[1,2],fill:M(V.band.color,.22)}]:[],hooks:{drawClear:[n]}}}function ue(L,V,C,H){let[e,M]=[C,H].map(r=>Math.round(Math.log10(r)));return Array.from({length:M-e+1},(r,i)=>10**(e+i))}function Ze(L,V){D7??=document.createElement("canvas").getContext("2d"),D7.fillStyle="gray",D7.fillStyle=L;let C=Math.round(V*255).toString(16).padStart(2,"0"),H=D7.fillStyle;return H.startsWith("#")?H+C:H.replace(/[\d.]+\)$/,e=>`${parseFloat(e)*V})`)}var D7,WC=E(()=>{"use strict";m9();d2()});var ce,H2,IC,GC,UC,N7,Q0=E(()=>{"use strict";w1();F1();$0();m9();EC();U1();$1();E1();WC();ce=6,H2=class extends e1{constructor(){super(...arguments);this.shades=[];this.label="";this.height=280;this.selectable=!1;this.noLegend=!1;this.noTimeAxis=!1;this.resizing=new ResizeObserver(()=>requestAnimationFrame(()=>this.draw()));this.wheel=C=>{if(!this.selectable||!this.chart||!(C.ctrlKey||C.metaKey))return;C.preventDefault();let H=Math.exp(Math.min(Math.max(C.deltaY/100,-.3),.3));u1(this,"zoomed",{factor:H,time:this.timeAt(C.clientX)})}}connectedCallback(){super.connectedCallback(),this.resizing.observe(this)}disconnectedCallback(){super.disconnectedCallback(),this.resizing.disconnect(),this.chart?.destroy(),this.chart=void 0}render(){let{t:C}=this.home,H=`${C("chart_keys")} ${this.selectable?C("chart_keys_select"):""}`,e=this.plot.lines.every(M=>M.values.every(r=>r===null));return x`
      <div class="frame">
        <div
          class="plot"
          role="application"
          tabindex="0"
          aria-label="${this.label}. ${H}"
          style=${O2({height:`${this.height}px`})}
          @pointerdown=${this.press}
          @pointermove=${this.move}
          @pointerup=${this.release}
          @pointercancel=${this.leave}
          @pointerleave=${M=>M.pointerType==="mouse"&&this.leave()}
          @blur=${this.leave}
          @keydown=${this.key}
          @wheel=${{handleEvent:this.wheel,passive:!1}}
        ></div>
        ${e?x`<p class="empty secondary">${C("no_data")}</p>`:f}
        <div aria-live="polite">${this.tooltip()}</div>
      </div>
      ${this.noLegend?f:this.legend()}
    `}willUpdate(C){C.has("plot")&&(this.index=this.anchor=void 0)}updated(C){["plot","home","height"].some(H=>C.has(H))?(this.chart?.destroy(),this.chart=void 0,this.draw()):(C.has("range")||C.has("shades"))&&(this.chart?.batch(()=>this.chart.setScale("x",{min:this.range[0],max:this.range[1]})),this.chart?.redraw(!1)),this.showSelection()}draw(){let C={width:this.box?.clientWidth,height:this.height};if(!C.width||!this.isConnected)return;if(this.chart){this.chart.width!==C.width&&this.chart.setSize(C);return}let H=zC(this,this.plot,this.home.format,!this.noTimeAxis);H.hooks={...H.hooks,draw:[()=>this.showSelection()]},this.chart=new P1({...H,...C},NC(this.plot),this.box)}showSelection(){let{chart:C}=this;if(!C?.scales.x.max)return;let H=C.bbox.width/P1.pxRatio,[e,M]=(this.dragged??this.selection??[0,0]).map(r=>Math.min(Math.max(C.valToPos(r,"x"),0),H));C.setSelect({left:e,width:M-e,top:0,height:C.bbox.height/P1.pxRatio},!1)}timeAt(C){let{left:H,width:e}=this.chart.over.getBoundingClientRect();return this.chart.posToVal(Math.min(Math.max(C-H,0),e),"x")}press(C){C.button!==0||!this.chart||(this.pressed=C.clientX,this.box.setPointerCapture(C.pointerId),this.move(C))}move(C){if(!this.chart)return;let H=this.timeAt(C.clientX);this.index=this.plot.times.length?this.chart.valToIdx(H):void 0,!(this.pressed===void 0||!this.selectable)&&(this.dragged||Math.abs(C.clientX-this.pressed)>ce)&&(this.dragged=IC(this.timeAt(this.pressed),H))}release(C){this.dragged?(u1(this,"span-selected",this.dragged),this.index=void 0):this.pressed!==void 0&&u1(this,"time-picked",this.timeAt(C.clientX)),this.pressed=this.dragged=void 0}leave(){this.index=this.pressed=this.dragged=void 0}key(C){let{times:H}=this.plot;if(!H.length||C.ctrlKey||C.metaKey||C.altKey)return;let e=this.index??H.length-1,M=Math.ceil(H.length/150),r={ArrowLeft:e-M,ArrowRight:e+M,Home:0,End:1/0}[C.key],i={"+":.5,"=":.5,"-":2}[C.key];if(r!==void 0){this.index=Math.min(Math.max(r,0),H.length-1),this.anchor=C.shiftKey&&this.selectable?this.anchor??H[e]:void 0,this.anchor&&u1(this,"span-selected",IC(this.anchor,H[this.index]));let o=this.chart?.valToPos(H[this.index],"x")??0;this.chart?.setCursor({left:o,top:0})}else if(i&&this.selectable)u1(this,"zoomed",{factor:i,time:H[e]});else if(C.key==="Enter")u1(this,"time-picked",H[e]);else return;C.preventDefault()}tooltip(){let{index:C,chart:H,plot:e}=this;if(C===void 0||!H)return f;let{format:M}=this.home,r=e.times[C],i=H.valToPos(r,"x")+H.bbox.left/P1.pxRatio,o=i<H.width/2?{left:`${i+12}px`}:{right:`${H.width-i+12}px`},n=v=>M.quantity(v,e.unit),[m,p]=[e.band?.low[C],e.band?.high[C]],d=(v,Z,h="")=>x`<div>${v}<span class="grow">${Z}</span><b>${h}</b></div>`;return x`<div class="tooltip" style=${O2(o)}>
      <b>${this.heading?.(C)??M.moment(r)}</b>
      ${e.lines.map(v=>v.values[C]===null?f:d(UC(v),v.label,n(v.values[C])))}
      ${m!=null&&p!=null?d(N7(e.band.color),e.band.label,`${n(m)} \u2013 ${n(p)}`):f}
      ${this.shades.filter(({span:v})=>v[0]<=r&&r<=v[1]).map(v=>d(N7(v.color,v.strip),v.label))}
    </div>`}legend(){let{lines:C,band:H}=this.plot,e=this.shades.filter(({span:r})=>r[0]<this.range[1]&&r[1]>this.range[0]),M=new Map(e.map(r=>[r.legend,r]));return x`<div class="legend">
      ${C.map(r=>x`<span>${UC(r)}${r.label}</span>`)}
      ${H?x`<span>${N7(H.color)}${H.label}</span>`:f}
      ${[...M].map(([r,i])=>x`<span>${N7(i.color,i.strip)}${r}</span>`)}
    </div>`}};H2.styles=[a7(DC),V1,L1`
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
    `],c([k({attribute:!1})],H2.prototype,"plot",2),c([k({attribute:!1})],H2.prototype,"range",2),c([k({attribute:!1})],H2.prototype,"shades",2),c([k({attribute:!1})],H2.prototype,"selection",2),c([k({attribute:!1})],H2.prototype,"heading",2),c([k()],H2.prototype,"label",2),c([k({type:Number})],H2.prototype,"height",2),c([k({type:Boolean})],H2.prototype,"selectable",2),c([k({type:Boolean,attribute:"no-legend"})],H2.prototype,"noLegend",2),c([k({type:Boolean,attribute:"no-time-axis"})],H2.prototype,"noTimeAxis",2),c([J()],H2.prototype,"index",2),c([J()],H2.prototype,"dragged",2),c([j3(".plot")],H2.prototype,"box",2),H2=c([H1("ba-time-chart")],H2);IC=(L,V)=>[Math.min(L,V),Math.max(L,V)],GC=(L,V)=>x`<svg class="key" aria-hidden="true" style=${O2({color:`var(${L}, gray)`})}>
    ${V}
  </svg>`,UC=({color:L,dash:V})=>GC(L,D5`<path d="M0 6H20" stroke="currentColor" stroke-width="2" stroke-dasharray=${V?.join(" ")??"none"} />`),N7=(L,V=!1)=>GC(L,D5`<rect y=${V?4:0} width="20" height=${V?4:12} rx="2" fill="currentColor" opacity=${V?1:.25} />`)});var Se,X2,z7=E(()=>{"use strict";w1();F1();d2();d5();$1();t2();E1();Q0();Se=[["heating","--deep-orange-color"],["cooling","--cyan-color"],["outdoor","--teal-color"]],X2=class extends e1{constructor(){super(...arguments);this.labels=[];this.compact=!1;this.trace=new e2(this,()=>g2(this.zone)&&[this.zone.revision,this.signal,this.range],()=>this.home.send("trace",{zone:this.zone.id,state:this.signal,start:Math.max(this.range[0]-300,0),end:this.range[1]+300}));this.plots=[]}update(C){(!this.plots.length||this.plotted!==this.trace.value||C.has("home"))&&(this.plotted=this.trace.value,this.plots=this.makePlots(this.plotted??{step:300,times:[],measured:[],expected:[],band:[],inputs:{},incidents:[]})),super.update(C)}render(){let{home:C,compact:H}=this,{t:e}=C;if(!this.plotted)return x`<div class=${H?"space compact":"space"}>
        ${G5(this.trace.error)}
      </div>`;let M=this.plotted.incidents.map(n=>({span:j2(n),legend:e("incident"),label:C.kind(n.kind),color:"--error-color"})),r=this.labels.map(({start:n,end:m,name:p})=>({span:[n,m],legend:e(p==="normal"?"labelled_normal":"labelled_anomalous"),label:e("labelled_as",{name:C.kind(p)}),color:p==="normal"?"--success-color":"--error-color",strip:!0})),i=this.plots.slice(0,H?1:void 0).map((n,m)=>{let p=m?n.lines[0].label:C.signal(this.zone,this.signal),d=n.unit?`${p} (${n.unit})`:p;return x`
        ${H?f:x`<p class="hint">${d}</p>`}
        <ba-time-chart
          .home=${C}
          .plot=${n}
          .range=${this.range}
          .selection=${this.selection}
          .shades=${m?M:[...M,...r]}
          .height=${H?140:m?72:260}
          label=${d}
          ?selectable=${!H}
          ?no-legend=${m>0}
          ?no-time-axis=${m>0}
        ></ba-time-chart>
      `}),{step:o}=this.plotted;return x`${G5(this.trace.error)}${i}
    ${o>300&&!H?x`<p class="hint">${e("thinned",{span:C.format.duration(o)})}</p>`:f}`}makePlots({times:C,measured:H,expected:e,band:M,inputs:r}){let{t:i}=this.home,o=Z=>this.zone.signals.find(h=>h.role===Z)?.unit??"",n=this.zone.signals.find(({name:Z})=>Z===this.signal)?.unit??"",m=Z=>e.map((h,w)=>h===null||M[w]===null?null:h+Z*M[w]),p=[{label:i("measured"),values:H,color:"--primary-color",width:2}],d={times:C,lines:p,unit:n,leastRange:n.startsWith("\xB0")?2:void 0};e.some(Z=>Z!==null)&&(p.push({label:i("expected"),values:e,color:"--secondary-text-color",dash:[4,3],width:1.25}),d.band={label:i("band"),low:m(-1),high:m(1),color:"--grey-color"}),r.setpoint&&o("setpoint")===n&&!this.compact&&p.push({label:i("role_setpoint"),values:r.setpoint,color:"--purple-color",dash:[1,3],width:1.25,stepped:!0});let v=Se.flatMap(([Z,h])=>{let w=r[Z];if(!w)return[];let P=Z!=="outdoor",g=P&&!o(Z)&&w.every(G=>(G??0)<=1),D=g?w.map(G=>G&&G*100):w,y=this.home.signal(this.zone,this.zone.signals.find(G=>G.role===Z)?.name??"");return[{times:C,unit:g?"%":o(Z),leastRange:2,lines:[{label:y,values:D,color:h,width:1.25,filled:P,stepped:P}]}]});return[d,...v]}};X2.styles=[V1,L1`
      .space {
        height: 498px;
      }
      .space.compact {
        height: 164px;
      }
      ba-time-chart + .hint {
        margin-top: 8px;
      }
    `],c([k({attribute:!1})],X2.prototype,"zone",2),c([k({attribute:!1})],X2.prototype,"range",2),c([k({attribute:!1})],X2.prototype,"labels",2),c([k({attribute:!1})],X2.prototype,"selection",2),c([k()],X2.prototype,"signal",2),c([k({type:Boolean})],X2.prototype,"compact",2),X2=c([H1("ba-trace-chart")],X2)});var n0,s9=E(()=>{"use strict";w1();F1();U1();$1();E1();t2();n0=class extends e1{render(){let{home:V,zone:C}=this,[H]=C.incidents,e=C.incidents.map(r=>x` <p><b>${V.kind(r.kind)}</b></p>
          <p>${r.reason}</p>
          <p class="hint">${Q5(V,r)}</p>`),M=C.status==="monitoring"&&C.verdict==="anomalous"?x`<p class="hint">
            ${V.t("last_verdict",{verdict:V.t("verdict_anomalous")})}
          </p>`:"";return x`<a
      class="item row"
      href=${H?f2(C,"history",H.id):f2(C)}
    >
      ${c7(C)}
      <div class="grow">
        <h3>${C.title}</h3>
        ${H?e:x`<p class="secondary">${E0(V,C)}</p>
                ${M}`}
        ${S7(V,C)}
      </div>
    </a>`}};n0.styles=[V1,L1`
      a.row {
        align-items: start;
        height: 100%;
        padding: var(--ba-tile-padding, 12px 16px);
        border-radius: inherit;
        line-height: 20px;
        outline-offset: -2px;
      }
      p b {
        color: var(--ba-anomalous);
      }
      .hint {
        margin: 2px 0;
      }
      .bar {
        margin-top: 6px;
      }
    `],c([k({attribute:!1})],n0.prototype,"zone",2),n0=c([H1("ba-zone-tile")],n0)});var qC={};e6(qC,{Card:()=>f3});var jC,QC,KC,f3,he,YC=E(()=>{"use strict";$2();w1();F1();R4();d2();z7();d5();U1();$1();t2();s9();E1();M7();jC="building-anomaly-card",QC=24,KC=168,f3=class extends I5{constructor(){super(...arguments);this.config={};this.zones=new C0(this)}static getStubConfig(){return{}}static getConfigForm(){return{schema:[{name:"title",selector:{text:{}}},{name:"zones",selector:{device:{multiple:!0,filter:{integration:h5}}}},{name:"only_incidents",selector:{boolean:{}}},{name:"chart",selector:{boolean:{}}},{name:"hours",selector:{number:{min:1,max:KC,mode:"box"}}}],computeLabel:({name:C})=>G3()(`card_${C}`)}}setConfig(C){let H=G3(),e=i=>new Error(H("card_invalid",{option:i,kind:H(`card_invalid_${i}`)})),{zones:M=[],hours:r=QC}=C;if(!Array.isArray(M)||M.some(i=>typeof i!="string"))throw e("zones");if(!(r>=1&&r<=KC))throw e("hours");this.config=C}getCardSize(){return 1+(this.config.zones?.length||this.zones.all?.length||1)*(this.config.chart?4:1)}getGridOptions(){return{columns:12,min_columns:6}}render(){return x`<ha-card .header=${this.config.title}
      ><div class="content">${this.content()}</div></ha-card
    >`}content(){let{home:C,config:H}=this,{all:e}=this.zones;if(!e)return x`<div class="message">${b2(C)}</div>`;let M=H.zones?.map(n=>this.zones.find(n))??[],r=M.length?M.filter(n=>n!==void 0):[...e].sort((n,m)=>m.incidents.length-n.incidents.length),i=r.filter(n=>n.incidents.length||!H.only_incidents),o=M.includes(void 0);return x`
      ${_0(i,({id:n})=>n,n=>this.zone(n))}
      ${o?x`<div class="message">${G5(C.t("unknown_zone"))}</div>`:f}
      ${i.length||o?f:x`<div class="message row">${r.length?v2("normal",f5):f}<b>${C.t(r.length?"all_well":"no_zones")}</b></div>`}
    `}zone(C){let{home:H,config:e}=this,M=s3();return x`
      <ba-zone-tile .home=${H} .zone=${C}></ba-zone-tile>
      ${e.chart&&g2(C)?x`<ba-trace-chart
              compact
              .home=${H}
              .zone=${C}
              .signal=${K2(C)[0].name}
              .range=${[M-(e.hours??QC)*3600,M]}
            ></ba-trace-chart>`:f}
    `}};f3.styles=[V1,L1`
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
    `],c([J()],f3.prototype,"config",2),f3=c([H1(jC)],f3);he=window;(he.customCards??=[]).push({type:jC,name:"Building Anomaly",preview:!0,get description(){return G3()("card_description")}})});var JC,XC=E(()=>{A5();Y3();T4();JC=n5(class extends E2{constructor(){super(...arguments),this.key=f}render(L,V){return this.key=L,V}update(L,[V,C]){return V!==this.key&&(x7(L),this.key=V),C}})});var CH=E(()=>{XC()});function U7(L,{room:V,signal:C}){let H=L[C]??C;return!V||H.toLowerCase().includes(V.toLowerCase())?H:`${V}: ${H}`}var v9,d0,l0,HH,W7,I7,G7,p0=E(()=>{"use strict";d5();U1();v9=["days","rooms"],d0=["t2","spe"],l0={maximumSignificantDigits:3},HH=L=>Date.parse(L)/1e3,W7=({start:L,end:V})=>[HH(L),HH(V)],I7=L=>`${b0}/building/${L}`;G7=L=>new e2(L,()=>L.zones.map(({revision:V})=>V),()=>L.home.read("comparison"))});var fe,q5,VH=E(()=>{A5();Y3();fe={},q5=n5(class extends E2{constructor(){super(...arguments),this.ot=fe}render(L,V){return V()}update(L,[V,C]){if(Array.isArray(V)){if(Array.isArray(this.ot)&&this.ot.length===V.length&&V.every((H,e)=>H===this.ot[e]))return r2}else if(this.ot===V)return r2;return this.ot=Array.isArray(V)?Array.from(V):V,this.render(V,C)}})});var Q7=E(()=>{VH()});var Y5,LH,x9,eH=E(()=>{"use strict";w1();F1();$0();p0();$1();E1();Y5=class extends e1{constructor(){super(...arguments);this.rows=[];this.names={};this.statistic="spe"}render(){let{statistic:C}=this,{t:H}=this.home,e=[...this.rows].sort((i,o)=>o[C]-i[C]),M=Math.max(...e.flatMap(i=>[i[C],i[`${C}_band`]])),r=Math.max(...e.flatMap(i=>[...i[`${C}_by_time`],...i[`${C}_band_by_time`]]));return x`<div class="stack">
      <div class="row">
        <h2 class="grow">${H("contributions")}</h2>
        <div class="segments">
          ${d0.map(i=>x`<button aria-pressed=${i===C} @click=${()=>this.statistic=i}>${H(i)}</button>`)}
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
    </div>`}row(C,H,e){let{statistic:M}=this,{t:r,format:i}=this.home,[o,n]=[C[M],C[`${M}_band`]],[m,p]=[C[`${M}_by_time`],C[`${M}_band_by_time`]],d=(h,w)=>r("against_band",{value:i.number(h,l0),band:i.number(w,l0)}),v=24/m.length,Z=(h,w)=>x`<span title="${w*v}–${(w+1)*v} h: ${d(h,p[w])}"
        ><i class=${LH(h,p[w])} style=${O2({height:x9(h,e)})}></i
      ></span>`;return x`<li class="row">
      <div class="grow">
        <p><b>${U7(this.names,C)}</b></p>
        <div class="track" aria-hidden="true">
          <i class=${LH(o,n)} style=${O2({width:x9(o,H)})}></i>
          <i class="band" style=${O2({left:x9(n,H)})}></i>
        </div>
        <p class="hint">${d(o,n)}</p>
      </div>
      <div class="day" aria-hidden="true">
        ${m.length?x`<div class="parts">${m.map(Z)}</div>
                <p class="hint"><span>0</span><span>12</span><span>24 h</span></p>`:f}
      </div>
    </li>`}};Y5.styles=[V1,L1`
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
    `],c([k({attribute:!1})],Y5.prototype,"rows",2),c([k({attribute:!1})],Y5.prototype,"names",2),c([J()],Y5.prototype,"statistic",2),Y5=c([H1("ba-contribution-bars")],Y5);LH=(L,V)=>L>V?"anomalous":"info",x9=(L,V)=>`${100*Math.max(L,0)/(V||1)}%`});var ge,g3,MH=E(()=>{"use strict";w1();F1();Q7();p0();$1();E1();Q0();ge=.01,g3=class extends e1{constructor(){super(...arguments);this.days=[]}render(){let{home:C,days:H}=this,e=C.t("verdict_anomalous"),M=H.filter(({anomalous:r})=>r).map(({span:r})=>({span:r,legend:e,label:e,color:"--error-color"}));return x`<div class="columns">
      ${d0.map(r=>x`<section class="card">
            <h2>${C.t(`chart_${r}`)}</h2>
            <ba-time-chart
              .home=${C}
              .plot=${q5([H,C],()=>this.plot(r))}
              .range=${[H[0].span[0],H.at(-1).span[1]]}
              .shades=${M}
              .selection=${this.selection}
              .heading=${i=>C.format.day(H[i].span[0])}
              label=${C.t(`chart_${r}`)}
              height="200"
            ></ba-time-chart>
          </section>`)}
    </div>`}plot(C){let{t:H}=this.home,e=M=>this.days.map(({point:r})=>r&&Math.max(r[M],ge));return{times:this.days.map(({span:M})=>(M[0]+M[1])/2),unit:"",logarithmic:!0,lines:[{label:H(C),values:e(C),color:"--primary-color",points:!0},{label:H("limit"),values:e(`${C}_limit`),color:"--error-color",dash:[6,3]}]}}};g3.styles=V1,c([k({attribute:!1})],g3.prototype,"days",2),c([k({attribute:!1})],g3.prototype,"selection",2),g3=c([H1("ba-control-charts")],g3)});function rH(L,V,C){let[H,e]=[Math.min(...L),Math.max(...L)],M=Math.max((e-H)*.08,.001),[r,i]=[H-M,e+M],o=(i-r)*55/Math.abs(C-V),n=10**Math.floor(Math.log10(o)),m=[1,2,5,10].find(v=>v*n>=o)*n,p=Math.ceil(r/m);return{ticks:Array.from({length:Math.floor(i/m)-p+1},(v,Z)=>(p+Z)*m+0),at:v=>V+(v-r)/(i-r)*(C-V)}}var m0,K7,u9,Z9,j7,c9,m5,S9=E(()=>{"use strict";w1();F1();U1();$1();E1();m0=300,[K7,u9,Z9,j7]=[60,12,8,42],c9={normal:"M-4.5 0a4.5 4.5 0 1 0 9 0a4.5 4.5 0 1 0-9 0",anomalous:"M0-6L6 4.5H-6Z",undecided:"M-3.5-3.5h7v7h-7Z"},m5=class extends e1{constructor(){super(...arguments);this.marks=[];this.xLabel="";this.yLabel="";this.width=0;this.resizing=new ResizeObserver(()=>requestAnimationFrame(()=>this.width=this.clientWidth))}connectedCallback(){super.connectedCallback(),this.resizing.observe(this)}disconnectedCallback(){super.disconnectedCallback(),this.resizing.disconnect()}render(){let{t:C}=this.home,H=Object.keys(c9).filter(M=>this.marks.some(r=>r.verdict===M)),e=(M,r,i)=>x`<span
        ><svg width="14" height="14" viewBox="-7 -7 14 14" aria-hidden="true">
          <path class="mark ${r}" d=${c9[M]} /></svg
        >${i}</span
      >`;return x`
      <svg
        class="plane"
        height=${m0}
        role="application"
        tabindex="0"
        aria-label="${this.xLabel}, ${this.yLabel}. ${C("chart_keys")}"
        @keydown=${this.key}
      >
        ${this.width&&this.marks.length?this.plane():f}
      </svg>
      <p class="unseen" aria-live="polite">
        ${this.marks.find(({id:M})=>M===this.chosen)?.title}
      </p>
      <div class="legend">
        ${H.map(M=>e(M,M,C(`verdict_${M}`)))}
        ${this.marks.some(M=>M.labelled)?e("normal","undecided solid",C("labelled")):f}
      </div>
    `}plane(){let{marks:C,width:H}=this,e=i=>this.home.format.number(i,{maximumFractionDigits:5}),M=rH(C.map(i=>i.x),K7,H-u9),r=rH(C.map(i=>i.y),m0-j7,Z9);return D5`
      ${M.ticks.map(i=>D5`<path class="grid" d="M${M.at(i)} ${Z9}V${m0-j7}" /><text x=${M.at(i)} y=${m0-j7+16}>${e(i)}</text>`)}
      ${r.ticks.map(i=>D5`<path class="grid" d="M${K7} ${r.at(i)}H${H-u9}" /><text class="left" x=${K7-6} y=${r.at(i)+4}>${e(i)}</text>`)}
      <text x=${(K7+H-u9)/2} y=${m0-6}>${this.xLabel}</text>
      <text transform="translate(12 ${(m0-j7+Z9)/2}) rotate(-90)">${this.yLabel}</text>
      ${C.map(i=>D5`
        <g transform="translate(${M.at(i.x)} ${r.at(i.y)})" @click=${()=>u1(this,"mark-picked",i.id)}>
          <title>${i.title}</title>
          <circle r="10" class=${i.id===this.chosen?"chosen":""} />
          <path class="mark ${i.verdict} ${i.labelled?"solid":""}" d=${c9[i.verdict]} />
        </g>`)}`}key(C){let H={ArrowLeft:-1,ArrowRight:1}[C.key],e=H&&this.marks[this.marks.findIndex(({id:M})=>M===this.chosen)+H];e&&u1(this,"mark-picked",e.id)}};m5.styles=[V1,L1`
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
    `],c([k({attribute:!1})],m5.prototype,"marks",2),c([k({attribute:!1})],m5.prototype,"chosen",2),c([k({attribute:"x-label"})],m5.prototype,"xLabel",2),c([k({attribute:"y-label"})],m5.prototype,"yLabel",2),c([J()],m5.prototype,"width",2),m5=c([H1("ba-scatter-chart")],m5)});function Oe({days:L},V){let C=new Map(V.days.map(H=>[H.start,H]));return L.slice(L.findIndex(({start:H})=>C.has(H))).map(H=>({span:W7(H),point:C.get(H.start)??null}))}var s5,tH=E(()=>{"use strict";$2();w1();F1();Q7();eH();MH();S9();Q0();p0();d5();U1();$1();t2();E1();s5=class extends e1{constructor(){super(...arguments);this.zones=[];this.tab="days";this.time=1/0;this.meter=0;this.summary=G7(this);this.charts=new e2(this,()=>this.summary.value&&[this.summary.value.made,this.home.hass.language],()=>this.home.read("comparison_charts"))}render(){let C=this.charts.value;if(!C)return b2(this.home,this.summary.error??this.charts.error);let H=this.tab==="days"?this.days(C):this.rooms(C);return x`<div class="stack">
      ${H??x`<section class="card">${this.verdict("undecided",this.home.t("not_compared"),this.summary.value?.reason)}</section>`}
    </div>`}verdict(C,H,e,M){return x`<div class="row">
        ${v2(C,U5[C])}
        <h2 class="grow" aria-live="polite">${H}</h2>
        ${M}
      </div>
      <p aria-live="polite">${e}</p>`}days(C){let{home:H}=this,{t:e,format:M}=H,r=C.days.findIndex(({point:P})=>P);if(r<0)return;let i=C.days.slice(r),o=i.map(W7),n=o.findIndex(([,P])=>P>this.time),m=n<0?i.length-1:n,p=i[m],d=i.map(({verdict:P},g)=>`${M.day(o[g][0])}: ${e(`verdict_${P}`)}`),v=P=>this.time=o[P][0],Z=x`<div class="steps">
      ${C2(E5,e("earlier"),()=>v(m-1),m===0)}
      ${C2(a5,e("later"),()=>v(m+1),m===i.length-1)}
    </div>`,h=p.findings.filter(({reason:P})=>P!==p.reason),w=()=>i.map(({point:P,verdict:g},D)=>({span:o[D],point:P,anomalous:g==="anomalous"}));return x`
      <section class="card">
        ${this.verdict(p.verdict,d[m],p.reason,Z)}
        ${h.length?x`<div>
                <h3>${e("also_noticed")}</h3>
                ${h.map(({reason:P})=>x`<p class="secondary">${P}</p>`)}
              </div>`:f}
      </section>
      <ba-control-charts
        .home=${H}
        .days=${q5([C],w)}
        .selection=${o[m]}
        @time-picked=${this.pickTime}
      ></ba-control-charts>
      <p class="hint note">${e("limit_hint_days")}</p>
      ${this.explanation(C,i,d,m,v)} ${this.meters(C,r)}
    `}rooms(C){let{home:H}=this,{t:e,format:M}=H,{rooms:r}=C;if(!r.length)return;let i=r.find(({verdict:Z})=>Z==="anomalous"),o=r.find(({id:Z})=>Z===this.room)??i??r[0],n=r.map(({name:Z,verdict:h})=>`${Z}: ${e(`standing_${h}`)}`),m=r.indexOf(o),{point:p}=o,d=p&&d0.map(Z=>e("against_limit",{name:e(Z),value:M.number(p[Z],l0),limit:M.number(p[`${Z}_limit`],l0)})),v=({id:Z,name:h,floor:w,verdict:P})=>[Z,[h,w,P!=="normal"&&e(`standing_${P}`)].filter(Boolean).join(" \xB7 ")];return x`
      <section class="card">
        <div class="wrap">
          ${H0(e("room"),r.map(v),o.id,Z=>this.room=Z)}
          <a class="button" href=${f2(o)}>${e("open_zone")}</a>
        </div>
        ${this.verdict(o.verdict,n[m],o.reason)}
        ${d?x`<p class="hint">${e("last_week")}: ${d.join(" \xB7 ")}</p>`:f}
      </section>
      ${o.days.length?x`<ba-control-charts
                .home=${H}
                .days=${q5([o],()=>Oe(C,o))}
              ></ba-control-charts>
              <p class="hint note">${e("limit_hint_rooms")}</p>`:f}
      ${this.explanation(C,r,n,m,Z=>this.room=r[Z].id)}
    `}explanation(C,H,e,M,r){let{home:i}=this,{t:o}=i,{contributions:n}=H[M],m=H.flatMap(({point:p,verdict:d},v)=>p?[{id:v,x:p.scores[0],y:p.scores[1],verdict:d,labelled:!1,title:e[v]}]:[]);return m.length?x`<div class="columns">
      ${n.length?x`<section class="card"><ba-contribution-bars .home=${i} .rows=${n} .names=${this.names(C)}></ba-contribution-bars></section>`:f}
      <section class="card">
        <h2>${o("score_plot")}</h2>
        <p class="secondary">${o(`score_plot_${this.tab}`)}</p>
        <ba-scatter-chart
          .home=${i}
          .marks=${m}
          .chosen=${M}
          x-label=${o("component",{number:1})}
          y-label=${o("component",{number:2})}
          @mark-picked=${({detail:p})=>r(p)}
        ></ba-scatter-chart>
      </section>
    </div>`:f}meters(C,H){let{home:e}=this,{t:M}=e,r=[...C.consumption].sort((d,v)=>+!!d.room-+!!v.room);if(!r.length)return f;let i=this.names(C),o=r[this.meter]??r[0],n=C.days.slice(H).map(W7),m=()=>({times:n.map(([d,v])=>(d+v)/2),unit:o.unit,lines:[{label:M("measured"),values:o.measured.slice(H),color:"--primary-color",points:!0,filled:!0},{label:M("expected"),values:o.expected.slice(H),color:"--secondary-text-color",dash:[6,3]}]}),p=r.map((d,v)=>[`${v}`,`${U7(i,d)} ${d.unit&&`(${d.unit})`}`]);return x`<section class="card">
      <div class="wrap">
        <h2>${M("consumption")}</h2>
        ${H0(M("meter"),p,`${r.indexOf(o)}`,d=>this.meter=Number(d))}
      </div>
      <ba-time-chart
        .home=${e}
        .plot=${q5([o,e],m)}
        .range=${[n[0][0],n.at(-1)[1]]}
        .heading=${d=>e.format.day(n[d][0])}
        label=${M("consumption")}
        height="200"
        @time-picked=${this.pickTime}
      ></ba-time-chart>
    </section>`}names({names:C}){let H=this.zones.flatMap(e=>e.signals.filter(({attribute:M})=>M).map(({name:M})=>[M,this.home.signal(e,M)]));return{...C,...Object.fromEntries(H)}}pickTime({detail:C}){this.time=C}};s5.styles=[V1,L1`
      .columns {
        align-items: stretch;
      }
      .wrap {
        justify-content: space-between;
      }
      .note {
        padding: 0 17px;
      }
      .steps {
        display: flex;
        margin-right: -8px;
      }
    `],c([k({attribute:!1})],s5.prototype,"zones",2),c([k({attribute:!1})],s5.prototype,"tab",2),c([J()],s5.prototype,"time",2),c([J()],s5.prototype,"room",2),c([J()],s5.prototype,"meter",2),s5=c([H1("ba-building")],s5)});var s0,iH=E(()=>{"use strict";$2();w1();F1();p0();$1();E1();t2();s0=class extends e1{constructor(){super(...arguments);this.zones=[];this.summary=G7(this)}render(){let{t:C}=this.home,{verdict:H="undecided",reason:e,differing:M=[]}=this.summary.value??{},r=H!=="anomalous"&&M.length>0,i=C("differing",{count:M.length,rooms:M.join(", ")});return x`<a class="card item" href=${I7(r?"rooms":"days")}>
      ${v2(r?"warning":H,m6)}
      <div class="grow">
        <h3>${C("building")}</h3>
        <p class="secondary">${e??this.summary.error??C("loading")}</p>
        ${M.length?x`<p class="secondary">${i}</p>`:f}
      </div>
      ${N1(a5,"secondary")}
    </a>`}};s0.styles=[V1,L1`
      .card {
        flex-direction: row;
        align-items: center;
        padding: 12px 16px;
      }
    `],c([k({attribute:!1})],s0.prototype,"zones",2),s0=c([H1("ba-building-tile")],s0)});var be,J5,oH=E(()=>{"use strict";$2();w1();F1();R4();d2();z7();d5();U1();$1();t2();iH();s9();E1();be=6,J5=class extends e1{constructor(){super(...arguments);this.zones=[];this.contacts=!0;this.adding=!1;this.rooms=new e2(this,()=>this.home.admin&&[this.zones.length,this.home.hass.language],()=>this.home.read("rooms"))}render(){let{home:C,zones:H}=this,e=H.filter(o=>o.incidents.length),M=H.filter(o=>!o.incidents.length),r=o=>x`<ba-zone-tile .home=${C} .zone=${o}></ba-zone-tile>`,i=o=>{let[{onset:n,signal:m}]=o.incidents,p=s3(),d=K2(o).find(({name:v})=>v===m)??K2(o)[0];return x`<ba-trace-chart
        compact
        .home=${C}
        .zone=${o}
        .signal=${d.name}
        .range=${[n-Math.max(p-n,86400/4),p]}
      ></ba-trace-chart>`};return x`<div class="stack">
      ${this.headline(e.length)}
      ${e.length?x`<div class="columns">
              ${_0(e,({id:o})=>o,(o,n)=>x`<div class="card flush">
                    ${r(o)}${n<be&&g2(o)?i(o):f}
                  </div>`)}
            </div>`:f}
      <div class="tiles">
        ${_0(M,({id:o})=>o,o=>x`<div class="card flush">${r(o)}</div>`)}
      </div>
      ${H.length?x`<ba-building-tile .home=${C} .zones=${H}></ba-building-tile>`:f}
      ${this.rooms.value?.length?this.newRooms(this.rooms.value):f}
    </div>`}headline(C){let{t:H,admin:e}=this.home,M=this.zones.length,r=this.zones.filter(({status:o})=>o==="monitoring"||o==="unfamiliar").length,i=C?v2("anomalous",a3):r?v2("normal",f5):v2("info",M?t7:s6);return x`<div class="row headline">
      ${i}
      <div class="grow" role="status">
        <h2>
          ${H(M?C?"needs_attention":"all_well":"no_zones",{count:C})}
        </h2>
        <p class="secondary">
          ${H(M?r===M?"watching_all":"watching":"no_zones_hint",{count:M,watched:r})}
        </p>
      </div>
      ${!M&&e?x`<a class="button filled" href=${e7}>${H("add_zone")}</a>`:f}
    </div>`}newRooms(C){let{t:H}=this.home;return x`<section class="card">
      <h2>${H("new_rooms")}</h2>
      ${C.map(e=>x`<div class="row">
            <div class="grow">
              <h3>${e.title}</h3>
              <p class="secondary">${e.found}</p>
            </div>
            <button
              class="button filled"
              aria-label=${H("add_named",{name:e.title})}
              ?disabled=${this.adding}
              @click=${()=>this.add(e)}
            >
              ${N1(S6)}${H("add")}
            </button>
          </div>`)}
      ${C.some(e=>e.contacts)?x`<label class="row"><input type="checkbox" .checked=${this.contacts} @change=${()=>this.contacts=!this.contacts} />${H("use_contacts")}</label>`:f}
    </section>`}async add(C){this.adding=!0,await this.home.send("add_room",{room:C.key,contacts:this.contacts}).catch(H=>Q2(this,H.message)),this.adding=!1}};J5.styles=[V1,L1`
      .headline {
        padding: 8px 17px;
      }
      .tiles {
        display: grid;
        grid-template-columns: repeat(auto-fill, minmax(min(100%, 260px), 1fr));
        gap: 16px;
      }
      .tiles:empty {
        display: none;
      }
      .flush {
        gap: 0;
        padding: 0;
      }
      ba-zone-tile {
        flex: 1;
        border-radius: inherit;
      }
      ba-trace-chart {
        padding: 0 8px 12px 0;
      }
    `],c([k({attribute:!1})],J5.prototype,"zones",2),c([J()],J5.prototype,"contacts",2),c([J()],J5.prototype,"adding",2),J5=c([H1("ba-overview")],J5)});var aH,AH=E(()=>{A5();Y3();aH=n5(class extends E2{constructor(L){if(super(L),L.type!==q3.ATTRIBUTE||L.name!=="class"||L.strings?.length>2)throw Error("`classMap()` can only be used in the `class` attribute and must be the only part in the attribute.")}render(L){return" "+Object.keys(L).filter(V=>L[V]).join(" ")+" "}update(L,[V]){if(this.st===void 0){this.st=new Set,L.strings!==void 0&&(this.nt=new Set(L.strings.join(" ").split(/\s/).filter(H=>H!=="")));for(let H in V)V[H]&&!this.nt?.has(H)&&this.st.add(H);return this.render(V)}let C=L.element.classList;for(let H of this.st)H in V||(C.remove(H),this.st.delete(H));for(let H in V){let e=!!V[H];e===this.st.has(H)||this.nt?.has(H)||(e?(C.add(H),this.st.add(H)):(C.remove(H),this.st.delete(H)))}return r2}})});var nH=E(()=>{AH()});var ye,v0,ke,X5,C5,dH=E(()=>{"use strict";$2();w1();F1();nH();d2();U1();$1();E1();t2();ye=5,v0=ye*7,ke={ArrowLeft:-1,ArrowRight:1,ArrowUp:-7,ArrowDown:7,PageUp:-v0,PageDown:v0},X5=L=>Date.parse(L.date)/1e3/86400,C5=class extends e1{constructor(){super(...arguments);this.days=[];this.labels=[];this.changed=[];this.page=0}get last(){let C=X5(this.days.at(-1)),H=(C+4-this.home.format.firstWeekday)%7;return C+6-H}pageOf(C){return Math.floor((this.last-X5(C))/v0)}willUpdate(C){if(!C.has("selection"))return;let H=this.days.filter(e=>this.isSelected(e));H.length?H.some(e=>this.pageOf(e)===this.page)||(this.page=this.pageOf(H[0])):this.anchor=void 0}render(){if(!this.days.length)return f;let{t:C}=this.home,H=this.last-(this.page+1)*v0+1,e=Array.from({length:v0},(o,n)=>H+n),M=new Map(this.days.filter(o=>this.pageOf(o)===this.page).map(o=>[X5(o),o])),r=M.get(this.focused?X5(this.focused):NaN)??[...M.values()].at(-1),i=new Set([H,H+v0-1].map(o=>this.date(o,{month:"short",year:"numeric"})));return x`
      <div class="row tight">
        <h2 class="grow">${C("days")}</h2>
        ${C2(E5,C("earlier"),()=>this.page++,this.page>=this.pageOf(this.days[0]))}
        ${C2(a5,C("later"),()=>this.page--,this.page===0)}
      </div>
      <p class="secondary">${[...i].join(" \u2013 ")}</p>
      <div class="grid">
        ${e.slice(0,7).map(o=>x`<span class="hint">${this.date(o,{weekday:"short"})}</span>`)}
        ${e.map(o=>{let n=M.get(o);return n?this.cell(n,n===r):x`<span class="day blank">${this.caption(o)}</span>`})}
      </div>
      <div class="legend">
        ${Object.keys(U5).map(o=>x`<span class=${o}>${N1(U5[o],"small toned")}${C(`verdict_${o}`)}</span>`)}
        <span>${N1(c4,"label secondary")}${C("labelled")}</span>
      </div>
    `}cell(C,H){let{home:e}=this,M=z5(this.labels,[C.start,C.end]).map(({name:o})=>e.t("labelled_as",{name:e.kind(o)})),r=[`${e.format.day(C.start)}: ${e.t(`verdict_${C.verdict??"pending"}`)}`,...new Set(M)].join(". "),i=this.changed.some(o=>C.start<=o&&o<C.end);return x`<button
      class=${aH({day:!0,[C.verdict??"undecided"]:!0,changed:i})}
      data-date=${C.date}
      title=${r}
      aria-label=${r}
      aria-pressed=${this.isSelected(C)}
      tabindex=${H?0:-1}
      @click=${o=>this.select(C,o.shiftKey)}
      @keydown=${o=>this.key(o,C)}
    >
      ${this.caption(X5(C))}${N1(C.verdict?U5[C.verdict]:r7,"small toned")}
      ${M.length?N1(c4,"label"):f}
    </button>`}date(C,H){return this.home.format.date(C*86400,{...H,timeZone:"UTC"})}caption(C){let H=new Date(C*86400*1e3).getUTCDate();return H===1?this.date(C,{day:"numeric",month:"short"}):String(H)}isSelected(C){return!!this.selection&&this.selection[0]<C.end&&this.selection[1]>C.start}select(C,H){let e=this.anchor=H&&this.anchor||C;this.focused=C,u1(this,"days-selected",[Math.min(e.start,C.start),Math.max(e.end,C.end)])}async key(C,H){let e=ke[C.key];if(!e)return;C.preventDefault();let M=X5(H)+e,r=e>0?this.days.find(i=>X5(i)>=M):this.days.findLast(i=>X5(i)<=M);r&&([this.focused,this.page]=[r,this.pageOf(r)],C.shiftKey&&(this.anchor??=H,this.select(r,!0)),await this.updateComplete,this.renderRoot.querySelector(`[data-date="${r.date}"]`)?.focus())}};C5.styles=[V1,L1`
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
    `],c([k({attribute:!1})],C5.prototype,"days",2),c([k({attribute:!1})],C5.prototype,"labels",2),c([k({attribute:!1})],C5.prototype,"selection",2),c([k({attribute:!1})],C5.prototype,"changed",2),c([J()],C5.prototype,"page",2),c([J()],C5.prototype,"focused",2),C5=c([H1("ba-calendar")],C5)});var v5,lH=E(()=>{"use strict";w1();F1();d2();U1();$1();E1();t2();v5=class extends e1{constructor(){super(...arguments);this.labels=[];this.busy=!1;this.accepting=!1}render(){let{home:C,incident:H}=this,{t:e}=C,[M]=z5(this.labels,j2(H)),r=C.signal(this.zone,H.signal);return x`<section class="card" aria-label=${e("incident")}>
      <div class="wrap">
        <div class="row summary">
          ${v3(H)}
          <div class="grow">
            <h2>
              ${C.kind(H.kind)}
              ${M?x`<span class="tag">${e("labelled_as",{name:C.kind(M.name)})}</span>`:f}
            </h2>
            <p>${H.reason}</p>
            <p class="hint">
              ${Q5(C,H)} ·
              ${e("raised",{time:C.format.moment(H.start),signal:r})}
              ${H.first_kind?`\xB7 ${e("first_kind",{kind:C.kind(H.first_kind)})}`:f}
            </p>
          </div>
        </div>
        ${C.admin?x`<div class="wrap">${this.answers()}</div>`:f}
      </div>
    </section>`}answers(){let{t:C}=this.home,{id:H,end:e}=this.incident,M=(o,n,m="filled")=>x`<button class="button ${m}" ?disabled=${this.busy} @click=${n}>${o}</button>`,r=o=>()=>u1(this,"edit",{command:"answer",incident:H,real:o}),i=()=>{this.accepting=!1,u1(this,"accept")};return this.accepting&&!e?x`<p role="alert">${C("accept_question")}</p>
        ${M(C("accept_yes"),i)}${M(C("cancel"),()=>this.accepting=!1,"")}`:x`${M(C("confirm"),r(!0))}${M(C("false_alarm"),r(!1))}
    ${e?f:M(C("accept"),()=>this.accepting=!0,"")}`}};v5.styles=[V1,L1`
      :host {
        scroll-margin-top: 120px;
      }
      .summary {
        flex: 1 1 400px;
        align-items: start;
        min-width: 0;
      }
      .hint {
        margin: 4px 0;
      }
      .tag {
        vertical-align: middle;
      }
    `],c([k({attribute:!1})],v5.prototype,"zone",2),c([k({attribute:!1})],v5.prototype,"incident",2),c([k({attribute:!1})],v5.prototype,"labels",2),c([k({type:Boolean})],v5.prototype,"busy",2),c([J()],v5.prototype,"accepting",2),v5=c([H1("ba-incident")],v5)});var we,w5,pH=E(()=>{"use strict";w1();F1();d2();U1();$1();E1();t2();we=6,w5=class extends e1{constructor(){super(...arguments);this.incidents=[];this.labels=[];this.all=!1}render(){let{t:C}=this.home,H=this.incidents.length;if(!H)return x`<p class="secondary">${C("no_incidents")}</p>`;let e=this.all?this.incidents:this.incidents.slice(0,we);return x`
      <ul>
        ${e.map(M=>this.row(M))}
      </ul>
      ${e.length<H?x`<button class="button" @click=${()=>this.all=!0}>${C("show_all",{count:H})}</button>`:f}
    `}row(C){let{home:H}=this,[e]=z5(this.labels,j2(C));return x`<li>
      <button
        class="item row"
        aria-current=${C.id===this.opened}
        @click=${()=>u1(this,"incident-picked",C.id)}
      >
        ${v3(C)}
        <span class="grow"
          ><b>${H.kind(C.kind)}</b><br /><span class="secondary"
            >${Q5(H,C)}</span
          ></span
        >
        ${e?x`<span class="tag">${H.t(e.name==="normal"?"false_alarm":"labelled")}</span>`:f}
        ${C.end?f:x`<span class="tag anomalous">${H.t("open")}</span>`}
      </button>
    </li>`}};w5.styles=[V1,L1`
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
    `],c([k({attribute:!1})],w5.prototype,"incidents",2),c([k({attribute:!1})],w5.prototype,"labels",2),c([k({attribute:!1})],w5.prototype,"opened",2),c([J()],w5.prototype,"all",2),w5=c([H1("ba-incident-list")],w5)});var H5,mH=E(()=>{"use strict";$2();w1();F1();d2();U1();$1();E1();t2();H5=class extends e1{constructor(){super(...arguments);this.busy=!1;this.zoomable=!1}render(){let{home:C,span:H}=this,{t:e}=C,M=this.details.days.find(({start:o,end:n})=>o===H[0]&&n===H[1]),r=new Set(z5(this.details.labels,H).map(({name:o})=>o)),i=M&&[e(`verdict_${M.verdict??"pending"}`),M.reason].filter(Boolean).join(" \xB7 ");return x`<section class="stack" aria-label=${e("selection")}>
      <div class="row tight head">
        <div class="grow">
          <b>${C.format.span(H)}</b>
          ${i?x`<p class="secondary">${i}</p>`:f}
        </div>
        ${M?.verdict?x`<a class="button" href=${f2(this.zone,"why",String(M.start))}>${e("explain")}</a>`:f}
        ${this.zoomable?x`<button class="button" @click=${()=>u1(this,"zoom-to",H)}>${N1(u6)}${e("zoom_in")}</button>`:f}
        ${C2(n6,e("close"),()=>u1(this,"dismissed"))}
      </div>
      ${r.size?x`<div class="wrap">
              ${[...r].map(o=>x`<span class="tag">${e("labelled_as",{name:C.kind(o)})}</span>`)}
              ${C.admin?x`<button class="button" ?disabled=${this.busy} @click=${()=>this.label(null)}>${e("remove_label")}</button>`:f}
            </div>`:f}
      ${C.admin?this.form():f}
    </section>`}firstUpdated(){this.scrollIntoView({block:"nearest"})}form(){let{t:C}=this.home,H=new Set(this.details.labels.map(({name:M})=>M).filter(M=>this.home.kind(M)===M));return x`<form class="wrap" @submit=${M=>{M.preventDefault(),this.label(this.fault.value.trim()||"anomalous")}}>
      <button
        type="button"
        class="button filled"
        ?disabled=${this.busy}
        @click=${()=>this.label("normal")}
      >
        ${N1(f5)}${C("kind_normal")}
      </button>
      <button class="button filled" ?disabled=${this.busy}>
        ${N1(a3)}${C("kind_anomalous")}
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
    </form>`}label(C){u1(this,"edit",{command:"label",start:this.span[0],end:this.span[1],name:C})}};H5.styles=[V1,L1`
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
    `],c([k({attribute:!1})],H5.prototype,"zone",2),c([k({attribute:!1})],H5.prototype,"details",2),c([k({attribute:!1})],H5.prototype,"span",2),c([k({type:Boolean})],H5.prototype,"busy",2),c([k({type:Boolean})],H5.prototype,"zoomable",2),c([j3("input")],H5.prototype,"fault",2),H5=c([H1("ba-labeller")],H5)});var h9,f9,x2,sH=E(()=>{"use strict";$2();w1();F1();d2();z7();U1();$1();t2();dH();lH();pH();mH();E1();h9={day:86400,week:7*86400,month:30*86400,year:365*86400},f9=400*86400,x2=class extends e1{constructor(){super(...arguments);this.changed=[];this.busy=!1;this.length=86400}get range(){let C=this.end??s3();return[C-this.length,C]}willUpdate(C){C.has("item")&&this.showItem()}showItem(){let C=this.details.incidents.find(({id:e})=>e===this.item),H=this.details.days.find(({date:e})=>e===this.item);if(H&&this.selectDays([H.start,H.end]),C){let[e,M]=j2(C),r=Math.max((M-e)/2,5*3600);this.show([e-r,Math.min(M+r,s3())]),[this.signal,this.selected]=[C.signal,void 0]}}render(){let{home:C,zone:H,details:e,range:M,selected:r}=this,{t:i}=C,o=K2(H),n=(o.find(({name:d})=>d===this.signal)??o[0]).name,m=e.incidents.find(({id:d})=>d===this.item)??e.incidents.find(({end:d})=>!d),p=d=>()=>this.show([M[0]+d*this.length,M[1]+d*this.length]);return x`<div
      class="stack"
      @dismissed=${()=>this.selected=void 0}
      @keydown=${d=>d.key==="Escape"&&(this.selected=void 0)}
    >
      ${m?x`<ba-incident .home=${C} .zone=${H} .incident=${m} .labels=${e.labels} ?busy=${this.busy}></ba-incident>`:f}
      <section class="card">
        <div class="wrap">
          <h2 class="period">${this.period()}</h2>
          ${h7(C,H,n,d=>this.signal=d)}
          <div class="segments">
            ${Object.keys(h9).map(d=>x`<button aria-pressed=${this.length===h9[d]} @click=${()=>this.show([M[1]-h9[d],M[1]])}>${i(`range_${d}`)}</button>`)}
          </div>
          <div class="steps">
            ${C2(x6,i("zoom_out"),()=>this.zoom(2,(M[0]+M[1])/2),this.length>=f9)}
            ${C2(E5,i("earlier"),p(-1),M[0]<=(e.days[0]?.start??1/0))}
            ${C2(a5,i("later"),p(1),this.end===void 0)}
          </div>
        </div>
        <ba-trace-chart
          .home=${C}
          .zone=${H}
          .signal=${n}
          .range=${M}
          .labels=${e.labels}
          .selection=${r?.in==="chart"?r.span:void 0}
          @span-selected=${this.selectSpan}
          @time-picked=${this.pickTime}
          @zoomed=${({detail:d})=>this.zoom(d.factor,d.time)}
        ></ba-trace-chart>
        ${this.labeller("chart",i(C.admin?"drag_hint":"drag_hint_guest"))}
      </section>
      <div class="columns">
        <section class="card">
          <h2 class="tall">${i("incidents")}</h2>
          <ba-incident-list
            .home=${C}
            .incidents=${e.incidents}
            .labels=${e.labels}
            .opened=${m?.id}
            @incident-picked=${({detail:d})=>this.open(d)}
          ></ba-incident-list>
        </section>
        <section class="card">
          <ba-calendar
            .home=${C}
            .days=${e.days}
            .labels=${e.labels}
            .changed=${this.changed}
            .selection=${r?.in==="calendar"?r.span:void 0}
            @days-selected=${({detail:d})=>this.selectDays(d)}
          ></ba-calendar>
          ${this.labeller("calendar",C.admin?i("days_hint"):"")}
        </section>
      </div>
    </div>`}period(){let{format:C}=this.home,[H,e]=this.range,M=this.length>90*86400?{month:"short",year:"numeric"}:void 0;return[...new Set([C.date(H,M),C.date(e-1,M)])].join(" \u2013 ")}labeller(C,H){if(this.selected?.in!==C)return H?x`<p class="hint">${H}</p>`:f;let e=({detail:M})=>{this.show(M),this.selected=void 0};return x`<ba-labeller
      .home=${this.home}
      .zone=${this.zone}
      .details=${this.details}
      .span=${this.selected.span}
      ?busy=${this.busy}
      ?zoomable=${C==="chart"}
      @zoom-to=${e}
    ></ba-labeller>`}show([C,H]){this.length=Math.round(Math.min(Math.max(H-C,3600),f9)),this.end=H<X3()?Math.round(H):void 0}zoom(C,H){let[e,M]=this.range,r=Math.min(Math.max(C,3600/this.length),f9/this.length);this.show([H-(H-e)*r,H+(M-H)*r])}async open(C){M6(f2(this.zone,"history",C),!0),this.item=C,this.showItem(),await this.updateComplete,this.renderRoot.querySelector("ba-incident")?.scrollIntoView({block:"nearest"})}selectSpan({detail:[C,H]}){let e=Math.floor(C/300)*300;this.selected={span:[e,Math.max(Math.ceil(H/300)*300,e+300)],in:"chart"}}selectDays(C){this.selected={span:C,in:"calendar"},this.show(C)}pickTime({detail:C}){let H=this.details.incidents.find(({onset:e,end:M})=>e<=C&&C<=(M??1/0));H?this.open(H.id):this.selected?.in==="chart"&&(this.selected=void 0)}};x2.styles=[V1,L1`
      .period {
        flex: 1 1 auto;
      }
      .tall {
        line-height: 40px;
      }
      .steps {
        display: flex;
        margin-inline: auto -8px;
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
    `],c([k({attribute:!1})],x2.prototype,"zone",2),c([k({attribute:!1})],x2.prototype,"details",2),c([k({attribute:!1})],x2.prototype,"item",2),c([k({attribute:!1})],x2.prototype,"changed",2),c([k({type:Boolean})],x2.prototype,"busy",2),c([J()],x2.prototype,"length",2),c([J()],x2.prototype,"end",2),c([J()],x2.prototype,"signal",2),c([J()],x2.prototype,"selected",2),x2=c([H1("ba-history")],x2)});var Pe,P5,vH=E(()=>{"use strict";$2();w1();F1();d2();d5();U1();$1();t2();E1();Pe=[7,30,90,365],P5=class extends e1{constructor(){super(...arguments);this.version="";this.review=new e2(this,()=>g2(this.zone)&&[this.version,this.zone.false_alarm_days,this.home.hass.language],()=>this.home.read("review",{zone:this.zone.id}));this.preview=new e2(this,()=>this.tried!==void 0&&[this.tried,this.version],()=>this.home.read("preview",{zone:this.zone.id,false_alarm_days:this.tried}))}render(){let{home:C}=this,{t:H}=C;return x`<div class="columns">
      <div class="stack">
        <section class="card">
          <h2>${H("how_doing")}</h2>
          ${this.review.value?this.results(this.review.value):b2(C,this.review.error)}
        </section>
        <section class="card">
          <h2>${H("export")}</h2>
          <p class="secondary">${H("export_hint")}</p>
          <div class="wrap">
            ${["incidents","parameters"].map(e=>x`<button class="button filled" @click=${()=>this.download(e)}>${N1(l6)}${H(e)}</button>`)}
          </div>
        </section>
      </div>
      <section class="card">${this.sensitivity()}</section>
    </div>`}results(C){let{home:H,zone:e}=this,{t:M,format:r}=H,i=Object.entries(C.dropped),o=C.suggested.map(({start:p,end:d})=>{let v=[Date.parse(p)/1e3,Date.parse(d)/1e3];return x`<a class="button filled" href=${f2(e,"history",p.slice(0,10))}
        >${r.span(v)}</a
      >`}),{gamma:n,sigma2:m}=C;return x`
      <p>${M(`mode_${C.mode}`)}</p>
      ${C.confusion?this.matrix(C.confusion,C.accuracy??0):x`<p class="secondary">${M("no_confusion")}</p>`}
      ${C.notes.map(p=>x`<p class="notice info">${p}</p>`)}
      ${n&&m?x`<p class="hint">LS-SVM: γ = ${r.number(n)}, σ² = ${r.number(m)}</p>`:f}
      ${o.length?x`<h3>${M("suggested")}</h3>
              <div class="wrap">${o}</div>`:f}
      ${i.length?x`<h3>${M("dropped")}</h3>`:f}
      ${i.map(([p,d])=>x`<p>${H.signal(e,p)}<br /><span class="secondary">${d}</span></p>`)}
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
        ${Pe.map(o=>x`<label class="row">
              <input
                type="radio"
                name="days"
                .checked=${o===(e??H.false_alarm_days)}
                @change=${()=>this.tried=o}
              />
              ${r(`every_${o}`)}
              ${o===H.false_alarm_days?x`<span class="tag">${r("current")}</span>`:f}
            </label>`)}
      </div>
      ${e===void 0?f:i?this.wouldRaise(i):b2(C,M.loading?void 0:M.error)}
      ${C.admin&&e&&e!==H.false_alarm_days?x`<div><button class="button filled" @click=${this.apply}>${r("use_setting")}</button></div>`:f}
    `}wouldRaise({days:C,incidents:H}){let{home:e}=this,M=this.details.incidents.filter(({start:i})=>i>X3()-C*86400),r=i=>{let[o,n]=j2(i);return!M.map(j2).some(m=>m[0]<=n&&m[1]>=o)};return x`
      <div role="status">
        <h3>${e.t("would_raise",{count:H.length,days:C})}</h3>
        <p class="secondary">${e.t("did_raise",{count:M.length})}</p>
      </div>
      ${H.map(i=>x`<div class="row" title=${i.reason}>
            ${v3(i)}
            <div class="grow">
              <b>${e.kind(i.kind)}</b>
              <p class="secondary">${Q5(e,i)}</p>
            </div>
            ${r(i)?x`<span class="tag warning">${e.t("additional")}</span>`:f}
          </div>`)}
    `}async apply(){await this.home.send("set_sensitivity",{zone:this.zone.id,false_alarm_days:this.tried}).then(()=>Q2(this,this.home.t("saved")),C=>Q2(this,C.message))}async download(C){try{let H=await this.home.read("export",{zone:this.zone.id,sheet:C}),e=URL.createObjectURL(new Blob(["\uFEFF",H],{type:"text/csv"})),M=this.zone.title.toLowerCase().match(/[\p{L}\p{N}]+/gu)??[];Object.assign(document.createElement("a"),{href:e,download:`${[...M,C].join("-")}.csv`}).click(),setTimeout(()=>URL.revokeObjectURL(e),6e4)}catch(H){Q2(this,H.message)}}};P5.styles=[V1,L1`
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
    `],c([k({attribute:!1})],P5.prototype,"zone",2),c([k({attribute:!1})],P5.prototype,"details",2),c([k({attribute:!1})],P5.prototype,"version",2),c([J()],P5.prototype,"tried",2),P5=c([H1("ba-quality")],P5)});var x0,xH=E(()=>{"use strict";w1();F1();$0();$1();E1();x0=class extends e1{constructor(){super(...arguments);this.rows=[]}render(){let{t:C}=this.home;return x`
      <ul class="stack">
        ${this.rows.map(H=>this.row(H))}
      </ul>
      <div class="legend">
        <span><i class="dot"></i>${C("this_day")}</span>
        <span><i class="usual"></i>${C("normal_days")}</span>
      </div>
    `}row({label:C,value:H,extent:[e,M],usual:r,note:i}){let{t:o,format:n}=this.home,m=v=>M>e?(v-e)/(M-e)*100:50,p=r&&(H>r.high?"higher":H<r.low?"lower":"as_usual"),d=[r&&o("usually",{value:n.fixed(r.middle,3)}),p!=="as_usual"&&p&&o(p),i];return x`<li>
      <div class="row"><b class="grow">${C}</b><b>${n.fixed(H,3)}</b></div>
      <div class="axis" aria-hidden="true">
        ${r?x`<i class="usual" style=${O2({left:`${m(r.low)}%`,width:`${m(r.high)-m(r.low)}%`})}></i>`:f}
        <i class="dot" style=${O2({left:`${m(H)}%`})}></i>
      </div>
      <p class="hint">${d.filter(Boolean).join(" \xB7 ")}</p>
    </li>`}};x0.styles=[V1,L1`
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
    `],c([k({attribute:!1})],x0.prototype,"rows",2),x0=c([H1("ba-range-bars")],x0)});function ZH(L,V,C){return V.filter((H,e)=>H!==null&&L.windows[e].verdict===C)}function cH(L,V){let C=ZH(L,V,"normal").sort((r,i)=>r-i);if(C.length<Be)return;let[H,e,M]=[.1,.5,.9].map(r=>C[Math.round(r*(C.length-1))]);return{low:H,middle:e,high:M}}function uH(L,V){let C=cH(L,V),H=ZH(L,V,"anomalous");return!C||!H.length?0:H.reduce((M,r)=>M+Math.abs(r-C.middle),0)/H.length/(C.high-C.low+.001)}var Be,V5,SH=E(()=>{"use strict";$2();w1();F1();Q7();d2();xH();S9();Q0();d5();$1();t2();E1();Be=3,V5=class extends e1{constructor(){super(...arguments);this.axes=[];this.parameters=new e2(this,()=>g2(this.zone)&&[this.zone.revision,this.state],()=>this.home.send("parameters",{zone:this.zone.id,state:this.state}))}get state(){let C=K2(this.zone);return(C.find(({name:H})=>H===this.signal)??C[0]).name}render(){let{home:C,zone:H}=this,{t:e}=C,M=this.parameters.value,r=h7(C,H,this.state,h=>this.signal=h);if(!M)return b2(C,this.parameters.error);if(!M.windows.length)return x`<div class="card">
        ${r}
        <p class="secondary">${e("no_parameters")}</p>
      </div>`;let i=this.time??Number(this.item??1/0),o=M.windows.findIndex(({end:h})=>h>i),n=o<0?M.windows.length-1:o,{start:m,end:p,verdict:d}=M.windows[n],v=this.details.days.find(h=>h.start===m&&h.end===p),Z=h=>()=>this.time=M.windows[n+h].start;return x`<div class="stack">
      <section class="card">
        <div class="row">
          ${v2(d,U5[d])}
          <div class="grow" aria-live="polite">
            <h2>${C.format.span([m,p])}: ${e(`verdict_${d}`)}</h2>
            <p class="secondary">${v?.reason}</p>
          </div>
          <div class="steps">
            ${C2(E5,e("earlier"),Z(-1),n===0)}
            ${C2(a5,e("later"),Z(1),n===M.windows.length-1)}
          </div>
        </div>
        ${r}
      </section>
      <div class="columns">
        <section class="card">
          <h2>${e("influence")}</h2>
          <p class="secondary">${e("influence_hint",{state:C.signal(H,this.state)})}</p>
          <ba-range-bars .home=${C} .rows=${this.comparisons(M,n)}></ba-range-bars>
        </section>
        ${this.cloud(M,m)}
      </div>
      <section class="card">
        <h2>${e("over_time")}</h2>
        <p class="secondary">${e("over_time_hint")}</p>
        <div>${this.course(M,n)}</div>
      </section>
    </div>`}comparisons(C,H){let{home:e}=this;return Object.entries(C.values).flatMap(([M,r])=>{let i=r[H];if(i===null)return[];let o=r.filter(m=>m!==null),n=C.windows[H].verdict==="anomalous"?C.shares[M][H]:0;return[{label:e.signal(this.zone,M),value:i,extent:[Math.min(...o),Math.max(...o)],usual:cH(C,r),note:n>=.05?e.t("share",{share:e.format.percent(n)}):void 0}]})}course(C,H){let{home:e}=this,{windows:M}=C,r=M.map(({start:m,end:p})=>(m+p)/2),i=e.t("verdict_anomalous"),o=M.filter(({verdict:m})=>m==="anomalous").map(({start:m,end:p})=>({span:[m,p],legend:i,label:i,color:"--error-color"})),n=m=>[M[m].start,M[m].end];return Object.entries(C.values).map(([m,p],d,v)=>{let Z=e.signal(this.zone,m),h={label:Z,values:p,color:"--primary-color",points:!0},w=d===v.length-1;return x`<p class="hint">${Z}</p>
        <ba-time-chart
          .home=${e}
          .plot=${q5([C,e],()=>({times:r,unit:"",lines:[h]}))}
          .range=${[M[0].start,M.at(-1).end]}
          .shades=${o}
          .selection=${n(H)}
          .heading=${P=>e.format.span(n(P))}
          .height=${w?98:80}
          label=${Z}
          no-legend
          ?no-time-axis=${!w}
          @time-picked=${({detail:P})=>this.time=P}
        ></ba-time-chart>`})}cloud(C,H){let{home:e}=this,{t:M}=e,r=Object.keys(C.values);if(r.length<2)return f;let i=[...r].sort((d,v)=>uH(C,C.values[v])-uH(C,C.values[d])),o=[0,1].map(d=>r.find(v=>v===this.axes[d])??i[d]),n=C.windows.flatMap(({start:d,end:v,verdict:Z,labelled:h},w)=>{let[P,g]=o.map(y=>C.values[y][w]),D=`${e.format.span([d,v])}: ${M(`verdict_${Z}`)}`;return P===null||g===null?[]:[{id:d,x:P,y:g,verdict:Z,labelled:h,title:D}]}),m=r.map(d=>[d,e.signal(this.zone,d)]),p=d=>v=>this.axes=o.map((Z,h)=>h===d?v:Z);return x`<section class="card">
      <h2>${M("cloud")}</h2>
      <p class="secondary">${M("cloud_hint")}</p>
      <div class="row">
        ${["x_axis","y_axis"].map((d,v)=>x`<label class="grow"><span class="hint">${M(d)}</span>${H0(M(d),m,o[v],p(v))}</label>`)}
      </div>
      <ba-scatter-chart
        .home=${e}
        .marks=${n}
        .chosen=${H}
        x-label=${e.signal(this.zone,o[0])}
        y-label=${e.signal(this.zone,o[1])}
        @mark-picked=${({detail:d})=>this.time=d}
      ></ba-scatter-chart>
    </section>`}};V5.styles=[V1,L1`
      .columns {
        align-items: stretch;
      }
      .steps {
        display: flex;
        margin-right: -8px;
      }
      label select {
        width: 100%;
      }
      .card > select {
        align-self: start;
      }
    `],c([k({attribute:!1})],V5.prototype,"zone",2),c([k({attribute:!1})],V5.prototype,"details",2),c([k({attribute:!1})],V5.prototype,"item",2),c([J()],V5.prototype,"signal",2),c([J()],V5.prototype,"time",2),c([J()],V5.prototype,"axes",2),V5=c([H1("ba-why")],V5)});var g9,x5,hH=E(()=>{"use strict";w1();F1();d2();d5();U1();$1();t2();E1();sH();vH();SH();g9=["history","why","quality"],x5=class extends e1{constructor(){super(...arguments);this.tab="history";this.busy=!1;this.changed=[];this.edits=[];this.details=new e2(this,()=>g2(this.zone)&&[this.zone.revision],()=>this.home.read("zone",{zone:this.zone.id}))}render(){let{home:C,zone:H}=this;return x`<div class="stack" @edit=${this.edit} @accept=${this.accept}>
      ${H.status==="monitoring"?f:x`<div class="card" role="status">
              <div class="row">
                ${c7({...H,incidents:[]})}<b>${E0(C,H)}</b>
              </div>
              ${S7(C,H)}
            </div>`}
      ${this.details.value?this.view(this.details.value):g2(H)?b2(C,this.details.error):f}
    </div>`}view(C){let{home:H,zone:e,item:M}=this,r=JSON.stringify([C.days.map(({verdict:i})=>i),C.labels]);switch(this.tab){case"history":return x`<ba-history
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
        ></ba-why>`;case"quality":return x`<ba-quality
          .home=${H}
          .zone=${e}
          .details=${C}
          .version=${r}
        ></ba-quality>`}}async undo(){let C=this.edits.at(-1);C&&await this.attempt(async()=>{let{added:H,removed:e}=C,M=await this.home.send("undo",{zone:this.zone.id,added:H,removed:e});this.edits.pop(),this.announce("undone",M)})}edit({detail:{command:C,...H}}){return this.attempt(async()=>{let e=await this.home.send(C,{zone:this.zone.id,...H});this.edits.push(e),this.announce("saved",e,{text:this.home.t("undo"),action:()=>this.undo()})})}accept(){let C={domain:h5,service:"accept_as_normal",service_data:{device_id:this.zone.device_id}};return this.attempt(()=>this.home.request({type:"call_service",...C}))}announce(C,{changed:H},e){let{t:M}=this.home;this.changed=H,Q2(this,`${M(C)} ${M(H.length?"verdicts_changed":"no_verdict_changed",{count:H.length})}`,e),u1(this,"undoable",this.edits.length>0)}async attempt(C){this.busy||(this.busy=!0,await C().catch(H=>Q2(this,H.message)),this.busy=!1)}};x5.styles=V1,c([k({attribute:!1})],x5.prototype,"zone",2),c([k()],x5.prototype,"tab",2),c([k({attribute:!1})],x5.prototype,"item",2),c([J()],x5.prototype,"busy",2),c([J()],x5.prototype,"changed",2),x5=c([H1("ba-zone")],x5)});var fH={};e6(fH,{Panel:()=>u5});var u5,gH=E(()=>{"use strict";$2();w1();F1();CH();p0();d5();U1();$1();t2();E1();tH();oH();hH();u5=class extends I5{constructor(){super(...arguments);this.narrow=!1;this.zones=new C0(this)}render(){let{home:C}=this,[,H,e,M,r]=(this.route?.path??"").split("/"),i=H==="zone"?this.zones.find(e):void 0,o=g9.find(p=>p===M)??"history",n=H==="building"?v9.find(p=>p===e)??"days":void 0,m;if(!this.zones.all)m=b2(C);else if(i){let p=({detail:d})=>this.undoable=d?i.id:void 0;m=JC(i.id,x`<ba-zone
          .home=${C}
          .zone=${i}
          .tab=${o}
          .item=${r}
          @undoable=${p}
        ></ba-zone>`)}else H==="zone"?m=G5(C.t("unknown_zone")):n?m=x`<ba-building
        .home=${C}
        .zones=${this.zones.all}
        .tab=${n}
      ></ba-building>`:m=x`<ba-overview .home=${C} .zones=${this.zones.all}></ba-overview>`;return x`
      <header>
        ${this.toolbar(H==="zone"||!!n,i?.title??C.t(n?"building":"title"),i)}
        ${i?this.tabs(g9,o,p=>f2(i,p)):f}
        ${n?this.tabs(v9,n,I7):f}
      </header>
      <main>${m}</main>
    `}updated(){this.page?.zone.id!==this.undoable&&(this.undoable=void 0)}toolbar(C,H,e){let{t:M,admin:r}=this.home,i=(n,m,p)=>x`<a class="round" href=${m} title=${p} aria-label=${p}>${N1(n)}</a>`,o=this.narrow||this.sidebarHidden?C2(Z6,M("menu"),()=>u1(this,"hass-toggle-menu")):f;return x`<div class="toolbar row tight">
      ${C?i(a6,b0,M("back")):o}
      <h1 class="grow">${H}</h1>
      ${e&&this.undoable===e.id?C2(b6,M("undo"),()=>this.page?.undo()):f}
      ${r?i(d6,e?`/config/devices/device/${e.device_id}`:e7,M("settings")):f}
    </div>`}tabs(C,H,e){return x`<nav>
      ${C.map(M=>x`<a href=${e(M)} aria-current=${M===H?"page":"false"}>${this.home.t(`tab_${M}`)}</a>`)}
    </nav>`}};u5.styles=[V1,L1`
      :host {
        min-height: 100vh;
        container-type: inline-size;
        color: var(--primary-text-color);
        background: var(--primary-background-color);
      }
      header {
        position: sticky;
        top: 0;
        z-index: 2;
        color: var(--app-header-text-color);
        background: var(--app-header-background-color);
        border-bottom: var(--app-header-border-bottom);
      }
      .toolbar {
        height: calc(var(--header-height, 56px) - 1px);
        padding: 0 12px;
      }
      h1 {
        margin: 0 12px;
        font-size: 20px;
        font-weight: 400;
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
    `],c([k({attribute:!1})],u5.prototype,"route",2),c([k({type:Boolean})],u5.prototype,"narrow",2),c([J()],u5.prototype,"undoable",2),c([j3("ba-zone")],u5.prototype,"page",2),u5=c([H1("building-anomaly-panel")],u5)});U1();M7();if(customElements.get("building-anomaly-panel")){let L=G3(),V={text:L("reload"),action:()=>location.reload()};Q2(document.querySelector("home-assistant"),L("updated"),V)}else Promise.resolve().then(()=>YC()),Promise.resolve().then(()=>gH());

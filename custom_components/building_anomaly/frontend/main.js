// Built from frontend/ by scripts/build-frontend. See LICENSES.txt.
var x6=Object.defineProperty;var cV=Object.getOwnPropertyDescriptor;var _=(L,V,C)=>()=>{if(C)throw C[0];try{return L&&(V=L(L=0)),V}catch(H){throw C=[H],H}};var u6=(L,V)=>{for(var C in V)x6(L,C,{get:V[C],enumerable:!0})};var Z=(L,V,C,H)=>{for(var e=H>1?void 0:H?cV(V,C):V,M=L.length-1,r;M>=0;M--)(r=L[M])&&(e=(H?r(V,C,e):r(e))||e);return H&&e&&x6(V,C,e),e};function v1(L,V,C){L.dispatchEvent(new CustomEvent(V,{detail:C,bubbles:!0,composed:!0}))}function c6(L,V=!1){history[V?"replaceState":"pushState"](null,"",L),v1(window,"location-changed",{replace:V})}function E5(L,V,C){v1(L,"hass-notification",{message:V,action:C,duration:8e3})}var S5,d3,A7,f2,E1=_(()=>{"use strict";S5="building_anomaly",d3="/building-anomaly",A7=`/config/integrations/integration/${S5}`;f2=(L,...V)=>[d3,"zone",L.id,...V].join("/")});var Z6,S6=_(()=>{"use strict";Z6={title:"Building Anomaly",menu:"Seitenleiste",back:"Zur\xFCck",settings:"Einstellungen",loading:"Wird geladen \u2026",offline:"Es besteht keine Verbindung zu Home Assistant.",updated:"Building Anomaly wurde aktualisiert.",reload:"Neu laden",earlier:"Fr\xFCher",later:"Sp\xE4ter",close:"Schlie\xDFen",show_all:"Alle {count} anzeigen",kind_normal:"Normal",kind_anomalous:"Auff\xE4llig",kind_open_window:"Offenes Fenster",kind_no_output:"Heizung oder K\xFChlung ohne Wirkung",kind_stuck_on:"Heizung oder K\xFChlung l\xE4uft ungewollt",kind_sensor_stuck:"Sensor h\xE4ngt",kind_sensor_jump:"Sensorwert gesprungen",kind_changed_dynamics:"Ver\xE4ndertes Verhalten",kind_unusual:"Ungew\xF6hnlich",role_temperature:"Temperatur",role_outdoor:"Au\xDFentemperatur",role_heating:"Heizung",role_cooling:"K\xFChlung",role_setpoint:"Sollwert",verdict_normal:"Normal",verdict_anomalous:"Auff\xE4llig",verdict_undecided:"Unentschieden",verdict_pending:"Noch nicht abgeschlossen",status_starting:"Liest den Verlauf",status_failed:"Angehalten, siehe Reparaturen",status_learning:"Lernt, {progress}",status_monitoring:"Verh\xE4lt sich wie erwartet",status_unfamiliar:"Ungewohnte Bedingungen",status_no_data:"Keine Daten",status_paused:"Pausiert",all_well:"Keine offenen Vorf\xE4lle",needs_attention:"Eine Zone braucht Aufmerksamkeit|{count} Zonen brauchen Aufmerksamkeit",watching:"{watched} von {count} Zonen werden \xFCberwacht",watching_all:"Eine Zone wird \xFCberwacht|Alle {count} Zonen werden \xFCberwacht",no_zones:"Noch keine Zonen",no_zones_hint:"Eine Zone ist ein \xFCberwachter Raum oder ein L\xFCftungsger\xE4t.",add_zone:"Zone hinzuf\xFCgen",unknown_zone:"Diese Zone existiert nicht oder ist nicht geladen.",last_verdict:"Letzte Bewertung: {verdict}",new_rooms:"Noch nicht \xFCberwachte R\xE4ume",use_contacts:"Nicht lernen, solange ein Fensterkontakt offen ist",add:"Hinzuf\xFCgen",add_named:"{name} hinzuf\xFCgen",tab_history:"Verlauf",tab_why:"Warum",tab_quality:"G\xFCte",measurement:"Messgr\xF6\xDFe",measured:"Gemessen",expected:"Erwartet",band:"\xDCblicher Bereich",range_day:"Tag",range_week:"Woche",range_month:"Monat",range_year:"Jahr",zoom_in:"Vergr\xF6\xDFern",zoom_out:"Verkleinern",no_data:"Keine Daten in diesem Zeitraum",drag_hint:"Ziehe \xFCber das Diagramm, um zu vergr\xF6\xDFern oder den Zeitraum zu markieren.",drag_hint_guest:"Ziehe \xFCber das Diagramm, um zu vergr\xF6\xDFern.",thinned:"Jeder Punkt ist die gr\xF6\xDFte Abweichung innerhalb von {span}",chart_keys:"Die Pfeiltasten lesen Werte vor.",chart_keys_select:"Umschalt- und Pfeiltasten w\xE4hlen einen Zeitraum. Plus und Minus zoomen.",days:"Tagesbewertungen",days_hint:"W\xE4hle einen Tag, um ihn zu markieren. Mit Umschalt w\xE4hlst du mehrere.",labelled:"Markiert",labelled_as:"Markiert: {name}",incident:"Vorfall",incidents:"Vorf\xE4lle",no_incidents:"Es gab noch keinen Vorfall.",since:"Seit {time}",open:"Offen",raised:"Gemeldet: {time} \xB7 {signal}",first_kind:"Zuerst als \u201E{kind}\u201C gemeldet",false_alarm:"Fehlalarm",confirm:"Best\xE4tigen",accept:"Das ist jetzt normal",accept_question:"Offene Vorf\xE4lle beenden und die Zone so lernen, wie sie jetzt ist? Das l\xE4sst sich nicht r\xFCckg\xE4ngig machen.",accept_yes:"Neu lernen",cancel:"Abbrechen",selection:"Gew\xE4hlter Zeitraum",fault_name:"Name des Fehlers (optional)",remove_label:"Markierung entfernen",explain:"Warum?",saved:"Gespeichert.",undone:"R\xFCckg\xE4ngig gemacht.",verdicts_changed:"Eine Bewertung hat sich ge\xE4ndert.|{count} Bewertungen haben sich ge\xE4ndert.",no_verdict_changed:"Keine Bewertung hat sich ge\xE4ndert.",undo:"R\xFCckg\xE4ngig",no_parameters:"Es gibt noch keine Parameter. Sie kommen mit dem ersten abgeschlossenen Tag, der genug Daten hat.",influence:"Einfluss jedes Signals",influence_hint:"Jeder Tag bekommt ein kleines Modell daf\xFCr, wie \u201E{state}\u201C aus diesen Signalen folgt. Ein Parameter au\xDFerhalb seines \xFCblichen Bereichs zeigt, was sich ge\xE4ndert hat.",this_day:"Dieser Tag",normal_days:"Normale Tage (mittlere 80 %)",as_usual:"wie \xFCblich",higher:"h\xF6her als \xFCblich",lower:"niedriger als \xFCblich",usually:"\xFCblich {value}",share:"{share} der Abweichung",over_time:"Parameter im Zeitverlauf",over_time_hint:"Auff\xE4llige Tage sind hinterlegt. W\xE4hle einen Tag, um ihn oben zu erkl\xE4ren.",cloud:"Parameterwolke",cloud_hint:"Ein Zeichen je Tag, nach zwei seiner Parameter. Tage mit demselben Fehler liegen meist beieinander.",x_axis:"Waagerecht",y_axis:"Senkrecht",how_doing:"Wie gut es funktioniert",mode_learning:"Die Zone lernt noch, was normal ist.",mode_one_class:"Die Zone bewertet Tage danach, wie weit sie von normalen Tagen abweichen.",mode_supervised:"Die Zone bewertet Tage auch nach deinen Markierungen.",no_confusion:"Markiere einige normale und einige auff\xE4llige Tage, um zu sehen, wie oft die Bewertungen stimmen.",accuracy:"der markierten Tage wurden richtig bewertet, jeder ohne seine eigene Markierung (Kreuzvalidierung).",judged_anomalous:"Als auff\xE4llig bewertet",judged_normal:"Als normal bewertet",labelled_anomalous:"Als auff\xE4llig markiert",labelled_normal:"Als normal markiert",true_positive:"erkannt",false_negative:"\xFCbersehen",false_positive:"Fehlalarm",true_negative:"richtig",suggested:"Tage, deren Markierung am meisten bringt",dropped:"Nicht verwendete Signale",sensitivity:"Vertretbare Fehlalarme",sensitivity_hint:"Je mehr du hinnimmst, desto fr\xFCher f\xE4llt ein leichter Fehler auf. W\xE4hle eine Stufe, um zu sehen, was sie gemeldet h\xE4tte.",every_7:"Einer pro Woche",every_30:"Einer pro Monat",every_90:"Einer in drei Monaten",every_365:"Einer pro Jahr",current:"eingestellt",would_raise:"Ein Live-Alarm in den letzten {days} Tagen|{count} Live-Alarme in den letzten {days} Tagen",did_raise:"In dieser Zeit wurde ein Vorfall gemeldet.|In dieser Zeit wurden {count} Vorf\xE4lle gemeldet.",additional:"Neu",use_setting:"Diese Stufe verwenden",export:"Export",export_hint:"Alles, was die Zone aufbewahrt hat, als CSV.",parameters:"Parameter",building:"Das ganze Geb\xE4ude",tab_days:"Tage",tab_rooms:"R\xE4ume",not_compared:"Noch kein Urteil",differing:"Weicht von \xE4hnlichen R\xE4umen ab: {rooms}|Weichen von \xE4hnlichen R\xE4umen ab: {rooms}",also_noticed:"Au\xDFerdem bemerkt",room:"Raum",open_zone:"Zone \xF6ffnen",standing_normal:"Wie die anderen",standing_anomalous:"Weicht ab",standing_undecided:"Nicht verglichen",last_week:"Letzte Woche gegen\xFCber den anderen R\xE4umen",t2:"T\xB2",spe:"SPE",chart_t2:"Abstand vom \xDCblichen (T\xB2)",chart_spe:"Bruch im Muster (SPE)",limit:"Grenze",limit_hint_days:"Etwa einer von hundert normalen Tagen liegt \xFCber einer Grenze. Das Urteil pr\xFCft jeden Raum und Z\xE4hler einzeln und kann deshalb anders ausfallen.",limit_hint_rooms:"Jeder Tag dieses Raums gegen\xFCber den Tagen der anderen R\xE4ume. R\xE4ume gleichen sich selten ganz, daher ist eine \xFCberschrittene Grenze noch kein Urteil.",against_limit:"{name} {value} (Grenze {limit})",contributions:"Beitr\xE4ge",contributions_hint:"Wie viel jedes Signal beitr\xE4gt, und zu welcher Tageszeit.",against_band:"{value}, \xFCblich bis {band}",within_band:"Wie \xFCblich",beyond_band:"Mehr als \xFCblich",three_sigma:"\xDCbliches Maximum (3\u03C3)",score_plot:"Score-Diagramm",score_plot_days:"Ein Punkt je Tag. \xC4hnliche Tage liegen nah beieinander.",score_plot_rooms:"Ein Punkt f\xFCr die letzte Woche jedes Raums. \xC4hnliche R\xE4ume liegen nah beieinander.",component:"Komponente {number}",consumption:"Verbrauch je Tag",meter:"Z\xE4hler",sensors:"Alle Sensoren",sensors_off:"Sensoren werden nicht beobachtet",sensors_off_hint:"Administratoren k\xF6nnen auf der Seite der Integration \u201EAlle Sensoren beobachten\u201C w\xE4hlen.",sensors_starting:"Der Verlauf der Sensoren wird gelesen",sensors_none:"Kein Sensor passt zur Auswahl",sensors_waiting:"Es fehlen noch Messwerte",sensors_well:"Kein Sensor ist auff\xE4llig",sensors_unusual:"Ein Sensor ist auff\xE4llig|{count} Sensoren sind auff\xE4llig",sensors_watched:"Zurzeit beurteilbar: {judged} von {count}",sensors_left_out:"Ein weiterer Sensor bleibt au\xDFen vor, da h\xF6chstens {limit} beobachtet werden. Grenze die Auswahl in den Einstellungen ein.|{count} weitere Sensoren bleiben au\xDFen vor, da h\xF6chstens {limit} beobachtet werden. Grenze die Auswahl in den Einstellungen ein.",sensors_hint:"Jeder Sensor wird mit seiner eigenen Vergangenheit verglichen; auch anderes Wetter oder neue Gewohnheiten k\xF6nnen ihn also hierher bringen. Diese Liste l\xF6st keinen Alarm aus.",sensors_others:"Weitere Sensoren",sensors_search:"Suchen",sensors_not_found:"Kein Sensor hei\xDFt so.",sensor_normal:"Wie \xFCblich",sensor_accept:"Als normal \xFCbernehmen",sensor_accept_question:"Dieses Verhalten als normal lernen? Das l\xE4sst sich nicht r\xFCckg\xE4ngig machen.",card_description:"Ob sich deine R\xE4ume wie erwartet verhalten, und was sonst nicht stimmt.",card_title:"Titel",card_zones:"Zonen (leer f\xFCr alle)",card_only_incidents:"Nur Zonen mit offenem Vorfall",card_chart:"Ein Diagramm je Zone anzeigen",card_hours:"Stunden im Diagramm (leer f\xFCr 24)",card_invalid:"\u201E{option}\u201C muss {kind} sein.",card_invalid_zones:"eine Liste von Ger\xE4te-IDs",card_invalid_hours:"eine Zahl von 1 bis 168"}});var B4,h6=_(()=>{"use strict";B4={title:"Building Anomaly",menu:"Sidebar",back:"Back",settings:"Settings",loading:"Loading\u2026",offline:"There is no connection to Home Assistant.",updated:"Building Anomaly was updated.",reload:"Reload",earlier:"Earlier",later:"Later",close:"Close",show_all:"Show all {count}",kind_normal:"Normal",kind_anomalous:"Anomalous",kind_open_window:"Open window",kind_no_output:"No heating or cooling arrives",kind_stuck_on:"Heating or cooling stuck on",kind_sensor_stuck:"Sensor stuck",kind_sensor_jump:"Sensor jumped",kind_changed_dynamics:"Changed behavior",kind_unusual:"Unusual",role_temperature:"Temperature",role_outdoor:"Outdoor temperature",role_heating:"Heating",role_cooling:"Cooling",role_setpoint:"Target",verdict_normal:"Normal",verdict_anomalous:"Anomalous",verdict_undecided:"Undecided",verdict_pending:"Not finished yet",status_starting:"Reading its history",status_failed:"Stopped, see Repairs",status_learning:"Learning, {progress}",status_monitoring:"Behaves as expected",status_unfamiliar:"Unfamiliar conditions",status_no_data:"No data",status_paused:"Paused",all_well:"No open incidents",needs_attention:"One zone needs attention|{count} zones need attention",watching:"{watched} of {count} zones are being watched",watching_all:"One zone is being watched|All {count} zones are being watched",no_zones:"No zones yet",no_zones_hint:"A zone is a room or an air handler that is watched.",add_zone:"Add a zone",unknown_zone:"This zone does not exist, or is not loaded.",last_verdict:"Latest verdict: {verdict}",new_rooms:"Rooms that are not watched yet",use_contacts:"Do not learn while a window contact is open",add:"Add",add_named:"Add {name}",tab_history:"History",tab_why:"Why",tab_quality:"Accuracy",measurement:"Measurement",measured:"Measured",expected:"Expected",band:"Usual range",range_day:"Day",range_week:"Week",range_month:"Month",range_year:"Year",zoom_in:"Zoom in",zoom_out:"Zoom out",no_data:"No data in this time",drag_hint:"Drag over the chart to zoom in or to label that time.",drag_hint_guest:"Drag over the chart to zoom in.",thinned:"Each point is the largest deviation within {span}.",chart_keys:"Arrow keys read values.",chart_keys_select:"Shift and arrow keys select a time. Plus and minus zoom.",days:"Daily verdicts",days_hint:"Choose a day to label it. Shift selects several.",labelled:"Labeled",labelled_as:"Labeled: {name}",incident:"Incident",incidents:"Incidents",no_incidents:"There has been no incident.",since:"Since {time}",open:"Open",raised:"Reported {time} \xB7 {signal}",first_kind:"First reported as \u201C{kind}\u201D",false_alarm:"False alarm",confirm:"Confirm",accept:"This is the new normal",accept_question:"End the open incidents and learn the zone as it is now? This cannot be undone.",accept_yes:"Learn anew",cancel:"Cancel",selection:"Selected time",fault_name:"Name of the fault (optional)",remove_label:"Remove label",explain:"Why?",saved:"Saved.",undone:"Undone.",verdicts_changed:"One verdict changed.|{count} verdicts changed.",no_verdict_changed:"No verdict changed.",undo:"Undo",no_parameters:"There are no parameters yet. They come with the first finished day that has enough data.",influence:"Influence of each signal",influence_hint:"Each day gets a small model of how \u201C{state}\u201D follows from these signals. A parameter outside its usual range shows what has changed.",this_day:"This day",normal_days:"Normal days (middle 80 %)",as_usual:"as usual",higher:"higher than usual",lower:"lower than usual",usually:"usually {value}",share:"{share} of the deviation",over_time:"Parameters over time",over_time_hint:"Anomalous days are shaded. Choose a day to explain it above.",cloud:"Parameter cloud",cloud_hint:"One mark for each day, by two of its parameters. Days with the same fault tend to gather.",x_axis:"Across",y_axis:"Up",how_doing:"How it is doing",mode_learning:"The zone is still learning what is normal.",mode_one_class:"The zone judges days by how far they are from normal ones.",mode_supervised:"The zone also judges days by your labels.",no_confusion:"Label a few normal and a few anomalous days to see how often the verdicts are right.",accuracy:"of the labeled days were judged correctly, each without its own label (cross-validation).",judged_anomalous:"Judged anomalous",judged_normal:"Judged normal",labelled_anomalous:"Labeled anomalous",labelled_normal:"Labeled normal",true_positive:"found",false_negative:"missed",false_positive:"false alarm",true_negative:"correct",suggested:"Days worth labeling, best first",dropped:"Signals that are left out",sensitivity:"Acceptable false alarms",sensitivity_hint:"The more you accept, the sooner a slight fault is found. Choose one to see what it would have raised.",every_7:"One a week",every_30:"One a month",every_90:"One in three months",every_365:"One a year",current:"in use",would_raise:"One live alarm in the last {days} days|{count} live alarms in the last {days} days",did_raise:"One incident was raised in that time.|{count} incidents were raised in that time.",additional:"New",use_setting:"Use this setting",export:"Export",export_hint:"Everything that the zone has kept, as CSV.",parameters:"Parameters",building:"The whole building",tab_days:"Days",tab_rooms:"Rooms",not_compared:"No verdict yet",differing:"Differs from similar rooms: {rooms}|Differ from similar rooms: {rooms}",also_noticed:"Also noticed",room:"Room",open_zone:"Open zone",standing_normal:"Like the others",standing_anomalous:"Differs",standing_undecided:"Not compared",last_week:"Last week against the other rooms",t2:"T\xB2",spe:"SPE",chart_t2:"Distance from the usual (T\xB2)",chart_spe:"Break in the pattern (SPE)",limit:"Limit",limit_hint_days:"About one normal day in a hundred is over a limit. Verdicts judge each room and meter by itself, so the two can disagree.",limit_hint_rooms:"Each of this room's days against the days of the other rooms. Rooms are seldom quite alike, so being over a limit is not yet a verdict.",against_limit:"{name} {value} (limit {limit})",contributions:"Contributions",contributions_hint:"How much each signal adds, and at what time of day.",against_band:"{value}, usually up to {band}",within_band:"As usual",beyond_band:"More than usual",three_sigma:"Usual maximum (3\u03C3)",score_plot:"Score plot",score_plot_days:"One mark for each day. Days that are alike lie close together.",score_plot_rooms:"One mark for each room's last week. Rooms that are alike lie close together.",component:"Component {number}",consumption:"Use by day",meter:"Meter",sensors:"All sensors",sensors_off:"Sensors are not being watched",sensors_off_hint:"An administrator can choose \u201CWatch all sensors\u201D on the page of the integration.",sensors_starting:"Reading the history of the sensors",sensors_none:"No sensor matches the choice",sensors_waiting:"Waiting for enough readings",sensors_well:"No sensor looks unusual",sensors_unusual:"One sensor looks unusual|{count} sensors look unusual",sensors_watched:"{judged} of {count} can be judged now",sensors_left_out:"One more sensor is left out, as at most {limit} are watched. Narrow the choice in the settings.|{count} more sensors are left out, as at most {limit} are watched. Narrow the choice in the settings.",sensors_hint:"Each sensor is compared with its own past, so a change of weather or habits can put it here. This list raises no alarm.",sensors_others:"Other sensors",sensors_search:"Search",sensors_not_found:"No sensor has this name.",sensor_normal:"As usual",sensor_accept:"Accept as normal",sensor_accept_question:"Learn this behavior as normal? This cannot be undone.",card_description:"Whether your rooms behave as expected, and what is wrong if not.",card_title:"Title",card_zones:"Zones (empty for all)",card_only_incidents:"Only zones with an open incident",card_chart:"Show a chart for each zone",card_hours:"Hours in the chart (24 if empty)",card_invalid:"\u201C{option}\u201D must be {kind}.",card_invalid_zones:"a list of device IDs",card_invalid_hours:"a number from 1 to 168"}});function T4(L){let V=L.startsWith("de")?Z6:B4;return(C,H={})=>{let e=V[C].split("|");return(H.count===1?e[0]:e.at(-1)).replace(/\{(\w+)\}/g,(r,i)=>String(H[i]))}}var f6,Y3,n7=_(()=>{"use strict";S6();h6();f6=L=>Object.hasOwn(B4,L);Y3=()=>T4(document.documentElement.lang)});var h5,R4,g6,O6,Q2,b6,F4,J3,y6,k6,w6,d7,P6,B6,T6,l7,R6,F6,_6,$6,E6,D6,N6,X3,_4,z6,W6,I6,U6,G6,$2=_(()=>{h5="M13 14H11V9H13M13 18H11V16H13M1 21H23L12 2L1 21Z",R4="M11,15H13V17H11V15M11,7H13V13H11V7M12,2C6.47,2 2,6.5 2,12A10,10 0 0,0 12,22A10,10 0 0,0 22,12A10,10 0 0,0 12,2M12,20A8,8 0 0,1 4,12A8,8 0 0,1 12,4A8,8 0 0,1 20,12A8,8 0 0,1 12,20Z",g6="M20,11V13H8L13.5,18.5L12.08,19.92L4.16,12L12.08,4.08L13.5,5.5L8,11H20Z",O6="M9.96,11.31C10.82,8.1 11.5,6 13,6C14.5,6 15.18,8.1 16.04,11.31C17,14.92 18.1,19 22,19V17C19.8,17 19,14.54 17.97,10.8C17.08,7.46 16.15,4 13,4C9.85,4 8.92,7.46 8.03,10.8C7.03,14.54 6.2,17 4,17V2H2V22H22V20H4V19C7.9,19 9,14.92 9.96,11.31Z",Q2="M21,7L9,19L3.5,13.5L4.91,12.09L9,16.17L19.59,5.59L21,7Z",b6="M15.41,16.58L10.83,12L15.41,7.41L14,6L8,12L14,18L15.41,16.58Z",F4="M8.59,16.58L13.17,12L8.59,7.41L10,6L16,12L10,18L8.59,16.58Z",J3="M12,20A8,8 0 0,0 20,12A8,8 0 0,0 12,4A8,8 0 0,0 4,12A8,8 0 0,0 12,20M12,2A10,10 0 0,1 22,12A10,10 0 0,1 12,22C6.47,22 2,17.5 2,12A10,10 0 0,1 12,2M12.5,7V12.25L17,14.92L16.25,16.15L11,13V7H12.5Z",y6="M19,6.41L17.59,5L12,10.59L6.41,5L5,6.41L10.59,12L5,17.59L6.41,19L12,13.41L17.59,19L19,17.59L13.41,12L19,6.41Z",k6="M12,8A4,4 0 0,1 16,12A4,4 0 0,1 12,16A4,4 0 0,1 8,12A4,4 0 0,1 12,8M12,10A2,2 0 0,0 10,12A2,2 0 0,0 12,14A2,2 0 0,0 14,12A2,2 0 0,0 12,10M10,22C9.75,22 9.54,21.82 9.5,21.58L9.13,18.93C8.5,18.68 7.96,18.34 7.44,17.94L4.95,18.95C4.73,19.03 4.46,18.95 4.34,18.73L2.34,15.27C2.21,15.05 2.27,14.78 2.46,14.63L4.57,12.97L4.5,12L4.57,11L2.46,9.37C2.27,9.22 2.21,8.95 2.34,8.73L4.34,5.27C4.46,5.05 4.73,4.96 4.95,5.05L7.44,6.05C7.96,5.66 8.5,5.32 9.13,5.07L9.5,2.42C9.54,2.18 9.75,2 10,2H14C14.25,2 14.46,2.18 14.5,2.42L14.87,5.07C15.5,5.32 16.04,5.66 16.56,6.05L19.05,5.05C19.27,4.96 19.54,5.05 19.66,5.27L21.66,8.73C21.79,8.95 21.73,9.22 21.54,9.37L19.43,11L19.5,12L19.43,13L21.54,14.63C21.73,14.78 21.79,15.05 21.66,15.27L19.66,18.73C19.54,18.95 19.27,19.04 19.05,18.95L16.56,17.95C16.04,18.34 15.5,18.68 14.87,18.93L14.5,21.58C14.46,21.82 14.25,22 14,22H10M11.25,4L10.88,6.61C9.68,6.86 8.62,7.5 7.85,8.39L5.44,7.35L4.69,8.65L6.8,10.2C6.4,11.37 6.4,12.64 6.8,13.8L4.68,15.36L5.43,16.66L7.86,15.62C8.63,16.5 9.68,17.14 10.87,17.38L11.24,20H12.76L13.13,17.39C14.32,17.14 15.37,16.5 16.14,15.62L18.57,16.66L19.32,15.36L17.2,13.81C17.6,12.64 17.6,11.37 17.2,10.2L19.31,8.65L18.56,7.35L16.15,8.39C15.38,7.5 14.32,6.86 13.12,6.62L12.75,4H11.25Z",w6="M5,20H19V18H5M19,9H15V3H9V9H5L12,16L19,9Z",d7="M17.81,4.47C17.73,4.47 17.65,4.45 17.58,4.41C15.66,3.42 14,3 12,3C10.03,3 8.15,3.47 6.44,4.41C6.2,4.54 5.9,4.45 5.76,4.21C5.63,3.97 5.72,3.66 5.96,3.53C7.82,2.5 9.86,2 12,2C14.14,2 16,2.47 18.04,3.5C18.29,3.65 18.38,3.95 18.25,4.19C18.16,4.37 18,4.47 17.81,4.47M3.5,9.72C3.4,9.72 3.3,9.69 3.21,9.63C3,9.47 2.93,9.16 3.09,8.93C4.08,7.53 5.34,6.43 6.84,5.66C10,4.04 14,4.03 17.15,5.65C18.65,6.42 19.91,7.5 20.9,8.9C21.06,9.12 21,9.44 20.78,9.6C20.55,9.76 20.24,9.71 20.08,9.5C19.18,8.22 18.04,7.23 16.69,6.54C13.82,5.07 10.15,5.07 7.29,6.55C5.93,7.25 4.79,8.25 3.89,9.5C3.81,9.65 3.66,9.72 3.5,9.72M9.75,21.79C9.62,21.79 9.5,21.74 9.4,21.64C8.53,20.77 8.06,20.21 7.39,19C6.7,17.77 6.34,16.27 6.34,14.66C6.34,11.69 8.88,9.27 12,9.27C15.12,9.27 17.66,11.69 17.66,14.66A0.5,0.5 0 0,1 17.16,15.16A0.5,0.5 0 0,1 16.66,14.66C16.66,12.24 14.57,10.27 12,10.27C9.43,10.27 7.34,12.24 7.34,14.66C7.34,16.1 7.66,17.43 8.27,18.5C8.91,19.66 9.35,20.15 10.12,20.93C10.31,21.13 10.31,21.44 10.12,21.64C10,21.74 9.88,21.79 9.75,21.79M16.92,19.94C15.73,19.94 14.68,19.64 13.82,19.05C12.33,18.04 11.44,16.4 11.44,14.66A0.5,0.5 0 0,1 11.94,14.16A0.5,0.5 0 0,1 12.44,14.66C12.44,16.07 13.16,17.4 14.38,18.22C15.09,18.7 15.92,18.93 16.92,18.93C17.16,18.93 17.56,18.9 17.96,18.83C18.23,18.78 18.5,18.96 18.54,19.24C18.59,19.5 18.41,19.77 18.13,19.82C17.56,19.93 17.06,19.94 16.92,19.94M14.91,22C14.87,22 14.82,22 14.78,22C13.19,21.54 12.15,20.95 11.06,19.88C9.66,18.5 8.89,16.64 8.89,14.66C8.89,13.04 10.27,11.72 11.97,11.72C13.67,11.72 15.05,13.04 15.05,14.66C15.05,15.73 16,16.6 17.13,16.6C18.28,16.6 19.21,15.73 19.21,14.66C19.21,10.89 15.96,7.83 11.96,7.83C9.12,7.83 6.5,9.41 5.35,11.86C4.96,12.67 4.76,13.62 4.76,14.66C4.76,15.44 4.83,16.67 5.43,18.27C5.53,18.53 5.4,18.82 5.14,18.91C4.88,19 4.59,18.87 4.5,18.62C4,17.31 3.77,16 3.77,14.66C3.77,13.46 4,12.37 4.45,11.42C5.78,8.63 8.73,6.82 11.96,6.82C16.5,6.82 20.21,10.33 20.21,14.65C20.21,16.27 18.83,17.59 17.13,17.59C15.43,17.59 14.05,16.27 14.05,14.65C14.05,13.58 13.12,12.71 11.97,12.71C10.82,12.71 9.89,13.58 9.89,14.65C9.89,16.36 10.55,17.96 11.76,19.16C12.71,20.1 13.62,20.62 15.03,21C15.3,21.08 15.45,21.36 15.38,21.62C15.33,21.85 15.12,22 14.91,22Z",P6="M10,19H13V22H10V19M12,2C17.35,2.22 19.68,7.62 16.5,11.67C15.67,12.67 14.33,13.33 13.67,14.17C13,15 13,16 13,17H10C10,15.33 10,13.92 10.67,12.92C11.33,11.92 12.67,11.33 13.5,10.67C15.92,8.43 15.32,5.26 12,5A3,3 0 0,0 9,8H6A6,6 0 0,1 12,2Z",B6="M12,3L2,12H5V20H19V12H22M9,18H7V12H9M13,18H11V10H13M17,18H15V14H17",T6="M17 14H19V17H22V19H19V22H17V19H14V17H17V14M5 20V12H2L12 3L22 12H17V10.19L12 5.69L7 10.19V18H12C12 18.7 12.12 19.37 12.34 20H5Z",l7="M4,1C2.89,1 2,1.89 2,3V7C2,8.11 2.89,9 4,9H1V11H13V9H10C11.11,9 12,8.11 12,7V3C12,1.89 11.11,1 10,1H4M4,3H10V7H4V3M14,13C12.89,13 12,13.89 12,15V19C12,20.11 12.89,21 14,21H11V23H23V21H20C21.11,21 22,20.11 22,19V15C22,13.89 21.11,13 20,13H14M3.88,13.46L2.46,14.88L4.59,17L2.46,19.12L3.88,20.54L6,18.41L8.12,20.54L9.54,19.12L7.41,17L9.54,14.88L8.12,13.46L6,15.59L3.88,13.46M14,15H20V19H14V15Z",R6="M15.5,14H14.71L14.43,13.73C15.41,12.59 16,11.11 16,9.5A6.5,6.5 0 0,0 9.5,3A6.5,6.5 0 0,0 3,9.5A6.5,6.5 0 0,0 9.5,16C11.11,16 12.59,15.41 13.73,14.43L14,14.71V15.5L19,20.5L20.5,19L15.5,14M9.5,14C7,14 5,12 5,9.5C5,7 7,5 9.5,5C12,5 14,7 14,9.5C14,12 12,14 9.5,14M7,9H12V10H7V9Z",F6="M15.5,14L20.5,19L19,20.5L14,15.5V14.71L13.73,14.43C12.59,15.41 11.11,16 9.5,16A6.5,6.5 0 0,1 3,9.5A6.5,6.5 0 0,1 9.5,3A6.5,6.5 0 0,1 16,9.5C16,11.11 15.41,12.59 14.43,13.73L14.71,14H15.5M9.5,14C12,14 14,12 14,9.5C14,7 12,5 9.5,5C7,5 5,7 5,9.5C5,12 7,14 9.5,14M12,10H10V12H9V10H7V9H9V7H10V9H12V10Z",_6="M3,6H21V8H3V6M3,11H21V13H3V11M3,16H21V18H3V16Z",$6="M14,19H18V5H14M6,19H10V5H6V19Z",E6="M19,13H13V19H11V13H5V11H11V5H13V11H19V13Z",D6="M7.95,3L6.53,5.19L7.95,7.4H7.94L5.95,10.5L4.22,9.6L5.64,7.39L4.22,5.19L6.22,2.09L7.95,3M13.95,2.89L12.53,5.1L13.95,7.3L13.94,7.31L11.95,10.4L10.22,9.5L11.64,7.3L10.22,5.1L12.22,2L13.95,2.89M20,2.89L18.56,5.1L20,7.3V7.31L18,10.4L16.25,9.5L17.67,7.3L16.25,5.1L18.25,2L20,2.89M2,22V14A2,2 0 0,1 4,12H20A2,2 0 0,1 22,14V22H20V20H4V22H2M6,14A1,1 0 0,0 5,15V17A1,1 0 0,0 6,18A1,1 0 0,0 7,17V15A1,1 0 0,0 6,14M10,14A1,1 0 0,0 9,15V17A1,1 0 0,0 10,18A1,1 0 0,0 11,17V15A1,1 0 0,0 10,14M14,14A1,1 0 0,0 13,15V17A1,1 0 0,0 14,18A1,1 0 0,0 15,17V15A1,1 0 0,0 14,14M18,14A1,1 0 0,0 17,15V17A1,1 0 0,0 18,18A1,1 0 0,0 19,17V15A1,1 0 0,0 18,14Z",N6="M3.28,2L2,3.27L4.77,6.04L5.64,7.39L4.22,9.6L5.95,10.5L7.23,8.5L10.73,12H4A2,2 0 0,0 2,14V22H4V20H18.73L20,21.27V22H22V20.73L22,20.72V20.72L3.28,2M7,17A1,1 0 0,1 6,18A1,1 0 0,1 5,17V15A1,1 0 0,1 6,14A1,1 0 0,1 7,15V17M11,17A1,1 0 0,1 10,18A1,1 0 0,1 9,17V15A1,1 0 0,1 10,14A1,1 0 0,1 11,15V17M15,17A1,1 0 0,1 14,18A1,1 0 0,1 13,17V15C13,14.79 13.08,14.61 13.18,14.45L15,16.27V17M16.25,9.5L17.67,7.3L16.25,5.1L18.25,2L20,2.89L18.56,5.1L20,7.3V7.31L18,10.4L16.25,9.5M22,14V18.18L19,15.18V15A1,1 0 0,0 18,14C17.95,14 17.9,14 17.85,14.03L15.82,12H20C21.11,12 22,12.9 22,14M11.64,7.3L10.22,5.1L12.22,2L13.95,2.89L12.53,5.1L13.95,7.3L13.94,7.31L12.84,9L11.44,7.62L11.64,7.3M7.5,3.69L6.1,2.28L6.22,2.09L7.95,3L7.5,3.69Z",X3="M12 3L1 9L5 11.18V17.18L12 21L19 17.18V11.18L21 10.09V17H23V9L12 3M18.82 9L12 12.72L5.18 9L12 5.28L18.82 9M17 16L12 18.72L7 16V12.27L12 15L17 12.27V16Z",_4="M5.5,7A1.5,1.5 0 0,1 4,5.5A1.5,1.5 0 0,1 5.5,4A1.5,1.5 0 0,1 7,5.5A1.5,1.5 0 0,1 5.5,7M21.41,11.58L12.41,2.58C12.05,2.22 11.55,2 11,2H4C2.89,2 2,2.89 2,4V11C2,11.55 2.22,12.05 2.59,12.41L11.58,21.41C11.95,21.77 12.45,22 13,22C13.55,22 14.05,21.77 14.41,21.41L21.41,14.41C21.78,14.05 22,13.55 22,13C22,12.44 21.77,11.94 21.41,11.58Z",z6="M17 13V7H19V13H17M17 17V15H19V17H17M13 13V5C13 3.3 11.7 2 10 2S7 3.3 7 5V13C4.8 14.7 4.3 17.8 6 20S10.8 22.7 13 21 15.7 16.2 14 14C13.7 13.6 13.4 13.3 13 13M10 4C10.6 4 11 4.4 11 5V8H9V5C9 4.4 9.4 4 10 4Z",W6="M11 7.8L9 5.8V5C9 3.34 10.34 2 12 2S15 3.34 15 5V11.8L11.2 8H13V5C13 4.45 12.55 4 12 4S11 4.45 11 5V7.8M22.11 21.46L2.39 1.73L1.11 3L9 10.89V13C6.79 14.66 6.34 17.79 8 20C9.66 22.21 12.79 22.66 15 21C15.84 20.37 16.4 19.5 16.71 18.6L20.84 22.73L22.11 21.46Z",I6="M12.5,8C9.85,8 7.45,9 5.6,10.6L2,7V16H11L7.38,12.38C8.77,11.22 10.54,10.5 12.5,10.5C16.04,10.5 19.05,12.81 20.1,16L22.47,15.22C21.08,11.03 17.15,8 12.5,8Z",U6="M6,19A5,5 0 0,1 1,14A5,5 0 0,1 6,9C7,6.65 9.3,5 12,5C15.43,5 18.24,7.66 18.5,11.03L19,11A4,4 0 0,1 23,15A4,4 0 0,1 19,19H6M19,13H17V12A5,5 0 0,0 12,7C9.5,7 7.45,8.82 7.06,11.19C6.73,11.07 6.37,11 6,11A3,3 0 0,0 3,14A3,3 0 0,0 6,17H19A2,2 0 0,0 21,15A2,2 0 0,0 19,13M13,12H11V8H13V12M13,16H11V14H13",G6="M21 20V2H3V20H1V23H23V20M19 4V11H17V4M5 4H7V11H5M5 20V13H7V20M9 20V4H15V20M17 20V13H19V20Z"});var p7,m7,$4,Q6,F0,s7,V1,K6,E4,D4=_(()=>{p7=globalThis,m7=p7.ShadowRoot&&(p7.ShadyCSS===void 0||p7.ShadyCSS.nativeShadow)&&"adoptedStyleSheets"in Document.prototype&&"replace"in CSSStyleSheet.prototype,$4=Symbol(),Q6=new WeakMap,F0=class{constructor(V,C,H){if(this._$cssResult$=!0,H!==$4)throw Error("CSSResult is not constructable. Use `unsafeCSS` or `css` instead.");this.cssText=V,this.t=C}get styleSheet(){let V=this.o,C=this.t;if(m7&&V===void 0){let H=C!==void 0&&C.length===1;H&&(V=Q6.get(C)),V===void 0&&((this.o=V=new CSSStyleSheet).replaceSync(this.cssText),H&&Q6.set(C,V))}return V}toString(){return this.cssText}},s7=L=>new F0(typeof L=="string"?L:L+"",void 0,$4),V1=(L,...V)=>{let C=L.length===1?L[0]:V.reduce((H,e,M)=>H+(r=>{if(r._$cssResult$===!0)return r.cssText;if(typeof r=="number")return r;throw Error("Value passed to 'css' function must be a 'css' function result: "+r+". Use 'unsafeCSS' to pass non-literal values, but take care to ensure page security.")})(e)+L[M+1],L[0]);return new F0(C,L,$4)},K6=(L,V)=>{if(m7)L.adoptedStyleSheets=V.map(C=>C instanceof CSSStyleSheet?C:C.styleSheet);else for(let C of V){let H=document.createElement("style"),e=p7.litNonce;e!==void 0&&H.setAttribute("nonce",e),H.textContent=C.cssText,L.appendChild(H)}},E4=m7?L=>L:L=>L instanceof CSSStyleSheet?(V=>{let C="";for(let H of V.cssRules)C+=H.cssText;return s7(C)})(L):L});var ZV,SV,hV,fV,gV,OV,v7,j6,bV,yV,_0,$0,x7,q6,f5,E0=_(()=>{D4();D4();({is:ZV,defineProperty:SV,getOwnPropertyDescriptor:hV,getOwnPropertyNames:fV,getOwnPropertySymbols:gV,getPrototypeOf:OV}=Object),v7=globalThis,j6=v7.trustedTypes,bV=j6?j6.emptyScript:"",yV=v7.reactiveElementPolyfillSupport,_0=(L,V)=>L,$0={toAttribute(L,V){switch(V){case Boolean:L=L?bV:null;break;case Object:case Array:L=L==null?L:JSON.stringify(L)}return L},fromAttribute(L,V){let C=L;switch(V){case Boolean:C=L!==null;break;case Number:C=L===null?null:Number(L);break;case Object:case Array:try{C=JSON.parse(L)}catch{C=null}}return C}},x7=(L,V)=>!ZV(L,V),q6={attribute:!0,type:String,converter:$0,reflect:!1,useDefault:!1,hasChanged:x7};Symbol.metadata??=Symbol("metadata"),v7.litPropertyMetadata??=new WeakMap;f5=class extends HTMLElement{static addInitializer(V){this._$Ei(),(this.l??=[]).push(V)}static get observedAttributes(){return this.finalize(),this._$Eh&&[...this._$Eh.keys()]}static createProperty(V,C=q6){if(C.state&&(C.attribute=!1),this._$Ei(),this.prototype.hasOwnProperty(V)&&((C=Object.create(C)).wrapped=!0),this.elementProperties.set(V,C),!C.noAccessor){let H=Symbol(),e=this.getPropertyDescriptor(V,H,C);e!==void 0&&SV(this.prototype,V,e)}}static getPropertyDescriptor(V,C,H){let{get:e,set:M}=hV(this.prototype,V)??{get(){return this[C]},set(r){this[C]=r}};return{get:e,set(r){let i=e?.call(this);M?.call(this,r),this.requestUpdate(V,i,H)},configurable:!0,enumerable:!0}}static getPropertyOptions(V){return this.elementProperties.get(V)??q6}static _$Ei(){if(this.hasOwnProperty(_0("elementProperties")))return;let V=OV(this);V.finalize(),V.l!==void 0&&(this.l=[...V.l]),this.elementProperties=new Map(V.elementProperties)}static finalize(){if(this.hasOwnProperty(_0("finalized")))return;if(this.finalized=!0,this._$Ei(),this.hasOwnProperty(_0("properties"))){let C=this.properties,H=[...fV(C),...gV(C)];for(let e of H)this.createProperty(e,C[e])}let V=this[Symbol.metadata];if(V!==null){let C=litPropertyMetadata.get(V);if(C!==void 0)for(let[H,e]of C)this.elementProperties.set(H,e)}this._$Eh=new Map;for(let[C,H]of this.elementProperties){let e=this._$Eu(C,H);e!==void 0&&this._$Eh.set(e,C)}this.elementStyles=this.finalizeStyles(this.styles)}static finalizeStyles(V){let C=[];if(Array.isArray(V)){let H=new Set(V.flat(1/0).reverse());for(let e of H)C.unshift(E4(e))}else V!==void 0&&C.push(E4(V));return C}static _$Eu(V,C){let H=C.attribute;return H===!1?void 0:typeof H=="string"?H:typeof V=="string"?V.toLowerCase():void 0}constructor(){super(),this._$Ep=void 0,this.isUpdatePending=!1,this.hasUpdated=!1,this._$Em=null,this._$Ev()}_$Ev(){this._$ES=new Promise(V=>this.enableUpdating=V),this._$AL=new Map,this._$E_(),this.requestUpdate(),this.constructor.l?.forEach(V=>V(this))}addController(V){(this._$EO??=new Set).add(V),this.renderRoot!==void 0&&this.isConnected&&V.hostConnected?.()}removeController(V){this._$EO?.delete(V)}_$E_(){let V=new Map,C=this.constructor.elementProperties;for(let H of C.keys())this.hasOwnProperty(H)&&(V.set(H,this[H]),delete this[H]);V.size>0&&(this._$Ep=V)}createRenderRoot(){let V=this.shadowRoot??this.attachShadow(this.constructor.shadowRootOptions);return K6(V,this.constructor.elementStyles),V}connectedCallback(){this.renderRoot??=this.createRenderRoot(),this.enableUpdating(!0),this._$EO?.forEach(V=>V.hostConnected?.())}enableUpdating(V){}disconnectedCallback(){this._$EO?.forEach(V=>V.hostDisconnected?.())}attributeChangedCallback(V,C,H){this._$AK(V,H)}_$ET(V,C){let H=this.constructor.elementProperties.get(V),e=this.constructor._$Eu(V,H);if(e!==void 0&&H.reflect===!0){let M=(H.converter?.toAttribute!==void 0?H.converter:$0).toAttribute(C,H.type);this._$Em=V,M==null?this.removeAttribute(e):this.setAttribute(e,M),this._$Em=null}}_$AK(V,C){let H=this.constructor,e=H._$Eh.get(V);if(e!==void 0&&this._$Em!==e){let M=H.getPropertyOptions(e),r=typeof M.converter=="function"?{fromAttribute:M.converter}:M.converter?.fromAttribute!==void 0?M.converter:$0;this._$Em=e;let i=r.fromAttribute(C,M.type);this[e]=i??this._$Ej?.get(e)??i,this._$Em=null}}requestUpdate(V,C,H,e=!1,M){if(V!==void 0){let r=this.constructor;if(e===!1&&(M=this[V]),H??=r.getPropertyOptions(V),!((H.hasChanged??x7)(M,C)||H.useDefault&&H.reflect&&M===this._$Ej?.get(V)&&!this.hasAttribute(r._$Eu(V,H))))return;this.C(V,C,H)}this.isUpdatePending===!1&&(this._$ES=this._$EP())}C(V,C,{useDefault:H,reflect:e,wrapped:M},r){H&&!(this._$Ej??=new Map).has(V)&&(this._$Ej.set(V,r??C??this[V]),M!==!0||r!==void 0)||(this._$AL.has(V)||(this.hasUpdated||H||(C=void 0),this._$AL.set(V,C)),e===!0&&this._$Em!==V&&(this._$Eq??=new Set).add(V))}async _$EP(){this.isUpdatePending=!0;try{await this._$ES}catch(C){Promise.reject(C)}let V=this.scheduleUpdate();return V!=null&&await V,!this.isUpdatePending}scheduleUpdate(){return this.performUpdate()}performUpdate(){if(!this.isUpdatePending)return;if(!this.hasUpdated){if(this.renderRoot??=this.createRenderRoot(),this._$Ep){for(let[e,M]of this._$Ep)this[e]=M;this._$Ep=void 0}let H=this.constructor.elementProperties;if(H.size>0)for(let[e,M]of H){let{wrapped:r}=M,i=this[e];r!==!0||this._$AL.has(e)||i===void 0||this.C(e,void 0,M,i)}}let V=!1,C=this._$AL;try{V=this.shouldUpdate(C),V?(this.willUpdate(C),this._$EO?.forEach(H=>H.hostUpdate?.()),this.update(C)):this._$EM()}catch(H){throw V=!1,this._$EM(),H}V&&this._$AE(C)}willUpdate(V){}_$AE(V){this._$EO?.forEach(C=>C.hostUpdated?.()),this.hasUpdated||(this.hasUpdated=!0,this.firstUpdated(V)),this.updated(V)}_$EM(){this._$AL=new Map,this.isUpdatePending=!1}get updateComplete(){return this.getUpdateComplete()}getUpdateComplete(){return this._$ES}shouldUpdate(V){return!0}update(V){this._$Eq&&=this._$Eq.forEach(C=>this._$ET(C,this[C])),this._$EM()}updated(V){}firstUpdated(V){}};f5.elementStyles=[],f5.shadowRootOptions={mode:"open"},f5[_0("elementProperties")]=new Map,f5[_0("finalized")]=new Map,yV?.({ReactiveElement:f5}),(v7.reactiveElementVersions??=[]).push("2.1.2")});function r8(L,V){if(!U4(L)||!L.hasOwnProperty("raw"))throw Error("invalid template strings array");return J6!==void 0?J6.createHTML(V):V}function s3(L,V,C=L,H){if(V===t2)return V;let e=H!==void 0?C._$Co?.[H]:C._$Cl,M=z0(V)?void 0:V._$litDirective$;return e?.constructor!==M&&(e?._$AO?.(!1),M===void 0?e=void 0:(e=new M(L),e._$AT(L,C,H)),H!==void 0?(C._$Co??=[])[H]=e:C._$Cl=e),e!==void 0&&(V=s3(L,e._$AS(L,V.values),e,H)),V}var z4,Y6,u7,J6,W4,g5,I4,kV,m3,N0,z0,U4,e8,N4,D0,X6,C8,l3,H8,V8,M8,G4,x,D5,lM,t2,h,L8,p3,t8,W0,c7,C0,v3,Z7,S7,h7,f7,i8,wV,o8,A5=_(()=>{z4=globalThis,Y6=L=>L,u7=z4.trustedTypes,J6=u7?u7.createPolicy("lit-html",{createHTML:L=>L}):void 0,W4="$lit$",g5=`lit$${Math.random().toFixed(9).slice(2)}$`,I4="?"+g5,kV=`<${I4}>`,m3=document,N0=()=>m3.createComment(""),z0=L=>L===null||typeof L!="object"&&typeof L!="function",U4=Array.isArray,e8=L=>U4(L)||typeof L?.[Symbol.iterator]=="function",N4=`[ 	
\f\r]`,D0=/<(?:(!--|\/[^a-zA-Z])|(\/?[a-zA-Z][^>\s]*)|(\/?$))/g,X6=/-->/g,C8=/>/g,l3=RegExp(`>|${N4}(?:([^\\s"'>=/]+)(${N4}*=${N4}*(?:[^ 	
\f\r"'\`<>=]|("|')|))|$)`,"g"),H8=/'/g,V8=/"/g,M8=/^(?:script|style|textarea|title)$/i,G4=L=>(V,...C)=>({_$litType$:L,strings:V,values:C}),x=G4(1),D5=G4(2),lM=G4(3),t2=Symbol.for("lit-noChange"),h=Symbol.for("lit-nothing"),L8=new WeakMap,p3=m3.createTreeWalker(m3,129);t8=(L,V)=>{let C=L.length-1,H=[],e,M=V===2?"<svg>":V===3?"<math>":"",r=D0;for(let i=0;i<C;i++){let a=L[i],A,s,d=-1,p=0;for(;p<a.length&&(r.lastIndex=p,s=r.exec(a),s!==null);)p=r.lastIndex,r===D0?s[1]==="!--"?r=X6:s[1]!==void 0?r=C8:s[2]!==void 0?(M8.test(s[2])&&(e=RegExp("</"+s[2],"g")),r=l3):s[3]!==void 0&&(r=l3):r===l3?s[0]===">"?(r=e??D0,d=-1):s[1]===void 0?d=-2:(d=r.lastIndex-s[2].length,A=s[1],r=s[3]===void 0?l3:s[3]==='"'?V8:H8):r===V8||r===H8?r=l3:r===X6||r===C8?r=D0:(r=l3,e=void 0);let m=r===l3&&L[i+1].startsWith("/>")?" ":"";M+=r===D0?a+kV:d>=0?(H.push(A),a.slice(0,d)+W4+a.slice(d)+g5+m):a+g5+(d===-2?i:m)}return[r8(L,M+(L[C]||"<?>")+(V===2?"</svg>":V===3?"</math>":"")),H]},W0=class L{constructor({strings:V,_$litType$:C},H){let e;this.parts=[];let M=0,r=0,i=V.length-1,a=this.parts,[A,s]=t8(V,C);if(this.el=L.createElement(A,H),p3.currentNode=this.el.content,C===2||C===3){let d=this.el.content.firstChild;d.replaceWith(...d.childNodes)}for(;(e=p3.nextNode())!==null&&a.length<i;){if(e.nodeType===1){if(e.hasAttributes())for(let d of e.getAttributeNames())if(d.endsWith(W4)){let p=s[r++],m=e.getAttribute(d).split(g5),c=/([.?@])?(.*)/.exec(p);a.push({type:1,index:M,name:c[2],strings:m,ctor:c[1]==="."?Z7:c[1]==="?"?S7:c[1]==="@"?h7:v3}),e.removeAttribute(d)}else d.startsWith(g5)&&(a.push({type:6,index:M}),e.removeAttribute(d));if(M8.test(e.tagName)){let d=e.textContent.split(g5),p=d.length-1;if(p>0){e.textContent=u7?u7.emptyScript:"";for(let m=0;m<p;m++)e.append(d[m],N0()),p3.nextNode(),a.push({type:2,index:++M});e.append(d[p],N0())}}}else if(e.nodeType===8)if(e.data===I4)a.push({type:2,index:M});else{let d=-1;for(;(d=e.data.indexOf(g5,d+1))!==-1;)a.push({type:7,index:M}),d+=g5.length-1}M++}}static createElement(V,C){let H=m3.createElement("template");return H.innerHTML=V,H}};c7=class{constructor(V,C){this._$AV=[],this._$AN=void 0,this._$AD=V,this._$AM=C}get parentNode(){return this._$AM.parentNode}get _$AU(){return this._$AM._$AU}u(V){let{el:{content:C},parts:H}=this._$AD,e=(V?.creationScope??m3).importNode(C,!0);p3.currentNode=e;let M=p3.nextNode(),r=0,i=0,a=H[0];for(;a!==void 0;){if(r===a.index){let A;a.type===2?A=new C0(M,M.nextSibling,this,V):a.type===1?A=new a.ctor(M,a.name,a.strings,this,V):a.type===6&&(A=new f7(M,this,V)),this._$AV.push(A),a=H[++i]}r!==a?.index&&(M=p3.nextNode(),r++)}return p3.currentNode=m3,e}p(V){let C=0;for(let H of this._$AV)H!==void 0&&(H.strings!==void 0?(H._$AI(V,H,C),C+=H.strings.length-2):H._$AI(V[C])),C++}},C0=class L{get _$AU(){return this._$AM?._$AU??this._$Cv}constructor(V,C,H,e){this.type=2,this._$AH=h,this._$AN=void 0,this._$AA=V,this._$AB=C,this._$AM=H,this.options=e,this._$Cv=e?.isConnected??!0}get parentNode(){let V=this._$AA.parentNode,C=this._$AM;return C!==void 0&&V?.nodeType===11&&(V=C.parentNode),V}get startNode(){return this._$AA}get endNode(){return this._$AB}_$AI(V,C=this){V=s3(this,V,C),z0(V)?V===h||V==null||V===""?(this._$AH!==h&&this._$AR(),this._$AH=h):V!==this._$AH&&V!==t2&&this._(V):V._$litType$!==void 0?this.$(V):V.nodeType!==void 0?this.T(V):e8(V)?this.k(V):this._(V)}O(V){return this._$AA.parentNode.insertBefore(V,this._$AB)}T(V){this._$AH!==V&&(this._$AR(),this._$AH=this.O(V))}_(V){this._$AH!==h&&z0(this._$AH)?this._$AA.nextSibling.data=V:this.T(m3.createTextNode(V)),this._$AH=V}$(V){let{values:C,_$litType$:H}=V,e=typeof H=="number"?this._$AC(V):(H.el===void 0&&(H.el=W0.createElement(r8(H.h,H.h[0]),this.options)),H);if(this._$AH?._$AD===e)this._$AH.p(C);else{let M=new c7(e,this),r=M.u(this.options);M.p(C),this.T(r),this._$AH=M}}_$AC(V){let C=L8.get(V.strings);return C===void 0&&L8.set(V.strings,C=new W0(V)),C}k(V){U4(this._$AH)||(this._$AH=[],this._$AR());let C=this._$AH,H,e=0;for(let M of V)e===C.length?C.push(H=new L(this.O(N0()),this.O(N0()),this,this.options)):H=C[e],H._$AI(M),e++;e<C.length&&(this._$AR(H&&H._$AB.nextSibling,e),C.length=e)}_$AR(V=this._$AA.nextSibling,C){for(this._$AP?.(!1,!0,C);V!==this._$AB;){let H=Y6(V).nextSibling;Y6(V).remove(),V=H}}setConnected(V){this._$AM===void 0&&(this._$Cv=V,this._$AP?.(V))}},v3=class{get tagName(){return this.element.tagName}get _$AU(){return this._$AM._$AU}constructor(V,C,H,e,M){this.type=1,this._$AH=h,this._$AN=void 0,this.element=V,this.name=C,this._$AM=e,this.options=M,H.length>2||H[0]!==""||H[1]!==""?(this._$AH=Array(H.length-1).fill(new String),this.strings=H):this._$AH=h}_$AI(V,C=this,H,e){let M=this.strings,r=!1;if(M===void 0)V=s3(this,V,C,0),r=!z0(V)||V!==this._$AH&&V!==t2,r&&(this._$AH=V);else{let i=V,a,A;for(V=M[0],a=0;a<M.length-1;a++)A=s3(this,i[H+a],C,a),A===t2&&(A=this._$AH[a]),r||=!z0(A)||A!==this._$AH[a],A===h?V=h:V!==h&&(V+=(A??"")+M[a+1]),this._$AH[a]=A}r&&!e&&this.j(V)}j(V){V===h?this.element.removeAttribute(this.name):this.element.setAttribute(this.name,V??"")}},Z7=class extends v3{constructor(){super(...arguments),this.type=3}j(V){this.element[this.name]=V===h?void 0:V}},S7=class extends v3{constructor(){super(...arguments),this.type=4}j(V){this.element.toggleAttribute(this.name,!!V&&V!==h)}},h7=class extends v3{constructor(V,C,H,e,M){super(V,C,H,e,M),this.type=5}_$AI(V,C=this){if((V=s3(this,V,C,0)??h)===t2)return;let H=this._$AH,e=V===h&&H!==h||V.capture!==H.capture||V.once!==H.once||V.passive!==H.passive,M=V!==h&&(H===h||e);e&&this.element.removeEventListener(this.name,this,H),M&&this.element.addEventListener(this.name,this,V),this._$AH=V}handleEvent(V){typeof this._$AH=="function"?this._$AH.call(this.options?.host??this.element,V):this._$AH.handleEvent(V)}},f7=class{constructor(V,C,H){this.element=V,this.type=6,this._$AN=void 0,this._$AM=C,this.options=H}get _$AU(){return this._$AM._$AU}_$AI(V){s3(this,V)}},i8={M:W4,P:g5,A:I4,C:1,L:t8,R:c7,D:e8,V:s3,I:C0,H:v3,N:S7,U:h7,B:Z7,F:f7},wV=z4.litHtmlPolyfillSupport;wV?.(W0,C0),(z4.litHtmlVersions??=[]).push("3.3.3");o8=(L,V,C)=>{let H=C?.renderBefore??V,e=H._$litPart$;if(e===void 0){let M=C?.renderBefore??null;H._$litPart$=e=new C0(V.insertBefore(N0(),M),M,void 0,C??{})}return e._$AI(L),e}});var Q4,O5,PV,a8=_(()=>{E0();E0();A5();A5();Q4=globalThis,O5=class extends f5{constructor(){super(...arguments),this.renderOptions={host:this},this._$Do=void 0}createRenderRoot(){let V=super.createRenderRoot();return this.renderOptions.renderBefore??=V.firstChild,V}update(V){let C=this.render();this.hasUpdated||(this.renderOptions.isConnected=this.isConnected),super.update(V),this._$Do=o8(C,this.renderRoot,this.renderOptions)}connectedCallback(){super.connectedCallback(),this._$Do?.setConnected(!0)}disconnectedCallback(){super.disconnectedCallback(),this._$Do?.setConnected(!1)}render(){return t2}};O5._$litElement$=!0,O5.finalized=!0,Q4.litElementHydrateSupport?.({LitElement:O5});PV=Q4.litElementPolyfillSupport;PV?.({LitElement:O5});(Q4.litElementVersions??=[]).push("4.2.2")});var A8=_(()=>{});var O1=_(()=>{E0();A5();a8();A8()});var Y,n8=_(()=>{Y=L=>(V,C)=>{C!==void 0?C.addInitializer(()=>{customElements.define(L,V)}):customElements.define(L,V)}});function w(L){return(V,C)=>typeof C=="object"?TV(L,V,C):((H,e,M)=>{let r=e.hasOwnProperty(M);return e.constructor.createProperty(M,H),r?Object.getOwnPropertyDescriptor(e,M):void 0})(L,V,C)}var BV,TV,K4=_(()=>{E0();BV={attribute:!0,type:String,converter:$0,reflect:!1,hasChanged:x7},TV=(L=BV,V,C)=>{let{kind:H,metadata:e}=C,M=globalThis.litPropertyMetadata.get(e);if(M===void 0&&globalThis.litPropertyMetadata.set(e,M=new Map),H==="setter"&&((L=Object.create(L)).wrapped=!0),M.set(C.name,L),H==="accessor"){let{name:r}=C;return{set(i){let a=V.get.call(this);V.set.call(this,i),this.requestUpdate(r,a,L,!0,i)},init(i){return i!==void 0&&this.C(r,void 0,L,i),i}}}if(H==="setter"){let{name:r}=C;return function(i){let a=this[r];V.call(this,i),this.requestUpdate(r,a,L,!0,i)}}throw Error("Unsupported decorator location: "+H)}});function q(L){return w({...L,state:!0,attribute:!1})}var d8=_(()=>{K4();});var l8=_(()=>{});var x3,H0=_(()=>{x3=(L,V,C)=>(C.configurable=!0,C.enumerable=!0,Reflect.decorate&&typeof V!="object"&&Object.defineProperty(L,V,C),C)});function V0(L,V){return(C,H,e)=>{let M=r=>r.renderRoot?.querySelector(L)??null;if(V){let{get:r,set:i}=typeof H=="object"?C:e??(()=>{let a=Symbol();return{get(){return this[a]},set(A){this[a]=A}}})();return x3(C,H,{get(){let a=r.call(this);return a===void 0&&(a=M(this),(a!==null||this.hasUpdated)&&i.call(this,a)),a}})}return x3(C,H,{get(){return M(this)}})}}var p8=_(()=>{H0();});var m8=_(()=>{H0();});var s8=_(()=>{H0();});var v8=_(()=>{H0();});var x8=_(()=>{H0();});var P1=_(()=>{n8();K4();d8();l8();p8();m8();s8();v8();x8()});var L0,n5,E2,e0=_(()=>{L0={ATTRIBUTE:1,CHILD:2,PROPERTY:3,BOOLEAN_ATTRIBUTE:4,EVENT:5,ELEMENT:6},n5=L=>(...V)=>({_$litDirective$:L,values:V}),E2=class{constructor(V){}get _$AU(){return this._$AM._$AU}_$AT(V,C,H){this._$Ct=V,this._$AM=C,this._$Ci=H}_$AS(V,C){return this.update(V,C)}update(V,C){return this.render(...C)}}});var RV,u8,c8,M0,N5,FV,g7,Z8,O7,j4=_(()=>{A5();({I:RV}=i8),u8=L=>L,c8=()=>document.createComment(""),M0=(L,V,C)=>{let H=L._$AA.parentNode,e=V===void 0?L._$AB:V._$AA;if(C===void 0){let M=H.insertBefore(c8(),e),r=H.insertBefore(c8(),e);C=new RV(M,r,L,L.options)}else{let M=C._$AB.nextSibling,r=C._$AM,i=r!==L;if(i){let a;C._$AQ?.(L),C._$AM=L,C._$AP!==void 0&&(a=L._$AU)!==r._$AU&&C._$AP(a)}if(M!==e||i){let a=C._$AA;for(;a!==M;){let A=u8(a).nextSibling;u8(H).insertBefore(a,e),a=A}}}return C},N5=(L,V,C=L)=>(L._$AI(V,C),L),FV={},g7=(L,V=FV)=>L._$AH=V,Z8=L=>L._$AH,O7=L=>{L._$AR(),L._$AA.remove()}});var S8,z5,h8=_(()=>{A5();e0();j4();S8=(L,V,C)=>{let H=new Map;for(let e=V;e<=C;e++)H.set(L[e],e);return H},z5=n5(class extends E2{constructor(L){if(super(L),L.type!==L0.CHILD)throw Error("repeat() can only be used in text expressions")}dt(L,V,C){let H;C===void 0?C=V:V!==void 0&&(H=V);let e=[],M=[],r=0;for(let i of L)e[r]=H?H(i,r):r,M[r]=C(i,r),r++;return{values:M,keys:e}}render(L,V,C){return this.dt(L,V,C).values}update(L,[V,C,H]){let e=Z8(L),{values:M,keys:r}=this.dt(V,C,H);if(!Array.isArray(e))return this.ut=r,M;let i=this.ut??=[],a=[],A,s,d=0,p=e.length-1,m=0,c=M.length-1;for(;d<=p&&m<=c;)if(e[d]===null)d++;else if(e[p]===null)p--;else if(i[d]===r[m])a[m]=N5(e[d],M[m]),d++,m++;else if(i[p]===r[c])a[c]=N5(e[p],M[c]),p--,c--;else if(i[d]===r[c])a[c]=N5(e[d],M[c]),M0(L,a[c+1],e[d]),d++,c--;else if(i[p]===r[m])a[m]=N5(e[p],M[m]),M0(L,e[d],e[p]),p--,m++;else if(A===void 0&&(A=S8(r,m,c),s=S8(i,d,p)),A.has(i[d]))if(A.has(i[p])){let g=s.get(r[m]),k=g!==void 0?e[g]:null;if(k===null){let T=M0(L,e[d]);N5(T,M[m]),a[m]=T}else a[m]=N5(k,M[m]),M0(L,e[d],k),e[g]=null;m++}else O7(e[p]),p--;else O7(e[d]),d++;for(;m<=c;){let g=M0(L,a[c+1]);N5(g,M[m]),a[m++]=g}for(;d<=p;){let g=e[d++];g!==null&&O7(g)}return this.ut=r,g7(L,a),t2}})});var b7=_(()=>{h8()});var r0,u3,g2,y7,W5,c3,K2,I5,i2=_(()=>{"use strict";r0=()=>Date.now()/1e3,u3=()=>Math.ceil(r0()/300)*300,g2=L=>L.status!=="starting"&&L.status!=="failed",y7=L=>L.signals.filter(({role:V})=>V==="state"),W5=(L,V)=>(y7(L).find(C=>C.name===V)??y7(L)[0]).name,c3=({start:L,end:V})=>[Date.parse(L)/1e3,Date.parse(V)/1e3],K2=L=>[L.onset,L.end??r0()],I5=(L,[V,C])=>L.filter(H=>H.start<C&&H.end>V)});var _V,$V,U1,t0,j2=_(()=>{"use strict";E1();_V=5e3,$V=0,U1=class{constructor(V,C,H){this.host=V;this.key=C;this.load=H;this.loading=!1;V.addController(this)}hostUpdate(){let V=this.key();!V||this.loading||JSON.stringify(V)===this.loaded||(this.loaded=JSON.stringify(V),this.run())}async run(){this.loading=!0;try{this.value=await this.load(),this.error=void 0}catch(V){this.error=V.message}this.loading=!1,this.host.requestUpdate()}},t0=class{constructor(V){this.host=V;this.subscribe=()=>{clearTimeout(this.retry);let V={type:`${S5}/subscribe`,language:this.language};this.subscription=this.connection?.subscribeMessage(this.receive,V,{resubscribe:!1}).catch(()=>{this.retry=window.setTimeout(this.subscribe,_V)})};this.receive=({changed:V,zones:C})=>{let H=V?(this.all??[]).filter(e=>e.id!==V):[];this.all=[...H,...C.map(e=>({...e,revision:++$V}))],this.all.sort((e,M)=>e.title.localeCompare(M.title,this.language,{numeric:!0})),this.host.requestUpdate()};V.addController(this)}find(V){return this.all?.find(C=>C.id===V||C.device_id===V)}hostConnected(){this.host.requestUpdate()}hostUpdate(){let{connection:V,language:C}=this.host.home.hass;!this.host.isConnected||V===this.connection&&C===this.language||(this.hostDisconnected(),[this.connection,this.language]=[V,C],V.addEventListener("ready",this.subscribe),V.connected&&this.subscribe())}hostDisconnected(){clearTimeout(this.retry),this.connection?.removeEventListener("ready",this.subscribe),this.subscription?.then(V=>V?.()).catch(()=>{}),this.connection=this.subscription=void 0}}});var f8,EV,q4,Y4,k7,g8=_(()=>{"use strict";i2();f8={comma_decimal:"en-US",decimal_comma:"de",space_comma:"fr",quote_decimal:"de-CH",none:"en-US",system:void 0},EV=["sunday","monday","tuesday","wednesday","thursday","friday","saturday"],q4={hour:"numeric",minute:"2-digit"},Y4={weekday:"short",day:"numeric",month:"short"},k7=class{constructor(V,C){this.locale=V;this.homeZone=C;this.formats=new Map;let H=Intl.DateTimeFormat().resolvedOptions().timeZone;this.timeZone=V.time_zone==="local"&&H?H:C}get firstWeekday(){let V=EV.indexOf(this.locale.first_weekday);if(V>=0)return V;let C=new Intl.Locale(this.locale.language);return((C.getWeekInfo?.()??C.weekInfo)?.firstDay??1)%7}number(V,C={maximumFractionDigits:3}){let{number_format:H,language:e}=this.locale,M=H in f8?f8[H]:e;return V.toLocaleString(M,{useGrouping:H!=="none",...C})}fixed(V,C){return this.number(V,{minimumFractionDigits:C,maximumFractionDigits:C})}quantity(V,C){if(C.startsWith("\xB0"))return`${this.fixed(V,1)} ${C}`;let H=Math.abs(V),e=H>=100||C==="%"?0:H>=10?1:3;return`${this.number(V,{maximumFractionDigits:e})} ${C}`.trim()}percent(V){return this.number(V,{style:"percent"})}duration(V){let[C,H]=V<2*3600?["minute",60]:V<2*86400?["hour",3600]:["day",86400];return Math.max(Math.round(V/H),1).toLocaleString(this.locale.language,{style:"unit",unit:C,unitDisplay:"short"})}date(V,C=Y4){return this.formatter(C).format(V*1e3)}clock(V){return this.date(V,q4)}moment(V){return this.date(V,{...Y4,...q4})}day(V){return this.date(V,{...Y4,timeZone:this.homeZone})}span([V,C]){let H=M=>this.day(M);if(H(V-1)!==H(V)&&H(C-1)!==H(C))return H(V)===H(C-1)?H(V):`${H(V)} \u2013 ${H(C-1)}`;let e=this.date(V)===this.date(C);return`${this.moment(V)} \u2013 ${e?this.clock(C):this.moment(C)}`}formatter(V){let C=JSON.stringify(V);if(!this.formats.has(C)){let{language:H,time_format:e}=this.locale,M=new Intl.DateTimeFormat(e==="system"?void 0:H,q4),r=e==="12"||e!=="24"&&M.resolvedOptions().hour12,i={timeZone:this.timeZone,hourCycle:r?"h12":"h23"};this.formats.set(C,new Intl.DateTimeFormat(H,{...i,...V}))}return this.formats.get(C)}}});var J4,i1,q2,G5,R1=_(()=>{"use strict";O1();P1();g8();E1();n7();J4=class{constructor(V){this.hass=V;this.t=T4(V.language),this.format=new k7(V.locale,V.config.time_zone)}get admin(){return this.hass.user?.is_admin??!1}fits(V){return["connection","language","locale","themes","user","config"].every(H=>V[H]===this.hass[H])}send(V,C){return this.request({type:`${S5}/${V}`,...C})}read(V,C={}){return this.send(V,{language:this.hass.language,...C})}async request(V){try{return await this.hass.connection.sendMessagePromise(V)}catch(C){let{translation_domain:H,translation_key:e,...M}=C,r=H&&await this.hass.loadBackendTranslation("exceptions",H),i=`component.${H}.exceptions.${e}.message`,a=r&&r(i,M.translation_placeholders);throw new Error(a||M.message||this.t("offline"))}}kind(V){let C=`kind_${V}`;return f6(C)?this.t(C):V}signal(V,C){let H=V.signals.find(r=>r.name===C);if(!H)return C;if(H.role!=="state"&&H.role!=="input")return this.t(`role_${H.role}`);if(H.attribute==="current_temperature"&&H===V.signals[0])return this.t("role_temperature");let e=H.title.startsWith(`${V.title} `)?H.title.slice(V.title.length+1):H.title,M=e.charAt(0).toUpperCase()+e.slice(1);return H.attribute?`${M} (${H.attribute.replaceAll("_"," ")})`:M}},i1=class extends O5{};Z([w({attribute:!1})],i1.prototype,"home",2);q2=class extends i1{constructor(){super(...arguments);this.busy=!1}async attempt(C){this.busy||(this.busy=!0,await C().catch(H=>E5(this,H.message)),this.busy=!1)}};Z([q()],q2.prototype,"busy",2);G5=class extends O5{constructor(){super(...arguments);this.sidebarHidden=!1}set hass(C){this.home?.fits(C)||(this.home=new J4(C)),this.sidebarHidden=C.dockedSidebar==="always_hidden"}shouldUpdate(C){return this.home!==void 0&&super.shouldUpdate(C)}};Z([q()],G5.prototype,"home",2),Z([q()],G5.prototype,"sidebarHidden",2)});var O8,DV,O2,b8=_(()=>{A5();e0();O8="important",DV=" !"+O8,O2=n5(class extends E2{constructor(L){if(super(L),L.type!==L0.ATTRIBUTE||L.name!=="style"||L.strings?.length>2)throw Error("The `styleMap` directive must be used in the `style` attribute and must be the only part in the attribute.")}render(L){return Object.keys(L).reduce((V,C)=>{let H=L[C];return H==null?V:V+`${C=C.includes("-")?C:C.replace(/(?:^(webkit|moz|ms|o)|)(?=[A-Z])/g,"-$&").toLowerCase()}:${H};`},"")}update(L,[V]){let{style:C}=L.element;if(this.ft===void 0)return this.ft=new Set(Object.keys(V)),this.render(V);for(let H of this.ft)V[H]==null&&(this.ft.delete(H),H.includes("-")?C.removeProperty(H):C[H]=null);for(let H in V){let e=V[H];if(e!=null){this.ft.add(H);let M=typeof e=="string"&&e.endsWith(DV);H.includes("-")||M?C.setProperty(H,M?e.slice(0,-11):e,M?O8:""):C[H]=e}}return t2}})});var I0=_(()=>{b8()});function i0(L,V,C,H){return x`<select aria-label=${L} @change=${M=>H(M.target.value)}>
    ${V.map(([M,r])=>x`<option value=${M} .selected=${M===C}>${r}</option>`)}
  </select>`}function R7(L,V,C,H){let e=y7(V).map(({name:M})=>[M,L.signal(V,M)]);return e.length>1?i0(L.t("measurement"),e,C,H):h}function j5({t:L,format:V},{onset:C,end:H}){return H?`${V.moment(C)} (${V.duration(H-C)})`:L("since",{time:V.moment(C)})}var Q5,NV,zV,G1,b5,b2,K5,w7,P7,Q1,Z3,B7,U0,T7,d5,l2,V2=_(()=>{"use strict";$2();O1();I0();i2();Q5={normal:Q2,anomalous:h5,undecided:P6},NV={open_window:G6,no_output:N6,stuck_on:D6,sensor_stuck:W6,sensor_jump:z6,changed_dynamics:O6},zV={starting:["info",J3],learning:["info",X3],monitoring:["normal",Q2],unfamiliar:["warning",U6],no_data:["warning",l7],failed:["warning",R4],paused:["undecided",$6]},G1=(L,V="")=>x`<svg class="icon ${V}" viewBox="0 0 24 24" aria-hidden="true">
    <path d=${L} />
  </svg>`,b5=(L,V,C,H=!1)=>x`<button
    class="round"
    title=${V}
    aria-label=${V}
    ?disabled=${H}
    @click=${C}
  >
    ${G1(L)}
  </button>`,b2=(L,V,C,H=!0)=>x`<button class=${H?"button filled":"button"} ?disabled=${C} @click=${V}>
    ${L}
  </button>`,K5=({t:L},V,C,H=h)=>x`<div class="steps">
    ${H} ${b5(b6,L("earlier"),()=>V(-1),C.first)}
    ${b5(F4,L("later"),()=>V(1),C.last)}
  </div>`,w7=(L,V,C,H=h)=>x`<div class="row headline">
    ${L}
    <div class="grow" role="status">
      <h2>${V}</h2>
      <p class="secondary">${C}</p>
    </div>
    ${H}
  </div>`,P7=(L,V,C,H)=>x`<a class="card link item" href=${L}>
    ${V}
    <div class="grow">
      <h3>${C}</h3>
      ${H.map(e=>x`<p class="secondary">${e}</p>`)}
    </div>
    ${G1(F4,"secondary")}
  </a>`,Q1=(L,V)=>x`<span class="badge ${L}">${G1(V)}</span>`,Z3=({cause:L,end:V})=>Q1(V?"undecided":"anomalous",NV[L]??h5),B7=({incidents:L,status:V})=>L.length?Z3(L[0]):Q1(...zV[V]),U0=(L,V)=>L.t(`status_${V.status}`,{progress:L.format.percent(V.progress)}),T7=(L,V)=>V.status==="learning"?x`<div
        class="bar"
        role="progressbar"
        aria-label=${U0(L,V)}
        aria-valuenow=${Math.round(V.progress*100)}
      >
        <div style=${O2({width:`${V.progress*100}%`})}></div>
      </div>`:h,d5=L=>L?x`<div class="notice row anomalous" role="alert">
        ${G1(R4,"toned")}
        <p>${L}</p>
      </div>`:h,l2=(L,V)=>V?d5(V):x`<p class="secondary" role="status">${L.t("loading")}</p>`});var J,F1=_(()=>{"use strict";O1();J=V1`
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
`});function t9(){let L=devicePixelRatio;p1!=L&&(p1=L,F7&&o9(F8,F7,t9),F7=matchMedia(`(min-resolution: ${p1-.001}dppx) and (max-resolution: ${p1+.001}dppx)`),g3(F8,F7,t9),A0.dispatchEvent(new CustomEvent(D7)))}function y2(L,V){if(V!=null){let C=L.classList;!C.contains(V)&&C.add(V)}}function i9(L,V){let C=L.classList;C.contains(V)&&C.remove(V)}function b1(L,V,C){L.style[V]=C+"px"}function Y2(L,V,C,H){let e=r9.createElement(L);return V!=null&&y2(e,V),C?.insertBefore(e,H),e}function D2(L,V){return Y2("div",L,V)}function l5(L,V,C,H,e){let M="translate("+V+"px,"+C+"px)",r=_8.get(L);M!=r&&(L.style.transform=M,_8.set(L,M),V<0||C<0||V>H||C>e?y2(L,f3):i9(L,f3))}function E8(L,V,C){let H=V+C,e=$8.get(L);H!=e&&($8.set(L,H),L.style.background=V,L.style.borderColor=C)}function N8(L,V,C,H){let e=V+""+C,M=D8.get(L);e!=M&&(D8.set(L,e),L.style.height=C+"px",L.style.width=V+"px",L.style.marginLeft=H?-V/2+"px":0,L.style.marginTop=H?-C/2+"px":0)}function g3(L,V,C,H){V.addEventListener(L,C,H?aL:v9)}function o9(L,V,C,H){V.removeEventListener(L,C,v9)}function J2(L,V,C,H){let e;C=C||0,H=H||V.length-1;let M=H<=2147483647;for(;H-C>1;)e=M?C+H>>1:k2((C+H)/2),V[e]<L?C=e:H=e;return L-V[C]<=V[H]-L?C:H}function pC(L){return(C,H,e)=>{let M=-1,r=-1;for(let i=H;i<=e;i++)if(L(C[i])){M=i;break}for(let i=e;i>=H;i--)if(L(C[i])){r=i;break}return[M,r]}}function nL(L,V,C,H=0,e=!1){let M=e?AL:W7,r=e?sC:mC;[V,C]=M(L,V,C);let i=L[V],a=L[V];if(V>-1)if(H==1)i=L[V],a=L[C];else if(H==-1)i=L[C],a=L[V];else for(let A=V;A<=C;A++){let s=L[A];r(s)&&(s<i?i=s:s>a&&(a=s))}return[i??c1,a??-c1]}function I7(L,V,C,H){let e=I8(L),M=I8(V);L==V&&(e==-1?(L*=C,V/=C):(L/=C,V*=C));let r=C==10?y5:vC,i=e==1?k2:N2,a=M==1?N2:k2,A=i(r(j1(L))),s=a(r(j1(V))),d=n0(C,A),p=n0(C,s);return C==10&&(A<0&&(d=Z1(d,-A)),s<0&&(p=Z1(p,-s))),H||C==2?(L=d*e,V=p*M):(L=ZC(L,d),V=U7(V,p)),[L,V]}function x9(L,V,C,H){let e=I7(L,V,C,H);return L==0&&(e[0]=0),V==0&&(e[1]=0),e}function N7(L,V,C,H){return G7(C)?W8(L,V,C):(q0.pad=C,q0.soft=H?0:null,q0.mode=H?3:0,W8(L,V,dL))}function d1(L,V){return L??V}function lL(L,V,C){for(V=d1(V,0),C=d1(C,L.length-1);V<=C;){if(L[V]!=null)return!0;V++}return!1}function W8(L,V,C){let H=C.min,e=C.max,M=d1(H.pad,0),r=d1(e.pad,0),i=d1(H.hard,-c1),a=d1(e.hard,c1),A=d1(H.soft,c1),s=d1(e.soft,-c1),d=d1(H.mode,0),p=d1(e.mode,0),m=V-L,c=y5(m),g=p2(j1(L),j1(V)),k=y5(g),T=j1(k-c);(m<1e-24||T>10)&&(m=0,(L==0||V==0)&&(m=1e-24,d==2&&A!=c1&&(M=0),p==2&&s!=-c1&&(r=0)));let f=m||g||1e3,D=y5(f),y=n0(10,k2(D)),G=f*(m==0?L==0?.1:1:M),$=Z1(ZC(L-G,y/10),24),e1=L>=A&&(d==1||d==3&&$<=A||d==2&&$>=A)?A:c1,C1=p2(i,$<e1&&L>=e1?e1:X2(e1,$)),t1=f*(m==0?V==0?.1:1:r),X=Z1(U7(V+t1,y/10),24),P=V<=s&&(p==1||p==3&&X>=s||p==2&&X<=s)?s:-c1,L1=X2(a,X>P&&V<=P?P:p2(P,X));return C1==L1&&C1==0&&(L1=100),[C1,L1]}function U8(L){return(y5((L^L>>31)-(L>>31))|0)+1}function a9(L,V,C){return X2(p2(L,V),C)}function xC(L){return typeof L=="function"}function o1(L){return xC(L)?L:()=>L}function S3(L,V){return O3(Z1(O3(L/V))*V)}function U7(L,V){return O3(N2(O3(L/V))*V)}function ZC(L,V){return O3(k2(O3(L/V))*V)}function Z1(L,V=0){if(hC(L))return L;let C=10**V,H=L*C*(1+Number.EPSILON);return K1(H)/C}function SC(L){return((""+L).split(".")[1]||"").length}function J0(L,V,C,H){let e=[],M=H.map(SC);for(let r=V;r<C;r++){let i=j1(r),a=Z1(n0(L,r),i);for(let A=0;A<H.length;A++){let s=L==10?+`${H[A]}e${r}`:H[A]*a,d=(r>=0?0:i)+(r>=M[A]?0:M[A]),p=L==10?s:Z1(s,d);e.push(p),Y5.set(p,d)}}return e}function K8(L){return typeof L=="string"}function G7(L){let V=!1;if(L!=null){let C=L.constructor;V=C==null||C==Object}return V}function cL(L){return L!=null&&typeof L=="object"}function l0(L,V=G7){let C;if(q5(L)){let H=L.find(e=>e!=null);if(q5(H)||V(H)){C=Array(L.length);for(let e=0;e<L.length;e++)C[e]=l0(L[e],V)}else C=L.slice()}else if(L instanceof ZL)C=L.slice();else if(V(L)){C={};for(let H in L)H!=fC&&(C[H]=l0(L[H],V))}else C=L;return C}function z1(L){let V=arguments;for(let C=1;C<V.length;C++){let H=V[C];for(let e in H)e!=fC&&(G7(L[e])?z1(L[e],l0(H[e])):L[e]=l0(H[e]))}return L}function gL(L,V,C){for(let H=0,e,M=-1;H<V.length;H++){let r=V[H];if(r>M){for(e=r-1;e>=0&&L[e]==null;)L[e--]=null;for(e=r+1;e<C&&L[e]==null;)L[M=e++]=null}}}function OL(L,V){if(kL(L)){let r=L[0].slice();for(let i=1;i<L.length;i++)r.push(...L[i].slice(1));return wL(r[0])||(r=yL(r)),r}let C=new Set;for(let r=0;r<L.length;r++){let a=L[r][0],A=a.length;for(let s=0;s<A;s++)C.add(a[s])}let H=[Array.from(C).sort((r,i)=>r-i)],e=H[0].length,M=new Map;for(let r=0;r<e;r++)M.set(H[0][r],r);for(let r=0;r<L.length;r++){let i=L[r],a=i[0];for(let A=1;A<i.length;A++){let s=i[A],d=Array(e).fill(void 0),p=V?V[r][A]:hL,m=[];for(let c=0;c<s.length;c++){let g=s[c],k=M.get(a[c]);g===null?p!=SL&&(d[k]=g,p==fL&&m.push(k)):d[k]=g}gL(d,m,e),H.push(d)}}return H}function yL(L){let V=L[0],C=V.length,H=Array(C);for(let M=0;M<H.length;M++)H[M]=M;H.sort((M,r)=>V[M]-V[r]);let e=[];for(let M=0;M<L.length;M++){let r=L[M],i=Array(C);for(let a=0;a<C;a++)i[a]=r[H[a]];e.push(i)}return e}function kL(L){let V=L[0][0],C=V.length;for(let H=1;H<L.length;H++){let e=L[H][0];if(e.length!=C)return!1;if(e!=V){for(let M=0;M<C;M++)if(e[M]!=V[M])return!1}}return!0}function wL(L,V=100){let C=L.length;if(C<=1)return!0;let H=0,e=C-1;for(;H<=e&&L[H]==null;)H++;for(;e>=H&&L[e]==null;)e--;if(e<=H)return!0;let M=p2(1,k2((e-H+1)/V));for(let r=L[H],i=H+M;i<=e;i+=M){let a=L[i];if(a!=null){if(a<=r)return!1;r=a}}return!0}function bC(L){return L.slice(0,3)}function G0(L){return(L<10?"0":"")+L}function RL(L){return(L<10?"00":L<100?"0":"")+L}function S9(L,V){V=V||TL;let C=[],H=/\{([a-z]+)\}|[^{]+/gi,e;for(;e=H.exec(L);)C.push(e[0][0]=="{"?FL[e[1]]:e[0]);return M=>{let r="";for(let i=0;i<C.length;i++)r+=typeof C[i]=="string"?C[i]:C[i](M,V);return r}}function $L(L,V){let C;return V=="UTC"||V=="Etc/UTC"?C=new Date(+L+L.getTimezoneOffset()*6e4):V==_L?C=L:(C=new Date(L.toLocaleString("en-US",{timeZone:V})),C.setMilliseconds(L.getMilliseconds())),C}function TC(L){let V=L*1e3,C=V*60,H=C*60,e=H*24,M=e*30,r=e*365,a=(L==1?J0(10,0,3,z7).filter(yC):J0(10,-3,0,z7)).concat([V,V*5,V*10,V*15,V*30,C,C*5,C*10,C*15,C*30,H,H*2,H*3,H*4,H*6,H*8,H*12,e,e*2,e*3,e*4,e*5,e*6,e*7,e*8,e*9,e*10,e*15,M,M*2,M*3,M*4,M*6,r,r*2,r*5,r*10,r*25,r*50,r*100]),A=[[r,wC,s1,s1,s1,s1,s1,s1,1],[e*28,"{MMM}",j8,s1,s1,s1,s1,s1,1],[e,PC,j8,s1,s1,s1,s1,s1,1],[H,"{h}"+BC,_7,s1,j0,s1,s1,s1,1],[C,a0,_7,s1,j0,s1,s1,s1,1],[V,Y8,_7+" "+a0,s1,j0+" "+a0,s1,q8,s1,1],[L,Y8+".{fff}",_7+" "+a0,s1,j0+" "+a0,s1,q8,s1,1]];function s(d){return(p,m,c,g,k,T)=>{let f=[],D=k>=r,y=k>=M&&k<r,G=d(c),$=Z1(G*L,3),e1=L9(G.getFullYear(),D?0:G.getMonth(),y||D?1:G.getDate()),C1=Z1(e1*L,3);if(y||D){let t1=y?k/M:0,X=D?k/r:0,P=$==C1?$:Z1(L9(e1.getFullYear()+X,e1.getMonth()+t1,1)*L,3),L1=new Date(K1(P/L)),N=L1.getFullYear(),K=L1.getMonth();for(let U=0;P<=g;U++){let a1=L9(N+X*U,K+t1*U,1),I=a1-d(Z1(a1*L,3));P=Z1((+a1+I)*L,3),P<=g&&f.push(P)}}else{let t1=k>=e?e:k,X=k2(c)-k2($),P=C1+X+U7($-C1,t1);f.push(P);let L1=d(P),N=L1.getHours()+L1.getMinutes()/C+L1.getSeconds()/H,K=k/H,U=p.axes[m]._space,a1=T/U;for(;P=Z1(P+k,L==1?0:3),!(P>g);)if(K>1){let I=k2(Z1(N+K,6))%24,A1=d(P).getHours()-I;A1>1&&(A1=-1),P-=A1*H,N=(N+K)%24;let x1=f[f.length-1];Z1((P-x1)/k,3)*a1>=.7&&f.push(P)}else f.push(P)}return f}}return[a,A,s]}function J8(L,V){return L.map(C=>C.map((H,e)=>e==0||e==8||H==null?H:V(e==1||C[8]==0?H:C[1]+H)))}function X8(L,V){return(C,H,e,M,r)=>{let i=V.find(c=>r>=c[0])||V[V.length-1],a,A,s,d,p,m;return H.map(c=>{let g=L(c),k=g.getFullYear(),T=g.getMonth(),f=g.getDate(),D=g.getHours(),y=g.getMinutes(),G=g.getSeconds(),$=k!=a&&i[2]||T!=A&&i[3]||f!=s&&i[4]||D!=d&&i[5]||y!=p&&i[6]||G!=m&&i[7]||i[1];return a=k,A=T,s=f,d=D,p=y,m=G,$(g)})}}function KL(L,V){let C=S9(V);return(H,e,M,r,i)=>e.map(a=>C(L(a)))}function L9(L,V,C){return new Date(L,V,C)}function CC(L,V){return V(L)}function HC(L,V){return(C,H,e,M)=>M==null?s9:V(L(H))}function qL(L,V){let C=L.series[V];return C.width?C.stroke(L,V):C.points.width?C.points.stroke(L,V):null}function YL(L,V){return L.series[V].fill(L,V)}function XL(L,V){let C=L.cursor.points,H=D2(),e=C.size(L,V);b1(H,Q0,e),b1(H,K0,e);let M=e/-2;b1(H,"marginLeft",M),b1(H,"marginTop",M);let r=C.width(L,V,e);return r&&b1(H,"borderWidth",r),H}function Ce(L,V){let C=L.series[V].points;return C._fill||C._stroke}function He(L,V){let C=L.series[V].points;return C._stroke||C._fill}function Ve(L,V){return L.series[V].points.size}function Le(L,V,C){return e9[0]=V,e9[1]=C,e9}function $7(L,V,C,H=!0){return e=>{e.button==0&&(!H||e.target==V)&&C(e)}}function M9(L,V,C,H=!0){return e=>{(!H||e.target==V)&&C(e)}}function te(L,V,C,H,e){return V.map(M=>M==null?"":c9(M))}function ie(L,V,C,H,e,M,r){let i=[],a=Y5.get(e)||0;C=r?C:Z1(U7(C,e),a);for(let A=C;A<=H;A=Z1(A+e,a))i.push(Object.is(A,-0)?0:A);return i}function A9(L,V,C,H,e,M,r){let i=[],a=L.scales[L.axes[V].scale].log,A=a==10?y5:vC,s=k2(A(C));e=n0(a,s),a==10&&(e=h3[J2(e,h3)]);let d=C,p=e*a;a==10&&(p=h3[J2(p,h3)]);do i.push(d),d=d+e,a==10&&!Y5.has(d)&&(d=Z1(d,Y5.get(e))),d>=p&&(e=d,p=e*a,a==10&&(p=h3[J2(p,h3)]));while(d<=H);return i}function oe(L,V,C,H,e,M,r){let a=L.scales[L.axes[V].scale].asinh,A=H>a?A9(L,V,p2(a,C),H,e):[a],s=H>=0&&C<=0?[0]:[];return(C<-a?A9(L,V,p2(a,-H),-C,e):[a]).reverse().map(p=>-p).concat(s,A)}function ne(L,V,C,H,e){let M=L.axes[C],r=M.scale,i=L.scales[r],a=L.valToPos,A=M._space,s=a(10,r),d=a(9,r)-s>=A?DC:a(7,r)-s>=A?ae:a(5,r)-s>=A?Ae:eC;if(d==eC){let p=j1(a(1,r)-s);if(p<A)return n9(V.slice().reverse(),i.distr,d,N2(A/p)).reverse()}return n9(V,i.distr,d,1)}function de(L,V,C,H,e){let M=L.axes[C],r=M.scale,i=M._space,a=L.valToPos,A=j1(a(1,r)-a(2,r));return A<i?n9(V.slice().reverse(),3,DC,N2(i/A)).reverse():V}function le(L,V,C,H){return H==null?s9:V==null?"":c9(V)}function pe(L,V){let C=3+(L||1)*2;return Z1(C*V,3)}function me(L,V){let{scale:C,idxs:H}=L.series[0],e=L._data[0],M=L.valToPos(e[H[0]],C,!0),r=L.valToPos(e[H[1]],C,!0),i=j1(r-M),a=L.series[V],A=i/(a.points.space*p1);return H[1]-H[0]<=A}function se(L,V,C,H,e){return C/10}function WC(L,V){let C=oC[L];return C||(C={key:L,plots:[],sub(H){C.plots.push(H)},unsub(H){C.plots=C.plots.filter(e=>e!=H)},pub(H,e,M,r,i,a,A){for(let s=0;s<C.plots.length;s++)C.plots[s]!=e&&C.plots[s].pub(H,e,M,r,i,a,A)}},L!=null&&(oC[L]=C)),C}function b3(L,V,C){let H=L.mode,e=L.series[V],M=H==2?L._data[V]:L._data,r=L.scales,i=L.bbox,a=M[0],A=H==2?M[1]:M[V],s=H==2?r[e.facets[0].scale]:r[L.series[0].scale],d=H==2?r[e.facets[1].scale]:r[e.scale],p=i.left,m=i.top,c=i.width,g=i.height,k=L.valToPosH,T=L.valToPosV;return s.ori==0?C(e,a,A,s,d,k,T,p,m,c,g,K7,s0,q7,UC,QC):C(e,a,A,s,d,T,k,m,p,g,c,j7,v0,y9,GC,KC)}function O9(L,V){let C=0,H=0,e=d1(L.bands,Z9);for(let M=0;M<e.length;M++){let r=e[M];r.series[0]==V?C=r.dir:r.series[1]==V&&(r.dir==1?H|=1:H|=2)}return[C,H==1?-1:H==2?1:H==3?2:0]}function xe(L,V,C,H,e){let M=L.mode,r=L.series[V],i=M==2?r.facets[1].scale:r.scale,a=L.scales[i];return e==-1?a.min:e==1?a.max:a.distr==3?a.dir==1?a.min:a.max:0}function k5(L,V,C,H,e,M){return b3(L,V,(r,i,a,A,s,d,p,m,c,g,k)=>{let T=r.pxRound,f=A.dir*(A.ori==0?1:-1),D=A.ori==0?s0:v0,y,G;f==1?(y=C,G=H):(y=H,G=C);let $=T(d(i[y],A,g,m)),e1=T(p(a[y],s,k,c)),C1=T(d(i[G],A,g,m)),t1=T(p(M==1?s.max:s.min,s,k,c)),X=new Path2D(e);return D(X,C1,t1),D(X,$,t1),D(X,$,e1),X})}function Q7(L,V,C,H,e,M){let r=null;if(L.length>0){r=new Path2D;let i=V==0?q7:y9,a=C;for(let d=0;d<L.length;d++){let p=L[d];if(p[1]>p[0]){let m=p[0]-a;m>0&&i(r,a,H,m,H+M),a=p[1]}}let A=C+e-a,s=10;A>0&&i(r,a,H-s/2,A,H+M+s)}return r}function ue(L,V,C){let H=L[L.length-1];H&&H[0]==V?H[1]=C:L.push([V,C])}function b9(L,V,C,H,e,M,r){let i=[],a=L.length;for(let A=e==1?C:H;A>=C&&A<=H;A+=e)if(V[A]===null){let d=A,p=A;if(e==1)for(;++A<=H&&V[A]===null;)p=A;else for(;--A>=C&&V[A]===null;)p=A;let m=M(L[d]),c=p==d?m:M(L[p]),g=d-e;m=r<=0&&g>=0&&g<a?M(L[g]):m;let T=p+e;c=r>=0&&T>=0&&T<a?M(L[T]):c,c>=m&&i.push([m,c])}return i}function aC(L){return L==0?uC:L==1?K1:V=>S3(V,L)}function IC(L){let V=L==0?K7:j7,C=L==0?(e,M,r,i,a,A)=>{e.arcTo(M,r,i,a,A)}:(e,M,r,i,a,A)=>{e.arcTo(r,M,a,i,A)},H=L==0?(e,M,r,i,a)=>{e.rect(M,r,i,a)}:(e,M,r,i,a)=>{e.rect(r,M,a,i)};return(e,M,r,i,a,A=0,s=0)=>{A==0&&s==0?H(e,M,r,i,a):(A=X2(A,i/2,a/2),s=X2(s,i/2,a/2),V(e,M+A,r),C(e,M+i,r,M+i,r+a,A),C(e,M+i,r+a,M,r+a,s),C(e,M,r+a,M,r,s),C(e,M,r,M+i,r,A),e.closePath())}}function jC(L){return(V,C,H,e,M)=>b3(V,C,(r,i,a,A,s,d,p,m,c,g,k)=>{let{pxRound:T,points:f}=r,D,y;A.ori==0?(D=K7,y=UC):(D=j7,y=GC);let G=Z1(f.width*p1,3),$=(f.size-f.width)/2*p1,e1=Z1($*2,3),C1=new Path2D,t1=new Path2D,{left:X,top:P,width:L1,height:N}=V.bbox;q7(t1,X-e1,P-e1,L1+e1*2,N+e1*2);let K=U=>{if(a[U]!=null){let a1=T(d(i[U],A,g,m)),I=T(p(a[U],s,k,c));D(C1,a1+$,I),y(C1,a1,I,$,0,E7*2)}};if(M)M.forEach(K);else for(let U=H;U<=e;U++)K(U);return{stroke:G>0?C1:null,fill:C1,clip:t1,flags:p0|d9}})}function qC(L){return(V,C,H,e,M,r)=>{H!=e&&(M!=H&&r!=H&&L(V,C,H),M!=e&&r!=e&&L(V,C,e),L(V,C,r))}}function YC(L){let V=d1(L?.alignGaps,0);return(C,H,e,M)=>b3(C,H,(r,i,a,A,s,d,p,m,c,g,k)=>{[e,M]=W7(a,e,M);let T=r.pxRound,f=N=>T(d(N,A,g,m)),D=N=>T(p(N,s,k,c)),y,G;A.ori==0?(y=s0,G=ce):(y=v0,G=Ze);let $=A.dir*(A.ori==0?1:-1),e1={stroke:new Path2D,fill:null,clip:null,band:null,gaps:null,flags:p0},C1=e1.stroke,t1=!1;if(M-e>=g*4){let N=z=>C.posToVal(z,A.key,!0),K=null,U=null,a1,I,m2,y1=f(i[$==1?e:M]),A1=f(i[e]),x1=f(i[M]),M1=N($==1?A1+1:x1-1);for(let z=$==1?e:M;z>=e&&z<=M;z+=$){let W1=i[z],k1=($==1?W1<M1:W1>M1)?y1:f(W1),m1=a[z];k1==y1?m1!=null?(I=m1,K==null?(y(C1,k1,D(I)),a1=K=U=I):I<K?K=I:I>U&&(U=I)):m1===null&&(t1=!0):(K!=null&&G(C1,y1,D(K),D(U),D(a1),D(I)),m1!=null?(I=m1,y(C1,k1,D(I)),K=U=a1=I):(K=U=null,m1===null&&(t1=!0)),y1=k1,M1=N(y1+$))}K!=null&&K!=U&&m2!=y1&&G(C1,y1,D(K),D(U),D(a1),D(I))}else for(let N=$==1?e:M;N>=e&&N<=M;N+=$){let K=a[N];K===null?t1=!0:K!=null&&y(C1,f(i[N]),D(K))}let[P,L1]=O9(C,H);if(r.fill!=null||P!=0){let N=e1.fill=new Path2D(C1),K=r.fillTo(C,H,r.min,r.max,P),U=D(K),a1=f(i[e]),I=f(i[M]);$==-1&&([I,a1]=[a1,I]),y(N,I,U),y(N,a1,U)}if(!r.spanGaps){let N=[];t1&&N.push(...b9(i,a,e,M,$,f,V)),e1.gaps=N=r.gaps(C,H,e,M,N),e1.clip=Q7(N,A.ori,m,c,g,k)}return L1!=0&&(e1.band=L1==2?[k5(C,H,e,M,C1,-1),k5(C,H,e,M,C1,1)]:k5(C,H,e,M,C1,L1)),e1})}function Se(L){let V=d1(L.align,1),C=d1(L.ascDesc,!1),H=d1(L.alignGaps,0),e=d1(L.extend,!1);return(M,r,i,a)=>b3(M,r,(A,s,d,p,m,c,g,k,T,f,D)=>{[i,a]=W7(d,i,a);let y=A.pxRound,{left:G,width:$}=M.bbox,e1=A1=>y(c(A1,p,f,k)),C1=A1=>y(g(A1,m,D,T)),t1=p.ori==0?s0:v0,X={stroke:new Path2D,fill:null,clip:null,band:null,gaps:null,flags:p0},P=X.stroke,L1=p.dir*(p.ori==0?1:-1),N=C1(d[L1==1?i:a]),K=e1(s[L1==1?i:a]),U=K,a1=K;e&&V==-1&&(a1=G,t1(P,a1,N)),t1(P,K,N);for(let A1=L1==1?i:a;A1>=i&&A1<=a;A1+=L1){let x1=d[A1];if(x1==null)continue;let M1=e1(s[A1]),z=C1(x1);V==1?t1(P,M1,N):t1(P,U,z),t1(P,M1,z),N=z,U=M1}let I=U;e&&V==1&&(I=G+$,t1(P,I,N));let[m2,y1]=O9(M,r);if(A.fill!=null||m2!=0){let A1=X.fill=new Path2D(P),x1=A.fillTo(M,r,A.min,A.max,m2),M1=C1(x1);t1(A1,I,M1),t1(A1,a1,M1)}if(!A.spanGaps){let A1=[];A1.push(...b9(s,d,i,a,L1,e1,H));let x1=A.width*p1/2,M1=C||V==1?x1:-x1,z=C||V==-1?-x1:x1;A1.forEach(W1=>{W1[0]+=M1,W1[1]+=z}),X.gaps=A1=A.gaps(M,r,i,a,A1),X.clip=Q7(A1,p.ori,k,T,f,D)}return y1!=0&&(X.band=y1==2?[k5(M,r,i,a,P,-1),k5(M,r,i,a,P,1)]:k5(M,r,i,a,P,y1)),X})}function AC(L,V,C,H,e,M,r=c1){if(L.length>1){let i=null;for(let a=0,A=1/0;a<L.length;a++)if(V[a]!==void 0){if(i!=null){let s=j1(L[a]-L[i]);s<A&&(A=s,r=j1(C(L[a],H,e,M)-C(L[i],H,e,M)))}i=a}}return r}function he(L){L=L||Y0;let V=d1(L.size,[.6,c1,1]),C=L.align||0,H=L.gap||0,e=L.radius;e=e==null?[0,0]:typeof e=="number"?[e,0]:e;let M=o1(e),r=1-V[0],i=d1(V[1],c1),a=d1(V[2],1),A=d1(L.disp,Y0),s=d1(L.each,m=>{}),{fill:d,stroke:p}=A;return(m,c,g,k)=>b3(m,c,(T,f,D,y,G,$,e1,C1,t1,X,P)=>{let L1=T.pxRound,N=C,K=H*p1,U=i*p1,a1=a*p1,I,m2;y.ori==0?[I,m2]=M(m,c):[m2,I]=M(m,c);let y1=y.dir*(y.ori==0?1:-1),A1=y.ori==0?q7:y9,x1=y.ori==0?s:(F,S1,I1,R3,M3,M5,r3)=>{s(F,S1,I1,M3,R3,r3,M5)},M1=d1(m.bands,Z9).find(F=>F.series[0]==c),z=M1!=null?M1.dir:0,W1=T.fillTo(m,c,T.min,T.max,z),o2=L1(e1(W1,G,P,t1)),k1,m1,z2,u2=X,T1=L1(T.width*p1),e5=!1,u5=null,P2=null,B5=null,P3=null;d!=null&&(T1==0||p!=null)&&(e5=!0,u5=d.values(m,c,g,k),P2=new Map,new Set(u5).forEach(F=>{F!=null&&P2.set(F,new Path2D)}),T1>0&&(B5=p.values(m,c,g,k),P3=new Map,new Set(B5).forEach(F=>{F!=null&&P3.set(F,new Path2D)})));let{x0:B3,size:b0}=A;if(B3!=null&&b0!=null){N=1,f=B3.values(m,c,g,k),B3.unit==2&&(f=f.map(I1=>m.posToVal(C1+I1*X,y.key,!0)));let F=b0.values(m,c,g,k);b0.unit==2?m1=F[0]*X:m1=$(F[0],y,X,C1)-$(0,y,X,C1),u2=AC(f,D,$,y,X,C1,u2),z2=u2-m1+K}else u2=AC(f,D,$,y,X,C1,u2),z2=u2*r+K,m1=u2-z2;z2<1&&(z2=0),T1>=m1/2&&(T1=0),z2<5&&(L1=uC);let H7=z2>0,L3=u2-z2-(H7?T1:0);m1=L1(a9(L3,a1,U)),k1=(N==0?m1/2:N==y1?0:m1)-N*y1*((N==0?K/2:0)+(H7?T1/2:0));let a2={stroke:null,fill:null,clip:null,band:null,gaps:null,flags:0},T3=e5?null:new Path2D,c5=null;if(M1!=null)c5=m.data[M1.series[1]];else{let{y0:F,y1:S1}=A;F!=null&&S1!=null&&(D=S1.values(m,c,g,k),c5=F.values(m,c,g,k))}let e3=I*m1,H1=m2*m1;for(let F=y1==1?g:k;F>=g&&F<=k;F+=y1){let S1=D[F];if(S1==null)continue;if(c5!=null){let s2=c5[F]??0;if(S1-s2==0)continue;o2=e1(s2,G,P,t1)}let I1=y.distr!=2||A!=null?f[F]:F,R3=$(I1,y,X,C1),M3=e1(d1(S1,W1),G,P,t1),M5=L1(R3-k1),r3=L1(p2(M3,o2)),c2=L1(X2(M3,o2)),B2=r3-c2;if(S1!=null){let s2=S1<0?H1:e3,W2=S1<0?e3:H1;e5?(T1>0&&B5[F]!=null&&A1(P3.get(B5[F]),M5,c2+k2(T1/2),m1,p2(0,B2-T1),s2,W2),u5[F]!=null&&A1(P2.get(u5[F]),M5,c2+k2(T1/2),m1,p2(0,B2-T1),s2,W2)):A1(T3,M5,c2+k2(T1/2),m1,p2(0,B2-T1),s2,W2),x1(m,c,F,M5-T1/2,c2,m1+T1,B2)}}return T1>0?a2.stroke=e5?P3:T3:e5||(a2._fill=T.width==0?T._fill:T._stroke??T._fill,a2.width=0),a2.fill=e5?P2:T3,a2})}function fe(L,V){let C=d1(V?.alignGaps,0);return(H,e,M,r)=>b3(H,e,(i,a,A,s,d,p,m,c,g,k,T)=>{[M,r]=W7(A,M,r);let f=i.pxRound,D=I=>f(p(I,s,k,c)),y=I=>f(m(I,d,T,g)),G,$,e1;s.ori==0?(G=K7,e1=s0,$=QC):(G=j7,e1=v0,$=KC);let C1=s.dir*(s.ori==0?1:-1),t1=D(a[C1==1?M:r]),X=t1,P=[],L1=[];for(let I=C1==1?M:r;I>=M&&I<=r;I+=C1)if(A[I]!=null){let y1=a[I],A1=D(y1);P.push(X=A1),L1.push(y(A[I]))}let N={stroke:L(P,L1,G,e1,$,f),fill:null,clip:null,band:null,gaps:null,flags:p0},K=N.stroke,[U,a1]=O9(H,e);if(i.fill!=null||U!=0){let I=N.fill=new Path2D(K),m2=i.fillTo(H,e,i.min,i.max,U),y1=y(m2);e1(I,X,y1),e1(I,t1,y1)}if(!i.spanGaps){let I=[];I.push(...b9(a,A,M,r,C1,D,C)),N.gaps=I=i.gaps(H,e,M,r,I),N.clip=Q7(I,s.ori,c,g,k,T)}return a1!=0&&(N.band=a1==2?[k5(H,e,M,r,K,-1),k5(H,e,M,r,K,1)]:k5(H,e,M,r,K,a1)),N})}function ge(L){return fe(Oe,L)}function Oe(L,V,C,H,e,M){let r=L.length;if(r<2)return null;let i=new Path2D;if(C(i,L[0],V[0]),r==2)H(i,L[1],V[1]);else{let a=Array(r),A=Array(r-1),s=Array(r-1),d=Array(r-1);for(let p=0;p<r-1;p++)s[p]=V[p+1]-V[p],d[p]=L[p+1]-L[p],A[p]=s[p]/d[p];a[0]=A[0];for(let p=1;p<r-1;p++)A[p]===0||A[p-1]===0||A[p-1]>0!=A[p]>0?a[p]=0:(a[p]=3*(d[p-1]+d[p])/((2*d[p]+d[p-1])/A[p-1]+(d[p]+2*d[p-1])/A[p]),isFinite(a[p])||(a[p]=0));a[r-1]=A[r-2];for(let p=0;p<r-1;p++)e(i,L[p]+d[p]/3,V[p]+a[p]*d[p]/3,L[p+1]-d[p]/3,V[p+1]-a[p+1]*d[p]/3,L[p+1],V[p+1])}return i}function nC(){for(let L of l9)L.syncRect(!0)}function dC(L,V,C,H){return(H?[L[0],L[1]].concat(L.slice(2)):[L[0]].concat(L.slice(1))).map((M,r)=>p9(M,r,V,C))}function ke(L,V){return L.map((C,H)=>H==0?{}:z1({},V,C))}function p9(L,V,C,H){return z1({},V==0?C:H,L)}function JC(L,V,C){return V==null?d0:[V,C]}function Pe(L,V,C){return V==null?d0:N7(V,C,u9,!0)}function XC(L,V,C,H){return V==null?d0:I7(V,C,L.scales[H].log,!1)}function CH(L,V,C,H){return V==null?d0:x9(V,C,L.scales[H].log,!1)}function Re(L,V,C,H,e){let M=p2(U8(L),U8(V)),r=V-L,i=J2(e/H*r,C);do{let a=C[i],A=H*a/r;if(A>=e&&M+(a<5?Y5.get(a):0)<=17)return[a,A]}while(++i<C.length);return[0,0]}function lC(L){let V,C;return L=L.replace(/(\d+)px/,(H,e)=>(V=K1((C=+e)*p1))+"px"),[L,V,C]}function Fe(L){L.show&&[L.font,L.labelFont].forEach(V=>{let C=Z1(V[2]*p1,1);V[0]=V[0].replace(/[0-9.]+px/,C+"px"),V[1]=C})}function B1(L,V,C){let H={mode:d1(L.mode,1)},e=H.mode;function M(t,o,n,l){let v=o.valToPct(t);return l+n*(o.dir==-1?1-v:v)}function r(t,o,n,l){let v=o.valToPct(t);return l+n*(o.dir==-1?v:1-v)}function i(t,o,n,l){return o.ori==0?M(t,o,n,l):r(t,o,n,l)}H.valToPosH=M,H.valToPosV=r;let a=!1;H.status=0;let A=H.root=D2(WV);if(L.id!=null&&(A.id=L.id),y2(A,L.class),L.title){let t=D2(GV,A);t.textContent=L.title}let s=Y2("canvas"),d=H.ctx=s.getContext("2d"),p=D2(QV,A);g3("click",p,t=>{t.target===c&&(h1!=G3||w1!=Q3)&&M2.click(H,t)},!0);let m=H.under=D2(KV,p);p.appendChild(s);let c=H.over=D2(jV,p);L=l0(L);let g=+d1(L.pxAlign,1),k=aC(g);(L.plugins||[]).forEach(t=>{t.opts&&(L=t.opts(H,L)||L)});let T=L.ms||.001,f=H.series=e==1?dC(L.series||[],LC,iC,!1):ke(L.series||[null],tC),D=H.axes=dC(L.axes||[],VC,MC,!0),y=H.scales={},G=H.bands=L.bands||[];G.forEach(t=>{t.fill=o1(t.fill||null),t.dir=d1(t.dir,-1)});let $=e==2?f[1].facets[0].scale:f[0].scale,e1={axes:rV,series:HV},C1=(L.drawOrder||["axes","series"]).map(t=>e1[t]);function t1(t){let o=t.distr==3?n=>y5(n>0?n:t.clamp(H,n,t.min,t.max,t.key)):t.distr==4?n=>V9(n,t.asinh):t.distr==100?n=>t.fwd(n):n=>n;return n=>{let l=o(n),{_min:v,_max:u}=t,S=u-v;return(l-v)/S}}function X(t){let o=y[t];if(o==null){let n=(L.scales||Y0)[t]||Y0;if(n.from!=null){X(n.from);let l=z1({},y[n.from],n,{key:t});l.valToPct=t1(l),y[t]=l}else{o=y[t]=z1({},t==$?zC:ve,n),o.key=t;let l=o.time,v=o.range,u=q5(v);if((t!=$||e==2&&!l)&&(u&&(v[0]==null||v[1]==null)&&(v={min:v[0]==null?z8:{mode:1,hard:v[0],soft:v[0]},max:v[1]==null?z8:{mode:1,hard:v[1],soft:v[1]}},u=!1),!u&&G7(v))){let S=v;v=(O,b,B)=>b==null?d0:N7(b,B,S)}o.range=o1(v||(l?we:t==$?o.distr==3?Be:o.distr==4?Te:JC:o.distr==3?XC:o.distr==4?CH:Pe)),o.auto=o1(u?!1:o.auto),o.clamp=o1(o.clamp||se),o._min=o._max=null,o.valToPct=t1(o)}}}X("x"),X("y"),e==1&&f.forEach(t=>{X(t.scale)}),D.forEach(t=>{X(t.scale)});for(let t in L.scales)X(t);let P=y[$],L1=P.distr,N,K;P.ori==0?(y2(A,IV),N=M,K=r):(y2(A,UV),N=r,K=M);let U={};for(let t in y){let o=y[t];(o.min!=null||o.max!=null)&&(U[t]={min:o.min,max:o.max},o.min=o.max=null)}let a1=L.tzDate||(t=>new Date(K1(t/T))),I=L.fmtDate||S9,m2=T==1?IL(a1):QL(a1),y1=X8(a1,J8(T==1?WL:GL,I)),A1=HC(a1,CC(jL,I)),x1=[],M1=H.legend=z1({},JL,L.legend),z=H.cursor=z1({},ee,{drag:{y:e==2}},L.cursor),W1=M1.show,o2=z.show,k1=M1.markers;M1.idxs=x1,k1.width=o1(k1.width),k1.dash=o1(k1.dash),k1.stroke=o1(k1.stroke),k1.fill=o1(k1.fill);let m1,z2,u2,T1=[],e5=[],u5,P2=!1,B5={};if(M1.live){let t=f[1]?f[1].values:null;P2=t!=null,u5=P2?t(H,1,0):{_:0};for(let o in u5)B5[o]=s9}if(W1)if(m1=Y2("table",HL,A),u2=Y2("tbody",null,m1),M1.mount(H,m1),P2){z2=Y2("thead",null,m1,u2);let t=Y2("tr",null,z2);Y2("th",null,t);for(var P3 in u5)Y2("th",y8,t).textContent=P3}else y2(m1,LL),M1.live&&y2(m1,VL);let B3={show:!0},b0={show:!1};function H7(t,o){if(o==0&&(P2||!M1.live||e==2))return d0;let n=[],l=Y2("tr",eL,u2,u2.childNodes[o]);y2(l,t.class),t.show||y2(l,f3);let v=Y2("th",null,l);if(k1.show){let O=D2(ML,v);if(o>0){let b=k1.width(H,o);b&&(O.style.border=b+"px "+k1.dash(H,o)+" "+k1.stroke(H,o)),O.style.background=k1.fill(H,o)}}let u=D2(y8,v);t.label instanceof HTMLElement?u.appendChild(t.label):u.textContent=t.label,o>0&&(k1.show||(u.style.color=t.width>0?k1.stroke(H,o):k1.fill(H,o)),a2("click",v,O=>{if(z._lock)return;i3(O);let b=f.indexOf(t);if((O.ctrlKey||O.metaKey)!=M1.isolate){let B=f.some((R,E)=>E>0&&E!=b&&R.show);f.forEach((R,E)=>{E>0&&t5(E,B?E==b?B3:b0:B3,!0,N1.setSeries)})}else t5(b,{show:!t.show},!0,N1.setSeries)},!1),_3&&a2(B8,v,O=>{z._lock||(i3(O),t5(f.indexOf(t),j3,!0,N1.setSeries))},!1));for(var S in u5){let O=Y2("td",rL,l);O.textContent="--",n.push(O)}return[l,n]}let L3=new Map;function a2(t,o,n,l=!0){let v=L3.get(o)||{},u=z.bind[t](H,o,n,l);u&&(g3(t,o,v[t]=u),L3.set(o,v))}function T3(t,o,n){let l=L3.get(o)||{};for(let v in l)(t==null||v==t)&&(o9(v,o,l[v]),delete l[v]);t==null&&L3.delete(o)}let c5=0,e3=0,H1=0,F=0,S1=0,I1=0,R3=S1,M3=I1,M5=H1,r3=F,c2=0,B2=0,s2=0,W2=0;H.bbox={};let a4=!1,V7=!1,F3=!1,t3=!1,L7=!1,T2=!1;function A4(t,o,n){(n||t!=H.width||o!=H.height)&&W9(t,o),z3(!1),F3=!0,V7=!0,W3()}function W9(t,o){H.width=c5=H1=t,H.height=e3=F=o,S1=I1=0,KH(),jH();let n=H.bbox;c2=n.left=S3(S1*p1,.5),B2=n.top=S3(I1*p1,.5),s2=n.width=S3(H1*p1,.5),W2=n.height=S3(F*p1,.5)}let UH=3;function GH(){let t=!1,o=0;for(;!t;){o++;let n=eV(o),l=MV(o);t=o==UH||n&&l,t||(W9(H.width,H.height),V7=!0)}}function QH({width:t,height:o}){A4(t,o)}H.setSize=QH;function KH(){let t=!1,o=!1,n=!1,l=!1;D.forEach((v,u)=>{if(v.show&&v._show){let{side:S,_size:O}=v,b=S%2,B=v.label!=null?v.labelSize:0,R=O+B;R>0&&(b?(H1-=R,S==3?(S1+=R,l=!0):n=!0):(F-=R,S==0?(I1+=R,t=!0):o=!0))}}),o3[0]=t,o3[1]=n,o3[2]=o,o3[3]=l,H1-=T5[1]+T5[3],S1+=T5[3],F-=T5[2]+T5[0],I1+=T5[0]}function jH(){let t=S1+H1,o=I1+F,n=S1,l=I1;function v(u,S){switch(u){case 1:return t+=S,t-S;case 2:return o+=S,o-S;case 3:return n-=S,n+S;case 0:return l-=S,l+S}}D.forEach((u,S)=>{if(u.show&&u._show){let O=u.side;u._pos=v(O,u._size),u.label!=null&&(u._lpos=v(O,u.labelSize))}})}if(z.dataIdx==null){let t=z.hover,o=t.skip=new Set(t.skip??[]);o.add(void 0);let n=t.prox=o1(t.prox),l=t.bias??=0;z.dataIdx=(v,u,S,O)=>{if(u==0)return S;let b=S,B=n(v,u,S,O)??c1,R=B>=0&&B<c1,E=P.ori==0?H1:F,j=z.left,l1=V[0],n1=V[u];if(o.has(n1[S])){b=null;let r1=null,Q=null,W;if(l==0||l==-1)for(W=S;r1==null&&W-- >0;)o.has(n1[W])||(r1=W);if(l==0||l==1)for(W=S;Q==null&&W++<n1.length;)o.has(n1[W])||(Q=W);if(r1!=null||Q!=null)if(R){let g1=r1==null?-1/0:N(l1[r1],P,E,0),_1=Q==null?1/0:N(l1[Q],P,E,0),H2=j-g1,u1=_1-j;H2<=u1?H2<=B&&(b=r1):u1<=B&&(b=Q)}else b=Q==null?r1:r1==null?Q:S-r1<=Q-S?r1:Q}else R&&j1(j-N(l1[S],P,E,0))>B&&(b=null);return b}}let i3=t=>{z.event=t};z.idxs=x1,z._lock=!1;let r2=z.points;r2.show=o1(r2.show),r2.size=o1(r2.size),r2.stroke=o1(r2.stroke),r2.width=o1(r2.width),r2.fill=o1(r2.fill);let r5=H.focus=z1({},L.focus||{alpha:.3},z.focus),_3=r5.prox>=0,$3=_3&&r2.one,R2=[],E3=[],D3=[];function I9(t,o){let n=r2.show(H,o);if(n instanceof HTMLElement)return y2(n,CL),y2(n,t.class),l5(n,-10,-10,H1,F),c.insertBefore(n,R2[o]),n}function U9(t,o){if(e==1||o>0){let n=e==1&&y[t.scale].time,l=t.value;t.value=n?K8(l)?HC(a1,CC(l,I)):l||A1:l||le,t.label=t.label||(n?re:Me)}if($3||o>0){t.width=t.width==null?1:t.width,t.paths=t.paths||be||vL,t.fillTo=o1(t.fillTo||xe),t.pxAlign=+d1(t.pxAlign,g),t.pxRound=aC(t.pxAlign),t.stroke=o1(t.stroke||null),t.fill=o1(t.fill||null),t._stroke=t._fill=t._paths=t._focus=null;let n=pe(p2(1,t.width),1),l=t.points=z1({},{size:n,width:p2(1,n*.2),stroke:t.stroke,space:n*2,paths:ye,_stroke:null,_fill:null},t.points);l.show=o1(l.show),l.filter=o1(l.filter),l.fill=o1(l.fill),l.stroke=o1(l.stroke),l.paths=o1(l.paths),l.pxAlign=t.pxAlign}if(W1){let n=H7(t,o);T1.splice(o,0,n[0]),e5.splice(o,0,n[1]),M1.values.push(null)}if(o2){x1.splice(o,0,null);let n=null;$3?o==0&&(n=I9(t,o)):o>0&&(n=I9(t,o)),R2.splice(o,0,n),E3.splice(o,0,0),D3.splice(o,0,0)}C2("addSeries",o)}function qH(t,o){o=o??f.length,t=e==1?p9(t,o,LC,iC):p9(t,o,{},tC),f.splice(o,0,t),U9(f[o],o)}H.addSeries=qH;function YH(t){if(f.splice(t,1),W1){M1.values.splice(t,1),e5.splice(t,1);let o=T1.splice(t,1)[0];T3(null,o.firstChild),o.remove()}o2&&(x1.splice(t,1),R2.splice(t,1)[0].remove(),E3.splice(t,1),D3.splice(t,1)),C2("delSeries",t)}H.delSeries=YH;let o3=[!1,!1,!1,!1];function JH(t,o){if(t._show=t.show,t.show){let n=t.side%2,l=y[t.scale];l==null&&(t.scale=n?f[1].scale:$,l=y[t.scale]);let v=l.time;t.size=o1(t.size),t.space=o1(t.space),t.rotate=o1(t.rotate),q5(t.incrs)&&t.incrs.forEach(S=>{!Y5.has(S)&&Y5.set(S,SC(S))}),t.incrs=o1(t.incrs||(l.distr==2?DL:v?T==1?zL:UL:h3)),t.splits=o1(t.splits||(v&&l.distr==1?m2:l.distr==3?A9:l.distr==4?oe:ie)),t.stroke=o1(t.stroke),t.grid.stroke=o1(t.grid.stroke),t.ticks.stroke=o1(t.ticks.stroke),t.border.stroke=o1(t.border.stroke);let u=t.values;t.values=q5(u)&&!q5(u[0])?o1(u):v?q5(u)?X8(a1,J8(u,I)):K8(u)?KL(a1,u):u||y1:u||te,t.filter=o1(t.filter||(l.distr>=3&&l.log==10?ne:l.distr==3&&l.log==2?de:cC)),t.font=lC(t.font),t.labelFont=lC(t.labelFont),t._size=t.size(H,null,o,0),t._space=t._rotate=t._incrs=t._found=t._splits=t._values=null,t._size>0&&(o3[o]=!0,t._el=D2(qV,p))}}function y0(t,o,n,l){let[v,u,S,O]=n,b=o%2,B=0;return b==0&&(O||u)&&(B=o==0&&!v||o==2&&!S?K1(VC.size/3):0),b==1&&(v||S)&&(B=o==1&&!u||o==3&&!O?K1(MC.size/2):0),B}let G9=H.padding=(L.padding||[y0,y0,y0,y0]).map(t=>o1(d1(t,y0))),T5=H._padding=G9.map((t,o)=>t(H,o,o3,0)),e2,q1=null,Y1=null,e7=e==1?f[0].idxs:null,I2=null,k0=!1;function Q9(t,o){if(V=t??[],H.data=H._data=V,e==2){e2=0;for(let n=1;n<f.length;n++)e2+=V[n][0].length}else{V.length==0&&(H.data=H._data=V=[[]]),I2=V[0],e2=I2.length;let n=V;if(L1==2){n=V.slice();let l=n[0]=Array(e2);for(let v=0;v<e2;v++)l[v]=v}H._data=V=n}if(z3(!0),C2("setData"),L1==2&&(F3=!0),o!==!1){let n=P;n.auto(H,k0)?n4():F5($,n.min,n.max),t3=t3||z.left>=0,T2=!0,W3()}}H.setData=Q9;function n4(){k0=!0;let t,o;e==1&&(e2>0?(q1=e7[0]=0,Y1=e7[1]=e2-1,t=V[0][q1],o=V[0][Y1],L1==2?(t=q1,o=Y1):t==o&&(L1==3?[t,o]=I7(t,t,P.log,!1):L1==4?[t,o]=x9(t,t,P.log,!1):P.time?o=t+K1(86400/T):[t,o]=N7(t,o,u9,!0))):(q1=e7[0]=t=null,Y1=e7[1]=o=null)),F5($,t,o)}let M7,N3,d4,l4,p4,m4,s4,v4,x4,v2;function K9(t,o,n,l,v,u){t??=w8,n??=Z9,l??="butt",v??=w8,u??="round",t!=M7&&(d.strokeStyle=M7=t),v!=N3&&(d.fillStyle=N3=v),o!=d4&&(d.lineWidth=d4=o),u!=p4&&(d.lineJoin=p4=u),l!=m4&&(d.lineCap=m4=l),n!=l4&&d.setLineDash(l4=n)}function j9(t,o,n,l){o!=N3&&(d.fillStyle=N3=o),t!=s4&&(d.font=s4=t),n!=v4&&(d.textAlign=v4=n),l!=x4&&(d.textBaseline=x4=l)}function u4(t,o,n,l,v=0){if(l.length>0&&t.auto(H,k0)&&(o==null||o.min==null)){let u=d1(q1,0),S=d1(Y1,l.length-1),O=n.min==null?nL(l,u,S,v,t.distr==3):[n.min,n.max];t.min=X2(t.min,n.min=O[0]),t.max=p2(t.max,n.max=O[1])}}let q9={min:null,max:null};function XH(){for(let l in y){let v=y[l];U[l]==null&&(v.min==null||U[$]!=null&&v.auto(H,k0))&&(U[l]=q9)}for(let l in y){let v=y[l];U[l]==null&&v.from!=null&&U[v.from]!=null&&(U[l]=q9)}U[$]!=null&&z3(!0);let t={};for(let l in U){let v=U[l];if(v!=null){let u=t[l]=l0(y[l],cL);if(v.min!=null)z1(u,v);else if(l!=$||e==2)if(e2==0&&u.from==null){let S=u.range(H,null,null,l);u.min=S[0],u.max=S[1]}else u.min=c1,u.max=-c1}}if(e2>0){f.forEach((l,v)=>{if(e==1){let u=l.scale,S=U[u];if(S==null)return;let O=t[u];if(v==0){let b=O.range(H,O.min,O.max,u);O.min=b[0],O.max=b[1],q1=J2(O.min,V[0]),Y1=J2(O.max,V[0]),Y1-q1>1&&(V[0][q1]<O.min&&q1++,V[0][Y1]>O.max&&Y1--),l.min=I2[q1],l.max=I2[Y1]}else l.show&&l.auto&&u4(O,S,l,V[v],l.sorted);l.idxs[0]=q1,l.idxs[1]=Y1}else if(v>0&&l.show&&l.auto){let[u,S]=l.facets,O=u.scale,b=S.scale,[B,R]=V[v],E=t[O],j=t[b];E!=null&&u4(E,U[O],u,B,u.sorted),j!=null&&u4(j,U[b],S,R,S.sorted),l.min=S.min,l.max=S.max}});for(let l in t){let v=t[l],u=U[l];if(v.from==null&&(u==null||u.min==null)){let S=v.range(H,v.min==c1?null:v.min,v.max==-c1?null:v.max,l);v.min=S[0],v.max=S[1]}}}for(let l in t){let v=t[l];if(v.from!=null){let u=t[v.from];if(u.min==null)v.min=v.max=null;else{let S=v.range(H,u.min,u.max,l);v.min=S[0],v.max=S[1]}}}let o={},n=!1;for(let l in t){let v=t[l],u=y[l];if(u.min!=v.min||u.max!=v.max){u.min=v.min,u.max=v.max;let S=u.distr;u._min=S==3?y5(u.min):S==4?V9(u.min,u.asinh):S==100?u.fwd(u.min):u.min,u._max=S==3?y5(u.max):S==4?V9(u.max,u.asinh):S==100?u.fwd(u.max):u.max,o[l]=n=!0}}if(n){f.forEach((l,v)=>{e==2?v>0&&o.y&&(l._paths=null):o[l.scale]&&(l._paths=null)});for(let l in o)F3=!0,C2("setScale",l);o2&&z.left>=0&&(t3=T2=!0)}for(let l in U)U[l]=null}function CV(t){let o=a9(q1-1,0,e2-1),n=a9(Y1+1,0,e2-1);for(;t[o]==null&&o>0;)o--;for(;t[n]==null&&n<e2-1;)n++;return[o,n]}function HV(){if(e2>0){let t=f.some(o=>o._focus)&&v2!=r5.alpha;t&&(d.globalAlpha=v2=r5.alpha),f.forEach((o,n)=>{if(n>0&&o.show&&(Y9(n,!1),Y9(n,!0),o._paths==null)){let l=v2;v2!=o.alpha&&(d.globalAlpha=v2=o.alpha);let v=e==2?[0,V[n][0].length-1]:CV(V[n]);o._paths=o.paths(H,n,v[0],v[1]),v2!=l&&(d.globalAlpha=v2=l)}}),f.forEach((o,n)=>{if(n>0&&o.show){let l=v2;v2!=o.alpha&&(d.globalAlpha=v2=o.alpha),o._paths!=null&&J9(n,!1);{let v=o._paths!=null?o._paths.gaps:null,u=o.points.show(H,n,q1,Y1,v),S=o.points.filter(H,n,u,v);(u||S)&&(o.points._paths=o.points.paths(H,n,q1,Y1,S),J9(n,!0))}v2!=l&&(d.globalAlpha=v2=l),C2("drawSeries",n)}}),t&&(d.globalAlpha=v2=1)}}function Y9(t,o){let n=o?f[t].points:f[t];n._stroke=n.stroke(H,t),n._fill=n.fill(H,t)}function J9(t,o){let n=o?f[t].points:f[t],{stroke:l,fill:v,clip:u,flags:S,_stroke:O=n._stroke,_fill:b=n._fill,_width:B=n.width}=n._paths;B=Z1(B*p1,3);let R=null,E=B%2/2;o&&b==null&&(b=B>0?"#fff":O);let j=n.pxAlign==1&&E>0;if(j&&d.translate(E,E),!o){let l1=c2-B/2,n1=B2-B/2,r1=s2+B,Q=W2+B;R=new Path2D,R.rect(l1,n1,r1,Q)}o?c4(O,B,n.dash,n.cap,b,l,v,S,u):VV(t,O,B,n.dash,n.cap,b,l,v,S,R,u),j&&d.translate(-E,-E)}function VV(t,o,n,l,v,u,S,O,b,B,R){let E=!1;b!=0&&G.forEach((j,l1)=>{if(j.series[0]==t){let n1=f[j.series[1]],r1=V[j.series[1]],Q=(n1._paths||Y0).band;q5(Q)&&(Q=j.dir==1?Q[0]:Q[1]);let W,g1=null;n1.show&&Q&&lL(r1,q1,Y1)?(g1=j.fill(H,l1)||u,W=n1._paths.clip):Q=null,c4(o,n,l,v,g1,S,O,b,B,R,W,Q),E=!0}}),E||c4(o,n,l,v,u,S,O,b,B,R)}let X9=p0|d9;function c4(t,o,n,l,v,u,S,O,b,B,R,E){K9(t,o,n,l,v),(b||B||E)&&(d.save(),b&&d.clip(b),B&&d.clip(B)),E?(O&X9)==X9?(d.clip(E),R&&d.clip(R),t7(v,S),r7(t,u,o)):O&d9?(t7(v,S),d.clip(E),r7(t,u,o)):O&p0&&(d.save(),d.clip(E),R&&d.clip(R),t7(v,S),d.restore(),r7(t,u,o)):(t7(v,S),r7(t,u,o)),(b||B||E)&&d.restore()}function r7(t,o,n){n>0&&(o instanceof Map?o.forEach((l,v)=>{d.strokeStyle=M7=v,d.stroke(l)}):o!=null&&t&&d.stroke(o))}function t7(t,o){o instanceof Map?o.forEach((n,l)=>{d.fillStyle=N3=l,d.fill(n)}):o!=null&&t&&d.fill(o)}function LV(t,o,n,l){let v=D[t],u;if(l<=0)u=[0,0];else{let S=v._space=v.space(H,t,o,n,l),O=v._incrs=v.incrs(H,t,o,n,l,S);u=Re(o,n,O,l,S)}return v._found=u}function Z4(t,o,n,l,v,u,S,O,b,B){let R=S%2/2;g==1&&d.translate(R,R),K9(O,S,b,B,O),d.beginPath();let E,j,l1,n1,r1=v+(l==0||l==3?-u:u);n==0?(j=v,n1=r1):(E=v,l1=r1);for(let Q=0;Q<t.length;Q++)o[Q]!=null&&(n==0?E=l1=t[Q]:j=n1=t[Q],d.moveTo(E,j),d.lineTo(l1,n1));d.stroke(),g==1&&d.translate(-R,-R)}function eV(t){let o=!0;return D.forEach((n,l)=>{if(!n.show)return;let v=y[n.scale];if(v.min==null){n._show&&(o=!1,n._show=!1,z3(!1));return}else n._show||(o=!1,n._show=!0,z3(!1));let u=n.side,S=u%2,{min:O,max:b}=v,[B,R]=LV(l,O,b,S==0?H1:F);if(R==0)return;let E=v.distr==2,j=n._splits=n.splits(H,l,O,b,B,R,E),l1=v.distr==2?j.map(W=>I2[W]):j,n1=v.distr==2?I2[j[1]]-I2[j[0]]:B,r1=n._values=n.values(H,n.filter(H,l1,l,R,n1),l,R,n1);n._rotate=u==2?n.rotate(H,r1,l,R):0;let Q=n._size;n._size=N2(n.size(H,r1,l,t)),Q!=null&&n._size!=Q&&(o=!1)}),o}function MV(t){let o=!0;return G9.forEach((n,l)=>{let v=n(H,l,o3,t);v!=T5[l]&&(o=!1),T5[l]=v}),o}function rV(){for(let t=0;t<D.length;t++){let o=D[t];if(!o.show||!o._show)continue;let n=o.side,l=n%2,v,u,S=o.stroke(H,t),O=n==0||n==3?-1:1,[b,B]=o._found;if(o.label!=null){let n2=o.labelGap*O,h2=K1((o._lpos+n2)*p1);j9(o.labelFont[0],S,"center",n==2?"top":k8),d.save(),l==1?(v=u=0,d.translate(h2,K1(B2+W2/2)),d.rotate((n==3?-E7:E7)/2)):(v=K1(c2+s2/2),u=h2);let n3=xC(o.label)?o.label(H,t,b,B):o.label;d.fillText(n3,v,u),d.restore()}if(B==0)continue;let R=y[o.scale],E=l==0?s2:W2,j=l==0?c2:B2,l1=o._splits,n1=R.distr==2?l1.map(n2=>I2[n2]):l1,r1=R.distr==2?I2[l1[1]]-I2[l1[0]]:b,Q=o.ticks,W=o.border,g1=Q.show?Q.size:0,_1=K1(g1*p1),H2=K1((o.alignTo==2?o._size-g1-o.gap:o.gap)*p1),u1=o._rotate*-E7/180,$1=k(o._pos*p1),Z2=(_1+H2)*O,A2=$1+Z2;u=l==0?A2:0,v=l==1?A2:0;let F2=o.font[0],U2=o.align==1?o0:o.align==2?X4:u1>0?o0:u1<0?X4:l==0?"center":n==3?X4:o0,o5=u1||l==1?"middle":n==2?"top":k8;j9(F2,S,U2,o5);let S2=o.font[1]*o.lineGap,_2=l1.map(n2=>k(i(n2,R,E,j))),G2=o._values;for(let n2=0;n2<G2.length;n2++){let h2=G2[n2];if(h2!=null){l==0?v=_2[n2]:u=_2[n2],h2=""+h2;let n3=h2.indexOf(`
`)==-1?[h2]:h2.split(/\n/gm);for(let d2=0;d2<n3.length;d2++){let v6=n3[d2];u1?(d.save(),d.translate(v,u+d2*S2),d.rotate(u1),d.fillText(v6,0,0),d.restore()):d.fillText(v6,v,u+d2*S2)}}}Q.show&&Z4(_2,Q.filter(H,n1,t,B,r1),l,n,$1,_1,Z1(Q.width*p1,3),Q.stroke(H,t),Q.dash,Q.cap);let a5=o.grid;a5.show&&Z4(_2,a5.filter(H,n1,t,B,r1),l,l==0?2:1,l==0?B2:c2,l==0?W2:s2,Z1(a5.width*p1,3),a5.stroke(H,t),a5.dash,a5.cap),W.show&&Z4([$1],[1],l==0?1:0,l==0?1:2,l==1?B2:c2,l==1?W2:s2,Z1(W.width*p1,3),W.stroke(H,t),W.dash,W.cap)}C2("drawAxes")}function z3(t){f.forEach((o,n)=>{n>0&&(o._paths=null,t&&(e==1?(o.min=null,o.max=null):o.facets.forEach(l=>{l.min=null,l.max=null})))})}let i7=!1,S4=!1,w0=[];function tV(){S4=!1;for(let t=0;t<w0.length;t++)C2(...w0[t]);w0.length=0}function W3(){i7||(bL(C6),i7=!0)}function iV(t,o=!1){i7=!0,S4=o,t(H),C6(),o&&w0.length>0&&queueMicrotask(tV)}H.batch=iV;function C6(){if(a4&&(XH(),a4=!1),F3&&(GH(),F3=!1),V7){if(b1(m,o0,S1),b1(m,"top",I1),b1(m,Q0,H1),b1(m,K0,F),b1(c,o0,S1),b1(c,"top",I1),b1(c,Q0,H1),b1(c,K0,F),b1(p,Q0,c5),b1(p,K0,e3),s.width=K1(c5*p1),s.height=K1(e3*p1),D.forEach(({_el:t,_show:o,_size:n,_pos:l,side:v})=>{if(t!=null)if(o){let u=v===3||v===0?n:0,S=v%2==1;b1(t,S?"left":"top",l-u),b1(t,S?"width":"height",n),b1(t,S?"top":"left",S?I1:S1),b1(t,S?"height":"width",S?F:H1),i9(t,f3)}else y2(t,f3)}),M7=N3=d4=p4=m4=s4=v4=x4=l4=null,v2=1,T0(!0),S1!=R3||I1!=M3||H1!=M5||F!=r3){z3(!1);let t=H1/M5,o=F/r3;if(o2&&!t3&&z.left>=0){z.left*=t,z.top*=o,I3&&l5(I3,K1(z.left),0,H1,F),U3&&l5(U3,0,K1(z.top),H1,F);for(let n=0;n<R2.length;n++){let l=R2[n];l!=null&&(E3[n]*=t,D3[n]*=o,l5(l,N2(E3[n]),N2(D3[n]),H1,F))}}if(f1.show&&!L7&&f1.left>=0&&f1.width>0){f1.left*=t,f1.width*=t,f1.top*=o,f1.height*=o;for(let n in y4)b1(K3,n,f1[n])}R3=S1,M3=I1,M5=H1,r3=F}C2("setSize"),V7=!1}c5>0&&e3>0&&(d.clearRect(0,0,s.width,s.height),C2("drawClear"),C1.forEach(t=>t()),C2("draw")),f1.show&&L7&&(o7(f1),L7=!1),o2&&t3&&(A3(null,!0,!1),t3=!1),M1.show&&M1.live&&T2&&(O4(),T2=!1),a||(a=!0,H.status=1,C2("ready")),k0=!1,i7=!1}H.redraw=(t,o)=>{F3=o||!1,t!==!1?F5($,P.min,P.max):W3()};function h4(t,o){let n=y[t];if(n.from==null){if(e2==0){let l=n.range(H,o.min,o.max,t);o.min=l[0],o.max=l[1]}if(o.min>o.max){let l=o.min;o.min=o.max,o.max=l}if(e2>1&&o.min!=null&&o.max!=null&&o.max-o.min<1e-16)return;t==$&&n.distr==2&&e2>0&&(o.min=J2(o.min,V[0]),o.max=J2(o.max,V[0]),o.min==o.max&&o.max++),U[t]=o,a4=!0,W3()}}H.setScale=h4;let f4,g4,I3,U3,H6,V6,G3,Q3,L6,e6,h1,w1,R5=!1,M2=z.drag,J1=M2.x,X1=M2.y;o2&&(z.x&&(f4=D2(JV,c)),z.y&&(g4=D2(XV,c)),P.ori==0?(I3=f4,U3=g4):(I3=g4,U3=f4),h1=z.left,w1=z.top);let f1=H.select=z1({show:!0,over:!0,left:0,width:0,top:0,height:0},L.select),K3=f1.show?D2(YV,f1.over?c:m):null;function o7(t,o){if(f1.show){for(let n in t)f1[n]=t[n],n in y4&&b1(K3,n,t[n]);o!==!1&&C2("setSelect")}}H.setSelect=o7;function oV(t){if(f[t].show)W1&&i9(T1[t],f3);else if(W1&&y2(T1[t],f3),o2){let n=$3?R2[0]:R2[t];n!=null&&l5(n,-10,-10,H1,F)}}function F5(t,o,n){h4(t,{min:o,max:n})}function t5(t,o,n,l){o.focus!=null&&lV(t),o.show!=null&&f.forEach((v,u)=>{u>0&&(t==u||t==null)&&(v.show=o.show,oV(u),e==2?(F5(v.facets[0].scale,null,null),F5(v.facets[1].scale,null,null)):F5(v.scale,null,null),W3())}),n!==!1&&C2("setSeries",t,o),l&&R0("setSeries",H,t,o)}H.setSeries=t5;function aV(t,o){z1(G[t],o)}function AV(t,o){t.fill=o1(t.fill||null),t.dir=d1(t.dir,-1),o=o??G.length,G.splice(o,0,t)}function nV(t){t==null?G.length=0:G.splice(t,1)}H.addBand=AV,H.setBand=aV,H.delBand=nV;function dV(t,o){f[t].alpha=o,o2&&R2[t]!=null&&(R2[t].style.opacity=o),W1&&T1[t]&&(T1[t].style.opacity=o)}let Z5,_5,a3,j3={focus:!0};function lV(t){if(t!=a3){let o=t==null,n=r5.alpha!=1;f.forEach((l,v)=>{if(e==1||v>0){let u=o||v==0||v==t;l._focus=o?null:u,n&&dV(v,u?1:r5.alpha)}}),a3=t,n&&W3()}}W1&&_3&&a2(T8,m1,t=>{z._lock||(i3(t),a3!=null&&t5(null,j3,!0,N1.setSeries))});function i5(t,o,n){let l=y[o];n&&(t=t/p1-(l.ori==1?I1:S1));let v=H1;l.ori==1&&(v=F,t=v-t),l.dir==-1&&(t=v-t);let u=l._min,S=l._max,O=t/v,b=u+(S-u)*O,B=l.distr;return B==3?n0(10,b):B==4?mL(b,l.asinh):B==100?l.bwd(b):b}function pV(t,o){let n=i5(t,$,o);return J2(n,V[0],q1,Y1)}H.valToIdx=t=>J2(t,V[0]),H.posToIdx=pV,H.posToVal=i5,H.valToPos=(t,o,n)=>y[o].ori==0?M(t,y[o],n?s2:H1,n?c2:0):r(t,y[o],n?W2:F,n?B2:0),H.setCursor=(t,o,n)=>{h1=t.left,w1=t.top,A3(null,o,n)};function M6(t,o){b1(K3,o0,f1.left=t),b1(K3,Q0,f1.width=o)}function r6(t,o){b1(K3,"top",f1.top=t),b1(K3,K0,f1.height=o)}let P0=P.ori==0?M6:r6,B0=P.ori==1?M6:r6;function mV(){if(W1&&M1.live)for(let t=e==2?1:0;t<f.length;t++){if(t==0&&P2)continue;let o=M1.values[t],n=0;for(let l in o)e5[t][n++].firstChild.nodeValue=o[l]}}function O4(t,o){if(t!=null&&(t.idxs?t.idxs.forEach((n,l)=>{x1[l]=n}):uL(t.idx)||x1.fill(t.idx),M1.idx=x1[0]),W1&&M1.live){for(let n=0;n<f.length;n++)(n>0||e==1&&!P2)&&sV(n,x1[n]);mV()}T2=!1,o!==!1&&C2("setLegend")}H.setLegend=O4;function sV(t,o){let n=f[t],l=t==0&&L1==2?I2:V[t],v;P2?v=n.values(H,t,o)??B5:(v=n.value(H,o==null?null:l[o],t,o),v=v==null?B5:{_:v}),M1.values[t]=v}function A3(t,o,n){L6=h1,e6=w1,[h1,w1]=z.move(H,h1,w1),z.left=h1,z.top=w1,o2&&(I3&&l5(I3,K1(h1),0,H1,F),U3&&l5(U3,0,K1(w1),H1,F));let l,v=q1>Y1;Z5=c1,_5=null;let u=P.ori==0?H1:F,S=P.ori==1?H1:F;if(h1<0||e2==0||v){l=z.idx=null;for(let O=0;O<f.length;O++){let b=R2[O];b!=null&&l5(b,-10,-10,H1,F)}_3&&t5(null,j3,!0,t==null&&N1.setSeries),M1.live&&(x1.fill(l),T2=!0)}else{let O,b,B;e==1&&(O=P.ori==0?h1:w1,b=i5(O,$),l=z.idx=J2(b,V[0],q1,Y1),B=N(V[0][l],P,u,0));let R=-10,E=-10,j=0,l1=0,n1=!0,r1="",Q="";for(let W=e==2?1:0;W<f.length;W++){let g1=f[W],_1=x1[W],H2=_1==null?null:e==1?V[W][_1]:V[W][1][_1],u1=z.dataIdx(H,W,l,b),$1=u1==null?null:e==1?V[W][u1]:V[W][1][u1];if(T2=T2||$1!=H2||u1!=_1,x1[W]=u1,W>0&&g1.show){let Z2=u1==null?-10:u1==l?B:N(e==1?V[0][u1]:V[W][0][u1],P,u,0),A2=$1==null?-10:K($1,e==1?y[g1.scale]:y[g1.facets[1].scale],S,0);if(_3&&$1!=null){let F2=P.ori==1?h1:w1,U2=j1(r5.dist(H,W,u1,A2,F2));if(U2<Z5){let o5=r5.bias;if(o5!=0){let S2=i5(F2,g1.scale),_2=$1>=0?1:-1,G2=S2>=0?1:-1;G2==_2&&(G2==1?o5==1?$1>=S2:$1<=S2:o5==1?$1<=S2:$1>=S2)&&(Z5=U2,_5=W)}else Z5=U2,_5=W}}if(T2||$3){let F2,U2;P.ori==0?(F2=Z2,U2=A2):(F2=A2,U2=Z2);let o5,S2,_2,G2,a5,n2,h2=!0,n3=r2.bbox;if(n3!=null){h2=!1;let d2=n3(H,W);_2=d2.left,G2=d2.top,o5=d2.width,S2=d2.height}else _2=F2,G2=U2,o5=S2=r2.size(H,W);if(n2=r2.fill(H,W),a5=r2.stroke(H,W),$3)W==_5&&Z5<=r5.prox&&(R=_2,E=G2,j=o5,l1=S2,n1=h2,r1=n2,Q=a5);else{let d2=R2[W];d2!=null&&(E3[W]=_2,D3[W]=G2,N8(d2,o5,S2,h2),E8(d2,n2,a5),l5(d2,N2(_2),N2(G2),H1,F))}}}}if($3){let W=r5.prox,g1=a3==null?Z5<=W:Z5>W||_5!=a3;if(T2||g1){let _1=R2[0];_1!=null&&(E3[0]=R,D3[0]=E,N8(_1,j,l1,n1),E8(_1,r1,Q),l5(_1,N2(R),N2(E),H1,F))}}}if(f1.show&&R5)if(t!=null){let[O,b]=N1.scales,[B,R]=N1.match,[E,j]=t.cursor.sync.scales,l1=t.cursor.drag;if(J1=l1._x,X1=l1._y,J1||X1){let{left:n1,top:r1,width:Q,height:W}=t.select,g1=t.scales[E].ori,_1=t.posToVal,H2,u1,$1,Z2,A2,F2=O!=null&&B(O,E),U2=b!=null&&R(b,j);F2&&J1?(g1==0?(H2=n1,u1=Q):(H2=r1,u1=W),$1=y[O],Z2=N(_1(H2,E),$1,u,0),A2=N(_1(H2+u1,E),$1,u,0),P0(X2(Z2,A2),j1(A2-Z2))):P0(0,u),U2&&X1?(g1==1?(H2=n1,u1=Q):(H2=r1,u1=W),$1=y[b],Z2=K(_1(H2,j),$1,S,0),A2=K(_1(H2+u1,j),$1,S,0),B0(X2(Z2,A2),j1(A2-Z2))):B0(0,S)}else k4()}else{let O=j1(L6-H6),b=j1(e6-V6);if(P.ori==1){let j=O;O=b,b=j}J1=M2.x&&O>=M2.dist,X1=M2.y&&b>=M2.dist;let B=M2.uni;B!=null?J1&&X1&&(J1=O>=B,X1=b>=B,!J1&&!X1&&(b>O?X1=!0:J1=!0)):M2.x&&M2.y&&(J1||X1)&&(J1=X1=!0);let R,E;J1&&(P.ori==0?(R=G3,E=h1):(R=Q3,E=w1),P0(X2(R,E),j1(E-R)),X1||B0(0,S)),X1&&(P.ori==1?(R=G3,E=h1):(R=Q3,E=w1),B0(X2(R,E),j1(E-R)),J1||P0(0,u)),!J1&&!X1&&(P0(0,0),B0(0,0))}if(M2._x=J1,M2._y=X1,t==null){if(n){if(s6!=null){let[O,b]=N1.scales;N1.values[0]=O!=null?i5(P.ori==0?h1:w1,O):null,N1.values[1]=b!=null?i5(P.ori==1?h1:w1,b):null}R0(C9,H,h1,w1,H1,F,l)}if(_3){let O=n&&N1.setSeries,b=r5.prox;a3==null?Z5<=b&&t5(_5,j3,!0,O):Z5>b?t5(null,j3,!0,O):_5!=a3&&t5(_5,j3,!0,O)}}T2&&(M1.idx=l,O4()),o!==!1&&C2("setCursor")}let $5=null;Object.defineProperty(H,"rect",{get(){return $5==null&&T0(!1),$5}});function T0(t=!1){t?$5=null:($5=c.getBoundingClientRect(),C2("syncRect",$5))}function t6(t,o,n,l,v,u,S){z._lock||R5&&t!=null&&t.movementX==0&&t.movementY==0||(b4(t,o,n,l,v,u,S,!1,t!=null),t!=null?A3(null,!0,!0):A3(o,!0,!1))}function b4(t,o,n,l,v,u,S,O,b){if($5==null&&T0(!1),i3(t),t!=null)n=t.clientX-$5.left,l=t.clientY-$5.top;else{if(n<0||l<0){h1=-10,w1=-10;return}let[B,R]=N1.scales,E=o.cursor.sync,[j,l1]=E.values,[n1,r1]=E.scales,[Q,W]=N1.match,g1=o.axes[0].side%2==1,_1=P.ori==0?H1:F,H2=P.ori==1?H1:F,u1=g1?u:v,$1=g1?v:u,Z2=g1?l:n,A2=g1?n:l;if(n1!=null?n=Q(B,n1)?i(j,y[B],_1,0):-10:n=_1*(Z2/u1),r1!=null?l=W(R,r1)?i(l1,y[R],H2,0):-10:l=H2*(A2/$1),P.ori==1){let F2=n;n=l,l=F2}}b&&(o==null||o.cursor.event.type==C9)&&((n<=1||n>=H1-1)&&(n=S3(n,H1)),(l<=1||l>=F-1)&&(l=S3(l,F))),O?(H6=n,V6=l,[G3,Q3]=z.move(H,n,l)):(h1=n,w1=l)}let y4={width:0,height:0,left:0,top:0};function k4(){o7(y4,!1)}let i6,o6,a6,A6;function n6(t,o,n,l,v,u,S){R5=!0,J1=X1=M2._x=M2._y=!1,b4(t,o,n,l,v,u,S,!0,!1),t!=null&&(a2(H9,r9,d6,!1),R0(P8,H,G3,Q3,H1,F,null));let{left:O,top:b,width:B,height:R}=f1;i6=O,o6=b,a6=B,A6=R}function d6(t,o,n,l,v,u,S){R5=M2._x=M2._y=!1,b4(t,o,n,l,v,u,S,!1,!0);let{left:O,top:b,width:B,height:R}=f1,E=B>0||R>0,j=i6!=O||o6!=b||a6!=B||A6!=R;if(E&&j&&o7(f1),M2.setScale&&E&&j){let l1=O,n1=B,r1=b,Q=R;if(P.ori==1&&(l1=b,n1=R,r1=O,Q=B),J1&&F5($,i5(l1,$),i5(l1+n1,$)),X1)for(let W in y){let g1=y[W];W!=$&&g1.from==null&&g1.min!=c1&&F5(W,i5(r1+Q,W),i5(r1,W))}k4()}else z.lock&&(z._lock=!z._lock,A3(o,!0,t!=null));t!=null&&(T3(H9,r9),R0(H9,H,h1,w1,H1,F,null))}function vV(t,o,n,l,v,u,S){if(z._lock)return;i3(t);let O=R5;if(R5){let b=!0,B=!0,R=10,E,j;P.ori==0?(E=J1,j=X1):(E=X1,j=J1),E&&j&&(b=h1<=R||h1>=H1-R,B=w1<=R||w1>=F-R),E&&b&&(h1=h1<G3?0:H1),j&&B&&(w1=w1<Q3?0:F),A3(null,!0,!0),R5=!1}h1=-10,w1=-10,x1.fill(null),A3(null,!0,!0),O&&(R5=O)}function l6(t,o,n,l,v,u,S){z._lock||(i3(t),n4(),k4(),t!=null&&R0(R8,H,h1,w1,H1,F,null))}function p6(){D.forEach(Fe),A4(H.width,H.height,!0)}g3(D7,A0,p6);let q3={};q3.mousedown=n6,q3.mousemove=t6,q3.mouseup=d6,q3.dblclick=l6,q3.setSeries=(t,o,n,l)=>{let v=N1.match[2];n=v(H,o,n),n!=-1&&t5(n,l,!0,!1)},o2&&(a2(P8,c,n6),a2(C9,c,t6),a2(B8,c,t=>{i3(t),T0(!1)}),a2(T8,c,vV),a2(R8,c,l6),l9.add(H),H.syncRect=T0);let a7=H.hooks=L.hooks||{};function C2(t,o,n){S4?w0.push([t,o,n]):t in a7&&a7[t].forEach(l=>{l.call(null,H,o,n)})}(L.plugins||[]).forEach(t=>{for(let o in t.hooks)a7[o]=(a7[o]||[]).concat(t.hooks[o])});let m6=(t,o,n)=>n,N1=z1({key:null,setSeries:!1,filters:{pub:G8,sub:G8},scales:[$,f[1]?f[1].scale:null],match:[Q8,Q8,m6],values:[null,null]},z.sync);N1.match.length==2&&N1.match.push(m6),z.sync=N1;let s6=N1.key,w4=WC(s6);function R0(t,o,n,l,v,u,S){N1.filters.pub(t,o,n,l,v,u,S)&&w4.pub(t,o,n,l,v,u,S)}w4.sub(H);function xV(t,o,n,l,v,u,S){N1.filters.sub(t,o,n,l,v,u,S)&&q3[t](null,o,n,l,v,u,S)}H.pub=xV;function uV(){w4.unsub(H),l9.delete(H),L3.clear(),o9(D7,A0,p6),A.remove(),m1?.remove(),C2("destroy")}H.destroy=uV;function P4(){C2("init",L,V),Q9(V||L.data,!1),U[$]?h4($,U[$]):n4(),L7=f1.show&&(f1.width>0||f1.height>0),t3=T2=!0,A4(L.width,L.height)}return f.forEach(U9),D.forEach(JH),C?C instanceof HTMLElement?(C.appendChild(A),P4()):C(H,P4):P4(),H}var WV,IV,UV,GV,QV,KV,jV,qV,f3,YV,JV,XV,CL,HL,VL,LL,eL,ML,y8,rL,Q0,K0,k8,o0,X4,m9,w8,C9,P8,H9,B8,T8,R8,tL,iL,F8,D7,s9,m0,r9,A0,oL,p1,F7,_8,$8,D8,v9,aL,mC,sC,W7,AL,u9,z8,q0,dL,pL,c9,w2,E7,j1,k2,K1,N2,X2,p2,n0,I8,y5,vC,mL,V9,c1,sL,uC,cC,vL,G8,Q8,xL,O3,Y5,Y0,Z9,d0,q5,hC,uL,ZL,fC,SL,hL,fL,bL,gC,OC,PL,BL,TL,FL,_L,yC,z7,EL,kC,DL,h3,h9,wC,j8,PC,j0,_7,BC,NL,a0,q8,Y8,s1,zL,WL,IL,UL,GL,QL,jL,JL,e9,ee,RC,f9,FC,_C,g9,$C,EC,VC,Me,re,LC,DC,ae,Ae,eC,n9,MC,rC,NC,tC,iC,zC,ve,oC,p0,d9,K7,j7,s0,v0,q7,y9,UC,GC,QC,KC,ce,Ze,l9,be,ye,we,Be,Te,k9=_(()=>{WV="uplot",IV="u-hz",UV="u-vt",GV="u-title",QV="u-wrap",KV="u-under",jV="u-over",qV="u-axis",f3="u-off",YV="u-select",JV="u-cursor-x",XV="u-cursor-y",CL="u-cursor-pt",HL="u-legend",VL="u-live",LL="u-inline",eL="u-series",ML="u-marker",y8="u-label",rL="u-value",Q0="width",K0="height",k8="bottom",o0="left",X4="right",m9="#000",w8=m9+"0",C9="mousemove",P8="mousedown",H9="mouseup",B8="mouseenter",T8="mouseleave",R8="dblclick",tL="resize",iL="scroll",F8="change",D7="dppxchange",s9="--",m0=typeof window<"u",r9=m0?document:null,A0=m0?window:null,oL=m0?navigator:null;_8=new WeakMap;$8=new WeakMap;D8=new WeakMap;v9={passive:!0},aL={...v9,capture:!0};m0&&t9();mC=L=>L!=null,sC=L=>L!=null&&L>0,W7=pC(mC),AL=pC(sC);u9=.1,z8={mode:3,pad:u9},q0={pad:0,soft:null,mode:0},dL={min:q0,max:q0};pL=new Intl.NumberFormat(m0?oL.language:"en-US"),c9=L=>pL.format(L),w2=Math,E7=w2.PI,j1=w2.abs,k2=w2.floor,K1=w2.round,N2=w2.ceil,X2=w2.min,p2=w2.max,n0=w2.pow,I8=w2.sign,y5=w2.log10,vC=w2.log2,mL=(L,V=1)=>w2.sinh(L)*V,V9=(L,V=1)=>w2.asinh(L/V),c1=1/0;sL=()=>{},uC=L=>L,cC=(L,V)=>V,vL=L=>null,G8=L=>!0,Q8=(L,V)=>L==V,xL=/\.\d*?(?=9{6,}|0{6,})/gm,O3=L=>{if(hC(L)||Y5.has(L))return L;let V=`${L}`,C=V.match(xL);if(C==null)return L;let H=C[0].length-1;if(V.indexOf("e-")!=-1){let[e,M]=V.split("e");return+`${O3(e)}e${M}`}return Z1(L,H)};Y5=new Map;Y0={},Z9=[],d0=[null,null],q5=Array.isArray,hC=Number.isInteger,uL=L=>L===void 0;ZL=Object.getPrototypeOf(Uint8Array),fC="__proto__";SL=0,hL=1,fL=2;bL=typeof queueMicrotask>"u"?L=>Promise.resolve().then(L):queueMicrotask;gC=["January","February","March","April","May","June","July","August","September","October","November","December"],OC=["Sunday","Monday","Tuesday","Wednesday","Thursday","Friday","Saturday"];PL=OC.map(bC),BL=gC.map(bC),TL={MMMM:gC,MMM:BL,WWWW:OC,WWW:PL};FL={YYYY:L=>L.getFullYear(),YY:L=>(L.getFullYear()+"").slice(2),MMMM:(L,V)=>V.MMMM[L.getMonth()],MMM:(L,V)=>V.MMM[L.getMonth()],MM:L=>G0(L.getMonth()+1),M:L=>L.getMonth()+1,DD:L=>G0(L.getDate()),D:L=>L.getDate(),WWWW:(L,V)=>V.WWWW[L.getDay()],WWW:(L,V)=>V.WWW[L.getDay()],HH:L=>G0(L.getHours()),H:L=>L.getHours(),h:L=>{let V=L.getHours();return V==0?12:V>12?V-12:V},AA:L=>L.getHours()>=12?"PM":"AM",aa:L=>L.getHours()>=12?"pm":"am",a:L=>L.getHours()>=12?"p":"a",mm:L=>G0(L.getMinutes()),m:L=>L.getMinutes(),ss:L=>G0(L.getSeconds()),s:L=>L.getSeconds(),fff:L=>RL(L.getMilliseconds())};_L=new Intl.DateTimeFormat().resolvedOptions().timeZone;yC=L=>L%1==0,z7=[1,2,2.5,5],EL=J0(10,-32,0,z7),kC=J0(10,0,32,z7),DL=kC.filter(yC),h3=EL.concat(kC),h9=`
`,wC="{YYYY}",j8=h9+wC,PC="{M}/{D}",j0=h9+PC,_7=j0+"/{YY}",BC="{aa}",NL="{h}:{mm}",a0=NL+BC,q8=h9+a0,Y8=":{ss}",s1=null;[zL,WL,IL]=TC(1),[UL,GL,QL]=TC(.001);J0(2,-53,53,[1]);jL="{YYYY}-{MM}-{DD} {h}:{mm}{aa}";JL={show:!0,live:!0,isolate:!1,mount:sL,markers:{show:!0,width:2,stroke:qL,fill:YL,dash:"solid"},idx:null,idxs:null,values:[]};e9=[0,0];ee={show:!0,x:!0,y:!0,lock:!1,move:Le,points:{one:!1,show:XL,size:Ve,width:0,stroke:He,fill:Ce},bind:{mousedown:$7,mouseup:$7,click:$7,dblclick:$7,mousemove:M9,mouseleave:M9,mouseenter:M9},drag:{setScale:!0,x:!0,y:!1,dist:0,uni:null,click:(L,V)=>{V.stopPropagation(),V.stopImmediatePropagation()},_x:!1,_y:!1},focus:{dist:(L,V,C,H,e)=>H-e,prox:-1,bias:0},hover:{skip:[void 0],prox:null,bias:0},left:-10,top:-10,idx:null,dataIdx:null,idxs:null,event:null},RC={show:!0,stroke:"rgba(0,0,0,0.07)",width:2},f9=z1({},RC,{filter:cC}),FC=z1({},f9,{size:10}),_C=z1({},RC,{show:!1}),g9='12px system-ui, -apple-system, "Segoe UI", Roboto, "Helvetica Neue", Arial, "Noto Sans", sans-serif, "Apple Color Emoji", "Segoe UI Emoji", "Segoe UI Symbol", "Noto Color Emoji"',$C="bold "+g9,EC=1.5,VC={show:!0,scale:"x",stroke:m9,space:50,gap:5,alignTo:1,size:50,labelGap:0,labelSize:30,labelFont:$C,side:2,grid:f9,ticks:FC,border:_C,font:g9,lineGap:EC,rotate:0},Me="Value",re="Time",LC={show:!0,scale:"x",auto:!1,sorted:1,min:c1,max:-c1,idxs:[]};DC=/./,ae=/[12357]/,Ae=/[125]/,eC=/1/,n9=(L,V,C,H)=>L.map((e,M)=>V==4&&e==0||M%H==0&&C.test(e.toExponential()[e<0?1:0])?e:null);MC={show:!0,scale:"y",stroke:m9,space:30,gap:5,alignTo:1,size:50,labelGap:0,labelSize:30,labelFont:$C,side:3,grid:f9,ticks:FC,border:_C,font:g9,lineGap:EC,rotate:0};rC={scale:null,auto:!0,sorted:0,min:c1,max:-c1},NC=(L,V,C,H,e)=>e,tC={show:!0,auto:!0,sorted:0,gaps:NC,alpha:1,facets:[z1({},rC,{scale:"x"}),z1({},rC,{scale:"y"})]},iC={scale:"y",auto:!0,sorted:0,show:!0,spanGaps:!1,gaps:NC,alpha:1,points:{show:me,filter:null},values:null,min:c1,max:-c1,idxs:[],path:null,clip:null};zC={time:!0,auto:!0,distr:1,log:10,asinh:1,min:null,max:null,dir:1,ori:0},ve=z1({},zC,{time:!1,ori:1}),oC={};p0=1,d9=2;K7=(L,V,C)=>{L.moveTo(V,C)},j7=(L,V,C)=>{L.moveTo(C,V)},s0=(L,V,C)=>{L.lineTo(V,C)},v0=(L,V,C)=>{L.lineTo(C,V)},q7=IC(0),y9=IC(1),UC=(L,V,C,H,e,M)=>{L.arc(V,C,H,e,M)},GC=(L,V,C,H,e,M)=>{L.arc(C,V,H,e,M)},QC=(L,V,C,H,e,M,r)=>{L.bezierCurveTo(V,C,H,e,M,r)},KC=(L,V,C,H,e,M,r)=>{L.bezierCurveTo(C,V,e,H,r,M)};ce=qC(s0),Ze=qC(v0);l9=new Set;m0&&(g3(tL,A0,nC),g3(iL,A0,nC,!0),g3(D7,A0,()=>{B1.pxRatio=p1}));be=YC(),ye=jC();we=JC;Be=XC;Te=CH;B1.assign=z1;B1.fmtNum=c9;B1.rangeNum=N7;B1.rangeLog=I7;B1.rangeAsinh=x9;B1.orient=b3;B1.pxRatio=p1;B1.join=OL;B1.fmtDate=S9,B1.tzDate=$L;B1.sync=WC;{B1.addGap=ue,B1.clipGaps=Q7;let L=B1.paths={points:jC};L.linear=YC,L.stepped=Se,L.bars=he,L.spline=ge}});var VH,HH=_(()=>{VH='.uplot, .uplot *, .uplot *::before, .uplot *::after {box-sizing: border-box;}.uplot {font-family: system-ui, -apple-system, "Segoe UI", Roboto, "Helvetica Neue", Arial, "Noto Sans", sans-serif, "Apple Color Emoji", "Segoe UI Emoji", "Segoe UI Symbol", "Noto Color Emoji";line-height: 1.5;width: min-content;}.u-title {text-align: center;font-size: 18px;font-weight: bold;}.u-wrap {position: relative;user-select: none;}.u-over, .u-under {position: absolute;}.u-under {overflow: hidden;}.uplot canvas {display: block;position: relative;width: 100%;height: 100%;}.u-axis {position: absolute;}.u-legend {font-size: 14px;margin: auto;text-align: center;}.u-inline {display: block;}.u-inline * {display: inline-block;}.u-inline tr {margin-right: 16px;}.u-legend th {font-weight: 600;}.u-legend th > * {vertical-align: middle;display: inline-block;}.u-legend .u-marker {width: 1em;height: 1em;margin-right: 4px;background-clip: padding-box !important;}.u-inline.u-live th::after {content: ":";vertical-align: middle;}.u-inline:not(.u-live) .u-value {display: none;}.u-series > * {padding: 4px;}.u-series th {cursor: pointer;}.u-legend .u-off > * {opacity: 0.3;}.u-select {background: rgba(0,0,0,0.07);position: absolute;pointer-events: none;}.u-cursor-x, .u-cursor-y {position: absolute;left: 0;top: 0;pointer-events: none;will-change: transform;}.u-hz .u-cursor-x, .u-vt .u-cursor-y {height: 100%;border-right: 1px dashed #607D8B;}.u-hz .u-cursor-y, .u-vt .u-cursor-x {width: 100%;border-bottom: 1px dashed #607D8B;}.u-cursor-pt {position: absolute;top: 0;left: 0;border-radius: 50%;border: 0 solid;pointer-events: none;will-change: transform;/*this has to be !important since we set inline "background" shorthand */background-clip: padding-box !important;}.u-axis.u-off, .u-select.u-off, .u-cursor-x.u-off, .u-cursor-y.u-off, .u-cursor-pt.u-off {display: none;}'});function LH({times:L,lines:V,band:C}){return[L,...C?[C.high,C.low]:[],...V.map(H=>H.values)]}function eH(L,V,C,H){let e=getComputedStyle(L),M=(p,m=1)=>De(e.getPropertyValue(p).trim(),m),r={stroke:M("--secondary-text-color"),font:`12px ${e.fontFamily}`,grid:{stroke:M("--primary-text-color",.08),width:1},ticks:{show:!1}},i={width:0,points:{show:!1}},a=V.lines.map(p=>({stroke:M(p.color),width:p.width??1.5,dash:p.dash?.map(m=>m*devicePixelRatio),fill:p.filled?M(p.color,.2):void 0,paths:p.stepped?B1.paths.stepped({align:-1}):void 0,points:p.points?{size:5,fill:M(p.color)}:{show:!1,size:3,fill:M(p.color),filter:()=>Ee(p.values)}})),A=({ctx:p,bbox:m,valToPos:c})=>{for(let{span:g,color:k,strip:T}of L.shades){let[f,D]=g.map($=>c($,"x",!0)),y=Math.max(f,m.left),G=Math.min(Math.max(D,f+2),m.left+m.width)-y;G<=0||(p.save(),p.fillStyle=M(k,T?.9:.16),T?p.fillRect(y,m.top-6*devicePixelRatio,G,4*devicePixelRatio):p.fillRect(y,m.top,G,m.height),p.restore())}},s=(p,m)=>{if(m>=28*86400)return C.date(p,{month:"short"});let c=C.date(p)!==C.date(p-1);return m>=86400||c?C.date(p,{day:"numeric",month:"short"}):C.clock(p)},d=V.lines.some(p=>p.filled);return{padding:[8,20,H?0:8,0],legend:{show:!1},cursor:{y:!1,drag:{x:!1,y:!1},points:{show:!1},bind:{mousedown:()=>null,dblclick:()=>null}},tzDate:p=>B1.tzDate(new Date(p*1e3),C.timeZone),scales:{x:{range:()=>[...L.range]},y:{distr:V.logarithmic?3:1,range:(p,m,c)=>{if(V.logarithmic)return B1.rangeLog((m??1)/1.2,(c??1)*1.2,10,!0);if(m===null)return[0,1];if(d)return[Math.min(m,0),c>0?c:1];let g=Math.max((c-m)*.08,((V.leastRange??.01)-c+m)/2);return[m-g,c+g]}}},axes:[{...r,size:H?26:0,space:72,values:(p,m,c,g,k)=>m.map(T=>H?s(T,k):"")},{...r,size:46,...V.logarithmic&&{splits:$e,filter:(p,m)=>m},space:(p,m,c,g,k)=>k>120?28:20,values:(p,m)=>m.map(c=>C.number(c,V.logarithmic?{notation:"compact"}:void 0))}],series:[{},...V.band?[i,i]:[],...a],bands:V.band?[{series:[1,2],fill:M(V.band.color,.22)}]:[],hooks:{drawClear:[A]}}}function $e(L,V,C,H){let[e,M]=[C,H].map(r=>Math.round(Math.log10(r)));return Array.from({length:M-e+1},(r,i)=>10**(e+i))}function Ee(L){let V=C=>L[C]!=null;return[...L.keys()].filter(C=>V(C)&&!V(C-1)&&!V(C+1))}function De(L,V){Y7??=document.createElement("canvas").getContext("2d"),Y7.fillStyle="gray",Y7.fillStyle=L;let C=Math.round(V*255).toString(16).padStart(2,"0"),H=Y7.fillStyle;return H.startsWith("#")?H+C:H.replace(/[\d.]+\)$/,e=>`${parseFloat(e)*V})`)}var J7,Y7,X7=_(()=>{"use strict";k9();i2();J7=(L,V)=>V.map(C=>{let H=L("verdict_anomalous");return{span:C,legend:H,label:H,color:"--error-color"}})});function C4(L,V){let C=new ResizeObserver(()=>requestAnimationFrame(V));L.addController({hostConnected:()=>C.observe(L),hostDisconnected:()=>C.disconnect()})}var w9=_(()=>{"use strict"});var Ne,L2,MH,tH,rH,H4,X0=_(()=>{"use strict";O1();P1();I0();k9();HH();E1();R1();F1();X7();w9();Ne=6,L2=class extends i1{constructor(){super();this.shades=[];this.label="";this.height=280;this.selectable=!1;this.noLegend=!1;this.noTimeAxis=!1;this.wheel=C=>{if(!this.selectable||!this.chart||!(C.ctrlKey||C.metaKey))return;C.preventDefault();let H=Math.exp(Math.min(Math.max(C.deltaY/100,-.3),.3));v1(this,"zoomed",{factor:H,time:this.timeAt(C.clientX)})};C4(this,()=>this.draw())}disconnectedCallback(){super.disconnectedCallback(),this.chart?.destroy(),this.chart=void 0}render(){let{t:C}=this.home,H=`${C("chart_keys")} ${this.selectable?C("chart_keys_select"):""}`,e=this.plot.lines.every(M=>M.values.every(r=>r===null));return x`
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
        ${e?x`<p class="empty secondary">${C("no_data")}</p>`:h}
        <div aria-live="polite">${this.tooltip()}</div>
      </div>
      ${this.noLegend?h:this.legend()}
    `}willUpdate(C){C.has("plot")&&(this.index=this.anchor=void 0)}updated(C){["plot","home","height"].some(H=>C.has(H))?(this.chart?.destroy(),this.chart=void 0,this.draw()):(C.has("range")||C.has("shades"))&&(this.chart?.batch(()=>this.chart.setScale("x",{min:this.range[0],max:this.range[1]})),this.chart?.redraw(!1)),this.showSelection()}draw(){let C={width:this.box?.clientWidth,height:this.height};if(!C.width||!this.isConnected)return;if(this.chart){this.chart.width!==C.width&&this.chart.setSize(C);return}let H=eH(this,this.plot,this.home.format,!this.noTimeAxis);H.hooks={...H.hooks,draw:[()=>this.showSelection()]},this.chart=new B1({...H,...C},LH(this.plot),this.box)}showSelection(){let{chart:C}=this;if(!C?.scales.x.max)return;let H=C.bbox.width/B1.pxRatio,[e,M]=(this.dragged??this.selection??[0,0]).map(r=>Math.min(Math.max(C.valToPos(r,"x"),0),H));C.setSelect({left:e,width:M-e,top:0,height:C.bbox.height/B1.pxRatio},!1)}timeAt(C){let{left:H,width:e}=this.chart.over.getBoundingClientRect();return this.chart.posToVal(Math.min(Math.max(C-H,0),e),"x")}press(C){C.button!==0||!this.chart||(this.pressed=C.clientX,this.box.setPointerCapture(C.pointerId),this.move(C))}move(C){if(!this.chart)return;let H=this.timeAt(C.clientX);this.index=this.plot.times.length?this.chart.valToIdx(H):void 0,!(this.pressed===void 0||!this.selectable)&&(this.dragged||Math.abs(C.clientX-this.pressed)>Ne)&&(this.dragged=MH(this.timeAt(this.pressed),H))}release(C){this.dragged?(v1(this,"span-selected",this.dragged),this.index=void 0):this.pressed!==void 0&&v1(this,"time-picked",this.timeAt(C.clientX)),this.pressed=this.dragged=void 0}leave(){this.index=this.pressed=this.dragged=void 0}key(C){let{times:H}=this.plot;if(!H.length||C.ctrlKey||C.metaKey||C.altKey)return;let e=this.index??H.length-1,M=Math.ceil(H.length/150),r={ArrowLeft:e-M,ArrowRight:e+M,Home:0,End:1/0}[C.key],i={"+":.5,"=":.5,"-":2}[C.key];if(r!==void 0){this.index=Math.min(Math.max(r,0),H.length-1),this.anchor=C.shiftKey&&this.selectable?this.anchor??H[e]:void 0,this.anchor&&v1(this,"span-selected",MH(this.anchor,H[this.index]));let a=this.chart?.valToPos(H[this.index],"x")??0;this.chart?.setCursor({left:a,top:0})}else if(i&&this.selectable)v1(this,"zoomed",{factor:i,time:H[e]});else if(C.key==="Enter")v1(this,"time-picked",H[e]);else return;C.preventDefault()}tooltip(){let{index:C,chart:H,plot:e}=this;if(C===void 0||!H)return h;let{format:M}=this.home,r=e.times[C],i=H.valToPos(r,"x")+H.bbox.left/B1.pxRatio,a=i<H.width/2?{left:`${i+12}px`}:{right:`${H.width-i+12}px`},A=m=>M.quantity(m,e.unit),[s,d]=[e.band?.low[C],e.band?.high[C]],p=(m,c,g="")=>x`<div>${m}<span class="grow">${c}</span><b>${g}</b></div>`;return x`<div class="tooltip" style=${O2(a)}>
      <b>${this.heading?.(C)??M.moment(r)}</b>
      ${e.lines.map(m=>m.values[C]===null?h:p(rH(m),m.label,A(m.values[C])))}
      ${s!=null&&d!=null?p(H4(e.band.color),e.band.label,`${A(s)} \u2013 ${A(d)}`):h}
      ${this.shades.filter(({span:m})=>m[0]<=r&&r<=m[1]).map(m=>p(H4(m.color,m.strip),m.label))}
    </div>`}legend(){let{lines:C,band:H}=this.plot,e=this.shades.filter(({span:r})=>r[0]<this.range[1]&&r[1]>this.range[0]),M=new Map(e.map(r=>[r.legend,r]));return x`<div class="legend">
      ${C.map(r=>x`<span>${rH(r)}${r.label}</span>`)}
      ${H?x`<span>${H4(H.color)}${H.label}</span>`:h}
      ${[...M].map(([r,i])=>x`<span>${H4(i.color,i.strip)}${r}</span>`)}
    </div>`}};L2.styles=[s7(VH),J,V1`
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
    `],Z([w({attribute:!1})],L2.prototype,"plot",2),Z([w({attribute:!1})],L2.prototype,"range",2),Z([w({attribute:!1})],L2.prototype,"shades",2),Z([w({attribute:!1})],L2.prototype,"selection",2),Z([w({attribute:!1})],L2.prototype,"heading",2),Z([w()],L2.prototype,"label",2),Z([w({type:Number})],L2.prototype,"height",2),Z([w({type:Boolean})],L2.prototype,"selectable",2),Z([w({type:Boolean,attribute:"no-legend"})],L2.prototype,"noLegend",2),Z([w({type:Boolean,attribute:"no-time-axis"})],L2.prototype,"noTimeAxis",2),Z([q()],L2.prototype,"index",2),Z([q()],L2.prototype,"dragged",2),Z([V0(".plot")],L2.prototype,"box",2),L2=Z([Y("ba-time-chart")],L2);MH=(L,V)=>[Math.min(L,V),Math.max(L,V)],tH=(L,V)=>x`<svg class="key" aria-hidden="true" style=${O2({color:`var(${L}, gray)`})}>
    ${V}
  </svg>`,rH=({color:L,dash:V})=>tH(L,D5`<path d="M0 6H20" stroke="currentColor" stroke-width="2" stroke-dasharray=${V?.join(" ")??"none"} />`),H4=(L,V=!1)=>tH(L,D5`<rect y=${V?4:0} width="20" height=${V?4:12} rx="2" fill="currentColor" opacity=${V?1:.25} />`)});var ze,C5,V4=_(()=>{"use strict";O1();P1();i2();j2();R1();V2();F1();X0();ze=[["heating","--deep-orange-color"],["cooling","--cyan-color"],["outdoor","--teal-color"]],C5=class extends i1{constructor(){super(...arguments);this.labels=[];this.compact=!1;this.trace=new U1(this,()=>g2(this.zone)&&[this.zone.revision,this.signal,this.range],()=>this.home.send("trace",{zone:this.zone.id,state:this.signal,start:Math.max(this.range[0]-300,0),end:this.range[1]+300}));this.plots=[]}update(C){(!this.plots.length||this.plotted!==this.trace.value||C.has("home"))&&(this.plotted=this.trace.value,this.plots=this.makePlots(this.plotted??{step:300,times:[],measured:[],expected:[],band:[],inputs:{},incidents:[]})),super.update(C)}render(){let{home:C,compact:H}=this,{t:e}=C;if(!this.plotted)return x`<div class=${H?"space compact":"space"}>
        ${d5(this.trace.error)}
      </div>`;let M=this.plotted.incidents.map(A=>({span:K2(A),legend:e("incident"),label:C.kind(A.kind),color:"--error-color"})),r=this.labels.map(({start:A,end:s,name:d})=>({span:[A,s],legend:e(d==="normal"?"labelled_normal":"labelled_anomalous"),label:e("labelled_as",{name:C.kind(d)}),color:d==="normal"?"--success-color":"--error-color",strip:!0})),i=this.plots.slice(0,H?1:void 0).map((A,s)=>{let d=s?A.lines[0].label:C.signal(this.zone,this.signal),p=A.unit?`${d} (${A.unit})`:d;return x`
        ${H?h:x`<p class="hint">${p}</p>`}
        <ba-time-chart
          .home=${C}
          .plot=${A}
          .range=${this.range}
          .selection=${this.selection}
          .shades=${s?M:[...M,...r]}
          .height=${H?140:s?72:260}
          label=${p}
          ?selectable=${!H}
          ?no-legend=${s>0}
          ?no-time-axis=${s>0}
        ></ba-time-chart>
      `}),{step:a}=this.plotted;return x`${d5(this.trace.error)}${i}
    ${a>300&&!H?x`<p class="hint">${e("thinned",{span:C.format.duration(a)})}</p>`:h}`}makePlots({times:C,measured:H,expected:e,band:M,inputs:r}){let{t:i}=this.home,a=c=>this.zone.signals.find(g=>g.role===c)?.unit??"",A=this.zone.signals.find(({name:c})=>c===this.signal)?.unit??"",s=c=>e.map((g,k)=>g===null||M[k]===null?null:g+c*M[k]),d=[{label:i("measured"),values:H,color:"--primary-color",width:2}],p={times:C,lines:d,unit:A,leastRange:A.startsWith("\xB0")?2:void 0};e.some(c=>c!==null)&&(d.push({label:i("expected"),values:e,color:"--secondary-text-color",dash:[4,3],width:1.25}),p.band={label:i("band"),low:s(-1),high:s(1),color:"--grey-color"}),r.setpoint&&a("setpoint")===A&&!this.compact&&d.push({label:i("role_setpoint"),values:r.setpoint,color:"--purple-color",dash:[1,3],width:1.25,stepped:!0});let m=ze.flatMap(([c,g])=>{let k=r[c];if(!k)return[];let T=c!=="outdoor",f=T&&!a(c)&&k.every(G=>(G??0)<=1),D=f?k.map(G=>G&&G*100):k,y=this.home.signal(this.zone,this.zone.signals.find(G=>G.role===c)?.name??"");return[{times:C,unit:f?"%":a(c),leastRange:2,lines:[{label:y,values:D,color:g,width:1.25,filled:T,stepped:T}]}]});return[p,...m]}};C5.styles=[J,V1`
      .space {
        height: 498px;
      }
      .space.compact {
        height: 164px;
      }
      ba-time-chart + .hint {
        margin-top: 8px;
      }
    `],Z([w({attribute:!1})],C5.prototype,"zone",2),Z([w({attribute:!1})],C5.prototype,"range",2),Z([w({attribute:!1})],C5.prototype,"labels",2),Z([w({attribute:!1})],C5.prototype,"selection",2),Z([w()],C5.prototype,"signal",2),Z([w({type:Boolean})],C5.prototype,"compact",2),C5=Z([Y("ba-trace-chart")],C5)});var x0,P9=_(()=>{"use strict";O1();P1();E1();R1();F1();V2();x0=class extends i1{render(){let{home:V,zone:C}=this,[H]=C.incidents,e=C.incidents.map(r=>x` <p><b>${V.kind(r.kind)}</b></p>
          <p>${r.reason}</p>
          <p class="hint">${j5(V,r)}</p>`),M=C.status==="monitoring"&&C.verdict==="anomalous"?x`<p class="hint">
            ${V.t("last_verdict",{verdict:V.t("verdict_anomalous")})}
          </p>`:"";return x`<a
      class="item row"
      href=${H?f2(C,"history",H.id):f2(C)}
    >
      ${B7(C)}
      <div class="grow">
        <h3>${C.title}</h3>
        ${H?e:x`<p class="secondary">${U0(V,C)}</p>
                ${M}`}
        ${T7(V,C)}
      </div>
    </a>`}};x0.styles=[J,V1`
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
    `],Z([w({attribute:!1})],x0.prototype,"zone",2),x0=Z([Y("ba-zone-tile")],x0)});var AH={};u6(AH,{Card:()=>y3});var aH,iH,oH,y3,We,nH=_(()=>{"use strict";$2();O1();P1();b7();i2();V4();j2();E1();R1();V2();P9();F1();n7();aH="building-anomaly-card",iH=24,oH=168,y3=class extends G5{constructor(){super(...arguments);this.config={};this.zones=new t0(this)}static getStubConfig(){return{}}static getConfigForm(){return{schema:[{name:"title",selector:{text:{}}},{name:"zones",selector:{device:{multiple:!0,filter:{integration:S5}}}},{name:"only_incidents",selector:{boolean:{}}},{name:"chart",selector:{boolean:{}}},{name:"hours",selector:{number:{min:1,max:oH,mode:"box"}}}],computeLabel:({name:C})=>Y3()(`card_${C}`)}}setConfig(C){let H=Y3(),e=i=>new Error(H("card_invalid",{option:i,kind:H(`card_invalid_${i}`)})),{zones:M=[],hours:r=iH}=C;if(!Array.isArray(M)||M.some(i=>typeof i!="string"))throw e("zones");if(!(r>=1&&r<=oH))throw e("hours");this.config=C}getCardSize(){return 1+(this.config.zones?.length||this.zones.all?.length||1)*(this.config.chart?4:1)}getGridOptions(){return{columns:12,min_columns:6}}render(){return x`<ha-card .header=${this.config.title}
      ><div class="content">${this.content()}</div></ha-card
    >`}content(){let{home:C,config:H}=this,{all:e}=this.zones;if(!e)return x`<div class="message">${l2(C)}</div>`;let M=H.zones?.map(A=>this.zones.find(A))??[],r=M.length?M.filter(A=>A!==void 0):[...e].sort((A,s)=>s.incidents.length-A.incidents.length),i=r.filter(A=>A.incidents.length||!H.only_incidents),a=M.includes(void 0);return x`
      ${z5(i,({id:A})=>A,A=>this.zone(A))}
      ${a?x`<div class="message">${d5(C.t("unknown_zone"))}</div>`:h}
      ${i.length||a?h:x`<div class="message row">${r.length?Q1("normal",Q2):h}<b>${C.t(r.length?"all_well":"no_zones")}</b></div>`}
    `}zone(C){let{home:H,config:e}=this,M=u3();return x`
      <ba-zone-tile .home=${H} .zone=${C}></ba-zone-tile>
      ${e.chart&&g2(C)?x`<ba-trace-chart
              compact
              .home=${H}
              .zone=${C}
              .signal=${W5(C)}
              .range=${[M-(e.hours??iH)*3600,M]}
            ></ba-trace-chart>`:h}
    `}};y3.styles=[J,V1`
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
    `],Z([q()],y3.prototype,"config",2),y3=Z([Y(aH)],y3);We=window;(We.customCards??=[]).push({type:aH,name:"Building Anomaly",preview:!0,get description(){return Y3()("card_description")}})});var dH,lH=_(()=>{A5();e0();j4();dH=n5(class extends E2{constructor(){super(...arguments),this.key=h}render(L,V){return this.key=L,V}update(L,[V,C]){return V!==this.key&&(g7(L),this.key=V),C}})});var pH=_(()=>{lH()});function e4(L,{room:V,signal:C}){let H=L[C]??C;return!V||H.toLowerCase().includes(V.toLowerCase())?H:`${V}: ${H}`}var B9,u0,c0,L4,M4,Z0=_(()=>{"use strict";j2();E1();B9=["days","rooms"],u0=["t2","spe"],c0={maximumSignificantDigits:3},L4=L=>`${d3}/building/${L}`;M4=L=>new U1(L,()=>L.zones.map(({revision:V})=>V),()=>L.home.read("comparison"))});var Ie,J5,mH=_(()=>{A5();e0();Ie={},J5=n5(class extends E2{constructor(){super(...arguments),this.ot=Ie}render(L,V){return V()}update(L,[V,C]){if(Array.isArray(V)){if(Array.isArray(this.ot)&&this.ot.length===V.length&&V.every((H,e)=>H===this.ot[e]))return t2}else if(this.ot===V)return t2;return this.ot=Array.isArray(V)?Array.from(V):V,this.render(V,C)}})});var r4=_(()=>{mH()});var X5,sH,T9,vH=_(()=>{"use strict";O1();P1();I0();Z0();R1();F1();X5=class extends i1{constructor(){super(...arguments);this.rows=[];this.names={};this.statistic="spe"}render(){let{statistic:C}=this,{t:H}=this.home,e=[...this.rows].sort((i,a)=>a[C]-i[C]),M=Math.max(...e.flatMap(i=>[i[C],i[`${C}_band`]])),r=Math.max(...e.flatMap(i=>[...i[`${C}_by_time`],...i[`${C}_band_by_time`]]));return x`<div class="stack">
      <div class="row">
        <h2 class="grow">${H("contributions")}</h2>
        <div class="segments">
          ${u0.map(i=>x`<button aria-pressed=${i===C} @click=${()=>this.statistic=i}>${H(i)}</button>`)}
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
    </div>`}row(C,H,e){let{statistic:M}=this,{t:r,format:i}=this.home,[a,A]=[C[M],C[`${M}_band`]],[s,d]=[C[`${M}_by_time`],C[`${M}_band_by_time`]],p=(g,k)=>r("against_band",{value:i.number(g,c0),band:i.number(k,c0)}),m=24/s.length,c=(g,k)=>x`<span title="${k*m}–${(k+1)*m} h: ${p(g,d[k])}"
        ><i class=${sH(g,d[k])} style=${O2({height:T9(g,e)})}></i
      ></span>`;return x`<li class="row">
      <div class="grow">
        <p><b>${e4(this.names,C)}</b></p>
        <div class="track" aria-hidden="true">
          <i class=${sH(a,A)} style=${O2({width:T9(a,H)})}></i>
          <i class="band" style=${O2({left:T9(A,H)})}></i>
        </div>
        <p class="hint">${p(a,A)}</p>
      </div>
      <div class="day" aria-hidden="true">
        ${s.length?x`<div class="parts">${s.map(c)}</div>
                <p class="hint"><span>0</span><span>12</span><span>24 h</span></p>`:h}
      </div>
    </li>`}};X5.styles=[J,V1`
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
    `],Z([w({attribute:!1})],X5.prototype,"rows",2),Z([w({attribute:!1})],X5.prototype,"names",2),Z([q()],X5.prototype,"statistic",2),X5=Z([Y("ba-contribution-bars")],X5);sH=(L,V)=>L>V?"anomalous":"info",T9=(L,V)=>`${100*Math.max(L,0)/(V||1)}%`});var Ue,k3,xH=_(()=>{"use strict";O1();P1();r4();Z0();R1();F1();X7();X0();Ue=.01,k3=class extends i1{constructor(){super(...arguments);this.days=[]}render(){let{home:C,days:H}=this,e=H.filter(({anomalous:r})=>r).map(({span:r})=>r),M=J7(C.t,e);return x`<div class="columns">
      ${u0.map(r=>x`<section class="card">
            <h2>${C.t(`chart_${r}`)}</h2>
            <ba-time-chart
              .home=${C}
              .plot=${J5([H,C],()=>this.plot(r))}
              .range=${[H[0].span[0],H.at(-1).span[1]]}
              .shades=${M}
              .selection=${this.selection}
              .heading=${i=>C.format.day(H[i].span[0])}
              label=${C.t(`chart_${r}`)}
              height="200"
            ></ba-time-chart>
          </section>`)}
    </div>`}plot(C){let{t:H}=this.home,e=M=>this.days.map(({point:r})=>r&&Math.max(r[M],Ue));return{times:this.days.map(({span:M})=>(M[0]+M[1])/2),unit:"",logarithmic:!0,lines:[{label:H(C),values:e(C),color:"--primary-color",points:!0},{label:H("limit"),values:e(`${C}_limit`),color:"--error-color",dash:[6,3]}]}}};k3.styles=J,Z([w({attribute:!1})],k3.prototype,"days",2),Z([w({attribute:!1})],k3.prototype,"selection",2),k3=Z([Y("ba-control-charts")],k3)});function uH(L,V,C){let[H,e]=[Math.min(...L),Math.max(...L)],M=Math.max((e-H)*.08,.001),[r,i]=[H-M,e+M],a=(i-r)*55/Math.abs(C-V),A=10**Math.floor(Math.log10(a)),s=[1,2,5,10].find(m=>m*A>=a)*A,d=Math.ceil(r/s);return{ticks:Array.from({length:Math.floor(i/s)-d+1},(m,c)=>(d+c)*s+0),at:m=>V+(m-r)/(i-r)*(C-V)}}var S0,t4,R9,F9,i4,_9,m5,$9=_(()=>{"use strict";O1();P1();E1();R1();F1();w9();S0=300,[t4,R9,F9,i4]=[60,12,8,42],_9={normal:"M-4.5 0a4.5 4.5 0 1 0 9 0a4.5 4.5 0 1 0-9 0",anomalous:"M0-6L6 4.5H-6Z",undecided:"M-3.5-3.5h7v7h-7Z"},m5=class extends i1{constructor(){super();this.marks=[];this.xLabel="";this.yLabel="";this.width=0;C4(this,()=>this.width=this.clientWidth)}render(){let{t:C}=this.home,H=Object.keys(_9).filter(M=>this.marks.some(r=>r.verdict===M)),e=(M,r,i)=>x`<span
        ><svg width="14" height="14" viewBox="-7 -7 14 14" aria-hidden="true">
          <path class="mark ${r}" d=${_9[M]} /></svg
        >${i}</span
      >`;return x`
      <svg
        class="plane"
        height=${S0}
        role="application"
        tabindex="0"
        aria-label="${this.xLabel}, ${this.yLabel}. ${C("chart_keys")}"
        @keydown=${this.key}
      >
        ${this.width&&this.marks.length?this.plane():h}
      </svg>
      <p class="unseen" aria-live="polite">
        ${this.marks.find(({id:M})=>M===this.chosen)?.title}
      </p>
      <div class="legend">
        ${H.map(M=>e(M,M,C(`verdict_${M}`)))}
        ${this.marks.some(M=>M.labelled)?e("normal","undecided solid",C("labelled")):h}
      </div>
    `}plane(){let{marks:C,width:H}=this,e=i=>this.home.format.number(i,{maximumFractionDigits:5}),M=uH(C.map(i=>i.x),t4,H-R9),r=uH(C.map(i=>i.y),S0-i4,F9);return D5`
      ${M.ticks.map(i=>D5`<path class="grid" d="M${M.at(i)} ${F9}V${S0-i4}" /><text x=${M.at(i)} y=${S0-i4+16}>${e(i)}</text>`)}
      ${r.ticks.map(i=>D5`<path class="grid" d="M${t4} ${r.at(i)}H${H-R9}" /><text class="left" x=${t4-6} y=${r.at(i)+4}>${e(i)}</text>`)}
      <text x=${(t4+H-R9)/2} y=${S0-6}>${this.xLabel}</text>
      <text transform="translate(12 ${(S0-i4+F9)/2}) rotate(-90)">${this.yLabel}</text>
      ${C.map(i=>D5`
        <g transform="translate(${M.at(i.x)} ${r.at(i.y)})" @click=${()=>v1(this,"mark-picked",i.id)}>
          <title>${i.title}</title>
          <circle r="10" class=${i.id===this.chosen?"chosen":""} />
          <path class="mark ${i.verdict} ${i.labelled?"solid":""}" d=${_9[i.verdict]} />
        </g>`)}`}key(C){let H={ArrowLeft:-1,ArrowRight:1}[C.key],e=H&&this.marks[this.marks.findIndex(({id:M})=>M===this.chosen)+H];e&&v1(this,"mark-picked",e.id)}};m5.styles=[J,V1`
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
    `],Z([w({attribute:!1})],m5.prototype,"marks",2),Z([w({attribute:!1})],m5.prototype,"chosen",2),Z([w({attribute:"x-label"})],m5.prototype,"xLabel",2),Z([w({attribute:"y-label"})],m5.prototype,"yLabel",2),Z([q()],m5.prototype,"width",2),m5=Z([Y("ba-scatter-chart")],m5)});function Ge({days:L},V){let C=new Map(V.days.map(H=>[H.start,H]));return L.slice(L.findIndex(({start:H})=>C.has(H))).map(H=>({span:c3(H),point:C.get(H.start)??null}))}var s5,cH=_(()=>{"use strict";O1();P1();r4();i2();vH();xH();$9();X0();Z0();j2();E1();R1();V2();F1();s5=class extends i1{constructor(){super(...arguments);this.zones=[];this.tab="days";this.time=1/0;this.meter=0;this.summary=M4(this);this.charts=new U1(this,()=>this.summary.value&&[this.summary.value.made,this.home.hass.language],()=>this.home.read("comparison_charts"))}render(){let C=this.charts.value;if(!C)return l2(this.home,this.summary.error??this.charts.error);let H=this.tab==="days"?this.days(C):this.rooms(C);return x`<div class="stack">
      ${H??x`<section class="card">${this.verdict("undecided",this.home.t("not_compared"),this.summary.value?.reason)}</section>`}
    </div>`}verdict(C,H,e,M){return x`<div class="row">
        ${Q1(C,Q5[C])}
        <h2 class="grow" aria-live="polite">${H}</h2>
        ${M}
      </div>
      <p aria-live="polite">${e}</p>`}days(C){let{home:H}=this,{t:e,format:M}=H,r=C.days.findIndex(({point:f})=>f);if(r<0)return;let i=C.days.slice(r),a=i.map(c3),A=a.findIndex(([,f])=>f>this.time),s=A<0?i.length-1:A,d=i[s],p=i.map(({verdict:f},D)=>`${M.day(a[D][0])}: ${e(`verdict_${f}`)}`),m=f=>this.time=a[f][0],c={first:s===0,last:s===i.length-1},g=K5(H,f=>m(s+f),c),k=d.findings.filter(({reason:f})=>f!==d.reason),T=()=>i.map(({point:f,verdict:D},y)=>({span:a[y],point:f,anomalous:D==="anomalous"}));return x`
      <section class="card">
        ${this.verdict(d.verdict,p[s],d.reason,g)}
        ${k.length?x`<div>
                <h3>${e("also_noticed")}</h3>
                ${k.map(f=>x`<p class="secondary">${f.reason} (${M.span(c3(f))})</p>`)}
              </div>`:h}
      </section>
      <ba-control-charts
        .home=${H}
        .days=${J5([C],T)}
        .selection=${a[s]}
        @time-picked=${this.pickTime}
      ></ba-control-charts>
      <p class="hint note">${e("limit_hint_days")}</p>
      ${this.explanation(C,i,p,s,m)} ${this.meters(C,r)}
    `}rooms(C){let{home:H}=this,{t:e,format:M}=H,{rooms:r}=C;if(!r.length)return;let i=r.find(({verdict:c})=>c==="anomalous"),a=r.find(({id:c})=>c===this.room)??i??r[0],A=r.map(({name:c,verdict:g})=>`${c}: ${e(`standing_${g}`)}`),s=r.indexOf(a),{point:d}=a,p=d&&u0.map(c=>e("against_limit",{name:e(c),value:M.number(d[c],c0),limit:M.number(d[`${c}_limit`],c0)})),m=({id:c,name:g,floor:k,verdict:T})=>[c,[g,k,T!=="normal"&&e(`standing_${T}`)].filter(Boolean).join(" \xB7 ")];return x`
      <section class="card">
        <div class="wrap">
          ${i0(e("room"),r.map(m),a.id,c=>this.room=c)}
          <a class="button" href=${f2(a)}>${e("open_zone")}</a>
        </div>
        ${this.verdict(a.verdict,A[s],a.reason)}
        ${p?x`<p class="hint">${e("last_week")}: ${p.join(" \xB7 ")}</p>`:h}
      </section>
      ${a.days.length?x`<ba-control-charts
                .home=${H}
                .days=${J5([a],()=>Ge(C,a))}
              ></ba-control-charts>
              <p class="hint note">${e("limit_hint_rooms")}</p>`:h}
      ${this.explanation(C,r,A,s,c=>this.room=r[c].id)}
    `}explanation(C,H,e,M,r){let{home:i}=this,{t:a}=i,{contributions:A}=H[M],s=H.flatMap(({point:d,verdict:p},m)=>d?[{id:m,x:d.scores[0],y:d.scores[1],verdict:p,labelled:!1,title:e[m]}]:[]);return s.length?x`<div class="columns even">
      ${A.length?x`<section class="card"><ba-contribution-bars .home=${i} .rows=${A} .names=${this.names(C)}></ba-contribution-bars></section>`:h}
      <section class="card">
        <h2>${a("score_plot")}</h2>
        <p class="secondary">${a(`score_plot_${this.tab}`)}</p>
        <ba-scatter-chart
          .home=${i}
          .marks=${s}
          .chosen=${M}
          x-label=${a("component",{number:1})}
          y-label=${a("component",{number:2})}
          @mark-picked=${({detail:d})=>r(d)}
        ></ba-scatter-chart>
      </section>
    </div>`:h}meters(C,H){let{home:e}=this,{t:M}=e,r=[...C.consumption].sort((p,m)=>+!!p.room-+!!m.room);if(!r.length)return h;let i=this.names(C),a=r[this.meter]??r[0],A=C.days.slice(H).map(c3),s=()=>({times:A.map(([p,m])=>(p+m)/2),unit:a.unit,lines:[{label:M("measured"),values:a.measured.slice(H),color:"--primary-color",points:!0,filled:!0},{label:M("expected"),values:a.expected.slice(H),color:"--secondary-text-color",dash:[6,3]}]}),d=r.map((p,m)=>[`${m}`,`${e4(i,p)} ${p.unit&&`(${p.unit})`}`]);return x`<section class="card">
      <div class="wrap">
        <h2>${M("consumption")}</h2>
        ${i0(M("meter"),d,`${r.indexOf(a)}`,p=>this.meter=Number(p))}
      </div>
      <ba-time-chart
        .home=${e}
        .plot=${J5([a,e],s)}
        .range=${[A[0][0],A.at(-1)[1]]}
        .heading=${p=>e.format.day(A[p][0])}
        label=${M("consumption")}
        height="200"
        @time-picked=${this.pickTime}
      ></ba-time-chart>
    </section>`}names({names:C}){let H=this.zones.flatMap(e=>e.signals.map(({name:M})=>[M,this.home.signal(e,M)]));return{...C,...Object.fromEntries(H)}}pickTime({detail:C}){this.time=C}};s5.styles=[J,V1`
      .wrap {
        justify-content: space-between;
      }
      .note {
        padding: 0 17px;
      }
    `],Z([w({attribute:!1})],s5.prototype,"zones",2),Z([w({attribute:!1})],s5.prototype,"tab",2),Z([q()],s5.prototype,"time",2),Z([q()],s5.prototype,"room",2),Z([q()],s5.prototype,"meter",2),s5=Z([Y("ba-building")],s5)});var h0,ZH=_(()=>{"use strict";$2();P1();Z0();R1();F1();V2();h0=class extends i1{constructor(){super(...arguments);this.zones=[];this.summary=M4(this)}render(){let{t:C}=this.home,{verdict:H="undecided",reason:e,differing:M=[]}=this.summary.value??{},r=H!=="anomalous"&&M.length>0,i=C("differing",{count:M.length,rooms:M.join(", ")});return P7(L4(r?"rooms":"days"),Q1(r?"warning":H,B6),C("building"),[e??this.summary.error??C("loading"),...M.length?[i]:[]])}};h0.styles=J,Z([w({attribute:!1})],h0.prototype,"zones",2),h0=Z([Y("ba-building-tile")],h0)});function o4({t:L},{state:V,watched:C,judged:H,sensors:e}){let M=e.filter(({status:i})=>i==="anomalous").length;if(V==="off")return["undecided",L("sensors_off"),L("sensors_off_hint")];if(V==="failed")return["warning",L("status_failed"),""];let r=L("sensors_watched",{count:C,judged:H});return M?["warning",L("sensors_unusual",{count:M}),r]:V==="starting"?["info",L("sensors_starting"),r]:C?H?["normal",L("sensors_well"),r]:["info",L("sensors_waiting"),r]:["undecided",L("sensors_none"),""]}var SH,Qe,Ke,f0,E9=_(()=>{"use strict";j2();E1();SH=`${d3}/sensors`,Qe=6e4,Ke=3e3,f0=class extends U1{constructor(C,H){let e=0;super(C,()=>[e,C.home.hass.language],()=>C.home.read("sensors",{all:H}));this.element=C;this.refresh=()=>{e++,C.requestUpdate()}}hostConnected(){this.value&&this.refresh()}hostDisconnected(){clearTimeout(this.timer)}hostUpdated(){clearTimeout(this.timer);let C=this.error||this.value?.state==="starting";this.element.isConnected&&(this.timer=window.setTimeout(this.refresh,C?Ke:Qe))}}});var C7,hH=_(()=>{"use strict";$2();O1();P1();R1();E9();F1();V2();C7=class extends i1{constructor(){super(...arguments);this.sweep=new f0(this,!1)}render(){let C=this.sweep.value;if(!C||C.state==="off")return h;let[H,e]=o4(this.home,C);return P7(SH,Q1(H,d7),this.home.t("sensors"),[e])}};C7.styles=[J,V1`
      :host {
        display: contents;
      }
    `],C7=Z([Y("ba-sensors-tile")],C7)});var je,w3,fH=_(()=>{"use strict";$2();O1();P1();b7();i2();V4();j2();E1();R1();V2();ZH();hH();P9();F1();je=6,w3=class extends q2{constructor(){super(...arguments);this.zones=[];this.contacts=!0;this.rooms=new U1(this,()=>this.home.admin&&[this.zones.length,this.home.hass.language],()=>this.home.read("rooms"))}render(){let{home:C,zones:H}=this,e=H.filter(a=>a.incidents.length),M=H.filter(a=>!a.incidents.length),r=a=>x`<ba-zone-tile .home=${C} .zone=${a}></ba-zone-tile>`,i=a=>{let[{onset:A,signal:s}]=a.incidents,d=u3();return x`<ba-trace-chart
        compact
        .home=${C}
        .zone=${a}
        .signal=${W5(a,s)}
        .range=${[A-Math.max(d-A,86400/4),d]}
      ></ba-trace-chart>`};return x`<div class="stack">
      ${this.headline(e.length)}
      ${e.length?x`<div class="columns">
              ${z5(e,({id:a})=>a,(a,A)=>x`<div class="card flush">
                    ${r(a)}${A<je&&g2(a)?i(a):h}
                  </div>`)}
            </div>`:h}
      <div class="tiles">
        ${z5(M,({id:a})=>a,a=>x`<div class="card flush">${r(a)}</div>`)}
      </div>
      ${H.length?x`<ba-building-tile .home=${C} .zones=${H}></ba-building-tile>`:h}
      <ba-sensors-tile .home=${C}></ba-sensors-tile>
      ${this.rooms.value?.length?this.newRooms(this.rooms.value):h}
    </div>`}headline(C){let{t:H,admin:e}=this.home,M=this.zones.length,r=this.zones.filter(({status:a})=>a==="monitoring"||a==="unfamiliar").length,i=C?Q1("anomalous",h5):r?Q1("normal",Q2):Q1("info",M?X3:T6);return w7(i,H(M?C?"needs_attention":"all_well":"no_zones",{count:C}),H(M?r===M?"watching_all":"watching":"no_zones_hint",{count:M,watched:r}),!M&&e?x`<a class="button filled" href=${A7}>${H("add_zone")}</a>`:h)}newRooms(C){let{t:H}=this.home;return x`<section class="card">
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
              ${G1(E6)}${H("add")}
            </button>
          </div>`)}
      ${C.some(e=>e.contacts)?x`<label class="row"><input type="checkbox" .checked=${this.contacts} @change=${()=>this.contacts=!this.contacts} />${H("use_contacts")}</label>`:h}
    </section>`}add({key:C}){return this.attempt(()=>this.home.send("add_room",{room:C,contacts:this.contacts}))}};w3.styles=[J,V1`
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
    `],Z([w({attribute:!1})],w3.prototype,"zones",2),Z([q()],w3.prototype,"contacts",2),w3=Z([Y("ba-overview")],w3)});var qe,gH,C3,OH=_(()=>{"use strict";$2();O1();P1();b7();E1();R1();V2();E9();F1();qe=60,gH={anomalous:["warning",h5],no_data:["undecided",l7],starting:["info",J3],learning:["info",X3],normal:["normal",Q2]},C3=class extends q2{constructor(){super(...arguments);this.search="";this.showAll=!1;this.sweep=new f0(this,!0)}render(){let{home:C}=this,{value:H,error:e}=this.sweep;if(!H)return l2(C,e);let[M,r,i]=o4(C,H),a=H.state==="failed"?[]:H.sensors,A=a.filter(({status:p})=>p==="anomalous"),s=a.filter(({status:p})=>p!=="anomalous"),d=C.t("sensors_left_out",{count:H.left_out,limit:H.limit??0});return x`<div class="stack">
      ${w7(Q1(M,d7),r,i)} ${d5(e)}
      ${H.left_out?x`<p class="notice warning">${d}</p>`:h}
      ${A.length?this.unusual(A):h}
      ${s.length?this.others(s,A.length>0):h}
    </div>`}unusual(C){let{t:H,admin:e}=this.home;return x`<section class="card">
      <ul class="unusual">
        ${z5(C,({key:r})=>r,r=>x`<li class="wrap">${this.sensor(r)}${e?this.answers(r):h}</li>`)}
      </ul>
      <p class="hint">${H("sensors_hint")}</p>
    </section>`}others(C,H){let{t:e,hass:M}=this.home,r=this.search.trim().toLowerCase(),i=Object.keys(gH),{compare:a}=new Intl.Collator(M.language,{numeric:!0}),A=C.filter(({name:m,entity_id:c})=>`${m} ${c}`.toLowerCase().includes(r)).sort((m,c)=>i.indexOf(m.status)-i.indexOf(c.status)||a(m.name,c.name)),s=this.showAll?A:A.slice(0,qe),d=m=>this.search=m.target.value,p=e("sensors_search");return x`<section class="card">
      <div class="wrap top">
        <h2>${e(H?"sensors_others":"sensors")}</h2>
        <input
          type="text"
          placeholder=${p}
          aria-label=${p}
          .value=${this.search}
          @input=${d}
        />
      </div>
      <ul class="others">
        ${z5(s,({key:m})=>m,m=>x`<li>${this.sensor(m)}</li>`)}
      </ul>
      ${A.length?h:x`<p class="secondary">${e("sensors_not_found")}</p>`}
      ${s.length<A.length?x`<button class="button" @click=${()=>this.showAll=!0}>${e("show_all",{count:A.length})}</button>`:h}
    </section>`}sensor({entity_id:C,name:H,status:e,progress:M,since:r,reason:i}){let{t:a,format:A}=this.home,s=e==="anomalous"?a("since",{time:A.moment(r)}):e==="normal"?a("sensor_normal"):a(`status_${e}`,{progress:A.percent(M)});return x`<button class="row item" title=${C} @click=${()=>v1(this,"hass-more-info",{entityId:C})}>
      ${Q1(...gH[e])}
      <span class="grow">
        <b>${H}</b>
        ${i?x`<span>${i}</span>`:h}
        <span class="secondary">${s}</span>
      </span>
    </button>`}answers({key:C}){let{t:H}=this.home,e=this.asking===C;return x`<div class="wrap answers">
      ${e?x`<p role="alert">${H("sensor_accept_question")}</p>`:h}
      ${b2(H(e?"accept_yes":"sensor_accept"),()=>e?this.accept(C):this.asking=C,this.busy)}
      ${e?b2(H("cancel"),()=>this.asking=void 0,this.busy,!1):h}
    </div>`}async accept(C){await this.attempt(()=>this.home.send("accept_sensor",{sensor:C})),this.asking=void 0,this.sweep.refresh()}};C3.styles=[J,V1`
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
    `],Z([q()],C3.prototype,"search",2),Z([q()],C3.prototype,"showAll",2),Z([q()],C3.prototype,"asking",2),C3=Z([Y("ba-sensors")],C3)});var bH,yH=_(()=>{A5();e0();bH=n5(class extends E2{constructor(L){if(super(L),L.type!==L0.ATTRIBUTE||L.name!=="class"||L.strings?.length>2)throw Error("`classMap()` can only be used in the `class` attribute and must be the only part in the attribute.")}render(L){return" "+Object.keys(L).filter(V=>L[V]).join(" ")+" "}update(L,[V]){if(this.st===void 0){this.st=new Set,L.strings!==void 0&&(this.nt=new Set(L.strings.join(" ").split(/\s/).filter(H=>H!=="")));for(let H in V)V[H]&&!this.nt?.has(H)&&this.st.add(H);return this.render(V)}let C=L.element.classList;for(let H of this.st)H in V||(C.remove(H),this.st.delete(H));for(let H in V){let e=!!V[H];e===this.st.has(H)||this.nt?.has(H)||(e?(C.add(H),this.st.add(H)):(C.remove(H),this.st.delete(H)))}return t2}})});var kH=_(()=>{yH()});var Ye,g0,Je,H3,H5,wH=_(()=>{"use strict";$2();O1();P1();kH();i2();E1();R1();F1();V2();Ye=5,g0=Ye*7,Je={ArrowLeft:-1,ArrowRight:1,ArrowUp:-7,ArrowDown:7,PageUp:-g0,PageDown:g0},H3=L=>Date.parse(L.date)/1e3/86400,H5=class extends i1{constructor(){super(...arguments);this.days=[];this.labels=[];this.changed=[];this.page=0}get last(){let C=H3(this.days.at(-1)),H=(C+4-this.home.format.firstWeekday)%7;return C+6-H}pageOf(C){return Math.floor((this.last-H3(C))/g0)}willUpdate(C){if(!C.has("selection"))return;let H=this.days.filter(e=>this.isSelected(e));H.length?H.some(e=>this.pageOf(e)===this.page)||(this.page=this.pageOf(H[0])):this.anchor=void 0}render(){if(!this.days.length)return h;let{t:C}=this.home,H=this.last-(this.page+1)*g0+1,e=Array.from({length:g0},(A,s)=>H+s),M=new Map(this.days.filter(A=>this.pageOf(A)===this.page).map(A=>[H3(A),A])),r=M.get(this.focused?H3(this.focused):NaN)??[...M.values()].at(-1),i=new Set([H,H+g0-1].map(A=>this.date(A,{month:"short",year:"numeric"}))),a={first:this.page>=this.pageOf(this.days[0]),last:this.page===0};return x`
      <div class="row tight">
        <h2 class="grow">${C("days")}</h2>
        ${K5(this.home,A=>this.page-=A,a)}
      </div>
      <p class="secondary">${[...i].join(" \u2013 ")}</p>
      <div class="grid">
        ${e.slice(0,7).map(A=>x`<span class="hint">${this.date(A,{weekday:"short"})}</span>`)}
        ${e.map(A=>{let s=M.get(A);return s?this.cell(s,s===r):x`<span class="day blank">${this.caption(A)}</span>`})}
      </div>
      <div class="legend">
        ${Object.keys(Q5).map(A=>x`<span class=${A}>${G1(Q5[A],"small toned")}${C(`verdict_${A}`)}</span>`)}
        <span>${G1(_4,"label secondary")}${C("labelled")}</span>
      </div>
    `}cell(C,H){let{home:e}=this,M=I5(this.labels,[C.start,C.end]).map(({name:a})=>e.t("labelled_as",{name:e.kind(a)})),r=[`${e.format.day(C.start)}: ${e.t(`verdict_${C.verdict??"pending"}`)}`,...new Set(M)].join(". "),i=this.changed.some(a=>C.start<=a&&a<C.end);return x`<button
      class=${bH({day:!0,[C.verdict??"undecided"]:!0,changed:i})}
      data-date=${C.date}
      title=${r}
      aria-label=${r}
      aria-pressed=${this.isSelected(C)}
      tabindex=${H?0:-1}
      @click=${a=>this.select(C,a.shiftKey)}
      @keydown=${a=>this.key(a,C)}
    >
      ${this.caption(H3(C))}${G1(C.verdict?Q5[C.verdict]:J3,"small toned")}
      ${M.length?G1(_4,"label"):h}
    </button>`}date(C,H){return this.home.format.date(C*86400,{...H,timeZone:"UTC"})}caption(C){let H=new Date(C*86400*1e3).getUTCDate();return H===1?this.date(C,{day:"numeric",month:"short"}):String(H)}isSelected(C){return!!this.selection&&this.selection[0]<C.end&&this.selection[1]>C.start}select(C,H){let e=this.anchor=H&&this.anchor||C;this.focused=C,v1(this,"days-selected",[Math.min(e.start,C.start),Math.max(e.end,C.end)])}async key(C,H){let e=Je[C.key];if(!e)return;C.preventDefault();let M=H3(H)+e,r=e>0?this.days.find(i=>H3(i)>=M):this.days.findLast(i=>H3(i)<=M);r&&([this.focused,this.page]=[r,this.pageOf(r)],C.shiftKey&&(this.anchor??=H,this.select(r,!0)),await this.updateComplete,this.renderRoot.querySelector(`[data-date="${r.date}"]`)?.focus())}};H5.styles=[J,V1`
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
    `],Z([w({attribute:!1})],H5.prototype,"days",2),Z([w({attribute:!1})],H5.prototype,"labels",2),Z([w({attribute:!1})],H5.prototype,"selection",2),Z([w({attribute:!1})],H5.prototype,"changed",2),Z([q()],H5.prototype,"page",2),Z([q()],H5.prototype,"focused",2),H5=Z([Y("ba-calendar")],H5)});var v5,PH=_(()=>{"use strict";O1();P1();i2();E1();R1();F1();V2();v5=class extends i1{constructor(){super(...arguments);this.labels=[];this.busy=!1;this.accepting=!1}render(){let{home:C,incident:H}=this,{t:e}=C,[M]=I5(this.labels,K2(H)),r=C.signal(this.zone,H.signal);return x`<section class="card" aria-label=${e("incident")}>
      <div class="wrap">
        <div class="row summary">
          ${Z3(H)}
          <div class="grow">
            <h2>
              ${C.kind(H.kind)}
              ${M?x`<span class="tag">${e("labelled_as",{name:C.kind(M.name)})}</span>`:h}
            </h2>
            <p>${H.reason}</p>
            <p class="hint">
              ${j5(C,H)} ·
              ${e("raised",{time:C.format.moment(H.start),signal:r})}
              ${H.first_kind?`\xB7 ${e("first_kind",{kind:C.kind(H.first_kind)})}`:h}
            </p>
          </div>
        </div>
        ${C.admin?x`<div class="wrap">${this.answers()}</div>`:h}
      </div>
    </section>`}answers(){let{t:C}=this.home,{id:H,end:e}=this.incident,{busy:M}=this,r=a=>()=>v1(this,"edit",{command:"answer",incident:H,real:a}),i=()=>{this.accepting=!1,v1(this,"accept")};return this.accepting&&!e?x`<p role="alert">${C("accept_question")}</p>
        ${b2(C("accept_yes"),i,M)}
        ${b2(C("cancel"),()=>this.accepting=!1,M,!1)}`:x`${b2(C("confirm"),r(!0),M)}
    ${b2(C("false_alarm"),r(!1),M)}
    ${e?h:b2(C("accept"),()=>this.accepting=!0,M,!1)}`}};v5.styles=[J,V1`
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
    `],Z([w({attribute:!1})],v5.prototype,"zone",2),Z([w({attribute:!1})],v5.prototype,"incident",2),Z([w({attribute:!1})],v5.prototype,"labels",2),Z([w({type:Boolean})],v5.prototype,"busy",2),Z([q()],v5.prototype,"accepting",2),v5=Z([Y("ba-incident")],v5)});var Xe,w5,BH=_(()=>{"use strict";O1();P1();i2();E1();R1();F1();V2();Xe=6,w5=class extends i1{constructor(){super(...arguments);this.incidents=[];this.labels=[];this.all=!1}render(){let{t:C}=this.home,H=this.incidents.length;if(!H)return x`<p class="secondary">${C("no_incidents")}</p>`;let e=this.all?this.incidents:this.incidents.slice(0,Xe);return x`
      <ul>
        ${e.map(M=>this.row(M))}
      </ul>
      ${e.length<H?x`<button class="button" @click=${()=>this.all=!0}>${C("show_all",{count:H})}</button>`:h}
    `}row(C){let{home:H}=this,[e]=I5(this.labels,K2(C));return x`<li>
      <button
        class="item row"
        aria-current=${C.id===this.opened}
        @click=${()=>v1(this,"incident-picked",C.id)}
      >
        ${Z3(C)}
        <span class="grow"
          ><b>${H.kind(C.kind)}</b><br /><span class="secondary"
            >${j5(H,C)}</span
          ></span
        >
        ${e?x`<span class="tag">${H.t(e.name==="normal"?"false_alarm":"labelled")}</span>`:h}
        ${C.end?h:x`<span class="tag anomalous">${H.t("open")}</span>`}
      </button>
    </li>`}};w5.styles=[J,V1`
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
    `],Z([w({attribute:!1})],w5.prototype,"incidents",2),Z([w({attribute:!1})],w5.prototype,"labels",2),Z([w({attribute:!1})],w5.prototype,"opened",2),Z([q()],w5.prototype,"all",2),w5=Z([Y("ba-incident-list")],w5)});var V5,TH=_(()=>{"use strict";$2();O1();P1();i2();E1();R1();F1();V2();V5=class extends i1{constructor(){super(...arguments);this.busy=!1;this.zoomable=!1}render(){let{home:C,span:H}=this,{t:e}=C,M=this.details.days.find(({start:a,end:A})=>a===H[0]&&A===H[1]),r=new Set(I5(this.details.labels,H).map(({name:a})=>a)),i=M&&[e(`verdict_${M.verdict??"pending"}`),M.reason].filter(Boolean).join(" \xB7 ");return x`<section class="stack" aria-label=${e("selection")}>
      <div class="row tight head">
        <div class="grow">
          <b>${C.format.span(H)}</b>
          ${i?x`<p class="secondary">${i}</p>`:h}
        </div>
        ${M?.verdict?x`<a class="button" href=${f2(this.zone,"why",String(M.start))}>${e("explain")}</a>`:h}
        ${this.zoomable?x`<button class="button" @click=${()=>v1(this,"zoom-to",H)}>${G1(F6)}${e("zoom_in")}</button>`:h}
        ${b5(y6,e("close"),()=>v1(this,"dismissed"))}
      </div>
      ${r.size?x`<div class="wrap">
              ${[...r].map(a=>x`<span class="tag">${e("labelled_as",{name:C.kind(a)})}</span>`)}
              ${C.admin?b2(e("remove_label"),()=>this.label(null),this.busy,!1):h}
            </div>`:h}
      ${C.admin?this.form():h}
    </section>`}firstUpdated(){this.scrollIntoView({block:"nearest"})}form(){let{t:C}=this.home,H=new Set(this.details.labels.map(({name:M})=>M).filter(M=>this.home.kind(M)===M));return x`<form class="wrap" @submit=${M=>{M.preventDefault(),this.label(this.fault.value.trim()||"anomalous")}}>
      <button
        type="button"
        class="button filled"
        ?disabled=${this.busy}
        @click=${()=>this.label("normal")}
      >
        ${G1(Q2)}${C("kind_normal")}
      </button>
      <button class="button filled" ?disabled=${this.busy}>
        ${G1(h5)}${C("kind_anomalous")}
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
    </form>`}label(C){v1(this,"edit",{command:"label",start:this.span[0],end:this.span[1],name:C})}};V5.styles=[J,V1`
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
    `],Z([w({attribute:!1})],V5.prototype,"zone",2),Z([w({attribute:!1})],V5.prototype,"details",2),Z([w({attribute:!1})],V5.prototype,"span",2),Z([w({type:Boolean})],V5.prototype,"busy",2),Z([w({type:Boolean})],V5.prototype,"zoomable",2),Z([V0("input")],V5.prototype,"fault",2),V5=Z([Y("ba-labeller")],V5)});var D9,N9,x2,RH=_(()=>{"use strict";$2();O1();P1();i2();V4();E1();R1();V2();wH();PH();BH();TH();F1();D9={day:86400,week:7*86400,month:30*86400,year:365*86400},N9=400*86400,x2=class extends i1{constructor(){super(...arguments);this.changed=[];this.busy=!1;this.length=86400}get range(){let C=this.end??u3();return[C-this.length,C]}willUpdate(C){C.has("item")&&this.showItem()}showItem(){let C=this.details.incidents.find(({id:e})=>e===this.item),H=this.details.days.find(({date:e})=>e===this.item);if(H&&this.selectDays([H.start,H.end]),C){let[e,M]=K2(C),r=Math.max((M-e)/2,5*3600);this.show([e-r,Math.min(M+r,u3())]),[this.signal,this.selected]=[C.signal,void 0]}}render(){let{home:C,zone:H,details:e,range:M,selected:r}=this,{t:i}=C,a=W5(H,this.signal),A=e.incidents.find(({id:m})=>m===this.item)??e.incidents.find(({end:m})=>!m),s=m=>this.show([M[0]+m*this.length,M[1]+m*this.length]),d={first:M[0]<=(e.days[0]?.start??1/0),last:this.end===void 0},p=b5(R6,i("zoom_out"),()=>this.zoom(2,(M[0]+M[1])/2),this.length>=N9);return x`<div
      class="stack"
      @dismissed=${()=>this.selected=void 0}
      @keydown=${m=>m.key==="Escape"&&(this.selected=void 0)}
    >
      ${A?x`<ba-incident .home=${C} .zone=${H} .incident=${A} .labels=${e.labels} ?busy=${this.busy}></ba-incident>`:h}
      <section class="card">
        <div class="wrap">
          <h2 class="period">${this.period()}</h2>
          ${R7(C,H,a,m=>this.signal=m)}
          <div class="segments">
            ${Object.keys(D9).map(m=>x`<button aria-pressed=${this.length===D9[m]} @click=${()=>this.show([M[1]-D9[m],M[1]])}>${i(`range_${m}`)}</button>`)}
          </div>
          ${K5(C,s,d,p)}
        </div>
        <ba-trace-chart
          .home=${C}
          .zone=${H}
          .signal=${a}
          .range=${M}
          .labels=${e.labels}
          .selection=${r?.in==="chart"?r.span:void 0}
          @span-selected=${this.selectSpan}
          @time-picked=${this.pickTime}
          @zoomed=${({detail:m})=>this.zoom(m.factor,m.time)}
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
            .opened=${A?.id}
            @incident-picked=${({detail:m})=>this.open(m)}
          ></ba-incident-list>
        </section>
        <section class="card">
          <ba-calendar
            .home=${C}
            .days=${e.days}
            .labels=${e.labels}
            .changed=${this.changed}
            .selection=${r?.in==="calendar"?r.span:void 0}
            @days-selected=${({detail:m})=>this.selectDays(m)}
          ></ba-calendar>
          ${this.labeller("calendar",C.admin?i("days_hint"):"")}
        </section>
      </div>
    </div>`}period(){let{format:C}=this.home,[H,e]=this.range,M=this.length>90*86400?{month:"short",year:"numeric"}:void 0;return[...new Set([C.date(H,M),C.date(e-1,M)])].join(" \u2013 ")}labeller(C,H){if(this.selected?.in!==C)return H?x`<p class="hint">${H}</p>`:h;let e=({detail:M})=>{this.show(M),this.selected=void 0};return x`<ba-labeller
      .home=${this.home}
      .zone=${this.zone}
      .details=${this.details}
      .span=${this.selected.span}
      ?busy=${this.busy}
      ?zoomable=${C==="chart"}
      @zoom-to=${e}
    ></ba-labeller>`}show([C,H]){this.length=Math.round(Math.min(Math.max(H-C,3600),N9)),this.end=H<r0()?Math.round(H):void 0}zoom(C,H){let[e,M]=this.range,r=Math.min(Math.max(C,3600/this.length),N9/this.length);this.show([H-(H-e)*r,H+(M-H)*r])}async open(C){c6(f2(this.zone,"history",C),!0),this.item=C,this.showItem(),await this.updateComplete,this.renderRoot.querySelector("ba-incident")?.scrollIntoView({block:"nearest"})}selectSpan({detail:[C,H]}){let e=Math.floor(C/300)*300;this.selected={span:[e,Math.max(Math.ceil(H/300)*300,e+300)],in:"chart"}}selectDays(C){this.selected={span:C,in:"calendar"},this.show(C)}pickTime({detail:C}){let H=this.details.incidents.find(({onset:e,end:M})=>e<=C&&C<=(M??1/0));H?this.open(H.id):this.selected?.in==="chart"&&(this.selected=void 0)}};x2.styles=[J,V1`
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
    `],Z([w({attribute:!1})],x2.prototype,"zone",2),Z([w({attribute:!1})],x2.prototype,"details",2),Z([w({attribute:!1})],x2.prototype,"item",2),Z([w({attribute:!1})],x2.prototype,"changed",2),Z([w({type:Boolean})],x2.prototype,"busy",2),Z([q()],x2.prototype,"length",2),Z([q()],x2.prototype,"end",2),Z([q()],x2.prototype,"signal",2),Z([q()],x2.prototype,"selected",2),x2=Z([Y("ba-history")],x2)});var CM,V3,FH=_(()=>{"use strict";$2();O1();P1();i2();j2();E1();R1();V2();F1();CM=[7,30,90,365],V3=class extends q2{constructor(){super(...arguments);this.review=new U1(this,()=>g2(this.zone)&&[this.version,this.zone.false_alarm_days,this.home.hass.language],()=>this.home.read("review",{zone:this.zone.id}));this.preview=new U1(this,()=>this.tried!==void 0&&[this.tried,this.version],()=>this.home.read("preview",{zone:this.zone.id,false_alarm_days:this.tried}))}get version(){return[this.details.days.map(({verdict:C})=>C),this.details.labels]}render(){let{home:C}=this,{t:H}=C;return x`<div class="columns">
      <div class="stack">
        <section class="card">
          <h2>${H("how_doing")}</h2>
          ${this.review.value?this.results(this.review.value):l2(C,this.review.error)}
        </section>
        <section class="card">
          <h2>${H("export")}</h2>
          <p class="secondary">${H("export_hint")}</p>
          <div class="wrap">
            ${["incidents","parameters"].map(e=>x`<button class="button filled" @click=${()=>this.download(e)}>${G1(w6)}${H(e)}</button>`)}
          </div>
        </section>
      </div>
      <section class="card">${this.sensitivity()}</section>
    </div>`}results(C){let{home:H,zone:e}=this,{t:M,format:r}=H,i=Object.entries(C.dropped),a=C.suggested.map(d=>{let p=f2(e,"history",d.start.slice(0,10));return x`<a class="button filled" href=${p}>${r.span(c3(d))}</a>`}),{gamma:A,sigma2:s}=C;return x`
      <p>${M(`mode_${C.mode}`)}</p>
      ${C.confusion?this.matrix(C.confusion,C.accuracy??0):x`<p class="secondary">${M("no_confusion")}</p>`}
      ${C.notes.map(d=>x`<p class="notice info">${d}</p>`)}
      ${A&&s?x`<p class="hint">LS-SVM: γ = ${r.number(A)}, σ² = ${r.number(s)}</p>`:h}
      ${a.length?x`<h3>${M("suggested")}</h3>
              <div class="wrap">${a}</div>`:h}
      ${i.length?x`<h3>${M("dropped")}</h3>`:h}
      ${i.map(([d,p])=>x`<p>${H.signal(e,d)}<br /><span class="secondary">${p}</span></p>`)}
    `}matrix(C,H){let{t:e,format:M}=this.home,r=i=>{let a=C[i]?i.startsWith("true")?"normal":"anomalous":"undecided";return x`<td class="notice ${a}">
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
        ${CM.map(a=>x`<label class="row">
              <input
                type="radio"
                name="days"
                .checked=${a===(e??H.false_alarm_days)}
                @change=${()=>this.tried=a}
              />
              ${r(`every_${a}`)}
              ${a===H.false_alarm_days?x`<span class="tag">${r("current")}</span>`:h}
            </label>`)}
      </div>
      ${e===void 0?h:i?this.wouldRaise(i):l2(C,M.loading?void 0:M.error)}
      ${C.admin&&e&&e!==H.false_alarm_days?x`<div>${b2(r("use_setting"),()=>this.apply(),this.busy)}</div>`:h}
    `}wouldRaise({days:C,incidents:H}){let{home:e}=this,M=this.details.incidents.filter(({start:i})=>i>r0()-C*86400),r=i=>{let[a,A]=K2(i);return!M.map(K2).some(s=>s[0]<=A&&s[1]>=a)};return x`
      <div role="status">
        <h3>${e.t("would_raise",{count:H.length,days:C})}</h3>
        <p class="secondary">${e.t("did_raise",{count:M.length})}</p>
      </div>
      ${H.map(i=>x`<div class="row" title=${i.reason}>
            ${Z3(i)}
            <div class="grow">
              <b>${e.kind(i.kind)}</b>
              <p class="secondary">${j5(e,i)}</p>
            </div>
            ${r(i)?x`<span class="tag warning">${e.t("additional")}</span>`:h}
          </div>`)}
    `}apply(){return this.attempt(async()=>{await this.home.send("set_sensitivity",{zone:this.zone.id,false_alarm_days:this.tried}),E5(this,this.home.t("saved"))})}download(C){return this.attempt(async()=>{let H=await this.home.read("export",{zone:this.zone.id,sheet:C}),e=URL.createObjectURL(new Blob(["\uFEFF",H],{type:"text/csv"})),M=this.zone.title.toLowerCase().match(/[\p{L}\p{N}]+/gu)??[];Object.assign(document.createElement("a"),{href:e,download:`${[...M,C].join("-")}.csv`}).click(),setTimeout(()=>URL.revokeObjectURL(e),6e4)})}};V3.styles=[J,V1`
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
    `],Z([w({attribute:!1})],V3.prototype,"zone",2),Z([w({attribute:!1})],V3.prototype,"details",2),Z([q()],V3.prototype,"tried",2),V3=Z([Y("ba-quality")],V3)});var O0,_H=_(()=>{"use strict";O1();P1();I0();R1();F1();O0=class extends i1{constructor(){super(...arguments);this.rows=[]}render(){let{t:C}=this.home;return x`
      <ul class="stack">
        ${this.rows.map(H=>this.row(H))}
      </ul>
      <div class="legend">
        <span><i class="dot"></i>${C("this_day")}</span>
        <span><i class="usual"></i>${C("normal_days")}</span>
      </div>
    `}row({label:C,value:H,extent:[e,M],usual:r,note:i}){let{t:a,format:A}=this.home,s=m=>M>e?(m-e)/(M-e)*100:50,d=r&&(H>r.high?"higher":H<r.low?"lower":"as_usual"),p=[r&&a("usually",{value:A.fixed(r.middle,3)}),d!=="as_usual"&&d&&a(d),i];return x`<li>
      <div class="row"><b class="grow">${C}</b><b>${A.fixed(H,3)}</b></div>
      <div class="axis" aria-hidden="true">
        ${r?x`<i class="usual" style=${O2({left:`${s(r.low)}%`,width:`${s(r.high)-s(r.low)}%`})}></i>`:h}
        <i class="dot" style=${O2({left:`${s(H)}%`})}></i>
      </div>
      <p class="hint">${p.filter(Boolean).join(" \xB7 ")}</p>
    </li>`}};O0.styles=[J,V1`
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
    `],Z([w({attribute:!1})],O0.prototype,"rows",2),O0=Z([Y("ba-range-bars")],O0)});function EH(L,V,C){return V.filter((H,e)=>H!==null&&L.windows[e].verdict===C)}function DH(L,V){let C=EH(L,V,"normal").sort((r,i)=>r-i);if(C.length<HM)return;let[H,e,M]=[.1,.5,.9].map(r=>C[Math.round(r*(C.length-1))]);return{low:H,middle:e,high:M}}function $H(L,V){let C=DH(L,V),H=EH(L,V,"anomalous");return!C||!H.length?0:H.reduce((M,r)=>M+Math.abs(r-C.middle),0)/H.length/(C.high-C.low+.001)}var HM,L5,NH=_(()=>{"use strict";O1();P1();r4();i2();X7();_H();$9();X0();j2();R1();V2();F1();HM=3,L5=class extends i1{constructor(){super(...arguments);this.axes=[];this.parameters=new U1(this,()=>g2(this.zone)&&[this.zone.revision,this.state],()=>this.home.send("parameters",{zone:this.zone.id,state:this.state}))}get state(){return W5(this.zone,this.signal)}render(){let{home:C,zone:H}=this,{t:e}=C,M=this.parameters.value,r=R7(C,H,this.state,g=>this.signal=g);if(!M)return l2(C,this.parameters.error);if(!M.windows.length)return x`<div class="card">
        ${r}
        <p class="secondary">${e("no_parameters")}</p>
      </div>`;let i=this.time??Number(this.item??1/0),a=M.windows.findIndex(({end:g})=>g>i),A=a<0?M.windows.length-1:a,{start:s,end:d,verdict:p}=M.windows[A],m=this.details.days.find(g=>g.start===s&&g.end===d),c=g=>this.time=M.windows[A+g].start;return x`<div class="stack">
      <section class="card">
        <div class="row">
          ${Q1(p,Q5[p])}
          <div class="grow" aria-live="polite">
            <h2>${C.format.span([s,d])}: ${e(`verdict_${p}`)}</h2>
            <p class="secondary">${m?.reason}</p>
          </div>
          ${K5(C,c,{first:A===0,last:A===M.windows.length-1})}
        </div>
        ${r}
      </section>
      <div class="columns even">
        <section class="card">
          <h2>${e("influence")}</h2>
          <p class="secondary">${e("influence_hint",{state:C.signal(H,this.state)})}</p>
          <ba-range-bars .home=${C} .rows=${this.comparisons(M,A)}></ba-range-bars>
        </section>
        ${this.cloud(M,s)}
      </div>
      <section class="card">
        <h2>${e("over_time")}</h2>
        <p class="secondary">${e("over_time_hint")}</p>
        <div>${this.course(M,A)}</div>
      </section>
    </div>`}comparisons(C,H){let{home:e}=this;return Object.entries(C.values).flatMap(([M,r])=>{let i=r[H];if(i===null)return[];let a=r.filter(s=>s!==null),A=C.windows[H].verdict==="anomalous"?C.shares[M][H]:0;return[{label:e.signal(this.zone,M),value:i,extent:[Math.min(...a),Math.max(...a)],usual:DH(C,r),note:A>=.05?e.t("share",{share:e.format.percent(A)}):void 0}]})}course(C,H){let{home:e}=this,{windows:M}=C,r=M.map(({start:s,end:d})=>(s+d)/2),i=s=>[M[s].start,M[s].end],a=M.flatMap(({verdict:s},d)=>s==="anomalous"?[i(d)]:[]),A=J7(e.t,a);return Object.entries(C.values).map(([s,d],p,m)=>{let c=e.signal(this.zone,s),g={label:c,values:d,color:"--primary-color",points:!0},k=p===m.length-1;return x`<p class="hint">${c}</p>
        <ba-time-chart
          .home=${e}
          .plot=${J5([C,e],()=>({times:r,unit:"",lines:[g]}))}
          .range=${[M[0].start,M.at(-1).end]}
          .shades=${A}
          .selection=${i(H)}
          .heading=${T=>e.format.span(i(T))}
          .height=${k?98:80}
          label=${c}
          no-legend
          ?no-time-axis=${!k}
          @time-picked=${({detail:T})=>this.time=T}
        ></ba-time-chart>`})}cloud(C,H){let{home:e}=this,{t:M}=e,r=Object.keys(C.values);if(r.length<2)return h;let i=[...r].sort((p,m)=>$H(C,C.values[m])-$H(C,C.values[p])),a=[0,1].map(p=>r.find(m=>m===this.axes[p])??i[p]),A=C.windows.flatMap(({start:p,end:m,verdict:c,labelled:g},k)=>{let[T,f]=a.map(y=>C.values[y][k]),D=`${e.format.span([p,m])}: ${M(`verdict_${c}`)}`;return T===null||f===null?[]:[{id:p,x:T,y:f,verdict:c,labelled:g,title:D}]}),s=r.map(p=>[p,e.signal(this.zone,p)]),d=p=>m=>this.axes=a.map((c,g)=>g===p?m:c);return x`<section class="card">
      <h2>${M("cloud")}</h2>
      <p class="secondary">${M("cloud_hint")}</p>
      <div class="row">
        ${["x_axis","y_axis"].map((p,m)=>x`<label class="grow"><span class="hint">${M(p)}</span>${i0(M(p),s,a[m],d(m))}</label>`)}
      </div>
      <ba-scatter-chart
        .home=${e}
        .marks=${A}
        .chosen=${H}
        x-label=${e.signal(this.zone,a[0])}
        y-label=${e.signal(this.zone,a[1])}
        @mark-picked=${({detail:p})=>this.time=p}
      ></ba-scatter-chart>
    </section>`}};L5.styles=[J,V1`
      label select {
        width: 100%;
      }
      .card > select {
        align-self: start;
      }
    `],Z([w({attribute:!1})],L5.prototype,"zone",2),Z([w({attribute:!1})],L5.prototype,"details",2),Z([w({attribute:!1})],L5.prototype,"item",2),Z([q()],L5.prototype,"signal",2),Z([q()],L5.prototype,"time",2),Z([q()],L5.prototype,"axes",2),L5=Z([Y("ba-why")],L5)});var z9,P5,zH=_(()=>{"use strict";O1();P1();i2();j2();E1();R1();V2();F1();RH();FH();NH();z9=["history","why","quality"],P5=class extends q2{constructor(){super(...arguments);this.tab="history";this.changed=[];this.edits=[];this.details=new U1(this,()=>g2(this.zone)&&[this.zone.revision],()=>this.home.read("zone",{zone:this.zone.id}))}render(){let{home:C,zone:H}=this;return x`<div class="stack" @edit=${this.edit} @accept=${this.accept}>
      ${H.status==="monitoring"?h:x`<div class="card" role="status">
              <div class="row">
                ${B7({...H,incidents:[]})}<b>${U0(C,H)}</b>
              </div>
              ${T7(C,H)}
            </div>`}
      ${this.details.value?this.view(this.details.value):g2(H)?l2(C,this.details.error):h}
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
        ></ba-why>`;case"quality":return x`<ba-quality .home=${H} .zone=${e} .details=${C}></ba-quality>`}}async undo(){let C=this.edits.at(-1);C&&await this.attempt(async()=>{let{added:H,removed:e}=C,M=await this.home.send("undo",{zone:this.zone.id,added:H,removed:e});this.edits.pop(),this.announce("undone",M)})}edit({detail:{command:C,...H}}){return this.attempt(async()=>{let e=await this.home.send(C,{zone:this.zone.id,...H});this.edits.push(e),this.announce("saved",e,{text:this.home.t("undo"),action:()=>this.undo()})})}accept(){let C={domain:S5,service:"accept_as_normal",service_data:{device_id:this.zone.device_id}};return this.attempt(()=>this.home.request({type:"call_service",...C}))}announce(C,{changed:H},e){let{t:M}=this.home;this.changed=H,E5(this,`${M(C)} ${M(H.length?"verdicts_changed":"no_verdict_changed",{count:H.length})}`,e),v1(this,"undoable",this.edits.length>0)}};P5.styles=J,Z([w({attribute:!1})],P5.prototype,"zone",2),Z([w()],P5.prototype,"tab",2),Z([w({attribute:!1})],P5.prototype,"item",2),Z([q()],P5.prototype,"changed",2),P5=Z([Y("ba-zone")],P5)});var WH={};u6(WH,{Panel:()=>x5});var x5,IH=_(()=>{"use strict";$2();O1();P1();pH();Z0();j2();E1();R1();V2();F1();cH();fH();OH();zH();x5=class extends G5{constructor(){super(...arguments);this.narrow=!1;this.zones=new t0(this)}render(){let{home:C}=this,[,H,e,M,r]=(this.route?.path??"").split("/"),i=H==="zone"?this.zones.find(e):void 0,a=z9.find(p=>p===M)??"history",A=H==="building"?B9.find(p=>p===e)??"days":void 0,s=H==="building"||H==="sensors"?H:"title",d;if(!this.zones.all)d=l2(C);else if(i){let p=({detail:m})=>this.undoable=m?i.id:void 0;d=dH(i.id,x`<ba-zone
          .home=${C}
          .zone=${i}
          .tab=${a}
          .item=${r}
          @undoable=${p}
        ></ba-zone>`)}else H==="zone"?d=d5(C.t("unknown_zone")):A?d=x`<ba-building
        .home=${C}
        .zones=${this.zones.all}
        .tab=${A}
      ></ba-building>`:H==="sensors"?d=x`<ba-sensors .home=${C}></ba-sensors>`:d=x`<ba-overview .home=${C} .zones=${this.zones.all}></ba-overview>`;return x`
      <header>
        ${this.toolbar(H==="zone"||s!=="title",i?.title??C.t(s),i)}
        ${i?this.tabs(z9,a,p=>f2(i,p)):h}
        ${A?this.tabs(B9,A,L4):h}
      </header>
      <main>${d}</main>
    `}updated(){this.page?.zone.id!==this.undoable&&(this.undoable=void 0)}toolbar(C,H,e){let{t:M,admin:r}=this.home,i=(A,s,d)=>x`<a class="round" href=${s} title=${d} aria-label=${d}>${G1(A)}</a>`,a=this.narrow||this.sidebarHidden?b5(_6,M("menu"),()=>v1(this,"hass-toggle-menu")):h;return x`<div class="toolbar row tight">
      ${C?i(g6,d3,M("back")):a}
      <h1 class="grow">${H}</h1>
      ${e&&this.undoable===e.id?b5(I6,M("undo"),()=>this.page?.undo()):h}
      ${r?i(k6,e?`/config/devices/device/${e.device_id}`:A7,M("settings")):h}
    </div>`}tabs(C,H,e){return x`<nav>
      ${C.map(M=>x`<a href=${e(M)} aria-current=${M===H?"page":"false"}>${this.home.t(`tab_${M}`)}</a>`)}
    </nav>`}};x5.styles=[J,V1`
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
    `],Z([w({attribute:!1})],x5.prototype,"route",2),Z([w({type:Boolean})],x5.prototype,"narrow",2),Z([q()],x5.prototype,"undoable",2),Z([V0("ba-zone")],x5.prototype,"page",2),x5=Z([Y("building-anomaly-panel")],x5)});E1();n7();if(customElements.get("building-anomaly-panel")){let L=Y3(),V={text:L("reload"),action:()=>location.reload()};E5(document.querySelector("home-assistant"),L("updated"),V)}else Promise.resolve().then(()=>nH()),Promise.resolve().then(()=>IH());

// Built from frontend/ by scripts/build-frontend. See LICENSES.txt.
var a6=Object.defineProperty;var dV=Object.getOwnPropertyDescriptor;var _=(L,V,C)=>()=>{if(C)throw C[0];try{return L&&(V=L(L=0)),V}catch(H){throw C=[H],H}};var A6=(L,V)=>{for(var C in V)a6(L,C,{get:V[C],enumerable:!0})};var Z=(L,V,C,H)=>{for(var e=H>1?void 0:H?dV(V,C):V,M=L.length-1,r;M>=0;M--)(r=L[M])&&(e=(H?r(V,C,e):r(e))||e);return H&&e&&a6(V,C,e),e};function v1(L,V,C){L.dispatchEvent(new CustomEvent(V,{detail:C,bubbles:!0,composed:!0}))}function n6(L,V=!1){history[V?"replaceState":"pushState"](null,"",L),v1(window,"location-changed",{replace:V})}function O2(L,V,C){v1(L,"hass-notification",{message:V,action:C,duration:8e3})}var g5,d3,o7,b2,D1=_(()=>{"use strict";g5="building_anomaly",d3="/building-anomaly",o7=`/config/integrations/integration/${g5}`;b2=(L,...V)=>[d3,"zone",L.id,...V].join("/")});var d6,l6=_(()=>{"use strict";d6={title:"Building Anomaly",menu:"Seitenleiste",back:"Zur\xFCck",settings:"Einstellungen",loading:"Wird geladen \u2026",offline:"Es besteht keine Verbindung zu Home Assistant.",updated:"Building Anomaly wurde aktualisiert.",reload:"Neu laden",earlier:"Fr\xFCher",later:"Sp\xE4ter",close:"Schlie\xDFen",show_all:"Alle {count} anzeigen",kind_normal:"Normal",kind_anomalous:"Auff\xE4llig",kind_open_window:"Offenes Fenster",kind_no_output:"Heizung oder K\xFChlung ohne Wirkung",kind_stuck_on:"Heizung oder K\xFChlung l\xE4uft ungewollt",kind_sensor_stuck:"Sensor h\xE4ngt",kind_sensor_jump:"Sensorwert gesprungen",kind_changed_dynamics:"Ver\xE4ndertes Verhalten",kind_unusual:"Ungew\xF6hnlich",role_temperature:"Temperatur",role_outdoor:"Au\xDFentemperatur",role_heating:"Heizung",role_cooling:"K\xFChlung",role_setpoint:"Sollwert",verdict_normal:"Normal",verdict_anomalous:"Auff\xE4llig",verdict_undecided:"Unentschieden",verdict_pending:"Noch nicht abgeschlossen",status_starting:"Liest den Verlauf",status_failed:"Angehalten, siehe Reparaturen",status_learning:"Lernt, {progress}",status_monitoring:"Verh\xE4lt sich wie erwartet",status_unfamiliar:"Ungewohnte Bedingungen",status_no_data:"Keine Daten",status_paused:"Pausiert",all_well:"Keine offenen Vorf\xE4lle",needs_attention:"Eine Zone braucht Aufmerksamkeit|{count} Zonen brauchen Aufmerksamkeit",watching:"{watched} von {count} Zonen werden \xFCberwacht",watching_all:"Eine Zone wird \xFCberwacht|Alle {count} Zonen werden \xFCberwacht",no_zones:"Noch keine Zonen",no_zones_hint:"Eine Zone ist ein \xFCberwachter Raum oder ein L\xFCftungsger\xE4t.",add_zone:"Zone hinzuf\xFCgen",unknown_zone:"Diese Zone existiert nicht oder ist nicht geladen.",last_verdict:"Letzte Bewertung: {verdict}",new_rooms:"Noch nicht \xFCberwachte R\xE4ume",use_contacts:"Nicht lernen, solange ein Fensterkontakt offen ist",add:"Hinzuf\xFCgen",add_named:"{name} hinzuf\xFCgen",tab_history:"Verlauf",tab_why:"Warum",tab_quality:"G\xFCte",measurement:"Messgr\xF6\xDFe",measured:"Gemessen",expected:"Erwartet",band:"\xDCblicher Bereich",range_day:"Tag",range_week:"Woche",range_month:"Monat",range_year:"Jahr",zoom_in:"Vergr\xF6\xDFern",zoom_out:"Verkleinern",no_data:"Keine Daten in diesem Zeitraum",drag_hint:"Ziehe \xFCber das Diagramm, um zu vergr\xF6\xDFern oder den Zeitraum zu markieren.",drag_hint_guest:"Ziehe \xFCber das Diagramm, um zu vergr\xF6\xDFern.",thinned:"Jeder Punkt ist die gr\xF6\xDFte Abweichung innerhalb von {span}",chart_keys:"Die Pfeiltasten lesen Werte vor.",chart_keys_select:"Umschalt- und Pfeiltasten w\xE4hlen einen Zeitraum. Plus und Minus zoomen.",days:"Tagesbewertungen",days_hint:"W\xE4hle einen Tag, um ihn zu markieren. Mit Umschalt w\xE4hlst du mehrere.",labelled:"Markiert",labelled_as:"Markiert: {name}",incident:"Vorfall",incidents:"Vorf\xE4lle",no_incidents:"Es gab noch keinen Vorfall.",since:"Seit {time}",open:"Offen",raised:"Gemeldet: {time} \xB7 {signal}",first_kind:"Zuerst als \u201E{kind}\u201C gemeldet",false_alarm:"Fehlalarm",confirm:"Best\xE4tigen",accept:"Das ist jetzt normal",accept_question:"Offene Vorf\xE4lle beenden und die Zone so lernen, wie sie jetzt ist? Das l\xE4sst sich nicht r\xFCckg\xE4ngig machen.",accept_yes:"Neu lernen",cancel:"Abbrechen",selection:"Gew\xE4hlter Zeitraum",fault_name:"Name des Fehlers (optional)",remove_label:"Markierung entfernen",explain:"Warum?",saved:"Gespeichert.",undone:"R\xFCckg\xE4ngig gemacht.",verdicts_changed:"Eine Bewertung hat sich ge\xE4ndert.|{count} Bewertungen haben sich ge\xE4ndert.",no_verdict_changed:"Keine Bewertung hat sich ge\xE4ndert.",undo:"R\xFCckg\xE4ngig",no_parameters:"Es gibt noch keine Parameter. Sie kommen mit dem ersten abgeschlossenen Tag, der genug Daten hat.",influence:"Einfluss jedes Signals",influence_hint:"Jeder Tag bekommt ein kleines Modell daf\xFCr, wie \u201E{state}\u201C aus diesen Signalen folgt. Ein Parameter au\xDFerhalb seines \xFCblichen Bereichs zeigt, was sich ge\xE4ndert hat.",this_day:"Dieser Tag",normal_days:"Normale Tage (mittlere 80 %)",as_usual:"wie \xFCblich",higher:"h\xF6her als \xFCblich",lower:"niedriger als \xFCblich",usually:"\xFCblich {value}",share:"{share} der Abweichung",over_time:"Parameter im Zeitverlauf",over_time_hint:"Auff\xE4llige Tage sind hinterlegt. W\xE4hle einen Tag, um ihn oben zu erkl\xE4ren.",cloud:"Parameterwolke",cloud_hint:"Ein Zeichen je Tag, nach zwei seiner Parameter. Tage mit demselben Fehler liegen meist beieinander.",x_axis:"Waagerecht",y_axis:"Senkrecht",how_doing:"Wie gut es funktioniert",mode_learning:"Die Zone lernt noch, was normal ist.",mode_one_class:"Die Zone bewertet Tage danach, wie weit sie von normalen Tagen abweichen.",mode_supervised:"Die Zone bewertet Tage auch nach deinen Markierungen.",no_confusion:"Markiere einige normale und einige auff\xE4llige Tage, um zu sehen, wie oft die Bewertungen stimmen.",accuracy:"der markierten Tage wurden richtig bewertet, jeder ohne seine eigene Markierung (Kreuzvalidierung).",judged_anomalous:"Als auff\xE4llig bewertet",judged_normal:"Als normal bewertet",labelled_anomalous:"Als auff\xE4llig markiert",labelled_normal:"Als normal markiert",true_positive:"erkannt",false_negative:"\xFCbersehen",false_positive:"Fehlalarm",true_negative:"richtig",suggested:"Tage, deren Markierung am meisten bringt",dropped:"Nicht verwendete Signale",sensitivity:"Vertretbare Fehlalarme",sensitivity_hint:"Je mehr du hinnimmst, desto fr\xFCher f\xE4llt ein leichter Fehler auf. W\xE4hle eine Stufe, um zu sehen, was sie gemeldet h\xE4tte.",every_7:"Einer pro Woche",every_30:"Einer pro Monat",every_90:"Einer in drei Monaten",every_365:"Einer pro Jahr",current:"eingestellt",would_raise:"Ein Live-Alarm in den letzten {days} Tagen|{count} Live-Alarme in den letzten {days} Tagen",did_raise:"In dieser Zeit wurde ein Vorfall gemeldet.|In dieser Zeit wurden {count} Vorf\xE4lle gemeldet.",additional:"Neu",use_setting:"Diese Stufe verwenden",export:"Export",export_hint:"Alles, was die Zone aufbewahrt hat, als CSV.",parameters:"Parameter",building:"Das ganze Geb\xE4ude",tab_days:"Tage",tab_rooms:"R\xE4ume",not_compared:"Noch kein Urteil",differing:"Weicht von \xE4hnlichen R\xE4umen ab: {rooms}|Weichen von \xE4hnlichen R\xE4umen ab: {rooms}",also_noticed:"Au\xDFerdem bemerkt",room:"Raum",open_zone:"Zone \xF6ffnen",standing_normal:"Wie die anderen",standing_anomalous:"Weicht ab",standing_undecided:"Nicht verglichen",last_week:"Letzte Woche gegen\xFCber den anderen R\xE4umen",t2:"T\xB2",spe:"SPE",chart_t2:"Abstand vom \xDCblichen (T\xB2)",chart_spe:"Bruch im Muster (SPE)",limit:"Grenze",limit_hint_days:"Etwa einer von hundert normalen Tagen liegt \xFCber einer Grenze. Das Urteil pr\xFCft jeden Raum und Z\xE4hler einzeln und kann deshalb anders ausfallen.",limit_hint_rooms:"Jeder Tag dieses Raums gegen\xFCber den Tagen der anderen R\xE4ume. R\xE4ume gleichen sich selten ganz, daher ist eine \xFCberschrittene Grenze noch kein Urteil.",against_limit:"{name} {value} (Grenze {limit})",contributions:"Beitr\xE4ge",contributions_hint:"Wie viel jedes Signal beitr\xE4gt, und zu welcher Tageszeit.",against_band:"{value}, \xFCblich bis {band}",within_band:"Wie \xFCblich",beyond_band:"Mehr als \xFCblich",three_sigma:"\xDCbliches Maximum (3\u03C3)",score_plot:"Score-Diagramm",score_plot_days:"Ein Punkt je Tag. \xC4hnliche Tage liegen nah beieinander.",score_plot_rooms:"Ein Punkt f\xFCr die letzte Woche jedes Raums. \xC4hnliche R\xE4ume liegen nah beieinander.",component:"Komponente {number}",consumption:"Verbrauch je Tag",meter:"Z\xE4hler",sensors:"Alle Sensoren",sensors_off:"Sensoren werden nicht beobachtet",sensors_off_hint:"Administratoren k\xF6nnen auf der Seite der Integration \u201EAlle Sensoren beobachten\u201C w\xE4hlen.",sensors_starting:"Der Verlauf der Sensoren wird gelesen",sensors_none:"Kein Sensor passt zur Auswahl",sensors_waiting:"Es fehlen noch Messwerte",sensors_well:"Kein Sensor ist auff\xE4llig",sensors_unusual:"Ein Sensor ist auff\xE4llig|{count} Sensoren sind auff\xE4llig",sensors_watched:"Zurzeit beurteilbar: {judged} von {count}",sensors_left_out:"Ein weiterer Sensor bleibt au\xDFen vor, da h\xF6chstens {limit} beobachtet werden. Grenze die Auswahl in den Einstellungen ein.|{count} weitere Sensoren bleiben au\xDFen vor, da h\xF6chstens {limit} beobachtet werden. Grenze die Auswahl in den Einstellungen ein.",sensors_hint:"Jeder Sensor wird mit seiner eigenen Vergangenheit verglichen; auch anderes Wetter oder neue Gewohnheiten k\xF6nnen ihn also hierher bringen. Diese Liste l\xF6st keinen Alarm aus.",sensors_others:"Weitere Sensoren",sensors_search:"Suchen",sensors_not_found:"Kein Sensor hei\xDFt so.",sensor_normal:"Wie \xFCblich",sensor_accept:"Als normal \xFCbernehmen",sensor_accept_question:"Dieses Verhalten als normal lernen? Das l\xE4sst sich nicht r\xFCckg\xE4ngig machen.",card_description:"Ob sich deine R\xE4ume wie erwartet verhalten, und was sonst nicht stimmt.",card_title:"Titel",card_zones:"Zonen (leer f\xFCr alle)",card_only_incidents:"Nur Zonen mit offenem Vorfall",card_chart:"Ein Diagramm je Zone anzeigen",card_hours:"Stunden im Diagramm (leer f\xFCr 24)",card_invalid:"\u201E{option}\u201C muss {kind} sein.",card_invalid_zones:"eine Liste von Ger\xE4te-IDs",card_invalid_hours:"eine Zahl von 1 bis 168"}});var g4,p6=_(()=>{"use strict";g4={title:"Building Anomaly",menu:"Sidebar",back:"Back",settings:"Settings",loading:"Loading\u2026",offline:"There is no connection to Home Assistant.",updated:"Building Anomaly was updated.",reload:"Reload",earlier:"Earlier",later:"Later",close:"Close",show_all:"Show all {count}",kind_normal:"Normal",kind_anomalous:"Anomalous",kind_open_window:"Open window",kind_no_output:"No heating or cooling arrives",kind_stuck_on:"Heating or cooling stuck on",kind_sensor_stuck:"Sensor stuck",kind_sensor_jump:"Sensor jumped",kind_changed_dynamics:"Changed behavior",kind_unusual:"Unusual",role_temperature:"Temperature",role_outdoor:"Outdoor temperature",role_heating:"Heating",role_cooling:"Cooling",role_setpoint:"Target",verdict_normal:"Normal",verdict_anomalous:"Anomalous",verdict_undecided:"Undecided",verdict_pending:"Not finished yet",status_starting:"Reading its history",status_failed:"Stopped, see Repairs",status_learning:"Learning, {progress}",status_monitoring:"Behaves as expected",status_unfamiliar:"Unfamiliar conditions",status_no_data:"No data",status_paused:"Paused",all_well:"No open incidents",needs_attention:"One zone needs attention|{count} zones need attention",watching:"{watched} of {count} zones are being watched",watching_all:"One zone is being watched|All {count} zones are being watched",no_zones:"No zones yet",no_zones_hint:"A zone is a room or an air handler that is watched.",add_zone:"Add a zone",unknown_zone:"This zone does not exist, or is not loaded.",last_verdict:"Latest verdict: {verdict}",new_rooms:"Rooms that are not watched yet",use_contacts:"Do not learn while a window contact is open",add:"Add",add_named:"Add {name}",tab_history:"History",tab_why:"Why",tab_quality:"Accuracy",measurement:"Measurement",measured:"Measured",expected:"Expected",band:"Usual range",range_day:"Day",range_week:"Week",range_month:"Month",range_year:"Year",zoom_in:"Zoom in",zoom_out:"Zoom out",no_data:"No data in this time",drag_hint:"Drag over the chart to zoom in or to label that time.",drag_hint_guest:"Drag over the chart to zoom in.",thinned:"Each point is the largest deviation within {span}.",chart_keys:"Arrow keys read values.",chart_keys_select:"Shift and arrow keys select a time. Plus and minus zoom.",days:"Daily verdicts",days_hint:"Choose a day to label it. Shift selects several.",labelled:"Labeled",labelled_as:"Labeled: {name}",incident:"Incident",incidents:"Incidents",no_incidents:"There has been no incident.",since:"Since {time}",open:"Open",raised:"Reported {time} \xB7 {signal}",first_kind:"First reported as \u201C{kind}\u201D",false_alarm:"False alarm",confirm:"Confirm",accept:"This is the new normal",accept_question:"End the open incidents and learn the zone as it is now? This cannot be undone.",accept_yes:"Learn anew",cancel:"Cancel",selection:"Selected time",fault_name:"Name of the fault (optional)",remove_label:"Remove label",explain:"Why?",saved:"Saved.",undone:"Undone.",verdicts_changed:"One verdict changed.|{count} verdicts changed.",no_verdict_changed:"No verdict changed.",undo:"Undo",no_parameters:"There are no parameters yet. They come with the first finished day that has enough data.",influence:"Influence of each signal",influence_hint:"Each day gets a small model of how \u201C{state}\u201D follows from these signals. A parameter outside its usual range shows what has changed.",this_day:"This day",normal_days:"Normal days (middle 80 %)",as_usual:"as usual",higher:"higher than usual",lower:"lower than usual",usually:"usually {value}",share:"{share} of the deviation",over_time:"Parameters over time",over_time_hint:"Anomalous days are shaded. Choose a day to explain it above.",cloud:"Parameter cloud",cloud_hint:"One mark for each day, by two of its parameters. Days with the same fault tend to gather.",x_axis:"Across",y_axis:"Up",how_doing:"How it is doing",mode_learning:"The zone is still learning what is normal.",mode_one_class:"The zone judges days by how far they are from normal ones.",mode_supervised:"The zone also judges days by your labels.",no_confusion:"Label a few normal and a few anomalous days to see how often the verdicts are right.",accuracy:"of the labeled days were judged correctly, each without its own label (cross-validation).",judged_anomalous:"Judged anomalous",judged_normal:"Judged normal",labelled_anomalous:"Labeled anomalous",labelled_normal:"Labeled normal",true_positive:"found",false_negative:"missed",false_positive:"false alarm",true_negative:"correct",suggested:"Days worth labeling, best first",dropped:"Signals that are left out",sensitivity:"Acceptable false alarms",sensitivity_hint:"The more you accept, the sooner a slight fault is found. Choose one to see what it would have raised.",every_7:"One a week",every_30:"One a month",every_90:"One in three months",every_365:"One a year",current:"in use",would_raise:"One live alarm in the last {days} days|{count} live alarms in the last {days} days",did_raise:"One incident was raised in that time.|{count} incidents were raised in that time.",additional:"New",use_setting:"Use this setting",export:"Export",export_hint:"Everything that the zone has kept, as CSV.",parameters:"Parameters",building:"The whole building",tab_days:"Days",tab_rooms:"Rooms",not_compared:"No verdict yet",differing:"Differs from similar rooms: {rooms}|Differ from similar rooms: {rooms}",also_noticed:"Also noticed",room:"Room",open_zone:"Open zone",standing_normal:"Like the others",standing_anomalous:"Differs",standing_undecided:"Not compared",last_week:"Last week against the other rooms",t2:"T\xB2",spe:"SPE",chart_t2:"Distance from the usual (T\xB2)",chart_spe:"Break in the pattern (SPE)",limit:"Limit",limit_hint_days:"About one normal day in a hundred is over a limit. Verdicts judge each room and meter by itself, so the two can disagree.",limit_hint_rooms:"Each of this room's days against the days of the other rooms. Rooms are seldom quite alike, so being over a limit is not yet a verdict.",against_limit:"{name} {value} (limit {limit})",contributions:"Contributions",contributions_hint:"How much each signal adds, and at what time of day.",against_band:"{value}, usually up to {band}",within_band:"As usual",beyond_band:"More than usual",three_sigma:"Usual maximum (3\u03C3)",score_plot:"Score plot",score_plot_days:"One mark for each day. Days that are alike lie close together.",score_plot_rooms:"One mark for each room's last week. Rooms that are alike lie close together.",component:"Component {number}",consumption:"Use by day",meter:"Meter",sensors:"All sensors",sensors_off:"Sensors are not being watched",sensors_off_hint:"An administrator can choose \u201CWatch all sensors\u201D on the page of the integration.",sensors_starting:"Reading the history of the sensors",sensors_none:"No sensor matches the choice",sensors_waiting:"Waiting for enough readings",sensors_well:"No sensor looks unusual",sensors_unusual:"One sensor looks unusual|{count} sensors look unusual",sensors_watched:"{judged} of {count} can be judged now",sensors_left_out:"One more sensor is left out, as at most {limit} are watched. Narrow the choice in the settings.|{count} more sensors are left out, as at most {limit} are watched. Narrow the choice in the settings.",sensors_hint:"Each sensor is compared with its own past, so a change of weather or habits can put it here. This list raises no alarm.",sensors_others:"Other sensors",sensors_search:"Search",sensors_not_found:"No sensor has this name.",sensor_normal:"As usual",sensor_accept:"Accept as normal",sensor_accept_question:"Learn this behavior as normal? This cannot be undone.",card_description:"Whether your rooms behave as expected, and what is wrong if not.",card_title:"Title",card_zones:"Zones (empty for all)",card_only_incidents:"Only zones with an open incident",card_chart:"Show a chart for each zone",card_hours:"Hours in the chart (24 if empty)",card_invalid:"\u201C{option}\u201D must be {kind}.",card_invalid_zones:"a list of device IDs",card_invalid_hours:"a number from 1 to 168"}});function O4(L){let V=L.startsWith("de")?d6:g4;return(C,H={})=>{let e=V[C].split("|");return(H.count===1?e[0]:e.at(-1)).replace(/\{(\w+)\}/g,(r,i)=>String(H[i]))}}var m6,j3,a7=_(()=>{"use strict";l6();p6();m6=L=>Object.hasOwn(g4,L);j3=()=>O4(document.documentElement.lang)});var O5,b4,s6,v6,j2,z5,D2,q3,x6,u6,c6,A7,Z6,S6,h6,n7,f6,g6,O6,b6,y6,k6,w6,Y3,y4,P6,B6,T6,R6,F6,u2=_(()=>{O5="M13 14H11V9H13M13 18H11V16H13M1 21H23L12 2L1 21Z",b4="M11,15H13V17H11V15M11,7H13V13H11V7M12,2C6.47,2 2,6.5 2,12A10,10 0 0,0 12,22A10,10 0 0,0 22,12A10,10 0 0,0 12,2M12,20A8,8 0 0,1 4,12A8,8 0 0,1 12,4A8,8 0 0,1 20,12A8,8 0 0,1 12,20Z",s6="M20,11V13H8L13.5,18.5L12.08,19.92L4.16,12L12.08,4.08L13.5,5.5L8,11H20Z",v6="M9.96,11.31C10.82,8.1 11.5,6 13,6C14.5,6 15.18,8.1 16.04,11.31C17,14.92 18.1,19 22,19V17C19.8,17 19,14.54 17.97,10.8C17.08,7.46 16.15,4 13,4C9.85,4 8.92,7.46 8.03,10.8C7.03,14.54 6.2,17 4,17V2H2V22H22V20H4V19C7.9,19 9,14.92 9.96,11.31Z",j2="M21,7L9,19L3.5,13.5L4.91,12.09L9,16.17L19.59,5.59L21,7Z",z5="M15.41,16.58L10.83,12L15.41,7.41L14,6L8,12L14,18L15.41,16.58Z",D2="M8.59,16.58L13.17,12L8.59,7.41L10,6L16,12L10,18L8.59,16.58Z",q3="M12,20A8,8 0 0,0 20,12A8,8 0 0,0 12,4A8,8 0 0,0 4,12A8,8 0 0,0 12,20M12,2A10,10 0 0,1 22,12A10,10 0 0,1 12,22C6.47,22 2,17.5 2,12A10,10 0 0,1 12,2M12.5,7V12.25L17,14.92L16.25,16.15L11,13V7H12.5Z",x6="M19,6.41L17.59,5L12,10.59L6.41,5L5,6.41L10.59,12L5,17.59L6.41,19L12,13.41L17.59,19L19,17.59L13.41,12L19,6.41Z",u6="M12,8A4,4 0 0,1 16,12A4,4 0 0,1 12,16A4,4 0 0,1 8,12A4,4 0 0,1 12,8M12,10A2,2 0 0,0 10,12A2,2 0 0,0 12,14A2,2 0 0,0 14,12A2,2 0 0,0 12,10M10,22C9.75,22 9.54,21.82 9.5,21.58L9.13,18.93C8.5,18.68 7.96,18.34 7.44,17.94L4.95,18.95C4.73,19.03 4.46,18.95 4.34,18.73L2.34,15.27C2.21,15.05 2.27,14.78 2.46,14.63L4.57,12.97L4.5,12L4.57,11L2.46,9.37C2.27,9.22 2.21,8.95 2.34,8.73L4.34,5.27C4.46,5.05 4.73,4.96 4.95,5.05L7.44,6.05C7.96,5.66 8.5,5.32 9.13,5.07L9.5,2.42C9.54,2.18 9.75,2 10,2H14C14.25,2 14.46,2.18 14.5,2.42L14.87,5.07C15.5,5.32 16.04,5.66 16.56,6.05L19.05,5.05C19.27,4.96 19.54,5.05 19.66,5.27L21.66,8.73C21.79,8.95 21.73,9.22 21.54,9.37L19.43,11L19.5,12L19.43,13L21.54,14.63C21.73,14.78 21.79,15.05 21.66,15.27L19.66,18.73C19.54,18.95 19.27,19.04 19.05,18.95L16.56,17.95C16.04,18.34 15.5,18.68 14.87,18.93L14.5,21.58C14.46,21.82 14.25,22 14,22H10M11.25,4L10.88,6.61C9.68,6.86 8.62,7.5 7.85,8.39L5.44,7.35L4.69,8.65L6.8,10.2C6.4,11.37 6.4,12.64 6.8,13.8L4.68,15.36L5.43,16.66L7.86,15.62C8.63,16.5 9.68,17.14 10.87,17.38L11.24,20H12.76L13.13,17.39C14.32,17.14 15.37,16.5 16.14,15.62L18.57,16.66L19.32,15.36L17.2,13.81C17.6,12.64 17.6,11.37 17.2,10.2L19.31,8.65L18.56,7.35L16.15,8.39C15.38,7.5 14.32,6.86 13.12,6.62L12.75,4H11.25Z",c6="M5,20H19V18H5M19,9H15V3H9V9H5L12,16L19,9Z",A7="M17.81,4.47C17.73,4.47 17.65,4.45 17.58,4.41C15.66,3.42 14,3 12,3C10.03,3 8.15,3.47 6.44,4.41C6.2,4.54 5.9,4.45 5.76,4.21C5.63,3.97 5.72,3.66 5.96,3.53C7.82,2.5 9.86,2 12,2C14.14,2 16,2.47 18.04,3.5C18.29,3.65 18.38,3.95 18.25,4.19C18.16,4.37 18,4.47 17.81,4.47M3.5,9.72C3.4,9.72 3.3,9.69 3.21,9.63C3,9.47 2.93,9.16 3.09,8.93C4.08,7.53 5.34,6.43 6.84,5.66C10,4.04 14,4.03 17.15,5.65C18.65,6.42 19.91,7.5 20.9,8.9C21.06,9.12 21,9.44 20.78,9.6C20.55,9.76 20.24,9.71 20.08,9.5C19.18,8.22 18.04,7.23 16.69,6.54C13.82,5.07 10.15,5.07 7.29,6.55C5.93,7.25 4.79,8.25 3.89,9.5C3.81,9.65 3.66,9.72 3.5,9.72M9.75,21.79C9.62,21.79 9.5,21.74 9.4,21.64C8.53,20.77 8.06,20.21 7.39,19C6.7,17.77 6.34,16.27 6.34,14.66C6.34,11.69 8.88,9.27 12,9.27C15.12,9.27 17.66,11.69 17.66,14.66A0.5,0.5 0 0,1 17.16,15.16A0.5,0.5 0 0,1 16.66,14.66C16.66,12.24 14.57,10.27 12,10.27C9.43,10.27 7.34,12.24 7.34,14.66C7.34,16.1 7.66,17.43 8.27,18.5C8.91,19.66 9.35,20.15 10.12,20.93C10.31,21.13 10.31,21.44 10.12,21.64C10,21.74 9.88,21.79 9.75,21.79M16.92,19.94C15.73,19.94 14.68,19.64 13.82,19.05C12.33,18.04 11.44,16.4 11.44,14.66A0.5,0.5 0 0,1 11.94,14.16A0.5,0.5 0 0,1 12.44,14.66C12.44,16.07 13.16,17.4 14.38,18.22C15.09,18.7 15.92,18.93 16.92,18.93C17.16,18.93 17.56,18.9 17.96,18.83C18.23,18.78 18.5,18.96 18.54,19.24C18.59,19.5 18.41,19.77 18.13,19.82C17.56,19.93 17.06,19.94 16.92,19.94M14.91,22C14.87,22 14.82,22 14.78,22C13.19,21.54 12.15,20.95 11.06,19.88C9.66,18.5 8.89,16.64 8.89,14.66C8.89,13.04 10.27,11.72 11.97,11.72C13.67,11.72 15.05,13.04 15.05,14.66C15.05,15.73 16,16.6 17.13,16.6C18.28,16.6 19.21,15.73 19.21,14.66C19.21,10.89 15.96,7.83 11.96,7.83C9.12,7.83 6.5,9.41 5.35,11.86C4.96,12.67 4.76,13.62 4.76,14.66C4.76,15.44 4.83,16.67 5.43,18.27C5.53,18.53 5.4,18.82 5.14,18.91C4.88,19 4.59,18.87 4.5,18.62C4,17.31 3.77,16 3.77,14.66C3.77,13.46 4,12.37 4.45,11.42C5.78,8.63 8.73,6.82 11.96,6.82C16.5,6.82 20.21,10.33 20.21,14.65C20.21,16.27 18.83,17.59 17.13,17.59C15.43,17.59 14.05,16.27 14.05,14.65C14.05,13.58 13.12,12.71 11.97,12.71C10.82,12.71 9.89,13.58 9.89,14.65C9.89,16.36 10.55,17.96 11.76,19.16C12.71,20.1 13.62,20.62 15.03,21C15.3,21.08 15.45,21.36 15.38,21.62C15.33,21.85 15.12,22 14.91,22Z",Z6="M10,19H13V22H10V19M12,2C17.35,2.22 19.68,7.62 16.5,11.67C15.67,12.67 14.33,13.33 13.67,14.17C13,15 13,16 13,17H10C10,15.33 10,13.92 10.67,12.92C11.33,11.92 12.67,11.33 13.5,10.67C15.92,8.43 15.32,5.26 12,5A3,3 0 0,0 9,8H6A6,6 0 0,1 12,2Z",S6="M12,3L2,12H5V20H19V12H22M9,18H7V12H9M13,18H11V10H13M17,18H15V14H17",h6="M17 14H19V17H22V19H19V22H17V19H14V17H17V14M5 20V12H2L12 3L22 12H17V10.19L12 5.69L7 10.19V18H12C12 18.7 12.12 19.37 12.34 20H5Z",n7="M4,1C2.89,1 2,1.89 2,3V7C2,8.11 2.89,9 4,9H1V11H13V9H10C11.11,9 12,8.11 12,7V3C12,1.89 11.11,1 10,1H4M4,3H10V7H4V3M14,13C12.89,13 12,13.89 12,15V19C12,20.11 12.89,21 14,21H11V23H23V21H20C21.11,21 22,20.11 22,19V15C22,13.89 21.11,13 20,13H14M3.88,13.46L2.46,14.88L4.59,17L2.46,19.12L3.88,20.54L6,18.41L8.12,20.54L9.54,19.12L7.41,17L9.54,14.88L8.12,13.46L6,15.59L3.88,13.46M14,15H20V19H14V15Z",f6="M15.5,14H14.71L14.43,13.73C15.41,12.59 16,11.11 16,9.5A6.5,6.5 0 0,0 9.5,3A6.5,6.5 0 0,0 3,9.5A6.5,6.5 0 0,0 9.5,16C11.11,16 12.59,15.41 13.73,14.43L14,14.71V15.5L19,20.5L20.5,19L15.5,14M9.5,14C7,14 5,12 5,9.5C5,7 7,5 9.5,5C12,5 14,7 14,9.5C14,12 12,14 9.5,14M7,9H12V10H7V9Z",g6="M15.5,14L20.5,19L19,20.5L14,15.5V14.71L13.73,14.43C12.59,15.41 11.11,16 9.5,16A6.5,6.5 0 0,1 3,9.5A6.5,6.5 0 0,1 9.5,3A6.5,6.5 0 0,1 16,9.5C16,11.11 15.41,12.59 14.43,13.73L14.71,14H15.5M9.5,14C12,14 14,12 14,9.5C14,7 12,5 9.5,5C7,5 5,7 5,9.5C5,12 7,14 9.5,14M12,10H10V12H9V10H7V9H9V7H10V9H12V10Z",O6="M3,6H21V8H3V6M3,11H21V13H3V11M3,16H21V18H3V16Z",b6="M14,19H18V5H14M6,19H10V5H6V19Z",y6="M19,13H13V19H11V13H5V11H11V5H13V11H19V13Z",k6="M7.95,3L6.53,5.19L7.95,7.4H7.94L5.95,10.5L4.22,9.6L5.64,7.39L4.22,5.19L6.22,2.09L7.95,3M13.95,2.89L12.53,5.1L13.95,7.3L13.94,7.31L11.95,10.4L10.22,9.5L11.64,7.3L10.22,5.1L12.22,2L13.95,2.89M20,2.89L18.56,5.1L20,7.3V7.31L18,10.4L16.25,9.5L17.67,7.3L16.25,5.1L18.25,2L20,2.89M2,22V14A2,2 0 0,1 4,12H20A2,2 0 0,1 22,14V22H20V20H4V22H2M6,14A1,1 0 0,0 5,15V17A1,1 0 0,0 6,18A1,1 0 0,0 7,17V15A1,1 0 0,0 6,14M10,14A1,1 0 0,0 9,15V17A1,1 0 0,0 10,18A1,1 0 0,0 11,17V15A1,1 0 0,0 10,14M14,14A1,1 0 0,0 13,15V17A1,1 0 0,0 14,18A1,1 0 0,0 15,17V15A1,1 0 0,0 14,14M18,14A1,1 0 0,0 17,15V17A1,1 0 0,0 18,18A1,1 0 0,0 19,17V15A1,1 0 0,0 18,14Z",w6="M3.28,2L2,3.27L4.77,6.04L5.64,7.39L4.22,9.6L5.95,10.5L7.23,8.5L10.73,12H4A2,2 0 0,0 2,14V22H4V20H18.73L20,21.27V22H22V20.73L22,20.72V20.72L3.28,2M7,17A1,1 0 0,1 6,18A1,1 0 0,1 5,17V15A1,1 0 0,1 6,14A1,1 0 0,1 7,15V17M11,17A1,1 0 0,1 10,18A1,1 0 0,1 9,17V15A1,1 0 0,1 10,14A1,1 0 0,1 11,15V17M15,17A1,1 0 0,1 14,18A1,1 0 0,1 13,17V15C13,14.79 13.08,14.61 13.18,14.45L15,16.27V17M16.25,9.5L17.67,7.3L16.25,5.1L18.25,2L20,2.89L18.56,5.1L20,7.3V7.31L18,10.4L16.25,9.5M22,14V18.18L19,15.18V15A1,1 0 0,0 18,14C17.95,14 17.9,14 17.85,14.03L15.82,12H20C21.11,12 22,12.9 22,14M11.64,7.3L10.22,5.1L12.22,2L13.95,2.89L12.53,5.1L13.95,7.3L13.94,7.31L12.84,9L11.44,7.62L11.64,7.3M7.5,3.69L6.1,2.28L6.22,2.09L7.95,3L7.5,3.69Z",Y3="M12 3L1 9L5 11.18V17.18L12 21L19 17.18V11.18L21 10.09V17H23V9L12 3M18.82 9L12 12.72L5.18 9L12 5.28L18.82 9M17 16L12 18.72L7 16V12.27L12 15L17 12.27V16Z",y4="M5.5,7A1.5,1.5 0 0,1 4,5.5A1.5,1.5 0 0,1 5.5,4A1.5,1.5 0 0,1 7,5.5A1.5,1.5 0 0,1 5.5,7M21.41,11.58L12.41,2.58C12.05,2.22 11.55,2 11,2H4C2.89,2 2,2.89 2,4V11C2,11.55 2.22,12.05 2.59,12.41L11.58,21.41C11.95,21.77 12.45,22 13,22C13.55,22 14.05,21.77 14.41,21.41L21.41,14.41C21.78,14.05 22,13.55 22,13C22,12.44 21.77,11.94 21.41,11.58Z",P6="M17 13V7H19V13H17M17 17V15H19V17H17M13 13V5C13 3.3 11.7 2 10 2S7 3.3 7 5V13C4.8 14.7 4.3 17.8 6 20S10.8 22.7 13 21 15.7 16.2 14 14C13.7 13.6 13.4 13.3 13 13M10 4C10.6 4 11 4.4 11 5V8H9V5C9 4.4 9.4 4 10 4Z",B6="M11 7.8L9 5.8V5C9 3.34 10.34 2 12 2S15 3.34 15 5V11.8L11.2 8H13V5C13 4.45 12.55 4 12 4S11 4.45 11 5V7.8M22.11 21.46L2.39 1.73L1.11 3L9 10.89V13C6.79 14.66 6.34 17.79 8 20C9.66 22.21 12.79 22.66 15 21C15.84 20.37 16.4 19.5 16.71 18.6L20.84 22.73L22.11 21.46Z",T6="M12.5,8C9.85,8 7.45,9 5.6,10.6L2,7V16H11L7.38,12.38C8.77,11.22 10.54,10.5 12.5,10.5C16.04,10.5 19.05,12.81 20.1,16L22.47,15.22C21.08,11.03 17.15,8 12.5,8Z",R6="M6,19A5,5 0 0,1 1,14A5,5 0 0,1 6,9C7,6.65 9.3,5 12,5C15.43,5 18.24,7.66 18.5,11.03L19,11A4,4 0 0,1 23,15A4,4 0 0,1 19,19H6M19,13H17V12A5,5 0 0,0 12,7C9.5,7 7.45,8.82 7.06,11.19C6.73,11.07 6.37,11 6,11A3,3 0 0,0 3,14A3,3 0 0,0 6,17H19A2,2 0 0,0 21,15A2,2 0 0,0 19,13M13,12H11V8H13V12M13,16H11V14H13",F6="M21 20V2H3V20H1V23H23V20M19 4V11H17V4M5 4H7V11H5M5 20V13H7V20M9 20V4H15V20M17 20V13H19V20Z"});var d7,l7,k4,_6,T0,p7,C1,$6,w4,P4=_(()=>{d7=globalThis,l7=d7.ShadowRoot&&(d7.ShadyCSS===void 0||d7.ShadyCSS.nativeShadow)&&"adoptedStyleSheets"in Document.prototype&&"replace"in CSSStyleSheet.prototype,k4=Symbol(),_6=new WeakMap,T0=class{constructor(V,C,H){if(this._$cssResult$=!0,H!==k4)throw Error("CSSResult is not constructable. Use `unsafeCSS` or `css` instead.");this.cssText=V,this.t=C}get styleSheet(){let V=this.o,C=this.t;if(l7&&V===void 0){let H=C!==void 0&&C.length===1;H&&(V=_6.get(C)),V===void 0&&((this.o=V=new CSSStyleSheet).replaceSync(this.cssText),H&&_6.set(C,V))}return V}toString(){return this.cssText}},p7=L=>new T0(typeof L=="string"?L:L+"",void 0,k4),C1=(L,...V)=>{let C=L.length===1?L[0]:V.reduce((H,e,M)=>H+(r=>{if(r._$cssResult$===!0)return r.cssText;if(typeof r=="number")return r;throw Error("Value passed to 'css' function must be a 'css' function result: "+r+". Use 'unsafeCSS' to pass non-literal values, but take care to ensure page security.")})(e)+L[M+1],L[0]);return new T0(C,L,k4)},$6=(L,V)=>{if(l7)L.adoptedStyleSheets=V.map(C=>C instanceof CSSStyleSheet?C:C.styleSheet);else for(let C of V){let H=document.createElement("style"),e=d7.litNonce;e!==void 0&&H.setAttribute("nonce",e),H.textContent=C.cssText,L.appendChild(H)}},w4=l7?L=>L:L=>L instanceof CSSStyleSheet?(V=>{let C="";for(let H of V.cssRules)C+=H.cssText;return p7(C)})(L):L});var lV,pV,mV,sV,vV,xV,m7,E6,uV,cV,R0,F0,s7,D6,b5,_0=_(()=>{P4();P4();({is:lV,defineProperty:pV,getOwnPropertyDescriptor:mV,getOwnPropertyNames:sV,getOwnPropertySymbols:vV,getPrototypeOf:xV}=Object),m7=globalThis,E6=m7.trustedTypes,uV=E6?E6.emptyScript:"",cV=m7.reactiveElementPolyfillSupport,R0=(L,V)=>L,F0={toAttribute(L,V){switch(V){case Boolean:L=L?uV:null;break;case Object:case Array:L=L==null?L:JSON.stringify(L)}return L},fromAttribute(L,V){let C=L;switch(V){case Boolean:C=L!==null;break;case Number:C=L===null?null:Number(L);break;case Object:case Array:try{C=JSON.parse(L)}catch{C=null}}return C}},s7=(L,V)=>!lV(L,V),D6={attribute:!0,type:String,converter:F0,reflect:!1,useDefault:!1,hasChanged:s7};Symbol.metadata??=Symbol("metadata"),m7.litPropertyMetadata??=new WeakMap;b5=class extends HTMLElement{static addInitializer(V){this._$Ei(),(this.l??=[]).push(V)}static get observedAttributes(){return this.finalize(),this._$Eh&&[...this._$Eh.keys()]}static createProperty(V,C=D6){if(C.state&&(C.attribute=!1),this._$Ei(),this.prototype.hasOwnProperty(V)&&((C=Object.create(C)).wrapped=!0),this.elementProperties.set(V,C),!C.noAccessor){let H=Symbol(),e=this.getPropertyDescriptor(V,H,C);e!==void 0&&pV(this.prototype,V,e)}}static getPropertyDescriptor(V,C,H){let{get:e,set:M}=mV(this.prototype,V)??{get(){return this[C]},set(r){this[C]=r}};return{get:e,set(r){let i=e?.call(this);M?.call(this,r),this.requestUpdate(V,i,H)},configurable:!0,enumerable:!0}}static getPropertyOptions(V){return this.elementProperties.get(V)??D6}static _$Ei(){if(this.hasOwnProperty(R0("elementProperties")))return;let V=xV(this);V.finalize(),V.l!==void 0&&(this.l=[...V.l]),this.elementProperties=new Map(V.elementProperties)}static finalize(){if(this.hasOwnProperty(R0("finalized")))return;if(this.finalized=!0,this._$Ei(),this.hasOwnProperty(R0("properties"))){let C=this.properties,H=[...sV(C),...vV(C)];for(let e of H)this.createProperty(e,C[e])}let V=this[Symbol.metadata];if(V!==null){let C=litPropertyMetadata.get(V);if(C!==void 0)for(let[H,e]of C)this.elementProperties.set(H,e)}this._$Eh=new Map;for(let[C,H]of this.elementProperties){let e=this._$Eu(C,H);e!==void 0&&this._$Eh.set(e,C)}this.elementStyles=this.finalizeStyles(this.styles)}static finalizeStyles(V){let C=[];if(Array.isArray(V)){let H=new Set(V.flat(1/0).reverse());for(let e of H)C.unshift(w4(e))}else V!==void 0&&C.push(w4(V));return C}static _$Eu(V,C){let H=C.attribute;return H===!1?void 0:typeof H=="string"?H:typeof V=="string"?V.toLowerCase():void 0}constructor(){super(),this._$Ep=void 0,this.isUpdatePending=!1,this.hasUpdated=!1,this._$Em=null,this._$Ev()}_$Ev(){this._$ES=new Promise(V=>this.enableUpdating=V),this._$AL=new Map,this._$E_(),this.requestUpdate(),this.constructor.l?.forEach(V=>V(this))}addController(V){(this._$EO??=new Set).add(V),this.renderRoot!==void 0&&this.isConnected&&V.hostConnected?.()}removeController(V){this._$EO?.delete(V)}_$E_(){let V=new Map,C=this.constructor.elementProperties;for(let H of C.keys())this.hasOwnProperty(H)&&(V.set(H,this[H]),delete this[H]);V.size>0&&(this._$Ep=V)}createRenderRoot(){let V=this.shadowRoot??this.attachShadow(this.constructor.shadowRootOptions);return $6(V,this.constructor.elementStyles),V}connectedCallback(){this.renderRoot??=this.createRenderRoot(),this.enableUpdating(!0),this._$EO?.forEach(V=>V.hostConnected?.())}enableUpdating(V){}disconnectedCallback(){this._$EO?.forEach(V=>V.hostDisconnected?.())}attributeChangedCallback(V,C,H){this._$AK(V,H)}_$ET(V,C){let H=this.constructor.elementProperties.get(V),e=this.constructor._$Eu(V,H);if(e!==void 0&&H.reflect===!0){let M=(H.converter?.toAttribute!==void 0?H.converter:F0).toAttribute(C,H.type);this._$Em=V,M==null?this.removeAttribute(e):this.setAttribute(e,M),this._$Em=null}}_$AK(V,C){let H=this.constructor,e=H._$Eh.get(V);if(e!==void 0&&this._$Em!==e){let M=H.getPropertyOptions(e),r=typeof M.converter=="function"?{fromAttribute:M.converter}:M.converter?.fromAttribute!==void 0?M.converter:F0;this._$Em=e;let i=r.fromAttribute(C,M.type);this[e]=i??this._$Ej?.get(e)??i,this._$Em=null}}requestUpdate(V,C,H,e=!1,M){if(V!==void 0){let r=this.constructor;if(e===!1&&(M=this[V]),H??=r.getPropertyOptions(V),!((H.hasChanged??s7)(M,C)||H.useDefault&&H.reflect&&M===this._$Ej?.get(V)&&!this.hasAttribute(r._$Eu(V,H))))return;this.C(V,C,H)}this.isUpdatePending===!1&&(this._$ES=this._$EP())}C(V,C,{useDefault:H,reflect:e,wrapped:M},r){H&&!(this._$Ej??=new Map).has(V)&&(this._$Ej.set(V,r??C??this[V]),M!==!0||r!==void 0)||(this._$AL.has(V)||(this.hasUpdated||H||(C=void 0),this._$AL.set(V,C)),e===!0&&this._$Em!==V&&(this._$Eq??=new Set).add(V))}async _$EP(){this.isUpdatePending=!0;try{await this._$ES}catch(C){Promise.reject(C)}let V=this.scheduleUpdate();return V!=null&&await V,!this.isUpdatePending}scheduleUpdate(){return this.performUpdate()}performUpdate(){if(!this.isUpdatePending)return;if(!this.hasUpdated){if(this.renderRoot??=this.createRenderRoot(),this._$Ep){for(let[e,M]of this._$Ep)this[e]=M;this._$Ep=void 0}let H=this.constructor.elementProperties;if(H.size>0)for(let[e,M]of H){let{wrapped:r}=M,i=this[e];r!==!0||this._$AL.has(e)||i===void 0||this.C(e,void 0,M,i)}}let V=!1,C=this._$AL;try{V=this.shouldUpdate(C),V?(this.willUpdate(C),this._$EO?.forEach(H=>H.hostUpdate?.()),this.update(C)):this._$EM()}catch(H){throw V=!1,this._$EM(),H}V&&this._$AE(C)}willUpdate(V){}_$AE(V){this._$EO?.forEach(C=>C.hostUpdated?.()),this.hasUpdated||(this.hasUpdated=!0,this.firstUpdated(V)),this.updated(V)}_$EM(){this._$AL=new Map,this.isUpdatePending=!1}get updateComplete(){return this.getUpdateComplete()}getUpdateComplete(){return this._$ES}shouldUpdate(V){return!0}update(V){this._$Eq&&=this._$Eq.forEach(C=>this._$ET(C,this[C])),this._$EM()}updated(V){}firstUpdated(V){}};b5.elementStyles=[],b5.shadowRootOptions={mode:"open"},b5[R0("elementProperties")]=new Map,b5[R0("finalized")]=new Map,cV?.({ReactiveElement:b5}),(m7.reactiveElementVersions??=[]).push("2.1.2")});function q6(L,V){if(!_4(L)||!L.hasOwnProperty("raw"))throw Error("invalid template strings array");return z6!==void 0?z6.createHTML(V):V}function s3(L,V,C=L,H){if(V===i2)return V;let e=H!==void 0?C._$Co?.[H]:C._$Cl,M=D0(V)?void 0:V._$litDirective$;return e?.constructor!==M&&(e?._$AO?.(!1),M===void 0?e=void 0:(e=new M(L),e._$AT(L,C,H)),H!==void 0?(C._$Co??=[])[H]=e:C._$Cl=e),e!==void 0&&(V=s3(L,e._$AS(L,V.values),e,H)),V}var T4,N6,v7,z6,R4,y5,F4,ZV,m3,E0,D0,_4,K6,B4,$0,W6,I6,l3,U6,G6,j6,$4,x,W5,rM,i2,h,Q6,p3,Y6,N0,x7,J3,v3,u7,c7,Z7,S7,J6,SV,X6,d5=_(()=>{T4=globalThis,N6=L=>L,v7=T4.trustedTypes,z6=v7?v7.createPolicy("lit-html",{createHTML:L=>L}):void 0,R4="$lit$",y5=`lit$${Math.random().toFixed(9).slice(2)}$`,F4="?"+y5,ZV=`<${F4}>`,m3=document,E0=()=>m3.createComment(""),D0=L=>L===null||typeof L!="object"&&typeof L!="function",_4=Array.isArray,K6=L=>_4(L)||typeof L?.[Symbol.iterator]=="function",B4=`[ 	
\f\r]`,$0=/<(?:(!--|\/[^a-zA-Z])|(\/?[a-zA-Z][^>\s]*)|(\/?$))/g,W6=/-->/g,I6=/>/g,l3=RegExp(`>|${B4}(?:([^\\s"'>=/]+)(${B4}*=${B4}*(?:[^ 	
\f\r"'\`<>=]|("|')|))|$)`,"g"),U6=/'/g,G6=/"/g,j6=/^(?:script|style|textarea|title)$/i,$4=L=>(V,...C)=>({_$litType$:L,strings:V,values:C}),x=$4(1),W5=$4(2),rM=$4(3),i2=Symbol.for("lit-noChange"),h=Symbol.for("lit-nothing"),Q6=new WeakMap,p3=m3.createTreeWalker(m3,129);Y6=(L,V)=>{let C=L.length-1,H=[],e,M=V===2?"<svg>":V===3?"<math>":"",r=$0;for(let i=0;i<C;i++){let o=L[i],A,m,l=-1,d=0;for(;d<o.length&&(r.lastIndex=d,m=r.exec(o),m!==null);)d=r.lastIndex,r===$0?m[1]==="!--"?r=W6:m[1]!==void 0?r=I6:m[2]!==void 0?(j6.test(m[2])&&(e=RegExp("</"+m[2],"g")),r=l3):m[3]!==void 0&&(r=l3):r===l3?m[0]===">"?(r=e??$0,l=-1):m[1]===void 0?l=-2:(l=r.lastIndex-m[2].length,A=m[1],r=m[3]===void 0?l3:m[3]==='"'?G6:U6):r===G6||r===U6?r=l3:r===W6||r===I6?r=$0:(r=l3,e=void 0);let v=r===l3&&L[i+1].startsWith("/>")?" ":"";M+=r===$0?o+ZV:l>=0?(H.push(A),o.slice(0,l)+R4+o.slice(l)+y5+v):o+y5+(l===-2?i:v)}return[q6(L,M+(L[C]||"<?>")+(V===2?"</svg>":V===3?"</math>":"")),H]},N0=class L{constructor({strings:V,_$litType$:C},H){let e;this.parts=[];let M=0,r=0,i=V.length-1,o=this.parts,[A,m]=Y6(V,C);if(this.el=L.createElement(A,H),p3.currentNode=this.el.content,C===2||C===3){let l=this.el.content.firstChild;l.replaceWith(...l.childNodes)}for(;(e=p3.nextNode())!==null&&o.length<i;){if(e.nodeType===1){if(e.hasAttributes())for(let l of e.getAttributeNames())if(l.endsWith(R4)){let d=m[r++],v=e.getAttribute(l).split(y5),c=/([.?@])?(.*)/.exec(d);o.push({type:1,index:M,name:c[2],strings:v,ctor:c[1]==="."?u7:c[1]==="?"?c7:c[1]==="@"?Z7:v3}),e.removeAttribute(l)}else l.startsWith(y5)&&(o.push({type:6,index:M}),e.removeAttribute(l));if(j6.test(e.tagName)){let l=e.textContent.split(y5),d=l.length-1;if(d>0){e.textContent=v7?v7.emptyScript:"";for(let v=0;v<d;v++)e.append(l[v],E0()),p3.nextNode(),o.push({type:2,index:++M});e.append(l[d],E0())}}}else if(e.nodeType===8)if(e.data===F4)o.push({type:2,index:M});else{let l=-1;for(;(l=e.data.indexOf(y5,l+1))!==-1;)o.push({type:7,index:M}),l+=y5.length-1}M++}}static createElement(V,C){let H=m3.createElement("template");return H.innerHTML=V,H}};x7=class{constructor(V,C){this._$AV=[],this._$AN=void 0,this._$AD=V,this._$AM=C}get parentNode(){return this._$AM.parentNode}get _$AU(){return this._$AM._$AU}u(V){let{el:{content:C},parts:H}=this._$AD,e=(V?.creationScope??m3).importNode(C,!0);p3.currentNode=e;let M=p3.nextNode(),r=0,i=0,o=H[0];for(;o!==void 0;){if(r===o.index){let A;o.type===2?A=new J3(M,M.nextSibling,this,V):o.type===1?A=new o.ctor(M,o.name,o.strings,this,V):o.type===6&&(A=new S7(M,this,V)),this._$AV.push(A),o=H[++i]}r!==o?.index&&(M=p3.nextNode(),r++)}return p3.currentNode=m3,e}p(V){let C=0;for(let H of this._$AV)H!==void 0&&(H.strings!==void 0?(H._$AI(V,H,C),C+=H.strings.length-2):H._$AI(V[C])),C++}},J3=class L{get _$AU(){return this._$AM?._$AU??this._$Cv}constructor(V,C,H,e){this.type=2,this._$AH=h,this._$AN=void 0,this._$AA=V,this._$AB=C,this._$AM=H,this.options=e,this._$Cv=e?.isConnected??!0}get parentNode(){let V=this._$AA.parentNode,C=this._$AM;return C!==void 0&&V?.nodeType===11&&(V=C.parentNode),V}get startNode(){return this._$AA}get endNode(){return this._$AB}_$AI(V,C=this){V=s3(this,V,C),D0(V)?V===h||V==null||V===""?(this._$AH!==h&&this._$AR(),this._$AH=h):V!==this._$AH&&V!==i2&&this._(V):V._$litType$!==void 0?this.$(V):V.nodeType!==void 0?this.T(V):K6(V)?this.k(V):this._(V)}O(V){return this._$AA.parentNode.insertBefore(V,this._$AB)}T(V){this._$AH!==V&&(this._$AR(),this._$AH=this.O(V))}_(V){this._$AH!==h&&D0(this._$AH)?this._$AA.nextSibling.data=V:this.T(m3.createTextNode(V)),this._$AH=V}$(V){let{values:C,_$litType$:H}=V,e=typeof H=="number"?this._$AC(V):(H.el===void 0&&(H.el=N0.createElement(q6(H.h,H.h[0]),this.options)),H);if(this._$AH?._$AD===e)this._$AH.p(C);else{let M=new x7(e,this),r=M.u(this.options);M.p(C),this.T(r),this._$AH=M}}_$AC(V){let C=Q6.get(V.strings);return C===void 0&&Q6.set(V.strings,C=new N0(V)),C}k(V){_4(this._$AH)||(this._$AH=[],this._$AR());let C=this._$AH,H,e=0;for(let M of V)e===C.length?C.push(H=new L(this.O(E0()),this.O(E0()),this,this.options)):H=C[e],H._$AI(M),e++;e<C.length&&(this._$AR(H&&H._$AB.nextSibling,e),C.length=e)}_$AR(V=this._$AA.nextSibling,C){for(this._$AP?.(!1,!0,C);V!==this._$AB;){let H=N6(V).nextSibling;N6(V).remove(),V=H}}setConnected(V){this._$AM===void 0&&(this._$Cv=V,this._$AP?.(V))}},v3=class{get tagName(){return this.element.tagName}get _$AU(){return this._$AM._$AU}constructor(V,C,H,e,M){this.type=1,this._$AH=h,this._$AN=void 0,this.element=V,this.name=C,this._$AM=e,this.options=M,H.length>2||H[0]!==""||H[1]!==""?(this._$AH=Array(H.length-1).fill(new String),this.strings=H):this._$AH=h}_$AI(V,C=this,H,e){let M=this.strings,r=!1;if(M===void 0)V=s3(this,V,C,0),r=!D0(V)||V!==this._$AH&&V!==i2,r&&(this._$AH=V);else{let i=V,o,A;for(V=M[0],o=0;o<M.length-1;o++)A=s3(this,i[H+o],C,o),A===i2&&(A=this._$AH[o]),r||=!D0(A)||A!==this._$AH[o],A===h?V=h:V!==h&&(V+=(A??"")+M[o+1]),this._$AH[o]=A}r&&!e&&this.j(V)}j(V){V===h?this.element.removeAttribute(this.name):this.element.setAttribute(this.name,V??"")}},u7=class extends v3{constructor(){super(...arguments),this.type=3}j(V){this.element[this.name]=V===h?void 0:V}},c7=class extends v3{constructor(){super(...arguments),this.type=4}j(V){this.element.toggleAttribute(this.name,!!V&&V!==h)}},Z7=class extends v3{constructor(V,C,H,e,M){super(V,C,H,e,M),this.type=5}_$AI(V,C=this){if((V=s3(this,V,C,0)??h)===i2)return;let H=this._$AH,e=V===h&&H!==h||V.capture!==H.capture||V.once!==H.once||V.passive!==H.passive,M=V!==h&&(H===h||e);e&&this.element.removeEventListener(this.name,this,H),M&&this.element.addEventListener(this.name,this,V),this._$AH=V}handleEvent(V){typeof this._$AH=="function"?this._$AH.call(this.options?.host??this.element,V):this._$AH.handleEvent(V)}},S7=class{constructor(V,C,H){this.element=V,this.type=6,this._$AN=void 0,this._$AM=C,this.options=H}get _$AU(){return this._$AM._$AU}_$AI(V){s3(this,V)}},J6={M:R4,P:y5,A:F4,C:1,L:Y6,R:x7,D:K6,V:s3,I:J3,H:v3,N:c7,U:Z7,B:u7,F:S7},SV=T4.litHtmlPolyfillSupport;SV?.(N0,J3),(T4.litHtmlVersions??=[]).push("3.3.3");X6=(L,V,C)=>{let H=C?.renderBefore??V,e=H._$litPart$;if(e===void 0){let M=C?.renderBefore??null;H._$litPart$=e=new J3(V.insertBefore(E0(),M),M,void 0,C??{})}return e._$AI(L),e}});var E4,k5,hV,C8=_(()=>{_0();_0();d5();d5();E4=globalThis,k5=class extends b5{constructor(){super(...arguments),this.renderOptions={host:this},this._$Do=void 0}createRenderRoot(){let V=super.createRenderRoot();return this.renderOptions.renderBefore??=V.firstChild,V}update(V){let C=this.render();this.hasUpdated||(this.renderOptions.isConnected=this.isConnected),super.update(V),this._$Do=X6(C,this.renderRoot,this.renderOptions)}connectedCallback(){super.connectedCallback(),this._$Do?.setConnected(!0)}disconnectedCallback(){super.disconnectedCallback(),this._$Do?.setConnected(!1)}render(){return i2}};k5._$litElement$=!0,k5.finalized=!0,E4.litElementHydrateSupport?.({LitElement:k5});hV=E4.litElementPolyfillSupport;hV?.({LitElement:k5});(E4.litElementVersions??=[]).push("4.2.2")});var H8=_(()=>{});var h1=_(()=>{_0();d5();C8();H8()});var Y,V8=_(()=>{Y=L=>(V,C)=>{C!==void 0?C.addInitializer(()=>{customElements.define(L,V)}):customElements.define(L,V)}});function k(L){return(V,C)=>typeof C=="object"?gV(L,V,C):((H,e,M)=>{let r=e.hasOwnProperty(M);return e.constructor.createProperty(M,H),r?Object.getOwnPropertyDescriptor(e,M):void 0})(L,V,C)}var fV,gV,D4=_(()=>{_0();fV={attribute:!0,type:String,converter:F0,reflect:!1,hasChanged:s7},gV=(L=fV,V,C)=>{let{kind:H,metadata:e}=C,M=globalThis.litPropertyMetadata.get(e);if(M===void 0&&globalThis.litPropertyMetadata.set(e,M=new Map),H==="setter"&&((L=Object.create(L)).wrapped=!0),M.set(C.name,L),H==="accessor"){let{name:r}=C;return{set(i){let o=V.get.call(this);V.set.call(this,i),this.requestUpdate(r,o,L,!0,i)},init(i){return i!==void 0&&this.C(r,void 0,L,i),i}}}if(H==="setter"){let{name:r}=C;return function(i){let o=this[r];V.call(this,i),this.requestUpdate(r,o,L,!0,i)}}throw Error("Unsupported decorator location: "+H)}});function K(L){return k({...L,state:!0,attribute:!1})}var L8=_(()=>{D4();});var e8=_(()=>{});var x3,X3=_(()=>{x3=(L,V,C)=>(C.configurable=!0,C.enumerable=!0,Reflect.decorate&&typeof V!="object"&&Object.defineProperty(L,V,C),C)});function C0(L,V){return(C,H,e)=>{let M=r=>r.renderRoot?.querySelector(L)??null;if(V){let{get:r,set:i}=typeof H=="object"?C:e??(()=>{let o=Symbol();return{get(){return this[o]},set(A){this[o]=A}}})();return x3(C,H,{get(){let o=r.call(this);return o===void 0&&(o=M(this),(o!==null||this.hasUpdated)&&i.call(this,o)),o}})}return x3(C,H,{get(){return M(this)}})}}var M8=_(()=>{X3();});var r8=_(()=>{X3();});var t8=_(()=>{X3();});var i8=_(()=>{X3();});var o8=_(()=>{X3();});var P1=_(()=>{V8();D4();L8();e8();M8();r8();t8();i8();o8()});var H0,l5,N2,V0=_(()=>{H0={ATTRIBUTE:1,CHILD:2,PROPERTY:3,BOOLEAN_ATTRIBUTE:4,EVENT:5,ELEMENT:6},l5=L=>(...V)=>({_$litDirective$:L,values:V}),N2=class{constructor(V){}get _$AU(){return this._$AM._$AU}_$AT(V,C,H){this._$Ct=V,this._$AM=C,this._$Ci=H}_$AS(V,C){return this.update(V,C)}update(V,C){return this.render(...C)}}});var OV,a8,A8,L0,I5,bV,h7,n8,f7,N4=_(()=>{d5();({I:OV}=J6),a8=L=>L,A8=()=>document.createComment(""),L0=(L,V,C)=>{let H=L._$AA.parentNode,e=V===void 0?L._$AB:V._$AA;if(C===void 0){let M=H.insertBefore(A8(),e),r=H.insertBefore(A8(),e);C=new OV(M,r,L,L.options)}else{let M=C._$AB.nextSibling,r=C._$AM,i=r!==L;if(i){let o;C._$AQ?.(L),C._$AM=L,C._$AP!==void 0&&(o=L._$AU)!==r._$AU&&C._$AP(o)}if(M!==e||i){let o=C._$AA;for(;o!==M;){let A=a8(o).nextSibling;a8(H).insertBefore(o,e),o=A}}}return C},I5=(L,V,C=L)=>(L._$AI(V,C),L),bV={},h7=(L,V=bV)=>L._$AH=V,n8=L=>L._$AH,f7=L=>{L._$AR(),L._$AA.remove()}});var d8,U5,l8=_(()=>{d5();V0();N4();d8=(L,V,C)=>{let H=new Map;for(let e=V;e<=C;e++)H.set(L[e],e);return H},U5=l5(class extends N2{constructor(L){if(super(L),L.type!==H0.CHILD)throw Error("repeat() can only be used in text expressions")}dt(L,V,C){let H;C===void 0?C=V:V!==void 0&&(H=V);let e=[],M=[],r=0;for(let i of L)e[r]=H?H(i,r):r,M[r]=C(i,r),r++;return{values:M,keys:e}}render(L,V,C){return this.dt(L,V,C).values}update(L,[V,C,H]){let e=n8(L),{values:M,keys:r}=this.dt(V,C,H);if(!Array.isArray(e))return this.ut=r,M;let i=this.ut??=[],o=[],A,m,l=0,d=e.length-1,v=0,c=M.length-1;for(;l<=d&&v<=c;)if(e[l]===null)l++;else if(e[d]===null)d--;else if(i[l]===r[v])o[v]=I5(e[l],M[v]),l++,v++;else if(i[d]===r[c])o[c]=I5(e[d],M[c]),d--,c--;else if(i[l]===r[c])o[c]=I5(e[l],M[c]),L0(L,o[c+1],e[l]),l++,c--;else if(i[d]===r[v])o[v]=I5(e[d],M[v]),L0(L,e[l],e[d]),d--,v++;else if(A===void 0&&(A=d8(r,v,c),m=d8(i,l,d)),A.has(i[l]))if(A.has(i[d])){let f=m.get(r[v]),w=f!==void 0?e[f]:null;if(w===null){let P=L0(L,e[l]);I5(P,M[v]),o[v]=P}else o[v]=I5(w,M[v]),L0(L,e[l],w),e[f]=null;v++}else f7(e[d]),d--;else f7(e[l]),l++;for(;v<=c;){let f=L0(L,o[c+1]);I5(f,M[v]),o[v++]=f}for(;l<=d;){let f=e[l++];f!==null&&f7(f)}return this.ut=r,h7(L,o),i2}})});var g7=_(()=>{l8()});var e0,u3,y2,q2,Y2,G5,l2=_(()=>{"use strict";e0=()=>Date.now()/1e3,u3=()=>Math.ceil(e0()/300)*300,y2=L=>L.status!=="starting"&&L.status!=="failed",q2=L=>L.signals.filter(({role:V})=>V==="state"),Y2=L=>[L.onset,L.end??e0()],G5=(L,[V,C])=>L.filter(H=>H.start<C&&H.end>V)});var yV,kV,G1,M0,J2=_(()=>{"use strict";D1();yV=5e3,kV=0,G1=class{constructor(V,C,H){this.host=V;this.key=C;this.load=H;this.loading=!1;V.addController(this)}hostUpdate(){let V=this.key();!V||this.loading||JSON.stringify(V)===this.loaded||(this.loaded=JSON.stringify(V),this.run())}async run(){this.loading=!0;try{this.value=await this.load(),this.error=void 0}catch(V){this.error=V.message}this.loading=!1,this.host.requestUpdate()}},M0=class{constructor(V){this.host=V;this.subscribe=()=>{clearTimeout(this.retry);let V={type:`${g5}/subscribe`,language:this.language};this.subscription=this.connection?.subscribeMessage(this.receive,V,{resubscribe:!1}).catch(()=>{this.retry=window.setTimeout(this.subscribe,yV)})};this.receive=({changed:V,zones:C})=>{let H=V?(this.all??[]).filter(e=>e.id!==V):[];this.all=[...H,...C.map(e=>({...e,revision:++kV}))],this.all.sort((e,M)=>e.title.localeCompare(M.title,this.language,{numeric:!0})),this.host.requestUpdate()};V.addController(this)}find(V){return this.all?.find(C=>C.id===V||C.device_id===V)}hostConnected(){this.host.requestUpdate()}hostUpdate(){let{connection:V,language:C}=this.host.home.hass;!this.host.isConnected||V===this.connection&&C===this.language||(this.hostDisconnected(),[this.connection,this.language]=[V,C],V.addEventListener("ready",this.subscribe),V.connected&&this.subscribe())}hostDisconnected(){clearTimeout(this.retry),this.connection?.removeEventListener("ready",this.subscribe),this.subscription?.then(V=>V?.()).catch(()=>{}),this.connection=this.subscription=void 0}}});var p8,wV,z4,W4,O7,m8=_(()=>{"use strict";l2();p8={comma_decimal:"en-US",decimal_comma:"de",space_comma:"fr",quote_decimal:"de-CH",none:"en-US",system:void 0},wV=["sunday","monday","tuesday","wednesday","thursday","friday","saturday"],z4={hour:"numeric",minute:"2-digit"},W4={weekday:"short",day:"numeric",month:"short"},O7=class{constructor(V,C){this.locale=V;this.homeZone=C;this.formats=new Map;let H=Intl.DateTimeFormat().resolvedOptions().timeZone;this.timeZone=V.time_zone==="local"&&H?H:C}get firstWeekday(){let V=wV.indexOf(this.locale.first_weekday);if(V>=0)return V;let C=new Intl.Locale(this.locale.language);return((C.getWeekInfo?.()??C.weekInfo)?.firstDay??1)%7}number(V,C={maximumFractionDigits:3}){let{number_format:H,language:e}=this.locale,M=H in p8?p8[H]:e;return V.toLocaleString(M,{useGrouping:H!=="none",...C})}fixed(V,C){return this.number(V,{minimumFractionDigits:C,maximumFractionDigits:C})}quantity(V,C){if(C.startsWith("\xB0"))return`${this.fixed(V,1)} ${C}`;let H=Math.abs(V),e=H>=100||C==="%"?0:H>=10?1:3;return`${this.number(V,{maximumFractionDigits:e})} ${C}`.trim()}percent(V){return this.number(V,{style:"percent"})}duration(V){let[C,H]=V<2*3600?["minute",60]:V<2*86400?["hour",3600]:["day",86400];return Math.max(Math.round(V/H),1).toLocaleString(this.locale.language,{style:"unit",unit:C,unitDisplay:"short"})}date(V,C=W4){return this.formatter(C).format(V*1e3)}clock(V){return this.date(V,z4)}moment(V){return this.date(V,{...W4,...z4})}day(V){return this.date(V,{...W4,timeZone:this.homeZone})}span([V,C]){let H=M=>this.day(M);if(H(V-1)!==H(V)&&H(C-1)!==H(C))return H(V)===H(C-1)?H(V):`${H(V)} \u2013 ${H(C-1)}`;let e=this.date(V)===this.date(C);return`${this.moment(V)} \u2013 ${e?this.clock(C):this.moment(C)}`}formatter(V){let C=JSON.stringify(V);if(!this.formats.has(C)){let{language:H,time_format:e}=this.locale,M=new Intl.DateTimeFormat(e==="system"?void 0:H,z4),r=e==="12"||e!=="24"&&M.resolvedOptions().hour12,i={timeZone:this.timeZone,hourCycle:r?"h12":"h23"};this.formats.set(C,new Intl.DateTimeFormat(H,{...i,...V}))}return this.formats.get(C)}}});var I4,H1,K5,R1=_(()=>{"use strict";h1();P1();m8();D1();a7();I4=class{constructor(V){this.hass=V;this.t=O4(V.language),this.format=new O7(V.locale,V.config.time_zone)}get admin(){return this.hass.user?.is_admin??!1}fits(V){return["connection","language","locale","themes","user","config"].every(H=>V[H]===this.hass[H])}send(V,C){return this.request({type:`${g5}/${V}`,...C})}read(V,C={}){return this.send(V,{language:this.hass.language,...C})}async request(V){try{return await this.hass.connection.sendMessagePromise(V)}catch(C){let{translation_domain:H,translation_key:e,...M}=C,r=H&&await this.hass.loadBackendTranslation("exceptions",H),i=`component.${H}.exceptions.${e}.message`,o=r&&r(i,M.translation_placeholders);throw new Error(o||M.message||this.t("offline"))}}kind(V){let C=`kind_${V}`;return m6(C)?this.t(C):V}signal(V,C){let H=V.signals.find(r=>r.name===C);if(!H)return C;if(H.role!=="state"&&H.role!=="input")return this.t(`role_${H.role}`);if(H.attribute==="current_temperature"&&H===V.signals[0])return this.t("role_temperature");let e=H.title.startsWith(`${V.title} `)?H.title.slice(V.title.length+1):H.title,M=e.charAt(0).toUpperCase()+e.slice(1);return H.attribute?`${M} (${H.attribute.replaceAll("_"," ")})`:M}},H1=class extends k5{};Z([k({attribute:!1})],H1.prototype,"home",2);K5=class extends k5{constructor(){super(...arguments);this.sidebarHidden=!1}set hass(C){this.home?.fits(C)||(this.home=new I4(C)),this.sidebarHidden=C.dockedSidebar==="always_hidden"}shouldUpdate(C){return this.home!==void 0&&super.shouldUpdate(C)}};Z([K()],K5.prototype,"home",2),Z([K()],K5.prototype,"sidebarHidden",2)});var s8,PV,k2,v8=_(()=>{d5();V0();s8="important",PV=" !"+s8,k2=l5(class extends N2{constructor(L){if(super(L),L.type!==H0.ATTRIBUTE||L.name!=="style"||L.strings?.length>2)throw Error("The `styleMap` directive must be used in the `style` attribute and must be the only part in the attribute.")}render(L){return Object.keys(L).reduce((V,C)=>{let H=L[C];return H==null?V:V+`${C=C.includes("-")?C:C.replace(/(?:^(webkit|moz|ms|o)|)(?=[A-Z])/g,"-$&").toLowerCase()}:${H};`},"")}update(L,[V]){let{style:C}=L.element;if(this.ft===void 0)return this.ft=new Set(Object.keys(V)),this.render(V);for(let H of this.ft)V[H]==null&&(this.ft.delete(H),H.includes("-")?C.removeProperty(H):C[H]=null);for(let H in V){let e=V[H];if(e!=null){this.ft.add(H);let M=typeof e=="string"&&e.endsWith(PV);H.includes("-")||M?C.setProperty(H,M?e.slice(0,-11):e,M?s8:""):C[H]=e}}return i2}})});var z0=_(()=>{v8()});function r0(L,V,C,H){return x`<select aria-label=${L} @change=${M=>H(M.target.value)}>
    ${V.map(([M,r])=>x`<option value=${M} .selected=${M===C}>${r}</option>`)}
  </select>`}function k7(L,V,C,H){let e=q2(V).map(({name:M})=>[M,L.signal(V,M)]);return e.length>1?r0(L.t("measurement"),e,C,H):h}function q5({t:L,format:V},{onset:C,end:H}){return H?`${V.moment(C)} (${V.duration(H-C)})`:L("since",{time:V.moment(C)})}var j5,BV,TV,E1,V2,Q1,c3,b7,W0,y7,p5,p2,L2=_(()=>{"use strict";u2();h1();z0();l2();j5={normal:j2,anomalous:O5,undecided:Z6},BV={open_window:F6,no_output:w6,stuck_on:k6,sensor_stuck:B6,sensor_jump:P6,changed_dynamics:v6},TV={starting:["info",q3],learning:["info",Y3],monitoring:["normal",j2],unfamiliar:["warning",R6],no_data:["warning",n7],failed:["warning",b4],paused:["undecided",b6]},E1=(L,V="")=>x`<svg class="icon ${V}" viewBox="0 0 24 24" aria-hidden="true">
    <path d=${L} />
  </svg>`,V2=(L,V,C,H=!1)=>x`<button
    class="round"
    title=${V}
    aria-label=${V}
    ?disabled=${H}
    @click=${C}
  >
    ${E1(L)}
  </button>`,Q1=(L,V)=>x`<span class="badge ${L}">${E1(V)}</span>`,c3=({cause:L,end:V})=>Q1(V?"undecided":"anomalous",BV[L]??O5),b7=({incidents:L,status:V})=>L.length?c3(L[0]):Q1(...TV[V]),W0=(L,V)=>L.t(`status_${V.status}`,{progress:L.format.percent(V.progress)}),y7=(L,V)=>V.status==="learning"?x`<div
        class="bar"
        role="progressbar"
        aria-label=${W0(L,V)}
        aria-valuenow=${Math.round(V.progress*100)}
      >
        <div style=${k2({width:`${V.progress*100}%`})}></div>
      </div>`:h,p5=L=>L?x`<div class="notice row anomalous" role="alert">
        ${E1(b4,"toned")}
        <p>${L}</p>
      </div>`:h,p2=(L,V)=>V?p5(V):x`<p class="secondary" role="status">${L.t("loading")}</p>`});var J,F1=_(()=>{"use strict";h1();J=C1`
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
`});function X4(){let L=devicePixelRatio;p1!=L&&(p1=L,w7&&H9(g8,w7,X4),w7=matchMedia(`(min-resolution: ${p1-.001}dppx) and (max-resolution: ${p1+.001}dppx)`),f3(g8,w7,X4),o0.dispatchEvent(new CustomEvent(R7)))}function w2(L,V){if(V!=null){let C=L.classList;!C.contains(V)&&C.add(V)}}function C9(L,V){let C=L.classList;C.contains(V)&&C.remove(V)}function b1(L,V,C){L.style[V]=C+"px"}function X2(L,V,C,H){let e=J4.createElement(L);return V!=null&&w2(e,V),C?.insertBefore(e,H),e}function z2(L,V){return X2("div",L,V)}function m5(L,V,C,H,e){let M="translate("+V+"px,"+C+"px)",r=O8.get(L);M!=r&&(L.style.transform=M,O8.set(L,M),V<0||C<0||V>H||C>e?w2(L,h3):C9(L,h3))}function y8(L,V,C){let H=V+C,e=b8.get(L);H!=e&&(b8.set(L,H),L.style.background=V,L.style.borderColor=C)}function w8(L,V,C,H){let e=V+""+C,M=k8.get(L);e!=M&&(k8.set(L,e),L.style.height=C+"px",L.style.width=V+"px",L.style.marginLeft=H?-V/2+"px":0,L.style.marginTop=H?-C/2+"px":0)}function f3(L,V,C,H){V.addEventListener(L,C,H?VL:a9)}function H9(L,V,C,H){V.removeEventListener(L,C,a9)}function C5(L,V,C,H){let e;C=C||0,H=H||V.length-1;let M=H<=2147483647;for(;H-C>1;)e=M?C+H>>1:P2((C+H)/2),V[e]<L?C=e:H=e;return L-V[C]<=V[H]-L?C:H}function MC(L){return(C,H,e)=>{let M=-1,r=-1;for(let i=H;i<=e;i++)if(L(C[i])){M=i;break}for(let i=e;i>=H;i--)if(L(C[i])){r=i;break}return[M,r]}}function eL(L,V,C,H=0,e=!1){let M=e?LL:$7,r=e?tC:rC;[V,C]=M(L,V,C);let i=L[V],o=L[V];if(V>-1)if(H==1)i=L[V],o=L[C];else if(H==-1)i=L[C],o=L[V];else for(let A=V;A<=C;A++){let m=L[A];r(m)&&(m<i?i=m:m>o&&(o=m))}return[i??c1,o??-c1]}function E7(L,V,C,H){let e=T8(L),M=T8(V);L==V&&(e==-1?(L*=C,V/=C):(L/=C,V*=C));let r=C==10?w5:iC,i=e==1?P2:W2,o=M==1?W2:P2,A=i(r(j1(L))),m=o(r(j1(V))),l=a0(C,A),d=a0(C,m);return C==10&&(A<0&&(l=Z1(l,-A)),m<0&&(d=Z1(d,-m))),H||C==2?(L=l*e,V=d*M):(L=nC(L,l),V=D7(V,d)),[L,V]}function A9(L,V,C,H){let e=E7(L,V,C,H);return L==0&&(e[0]=0),V==0&&(e[1]=0),e}function F7(L,V,C,H){return N7(C)?B8(L,V,C):(K0.pad=C,K0.soft=H?0:null,K0.mode=H?3:0,B8(L,V,ML))}function d1(L,V){return L??V}function rL(L,V,C){for(V=d1(V,0),C=d1(C,L.length-1);V<=C;){if(L[V]!=null)return!0;V++}return!1}function B8(L,V,C){let H=C.min,e=C.max,M=d1(H.pad,0),r=d1(e.pad,0),i=d1(H.hard,-c1),o=d1(e.hard,c1),A=d1(H.soft,c1),m=d1(e.soft,-c1),l=d1(H.mode,0),d=d1(e.mode,0),v=V-L,c=w5(v),f=m2(j1(L),j1(V)),w=w5(f),P=j1(w-c);(v<1e-24||P>10)&&(v=0,(L==0||V==0)&&(v=1e-24,l==2&&A!=c1&&(M=0),d==2&&m!=-c1&&(r=0)));let g=v||f||1e3,D=w5(g),y=a0(10,P2(D)),G=g*(v==0?L==0?.1:1:M),$=Z1(nC(L-G,y/10),24),M1=L>=A&&(l==1||l==3&&$<=A||l==2&&$>=A)?A:c1,V1=m2(i,$<M1&&L>=M1?M1:H5(M1,$)),i1=g*(v==0?V==0?.1:1:r),X=Z1(D7(V+i1,y/10),24),B=V<=m&&(d==1||d==3&&X>=m||d==2&&X<=m)?m:-c1,e1=H5(o,X>B&&V<=B?B:m2(B,X));return V1==e1&&V1==0&&(e1=100),[V1,e1]}function R8(L){return(w5((L^L>>31)-(L>>31))|0)+1}function V9(L,V,C){return H5(m2(L,V),C)}function oC(L){return typeof L=="function"}function o1(L){return oC(L)?L:()=>L}function Z3(L,V){return g3(Z1(g3(L/V))*V)}function D7(L,V){return g3(W2(g3(L/V))*V)}function nC(L,V){return g3(P2(g3(L/V))*V)}function Z1(L,V=0){if(lC(L))return L;let C=10**V,H=L*C*(1+Number.EPSILON);return K1(H)/C}function dC(L){return((""+L).split(".")[1]||"").length}function q0(L,V,C,H){let e=[],M=H.map(dC);for(let r=V;r<C;r++){let i=j1(r),o=Z1(a0(L,r),i);for(let A=0;A<H.length;A++){let m=L==10?+`${H[A]}e${r}`:H[A]*o,l=(r>=0?0:i)+(r>=M[A]?0:M[A]),d=L==10?m:Z1(m,l);e.push(d),J5.set(d,l)}}return e}function $8(L){return typeof L=="string"}function N7(L){let V=!1;if(L!=null){let C=L.constructor;V=C==null||C==Object}return V}function dL(L){return L!=null&&typeof L=="object"}function n0(L,V=N7){let C;if(Y5(L)){let H=L.find(e=>e!=null);if(Y5(H)||V(H)){C=Array(L.length);for(let e=0;e<L.length;e++)C[e]=n0(L[e],V)}else C=L.slice()}else if(L instanceof lL)C=L.slice();else if(V(L)){C={};for(let H in L)H!=pC&&(C[H]=n0(L[H],V))}else C=L;return C}function W1(L){let V=arguments;for(let C=1;C<V.length;C++){let H=V[C];for(let e in H)e!=pC&&(N7(L[e])?W1(L[e],n0(H[e])):L[e]=n0(H[e]))}return L}function vL(L,V,C){for(let H=0,e,M=-1;H<V.length;H++){let r=V[H];if(r>M){for(e=r-1;e>=0&&L[e]==null;)L[e--]=null;for(e=r+1;e<C&&L[e]==null;)L[M=e++]=null}}}function xL(L,V){if(ZL(L)){let r=L[0].slice();for(let i=1;i<L.length;i++)r.push(...L[i].slice(1));return SL(r[0])||(r=cL(r)),r}let C=new Set;for(let r=0;r<L.length;r++){let o=L[r][0],A=o.length;for(let m=0;m<A;m++)C.add(o[m])}let H=[Array.from(C).sort((r,i)=>r-i)],e=H[0].length,M=new Map;for(let r=0;r<e;r++)M.set(H[0][r],r);for(let r=0;r<L.length;r++){let i=L[r],o=i[0];for(let A=1;A<i.length;A++){let m=i[A],l=Array(e).fill(void 0),d=V?V[r][A]:mL,v=[];for(let c=0;c<m.length;c++){let f=m[c],w=M.get(o[c]);f===null?d!=pL&&(l[w]=f,d==sL&&v.push(w)):l[w]=f}vL(l,v,e),H.push(l)}}return H}function cL(L){let V=L[0],C=V.length,H=Array(C);for(let M=0;M<H.length;M++)H[M]=M;H.sort((M,r)=>V[M]-V[r]);let e=[];for(let M=0;M<L.length;M++){let r=L[M],i=Array(C);for(let o=0;o<C;o++)i[o]=r[H[o]];e.push(i)}return e}function ZL(L){let V=L[0][0],C=V.length;for(let H=1;H<L.length;H++){let e=L[H][0];if(e.length!=C)return!1;if(e!=V){for(let M=0;M<C;M++)if(e[M]!=V[M])return!1}}return!0}function SL(L,V=100){let C=L.length;if(C<=1)return!0;let H=0,e=C-1;for(;H<=e&&L[H]==null;)H++;for(;e>=H&&L[e]==null;)e--;if(e<=H)return!0;let M=m2(1,P2((e-H+1)/V));for(let r=L[H],i=H+M;i<=e;i+=M){let o=L[i];if(o!=null){if(o<=r)return!1;r=o}}return!0}function vC(L){return L.slice(0,3)}function I0(L){return(L<10?"0":"")+L}function OL(L){return(L<10?"00":L<100?"0":"")+L}function p9(L,V){V=V||gL;let C=[],H=/\{([a-z]+)\}|[^{]+/gi,e;for(;e=H.exec(L);)C.push(e[0][0]=="{"?bL[e[1]]:e[0]);return M=>{let r="";for(let i=0;i<C.length;i++)r+=typeof C[i]=="string"?C[i]:C[i](M,V);return r}}function kL(L,V){let C;return V=="UTC"||V=="Etc/UTC"?C=new Date(+L+L.getTimezoneOffset()*6e4):V==yL?C=L:(C=new Date(L.toLocaleString("en-US",{timeZone:V})),C.setMilliseconds(L.getMilliseconds())),C}function hC(L){let V=L*1e3,C=V*60,H=C*60,e=H*24,M=e*30,r=e*365,o=(L==1?q0(10,0,3,_7).filter(xC):q0(10,-3,0,_7)).concat([V,V*5,V*10,V*15,V*30,C,C*5,C*10,C*15,C*30,H,H*2,H*3,H*4,H*6,H*8,H*12,e,e*2,e*3,e*4,e*5,e*6,e*7,e*8,e*9,e*10,e*15,M,M*2,M*3,M*4,M*6,r,r*2,r*5,r*10,r*25,r*50,r*100]),A=[[r,cC,s1,s1,s1,s1,s1,s1,1],[e*28,"{MMM}",E8,s1,s1,s1,s1,s1,1],[e,ZC,E8,s1,s1,s1,s1,s1,1],[H,"{h}"+SC,P7,s1,Q0,s1,s1,s1,1],[C,i0,P7,s1,Q0,s1,s1,s1,1],[V,N8,P7+" "+i0,s1,Q0+" "+i0,s1,D8,s1,1],[L,N8+".{fff}",P7+" "+i0,s1,Q0+" "+i0,s1,D8,s1,1]];function m(l){return(d,v,c,f,w,P)=>{let g=[],D=w>=r,y=w>=M&&w<r,G=l(c),$=Z1(G*L,3),M1=j4(G.getFullYear(),D?0:G.getMonth(),y||D?1:G.getDate()),V1=Z1(M1*L,3);if(y||D){let i1=y?w/M:0,X=D?w/r:0,B=$==V1?$:Z1(j4(M1.getFullYear()+X,M1.getMonth()+i1,1)*L,3),e1=new Date(K1(B/L)),N=e1.getFullYear(),j=e1.getMonth();for(let U=0;B<=f;U++){let a1=j4(N+X*U,j+i1*U,1),I=a1-l(Z1(a1*L,3));B=Z1((+a1+I)*L,3),B<=f&&g.push(B)}}else{let i1=w>=e?e:w,X=P2(c)-P2($),B=V1+X+D7($-V1,i1);g.push(B);let e1=l(B),N=e1.getHours()+e1.getMinutes()/C+e1.getSeconds()/H,j=w/H,U=d.axes[v]._space,a1=P/U;for(;B=Z1(B+w,L==1?0:3),!(B>f);)if(j>1){let I=P2(Z1(N+j,6))%24,A1=l(B).getHours()-I;A1>1&&(A1=-1),B-=A1*H,N=(N+j)%24;let x1=g[g.length-1];Z1((B-x1)/w,3)*a1>=.7&&g.push(B)}else g.push(B)}return g}}return[o,A,m]}function z8(L,V){return L.map(C=>C.map((H,e)=>e==0||e==8||H==null?H:V(e==1||C[8]==0?H:C[1]+H)))}function W8(L,V){return(C,H,e,M,r)=>{let i=V.find(c=>r>=c[0])||V[V.length-1],o,A,m,l,d,v;return H.map(c=>{let f=L(c),w=f.getFullYear(),P=f.getMonth(),g=f.getDate(),D=f.getHours(),y=f.getMinutes(),G=f.getSeconds(),$=w!=o&&i[2]||P!=A&&i[3]||g!=m&&i[4]||D!=l&&i[5]||y!=d&&i[6]||G!=v&&i[7]||i[1];return o=w,A=P,m=g,l=D,d=y,v=G,$(f)})}}function DL(L,V){let C=p9(V);return(H,e,M,r,i)=>e.map(o=>C(L(o)))}function j4(L,V,C){return new Date(L,V,C)}function I8(L,V){return V(L)}function U8(L,V){return(C,H,e,M)=>M==null?o9:V(L(H))}function zL(L,V){let C=L.series[V];return C.width?C.stroke(L,V):C.points.width?C.points.stroke(L,V):null}function WL(L,V){return L.series[V].fill(L,V)}function UL(L,V){let C=L.cursor.points,H=z2(),e=C.size(L,V);b1(H,U0,e),b1(H,G0,e);let M=e/-2;b1(H,"marginLeft",M),b1(H,"marginTop",M);let r=C.width(L,V,e);return r&&b1(H,"borderWidth",r),H}function GL(L,V){let C=L.series[V].points;return C._fill||C._stroke}function QL(L,V){let C=L.series[V].points;return C._stroke||C._fill}function KL(L,V){return L.series[V].points.size}function jL(L,V,C){return q4[0]=V,q4[1]=C,q4}function B7(L,V,C,H=!0){return e=>{e.button==0&&(!H||e.target==V)&&C(e)}}function Y4(L,V,C,H=!0){return e=>{(!H||e.target==V)&&C(e)}}function XL(L,V,C,H,e){return V.map(M=>M==null?"":d9(M))}function Ce(L,V,C,H,e,M,r){let i=[],o=J5.get(e)||0;C=r?C:Z1(D7(C,e),o);for(let A=C;A<=H;A=Z1(A+e,o))i.push(Object.is(A,-0)?0:A);return i}function L9(L,V,C,H,e,M,r){let i=[],o=L.scales[L.axes[V].scale].log,A=o==10?w5:iC,m=P2(A(C));e=a0(o,m),o==10&&(e=S3[C5(e,S3)]);let l=C,d=e*o;o==10&&(d=S3[C5(d,S3)]);do i.push(l),l=l+e,o==10&&!J5.has(l)&&(l=Z1(l,J5.get(e))),l>=d&&(e=l,d=e*o,o==10&&(d=S3[C5(d,S3)]));while(l<=H);return i}function He(L,V,C,H,e,M,r){let o=L.scales[L.axes[V].scale].asinh,A=H>o?L9(L,V,m2(o,C),H,e):[o],m=H>=0&&C<=0?[0]:[];return(C<-o?L9(L,V,m2(o,-H),-C,e):[o]).reverse().map(d=>-d).concat(m,A)}function ee(L,V,C,H,e){let M=L.axes[C],r=M.scale,i=L.scales[r],o=L.valToPos,A=M._space,m=o(10,r),l=o(9,r)-m>=A?kC:o(7,r)-m>=A?Ve:o(5,r)-m>=A?Le:K8;if(l==K8){let d=j1(o(1,r)-m);if(d<A)return e9(V.slice().reverse(),i.distr,l,W2(A/d)).reverse()}return e9(V,i.distr,l,1)}function Me(L,V,C,H,e){let M=L.axes[C],r=M.scale,i=M._space,o=L.valToPos,A=j1(o(1,r)-o(2,r));return A<i?e9(V.slice().reverse(),3,kC,W2(i/A)).reverse():V}function re(L,V,C,H){return H==null?o9:V==null?"":d9(V)}function te(L,V){let C=3+(L||1)*2;return Z1(C*V,3)}function ie(L,V){let{scale:C,idxs:H}=L.series[0],e=L._data[0],M=L.valToPos(e[H[0]],C,!0),r=L.valToPos(e[H[1]],C,!0),i=j1(r-M),o=L.series[V],A=i/(o.points.space*p1);return H[1]-H[0]<=A}function oe(L,V,C,H,e){return C/10}function BC(L,V){let C=X8[L];return C||(C={key:L,plots:[],sub(H){C.plots.push(H)},unsub(H){C.plots=C.plots.filter(e=>e!=H)},pub(H,e,M,r,i,o,A){for(let m=0;m<C.plots.length;m++)C.plots[m]!=e&&C.plots[m].pub(H,e,M,r,i,o,A)}},L!=null&&(X8[L]=C)),C}function O3(L,V,C){let H=L.mode,e=L.series[V],M=H==2?L._data[V]:L._data,r=L.scales,i=L.bbox,o=M[0],A=H==2?M[1]:M[V],m=H==2?r[e.facets[0].scale]:r[L.series[0].scale],l=H==2?r[e.facets[1].scale]:r[e.scale],d=i.left,v=i.top,c=i.width,f=i.height,w=L.valToPosH,P=L.valToPosV;return m.ori==0?C(e,o,A,m,l,w,P,d,v,c,f,W7,p0,U7,RC,_C):C(e,o,A,m,l,P,w,v,d,f,c,I7,m0,c9,FC,$C)}function x9(L,V){let C=0,H=0,e=d1(L.bands,l9);for(let M=0;M<e.length;M++){let r=e[M];r.series[0]==V?C=r.dir:r.series[1]==V&&(r.dir==1?H|=1:H|=2)}return[C,H==1?-1:H==2?1:H==3?2:0]}function Ae(L,V,C,H,e){let M=L.mode,r=L.series[V],i=M==2?r.facets[1].scale:r.scale,o=L.scales[i];return e==-1?o.min:e==1?o.max:o.distr==3?o.dir==1?o.min:o.max:0}function P5(L,V,C,H,e,M){return O3(L,V,(r,i,o,A,m,l,d,v,c,f,w)=>{let P=r.pxRound,g=A.dir*(A.ori==0?1:-1),D=A.ori==0?p0:m0,y,G;g==1?(y=C,G=H):(y=H,G=C);let $=P(l(i[y],A,f,v)),M1=P(d(o[y],m,w,c)),V1=P(l(i[G],A,f,v)),i1=P(d(M==1?m.max:m.min,m,w,c)),X=new Path2D(e);return D(X,V1,i1),D(X,$,i1),D(X,$,M1),X})}function z7(L,V,C,H,e,M){let r=null;if(L.length>0){r=new Path2D;let i=V==0?U7:c9,o=C;for(let l=0;l<L.length;l++){let d=L[l];if(d[1]>d[0]){let v=d[0]-o;v>0&&i(r,o,H,v,H+M),o=d[1]}}let A=C+e-o,m=10;A>0&&i(r,o,H-m/2,A,H+M+m)}return r}function ne(L,V,C){let H=L[L.length-1];H&&H[0]==V?H[1]=C:L.push([V,C])}function u9(L,V,C,H,e,M,r){let i=[],o=L.length;for(let A=e==1?C:H;A>=C&&A<=H;A+=e)if(V[A]===null){let l=A,d=A;if(e==1)for(;++A<=H&&V[A]===null;)d=A;else for(;--A>=C&&V[A]===null;)d=A;let v=M(L[l]),c=d==l?v:M(L[d]),f=l-e;v=r<=0&&f>=0&&f<o?M(L[f]):v;let P=d+e;c=r>=0&&P>=0&&P<o?M(L[P]):c,c>=v&&i.push([v,c])}return i}function CC(L){return L==0?aC:L==1?K1:V=>Z3(V,L)}function TC(L){let V=L==0?W7:I7,C=L==0?(e,M,r,i,o,A)=>{e.arcTo(M,r,i,o,A)}:(e,M,r,i,o,A)=>{e.arcTo(r,M,o,i,A)},H=L==0?(e,M,r,i,o)=>{e.rect(M,r,i,o)}:(e,M,r,i,o)=>{e.rect(r,M,o,i)};return(e,M,r,i,o,A=0,m=0)=>{A==0&&m==0?H(e,M,r,i,o):(A=H5(A,i/2,o/2),m=H5(m,i/2,o/2),V(e,M+A,r),C(e,M+i,r,M+i,r+o,A),C(e,M+i,r+o,M,r+o,m),C(e,M,r+o,M,r,m),C(e,M,r,M+i,r,A),e.closePath())}}function EC(L){return(V,C,H,e,M)=>O3(V,C,(r,i,o,A,m,l,d,v,c,f,w)=>{let{pxRound:P,points:g}=r,D,y;A.ori==0?(D=W7,y=RC):(D=I7,y=FC);let G=Z1(g.width*p1,3),$=(g.size-g.width)/2*p1,M1=Z1($*2,3),V1=new Path2D,i1=new Path2D,{left:X,top:B,width:e1,height:N}=V.bbox;U7(i1,X-M1,B-M1,e1+M1*2,N+M1*2);let j=U=>{if(o[U]!=null){let a1=P(l(i[U],A,f,v)),I=P(d(o[U],m,w,c));D(V1,a1+$,I),y(V1,a1,I,$,0,T7*2)}};if(M)M.forEach(j);else for(let U=H;U<=e;U++)j(U);return{stroke:G>0?V1:null,fill:V1,clip:i1,flags:d0|M9}})}function DC(L){return(V,C,H,e,M,r)=>{H!=e&&(M!=H&&r!=H&&L(V,C,H),M!=e&&r!=e&&L(V,C,e),L(V,C,r))}}function NC(L){let V=d1(L?.alignGaps,0);return(C,H,e,M)=>O3(C,H,(r,i,o,A,m,l,d,v,c,f,w)=>{[e,M]=$7(o,e,M);let P=r.pxRound,g=N=>P(l(N,A,f,v)),D=N=>P(d(N,m,w,c)),y,G;A.ori==0?(y=p0,G=de):(y=m0,G=le);let $=A.dir*(A.ori==0?1:-1),M1={stroke:new Path2D,fill:null,clip:null,band:null,gaps:null,flags:d0},V1=M1.stroke,i1=!1;if(M-e>=f*4){let N=z=>C.posToVal(z,A.key,!0),j=null,U=null,a1,I,s2,y1=g(i[$==1?e:M]),A1=g(i[e]),x1=g(i[M]),r1=N($==1?A1+1:x1-1);for(let z=$==1?e:M;z>=e&&z<=M;z+=$){let I1=i[z],k1=($==1?I1<r1:I1>r1)?y1:g(I1),m1=o[z];k1==y1?m1!=null?(I=m1,j==null?(y(V1,k1,D(I)),a1=j=U=I):I<j?j=I:I>U&&(U=I)):m1===null&&(i1=!0):(j!=null&&G(V1,y1,D(j),D(U),D(a1),D(I)),m1!=null?(I=m1,y(V1,k1,D(I)),j=U=a1=I):(j=U=null,m1===null&&(i1=!0)),y1=k1,r1=N(y1+$))}j!=null&&j!=U&&s2!=y1&&G(V1,y1,D(j),D(U),D(a1),D(I))}else for(let N=$==1?e:M;N>=e&&N<=M;N+=$){let j=o[N];j===null?i1=!0:j!=null&&y(V1,g(i[N]),D(j))}let[B,e1]=x9(C,H);if(r.fill!=null||B!=0){let N=M1.fill=new Path2D(V1),j=r.fillTo(C,H,r.min,r.max,B),U=D(j),a1=g(i[e]),I=g(i[M]);$==-1&&([I,a1]=[a1,I]),y(N,I,U),y(N,a1,U)}if(!r.spanGaps){let N=[];i1&&N.push(...u9(i,o,e,M,$,g,V)),M1.gaps=N=r.gaps(C,H,e,M,N),M1.clip=z7(N,A.ori,v,c,f,w)}return e1!=0&&(M1.band=e1==2?[P5(C,H,e,M,V1,-1),P5(C,H,e,M,V1,1)]:P5(C,H,e,M,V1,e1)),M1})}function pe(L){let V=d1(L.align,1),C=d1(L.ascDesc,!1),H=d1(L.alignGaps,0),e=d1(L.extend,!1);return(M,r,i,o)=>O3(M,r,(A,m,l,d,v,c,f,w,P,g,D)=>{[i,o]=$7(l,i,o);let y=A.pxRound,{left:G,width:$}=M.bbox,M1=A1=>y(c(A1,d,g,w)),V1=A1=>y(f(A1,v,D,P)),i1=d.ori==0?p0:m0,X={stroke:new Path2D,fill:null,clip:null,band:null,gaps:null,flags:d0},B=X.stroke,e1=d.dir*(d.ori==0?1:-1),N=V1(l[e1==1?i:o]),j=M1(m[e1==1?i:o]),U=j,a1=j;e&&V==-1&&(a1=G,i1(B,a1,N)),i1(B,j,N);for(let A1=e1==1?i:o;A1>=i&&A1<=o;A1+=e1){let x1=l[A1];if(x1==null)continue;let r1=M1(m[A1]),z=V1(x1);V==1?i1(B,r1,N):i1(B,U,z),i1(B,r1,z),N=z,U=r1}let I=U;e&&V==1&&(I=G+$,i1(B,I,N));let[s2,y1]=x9(M,r);if(A.fill!=null||s2!=0){let A1=X.fill=new Path2D(B),x1=A.fillTo(M,r,A.min,A.max,s2),r1=V1(x1);i1(A1,I,r1),i1(A1,a1,r1)}if(!A.spanGaps){let A1=[];A1.push(...u9(m,l,i,o,e1,M1,H));let x1=A.width*p1/2,r1=C||V==1?x1:-x1,z=C||V==-1?-x1:x1;A1.forEach(I1=>{I1[0]+=r1,I1[1]+=z}),X.gaps=A1=A.gaps(M,r,i,o,A1),X.clip=z7(A1,d.ori,w,P,g,D)}return y1!=0&&(X.band=y1==2?[P5(M,r,i,o,B,-1),P5(M,r,i,o,B,1)]:P5(M,r,i,o,B,y1)),X})}function HC(L,V,C,H,e,M,r=c1){if(L.length>1){let i=null;for(let o=0,A=1/0;o<L.length;o++)if(V[o]!==void 0){if(i!=null){let m=j1(L[o]-L[i]);m<A&&(A=m,r=j1(C(L[o],H,e,M)-C(L[i],H,e,M)))}i=o}}return r}function me(L){L=L||j0;let V=d1(L.size,[.6,c1,1]),C=L.align||0,H=L.gap||0,e=L.radius;e=e==null?[0,0]:typeof e=="number"?[e,0]:e;let M=o1(e),r=1-V[0],i=d1(V[1],c1),o=d1(V[2],1),A=d1(L.disp,j0),m=d1(L.each,v=>{}),{fill:l,stroke:d}=A;return(v,c,f,w)=>O3(v,c,(P,g,D,y,G,$,M1,V1,i1,X,B)=>{let e1=P.pxRound,N=C,j=H*p1,U=i*p1,a1=o*p1,I,s2;y.ori==0?[I,s2]=M(v,c):[s2,I]=M(v,c);let y1=y.dir*(y.ori==0?1:-1),A1=y.ori==0?U7:c9,x1=y.ori==0?m:(F,S1,U1,B3,M3,t5,r3)=>{m(F,S1,U1,M3,B3,r3,t5)},r1=d1(v.bands,l9).find(F=>F.series[0]==c),z=r1!=null?r1.dir:0,I1=P.fillTo(v,c,P.min,P.max,z),o2=e1(M1(I1,G,B,i1)),k1,m1,I2,Z2=X,T1=e1(P.width*p1),r5=!1,S5=null,T2=null,F5=null,k3=null;l!=null&&(T1==0||d!=null)&&(r5=!0,S5=l.values(v,c,f,w),T2=new Map,new Set(S5).forEach(F=>{F!=null&&T2.set(F,new Path2D)}),T1>0&&(F5=d.values(v,c,f,w),k3=new Map,new Set(F5).forEach(F=>{F!=null&&k3.set(F,new Path2D)})));let{x0:w3,size:g0}=A;if(w3!=null&&g0!=null){N=1,g=w3.values(v,c,f,w),w3.unit==2&&(g=g.map(U1=>v.posToVal(V1+U1*X,y.key,!0)));let F=g0.values(v,c,f,w);g0.unit==2?m1=F[0]*X:m1=$(F[0],y,X,V1)-$(0,y,X,V1),Z2=HC(g,D,$,y,X,V1,Z2),I2=Z2-m1+j}else Z2=HC(g,D,$,y,X,V1,Z2),I2=Z2*r+j,m1=Z2-I2;I2<1&&(I2=0),T1>=m1/2&&(T1=0),I2<5&&(e1=aC);let X0=I2>0,L3=Z2-I2-(X0?T1:0);m1=e1(V9(L3,a1,U)),k1=(N==0?m1/2:N==y1?0:m1)-N*y1*((N==0?j/2:0)+(X0?T1/2:0));let a2={stroke:null,fill:null,clip:null,band:null,gaps:null,flags:0},P3=r5?null:new Path2D,h5=null;if(r1!=null)h5=v.data[r1.series[1]];else{let{y0:F,y1:S1}=A;F!=null&&S1!=null&&(D=S1.values(v,c,f,w),h5=F.values(v,c,f,w))}let e3=I*m1,L1=s2*m1;for(let F=y1==1?f:w;F>=f&&F<=w;F+=y1){let S1=D[F];if(S1==null)continue;if(h5!=null){let v2=h5[F]??0;if(S1-v2==0)continue;o2=M1(v2,G,B,i1)}let U1=y.distr!=2||A!=null?g[F]:F,B3=$(U1,y,X,V1),M3=M1(d1(S1,I1),G,B,i1),t5=e1(B3-k1),r3=e1(m2(M3,o2)),S2=e1(H5(M3,o2)),R2=r3-S2;if(S1!=null){let v2=S1<0?L1:e3,U2=S1<0?e3:L1;r5?(T1>0&&F5[F]!=null&&A1(k3.get(F5[F]),t5,S2+P2(T1/2),m1,m2(0,R2-T1),v2,U2),S5[F]!=null&&A1(T2.get(S5[F]),t5,S2+P2(T1/2),m1,m2(0,R2-T1),v2,U2)):A1(P3,t5,S2+P2(T1/2),m1,m2(0,R2-T1),v2,U2),x1(v,c,F,t5-T1/2,S2,m1+T1,R2)}}return T1>0?a2.stroke=r5?k3:P3:r5||(a2._fill=P.width==0?P._fill:P._stroke??P._fill,a2.width=0),a2.fill=r5?T2:P3,a2})}function se(L,V){let C=d1(V?.alignGaps,0);return(H,e,M,r)=>O3(H,e,(i,o,A,m,l,d,v,c,f,w,P)=>{[M,r]=$7(A,M,r);let g=i.pxRound,D=I=>g(d(I,m,w,c)),y=I=>g(v(I,l,P,f)),G,$,M1;m.ori==0?(G=W7,M1=p0,$=_C):(G=I7,M1=m0,$=$C);let V1=m.dir*(m.ori==0?1:-1),i1=D(o[V1==1?M:r]),X=i1,B=[],e1=[];for(let I=V1==1?M:r;I>=M&&I<=r;I+=V1)if(A[I]!=null){let y1=o[I],A1=D(y1);B.push(X=A1),e1.push(y(A[I]))}let N={stroke:L(B,e1,G,M1,$,g),fill:null,clip:null,band:null,gaps:null,flags:d0},j=N.stroke,[U,a1]=x9(H,e);if(i.fill!=null||U!=0){let I=N.fill=new Path2D(j),s2=i.fillTo(H,e,i.min,i.max,U),y1=y(s2);M1(I,X,y1),M1(I,i1,y1)}if(!i.spanGaps){let I=[];I.push(...u9(o,A,M,r,V1,D,C)),N.gaps=I=i.gaps(H,e,M,r,I),N.clip=z7(I,m.ori,c,f,w,P)}return a1!=0&&(N.band=a1==2?[P5(H,e,M,r,j,-1),P5(H,e,M,r,j,1)]:P5(H,e,M,r,j,a1)),N})}function ve(L){return se(xe,L)}function xe(L,V,C,H,e,M){let r=L.length;if(r<2)return null;let i=new Path2D;if(C(i,L[0],V[0]),r==2)H(i,L[1],V[1]);else{let o=Array(r),A=Array(r-1),m=Array(r-1),l=Array(r-1);for(let d=0;d<r-1;d++)m[d]=V[d+1]-V[d],l[d]=L[d+1]-L[d],A[d]=m[d]/l[d];o[0]=A[0];for(let d=1;d<r-1;d++)A[d]===0||A[d-1]===0||A[d-1]>0!=A[d]>0?o[d]=0:(o[d]=3*(l[d-1]+l[d])/((2*l[d]+l[d-1])/A[d-1]+(l[d]+2*l[d-1])/A[d]),isFinite(o[d])||(o[d]=0));o[r-1]=A[r-2];for(let d=0;d<r-1;d++)e(i,L[d]+l[d]/3,V[d]+o[d]*l[d]/3,L[d+1]-l[d]/3,V[d+1]-o[d+1]*l[d]/3,L[d+1],V[d+1])}return i}function VC(){for(let L of r9)L.syncRect(!0)}function LC(L,V,C,H){return(H?[L[0],L[1]].concat(L.slice(2)):[L[0]].concat(L.slice(1))).map((M,r)=>t9(M,r,V,C))}function Ze(L,V){return L.map((C,H)=>H==0?{}:W1({},V,C))}function t9(L,V,C,H){return W1({},V==0?C:H,L)}function zC(L,V,C){return V==null?A0:[V,C]}function he(L,V,C){return V==null?A0:F7(V,C,n9,!0)}function WC(L,V,C,H){return V==null?A0:E7(V,C,L.scales[H].log,!1)}function IC(L,V,C,H){return V==null?A0:A9(V,C,L.scales[H].log,!1)}function Oe(L,V,C,H,e){let M=m2(R8(L),R8(V)),r=V-L,i=C5(e/H*r,C);do{let o=C[i],A=H*o/r;if(A>=e&&M+(o<5?J5.get(o):0)<=17)return[o,A]}while(++i<C.length);return[0,0]}function eC(L){let V,C;return L=L.replace(/(\d+)px/,(H,e)=>(V=K1((C=+e)*p1))+"px"),[L,V,C]}function be(L){L.show&&[L.font,L.labelFont].forEach(V=>{let C=Z1(V[2]*p1,1);V[0]=V[0].replace(/[0-9.]+px/,C+"px"),V[1]=C})}function B1(L,V,C){let H={mode:d1(L.mode,1)},e=H.mode;function M(t,a,n,p){let s=a.valToPct(t);return p+n*(a.dir==-1?1-s:s)}function r(t,a,n,p){let s=a.valToPct(t);return p+n*(a.dir==-1?s:1-s)}function i(t,a,n,p){return a.ori==0?M(t,a,n,p):r(t,a,n,p)}H.valToPosH=M,H.valToPosV=r;let o=!1;H.status=0;let A=H.root=z2(RV);if(L.id!=null&&(A.id=L.id),w2(A,L.class),L.title){let t=z2($V,A);t.textContent=L.title}let m=X2("canvas"),l=H.ctx=m.getContext("2d"),d=z2(EV,A);f3("click",d,t=>{t.target===c&&(f1!=I3||w1!=U3)&&r2.click(H,t)},!0);let v=H.under=z2(DV,d);d.appendChild(m);let c=H.over=z2(NV,d);L=n0(L);let f=+d1(L.pxAlign,1),w=CC(f);(L.plugins||[]).forEach(t=>{t.opts&&(L=t.opts(H,L)||L)});let P=L.ms||.001,g=H.series=e==1?LC(L.series||[],Q8,J8,!1):Ze(L.series||[null],Y8),D=H.axes=LC(L.axes||[],G8,j8,!0),y=H.scales={},G=H.bands=L.bands||[];G.forEach(t=>{t.fill=o1(t.fill||null),t.dir=d1(t.dir,-1)});let $=e==2?g[1].facets[0].scale:g[0].scale,M1={axes:JH,series:QH},V1=(L.drawOrder||["axes","series"]).map(t=>M1[t]);function i1(t){let a=t.distr==3?n=>w5(n>0?n:t.clamp(H,n,t.min,t.max,t.key)):t.distr==4?n=>K4(n,t.asinh):t.distr==100?n=>t.fwd(n):n=>n;return n=>{let p=a(n),{_min:s,_max:u}=t,S=u-s;return(p-s)/S}}function X(t){let a=y[t];if(a==null){let n=(L.scales||j0)[t]||j0;if(n.from!=null){X(n.from);let p=W1({},y[n.from],n,{key:t});p.valToPct=i1(p),y[t]=p}else{a=y[t]=W1({},t==$?PC:ae,n),a.key=t;let p=a.time,s=a.range,u=Y5(s);if((t!=$||e==2&&!p)&&(u&&(s[0]==null||s[1]==null)&&(s={min:s[0]==null?P8:{mode:1,hard:s[0],soft:s[0]},max:s[1]==null?P8:{mode:1,hard:s[1],soft:s[1]}},u=!1),!u&&N7(s))){let S=s;s=(O,b,T)=>b==null?A0:F7(b,T,S)}a.range=o1(s||(p?Se:t==$?a.distr==3?fe:a.distr==4?ge:zC:a.distr==3?WC:a.distr==4?IC:he)),a.auto=o1(u?!1:a.auto),a.clamp=o1(a.clamp||oe),a._min=a._max=null,a.valToPct=i1(a)}}}X("x"),X("y"),e==1&&g.forEach(t=>{X(t.scale)}),D.forEach(t=>{X(t.scale)});for(let t in L.scales)X(t);let B=y[$],e1=B.distr,N,j;B.ori==0?(w2(A,FV),N=M,j=r):(w2(A,_V),N=r,j=M);let U={};for(let t in y){let a=y[t];(a.min!=null||a.max!=null)&&(U[t]={min:a.min,max:a.max},a.min=a.max=null)}let a1=L.tzDate||(t=>new Date(K1(t/P))),I=L.fmtDate||p9,s2=P==1?FL(a1):EL(a1),y1=W8(a1,z8(P==1?RL:$L,I)),A1=U8(a1,I8(NL,I)),x1=[],r1=H.legend=W1({},IL,L.legend),z=H.cursor=W1({},qL,{drag:{y:e==2}},L.cursor),I1=r1.show,o2=z.show,k1=r1.markers;r1.idxs=x1,k1.width=o1(k1.width),k1.dash=o1(k1.dash),k1.stroke=o1(k1.stroke),k1.fill=o1(k1.fill);let m1,I2,Z2,T1=[],r5=[],S5,T2=!1,F5={};if(r1.live){let t=g[1]?g[1].values:null;T2=t!=null,S5=T2?t(H,1,0):{_:0};for(let a in S5)F5[a]=o9}if(I1)if(m1=X2("table",QV,A),Z2=X2("tbody",null,m1),r1.mount(H,m1),T2){I2=X2("thead",null,m1,Z2);let t=X2("tr",null,I2);X2("th",null,t);for(var k3 in S5)X2("th",x8,t).textContent=k3}else w2(m1,jV),r1.live&&w2(m1,KV);let w3={show:!0},g0={show:!1};function X0(t,a){if(a==0&&(T2||!r1.live||e==2))return A0;let n=[],p=X2("tr",qV,Z2,Z2.childNodes[a]);w2(p,t.class),t.show||w2(p,h3);let s=X2("th",null,p);if(k1.show){let O=z2(YV,s);if(a>0){let b=k1.width(H,a);b&&(O.style.border=b+"px "+k1.dash(H,a)+" "+k1.stroke(H,a)),O.style.background=k1.fill(H,a)}}let u=z2(x8,s);t.label instanceof HTMLElement?u.appendChild(t.label):u.textContent=t.label,a>0&&(k1.show||(u.style.color=t.width>0?k1.stroke(H,a):k1.fill(H,a)),a2("click",s,O=>{if(z._lock)return;i3(O);let b=g.indexOf(t);if((O.ctrlKey||O.metaKey)!=r1.isolate){let T=g.some((R,E)=>E>0&&E!=b&&R.show);g.forEach((R,E)=>{E>0&&o5(E,T?E==b?w3:g0:w3,!0,z1.setSeries)})}else o5(b,{show:!t.show},!0,z1.setSeries)},!1),R3&&a2(S8,s,O=>{z._lock||(i3(O),o5(g.indexOf(t),Q3,!0,z1.setSeries))},!1));for(var S in S5){let O=X2("td",JV,p);O.textContent="--",n.push(O)}return[p,n]}let L3=new Map;function a2(t,a,n,p=!0){let s=L3.get(a)||{},u=z.bind[t](H,a,n,p);u&&(f3(t,a,s[t]=u),L3.set(a,s))}function P3(t,a,n){let p=L3.get(a)||{};for(let s in p)(t==null||s==t)&&(H9(s,a,p[s]),delete p[s]);t==null&&L3.delete(a)}let h5=0,e3=0,L1=0,F=0,S1=0,U1=0,B3=S1,M3=U1,t5=L1,r3=F,S2=0,R2=0,v2=0,U2=0;H.bbox={};let L4=!1,C7=!1,T3=!1,t3=!1,H7=!1,F2=!1;function e4(t,a,n){(n||t!=H.width||a!=H.height)&&T9(t,a),D3(!1),T3=!0,C7=!0,N3()}function T9(t,a){H.width=h5=L1=t,H.height=e3=F=a,S1=U1=0,DH(),NH();let n=H.bbox;S2=n.left=Z3(S1*p1,.5),R2=n.top=Z3(U1*p1,.5),v2=n.width=Z3(L1*p1,.5),U2=n.height=Z3(F*p1,.5)}let _H=3;function $H(){let t=!1,a=0;for(;!t;){a++;let n=qH(a),p=YH(a);t=a==_H||n&&p,t||(T9(H.width,H.height),C7=!0)}}function EH({width:t,height:a}){e4(t,a)}H.setSize=EH;function DH(){let t=!1,a=!1,n=!1,p=!1;D.forEach((s,u)=>{if(s.show&&s._show){let{side:S,_size:O}=s,b=S%2,T=s.label!=null?s.labelSize:0,R=O+T;R>0&&(b?(L1-=R,S==3?(S1+=R,p=!0):n=!0):(F-=R,S==0?(U1+=R,t=!0):a=!0))}}),o3[0]=t,o3[1]=n,o3[2]=a,o3[3]=p,L1-=_5[1]+_5[3],S1+=_5[3],F-=_5[2]+_5[0],U1+=_5[0]}function NH(){let t=S1+L1,a=U1+F,n=S1,p=U1;function s(u,S){switch(u){case 1:return t+=S,t-S;case 2:return a+=S,a-S;case 3:return n-=S,n+S;case 0:return p-=S,p+S}}D.forEach((u,S)=>{if(u.show&&u._show){let O=u.side;u._pos=s(O,u._size),u.label!=null&&(u._lpos=s(O,u.labelSize))}})}if(z.dataIdx==null){let t=z.hover,a=t.skip=new Set(t.skip??[]);a.add(void 0);let n=t.prox=o1(t.prox),p=t.bias??=0;z.dataIdx=(s,u,S,O)=>{if(u==0)return S;let b=S,T=n(s,u,S,O)??c1,R=T>=0&&T<c1,E=B.ori==0?L1:F,q=z.left,l1=V[0],n1=V[u];if(a.has(n1[S])){b=null;let t1=null,Q=null,W;if(p==0||p==-1)for(W=S;t1==null&&W-- >0;)a.has(n1[W])||(t1=W);if(p==0||p==1)for(W=S;Q==null&&W++<n1.length;)a.has(n1[W])||(Q=W);if(t1!=null||Q!=null)if(R){let O1=t1==null?-1/0:N(l1[t1],B,E,0),_1=Q==null?1/0:N(l1[Q],B,E,0),H2=q-O1,u1=_1-q;H2<=u1?H2<=T&&(b=t1):u1<=T&&(b=Q)}else b=Q==null?t1:t1==null?Q:S-t1<=Q-S?t1:Q}else R&&j1(q-N(l1[S],B,E,0))>T&&(b=null);return b}}let i3=t=>{z.event=t};z.idxs=x1,z._lock=!1;let t2=z.points;t2.show=o1(t2.show),t2.size=o1(t2.size),t2.stroke=o1(t2.stroke),t2.width=o1(t2.width),t2.fill=o1(t2.fill);let i5=H.focus=W1({},L.focus||{alpha:.3},z.focus),R3=i5.prox>=0,F3=R3&&t2.one,_2=[],_3=[],$3=[];function R9(t,a){let n=t2.show(H,a);if(n instanceof HTMLElement)return w2(n,GV),w2(n,t.class),m5(n,-10,-10,L1,F),c.insertBefore(n,_2[a]),n}function F9(t,a){if(e==1||a>0){let n=e==1&&y[t.scale].time,p=t.value;t.value=n?$8(p)?U8(a1,I8(p,I)):p||A1:p||re,t.label=t.label||(n?JL:YL)}if(F3||a>0){t.width=t.width==null?1:t.width,t.paths=t.paths||ue||aL,t.fillTo=o1(t.fillTo||Ae),t.pxAlign=+d1(t.pxAlign,f),t.pxRound=CC(t.pxAlign),t.stroke=o1(t.stroke||null),t.fill=o1(t.fill||null),t._stroke=t._fill=t._paths=t._focus=null;let n=te(m2(1,t.width),1),p=t.points=W1({},{size:n,width:m2(1,n*.2),stroke:t.stroke,space:n*2,paths:ce,_stroke:null,_fill:null},t.points);p.show=o1(p.show),p.filter=o1(p.filter),p.fill=o1(p.fill),p.stroke=o1(p.stroke),p.paths=o1(p.paths),p.pxAlign=t.pxAlign}if(I1){let n=X0(t,a);T1.splice(a,0,n[0]),r5.splice(a,0,n[1]),r1.values.push(null)}if(o2){x1.splice(a,0,null);let n=null;F3?a==0&&(n=R9(t,a)):a>0&&(n=R9(t,a)),_2.splice(a,0,n),_3.splice(a,0,0),$3.splice(a,0,0)}C2("addSeries",a)}function zH(t,a){a=a??g.length,t=e==1?t9(t,a,Q8,J8):t9(t,a,{},Y8),g.splice(a,0,t),F9(g[a],a)}H.addSeries=zH;function WH(t){if(g.splice(t,1),I1){r1.values.splice(t,1),r5.splice(t,1);let a=T1.splice(t,1)[0];P3(null,a.firstChild),a.remove()}o2&&(x1.splice(t,1),_2.splice(t,1)[0].remove(),_3.splice(t,1),$3.splice(t,1)),C2("delSeries",t)}H.delSeries=WH;let o3=[!1,!1,!1,!1];function IH(t,a){if(t._show=t.show,t.show){let n=t.side%2,p=y[t.scale];p==null&&(t.scale=n?g[1].scale:$,p=y[t.scale]);let s=p.time;t.size=o1(t.size),t.space=o1(t.space),t.rotate=o1(t.rotate),Y5(t.incrs)&&t.incrs.forEach(S=>{!J5.has(S)&&J5.set(S,dC(S))}),t.incrs=o1(t.incrs||(p.distr==2?PL:s?P==1?TL:_L:S3)),t.splits=o1(t.splits||(s&&p.distr==1?s2:p.distr==3?L9:p.distr==4?He:Ce)),t.stroke=o1(t.stroke),t.grid.stroke=o1(t.grid.stroke),t.ticks.stroke=o1(t.ticks.stroke),t.border.stroke=o1(t.border.stroke);let u=t.values;t.values=Y5(u)&&!Y5(u[0])?o1(u):s?Y5(u)?W8(a1,z8(u,I)):$8(u)?DL(a1,u):u||y1:u||XL,t.filter=o1(t.filter||(p.distr>=3&&p.log==10?ee:p.distr==3&&p.log==2?Me:AC)),t.font=eC(t.font),t.labelFont=eC(t.labelFont),t._size=t.size(H,null,a,0),t._space=t._rotate=t._incrs=t._found=t._splits=t._values=null,t._size>0&&(o3[a]=!0,t._el=z2(zV,d))}}function O0(t,a,n,p){let[s,u,S,O]=n,b=a%2,T=0;return b==0&&(O||u)&&(T=a==0&&!s||a==2&&!S?K1(G8.size/3):0),b==1&&(s||S)&&(T=a==1&&!u||a==3&&!O?K1(j8.size/2):0),T}let _9=H.padding=(L.padding||[O0,O0,O0,O0]).map(t=>o1(d1(t,O0))),_5=H._padding=_9.map((t,a)=>t(H,a,o3,0)),M2,q1=null,Y1=null,V7=e==1?g[0].idxs:null,G2=null,b0=!1;function $9(t,a){if(V=t??[],H.data=H._data=V,e==2){M2=0;for(let n=1;n<g.length;n++)M2+=V[n][0].length}else{V.length==0&&(H.data=H._data=V=[[]]),G2=V[0],M2=G2.length;let n=V;if(e1==2){n=V.slice();let p=n[0]=Array(M2);for(let s=0;s<M2;s++)p[s]=s}H._data=V=n}if(D3(!0),C2("setData"),e1==2&&(T3=!0),a!==!1){let n=B;n.auto(H,b0)?M4():E5($,n.min,n.max),t3=t3||z.left>=0,F2=!0,N3()}}H.setData=$9;function M4(){b0=!0;let t,a;e==1&&(M2>0?(q1=V7[0]=0,Y1=V7[1]=M2-1,t=V[0][q1],a=V[0][Y1],e1==2?(t=q1,a=Y1):t==a&&(e1==3?[t,a]=E7(t,t,B.log,!1):e1==4?[t,a]=A9(t,t,B.log,!1):B.time?a=t+K1(86400/P):[t,a]=F7(t,a,n9,!0))):(q1=V7[0]=t=null,Y1=V7[1]=a=null)),E5($,t,a)}let L7,E3,r4,t4,i4,o4,a4,A4,n4,x2;function E9(t,a,n,p,s,u){t??=c8,n??=l9,p??="butt",s??=c8,u??="round",t!=L7&&(l.strokeStyle=L7=t),s!=E3&&(l.fillStyle=E3=s),a!=r4&&(l.lineWidth=r4=a),u!=i4&&(l.lineJoin=i4=u),p!=o4&&(l.lineCap=o4=p),n!=t4&&l.setLineDash(t4=n)}function D9(t,a,n,p){a!=E3&&(l.fillStyle=E3=a),t!=a4&&(l.font=a4=t),n!=A4&&(l.textAlign=A4=n),p!=n4&&(l.textBaseline=n4=p)}function d4(t,a,n,p,s=0){if(p.length>0&&t.auto(H,b0)&&(a==null||a.min==null)){let u=d1(q1,0),S=d1(Y1,p.length-1),O=n.min==null?eL(p,u,S,s,t.distr==3):[n.min,n.max];t.min=H5(t.min,n.min=O[0]),t.max=m2(t.max,n.max=O[1])}}let N9={min:null,max:null};function UH(){for(let p in y){let s=y[p];U[p]==null&&(s.min==null||U[$]!=null&&s.auto(H,b0))&&(U[p]=N9)}for(let p in y){let s=y[p];U[p]==null&&s.from!=null&&U[s.from]!=null&&(U[p]=N9)}U[$]!=null&&D3(!0);let t={};for(let p in U){let s=U[p];if(s!=null){let u=t[p]=n0(y[p],dL);if(s.min!=null)W1(u,s);else if(p!=$||e==2)if(M2==0&&u.from==null){let S=u.range(H,null,null,p);u.min=S[0],u.max=S[1]}else u.min=c1,u.max=-c1}}if(M2>0){g.forEach((p,s)=>{if(e==1){let u=p.scale,S=U[u];if(S==null)return;let O=t[u];if(s==0){let b=O.range(H,O.min,O.max,u);O.min=b[0],O.max=b[1],q1=C5(O.min,V[0]),Y1=C5(O.max,V[0]),Y1-q1>1&&(V[0][q1]<O.min&&q1++,V[0][Y1]>O.max&&Y1--),p.min=G2[q1],p.max=G2[Y1]}else p.show&&p.auto&&d4(O,S,p,V[s],p.sorted);p.idxs[0]=q1,p.idxs[1]=Y1}else if(s>0&&p.show&&p.auto){let[u,S]=p.facets,O=u.scale,b=S.scale,[T,R]=V[s],E=t[O],q=t[b];E!=null&&d4(E,U[O],u,T,u.sorted),q!=null&&d4(q,U[b],S,R,S.sorted),p.min=S.min,p.max=S.max}});for(let p in t){let s=t[p],u=U[p];if(s.from==null&&(u==null||u.min==null)){let S=s.range(H,s.min==c1?null:s.min,s.max==-c1?null:s.max,p);s.min=S[0],s.max=S[1]}}}for(let p in t){let s=t[p];if(s.from!=null){let u=t[s.from];if(u.min==null)s.min=s.max=null;else{let S=s.range(H,u.min,u.max,p);s.min=S[0],s.max=S[1]}}}let a={},n=!1;for(let p in t){let s=t[p],u=y[p];if(u.min!=s.min||u.max!=s.max){u.min=s.min,u.max=s.max;let S=u.distr;u._min=S==3?w5(u.min):S==4?K4(u.min,u.asinh):S==100?u.fwd(u.min):u.min,u._max=S==3?w5(u.max):S==4?K4(u.max,u.asinh):S==100?u.fwd(u.max):u.max,a[p]=n=!0}}if(n){g.forEach((p,s)=>{e==2?s>0&&a.y&&(p._paths=null):a[p.scale]&&(p._paths=null)});for(let p in a)T3=!0,C2("setScale",p);o2&&z.left>=0&&(t3=F2=!0)}for(let p in U)U[p]=null}function GH(t){let a=V9(q1-1,0,M2-1),n=V9(Y1+1,0,M2-1);for(;t[a]==null&&a>0;)a--;for(;t[n]==null&&n<M2-1;)n++;return[a,n]}function QH(){if(M2>0){let t=g.some(a=>a._focus)&&x2!=i5.alpha;t&&(l.globalAlpha=x2=i5.alpha),g.forEach((a,n)=>{if(n>0&&a.show&&(z9(n,!1),z9(n,!0),a._paths==null)){let p=x2;x2!=a.alpha&&(l.globalAlpha=x2=a.alpha);let s=e==2?[0,V[n][0].length-1]:GH(V[n]);a._paths=a.paths(H,n,s[0],s[1]),x2!=p&&(l.globalAlpha=x2=p)}}),g.forEach((a,n)=>{if(n>0&&a.show){let p=x2;x2!=a.alpha&&(l.globalAlpha=x2=a.alpha),a._paths!=null&&W9(n,!1);{let s=a._paths!=null?a._paths.gaps:null,u=a.points.show(H,n,q1,Y1,s),S=a.points.filter(H,n,u,s);(u||S)&&(a.points._paths=a.points.paths(H,n,q1,Y1,S),W9(n,!0))}x2!=p&&(l.globalAlpha=x2=p),C2("drawSeries",n)}}),t&&(l.globalAlpha=x2=1)}}function z9(t,a){let n=a?g[t].points:g[t];n._stroke=n.stroke(H,t),n._fill=n.fill(H,t)}function W9(t,a){let n=a?g[t].points:g[t],{stroke:p,fill:s,clip:u,flags:S,_stroke:O=n._stroke,_fill:b=n._fill,_width:T=n.width}=n._paths;T=Z1(T*p1,3);let R=null,E=T%2/2;a&&b==null&&(b=T>0?"#fff":O);let q=n.pxAlign==1&&E>0;if(q&&l.translate(E,E),!a){let l1=S2-T/2,n1=R2-T/2,t1=v2+T,Q=U2+T;R=new Path2D,R.rect(l1,n1,t1,Q)}a?l4(O,T,n.dash,n.cap,b,p,s,S,u):KH(t,O,T,n.dash,n.cap,b,p,s,S,R,u),q&&l.translate(-E,-E)}function KH(t,a,n,p,s,u,S,O,b,T,R){let E=!1;b!=0&&G.forEach((q,l1)=>{if(q.series[0]==t){let n1=g[q.series[1]],t1=V[q.series[1]],Q=(n1._paths||j0).band;Y5(Q)&&(Q=q.dir==1?Q[0]:Q[1]);let W,O1=null;n1.show&&Q&&rL(t1,q1,Y1)?(O1=q.fill(H,l1)||u,W=n1._paths.clip):Q=null,l4(a,n,p,s,O1,S,O,b,T,R,W,Q),E=!0}}),E||l4(a,n,p,s,u,S,O,b,T,R)}let I9=d0|M9;function l4(t,a,n,p,s,u,S,O,b,T,R,E){E9(t,a,n,p,s),(b||T||E)&&(l.save(),b&&l.clip(b),T&&l.clip(T)),E?(O&I9)==I9?(l.clip(E),R&&l.clip(R),M7(s,S),e7(t,u,a)):O&M9?(M7(s,S),l.clip(E),e7(t,u,a)):O&d0&&(l.save(),l.clip(E),R&&l.clip(R),M7(s,S),l.restore(),e7(t,u,a)):(M7(s,S),e7(t,u,a)),(b||T||E)&&l.restore()}function e7(t,a,n){n>0&&(a instanceof Map?a.forEach((p,s)=>{l.strokeStyle=L7=s,l.stroke(p)}):a!=null&&t&&l.stroke(a))}function M7(t,a){a instanceof Map?a.forEach((n,p)=>{l.fillStyle=E3=p,l.fill(n)}):a!=null&&t&&l.fill(a)}function jH(t,a,n,p){let s=D[t],u;if(p<=0)u=[0,0];else{let S=s._space=s.space(H,t,a,n,p),O=s._incrs=s.incrs(H,t,a,n,p,S);u=Oe(a,n,O,p,S)}return s._found=u}function p4(t,a,n,p,s,u,S,O,b,T){let R=S%2/2;f==1&&l.translate(R,R),E9(O,S,b,T,O),l.beginPath();let E,q,l1,n1,t1=s+(p==0||p==3?-u:u);n==0?(q=s,n1=t1):(E=s,l1=t1);for(let Q=0;Q<t.length;Q++)a[Q]!=null&&(n==0?E=l1=t[Q]:q=n1=t[Q],l.moveTo(E,q),l.lineTo(l1,n1));l.stroke(),f==1&&l.translate(-R,-R)}function qH(t){let a=!0;return D.forEach((n,p)=>{if(!n.show)return;let s=y[n.scale];if(s.min==null){n._show&&(a=!1,n._show=!1,D3(!1));return}else n._show||(a=!1,n._show=!0,D3(!1));let u=n.side,S=u%2,{min:O,max:b}=s,[T,R]=jH(p,O,b,S==0?L1:F);if(R==0)return;let E=s.distr==2,q=n._splits=n.splits(H,p,O,b,T,R,E),l1=s.distr==2?q.map(W=>G2[W]):q,n1=s.distr==2?G2[q[1]]-G2[q[0]]:T,t1=n._values=n.values(H,n.filter(H,l1,p,R,n1),p,R,n1);n._rotate=u==2?n.rotate(H,t1,p,R):0;let Q=n._size;n._size=W2(n.size(H,t1,p,t)),Q!=null&&n._size!=Q&&(a=!1)}),a}function YH(t){let a=!0;return _9.forEach((n,p)=>{let s=n(H,p,o3,t);s!=_5[p]&&(a=!1),_5[p]=s}),a}function JH(){for(let t=0;t<D.length;t++){let a=D[t];if(!a.show||!a._show)continue;let n=a.side,p=n%2,s,u,S=a.stroke(H,t),O=n==0||n==3?-1:1,[b,T]=a._found;if(a.label!=null){let n2=a.labelGap*O,g2=K1((a._lpos+n2)*p1);D9(a.labelFont[0],S,"center",n==2?"top":u8),l.save(),p==1?(s=u=0,l.translate(g2,K1(R2+U2/2)),l.rotate((n==3?-T7:T7)/2)):(s=K1(S2+v2/2),u=g2);let n3=oC(a.label)?a.label(H,t,b,T):a.label;l.fillText(n3,s,u),l.restore()}if(T==0)continue;let R=y[a.scale],E=p==0?v2:U2,q=p==0?S2:R2,l1=a._splits,n1=R.distr==2?l1.map(n2=>G2[n2]):l1,t1=R.distr==2?G2[l1[1]]-G2[l1[0]]:b,Q=a.ticks,W=a.border,O1=Q.show?Q.size:0,_1=K1(O1*p1),H2=K1((a.alignTo==2?a._size-O1-a.gap:a.gap)*p1),u1=a._rotate*-T7/180,$1=w(a._pos*p1),h2=(_1+H2)*O,A2=$1+h2;u=p==0?A2:0,s=p==1?A2:0;let $2=a.font[0],Q2=a.align==1?t0:a.align==2?U4:u1>0?t0:u1<0?U4:p==0?"center":n==3?U4:t0,A5=u1||p==1?"middle":n==2?"top":u8;D9($2,S,Q2,A5);let f2=a.font[1]*a.lineGap,E2=l1.map(n2=>w(i(n2,R,E,q))),K2=a._values;for(let n2=0;n2<K2.length;n2++){let g2=K2[n2];if(g2!=null){p==0?s=E2[n2]:u=E2[n2],g2=""+g2;let n3=g2.indexOf(`
`)==-1?[g2]:g2.split(/\n/gm);for(let d2=0;d2<n3.length;d2++){let o6=n3[d2];u1?(l.save(),l.translate(s,u+d2*f2),l.rotate(u1),l.fillText(o6,0,0),l.restore()):l.fillText(o6,s,u+d2*f2)}}}Q.show&&p4(E2,Q.filter(H,n1,t,T,t1),p,n,$1,_1,Z1(Q.width*p1,3),Q.stroke(H,t),Q.dash,Q.cap);let n5=a.grid;n5.show&&p4(E2,n5.filter(H,n1,t,T,t1),p,p==0?2:1,p==0?R2:S2,p==0?U2:v2,Z1(n5.width*p1,3),n5.stroke(H,t),n5.dash,n5.cap),W.show&&p4([$1],[1],p==0?1:0,p==0?1:2,p==1?R2:S2,p==1?U2:v2,Z1(W.width*p1,3),W.stroke(H,t),W.dash,W.cap)}C2("drawAxes")}function D3(t){g.forEach((a,n)=>{n>0&&(a._paths=null,t&&(e==1?(a.min=null,a.max=null):a.facets.forEach(p=>{p.min=null,p.max=null})))})}let r7=!1,m4=!1,y0=[];function XH(){m4=!1;for(let t=0;t<y0.length;t++)C2(...y0[t]);y0.length=0}function N3(){r7||(uL(U9),r7=!0)}function CV(t,a=!1){r7=!0,m4=a,t(H),U9(),a&&y0.length>0&&queueMicrotask(XH)}H.batch=CV;function U9(){if(L4&&(UH(),L4=!1),T3&&($H(),T3=!1),C7){if(b1(v,t0,S1),b1(v,"top",U1),b1(v,U0,L1),b1(v,G0,F),b1(c,t0,S1),b1(c,"top",U1),b1(c,U0,L1),b1(c,G0,F),b1(d,U0,h5),b1(d,G0,e3),m.width=K1(h5*p1),m.height=K1(e3*p1),D.forEach(({_el:t,_show:a,_size:n,_pos:p,side:s})=>{if(t!=null)if(a){let u=s===3||s===0?n:0,S=s%2==1;b1(t,S?"left":"top",p-u),b1(t,S?"width":"height",n),b1(t,S?"top":"left",S?U1:S1),b1(t,S?"height":"width",S?F:L1),C9(t,h3)}else w2(t,h3)}),L7=E3=r4=i4=o4=a4=A4=n4=t4=null,x2=1,P0(!0),S1!=B3||U1!=M3||L1!=t5||F!=r3){D3(!1);let t=L1/t5,a=F/r3;if(o2&&!t3&&z.left>=0){z.left*=t,z.top*=a,z3&&m5(z3,K1(z.left),0,L1,F),W3&&m5(W3,0,K1(z.top),L1,F);for(let n=0;n<_2.length;n++){let p=_2[n];p!=null&&(_3[n]*=t,$3[n]*=a,m5(p,W2(_3[n]),W2($3[n]),L1,F))}}if(g1.show&&!H7&&g1.left>=0&&g1.width>0){g1.left*=t,g1.width*=t,g1.top*=a,g1.height*=a;for(let n in Z4)b1(G3,n,g1[n])}B3=S1,M3=U1,t5=L1,r3=F}C2("setSize"),C7=!1}h5>0&&e3>0&&(l.clearRect(0,0,m.width,m.height),C2("drawClear"),V1.forEach(t=>t()),C2("draw")),g1.show&&H7&&(t7(g1),H7=!1),o2&&t3&&(A3(null,!0,!1),t3=!1),r1.show&&r1.live&&F2&&(u4(),F2=!1),o||(o=!0,H.status=1,C2("ready")),b0=!1,r7=!1}H.redraw=(t,a)=>{T3=a||!1,t!==!1?E5($,B.min,B.max):N3()};function s4(t,a){let n=y[t];if(n.from==null){if(M2==0){let p=n.range(H,a.min,a.max,t);a.min=p[0],a.max=p[1]}if(a.min>a.max){let p=a.min;a.min=a.max,a.max=p}if(M2>1&&a.min!=null&&a.max!=null&&a.max-a.min<1e-16)return;t==$&&n.distr==2&&M2>0&&(a.min=C5(a.min,V[0]),a.max=C5(a.max,V[0]),a.min==a.max&&a.max++),U[t]=a,L4=!0,N3()}}H.setScale=s4;let v4,x4,z3,W3,G9,Q9,I3,U3,K9,j9,f1,w1,$5=!1,r2=z.drag,J1=r2.x,X1=r2.y;o2&&(z.x&&(v4=z2(IV,c)),z.y&&(x4=z2(UV,c)),B.ori==0?(z3=v4,W3=x4):(z3=x4,W3=v4),f1=z.left,w1=z.top);let g1=H.select=W1({show:!0,over:!0,left:0,width:0,top:0,height:0},L.select),G3=g1.show?z2(WV,g1.over?c:v):null;function t7(t,a){if(g1.show){for(let n in t)g1[n]=t[n],n in Z4&&b1(G3,n,t[n]);a!==!1&&C2("setSelect")}}H.setSelect=t7;function HV(t){if(g[t].show)I1&&C9(T1[t],h3);else if(I1&&w2(T1[t],h3),o2){let n=F3?_2[0]:_2[t];n!=null&&m5(n,-10,-10,L1,F)}}function E5(t,a,n){s4(t,{min:a,max:n})}function o5(t,a,n,p){a.focus!=null&&rV(t),a.show!=null&&g.forEach((s,u)=>{u>0&&(t==u||t==null)&&(s.show=a.show,HV(u),e==2?(E5(s.facets[0].scale,null,null),E5(s.facets[1].scale,null,null)):E5(s.scale,null,null),N3())}),n!==!1&&C2("setSeries",t,a),p&&B0("setSeries",H,t,a)}H.setSeries=o5;function VV(t,a){W1(G[t],a)}function LV(t,a){t.fill=o1(t.fill||null),t.dir=d1(t.dir,-1),a=a??G.length,G.splice(a,0,t)}function eV(t){t==null?G.length=0:G.splice(t,1)}H.addBand=LV,H.setBand=VV,H.delBand=eV;function MV(t,a){g[t].alpha=a,o2&&_2[t]!=null&&(_2[t].style.opacity=a),I1&&T1[t]&&(T1[t].style.opacity=a)}let f5,D5,a3,Q3={focus:!0};function rV(t){if(t!=a3){let a=t==null,n=i5.alpha!=1;g.forEach((p,s)=>{if(e==1||s>0){let u=a||s==0||s==t;p._focus=a?null:u,n&&MV(s,u?1:i5.alpha)}}),a3=t,n&&N3()}}I1&&R3&&a2(h8,m1,t=>{z._lock||(i3(t),a3!=null&&o5(null,Q3,!0,z1.setSeries))});function a5(t,a,n){let p=y[a];n&&(t=t/p1-(p.ori==1?U1:S1));let s=L1;p.ori==1&&(s=F,t=s-t),p.dir==-1&&(t=s-t);let u=p._min,S=p._max,O=t/s,b=u+(S-u)*O,T=p.distr;return T==3?a0(10,b):T==4?iL(b,p.asinh):T==100?p.bwd(b):b}function tV(t,a){let n=a5(t,$,a);return C5(n,V[0],q1,Y1)}H.valToIdx=t=>C5(t,V[0]),H.posToIdx=tV,H.posToVal=a5,H.valToPos=(t,a,n)=>y[a].ori==0?M(t,y[a],n?v2:L1,n?S2:0):r(t,y[a],n?U2:F,n?R2:0),H.setCursor=(t,a,n)=>{f1=t.left,w1=t.top,A3(null,a,n)};function q9(t,a){b1(G3,t0,g1.left=t),b1(G3,U0,g1.width=a)}function Y9(t,a){b1(G3,"top",g1.top=t),b1(G3,G0,g1.height=a)}let k0=B.ori==0?q9:Y9,w0=B.ori==1?q9:Y9;function iV(){if(I1&&r1.live)for(let t=e==2?1:0;t<g.length;t++){if(t==0&&T2)continue;let a=r1.values[t],n=0;for(let p in a)r5[t][n++].firstChild.nodeValue=a[p]}}function u4(t,a){if(t!=null&&(t.idxs?t.idxs.forEach((n,p)=>{x1[p]=n}):nL(t.idx)||x1.fill(t.idx),r1.idx=x1[0]),I1&&r1.live){for(let n=0;n<g.length;n++)(n>0||e==1&&!T2)&&oV(n,x1[n]);iV()}F2=!1,a!==!1&&C2("setLegend")}H.setLegend=u4;function oV(t,a){let n=g[t],p=t==0&&e1==2?G2:V[t],s;T2?s=n.values(H,t,a)??F5:(s=n.value(H,a==null?null:p[a],t,a),s=s==null?F5:{_:s}),r1.values[t]=s}function A3(t,a,n){K9=f1,j9=w1,[f1,w1]=z.move(H,f1,w1),z.left=f1,z.top=w1,o2&&(z3&&m5(z3,K1(f1),0,L1,F),W3&&m5(W3,0,K1(w1),L1,F));let p,s=q1>Y1;f5=c1,D5=null;let u=B.ori==0?L1:F,S=B.ori==1?L1:F;if(f1<0||M2==0||s){p=z.idx=null;for(let O=0;O<g.length;O++){let b=_2[O];b!=null&&m5(b,-10,-10,L1,F)}R3&&o5(null,Q3,!0,t==null&&z1.setSeries),r1.live&&(x1.fill(p),F2=!0)}else{let O,b,T;e==1&&(O=B.ori==0?f1:w1,b=a5(O,$),p=z.idx=C5(b,V[0],q1,Y1),T=N(V[0][p],B,u,0));let R=-10,E=-10,q=0,l1=0,n1=!0,t1="",Q="";for(let W=e==2?1:0;W<g.length;W++){let O1=g[W],_1=x1[W],H2=_1==null?null:e==1?V[W][_1]:V[W][1][_1],u1=z.dataIdx(H,W,p,b),$1=u1==null?null:e==1?V[W][u1]:V[W][1][u1];if(F2=F2||$1!=H2||u1!=_1,x1[W]=u1,W>0&&O1.show){let h2=u1==null?-10:u1==p?T:N(e==1?V[0][u1]:V[W][0][u1],B,u,0),A2=$1==null?-10:j($1,e==1?y[O1.scale]:y[O1.facets[1].scale],S,0);if(R3&&$1!=null){let $2=B.ori==1?f1:w1,Q2=j1(i5.dist(H,W,u1,A2,$2));if(Q2<f5){let A5=i5.bias;if(A5!=0){let f2=a5($2,O1.scale),E2=$1>=0?1:-1,K2=f2>=0?1:-1;K2==E2&&(K2==1?A5==1?$1>=f2:$1<=f2:A5==1?$1<=f2:$1>=f2)&&(f5=Q2,D5=W)}else f5=Q2,D5=W}}if(F2||F3){let $2,Q2;B.ori==0?($2=h2,Q2=A2):($2=A2,Q2=h2);let A5,f2,E2,K2,n5,n2,g2=!0,n3=t2.bbox;if(n3!=null){g2=!1;let d2=n3(H,W);E2=d2.left,K2=d2.top,A5=d2.width,f2=d2.height}else E2=$2,K2=Q2,A5=f2=t2.size(H,W);if(n2=t2.fill(H,W),n5=t2.stroke(H,W),F3)W==D5&&f5<=i5.prox&&(R=E2,E=K2,q=A5,l1=f2,n1=g2,t1=n2,Q=n5);else{let d2=_2[W];d2!=null&&(_3[W]=E2,$3[W]=K2,w8(d2,A5,f2,g2),y8(d2,n2,n5),m5(d2,W2(E2),W2(K2),L1,F))}}}}if(F3){let W=i5.prox,O1=a3==null?f5<=W:f5>W||D5!=a3;if(F2||O1){let _1=_2[0];_1!=null&&(_3[0]=R,$3[0]=E,w8(_1,q,l1,n1),y8(_1,t1,Q),m5(_1,W2(R),W2(E),L1,F))}}}if(g1.show&&$5)if(t!=null){let[O,b]=z1.scales,[T,R]=z1.match,[E,q]=t.cursor.sync.scales,l1=t.cursor.drag;if(J1=l1._x,X1=l1._y,J1||X1){let{left:n1,top:t1,width:Q,height:W}=t.select,O1=t.scales[E].ori,_1=t.posToVal,H2,u1,$1,h2,A2,$2=O!=null&&T(O,E),Q2=b!=null&&R(b,q);$2&&J1?(O1==0?(H2=n1,u1=Q):(H2=t1,u1=W),$1=y[O],h2=N(_1(H2,E),$1,u,0),A2=N(_1(H2+u1,E),$1,u,0),k0(H5(h2,A2),j1(A2-h2))):k0(0,u),Q2&&X1?(O1==1?(H2=n1,u1=Q):(H2=t1,u1=W),$1=y[b],h2=j(_1(H2,q),$1,S,0),A2=j(_1(H2+u1,q),$1,S,0),w0(H5(h2,A2),j1(A2-h2))):w0(0,S)}else S4()}else{let O=j1(K9-G9),b=j1(j9-Q9);if(B.ori==1){let q=O;O=b,b=q}J1=r2.x&&O>=r2.dist,X1=r2.y&&b>=r2.dist;let T=r2.uni;T!=null?J1&&X1&&(J1=O>=T,X1=b>=T,!J1&&!X1&&(b>O?X1=!0:J1=!0)):r2.x&&r2.y&&(J1||X1)&&(J1=X1=!0);let R,E;J1&&(B.ori==0?(R=I3,E=f1):(R=U3,E=w1),k0(H5(R,E),j1(E-R)),X1||w0(0,S)),X1&&(B.ori==1?(R=I3,E=f1):(R=U3,E=w1),w0(H5(R,E),j1(E-R)),J1||k0(0,u)),!J1&&!X1&&(k0(0,0),w0(0,0))}if(r2._x=J1,r2._y=X1,t==null){if(n){if(i6!=null){let[O,b]=z1.scales;z1.values[0]=O!=null?a5(B.ori==0?f1:w1,O):null,z1.values[1]=b!=null?a5(B.ori==1?f1:w1,b):null}B0(G4,H,f1,w1,L1,F,p)}if(R3){let O=n&&z1.setSeries,b=i5.prox;a3==null?f5<=b&&o5(D5,Q3,!0,O):f5>b?o5(null,Q3,!0,O):D5!=a3&&o5(D5,Q3,!0,O)}}F2&&(r1.idx=p,u4()),a!==!1&&C2("setCursor")}let N5=null;Object.defineProperty(H,"rect",{get(){return N5==null&&P0(!1),N5}});function P0(t=!1){t?N5=null:(N5=c.getBoundingClientRect(),C2("syncRect",N5))}function J9(t,a,n,p,s,u,S){z._lock||$5&&t!=null&&t.movementX==0&&t.movementY==0||(c4(t,a,n,p,s,u,S,!1,t!=null),t!=null?A3(null,!0,!0):A3(a,!0,!1))}function c4(t,a,n,p,s,u,S,O,b){if(N5==null&&P0(!1),i3(t),t!=null)n=t.clientX-N5.left,p=t.clientY-N5.top;else{if(n<0||p<0){f1=-10,w1=-10;return}let[T,R]=z1.scales,E=a.cursor.sync,[q,l1]=E.values,[n1,t1]=E.scales,[Q,W]=z1.match,O1=a.axes[0].side%2==1,_1=B.ori==0?L1:F,H2=B.ori==1?L1:F,u1=O1?u:s,$1=O1?s:u,h2=O1?p:n,A2=O1?n:p;if(n1!=null?n=Q(T,n1)?i(q,y[T],_1,0):-10:n=_1*(h2/u1),t1!=null?p=W(R,t1)?i(l1,y[R],H2,0):-10:p=H2*(A2/$1),B.ori==1){let $2=n;n=p,p=$2}}b&&(a==null||a.cursor.event.type==G4)&&((n<=1||n>=L1-1)&&(n=Z3(n,L1)),(p<=1||p>=F-1)&&(p=Z3(p,F))),O?(G9=n,Q9=p,[I3,U3]=z.move(H,n,p)):(f1=n,w1=p)}let Z4={width:0,height:0,left:0,top:0};function S4(){t7(Z4,!1)}let X9,C6,H6,V6;function L6(t,a,n,p,s,u,S){$5=!0,J1=X1=r2._x=r2._y=!1,c4(t,a,n,p,s,u,S,!0,!1),t!=null&&(a2(Q4,J4,e6,!1),B0(Z8,H,I3,U3,L1,F,null));let{left:O,top:b,width:T,height:R}=g1;X9=O,C6=b,H6=T,V6=R}function e6(t,a,n,p,s,u,S){$5=r2._x=r2._y=!1,c4(t,a,n,p,s,u,S,!1,!0);let{left:O,top:b,width:T,height:R}=g1,E=T>0||R>0,q=X9!=O||C6!=b||H6!=T||V6!=R;if(E&&q&&t7(g1),r2.setScale&&E&&q){let l1=O,n1=T,t1=b,Q=R;if(B.ori==1&&(l1=b,n1=R,t1=O,Q=T),J1&&E5($,a5(l1,$),a5(l1+n1,$)),X1)for(let W in y){let O1=y[W];W!=$&&O1.from==null&&O1.min!=c1&&E5(W,a5(t1+Q,W),a5(t1,W))}S4()}else z.lock&&(z._lock=!z._lock,A3(a,!0,t!=null));t!=null&&(P3(Q4,J4),B0(Q4,H,f1,w1,L1,F,null))}function aV(t,a,n,p,s,u,S){if(z._lock)return;i3(t);let O=$5;if($5){let b=!0,T=!0,R=10,E,q;B.ori==0?(E=J1,q=X1):(E=X1,q=J1),E&&q&&(b=f1<=R||f1>=L1-R,T=w1<=R||w1>=F-R),E&&b&&(f1=f1<I3?0:L1),q&&T&&(w1=w1<U3?0:F),A3(null,!0,!0),$5=!1}f1=-10,w1=-10,x1.fill(null),A3(null,!0,!0),O&&($5=O)}function M6(t,a,n,p,s,u,S){z._lock||(i3(t),M4(),S4(),t!=null&&B0(f8,H,f1,w1,L1,F,null))}function r6(){D.forEach(be),e4(H.width,H.height,!0)}f3(R7,o0,r6);let K3={};K3.mousedown=L6,K3.mousemove=J9,K3.mouseup=e6,K3.dblclick=M6,K3.setSeries=(t,a,n,p)=>{let s=z1.match[2];n=s(H,a,n),n!=-1&&o5(n,p,!0,!1)},o2&&(a2(Z8,c,L6),a2(G4,c,J9),a2(S8,c,t=>{i3(t),P0(!1)}),a2(h8,c,aV),a2(f8,c,M6),r9.add(H),H.syncRect=P0);let i7=H.hooks=L.hooks||{};function C2(t,a,n){m4?y0.push([t,a,n]):t in i7&&i7[t].forEach(p=>{p.call(null,H,a,n)})}(L.plugins||[]).forEach(t=>{for(let a in t.hooks)i7[a]=(i7[a]||[]).concat(t.hooks[a])});let t6=(t,a,n)=>n,z1=W1({key:null,setSeries:!1,filters:{pub:F8,sub:F8},scales:[$,g[1]?g[1].scale:null],match:[_8,_8,t6],values:[null,null]},z.sync);z1.match.length==2&&z1.match.push(t6),z.sync=z1;let i6=z1.key,h4=BC(i6);function B0(t,a,n,p,s,u,S){z1.filters.pub(t,a,n,p,s,u,S)&&h4.pub(t,a,n,p,s,u,S)}h4.sub(H);function AV(t,a,n,p,s,u,S){z1.filters.sub(t,a,n,p,s,u,S)&&K3[t](null,a,n,p,s,u,S)}H.pub=AV;function nV(){h4.unsub(H),r9.delete(H),L3.clear(),H9(R7,o0,r6),A.remove(),m1?.remove(),C2("destroy")}H.destroy=nV;function f4(){C2("init",L,V),$9(V||L.data,!1),U[$]?s4($,U[$]):M4(),H7=g1.show&&(g1.width>0||g1.height>0),t3=F2=!0,e4(L.width,L.height)}return g.forEach(F9),D.forEach(IH),C?C instanceof HTMLElement?(C.appendChild(A),f4()):C(H,f4):f4(),H}var RV,FV,_V,$V,EV,DV,NV,zV,h3,WV,IV,UV,GV,QV,KV,jV,qV,YV,x8,JV,U0,G0,u8,t0,U4,i9,c8,G4,Z8,Q4,S8,h8,f8,XV,CL,g8,R7,o9,l0,J4,o0,HL,p1,w7,O8,b8,k8,a9,VL,rC,tC,$7,LL,n9,P8,K0,ML,tL,d9,B2,T7,j1,P2,K1,W2,H5,m2,a0,T8,w5,iC,iL,K4,c1,oL,aC,AC,aL,F8,_8,AL,g3,J5,j0,l9,A0,Y5,lC,nL,lL,pC,pL,mL,sL,uL,mC,sC,hL,fL,gL,bL,yL,xC,_7,wL,uC,PL,S3,m9,cC,E8,ZC,Q0,P7,SC,BL,i0,D8,N8,s1,TL,RL,FL,_L,$L,EL,NL,IL,q4,qL,fC,s9,gC,OC,v9,bC,yC,G8,YL,JL,Q8,kC,Ve,Le,K8,e9,j8,q8,wC,Y8,J8,PC,ae,X8,d0,M9,W7,I7,p0,m0,U7,c9,RC,FC,_C,$C,de,le,r9,ue,ce,Se,fe,ge,Z9=_(()=>{RV="uplot",FV="u-hz",_V="u-vt",$V="u-title",EV="u-wrap",DV="u-under",NV="u-over",zV="u-axis",h3="u-off",WV="u-select",IV="u-cursor-x",UV="u-cursor-y",GV="u-cursor-pt",QV="u-legend",KV="u-live",jV="u-inline",qV="u-series",YV="u-marker",x8="u-label",JV="u-value",U0="width",G0="height",u8="bottom",t0="left",U4="right",i9="#000",c8=i9+"0",G4="mousemove",Z8="mousedown",Q4="mouseup",S8="mouseenter",h8="mouseleave",f8="dblclick",XV="resize",CL="scroll",g8="change",R7="dppxchange",o9="--",l0=typeof window<"u",J4=l0?document:null,o0=l0?window:null,HL=l0?navigator:null;O8=new WeakMap;b8=new WeakMap;k8=new WeakMap;a9={passive:!0},VL={...a9,capture:!0};l0&&X4();rC=L=>L!=null,tC=L=>L!=null&&L>0,$7=MC(rC),LL=MC(tC);n9=.1,P8={mode:3,pad:n9},K0={pad:0,soft:null,mode:0},ML={min:K0,max:K0};tL=new Intl.NumberFormat(l0?HL.language:"en-US"),d9=L=>tL.format(L),B2=Math,T7=B2.PI,j1=B2.abs,P2=B2.floor,K1=B2.round,W2=B2.ceil,H5=B2.min,m2=B2.max,a0=B2.pow,T8=B2.sign,w5=B2.log10,iC=B2.log2,iL=(L,V=1)=>B2.sinh(L)*V,K4=(L,V=1)=>B2.asinh(L/V),c1=1/0;oL=()=>{},aC=L=>L,AC=(L,V)=>V,aL=L=>null,F8=L=>!0,_8=(L,V)=>L==V,AL=/\.\d*?(?=9{6,}|0{6,})/gm,g3=L=>{if(lC(L)||J5.has(L))return L;let V=`${L}`,C=V.match(AL);if(C==null)return L;let H=C[0].length-1;if(V.indexOf("e-")!=-1){let[e,M]=V.split("e");return+`${g3(e)}e${M}`}return Z1(L,H)};J5=new Map;j0={},l9=[],A0=[null,null],Y5=Array.isArray,lC=Number.isInteger,nL=L=>L===void 0;lL=Object.getPrototypeOf(Uint8Array),pC="__proto__";pL=0,mL=1,sL=2;uL=typeof queueMicrotask>"u"?L=>Promise.resolve().then(L):queueMicrotask;mC=["January","February","March","April","May","June","July","August","September","October","November","December"],sC=["Sunday","Monday","Tuesday","Wednesday","Thursday","Friday","Saturday"];hL=sC.map(vC),fL=mC.map(vC),gL={MMMM:mC,MMM:fL,WWWW:sC,WWW:hL};bL={YYYY:L=>L.getFullYear(),YY:L=>(L.getFullYear()+"").slice(2),MMMM:(L,V)=>V.MMMM[L.getMonth()],MMM:(L,V)=>V.MMM[L.getMonth()],MM:L=>I0(L.getMonth()+1),M:L=>L.getMonth()+1,DD:L=>I0(L.getDate()),D:L=>L.getDate(),WWWW:(L,V)=>V.WWWW[L.getDay()],WWW:(L,V)=>V.WWW[L.getDay()],HH:L=>I0(L.getHours()),H:L=>L.getHours(),h:L=>{let V=L.getHours();return V==0?12:V>12?V-12:V},AA:L=>L.getHours()>=12?"PM":"AM",aa:L=>L.getHours()>=12?"pm":"am",a:L=>L.getHours()>=12?"p":"a",mm:L=>I0(L.getMinutes()),m:L=>L.getMinutes(),ss:L=>I0(L.getSeconds()),s:L=>L.getSeconds(),fff:L=>OL(L.getMilliseconds())};yL=new Intl.DateTimeFormat().resolvedOptions().timeZone;xC=L=>L%1==0,_7=[1,2,2.5,5],wL=q0(10,-32,0,_7),uC=q0(10,0,32,_7),PL=uC.filter(xC),S3=wL.concat(uC),m9=`
`,cC="{YYYY}",E8=m9+cC,ZC="{M}/{D}",Q0=m9+ZC,P7=Q0+"/{YY}",SC="{aa}",BL="{h}:{mm}",i0=BL+SC,D8=m9+i0,N8=":{ss}",s1=null;[TL,RL,FL]=hC(1),[_L,$L,EL]=hC(.001);q0(2,-53,53,[1]);NL="{YYYY}-{MM}-{DD} {h}:{mm}{aa}";IL={show:!0,live:!0,isolate:!1,mount:oL,markers:{show:!0,width:2,stroke:zL,fill:WL,dash:"solid"},idx:null,idxs:null,values:[]};q4=[0,0];qL={show:!0,x:!0,y:!0,lock:!1,move:jL,points:{one:!1,show:UL,size:KL,width:0,stroke:QL,fill:GL},bind:{mousedown:B7,mouseup:B7,click:B7,dblclick:B7,mousemove:Y4,mouseleave:Y4,mouseenter:Y4},drag:{setScale:!0,x:!0,y:!1,dist:0,uni:null,click:(L,V)=>{V.stopPropagation(),V.stopImmediatePropagation()},_x:!1,_y:!1},focus:{dist:(L,V,C,H,e)=>H-e,prox:-1,bias:0},hover:{skip:[void 0],prox:null,bias:0},left:-10,top:-10,idx:null,dataIdx:null,idxs:null,event:null},fC={show:!0,stroke:"rgba(0,0,0,0.07)",width:2},s9=W1({},fC,{filter:AC}),gC=W1({},s9,{size:10}),OC=W1({},fC,{show:!1}),v9='12px system-ui, -apple-system, "Segoe UI", Roboto, "Helvetica Neue", Arial, "Noto Sans", sans-serif, "Apple Color Emoji", "Segoe UI Emoji", "Segoe UI Symbol", "Noto Color Emoji"',bC="bold "+v9,yC=1.5,G8={show:!0,scale:"x",stroke:i9,space:50,gap:5,alignTo:1,size:50,labelGap:0,labelSize:30,labelFont:bC,side:2,grid:s9,ticks:gC,border:OC,font:v9,lineGap:yC,rotate:0},YL="Value",JL="Time",Q8={show:!0,scale:"x",auto:!1,sorted:1,min:c1,max:-c1,idxs:[]};kC=/./,Ve=/[12357]/,Le=/[125]/,K8=/1/,e9=(L,V,C,H)=>L.map((e,M)=>V==4&&e==0||M%H==0&&C.test(e.toExponential()[e<0?1:0])?e:null);j8={show:!0,scale:"y",stroke:i9,space:30,gap:5,alignTo:1,size:50,labelGap:0,labelSize:30,labelFont:bC,side:3,grid:s9,ticks:gC,border:OC,font:v9,lineGap:yC,rotate:0};q8={scale:null,auto:!0,sorted:0,min:c1,max:-c1},wC=(L,V,C,H,e)=>e,Y8={show:!0,auto:!0,sorted:0,gaps:wC,alpha:1,facets:[W1({},q8,{scale:"x"}),W1({},q8,{scale:"y"})]},J8={scale:"y",auto:!0,sorted:0,show:!0,spanGaps:!1,gaps:wC,alpha:1,points:{show:ie,filter:null},values:null,min:c1,max:-c1,idxs:[],path:null,clip:null};PC={time:!0,auto:!0,distr:1,log:10,asinh:1,min:null,max:null,dir:1,ori:0},ae=W1({},PC,{time:!1,ori:1}),X8={};d0=1,M9=2;W7=(L,V,C)=>{L.moveTo(V,C)},I7=(L,V,C)=>{L.moveTo(C,V)},p0=(L,V,C)=>{L.lineTo(V,C)},m0=(L,V,C)=>{L.lineTo(C,V)},U7=TC(0),c9=TC(1),RC=(L,V,C,H,e,M)=>{L.arc(V,C,H,e,M)},FC=(L,V,C,H,e,M)=>{L.arc(C,V,H,e,M)},_C=(L,V,C,H,e,M,r)=>{L.bezierCurveTo(V,C,H,e,M,r)},$C=(L,V,C,H,e,M,r)=>{L.bezierCurveTo(C,V,e,H,r,M)};de=DC(p0),le=DC(m0);r9=new Set;l0&&(f3(XV,o0,VC),f3(CL,o0,VC,!0),f3(R7,o0,()=>{B1.pxRatio=p1}));ue=NC(),ce=EC();Se=zC;fe=WC;ge=IC;B1.assign=W1;B1.fmtNum=d9;B1.rangeNum=F7;B1.rangeLog=E7;B1.rangeAsinh=A9;B1.orient=O3;B1.pxRatio=p1;B1.join=xL;B1.fmtDate=p9,B1.tzDate=kL;B1.sync=BC;{B1.addGap=ne,B1.clipGaps=z7;let L=B1.paths={points:EC};L.linear=NC,L.stepped=pe,L.bars=me,L.spline=ve}});var GC,UC=_(()=>{GC='.uplot, .uplot *, .uplot *::before, .uplot *::after {box-sizing: border-box;}.uplot {font-family: system-ui, -apple-system, "Segoe UI", Roboto, "Helvetica Neue", Arial, "Noto Sans", sans-serif, "Apple Color Emoji", "Segoe UI Emoji", "Segoe UI Symbol", "Noto Color Emoji";line-height: 1.5;width: min-content;}.u-title {text-align: center;font-size: 18px;font-weight: bold;}.u-wrap {position: relative;user-select: none;}.u-over, .u-under {position: absolute;}.u-under {overflow: hidden;}.uplot canvas {display: block;position: relative;width: 100%;height: 100%;}.u-axis {position: absolute;}.u-legend {font-size: 14px;margin: auto;text-align: center;}.u-inline {display: block;}.u-inline * {display: inline-block;}.u-inline tr {margin-right: 16px;}.u-legend th {font-weight: 600;}.u-legend th > * {vertical-align: middle;display: inline-block;}.u-legend .u-marker {width: 1em;height: 1em;margin-right: 4px;background-clip: padding-box !important;}.u-inline.u-live th::after {content: ":";vertical-align: middle;}.u-inline:not(.u-live) .u-value {display: none;}.u-series > * {padding: 4px;}.u-series th {cursor: pointer;}.u-legend .u-off > * {opacity: 0.3;}.u-select {background: rgba(0,0,0,0.07);position: absolute;pointer-events: none;}.u-cursor-x, .u-cursor-y {position: absolute;left: 0;top: 0;pointer-events: none;will-change: transform;}.u-hz .u-cursor-x, .u-vt .u-cursor-y {height: 100%;border-right: 1px dashed #607D8B;}.u-hz .u-cursor-y, .u-vt .u-cursor-x {width: 100%;border-bottom: 1px dashed #607D8B;}.u-cursor-pt {position: absolute;top: 0;left: 0;border-radius: 50%;border: 0 solid;pointer-events: none;will-change: transform;/*this has to be !important since we set inline "background" shorthand */background-clip: padding-box !important;}.u-axis.u-off, .u-select.u-off, .u-cursor-x.u-off, .u-cursor-y.u-off, .u-cursor-pt.u-off {display: none;}'});function QC({times:L,lines:V,band:C}){return[L,...C?[C.high,C.low]:[],...V.map(H=>H.values)]}function KC(L,V,C,H){let e=getComputedStyle(L),M=(d,v=1)=>Pe(e.getPropertyValue(d).trim(),v),r={stroke:M("--secondary-text-color"),font:`12px ${e.fontFamily}`,grid:{stroke:M("--primary-text-color",.08),width:1},ticks:{show:!1}},i={width:0,points:{show:!1}},o=V.lines.map(d=>({stroke:M(d.color),width:d.width??1.5,dash:d.dash?.map(v=>v*devicePixelRatio),fill:d.filled?M(d.color,.2):void 0,paths:d.stepped?B1.paths.stepped({align:-1}):void 0,points:d.points?{size:5,fill:M(d.color)}:{show:!1,size:3,fill:M(d.color),filter:()=>we(d.values)}})),A=({ctx:d,bbox:v,valToPos:c})=>{for(let{span:f,color:w,strip:P}of L.shades){let[g,D]=f.map($=>c($,"x",!0)),y=Math.max(g,v.left),G=Math.min(Math.max(D,g+2),v.left+v.width)-y;G<=0||(d.save(),d.fillStyle=M(w,P?.9:.16),P?d.fillRect(y,v.top-6*devicePixelRatio,G,4*devicePixelRatio):d.fillRect(y,v.top,G,v.height),d.restore())}},m=(d,v)=>{if(v>=28*86400)return C.date(d,{month:"short"});let c=C.date(d)!==C.date(d-1);return v>=86400||c?C.date(d,{day:"numeric",month:"short"}):C.clock(d)},l=V.lines.some(d=>d.filled);return{padding:[8,20,H?0:8,0],legend:{show:!1},cursor:{y:!1,drag:{x:!1,y:!1},points:{show:!1},bind:{mousedown:()=>null,dblclick:()=>null}},tzDate:d=>B1.tzDate(new Date(d*1e3),C.timeZone),scales:{x:{range:()=>[...L.range]},y:{distr:V.logarithmic?3:1,range:(d,v,c)=>{if(V.logarithmic)return B1.rangeLog((v??1)/1.2,(c??1)*1.2,10,!0);if(v===null)return[0,1];if(l)return[Math.min(v,0),c>0?c:1];let f=Math.max((c-v)*.08,((V.leastRange??.01)-c+v)/2);return[v-f,c+f]}}},axes:[{...r,size:H?26:0,space:72,values:(d,v,c,f,w)=>v.map(P=>H?m(P,w):"")},{...r,size:46,...V.logarithmic&&{splits:ke,filter:(d,v)=>v},space:(d,v,c,f,w)=>w>120?28:20,values:(d,v)=>v.map(c=>C.number(c,V.logarithmic?{notation:"compact"}:void 0))}],series:[{},...V.band?[i,i]:[],...o],bands:V.band?[{series:[1,2],fill:M(V.band.color,.22)}]:[],hooks:{drawClear:[A]}}}function ke(L,V,C,H){let[e,M]=[C,H].map(r=>Math.round(Math.log10(r)));return Array.from({length:M-e+1},(r,i)=>10**(e+i))}function we(L){let V=C=>L[C]!=null;return[...L.keys()].filter(C=>V(C)&&!V(C-1)&&!V(C+1))}function Pe(L,V){G7??=document.createElement("canvas").getContext("2d"),G7.fillStyle="gray",G7.fillStyle=L;let C=Math.round(V*255).toString(16).padStart(2,"0"),H=G7.fillStyle;return H.startsWith("#")?H+C:H.replace(/[\d.]+\)$/,e=>`${parseFloat(e)*V})`)}var G7,jC=_(()=>{"use strict";Z9();l2()});var Be,e2,qC,JC,YC,Q7,Y0=_(()=>{"use strict";h1();P1();z0();Z9();UC();D1();R1();F1();jC();Be=6,e2=class extends H1{constructor(){super(...arguments);this.shades=[];this.label="";this.height=280;this.selectable=!1;this.noLegend=!1;this.noTimeAxis=!1;this.resizing=new ResizeObserver(()=>requestAnimationFrame(()=>this.draw()));this.wheel=C=>{if(!this.selectable||!this.chart||!(C.ctrlKey||C.metaKey))return;C.preventDefault();let H=Math.exp(Math.min(Math.max(C.deltaY/100,-.3),.3));v1(this,"zoomed",{factor:H,time:this.timeAt(C.clientX)})}}connectedCallback(){super.connectedCallback(),this.resizing.observe(this)}disconnectedCallback(){super.disconnectedCallback(),this.resizing.disconnect(),this.chart?.destroy(),this.chart=void 0}render(){let{t:C}=this.home,H=`${C("chart_keys")} ${this.selectable?C("chart_keys_select"):""}`,e=this.plot.lines.every(M=>M.values.every(r=>r===null));return x`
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
        ${e?x`<p class="empty secondary">${C("no_data")}</p>`:h}
        <div aria-live="polite">${this.tooltip()}</div>
      </div>
      ${this.noLegend?h:this.legend()}
    `}willUpdate(C){C.has("plot")&&(this.index=this.anchor=void 0)}updated(C){["plot","home","height"].some(H=>C.has(H))?(this.chart?.destroy(),this.chart=void 0,this.draw()):(C.has("range")||C.has("shades"))&&(this.chart?.batch(()=>this.chart.setScale("x",{min:this.range[0],max:this.range[1]})),this.chart?.redraw(!1)),this.showSelection()}draw(){let C={width:this.box?.clientWidth,height:this.height};if(!C.width||!this.isConnected)return;if(this.chart){this.chart.width!==C.width&&this.chart.setSize(C);return}let H=KC(this,this.plot,this.home.format,!this.noTimeAxis);H.hooks={...H.hooks,draw:[()=>this.showSelection()]},this.chart=new B1({...H,...C},QC(this.plot),this.box)}showSelection(){let{chart:C}=this;if(!C?.scales.x.max)return;let H=C.bbox.width/B1.pxRatio,[e,M]=(this.dragged??this.selection??[0,0]).map(r=>Math.min(Math.max(C.valToPos(r,"x"),0),H));C.setSelect({left:e,width:M-e,top:0,height:C.bbox.height/B1.pxRatio},!1)}timeAt(C){let{left:H,width:e}=this.chart.over.getBoundingClientRect();return this.chart.posToVal(Math.min(Math.max(C-H,0),e),"x")}press(C){C.button!==0||!this.chart||(this.pressed=C.clientX,this.box.setPointerCapture(C.pointerId),this.move(C))}move(C){if(!this.chart)return;let H=this.timeAt(C.clientX);this.index=this.plot.times.length?this.chart.valToIdx(H):void 0,!(this.pressed===void 0||!this.selectable)&&(this.dragged||Math.abs(C.clientX-this.pressed)>Be)&&(this.dragged=qC(this.timeAt(this.pressed),H))}release(C){this.dragged?(v1(this,"span-selected",this.dragged),this.index=void 0):this.pressed!==void 0&&v1(this,"time-picked",this.timeAt(C.clientX)),this.pressed=this.dragged=void 0}leave(){this.index=this.pressed=this.dragged=void 0}key(C){let{times:H}=this.plot;if(!H.length||C.ctrlKey||C.metaKey||C.altKey)return;let e=this.index??H.length-1,M=Math.ceil(H.length/150),r={ArrowLeft:e-M,ArrowRight:e+M,Home:0,End:1/0}[C.key],i={"+":.5,"=":.5,"-":2}[C.key];if(r!==void 0){this.index=Math.min(Math.max(r,0),H.length-1),this.anchor=C.shiftKey&&this.selectable?this.anchor??H[e]:void 0,this.anchor&&v1(this,"span-selected",qC(this.anchor,H[this.index]));let o=this.chart?.valToPos(H[this.index],"x")??0;this.chart?.setCursor({left:o,top:0})}else if(i&&this.selectable)v1(this,"zoomed",{factor:i,time:H[e]});else if(C.key==="Enter")v1(this,"time-picked",H[e]);else return;C.preventDefault()}tooltip(){let{index:C,chart:H,plot:e}=this;if(C===void 0||!H)return h;let{format:M}=this.home,r=e.times[C],i=H.valToPos(r,"x")+H.bbox.left/B1.pxRatio,o=i<H.width/2?{left:`${i+12}px`}:{right:`${H.width-i+12}px`},A=v=>M.quantity(v,e.unit),[m,l]=[e.band?.low[C],e.band?.high[C]],d=(v,c,f="")=>x`<div>${v}<span class="grow">${c}</span><b>${f}</b></div>`;return x`<div class="tooltip" style=${k2(o)}>
      <b>${this.heading?.(C)??M.moment(r)}</b>
      ${e.lines.map(v=>v.values[C]===null?h:d(YC(v),v.label,A(v.values[C])))}
      ${m!=null&&l!=null?d(Q7(e.band.color),e.band.label,`${A(m)} \u2013 ${A(l)}`):h}
      ${this.shades.filter(({span:v})=>v[0]<=r&&r<=v[1]).map(v=>d(Q7(v.color,v.strip),v.label))}
    </div>`}legend(){let{lines:C,band:H}=this.plot,e=this.shades.filter(({span:r})=>r[0]<this.range[1]&&r[1]>this.range[0]),M=new Map(e.map(r=>[r.legend,r]));return x`<div class="legend">
      ${C.map(r=>x`<span>${YC(r)}${r.label}</span>`)}
      ${H?x`<span>${Q7(H.color)}${H.label}</span>`:h}
      ${[...M].map(([r,i])=>x`<span>${Q7(i.color,i.strip)}${r}</span>`)}
    </div>`}};e2.styles=[p7(GC),J,C1`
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
    `],Z([k({attribute:!1})],e2.prototype,"plot",2),Z([k({attribute:!1})],e2.prototype,"range",2),Z([k({attribute:!1})],e2.prototype,"shades",2),Z([k({attribute:!1})],e2.prototype,"selection",2),Z([k({attribute:!1})],e2.prototype,"heading",2),Z([k()],e2.prototype,"label",2),Z([k({type:Number})],e2.prototype,"height",2),Z([k({type:Boolean})],e2.prototype,"selectable",2),Z([k({type:Boolean,attribute:"no-legend"})],e2.prototype,"noLegend",2),Z([k({type:Boolean,attribute:"no-time-axis"})],e2.prototype,"noTimeAxis",2),Z([K()],e2.prototype,"index",2),Z([K()],e2.prototype,"dragged",2),Z([C0(".plot")],e2.prototype,"box",2),e2=Z([Y("ba-time-chart")],e2);qC=(L,V)=>[Math.min(L,V),Math.max(L,V)],JC=(L,V)=>x`<svg class="key" aria-hidden="true" style=${k2({color:`var(${L}, gray)`})}>
    ${V}
  </svg>`,YC=({color:L,dash:V})=>JC(L,W5`<path d="M0 6H20" stroke="currentColor" stroke-width="2" stroke-dasharray=${V?.join(" ")??"none"} />`),Q7=(L,V=!1)=>JC(L,W5`<rect y=${V?4:0} width="20" height=${V?4:12} rx="2" fill="currentColor" opacity=${V?1:.25} />`)});var Te,V5,K7=_(()=>{"use strict";h1();P1();l2();J2();R1();L2();F1();Y0();Te=[["heating","--deep-orange-color"],["cooling","--cyan-color"],["outdoor","--teal-color"]],V5=class extends H1{constructor(){super(...arguments);this.labels=[];this.compact=!1;this.trace=new G1(this,()=>y2(this.zone)&&[this.zone.revision,this.signal,this.range],()=>this.home.send("trace",{zone:this.zone.id,state:this.signal,start:Math.max(this.range[0]-300,0),end:this.range[1]+300}));this.plots=[]}update(C){(!this.plots.length||this.plotted!==this.trace.value||C.has("home"))&&(this.plotted=this.trace.value,this.plots=this.makePlots(this.plotted??{step:300,times:[],measured:[],expected:[],band:[],inputs:{},incidents:[]})),super.update(C)}render(){let{home:C,compact:H}=this,{t:e}=C;if(!this.plotted)return x`<div class=${H?"space compact":"space"}>
        ${p5(this.trace.error)}
      </div>`;let M=this.plotted.incidents.map(A=>({span:Y2(A),legend:e("incident"),label:C.kind(A.kind),color:"--error-color"})),r=this.labels.map(({start:A,end:m,name:l})=>({span:[A,m],legend:e(l==="normal"?"labelled_normal":"labelled_anomalous"),label:e("labelled_as",{name:C.kind(l)}),color:l==="normal"?"--success-color":"--error-color",strip:!0})),i=this.plots.slice(0,H?1:void 0).map((A,m)=>{let l=m?A.lines[0].label:C.signal(this.zone,this.signal),d=A.unit?`${l} (${A.unit})`:l;return x`
        ${H?h:x`<p class="hint">${d}</p>`}
        <ba-time-chart
          .home=${C}
          .plot=${A}
          .range=${this.range}
          .selection=${this.selection}
          .shades=${m?M:[...M,...r]}
          .height=${H?140:m?72:260}
          label=${d}
          ?selectable=${!H}
          ?no-legend=${m>0}
          ?no-time-axis=${m>0}
        ></ba-time-chart>
      `}),{step:o}=this.plotted;return x`${p5(this.trace.error)}${i}
    ${o>300&&!H?x`<p class="hint">${e("thinned",{span:C.format.duration(o)})}</p>`:h}`}makePlots({times:C,measured:H,expected:e,band:M,inputs:r}){let{t:i}=this.home,o=c=>this.zone.signals.find(f=>f.role===c)?.unit??"",A=this.zone.signals.find(({name:c})=>c===this.signal)?.unit??"",m=c=>e.map((f,w)=>f===null||M[w]===null?null:f+c*M[w]),l=[{label:i("measured"),values:H,color:"--primary-color",width:2}],d={times:C,lines:l,unit:A,leastRange:A.startsWith("\xB0")?2:void 0};e.some(c=>c!==null)&&(l.push({label:i("expected"),values:e,color:"--secondary-text-color",dash:[4,3],width:1.25}),d.band={label:i("band"),low:m(-1),high:m(1),color:"--grey-color"}),r.setpoint&&o("setpoint")===A&&!this.compact&&l.push({label:i("role_setpoint"),values:r.setpoint,color:"--purple-color",dash:[1,3],width:1.25,stepped:!0});let v=Te.flatMap(([c,f])=>{let w=r[c];if(!w)return[];let P=c!=="outdoor",g=P&&!o(c)&&w.every(G=>(G??0)<=1),D=g?w.map(G=>G&&G*100):w,y=this.home.signal(this.zone,this.zone.signals.find(G=>G.role===c)?.name??"");return[{times:C,unit:g?"%":o(c),leastRange:2,lines:[{label:y,values:D,color:f,width:1.25,filled:P,stepped:P}]}]});return[d,...v]}};V5.styles=[J,C1`
      .space {
        height: 498px;
      }
      .space.compact {
        height: 164px;
      }
      ba-time-chart + .hint {
        margin-top: 8px;
      }
    `],Z([k({attribute:!1})],V5.prototype,"zone",2),Z([k({attribute:!1})],V5.prototype,"range",2),Z([k({attribute:!1})],V5.prototype,"labels",2),Z([k({attribute:!1})],V5.prototype,"selection",2),Z([k()],V5.prototype,"signal",2),Z([k({type:Boolean})],V5.prototype,"compact",2),V5=Z([Y("ba-trace-chart")],V5)});var s0,S9=_(()=>{"use strict";h1();P1();D1();R1();F1();L2();s0=class extends H1{render(){let{home:V,zone:C}=this,[H]=C.incidents,e=C.incidents.map(r=>x` <p><b>${V.kind(r.kind)}</b></p>
          <p>${r.reason}</p>
          <p class="hint">${q5(V,r)}</p>`),M=C.status==="monitoring"&&C.verdict==="anomalous"?x`<p class="hint">
            ${V.t("last_verdict",{verdict:V.t("verdict_anomalous")})}
          </p>`:"";return x`<a
      class="item row"
      href=${H?b2(C,"history",H.id):b2(C)}
    >
      ${b7(C)}
      <div class="grow">
        <h3>${C.title}</h3>
        ${H?e:x`<p class="secondary">${W0(V,C)}</p>
                ${M}`}
        ${y7(V,C)}
      </div>
    </a>`}};s0.styles=[J,C1`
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
    `],Z([k({attribute:!1})],s0.prototype,"zone",2),s0=Z([Y("ba-zone-tile")],s0)});var VH={};A6(VH,{Card:()=>b3});var HH,XC,CH,b3,Re,LH=_(()=>{"use strict";u2();h1();P1();g7();l2();K7();J2();D1();R1();L2();S9();F1();a7();HH="building-anomaly-card",XC=24,CH=168,b3=class extends K5{constructor(){super(...arguments);this.config={};this.zones=new M0(this)}static getStubConfig(){return{}}static getConfigForm(){return{schema:[{name:"title",selector:{text:{}}},{name:"zones",selector:{device:{multiple:!0,filter:{integration:g5}}}},{name:"only_incidents",selector:{boolean:{}}},{name:"chart",selector:{boolean:{}}},{name:"hours",selector:{number:{min:1,max:CH,mode:"box"}}}],computeLabel:({name:C})=>j3()(`card_${C}`)}}setConfig(C){let H=j3(),e=i=>new Error(H("card_invalid",{option:i,kind:H(`card_invalid_${i}`)})),{zones:M=[],hours:r=XC}=C;if(!Array.isArray(M)||M.some(i=>typeof i!="string"))throw e("zones");if(!(r>=1&&r<=CH))throw e("hours");this.config=C}getCardSize(){return 1+(this.config.zones?.length||this.zones.all?.length||1)*(this.config.chart?4:1)}getGridOptions(){return{columns:12,min_columns:6}}render(){return x`<ha-card .header=${this.config.title}
      ><div class="content">${this.content()}</div></ha-card
    >`}content(){let{home:C,config:H}=this,{all:e}=this.zones;if(!e)return x`<div class="message">${p2(C)}</div>`;let M=H.zones?.map(A=>this.zones.find(A))??[],r=M.length?M.filter(A=>A!==void 0):[...e].sort((A,m)=>m.incidents.length-A.incidents.length),i=r.filter(A=>A.incidents.length||!H.only_incidents),o=M.includes(void 0);return x`
      ${U5(i,({id:A})=>A,A=>this.zone(A))}
      ${o?x`<div class="message">${p5(C.t("unknown_zone"))}</div>`:h}
      ${i.length||o?h:x`<div class="message row">${r.length?Q1("normal",j2):h}<b>${C.t(r.length?"all_well":"no_zones")}</b></div>`}
    `}zone(C){let{home:H,config:e}=this,M=u3();return x`
      <ba-zone-tile .home=${H} .zone=${C}></ba-zone-tile>
      ${e.chart&&y2(C)?x`<ba-trace-chart
              compact
              .home=${H}
              .zone=${C}
              .signal=${q2(C)[0].name}
              .range=${[M-(e.hours??XC)*3600,M]}
            ></ba-trace-chart>`:h}
    `}};b3.styles=[J,C1`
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
    `],Z([K()],b3.prototype,"config",2),b3=Z([Y(HH)],b3);Re=window;(Re.customCards??=[]).push({type:HH,name:"Building Anomaly",preview:!0,get description(){return j3()("card_description")}})});var eH,MH=_(()=>{d5();V0();N4();eH=l5(class extends N2{constructor(){super(...arguments),this.key=h}render(L,V){return this.key=L,V}update(L,[V,C]){return V!==this.key&&(h7(L),this.key=V),C}})});var rH=_(()=>{MH()});function Y7(L,{room:V,signal:C}){let H=L[C]??C;return!V||H.toLowerCase().includes(V.toLowerCase())?H:`${V}: ${H}`}var h9,v0,x0,tH,j7,q7,J7,u0=_(()=>{"use strict";J2();D1();h9=["days","rooms"],v0=["t2","spe"],x0={maximumSignificantDigits:3},tH=L=>Date.parse(L)/1e3,j7=({start:L,end:V})=>[tH(L),tH(V)],q7=L=>`${d3}/building/${L}`;J7=L=>new G1(L,()=>L.zones.map(({revision:V})=>V),()=>L.home.read("comparison"))});var Fe,X5,iH=_(()=>{d5();V0();Fe={},X5=l5(class extends N2{constructor(){super(...arguments),this.ot=Fe}render(L,V){return V()}update(L,[V,C]){if(Array.isArray(V)){if(Array.isArray(this.ot)&&this.ot.length===V.length&&V.every((H,e)=>H===this.ot[e]))return i2}else if(this.ot===V)return i2;return this.ot=Array.isArray(V)?Array.from(V):V,this.render(V,C)}})});var X7=_(()=>{iH()});var C3,oH,f9,aH=_(()=>{"use strict";h1();P1();z0();u0();R1();F1();C3=class extends H1{constructor(){super(...arguments);this.rows=[];this.names={};this.statistic="spe"}render(){let{statistic:C}=this,{t:H}=this.home,e=[...this.rows].sort((i,o)=>o[C]-i[C]),M=Math.max(...e.flatMap(i=>[i[C],i[`${C}_band`]])),r=Math.max(...e.flatMap(i=>[...i[`${C}_by_time`],...i[`${C}_band_by_time`]]));return x`<div class="stack">
      <div class="row">
        <h2 class="grow">${H("contributions")}</h2>
        <div class="segments">
          ${v0.map(i=>x`<button aria-pressed=${i===C} @click=${()=>this.statistic=i}>${H(i)}</button>`)}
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
    </div>`}row(C,H,e){let{statistic:M}=this,{t:r,format:i}=this.home,[o,A]=[C[M],C[`${M}_band`]],[m,l]=[C[`${M}_by_time`],C[`${M}_band_by_time`]],d=(f,w)=>r("against_band",{value:i.number(f,x0),band:i.number(w,x0)}),v=24/m.length,c=(f,w)=>x`<span title="${w*v}–${(w+1)*v} h: ${d(f,l[w])}"
        ><i class=${oH(f,l[w])} style=${k2({height:f9(f,e)})}></i
      ></span>`;return x`<li class="row">
      <div class="grow">
        <p><b>${Y7(this.names,C)}</b></p>
        <div class="track" aria-hidden="true">
          <i class=${oH(o,A)} style=${k2({width:f9(o,H)})}></i>
          <i class="band" style=${k2({left:f9(A,H)})}></i>
        </div>
        <p class="hint">${d(o,A)}</p>
      </div>
      <div class="day" aria-hidden="true">
        ${m.length?x`<div class="parts">${m.map(c)}</div>
                <p class="hint"><span>0</span><span>12</span><span>24 h</span></p>`:h}
      </div>
    </li>`}};C3.styles=[J,C1`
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
    `],Z([k({attribute:!1})],C3.prototype,"rows",2),Z([k({attribute:!1})],C3.prototype,"names",2),Z([K()],C3.prototype,"statistic",2),C3=Z([Y("ba-contribution-bars")],C3);oH=(L,V)=>L>V?"anomalous":"info",f9=(L,V)=>`${100*Math.max(L,0)/(V||1)}%`});var _e,y3,AH=_(()=>{"use strict";h1();P1();X7();u0();R1();F1();Y0();_e=.01,y3=class extends H1{constructor(){super(...arguments);this.days=[]}render(){let{home:C,days:H}=this,e=C.t("verdict_anomalous"),M=H.filter(({anomalous:r})=>r).map(({span:r})=>({span:r,legend:e,label:e,color:"--error-color"}));return x`<div class="columns">
      ${v0.map(r=>x`<section class="card">
            <h2>${C.t(`chart_${r}`)}</h2>
            <ba-time-chart
              .home=${C}
              .plot=${X5([H,C],()=>this.plot(r))}
              .range=${[H[0].span[0],H.at(-1).span[1]]}
              .shades=${M}
              .selection=${this.selection}
              .heading=${i=>C.format.day(H[i].span[0])}
              label=${C.t(`chart_${r}`)}
              height="200"
            ></ba-time-chart>
          </section>`)}
    </div>`}plot(C){let{t:H}=this.home,e=M=>this.days.map(({point:r})=>r&&Math.max(r[M],_e));return{times:this.days.map(({span:M})=>(M[0]+M[1])/2),unit:"",logarithmic:!0,lines:[{label:H(C),values:e(C),color:"--primary-color",points:!0},{label:H("limit"),values:e(`${C}_limit`),color:"--error-color",dash:[6,3]}]}}};y3.styles=J,Z([k({attribute:!1})],y3.prototype,"days",2),Z([k({attribute:!1})],y3.prototype,"selection",2),y3=Z([Y("ba-control-charts")],y3)});function nH(L,V,C){let[H,e]=[Math.min(...L),Math.max(...L)],M=Math.max((e-H)*.08,.001),[r,i]=[H-M,e+M],o=(i-r)*55/Math.abs(C-V),A=10**Math.floor(Math.log10(o)),m=[1,2,5,10].find(v=>v*A>=o)*A,l=Math.ceil(r/m);return{ticks:Array.from({length:Math.floor(i/m)-l+1},(v,c)=>(l+c)*m+0),at:v=>V+(v-r)/(i-r)*(C-V)}}var c0,C4,g9,O9,H4,b9,v5,y9=_(()=>{"use strict";h1();P1();D1();R1();F1();c0=300,[C4,g9,O9,H4]=[60,12,8,42],b9={normal:"M-4.5 0a4.5 4.5 0 1 0 9 0a4.5 4.5 0 1 0-9 0",anomalous:"M0-6L6 4.5H-6Z",undecided:"M-3.5-3.5h7v7h-7Z"},v5=class extends H1{constructor(){super(...arguments);this.marks=[];this.xLabel="";this.yLabel="";this.width=0;this.resizing=new ResizeObserver(()=>requestAnimationFrame(()=>this.width=this.clientWidth))}connectedCallback(){super.connectedCallback(),this.resizing.observe(this)}disconnectedCallback(){super.disconnectedCallback(),this.resizing.disconnect()}render(){let{t:C}=this.home,H=Object.keys(b9).filter(M=>this.marks.some(r=>r.verdict===M)),e=(M,r,i)=>x`<span
        ><svg width="14" height="14" viewBox="-7 -7 14 14" aria-hidden="true">
          <path class="mark ${r}" d=${b9[M]} /></svg
        >${i}</span
      >`;return x`
      <svg
        class="plane"
        height=${c0}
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
    `}plane(){let{marks:C,width:H}=this,e=i=>this.home.format.number(i,{maximumFractionDigits:5}),M=nH(C.map(i=>i.x),C4,H-g9),r=nH(C.map(i=>i.y),c0-H4,O9);return W5`
      ${M.ticks.map(i=>W5`<path class="grid" d="M${M.at(i)} ${O9}V${c0-H4}" /><text x=${M.at(i)} y=${c0-H4+16}>${e(i)}</text>`)}
      ${r.ticks.map(i=>W5`<path class="grid" d="M${C4} ${r.at(i)}H${H-g9}" /><text class="left" x=${C4-6} y=${r.at(i)+4}>${e(i)}</text>`)}
      <text x=${(C4+H-g9)/2} y=${c0-6}>${this.xLabel}</text>
      <text transform="translate(12 ${(c0-H4+O9)/2}) rotate(-90)">${this.yLabel}</text>
      ${C.map(i=>W5`
        <g transform="translate(${M.at(i.x)} ${r.at(i.y)})" @click=${()=>v1(this,"mark-picked",i.id)}>
          <title>${i.title}</title>
          <circle r="10" class=${i.id===this.chosen?"chosen":""} />
          <path class="mark ${i.verdict} ${i.labelled?"solid":""}" d=${b9[i.verdict]} />
        </g>`)}`}key(C){let H={ArrowLeft:-1,ArrowRight:1}[C.key],e=H&&this.marks[this.marks.findIndex(({id:M})=>M===this.chosen)+H];e&&v1(this,"mark-picked",e.id)}};v5.styles=[J,C1`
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
    `],Z([k({attribute:!1})],v5.prototype,"marks",2),Z([k({attribute:!1})],v5.prototype,"chosen",2),Z([k({attribute:"x-label"})],v5.prototype,"xLabel",2),Z([k({attribute:"y-label"})],v5.prototype,"yLabel",2),Z([K()],v5.prototype,"width",2),v5=Z([Y("ba-scatter-chart")],v5)});function $e({days:L},V){let C=new Map(V.days.map(H=>[H.start,H]));return L.slice(L.findIndex(({start:H})=>C.has(H))).map(H=>({span:j7(H),point:C.get(H.start)??null}))}var x5,dH=_(()=>{"use strict";u2();h1();P1();X7();aH();AH();y9();Y0();u0();J2();D1();R1();L2();F1();x5=class extends H1{constructor(){super(...arguments);this.zones=[];this.tab="days";this.time=1/0;this.meter=0;this.summary=J7(this);this.charts=new G1(this,()=>this.summary.value&&[this.summary.value.made,this.home.hass.language],()=>this.home.read("comparison_charts"))}render(){let C=this.charts.value;if(!C)return p2(this.home,this.summary.error??this.charts.error);let H=this.tab==="days"?this.days(C):this.rooms(C);return x`<div class="stack">
      ${H??x`<section class="card">${this.verdict("undecided",this.home.t("not_compared"),this.summary.value?.reason)}</section>`}
    </div>`}verdict(C,H,e,M){return x`<div class="row">
        ${Q1(C,j5[C])}
        <h2 class="grow" aria-live="polite">${H}</h2>
        ${M}
      </div>
      <p aria-live="polite">${e}</p>`}days(C){let{home:H}=this,{t:e,format:M}=H,r=C.days.findIndex(({point:P})=>P);if(r<0)return;let i=C.days.slice(r),o=i.map(j7),A=o.findIndex(([,P])=>P>this.time),m=A<0?i.length-1:A,l=i[m],d=i.map(({verdict:P},g)=>`${M.day(o[g][0])}: ${e(`verdict_${P}`)}`),v=P=>this.time=o[P][0],c=x`<div class="steps">
      ${V2(z5,e("earlier"),()=>v(m-1),m===0)}
      ${V2(D2,e("later"),()=>v(m+1),m===i.length-1)}
    </div>`,f=l.findings.filter(({reason:P})=>P!==l.reason),w=()=>i.map(({point:P,verdict:g},D)=>({span:o[D],point:P,anomalous:g==="anomalous"}));return x`
      <section class="card">
        ${this.verdict(l.verdict,d[m],l.reason,c)}
        ${f.length?x`<div>
                <h3>${e("also_noticed")}</h3>
                ${f.map(({reason:P})=>x`<p class="secondary">${P}</p>`)}
              </div>`:h}
      </section>
      <ba-control-charts
        .home=${H}
        .days=${X5([C],w)}
        .selection=${o[m]}
        @time-picked=${this.pickTime}
      ></ba-control-charts>
      <p class="hint note">${e("limit_hint_days")}</p>
      ${this.explanation(C,i,d,m,v)} ${this.meters(C,r)}
    `}rooms(C){let{home:H}=this,{t:e,format:M}=H,{rooms:r}=C;if(!r.length)return;let i=r.find(({verdict:c})=>c==="anomalous"),o=r.find(({id:c})=>c===this.room)??i??r[0],A=r.map(({name:c,verdict:f})=>`${c}: ${e(`standing_${f}`)}`),m=r.indexOf(o),{point:l}=o,d=l&&v0.map(c=>e("against_limit",{name:e(c),value:M.number(l[c],x0),limit:M.number(l[`${c}_limit`],x0)})),v=({id:c,name:f,floor:w,verdict:P})=>[c,[f,w,P!=="normal"&&e(`standing_${P}`)].filter(Boolean).join(" \xB7 ")];return x`
      <section class="card">
        <div class="wrap">
          ${r0(e("room"),r.map(v),o.id,c=>this.room=c)}
          <a class="button" href=${b2(o)}>${e("open_zone")}</a>
        </div>
        ${this.verdict(o.verdict,A[m],o.reason)}
        ${d?x`<p class="hint">${e("last_week")}: ${d.join(" \xB7 ")}</p>`:h}
      </section>
      ${o.days.length?x`<ba-control-charts
                .home=${H}
                .days=${X5([o],()=>$e(C,o))}
              ></ba-control-charts>
              <p class="hint note">${e("limit_hint_rooms")}</p>`:h}
      ${this.explanation(C,r,A,m,c=>this.room=r[c].id)}
    `}explanation(C,H,e,M,r){let{home:i}=this,{t:o}=i,{contributions:A}=H[M],m=H.flatMap(({point:l,verdict:d},v)=>l?[{id:v,x:l.scores[0],y:l.scores[1],verdict:d,labelled:!1,title:e[v]}]:[]);return m.length?x`<div class="columns">
      ${A.length?x`<section class="card"><ba-contribution-bars .home=${i} .rows=${A} .names=${this.names(C)}></ba-contribution-bars></section>`:h}
      <section class="card">
        <h2>${o("score_plot")}</h2>
        <p class="secondary">${o(`score_plot_${this.tab}`)}</p>
        <ba-scatter-chart
          .home=${i}
          .marks=${m}
          .chosen=${M}
          x-label=${o("component",{number:1})}
          y-label=${o("component",{number:2})}
          @mark-picked=${({detail:l})=>r(l)}
        ></ba-scatter-chart>
      </section>
    </div>`:h}meters(C,H){let{home:e}=this,{t:M}=e,r=[...C.consumption].sort((d,v)=>+!!d.room-+!!v.room);if(!r.length)return h;let i=this.names(C),o=r[this.meter]??r[0],A=C.days.slice(H).map(j7),m=()=>({times:A.map(([d,v])=>(d+v)/2),unit:o.unit,lines:[{label:M("measured"),values:o.measured.slice(H),color:"--primary-color",points:!0,filled:!0},{label:M("expected"),values:o.expected.slice(H),color:"--secondary-text-color",dash:[6,3]}]}),l=r.map((d,v)=>[`${v}`,`${Y7(i,d)} ${d.unit&&`(${d.unit})`}`]);return x`<section class="card">
      <div class="wrap">
        <h2>${M("consumption")}</h2>
        ${r0(M("meter"),l,`${r.indexOf(o)}`,d=>this.meter=Number(d))}
      </div>
      <ba-time-chart
        .home=${e}
        .plot=${X5([o,e],m)}
        .range=${[A[0][0],A.at(-1)[1]]}
        .heading=${d=>e.format.day(A[d][0])}
        label=${M("consumption")}
        height="200"
        @time-picked=${this.pickTime}
      ></ba-time-chart>
    </section>`}names({names:C}){let H=this.zones.flatMap(e=>e.signals.filter(({attribute:M})=>M).map(({name:M})=>[M,this.home.signal(e,M)]));return{...C,...Object.fromEntries(H)}}pickTime({detail:C}){this.time=C}};x5.styles=[J,C1`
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
    `],Z([k({attribute:!1})],x5.prototype,"zones",2),Z([k({attribute:!1})],x5.prototype,"tab",2),Z([K()],x5.prototype,"time",2),Z([K()],x5.prototype,"room",2),Z([K()],x5.prototype,"meter",2),x5=Z([Y("ba-building")],x5)});var Z0,lH=_(()=>{"use strict";u2();h1();P1();u0();R1();F1();L2();Z0=class extends H1{constructor(){super(...arguments);this.zones=[];this.summary=J7(this)}render(){let{t:C}=this.home,{verdict:H="undecided",reason:e,differing:M=[]}=this.summary.value??{},r=H!=="anomalous"&&M.length>0,i=C("differing",{count:M.length,rooms:M.join(", ")});return x`<a class="card item" href=${q7(r?"rooms":"days")}>
      ${Q1(r?"warning":H,S6)}
      <div class="grow">
        <h3>${C("building")}</h3>
        <p class="secondary">${e??this.summary.error??C("loading")}</p>
        ${M.length?x`<p class="secondary">${i}</p>`:h}
      </div>
      ${E1(D2,"secondary")}
    </a>`}};Z0.styles=[J,C1`
      .card {
        flex-direction: row;
        align-items: center;
        padding: 12px 16px;
      }
    `],Z([k({attribute:!1})],Z0.prototype,"zones",2),Z0=Z([Y("ba-building-tile")],Z0)});function V4({t:L},{state:V,watched:C,judged:H,sensors:e}){let M=e.filter(({status:i})=>i==="anomalous").length;if(V==="off")return["undecided",L("sensors_off"),L("sensors_off_hint")];if(V==="failed")return["warning",L("status_failed"),""];let r=L("sensors_watched",{count:C,judged:H});return M?["warning",L("sensors_unusual",{count:M}),r]:V==="starting"?["info",L("sensors_starting"),r]:C?H?["normal",L("sensors_well"),r]:["info",L("sensors_waiting"),r]:["undecided",L("sensors_none"),""]}var pH,Ee,De,S0,k9=_(()=>{"use strict";J2();D1();pH=`${d3}/sensors`,Ee=6e4,De=3e3,S0=class extends G1{constructor(C,H){let e=0;super(C,()=>[e,C.home.hass.language],()=>C.home.read("sensors",{all:H}));this.element=C;this.refresh=()=>{e++,C.requestUpdate()}}hostConnected(){this.value&&this.refresh()}hostDisconnected(){clearTimeout(this.timer)}hostUpdated(){clearTimeout(this.timer);let C=this.error||this.value?.state==="starting";this.element.isConnected&&(this.timer=window.setTimeout(this.refresh,C?De:Ee))}}});var J0,mH=_(()=>{"use strict";u2();h1();P1();R1();k9();F1();L2();J0=class extends H1{constructor(){super(...arguments);this.sweep=new S0(this,!1)}render(){let C=this.sweep.value;if(!C||C.state==="off")return h;let[H,e]=V4(this.home,C);return x`<a class="card item" href=${pH}>
      ${Q1(H,A7)}
      <div class="grow">
        <h3>${this.home.t("sensors")}</h3>
        <p class="secondary">${e}</p>
      </div>
      ${E1(D2,"secondary")}
    </a>`}};J0.styles=[J,C1`
      :host {
        display: contents;
      }
      .card {
        flex-direction: row;
        align-items: center;
        padding: 12px 16px;
      }
    `],J0=Z([Y("ba-sensors-tile")],J0)});var Ne,H3,sH=_(()=>{"use strict";u2();h1();P1();g7();l2();K7();J2();D1();R1();L2();lH();mH();S9();F1();Ne=6,H3=class extends H1{constructor(){super(...arguments);this.zones=[];this.contacts=!0;this.adding=!1;this.rooms=new G1(this,()=>this.home.admin&&[this.zones.length,this.home.hass.language],()=>this.home.read("rooms"))}render(){let{home:C,zones:H}=this,e=H.filter(o=>o.incidents.length),M=H.filter(o=>!o.incidents.length),r=o=>x`<ba-zone-tile .home=${C} .zone=${o}></ba-zone-tile>`,i=o=>{let[{onset:A,signal:m}]=o.incidents,l=u3(),d=q2(o).find(({name:v})=>v===m)??q2(o)[0];return x`<ba-trace-chart
        compact
        .home=${C}
        .zone=${o}
        .signal=${d.name}
        .range=${[A-Math.max(l-A,86400/4),l]}
      ></ba-trace-chart>`};return x`<div class="stack">
      ${this.headline(e.length)}
      ${e.length?x`<div class="columns">
              ${U5(e,({id:o})=>o,(o,A)=>x`<div class="card flush">
                    ${r(o)}${A<Ne&&y2(o)?i(o):h}
                  </div>`)}
            </div>`:h}
      <div class="tiles">
        ${U5(M,({id:o})=>o,o=>x`<div class="card flush">${r(o)}</div>`)}
      </div>
      ${H.length?x`<ba-building-tile .home=${C} .zones=${H}></ba-building-tile>`:h}
      <ba-sensors-tile .home=${C}></ba-sensors-tile>
      ${this.rooms.value?.length?this.newRooms(this.rooms.value):h}
    </div>`}headline(C){let{t:H,admin:e}=this.home,M=this.zones.length,r=this.zones.filter(({status:o})=>o==="monitoring"||o==="unfamiliar").length,i=C?Q1("anomalous",O5):r?Q1("normal",j2):Q1("info",M?Y3:h6);return x`<div class="row headline">
      ${i}
      <div class="grow" role="status">
        <h2>
          ${H(M?C?"needs_attention":"all_well":"no_zones",{count:C})}
        </h2>
        <p class="secondary">
          ${H(M?r===M?"watching_all":"watching":"no_zones_hint",{count:M,watched:r})}
        </p>
      </div>
      ${!M&&e?x`<a class="button filled" href=${o7}>${H("add_zone")}</a>`:h}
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
              ${E1(y6)}${H("add")}
            </button>
          </div>`)}
      ${C.some(e=>e.contacts)?x`<label class="row"><input type="checkbox" .checked=${this.contacts} @change=${()=>this.contacts=!this.contacts} />${H("use_contacts")}</label>`:h}
    </section>`}async add(C){this.adding=!0,await this.home.send("add_room",{room:C.key,contacts:this.contacts}).catch(H=>O2(this,H.message)),this.adding=!1}};H3.styles=[J,C1`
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
    `],Z([k({attribute:!1})],H3.prototype,"zones",2),Z([K()],H3.prototype,"contacts",2),Z([K()],H3.prototype,"adding",2),H3=Z([Y("ba-overview")],H3)});var ze,vH,B5,xH=_(()=>{"use strict";u2();h1();P1();g7();D1();R1();L2();k9();F1();ze=60,vH={anomalous:["warning",O5],no_data:["undecided",n7],starting:["info",q3],learning:["info",Y3],normal:["normal",j2]},B5=class extends H1{constructor(){super(...arguments);this.search="";this.showAll=!1;this.busy=!1;this.sweep=new S0(this,!0)}render(){let{home:C}=this,{value:H,error:e}=this.sweep;if(!H)return p2(C,e);let[M,r,i]=V4(C,H),o=H.state==="failed"?[]:H.sensors,A=o.filter(({status:d})=>d==="anomalous"),m=o.filter(({status:d})=>d!=="anomalous"),l=C.t("sensors_left_out",{count:H.left_out,limit:H.limit??0});return x`<div class="stack">
      <div class="row headline">
        ${Q1(M,A7)}
        <div class="grow" role="status">
          <h2>${r}</h2>
          <p class="secondary">${i}</p>
        </div>
      </div>
      ${p5(e)} ${H.left_out?x`<p class="notice warning">${l}</p>`:h}
      ${A.length?this.unusual(A):h}
      ${m.length?this.others(m,A.length>0):h}
    </div>`}unusual(C){let{t:H,admin:e}=this.home;return x`<section class="card">
      <ul class="unusual">
        ${U5(C,({key:r})=>r,r=>x`<li class="wrap">${this.sensor(r)}${e?this.answers(r):h}</li>`)}
      </ul>
      <p class="hint">${H("sensors_hint")}</p>
    </section>`}others(C,H){let{t:e,hass:M}=this.home,r=this.search.trim().toLowerCase(),i=Object.keys(vH),{compare:o}=new Intl.Collator(M.language,{numeric:!0}),A=C.filter(({name:v,entity_id:c})=>`${v} ${c}`.toLowerCase().includes(r)).sort((v,c)=>i.indexOf(v.status)-i.indexOf(c.status)||o(v.name,c.name)),m=this.showAll?A:A.slice(0,ze),l=v=>this.search=v.target.value,d=e("sensors_search");return x`<section class="card">
      <div class="wrap top">
        <h2>${e(H?"sensors_others":"sensors")}</h2>
        <input
          type="text"
          placeholder=${d}
          aria-label=${d}
          .value=${this.search}
          @input=${l}
        />
      </div>
      <ul class="others">
        ${U5(m,({key:v})=>v,v=>x`<li>${this.sensor(v)}</li>`)}
      </ul>
      ${A.length?h:x`<p class="secondary">${e("sensors_not_found")}</p>`}
      ${m.length<A.length?x`<button class="button" @click=${()=>this.showAll=!0}>${e("show_all",{count:A.length})}</button>`:h}
    </section>`}sensor({entity_id:C,name:H,status:e,progress:M,since:r,reason:i}){let{t:o,format:A}=this.home,m=e==="anomalous"?o("since",{time:A.moment(r)}):e==="normal"?o("sensor_normal"):o(`status_${e}`,{progress:A.percent(M)});return x`<button class="row item" title=${C} @click=${()=>v1(this,"hass-more-info",{entityId:C})}>
      ${Q1(...vH[e])}
      <span class="grow">
        <b>${H}</b>
        ${i?x`<span>${i}</span>`:h}
        <span class="secondary">${m}</span>
      </span>
    </button>`}answers({key:C}){let{t:H}=this.home,e=(r,i,o="filled")=>x`<button class="button ${o}" ?disabled=${this.busy} @click=${i}>${r}</button>`,M=this.asking===C;return x`<div class="wrap answers">
      ${M?x`<p role="alert">${H("sensor_accept_question")}</p>`:h}
      ${e(H(M?"accept_yes":"sensor_accept"),()=>M?this.accept(C):this.asking=C)}
      ${M?e(H("cancel"),()=>this.asking=void 0,""):h}
    </div>`}async accept(C){this.busy=!0,await this.home.send("accept_sensor",{sensor:C}).catch(H=>O2(this,H.message)),[this.busy,this.asking]=[!1,void 0],this.sweep.refresh()}};B5.styles=[J,C1`
      .headline {
        padding: 8px 17px;
      }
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
    `],Z([K()],B5.prototype,"search",2),Z([K()],B5.prototype,"showAll",2),Z([K()],B5.prototype,"asking",2),Z([K()],B5.prototype,"busy",2),B5=Z([Y("ba-sensors")],B5)});var uH,cH=_(()=>{d5();V0();uH=l5(class extends N2{constructor(L){if(super(L),L.type!==H0.ATTRIBUTE||L.name!=="class"||L.strings?.length>2)throw Error("`classMap()` can only be used in the `class` attribute and must be the only part in the attribute.")}render(L){return" "+Object.keys(L).filter(V=>L[V]).join(" ")+" "}update(L,[V]){if(this.st===void 0){this.st=new Set,L.strings!==void 0&&(this.nt=new Set(L.strings.join(" ").split(/\s/).filter(H=>H!=="")));for(let H in V)V[H]&&!this.nt?.has(H)&&this.st.add(H);return this.render(V)}let C=L.element.classList;for(let H of this.st)H in V||(C.remove(H),this.st.delete(H));for(let H in V){let e=!!V[H];e===this.st.has(H)||this.nt?.has(H)||(e?(C.add(H),this.st.add(H)):(C.remove(H),this.st.delete(H)))}return i2}})});var ZH=_(()=>{cH()});var We,h0,Ie,V3,L5,SH=_(()=>{"use strict";u2();h1();P1();ZH();l2();D1();R1();F1();L2();We=5,h0=We*7,Ie={ArrowLeft:-1,ArrowRight:1,ArrowUp:-7,ArrowDown:7,PageUp:-h0,PageDown:h0},V3=L=>Date.parse(L.date)/1e3/86400,L5=class extends H1{constructor(){super(...arguments);this.days=[];this.labels=[];this.changed=[];this.page=0}get last(){let C=V3(this.days.at(-1)),H=(C+4-this.home.format.firstWeekday)%7;return C+6-H}pageOf(C){return Math.floor((this.last-V3(C))/h0)}willUpdate(C){if(!C.has("selection"))return;let H=this.days.filter(e=>this.isSelected(e));H.length?H.some(e=>this.pageOf(e)===this.page)||(this.page=this.pageOf(H[0])):this.anchor=void 0}render(){if(!this.days.length)return h;let{t:C}=this.home,H=this.last-(this.page+1)*h0+1,e=Array.from({length:h0},(o,A)=>H+A),M=new Map(this.days.filter(o=>this.pageOf(o)===this.page).map(o=>[V3(o),o])),r=M.get(this.focused?V3(this.focused):NaN)??[...M.values()].at(-1),i=new Set([H,H+h0-1].map(o=>this.date(o,{month:"short",year:"numeric"})));return x`
      <div class="row tight">
        <h2 class="grow">${C("days")}</h2>
        ${V2(z5,C("earlier"),()=>this.page++,this.page>=this.pageOf(this.days[0]))}
        ${V2(D2,C("later"),()=>this.page--,this.page===0)}
      </div>
      <p class="secondary">${[...i].join(" \u2013 ")}</p>
      <div class="grid">
        ${e.slice(0,7).map(o=>x`<span class="hint">${this.date(o,{weekday:"short"})}</span>`)}
        ${e.map(o=>{let A=M.get(o);return A?this.cell(A,A===r):x`<span class="day blank">${this.caption(o)}</span>`})}
      </div>
      <div class="legend">
        ${Object.keys(j5).map(o=>x`<span class=${o}>${E1(j5[o],"small toned")}${C(`verdict_${o}`)}</span>`)}
        <span>${E1(y4,"label secondary")}${C("labelled")}</span>
      </div>
    `}cell(C,H){let{home:e}=this,M=G5(this.labels,[C.start,C.end]).map(({name:o})=>e.t("labelled_as",{name:e.kind(o)})),r=[`${e.format.day(C.start)}: ${e.t(`verdict_${C.verdict??"pending"}`)}`,...new Set(M)].join(". "),i=this.changed.some(o=>C.start<=o&&o<C.end);return x`<button
      class=${uH({day:!0,[C.verdict??"undecided"]:!0,changed:i})}
      data-date=${C.date}
      title=${r}
      aria-label=${r}
      aria-pressed=${this.isSelected(C)}
      tabindex=${H?0:-1}
      @click=${o=>this.select(C,o.shiftKey)}
      @keydown=${o=>this.key(o,C)}
    >
      ${this.caption(V3(C))}${E1(C.verdict?j5[C.verdict]:q3,"small toned")}
      ${M.length?E1(y4,"label"):h}
    </button>`}date(C,H){return this.home.format.date(C*86400,{...H,timeZone:"UTC"})}caption(C){let H=new Date(C*86400*1e3).getUTCDate();return H===1?this.date(C,{day:"numeric",month:"short"}):String(H)}isSelected(C){return!!this.selection&&this.selection[0]<C.end&&this.selection[1]>C.start}select(C,H){let e=this.anchor=H&&this.anchor||C;this.focused=C,v1(this,"days-selected",[Math.min(e.start,C.start),Math.max(e.end,C.end)])}async key(C,H){let e=Ie[C.key];if(!e)return;C.preventDefault();let M=V3(H)+e,r=e>0?this.days.find(i=>V3(i)>=M):this.days.findLast(i=>V3(i)<=M);r&&([this.focused,this.page]=[r,this.pageOf(r)],C.shiftKey&&(this.anchor??=H,this.select(r,!0)),await this.updateComplete,this.renderRoot.querySelector(`[data-date="${r.date}"]`)?.focus())}};L5.styles=[J,C1`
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
    `],Z([k({attribute:!1})],L5.prototype,"days",2),Z([k({attribute:!1})],L5.prototype,"labels",2),Z([k({attribute:!1})],L5.prototype,"selection",2),Z([k({attribute:!1})],L5.prototype,"changed",2),Z([K()],L5.prototype,"page",2),Z([K()],L5.prototype,"focused",2),L5=Z([Y("ba-calendar")],L5)});var u5,hH=_(()=>{"use strict";h1();P1();l2();D1();R1();F1();L2();u5=class extends H1{constructor(){super(...arguments);this.labels=[];this.busy=!1;this.accepting=!1}render(){let{home:C,incident:H}=this,{t:e}=C,[M]=G5(this.labels,Y2(H)),r=C.signal(this.zone,H.signal);return x`<section class="card" aria-label=${e("incident")}>
      <div class="wrap">
        <div class="row summary">
          ${c3(H)}
          <div class="grow">
            <h2>
              ${C.kind(H.kind)}
              ${M?x`<span class="tag">${e("labelled_as",{name:C.kind(M.name)})}</span>`:h}
            </h2>
            <p>${H.reason}</p>
            <p class="hint">
              ${q5(C,H)} ·
              ${e("raised",{time:C.format.moment(H.start),signal:r})}
              ${H.first_kind?`\xB7 ${e("first_kind",{kind:C.kind(H.first_kind)})}`:h}
            </p>
          </div>
        </div>
        ${C.admin?x`<div class="wrap">${this.answers()}</div>`:h}
      </div>
    </section>`}answers(){let{t:C}=this.home,{id:H,end:e}=this.incident,M=(o,A,m="filled")=>x`<button class="button ${m}" ?disabled=${this.busy} @click=${A}>${o}</button>`,r=o=>()=>v1(this,"edit",{command:"answer",incident:H,real:o}),i=()=>{this.accepting=!1,v1(this,"accept")};return this.accepting&&!e?x`<p role="alert">${C("accept_question")}</p>
        ${M(C("accept_yes"),i)}${M(C("cancel"),()=>this.accepting=!1,"")}`:x`${M(C("confirm"),r(!0))}${M(C("false_alarm"),r(!1))}
    ${e?h:M(C("accept"),()=>this.accepting=!0,"")}`}};u5.styles=[J,C1`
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
    `],Z([k({attribute:!1})],u5.prototype,"zone",2),Z([k({attribute:!1})],u5.prototype,"incident",2),Z([k({attribute:!1})],u5.prototype,"labels",2),Z([k({type:Boolean})],u5.prototype,"busy",2),Z([K()],u5.prototype,"accepting",2),u5=Z([Y("ba-incident")],u5)});var Ue,T5,fH=_(()=>{"use strict";h1();P1();l2();D1();R1();F1();L2();Ue=6,T5=class extends H1{constructor(){super(...arguments);this.incidents=[];this.labels=[];this.all=!1}render(){let{t:C}=this.home,H=this.incidents.length;if(!H)return x`<p class="secondary">${C("no_incidents")}</p>`;let e=this.all?this.incidents:this.incidents.slice(0,Ue);return x`
      <ul>
        ${e.map(M=>this.row(M))}
      </ul>
      ${e.length<H?x`<button class="button" @click=${()=>this.all=!0}>${C("show_all",{count:H})}</button>`:h}
    `}row(C){let{home:H}=this,[e]=G5(this.labels,Y2(C));return x`<li>
      <button
        class="item row"
        aria-current=${C.id===this.opened}
        @click=${()=>v1(this,"incident-picked",C.id)}
      >
        ${c3(C)}
        <span class="grow"
          ><b>${H.kind(C.kind)}</b><br /><span class="secondary"
            >${q5(H,C)}</span
          ></span
        >
        ${e?x`<span class="tag">${H.t(e.name==="normal"?"false_alarm":"labelled")}</span>`:h}
        ${C.end?h:x`<span class="tag anomalous">${H.t("open")}</span>`}
      </button>
    </li>`}};T5.styles=[J,C1`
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
    `],Z([k({attribute:!1})],T5.prototype,"incidents",2),Z([k({attribute:!1})],T5.prototype,"labels",2),Z([k({attribute:!1})],T5.prototype,"opened",2),Z([K()],T5.prototype,"all",2),T5=Z([Y("ba-incident-list")],T5)});var e5,gH=_(()=>{"use strict";u2();h1();P1();l2();D1();R1();F1();L2();e5=class extends H1{constructor(){super(...arguments);this.busy=!1;this.zoomable=!1}render(){let{home:C,span:H}=this,{t:e}=C,M=this.details.days.find(({start:o,end:A})=>o===H[0]&&A===H[1]),r=new Set(G5(this.details.labels,H).map(({name:o})=>o)),i=M&&[e(`verdict_${M.verdict??"pending"}`),M.reason].filter(Boolean).join(" \xB7 ");return x`<section class="stack" aria-label=${e("selection")}>
      <div class="row tight head">
        <div class="grow">
          <b>${C.format.span(H)}</b>
          ${i?x`<p class="secondary">${i}</p>`:h}
        </div>
        ${M?.verdict?x`<a class="button" href=${b2(this.zone,"why",String(M.start))}>${e("explain")}</a>`:h}
        ${this.zoomable?x`<button class="button" @click=${()=>v1(this,"zoom-to",H)}>${E1(g6)}${e("zoom_in")}</button>`:h}
        ${V2(x6,e("close"),()=>v1(this,"dismissed"))}
      </div>
      ${r.size?x`<div class="wrap">
              ${[...r].map(o=>x`<span class="tag">${e("labelled_as",{name:C.kind(o)})}</span>`)}
              ${C.admin?x`<button class="button" ?disabled=${this.busy} @click=${()=>this.label(null)}>${e("remove_label")}</button>`:h}
            </div>`:h}
      ${C.admin?this.form():h}
    </section>`}firstUpdated(){this.scrollIntoView({block:"nearest"})}form(){let{t:C}=this.home,H=new Set(this.details.labels.map(({name:M})=>M).filter(M=>this.home.kind(M)===M));return x`<form class="wrap" @submit=${M=>{M.preventDefault(),this.label(this.fault.value.trim()||"anomalous")}}>
      <button
        type="button"
        class="button filled"
        ?disabled=${this.busy}
        @click=${()=>this.label("normal")}
      >
        ${E1(j2)}${C("kind_normal")}
      </button>
      <button class="button filled" ?disabled=${this.busy}>
        ${E1(O5)}${C("kind_anomalous")}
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
    </form>`}label(C){v1(this,"edit",{command:"label",start:this.span[0],end:this.span[1],name:C})}};e5.styles=[J,C1`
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
    `],Z([k({attribute:!1})],e5.prototype,"zone",2),Z([k({attribute:!1})],e5.prototype,"details",2),Z([k({attribute:!1})],e5.prototype,"span",2),Z([k({type:Boolean})],e5.prototype,"busy",2),Z([k({type:Boolean})],e5.prototype,"zoomable",2),Z([C0("input")],e5.prototype,"fault",2),e5=Z([Y("ba-labeller")],e5)});var w9,P9,c2,OH=_(()=>{"use strict";u2();h1();P1();l2();K7();D1();R1();L2();SH();hH();fH();gH();F1();w9={day:86400,week:7*86400,month:30*86400,year:365*86400},P9=400*86400,c2=class extends H1{constructor(){super(...arguments);this.changed=[];this.busy=!1;this.length=86400}get range(){let C=this.end??u3();return[C-this.length,C]}willUpdate(C){C.has("item")&&this.showItem()}showItem(){let C=this.details.incidents.find(({id:e})=>e===this.item),H=this.details.days.find(({date:e})=>e===this.item);if(H&&this.selectDays([H.start,H.end]),C){let[e,M]=Y2(C),r=Math.max((M-e)/2,5*3600);this.show([e-r,Math.min(M+r,u3())]),[this.signal,this.selected]=[C.signal,void 0]}}render(){let{home:C,zone:H,details:e,range:M,selected:r}=this,{t:i}=C,o=q2(H),A=(o.find(({name:d})=>d===this.signal)??o[0]).name,m=e.incidents.find(({id:d})=>d===this.item)??e.incidents.find(({end:d})=>!d),l=d=>()=>this.show([M[0]+d*this.length,M[1]+d*this.length]);return x`<div
      class="stack"
      @dismissed=${()=>this.selected=void 0}
      @keydown=${d=>d.key==="Escape"&&(this.selected=void 0)}
    >
      ${m?x`<ba-incident .home=${C} .zone=${H} .incident=${m} .labels=${e.labels} ?busy=${this.busy}></ba-incident>`:h}
      <section class="card">
        <div class="wrap">
          <h2 class="period">${this.period()}</h2>
          ${k7(C,H,A,d=>this.signal=d)}
          <div class="segments">
            ${Object.keys(w9).map(d=>x`<button aria-pressed=${this.length===w9[d]} @click=${()=>this.show([M[1]-w9[d],M[1]])}>${i(`range_${d}`)}</button>`)}
          </div>
          <div class="steps">
            ${V2(f6,i("zoom_out"),()=>this.zoom(2,(M[0]+M[1])/2),this.length>=P9)}
            ${V2(z5,i("earlier"),l(-1),M[0]<=(e.days[0]?.start??1/0))}
            ${V2(D2,i("later"),l(1),this.end===void 0)}
          </div>
        </div>
        <ba-trace-chart
          .home=${C}
          .zone=${H}
          .signal=${A}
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
    </div>`}period(){let{format:C}=this.home,[H,e]=this.range,M=this.length>90*86400?{month:"short",year:"numeric"}:void 0;return[...new Set([C.date(H,M),C.date(e-1,M)])].join(" \u2013 ")}labeller(C,H){if(this.selected?.in!==C)return H?x`<p class="hint">${H}</p>`:h;let e=({detail:M})=>{this.show(M),this.selected=void 0};return x`<ba-labeller
      .home=${this.home}
      .zone=${this.zone}
      .details=${this.details}
      .span=${this.selected.span}
      ?busy=${this.busy}
      ?zoomable=${C==="chart"}
      @zoom-to=${e}
    ></ba-labeller>`}show([C,H]){this.length=Math.round(Math.min(Math.max(H-C,3600),P9)),this.end=H<e0()?Math.round(H):void 0}zoom(C,H){let[e,M]=this.range,r=Math.min(Math.max(C,3600/this.length),P9/this.length);this.show([H-(H-e)*r,H+(M-H)*r])}async open(C){n6(b2(this.zone,"history",C),!0),this.item=C,this.showItem(),await this.updateComplete,this.renderRoot.querySelector("ba-incident")?.scrollIntoView({block:"nearest"})}selectSpan({detail:[C,H]}){let e=Math.floor(C/300)*300;this.selected={span:[e,Math.max(Math.ceil(H/300)*300,e+300)],in:"chart"}}selectDays(C){this.selected={span:C,in:"calendar"},this.show(C)}pickTime({detail:C}){let H=this.details.incidents.find(({onset:e,end:M})=>e<=C&&C<=(M??1/0));H?this.open(H.id):this.selected?.in==="chart"&&(this.selected=void 0)}};c2.styles=[J,C1`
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
    `],Z([k({attribute:!1})],c2.prototype,"zone",2),Z([k({attribute:!1})],c2.prototype,"details",2),Z([k({attribute:!1})],c2.prototype,"item",2),Z([k({attribute:!1})],c2.prototype,"changed",2),Z([k({type:Boolean})],c2.prototype,"busy",2),Z([K()],c2.prototype,"length",2),Z([K()],c2.prototype,"end",2),Z([K()],c2.prototype,"signal",2),Z([K()],c2.prototype,"selected",2),c2=Z([Y("ba-history")],c2)});var Ge,R5,bH=_(()=>{"use strict";u2();h1();P1();l2();J2();D1();R1();L2();F1();Ge=[7,30,90,365],R5=class extends H1{constructor(){super(...arguments);this.version="";this.review=new G1(this,()=>y2(this.zone)&&[this.version,this.zone.false_alarm_days,this.home.hass.language],()=>this.home.read("review",{zone:this.zone.id}));this.preview=new G1(this,()=>this.tried!==void 0&&[this.tried,this.version],()=>this.home.read("preview",{zone:this.zone.id,false_alarm_days:this.tried}))}render(){let{home:C}=this,{t:H}=C;return x`<div class="columns">
      <div class="stack">
        <section class="card">
          <h2>${H("how_doing")}</h2>
          ${this.review.value?this.results(this.review.value):p2(C,this.review.error)}
        </section>
        <section class="card">
          <h2>${H("export")}</h2>
          <p class="secondary">${H("export_hint")}</p>
          <div class="wrap">
            ${["incidents","parameters"].map(e=>x`<button class="button filled" @click=${()=>this.download(e)}>${E1(c6)}${H(e)}</button>`)}
          </div>
        </section>
      </div>
      <section class="card">${this.sensitivity()}</section>
    </div>`}results(C){let{home:H,zone:e}=this,{t:M,format:r}=H,i=Object.entries(C.dropped),o=C.suggested.map(({start:l,end:d})=>{let v=[Date.parse(l)/1e3,Date.parse(d)/1e3];return x`<a class="button filled" href=${b2(e,"history",l.slice(0,10))}
        >${r.span(v)}</a
      >`}),{gamma:A,sigma2:m}=C;return x`
      <p>${M(`mode_${C.mode}`)}</p>
      ${C.confusion?this.matrix(C.confusion,C.accuracy??0):x`<p class="secondary">${M("no_confusion")}</p>`}
      ${C.notes.map(l=>x`<p class="notice info">${l}</p>`)}
      ${A&&m?x`<p class="hint">LS-SVM: γ = ${r.number(A)}, σ² = ${r.number(m)}</p>`:h}
      ${o.length?x`<h3>${M("suggested")}</h3>
              <div class="wrap">${o}</div>`:h}
      ${i.length?x`<h3>${M("dropped")}</h3>`:h}
      ${i.map(([l,d])=>x`<p>${H.signal(e,l)}<br /><span class="secondary">${d}</span></p>`)}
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
        ${Ge.map(o=>x`<label class="row">
              <input
                type="radio"
                name="days"
                .checked=${o===(e??H.false_alarm_days)}
                @change=${()=>this.tried=o}
              />
              ${r(`every_${o}`)}
              ${o===H.false_alarm_days?x`<span class="tag">${r("current")}</span>`:h}
            </label>`)}
      </div>
      ${e===void 0?h:i?this.wouldRaise(i):p2(C,M.loading?void 0:M.error)}
      ${C.admin&&e&&e!==H.false_alarm_days?x`<div><button class="button filled" @click=${this.apply}>${r("use_setting")}</button></div>`:h}
    `}wouldRaise({days:C,incidents:H}){let{home:e}=this,M=this.details.incidents.filter(({start:i})=>i>e0()-C*86400),r=i=>{let[o,A]=Y2(i);return!M.map(Y2).some(m=>m[0]<=A&&m[1]>=o)};return x`
      <div role="status">
        <h3>${e.t("would_raise",{count:H.length,days:C})}</h3>
        <p class="secondary">${e.t("did_raise",{count:M.length})}</p>
      </div>
      ${H.map(i=>x`<div class="row" title=${i.reason}>
            ${c3(i)}
            <div class="grow">
              <b>${e.kind(i.kind)}</b>
              <p class="secondary">${q5(e,i)}</p>
            </div>
            ${r(i)?x`<span class="tag warning">${e.t("additional")}</span>`:h}
          </div>`)}
    `}async apply(){await this.home.send("set_sensitivity",{zone:this.zone.id,false_alarm_days:this.tried}).then(()=>O2(this,this.home.t("saved")),C=>O2(this,C.message))}async download(C){try{let H=await this.home.read("export",{zone:this.zone.id,sheet:C}),e=URL.createObjectURL(new Blob(["\uFEFF",H],{type:"text/csv"})),M=this.zone.title.toLowerCase().match(/[\p{L}\p{N}]+/gu)??[];Object.assign(document.createElement("a"),{href:e,download:`${[...M,C].join("-")}.csv`}).click(),setTimeout(()=>URL.revokeObjectURL(e),6e4)}catch(H){O2(this,H.message)}}};R5.styles=[J,C1`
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
    `],Z([k({attribute:!1})],R5.prototype,"zone",2),Z([k({attribute:!1})],R5.prototype,"details",2),Z([k({attribute:!1})],R5.prototype,"version",2),Z([K()],R5.prototype,"tried",2),R5=Z([Y("ba-quality")],R5)});var f0,yH=_(()=>{"use strict";h1();P1();z0();R1();F1();f0=class extends H1{constructor(){super(...arguments);this.rows=[]}render(){let{t:C}=this.home;return x`
      <ul class="stack">
        ${this.rows.map(H=>this.row(H))}
      </ul>
      <div class="legend">
        <span><i class="dot"></i>${C("this_day")}</span>
        <span><i class="usual"></i>${C("normal_days")}</span>
      </div>
    `}row({label:C,value:H,extent:[e,M],usual:r,note:i}){let{t:o,format:A}=this.home,m=v=>M>e?(v-e)/(M-e)*100:50,l=r&&(H>r.high?"higher":H<r.low?"lower":"as_usual"),d=[r&&o("usually",{value:A.fixed(r.middle,3)}),l!=="as_usual"&&l&&o(l),i];return x`<li>
      <div class="row"><b class="grow">${C}</b><b>${A.fixed(H,3)}</b></div>
      <div class="axis" aria-hidden="true">
        ${r?x`<i class="usual" style=${k2({left:`${m(r.low)}%`,width:`${m(r.high)-m(r.low)}%`})}></i>`:h}
        <i class="dot" style=${k2({left:`${m(H)}%`})}></i>
      </div>
      <p class="hint">${d.filter(Boolean).join(" \xB7 ")}</p>
    </li>`}};f0.styles=[J,C1`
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
    `],Z([k({attribute:!1})],f0.prototype,"rows",2),f0=Z([Y("ba-range-bars")],f0)});function wH(L,V,C){return V.filter((H,e)=>H!==null&&L.windows[e].verdict===C)}function PH(L,V){let C=wH(L,V,"normal").sort((r,i)=>r-i);if(C.length<Qe)return;let[H,e,M]=[.1,.5,.9].map(r=>C[Math.round(r*(C.length-1))]);return{low:H,middle:e,high:M}}function kH(L,V){let C=PH(L,V),H=wH(L,V,"anomalous");return!C||!H.length?0:H.reduce((M,r)=>M+Math.abs(r-C.middle),0)/H.length/(C.high-C.low+.001)}var Qe,M5,BH=_(()=>{"use strict";u2();h1();P1();X7();l2();yH();y9();Y0();J2();R1();L2();F1();Qe=3,M5=class extends H1{constructor(){super(...arguments);this.axes=[];this.parameters=new G1(this,()=>y2(this.zone)&&[this.zone.revision,this.state],()=>this.home.send("parameters",{zone:this.zone.id,state:this.state}))}get state(){let C=q2(this.zone);return(C.find(({name:H})=>H===this.signal)??C[0]).name}render(){let{home:C,zone:H}=this,{t:e}=C,M=this.parameters.value,r=k7(C,H,this.state,f=>this.signal=f);if(!M)return p2(C,this.parameters.error);if(!M.windows.length)return x`<div class="card">
        ${r}
        <p class="secondary">${e("no_parameters")}</p>
      </div>`;let i=this.time??Number(this.item??1/0),o=M.windows.findIndex(({end:f})=>f>i),A=o<0?M.windows.length-1:o,{start:m,end:l,verdict:d}=M.windows[A],v=this.details.days.find(f=>f.start===m&&f.end===l),c=f=>()=>this.time=M.windows[A+f].start;return x`<div class="stack">
      <section class="card">
        <div class="row">
          ${Q1(d,j5[d])}
          <div class="grow" aria-live="polite">
            <h2>${C.format.span([m,l])}: ${e(`verdict_${d}`)}</h2>
            <p class="secondary">${v?.reason}</p>
          </div>
          <div class="steps">
            ${V2(z5,e("earlier"),c(-1),A===0)}
            ${V2(D2,e("later"),c(1),A===M.windows.length-1)}
          </div>
        </div>
        ${r}
      </section>
      <div class="columns">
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
    </div>`}comparisons(C,H){let{home:e}=this;return Object.entries(C.values).flatMap(([M,r])=>{let i=r[H];if(i===null)return[];let o=r.filter(m=>m!==null),A=C.windows[H].verdict==="anomalous"?C.shares[M][H]:0;return[{label:e.signal(this.zone,M),value:i,extent:[Math.min(...o),Math.max(...o)],usual:PH(C,r),note:A>=.05?e.t("share",{share:e.format.percent(A)}):void 0}]})}course(C,H){let{home:e}=this,{windows:M}=C,r=M.map(({start:m,end:l})=>(m+l)/2),i=e.t("verdict_anomalous"),o=M.filter(({verdict:m})=>m==="anomalous").map(({start:m,end:l})=>({span:[m,l],legend:i,label:i,color:"--error-color"})),A=m=>[M[m].start,M[m].end];return Object.entries(C.values).map(([m,l],d,v)=>{let c=e.signal(this.zone,m),f={label:c,values:l,color:"--primary-color",points:!0},w=d===v.length-1;return x`<p class="hint">${c}</p>
        <ba-time-chart
          .home=${e}
          .plot=${X5([C,e],()=>({times:r,unit:"",lines:[f]}))}
          .range=${[M[0].start,M.at(-1).end]}
          .shades=${o}
          .selection=${A(H)}
          .heading=${P=>e.format.span(A(P))}
          .height=${w?98:80}
          label=${c}
          no-legend
          ?no-time-axis=${!w}
          @time-picked=${({detail:P})=>this.time=P}
        ></ba-time-chart>`})}cloud(C,H){let{home:e}=this,{t:M}=e,r=Object.keys(C.values);if(r.length<2)return h;let i=[...r].sort((d,v)=>kH(C,C.values[v])-kH(C,C.values[d])),o=[0,1].map(d=>r.find(v=>v===this.axes[d])??i[d]),A=C.windows.flatMap(({start:d,end:v,verdict:c,labelled:f},w)=>{let[P,g]=o.map(y=>C.values[y][w]),D=`${e.format.span([d,v])}: ${M(`verdict_${c}`)}`;return P===null||g===null?[]:[{id:d,x:P,y:g,verdict:c,labelled:f,title:D}]}),m=r.map(d=>[d,e.signal(this.zone,d)]),l=d=>v=>this.axes=o.map((c,f)=>f===d?v:c);return x`<section class="card">
      <h2>${M("cloud")}</h2>
      <p class="secondary">${M("cloud_hint")}</p>
      <div class="row">
        ${["x_axis","y_axis"].map((d,v)=>x`<label class="grow"><span class="hint">${M(d)}</span>${r0(M(d),m,o[v],l(v))}</label>`)}
      </div>
      <ba-scatter-chart
        .home=${e}
        .marks=${A}
        .chosen=${H}
        x-label=${e.signal(this.zone,o[0])}
        y-label=${e.signal(this.zone,o[1])}
        @mark-picked=${({detail:d})=>this.time=d}
      ></ba-scatter-chart>
    </section>`}};M5.styles=[J,C1`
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
    `],Z([k({attribute:!1})],M5.prototype,"zone",2),Z([k({attribute:!1})],M5.prototype,"details",2),Z([k({attribute:!1})],M5.prototype,"item",2),Z([K()],M5.prototype,"signal",2),Z([K()],M5.prototype,"time",2),Z([K()],M5.prototype,"axes",2),M5=Z([Y("ba-why")],M5)});var B9,c5,TH=_(()=>{"use strict";h1();P1();l2();J2();D1();R1();L2();F1();OH();bH();BH();B9=["history","why","quality"],c5=class extends H1{constructor(){super(...arguments);this.tab="history";this.busy=!1;this.changed=[];this.edits=[];this.details=new G1(this,()=>y2(this.zone)&&[this.zone.revision],()=>this.home.read("zone",{zone:this.zone.id}))}render(){let{home:C,zone:H}=this;return x`<div class="stack" @edit=${this.edit} @accept=${this.accept}>
      ${H.status==="monitoring"?h:x`<div class="card" role="status">
              <div class="row">
                ${b7({...H,incidents:[]})}<b>${W0(C,H)}</b>
              </div>
              ${y7(C,H)}
            </div>`}
      ${this.details.value?this.view(this.details.value):y2(H)?p2(C,this.details.error):h}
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
        ></ba-quality>`}}async undo(){let C=this.edits.at(-1);C&&await this.attempt(async()=>{let{added:H,removed:e}=C,M=await this.home.send("undo",{zone:this.zone.id,added:H,removed:e});this.edits.pop(),this.announce("undone",M)})}edit({detail:{command:C,...H}}){return this.attempt(async()=>{let e=await this.home.send(C,{zone:this.zone.id,...H});this.edits.push(e),this.announce("saved",e,{text:this.home.t("undo"),action:()=>this.undo()})})}accept(){let C={domain:g5,service:"accept_as_normal",service_data:{device_id:this.zone.device_id}};return this.attempt(()=>this.home.request({type:"call_service",...C}))}announce(C,{changed:H},e){let{t:M}=this.home;this.changed=H,O2(this,`${M(C)} ${M(H.length?"verdicts_changed":"no_verdict_changed",{count:H.length})}`,e),v1(this,"undoable",this.edits.length>0)}async attempt(C){this.busy||(this.busy=!0,await C().catch(H=>O2(this,H.message)),this.busy=!1)}};c5.styles=J,Z([k({attribute:!1})],c5.prototype,"zone",2),Z([k()],c5.prototype,"tab",2),Z([k({attribute:!1})],c5.prototype,"item",2),Z([K()],c5.prototype,"busy",2),Z([K()],c5.prototype,"changed",2),c5=Z([Y("ba-zone")],c5)});var RH={};A6(RH,{Panel:()=>Z5});var Z5,FH=_(()=>{"use strict";u2();h1();P1();rH();u0();J2();D1();R1();L2();F1();dH();sH();xH();TH();Z5=class extends K5{constructor(){super(...arguments);this.narrow=!1;this.zones=new M0(this)}render(){let{home:C}=this,[,H,e,M,r]=(this.route?.path??"").split("/"),i=H==="zone"?this.zones.find(e):void 0,o=B9.find(d=>d===M)??"history",A=H==="building"?h9.find(d=>d===e)??"days":void 0,m=H==="building"||H==="sensors"?H:"title",l;if(!this.zones.all)l=p2(C);else if(i){let d=({detail:v})=>this.undoable=v?i.id:void 0;l=eH(i.id,x`<ba-zone
          .home=${C}
          .zone=${i}
          .tab=${o}
          .item=${r}
          @undoable=${d}
        ></ba-zone>`)}else H==="zone"?l=p5(C.t("unknown_zone")):A?l=x`<ba-building
        .home=${C}
        .zones=${this.zones.all}
        .tab=${A}
      ></ba-building>`:H==="sensors"?l=x`<ba-sensors .home=${C}></ba-sensors>`:l=x`<ba-overview .home=${C} .zones=${this.zones.all}></ba-overview>`;return x`
      <header>
        ${this.toolbar(H==="zone"||m!=="title",i?.title??C.t(m),i)}
        ${i?this.tabs(B9,o,d=>b2(i,d)):h}
        ${A?this.tabs(h9,A,q7):h}
      </header>
      <main>${l}</main>
    `}updated(){this.page?.zone.id!==this.undoable&&(this.undoable=void 0)}toolbar(C,H,e){let{t:M,admin:r}=this.home,i=(A,m,l)=>x`<a class="round" href=${m} title=${l} aria-label=${l}>${E1(A)}</a>`,o=this.narrow||this.sidebarHidden?V2(O6,M("menu"),()=>v1(this,"hass-toggle-menu")):h;return x`<div class="toolbar row tight">
      ${C?i(s6,d3,M("back")):o}
      <h1 class="grow">${H}</h1>
      ${e&&this.undoable===e.id?V2(T6,M("undo"),()=>this.page?.undo()):h}
      ${r?i(u6,e?`/config/devices/device/${e.device_id}`:o7,M("settings")):h}
    </div>`}tabs(C,H,e){return x`<nav>
      ${C.map(M=>x`<a href=${e(M)} aria-current=${M===H?"page":"false"}>${this.home.t(`tab_${M}`)}</a>`)}
    </nav>`}};Z5.styles=[J,C1`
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
    `],Z([k({attribute:!1})],Z5.prototype,"route",2),Z([k({type:Boolean})],Z5.prototype,"narrow",2),Z([K()],Z5.prototype,"undoable",2),Z([C0("ba-zone")],Z5.prototype,"page",2),Z5=Z([Y("building-anomaly-panel")],Z5)});D1();a7();if(customElements.get("building-anomaly-panel")){let L=j3(),V={text:L("reload"),action:()=>location.reload()};O2(document.querySelector("home-assistant"),L("updated"),V)}else Promise.resolve().then(()=>LH()),Promise.resolve().then(()=>FH());

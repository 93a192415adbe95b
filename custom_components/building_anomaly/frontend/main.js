// Built from frontend/ by scripts/build-frontend. See LICENSES.txt.
var r8=Object.defineProperty;var sL=Object.getOwnPropertyDescriptor;var P=(L,V,C)=>()=>{if(C)throw C[0];try{return L&&(V=L(L=0)),V}catch(H){throw C=[H],H}};var M8=(L,V)=>{for(var C in V)r8(L,C,{get:V[C],enumerable:!0})};var u=(L,V,C,H)=>{for(var e=H>1?void 0:H?sL(V,C):V,r=L.length-1,M;r>=0;r--)(M=L[r])&&(e=(H?M(V,C,e):M(e))||e);return H&&e&&r8(V,C,e),e};function n1(L,V,C){L.dispatchEvent(new CustomEvent(V,{detail:C,bubbles:!0,composed:!0}))}function r7(L,V=!1){history[V?"replaceState":"pushState"](null,"",L),n1(window,"location-changed",{replace:V})}function y2(L,V,C){n1(L,"hass-notification",{message:V,action:C,duration:8e3})}function $7(L,V,C){let H=new Blob(["\uFEFF",L],{type:"text/csv"}),e=V.toLowerCase().match(/[\p{L}\p{N}]+/gu)??[];A9(H,`${[...e,C].join("-")}.csv`)}function A9(L,V){let C=URL.createObjectURL(L);Object.assign(document.createElement("a"),{href:C,download:V}).click(),setTimeout(()=>URL.revokeObjectURL(C),6e4)}var y5,Q5,_7,j1,Z3,P1=P(()=>{"use strict";y5="building_anomaly",Q5="/building-anomaly",_7=`/config/integrations/integration/${y5}`;j1=(L,...V)=>[Q5,"zone",L.id,...V].join("/"),Z3=L=>`${Q5}/incident/${L}`});var t8,i8=P(()=>{"use strict";t8={title:"Building Anomaly",menu:"Seitenleiste",back:"Zur\xFCck",settings:"Einstellungen",loading:"Wird geladen \u2026",offline:"Es besteht keine Verbindung zu Home Assistant.",updated:"Building Anomaly wurde aktualisiert.",reload:"Neu laden",earlier:"Fr\xFCher",later:"Sp\xE4ter",close:"Schlie\xDFen",show_all:"Alle {count} anzeigen",kind_normal:"Normal",kind_anomalous:"Auff\xE4llig",kind_open_window:"Offenes Fenster",kind_no_output:"Heizung oder K\xFChlung ohne Wirkung",kind_stuck_on:"Heizung oder K\xFChlung l\xE4uft ungewollt",kind_sensor_stuck:"Sensor h\xE4ngt",kind_sensor_jump:"Sensorwert gesprungen",kind_sensor_erratic:"Sensor driftet oder rauscht",kind_weak_output:"Heizung oder K\xFChlung zu schwach",kind_plant_outage:"W\xE4rmeerzeuger liefert nichts",kind_changed_dynamics:"Ver\xE4ndertes Verhalten",kind_unusual:"Ungew\xF6hnlich",role_temperature:"Temperatur",role_outdoor:"Au\xDFentemperatur",role_heating:"Heizung",role_cooling:"K\xFChlung",role_setpoint:"Sollwert",verdict_normal:"Normal",verdict_anomalous:"Auff\xE4llig",verdict_undecided:"Unentschieden",verdict_pending:"Noch nicht abgeschlossen",status_starting:"Liest den Verlauf",status_failed:"Angehalten, siehe Reparaturen",status_learning:"Lernt, {progress}",status_monitoring:"Verh\xE4lt sich wie erwartet",status_unfamiliar:"Ungewohnte Bedingungen",status_no_data:"Keine Daten",status_paused:"Pausiert",all_well:"Nichts braucht Aufmerksamkeit",needs_attention:"Ein Problem braucht Aufmerksamkeit|{count} Probleme brauchen Aufmerksamkeit",watching:"{watched} von {count} Zonen werden \xFCberwacht",watching_all:"Eine Zone wird \xFCberwacht|Alle {count} Zonen werden \xFCberwacht",no_zones:"Noch keine Zonen",no_zones_hint:"Eine Zone ist ein \xFCberwachter Raum oder ein L\xFCftungsger\xE4t.",add_zone:"Zone hinzuf\xFCgen",unknown_zone:"Diese Zone existiert nicht oder ist nicht geladen.",last_verdict:"Letzte Bewertung: {verdict}",new_rooms:"Noch nicht \xFCberwachte R\xE4ume",use_contacts:"Nicht lernen, solange ein Fensterkontakt offen ist",add:"Hinzuf\xFCgen",add_named:"{name} hinzuf\xFCgen",tab_history:"Verlauf",tab_why:"Warum",tab_quality:"G\xFCte",measurement:"Messgr\xF6\xDFe",measured:"Gemessen",expected:"Erwartet",band:"\xDCblicher Bereich",range_day:"Tag",range_week:"Woche",range_month:"Monat",range_year:"Jahr",zoom_in:"Vergr\xF6\xDFern",zoom_out:"Verkleinern",no_data:"Keine Daten in diesem Zeitraum",drag_hint:"Ziehe \xFCber das Diagramm, um zu vergr\xF6\xDFern oder den Zeitraum zu markieren.",drag_hint_guest:"Ziehe \xFCber das Diagramm, um zu vergr\xF6\xDFern.",thinned:"Jeder Punkt ist die gr\xF6\xDFte Abweichung innerhalb von {span}",chart_keys:"Die Pfeiltasten lesen Werte vor.",chart_keys_select:"Umschalt- und Pfeiltasten w\xE4hlen einen Zeitraum. Plus und Minus zoomen.",days:"Tagesbewertungen",days_hint:"W\xE4hle einen Tag, um ihn zu markieren. Mit Umschalt w\xE4hlst du mehrere.",labelled:"Markiert",labelled_as:"Markiert: {name}",incident:"Vorfall",incidents:"Vorf\xE4lle",no_incidents:"Es gab noch keinen Vorfall.",no_problems:"Es gab noch kein Problem.",past_notices:"Auch einen fr\xFCheren Hinweis zeigen|Auch {count} fr\xFChere Hinweise zeigen",problem:"Problem",notice:"Hinweis",notice_hint:"Bei einem Hinweis muss niemand etwas tun.",advice:"Was zu tun ist:",part_of:"Teil von \u201E{kind}\u201C",share_hint:"Das geh\xF6rt zu einem Vorfall des ganzen Geb\xE4udes.",show_cause:"Ursache anzeigen",affects:"Betrifft {zones}",affects_many:"Betrifft {count} Zonen",problem_since:"Ein Problem seit {time}",lost_heat:"Verlorene W\xE4rme: etwa {hours} Std. bei voller Leistung",lost_energy:"Verlorene W\xE4rme: etwa {kwh} kWh",noticed_by:"So fiel es auf: {reason}",since:"Seit {time}",open:"Offen",raised:"Bemerkt: {time}",first_kind:"Zuerst als \u201E{kind}\u201C gemeldet",false_alarm:"Fehlalarm",confirm:"Best\xE4tigen",confirmed:"Best\xE4tigt",confirm_question:"Diese Zeit in den betroffenen Zonen als Fehler markieren? Das l\xE4sst sich nicht r\xFCckg\xE4ngig machen.",false_alarm_question:"Den Vorfall beenden und diese Zeit in den betroffenen Zonen als normal markieren? Das l\xE4sst sich nicht r\xFCckg\xE4ngig machen.",accept:"Das ist jetzt normal",accept_question:"Offene Vorf\xE4lle beenden und die Zone so lernen, wie sie jetzt ist? Das l\xE4sst sich nicht r\xFCckg\xE4ngig machen.",accept_yes:"Neu lernen",save_case:"Diesen Fall speichern",case_saved:"F\xFCr einen Fehlerbericht gespeichert, ohne Namen und Datum. Es wurde nichts gesendet.",cancel:"Abbrechen",selection:"Gew\xE4hlter Zeitraum",fault_name:"Name des Fehlers (optional)",remove_label:"Markierung entfernen",explain:"Warum?",saved:"Gespeichert.",undone:"R\xFCckg\xE4ngig gemacht.",verdicts_changed:"Eine Bewertung hat sich ge\xE4ndert.|{count} Bewertungen haben sich ge\xE4ndert.",no_verdict_changed:"Keine Bewertung hat sich ge\xE4ndert.",undo:"R\xFCckg\xE4ngig",usual_pace:"Wie sich dieser Raum sonst verh\xE4lt",pace_loss:"K\xFChlt aus",pace_heating:"Heizt auf",pace_cooling:"Wird gek\xFChlt",pace_loss_hint:"Unbeheizt, bei {freezing} drau\xDFen",pace_heating_hint:"Erste Stunde bei voller Leistung",pace_share:"Des \xFCblichen Tempos",faster:"{share} schneller als \xFCblich",slower:"{share} langsamer als \xFCblich",other_rooms:"Der andere Raum: {value}|Andere R\xE4ume: {value}",each_day:"Je Tag",usual:"\xDCblich",model_parameters:"Die Parameter des Modells",no_parameters:"Es gibt noch keine Parameter. Sie kommen mit dem ersten abgeschlossenen Tag, der genug Daten hat.",influence:"Einfluss jedes Signals",influence_hint:"Jeder Tag bekommt ein kleines Modell daf\xFCr, wie \u201E{state}\u201C aus diesen Signalen folgt. Ein Parameter au\xDFerhalb seines \xFCblichen Bereichs zeigt, was sich ge\xE4ndert hat.",this_day:"Dieser Tag",normal_days:"Normale Tage (mittlere 80 %)",as_usual:"wie \xFCblich",higher:"h\xF6her als \xFCblich",lower:"niedriger als \xFCblich",usually:"\xFCblich {value}",share:"{share} der Abweichung",over_time:"Parameter im Zeitverlauf",over_time_hint:"Auff\xE4llige Tage sind hinterlegt. W\xE4hle einen Tag, um ihn oben zu erkl\xE4ren.",cloud:"Parameterwolke",cloud_hint:"Ein Zeichen je Tag, nach zwei seiner Parameter. Tage mit demselben Fehler liegen meist beieinander.",x_axis:"Waagerecht",y_axis:"Senkrecht",sight:"Was dieser Raum sehen kann",sight_waiting:"Jede Fehlerart wird an den letzten Tagen des Raums ausprobiert \u2026",sight_unknown:"Das l\xE4sst sich sagen, sobald die Live-Alarme der Zone einige st\xF6rungsfreie Tage kennen.",sight_hint:"Eine Sch\xE4tzung: Jeder Fehler wird \xFCber den letzten Tagen des Raums simuliert.",blind:"Sieht fast nichts",contact_record:"Im Vergleich mit den Fensterkontakten",how_doing:"Wie gut es funktioniert",mode_learning:"Die Zone lernt noch, was normal ist.",mode_one_class:"Die Zone bewertet Tage danach, wie weit sie von normalen Tagen abweichen.",mode_supervised:"Die Zone bewertet Tage auch nach deinen Markierungen.",no_confusion:"Markiere einige normale und einige auff\xE4llige Tage, um zu sehen, wie oft die Bewertungen stimmen.",accuracy:"der markierten Tage wurden richtig bewertet, jeder ohne seine eigene Markierung (Kreuzvalidierung).",judged_anomalous:"Als auff\xE4llig bewertet",judged_normal:"Als normal bewertet",labelled_anomalous:"Als auff\xE4llig markiert",labelled_normal:"Als normal markiert",true_positive:"erkannt",false_negative:"\xFCbersehen",false_positive:"Fehlalarm",true_negative:"richtig",classifier:"Die Einstellungen des Klassifikators",suggested:"Tage, deren Markierung am meisten bringt",dropped:"Nicht verwendete Signale",sensitivity:"Vertretbare Fehlalarme",sensitivity_hint:"Je mehr du hinnimmst, desto fr\xFCher f\xE4llt ein leichter Fehler auf. W\xE4hle eine Stufe, um zu sehen, was sie gemeldet h\xE4tte.",every_7:"Einer pro Woche",every_30:"Einer pro Monat",every_90:"Einer in drei Monaten",every_365:"Einer pro Jahr",current:"eingestellt",would_raise:"Ein Live-Alarm in den letzten {days} Tagen|{count} Live-Alarme in den letzten {days} Tagen",did_raise:"In dieser Zeit wurde ein Problem gemeldet. Bekannte Hinweise sind ausgelassen.|In dieser Zeit wurden {count} Probleme gemeldet. Bekannte Hinweise sind ausgelassen.",additional:"Neu",use_setting:"Diese Stufe verwenden",export:"Export",export_hint:"Alles, was die Zone aufbewahrt hat, als CSV.",parameters:"Parameter",building:"Das ganze Geb\xE4ude",tab_days:"Tage",tab_rooms:"R\xE4ume",tab_incidents:"Vorf\xE4lle",building_incidents_hint:"Fehler an dem, was die Zonen teilen, etwa am W\xE4rmeerzeuger oder am Au\xDFenf\xFChler.",building_failed:"Das Geb\xE4ude wird gerade nicht als Ganzes beurteilt, siehe Reparaturen.",unknown_incident:"Diesen Vorfall gibt es nicht, oder er wird nicht mehr aufgef\xFChrt.",not_compared:"Noch kein Urteil",differing:"Weicht von \xE4hnlichen R\xE4umen ab: {rooms}|Weichen von \xE4hnlichen R\xE4umen ab: {rooms}",also_noticed:"Au\xDFerdem bemerkt",room:"Raum",open_zone:"Zone \xF6ffnen",standing_normal:"Wie die anderen",standing_anomalous:"Weicht ab",standing_undecided:"Nicht verglichen",rooms_that_day:"Die R\xE4ume an diesem Tag",rooms_that_day_hint:"Eine Prozentzahl zeigt, dass ein Raum von seinem \xFCblichen Tempo abwich.",rooms_usually:"Wie schnell die R\xE4ume ausk\xFChlen und aufheizen",no_paces:"Es ist kein Tempo bekannt. Daf\xFCr braucht es ein Heizsignal oder die Au\xDFentemperatur und einige Tage zum Lernen.",deviation:"Gr\xF6\xDFte Abweichung",day_scores:"Wie ungew\xF6hnlich jeder Tag war",day_scores_hint:"Der Raum oder Z\xE4hler mit der gr\xF6\xDFten Abweichung, in Prozent seiner Grenze. Ein Tag \xFCber der Grenze ist auff\xE4llig.",room_scores:"Wie weit jeder Raum von den anderen abweicht",room_scores_hint:"Temperatur, Heizung und weitere Signale der letzten Woche. Ein Raum \xFCber der Grenze weicht ab.",statistics:"Statistik: T\xB2, SPE und Beitr\xE4ge",statistics_days:"Sie beschreiben alle Signale zusammen und helfen, eine Ursache zu finden. Das Urteil pr\xFCft jeden Raum und Z\xE4hler einzeln.",statistics_rooms:"Jeder Tag dieses Raums gegen\xFCber den Tagen der anderen R\xE4ume. R\xE4ume gleichen sich selten ganz, daher ist ein hoher Wert kein Urteil.",last_week:"Letzte Woche gegen\xFCber den anderen R\xE4umen",t2:"T\xB2",spe:"SPE",chart_t2:"Abstand vom \xDCblichen (T\xB2)",chart_spe:"Bruch im Muster (SPE)",limit:"Grenze",contributions:"Beitr\xE4ge",contributions_hint:"Wie viel jedes Signal beitr\xE4gt, und zu welcher Tageszeit.",against_band:"{value}, \xFCblich bis {band}",within_band:"Wie \xFCblich",beyond_band:"Mehr als \xFCblich",three_sigma:"\xDCbliches Maximum (3\u03C3)",score_plot:"Score-Diagramm",score_plot_days:"Ein Punkt je Tag. \xC4hnliche Tage liegen nah beieinander.",score_plot_rooms:"Ein Punkt f\xFCr die letzte Woche jedes Raums. \xC4hnliche R\xE4ume liegen nah beieinander.",component:"Komponente {number}",consumption:"Verbrauch je Tag",meter:"Z\xE4hler",sensors:"Alle Sensoren",sensors_off:"Sensoren werden nicht beobachtet",sensors_off_hint:"Administratoren k\xF6nnen auf der Seite der Integration \u201EAlle Sensoren beobachten\u201C w\xE4hlen.",sensors_starting:"Der Verlauf der Sensoren wird gelesen",sensors_none:"Kein Sensor passt zur Auswahl",sensors_waiting:"Es fehlen noch Messwerte",sensors_well:"Kein Sensor ist auff\xE4llig",sensors_unusual:"Ein Sensor ist auff\xE4llig|{count} Sensoren sind auff\xE4llig",sensors_watched:"Zurzeit beurteilbar: {judged} von {count}",sensors_left_out:"Ein weiterer Sensor bleibt au\xDFen vor, da h\xF6chstens {limit} beobachtet werden. Grenze die Auswahl in den Einstellungen ein.|{count} weitere Sensoren bleiben au\xDFen vor, da h\xF6chstens {limit} beobachtet werden. Grenze die Auswahl in den Einstellungen ein.",sensors_hint:"Jeder Sensor wird mit seiner eigenen Vergangenheit verglichen; auch anderes Wetter oder neue Gewohnheiten k\xF6nnen ihn also hierher bringen. Diese Liste l\xF6st keinen Alarm aus.",sensors_others:"Weitere Sensoren",sensors_search:"Suchen",sensors_not_found:"Kein Sensor hei\xDFt so.",sensor_normal:"Wie \xFCblich",sensor_accept:"Als normal \xFCbernehmen",sensor_accept_question:"Dieses Verhalten als normal lernen? Das l\xE4sst sich nicht r\xFCckg\xE4ngig machen.",card_description:"Ob sich deine R\xE4ume wie erwartet verhalten, und was sonst nicht stimmt.",card_title:"Titel",card_zones:"Zonen (leer f\xFCr alle)",card_only_incidents:"Nur Zonen mit offenem Vorfall",card_chart:"Ein Diagramm je Zone anzeigen",card_hours:"Stunden im Diagramm (leer f\xFCr 24)",card_invalid:"\u201E{option}\u201C muss {kind} sein.",card_invalid_zones:"eine Liste von Ger\xE4te-IDs",card_invalid_hours:"eine Zahl von 1 bis 168"}});var n9,o8=P(()=>{"use strict";n9={title:"Building Anomaly",menu:"Sidebar",back:"Back",settings:"Settings",loading:"Loading\u2026",offline:"There is no connection to Home Assistant.",updated:"Building Anomaly was updated.",reload:"Reload",earlier:"Earlier",later:"Later",close:"Close",show_all:"Show all {count}",kind_normal:"Normal",kind_anomalous:"Anomalous",kind_open_window:"Open window",kind_no_output:"No heating or cooling arrives",kind_stuck_on:"Heating or cooling stuck on",kind_sensor_stuck:"Sensor stuck",kind_sensor_jump:"Sensor jumped",kind_sensor_erratic:"Sensor drifts or is noisy",kind_weak_output:"Weak heating or cooling",kind_plant_outage:"Heat source delivers nothing",kind_changed_dynamics:"Changed behavior",kind_unusual:"Unusual",role_temperature:"Temperature",role_outdoor:"Outdoor temperature",role_heating:"Heating",role_cooling:"Cooling",role_setpoint:"Target",verdict_normal:"Normal",verdict_anomalous:"Anomalous",verdict_undecided:"Undecided",verdict_pending:"Not finished yet",status_starting:"Reading its history",status_failed:"Stopped, see Repairs",status_learning:"Learning, {progress}",status_monitoring:"Behaves as expected",status_unfamiliar:"Unfamiliar conditions",status_no_data:"No data",status_paused:"Paused",all_well:"Nothing needs attention",needs_attention:"One problem needs attention|{count} problems need attention",watching:"{watched} of {count} zones are being watched",watching_all:"One zone is being watched|All {count} zones are being watched",no_zones:"No zones yet",no_zones_hint:"A zone is a room or an air handler that is watched.",add_zone:"Add a zone",unknown_zone:"This zone does not exist, or is not loaded.",last_verdict:"Latest verdict: {verdict}",new_rooms:"Rooms that are not watched yet",use_contacts:"Do not learn while a window contact is open",add:"Add",add_named:"Add {name}",tab_history:"History",tab_why:"Why",tab_quality:"Accuracy",measurement:"Measurement",measured:"Measured",expected:"Expected",band:"Usual range",range_day:"Day",range_week:"Week",range_month:"Month",range_year:"Year",zoom_in:"Zoom in",zoom_out:"Zoom out",no_data:"No data in this time",drag_hint:"Drag over the chart to zoom in or to label that time.",drag_hint_guest:"Drag over the chart to zoom in.",thinned:"Each point is the largest deviation within {span}.",chart_keys:"Arrow keys read values.",chart_keys_select:"Shift and arrow keys select a time. Plus and minus zoom.",days:"Daily verdicts",days_hint:"Choose a day to label it. Shift selects several.",labelled:"Labeled",labelled_as:"Labeled: {name}",incident:"Incident",incidents:"Incidents",no_incidents:"There has been no incident.",no_problems:"There has been no problem.",past_notices:"Also list one past notice|Also list {count} past notices",problem:"Problem",notice:"Notice",notice_hint:"Nobody needs to act on a notice.",advice:"What to do:",part_of:"Part of \u201C{kind}\u201D",share_hint:"This is part of an incident of the whole building.",show_cause:"Show the cause",affects:"Affects {zones}",affects_many:"Affects {count} zones",problem_since:"A problem since {time}",lost_heat:"Wasted heat: about {hours} h at full output",lost_energy:"Wasted heat: about {kwh} kWh",noticed_by:"How it showed: {reason}",since:"Since {time}",open:"Open",raised:"Noticed {time}",first_kind:"First reported as \u201C{kind}\u201D",false_alarm:"False alarm",confirm:"Confirm",confirmed:"Confirmed",confirm_question:"Label this time as a fault in the zones affected? This cannot be undone.",false_alarm_question:"End the incident and label this time as normal in the zones affected? This cannot be undone.",accept:"This is the new normal",accept_question:"End the open incidents and learn the zone as it is now? This cannot be undone.",accept_yes:"Learn anew",save_case:"Save this case",case_saved:"Saved for a bug report, without names or dates. Nothing was sent.",cancel:"Cancel",selection:"Selected time",fault_name:"Name of the fault (optional)",remove_label:"Remove label",explain:"Why?",saved:"Saved.",undone:"Undone.",verdicts_changed:"One verdict changed.|{count} verdicts changed.",no_verdict_changed:"No verdict changed.",undo:"Undo",usual_pace:"How this room usually behaves",pace_loss:"Cools down",pace_heating:"Heats up",pace_cooling:"Is cooled",pace_loss_hint:"Unheated, at {freezing} outside",pace_heating_hint:"First hour at full output",pace_share:"Of the usual rate",faster:"{share} faster than usual",slower:"{share} slower than usual",other_rooms:"The other room: {value}|Other rooms: {value}",each_day:"Each day",usual:"Usual",model_parameters:"The model's parameters",no_parameters:"There are no parameters yet. They come with the first finished day that has enough data.",influence:"Influence of each signal",influence_hint:"Each day gets a small model of how \u201C{state}\u201D follows from these signals. A parameter outside its usual range shows what has changed.",this_day:"This day",normal_days:"Normal days (middle 80 %)",as_usual:"as usual",higher:"higher than usual",lower:"lower than usual",usually:"usually {value}",share:"{share} of the deviation",over_time:"Parameters over time",over_time_hint:"Anomalous days are shaded. Choose a day to explain it above.",cloud:"Parameter cloud",cloud_hint:"One mark for each day, by two of its parameters. Days with the same fault tend to gather.",x_axis:"Across",y_axis:"Up",sight:"What this room can see",sight_waiting:"Trying each kind of fault on the room's recent days\u2026",sight_unknown:"This can be told once the zone's live alarms have some healthy days to go by.",sight_hint:"An estimate: each fault is simulated on top of the room's own recent days.",blind:"Can see next to nothing",contact_record:"Against the window contacts",how_doing:"How it is doing",mode_learning:"The zone is still learning what is normal.",mode_one_class:"The zone judges days by how far they are from normal ones.",mode_supervised:"The zone also judges days by your labels.",no_confusion:"Label a few normal and a few anomalous days to see how often the verdicts are right.",accuracy:"of the labeled days were judged correctly, each without its own label (cross-validation).",judged_anomalous:"Judged anomalous",judged_normal:"Judged normal",labelled_anomalous:"Labeled anomalous",labelled_normal:"Labeled normal",true_positive:"found",false_negative:"missed",false_positive:"false alarm",true_negative:"correct",classifier:"The classifier's settings",suggested:"Days worth labeling, best first",dropped:"Signals that are left out",sensitivity:"Acceptable false alarms",sensitivity_hint:"The more you accept, the sooner a slight fault is found. Choose one to see what it would have raised.",every_7:"One a week",every_30:"One a month",every_90:"One in three months",every_365:"One a year",current:"in use",would_raise:"One live alarm in the last {days} days|{count} live alarms in the last {days} days",did_raise:"One problem was raised in that time. Known notices are left out.|{count} problems were raised in that time. Known notices are left out.",additional:"New",use_setting:"Use this setting",export:"Export",export_hint:"Everything that the zone has kept, as CSV.",parameters:"Parameters",building:"The whole building",tab_days:"Days",tab_rooms:"Rooms",tab_incidents:"Incidents",building_incidents_hint:"Faults of what the zones share, such as the heat source or the outdoor sensor.",building_failed:"The building is not being judged as a whole, see Repairs.",unknown_incident:"This incident does not exist, or is no longer listed.",not_compared:"No verdict yet",differing:"Differs from similar rooms: {rooms}|Differ from similar rooms: {rooms}",also_noticed:"Also noticed",room:"Room",open_zone:"Open zone",standing_normal:"Like the others",standing_anomalous:"Differs",standing_undecided:"Not compared",rooms_that_day:"The rooms on this day",rooms_that_day_hint:"A percentage marks a change from the room's usual rate.",rooms_usually:"How fast the rooms cool and heat",no_paces:"No rates are known. They take a heating signal or the outdoor temperature, and some days of learning.",deviation:"Largest deviation",day_scores:"How unusual each day was",day_scores_hint:"The room or meter that was furthest off, in per cent of its limit. A day over the limit is anomalous.",room_scores:"How far each room is from the others",room_scores_hint:"Its temperature, heating and other signals in the last week. A room over the limit differs.",statistics:"Statistics: T\xB2, SPE and contributions",statistics_days:"These describe all signals together, and help to find a cause. The verdict judges each room and meter by itself.",statistics_rooms:"Each of this room's days against the days of the other rooms. Rooms are seldom quite alike, so a high value is no verdict.",last_week:"Last week against the other rooms",t2:"T\xB2",spe:"SPE",chart_t2:"Distance from the usual (T\xB2)",chart_spe:"Break in the pattern (SPE)",limit:"Limit",contributions:"Contributions",contributions_hint:"How much each signal adds, and at what time of day.",against_band:"{value}, usually up to {band}",within_band:"As usual",beyond_band:"More than usual",three_sigma:"Usual maximum (3\u03C3)",score_plot:"Score plot",score_plot_days:"One mark for each day. Days that are alike lie close together.",score_plot_rooms:"One mark for each room's last week. Rooms that are alike lie close together.",component:"Component {number}",consumption:"Use by day",meter:"Meter",sensors:"All sensors",sensors_off:"Sensors are not being watched",sensors_off_hint:"An administrator can choose \u201CWatch all sensors\u201D on the page of the integration.",sensors_starting:"Reading the history of the sensors",sensors_none:"No sensor matches the choice",sensors_waiting:"Waiting for enough readings",sensors_well:"No sensor looks unusual",sensors_unusual:"One sensor looks unusual|{count} sensors look unusual",sensors_watched:"{judged} of {count} can be judged now",sensors_left_out:"One more sensor is left out, as at most {limit} are watched. Narrow the choice in the settings.|{count} more sensors are left out, as at most {limit} are watched. Narrow the choice in the settings.",sensors_hint:"Each sensor is compared with its own past, so a change of weather or habits can put it here. This list raises no alarm.",sensors_others:"Other sensors",sensors_search:"Search",sensors_not_found:"No sensor has this name.",sensor_normal:"As usual",sensor_accept:"Accept as normal",sensor_accept_question:"Learn this behavior as normal? This cannot be undone.",card_description:"Whether your rooms behave as expected, and what is wrong if not.",card_title:"Title",card_zones:"Zones (empty for all)",card_only_incidents:"Only zones with an open incident",card_chart:"Show a chart for each zone",card_hours:"Hours in the chart (24 if empty)",card_invalid:"\u201C{option}\u201D must be {kind}.",card_invalid_zones:"a list of device IDs",card_invalid_hours:"a number from 1 to 168"}});function l9(L){let V=L.startsWith("de")?t8:n9;return(C,H={})=>{let e=V[C].split("|");return(H.count===1?e[0]:e.at(-1)).replace(/\{(\w+)\}/g,(M,i)=>String(H[i]))}}var d9,d0,R7=P(()=>{"use strict";i8();o8();d9=L=>Object.hasOwn(n9,L);d0=()=>l9(document.documentElement.lang)});var l5,p9,a8,A8,k2,n8,F7,l0,E7,d8,p0,l8,D7,z7,p8,m8,N7,s8,v8,x8,u8,c8,Z8,S8,h8,f8,g8,m0,m9,O8,b8,y8,k8,w8,P8,o2=P(()=>{l5="M13 14H11V9H13M13 18H11V16H13M1 21H23L12 2L1 21Z",p9="M11,15H13V17H11V15M11,7H13V13H11V7M12,2C6.47,2 2,6.5 2,12A10,10 0 0,0 12,22A10,10 0 0,0 22,12A10,10 0 0,0 12,2M12,20A8,8 0 0,1 4,12A8,8 0 0,1 12,4A8,8 0 0,1 20,12A8,8 0 0,1 12,20Z",a8="M20,11V13H8L13.5,18.5L12.08,19.92L4.16,12L12.08,4.08L13.5,5.5L8,11H20Z",A8="M9.96,11.31C10.82,8.1 11.5,6 13,6C14.5,6 15.18,8.1 16.04,11.31C17,14.92 18.1,19 22,19V17C19.8,17 19,14.54 17.97,10.8C17.08,7.46 16.15,4 13,4C9.85,4 8.92,7.46 8.03,10.8C7.03,14.54 6.2,17 4,17V2H2V22H22V20H4V19C7.9,19 9,14.92 9.96,11.31Z",k2="M21,7L9,19L3.5,13.5L4.91,12.09L9,16.17L19.59,5.59L21,7Z",n8="M15.41,16.58L10.83,12L15.41,7.41L14,6L8,12L14,18L15.41,16.58Z",F7="M8.59,16.58L13.17,12L8.59,7.41L10,6L16,12L10,18L8.59,16.58Z",l0="M12,20A8,8 0 0,0 20,12A8,8 0 0,0 12,4A8,8 0 0,0 4,12A8,8 0 0,0 12,20M12,2A10,10 0 0,1 22,12A10,10 0 0,1 12,22C6.47,22 2,17.5 2,12A10,10 0 0,1 12,2M12.5,7V12.25L17,14.92L16.25,16.15L11,13V7H12.5Z",E7="M19,6.41L17.59,5L12,10.59L6.41,5L5,6.41L10.59,12L5,17.59L6.41,19L12,13.41L17.59,19L19,17.59L13.41,12L19,6.41Z",d8="M12,8A4,4 0 0,1 16,12A4,4 0 0,1 12,16A4,4 0 0,1 8,12A4,4 0 0,1 12,8M12,10A2,2 0 0,0 10,12A2,2 0 0,0 12,14A2,2 0 0,0 14,12A2,2 0 0,0 12,10M10,22C9.75,22 9.54,21.82 9.5,21.58L9.13,18.93C8.5,18.68 7.96,18.34 7.44,17.94L4.95,18.95C4.73,19.03 4.46,18.95 4.34,18.73L2.34,15.27C2.21,15.05 2.27,14.78 2.46,14.63L4.57,12.97L4.5,12L4.57,11L2.46,9.37C2.27,9.22 2.21,8.95 2.34,8.73L4.34,5.27C4.46,5.05 4.73,4.96 4.95,5.05L7.44,6.05C7.96,5.66 8.5,5.32 9.13,5.07L9.5,2.42C9.54,2.18 9.75,2 10,2H14C14.25,2 14.46,2.18 14.5,2.42L14.87,5.07C15.5,5.32 16.04,5.66 16.56,6.05L19.05,5.05C19.27,4.96 19.54,5.05 19.66,5.27L21.66,8.73C21.79,8.95 21.73,9.22 21.54,9.37L19.43,11L19.5,12L19.43,13L21.54,14.63C21.73,14.78 21.79,15.05 21.66,15.27L19.66,18.73C19.54,18.95 19.27,19.04 19.05,18.95L16.56,17.95C16.04,18.34 15.5,18.68 14.87,18.93L14.5,21.58C14.46,21.82 14.25,22 14,22H10M11.25,4L10.88,6.61C9.68,6.86 8.62,7.5 7.85,8.39L5.44,7.35L4.69,8.65L6.8,10.2C6.4,11.37 6.4,12.64 6.8,13.8L4.68,15.36L5.43,16.66L7.86,15.62C8.63,16.5 9.68,17.14 10.87,17.38L11.24,20H12.76L13.13,17.39C14.32,17.14 15.37,16.5 16.14,15.62L18.57,16.66L19.32,15.36L17.2,13.81C17.6,12.64 17.6,11.37 17.2,10.2L19.31,8.65L18.56,7.35L16.15,8.39C15.38,7.5 14.32,6.86 13.12,6.62L12.75,4H11.25Z",p0="M5,20H19V18H5M19,9H15V3H9V9H5L12,16L19,9Z",l8="M2,5.27L3.28,4L20,20.72L18.73,22L15.65,18.92C14.5,19.3 13.28,19.5 12,19.5C7,19.5 2.73,16.39 1,12C1.69,10.24 2.79,8.69 4.19,7.46L2,5.27M12,9A3,3 0 0,1 15,12C15,12.35 14.94,12.69 14.83,13L11,9.17C11.31,9.06 11.65,9 12,9M12,4.5C17,4.5 21.27,7.61 23,12C22.18,14.08 20.79,15.88 19,17.19L17.58,15.76C18.94,14.82 20.06,13.54 20.82,12C19.17,8.64 15.76,6.5 12,6.5C10.91,6.5 9.84,6.68 8.84,7L7.3,5.47C8.74,4.85 10.33,4.5 12,4.5M3.18,12C4.83,15.36 8.24,17.5 12,17.5C12.69,17.5 13.37,17.43 14,17.29L11.72,15C10.29,14.85 9.15,13.71 9,12.28L5.6,8.87C4.61,9.72 3.78,10.78 3.18,12Z",D7="M17.81,4.47C17.73,4.47 17.65,4.45 17.58,4.41C15.66,3.42 14,3 12,3C10.03,3 8.15,3.47 6.44,4.41C6.2,4.54 5.9,4.45 5.76,4.21C5.63,3.97 5.72,3.66 5.96,3.53C7.82,2.5 9.86,2 12,2C14.14,2 16,2.47 18.04,3.5C18.29,3.65 18.38,3.95 18.25,4.19C18.16,4.37 18,4.47 17.81,4.47M3.5,9.72C3.4,9.72 3.3,9.69 3.21,9.63C3,9.47 2.93,9.16 3.09,8.93C4.08,7.53 5.34,6.43 6.84,5.66C10,4.04 14,4.03 17.15,5.65C18.65,6.42 19.91,7.5 20.9,8.9C21.06,9.12 21,9.44 20.78,9.6C20.55,9.76 20.24,9.71 20.08,9.5C19.18,8.22 18.04,7.23 16.69,6.54C13.82,5.07 10.15,5.07 7.29,6.55C5.93,7.25 4.79,8.25 3.89,9.5C3.81,9.65 3.66,9.72 3.5,9.72M9.75,21.79C9.62,21.79 9.5,21.74 9.4,21.64C8.53,20.77 8.06,20.21 7.39,19C6.7,17.77 6.34,16.27 6.34,14.66C6.34,11.69 8.88,9.27 12,9.27C15.12,9.27 17.66,11.69 17.66,14.66A0.5,0.5 0 0,1 17.16,15.16A0.5,0.5 0 0,1 16.66,14.66C16.66,12.24 14.57,10.27 12,10.27C9.43,10.27 7.34,12.24 7.34,14.66C7.34,16.1 7.66,17.43 8.27,18.5C8.91,19.66 9.35,20.15 10.12,20.93C10.31,21.13 10.31,21.44 10.12,21.64C10,21.74 9.88,21.79 9.75,21.79M16.92,19.94C15.73,19.94 14.68,19.64 13.82,19.05C12.33,18.04 11.44,16.4 11.44,14.66A0.5,0.5 0 0,1 11.94,14.16A0.5,0.5 0 0,1 12.44,14.66C12.44,16.07 13.16,17.4 14.38,18.22C15.09,18.7 15.92,18.93 16.92,18.93C17.16,18.93 17.56,18.9 17.96,18.83C18.23,18.78 18.5,18.96 18.54,19.24C18.59,19.5 18.41,19.77 18.13,19.82C17.56,19.93 17.06,19.94 16.92,19.94M14.91,22C14.87,22 14.82,22 14.78,22C13.19,21.54 12.15,20.95 11.06,19.88C9.66,18.5 8.89,16.64 8.89,14.66C8.89,13.04 10.27,11.72 11.97,11.72C13.67,11.72 15.05,13.04 15.05,14.66C15.05,15.73 16,16.6 17.13,16.6C18.28,16.6 19.21,15.73 19.21,14.66C19.21,10.89 15.96,7.83 11.96,7.83C9.12,7.83 6.5,9.41 5.35,11.86C4.96,12.67 4.76,13.62 4.76,14.66C4.76,15.44 4.83,16.67 5.43,18.27C5.53,18.53 5.4,18.82 5.14,18.91C4.88,19 4.59,18.87 4.5,18.62C4,17.31 3.77,16 3.77,14.66C3.77,13.46 4,12.37 4.45,11.42C5.78,8.63 8.73,6.82 11.96,6.82C16.5,6.82 20.21,10.33 20.21,14.65C20.21,16.27 18.83,17.59 17.13,17.59C15.43,17.59 14.05,16.27 14.05,14.65C14.05,13.58 13.12,12.71 11.97,12.71C10.82,12.71 9.89,13.58 9.89,14.65C9.89,16.36 10.55,17.96 11.76,19.16C12.71,20.1 13.62,20.62 15.03,21C15.3,21.08 15.45,21.36 15.38,21.62C15.33,21.85 15.12,22 14.91,22Z",z7="M10,19H13V22H10V19M12,2C17.35,2.22 19.68,7.62 16.5,11.67C15.67,12.67 14.33,13.33 13.67,14.17C13,15 13,16 13,17H10C10,15.33 10,13.92 10.67,12.92C11.33,11.92 12.67,11.33 13.5,10.67C15.92,8.43 15.32,5.26 12,5A3,3 0 0,0 9,8H6A6,6 0 0,1 12,2Z",p8="M12,3L2,12H5V20H19V12H22M9,18H7V12H9M13,18H11V10H13M17,18H15V14H17",m8="M17 14H19V17H22V19H19V22H17V19H14V17H17V14M5 20V12H2L12 3L22 12H17V10.19L12 5.69L7 10.19V18H12C12 18.7 12.12 19.37 12.34 20H5Z",N7="M4,1C2.89,1 2,1.89 2,3V7C2,8.11 2.89,9 4,9H1V11H13V9H10C11.11,9 12,8.11 12,7V3C12,1.89 11.11,1 10,1H4M4,3H10V7H4V3M14,13C12.89,13 12,13.89 12,15V19C12,20.11 12.89,21 14,21H11V23H23V21H20C21.11,21 22,20.11 22,19V15C22,13.89 21.11,13 20,13H14M3.88,13.46L2.46,14.88L4.59,17L2.46,19.12L3.88,20.54L6,18.41L8.12,20.54L9.54,19.12L7.41,17L9.54,14.88L8.12,13.46L6,15.59L3.88,13.46M14,15H20V19H14V15Z",s8="M15.5,14H14.71L14.43,13.73C15.41,12.59 16,11.11 16,9.5A6.5,6.5 0 0,0 9.5,3A6.5,6.5 0 0,0 3,9.5A6.5,6.5 0 0,0 9.5,16C11.11,16 12.59,15.41 13.73,14.43L14,14.71V15.5L19,20.5L20.5,19L15.5,14M9.5,14C7,14 5,12 5,9.5C5,7 7,5 9.5,5C12,5 14,7 14,9.5C14,12 12,14 9.5,14M7,9H12V10H7V9Z",v8="M15.5,14L20.5,19L19,20.5L14,15.5V14.71L13.73,14.43C12.59,15.41 11.11,16 9.5,16A6.5,6.5 0 0,1 3,9.5A6.5,6.5 0 0,1 9.5,3A6.5,6.5 0 0,1 16,9.5C16,11.11 15.41,12.59 14.43,13.73L14.71,14H15.5M9.5,14C12,14 14,12 14,9.5C14,7 12,5 9.5,5C7,5 5,7 5,9.5C5,12 7,14 9.5,14M12,10H10V12H9V10H7V9H9V7H10V9H12V10Z",x8="M3,6H21V8H3V6M3,11H21V13H3V11M3,16H21V18H3V16Z",u8="M19,13H5V11H19V13Z",c8="M14,19H18V5H14M6,19H10V5H6V19Z",Z8="M19,13H13V19H11V13H5V11H11V5H13V11H19V13Z",S8="M3,13H5.79L10.1,4.79L11.28,13.75L14.5,9.66L17.83,13H21V15H17L14.67,12.67L9.92,18.73L8.94,11.31L7,15H3V13Z",h8="M7.95,3L6.53,5.19L7.95,7.4H7.94L5.95,10.5L4.22,9.6L5.64,7.39L4.22,5.19L6.22,2.09L7.95,3M13.95,2.89L12.53,5.1L13.95,7.3L13.94,7.31L11.95,10.4L10.22,9.5L11.64,7.3L10.22,5.1L12.22,2L13.95,2.89M20,2.89L18.56,5.1L20,7.3V7.31L18,10.4L16.25,9.5L17.67,7.3L16.25,5.1L18.25,2L20,2.89M2,22V14A2,2 0 0,1 4,12H20A2,2 0 0,1 22,14V22H20V20H4V22H2M6,14A1,1 0 0,0 5,15V17A1,1 0 0,0 6,18A1,1 0 0,0 7,17V15A1,1 0 0,0 6,14M10,14A1,1 0 0,0 9,15V17A1,1 0 0,0 10,18A1,1 0 0,0 11,17V15A1,1 0 0,0 10,14M14,14A1,1 0 0,0 13,15V17A1,1 0 0,0 14,18A1,1 0 0,0 15,17V15A1,1 0 0,0 14,14M18,14A1,1 0 0,0 17,15V17A1,1 0 0,0 18,18A1,1 0 0,0 19,17V15A1,1 0 0,0 18,14Z",f8="M20,12H4A2,2 0 0,0 2,14V22H4V20H20V22H22V14A2,2 0 0,0 20,12M7,17A1,1 0 0,1 6,18A1,1 0 0,1 5,17V15A1,1 0 0,1 6,14A1,1 0 0,1 7,15V17M11,17A1,1 0 0,1 10,18A1,1 0 0,1 9,17V15A1,1 0 0,1 10,14A1,1 0 0,1 11,15V17M15,17A1,1 0 0,1 14,18A1,1 0 0,1 13,17V15A1,1 0 0,1 14,14A1,1 0 0,1 15,15V17M19,17A1,1 0 0,1 18,18A1,1 0 0,1 17,17V15A1,1 0 0,1 18,14A1,1 0 0,1 19,15V17Z",g8="M3.28,2L2,3.27L4.77,6.04L5.64,7.39L4.22,9.6L5.95,10.5L7.23,8.5L10.73,12H4A2,2 0 0,0 2,14V22H4V20H18.73L20,21.27V22H22V20.73L22,20.72V20.72L3.28,2M7,17A1,1 0 0,1 6,18A1,1 0 0,1 5,17V15A1,1 0 0,1 6,14A1,1 0 0,1 7,15V17M11,17A1,1 0 0,1 10,18A1,1 0 0,1 9,17V15A1,1 0 0,1 10,14A1,1 0 0,1 11,15V17M15,17A1,1 0 0,1 14,18A1,1 0 0,1 13,17V15C13,14.79 13.08,14.61 13.18,14.45L15,16.27V17M16.25,9.5L17.67,7.3L16.25,5.1L18.25,2L20,2.89L18.56,5.1L20,7.3V7.31L18,10.4L16.25,9.5M22,14V18.18L19,15.18V15A1,1 0 0,0 18,14C17.95,14 17.9,14 17.85,14.03L15.82,12H20C21.11,12 22,12.9 22,14M11.64,7.3L10.22,5.1L12.22,2L13.95,2.89L12.53,5.1L13.95,7.3L13.94,7.31L12.84,9L11.44,7.62L11.64,7.3M7.5,3.69L6.1,2.28L6.22,2.09L7.95,3L7.5,3.69Z",m0="M12 3L1 9L5 11.18V17.18L12 21L19 17.18V11.18L21 10.09V17H23V9L12 3M18.82 9L12 12.72L5.18 9L12 5.28L18.82 9M17 16L12 18.72L7 16V12.27L12 15L17 12.27V16Z",m9="M5.5,7A1.5,1.5 0 0,1 4,5.5A1.5,1.5 0 0,1 5.5,4A1.5,1.5 0 0,1 7,5.5A1.5,1.5 0 0,1 5.5,7M21.41,11.58L12.41,2.58C12.05,2.22 11.55,2 11,2H4C2.89,2 2,2.89 2,4V11C2,11.55 2.22,12.05 2.59,12.41L11.58,21.41C11.95,21.77 12.45,22 13,22C13.55,22 14.05,21.77 14.41,21.41L21.41,14.41C21.78,14.05 22,13.55 22,13C22,12.44 21.77,11.94 21.41,11.58Z",O8="M17 13V7H19V13H17M17 17V15H19V17H17M13 13V5C13 3.3 11.7 2 10 2S7 3.3 7 5V13C4.8 14.7 4.3 17.8 6 20S10.8 22.7 13 21 15.7 16.2 14 14C13.7 13.6 13.4 13.3 13 13M10 4C10.6 4 11 4.4 11 5V8H9V5C9 4.4 9.4 4 10 4Z",b8="M11 7.8L9 5.8V5C9 3.34 10.34 2 12 2S15 3.34 15 5V11.8L11.2 8H13V5C13 4.45 12.55 4 12 4S11 4.45 11 5V7.8M22.11 21.46L2.39 1.73L1.11 3L9 10.89V13C6.79 14.66 6.34 17.79 8 20C9.66 22.21 12.79 22.66 15 21C15.84 20.37 16.4 19.5 16.71 18.6L20.84 22.73L22.11 21.46Z",y8="M12.5,8C9.85,8 7.45,9 5.6,10.6L2,7V16H11L7.38,12.38C8.77,11.22 10.54,10.5 12.5,10.5C16.04,10.5 19.05,12.81 20.1,16L22.47,15.22C21.08,11.03 17.15,8 12.5,8Z",k8="M10 6.82L6.25 3.05C6.59 2.42 7.24 2 8 2H16C17.11 2 18 2.89 18 4V14.8L12.16 8.96C13.19 8.87 14 8 14 6.97C14 5.87 13.11 4.97 12 4.97C10.95 4.97 10.1 5.78 10 6.82M15 18V20H18V22H15C13.89 22 13 21.11 13 20V18H11V20C11 21.11 10.11 22 9 22H6V20H9V18H8C6.89 18 6 17.11 6 16V7.89L1.11 3L2.39 1.73L22.11 21.46L20.84 22.73L16.1 18C16.06 18 16.03 18 16 18H15M14 16V15.89L12.61 14.5H10V16H14Z",w8="M6,19A5,5 0 0,1 1,14A5,5 0 0,1 6,9C7,6.65 9.3,5 12,5C15.43,5 18.24,7.66 18.5,11.03L19,11A4,4 0 0,1 23,15A4,4 0 0,1 19,19H6M19,13H17V12A5,5 0 0,0 12,7C9.5,7 7.45,8.82 7.06,11.19C6.73,11.07 6.37,11 6,11A3,3 0 0,0 3,14A3,3 0 0,0 6,17H19A2,2 0 0,0 21,15A2,2 0 0,0 19,13M13,12H11V8H13V12M13,16H11V14H13",P8="M21 20V2H3V20H1V23H23V20M19 4V11H17V4M5 4H7V11H5M5 20V13H7V20M9 20V4H15V20M17 20V13H19V20Z"});var W7,I7,s9,T8,M7,U7,K,B8,v9,x9=P(()=>{W7=globalThis,I7=W7.ShadowRoot&&(W7.ShadyCSS===void 0||W7.ShadyCSS.nativeShadow)&&"adoptedStyleSheets"in Document.prototype&&"replace"in CSSStyleSheet.prototype,s9=Symbol(),T8=new WeakMap,M7=class{constructor(V,C,H){if(this._$cssResult$=!0,H!==s9)throw Error("CSSResult is not constructable. Use `unsafeCSS` or `css` instead.");this.cssText=V,this.t=C}get styleSheet(){let V=this.o,C=this.t;if(I7&&V===void 0){let H=C!==void 0&&C.length===1;H&&(V=T8.get(C)),V===void 0&&((this.o=V=new CSSStyleSheet).replaceSync(this.cssText),H&&T8.set(C,V))}return V}toString(){return this.cssText}},U7=L=>new M7(typeof L=="string"?L:L+"",void 0,s9),K=(L,...V)=>{let C=L.length===1?L[0]:V.reduce((H,e,r)=>H+(M=>{if(M._$cssResult$===!0)return M.cssText;if(typeof M=="number")return M;throw Error("Value passed to 'css' function must be a 'css' function result: "+M+". Use 'unsafeCSS' to pass non-literal values, but take care to ensure page security.")})(e)+L[r+1],L[0]);return new M7(C,L,s9)},B8=(L,V)=>{if(I7)L.adoptedStyleSheets=V.map(C=>C instanceof CSSStyleSheet?C:C.styleSheet);else for(let C of V){let H=document.createElement("style"),e=W7.litNonce;e!==void 0&&H.setAttribute("nonce",e),H.textContent=C.cssText,L.appendChild(H)}},v9=I7?L=>L:L=>L instanceof CSSStyleSheet?(V=>{let C="";for(let H of V.cssRules)C+=H.cssText;return U7(C)})(L):L});var vL,xL,uL,cL,ZL,SL,G7,_8,hL,fL,t7,i7,Q7,$8,k5,o7=P(()=>{x9();x9();({is:vL,defineProperty:xL,getOwnPropertyDescriptor:uL,getOwnPropertyNames:cL,getOwnPropertySymbols:ZL,getPrototypeOf:SL}=Object),G7=globalThis,_8=G7.trustedTypes,hL=_8?_8.emptyScript:"",fL=G7.reactiveElementPolyfillSupport,t7=(L,V)=>L,i7={toAttribute(L,V){switch(V){case Boolean:L=L?hL:null;break;case Object:case Array:L=L==null?L:JSON.stringify(L)}return L},fromAttribute(L,V){let C=L;switch(V){case Boolean:C=L!==null;break;case Number:C=L===null?null:Number(L);break;case Object:case Array:try{C=JSON.parse(L)}catch{C=null}}return C}},Q7=(L,V)=>!vL(L,V),$8={attribute:!0,type:String,converter:i7,reflect:!1,useDefault:!1,hasChanged:Q7};Symbol.metadata??=Symbol("metadata"),G7.litPropertyMetadata??=new WeakMap;k5=class extends HTMLElement{static addInitializer(V){this._$Ei(),(this.l??=[]).push(V)}static get observedAttributes(){return this.finalize(),this._$Eh&&[...this._$Eh.keys()]}static createProperty(V,C=$8){if(C.state&&(C.attribute=!1),this._$Ei(),this.prototype.hasOwnProperty(V)&&((C=Object.create(C)).wrapped=!0),this.elementProperties.set(V,C),!C.noAccessor){let H=Symbol(),e=this.getPropertyDescriptor(V,H,C);e!==void 0&&xL(this.prototype,V,e)}}static getPropertyDescriptor(V,C,H){let{get:e,set:r}=uL(this.prototype,V)??{get(){return this[C]},set(M){this[C]=M}};return{get:e,set(M){let i=e?.call(this);r?.call(this,M),this.requestUpdate(V,i,H)},configurable:!0,enumerable:!0}}static getPropertyOptions(V){return this.elementProperties.get(V)??$8}static _$Ei(){if(this.hasOwnProperty(t7("elementProperties")))return;let V=SL(this);V.finalize(),V.l!==void 0&&(this.l=[...V.l]),this.elementProperties=new Map(V.elementProperties)}static finalize(){if(this.hasOwnProperty(t7("finalized")))return;if(this.finalized=!0,this._$Ei(),this.hasOwnProperty(t7("properties"))){let C=this.properties,H=[...cL(C),...ZL(C)];for(let e of H)this.createProperty(e,C[e])}let V=this[Symbol.metadata];if(V!==null){let C=litPropertyMetadata.get(V);if(C!==void 0)for(let[H,e]of C)this.elementProperties.set(H,e)}this._$Eh=new Map;for(let[C,H]of this.elementProperties){let e=this._$Eu(C,H);e!==void 0&&this._$Eh.set(e,C)}this.elementStyles=this.finalizeStyles(this.styles)}static finalizeStyles(V){let C=[];if(Array.isArray(V)){let H=new Set(V.flat(1/0).reverse());for(let e of H)C.unshift(v9(e))}else V!==void 0&&C.push(v9(V));return C}static _$Eu(V,C){let H=C.attribute;return H===!1?void 0:typeof H=="string"?H:typeof V=="string"?V.toLowerCase():void 0}constructor(){super(),this._$Ep=void 0,this.isUpdatePending=!1,this.hasUpdated=!1,this._$Em=null,this._$Ev()}_$Ev(){this._$ES=new Promise(V=>this.enableUpdating=V),this._$AL=new Map,this._$E_(),this.requestUpdate(),this.constructor.l?.forEach(V=>V(this))}addController(V){(this._$EO??=new Set).add(V),this.renderRoot!==void 0&&this.isConnected&&V.hostConnected?.()}removeController(V){this._$EO?.delete(V)}_$E_(){let V=new Map,C=this.constructor.elementProperties;for(let H of C.keys())this.hasOwnProperty(H)&&(V.set(H,this[H]),delete this[H]);V.size>0&&(this._$Ep=V)}createRenderRoot(){let V=this.shadowRoot??this.attachShadow(this.constructor.shadowRootOptions);return B8(V,this.constructor.elementStyles),V}connectedCallback(){this.renderRoot??=this.createRenderRoot(),this.enableUpdating(!0),this._$EO?.forEach(V=>V.hostConnected?.())}enableUpdating(V){}disconnectedCallback(){this._$EO?.forEach(V=>V.hostDisconnected?.())}attributeChangedCallback(V,C,H){this._$AK(V,H)}_$ET(V,C){let H=this.constructor.elementProperties.get(V),e=this.constructor._$Eu(V,H);if(e!==void 0&&H.reflect===!0){let r=(H.converter?.toAttribute!==void 0?H.converter:i7).toAttribute(C,H.type);this._$Em=V,r==null?this.removeAttribute(e):this.setAttribute(e,r),this._$Em=null}}_$AK(V,C){let H=this.constructor,e=H._$Eh.get(V);if(e!==void 0&&this._$Em!==e){let r=H.getPropertyOptions(e),M=typeof r.converter=="function"?{fromAttribute:r.converter}:r.converter?.fromAttribute!==void 0?r.converter:i7;this._$Em=e;let i=M.fromAttribute(C,r.type);this[e]=i??this._$Ej?.get(e)??i,this._$Em=null}}requestUpdate(V,C,H,e=!1,r){if(V!==void 0){let M=this.constructor;if(e===!1&&(r=this[V]),H??=M.getPropertyOptions(V),!((H.hasChanged??Q7)(r,C)||H.useDefault&&H.reflect&&r===this._$Ej?.get(V)&&!this.hasAttribute(M._$Eu(V,H))))return;this.C(V,C,H)}this.isUpdatePending===!1&&(this._$ES=this._$EP())}C(V,C,{useDefault:H,reflect:e,wrapped:r},M){H&&!(this._$Ej??=new Map).has(V)&&(this._$Ej.set(V,M??C??this[V]),r!==!0||M!==void 0)||(this._$AL.has(V)||(this.hasUpdated||H||(C=void 0),this._$AL.set(V,C)),e===!0&&this._$Em!==V&&(this._$Eq??=new Set).add(V))}async _$EP(){this.isUpdatePending=!0;try{await this._$ES}catch(C){Promise.reject(C)}let V=this.scheduleUpdate();return V!=null&&await V,!this.isUpdatePending}scheduleUpdate(){return this.performUpdate()}performUpdate(){if(!this.isUpdatePending)return;if(!this.hasUpdated){if(this.renderRoot??=this.createRenderRoot(),this._$Ep){for(let[e,r]of this._$Ep)this[e]=r;this._$Ep=void 0}let H=this.constructor.elementProperties;if(H.size>0)for(let[e,r]of H){let{wrapped:M}=r,i=this[e];M!==!0||this._$AL.has(e)||i===void 0||this.C(e,void 0,r,i)}}let V=!1,C=this._$AL;try{V=this.shouldUpdate(C),V?(this.willUpdate(C),this._$EO?.forEach(H=>H.hostUpdate?.()),this.update(C)):this._$EM()}catch(H){throw V=!1,this._$EM(),H}V&&this._$AE(C)}willUpdate(V){}_$AE(V){this._$EO?.forEach(C=>C.hostUpdated?.()),this.hasUpdated||(this.hasUpdated=!0,this.firstUpdated(V)),this.updated(V)}_$EM(){this._$AL=new Map,this.isUpdatePending=!1}get updateComplete(){return this.getUpdateComplete()}getUpdateComplete(){return this._$ES}shouldUpdate(V){return!0}update(V){this._$Eq&&=this._$Eq.forEach(C=>this._$ET(C,this[C])),this._$EM()}updated(V){}firstUpdated(V){}};k5.elementStyles=[],k5.shadowRootOptions={mode:"open"},k5[t7("elementProperties")]=new Map,k5[t7("finalized")]=new Map,fL?.({ReactiveElement:k5}),(G7.reactiveElementVersions??=[]).push("2.1.2")});function G8(L,V){if(!h9(L)||!L.hasOwnProperty("raw"))throw Error("invalid template strings array");return F8!==void 0?F8.createHTML(V):V}function g3(L,V,C=L,H){if(V===n2)return V;let e=H!==void 0?C._$Co?.[H]:C._$Cl,r=n7(V)?void 0:V._$litDirective$;return e?.constructor!==r&&(e?._$AO?.(!1),r===void 0?e=void 0:(e=new r(L),e._$AT(L,C,H)),H!==void 0?(C._$Co??=[])[H]=e:C._$Cl=e),e!==void 0&&(V=g3(L,e._$AS(L,V.values),e,H)),V}var c9,R8,K7,F8,Z9,w5,S9,gL,f3,A7,n7,h9,I8,u9,a7,E8,D8,S3,z8,N8,U8,f9,m,K5,dM,n2,S,W8,h3,Q8,d7,j7,s0,O3,q7,Y7,J7,X7,K8,OL,j8,p5=P(()=>{c9=globalThis,R8=L=>L,K7=c9.trustedTypes,F8=K7?K7.createPolicy("lit-html",{createHTML:L=>L}):void 0,Z9="$lit$",w5=`lit$${Math.random().toFixed(9).slice(2)}$`,S9="?"+w5,gL=`<${S9}>`,f3=document,A7=()=>f3.createComment(""),n7=L=>L===null||typeof L!="object"&&typeof L!="function",h9=Array.isArray,I8=L=>h9(L)||typeof L?.[Symbol.iterator]=="function",u9=`[ 	
\f\r]`,a7=/<(?:(!--|\/[^a-zA-Z])|(\/?[a-zA-Z][^>\s]*)|(\/?$))/g,E8=/-->/g,D8=/>/g,S3=RegExp(`>|${u9}(?:([^\\s"'>=/]+)(${u9}*=${u9}*(?:[^ 	
\f\r"'\`<>=]|("|')|))|$)`,"g"),z8=/'/g,N8=/"/g,U8=/^(?:script|style|textarea|title)$/i,f9=L=>(V,...C)=>({_$litType$:L,strings:V,values:C}),m=f9(1),K5=f9(2),dM=f9(3),n2=Symbol.for("lit-noChange"),S=Symbol.for("lit-nothing"),W8=new WeakMap,h3=f3.createTreeWalker(f3,129);Q8=(L,V)=>{let C=L.length-1,H=[],e,r=V===2?"<svg>":V===3?"<math>":"",M=a7;for(let i=0;i<C;i++){let o=L[i],A,s,d=-1,l=0;for(;l<o.length&&(M.lastIndex=l,s=M.exec(o),s!==null);)l=M.lastIndex,M===a7?s[1]==="!--"?M=E8:s[1]!==void 0?M=D8:s[2]!==void 0?(U8.test(s[2])&&(e=RegExp("</"+s[2],"g")),M=S3):s[3]!==void 0&&(M=S3):M===S3?s[0]===">"?(M=e??a7,d=-1):s[1]===void 0?d=-2:(d=M.lastIndex-s[2].length,A=s[1],M=s[3]===void 0?S3:s[3]==='"'?N8:z8):M===N8||M===z8?M=S3:M===E8||M===D8?M=a7:(M=S3,e=void 0);let v=M===S3&&L[i+1].startsWith("/>")?" ":"";r+=M===a7?o+gL:d>=0?(H.push(A),o.slice(0,d)+Z9+o.slice(d)+w5+v):o+w5+(d===-2?i:v)}return[G8(L,r+(L[C]||"<?>")+(V===2?"</svg>":V===3?"</math>":"")),H]},d7=class L{constructor({strings:V,_$litType$:C},H){let e;this.parts=[];let r=0,M=0,i=V.length-1,o=this.parts,[A,s]=Q8(V,C);if(this.el=L.createElement(A,H),h3.currentNode=this.el.content,C===2||C===3){let d=this.el.content.firstChild;d.replaceWith(...d.childNodes)}for(;(e=h3.nextNode())!==null&&o.length<i;){if(e.nodeType===1){if(e.hasAttributes())for(let d of e.getAttributeNames())if(d.endsWith(Z9)){let l=s[M++],v=e.getAttribute(d).split(w5),Z=/([.?@])?(.*)/.exec(l);o.push({type:1,index:r,name:Z[2],strings:v,ctor:Z[1]==="."?q7:Z[1]==="?"?Y7:Z[1]==="@"?J7:O3}),e.removeAttribute(d)}else d.startsWith(w5)&&(o.push({type:6,index:r}),e.removeAttribute(d));if(U8.test(e.tagName)){let d=e.textContent.split(w5),l=d.length-1;if(l>0){e.textContent=K7?K7.emptyScript:"";for(let v=0;v<l;v++)e.append(d[v],A7()),h3.nextNode(),o.push({type:2,index:++r});e.append(d[l],A7())}}}else if(e.nodeType===8)if(e.data===S9)o.push({type:2,index:r});else{let d=-1;for(;(d=e.data.indexOf(w5,d+1))!==-1;)o.push({type:7,index:r}),d+=w5.length-1}r++}}static createElement(V,C){let H=f3.createElement("template");return H.innerHTML=V,H}};j7=class{constructor(V,C){this._$AV=[],this._$AN=void 0,this._$AD=V,this._$AM=C}get parentNode(){return this._$AM.parentNode}get _$AU(){return this._$AM._$AU}u(V){let{el:{content:C},parts:H}=this._$AD,e=(V?.creationScope??f3).importNode(C,!0);h3.currentNode=e;let r=h3.nextNode(),M=0,i=0,o=H[0];for(;o!==void 0;){if(M===o.index){let A;o.type===2?A=new s0(r,r.nextSibling,this,V):o.type===1?A=new o.ctor(r,o.name,o.strings,this,V):o.type===6&&(A=new X7(r,this,V)),this._$AV.push(A),o=H[++i]}M!==o?.index&&(r=h3.nextNode(),M++)}return h3.currentNode=f3,e}p(V){let C=0;for(let H of this._$AV)H!==void 0&&(H.strings!==void 0?(H._$AI(V,H,C),C+=H.strings.length-2):H._$AI(V[C])),C++}},s0=class L{get _$AU(){return this._$AM?._$AU??this._$Cv}constructor(V,C,H,e){this.type=2,this._$AH=S,this._$AN=void 0,this._$AA=V,this._$AB=C,this._$AM=H,this.options=e,this._$Cv=e?.isConnected??!0}get parentNode(){let V=this._$AA.parentNode,C=this._$AM;return C!==void 0&&V?.nodeType===11&&(V=C.parentNode),V}get startNode(){return this._$AA}get endNode(){return this._$AB}_$AI(V,C=this){V=g3(this,V,C),n7(V)?V===S||V==null||V===""?(this._$AH!==S&&this._$AR(),this._$AH=S):V!==this._$AH&&V!==n2&&this._(V):V._$litType$!==void 0?this.$(V):V.nodeType!==void 0?this.T(V):I8(V)?this.k(V):this._(V)}O(V){return this._$AA.parentNode.insertBefore(V,this._$AB)}T(V){this._$AH!==V&&(this._$AR(),this._$AH=this.O(V))}_(V){this._$AH!==S&&n7(this._$AH)?this._$AA.nextSibling.data=V:this.T(f3.createTextNode(V)),this._$AH=V}$(V){let{values:C,_$litType$:H}=V,e=typeof H=="number"?this._$AC(V):(H.el===void 0&&(H.el=d7.createElement(G8(H.h,H.h[0]),this.options)),H);if(this._$AH?._$AD===e)this._$AH.p(C);else{let r=new j7(e,this),M=r.u(this.options);r.p(C),this.T(M),this._$AH=r}}_$AC(V){let C=W8.get(V.strings);return C===void 0&&W8.set(V.strings,C=new d7(V)),C}k(V){h9(this._$AH)||(this._$AH=[],this._$AR());let C=this._$AH,H,e=0;for(let r of V)e===C.length?C.push(H=new L(this.O(A7()),this.O(A7()),this,this.options)):H=C[e],H._$AI(r),e++;e<C.length&&(this._$AR(H&&H._$AB.nextSibling,e),C.length=e)}_$AR(V=this._$AA.nextSibling,C){for(this._$AP?.(!1,!0,C);V!==this._$AB;){let H=R8(V).nextSibling;R8(V).remove(),V=H}}setConnected(V){this._$AM===void 0&&(this._$Cv=V,this._$AP?.(V))}},O3=class{get tagName(){return this.element.tagName}get _$AU(){return this._$AM._$AU}constructor(V,C,H,e,r){this.type=1,this._$AH=S,this._$AN=void 0,this.element=V,this.name=C,this._$AM=e,this.options=r,H.length>2||H[0]!==""||H[1]!==""?(this._$AH=Array(H.length-1).fill(new String),this.strings=H):this._$AH=S}_$AI(V,C=this,H,e){let r=this.strings,M=!1;if(r===void 0)V=g3(this,V,C,0),M=!n7(V)||V!==this._$AH&&V!==n2,M&&(this._$AH=V);else{let i=V,o,A;for(V=r[0],o=0;o<r.length-1;o++)A=g3(this,i[H+o],C,o),A===n2&&(A=this._$AH[o]),M||=!n7(A)||A!==this._$AH[o],A===S?V=S:V!==S&&(V+=(A??"")+r[o+1]),this._$AH[o]=A}M&&!e&&this.j(V)}j(V){V===S?this.element.removeAttribute(this.name):this.element.setAttribute(this.name,V??"")}},q7=class extends O3{constructor(){super(...arguments),this.type=3}j(V){this.element[this.name]=V===S?void 0:V}},Y7=class extends O3{constructor(){super(...arguments),this.type=4}j(V){this.element.toggleAttribute(this.name,!!V&&V!==S)}},J7=class extends O3{constructor(V,C,H,e,r){super(V,C,H,e,r),this.type=5}_$AI(V,C=this){if((V=g3(this,V,C,0)??S)===n2)return;let H=this._$AH,e=V===S&&H!==S||V.capture!==H.capture||V.once!==H.once||V.passive!==H.passive,r=V!==S&&(H===S||e);e&&this.element.removeEventListener(this.name,this,H),r&&this.element.addEventListener(this.name,this,V),this._$AH=V}handleEvent(V){typeof this._$AH=="function"?this._$AH.call(this.options?.host??this.element,V):this._$AH.handleEvent(V)}},X7=class{constructor(V,C,H){this.element=V,this.type=6,this._$AN=void 0,this._$AM=C,this.options=H}get _$AU(){return this._$AM._$AU}_$AI(V){g3(this,V)}},K8={M:Z9,P:w5,A:S9,C:1,L:Q8,R:j7,D:I8,V:g3,I:s0,H:O3,N:Y7,U:J7,B:q7,F:X7},OL=c9.litHtmlPolyfillSupport;OL?.(d7,s0),(c9.litHtmlVersions??=[]).push("3.3.3");j8=(L,V,C)=>{let H=C?.renderBefore??V,e=H._$litPart$;if(e===void 0){let r=C?.renderBefore??null;H._$litPart$=e=new s0(V.insertBefore(A7(),r),r,void 0,C??{})}return e._$AI(L),e}});var g9,P5,bL,q8=P(()=>{o7();o7();p5();p5();g9=globalThis,P5=class extends k5{constructor(){super(...arguments),this.renderOptions={host:this},this._$Do=void 0}createRenderRoot(){let V=super.createRenderRoot();return this.renderOptions.renderBefore??=V.firstChild,V}update(V){let C=this.render();this.hasUpdated||(this.renderOptions.isConnected=this.isConnected),super.update(V),this._$Do=j8(C,this.renderRoot,this.renderOptions)}connectedCallback(){super.connectedCallback(),this._$Do?.setConnected(!0)}disconnectedCallback(){super.disconnectedCallback(),this._$Do?.setConnected(!1)}render(){return n2}};P5._$litElement$=!0,P5.finalized=!0,g9.litElementHydrateSupport?.({LitElement:P5});bL=g9.litElementPolyfillSupport;bL?.({LitElement:P5});(g9.litElementVersions??=[]).push("4.2.2")});var Y8=P(()=>{});var A1=P(()=>{o7();p5();q8();Y8()});var I,J8=P(()=>{I=L=>(V,C)=>{C!==void 0?C.addInitializer(()=>{customElements.define(L,V)}):customElements.define(L,V)}});function g(L){return(V,C)=>typeof C=="object"?kL(L,V,C):((H,e,r)=>{let M=e.hasOwnProperty(r);return e.constructor.createProperty(r,H),M?Object.getOwnPropertyDescriptor(e,r):void 0})(L,V,C)}var yL,kL,O9=P(()=>{o7();yL={attribute:!0,type:String,converter:i7,reflect:!1,hasChanged:Q7},kL=(L=yL,V,C)=>{let{kind:H,metadata:e}=C,r=globalThis.litPropertyMetadata.get(e);if(r===void 0&&globalThis.litPropertyMetadata.set(e,r=new Map),H==="setter"&&((L=Object.create(L)).wrapped=!0),r.set(C.name,L),H==="accessor"){let{name:M}=C;return{set(i){let o=V.get.call(this);V.set.call(this,i),this.requestUpdate(M,o,L,!0,i)},init(i){return i!==void 0&&this.C(M,void 0,L,i),i}}}if(H==="setter"){let{name:M}=C;return function(i){let o=this[M];V.call(this,i),this.requestUpdate(M,o,L,!0,i)}}throw Error("Unsupported decorator location: "+H)}});function Y(L){return g({...L,state:!0,attribute:!1})}var X8=P(()=>{O9();});var CC=P(()=>{});var b3,v0=P(()=>{b3=(L,V,C)=>(C.configurable=!0,C.enumerable=!0,Reflect.decorate&&typeof V!="object"&&Object.defineProperty(L,V,C),C)});function x0(L,V){return(C,H,e)=>{let r=M=>M.renderRoot?.querySelector(L)??null;if(V){let{get:M,set:i}=typeof H=="object"?C:e??(()=>{let o=Symbol();return{get(){return this[o]},set(A){this[o]=A}}})();return b3(C,H,{get(){let o=M.call(this);return o===void 0&&(o=r(this),(o!==null||this.hasUpdated)&&i.call(this,o)),o}})}return b3(C,H,{get(){return r(this)}})}}var HC=P(()=>{v0();});var VC=P(()=>{v0();});var LC=P(()=>{v0();});var eC=P(()=>{v0();});var rC=P(()=>{v0();});var x1=P(()=>{J8();O9();X8();CC();HC();VC();LC();eC();rC()});var u0,m5,N2,c0=P(()=>{u0={ATTRIBUTE:1,CHILD:2,PROPERTY:3,BOOLEAN_ATTRIBUTE:4,EVENT:5,ELEMENT:6},m5=L=>(...V)=>({_$litDirective$:L,values:V}),N2=class{constructor(V){}get _$AU(){return this._$AM._$AU}_$AT(V,C,H){this._$Ct=V,this._$AM=C,this._$Ci=H}_$AS(V,C){return this.update(V,C)}update(V,C){return this.render(...C)}}});var wL,MC,tC,Z0,j5,PL,C4,iC,H4,b9=P(()=>{p5();({I:wL}=K8),MC=L=>L,tC=()=>document.createComment(""),Z0=(L,V,C)=>{let H=L._$AA.parentNode,e=V===void 0?L._$AB:V._$AA;if(C===void 0){let r=H.insertBefore(tC(),e),M=H.insertBefore(tC(),e);C=new wL(r,M,L,L.options)}else{let r=C._$AB.nextSibling,M=C._$AM,i=M!==L;if(i){let o;C._$AQ?.(L),C._$AM=L,C._$AP!==void 0&&(o=L._$AU)!==M._$AU&&C._$AP(o)}if(r!==e||i){let o=C._$AA;for(;o!==r;){let A=MC(o).nextSibling;MC(H).insertBefore(o,e),o=A}}}return C},j5=(L,V,C=L)=>(L._$AI(V,C),L),PL={},C4=(L,V=PL)=>L._$AH=V,iC=L=>L._$AH,H4=L=>{L._$AR(),L._$AA.remove()}});var oC,T5,aC=P(()=>{p5();c0();b9();oC=(L,V,C)=>{let H=new Map;for(let e=V;e<=C;e++)H.set(L[e],e);return H},T5=m5(class extends N2{constructor(L){if(super(L),L.type!==u0.CHILD)throw Error("repeat() can only be used in text expressions")}dt(L,V,C){let H;C===void 0?C=V:V!==void 0&&(H=V);let e=[],r=[],M=0;for(let i of L)e[M]=H?H(i,M):M,r[M]=C(i,M),M++;return{values:r,keys:e}}render(L,V,C){return this.dt(L,V,C).values}update(L,[V,C,H]){let e=iC(L),{values:r,keys:M}=this.dt(V,C,H);if(!Array.isArray(e))return this.ut=M,r;let i=this.ut??=[],o=[],A,s,d=0,l=e.length-1,v=0,Z=r.length-1;for(;d<=l&&v<=Z;)if(e[d]===null)d++;else if(e[l]===null)l--;else if(i[d]===M[v])o[v]=j5(e[d],r[v]),d++,v++;else if(i[l]===M[Z])o[Z]=j5(e[l],r[Z]),l--,Z--;else if(i[d]===M[Z])o[Z]=j5(e[d],r[Z]),Z0(L,o[Z+1],e[d]),d++,Z--;else if(i[l]===M[v])o[v]=j5(e[l],r[v]),Z0(L,e[d],e[l]),l--,v++;else if(A===void 0&&(A=oC(M,v,Z),s=oC(i,d,l)),A.has(i[d]))if(A.has(i[l])){let h=s.get(M[v]),O=h!==void 0?e[h]:null;if(O===null){let B=Z0(L,e[d]);j5(B,r[v]),o[v]=B}else o[v]=j5(O,r[v]),Z0(L,e[d],O),e[h]=null;v++}else H4(e[l]),l--;else H4(e[d]),d++;for(;v<=Z;){let h=Z0(L,o[Z+1]);j5(h,r[v]),o[v++]=h}for(;d<=l;){let h=e[d++];h!==null&&H4(h)}return this.ut=M,C4(L,o),n2}})});var l7=P(()=>{aC()});var S0,y3,w2,k3,s5,V4,q5,B5,_5,w3,e2=P(()=>{"use strict";S0=()=>Date.now()/1e3,y3=()=>Math.ceil(S0()/300)*300,w2=L=>L.status!=="starting"&&L.status!=="failed",k3=({incidents:L})=>L.filter(V=>V.needs_attention),s5=L=>[...L].sort((V,C)=>Number(C.needs_attention)-Number(V.needs_attention)),V4=L=>L.signals.filter(({role:V})=>V==="state"),q5=(L,V)=>(V4(L).find(C=>C.name===V)??V4(L)[0]).name,B5=({start:L,end:V})=>[Date.parse(L)/1e3,Date.parse(V)/1e3],_5=L=>[L.onset,L.end??S0()],w3=(L,[V,C])=>L.filter(H=>H.start<C&&H.end>V)});var TL,AC,E1,h0,W2=P(()=>{"use strict";P1();TL=5e3,AC=0,E1=class{constructor(V,C,H){this.host=V;this.key=C;this.load=H;this.loading=!1;V.addController(this)}hostUpdate(){let V=this.key();!V||this.loading||JSON.stringify(V)===this.loaded||(this.loaded=JSON.stringify(V),this.run())}async run(){this.loading=!0;try{this.value=await this.load(),this.error=void 0}catch(V){this.error=V.message}this.loading=!1,this.host.requestUpdate()}},h0=class{constructor(V){this.host=V;this.subscribe=()=>{clearTimeout(this.retry);let V={type:`${y5}/subscribe`,language:this.language};this.subscription=this.connection?.subscribeMessage(this.receive,V,{resubscribe:!1}).catch(()=>{this.retry=window.setTimeout(this.subscribe,TL)})};this.receive=({changed:V,zones:C,building:H})=>{let e=V&&V!=="building"?this.building?.revision:void 0;this.building=H?{...H,revision:e??++AC}:void 0;let r=V?(this.all??[]).filter(M=>M.id!==V):[];this.all=[...r,...C.map(M=>({...M,revision:++AC}))],this.all.sort((M,i)=>M.title.localeCompare(i.title,this.language,{numeric:!0})),this.host.requestUpdate()};V.addController(this)}find(V){return this.all?.find(C=>C.id===V||C.device_id===V)}hostConnected(){this.host.requestUpdate()}hostUpdate(){let{connection:V,language:C}=this.host.home.hass;!this.host.isConnected||V===this.connection&&C===this.language||(this.hostDisconnected(),[this.connection,this.language]=[V,C],V.addEventListener("ready",this.subscribe),V.connected&&this.subscribe())}hostDisconnected(){clearTimeout(this.retry),this.connection?.removeEventListener("ready",this.subscribe),this.subscription?.then(V=>V?.()).catch(()=>{}),this.connection=this.subscription=void 0}}});var nC,BL,y9,k9,L4,dC=P(()=>{"use strict";e2();nC={comma_decimal:"en-US",decimal_comma:"de",space_comma:"fr",quote_decimal:"de-CH",none:"en-US",system:void 0},BL=["sunday","monday","tuesday","wednesday","thursday","friday","saturday"],y9={hour:"numeric",minute:"2-digit"},k9={weekday:"short",day:"numeric",month:"short"},L4=class{constructor(V,C){this.locale=V;this.homeZone=C;this.formats=new Map;let H=Intl.DateTimeFormat().resolvedOptions().timeZone;this.timeZone=V.time_zone==="local"&&H?H:C}get firstWeekday(){let V=BL.indexOf(this.locale.first_weekday);if(V>=0)return V;let C=new Intl.Locale(this.locale.language);return((C.getWeekInfo?.()??C.weekInfo)?.firstDay??1)%7}number(V,C={maximumFractionDigits:3}){let{number_format:H,language:e}=this.locale,r=H in nC?nC[H]:e;return V.toLocaleString(r,{useGrouping:H!=="none",...C})}fixed(V,C){return this.number(V,{minimumFractionDigits:C,maximumFractionDigits:C})}quantity(V,C){if(C.startsWith("\xB0"))return`${this.fixed(V,1)} ${C}`;let H=Math.abs(V),e=H>=100||C==="%"?0:H>=10?1:3;return`${this.number(V,{maximumFractionDigits:e})} ${C}`.trim()}percent(V){return this.number(V,{style:"percent"})}duration(V){let[C,H]=V<2*3600?["minute",60]:V<2*86400?["hour",3600]:["day",86400];return Math.max(Math.round(V/H),1).toLocaleString(this.locale.language,{style:"unit",unit:C,unitDisplay:"short"})}date(V,C=k9){return this.formatter(C).format(V*1e3)}clock(V){return this.date(V,y9)}moment(V){return this.date(V,{...k9,...y9})}day(V){return this.date(V,{...k9,timeZone:this.homeZone})}span([V,C]){let H=r=>this.day(r);if(H(V-1)!==H(V)&&H(C-1)!==H(C))return H(V)===H(C-1)?H(V):`${H(V)} \u2013 ${H(C-1)}`;let e=this.date(V)===this.date(C);return`${this.moment(V)} \u2013 ${e?this.clock(C):this.moment(C)}`}formatter(V){let C=JSON.stringify(V);if(!this.formats.has(C)){let{language:H,time_format:e}=this.locale,r=new Intl.DateTimeFormat(e==="system"?void 0:H,y9),M=e==="12"||e!=="24"&&r.resolvedOptions().hour12,i={timeZone:this.timeZone,hourCycle:M?"h12":"h23"};this.formats.set(C,new Intl.DateTimeFormat(H,{...i,...V}))}return this.formats.get(C)}}});var w9,J,P2,J5,c1=P(()=>{"use strict";A1();x1();dC();P1();R7();w9=class{constructor(V){this.hass=V;this.t=l9(V.language),this.format=new L4(V.locale,V.config.time_zone)}get admin(){return this.hass.user?.is_admin??!1}fits(V){return["connection","language","locale","themes","user","config"].every(H=>V[H]===this.hass[H])}send(V,C){return this.request({type:`${y5}/${V}`,...C})}read(V,C={}){return this.send(V,{language:this.hass.language,...C})}async request(V){try{return await this.hass.connection.sendMessagePromise(V)}catch(C){let{translation_domain:H,translation_key:e,...r}=C,M=H&&await this.hass.loadBackendTranslation("exceptions",H),i=`component.${H}.exceptions.${e}.message`,o=M&&M(i,r.translation_placeholders);throw new Error(o||r.message||this.t("offline"))}}kind(V){let C=`kind_${V}`;return d9(C)?this.t(C):V}signal(V,C){let H=V.signals.find(i=>i.name===C);if(!H)return C;let e=`role_${H.role}`;if(d9(e))return this.t(e);if(H.attribute==="current_temperature"&&H===V.signals[0])return this.t("role_temperature");let r=H.title.startsWith(`${V.title} `)?H.title.slice(V.title.length+1):H.title,M=r.charAt(0).toUpperCase()+r.slice(1);return H.attribute?`${M} (${H.attribute.replaceAll("_"," ")})`:M}},J=class extends P5{};u([g({attribute:!1})],J.prototype,"home",2);P2=class extends J{constructor(){super(...arguments);this.busy=!1}async attempt(C){this.busy||(this.busy=!0,await C().catch(H=>y2(this,H.message)),this.busy=!1)}};u([Y()],P2.prototype,"busy",2);J5=class extends P5{constructor(){super(...arguments);this.sidebarHidden=!1}set hass(C){this.home?.fits(C)||(this.home=new w9(C)),this.sidebarHidden=C.dockedSidebar==="always_hidden"}shouldUpdate(C){return this.home!==void 0&&super.shouldUpdate(C)}};u([Y()],J5.prototype,"home",2),u([Y()],J5.prototype,"sidebarHidden",2)});var lC,_L,d2,pC=P(()=>{p5();c0();lC="important",_L=" !"+lC,d2=m5(class extends N2{constructor(L){if(super(L),L.type!==u0.ATTRIBUTE||L.name!=="style"||L.strings?.length>2)throw Error("The `styleMap` directive must be used in the `style` attribute and must be the only part in the attribute.")}render(L){return Object.keys(L).reduce((V,C)=>{let H=L[C];return H==null?V:V+`${C=C.includes("-")?C:C.replace(/(?:^(webkit|moz|ms|o)|)(?=[A-Z])/g,"-$&").toLowerCase()}:${H};`},"")}update(L,[V]){let{style:C}=L.element;if(this.ft===void 0)return this.ft=new Set(Object.keys(V)),this.render(V);for(let H of this.ft)V[H]==null&&(this.ft.delete(H),H.includes("-")?C.removeProperty(H):C[H]=null);for(let H in V){let e=V[H];if(e!=null){this.ft.add(H);let r=typeof e=="string"&&e.endsWith(_L);H.includes("-")||r?C.setProperty(H,r?e.slice(0,-11):e,r?lC:""):C[H]=e}}return n2}})});var f0=P(()=>{pC()});function b0(L,V,C,H){return m`<select aria-label=${L} @change=${r=>H(r.target.value)}>
    ${V.map(([r,M])=>m`<option value=${r} .selected=${r===C}>${M}</option>`)}
  </select>`}function M4(L,V,C,H){let e=V4(V).map(({name:r})=>[r,L.signal(V,r)]);return e.length>1?b0(L.t("measurement"),e,C,H):S}var X5,$L,f1,$5,I2,C3,e4,P3,g0,W1,O0,T3,r4,a2,r2,U1=P(()=>{"use strict";o2();A1();f0();e2();X5={normal:k2,anomalous:l5,undecided:z7},$L={starting:["info",l0],learning:["info",m0],monitoring:["normal",k2],unfamiliar:["warning",w8],no_data:["warning",N7],failed:["warning",p9],paused:["undecided",c8]},f1=(L,V="")=>m`<svg class="icon ${V}" viewBox="0 0 24 24" aria-hidden="true">
    <path d=${L} />
  </svg>`,$5=(L,V,C,H=!1)=>m`<button
    class="round"
    title=${V}
    aria-label=${V}
    ?disabled=${H}
    @click=${C}
  >
    ${f1(L)}
  </button>`,I2=(L,V,C,H=!0)=>m`<button class=${H?"button filled":"button"} ?disabled=${C} @click=${V}>
    ${L}
  </button>`,C3=({t:L},V,C,H=S)=>m`<div class="steps">
    ${H} ${$5(n8,L("earlier"),()=>V(-1),C.first)}
    ${$5(F7,L("later"),()=>V(1),C.last)}
  </div>`,e4=(L,V,C,H=S)=>m`<div class="row headline">
    ${L}
    <div class="grow" role="status">
      <h2>${V}</h2>
      <p class="secondary">${C}</p>
    </div>
    ${H}
  </div>`,P3=(L,V,C=!1)=>m`<details ?open=${C}>
    <summary class="row item">${f1(F7)}<b>${L}</b></summary>
    <div class="stack">${V}</div>
  </details>`,g0=(L,V,C,H)=>m`<a class="card link item" href=${L}>
    ${V}
    <div class="grow">
      <h3>${C}</h3>
      ${H.map(e=>m`<p class="secondary">${e}</p>`)}
    </div>
    ${f1(F7,"secondary")}
  </a>`,W1=(L,V)=>m`<span class="badge ${L}">${f1(V)}</span>`,O0=({status:L})=>W1(...$L[L]),T3=(L,V)=>L.t(`status_${V.status}`,{progress:L.format.percent(V.progress)}),r4=(L,V)=>V.status==="learning"?m`<div
        class="bar"
        role="progressbar"
        aria-label=${T3(L,V)}
        aria-valuenow=${Math.round(V.progress*100)}
      >
        <div style=${d2({width:`${V.progress*100}%`})}></div>
      </div>`:S,a2=L=>L?m`<div class="notice row anomalous" role="alert">
        ${f1(p9,"toned")}
        <p>${L}</p>
      </div>`:S,r2=(L,V)=>V?a2(V):m`<p class="secondary" role="status">${L.t("loading")}</p>`});var U,Z1=P(()=>{"use strict";A1();U=K`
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
  .lead {
    font-size: 16px;
    line-height: 24px;
  }
  .figure {
    flex: none;
    font-size: 28px;
    line-height: 36px;
  }
  summary {
    min-height: 48px;
    padding: 0 12px;
    border-radius: 8px;
    color: var(--ba-accent);
    cursor: pointer;
  }
  summary::-webkit-details-marker {
    display: none;
  }
  [open] > summary {
    margin-bottom: 8px;
  }
  [open] > summary .icon {
    rotate: 90deg;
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
`});function D9(){let L=devicePixelRatio;s1!=L&&(s1=L,t4&&N9(SC,t4,D9),t4=matchMedia(`(min-resolution: ${s1-.001}dppx) and (max-resolution: ${s1+.001}dppx)`),R3(SC,t4,D9),w0.dispatchEvent(new CustomEvent(A4)))}function T2(L,V){if(V!=null){let C=L.classList;!C.contains(V)&&C.add(V)}}function z9(L,V){let C=L.classList;C.contains(V)&&C.remove(V)}function T1(L,V,C){L.style[V]=C+"px"}function X2(L,V,C,H){let e=E9.createElement(L);return V!=null&&T2(e,V),C?.insertBefore(e,H),e}function U2(L,V){return X2("div",L,V)}function v5(L,V,C,H,e){let r="translate("+V+"px,"+C+"px)",M=hC.get(L);r!=M&&(L.style.transform=r,hC.set(L,r),V<0||C<0||V>H||C>e?T2(L,$3):z9(L,$3))}function gC(L,V,C){let H=V+C,e=fC.get(L);H!=e&&(fC.set(L,H),L.style.background=V,L.style.borderColor=C)}function bC(L,V,C,H){let e=V+""+C,r=OC.get(L);e!=r&&(OC.set(L,e),L.style.height=C+"px",L.style.width=V+"px",L.style.marginLeft=H?-V/2+"px":0,L.style.marginTop=H?-C/2+"px":0)}function R3(L,V,C,H){V.addEventListener(L,C,H?ee:Y9)}function N9(L,V,C,H){V.removeEventListener(L,C,Y9)}function C5(L,V,C,H){let e;C=C||0,H=H||V.length-1;let r=H<=2147483647;for(;H-C>1;)e=r?C+H>>1:B2((C+H)/2),V[e]<L?C=e:H=e;return L-V[C]<=V[H]-L?C:H}function VH(L){return(C,H,e)=>{let r=-1,M=-1;for(let i=H;i<=e;i++)if(L(C[i])){r=i;break}for(let i=e;i>=H;i--)if(L(C[i])){M=i;break}return[r,M]}}function Me(L,V,C,H=0,e=!1){let r=e?re:l4,M=e?eH:LH;[V,C]=r(L,V,C);let i=L[V],o=L[V];if(V>-1)if(H==1)i=L[V],o=L[C];else if(H==-1)i=L[C],o=L[V];else for(let A=V;A<=C;A++){let s=L[A];M(s)&&(s<i?i=s:s>o&&(o=s))}return[i??g1,o??-g1]}function p4(L,V,C,H){let e=wC(L),r=wC(V);L==V&&(e==-1?(L*=C,V/=C):(L/=C,V*=C));let M=C==10?R5:rH,i=e==1?B2:G2,o=r==1?G2:B2,A=i(M(Y1(L))),s=o(M(Y1(V))),d=P0(C,A),l=P0(C,s);return C==10&&(A<0&&(d=O1(d,-A)),s<0&&(l=O1(l,-s))),H||C==2?(L=d*e,V=l*r):(L=oH(L,d),V=m4(V,l)),[L,V]}function J9(L,V,C,H){let e=p4(L,V,C,H);return L==0&&(e[0]=0),V==0&&(e[1]=0),e}function n4(L,V,C,H){return s4(C)?kC(L,V,C):(x7.pad=C,x7.soft=H?0:null,x7.mode=H?3:0,kC(L,V,te))}function p1(L,V){return L??V}function ie(L,V,C){for(V=p1(V,0),C=p1(C,L.length-1);V<=C;){if(L[V]!=null)return!0;V++}return!1}function kC(L,V,C){let H=C.min,e=C.max,r=p1(H.pad,0),M=p1(e.pad,0),i=p1(H.hard,-g1),o=p1(e.hard,g1),A=p1(H.soft,g1),s=p1(e.soft,-g1),d=p1(H.mode,0),l=p1(e.mode,0),v=V-L,Z=R5(v),h=x2(Y1(L),Y1(V)),O=R5(h),B=Y1(O-Z);(v<1e-24||B>10)&&(v=0,(L==0||V==0)&&(v=1e-24,d==2&&A!=g1&&(r=0),l==2&&s!=-g1&&(M=0)));let b=v||h||1e3,D=R5(b),y=P0(10,B2(D)),j=b*(v==0?L==0?.1:1:r),F=O1(oH(L-j,y/10),24),r1=L>=A&&(d==1||d==3&&F<=A||d==2&&F>=A)?A:g1,V1=x2(i,F<r1&&L>=r1?r1:H5(r1,F)),i1=b*(v==0?V==0?.1:1:M),H1=O1(m4(V+i1,y/10),24),T=V<=s&&(l==1||l==3&&H1>=s||l==2&&H1<=s)?s:-g1,e1=H5(o,H1>T&&V<=T?T:x2(T,H1));return V1==e1&&V1==0&&(e1=100),[V1,e1]}function PC(L){return(R5((L^L>>31)-(L>>31))|0)+1}function W9(L,V,C){return H5(x2(L,V),C)}function MH(L){return typeof L=="function"}function o1(L){return MH(L)?L:()=>L}function B3(L,V){return F3(O1(F3(L/V))*V)}function m4(L,V){return F3(G2(F3(L/V))*V)}function oH(L,V){return F3(B2(F3(L/V))*V)}function O1(L,V=0){if(AH(L))return L;let C=10**V,H=L*C*(1+Number.EPSILON);return q1(H)/C}function aH(L){return((""+L).split(".")[1]||"").length}function c7(L,V,C,H){let e=[],r=H.map(aH);for(let M=V;M<C;M++){let i=Y1(M),o=O1(P0(L,M),i);for(let A=0;A<H.length;A++){let s=L==10?+`${H[A]}e${M}`:H[A]*o,d=(M>=0?0:i)+(M>=r[A]?0:r[A]),l=L==10?s:O1(s,d);e.push(l),V3.set(l,d)}}return e}function _C(L){return typeof L=="string"}function s4(L){let V=!1;if(L!=null){let C=L.constructor;V=C==null||C==Object}return V}function pe(L){return L!=null&&typeof L=="object"}function B0(L,V=s4){let C;if(H3(L)){let H=L.find(e=>e!=null);if(H3(H)||V(H)){C=Array(L.length);for(let e=0;e<L.length;e++)C[e]=B0(L[e],V)}else C=L.slice()}else if(L instanceof me)C=L.slice();else if(V(L)){C={};for(let H in L)H!=nH&&(C[H]=B0(L[H],V))}else C=L;return C}function G1(L){let V=arguments;for(let C=1;C<V.length;C++){let H=V[C];for(let e in H)e!=nH&&(s4(L[e])?G1(L[e],B0(H[e])):L[e]=B0(H[e]))}return L}function ue(L,V,C){for(let H=0,e,r=-1;H<V.length;H++){let M=V[H];if(M>r){for(e=M-1;e>=0&&L[e]==null;)L[e--]=null;for(e=M+1;e<C&&L[e]==null;)L[r=e++]=null}}}function ce(L,V){if(he(L)){let M=L[0].slice();for(let i=1;i<L.length;i++)M.push(...L[i].slice(1));return fe(M[0])||(M=Se(M)),M}let C=new Set;for(let M=0;M<L.length;M++){let o=L[M][0],A=o.length;for(let s=0;s<A;s++)C.add(o[s])}let H=[Array.from(C).sort((M,i)=>M-i)],e=H[0].length,r=new Map;for(let M=0;M<e;M++)r.set(H[0][M],M);for(let M=0;M<L.length;M++){let i=L[M],o=i[0];for(let A=1;A<i.length;A++){let s=i[A],d=Array(e).fill(void 0),l=V?V[M][A]:ve,v=[];for(let Z=0;Z<s.length;Z++){let h=s[Z],O=r.get(o[Z]);h===null?l!=se&&(d[O]=h,l==xe&&v.push(O)):d[O]=h}ue(d,v,e),H.push(d)}}return H}function Se(L){let V=L[0],C=V.length,H=Array(C);for(let r=0;r<H.length;r++)H[r]=r;H.sort((r,M)=>V[r]-V[M]);let e=[];for(let r=0;r<L.length;r++){let M=L[r],i=Array(C);for(let o=0;o<C;o++)i[o]=M[H[o]];e.push(i)}return e}function he(L){let V=L[0][0],C=V.length;for(let H=1;H<L.length;H++){let e=L[H][0];if(e.length!=C)return!1;if(e!=V){for(let r=0;r<C;r++)if(e[r]!=V[r])return!1}}return!0}function fe(L,V=100){let C=L.length;if(C<=1)return!0;let H=0,e=C-1;for(;H<=e&&L[H]==null;)H++;for(;e>=H&&L[e]==null;)e--;if(e<=H)return!0;let r=x2(1,B2((e-H+1)/V));for(let M=L[H],i=H+r;i<=e;i+=r){let o=L[i];if(o!=null){if(o<=M)return!1;M=o}}return!0}function pH(L){return L.slice(0,3)}function p7(L){return(L<10?"0":"")+L}function ye(L){return(L<10?"00":L<100?"0":"")+L}function V6(L,V){V=V||be;let C=[],H=/\{([a-z]+)\}|[^{]+/gi,e;for(;e=H.exec(L);)C.push(e[0][0]=="{"?ke[e[1]]:e[0]);return r=>{let M="";for(let i=0;i<C.length;i++)M+=typeof C[i]=="string"?C[i]:C[i](r,V);return M}}function Pe(L,V){let C;return V=="UTC"||V=="Etc/UTC"?C=new Date(+L+L.getTimezoneOffset()*6e4):V==we?C=L:(C=new Date(L.toLocaleString("en-US",{timeZone:V})),C.setMilliseconds(L.getMilliseconds())),C}function cH(L){let V=L*1e3,C=V*60,H=C*60,e=H*24,r=e*30,M=e*365,o=(L==1?c7(10,0,3,d4).filter(mH):c7(10,-3,0,d4)).concat([V,V*5,V*10,V*15,V*30,C,C*5,C*10,C*15,C*30,H,H*2,H*3,H*4,H*6,H*8,H*12,e,e*2,e*3,e*4,e*5,e*6,e*7,e*8,e*9,e*10,e*15,r,r*2,r*3,r*4,r*6,M,M*2,M*5,M*10,M*25,M*50,M*100]),A=[[M,vH,u1,u1,u1,u1,u1,u1,1],[e*28,"{MMM}",$C,u1,u1,u1,u1,u1,1],[e,xH,$C,u1,u1,u1,u1,u1,1],[H,"{h}"+uH,i4,u1,v7,u1,u1,u1,1],[C,k0,i4,u1,v7,u1,u1,u1,1],[V,FC,i4+" "+k0,u1,v7+" "+k0,u1,RC,u1,1],[L,FC+".{fff}",i4+" "+k0,u1,v7+" "+k0,u1,RC,u1,1]];function s(d){return(l,v,Z,h,O,B)=>{let b=[],D=O>=M,y=O>=r&&O<M,j=d(Z),F=O1(j*L,3),r1=$9(j.getFullYear(),D?0:j.getMonth(),y||D?1:j.getDate()),V1=O1(r1*L,3);if(y||D){let i1=y?O/r:0,H1=D?O/M:0,T=F==V1?F:O1($9(r1.getFullYear()+H1,r1.getMonth()+i1,1)*L,3),e1=new Date(q1(T/L)),z=e1.getFullYear(),X=e1.getMonth();for(let Q=0;T<=h;Q++){let a1=$9(z+H1*Q,X+i1*Q,1),G=a1-d(O1(a1*L,3));T=O1((+a1+G)*L,3),T<=h&&b.push(T)}}else{let i1=O>=e?e:O,H1=B2(Z)-B2(F),T=V1+H1+m4(F-V1,i1);b.push(T);let e1=d(T),z=e1.getHours()+e1.getMinutes()/C+e1.getSeconds()/H,X=O/H,Q=l.axes[v]._space,a1=B/Q;for(;T=O1(T+O,L==1?0:3),!(T>h);)if(X>1){let G=B2(O1(z+X,6))%24,d1=d(T).getHours()-G;d1>1&&(d1=-1),T-=d1*H,z=(z+X)%24;let S1=b[b.length-1];O1((T-S1)/O,3)*a1>=.7&&b.push(T)}else b.push(T)}return b}}return[o,A,s]}function EC(L,V){return L.map(C=>C.map((H,e)=>e==0||e==8||H==null?H:V(e==1||C[8]==0?H:C[1]+H)))}function DC(L,V){return(C,H,e,r,M)=>{let i=V.find(Z=>M>=Z[0])||V[V.length-1],o,A,s,d,l,v;return H.map(Z=>{let h=L(Z),O=h.getFullYear(),B=h.getMonth(),b=h.getDate(),D=h.getHours(),y=h.getMinutes(),j=h.getSeconds(),F=O!=o&&i[2]||B!=A&&i[3]||b!=s&&i[4]||D!=d&&i[5]||y!=l&&i[6]||j!=v&&i[7]||i[1];return o=O,A=B,s=b,d=D,l=y,v=j,F(h)})}}function Ne(L,V){let C=V6(V);return(H,e,r,M,i)=>e.map(o=>C(L(o)))}function $9(L,V,C){return new Date(L,V,C)}function zC(L,V){return V(L)}function NC(L,V){return(C,H,e,r)=>r==null?q9:V(L(H))}function Ie(L,V){let C=L.series[V];return C.width?C.stroke(L,V):C.points.width?C.points.stroke(L,V):null}function Ue(L,V){return L.series[V].fill(L,V)}function Qe(L,V){let C=L.cursor.points,H=U2(),e=C.size(L,V);T1(H,m7,e),T1(H,s7,e);let r=e/-2;T1(H,"marginLeft",r),T1(H,"marginTop",r);let M=C.width(L,V,e);return M&&T1(H,"borderWidth",M),H}function Ke(L,V){let C=L.series[V].points;return C._fill||C._stroke}function je(L,V){let C=L.series[V].points;return C._stroke||C._fill}function qe(L,V){return L.series[V].points.size}function Ye(L,V,C){return R9[0]=V,R9[1]=C,R9}function o4(L,V,C,H=!0){return e=>{e.button==0&&(!H||e.target==V)&&C(e)}}function F9(L,V,C,H=!0){return e=>{(!H||e.target==V)&&C(e)}}function Hr(L,V,C,H,e){return V.map(r=>r==null?"":C6(r))}function Vr(L,V,C,H,e,r,M){let i=[],o=V3.get(e)||0;C=M?C:O1(m4(C,e),o);for(let A=C;A<=H;A=O1(A+e,o))i.push(Object.is(A,-0)?0:A);return i}function I9(L,V,C,H,e,r,M){let i=[],o=L.scales[L.axes[V].scale].log,A=o==10?R5:rH,s=B2(A(C));e=P0(o,s),o==10&&(e=_3[C5(e,_3)]);let d=C,l=e*o;o==10&&(l=_3[C5(l,_3)]);do i.push(d),d=d+e,o==10&&!V3.has(d)&&(d=O1(d,V3.get(e))),d>=l&&(e=d,l=e*o,o==10&&(l=_3[C5(l,_3)]));while(d<=H);return i}function Lr(L,V,C,H,e,r,M){let o=L.scales[L.axes[V].scale].asinh,A=H>o?I9(L,V,x2(o,C),H,e):[o],s=H>=0&&C<=0?[0]:[];return(C<-o?I9(L,V,x2(o,-H),-C,e):[o]).reverse().map(l=>-l).concat(s,A)}function Mr(L,V,C,H,e){let r=L.axes[C],M=r.scale,i=L.scales[M],o=L.valToPos,A=r._space,s=o(10,M),d=o(9,M)-s>=A?OH:o(7,M)-s>=A?er:o(5,M)-s>=A?rr:UC;if(d==UC){let l=Y1(o(1,M)-s);if(l<A)return U9(V.slice().reverse(),i.distr,d,G2(A/l)).reverse()}return U9(V,i.distr,d,1)}function tr(L,V,C,H,e){let r=L.axes[C],M=r.scale,i=r._space,o=L.valToPos,A=Y1(o(1,M)-o(2,M));return A<i?U9(V.slice().reverse(),3,OH,G2(i/A)).reverse():V}function ir(L,V,C,H){return H==null?q9:V==null?"":C6(V)}function or(L,V){let C=3+(L||1)*2;return O1(C*V,3)}function ar(L,V){let{scale:C,idxs:H}=L.series[0],e=L._data[0],r=L.valToPos(e[H[0]],C,!0),M=L.valToPos(e[H[1]],C,!0),i=Y1(M-r),o=L.series[V],A=i/(o.points.space*s1);return H[1]-H[0]<=A}function Ar(L,V,C,H,e){return C/10}function kH(L,V){let C=qC[L];return C||(C={key:L,plots:[],sub(H){C.plots.push(H)},unsub(H){C.plots=C.plots.filter(e=>e!=H)},pub(H,e,r,M,i,o,A){for(let s=0;s<C.plots.length;s++)C.plots[s]!=e&&C.plots[s].pub(H,e,r,M,i,o,A)}},L!=null&&(qC[L]=C)),C}function E3(L,V,C){let H=L.mode,e=L.series[V],r=H==2?L._data[V]:L._data,M=L.scales,i=L.bbox,o=r[0],A=H==2?r[1]:r[V],s=H==2?M[e.facets[0].scale]:M[L.series[0].scale],d=H==2?M[e.facets[1].scale]:M[e.scale],l=i.left,v=i.top,Z=i.width,h=i.height,O=L.valToPosH,B=L.valToPosV;return s.ori==0?C(e,o,A,s,d,O,B,l,v,Z,h,x4,R0,c4,PH,BH):C(e,o,A,s,d,B,O,v,l,h,Z,u4,F0,i6,TH,_H)}function M6(L,V){let C=0,H=0,e=p1(L.bands,H6);for(let r=0;r<e.length;r++){let M=e[r];M.series[0]==V?C=M.dir:M.series[1]==V&&(M.dir==1?H|=1:H|=2)}return[C,H==1?-1:H==2?1:H==3?2:0]}function dr(L,V,C,H,e){let r=L.mode,M=L.series[V],i=r==2?M.facets[1].scale:M.scale,o=L.scales[i];return e==-1?o.min:e==1?o.max:o.distr==3?o.dir==1?o.min:o.max:0}function F5(L,V,C,H,e,r){return E3(L,V,(M,i,o,A,s,d,l,v,Z,h,O)=>{let B=M.pxRound,b=A.dir*(A.ori==0?1:-1),D=A.ori==0?R0:F0,y,j;b==1?(y=C,j=H):(y=H,j=C);let F=B(d(i[y],A,h,v)),r1=B(l(o[y],s,O,Z)),V1=B(d(i[j],A,h,v)),i1=B(l(r==1?s.max:s.min,s,O,Z)),H1=new Path2D(e);return D(H1,V1,i1),D(H1,F,i1),D(H1,F,r1),H1})}function v4(L,V,C,H,e,r){let M=null;if(L.length>0){M=new Path2D;let i=V==0?c4:i6,o=C;for(let d=0;d<L.length;d++){let l=L[d];if(l[1]>l[0]){let v=l[0]-o;v>0&&i(M,o,H,v,H+r),o=l[1]}}let A=C+e-o,s=10;A>0&&i(M,o,H-s/2,A,H+r+s)}return M}function lr(L,V,C){let H=L[L.length-1];H&&H[0]==V?H[1]=C:L.push([V,C])}function t6(L,V,C,H,e,r,M){let i=[],o=L.length;for(let A=e==1?C:H;A>=C&&A<=H;A+=e)if(V[A]===null){let d=A,l=A;if(e==1)for(;++A<=H&&V[A]===null;)l=A;else for(;--A>=C&&V[A]===null;)l=A;let v=r(L[d]),Z=l==d?v:r(L[l]),h=d-e;v=M<=0&&h>=0&&h<o?r(L[h]):v;let B=l+e;Z=M>=0&&B>=0&&B<o?r(L[B]):Z,Z>=v&&i.push([v,Z])}return i}function YC(L){return L==0?tH:L==1?q1:V=>B3(V,L)}function wH(L){let V=L==0?x4:u4,C=L==0?(e,r,M,i,o,A)=>{e.arcTo(r,M,i,o,A)}:(e,r,M,i,o,A)=>{e.arcTo(M,r,o,i,A)},H=L==0?(e,r,M,i,o)=>{e.rect(r,M,i,o)}:(e,r,M,i,o)=>{e.rect(M,r,o,i)};return(e,r,M,i,o,A=0,s=0)=>{A==0&&s==0?H(e,r,M,i,o):(A=H5(A,i/2,o/2),s=H5(s,i/2,o/2),V(e,r+A,M),C(e,r+i,M,r+i,M+o,A),C(e,r+i,M+o,r,M+o,s),C(e,r,M+o,r,M,s),C(e,r,M,r+i,M,A),e.closePath())}}function $H(L){return(V,C,H,e,r)=>E3(V,C,(M,i,o,A,s,d,l,v,Z,h,O)=>{let{pxRound:B,points:b}=M,D,y;A.ori==0?(D=x4,y=PH):(D=u4,y=TH);let j=O1(b.width*s1,3),F=(b.size-b.width)/2*s1,r1=O1(F*2,3),V1=new Path2D,i1=new Path2D,{left:H1,top:T,width:e1,height:z}=V.bbox;c4(i1,H1-r1,T-r1,e1+r1*2,z+r1*2);let X=Q=>{if(o[Q]!=null){let a1=B(d(i[Q],A,h,v)),G=B(l(o[Q],s,O,Z));D(V1,a1+F,G),y(V1,a1,G,F,0,a4*2)}};if(r)r.forEach(X);else for(let Q=H;Q<=e;Q++)X(Q);return{stroke:j>0?V1:null,fill:V1,clip:i1,flags:_0|G9}})}function RH(L){return(V,C,H,e,r,M)=>{H!=e&&(r!=H&&M!=H&&L(V,C,H),r!=e&&M!=e&&L(V,C,e),L(V,C,M))}}function FH(L){let V=p1(L?.alignGaps,0);return(C,H,e,r)=>E3(C,H,(M,i,o,A,s,d,l,v,Z,h,O)=>{[e,r]=l4(o,e,r);let B=M.pxRound,b=z=>B(d(z,A,h,v)),D=z=>B(l(z,s,O,Z)),y,j;A.ori==0?(y=R0,j=pr):(y=F0,j=mr);let F=A.dir*(A.ori==0?1:-1),r1={stroke:new Path2D,fill:null,clip:null,band:null,gaps:null,flags:_0},V1=r1.stroke,i1=!1;if(r-e>=h*4){let z=N=>C.posToVal(N,A.key,!0),X=null,Q=null,a1,G,c2,B1=b(i[F==1?e:r]),d1=b(i[e]),S1=b(i[r]),M1=z(F==1?d1+1:S1-1);for(let N=F==1?e:r;N>=e&&N<=r;N+=F){let Q1=i[N],_1=(F==1?Q1<M1:Q1>M1)?B1:b(Q1),v1=o[N];_1==B1?v1!=null?(G=v1,X==null?(y(V1,_1,D(G)),a1=X=Q=G):G<X?X=G:G>Q&&(Q=G)):v1===null&&(i1=!0):(X!=null&&j(V1,B1,D(X),D(Q),D(a1),D(G)),v1!=null?(G=v1,y(V1,_1,D(G)),X=Q=a1=G):(X=Q=null,v1===null&&(i1=!0)),B1=_1,M1=z(B1+F))}X!=null&&X!=Q&&c2!=B1&&j(V1,B1,D(X),D(Q),D(a1),D(G))}else for(let z=F==1?e:r;z>=e&&z<=r;z+=F){let X=o[z];X===null?i1=!0:X!=null&&y(V1,b(i[z]),D(X))}let[T,e1]=M6(C,H);if(M.fill!=null||T!=0){let z=r1.fill=new Path2D(V1),X=M.fillTo(C,H,M.min,M.max,T),Q=D(X),a1=b(i[e]),G=b(i[r]);F==-1&&([G,a1]=[a1,G]),y(z,G,Q),y(z,a1,Q)}if(!M.spanGaps){let z=[];i1&&z.push(...t6(i,o,e,r,F,b,V)),r1.gaps=z=M.gaps(C,H,e,r,z),r1.clip=v4(z,A.ori,v,Z,h,O)}return e1!=0&&(r1.band=e1==2?[F5(C,H,e,r,V1,-1),F5(C,H,e,r,V1,1)]:F5(C,H,e,r,V1,e1)),r1})}function sr(L){let V=p1(L.align,1),C=p1(L.ascDesc,!1),H=p1(L.alignGaps,0),e=p1(L.extend,!1);return(r,M,i,o)=>E3(r,M,(A,s,d,l,v,Z,h,O,B,b,D)=>{[i,o]=l4(d,i,o);let y=A.pxRound,{left:j,width:F}=r.bbox,r1=d1=>y(Z(d1,l,b,O)),V1=d1=>y(h(d1,v,D,B)),i1=l.ori==0?R0:F0,H1={stroke:new Path2D,fill:null,clip:null,band:null,gaps:null,flags:_0},T=H1.stroke,e1=l.dir*(l.ori==0?1:-1),z=V1(d[e1==1?i:o]),X=r1(s[e1==1?i:o]),Q=X,a1=X;e&&V==-1&&(a1=j,i1(T,a1,z)),i1(T,X,z);for(let d1=e1==1?i:o;d1>=i&&d1<=o;d1+=e1){let S1=d[d1];if(S1==null)continue;let M1=r1(s[d1]),N=V1(S1);V==1?i1(T,M1,z):i1(T,Q,N),i1(T,M1,N),z=N,Q=M1}let G=Q;e&&V==1&&(G=j+F,i1(T,G,z));let[c2,B1]=M6(r,M);if(A.fill!=null||c2!=0){let d1=H1.fill=new Path2D(T),S1=A.fillTo(r,M,A.min,A.max,c2),M1=V1(S1);i1(d1,G,M1),i1(d1,a1,M1)}if(!A.spanGaps){let d1=[];d1.push(...t6(s,d,i,o,e1,r1,H));let S1=A.width*s1/2,M1=C||V==1?S1:-S1,N=C||V==-1?-S1:S1;d1.forEach(Q1=>{Q1[0]+=M1,Q1[1]+=N}),H1.gaps=d1=A.gaps(r,M,i,o,d1),H1.clip=v4(d1,l.ori,O,B,b,D)}return B1!=0&&(H1.band=B1==2?[F5(r,M,i,o,T,-1),F5(r,M,i,o,T,1)]:F5(r,M,i,o,T,B1)),H1})}function JC(L,V,C,H,e,r,M=g1){if(L.length>1){let i=null;for(let o=0,A=1/0;o<L.length;o++)if(V[o]!==void 0){if(i!=null){let s=Y1(L[o]-L[i]);s<A&&(A=s,M=Y1(C(L[o],H,e,r)-C(L[i],H,e,r)))}i=o}}return M}function vr(L){L=L||u7;let V=p1(L.size,[.6,g1,1]),C=L.align||0,H=L.gap||0,e=L.radius;e=e==null?[0,0]:typeof e=="number"?[e,0]:e;let r=o1(e),M=1-V[0],i=p1(V[1],g1),o=p1(V[2],1),A=p1(L.disp,u7),s=p1(L.each,v=>{}),{fill:d,stroke:l}=A;return(v,Z,h,O)=>E3(v,Z,(B,b,D,y,j,F,r1,V1,i1,H1,T)=>{let e1=B.pxRound,z=C,X=H*s1,Q=i*s1,a1=o*s1,G,c2;y.ori==0?[G,c2]=r(v,Z):[c2,G]=r(v,Z);let B1=y.dir*(y.ori==0?1:-1),d1=y.ori==0?c4:i6,S1=y.ori==0?s:(R,b1,K1,Y3,l3,i5,p3)=>{s(R,b1,K1,l3,Y3,p3,i5)},M1=p1(v.bands,H6).find(R=>R.series[0]==Z),N=M1!=null?M1.dir:0,Q1=B.fillTo(v,Z,B.min,B.max,N),l2=e1(r1(Q1,j,T,i1)),_1,v1,K2,h2=H1,F1=e1(B.width*s1),t5=!1,g5=null,$2=null,z5=null,K3=null;d!=null&&(F1==0||l!=null)&&(t5=!0,g5=d.values(v,Z,h,O),$2=new Map,new Set(g5).forEach(R=>{R!=null&&$2.set(R,new Path2D)}),F1>0&&(z5=l.values(v,Z,h,O),K3=new Map,new Set(z5).forEach(R=>{R!=null&&K3.set(R,new Path2D)})));let{x0:j3,size:Y0}=A;if(j3!=null&&Y0!=null){z=1,b=j3.values(v,Z,h,O),j3.unit==2&&(b=b.map(K1=>v.posToVal(V1+K1*H1,y.key,!0)));let R=Y0.values(v,Z,h,O);Y0.unit==2?v1=R[0]*H1:v1=F(R[0],y,H1,V1)-F(0,y,H1,V1),h2=JC(b,D,F,y,H1,V1,h2),K2=h2-v1+X}else h2=JC(b,D,F,y,H1,V1,h2),K2=h2*M+X,v1=h2-K2;K2<1&&(K2=0),F1>=v1/2&&(F1=0),K2<5&&(e1=tH);let f7=K2>0,n3=h2-K2-(f7?F1:0);v1=e1(W9(n3,a1,Q)),_1=(z==0?v1/2:z==B1?0:v1)-z*B1*((z==0?X/2:0)+(f7?F1/2:0));let p2={stroke:null,fill:null,clip:null,band:null,gaps:null,flags:0},q3=t5?null:new Path2D,O5=null;if(M1!=null)O5=v.data[M1.series[1]];else{let{y0:R,y1:b1}=A;R!=null&&b1!=null&&(D=b1.values(v,Z,h,O),O5=R.values(v,Z,h,O))}let d3=G*v1,L1=c2*v1;for(let R=B1==1?h:O;R>=h&&R<=O;R+=B1){let b1=D[R];if(b1==null)continue;if(O5!=null){let Z2=O5[R]??0;if(b1-Z2==0)continue;l2=r1(Z2,j,T,i1)}let K1=y.distr!=2||A!=null?b[R]:R,Y3=F(K1,y,H1,V1),l3=r1(p1(b1,Q1),j,T,i1),i5=e1(Y3-_1),p3=e1(x2(l3,l2)),f2=e1(H5(l3,l2)),R2=p3-f2;if(b1!=null){let Z2=b1<0?L1:d3,j2=b1<0?d3:L1;t5?(F1>0&&z5[R]!=null&&d1(K3.get(z5[R]),i5,f2+B2(F1/2),v1,x2(0,R2-F1),Z2,j2),g5[R]!=null&&d1($2.get(g5[R]),i5,f2+B2(F1/2),v1,x2(0,R2-F1),Z2,j2)):d1(q3,i5,f2+B2(F1/2),v1,x2(0,R2-F1),Z2,j2),S1(v,Z,R,i5-F1/2,f2,v1+F1,R2)}}return F1>0?p2.stroke=t5?K3:q3:t5||(p2._fill=B.width==0?B._fill:B._stroke??B._fill,p2.width=0),p2.fill=t5?$2:q3,p2})}function xr(L,V){let C=p1(V?.alignGaps,0);return(H,e,r,M)=>E3(H,e,(i,o,A,s,d,l,v,Z,h,O,B)=>{[r,M]=l4(A,r,M);let b=i.pxRound,D=G=>b(l(G,s,O,Z)),y=G=>b(v(G,d,B,h)),j,F,r1;s.ori==0?(j=x4,r1=R0,F=BH):(j=u4,r1=F0,F=_H);let V1=s.dir*(s.ori==0?1:-1),i1=D(o[V1==1?r:M]),H1=i1,T=[],e1=[];for(let G=V1==1?r:M;G>=r&&G<=M;G+=V1)if(A[G]!=null){let B1=o[G],d1=D(B1);T.push(H1=d1),e1.push(y(A[G]))}let z={stroke:L(T,e1,j,r1,F,b),fill:null,clip:null,band:null,gaps:null,flags:_0},X=z.stroke,[Q,a1]=M6(H,e);if(i.fill!=null||Q!=0){let G=z.fill=new Path2D(X),c2=i.fillTo(H,e,i.min,i.max,Q),B1=y(c2);r1(G,H1,B1),r1(G,i1,B1)}if(!i.spanGaps){let G=[];G.push(...t6(o,A,r,M,V1,D,C)),z.gaps=G=i.gaps(H,e,r,M,G),z.clip=v4(G,s.ori,Z,h,O,B)}return a1!=0&&(z.band=a1==2?[F5(H,e,r,M,X,-1),F5(H,e,r,M,X,1)]:F5(H,e,r,M,X,a1)),z})}function ur(L){return xr(cr,L)}function cr(L,V,C,H,e,r){let M=L.length;if(M<2)return null;let i=new Path2D;if(C(i,L[0],V[0]),M==2)H(i,L[1],V[1]);else{let o=Array(M),A=Array(M-1),s=Array(M-1),d=Array(M-1);for(let l=0;l<M-1;l++)s[l]=V[l+1]-V[l],d[l]=L[l+1]-L[l],A[l]=s[l]/d[l];o[0]=A[0];for(let l=1;l<M-1;l++)A[l]===0||A[l-1]===0||A[l-1]>0!=A[l]>0?o[l]=0:(o[l]=3*(d[l-1]+d[l])/((2*d[l]+d[l-1])/A[l-1]+(d[l]+2*d[l-1])/A[l]),isFinite(o[l])||(o[l]=0));o[M-1]=A[M-2];for(let l=0;l<M-1;l++)e(i,L[l]+d[l]/3,V[l]+o[l]*d[l]/3,L[l+1]-d[l]/3,V[l+1]-o[l+1]*d[l]/3,L[l+1],V[l+1])}return i}function XC(){for(let L of Q9)L.syncRect(!0)}function CH(L,V,C,H){return(H?[L[0],L[1]].concat(L.slice(2)):[L[0]].concat(L.slice(1))).map((r,M)=>K9(r,M,V,C))}function hr(L,V){return L.map((C,H)=>H==0?{}:G1({},V,C))}function K9(L,V,C,H){return G1({},V==0?C:H,L)}function EH(L,V,C){return V==null?T0:[V,C]}function gr(L,V,C){return V==null?T0:n4(V,C,X9,!0)}function DH(L,V,C,H){return V==null?T0:p4(V,C,L.scales[H].log,!1)}function zH(L,V,C,H){return V==null?T0:J9(V,C,L.scales[H].log,!1)}function yr(L,V,C,H,e){let r=x2(PC(L),PC(V)),M=V-L,i=C5(e/H*M,C);do{let o=C[i],A=H*o/M;if(A>=e&&r+(o<5?V3.get(o):0)<=17)return[o,A]}while(++i<C.length);return[0,0]}function HH(L){let V,C;return L=L.replace(/(\d+)px/,(H,e)=>(V=q1((C=+e)*s1))+"px"),[L,V,C]}function kr(L){L.show&&[L.font,L.labelFont].forEach(V=>{let C=O1(V[2]*s1,1);V[0]=V[0].replace(/[0-9.]+px/,C+"px"),V[1]=C})}function R1(L,V,C){let H={mode:p1(L.mode,1)},e=H.mode;function r(t,a,n,p){let x=a.valToPct(t);return p+n*(a.dir==-1?1-x:x)}function M(t,a,n,p){let x=a.valToPct(t);return p+n*(a.dir==-1?x:1-x)}function i(t,a,n,p){return a.ori==0?r(t,a,n,p):M(t,a,n,p)}H.valToPosH=r,H.valToPosV=M;let o=!1;H.status=0;let A=H.root=U2(RL);if(L.id!=null&&(A.id=L.id),T2(A,L.class),L.title){let t=U2(DL,A);t.textContent=L.title}let s=X2("canvas"),d=H.ctx=s.getContext("2d"),l=U2(zL,A);R3("click",l,t=>{t.target===Z&&(y1!=i0||$1!=o0)&&i2.click(H,t)},!0);let v=H.under=U2(NL,l);l.appendChild(s);let Z=H.over=U2(WL,l);L=B0(L);let h=+p1(L.pxAlign,1),O=YC(h);(L.plugins||[]).forEach(t=>{t.opts&&(L=t.opts(H,L)||L)});let B=L.ms||.001,b=H.series=e==1?CH(L.series||[],IC,jC,!1):hr(L.series||[null],KC),D=H.axes=CH(L.axes||[],WC,GC,!0),y=H.scales={},j=H.bands=L.bands||[];j.forEach(t=>{t.fill=o1(t.fill||null),t.dir=p1(t.dir,-1)});let F=e==2?b[1].facets[0].scale:b[0].scale,r1={axes:VL,series:YV},V1=(L.drawOrder||["axes","series"]).map(t=>r1[t]);function i1(t){let a=t.distr==3?n=>R5(n>0?n:t.clamp(H,n,t.min,t.max,t.key)):t.distr==4?n=>_9(n,t.asinh):t.distr==100?n=>t.fwd(n):n=>n;return n=>{let p=a(n),{_min:x,_max:c}=t,f=c-x;return(p-x)/f}}function H1(t){let a=y[t];if(a==null){let n=(L.scales||u7)[t]||u7;if(n.from!=null){H1(n.from);let p=G1({},y[n.from],n,{key:t});p.valToPct=i1(p),y[t]=p}else{a=y[t]=G1({},t==F?yH:nr,n),a.key=t;let p=a.time,x=a.range,c=H3(x);if((t!=F||e==2&&!p)&&(c&&(x[0]==null||x[1]==null)&&(x={min:x[0]==null?yC:{mode:1,hard:x[0],soft:x[0]},max:x[1]==null?yC:{mode:1,hard:x[1],soft:x[1]}},c=!1),!c&&s4(x))){let f=x;x=(k,w,_)=>w==null?T0:n4(w,_,f)}a.range=o1(x||(p?fr:t==F?a.distr==3?Or:a.distr==4?br:EH:a.distr==3?DH:a.distr==4?zH:gr)),a.auto=o1(c?!1:a.auto),a.clamp=o1(a.clamp||Ar),a._min=a._max=null,a.valToPct=i1(a)}}}H1("x"),H1("y"),e==1&&b.forEach(t=>{H1(t.scale)}),D.forEach(t=>{H1(t.scale)});for(let t in L.scales)H1(t);let T=y[F],e1=T.distr,z,X;T.ori==0?(T2(A,FL),z=r,X=M):(T2(A,EL),z=M,X=r);let Q={};for(let t in y){let a=y[t];(a.min!=null||a.max!=null)&&(Q[t]={min:a.min,max:a.max},a.min=a.max=null)}let a1=L.tzDate||(t=>new Date(q1(t/B))),G=L.fmtDate||V6,c2=B==1?Fe(a1):ze(a1),B1=DC(a1,EC(B==1?Re:De,G)),d1=NC(a1,zC(We,G)),S1=[],M1=H.legend=G1({},Ge,L.legend),N=H.cursor=G1({},Je,{drag:{y:e==2}},L.cursor),Q1=M1.show,l2=N.show,_1=M1.markers;M1.idxs=S1,_1.width=o1(_1.width),_1.dash=o1(_1.dash),_1.stroke=o1(_1.stroke),_1.fill=o1(_1.fill);let v1,K2,h2,F1=[],t5=[],g5,$2=!1,z5={};if(M1.live){let t=b[1]?b[1].values:null;$2=t!=null,g5=$2?t(H,1,0):{_:0};for(let a in g5)z5[a]=q9}if(Q1)if(v1=X2("table",jL,A),h2=X2("tbody",null,v1),M1.mount(H,v1),$2){K2=X2("thead",null,v1,h2);let t=X2("tr",null,K2);X2("th",null,t);for(var K3 in g5)X2("th",mC,t).textContent=K3}else T2(v1,YL),M1.live&&T2(v1,qL);let j3={show:!0},Y0={show:!1};function f7(t,a){if(a==0&&($2||!M1.live||e==2))return T0;let n=[],p=X2("tr",JL,h2,h2.childNodes[a]);T2(p,t.class),t.show||T2(p,$3);let x=X2("th",null,p);if(_1.show){let k=U2(XL,x);if(a>0){let w=_1.width(H,a);w&&(k.style.border=w+"px "+_1.dash(H,a)+" "+_1.stroke(H,a)),k.style.background=_1.fill(H,a)}}let c=U2(mC,x);t.label instanceof HTMLElement?c.appendChild(t.label):c.textContent=t.label,a>0&&(_1.show||(c.style.color=t.width>0?_1.stroke(H,a):_1.fill(H,a)),p2("click",x,k=>{if(N._lock)return;s3(k);let w=b.indexOf(t);if((k.ctrlKey||k.metaKey)!=M1.isolate){let _=b.some(($,E)=>E>0&&E!=w&&$.show);b.forEach(($,E)=>{E>0&&a5(E,_?E==w?j3:Y0:j3,!0,I1.setSeries)})}else a5(w,{show:!t.show},!0,I1.setSeries)},!1),X3&&p2(uC,x,k=>{N._lock||(s3(k),a5(b.indexOf(t),A0,!0,I1.setSeries))},!1));for(var f in g5){let k=X2("td",Ce,p);k.textContent="--",n.push(k)}return[p,n]}let n3=new Map;function p2(t,a,n,p=!0){let x=n3.get(a)||{},c=N.bind[t](H,a,n,p);c&&(R3(t,a,x[t]=c),n3.set(a,x))}function q3(t,a,n){let p=n3.get(a)||{};for(let x in p)(t==null||x==t)&&(N9(x,a,p[x]),delete p[x]);t==null&&n3.delete(a)}let O5=0,d3=0,L1=0,R=0,b1=0,K1=0,Y3=b1,l3=K1,i5=L1,p3=R,f2=0,R2=0,Z2=0,j2=0;H.bbox={};let N4=!1,g7=!1,J3=!1,m3=!1,O7=!1,F2=!1;function W4(t,a,n){(n||t!=H.width||a!=H.height)&&y6(t,a),e0(!1),J3=!0,g7=!0,r0()}function y6(t,a){H.width=O5=L1=t,H.height=d3=R=a,b1=K1=0,IV(),UV();let n=H.bbox;f2=n.left=B3(b1*s1,.5),R2=n.top=B3(K1*s1,.5),Z2=n.width=B3(L1*s1,.5),j2=n.height=B3(R*s1,.5)}let zV=3;function NV(){let t=!1,a=0;for(;!t;){a++;let n=CL(a),p=HL(a);t=a==zV||n&&p,t||(y6(H.width,H.height),g7=!0)}}function WV({width:t,height:a}){W4(t,a)}H.setSize=WV;function IV(){let t=!1,a=!1,n=!1,p=!1;D.forEach((x,c)=>{if(x.show&&x._show){let{side:f,_size:k}=x,w=f%2,_=x.label!=null?x.labelSize:0,$=k+_;$>0&&(w?(L1-=$,f==3?(b1+=$,p=!0):n=!0):(R-=$,f==0?(K1+=$,t=!0):a=!0))}}),v3[0]=t,v3[1]=n,v3[2]=a,v3[3]=p,L1-=N5[1]+N5[3],b1+=N5[3],R-=N5[2]+N5[0],K1+=N5[0]}function UV(){let t=b1+L1,a=K1+R,n=b1,p=K1;function x(c,f){switch(c){case 1:return t+=f,t-f;case 2:return a+=f,a-f;case 3:return n-=f,n+f;case 0:return p-=f,p+f}}D.forEach((c,f)=>{if(c.show&&c._show){let k=c.side;c._pos=x(k,c._size),c.label!=null&&(c._lpos=x(k,c.labelSize))}})}if(N.dataIdx==null){let t=N.hover,a=t.skip=new Set(t.skip??[]);a.add(void 0);let n=t.prox=o1(t.prox),p=t.bias??=0;N.dataIdx=(x,c,f,k)=>{if(c==0)return f;let w=f,_=n(x,c,f,k)??g1,$=_>=0&&_<g1,E=T.ori==0?L1:R,C1=N.left,m1=V[0],l1=V[c];if(a.has(l1[f])){w=null;let t1=null,q=null,W;if(p==0||p==-1)for(W=f;t1==null&&W-- >0;)a.has(l1[W])||(t1=W);if(p==0||p==1)for(W=f;q==null&&W++<l1.length;)a.has(l1[W])||(q=W);if(t1!=null||q!=null)if($){let w1=t1==null?-1/0:z(m1[t1],T,E,0),D1=q==null?1/0:z(m1[q],T,E,0),L2=C1-w1,h1=D1-C1;L2<=h1?L2<=_&&(w=t1):h1<=_&&(w=q)}else w=q==null?t1:t1==null?q:f-t1<=q-f?t1:q}else $&&Y1(C1-z(m1[f],T,E,0))>_&&(w=null);return w}}let s3=t=>{N.event=t};N.idxs=S1,N._lock=!1;let A2=N.points;A2.show=o1(A2.show),A2.size=o1(A2.size),A2.stroke=o1(A2.stroke),A2.width=o1(A2.width),A2.fill=o1(A2.fill);let o5=H.focus=G1({},L.focus||{alpha:.3},N.focus),X3=o5.prox>=0,C0=X3&&A2.one,E2=[],H0=[],V0=[];function k6(t,a){let n=A2.show(H,a);if(n instanceof HTMLElement)return T2(n,KL),T2(n,t.class),v5(n,-10,-10,L1,R),Z.insertBefore(n,E2[a]),n}function w6(t,a){if(e==1||a>0){let n=e==1&&y[t.scale].time,p=t.value;t.value=n?_C(p)?NC(a1,zC(p,G)):p||d1:p||ir,t.label=t.label||(n?Cr:Xe)}if(C0||a>0){t.width=t.width==null?1:t.width,t.paths=t.paths||Zr||ne,t.fillTo=o1(t.fillTo||dr),t.pxAlign=+p1(t.pxAlign,h),t.pxRound=YC(t.pxAlign),t.stroke=o1(t.stroke||null),t.fill=o1(t.fill||null),t._stroke=t._fill=t._paths=t._focus=null;let n=or(x2(1,t.width),1),p=t.points=G1({},{size:n,width:x2(1,n*.2),stroke:t.stroke,space:n*2,paths:Sr,_stroke:null,_fill:null},t.points);p.show=o1(p.show),p.filter=o1(p.filter),p.fill=o1(p.fill),p.stroke=o1(p.stroke),p.paths=o1(p.paths),p.pxAlign=t.pxAlign}if(Q1){let n=f7(t,a);F1.splice(a,0,n[0]),t5.splice(a,0,n[1]),M1.values.push(null)}if(l2){S1.splice(a,0,null);let n=null;C0?a==0&&(n=k6(t,a)):a>0&&(n=k6(t,a)),E2.splice(a,0,n),H0.splice(a,0,0),V0.splice(a,0,0)}V2("addSeries",a)}function GV(t,a){a=a??b.length,t=e==1?K9(t,a,IC,jC):K9(t,a,{},KC),b.splice(a,0,t),w6(b[a],a)}H.addSeries=GV;function QV(t){if(b.splice(t,1),Q1){M1.values.splice(t,1),t5.splice(t,1);let a=F1.splice(t,1)[0];q3(null,a.firstChild),a.remove()}l2&&(S1.splice(t,1),E2.splice(t,1)[0].remove(),H0.splice(t,1),V0.splice(t,1)),V2("delSeries",t)}H.delSeries=QV;let v3=[!1,!1,!1,!1];function KV(t,a){if(t._show=t.show,t.show){let n=t.side%2,p=y[t.scale];p==null&&(t.scale=n?b[1].scale:F,p=y[t.scale]);let x=p.time;t.size=o1(t.size),t.space=o1(t.space),t.rotate=o1(t.rotate),H3(t.incrs)&&t.incrs.forEach(f=>{!V3.has(f)&&V3.set(f,aH(f))}),t.incrs=o1(t.incrs||(p.distr==2?Be:x?B==1?$e:Ee:_3)),t.splits=o1(t.splits||(x&&p.distr==1?c2:p.distr==3?I9:p.distr==4?Lr:Vr)),t.stroke=o1(t.stroke),t.grid.stroke=o1(t.grid.stroke),t.ticks.stroke=o1(t.ticks.stroke),t.border.stroke=o1(t.border.stroke);let c=t.values;t.values=H3(c)&&!H3(c[0])?o1(c):x?H3(c)?DC(a1,EC(c,G)):_C(c)?Ne(a1,c):c||B1:c||Hr,t.filter=o1(t.filter||(p.distr>=3&&p.log==10?Mr:p.distr==3&&p.log==2?tr:iH)),t.font=HH(t.font),t.labelFont=HH(t.labelFont),t._size=t.size(H,null,a,0),t._space=t._rotate=t._incrs=t._found=t._splits=t._values=null,t._size>0&&(v3[a]=!0,t._el=U2(IL,l))}}function J0(t,a,n,p){let[x,c,f,k]=n,w=a%2,_=0;return w==0&&(k||c)&&(_=a==0&&!x||a==2&&!f?q1(WC.size/3):0),w==1&&(x||f)&&(_=a==1&&!c||a==3&&!k?q1(GC.size/2):0),_}let P6=H.padding=(L.padding||[J0,J0,J0,J0]).map(t=>o1(p1(t,J0))),N5=H._padding=P6.map((t,a)=>t(H,a,v3,0)),t2,J1=null,X1=null,b7=e==1?b[0].idxs:null,q2=null,X0=!1;function T6(t,a){if(V=t??[],H.data=H._data=V,e==2){t2=0;for(let n=1;n<b.length;n++)t2+=V[n][0].length}else{V.length==0&&(H.data=H._data=V=[[]]),q2=V[0],t2=q2.length;let n=V;if(e1==2){n=V.slice();let p=n[0]=Array(t2);for(let x=0;x<t2;x++)p[x]=x}H._data=V=n}if(e0(!0),V2("setData"),e1==2&&(J3=!0),a!==!1){let n=T;n.auto(H,X0)?I4():I5(F,n.min,n.max),m3=m3||N.left>=0,F2=!0,r0()}}H.setData=T6;function I4(){X0=!0;let t,a;e==1&&(t2>0?(J1=b7[0]=0,X1=b7[1]=t2-1,t=V[0][J1],a=V[0][X1],e1==2?(t=J1,a=X1):t==a&&(e1==3?[t,a]=p4(t,t,T.log,!1):e1==4?[t,a]=J9(t,t,T.log,!1):T.time?a=t+q1(86400/B):[t,a]=n4(t,a,X9,!0))):(J1=b7[0]=t=null,X1=b7[1]=a=null)),I5(F,t,a)}let y7,L0,U4,G4,Q4,K4,j4,q4,Y4,S2;function B6(t,a,n,p,x,c){t??=vC,n??=H6,p??="butt",x??=vC,c??="round",t!=y7&&(d.strokeStyle=y7=t),x!=L0&&(d.fillStyle=L0=x),a!=U4&&(d.lineWidth=U4=a),c!=Q4&&(d.lineJoin=Q4=c),p!=K4&&(d.lineCap=K4=p),n!=G4&&d.setLineDash(G4=n)}function _6(t,a,n,p){a!=L0&&(d.fillStyle=L0=a),t!=j4&&(d.font=j4=t),n!=q4&&(d.textAlign=q4=n),p!=Y4&&(d.textBaseline=Y4=p)}function J4(t,a,n,p,x=0){if(p.length>0&&t.auto(H,X0)&&(a==null||a.min==null)){let c=p1(J1,0),f=p1(X1,p.length-1),k=n.min==null?Me(p,c,f,x,t.distr==3):[n.min,n.max];t.min=H5(t.min,n.min=k[0]),t.max=x2(t.max,n.max=k[1])}}let $6={min:null,max:null};function jV(){for(let p in y){let x=y[p];Q[p]==null&&(x.min==null||Q[F]!=null&&x.auto(H,X0))&&(Q[p]=$6)}for(let p in y){let x=y[p];Q[p]==null&&x.from!=null&&Q[x.from]!=null&&(Q[p]=$6)}Q[F]!=null&&e0(!0);let t={};for(let p in Q){let x=Q[p];if(x!=null){let c=t[p]=B0(y[p],pe);if(x.min!=null)G1(c,x);else if(p!=F||e==2)if(t2==0&&c.from==null){let f=c.range(H,null,null,p);c.min=f[0],c.max=f[1]}else c.min=g1,c.max=-g1}}if(t2>0){b.forEach((p,x)=>{if(e==1){let c=p.scale,f=Q[c];if(f==null)return;let k=t[c];if(x==0){let w=k.range(H,k.min,k.max,c);k.min=w[0],k.max=w[1],J1=C5(k.min,V[0]),X1=C5(k.max,V[0]),X1-J1>1&&(V[0][J1]<k.min&&J1++,V[0][X1]>k.max&&X1--),p.min=q2[J1],p.max=q2[X1]}else p.show&&p.auto&&J4(k,f,p,V[x],p.sorted);p.idxs[0]=J1,p.idxs[1]=X1}else if(x>0&&p.show&&p.auto){let[c,f]=p.facets,k=c.scale,w=f.scale,[_,$]=V[x],E=t[k],C1=t[w];E!=null&&J4(E,Q[k],c,_,c.sorted),C1!=null&&J4(C1,Q[w],f,$,f.sorted),p.min=f.min,p.max=f.max}});for(let p in t){let x=t[p],c=Q[p];if(x.from==null&&(c==null||c.min==null)){let f=x.range(H,x.min==g1?null:x.min,x.max==-g1?null:x.max,p);x.min=f[0],x.max=f[1]}}}for(let p in t){let x=t[p];if(x.from!=null){let c=t[x.from];if(c.min==null)x.min=x.max=null;else{let f=x.range(H,c.min,c.max,p);x.min=f[0],x.max=f[1]}}}let a={},n=!1;for(let p in t){let x=t[p],c=y[p];if(c.min!=x.min||c.max!=x.max){c.min=x.min,c.max=x.max;let f=c.distr;c._min=f==3?R5(c.min):f==4?_9(c.min,c.asinh):f==100?c.fwd(c.min):c.min,c._max=f==3?R5(c.max):f==4?_9(c.max,c.asinh):f==100?c.fwd(c.max):c.max,a[p]=n=!0}}if(n){b.forEach((p,x)=>{e==2?x>0&&a.y&&(p._paths=null):a[p.scale]&&(p._paths=null)});for(let p in a)J3=!0,V2("setScale",p);l2&&N.left>=0&&(m3=F2=!0)}for(let p in Q)Q[p]=null}function qV(t){let a=W9(J1-1,0,t2-1),n=W9(X1+1,0,t2-1);for(;t[a]==null&&a>0;)a--;for(;t[n]==null&&n<t2-1;)n++;return[a,n]}function YV(){if(t2>0){let t=b.some(a=>a._focus)&&S2!=o5.alpha;t&&(d.globalAlpha=S2=o5.alpha),b.forEach((a,n)=>{if(n>0&&a.show&&(R6(n,!1),R6(n,!0),a._paths==null)){let p=S2;S2!=a.alpha&&(d.globalAlpha=S2=a.alpha);let x=e==2?[0,V[n][0].length-1]:qV(V[n]);a._paths=a.paths(H,n,x[0],x[1]),S2!=p&&(d.globalAlpha=S2=p)}}),b.forEach((a,n)=>{if(n>0&&a.show){let p=S2;S2!=a.alpha&&(d.globalAlpha=S2=a.alpha),a._paths!=null&&F6(n,!1);{let x=a._paths!=null?a._paths.gaps:null,c=a.points.show(H,n,J1,X1,x),f=a.points.filter(H,n,c,x);(c||f)&&(a.points._paths=a.points.paths(H,n,J1,X1,f),F6(n,!0))}S2!=p&&(d.globalAlpha=S2=p),V2("drawSeries",n)}}),t&&(d.globalAlpha=S2=1)}}function R6(t,a){let n=a?b[t].points:b[t];n._stroke=n.stroke(H,t),n._fill=n.fill(H,t)}function F6(t,a){let n=a?b[t].points:b[t],{stroke:p,fill:x,clip:c,flags:f,_stroke:k=n._stroke,_fill:w=n._fill,_width:_=n.width}=n._paths;_=O1(_*s1,3);let $=null,E=_%2/2;a&&w==null&&(w=_>0?"#fff":k);let C1=n.pxAlign==1&&E>0;if(C1&&d.translate(E,E),!a){let m1=f2-_/2,l1=R2-_/2,t1=Z2+_,q=j2+_;$=new Path2D,$.rect(m1,l1,t1,q)}a?X4(k,_,n.dash,n.cap,w,p,x,f,c):JV(t,k,_,n.dash,n.cap,w,p,x,f,$,c),C1&&d.translate(-E,-E)}function JV(t,a,n,p,x,c,f,k,w,_,$){let E=!1;w!=0&&j.forEach((C1,m1)=>{if(C1.series[0]==t){let l1=b[C1.series[1]],t1=V[C1.series[1]],q=(l1._paths||u7).band;H3(q)&&(q=C1.dir==1?q[0]:q[1]);let W,w1=null;l1.show&&q&&ie(t1,J1,X1)?(w1=C1.fill(H,m1)||c,W=l1._paths.clip):q=null,X4(a,n,p,x,w1,f,k,w,_,$,W,q),E=!0}}),E||X4(a,n,p,x,c,f,k,w,_,$)}let E6=_0|G9;function X4(t,a,n,p,x,c,f,k,w,_,$,E){B6(t,a,n,p,x),(w||_||E)&&(d.save(),w&&d.clip(w),_&&d.clip(_)),E?(k&E6)==E6?(d.clip(E),$&&d.clip($),w7(x,f),k7(t,c,a)):k&G9?(w7(x,f),d.clip(E),k7(t,c,a)):k&_0&&(d.save(),d.clip(E),$&&d.clip($),w7(x,f),d.restore(),k7(t,c,a)):(w7(x,f),k7(t,c,a)),(w||_||E)&&d.restore()}function k7(t,a,n){n>0&&(a instanceof Map?a.forEach((p,x)=>{d.strokeStyle=y7=x,d.stroke(p)}):a!=null&&t&&d.stroke(a))}function w7(t,a){a instanceof Map?a.forEach((n,p)=>{d.fillStyle=L0=p,d.fill(n)}):a!=null&&t&&d.fill(a)}function XV(t,a,n,p){let x=D[t],c;if(p<=0)c=[0,0];else{let f=x._space=x.space(H,t,a,n,p),k=x._incrs=x.incrs(H,t,a,n,p,f);c=yr(a,n,k,p,f)}return x._found=c}function C9(t,a,n,p,x,c,f,k,w,_){let $=f%2/2;h==1&&d.translate($,$),B6(k,f,w,_,k),d.beginPath();let E,C1,m1,l1,t1=x+(p==0||p==3?-c:c);n==0?(C1=x,l1=t1):(E=x,m1=t1);for(let q=0;q<t.length;q++)a[q]!=null&&(n==0?E=m1=t[q]:C1=l1=t[q],d.moveTo(E,C1),d.lineTo(m1,l1));d.stroke(),h==1&&d.translate(-$,-$)}function CL(t){let a=!0;return D.forEach((n,p)=>{if(!n.show)return;let x=y[n.scale];if(x.min==null){n._show&&(a=!1,n._show=!1,e0(!1));return}else n._show||(a=!1,n._show=!0,e0(!1));let c=n.side,f=c%2,{min:k,max:w}=x,[_,$]=XV(p,k,w,f==0?L1:R);if($==0)return;let E=x.distr==2,C1=n._splits=n.splits(H,p,k,w,_,$,E),m1=x.distr==2?C1.map(W=>q2[W]):C1,l1=x.distr==2?q2[C1[1]]-q2[C1[0]]:_,t1=n._values=n.values(H,n.filter(H,m1,p,$,l1),p,$,l1);n._rotate=c==2?n.rotate(H,t1,p,$):0;let q=n._size;n._size=G2(n.size(H,t1,p,t)),q!=null&&n._size!=q&&(a=!1)}),a}function HL(t){let a=!0;return P6.forEach((n,p)=>{let x=n(H,p,v3,t);x!=N5[p]&&(a=!1),N5[p]=x}),a}function VL(){for(let t=0;t<D.length;t++){let a=D[t];if(!a.show||!a._show)continue;let n=a.side,p=n%2,x,c,f=a.stroke(H,t),k=n==0||n==3?-1:1,[w,_]=a._found;if(a.label!=null){let s2=a.labelGap*k,b2=q1((a._lpos+s2)*s1);_6(a.labelFont[0],f,"center",n==2?"top":sC),d.save(),p==1?(x=c=0,d.translate(b2,q1(R2+j2/2)),d.rotate((n==3?-a4:a4)/2)):(x=q1(f2+Z2/2),c=b2);let c3=MH(a.label)?a.label(H,t,w,_):a.label;d.fillText(c3,x,c),d.restore()}if(_==0)continue;let $=y[a.scale],E=p==0?Z2:j2,C1=p==0?f2:R2,m1=a._splits,l1=$.distr==2?m1.map(s2=>q2[s2]):m1,t1=$.distr==2?q2[m1[1]]-q2[m1[0]]:w,q=a.ticks,W=a.border,w1=q.show?q.size:0,D1=q1(w1*s1),L2=q1((a.alignTo==2?a._size-w1-a.gap:a.gap)*s1),h1=a._rotate*-a4/180,z1=O(a._pos*s1),g2=(D1+L2)*k,m2=z1+g2;c=p==0?m2:0,x=p==1?m2:0;let D2=a.font[0],Y2=a.align==1?y0:a.align==2?P9:h1>0?y0:h1<0?P9:p==0?"center":n==3?P9:y0,n5=h1||p==1?"middle":n==2?"top":sC;_6(D2,f,Y2,n5);let O2=a.font[1]*a.lineGap,z2=m1.map(s2=>O(i(s2,$,E,C1))),J2=a._values;for(let s2=0;s2<J2.length;s2++){let b2=J2[s2];if(b2!=null){p==0?x=z2[s2]:c=z2[s2],b2=""+b2;let c3=b2.indexOf(`
`)==-1?[b2]:b2.split(/\n/gm);for(let v2=0;v2<c3.length;v2++){let e8=c3[v2];h1?(d.save(),d.translate(x,c+v2*O2),d.rotate(h1),d.fillText(e8,0,0),d.restore()):d.fillText(e8,x,c+v2*O2)}}}q.show&&C9(z2,q.filter(H,l1,t,_,t1),p,n,z1,D1,O1(q.width*s1,3),q.stroke(H,t),q.dash,q.cap);let d5=a.grid;d5.show&&C9(z2,d5.filter(H,l1,t,_,t1),p,p==0?2:1,p==0?R2:f2,p==0?j2:Z2,O1(d5.width*s1,3),d5.stroke(H,t),d5.dash,d5.cap),W.show&&C9([z1],[1],p==0?1:0,p==0?1:2,p==1?R2:f2,p==1?j2:Z2,O1(W.width*s1,3),W.stroke(H,t),W.dash,W.cap)}V2("drawAxes")}function e0(t){b.forEach((a,n)=>{n>0&&(a._paths=null,t&&(e==1?(a.min=null,a.max=null):a.facets.forEach(p=>{p.min=null,p.max=null})))})}let P7=!1,H9=!1,C7=[];function LL(){H9=!1;for(let t=0;t<C7.length;t++)V2(...C7[t]);C7.length=0}function r0(){P7||(Ze(D6),P7=!0)}function eL(t,a=!1){P7=!0,H9=a,t(H),D6(),a&&C7.length>0&&queueMicrotask(LL)}H.batch=eL;function D6(){if(N4&&(jV(),N4=!1),J3&&(NV(),J3=!1),g7){if(T1(v,y0,b1),T1(v,"top",K1),T1(v,m7,L1),T1(v,s7,R),T1(Z,y0,b1),T1(Z,"top",K1),T1(Z,m7,L1),T1(Z,s7,R),T1(l,m7,O5),T1(l,s7,d3),s.width=q1(O5*s1),s.height=q1(d3*s1),D.forEach(({_el:t,_show:a,_size:n,_pos:p,side:x})=>{if(t!=null)if(a){let c=x===3||x===0?n:0,f=x%2==1;T1(t,f?"left":"top",p-c),T1(t,f?"width":"height",n),T1(t,f?"top":"left",f?K1:b1),T1(t,f?"height":"width",f?R:L1),z9(t,$3)}else T2(t,$3)}),y7=L0=U4=Q4=K4=j4=q4=Y4=G4=null,S2=1,L7(!0),b1!=Y3||K1!=l3||L1!=i5||R!=p3){e0(!1);let t=L1/i5,a=R/p3;if(l2&&!m3&&N.left>=0){N.left*=t,N.top*=a,M0&&v5(M0,q1(N.left),0,L1,R),t0&&v5(t0,0,q1(N.top),L1,R);for(let n=0;n<E2.length;n++){let p=E2[n];p!=null&&(H0[n]*=t,V0[n]*=a,v5(p,G2(H0[n]),G2(V0[n]),L1,R))}}if(k1.show&&!O7&&k1.left>=0&&k1.width>0){k1.left*=t,k1.width*=t,k1.top*=a,k1.height*=a;for(let n in t9)T1(a0,n,k1[n])}Y3=b1,l3=K1,i5=L1,p3=R}V2("setSize"),g7=!1}O5>0&&d3>0&&(d.clearRect(0,0,s.width,s.height),V2("drawClear"),V1.forEach(t=>t()),V2("draw")),k1.show&&O7&&(T7(k1),O7=!1),l2&&m3&&(u3(null,!0,!1),m3=!1),M1.show&&M1.live&&F2&&(r9(),F2=!1),o||(o=!0,H.status=1,V2("ready")),X0=!1,P7=!1}H.redraw=(t,a)=>{J3=a||!1,t!==!1?I5(F,T.min,T.max):r0()};function V9(t,a){let n=y[t];if(n.from==null){if(t2==0){let p=n.range(H,a.min,a.max,t);a.min=p[0],a.max=p[1]}if(a.min>a.max){let p=a.min;a.min=a.max,a.max=p}if(t2>1&&a.min!=null&&a.max!=null&&a.max-a.min<1e-16)return;t==F&&n.distr==2&&t2>0&&(a.min=C5(a.min,V[0]),a.max=C5(a.max,V[0]),a.min==a.max&&a.max++),Q[t]=a,N4=!0,r0()}}H.setScale=V9;let L9,e9,M0,t0,z6,N6,i0,o0,W6,I6,y1,$1,W5=!1,i2=N.drag,C2=i2.x,H2=i2.y;l2&&(N.x&&(L9=U2(GL,Z)),N.y&&(e9=U2(QL,Z)),T.ori==0?(M0=L9,t0=e9):(M0=e9,t0=L9),y1=N.left,$1=N.top);let k1=H.select=G1({show:!0,over:!0,left:0,width:0,top:0,height:0},L.select),a0=k1.show?U2(UL,k1.over?Z:v):null;function T7(t,a){if(k1.show){for(let n in t)k1[n]=t[n],n in t9&&T1(a0,n,t[n]);a!==!1&&V2("setSelect")}}H.setSelect=T7;function rL(t){if(b[t].show)Q1&&z9(F1[t],$3);else if(Q1&&T2(F1[t],$3),l2){let n=C0?E2[0]:E2[t];n!=null&&v5(n,-10,-10,L1,R)}}function I5(t,a,n){V9(t,{min:a,max:n})}function a5(t,a,n,p){a.focus!=null&&aL(t),a.show!=null&&b.forEach((x,c)=>{c>0&&(t==c||t==null)&&(x.show=a.show,rL(c),e==2?(I5(x.facets[0].scale,null,null),I5(x.facets[1].scale,null,null)):I5(x.scale,null,null),r0())}),n!==!1&&V2("setSeries",t,a),p&&e7("setSeries",H,t,a)}H.setSeries=a5;function ML(t,a){G1(j[t],a)}function tL(t,a){t.fill=o1(t.fill||null),t.dir=p1(t.dir,-1),a=a??j.length,j.splice(a,0,t)}function iL(t){t==null?j.length=0:j.splice(t,1)}H.addBand=tL,H.setBand=ML,H.delBand=iL;function oL(t,a){b[t].alpha=a,l2&&E2[t]!=null&&(E2[t].style.opacity=a),Q1&&F1[t]&&(F1[t].style.opacity=a)}let b5,U5,x3,A0={focus:!0};function aL(t){if(t!=x3){let a=t==null,n=o5.alpha!=1;b.forEach((p,x)=>{if(e==1||x>0){let c=a||x==0||x==t;p._focus=a?null:c,n&&oL(x,c?1:o5.alpha)}}),x3=t,n&&r0()}}Q1&&X3&&p2(cC,v1,t=>{N._lock||(s3(t),x3!=null&&a5(null,A0,!0,I1.setSeries))});function A5(t,a,n){let p=y[a];n&&(t=t/s1-(p.ori==1?K1:b1));let x=L1;p.ori==1&&(x=R,t=x-t),p.dir==-1&&(t=x-t);let c=p._min,f=p._max,k=t/x,w=c+(f-c)*k,_=p.distr;return _==3?P0(10,w):_==4?ae(w,p.asinh):_==100?p.bwd(w):w}function AL(t,a){let n=A5(t,F,a);return C5(n,V[0],J1,X1)}H.valToIdx=t=>C5(t,V[0]),H.posToIdx=AL,H.posToVal=A5,H.valToPos=(t,a,n)=>y[a].ori==0?r(t,y[a],n?Z2:L1,n?f2:0):M(t,y[a],n?j2:R,n?R2:0),H.setCursor=(t,a,n)=>{y1=t.left,$1=t.top,u3(null,a,n)};function U6(t,a){T1(a0,y0,k1.left=t),T1(a0,m7,k1.width=a)}function G6(t,a){T1(a0,"top",k1.top=t),T1(a0,s7,k1.height=a)}let H7=T.ori==0?U6:G6,V7=T.ori==1?U6:G6;function nL(){if(Q1&&M1.live)for(let t=e==2?1:0;t<b.length;t++){if(t==0&&$2)continue;let a=M1.values[t],n=0;for(let p in a)t5[t][n++].firstChild.nodeValue=a[p]}}function r9(t,a){if(t!=null&&(t.idxs?t.idxs.forEach((n,p)=>{S1[p]=n}):le(t.idx)||S1.fill(t.idx),M1.idx=S1[0]),Q1&&M1.live){for(let n=0;n<b.length;n++)(n>0||e==1&&!$2)&&dL(n,S1[n]);nL()}F2=!1,a!==!1&&V2("setLegend")}H.setLegend=r9;function dL(t,a){let n=b[t],p=t==0&&e1==2?q2:V[t],x;$2?x=n.values(H,t,a)??z5:(x=n.value(H,a==null?null:p[a],t,a),x=x==null?z5:{_:x}),M1.values[t]=x}function u3(t,a,n){W6=y1,I6=$1,[y1,$1]=N.move(H,y1,$1),N.left=y1,N.top=$1,l2&&(M0&&v5(M0,q1(y1),0,L1,R),t0&&v5(t0,0,q1($1),L1,R));let p,x=J1>X1;b5=g1,U5=null;let c=T.ori==0?L1:R,f=T.ori==1?L1:R;if(y1<0||t2==0||x){p=N.idx=null;for(let k=0;k<b.length;k++){let w=E2[k];w!=null&&v5(w,-10,-10,L1,R)}X3&&a5(null,A0,!0,t==null&&I1.setSeries),M1.live&&(S1.fill(p),F2=!0)}else{let k,w,_;e==1&&(k=T.ori==0?y1:$1,w=A5(k,F),p=N.idx=C5(w,V[0],J1,X1),_=z(V[0][p],T,c,0));let $=-10,E=-10,C1=0,m1=0,l1=!0,t1="",q="";for(let W=e==2?1:0;W<b.length;W++){let w1=b[W],D1=S1[W],L2=D1==null?null:e==1?V[W][D1]:V[W][1][D1],h1=N.dataIdx(H,W,p,w),z1=h1==null?null:e==1?V[W][h1]:V[W][1][h1];if(F2=F2||z1!=L2||h1!=D1,S1[W]=h1,W>0&&w1.show){let g2=h1==null?-10:h1==p?_:z(e==1?V[0][h1]:V[W][0][h1],T,c,0),m2=z1==null?-10:X(z1,e==1?y[w1.scale]:y[w1.facets[1].scale],f,0);if(X3&&z1!=null){let D2=T.ori==1?y1:$1,Y2=Y1(o5.dist(H,W,h1,m2,D2));if(Y2<b5){let n5=o5.bias;if(n5!=0){let O2=A5(D2,w1.scale),z2=z1>=0?1:-1,J2=O2>=0?1:-1;J2==z2&&(J2==1?n5==1?z1>=O2:z1<=O2:n5==1?z1<=O2:z1>=O2)&&(b5=Y2,U5=W)}else b5=Y2,U5=W}}if(F2||C0){let D2,Y2;T.ori==0?(D2=g2,Y2=m2):(D2=m2,Y2=g2);let n5,O2,z2,J2,d5,s2,b2=!0,c3=A2.bbox;if(c3!=null){b2=!1;let v2=c3(H,W);z2=v2.left,J2=v2.top,n5=v2.width,O2=v2.height}else z2=D2,J2=Y2,n5=O2=A2.size(H,W);if(s2=A2.fill(H,W),d5=A2.stroke(H,W),C0)W==U5&&b5<=o5.prox&&($=z2,E=J2,C1=n5,m1=O2,l1=b2,t1=s2,q=d5);else{let v2=E2[W];v2!=null&&(H0[W]=z2,V0[W]=J2,bC(v2,n5,O2,b2),gC(v2,s2,d5),v5(v2,G2(z2),G2(J2),L1,R))}}}}if(C0){let W=o5.prox,w1=x3==null?b5<=W:b5>W||U5!=x3;if(F2||w1){let D1=E2[0];D1!=null&&(H0[0]=$,V0[0]=E,bC(D1,C1,m1,l1),gC(D1,t1,q),v5(D1,G2($),G2(E),L1,R))}}}if(k1.show&&W5)if(t!=null){let[k,w]=I1.scales,[_,$]=I1.match,[E,C1]=t.cursor.sync.scales,m1=t.cursor.drag;if(C2=m1._x,H2=m1._y,C2||H2){let{left:l1,top:t1,width:q,height:W}=t.select,w1=t.scales[E].ori,D1=t.posToVal,L2,h1,z1,g2,m2,D2=k!=null&&_(k,E),Y2=w!=null&&$(w,C1);D2&&C2?(w1==0?(L2=l1,h1=q):(L2=t1,h1=W),z1=y[k],g2=z(D1(L2,E),z1,c,0),m2=z(D1(L2+h1,E),z1,c,0),H7(H5(g2,m2),Y1(m2-g2))):H7(0,c),Y2&&H2?(w1==1?(L2=l1,h1=q):(L2=t1,h1=W),z1=y[w],g2=X(D1(L2,C1),z1,f,0),m2=X(D1(L2+h1,C1),z1,f,0),V7(H5(g2,m2),Y1(m2-g2))):V7(0,f)}else i9()}else{let k=Y1(W6-z6),w=Y1(I6-N6);if(T.ori==1){let C1=k;k=w,w=C1}C2=i2.x&&k>=i2.dist,H2=i2.y&&w>=i2.dist;let _=i2.uni;_!=null?C2&&H2&&(C2=k>=_,H2=w>=_,!C2&&!H2&&(w>k?H2=!0:C2=!0)):i2.x&&i2.y&&(C2||H2)&&(C2=H2=!0);let $,E;C2&&(T.ori==0?($=i0,E=y1):($=o0,E=$1),H7(H5($,E),Y1(E-$)),H2||V7(0,f)),H2&&(T.ori==1?($=i0,E=y1):($=o0,E=$1),V7(H5($,E),Y1(E-$)),C2||H7(0,c)),!C2&&!H2&&(H7(0,0),V7(0,0))}if(i2._x=C2,i2._y=H2,t==null){if(n){if(L8!=null){let[k,w]=I1.scales;I1.values[0]=k!=null?A5(T.ori==0?y1:$1,k):null,I1.values[1]=w!=null?A5(T.ori==1?y1:$1,w):null}e7(T9,H,y1,$1,L1,R,p)}if(X3){let k=n&&I1.setSeries,w=o5.prox;x3==null?b5<=w&&a5(U5,A0,!0,k):b5>w?a5(null,A0,!0,k):U5!=x3&&a5(U5,A0,!0,k)}}F2&&(M1.idx=p,r9()),a!==!1&&V2("setCursor")}let G5=null;Object.defineProperty(H,"rect",{get(){return G5==null&&L7(!1),G5}});function L7(t=!1){t?G5=null:(G5=Z.getBoundingClientRect(),V2("syncRect",G5))}function Q6(t,a,n,p,x,c,f){N._lock||W5&&t!=null&&t.movementX==0&&t.movementY==0||(M9(t,a,n,p,x,c,f,!1,t!=null),t!=null?u3(null,!0,!0):u3(a,!0,!1))}function M9(t,a,n,p,x,c,f,k,w){if(G5==null&&L7(!1),s3(t),t!=null)n=t.clientX-G5.left,p=t.clientY-G5.top;else{if(n<0||p<0){y1=-10,$1=-10;return}let[_,$]=I1.scales,E=a.cursor.sync,[C1,m1]=E.values,[l1,t1]=E.scales,[q,W]=I1.match,w1=a.axes[0].side%2==1,D1=T.ori==0?L1:R,L2=T.ori==1?L1:R,h1=w1?c:x,z1=w1?x:c,g2=w1?p:n,m2=w1?n:p;if(l1!=null?n=q(_,l1)?i(C1,y[_],D1,0):-10:n=D1*(g2/h1),t1!=null?p=W($,t1)?i(m1,y[$],L2,0):-10:p=L2*(m2/z1),T.ori==1){let D2=n;n=p,p=D2}}w&&(a==null||a.cursor.event.type==T9)&&((n<=1||n>=L1-1)&&(n=B3(n,L1)),(p<=1||p>=R-1)&&(p=B3(p,R))),k?(z6=n,N6=p,[i0,o0]=N.move(H,n,p)):(y1=n,$1=p)}let t9={width:0,height:0,left:0,top:0};function i9(){T7(t9,!1)}let K6,j6,q6,Y6;function J6(t,a,n,p,x,c,f){W5=!0,C2=H2=i2._x=i2._y=!1,M9(t,a,n,p,x,c,f,!0,!1),t!=null&&(p2(B9,E9,X6,!1),e7(xC,H,i0,o0,L1,R,null));let{left:k,top:w,width:_,height:$}=k1;K6=k,j6=w,q6=_,Y6=$}function X6(t,a,n,p,x,c,f){W5=i2._x=i2._y=!1,M9(t,a,n,p,x,c,f,!1,!0);let{left:k,top:w,width:_,height:$}=k1,E=_>0||$>0,C1=K6!=k||j6!=w||q6!=_||Y6!=$;if(E&&C1&&T7(k1),i2.setScale&&E&&C1){let m1=k,l1=_,t1=w,q=$;if(T.ori==1&&(m1=w,l1=$,t1=k,q=_),C2&&I5(F,A5(m1,F),A5(m1+l1,F)),H2)for(let W in y){let w1=y[W];W!=F&&w1.from==null&&w1.min!=g1&&I5(W,A5(t1+q,W),A5(t1,W))}i9()}else N.lock&&(N._lock=!N._lock,u3(a,!0,t!=null));t!=null&&(q3(B9,E9),e7(B9,H,y1,$1,L1,R,null))}function lL(t,a,n,p,x,c,f){if(N._lock)return;s3(t);let k=W5;if(W5){let w=!0,_=!0,$=10,E,C1;T.ori==0?(E=C2,C1=H2):(E=H2,C1=C2),E&&C1&&(w=y1<=$||y1>=L1-$,_=$1<=$||$1>=R-$),E&&w&&(y1=y1<i0?0:L1),C1&&_&&($1=$1<o0?0:R),u3(null,!0,!0),W5=!1}y1=-10,$1=-10,S1.fill(null),u3(null,!0,!0),k&&(W5=k)}function C8(t,a,n,p,x,c,f){N._lock||(s3(t),I4(),i9(),t!=null&&e7(ZC,H,y1,$1,L1,R,null))}function H8(){D.forEach(kr),W4(H.width,H.height,!0)}R3(A4,w0,H8);let n0={};n0.mousedown=J6,n0.mousemove=Q6,n0.mouseup=X6,n0.dblclick=C8,n0.setSeries=(t,a,n,p)=>{let x=I1.match[2];n=x(H,a,n),n!=-1&&a5(n,p,!0,!1)},l2&&(p2(xC,Z,J6),p2(T9,Z,Q6),p2(uC,Z,t=>{s3(t),L7(!1)}),p2(cC,Z,lL),p2(ZC,Z,C8),Q9.add(H),H.syncRect=L7);let B7=H.hooks=L.hooks||{};function V2(t,a,n){H9?C7.push([t,a,n]):t in B7&&B7[t].forEach(p=>{p.call(null,H,a,n)})}(L.plugins||[]).forEach(t=>{for(let a in t.hooks)B7[a]=(B7[a]||[]).concat(t.hooks[a])});let V8=(t,a,n)=>n,I1=G1({key:null,setSeries:!1,filters:{pub:TC,sub:TC},scales:[F,b[1]?b[1].scale:null],match:[BC,BC,V8],values:[null,null]},N.sync);I1.match.length==2&&I1.match.push(V8),N.sync=I1;let L8=I1.key,o9=kH(L8);function e7(t,a,n,p,x,c,f){I1.filters.pub(t,a,n,p,x,c,f)&&o9.pub(t,a,n,p,x,c,f)}o9.sub(H);function pL(t,a,n,p,x,c,f){I1.filters.sub(t,a,n,p,x,c,f)&&n0[t](null,a,n,p,x,c,f)}H.pub=pL;function mL(){o9.unsub(H),Q9.delete(H),n3.clear(),N9(A4,w0,H8),A.remove(),v1?.remove(),V2("destroy")}H.destroy=mL;function a9(){V2("init",L,V),T6(V||L.data,!1),Q[F]?V9(F,Q[F]):I4(),O7=k1.show&&(k1.width>0||k1.height>0),m3=F2=!0,W4(L.width,L.height)}return b.forEach(w6),D.forEach(KV),C?C instanceof HTMLElement?(C.appendChild(A),a9()):C(H,a9):a9(),H}var RL,FL,EL,DL,zL,NL,WL,IL,$3,UL,GL,QL,KL,jL,qL,YL,JL,XL,mC,Ce,m7,s7,sC,y0,P9,j9,vC,T9,xC,B9,uC,cC,ZC,He,Ve,SC,A4,q9,$0,E9,w0,Le,s1,t4,hC,fC,OC,Y9,ee,LH,eH,l4,re,X9,yC,x7,te,oe,C6,_2,a4,Y1,B2,q1,G2,H5,x2,P0,wC,R5,rH,ae,_9,g1,Ae,tH,iH,ne,TC,BC,de,F3,V3,u7,H6,T0,H3,AH,le,me,nH,se,ve,xe,Ze,dH,lH,ge,Oe,be,ke,we,mH,d4,Te,sH,Be,_3,L6,vH,$C,xH,v7,i4,uH,_e,k0,RC,FC,u1,$e,Re,Fe,Ee,De,ze,We,Ge,R9,Je,ZH,e6,SH,hH,r6,fH,gH,WC,Xe,Cr,IC,OH,er,rr,UC,U9,GC,QC,bH,KC,jC,yH,nr,qC,_0,G9,x4,u4,R0,F0,c4,i6,PH,TH,BH,_H,pr,mr,Q9,Zr,Sr,fr,Or,br,o6=P(()=>{RL="uplot",FL="u-hz",EL="u-vt",DL="u-title",zL="u-wrap",NL="u-under",WL="u-over",IL="u-axis",$3="u-off",UL="u-select",GL="u-cursor-x",QL="u-cursor-y",KL="u-cursor-pt",jL="u-legend",qL="u-live",YL="u-inline",JL="u-series",XL="u-marker",mC="u-label",Ce="u-value",m7="width",s7="height",sC="bottom",y0="left",P9="right",j9="#000",vC=j9+"0",T9="mousemove",xC="mousedown",B9="mouseup",uC="mouseenter",cC="mouseleave",ZC="dblclick",He="resize",Ve="scroll",SC="change",A4="dppxchange",q9="--",$0=typeof window<"u",E9=$0?document:null,w0=$0?window:null,Le=$0?navigator:null;hC=new WeakMap;fC=new WeakMap;OC=new WeakMap;Y9={passive:!0},ee={...Y9,capture:!0};$0&&D9();LH=L=>L!=null,eH=L=>L!=null&&L>0,l4=VH(LH),re=VH(eH);X9=.1,yC={mode:3,pad:X9},x7={pad:0,soft:null,mode:0},te={min:x7,max:x7};oe=new Intl.NumberFormat($0?Le.language:"en-US"),C6=L=>oe.format(L),_2=Math,a4=_2.PI,Y1=_2.abs,B2=_2.floor,q1=_2.round,G2=_2.ceil,H5=_2.min,x2=_2.max,P0=_2.pow,wC=_2.sign,R5=_2.log10,rH=_2.log2,ae=(L,V=1)=>_2.sinh(L)*V,_9=(L,V=1)=>_2.asinh(L/V),g1=1/0;Ae=()=>{},tH=L=>L,iH=(L,V)=>V,ne=L=>null,TC=L=>!0,BC=(L,V)=>L==V,de=/\.\d*?(?=9{6,}|0{6,})/gm,F3=L=>{if(AH(L)||V3.has(L))return L;let V=`${L}`,C=V.match(de);if(C==null)return L;let H=C[0].length-1;if(V.indexOf("e-")!=-1){let[e,r]=V.split("e");return+`${F3(e)}e${r}`}return O1(L,H)};V3=new Map;u7={},H6=[],T0=[null,null],H3=Array.isArray,AH=Number.isInteger,le=L=>L===void 0;me=Object.getPrototypeOf(Uint8Array),nH="__proto__";se=0,ve=1,xe=2;Ze=typeof queueMicrotask>"u"?L=>Promise.resolve().then(L):queueMicrotask;dH=["January","February","March","April","May","June","July","August","September","October","November","December"],lH=["Sunday","Monday","Tuesday","Wednesday","Thursday","Friday","Saturday"];ge=lH.map(pH),Oe=dH.map(pH),be={MMMM:dH,MMM:Oe,WWWW:lH,WWW:ge};ke={YYYY:L=>L.getFullYear(),YY:L=>(L.getFullYear()+"").slice(2),MMMM:(L,V)=>V.MMMM[L.getMonth()],MMM:(L,V)=>V.MMM[L.getMonth()],MM:L=>p7(L.getMonth()+1),M:L=>L.getMonth()+1,DD:L=>p7(L.getDate()),D:L=>L.getDate(),WWWW:(L,V)=>V.WWWW[L.getDay()],WWW:(L,V)=>V.WWW[L.getDay()],HH:L=>p7(L.getHours()),H:L=>L.getHours(),h:L=>{let V=L.getHours();return V==0?12:V>12?V-12:V},AA:L=>L.getHours()>=12?"PM":"AM",aa:L=>L.getHours()>=12?"pm":"am",a:L=>L.getHours()>=12?"p":"a",mm:L=>p7(L.getMinutes()),m:L=>L.getMinutes(),ss:L=>p7(L.getSeconds()),s:L=>L.getSeconds(),fff:L=>ye(L.getMilliseconds())};we=new Intl.DateTimeFormat().resolvedOptions().timeZone;mH=L=>L%1==0,d4=[1,2,2.5,5],Te=c7(10,-32,0,d4),sH=c7(10,0,32,d4),Be=sH.filter(mH),_3=Te.concat(sH),L6=`
`,vH="{YYYY}",$C=L6+vH,xH="{M}/{D}",v7=L6+xH,i4=v7+"/{YY}",uH="{aa}",_e="{h}:{mm}",k0=_e+uH,RC=L6+k0,FC=":{ss}",u1=null;[$e,Re,Fe]=cH(1),[Ee,De,ze]=cH(.001);c7(2,-53,53,[1]);We="{YYYY}-{MM}-{DD} {h}:{mm}{aa}";Ge={show:!0,live:!0,isolate:!1,mount:Ae,markers:{show:!0,width:2,stroke:Ie,fill:Ue,dash:"solid"},idx:null,idxs:null,values:[]};R9=[0,0];Je={show:!0,x:!0,y:!0,lock:!1,move:Ye,points:{one:!1,show:Qe,size:qe,width:0,stroke:je,fill:Ke},bind:{mousedown:o4,mouseup:o4,click:o4,dblclick:o4,mousemove:F9,mouseleave:F9,mouseenter:F9},drag:{setScale:!0,x:!0,y:!1,dist:0,uni:null,click:(L,V)=>{V.stopPropagation(),V.stopImmediatePropagation()},_x:!1,_y:!1},focus:{dist:(L,V,C,H,e)=>H-e,prox:-1,bias:0},hover:{skip:[void 0],prox:null,bias:0},left:-10,top:-10,idx:null,dataIdx:null,idxs:null,event:null},ZH={show:!0,stroke:"rgba(0,0,0,0.07)",width:2},e6=G1({},ZH,{filter:iH}),SH=G1({},e6,{size:10}),hH=G1({},ZH,{show:!1}),r6='12px system-ui, -apple-system, "Segoe UI", Roboto, "Helvetica Neue", Arial, "Noto Sans", sans-serif, "Apple Color Emoji", "Segoe UI Emoji", "Segoe UI Symbol", "Noto Color Emoji"',fH="bold "+r6,gH=1.5,WC={show:!0,scale:"x",stroke:j9,space:50,gap:5,alignTo:1,size:50,labelGap:0,labelSize:30,labelFont:fH,side:2,grid:e6,ticks:SH,border:hH,font:r6,lineGap:gH,rotate:0},Xe="Value",Cr="Time",IC={show:!0,scale:"x",auto:!1,sorted:1,min:g1,max:-g1,idxs:[]};OH=/./,er=/[12357]/,rr=/[125]/,UC=/1/,U9=(L,V,C,H)=>L.map((e,r)=>V==4&&e==0||r%H==0&&C.test(e.toExponential()[e<0?1:0])?e:null);GC={show:!0,scale:"y",stroke:j9,space:30,gap:5,alignTo:1,size:50,labelGap:0,labelSize:30,labelFont:fH,side:3,grid:e6,ticks:SH,border:hH,font:r6,lineGap:gH,rotate:0};QC={scale:null,auto:!0,sorted:0,min:g1,max:-g1},bH=(L,V,C,H,e)=>e,KC={show:!0,auto:!0,sorted:0,gaps:bH,alpha:1,facets:[G1({},QC,{scale:"x"}),G1({},QC,{scale:"y"})]},jC={scale:"y",auto:!0,sorted:0,show:!0,spanGaps:!1,gaps:bH,alpha:1,points:{show:ar,filter:null},values:null,min:g1,max:-g1,idxs:[],path:null,clip:null};yH={time:!0,auto:!0,distr:1,log:10,asinh:1,min:null,max:null,dir:1,ori:0},nr=G1({},yH,{time:!1,ori:1}),qC={};_0=1,G9=2;x4=(L,V,C)=>{L.moveTo(V,C)},u4=(L,V,C)=>{L.moveTo(C,V)},R0=(L,V,C)=>{L.lineTo(V,C)},F0=(L,V,C)=>{L.lineTo(C,V)},c4=wH(0),i6=wH(1),PH=(L,V,C,H,e,r)=>{L.arc(V,C,H,e,r)},TH=(L,V,C,H,e,r)=>{L.arc(C,V,H,e,r)},BH=(L,V,C,H,e,r,M)=>{L.bezierCurveTo(V,C,H,e,r,M)},_H=(L,V,C,H,e,r,M)=>{L.bezierCurveTo(C,V,e,H,M,r)};pr=RH(R0),mr=RH(F0);Q9=new Set;$0&&(R3(He,w0,XC),R3(Ve,w0,XC,!0),R3(A4,w0,()=>{R1.pxRatio=s1}));Zr=FH(),Sr=$H();fr=EH;Or=DH;br=zH;R1.assign=G1;R1.fmtNum=C6;R1.rangeNum=n4;R1.rangeLog=p4;R1.rangeAsinh=J9;R1.orient=E3;R1.pxRatio=s1;R1.join=ce;R1.fmtDate=V6,R1.tzDate=Pe;R1.sync=kH;{R1.addGap=lr,R1.clipGaps=v4;let L=R1.paths={points:$H};L.linear=FH,L.stepped=sr,L.bars=vr,L.spline=ur}});var WH,NH=P(()=>{WH='.uplot, .uplot *, .uplot *::before, .uplot *::after {box-sizing: border-box;}.uplot {font-family: system-ui, -apple-system, "Segoe UI", Roboto, "Helvetica Neue", Arial, "Noto Sans", sans-serif, "Apple Color Emoji", "Segoe UI Emoji", "Segoe UI Symbol", "Noto Color Emoji";line-height: 1.5;width: min-content;}.u-title {text-align: center;font-size: 18px;font-weight: bold;}.u-wrap {position: relative;user-select: none;}.u-over, .u-under {position: absolute;}.u-under {overflow: hidden;}.uplot canvas {display: block;position: relative;width: 100%;height: 100%;}.u-axis {position: absolute;}.u-legend {font-size: 14px;margin: auto;text-align: center;}.u-inline {display: block;}.u-inline * {display: inline-block;}.u-inline tr {margin-right: 16px;}.u-legend th {font-weight: 600;}.u-legend th > * {vertical-align: middle;display: inline-block;}.u-legend .u-marker {width: 1em;height: 1em;margin-right: 4px;background-clip: padding-box !important;}.u-inline.u-live th::after {content: ":";vertical-align: middle;}.u-inline:not(.u-live) .u-value {display: none;}.u-series > * {padding: 4px;}.u-series th {cursor: pointer;}.u-legend .u-off > * {opacity: 0.3;}.u-select {background: rgba(0,0,0,0.07);position: absolute;pointer-events: none;}.u-cursor-x, .u-cursor-y {position: absolute;left: 0;top: 0;pointer-events: none;will-change: transform;}.u-hz .u-cursor-x, .u-vt .u-cursor-y {height: 100%;border-right: 1px dashed #607D8B;}.u-hz .u-cursor-y, .u-vt .u-cursor-x {width: 100%;border-bottom: 1px dashed #607D8B;}.u-cursor-pt {position: absolute;top: 0;left: 0;border-radius: 50%;border: 0 solid;pointer-events: none;will-change: transform;/*this has to be !important since we set inline "background" shorthand */background-clip: padding-box !important;}.u-axis.u-off, .u-select.u-off, .u-cursor-x.u-off, .u-cursor-y.u-off, .u-cursor-pt.u-off {display: none;}'});function IH({times:L,lines:V,band:C}){return[L,...C?[C.high,C.low]:[],...V.map(H=>H.values)]}function UH(L,V,C,H){let e=getComputedStyle(L),r=(l,v=1)=>Br(e.getPropertyValue(l).trim(),v),M={stroke:r("--secondary-text-color"),font:`12px ${e.fontFamily}`,grid:{stroke:r("--primary-text-color",.08),width:1},ticks:{show:!1}},i={width:0,points:{show:!1}},o=V.lines.map(l=>({stroke:r(l.color),width:l.width??1.5,dash:l.dash?.map(v=>v*devicePixelRatio),fill:l.filled?r(l.color,.2):void 0,paths:l.stepped?R1.paths.stepped({align:-1}):void 0,points:l.points?{size:5,fill:r(l.color)}:{show:!1,size:3,fill:r(l.color),filter:()=>Tr(l.values)}})),A=({ctx:l,bbox:v,valToPos:Z})=>{for(let{span:h,color:O,strip:B}of L.shades){let[b,D]=h.map(F=>Z(F,"x",!0)),y=Math.max(b,v.left),j=Math.min(Math.max(D,b+2),v.left+v.width)-y;j<=0||(l.save(),l.fillStyle=r(O,B?.9:.16),B?l.fillRect(y,v.top-6*devicePixelRatio,j,4*devicePixelRatio):l.fillRect(y,v.top,j,v.height),l.restore())}},s=(l,v)=>{if(v>=28*86400)return C.date(l,{month:"short"});let Z=C.date(l)!==C.date(l-1);return v>=86400||Z?C.date(l,{day:"numeric",month:"short"}):C.clock(l)},d=V.lines.some(l=>l.filled);return{padding:[8,20,H?0:8,0],legend:{show:!1},cursor:{y:!1,drag:{x:!1,y:!1},points:{show:!1},bind:{mousedown:()=>null,dblclick:()=>null}},tzDate:l=>R1.tzDate(new Date(l*1e3),C.timeZone),scales:{x:{range:()=>[...L.range]},y:{distr:V.logarithmic?3:1,range:(l,v,Z)=>{if(V.logarithmic)return R1.rangeLog((v??1)/1.2,(Z??1)*1.2,10,!0);if(v===null)return[0,1];if(d)return[Math.min(v,0),Z>0?Z:1];let h=Math.max((Z-v)*.08,((V.leastRange??.01)-Z+v)/2);return[v-h,Z+h]}}},axes:[{...M,size:H?26:0,space:72,values:(l,v,Z,h,O)=>v.map(B=>H?s(B,O):"")},{...M,size:46,...V.logarithmic&&{splits:Pr,filter:(l,v)=>v},space:(l,v,Z,h,O)=>O>120?28:20,values:(l,v)=>v.map(Z=>C.number(Z,V.logarithmic?{notation:"compact"}:void 0))}],series:[{},...V.band?[i,i]:[],...o],bands:V.band?[{series:[1,2],fill:r(V.band.color,.22)}]:[],hooks:{drawClear:[A]}}}function Pr(L,V,C,H){let[e,r]=[C,H].map(M=>Math.round(Math.log10(M)));return Array.from({length:r-e+1},(M,i)=>10**(e+i))}function Tr(L){let V=C=>L[C]!=null;return[...L.keys()].filter(C=>V(C)&&!V(C-1)&&!V(C+1))}function Br(L,V){Z4??=document.createElement("canvas").getContext("2d"),Z4.fillStyle="gray",Z4.fillStyle=L;let C=Math.round(V*255).toString(16).padStart(2,"0"),H=Z4.fillStyle;return H.startsWith("#")?H+C:H.replace(/[\d.]+\)$/,e=>`${parseFloat(e)*V})`)}var L3,Z4,E0=P(()=>{"use strict";o6();e2();L3=(L,V)=>V.map(C=>{let H=L("verdict_anomalous");return{span:C,legend:H,label:H,color:"--error-color"}})});function S4(L,V){let C=new ResizeObserver(()=>requestAnimationFrame(V));L.addController({hostConnected:()=>C.observe(L),hostDisconnected:()=>C.disconnect()})}var a6=P(()=>{"use strict"});var _r,M2,GH,KH,QH,h4,D0=P(()=>{"use strict";A1();x1();f0();o6();NH();P1();c1();Z1();E0();a6();_r=6,M2=class extends J{constructor(){super();this.shades=[];this.label="";this.height=280;this.selectable=!1;this.noLegend=!1;this.noTimeAxis=!1;this.wheel=C=>{if(!this.selectable||!this.chart||!(C.ctrlKey||C.metaKey))return;C.preventDefault();let H=Math.exp(Math.min(Math.max(C.deltaY/100,-.3),.3));n1(this,"zoomed",{factor:H,time:this.timeAt(C.clientX)})};S4(this,()=>this.draw())}disconnectedCallback(){super.disconnectedCallback(),this.chart?.destroy(),this.chart=void 0}render(){let{t:C}=this.home,H=`${C("chart_keys")} ${this.selectable?C("chart_keys_select"):""}`,e=this.plot.lines.every(r=>r.values.every(M=>M===null));return m`
      <div class="frame">
        <div
          class="plot"
          role="application"
          tabindex="0"
          aria-label="${this.label}. ${H}"
          style=${d2({height:`${this.height}px`})}
          @pointerdown=${this.press}
          @pointermove=${this.move}
          @pointerup=${this.release}
          @pointercancel=${this.leave}
          @pointerleave=${r=>r.pointerType==="mouse"&&this.leave()}
          @blur=${this.leave}
          @keydown=${this.key}
          @wheel=${{handleEvent:this.wheel,passive:!1}}
        ></div>
        ${e?m`<p class="empty secondary">${C("no_data")}</p>`:S}
        <div aria-live="polite">${this.tooltip()}</div>
      </div>
      ${this.noLegend?S:this.legend()}
    `}willUpdate(C){C.has("plot")&&(this.index=this.anchor=void 0)}updated(C){["plot","home","height"].some(H=>C.has(H))?(this.chart?.destroy(),this.chart=void 0,this.draw()):(C.has("range")||C.has("shades"))&&(this.chart?.batch(()=>this.chart.setScale("x",{min:this.range[0],max:this.range[1]})),this.chart?.redraw(!1)),this.showSelection()}draw(){let C={width:this.box?.clientWidth,height:this.height};if(!C.width||!this.isConnected)return;if(this.chart){this.chart.width!==C.width&&this.chart.setSize(C);return}let H=UH(this,this.plot,this.home.format,!this.noTimeAxis);H.hooks={...H.hooks,draw:[()=>this.showSelection()]},this.chart=new R1({...H,...C},IH(this.plot),this.box)}showSelection(){let{chart:C}=this;if(!C?.scales.x.max)return;let H=C.bbox.width/R1.pxRatio,[e,r]=(this.dragged??this.selection??[0,0]).map(M=>Math.min(Math.max(C.valToPos(M,"x"),0),H));C.setSelect({left:e,width:r-e,top:0,height:C.bbox.height/R1.pxRatio},!1)}timeAt(C){let{left:H,width:e}=this.chart.over.getBoundingClientRect();return this.chart.posToVal(Math.min(Math.max(C-H,0),e),"x")}press(C){C.button!==0||!this.chart||(this.pressed=C.clientX,this.box.setPointerCapture(C.pointerId),this.move(C))}move(C){if(!this.chart)return;let H=this.timeAt(C.clientX);this.index=this.plot.times.length?this.chart.valToIdx(H):void 0,!(this.pressed===void 0||!this.selectable)&&(this.dragged||Math.abs(C.clientX-this.pressed)>_r)&&(this.dragged=GH(this.timeAt(this.pressed),H))}release(C){this.dragged?(n1(this,"span-selected",this.dragged),this.index=void 0):this.pressed!==void 0&&n1(this,"time-picked",this.timeAt(C.clientX)),this.pressed=this.dragged=void 0}leave(){this.index=this.pressed=this.dragged=void 0}key(C){let{times:H}=this.plot;if(!H.length||C.ctrlKey||C.metaKey||C.altKey)return;let e=this.index??H.length-1,r=Math.ceil(H.length/150),M={ArrowLeft:e-r,ArrowRight:e+r,Home:0,End:1/0}[C.key],i={"+":.5,"=":.5,"-":2}[C.key];if(M!==void 0){this.index=Math.min(Math.max(M,0),H.length-1),this.anchor=C.shiftKey&&this.selectable?this.anchor??H[e]:void 0,this.anchor&&n1(this,"span-selected",GH(this.anchor,H[this.index]));let o=this.chart?.valToPos(H[this.index],"x")??0;this.chart?.setCursor({left:o,top:0})}else if(i&&this.selectable)n1(this,"zoomed",{factor:i,time:H[e]});else if(C.key==="Enter")n1(this,"time-picked",H[e]);else return;C.preventDefault()}tooltip(){let{index:C,chart:H,plot:e}=this;if(C===void 0||!H)return S;let{format:r}=this.home,M=e.times[C],i=H.valToPos(M,"x")+H.bbox.left/R1.pxRatio,o=i<H.width/2?{left:`${i+12}px`}:{right:`${H.width-i+12}px`},A=v=>r.quantity(v,e.unit),[s,d]=[e.band?.low[C],e.band?.high[C]],l=(v,Z,h="")=>m`<div>${v}<span class="grow">${Z}</span><b>${h}</b></div>`;return m`<div class="tooltip" style=${d2(o)}>
      <b>${this.heading?.(C)??r.moment(M)}</b>
      ${e.lines.map(v=>v.values[C]===null?S:l(QH(v),v.label,A(v.values[C])))}
      ${s!=null&&d!=null?l(h4(e.band.color),e.band.label,`${A(s)} \u2013 ${A(d)}`):S}
      ${this.shades.filter(({span:v})=>v[0]<=M&&M<=v[1]).map(v=>l(h4(v.color,v.strip),v.label))}
    </div>`}legend(){let{lines:C,band:H}=this.plot,e=this.shades.filter(({span:M})=>M[0]<this.range[1]&&M[1]>this.range[0]),r=new Map(e.map(M=>[M.legend,M]));return m`<div class="legend">
      ${C.map(M=>m`<span>${QH(M)}${M.label}</span>`)}
      ${H?m`<span>${h4(H.color)}${H.label}</span>`:S}
      ${[...r].map(([M,i])=>m`<span>${h4(i.color,i.strip)}${M}</span>`)}
    </div>`}};M2.styles=[U7(WH),U,K`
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
    `],u([g({attribute:!1})],M2.prototype,"plot",2),u([g({attribute:!1})],M2.prototype,"range",2),u([g({attribute:!1})],M2.prototype,"shades",2),u([g({attribute:!1})],M2.prototype,"selection",2),u([g({attribute:!1})],M2.prototype,"heading",2),u([g()],M2.prototype,"label",2),u([g({type:Number})],M2.prototype,"height",2),u([g({type:Boolean})],M2.prototype,"selectable",2),u([g({type:Boolean,attribute:"no-legend"})],M2.prototype,"noLegend",2),u([g({type:Boolean,attribute:"no-time-axis"})],M2.prototype,"noTimeAxis",2),u([Y()],M2.prototype,"index",2),u([Y()],M2.prototype,"dragged",2),u([x0(".plot")],M2.prototype,"box",2),M2=u([I("ba-time-chart")],M2);GH=(L,V)=>[Math.min(L,V),Math.max(L,V)],KH=(L,V)=>m`<svg class="key" aria-hidden="true" style=${d2({color:`var(${L}, gray)`})}>
    ${V}
  </svg>`,QH=({color:L,dash:V})=>KH(L,K5`<path d="M0 6H20" stroke="currentColor" stroke-width="2" stroke-dasharray=${V?.join(" ")??"none"} />`),h4=(L,V=!1)=>KH(L,K5`<rect y=${V?4:0} width="20" height=${V?4:12} rx="2" fill="currentColor" opacity=${V?1:.25} />`)});var $r,V5,f4=P(()=>{"use strict";A1();x1();e2();W2();c1();U1();Z1();D0();$r=[["heating","--deep-orange-color"],["cooling","--cyan-color"],["outdoor","--teal-color"]],V5=class extends J{constructor(){super(...arguments);this.labels=[];this.compact=!1;this.trace=new E1(this,()=>w2(this.zone)&&[this.zone.revision,this.signal,this.range],()=>this.home.send("trace",{zone:this.zone.id,state:this.signal,start:Math.max(this.range[0]-300,0),end:this.range[1]+300}));this.plots=[]}update(C){(!this.plots.length||this.plotted!==this.trace.value||C.has("home"))&&(this.plotted=this.trace.value,this.plots=this.makePlots(this.plotted??{step:300,times:[],measured:[],expected:[],band:[],inputs:{},incidents:[]})),super.update(C)}render(){let{home:C,compact:H}=this,{t:e}=C;if(!this.plotted)return m`<div class=${H?"space compact":"space"}>
        ${a2(this.trace.error)}
      </div>`;let r=this.plotted.incidents.map(A=>({span:_5(A),legend:e(A.severity),label:C.kind(A.kind),color:A.severity==="problem"?"--error-color":"--info-color"})),M=this.labels.map(({start:A,end:s,name:d})=>({span:[A,s],legend:e(d==="normal"?"labelled_normal":"labelled_anomalous"),label:e("labelled_as",{name:C.kind(d)}),color:d==="normal"?"--success-color":"--error-color",strip:!0})),i=this.plots.slice(0,H?1:void 0).map((A,s)=>{let d=s?A.lines[0].label:C.signal(this.zone,this.signal),l=A.unit?`${d} (${A.unit})`:d;return m`
        ${H?S:m`<p class="hint">${l}</p>`}
        <ba-time-chart
          .home=${C}
          .plot=${A}
          .range=${this.range}
          .selection=${this.selection}
          .shades=${s?r:[...r,...M]}
          .height=${H?140:s?72:260}
          label=${l}
          ?selectable=${!H}
          ?no-legend=${s>0}
          ?no-time-axis=${s>0}
        ></ba-time-chart>
      `}),{step:o}=this.plotted;return m`${a2(this.trace.error)}${i}
    ${o>300&&!H?m`<p class="hint">${e("thinned",{span:C.format.duration(o)})}</p>`:S}`}makePlots({times:C,measured:H,expected:e,band:r,inputs:M}){let{t:i}=this.home,o=Z=>this.zone.signals.find(h=>h.role===Z)?.unit??"",A=this.zone.signals.find(({name:Z})=>Z===this.signal)?.unit??"",s=Z=>e.map((h,O)=>h===null||r[O]===null?null:h+Z*r[O]),d=[{label:i("measured"),values:H,color:"--primary-color",width:2}],l={times:C,lines:d,unit:A,leastRange:A.startsWith("\xB0")?2:void 0};e.some(Z=>Z!==null)&&(d.push({label:i("expected"),values:e,color:"--secondary-text-color",dash:[4,3],width:1.25}),l.band={label:i("band"),low:s(-1),high:s(1),color:"--grey-color"}),M.setpoint&&o("setpoint")===A&&!this.compact&&d.push({label:i("role_setpoint"),values:M.setpoint,color:"--purple-color",dash:[1,3],width:1.25,stepped:!0});let v=$r.flatMap(([Z,h])=>{let O=M[Z];if(!O)return[];let B=Z!=="outdoor",b=B&&!o(Z)&&O.every(j=>(j??0)<=1),D=b?O.map(j=>j&&j*100):O,y=this.home.signal(this.zone,this.zone.signals.find(j=>j.role===Z)?.name??"");return[{times:C,unit:b?"%":o(Z),leastRange:2,lines:[{label:y,values:D,color:h,width:1.25,filled:B,stepped:B}]}]});return[l,...v]}};V5.styles=[U,K`
      .space {
        height: 498px;
      }
      .space.compact {
        height: 164px;
      }
      ba-time-chart + .hint {
        margin-top: 8px;
      }
    `],u([g({attribute:!1})],V5.prototype,"zone",2),u([g({attribute:!1})],V5.prototype,"range",2),u([g({attribute:!1})],V5.prototype,"labels",2),u([g({attribute:!1})],V5.prototype,"selection",2),u([g()],V5.prototype,"signal",2),u([g({type:Boolean})],V5.prototype,"compact",2),V5=u([I("ba-trace-chart")],V5)});function e3({t:L,format:V},{onset:C,end:H}){return H?`${V.moment(C)} (${V.duration(H-C)})`:L("since",{time:V.moment(C)})}function y4({t:L,format:V},C){let[H,e]=[C.lost_kwh??0,C.lost_heating_hours??0];return H>=jH?L("lost_energy",{kwh:V.fixed(H,1)}):e>=jH?L("lost_heat",{hours:V.fixed(e,1)}):void 0}var jH,Rr,g4,u5,E5,O4,b4,z0,D5=P(()=>{"use strict";o2();A1();U1();jH=.1,Rr={open_window:P8,no_output:g8,weak_output:f8,stuck_on:h8,plant_outage:k8,sensor_stuck:b8,sensor_jump:O8,sensor_erratic:S8,changed_dynamics:A8},g4=({end:L,needs_attention:V})=>L?"undecided":V?"anomalous":"info",u5=L=>W1(g4(L),Rr[L.cause]??l5),E5=({severity:L,part_of:V})=>L==="problem"&&!V,O4=({t:L},V)=>m`<span class="tag ${g4(V)}"
    >${L(E5(V)?"problem":"notice")}</span
  >`;b4=({gist:L})=>L.replaceAll(" \xB0","\xA0\xB0");z0=(L,V)=>V.filter(({id:C})=>L.zones.includes(C))});var k4,w4,A6=P(()=>{"use strict";A1();D5();k4=(L,V)=>m`${V.needs_attention?m`<p><b class="urgent">${L.kind(V.kind)}</b></p>
            <p>${b4(V)}</p>
            ${V.advice?m`<p><b>${L.t("advice")}</b> ${V.advice}</p>`:S}`:m`<p>${L.kind(V.kind)} ${O4(L,V)}</p>`}
    <p class="hint">
      ${[e3(L,V),V.needs_attention&&y4(L,V)].filter(Boolean).join(" \xB7 ")}
    </p>`,w4=K`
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
`});var Fr,D3,n6=P(()=>{"use strict";A1();x1();P1();c1();Z1();D5();A6();Fr=6,D3=class extends J{constructor(){super(...arguments);this.zones=[]}render(){let{home:C,incident:H}=this,e=z0(H,this.zones).map(({title:i})=>i),r=e.length,M=C.t(r>Fr?"affects_many":"affects",{zones:e.join(", "),count:r});return m`<a class="item row" href=${Z3(H.id)}>
      ${u5(H)}
      <div class="grow">
        <h3>${C.t("building")}</h3>
        ${k4(C,H)} ${r?m`<p class="hint">${M}</p>`:S}
      </div>
    </a>`}};D3.styles=[U,w4],u([g({attribute:!1})],D3.prototype,"incident",2),u([g({attribute:!1})],D3.prototype,"zones",2),D3=u([I("ba-incident-tile")],D3)});var z3,d6=P(()=>{"use strict";A1();x1();e2();P1();c1();Z1();U1();D5();A6();z3=class extends J{render(){let{home:V,zone:C}=this,H=s5(C.incidents),[e]=H,r=C.status==="monitoring"&&C.verdict==="anomalous"?m`<p class="hint">
            ${V.t("last_verdict",{verdict:V.t("verdict_anomalous")})}
          </p>`:"";return m`<a
      class="item row"
      href=${e?j1(C,"history",e.id):j1(C)}
    >
      ${e?u5(e):O0(C)}
      <div class="grow">
        <h3>${C.title}</h3>
        ${e?H.map(M=>this.incident(M)):m`<p class="secondary">${T3(V,C)}</p>
                ${C.blind?m`<p><span class="tag warning">${V.t("blind")}</span></p>`:r}`}
        ${r4(V,C)}
      </div>
    </a>`}incident(V){let{home:C}=this,H=this.building?.incidents.find(({id:e})=>e===V.part_of);return H?m`<p class="secondary">${C.t("part_of",{kind:C.kind(H.kind)})}</p>`:k4(C,V)}};z3.styles=[U,w4],u([g({attribute:!1})],z3.prototype,"zone",2),u([g({attribute:!1})],z3.prototype,"building",2),z3=u([I("ba-zone-tile")],z3)});var XH={};M8(XH,{Card:()=>N3});var JH,qH,YH,N3,Er,CV=P(()=>{"use strict";o2();A1();x1();l7();e2();f4();W2();P1();c1();U1();n6();D5();d6();Z1();R7();JH="building-anomaly-card",qH=24,YH=168,N3=class extends J5{constructor(){super(...arguments);this.config={};this.zones=new h0(this)}static getStubConfig(){return{}}static getConfigForm(){return{schema:[{name:"title",selector:{text:{}}},{name:"zones",selector:{device:{multiple:!0,filter:{integration:y5}}}},{name:"only_incidents",selector:{boolean:{}}},{name:"chart",selector:{boolean:{}}},{name:"hours",selector:{number:{min:1,max:YH,mode:"box"}}}],computeLabel:({name:C})=>d0()(`card_${C}`)}}setConfig(C){let H=d0(),e=i=>new Error(H("card_invalid",{option:i,kind:H(`card_invalid_${i}`)})),{zones:r=[],hours:M=qH}=C;if(!Array.isArray(r)||r.some(i=>typeof i!="string"))throw e("zones");if(!(M>=1&&M<=YH))throw e("hours");this.config=C}getCardSize(){return 1+(this.config.zones?.length||this.zones.all?.length||1)*(this.config.chart?4:1)}getGridOptions(){return{columns:12,min_columns:6}}render(){return m`<ha-card .header=${this.config.title}
      ><div class="content">${this.content()}</div></ha-card
    >`}content(){let{home:C,config:H}=this,{all:e,building:r}=this.zones;if(!e)return m`<div class="message">${r2(C)}</div>`;let M=H.zones?.map(d=>this.zones.find(d))??[],i=M.length?M.filter(d=>d!==void 0):[...e].sort((d,l)=>k3(l).length-k3(d).length||l.incidents.length-d.incidents.length),o=s5(r?.incidents??[]).filter(d=>!M.length||!d.zones.length||z0(d,i).length),A=i.filter(d=>d.incidents.length||!H.only_incidents),s=M.includes(void 0);return m`
      ${o.map(d=>m`<ba-incident-tile .home=${C} .incident=${d} .zones=${e}></ba-incident-tile>`)}
      ${T5(A,({id:d})=>d,d=>this.zone(d))}
      ${s?m`<div class="message">${a2(C.t("unknown_zone"))}</div>`:S}
      ${A.length||o.length||s?S:m`<div class="message row">${i.length?W1("normal",k2):S}<b>${C.t(i.length?"all_well":"no_zones")}</b></div>`}
    `}zone(C){let{home:H,config:e}=this,r=y3();return m`
      <ba-zone-tile .home=${H} .zone=${C} .building=${this.zones.building}></ba-zone-tile>
      ${e.chart&&w2(C)?m`<ba-trace-chart
              compact
              .home=${H}
              .zone=${C}
              .signal=${q5(C)}
              .range=${[r-(e.hours??qH)*3600,r]}
            ></ba-trace-chart>`:S}
    `}};N3.styles=[U,K`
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
    `],u([Y()],N3.prototype,"config",2),N3=u([I(JH)],N3);Er=window;(Er.customCards??=[]).push({type:JH,name:"Building Anomaly",preview:!0,get description(){return d0()("card_description")}})});var HV,VV=P(()=>{p5();c0();b9();HV=m5(class extends N2{constructor(){super(...arguments),this.key=S}render(L,V){return this.key=L,V}update(L,[V,C]){return V!==this.key&&(C4(L),this.key=V),C}})});var LV=P(()=>{VV()});function T4(L,{room:V,signal:C}){let H=L[C]??C;return!V||H.toLowerCase().includes(V.toLowerCase())?H:`${V}: ${H}`}var l6,N0,Z7,P4,B4,W0=P(()=>{"use strict";W2();P1();l6=["days","rooms","incidents"],N0=["t2","spe"],Z7={maximumSignificantDigits:3},P4=L=>`${Q5}/building/${L}`;B4=L=>new E1(L,()=>L.zones.map(({revision:V})=>V),()=>L.home.read("comparison"))});var Dr,Q2,eV=P(()=>{p5();c0();Dr={},Q2=m5(class extends N2{constructor(){super(...arguments),this.ot=Dr}render(L,V){return V()}update(L,[V,C]){if(Array.isArray(V)){if(Array.isArray(this.ot)&&this.ot.length===V.length&&V.every((H,e)=>H===this.ot[e]))return n2}else if(this.ot===V)return n2;return this.ot=Array.isArray(V)?Array.from(V):V,this.render(V,C)}})});var S7=P(()=>{eV()});var r3,rV,p6,MV=P(()=>{"use strict";A1();x1();f0();W0();c1();Z1();r3=class extends J{constructor(){super(...arguments);this.rows=[];this.names={};this.statistic="spe"}render(){let{statistic:C}=this,{t:H}=this.home,e=[...this.rows].sort((i,o)=>o[C]-i[C]),r=Math.max(...e.flatMap(i=>[i[C],i[`${C}_band`]])),M=Math.max(...e.flatMap(i=>[...i[`${C}_by_time`],...i[`${C}_band_by_time`]]));return m`<div class="stack">
      <div class="row">
        <h2 class="grow">${H("contributions")}</h2>
        <div class="segments">
          ${N0.map(i=>m`<button aria-pressed=${i===C} @click=${()=>this.statistic=i}>${H(i)}</button>`)}
        </div>
      </div>
      <p class="secondary">${H("contributions_hint")}</p>
      <ul class="stack">
        ${e.map(i=>this.row(i,r,M))}
      </ul>
      <div class="legend">
        <span><i class="key info"></i>${H("within_band")}</span>
        <span><i class="key anomalous"></i>${H("beyond_band")}</span>
        <span><i class="band"></i>${H("three_sigma")}</span>
      </div>
    </div>`}row(C,H,e){let{statistic:r}=this,{t:M,format:i}=this.home,[o,A]=[C[r],C[`${r}_band`]],[s,d]=[C[`${r}_by_time`],C[`${r}_band_by_time`]],l=(h,O)=>M("against_band",{value:i.number(h,Z7),band:i.number(O,Z7)}),v=24/s.length,Z=(h,O)=>m`<span title="${O*v}–${(O+1)*v} h: ${l(h,d[O])}"
        ><i class=${rV(h,d[O])} style=${d2({height:p6(h,e)})}></i
      ></span>`;return m`<li class="row">
      <div class="grow">
        <p><b>${T4(this.names,C)}</b></p>
        <div class="track" aria-hidden="true">
          <i class=${rV(o,A)} style=${d2({width:p6(o,H)})}></i>
          <i class="band" style=${d2({left:p6(A,H)})}></i>
        </div>
        <p class="hint">${l(o,A)}</p>
      </div>
      <div class="day" aria-hidden="true">
        ${s.length?m`<div class="parts">${s.map(Z)}</div>
                <p class="hint"><span>0</span><span>12</span><span>24 h</span></p>`:S}
      </div>
    </li>`}};r3.styles=[U,K`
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
    `],u([g({attribute:!1})],r3.prototype,"rows",2),u([g({attribute:!1})],r3.prototype,"names",2),u([Y()],r3.prototype,"statistic",2),r3=u([I("ba-contribution-bars")],r3);rV=(L,V)=>L>V?"anomalous":"info",p6=(L,V)=>`${100*Math.max(L,0)/(V||1)}%`});var zr,W3,tV=P(()=>{"use strict";A1();x1();S7();W0();c1();Z1();E0();D0();zr=.01,W3=class extends J{constructor(){super(...arguments);this.days=[]}render(){let{home:C,days:H}=this,e=H.filter(({anomalous:M})=>M).map(({span:M})=>M),r=L3(C.t,e);return m`<div class="columns">
      ${N0.map(M=>m`<section class="card">
            <h2>${C.t(`chart_${M}`)}</h2>
            <ba-time-chart
              .home=${C}
              .plot=${Q2([H,C],()=>this.plot(M))}
              .range=${[H[0].span[0],H.at(-1).span[1]]}
              .shades=${r}
              .selection=${this.selection}
              .heading=${i=>C.format.day(H[i].span[0])}
              label=${C.t(`chart_${M}`)}
              height="200"
            ></ba-time-chart>
          </section>`)}
    </div>`}plot(C){let{t:H}=this.home;return{times:this.days.map(({span:e})=>(e[0]+e[1])/2),unit:"",logarithmic:!0,lines:[{label:H(C),values:this.days.map(({point:e})=>e&&Math.max(e[C],zr)),color:"--primary-color",points:!0}]}}};W3.styles=U,u([g({attribute:!1})],W3.prototype,"days",2),u([g({attribute:!1})],W3.prototype,"selection",2),W3=u([I("ba-control-charts")],W3)});function iV(L,V,C){let[H,e]=[Math.min(...L),Math.max(...L)],r=Math.max((e-H)*.08,.001),[M,i]=[H-r,e+r],o=(i-M)*55/Math.abs(C-V),A=10**Math.floor(Math.log10(o)),s=[1,2,5,10].find(v=>v*A>=o)*A,d=Math.ceil(M/s);return{ticks:Array.from({length:Math.floor(i/s)-d+1},(v,Z)=>(d+Z)*s+0),at:v=>V+(v-M)/(i-M)*(C-V)}}var I0,_4,m6,s6,$4,v6,c5,x6=P(()=>{"use strict";A1();x1();P1();c1();Z1();a6();I0=300,[_4,m6,s6,$4]=[60,12,8,42],v6={normal:"M-4.5 0a4.5 4.5 0 1 0 9 0a4.5 4.5 0 1 0-9 0",anomalous:"M0-6L6 4.5H-6Z",undecided:"M-3.5-3.5h7v7h-7Z"},c5=class extends J{constructor(){super();this.marks=[];this.xLabel="";this.yLabel="";this.width=0;S4(this,()=>this.width=this.clientWidth)}render(){let{t:C}=this.home,H=Object.keys(v6).filter(r=>this.marks.some(M=>M.verdict===r)),e=(r,M,i)=>m`<span
        ><svg width="14" height="14" viewBox="-7 -7 14 14" aria-hidden="true">
          <path class="mark ${M}" d=${v6[r]} /></svg
        >${i}</span
      >`;return m`
      <svg
        class="plane"
        height=${I0}
        role="application"
        tabindex="0"
        aria-label="${this.xLabel}, ${this.yLabel}. ${C("chart_keys")}"
        @keydown=${this.key}
      >
        ${this.width&&this.marks.length?this.plane():S}
      </svg>
      <p class="unseen" aria-live="polite">
        ${this.marks.find(({id:r})=>r===this.chosen)?.title}
      </p>
      <div class="legend">
        ${H.map(r=>e(r,r,C(`verdict_${r}`)))}
        ${this.marks.some(r=>r.labelled)?e("normal","undecided solid",C("labelled")):S}
      </div>
    `}plane(){let{marks:C,width:H}=this,e=i=>this.home.format.number(i,{maximumFractionDigits:5}),r=iV(C.map(i=>i.x),_4,H-m6),M=iV(C.map(i=>i.y),I0-$4,s6);return K5`
      ${r.ticks.map(i=>K5`<path class="grid" d="M${r.at(i)} ${s6}V${I0-$4}" /><text x=${r.at(i)} y=${I0-$4+16}>${e(i)}</text>`)}
      ${M.ticks.map(i=>K5`<path class="grid" d="M${_4} ${M.at(i)}H${H-m6}" /><text class="left" x=${_4-6} y=${M.at(i)+4}>${e(i)}</text>`)}
      <text x=${(_4+H-m6)/2} y=${I0-6}>${this.xLabel}</text>
      <text transform="translate(12 ${(I0-$4+s6)/2}) rotate(-90)">${this.yLabel}</text>
      ${C.map(i=>K5`
        <g transform="translate(${r.at(i.x)} ${M.at(i.y)})" @click=${()=>n1(this,"mark-picked",i.id)}>
          <title>${i.title}</title>
          <circle r="10" class=${i.id===this.chosen?"chosen":""} />
          <path class="mark ${i.verdict} ${i.labelled?"solid":""}" d=${v6[i.verdict]} />
        </g>`)}`}key(C){let H={ArrowLeft:-1,ArrowRight:1}[C.key],e=H&&this.marks[this.marks.findIndex(({id:r})=>r===this.chosen)+H];e&&n1(this,"mark-picked",e.id)}};c5.styles=[U,K`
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
    `],u([g({attribute:!1})],c5.prototype,"marks",2),u([g({attribute:!1})],c5.prototype,"chosen",2),u([g({attribute:"x-label"})],c5.prototype,"xLabel",2),u([g({attribute:"y-label"})],c5.prototype,"yLabel",2),u([Y()],c5.prototype,"width",2),c5=u([I("ba-scatter-chart")],c5)});var oV,I3,aV=P(()=>{"use strict";A1();x1();f0();P1();c1();Z1();oV=1.5,I3=class extends J{constructor(){super(...arguments);this.rooms=[]}render(){let{t:C,format:H}=this.home,e=M=>`${Math.min(M,oV)/oV*100}%`,r=({id:M,name:i,score:o,verdict:A})=>m`<li>
        <button
          class="item ${A}"
          aria-current=${M===this.chosen}
          @click=${()=>n1(this,"room-picked",M)}
        >
          <span class="row"><span class="grow">${i}</span>${H.percent(o)}</span>
          <span class="axis" aria-hidden="true">
            <i class="score" style=${d2({width:e(o)})}></i>
            <i class="limit" style=${d2({left:e(1)})}></i>
          </span>
        </button>
      </li>`;return m`<ul>
        ${this.rooms.filter(({score:M})=>M!==null).map(r)}
      </ul>
      <div class="legend">
        <span><i class="limit"></i>${C("limit")}</span>
      </div>`}};I3.styles=[U,K`
      ul {
        margin: 0 -8px 8px;
      }
      .item {
        width: 100%;
        padding: 6px 8px 10px;
        border-radius: 8px;
      }
      [aria-current="true"] {
        background: var(--ba-faint);
      }
      .axis {
        display: block;
        position: relative;
        height: 6px;
        margin-top: 4px;
        border-radius: 3px;
        background: var(--divider-color);
      }
      .axis i {
        position: absolute;
      }
      .score {
        height: 100%;
        border-radius: inherit;
        background: var(--tone);
      }
      .limit {
        top: -4px;
        width: 2px;
        height: 14px;
        background: var(--ba-anomalous);
      }
    `],u([g({attribute:!1})],I3.prototype,"rooms",2),u([g({attribute:!1})],I3.prototype,"chosen",2),I3=u([I("ba-score-bars")],I3)});function U3({format:L},{pace:V},C,H=1){let e=V[C];return e?`${L.fixed(e*H,1)}\xA0${V.unit}/h`:L.percent(H)}function AV({t:L,format:V},C){let H=u6(C),e=V.percent(Math.abs(H));return L(H>0?"faster":H<0?"slower":"as_usual",{share:e})}function nV(L,V,C,H,e){let r=V.pace.unit==="\xB0F"?"32 \xB0F":"0 \xB0C",M=V.pace[C]&&C!=="cooling"?`pace_${C}_hint`:"pace_share";return m`<div>
    <h3>${L.t(`pace_${C}`)}</h3>
    <p class="figure">${H}</p>
    <p class="hint">${L.t(M,{freezing:r})}</p>
    ${e.map(i=>i?m`<p>${i}</p>`:S)}
  </div>`}function F4(L,V,C,H=[]){let{t:e,format:r}=L,M=H.filter(({rates:i})=>Object.keys(i).length).at(-1);return dV(R4.filter(i=>V.pace[i]).map(i=>{let o=C.flatMap(({id:d,pace:l})=>d!==V.id&&l[i]||[]),A=U3(L,V,i,Wr(o)/V.pace[i]),s=M?.rates[i];return nV(L,V,i,U3(L,V,i),[o.length>0&&e("other_rooms",{value:A,count:o.length}),!!s&&`${r.day(M.start)}: ${AV(L,s)}`])}))}function Wr(L){let V=[...L].sort((H,e)=>H-e),C=(V.length-1)/2;return(V[Math.floor(C)]+V[Math.ceil(C)])/2}var R4,Nr,u6,dV,lV,U0,G0=P(()=>{"use strict";A1();e2();R4=["loss","heating","cooling"],Nr=.25,u6=([L,V])=>Math.abs(L-1)>Math.max(V,Nr)?L-1:0;dV=L=>L.length?m`<div class="paces">${L}</div>`:S;lV=(L,V,C)=>dV(R4.filter(H=>C[H]).map(H=>nV(L,V,H,U3(L,V,H,C[H][0]),[AV(L,C[H]),!!V.pace[H]&&L.t("usually",{value:U3(L,V,H)})])));U0=K`
  .paces {
    display: grid;
    grid-template-columns: repeat(auto-fit, minmax(130px, 300px));
    gap: 16px;
  }
  @media (max-width: 700px) {
    .paces {
      grid-template-columns: repeat(auto-fit, minmax(130px, 1fr));
    }
  }
  .paces .hint {
    margin-bottom: 4px;
  }
  .paces p:not(.figure)::first-letter {
    text-transform: uppercase;
  }
`});var c6,G3,pV=P(()=>{"use strict";A1();x1();P1();c1();Z1();G0();c6=["loss","heating"],G3=class extends J{constructor(){super(...arguments);this.zones=[]}render(){let{t:C}=this.home,{day:H}=this,e=this.zones.filter(({id:r,pace:M})=>c6.some(i=>H?H[r]?.[i]:M[i]));return e.length?m`<table>
      <tr>
        <th scope="col">${C("room")}</th>
        ${c6.map(r=>m`<th scope="col">${C(`pace_${r}`)}</th>`)}
      </tr>
      ${e.map(r=>m`<tr>
            <th scope="row"><a href=${j1(r,"why")}>${r.title}</a></th>
            ${c6.map(M=>m`<td>${this.cell(r,M)}</td>`)}
          </tr>`)}
    </table>`:m`<p class="secondary">${C("no_paces")}</p>`}cell(C,H){let{home:e,day:r}=this;if(!r)return C.pace[H]?U3(e,C,H):"\u2013";let M=r[C.id]?.[H];if(!M)return"\u2013";let i=u6(M),o=e.format.number(i,{style:"percent",signDisplay:"always"});return m`${i?m`<span class="tag">${o}</span>`:S}
      <span class="value">${U3(e,C,H,M[0])}</span>`}};G3.styles=[U,K`
      table {
        width: 100%;
        border-collapse: collapse;
      }
      th,
      td {
        padding: 8px 0 8px 8px;
        font-weight: 400;
        text-align: end;
      }
      tr + tr {
        border-top: 1px solid var(--divider-color);
      }
      th[scope="col"] {
        color: var(--secondary-text-color);
      }
      th:first-child {
        padding-left: 0;
        text-align: start;
        overflow-wrap: anywhere;
      }
      a {
        color: var(--ba-accent);
      }
      .value {
        white-space: nowrap;
      }
    `],u([g({attribute:!1})],G3.prototype,"zones",2),u([g({attribute:!1})],G3.prototype,"day",2),G3=u([I("ba-room-table")],G3)});function Ir({days:L},V){let C=new Map(V.days.map(H=>[H.start,H]));return L.slice(L.findIndex(({start:H})=>C.has(H))).map(H=>({span:B5(H),point:C.get(H.start)??null}))}var Z5,mV=P(()=>{"use strict";A1();x1();S7();e2();MV();tV();E0();x6();aV();D0();W0();W2();P1();c1();U1();G0();pV();Z1();Z5=class extends J{constructor(){super(...arguments);this.zones=[];this.tab="days";this.time=1/0;this.meter=0;this.summary=B4(this);this.charts=new E1(this,()=>this.summary.value&&[this.summary.value.made,this.home.hass.language],()=>this.home.read("comparison_charts"));this.rates=new E1(this,()=>this.tab==="days"&&this.chosenDay&&[this.chosenDay.start],()=>{let[C,H]=B5(this.chosenDay);return this.home.send("rates",{start:C,end:H})})}get judged(){let C=this.charts.value?.days??[],H=C.findIndex(({point:e})=>e);return H<0?[]:C.slice(H)}get chosenDay(){return this.judged.find(C=>B5(C)[1]>this.time)??this.judged.at(-1)}render(){let C=this.charts.value;if(!C)return r2(this.home,this.summary.error??this.charts.error);let H=this.tab==="days"?this.days(C):this.rooms(C);return m`<div class="stack">
      ${H??m`<section class="card">${this.verdict("undecided",this.home.t("not_compared"),this.summary.value?.reason)}</section>`}
    </div>`}verdict(C,H,e,r){return m`<div class="row">
        ${W1(C,X5[C])}
        <h2 class="grow" aria-live="polite">${H}</h2>
        ${r}
      </div>
      <p aria-live="polite">${e}</p>`}days(C){let{home:H}=this,{t:e,format:r}=H,{judged:M,chosenDay:i}=this;if(!i)return;let o=M.map(B5),A=M.indexOf(i),s=M.map(({verdict:O},B)=>`${r.day(o[B][0])}: ${e(`verdict_${O}`)}`),d=O=>this.time=o[O][0],l={first:A===0,last:A===M.length-1},v=C3(H,O=>d(A+O),l),Z=i.findings.filter(({reason:O})=>O!==i.reason),h=()=>M.map(({point:O,verdict:B},b)=>({span:o[b],point:O,anomalous:B==="anomalous"}));return m`
      <section class="card">
        ${this.verdict(i.verdict,s[A],i.reason,v)}
        ${Z.length?m`<div>
                <h3>${e("also_noticed")}</h3>
                ${Z.map(O=>m`<p class="secondary">${O.reason} (${r.span(B5(O))})</p>`)}
              </div>`:S}
      </section>
      <div class="columns even">
        <section class="card">
          <h2>${e("rooms_that_day")}</h2>
          <p class="secondary">${e("rooms_that_day_hint")}</p>
          ${this.rates.value?m`<ba-room-table .home=${H} .zones=${this.zones} .day=${this.rates.value}></ba-room-table>`:r2(H,this.rates.error)}
        </section>
        ${this.scores(C,o,A)}
      </div>
      ${this.meters(C,C.days.length-M.length)}
      ${P3(e("statistics"),m`<p class="hint note">${e("statistics_days")}</p>
          <ba-control-charts
            .home=${H}
            .days=${Q2([C],h)}
            .selection=${o[A]}
            @time-picked=${this.pickTime}
          ></ba-control-charts>
          ${this.explanation(C,M,s,A,d)}`)}
    `}scores(C,H,e){let{home:r,judged:M}=this,{t:i}=r,o=()=>({times:H.map(([s,d])=>(s+d)/2),unit:"%",lines:[{label:i("deviation"),values:M.map(({score:s})=>s&&s*100),color:"--primary-color",points:!0},{label:i("limit"),values:M.map(()=>100),color:"--error-color",dash:[6,3]}]}),A=H.filter((s,d)=>M[d].verdict==="anomalous");return m`<section class="card">
      <h2>${i("day_scores")}</h2>
      <p class="secondary">${i("day_scores_hint")}</p>
      <ba-time-chart
        .home=${r}
        .plot=${Q2([C,r],o)}
        .range=${[H[0][0],H.at(-1)[1]]}
        .shades=${L3(i,A)}
        .selection=${H[e]}
        .heading=${s=>r.format.day(H[s][0])}
        label=${i("day_scores")}
        height="200"
        @time-picked=${this.pickTime}
      ></ba-time-chart>
    </section>`}rooms(C){let{home:H}=this,{t:e,format:r}=H,{rooms:M}=C;if(!M.length)return;let i=M.find(({verdict:h})=>h==="anomalous"),o=M.find(({id:h})=>h===this.room)??i??M[0],A=M.map(({name:h,verdict:O})=>`${h}: ${e(`standing_${O}`)}`),s=M.indexOf(o),{point:d}=o,l=d&&N0.map(h=>`${e(h)} ${r.number(d[h],Z7)}`),v=this.zones.find(({id:h})=>h===o.id),Z=({id:h,name:O,floor:B,verdict:b})=>[h,[O,B,b!=="normal"&&e(`standing_${b}`)].filter(Boolean).join(" \xB7 ")];return m`
      <section class="card">
        <div class="wrap">
          ${b0(e("room"),M.map(Z),o.id,h=>this.room=h)}
          <a class="button" href=${j1(o)}>${e("open_zone")}</a>
        </div>
        ${this.verdict(o.verdict,A[s],o.reason)}
        ${v?F4(H,v,this.zones):S}
      </section>
      <div class="columns even">
        <section class="card">
          <h2>${e("rooms_usually")}</h2>
          <ba-room-table .home=${H} .zones=${this.zones}></ba-room-table>
        </section>
        ${M.some(({score:h})=>h!==null)?m`<section class="card">
                <h2>${e("room_scores")}</h2>
                <p class="secondary">${e("room_scores_hint")}</p>
                <ba-score-bars
                  .home=${H}
                  .rooms=${M}
                  .chosen=${o.id}
                  @room-picked=${({detail:h})=>this.room=h}
                ></ba-score-bars>
              </section>`:S}
      </div>
      ${l?P3(e("statistics"),m`<p class="hint note">
                  ${e("statistics_rooms")} ${e("last_week")}: ${l.join(" \xB7 ")}
                </p>
                ${o.days.length?m`<ba-control-charts .home=${H} .days=${Q2([o],()=>Ir(C,o))}></ba-control-charts>`:S}
                ${this.explanation(C,M,A,s,h=>this.room=M[h].id)}`):S}
    `}explanation(C,H,e,r,M){let{home:i}=this,{t:o}=i,{contributions:A}=H[r],s=H.flatMap(({point:d,verdict:l},v)=>d?[{id:v,x:d.scores[0],y:d.scores[1],verdict:l,labelled:!1,title:e[v]}]:[]);return s.length?m`<div class="columns even">
      ${A.length?m`<section class="card"><ba-contribution-bars .home=${i} .rows=${A} .names=${this.names(C)}></ba-contribution-bars></section>`:S}
      <section class="card">
        <h2>${o("score_plot")}</h2>
        <p class="secondary">${o(`score_plot_${this.tab}`)}</p>
        <ba-scatter-chart
          .home=${i}
          .marks=${s}
          .chosen=${r}
          x-label=${o("component",{number:1})}
          y-label=${o("component",{number:2})}
          @mark-picked=${({detail:d})=>M(d)}
        ></ba-scatter-chart>
      </section>
    </div>`:S}meters(C,H){let{home:e}=this,{t:r}=e,M=[...C.consumption].sort((l,v)=>+!!l.room-+!!v.room);if(!M.length)return S;let i=this.names(C),o=M[this.meter]??M[0],A=C.days.slice(H).map(B5),s=()=>({times:A.map(([l,v])=>(l+v)/2),unit:o.unit,lines:[{label:r("measured"),values:o.measured.slice(H),color:"--primary-color",points:!0,filled:!0},{label:r("expected"),values:o.expected.slice(H),color:"--secondary-text-color",dash:[6,3]}]}),d=M.map((l,v)=>[`${v}`,`${T4(i,l)} ${l.unit&&`(${l.unit})`}`]);return m`<section class="card">
      <div class="wrap">
        <h2>${r("consumption")}</h2>
        ${b0(r("meter"),d,`${M.indexOf(o)}`,l=>this.meter=Number(l))}
      </div>
      <ba-time-chart
        .home=${e}
        .plot=${Q2([o,e],s)}
        .range=${[A[0][0],A.at(-1)[1]]}
        .heading=${l=>e.format.day(A[l][0])}
        label=${r("consumption")}
        height="200"
        @time-picked=${this.pickTime}
      ></ba-time-chart>
    </section>`}names({names:C}){let H=this.zones.flatMap(e=>e.signals.map(({name:r})=>[r,this.home.signal(e,r)]));return{...C,...Object.fromEntries(H)}}pickTime({detail:C}){this.time=C}};Z5.styles=[U,U0,K`
      .wrap {
        justify-content: space-between;
      }
      .note {
        padding: 0 17px;
      }
    `],u([g({attribute:!1})],Z5.prototype,"zones",2),u([g({attribute:!1})],Z5.prototype,"tab",2),u([Y()],Z5.prototype,"time",2),u([Y()],Z5.prototype,"room",2),u([Y()],Z5.prototype,"meter",2),Z5=u([I("ba-building")],Z5)});var L5,Z6=P(()=>{"use strict";o2();A1();x1();P1();c1();Z1();U1();D5();L5=class extends J{constructor(){super(...arguments);this.busy=!1;this.saving=!1}render(){let{home:C,incident:H,answer:e}=this,{t:r}=C,M=E5(H)&&H.advice,{gist:i,reason:o}=H,A=y4(C,H);return m`<section class="card" aria-label=${r("incident")}>
      <div class="wrap">
        <div class="row summary">
          ${u5(H)}
          <div class="grow">
            <h2>
              ${C.kind(H.kind)} ${O4(C,H)}
              ${e?m`<span class="tag">${e}</span>`:S}
            </h2>
            <p class="lead">${b4(H)}</p>
            ${A?m`<p>${A}</p>`:S}
            ${M?m`<p class="advice"><b>${r("advice")}</b> ${M}</p>`:S}
            ${i.includes(o)?S:m`<p class="secondary">${r("noticed_by",{reason:o})}</p>`}
            ${this.standing()}
            <p class="hint">${this.facts().join(" \xB7 ")}</p>
          </div>
        </div>
        <div class="wrap">${this.actions()}</div>
      </div>
    </section>`}standing(){let{end:C,part_of:H,needs_attention:e}=this.incident;return!H&&(C||e)?S:m`<p class="secondary">${this.home.t(H?"share_hint":"notice_hint")}</p>`}facts(){let{home:C,incident:H,zone:e}=this,{t:r,format:M}=C,{start:i,problem_since:o,first_kind:A}=H;return[e3(C,H),r("raised",{time:M.moment(i)}),E5(H)&&o>i&&r("problem_since",{time:M.moment(o)}),e&&C.signal(e,H.signal),A&&r("first_kind",{kind:C.kind(A)})].filter(s=>!!s)}actions(){let{t:C,admin:H}=this.home,{id:e,end:r,part_of:M,needs_attention:i}=this.incident,{busy:o,asking:A,zone:s}=this;if(M)return m`<a class="button filled" href=${Z3(M)}>${C("show_cause")}</a>`;if(!H)return S;if(A?.id===e){let Z=()=>this.asking=void 0;return m`<p role="alert">${A.question}</p>
        ${I2(A.yes,()=>(Z(),A.act()),o)}
        ${I2(C("cancel"),Z,o,!1)}`}let d=(Z,h,O)=>()=>this.asking={id:e,question:Z,yes:h,act:O},l=Z=>{let[h,O]=[C(Z?"confirm":"false_alarm"),()=>n1(this,"answer",Z)],B=C(Z?"confirm_question":"false_alarm_question");return I2(h,s?O:d(B,h,O),o,i||!!r)},v=d(C("accept_question"),C("accept_yes"),()=>n1(this,"accept"));return m`${l(!0)} ${l(!1)}
      ${r||!s?S:I2(C("accept"),v,o,!1)}
      <button class="button" ?disabled=${this.saving} @click=${this.saveCase}>
        ${f1(p0)}${C("save_case")}
      </button>`}async saveCase(){let{home:C,zone:H,incident:e}=this;this.saving=!0;try{let r=await C.send("case",{zone:H?.id,incident:e.id});A9(new Blob([r],{type:"application/json"}),"building-anomaly-case.json"),y2(this,C.t("case_saved"))}catch(r){y2(this,r.message)}this.saving=!1}};L5.styles=[U,K`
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
    `],u([g({attribute:!1})],L5.prototype,"zone",2),u([g({attribute:!1})],L5.prototype,"incident",2),u([g({attribute:!1})],L5.prototype,"answer",2),u([g({type:Boolean})],L5.prototype,"busy",2),u([Y()],L5.prototype,"asking",2),u([Y()],L5.prototype,"saving",2),L5=u([I("ba-incident")],L5)});var Ur,S5,S6=P(()=>{"use strict";A1();x1();P1();c1();Z1();D5();Ur=6,S5=class extends J{constructor(){super(...arguments);this.incidents=[];this.all=!1;this.notices=!1}render(){let{t:C}=this.home;if(!this.incidents.length)return m`<p class="secondary">${C("no_incidents")}</p>`;let H=this.incidents.filter(o=>E5(o)||!o.end||o.id===this.opened),e=this.incidents.length-H.length,r=this.notices?this.incidents:H,M=r.length,i=this.all?r:r.slice(0,Ur);return m`
      ${M?S:m`<p class="secondary">${C("no_problems")}</p>`}
      <ul>
        ${i.map(o=>this.row(o))}
      </ul>
      ${i.length<M?m`<button class="button" @click=${()=>this.all=!0}>${C("show_all",{count:M})}</button>`:S}
      ${e?m`<label class="row secondary"><input type="checkbox" .checked=${this.notices} @change=${()=>this.notices=!this.notices} />${C("past_notices",{count:e})}</label>`:S}
    `}row(C){let{home:H}=this,e=this.answerTo(C),r=H.t(E5(C)?"problem":"notice");return m`<li>
      <button
        class="item row"
        aria-current=${C.id===this.opened}
        @click=${()=>n1(this,"incident-picked",C.id)}
      >
        ${u5(C)}
        <span class="grow"
          ><b>${H.kind(C.kind)}</b><br /><span class="secondary"
            >${r} · ${e3(H,C)}</span
          ></span
        >
        ${e?m`<span class="tag">${e}</span>`:S}
        ${C.end?S:m`<span class="tag ${g4(C)}">${H.t("open")}</span>`}
      </button>
    </li>`}};S5.styles=[U,K`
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
    `],u([g({attribute:!1})],S5.prototype,"incidents",2),u([g({attribute:!1})],S5.prototype,"answerTo",2),u([g({attribute:!1})],S5.prototype,"opened",2),u([Y()],S5.prototype,"all",2),u([Y()],S5.prototype,"notices",2),S5=u([I("ba-incident-list")],S5)});function E4(L,V,C,H){let e=M=>{let{onset:i,end:o,signal:A}=H(M),s=Math.min((o??1/0)+86400/8,y3());return m`<ba-trace-chart
      compact
      .home=${L}
      .zone=${M}
      .signal=${q5(M,A)}
      .range=${[i-Math.max(s-i,86400/4),s]}
    ></ba-trace-chart>`},r=(M,i)=>m`<div class="card flush">
      ${C(M)}${i<Gr&&w2(M)?e(M):S}
    </div>`;return V.length?m`<div class="columns">${T5(V,({id:M})=>M,r)}</div>`:S}var Gr,D4,h6=P(()=>{"use strict";A1();l7();e2();f4();Gr=6;D4=K`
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
`});var M3,sV=P(()=>{"use strict";o2();A1();x1();e2();W2();P1();c1();U1();Z6();S6();D5();h6();Z1();M3=class extends P2{constructor(){super(...arguments);this.zones=[];this.answers=0;this.past=new E1(this,()=>[this.building?.revision,this.answers],()=>this.home.read("building"));this.answerTo=C=>{let{answer:H}=C;return H?this.home.t(H):void 0}}render(){let{home:C,item:H,building:e}=this,{t:r}=C;if(!this.past.value||e?.status==="starting")return r2(C,this.past.error);let{incidents:M}=this.past.value,i=H?M.find(({id:o})=>o===H):s5(M.filter(({end:o})=>!o)).at(0);return m`<div class="stack">
      ${a2(e?.status==="failed"?r("building_failed"):this.past.error)}
      ${i?this.opened(i):a2(H&&!this.past.loading?r("unknown_incident"):void 0)}
      <section class="card">
        <h2>${r("incidents")}</h2>
        <p class="secondary">${r("building_incidents_hint")}</p>
        <ba-incident-list
          .home=${C}
          .incidents=${M}
          .answerTo=${this.answerTo}
          .opened=${i?.id}
          @incident-picked=${this.open}
        ></ba-incident-list>
        ${M.length?m`<div><button class="button filled" @click=${this.download}>${f1(p0)}${r("export")}</button></div>`:S}
      </section>
    </div>`}opened(C){let{home:H}=this,e=r=>m`<a class="item" href=${j1(r)}><h3>${r.title}</h3></a>`;return m`<ba-incident
        .home=${H}
        .incident=${C}
        .answer=${this.answerTo(C)}
        ?busy=${this.busy}
        @answer=${({detail:r})=>this.answer(C,r)}
      ></ba-incident>
      ${E4(H,z0(C,this.zones),e,()=>C)}`}open({detail:C}){r7(Z3(C),!0),window.scrollTo({top:0})}answer({id:C},H){return this.attempt(async()=>{await this.home.send("answer_building",{incident:C,real:H}),this.answers++,r7(Z3(C),!0),y2(this,this.home.t("saved"))})}download(){return this.attempt(async()=>{let C=this.building?.title??"";$7(await this.home.read("export_building"),C,"incidents")})}};M3.styles=[U,D4,K`
      a.item {
        padding: 12px 16px;
      }
    `],u([g({attribute:!1})],M3.prototype,"building",2),u([g({attribute:!1})],M3.prototype,"zones",2),u([g({attribute:!1})],M3.prototype,"item",2),M3=u([I("ba-incidents")],M3)});var Q0,vV=P(()=>{"use strict";o2();x1();W0();c1();Z1();U1();Q0=class extends J{constructor(){super(...arguments);this.zones=[];this.summary=B4(this)}render(){let{t:C}=this.home,{verdict:H="undecided",reason:e,differing:r=[]}=this.summary.value??{},M=H!=="anomalous"&&r.length>0,i=C("differing",{count:r.length,rooms:r.join(", ")});return g0(P4(M?"rooms":"days"),W1(M?"warning":H,p8),C("building"),[e??this.summary.error??C("loading"),...r.length?[i]:[]])}};Q0.styles=U,u([g({attribute:!1})],Q0.prototype,"zones",2),Q0=u([I("ba-building-tile")],Q0)});function z4({t:L},{state:V,watched:C,judged:H,sensors:e}){let r=e.filter(({status:i})=>i==="anomalous").length;if(V==="off")return["undecided",L("sensors_off"),L("sensors_off_hint")];if(V==="failed")return["warning",L("status_failed"),""];let M=L("sensors_watched",{count:C,judged:H});return r?["warning",L("sensors_unusual",{count:r}),M]:V==="starting"?["info",L("sensors_starting"),M]:C?H?["normal",L("sensors_well"),M]:["info",L("sensors_waiting"),M]:["undecided",L("sensors_none"),""]}var xV,Qr,Kr,K0,f6=P(()=>{"use strict";W2();P1();xV=`${Q5}/sensors`,Qr=6e4,Kr=3e3,K0=class extends E1{constructor(C,H){let e=0;super(C,()=>[e,C.home.hass.language],()=>C.home.read("sensors",{all:H}));this.element=C;this.refresh=()=>{e++,C.requestUpdate()}}hostConnected(){this.value&&this.refresh()}hostDisconnected(){clearTimeout(this.timer)}hostUpdated(){clearTimeout(this.timer);let C=this.error||this.value?.state==="starting";this.element.isConnected&&(this.timer=window.setTimeout(this.refresh,C?Kr:Qr))}}});var h7,uV=P(()=>{"use strict";o2();A1();x1();c1();f6();Z1();U1();h7=class extends J{constructor(){super(...arguments);this.query=new K0(this,!1)}render(){let C=this.query.value;if(!C||C.state==="off")return S;let[H,e]=z4(this.home,C);return g0(xV,W1(H,D7),this.home.t("sensors"),[e])}};h7.styles=[U,K`
      :host {
        display: contents;
      }
    `],h7=u([I("ba-sensors-tile")],h7)});var t3,cV=P(()=>{"use strict";o2();A1();x1();l7();e2();W2();P1();c1();U1();vV();n6();uV();h6();d6();Z1();t3=class extends P2{constructor(){super(...arguments);this.zones=[];this.contacts=!0;this.rooms=new E1(this,()=>this.home.admin&&[this.zones.length,this.home.hass.language],()=>this.home.read("rooms"))}render(){let{home:C,zones:H,building:e}=this,r=H.filter(o=>k3(o).length),M=H.filter(o=>!r.includes(o)),i=o=>m`<ba-zone-tile .home=${C} .zone=${o} .building=${e}></ba-zone-tile>`;return m`<div class="stack">
      ${this.headline([...H,...e?[e]:[]].flatMap(k3).length)}
      ${a2(e?.status==="failed"?C.t("building_failed"):void 0)}
      ${s5(e?.incidents??[]).map(o=>m`<div class="card flush">
            <ba-incident-tile
              .home=${C}
              .incident=${o}
              .zones=${H}
            ></ba-incident-tile>
          </div>`)}
      ${E4(C,r,i,o=>k3(o)[0])}
      <div class="tiles">
        ${T5(M,({id:o})=>o,o=>m`<div class="card flush">${i(o)}</div>`)}
      </div>
      ${H.length?m`<ba-building-tile .home=${C} .zones=${H}></ba-building-tile>`:S}
      <ba-sensors-tile .home=${C}></ba-sensors-tile>
      ${this.rooms.value?.length?this.newRooms(this.rooms.value):S}
    </div>`}headline(C){let{t:H,admin:e}=this.home,r=this.zones.length,M=this.zones.filter(({status:o})=>o==="monitoring"||o==="unfamiliar").length,i=C?W1("anomalous",l5):M?W1("normal",k2):W1("info",r?m0:m8);return e4(i,H(r?C?"needs_attention":"all_well":"no_zones",{count:C}),H(r?M===r?"watching_all":"watching":"no_zones_hint",{count:r,watched:M}),!r&&e?m`<a class="button filled" href=${_7}>${H("add_zone")}</a>`:S)}newRooms(C){let{t:H}=this.home;return m`<section class="card">
      <h2>${H("new_rooms")}</h2>
      ${C.map(e=>m`<div class="row">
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
              ${f1(Z8)}${H("add")}
            </button>
          </div>`)}
      ${C.some(e=>e.contacts)?m`<label class="row"><input type="checkbox" .checked=${this.contacts} @change=${()=>this.contacts=!this.contacts} />${H("use_contacts")}</label>`:S}
    </section>`}add({key:C}){return this.attempt(()=>this.home.send("add_room",{room:C,contacts:this.contacts}))}};t3.styles=[U,D4,K`
      .tiles {
        display: grid;
        grid-template-columns: repeat(auto-fill, minmax(min(100%, 260px), 1fr));
        gap: 16px;
      }
      .tiles:empty {
        display: none;
      }
    `],u([g({attribute:!1})],t3.prototype,"zones",2),u([g({attribute:!1})],t3.prototype,"building",2),u([Y()],t3.prototype,"contacts",2),t3=u([I("ba-overview")],t3)});var jr,ZV,i3,SV=P(()=>{"use strict";o2();A1();x1();l7();P1();c1();U1();f6();Z1();jr=60,ZV={anomalous:["warning",l5],no_data:["undecided",N7],starting:["info",l0],learning:["info",m0],normal:["normal",k2]},i3=class extends P2{constructor(){super(...arguments);this.search="";this.showAll=!1;this.query=new K0(this,!0)}render(){let{home:C}=this,{value:H,error:e}=this.query;if(!H)return r2(C,e);let[r,M,i]=z4(C,H),o=H.state==="failed"?[]:H.sensors,A=o.filter(({status:l})=>l==="anomalous"),s=o.filter(({status:l})=>l!=="anomalous"),d=C.t("sensors_left_out",{count:H.left_out,limit:H.limit??0});return m`<div class="stack">
      ${e4(W1(r,D7),M,i)} ${a2(e)}
      ${H.left_out?m`<p class="notice warning">${d}</p>`:S}
      ${A.length?this.unusual(A):S}
      ${s.length?this.others(s,A.length>0):S}
    </div>`}unusual(C){let{t:H,admin:e}=this.home;return m`<section class="card">
      <ul class="unusual">
        ${T5(C,({key:M})=>M,M=>m`<li class="wrap">${this.sensor(M)}${e?this.answers(M):S}</li>`)}
      </ul>
      <p class="hint">${H("sensors_hint")}</p>
    </section>`}others(C,H){let{t:e,hass:r}=this.home,M=this.search.trim().toLowerCase(),i=Object.keys(ZV),{compare:o}=new Intl.Collator(r.language,{numeric:!0}),A=C.filter(({name:v,entity_id:Z})=>`${v} ${Z}`.toLowerCase().includes(M)).sort((v,Z)=>i.indexOf(v.status)-i.indexOf(Z.status)||o(v.name,Z.name)),s=this.showAll?A:A.slice(0,jr),d=v=>this.search=v.target.value,l=e("sensors_search");return m`<section class="card">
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
        ${T5(s,({key:v})=>v,v=>m`<li>${this.sensor(v)}</li>`)}
      </ul>
      ${A.length?S:m`<p class="secondary">${e("sensors_not_found")}</p>`}
      ${s.length<A.length?m`<button class="button" @click=${()=>this.showAll=!0}>${e("show_all",{count:A.length})}</button>`:S}
    </section>`}sensor({entity_id:C,name:H,status:e,progress:r,since:M,reason:i}){let{t:o,format:A}=this.home,s=e==="anomalous"?o("since",{time:A.moment(M)}):e==="normal"?o("sensor_normal"):o(`status_${e}`,{progress:A.percent(r)});return m`<button class="row item" title=${C} @click=${()=>n1(this,"hass-more-info",{entityId:C})}>
      ${W1(...ZV[e])}
      <span class="grow">
        <b>${H}</b>
        ${i?m`<span>${i}</span>`:S}
        <span class="secondary">${s}</span>
      </span>
    </button>`}answers({key:C}){let{t:H}=this.home,e=this.asking===C;return m`<div class="wrap answers">
      ${e?m`<p role="alert">${H("sensor_accept_question")}</p>`:S}
      ${I2(H(e?"accept_yes":"sensor_accept"),()=>e?this.accept(C):this.asking=C,this.busy)}
      ${e?I2(H("cancel"),()=>this.asking=void 0,this.busy,!1):S}
    </div>`}async accept(C){await this.attempt(()=>this.home.send("accept_sensor",{sensor:C})),this.asking=void 0,this.query.refresh()}};i3.styles=[U,K`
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
    `],u([Y()],i3.prototype,"search",2),u([Y()],i3.prototype,"showAll",2),u([Y()],i3.prototype,"asking",2),i3=u([I("ba-sensors")],i3)});function qr({found:L,share:V}){return L?f1(k2,"toned normal"):V===null?f1(u8,"toned undecided"):f1(V?z7:E7,"toned warning")}var Q3,hV=P(()=>{"use strict";o2();A1();x1();c1();Z1();U1();Q3=class extends J{render(){let{t:V}=this.home,C=this.evidence?.contact_record;return m`<section class="card">
      <h2>${V("sight")}</h2>
      ${this.sight()}
      ${C?m`<div>
              <h3>${V("contact_record")}</h3>
              <p>${C.sentence}</p>
            </div>`:S}
    </section>`}sight(){let{t:V}=this.home,C=this.evidence?.sight;return C?m`<p class="lead">${C.sentence}. ${C.advice}</p>
      <ul>
        ${C.faults.map(H=>m`<li class="row">
              ${qr(H)}
              <p class="grow">
                <b>${H.name}</b><br /><span class="secondary">${H.sentence}</span>
              </p>
            </li>`)}
      </ul>
      <p class="hint">${V("sight_hint")}</p>`:this.error?a2(this.error):m`<p class="secondary" role="status">
            ${V(this.evidence?"sight_unknown":"sight_waiting")}
          </p>`}};Q3.styles=[U,K`
      ul {
        display: grid;
        grid-template-columns: repeat(auto-fill, minmax(min(100%, 300px), 1fr));
        gap: 12px 16px;
      }
    `],u([g({attribute:!1})],Q3.prototype,"evidence",2),u([g({attribute:!1})],Q3.prototype,"error",2),Q3=u([I("ba-sight")],Q3)});var fV,gV=P(()=>{p5();c0();fV=m5(class extends N2{constructor(L){if(super(L),L.type!==u0.ATTRIBUTE||L.name!=="class"||L.strings?.length>2)throw Error("`classMap()` can only be used in the `class` attribute and must be the only part in the attribute.")}render(L){return" "+Object.keys(L).filter(V=>L[V]).join(" ")+" "}update(L,[V]){if(this.st===void 0){this.st=new Set,L.strings!==void 0&&(this.nt=new Set(L.strings.join(" ").split(/\s/).filter(H=>H!=="")));for(let H in V)V[H]&&!this.nt?.has(H)&&this.st.add(H);return this.render(V)}let C=L.element.classList;for(let H of this.st)H in V||(C.remove(H),this.st.delete(H));for(let H in V){let e=!!V[H];e===this.st.has(H)||this.nt?.has(H)||(e?(C.add(H),this.st.add(H)):(C.remove(H),this.st.delete(H)))}return n2}})});var OV=P(()=>{gV()});var Yr,j0,Jr,o3,e5,bV=P(()=>{"use strict";o2();A1();x1();OV();e2();P1();c1();Z1();U1();Yr=5,j0=Yr*7,Jr={ArrowLeft:-1,ArrowRight:1,ArrowUp:-7,ArrowDown:7,PageUp:-j0,PageDown:j0},o3=L=>Date.parse(L.date)/1e3/86400,e5=class extends J{constructor(){super(...arguments);this.days=[];this.labels=[];this.changed=[];this.page=0}get last(){let C=o3(this.days.at(-1)),H=(C+4-this.home.format.firstWeekday)%7;return C+6-H}pageOf(C){return Math.floor((this.last-o3(C))/j0)}willUpdate(C){if(!C.has("selection"))return;let H=this.days.filter(e=>this.isSelected(e));H.length?H.some(e=>this.pageOf(e)===this.page)||(this.page=this.pageOf(H[0])):this.anchor=void 0}render(){if(!this.days.length)return S;let{t:C}=this.home,H=this.last-(this.page+1)*j0+1,e=Array.from({length:j0},(A,s)=>H+s),r=new Map(this.days.filter(A=>this.pageOf(A)===this.page).map(A=>[o3(A),A])),M=r.get(this.focused?o3(this.focused):NaN)??[...r.values()].at(-1),i=new Set([H,H+j0-1].map(A=>this.date(A,{month:"short",year:"numeric"}))),o={first:this.page>=this.pageOf(this.days[0]),last:this.page===0};return m`
      <div class="row tight">
        <h2 class="grow">${C("days")}</h2>
        ${C3(this.home,A=>this.page-=A,o)}
      </div>
      <p class="secondary">${[...i].join(" \u2013 ")}</p>
      <div class="grid">
        ${e.slice(0,7).map(A=>m`<span class="hint">${this.date(A,{weekday:"short"})}</span>`)}
        ${e.map(A=>{let s=r.get(A);return s?this.cell(s,s===M):m`<span class="day blank">${this.caption(A)}</span>`})}
      </div>
      <div class="legend">
        ${Object.keys(X5).map(A=>m`<span class=${A}>${f1(X5[A],"small toned")}${C(`verdict_${A}`)}</span>`)}
        <span>${f1(m9,"label secondary")}${C("labelled")}</span>
      </div>
    `}cell(C,H){let{home:e}=this,r=w3(this.labels,[C.start,C.end]).map(({name:o})=>e.t("labelled_as",{name:e.kind(o)})),M=[`${e.format.day(C.start)}: ${e.t(`verdict_${C.verdict??"pending"}`)}`,...new Set(r)].join(". "),i=this.changed.some(o=>C.start<=o&&o<C.end);return m`<button
      class=${fV({day:!0,[C.verdict??"undecided"]:!0,changed:i})}
      data-date=${C.date}
      title=${M}
      aria-label=${M}
      aria-pressed=${this.isSelected(C)}
      tabindex=${H?0:-1}
      @click=${o=>this.select(C,o.shiftKey)}
      @keydown=${o=>this.key(o,C)}
    >
      ${this.caption(o3(C))}${f1(C.verdict?X5[C.verdict]:l0,"small toned")}
      ${r.length?f1(m9,"label"):S}
    </button>`}date(C,H){return this.home.format.date(C*86400,{...H,timeZone:"UTC"})}caption(C){let H=new Date(C*86400*1e3).getUTCDate();return H===1?this.date(C,{day:"numeric",month:"short"}):String(H)}isSelected(C){return!!this.selection&&this.selection[0]<C.end&&this.selection[1]>C.start}select(C,H){let e=this.anchor=H&&this.anchor||C;this.focused=C,n1(this,"days-selected",[Math.min(e.start,C.start),Math.max(e.end,C.end)])}async key(C,H){let e=Jr[C.key];if(!e)return;C.preventDefault();let r=o3(H)+e,M=e>0?this.days.find(i=>o3(i)>=r):this.days.findLast(i=>o3(i)<=r);M&&([this.focused,this.page]=[M,this.pageOf(M)],C.shiftKey&&(this.anchor??=H,this.select(M,!0)),await this.updateComplete,this.renderRoot.querySelector(`[data-date="${M.date}"]`)?.focus())}};e5.styles=[U,K`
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
    `],u([g({attribute:!1})],e5.prototype,"days",2),u([g({attribute:!1})],e5.prototype,"labels",2),u([g({attribute:!1})],e5.prototype,"selection",2),u([g({attribute:!1})],e5.prototype,"changed",2),u([Y()],e5.prototype,"page",2),u([Y()],e5.prototype,"focused",2),e5=u([I("ba-calendar")],e5)});var r5,yV=P(()=>{"use strict";o2();A1();x1();e2();P1();c1();Z1();U1();r5=class extends J{constructor(){super(...arguments);this.busy=!1;this.zoomable=!1}render(){let{home:C,span:H}=this,{t:e}=C,r=this.details.days.find(({start:o,end:A})=>o===H[0]&&A===H[1]),M=new Set(w3(this.details.labels,H).map(({name:o})=>o)),i=r&&[e(`verdict_${r.verdict??"pending"}`),r.reason].filter(Boolean).join(" \xB7 ");return m`<section class="stack" aria-label=${e("selection")}>
      <div class="row tight head">
        <div class="grow">
          <b>${C.format.span(H)}</b>
          ${i?m`<p class="secondary">${i}</p>`:S}
        </div>
        ${r?.verdict?m`<a class="button" href=${j1(this.zone,"why",String(r.start))}>${e("explain")}</a>`:S}
        ${this.zoomable?m`<button class="button" @click=${()=>n1(this,"zoom-to",H)}>${f1(v8)}${e("zoom_in")}</button>`:S}
        ${$5(E7,e("close"),()=>n1(this,"dismissed"))}
      </div>
      ${M.size?m`<div class="wrap">
              ${[...M].map(o=>m`<span class="tag">${e("labelled_as",{name:C.kind(o)})}</span>`)}
              ${C.admin?I2(e("remove_label"),()=>this.label(null),this.busy,!1):S}
            </div>`:S}
      ${C.admin?this.form():S}
    </section>`}firstUpdated(){this.scrollIntoView({block:"nearest"})}form(){let{t:C}=this.home,H=new Set(this.details.labels.map(({name:r})=>r).filter(r=>this.home.kind(r)===r));return m`<form class="wrap" @submit=${r=>{r.preventDefault(),this.label(this.fault.value.trim()||"anomalous")}}>
      <button
        type="button"
        class="button filled"
        ?disabled=${this.busy}
        @click=${()=>this.label("normal")}
      >
        ${f1(k2)}${C("kind_normal")}
      </button>
      <button class="button filled" ?disabled=${this.busy}>
        ${f1(l5)}${C("kind_anomalous")}
      </button>
      <input
        type="text"
        list="faults"
        maxlength="100"
        placeholder=${C("fault_name")}
        aria-label=${C("fault_name")}
      />
      <datalist id="faults">
        ${[...H].map(r=>m`<option value=${r}></option>`)}
      </datalist>
    </form>`}label(C){n1(this,"edit",{command:"label",start:this.span[0],end:this.span[1],name:C})}};r5.styles=[U,K`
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
    `],u([g({attribute:!1})],r5.prototype,"zone",2),u([g({attribute:!1})],r5.prototype,"details",2),u([g({attribute:!1})],r5.prototype,"span",2),u([g({type:Boolean})],r5.prototype,"busy",2),u([g({type:Boolean})],r5.prototype,"zoomable",2),u([x0("input")],r5.prototype,"fault",2),r5=u([I("ba-labeller")],r5)});var g6,O6,u2,kV=P(()=>{"use strict";o2();A1();x1();e2();f4();P1();c1();U1();bV();Z6();S6();yV();G0();Z1();g6={day:86400,week:7*86400,month:30*86400,year:365*86400},O6=400*86400,u2=class extends J{constructor(){super(...arguments);this.zones=[];this.changed=[];this.busy=!1;this.length=86400}get range(){let C=this.end??y3();return[C-this.length,C]}willUpdate(C){C.has("item")&&this.showItem()}showItem(){let C=this.details.incidents.find(({id:e})=>e===this.item),H=this.details.days.find(({date:e})=>e===this.item);if(H&&this.selectDays([H.start,H.end]),C){let[e,r]=_5(C),M=Math.max((r-e)/2,5*3600);this.show([e-M,Math.min(r+M,y3())]),[this.signal,this.selected]=[C.signal,void 0]}}render(){let{home:C,zone:H,details:e,range:r,selected:M}=this,{t:i}=C,o=q5(H,this.signal),A=e.incidents.find(({id:v})=>v===this.item)??s5(e.incidents).find(({end:v})=>!v),s=v=>this.show([r[0]+v*this.length,r[1]+v*this.length]),d={first:r[0]<=(e.days[0]?.start??1/0),last:this.end===void 0},l=$5(s8,i("zoom_out"),()=>this.zoom(2,(r[0]+r[1])/2),this.length>=O6);return m`<div
      class="stack"
      @dismissed=${()=>this.selected=void 0}
      @keydown=${v=>v.key==="Escape"&&(this.selected=void 0)}
    >
      ${A?this.incident(A):this.standing()}
      <section class="card">
        <div class="wrap">
          <h2 class="period">${this.period()}</h2>
          ${M4(C,H,o,v=>this.signal=v)}
          <div class="segments">
            ${Object.keys(g6).map(v=>m`<button aria-pressed=${this.length===g6[v]} @click=${()=>this.show([r[1]-g6[v],r[1]])}>${i(`range_${v}`)}</button>`)}
          </div>
          ${C3(C,s,d,l)}
        </div>
        <ba-trace-chart
          .home=${C}
          .zone=${H}
          .signal=${o}
          .range=${r}
          .labels=${e.labels}
          .selection=${M?.in==="chart"?M.span:void 0}
          @span-selected=${this.selectSpan}
          @time-picked=${this.pickTime}
          @zoomed=${({detail:v})=>this.zoom(v.factor,v.time)}
        ></ba-trace-chart>
        ${this.labeller("chart",i(C.admin?"drag_hint":"drag_hint_guest"))}
      </section>
      ${A?this.standing():S}
      <div class="columns">
        <section class="card">
          <h2 class="tall">${i("incidents")}</h2>
          <ba-incident-list
            .home=${C}
            .incidents=${e.incidents}
            .answerTo=${v=>this.shortAnswer(v)}
            .opened=${A?.id}
            @incident-picked=${({detail:v})=>this.open(v)}
          ></ba-incident-list>
        </section>
        <section class="card">
          <ba-calendar
            .home=${C}
            .days=${e.days}
            .labels=${e.labels}
            .changed=${this.changed}
            .selection=${M?.in==="calendar"?M.span:void 0}
            @days-selected=${({detail:v})=>this.selectDays(v)}
          ></ba-calendar>
          ${this.labeller("calendar",C.admin?i("days_hint"):"")}
        </section>
      </div>
    </div>`}standing(){let{home:C,zone:H}=this,e=F4(C,H,this.zones,this.details.days),r=H.status==="monitoring"&&!H.incidents.length;return!r&&e===S?S:m`<section class="card">
      ${r?m`<div class="row">
              ${O0(H)}
              <h2>${T3(C,H)}</h2>
            </div>`:m`<h2>${C.t("usual_pace")}</h2>`}
      ${e}
    </section>`}incident(C){let{home:H}=this,[e]=w3(this.details.labels,_5(C)),r=({detail:M})=>n1(this,"edit",{command:"answer",incident:C.id,real:M});return m`<ba-incident
      .home=${H}
      .zone=${this.zone}
      .incident=${C}
      .answer=${e&&H.t("labelled_as",{name:H.kind(e.name)})}
      ?busy=${this.busy}
      @answer=${r}
    ></ba-incident>`}shortAnswer(C){let[H]=w3(this.details.labels,_5(C));return H&&this.home.t(H.name==="normal"?"false_alarm":"labelled")}period(){let{format:C}=this.home,[H,e]=this.range,r=this.length>90*86400?{month:"short",year:"numeric"}:void 0;return[...new Set([C.date(H,r),C.date(e-1,r)])].join(" \u2013 ")}labeller(C,H){if(this.selected?.in!==C)return H?m`<p class="hint">${H}</p>`:S;let e=({detail:r})=>{this.show(r),this.selected=void 0};return m`<ba-labeller
      .home=${this.home}
      .zone=${this.zone}
      .details=${this.details}
      .span=${this.selected.span}
      ?busy=${this.busy}
      ?zoomable=${C==="chart"}
      @zoom-to=${e}
    ></ba-labeller>`}show([C,H]){this.length=Math.round(Math.min(Math.max(H-C,3600),O6)),this.end=H<S0()?Math.round(H):void 0}zoom(C,H){let[e,r]=this.range,M=Math.min(Math.max(C,3600/this.length),O6/this.length);this.show([H-(H-e)*M,H+(r-H)*M])}async open(C){r7(j1(this.zone,"history",C),!0),this.item=C,this.showItem(),await this.updateComplete,this.renderRoot.querySelector("ba-incident")?.scrollIntoView({block:"nearest"})}selectSpan({detail:[C,H]}){let e=Math.floor(C/300)*300;this.selected={span:[e,Math.max(Math.ceil(H/300)*300,e+300)],in:"chart"}}selectDays(C){this.selected={span:C,in:"calendar"},this.show(C)}pickTime({detail:C}){let H=this.details.incidents.find(({onset:e,end:r})=>e<=C&&C<=(r??1/0));H?this.open(H.id):this.selected?.in==="chart"&&(this.selected=void 0)}};u2.styles=[U,U0,K`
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
    `],u([g({attribute:!1})],u2.prototype,"zone",2),u([g({attribute:!1})],u2.prototype,"zones",2),u([g({attribute:!1})],u2.prototype,"details",2),u([g({attribute:!1})],u2.prototype,"item",2),u([g({attribute:!1})],u2.prototype,"changed",2),u([g({type:Boolean})],u2.prototype,"busy",2),u([Y()],u2.prototype,"length",2),u([Y()],u2.prototype,"end",2),u([Y()],u2.prototype,"signal",2),u([Y()],u2.prototype,"selected",2),u2=u([I("ba-history")],u2)});var Xr,a3,wV=P(()=>{"use strict";o2();A1();x1();e2();W2();P1();c1();U1();D5();Z1();Xr=[7,30,90,365],a3=class extends P2{constructor(){super(...arguments);this.review=new E1(this,()=>w2(this.zone)&&[this.version,this.zone.false_alarm_days,this.home.hass.language],()=>this.home.read("review",{zone:this.zone.id}));this.preview=new E1(this,()=>this.tried!==void 0&&[this.tried,this.version],()=>this.home.read("preview",{zone:this.zone.id,false_alarm_days:this.tried}))}get version(){return[this.details.days.map(({verdict:C})=>C),this.details.labels]}render(){let{home:C}=this,{t:H}=C;return m`<div class="columns">
      <div class="stack">
        <section class="card">
          <h2>${H("how_doing")}</h2>
          ${this.review.value?this.results(this.review.value):r2(C,this.review.error)}
        </section>
        <section class="card">
          <h2>${H("export")}</h2>
          <p class="secondary">${H("export_hint")}</p>
          <div class="wrap">
            ${["incidents","parameters"].map(e=>m`<button class="button filled" @click=${()=>this.download(e)}>${f1(p0)}${H(e)}</button>`)}
          </div>
        </section>
      </div>
      <section class="card">${this.sensitivity()}</section>
    </div>`}results(C){let{home:H,zone:e}=this,{t:r,format:M}=H,i=Object.entries(C.dropped),o=C.suggested.map(d=>{let l=j1(e,"history",d.start.slice(0,10));return m`<a class="button filled" href=${l}>${M.span(B5(d))}</a>`}),{gamma:A,sigma2:s}=C;return m`
      <p>${r(`mode_${C.mode}`)}</p>
      ${C.confusion?this.matrix(C.confusion,C.accuracy??0):m`<p class="secondary">${r("no_confusion")}</p>`}
      ${C.notes.map(d=>m`<p class="notice info">${d}</p>`)}
      ${o.length?m`<h3>${r("suggested")}</h3>
              <div class="wrap">${o}</div>`:S}
      ${i.length?m`<h3>${r("dropped")}</h3>`:S}
      ${i.map(([d,l])=>m`<p>${H.signal(e,d)}<br /><span class="secondary">${l}</span></p>`)}
      ${A&&s?P3(r("classifier"),m`<p class="hint">LS-SVM: γ = ${M.number(A)}, σ² = ${M.number(s)}</p>`):S}
    `}matrix(C,H){let{t:e,format:r}=this.home,M=i=>{let o=C[i]?i.startsWith("true")?"normal":"anomalous":"undecided";return m`<td class="notice ${o}">
        <div class="figure">${C[i]}</div>
        ${e(i)}
      </td>`};return m`
      <div class="row">
        <span class="figure">${r.percent(H)}</span>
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
          ${M("true_positive")}${M("false_negative")}
        </tr>
        <tr>
          <th scope="row">${e("labelled_normal")}</th>
          ${M("false_positive")}${M("true_negative")}
        </tr>
      </table>
    `}sensitivity(){let{home:C,zone:H,tried:e,preview:r}=this,{t:M}=C,i=!r.loading&&!r.error&&r.value;return m`
      <h2>${M("sensitivity")}</h2>
      <p class="secondary">${M("sensitivity_hint")}</p>
      <div role="radiogroup" aria-label=${M("sensitivity")}>
        ${Xr.map(o=>m`<label class="row">
              <input
                type="radio"
                name="days"
                .checked=${o===(e??H.false_alarm_days)}
                @change=${()=>this.tried=o}
              />
              ${M(`every_${o}`)}
              ${o===H.false_alarm_days?m`<span class="tag">${M("current")}</span>`:S}
            </label>`)}
      </div>
      ${e===void 0?S:i?this.wouldRaise(i):r2(C,r.loading?void 0:r.error)}
      ${C.admin&&e&&e!==H.false_alarm_days?m`<div>${I2(M("use_setting"),()=>this.apply(),this.busy)}</div>`:S}
    `}wouldRaise({days:C,incidents:H}){let{home:e}=this,r=this.details.incidents.filter(({start:s})=>s>S0()-C*86400),M=r.filter(E5),i=(s,d)=>{let[l,v]=_5(s);return d.map(_5).some(Z=>Z[0]<=v&&Z[1]>=l)},o=s=>!i(s,r),A=H.filter(s=>o(s)||i(s,M));return m`
      <div role="status">
        <h3>${e.t("would_raise",{count:A.length,days:C})}</h3>
        <p class="secondary">${e.t("did_raise",{count:M.length})}</p>
      </div>
      ${A.map(s=>m`<div class="row" title=${s.reason}>
            ${u5(s)}
            <div class="grow">
              <b>${e.kind(s.kind)}</b>
              <p class="secondary">${e3(e,s)}</p>
            </div>
            ${o(s)?m`<span class="tag warning">${e.t("additional")}</span>`:S}
          </div>`)}
    `}apply(){return this.attempt(async()=>{await this.home.send("set_sensitivity",{zone:this.zone.id,false_alarm_days:this.tried}),y2(this,this.home.t("saved"))})}download(C){return this.attempt(async()=>{let H=await this.home.read("export",{zone:this.zone.id,sheet:C});$7(H,this.zone.title,C)})}};a3.styles=[U,K`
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
    `],u([g({attribute:!1})],a3.prototype,"zone",2),u([g({attribute:!1})],a3.prototype,"details",2),u([Y()],a3.prototype,"tried",2),a3=u([I("ba-quality")],a3)});var A3,PV=P(()=>{"use strict";A1();x1();S7();c1();G0();Z1();E0();D0();A3=class extends J{constructor(){super(...arguments);this.days=[]}render(){let{home:C,days:H}=this,e=H.filter(({verdict:M})=>M==="anomalous"),r=L3(C.t,e.map(({start:M,end:i})=>[M,i]));return m`<div class="columns">
      ${R4.filter(M=>H.some(({rates:i})=>i[M])).map(M=>{let i=`${C.t(`pace_${M}`)} (${this.scale(M).unit})`;return m`<section class="card">
          <h2>${i}</h2>
          <ba-time-chart
            .home=${C}
            .plot=${Q2([H,C],()=>this.plot(M))}
            .range=${[H[0].start,H.at(-1).end]}
            .shades=${r}
            .selection=${this.selection}
            .heading=${o=>C.format.day(H[o].start)}
            label=${i}
            height="160"
          ></ba-time-chart>
        </section>`})}
    </div>`}scale(C){let{pace:H}=this.zone;return H[C]?{usual:H[C],unit:`${H.unit}/h`}:{usual:100,unit:"%"}}plot(C){let{days:H,home:e}=this,{usual:r,unit:M}=this.scale(C);return{times:H.map(({start:i,end:o})=>(i+o)/2),unit:M,leastRange:r,lines:[{label:e.t("each_day"),values:H.map(({rates:i})=>i[C]?i[C][0]*r:null),color:"--primary-color",points:!0},{label:e.t("usual"),values:H.map(()=>r),color:"--secondary-text-color",dash:[6,3]}]}}};A3.styles=U,u([g({attribute:!1})],A3.prototype,"zone",2),u([g({attribute:!1})],A3.prototype,"days",2),u([g({attribute:!1})],A3.prototype,"selection",2),A3=u([I("ba-pace-charts")],A3)});var q0,TV=P(()=>{"use strict";A1();x1();f0();c1();Z1();q0=class extends J{constructor(){super(...arguments);this.rows=[]}render(){let{t:C}=this.home;return m`
      <ul class="stack">
        ${this.rows.map(H=>this.row(H))}
      </ul>
      <div class="legend">
        <span><i class="dot"></i>${C("this_day")}</span>
        <span><i class="usual"></i>${C("normal_days")}</span>
      </div>
    `}row({label:C,value:H,extent:[e,r],usual:M,note:i}){let{t:o,format:A}=this.home,s=v=>r>e?(v-e)/(r-e)*100:50,d=M&&(H>M.high?"higher":H<M.low?"lower":"as_usual"),l=[M&&o("usually",{value:A.fixed(M.middle,3)}),d!=="as_usual"&&d&&o(d),i];return m`<li>
      <div class="row"><b class="grow">${C}</b><b>${A.fixed(H,3)}</b></div>
      <div class="axis" aria-hidden="true">
        ${M?m`<i class="usual" style=${d2({left:`${s(M.low)}%`,width:`${s(M.high)-s(M.low)}%`})}></i>`:S}
        <i class="dot" style=${d2({left:`${s(H)}%`})}></i>
      </div>
      <p class="hint">${l.filter(Boolean).join(" \xB7 ")}</p>
    </li>`}};q0.styles=[U,K`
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
    `],u([g({attribute:!1})],q0.prototype,"rows",2),q0=u([I("ba-range-bars")],q0)});function _V(L,V,C){return V.filter((H,e)=>H!==null&&L.windows[e].verdict===C)}function $V(L,V){let C=_V(L,V,"normal").sort((M,i)=>M-i);if(C.length<CM)return;let[H,e,r]=[.1,.5,.9].map(M=>C[Math.round(M*(C.length-1))]);return{low:H,middle:e,high:r}}function BV(L,V){let C=$V(L,V),H=_V(L,V,"anomalous");return!C||!H.length?0:H.reduce((r,M)=>r+Math.abs(M-C.middle),0)/H.length/(C.high-C.low+.001)}var CM,M5,RV=P(()=>{"use strict";A1();x1();S7();e2();PV();E0();TV();x6();D0();W2();c1();U1();G0();Z1();CM=3,M5=class extends J{constructor(){super(...arguments);this.axes=[];this.parameters=new E1(this,()=>w2(this.zone)&&[this.zone.revision,this.state],()=>this.home.send("parameters",{zone:this.zone.id,state:this.state}))}get state(){return q5(this.zone,this.signal)}render(){let{home:C,zone:H}=this,{t:e}=C,r=this.parameters.value,M=M4(C,H,this.state,y=>this.signal=y);if(!r)return r2(C,this.parameters.error);if(!r.windows.length)return m`<div class="card">
        ${M}
        <p class="secondary">${e("no_parameters")}</p>
      </div>`;let i=this.time??Number(this.item??1/0),o=r.windows.findIndex(({end:y})=>y>i),A=o<0?r.windows.length-1:o,{start:s,end:d,verdict:l}=r.windows[A],{days:v}=this.details,Z=v.find(y=>y.start<=s&&s<y.end),h=Z?.start===s&&Z.end===d?Z:void 0,O=v.findIndex(({rates:y})=>Object.keys(y).length),B=O>=0,b=y=>this.time=r.windows[A+y].start;return m`<div class="stack" @time-picked=${({detail:y})=>this.time=y}>
      <section class="card">
        <div class="row">
          ${W1(l,X5[l])}
          <div class="grow" aria-live="polite">
            <h2>${C.format.span([s,d])}: ${e(`verdict_${l}`)}</h2>
          </div>
          ${C3(C,b,{first:A===0,last:A===r.windows.length-1})}
        </div>
        ${h?.reason?m`<p aria-live="polite">${h.reason}</p>`:S}
        ${lV(C,H,Z?.rates??{})}
      </section>
      ${B?m`<ba-pace-charts .home=${C} .zone=${H} .days=${Q2([v],()=>v.slice(O))} .selection=${[s,d]}></ba-pace-charts>`:S}
      ${P3(e("model_parameters"),[M,this.model(r,A)],!B)}
    </div>`}model(C,H){let{home:e,zone:r}=this,{t:M}=e;return m`<div class="columns even">
        <section class="card">
          <h2>${M("influence")}</h2>
          <p class="secondary">${M("influence_hint",{state:e.signal(r,this.state)})}</p>
          <ba-range-bars .home=${e} .rows=${this.comparisons(C,H)}></ba-range-bars>
        </section>
        ${this.cloud(C,C.windows[H].start)}
      </div>
      <section class="card">
        <h2>${M("over_time")}</h2>
        <p class="secondary">${M("over_time_hint")}</p>
        <div>${this.course(C,H)}</div>
      </section>`}comparisons(C,H){let{home:e}=this;return Object.entries(C.values).flatMap(([r,M])=>{let i=M[H];if(i===null)return[];let o=M.filter(s=>s!==null),A=C.windows[H].verdict==="anomalous"?C.shares[r][H]:0;return[{label:e.signal(this.zone,r),value:i,extent:[Math.min(...o),Math.max(...o)],usual:$V(C,M),note:A>=.05?e.t("share",{share:e.format.percent(A)}):void 0}]})}course(C,H){let{home:e}=this,{windows:r}=C,M=r.map(({start:s,end:d})=>(s+d)/2),i=s=>[r[s].start,r[s].end],o=r.flatMap(({verdict:s},d)=>s==="anomalous"?[i(d)]:[]),A=L3(e.t,o);return Object.entries(C.values).map(([s,d],l,v)=>{let Z=e.signal(this.zone,s),h={label:Z,values:d,color:"--primary-color",points:!0},O=l===v.length-1;return m`<p class="hint">${Z}</p>
        <ba-time-chart
          .home=${e}
          .plot=${Q2([C,e],()=>({times:M,unit:"",lines:[h]}))}
          .range=${[r[0].start,r.at(-1).end]}
          .shades=${A}
          .selection=${i(H)}
          .heading=${B=>e.format.span(i(B))}
          .height=${O?98:80}
          label=${Z}
          no-legend
          ?no-time-axis=${!O}
        ></ba-time-chart>`})}cloud(C,H){let{home:e}=this,{t:r}=e,M=Object.keys(C.values);if(M.length<2)return S;let i=[...M].sort((l,v)=>BV(C,C.values[v])-BV(C,C.values[l])),o=[0,1].map(l=>M.find(v=>v===this.axes[l])??i[l]),A=C.windows.flatMap(({start:l,end:v,verdict:Z,labelled:h},O)=>{let[B,b]=o.map(y=>C.values[y][O]),D=`${e.format.span([l,v])}: ${r(`verdict_${Z}`)}`;return B===null||b===null?[]:[{id:l,x:B,y:b,verdict:Z,labelled:h,title:D}]}),s=M.map(l=>[l,e.signal(this.zone,l)]),d=l=>v=>this.axes=o.map((Z,h)=>h===l?v:Z);return m`<section class="card">
      <h2>${r("cloud")}</h2>
      <p class="secondary">${r("cloud_hint")}</p>
      <div class="row">
        ${["x_axis","y_axis"].map((l,v)=>m`<label class="grow"><span class="hint">${r(l)}</span>${b0(r(l),s,o[v],d(v))}</label>`)}
      </div>
      <ba-scatter-chart
        .home=${e}
        .marks=${A}
        .chosen=${H}
        x-label=${e.signal(this.zone,o[0])}
        y-label=${e.signal(this.zone,o[1])}
        @mark-picked=${({detail:l})=>this.time=l}
      ></ba-scatter-chart>
    </section>`}};M5.styles=[U,U0,K`
      label select {
        width: 100%;
      }
      .stack > select,
      .card > select {
        align-self: start;
      }
    `],u([g({attribute:!1})],M5.prototype,"zone",2),u([g({attribute:!1})],M5.prototype,"details",2),u([g({attribute:!1})],M5.prototype,"item",2),u([Y()],M5.prototype,"signal",2),u([Y()],M5.prototype,"time",2),u([Y()],M5.prototype,"axes",2),M5=u([I("ba-why")],M5)});var b6,h5,FV=P(()=>{"use strict";o2();A1();x1();e2();W2();P1();c1();U1();hV();Z1();kV();wV();RV();b6=["history","why","quality"],h5=class extends P2{constructor(){super(...arguments);this.zones=[];this.tab="history";this.changed=[];this.edits=[];this.details=new E1(this,()=>w2(this.zone)&&[this.zone.revision],()=>this.home.read("zone",{zone:this.zone.id}));this.evidence=new E1(this,()=>{let C=this.details.value?.days.length;return C!==void 0&&[C,this.zone.status,this.home.hass.language]},()=>this.home.read("evidence",{zone:this.zone.id}))}render(){let{home:C,zone:H}=this;return m`<div class="stack" @edit=${this.edit} @accept=${this.accept}>
      ${H.status==="monitoring"?S:m`<div class="card" role="status">
              <div class="row">${O0(H)}<b>${T3(C,H)}</b></div>
              ${r4(C,H)}
            </div>`}
      ${this.tab==="quality"?S:this.blindness()}
      ${this.details.value?this.view(this.details.value):w2(H)?r2(C,this.details.error):S}
    </div>`}blindness(){let C=this.evidence.value?.sight;if(!C?.blind)return S;let H=W1("warning",l8),e=C.advice?[C.advice]:[];return g0(j1(this.zone,"quality"),H,C.sentence,e)}view(C){let{home:H,zone:e,item:r}=this;switch(this.tab){case"history":return m`<ba-history
          .home=${H}
          .zone=${e}
          .zones=${this.zones}
          .details=${C}
          .item=${r}
          .changed=${this.changed}
          ?busy=${this.busy}
        ></ba-history>`;case"why":return m`<ba-why
          .home=${H}
          .zone=${e}
          .details=${C}
          .item=${r}
        ></ba-why>`;case"quality":return m`<ba-sight
            .home=${H}
            .evidence=${this.evidence.value}
            .error=${this.evidence.error}
          ></ba-sight>
          <ba-quality .home=${H} .zone=${e} .details=${C}></ba-quality>`}}async undo(){let C=this.edits.at(-1);C&&await this.attempt(async()=>{let{added:H,removed:e}=C,r=await this.home.send("undo",{zone:this.zone.id,added:H,removed:e});this.edits.pop(),this.announce("undone",r)})}edit({detail:{command:C,...H}}){return this.attempt(async()=>{let e=await this.home.send(C,{zone:this.zone.id,...H});this.edits.push(e),this.announce("saved",e,{text:this.home.t("undo"),action:()=>this.undo()})})}accept(){let C={domain:y5,service:"accept_as_normal",service_data:{device_id:this.zone.device_id}};return this.attempt(()=>this.home.request({type:"call_service",...C}))}announce(C,{changed:H},e){let{t:r}=this.home;this.changed=H,y2(this,`${r(C)} ${r(H.length?"verdicts_changed":"no_verdict_changed",{count:H.length})}`,e),n1(this,"undoable",this.edits.length>0)}};h5.styles=U,u([g({attribute:!1})],h5.prototype,"zone",2),u([g({attribute:!1})],h5.prototype,"zones",2),u([g()],h5.prototype,"tab",2),u([g({attribute:!1})],h5.prototype,"item",2),u([Y()],h5.prototype,"changed",2),h5=u([I("ba-zone")],h5)});var EV={};M8(EV,{Panel:()=>f5});var f5,DV=P(()=>{"use strict";o2();A1();x1();LV();W0();W2();P1();c1();U1();Z1();mV();sV();cV();SV();FV();f5=class extends J5{constructor(){super(...arguments);this.narrow=!1;this.zones=new h0(this)}connectedCallback(){super.connectedCallback(),this.toggleAttribute("padded",!!this.parentElement?.style.paddingTop)}render(){let{home:C}=this,[,H,e,r,M]=(this.route?.path??"").split("/"),i=H==="zone"?this.zones.find(e):void 0,o=b6.find(v=>v===r)??"history",A=H==="incident"?"incidents":H==="building"&&(l6.find(v=>v===e)??"days"),s=A?"building":H==="sensors"?H:"title",{building:d}=this.zones,l;if(!this.zones.all)l=r2(C);else if(i){let v=({detail:Z})=>this.undoable=Z?i.id:void 0;l=HV(i.id,m`<ba-zone
          .home=${C}
          .zone=${i}
          .zones=${this.zones.all}
          .tab=${o}
          .item=${M}
          @undoable=${v}
        ></ba-zone>`)}else H==="zone"?l=a2(C.t("unknown_zone")):A==="incidents"?l=m`<ba-incidents
        .home=${C}
        .building=${d}
        .zones=${this.zones.all}
        .item=${H==="incident"?e:void 0}
      ></ba-incidents>`:A?l=m`<ba-building
        .home=${C}
        .zones=${this.zones.all}
        .tab=${A}
      ></ba-building>`:H==="sensors"?l=m`<ba-sensors .home=${C}></ba-sensors>`:l=m`<ba-overview
        .home=${C}
        .building=${d}
        .zones=${this.zones.all}
      ></ba-overview>`;return m`
      <header>
        ${this.toolbar(H==="zone"||s!=="title",i?.title??C.t(s),i)}
        ${i?this.tabs(b6,o,v=>j1(i,v)):S}
        ${A?this.tabs(l6,A,P4):S}
      </header>
      <main>${l}</main>
    `}updated(){this.page?.zone.id!==this.undoable&&(this.undoable=void 0)}toolbar(C,H,e){let{t:r,admin:M}=this.home,i=(A,s,d)=>m`<a class="round" href=${s} title=${d} aria-label=${d}>${f1(A)}</a>`,o=this.narrow||this.sidebarHidden?$5(x8,r("menu"),()=>n1(this,"hass-toggle-menu")):S;return m`<div class="toolbar row tight">
      ${C?i(a8,Q5,r("back")):o}
      <h1 class="grow">${H}</h1>
      ${e&&this.undoable===e.id?$5(y8,r("undo"),()=>this.page?.undo()):S}
      ${M?i(d8,e?`/config/devices/device/${e.device_id}`:_7,r("settings")):S}
    </div>`}tabs(C,H,e){return m`<nav>
      ${C.map(r=>m`<a href=${e(r)} aria-current=${r===H?"page":"false"}>${this.home.t(`tab_${r}`)}</a>`)}
    </nav>`}};f5.styles=[U,K`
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
    `],u([g({attribute:!1})],f5.prototype,"route",2),u([g({type:Boolean,reflect:!0})],f5.prototype,"narrow",2),u([Y()],f5.prototype,"undoable",2),u([x0("ba-zone")],f5.prototype,"page",2),f5=u([I("building-anomaly-panel")],f5)});P1();R7();if(customElements.get("building-anomaly-panel")){let L=d0(),V={text:L("reload"),action:()=>location.reload()};y2(document.querySelector("home-assistant"),L("updated"),V)}else Promise.resolve().then(()=>CV()),Promise.resolve().then(()=>DV());

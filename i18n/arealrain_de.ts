<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<TS version="2.1" language="de" sourcelanguage="en">
<context>
    <name>ArealRain</name>
    <message>
        <source>Accumulate</source>
        <translation>Aufsummieren</translation>
    </message>
    <message>
        <source>sum, total, hourly, daily, storm total, NEXRAD, advection, rain depth</source>
        <translation>Summe, Akkumulation, Stundensumme, Tagessumme, Ereignissumme, NEXRAD, Advektion, Niederschlagshöhe</translation>
    </message>
    <message>
        <source>Rain rates or depths</source>
        <translation>Intensitäten oder Niederschlagshöhen</translation>
    </message>
    <message>
        <source>Rain depth</source>
        <translation>Niederschlagshöhe</translation>
    </message>
    <message>
        <source>Flags of each period</source>
        <translation>Kennungen je Intervall</translation>
    </message>
    <message>
        <source>The radar data span {span}, but no cell has values for more than {percent:g}% of any period. Choose a shorter PERIOD, or lower MIN_COVERED_PERCENT.</source>
        <translation>Die Radardaten umfassen {span}, aber keine Zelle hat Werte für mehr als {percent:g} % eines Intervalls. Wählen Sie PERIOD kürzer oder senken Sie MIN_COVERED_PERCENT.</translation>
    </message>
    <message>
        <source>Estimate motion</source>
        <translation>Verlagerung schätzen</translation>
    </message>
    <message>
        <source>advection, wind, vector, tracking, speed, direction, cross-correlation</source>
        <translation>Advektion, Wind, Vektor, Zugbahn, Zuggeschwindigkeit, Zugrichtung, Kreuzkorrelation</translation>
    </message>
    <message>
        <source>Finds how the rain moves from each scan to the next, by matching blocks of 10 x 10 cells as in Gerstner and Heinemann (2008).

The input is rain rates or short depths on a map grid. The output has a line for each block with rain, or one mean line for each pair of scans, from where the rain was to where it went. Its fields give the speed in km/h, and the direction towards which the rain moves in degrees from true north.

Accumulate finds this motion by itself; use this tool to look at it.</source>
        <translation>Bestimmt, wie sich der Niederschlag von Scan zu Scan verlagert, durch Vergleich von Blöcken aus 10 x 10 Zellen wie bei Gerstner und Heinemann (2008).

Eingabe sind gerasterte Intensitäten oder kurze Niederschlagshöhen. Die Ausgabe enthält eine Linie je Block mit Niederschlag oder eine mittlere Linie je Scanpaar, vom alten zum neuen Ort. Ihre Felder nennen die Geschwindigkeit in km/h und die Richtung, in die der Niederschlag zieht, in Grad von geografisch Nord.

„Aufsummieren“ bestimmt die Verlagerung selbst; dieses Werkzeug macht sie sichtbar.</translation>
    </message>
    <message>
        <source>Rain motion</source>
        <translation>Verlagerung des Niederschlags</translation>
    </message>
    <message>
        <source>Radar depths</source>
        <translation>Radarniederschlagshöhen</translation>
    </message>
    <message>
        <source>Standard error</source>
        <translation>Standardfehler</translation>
    </message>
    <message>
        <source>What was fitted</source>
        <translation>Angepasste Parameter</translation>
    </message>
    <message>
        <source>Gauges used</source>
        <translation>Verwendete Stationen</translation>
    </message>
    <message>
        <source>Bias correction</source>
        <translation>Bias-Korrektur</translation>
    </message>
    <message>
        <source>Adjusted rain (bias)</source>
        <translation>Angeeichter Niederschlag (Bias)</translation>
    </message>
    <message>
        <source>Multiplies radar depths by one factor for the whole grid, found from rain gauges.

By default the factor holds for the whole series, as in Gerstner and Heinemann (2008): it is the mean of the gauges&apos; own ratios of gauge sum to radar sum, over the gauges whose daily sums correlate with the radar&apos;s. With too few days for a correlation that test is skipped, and the log says so. You can choose the ratio of the grand sums instead, or a factor for each period.

Give it a stack of depths and a gauge layer. The tables hold the factor, and each gauge&apos;s ratio and correlation.</source>
        <translation>Multipliziert die Radarniederschlagshöhen mit einem aus Stationen bestimmten Faktor für das ganze Raster.

In der Voreinstellung gilt der Faktor für die ganze Reihe, wie bei Gerstner und Heinemann (2008): Er ist das Mittel der Verhältnisse von Stations- zu Radarsumme, über die Stationen, deren Tagessummen mit denen des Radars korrelieren. Reichen die Tage für eine Korrelation nicht, entfällt diese Prüfung, und das Protokoll vermerkt es. Wählbar sind auch das Verhältnis der Gesamtsummen oder ein Faktor je Intervall.

Eingabe sind ein Stapel von Niederschlagshöhen und ein Stationslayer. Die Tabellen enthalten den Faktor sowie Verhältnis und Korrelation jeder Station.</translation>
    </message>
    <message>
        <source>mean field bias,factor,calibration,gauge,adjustment,radar,rain</source>
        <translation>Mean Field Bias,Faktor,Kalibrierung,Station,Aneichung,Radar,Niederschlag</translation>
    </message>
    <message>
        <source>Whole series: mean of the gauges&apos; ratios</source>
        <translation>Ganze Reihe: Mittel der Stationsverhältnisse</translation>
    </message>
    <message>
        <source>Whole series: ratio of the grand sums</source>
        <translation>Ganze Reihe: Verhältnis der Gesamtsummen</translation>
    </message>
    <message>
        <source>Each period: ratio of the sums</source>
        <translation>Je Intervall: Verhältnis der Summen</translation>
    </message>
    <message>
        <source>Factor</source>
        <translation>Faktor</translation>
    </message>
    <message>
        <source>Minimum daily correlation</source>
        <translation>Mindestkorrelation der Tagessummen</translation>
    </message>
    <message>
        <source>Fewest days for a correlation</source>
        <translation>Mindestzahl an Tagen für eine Korrelation</translation>
    </message>
    <message>
        <source>Minimum gauge sum and radar sum for a ratio (mm)</source>
        <translation>Mindestsumme von Station und Radar für ein Verhältnis (mm)</translation>
    </message>
    <message>
        <source>Brandes calibration field</source>
        <translation>Kalibrierfeld nach Brandes</translation>
    </message>
    <message>
        <source>Adjusted rain (Brandes)</source>
        <translation>Angeeichter Niederschlag (Brandes)</translation>
    </message>
    <message>
        <source>Multiplies lightly smoothed radar depths by a field of gauge-to-radar factors, after Brandes (1975). Where the radar is missing or shows no rain, a field from the gauges alone takes its place.

Give it a stack of depths and a gauge layer. The main output is the combined field; the calibration field, the calibrated radar and the gauge-only field are optional.

The method was made for storm totals. Only a gauge with 2.5 mm or more gives a factor, so many single hours have none: they keep the radar, and the log and the table say so.</source>
        <translation>Multipliziert leicht geglättete Radarniederschlagshöhen mit einem Feld von Faktoren Station/Radar, nach Brandes (1975). Wo das Radar fehlt oder keinen Niederschlag zeigt, tritt ein Feld allein aus den Stationen an seine Stelle.

Eingabe sind ein Stapel von Niederschlagshöhen und ein Stationslayer. Hauptausgabe ist das kombinierte Feld; Kalibrierfeld, kalibriertes Radar und reines Stationsfeld sind optional.

Das Verfahren ist für Ereignissummen gedacht. Nur eine Station mit mindestens 2,5 mm liefert einen Faktor, viele Einzelstunden haben also keinen: Dort bleibt das Radar unverändert, was Protokoll und Tabelle vermerken.</translation>
    </message>
    <message>
        <source>Barnes,factor,calibration,multiplicative,gauge,adjustment,radar,rain</source>
        <translation>Barnes,Faktor,Kalibrierung,multiplikativ,Station,Aneichung,Radar,Niederschlag</translation>
    </message>
    <message>
        <source>Minimum gauge depth for a factor (mm)</source>
        <translation>Mindesthöhe an der Station für einen Faktor (mm)</translation>
    </message>
    <message>
        <source>Use the gauges where the radar is missing or dry</source>
        <translation>Stationen verwenden, wo das Radar fehlt oder trocken ist</translation>
    </message>
    <message>
        <source>Factors</source>
        <translation>Faktoren</translation>
    </message>
    <message>
        <source>Gauge-only field</source>
        <translation>Reines Stationsfeld</translation>
    </message>
    <message>
        <source>Compare a gauge with the radar&apos;s mean within (km)</source>
        <translation>Station mit dem Radarmittel vergleichen im Umkreis von (km)</translation>
    </message>
    <message>
        <source>Calibration field</source>
        <translation>Kalibrierfeld</translation>
    </message>
    <message>
        <source>Calibrated radar</source>
        <translation>Kalibriertes Radar</translation>
    </message>
    <message>
        <source>Check gauges</source>
        <translation>Stationen prüfen</translation>
    </message>
    <message>
        <source>Compares each rain gauge with the radar and with its neighbours. It flags negative and impossible values, stuck values, zeros while all around is wet, spikes, a backlog that is dumped in one step, and a clock that is off by a constant, such as local time taken for UTC. A cloudburst that the radar also sees is kept.

Give it a stack of depths (from &apos;Accumulate&apos;; hourly ones serve best) and a gauge layer. It writes the gauge layer without the flagged readings, and a layer of the flags with the reason for each. A clock offset is reported, and corrected only if you ask.

&apos;Merge radar and gauges&apos; and &apos;Radar to catchments&apos; make the same checks by themselves.</source>
        <translation>Vergleicht jede Niederschlagsstation mit dem Radar und ihren Nachbarn. Markiert werden negative und unmögliche Werte, festhängende Werte, Nullen bei Niederschlag ringsum, Spitzen, in einem Schritt nachgelieferter Niederschlag und eine konstant falsch gehende Uhr, etwa als UTC gelesene Ortszeit. Ein Wolkenbruch, den auch das Radar sieht, bleibt erhalten.

Eingabe sind ein Stapel von Niederschlagshöhen (aus „Aufsummieren“, am besten stündlich) und ein Stationslayer. Ausgegeben werden der Stationslayer ohne die markierten Messwerte und ein Layer der Markierungen mit ihrem Grund. Ein Zeitversatz wird gemeldet und nur auf Wunsch korrigiert.

„Radar und Stationen kombinieren“ und „Gebietsniederschlag aus Radar“ führen dieselben Prüfungen selbst aus.</translation>
    </message>
    <message>
        <source>gauge,quality control,QC,outlier,spike,stuck,blocked,clock,time zone,flag</source>
        <translation>Station,Qualitätskontrolle,Plausibilität,QC,Ausreißer,Spitze,verstopft,Uhr,Zeitzone,Markierung</translation>
    </message>
    <message>
        <source>Rain that a silent gauge must have missed (mm in an hour)</source>
        <translation>Niederschlag, den eine stumme Station verpasst haben muss (mm je Stunde)</translation>
    </message>
    <message>
        <source>Spike: times the most that radar and neighbours show</source>
        <translation>Spitze: Vielfaches des Höchstwerts von Radar und Nachbarn</translation>
    </message>
    <message>
        <source>Spike: plus this margin (mm in an hour)</source>
        <translation>Spitze: zuzüglich dieses Zuschlags (mm je Stunde)</translation>
    </message>
    <message>
        <source>Equal readings in a row that count as stuck</source>
        <translation>Gleiche Messwerte in Folge, die als festhängend gelten</translation>
    </message>
    <message>
        <source>Correct clock offsets</source>
        <translation>Zeitversatz korrigieren</translation>
    </message>
    <message>
        <source>Checked gauges</source>
        <translation>Geprüfte Stationen</translation>
    </message>
    <message>
        <source>Gauge flags</source>
        <translation>Markierte Messwerte</translation>
    </message>
    <message>
        <source>Cuccoli space-time Z-R</source>
        <translation>Raum-zeitliche Z-R-Beziehung nach Cuccoli</translation>
    </message>
    <message>
        <source>Adjusted rain (Cuccoli)</source>
        <translation>Angeeichter Niederschlag (Cuccoli)</translation>
    </message>
    <message>
        <source>Turns reflectivity into rain depths by log R = A + B log Z, with A and B regressed at each gauge over moving time windows and interpolated between the gauges, after Cuccoli et al.

Give it a stack of scans and gauges that report several times within a period. Rain rates serve too: they are turned back by Z = 200 R^1.6. Optional outputs are the rasters of A, B, the reflectivity&apos;s variability and the estimated relative error, and a layer with each gauge&apos;s regression, variability ratios and relative error.

The method was made for events of several hours. A period in which no gauge has enough wet pairs keeps the standard law; the log and the table say so.</source>
        <translation>Rechnet Reflektivität mit log R = A + B log Z in Niederschlagshöhen um. A und B werden nach Cuccoli et al. an jeder Station über gleitende Zeitfenster per Regression bestimmt und zwischen den Stationen interpoliert.

Eingabe sind ein Stapel von Scans und Stationen, die mehrmals je Intervall melden. Auch Intensitäten genügen: Sie werden mit Z = 200 R^1.6 zurückgerechnet. Optionale Ausgaben sind Raster von A, B, der Variabilität der Reflektivität und des geschätzten relativen Fehlers sowie ein Layer mit Regression, Variabilitätsverhältnissen und relativem Fehler jeder Station.

Das Verfahren ist für mehrstündige Ereignisse gedacht. Hat in einem Intervall keine Station genug nasse Wertepaare, gilt die Standardbeziehung; Protokoll und Tabelle vermerken es.</translation>
    </message>
    <message>
        <source>Z-R,reflectivity,regression,effective variance,gauge,adjustment,radar,rain</source>
        <translation>Z-R,Reflektivität,Regression,effektive Varianz,Station,Aneichung,Radar,Niederschlag</translation>
    </message>
    <message>
        <source>Reflectivity scans</source>
        <translation>Reflektivitätsscans</translation>
    </message>
    <message>
        <source>Moving time window (minutes)</source>
        <translation>Gleitendes Zeitfenster (Minuten)</translation>
    </message>
    <message>
        <source>If empty, the whole input is one period.</source>
        <translation>Wenn leer, ist die ganze Eingabe ein Intervall.</translation>
    </message>
    <message>
        <source>If empty, a quarter of the period and at most 120 minutes.</source>
        <translation>Wenn leer, ein Viertel des Intervalls, höchstens 120 Minuten.</translation>
    </message>
    <message>
        <source>Coefficient A</source>
        <translation>Koeffizient A</translation>
    </message>
    <message>
        <source>Coefficient B</source>
        <translation>Koeffizient B</translation>
    </message>
    <message>
        <source>Reflectivity variability</source>
        <translation>Variabilität der Reflektivität</translation>
    </message>
    <message>
        <source>Estimated relative error</source>
        <translation>Geschätzter relativer Fehler</translation>
    </message>
    <message>
        <source>Chosen by the variability ratios</source>
        <translation>Nach den Variabilitätsverhältnissen gewählt</translation>
    </message>
    <message>
        <source>Ordinary</source>
        <translation>Gewöhnlich</translation>
    </message>
    <message>
        <source>Weighted</source>
        <translation>Gewichtet</translation>
    </message>
    <message>
        <source>Effective variance</source>
        <translation>Effektive Varianz</translation>
    </message>
    <message>
        <source>Space window: cells on each side</source>
        <translation>Raumfenster: Zellen auf jeder Seite</translation>
    </message>
    <message>
        <source>Regression</source>
        <translation>Regression</translation>
    </message>
    <message>
        <source>A ratio up to this is steady</source>
        <translation>Ein Verhältnis bis zu diesem Wert gilt als gleichmäßig</translation>
    </message>
    <message>
        <source>Apply the law to the period&apos;s mean Z</source>
        <translation>Beziehung auf das mittlere Z des Intervalls anwenden</translation>
    </message>
    <message>
        <source>The paper&apos;s own form. It overestimates rain that comes and goes.</source>
        <translation>Die Form der Veröffentlichung. Sie überschätzt unterbrochenen Niederschlag.</translation>
    </message>
    <message>
        <source>A period counts where more than this is covered (%)</source>
        <translation>Ein Intervall zählt bei einer Abdeckung über (%)</translation>
    </message>
    <message>
        <source>Fewest wet pairs</source>
        <translation>Mindestzahl nasser Wertepaare</translation>
    </message>
    <message>
        <source>A pair is wet from (mm/h)</source>
        <translation>Ein Wertepaar ist nass ab (mm/h)</translation>
    </message>
    <message>
        <source>Smallest physical B</source>
        <translation>Kleinstes physikalisch sinnvolles B</translation>
    </message>
    <message>
        <source>Greatest physical B</source>
        <translation>Größtes physikalisch sinnvolles B</translation>
    </message>
    <message>
        <source>Hail cap (dBZ)</source>
        <translation>Hagelgrenze (dBZ)</translation>
    </message>
    <message>
        <source>Kriging with external drift (KED)</source>
        <translation>Kriging mit externer Drift (KED)</translation>
    </message>
    <message>
        <source>Adjusted rain (KED)</source>
        <translation>Angeeichter Niederschlag (KED)</translation>
    </message>
    <message>
        <source>Interpolates the gauges by kriging around a mean that is a straight-line function of the radar. The line and a spherical variogram are fitted each period.

Give it a stack of depths and a gauge layer. It writes the adjusted depths and, if you wish, their standard error.

Where the gauges give no plausible slope (there are fewer than three, or the radar is dry at all of them), the slope is held at 1 and the differences are kriged. The log and the table say when.</source>
        <translation>Interpoliert die Stationen per Kriging um ein Mittel, das linear vom Radar abhängt. Die Gerade und ein sphärisches Variogramm werden je Intervall angepasst.

Eingabe sind ein Stapel von Niederschlagshöhen und ein Stationslayer. Ausgegeben werden die angeeichten Höhen und auf Wunsch ihr Standardfehler.

Liefern die Stationen keine plausible Steigung (es sind weniger als drei, oder das Radar ist an allen trocken), wird sie auf 1 gesetzt, und die Differenzen werden interpoliert. Protokoll und Tabelle vermerken es.</translation>
    </message>
    <message>
        <source>universal kriging,geostatistics,merging,gauge,adjustment,radar,rain</source>
        <translation>Universal Kriging,Geostatistik,Merging,Station,Aneichung,Radar,Niederschlag</translation>
    </message>
    <message>
        <source>Interpolate gauges</source>
        <translation>Stationen interpolieren</translation>
    </message>
    <message>
        <source>Rain from gauges</source>
        <translation>Niederschlag aus Stationen</translation>
    </message>
    <message>
        <source>Makes a stack of rain depths from gauges alone, with no radar: by ordinary kriging with a fitted spherical variogram, Barnes&apos;s analysis, inverse distance or Thiessen polygons.

With only the gauges given, the grid covers them and the periods follow their readings. Or set the extent, cell size and period; or give a template raster, whose cells are taken, and its periods too if it is a stack of depths.

A period with no usable gauge is missing, not dry. Only kriging has a standard error.</source>
        <translation>Erzeugt einen Stapel von Niederschlagshöhen allein aus Stationen, ohne Radar: mit Ordinary Kriging und angepasstem sphärischem Variogramm, Barnes-Analyse, inverser Distanz oder Thiessen-Polygonen.

Sind nur die Stationen angegeben, deckt das Raster sie ab, und die Intervalle folgen ihren Messwerten. Sie können auch Ausdehnung, Zellgröße und Intervall festlegen oder ein Vorlagenraster angeben. Dessen Zellen werden übernommen, bei einem Stapel von Niederschlagshöhen auch die Intervalle.

Ein Intervall ohne brauchbare Station gilt als fehlend, nicht als trocken. Nur Kriging liefert einen Standardfehler.</translation>
    </message>
    <message>
        <source>kriging,Barnes,IDW,inverse distance,Thiessen,Voronoi,nearest,gauge,rain</source>
        <translation>Kriging,Barnes,IDW,inverse Distanz,Thiessen,Voronoi,Regionalisierung,Station,Niederschlag</translation>
    </message>
    <message>
        <source>Template raster</source>
        <translation>Vorlagenraster</translation>
    </message>
    <message>
        <source>CRS of the grid</source>
        <translation>KBS des Rasters</translation>
    </message>
    <message>
        <source>Method</source>
        <translation>Verfahren</translation>
    </message>
    <message>
        <source>Takes the place of the extent, cell size and CRS.</source>
        <translation>Ersetzt Ausdehnung, Zellgröße und KBS.</translation>
    </message>
    <message>
        <source>Extent</source>
        <translation>Ausdehnung</translation>
    </message>
    <message>
        <source>Cell size (m)</source>
        <translation>Zellgröße (m)</translation>
    </message>
    <message>
        <source>If empty, the template&apos;s periods; else the readings&apos; length, at least an hour.</source>
        <translation>Wenn leer, die Intervalle der Vorlage; sonst die Dauer der Messwerte, mindestens eine Stunde.</translation>
    </message>
    <message>
        <source>If empty, the extent&apos;s or the gauges&apos;; UTM for degrees.</source>
        <translation>Wenn leer, das der Ausdehnung oder der Stationen; bei Gradangaben UTM.</translation>
    </message>
    <message>
        <source>Barnes</source>
        <translation>Barnes</translation>
    </message>
    <message>
        <source>Inverse distance: power</source>
        <translation>Inverse Distanz: Exponent</translation>
    </message>
    <message>
        <source>Inverse distance: gauges</source>
        <translation>Inverse Distanz: Anzahl der Stationen</translation>
    </message>
    <message>
        <source>{count} period(s) from {first} on, on {rows} x {cols} cells.</source>
        <translation>{count} Intervall(e) ab {first}, auf {rows} x {cols} Zellen.</translation>
    </message>
    <message>
        <source>The template is not a stack, so only its cells are taken.</source>
        <translation>Die Vorlage ist kein Stapel, daher werden nur ihre Zellen übernommen.</translation>
    </message>
    <message>
        <source>TEMPLATE must be a raster with a CRS. Set one, or give EXTENT.</source>
        <translation>TEMPLATE muss ein Raster mit KBS sein. Setzen Sie eines oder geben Sie EXTENT an.</translation>
    </message>
    <message>
        <source>EXTENT is empty. Give it as xmin,xmax,ymin,ymax [EPSG:code].</source>
        <translation>EXTENT ist leer. Geben Sie es als xmin,xmax,ymin,ymax [EPSG:Code] an.</translation>
    </message>
    <message>
        <source>Merge radar and gauges (recommended)</source>
        <translation>Radar und Stationen kombinieren (empfohlen)</translation>
    </message>
    <message>
        <source>Adjusted rain (merge)</source>
        <translation>Angeeichter Niederschlag (Kombination)</translation>
    </message>
    <message>
        <source>gauge,adjustment,merging,kriging,uncertainty,error,radar,rain,best</source>
        <translation>Station,Aneichung,Merging,Kriging,Unsicherheit,Fehler,Radar,Niederschlag,Regen</translation>
    </message>
    <message>
        <source>Leave out faulty gauges</source>
        <translation>Fehlerhafte Stationen auslassen</translation>
    </message>
    <message>
        <source>Cells filled from gauges</source>
        <translation>Aus Stationen aufgefüllte Zellen</translation>
    </message>
    <message>
        <source>Nine-point smoothing</source>
        <translation>Neun-Punkte-Glättung</translation>
    </message>
    <message>
        <source>Smooths each step of a stack of rain depths or rates with the nine-point operator that Brandes (1975) uses. At the default strength it removes waves two cells long and halves waves four cells long.

Missing cells stay missing, and do not pull their neighbours down.</source>
        <translation>Glättet jeden Zeitschritt eines Stapels von Niederschlagshöhen oder Intensitäten mit dem Neun-Punkte-Operator von Brandes (1975). In der Voreinstellung entfernt er Wellen von zwei Zellen Länge und halbiert solche von vier.

Fehlende Zellen bleiben fehlend und ziehen ihre Nachbarn nicht herunter.</translation>
    </message>
    <message>
        <source>Shuman,Brandes,filter,smooth,noise,radar,rain</source>
        <translation>Shuman,Brandes,Filter,glätten,Rauschen,Radar,Niederschlag</translation>
    </message>
    <message>
        <source>Rain depths or rates</source>
        <translation>Niederschlagshöhen oder Intensitäten</translation>
    </message>
    <message>
        <source>Smoothed rain</source>
        <translation>Geglätteter Niederschlag</translation>
    </message>
    <message>
        <source>Statistical objective analysis (SOA)</source>
        <translation>Statistische objektive Analyse (SOA)</translation>
    </message>
    <message>
        <source>Adjusted rain (SOA)</source>
        <translation>Angeeichter Niederschlag (SOA)</translation>
    </message>
    <message>
        <source>Adjusts radar depths to rain gauges, period by period, after Gerstner and Heinemann (2008). The differences between gauges and radar are spread over the grid as far as the radar field itself is correlated. Far from any gauge the radar stays as it is.

Give it a stack of depths (from &apos;Accumulate&apos;) and a gauge layer. It writes the adjusted depths and, if you wish, their standard error, a table of what was fitted in each period and a layer of the gauges with the reason for each one that was not used.

A period with no usable gauge keeps the radar; the log and the table say so.</source>
        <translation>Eicht Radarniederschlagshöhen Intervall für Intervall an Stationen an, nach Gerstner und Heinemann (2008). Die Differenzen zwischen Stationen und Radar werden so weit über das Raster verteilt, wie das Radarfeld selbst korreliert ist. Fern aller Stationen bleibt das Radar unverändert.

Eingabe sind ein Stapel von Niederschlagshöhen (aus „Aufsummieren“) und ein Stationslayer. Ausgegeben werden die angeeichten Höhen und auf Wunsch ihr Standardfehler, eine Tabelle der je Intervall angepassten Parameter und ein Layer der Stationen mit dem Grund für jede nicht verwendete.

In einem Intervall ohne brauchbare Station bleibt das Radar unverändert; Protokoll und Tabelle vermerken es.</translation>
    </message>
    <message>
        <source>gauge,adjustment,optimal interpolation,merging,Gerstner,Heinemann,radar,rain</source>
        <translation>Station,Aneichung,optimale Interpolation,Merging,Gerstner,Heinemann,Radar,Niederschlag</translation>
    </message>
    <message>
        <source>Gauge error</source>
        <translation>Stationsfehler</translation>
    </message>
    <message>
        <source>As a share of the radar&apos;s error. Larger values follow the gauges less closely.</source>
        <translation>Als Anteil am Fehler des Radars. Größere Werte folgen den Stationen weniger eng.</translation>
    </message>
    <message>
        <source>Allow for a gauge&apos;s distance from its cell&apos;s centre</source>
        <translation>Abstand der Station von der Zellmitte berücksichtigen</translation>
    </message>
    <message>
        <source>Switch it off for the paper&apos;s own form, with the gauge error alone.</source>
        <translation>Ausgeschaltet gilt die Form der Veröffentlichung, allein mit dem Stationsfehler.</translation>
    </message>
    <message>
        <source>Correlation length (km)</source>
        <translation>Korrelationslänge (km)</translation>
    </message>
    <message>
        <source>Where the correlation has fallen to 1/e. If empty, it is fitted each period.</source>
        <translation>Abstand, bei dem die Korrelation auf 1/e gefallen ist. Wenn leer, wird sie je Intervall angepasst.</translation>
    </message>
    <message>
        <source>Side of the window for the correlation (cells)</source>
        <translation>Seitenlänge des Korrelationsfensters (Zellen)</translation>
    </message>
    <message>
        <source>Fit the correlation up to (km)</source>
        <translation>Korrelation anpassen bis (km)</translation>
    </message>
    <message>
        <source>Correlation length if none can be fitted (km)</source>
        <translation>Korrelationslänge, wenn keine Anpassung gelingt (km)</translation>
    </message>
    <message>
        <source>Catchment rain</source>
        <translation>Gebietsniederschlag</translation>
    </message>
    <message>
        <source>Gives the mean depth and the volume of rain on each catchment, for each period of a stack of depths. A cell counts by the true ground area that it shares with the catchment, so small polygons, holes and nested catchments come out right in any CRS.

The table has a row a catchment and period, with the share of the area that is known (coverage) and the lowest and highest cell. Where too little is known, the depth is NULL, never 0.

You can also have a wide table with a column a catchment, and the polygons with their totals. A total is NULL if any of its time is missing.</source>
        <translation>Liefert die mittlere Niederschlagshöhe und das Niederschlagsvolumen jedes Einzugsgebiets für jedes Intervall eines Stapels. Eine Zelle zählt mit der wahren Fläche, die sie mit dem Einzugsgebiet teilt. So stimmen auch kleine Polygone, Löcher und geschachtelte Gebiete in jedem KBS.

Die Tabelle hat eine Zeile je Einzugsgebiet und Intervall, mit dem bekannten Flächenanteil (coverage) und dem kleinsten und größten Zellwert. Ist zu wenig bekannt, ist die Höhe NULL, niemals 0.

Möglich sind auch eine breite Tabelle mit einer Spalte je Einzugsgebiet und die Polygone mit ihren Summen. Eine Summe ist NULL, wenn ein Teil ihres Zeitraums fehlt.</translation>
    </message>
    <message>
        <source>areal, precipitation, basin, watershed, zonal statistics, mean, volume</source>
        <translation>Gebietsmittel, Niederschlag, Einzugsgebiet, Teilgebiet, Zonenstatistik, Mittel, Volumen</translation>
    </message>
    <message>
        <source>Rain depths</source>
        <translation>Niederschlagshöhen</translation>
    </message>
    <message>
        <source>Catchment rain, wide</source>
        <translation>Gebietsniederschlag, breite Tabelle</translation>
    </message>
    <message>
        <source>Catchment totals</source>
        <translation>Gebietssummen</translation>
    </message>
    <message>
        <source>Export to a runoff model</source>
        <translation>Für ein Abflussmodell exportieren</translation>
    </message>
    <message>
        <source>Wide CSV</source>
        <translation>Breite CSV-Datei</translation>
    </message>
    <message>
        <source>EPA SWMM rain file</source>
        <translation>Regendatei für EPA SWMM</translation>
    </message>
    <message>
        <source>Delft-FEWS PI XML</source>
        <translation>Delft-FEWS PI XML</translation>
    </message>
    <message>
        <source>CF time-series NetCDF</source>
        <translation>CF-Zeitreihen-NetCDF</translation>
    </message>
    <message>
        <source>By the file&apos;s ending</source>
        <translation>Nach der Dateiendung</translation>
    </message>
    <message>
        <source>End of the period</source>
        <translation>Ende des Intervalls</translation>
    </message>
    <message>
        <source>Start of the period</source>
        <translation>Beginn des Intervalls</translation>
    </message>
    <message>
        <source>Comma</source>
        <translation>Komma</translation>
    </message>
    <message>
        <source>Semicolon</source>
        <translation>Semikolon</translation>
    </message>
    <message>
        <source>Tab</source>
        <translation>Tabulator</translation>
    </message>
    <message>
        <source>Catchment table</source>
        <translation>Gebietstabelle</translation>
    </message>
    <message>
        <source>Format</source>
        <translation>Format</translation>
    </message>
    <message>
        <source>Time zone of the model</source>
        <translation>Zeitzone des Modells</translation>
    </message>
    <message>
        <source>UTC, an offset such as +01:00, or a name. NetCDF is always in UTC.</source>
        <translation>UTC, ein Versatz wie +01:00 oder ein Name. NetCDF ist immer in UTC.</translation>
    </message>
    <message>
        <source>Time of a row (CSV)</source>
        <translation>Zeitstempel einer Zeile (CSV)</translation>
    </message>
    <message>
        <source>Separator (CSV)</source>
        <translation>Trennzeichen (CSV)</translation>
    </message>
    <message>
        <source>Decimal comma (CSV)</source>
        <translation>Dezimalkomma (CSV)</translation>
    </message>
    <message>
        <source>Missing code, such as -999 (CSV)</source>
        <translation>Fehlkennung, etwa -999 (CSV)</translation>
    </message>
    <message>
        <source>Parameter id (Delft-FEWS)</source>
        <translation>Parameter-ID (Delft-FEWS)</translation>
    </message>
    <message>
        <source>Catchments, for positions (Delft-FEWS, NetCDF)</source>
        <translation>Einzugsgebiete, für die Lage (Delft-FEWS, NetCDF)</translation>
    </message>
    <message>
        <source>Exported file</source>
        <translation>Exportierte Datei</translation>
    </message>
    <message>
        <source>Thresholds and greatest totals</source>
        <translation>Schwellenwerte und Höchstsummen</translation>
    </message>
    <message>
        <source>Moves a window along each catchment&apos;s series, a period at a time, and lists the windows whose rain reaches a threshold such as 30 mm in 3 h. Thresholds hold for all catchments, or come from a table for single ones.

A second table has each catchment&apos;s greatest totals over 1, 3, 6 and 24 hours, or other durations.

Missing time never counts as dry. A window with missing time has no depth_mm; its known_mm is the least that fell, and counts as an exceedance if it reaches the threshold.</source>
        <translation>Schiebt ein Fenster Intervall für Intervall über die Reihe jedes Einzugsgebiets und listet die Fenster, deren Niederschlag einen Schwellenwert wie 30 mm in 3 h erreicht. Schwellenwerte gelten für alle Gebiete oder kommen für einzelne aus einer Tabelle.

Eine zweite Tabelle enthält je Gebiet die Höchstsummen über 1, 3, 6 und 24 Stunden oder andere Dauerstufen.

Fehlzeit gilt nie als trocken. Ein Fenster mit Fehlzeit hat kein depth_mm; sein known_mm ist das, was mindestens gefallen ist, und zählt als Überschreitung, wenn es den Schwellenwert erreicht.</translation>
    </message>
    <message>
        <source>exceedance, warning, alert, maximum, duration, design rainfall, moving sum</source>
        <translation>Überschreitung, Warnung, Alarm, Maximum, Dauerstufe, Bemessungsregen, Starkregen, gleitende Summe</translation>
    </message>
    <message>
        <source>Durations of the greatest totals</source>
        <translation>Dauerstufen der Höchstsummen</translation>
    </message>
    <message>
        <source>Exceedances</source>
        <translation>Überschreitungen</translation>
    </message>
    <message>
        <source>Greatest totals</source>
        <translation>Höchstsummen</translation>
    </message>
    <message>
        <source>With no THRESHOLDS and no THRESHOLD_TABLE, the table of exceedances is empty.</source>
        <translation>Ohne THRESHOLDS und THRESHOLD_TABLE bleibt die Tabelle der Überschreitungen leer.</translation>
    </message>
    <message>
        <source>Share of a catchment that must be known (0 to 1)</source>
        <translation>Anteil eines Einzugsgebiets, der bekannt sein muss (0 bis 1)</translation>
    </message>
    <message>
        <source>With less, the depth is NULL. With more, it is the mean of the known part.</source>
        <translation>Darunter ist die Höhe NULL, darüber das Mittel des bekannten Teils.</translation>
    </message>
    <message>
        <source>Catchments</source>
        <translation>Einzugsgebiete</translation>
    </message>
    <message>
        <source>Field that names the catchments</source>
        <translation>Feld mit den Namen der Einzugsgebiete</translation>
    </message>
    <message>
        <source>CRS of the catchments</source>
        <translation>KBS der Einzugsgebiete</translation>
    </message>
    <message>
        <source>For a layer that has no CRS, or the wrong one.</source>
        <translation>Für einen Layer ohne oder mit falschem KBS.</translation>
    </message>
    <message>
        <source>Any table with the columns catchment, start, end and depth_mm.</source>
        <translation>Jede Tabelle mit den Spalten catchment, start, end und depth_mm.</translation>
    </message>
    <message>
        <source>From the column&apos;s name, else the end</source>
        <translation>Nach dem Spaltennamen, sonst das Ende</translation>
    </message>
    <message>
        <source>Start of the reading</source>
        <translation>Beginn der Messung</translation>
    </message>
    <message>
        <source>End of the reading</source>
        <translation>Ende der Messung</translation>
    </message>
    <message>
        <source>From the file, else mm</source>
        <translation>Aus der Datei, sonst mm</translation>
    </message>
    <message>
        <source>Column of the station</source>
        <translation>Spalte der Station</translation>
    </message>
    <message>
        <source>Column of the time</source>
        <translation>Spalte der Zeit</translation>
    </message>
    <message>
        <source>Column of the rain</source>
        <translation>Spalte des Niederschlags</translation>
    </message>
    <message>
        <source>Length of a reading (minutes)</source>
        <translation>Dauer einer Messung (Minuten)</translation>
    </message>
    <message>
        <source>Needed only where the times do not show it, as with one time a station.</source>
        <translation>Nur nötig, wenn die Zeiten sie nicht erkennen lassen, etwa bei einer Zeit je Station.</translation>
    </message>
    <message>
        <source>Time zone of the readings</source>
        <translation>Zeitzone der Messwerte</translation>
    </message>
    <message>
        <source>Europe/Berlin for a clock with summer time, UTC+1 for one without. Times that state their own offset keep it. Empty: as the file says, else UTC.</source>
        <translation>Europe/Berlin für eine Uhr mit Sommerzeit, UTC+1 für eine ohne (MEZ). Zeiten mit eigenem Versatz behalten ihn. Leer: laut Datei, sonst UTC.</translation>
    </message>
    <message>
        <source>A time marks the</source>
        <translation>Der Zeitstempel bezeichnet</translation>
    </message>
    <message>
        <source>Unit of the rain</source>
        <translation>Einheit des Niederschlags</translation>
    </message>
    <message>
        <source>CRS of the positions</source>
        <translation>KBS der Standorte</translation>
    </message>
    <message>
        <source>Rain gauges</source>
        <translation>Niederschlagsstationen</translation>
    </message>
    <message>
        <source>The output of Import gauges, or any point layer: a point for each reading, a point for each station with a table of readings, or one value a station if the raster has a single period. Columns are found by their names.</source>
        <translation>Die Ausgabe von „Stationen importieren“ oder ein beliebiger Punktlayer: ein Punkt je Messwert, ein Punkt je Station mit einer Messwerttabelle oder, wenn das Raster nur ein Intervall hat, ein Wert je Station. Spalten werden am Namen erkannt.</translation>
    </message>
    <message>
        <source>Table of readings</source>
        <translation>Messwerttabelle</translation>
    </message>
    <message>
        <source>For a layer of stations: their readings, with a row a reading or a column a station.</source>
        <translation>Für einen Layer von Stationen: ihre Messwerte, mit einer Zeile je Messwert oder einer Spalte je Station.</translation>
    </message>
    <message>
        <source>Correct the radar&apos;s bias first</source>
        <translation>Zuerst den Bias des Radars korrigieren</translation>
    </message>
    <message>
        <source>Runs the checks of &apos;Check gauges&apos; in every period.</source>
        <translation>Führt in jedem Intervall die Prüfungen von „Stationen prüfen“ aus.</translation>
    </message>
    <message>
        <source>One factor for the whole series, as Gerstner and Heinemann apply before SOA.</source>
        <translation>Ein Faktor für die ganze Reihe, wie ihn Gerstner und Heinemann vor der SOA anwenden.</translation>
    </message>
    <message>
        <source>Radar to catchments</source>
        <translation>Gebietsniederschlag aus Radar</translation>
    </message>
    <message>
        <source>areal precipitation, rainfall, radar, gauge, catchment, watershed, basin, qpe</source>
        <translation>Gebietsniederschlag, Regen, Radar, Station, Regenschreiber, Einzugsgebiet, Aneichung, QPE</translation>
    </message>
    <message>
        <source>Radar</source>
        <translation>Radar</translation>
    </message>
    <message>
        <source>Or a folder of radar files</source>
        <translation>Oder ein Verzeichnis mit Radardateien</translation>
    </message>
    <message>
        <source>Ensemble members</source>
        <translation>Ensemblemitglieder</translation>
    </message>
    <message>
        <source>Seed of the ensemble</source>
        <translation>Zufallsstartwert des Ensembles</translation>
    </message>
    <message>
        <source>Adjusted rain</source>
        <translation>Angeeichter Niederschlag</translation>
    </message>
    <message>
        <source>Report</source>
        <translation>Bericht</translation>
    </message>
    <message>
        <source>Unadjusted rain</source>
        <translation>Nicht angeeichter Niederschlag</translation>
    </message>
    <message>
        <source>Ensemble of catchment rain</source>
        <translation>Ensemble des Gebietsniederschlags</translation>
    </message>
    <message>
        <source>Give the radar either as a layer (RADAR) or as a folder (FOLDER).</source>
        <translation>Geben Sie das Radar entweder als Layer (RADAR) oder als Verzeichnis (FOLDER) an.</translation>
    </message>
    <message>
        <source>Update in real time</source>
        <translation>In Echtzeit aktualisieren</translation>
    </message>
    <message>
        <source>Store (a folder for the results)</source>
        <translation>Datenspeicher (ein Verzeichnis für die Ergebnisse)</translation>
    </message>
    <message>
        <source>Folder that scans arrive in</source>
        <translation>Verzeichnis, in dem die Scans eintreffen</translation>
    </message>
    <message>
        <source>A folder on a local disk; empty or new for the first run.</source>
        <translation>Ein Verzeichnis auf einem lokalen Laufwerk; beim ersten Lauf leer oder neu.</translation>
    </message>
    <message>
        <source>Adjusted rain, latest periods</source>
        <translation>Angeeichter Niederschlag, neueste Intervalle</translation>
    </message>
    <message>
        <source>Catchment rain, running period</source>
        <translation>Gebietsniederschlag, gleitendes Intervall</translation>
    </message>
    <message>
        <source>Running period</source>
        <translation>Gleitendes Intervall</translation>
    </message>
    <message>
        <source>Look-back (hours)</source>
        <translation>Rückschau (Stunden)</translation>
    </message>
    <message>
        <source>Days in the table</source>
        <translation>Tage in der Tabelle</translation>
    </message>
    <message>
        <source>The output is a copy of the latest rows. The store keeps them all.</source>
        <translation>Die Ausgabe ist eine Kopie der neuesten Zeilen. Der Datenspeicher behält alle.</translation>
    </message>
    <message>
        <source>Delete rasters older than (days)</source>
        <translation>Raster löschen, die älter sind als (Tage)</translation>
    </message>
    <message>
        <source>If empty, they are kept. Rows and provisional rasters are never deleted.</source>
        <translation>Wenn leer, bleiben sie erhalten. Zeilen und vorläufige Raster werden nie gelöscht.</translation>
    </message>
    <message>
        <source>Accept changed settings and catchments</source>
        <translation>Geänderte Einstellungen und Einzugsgebiete übernehmen</translation>
    </message>
    <message>
        <source>Final periods stay as they are; provisional and later ones follow the change.</source>
        <translation>Endgültige Intervalle bleiben unverändert; vorläufige und spätere folgen der Änderung.</translation>
    </message>
    <message>
        <source>Wait for another update (s)</source>
        <translation>Auf eine andere Aktualisierung warten (s)</translation>
    </message>
    <message>
        <source>Only one update at a time works on a store.</source>
        <translation>An einem Datenspeicher arbeitet immer nur eine Aktualisierung.</translation>
    </message>
    <message>
        <source>Compare catchment series</source>
        <translation>Gebietsreihen vergleichen</translation>
    </message>
    <message>
        <source>Sets catchment tables against a reference table, such as that of a dense gauge network or of the sample&apos;s true rain. Each goes by its layer&apos;s name.

Rows are matched by catchment and time, and shorter periods are summed to the longest. Out come a report and a table with Brandes&apos;s areal error (the mean error of storm totals) and the scores of single periods, for all catchments and for each.</source>
        <translation>Stellt Gebietstabellen einer Referenztabelle gegenüber, etwa der eines dichten Messnetzes oder des wahren Niederschlags der Beispieldaten. Jede trägt den Namen ihres Layers.

Die Zeilen werden nach Einzugsgebiet und Zeit zugeordnet, kürzere Intervalle zum längsten summiert. Ausgegeben werden ein Bericht und eine Tabelle mit dem Gebietsfehler nach Brandes (dem mittleren Fehler der Ereignissummen) und den Gütemaßen der Einzelintervalle, für alle Gebiete und für jedes einzeln.</translation>
    </message>
    <message>
        <source>areal error,reference,compare,catchment,validation,brandes</source>
        <translation>Gebietsfehler,Referenz,Vergleich,Einzugsgebiet,Validierung,Brandes</translation>
    </message>
    <message>
        <source>Catchment tables</source>
        <translation>Gebietstabellen</translation>
    </message>
    <message>
        <source>Reference table</source>
        <translation>Referenztabelle</translation>
    </message>
    <message>
        <source>Smallest storm total (mm)</source>
        <translation>Kleinste Ereignissumme (mm)</translation>
    </message>
    <message>
        <source>Dry hours that part two storms</source>
        <translation>Trockene Stunden, die zwei Ereignisse trennen</translation>
    </message>
    <message>
        <source>Scores of the series</source>
        <translation>Gütemaße der Reihen</translation>
    </message>
    <message>
        <source>Comparison report</source>
        <translation>Vergleichsbericht</translation>
    </message>
    <message>
        <source>There is no table to compare. Choose one or more in INPUT.</source>
        <translation>Es gibt keine Tabelle zum Vergleichen. Wählen Sie in INPUT eine oder mehrere.</translation>
    </message>
    <message>
        <source>Component study</source>
        <translation>Komponentenstudie</translation>
    </message>
    <message>
        <source>Shows which steps pay off on your data. It cross-validates and ranks the 24 combinations of Gerstner and Heinemann (2008): with and without advection, bias correction and statistical objective analysis, each with one Z-R law, the automatic rain type and the manual one.

Give the radar&apos;s scans, not sums of them. Rain type needs reflectivity, and the manual type a table of time spans; without these there are 8 or 16 combinations, and the report says so.</source>
        <translation>Zeigt, welche Schritte sich bei Ihren Daten lohnen. Die 24 Kombinationen von Gerstner und Heinemann (2008) werden kreuzvalidiert und geordnet: mit und ohne Advektion, Bias-Korrektur und statistische objektive Analyse, jeweils mit einer Z-R-Beziehung, dem automatischen und dem manuellen Niederschlagstyp.

Geben Sie die Scans des Radars an, nicht deren Summen. Der Niederschlagstyp braucht Reflektivität, der manuelle zudem eine Tabelle von Zeiträumen; sonst sind es 8 oder 16 Kombinationen, was der Bericht vermerkt.</translation>
    </message>
    <message>
        <source>ablation,combinations,sensitivity,advection,rain type,bias,soa,validation</source>
        <translation>Ablation,Kombinationen,Sensitivität,Advektion,Niederschlagstyp,Bias,SOA,Validierung</translation>
    </message>
    <message>
        <source>Radar scans</source>
        <translation>Radarscans</translation>
    </message>
    <message>
        <source>Ranked combinations</source>
        <translation>Rangfolge der Kombinationen</translation>
    </message>
    <message>
        <source>Component study report</source>
        <translation>Bericht der Komponentenstudie</translation>
    </message>
    <message>
        <source>Cross-validate</source>
        <translation>Kreuzvalidierung</translation>
    </message>
    <message>
        <source>Shows which adjustment method suits your radar and gauges. Gauges are withheld, each method estimates the rain in their cells from the others, and the estimates are scored against what the withheld gauges measured. A withheld gauge influences nothing.

Give the unadjusted depths from &apos;Accumulate&apos;. Gauges are withheld one at a time or in folds, unless you give independent gauges to judge by. These may be daily ones: the estimates are summed to their readings.

The report gives the verdict. The table has the scores by period length, by intensity and by gauge, and the pairs hold each estimate beside its gauge.</source>
        <translation>Zeigt, welches Aneichverfahren zu Ihrem Radar und Ihren Stationen passt. Stationen werden zurückgehalten, jedes Verfahren schätzt den Niederschlag in ihren Zellen aus den übrigen, und die Schätzungen werden mit den zurückgehaltenen Messungen verglichen. Eine zurückgehaltene Station beeinflusst nichts.

Geben Sie die nicht angeeichten Höhen aus „Aufsummieren“ an. Die Stationen werden einzeln oder in Gruppen zurückgehalten, sofern Sie keine unabhängigen Prüfstationen angeben. Diese dürfen Tageswerte liefern: Die Schätzungen werden passend summiert.

Der Bericht enthält das Urteil. Die Tabelle nennt die Gütemaße nach Intervalllänge, Intensität und Station, und die Wertepaare stellen jede Schätzung neben ihre Messung.</translation>
    </message>
    <message>
        <source>validation,leave-one-out,folds,rmse,score,accuracy,verify,compare methods</source>
        <translation>Validierung,Leave-one-out,Gruppen,RMSE,Gütemaß,Genauigkeit,Verifikation,Verfahren vergleichen</translation>
    </message>
    <message>
        <source>Scores</source>
        <translation>Gütemaße</translation>
    </message>
    <message>
        <source>Pairs</source>
        <translation>Wertepaare</translation>
    </message>
    <message>
        <source>Cross-validation report</source>
        <translation>Bericht der Kreuzvalidierung</translation>
    </message>
    <message>
        <source>Network study</source>
        <translation>Messnetzstudie</translation>
    </message>
    <message>
        <source>Shows what your gauges are worth: the error against the number of gauges, after Gerstner and Heinemann (2008).

Give the unadjusted depths from &apos;Accumulate&apos;. The methods are cross-validated again and again with random parts of the network. The same withheld or independent gauges judge every size. Out come a report and a table of scores by method and number of gauges.</source>
        <translation>Zeigt, was Ihre Stationen wert sind: den Fehler in Abhängigkeit von der Stationszahl, nach Gerstner und Heinemann (2008).

Geben Sie die nicht angeeichten Höhen aus „Aufsummieren“ an. Die Verfahren werden immer wieder mit zufälligen Teilen des Messnetzes kreuzvalidiert. Jede Größe wird an denselben zurückgehaltenen oder unabhängigen Stationen geprüft. Ausgegeben werden ein Bericht und eine Tabelle der Gütemaße nach Verfahren und Stationszahl.</translation>
    </message>
    <message>
        <source>gauge density,thinning,network design,sensitivity,validation</source>
        <translation>Stationsdichte,Ausdünnung,Messnetzplanung,Sensitivität,Validierung</translation>
    </message>
    <message>
        <source>Random networks of each size, at least</source>
        <translation>Mindestzahl zufälliger Messnetze je Größe</translation>
    </message>
    <message>
        <source>Numbers of gauges (empty: about six, up to all)</source>
        <translation>Stationszahlen (leer: etwa sechs Stufen bis zu allen)</translation>
    </message>
    <message>
        <source>Seed</source>
        <translation>Zufallsstartwert</translation>
    </message>
    <message>
        <source>Scores by number of gauges</source>
        <translation>Gütemaße nach Stationszahl</translation>
    </message>
    <message>
        <source>Network study report</source>
        <translation>Bericht der Messnetzstudie</translation>
    </message>
    <message>
        <source>Import gauges</source>
        <translation>Stationen importieren</translation>
    </message>
    <message>
        <source>gauge, gage, station, read, load, CSV, Excel, NetCDF, DWD, logger, tips, counter</source>
        <translation>Regenschreiber, Niederschlagsmesser, Station, lesen, laden, CSV, Excel, NetCDF, DWD, Logger, Wippe, Zähler</translation>
    </message>
    <message>
        <source>Gauge file</source>
        <translation>Stationsdatei</translation>
    </message>
    <message>
        <source>Or a folder of them</source>
        <translation>Oder ein Verzeichnis davon</translation>
    </message>
    <message>
        <source>Or several files</source>
        <translation>Oder mehrere Dateien</translation>
    </message>
    <message>
        <source>Table of stations</source>
        <translation>Stationstabelle</translation>
    </message>
    <message>
        <source>Ids and positions, for readings that have none: a table or a point file.</source>
        <translation>IDs und Standorte für Messwerte ohne Standort: eine Tabelle oder eine Punktdatei.</translation>
    </message>
    <message>
        <source>Gauges</source>
        <translation>Stationen</translation>
    </message>
    <message>
        <source>Give a gauge file (INPUT), a folder (FOLDER) or files (FILES).</source>
        <translation>Geben Sie eine Stationsdatei (INPUT), ein Verzeichnis (FOLDER) oder Dateien (FILES) an.</translation>
    </message>
    <message>
        <source>From the whole column</source>
        <translation>Aus der ganzen Spalte ermitteln</translation>
    </message>
    <message>
        <source>Day, month, year</source>
        <translation>Tag, Monat, Jahr</translation>
    </message>
    <message>
        <source>Month, day, year</source>
        <translation>Monat, Tag, Jahr</translation>
    </message>
    <message>
        <source>Year, month, day</source>
        <translation>Jahr, Monat, Tag</translation>
    </message>
    <message>
        <source>Point</source>
        <translation>Punkt</translation>
    </message>
    <message>
        <source>Column of x or longitude</source>
        <translation>Spalte für x oder Länge</translation>
    </message>
    <message>
        <source>Column of y or latitude</source>
        <translation>Spalte für y oder Breite</translation>
    </message>
    <message>
        <source>Only this sheet or layer of the file</source>
        <translation>Nur dieses Blatt oder diesen Layer der Datei</translation>
    </message>
    <message>
        <source>Order within a date</source>
        <translation>Reihenfolge im Datum</translation>
    </message>
    <message>
        <source>Decimal mark</source>
        <translation>Dezimalzeichen</translation>
    </message>
    <message>
        <source>More missing codes</source>
        <translation>Weitere Fehlkennungen</translation>
    </message>
    <message>
        <source>Separated by spaces. Empty cells, NA, -999, -9999 and the like are always missing.</source>
        <translation>Durch Leerzeichen getrennt. Leere Zellen, NA, -999, -9999 und Ähnliches gelten immer als fehlend.</translation>
    </message>
    <message>
        <source>Text encoding</source>
        <translation>Zeichenkodierung</translation>
    </message>
    <message>
        <source>Such as cp1250. Needed only for names that are neither Unicode nor Western.</source>
        <translation>Etwa cp1250. Nur nötig für Namen, die weder Unicode noch westeuropäisch kodiert sind.</translation>
    </message>
    <message>
        <source>Rain per step; ask if they look otherwise</source>
        <translation>Niederschlag je Zeitschritt; im Zweifel nachfragen</translation>
    </message>
    <message>
        <source>Rain per step: depths or rates</source>
        <translation>Niederschlag je Zeitschritt: Höhen oder Intensitäten</translation>
    </message>
    <message>
        <source>A running counter</source>
        <translation>Ein fortlaufender Zählerstand</translation>
    </message>
    <message>
        <source>Bucket tips, a row each</source>
        <translation>Wippenschläge, einer je Zeile</translation>
    </message>
    <message>
        <source>Daily readings end at</source>
        <translation>Tageswerte enden um</translation>
    </message>
    <message>
        <source>Such as 07:00, in the readings&apos; time zone, for dates without a time of day.</source>
        <translation>Etwa 07:00, in der Zeitzone der Messwerte, für Datumsangaben ohne Uhrzeit.</translation>
    </message>
    <message>
        <source>The values are</source>
        <translation>Die Werte sind</translation>
    </message>
    <message>
        <source>Depth of one tip (mm)</source>
        <translation>Höhe eines Wippenschlags (mm)</translation>
    </message>
    <message>
        <source>For values that count tips, and for a list of times without values.</source>
        <translation>Für Werte, die Wippenschläge zählen, und für eine Liste von Zeiten ohne Werte.</translation>
    </message>
    <message>
        <source>The logger writes only rain</source>
        <translation>Der Logger schreibt nur bei Niederschlag</translation>
    </message>
    <message>
        <source>An absent row then counts as dry instead of missing.</source>
        <translation>Eine fehlende Zeile gilt dann als trocken statt als Lücke.</translation>
    </message>
    <message>
        <source>Import radar</source>
        <translation>Radar importieren</translation>
    </message>
    <message>
        <source>Radar file or archive</source>
        <translation>Radardatei oder Archiv</translation>
    </message>
    <message>
        <source>Or loaded raster layers</source>
        <translation>Oder geladene Rasterlayer</translation>
    </message>
    <message>
        <source>Radar stack</source>
        <translation>Radarstapel</translation>
    </message>
    <message>
        <source>Give a radar file (INPUT), a folder (FOLDER) or layers (LAYERS).</source>
        <translation>Geben Sie eine Radardatei (INPUT), ein Verzeichnis (FOLDER) oder Layer (LAYERS) an.</translation>
    </message>
    <message>
        <source>Create sample data</source>
        <translation>Beispieldaten erzeugen</translation>
    </message>
    <message>
        <source>Simulates a storm to try the other tools on: a front with showers and a band of steady rain crosses an invented river basin east of Cologne. Nothing needs to be filled in.

Give the radar scans (dBZ), the gauges and the catchments to &apos;Radar to catchments&apos;. The true rain of each hour shows how close the result comes.

The radar has the faults of a real one: it reads low, more so far away, its Z-R law varies, and it loses some scans. The same seed gives the same storm.

The optional polar scans are those of an X-band radar, with attenuation, clutter and a blocked sector. The rain-free ones are for &apos;Build clutter map&apos;.</source>
        <translation>Simuliert ein Niederschlagsereignis zum Ausprobieren der anderen Werkzeuge: Eine Front mit Schauern und einem Dauerregenband überquert ein erfundenes Flussgebiet östlich von Köln. Es muss nichts ausgefüllt werden.

Übergeben Sie die Radarscans (dBZ), die Stationen und die Einzugsgebiete an „Gebietsniederschlag aus Radar“. Der wahre Niederschlag jeder Stunde zeigt, wie nah das Ergebnis kommt.

Das Radar hat die Fehler eines echten: Es misst zu wenig, in der Ferne noch weniger, seine Z-R-Beziehung schwankt, und es verliert einige Scans. Derselbe Zufallsstartwert ergibt dasselbe Ereignis.

Die optionalen polaren Scans sind die eines X-Band-Radars, mit Dämpfung, Clutter und einem abgeschatteten Sektor. Die niederschlagsfreien sind für „Clutterkarte erstellen“ gedacht.</translation>
    </message>
    <message>
        <source>demo,example,tutorial,test,simulate,synthetic,storm</source>
        <translation>Demo,Beispiel,Anleitung,Test,Simulation,synthetisch,Ereignis</translation>
    </message>
    <message>
        <source>Duration (hours)</source>
        <translation>Dauer (Stunden)</translation>
    </message>
    <message>
        <source>Side of the area (km)</source>
        <translation>Seitenlänge des Gebiets (km)</translation>
    </message>
    <message>
        <source>Area for each gauge (km²)</source>
        <translation>Fläche je Station (km²)</translation>
    </message>
    <message>
        <source>Sample radar</source>
        <translation>Beispiel: Radar</translation>
    </message>
    <message>
        <source>Sample true rain</source>
        <translation>Beispiel: wahrer Niederschlag</translation>
    </message>
    <message>
        <source>Sample gauges</source>
        <translation>Beispiel: Stationen</translation>
    </message>
    <message>
        <source>Sample catchments</source>
        <translation>Beispiel: Einzugsgebiete</translation>
    </message>
    <message>
        <source>Sample polar scans</source>
        <translation>Beispiel: polare Scans</translation>
    </message>
    <message>
        <source>Sample rain-free polar scans</source>
        <translation>Beispiel: niederschlagsfreie polare Scans</translation>
    </message>
    <message>
        <source>The polar scans&apos; BLOCKED_SECTORS: {sector}</source>
        <translation>BLOCKED_SECTORS der polaren Scans: {sector}</translation>
    </message>
    <message>
        <source>Adjustment method</source>
        <translation>Aneichverfahren</translation>
    </message>
    <message>
        <source>Greatest plausible factor</source>
        <translation>Größter plausibler Faktor</translation>
    </message>
    <message>
        <source>A factor between gauge and radar above this, or below its inverse, is not believed.</source>
        <translation>Ein Faktor zwischen Station und Radar über diesem Wert oder unter seinem Kehrwert gilt als unglaubwürdig.</translation>
    </message>
    <message>
        <source>Strength of the nine-point smoothing</source>
        <translation>Stärke der Neun-Punkte-Glättung</translation>
    </message>
    <message>
        <source>Brandes&apos;s a: 0.5 removes waves two cells long, and 0 changes nothing.</source>
        <translation>Das a bei Brandes: 0,5 entfernt Wellen von zwei Zellen Länge, 0 ändert nichts.</translation>
    </message>
    <message>
        <source>{field}: smoothing constant EP (km²)</source>
        <translation>{field}: Glättungskonstante EP (km²)</translation>
    </message>
    <message>
        <source>{field}: radius of influence (km)</source>
        <translation>{field}: Einflussradius (km)</translation>
    </message>
    <message>
        <source>A gauge weighs exp(-d²/EP). The default suits one gauge per 900 km².</source>
        <translation>Eine Station hat das Gewicht exp(-d²/EP). Die Voreinstellung passt zu einer Station je 900 km².</translation>
    </message>
    <message>
        <source>If empty, it is fitted each period.</source>
        <translation>Wenn leer, wird der Wert je Intervall angepasst.</translation>
    </message>
    <message>
        <source>Variogram: range (km)</source>
        <translation>Variogramm: Reichweite (km)</translation>
    </message>
    <message>
        <source>Variogram: nugget, as a share of the sill</source>
        <translation>Variogramm: Nugget, als Anteil am Sill</translation>
    </message>
    <message>
        <source>Variogram: width of a bin (km)</source>
        <translation>Variogramm: Klassenbreite (km)</translation>
    </message>
    <message>
        <source>Variogram: greatest distance (km)</source>
        <translation>Variogramm: größter Abstand (km)</translation>
    </message>
    <message>
        <source>Periods end this many minutes after the full hour</source>
        <translation>Intervalle enden so viele Minuten nach der vollen Stunde</translation>
    </message>
    <message>
        <source>Period (minutes)</source>
        <translation>Intervall (Minuten)</translation>
    </message>
    <message>
        <source>This run has nothing to write to &apos;{output}&apos;.</source>
        <translation>Dieser Lauf hat nichts, was er in „{output}“ schreiben könnte.</translation>
    </message>
    <message>
        <source>Cannot add a row to {file}: {cause}</source>
        <translation>Kann keine Zeile zu {file} hinzufügen: {cause}</translation>
    </message>
    <message>
        <source>HTML files (*.html)</source>
        <translation>HTML-Dateien (*.html)</translation>
    </message>
    <message>
        <source>Follow the rain&apos;s motion between scans</source>
        <translation>Verlagerung des Niederschlags zwischen den Scans verfolgen</translation>
    </message>
    <message>
        <source>60 for hours, 1440 for days.</source>
        <translation>60 für Stunden, 1440 für Tage.</translation>
    </message>
    <message>
        <source>50 gives hours that end at 00:50, 01:50 and so on. Longer periods count from midnight: a period of 1440 with 420 gives days that end at 07:00.</source>
        <translation>50 ergibt Stunden, die um 00:50, 01:50 usw. enden. Längere Intervalle zählen ab Mitternacht: Ein Intervall von 1440 mit 420 ergibt Tage, die um 07:00 enden.</translation>
    </message>
    <message>
        <source>Advection correction: a moving shower leaves a swath, not a row of blobs.</source>
        <translation>Advektionskorrektur: Ein ziehender Schauer hinterlässt eine Zugbahn statt einer Perlenkette.</translation>
    </message>
    <message>
        <source>By the clock, one after another</source>
        <translation>Nach der Uhr, eines nach dem anderen</translation>
    </message>
    <message>
        <source>Running: one period ending at each scan</source>
        <translation>Gleitend: Mit jedem Scan endet ein Intervall</translation>
    </message>
    <message>
        <source>NEXRAD: running, but by the clock or the offset when these fall due</source>
        <translation>NEXRAD: gleitend, aber nach Uhr oder Versatz, wenn diese fällig sind</translation>
    </message>
    <message>
        <source>From each scan to the next</source>
        <translation>Von Scan zu Scan</translation>
    </message>
    <message>
        <source>Calendar months</source>
        <translation>Kalendermonate</translation>
    </message>
    <message>
        <source>Storm total: the whole input</source>
        <translation>Ereignissumme: die ganze Eingabe</translation>
    </message>
    <message>
        <source>Kind of period</source>
        <translation>Art der Intervalle</translation>
    </message>
    <message>
        <source>Time zone of the periods&apos; edges</source>
        <translation>Zeitzone der Intervallgrenzen</translation>
    </message>
    <message>
        <source>A name such as Europe/Berlin, which follows summer time, or an offset such as +01:00. Times in the outputs are always UTC.</source>
        <translation>Ein Name wie Europe/Berlin, der der Sommerzeit folgt, oder ein Versatz wie +01:00. Zeiten in den Ausgaben sind immer UTC.</translation>
    </message>
    <message>
        <source>Scale the covered part up to the whole period</source>
        <translation>Abgedeckten Teil auf das ganze Intervall hochrechnen</translation>
    </message>
    <message>
        <source>Outlier threshold (mm in an hour)</source>
        <translation>Ausreißerschwelle (mm je Stunde)</translation>
    </message>
    <message>
        <source>Interpolate across gaps shorter than (minutes)</source>
        <translation>Lücken interpolieren, die kürzer sind als (Minuten)</translation>
    </message>
    <message>
        <source>Across a longer gap each scan holds for half this time, and the rest is missing.</source>
        <translation>Bei einer längeren Lücke gilt jeder Scan für die Hälfte dieser Zeit, der Rest fehlt.</translation>
    </message>
    <message>
        <source>A field that varies from place to place</source>
        <translation>Ein räumlich veränderliches Feld</translation>
    </message>
    <message>
        <source>One mean vector for each pair of scans</source>
        <translation>Ein mittlerer Vektor je Scanpaar</translation>
    </message>
    <message>
        <source>Motion</source>
        <translation>Verlagerung</translation>
    </message>
    <message>
        <source>Fastest motion (km/h)</source>
        <translation>Höchste Zuggeschwindigkeit (km/h)</translation>
    </message>
    <message>
        <source>Side of a block (cells)</source>
        <translation>Seitenlänge eines Blocks (Zellen)</translation>
    </message>
    <message>
        <source>Minimum mean rain in a block (mm/h)</source>
        <translation>Kleinste mittlere Intensität in einem Block (mm/h)</translation>
    </message>
    <message>
        <source>Minimum part of a block that has data (%)</source>
        <translation>Mindestanteil eines Blocks mit Daten (%)</translation>
    </message>
    <message>
        <source>Build clutter map</source>
        <translation>Clutterkarte erstellen</translation>
    </message>
    <message>
        <source>ground echo, false echo, dry, rain-free, monthly</source>
        <translation>Bodenecho, Festecho, Störecho, trocken, niederschlagsfrei, monatlich</translation>
    </message>
    <message>
        <source>Finds echoes that are there without rain. The output has a band a calendar month, and holds the share of that month&apos;s rain-free scans in which each cell has an echo. Give it to &apos;Remove clutter and blocked beams&apos; or to &apos;Radar to catchments&apos;.

Name the rain-free times in a table with the columns start and end, or let the tool take the scans in which echoes cover little of the area.</source>
        <translation>Findet Echos, die auch ohne Niederschlag auftreten. Die Ausgabe hat einen Kanal je Kalendermonat und enthält den Anteil der niederschlagsfreien Scans dieses Monats, in denen eine Zelle ein Echo zeigt. Übergeben Sie sie an „Clutter und Abschattung entfernen“ oder an „Gebietsniederschlag aus Radar“.

Nennen Sie die niederschlagsfreien Zeiten in einer Tabelle mit den Spalten start und end, oder lassen Sie das Werkzeug die Scans wählen, in denen Echos nur wenig Fläche bedecken.</translation>
    </message>
    <message>
        <source>Rain-free times (empty: find them)</source>
        <translation>Niederschlagsfreie Zeiten (leer: selbst finden)</translation>
    </message>
    <message>
        <source>Reflectivity</source>
        <translation>Reflektivität</translation>
    </message>
    <message>
        <source>An echo is at least (dBZ)</source>
        <translation>Ein Echo hat mindestens (dBZ)</translation>
    </message>
    <message>
        <source>Rain-free: echoes cover at most this share of the area</source>
        <translation>Niederschlagsfrei: Echos bedecken höchstens diesen Flächenanteil</translation>
    </message>
    <message>
        <source>Clutter map</source>
        <translation>Clutterkarte</translation>
    </message>
    <message>
        <source>Correct attenuation</source>
        <translation>Dämpfung korrigieren</translation>
    </message>
    <message>
        <source>PIA, path, X band, C band, Hitschfeld, Bordan, gate by gate</source>
        <translation>PIA, Pfaddämpfung, X-Band, C-Band, Hitschfeld, Bordan, Gate-by-Gate</translation>
    </message>
    <message>
        <source>Gives back to polar reflectivity what the rain in front of each gate has taken from the beam, on the way out and back. Remove clutter first.

The coefficients follow the radar&apos;s band. The correction can run away in heavy rain, so it is capped; the optional table lists the rays that reach the cap.</source>
        <translation>Gibt polarer Reflektivität zurück, was der Niederschlag vor jedem Bin dem Strahl auf Hin- und Rückweg genommen hat. Entfernen Sie zuerst den Clutter.

Die Koeffizienten richten sich nach dem Frequenzband des Radars. Bei Starkregen kann die Korrektur instabil werden und ist daher begrenzt; die optionale Tabelle listet die Strahlen, die die Obergrenze erreichen.</translation>
    </message>
    <message>
        <source>Polar reflectivity</source>
        <translation>Polare Reflektivität</translation>
    </message>
    <message>
        <source>Corrected reflectivity</source>
        <translation>Korrigierte Reflektivität</translation>
    </message>
    <message>
        <source>Path attenuation</source>
        <translation>Pfaddämpfung</translation>
    </message>
    <message>
        <source>Rays at the cap</source>
        <translation>Strahlen an der Obergrenze</translation>
    </message>
    <message>
        <source>{rays} rays in {scans} of {total} scans reached the cap.</source>
        <translation>{rays} Strahlen in {scans} von {total} Scans haben die Obergrenze erreicht.</translation>
    </message>
    <message>
        <source>Mosaic radars</source>
        <translation>Radarkomposit erstellen</translation>
    </message>
    <message>
        <source>composite, combine, merge radars, network, range, beam height</source>
        <translation>Komposit, Mosaik, Radare zusammenführen, Radarverbund, Entfernung, Strahlhöhe</translation>
    </message>
    <message>
        <source>Range</source>
        <translation>Entfernung</translation>
    </message>
    <message>
        <source>Beam height</source>
        <translation>Strahlhöhe</translation>
    </message>
    <message>
        <source>Equal weights</source>
        <translation>Gleiche Gewichte</translation>
    </message>
    <message>
        <source>Scans make one step if within (s)</source>
        <translation>Scans bilden einen Zeitschritt innerhalb von (s)</translation>
    </message>
    <message>
        <source>Radar stacks (one for each radar)</source>
        <translation>Stapel, einer je Radar</translation>
    </message>
    <message>
        <source>Weight by</source>
        <translation>Gewichten nach</translation>
    </message>
    <message>
        <source>Mosaic</source>
        <translation>Komposit</translation>
    </message>
    <message>
        <source>Polar to grid</source>
        <translation>Polardaten rastern</translation>
    </message>
    <message>
        <source>Cartesian, georeference, resample, sweep, PPI, project, UTM</source>
        <translation>kartesisch, georeferenzieren, Gitter, Sweep, PPI, projizieren, UTM</translation>
    </message>
    <message>
        <source>Puts polar sweeps on a map grid in any CRS. A cell takes the gates within a radius, weighted exponentially, or the one gate that it lies in. Cells between far rays are interpolated, so there are no holes; cells out of range are missing.

Reflectivity is averaged as Z, not in decibels. To keep the amount of rain, convert to rain rate before gridding.</source>
        <translation>Überträgt polare Sweeps auf ein Kartenraster in beliebigem KBS. Eine Zelle erhält die exponentiell gewichteten Bins in einem Umkreis oder das eine Bin, in dem sie liegt. Zellen zwischen fernen Strahlen werden interpoliert, sodass keine Löcher bleiben; Zellen außer Reichweite fehlen.

Reflektivität wird als Z gemittelt, nicht in Dezibel. Um die Niederschlagsmenge zu erhalten, rechnen Sie vor dem Rastern in Intensität um.</translation>
    </message>
    <message>
        <source>Polar stack</source>
        <translation>Polarer Stapel</translation>
    </message>
    <message>
        <source>Gridded radar</source>
        <translation>Gerasterte Radardaten</translation>
    </message>
    <message>
        <source>Received power to reflectivity</source>
        <translation>Empfangsleistung in Reflektivität</translation>
    </message>
    <message>
        <source>radar equation, dBm, dBZ, Probert-Jones, Brandes, gaseous absorption</source>
        <translation>Radargleichung, dBm, dBZ, Probert-Jones, Brandes, Gasabsorption</translation>
    </message>
    <message>
        <source>Received power</source>
        <translation>Empfangsleistung</translation>
    </message>
    <message>
        <source>Peak power (kW)</source>
        <translation>Spitzenleistung (kW)</translation>
    </message>
    <message>
        <source>Pulse length (m; 300 per µs)</source>
        <translation>Impulslänge (m; 300 je µs)</translation>
    </message>
    <message>
        <source>Antenna gain (dB)</source>
        <translation>Antennengewinn (dB)</translation>
    </message>
    <message>
        <source>Beam width (degrees)</source>
        <translation>Strahlbreite (Grad)</translation>
    </message>
    <message>
        <source>Correct gaseous absorption</source>
        <translation>Gasabsorption korrigieren</translation>
    </message>
    <message>
        <source>Vertical beam width, if other (degrees)</source>
        <translation>Vertikale Strahlbreite, falls abweichend (Grad)</translation>
    </message>
    <message>
        <source>Dielectric factor |K|²</source>
        <translation>Dielektrizitätsfaktor |K|²</translation>
    </message>
    <message>
        <source>Loss by averaging logarithms (dB)</source>
        <translation>Verlust durch Mittelung von Logarithmen (dB)</translation>
    </message>
    <message>
        <source>Radome and other two-way losses (dB)</source>
        <translation>Radom- und andere Zweiwegverluste (dB)</translation>
    </message>
    <message>
        <source>No echo at or below (dBm)</source>
        <translation>Kein Echo bis einschließlich (dBm)</translation>
    </message>
    <message>
        <source>Reflectivity to rain rate</source>
        <translation>Reflektivität in Intensität</translation>
    </message>
    <message>
        <source>Z-R, dBZ, Marshall, Palmer, hail, intensity, convert</source>
        <translation>Z-R, dBZ, Marshall, Palmer, Hagel, Regenrate, Niederschlagsintensität, umrechnen</translation>
    </message>
    <message>
        <source>Turns reflectivity in dBZ, polar or on a grid, into rain rate in mm/h by Z = a R^b. Choose a published law, or give your own a, b or both.

Echoes above the hail cap are cut to it. No echo (-32 dBZ or less) is exactly 0, and missing cells stay missing.</source>
        <translation>Rechnet Reflektivität in dBZ, polar oder gerastert, mit Z = a R^b in Niederschlagsintensität in mm/h um. Wählen Sie eine veröffentlichte Beziehung oder geben Sie a, b oder beide selbst an.

Echos über der Hagelgrenze werden auf diese gekappt. Kein Echo (-32 dBZ oder weniger) ergibt genau 0, und fehlende Zellen bleiben fehlend.</translation>
    </message>
    <message>
        <source>Rain rate</source>
        <translation>Niederschlagsintensität</translation>
    </message>
    <message>
        <source>Classify rain type</source>
        <translation>Niederschlagstyp bestimmen</translation>
    </message>
    <message>
        <source>convective, stratiform, showers, correlogram, Gerstner, Heinemann</source>
        <translation>konvektiv, stratiform, Schauer, Korrelogramm, Gerstner, Heinemann</translation>
    </message>
    <message>
        <source>Tells convective scans from stratiform ones by how fast the rain&apos;s correlation falls with distance (Gerstner and Heinemann 2008). It takes reflectivity or rain rate, polar or on a grid. A large grid is classified in tiles of about 100 km.

The table has a row a scan and tile, with the fitted coefficient and the class. Edit it, or write your own, and give it back as the manual table to override the class.</source>
        <translation>Unterscheidet konvektive von stratiformen Scans danach, wie schnell die Korrelation des Niederschlags mit dem Abstand fällt (Gerstner und Heinemann 2008). Eingabe ist Reflektivität oder Intensität, polar oder gerastert. Ein großes Raster wird in Kacheln von etwa 100 km klassifiziert.

Die Tabelle hat eine Zeile je Scan und Kachel, mit dem angepassten Koeffizienten und der Klasse. Bearbeiten Sie sie oder schreiben Sie eine eigene, und geben Sie sie als manuelle Tabelle an, um die Klasse vorzugeben.</translation>
    </message>
    <message>
        <source>Reflectivity or rain rate</source>
        <translation>Reflektivität oder Intensität</translation>
    </message>
    <message>
        <source>Rain types</source>
        <translation>Niederschlagstypen</translation>
    </message>
    <message>
        <source>The rain type is off. Set RAIN_TYPE to automatic or manual.</source>
        <translation>Der Niederschlagstyp ist ausgeschaltet. Setzen Sie RAIN_TYPE auf automatisch oder manuell.</translation>
    </message>
    <message>
        <source>Rain rate by rain type</source>
        <translation>Intensität nach Niederschlagstyp</translation>
    </message>
    <message>
        <source>convective, stratiform, dynamic Z-R, Fujiwara, preprocess, Gerstner, Heinemann</source>
        <translation>konvektiv, stratiform, dynamische Z-R-Beziehung, Fujiwara, Vorverarbeitung, Gerstner, Heinemann</translation>
    </message>
    <message>
        <source>Remove clutter and blocked beams</source>
        <translation>Clutter und Abschattung entfernen</translation>
    </message>
    <message>
        <source>Cleaned radar</source>
        <translation>Bereinigte Radardaten</translation>
    </message>
    <message>
        <source>What was removed</source>
        <translation>Entfernte Zellen</translation>
    </message>
    <message>
        <source>From the file</source>
        <translation>Aus der Datei</translation>
    </message>
    <message>
        <source>Start</source>
        <translation>Start</translation>
    </message>
    <message>
        <source>End</source>
        <translation>Ende</translation>
    </message>
    <message>
        <source>First time (UTC)</source>
        <translation>Erster Zeitpunkt (UTC)</translation>
    </message>
    <message>
        <source>Variable</source>
        <translation>Variable</translation>
    </message>
    <message>
        <source>Which variable or moment to read, where a file has several.</source>
        <translation>Welche Variable oder welches Moment gelesen wird, wenn eine Datei mehrere hat.</translation>
    </message>
    <message>
        <source>CRS of the radar</source>
        <translation>KBS des Radars</translation>
    </message>
    <message>
        <source>For a NetCDF file or raster that states none, or a wrong one.</source>
        <translation>Für eine NetCDF-Datei oder ein Raster ohne oder mit falschem KBS.</translation>
    </message>
    <message>
        <source>For a file that states no unit, or to choose among several quantities.</source>
        <translation>Für eine Datei ohne Einheit oder zur Wahl zwischen mehreren Größen.</translation>
    </message>
    <message>
        <source>Whether a single time stamp is the start or the end of the depth&apos;s period.</source>
        <translation>Ob ein einzelner Zeitstempel den Beginn oder das Ende des Intervalls angibt.</translation>
    </message>
    <message>
        <source>Radar or product to read</source>
        <translation>Zu lesendes Radar oder Produkt</translation>
    </message>
    <message>
        <source>Where several are mixed: a word of its name, or a part of its files&apos; names.</source>
        <translation>Wenn mehrere vermischt sind: ein Wort seines Namens oder ein Teil seiner Dateinamen.</translation>
    </message>
    <message>
        <source>For rasters without times: that of the first band of the first file.</source>
        <translation>Für Raster ohne Zeiten: der des ersten Kanals der ersten Datei.</translation>
    </message>
    <message>
        <source>Radar time step (minutes)</source>
        <translation>Zeitschritt des Radars (Minuten)</translation>
    </message>
    <message>
        <source>The time that each depth covers, and the spacing of times after the first time.</source>
        <translation>Die Dauer, für die jede Höhe gilt, und der Abstand der Zeiten nach dem ersten Zeitpunkt.</translation>
    </message>
    <message>
        <source>Gain of stored numbers</source>
        <translation>Faktor der gespeicherten Zahlen</translation>
    </message>
    <message>
        <source>Value = gain * stored number + offset. Replaces the file&apos;s gain.</source>
        <translation>Wert = Faktor * gespeicherte Zahl + Offset. Ersetzt den Faktor der Datei.</translation>
    </message>
    <message>
        <source>Offset of stored numbers</source>
        <translation>Offset der gespeicherten Zahlen</translation>
    </message>
    <message>
        <source>Value = gain * stored number + offset. Replaces the file&apos;s offset.</source>
        <translation>Wert = Faktor * gespeicherte Zahl + Offset. Ersetzt den Offset der Datei.</translation>
    </message>
    <message>
        <source>Stored number for missing</source>
        <translation>Gespeicherte Zahl für „fehlend“</translation>
    </message>
    <message>
        <source>Read as missing, besides the codes that the file names.</source>
        <translation>Wird zusätzlich zu den Kennungen der Datei als fehlend gelesen.</translation>
    </message>
    <message>
        <source>Stored number for no echo</source>
        <translation>Gespeicherte Zahl für „kein Echo“</translation>
    </message>
    <message>
        <source>Read as dry, even if the file names it as its code for missing.</source>
        <translation>Wird als trocken gelesen, auch wenn die Datei sie als Fehlkennung nennt.</translation>
    </message>
    <message>
        <source>Elevation of the sweep (degrees)</source>
        <translation>Elevation des Sweeps (Grad)</translation>
    </message>
    <message>
        <source>The nearest sweep of a polar volume is read. By default, the lowest.</source>
        <translation>Aus einem polaren Volumen wird der nächstliegende Sweep gelesen, ohne Angabe der unterste.</translation>
    </message>
    <message>
        <source>Radar longitude (degrees east)</source>
        <translation>Länge des Radars (Grad Ost)</translation>
    </message>
    <message>
        <source>For polar files that hold no site, such as DWD&apos;s DX.</source>
        <translation>Für polare Dateien ohne Standort, etwa DX des DWD.</translation>
    </message>
    <message>
        <source>Radar latitude (degrees north)</source>
        <translation>Breite des Radars (Grad Nord)</translation>
    </message>
    <message>
        <source>Antenna altitude (m)</source>
        <translation>Antennenhöhe (m)</translation>
    </message>
    <message>
        <source>Above sea level, for polar files that hold no site.</source>
        <translation>Über dem Meeresspiegel, für polare Dateien ohne Standort.</translation>
    </message>
    <message>
        <source>Gate length (m)</source>
        <translation>Länge eines Entfernungsbins (m)</translation>
    </message>
    <message>
        <source>For a text table of rays by gates.</source>
        <translation>Für eine Texttabelle aus Strahlen und Bins.</translation>
    </message>
    <message>
        <source>Crop to</source>
        <translation>Zuschneiden auf</translation>
    </message>
    <message>
        <source>Only the cells that this extent touches are read.</source>
        <translation>Nur die Zellen, die diese Ausdehnung berührt, werden gelesen.</translation>
    </message>
    <message>
        <source>The CRS that the radar layer has in QGIS is used.</source>
        <translation>Es wird das KBS verwendet, das der Radarlayer in QGIS hat.</translation>
    </message>
    <message>
        <source>&apos;{input}&apos; is empty. Choose a raster.</source>
        <translation>„{input}“ ist leer. Wählen Sie ein Raster.</translation>
    </message>
    <message>
        <source>These settings are in &apos;Import radar&apos;: run that first, and use its output.</source>
        <translation>Diese Einstellungen hat „Radar importieren“: Führen Sie es zuerst aus und verwenden Sie seine Ausgabe.</translation>
    </message>
    <message>
        <source>&apos;{input}&apos; holds {found}, but this tool needs {wanted}.</source>
        <translation>„{input}“ enthält {found}, dieses Werkzeug braucht aber {wanted}.</translation>
    </message>
    <message>
        <source> or </source>
        <translation> oder </translation>
    </message>
    <message>
        <source>Run &apos;Received power to reflectivity&apos; first.</source>
        <translation>Führen Sie zuerst „Empfangsleistung in Reflektivität“ aus.</translation>
    </message>
    <message>
        <source>Run &apos;Reflectivity to rain rate&apos; first.</source>
        <translation>Führen Sie zuerst „Reflektivität in Intensität“ aus.</translation>
    </message>
    <message>
        <source>Run &apos;Accumulate&apos; first.</source>
        <translation>Führen Sie zuerst „Aufsummieren“ aus.</translation>
    </message>
    <message>
        <source>Choose another raster.</source>
        <translation>Wählen Sie ein anderes Raster.</translation>
    </message>
    <message>
        <source>Marshall and Palmer, stratiform</source>
        <translation>Marshall und Palmer, stratiform</translation>
    </message>
    <message>
        <source>Fujiwara, convective</source>
        <translation>Fujiwara, konvektiv</translation>
    </message>
    <message>
        <source>NEXRAD, convective</source>
        <translation>NEXRAD, konvektiv</translation>
    </message>
    <message>
        <source>German weather service</source>
        <translation>Deutscher Wetterdienst</translation>
    </message>
    <message>
        <source>Rosenfeld, tropical</source>
        <translation>Rosenfeld, tropisch</translation>
    </message>
    <message>
        <source>Z-R law</source>
        <translation>Z-R-Beziehung</translation>
    </message>
    <message>
        <source>Own a of Z = a R^b</source>
        <translation>Eigenes a in Z = a R^b</translation>
    </message>
    <message>
        <source>Own b of Z = a R^b</source>
        <translation>Eigenes b in Z = a R^b</translation>
    </message>
    <message>
        <source>Stronger echoes are cut to this. 100 turns the cap off.</source>
        <translation>Stärkere Echos werden auf diesen Wert gekappt. 100 schaltet die Grenze aus.</translation>
    </message>
    <message>
        <source>Filled from neighbours</source>
        <translation>Aus Nachbarn aufgefüllt</translation>
    </message>
    <message>
        <source>Missing</source>
        <translation>Fehlend</translation>
    </message>
    <message>
        <source>Long polar total</source>
        <translation>Polare Langzeitsumme</translation>
    </message>
    <message>
        <source>From &apos;Build clutter map&apos;.</source>
        <translation>Aus „Clutterkarte erstellen“.</translation>
    </message>
    <message>
        <source>Blocked sectors</source>
        <translation>Abgeschattete Sektoren</translation>
    </message>
    <message>
        <source>Degrees clockwise from north, perhaps from a range in km on: 170-185; 355-5@20</source>
        <translation>Grad im Uhrzeigersinn ab Nord, wahlweise ab einer Entfernung in km: 170-185; 355-5@20</translation>
    </message>
    <message>
        <source>Months of this sweep&apos;s accumulated rain, to find clutter and blocked beams in.</source>
        <translation>Über Monate summierter Niederschlag dieses Sweeps, in dem Clutter und Abschattung gesucht werden.</translation>
    </message>
    <message>
        <source>Removed cells are</source>
        <translation>Entfernte Zellen sind</translation>
    </message>
    <message>
        <source>Fill from as far as (km)</source>
        <translation>Auffüllen aus bis zu (km)</translation>
    </message>
    <message>
        <source>Clutter: echo in at least this share of rain-free scans</source>
        <translation>Clutter: Echo in mindestens diesem Anteil der niederschlagsfreien Scans</translation>
    </message>
    <message>
        <source>Clutter: long total above its surroundings times</source>
        <translation>Clutter: Langzeitsumme über der Umgebung mal</translation>
    </message>
    <message>
        <source>Blocked: long total below that of nearby rays times</source>
        <translation>Abschattung: Langzeitsumme unter der naher Strahlen mal</translation>
    </message>
    <message>
        <source>From the file&apos;s wavelength</source>
        <translation>Nach der Wellenlänge in der Datei</translation>
    </message>
    <message>
        <source>X (3 cm)</source>
        <translation>X (3 cm)</translation>
    </message>
    <message>
        <source>C (5 cm)</source>
        <translation>C (5 cm)</translation>
    </message>
    <message>
        <source>S (10 cm)</source>
        <translation>S (10 cm)</translation>
    </message>
    <message>
        <source>Radar band</source>
        <translation>Frequenzband des Radars</translation>
    </message>
    <message>
        <source>Maximum path attenuation (dB)</source>
        <translation>Obergrenze der Pfaddämpfung (dB)</translation>
    </message>
    <message>
        <source>Own a of K = a R^b (one-way, dB/km)</source>
        <translation>Eigenes a in K = a R^b (Einweg, dB/km)</translation>
    </message>
    <message>
        <source>Own b of K = a R^b</source>
        <translation>Eigenes b in K = a R^b</translation>
    </message>
    <message>
        <source>Exponential weights within a radius</source>
        <translation>Exponentielle Gewichte in einem Umkreis</translation>
    </message>
    <message>
        <source>Nearest gate</source>
        <translation>Nächstes Bin</translation>
    </message>
    <message>
        <source>CRS for polar scans (empty: the UTM zone)</source>
        <translation>KBS für polare Scans (leer: die UTM-Zone)</translation>
    </message>
    <message>
        <source>Cell size for polar scans (m)</source>
        <translation>Zellgröße für polare Scans (m)</translation>
    </message>
    <message>
        <source>Gridding</source>
        <translation>Rasterung</translation>
    </message>
    <message>
        <source>Gridding radius (m; empty: half a cell)</source>
        <translation>Radius der Rasterung (m; leer: eine halbe Zelle)</translation>
    </message>
    <message>
        <source>Weights fall to 1/e at (m; empty: half the radius)</source>
        <translation>Gewichte fallen auf 1/e bei (m; leer: halber Radius)</translation>
    </message>
    <message>
        <source>Automatic for polar scans, one law for grids</source>
        <translation>Automatisch für polare Scans, eine Beziehung für Raster</translation>
    </message>
    <message>
        <source>Off: one law</source>
        <translation>Aus: eine Beziehung</translation>
    </message>
    <message>
        <source>Automatic</source>
        <translation>Automatisch</translation>
    </message>
    <message>
        <source>Manual: by the table alone</source>
        <translation>Manuell: nur nach der Tabelle</translation>
    </message>
    <message>
        <source>Manual rain types</source>
        <translation>Manuelle Niederschlagstypen</translation>
    </message>
    <message>
        <source>Rain type</source>
        <translation>Niederschlagstyp</translation>
    </message>
    <message>
        <source>Columns start, end, rain_type (convective or stratiform) and perhaps tile. Its rows override the automatic class.</source>
        <translation>Spalten start, end, rain_type (convective oder stratiform) und wahlweise tile. Ihre Zeilen gehen der automatischen Klasse vor.</translation>
    </message>
    <message>
        <source>Convective a of Z = a R^b</source>
        <translation>Konvektives a in Z = a R^b</translation>
    </message>
    <message>
        <source>Convective b of Z = a R^b</source>
        <translation>Konvektives b in Z = a R^b</translation>
    </message>
    <message>
        <source>Convective if c is below (1/km)</source>
        <translation>Konvektiv, wenn c kleiner ist als (1/km)</translation>
    </message>
    <message>
        <source>Fit the correlogram up to (km)</source>
        <translation>Korrelogramm anpassen bis (km)</translation>
    </message>
    <message>
        <source>Classify in tiles of about (km)</source>
        <translation>Klassifizieren in Kacheln von etwa (km)</translation>
    </message>
    <message>
        <source>Blend between tiles over (km)</source>
        <translation>Übergang zwischen Kacheln über (km)</translation>
    </message>
    <message>
        <source>Correct polar scans for attenuation</source>
        <translation>Dämpfung polarer Scans korrigieren</translation>
    </message>
    <message>
        <source>Thresholds of single catchments</source>
        <translation>Schwellenwerte einzelner Einzugsgebiete</translation>
    </message>
    <message>
        <source>Thresholds, such as 20 mm in 1 h, 30 mm in 3 h</source>
        <translation>Schwellenwerte, etwa 20 mm in 1 h, 30 mm in 3 h</translation>
    </message>
    <message>
        <source>Also list windows that missing time leaves undecided</source>
        <translation>Auch Fenster listen, die wegen Fehlzeit unentschieden sind</translation>
    </message>
    <message>
        <source>{name} needs the columns {needed}, but has: {found}.</source>
        <translation>{name} braucht die Spalten {needed}, hat aber: {found}.</translation>
    </message>
    <message>
        <source>none</source>
        <translation>keine</translation>
    </message>
    <message>
        <source>Row {number} of {name} cannot be read ({cause}). Write times as 2024-06-01T12:00Z with the start first, and types as convective or stratiform.</source>
        <translation>Zeile {number} von {name} ist nicht lesbar ({cause}). Schreiben Sie Zeiten als 2024-06-01T12:00Z, den Beginn zuerst, und Typen als convective oder stratiform.</translation>
    </message>
    <message>
        <source>{name} has no rows. Fill it or leave it out.</source>
        <translation>{name} hat keine Zeilen. Füllen Sie die Tabelle oder lassen Sie sie weg.</translation>
    </message>
    <message>
        <source>0 Start here</source>
        <translation>0 Hier beginnen</translation>
    </message>
    <message>
        <source>1 Import</source>
        <translation>1 Importieren</translation>
    </message>
    <message>
        <source>2 Radar to rain rate</source>
        <translation>2 Vom Radar zur Intensität</translation>
    </message>
    <message>
        <source>3 Accumulate</source>
        <translation>3 Aufsummieren</translation>
    </message>
    <message>
        <source>4 Adjust to gauges</source>
        <translation>4 An Stationen aneichen</translation>
    </message>
    <message>
        <source>5 Catchments</source>
        <translation>5 Einzugsgebiete</translation>
    </message>
    <message>
        <source>6 Judge the result</source>
        <translation>6 Ergebnis bewerten</translation>
    </message>
    <message>
        <source>Folds (0: leave one gauge out at a time)</source>
        <translation>Gruppen (0: jede Station einzeln zurückhalten)</translation>
    </message>
    <message>
        <source>Also score sums over (minutes)</source>
        <translation>Auch Summen bewerten über (Minuten)</translation>
    </message>
    <message>
        <source>Independent gauges to judge by</source>
        <translation>Unabhängige Prüfstationen</translation>
    </message>
    <message>
        <source>Left empty: one at a time up to {few} gauges, and {folds} folds for more. With independent gauges, none is withheld.</source>
        <translation>Wenn leer: bis {few} Stationen einzeln, bei mehr in {folds} Gruppen. Mit unabhängigen Stationen wird keine zurückgehalten.</translation>
    </message>
    <message>
        <source>A gauge with longer readings is also scored on those.</source>
        <translation>Eine Station mit längeren Messungen wird auch an diesen bewertet.</translation>
    </message>
    <message>
        <source>Scans behind the depths, for methods that need them</source>
        <translation>Zugrunde liegende Scans, für Verfahren, die sie brauchen</translation>
    </message>
    <message>
        <source>Unadjusted radar depths</source>
        <translation>Nicht angeeichte Radarniederschlagshöhen</translation>
    </message>
    <message>
        <source>Methods</source>
        <translation>Verfahren</translation>
    </message>
    <message>
        <source>Every method leaves out faulty gauges</source>
        <translation>Jedes Verfahren lässt fehlerhafte Stationen aus</translation>
    </message>
    <message>
        <source>As in &apos;Radar to catchments&apos;. A faulty gauge is still scored when withheld.</source>
        <translation>Wie in „Gebietsniederschlag aus Radar“. Eine fehlerhafte Station wird dennoch bewertet, wenn sie zurückgehalten wird.</translation>
    </message>
    <message>
        <source>Every method corrects the radar&apos;s bias first</source>
        <translation>Jedes Verfahren korrigiert zuerst den Bias des Radars</translation>
    </message>
    <message>
        <source>{method} is left out: it needs the scans behind the depths, in SCANS.</source>
        <translation>{method} entfällt: Es braucht die zugrunde liegenden Scans in SCANS.</translation>
    </message>
    <message>
        <source>No method is left to set against the radar alone. See METHODS.</source>
        <translation>Es bleibt kein Verfahren zum Vergleich mit dem Radar allein. Siehe METHODS.</translation>
    </message>
    <message>
        <source>Polar sweeps were summed without advection correction, which needs a map grid. For it, run &apos;Polar to grid&apos; first.</source>
        <translation>Polare Sweeps wurden ohne Advektionskorrektur summiert, die ein Kartenraster braucht. Führen Sie dafür zuerst „Polardaten rastern“ aus.</translation>
    </message>
    <message>
        <source>Advection correction moved {moved} of {wet} steps with rain. The rest were summed in place: their rain is too slight or too even to follow, or they are too long or have no neighbour.</source>
        <translation>Die Advektionskorrektur hat {moved} von {wet} Zeitschritten mit Niederschlag verlagert. Die übrigen wurden am Ort summiert: Ihr Niederschlag ist zu schwach oder zu gleichförmig, oder sie sind zu lang oder haben keinen Nachbarn.</translation>
    </message>
    <message>
        <source>The input&apos;s depths overlap in time. Each moment was counted once.</source>
        <translation>Die Höhen der Eingabe überlappen sich zeitlich. Jeder Zeitpunkt wurde einmal gezählt.</translation>
    </message>
    <message>
        <source>Scans with no valid cell were skipped ({count}): {times}.</source>
        <translation>Scans ohne gültige Zelle wurden übersprungen ({count}): {times}.</translation>
    </message>
    <message>
        <source>Negative or infinite rain was taken as missing, in {count} scans: {times}.</source>
        <translation>Negativer oder unendlicher Niederschlag gilt als fehlend, in {count} Scans: {times}.</translation>
    </message>
    <message>
        <source>This needs rain rates or depths, not {quantity}. Run &apos;Reflectivity to rain rate&apos; first.</source>
        <translation>Hier werden Intensitäten oder Höhen gebraucht, nicht {quantity}. Führen Sie zuerst „Reflektivität in Intensität“ aus.</translation>
    </message>
    <message>
        <source>The step at {time} has no length, so it cannot be summed with depths. Import the radar data again, with their QUANTITY and TIME_LABEL.</source>
        <translation>Der Zeitschritt um {time} hat keine Dauer und kann nicht mit Höhen summiert werden. Importieren Sie die Radardaten erneut, mit QUANTITY und TIME_LABEL.</translation>
    </message>
    <message>
        <source>Motion was found for {matched} of {pairs} pairs of scans. It needs two scans under {minutes} minutes apart (MAX_GAP_MINUTES), with a pattern of rain in both.</source>
        <translation>Für {matched} von {pairs} Scanpaaren wurde eine Verlagerung gefunden. Nötig sind zwei Scans mit weniger als {minutes} Minuten Abstand (MAX_GAP_MINUTES) und einem Niederschlagsmuster in beiden.</translation>
    </message>
    <message>
        <source>The radar input has no time steps.</source>
        <translation>Die Radareingabe hat keine Zeitschritte.</translation>
    </message>
    <message>
        <source>Left out, as too little of a period is covered: {spans}.</source>
        <translation>Ausgelassen, da zu wenig eines Intervalls abgedeckt ist: {spans}.</translation>
    </message>
    <message>
        <source>The radar data span {span}. Look for a mistyped year.</source>
        <translation>Die Radardaten umfassen {span}. Suchen Sie nach einer falschen Jahreszahl.</translation>
    </message>
    <message>
        <source>The radar data are a single scan, at {time}. A depth needs at least two scans.</source>
        <translation>Die Radardaten sind ein einzelner Scan, um {time}. Eine Niederschlagshöhe braucht mindestens zwei.</translation>
    </message>
    <message>
        <source>The radar data span {span} ({minutes:g} minutes) and cover no period by more than {percent:g}%.</source>
        <translation>Die Radardaten umfassen {span} ({minutes:g} Minuten) und decken kein Intervall zu mehr als {percent:g} % ab.</translation>
    </message>
    <message>
        <source>This would work: {changes}.</source>
        <translation>So würde es gehen: {changes}.</translation>
    </message>
    <message>
        <source>Add the missing scans, or lower MIN_COVERED_PERCENT.</source>
        <translation>Ergänzen Sie die fehlenden Scans oder senken Sie MIN_COVERED_PERCENT.</translation>
    </message>
    <message>
        <source>The field of {time} is an instant, and gauges measure over a period. Run &apos;Accumulate&apos; first.</source>
        <translation>Das Feld von {time} gilt für einen Zeitpunkt, Stationen messen aber über ein Intervall. Führen Sie zuerst „Aufsummieren“ aus.</translation>
    </message>
    <message>
        <source>The gauges or the radar sum to less than MIN_DEPTH_MM.</source>
        <translation>Die Summe der Stationen oder des Radars liegt unter MIN_DEPTH_MM.</translation>
    </message>
    <message>
        <source>Gauges and radar differ by more than MAX_FACTOR.</source>
        <translation>Stationen und Radar weichen um mehr als MAX_FACTOR voneinander ab.</translation>
    </message>
    <message>
        <source>Only the bias was corrected.</source>
        <translation>Nur der Bias wurde korrigiert.</translation>
    </message>
    <message>
        <source>The bias factor is {factor:.3f}, from {count} gauge(s).</source>
        <translation>Der Bias-Faktor ist {factor:.3f}, aus {count} Station(en).</translation>
    </message>
    <message>
        <source>{count} gauge(s) have too few days for a daily correlation with the radar (MIN_DAYS is {days}), or the same sum every day. They count in the bias factor without that test.</source>
        <translation>{count} Station(en) haben zu wenige Tage für eine Korrelation mit dem Radar (MIN_DAYS ist {days}) oder jeden Tag dieselbe Summe. Sie gehen ohne diese Prüfung in den Bias-Faktor ein.</translation>
    </message>
    <message>
        <source>No gauge has a position in the grid&apos;s CRS. Check the CRS of both.</source>
        <translation>Keine Station hat eine Lage im KBS des Rasters. Prüfen Sie beide KBS.</translation>
    </message>
    <message>
        <source>No gauge covers a whole period. The readings span {span}; most of them fit PERIOD={period} and OFFSET={offset} (minutes, in UTC). For a shorter record, choose a shorter PERIOD.</source>
        <translation>Keine Station deckt ein ganzes Intervall ab. Die Messwerte umfassen {span}; die meisten passen zu PERIOD={period} und OFFSET={offset} (Minuten, in UTC). Wählen Sie für eine kürzere Reihe PERIOD kürzer.</translation>
    </message>
    <message>
        <source>There is no radar, so the gauge-only field is used.</source>
        <translation>Das Radar fehlt, daher wird das reine Stationsfeld verwendet.</translation>
    </message>
    <message>
        <source>A gauge differs from the radar by more than MAX_FACTOR.</source>
        <translation>Eine Station weicht um mehr als MAX_FACTOR vom Radar ab.</translation>
    </message>
    <message>
        <source>There is no usable gauge for a factor, which takes MIN_DEPTH_MM ({depth:g} mm) under a radar echo, so the radar is neither scaled nor smoothed.</source>
        <translation>Es gibt keine brauchbare Station für einen Faktor, der MIN_DEPTH_MM ({depth:g} mm) unter einem Radarecho erfordert. Das Radar wird daher weder skaliert noch geglättet.</translation>
    </message>
    <message>
        <source>The depth is above the world record for its duration.</source>
        <translation>Die Höhe liegt über dem Weltrekord für ihre Dauer.</translation>
    </message>
    <message>
        <source>They repeat one value again and again.</source>
        <translation>Sie wiederholen immer denselben Wert.</translation>
    </message>
    <message>
        <source>They show no rain while the radar and their neighbours do.</source>
        <translation>Sie zeigen keinen Niederschlag, das Radar und ihre Nachbarn aber schon.</translation>
    </message>
    <message>
        <source>They report the rain of earlier periods in one step.</source>
        <translation>Sie melden den Niederschlag früherer Intervalle in einem Schritt.</translation>
    </message>
    <message>
        <source>They show far more than the radar and their neighbours.</source>
        <translation>Sie zeigen weit mehr als das Radar und ihre Nachbarn.</translation>
    </message>
    <message>
        <source>{count} of {total} readings were checked only for negative and impossible values: they lie outside the raster&apos;s periods or do not add up to one.</source>
        <translation>{count} von {total} Messwerten wurden nur auf negative und unmögliche Werte geprüft: Sie liegen außerhalb der Intervalle des Rasters oder ergeben kein ganzes.</translation>
    </message>
    <message>
        <source>The times of the gauges with a clock offset were corrected.</source>
        <translation>Die Zeiten der Stationen mit Zeitversatz wurden korrigiert.</translation>
    </message>
    <message>
        <source>Flagged ({reason}) {count} time(s): {names}. {why}</source>
        <translation>{count}-mal markiert ({reason}): {names}. {why}</translation>
    </message>
    <message>
        <source>{count} of {total} readings are kept.</source>
        <translation>{count} von {total} Messwerten bleiben erhalten.</translation>
    </message>
    <message>
        <source>Cuccoli&apos;s method needs the single scans (reflectivity or rain rate), not only accumulated depths. Give the scans, or choose another method.</source>
        <translation>Das Verfahren von Cuccoli braucht die einzelnen Scans (Reflektivität oder Intensität), nicht nur summierte Höhen. Geben Sie die Scans an oder wählen Sie ein anderes Verfahren.</translation>
    </message>
    <message>
        <source>There is no usable gauge: none has enough wet pairs for a Z-R law.</source>
        <translation>Es gibt keine brauchbare Station: Keine hat genug nasse Wertepaare für eine Z-R-Beziehung.</translation>
    </message>
    <message>
        <source>There is no reflectivity: the rain was turned back by Z = 200 R^1.6.</source>
        <translation>Es gibt keine Reflektivität: Der Niederschlag wurde mit Z = 200 R^1.6 zurückgerechnet.</translation>
    </message>
    <message>
        <source>Where a gauge gave no physical slope, B is held at 1/1.6.</source>
        <translation>Wo eine Station keine physikalisch sinnvolle Steigung lieferte, wird B auf 1/1.6 gesetzt.</translation>
    </message>
    <message>
        <source>{count} gauges in one period are too many for this method; the limit is {most}. Use a part of the area or of the gauges, or Brandes, Barnes or inverse distance.</source>
        <translation>{count} Stationen in einem Intervall sind zu viele für dieses Verfahren; die Grenze ist {most}. Verwenden Sie einen Teil des Gebiets oder der Stationen, oder Brandes, Barnes oder inverse Distanz.</translation>
    </message>
    <message>
        <source>The gauges give no plausible slope against the radar, so it is held at 1.</source>
        <translation>Die Stationen liefern keine plausible Steigung gegenüber dem Radar, daher wird sie auf 1 gesetzt.</translation>
    </message>
    <message>
        <source>Unadjusted: the radar is kept.</source>
        <translation>Nicht angeeicht: Das Radar bleibt unverändert.</translation>
    </message>
    <message>
        <source>Missing: no radar depth, and no estimate from the gauges.</source>
        <translation>Fehlend: keine Radarhöhe und keine Schätzung aus den Stationen.</translation>
    </message>
    <message>
        <source>Where the radar is missing, cells are filled from the gauges.</source>
        <translation>Wo das Radar fehlt, werden Zellen aus den Stationen aufgefüllt.</translation>
    </message>
    <message>
        <source>Not used ({reason}): {gauges} gauge(s), in up to {count} of {total} periods: {names}. {advice}</source>
        <translation>Nicht verwendet ({reason}): {gauges} Station(en), in bis zu {count} von {total} Intervallen: {names}. {advice}</translation>
    </message>
    <message>
        <source>Negative readings were taken as short gaps at: {names}.</source>
        <translation>Negative Messwerte gelten als kurze Lücken an: {names}.</translation>
    </message>
    <message>
        <source>Their readings do not fit into the radar&apos;s periods. Accumulating with PERIOD={period} and OFFSET={offset} (minutes, in UTC) would fit them.</source>
        <translation>Ihre Messwerte passen nicht in die Intervalle des Radars. Aufsummieren mit PERIOD={period} und OFFSET={offset} (Minuten, in UTC) würde passen.</translation>
    </message>
    <message>
        <source>They have no reading for that time.</source>
        <translation>Sie haben keinen Messwert für diese Zeit.</translation>
    </message>
    <message>
        <source>They measured less than {share:.0%} of the period.</source>
        <translation>Sie haben weniger als {share:.0%} des Intervalls gemessen.</translation>
    </message>
    <message>
        <source>A negative reading counts as missing.</source>
        <translation>Ein negativer Messwert gilt als fehlend.</translation>
    </message>
    <message>
        <source>Their position is not valid. Check the layer&apos;s CRS.</source>
        <translation>Ihr Standort ist ungültig. Prüfen Sie das KBS des Layers.</translation>
    </message>
    <message>
        <source>They are off the grid.</source>
        <translation>Sie liegen außerhalb des Rasters.</translation>
    </message>
    <message>
        <source>The radar has no value at their place.</source>
        <translation>Das Radar hat an ihrem Standort keinen Wert.</translation>
    </message>
    <message>
        <source>They saw too little rain for a factor (MIN_DEPTH_MM).</source>
        <translation>Sie haben zu wenig Niederschlag für einen Faktor gemessen (MIN_DEPTH_MM).</translation>
    </message>
    <message>
        <source>They differ from the radar by more than MAX_FACTOR.</source>
        <translation>Sie weichen um mehr als MAX_FACTOR vom Radar ab.</translation>
    </message>
    <message>
        <source>Their daily sums do not follow the radar (MIN_CORRELATION).</source>
        <translation>Ihre Tagessummen folgen dem Radar nicht (MIN_CORRELATION).</translation>
    </message>
    <message>
        <source>They saw rain in too few windows (MIN_PAIRS).</source>
        <translation>Sie haben in zu wenigen Fenstern Niederschlag gemessen (MIN_PAIRS).</translation>
    </message>
    <message>
        <source>The period holds too few scans or readings for a regression. Choose a longer PERIOD or a shorter WINDOW_MINUTES.</source>
        <translation>Das Intervall enthält zu wenige Scans oder Messwerte für eine Regression. Wählen Sie PERIOD länger oder WINDOW_MINUTES kürzer.</translation>
    </message>
    <message>
        <source>Radar and gauges differ by more than a factor of {factor:g}. Check the units of both.</source>
        <translation>Radar und Stationen weichen um mehr als den Faktor {factor:g} voneinander ab. Prüfen Sie beide Einheiten.</translation>
    </message>
    <message>
        <source>There is no usable gauge.</source>
        <translation>Es gibt keine brauchbare Station.</translation>
    </message>
    <message>
        <source>No adjustment was asked for.</source>
        <translation>Es wurde keine Aneichung verlangt.</translation>
    </message>
    <message>
        <source>The gauge layer has no readings. Check its filter and its fields.</source>
        <translation>Der Stationslayer hat keine Messwerte. Prüfen Sie seinen Filter und seine Felder.</translation>
    </message>
    <message>
        <source>The gauges and the raster do not overlap in space. The gauges cover {gauges}; the raster covers {raster}. {remedy}</source>
        <translation>Stationen und Raster überlappen sich räumlich nicht. Die Stationen umfassen {gauges}; das Raster umfasst {raster}. {remedy}</translation>
    </message>
    <message>
        <source>The gauges and the raster do not overlap in time. The readings span {gauges}; the raster spans {raster}, and no gauge in its area has a reading then. Check the dates and the gauges&apos; time zone.</source>
        <translation>Stationen und Raster überlappen sich zeitlich nicht. Die Messwerte umfassen {gauges}; das Raster umfasst {raster}, und keine Station in seinem Gebiet hat dann einen Messwert. Prüfen Sie die Daten und die Zeitzone der Stationen.</translation>
    </message>
    <message>
        <source>Part of the grid is over {km:g} km from any gauge, and is extrapolated.</source>
        <translation>Ein Teil des Rasters liegt über {km:g} km von jeder Station entfernt und wird extrapoliert.</translation>
    </message>
    <message>
        <source>The gauges would fit with longitude and latitude (x and y) swapped: check which column is which, or run QGIS&apos;s &apos;Swap X and Y coordinates&apos;.</source>
        <translation>Die Stationen würden mit vertauschter Länge und Breite (x und y) passen: Prüfen Sie die Zuordnung der Spalten, oder vertauschen Sie X- und Y-Koordinaten mit dem QGIS-Werkzeug dafür.</translation>
    </message>
    <message>
        <source>The gauges would fit as longitude and latitude: set their CRS to EPSG:4326.</source>
        <translation>Die Stationen würden als Länge und Breite passen: Setzen Sie ihr KBS auf EPSG:4326.</translation>
    </message>
    <message>
        <source>The gauges would fit in the raster&apos;s CRS: check the CRS that they are given.</source>
        <translation>Die Stationen würden im KBS des Rasters passen: Prüfen Sie das ihnen zugewiesene KBS.</translation>
    </message>
    <message>
        <source>Check the CRS of both.</source>
        <translation>Prüfen Sie beide KBS.</translation>
    </message>
    <message>
        <source>Merge (recommended)</source>
        <translation>Kombination (empfohlen)</translation>
    </message>
    <message>
        <source>Statistical objective analysis</source>
        <translation>Statistische objektive Analyse</translation>
    </message>
    <message>
        <source>Radar alone</source>
        <translation>Radar allein</translation>
    </message>
    <message>
        <source>Kriging with external drift</source>
        <translation>Kriging mit externer Drift</translation>
    </message>
    <message>
        <source>Gauges alone: ordinary kriging</source>
        <translation>Nur Stationen: Ordinary Kriging</translation>
    </message>
    <message>
        <source>Gauges alone: Barnes</source>
        <translation>Nur Stationen: Barnes</translation>
    </message>
    <message>
        <source>Gauges alone: inverse distance</source>
        <translation>Nur Stationen: inverse Distanz</translation>
    </message>
    <message>
        <source>Gauges alone: Thiessen</source>
        <translation>Nur Stationen: Thiessen</translation>
    </message>
    <message>
        <source>The radar is dry or uniform, so no correlation could be fitted; FALLBACK_KM ({length:g} km) was used.</source>
        <translation>Das Radar ist trocken oder gleichförmig, daher ließ sich keine Korrelation anpassen; verwendet wurde FALLBACK_KM ({length:g} km).</translation>
    </message>
    <message>
        <source>Too few gauges, or too little variation among near ones, to fit a variogram.</source>
        <translation>Zu wenige Stationen oder zu wenig Unterschied zwischen nahen, um ein Variogramm anzupassen.</translation>
    </message>
    <message>
        <source>The gauges are too far apart for the variogram&apos;s bins, which were widened.</source>
        <translation>Die Stationen liegen zu weit auseinander für die Klassen des Variogramms, die daher verbreitert wurden.</translation>
    </message>
    <message>
        <source>A worker has Areal Rain {theirs}, not {ours}. Install the same on all.</source>
        <translation>Ein Worker hat Areal Rain {theirs}, nicht {ours}. Installieren Sie überall dieselbe Version.</translation>
    </message>
    <message>
        <source>The bias correction finds one factor from the whole series, so that is run as one chunk, and an interrupted run starts again.</source>
        <translation>Die Bias-Korrektur bestimmt einen Faktor aus der ganzen Reihe. Diese wird daher als ein Abschnitt gerechnet, und ein unterbrochener Lauf beginnt von vorn.</translation>
    </message>
    <message>
        <source>Only the {rows} x {cols} cells around the catchments are processed, with {used} of {given} gauges. WHOLE_RASTERS processes all, as a desktop run does.</source>
        <translation>Nur die {rows} x {cols} Zellen um die Einzugsgebiete werden verarbeitet, mit {used} von {given} Stationen. WHOLE_RASTERS verarbeitet alle, wie ein Lauf am Desktop.</translation>
    </message>
    <message>
        <source>Resuming: {done} of {count} chunks are there from an earlier run.</source>
        <translation>Fortsetzung: {done} von {count} Abschnitten liegen aus einem früheren Lauf vor.</translation>
    </message>
    <message>
        <source>Dask is not installed; &apos;pip install distributed&apos; adds it.</source>
        <translation>Dask ist nicht installiert; „pip install distributed“ fügt es hinzu.</translation>
    </message>
    <message>
        <source>The chunks run one after another. {remedy}</source>
        <translation>Die Abschnitte laufen nacheinander. {remedy}</translation>
    </message>
    <message>
        <source>Cannot reach the Dask scheduler at {address}: {cause}. Check SCHEDULER.</source>
        <translation>Der Dask-Scheduler unter {address} ist nicht erreichbar: {cause}. Prüfen Sie SCHEDULER.</translation>
    </message>
    <message>
        <source>The chunks run on {count} Dask workers.</source>
        <translation>Die Abschnitte laufen auf {count} Dask-Workern.</translation>
    </message>
    <message>
        <source>The scheduler has no worker as yet. Waiting for one.</source>
        <translation>Der Scheduler hat noch keinen Worker. Es wird auf einen gewartet.</translation>
    </message>
    <message>
        <source>Catchments wholly off the raster, which get no depth ({count}): {names}.</source>
        <translation>Einzugsgebiete ganz außerhalb des Rasters, die keine Höhe erhalten ({count}): {names}.</translation>
    </message>
    <message>
        <source>Catchments partly off the raster; see their coverage ({count}): {names}.</source>
        <translation>Einzugsgebiete teilweise außerhalb des Rasters; siehe coverage ({count}): {names}.</translation>
    </message>
    <message>
        <source>No catchment overlaps the raster. The catchments span {catchments}; the raster spans {raster}. Check the CRS of both; CATCHMENTS_CRS sets that of the catchments.</source>
        <translation>Kein Einzugsgebiet überlappt das Raster. Die Gebiete umfassen {catchments}; das Raster umfasst {raster}. Prüfen Sie beide KBS; CATCHMENTS_CRS setzt das der Gebiete.</translation>
    </message>
    <message>
        <source>Catchments with missing time, and so no total ({count}): {names}. Their known_mm is the sum of the periods that are known.</source>
        <translation>Einzugsgebiete mit Fehlzeit und daher ohne Summe ({count}): {names}. Ihr known_mm ist die Summe der bekannten Intervalle.</translation>
    </message>
    <message>
        <source>Periods left out of the totals as they overlap earlier ones: {count}.</source>
        <translation>Intervalle, die frühere überlappen und daher nicht in die Summen eingehen: {count}.</translation>
    </message>
    <message>
        <source>Rows with no depth, as too little is known (see MIN_COVERAGE): {count} ({names}).</source>
        <translation>Zeilen ohne Höhe, da zu wenig bekannt ist (siehe MIN_COVERAGE): {count} ({names}).</translation>
    </message>
    <message>
        <source>Rows whose depth is the mean of only the known part of the catchment: {count} ({names}).</source>
        <translation>Zeilen, deren Höhe nur das Mittel des bekannten Gebietsteils ist: {count} ({names}).</translation>
    </message>
    <message>
        <source>MIN_COVERAGE is a share from 0 to 1, not {value}.</source>
        <translation>MIN_COVERAGE ist ein Anteil von 0 bis 1, nicht {value}.</translation>
    </message>
    <message>
        <source>THRESHOLD_TABLE names catchments that are not in the catchment table: {unknown}. That has {names}.</source>
        <translation>THRESHOLD_TABLE nennt Einzugsgebiete, die nicht in der Gebietstabelle stehen: {unknown}. Diese enthält {names}.</translation>
    </message>
    <message>
        <source>Catchments with no threshold: {names}.</source>
        <translation>Einzugsgebiete ohne Schwellenwert: {names}.</translation>
    </message>
    <message>
        <source>&apos;{crs}&apos; is not a CRS that PROJ knows. Give one such as EPSG:4326.</source>
        <translation>„{crs}“ ist kein KBS, das PROJ kennt. Geben Sie eines wie EPSG:4326 an.</translation>
    </message>
    <message>
        <source>There is no way from the CRS &apos;{source}&apos; to &apos;{target}&apos;. Check both.</source>
        <translation>Es gibt keine Transformation vom KBS „{source}“ nach „{target}“. Prüfen Sie beide.</translation>
    </message>
    <message>
        <source>no valid position in the CRS &apos;{crs}&apos;</source>
        <translation>keine gültige Lage im KBS „{crs}“</translation>
    </message>
    <message>
        <source>longitude {west:.3f} to {east:.3f}, latitude {south:.3f} to {north:.3f}</source>
        <translation>Länge {west:.3f} bis {east:.3f}, Breite {south:.3f} bis {north:.3f}</translation>
    </message>
    <message>
        <source>Cancelled. No output was written.</source>
        <translation>Abgebrochen. Es wurde keine Ausgabe geschrieben.</translation>
    </message>
    <message>
        <source>This needs a map grid, not polar sweeps. Run &apos;Polar to grid&apos; first.</source>
        <translation>Hier wird ein Kartenraster gebraucht, keine polaren Sweeps. Führen Sie zuerst „Polardaten rastern“ aus.</translation>
    </message>
    <message>
        <source>A grid needs a finite corner and cell sides above 0, not {numbers}.</source>
        <translation>Ein Raster braucht eine endliche Ecke und Zellseiten über 0, nicht {numbers}.</translation>
    </message>
    <message>
        <source>{source} has no rows. Choose a catchment table.</source>
        <translation>{source} hat keine Zeilen. Wählen Sie eine Gebietstabelle.</translation>
    </message>
    <message>
        <source>{source} lacks the columns {lacking}; it has {present}. Rename or add them.</source>
        <translation>In {source} fehlen die Spalten {lacking}; vorhanden sind {present}. Benennen Sie sie um oder ergänzen Sie sie.</translation>
    </message>
    <message>
        <source>{source}, row {row}: &apos;{value}&apos; cannot be read as {column}. Give every row a name, times as 2024-06-01T13:00:00Z and numbers as 1.5.</source>
        <translation>{source}, Zeile {row}: „{value}“ ist nicht als {column} lesbar. Geben Sie jeder Zeile einen Namen, Zeiten als 2024-06-01T13:00:00Z und Zahlen als 1.5.</translation>
    </message>
    <message>
        <source>{source}: negative or infinite depths are taken as missing: {count}.</source>
        <translation>{source}: Negative oder unendliche Höhen gelten als fehlend: {count}.</translation>
    </message>
    <message>
        <source>{source}: a row of {name} ({period}) does not end after it starts. Correct it.</source>
        <translation>{source}: Eine Zeile von {name} ({period}) endet nicht nach ihrem Beginn. Korrigieren Sie sie.</translation>
    </message>
    <message>
        <source>{source} has two different depths for {name} in {period}. Remove one, or give the catchments different names.</source>
        <translation>{source} hat zwei verschiedene Höhen für {name} in {period}. Entfernen Sie eine, oder geben Sie den Gebieten verschiedene Namen.</translation>
    </message>
    <message>
        <source>{source}: repeated rows count once: {count}.</source>
        <translation>{source}: Wiederholte Zeilen zählen einmal: {count}.</translation>
    </message>
    <message>
        <source>{source} counts {counted} features but holds {read}: the rest are marked as deleted or cannot be read, and get no rows.</source>
        <translation>{source} zählt {counted} Objekte, enthält aber {read}: Die übrigen sind als gelöscht markiert oder unlesbar und erhalten keine Zeilen.</translation>
    </message>
    <message>
        <source>{file} has these layers with geometry: {names}. Name the catchments as {file}|layername=NAME.</source>
        <translation>{file} hat diese Layer mit Geometrie: {names}. Geben Sie die Einzugsgebiete als {file}|layername=NAME an.</translation>
    </message>
    <message>
        <source>{source} has no field &apos;{field}&apos;. Set ID_FIELD to one of: {fields}.</source>
        <translation>{source} hat kein Feld „{field}“. Setzen Sie ID_FIELD auf eines von: {fields}.</translation>
    </message>
    <message>
        <source>{source} has no polygon. Choose a polygon layer as CATCHMENTS, and if only selected features are used, select some.</source>
        <translation>{source} hat kein Polygon. Wählen Sie als CATCHMENTS einen Polygonlayer, und wählen Sie Objekte aus, falls nur gewählte verwendet werden.</translation>
    </message>
    <message>
        <source>{source}: invalid polygons were repaired ({count}): {names}.</source>
        <translation>{source}: Ungültige Polygone wurden repariert ({count}): {names}.</translation>
    </message>
    <message>
        <source>{source}: features with no area get rows without a depth ({count}): {names}.</source>
        <translation>{source}: Objekte ohne Fläche erhalten Zeilen ohne Höhe ({count}): {names}.</translation>
    </message>
    <message>
        <source>{source} has no CRS, so its place on the map is unknown. Give it as CATCHMENTS_CRS, or set the layer&apos;s CRS.</source>
        <translation>{source} hat kein KBS, die Lage ist also unbekannt. Geben Sie es als CATCHMENTS_CRS an oder setzen Sie das KBS des Layers.</translation>
    </message>
    <message>
        <source>{source} says it is in &apos;{own}&apos;; it is read as &apos;{given}&apos; (CATCHMENTS_CRS).</source>
        <translation>{source} gibt „{own}“ an, wird aber als „{given}“ gelesen (CATCHMENTS_CRS).</translation>
    </message>
    <message>
        <source>{source}: ids are repeated. Each polygon keeps its own rows, and the later ones are renamed ({count}): {names}. To treat them as one, dissolve the layer by its id first.</source>
        <translation>{source}: IDs wiederholen sich. Jedes Polygon behält eigene Zeilen, und die späteren werden umbenannt ({count}): {names}. Um sie als eines zu behandeln, lösen Sie den Layer zuerst nach der ID auf.</translation>
    </message>
    <message>
        <source>{source}: features with no id (ID_FIELD) are named by number ({count}): {names}.</source>
        <translation>{source}: Objekte ohne ID (ID_FIELD) werden nummeriert ({count}): {names}.</translation>
    </message>
    <message>
        <source>{source}: ids are not in the file&apos;s stated encoding, and may be misspelt ({count}): {names}. Set the layer&apos;s data source encoding, or add a .cpg file.</source>
        <translation>{source}: IDs entsprechen nicht der angegebenen Kodierung und sind vielleicht falsch geschrieben ({count}): {names}. Setzen Sie die Datenquellenkodierung des Layers oder ergänzen Sie eine .cpg-Datei.</translation>
    </message>
    <message>
        <source>Delft-FEWS and NetCDF files are written in mm. Set UNIT to mm.</source>
        <translation>Delft-FEWS- und NetCDF-Dateien werden in mm geschrieben. Setzen Sie UNIT auf mm.</translation>
    </message>
    <message>
        <source>{file}: this ending names no format. Set FORMAT, or use one of: {endings}.</source>
        <translation>{file}: Diese Endung bezeichnet kein Format. Setzen Sie FORMAT oder verwenden Sie eine von: {endings}.</translation>
    </message>
    <message>
        <source>Writing {count} catchments and {steps} periods in {unit}, {start} to {end} {zone}.</source>
        <translation>Geschrieben werden {count} Einzugsgebiete und {steps} Intervalle in {unit}, {start} bis {end} {zone}.</translation>
    </message>
    <message>
        <source>The periods differ in length, so the time step is not regular.</source>
        <translation>Die Intervalle sind verschieden lang, der Zeitschritt ist also nicht äquidistant.</translation>
    </message>
    <message>
        <source>Missing depths: {count} ({names}).</source>
        <translation>Fehlende Höhen: {count} ({names}).</translation>
    </message>
    <message>
        <source>With DECIMAL_COMMA, choose a semicolon or a tab as SEPARATOR.</source>
        <translation>Wählen Sie bei DECIMAL_COMMA Semikolon oder Tabulator als SEPARATOR.</translation>
    </message>
    <message>
        <source>The missing code {code} would pass for a depth. Leave MISSING empty, or give a negative number or a word.</source>
        <translation>Die Fehlkennung {code} würde als Niederschlagshöhe gelesen. Lassen Sie MISSING leer, oder geben Sie eine negative Zahl oder ein Wort an.</translation>
    </message>
    <message>
        <source>SWMM needs periods of one length, in whole minutes. Accumulate with one PERIOD, in UTC or at a fixed offset.</source>
        <translation>SWMM braucht gleich lange Intervalle in ganzen Minuten. Summieren Sie mit einer PERIOD, in UTC oder mit festem Versatz.</translation>
    </message>
    <message>
        <source>The table has periods that overlap and differ in length, such as {one} and {other}. Filter it to periods of one length.</source>
        <translation>Die Tabelle hat überlappende Intervalle verschiedener Länge, etwa {one} und {other}. Filtern Sie sie auf Intervalle einer Länge.</translation>
    </message>
    <message>
        <source>The table&apos;s periods overlap. Only those that follow on from the one ending {end} are written; rows left out: {count}.</source>
        <translation>Die Intervalle der Tabelle überlappen sich. Geschrieben werden nur die, die an das um {end} endende anschließen; ausgelassene Zeilen: {count}.</translation>
    </message>
    <message>
        <source>The time span {span} would need {count} values; the limit is {most}. Look for a mistyped year, or export fewer catchments at a time.</source>
        <translation>Der Zeitraum {span} bräuchte {count} Werte; die Grenze ist {most}. Suchen Sie nach einer falschen Jahreszahl, oder exportieren Sie weniger Gebiete auf einmal.</translation>
    </message>
    <message>
        <source>Gauges: {stations} stations, {readings} readings, {span}, step {steps}.</source>
        <translation>Stationsdaten: {stations} Stationen, {readings} Messwerte, {span}, Zeitschritt {steps}.</translation>
    </message>
    <message>
        <source>{count} readings are empty or hold a missing code, and are dropped.</source>
        <translation>{count} Messwerte sind leer oder enthalten eine Fehlkennung und werden verworfen.</translation>
    </message>
    <message>
        <source>{count} readings are dropped, as they are duplicates whose values differ: {examples}.</source>
        <translation>{count} Messwerte werden als Duplikate mit abweichenden Werten verworfen: {examples}.</translation>
    </message>
    <message>
        <source>{count} duplicates agree, and count once.</source>
        <translation>{count} Duplikate stimmen überein und zählen einmal.</translation>
    </message>
    <message>
        <source>{count} readings are dropped, as they do not end after they start: {examples}.</source>
        <translation>{count} Messwerte werden verworfen, da sie nicht nach ihrem Beginn enden: {examples}.</translation>
    </message>
    <message>
        <source>{count} readings are dropped, as they overlap others of their station: {examples}.</source>
        <translation>{count} Messwerte werden verworfen, da sie andere ihrer Station überlappen: {examples}.</translation>
    </message>
    <message>
        <source>{count} counter readings are negative or jump away and back, and are dropped: {examples}.</source>
        <translation>{count} Zählerstände sind negativ oder springen hin und zurück und werden verworfen: {examples}.</translation>
    </message>
    <message>
        <source>Counters start again from zero {count} times: {examples}.</source>
        <translation>Zähler beginnen {count}-mal wieder bei null: {examples}.</translation>
    </message>
    <message>
        <source>Counters fall {count} times to a level that may not be rain, as when a gauge is emptied. Those steps count as missing: {examples}.</source>
        <translation>Zähler fallen {count}-mal auf einen Stand, der kein Niederschlag sein muss, etwa beim Entleeren. Diese Zeitschritte gelten als fehlend: {examples}.</translation>
    </message>
    <message>
        <source>{count} steps without a row count as dry, as the logger writes only rain.</source>
        <translation>{count} Zeitschritte ohne Zeile gelten als trocken, da der Logger nur bei Niederschlag schreibt.</translation>
    </message>
    <message>
        <source>The rows have {count} gaps in time, which count as missing.</source>
        <translation>Die Zeilen haben {count} zeitliche Lücken, die als fehlend gelten.</translation>
    </message>
    <message>
        <source>No column with {what} was found among: {names}. Name it in {option}.</source>
        <translation>Keine Spalte für {what} gefunden unter: {names}. Nennen Sie sie in {option}.</translation>
    </message>
    <message>
        <source>the name &apos;{name}&apos;</source>
        <translation>den Namen „{name}“</translation>
    </message>
    <message>
        <source>{file} is empty. Choose another file.</source>
        <translation>{file} ist leer. Wählen Sie eine andere Datei.</translation>
    </message>
    <message>
        <source>{file} has no rows under its header.</source>
        <translation>{file} hat keine Zeilen unter der Kopfzeile.</translation>
    </message>
    <message>
        <source>a column a station</source>
        <translation>einer Spalte je Station</translation>
    </message>
    <message>
        <source>the rain</source>
        <translation>den Niederschlag</translation>
    </message>
    <message>
        <source>the time</source>
        <translation>die Zeit</translation>
    </message>
    <message>
        <source>One value a station needs no time in a tool whose raster has a single period.</source>
        <translation>Ein Wert je Station braucht keine Zeit in einem Werkzeug, dessen Raster nur ein Intervall hat.</translation>
    </message>
    <message>
        <source>{count} rows without a time are taken for notes or totals: {examples}.</source>
        <translation>{count} Zeilen ohne Zeit gelten als Anmerkungen oder Summen: {examples}.</translation>
    </message>
    <message>
        <source>row {row}</source>
        <translation>Zeile {row}</translation>
    </message>
    <message>
        <source>&apos;{time}&apos; in row {row}</source>
        <translation>„{time}“ in Zeile {row}</translation>
    </message>
    <message>
        <source>{count} rows are dropped, as their time is not readable: {examples}.</source>
        <translation>{count} Zeilen werden verworfen, da ihre Zeit nicht lesbar ist: {examples}.</translation>
    </message>
    <message>
        <source>times from {names}, {zone}</source>
        <translation>Zeiten aus {names}, {zone}</translation>
    </message>
    <message>
        <source>rain from {what} in {unit}</source>
        <translation>Niederschlag aus {what} in {unit}</translation>
    </message>
    <message>
        <source>read as a running counter</source>
        <translation>als Zählerstand gelesen</translation>
    </message>
    <message>
        <source>stamped at the start</source>
        <translation>Zeitstempel am Beginn</translation>
    </message>
    <message>
        <source>stamped at the end</source>
        <translation>Zeitstempel am Ende</translation>
    </message>
    <message>
        <source>{file}: its times cannot be turned into real dates. Write it again in the standard calendar, with units such as &apos;minutes since 2021-01-01&apos;.</source>
        <translation>{file}: Die Zeiten lassen sich nicht in echte Datumsangaben umrechnen. Schreiben Sie die Datei neu im Standardkalender, mit Einheiten wie „minutes since 2021-01-01“.</translation>
    </message>
    <message>
        <source>{file}: &apos;{name}&apos; is not a time series of stations. A radar grid goes into Import radar.</source>
        <translation>{file}: „{name}“ ist keine Zeitreihe von Stationen. Ein Radarraster gehört in „Radar importieren“.</translation>
    </message>
    <message>
        <source>&apos;{name}&apos; does not add up to the readings</source>
        <translation>die Summe von „{name}“ passt nicht zu den Messwerten</translation>
    </message>
    <message>
        <source>stations from &apos;{name}&apos;</source>
        <translation>Stationen aus „{name}“</translation>
    </message>
    <message>
        <source>{stations} at {positions}</source>
        <translation>{stations}, Standorte aus {positions}</translation>
    </message>
    <message>
        <source>stations</source>
        <translation>Stationen</translation>
    </message>
    <message>
        <source>station from the file&apos;s name</source>
        <translation>Station aus dem Dateinamen</translation>
    </message>
    <message>
        <source>stations from the header</source>
        <translation>Stationen aus der Kopfzeile</translation>
    </message>
    <message>
        <source>{count} readings are dropped, as their stations have no position: {examples}.</source>
        <translation>{count} Messwerte werden verworfen, da ihre Stationen keinen Standort haben: {examples}.</translation>
    </message>
    <message>
        <source>the points</source>
        <translation>den Punkten</translation>
    </message>
    <message>
        <source>Longitude and latitude were swapped in {examples}, as the latitudes went beyond 90 degrees. They are used the other way round.</source>
        <translation>Länge und Breite waren in {examples} vertauscht, da die Breiten über 90 Grad lagen. Sie werden umgekehrt verwendet.</translation>
    </message>
    <message>
        <source>a time of day such as 07:00</source>
        <translation>eine Uhrzeit wie 07:00</translation>
    </message>
    <message>
        <source>an encoding such as cp1250</source>
        <translation>eine Kodierung wie cp1250</translation>
    </message>
    <message>
        <source>{option} is &apos;{value}&apos;, but must be {wanted}.</source>
        <translation>{option} ist „{value}“, muss aber {wanted} sein.</translation>
    </message>
    <message>
        <source>&apos;{cell}&apos; in row {row} of &apos;{column}&apos;</source>
        <translation>„{cell}“ in Zeile {row} von „{column}“</translation>
    </message>
    <message>
        <source>{file} would give {count:.0f} readings or more; the limit is {most}. Look for a mistyped year or step, or import a shorter time span.</source>
        <translation>{file} ergäbe mindestens {count:.0f} Messwerte; die Grenze ist {most}. Suchen Sie nach einer falschen Jahreszahl oder Schrittweite, oder importieren Sie einen kürzeren Zeitraum.</translation>
    </message>
    <message>
        <source>{file} has more than {most} columns. Split it, or save it as a long table.</source>
        <translation>{file} hat mehr als {most} Spalten. Teilen Sie die Datei oder speichern Sie sie als lange Tabelle.</translation>
    </message>
    <message>
        <source>{file} has no rows of data. If it is a layer, check its filter and selection.</source>
        <translation>{file} hat keine Datenzeilen. Prüfen Sie bei einem Layer Filter und Auswahl.</translation>
    </message>
    <message>
        <source>{folder} holds no gauge files ({endings}). Choose another folder.</source>
        <translation>{folder} enthält keine Stationsdateien ({endings}). Wählen Sie ein anderes Verzeichnis.</translation>
    </message>
    <message>
        <source>{file} holds no table. Choose another file.</source>
        <translation>{file} enthält keine Tabelle. Wählen Sie eine andere Datei.</translation>
    </message>
    <message>
        <source>Passed over: {causes}</source>
        <translation>Übergangen: {causes}</translation>
    </message>
    <message>
        <source>{file} is an old or locked Excel file. Save it as .xlsx, without a password.</source>
        <translation>{file} ist eine alte oder geschützte Excel-Datei. Speichern Sie sie als .xlsx, ohne Passwort.</translation>
    </message>
    <message>
        <source>station ids</source>
        <translation>Stations-IDs</translation>
    </message>
    <message>
        <source>positions</source>
        <translation>Standorte</translation>
    </message>
    <message>
        <source>stations at {positions}.</source>
        <translation>Stationsstandorte aus {positions}.</translation>
    </message>
    <message>
        <source>The station &apos;{name}&apos; is listed at several positions. Keep one row for it, or give each an id of its own.</source>
        <translation>Die Station „{name}“ ist an mehreren Standorten verzeichnet. Behalten Sie eine Zeile, oder geben Sie jedem eine eigene ID.</translation>
    </message>
    <message>
        <source>{count} stations have the name of another at a different position, and are kept apart as {examples}.</source>
        <translation>{count} Stationen heißen wie eine andere an anderem Standort und werden getrennt geführt als {examples}.</translation>
    </message>
    <message>
        <source>{count} stations are at the same spot as another; all are kept: {examples}.</source>
        <translation>{count} Stationen stehen am selben Ort wie eine andere; alle bleiben erhalten: {examples}.</translation>
    </message>
    <message>
        <source>{minutes:g} min</source>
        <translation>{minutes:g} min</translation>
    </message>
    <message>
        <source>{count} stations have too few times to show their step, and take that of the others: {examples}.</source>
        <translation>{count} Stationen haben zu wenige Zeiten für einen eigenen Zeitschritt und übernehmen den der anderen: {examples}.</translation>
    </message>
    <message>
        <source>The step of {count} stations changes on the way, and is followed: {examples}.</source>
        <translation>Der Zeitschritt von {count} Stationen wechselt im Verlauf, was berücksichtigt wird: {examples}.</translation>
    </message>
    <message>
        <source>{file} is not a table of text ({cause}). Look for a stray quote.</source>
        <translation>{file} ist keine Texttabelle ({cause}). Suchen Sie nach einem verirrten Anführungszeichen.</translation>
    </message>
    <message>
        <source>{file} is not a table of text: its lines are too long.</source>
        <translation>{file} ist keine Texttabelle: Die Zeilen sind zu lang.</translation>
    </message>
    <message>
        <source>{example} opens a quote that runs over the next rows. Close it.</source>
        <translation>{example} öffnet ein Anführungszeichen, das über die nächsten Zeilen reicht. Schließen Sie es.</translation>
    </message>
    <message>
        <source>{count} rows have fewer cells than the header, first row {row}. The cells at their ends count as missing.</source>
        <translation>{count} Zeilen haben weniger Zellen als die Kopfzeile, zuerst Zeile {row}. Die Zellen an ihrem Ende gelten als fehlend.</translation>
    </message>
    <message>
        <source>{example} is not in the years {first} to {last}. Correct the year.</source>
        <translation>{example} liegt nicht in den Jahren {first} bis {last}. Korrigieren Sie die Jahreszahl.</translation>
    </message>
    <message>
        <source>with the file&apos;s own offsets from UTC</source>
        <translation>mit dem UTC-Versatz aus der Datei</translation>
    </message>
    <message>
        <source>in {zone}</source>
        <translation>in {zone}</translation>
    </message>
    <message>
        <source>{count} values are not numbers and count as missing: {examples}.</source>
        <translation>{count} Werte sind keine Zahlen und gelten als fehlend: {examples}.</translation>
    </message>
    <message>
        <source>{count} traces count as 0 mm.</source>
        <translation>{count} Niederschlagsspuren gelten als 0 mm.</translation>
    </message>
    <message>
        <source>tips of {depth:g} mm</source>
        <translation>Wippenschlägen zu {depth:g} mm</translation>
    </message>
    <message>
        <source>it holds no table</source>
        <translation>sie enthält keine Tabelle</translation>
    </message>
    <message>
        <source>{file} holds shapes other than single points. Choose a point layer.</source>
        <translation>{file} enthält andere Geometrien als Einzelpunkte. Wählen Sie einen Punktlayer.</translation>
    </message>
    <message>
        <source>Cannot read {file}: {cause}. Check that the file is there and is whole.</source>
        <translation>Kann {file} nicht lesen: {cause}. Prüfen Sie, ob die Datei vorhanden und vollständig ist.</translation>
    </message>
    <message>
        <source>Cannot write {file}: {cause}. Check that the disk has room, that you may write there and that no program holds the file open.</source>
        <translation>Kann {file} nicht schreiben: {cause}. Prüfen Sie, ob Platz frei ist, ob Sie dort schreiben dürfen und ob kein Programm die Datei geöffnet hält.</translation>
    </message>
    <message>
        <source>Neither its metadata nor its name gives times. Set FIRST_TIME and STEP.</source>
        <translation>Weder die Metadaten noch der Name nennen Zeiten. Setzen Sie FIRST_TIME und STEP.</translation>
    </message>
    <message>
        <source>its gates are not evenly spaced</source>
        <translation>ihre Bins haben ungleiche Abstände</translation>
    </message>
    <message>
        <source>Stacks that Areal Rain wrote lie among the scans, and are left out.</source>
        <translation>Zwischen den Scans liegen von Areal Rain geschriebene Stapel, die ausgelassen werden.</translation>
    </message>
    <message>
        <source>SELECT &apos;{text}&apos; matches no product and no file name. There is: {there}.</source>
        <translation>SELECT „{text}“ passt zu keinem Produkt und keinem Dateinamen. Vorhanden: {there}.</translation>
    </message>
    <message>
        <source>There is no sweep at {wanted:g}°. The nearest is at {angle:.1f}°.</source>
        <translation>Es gibt keinen Sweep bei {wanted:g}°. Der nächste liegt bei {angle:.1f}°.</translation>
    </message>
    <message>
        <source>{file} holds several radars, products or grids: {products}. Set SELECT to a word that tells one from the others, or to a part of its files&apos; names.</source>
        <translation>{file} enthält mehrere Radare, Produkte oder Raster: {products}. Setzen Sie SELECT auf ein Wort, das eines von den anderen unterscheidet, oder auf einen Teil seiner Dateinamen.</translation>
    </message>
    <message>
        <source>To read {products} instead, set SELECT.</source>
        <translation>Um stattdessen {products} zu lesen, setzen Sie SELECT.</translation>
    </message>
    <message>
        <source>{file} holds only forecasts, which are not observations.</source>
        <translation>{file} enthält nur Vorhersagen, keine Beobachtungen.</translation>
    </message>
    <message>
        <source>No radar scan was found in {file}.</source>
        <translation>In {file} wurde kein Radarscan gefunden.</translation>
    </message>
    <message>
        <source>Skipped. {reason}</source>
        <translation>Übersprungen. {reason}</translation>
    </message>
    <message>
        <source>Also skipped as unreadable: {files}.</source>
        <translation>Ebenfalls als unlesbar übersprungen: {files}.</translation>
    </message>
    <message>
        <source>Not radar scans, and left out: {files}.</source>
        <translation>Keine Radarscans und daher ausgelassen: {files}.</translation>
    </message>
    <message>
        <source>{count} forecast steps are left out, as they are not observations.</source>
        <translation>{count} Vorhersageschritte werden ausgelassen, da sie keine Beobachtungen sind.</translation>
    </message>
    <message>
        <source>its header does not end</source>
        <translation>ihr Header hat kein Ende</translation>
    </message>
    <message>
        <source>the file ends too early</source>
        <translation>die Datei endet zu früh</translation>
    </message>
    <message>
        <source>its rays are damaged</source>
        <translation>ihre Strahlen sind beschädigt</translation>
    </message>
    <message>
        <source>its calibration formula is not a straight line</source>
        <translation>ihre Kalibrierformel ist nicht linear</translation>
    </message>
    <message>
        <source>it has changed since it was opened</source>
        <translation>sie wurde seit dem Öffnen geändert</translation>
    </message>
    <message>
        <source>it holds fewer values than its header says</source>
        <translation>sie enthält weniger Werte, als ihr Header angibt</translation>
    </message>
    <message>
        <source>That makes {count} such files; further ones are not named.</source>
        <translation>Das sind nun {count} solche Dateien; weitere werden nicht genannt.</translation>
    </message>
    <message>
        <source>{file} does not exist. Check the path.</source>
        <translation>{file} existiert nicht. Prüfen Sie den Pfad.</translation>
    </message>
    <message>
        <source>archives are nested too deeply</source>
        <translation>Archive sind zu tief verschachtelt</translation>
    </message>
    <message>
        <source>a member&apos;s header is damaged</source>
        <translation>der Header eines Archiveintrags ist beschädigt</translation>
    </message>
    <message>
        <source>a member has a negative size</source>
        <translation>ein Archiveintrag hat eine negative Größe</translation>
    </message>
    <message>
        <source>{file} holds more than the limit of {most} files. Split it.</source>
        <translation>{file} enthält mehr als die zulässigen {most} Dateien. Teilen Sie es auf.</translation>
    </message>
    <message>
        <source>It holds no grid.</source>
        <translation>Sie enthält kein Raster.</translation>
    </message>
    <message>
        <source>It holds only forecasts.</source>
        <translation>Sie enthält nur Vorhersagen.</translation>
    </message>
    <message>
        <source>&apos;{name}&apos; has {count} layers along &apos;{dim}&apos;. If they are times, set FIRST_TIME and STEP; if not, set VARIABLE to another, or export one layer.</source>
        <translation>„{name}“ hat {count} Ebenen entlang „{dim}“. Sind es Zeiten, setzen Sie FIRST_TIME und STEP; sonst wählen Sie eine andere VARIABLE oder exportieren Sie eine Ebene.</translation>
    </message>
    <message>
        <source>The CRS is taken from the variable &apos;{name}&apos;.</source>
        <translation>Das KBS wird der Variablen „{name}“ entnommen.</translation>
    </message>
    <message>
        <source>Longitude and latitude are taken to be on WGS84.</source>
        <translation>Für Länge und Breite wird WGS84 angenommen.</translation>
    </message>
    <message>
        <source>It has no coordinates. Export it with x and y, or with a position a cell.</source>
        <translation>Sie hat keine Koordinaten. Exportieren Sie sie mit x und y oder mit einer Lage je Zelle.</translation>
    </message>
    <message>
        <source>Or set it to EPSG:4326 to resample by the file&apos;s longitudes and latitudes.</source>
        <translation>Oder setzen Sie es auf EPSG:4326, um nach den Längen und Breiten der Datei neu zu rastern.</translation>
    </message>
    <message>
        <source>It states no CRS. Set CRS to the one that its x and y are in.</source>
        <translation>Sie nennt kein KBS. Setzen Sie CRS auf das ihrer x- und y-Werte.</translation>
    </message>
    <message>
        <source>some of its coordinates are missing</source>
        <translation>einige ihrer Koordinaten fehlen</translation>
    </message>
    <message>
        <source>x and y are not in the unit of the CRS. They are multiplied by {factor:g}, which fits the file&apos;s longitudes and latitudes.</source>
        <translation>x und y haben nicht die Einheit des KBS. Sie werden mit {factor:g} multipliziert, was zu den Längen und Breiten der Datei passt.</translation>
    </message>
    <message>
        <source>With this CRS its x and y lie {km:.1f} km from its own longitudes and latitudes. Set CRS to the right one, or to EPSG:4326 to resample by the longitudes and latitudes.</source>
        <translation>Mit diesem KBS liegen x und y {km:.1f} km neben den Längen und Breiten der Datei. Setzen Sie CRS auf das richtige, oder auf EPSG:4326, um nach Längen und Breiten neu zu rastern.</translation>
    </message>
    <message>
        <source>Steps without a time are left out.</source>
        <translation>Zeitschritte ohne Zeit werden ausgelassen.</translation>
    </message>
    <message>
        <source>Its quantity {name} is not known as rain. Set QUANTITY.</source>
        <translation>Ihre Größe {name} ist nicht als Niederschlag bekannt. Setzen Sie QUANTITY.</translation>
    </message>
    <message>
        <source>It holds no {wanted}. Set VARIABLE to one of: {names}.</source>
        <translation>Sie enthält nicht das Gesuchte ({wanted}). Setzen Sie VARIABLE auf eine von: {names}.</translation>
    </message>
    <message>
        <source>reflectivity or rain</source>
        <translation>Reflektivität oder Niederschlag</translation>
    </message>
    <message>
        <source>The file has several layers for one time. The first is read.</source>
        <translation>Die Datei hat mehrere Ebenen für eine Zeit. Die erste wird gelesen.</translation>
    </message>
    <message>
        <source>its polar sweeps have been cut or resampled by another program</source>
        <translation>ihre polaren Sweeps wurden von einem anderen Programm beschnitten oder neu gerastert</translation>
    </message>
    <message>
        <source>one row or column does not tell the size of a cell</source>
        <translation>eine einzelne Zeile oder Spalte lässt die Zellgröße nicht erkennen</translation>
    </message>
    <message>
        <source>its cells have no distinct positions</source>
        <translation>ihre Zellen haben keine unterscheidbare Lage</translation>
    </message>
    <message>
        <source>The file&apos;s cells are not a regular north-up grid in a known CRS. They are put on an equal-area grid of {cell:g} m by nearest neighbour.</source>
        <translation>Die Zellen der Datei bilden kein regelmäßiges, genordetes Raster in einem bekannten KBS. Sie werden nach dem nächsten Nachbarn auf ein flächentreues Raster von {cell:g} m übertragen.</translation>
    </message>
    <message>
        <source>The file states another CRS than the one given. The given one is used.</source>
        <translation>Die Datei nennt ein anderes KBS als das angegebene. Das angegebene wird verwendet.</translation>
    </message>
    <message>
        <source>Its cells are {size:g} wide from x = {x:g}, y = {y:g}, which makes no radar grid in a CRS whose unit is the {unit}. Set CRS to one in the unit of the file&apos;s coordinates, for example with +units=km.</source>
        <translation>Ihre Zellen sind {size:g} breit ab x = {x:g}, y = {y:g}, was in einem KBS mit der Einheit {unit} kein Radarraster ergibt. Setzen Sie CRS auf eines in der Einheit der Dateikoordinaten, etwa mit +units=km.</translation>
    </message>
    <message>
        <source>EXTENT ({extent}) does not overlap the radar ({radar}). Check it and its CRS.</source>
        <translation>EXTENT ({extent}) überlappt das Radar ({radar}) nicht. Prüfen Sie die Ausdehnung und ihr KBS.</translation>
    </message>
    <message>
        <source>If it is a table of rays by gates, set GATE_M.</source>
        <translation>Ist es eine Tabelle aus Strahlen und Bins, setzen Sie GATE_M.</translation>
    </message>
    <message>
        <source>It has no time. Set FIRST_TIME and STEP.</source>
        <translation>Sie hat keine Zeit. Setzen Sie FIRST_TIME und STEP.</translation>
    </message>
    <message>
        <source>It has too few lines for a sweep.</source>
        <translation>Sie hat zu wenige Zeilen für einen Sweep.</translation>
    </message>
    <message>
        <source>The lines are taken as rays that fill the circle clockwise, the first centred on north, at an elevation of {angle:g}° (ELEVATION_DEG).</source>
        <translation>Die Zeilen gelten als Strahlen, die den Kreis im Uhrzeigersinn füllen, der erste auf Nord zentriert, bei einer Elevation von {angle:g}° (ELEVATION_DEG).</translation>
    </message>
    <message>
        <source>it lacks {item}</source>
        <translation>ihr fehlt {item}</translation>
    </message>
    <message>
        <source>RADOLAN has no grid of {rows} x {cols} cells</source>
        <translation>RADOLAN hat kein Raster von {rows} x {cols} Zellen</translation>
    </message>
    <message>
        <source>RADOLAN {product} is stamped at the start of its period.</source>
        <translation>RADOLAN {product} trägt den Zeitstempel am Beginn des Intervalls.</translation>
    </message>
    <message>
        <source>RADOLAN {product} is stamped at the end of its period.</source>
        <translation>RADOLAN {product} trägt den Zeitstempel am Ende des Intervalls.</translation>
    </message>
    <message>
        <source>DWD&apos;s {product} is not a composite of rain or reflectivity.</source>
        <translation>{product} des DWD ist kein Komposit von Niederschlag oder Reflektivität.</translation>
    </message>
    <message>
        <source>its length does not fit its grid</source>
        <translation>ihre Länge passt nicht zu ihrem Raster</translation>
    </message>
    <message>
        <source>its precision is impossible</source>
        <translation>ihre Genauigkeitsangabe ist unmöglich</translation>
    </message>
    <message>
        <source>Its RADOLAN product is not known. Set QUANTITY.</source>
        <translation>Ihr RADOLAN-Produkt ist unbekannt. Setzen Sie QUANTITY.</translation>
    </message>
    <message>
        <source>its period is empty</source>
        <translation>ihr Intervall ist leer</translation>
    </message>
    <message>
        <source>It states no unit. Set VALUE_GAIN to 0.1 for tenths of mm, or to 1 for mm.</source>
        <translation>Sie nennt keine Einheit. Setzen Sie VALUE_GAIN auf 0.1 für Zehntelmillimeter oder auf 1 für mm.</translation>
    </message>
    <message>
        <source>RADOLAN ASCII is read as tenths of mm. Set VALUE_GAIN if it is not.</source>
        <translation>RADOLAN-ASCII wird als Zehntelmillimeter gelesen. Stimmt das nicht, setzen Sie VALUE_GAIN.</translation>
    </message>
    <message>
        <source>its values are not whole tenths of mm</source>
        <translation>ihre Werte sind keine ganzen Zehntelmillimeter</translation>
    </message>
    <message>
        <source>It is an image without a position.</source>
        <translation>Sie ist ein Bild ohne Georeferenz.</translation>
    </message>
    <message>
        <source>It is a picture in colours.</source>
        <translation>Sie ist ein Farbbild.</translation>
    </message>
    <message>
        <source>It is in no format that Areal Rain or GDAL reads.</source>
        <translation>Sie hat kein Format, das Areal Rain oder GDAL liest.</translation>
    </message>
    <message>
        <source>It states no CRS. Set CRS to the one that its coordinates are in.</source>
        <translation>Sie nennt kein KBS. Setzen Sie CRS auf das ihrer Koordinaten.</translation>
    </message>
    <message>
        <source>its site, elevation or gate length is impossible</source>
        <translation>ihr Standort, ihre Elevation oder Binlänge ist unmöglich</translation>
    </message>
    <message>
        <source>its rays and their angles differ in number</source>
        <translation>die Zahl ihrer Strahlen und die der Winkel stimmen nicht überein</translation>
    </message>
    <message>
        <source>The sweep at {angle:.1f}° is read.</source>
        <translation>Der Sweep bei {angle:.1f}° wird gelesen.</translation>
    </message>
    <message>
        <source>It does not hold the radar&apos;s site. Set SITE_LON, SITE_LAT and SITE_ALTITUDE_M.</source>
        <translation>Sie enthält den Radarstandort nicht. Setzen Sie SITE_LON, SITE_LAT und SITE_ALTITUDE_M.</translation>
    </message>
    <message>
        <source>The site that was given is used in place of the file&apos;s.</source>
        <translation>Der angegebene Standort wird anstelle des Standorts der Datei verwendet.</translation>
    </message>
    <message>
        <source>VALUE_GAIN cannot be 0. Leave it empty to use the file&apos;s.</source>
        <translation>VALUE_GAIN darf nicht 0 sein. Lassen Sie es leer, um den Faktor der Datei zu verwenden.</translation>
    </message>
    <message>
        <source>Times cannot be counted from FIRST_TIME past a file that cannot be read.</source>
        <translation>Die Zeiten lassen sich ab FIRST_TIME nicht über eine unlesbare Datei hinweg zählen.</translation>
    </message>
    <message>
        <source>{file} is not whole.</source>
        <translation>{file} ist unvollständig.</translation>
    </message>
    <message>
        <source>{file} holds {stated}, not {given}. Set QUANTITY to &apos;From the file&apos;.</source>
        <translation>{file} enthält {stated}, nicht {given}. Setzen Sie QUANTITY auf „Aus der Datei“.</translation>
    </message>
    <message>
        <source>Times that come twice count once: {files}.</source>
        <translation>Doppelte Zeiten zählen einmal: {files}.</translation>
    </message>
    <message>
        <source>The files give their own positions, so the stack is not in the given CRS.</source>
        <translation>Die Dateien geben ihre Lage selbst an, daher liegt der Stapel nicht im angegebenen KBS.</translation>
    </message>
    <message>
        <source>{product}: {count} steps of {quantity} in {units}, {span}, {rows} x {cols}.</source>
        <translation>{product}: {count} Zeitschritte, {quantity} in {units}, {span}, {rows} x {cols}.</translation>
    </message>
    <message>
        <source>Polar sweeps are read whole, so EXTENT is not used.</source>
        <translation>Polare Sweeps werden ganz gelesen, EXTENT wird also nicht verwendet.</translation>
    </message>
    <message>
        <source>{file} would unpack to more than the limit of {most:g} GB. If it is what it should be, unpack it first and give the folder.</source>
        <translation>{file} ist entpackt größer als die zulässigen {most:g} GB. Hat das seine Richtigkeit, entpacken Sie die Datei zuerst und geben Sie das Verzeichnis an.</translation>
    </message>
    <message>
        <source>a header in it is impossibly long</source>
        <translation>ein Header darin ist unmöglich lang</translation>
    </message>
    <message>
        <source>no such time of day</source>
        <translation>diese Uhrzeit gibt es nicht</translation>
    </message>
    <message>
        <source>&apos;{text}&apos; is not a time</source>
        <translation>„{text}“ ist keine Zeit</translation>
    </message>
    <message>
        <source>Its times are in &apos;{units}&apos;, which cannot be turned into real dates. Set FIRST_TIME and STEP.</source>
        <translation>Ihre Zeiten sind in „{units}“ angegeben, was sich nicht in echte Datumsangaben umrechnen lässt. Setzen Sie FIRST_TIME und STEP.</translation>
    </message>
    <message>
        <source>The files state their own times, so FIRST_TIME is not used.</source>
        <translation>Die Dateien nennen ihre Zeiten selbst, FIRST_TIME wird also nicht verwendet.</translation>
    </message>
    <message>
        <source>{file} does not say whether the time of a depth is the start or the end of its period. Set TIME_LABEL.</source>
        <translation>{file} gibt nicht an, ob die Zeit einer Höhe den Beginn oder das Ende ihres Intervalls bezeichnet. Setzen Sie TIME_LABEL.</translation>
    </message>
    <message>
        <source>The scans are taken as instants, so TIME_LABEL is not used. For rates that are means over a period, set STEP too.</source>
        <translation>Die Scans gelten als Momentaufnahmen, TIME_LABEL wird also nicht verwendet. Setzen Sie für über ein Intervall gemittelte Intensitäten auch STEP.</translation>
    </message>
    <message>
        <source>{file}: FIRST_TIME needs STEP too.</source>
        <translation>{file}: FIRST_TIME braucht auch STEP.</translation>
    </message>
    <message>
        <source>Times are counted from FIRST_TIME, through layers as listed or files by name.</source>
        <translation>Die Zeiten werden ab FIRST_TIME gezählt, über Layer in Listenreihenfolge oder Dateien nach Namen.</translation>
    </message>
    <message>
        <source>STEP is too long for {count} scans.</source>
        <translation>STEP ist zu lang für {count} Scans.</translation>
    </message>
    <message>
        <source>Values in &apos;{unit}&apos; are converted to {usual}.</source>
        <translation>Werte in „{unit}“ werden in {usual} umgerechnet.</translation>
    </message>
    <message>
        <source>Its unit &apos;{unit}&apos; is not one of rain.</source>
        <translation>Ihre Einheit „{unit}“ ist keine Niederschlagseinheit.</translation>
    </message>
    <message>
        <source>It states no unit.</source>
        <translation>Sie nennt keine Einheit.</translation>
    </message>
    <message>
        <source>Set QUANTITY to dBZ, mm/h or mm; for mm, also set TIME_LABEL.</source>
        <translation>Setzen Sie QUANTITY auf dBZ, mm/h oder mm; bei mm auch TIME_LABEL.</translation>
    </message>
    <message>
        <source>The file&apos;s unit is &apos;{unit}&apos;, but it is read as {given}, as QUANTITY says.</source>
        <translation>Die Einheit der Datei ist „{unit}“, sie wird aber laut QUANTITY als {given} gelesen.</translation>
    </message>
    <message>
        <source>It has no variable &apos;{name}&apos;.</source>
        <translation>Sie hat keine Variable „{name}“.</translation>
    </message>
    <message>
        <source>It has several variables.</source>
        <translation>Sie hat mehrere Variablen.</translation>
    </message>
    <message>
        <source>Set VARIABLE to one of: {names}.</source>
        <translation>Setzen Sie VARIABLE auf eine von: {names}.</translation>
    </message>
    <message>
        <source>This place is outside the raster.</source>
        <translation>Dieser Ort liegt außerhalb des Rasters.</translation>
    </message>
    <message>
        <source>{file} is a stack of format {found}, and this release reads format {known}. Update Areal Rain.</source>
        <translation>{file} ist ein Stapel im Format {found}, diese Version liest aber Format {known}. Aktualisieren Sie Areal Rain.</translation>
    </message>
    <message>
        <source>{file}: a stack is written as .tif or .nc. Choose one of these endings.</source>
        <translation>{file}: Ein Stapel wird als .tif oder .nc geschrieben. Wählen Sie eine dieser Endungen.</translation>
    </message>
    <message>
        <source>{file} is also an input or another output of this run, and would be overwritten. Choose another name.</source>
        <translation>{file} ist zugleich eine Eingabe oder eine andere Ausgabe dieses Laufs und würde überschrieben. Wählen Sie einen anderen Namen.</translation>
    </message>
    <message>
        <source>it is a folder</source>
        <translation>es ist ein Verzeichnis</translation>
    </message>
    <message>
        <source>{file} is not a store of Areal Rain. Choose another STORE.</source>
        <translation>{file} ist kein Datenspeicher von Areal Rain. Wählen Sie einen anderen STORE.</translation>
    </message>
    <message>
        <source>{file} holds {found}, but the store is one of {kept}.</source>
        <translation>{file} enthält {found}, der Datenspeicher aber {kept}.</translation>
    </message>
    <message>
        <source>Another run is at work in {folder}, so this one did nothing. Try again when it has finished.</source>
        <translation>In {folder} arbeitet ein anderer Lauf, daher hat dieser nichts getan. Versuchen Sie es erneut, wenn er fertig ist.</translation>
    </message>
    <message>
        <source>Cannot use {file}: {cause}. Check that the disk has room, that you may write there and that no program is editing it. If it is damaged, restore a backup or choose a new folder.</source>
        <translation>Kann {file} nicht verwenden: {cause}. Prüfen Sie, ob Platz frei ist, ob Sie dort schreiben dürfen und ob kein Programm die Datei bearbeitet. Ist sie beschädigt, stellen Sie eine Sicherung wieder her oder wählen Sie ein neues Verzeichnis.</translation>
    </message>
    <message>
        <source>A worker cannot see {folder}. The radar files and the output&apos;s folder must have the same path on every machine.</source>
        <translation>Ein Worker sieht {folder} nicht. Die Radardateien und das Ausgabeverzeichnis müssen auf jedem Rechner denselben Pfad haben.</translation>
    </message>
    <message>
        <source>{file}: a GeoPackage cannot hold {count} columns. Write to a .csv file.</source>
        <translation>{file}: Ein GeoPackage fasst keine {count} Spalten. Schreiben Sie in eine .csv-Datei.</translation>
    </message>
    <message>
        <source>{file}: no table format has this ending. Choose .gpkg or .csv.</source>
        <translation>{file}: Kein Tabellenformat hat diese Endung. Wählen Sie .gpkg oder .csv.</translation>
    </message>
    <message>
        <source>{file}: this table has no geometry. Choose .gpkg or .csv.</source>
        <translation>{file}: Diese Tabelle hat keine Geometrie. Wählen Sie .gpkg oder .csv.</translation>
    </message>
    <message>
        <source>{source}, row {row}: {cause}</source>
        <translation>{source}, Zeile {row}: {cause}</translation>
    </message>
    <message>
        <source>A grid of {rows:.0f} x {cols:.0f} cells is outside the limits (1 to {most} cells). Check the cell size, the extent and the CRS.</source>
        <translation>Ein Raster von {rows:.0f} x {cols:.0f} Zellen liegt außerhalb der Grenzen (1 bis {most} Zellen). Prüfen Sie Zellgröße, Ausdehnung und KBS.</translation>
    </message>
    <message>
        <source>The time span {span} would need {count:.0f} steps; the limit is {most}. Look for a mistyped year, or choose a longer step.</source>
        <translation>Der Zeitraum {span} bräuchte {count:.0f} Zeitschritte; die Grenze ist {most}. Suchen Sie nach einer falschen Jahreszahl oder wählen Sie einen längeren Zeitschritt.</translation>
    </message>
    <message>
        <source>{file} would need {count} or more bands; a GeoTIFF holds {most}. Write to a .nc file, or choose a shorter time span or a longer period.</source>
        <translation>{file} bräuchte mindestens {count} Kanäle; ein GeoTIFF fasst {most}. Schreiben Sie in eine .nc-Datei, oder wählen Sie einen kürzeren Zeitraum oder ein längeres Intervall.</translation>
    </message>
    <message>
        <source>{file} is dated {time}, which is in the future.</source>
        <translation>{file} ist auf {time} datiert, also in der Zukunft.</translation>
    </message>
    <message>
        <source>Not readable as yet, and tried again next time ({count}): {items}</source>
        <translation>Noch nicht lesbar, wird beim nächsten Mal erneut versucht ({count}): {items}</translation>
    </message>
    <message>
        <source>Not readable for the whole look-back, and left alone until the file changes ({count}): {items}</source>
        <translation>Während der ganzen Rückschau nicht lesbar, bleibt bis zu einer Änderung der Datei unbeachtet ({count}): {items}</translation>
    </message>
    <message>
        <source>Left out ({count}): {items} Set SELECT to pass over other products; for a radar whose grid has changed, choose a new STORE.</source>
        <translation>Ausgelassen ({count}): {items} Setzen Sie SELECT, um andere Produkte zu übergehen; hat sich das Raster des Radars geändert, wählen Sie einen neuen STORE.</translation>
    </message>
    <message>
        <source>Files hold different values for one time; the first by name is used ({count}): {items}.</source>
        <translation>Dateien enthalten verschiedene Werte für eine Zeit; die dem Namen nach erste wird verwendet ({count}): {items}.</translation>
    </message>
    <message>
        <source>Scans came or changed after the look-back, and final periods stay without them ({count}): {items}. Raise LOOK_BACK_HOURS if that is usual.</source>
        <translation>Scans kamen oder änderten sich nach der Rückschau; endgültige Intervalle bleiben ohne sie ({count}): {items}. Erhöhen Sie LOOK_BACK_HOURS, wenn das üblich ist.</translation>
    </message>
    <message>
        <source>No scan in these files; each is read again if it changes: {files}.</source>
        <translation>Kein Scan in diesen Dateien; jede wird nach einer Änderung erneut gelesen: {files}.</translation>
    </message>
    <message>
        <source>The table has the periods that end after {time} (TABLE_DAYS). All of them are in {file}.</source>
        <translation>Die Tabelle enthält die Intervalle, die nach {time} enden (TABLE_DAYS). Alle stehen in {file}.</translation>
    </message>
    <message>
        <source>The gauges have no reading as yet. {cause}</source>
        <translation>Die Stationen haben noch keinen Messwert. {cause}</translation>
    </message>
    <message>
        <source>No gauges were given; only earlier readings are used.</source>
        <translation>Es wurden keine Stationen angegeben; nur frühere Messwerte werden verwendet.</translation>
    </message>
    <message>
        <source>Gauge readings came or changed after the look-back, and final periods stay as they are. Hours ({count}), by their ends: {hours}. Raise LOOK_BACK_HOURS if that is usual.</source>
        <translation>Messwerte kamen oder änderten sich nach der Rückschau; endgültige Intervalle bleiben unverändert. Stunden ({count}), nach ihrem Ende: {hours}. Erhöhen Sie LOOK_BACK_HOURS, wenn das üblich ist.</translation>
    </message>
    <message>
        <source>{folder} is not a folder. Set FOLDER to where the scans arrive.</source>
        <translation>{folder} ist kein Verzeichnis. Setzen Sie FOLDER dorthin, wo die Scans eintreffen.</translation>
    </message>
    <message>
        <source>FOLDER lies in STORE. Give the store a folder of its own.</source>
        <translation>FOLDER liegt in STORE. Geben Sie dem Datenspeicher ein eigenes Verzeichnis.</translation>
    </message>
    <message>
        <source>The bias correction finds one factor from the whole series, which real time does not have yet. Turn BIAS_FIRST off and choose another METHOD; the default follows the bias by itself.</source>
        <translation>Die Bias-Korrektur bestimmt einen Faktor aus der ganzen Reihe, die in Echtzeit noch nicht vorliegt. Schalten Sie BIAS_FIRST aus und wählen Sie eine andere METHOD; die Voreinstellung führt den Bias selbst nach.</translation>
    </message>
    <message>
        <source>Real time needs periods of one length: set WINDOW to clock, running or NEXRAD. For months or a storm total, run &apos;Radar to catchments&apos; on the scans.</source>
        <translation>Echtzeit braucht gleich lange Intervalle: Setzen Sie WINDOW auf Uhr, gleitend oder NEXRAD. Führen Sie für Monate oder eine Ereignissumme „Gebietsniederschlag aus Radar“ mit den Scans aus.</translation>
    </message>
    <message>
        <source>FIRST_TIME counts files, so one late file would shift every time. In real time each file must give its time, in its metadata or its name.</source>
        <translation>FIRST_TIME zählt Dateien, eine verspätete würde also alle Zeiten verschieben. In Echtzeit muss jede Datei ihre Zeit angeben, in den Metadaten oder im Namen.</translation>
    </message>
    <message>
        <source>Release {then} last ran this store. Its final periods stay as they are; release {now} makes the others anew.</source>
        <translation>Dieser Datenspeicher lief zuletzt mit Version {then}. Seine endgültigen Intervalle bleiben unverändert; Version {now} berechnet die übrigen neu.</translation>
    </message>
    <message>
        <source>the default</source>
        <translation>die Voreinstellung</translation>
    </message>
    <message>
        <source>{name} was {old} and is now {new}</source>
        <translation>{name} war {old} und ist jetzt {new}</translation>
    </message>
    <message>
        <source>empty</source>
        <translation>leer</translation>
    </message>
    <message>
        <source>catchments were added: {names}</source>
        <translation>Einzugsgebiete kamen hinzu: {names}</translation>
    </message>
    <message>
        <source>catchments were removed: {names}</source>
        <translation>Einzugsgebiete wurden entfernt: {names}</translation>
    </message>
    <message>
        <source>catchments have another shape: {names}</source>
        <translation>Einzugsgebiete haben eine andere Form: {names}</translation>
    </message>
    <message>
        <source>the catchments have another CRS</source>
        <translation>die Einzugsgebiete haben ein anderes KBS</translation>
    </message>
    <message>
        <source>Since the last update of {store}: {changes}.</source>
        <translation>Seit der letzten Aktualisierung von {store}: {changes}.</translation>
    </message>
    <message>
        <source>A store keeps its periods, its grid and its way to read scans for good.</source>
        <translation>Ein Datenspeicher behält seine Intervalle, sein Raster und seine Art, Scans zu lesen, auf Dauer.</translation>
    </message>
    <message>
        <source>Go back, or choose a new STORE.</source>
        <translation>Nehmen Sie die Änderung zurück oder wählen Sie einen neuen STORE.</translation>
    </message>
    <message>
        <source>Go back, choose a new STORE, or run once with ACCEPT_CHANGES.</source>
        <translation>Nehmen Sie die Änderung zurück, wählen Sie einen neuen STORE oder starten Sie einmal mit ACCEPT_CHANGES.</translation>
    </message>
    <message>
        <source>{file} lies among the scans or the store&apos;s own files. Choose another place.</source>
        <translation>{file} liegt zwischen den Scans oder den Dateien des Datenspeichers. Wählen Sie einen anderen Ort.</translation>
    </message>
    <message>
        <source>These rasters of the store are out of date, as a program holds them open: {files}. The next update tries again. This run&apos;s outputs are up to date.</source>
        <translation>Diese Raster des Datenspeichers sind veraltet, da ein Programm sie geöffnet hält: {files}. Die nächste Aktualisierung versucht es erneut. Die Ausgaben dieses Laufs sind aktuell.</translation>
    </message>
    <message>
        <source>There is no scan in FOLDER as yet.</source>
        <translation>In FOLDER liegt noch kein Scan.</translation>
    </message>
    <message>
        <source>Names changed to suit the output ({count}): {changes}.</source>
        <translation>Namen wurden für die Ausgabe geändert ({count}): {changes}.</translation>
    </message>
    <message>
        <source>No gauges were given, so the result is unadjusted radar.</source>
        <translation>Es wurden keine Stationen angegeben, das Ergebnis ist daher nicht angeeicht.</translation>
    </message>
    <message>
        <source>Settings</source>
        <translation>Einstellungen</translation>
    </message>
    <message>
        <source>Setting</source>
        <translation>Einstellung</translation>
    </message>
    <message>
        <source>Value</source>
        <translation>Wert</translation>
    </message>
    <message>
        <source>No catchment has a depth from {span}.</source>
        <translation>Kein Einzugsgebiet hat eine Niederschlagshöhe von {span}.</translation>
    </message>
    <message>
        <source>The wettest catchment, {name}, got {depth:.1f} mm from {span}.</source>
        <translation>Das niederschlagsreichste Einzugsgebiet, {name}, erhielt {depth:.1f} mm von {span}.</translation>
    </message>
    <message>
        <source>{adjusted} of {count} periods are adjusted to gauges.</source>
        <translation>{adjusted} von {count} Intervallen sind an Stationen angeeicht.</translation>
    </message>
    <message>
        <source>No period is adjusted to gauges.</source>
        <translation>Kein Intervall ist an Stationen angeeicht.</translation>
    </message>
    <message>
        <source>Catchments with missing time, whose totals may be too low: {count}.</source>
        <translation>Einzugsgebiete mit Fehlzeit, deren Summen zu niedrig sein können: {count}.</translation>
    </message>
    <message>
        <source>Total rain</source>
        <translation>Niederschlagssumme</translation>
    </message>
    <message>
        <source>The sum of {count} of {total} periods. Grey cells are missing in some of them.</source>
        <translation>Die Summe aus {count} von {total} Intervallen. Graue Zellen fehlen in einigen davon.</translation>
    </message>
    <message>
        <source>Depth per period in the wettest catchments.</source>
        <translation>Höhe je Intervall in den niederschlagsreichsten Einzugsgebieten.</translation>
    </message>
    <message>
        <source>Catchment</source>
        <translation>Einzugsgebiet</translation>
    </message>
    <message>
        <source>Area (km²)</source>
        <translation>Fläche (km²)</translation>
    </message>
    <message>
        <source>Total (mm)</source>
        <translation>Summe (mm)</translation>
    </message>
    <message>
        <source>Missing (h)</source>
        <translation>Fehlzeit (h)</translation>
    </message>
    <message>
        <source>Not measured. It takes two or more gauges that saw rain, and a method that is fitted period by period; for the others, run &apos;Cross-validate&apos;.</source>
        <translation>Nicht bestimmt. Nötig sind mindestens zwei Stationen mit Niederschlag und ein Verfahren, das je Intervall angepasst wird; führen Sie für die anderen die „Kreuzvalidierung“ aus.</translation>
    </message>
    <message>
        <source>RMSE (mm)</source>
        <translation>RMSE (mm)</translation>
    </message>
    <message>
        <source>MAE (mm)</source>
        <translation>MAE (mm)</translation>
    </message>
    <message>
        <source>Bias ratio</source>
        <translation>Bias-Verhältnis</translation>
    </message>
    <message>
        <source>RMSE reduction</source>
        <translation>RMSE-Minderung</translation>
    </message>
    <message>
        <source>Gauge (mm)</source>
        <translation>Station (mm)</translation>
    </message>
    <message>
        <source>Used in every period ({always} of {count}): {names}</source>
        <translation>In jedem Intervall verwendet ({always} von {count}): {names}</translation>
    </message>
    <message>
        <source>Station</source>
        <translation>Station</translation>
    </message>
    <message>
        <source>Periods used</source>
        <translation>Verwendet (Intervalle)</translation>
    </message>
    <message>
        <source>Left out (periods)</source>
        <translation>Ausgelassen (Intervalle)</translation>
    </message>
    <message>
        <source>Gaps</source>
        <translation>Lücken</translation>
    </message>
    <message>
        <source>Period</source>
        <translation>Intervall</translation>
    </message>
    <message>
        <source>Radar missing (min)</source>
        <translation>Radar fehlt (min)</translation>
    </message>
    <message>
        <source>Catchments without depth</source>
        <translation>Gebiete ohne Höhe</translation>
    </message>
    <message>
        <source>Status</source>
        <translation>Status</translation>
    </message>
    <message>
        <source>The radar covers every period, and every catchment has a depth.</source>
        <translation>Das Radar deckt jedes Intervall ab, und jedes Einzugsgebiet hat eine Höhe.</translation>
    </message>
    <message>
        <source>The ensemble is NULL in {count} of {total} periods, for which the method gives no error range.</source>
        <translation>Das Ensemble ist NULL in {count} von {total} Intervallen, für die das Verfahren keinen Fehlerbereich liefert.</translation>
    </message>
    <message>
        <source>BAND is {band}, but the file&apos;s wavelength of {cm:g} cm is {found} band.</source>
        <translation>BAND ist {band}, die Wellenlänge der Datei von {cm:g} cm liegt aber im {found}-Band.</translation>
    </message>
    <message>
        <source>Attenuation by K = {a:g} R^{b:g} dB/km one-way (band: {band}).</source>
        <translation>Dämpfung nach K = {a:g} R^{b:g} dB/km, Einweg (Band: {band}).</translation>
    </message>
    <message>
        <source>unknown</source>
        <translation>unbekannt</translation>
    </message>
    <message>
        <source>The scans state no wavelength in X, C or S band. Choose the radar&apos;s BAND.</source>
        <translation>Die Scans nennen keine Wellenlänge im X-, C- oder S-Band. Wählen Sie das BAND des Radars.</translation>
    </message>
    <message>
        <source>Path attenuation reaches the cap of {cap:g} dB (ATTENUATION_CAP_DB), first at {time} on the rays at {azimuths} degrees. Rain behind that is underestimated.</source>
        <translation>Die Pfaddämpfung erreicht die Obergrenze von {cap:g} dB (ATTENUATION_CAP_DB), zuerst um {time} auf diesen Strahlen (Grad): {azimuths}. Niederschlag dahinter wird unterschätzt.</translation>
    </message>
    <message>
        <source>This needs polar sweeps, not a map grid. Give the scans before &apos;Polar to grid&apos;.</source>
        <translation>Hier werden polare Sweeps gebraucht, kein Kartenraster. Geben Sie die Scans vor „Polardaten rastern“ an.</translation>
    </message>
    <message>
        <source>The long total holds no rain. Give a wetter time as LONG_TOTAL.</source>
        <translation>Die Langzeitsumme enthält keinen Niederschlag. Geben Sie als LONG_TOTAL einen nasseren Zeitraum an.</translation>
    </message>
    <message>
        <source>The long total&apos;s median is only {depth:.1f} mm. Below about {enough:g} mm, real storms may be taken for clutter and dry sectors for blocked ones.</source>
        <translation>Der Median der Langzeitsumme beträgt nur {depth:.1f} mm. Unter etwa {enough:g} mm können echte Schauer für Clutter und trockene Sektoren für abgeschattet gehalten werden.</translation>
    </message>
    <message>
        <source>Rain rate by {law}.</source>
        <translation>Intensität nach {law}.</translation>
    </message>
    <message>
        <source>Convective rain by {law}.</source>
        <translation>Konvektiver Niederschlag nach {law}.</translation>
    </message>
    <message>
        <source>No row of RAIN_TYPE_TABLE falls in the scans&apos; time, {span}.</source>
        <translation>Keine Zeile von RAIN_TYPE_TABLE fällt in den Zeitraum der Scans, {span}.</translation>
    </message>
    <message>
        <source>The radar stack holds {quantity}, but reflectivity, rate or depth is needed. For power, run &apos;Received power to reflectivity&apos; first.</source>
        <translation>Der Radarstapel enthält {quantity}, gebraucht wird aber Reflektivität, Intensität oder Höhe. Führen Sie bei Leistung zuerst „Empfangsleistung in Reflektivität“ aus.</translation>
    </message>
    <message>
        <source>The radar gives rain already, so the Z-R law and rain type are unused.</source>
        <translation>Das Radar liefert bereits Niederschlag; Z-R-Beziehung und Niederschlagstyp werden nicht verwendet.</translation>
    </message>
    <message>
        <source>The clutter map or long total does not have the scans&apos; cells. Make it from the same radar and sweep, or the same grid.</source>
        <translation>Die Clutterkarte oder Langzeitsumme hat nicht die Zellen der Scans. Erzeugen Sie sie aus demselben Radar und Sweep oder demselben Raster.</translation>
    </message>
    <message>
        <source>{count} removed cells at {time} have too few measured neighbours within {km:g} km (FILL_REACH_KM). Such cells stay missing.</source>
        <translation>{count} entfernte Zellen um {time} haben zu wenige gemessene Nachbarn im Umkreis von {km:g} km (FILL_REACH_KM). Solche Zellen bleiben fehlend.</translation>
    </message>
    <message>
        <source>There is no clutter map for the month of {time}, so that of {month} is used. Any other such month takes the latest map before it.</source>
        <translation>Für den Monat von {time} gibt es keine Clutterkarte, daher wird die von {month} verwendet. Jeder weitere solche Monat erhält die letzte Karte davor.</translation>
    </message>
    <message>
        <source>The long total shows {count} cluttered gates. Blocked sectors: {sectors}</source>
        <translation>Die Langzeitsumme zeigt {count} Bins mit Clutter. Abgeschattete Sektoren: {sectors}</translation>
    </message>
    <message>
        <source>No scan of {span} is rain-free. Give scans of a dry day, name times among them in DRY_TABLE, or raise MAX_ECHO_SHARE.</source>
        <translation>Kein Scan in {span} ist niederschlagsfrei. Geben Sie Scans eines trockenen Tages an, nennen Sie Zeiten daraus in DRY_TABLE oder erhöhen Sie MAX_ECHO_SHARE.</translation>
    </message>
    <message>
        <source>{month} has no clutter map: echoes cover at least {share:.1%} of every scan.</source>
        <translation>{month} hat keine Clutterkarte: Echos bedecken mindestens {share:.1%} jedes Scans.</translation>
    </message>
    <message>
        <source>{month}: {count} rain-free scans.</source>
        <translation>{month}: {count} niederschlagsfreie Scans.</translation>
    </message>
    <message>
        <source>&apos;{part}&apos; in BLOCKED_SECTORS is not a sector. Give two different azimuths from 0 to 360, clockwise, and perhaps the range in km where the blockage begins, as in 170-185; 355-5@20</source>
        <translation>„{part}“ in BLOCKED_SECTORS ist kein Sektor. Geben Sie zwei verschiedene Azimute von 0 bis 360 im Uhrzeigersinn an und wahlweise die Entfernung in km, ab der die Abschattung beginnt, wie in 170-185; 355-5@20</translation>
    </message>
    <message>
        <source>A radius of {radius:.0f} m would need {count:.0f} weights; the limit is {most}. Choose a smaller GRID_RADIUS_M or a larger CELL_SIZE_M.</source>
        <translation>Ein Radius von {radius:.0f} m bräuchte {count:.0f} Gewichte; die Grenze ist {most}. Wählen Sie GRID_RADIUS_M kleiner oder CELL_SIZE_M größer.</translation>
    </message>
    <message>
        <source>A mosaic needs stacks of one quantity, not: {found}. Convert them first.</source>
        <translation>Ein Komposit braucht Stapel einer Größe, nicht: {found}. Rechnen Sie sie zuerst um.</translation>
    </message>
    <message>
        <source>The first gridded stack sets the mosaic&apos;s cells, not CELL_SIZE_M or GRID_CRS.</source>
        <translation>Der erste gerasterte Stapel bestimmt die Zellen des Komposits, nicht CELL_SIZE_M oder GRID_CRS.</translation>
    </message>
    <message>
        <source>The periods {one} and {other} of two radars overlap without being the same. Accumulate every radar with the same PERIOD and OFFSET.</source>
        <translation>Die Intervalle {one} und {other} zweier Radare überlappen sich, ohne gleich zu sein. Summieren Sie jedes Radar mit denselben PERIOD und OFFSET.</translation>
    </message>
    <message>
        <source>dBZ = dBm + {constant:.2f} + 20 log r, at a wavelength of {cm:g} cm.</source>
        <translation>dBZ = dBm + {constant:.2f} + 20 log r, bei einer Wellenlänge von {cm:g} cm.</translation>
    </message>
    <message>
        <source>RAIN_TYPE_TABLE names tiles that this grid of {count} tiles does not have. Use the grid and TILE_KM that made the table, or empty its &apos;tile&apos; column.</source>
        <translation>RAIN_TYPE_TABLE nennt Kacheln, die dieses Raster mit {count} Kacheln nicht hat. Verwenden Sie Raster und TILE_KM, mit denen die Tabelle entstand, oder leeren Sie ihre Spalte „tile“.</translation>
    </message>
    <message>
        <source>The rain type&apos;s threshold was found on cells of 1 km. On these cells of {size:.1f} km, showers may pass as stratiform; see CONVECTIVE_BELOW.</source>
        <translation>Die Schwelle des Niederschlagstyps wurde für Zellen von 1 km bestimmt. Auf diesen Zellen von {size:.1f} km können Schauer als stratiform gelten; siehe CONVECTIVE_BELOW.</translation>
    </message>
    <message>
        <source>RAIN_TYPE_TABLE calls the scan at {time} both convective and stratiform. Remove the overlap.</source>
        <translation>RAIN_TYPE_TABLE nennt den Scan um {time} sowohl konvektiv als auch stratiform. Entfernen Sie die Überlappung.</translation>
    </message>
    <message>
        <source>Rain types, on {tiles} tiles a scan: {counts}.</source>
        <translation>Niederschlagstypen (Kacheln je Scan: {tiles}): {counts}.</translation>
    </message>
    <message>
        <source>The manual rain type needs a table of time spans. Give RAIN_TYPE_TABLE.</source>
        <translation>Der manuelle Niederschlagstyp braucht eine Tabelle von Zeiträumen. Geben Sie RAIN_TYPE_TABLE an.</translation>
    </message>
    <message>
        <source>The grid would have {rows} x {cols} cells; the limit for gridding is {most}. Check CELL_SIZE_M, which is in metres, GRID_CRS and the radars&apos; sites.</source>
        <translation>Das Raster hätte {rows} x {cols} Zellen; die Grenze für die Rasterung ist {most}. Prüfen Sie CELL_SIZE_M (in Metern), GRID_CRS und die Radarstandorte.</translation>
    </message>
    <message>
        <source>The grid has {rows} x {cols} cells of {km:.3g} km in {crs}.</source>
        <translation>Das Raster hat {rows} x {cols} Zellen von {km:.3g} km in {crs}.</translation>
    </message>
    <message>
        <source>The CRS &apos;{crs}&apos; cannot map the radar&apos;s area. Choose another GRID_CRS.</source>
        <translation>Das KBS „{crs}“ kann das Gebiet des Radars nicht abbilden. Wählen Sie ein anderes GRID_CRS.</translation>
    </message>
    <message>
        <source>Reflectivity above {cap:g} dBZ is taken as hail and cut to that (HAIL_CAP_DBZ), first in {count} cells at {time}.</source>
        <translation>Reflektivität über {cap:g} dBZ gilt als Hagel und wird auf diesen Wert gekappt (HAIL_CAP_DBZ), zuerst in {count} Zellen um {time}.</translation>
    </message>
    <message>
        <source>{name} is {value:g}, but must be from {low:g} to {high:g}. Check the number and its unit.</source>
        <translation>{name} ist {value:g}, muss aber zwischen {low:g} und {high:g} liegen. Prüfen Sie die Zahl und ihre Einheit.</translation>
    </message>
    <message>
        <source>Comparison of catchment series</source>
        <translation>Vergleich von Gebietsreihen</translation>
    </message>
    <message>
        <source>Areal error (%)</source>
        <translation>Gebietsfehler (%)</translation>
    </message>
    <message>
        <source>Bias (%)</source>
        <translation>Bias (%)</translation>
    </message>
    <message>
        <source>The areal error is the mean error of a catchment&apos;s storm total, as in Brandes (1975). The other scores are of single periods.</source>
        <translation>Der Gebietsfehler ist der mittlere Fehler der Ereignissumme eines Einzugsgebiets, wie bei Brandes (1975). Die übrigen Gütemaße gelten für Einzelintervalle.</translation>
    </message>
    <message>
        <source>Series</source>
        <translation>Reihe</translation>
    </message>
    <message>
        <source>Areal error</source>
        <translation>Gebietsfehler</translation>
    </message>
    <message>
        <source>Areal error (mm)</source>
        <translation>Gebietsfehler (mm)</translation>
    </message>
    <message>
        <source>Series against the reference</source>
        <translation>Reihen gegen die Referenz</translation>
    </message>
    <message>
        <source>Reference (mm)</source>
        <translation>Referenz (mm)</translation>
    </message>
    <message>
        <source>A dot a catchment and period, on square-root axes. On the line, the two agree.</source>
        <translation>Ein Punkt je Einzugsgebiet und Intervall, auf Wurzelachsen. Auf der Linie stimmen beide überein.</translation>
    </message>
    <message>
        <source>Closest to the reference: {name}, whose storm totals are off by {share} ({depth} mm) on average.</source>
        <translation>Am nächsten an der Referenz: {name}, mit Ereignissummen, die im Mittel um {share} ({depth} mm) abweichen.</translation>
    </message>
    <message>
        <source>Closest to the reference by RMSE: {name}. No storm reaches {least:g} mm.</source>
        <translation>Nach RMSE am nächsten an der Referenz: {name}. Kein Ereignis erreicht {least:g} mm.</translation>
    </message>
    <message>
        <source>Catchments: {catchments}. Periods of {length}: {periods}. Storm totals: {storms}. Only what every table knows is compared.</source>
        <translation>Einzugsgebiete: {catchments}. Intervalle von {length}: {periods}. Ereignissummen: {storms}. Verglichen wird nur, was jede Tabelle kennt.</translation>
    </message>
    <message>
        <source>Reference</source>
        <translation>Referenz</translation>
    </message>
    <message>
        <source>Cumulative rain in the wettest catchments</source>
        <translation>Summenlinien der niederschlagsreichsten Einzugsgebiete</translation>
    </message>
    <message>
        <source>Rain (mm)</source>
        <translation>Niederschlag (mm)</translation>
    </message>
    <message>
        <source>The sum of the periods that every table knows.</source>
        <translation>Die Summe der Intervalle, die jede Tabelle kennt.</translation>
    </message>
    <message>
        <source>Totals by catchment</source>
        <translation>Summen je Einzugsgebiet</translation>
    </message>
    <message>
        <source>The first {most} of {count} rows.</source>
        <translation>Die ersten {most} von {count} Zeilen.</translation>
    </message>
    <message>
        <source>Estimate (mm)</source>
        <translation>Schätzung (mm)</translation>
    </message>
    <message>
        <source>Longitude</source>
        <translation>Länge</translation>
    </message>
    <message>
        <source>Latitude</source>
        <translation>Breite</translation>
    </message>
    <message>
        <source>Result</source>
        <translation>Ergebnis</translation>
    </message>
    <message>
        <source>80% range</source>
        <translation>80-%-Bereich</translation>
    </message>
    <message>
        <source>Gauge used</source>
        <translation>Station verwendet</translation>
    </message>
    <message>
        <source>Gauge never used</source>
        <translation>Station nie verwendet</translation>
    </message>
    <message>
        <source>This is not a rain depth, so it has no cumulative curve.</source>
        <translation>Dies ist keine Niederschlagshöhe und hat daher keine Summenlinie.</translation>
    </message>
    <message>
        <source>Running total</source>
        <translation>Summenlinie</translation>
    </message>
    <message>
        <source>Periods that overlap others are dots, and are not added up.</source>
        <translation>Intervalle, die andere überlappen, sind Punkte und werden nicht summiert.</translation>
    </message>
    <message>
        <source>Each bar is the wettest of {count} periods.</source>
        <translation>Jeder Balken ist das nasseste von {count} Intervallen.</translation>
    </message>
    <message>
        <source>Adjusted</source>
        <translation>Angeeicht</translation>
    </message>
    <message>
        <source>80% range if errors are independent</source>
        <translation>80 % bei unabhängigen Fehlern</translation>
    </message>
    <message>
        <source>80% range if errors persist</source>
        <translation>80 % bei anhaltenden Fehlern</translation>
    </message>
    <message>
        <source>Every period is missing.</source>
        <translation>Alle Intervalle fehlen.</translation>
    </message>
    <message>
        <source>At least {depth:.1f} mm: {hours:.3g} h are missing (dotted from there on).</source>
        <translation>Mindestens {depth:.1f} mm: {hours:.3g} h fehlen (ab dort gepunktet).</translation>
    </message>
    <message>
        <source>Total {depth:.1f} mm.</source>
        <translation>Summe {depth:.1f} mm.</translation>
    </message>
    <message>
        <source>80% range if errors persist: {low:.1f} to {high:.1f} mm.</source>
        <translation>80-%-Bereich bei anhaltenden Fehlern: {low:.1f} bis {high:.1f} mm.</translation>
    </message>
    <message>
        <source>Radar alone: {depth:.1f} mm.</source>
        <translation>Radar allein: {depth:.1f} mm.</translation>
    </message>
    <message>
        <source>advection</source>
        <translation>Advektion</translation>
    </message>
    <message>
        <source>automatic rain type</source>
        <translation>automatischer Typ</translation>
    </message>
    <message>
        <source>manual rain type</source>
        <translation>manueller Typ</translation>
    </message>
    <message>
        <source>bias</source>
        <translation>Bias</translation>
    </message>
    <message>
        <source>SOA</source>
        <translation>SOA</translation>
    </message>
    <message>
        <source>{count} of the paper&apos;s {all} combinations were tried.</source>
        <translation>{count} der {all} Kombinationen der Veröffentlichung wurden geprüft.</translation>
    </message>
    <message>
        <source>What each step is worth</source>
        <translation>Was jeder Schritt bringt</translation>
    </message>
    <message>
        <source>Step</source>
        <translation>Schritt</translation>
    </message>
    <message>
        <source>Alone</source>
        <translation>Allein</translation>
    </message>
    <message>
        <source>Added to the others</source>
        <translation>Zusätzlich zu den anderen</translation>
    </message>
    <message>
        <source>The reduction of the RMSE when the step is applied to the radar alone, and when it is added to the best combination without it. Below 0, the step does harm.</source>
        <translation>Die Minderung des RMSE, wenn der Schritt auf das Radar allein angewandt wird, und wenn er zur besten Kombination ohne ihn hinzukommt. Unter 0 schadet der Schritt.</translation>
    </message>
    <message>
        <source>Totals of {length}</source>
        <translation>Summen über {length}</translation>
    </message>
    <message>
        <source>The error at withheld gauges, over random networks of each size.</source>
        <translation>Der Fehler an zurückgehaltenen Stationen, über zufällige Messnetze jeder Größe.</translation>
    </message>
    <message>
        <source>RMSE (mm) by number of gauges</source>
        <translation>RMSE (mm) nach Stationszahl</translation>
    </message>
    <message>
        <source>{method} has an RMSE of {few_mm} mm with {fewest} gauges and {many_mm} mm with {most}. The radar alone has {radar} mm.</source>
        <translation>{method} hat einen RMSE von {few_mm} mm mit {fewest} Stationen und {many_mm} mm mit {most}. Das Radar allein hat {radar} mm.</translation>
    </message>
    <message>
        <source>From {count} gauges on, the error is within 5% of that with {most}.</source>
        <translation>Ab {count} Stationen ist der Fehler höchstens 5 % größer als mit {most}.</translation>
    </message>
    <message>
        <source>The error still falls at the last step: more gauges should help.</source>
        <translation>Der Fehler sinkt auch im letzten Schritt noch: Mehr Stationen dürften helfen.</translation>
    </message>
    <message>
        <source>With {count} gauges it is no better than the radar alone.</source>
        <translation>Mit {count} Stationen ist es nicht besser als das Radar allein.</translation>
    </message>
    <message>
        <source>Cross-validation</source>
        <translation>Kreuzvalidierung</translation>
    </message>
    <message>
        <source>No verdict: the judging gauges measured no rain.</source>
        <translation>Kein Urteil: Die Prüfstationen haben keinen Niederschlag gemessen.</translation>
    </message>
    <message>
        <source>No adjustment beats the radar alone, whose RMSE is {radar} mm in {length}.</source>
        <translation>Keine Aneichung übertrifft das Radar allein, dessen RMSE {radar} mm in {length} beträgt.</translation>
    </message>
    <message>
        <source>Lowest error: {method}, with an RMSE of {rmse} mm in {length}. That is {gain} less than the {radar} mm of the radar alone.</source>
        <translation>Kleinster Fehler: {method}, mit einem RMSE von {rmse} mm in {length}. Das sind {gain} weniger als die {radar} mm des Radars allein.</translation>
    </message>
    <message>
        <source>Only {count} of the totals are wet, so take this as a hint.</source>
        <translation>Nur {count} der Summen sind nass; nehmen Sie dies nur als Hinweis.</translation>
    </message>
    <message>
        <source>There are too few gauges and periods to tell this from chance.</source>
        <translation>Es gibt zu wenige Stationen und Intervalle, um dies vom Zufall zu unterscheiden.</translation>
    </message>
    <message>
        <source>Allowing for chance, the reduction is {low} to {high} (90% interval).</source>
        <translation>Unter Berücksichtigung des Zufalls beträgt die Minderung {low} bis {high} (90-%-Konfidenzintervall).</translation>
    </message>
    <message>
        <source>The lead over the next ({method}, {rmse} mm) is more than chance.</source>
        <translation>Der Vorsprung vor dem nächsten ({method}, {rmse} mm) ist mehr als Zufall.</translation>
    </message>
    <message>
        <source>The lead over the next ({method}, {rmse} mm) could be chance.</source>
        <translation>Der Vorsprung vor dem nächsten ({method}, {rmse} mm) kann Zufall sein.</translation>
    </message>
    <message>
        <source>{count} totals at {gauges} gauges, from {start} to {end} UTC. {plan}</source>
        <translation>{count} Summen an {gauges} Stationen, von {start} bis {end} UTC. {plan}</translation>
    </message>
    <message>
        <source>Scores of {count} totals of {length}</source>
        <translation>Gütemaße von {count} Summen über {length}</translation>
    </message>
    <message>
        <source>Shorter is better. A bias above 0 is too much rain.</source>
        <translation>Kürzer ist besser. Ein Bias über 0 bedeutet zu viel Niederschlag.</translation>
    </message>
    <message>
        <source>Estimates against gauges</source>
        <translation>Schätzungen gegen Stationen</translation>
    </message>
    <message>
        <source>A dot a withheld total, on square-root axes. On the line, the two agree.</source>
        <translation>Ein Punkt je zurückgehaltener Summe, auf Wurzelachsen. Auf der Linie stimmen beide überein.</translation>
    </message>
    <message>
        <source>By the gauge&apos;s depth</source>
        <translation>Nach der Höhe an der Station</translation>
    </message>
    <message>
        <source>Totals</source>
        <translation>Summen</translation>
    </message>
    <message>
        <source>Cumulative rain</source>
        <translation>Summenlinien</translation>
    </message>
    <message>
        <source>The mean over the judging gauges, and over the estimates at them.</source>
        <translation>Das Mittel über die Prüfstationen und über die Schätzungen an ihnen.</translation>
    </message>
    <message>
        <source>By gauge</source>
        <translation>Nach Station</translation>
    </message>
    <message>
        <source>Estimate minus gauge (mm)</source>
        <translation>Schätzung minus Station (mm)</translation>
    </message>
    <message>
        <source>The error of the sum over all periods. Red is too little rain, and blue too much.</source>
        <translation>Der Fehler der Summe über alle Intervalle. Rot ist zu wenig Niederschlag, Blau zu viel.</translation>
    </message>
    <message>
        <source>Gauge</source>
        <translation>Station</translation>
    </message>
    <message>
        <source>Radar&apos;s RMSE (mm)</source>
        <translation>RMSE des Radars (mm)</translation>
    </message>
    <message>
        <source>Radar&apos;s bias ratio</source>
        <translation>Bias-Verhältnis des Radars</translation>
    </message>
    <message>
        <source>{method}, largest error first. A gauge that stands out may be faulty.</source>
        <translation>{method}, größter Fehler zuerst. Eine auffällige Station kann fehlerhaft sein.</translation>
    </message>
    <message>
        <source>Correlation</source>
        <translation>Korrelation</translation>
    </message>
    <message>
        <source>Explained variance</source>
        <translation>Erklärte Varianz</translation>
    </message>
    <message>
        <source>{names} and {count} more</source>
        <translation>{names} und {count} weitere</translation>
    </message>
    <message>
        <source>A duration must be from a second to 100 years, not {hours:g} h.</source>
        <translation>Eine Dauerstufe muss zwischen einer Sekunde und 100 Jahren liegen, nicht bei {hours:g} h.</translation>
    </message>
    <message>
        <source>A threshold must be above 0 mm, not {depth:g}.</source>
        <translation>Ein Schwellenwert muss über 0 mm liegen, nicht bei {depth:g}.</translation>
    </message>
    <message>
        <source>{parameter}: &apos;{text}&apos; cannot be read. Write it like this: {example}</source>
        <translation>{parameter}: „{text}“ ist nicht lesbar. Schreiben Sie es so: {example}</translation>
    </message>
    <message>
        <source>the reference</source>
        <translation>die Referenz</translation>
    </message>
    <message>
        <source>The tables have no period with a depth in common: {spans}. Shorter periods must add up to the longer ones exactly; check PERIOD and OFFSET.</source>
        <translation>Die Tabellen haben kein gemeinsames Intervall mit einer Höhe: {spans}. Kürzere Intervalle müssen zusammen genau die längeren ergeben; prüfen Sie PERIOD und OFFSET.</translation>
    </message>
    <message>
        <source>{lost} of {count} depths are left out of all series, as one lacks them.</source>
        <translation>{lost} von {count} Höhen werden in allen Reihen ausgelassen, da sie einer fehlen.</translation>
    </message>
    <message>
        <source>&apos;{name}&apos; has the catchments {own}, and the others have {shared}. Make all tables with the same ID_FIELD.</source>
        <translation>„{name}“ hat die Einzugsgebiete {own}, die anderen haben {shared}. Erzeugen Sie alle Tabellen mit demselben ID_FIELD.</translation>
    </message>
    <message>
        <source>Catchments left out, as not every table has them: {names}.</source>
        <translation>Ausgelassene Einzugsgebiete, da nicht jede Tabelle sie hat: {names}.</translation>
    </message>
    <message>
        <source>{count} periods overlap earlier ones and are not compared.</source>
        <translation>{count} Intervalle überlappen frühere und werden nicht verglichen.</translation>
    </message>
    <message>
        <source>spans {span} in periods of {minutes:g} minutes</source>
        <translation>umfasst {span} in Intervallen von {minutes:g} Minuten</translation>
    </message>
    <message>
        <source>Advection is left out, as it changes nothing at these gauges.</source>
        <translation>Die Advektion entfällt, da sie an diesen Stationen nichts ändert.</translation>
    </message>
    <message>
        <source>Rain type is left out: it needs reflectivity, and this radar gives rain.</source>
        <translation>Der Niederschlagstyp entfällt: Er braucht Reflektivität, und dieses Radar liefert Niederschlag.</translation>
    </message>
    <message>
        <source>The manual rain type is left out, as no RAIN_TYPE_TABLE was given.</source>
        <translation>Der manuelle Niederschlagstyp entfällt, da keine RAIN_TYPE_TABLE angegeben wurde.</translation>
    </message>
    <message>
        <source>The SCANS are not on the grid of the depths. Give the stack that &apos;Accumulate&apos; summed, after &apos;Polar to grid&apos; if it is polar.</source>
        <translation>Die SCANS liegen nicht auf dem Raster der Höhen. Geben Sie den Stapel an, den „Aufsummieren“ summiert hat, bei polaren Daten nach „Polardaten rastern“.</translation>
    </message>
    <message>
        <source>The depths of {period} are adjusted already, so no gauge can be withheld from them. Give the unadjusted depths from &apos;Accumulate&apos;, or judge by INDEPENDENT gauges.</source>
        <translation>Die Höhen von {period} sind bereits angeeicht, daher lässt sich keine Station zurückhalten. Geben Sie die nicht angeeichten Höhen aus „Aufsummieren“ an, oder prüfen Sie an unabhängigen Stationen (INDEPENDENT).</translation>
    </message>
    <message>
        <source>{method}, in {count} of {fits} fits: {note}</source>
        <translation>{method}, in {count} von {fits} Anpassungen: {note}</translation>
    </message>
    <message>
        <source>These gauges stand within {metres:g} m of one that the methods may use, which flatters the scores: {names}.</source>
        <translation>Diese Stationen stehen höchstens {metres:g} m von einer entfernt, die die Verfahren verwenden dürfen, was die Gütemaße schönt: {names}.</translation>
    </message>
    <message>
        <source>Gauges in no network, as they are off the grid or have no reading: {names}.</source>
        <translation>Stationen in keinem Messnetz, da außerhalb des Rasters oder ohne Messwert: {names}.</translation>
    </message>
    <message>
        <source>Too few gauges are on the grid: none is left to fit to. Raise FOLDS.</source>
        <translation>Zu wenige Stationen liegen im Raster: Für die Anpassung bleibt keine. Erhöhen Sie FOLDS.</translation>
    </message>
    <message>
        <source>SIZES above {most}, the gauges that a fit has, cannot be tried: {sizes}.</source>
        <translation>SIZES über {most}, der Stationszahl einer Anpassung, lassen sich nicht prüfen: {sizes}.</translation>
    </message>
    <message>
        <source>{lost} of {count} gauge totals are left out of every score, as they have no estimate from: {causes}.</source>
        <translation>{lost} von {count} Stationssummen gehen in kein Gütemaß ein, da ihnen die Schätzung fehlt von: {causes}.</translation>
    </message>
    <message>
        <source>{name} takes whole numbers above 0 with commas between, not &apos;{text}&apos;.</source>
        <translation>{name} erwartet ganze Zahlen über 0, durch Kommas getrennt, nicht „{text}“.</translation>
    </message>
    <message>
        <source>FOLDS must be 2 or more, or 0 to leave out one gauge at a time.</source>
        <translation>FOLDS muss mindestens 2 sein, oder 0, um jede Station einzeln zurückzuhalten.</translation>
    </message>
    <message>
        <source>NETWORKS must be 1 or more, and SEED 0 or more.</source>
        <translation>NETWORKS muss mindestens 1 sein und SEED mindestens 0.</translation>
    </message>
    <message>
        <source>The judges are independent gauges, which no method has seen.</source>
        <translation>Geprüft wird an unabhängigen Stationen, die kein Verfahren gesehen hat.</translation>
    </message>
    <message>
        <source>Each gauge was withheld in turn (leave-one-out).</source>
        <translation>Jede Station wurde der Reihe nach zurückgehalten (Leave-one-out).</translation>
    </message>
    <message>
        <source>The gauges were dealt into {count} folds, each withheld in turn.</source>
        <translation>Die Stationen wurden auf {count} Gruppen verteilt, die der Reihe nach zurückgehalten wurden.</translation>
    </message>
    <message>
        <source>With one gauge, none is left when it is withheld. Give more gauges, or independent ones in INDEPENDENT.</source>
        <translation>Bei nur einer Station bleibt keine, wenn sie zurückgehalten wird. Geben Sie mehr Stationen an oder unabhängige in INDEPENDENT.</translation>
    </message>
    <message>
        <source>A storm needs sizes, times and a gauge density above 0, and a seed from 0 up.</source>
        <translation>Ein Ereignis braucht Größen, Zeiten und eine Stationsdichte über 0 sowie einen Zufallsstartwert ab 0.</translation>
    </message>
    <message>
        <source>{count} gauges are too many; the limit is {most}. Raise KM2_PER_GAUGE.</source>
        <translation>{count} Stationen sind zu viele; die Grenze ist {most}. Erhöhen Sie KM2_PER_GAUGE.</translation>
    </message>
    <message>
        <source>The time zone &apos;{zone}&apos; is not known on this machine. Set {option} to a name such as Europe/Berlin or an offset such as UTC+1. If no name works, install Python&apos;s tzdata package.</source>
        <translation>Die Zeitzone „{zone}“ ist auf diesem Rechner unbekannt. Setzen Sie {option} auf einen Namen wie Europe/Berlin oder einen Versatz wie UTC+1. Funktioniert kein Name, installieren Sie das Python-Paket tzdata.</translation>
    </message>
    <message>
        <source>This failed: {cause}. See the log.</source>
        <translation>Fehlgeschlagen: {cause}. Siehe Protokoll.</translation>
    </message>
    <message>
        <source>Cell at {x}, {y}</source>
        <translation>Zelle bei {x}, {y}</translation>
    </message>
    <message>
        <source>Rain</source>
        <translation>Niederschlag</translation>
    </message>
    <message>
        <source>{file} is no longer a stack.</source>
        <translation>{file} ist kein Stapel mehr.</translation>
    </message>
    <message>
        <source>Areal Rain example models</source>
        <translation>Areal Rain: Beispielmodelle</translation>
    </message>
    <message>
        <source>Open in Model Designer…</source>
        <translation>Im Modellentwurf öffnen…</translation>
    </message>
    <message>
        <source>Until (UTC)</source>
        <translation>Bis (UTC)</translation>
    </message>
    <message>
        <source>undecided</source>
        <translation>unentschieden</translation>
    </message>
    <message>
        <source>Live rain, running period</source>
        <translation>Live-Niederschlag, gleitendes Intervall</translation>
    </message>
    <message>
        <source>Live rain</source>
        <translation>Live-Niederschlag</translation>
    </message>
    <message>
        <source>Live catchment rain</source>
        <translation>Live-Gebietsniederschlag</translation>
    </message>
    <message>
        <source>Live catchment rain, running period</source>
        <translation>Live-Gebietsniederschlag, gleitendes Intervall</translation>
    </message>
    <message>
        <source>Areal Rain live</source>
        <translation>Areal Rain live</translation>
    </message>
    <message>
        <source>Fill in &apos;{name}&apos;.</source>
        <translation>Füllen Sie „{name}“ aus.</translation>
    </message>
    <message>
        <source>Set up…</source>
        <translation>Einrichten…</translation>
    </message>
    <message>
        <source>every </source>
        <translation>alle </translation>
    </message>
    <message>
        <source>Stop</source>
        <translation>Stopp</translation>
    </message>
    <message>
        <source>Updating…</source>
        <translation>Wird aktualisiert…</translation>
    </message>
    <message>
        <source>No thresholds are set.</source>
        <translation>Es sind keine Schwellenwerte gesetzt.</translation>
    </message>
    <message>
        <source>Hyetograph</source>
        <translation>Hyetogramm</translation>
    </message>
    <message>
        <source>Live</source>
        <translation>Live</translation>
    </message>
    <message>
        <source>There is no gauge of {layer} here.</source>
        <translation>Hier liegt keine Station aus {layer}.</translation>
    </message>
    <message>
        <source>There is no catchment of this table here.</source>
        <translation>Hier liegt kein Einzugsgebiet dieser Tabelle.</translation>
    </message>
    <message>
        <source>No polygon layer names this table&apos;s catchments beyond doubt. Choose one from the list, or add the output &apos;Catchment totals&apos; to the map.</source>
        <translation>Kein Polygonlayer benennt die Einzugsgebiete dieser Tabelle eindeutig. Wählen Sie eines aus der Liste, oder fügen Sie die Ausgabe „Gebietssummen“ zur Karte hinzu.</translation>
    </message>
    <message>
        <source>Click to set the map&apos;s time. Drag to zoom in; right-click to zoom out.</source>
        <translation>Klicken setzt die Zeit der Karte. Ziehen vergrößert, Rechtsklick verkleinert.</translation>
    </message>
    <message>
        <source>missing</source>
        <translation>fehlend</translation>
    </message>
    <message>
        <source>with radar</source>
        <translation>mit Radar</translation>
    </message>
    <message>
        <source>from gauges alone</source>
        <translation>nur aus Stationen</translation>
    </message>
    <message>
        <source>kept</source>
        <translation>beibehalten</translation>
    </message>
    <message>
        <source>clutter</source>
        <translation>Clutter</translation>
    </message>
    <message>
        <source>blocked</source>
        <translation>abgeschattet</translation>
    </message>
    <message>
        <source>Simulating a storm and adjusting its radar to the gauges…</source>
        <translation>Ein Ereignis wird simuliert und sein Radar an die Stationen angeeicht…</translation>
    </message>
    <message>
        <source>Areal Rain sample</source>
        <translation>Areal-Rain-Beispiel</translation>
    </message>
    <message>
        <source>Open the report</source>
        <translation>Bericht öffnen</translation>
    </message>
    <message>
        <source>Click a catchment to see its rain.</source>
        <translation>Klicken Sie auf ein Einzugsgebiet, um seinen Niederschlag zu sehen.</translation>
    </message>
    <message>
        <source>Cannot write {file}. Choose another folder.</source>
        <translation>Kann {file} nicht schreiben. Wählen Sie ein anderes Verzeichnis.</translation>
    </message>
    <message>
        <source>{low:g} to {high:g}</source>
        <translation>{low:g} bis {high:g}</translation>
    </message>
    <message>
        <source>Save as a picture or as CSV</source>
        <translation>Als Bild oder CSV speichern</translation>
    </message>
    <message>
        <source>Cell</source>
        <translation>Zelle</translation>
    </message>
    <message>
        <source>Press this, then click on the map.</source>
        <translation>Hier drücken, dann in die Karte klicken.</translation>
    </message>
    <message>
        <source>There is no gauge layer yet. Run &apos;Import gauges&apos;.</source>
        <translation>Es gibt noch keinen Stationslayer. Führen Sie „Stationen importieren“ aus.</translation>
    </message>
    <message>
        <source>There is no raster of Areal Rain yet. Run &apos;Import radar&apos;.</source>
        <translation>Es gibt noch kein Raster von Areal Rain. Führen Sie „Radar importieren“ aus.</translation>
    </message>
    <message>
        <source>Reading…</source>
        <translation>Wird gelesen…</translation>
    </message>
    <message>
        <source>Click on the map.</source>
        <translation>Klicken Sie in die Karte.</translation>
    </message>
    <message>
        <source>Picture (*.png)</source>
        <translation>Bild (*.png)</translation>
    </message>
    <message>
        <source>Table (*.csv)</source>
        <translation>Tabelle (*.csv)</translation>
    </message>
    <message>
        <source>Save</source>
        <translation>Speichern</translation>
    </message>
    <message>
        <source>Saved {file}</source>
        <translation>{file} gespeichert</translation>
    </message>
    <message>
        <source>{layer} has no rows.</source>
        <translation>{layer} hat keine Zeilen.</translation>
    </message>
    <message>
        <source>Areal rain</source>
        <translation>Gebietsniederschlag</translation>
    </message>
    <message>
        <source>Cancelled.</source>
        <translation>Abgebrochen.</translation>
    </message>
    <message>
        <source>spike</source>
        <translation>Spitze</translation>
    </message>
    <message>
        <source>false zero</source>
        <translation>falsche Null</translation>
    </message>
    <message>
        <source>stuck</source>
        <translation>festhängend</translation>
    </message>
    <message>
        <source>backlog</source>
        <translation>nachgeliefert</translation>
    </message>
    <message>
        <source>clock offset</source>
        <translation>Zeitversatz</translation>
    </message>
    <message>
        <source>impossible</source>
        <translation>unmöglich</translation>
    </message>
    <message>
        <source>negative</source>
        <translation>negativ</translation>
    </message>
    <message>
        <source>not used for another reason</source>
        <translation>aus anderem Grund nicht verwendet</translation>
    </message>
    <message>
        <source>used</source>
        <translation>verwendet</translation>
    </message>
    <message>
        <source>mm, {method} minus gauge</source>
        <translation>mm, {method} minus Station</translation>
    </message>
    <message>
        <source>convective</source>
        <translation>konvektiv</translation>
    </message>
    <message>
        <source>stratiform</source>
        <translation>stratiform</translation>
    </message>
    <message>
        <source>Try with sample data</source>
        <translation>Mit Beispieldaten ausprobieren</translation>
    </message>
    <message>
        <source>Radar to catchments…</source>
        <translation>Gebietsniederschlag aus Radar…</translation>
    </message>
    <message>
        <source>Hyetograph and live panel</source>
        <translation>Bedienfeld für Hyetogramm und Live-Betrieb</translation>
    </message>
    <message>
        <source>Style and animate the selected layers</source>
        <translation>Gewählte Layer gestalten und animieren</translation>
    </message>
    <message>
        <source>Select a raster or a layer that Areal Rain has made. Other rasters go through &apos;Import radar&apos; first, and other gauges through &apos;Import gauges&apos;.</source>
        <translation>Wählen Sie ein Raster oder einen Layer, den Areal Rain erzeugt hat. Andere Raster durchlaufen zuerst „Radar importieren“, andere Stationen „Stationen importieren“.</translation>
    </message>
    <message>
        <source>The smoothing constants suit one gauge per 900 km². Lower them for a denser network.</source>
        <translation>Die Glättungskonstanten passen zu einer Station je 900 km². Bei dichterem Netz verringern.</translation>
    </message>
    <message>
        <source>Z = 200 R^1.6. With polar scans, each cell takes its nearest gate.</source>
        <translation>Z = 200 R^1.6. Bei polaren Scans erhält jede Zelle ihr nächstes Bin.</translation>
    </message>
    <message>
        <source>Storm total</source>
        <translation>Ereignissumme</translation>
    </message>
    <message>
        <source>Turns reflectivity into a storm total as Brandes (1975) does: one Z-R law, nearest-gate gridding, smoothing, a calibration field from the gauges, and the rain on each catchment. Give the scans of one storm. For received power, run &apos;Received power to reflectivity&apos; first.

Try it with the layers of &apos;Create sample data&apos;. To see or change the steps, right-click the model in the toolbox and open it in Model Designer.</source>
        <translation>Berechnet aus Reflektivität eine Ereignissumme wie Brandes (1975): eine Z-R-Beziehung, Rasterung nach dem nächsten Bin, Glättung, ein Kalibrierfeld aus den Stationen und der Niederschlag jedes Einzugsgebiets. Geben Sie die Scans eines Ereignisses an. Führen Sie bei Empfangsleistung zuerst „Empfangsleistung in Reflektivität“ aus.

Probieren Sie es mit den Layern aus „Beispieldaten erzeugen“. Um die Schritte zu sehen oder zu ändern, klicken Sie in der Werkzeugkiste mit rechts auf das Modell und öffnen Sie es im Modellentwurf.</translation>
    </message>
    <message>
        <source>Brandes (1975): calibrated storm total</source>
        <translation>Brandes (1975): kalibrierte Ereignissumme</translation>
    </message>
    <message>
        <source>log R = A + B log Z. The whole input is one period, unless you set another.</source>
        <translation>log R = A + B log Z. Die ganze Eingabe ist ein Intervall, sofern Sie kein anderes setzen.</translation>
    </message>
    <message>
        <source>Turns reflectivity into the rain of one event as Cuccoli et al. do: a Z-R law regressed at each gauge and interpolated between the gauges, and the rain on each catchment. The gauges must report several times an hour.

Try it with the layers of &apos;Create sample data&apos;. To see or change the steps, right-click the model in the toolbox and open it in Model Designer.</source>
        <translation>Berechnet aus Reflektivität den Niederschlag eines Ereignisses wie Cuccoli et al.: eine an jeder Station per Regression bestimmte und dazwischen interpolierte Z-R-Beziehung und der Niederschlag jedes Einzugsgebiets. Die Stationen müssen mehrmals je Stunde melden.

Probieren Sie es mit den Layern aus „Beispieldaten erzeugen“. Um die Schritte zu sehen oder zu ändern, klicken Sie in der Werkzeugkiste mit rechts auf das Modell und öffnen Sie es im Modellentwurf.</translation>
    </message>
    <message>
        <source>Cuccoli et al.: space-time Z-R</source>
        <translation>Cuccoli et al.: raum-zeitliche Z-R-Beziehung</translation>
    </message>
    <message>
        <source>The paper has one mean vector for each pair of scans. A motion field suits large areas better.</source>
        <translation>Im Original ein mittlerer Vektor je Scanpaar. Für große Gebiete eignet sich ein Vektorfeld besser.</translation>
    </message>
    <message>
        <source>Hourly sums with advection</source>
        <translation>Stundensummen mit Advektion</translation>
    </message>
    <message>
        <source>Z = 200 R^1.6 for stratiform scans, Z = 450 R^1.46 for convective ones.</source>
        <translation>Z = 200 R^1.6 für stratiforme Scans, Z = 450 R^1.46 für konvektive.</translation>
    </message>
    <message>
        <source>Turns reflectivity into hourly rain as Gerstner and Heinemann (2008) do: a Z-R law by rain type, accumulation with advection correction, one bias factor, statistical objective analysis, and the rain on each catchment. Polar scans are also cleaned, corrected for attenuation and gridded.

Try it with the layers of &apos;Create sample data&apos;. To see or change the steps, right-click the model in the toolbox and open it in Model Designer.</source>
        <translation>Berechnet aus Reflektivität Stundenniederschlag wie Gerstner und Heinemann (2008): eine Z-R-Beziehung nach Niederschlagstyp, Aufsummieren mit Advektionskorrektur, ein Bias-Faktor, statistische objektive Analyse und der Niederschlag jedes Einzugsgebiets. Polare Scans werden zudem bereinigt, dämpfungskorrigiert und gerastert.

Probieren Sie es mit den Layern aus „Beispieldaten erzeugen“. Um die Schritte zu sehen oder zu ändern, klicken Sie in der Werkzeugkiste mit rechts auf das Modell und öffnen Sie es im Modellentwurf.</translation>
    </message>
    <message>
        <source>Gerstner and Heinemann (2008): hourly rain by SOA</source>
        <translation>Gerstner und Heinemann (2008): Stundenniederschlag mit SOA</translation>
    </message>
    <message>
        <source>An hour counts only if scans cover more than 90% of it.</source>
        <translation>Eine Stunde zählt nur, wenn Scans mehr als 90 % davon abdecken.</translation>
    </message>
    <message>
        <source>Clock hours</source>
        <translation>Volle Stunden</translation>
    </message>
    <message>
        <source>Rain of the clock hours</source>
        <translation>Niederschlag voller Stunden</translation>
    </message>
    <message>
        <source>Z = 300 R^1.4, with no attenuation correction, as for S band.</source>
        <translation>Z = 300 R^1.4, ohne Dämpfungskorrektur, wie im S-Band.</translation>
    </message>
    <message>
        <source>Running hour</source>
        <translation>Gleitende Stunde</translation>
    </message>
    <message>
        <source>Rain of the running hour</source>
        <translation>Gleitende Stundensumme</translation>
    </message>
    <message>
        <source>Turns reflectivity into rain by the NEXRAD accumulation algorithm, without gauges: the running hour with its flags, clock hours, and the rain of the clock hours on each catchment.

Try it with the layers of &apos;Create sample data&apos;. To see or change the steps, right-click the model in the toolbox and open it in Model Designer.</source>
        <translation>Berechnet aus Reflektivität Niederschlag nach dem NEXRAD-Verfahren, ohne Stationen: die gleitende Stunde mit ihren Kennungen, volle Stunden und deren Niederschlag in jedem Einzugsgebiet.

Probieren Sie es mit den Layern aus „Beispieldaten erzeugen“. Um die Schritte zu sehen oder zu ändern, klicken Sie in der Werkzeugkiste mit rechts auf das Modell und öffnen Sie es im Modellentwurf.</translation>
    </message>
    <message>
        <source>NEXRAD: hourly and running totals</source>
        <translation>NEXRAD: Stundensummen und gleitende Summen</translation>
    </message>
    <message>
        <source>{name} is &apos;{label}&apos; in the dialog.</source>
        <translation>{name} ist &apos;{label}&apos; im Dialog.</translation>
    </message>
    <message>
        <source>No feature passes the filter and selection.</source>
        <translation>Kein Objekt entspricht dem Filter und der Auswahl.</translation>
    </message>
    <message>
        <source>The input rain is adjusted to gauges already. Unless you mean to adjust it twice, as after a bias correction, choose the unadjusted radar.</source>
        <translation>Der Eingabeniederschlag ist bereits an Stationen angeeicht. Wählen Sie das nicht angeeichte Radar, sofern Sie nicht zweimal aneichen wollen, etwa nach einer Bias-Korrektur.</translation>
    </message>
    <message>
        <source>The finished chunks are kept, and the same command resumes.</source>
        <translation>Die fertigen Abschnitte bleiben erhalten, und derselbe Befehl setzt den Lauf fort.</translation>
    </message>
    <message>
        <source>A chunk has ended several workers. If memory is short, use fewer WORKERS.</source>
        <translation>Ein Abschnitt hat mehrere Worker zum Absturz gebracht. Verringern Sie WORKERS, falls der Speicher knapp ist.</translation>
    </message>
    <message>
        <source>The Dask cluster was lost: {cause}.</source>
        <translation>Die Verbindung zum Dask-Cluster ist abgerissen: {cause}.</translation>
    </message>
    <message>
        <source>{layer} is polar, and is drawn with range across and azimuth down. &apos;Polar to grid&apos; puts it on the map.</source>
        <translation>{layer} ist polar und wird mit der Entfernung nach rechts und dem Azimut nach unten gezeichnet. &apos;Polardaten rastern&apos; bringt ihn auf die Karte.</translation>
    </message>
    <message>
        <source>yes</source>
        <translation>ja</translation>
    </message>
    <message>
        <source>no</source>
        <translation>nein</translation>
    </message>
    <message>
        <source>All files (*)</source>
        <translation>Alle Dateien (*)</translation>
    </message>
    <message>
        <source>Areal Rain needs the Python package {name}, which this QGIS lacks. Install python3-{name} with your system&apos;s package manager or OSGeo4W, and restart QGIS.</source>
        <translation>Areal Rain benötigt das Python-Paket {name}, das diesem QGIS fehlt. Installieren Sie python3-{name} mit der Paketverwaltung Ihres Systems oder mit OSGeo4W und starten Sie QGIS neu.</translation>
    </message>
    <message>
        <source>{{count}} files are read as {agency} documents them: {{examples}}.</source>
        <translation>{{count}} Dateien werden so gelesen, wie {agency} sie beschreibt: {{examples}}.</translation>
    </message>
    <message>
        <source>{count} times of 00:00 come last in their day, and are read as 24:00: {examples}.</source>
        <translation>{count} Zeiten 00:00 stehen am Ende ihres Tages und werden als 24:00 gelesen: {examples}.</translation>
    </message>
    <message>
        <source>Day and month seem swapped in the dates up to the 12th, such as {date}, as when a spreadsheet opens a file of another country. Import the original file.</source>
        <translation>In den Datumsangaben bis zum 12., etwa {date}, scheinen Tag und Monat vertauscht, wie wenn eine Tabellenkalkulation eine Datei aus einem anderen Land öffnet. Importieren Sie die Originaldatei.</translation>
    </message>
    <message>
        <source>{count} rows of other quantities than rain are passed over: {examples}.</source>
        <translation>{count} Zeilen mit anderen Größen als Niederschlag werden übergangen: {examples}.</translation>
    </message>
    <message>
        <source>{count} values are flagged as missing or bad, and count as missing: {examples}.</source>
        <translation>{count} Werte sind als fehlend oder fehlerhaft markiert und gelten als fehlend: {examples}.</translation>
    </message>
    <message>
        <source>Its gain is {gain:g} and its offset {offset:g}, which cannot be right.</source>
        <translation>Der Faktor ist {gain:g} und der Offset {offset:g}; das kann nicht stimmen.</translation>
    </message>
    <message>
        <source>Set VALUE_GAIN and VALUE_OFFSET.</source>
        <translation>Setzen Sie VALUE_GAIN und VALUE_OFFSET.</translation>
    </message>
    <message>
        <source>It names no code for missing, so {codes} is taken as that. NODATA sets one.</source>
        <translation>Die Datei nennt keinen Code für fehlende Werte, daher gilt {codes} als solcher. NODATA legt einen fest.</translation>
    </message>
    <message>
        <source>its values are damaged, or compressed in a way that GDAL lacks</source>
        <translation>ihre Werte sind beschädigt oder mit einem Verfahren komprimiert, das GDAL fehlt</translation>
    </message>
    <message>
        <source>The file calls 0 missing, but KNMI writes it where there is no echo, so it is read as dry. Set NODATA to 0 to read it as missing.</source>
        <translation>Die Datei nennt 0 fehlend, doch das KNMI schreibt 0, wo kein Echo ist; daher wird es als trocken gelesen. Setzen Sie NODATA auf 0, um es als fehlend zu lesen.</translation>
    </message>
    <message>
        <source>Impossible values, such as {value:g} in {file}, are read as missing.</source>
        <translation>Unmögliche Werte, etwa {value:g} in {file}, werden als fehlend gelesen.</translation>
    </message>
    <message>
        <source>Its CRS does not fit its own longitudes and latitudes, so those are used.</source>
        <translation>Das KBS passt nicht zu den Längen- und Breitengraden der Datei, daher werden diese verwendet.</translation>
    </message>
    <message>
        <source>The depths are running totals. Each step is the rain since the one before.</source>
        <translation>Die Niederschlagshöhen sind fortlaufende Summen. Jeder Schritt ist der Niederschlag seit dem vorigen.</translation>
    </message>
    <message>
        <source>Where a running total falls, as in {time}, the rain is missing.</source>
        <translation>Wo eine fortlaufende Summe sinkt, wie in {time}, fehlt der Niederschlag.</translation>
    </message>
    <message>
        <source>{file} and {other} hold depths since the same start. Real time cannot use such running totals: put the rain of each step in FOLDER, as Import radar gives it.</source>
        <translation>{file} und {other} enthalten Niederschlagshöhen seit demselben Beginn. Der Echtzeitbetrieb kann solche fortlaufenden Summen nicht verwenden: Legen Sie den Niederschlag jedes Schritts in FOLDER ab, wie ihn &apos;Radar importieren&apos; liefert.</translation>
    </message>
    <message>
        <source>With fewer gauges (GAUGE_REACH_KM), the depths differ from a desktop run&apos;s.</source>
        <translation>Mit weniger Stationen (GAUGE_REACH_KM) weichen die Niederschlagshöhen von denen eines Desktop-Laufs ab.</translation>
    </message>
    <message>
        <source>Mend clutter in grids</source>
        <translation>Clutter in Rastern ausbessern</translation>
    </message>
    <message>
        <source>Finds clutter and spokes in a stack of gridded depths (from &apos;Accumulate&apos;), and gives those cells the depth of their surroundings. It needs no map and no settings. A cell is mended if its edge is too sharp for rain, or if it stands out for hours on end. The log says how many were mended, and where the worst one is.

&apos;Radar to catchments&apos; and &apos;Merge radar and gauges&apos; do this by themselves. Use this tool to see the mended radar, or in a model that has no gauges.</source>
        <translation>Findet Clutter und Speichen in einem Stapel gerasterter Niederschlagshöhen (aus „Aufsummieren“) und gibt diesen Zellen die Höhe ihrer Umgebung. Dazu sind weder eine Karte noch Einstellungen nötig. Eine Zelle wird ausgebessert, wenn ihr Rand zu scharf für Niederschlag ist oder wenn sie stundenlang hervorsticht. Das Protokoll nennt die Zahl der ausgebesserten Zellen und den Ort der schlimmsten.

„Gebietsniederschlag aus Radar“ und „Radar und Stationen kombinieren“ tun dies von selbst. Verwenden Sie dieses Werkzeug, um das ausgebesserte Radar zu sehen, oder in einem Modell ohne Stationen.</translation>
    </message>
    <message>
        <source>clutter,spoke,spike,interference,ground echo,composite,quality,radar</source>
        <translation>Clutter,Speiche,Spitze,Störung,Bodenecho,Komposit,Qualität,Radar</translation>
    </message>
    <message>
        <source>Mended rain</source>
        <translation>Ausgebesserter Niederschlag</translation>
    </message>
    <message>
        <source>SWMM, HEC-HMS, DSS, MIKE, dfs0, Delft-FEWS, PI XML, NetCDF, CSV, Excel</source>
        <translation>SWMM, HEC-HMS, DSS, MIKE, dfs0, Delft-FEWS, PI XML, NetCDF, CSV, Excel</translation>
    </message>
    <message>
        <source>HEC-DSS</source>
        <translation>HEC-DSS</translation>
    </message>
    <message>
        <source>MIKE dfs0</source>
        <translation>MIKE dfs0</translation>
    </message>
    <message>
        <source>Unit</source>
        <translation>Einheit</translation>
    </message>
    <message>
        <source>Name of the basin (HEC-DSS)</source>
        <translation>Name des Flussgebiets (HEC-DSS)</translation>
    </message>
    <message>
        <source>Export grids to HEC-HMS</source>
        <translation>Raster für HEC-HMS exportieren</translation>
    </message>
    <message>
        <source>Writes rain depths as HEC-DSS grids, one a period, on the standard hydrologic grid (SHG) or on UTM. It needs the Python package hecdss.

Choose the grid and the cell size that the basin model&apos;s discretization has. Each cell gets the area mean of the rain in it, and missing rain stays missing.</source>
        <translation>Schreibt Niederschlagshöhen als HEC-DSS-Raster, eines je Zeitraum, im Standard Hydrologic Grid (SHG) oder in UTM. Dazu wird das Python-Paket hecdss benötigt.

Wählen Sie das Gitter und die Zellgröße, mit denen das Gebietsmodell diskretisiert ist. Jede Zelle erhält das Flächenmittel ihres Niederschlags; fehlender Niederschlag bleibt fehlend.</translation>
    </message>
    <message>
        <source>HEC-HMS, DSS, SHG, UTM, ModClark, gridded precipitation</source>
        <translation>HEC-HMS, DSS, SHG, UTM, ModClark, Rasterniederschlag</translation>
    </message>
    <message>
        <source>SHG in the conterminous United States, else UTM</source>
        <translation>SHG im Kernland der USA, sonst UTM</translation>
    </message>
    <message>
        <source>Standard hydrologic grid (SHG)</source>
        <translation>Standard Hydrologic Grid (SHG)</translation>
    </message>
    <message>
        <source>UTM</source>
        <translation>UTM</translation>
    </message>
    <message>
        <source>Grid of the model</source>
        <translation>Gitter des Modells</translation>
    </message>
    <message>
        <source>UTC, an offset such as +01:00, or a name.</source>
        <translation>UTC, ein Versatz wie +01:00 oder ein Name.</translation>
    </message>
    <message>
        <source>Catchments, to cut the grids to</source>
        <translation>Einzugsgebiete, auf die die Raster zugeschnitten werden</translation>
    </message>
    <message>
        <source>UTM zone</source>
        <translation>UTM-Zone</translation>
    </message>
    <message>
        <source>Negative in the south. If empty, the zone of the area&apos;s middle.</source>
        <translation>Im Süden negativ. Ohne Angabe gilt die Zone der Gebietsmitte.</translation>
    </message>
    <message>
        <source>Inspect data</source>
        <translation>Daten prüfen</translation>
    </message>
    <message>
        <source>check, diagnose, quality, unit, time zone, clock, CRS, findings, verdict</source>
        <translation>prüfen, Diagnose, Qualität, Einheit, Zeitzone, Uhr, KBS, Befunde, Urteil</translation>
    </message>
    <message>
        <source>Findings</source>
        <translation>Befunde</translation>
    </message>
    <message>
        <source>Rain removed as clutter</source>
        <translation>Als Clutter entfernter Niederschlag</translation>
    </message>
    <message>
        <source>Save the layout</source>
        <translation>Dateiaufbau speichern</translation>
    </message>
    <message>
        <source>Layouts (*.json)</source>
        <translation>Dateiaufbau (*.json)</translation>
    </message>
    <message>
        <source>These settings, to read such files again in any tool.</source>
        <translation>Diese Einstellungen, um solche Dateien in jedem Werkzeug wieder zu lesen.</translation>
    </message>
    <message>
        <source>Reads radar files into a stack: one raster with a band for each time, which the other tools take. Give a file, an archive, a folder or loaded layers.

Formats are told by content: NetCDF, ODIM HDF5, RADOLAN, KNMI HDF5, GRIB, XMRG, Nimrod, IMERG, GeoTIFF and other rasters; and polar ODIM, CfRadial, NEXRAD, GAMIC and DX. IRIS, Rainbow, Furuno and UF need the Python package xradar. Files may be packed in gz, bz2, zip or tar. Stray files, duplicates and forecasts are left out, and a scan that cannot be read leaves a gap; the log names them.

Leave the other settings empty at first. If the files do not state their unit, CRS or times, or if several radars are mixed, the tool stops and names the setting it needs.</source>
        <translation>Liest Radardateien in einen Stapel: ein Raster mit einem Kanal je Zeitpunkt, wie es die anderen Werkzeuge erwarten. Geben Sie eine Datei, ein Archiv, ein Verzeichnis oder geladene Layer an.

Formate werden am Inhalt erkannt: NetCDF, ODIM HDF5, RADOLAN, KNMI HDF5, GRIB, XMRG, Nimrod, IMERG, GeoTIFF und andere Raster sowie polares ODIM, CfRadial, NEXRAD, GAMIC und DX. IRIS, Rainbow, Furuno und UF brauchen das Python-Paket xradar. Die Dateien dürfen in gz, bz2, zip oder tar gepackt sein. Fremde Dateien, Duplikate und Vorhersagen werden ausgelassen, und ein unlesbarer Scan hinterlässt eine Lücke; das Protokoll nennt sie.

Lassen Sie die übrigen Einstellungen zunächst leer. Nennen die Dateien ihre Einheit, ihr KBS oder ihre Zeiten nicht, oder sind mehrere Radare gemischt, hält das Werkzeug an und nennt die nötige Einstellung.</translation>
    </message>
    <message>
        <source>radar, read, load, NetCDF, HDF5, ODIM, RADOLAN, DWD, KNMI, MRMS, GRIB, CfRadial, NEXRAD, Stage IV, Nimrod, IMERG, satellite</source>
        <translation>Radar, lesen, laden, NetCDF, HDF5, ODIM, RADOLAN, RADKLIM, DWD, KNMI, MRMS, GRIB, CfRadial, NEXRAD, Stage IV, Nimrod, IMERG, Satellit</translation>
    </message>
    <message>
        <source>Beam blockage</source>
        <translation>Strahlabschattung</translation>
    </message>
    <message>
        <source>terrain, DEM, elevation, shadow, shielding, occultation, visibility, Bech</source>
        <translation>Gelände, DGM, DEM, Höhenmodell, Schatten, Abschattung, Strahlblockade, Sichtbarkeit, Bech</translation>
    </message>
    <message>
        <source>Works out how much of the radar&apos;s beam the terrain has taken up to each gate, from 0 to 1 (Bech et al. 2003). The output has the rays and gates of the scans; &apos;Polar to grid&apos; puts it on the map.

To correct the scans, give the terrain model to &apos;Radar to catchments&apos; or to &apos;Remove clutter and blocked beams&apos;.</source>
        <translation>Berechnet, welchen Anteil des Radarstrahls das Gelände bis zu jedem Bin genommen hat, von 0 bis 1 (Bech et al. 2003). Die Ausgabe hat die Strahlen und Bins der Scans; „Polardaten rastern“ bringt sie auf die Karte.

Um die Scans zu korrigieren, geben Sie das Geländemodell an „Gebietsniederschlag aus Radar“ oder an „Clutter und Abschattung entfernen“.</translation>
    </message>
    <message>
        <source>Share of the beam lost</source>
        <translation>Verlorener Anteil des Strahls</translation>
    </message>
    <message>
        <source>Choose a terrain model as DEM.</source>
        <translation>Wählen Sie ein Geländemodell als DEM.</translation>
    </message>
    <message>
        <source>{share:.1%} of the gates have lost more than half of the beam.</source>
        <translation>{share:.1%} der Bins haben mehr als die Hälfte des Strahls verloren.</translation>
    </message>
    <message>
        <source>Rain rate by dual polarisation</source>
        <translation>Intensität aus Dualpolarisation</translation>
    </message>
    <message>
        <source>KDP, PHIDP, differential phase, polarimetric, polarization, attenuation, ZPHI</source>
        <translation>KDP, PHIDP, differentielle Phase, polarimetrisch, Polarisation, Dämpfung, ZPHI</translation>
    </message>
    <message>
        <source>Unfolds and filters the differential phase of polar scans, corrects their attenuation by it, and gives the rain rate: by KDP in heavy rain and by the Z-R law in light rain. What comes from the phase does not depend on the radar&apos;s calibration.

Give the reflectivity as &apos;Import radar&apos; or &apos;Remove clutter and blocked beams&apos; wrote it: the phase goes with it. Where each moment has a file of its own, import them together. A scan without a usable phase is corrected gate by gate, and has no KDP.</source>
        <translation>Entfaltet und filtert die differentielle Phase polarer Scans, korrigiert damit ihre Dämpfung und liefert die Intensität: bei starkem Regen aus KDP, bei schwachem aus der Z-R-Beziehung. Was aus der Phase stammt, hängt nicht von der Kalibrierung des Radars ab.

Geben Sie die Reflektivität so an, wie „Radar importieren“ oder „Clutter und Abschattung entfernen“ sie geschrieben hat: Die Phase ist darin enthalten. Hat jedes Moment eine eigene Datei, importieren Sie diese gemeinsam. Ein Scan ohne brauchbare Phase wird Bin für Bin korrigiert und hat kein KDP.</translation>
    </message>
    <message>
        <source>KDP</source>
        <translation>KDP</translation>
    </message>
    <message>
        <source>Filtered differential phase</source>
        <translation>Gefilterte differentielle Phase</translation>
    </message>
    <message>
        <source>The scans have no differential phase. If it has files of its own, give them to &apos;Import radar&apos; together with those of the reflectivity.</source>
        <translation>Die Scans haben keine differentielle Phase. Liegt sie in eigenen Dateien, geben Sie diese zusammen mit denen der Reflektivität an „Radar importieren“.</translation>
    </message>
    <message>
        <source>Joins the stacks of several radars on one grid. They hold the same quantity (reflectivity, rate or depth), and may be polar or come from &apos;Polar to grid&apos;. Where radars overlap, the nearer one or the one with the lower beam counts more; where one is missing, the others stand in. With a terrain model, a radar counts less where its beam is blocked.

If any stack is on a grid, the mosaic continues the cells of the first such. Depths must be accumulated over the same periods.</source>
        <translation>Fügt die Stapel mehrerer Radare auf einem Raster zusammen. Sie enthalten dieselbe Größe (Reflektivität, Intensität oder Höhe) und dürfen polar sein oder aus „Polardaten rastern“ stammen. Wo sich Radare überlappen, zählt das nähere oder das mit dem tieferen Strahl mehr; wo eines fehlt, springen die anderen ein. Mit einem Geländemodell zählt ein Radar weniger, wo sein Strahl abgeschattet ist.

Ist ein Stapel gerastert, setzt das Komposit die Zellen des ersten solchen fort. Niederschlagshöhen müssen über dieselben Intervalle summiert sein.</translation>
    </message>
    <message>
        <source>Turns reflectivity into rain rate on a grid, with one Z-R law for stratiform scans and another for convective ones. The class is found as in &apos;Classify rain type&apos;, or taken from a manual table.

Give polar scans as they were imported: this tool removes clutter, corrects attenuation and grids them, and does so again with the convective law where that applies. It follows the paper; the main job&apos;s clutter filter, terrain and dual polarisation are among the advanced parameters.</source>
        <translation>Wandelt Reflektivität in Intensität auf einem Raster um, mit einer Z-R-Beziehung für stratiforme Scans und einer anderen für konvektive. Die Klasse wird wie beim Klassifizieren des Niederschlagstyps bestimmt oder einer manuellen Tabelle entnommen.

Geben Sie polare Scans so an, wie sie importiert wurden: Dieses Werkzeug entfernt Clutter, korrigiert die Dämpfung und rastert sie, und wiederholt das mit der konvektiven Beziehung, wo diese gilt. Es folgt der Veröffentlichung; Clutterfilter, Gelände und Dualpolarisation des Hauptwerkzeugs finden Sie unter den fortgeschrittenen Parametern.</translation>
    </message>
    <message>
        <source>ground echo, blockage, shielding, occlusion, sector, spoke, fill, Gabella</source>
        <translation>Bodenecho, Festecho, Abschattung, Strahlblockade, Sektor, Speiche, auffüllen, Gabella</translation>
    </message>
    <message>
        <source>Takes cluttered and blocked cells out of reflectivity, rates or depths, and fills them from their neighbours or leaves them missing.

Give any of: the filter, which judges each polar scan by itself; a terrain model; a clutter map; blocked sectors; a long total of the same polar sweep, in which the tool finds both clutter and blocked beams. With a terrain model, partly blocked gates are corrected, and the others come from higher sweeps or are missing.

The optional map of what was removed holds 1 for clutter and 2 for a blocked beam. With the filter or a terrain model it has a band for each scan.</source>
        <translation>Entfernt Clutter- und abgeschattete Zellen aus Reflektivität, Intensitäten oder Höhen und füllt sie aus ihren Nachbarn auf oder lässt sie fehlend.

Geben Sie mindestens eines an: den Filter, der jeden polaren Scan für sich beurteilt; ein Geländemodell; eine Clutterkarte; abgeschattete Sektoren; eine Langzeitsumme desselben polaren Sweeps, in der das Werkzeug Clutter und Abschattung findet. Mit einem Geländemodell werden teilweise abgeschattete Bins korrigiert; die übrigen stammen aus höheren Sweeps oder fehlen.

Die optionale Karte der entfernten Zellen enthält 1 für Clutter und 2 für Abschattung. Mit dem Filter oder einem Geländemodell hat sie einen Kanal je Scan.</translation>
    </message>
    <message>
        <source>There is nothing to remove. Turn FILTER_CLUTTER on, or give DEM, CLUTTER_MAP, BLOCKED_SECTORS or LONG_TOTAL.</source>
        <translation>Es gibt nichts zu entfernen. Schalten Sie FILTER_CLUTTER ein oder geben Sie DEM, CLUTTER_MAP, BLOCKED_SECTORS oder LONG_TOTAL an.</translation>
    </message>
    <message>
        <source>Likely: {value}</source>
        <translation>Vermutlich: {value}</translation>
    </message>
    <message>
        <source>Or a file</source>
        <translation>Oder eine Datei</translation>
    </message>
    <message>
        <source>Any file or folder that Import gauges reads. With a layer as well, both are read.</source>
        <translation>Jede Datei und jedes Verzeichnis, das „Stationen importieren“ liest. Ist auch ein Layer angegeben, werden beide gelesen.</translation>
    </message>
    <message>
        <source>Give the gauges as a layer ({layer}) or as a file ({layer}_FILE).</source>
        <translation>Geben Sie die Stationen als Layer ({layer}) oder als Datei ({layer}_FILE) an.</translation>
    </message>
    <message>
        <source>Options for reading gauges are set, but there are no gauges to read.</source>
        <translation>Optionen zum Lesen von Stationen sind gesetzt, aber es sind keine Stationen angegeben.</translation>
    </message>
    <message>
        <source>Or several radar files</source>
        <translation>Oder mehrere Radardateien</translation>
    </message>
    <message>
        <source>Unit of the radar</source>
        <translation>Einheit des Radars</translation>
    </message>
    <message>
        <source>A radar depth&apos;s time marks its</source>
        <translation>Der Zeitstempel einer Radar-Niederschlagshöhe bezeichnet</translation>
    </message>
    <message>
        <source>Terrain model</source>
        <translation>Geländemodell</translation>
    </message>
    <message>
        <source>CRS of the terrain model</source>
        <translation>KBS des Geländemodells</translation>
    </message>
    <message>
        <source>Beam width (degrees; empty: the file&apos;s, or 1)</source>
        <translation>Strahlbreite (Grad; leer: die der Datei oder 1)</translation>
    </message>
    <message>
        <source>Use gates with a blocked share up to</source>
        <translation>Bins verwenden bis zu einem abgeschatteten Anteil von</translation>
    </message>
    <message>
        <source>For a terrain model that states none, or a wrong one.</source>
        <translation>Für ein Geländemodell, das keines oder ein falsches angibt.</translation>
    </message>
    <message>
        <source>Any column is given by its name or number. A time may be several: date+time.</source>
        <translation>Jede Spalte wird mit Name oder Nummer angegeben. Eine Zeit darf aus mehreren bestehen: Datum+Uhrzeit.</translation>
    </message>
    <message>
        <source>Totals since the last routine report, as at airports</source>
        <translation>Summen seit der letzten Routinemeldung, wie an Flughäfen</translation>
    </message>
    <message>
        <source>Saved layout</source>
        <translation>Gespeicherter Dateiaufbau</translation>
    </message>
    <message>
        <source>Settings that Import gauges saved. They fill in those that you leave empty.</source>
        <translation>Einstellungen, die der Stationsimport gespeichert hat. Sie füllen aus, was Sie leer lassen.</translation>
    </message>
    <message>
        <source>Go on if rain is lost</source>
        <translation>Fortfahren, wenn Niederschlag verloren geht</translation>
    </message>
    <message>
        <source>Otherwise the run stops if more than 5% of the rain in the rows cannot be used.</source>
        <translation>Sonst hält der Lauf an, wenn mehr als 5 % des Niederschlags in den Zeilen nicht verwendbar sind.</translation>
    </message>
    <message>
        <source>Add to the readings&apos; times (minutes)</source>
        <translation>Zu den Zeiten der Messungen addieren (Minuten)</translation>
    </message>
    <message>
        <source>For a clock that is wrong.</source>
        <translation>Für eine falsch gehende Uhr.</translation>
    </message>
    <message>
        <source>One position for all rows: x or longitude</source>
        <translation>Eine Position für alle Zeilen: x oder Länge</translation>
    </message>
    <message>
        <source>In degrees, unless a CRS is given.</source>
        <translation>In Grad, sofern kein KBS angegeben ist.</translation>
    </message>
    <message>
        <source>One position for all rows: y or latitude</source>
        <translation>Eine Position für alle Zeilen: y oder Breite</translation>
    </message>
    <message>
        <source>From their names</source>
        <translation>Nach ihren Namen</translation>
    </message>
    <message>
        <source>A column a station</source>
        <translation>Eine Spalte je Station</translation>
    </message>
    <message>
        <source>A column an hour, and a row a day</source>
        <translation>Eine Spalte je Stunde, eine Zeile je Tag</translation>
    </message>
    <message>
        <source>A column a day, and a row a month</source>
        <translation>Eine Spalte je Tag, eine Zeile je Monat</translation>
    </message>
    <message>
        <source>A column a time, and a row a station</source>
        <translation>Eine Spalte je Zeitpunkt, eine Zeile je Station</translation>
    </message>
    <message>
        <source>Row of the header</source>
        <translation>Nummer der Kopfzeile</translation>
    </message>
    <message>
        <source>Separator</source>
        <translation>Trennzeichen</translation>
    </message>
    <message>
        <source>One character, or the word tab or space.</source>
        <translation>Ein Zeichen oder das Wort tab oder space.</translation>
    </message>
    <message>
        <source>Fixed widths of the columns</source>
        <translation>Feste Spaltenbreiten</translation>
    </message>
    <message>
        <source>In characters, such as 5 8 4 6.</source>
        <translation>In Zeichen, etwa 5 8 4 6.</translation>
    </message>
    <message>
        <source>Columns of rain</source>
        <translation>Spalten des Niederschlags</translation>
    </message>
    <message>
        <source>From the column&apos;s name, else the step</source>
        <translation>Aus dem Spaltennamen, sonst aus dem Zeitschritt</translation>
    </message>
    <message>
        <source>Seconds</source>
        <translation>Sekunden</translation>
    </message>
    <message>
        <source>Minutes</source>
        <translation>Minuten</translation>
    </message>
    <message>
        <source>Hours</source>
        <translation>Stunden</translation>
    </message>
    <message>
        <source>Days</source>
        <translation>Tage</translation>
    </message>
    <message>
        <source>Column of each reading&apos;s length</source>
        <translation>Spalte mit der Dauer jeder Messung</translation>
    </message>
    <message>
        <source>Unit of that length</source>
        <translation>Einheit dieser Dauer</translation>
    </message>
    <message>
        <source>Column of the flags</source>
        <translation>Spalte der Kennzeichen</translation>
    </message>
    <message>
        <source>Flags of missing or bad values</source>
        <translation>Kennzeichen fehlender oder fehlerhafter Werte</translation>
    </message>
    <message>
        <source>Separated by spaces.</source>
        <translation>Durch Leerzeichen getrennt.</translation>
    </message>
    <message>
        <source>Flags of totals over several steps</source>
        <translation>Kennzeichen von Summen über mehrere Zeitschritte</translation>
    </message>
    <message>
        <source>Those of the total, and those of the steps that wait for it.</source>
        <translation>Die der Summe und die der Zeitschritte, die in ihr enthalten sind.</translation>
    </message>
    <message>
        <source>Never</source>
        <translation>Nie</translation>
    </message>
    <message>
        <source>At a fault</source>
        <translation>Bei einem Fehler</translation>
    </message>
    <message>
        <source>At a doubt or a fault</source>
        <translation>Bei einem Zweifel oder Fehler</translation>
    </message>
    <message>
        <source>Mend clutter and spokes in the depths</source>
        <translation>Clutter und Speichen in den Niederschlagshöhen ausbessern</translation>
    </message>
    <message>
        <source>Use daily gauges in shorter periods</source>
        <translation>Tageswerte in kürzeren Intervallen verwenden</translation>
    </message>
    <message>
        <source>A reading that is longer than the period, up to {hours:g} hours, is shared out among its periods as the radar and the other gauges time the rain.</source>
        <translation>Ein Messwert, der länger ist als das Intervall, bis zu {hours:g} Stunden, wird nach dem zeitlichen Verlauf des Radars und der anderen Stationen auf seine Intervalle verteilt.</translation>
    </message>
    <message>
        <source>As &apos;Mend clutter in grids&apos; does, before any adjustment.</source>
        <translation>Wie „Clutter in Rastern ausbessern“, vor jeder Aneichung.</translation>
    </message>
    <message>
        <source>Filter clutter from polar scans</source>
        <translation>Clutter aus polaren Scans filtern</translation>
    </message>
    <message>
        <source>Clutter: co-polar correlation below (0: not used)</source>
        <translation>Clutter: kopolare Korrelation unter (0: nicht verwendet)</translation>
    </message>
    <message>
        <source>Needs no map: it goes by texture, echo size and the co-polar correlation.</source>
        <translation>Braucht keine Karte: Er richtet sich nach Textur, Echogröße und kopolarer Korrelation.</translation>
    </message>
    <message>
        <source>Own two-way loss for a degree of phase (dB)</source>
        <translation>Eigene Zweiwegdämpfung je Grad Phase (dB)</translation>
    </message>
    <message>
        <source>Own a of R = a KDP^b</source>
        <translation>Eigenes a in R = a KDP^b</translation>
    </message>
    <message>
        <source>Own b of R = a KDP^b</source>
        <translation>Eigenes b in R = a KDP^b</translation>
    </message>
    <message>
        <source>Use dual polarisation</source>
        <translation>Dualpolarisation verwenden</translation>
    </message>
    <message>
        <source>Where polar scans have a differential phase, it gives attenuation and heavy rain.</source>
        <translation>Haben polare Scans eine differentielle Phase, liefert sie die Dämpfung und den starken Regen.</translation>
    </message>
    <message>
        <source>They read a multiple or a fraction of the radar and their neighbours, as from another unit.</source>
        <translation>Sie zeigen ein Vielfaches oder einen Bruchteil des Radars und ihrer Nachbarn, wie bei einer anderen Einheit.</translation>
    </message>
    <message>
        <source>If that was rain, turn MEND_CLUTTER off.</source>
        <translation>Wenn das Niederschlag war, schalten Sie MEND_CLUTTER aus.</translation>
    </message>
    <message>
        <source>Readings longer than the period were shared out among their periods, as the radar and the other gauges time the rain: {gauges} gauge(s), in up to {count} of {total} periods: {names}.</source>
        <translation>Messwerte, die länger sind als das Intervall, wurden nach dem zeitlichen Verlauf des Radars und der anderen Stationen auf ihre Intervalle verteilt: {gauges} Station(en), in bis zu {count} von {total} Intervallen: {names}.</translation>
    </message>
    <message>
        <source>To leave them out, turn LONG_READINGS off.</source>
        <translation>Um sie wegzulassen, schalten Sie LONG_READINGS aus.</translation>
    </message>
    <message>
        <source>Their long reading holds far more rain than the radar and the other gauges show in that time. Check its date, and whether it is the sum of several days.</source>
        <translation>Ihr langer Messwert enthält weit mehr Niederschlag, als das Radar und die anderen Stationen in dieser Zeit zeigen. Prüfen Sie sein Datum und ob er die Summe mehrerer Tage ist.</translation>
    </message>
    <message>
        <source>With LONG_READINGS, a reading of up to {hours:g} hours is shared out if the run covers {share:.0%} of it, and the gauge has readings for the whole period.</source>
        <translation>Mit LONG_READINGS wird ein Messwert von bis zu {hours:g} Stunden verteilt, wenn der Lauf {share:.0%} davon abdeckt und die Station Messwerte für das ganze Intervall hat.</translation>
    </message>
    <message>
        <source>No gauge has a reading for the radar&apos;s time, so nothing could be compared.</source>
        <translation>Keine Station hat einen Messwert für die Zeit des Radars, daher ließ sich nichts vergleichen.</translation>
    </message>
    <message>
        <source>Gauges: {stations}. Periods: {windows}. Totals of {least:.1f} mm or more: {rainy}.</source>
        <translation>Stationen: {stations}. Zeiträume: {windows}. Summen ab {least:.1f} mm: {rainy}.</translation>
    </message>
    <message>
        <source>A typical gauge reads {factor:.2f} times the radar. The two correlate by {score:.2f}.</source>
        <translation>Eine typische Station zeigt das {factor:.2f}-Fache des Radars. Die Korrelation beider beträgt {score:.2f}.</translation>
    </message>
    <message>
        <source>The gauges are too few, or the rain is too even, to tell whether their positions are right.</source>
        <translation>Es sind zu wenige Stationen, oder der Regen ist zu gleichmäßig, um ihre Positionen zu beurteilen.</translation>
    </message>
    <message>
        <source>Radar and gauges do not agree on when it rains: they correlate by {score:.2f}.</source>
        <translation>Radar und Stationen stimmen nicht darin überein, wann es regnet: Ihre Korrelation beträgt {score:.2f}.</translation>
    </message>
    <message>
        <source>Check the dates of both, the order of day and month, and the positions.</source>
        <translation>Prüfen Sie die Datumsangaben beider Seiten, die Reihenfolge von Tag und Monat und die Positionen.</translation>
    </message>
    <message>
        <source>There is too little rain, or there are too few gauges, to tell whether radar and gauges were read right.</source>
        <translation>Es gibt zu wenig Regen oder zu wenige Stationen, um zu beurteilen, ob Radar und Stationen richtig gelesen wurden.</translation>
    </message>
    <message>
        <source>To check units, clocks and positions, run &apos;Inspect data&apos; on a rainy day.</source>
        <translation>Um Einheiten, Uhren und Positionen zu prüfen, führen Sie &apos;Daten prüfen&apos; für einen Regentag aus.</translation>
    </message>
    <message>
        <source>The readings of {count} gauges last {period} minutes and end {offset} minutes after midnight UTC. They do not fit the radar&apos;s periods, so nothing could be compared.</source>
        <translation>Die Messwerte von {count} Stationen dauern {period} Minuten und enden {offset} Minuten nach Mitternacht UTC. Sie passen nicht zu den Zeiträumen des Radars, daher ließ sich nichts vergleichen.</translation>
    </message>
    <message>
        <source>Check the time zone of both, and the hour at which a day ends.</source>
        <translation>Prüfen Sie die Zeitzone beider Seiten und die Stunde, zu der ein Tag endet.</translation>
    </message>
    <message>
        <source>Set PERIOD to {period} and OFFSET to {offset}.</source>
        <translation>Setzen Sie PERIOD auf {period} und OFFSET auf {offset}.</translation>
    </message>
    <message>
        <source>Of the {count} gauges with readings of {hours:.3g} h:</source>
        <translation>Bei den {count} Stationen mit Messwerten von {hours:.3g} h:</translation>
    </message>
    <message>
        <source>Clock offset of {minutes:+d} minutes ({hours:+g} h) at {count} of {total} gauges: their times are that far ahead of the radar&apos;s.</source>
        <translation>Zeitversatz von {minutes:+d} Minuten ({hours:+g} h) an {count} von {total} Stationen: So weit gehen ihre Zeiten denen des Radars voraus.</translation>
    </message>
    <message>
        <source>With the offset removed, the correlation rises from {now:.2f} to {then:.2f}.</source>
        <translation>Ohne den Versatz steigt die Korrelation von {now:.2f} auf {then:.2f}.</translation>
    </message>
    <message>
        <source>As it is, no reading fits a period. Without it, the correlation is {then:.2f}.</source>
        <translation>So passt kein Messwert zu einem Zeitraum. Ohne den Versatz beträgt die Korrelation {then:.2f}.</translation>
    </message>
    <message>
        <source>Clock offsets of their own at {count} of {total} gauges, in minutes ahead of the radar: {names}. Without them, their correlation rises from {now:.2f} to {then:.2f}.</source>
        <translation>Eigene Zeitversätze an {count} von {total} Stationen, in Minuten vor dem Radar: {names}. Ohne sie steigt ihre Korrelation von {now:.2f} auf {then:.2f}.</translation>
    </message>
    <message>
        <source>Check their time zone, or run &apos;Check gauges&apos; with CORRECT_CLOCK.</source>
        <translation>Prüfen Sie ihre Zeitzone, oder führen Sie &apos;Stationen prüfen&apos; mit CORRECT_CLOCK aus.</translation>
    </message>
    <message>
        <source>Either side may be the wrong one.</source>
        <translation>Jede der beiden Seiten kann die falsche sein.</translation>
    </message>
    <message>
        <source>That is one step, so one side&apos;s times may mark the start where they are read as the end, or the reverse (GAUGES_TIME_LABEL, TIME_LABEL).</source>
        <translation>Das ist ein Zeitschritt. Die Zeiten einer Seite bezeichnen also vielleicht den Anfang, werden aber als Ende gelesen, oder umgekehrt (GAUGES_TIME_LABEL, TIME_LABEL).</translation>
    </message>
    <message>
        <source>The gauges may be in local time, {zone}.</source>
        <translation>Die Stationen sind vielleicht in Ortszeit, {zone}.</translation>
    </message>
    <message>
        <source>One side may be in local time, or be read in the wrong time zone.</source>
        <translation>Eine Seite ist vielleicht in Ortszeit oder wird in der falschen Zeitzone gelesen.</translation>
    </message>
    <message>
        <source>If their days truly end at another hour, they need radar in finer steps.</source>
        <translation>Wenn ihre Tage wirklich zu einer anderen Stunde enden, brauchen sie Radar in feineren Schritten.</translation>
    </message>
    <message>
        <source>If the radar&apos;s times are right, set {option} to {value}.</source>
        <translation>Wenn die Zeiten des Radars stimmen, setzen Sie {option} auf {value}.</translation>
    </message>
    <message>
        <source>The readings of {count} gauges look like running totals: {names}.</source>
        <translation>Die Messwerte von {count} Stationen sehen wie fortlaufende Summen aus: {names}.</translation>
    </message>
    <message>
        <source>Set GAUGES_KIND to running totals.</source>
        <translation>Setzen Sie GAUGES_KIND auf einen fortlaufenden Zählerstand.</translation>
    </message>
    <message>
        <source>The radar&apos;s depths look like running totals.</source>
        <translation>Die Höhen des Radars sehen wie fortlaufende Summen aus.</translation>
    </message>
    <message>
        <source>Give a product that holds the depth of each step, or rain rates.</source>
        <translation>Geben Sie ein Produkt mit der Höhe jedes Zeitschritts oder mit Regenraten an.</translation>
    </message>
    <message>
        <source>They fall in only {falls} of {steps} steps. Taking their rises as the depths changes the correlation of gauges and radar from {now:.2f} to {then:.2f}, and their ratio from {ratio:.2f} to {mended:.2f}.</source>
        <translation>Sie fallen nur in {falls} von {steps} Schritten. Nimmt man ihre Anstiege als Höhen, ändert sich die Korrelation von Stationen und Radar von {now:.2f} auf {then:.2f} und ihr Verhältnis von {ratio:.2f} auf {mended:.2f}.</translation>
    </message>
    <message>
        <source>Look for rows that the logger, an export or a filter has lost, and get them back.</source>
        <translation>Suchen Sie nach Zeilen, die der Logger, ein Export oder ein Filter verloren hat, und holen Sie sie zurück.</translation>
    </message>
    <message>
        <source>Without the zeros, the rain is spread too far. If the file lists only rain, set GAUGES_ONLY_RAIN. Stations that were dry throughout need a row too.</source>
        <translation>Ohne die Nullen wird der Regen zu weit verteilt. Wenn die Datei nur Regen aufführt, setzen Sie GAUGES_ONLY_RAIN. Auch durchgehend trockene Stationen brauchen eine Zeile.</translation>
    </message>
    <message>
        <source>Readings are missing in {wet:.0%} of the {wet_count} cases in which the radar has rain at a gauge, and in {dry:.0%} of the {dry_count} in which it has none.</source>
        <translation>Messwerte fehlen in {wet:.0%} der {wet_count} Fälle, in denen das Radar an einer Station Regen zeigt, und in {dry:.0%} der {dry_count}, in denen es keinen zeigt.</translation>
    </message>
    <message>
        <source>No gauge shows any rain, though the radar has {least:.1f} to {most:.1f} mm at one in {count} cases.</source>
        <translation>Keine Station zeigt Regen, obwohl das Radar in {count} Fällen {least:.1f} bis {most:.1f} mm an einer Station zeigt.</translation>
    </message>
    <message>
        <source>None of the {count} readings shows rain. The radar has rain at {here:.0%} of them, but on {there:.0%} of the land among the gauges.</source>
        <translation>Keiner der {count} Messwerte zeigt Regen. Das Radar zeigt bei {here:.0%} von ihnen Regen, aber auf {there:.0%} der Fläche zwischen den Stationen.</translation>
    </message>
    <message>
        <source>None of the {count} readings is zero. The radar is dry at {here:.0%} of them, and on {there:.0%} of the land among the gauges.</source>
        <translation>Keiner der {count} Messwerte ist null. Das Radar ist bei {here:.0%} von ihnen trocken und auf {there:.0%} der Fläche zwischen den Stationen.</translation>
    </message>
    <message>
        <source>with north and south mirrored. Check the order of the radar&apos;s rows.</source>
        <translation>mit gespiegeltem Norden und Süden. Prüfen Sie die Reihenfolge der Zeilen des Radars.</translation>
    </message>
    <message>
        <source>with east and west mirrored. Check the order of the radar&apos;s columns.</source>
        <translation>mit gespiegeltem Osten und Westen. Prüfen Sie die Reihenfolge der Spalten des Radars.</translation>
    </message>
    <message>
        <source>with the radar turned by 180 degrees. Check the order of its cells.</source>
        <translation>mit um 180 Grad gedrehtem Radar. Prüfen Sie die Reihenfolge seiner Zellen.</translation>
    </message>
    <message>
        <source>with the radar&apos;s rows and columns swapped. Check the order of its axes.</source>
        <translation>mit vertauschten Zeilen und Spalten des Radars. Prüfen Sie die Reihenfolge seiner Achsen.</translation>
    </message>
    <message>
        <source>with the gauges&apos; x and y swapped. Check which column is which.</source>
        <translation>mit vertauschtem x und y der Stationen. Prüfen Sie, welche Spalte welche ist.</translation>
    </message>
    <message>
        <source>with the sign of the gauges&apos; x reversed. West is negative.</source>
        <translation>mit umgekehrtem Vorzeichen des x der Stationen. Westen ist negativ.</translation>
    </message>
    <message>
        <source>with the sign of the gauges&apos; y reversed. South is negative.</source>
        <translation>mit umgekehrtem Vorzeichen des y der Stationen. Süden ist negativ.</translation>
    </message>
    <message>
        <source>with each gauge at the place of the next in the list. Check the table of stations.</source>
        <translation>mit jeder Station am Ort der nächsten in der Liste. Prüfen Sie die Stationstabelle.</translation>
    </message>
    <message>
        <source>if the gauges&apos; positions are in &apos;{crs}&apos;. Set GAUGES_CRS.</source>
        <translation>mit den Positionen der Stationen in &apos;{crs}&apos;. Setzen Sie GAUGES_CRS.</translation>
    </message>
    <message>
        <source>if the radar&apos;s grid is in &apos;{crs}&apos;. Set CRS.</source>
        <translation>mit dem Raster des Radars in &apos;{crs}&apos;. Setzen Sie CRS.</translation>
    </message>
    <message>
        <source>with the gauges {east:+.0f} km to the east and {north:+.0f} km to the north on the radar&apos;s grid. Check the CRS of both (CRS, GAUGES_CRS).</source>
        <translation>mit den Stationen {east:+.0f} km weiter östlich und {north:+.0f} km weiter nördlich auf dem Raster des Radars. Prüfen Sie das KBS beider Seiten (CRS, GAUGES_CRS).</translation>
    </message>
    <message>
        <source>The correlation is {score:.2f} {how}</source>
        <translation>Die Korrelation beträgt {score:.2f} {how}</translation>
    </message>
    <message>
        <source>Check that each station&apos;s id is joined to its own coordinates.</source>
        <translation>Prüfen Sie, ob jede Stationskennung mit ihren eigenen Koordinaten verknüpft ist.</translation>
    </message>
    <message>
        <source>Check the CRS of both, which coordinate is which, that each station&apos;s id is joined to its own coordinates, and that both are of the same dates.</source>
        <translation>Prüfen Sie das KBS beider Seiten, welche Koordinate welche ist, ob jede Stationskennung mit ihren eigenen Koordinaten verknüpft ist und ob beide von denselben Tagen stammen.</translation>
    </message>
    <message>
        <source>No gauge lies where the radar has values.</source>
        <translation>Keine Station liegt dort, wo das Radar Werte hat.</translation>
    </message>
    <message>
        <source>Radar and gauges do not agree on where it rains: their patterns correlate by {score:.2f}, at {stations} gauges.</source>
        <translation>Radar und Stationen stimmen nicht darin überein, wo es regnet: Die Korrelation ihrer Muster beträgt {score:.2f}, an {stations} Stationen.</translation>
    </message>
    <message>
        <source>It is {score:.2f} with readings moved to other stations&apos; places: {moves}.</source>
        <translation>Sie beträgt {score:.2f}, wenn Messwerte an die Orte anderer Stationen verlegt werden: {moves}.</translation>
    </message>
    <message>
        <source>Neighbouring gauges do not agree with each other either: {gauge:.2f}, where the radar at their places has {radar:.2f}.</source>
        <translation>Auch benachbarte Stationen stimmen nicht überein: {gauge:.2f}, während das Radar an ihren Orten {radar:.2f} erreicht.</translation>
    </message>
    <message>
        <source>On average a gauge has {gauge:.2f} mm, and the radar {radar:.2f} mm at its place (gauges: {stations}, totals with rain: {count}).</source>
        <translation>Im Mittel hat eine Station {gauge:.2f} mm und das Radar an ihrem Ort {radar:.2f} mm (Stationen: {stations}, Summen mit Regen: {count}).</translation>
    </message>
    <message>
        <source>Radar and gauges never have rain at the same place.</source>
        <translation>Radar und Stationen zeigen nie am selben Ort Regen.</translation>
    </message>
    <message>
        <source>Check the dates, the positions and the radar&apos;s product (VARIABLE, QUANTITY).</source>
        <translation>Prüfen Sie die Datumsangaben, die Positionen und das Radarprodukt (VARIABLE, QUANTITY).</translation>
    </message>
    <message>
        <source>The gauges read {factor:.1f} times the radar.</source>
        <translation>Die Stationen zeigen das {factor:.1f}-Fache des Radars.</translation>
    </message>
    <message>
        <source>The radar reads {factor:.1f} times the gauges.</source>
        <translation>Das Radar zeigt das {factor:.1f}-Fache der Stationen.</translation>
    </message>
    <message>
        <source>It would be explained by: {causes}.</source>
        <translation>Mögliche Erklärungen: {causes}.</translation>
    </message>
    <message>
        <source>Check the units of both (GAUGES_UNIT, QUANTITY).</source>
        <translation>Prüfen Sie die Einheiten beider Seiten (GAUGES_UNIT, QUANTITY).</translation>
    </message>
    <message>
        <source>It can also be real: radar reads high where rain evaporates or melts, and low far away, in mountains and in drizzle. Then the adjustment corrects it.</source>
        <translation>Es kann auch echt sein: Radar misst zu viel, wo Regen verdunstet oder Schnee schmilzt, und zu wenig in großer Entfernung, im Gebirge und bei Niesel. Dann korrigiert die Aneichung das.</translation>
    </message>
    <message>
        <source>{count} of {total} gauges are on another scale: {names}. They read {factor:.3g} times the radar, and the others {usual:.2f} times.</source>
        <translation>{count} von {total} Stationen haben einen anderen Maßstab: {names}. Sie zeigen das {factor:.3g}-Fache des Radars, die anderen das {usual:.2f}-Fache.</translation>
    </message>
    <message>
        <source>reflectivity in dBZ taken as rain (QUANTITY)</source>
        <translation>Reflektivität in dBZ als Regen gelesen (QUANTITY)</translation>
    </message>
    <message>
        <source>gauge rates in mm/h taken as depths (a factor of {factor:.3g})</source>
        <translation>Stationsraten in mm/h als Höhen gelesen (Faktor {factor:.3g})</translation>
    </message>
    <message>
        <source>gauges in hundredths of an inch (a factor of 3.9)</source>
        <translation>Stationen in Hundertstel Zoll (Faktor 3,9)</translation>
    </message>
    <message>
        <source>gauges in tenths of mm (a factor of 10)</source>
        <translation>Stationen in Zehntel mm (Faktor 10)</translation>
    </message>
    <message>
        <source>gauges in inches (a factor of 25.4)</source>
        <translation>Stationen in Zoll (Faktor 25,4)</translation>
    </message>
    <message>
        <source>gauges in mm read as inches (a factor of 25.4)</source>
        <translation>Stationen in mm als Zoll gelesen (Faktor 25,4)</translation>
    </message>
    <message>
        <source>gauges in cm, or mm read as tenths (a factor of 10)</source>
        <translation>Stationen in cm, oder mm als Zehntel gelesen (Faktor 10)</translation>
    </message>
    <message>
        <source>radar in tenths of mm (a factor of 10, VALUE_GAIN)</source>
        <translation>Radar in Zehntel mm (Faktor 10, VALUE_GAIN)</translation>
    </message>
    <message>
        <source>radar in hundredths of mm (a factor of 100, VALUE_GAIN)</source>
        <translation>Radar in Hundertstel mm (Faktor 100, VALUE_GAIN)</translation>
    </message>
    <message>
        <source>radar in inches (a factor of 25.4, VALUE_GAIN)</source>
        <translation>Radar in Zoll (Faktor 25,4, VALUE_GAIN)</translation>
    </message>
    <message>
        <source>radar in metres (a factor of 1000, VALUE_GAIN)</source>
        <translation>Radar in Metern (Faktor 1000, VALUE_GAIN)</translation>
    </message>
    <message>
        <source>radar rates in mm/h taken as depths (a factor of {factor:.3g})</source>
        <translation>Radarraten in mm/h als Höhen gelesen (Faktor {factor:.3g})</translation>
    </message>
    <message>
        <source>radar depths taken as rates in mm/h (a factor of {factor:.3g})</source>
        <translation>Radarhöhen als Raten in mm/h gelesen (Faktor {factor:.3g})</translation>
    </message>
    <message>
        <source>A {kind} has no polygons. Give a file or a GeoDataFrame as CATCHMENTS.</source>
        <translation>Ein {kind} enthält keine Polygone. Geben Sie als CATCHMENTS eine Datei oder einen GeoDataFrame an.</translation>
    </message>
    <message>
        <source>hecdss could not store {record} (error {status})</source>
        <translation>hecdss konnte {record} nicht speichern (Fehler {status})</translation>
    </message>
    <message>
        <source>HEC-HMS needs periods in whole minutes that do not overlap. Accumulate with WINDOW set to clock periods.</source>
        <translation>HEC-HMS benötigt Zeiträume in ganzen Minuten, die sich nicht überlappen. Summieren Sie mit Zeiträumen nach der Uhr als WINDOW.</translation>
    </message>
    <message>
        <source>Writing {count} grids of {rows} x {cols} cells of {size:g} m on {name}.</source>
        <translation>{count} Raster mit {rows} x {cols} Zellen von {size:g} m werden in {name} geschrieben.</translation>
    </message>
    <message>
        <source>See how the meteorologic model in HEC-HMS treats missing data before you run it.</source>
        <translation>Prüfen Sie vor dem Lauf, wie das meteorologische Modell in HEC-HMS fehlende Daten behandelt.</translation>
    </message>
    <message>
        <source>The input has no rain for these times, which get no grid: {periods}.</source>
        <translation>Für diese Zeiten enthält die Eingabe keinen Niederschlag; sie erhalten kein Raster: {periods}.</translation>
    </message>
    <message>
        <source>Grids with missing cells ({count}): {periods}.</source>
        <translation>Raster mit fehlenden Zellen ({count}): {periods}.</translation>
    </message>
    <message>
        <source>The box around the catchments reaches off the raster, where cells are missing.</source>
        <translation>Das Rechteck um die Einzugsgebiete reicht über das Raster hinaus; dort fehlen die Zellen.</translation>
    </message>
    <message>
        <source>The area does not fit on the grid {name}. Give CATCHMENTS to cut it.</source>
        <translation>Das Gebiet passt nicht in das Gitter {name}. Geben Sie CATCHMENTS an, um es zuzuschneiden.</translation>
    </message>
    <message>
        <source>The area is not on the map. Check its CRS.</source>
        <translation>Das Gebiet liegt nicht auf der Karte. Prüfen Sie sein KBS.</translation>
    </message>
    <message>
        <source>The standard hydrologic grid covers the conterminous United States, and this area is at longitude {lon:.1f}, latitude {lat:.1f}. Set GRID to UTM.</source>
        <translation>Das Standard Hydrologic Grid deckt das Kernland der USA ab, dieses Gebiet liegt aber bei Länge {lon:.1f}, Breite {lat:.1f}. Setzen Sie GRID auf UTM.</translation>
    </message>
    <message>
        <source>The catchments are off the raster, which spans {extent}. Check both.</source>
        <translation>Die Einzugsgebiete liegen außerhalb des Rasters, das {extent} umfasst. Prüfen Sie beides.</translation>
    </message>
    <message>
        <source>HEC-HMS takes depths from a DSS file. Set UNIT to mm or in.</source>
        <translation>HEC-HMS liest aus einer DSS-Datei Niederschlagshöhen. Setzen Sie UNIT auf mm oder in.</translation>
    </message>
    <message>
        <source>A DSS series needs calendar months, or periods of one of these lengths in minutes: {lengths}. Accumulate with such a PERIOD, in the model&apos;s TIME_ZONE.</source>
        <translation>Eine DSS-Reihe benötigt Kalendermonate oder Zeiträume mit einer dieser Längen in Minuten: {lengths}. Summieren Sie mit einer solchen PERIOD in der TIME_ZONE des Modells.</translation>
    </message>
    <message>
        <source>The NetCDF file has no longitudes and latitudes, which CF asks for and some programs need.</source>
        <translation>Die NetCDF-Datei hat keine Längen und Breiten, die CF verlangt und manche Programme brauchen.</translation>
    </message>
    <message>
        <source>Give CATCHMENTS and ID_FIELD to add them.</source>
        <translation>Geben Sie dafür CATCHMENTS und ID_FIELD an.</translation>
    </message>
    <message>
        <source>UTM_ZONE is given, but GRID is not UTM. Change one of the two.</source>
        <translation>UTM_ZONE ist angegeben, aber GRID ist nicht UTM. Ändern Sie eines von beiden.</translation>
    </message>
    <message>
        <source>The clocks of {zone} change within the input&apos;s time span, so an hour would be skipped or repeated. Give TIME_ZONE as a fixed offset, such as {offset}.</source>
        <translation>In {zone} wird die Uhr innerhalb der Zeitspanne der Eingabe umgestellt, sodass eine Stunde ausfiele oder doppelt vorkäme. Geben Sie TIME_ZONE als festen Versatz an, etwa {offset}.</translation>
    </message>
    <message>
        <source>Rain: the rows hold {held} mm, and {kept} mm are kept.</source>
        <translation>Niederschlag: Die Zeilen enthalten {held} mm, und {kept} mm werden übernommen.</translation>
    </message>
    <message>
        <source>The rest: {parts}.</source>
        <translation>Der Rest: {parts}.</translation>
    </message>
    <message>
        <source>{file}: {share:.0f}% of the rain is lost. {account}</source>
        <translation>{file}: {share:.0f} % des Niederschlags gehen verloren. {account}</translation>
    </message>
    <message>
        <source>in duplicates</source>
        <translation>in Duplikaten</translation>
    </message>
    <message>
        <source>in totals of rain that other rows hold</source>
        <translation>in Summen von Niederschlag, den andere Zeilen enthalten</translation>
    </message>
    <message>
        <source>flagged as bad</source>
        <translation>als fehlerhaft gekennzeichnet</translation>
    </message>
    <message>
        <source>in impossible values</source>
        <translation>in unmöglichen Werten</translation>
    </message>
    <message>
        <source>at stations without a position</source>
        <translation>an Stationen ohne Position</translation>
    </message>
    <message>
        <source>in rows without a usable time</source>
        <translation>in Zeilen ohne verwendbare Zeit</translation>
    </message>
    <message>
        <source>at times that summer time skips or repeats</source>
        <translation>zu Zeiten, die die Sommerzeit überspringt oder wiederholt</translation>
    </message>
    <message>
        <source>in rows that contradict each other</source>
        <translation>in Zeilen, die einander widersprechen</translation>
    </message>
    <message>
        <source>in readings that overlap</source>
        <translation>in Messungen, die sich überlappen</translation>
    </message>
    <message>
        <source>in steps that are partly missing</source>
        <translation>in Zeitschritten, die teilweise fehlen</translation>
    </message>
    <message>
        <source>in summaries and sensors that are no gauges</source>
        <translation>in Zusammenfassungen und Sensoren, die keine Niederschlagsmesser sind</translation>
    </message>
    <message>
        <source>at stations that the given list leaves out</source>
        <translation>an Stationen, die die angegebene Liste auslässt</translation>
    </message>
    <message>
        <source>in totals whose start is not shown</source>
        <translation>in Summen, deren Beginn nicht erkennbar ist</translation>
    </message>
    <message>
        <source>in readings above the world record</source>
        <translation>in Messungen über dem Weltrekord</translation>
    </message>
    <message>
        <source>its titles give no start or no step</source>
        <translation>ihre Titelzeilen nennen keinen Beginn oder keinen Zeitschritt</translation>
    </message>
    <message>
        <source>it holds no rain</source>
        <translation>sie enthält keinen Niederschlag</translation>
    </message>
    <message>
        <source>{agency} gives rain in inches, mm or tenths of mm, and does not say which. By their digits, the values of {{examples}} are taken to be in &apos;{unit}&apos;.</source>
        <translation>{agency} gibt Niederschlag in Zoll, mm oder Zehntel mm an, ohne die Einheit zu nennen. Nach ihren Stellen gelten die Werte von {{examples}} als &apos;{unit}&apos;.</translation>
    </message>
    <message>
        <source>{{count}} readings are moved by {shift}.</source>
        <translation>{{count}} Messungen werden um {shift} verschoben.</translation>
    </message>
    <message>
        <source>the date</source>
        <translation>das Datum</translation>
    </message>
    <message>
        <source>the month</source>
        <translation>den Monat</translation>
    </message>
    <message>
        <source>{count} tables have a row for each month and a column for each day.</source>
        <translation>{count} Tabellen haben eine Zeile je Monat und eine Spalte je Tag.</translation>
    </message>
    <message>
        <source>There is no column &apos;{name}&apos; among: {names}. Correct {option}.</source>
        <translation>Es gibt keine Spalte &apos;{name}&apos; unter: {names}. Korrigieren Sie {option}.</translation>
    </message>
    <message>
        <source>Positions such as {examples} are not readable.</source>
        <translation>Positionen wie {examples} sind nicht lesbar.</translation>
    </message>
    <message>
        <source>Write them as decimals.</source>
        <translation>Schreiben Sie sie als Dezimalzahlen.</translation>
    </message>
    <message>
        <source>flags</source>
        <translation>Kennzeichen</translation>
    </message>
    <message>
        <source>No unit is stated in {examples}, so the rain is taken to be in mm.</source>
        <translation>In {examples} ist keine Einheit angegeben, daher gilt der Niederschlag als mm.</translation>
    </message>
    <message>
        <source>Several columns may hold {what}: {names}. Name the right one in {option}.</source>
        <translation>Mehrere Spalten kommen für {what} infrage: {names}. Nennen Sie die richtige in {option}.</translation>
    </message>
    <message>
        <source>The dates of {examples} have no time of day, and are read as days from midnight to midnight.</source>
        <translation>Die Daten von {examples} haben keine Uhrzeit und werden als Tage von Mitternacht bis Mitternacht gelesen.</translation>
    </message>
    <message>
        <source>A time in several columns is given as date+time, or as 1+2+3+4.</source>
        <translation>Eine Zeit in mehreren Spalten wird als Datum+Uhrzeit oder als 1+2+3+4 angegeben.</translation>
    </message>
    <message>
        <source>No time zone is stated in {examples}, so the times are taken as UTC.</source>
        <translation>In {examples} ist keine Zeitzone angegeben, daher gelten die Zeiten als UTC.</translation>
    </message>
    <message>
        <source>{file} is an XML file of an unknown kind (&lt;{root}&gt;). Of XML, only Delft-FEWS PI time series are read. Export the readings as CSV.</source>
        <translation>{file} ist eine XML-Datei unbekannter Art (&lt;{root}&gt;). An XML werden nur Delft-FEWS-PI-Zeitreihen gelesen. Exportieren Sie die Messungen als CSV.</translation>
    </message>
    <message>
        <source>{file} has only {count} rows. Correct {option}.</source>
        <translation>{file} hat nur {count} Zeilen. Korrigieren Sie {option}.</translation>
    </message>
    <message>
        <source>{count} readings are negative and never count as rain: {examples}.</source>
        <translation>{count} Messungen sind negativ und zählen nie als Niederschlag: {examples}.</translation>
    </message>
    <message>
        <source>{count} readings are dropped, as they are above the world record for their length: {examples}.</source>
        <translation>{count} Messungen werden verworfen, da sie über dem Weltrekord für ihre Dauer liegen: {examples}.</translation>
    </message>
    <message>
        <source>{count} readings are far in time from all others: {examples}.</source>
        <translation>{count} Messwerte liegen zeitlich weit ab von allen anderen: {examples}.</translation>
    </message>
    <message>
        <source>Look for a mistyped year.</source>
        <translation>Suchen Sie nach einer falschen Jahreszahl.</translation>
    </message>
    <message>
        <source>Rows of rain alone are taken to be {step} long.</source>
        <translation>Für Zeilen nur bei Niederschlag wird die Dauer {step} angenommen.</translation>
    </message>
    <message>
        <source>The rows have {count} gaps in time, which count as missing, and next to none is dry.</source>
        <translation>Die Zeilen haben {count} zeitliche Lücken, die als fehlend gelten, und fast keine Zeile ist trocken.</translation>
    </message>
    <message>
        <source>read as totals since the last routine report</source>
        <translation>gelesen als Summen seit der letzten Routinemeldung</translation>
    </message>
    <message>
        <source>Rows with the same time and rain follow each other, and are taken for bucket tips. The steps between them count as dry.</source>
        <translation>Zeilen mit gleicher Zeit und gleichem Niederschlag folgen aufeinander und gelten als Wippenschläge. Die Zeitschritte dazwischen zählen als trocken.</translation>
    </message>
    <message>
        <source>{count} readings are dropped, as summer time skips their time, or repeats it and the rows do not tell which is meant.</source>
        <translation>{count} Messungen werden verworfen, da die Sommerzeit ihre Zeit überspringt oder wiederholt und die Zeilen nicht zeigen, welche gemeint ist.</translation>
    </message>
    <message>
        <source>The times of {{count}} stations are all further apart than their readings are taken to be long, {step}: {{examples}}.</source>
        <translation>Die Zeiten von {{count}} Stationen liegen alle weiter auseinander als die angenommene Messdauer von {step}: {{examples}}.</translation>
    </message>
    <message>
        <source>Each station has a single time. The readings are taken to be as long as the raster&apos;s period, {step}.</source>
        <translation>Jede Station hat nur eine Zeit. Als Messdauer gilt das Intervall des Rasters, {step}.</translation>
    </message>
    <message>
        <source>{count} values are dropped, as they are flagged as totals of several steps, but no gap before them shows where they begin: {examples}.</source>
        <translation>{count} Werte werden verworfen, da sie als Summen über mehrere Zeitschritte gekennzeichnet sind, aber keine Lücke davor ihren Beginn zeigt: {examples}.</translation>
    </message>
    <message>
        <source>{count} totals of several steps are each one long reading: {examples}.</source>
        <translation>{count} Summen über mehrere Zeitschritte sind je eine lange Messung: {examples}.</translation>
    </message>
    <message>
        <source>{count} rows without rain lie within longer totals, and give way.</source>
        <translation>{count} Zeilen ohne Niederschlag liegen innerhalb längerer Summen und entfallen.</translation>
    </message>
    <message>
        <source>{file} is not a saved layout. Import gauges saves one in OUTPUT_LAYOUT.</source>
        <translation>{file} ist kein gespeicherter Dateiaufbau. Der Stationsimport speichert einen in OUTPUT_LAYOUT.</translation>
    </message>
    <message>
        <source>{file} was saved by a later release of Areal Rain. Update the plugin.</source>
        <translation>{file} wurde von einer neueren Version von Areal Rain gespeichert. Aktualisieren Sie die Erweiterung.</translation>
    </message>
    <message>
        <source>{file}: {name} cannot be &apos;{value}&apos; in a layout. Correct it, or save it again.</source>
        <translation>{file}: {name} darf in einem Dateiaufbau nicht &apos;{value}&apos; sein. Korrigieren Sie das oder speichern Sie ihn neu.</translation>
    </message>
    <message>
        <source>one character, or the word tab or space</source>
        <translation>ein Zeichen oder das Wort tab oder space</translation>
    </message>
    <message>
        <source>numbers of characters, such as 5 8 4 6</source>
        <translation>Anzahlen von Zeichen, etwa 5 8 4 6</translation>
    </message>
    <message>
        <source>{file} does not fit into memory. Import a shorter time span.</source>
        <translation>{file} passt nicht in den Arbeitsspeicher. Importieren Sie einen kürzeren Zeitraum.</translation>
    </message>
    <message>
        <source>{file} is laid out in a way that is not understood ({cause}). Save it as a table with a header and a row for each reading.</source>
        <translation>Der Aufbau von {file} wird nicht verstanden ({cause}). Speichern Sie die Datei als Tabelle mit einer Kopfzeile und einer Zeile je Messung.</translation>
    </message>
    <message>
        <source>Set NODATA to 0 to read it as missing.</source>
        <translation>Setzen Sie NODATA auf 0, um es als fehlend zu lesen.</translation>
    </message>
    <message>
        <source>The ten digits in its name can be read with a year of two digits or of four.</source>
        <translation>Die zehn Ziffern in ihrem Namen lassen sich mit zwei- oder vierstelligem Jahr lesen.</translation>
    </message>
    <message>
        <source>Its name has a date and &apos;{digits}&apos;, which may be a time of day.</source>
        <translation>Ihr Name enthält ein Datum und &apos;{digits}&apos;, was eine Uhrzeit sein kann.</translation>
    </message>
    <message>
        <source>Another program has dropped the stack&apos;s other moments and higher sweeps.</source>
        <translation>Ein anderes Programm hat die übrigen Momente und höheren Sweeps des Stapels entfernt.</translation>
    </message>
    <message>
        <source>Give the stack as &apos;Import radar&apos; wrote it, or the radar&apos;s own files.</source>
        <translation>Geben Sie den Stapel so an, wie &apos;Radar importieren&apos; ihn geschrieben hat, oder die Dateien des Radars selbst.</translation>
    </message>
    <message>
        <source>It holds no sweep round the horizon.</source>
        <translation>Sie enthält keinen Sweep rund um den Horizont.</translation>
    </message>
    <message>
        <source>The radar&apos;s altitude is unknown and is taken as 0 m.</source>
        <translation>Die Höhe des Radars ist unbekannt und wird als 0 m angenommen.</translation>
    </message>
    <message>
        <source>Set SITE_ALTITUDE_M.</source>
        <translation>Setzen Sie SITE_ALTITUDE_M.</translation>
    </message>
    <message>
        <source>a part of it is damaged</source>
        <translation>ein Teil von ihr ist beschädigt</translation>
    </message>
    <message>
        <source>It holds no reflectivity, only {names}.</source>
        <translation>Sie enthält keine Reflektivität, nur {names}.</translation>
    </message>
    <message>
        <source>it is longer than its header says</source>
        <translation>sie ist länger, als ihr Kopf angibt</translation>
    </message>
    <message>
        <source>GDAL cannot read all of its messages</source>
        <translation>GDAL kann nicht alle ihre Nachrichten lesen</translation>
    </message>
    <message>
        <source>It holds maxima or the like, which cannot be summed to rain.</source>
        <translation>Sie enthält Maxima oder Ähnliches, die sich nicht zu Regen summieren lassen.</translation>
    </message>
    <message>
        <source>The file&apos;s sums are coded as those of a forecast are.</source>
        <translation>Die Summen der Datei sind wie die einer Vorhersage kodiert.</translation>
    </message>
    <message>
        <source>Check that they are observed.</source>
        <translation>Prüfen Sie, ob sie beobachtet sind.</translation>
    </message>
    <message>
        <source>the parts of a GRIB message do not fit together</source>
        <translation>die Teile einer GRIB-Nachricht passen nicht zusammen</translation>
    </message>
    <message>
        <source>IMERG is rain from satellites, in cells of about 11 km.</source>
        <translation>IMERG ist Regen aus Satellitendaten, in Zellen von etwa 11 km.</translation>
    </message>
    <message>
        <source>Expect large errors in single hours and small catchments, and adjust by gauges.</source>
        <translation>Rechnen Sie in einzelnen Stunden und kleinen Einzugsgebieten mit großen Fehlern, und eichen Sie an Stationen an.</translation>
    </message>
    <message>
        <source>Its polar sweeps are in a layout that is not read. Convert it to CfRadial or ODIM.</source>
        <translation>Ihre polaren Sweeps haben einen Aufbau, der nicht gelesen wird. Wandeln Sie sie in CfRadial oder ODIM um.</translation>
    </message>
    <message>
        <source>Its data are in groups, which are not read. Export the grid alone.</source>
        <translation>Ihre Daten liegen in Gruppen, die nicht gelesen werden. Exportieren Sie das Gitter allein.</translation>
    </message>
    <message>
        <source>Its times are in single precision and may be {seconds:.0f} s out; round times are taken where they fit.</source>
        <translation>Die Zeiten haben einfache Genauigkeit und können um {seconds:.0f} s abweichen; wo sie passen, werden runde Zeiten genommen.</translation>
    </message>
    <message>
        <source>If they are wrong, set FIRST_TIME and STEP.</source>
        <translation>Sind sie falsch, setzen Sie FIRST_TIME und STEP.</translation>
    </message>
    <message>
        <source>The volume in {file} breaks off, so rays or sweeps may be missing.</source>
        <translation>Das Volumen in {file} bricht ab, daher können Strahlen oder Sweeps fehlen.</translation>
    </message>
    <message>
        <source>It is a NEXRAD Level III product that is not read. Use one of {names}.</source>
        <translation>Sie ist ein Produkt von NEXRAD Level III, das nicht gelesen wird. Verwenden Sie eines von {names}.</translation>
    </message>
    <message>
        <source>Use DPR, DAA, DPA, DHR or N0Q where there is one.</source>
        <translation>Verwenden Sie DPR, DAA, DPA, DHR oder N0Q, wo vorhanden.</translation>
    </message>
    <message>
        <source>the radar sent a notice in place of its values</source>
        <translation>das Radar hat statt seiner Werte eine Meldung gesendet</translation>
    </message>
    <message>
        <source>It is Nimrod on a polar or satellite grid, which is not read. Use the UK&apos;s grid.</source>
        <translation>Sie ist Nimrod auf einem Polar- oder Satellitengitter, das nicht gelesen wird. Verwenden Sie das britische Gitter.</translation>
    </message>
    <message>
        <source>The radar reports a malfunction in {file}.</source>
        <translation>Das Radar meldet in {file} eine Störung.</translation>
    </message>
    <message>
        <source>Look at the scan, and take the file away if it is wrong.</source>
        <translation>Sehen Sie sich den Scan an, und entfernen Sie die Datei, wenn er falsch ist.</translation>
    </message>
    <message>
        <source>Convert it to CfRadial, for example with RadxConvert of LROSE.</source>
        <translation>Wandeln Sie sie in CfRadial um, etwa mit RadxConvert aus LROSE.</translation>
    </message>
    <message>
        <source>Ask the weather service for ODIM HDF5, or convert it to that.</source>
        <translation>Bitten Sie den Wetterdienst um ODIM HDF5, oder wandeln Sie sie dahin um.</translation>
    </message>
    <message>
        <source>Unpack it first.</source>
        <translation>Entpacken Sie sie zuerst.</translation>
    </message>
    <message>
        <source>Only its RAW files and maps of rain are read. Have IRIS write a RAW product.</source>
        <translation>Nur dessen RAW-Dateien und Regenkarten werden gelesen. Lassen Sie IRIS ein RAW-Produkt schreiben.</translation>
    </message>
    <message>
        <source>Convert it with Mdv2NetCDF of LROSE.</source>
        <translation>Wandeln Sie sie mit Mdv2NetCDF aus LROSE um.</translation>
    </message>
    <message>
        <source>Join the chunks of each volume into one file, in their order.</source>
        <translation>Fügen Sie die Teilstücke jedes Volumens der Reihe nach zu einer Datei zusammen.</translation>
    </message>
    <message>
        <source>It is in the format {format}, which is not read.</source>
        <translation>Sie hat das Format {format}, das nicht gelesen wird.</translation>
    </message>
    <message>
        <source>It is in the format {format}.</source>
        <translation>Sie hat das Format {format}.</translation>
    </message>
    <message>
        <source>It is an XMRG grid of a model&apos;s parameter, not of rain.</source>
        <translation>Sie ist ein XMRG-Gitter eines Modellparameters, nicht des Regens.</translation>
    </message>
    <message>
        <source>its rows are damaged</source>
        <translation>ihre Zeilen sind beschädigt</translation>
    </message>
    <message>
        <source>The times in some files&apos; names are not those inside them, which are used.</source>
        <translation>Die Zeiten in manchen Dateinamen weichen von denen in den Dateien ab; diese werden verwendet.</translation>
    </message>
    <message>
        <source>XMRG is read as hourly sums. Set STEP if they are not.</source>
        <translation>XMRG wird als Stundensummen gelesen. Setzen Sie STEP, wenn es keine sind.</translation>
    </message>
    <message>
        <source>it is longer than its format allows, or than its header says</source>
        <translation>sie ist länger, als ihr Format erlaubt oder ihr Kopf angibt</translation>
    </message>
    <message>
        <source>That makes {count} such files.</source>
        <translation>Das sind nun {count} solche Dateien.</translation>
    </message>
    <message>
        <source>The sweeps at {angle:.1f}° are read. Files with sweeps at {others}° are left out, except where a DEM shows that the beam is blocked.</source>
        <translation>Die Sweeps bei {angle:.1f}° werden gelesen. Dateien mit Sweeps bei {others}° werden ausgelassen, außer wo ein Geländemodell zeigt, dass der Strahl abgeschattet ist.</translation>
    </message>
    <message>
        <source>Set ELEVATION_DEG for another.</source>
        <translation>Setzen Sie ELEVATION_DEG für einen anderen.</translation>
    </message>
    <message>
        <source>The shortest sums are read, and these are left out: {products}.</source>
        <translation>Die kürzesten Summen werden gelesen, und diese werden ausgelassen: {products}.</translation>
    </message>
    <message>
        <source>Set SELECT for one of those.</source>
        <translation>Setzen Sie SELECT, um eine davon zu lesen.</translation>
    </message>
    <message>
        <source>{used} and {other} hold different values for {time}; the first is used.</source>
        <translation>{used} und {other} enthalten verschiedene Werte für {time}; die erste wird verwendet.</translation>
    </message>
    <message>
        <source>If they are different products, set SELECT.</source>
        <translation>Sind es verschiedene Produkte, setzen Sie SELECT.</translation>
    </message>
    <message>
        <source>A moment or a higher sweep is left out. {reason}</source>
        <translation>Ein Moment oder ein höherer Sweep wird ausgelassen. {reason}</translation>
    </message>
    <message>
        <source>Much of {file} is missing and none of it is dry.</source>
        <translation>Ein großer Teil von {file} fehlt, und nichts ist trocken.</translation>
    </message>
    <message>
        <source>its XML is nested too deeply</source>
        <translation>ihr XML ist zu tief verschachtelt</translation>
    </message>
    <message>
        <source>its XML has a DTD, which is not read for safety</source>
        <translation>ihr XML hat eine DTD, die aus Sicherheitsgründen nicht gelesen wird</translation>
    </message>
    <message>
        <source>an element of its XML is impossibly long</source>
        <translation>ein Element ihres XML ist unmöglich lang</translation>
    </message>
    <message>
        <source>Out of date: {files}. Any other output is up to date.</source>
        <translation>Nicht aktuell: {files}. Alle anderen Ausgaben sind aktuell.</translation>
    </message>
    <message>
        <source>its compressed bytes are damaged</source>
        <translation>ihre komprimierten Bytes sind beschädigt</translation>
    </message>
    <message>
        <source>Give a raster of heights above sea level, in metres.</source>
        <translation>Geben Sie ein Raster mit Höhen über dem Meer in Metern an.</translation>
    </message>
    <message>
        <source>The DEM {file} states no CRS. Set DEM_CRS.</source>
        <translation>Das Geländemodell {file} gibt kein KBS an. Setzen Sie DEM_CRS.</translation>
    </message>
    <message>
        <source>The DEM {file} states no CRS, and is taken to be in degrees of WGS 84.</source>
        <translation>Das Geländemodell {file} gibt kein KBS an und wird in Grad (WGS 84) gelesen.</translation>
    </message>
    <message>
        <source>DEM_CRS sets another.</source>
        <translation>DEM_CRS legt ein anderes fest.</translation>
    </message>
    <message>
        <source>{file} is dated {time}, and the scan before it {before}.</source>
        <translation>{file} ist auf {time} datiert, der Scan davor auf {before}.</translation>
    </message>
    <message>
        <source>Held back, as a lone scan so far ahead may be misdated ({count}): {items}</source>
        <translation>Zurückgehalten, da ein einzelner Scan so weit voraus falsch datiert sein kann ({count}): {items}</translation>
    </message>
    <message>
        <source>After an outage, it is taken with the next scan. Otherwise delete the file.</source>
        <translation>Nach einem Ausfall wird er mit dem nächsten Scan übernommen. Löschen Sie andernfalls die Datei.</translation>
    </message>
    <message>
        <source>Radar and gauges will be compared when it next rains.</source>
        <translation>Radar und Stationen werden beim nächsten Regen verglichen.</translation>
    </message>
    <message>
        <source>That was up to {time}. There has been too little rain since to tell.</source>
        <translation>Das galt bis {time}. Seitdem gab es zu wenig Regen für ein Urteil.</translation>
    </message>
    <message>
        <source>If it has been mended, update once with ACCEPT_CHANGES.</source>
        <translation>Wenn es behoben ist, aktualisieren Sie einmal mit ACCEPT_CHANGES.</translation>
    </message>
    <message>
        <source>No gauges were given, so nothing can vouch for the radar.</source>
        <translation>Es wurden keine Stationen angegeben, daher kann nichts das Radar bestätigen.</translation>
    </message>
    <message>
        <source>The series is long, so only the {count} wettest of its {total} days are read.</source>
        <translation>Die Reihe ist lang, daher werden nur die {count} nassesten ihrer {total} Tage gelesen.</translation>
    </message>
    <message>
        <source>The rasters would need {size:.0f} GB of memory. Pass rasters=False, or write them to a file with write_results.</source>
        <translation>Die Raster bräuchten {size:.0f} GB Arbeitsspeicher. Übergeben Sie rasters=False, oder schreiben Sie sie mit write_results in eine Datei.</translation>
    </message>
    <message>
        <source>The heaviest rain in {count} of {all} steps.</source>
        <translation>Der stärkste Regen in {count} von {all} Zeitschritten.</translation>
    </message>
    <message>
        <source>Gauges on the radar: {count} of {all}.</source>
        <translation>Stationen im Radarbild: {count} von {all}.</translation>
    </message>
    <message>
        <source>Catchments on the radar: {count} of {all}.</source>
        <translation>Einzugsgebiete im Radarbild: {count} von {all}.</translation>
    </message>
    <message>
        <source>{count} scans, {step} apart</source>
        <translation>{count} Scans im Abstand von {step}</translation>
    </message>
    <message>
        <source>{count} of {step}</source>
        <translation>{count} zu je {step}</translation>
    </message>
    <message>
        <source>Product</source>
        <translation>Produkt</translation>
    </message>
    <message>
        <source>Span</source>
        <translation>Zeitraum</translation>
    </message>
    <message>
        <source>Steps</source>
        <translation>Schritte</translation>
    </message>
    <message>
        <source>Cells</source>
        <translation>Zellen</translation>
    </message>
    <message>
        <source>{stations}, with {readings} readings</source>
        <translation>{stations}, mit {readings} Messwerten</translation>
    </message>
    <message>
        <source>Stations</source>
        <translation>Stationen</translation>
    </message>
    <message>
        <source>Times</source>
        <translation>Zeiten</translation>
    </message>
    <message>
        <source>Names</source>
        <translation>Namen</translation>
    </message>
    <message>
        <source>CRS</source>
        <translation>KBS</translation>
    </message>
    <message>
        <source>Length</source>
        <translation>Dauer</translation>
    </message>
    <message>
        <source>{start:%Y-%m-%d %H:%M} to {end} UTC</source>
        <translation>{start:%Y-%m-%d %H:%M} bis {end} UTC</translation>
    </message>
    <message>
        <source>{cols} x {rows} of {km:.2g} km, {crs}</source>
        <translation>{cols} x {rows} zu {km:.2g} km, {crs}</translation>
    </message>
    <message>
        <source>{rays} rays of {km:.0f} km, at {elevation:.1f}°</source>
        <translation>{rays} Strahlen zu {km:.0f} km, bei {elevation:.1f}°</translation>
    </message>
    <message>
        <source>No CLUTTER_MAP was given, so any ground echo in the polar scans counts as rain.</source>
        <translation>Es wurde keine CLUTTER_MAP angegeben, daher zählt jedes Bodenecho in den polaren Scans als Niederschlag.</translation>
    </message>
    <message>
        <source>Turn FILTER_CLUTTER on, or let &apos;Build clutter map&apos; make a map from a dry day.</source>
        <translation>Schalten Sie FILTER_CLUTTER ein oder lassen Sie „Clutterkarte erstellen“ aus einem trockenen Tag eine Karte erzeugen.</translation>
    </message>
    <message>
        <source>The sectors {sectors} get over a fifth less rain than those beside them, and may be partly blocked.</source>
        <translation>Die Sektoren {sectors} erhalten über ein Fünftel weniger Niederschlag als ihre Nachbarn und sind vielleicht teilweise abgeschattet.</translation>
    </message>
    <message>
        <source>They are kept; BLOCKED_SECTORS removes them.</source>
        <translation>Sie bleiben erhalten; BLOCKED_SECTORS entfernt sie.</translation>
    </message>
    <message>
        <source>The blocked sector {sector} takes {share:.0%} of the rays.</source>
        <translation>Der abgeschattete Sektor {sector} umfasst {share:.0%} der Strahlen.</translation>
    </message>
    <message>
        <source>Sectors run clockwise, and their range is in km.</source>
        <translation>Sektoren laufen im Uhrzeigersinn, ihre Entfernung ist in km angegeben.</translation>
    </message>
    <message>
        <source>Give a longer or wetter time as LONG_TOTAL.</source>
        <translation>Geben Sie als LONG_TOTAL einen längeren oder nasseren Zeitraum an.</translation>
    </message>
    <message>
        <source>The clutter map of {month} rests on {count} scans of {span}, so slow showers may be in it.</source>
        <translation>Die Clutterkarte für {month} beruht auf {count} Scans aus {span} und kann daher langsame Schauer enthalten.</translation>
    </message>
    <message>
        <source>A whole dry day is better.</source>
        <translation>Ein ganzer trockener Tag ist besser.</translation>
    </message>
    <message>
        <source>The radar is on a map grid, so DEM is not used. It needs polar scans.</source>
        <translation>Das Radar liegt auf einem Kartenraster, daher wird DEM nicht verwendet. Es braucht polare Scans.</translation>
    </message>
    <message>
        <source>FILTER_CLUTTER cannot judge power. Run &apos;Received power to reflectivity&apos; first.</source>
        <translation>FILTER_CLUTTER kann keine Empfangsleistung beurteilen. Führen Sie zuerst „Empfangsleistung in Reflektivität“ aus.</translation>
    </message>
    <message>
        <source>At {time} the co-polar correlation is below {least:g} even in what looks like rain. It is not used in such scans.</source>
        <translation>Um {time} liegt die kopolare Korrelation selbst in Echos, die wie Regen aussehen, unter {least:g}. In solchen Scans wird sie nicht verwendet.</translation>
    </message>
    <message>
        <source>The clutter filter removed {gates:.1%} of the echoes, and with them {rain:.1%} of what would have counted as rain (scans: {count}).</source>
        <translation>Der Clutterfilter hat {gates:.1%} der Echos entfernt und mit ihnen {rain:.1%} dessen, was als Niederschlag gezählt hätte (Scans: {count}).</translation>
    </message>
    <message>
        <source>OUTPUT_REMOVED shows where, and FILTER_CLUTTER turns the filter off.</source>
        <translation>OUTPUT_REMOVED zeigt, wo; FILTER_CLUTTER schaltet den Filter aus.</translation>
    </message>
    <message>
        <source>Stack {number} does not say where its radar stands. Give its polar stack, or set WEIGHTING to equal weights and give no DEM.</source>
        <translation>Stapel {number} gibt den Standort seines Radars nicht an. Geben Sie seinen polaren Stapel an oder setzen Sie WEIGHTING auf gleiche Gewichte und lassen Sie DEM leer.</translation>
    </message>
    <message>
        <source>{count} of {total} steps lack a radar: {times}.</source>
        <translation>In {count} von {total} Zeitschritten fehlt ein Radar: {times}.</translation>
    </message>
    <message>
        <source>If the radars scan at different times, accumulate each first and mosaic the depths.</source>
        <translation>Messen die Radare zu verschiedenen Zeiten, summieren Sie jedes zuerst auf und bilden Sie das Komposit aus den Höhen.</translation>
    </message>
    <message>
        <source>The differential phase does not rise in the heavy echo at {time}, so such scans go by their reflectivity alone.</source>
        <translation>Die differentielle Phase steigt um {time} im starken Echo nicht an, daher zählt in solchen Scans allein die Reflektivität.</translation>
    </message>
    <message>
        <source>Check BAND, and that the phase is in degrees and grows with range.</source>
        <translation>Prüfen Sie BAND und ob die Phase in Grad vorliegt und mit der Entfernung wächst.</translation>
    </message>
    <message>
        <source>Dual polarisation is used in {used} of {total} scans: the differential phase gives a loss of {loss:g} dB a degree, and heavy rain is R = {a:.3g} KDP^{b:g}.</source>
        <translation>Dualpolarisation wird in {used} von {total} Scans verwendet: Die differentielle Phase ergibt eine Dämpfung von {loss:g} dB je Grad, und starker Regen ist R = {a:.3g} KDP^{b:g}.</translation>
    </message>
    <message>
        <source>USE_PHASE turns that off.</source>
        <translation>USE_PHASE schaltet das aus.</translation>
    </message>
    <message>
        <source>Leave BAND to the file, unless its wavelength is wrong.</source>
        <translation>Überlassen Sie BAND der Datei, sofern deren Wellenlänge nicht falsch ist.</translation>
    </message>
    <message>
        <source>The DEM {file} has no heights around the radar at longitude {lon:.3f}, latitude {lat:.3f}. Check DEM, DEM_CRS and the radar&apos;s site.</source>
        <translation>Das Geländemodell {file} hat keine Höhen um das Radar bei Länge {lon:.3f}, Breite {lat:.3f}. Prüfen Sie DEM, DEM_CRS und den Standort des Radars.</translation>
    </message>
    <message>
        <source>The scans state no beam width, so {width:g}° is used.</source>
        <translation>Die Scans geben keine Strahlbreite an, daher wird {width:g}° verwendet.</translation>
    </message>
    <message>
        <source>BEAM_WIDTH_DEG sets it.</source>
        <translation>BEAM_WIDTH_DEG legt sie fest.</translation>
    </message>
    <message>
        <source>The antenna is at {antenna:.0f} m, under the ground of {file} at {ground:.0f} m.</source>
        <translation>Die Antenne liegt mit {antenna:.0f} m unter dem Gelände von {file} mit {ground:.0f} m.</translation>
    </message>
    <message>
        <source>Check SITE_ALTITUDE_M, which is above sea level, and that DEM is in metres.</source>
        <translation>Prüfen Sie SITE_ALTITUDE_M (über dem Meer) und ob DEM in Metern vorliegt.</translation>
    </message>
    <message>
        <source>It is taken to stand {mast:g} m above that.</source>
        <translation>Sie wird {mast:g} m darüber angenommen.</translation>
    </message>
    <message>
        <source>The DEM {file} has no height under {share:.1%} of the beam&apos;s path. Nothing is taken to block the beam there.</source>
        <translation>Das Geländemodell {file} hat unter {share:.1%} des Strahlwegs keine Höhe. Dort wird keine Abschattung angenommen.</translation>
    </message>
    <message>
        <source>Give a DEM that reaches {km:.0f} km around the radar.</source>
        <translation>Geben Sie ein Geländemodell an, das {km:.0f} km um das Radar reicht.</translation>
    </message>
    <message>
        <source>By {file}, the terrain takes the beam from {share:.0%} of the gates.</source>
        <translation>Nach {file} nimmt das Gelände {share:.0%} der Bins den Strahl.</translation>
    </message>
    <message>
        <source>The scans are corrected for the terrain already, so DEM is not used.</source>
        <translation>Die Scans sind bereits für das Gelände korrigiert, daher wird DEM nicht verwendet.</translation>
    </message>
    <message>
        <source>Behind terrain, {partly:.1%} of the gates are corrected for a partly blocked beam, {higher:.1%} come from higher sweeps and {missing:.1%} are missing.</source>
        <translation>Hinter dem Gelände sind {partly:.1%} der Bins für teilweise Abschattung korrigiert, {higher:.1%} stammen aus höheren Sweeps und {missing:.1%} fehlen.</translation>
    </message>
    <message>
        <source>Whole volumes have the higher sweeps that can stand in.</source>
        <translation>Ganze Volumenscans enthalten die höheren Sweeps, die einspringen können.</translation>
    </message>
    <message>
        <source>Notes</source>
        <translation>Hinweise</translation>
    </message>
    <message>
        <source>Radar and gauges side by side</source>
        <translation>Radar und Stationen im Vergleich</translation>
    </message>
    <message>
        <source>No gauge has a total for a time and place at which the radar has one.</source>
        <translation>Keine Station hat eine Summe für eine Zeit und einen Ort, für die das Radar eine hat.</translation>
    </message>
    <message>
        <source>Of gauges</source>
        <translation>Anteil an Stationen</translation>
    </message>
    <message>
        <source>Peak (mm)</source>
        <translation>Spitze (mm)</translation>
    </message>
    <message>
        <source>No accuracy is claimed, as the inputs cannot be trusted to measure it.</source>
        <translation>Es wird keine Genauigkeit angegeben, da den Eingaben dafür nicht zu trauen ist.</translation>
    </message>
    <message>
        <source>At withheld gauges the error (RMSE) is {ours:.2f} mm, against {radar:.2f} mm for the radar alone and {gauges:.2f} mm for the gauges alone.</source>
        <translation>An zurückgehaltenen Stationen beträgt der Fehler (RMSE) {ours:.2f} mm, gegenüber {radar:.2f} mm für das Radar allein und {gauges:.2f} mm für die Stationen allein.</translation>
    </message>
    <message>
        <source>Gain over the radar alone and the gauges alone</source>
        <translation>Gewinn gegenüber dem Radar allein und den Stationen allein</translation>
    </message>
    <message>
        <source>Gauges alone</source>
        <translation>Stationen allein</translation>
    </message>
    <message>
        <source>Gain over radar alone</source>
        <translation>Gewinn gegenüber Radar allein</translation>
    </message>
    <message>
        <source>Gain over gauges alone</source>
        <translation>Gewinn gegenüber Stationen allein</translation>
    </message>
    <message>
        <source>no reading</source>
        <translation>kein Messwert</translation>
    </message>
    <message>
        <source>incomplete</source>
        <translation>unvollständig</translation>
    </message>
    <message>
        <source>readings too long</source>
        <translation>Messwerte zu lang</translation>
    </message>
    <message>
        <source>readings that do not fit the periods</source>
        <translation>Messwerte passen nicht zu den Zeiträumen</translation>
    </message>
    <message>
        <source>no position</source>
        <translation>keine Position</translation>
    </message>
    <message>
        <source>off the grid</source>
        <translation>außerhalb des Rasters</translation>
    </message>
    <message>
        <source>no radar</source>
        <translation>kein Radar</translation>
    </message>
    <message>
        <source>not needed</source>
        <translation>nicht benötigt</translation>
    </message>
    <message>
        <source>too little rain</source>
        <translation>zu wenig Regen</translation>
    </message>
    <message>
        <source>implausible factor</source>
        <translation>unplausibler Faktor</translation>
    </message>
    <message>
        <source>low correlation</source>
        <translation>geringe Korrelation</translation>
    </message>
    <message>
        <source>steps too coarse</source>
        <translation>Schritte zu grob</translation>
    </message>
    <message>
        <source>too few wet pairs</source>
        <translation>zu wenige nasse Paare</translation>
    </message>
    <message>
        <source>wrong scale</source>
        <translation>falscher Maßstab</translation>
    </message>
    <message>
        <source>adjusted</source>
        <translation>angeeicht</translation>
    </message>
    <message>
        <source>unadjusted</source>
        <translation>nicht angeeicht</translation>
    </message>
    <message>
        <source>gauges only</source>
        <translation>nur Stationen</translation>
    </message>
    <message>
        <source>{name} cannot be &apos;{value}&apos;. Choose one of: {choices}.</source>
        <translation>{name} kann nicht &apos;{value}&apos; sein. Wählen Sie aus: {choices}.</translation>
    </message>
    <message>
        <source>This needs the Python package {name} ({cause}). Install it with &apos;python -m pip install {name}&apos; in the Python that runs Areal Rain (for QGIS on Windows, in the OSGeo4W Shell), and start again.</source>
        <translation>Dafür wird das Python-Paket {name} benötigt ({cause}). Installieren Sie es mit &apos;python -m pip install {name}&apos; in dem Python, das Areal Rain ausführt (für QGIS unter Windows in der OSGeo4W Shell), und starten Sie neu.</translation>
    </message>
    <message>
        <source>Note</source>
        <translation>Hinweis</translation>
    </message>
    <message>
        <source>Doubt</source>
        <translation>Zweifel</translation>
    </message>
    <message>
        <source>Fault</source>
        <translation>Fehler</translation>
    </message>
    <message>
        <source>Do not use this result: it is almost surely wrong.</source>
        <translation>Verwenden Sie dieses Ergebnis nicht: Es ist fast sicher falsch.</translation>
    </message>
    <message>
        <source>Look before you use this result: there is reason to doubt it.</source>
        <translation>Sehen Sie nach, bevor Sie dieses Ergebnis verwenden: Es gibt Grund zum Zweifel.</translation>
    </message>
    <message>
        <source>Partly checked: radar and gauges agree, as far as can be told.</source>
        <translation>Teilweise geprüft: Radar und Stationen stimmen überein, soweit sich das beurteilen lässt.</translation>
    </message>
    <message>
        <source>Not checked: there is too little rain, or there are too few gauges, to tell.</source>
        <translation>Nicht geprüft: Es gibt zu wenig Regen oder zu wenige Stationen für ein Urteil.</translation>
    </message>
    <message>
        <source>Radar and gauges agree, and no fault or doubt was found.</source>
        <translation>Radar und Stationen stimmen überein, und es wurde kein Fehler und kein Zweifel gefunden.</translation>
    </message>
    <message>
        <source>No fault or doubt was found.</source>
        <translation>Es wurde kein Fehler und kein Zweifel gefunden.</translation>
    </message>
    <message>
        <source>Verdict: {headline}</source>
        <translation>Urteil: {headline}</translation>
    </message>
    <message>
        <source>No gauge total can be set beside an estimate. A judging gauge must lie on the grid, and its readings must fill a period or lie wholly within the radar&apos;s time. For readings of only a few periods, accumulate with an OFFSET that fits them.</source>
        <translation>Keine Stationssumme lässt sich einer Schätzung gegenüberstellen. Eine Prüfstation muss im Raster liegen, und ihre Messwerte müssen ein Intervall füllen oder ganz in der Zeit des Radars liegen. Summieren Sie für Messwerte von nur wenigen Intervallen mit einem OFFSET, der zu ihnen passt.</translation>
    </message>
    <message>
        <source>There is no catchment table yet. Make one in the Start tab, or try the sample.</source>
        <translation>Es gibt noch keine Tabelle der Einzugsgebiete. Erstellen Sie eine im Reiter Start, oder probieren Sie die Beispieldaten aus.</translation>
    </message>
    <message>
        <source>Areal Rain results</source>
        <translation>Areal Rain: Ergebnisse</translation>
    </message>
    <message>
        <source>Details</source>
        <translation>Einzelheiten</translation>
    </message>
    <message>
        <source>Not checked: the radar was not compared with gauges.</source>
        <translation>Nicht geprüft: Das Radar wurde nicht mit Stationen verglichen.</translation>
    </message>
    <message>
        <source>This cannot run as it is.</source>
        <translation>So kann die Berechnung nicht laufen.</translation>
    </message>
    <message>
        <source>Apply this remedy</source>
        <translation>Diese Abhilfe anwenden</translation>
    </message>
    <message>
        <source>Notes ({count})</source>
        <translation>Hinweise ({count})</translation>
    </message>
    <message>
        <source>Use these answers</source>
        <translation>Diese Antworten verwenden</translation>
    </message>
    <message>
        <source>What the files do not say</source>
        <translation>Was die Dateien nicht angeben</translation>
    </message>
    <message>
        <source>Likely answers are filled in. Check them.</source>
        <translation>Wahrscheinliche Antworten sind eingetragen. Prüfen Sie sie.</translation>
    </message>
    <message>
        <source>Read the files otherwise</source>
        <translation>Dateien anders lesen</translation>
    </message>
    <message>
        <source>Remove</source>
        <translation>Entfernen</translation>
    </message>
    <message>
        <source>Files…</source>
        <translation>Dateien…</translation>
    </message>
    <message>
        <source>Folder…</source>
        <translation>Ordner…</translation>
    </message>
    <message>
        <source>The files leave something open. Answer below.</source>
        <translation>Die Dateien lassen etwas offen. Antworten Sie unten.</translation>
    </message>
    <message>
        <source>File…</source>
        <translation>Datei…</translation>
    </message>
    <message>
        <source>Layer</source>
        <translation>Layer</translation>
    </message>
    <message>
        <source>The project has no polygon layer</source>
        <translation>Das Projekt hat keinen Polygonlayer</translation>
    </message>
    <message>
        <source>Give the catchments as one layer. &apos;Merge vector layers&apos; makes one.</source>
        <translation>Geben Sie die Einzugsgebiete als einen Layer an. &apos;Vektorlayer zusammenführen&apos; erstellt einen.</translation>
    </message>
    <message>
        <source>{file} has several layers: {names}. Add the catchments to the map, and choose them with &apos;Layer&apos;.</source>
        <translation>{file} hat mehrere Layer: {names}. Fügen Sie die Einzugsgebiete der Karte hinzu, und wählen Sie sie mit &apos;Layer&apos;.</translation>
    </message>
    <message>
        <source>{file} holds no polygons. Choose a shapefile, a GeoPackage or the like.</source>
        <translation>{file} enthält keine Polygone. Wählen Sie ein Shapefile, ein GeoPackage oder Ähnliches.</translation>
    </message>
    <message>
        <source>Drop their files here, if you have any.</source>
        <translation>Ziehen Sie deren Dateien hierher, falls Sie welche haben.</translation>
    </message>
    <message>
        <source>Drop a file or a layer of polygons here.</source>
        <translation>Ziehen Sie eine Datei oder einen Layer mit Polygonen hierher.</translation>
    </message>
    <message>
        <source>Folder for the results (else temporary)</source>
        <translation>Ordner für die Ergebnisse (sonst temporär)</translation>
    </message>
    <message>
        <source>More settings…</source>
        <translation>Weitere Einstellungen…</translation>
    </message>
    <message>
        <source>Answer the questions to go on.</source>
        <translation>Beantworten Sie die Fragen, um fortzufahren.</translation>
    </message>
    <message>
        <source>Mend what is marked in red to go on.</source>
        <translation>Beheben Sie das rot Markierte, um fortzufahren.</translation>
    </message>
    <message>
        <source>Checking the inputs…</source>
        <translation>Die Eingaben werden geprüft…</translation>
    </message>
    <message>
        <source>Cancel</source>
        <translation>Abbrechen</translation>
    </message>
    <message>
        <source>Run</source>
        <translation>Berechnen</translation>
    </message>
    <message>
        <source>Start with your own files</source>
        <translation>Mit eigenen Dateien beginnen</translation>
    </message>
    <message>
        <source>Only the gauges that bear on the catchments are used, and {share:.0%} of the grid is processed. WHOLE_RASTERS processes all, as a desktop run does.</source>
        <translation>Nur die Stationen, die sich auf die Einzugsgebiete auswirken, werden verwendet, und {share:.0%} des Gitters werden verarbeitet. WHOLE_RASTERS verarbeitet alles, wie ein Lauf am Desktop.</translation>
    </message>
    <message>
        <source>With a clock offset of {minutes:+d} minutes the correlation would rise from {now:.2f} to {then:.2f}, but there is too little rain to tell whether that is so.</source>
        <translation>Mit einem Zeitversatz von {minutes:+d} Minuten stiege die Korrelation von {now:.2f} auf {then:.2f}, aber es gibt zu wenig Regen, um das zu beurteilen.</translation>
    </message>
    <message>
        <source>The clutter filter judges single scans, so sums are left as they are.</source>
        <translation>Der Clutterfilter beurteilt einzelne Scans; Summen bleiben daher unverändert.</translation>
    </message>
    <message>
        <source>A clutter map or a long total removes clutter from sums.</source>
        <translation>Aus Summen entfernt eine Clutterkarte oder eine Langzeitsumme den Clutter.</translation>
    </message>
    <message>
        <source>rain that nothing else saw</source>
        <translation>Regen, den sonst nichts sah</translation>
    </message>
    <message>
        <source>The totals are not those of single hours or days. Download those.</source>
        <translation>Die Summen gelten nicht für einzelne Stunden oder Tage. Laden Sie solche herunter.</translation>
    </message>
    <message>
        <source>A site has several series of rain.</source>
        <translation>Eine Messstelle hat mehrere Niederschlagsreihen.</translation>
    </message>
    <message>
        <source>{examples}: the columns&apos; hours run across midnight. Each is taken to end at its number, and each row to begin on its date.</source>
        <translation>{examples}: Die Stunden der Spalten laufen über Mitternacht. Es wird angenommen, dass jede zu ihrer Nummer endet und jede Zeile an ihrem Datum beginnt.</translation>
    </message>
    <message>
        <source>{count} stations have a value only every few rows, which is taken for the total of those rows: {examples}.</source>
        <translation>{count} Stationen haben nur alle paar Zeilen einen Wert, der als Summe dieser Zeilen gilt: {examples}.</translation>
    </message>
    <message>
        <source>Sums rain rates or short depths, on a map grid or polar, to a depth in mm for each period, by the NEXRAD accumulation algorithm.

Between two scans under 30 minutes apart, the mean of their rates holds, and short depths that were lost are bridged likewise. Across a longer gap each scan holds for 15 minutes and the rest is missing. A cell has a depth only if more than 90% of the period is covered, and that is scaled up to the whole. A lone cell over 400 mm in an hour takes the mean of its neighbours.

With advection correction the rain is followed from scan to scan, so that a fast shower leaves a swath instead of a row of blobs.

The optional table gives each period&apos;s flag, missing time, bad scans and outliers.</source>
        <translation>Summiert Intensitäten oder Niederschlagshöhen kurzer Zeitschritte, gerastert oder polar, nach dem Summenalgorithmus von NEXRAD zu einer Höhe in mm je Intervall.

Zwischen zwei Scans mit weniger als 30 Minuten Abstand gilt das Mittel ihrer Intensitäten; ausgefallene kurze Niederschlagshöhen werden ebenso überbrückt. Bei einer längeren Lücke gilt jeder Scan 15 Minuten lang, der Rest fehlt. Eine Zelle erhält nur dann einen Wert, wenn mehr als 90 % des Intervalls abgedeckt sind; er wird auf das ganze Intervall hochgerechnet. Eine einzelne Zelle mit über 400 mm in einer Stunde erhält das Mittel ihrer Nachbarn.

Mit der Advektionskorrektur wird der Niederschlag von Scan zu Scan verfolgt, sodass ein schneller Schauer eine durchgehende Spur statt einer Reihe von Flecken hinterlässt.

Die optionale Tabelle nennt je Intervall Kennung, Fehlzeit, fehlerhafte Scans und Ausreißer.</translation>
    </message>
    <message>
        <source>Our most accurate adjustment of radar depths to rain gauges, with nothing to tune. From the gauges it learns how far the rain drifted, the radar&apos;s bias and the pattern of what is left, using the last 48 hours, or 48 days of daily data. Far from any gauge the result is the bias-corrected radar. Where the radar is missing, gauges within 40 km fill in.

Give it a stack of depths (from &apos;Accumulate&apos;) and a gauge layer. It writes the merged depths and, if you wish, their standard error, a raster that marks the filled cells, a table of what was fitted in each period and a layer of the gauges with the reason for each one that was not used.

Faulty gauges are left out as in &apos;Check gauges&apos;. A period with no usable gauge keeps the bias of the recent rain; the log and the table say so.</source>
        <translation>Unsere genaueste Aneichung von Radarniederschlagshöhen an Stationen, ganz ohne Einstellungen. Aus den Stationen lernt sie die Verdriftung des Niederschlags, den Bias des Radars und das Muster des Restfehlers, und zwar aus den letzten 48 Stunden, bei Tageswerten aus 48 Tagen. Fern aller Stationen ist das Ergebnis das biaskorrigierte Radar. Wo das Radar fehlt, springen Stationen im Umkreis von 40 km ein.

Eingabe sind ein Stapel von Niederschlagshöhen (aus „Aufsummieren“) und ein Stationslayer. Ausgegeben werden die kombinierten Höhen und auf Wunsch ihr Standardfehler, ein Raster der aufgefüllten Zellen, eine Tabelle der je Intervall angepassten Parameter und ein Layer der Stationen mit dem Grund für jede nicht verwendete.

Fehlerhafte Stationen werden wie in „Stationen prüfen“ ausgelassen. Ein Intervall ohne brauchbare Station behält den Bias des jüngsten Niederschlags; Protokoll und Tabelle vermerken es.</translation>
    </message>
    <message>
        <source>Writes a catchment table as HEC-DSS for HEC-HMS, dfs0 for MIKE, an EPA SWMM rain file, Delft-FEWS PI XML, CF time-series NetCDF or a regular wide CSV file. The file&apos;s ending chooses the format: .dss, .dfs0, .dat, .xml, .nc or .csv. HEC-DSS needs the Python package hecdss, and dfs0 needs mikeio.

Every catchment gets every time step. Missing rain is written as missing, never as 0. SWMM has no code for that and would run such periods as dry, so its export stops until you choose how gaps are filled.

A SWMM file ends with the [RAINGAGES] lines for your model.</source>
        <translation>Schreibt eine Gebietstabelle als HEC-DSS für HEC-HMS, als dfs0 für MIKE, als Regendatei für EPA SWMM, als Delft-FEWS-PI-XML, als CF-Zeitreihen-NetCDF oder als regelmäßige breite CSV-Datei. Die Dateiendung bestimmt das Format: .dss, .dfs0, .dat, .xml, .nc oder .csv. HEC-DSS benötigt das Python-Paket hecdss, dfs0 benötigt mikeio.

Jedes Einzugsgebiet erhält jeden Zeitschritt. Fehlender Niederschlag wird als fehlend geschrieben, nie als 0. SWMM hat dafür keine Kennung und würde solche Intervalle als trocken rechnen; dieser Export hält deshalb an, bis Sie wählen, wie Lücken gefüllt werden.

Eine SWMM-Datei endet mit den [RAINGAGES]-Zeilen für Ihr Modell.</translation>
    </message>
    <message>
        <source>Leave them missing (for SWMM, stop)</source>
        <translation>Fehlend lassen (bei SWMM anhalten)</translation>
    </message>
    <message>
        <source>With the mean of the other catchments</source>
        <translation>Mit dem Mittel der anderen Einzugsgebiete</translation>
    </message>
    <message>
        <source>By a straight line in time</source>
        <translation>Linear in der Zeit</translation>
    </message>
    <message>
        <source>As dry</source>
        <translation>Als trocken</translation>
    </message>
    <message>
        <source>Fill gaps</source>
        <translation>Lücken füllen</translation>
    </message>
    <message>
        <source>Reads radar and gauges as &apos;Radar to catchments&apos; would, and says whether they make sense together. It adjusts nothing, so it is quick.

Both measure the same rain, so each can vouch for how the other was read. The tool finds wrong units, clock offsets, running totals taken as depths, lost rows and wrong positions. Each finding gives its evidence and a remedy.

A fault means that a result would almost surely be wrong, and a doubt that you should look. With too little rain or too few gauges, the tool says that it cannot tell. It never fails at a finding: in a model, branch on its output VERDICT, which is fault, doubt, unchecked or none.</source>
        <translation>Liest Radar und Stationen so wie „Gebietsniederschlag aus Radar“ und sagt, ob sie zusammenpassen. Es wird nichts angeeicht, daher geht es schnell.

Beide messen denselben Niederschlag, also lässt sich an jeder Seite prüfen, ob die andere richtig gelesen wurde. Das Werkzeug findet falsche Einheiten, Zeitversätze, als Höhen gelesene fortlaufende Summen, verlorene Zeilen und falsche Positionen. Jeder Befund nennt seine Belege und eine Abhilfe.

Ein Fehler heißt, dass ein Ergebnis fast sicher falsch wäre, ein Zweifel, dass Sie nachsehen sollten. Bei zu wenig Niederschlag oder zu wenigen Stationen sagt das Werkzeug, dass es nicht urteilen kann. Es bricht bei keinem Befund ab: Verzweigen Sie in einem Modell nach seiner Ausgabe VERDICT, die fault, doubt, unchecked oder none lautet.</translation>
    </message>
    <message>
        <source>Nowcast</source>
        <translation>Nowcast</translation>
    </message>
    <message>
        <source>forecast, nowcasting, extrapolation, ensemble, probability, flood warning</source>
        <translation>Vorhersage, Kürzestfristvorhersage, Nowcasting, Extrapolation, Ensemble, Wahrscheinlichkeit, Hochwasserwarnung</translation>
    </message>
    <message>
        <source>Forecasts the rain on each catchment for up to two hours, from the last half hour of a stack of rain rates or short depths.

The table has a row for each catchment and each 5 minutes ahead: the depth with its 80% range, and the total since the last scan with its range. The members are equally likely courses of the rain, to run a runoff model with.

Where the rain would come from beyond the radar&apos;s edge, the range is wide and the column coverage is low. No gauges are used here; &apos;Update in real time&apos; applies their bias.</source>
        <translation>Sagt den Niederschlag jedes Einzugsgebiets für bis zu zwei Stunden vorher, aus der letzten halben Stunde eines Stapels von Intensitäten oder Niederschlagshöhen kurzer Zeitschritte.

Die Tabelle hat eine Zeile je Einzugsgebiet und je 5 Minuten Vorhersagezeit: die Niederschlagshöhe mit ihrem 80-%-Bereich und die Summe seit dem letzten Scan mit ihrem Bereich. Die Ensemblemitglieder sind gleich wahrscheinliche Niederschlagsverläufe, mit denen sich ein Abflussmodell rechnen lässt.

Wo der Niederschlag von jenseits des Radarrands käme, ist der Bereich breit und der Wert der Spalte coverage niedrig. Stationen werden hier nicht verwendet; „In Echtzeit aktualisieren“ wendet den aus ihnen bestimmten Bias an.</translation>
    </message>
    <message>
        <source>Forecast</source>
        <translation>Vorhersage</translation>
    </message>
    <message>
        <source>Forecast members</source>
        <translation>Ensemblemitglieder der Vorhersage</translation>
    </message>
    <message>
        <source>Forecast rain</source>
        <translation>Vorhergesagter Niederschlag</translation>
    </message>
    <message>
        <source>Turns radar, rain gauges and catchments into gauge-adjusted rain rasters and a table of areal rain per catchment and period.

Give the radar as a raster layer with a band for each time step, or as a folder of files as the weather service delivers them. It may hold reflectivity, rain rates or depths, on a grid or as polar scans. Give the gauges as a layer or as a file. What the files do not say is asked for by name.

Without radar the rain comes from the gauges, and without gauges from the radar alone: the table&apos;s columns &apos;adjustment&apos; and &apos;flags&apos; say what each row rests on. A terrain model lets the merge learn how rain grows with height. Times are UTC. A depth that is not known is NULL, never 0.

With the default method, depth_low_mm and depth_high_mm are the range that should hold the true depth 8 times in 10.</source>
        <translation>Erzeugt aus Radar, Niederschlagsstationen und Einzugsgebieten angeeichte Niederschlagsraster und eine Tabelle des Gebietsniederschlags je Einzugsgebiet und Intervall.

Geben Sie das Radar als Rasterlayer mit einem Kanal je Zeitschritt an oder als Verzeichnis mit Dateien, wie der Wetterdienst sie liefert. Es darf Reflektivität, Intensitäten oder Niederschlagshöhen enthalten, gerastert oder als polare Scans. Geben Sie die Stationen als Layer oder als Datei an. Was die Dateien nicht angeben, wird gezielt erfragt.

Ohne Radar stammt der Niederschlag aus den Stationen, ohne Stationen aus dem Radar allein: Die Spalten „adjustment“ und „flags“ der Tabelle zeigen, worauf jede Zeile beruht. Mit einem Geländemodell lernt die Kombination, wie der Niederschlag mit der Höhe zunimmt. Zeiten sind UTC. Eine unbekannte Niederschlagshöhe ist NULL, niemals 0.

Beim voreingestellten Verfahren begrenzen depth_low_mm und depth_high_mm den Bereich, der die wahre Niederschlagshöhe in 8 von 10 Fällen enthalten sollte.</translation>
    </message>
    <message>
        <source>Storm report</source>
        <translation>Ereignisbericht</translation>
    </message>
    <message>
        <source>storm, flood, report, PDF, print layout, return period, design rainfall</source>
        <translation>Ereignis, Starkregen, Hochwasser, Bericht, PDF, Drucklayout, Wiederkehrzeit, Jährlichkeit, Bemessungsniederschlag</translation>
    </message>
    <message>
        <source>Goes from radar, gauges and catchments to a PDF: the map, the ranked catchments with the range of their totals, their hyetographs, the storm&apos;s depths over the design curves, and the sources, the verdict and the method.

The inputs are those of &apos;Radar to catchments&apos;. The job runs in the shortest periods that the data allow, so that one run serves every duration.

The PDF is made from a print layout, which stays in the project to be edited. The layers of its map are files beside the PDF, whose names begin with the PDF&apos;s.</source>
        <translation>Erstellt aus Radar, Stationen und Einzugsgebieten ein PDF: die Karte, die Rangfolge der Einzugsgebiete mit dem Bereich ihrer Summen, ihre Hyetogramme, die Niederschlagshöhen des Ereignisses über den Bemessungskurven sowie Quellen, Urteil und Verfahren.

Die Eingaben sind die von „Gebietsniederschlag aus Radar“. Gerechnet wird in den kürzesten Intervallen, die die Daten zulassen, sodass ein Lauf für alle Dauerstufen genügt.

Das PDF entsteht aus einem Drucklayout, das zum Bearbeiten im Projekt bleibt. Die Layer seiner Karte liegen als Dateien neben dem PDF; ihre Namen beginnen mit dem des PDF.</translation>
    </message>
    <message>
        <source>If empty, it follows the steps of the data.</source>
        <translation>Wenn leer, richtet es sich nach den Zeitschritten der Daten.</translation>
    </message>
    <message>
        <source>Title</source>
        <translation>Titel</translation>
    </message>
    <message>
        <source>Time zone of the report</source>
        <translation>Zeitzone des Berichts</translation>
    </message>
    <message>
        <source>A name such as Europe/Berlin, or an offset such as UTC+1.</source>
        <translation>Ein Name wie Europe/Berlin oder ein Versatz wie UTC+1.</translation>
    </message>
    <message>
        <source>PDF files (*.pdf)</source>
        <translation>PDF-Dateien (*.pdf)</translation>
    </message>
    <message>
        <source>The report is a PDF. Give OUTPUT the ending .pdf.</source>
        <translation>Der Bericht ist ein PDF. Geben Sie OUTPUT die Endung .pdf.</translation>
    </message>
    <message>
        <source>real time, live, operational, nowcast, flood warning, alarm, schedule, cron, store</source>
        <translation>Echtzeit, live, operationell, Nowcast, Hochwasserwarnung, Alarm, Zeitplan, cron, Datenspeicher</translation>
    </message>
    <message>
        <source>Runs &apos;Radar to catchments&apos; on a folder that scans arrive in and on gauges that grow, or on either alone. Run it again and again with the same store: each run does only what is new. With &apos;Download first&apos;, it fetches scans and readings itself, in Germany and the United States.

Late scans and late or corrected readings revise the periods within the look-back. Those rows are marked provisional. A file that is still being written is read next time, and a run that is stopped loses nothing.

The table has the clock periods. The running period, which ends at the newest data and overlaps them, has outputs of its own, and so has the forecast.

A threshold that is reached or likely raises an alarm, and so does a feed that falls silent. Each change can be handed to a program or posted to a URL.

The store is a folder that keeps every row, in store.gpkg, and a raster for each period.</source>
        <translation>Führt „Gebietsniederschlag aus Radar“ für ein Verzeichnis aus, in dem Scans eintreffen, und für Stationsdaten, die anwachsen, oder für eines von beiden. Starten Sie es immer wieder mit demselben Datenspeicher: Jeder Lauf bearbeitet nur das Neue. Mit „Zuerst herunterladen“ holt es Scans und Messwerte selbst, in Deutschland und den USA.

Verspätete Scans und verspätete oder korrigierte Messwerte ändern die Intervalle innerhalb der Rückschau. Diese Zeilen sind als vorläufig markiert. Eine Datei, die noch geschrieben wird, wird beim nächsten Mal gelesen, und ein abgebrochener Lauf verliert nichts.

Die Tabelle enthält die festen Intervalle nach der Uhr. Das gleitende Intervall, das mit den neuesten Daten endet und sie überlappt, hat eigene Ausgaben, ebenso die Vorhersage.

Ein Schwellenwert, der erreicht ist oder wahrscheinlich erreicht wird, löst einen Alarm aus, ebenso ein Datenstrom, der ausfällt. Jede Änderung kann an ein Programm übergeben oder an eine URL gesendet werden.

Der Datenspeicher ist ein Verzeichnis, das alle Zeilen in store.gpkg und ein Raster je Intervall aufbewahrt.</translation>
    </message>
    <message>
        <source>Choose a folder for the STORE.</source>
        <translation>Wählen Sie ein Verzeichnis für STORE.</translation>
    </message>
    <message>
        <source>Data that comes up to this long after its time is still used. For a daily gauge, it counts from the end of the reading.</source>
        <translation>Daten, die mit höchstens dieser Verspätung eintreffen, werden noch verwendet. Bei Tageswerten zählt die Zeit ab dem Ende der Messung.</translation>
    </message>
    <message>
        <source>Download</source>
        <translation>Herunterladen</translation>
    </message>
    <message>
        <source>get data, fetch, open data, dwd, radolan, radklim, noaa, mrms, asos, internet</source>
        <translation>Daten holen, Download, abrufen, Open Data, DWD, RADOLAN, RADKLIM, NOAA, MRMS, ASOS, Internet</translation>
    </message>
    <message>
        <source>Fetches open radar data and the gauges near your catchments, in Germany (DWD) and the contiguous United States (NOAA&apos;s MRMS and the airports).

Give the radar folder and the gauge file that it makes to &apos;Radar to catchments&apos;. To see first which products cover the span, and how large they are, tick &apos;Only list&apos;.

A product of the radar alone is preferred. DWD keeps one for only two days; its older products are adjusted to its gauges already, and the report says so.

Files are kept in the folder, and none is fetched twice. The proxy settings of QGIS hold.</source>
        <translation>Lädt offene Radardaten und die Stationen nahe Ihren Einzugsgebieten herunter, in Deutschland (DWD) und im Kernland der USA (MRMS der NOAA und die Flughäfen).

Übergeben Sie das erzeugte Radarverzeichnis und die Stationsdatei an „Gebietsniederschlag aus Radar“. Um vorab zu sehen, welche Produkte den Zeitraum abdecken und wie groß sie sind, wählen Sie „Nur auflisten“.

Ein reines Radarprodukt wird bevorzugt. Der DWD hält ein solches nur zwei Tage vor; seine älteren Produkte sind bereits an seine Stationen angeeicht, und der Bericht vermerkt das.

Die Dateien bleiben im Verzeichnis, und keine wird zweimal geladen. Es gelten die Proxy-Einstellungen von QGIS.</translation>
    </message>
    <message>
        <source>Start (UTC)</source>
        <translation>Beginn (UTC)</translation>
    </message>
    <message>
        <source>End (UTC)</source>
        <translation>Ende (UTC)</translation>
    </message>
    <message>
        <source>Folder for downloads</source>
        <translation>Verzeichnis für Downloads</translation>
    </message>
    <message>
        <source>Largest download (MB)</source>
        <translation>Größter Download (MB)</translation>
    </message>
    <message>
        <source>A larger one does not begin, and the message gives its size.</source>
        <translation>Ein größerer wird nicht begonnen, und die Meldung nennt seine Größe.</translation>
    </message>
    <message>
        <source>Only list the sources and their sizes</source>
        <translation>Nur auflisten: die Quellen und ihre Größen</translation>
    </message>
    <message>
        <source>Radar folder</source>
        <translation>Radarverzeichnis</translation>
    </message>
    <message>
        <source>Give START, END and a FOLDER.</source>
        <translation>Geben Sie START, END und FOLDER an.</translation>
    </message>
    <message>
        <source>Reads rain gauge files into a gauge layer: a point for each reading, with its station, start, end (both UTC) and depth in mm. Give a file, a folder or several files.

It takes CSV and other text, Excel and OpenDocument workbooks, GeoPackage, station NetCDF, Delft-FEWS PI XML, ZRXP and the files of many agencies. A table may have a row for each reading, or a column for each station, hour or day. Positions come from the table, its titles or a table of stations.

Leave the other settings empty at first. Where a file is ambiguous, the tool stops and names the settings it needs. &apos;Point at the columns&apos; shows the file, lets you mark what is where, and saves that as a layout for next time. The log says how each file was understood and where its rain went. Unless the file or you say otherwise, times are UTC and mark the end of a reading, and values are mm.</source>
        <translation>Liest Stationsdateien in einen Stationslayer: ein Punkt je Messung, mit Station, Beginn, Ende (beide UTC) und Niederschlagshöhe in mm. Geben Sie eine Datei, ein Verzeichnis oder mehrere Dateien an.

Gelesen werden CSV und anderer Text, Excel- und OpenDocument-Arbeitsmappen, GeoPackage, Stations-NetCDF, Delft-FEWS-PI-XML, ZRXP und die Dateien vieler Behörden. Eine Tabelle kann eine Zeile je Messung haben oder eine Spalte je Station, Stunde oder Tag. Die Standorte stammen aus der Tabelle, ihren Titelzeilen oder einer Stationstabelle.

Lassen Sie die übrigen Einstellungen zunächst leer. Ist eine Datei mehrdeutig, hält das Werkzeug an und nennt die nötigen Einstellungen. „Spalten zuordnen“ zeigt die Datei, lässt Sie markieren, was wo steht, und speichert das als Dateiaufbau für das nächste Mal. Das Protokoll sagt, wie jede Datei verstanden wurde und wo ihr Niederschlag geblieben ist. Sofern weder die Datei noch Sie etwas anderes angeben, sind Zeiten UTC und bezeichnen das Ende einer Messung, und Werte sind mm.</translation>
    </message>
    <message>
        <source>Turns polar scans of received power in dBm into reflectivity in dBZ by the radar equation, and gives back what the air&apos;s gases have absorbed (Brandes 1975).

The defaults are those of the paper&apos;s WSR-57, at 10.6 cm. Give your own radar&apos;s constants.</source>
        <translation>Rechnet polare Scans der Empfangsleistung in dBm mit der Radargleichung in Reflektivität in dBZ um und gleicht die Absorption durch die Gase der Luft aus (Brandes 1975).

Die Voreinstellungen sind die des WSR-57 aus der Veröffentlichung, bei 10.6 cm. Geben Sie die Konstanten Ihres eigenen Radars an.</translation>
    </message>
    <message>
        <source>Wavelength (cm; empty: the file&apos;s)</source>
        <translation>Wellenlänge (cm; leer: die der Datei)</translation>
    </message>
    <message>
        <source>all</source>
        <translation>alle</translation>
    </message>
    <message>
        <source>the {count} wettest</source>
        <translation>die {count} niederschlagsreichsten</translation>
    </message>
    <message>
        <source>never used</source>
        <translation>nie verwendet</translation>
    </message>
    <message>
        <source>Advanced Parameters</source>
        <translation>Fortgeschrittene Parameter</translation>
    </message>
    <message>
        <source>{name} is &apos;{label}&apos; under {heading}.</source>
        <translation>{name} ist „{label}“ unter {heading}.</translation>
    </message>
    <message>
        <source>Field that names the next catchment downstream</source>
        <translation>Feld mit dem Namen des Unterliegers</translation>
    </message>
    <message>
        <source>Each catchment&apos;s whole upstream area then gets rows too, as &apos;name (upstream)&apos;.</source>
        <translation>Dann erhält auch jedes Einzugsgebiet samt allen Oberliegern eigene Zeilen, als „Name (upstream)“.</translation>
    </message>
    <message>
        <source>If it is empty, the field that plainly holds the names is taken. A repeated id gets _2, _3 and so on. Features with no id are named by number.</source>
        <translation>Wenn leer, wird das Feld genommen, das offensichtlich die Namen enthält. Eine wiederholte ID erhält _2, _3 und so weiter. Objekte ohne ID werden nach ihrer Nummer benannt.</translation>
    </message>
    <message>
        <source>Durations</source>
        <translation>Dauerstufen</translation>
    </message>
    <message>
        <source>Such as 15 min, 1 h, 3 d. If empty, the usual ones that the periods add up to.</source>
        <translation>Etwa 15 min, 1 h, 3 d. Wenn leer, die üblichen, die sich aus den Intervallen bilden lassen.</translation>
    </message>
    <message>
        <source>Allow for clock periods</source>
        <translation>Feste Intervallgrenzen ausgleichen</translation>
    </message>
    <message>
        <source>A sliding hour holds 14% more on average than the wettest clock hour (Weiss 1964).</source>
        <translation>Eine gleitende Stunde enthält im Mittel 14 % mehr als die niederschlagsreichste volle Stunde (Weiss 1964).</translation>
    </message>
    <message>
        <source>Design rainfall</source>
        <translation>Bemessungsniederschlag</translation>
    </message>
    <message>
        <source>Inches</source>
        <translation>Zoll</translation>
    </message>
    <message>
        <source>As in the table</source>
        <translation>Wie in der Tabelle</translation>
    </message>
    <message>
        <source>Annual</source>
        <translation>Jährlich</translation>
    </message>
    <message>
        <source>Partial</source>
        <translation>Partiell</translation>
    </message>
    <message>
        <source>One of KOSTRA&apos;s files, a CSV of NOAA Atlas 14 or the Bureau of Meteorology, a table of durations by return periods, or the result of &apos;Design rainfall&apos;.</source>
        <translation>Eine KOSTRA-Datei, eine CSV-Datei aus NOAA Atlas 14 oder vom Bureau of Meteorology, eine Tabelle nach Dauerstufen und Wiederkehrzeiten oder das Ergebnis von „Bemessungsniederschlag“.</translation>
    </message>
    <message>
        <source>Reduce point depths to the area</source>
        <translation>Punktwerte auf die Fläche abmindern</translation>
    </message>
    <message>
        <source>By the factor of Koutsoyiannis and Xanthopoulos (1999).</source>
        <translation>Mit dem Faktor von Koutsoyiannis und Xanthopoulos (1999).</translation>
    </message>
    <message>
        <source>Series of the return periods</source>
        <translation>Serie der Wiederkehrzeiten</translation>
    </message>
    <message>
        <source>Unit of the design table</source>
        <translation>Einheit der Bemessungstabelle</translation>
    </message>
    <message>
        <source>AREAL_REDUCTION, CLOCK_CORRECTION and SERIES need a DESIGN table.</source>
        <translation>AREAL_REDUCTION, CLOCK_CORRECTION und SERIES brauchen eine Tabelle in DESIGN.</translation>
    </message>
    <message>
        <source>Mirror of DWD&apos;s server</source>
        <translation>Spiegelserver für den DWD</translation>
    </message>
    <message>
        <source>Mirror of NOAA&apos;s MRMS</source>
        <translation>Spiegelserver für MRMS der NOAA</translation>
    </message>
    <message>
        <source>Mirror of MRMS before October 2020</source>
        <translation>Spiegelserver für MRMS vor Oktober 2020</translation>
    </message>
    <message>
        <source>Mirror of the Iowa Environmental Mesonet</source>
        <translation>Spiegelserver für das Iowa Environmental Mesonet</translation>
    </message>
    <message>
        <source>A base address. If empty, it is the variable AREALRAIN_{name}, or the service&apos;s.</source>
        <translation>Eine Basisadresse. Wenn leer, gilt die Variable AREALRAIN_{name} oder die Adresse des Dienstes.</translation>
    </message>
    <message>
        <source>Download first</source>
        <translation>Zuerst herunterladen</translation>
    </message>
    <message>
        <source>Fetches new scans into the folder, in Germany and the United States. The service&apos;s gauges come too, unless you give your own.</source>
        <translation>Lädt neue Scans in das Verzeichnis, in Deutschland und den USA. Die Stationen des Dienstes kommen hinzu, sofern Sie keine eigenen angeben.</translation>
    </message>
    <message>
        <source>Hours that the first download goes back</source>
        <translation>Stunden, die der erste Download zurückreicht</translation>
    </message>
    <message>
        <source>Counted from 1; 0 if the table has none. Empty: found above the data.</source>
        <translation>Ab 1 gezählt; 0, wenn die Tabelle keine hat. Leer: wird über den Daten gesucht.</translation>
    </message>
    <message>
        <source>First row of data</source>
        <translation>Erste Datenzeile</translation>
    </message>
    <message>
        <source>Counted from 1. Empty: where the longest run of rows with a time begins.</source>
        <translation>Ab 1 gezählt. Leer: wo die längste Folge von Zeilen mit einer Zeit beginnt.</translation>
    </message>
    <message>
        <source>Year of the first row</source>
        <translation>Jahr der ersten Zeile</translation>
    </message>
    <message>
        <source>For times that have no year, or only its last two digits.</source>
        <translation>Für Zeiten ohne Jahr oder nur mit dessen letzten zwei Ziffern.</translation>
    </message>
    <message>
        <source>Month of the first row</source>
        <translation>Monat der ersten Zeile</translation>
    </message>
    <message>
        <source>From 1 to 12, for rows that give only the day of the month.</source>
        <translation>Von 1 bis 12, für Zeilen, die nur den Tag des Monats nennen.</translation>
    </message>
    <message>
        <source>Its own rain: a depth or a mean rate</source>
        <translation>Seinen eigenen Niederschlag: Höhe oder mittlere Intensität</translation>
    </message>
    <message>
        <source>A running total</source>
        <translation>Eine fortlaufende Summe</translation>
    </message>
    <message>
        <source>The rate at an instant</source>
        <translation>Die momentane Intensität</translation>
    </message>
    <message>
        <source>A radar step holds</source>
        <translation>Ein Radarzeitschritt enthält</translation>
    </message>
    <message>
        <source>For depths that may be running totals, and rates that may be means.</source>
        <translation>Für Höhen, die fortlaufende Summen sein könnten, und Intensitäten, die Mittelwerte sein könnten.</translation>
    </message>
    <message>
        <source>Time zone of the radar</source>
        <translation>Zeitzone des Radars</translation>
    </message>
    <message>
        <source>For files whose times are not UTC: a name such as Europe/Berlin, or UTC+1.</source>
        <translation>Für Dateien, deren Zeiten nicht UTC sind: ein Name wie Europe/Berlin oder UTC+1.</translation>
    </message>
    <message>
        <source>Heights above sea level in metres, in any CRS. It shows where the beam of a polar scan is blocked, and the main job&apos;s merge learns from it how rain grows with height.</source>
        <translation>Höhen über dem Meer in Metern, in beliebigem KBS. Das Modell zeigt, wo der Strahl eines polaren Scans abgeschattet ist, und die Kombination im Hauptwerkzeug lernt daraus, wie der Niederschlag mit der Höhe zunimmt.</translation>
    </message>
    <message>
        <source>Map of mean rain</source>
        <translation>Karte des mittleren Niederschlags</translation>
    </message>
    <message>
        <source>Such as PRISM&apos;s normals, in any unit. The merge uses it in place of the heights.</source>
        <translation>Etwa die langjährigen Mittel von PRISM, in beliebiger Einheit. Die Kombination verwendet sie anstelle der Geländehöhen.</translation>
    </message>
    <message>
        <source>{layer} is a web service or has no file. Export it as a GeoTIFF.</source>
        <translation>{layer} ist ein Webdienst oder hat keine Datei. Exportieren Sie den Layer als GeoTIFF.</translation>
    </message>
    <message>
        <source>Forecast ahead (minutes)</source>
        <translation>Vorhersagezeitraum (Minuten)</translation>
    </message>
    <message>
        <source>If empty, it follows the feed&apos;s own step. 0 turns this watch off.</source>
        <translation>Wenn leer, richtet es sich nach dem Zeitschritt des Datenstroms. 0 schaltet diese Überwachung aus.</translation>
    </message>
    <message>
        <source>An alarm clears after (minutes)</source>
        <translation>Ein Alarm wird aufgehoben nach (Minuten)</translation>
    </message>
    <message>
        <source>Program that is told of alarms</source>
        <translation>Programm, dem Alarme gemeldet werden</translation>
    </message>
    <message>
        <source>A command line. Each message comes as JSON on standard input; no shell is used.</source>
        <translation>Eine Befehlszeile. Jede Meldung kommt als JSON über die Standardeingabe; es wird keine Shell verwendet.</translation>
    </message>
    <message>
        <source>URL that is told of alarms</source>
        <translation>URL, an die Alarme gemeldet werden</translation>
    </message>
    <message>
        <source>Each message is posted as JSON, again and again until it is taken.</source>
        <translation>Jede Meldung wird als JSON per POST gesendet, so oft, bis sie angenommen wird.</translation>
    </message>
    <message>
        <source>The rain must be known to have stayed under 80% of the threshold for this long.</source>
        <translation>So lange muss der Niederschlag nachweislich unter 80 % des Schwellenwerts geblieben sein.</translation>
    </message>
    <message>
        <source>Radar is silent after (minutes)</source>
        <translation>Radar gilt als ausgefallen nach (Minuten)</translation>
    </message>
    <message>
        <source>Gauges are silent after (minutes)</source>
        <translation>Stationen gelten als ausgefallen nach (Minuten)</translation>
    </message>
    <message>
        <source>0 turns the forecast and its early alarms off.</source>
        <translation>0 schaltet die Vorhersage und ihre Vorwarnungen aus.</translation>
    </message>
    <message>
        <source>Alarms</source>
        <translation>Alarme</translation>
    </message>
    <message>
        <source>Age of the feeds</source>
        <translation>Alter der Datenströme</translation>
    </message>
    <message>
        <source>Probability of each threshold</source>
        <translation>Wahrscheinlichkeit je Schwellenwert</translation>
    </message>
    <message>
        <source>Moving totals, past and forecast</source>
        <translation>Gleitende Summen, bisher und vorhergesagt</translation>
    </message>
    <message>
        <source>Catchments by alarm level</source>
        <translation>Einzugsgebiete nach Warnstufe</translation>
    </message>
    <message>
        <source>No period begins before this time. If empty, the data decide.</source>
        <translation>Kein Intervall beginnt vor dieser Zeit. Wenn leer, entscheiden die Daten.</translation>
    </message>
    <message>
        <source>No period ends after this time. If empty, the data decide.</source>
        <translation>Kein Intervall endet nach dieser Zeit. Wenn leer, entscheiden die Daten.</translation>
    </message>
    <message>
        <source>If this is off, the rest of the period counts as dry, as it does in NEXRAD.</source>
        <translation>Wenn ausgeschaltet, gilt der Rest des Intervalls als trocken, wie bei NEXRAD.</translation>
    </message>
    <message>
        <source>Split depths that fit no period</source>
        <translation>Höhen aufteilen, die in kein Intervall passen</translation>
    </message>
    <message>
        <source>Such as days among hours. Their rain is then taken as steady.</source>
        <translation>Etwa Tageswerte auf Stunden. Ihr Niederschlag gilt dann als gleichmäßig.</translation>
    </message>
    <message>
        <source>Keep to NEXRAD&apos;s rules as published</source>
        <translation>NEXRAD-Regeln genau wie veröffentlicht anwenden</translation>
    </message>
    <message>
        <source>A lost depth is not bridged, and outliers that touch are kept.</source>
        <translation>Eine ausgefallene Niederschlagshöhe wird nicht überbrückt, und aneinandergrenzende Ausreißer bleiben erhalten.</translation>
    </message>
    <message>
        <source>Downloads</source>
        <translation>Downloads</translation>
    </message>
    <message>
        <source>Radar files</source>
        <translation>Radardateien</translation>
    </message>
    <message>
        <source>Gauge files</source>
        <translation>Stationsdateien</translation>
    </message>
    <message>
        <source>Radar to rain rate</source>
        <translation>Vom Radar zur Intensität</translation>
    </message>
    <message>
        <source>Periods and accumulation</source>
        <translation>Intervalle und Summenbildung</translation>
    </message>
    <message>
        <source>Adjustment to gauges</source>
        <translation>Aneichung an Stationen</translation>
    </message>
    <message>
        <source>Thresholds</source>
        <translation>Schwellenwerte</translation>
    </message>
    <message>
        <source>Alarms and forecast</source>
        <translation>Alarme und Vorhersage</translation>
    </message>
    <message>
        <source>Other settings</source>
        <translation>Weitere Einstellungen</translation>
    </message>
    <message>
        <source>Other outputs</source>
        <translation>Weitere Ausgaben</translation>
    </message>
    <message>
        <source>They hold for every catchment. Durations are in min, h or d. For real time, name the levels of alarm, the lowest first: yellow: 20 mm in 1 h, red: 40 mm in 1 h.</source>
        <translation>Sie gelten für jedes Einzugsgebiet. Dauerstufen stehen in min, h oder d. Benennen Sie für den Echtzeitbetrieb die Warnstufen, die niedrigste zuerst: yellow: 20 mm in 1 h, red: 40 mm in 1 h.</translation>
    </message>
    <message>
        <source>A table with the columns catchment, duration_h and threshold_mm, and perhaps level. A catchment&apos;s own thresholds replace the general ones of the same duration.</source>
        <translation>Eine Tabelle mit den Spalten catchment, duration_h und threshold_mm, wahlweise auch level. Die eigenen Schwellenwerte eines Einzugsgebiets ersetzen die allgemeinen derselben Dauerstufe.</translation>
    </message>
    <message>
        <source>Stop and write no result</source>
        <translation>Anhalten und kein Ergebnis schreiben</translation>
    </message>
    <message>
        <source>A fault means that the result would almost surely be wrong.</source>
        <translation>Ein Fehler heißt, dass das Ergebnis fast sicher falsch wäre.</translation>
    </message>
    <message>
        <source>7 Storms and return periods</source>
        <translation>7 Ereignisse und Wiederkehrzeiten</translation>
    </message>
    <message>
        <source>Verdict</source>
        <translation>Urteil</translation>
    </message>
    <message>
        <source>The report is in {file}</source>
        <translation>Der Bericht steht in {file}</translation>
    </message>
    <message>
        <source>Fits a distribution to each catchment&apos;s annual maxima, and gives depths by duration and return period with their confidence limits. The result serves as the design rainfall of &apos;Events&apos; and &apos;Storm report&apos;.

Years with too much missing time are left out, and the log names them. A record with too few years is refused.</source>
        <translation>Passt an die Jahreshöchstwerte jedes Einzugsgebiets eine Verteilung an und liefert Niederschlagshöhen nach Dauerstufe und Wiederkehrzeit mit ihren Konfidenzgrenzen. Das Ergebnis dient als Bemessungsniederschlag für „Ereignisse“ und „Ereignisbericht“.

Jahre mit zu viel Fehlzeit werden ausgelassen, und das Protokoll nennt sie. Eine Reihe mit zu wenigen Jahren wird abgelehnt.</translation>
    </message>
    <message>
        <source>IDF, DDF, frequency, return period, annual maxima, Gumbel, GEV, statistics</source>
        <translation>IDF, DDF, Häufigkeit, Wiederkehrzeit, Jährlichkeit, Jahreshöchstwerte, Gumbel, GEV, Starkregenstatistik</translation>
    </message>
    <message>
        <source>Gumbel, by moments</source>
        <translation>Gumbel, Momentenmethode</translation>
    </message>
    <message>
        <source>GEV, by L-moments</source>
        <translation>GEV, L-Momente</translation>
    </message>
    <message>
        <source>Most missing time in a year (%)</source>
        <translation>Höchste Fehlzeit in einem Jahr (%)</translation>
    </message>
    <message>
        <source>Return periods (years)</source>
        <translation>Wiederkehrzeiten (Jahre)</translation>
    </message>
    <message>
        <source>Distribution</source>
        <translation>Verteilung</translation>
    </message>
    <message>
        <source>Fewest years</source>
        <translation>Mindestzahl an Jahren</translation>
    </message>
    <message>
        <source>Month in which a year begins</source>
        <translation>Monat, in dem ein Jahr beginnt</translation>
    </message>
    <message>
        <source>Confidence (%)</source>
        <translation>Konfidenzniveau (%)</translation>
    </message>
    <message>
        <source>Annual maxima</source>
        <translation>Jahreshöchstwerte</translation>
    </message>
    <message>
        <source>Write RETURN_PERIODS like this: 2, 10, 100</source>
        <translation>Schreiben Sie RETURN_PERIODS so: 2, 10, 100</translation>
    </message>
    <message>
        <source>Events</source>
        <translation>Ereignisse</translation>
    </message>
    <message>
        <source>Separates each catchment&apos;s series into storms, by a dry time between them and a least depth. Each gets its span, depth, peak intensity and the rain of the days before. A second table has each event&apos;s greatest total for each duration.

With design rainfall, these get return periods, and each event its worst duration. Beyond the table, return_period_years is NULL and return_period reads &apos;over 100 years&apos;. KOSTRA and the areal reduction need the catchments&apos; polygons.

Missing time never counts as dry. An event with missing time has no depth_mm; its known_mm is the least that fell.</source>
        <translation>Zerlegt die Reihe jedes Einzugsgebiets in Ereignisse, anhand einer Trockenzeit zwischen ihnen und einer Mindesthöhe. Jedes erhält Zeitraum, Niederschlagshöhe, Spitzenintensität und den Vorregen der Tage davor. Eine zweite Tabelle enthält die Höchstsumme jedes Ereignisses je Dauerstufe.

Mit einem Bemessungsniederschlag erhalten diese Wiederkehrzeiten, und jedes Ereignis seine maßgebende Dauerstufe. Jenseits der Tabelle ist return_period_years NULL, und in return_period steht „over 100 years“. KOSTRA und die Flächenabminderung brauchen die Polygone der Einzugsgebiete.

Fehlzeit gilt nie als trocken. Ein Ereignis mit Fehlzeit hat kein depth_mm; sein known_mm ist, was mindestens gefallen ist.</translation>
    </message>
    <message>
        <source>storm, event, return period, design rainfall, KOSTRA, Atlas 14, IFD, flood</source>
        <translation>Starkregen, Ereignis, Wiederkehrzeit, Jährlichkeit, Bemessungsniederschlag, KOSTRA, Atlas 14, IFD, Hochwasser</translation>
    </message>
    <message>
        <source>Dry time between events (hours)</source>
        <translation>Trockenzeit zwischen Ereignissen (Stunden)</translation>
    </message>
    <message>
        <source>Least depth of an event (mm)</source>
        <translation>Mindesthöhe eines Ereignisses (mm)</translation>
    </message>
    <message>
        <source>Catchments, for KOSTRA or their areas</source>
        <translation>Einzugsgebiete, für KOSTRA oder ihre Flächen</translation>
    </message>
    <message>
        <source>Least rain of a wet period (mm/h)</source>
        <translation>Mindestniederschlag eines nassen Intervalls (mm/h)</translation>
    </message>
    <message>
        <source>A period of more than an hour is wet from this many mm.</source>
        <translation>Ein Intervall von mehr als einer Stunde gilt ab so vielen mm als nass.</translation>
    </message>
    <message>
        <source>Days before an event</source>
        <translation>Tage des Vorregens</translation>
    </message>
    <message>
        <source>Greatest totals of the events</source>
        <translation>Höchstsummen der Ereignisse</translation>
    </message>
    <message>
        <source>CATCHMENTS only place a DESIGN table. Give one, or leave them out.</source>
        <translation>CATCHMENTS dient nur dazu, eine Tabelle in DESIGN zu verorten. Geben Sie eine an oder lassen Sie die Einzugsgebiete weg.</translation>
    </message>
    <message>
        <source>Storm maps</source>
        <translation>Ereigniskarten</translation>
    </message>
    <message>
        <source>Maps a storm from a stack of depths: its total, and with a band for each duration, each cell&apos;s greatest sliding total, when that ended, and its return period. A return period is 0 under the design table&apos;s first one, and the table&apos;s last one over that.

The depth-area-duration table has, for each duration and area, the greatest mean depth over the wettest cells of one window. They need not touch one another.

A cell with missing time is empty, unless you allow for some.</source>
        <translation>Kartiert ein Ereignis aus einem Stapel von Niederschlagshöhen: seine Summe und, mit einem Kanal je Dauerstufe, die größte gleitende Summe jeder Zelle, deren Ende und deren Wiederkehrzeit. Unterhalb der ersten Wiederkehrzeit der Bemessungstabelle steht 0, oberhalb der letzten steht diese letzte.

Die Tabelle aus Höhe, Fläche und Dauer enthält je Dauerstufe und Fläche die größte mittlere Niederschlagshöhe über die niederschlagsreichsten Zellen eines Fensters. Diese müssen nicht zusammenhängen.

Eine Zelle mit Fehlzeit bleibt leer, sofern Sie keine Fehlzeit zulassen.</translation>
    </message>
    <message>
        <source>storm, total, maximum, duration, return period, depth-area-duration, DAD, map</source>
        <translation>Ereignis, Starkregen, Summe, Maximum, Dauerstufe, Wiederkehrzeit, Jährlichkeit, Höhe-Fläche-Dauer, DAD, Karte</translation>
    </message>
    <message>
        <source>Most missing time in a cell (%)</source>
        <translation>Höchste Fehlzeit in einer Zelle (%)</translation>
    </message>
    <message>
        <source>Hours to the greatest totals</source>
        <translation>Stunden bis zu den Höchstsummen</translation>
    </message>
    <message>
        <source>Return periods</source>
        <translation>Wiederkehrzeiten</translation>
    </message>
    <message>
        <source>Depth, area, duration</source>
        <translation>Höhe, Fläche, Dauer</translation>
    </message>
    <message>
        <source>No period lies between START and END. The stack covers {span}.</source>
        <translation>Zwischen START und END liegt kein Intervall. Der Stapel umfasst {span}.</translation>
    </message>
    <message>
        <source>DESIGN serves only OUTPUT_RETURN_PERIODS. Ask for that too.</source>
        <translation>DESIGN dient nur für OUTPUT_RETURN_PERIODS. Fordern Sie auch diese Ausgabe an.</translation>
    </message>
    <message>
        <source>periods</source>
        <translation>Intervalle</translation>
    </message>
    <message>
        <source>The radar is missing, as it covers no more than {percent:g}% of the time.</source>
        <translation>Das Radar gilt als fehlend, da es höchstens {percent:g} % der Zeit abdeckt.</translation>
    </message>
    <message>
        <source>Some cells lack part of the time, whose rain was estimated from the rest.</source>
        <translation>Einigen Zellen fehlt ein Teil der Zeit; dessen Niederschlag wurde aus dem Rest geschätzt.</translation>
    </message>
    <message>
        <source>Some cells lack part of the time, and were not scaled up (SCALE_UP).</source>
        <translation>Einigen Zellen fehlt ein Teil der Zeit; sie wurden nicht hochgerechnet (SCALE_UP).</translation>
    </message>
    <message>
        <source>Lone cells over {mm:g} mm in an hour took their neighbours&apos; mean.</source>
        <translation>Einzelne Zellen mit über {mm:g} mm in einer Stunde erhielten das Mittel ihrer Nachbarn.</translation>
    </message>
    <message>
        <source>Cells over {mm:g} mm in an hour were kept, as they are not alone.</source>
        <translation>Zellen mit über {mm:g} mm in einer Stunde wurden beibehalten, da sie nicht einzeln liegen.</translation>
    </message>
    <message>
        <source>Cells over {mm:g} mm in an hour that are not alone were taken as missing.</source>
        <translation>Zellen mit über {mm:g} mm in einer Stunde, die nicht einzeln liegen, gelten als fehlend.</translation>
    </message>
    <message>
        <source>No rain is that heavy. Check the radar&apos;s unit (QUANTITY), and its clutter.</source>
        <translation>So stark ist kein Niederschlag. Prüfen Sie die Einheit des Radars (QUANTITY) und seinen Clutter.</translation>
    </message>
    <message>
        <source>Depths that cross a period&apos;s edge were split as if their rain were steady. A PERIOD and OFFSET that fit the input&apos;s steps, such as {step}, avoid this.</source>
        <translation>Höhen, die über eine Intervallgrenze reichen, wurden wie gleichmäßiger Niederschlag aufgeteilt. Das vermeiden PERIOD und OFFSET, die zu den Zeitschritten der Eingabe passen, etwa zu {step}.</translation>
    </message>
    <message>
        <source>END, {end}, must be later than START, {start}.</source>
        <translation>END ({end}) muss nach START ({start}) liegen.</translation>
    </message>
    <message>
        <source>{name} cannot be &apos;{value}&apos;. Write a time such as 2021-07-14T06:00.</source>
        <translation>{name} darf nicht „{value}“ sein. Schreiben Sie eine Zeit wie 2021-07-14T06:00.</translation>
    </message>
    <message>
        <source>The radar data span {span} but have no step in {gap}. Look for a mistyped year, or choose one event with START and END.</source>
        <translation>Die Radardaten umfassen {span}, haben aber keinen Zeitschritt in {gap}. Suchen Sie nach einer falschen Jahreszahl oder wählen Sie mit START und END ein Ereignis.</translation>
    </message>
    <message>
        <source>The radar&apos;s depths, such as that of {step}, would be split among periods as if their rain were steady. PERIOD {period} with OFFSET {offset} fits them. To split them all the same, set SPLIT_DEPTHS.</source>
        <translation>Die Höhen des Radars, etwa die von {step}, würden wie gleichmäßiger Niederschlag auf Intervalle aufgeteilt. PERIOD {period} mit OFFSET {offset} passt zu ihnen. Um sie trotzdem aufzuteilen, setzen Sie SPLIT_DEPTHS.</translation>
    </message>
    <message>
        <source>The radar data span {span}, and cover no whole period within {limits}. Choose other times, in UTC, or a shorter PERIOD.</source>
        <translation>Die Radardaten umfassen {span} und decken innerhalb von {limits} kein ganzes Intervall ab. Wählen Sie andere Zeiten (in UTC) oder eine kürzere PERIOD.</translation>
    </message>
    <message>
        <source>The scans are about {gap:.0f} minutes apart. If they are means or depths over that time, import them with TIME_LABEL and STEP, and depths with their QUANTITY.</source>
        <translation>Die Scans liegen etwa {gap:.0f} Minuten auseinander. Sind es Mittelwerte oder Höhen über diese Zeit, importieren Sie sie mit TIME_LABEL und STEP, Höhen auch mit ihrer QUANTITY.</translation>
    </message>
    <message>
        <source>To interpolate between instants, set MAX_GAP_MINUTES to {needed}.</source>
        <translation>Um zwischen Momentaufnahmen zu interpolieren, setzen Sie MAX_GAP_MINUTES auf {needed}.</translation>
    </message>
    <message>
        <source>{gauge} has {gauge_mm:.1f} mm and the radar {radar_mm:.1f} mm in {period}</source>
        <translation>{gauge} hat {gauge_mm:.1f} mm und das Radar {radar_mm:.1f} mm in {period}</translation>
    </message>
    <message>
        <source>A gauge and the radar contradict each other, and nothing shows which has failed ({count} times): {cases}. The range covers both.</source>
        <translation>Eine Station und das Radar widersprechen einander, und nichts zeigt, wer falsch liegt ({count}-mal): {cases}. Der Bereich schließt beide ein.</translation>
    </message>
    <message>
        <source>Look at those gauges and at the radar, and remove what is false.</source>
        <translation>Sehen Sie sich diese Stationen und das Radar an und entfernen Sie, was falsch ist.</translation>
    </message>
    <message>
        <source>There is no usable gauge, so the bias of the recent rain is applied.</source>
        <translation>Es gibt keine brauchbare Station, daher wird der Bias des jüngsten Niederschlags angewendet.</translation>
    </message>
    <message>
        <source>chunks</source>
        <translation>Abschnitte</translation>
    </message>
    <message>
        <source>Windows that stay below a threshold but lack some of their time or area, and so may have reached it: {count} ({names}). UNDECIDED lists them.</source>
        <translation>Fenster, die unter einem Schwellenwert bleiben, ihn aber erreicht haben könnten, weil ein Teil ihrer Zeit oder Fläche fehlt: {count} ({names}). UNDECIDED listet sie.</translation>
    </message>
    <message>
        <source>The periods ({lengths} h) do not add up to {durations} h, and a period is never split. Accumulate to a shorter period.</source>
        <translation>Die Intervalle ({lengths} h) ergeben zusammen nicht {durations} h, und ein Intervall wird nie geteilt. Summieren Sie auf ein kürzeres Intervall.</translation>
    </message>
    <message>
        <source>The rest of such a window counts as missing.</source>
        <translation>Der Rest eines solchen Fensters gilt als fehlend.</translation>
    </message>
    <message>
        <source>The radar has clutter: cells far above their surroundings, too sharp or too persistent for rain.</source>
        <translation>Das Radar enthält Clutter: Zellen weit über ihrer Umgebung, zu scharf begrenzt oder zu beständig für Niederschlag.</translation>
    </message>
    <message>
        <source>The radar has spokes: straight, narrow lines of false echo, as from a transmitter or the sun.</source>
        <translation>Das Radar enthält Speichen: gerade, schmale Linien von Störechos, etwa von einem Sender oder der Sonne.</translation>
    </message>
    <message>
        <source>{cells} cell(s) were mended. The worst, at longitude {lon:.3f} and latitude {lat:.3f}, went from {was:.1f} to {now:.1f} mm.</source>
        <translation>{cells} Zelle(n) wurden ausgebessert. Die auffälligste, bei Länge {lon:.3f} und Breite {lat:.3f}, ging von {was:.1f} auf {now:.1f} mm zurück.</translation>
    </message>
    <message>
        <source>There is no radar to compare the gauges with, so nothing vouches for them.</source>
        <translation>Es gibt kein Radar zum Vergleich, daher bleiben die Stationen unbestätigt.</translation>
    </message>
    <message>
        <source>stretches</source>
        <translation>Zeitabschnitte</translation>
    </message>
    <message>
        <source>The radar is set aside for that time, and the gauges are used alone.</source>
        <translation>Das Radar wird für diese Zeit verworfen, und nur die Stationen werden verwendet.</translation>
    </message>
    <message>
        <source>Those gauges are set aside for that time.</source>
        <translation>Diese Stationen werden für diese Zeit verworfen.</translation>
    </message>
    <message>
        <source>Check whether some of the loggers write only rain, and import those on their own.</source>
        <translation>Prüfen Sie, ob einige Logger nur bei Niederschlag schreiben, und importieren Sie diese getrennt.</translation>
    </message>
    <message>
        <source>Import them on their own, with their unit, or leave them out.</source>
        <translation>Importieren Sie sie getrennt mit ihrer Einheit oder lassen Sie sie weg.</translation>
    </message>
    <message>
        <source>RETURN_PERIODS must be above 1 year, and at most 10,000.</source>
        <translation>RETURN_PERIODS müssen über 1 Jahr liegen und dürfen höchstens 10000 betragen.</translation>
    </message>
    <message>
        <source>Years left out for {names}, as more than {most:g}% of them is missing (MAX_MISSING_PERCENT): {years}.</source>
        <translation>Für {names} ausgelassene Jahre, da mehr als {most:g} % von ihnen fehlen (MAX_MISSING_PERCENT): {years}.</translation>
    </message>
    <message>
        <source>The record is too short for statistics. They take {least} whole years with differing maxima (MIN_YEARS), and these catchments have fewer: {names}.</source>
        <translation>Die Reihe ist zu kurz für eine Statistik. Nötig sind {least} ganze Jahre mit unterschiedlichen Höchstwerten (MIN_YEARS), und diese Einzugsgebiete haben weniger: {names}.</translation>
    </message>
    <message>
        <source>The depths are areal means, of an annual series.</source>
        <translation>Die Höhen sind Gebietsmittel aus einer jährlichen Serie.</translation>
    </message>
    <message>
        <source>Return periods over {years} years are more than twice the record: see the limits.</source>
        <translation>Wiederkehrzeiten über {years} Jahre übersteigen die doppelte Reihenlänge: Beachten Sie die Konfidenzgrenzen.</translation>
    </message>
    <message>
        <source>The maxima are over clock periods of {step}; sliding ones are up to 14% greater (CLOCK_CORRECTION allows for that).</source>
        <translation>Die Höchstwerte stammen aus festen Intervallen von {step}; gleitende sind bis zu 14 % größer (CLOCK_CORRECTION gleicht das aus).</translation>
    </message>
    <message>
        <source>AREAL_REDUCTION needs the catchments&apos; areas. Give the CATCHMENTS too.</source>
        <translation>AREAL_REDUCTION braucht die Flächen der Einzugsgebiete. Geben Sie auch CATCHMENTS an.</translation>
    </message>
    <message>
        <source>Catchments without design depths, and so without return periods ({count}): {names}.</source>
        <translation>Einzugsgebiete ohne Bemessungsniederschlag und daher ohne Wiederkehrzeiten ({count}): {names}.</translation>
    </message>
    <message>
        <source>{file} is for several catchments&apos; means. A map needs a table for points.</source>
        <translation>{file} gilt für die Mittel mehrerer Einzugsgebiete. Eine Karte braucht eine Tabelle mit Punktwerten.</translation>
    </message>
    <message>
        <source>{source} names none of the catchments {names}, but {known}. For polygons, set ID_FIELD as it was when the catchment table was made.</source>
        <translation>{source} nennt keines der Einzugsgebiete {names}, sondern {known}. Setzen Sie bei Polygonen ID_FIELD so wie beim Erstellen der Gebietstabelle.</translation>
    </message>
    <message>
        <source>{file} is for a place about {km:.0f} km away.</source>
        <translation>{file} gilt für einen etwa {km:.0f} km entfernten Ort.</translation>
    </message>
    <message>
        <source>Download the table for the place where the rain fell.</source>
        <translation>Laden Sie die Tabelle für den Ort herunter, an dem der Niederschlag fiel.</translation>
    </message>
    <message>
        <source>{file} does not say whether it is of an annual or a partial series, so SERIES cannot convert it. Write &apos;annual&apos; or &apos;partial&apos; in its first cell.</source>
        <translation>{file} gibt nicht an, ob eine jährliche oder eine partielle Serie zugrunde liegt, daher kann SERIES nicht umrechnen. Schreiben Sie „annual“ oder „partial“ in die erste Zelle.</translation>
    </message>
    <message>
        <source>Return periods are interpolated in logarithms in {source}.</source>
        <translation>Die Wiederkehrzeiten werden in {source} logarithmisch interpoliert.</translation>
    </message>
    <message>
        <source>They are of an annual series: the inverse of a year&apos;s chance.</source>
        <translation>Sie gelten für eine jährliche Serie: der Kehrwert der jährlichen Überschreitungswahrscheinlichkeit.</translation>
    </message>
    <message>
        <source>They are of a partial series: the mean time between storms.</source>
        <translation>Sie gelten für eine partielle Serie: der mittlere Abstand zwischen Ereignissen.</translation>
    </message>
    <message>
        <source>The table does not say if its series is annual or partial.</source>
        <translation>Die Tabelle gibt nicht an, ob ihre Serie jährlich oder partiell ist.</translation>
    </message>
    <message>
        <source>They were converted from the other series by Langbein (1949).</source>
        <translation>Sie wurden nach Langbein (1949) aus der anderen Serie umgerechnet.</translation>
    </message>
    <message>
        <source>Its depths are interpolated between its durations for {durations}.</source>
        <translation>Für {durations} werden die Höhen der Tabelle zwischen ihren Dauerstufen interpoliert.</translation>
    </message>
    <message>
        <source>It does not reach to {durations}, so there is no return period there.</source>
        <translation>Die Tabelle reicht nicht bis {durations}, daher gibt es dort keine Wiederkehrzeit.</translation>
    </message>
    <message>
        <source>The table is of the catchments&apos; own means, and needs no areal reduction.</source>
        <translation>Die Tabelle beruht auf den Gebietsmitteln selbst und braucht keine Flächenabminderung.</translation>
    </message>
    <message>
        <source>Its point depths are reduced to each area by the factor of Koutsoyiannis and Xanthopoulos (1999), which follows the UK Flood Studies Report.</source>
        <translation>Die Punktwerte der Tabelle werden mit dem Faktor von Koutsoyiannis und Xanthopoulos (1999), der dem britischen Flood Studies Report folgt, auf die jeweilige Fläche abgemindert.</translation>
    </message>
    <message>
        <source>Its depths are for a point and the rain is a mean over an area, which is rarer than it seems here, the more so the larger the area (AREAL_REDUCTION allows for that).</source>
        <translation>Die Höhen der Tabelle gelten für einen Punkt, der Niederschlag ist aber ein Gebietsmittel. Er ist daher seltener, als es hier scheint, und zwar umso mehr, je größer das Gebiet ist (AREAL_REDUCTION gleicht das aus).</translation>
    </message>
    <message>
        <source>The totals move in steps of {step}, and the table&apos;s depths are corrected for that by Weiss (1964): by {percent:.0f}% at {duration}.</source>
        <translation>Die Summen gleiten in Schritten von {step}, und die Höhen der Tabelle werden dafür nach Weiss (1964) korrigiert: um {percent:.0f} % bei {duration}.</translation>
    </message>
    <message>
        <source>The totals move in steps of {step}, unlike the table&apos;s maxima. On average that makes {percent:+.0f}% at {duration} (CLOCK_CORRECTION allows for that).</source>
        <translation>Die Summen gleiten in Schritten von {step}, anders als die Höchstwerte der Tabelle. Im Mittel macht das {percent:+.0f} % bei {duration} aus (CLOCK_CORRECTION gleicht das aus).</translation>
    </message>
    <message>
        <source>There is no period to sum.</source>
        <translation>Es gibt kein Intervall zum Summieren.</translation>
    </message>
    <message>
        <source>{count} cells lack up to {most:.3g}% of the time. The {blank} that lack more than {limit:g}% (MAX_MISSING_PERCENT) are empty, and the others may be too low.</source>
        <translation>{count} Zellen fehlen bis zu {most:.3g} % der Zeit. Die {blank}, denen mehr als {limit:g} % fehlen (MAX_MISSING_PERCENT), bleiben leer; die anderen können zu niedrig sein.</translation>
    </message>
    <message>
        <source>Every cell lacks {least:.3g}% of the time or more. Raise MAX_MISSING_PERCENT, or choose another START and END.</source>
        <translation>Jeder Zelle fehlen mindestens {least:.3g} % der Zeit. Erhöhen Sie MAX_MISSING_PERCENT oder wählen Sie START und END anders.</translation>
    </message>
    <message>
        <source>No event reaches {depth:g} mm (MIN_DEPTH_MM).</source>
        <translation>Kein Ereignis erreicht {depth:g} mm (MIN_DEPTH_MM).</translation>
    </message>
    <message>
        <source>Catchments with missing time, which may hide events or parts of them ({count}): {names}. The column flags marks the events that it lies in or next to.</source>
        <translation>Einzugsgebiete mit Fehlzeit, die Ereignisse oder Teile davon verbergen kann ({count}): {names}. Die Spalte flags markiert die Ereignisse, in oder neben denen sie liegt.</translation>
    </message>
    <message>
        <source>Catchments with no forecast, as the radar sees under half ({count}): {names}.</source>
        <translation>Einzugsgebiete ohne Vorhersage, da das Radar weniger als die Hälfte erfasst ({count}): {names}.</translation>
    </message>
    <message>
        <source>Catchments whose later rain comes from beyond the radar&apos;s view, so that its range is wide and a new storm may exceed it ({count}): {names}.</source>
        <translation>Einzugsgebiete, deren späterer Niederschlag von außerhalb des Radarbilds kommt, sodass sein Bereich breit ist und ein neuer Schauer ihn übertreffen kann ({count}): {names}.</translation>
    </message>
    <message>
        <source>A forecast needs two scans with data that are at most an hour apart, to see how the rain moves. The scans end with {last}.</source>
        <translation>Eine Vorhersage braucht zwei Scans mit Daten im Abstand von höchstens einer Stunde, um die Verlagerung zu erkennen. Die Scans enden mit {last}.</translation>
    </message>
    <message>
        <source>They show next to no rain under a strong echo, as a blocked gauge does.</source>
        <translation>Sie zeigen unter einem starken Echo fast keinen Niederschlag, wie ein verstopfter Niederschlagsmesser.</translation>
    </message>
    <message>
        <source>The field &apos;{field}&apos; names the catchments.</source>
        <translation>Das Feld „{field}“ benennt die Einzugsgebiete.</translation>
    </message>
    <message>
        <source>The catchments drain in a loop by DOWNSTREAM_FIELD: {loop}. Correct it, and leave the field empty at an outlet.</source>
        <translation>Nach DOWNSTREAM_FIELD entwässern die Einzugsgebiete im Kreis: {loop}. Korrigieren Sie das und lassen Sie das Feld am Gebietsauslass leer.</translation>
    </message>
    <message>
        <source>The catchments have no field &apos;{field}&apos;. Set DOWNSTREAM_FIELD to one of: {all}.</source>
        <translation>Die Einzugsgebiete haben kein Feld „{field}“. Setzen Sie DOWNSTREAM_FIELD auf eines von: {all}.</translation>
    </message>
    <message>
        <source>DOWNSTREAM_FIELD names catchments that are not there ({count}): {links}. Set ID_FIELD to the field that it refers to, and leave it empty at an outlet.</source>
        <translation>DOWNSTREAM_FIELD nennt Einzugsgebiete, die es nicht gibt ({count}): {links}. Setzen Sie ID_FIELD auf das Feld, auf das es verweist, und lassen Sie den Unterlieger am Gebietsauslass leer.</translation>
    </message>
    <message>
        <source>DOWNSTREAM_FIELD refers to the field &apos;{field}&apos;.</source>
        <translation>DOWNSTREAM_FIELD verweist auf das Feld „{field}“.</translation>
    </message>
    <message>
        <source>DOWNSTREAM_FIELD names ids that several catchments have: {ids}. Dissolve the layer by its id, or give each catchment its own.</source>
        <translation>DOWNSTREAM_FIELD nennt IDs, die mehrere Einzugsgebiete tragen: {ids}. Lösen Sie den Layer nach seiner ID auf oder geben Sie jedem Einzugsgebiet eine eigene.</translation>
    </message>
    <message>
        <source>These KOSTRA files are of several editions or kinds. Give one.</source>
        <translation>Diese KOSTRA-Dateien gehören zu mehreren Ausgaben oder Arten. Geben Sie nur eine an.</translation>
    </message>
    <message>
        <source>{file}: KOSTRA has its duration in the name, such as D00060 for an hour. Keep the names that DWD gave the files.</source>
        <translation>{file}: Bei KOSTRA steht die Dauerstufe im Namen, etwa D00060 für eine Stunde. Behalten Sie die Dateinamen des DWD bei.</translation>
    </message>
    <message>
        <source>{file} has no depths for this area. Check the CRS of the catchments.</source>
        <translation>{file} hat keine Niederschlagshöhen für dieses Gebiet. Prüfen Sie das KBS der Einzugsgebiete.</translation>
    </message>
    <message>
        <source>{file} does not place its cells. Give KOSTRA&apos;s shapefiles with their .prj.</source>
        <translation>{file} gibt die Lage der Zellen nicht an. Geben Sie die KOSTRA-Shapefiles mit ihrer .prj an.</translation>
    </message>
    <message>
        <source>KOSTRA&apos;s depths vary from place to place. Give the CATCHMENTS too.</source>
        <translation>Die KOSTRA-Werte sind von Ort zu Ort verschieden. Geben Sie auch CATCHMENTS an.</translation>
    </message>
    <message>
        <source>Give one design table as DESIGN, or KOSTRA&apos;s files or their folder.</source>
        <translation>Geben Sie als DESIGN eine Bemessungstabelle an oder die KOSTRA-Dateien oder deren Verzeichnis.</translation>
    </message>
    <message>
        <source>{file} is too large to be a design table.</source>
        <translation>{file} ist zu groß für eine Bemessungstabelle.</translation>
    </message>
    <message>
        <source>{file} holds no design table. It needs a row of return periods, such as 2, 10, 100, above rows that each begin with a duration, such as 15 min or 24 h.</source>
        <translation>{file} enthält keine Bemessungstabelle. Nötig ist eine Zeile mit Wiederkehrzeiten, etwa 2, 10, 100, über Zeilen, die je mit einer Dauerstufe beginnen, etwa 15 min oder 24 h.</translation>
    </message>
    <message>
        <source>{file} holds a confidence limit. Download the estimates themselves.</source>
        <translation>{file} enthält eine Konfidenzgrenze. Laden Sie die Schätzwerte selbst herunter.</translation>
    </message>
    <message>
        <source>{file}: &apos;{label}&apos; is no duration. Write it as 15 min, 3 h or 2 d.</source>
        <translation>{file}: „{label}“ ist keine Dauerstufe. Schreiben Sie sie wie 15 min, 3 h oder 2 d.</translation>
    </message>
    <message>
        <source>{file} does not say the unit of the durations {durations}. Write them as 15 min or 3 h, or head their column &apos;Duration (min)&apos; or &apos;Duration (h)&apos;.</source>
        <translation>{file} nennt die Einheit der Dauerstufen {durations} nicht. Schreiben Sie sie wie 15 min oder 3 h, oder überschreiben Sie ihre Spalte mit „Duration (min)“ oder „Duration (h)“.</translation>
    </message>
    <message>
        <source>{file}: &apos;{value}&apos; is no depth. Correct it, or leave it empty.</source>
        <translation>{file}: „{value}“ ist keine Niederschlagshöhe. Korrigieren Sie den Wert oder lassen Sie ihn leer.</translation>
    </message>
    <message>
        <source>{file} states another unit than DESIGN_UNIT. Leave that at its default.</source>
        <translation>{file} nennt eine andere Einheit als DESIGN_UNIT. Belassen Sie dort die Voreinstellung.</translation>
    </message>
    <message>
        <source>{file} states no unit, and its depths are small enough to be inches. Set DESIGN_UNIT.</source>
        <translation>{file} nennt keine Einheit, und die Höhen sind so klein, dass es Zoll sein könnten. Setzen Sie DESIGN_UNIT.</translation>
    </message>
    <message>
        <source>{file} needs one row for each catchment, duration and return period.</source>
        <translation>{file} braucht genau eine Zeile je Einzugsgebiet, Dauerstufe und Wiederkehrzeit.</translation>
    </message>
    <message>
        <source>{file} needs depths for two or more return periods.</source>
        <translation>{file} braucht Niederschlagshöhen für mindestens zwei Wiederkehrzeiten.</translation>
    </message>
    <message>
        <source>{file}: each duration and return period must be above 0, and be there once.</source>
        <translation>{file}: Jede Dauerstufe und Wiederkehrzeit muss über 0 liegen und darf nur einmal vorkommen.</translation>
    </message>
    <message>
        <source>{file}: a depth is less than that of a shorter return period. Correct it.</source>
        <translation>{file}: Eine Niederschlagshöhe ist kleiner als die einer kürzeren Wiederkehrzeit. Korrigieren Sie sie.</translation>
    </message>
    <message>
        <source>{file}: the values fall as the duration grows. If they are intensities, write mm/h or in/h in the table&apos;s first cell.</source>
        <translation>{file}: Die Werte sinken mit wachsender Dauer. Sind es Intensitäten, schreiben Sie mm/h oder in/h in die erste Zelle der Tabelle.</translation>
    </message>
    <message>
        <source>The catchments are not on the earth. Check CATCHMENTS_CRS.</source>
        <translation>Die Einzugsgebiete liegen nicht auf der Erde. Prüfen Sie CATCHMENTS_CRS.</translation>
    </message>
    <message>
        <source>No scan is listed.</source>
        <translation>Es ist kein Scan aufgeführt.</translation>
    </message>
    <message>
        <source>{file} is no archive.</source>
        <translation>{file} ist kein Archiv.</translation>
    </message>
    <message>
        <source>{file} is there.</source>
        <translation>{file} ist vorhanden.</translation>
    </message>
    <message>
        <source>{file} holds no scan of its name&apos;s time.</source>
        <translation>{file} enthält keinen Scan zu der Zeit im Dateinamen.</translation>
    </message>
    <message>
        <source>{file} was read.</source>
        <translation>{file} wurde gelesen.</translation>
    </message>
    <message>
        <source>No reading of the last three days was found.</source>
        <translation>Es wurde kein Messwert der letzten drei Tage gefunden.</translation>
    </message>
    <message>
        <source>{count} readings were read, up to {end:%Y-%m-%d %H:%M} UTC.</source>
        <translation>{count} Messwerte wurden gelesen, bis {end:%Y-%m-%d %H:%M} UTC.</translation>
    </message>
    <message>
        <source>{name} must begin with https:// or http://, or be left empty.</source>
        <translation>{name} muss mit https:// oder http:// beginnen oder leer bleiben.</translation>
    </message>
    <message>
        <source>the reply is not the listing that was asked for</source>
        <translation>die Antwort ist nicht die angeforderte Dateiliste</translation>
    </message>
    <message>
        <source>the reply is an error page, or a damaged file</source>
        <translation>die Antwort ist eine Fehlerseite oder eine beschädigte Datei</translation>
    </message>
    <message>
        <source>the connection was cut</source>
        <translation>die Verbindung wurde unterbrochen</translation>
    </message>
    <message>
        <source>the reply is far larger than it should be</source>
        <translation>die Antwort ist weit größer, als sie sein sollte</translation>
    </message>
    <message>
        <source>{service} ({host}) did not give {path}: {cause}.</source>
        <translation>{service} ({host}) hat {path} nicht geliefert: {cause}.</translation>
    </message>
    <message>
        <source>its certificate is not trusted (REQUESTS_CA_BUNDLE can name your own)</source>
        <translation>das Zertifikat ist nicht vertrauenswürdig (REQUESTS_CA_BUNDLE kann Ihr eigenes nennen)</translation>
    </message>
    <message>
        <source>the proxy does not let the request through</source>
        <translation>der Proxy lässt die Anfrage nicht durch</translation>
    </message>
    <message>
        <source>no answer came in time</source>
        <translation>es kam nicht rechtzeitig eine Antwort</translation>
    </message>
    <message>
        <source>there is no connection</source>
        <translation>es besteht keine Verbindung</translation>
    </message>
    <message>
        <source>its address or that of the proxy cannot be used ({kind})</source>
        <translation>die Adresse des Dienstes oder des Proxys ist unbrauchbar ({kind})</translation>
    </message>
    <message>
        <source>it answers with HTTP status {status}</source>
        <translation>die Antwort hat den HTTP-Status {status}</translation>
    </message>
    <message>
        <source>Radar: {product}. Source: {credit}.</source>
        <translation>Radar: {product}. Quelle: {credit}.</translation>
    </message>
    <message>
        <source>{service} has adjusted this radar to its own gauges already. Agreement with them is no check, no gain is claimed at them, and the depths&apos; range may be too narrow.</source>
        <translation>{service} hat dieses Radar bereits an die eigenen Stationen angeeicht. Die Übereinstimmung mit ihnen ist keine Prüfung, an ihnen wird kein Gewinn ausgewiesen, und der Bereich der Niederschlagshöhen kann zu eng sein.</translation>
    </message>
    <message>
        <source>Gauges: {product}. Source: {credit}.</source>
        <translation>Stationen: {product}. Quelle: {credit}.</translation>
    </message>
    <message>
        <source>Deutscher Wetterdienst (DWD), under the licence CC BY 4.0</source>
        <translation>Deutscher Wetterdienst (DWD), unter der Lizenz CC BY 4.0</translation>
    </message>
    <message>
        <source>the files of station {name}</source>
        <translation>die Dateien der Station {name}</translation>
    </message>
    <message>
        <source>Germany</source>
        <translation>Deutschland</translation>
    </message>
    <message>
        <source>DWD&apos;s gauges, 10 minutes</source>
        <translation>DWD-Stationen, 10 Minuten</translation>
    </message>
    <message>
        <source>DWD&apos;s gauges, hours</source>
        <translation>DWD-Stationen, Stunden</translation>
    </message>
    <message>
        <source>No scan is listed for {span} in &apos;{product}&apos;.</source>
        <translation>In „{product}“ ist für {span} kein Scan aufgeführt.</translation>
    </message>
    <message>
        <source>Files to fetch: {count}, of {mb:.1f} MB.</source>
        <translation>Zu ladende Dateien: {count}, zusammen {mb:.1f} MB.</translation>
    </message>
    <message>
        <source>The update goes on with what it has, and the next one tries again.</source>
        <translation>Die Aktualisierung fährt mit den vorhandenen Daten fort, und die nächste versucht es erneut.</translation>
    </message>
    <message>
        <source>the Iowa Environmental Mesonet of Iowa State University, in the public domain</source>
        <translation>Iowa Environmental Mesonet der Iowa State University, gemeinfrei</translation>
    </message>
    <message>
        <source>Airport gauges, hours</source>
        <translation>Flughafenstationen, Stunden</translation>
    </message>
    <message>
        <source>An airport&apos;s hour ends at its report, mostly 4 to 9 minutes before the clock hour.</source>
        <translation>Die Stunde eines Flughafens endet mit seiner Meldung, meist 4 bis 9 Minuten vor der vollen Stunde.</translation>
    </message>
    <message>
        <source>The listing of {folder} does not end.</source>
        <translation>Die Dateiliste von {folder} nimmt kein Ende.</translation>
    </message>
    <message>
        <source>NOAA&apos;s Multi-Radar Multi-Sensor system (MRMS), open data without restrictions on use</source>
        <translation>Multi-Radar Multi-Sensor System (MRMS) der NOAA, offene Daten ohne Nutzungsbeschränkung</translation>
    </message>
    <message>
        <source>the contiguous United States</source>
        <translation>Kernland der USA</translation>
    </message>
    <message>
        <source>{product}: {share}% of the span, {mb:.1f} MB to fetch</source>
        <translation>{product}: {share} % des Zeitraums, {mb:.1f} MB zu laden</translation>
    </message>
    <message>
        <source>{product}: {count} near the catchments, {mb:.1f} MB to fetch</source>
        <translation>{product}: {count} nahe den Einzugsgebieten, {mb:.1f} MB zu laden</translation>
    </message>
    <message>
        <source>Downloads are for catchments in one of: {countries}. These lie at {extent}. If that is wrong, check their CRS.</source>
        <translation>Downloads gibt es für Einzugsgebiete in diesen Regionen: {countries}. Ihre liegen bei {extent}. Wenn das nicht stimmt, prüfen Sie deren KBS.</translation>
    </message>
    <message>
        <source>START ({start}) must be before END, and in the past. Times are UTC.</source>
        <translation>START ({start}) muss vor END und in der Vergangenheit liegen. Zeiten sind UTC.</translation>
    </message>
    <message>
        <source>The span is {days} days long. Check the years, or download a year at a time.</source>
        <translation>Der Zeitraum ist {days} Tage lang. Prüfen Sie die Jahreszahlen oder laden Sie jedes Jahr einzeln herunter.</translation>
    </message>
    <message>
        <source>&apos;{product}&apos; does not cover {country}, where the catchments are.</source>
        <translation>„{product}“ deckt die Region der Einzugsgebiete nicht ab ({country}).</translation>
    </message>
    <message>
        <source>No scan is listed for {span} in: {products}. Check the dates and SOURCE. &apos;arealrain check-services&apos; shows whether a service has moved its files.</source>
        <translation>Für {span} ist kein Scan aufgeführt in: {products}. Prüfen Sie den Zeitraum und SOURCE. „arealrain check-services“ zeigt, ob ein Dienst seine Dateien verschoben hat.</translation>
    </message>
    <message>
        <source>The hours of &apos;{product}&apos; end at {phase} minutes past, and do not fit hourly gauges. Choose the gauges with the shortest steps, or radar of 5 minutes.</source>
        <translation>Die Stunden von „{product}“ enden {phase} Minuten nach der vollen Stunde und passen nicht zu stündlichen Stationswerten. Wählen Sie die Stationen mit den kürzesten Zeitschritten oder Radardaten mit 5 Minuten.</translation>
    </message>
    <message>
        <source>The best that covers the catchments and the span</source>
        <translation>Das beste Produkt für Einzugsgebiete und Zeitraum</translation>
    </message>
    <message>
        <source>RADOLAN RY, 5 minutes, radar alone</source>
        <translation>RADOLAN RY, 5 Minuten, Radar allein</translation>
    </message>
    <message>
        <source>RADOLAN RW, hours, adjusted by DWD</source>
        <translation>RADOLAN RW, Stunden, vom DWD angeeicht</translation>
    </message>
    <message>
        <source>RADOLAN YW, 5 minutes, adjusted by DWD</source>
        <translation>RADOLAN YW, 5 Minuten, vom DWD angeeicht</translation>
    </message>
    <message>
        <source>RADKLIM RW, hours, adjusted by DWD</source>
        <translation>RADKLIM RW, Stunden, vom DWD angeeicht</translation>
    </message>
    <message>
        <source>RADKLIM YW, 5 minutes, adjusted by DWD</source>
        <translation>RADKLIM YW, 5 Minuten, vom DWD angeeicht</translation>
    </message>
    <message>
        <source>MRMS, hours, radar alone</source>
        <translation>MRMS, Stunden, Radar allein</translation>
    </message>
    <message>
        <source>MRMS, 2 minutes, radar alone</source>
        <translation>MRMS, 2 Minuten, Radar allein</translation>
    </message>
    <message>
        <source>Gauges with the shortest steps</source>
        <translation>Stationen mit den kürzesten Zeitschritten</translation>
    </message>
    <message>
        <source>Hourly gauges</source>
        <translation>Stationen mit Stundenwerten</translation>
    </message>
    <message>
        <source>No gauges</source>
        <translation>Keine Stationen</translation>
    </message>
    <message>
        <source>Nothing</source>
        <translation>Nichts</translation>
    </message>
    <message>
        <source>The radar and gauges that cover the catchments</source>
        <translation>Radar und Stationen, die die Einzugsgebiete abdecken</translation>
    </message>
    <message>
        <source>The service&apos;s files hold no scan for {span}. {causes}</source>
        <translation>Die Dateien des Dienstes enthalten keinen Scan für {span}. {causes}</translation>
    </message>
    <message>
        <source>The files that have come are kept. Try again later to get the rest.</source>
        <translation>Die bereits geladenen Dateien bleiben erhalten. Versuchen Sie es später erneut, um den Rest zu holen.</translation>
    </message>
    <message>
        <source>This download is {mb} MB. To go ahead, set MAX_MB to {mb} or more.</source>
        <translation>Dieser Download umfasst {mb} MB. Um fortzufahren, setzen Sie MAX_MB auf mindestens {mb}.</translation>
    </message>
    <message>
        <source>{folder} has room for {free:.0f} MB, and the download is {mb:.0f} MB.</source>
        <translation>{folder} hat Platz für {free:.0f} MB, der Download umfasst aber {mb:.0f} MB.</translation>
    </message>
    <message>
        <source>The service lacks {count} of {total} scans, which count as missing: {times}.</source>
        <translation>Dem Dienst fehlen {count} von {total} Scans; sie gelten als fehlend: {times}.</translation>
    </message>
    <message>
        <source>Try again later, or choose another SOURCE.</source>
        <translation>Versuchen Sie es später erneut oder wählen Sie eine andere SOURCE.</translation>
    </message>
    <message>
        <source>Files that are left out: {count}. {causes}</source>
        <translation>Ausgelassene Dateien: {count}. {causes}</translation>
    </message>
    <message>
        <source>{product}: none within {km} km of the catchments has a reading in this span.</source>
        <translation>{product}: Keine Station im Umkreis von {km} km um die Einzugsgebiete hat in diesem Zeitraum einen Messwert.</translation>
    </message>
    <message>
        <source>CATCHMENTS has no polygon on the map for {lacking}; it has {names}. Give the layer, ID_FIELD and DOWNSTREAM_FIELD that the table was made with, or leave CATCHMENTS empty.</source>
        <translation>CATCHMENTS hat kein verortetes Polygon für {lacking}; vorhanden sind {names}. Geben Sie Layer, ID_FIELD und DOWNSTREAM_FIELD an, mit denen die Tabelle erstellt wurde, oder lassen Sie CATCHMENTS leer.</translation>
    </message>
    <message>
        <source>Missing depths that FILL_GAPS is applied to: {count} ({names}).</source>
        <translation>Fehlende Höhen, auf die FILL_GAPS angewendet wird: {count} ({names}).</translation>
    </message>
    <message>
        <source>Depths that are provisional or rest on part of the area or time: {count} ({names}).</source>
        <translation>Höhen, die vorläufig sind oder nur auf einem Teil der Fläche oder Zeit beruhen: {count} ({names}).</translation>
    </message>
    <message>
        <source>SWMM has no code for missing rain, and would run it as dry. Depths are missing ({count}) for {names}, first in the period from {time}. Choose with FILL_GAPS a way that fills them all.</source>
        <translation>SWMM hat keine Kennung für fehlenden Niederschlag und würde ihn als trocken rechnen. Es fehlen Höhen ({count}) für {names}, zuerst im Intervall ab {time}. Wählen Sie mit FILL_GAPS ein Verfahren, das alle füllt.</translation>
    </message>
    <message>
        <source>To go on without that rain, set {ALLOW_LOSS}.</source>
        <translation>Um ohne diesen Niederschlag fortzufahren, setzen Sie {ALLOW_LOSS}.</translation>
    </message>
    <message>
        <source>List every station with its position in {STATIONS}.</source>
        <translation>Führen Sie jede Station mit ihrem Standort in {STATIONS} auf.</translation>
    </message>
    <message>
        <source>Correct the times, or check {TIME_FIELD}, {DATE_ORDER}.</source>
        <translation>Korrigieren Sie die Zeiten oder prüfen Sie {TIME_FIELD}, {DATE_ORDER}.</translation>
    </message>
    <message>
        <source>If the clock keeps one offset, give that in {TIME_ZONE}.</source>
        <translation>Wenn die Uhr einen festen Versatz hat, geben Sie ihn in {TIME_ZONE} an.</translation>
    </message>
    <message>
        <source>Keep one row for each station and time, or check {STATION_FIELD}, {TIME_FIELD}, {KIND}.</source>
        <translation>Behalten Sie eine Zeile je Station und Zeit oder prüfen Sie {STATION_FIELD}, {TIME_FIELD}, {KIND}.</translation>
    </message>
    <message>
        <source>Import readings of one length at a time, or check {STEP}, {DURATION_FIELD}, {KIND}.</source>
        <translation>Importieren Sie jeweils nur Messungen gleicher Dauer oder prüfen Sie {STEP}, {DURATION_FIELD}, {KIND}.</translation>
    </message>
    <message>
        <source>Give a shorter step in {STEP}.</source>
        <translation>Geben Sie in {STEP} einen kürzeren Zeitschritt an.</translation>
    </message>
    <message>
        <source>Check {TOTAL_FLAGS}, {DURATION_FIELD}.</source>
        <translation>Prüfen Sie {TOTAL_FLAGS}, {DURATION_FIELD}.</translation>
    </message>
    <message>
        <source>Check {UNIT}, {KIND}, {STEP}.</source>
        <translation>Prüfen Sie {UNIT}, {KIND}, {STEP}.</translation>
    </message>
    <message>
        <source>{agency} gives each station&apos;s local time, but not its zone. Set {TIME_ZONE} to a zone with summer time, such as America/Chicago, or to a fixed one for standard time, such as UTC-6.</source>
        <translation>{agency} gibt die Ortszeit jeder Station an, aber nicht deren Zone. Setzen Sie {TIME_ZONE} auf eine Zone mit Sommerzeit, etwa America/Chicago, oder für Normalzeit auf eine feste, etwa UTC-6.</translation>
    </message>
    <message>
        <source>{agency} documents its files otherwise, but these settings count for them too: {{examples}}.</source>
        <translation>{agency} beschreibt die eigenen Dateien anders, doch diese Einstellungen gelten auch für sie: {{examples}}.</translation>
    </message>
    <message>
        <source>If the settings are meant for other files, import these by themselves.</source>
        <translation>Wenn die Einstellungen für andere Dateien gedacht sind, importieren Sie diese hier getrennt.</translation>
    </message>
    <message>
        <source>If they are not, set {UNIT}.</source>
        <translation>Wenn das nicht stimmt, setzen Sie {UNIT}.</translation>
    </message>
    <message>
        <source>It holds neither readings nor stations.</source>
        <translation>Sie enthält weder Messwerte noch Stationen.</translation>
    </message>
    <message>
        <source>No usable reading is left; the log says why. Check {VALUE_FIELD}.</source>
        <translation>Es bleibt kein brauchbarer Messwert übrig; das Protokoll nennt den Grund. Prüfen Sie {VALUE_FIELD}.</translation>
    </message>
    <message>
        <source>No reading belongs to a station with a position. Check that readings and stations have the same ids, and {STATION_FIELD}.</source>
        <translation>Kein Messwert gehört zu einer Station mit Standort. Prüfen Sie, ob Messwerte und Stationen dieselben IDs haben, sowie {STATION_FIELD}.</translation>
    </message>
    <message>
        <source>{example} may have the day first or the month first. Set {DATE_ORDER}.</source>
        <translation>In {example} kann der Tag oder der Monat vorn stehen. Setzen Sie {DATE_ORDER}.</translation>
    </message>
    <message>
        <source>&apos;{text}&apos; speaks of a local time, but not of which. Set {TIME_ZONE} to a zone with summer time, such as Europe/Berlin, or a fixed one, such as UTC+1.</source>
        <translation>„{text}“ nennt eine Ortszeit, aber nicht, welche. Setzen Sie {TIME_ZONE} auf eine Zone mit Sommerzeit, etwa Europe/Berlin, oder auf eine feste, etwa UTC+1.</translation>
    </message>
    <message>
        <source>{example} may have decimals or thousands. Set {DECIMAL} to the decimal mark.</source>
        <translation>{example} kann Dezimalstellen oder Tausender enthalten. Setzen Sie {DECIMAL} auf das Dezimalzeichen.</translation>
    </message>
    <message>
        <source>{ACROSS} needs {count} columns of rain. Name the first in {VALUE_FIELD}.</source>
        <translation>{ACROSS} braucht {count} Niederschlagsspalten. Nennen Sie die erste in {VALUE_FIELD}.</translation>
    </message>
    <message>
        <source>No column is named with a time. Check {ACROSS} and {HEADER_ROW}.</source>
        <translation>Keine Spalte ist nach einer Zeit benannt. Prüfen Sie {ACROSS} und {HEADER_ROW}.</translation>
    </message>
    <message>
        <source>{examples}: a row is a day with a column for each hour, the first from midnight.</source>
        <translation>{examples}: Eine Zeile ist ein Tag mit einer Spalte je Stunde, die erste ab Mitternacht.</translation>
    </message>
    <message>
        <source>If not, set {TIME_LABEL} or {SHIFT_MINUTES}.</source>
        <translation>Wenn nicht, setzen Sie {TIME_LABEL} oder {SHIFT_MINUTES}.</translation>
    </message>
    <message>
        <source>The positions ({how}) have no CRS. Set {CRS}.</source>
        <translation>Die Standorte ({how}) haben kein KBS. Setzen Sie {CRS}.</translation>
    </message>
    <message>
        <source>{x:g}, {y:g} is not a longitude and latitude. Set {CRS} to its CRS.</source>
        <translation>{x:g}, {y:g} ist keine Länge und Breite. Setzen Sie {CRS} auf das zugehörige KBS.</translation>
    </message>
    <message>
        <source>no year</source>
        <translation>kein Jahr</translation>
    </message>
    <message>
        <source>no month</source>
        <translation>keinen Monat</translation>
    </message>
    <message>
        <source>The times have {what}. Give that of the first row in {options}.</source>
        <translation>Die Zeiten enthalten {what}. Tragen Sie die Angabe für die erste Zeile in {options} ein.</translation>
    </message>
    <message>
        <source>{example} is not a duration. Correct it, or {DURATION_FIELD}.</source>
        <translation>{example} ist keine Dauer. Korrigieren Sie den Wert oder {DURATION_FIELD}.</translation>
    </message>
    <message>
        <source>The unit of &apos;{name}&apos; is not understood. Set {DURATION_UNIT}, or convert it.</source>
        <translation>Die Einheit von „{name}“ wird nicht erkannt. Setzen Sie {DURATION_UNIT} oder rechnen Sie die Werte um.</translation>
    </message>
    <message>
        <source>List those of missing values in {MISSING_FLAGS}, and of totals in {TOTAL_FLAGS}.</source>
        <translation>Nennen Sie die Kennzeichen fehlender Werte in {MISSING_FLAGS} und die von Summen in {TOTAL_FLAGS}.</translation>
    </message>
    <message>
        <source>{count} zeros count as missing, as no rain has their flags: {examples}.</source>
        <translation>{count} Nullen gelten als fehlend, da kein Niederschlagswert ihre Kennzeichen trägt: {examples}.</translation>
    </message>
    <message>
        <source>{count} depths count, though their flags are not understood: {examples}.</source>
        <translation>{count} Höhen werden verwendet, obwohl ihre Kennzeichen unbekannt sind: {examples}.</translation>
    </message>
    <message>
        <source>&apos;{name}&apos; holds neither counts of tips nor whole tips of {depth:g} mm. Correct {TIP_MM}, or leave it empty.</source>
        <translation>„{name}“ enthält weder Anzahlen von Wippenschlägen noch ganze Wippenschläge zu {depth:g} mm. Korrigieren Sie {TIP_MM} oder lassen Sie es leer.</translation>
    </message>
    <message>
        <source>A counter or a list of tips cannot be in {unit}. Check {KIND} and {UNIT}.</source>
        <translation>Ein Zähler oder eine Liste von Wippenschlägen kann nicht in {unit} vorliegen. Prüfen Sie {KIND} und {UNIT}.</translation>
    </message>
    <message>
        <source>&apos;{name}&apos; has no unit, and {agency}&apos;s files with this name are often in inches or tenths of mm. Set {UNIT}.</source>
        <translation>„{name}“ hat keine Einheit, und Dateien von {agency} mit diesem Namen sind oft in Zoll oder Zehntel mm. Setzen Sie {UNIT}.</translation>
    </message>
    <message>
        <source>If it is not, set {UNIT}.</source>
        <translation>Wenn das nicht stimmt, setzen Sie {UNIT}.</translation>
    </message>
    <message>
        <source>mm (else set {UNIT})</source>
        <translation>mm (sonst {UNIT} setzen)</translation>
    </message>
    <message>
        <source>{TIP_MM} and {UNIT} contradict each other. Leave one empty.</source>
        <translation>{TIP_MM} und {UNIT} widersprechen einander. Lassen Sie eines leer.</translation>
    </message>
    <message>
        <source>The values are in {units}. Keep only rain in one unit, or set {UNIT}.</source>
        <translation>Die Werte sind in {units}. Behalten Sie nur Niederschlag in einer Einheit oder setzen Sie {UNIT}.</translation>
    </message>
    <message>
        <source>The unit of &apos;{name}&apos; is not understood. Set {UNIT}, or convert it.</source>
        <translation>Die Einheit von „{name}“ wird nicht erkannt. Setzen Sie {UNIT} oder rechnen Sie die Werte um.</translation>
    </message>
    <message>
        <source>&apos;{name}&apos; counts tips. Give the depth of one in {TIP_MM}.</source>
        <translation>„{name}“ zählt Wippenschläge. Geben Sie die Höhe eines Schlags in {TIP_MM} an.</translation>
    </message>
    <message>
        <source>&apos;{name}&apos; seems to be a rate, but has no unit. Set {UNIT}.</source>
        <translation>„{name}“ scheint eine Intensität zu sein, hat aber keine Einheit. Setzen Sie {UNIT}.</translation>
    </message>
    <message>
        <source>If the table was not made out, set {FIRST_ROW} or {SEPARATOR}.</source>
        <translation>Wenn die Tabelle nicht erkannt wurde, setzen Sie {FIRST_ROW} oder {SEPARATOR}.</translation>
    </message>
    <message>
        <source>All times are midnight. Set {TIME_LABEL} to the start if the rain fell on the date itself, or to the end if it fell on the day before.</source>
        <translation>Alle Zeiten sind Mitternacht. Setzen Sie {TIME_LABEL} auf den Beginn, wenn der Niederschlag am genannten Tag fiel, oder auf das Ende, wenn er am Vortag fiel.</translation>
    </message>
    <message>
        <source>The rows of {examples} are read as whole months.</source>
        <translation>Die Zeilen von {examples} werden als ganze Monate gelesen.</translation>
    </message>
    <message>
        <source>If they are not, set {STEP}.</source>
        <translation>Wenn das nicht stimmt, setzen Sie {STEP}.</translation>
    </message>
    <message>
        <source>If the gauges are read in the morning, set {DAY_END}.</source>
        <translation>Wenn die Stationen morgens abgelesen werden, setzen Sie {DAY_END}.</translation>
    </message>
    <message>
        <source>A date may be that of the day on which a reading starts or on which it ends at {clock}. Set {TIME_LABEL}.</source>
        <translation>Ein Datum kann den Tag bezeichnen, an dem eine Messung um {clock} beginnt, oder den, an dem sie endet. Setzen Sie {TIME_LABEL}.</translation>
    </message>
    <message>
        <source>The dates in &apos;{date}&apos; repeat. To add their time of day, set {TIME_FIELD} to {both}.</source>
        <translation>Die Datumsangaben in „{date}“ wiederholen sich. Um die Uhrzeit hinzuzunehmen, setzen Sie {TIME_FIELD} auf {both}.</translation>
    </message>
    <message>
        <source>{example} is not a date like 2021-08-23 09:50. Correct it, or {TIME_FIELD}.</source>
        <translation>{example} ist kein Datum wie 2021-08-23 09:50. Korrigieren Sie den Wert oder {TIME_FIELD}.</translation>
    </message>
    <message>
        <source>If they are not, set {TIME_ZONE}.</source>
        <translation>Wenn das nicht stimmt, setzen Sie {TIME_ZONE}.</translation>
    </message>
    <message>
        <source>taken as UTC (else set {TIME_ZONE})</source>
        <translation>als UTC gelesen (sonst {TIME_ZONE} setzen)</translation>
    </message>
    <message>
        <source>{example} leaves the time zone open. Set {TIME_ZONE}.</source>
        <translation>{example} lässt die Zeitzone offen. Setzen Sie {TIME_ZONE}.</translation>
    </message>
    <message>
        <source>Which series are rain? Set {VALUE_FIELD} to one of: {names}.</source>
        <translation>Welche Reihen sind Niederschlag? Setzen Sie {VALUE_FIELD} auf eine von: {names}.</translation>
    </message>
    <message>
        <source>{file} has no sheet or layer &apos;{name}&apos;. Set {SHEET} to one of: {names}.</source>
        <translation>{file} hat kein Blatt und keinen Layer „{name}“. Setzen Sie {SHEET} auf eines von: {names}.</translation>
    </message>
    <message>
        <source>{file} can be read only once it is unpacked.</source>
        <translation>{file} kann erst nach dem Entpacken gelesen werden.</translation>
    </message>
    <message>
        <source>{file} unpacks to {ratio:.0f} times its size, which is past the limit. If it is what it should be, give the readings as plain CSV.</source>
        <translation>{file} wäre entpackt {ratio:.0f}-mal so groß, was die Grenze überschreitet. Ist die Datei in Ordnung, geben Sie die Messwerte als einfache CSV-Datei an.</translation>
    </message>
    <message>
        <source>{file}: &apos;{units}&apos; is not a unit of rain. Set {UNIT}.</source>
        <translation>{file}: „{units}“ ist keine Niederschlagseinheit. Setzen Sie {UNIT}.</translation>
    </message>
    <message>
        <source>{file}: which variable holds the rain? Set {VALUE_FIELD} to one of: {names}.</source>
        <translation>{file}: Welche Variable enthält den Niederschlag? Setzen Sie {VALUE_FIELD} auf eine von: {names}.</translation>
    </message>
    <message>
        <source>{file} holds no table of numbers.</source>
        <translation>{file} enthält keine Tabelle mit Zahlen.</translation>
    </message>
    <message>
        <source>{file}: the rows that begin with {numbers} have other columns.</source>
        <translation>{file}: Die Zeilen, die mit {numbers} beginnen, haben andere Spalten.</translation>
    </message>
    <message>
        <source>{file} is cut short or is not in the encoding {encoding}. Set {ENCODING}, or save it as UTF-8.</source>
        <translation>{file} ist abgeschnitten oder hat nicht die Kodierung {encoding}. Setzen Sie {ENCODING} oder speichern Sie die Datei als UTF-8.</translation>
    </message>
    <message>
        <source>Set {VALUE_FIELD} to one of {names}, with + between those of several sites.</source>
        <translation>Setzen Sie {VALUE_FIELD} auf eine von {names}, mit + zwischen denen mehrerer Standorte.</translation>
    </message>
    <message>
        <source>Row {row} has more cells than the header has names. Name every column; if commas are both separators and decimal marks, save it with semicolons. If another row is the header, or none, set {HEADER_ROW}.</source>
        <translation>Zeile {row} hat mehr Zellen, als die Kopfzeile Namen hat. Benennen Sie jede Spalte; sind Kommas zugleich Trenn- und Dezimalzeichen, speichern Sie die Datei mit Semikolons. Ist eine andere Zeile die Kopfzeile oder gibt es keine, setzen Sie {HEADER_ROW}.</translation>
    </message>
    <message>
        <source>Most readings have the station and time of another with a different value, first {example}. Check {STATION_FIELD} and {TIME_FIELD}, and that all rows hold rain.</source>
        <translation>Die meisten Messwerte haben Station und Zeit eines anderen mit abweichendem Wert, zuerst {example}. Prüfen Sie {STATION_FIELD} und {TIME_FIELD} und ob alle Zeilen Niederschlag enthalten.</translation>
    </message>
    <message>
        <source>Only rows with rain are repeated. Set {KIND} to say whether each is a bucket tip, or rain per step that counts once.</source>
        <translation>Nur Zeilen mit Niederschlag wiederholen sich. Geben Sie in {KIND} an, ob jede ein Wippenschlag ist oder Niederschlag je Zeitschritt, der einmal zählt.</translation>
    </message>
    <message>
        <source>If that is a missing code, add it to {MISSING}.</source>
        <translation>Wenn das eine Fehlkennung ist, ergänzen Sie sie in {MISSING}.</translation>
    </message>
    <message>
        <source>Check {UNIT}, {KIND} and {MISSING}.</source>
        <translation>Prüfen Sie {UNIT}, {KIND} und {MISSING}.</translation>
    </message>
    <message>
        <source>Rows of rain alone do not show how long a reading is. Set {STEP}.</source>
        <translation>Gibt es nur Zeilen mit Niederschlag, ist die Dauer einer Messung nicht erkennbar. Setzen Sie {STEP}.</translation>
    </message>
    <message>
        <source>If the logger writes only rain, set {ONLY_RAIN} or, for bucket tips, {KIND}.</source>
        <translation>Wenn der Logger nur bei Niederschlag schreibt, setzen Sie {ONLY_RAIN} oder, bei Wippenschlägen, {KIND}.</translation>
    </message>
    <message>
        <source>If they are not, set {KIND}.</source>
        <translation>Wenn das nicht stimmt, setzen Sie {KIND}.</translation>
    </message>
    <message>
        <source>The values are totals since the day began, as their name suggests.</source>
        <translation>Die Werte sind Summen seit Tagesbeginn, wie ihr Name nahelegt.</translation>
    </message>
    <message>
        <source>The values of station &apos;{name}&apos; rise and stay up, like those of a running counter. Set {KIND} to say whether they are a counter or rain per step.</source>
        <translation>Die Werte der Station „{name}“ steigen und bleiben oben, wie ein Zählerstand. Geben Sie in {KIND} an, ob es ein Zähler oder Niederschlag je Zeitschritt ist.</translation>
    </message>
    <message>
        <source>{count} stations are left out, as they rise and stay up like counters: {examples}.</source>
        <translation>{count} Stationen werden ausgelassen, da ihre Werte wie Zählerstände steigen und oben bleiben: {examples}.</translation>
    </message>
    <message>
        <source>Import counters by themselves, or set {KIND} if they are rain per step.</source>
        <translation>Importieren Sie Zählerstände getrennt, oder setzen Sie {KIND}, wenn es Niederschlag je Zeitschritt ist.</translation>
    </message>
    <message>
        <source>The values rise until the same minute of each hour, like running totals since the last routine report. Set {KIND} to say whether they are that or rain per step.</source>
        <translation>Die Werte steigen bis zur selben Minute jeder Stunde, wie fortlaufende Summen seit der letzten Routinemeldung. Geben Sie in {KIND} an, ob es solche sind oder Niederschlag je Zeitschritt.</translation>
    </message>
    <message>
        <source>{count} rows number their tips, and count by their rise.</source>
        <translation>{count} Zeilen nummerieren ihre Wippenschläge und zählen mit ihrem Zuwachs.</translation>
    </message>
    <message>
        <source>The rain is named like a running counter, but often falls. Set {KIND} to say whether it is a counter or rain per step.</source>
        <translation>Der Niederschlag ist wie ein Zählerstand benannt, die Werte sinken aber oft. Geben Sie in {KIND} an, ob es ein Zähler oder Niederschlag je Zeitschritt ist.</translation>
    </message>
    <message>
        <source>Its rows differ in their unit or time zone. Set {UNIT} and {TIME_ZONE}.</source>
        <translation>Ihre Zeilen unterscheiden sich in Einheit oder Zeitzone. Setzen Sie {UNIT} und {TIME_ZONE}.</translation>
    </message>
    <message>
        <source>For a column an hour or a day, set {ACROSS}.</source>
        <translation>Bei einer Spalte je Stunde oder Tag setzen Sie {ACROSS}.</translation>
    </message>
    <message>
        <source>{count} rows have no readable time, first {example}. Correct them, or check {DATE_ORDER}.</source>
        <translation>{count} Zeilen haben keine lesbare Zeit, zuerst {example}. Korrigieren Sie sie oder prüfen Sie {DATE_ORDER}.</translation>
    </message>
    <message>
        <source>If the logger keeps one offset all year, set {TIME_ZONE} to that, such as UTC+1.</source>
        <translation>Wenn der Logger das ganze Jahr denselben Versatz hat, setzen Sie {TIME_ZONE} darauf, etwa UTC+1.</translation>
    </message>
    <message>
        <source>&apos;{name}&apos; is named like a total over {length}, but its times are {gap} apart. Of running totals, keep only rows {length} apart; otherwise set {STEP}, or {KIND} for airport reports.</source>
        <translation>„{name}“ ist wie eine Summe über {length} benannt, doch die Zeiten liegen {gap} auseinander. Behalten Sie von gleitenden Summen nur Zeilen im Abstand von {length}; andernfalls setzen Sie {STEP}, oder {KIND} für Flughafenmeldungen.</translation>
    </message>
    <message>
        <source>for the raster&apos;s period, {zone}</source>
        <translation>für das Intervall des Rasters, {zone}</translation>
    </message>
    <message>
        <source>taken as stamped at the end (else set {TIME_LABEL})</source>
        <translation>Zeitstempel am Ende angenommen (sonst {TIME_LABEL} setzen)</translation>
    </message>
    <message>
        <source>text taken as {name} (else set {ENCODING})</source>
        <translation>Text als {name} gelesen (sonst {ENCODING} setzen)</translation>
    </message>
    <message>
        <source>a temporary file</source>
        <translation>eine temporäre Datei</translation>
    </message>
    <message>
        <source>If it is not, set {STEP}.</source>
        <translation>Wenn das nicht stimmt, setzen Sie {STEP}.</translation>
    </message>
    <message>
        <source>{count} stations have rows between their steps, as loggers write in rain. Each such reading runs from the row before: {examples}.</source>
        <translation>{count} Stationen haben Zeilen zwischen ihren Zeitschritten, wie Logger sie bei Niederschlag schreiben. Jede solche Messung reicht bis zur vorigen Zeile zurück: {examples}.</translation>
    </message>
    <message>
        <source>Check {STEP}.</source>
        <translation>Prüfen Sie {STEP}.</translation>
    </message>
    <message>
        <source>Each station has a single time, which does not show how long a reading is. Set {STEP}, in minutes.</source>
        <translation>Jede Station hat nur eine Zeit, an der die Dauer einer Messung nicht erkennbar ist. Setzen Sie {STEP}, in Minuten.</translation>
    </message>
    <message>
        <source>The times of station &apos;{name}&apos; are {gap} apart, so its readings cannot be {step} long. Correct {STEP}, or leave it empty.</source>
        <translation>Die Zeiten der Station „{name}“ liegen {gap} auseinander, ihre Messungen können also nicht {step} dauern. Korrigieren Sie {STEP} oder lassen Sie es leer.</translation>
    </message>
    <message>
        <source>The times of station &apos;{name}&apos; follow no regular step. Set {STEP} or {DURATION_FIELD}, or {KIND} if the rows are bucket tips, a counter&apos;s readings or airport reports.</source>
        <translation>Die Zeiten der Station „{name}“ folgen keinem regelmäßigen Zeitschritt. Setzen Sie {STEP} oder {DURATION_FIELD}, oder {KIND}, wenn die Zeilen Wippenschläge, Zählerstände oder Flughafenmeldungen sind.</translation>
    </message>
    <message>
        <source>A position needs both {STATION_X} and {STATION_Y}.</source>
        <translation>Ein Standort braucht sowohl {STATION_X} als auch {STATION_Y}.</translation>
    </message>
    <message>
        <source>Give either {STATIONS} or one position in {STATION_X} and {STATION_Y}.</source>
        <translation>Geben Sie entweder {STATIONS} oder einen Standort in {STATION_X} und {STATION_Y} an.</translation>
    </message>
    <message>
        <source>The readings have no positions. Give a table of stations in {STATIONS}, one position in {STATION_X} and {STATION_Y}, or name the columns in {X_FIELD} and {Y_FIELD}.</source>
        <translation>Die Messwerte haben keine Standorte. Geben Sie eine Stationstabelle in {STATIONS} oder einen Standort in {STATION_X} und {STATION_Y} an, oder nennen Sie die Spalten in {X_FIELD} und {Y_FIELD}.</translation>
    </message>
    <message>
        <source>The station &apos;{name}&apos; is at more than {count} positions. Name the column of the station ids in {STATION_FIELD}.</source>
        <translation>Die Station „{name}“ hat mehr als {count} Standorte. Nennen Sie die Spalte der Stations-IDs in {STATION_FIELD}.</translation>
    </message>
    <message>
        <source>The code {code:g} stands both for no data and for no echo.</source>
        <translation>Der Code {code:g} steht sowohl für fehlende Daten als auch für „kein Echo“.</translation>
    </message>
    <message>
        <source>Set UNDETECT to it to read it as dry, or NODATA to read it as missing.</source>
        <translation>Setzen Sie UNDETECT darauf, um ihn als trocken zu lesen, oder NODATA, um ihn als fehlend zu lesen.</translation>
    </message>
    <message>
        <source>A sweep measures all its gates, so it is read as dry.</source>
        <translation>Ein Sweep misst alle seine Bins, daher wird der Code als trocken gelesen.</translation>
    </message>
    <message>
        <source>It holds whole numbers and does not say what they stand for. Set VALUE_GAIN: 1 if they are the values themselves, 0.1 for tenths and so on. Codes may also need VALUE_OFFSET, NODATA and UNDETECT.</source>
        <translation>Sie enthält ganze Zahlen, ohne deren Bedeutung anzugeben. Setzen Sie VALUE_GAIN: 1, wenn es die Werte selbst sind, 0.1 für Zehntel und so weiter. Codes brauchen eventuell auch VALUE_OFFSET, NODATA und UNDETECT.</translation>
    </message>
    <message>
        <source>Its times may be in the zone &apos;{zone}&apos;. Set RADAR_TIME_ZONE: to UTC, to an offset such as UTC+1, or for a clock with summer time to a name such as Europe/Berlin.</source>
        <translation>Ihre Zeiten gelten vielleicht in der Zone „{zone}“. Setzen Sie RADAR_TIME_ZONE: auf UTC, auf einen Versatz wie UTC+1 oder bei einer Uhr mit Sommerzeit auf einen Namen wie Europe/Berlin.</translation>
    </message>
    <message>
        <source>Times are taken from the file names.</source>
        <translation>Die Zeiten werden den Dateinamen entnommen.</translation>
    </message>
    <message>
        <source>{file}: its name may mean the hours from {start} to {end}, or one time.</source>
        <translation>{file}: Der Name kann die Stunden von {start} bis {end} oder einen Zeitpunkt bedeuten.</translation>
    </message>
    <message>
        <source>Name the files with YYYYMMDDhhmm, or with two such times for a start and an end. Or, if no file is missing, set FIRST_TIME and STEP.</source>
        <translation>Benennen Sie die Dateien mit YYYYMMDDhhmm oder mit zwei solchen Zeiten für Beginn und Ende. Oder setzen Sie FIRST_TIME und STEP, wenn keine Datei fehlt.</translation>
    </message>
    <message>
        <source>Where a sweep has no dry gate, its fill value {code:g} is read as no echo.</source>
        <translation>Wo ein Sweep kein trockenes Bin hat, wird sein Füllwert {code:g} als „kein Echo“ gelesen.</translation>
    </message>
    <message>
        <source>Set NODATA to it to read it as missing.</source>
        <translation>Setzen Sie NODATA darauf, um ihn als fehlend zu lesen.</translation>
    </message>
    <message>
        <source>{product} has only 16 classes. Each is read as its middle.</source>
        <translation>{product} hat nur 16 Klassen. Jede wird als ihre Klassenmitte gelesen.</translation>
    </message>
    <message>
        <source>Times are taken from the TIFF date tag.</source>
        <translation>Die Zeiten werden dem Datums-Tag der TIFF-Dateien entnommen.</translation>
    </message>
    <message>
        <source>Only depths can be running totals. Check STEP_KIND and QUANTITY.</source>
        <translation>Nur Niederschlagshöhen können fortlaufende Summen sein. Prüfen Sie STEP_KIND und QUANTITY.</translation>
    </message>
    <message>
        <source>A depth is not of an instant. Check STEP_KIND and QUANTITY.</source>
        <translation>Eine Niederschlagshöhe ist kein Momentanwert. Prüfen Sie STEP_KIND und QUANTITY.</translation>
    </message>
    <message>
        <source>{count} files are not read, as their names put them far from START and END.</source>
        <translation>{count} Dateien werden nicht gelesen, da sie ihren Namen nach weit von START und END entfernt liegen.</translation>
    </message>
    <message>
        <source>If it marks dry cells as missing, set UNDETECT to its code for missing. If they are missing, set NODATA to it.</source>
        <translation>Wenn sie trockene Zellen als fehlend markiert, setzen Sie UNDETECT auf ihre Fehlkennung. Fehlen die Zellen wirklich, setzen Sie NODATA darauf.</translation>
    </message>
    <message>
        <source>{file} has one step, and running totals need two or more. Check STEP_KIND.</source>
        <translation>{file} hat einen Zeitschritt, fortlaufende Summen brauchen aber mindestens zwei. Prüfen Sie STEP_KIND.</translation>
    </message>
    <message>
        <source>{file} may hold running totals: in {count} steps, depths rise and none falls. Set STEP_KIND to say whether they are running totals or each step&apos;s own rain.</source>
        <translation>{file} enthält vielleicht fortlaufende Summen: In {count} Zeitschritten steigen die Höhen, und keine sinkt. Geben Sie in STEP_KIND an, ob es fortlaufende Summen sind oder der Niederschlag des jeweiligen Schritts.</translation>
    </message>
    <message>
        <source>The total at {time} does not tell when its rain fell, and is left out.</source>
        <translation>Die Summe um {time} lässt nicht erkennen, wann ihr Niederschlag fiel, und wird ausgelassen.</translation>
    </message>
    <message>
        <source>FIRST_TIME is in UTC, so leave RADAR_TIME_ZONE empty.</source>
        <translation>FIRST_TIME ist in UTC; lassen Sie RADAR_TIME_ZONE daher leer.</translation>
    </message>
    <message>
        <source>The times are read as {zones}.</source>
        <translation>Die Zeiten werden als {zones} gelesen.</translation>
    </message>
    <message>
        <source>The rates are means, stamped in the middle of their steps.</source>
        <translation>Die Intensitäten sind Mittelwerte mit dem Zeitstempel in der Mitte ihres Zeitschritts.</translation>
    </message>
    <message>
        <source>Each time is taken as the start of its step. TIME_LABEL changes that.</source>
        <translation>Jede Zeit gilt als Beginn ihres Zeitschritts. TIME_LABEL ändert das.</translation>
    </message>
    <message>
        <source>Each time is taken as the end of its step. TIME_LABEL changes that.</source>
        <translation>Jede Zeit gilt als Ende ihres Zeitschritts. TIME_LABEL ändert das.</translation>
    </message>
    <message>
        <source>{file} holds rates that seem to be means over their steps, and does not say whether a time is a step&apos;s start or its end. Set TIME_LABEL, or STEP_KIND for instants.</source>
        <translation>{file} enthält Intensitäten, die Mittel über ihre Zeitschritte zu sein scheinen, und gibt nicht an, ob eine Zeit den Beginn oder das Ende eines Schritts bezeichnet. Setzen Sie TIME_LABEL, oder STEP_KIND für Momentanwerte.</translation>
    </message>
    <message>
        <source>{file} does not say how long a time each value covers. Set STEP and TIME_LABEL: in ERA5&apos;s hourly data it is the 60 minutes that end at its time, and in ERA5-Land&apos;s a value at 00:00 is the day that ends then. Daily statistics start at their time.</source>
        <translation>{file} gibt nicht an, welche Dauer jeder Wert umfasst. Setzen Sie STEP und TIME_LABEL: In den Stundendaten von ERA5 sind es die 60 Minuten bis zum Zeitstempel, und in denen von ERA5-Land ist ein Wert um 00:00 der Tag, der dann endet. Tagesstatistiken beginnen mit ihrem Zeitstempel.</translation>
    </message>
    <message>
        <source>{file} does not say how long a time each value covers, and the times do not show it. Set STEP.</source>
        <translation>{file} gibt nicht an, welche Dauer jeder Wert umfasst, und die Zeiten lassen es nicht erkennen. Setzen Sie STEP.</translation>
    </message>
    <message>
        <source>Each value is taken to cover {minutes:g} minutes, the spacing of the times. Set STEP if it does not.</source>
        <translation>Für jeden Wert wird eine Dauer von {minutes:g} Minuten angenommen, der Abstand der Zeiten. Setzen Sie STEP, wenn das nicht stimmt.</translation>
    </message>
    <message>
        <source>a later release of Areal Rain wrote it</source>
        <translation>sie stammt von einer neueren Version von Areal Rain</translation>
    </message>
    <message>
        <source>{file} holds {size:.0f} MB of text; the limit for this workbook is {most:.0f} MB. Save the table as CSV.</source>
        <translation>{file} enthält {size:.0f} MB Text; die Grenze für diese Arbeitsmappe liegt bei {most:.0f} MB. Speichern Sie die Tabelle als CSV.</translation>
    </message>
    <message>
        <source>{file} is a store of format {found}, and this release reads up to {known}. Update Areal Rain.</source>
        <translation>{file} ist ein Datenspeicher im Format {found}, diese Version liest aber nur bis {known}. Aktualisieren Sie Areal Rain.</translation>
    </message>
    <message>
        <source>Two updates crashed or hung while they read {file}. Replace it with a whole copy, or delete {tally} to try it again.</source>
        <translation>Zwei Aktualisierungen sind beim Lesen von {file} abgestürzt oder hängen geblieben. Ersetzen Sie die Datei durch eine unversehrte Kopie, oder löschen Sie {tally}, um es erneut zu versuchen.</translation>
    </message>
    <message>
        <source>{file} is not one raster with a place on the map.</source>
        <translation>{file} ist kein einzelnes Raster mit Georeferenz.</translation>
    </message>
    <message>
        <source>{file} is a picture.</source>
        <translation>{file} ist ein Bild.</translation>
    </message>
    <message>
        <source>Give a raster of mean rain that states its CRS.</source>
        <translation>Geben Sie ein Raster des mittleren Niederschlags an, das sein KBS nennt.</translation>
    </message>
    <message>
        <source>{file} states no CRS.</source>
        <translation>{file} nennt kein KBS.</translation>
    </message>
    <message>
        <source>ALARM_URL must begin with https:// or http://.</source>
        <translation>ALARM_URL muss mit https:// oder http:// beginnen.</translation>
    </message>
    <message>
        <source>ALARM_PROGRAM cannot be read: {cause}.</source>
        <translation>ALARM_PROGRAM kann nicht gelesen werden: {cause}.</translation>
    </message>
    <message>
        <source>it ran for over {s} s</source>
        <translation>es lief länger als {s} s</translation>
    </message>
    <message>
        <source>exit code</source>
        <translation>Exit-Code</translation>
    </message>
    <message>
        <source>Messages of alarms have not reached {receiver} ({count}): {cause}.</source>
        <translation>Alarmmeldungen haben {receiver} nicht erreicht ({count}): {cause}.</translation>
    </message>
    <message>
        <source>Each update tries again.</source>
        <translation>Jede Aktualisierung versucht es erneut.</translation>
    </message>
    <message>
        <source>Data come again: {feed}.</source>
        <translation>Es kommen wieder Daten: {feed}.</translation>
    </message>
    <message>
        <source>A feed has fallen silent: {feed}.</source>
        <translation>Ein Datenstrom ist ausgefallen: {feed}.</translation>
    </message>
    <message>
        <source>{name}: the alarm has cleared.</source>
        <translation>{name}: Der Alarm ist aufgehoben.</translation>
    </message>
    <message>
        <source>{name}: down to {level}.</source>
        <translation>{name}: herabgestuft auf {level}.</translation>
    </message>
    <message>
        <source>{name}: {level}. {limit:g} mm in {hours:g} h will probably be reached.</source>
        <translation>{name}: {level}. {limit:g} mm in {hours:g} h werden wahrscheinlich erreicht.</translation>
    </message>
    <message>
        <source>{name}: {level}. {peak:.1f} mm in {hours:g} h; the threshold is {limit:g} mm.</source>
        <translation>{name}: {level}. {peak:.1f} mm in {hours:g} h; der Schwellenwert ist {limit:g} mm.</translation>
    </message>
    <message>
        <source>The levels {names} have no order: one needs less rain than another in one threshold, and more in a second. Check the thresholds.</source>
        <translation>Die Warnstufen {names} haben keine Rangfolge: Eine braucht bei einem Schwellenwert weniger Niederschlag als eine andere, bei einem zweiten mehr. Prüfen Sie die Schwellenwerte.</translation>
    </message>
    <message>
        <source>FOLDER {folder} is not there, so no scans can come.</source>
        <translation>FOLDER {folder} existiert nicht, daher können keine Scans eintreffen.</translation>
    </message>
    <message>
        <source>{feed}: nothing has come for {minutes} minutes. The last data: {time}.</source>
        <translation>{feed}: Seit {minutes} Minuten ist nichts eingetroffen. Letzte Daten: {time}.</translation>
    </message>
    <message>
        <source>Check the feed, or raise RADAR_SILENT_MINUTES if that is usual.</source>
        <translation>Prüfen Sie den Datenstrom oder erhöhen Sie RADAR_SILENT_MINUTES, wenn das üblich ist.</translation>
    </message>
    <message>
        <source>Check the feed, or raise GAUGES_SILENT_MINUTES if that is usual.</source>
        <translation>Prüfen Sie den Datenstrom oder erhöhen Sie GAUGES_SILENT_MINUTES, wenn das üblich ist.</translation>
    </message>
    <message>
        <source>The gauges reach {time}, days past the scans. They are taken for an archive, so the scans alone move the clock.</source>
        <translation>Die Stationen reichen bis {time}, Tage über die Scans hinaus. Sie gelten als Archiv, daher bestimmen allein die Scans die aktuelle Zeit.</translation>
    </message>
    <message>
        <source>The store begins at {time}. Earlier readings serve as history (TABLE_DAYS).</source>
        <translation>Der Datenspeicher beginnt mit {time}. Frühere Messwerte dienen als Vorgeschichte (TABLE_DAYS).</translation>
    </message>
    <message>
        <source>FETCH needs a FOLDER to download into.</source>
        <translation>FETCH braucht ein Zielverzeichnis in FOLDER.</translation>
    </message>
    <message>
        <source>The scans are too old.</source>
        <translation>Die Scans sind zu alt.</translation>
    </message>
    <message>
        <source>The radar is at fault.</source>
        <translation>Das Radar ist fehlerhaft.</translation>
    </message>
    <message>
        <source>There is no forecast. {cause}</source>
        <translation>Es gibt keine Vorhersage. {cause}</translation>
    </message>
    <message>
        <source>The gauges cannot be read, so only earlier readings are used. {cause}</source>
        <translation>Die Stationen können nicht gelesen werden, daher werden nur frühere Messwerte verwendet. {cause}</translation>
    </message>
    <message>
        <source>Real time has no START or END. For a span, run &apos;Radar to catchments&apos;.</source>
        <translation>Der Echtzeitbetrieb kennt weder START noch END. Führen Sie für einen Zeitraum „Gebietsniederschlag aus Radar“ aus.</translation>
    </message>
    <message>
        <source>Give the FOLDER that scans arrive in, or gauges, or both.</source>
        <translation>Geben Sie in FOLDER das Verzeichnis an, in dem Scans eintreffen, oder Stationen oder beides.</translation>
    </message>
    <message>
        <source>New scans: {scans}. Periods made or revised: {periods}. Newest data: {time}.</source>
        <translation>Neue Scans: {scans}. Erstellte oder geänderte Intervalle: {periods}. Neueste Daten: {time}.</translation>
    </message>
    <message>
        <source>The data cover no period as yet (PERIOD, OFFSET).</source>
        <translation>Die Daten decken noch kein Intervall ab (PERIOD, OFFSET).</translation>
    </message>
    <message>
        <source>The catchments lie off the earth. Set their CRS with CATCHMENTS_CRS.</source>
        <translation>Die Einzugsgebiete liegen nicht auf der Erde. Setzen Sie ihr KBS mit CATCHMENTS_CRS.</translation>
    </message>
    <message>
        <source>GRID_CRS cannot map the catchments. Choose another, or none.</source>
        <translation>GRID_CRS kann die Einzugsgebiete nicht abbilden. Wählen Sie ein anderes oder keines.</translation>
    </message>
    <message>
        <source>{file} has no value at any gauge that is used.</source>
        <translation>{file} hat an keiner verwendeten Station einen Wert.</translation>
    </message>
    <message>
        <source>Totals of the run. Gauges that are used and measured at least {share:.0%} of its time: {count} of {all}. A catchment stands at its mean.</source>
        <translation>Summen des Laufs. Verwendete Stationen, die mindestens {share:.0%} seiner Zeit gemessen haben: {count} von {all}. Ein Einzugsgebiet ist bei seinem Mittelwert eingetragen.</translation>
    </message>
    <message>
        <source>This method does not learn from the terrain.</source>
        <translation>Dieses Verfahren lernt nicht aus dem Gelände.</translation>
    </message>
    <message>
        <source>Rain and height</source>
        <translation>Niederschlag und Geländehöhe</translation>
    </message>
    <message>
        <source>Height (m)</source>
        <translation>Geländehöhe (m)</translation>
    </message>
    <message>
        <source>Highest gauge</source>
        <translation>Höchste Station</translation>
    </message>
    <message>
        <source>Above the highest gauge</source>
        <translation>Über der höchsten Station</translation>
    </message>
    <message>
        <source>The highest gauge, {name}, stands at {value:.0f} m in the terrain model. No gauge shows how the rain changes above it.</source>
        <translation>Die höchste Station, {name}, liegt im Geländemodell auf {value:.0f} m. Keine Station zeigt, wie sich der Niederschlag darüber ändert.</translation>
    </message>
    <message>
        <source>Rain and the map of mean rain</source>
        <translation>Niederschlag und Karte des mittleren Niederschlags</translation>
    </message>
    <message>
        <source>Mean rain on the map</source>
        <translation>Mittlerer Niederschlag laut Karte</translation>
    </message>
    <message>
        <source>Wettest gauged place</source>
        <translation>Niederschlagsreichster Stationsort</translation>
    </message>
    <message>
        <source>Wetter than any gauged place</source>
        <translation>Niederschlagsreicher als jeder Stationsort</translation>
    </message>
    <message>
        <source>Of all gauges, {name} has the most on the map, {value:.0f}. None checks it beyond.</source>
        <translation>Von allen Stationen hat {name} den höchsten Kartenwert, {value:.0f}. Darüber prüft keine Station die Karte.</translation>
    </message>
    <message>
        <source>There is nothing to inspect. Give gauges, or radar from START to END.</source>
        <translation>Es gibt nichts zu prüfen. Geben Sie Stationen an oder Radardaten von START bis END.</translation>
    </message>
    <message>
        <source>There is no radar, so nothing can vouch for the gauges.</source>
        <translation>Es gibt kein Radar, daher lassen sich die Stationen nicht bestätigen.</translation>
    </message>
    <message>
        <source>A run would take the rain from the gauges alone.</source>
        <translation>Ein Lauf würde den Niederschlag allein aus den Stationen bestimmen.</translation>
    </message>
    <message>
        <source>Stopped: no result was written</source>
        <translation>Angehalten: Es wurde kein Ergebnis geschrieben</translation>
    </message>
    <message>
        <source>{file} is not used: only the merge with gauges learns from it.</source>
        <translation>{file} wird nicht verwendet: Nur die Kombination mit Stationen lernt daraus.</translation>
    </message>
    <message>
        <source>Give radar, gauges or both.</source>
        <translation>Geben Sie Radar, Stationen oder beides an.</translation>
    </message>
    <message>
        <source>This METHOD, or BIAS_FIRST, needs radar. Without it, choose the merge or one of the methods for gauges alone.</source>
        <translation>Diese METHOD oder BIAS_FIRST braucht Radar. Wählen Sie ohne Radar die Kombination oder eines der Verfahren nur für Stationen.</translation>
    </message>
    <message>
        <source>No radar was given, so the rain is from gauges alone.</source>
        <translation>Es wurde kein Radar angegeben, daher stammt der Niederschlag allein aus Stationen.</translation>
    </message>
    <message>
        <source>Without radar, the rain is interpolated on cells of {km:.2g} km.</source>
        <translation>Ohne Radar wird der Niederschlag auf Zellen von {km:.2g} km interpoliert.</translation>
    </message>
    <message>
        <source>Gauges in or near the catchments: {count} of {all}.</source>
        <translation>Stationen in oder nahe den Einzugsgebieten: {count} von {all}.</translation>
    </message>
    <message>
        <source>{:.0f} to {:.0f} m in the catchments</source>
        <translation>{:.0f} bis {:.0f} m in den Einzugsgebieten</translation>
    </message>
    <message>
        <source>Heights</source>
        <translation>Geländehöhen</translation>
    </message>
    <message>
        <source>{file} covers only a part of these catchments; the rest goes without: {names}.</source>
        <translation>{file} deckt diese Einzugsgebiete nur zum Teil ab; der Rest wird ohne die Datei gerechnet: {names}.</translation>
    </message>
    <message>
        <source>{file} has no value at these gauges, so they show nothing of its effect: {names}.</source>
        <translation>{file} hat an diesen Stationen keinen Wert, daher zeigen sie nichts von diesem Einfluss: {names}.</translation>
    </message>
    <message>
        <source>Give one that also covers the gauges around the catchments.</source>
        <translation>Geben Sie ein Raster an, das auch die Stationen um die Einzugsgebiete abdeckt.</translation>
    </message>
    <message>
        <source>{file} does not cover the catchments. Check its extent and its CRS.</source>
        <translation>{file} deckt die Einzugsgebiete nicht ab. Prüfen Sie Ausdehnung und KBS.</translation>
    </message>
    <message>
        <source>Catchment rain from gauges</source>
        <translation>Gebietsniederschlag aus Stationen</translation>
    </message>
    <message>
        <source>Means at the {near} of {count} gauges that lie within {km} km of the catchments, or are nearest to them.</source>
        <translation>Mittel an den {near} von {count} Stationen, die höchstens {km} km von den Einzugsgebieten entfernt oder ihnen am nächsten liegen.</translation>
    </message>
    <message>
        <source>No radar is used, so the rain is interpolated between the gauges.</source>
        <translation>Es wird kein Radar verwendet, daher wird der Niederschlag zwischen den Stationen interpoliert.</translation>
    </message>
    <message>
        <source>{alone} have no radar, and rest on the gauges alone.</source>
        <translation>{alone} haben kein Radar und beruhen allein auf den Stationen.</translation>
    </message>
    <message>
        <source>Every catchment has a depth in every period.</source>
        <translation>Jedes Einzugsgebiet hat in jedem Intervall eine Niederschlagshöhe.</translation>
    </message>
    <message>
        <source>The radar spans {timed}, and the gauges {read}. Say with START and END which time you want. Beyond the radar&apos;s, the rain comes from the gauges alone.</source>
        <translation>Das Radar umfasst {timed}, die Stationen umfassen {read}. Geben Sie mit START und END den gewünschten Zeitraum an. Außerhalb der Radarzeit stammt der Niederschlag allein aus den Stationen.</translation>
    </message>
    <message>
        <source>The run spans {run}, and the gauges {read}. Beyond the run, neither radar nor a recording gauge says when their rain fell.</source>
        <translation>Der Lauf umfasst {run}, die Stationen umfassen {read}. Außerhalb des Laufs zeigt weder das Radar noch eine registrierende Station, wann ihr Niederschlag fiel.</translation>
    </message>
    <message>
        <source>A PERIOD as long as their readings takes them all in.</source>
        <translation>Eine PERIOD von der Dauer ihrer Messungen bezieht alle ein.</translation>
    </message>
    <message>
        <source>There is no radar, and no gauge near the catchments has a reading.</source>
        <translation>Es gibt kein Radar, und keine Station nahe den Einzugsgebieten hat einen Messwert.</translation>
    </message>
    <message>
        <source>The recording gauges span {timed}, and all gauges {read}. Say with START and END which time you want, or choose a PERIOD as long as the readings. Beyond the recording gauges&apos; time, each reading is spread evenly.</source>
        <translation>Die registrierenden Stationen umfassen {timed}, alle Stationen {read}. Geben Sie mit START und END den gewünschten Zeitraum an oder wählen Sie eine PERIOD von der Dauer der Messungen. Außerhalb der Zeit der registrierenden Stationen wird jeder Messwert gleichmäßig verteilt.</translation>
    </message>
    <message>
        <source>The gauges span {span}, and cover no whole period between START and END.</source>
        <translation>Die Stationen umfassen {span} und decken zwischen START und END kein ganzes Intervall ab.</translation>
    </message>
    <message>
        <source>Times are UTC.</source>
        <translation>Zeiten sind UTC.</translation>
    </message>
    <message>
        <source>A storm report needs periods that do not overlap. Set WINDOW.</source>
        <translation>Ein Ereignisbericht braucht Intervalle, die sich nicht überlappen. Setzen Sie WINDOW.</translation>
    </message>
    <message>
        <source>No catchment has a depth.</source>
        <translation>Kein Einzugsgebiet hat eine Niederschlagshöhe.</translation>
    </message>
    <message>
        <source>The wettest catchment, {name}, got {depth} mm.</source>
        <translation>Im niederschlagsreichsten Einzugsgebiet, {name}, fielen {depth} mm.</translation>
    </message>
    <message>
        <source>The wettest catchment, {name}, got {depth} mm (80% range: {range} mm).</source>
        <translation>Im niederschlagsreichsten Einzugsgebiet, {name}, fielen {depth} mm (80-%-Bereich: {range} mm).</translation>
    </message>
    <message>
        <source>The rarest rain fell on {name}: {depth} mm in {duration}, until {time}. Its return period is {years}.</source>
        <translation>Der seltenste Niederschlag fiel im Gebiet {name}: {depth} mm in {duration}, bis {time}. Seine Wiederkehrzeit beträgt {years}.</translation>
    </message>
    <message>
        <source>Worst {duration}</source>
        <translation>Max. {duration}</translation>
    </message>
    <message>
        <source>Return period</source>
        <translation>Wiederkehrzeit</translation>
    </message>
    <message>
        <source>For</source>
        <translation>Dauerstufe</translation>
    </message>
    <message>
        <source>The catchments, wettest first</source>
        <translation>Die Einzugsgebiete, die niederschlagsreichsten zuerst</translation>
    </message>
    <message>
        <source>Depths are means over each catchment, in mm. The worst totals slide in steps of {step}. Where time is missing, ≥ marks the least that fell.</source>
        <translation>Die Höhen sind Gebietsmittel in mm. Die Höchstsummen gleiten in Schritten von {step}. Bei Fehlzeit kennzeichnet ≥, was mindestens gefallen ist.</translation>
    </message>
    <message>
        <source>Hyetographs</source>
        <translation>Hyetogramme</translation>
    </message>
    <message>
        <source>The course of the rain in the catchments that stand out.</source>
        <translation>Der Niederschlagsverlauf in den auffälligsten Einzugsgebieten.</translation>
    </message>
    <message>
        <source>Depth and duration</source>
        <translation>Niederschlagshöhe und Dauer</translation>
    </message>
    <message>
        <source>The storm&apos;s greatest total for each duration.</source>
        <translation>Die Höchstsumme des Ereignisses je Dauerstufe.</translation>
    </message>
    <message>
        <source>The storm&apos;s greatest totals, over the design depths by return period.</source>
        <translation>Die Höchstsummen des Ereignisses vor den Bemessungsniederschlägen je Wiederkehrzeit.</translation>
    </message>
    <message>
        <source>Ends ({zone})</source>
        <translation>Ende ({zone})</translation>
    </message>
    <message>
        <source>Depth (mm)</source>
        <translation>Höhe (mm)</translation>
    </message>
    <message>
        <source>Events in {name}, wettest first</source>
        <translation>Ereignisse in {name}, die niederschlagsreichsten zuerst</translation>
    </message>
    <message>
        <source>Peak in {duration} (mm/h)</source>
        <translation>Spitze in {duration} (mm/h)</translation>
    </message>
    <message>
        <source>Time</source>
        <translation>Zeit</translation>
    </message>
    <message>
        <source>Events are {hours:g} dry hours apart, and bring {depth:g} mm or more.</source>
        <translation>Ereignisse sind durch {hours:g} trockene Stunden getrennt und bringen mindestens {depth:g} mm.</translation>
    </message>
    <message>
        <source>The rain is summed in periods of {step}, and averaged over each catchment by area.</source>
        <translation>Der Niederschlag wird in Intervallen von {step} summiert und über jedes Einzugsgebiet flächengewichtet gemittelt.</translation>
    </message>
    <message>
        <source>Gauges used: {count}. Method: {method}.</source>
        <translation>Verwendete Stationen: {count}. Verfahren: {method}.</translation>
    </message>
    <message>
        <source>A range holds the middle 80% of the totals of {count} equally likely members.</source>
        <translation>Ein Bereich umfasst die mittleren 80 % der Summen von {count} gleich wahrscheinlichen Ensemblemitgliedern.</translation>
    </message>
    <message>
        <source>No design rainfall was given, so there are no return periods.</source>
        <translation>Es wurde kein Bemessungsniederschlag angegeben, daher gibt es keine Wiederkehrzeiten.</translation>
    </message>
    <message>
        <source>Terrain</source>
        <translation>Gelände</translation>
    </message>
    <message>
        <source>Mean rain</source>
        <translation>Mittlerer Niederschlag</translation>
    </message>
    <message>
        <source>Sources</source>
        <translation>Quellen</translation>
    </message>
    <message>
        <source>Input</source>
        <translation>Eingabe</translation>
    </message>
    <message>
        <source>File</source>
        <translation>Datei</translation>
    </message>
    <message>
        <source>1 year</source>
        <translation>1 Jahr</translation>
    </message>
    <message>
        <source>{count:g} years</source>
        <translation>{count:g} Jahre</translation>
    </message>
    <message>
        <source>under {years}</source>
        <translation>weniger als {years}</translation>
    </message>
    <message>
        <source>over {years}</source>
        <translation>mehr als {years}</translation>
    </message>
    <message>
        <source>at least {years}</source>
        <translation>mindestens {years}</translation>
    </message>
    <message>
        <source>Or turn USE_PHASE off.</source>
        <translation>Oder schalten Sie USE_PHASE aus.</translation>
    </message>
    <message>
        <source>Rain takes up to {loss:.0f} dB from the beam at {time}. Behind it, rain may be too weak to be seen, so gates with no echo are missing there.</source>
        <translation>Um {time} dämpft der Niederschlag den Strahl um bis zu {loss:.0f} dB. Dahinter kann Niederschlag zu schwach sein, um erkannt zu werden; Bins ohne Echo gelten dort daher als fehlend.</translation>
    </message>
    <message>
        <source>Or leave the correction for attenuation out.</source>
        <translation>Oder lassen Sie die Dämpfungskorrektur weg.</translation>
    </message>
    <message>
        <source>The scans state no wavelength. Set WAVELENGTH_CM and your radar&apos;s constants.</source>
        <translation>Die Scans nennen keine Wellenlänge. Setzen Sie WAVELENGTH_CM und die Konstanten Ihres Radars.</translation>
    </message>
    <message>
        <source>The constants are still those of a WSR-57, whose wavelength is {own:g} cm and not {cm:g}. Give your radar&apos;s PEAK_POWER_KW, PULSE_LENGTH_M, GAIN_DB and BEAM_WIDTH_DEG.</source>
        <translation>Die Konstanten sind noch die eines WSR-57, dessen Wellenlänge {own:g} cm und nicht {cm:g} beträgt. Geben Sie PEAK_POWER_KW, PULSE_LENGTH_M, GAIN_DB und BEAM_WIDTH_DEG Ihres Radars an.</translation>
    </message>
    <message>
        <source>Peak lasts</source>
        <translation>Dauer der Spitze</translation>
    </message>
    <message>
        <source>Peak ends ({zone})</source>
        <translation>Ende der Spitze ({zone})</translation>
    </message>
    <message>
        <source>Means at the places of all the gauges.</source>
        <translation>Mittel an den Orten aller Stationen.</translation>
    </message>
    <message>
        <source>Those that were left out count too. The totals hold only the times for which a gauge has a reading.</source>
        <translation>Auch die ausgelassenen zählen mit. Die Summen umfassen nur die Zeiten, für die eine Station einen Messwert hat.</translation>
    </message>
    <message>
        <source>Depth in {duration}</source>
        <translation>Höhe in {duration}</translation>
    </message>
    <message>
        <source>{what}: no forecast.</source>
        <translation>{what}: keine Vorhersage.</translation>
    </message>
    <message>
        <source>{what}: reached.</source>
        <translation>{what}: erreicht.</translation>
    </message>
    <message>
        <source>{what}: not expected.</source>
        <translation>{what}: nicht erwartet.</translation>
    </message>
    <message>
        <source>{what}: {chance:.0%}, in about {minutes:.0f} min.</source>
        <translation>{what}: {chance:.0%}, in etwa {minutes:.0f} min.</translation>
    </message>
    <message>
        <source>No gain is claimed, as the service has adjusted the radar to its gauges already.</source>
        <translation>Es wird kein Gewinn ausgewiesen, da der Dienst das Radar bereits an seine Stationen angeeicht hat.</translation>
    </message>
    <message>
        <source>Pairs: {pairs}, from {periods} of the periods in which a gauge saw rain, in the whole network. A gain is the reduction of the RMSE.</source>
        <translation>Wertepaare: {pairs}, aus {periods} der Intervalle, in denen eine Station Niederschlag maß, im ganzen Messnetz. Ein Gewinn ist die Minderung des RMSE.</translation>
    </message>
    <message>
        <source>dry under an echo</source>
        <translation>trocken unter einem Echo</translation>
    </message>
    <message>
        <source>Gauges set aside</source>
        <translation>Stationen verworfen</translation>
    </message>
    <message>
        <source>Radar set aside</source>
        <translation>Radar verworfen</translation>
    </message>
    <message>
        <source>Forced in spite of a fault: do not use</source>
        <translation>Trotz eines Fehlers erzwungen: nicht verwenden</translation>
    </message>
    <message>
        <source>mm in {duration}</source>
        <translation>mm in {duration}</translation>
    </message>
    <message>
        <source>{count:.3g} yr</source>
        <translation>{count:.3g} a</translation>
    </message>
    <message>
        <source>This storm</source>
        <translation>Dieses Ereignis</translation>
    </message>
    <message>
        <source>{start} to {end} {zone}</source>
        <translation>{start} bis {end} {zone}</translation>
    </message>
    <message>
        <source>The main job leaves them out, unless CHECK_GAUGES is off.</source>
        <translation>Das Hauptwerkzeug lässt sie aus, sofern CHECK_GAUGES nicht ausgeschaltet ist.</translation>
    </message>
    <message>
        <source>{message} (In {count} of {total} {parts}, such as {part}.)</source>
        <translation>{message} (Betroffene {parts}: {count} von {total}, etwa {part}.)</translation>
    </message>
    <message>
        <source>Not checked against radar: the rain is from gauges alone.</source>
        <translation>Nicht am Radar geprüft: Der Niederschlag stammt allein aus Stationen.</translation>
    </message>
    <message>
        <source>The run was stopped, and no result was written: it would be wrong.</source>
        <translation>Der Lauf wurde angehalten und kein Ergebnis geschrieben: Es wäre falsch.</translation>
    </message>
    <message>
        <source>The run was stopped, as STOP_AT asks, and no result was written.</source>
        <translation>Der Lauf wurde angehalten, wie STOP_AT es verlangt, und kein Ergebnis geschrieben.</translation>
    </message>
    <message>
        <source>If the inputs are right after all, set STOP_AT to never.</source>
        <translation>Wenn die Eingaben doch stimmen, setzen Sie STOP_AT auf „Nie“ (never).</translation>
    </message>
    <message>
        <source>{source} was written in spite of a fault. {cause}</source>
        <translation>{source} wurde trotz eines Fehlers geschrieben. {cause}</translation>
    </message>
    <message>
        <source>Mend the inputs of the run that made it, and make it again.</source>
        <translation>Korrigieren Sie die Eingaben des Laufs, aus dem das Ergebnis stammt, und wiederholen Sie ihn.</translation>
    </message>
    <message>
        <source>cleared</source>
        <translation>aufgehoben</translation>
    </message>
    <message>
        <source>Where</source>
        <translation>Wo</translation>
    </message>
    <message>
        <source>Level</source>
        <translation>Warnstufe</translation>
    </message>
    <message>
        <source>Peak</source>
        <translation>Spitze</translation>
    </message>
    <message>
        <source>Raised</source>
        <translation>Ausgelöst</translation>
    </message>
    <message>
        <source>Cleared</source>
        <translation>Aufgehoben</translation>
    </message>
    <message>
        <source>Times are UTC. Click a catchment to see its rain.</source>
        <translation>Zeiten sind UTC. Klicken Sie auf ein Einzugsgebiet, um seinen Niederschlag zu sehen.</translation>
    </message>
    <message>
        <source>Alarm. {which}</source>
        <translation>Alarm. {which}</translation>
    </message>
    <message>
        <source>Not being watched. This is out of date.</source>
        <translation>Keine Überwachung. Diese Anzeige ist veraltet.</translation>
    </message>
    <message>
        <source>A feed is silent.</source>
        <translation>Ein Datenstrom ist ausgefallen.</translation>
    </message>
    <message>
        <source>No alarm, but see the doubts below.</source>
        <translation>Kein Alarm, aber beachten Sie die Zweifel unten.</translation>
    </message>
    <message>
        <source>No alarm.</source>
        <translation>Kein Alarm.</translation>
    </message>
    <message>
        <source>{feed}: nothing yet</source>
        <translation>{feed}: noch nichts</translation>
    </message>
    <message>
        <source>{feed}: {minutes:.0f} min old ({time:%m-%d %H:%M} UTC)</source>
        <translation>{feed}: {minutes:.0f} min alt ({time:%m-%d %H:%M} UTC)</translation>
    </message>
    <message>
        <source>silent</source>
        <translation>ausgefallen</translation>
    </message>
    <message>
        <source>Live catchments</source>
        <translation>Live-Einzugsgebiete</translation>
    </message>
    <message>
        <source>Live forecast</source>
        <translation>Live-Vorhersage</translation>
    </message>
    <message>
        <source>Live catchment forecast</source>
        <translation>Live-Gebietsvorhersage</translation>
    </message>
    <message>
        <source>Live alarms</source>
        <translation>Live-Alarme</translation>
    </message>
    <message>
        <source>no alarm</source>
        <translation>kein Alarm</translation>
    </message>
    <message>
        <source>Now</source>
        <translation>Jetzt</translation>
    </message>
    <message>
        <source>Play ahead</source>
        <translation>Vorhersage abspielen</translation>
    </message>
    <message>
        <source>No rain is known as yet.</source>
        <translation>Es ist noch kein Niederschlag bekannt.</translation>
    </message>
    <message>
        <source>Follows radar scans and gauge readings as they arrive: keeps the map up to date, forecasts the next two hours and raises alarms.</source>
        <translation>Verfolgt Radarscans und Stationsmesswerte, sobald sie eintreffen: hält die Karte aktuell, sagt die nächsten zwei Stunden vorher und löst Alarme aus.</translation>
    </message>
    <message>
        <source>Stopped. The map and the alarms are no longer kept up to date.</source>
        <translation>Angehalten. Karte und Alarme werden nicht mehr aktualisiert.</translation>
    </message>
    <message>
        <source>Updated at {now:%H:%M} UTC.</source>
        <translation>Aktualisiert um {now:%H:%M} UTC.</translation>
    </message>
    <message>
        <source>The update failed, so the map and the alarms are out of date. {cause}</source>
        <translation>Die Aktualisierung ist fehlgeschlagen, daher sind Karte und Alarme veraltet. {cause}</translation>
    </message>
    <message>
        <source>Stopped, and no result was written.</source>
        <translation>Angehalten; es wurde kein Ergebnis geschrieben.</translation>
    </message>
    <message>
        <source>Time zone, such as Europe/Berlin or UTC+1</source>
        <translation>Zeitzone, etwa Europe/Berlin oder UTC+1</translation>
    </message>
    <message>
        <source>World map</source>
        <translation>Weltkarte</translation>
    </message>
    <message>
        <source>Drawn catchment</source>
        <translation>Gezeichnetes Einzugsgebiet</translation>
    </message>
    <message>
        <source>Lon or x</source>
        <translation>Länge oder x</translation>
    </message>
    <message>
        <source>Lat or y</source>
        <translation>Breite oder y</translation>
    </message>
    <message>
        <source>Flag</source>
        <translation>Kennzeichen</translation>
    </message>
    <message>
        <source>None of these</source>
        <translation>Nichts davon</translation>
    </message>
    <message>
        <source>No files yet? Get data…</source>
        <translation>Noch keine Dateien? Daten holen…</translation>
    </message>
    <message>
        <source>Draw a catchment on the map</source>
        <translation>Einzugsgebiet in der Karte zeichnen</translation>
    </message>
    <message>
        <source>From (UTC)</source>
        <translation>Von (UTC)</translation>
    </message>
    <message>
        <source>To (UTC)</source>
        <translation>Bis (UTC)</translation>
    </message>
    <message>
        <source>Keep in</source>
        <translation>Speichern in</translation>
    </message>
    <message>
        <source>Open radar and gauges of Germany and the United States.</source>
        <translation>Offene Radar- und Stationsdaten aus Deutschland und den USA.</translation>
    </message>
    <message>
        <source>Draw a catchment, or give catchments below.</source>
        <translation>Zeichnen Sie ein Einzugsgebiet oder geben Sie unten Einzugsgebiete an.</translation>
    </message>
    <message>
        <source>Find data</source>
        <translation>Daten suchen</translation>
    </message>
    <message>
        <source>Click the corners on the map, and end with a right click.</source>
        <translation>Klicken Sie die Ecken in der Karte an und beenden Sie mit einem Rechtsklick.</translation>
    </message>
    <message>
        <source>Cancelled. The files that have come are kept.</source>
        <translation>Abgebrochen. Die bereits geladenen Dateien bleiben erhalten.</translation>
    </message>
    <message>
        <source>Choose a folder to keep the files in.</source>
        <translation>Wählen Sie ein Verzeichnis für die Dateien.</translation>
    </message>
    <message>
        <source>Asking the services what they have…</source>
        <translation>Das Angebot der Dienste wird abgefragt…</translation>
    </message>
    <message>
        <source>This download is {mb:.0f} MB. Go ahead?</source>
        <translation>Dieser Download umfasst {mb:.0f} MB. Fortfahren?</translation>
    </message>
    <message>
        <source>Downloading {mb:.1f} MB…</source>
        <translation>{mb:.1f} MB werden heruntergeladen…</translation>
    </message>
    <message>
        <source>Point at the gauge file&apos;s columns</source>
        <translation>Spalten der Stationsdatei zuordnen</translation>
    </message>
    <message>
        <source>Save the layout…</source>
        <translation>Dateiaufbau speichern…</translation>
    </message>
    <message>
        <source>Click the first row of data. Click the top of a column to say what it holds. A time may take several columns, and so may the rain of several stations.</source>
        <translation>Klicken Sie auf die erste Datenzeile. Klicken Sie auf den Kopf einer Spalte, um anzugeben, was sie enthält. Eine Zeit kann mehrere Spalten belegen, ebenso der Niederschlag mehrerer Stationen.</translation>
    </message>
    <message>
        <source>Start again</source>
        <translation>Neu beginnen</translation>
    </message>
    <message>
        <source>No readings yet.</source>
        <translation>Noch keine Messwerte.</translation>
    </message>
    <message>
        <source>Mark the columns, or answer at the right.</source>
        <translation>Markieren Sie die Spalten oder antworten Sie rechts.</translation>
    </message>
    <message>
        <source>{total:.1f} mm in {readings} readings. Stations: {stations}.</source>
        <translation>{total:.1f} mm in {readings} Messwerten. Stationen: {stations}.</translation>
    </message>
    <message>
        <source>This is only the beginning of the input.</source>
        <translation>Dies ist nur der Anfang der Eingabe.</translation>
    </message>
    <message>
        <source>Rain in {unit}; times {zone}.</source>
        <translation>Niederschlag in {unit}; Zeiten {zone}.</translation>
    </message>
    <message>
        <source>A position is still needed: mark it, type it, or give GAUGES_STATIONS.</source>
        <translation>Es fehlt noch ein Standort: Markieren Sie ihn, tippen Sie ihn ein oder geben Sie GAUGES_STATIONS an.</translation>
    </message>
    <message>
        <source>Choose a gauge file first.</source>
        <translation>Wählen Sie zuerst eine Stationsdatei.</translation>
    </message>
    <message>
        <source>Point at the columns…</source>
        <translation>Spalten zuordnen…</translation>
    </message>
    <message>
        <source>Give one raster. &apos;Build virtual raster&apos; joins tiles.</source>
        <translation>Geben Sie ein einziges Raster an. „Virtuelles Raster generieren“ fügt Kacheln zusammen.</translation>
    </message>
    <message>
        <source>up to {depth:.4g} mm</source>
        <translation>bis {depth:.4g} mm</translation>
    </message>
    <message>
        <source>KOSTRA, Atlas 14, BoM or a plain table</source>
        <translation>KOSTRA, Atlas 14, BoM oder eine einfache Tabelle</translation>
    </message>
    <message>
        <source>Drop files or a folder here, if you have radar.</source>
        <translation>Ziehen Sie Dateien oder ein Verzeichnis hierher, wenn Sie Radardaten haben.</translation>
    </message>
    <message>
        <source>In mountains, drop one here.</source>
        <translation>Im Gebirge: Ziehen Sie eines hierher.</translation>
    </message>
    <message>
        <source>Storm report…</source>
        <translation>Ereignisbericht…</translation>
    </message>
    <message>
        <source>Give catchments, and radar or gauges or both, to go on.</source>
        <translation>Geben Sie Einzugsgebiete sowie Radar, Stationen oder beides an, um fortzufahren.</translation>
    </message>
    <message>
        <source>{file}: &apos;{label}&apos; is no return period. Write it as 10, 10 yr or 10%.</source>
        <translation>{file}: &apos;{label}&apos; ist keine Wiederkehrzeit. Schreiben Sie sie als 10, 10 yr oder 10%.</translation>
    </message>
    <message>
        <source>{file} does not show whether its durations run down or across. Write each with its unit, as 15 min or 3 h.</source>
        <translation>{file} lässt nicht erkennen, ob die Dauerstufen in den Zeilen oder in den Spalten stehen. Schreiben Sie jede mit ihrer Einheit, etwa 15 min oder 3 h.</translation>
    </message>
    <message>
        <source>{file}: the intensity rises as the duration grows. Check the durations, and write mm/h or in/h above the table only if its values are intensities.</source>
        <translation>{file}: Die Intensität steigt mit der Dauerstufe. Prüfen Sie die Dauerstufen, und schreiben Sie mm/h oder in/h nur dann über die Tabelle, wenn ihre Werte Intensitäten sind.</translation>
    </message>
    <message>
        <source>The file&apos;s own times are not in YEAR. Correct it, or clear it.</source>
        <translation>Die Zeiten der Datei liegen nicht im Jahr YEAR. Korrigieren oder leeren Sie es.</translation>
    </message>
    <message>
        <source>By {kinds}, the rows may hold something other than rain. If they are rain, name their column in {VALUE_FIELD}.</source>
        <translation>Laut {kinds} enthalten die Zeilen vielleicht etwas anderes als Niederschlag. Wenn es Niederschlag ist, nennen Sie die Spalte in {VALUE_FIELD}.</translation>
    </message>
    <message>
        <source>Row {row} begins another station. Give each its own file or sheet.</source>
        <translation>In Zeile {row} beginnt eine weitere Station. Geben Sie jeder eine eigene Datei oder ein eigenes Blatt.</translation>
    </message>
    <message>
        <source>It only describes a raster. Give that raster, or its folder.</source>
        <translation>Die Datei beschreibt nur ein Raster. Geben Sie dieses Raster oder sein Verzeichnis an.</translation>
    </message>
    <message>
        <source>At withheld gauges the error (RMSE) is {ours:.2f} mm, against {gauges:.2f} mm for plain interpolation.</source>
        <translation>An zurückgehaltenen Stationen beträgt der Fehler (RMSE) {ours:.2f} mm, gegenüber {gauges:.2f} mm bei einfacher Interpolation.</translation>
    </message>
    <message>
        <source>Faulty data were set aside. The column &apos;flags&apos; marks the rows that lack them.</source>
        <translation>Fehlerhafte Daten wurden beiseitegelassen. Die Spalte &apos;flags&apos; markiert die Zeilen, denen sie fehlen.</translation>
    </message>
</context>
</TS>

<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<!-- Machine-translated, and not reviewed by a native speaker. -->
<TS version="2.1" language="de" sourcelanguage="en_GB">
<context>
    <name>rooftree</name>
    <message>
        <location filename="../algorithms/analysis/assess_accuracy.py"/>
        <source>Polygons to assess</source>
        <translation>Zu bewertende Polygone</translation>
    </message>
    <message>
        <location filename="../algorithms/analysis/assess_accuracy.py"/>
        <source>Buildings, vegetation or crowns, in any CRS.</source>
        <translation>Gebäude, Vegetation oder Baumkronen in beliebigem KBS.</translation>
    </message>
    <message>
        <location filename="../algorithms/analysis/assess_accuracy.py"/>
        <source>Reference</source>
        <translation>Referenz</translation>
    </message>
    <message>
        <location filename="../algorithms/analysis/assess_accuracy.py"/>
        <source>The polygons taken as true, such as a cadastre, in any CRS.</source>
        <translation>Die als richtig geltenden Polygone, etwa ein Kataster, in beliebigem KBS.</translation>
    </message>
    <message>
        <location filename="../algorithms/analysis/assess_accuracy.py"/>
        <source>Area to assess</source>
        <translation>Bewertungsgebiet</translation>
    </message>
    <message>
        <location filename="../algorithms/analysis/assess_accuracy.py"/>
        <source>Polygons where both layers are complete. An object on their edge is counted if half of it is inside.</source>
        <translation>Polygone, in denen beide Layer vollständig sind. Ein Objekt auf ihrem Rand zählt, wenn es zur Hälfte innerhalb liegt.</translation>
    </message>
    <message>
        <location filename="../algorithms/analysis/assess_accuracy.py"/>
        <source>Matching of objects</source>
        <translation>Zuordnung der Objekte</translation>
    </message>
    <message>
        <location filename="../algorithms/analysis/assess_accuracy.py"/>
        <source>One to one, a terrace drawn as one block does not match its separate houses. By cover, an object also counts if enough of it lies under the other layer, however that is divided: use this to update a cadastre.</source>
        <translation>Bei „Eins zu eins“ wird eine als ein Block gezeichnete Häuserzeile ihren einzelnen Häusern nicht zugeordnet. Bei „Nach Überdeckung“ zählt ein Objekt auch dann, wenn der andere Layer genug davon überdeckt, gleich wie er unterteilt ist: Wählen Sie dies zur Fortführung eines Katasters.</translation>
    </message>
    <message>
        <location filename="../algorithms/analysis/assess_accuracy.py"/>
        <source>One to one</source>
        <translation>Eins zu eins</translation>
    </message>
    <message>
        <location filename="../algorithms/analysis/assess_accuracy.py"/>
        <source>By cover</source>
        <translation>Nach Überdeckung</translation>
    </message>
    <message>
        <location filename="../algorithms/analysis/assess_accuracy.py"/>
        <source>Least overlap (0 to 1)</source>
        <translation>Mindestüberlappung (0 bis 1)</translation>
    </message>
    <message>
        <location filename="../algorithms/analysis/assess_accuracy.py"/>
        <source>The intersection over union that a pair must exceed and, by cover, the share of an object that is covered.</source>
        <translation>Das Verhältnis von Schnitt- zu Vereinigungsfläche (IoU), das ein Paar überschreiten muss, und bei „Nach Überdeckung“ der überdeckte Anteil eines Objekts.</translation>
    </message>
    <message>
        <location filename="../algorithms/analysis/assess_accuracy.py"/>
        <source>Smallest object (m²)</source>
        <translation>Kleinstes Objekt (m²)</translation>
    </message>
    <message>
        <location filename="../algorithms/analysis/assess_accuracy.py"/>
        <source>Smaller polygons are not counted as objects. They still count by area.</source>
        <translation>Kleinere Polygone zählen nicht als Objekte. In die Flächenmaße gehen sie dennoch ein.</translation>
    </message>
    <message>
        <location filename="../algorithms/analysis/assess_accuracy.py"/>
        <source>Reference name field</source>
        <translation>Namensfeld der Referenz</translation>
    </message>
    <message>
        <location filename="../algorithms/analysis/assess_accuracy.py"/>
        <source>What the result calls each reference polygon. By default it is the field "id", or else the feature id.</source>
        <translation>Die Bezeichnung jedes Referenzpolygons im Ergebnis. Voreingestellt ist das Feld „id“, ersatzweise die Objekt-ID.</translation>
    </message>
    <message>
        <location filename="../algorithms/analysis/assess_accuracy.py"/>
        <source>Matched, missed and new objects</source>
        <translation>Zugeordnete, fehlende und neue Objekte</translation>
    </message>
    <message>
        <location filename="../algorithms/analysis/assess_accuracy.py"/>
        <source>The assessed polygons, each matched or new, and the reference polygons that were missed.</source>
        <translation>Die bewerteten Polygone, jeweils zugeordnet oder neu, und die nicht gefundenen Referenzpolygone.</translation>
    </message>
    <message>
        <location filename="../algorithms/analysis/assess_accuracy.py"/>
        <source>Status</source>
        <translation>Status</translation>
    </message>
    <message>
        <location filename="../algorithms/analysis/assess_accuracy.py"/>
        <source>Assessed polygon</source>
        <translation>Bewertetes Polygon</translation>
    </message>
    <message>
        <location filename="../algorithms/analysis/assess_accuracy.py"/>
        <source>Reference polygon</source>
        <translation>Referenzpolygon</translation>
    </message>
    <message>
        <location filename="../algorithms/analysis/assess_accuracy.py"/>
        <source>Area (m²)</source>
        <translation>Fläche (m²)</translation>
    </message>
    <message>
        <location filename="../algorithms/analysis/assess_accuracy.py"/>
        <source>Covered by the other layer (%)</source>
        <translation>Vom anderen Layer überdeckt (%)</translation>
    </message>
    <message>
        <location filename="../algorithms/analysis/assess_accuracy.py"/>
        <source>Intersection over union</source>
        <translation>Schnitt- zu Vereinigungsfläche (IoU)</translation>
    </message>
    <message>
        <location filename="../algorithms/analysis/assess_accuracy.py"/>
        <source>Outline RMSE (m)</source>
        <translation>RMSE des Umrisses (m)</translation>
    </message>
    <message>
        <location filename="../algorithms/analysis/assess_accuracy.py"/>
        <source>Report</source>
        <translation>Bericht</translation>
    </message>
    <message>
        <location filename="../algorithms/analysis/assess_accuracy.py"/>
        <source>One self-contained page with the measures and a map.</source>
        <translation>Eine eigenständige Seite mit den Kennzahlen und einer Karte.</translation>
    </message>
    <message>
        <location filename="../algorithms/analysis/assess_accuracy.py"/>
        <source>Assess accuracy</source>
        <translation>Genauigkeit bewerten</translation>
    </message>
    <message>
        <location filename="../algorithms/analysis/assess_accuracy.py"/>
        <source>accuracy,quality,validate,compare,reference,cadastre,update,change,completeness,correctness,F1,RMSE</source>
        <translation>Genauigkeit,Qualität,validieren,prüfen,vergleichen,Referenz,Kataster,Fortführung,Aktualisierung,Veränderung,Vollständigkeit,Korrektheit,accuracy,quality,validate,compare,reference,cadastre,update,change,completeness,correctness,F1,RMSE</translation>
    </message>
    <message>
        <location filename="../algorithms/analysis/assess_accuracy.py"/>
        <source>Compares polygons with a reference layer, by area, by object and by outline. It can also list the matched, missed and new objects, which shows where a cadastre is out of date.
Detection, branching factor and quality come from exact areas, in which overlapping polygons count once. Completeness, correctness and F1 count objects. The outline RMSE is measured both ways between paired polygons.
A measure that is undefined, such as the RMSE when nothing is paired, is left empty.</source>
        <translation>Vergleicht Polygone mit einem Referenzlayer nach Fläche, Objekten und Umriss. Auf Wunsch werden auch die zugeordneten, fehlenden und neuen Objekte ausgegeben; das zeigt, wo ein Kataster veraltet ist.
Erkennungsrate, Branching-Faktor und Qualität beruhen auf exakten Flächen, in denen überlappende Polygone einfach zählen. Vollständigkeit, Korrektheit und F1 zählen Objekte. Der RMSE des Umrisses wird zwischen den Polygonen eines Paares in beiden Richtungen gemessen.
Eine nicht definierte Kennzahl, etwa der RMSE, wenn es kein Paar gibt, bleibt leer.</translation>
    </message>
    <message>
        <location filename="../algorithms/analysis/assess_accuracy.py"/>
        <source>{assessed} against {reference}</source>
        <translation>{assessed} im Vergleich zu {reference}</translation>
    </message>
    <message>
        <location filename="../algorithms/analysis/detect_change.py"/>
        <source>A point-cloud file, a folder of them, a virtual point cloud (.vpc) or a point-cloud layer.</source>
        <translation>Eine Punktwolkendatei, ein Ordner mit solchen Dateien, eine virtuelle Punktwolke (.vpc) oder ein Punktwolkenlayer.</translation>
    </message>
    <message>
        <location filename="../algorithms/analysis/detect_change.py"/>
        <source>A raster to work from in place of a point cloud.</source>
        <translation>Ein Raster, das anstelle einer Punktwolke verwendet wird.</translation>
    </message>
    <message>
        <location filename="../algorithms/analysis/detect_change.py"/>
        <source>Earlier point cloud</source>
        <translation>Frühere Punktwolke</translation>
    </message>
    <message>
        <location filename="../algorithms/analysis/detect_change.py"/>
        <source>Earlier surface model</source>
        <translation>Früheres Oberflächenmodell</translation>
    </message>
    <message>
        <location filename="../algorithms/analysis/detect_change.py"/>
        <source>Later point cloud</source>
        <translation>Spätere Punktwolke</translation>
    </message>
    <message>
        <location filename="../algorithms/analysis/detect_change.py"/>
        <source>Later surface model</source>
        <translation>Späteres Oberflächenmodell</translation>
    </message>
    <message>
        <location filename="../algorithms/analysis/detect_change.py"/>
        <source>The CRS of a survey that names none. If both name one, it overrules both. Nothing is reprojected by it.</source>
        <translation>Das KBS einer Befliegung, die keines nennt. Nennen beide eines, ersetzt es beide. Es wird dadurch nichts umprojiziert.</translation>
    </message>
    <message>
        <location filename="../algorithms/analysis/detect_change.py"/>
        <source>ID</source>
        <translation>ID</translation>
    </message>
    <message>
        <location filename="../algorithms/analysis/detect_change.py"/>
        <source>Change</source>
        <translation>Veränderung</translation>
    </message>
    <message>
        <location filename="../algorithms/analysis/detect_change.py"/>
        <source>Height before (m)</source>
        <translation>Höhe vorher (m)</translation>
    </message>
    <message>
        <location filename="../algorithms/analysis/detect_change.py"/>
        <source>Height after (m)</source>
        <translation>Höhe nachher (m)</translation>
    </message>
    <message>
        <location filename="../algorithms/analysis/detect_change.py"/>
        <source>Changes to buildings</source>
        <translation>Veränderungen an Gebäuden</translation>
    </message>
    <message>
        <location filename="../algorithms/analysis/detect_change.py"/>
        <source>Every house, as new, removed, raised, lowered, unchanged or unsurveyed. An extension or a razed wing is a polygon of its own.</source>
        <translation>Jedes Haus als neu (new), entfernt (removed), erhöht (raised), erniedrigt (lowered), unverändert (unchanged) oder nicht erfasst (unsurveyed). Ein Anbau oder ein abgerissener Flügel ist ein eigenes Polygon.</translation>
    </message>
    <message>
        <location filename="../algorithms/analysis/detect_change.py"/>
        <source>Volume gained (m³)</source>
        <translation>Volumenzuwachs (m³)</translation>
    </message>
    <message>
        <location filename="../algorithms/analysis/detect_change.py"/>
        <source>Confidence</source>
        <translation>Konfidenz</translation>
    </message>
    <message>
        <location filename="../algorithms/analysis/detect_change.py"/>
        <source>Changes to trees</source>
        <translation>Veränderungen an Bäumen</translation>
    </message>
    <message>
        <location filename="../algorithms/analysis/detect_change.py"/>
        <source>Every crown, as new, removed, reduced, standing or unsurveyed.</source>
        <translation>Jede Krone als neu (new), entfernt (removed), zurückgeschnitten (reduced), stehend (standing) oder nicht erfasst (unsurveyed).</translation>
    </message>
    <message>
        <location filename="../algorithms/analysis/detect_change.py"/>
        <source>Crown area before (m²)</source>
        <translation>Kronenfläche vorher (m²)</translation>
    </message>
    <message>
        <location filename="../algorithms/analysis/detect_change.py"/>
        <source>Crown area after (m²)</source>
        <translation>Kronenfläche nachher (m²)</translation>
    </message>
    <message>
        <location filename="../algorithms/analysis/detect_change.py"/>
        <source>Changes to vegetation</source>
        <translation>Veränderungen der Vegetation</translation>
    </message>
    <message>
        <location filename="../algorithms/analysis/detect_change.py"/>
        <source>The foliage that was gained or lost.</source>
        <translation>Das Laubwerk, das hinzukam oder verloren ging.</translation>
    </message>
    <message>
        <location filename="../algorithms/analysis/detect_change.py"/>
        <source>One HTML page with a map, totals, canopy cover before and after, the largest changes and every assumption.</source>
        <translation>Eine HTML-Seite mit Karte, Summen, Überschirmung vorher und nachher, den größten Veränderungen und allen Annahmen.</translation>
    </message>
    <message>
        <location filename="../algorithms/analysis/detect_change.py"/>
        <source>Detect change between two surveys</source>
        <translation>Veränderungen zwischen zwei Befliegungen erkennen</translation>
    </message>
    <message>
        <location filename="../algorithms/analysis/detect_change.py"/>
        <source>change,difference,compare,epoch,new,demolished,extension,felled,canopy loss,monitoring</source>
        <translation>Veränderung,Differenz,Vergleich,Epoche,Neubau,Abriss,Anbau,gefällt,Kronenverlust,Monitoring,change</translation>
    </message>
    <message>
        <location filename="../algorithms/analysis/detect_change.py"/>
        <source>Finds new and razed buildings, extensions, added storeys and felled trees between two surveys of one place. Give a point cloud or a surface model for each date. They may differ in density, sensor, season, CRS and extent.
Both are mapped as in the one-click job, the offset between them is removed, and the heights decide what has changed. What one survey does not cover, or hides under a crown, is unsurveyed and never removed.
The results are in the later survey's CRS; their lengths are in metres.</source>
        <translation>Findet neue und abgerissene Gebäude, Anbauten, Aufstockungen und gefällte Bäume zwischen zwei Befliegungen eines Ortes. Geben Sie für jeden Zeitpunkt eine Punktwolke oder ein Oberflächenmodell an. Sie dürfen sich in Dichte, Sensor, Jahreszeit, KBS und Ausdehnung unterscheiden.
Beide werden wie im Ein-Klick-Werkzeug kartiert, ihr Versatz wird entfernt, und die Höhen entscheiden, was sich verändert hat. Was eine Befliegung nicht abdeckt oder unter einer Krone verbirgt, gilt als nicht erfasst und nie als entfernt.
Die Ergebnisse liegen im KBS der späteren Befliegung; ihre Längen sind in Metern.</translation>
    </message>
    <message>
        <location filename="../algorithms/analysis/detect_change.py"/>
        <source>Give either {cloud} or {surface}, but not both.</source>
        <translation>Geben Sie entweder {cloud} oder {surface} an, aber nicht beides.</translation>
    </message>
    <message>
        <location filename="../algorithms/analysis/subsidence_fields.py"/>
        <source>Risk</source>
        <translation>Risiko</translation>
    </message>
    <message>
        <location filename="../algorithms/analysis/subsidence_fields.py"/>
        <source>Risk level (0 to 5)</source>
        <translation>Risikostufe (0 bis 5)</translation>
    </message>
    <message>
        <location filename="../algorithms/analysis/subsidence_fields.py"/>
        <source>Reason</source>
        <translation>Begründung</translation>
    </message>
    <message>
        <location filename="../algorithms/analysis/subsidence_fields.py"/>
        <source>Zones that reach it</source>
        <translation>Zonen, die es erreichen</translation>
    </message>
    <message>
        <location filename="../algorithms/analysis/subsidence_fields.py"/>
        <source>Footprint inside zones (%)</source>
        <translation>Grundriss innerhalb von Zonen (%)</translation>
    </message>
    <message>
        <location filename="../algorithms/analysis/subsidence_fields.py"/>
        <source>Nearest tree</source>
        <translation>Nächster Baum</translation>
    </message>
    <message>
        <location filename="../algorithms/analysis/subsidence_fields.py"/>
        <source>Distance to the nearest tree (m)</source>
        <translation>Abstand zum nächsten Baum (m)</translation>
    </message>
    <message>
        <location filename="../algorithms/analysis/subsidence_fields.py"/>
        <source>Most influential tree</source>
        <translation>Baum mit dem größten Einfluss</translation>
    </message>
    <message>
        <location filename="../algorithms/analysis/subsidence_fields.py"/>
        <source>Distance to the most influential tree (m)</source>
        <translation>Abstand zum Baum mit dem größten Einfluss (m)</translation>
    </message>
    <message>
        <location filename="../algorithms/analysis/subsidence_fields.py"/>
        <source>Soil shrinkage</source>
        <translation>Schrumpfpotenzial des Bodens</translation>
    </message>
    <message>
        <location filename="../algorithms/analysis/subsidence_fields.py"/>
        <source>Soil mapped or assumed</source>
        <translation>Boden kartiert oder angenommen</translation>
    </message>
    <message>
        <location filename="../algorithms/analysis/subsidence_fields.py"/>
        <source>Tree</source>
        <translation>Baum</translation>
    </message>
    <message>
        <location filename="../algorithms/analysis/subsidence_fields.py"/>
        <source>Species taken</source>
        <translation>Angesetzte Baumart</translation>
    </message>
    <message>
        <location filename="../algorithms/analysis/subsidence_fields.py"/>
        <source>Water-demand factor</source>
        <translation>Wasserbedarfsfaktor</translation>
    </message>
    <message>
        <location filename="../algorithms/analysis/subsidence_fields.py"/>
        <source>Height used (m)</source>
        <translation>Angesetzte Höhe (m)</translation>
    </message>
    <message>
        <location filename="../algorithms/analysis/subsidence_fields.py"/>
        <source>Height measured, mature or assumed</source>
        <translation>Höhe gemessen, Endhöhe oder angenommen</translation>
    </message>
    <message>
        <location filename="../algorithms/analysis/subsidence_fields.py"/>
        <source>Radius (m)</source>
        <translation>Radius (m)</translation>
    </message>
    <message>
        <location filename="../algorithms/analysis/subsidence_fields.py"/>
        <source>Buildings reached</source>
        <translation>Erreichte Gebäude</translation>
    </message>
    <message>
        <location filename="../algorithms/analysis/subsidence_fields.py"/>
        <source>Buildings at risk</source>
        <translation>Gefährdete Gebäude</translation>
    </message>
    <message>
        <location filename="../algorithms/analysis/subsidence_fields.py"/>
        <source>Rank for inspection</source>
        <translation>Rang für die Kontrolle</translation>
    </message>
    <message>
        <location filename="../algorithms/analysis/subsidence_parameters.py"/>
        <source>Buildings</source>
        <translation>Gebäude</translation>
    </message>
    <message>
        <location filename="../algorithms/analysis/subsidence_parameters.py"/>
        <source>Footprints in any CRS: Rooftree's, or your own cadastre.</source>
        <translation>Gebäudegrundrisse in beliebigem KBS: aus Rooftree oder aus Ihrem eigenen Kataster.</translation>
    </message>
    <message>
        <location filename="../algorithms/analysis/subsidence_parameters.py"/>
        <source>Trees</source>
        <translation>Bäume</translation>
    </message>
    <message>
        <location filename="../algorithms/analysis/subsidence_parameters.py"/>
        <source>Stems as points, or crowns as polygons, in any CRS. A crown's stem is taken to be at its centroid.</source>
        <translation>Stämme als Punkte oder Baumkronen als Polygone, in beliebigem KBS. Der Stamm wird im Schwerpunkt der Krone angenommen.</translation>
    </message>
    <message>
        <location filename="../algorithms/analysis/subsidence_parameters.py"/>
        <source>Tree height field</source>
        <translation>Feld mit der Baumhöhe</translation>
    </message>
    <message>
        <location filename="../algorithms/analysis/subsidence_parameters.py"/>
        <source>Heights above ground, in metres unless you choose feet. Text such as "12,5", "40 ft" or "10-15 m" is read too. Left empty, it is the field "height" if there is one.</source>
        <translation>Höhen über Gelände, in Metern, sofern Sie nicht Fuß wählen. Auch Text wie „12,5“, „40 ft“ oder „10-15 m“ wird gelesen. Ohne Angabe gilt das Feld „height“, falls vorhanden.</translation>
    </message>
    <message>
        <location filename="../algorithms/analysis/subsidence_parameters.py"/>
        <source>Species field</source>
        <translation>Feld mit der Baumart</translation>
    </message>
    <message>
        <location filename="../algorithms/analysis/subsidence_parameters.py"/>
        <source>English or Latin names of species or genera. An unknown tree counts as high demand at its measured height.</source>
        <translation>Englische oder lateinische Namen von Arten oder Gattungen. Ein unbekannter Baum wird mit hohem Wasserbedarf und seiner gemessenen Höhe angesetzt.</translation>
    </message>
    <message>
        <location filename="../algorithms/analysis/subsidence_parameters.py"/>
        <source>Use today's heights alone</source>
        <translation>Nur die heutigen Höhen verwenden</translation>
    </message>
    <message>
        <location filename="../algorithms/analysis/subsidence_parameters.py"/>
        <source>Otherwise a tree of known species is taken at its mature height, if that is greater than the measured one.</source>
        <translation>Andernfalls wird ein Baum bekannter Art mit seiner Endhöhe angesetzt, wenn diese größer ist als die gemessene.</translation>
    </message>
    <message>
        <location filename="../algorithms/analysis/subsidence_parameters.py"/>
        <source>Soil</source>
        <translation>Boden</translation>
    </message>
    <message>
        <location filename="../algorithms/analysis/subsidence_parameters.py"/>
        <source>Polygons of how much the soil shrinks. Unknown soil counts as high.</source>
        <translation>Polygone mit dem Schrumpfpotenzial des Bodens. Bei unbekanntem Boden gilt es als hoch.</translation>
    </message>
    <message>
        <location filename="../algorithms/analysis/subsidence_parameters.py"/>
        <source>Soil field</source>
        <translation>Feld mit dem Schrumpfpotenzial</translation>
    </message>
    <message>
        <location filename="../algorithms/analysis/subsidence_parameters.py"/>
        <source>The words none, low, medium and high, GeoSure letters (A none, B low, C medium, D and E high), or a modified plasticity index in per cent (low from 10, medium from 20, high from 40).</source>
        <translation>Die Wörter none (keines), low (gering), medium (mittel) und high (hoch), GeoSure-Buchstaben (A keines, B gering, C mittel, D und E hoch) oder eine modifizierte Plastizitätszahl in Prozent (gering ab 10, mittel ab 20, hoch ab 40).</translation>
    </message>
    <message>
        <location filename="../algorithms/analysis/subsidence_parameters.py"/>
        <source>Building age field</source>
        <translation>Feld mit dem Gebäudealter</translation>
    </message>
    <message>
        <location filename="../algorithms/analysis/subsidence_parameters.py"/>
        <source>The year or date of building, a period such as 1919-1944, or an age in years. Used where no depth is known.</source>
        <translation>Baujahr oder Baudatum, ein Zeitraum wie 1919-1944 oder ein Alter in Jahren. Wird verwendet, wo die Gründungstiefe unbekannt ist.</translation>
    </message>
    <message>
        <location filename="../algorithms/analysis/subsidence_parameters.py"/>
        <source>Foundation depth field</source>
        <translation>Feld mit der Gründungstiefe</translation>
    </message>
    <message>
        <location filename="../algorithms/analysis/subsidence_parameters.py"/>
        <source>The depth of the foundations in metres, or with its unit, such as "900 mm".</source>
        <translation>Die Gründungstiefe in Metern oder mit Einheit, etwa „900 mm“.</translation>
    </message>
    <message>
        <location filename="../algorithms/analysis/subsidence_parameters.py"/>
        <source>Species register</source>
        <translation>Baumkataster</translation>
    </message>
    <message>
        <location filename="../algorithms/analysis/subsidence_parameters.py"/>
        <source>Points that give their species to the trees they lie in or beside, where those have no known species.</source>
        <translation>Punkte, die ihre Baumart an die Bäume weitergeben, in oder neben denen sie liegen, sofern deren Art unbekannt ist.</translation>
    </message>
    <message>
        <location filename="../algorithms/analysis/subsidence_parameters.py"/>
        <source>Species field of the register</source>
        <translation>Feld mit der Baumart im Baumkataster</translation>
    </message>
    <message>
        <location filename="../algorithms/analysis/subsidence_parameters.py"/>
        <source>English or Latin names of species or genera.</source>
        <translation>Englische oder lateinische Namen von Arten oder Gattungen.</translation>
    </message>
    <message>
        <location filename="../algorithms/analysis/subsidence_parameters.py"/>
        <source>Your own species table</source>
        <translation>Eigene Baumartentabelle</translation>
    </message>
    <message>
        <location filename="../algorithms/analysis/subsidence_parameters.py"/>
        <source>A CSV file or a layer with the columns "species", "demand" (high, moderate, low, or a factor such as 0.75) and, optionally, "latin" and "height" (mature, in metres). It corrects and extends the built-in table.</source>
        <translation>Eine CSV-Datei oder ein Layer mit den Spalten „species“, „demand“ (high, moderate, low oder ein Faktor wie 0.75) und optional „latin“ und „height“ (Endhöhe in Metern). Sie korrigiert und ergänzt die mitgelieferte Tabelle.</translation>
    </message>
    <message>
        <location filename="../algorithms/analysis/subsidence_parameters.py"/>
        <source>Unit of the tree heights</source>
        <translation>Einheit der Baumhöhen</translation>
    </message>
    <message>
        <location filename="../algorithms/analysis/subsidence_parameters.py"/>
        <source>For numbers that name no unit. Rooftree's own heights are in metres, whatever the CRS.</source>
        <translation>Für Zahlen ohne Einheit. Rooftrees eigene Höhen sind unabhängig vom KBS in Metern angegeben.</translation>
    </message>
    <message>
        <location filename="../algorithms/analysis/subsidence_parameters.py"/>
        <source>Metres</source>
        <translation>Meter</translation>
    </message>
    <message>
        <location filename="../algorithms/analysis/subsidence_parameters.py"/>
        <source>Feet</source>
        <translation>Fuß</translation>
    </message>
    <message>
        <location filename="../algorithms/analysis/subsidence_parameters.py"/>
        <source>Height of an unmeasured tree (m)</source>
        <translation>Höhe eines nicht gemessenen Baums (m)</translation>
    </message>
    <message>
        <location filename="../algorithms/analysis/subsidence_parameters.py"/>
        <source>For a tree with neither a usable height nor a known species. With 0, such a tree has no zone.</source>
        <translation>Für einen Baum ohne brauchbare Höhe und ohne bekannte Art. Bei 0 hat ein solcher Baum keine Zone.</translation>
    </message>
    <message>
        <location filename="../algorithms/analysis/subsidence_parameters.py"/>
        <source>Reach of a register's point (m)</source>
        <translation>Reichweite eines Baumkatasterpunkts (m)</translation>
    </message>
    <message>
        <location filename="../algorithms/analysis/subsidence_parameters.py"/>
        <source>How far a point of the species register may lie from a crown or a stem, and still be that tree.</source>
        <translation>Wie weit ein Punkt des Baumkatasters von einer Krone oder einem Stamm entfernt sein darf, um noch als dieser Baum zu gelten.</translation>
    </message>
    <message>
        <location filename="../algorithms/analysis/subsidence_parameters.py"/>
        <source>Old if built before (year)</source>
        <translation>Alt, wenn gebaut vor (Jahr)</translation>
    </message>
    <message>
        <location filename="../algorithms/analysis/subsidence_parameters.py"/>
        <source>An older building is taken to have shallow foundations, unless their depth is known.</source>
        <translation>Ein älteres Gebäude gilt als flach gegründet, sofern seine Gründungstiefe nicht bekannt ist.</translation>
    </message>
    <message>
        <location filename="../algorithms/analysis/subsidence_parameters.py"/>
        <source>Shallow if less deep than (m)</source>
        <translation>Flach gegründet bei Tiefe unter (m)</translation>
    </message>
    <message>
        <location filename="../algorithms/analysis/subsidence_parameters.py"/>
        <source>Foundations less deep than this raise the risk by one class.</source>
        <translation>Eine geringere Gründungstiefe erhöht das Risiko um eine Klasse.</translation>
    </message>
    <message>
        <location filename="../algorithms/analysis/subsidence_parameters.py"/>
        <source>Tree name field</source>
        <translation>Namensfeld der Bäume</translation>
    </message>
    <message>
        <location filename="../algorithms/analysis/subsidence_parameters.py"/>
        <source>What the results call each tree. By default it is the field "id", or else the feature id.</source>
        <translation>Die Bezeichnung jedes Baums in den Ergebnissen. Voreingestellt ist das Feld „id“, ersatzweise die Objekt-ID.</translation>
    </message>
    <message>
        <location filename="../algorithms/analysis/subsidence_parameters.py"/>
        <source>Building name field</source>
        <translation>Namensfeld der Gebäude</translation>
    </message>
    <message>
        <location filename="../algorithms/analysis/subsidence_parameters.py"/>
        <source>What the report calls each building, such as its address. By default it is "id", or else the feature id.</source>
        <translation>Die Bezeichnung jedes Gebäudes im Bericht, etwa seine Adresse. Voreingestellt ist „id“, ersatzweise die Objekt-ID.</translation>
    </message>
    <message>
        <location filename="../algorithms/analysis/subsidence_parameters.py"/>
        <source>Subsidence risk</source>
        <translation>Setzungsrisiko</translation>
    </message>
    <message>
        <location filename="../algorithms/analysis/subsidence_parameters.py"/>
        <source>Every building with its own fields, its risk and the reason, its zones, its trees and its soil.</source>
        <translation>Jedes Gebäude mit seinen eigenen Feldern, seinem Risiko samt Begründung, seinen Zonen, seinen Bäumen und seinem Boden.</translation>
    </message>
    <message>
        <location filename="../algorithms/analysis/subsidence_parameters.py"/>
        <source>Zones of influence</source>
        <translation>Einflusszonen</translation>
    </message>
    <message>
        <location filename="../algorithms/analysis/subsidence_parameters.py"/>
        <source>A circle for each tree, with its own fields, the number of buildings it reaches and a rank for pruning.</source>
        <translation>Ein Kreis je Baum, mit dessen eigenen Feldern, der Zahl der erreichten Gebäude und einem Rang für den Rückschnitt.</translation>
    </message>
    <message>
        <location filename="../algorithms/analysis/subsidence_parameters.py"/>
        <source>One self-contained page: a map, counts, the buildings most at risk and every assumption.</source>
        <translation>Eine eigenständige Seite: Karte, Anzahlen, die am stärksten gefährdeten Gebäude und alle Annahmen.</translation>
    </message>
    <message>
        <location filename="../algorithms/analysis/subsidence_risk.py"/>
        <source>subsidence,risk,clay,shrink,swell,soil,roots,zone of influence,NHBC,GeoSure,insurance,pruning</source>
        <translation>Setzung,Senkung,Risiko,Ton,schrumpfen,quellen,Boden,Baugrund,Wurzeln,Einflusszone,Versicherung,Rückschnitt,subsidence,risk,clay,shrink,swell,soil,roots,zone of influence,NHBC,GeoSure,insurance,pruning</translation>
    </message>
    <message>
        <location filename="../algorithms/analysis/subsidence_risk.py"/>
        <source>Finds the buildings that stand within reach of thirsty trees on shrinkable soil. This is a screening, not a survey.</source>
        <translation>Findet die Gebäude, die auf schrumpffähigem Boden in Reichweite wasserzehrender Bäume stehen. Dies ist eine Vorprüfung, kein Gutachten.</translation>
    </message>
    <message>
        <location filename="../algorithms/analysis/subsidence_risk.py"/>
        <source>"{layer}" is given, so "{field}" must be too.</source>
        <translation>„{layer}“ ist angegeben, daher muss auch „{field}“ angegeben werden.</translation>
    </message>
    <message>
        <location filename="../algorithms/buildings/city_outputs.py"/>
        <source>Building</source>
        <translation>Gebäude</translation>
    </message>
    <message>
        <location filename="../algorithms/buildings/city_outputs.py"/>
        <source>Level of detail</source>
        <translation>Detaillierungsgrad</translation>
    </message>
    <message>
        <location filename="../algorithms/buildings/city_outputs.py"/>
        <source>Fit to the points, RMSE (m)</source>
        <translation>Abweichung von den Punkten, RMSE (m)</translation>
    </message>
    <message>
        <location filename="../algorithms/buildings/city_outputs.py"/>
        <source>Roof shape</source>
        <translation>Dachtyp</translation>
    </message>
    <message>
        <location filename="../algorithms/buildings/city_outputs.py"/>
        <source>Roof faces</source>
        <translation>Dachflächen</translation>
    </message>
    <message>
        <location filename="../algorithms/buildings/city_outputs.py"/>
        <source>City model</source>
        <translation>Stadtmodell</translation>
    </message>
    <message>
        <location filename="../algorithms/buildings/city_outputs.py"/>
        <source>CityJSON 2.0 with a solid of LoD 2.2 for each building, and the trees. A name in .jsonl gives CityJSONSeq.</source>
        <translation>CityJSON 2.0 mit einem Körper in LoD 2.2 für jedes Gebäude und mit den Bäumen. Ein Name auf .jsonl ergibt CityJSONSeq.</translation>
    </message>
    <message>
        <location filename="../algorithms/buildings/city_outputs.py"/>
        <source>Buildings in 3D</source>
        <translation>Gebäude in 3D</translation>
    </message>
    <message>
        <location filename="../algorithms/buildings/city_outputs.py"/>
        <source>Each building's closed solid at its true elevation, for the 3D view. Where lod is 1.2, it is a plain block.</source>
        <translation>Der geschlossene Körper jedes Gebäudes in seiner wahren Höhenlage, für die 3D-Ansicht. Bei lod 1.2 ist es ein einfacher Klotz.</translation>
    </message>
    <message>
        <location filename="../algorithms/buildings/city_outputs.py"/>
        <source>A polygon in 3D for each face of a roof, with its slope, aspect and true area, as solar studies need.</source>
        <translation>Ein 3D-Polygon für jede Dachfläche, mit Neigung, Ausrichtung und wahrer Fläche, wie sie Solarstudien brauchen.</translation>
    </message>
    <message>
        <location filename="../algorithms/buildings/city_outputs.py"/>
        <source>Slope (°)</source>
        <translation>Neigung (°)</translation>
    </message>
    <message>
        <location filename="../algorithms/buildings/city_outputs.py"/>
        <source>Aspect (° from north)</source>
        <translation>Ausrichtung (° von Nord)</translation>
    </message>
    <message>
        <location filename="../algorithms/buildings/city_outputs.py"/>
        <source>True area (m²)</source>
        <translation>Wahre Fläche (m²)</translation>
    </message>
    <message>
        <location filename="../algorithms/buildings/city_outputs.py"/>
        <source>Height above the ground (m)</source>
        <translation>Höhe über dem Boden (m)</translation>
    </message>
    <message>
        <location filename="../algorithms/buildings/city_outputs.py"/>
        <source>Elevation (m)</source>
        <translation>Höhenlage (m)</translation>
    </message>
    <message>
        <location filename="../algorithms/buildings/fields.py"/>
        <source>House</source>
        <translation>Haus</translation>
    </message>
    <message>
        <location filename="../algorithms/buildings/fields.py"/>
        <source>Block of attached houses</source>
        <translation>Block aneinandergebauter Häuser</translation>
    </message>
    <message>
        <location filename="../algorithms/buildings/fields.py"/>
        <source>Outline is fitted</source>
        <translation>Umriss ist eingepasst</translation>
    </message>
    <message>
        <location filename="../algorithms/buildings/fields.py"/>
        <source>Confidence of the separation (0 to 1)</source>
        <translation>Konfidenz der Trennung (0 bis 1)</translation>
    </message>
    <message>
        <location filename="../algorithms/buildings/fields.py"/>
        <source>Parcel</source>
        <translation>Flurstück</translation>
    </message>
    <message>
        <location filename="../algorithms/buildings/fields.py"/>
        <source>Address</source>
        <translation>Adresse</translation>
    </message>
    <message>
        <location filename="../algorithms/buildings/fields.py"/>
        <source>Ground level (m)</source>
        <translation>Geländehöhe (m)</translation>
    </message>
    <message>
        <location filename="../algorithms/buildings/fields.py"/>
        <source>Median height (m)</source>
        <translation>Median der Höhe (m)</translation>
    </message>
    <message>
        <location filename="../algorithms/buildings/fields.py"/>
        <source>Eave height (m)</source>
        <translation>Traufhöhe (m)</translation>
    </message>
    <message>
        <location filename="../algorithms/buildings/fields.py"/>
        <source>Ridge height (m)</source>
        <translation>Firsthöhe (m)</translation>
    </message>
    <message>
        <location filename="../algorithms/buildings/fields.py"/>
        <source>Volume (m³)</source>
        <translation>Volumen (m³)</translation>
    </message>
    <message>
        <location filename="../algorithms/buildings/fields.py"/>
        <source>Roof slope (°)</source>
        <translation>Dachneigung (°)</translation>
    </message>
    <message>
        <location filename="../algorithms/buildings/fields.py"/>
        <source>Roof form</source>
        <translation>Dachform</translation>
    </message>
    <message>
        <location filename="../algorithms/buildings/fields.py"/>
        <source>Bearing of the long side (°)</source>
        <translation>Richtung der Längsseite (°)</translation>
    </message>
    <message>
        <location filename="../algorithms/buildings/fields.py"/>
        <source>Confidence (0 to 1)</source>
        <translation>Konfidenz (0 bis 1)</translation>
    </message>
    <message>
        <location filename="../algorithms/buildings/measure_buildings.py"/>
        <source>Footprints</source>
        <translation>Gebäudegrundrisse</translation>
    </message>
    <message>
        <location filename="../algorithms/buildings/measure_buildings.py"/>
        <source>The buildings to measure, in any CRS.</source>
        <translation>Die zu vermessenden Gebäude in beliebigem KBS.</translation>
    </message>
    <message>
        <location filename="../algorithms/buildings/measure_buildings.py"/>
        <source>A raster of surface heights, to use when there is no point cloud.</source>
        <translation>Ein Raster der Oberflächenhöhen, für den Fall, dass keine Punktwolke vorliegt.</translation>
    </message>
    <message>
        <location filename="../algorithms/buildings/measure_buildings.py"/>
        <source>CRS of the point cloud or DSM</source>
        <translation>KBS der Punktwolke oder des DOM</translation>
    </message>
    <message>
        <location filename="../algorithms/buildings/measure_buildings.py"/>
        <source>Measured buildings</source>
        <translation>Vermessene Gebäude</translation>
    </message>
    <message>
        <location filename="../algorithms/buildings/measure_buildings.py"/>
        <source>The footprints, in the survey's CRS, with area (m²), ground (level, m), height (median), eave and ridge (m above that ground), volume (m³), slope (°), roof (flat or pitched) and bearing (° from north).</source>
        <translation>Die Gebäudegrundrisse im KBS der Befliegung, mit area (Fläche, m²), ground (Geländehöhe, m), height (Median der Höhe), eave und ridge (Traufe und First, m über diesem Gelände), volume (Volumen, m³), slope (Dachneigung, °), roof (flat für Flachdach, pitched für geneigtes Dach) und bearing (Richtung, ° von Nord).</translation>
    </message>
    <message>
        <location filename="../algorithms/buildings/measure_buildings.py"/>
        <source>Measure buildings</source>
        <translation>Gebäude vermessen</translation>
    </message>
    <message>
        <location filename="../algorithms/buildings/measure_buildings.py"/>
        <source>height,eave,ridge,volume,roof,slope,pitch,orientation,footprint,LoD1,3D</source>
        <translation>Höhe,Traufe,First,Volumen,Dach,Neigung,Dachneigung,Ausrichtung,Grundriss,Hausumring,height,eave,ridge,volume,roof,slope,pitch,orientation,footprint,LoD1,3D</translation>
    </message>
    <message>
        <location filename="../algorithms/buildings/measure_buildings.py"/>
        <source>Adds heights, volume and roof form to footprints that you already have. Give a point cloud or a DSM.
Only the roof is measured: crowns above it, chimneys, and ground inside the footprint do not count. Where no roof is in view, the heights are left empty.
Run it on Rooftree's own buildings after you have mended them: their figures are replaced, and houses that share an id get their own.</source>
        <translation>Ergänzt vorhandene Gebäudegrundrisse um Höhen, Volumen und Dachform. Geben Sie eine Punktwolke oder ein DOM an.
Gemessen wird nur das Dach: Kronen darüber, Schornsteine und Boden innerhalb des Grundrisses zählen nicht. Wo kein Dach zu sehen ist, bleiben die Höhen leer.
Wenden Sie es nach dem Nachbessern auf Rooftrees eigene Gebäude an: Ihre Werte werden ersetzt, und Häuser mit derselben id erhalten eine eigene.</translation>
    </message>
    <message>
        <location filename="../algorithms/buildings/measure_buildings.py"/>
        <source>Give either a point cloud (POINTS) or a surface model (DSM).</source>
        <translation>Geben Sie entweder eine Punktwolke (POINTS) oder ein Oberflächenmodell (DSM) an.</translation>
    </message>
    <message>
        <location filename="../algorithms/buildings/reconstruct_buildings.py"/>
        <source>The buildings to model, in any CRS. Their fields are kept.</source>
        <translation>Die zu modellierenden Gebäude, in beliebigem KBS. Ihre Felder bleiben erhalten.</translation>
    </message>
    <message>
        <location filename="../algorithms/buildings/reconstruct_buildings.py"/>
        <source>Reconstruct buildings in 3D</source>
        <translation>Gebäude in 3D rekonstruieren</translation>
    </message>
    <message>
        <location filename="../algorithms/buildings/reconstruct_buildings.py"/>
        <source>3D,LoD2,CityJSON,city model,roof,plane,solid,solar,footprint</source>
        <translation>3D,LoD2,CityJSON,Stadtmodell,Dach,Ebene,Körper,Solar,Grundriss</translation>
    </message>
    <message>
        <location filename="../algorithms/buildings/reconstruct_buildings.py"/>
        <source>Builds a closed solid with its roof faces on each footprint that you already have. Give a point cloud, which need not be classified, or a DSM.
Ridges and hips lie where the roof's planes meet, and steps are vertical walls. Where the data cannot carry a roof, the building is a block, and its field lod says so. Each part of a footprint gets a solid.</source>
        <translation>Errichtet auf jedem vorhandenen Grundriss einen geschlossenen Körper mit seinen Dachflächen. Geben Sie eine Punktwolke an, die nicht klassifiziert sein muss, oder ein DOM.
Firste und Grate liegen, wo sich die Dachebenen schneiden, und Stufen sind senkrechte Wände. Wo die Daten für ein Dach nicht reichen, ist das Gebäude ein Klotz, und sein Feld lod zeigt das an. Jeder Teil eines Grundrisses erhält einen Körper.</translation>
    </message>
    <message>
        <location filename="../algorithms/buildings/reconstruct_buildings.py"/>
        <source>Give either a point cloud (INPUT) or a surface model (DSM).</source>
        <translation>Geben Sie entweder eine Punktwolke (INPUT) oder ein Oberflächenmodell (DSM) an.</translation>
    </message>
    <message>
        <location filename="../algorithms/buildings/separate_houses.py"/>
        <source>Blocks</source>
        <translation>Blöcke</translation>
    </message>
    <message>
        <location filename="../algorithms/buildings/separate_houses.py"/>
        <source>Footprints that may each hold several attached houses.</source>
        <translation>Gebäudegrundrisse, die jeweils mehrere aneinandergebaute Häuser umfassen können.</translation>
    </message>
    <message>
        <location filename="../algorithms/buildings/separate_houses.py"/>
        <source>Height above ground (nDSM)</source>
        <translation>Höhe über Gelände (nDOM)</translation>
    </message>
    <message>
        <location filename="../algorithms/buildings/separate_houses.py"/>
        <source>A raster of the roofs' height above the ground. Cells of 0.5 m are best, and over 1 m they hide most walls.</source>
        <translation>Ein Raster der Dachhöhen über Gelände. Zellen von 0,5 m eignen sich am besten; bei mehr als 1 m bleiben die meisten Wände verborgen.</translation>
    </message>
    <message>
        <location filename="../algorithms/buildings/separate_houses.py"/>
        <source>Houses</source>
        <translation>Häuser</translation>
    </message>
    <message>
        <location filename="../algorithms/buildings/separate_houses.py"/>
        <source>One polygon for each house, with the fields of its block.</source>
        <translation>Ein Polygon je Haus, mit den Feldern seines Blocks.</translation>
    </message>
    <message>
        <location filename="../algorithms/buildings/separate_houses.py"/>
        <source>Separate attached houses</source>
        <translation>Aneinandergebaute Häuser trennen</translation>
    </message>
    <message>
        <location filename="../algorithms/buildings/separate_houses.py"/>
        <source>terrace,row house,party wall,split,block,footprint,cadastre</source>
        <translation>Häuserzeile,Reihenhaus,Trennwand,Brandwand,teilen,Block,Grundriss,Kataster,terrace,row house,party wall,split,block,footprint,cadastre</translation>
    </message>
    <message>
        <location filename="../algorithms/buildings/separate_houses.py"/>
        <source>Cuts blocks into houses along straight party walls, and leaves their outer walls as they are.
The network of the main job finds the walls from the shape of the roofs. Annexes stay with their house, and detached houses and halls stay whole. The field separation says how likely each house is to be right.</source>
        <translation>Teilt Blöcke entlang gerader Trennwände in Häuser und lässt ihre Außenwände unverändert.
Das Netz der Hauptaufgabe erkennt die Wände an der Form der Dächer. Anbauten bleiben bei ihrem Haus, freistehende Häuser und Hallen bleiben ganz. Das Feld separation gibt an, wie wahrscheinlich jedes Haus stimmt.</translation>
    </message>
    <message>
        <location filename="../algorithms/cover/classify_points.py"/>
        <source>Keep the file's other classes</source>
        <translation>Übrige Klassen der Datei beibehalten</translation>
    </message>
    <message>
        <location filename="../algorithms/cover/classify_points.py"/>
        <source>Leave a point as it is if it has a class that Rooftree never gives, such as water, bridge or wire.</source>
        <translation>Einen Punkt unverändert lassen, wenn er eine Klasse hat, die Rooftree nie vergibt, etwa Wasser, Brücke oder Leitung.</translation>
    </message>
    <message>
        <location filename="../algorithms/cover/classify_points.py"/>
        <source>Classified points</source>
        <translation>Klassifizierte Punkte</translation>
    </message>
    <message>
        <location filename="../algorithms/cover/classify_points.py"/>
        <source>The same points in the same order, with all their other attributes.</source>
        <translation>Dieselben Punkte in derselben Reihenfolge, mit all ihren übrigen Attributen.</translation>
    </message>
    <message>
        <location filename="../algorithms/cover/classify_points.py"/>
        <source>Classify points</source>
        <translation>Punkte klassifizieren</translation>
    </message>
    <message>
        <location filename="../algorithms/cover/classify_points.py"/>
        <source>ASPRS,classes,LAS,LAZ,ground,building,vegetation,noise</source>
        <translation>Klassen,Klassifizierung,Boden,Gebäude,Vegetation,Rauschen,ASPRS,classes,LAS,LAZ,ground,building,vegetation,noise</translation>
    </message>
    <message>
        <location filename="../algorithms/cover/classify_points.py"/>
        <source>Copies a point cloud with its ground, vegetation, buildings and noise classified.
The ASPRS classes are 2 for ground, 3 for vegetation under 0.5 m, 4 under 2 m and 5 above that, 6 for building, 7 for low noise and 18 for high noise. The rest, such as cars and wires, become class 1. Points that are withheld or already labelled as noise or wires are left as they are.</source>
        <translation>Kopiert eine Punktwolke und klassifiziert dabei Boden, Vegetation, Gebäude und Rauschen.
Die ASPRS-Klassen sind 2 für Boden, 3 für Vegetation unter 0,5 m, 4 unter 2 m und 5 darüber, 6 für Gebäude, 7 für tief liegendes und 18 für hoch liegendes Rauschen. Der Rest, etwa Autos und Leitungen, erhält Klasse 1. Punkte, die als zurückgehalten (withheld) oder bereits als Rauschen oder Leitung gekennzeichnet sind, bleiben unverändert.</translation>
    </message>
    <message>
        <location filename="../algorithms/cover/land_cover.py"/>
        <source>Land cover</source>
        <translation>Landbedeckung</translation>
    </message>
    <message>
        <location filename="../algorithms/cover/land_cover.py"/>
        <source>1 for building, 2 for vegetation, 3 for vegetation over a building and 0 for the rest.</source>
        <translation>1 für Gebäude, 2 für Vegetation, 3 für Vegetation über einem Gebäude und 0 für den Rest.</translation>
    </message>
    <message>
        <location filename="../algorithms/cover/land_cover.py"/>
        <source>Probability of building</source>
        <translation>Wahrscheinlichkeit für Gebäude</translation>
    </message>
    <message>
        <location filename="../algorithms/cover/land_cover.py"/>
        <source>From 0 to 1. Cells near 0.5 are the doubtful ones.</source>
        <translation>Von 0 bis 1. Zellen nahe 0,5 sind die Zweifelsfälle.</translation>
    </message>
    <message>
        <location filename="../algorithms/cover/land_cover.py"/>
        <source>Probability of vegetation</source>
        <translation>Wahrscheinlichkeit für Vegetation</translation>
    </message>
    <message>
        <location filename="../algorithms/cover/land_cover.py"/>
        <source>From 0 to 1, for anything at least 1 m above the ground.</source>
        <translation>Von 0 bis 1, für alles, was mindestens 1 m über dem Gelände liegt.</translation>
    </message>
    <message>
        <location filename="../algorithms/cover/land_cover.py"/>
        <source>classify,classes,probability,building,vegetation,machine learning</source>
        <translation>klassifizieren,Klassen,Wahrscheinlichkeit,Gebäude,Vegetation,maschinelles Lernen,Bodenbedeckung,classify,classes,probability,building,vegetation,machine learning</translation>
    </message>
    <message>
        <location filename="../algorithms/cover/land_cover.py"/>
        <source>Maps buildings and vegetation as a raster, from a point cloud or a surface model.
This is the trained classifier of the main job, and needs no settings. Vegetation is foliage at least 2 m above the ground. Cars, walls, wires, cranes and bridges are neither. An image, or colour and echo width inside the points, is trusted as far as it agrees with the heights elsewhere in the survey.</source>
        <translation>Kartiert Gebäude und Vegetation als Raster, aus einer Punktwolke oder einem Oberflächenmodell.
Dies ist der trainierte Klassifikator des Hauptwerkzeugs; er braucht keine Einstellungen. Vegetation ist Laub mindestens 2 m über dem Gelände. Autos, Mauern, Leitungen, Kräne und Brücken gehören zu keiner der beiden Klassen. Einem Bild oder der Farbe und Echobreite der Punkte wird so weit vertraut, wie sie an anderen Stellen der Befliegung mit den Höhen übereinstimmen.</translation>
    </message>
    <message>
        <location filename="../algorithms/cover/shared.py"/>
        <source>Give either a point cloud or a surface model, but not both.</source>
        <translation>Geben Sie entweder eine Punktwolke oder ein Oberflächenmodell an, aber nicht beides.</translation>
    </message>
    <message>
        <location filename="../algorithms/cover/train_classifier.py"/>
        <source>Known buildings</source>
        <translation>Bekannte Gebäude</translation>
    </message>
    <message>
        <location filename="../algorithms/cover/train_classifier.py"/>
        <source>Polygons of every building in the training area. A cadastre, with a polygon for each attached house, teaches party walls too. Without any polygons, the points' own classes are used.</source>
        <translation>Polygone aller Gebäude im Trainingsgebiet. Mit einem Kataster, das für jedes angebaute Haus ein Polygon hat, werden auch Trennwände gelernt. Ohne Polygone werden die Klassen der Punkte verwendet.</translation>
    </message>
    <message>
        <location filename="../algorithms/cover/train_classifier.py"/>
        <source>Known vegetation</source>
        <translation>Bekannte Vegetation</translation>
    </message>
    <message>
        <location filename="../algorithms/cover/train_classifier.py"/>
        <source>Polygons of all the trees in the training area.</source>
        <translation>Polygone aller Bäume im Trainingsgebiet.</translation>
    </message>
    <message>
        <location filename="../algorithms/cover/train_classifier.py"/>
        <source>Training area</source>
        <translation>Trainingsgebiet</translation>
    </message>
    <message>
        <location filename="../algorithms/cover/train_classifier.py"/>
        <source>Where the polygons are complete. Left empty, it is the convex hull around them, with a margin of 10 m.</source>
        <translation>Das Gebiet, in dem die Polygone vollständig sind. Ohne Angabe gilt ihre konvexe Hülle mit einem Rand von 10 m.</translation>
    </message>
    <message>
        <location filename="../algorithms/cover/train_classifier.py"/>
        <source>Classifier to start from</source>
        <translation>Ausgangsklassifikator</translation>
    </message>
    <message>
        <location filename="../algorithms/cover/train_classifier.py"/>
        <source>An earlier result of this algorithm, to teach it another tile. Left empty, it is the built-in one.</source>
        <translation>Ein früheres Ergebnis dieses Algorithmus, um es mit einer weiteren Kachel zu trainieren. Ohne Angabe gilt der mitgelieferte Klassifikator.</translation>
    </message>
    <message>
        <location filename="../algorithms/cover/train_classifier.py"/>
        <source>Trained classifier</source>
        <translation>Trainierter Klassifikator</translation>
    </message>
    <message>
        <location filename="../algorithms/cover/train_classifier.py"/>
        <source>A file for the Classifier setting of the other algorithms.</source>
        <translation>Eine Datei für die Einstellung „Klassifikator“ der anderen Algorithmen.</translation>
    </message>
    <message>
        <location filename="../algorithms/cover/train_classifier.py"/>
        <source>Classifiers</source>
        <translation>Klassifikatoren</translation>
    </message>
    <message>
        <location filename="../algorithms/cover/train_classifier.py"/>
        <source>Building quality (%)</source>
        <translation>Qualität bei Gebäuden (%)</translation>
    </message>
    <message>
        <location filename="../algorithms/cover/train_classifier.py"/>
        <source>On blocks that were set aside for a test.</source>
        <translation>Auf Teilflächen, die für einen Test zurückgelegt wurden.</translation>
    </message>
    <message>
        <location filename="../algorithms/cover/train_classifier.py"/>
        <source>Vegetation quality (%)</source>
        <translation>Qualität bei Vegetation (%)</translation>
    </message>
    <message>
        <location filename="../algorithms/cover/train_classifier.py"/>
        <source>Party wall quality (%)</source>
        <translation>Qualität der Trennwände (%)</translation>
    </message>
    <message>
        <location filename="../algorithms/cover/train_classifier.py"/>
        <source>Train classifier</source>
        <translation>Klassifikator trainieren</translation>
    </message>
    <message>
        <location filename="../algorithms/cover/train_classifier.py"/>
        <source>train,learn,machine learning,model,samples,fine-tune</source>
        <translation>trainieren,lernen,maschinelles Lernen,Modell,Stichproben,Trainingsdaten,nachtrainieren,train,learn,machine learning,model,samples,fine-tune</translation>
    </message>
    <message>
        <location filename="../algorithms/cover/train_classifier.py"/>
        <source>Teaches the classifier your own town and scanner, from a classified point cloud or from polygons.
It starts from the built-in network and trains it a little further, so a few hectares are enough. Train on a point cloud to classify point clouds, and on a surface model to classify those.
A trial run sets a quarter of the area aside, and the log gives the quality there before and after training.</source>
        <translation>Bringt dem Klassifikator Ihre Stadt und Ihren Scanner bei, anhand einer klassifizierten Punktwolke oder anhand von Polygonen.
Es geht vom eingebauten Netz aus und trainiert es etwas weiter, daher genügen wenige Hektar. Trainieren Sie mit einer Punktwolke für Punktwolken und mit einem Oberflächenmodell für Oberflächenmodelle.
Ein Probelauf hält ein Viertel des Gebiets zurück, und das Protokoll nennt die Qualität dort vor und nach dem Training.</translation>
    </message>
    <message>
        <location filename="../algorithms/cover/train_classifier.py"/>
        <source>A surface model or a training area needs polygons of buildings or vegetation.</source>
        <translation>Für ein Oberflächenmodell oder ein Trainingsgebiet sind Gebäude- oder Vegetationspolygone nötig.</translation>
    </message>
    <message>
        <location filename="../algorithms/cover/train_classifier.py"/>
        <source>The classifier learnt from {count} cells.</source>
        <translation>Der Klassifikator hat aus {count} Zellen gelernt.</translation>
    </message>
    <message>
        <location filename="../algorithms/cover/train_classifier.py"/>
        <source>{measure}: {before:.1f} before training, and {after:.1f} after.</source>
        <translation>{measure}: {before:.1f} vor und {after:.1f} nach dem Training.</translation>
    </message>
    <message>
        <location filename="../algorithms/decision_tree/classify_by_thresholds.py"/>
        <source>The height of buildings and trees, in metres. It sets the grid.</source>
        <translation>Die Höhe der Gebäude und Bäume, in Metern. Dieses Raster gibt das Gitter vor.</translation>
    </message>
    <message>
        <location filename="../algorithms/decision_tree/classify_by_thresholds.py"/>
        <source>Echo ratio</source>
        <translation>Echoverhältnis</translation>
    </message>
    <message>
        <location filename="../algorithms/decision_tree/classify_by_thresholds.py"/>
        <source>The slope-adaptive echo ratio, in per cent.</source>
        <translation>Das neigungsadaptive Echoverhältnis, in Prozent.</translation>
    </message>
    <message>
        <location filename="../algorithms/decision_tree/classify_by_thresholds.py"/>
        <source>Roughness</source>
        <translation>Rauigkeit</translation>
    </message>
    <message>
        <location filename="../algorithms/decision_tree/classify_by_thresholds.py"/>
        <source>The roughness of the surface, in metres.</source>
        <translation>Die Rauigkeit der Oberfläche, in Metern.</translation>
    </message>
    <message>
        <location filename="../algorithms/decision_tree/classify_by_thresholds.py"/>
        <source>Echo width</source>
        <translation>Echobreite</translation>
    </message>
    <message>
        <location filename="../algorithms/decision_tree/classify_by_thresholds.py"/>
        <source>The width of each cell's highest echo. Without it, the two conditions on width are dropped.</source>
        <translation>Die Breite des höchsten Echos jeder Zelle. Ohne sie entfallen die beiden Bedingungen zur Breite.</translation>
    </message>
    <message>
        <location filename="../algorithms/decision_tree/classify_by_thresholds.py"/>
        <source>Echo widths relative to the ground's</source>
        <translation>Echobreiten relativ zu denen des Bodens</translation>
    </message>
    <message>
        <location filename="../algorithms/decision_tree/classify_by_thresholds.py"/>
        <source>Scale the widths so that those of open ground are 4 ns, as in the paper. The thresholds then suit any scanner and unit. Without it, they are in the raster's own unit.</source>
        <translation>Die Breiten so skalieren, dass sie auf offenem Boden 4 ns betragen, wie in der Veröffentlichung. Die Schwellenwerte passen dann zu jedem Scanner und jeder Einheit. Andernfalls gelten sie in der Einheit des Rasters.</translation>
    </message>
    <message>
        <location filename="../algorithms/decision_tree/classify_by_thresholds.py"/>
        <source>Building: least height (m)</source>
        <translation>Gebäude: Mindesthöhe (m)</translation>
    </message>
    <message>
        <location filename="../algorithms/decision_tree/classify_by_thresholds.py"/>
        <source>A building is at least this many metres above the ground.</source>
        <translation>Ein Gebäude ragt mindestens so viele Meter über das Gelände.</translation>
    </message>
    <message>
        <location filename="../algorithms/decision_tree/classify_by_thresholds.py"/>
        <source>Building: echo width under (ns)</source>
        <translation>Gebäude: Echobreite unter (ns)</translation>
    </message>
    <message>
        <location filename="../algorithms/decision_tree/classify_by_thresholds.py"/>
        <source>The echo of a building is narrower than this, where a hard surface gives 4 ns.</source>
        <translation>Das Echo eines Gebäudes ist schmaler als dieser Wert, wobei eine harte Oberfläche 4 ns ergibt.</translation>
    </message>
    <message>
        <location filename="../algorithms/decision_tree/classify_by_thresholds.py"/>
        <source>Building: greatest roughness (m)</source>
        <translation>Gebäude: größte Rauigkeit (m)</translation>
    </message>
    <message>
        <location filename="../algorithms/decision_tree/classify_by_thresholds.py"/>
        <source>The roughness of a building is at most this many metres.</source>
        <translation>Die Rauigkeit eines Gebäudes beträgt höchstens so viele Meter.</translation>
    </message>
    <message>
        <location filename="../algorithms/decision_tree/classify_by_thresholds.py"/>
        <source>Building: least echo ratio (%)</source>
        <translation>Gebäude: kleinstes Echoverhältnis (%)</translation>
    </message>
    <message>
        <location filename="../algorithms/decision_tree/classify_by_thresholds.py"/>
        <source>The echo ratio of a building is at least this many per cent.</source>
        <translation>Das Echoverhältnis eines Gebäudes beträgt mindestens so viel Prozent.</translation>
    </message>
    <message>
        <location filename="../algorithms/decision_tree/classify_by_thresholds.py"/>
        <source>Vegetation: least height (m)</source>
        <translation>Vegetation: Mindesthöhe (m)</translation>
    </message>
    <message>
        <location filename="../algorithms/decision_tree/classify_by_thresholds.py"/>
        <source>Vegetation is at least this many metres above the ground.</source>
        <translation>Vegetation ragt mindestens so viele Meter über das Gelände.</translation>
    </message>
    <message>
        <location filename="../algorithms/decision_tree/classify_by_thresholds.py"/>
        <source>Vegetation: echo width over (ns)</source>
        <translation>Vegetation: Echobreite über (ns)</translation>
    </message>
    <message>
        <location filename="../algorithms/decision_tree/classify_by_thresholds.py"/>
        <source>The echo of vegetation is wider than this, where a hard surface gives 4 ns.</source>
        <translation>Das Echo von Vegetation ist breiter als dieser Wert, wobei eine harte Oberfläche 4 ns ergibt.</translation>
    </message>
    <message>
        <location filename="../algorithms/decision_tree/classify_by_thresholds.py"/>
        <source>Vegetation: greatest echo ratio (%)</source>
        <translation>Vegetation: größtes Echoverhältnis (%)</translation>
    </message>
    <message>
        <location filename="../algorithms/decision_tree/classify_by_thresholds.py"/>
        <source>The echo ratio of vegetation is at most this many per cent.</source>
        <translation>Das Echoverhältnis von Vegetation beträgt höchstens so viel Prozent.</translation>
    </message>
    <message>
        <location filename="../algorithms/decision_tree/classify_by_thresholds.py"/>
        <source>Classes</source>
        <translation>Klassen</translation>
    </message>
    <message>
        <location filename="../algorithms/decision_tree/classify_by_thresholds.py"/>
        <source>1 for building, 2 for vegetation and 0 for the rest.</source>
        <translation>1 für Gebäude, 2 für Vegetation und 0 für den Rest.</translation>
    </message>
    <message>
        <location filename="../algorithms/decision_tree/classify_by_thresholds.py"/>
        <source>Land cover by decision tree</source>
        <translation>Landbedeckung per Entscheidungsbaum</translation>
    </message>
    <message>
        <location filename="../algorithms/decision_tree/classify_by_thresholds.py"/>
        <source>decision tree,thresholds,rules,Hollaus,full-waveform,classify</source>
        <translation>Entscheidungsbaum,Schwellenwerte,Regeln,klassifizieren,decision tree,thresholds,rules,Hollaus,full-waveform,classify</translation>
    </message>
    <message>
        <location filename="../algorithms/decision_tree/classify_by_thresholds.py"/>
        <source>Sorts cells into building, vegetation and the rest by the thresholds of Hollaus and others.
A building is high, smooth and solid, with narrow echoes. Vegetation is any other cell that is high and penetrable, with wide echoes. The rules mistake the edges of roofs for vegetation, so follow them with Binary morphology. A cell without an echo width is judged by the other conditions.</source>
        <translation>Teilt Zellen nach den Schwellenwerten von Hollaus u. a. in Gebäude, Vegetation und den Rest ein.
Ein Gebäude ist hoch, glatt und undurchlässig und hat schmale Echos. Vegetation ist jede andere Zelle, die hoch und durchlässig ist und breite Echos hat. Die Regeln halten Dachränder für Vegetation; wenden Sie deshalb anschließend „Binäre Morphologie“ an. Eine Zelle ohne Echobreite wird nach den übrigen Bedingungen beurteilt.</translation>
    </message>
    <message>
        <location filename="../algorithms/decision_tree/echo_ratio.py"/>
        <source>The echo ratio of each cell's highest point, in per cent.</source>
        <translation>Das Echoverhältnis des höchsten Punkts jeder Zelle, in Prozent.</translation>
    </message>
    <message>
        <location filename="../algorithms/decision_tree/echo_ratio.py"/>
        <source>Points with echo ratio</source>
        <translation>Punkte mit Echoverhältnis</translation>
    </message>
    <message>
        <location filename="../algorithms/decision_tree/echo_ratio.py"/>
        <source>A copy of the points with the extra dimension EchoRatio, in per cent.</source>
        <translation>Eine Kopie der Punkte mit dem Zusatzattribut EchoRatio, in Prozent.</translation>
    </message>
    <message>
        <location filename="../algorithms/decision_tree/echo_ratio.py"/>
        <source>Slope-adaptive echo ratio</source>
        <translation>Neigungsadaptives Echoverhältnis</translation>
    </message>
    <message>
        <location filename="../algorithms/decision_tree/echo_ratio.py"/>
        <source>sER,echo ratio,penetrability,transparency,foliage</source>
        <translation>Echoverhältnis,Durchdringbarkeit,Durchlässigkeit,Transparenz,Laub,sER,echo ratio,penetrability,transparency,foliage</translation>
    </message>
    <message>
        <location filename="../algorithms/decision_tree/echo_ratio.py"/>
        <source>Measures how solid a surface is: about 100 % on roofs and roads, and less in foliage and along walls.
It is the share of the points in a vertical cylinder that also lie in a sphere of the same radius. The sphere grows with the local slope, up to 60°, so that a steep roof still counts as solid.</source>
        <translation>Misst, wie undurchlässig eine Oberfläche ist: etwa 100 % auf Dächern und Straßen, weniger im Laub und entlang von Wänden.
Das Echoverhältnis (Echo Ratio) ist der Anteil der Punkte in einem senkrechten Zylinder, die auch in einer Kugel mit demselben Radius liegen. Die Kugel wächst mit der örtlichen Neigung, bis 60°, sodass auch ein steiles Dach als undurchlässig gilt.</translation>
    </message>
    <message>
        <location filename="../algorithms/decision_tree/roughness.py"/>
        <source>Points with roughness</source>
        <translation>Punkte mit Rauigkeit</translation>
    </message>
    <message>
        <location filename="../algorithms/decision_tree/roughness.py"/>
        <source>A copy of the points with the extra dimension SigmaZ: the roughness of the surface at or over each, in metres.</source>
        <translation>Eine Kopie der Punkte mit dem Zusatzattribut SigmaZ: die Rauigkeit der Oberfläche an oder über jedem Punkt, in Metern.</translation>
    </message>
    <message>
        <location filename="../algorithms/decision_tree/roughness.py"/>
        <source>Surface roughness (σz)</source>
        <translation>Oberflächenrauigkeit (σz)</translation>
    </message>
    <message>
        <location filename="../algorithms/decision_tree/roughness.py"/>
        <source>sigma z,roughness,plane fit,standard deviation,detrended</source>
        <translation>Rauigkeit,Rauheit,Ausgleichsebene,Standardabweichung,trendbereinigt,sigma z,roughness,plane fit,standard deviation,detrended</translation>
    </message>
    <message>
        <location filename="../algorithms/decision_tree/roughness.py"/>
        <source>Measures how far the surface departs from a plane: a few centimetres on a roof, and far more in a crown.
A plane is fitted to the highest points of the cells within the radius. The roughness is the standard deviation of their distances from it, measured square to the plane, so that slope does not count.</source>
        <translation>Misst, wie stark die Oberfläche von einer Ebene abweicht: wenige Zentimeter auf einem Dach, weit mehr in einer Baumkrone.
An die höchsten Punkte der Zellen innerhalb des Radius wird eine Ebene angepasst. Die Rauigkeit ist die Standardabweichung ihrer Abstände, senkrecht zur Ebene gemessen, sodass die Neigung keine Rolle spielt.</translation>
    </message>
    <message>
        <location filename="../algorithms/decision_tree/shared.py"/>
        <source>The radius of a point's neighbourhood, in metres. Left unset, it is 1 m, or more in a sparse survey.</source>
        <translation>Der Radius der Nachbarschaft eines Punkts, in Metern. Ohne Angabe beträgt er 1 m, bei geringer Punktdichte mehr.</translation>
    </message>
    <message>
        <location filename="../algorithms/dense_houses/granulometry.py"/>
        <source>Largest radius (m)</source>
        <translation>Größter Radius (m)</translation>
    </message>
    <message>
        <location filename="../algorithms/dense_houses/granulometry.py"/>
        <source>The radius of the largest disc to try, in metres: more than half the width of the widest house.</source>
        <translation>Der Radius der größten zu prüfenden Kreisscheibe, in Metern: mehr als die halbe Breite des breitesten Hauses.</translation>
    </message>
    <message>
        <location filename="../algorithms/dense_houses/granulometry.py"/>
        <source>Break factor</source>
        <translation>Knickfaktor</translation>
    </message>
    <message>
        <location filename="../algorithms/dense_houses/granulometry.py"/>
        <source>The range starts where the spectrum first exceeds its cumulative mean by this factor.</source>
        <translation>Der Bereich beginnt dort, wo das Spektrum sein kumulatives Mittel erstmals um diesen Faktor übersteigt.</translation>
    </message>
    <message>
        <location filename="../algorithms/dense_houses/granulometry.py"/>
        <source>Granulometry plot</source>
        <translation>Granulometrie-Diagramm</translation>
    </message>
    <message>
        <location filename="../algorithms/dense_houses/granulometry.py"/>
        <source>A page with the curve, its spectrum and their values.</source>
        <translation>Eine Seite mit der Kurve, ihrem Spektrum und deren Werten.</translation>
    </message>
    <message>
        <location filename="../algorithms/dense_houses/granulometry.py"/>
        <source>Start scale (m)</source>
        <translation>Anfangsskala (m)</translation>
    </message>
    <message>
        <location filename="../algorithms/dense_houses/granulometry.py"/>
        <source>The radius at which the curve breaks upwards.</source>
        <translation>Der Radius, bei dem die Kurve nach oben abknickt.</translation>
    </message>
    <message>
        <location filename="../algorithms/dense_houses/granulometry.py"/>
        <source>Peak scale (m)</source>
        <translation>Gipfelskala (m)</translation>
    </message>
    <message>
        <location filename="../algorithms/dense_houses/granulometry.py"/>
        <source>The radius at which the spectrum peaks.</source>
        <translation>Der Radius, bei dem das Spektrum seinen Gipfel erreicht.</translation>
    </message>
    <message>
        <location filename="../algorithms/dense_houses/granulometry.py"/>
        <source>House scales by granulometry</source>
        <translation>Hausskalen per Granulometrie</translation>
    </message>
    <message>
        <location filename="../algorithms/dense_houses/granulometry.py"/>
        <source>granulometry,pattern spectrum,opening by reconstruction,scale,size,dense houses</source>
        <translation>Granulometrie,Musterspektrum,Opening durch Rekonstruktion,Skala,Größe,dichte Bebauung,granulometry,pattern spectrum,opening by reconstruction,scale,size,dense houses</translation>
    </message>
    <message>
        <location filename="../algorithms/dense_houses/granulometry.py"/>
        <source>Finds the range of sizes of a district's houses, and plots the evidence.
Openings by reconstruction with ever larger discs cut off the tops that they do not fit in. The volume removed rises steeply at the size of the houses. The start and the peak of that rise are radii in metres, which a model can pass to “Reshape houses into domes”.</source>
        <translation>Ermittelt den Größenbereich der Häuser eines Viertels und belegt ihn mit einem Diagramm.
Openings durch Rekonstruktion mit immer größeren Kreisscheiben kappen die Erhebungen, in die diese nicht hineinpassen. Das abgetragene Volumen steigt bei der Größe der Häuser steil an. Anfang und Gipfel dieses Anstiegs sind Radien in Metern, die ein Modell an „Häuser zu Kuppeln umformen“ übergeben kann.</translation>
    </message>
    <message>
        <location filename="../algorithms/dense_houses/group_segments.py"/>
        <source>House masks</source>
        <translation>Hausmasken</translation>
    </message>
    <message>
        <location filename="../algorithms/dense_houses/group_segments.py"/>
        <source>A rough polygon for each house.</source>
        <translation>Ein grobes Polygon je Haus.</translation>
    </message>
    <message>
        <location filename="../algorithms/dense_houses/group_segments.py"/>
        <source>Minimum overlap (%)</source>
        <translation>Mindestüberlappung (%)</translation>
    </message>
    <message>
        <location filename="../algorithms/dense_houses/group_segments.py"/>
        <source>A segment is roof if masks cover this share of it, in per cent.</source>
        <translation>Ein Segment gilt als Dach, wenn Masken diesen Anteil davon überdecken, in Prozent.</translation>
    </message>
    <message>
        <location filename="../algorithms/dense_houses/group_segments.py"/>
        <source>Minimum area (m²)</source>
        <translation>Mindestfläche (m²)</translation>
    </message>
    <message>
        <location filename="../algorithms/dense_houses/group_segments.py"/>
        <source>A smaller piece or hole, in square metres, joins its neighbour. One that stands alone is dropped.</source>
        <translation>Ein kleineres Stück oder Loch, in Quadratmetern, wird seinem Nachbarn zugeschlagen. Steht es allein, entfällt es.</translation>
    </message>
    <message>
        <location filename="../algorithms/dense_houses/group_segments.py"/>
        <source>One polygon for each house or large building, along the edges of the cells.</source>
        <translation>Ein Polygon je Haus oder großem Gebäude, entlang der Zellränder.</translation>
    </message>
    <message>
        <location filename="../algorithms/dense_houses/group_segments.py"/>
        <source>House or large building</source>
        <translation>Haus oder großes Gebäude</translation>
    </message>
    <message>
        <location filename="../algorithms/dense_houses/group_segments.py"/>
        <source>Group segments into footprints</source>
        <translation>Segmente zu Grundrissen gruppieren</translation>
    </message>
    <message>
        <location filename="../algorithms/dense_houses/group_segments.py"/>
        <source>grouping,segments,mask,footprint,dense houses</source>
        <translation>Gruppierung,Segmente,Maske,Grundriss,dichte Bebauung,grouping,segments,mask,footprint,dense houses</translation>
    </message>
    <message>
        <location filename="../algorithms/dense_houses/group_segments.py"/>
        <source>Joins the image segments under each house mask into a footprint.
The mask says which house a segment belongs to, and the segments say where the house ends. An outline moves by at most 2 m. A segment that runs across two masks is cut between them.</source>
        <translation>Vereinigt die Bildsegmente unter jeder Hausmaske zu einem Gebäudegrundriss.
Die Maske bestimmt, zu welchem Haus ein Segment gehört, und die Segmente bestimmen, wo das Haus endet. Ein Umriss verschiebt sich um höchstens 2 m. Ein Segment, das über zwei Masken reicht, wird zwischen ihnen geteilt.</translation>
    </message>
    <message>
        <location filename="../algorithms/dense_houses/house_markers.py"/>
        <source>Domes</source>
        <translation>Kuppeln</translation>
    </message>
    <message>
        <location filename="../algorithms/dense_houses/house_markers.py"/>
        <source>From “Reshape houses into domes”.</source>
        <translation>Aus „Häuser zu Kuppeln umformen“.</translation>
    </message>
    <message>
        <location filename="../algorithms/dense_houses/house_markers.py"/>
        <source>Prominence (m)</source>
        <translation>Schartenhöhe (m)</translation>
    </message>
    <message>
        <location filename="../algorithms/dense_houses/house_markers.py"/>
        <source>How far a dome must rise above its saddle with a higher one, in metres. Less gives more houses.</source>
        <translation>Wie weit eine Kuppel den Sattel zu einer höheren überragen muss, in Metern. Ein kleinerer Wert ergibt mehr Häuser.</translation>
    </message>
    <message>
        <location filename="../algorithms/dense_houses/house_markers.py"/>
        <source>Markers</source>
        <translation>Marker</translation>
    </message>
    <message>
        <location filename="../algorithms/dense_houses/house_markers.py"/>
        <source>1 on a spot for each house and 0 elsewhere.</source>
        <translation>1 auf einem Fleck je Haus, sonst 0.</translation>
    </message>
    <message>
        <location filename="../algorithms/dense_houses/house_markers.py"/>
        <source>Mark houses on domes</source>
        <translation>Häuser auf Kuppeln markieren</translation>
    </message>
    <message>
        <location filename="../algorithms/dense_houses/house_markers.py"/>
        <source>marker,seed,maxima,dome,dense houses</source>
        <translation>Marker,Saatpunkt,Maxima,Kuppel,dichte Bebauung,marker,seed,maxima,dome,dense houses</translation>
    </message>
    <message>
        <location filename="../algorithms/dense_houses/house_markers.py"/>
        <source>Puts one spot on top of each dome.
A spot is the part of a dome that lies within the prominence of its summit.</source>
        <translation>Setzt einen Fleck oben auf jede Kuppel.
Der Fleck ist der Teil einer Kuppel, der höchstens um die Schartenhöhe unter ihrem Scheitel liegt.</translation>
    </message>
    <message>
        <location filename="../algorithms/dense_houses/house_masks.py"/>
        <source>Each patch of cells above 0 starts one mask.</source>
        <translation>Von jeder zusammenhängenden Fläche aus Zellen über 0 geht eine Maske aus.</translation>
    </message>
    <message>
        <location filename="../algorithms/dense_houses/house_masks.py"/>
        <source>Watershed of</source>
        <translation>Wasserscheide nach</translation>
    </message>
    <message>
        <location filename="../algorithms/dense_houses/house_masks.py"/>
        <source>By height, masks meet in roof valleys. By gradient, as Li and others do it, they meet at steps and slopes.</source>
        <translation>Nach Höhe treffen sich die Masken in den Dachkehlen. Nach Gradient, wie bei Li u. a., treffen sie sich an Höhensprüngen und Schrägen.</translation>
    </message>
    <message>
        <location filename="../algorithms/dense_houses/house_masks.py"/>
        <source>Height</source>
        <translation>Höhe</translation>
    </message>
    <message>
        <location filename="../algorithms/dense_houses/house_masks.py"/>
        <source>Gradient</source>
        <translation>Gradient</translation>
    </message>
    <message>
        <location filename="../algorithms/dense_houses/house_masks.py"/>
        <source>One polygon for each marker.</source>
        <translation>Ein Polygon je Marker.</translation>
    </message>
    <message>
        <location filename="../algorithms/dense_houses/house_masks.py"/>
        <source>House masks by watershed</source>
        <translation>Hausmasken per Wasserscheide</translation>
    </message>
    <message>
        <location filename="../algorithms/dense_houses/house_masks.py"/>
        <source>watershed,mask,marker,dense houses</source>
        <translation>Wasserscheide,Maske,Marker,dichte Bebauung,watershed,mask,marker,dense houses</translation>
    </message>
    <message>
        <location filename="../algorithms/dense_houses/house_masks.py"/>
        <source>Shares the roofs out among the markers, which gives a rough polygon for each house.
A block with no marker is one mask.</source>
        <translation>Teilt die Dächer unter den Markern auf, was ein grobes Polygon je Haus ergibt.
Ein Block ohne Marker bildet eine einzige Maske.</translation>
    </message>
    <message>
        <location filename="../algorithms/dense_houses/isolate_houses.py"/>
        <source>House heights</source>
        <translation>Haushöhen</translation>
    </message>
    <message>
        <location filename="../algorithms/dense_houses/isolate_houses.py"/>
        <source>Heights above ground in metres, with 0 off the houses.</source>
        <translation>Höhen über Gelände in Metern, mit 0 außerhalb der Häuser.</translation>
    </message>
    <message>
        <location filename="../algorithms/dense_houses/isolate_houses.py"/>
        <source>Isolate house heights</source>
        <translation>Haushöhen isolieren</translation>
    </message>
    <message>
        <location filename="../algorithms/dense_houses/isolate_houses.py"/>
        <source>nDSM,mask,filter,dense houses</source>
        <translation>nDOM,Maske,Filter,dichte Bebauung,nDSM,mask,filter,dense houses</translation>
    </message>
    <message>
        <location filename="../algorithms/dense_houses/isolate_houses.py"/>
        <source>Sets the ground, vegetation, large buildings and thin clutter in an nDSM to zero.
What is left is the input of the granulometry, the domes and the masks. Cells are at least 0.5 m.</source>
        <translation>Setzt in einem nDOM Boden, Vegetation, große Gebäude und schmale Störobjekte auf null.
Was übrig bleibt, ist die Eingabe für die Granulometrie, die Kuppeln und die Masken. Die Zellen sind mindestens 0,5 m groß.</translation>
    </message>
    <message>
        <location filename="../algorithms/dense_houses/large_buildings.py"/>
        <source>A smaller segment, in square metres, is left to the steps for houses.</source>
        <translation>Ein kleineres Segment, in Quadratmetern, bleibt den Schritten für Häuser überlassen.</translation>
    </message>
    <message>
        <location filename="../algorithms/dense_houses/large_buildings.py"/>
        <source>Minimum straightness (%)</source>
        <translation>Mindestgeradlinigkeit (%)</translation>
    </message>
    <message>
        <location filename="../algorithms/dense_houses/large_buildings.py"/>
        <source>The share of the outline, in per cent, that must run in straight walls of 5 m or more.</source>
        <translation>Der Anteil des Umrisses, in Prozent, der aus geraden Wänden von mindestens 5 m bestehen muss.</translation>
    </message>
    <message>
        <location filename="../algorithms/dense_houses/large_buildings.py"/>
        <source>Large buildings</source>
        <translation>Große Gebäude</translation>
    </message>
    <message>
        <location filename="../algorithms/dense_houses/large_buildings.py"/>
        <source>One polygon for each segment that is picked.</source>
        <translation>Ein Polygon je ausgewähltem Segment.</translation>
    </message>
    <message>
        <location filename="../algorithms/dense_houses/large_buildings.py"/>
        <source>Straightness (%)</source>
        <translation>Geradlinigkeit (%)</translation>
    </message>
    <message>
        <location filename="../algorithms/dense_houses/large_buildings.py"/>
        <source>Pick large buildings</source>
        <translation>Große Gebäude auswählen</translation>
    </message>
    <message>
        <location filename="../algorithms/dense_houses/large_buildings.py"/>
        <source>large,big,hall,segments,straight,dense houses</source>
        <translation>groß,Halle,Segmente,gerade,dichte Bebauung,large,big,hall,segments,straight,dense houses</translation>
    </message>
    <message>
        <location filename="../algorithms/dense_houses/large_buildings.py"/>
        <source>Picks the segments that stand above the ground, are large and have a straight outline.
Taking these out first keeps them from upsetting the scales of the small houses. Use coarse segments from “Segment image and surface”.</source>
        <translation>Wählt die Segmente aus, die über das Gelände ragen, groß sind und einen geradlinigen Umriss haben.
Werden sie vorab entfernt, verfälschen sie die Skalen der kleinen Häuser nicht. Verwenden Sie grobe Segmente aus „Bild und Oberfläche segmentieren“.</translation>
    </message>
    <message>
        <location filename="../algorithms/dense_houses/reshape_domes.py"/>
        <source>The radius of the first disc, in metres. Left unset, it is found by granulometry.</source>
        <translation>Der Radius der ersten Kreisscheibe, in Metern. Ohne Angabe wird er per Granulometrie bestimmt.</translation>
    </message>
    <message>
        <location filename="../algorithms/dense_houses/reshape_domes.py"/>
        <source>The radius of the last disc, in metres. Left unset, it is found by granulometry.</source>
        <translation>Der Radius der letzten Kreisscheibe, in Metern. Ohne Angabe wird er per Granulometrie bestimmt.</translation>
    </message>
    <message>
        <location filename="../algorithms/dense_houses/reshape_domes.py"/>
        <source>Cleaning radius (m)</source>
        <translation>Bereinigungsradius (m)</translation>
    </message>
    <message>
        <location filename="../algorithms/dense_houses/reshape_domes.py"/>
        <source>Parts of a slice that a disc of this radius, in metres, does not fit in are erased.</source>
        <translation>Teile einer Schicht, in die eine Kreisscheibe mit diesem Radius, in Metern, nicht hineinpasst, werden gelöscht.</translation>
    </message>
    <message>
        <location filename="../algorithms/dense_houses/reshape_domes.py"/>
        <source>The height of the piled slices, in metres.</source>
        <translation>Die Höhe der gestapelten Schichten, in Metern.</translation>
    </message>
    <message>
        <location filename="../algorithms/dense_houses/reshape_domes.py"/>
        <source>Reshape houses into domes</source>
        <translation>Häuser zu Kuppeln umformen</translation>
    </message>
    <message>
        <location filename="../algorithms/dense_houses/reshape_domes.py"/>
        <source>dome,reshaping,differential opening,slices,dense houses</source>
        <translation>Kuppel,Umformung,differenzielles Opening,Schichten,dichte Bebauung,dome,reshaping,differential opening,slices,dense houses</translation>
    </message>
    <message>
        <location filename="../algorithms/dense_houses/reshape_domes.py"/>
        <source>Turns each house into a rounded dome of its own, even where houses are joined.
The heights are opened with each disc in the range of scales in turn. The slice that comes off is cleaned of thin rims, and the slices are piled up.</source>
        <translation>Macht aus jedem Haus eine eigene, gerundete Kuppel, auch wo Häuser aneinandergebaut sind.
Die Höhen werden nacheinander mit jeder Kreisscheibe des Skalenbereichs morphologisch geöffnet. Die dabei abgetragene Schicht wird von schmalen Rändern bereinigt, und die Schichten werden gestapelt.</translation>
    </message>
    <message>
        <location filename="../algorithms/dense_houses/shared.py"/>
        <source>Heights above ground in metres, with 0 off the houses, as from “Isolate house heights”.</source>
        <translation>Höhen über Gelände in Metern, mit 0 außerhalb der Häuser, wie aus „Haushöhen isolieren“.</translation>
    </message>
    <message>
        <location filename="../algorithms/dense_houses/shared.py"/>
        <source>Vegetation mask</source>
        <translation>Vegetationsmaske</translation>
    </message>
    <message>
        <location filename="../algorithms/dense_houses/shared.py"/>
        <source>Cells above 0 are left out.</source>
        <translation>Zellen mit Werten über 0 werden ausgelassen.</translation>
    </message>
    <message>
        <location filename="../algorithms/dense_houses/shared.py"/>
        <source>Polygons, as from “Pick large buildings”.</source>
        <translation>Polygone wie aus „Große Gebäude auswählen“.</translation>
    </message>
    <message>
        <location filename="../algorithms/dense_houses/shared.py"/>
        <source>Identifier</source>
        <translation>Kennung</translation>
    </message>
    <message>
        <location filename="../algorithms/framework/base.py"/>
        <source>The memory ran out. Choose a smaller tile size, a larger cell size or fewer threads.</source>
        <translation>Der Arbeitsspeicher reicht nicht aus. Wählen Sie eine kleinere Kachelgröße, eine größere Zellgröße oder weniger Threads.</translation>
    </message>
    <message>
        <location filename="../algorithms/framework/common.py"/>
        <source>Point cloud</source>
        <translation>Punktwolke</translation>
    </message>
    <message>
        <location filename="../algorithms/framework/common.py"/>
        <source>A LAS, LAZ, COPC, PLY or text file, a folder of them, a virtual point cloud (.vpc) or a point-cloud layer. Or the http(s) address of a COPC file, an ept.json or a .vpc, of which only what is needed is fetched.</source>
        <translation>Eine LAS-, LAZ-, COPC-, PLY- oder Textdatei, ein Ordner damit, eine virtuelle Punktwolke (.vpc) oder ein Punktwolkenlayer. Oder die http(s)-Adresse einer COPC-Datei, einer ept.json oder einer .vpc, von der nur das Nötige abgerufen wird.</translation>
    </message>
    <message>
        <location filename="../algorithms/framework/common.py"/>
        <source>Take every point cloud in its folder</source>
        <translation>Alle Punktwolken im selben Ordner verwenden</translation>
    </message>
    <message>
        <location filename="../algorithms/framework/common.py"/>
        <source>Treat all the point clouds beside the chosen file as one survey.</source>
        <translation>Alle Punktwolken im Ordner der gewählten Datei als eine Befliegung behandeln.</translation>
    </message>
    <message>
        <location filename="../algorithms/framework/common.py"/>
        <source>CRS of the input</source>
        <translation>KBS der Eingabe</translation>
    </message>
    <message>
        <location filename="../algorithms/framework/common.py"/>
        <source>Set this only if the input names no CRS, or the wrong one. Nothing is reprojected. A compound CRS also sets the unit of height: EPSG:2154+6360 is metres across and US survey feet up.</source>
        <translation>Nur setzen, wenn die Eingabe kein oder ein falsches KBS nennt. Es wird nichts umprojiziert. Ein zusammengesetztes KBS legt auch die Höheneinheit fest: EPSG:2154+6360 bedeutet Meter in der Lage und US-Survey-Fuß in der Höhe.</translation>
    </message>
    <message>
        <location filename="../algorithms/framework/common.py"/>
        <source>Surface model (DSM)</source>
        <translation>Oberflächenmodell (DOM)</translation>
    </message>
    <message>
        <location filename="../algorithms/framework/common.py"/>
        <source>A raster of the height of the ground and all that stands on it.</source>
        <translation>Ein Raster der Höhe des Geländes samt allem, was darauf steht.</translation>
    </message>
    <message>
        <location filename="../algorithms/framework/common.py"/>
        <source>Terrain model (DTM)</source>
        <translation>Geländemodell (DGM)</translation>
    </message>
    <message>
        <location filename="../algorithms/framework/common.py"/>
        <source>A raster of the height of the bare ground. Where it is missing, Rooftree finds the ground itself.</source>
        <translation>Ein Raster der reinen Geländehöhe. Wo es fehlt, ermittelt Rooftree den Boden selbst.</translation>
    </message>
    <message>
        <location filename="../algorithms/framework/common.py"/>
        <source>A raster of the height of the bare ground, on any grid.</source>
        <translation>Ein Raster der reinen Geländehöhe, auf beliebigem Gitter.</translation>
    </message>
    <message>
        <location filename="../algorithms/framework/common.py"/>
        <source>A raster of heights above the ground, in metres.</source>
        <translation>Ein Raster der Höhen über Gelände, in Metern.</translation>
    </message>
    <message>
        <location filename="../algorithms/framework/common.py"/>
        <source>Minimum height (m)</source>
        <translation>Mindesthöhe (m)</translation>
    </message>
    <message>
        <location filename="../algorithms/framework/common.py"/>
        <source>Anything lower above the ground, in metres, counts as ground.</source>
        <translation>Alles mit geringerer Höhe über Gelände, in Metern, gilt als Boden.</translation>
    </message>
    <message>
        <location filename="../algorithms/framework/common.py"/>
        <source>Segments</source>
        <translation>Segmente</translation>
    </message>
    <message>
        <location filename="../algorithms/framework/common.py"/>
        <source>Each segment is a patch of cells with one number.</source>
        <translation>Jedes Segment ist eine zusammenhängende Fläche aus Zellen mit derselben Nummer.</translation>
    </message>
    <message>
        <location filename="../algorithms/framework/common.py"/>
        <source>Orthoimage</source>
        <translation>Orthophoto</translation>
    </message>
    <message>
        <location filename="../algorithms/framework/common.py"/>
        <source>An RGB, RGB and near-infrared, or false-colour image in any CRS.</source>
        <translation>Ein RGB-Bild, ein RGB-Bild mit nahem Infrarot oder ein Falschfarbenbild in beliebigem KBS.</translation>
    </message>
    <message>
        <location filename="../algorithms/framework/common.py"/>
        <source>Order of the image's bands</source>
        <translation>Reihenfolge der Bildkanäle</translation>
    </message>
    <message>
        <location filename="../algorithms/framework/common.py"/>
        <source>Such as R,G,B or R,G,B,NIR or NIR,R,G. Left empty, it is read from the file and logged.</source>
        <translation>Zum Beispiel R,G,B oder R,G,B,NIR oder NIR,R,G. Ohne Angabe wird sie aus der Datei gelesen und protokolliert.</translation>
    </message>
    <message>
        <location filename="../algorithms/framework/common.py"/>
        <source>Cell size (m)</source>
        <translation>Zellgröße (m)</translation>
    </message>
    <message>
        <location filename="../algorithms/framework/common.py"/>
        <source>The side of a raster cell, in metres. Left unset, it is chosen to suit the data.</source>
        <translation>Die Seitenlänge einer Rasterzelle, in Metern. Ohne Angabe wird sie passend zu den Daten gewählt.</translation>
    </message>
    <message>
        <location filename="../algorithms/framework/common.py"/>
        <source>Extent</source>
        <translation>Ausdehnung</translation>
    </message>
    <message>
        <location filename="../algorithms/framework/common.py"/>
        <source>Work on this area only, reading no more than it needs.</source>
        <translation>Nur dieses Gebiet bearbeiten und nur die dafür nötigen Daten lesen.</translation>
    </message>
    <message>
        <location filename="../algorithms/framework/common.py"/>
        <source>Area</source>
        <translation>Fläche</translation>
    </message>
    <message>
        <location filename="../algorithms/framework/common.py"/>
        <source>Polygons, such as a ward or an estate, or the selected ones. Only objects whose middle is in them are kept.</source>
        <translation>Polygone, etwa ein Stadtteil oder eine Siedlung, oder die gewählten davon. Nur Objekte, deren Mitte darin liegt, bleiben erhalten.</translation>
    </message>
    <message>
        <location filename="../algorithms/framework/common.py"/>
        <source>Work folder</source>
        <translation>Arbeitsordner</translation>
    </message>
    <message>
        <location filename="../algorithms/framework/common.py"/>
        <source>Keeps finished tiles, so that a run that was stopped resumes from them. Delete it when you are done.</source>
        <translation>Bewahrt fertige Kacheln auf, damit ein abgebrochener Lauf dort fortgesetzt werden kann. Löschen Sie ihn, wenn Sie fertig sind.</translation>
    </message>
    <message>
        <location filename="../algorithms/framework/common.py"/>
        <source>Tile size (m)</source>
        <translation>Kachelgröße (m)</translation>
    </message>
    <message>
        <location filename="../algorithms/framework/common.py"/>
        <source>The side of the pieces worked on at a time, in metres. Smaller tiles need less memory; the result is the same.</source>
        <translation>Die Seitenlänge der Teilstücke, die jeweils am Stück bearbeitet werden, in Metern. Kleinere Kacheln brauchen weniger Arbeitsspeicher; das Ergebnis bleibt gleich.</translation>
    </message>
    <message>
        <location filename="../algorithms/framework/common.py"/>
        <source>Threads</source>
        <translation>Threads</translation>
    </message>
    <message>
        <location filename="../algorithms/framework/common.py"/>
        <source>How many tiles are worked on at once. 0 uses every core.</source>
        <translation>Wie viele Kacheln gleichzeitig bearbeitet werden. Bei 0 werden alle Prozessorkerne genutzt.</translation>
    </message>
    <message>
        <location filename="../algorithms/framework/destinations.py"/>
        <source>{path} is an input, and is never overwritten. Choose another output.</source>
        <translation>{path} ist eine Eingabe und wird nie überschrieben. Wählen Sie eine andere Ausgabe.</translation>
    </message>
    <message>
        <location filename="../algorithms/framework/destinations.py"/>
        <source>Two outputs would both be written to {path}. Give each its own file, or its own layer of a GeoPackage, such as results.gpkg|layername=trees.</source>
        <translation>Zwei Ausgaben würden beide nach {path} geschrieben. Geben Sie jeder eine eigene Datei oder einen eigenen Layer in einem GeoPackage, etwa results.gpkg|layername=trees.</translation>
    </message>
    <message>
        <location filename="../algorithms/framework/destinations.py"/>
        <source>{path} holds layers that would be lost: {names}. Choose another file, or add a layer to this one with Save to GeoPackage or {path}|layername=name.</source>
        <translation>{path} enthält Layer, die verloren gingen: {names}. Wählen Sie eine andere Datei, oder fügen Sie dieser mit „In GeoPackage speichern“ oder {path}|layername=name einen Layer hinzu.</translation>
    </message>
    <message>
        <location filename="../algorithms/framework/features.py"/>
        <source>The layer {layer} has no field named {field}.</source>
        <translation>Der Layer {layer} hat kein Feld namens {field}.</translation>
    </message>
    <message>
        <location filename="../algorithms/framework/groups.py"/>
        <source>One-click mapping</source>
        <translation>Kartierung mit einem Klick</translation>
    </message>
    <message>
        <location filename="../algorithms/framework/groups.py"/>
        <source>Point clouds</source>
        <translation>Punktwolken</translation>
    </message>
    <message>
        <location filename="../algorithms/framework/groups.py"/>
        <source>Terrain and surfaces</source>
        <translation>Gelände und Oberflächen</translation>
    </message>
    <message>
        <location filename="../algorithms/framework/groups.py"/>
        <source>Imagery</source>
        <translation>Bilddaten</translation>
    </message>
    <message>
        <location filename="../algorithms/framework/groups.py"/>
        <source>Masks and outlines</source>
        <translation>Masken und Umrisse</translation>
    </message>
    <message>
        <location filename="../algorithms/framework/groups.py"/>
        <source>Analysis</source>
        <translation>Analyse</translation>
    </message>
    <message>
        <location filename="../algorithms/framework/groups.py"/>
        <source>Ready-made models</source>
        <translation>Fertige Modelle</translation>
    </message>
    <message>
        <location filename="../algorithms/framework/groups.py"/>
        <source>Steps of Hollaus and others: decision tree</source>
        <translation>Schritte nach Hollaus u. a.: Entscheidungsbaum</translation>
    </message>
    <message>
        <location filename="../algorithms/framework/groups.py"/>
        <source>Steps of Li and others: dense houses</source>
        <translation>Schritte nach Li u. a.: dichte Bebauung</translation>
    </message>
    <message>
        <location filename="../algorithms/framework/groups.py"/>
        <source>Steps of Muller and others: LiDAR with imagery</source>
        <translation>Schritte nach Muller u. a.: LiDAR mit Luftbild</translation>
    </message>
    <message>
        <location filename="../algorithms/framework/groups.py"/>
        <source>Utilities</source>
        <translation>Hilfswerkzeuge</translation>
    </message>
    <message>
        <location filename="../algorithms/framework/inputs.py"/>
        <source>All files</source>
        <translation>Alle Dateien</translation>
    </message>
    <message>
        <location filename="../algorithms/framework/inputs.py"/>
        <source>The filter of the point-cloud layer is not applied, so all its points are used: {filter}. To apply it, first export the filtered points, as with Processing's “Filter” for point clouds.</source>
        <translation>Der Filter des Punktwolkenlayers wird nicht angewendet, daher werden alle Punkte verwendet: {filter}. Um ihn anzuwenden, exportieren Sie zuerst die gefilterten Punkte, etwa mit dem Verarbeitungswerkzeug „Filter“ für Punktwolken.</translation>
    </message>
    <message>
        <location filename="../algorithms/framework/inputs.py"/>
        <source>{path} cannot be opened as a raster.</source>
        <translation>{path} lässt sich nicht als Raster öffnen.</translation>
    </message>
    <message>
        <location filename="../algorithms/framework/inputs.py"/>
        <source>The layer {name} is not a raster file. Export it as a GeoTIFF.</source>
        <translation>Der Layer {name} ist keine Rasterdatei. Exportieren Sie ihn als GeoTIFF.</translation>
    </message>
    <message>
        <location filename="../algorithms/framework/inputs.py"/>
        <source>points</source>
        <translation>Punkte</translation>
    </message>
    <message>
        <location filename="../algorithms/framework/inputs.py"/>
        <source>lines</source>
        <translation>Linien</translation>
    </message>
    <message>
        <location filename="../algorithms/framework/inputs.py"/>
        <source>polygons</source>
        <translation>Polygone</translation>
    </message>
    <message>
        <location filename="../algorithms/framework/inputs.py"/>
        <source>no geometry</source>
        <translation>keine Geometrie</translation>
    </message>
    <message>
        <location filename="../algorithms/framework/inputs.py"/>
        <source>The layer {layer} has {found}, but “{parameter}” takes only these: {wanted}.</source>
        <translation>Der Layer {layer} enthält {found}, „{parameter}“ akzeptiert aber nur Folgendes: {wanted}.</translation>
    </message>
    <message>
        <location filename="../algorithms/framework/outputs.py"/>
        <source>{name} must be a file on disk, and {path} is not.</source>
        <translation>{name} muss eine Datei auf einem Datenträger sein; {path} ist keine.</translation>
    </message>
    <message>
        <location filename="../algorithms/framework/outputs.py"/>
        <source>HTML files</source>
        <translation>HTML-Dateien</translation>
    </message>
    <message>
        <location filename="../algorithms/framework/parameters.py"/>
        <source>{name} must be a finite number.</source>
        <translation>{name} muss eine endliche Zahl sein.</translation>
    </message>
    <message>
        <location filename="../algorithms/framework/parameters.py"/>
        <source>{value} is not a known CRS. Give a code such as EPSG:27700.</source>
        <translation>{value} ist kein bekanntes KBS. Geben Sie einen Code wie EPSG:27700 an.</translation>
    </message>
    <message>
        <location filename="../algorithms/framework/proxy.py"/>
        <source>QGIS's proxy is of the type SOCKS, which Rooftree cannot use.</source>
        <translation>Der Proxy von QGIS ist vom Typ SOCKS, den Rooftree nicht verwenden kann.</translation>
    </message>
    <message>
        <location filename="../algorithms/framework/sinks.py"/>
        <source>Cannot write {path}: {cause}</source>
        <translation>{path} kann nicht geschrieben werden: {cause}</translation>
    </message>
    <message>
        <location filename="../algorithms/framework/sinks.py"/>
        <source>The input's field {old} is kept as {new}.</source>
        <translation>Das Feld {old} der Eingabe bleibt als {new} erhalten.</translation>
    </message>
    <message>
        <location filename="../algorithms/framework/spreadsheets.py"/>
        <source>In {output}, text that a spreadsheet would run as a formula gets an apostrophe in front. A GeoPackage keeps it as it is.</source>
        <translation>In {output} wird Text, den eine Tabellenkalkulation als Formel ausführen würde, ein Apostroph vorangestellt. Ein GeoPackage lässt ihn unverändert.</translation>
    </message>
    <message>
        <location filename="../algorithms/framework/summary.py"/>
        <source>Yes</source>
        <translation>Ja</translation>
    </message>
    <message>
        <location filename="../algorithms/framework/summary.py"/>
        <source>No</source>
        <translation>Nein</translation>
    </message>
    <message>
        <location filename="../algorithms/fusion/classify_regions.py"/>
        <source>Bayes classes</source>
        <translation>Bayes-Klassen</translation>
    </message>
    <message>
        <location filename="../algorithms/fusion/classify_regions.py"/>
        <source>Refine regions by Bayes classifier</source>
        <translation>Regionen per Bayes-Klassifikator verfeinern</translation>
    </message>
    <message>
        <location filename="../algorithms/fusion/classify_regions.py"/>
        <source>Bayes,supervised,classification,refinement,fusion</source>
        <translation>überwacht,Klassifizierung,Verfeinerung,Fusion,Bayes,supervised,classification,refinement,fusion</translation>
    </message>
    <message>
        <location filename="../algorithms/fusion/classify_regions.py"/>
        <source>Classifies the pixels in and around each region as ground, building or tree, trained from the points.
Each region learns its own colours from the pixels under its points. The points nearby set each class's prior, so they decide inside a roof and the colours decide at its edge.</source>
        <translation>Klassifiziert die Pixel in jeder Region und um sie herum als Boden, Gebäude oder Baum, trainiert anhand der Punkte.
Jede Region lernt ihre eigenen Farben aus den Pixeln unter ihren Punkten. Die Punkte in der Nähe bestimmen die A-priori-Wahrscheinlichkeit jeder Klasse; so entscheiden im Inneren eines Dachs die Punkte und an seinem Rand die Farben.</translation>
    </message>
    <message>
        <location filename="../algorithms/fusion/correct_lean.py"/>
        <source>Sensor azimuth (°)</source>
        <translation>Sensorazimut (°)</translation>
    </message>
    <message>
        <location filename="../algorithms/fusion/correct_lean.py"/>
        <source>The direction from the ground to the sensor, in degrees clockwise from grid north.</source>
        <translation>Die Richtung vom Boden zum Sensor, in Grad im Uhrzeigersinn ab Gitternord.</translation>
    </message>
    <message>
        <location filename="../algorithms/fusion/correct_lean.py"/>
        <source>Sensor elevation (°)</source>
        <translation>Höhenwinkel des Sensors (°)</translation>
    </message>
    <message>
        <location filename="../algorithms/fusion/correct_lean.py"/>
        <source>The sensor's angle above the horizon, in degrees. At 90, as for an orthoimage, nothing moves.</source>
        <translation>Der Winkel des Sensors über dem Horizont, in Grad. Bei 90, wie für ein Orthophoto, wird nichts verschoben.</translation>
    </message>
    <message>
        <location filename="../algorithms/fusion/correct_lean.py"/>
        <source>What lies this close to a roof, in metres, moves with it. Use about the spacing of the points.</source>
        <translation>Was so nah an einem Dach liegt, in Metern, wird mit ihm verschoben. Wählen Sie etwa den Punktabstand.</translation>
    </message>
    <message>
        <location filename="../algorithms/fusion/correct_lean.py"/>
        <source>Corrected image</source>
        <translation>Korrigiertes Bild</translation>
    </message>
    <message>
        <location filename="../algorithms/fusion/correct_lean.py"/>
        <source>Named bands from 0 to 1 over the area of the heights, with hidden ground blank.</source>
        <translation>Benannte Kanäle mit Werten von 0 bis 1 im Gebiet der Höhendaten; verdeckter Boden bleibt leer.</translation>
    </message>
    <message>
        <location filename="../algorithms/fusion/correct_lean.py"/>
        <source>Correct building lean</source>
        <translation>Gebäudeverkippung korrigieren</translation>
    </message>
    <message>
        <location filename="../algorithms/fusion/correct_lean.py"/>
        <source>lean,relief displacement,true ortho,satellite,azimuth,elevation</source>
        <translation>Verkippung,Umklappung,Reliefversatz,TrueDOP,Satellit,Azimut,Höhenwinkel,lean,relief displacement,true ortho,satellite,azimuth,elevation</translation>
    </message>
    <message>
        <location filename="../algorithms/fusion/correct_lean.py"/>
        <source>Moves the roofs and crowns in a satellite image back over their footprints.
An object of height h appears h / tan(elevation) away from the sensor. Both angles are in the image's metadata. The ground that an object hid has no value in the result. Cells are at least 0.2 m.</source>
        <translation>Schiebt die Dächer und Baumkronen eines Satellitenbilds zurück über ihre Grundrisse.
Ein Objekt der Höhe h erscheint um h / tan(Höhenwinkel) vom Sensor weg versetzt. Beide Winkel stehen in den Metadaten des Bilds. Der Boden, den ein Objekt verdeckt hat, hat im Ergebnis keinen Wert. Die Zellen sind mindestens 0,2 m groß.</translation>
    </message>
    <message>
        <location filename="../algorithms/fusion/fit_ellipses.py"/>
        <source>Crown patches</source>
        <translation>Kronensegmente</translation>
    </message>
    <message>
        <location filename="../algorithms/fusion/fit_ellipses.py"/>
        <source>Polygons that each cover one tree or a few, in any CRS.</source>
        <translation>Polygone, die jeweils einen Baum oder wenige Bäume umfassen, in beliebigem KBS.</translation>
    </message>
    <message>
        <location filename="../algorithms/fusion/fit_ellipses.py"/>
        <source>Greatest eccentricity</source>
        <translation>Größte Exzentrizität</translation>
    </message>
    <message>
        <location filename="../algorithms/fusion/fit_ellipses.py"/>
        <source>A patch with a longer ellipse is split. 0 is a circle, 0.87 is twice as long as wide, and 1 splits nothing.</source>
        <translation>Ein Segment mit einer gestreckteren Ellipse wird geteilt. 0 ist ein Kreis, 0,87 ist doppelt so lang wie breit, und bei 1 wird nichts geteilt.</translation>
    </message>
    <message>
        <location filename="../algorithms/fusion/fit_ellipses.py"/>
        <source>A patch is split only into parts of at least this many square metres.</source>
        <translation>Ein Segment wird nur in Teile von mindestens so vielen Quadratmetern geteilt.</translation>
    </message>
    <message>
        <location filename="../algorithms/fusion/fit_ellipses.py"/>
        <source>Crown ellipses</source>
        <translation>Kronenellipsen</translation>
    </message>
    <message>
        <location filename="../algorithms/fusion/fit_ellipses.py"/>
        <source>An ellipse for each tree, with its centre, axes, direction and height.</source>
        <translation>Eine Ellipse je Baum, mit Mittelpunkt, Achsen, Richtung und Höhe.</translation>
    </message>
    <message>
        <location filename="../algorithms/fusion/fit_ellipses.py"/>
        <source>Fit crown ellipses</source>
        <translation>Kronenellipsen einpassen</translation>
    </message>
    <message>
        <location filename="../algorithms/fusion/fit_ellipses.py"/>
        <source>ellipses,crowns,eccentricity,split,trees</source>
        <translation>Ellipsen,Baumkronen,Exzentrizität,teilen,Bäume,ellipses,crowns,eccentricity,split,trees</translation>
    </message>
    <message>
        <location filename="../algorithms/fusion/fit_ellipses.py"/>
        <source>Fits an ellipse to each crown patch, and splits the patches that are too long for one tree.
The fit is the direct least-squares fit of Fitzgibbon, Pilu and Fisher. A patch that is too eccentric is cut across at its weakest link, where it is narrowest and lowest, and the parts are fitted again. A tree's height is that of its highest cell.</source>
        <translation>Passt in jedes Kronensegment eine Ellipse ein und teilt die Segmente, die für einen einzelnen Baum zu lang sind.
Verwendet wird die direkte Kleinste-Quadrate-Anpassung nach Fitzgibbon, Pilu und Fisher. Ein zu exzentrisches Segment wird an seiner schwächsten Verbindung durchtrennt, dort, wo es am schmalsten und niedrigsten ist; in die Teile werden erneut Ellipsen eingepasst. Die Höhe eines Baums ist die seiner höchsten Zelle.</translation>
    </message>
    <message>
        <location filename="../algorithms/fusion/focus_regions.py"/>
        <source>Vegetation index</source>
        <translation>Vegetationsindex</translation>
    </message>
    <message>
        <location filename="../algorithms/fusion/focus_regions.py"/>
        <source>A raster that is high on leaves, such as NDVI.</source>
        <translation>Ein Raster mit hohen Werten auf Blättern, etwa der NDVI.</translation>
    </message>
    <message>
        <location filename="../algorithms/fusion/focus_regions.py"/>
        <source>Regions</source>
        <translation>Regionen</translation>
    </message>
    <message>
        <location filename="../algorithms/fusion/focus_regions.py"/>
        <source>Focus on building and tree regions</source>
        <translation>Gebäude- und Baumregionen eingrenzen</translation>
    </message>
    <message>
        <location filename="../algorithms/fusion/focus_regions.py"/>
        <source>focusing,region of interest,ROI,NDVI,nDSM,fusion</source>
        <translation>eingrenzen,Fokussierung,Interessenbereich,nDOM,Fusion,focusing,region of interest,ROI,NDVI,nDSM,fusion</translation>
    </message>
    <message>
        <location filename="../algorithms/fusion/focus_regions.py"/>
        <source>Splits what stands above the ground into rough building and tree regions, by a vegetation index.
This is the first stage of the fusion of Muller, Kim and Kelvin, who cut NDVI at 0.3. A building region is at least 2 m wide. What stands outside the index raster has no value.</source>
        <translation>Teilt alles, was über das Gelände ragt, anhand eines Vegetationsindex in grobe Gebäude- und Baumregionen.
Dies ist die erste Stufe der Fusion nach Muller, Kim und Kelvin, die den NDVI bei 0,3 trennen. Eine Gebäuderegion ist mindestens 2 m breit. Was außerhalb des Indexrasters steht, erhält keinen Wert.</translation>
    </message>
    <message>
        <location filename="../algorithms/fusion/fuse_segments.py"/>
        <source>A segment in which no class covers this share, in per cent, keeps the classes of its pixels.</source>
        <translation>Ein Segment, in dem keine Klasse diesen Anteil, in Prozent, erreicht, behält die Klassen seiner Pixel.</translation>
    </message>
    <message>
        <location filename="../algorithms/fusion/fuse_segments.py"/>
        <source>Fused classes</source>
        <translation>Fusionierte Klassen</translation>
    </message>
    <message>
        <location filename="../algorithms/fusion/fuse_segments.py"/>
        <source>Fuse segments and classes by overlap</source>
        <translation>Segmente und Klassen nach Überlappung fusionieren</translation>
    </message>
    <message>
        <location filename="../algorithms/fusion/fuse_segments.py"/>
        <source>fusion,overlap,majority,segments,classes</source>
        <translation>Fusion,Überlappung,Mehrheit,Segmente,Klassen,fusion,overlap,majority,segments,classes</translation>
    </message>
    <message>
        <location filename="../algorithms/fusion/fuse_segments.py"/>
        <source>Gives each colour segment the class that overlaps it best.
The classes lose their speckle and take on the edges of the image. Pixels in no segment stay as they are.</source>
        <translation>Gibt jedem Farbsegment die Klasse, die es am stärksten überlappt.
Die Klassen verlieren ihre Sprenkel und übernehmen die Kanten des Bilds. Pixel außerhalb aller Segmente bleiben unverändert.</translation>
    </message>
    <message>
        <location filename="../algorithms/fusion/fuzzy_segments.py"/>
        <source>Contrast (%)</source>
        <translation>Kontrast (%)</translation>
    </message>
    <message>
        <location filename="../algorithms/fusion/fuzzy_segments.py"/>
        <source>The least difference between two colours, in per cent of the range of brightness. Less gives more segments.</source>
        <translation>Der Mindestunterschied zwischen zwei Farben, in Prozent des Helligkeitsumfangs. Ein kleinerer Wert ergibt mehr Segmente.</translation>
    </message>
    <message>
        <location filename="../algorithms/fusion/fuzzy_segments.py"/>
        <source>Colour segments</source>
        <translation>Farbsegmente</translation>
    </message>
    <message>
        <location filename="../algorithms/fusion/fuzzy_segments.py"/>
        <source>Each segment is a patch of cells with one number; 0 is away from buildings.</source>
        <translation>Jedes Segment ist eine zusammenhängende Fläche aus Zellen mit derselben Nummer; abseits von Gebäuden steht 0.</translation>
    </message>
    <message>
        <location filename="../algorithms/fusion/fuzzy_segments.py"/>
        <source>Segment regions by fuzzy clustering</source>
        <translation>Regionen per Fuzzy-Clustering segmentieren</translation>
    </message>
    <message>
        <location filename="../algorithms/fusion/fuzzy_segments.py"/>
        <source>fuzzy,clustering,merging,FCFM,edges,segmentation,fusion</source>
        <translation>unscharf,Clusteranalyse,Verschmelzung,Kanten,Segmentierung,Fusion,fuzzy,clustering,merging,FCFM,edges,segmentation,fusion</translation>
    </message>
    <message>
        <location filename="../algorithms/fusion/fuzzy_segments.py"/>
        <source>Divides the image in and around the building regions into segments of one colour that keep its edges.
Edges cut the image into patches. Each patch's colours are clustered, and alike clusters are merged. The edge pixels then join the neighbour that is nearest in colour.</source>
        <translation>Zerlegt das Bild in den Gebäuderegionen und um sie herum in einfarbige Segmente, die seine Kanten bewahren.
Kanten teilen das Bild in Teilflächen. Die Farben jeder Teilfläche werden geclustert und ähnliche Cluster verschmolzen. Die Kantenpixel kommen dann zum farblich nächsten Nachbarn.</translation>
    </message>
    <message>
        <location filename="../algorithms/fusion/grow_regions.py"/>
        <source>Reach (m)</source>
        <translation>Reichweite (m)</translation>
    </message>
    <message>
        <location filename="../algorithms/fusion/grow_regions.py"/>
        <source>How far an edge may move, in metres. Left unset, it is the spacing of the points.</source>
        <translation>Wie weit sich eine Kante verschieben darf, in Metern. Ohne Angabe gilt der Punktabstand.</translation>
    </message>
    <message>
        <location filename="../algorithms/fusion/grow_regions.py"/>
        <source>Refined classes</source>
        <translation>Verfeinerte Klassen</translation>
    </message>
    <message>
        <location filename="../algorithms/fusion/grow_regions.py"/>
        <source>Refine buildings by seeded region growing</source>
        <translation>Gebäude per Regionenwachstum verfeinern</translation>
    </message>
    <message>
        <location filename="../algorithms/fusion/grow_regions.py"/>
        <source>seeded region growing,SRG,refinement,shadow,fusion</source>
        <translation>Regionenwachstum,Saatpunkte,Verfeinerung,Schatten,Fusion,seeded region growing,SRG,refinement,shadow,fusion</translation>
    </message>
    <message>
        <location filename="../algorithms/fusion/grow_regions.py"/>
        <source>Redraws the edges of buildings by growing roof, ground and tree from the pixels under the points.
The pixel most like the cluster of seeds beside it is always taken next. A point on the shaded part of a roof thus wins back what a classifier missed.</source>
        <translation>Zeichnet die Gebäudekanten neu, indem Dach, Boden und Baum von den Pixeln unter den Punkten aus wachsen.
Als Nächstes wird stets das Pixel aufgenommen, das dem angrenzenden Cluster von Saatpunkten am ähnlichsten ist. So gewinnt ein Punkt auf dem beschatteten Teil eines Dachs zurück, was ein Klassifikator übersehen hat.</translation>
    </message>
    <message>
        <location filename="../algorithms/fusion/krige_canopy.py"/>
        <source>Tree mask</source>
        <translation>Baummaske</translation>
    </message>
    <message>
        <location filename="../algorithms/fusion/krige_canopy.py"/>
        <source>A raster that is above 0 on trees. Without it, all that is high enough counts, buildings too.</source>
        <translation>Ein Raster mit Werten über 0 auf Bäumen. Ohne Maske zählt alles, was hoch genug ist, auch Gebäude.</translation>
    </message>
    <message>
        <location filename="../algorithms/fusion/krige_canopy.py"/>
        <source>Least height of a crown point (m)</source>
        <translation>Mindesthöhe eines Kronenpunkts (m)</translation>
    </message>
    <message>
        <location filename="../algorithms/fusion/krige_canopy.py"/>
        <source>Points fewer than this many metres above the ground are not used.</source>
        <translation>Punkte, die weniger als so viele Meter über dem Gelände liegen, werden nicht verwendet.</translation>
    </message>
    <message>
        <location filename="../algorithms/fusion/krige_canopy.py"/>
        <source>Range (m)</source>
        <translation>Reichweite des Variogramms (m)</translation>
    </message>
    <message>
        <location filename="../algorithms/fusion/krige_canopy.py"/>
        <source>The distance in metres beyond which heights are unrelated: about the width of a crown.</source>
        <translation>Der Abstand in Metern, ab dem Höhen voneinander unabhängig sind: etwa die Breite einer Krone.</translation>
    </message>
    <message>
        <location filename="../algorithms/fusion/krige_canopy.py"/>
        <source>Nugget (share of the sill)</source>
        <translation>Nugget (Anteil am Sill)</translation>
    </message>
    <message>
        <location filename="../algorithms/fusion/krige_canopy.py"/>
        <source>From 0, for a surface through every point, to near 1, for a very smooth one.</source>
        <translation>Von 0 für eine Oberfläche durch jeden Punkt bis nahe 1 für eine sehr glatte.</translation>
    </message>
    <message>
        <location filename="../algorithms/fusion/krige_canopy.py"/>
        <source>Neighbours</source>
        <translation>Nachbarn</translation>
    </message>
    <message>
        <location filename="../algorithms/fusion/krige_canopy.py"/>
        <source>How many of the nearest points each cell is estimated from.</source>
        <translation>Aus wie vielen der nächsten Punkte jede Zelle geschätzt wird.</translation>
    </message>
    <message>
        <location filename="../algorithms/fusion/krige_canopy.py"/>
        <source>Canopy surface by kriging</source>
        <translation>Kronenoberfläche per Kriging</translation>
    </message>
    <message>
        <location filename="../algorithms/fusion/krige_canopy.py"/>
        <source>kriging,canopy,CHM,interpolation,sparse,trees</source>
        <translation>Kronendach,Kronenhöhenmodell,Interpolation,geringe Punktdichte,Bäume,kriging,canopy,CHM,interpolation,sparse,trees</translation>
    </message>
    <message>
        <location filename="../algorithms/fusion/krige_canopy.py"/>
        <source>Interpolates a rounded canopy through the points on the crowns, by local ordinary kriging.
This is the canopy of Muller, Kim and Kelvin, made for surveys with only a few points on each tree. The variogram is spherical. A cell is 0 outside the mask, and where no crown point is within the range.</source>
        <translation>Interpoliert mit lokalem gewöhnlichem Kriging ein gerundetes Kronendach durch die Punkte auf den Kronen.
Dies ist das Kronendach nach Muller, Kim und Kelvin, gedacht für Befliegungen mit nur wenigen Punkten je Baum. Das Variogramm ist sphärisch. Eine Zelle ist 0, wenn sie außerhalb der Maske liegt oder kein Kronenpunkt in Reichweite ist.</translation>
    </message>
    <message>
        <location filename="../algorithms/fusion/shared.py"/>
        <source>From “Focus on building and tree regions”: 0 for ground, 1 for building and 2 for tree.</source>
        <translation>Aus „Gebäude- und Baumregionen eingrenzen“: 0 für Boden, 1 für Gebäude und 2 für Baum.</translation>
    </message>
    <message>
        <location filename="../algorithms/fusion/shared.py"/>
        <source>A raster with 0 for ground, 1 for building and 2 for tree.</source>
        <translation>Ein Raster mit 0 für Boden, 1 für Gebäude und 2 für Baum.</translation>
    </message>
    <message>
        <location filename="../algorithms/fusion/shared.py"/>
        <source>Margin (m)</source>
        <translation>Rand (m)</translation>
    </message>
    <message>
        <location filename="../algorithms/fusion/shared.py"/>
        <source>How far beyond a region to look for its true edge, in metres. It should exceed the spacing of the points.</source>
        <translation>Wie weit außerhalb einer Region nach ihrer wahren Kante gesucht wird, in Metern. Der Wert sollte größer sein als der Punktabstand.</translation>
    </message>
    <message>
        <location filename="../algorithms/fusion/split_crowns.py"/>
        <source>Window (m)</source>
        <translation>Fenster (m)</translation>
    </message>
    <message>
        <location filename="../algorithms/fusion/split_crowns.py"/>
        <source>The width in metres over which curvature is measured. A wider one passes over creases within a crown.</source>
        <translation>Die Breite in Metern, über die die Krümmung gemessen wird. Ein breiteres Fenster übergeht Einschnitte innerhalb einer Krone.</translation>
    </message>
    <message>
        <location filename="../algorithms/fusion/split_crowns.py"/>
        <source>Least curvature of a channel (1/m)</source>
        <translation>Mindestkrümmung einer Rinne (1/m)</translation>
    </message>
    <message>
        <location filename="../algorithms/fusion/split_crowns.py"/>
        <source>How concave the surface must be across its slope, per metre. A higher value gives fewer, larger crowns.</source>
        <translation>Wie konkav die Oberfläche quer zum Gefälle sein muss, pro Meter. Ein höherer Wert ergibt weniger und größere Kronen.</translation>
    </message>
    <message>
        <location filename="../algorithms/fusion/split_crowns.py"/>
        <source>Polygons that follow the raster's cells.</source>
        <translation>Polygone, die den Rasterzellen folgen.</translation>
    </message>
    <message>
        <location filename="../algorithms/fusion/split_crowns.py"/>
        <source>Split crowns along channels</source>
        <translation>Baumkronen entlang von Rinnen teilen</translation>
    </message>
    <message>
        <location filename="../algorithms/fusion/split_crowns.py"/>
        <source>crowns,channels,curvature,Wood,split,trees</source>
        <translation>Baumkronen,Rinnen,Krümmung,teilen,Bäume,crowns,channels,curvature,Wood,split,trees</translation>
    </message>
    <message>
        <location filename="../algorithms/fusion/split_crowns.py"/>
        <source>Parts a smooth canopy into patches along its channels, where it is concave across the slope.
Channels are found by Wood's method and taken out, with the weak links that remain. Their cells then go back to the nearest patch. This is the step of Muller, Kim and Kelvin between kriging and fitting ellipses.</source>
        <translation>Teilt ein glattes Kronendach entlang seiner Rinnen, in denen es quer zum Gefälle konkav ist, in Segmente.
Die Rinnen werden nach der Methode von Wood gefunden und samt den verbleibenden schwachen Verbindungen entfernt. Ihre Zellen kommen danach wieder zum nächsten Segment. Bei Muller, Kim und Kelvin ist dies der Schritt zwischen Kriging und dem Einpassen der Ellipsen.</translation>
    </message>
    <message>
        <location filename="../algorithms/fusion/tree_or_grass.py"/>
        <source>Shadow mask</source>
        <translation>Schattenmaske</translation>
    </message>
    <message>
        <location filename="../algorithms/fusion/tree_or_grass.py"/>
        <source>Pixels above 0 are left out of the training.</source>
        <translation>Pixel mit Werten über 0 werden vom Training ausgenommen.</translation>
    </message>
    <message>
        <location filename="../algorithms/fusion/tree_or_grass.py"/>
        <source>A higher index is vegetation. Left unset, it is two thirds of the threshold that the histogram gives.</source>
        <translation>Ein höherer Index gilt als Vegetation. Ohne Angabe gelten zwei Drittel des Schwellenwerts, der sich aus dem Histogramm ergibt.</translation>
    </message>
    <message>
        <location filename="../algorithms/fusion/tree_or_grass.py"/>
        <source>Train trees above (m)</source>
        <translation>Bäume trainieren oberhalb von (m)</translation>
    </message>
    <message>
        <location filename="../algorithms/fusion/tree_or_grass.py"/>
        <source>Green pixels under points higher than this, in metres above the ground, are the examples of trees.</source>
        <translation>Grüne Pixel unter Punkten, die höher liegen als dieser Wert, in Metern über Gelände, dienen als Beispiele für Bäume.</translation>
    </message>
    <message>
        <location filename="../algorithms/fusion/tree_or_grass.py"/>
        <source>Train grass below (m)</source>
        <translation>Gras trainieren unterhalb von (m)</translation>
    </message>
    <message>
        <location filename="../algorithms/fusion/tree_or_grass.py"/>
        <source>Green pixels under points lower than this, in metres above the ground, are the examples of grass.</source>
        <translation>Grüne Pixel unter Punkten, die niedriger liegen als dieser Wert, in Metern über Gelände, dienen als Beispiele für Gras.</translation>
    </message>
    <message>
        <location filename="../algorithms/fusion/tree_or_grass.py"/>
        <source>Let the nearby points weigh in</source>
        <translation>Punkte in der Nähe einbeziehen</translation>
    </message>
    <message>
        <location filename="../algorithms/fusion/tree_or_grass.py"/>
        <source>Points above the minimum height speak for tree. Without this, small trees of a fresh green pass for grass.</source>
        <translation>Punkte oberhalb der Mindesthöhe sprechen für einen Baum. Ohne diese Option werden kleine, frischgrüne Bäume für Gras gehalten.</translation>
    </message>
    <message>
        <location filename="../algorithms/fusion/tree_or_grass.py"/>
        <source>Trees and grass</source>
        <translation>Bäume und Gras</translation>
    </message>
    <message>
        <location filename="../algorithms/fusion/tree_or_grass.py"/>
        <source>A raster with 2 for tree, 3 for grass and 0 for the rest.</source>
        <translation>Ein Raster mit 2 für Baum, 3 für Gras und 0 für den Rest.</translation>
    </message>
    <message>
        <location filename="../algorithms/fusion/tree_or_grass.py"/>
        <source>1 on trees and 0 elsewhere.</source>
        <translation>1 auf Bäumen, sonst 0.</translation>
    </message>
    <message>
        <location filename="../algorithms/fusion/tree_or_grass.py"/>
        <source>Tell trees from grass</source>
        <translation>Bäume von Gras unterscheiden</translation>
    </message>
    <message>
        <location filename="../algorithms/fusion/tree_or_grass.py"/>
        <source>tree,grass,lawn,maximum likelihood,classification,fusion</source>
        <translation>Baum,Gras,Rasen,Wiese,Klassifizierung,Fusion,tree,grass,lawn,maximum likelihood,classification,fusion</translation>
    </message>
    <message>
        <location filename="../algorithms/fusion/tree_or_grass.py"/>
        <source>Classifies the vegetation in an image as tree or grass, by maximum likelihood.
High and low points pick the examples, and the pixels are compared in the three tree colours of “Spectral index”. Shadow is left out of the training, and takes its class from what is near.</source>
        <translation>Klassifiziert die Vegetation in einem Bild per Maximum Likelihood als Baum oder Gras.
Hohe und niedrige Punkte liefern die Beispiele, und die Pixel werden in den drei Baumfarben aus „Spektralindex“ verglichen. Schatten bleibt vom Training ausgenommen und erhält die Klasse seiner Umgebung.</translation>
    </message>
    <message>
        <location filename="../algorithms/fusion/tree_or_grass.py"/>
        <source>GRASS_HEIGHT must not be above TREE_HEIGHT.</source>
        <translation>GRASS_HEIGHT darf nicht größer sein als TREE_HEIGHT.</translation>
    </message>
    <message>
        <location filename="../algorithms/imagery/segment_image.py"/>
        <source>A DSM or an nDSM. Segments end at its steps. It also sets the area.</source>
        <translation>Ein DOM oder nDOM. Segmente enden an seinen Höhensprüngen. Es gibt auch das Gebiet vor.</translation>
    </message>
    <message>
        <location filename="../algorithms/imagery/segment_image.py"/>
        <source>Scale (m)</source>
        <translation>Skala (m)</translation>
    </message>
    <message>
        <location filename="../algorithms/imagery/segment_image.py"/>
        <source>A larger scale gives larger segments. About 1 m gives parts of roofs, and 4 m whole large roofs.</source>
        <translation>Eine größere Skala ergibt größere Segmente. Etwa 1 m ergibt Dachteile, 4 m ganze große Dächer.</translation>
    </message>
    <message>
        <location filename="../algorithms/imagery/segment_image.py"/>
        <source>Segment image and surface</source>
        <translation>Bild und Oberfläche segmentieren</translation>
    </message>
    <message>
        <location filename="../algorithms/imagery/segment_image.py"/>
        <source>segmentation,segments,objects,OBIA,region merging,DSM</source>
        <translation>Segmentierung,Segmente,Objekte,Regionenverschmelzung,DOM,segmentation,segments,objects,OBIA,region merging,DSM</translation>
    </message>
    <message>
        <location filename="../algorithms/imagery/segment_image.py"/>
        <source>Divides an image and a surface model together into segments of like colour and unbroken height.
Either input will do alone. Neighbouring regions merge until their contrast is worth the length of their border. A sloping roof is not a contrast, but a step is. Cells are at least 0.2 m.</source>
        <translation>Zerlegt ein Bild und ein Oberflächenmodell gemeinsam in Segmente ähnlicher Farbe und stetiger Höhe.
Eine der beiden Eingaben genügt. Benachbarte Regionen verschmelzen, bis ihr Kontrast die Länge ihrer Grenze aufwiegt. Eine Dachschräge gilt nicht als Kontrast, ein Höhensprung dagegen schon. Die Zellen sind mindestens 0,2 m groß.</translation>
    </message>
    <message>
        <location filename="../algorithms/imagery/segment_image.py"/>
        <source>Give an image, a surface model or both.</source>
        <translation>Geben Sie ein Bild, ein Oberflächenmodell oder beides an.</translation>
    </message>
    <message>
        <location filename="../algorithms/imagery/shadow_mask.py"/>
        <source>Number of clusters</source>
        <translation>Anzahl der Cluster</translation>
    </message>
    <message>
        <location filename="../algorithms/imagery/shadow_mask.py"/>
        <source>The darkest of this many colour clusters is shadow, so more clusters give less shadow.</source>
        <translation>Der dunkelste von so vielen Farbclustern gilt als Schatten; mehr Cluster ergeben also weniger Schatten.</translation>
    </message>
    <message>
        <location filename="../algorithms/imagery/shadow_mask.py"/>
        <source>1 in shadow and 0 elsewhere.</source>
        <translation>1 im Schatten, sonst 0.</translation>
    </message>
    <message>
        <location filename="../algorithms/imagery/shadow_mask.py"/>
        <source>shadow,shade,mask,HSV,k-means</source>
        <translation>Schatten,Verschattung,Maske,shadow,shade,mask,HSV,k-means</translation>
    </message>
    <message>
        <location filename="../algorithms/imagery/shadow_mask.py"/>
        <source>Marks the shadows in an image.
The colours of the whole image are clustered by k-means in hue, saturation and value, and the darkest cluster is shadow. Water and black roofs fall into it too.</source>
        <translation>Markiert die Schatten in einem Bild.
Die Farben des gesamten Bilds werden mit k-Means nach Farbton, Sättigung und Hellwert geclustert; der dunkelste Cluster gilt als Schatten. Auch Wasser und schwarze Dächer fallen hinein.</translation>
    </message>
    <message>
        <location filename="../algorithms/imagery/shared.py"/>
        <source>Vegetation threshold</source>
        <translation>Schwellenwert für Vegetation</translation>
    </message>
    <message>
        <location filename="../algorithms/imagery/shared.py"/>
        <source>A higher index is vegetation. Left unset, it is read from the histogram, between 0.02 and 0.3, and logged.</source>
        <translation>Ein höherer Index gilt als Vegetation. Ohne Angabe wird der Wert zwischen 0,02 und 0,3 aus dem Histogramm bestimmt und protokolliert.</translation>
    </message>
    <message>
        <location filename="../algorithms/imagery/spectral_index.py"/>
        <source>Index</source>
        <translation>Index</translation>
    </message>
    <message>
        <location filename="../algorithms/imagery/spectral_index.py"/>
        <source>The best vegetation index is NDVI if the image has near-infrared, and otherwise the green leaf index.</source>
        <translation>Der beste Vegetationsindex ist der NDVI, wenn das Bild nahes Infrarot enthält, sonst der Green Leaf Index.</translation>
    </message>
    <message>
        <location filename="../algorithms/imagery/spectral_index.py"/>
        <source>Best vegetation index</source>
        <translation>Bester Vegetationsindex</translation>
    </message>
    <message>
        <location filename="../algorithms/imagery/spectral_index.py"/>
        <source>Red–green index, (R−G)/(R+G)</source>
        <translation>Rot-Grün-Index, (R−G)/(R+G)</translation>
    </message>
    <message>
        <location filename="../algorithms/imagery/spectral_index.py"/>
        <source>Green leaf index, (2G−R−B)/(2G+R+B)</source>
        <translation>Green Leaf Index, (2G−R−B)/(2G+R+B)</translation>
    </message>
    <message>
        <location filename="../algorithms/imagery/spectral_index.py"/>
        <source>Tree colours (three bands)</source>
        <translation>Baumfarben (drei Kanäle)</translation>
    </message>
    <message>
        <location filename="../algorithms/imagery/spectral_index.py"/>
        <source>The index on the image's grid, with no value where it is black.</source>
        <translation>Der Index auf dem Gitter des Bilds; wo dieses schwarz ist, hat er keinen Wert.</translation>
    </message>
    <message>
        <location filename="../algorithms/imagery/spectral_index.py"/>
        <source>Spectral index</source>
        <translation>Spektralindex</translation>
    </message>
    <message>
        <location filename="../algorithms/imagery/spectral_index.py"/>
        <source>NDVI,vegetation,index,green,infrared,colour,color,RGB</source>
        <translation>Vegetation,Index,grün,Infrarot,Farbe,NDVI,vegetation,index,green,infrared,colour,color,RGB</translation>
    </message>
    <message>
        <location filename="../algorithms/imagery/spectral_index.py"/>
        <source>Computes NDVI or a colour index from an image.
NDVI and the green leaf index are high on leaves; the red–green index is negative on them. The tree colours of Muller, Kim and Kelvin are (R−G)/(R+G), (G−NIR)/(R+NIR) and NDVI. Without near-infrared the last two become (G−B)/(G+B) and the green leaf index.</source>
        <translation>Berechnet aus einem Bild den NDVI oder einen Farbindex.
NDVI und Green Leaf Index sind auf Blättern hoch; der Rot-Grün-Index ist dort negativ. Die Baumfarben nach Muller, Kim und Kelvin sind (R−G)/(R+G), (G−NIR)/(R+NIR) und NDVI. Ohne nahes Infrarot treten (G−B)/(G+B) und der Green Leaf Index an die Stelle der letzten beiden.</translation>
    </message>
    <message>
        <location filename="../algorithms/imagery/vegetation_mask.py"/>
        <source>Trees are also told by the shape of this surface. It also sets the area.</source>
        <translation>Bäume werden auch an der Form dieser Oberfläche erkannt. Sie gibt zudem das Gebiet vor.</translation>
    </message>
    <message>
        <location filename="../algorithms/imagery/vegetation_mask.py"/>
        <source>The bare ground under the surface model. Left unset, Rooftree finds it.</source>
        <translation>Das Gelände unter dem Oberflächenmodell. Ohne Angabe ermittelt Rooftree es selbst.</translation>
    </message>
    <message>
        <location filename="../algorithms/imagery/vegetation_mask.py"/>
        <source>1 on vegetation and 0 elsewhere.</source>
        <translation>1 auf Vegetation, sonst 0.</translation>
    </message>
    <message>
        <location filename="../algorithms/imagery/vegetation_mask.py"/>
        <source>vegetation,mask,green,NDVI,RGB,threshold</source>
        <translation>Vegetation,Maske,grün,Schwellenwert,vegetation,mask,green,NDVI,RGB,threshold</translation>
    </message>
    <message>
        <location filename="../algorithms/imagery/vegetation_mask.py"/>
        <source>Marks the vegetation in an image, with or without near-infrared.
It cuts NDVI, or else the green leaf index (2G−R−B)/(2G+R+B), at a threshold. Given a surface model as well or instead, the trained classifier adds the trees that are bare, shaded or outside the image.</source>
        <translation>Markiert die Vegetation in einem Bild, mit oder ohne nahes Infrarot.
Dazu wird ein Schwellenwert auf den NDVI oder ersatzweise auf den Green Leaf Index (2G−R−B)/(2G+R+B) angewendet. Ist zusätzlich oder stattdessen ein Oberflächenmodell angegeben, ergänzt der trainierte Klassifikator die Bäume, die kahl sind, im Schatten stehen oder außerhalb des Bilds liegen.</translation>
    </message>
    <message>
        <location filename="../algorithms/installer/compiling.py"/>
        <source>Rooftree’s fast routines are being compiled in the background, for about a minute.</source>
        <translation>Die schnellen Routinen von Rooftree werden im Hintergrund kompiliert, was etwa eine Minute dauert.</translation>
    </message>
    <message>
        <location filename="../algorithms/installer/dependencies.py"/>
        <source>Version {version} is loaded.</source>
        <translation>Version {version} ist geladen.</translation>
    </message>
    <message>
        <location filename="../algorithms/installer/dependencies.py"/>
        <source>Rooftree needs Python packages that are missing or too old: {names}.</source>
        <translation>Rooftree benötigt Python-Pakete, die fehlen oder zu alt sind: {names}.</translation>
    </message>
    <message>
        <location filename="../algorithms/installer/dependencies.py"/>
        <source>Run “Install required packages” in Rooftree’s Utilities group (rooftree:installpackages).</source>
        <translation>Führen Sie „Benötigte Pakete installieren“ in Rooftrees Gruppe „Hilfswerkzeuge“ aus (rooftree:installpackages).</translation>
    </message>
    <message>
        <location filename="../algorithms/installer/dependencies.py"/>
        <source>The Python package {name} does not work ({failure}). If it has just been installed, restart QGIS.</source>
        <translation>Das Python-Paket {name} funktioniert nicht ({failure}). Falls es gerade erst installiert wurde, starten Sie QGIS neu.</translation>
    </message>
    <message>
        <location filename="../algorithms/installer/interpreter.py"/>
        <source>The Python {version} that belongs to QGIS was not found. It is at none of these places: {places}.</source>
        <translation>Das zu QGIS gehörende Python {version} wurde nicht gefunden. Es liegt an keinem dieser Orte: {places}.</translation>
    </message>
    <message>
        <location filename="../algorithms/installer/offer.py"/>
        <source>“Install” downloads them from the Python Package Index into your QGIS profile (about 130 MB).</source>
        <translation>„Installieren“ lädt sie aus dem Python Package Index in Ihr QGIS-Profil herunter (etwa 130 MB).</translation>
    </message>
    <message>
        <location filename="../algorithms/installer/offer.py"/>
        <source>Install</source>
        <translation>Installieren</translation>
    </message>
    <message>
        <location filename="../algorithms/installer/offer.py"/>
        <source>Installing Rooftree’s packages. This takes a minute or two; you can go on working.</source>
        <translation>Die Pakete für Rooftree werden installiert. Das dauert ein bis zwei Minuten; Sie können weiterarbeiten.</translation>
    </message>
    <message>
        <location filename="../algorithms/installer/offer.py"/>
        <source>Try again</source>
        <translation>Erneut versuchen</translation>
    </message>
    <message>
        <location filename="../algorithms/installer/offer.py"/>
        <source>The packages are installed. Rooftree is in the Processing Toolbox.</source>
        <translation>Die Pakete sind installiert. Sie finden Rooftree in den Verarbeitungswerkzeugen.</translation>
    </message>
    <message>
        <location filename="../algorithms/installer/offer.py"/>
        <source>The installation was cancelled.</source>
        <translation>Die Installation wurde abgebrochen.</translation>
    </message>
    <message>
        <location filename="../algorithms/installer/offer.py"/>
        <source>The packages are not ready. The details say why, and what to do.</source>
        <translation>Die Pakete sind nicht einsatzbereit. In den Details steht, warum und was zu tun ist.</translation>
    </message>
    <message>
        <location filename="../algorithms/installer/offer.py"/>
        <source>Details</source>
        <translation>Details</translation>
    </message>
    <message>
        <location filename="../algorithms/installer/offer.py"/>
        <source>Installing Rooftree’s packages</source>
        <translation>Pakete für Rooftree werden installiert</translation>
    </message>
    <message>
        <location filename="../algorithms/installer/pip.py"/>
        <source>Every package is already installed.</source>
        <translation>Alle Pakete sind bereits installiert.</translation>
    </message>
    <message>
        <location filename="../algorithms/installer/pip.py"/>
        <source>The {name} {version} that came with QGIS is too old or damaged, and replacing it would break QGIS. Install a newer QGIS.</source>
        <translation>Das mit QGIS gelieferte {name} {version} ist zu alt oder beschädigt, und ein Austausch würde QGIS unbrauchbar machen. Installieren Sie ein neueres QGIS.</translation>
    </message>
    <message>
        <location filename="../algorithms/installer/pip.py"/>
        <source>The Python of QGIS ({python}) has no pip. Install the package python3-pip with your system’s software manager or the OSGeo4W installer, then try again. On Debian and Ubuntu: sudo apt install python3-pip</source>
        <translation>Dem Python von QGIS ({python}) fehlt pip. Installieren Sie das Paket python3-pip mit der Softwareverwaltung Ihres Systems oder dem OSGeo4W-Installationsprogramm und versuchen Sie es dann erneut. Unter Debian und Ubuntu: sudo apt install python3-pip</translation>
    </message>
    <message>
        <location filename="../algorithms/installer/pip.py"/>
        <source>pip could not install the packages: {cause}

Behind a proxy, enter it under Settings ▸ Options ▸ Network and try again. Or run this in {terminal}, adding --proxy and the proxy’s address if you have one:

{install}

Without a network, run this on a connected computer with the same system and Python version:

{download}

Then copy the folder “wheels” here, and choose it in “Install required packages”.</source>
        <translation>pip konnte die Pakete nicht installieren: {cause}

Wenn Sie hinter einem Proxy arbeiten, tragen Sie ihn unter Einstellungen ▸ Optionen ▸ Netzwerk ein und versuchen Sie es erneut. Oder führen Sie Folgendes in {terminal} aus, gegebenenfalls ergänzt um --proxy und die Adresse des Proxys:

{install}

Wenn Sie keinen Netzzugang haben, führen Sie Folgendes auf einem Rechner mit Netzzugang, gleichem System und gleicher Python-Version aus:

{download}

Kopieren Sie dann den Ordner „wheels“ auf diesen Rechner und wählen Sie ihn in „Benötigte Pakete installieren“ aus.</translation>
    </message>
    <message>
        <location filename="../algorithms/installer/pip.py"/>
        <source>the OSGeo4W Shell</source>
        <translation>der OSGeo4W-Shell</translation>
    </message>
    <message>
        <location filename="../algorithms/installer/pip.py"/>
        <source>a terminal</source>
        <translation>einem Terminal</translation>
    </message>
    <message>
        <location filename="../algorithms/main/delineate.py"/>
        <source>Use the file's ground class</source>
        <translation>Bodenklasse der Datei verwenden</translation>
    </message>
    <message>
        <location filename="../algorithms/main/delineate.py"/>
        <source>Build the terrain from the points of class 2, in place of finding the ground.</source>
        <translation>Das Gelände aus den Punkten der Klasse 2 bilden, statt den Boden zu ermitteln.</translation>
    </message>
    <message>
        <location filename="../algorithms/main/delineate.py"/>
        <source>Skip unreadable files</source>
        <translation>Unlesbare Dateien überspringen</translation>
    </message>
    <message>
        <location filename="../algorithms/main/delineate.py"/>
        <source>Go on when one of several files cannot be read, and list it in the log and the report.</source>
        <translation>Fortfahren, wenn eine von mehreren Dateien nicht lesbar ist, und sie im Protokoll und im Bericht aufführen.</translation>
    </message>
    <message>
        <location filename="../algorithms/main/delineate.py"/>
        <source>Point cloud to buildings and trees</source>
        <translation>Gebäude und Bäume aus Punktwolke</translation>
    </message>
    <message>
        <location filename="../algorithms/main/delineate.py"/>
        <source>delineate,LiDAR,LAS,LAZ,building,footprint,house,vegetation,tree,crown,canopy,extract,detect</source>
        <translation>abgrenzen,Laserscanning,ALS,Gebäude,Grundriss,Hausumring,Haus,Vegetation,Baum,Baumkrone,Kronendach,extrahieren,erkennen,delineate,LiDAR,LAS,LAZ,building,footprint,house,vegetation,tree,crown,canopy,extract,detect</translation>
    </message>
    <message>
        <location filename="../algorithms/main/delineate.py"/>
        <source>Finds building footprints, vegetation and single trees in an airborne point cloud. Choose the cloud and press Run: it need not be classified, and no other setting is needed.
The ground is found, a trained classifier tells roofs from foliage, blocks are split into houses with straight walls, and the canopy is split into crowns. It works from 0.3 to 100 points per square metre, and on clouds from image matching.
A survey of any size is worked in tiles on all cores, and objects come out whole across tile and file edges. The results are in the input's CRS; their lengths are in metres.</source>
        <translation>Findet Gebäudegrundrisse, Vegetation und Einzelbäume in einer Punktwolke aus einer Befliegung. Wählen Sie die Punktwolke und starten Sie das Werkzeug. Die Punktwolke muss nicht klassifiziert sein, und weitere Einstellungen sind nicht nötig.
Der Boden wird ermittelt, ein trainierter Klassifikator unterscheidet Dächer von Laub, Blöcke werden in Häuser mit geraden Wänden geteilt und das Kronendach in Baumkronen. Das funktioniert mit 0,3 bis 100 Punkten pro Quadratmeter und auch mit Punktwolken aus der Bildzuordnung.
Eine Befliegung beliebiger Größe wird kachelweise auf allen Prozessorkernen bearbeitet; Objekte bleiben über Kachel- und Dateigrenzen hinweg ganz. Die Ergebnisse liegen im KBS der Eingabe vor; ihre Längen sind in Metern angegeben.</translation>
    </message>
    <message>
        <location filename="../algorithms/main/delineate_surface.py"/>
        <source>Surface model to buildings and trees</source>
        <translation>Gebäude und Bäume aus Oberflächenmodell</translation>
    </message>
    <message>
        <location filename="../algorithms/main/delineate_surface.py"/>
        <source>delineate,DSM,nDSM,drone,photogrammetry,building,footprint,house,vegetation,tree,crown,canopy</source>
        <translation>abgrenzen,DOM,nDOM,bDOM,Drohne,Photogrammetrie,Gebäude,Grundriss,Hausumring,Haus,Vegetation,Baum,Baumkrone,Kronendach,delineate,DSM,nDSM,drone,photogrammetry,building,footprint,house,vegetation,tree,crown,canopy</translation>
    </message>
    <message>
        <location filename="../algorithms/main/delineate_surface.py"/>
        <source>Finds building footprints, vegetation and single trees in a surface model alone. The model may come from photogrammetry, a drone or a national download, with cells from 5 cm to 2 m, and may have holes.
It gives the same layers as the job for point clouds. A surface model does not show what lies under a crown, so use the points if you have them. An orthoimage helps to tell roofs from foliage.</source>
        <translation>Findet Gebäudegrundrisse, Vegetation und Einzelbäume allein in einem Oberflächenmodell. Das Modell kann aus der Photogrammetrie, von einer Drohne oder aus einem amtlichen Download stammen, Zellen von 5 cm bis 2 m haben und Lücken enthalten.
Es entstehen dieselben Layer wie beim Werkzeug für Punktwolken. Ein Oberflächenmodell zeigt nicht, was unter einer Baumkrone liegt; verwenden Sie daher die Punkte, wenn Sie welche haben. Ein Orthophoto hilft, Dächer von Laub zu unterscheiden.</translation>
    </message>
    <message>
        <location filename="../algorithms/main/shared.py"/>
        <source>An RGB, RGB and near-infrared, or false-colour image in any CRS. It helps to tell roofs from foliage.</source>
        <translation>Ein RGB-Bild, ein RGB-Bild mit nahem Infrarot oder ein Falschfarbenbild in beliebigem KBS. Es hilft, Dächer von Laub zu unterscheiden.</translation>
    </message>
    <message>
        <location filename="../algorithms/main/shared.py"/>
        <source>Parcels</source>
        <translation>Flurstücke</translation>
    </message>
    <message>
        <location filename="../algorithms/main/shared.py"/>
        <source>Blocks are cut along these, into one house for each parcel. Its id goes into the field parcel.</source>
        <translation>Blöcke werden an ihnen geteilt, in ein Haus je Flurstück. Dessen Kennung kommt in das Feld parcel.</translation>
    </message>
    <message>
        <location filename="../algorithms/main/shared.py"/>
        <source>Address points</source>
        <translation>Adresspunkte</translation>
    </message>
    <message>
        <location filename="../algorithms/main/shared.py"/>
        <source>Each point on a roof, or within 3 m of one, gets a house of its own. Its id goes into the field address.</source>
        <translation>Jeder Punkt auf einem Dach oder bis 3 m daneben erhält ein eigenes Haus. Seine Kennung kommt in das Feld address.</translation>
    </message>
    <message>
        <location filename="../algorithms/main/shared.py"/>
        <source>Left empty, it is the field named id, or else the feature's number.</source>
        <translation>Bleibt es leer, gilt das Feld id oder sonst die Nummer des Objekts.</translation>
    </message>
    <message>
        <location filename="../algorithms/main/shared.py"/>
        <source>Field with the parcel's id</source>
        <translation>Feld mit der Flurstückskennung</translation>
    </message>
    <message>
        <location filename="../algorithms/main/shared.py"/>
        <source>Field with the address</source>
        <translation>Feld mit der Adresse</translation>
    </message>
    <message>
        <location filename="../algorithms/main/shared.py"/>
        <source>Give each house of a terrace or block its own footprint. Houses of one block share a block_id.</source>
        <translation>Jedem Haus einer Häuserzeile oder eines Blocks einen eigenen Grundriss geben. Die Häuser eines Blocks haben dieselbe block_id.</translation>
    </message>
    <message>
        <location filename="../algorithms/main/shared.py"/>
        <source>Regular outlines</source>
        <translation>Regularisierte Umrisse</translation>
    </message>
    <message>
        <location filename="../algorithms/main/shared.py"/>
        <source>Draw walls straight and square, and vegetation smooth. Without it, outlines follow the raster's cells.</source>
        <translation>Wände gerade und rechtwinklig, Vegetation geglättet zeichnen. Andernfalls folgen die Umrisse den Rasterzellen.</translation>
    </message>
    <message>
        <location filename="../algorithms/main/shared.py"/>
        <source>Method</source>
        <translation>Methode</translation>
    </message>
    <message>
        <location filename="../algorithms/main/shared.py"/>
        <source>How buildings are told from vegetation. The trained classifier is the most accurate. The decision tree runs as published: it uses no image, and neither separates houses nor regularises outlines.</source>
        <translation>Wie Gebäude von Vegetation unterschieden werden. Der trainierte Klassifikator ist am genauesten. Der Entscheidungsbaum läuft wie veröffentlicht: Er nutzt kein Bild, trennt keine Häuser und regularisiert keine Umrisse.</translation>
    </message>
    <message>
        <location filename="../algorithms/main/shared.py"/>
        <source>Classifier</source>
        <translation>Klassifikator</translation>
    </message>
    <message>
        <location filename="../algorithms/main/shared.py"/>
        <source>A file made by Train classifier, to use in place of the built-in one.</source>
        <translation>Eine mit „Klassifikator trainieren“ erzeugte Datei, die den mitgelieferten Klassifikator ersetzt.</translation>
    </message>
    <message>
        <location filename="../algorithms/main/shared.py"/>
        <source>Dask scheduler</source>
        <translation>Dask-Scheduler</translation>
    </message>
    <message>
        <location filename="../algorithms/main/shared.py"/>
        <source>The address of a Dask scheduler that you trust, such as tcp://10.0.0.5:8786, whose workers then do the tiles. They must see the inputs and the work folder under the same paths.</source>
        <translation>Die Adresse eines Dask-Schedulers, dem Sie vertrauen, etwa tcp://10.0.0.5:8786. Dessen Worker bearbeiten dann die Kacheln und müssen die Eingaben und den Arbeitsordner unter denselben Pfaden erreichen.</translation>
    </message>
    <message>
        <location filename="../algorithms/main/shared.py"/>
        <source>Mean height (m)</source>
        <translation>Mittlere Höhe (m)</translation>
    </message>
    <message>
        <location filename="../algorithms/main/shared.py"/>
        <source>Top height (m)</source>
        <translation>Maximale Höhe (m)</translation>
    </message>
    <message>
        <location filename="../algorithms/main/shared.py"/>
        <source>A footprint for each house, with courtyards as holes, its measurements and a confidence from 0 to 1.</source>
        <translation>Ein Grundriss je Haus, mit Innenhöfen als Löchern, seinen Maßen und einer Konfidenz von 0 bis 1.</translation>
    </message>
    <message>
        <location filename="../algorithms/main/shared.py"/>
        <source>Vegetation</source>
        <translation>Vegetation</translation>
    </message>
    <message>
        <location filename="../algorithms/main/shared.py"/>
        <source>The areas covered by foliage at least 2 m above the ground.</source>
        <translation>Die Flächen, die von Laub mindestens 2 m über dem Gelände überdeckt sind.</translation>
    </message>
    <message>
        <location filename="../algorithms/main/shared.py"/>
        <source>The crown of each tree.</source>
        <translation>Die Krone jedes Baums.</translation>
    </message>
    <message>
        <location filename="../algorithms/main/shared.py"/>
        <source>Tree tops</source>
        <translation>Baumspitzen</translation>
    </message>
    <message>
        <location filename="../algorithms/main/shared.py"/>
        <source>The top of each tree, with the same id and fields as its crown.</source>
        <translation>Die Spitze jedes Baums, mit derselben id und denselben Feldern wie seine Krone.</translation>
    </message>
    <message>
        <location filename="../algorithms/main/shared.py"/>
        <source>Trees in 3D</source>
        <translation>Bäume in 3D</translation>
    </message>
    <message>
        <location filename="../algorithms/main/shared.py"/>
        <source>A trunk and a crown for each tree at its true elevation, for the 3D view.</source>
        <translation>Stamm und Krone jedes Baums in seiner wahren Höhenlage, für die 3D-Ansicht.</translation>
    </message>
    <message>
        <location filename="../algorithms/main/shared.py"/>
        <source>One HTML page with a map, counts, heights, the settings used and every assumption made.</source>
        <translation>Eine HTML-Seite mit Karte, Anzahlen, Höhen, den verwendeten Einstellungen und allen getroffenen Annahmen.</translation>
    </message>
    <message>
        <location filename="../algorithms/main/shared.py"/>
        <source>Seconds per stage: {stages}</source>
        <translation>Sekunden je Schritt: {stages}</translation>
    </message>
    <message>
        <location filename="../algorithms/models/dense_houses.model3"/>
        <source>Coarse segments: whole large roofs.</source>
        <translation>Grobe Segmente: ganze große Dächer.</translation>
    </message>
    <message>
        <location filename="../algorithms/models/dense_houses.model3"/>
        <source>Slices at each scale, piled up. The joins drop out.</source>
        <translation>Schichten jeder Skala, gestapelt. Die Verbindungen fallen heraus.</translation>
    </message>
    <message>
        <location filename="../algorithms/models/dense_houses.model3"/>
        <source>Fine segments: parts of house roofs.</source>
        <translation>Feine Segmente: Teile von Hausdächern.</translation>
    </message>
    <message>
        <location filename="../algorithms/models/dense_houses.model3"/>
        <source>The segments supply the edges.</source>
        <translation>Die Segmente liefern die Kanten.</translation>
    </message>
    <message>
        <location filename="../algorithms/models/dense_houses.model3"/>
        <source>What stands on the terrain.</source>
        <translation>Was auf dem Gelände steht.</translation>
    </message>
    <message>
        <location filename="../algorithms/models/dense_houses.model3"/>
        <source>Only the small houses are left.</source>
        <translation>Nur die kleinen Häuser bleiben übrig.</translation>
    </message>
    <message>
        <location filename="../algorithms/models/dense_houses.model3"/>
        <source>Told by area and straight walls.</source>
        <translation>Erkannt an Fläche und geraden Wänden.</translation>
    </message>
    <message>
        <location filename="../algorithms/models/dense_houses.model3"/>
        <source>One spot for each house.</source>
        <translation>Ein Fleck je Haus.</translation>
    </message>
    <message>
        <location filename="../algorithms/models/dense_houses.model3"/>
        <source>A rough shape for each house.</source>
        <translation>Eine grobe Form je Haus.</translation>
    </message>
    <message>
        <location filename="../algorithms/models/dense_houses.model3"/>
        <source>Straight walls, shared by neighbours.</source>
        <translation>Gerade Wände, die sich Nachbarn teilen.</translation>
    </message>
    <message>
        <location filename="../algorithms/models/dense_houses.model3"/>
        <source>Regularise outlines</source>
        <translation>Umrisse regularisieren</translation>
    </message>
    <message>
        <location filename="../algorithms/models/dense_houses.model3"/>
        <source>The sizes of the houses set the next step.</source>
        <translation>Die Hausgrößen steuern den nächsten Schritt.</translation>
    </message>
    <message>
        <location filename="../algorithms/models/dense_houses.model3"/>
        <source>The DSM, opened and smoothed.</source>
        <translation>Das DOM nach Opening und Glättung.</translation>
    </message>
    <message>
        <location filename="../algorithms/models/dense_houses.model3"/>
        <source>Terrain model (DTM) from a DSM</source>
        <translation>Geländemodell (DGM) aus DOM</translation>
    </message>
    <message>
        <location filename="../algorithms/models/dense_houses.model3"/>
        <source>By colour if there is an image, and by shape.</source>
        <translation>Nach Farbe, falls ein Bild vorliegt, und nach Form.</translation>
    </message>
    <message>
        <location filename="../algorithms/models/dense_houses.model3"/>
        <source>Draws one footprint for each house in a surface model, even where the houses are joined. This is the morphological method of Li, Zhu, Tachibana and Shimamura. Large buildings are picked from segments first. A granulometry then finds the size of the houses, which are reshaped into domes, marked and grown into masks. An image is optional: it marks the vegetation and sharpens the outlines.</source>
        <translation>Zeichnet für jedes Haus in einem Oberflächenmodell einen Grundriss, auch wo die Häuser aneinandergebaut sind. Dies ist die morphologische Methode von Li, Zhu, Tachibana und Shimamura. Zuerst werden große Gebäude aus Segmenten ausgewählt. Dann ermittelt eine Granulometrie die Größe der Häuser, die zu Kuppeln umgeformt, markiert und zu Masken erweitert werden. Ein Bild ist optional: Es markiert die Vegetation und schärft die Umrisse.</translation>
    </message>
    <message>
        <location filename="../algorithms/models/dense_houses.model3"/>
        <source>Li,granulometry,morphology,watershed,terrace,photogrammetry</source>
        <translation>Granulometrie,Morphologie,Wasserscheide,Häuserzeile,Reihenhaus,Photogrammetrie,Li,granulometry,morphology,watershed,terrace,photogrammetry</translation>
    </message>
    <message>
        <location filename="../algorithms/models/dense_houses.model3"/>
        <source>Draws one footprint for each house in a surface model, even where the houses are joined</source>
        <translation>Zeichnet für jedes Haus in einem Oberflächenmodell einen Grundriss, auch wo die Häuser aneinandergebaut sind</translation>
    </message>
    <message>
        <location filename="../algorithms/models/dense_houses.model3"/>
        <source>The same features, redrawn. The field fitted is false where a shape could only be simplified.</source>
        <translation>Dieselben Objekte, neu gezeichnet. Das Feld fitted ist false, wo eine Form nur vereinfacht werden konnte.</translation>
    </message>
    <message>
        <location filename="../algorithms/models/dense_houses.model3"/>
        <source>Dense houses from a DSM</source>
        <translation>Dicht stehende Häuser aus DOM</translation>
    </message>
    <message>
        <location filename="../algorithms/models/dense_houses.model3"/>
        <source>Large buildings from (m²)</source>
        <translation>Große Gebäude ab (m²)</translation>
    </message>
    <message>
        <location filename="../algorithms/models/full_waveform.model3"/>
        <source>Courtyards become holes.</source>
        <translation>Innenhöfe werden zu Löchern.</translation>
    </message>
    <message>
        <location filename="../algorithms/models/full_waveform.model3"/>
        <source>Vectorise a mask</source>
        <translation>Maske vektorisieren</translation>
    </message>
    <message>
        <location filename="../algorithms/models/full_waveform.model3"/>
        <source>Buildings first, then vegetation.</source>
        <translation>Erst Gebäude, dann Vegetation.</translation>
    </message>
    <message>
        <location filename="../algorithms/models/full_waveform.model3"/>
        <source>Vegetation: closed, but not over roofs.</source>
        <translation>Vegetation: Closing, aber nicht über Dächern.</translation>
    </message>
    <message>
        <location filename="../algorithms/models/full_waveform.model3"/>
        <source>Binary morphology</source>
        <translation>Binäre Morphologie</translation>
    </message>
    <message>
        <location filename="../algorithms/models/full_waveform.model3"/>
        <source>Buildings: closing fills in round chimneys.</source>
        <translation>Gebäude: Closing füllt Lücken um Schornsteine.</translation>
    </message>
    <message>
        <location filename="../algorithms/models/full_waveform.model3"/>
        <source>Vegetation: opening removes eaves and wires.</source>
        <translation>Vegetation: Opening entfernt Traufen und Leitungen.</translation>
    </message>
    <message>
        <location filename="../algorithms/models/full_waveform.model3"/>
        <source>Buildings: opening removes dense bits of crown.</source>
        <translation>Gebäude: Opening entfernt dichte Kronenteile.</translation>
    </message>
    <message>
        <location filename="../algorithms/models/full_waveform.model3"/>
        <source>High on solid surfaces, low in foliage.</source>
        <translation>Hoch auf undurchlässigen Oberflächen, niedrig im Laub.</translation>
    </message>
    <message>
        <location filename="../algorithms/models/full_waveform.model3"/>
        <source>Low on roofs, high in crowns.</source>
        <translation>Niedrig auf Dächern, hoch in Baumkronen.</translation>
    </message>
    <message>
        <location filename="../algorithms/models/full_waveform.model3"/>
        <source>Moving planes where smooth, the highest point elsewhere.</source>
        <translation>Gleitende Schrägebenen, wo es glatt ist, sonst der höchste Punkt.</translation>
    </message>
    <message>
        <location filename="../algorithms/models/full_waveform.model3"/>
        <source>Surface model (DSM) from points</source>
        <translation>Oberflächenmodell (DOM) aus Punkten</translation>
    </message>
    <message>
        <location filename="../algorithms/models/full_waveform.model3"/>
        <source>The bare ground.</source>
        <translation>Das reine Gelände.</translation>
    </message>
    <message>
        <location filename="../algorithms/models/full_waveform.model3"/>
        <source>Terrain model (DTM) from points</source>
        <translation>Geländemodell (DGM) aus Punkten</translation>
    </message>
    <message>
        <location filename="../algorithms/models/full_waveform.model3"/>
        <source>Clearings become holes.</source>
        <translation>Lichtungen werden zu Löchern.</translation>
    </message>
    <message>
        <location filename="../algorithms/models/full_waveform.model3"/>
        <source>Left empty if the file has none.</source>
        <translation>Bleibt leer, wenn die Datei keine enthält.</translation>
    </message>
    <message>
        <location filename="../algorithms/models/full_waveform.model3"/>
        <source>Echo width raster</source>
        <translation>Echobreitenraster</translation>
    </message>
    <message>
        <location filename="../algorithms/models/full_waveform.model3"/>
        <source>Draws building and vegetation polygons from a point cloud by the published decision tree. This is the workflow of Hollaus, Wagner, Molnar, Mandlburger, Nothegger and Otepka: height, echo ratio, roughness and echo width are thresholded, cleaned by morphology and vectorised. Echo width is used if the file has it. With its defaults, the model gives the same polygons as the main job does with the decision tree as its method.</source>
        <translation>Zeichnet mit dem veröffentlichten Entscheidungsbaum Gebäude- und Vegetationspolygone aus einer Punktwolke. Dies ist der Arbeitsablauf von Hollaus, Wagner, Molnar, Mandlburger, Nothegger und Otepka: Auf Höhe, Echoverhältnis, Rauigkeit und Echobreite werden Schwellenwerte angewendet, das Ergebnis wird morphologisch bereinigt und vektorisiert. Die Echobreite wird verwendet, wenn die Datei sie enthält. Mit seinen Voreinstellungen liefert das Modell dieselben Polygone wie das Hauptwerkzeug mit dem Entscheidungsbaum als Methode.</translation>
    </message>
    <message>
        <location filename="../algorithms/models/full_waveform.model3"/>
        <source>Polygons of fewer square metres than this are left out.</source>
        <translation>Polygone mit weniger Quadratmetern werden ausgelassen.</translation>
    </message>
    <message>
        <location filename="../algorithms/models/full_waveform.model3"/>
        <source>Set this only if the input names no CRS, or the wrong one. Nothing is reprojected.</source>
        <translation>Setzen Sie dies nur, wenn die Eingabe kein oder ein falsches KBS nennt. Es wird nichts umprojiziert.</translation>
    </message>
    <message>
        <location filename="../algorithms/models/full_waveform.model3"/>
        <source>A LAS, LAZ, COPC or text file, a folder of them, a virtual point cloud (.vpc) or a point-cloud layer.</source>
        <translation>Eine LAS-, LAZ-, COPC- oder Textdatei, ein Ordner mit solchen Dateien, eine virtuelle Punktwolke (.vpc) oder ein Punktwolkenlayer.</translation>
    </message>
    <message>
        <location filename="../algorithms/models/full_waveform.model3"/>
        <source>Hollaus,OPALS,full-waveform,echo ratio,echo width,decision tree</source>
        <translation>Wellenform,Echoverhältnis,Echobreite,Entscheidungsbaum,Hollaus,OPALS,full-waveform,echo ratio,echo width,decision tree</translation>
    </message>
    <message>
        <location filename="../algorithms/models/full_waveform.model3"/>
        <source>From the kernel's centre to its edge, in metres. Less than one cell changes nothing.</source>
        <translation>Von der Mitte des Strukturelements bis zu seinem Rand, in Metern. Weniger als eine Zelle bewirkt nichts.</translation>
    </message>
    <message>
        <location filename="../algorithms/models/full_waveform.model3"/>
        <source>Draws building and vegetation polygons from a point cloud by the published decision tree</source>
        <translation>Zeichnet mit dem veröffentlichten Entscheidungsbaum Gebäude- und Vegetationspolygone aus einer Punktwolke</translation>
    </message>
    <message>
        <location filename="../algorithms/models/full_waveform.model3"/>
        <source>One valid polygon for each area, along the edges of its cells.</source>
        <translation>Ein gültiges Polygon je Fläche, entlang der Ränder ihrer Zellen.</translation>
    </message>
    <message>
        <location filename="../algorithms/models/full_waveform.model3"/>
        <source>Buildings and vegetation from full-waveform LiDAR</source>
        <translation>Gebäude und Vegetation aus Full-Waveform-LiDAR</translation>
    </message>
    <message>
        <location filename="../algorithms/models/full_waveform.model3"/>
        <source>Smallest building (m²)</source>
        <translation>Kleinstes Gebäude (m²)</translation>
    </message>
    <message>
        <location filename="../algorithms/models/full_waveform.model3"/>
        <source>Radius of the cleaning (m)</source>
        <translation>Radius der Bereinigung (m)</translation>
    </message>
    <message>
        <location filename="../algorithms/models/full_waveform.model3"/>
        <source>Smallest vegetation (m²)</source>
        <translation>Kleinste Vegetationsfläche (m²)</translation>
    </message>
    <message>
        <location filename="../algorithms/models/lidar_and_imagery.model3"/>
        <source>Each region learns its colours from its points.</source>
        <translation>Jede Region lernt ihre Farben anhand ihrer Punkte.</translation>
    </message>
    <message>
        <location filename="../algorithms/models/lidar_and_imagery.model3"/>
        <source>A smooth surface over the trees.</source>
        <translation>Eine glatte Oberfläche über den Bäumen.</translation>
    </message>
    <message>
        <location filename="../algorithms/models/lidar_and_imagery.model3"/>
        <source>Channels part the crowns.</source>
        <translation>Rinnen trennen die Kronen.</translation>
    </message>
    <message>
        <location filename="../algorithms/models/lidar_and_imagery.model3"/>
        <source>A crown that is too long is split again.</source>
        <translation>Eine zu lange Krone wird erneut geteilt.</translation>
    </message>
    <message>
        <location filename="../algorithms/models/lidar_and_imagery.model3"/>
        <source>Rough regions of building and tree.</source>
        <translation>Grobe Gebäude- und Baumregionen.</translation>
    </message>
    <message>
        <location filename="../algorithms/models/lidar_and_imagery.model3"/>
        <source>Classes take the edges of the segments.</source>
        <translation>Die Klassen übernehmen die Kanten der Segmente.</translation>
    </message>
    <message>
        <location filename="../algorithms/models/lidar_and_imagery.model3"/>
        <source>Wins back roofs that lie in shadow.</source>
        <translation>Gewinnt Dächer zurück, die im Schatten liegen.</translation>
    </message>
    <message>
        <location filename="../algorithms/models/lidar_and_imagery.model3"/>
        <source>NDVI, or a colour index without near-infrared.</source>
        <translation>NDVI oder, ohne nahes Infrarot, ein Farbindex.</translation>
    </message>
    <message>
        <location filename="../algorithms/models/lidar_and_imagery.model3"/>
        <source>Puts the image's roofs over the points.</source>
        <translation>Schiebt die Dächer des Bilds über die Punkte.</translation>
    </message>
    <message>
        <location filename="../algorithms/models/lidar_and_imagery.model3"/>
        <source>Wall and Danielsson's polygons.</source>
        <translation>Polygone nach Wall und Danielsson.</translation>
    </message>
    <message>
        <location filename="../algorithms/models/lidar_and_imagery.model3"/>
        <source>Keeps the buildings, less their spurs.</source>
        <translation>Behält die Gebäude, ohne ihre Ausläufer.</translation>
    </message>
    <message>
        <location filename="../algorithms/models/lidar_and_imagery.model3"/>
        <source>Patches of one colour, with sharp edges.</source>
        <translation>Einfarbige Flächen mit scharfen Kanten.</translation>
    </message>
    <message>
        <location filename="../algorithms/models/lidar_and_imagery.model3"/>
        <source>Shadow would spoil the training.</source>
        <translation>Schatten würde das Training verfälschen.</translation>
    </message>
    <message>
        <location filename="../algorithms/models/lidar_and_imagery.model3"/>
        <source>The highest point in each cell.</source>
        <translation>Der höchste Punkt jeder Zelle.</translation>
    </message>
    <message>
        <location filename="../algorithms/models/lidar_and_imagery.model3"/>
        <source>Bare earth, coarse to fine.</source>
        <translation>Das reine Gelände, von grob nach fein.</translation>
    </message>
    <message>
        <location filename="../algorithms/models/lidar_and_imagery.model3"/>
        <source>Terrain</source>
        <translation>Gelände</translation>
    </message>
    <message>
        <location filename="../algorithms/models/lidar_and_imagery.model3"/>
        <source>Buildings of 10 m² or more.</source>
        <translation>Gebäude ab 10 m².</translation>
    </message>
    <message>
        <location filename="../algorithms/models/lidar_and_imagery.model3"/>
        <source>High and low points give the examples.</source>
        <translation>Hohe und niedrige Punkte liefern die Beispiele.</translation>
    </message>
    <message>
        <location filename="../algorithms/models/lidar_and_imagery.model3"/>
        <source>Finds building outlines and tree crowns by fusing LiDAR, which may be sparse, with an image. This is the method of Muller, Kim and Kelvin. Height and a vegetation index give rough regions. The points then train classifiers on the image, whose edges give the buildings their shape, and the trees are split into ellipses. An image with near-infrared works best. For a satellite image, give the sensor's angles.</source>
        <translation>Findet Gebäudeumrisse und Baumkronen durch Fusion von LiDAR-Daten, auch geringer Dichte, mit einem Bild. Dies ist die Methode von Muller, Kim und Kelvin. Höhe und Vegetationsindex ergeben grobe Regionen. Anhand der Punkte werden dann Klassifikatoren auf dem Bild trainiert, dessen Kanten den Gebäuden ihre Form geben, und die Bäume werden in Ellipsen aufgeteilt. Am besten eignet sich ein Bild mit nahem Infrarot. Geben Sie bei einem Satellitenbild die Winkel des Sensors an.</translation>
    </message>
    <message>
        <location filename="../algorithms/models/lidar_and_imagery.model3"/>
        <source>Muller,fusion,NDVI,satellite,IKONOS,sparse,ellipse</source>
        <translation>Fusion,Satellit,geringe Punktdichte,Ellipse,Muller,fusion,NDVI,satellite,IKONOS,sparse,ellipse</translation>
    </message>
    <message>
        <location filename="../algorithms/models/lidar_and_imagery.model3"/>
        <source>Finds building outlines and tree crowns by fusing LiDAR, which may be sparse, with an image</source>
        <translation>Findet Gebäudeumrisse und Baumkronen durch Fusion von LiDAR-Daten, auch geringer Dichte, mit einem Bild</translation>
    </message>
    <message>
        <location filename="../algorithms/models/lidar_and_imagery.model3"/>
        <source>The height of the bare ground, in the input's unit of height.</source>
        <translation>Die reine Geländehöhe, in der Höheneinheit der Eingabe.</translation>
    </message>
    <message>
        <location filename="../algorithms/models/lidar_and_imagery.model3"/>
        <source>Buildings and trees from LiDAR and imagery</source>
        <translation>Gebäude und Bäume aus LiDAR und Bilddaten</translation>
    </message>
    <message>
        <location filename="../algorithms/models/open_model.py"/>
        <source>Open a Copy in the Model Designer…</source>
        <translation>Kopie im Modellentwurf öffnen…</translation>
    </message>
    <message>
        <location filename="../algorithms/models/subsidence_screening.model3"/>
        <source>A footprint for each house, and a crown for each tree.</source>
        <translation>Ein Grundriss je Haus und eine Krone je Baum.</translation>
    </message>
    <message>
        <location filename="../algorithms/models/subsidence_screening.model3"/>
        <source>Counts the zones that reach each house, and weighs them by the soil.</source>
        <translation>Zählt die Zonen, die jedes Haus erreichen, und gewichtet sie nach dem Boden.</translation>
    </message>
    <message>
        <location filename="../algorithms/models/subsidence_screening.model3"/>
        <source>Maps the risk of subsidence from a point cloud and a soil layer. It finds every house and tree, gives each tree a zone of influence from its height, and classes each house by the zones that reach it and the soil beneath. A tree counts as high water demand unless a register of points gives its species, and unknown soil counts as high shrinkage. This is a screening, not a survey.</source>
        <translation>Kartiert das Setzungsrisiko aus einer Punktwolke und einem Bodenlayer. Das Modell findet alle Häuser und Bäume, gibt jedem Baum nach seiner Höhe eine Einflusszone und stuft jedes Haus nach den Zonen, die es erreichen, und nach dem Boden darunter ein. Für einen Baum wird hoher Wasserbedarf angesetzt, sofern kein Baumkataster aus Punkten seine Art nennt, und für unbekannten Boden hohes Schrumpfpotenzial. Dies ist eine Vorprüfung, kein Gutachten.</translation>
    </message>
    <message>
        <location filename="../algorithms/models/subsidence_screening.model3"/>
        <source>subsidence,risk,clay,soil,roots,insurance,LiDAR</source>
        <translation>Setzung,Senkung,Risiko,Ton,Boden,Baugrund,Wurzeln,Versicherung,subsidence,risk,clay,soil,roots,insurance,LiDAR</translation>
    </message>
    <message>
        <location filename="../algorithms/models/subsidence_screening.model3"/>
        <source>Maps the risk of subsidence from a point cloud and a soil layer</source>
        <translation>Kartiert das Setzungsrisiko aus einer Punktwolke und einem Bodenlayer</translation>
    </message>
    <message>
        <location filename="../algorithms/models/subsidence_screening.model3"/>
        <source>Subsidence screening from LiDAR</source>
        <translation>Vorprüfung des Setzungsrisikos aus LiDAR</translation>
    </message>
    <message>
        <location filename="../algorithms/points/amplitude.py"/>
        <source>Amplitude</source>
        <translation>Amplitude</translation>
    </message>
    <message>
        <location filename="../algorithms/points/amplitude.py"/>
        <source>The amplitude of each cell's highest echo, in the file's own unit.</source>
        <translation>Die Amplitude des höchsten Echos jeder Zelle, in der Einheit der Datei.</translation>
    </message>
    <message>
        <location filename="../algorithms/points/amplitude.py"/>
        <source>Amplitude raster</source>
        <translation>Amplitudenraster</translation>
    </message>
    <message>
        <location filename="../algorithms/points/amplitude.py"/>
        <source>amplitude,intensity,reflectance,full-waveform</source>
        <translation>Amplitude,Intensität,Reflexionsgrad,Wellenform,amplitude,intensity,reflectance,full-waveform</translation>
    </message>
    <message>
        <location filename="../algorithms/points/amplitude.py"/>
        <source>Maps the strength of the highest echo in each cell, which looks like a black-and-white photograph.
It uses the scanner's amplitude if the file has one, and otherwise the intensity. An empty cell takes the value of the nearest one.</source>
        <translation>Kartiert die Stärke des höchsten Echos jeder Zelle; das Ergebnis ähnelt einem Schwarz-Weiß-Foto.
Verwendet wird die Amplitude des Scanners, wenn die Datei sie enthält, sonst die Intensität. Eine leere Zelle erhält den Wert der nächstgelegenen.</translation>
    </message>
    <message>
        <location filename="../algorithms/points/amplitude.py"/>
        <source>{path} has neither amplitude nor intensity.</source>
        <translation>{path} enthält weder Amplitude noch Intensität.</translation>
    </message>
    <message>
        <location filename="../algorithms/points/cell_statistics.py"/>
        <source>Statistic</source>
        <translation>Statistik</translation>
    </message>
    <message>
        <location filename="../algorithms/points/cell_statistics.py"/>
        <source>What is worked out from the attribute of the points in each cell.</source>
        <translation>Was aus dem Attribut der Punkte jeder Zelle berechnet wird.</translation>
    </message>
    <message>
        <location filename="../algorithms/points/cell_statistics.py"/>
        <source>Minimum</source>
        <translation>Minimum</translation>
    </message>
    <message>
        <location filename="../algorithms/points/cell_statistics.py"/>
        <source>Maximum</source>
        <translation>Maximum</translation>
    </message>
    <message>
        <location filename="../algorithms/points/cell_statistics.py"/>
        <source>Mean</source>
        <translation>Mittelwert</translation>
    </message>
    <message>
        <location filename="../algorithms/points/cell_statistics.py"/>
        <source>Count</source>
        <translation>Anzahl</translation>
    </message>
    <message>
        <location filename="../algorithms/points/cell_statistics.py"/>
        <source>Standard deviation</source>
        <translation>Standardabweichung</translation>
    </message>
    <message>
        <location filename="../algorithms/points/cell_statistics.py"/>
        <source>Percentile</source>
        <translation>Perzentil</translation>
    </message>
    <message>
        <location filename="../algorithms/points/cell_statistics.py"/>
        <source>Value of the highest point</source>
        <translation>Wert des höchsten Punkts</translation>
    </message>
    <message>
        <location filename="../algorithms/points/cell_statistics.py"/>
        <source>Percentile (%)</source>
        <translation>Perzentil (%)</translation>
    </message>
    <message>
        <location filename="../algorithms/points/cell_statistics.py"/>
        <source>Which percentile, if that is the statistic. 50 is the median.</source>
        <translation>Welches Perzentil, falls diese Statistik gewählt ist. 50 ist der Median.</translation>
    </message>
    <message>
        <location filename="../algorithms/points/cell_statistics.py"/>
        <source>Cell statistic</source>
        <translation>Zellstatistik</translation>
    </message>
    <message>
        <location filename="../algorithms/points/cell_statistics.py"/>
        <source>The statistic, in the attribute's unit.</source>
        <translation>Die Statistik, in der Einheit des Attributs.</translation>
    </message>
    <message>
        <location filename="../algorithms/points/cell_statistics.py"/>
        <source>Cell statistics of points</source>
        <translation>Zellstatistik aus Punkten</translation>
    </message>
    <message>
        <location filename="../algorithms/points/cell_statistics.py"/>
        <source>rasterise,binning,density,intensity,minimum,maximum,mean,percentile</source>
        <translation>rastern,Dichte,Punktdichte,Intensität,Minimum,Maximum,Mittelwert,Perzentil,rasterise,binning,density,intensity,minimum,maximum,mean,percentile</translation>
    </message>
    <message>
        <location filename="../algorithms/points/cell_statistics.py"/>
        <source>Makes a raster of one statistic of any attribute of the points in each cell.
An empty cell has no value, or a count of 0. Points that are withheld or labelled as noise or wires are left out, and exact duplicates count once.</source>
        <translation>Erzeugt ein Raster mit einer Statistik eines beliebigen Attributs der Punkte jeder Zelle.
Eine leere Zelle hat keinen Wert bzw. die Anzahl 0. Punkte, die als zurückgehalten (withheld), als Rauschen oder als Leitung gekennzeichnet sind, werden ausgelassen; exakte Duplikate zählen einfach.</translation>
    </message>
    <message>
        <location filename="../algorithms/points/classify_ground.py"/>
        <source>Tolerance (m)</source>
        <translation>Toleranz (m)</translation>
    </message>
    <message>
        <location filename="../algorithms/points/classify_ground.py"/>
        <source>How many metres above level terrain a point still counts as ground. More is allowed on a slope.</source>
        <translation>Bis zu wie vielen Metern über ebenem Gelände ein Punkt noch als Boden gilt. Am Hang ist mehr zulässig.</translation>
    </message>
    <message>
        <location filename="../algorithms/points/classify_ground.py"/>
        <source>Points with ground</source>
        <translation>Punkte mit Bodenklasse</translation>
    </message>
    <message>
        <location filename="../algorithms/points/classify_ground.py"/>
        <source>The same points in the same order, with the ground as class 2.</source>
        <translation>Dieselben Punkte in derselben Reihenfolge, mit dem Boden als Klasse 2.</translation>
    </message>
    <message>
        <location filename="../algorithms/points/classify_ground.py"/>
        <source>Classify ground</source>
        <translation>Boden klassifizieren</translation>
    </message>
    <message>
        <location filename="../algorithms/points/classify_ground.py"/>
        <source>ground filter,bare earth,class 2,LAS,LAZ,noise</source>
        <translation>Bodenfilter,Bodenpunkte,Gelände,Klasse 2,Rauschen,ground filter,bare earth,class 2,LAS,LAZ,noise</translation>
    </message>
    <message>
        <location filename="../algorithms/points/classify_ground.py"/>
        <source>Copies a point cloud with its ground points in class 2.
The filter needs no settings, and copes with cliffs, embankments, forest, low outliers, water and halls. Strays, haze and cloud become class 7 below the ground and 18 above it. Other points of classes 0 and 2 become class 1, and the rest keep their class. Points that are withheld or already labelled as noise or wires are left as they are.</source>
        <translation>Kopiert eine Punktwolke und weist ihren Bodenpunkten Klasse 2 zu.
Der Filter braucht keine Einstellungen und kommt mit Steilwänden, Dämmen, Wald, tief liegenden Ausreißern, Wasser und Hallen zurecht. Ausreißer, Dunst und Wolken erhalten unter dem Gelände Klasse 7 und darüber Klasse 18. Andere Punkte der Klassen 0 und 2 erhalten Klasse 1; der Rest behält seine Klasse. Punkte, die als zurückgehalten (withheld) oder bereits als Rauschen oder Leitung gekennzeichnet sind, bleiben unverändert.</translation>
    </message>
    <message>
        <location filename="../algorithms/points/decompose_waveforms.py"/>
        <source>A LAS or LAZ file of point format 4, 5, 9 or 10, with its waveforms inside it or in a .wdp file beside it.</source>
        <translation>Eine LAS- oder LAZ-Datei im Punktformat 4, 5, 9 oder 10, deren Wellenformen in ihr selbst oder in einer .wdp-Datei daneben liegen.</translation>
    </message>
    <message>
        <location filename="../algorithms/points/decompose_waveforms.py"/>
        <source>Points to write</source>
        <translation>Zu schreibende Punkte</translation>
    </message>
    <message>
        <location filename="../algorithms/points/decompose_waveforms.py"/>
        <source>The file's own points keep their place, order and attributes. Every echo found gives new points along the beam, including weak ones that the scanner's software left out.</source>
        <translation>„Die Punkte der Datei“ behalten Lage, Reihenfolge und Attribute. „Alle gefundenen Echos“ ergibt neue Punkte entlang des Strahls, auch schwache, die die Scannersoftware ausgelassen hat.</translation>
    </message>
    <message>
        <location filename="../algorithms/points/decompose_waveforms.py"/>
        <source>The file's own points</source>
        <translation>Die Punkte der Datei</translation>
    </message>
    <message>
        <location filename="../algorithms/points/decompose_waveforms.py"/>
        <source>Every echo found</source>
        <translation>Alle gefundenen Echos</translation>
    </message>
    <message>
        <location filename="../algorithms/points/decompose_waveforms.py"/>
        <source>Weakest echo (× noise)</source>
        <translation>Schwächstes Echo (× Rauschen)</translation>
    </message>
    <message>
        <location filename="../algorithms/points/decompose_waveforms.py"/>
        <source>How many standard deviations of the noise an echo must rise above the background, if no point marks it.</source>
        <translation>Um wie viele Standardabweichungen des Rauschens ein Echo den Hintergrund übersteigen muss, wenn kein Punkt es markiert.</translation>
    </message>
    <message>
        <location filename="../algorithms/points/decompose_waveforms.py"/>
        <source>Echoes</source>
        <translation>Echos</translation>
    </message>
    <message>
        <location filename="../algorithms/points/decompose_waveforms.py"/>
        <source>The points with “Echo width” (full width at half maximum, in ns) and “Echo amplitude”, and no waveforms.</source>
        <translation>Die Punkte mit „Echo width“ (Halbwertsbreite, in ns) und „Echo amplitude“, ohne Wellenformen.</translation>
    </message>
    <message>
        <location filename="../algorithms/points/decompose_waveforms.py"/>
        <source>Median difference from the scanner's widths (ns)</source>
        <translation>Median der Abweichung von den Breiten des Scanners (ns)</translation>
    </message>
    <message>
        <location filename="../algorithms/points/decompose_waveforms.py"/>
        <source>Given when the file's own points are written and already have a width.</source>
        <translation>Wird ausgegeben, wenn die Punkte der Datei geschrieben werden und bereits eine Breite haben.</translation>
    </message>
    <message>
        <location filename="../algorithms/points/decompose_waveforms.py"/>
        <source>Decompose waveforms</source>
        <translation>Wellenformen zerlegen</translation>
    </message>
    <message>
        <location filename="../algorithms/points/decompose_waveforms.py"/>
        <source>full-waveform,Gaussian,decomposition,echo width,pulse width,amplitude,wdp</source>
        <translation>Wellenform,Gauß,Zerlegung,Echobreite,Pulsbreite,Amplitude,full-waveform,Gaussian,decomposition,echo width,pulse width,amplitude,wdp</translation>
    </message>
    <message>
        <location filename="../algorithms/points/decompose_waveforms.py"/>
        <source>Fits a sum of Gaussian pulses to each recorded waveform, and writes each echo's amplitude and width.
Foliage widens an echo and a roof does not, so the other tools use the width where they find it. The amplitude is the height of the peak above the background, times the digitiser's gain. A point with no echo at its place gets no value.
Compressed waveforms (.wdz) must be unpacked first.</source>
        <translation>Passt an jede aufgezeichnete Wellenform eine Summe von Gaußpulsen an und schreibt Amplitude und Breite jedes Echos.
Laub verbreitert ein Echo, ein Dach nicht; daher nutzen die anderen Werkzeuge die Breite, wo sie vorliegt. Die Amplitude ist die Höhe des Maximums über dem Hintergrund, multipliziert mit der Verstärkung des Digitalisierers. Ein Punkt, an dessen Stelle kein Echo liegt, erhält keinen Wert.
Komprimierte Wellenformen (.wdz) müssen zuerst entpackt werden.</translation>
    </message>
    <message>
        <location filename="../algorithms/points/echo_width.py"/>
        <source>Accept points without echo width</source>
        <translation>Punkte ohne Echobreite zulassen</translation>
    </message>
    <message>
        <location filename="../algorithms/points/echo_width.py"/>
        <source>Write an empty raster instead of stopping, so that a model can go on without echo width.</source>
        <translation>Ein leeres Raster schreiben, statt abzubrechen, damit ein Modell ohne Echobreite fortfahren kann.</translation>
    </message>
    <message>
        <location filename="../algorithms/points/echo_width.py"/>
        <source>The width of each cell's highest echo, in the file's own unit.</source>
        <translation>Die Breite des höchsten Echos jeder Zelle, in der Einheit der Datei.</translation>
    </message>
    <message>
        <location filename="../algorithms/points/echo_width.py"/>
        <source>echo width,pulse width,EW,full-waveform,FWHM</source>
        <translation>Echobreite,Pulsbreite,Wellenform,Halbwertsbreite,echo width,pulse width,EW,full-waveform,FWHM</translation>
    </message>
    <message>
        <location filename="../algorithms/points/echo_width.py"/>
        <source>Maps the width of the highest echo in each cell, which is narrow on roofs and wide in foliage.
The width is read from an extra dimension such as Pulse width or EchoWidth. An empty cell takes the value of the nearest one.</source>
        <translation>Kartiert die Breite des höchsten Echos jeder Zelle; es ist auf Dächern schmal und im Laub breit.
Die Breite wird aus einem Zusatzattribut wie „Pulse width“ oder „EchoWidth“ gelesen. Eine leere Zelle erhält den Wert der nächstgelegenen.</translation>
    </message>
    <message>
        <location filename="../algorithms/points/echo_width.py"/>
        <source>{path} has no echo width. If it has waveforms, decompose them first. If the width is under another name, use Cell statistics of points.</source>
        <translation>{path} enthält keine Echobreite. Falls die Datei Wellenformen enthält, zerlegen Sie diese zuerst. Steht die Breite unter einem anderen Namen, verwenden Sie „Zellstatistik aus Punkten“.</translation>
    </message>
    <message>
        <location filename="../algorithms/points/echo_width.py"/>
        <source>{path} has no echo width, so the raster is empty.</source>
        <translation>{path} enthält keine Echobreite; das Raster ist daher leer.</translation>
    </message>
    <message>
        <location filename="../algorithms/points/grid_points.py"/>
        <source>Moving planes follow slopes, a moving average smooths, and the nearest neighbour keeps each value as it is.</source>
        <translation>Gleitende Schrägebenen folgen Neigungen, ein gleitendes Mittel glättet, und der nächste Nachbar übernimmt jeden Wert unverändert.</translation>
    </message>
    <message>
        <location filename="../algorithms/points/grid_points.py"/>
        <source>Moving planes</source>
        <translation>Gleitende Schrägebenen</translation>
    </message>
    <message>
        <location filename="../algorithms/points/grid_points.py"/>
        <source>Moving average</source>
        <translation>Gleitendes Mittel</translation>
    </message>
    <message>
        <location filename="../algorithms/points/grid_points.py"/>
        <source>Nearest neighbour</source>
        <translation>Nächster Nachbar</translation>
    </message>
    <message>
        <location filename="../algorithms/points/grid_points.py"/>
        <source>How many of the nearest points make a plane or an average. A plane needs four to have a standard error.</source>
        <translation>Aus wie vielen der nächsten Punkte eine Ebene oder ein Mittel gebildet wird. Für einen Standardfehler braucht eine Ebene vier.</translation>
    </message>
    <message>
        <location filename="../algorithms/points/grid_points.py"/>
        <source>Gridded values</source>
        <translation>Interpolierte Werte</translation>
    </message>
    <message>
        <location filename="../algorithms/points/grid_points.py"/>
        <source>The attribute at the centre of each cell.</source>
        <translation>Das Attribut in der Mitte jeder Zelle.</translation>
    </message>
    <message>
        <location filename="../algorithms/points/grid_points.py"/>
        <source>Standard error (σ)</source>
        <translation>Standardfehler (σ)</translation>
    </message>
    <message>
        <location filename="../algorithms/points/grid_points.py"/>
        <source>How uncertain each value is, in the attribute's unit. The nearest neighbour has none.</source>
        <translation>Wie unsicher jeder Wert ist, in der Einheit des Attributs. Beim nächsten Nachbarn gibt es keinen.</translation>
    </message>
    <message>
        <location filename="../algorithms/points/grid_points.py"/>
        <source>Grid points</source>
        <translation>Punkte auf ein Gitter interpolieren</translation>
    </message>
    <message>
        <location filename="../algorithms/points/grid_points.py"/>
        <source>interpolate,gridding,moving planes,least squares,moving average,nearest neighbour,sigma</source>
        <translation>interpolieren,Gitter,rastern,gleitende Schrägebenen,kleinste Quadrate,gleitendes Mittel,nächster Nachbar,interpolate,gridding,moving planes,least squares,moving average,nearest neighbour,sigma</translation>
    </message>
    <message>
        <location filename="../algorithms/points/grid_points.py"/>
        <source>Interpolates heights, or any other attribute, from the points nearest to the centre of each cell.
All points count, so thin the cloud to its highest points first if you want the top surface. A plane is never followed beyond the values that it was fitted to.</source>
        <translation>Interpoliert Höhen oder ein beliebiges anderes Attribut aus den Punkten, die der Mitte jeder Zelle am nächsten liegen.
Alle Punkte zählen; dünnen Sie die Punktwolke daher zuerst auf ihre höchsten Punkte aus, wenn Sie die oberste Fläche erhalten möchten. Eine Ebene wird nie über die Werte hinaus fortgesetzt, an die sie angepasst wurde.</translation>
    </message>
    <message>
        <location filename="../algorithms/points/highest_points.py"/>
        <source>Highest points</source>
        <translation>Höchste Punkte</translation>
    </message>
    <message>
        <location filename="../algorithms/points/highest_points.py"/>
        <source>One point for each cell, with all its attributes.</source>
        <translation>Ein Punkt je Zelle, mit all seinen Attributen.</translation>
    </message>
    <message>
        <location filename="../algorithms/points/highest_points.py"/>
        <source>Thin to the highest points</source>
        <translation>Auf die höchsten Punkte ausdünnen</translation>
    </message>
    <message>
        <location filename="../algorithms/points/highest_points.py"/>
        <source>thin,decimate,subsample,surface,highest</source>
        <translation>ausdünnen,reduzieren,Stichprobe,Oberfläche,höchste,thin,decimate,subsample,surface,highest</translation>
    </message>
    <message>
        <location filename="../algorithms/points/highest_points.py"/>
        <source>Keeps only the highest point of each cell, which leaves the points near the surface.
Points that are withheld or labelled as noise or wires are never chosen.</source>
        <translation>Behält nur den höchsten Punkt jeder Zelle, sodass die oberflächennahen Punkte übrig bleiben.
Punkte, die als zurückgehalten (withheld), als Rauschen oder als Leitung gekennzeichnet sind, werden nie gewählt.</translation>
    </message>
    <message>
        <location filename="../algorithms/points/highest_points.py"/>
        <source>Points kept: {kept} of {total}.</source>
        <translation>Behaltene Punkte: {kept} von {total}.</translation>
    </message>
    <message>
        <location filename="../algorithms/points/inspect_point_cloud.py"/>
        <source>Inspection</source>
        <translation>Prüfbericht</translation>
    </message>
    <message>
        <location filename="../algorithms/points/inspect_point_cloud.py"/>
        <source>A page of figures, maps and advice that opens in any browser.</source>
        <translation>Eine Seite mit Kennzahlen, Karten und Hinweisen, die sich in jedem Browser öffnen lässt.</translation>
    </message>
    <message>
        <location filename="../algorithms/points/inspect_point_cloud.py"/>
        <source>Points</source>
        <translation>Punkte</translation>
    </message>
    <message>
        <location filename="../algorithms/points/inspect_point_cloud.py"/>
        <source>The number of points, including noise and duplicates.</source>
        <translation>Die Anzahl der Punkte, einschließlich Rauschen und Duplikaten.</translation>
    </message>
    <message>
        <location filename="../algorithms/points/inspect_point_cloud.py"/>
        <source>The area that has points.</source>
        <translation>Die Fläche, auf der Punkte liegen.</translation>
    </message>
    <message>
        <location filename="../algorithms/points/inspect_point_cloud.py"/>
        <source>Points per m²</source>
        <translation>Punkte pro m²</translation>
    </message>
    <message>
        <location filename="../algorithms/points/inspect_point_cloud.py"/>
        <source>The usual density where there are points.</source>
        <translation>Die übliche Dichte dort, wo Punkte liegen.</translation>
    </message>
    <message>
        <location filename="../algorithms/points/inspect_point_cloud.py"/>
        <source>Pulses per m²</source>
        <translation>Pulse pro m²</translation>
    </message>
    <message>
        <location filename="../algorithms/points/inspect_point_cloud.py"/>
        <source>The same, counting each pulse once.</source>
        <translation>Dasselbe, wobei jeder Puls nur einmal zählt.</translation>
    </message>
    <message>
        <location filename="../algorithms/points/inspect_point_cloud.py"/>
        <source>Inspect point cloud</source>
        <translation>Punktwolke prüfen</translation>
    </message>
    <message>
        <location filename="../algorithms/points/inspect_point_cloud.py"/>
        <source>inspect,information,check,quality,density,returns,classes,CRS,units,noise,coverage,lasinfo</source>
        <translation>prüfen,untersuchen,Informationen,Kontrolle,Qualität,Punktdichte,Echos,Klassen,KBS,Einheiten,Rauschen,Abdeckung,inspect,information,check,quality,density,returns,classes,CRS,units,noise,coverage,lasinfo</translation>
    </message>
    <message>
        <location filename="../algorithms/points/inspect_point_cloud.py"/>
        <source>Reports what a survey holds, what Rooftree will assume about it, and what results to expect.
It gives the density, returns, classes, CRS and units, echo width, noise and coverage, with maps. Run it first on a survey that is new to you, or when a result surprises you.</source>
        <translation>Berichtet, was eine Befliegung enthält, was Rooftree über sie annehmen wird und welche Ergebnisse zu erwarten sind.
Der Bericht nennt Dichte, Echos, Klassen, KBS und Einheiten, Echobreite, Rauschen und Abdeckung, mit Karten. Führen Sie das Werkzeug zuerst aus, wenn Sie eine Befliegung noch nicht kennen oder ein Ergebnis Sie überrascht.</translation>
    </message>
    <message>
        <location filename="../algorithms/points/shared.py"/>
        <source>Attribute</source>
        <translation>Attribut</translation>
    </message>
    <message>
        <location filename="../algorithms/points/shared.py"/>
        <source>Z, or any other dimension of the points, such as Intensity, Amplitude, Echo width or an extra dimension.</source>
        <translation>Z oder ein beliebiges anderes Attribut der Punkte, etwa Intensity, Amplitude, Echo width oder ein Zusatzattribut.</translation>
    </message>
    <message>
        <location filename="../algorithms/points/shared.py"/>
        <source>Search radius (m)</source>
        <translation>Suchradius (m)</translation>
    </message>
    <message>
        <location filename="../algorithms/points/shared.py"/>
        <source>A cell with no point within this many metres gets no value. Left unset, it suits the spacing of the points.</source>
        <translation>Eine Zelle ohne Punkt im Umkreis von so vielen Metern erhält keinen Wert. Ohne Angabe richtet sich der Radius nach dem Punktabstand.</translation>
    </message>
    <message>
        <location filename="../algorithms/points/terrain_methods.py"/>
        <source>Automatic</source>
        <translation>Automatisch</translation>
    </message>
    <message>
        <location filename="../algorithms/points/terrain_methods.py"/>
        <source>The file's ground class</source>
        <translation>Bodenklasse der Datei</translation>
    </message>
    <message>
        <location filename="../algorithms/points/terrain_methods.py"/>
        <source>Hierarchical seeds and splines in tension (Muller)</source>
        <translation>Hierarchische Saatpunkte und Splines unter Spannung (Muller)</translation>
    </message>
    <message>
        <location filename="../algorithms/points/terrain_methods.py"/>
        <source>Opening (Li)</source>
        <translation>Opening (Li)</translation>
    </message>
    <message>
        <location filename="../algorithms/points/terrain_methods.py"/>
        <source>The automatic filter needs no settings and is the most accurate. Hierarchical seeds give a smooth terrain without cliffs. The opening suits level towns only.</source>
        <translation>Der automatische Filter braucht keine Einstellungen und ist am genauesten. Hierarchische Saatpunkte ergeben ein glattes Gelände ohne Steilwände. Das Opening eignet sich nur für Orte in ebenem Gelände.</translation>
    </message>
    <message>
        <location filename="../algorithms/points/terrain_methods.py"/>
        <source>Hierarchical seeds: largest building (m)</source>
        <translation>Hierarchische Saatpunkte: größtes Gebäude (m)</translation>
    </message>
    <message>
        <location filename="../algorithms/points/terrain_methods.py"/>
        <source>A smooth sheet larger than a square with this side, in metres, is taken for ground.</source>
        <translation>Eine glatte Fläche, die größer ist als ein Quadrat mit dieser Seitenlänge, in Metern, gilt als Boden.</translation>
    </message>
    <message>
        <location filename="../algorithms/points/terrain_methods.py"/>
        <source>Hierarchical seeds: object height (m)</source>
        <translation>Hierarchische Saatpunkte: Objekthöhe (m)</translation>
    </message>
    <message>
        <location filename="../algorithms/points/terrain_methods.py"/>
        <source>Two classes of heights in a window are ground and objects if they are more than this many metres apart.</source>
        <translation>Zwei Höhenklassen in einem Fenster gelten als Boden und Objekte, wenn sie mehr als so viele Meter auseinanderliegen.</translation>
    </message>
    <message>
        <location filename="../algorithms/points/terrain_methods.py"/>
        <source>Opening: window (m)</source>
        <translation>Opening: Fenster (m)</translation>
    </message>
    <message>
        <location filename="../algorithms/points/terrain_methods.py"/>
        <source>The side of the square, in metres. Anything narrower is removed, so it must exceed the widest building.</source>
        <translation>Die Seitenlänge des Quadrats, in Metern. Alles Schmalere wird entfernt; sie muss daher größer sein als das breiteste Gebäude.</translation>
    </message>
    <message>
        <location filename="../algorithms/points/terrain_methods.py"/>
        <source>Opening: smoothing (m)</source>
        <translation>Opening: Glättung (m)</translation>
    </message>
    <message>
        <location filename="../algorithms/points/terrain_methods.py"/>
        <source>The side, in metres, of the square over which the opened surface is averaged.</source>
        <translation>Die Seitenlänge des Quadrats, in Metern, über das die Oberfläche nach dem Opening gemittelt wird.</translation>
    </message>
    <message>
        <location filename="../algorithms/points/terrain_methods.py"/>
        <source>Terrain model</source>
        <translation>Geländemodell</translation>
    </message>
    <message>
        <location filename="../algorithms/provider.py"/>
        <source>Buildings, vegetation and trees from airborne surveys</source>
        <translation>Gebäude, Vegetation und Bäume aus Befliegungen</translation>
    </message>
    <message>
        <location filename="../algorithms/provider.py"/>
        <source>machine-translated</source>
        <translation>maschinell übersetzt</translation>
    </message>
    <message>
        <location filename="../algorithms/shapes/masks.py"/>
        <source>Mask or classes</source>
        <translation>Maske oder Klassen</translation>
    </message>
    <message>
        <location filename="../algorithms/shapes/masks.py"/>
        <source>A raster of whole numbers, in which 0 is the background.</source>
        <translation>Ein Raster aus ganzen Zahlen, in dem 0 der Hintergrund ist.</translation>
    </message>
    <message>
        <location filename="../algorithms/shapes/masks.py"/>
        <source>Class</source>
        <translation>Klasse</translation>
    </message>
    <message>
        <location filename="../algorithms/shapes/masks.py"/>
        <source>Work on the cells that have this value. Left unset, every value but 0 counts.</source>
        <translation>Die Zellen mit diesem Wert bearbeiten. Ohne Angabe zählt jeder Wert außer 0.</translation>
    </message>
    <message>
        <location filename="../algorithms/shapes/morphology.py"/>
        <source>Operation</source>
        <translation>Operation</translation>
    </message>
    <message>
        <location filename="../algorithms/shapes/morphology.py"/>
        <source>Opening removes specks and thin parts, closing fills holes and cracks, eroding shrinks and dilating grows.</source>
        <translation>Öffnen entfernt Sprenkel und schmale Teile, Schließen füllt Löcher und Risse, Erodieren verkleinert und Dilatieren vergrößert.</translation>
    </message>
    <message>
        <location filename="../algorithms/shapes/morphology.py"/>
        <source>Open</source>
        <translation>Öffnen (Opening)</translation>
    </message>
    <message>
        <location filename="../algorithms/shapes/morphology.py"/>
        <source>Close</source>
        <translation>Schließen (Closing)</translation>
    </message>
    <message>
        <location filename="../algorithms/shapes/morphology.py"/>
        <source>Erode</source>
        <translation>Erodieren</translation>
    </message>
    <message>
        <location filename="../algorithms/shapes/morphology.py"/>
        <source>Dilate</source>
        <translation>Dilatieren</translation>
    </message>
    <message>
        <location filename="../algorithms/shapes/morphology.py"/>
        <source>Kernel</source>
        <translation>Strukturelement</translation>
    </message>
    <message>
        <location filename="../algorithms/shapes/morphology.py"/>
        <source>The shape that is slid over the mask. A circle treats all directions alike.</source>
        <translation>Die Form, die über die Maske geschoben wird. Ein Kreis behandelt alle Richtungen gleich.</translation>
    </message>
    <message>
        <location filename="../algorithms/shapes/morphology.py"/>
        <source>Circle</source>
        <translation>Kreis</translation>
    </message>
    <message>
        <location filename="../algorithms/shapes/morphology.py"/>
        <source>Square</source>
        <translation>Quadrat</translation>
    </message>
    <message>
        <location filename="../algorithms/shapes/morphology.py"/>
        <source>Diamond</source>
        <translation>Raute</translation>
    </message>
    <message>
        <location filename="../algorithms/shapes/morphology.py"/>
        <source>Keep out of</source>
        <translation>Ausschlussmaske</translation>
    </message>
    <message>
        <location filename="../algorithms/shapes/morphology.py"/>
        <source>A mask where the result is always 0, such as the buildings when cleaning vegetation.</source>
        <translation>Eine Maske, in der das Ergebnis immer 0 ist, etwa die Gebäude beim Bereinigen der Vegetation.</translation>
    </message>
    <message>
        <location filename="../algorithms/shapes/morphology.py"/>
        <source>Mask</source>
        <translation>Maske</translation>
    </message>
    <message>
        <location filename="../algorithms/shapes/morphology.py"/>
        <source>1 on the objects and 0 elsewhere.</source>
        <translation>1 auf den Objekten, sonst 0.</translation>
    </message>
    <message>
        <location filename="../algorithms/shapes/morphology.py"/>
        <source>open,close,erode,dilate,morphology,clean,mask</source>
        <translation>öffnen,schließen,Opening,Closing,Erosion,Dilatation,Morphologie,bereinigen,Maske,open,close,erode,dilate,morphology,clean,mask</translation>
    </message>
    <message>
        <location filename="../algorithms/shapes/morphology.py"/>
        <source>Opens, closes, erodes or dilates a mask, or one class of a raster.
It works by distance transform, so a large radius costs little more than a small one. Cells without data neither erode nor dilate their neighbours, and stay without data.</source>
        <translation>Öffnet, schließt, erodiert oder dilatiert eine Maske oder eine Klasse eines Rasters.
Gerechnet wird mit einer Distanztransformation, sodass ein großer Radius kaum länger dauert als ein kleiner. Zellen ohne Daten erodieren und dilatieren ihre Nachbarn nicht und bleiben ohne Daten.</translation>
    </message>
    <message>
        <location filename="../algorithms/shapes/regularise_outlines.py"/>
        <source>Polygons</source>
        <translation>Polygone</translation>
    </message>
    <message>
        <location filename="../algorithms/shapes/regularise_outlines.py"/>
        <source>Any polygon layer, such as footprints traced from a raster.</source>
        <translation>Ein beliebiger Polygonlayer, etwa aus einem Raster vektorisierte Grundrisse.</translation>
    </message>
    <message>
        <location filename="../algorithms/shapes/regularise_outlines.py"/>
        <source>Right angles finds each building's own directions, and keeps real diagonals and curves. The other two only leave vertices out: Douglas–Peucker by distance, Wall–Danielsson by area.</source>
        <translation>„Rechte Winkel“ findet die eigenen Richtungen jedes Gebäudes und erhält echte Schrägen und Bögen. Die beiden anderen Methoden lassen nur Stützpunkte weg: Douglas-Peucker nach Abstand, Wall-Danielsson nach Fläche.</translation>
    </message>
    <message>
        <location filename="../algorithms/shapes/regularise_outlines.py"/>
        <source>Right angles</source>
        <translation>Rechte Winkel</translation>
    </message>
    <message>
        <location filename="../algorithms/shapes/regularise_outlines.py"/>
        <source>Douglas–Peucker</source>
        <translation>Douglas-Peucker</translation>
    </message>
    <message>
        <location filename="../algorithms/shapes/regularise_outlines.py"/>
        <source>Wall–Danielsson</source>
        <translation>Wall-Danielsson</translation>
    </message>
    <message>
        <location filename="../algorithms/shapes/regularise_outlines.py"/>
        <source>The furthest that an edge may move, in metres. For outlines traced from a raster, give about two cells.</source>
        <translation>Wie weit sich eine Kante höchstens verschieben darf, in Metern. Geben Sie für aus einem Raster vektorisierte Umrisse etwa zwei Zellen an.</translation>
    </message>
    <message>
        <location filename="../algorithms/shapes/regularise_outlines.py"/>
        <source>regularise,regularize,orthogonalise,square,simplify,generalise,footprint,Douglas,Wall,Danielsson</source>
        <translation>regularisieren,orthogonalisieren,rechtwinklig,begradigen,vereinfachen,generalisieren,Grundriss,regularise,regularize,orthogonalise,square,simplify,generalise,footprint,Douglas,Wall,Danielsson</translation>
    </message>
    <message>
        <location filename="../algorithms/shapes/regularise_outlines.py"/>
        <source>Redraws ragged polygons with straight edges. Courtyards are kept, and every result is valid.
Polygons that touch, or nearly touch, are redrawn together: their fronts stay in line, and they share their party walls exactly. Polygons that lie on top of each other are redrawn one by one.</source>
        <translation>Zeichnet ausgefranste Polygone mit geraden Kanten neu. Innenhöfe bleiben erhalten, und jedes Ergebnis ist gültig.
Polygone, die sich berühren oder fast berühren, werden gemeinsam neu gezeichnet: Ihre Fronten bleiben in einer Flucht, und ihre Trennwände sind deckungsgleich. Übereinanderliegende Polygone werden einzeln neu gezeichnet.</translation>
    </message>
    <message>
        <location filename="../algorithms/shapes/vectorise.py"/>
        <source>Minimum mapping unit (m²)</source>
        <translation>Mindestkartierfläche (m²)</translation>
    </message>
    <message>
        <location filename="../algorithms/shapes/vectorise.py"/>
        <source>Smallest hole (m²)</source>
        <translation>Kleinstes Loch (m²)</translation>
    </message>
    <message>
        <location filename="../algorithms/shapes/vectorise.py"/>
        <source>Holes of fewer square metres than this are filled.</source>
        <translation>Löcher mit weniger Quadratmetern werden gefüllt.</translation>
    </message>
    <message>
        <location filename="../algorithms/shapes/vectorise.py"/>
        <source>Heights in metres, from which each polygon gets its mean and top height.</source>
        <translation>Höhen in Metern, aus denen jedes Polygon seine mittlere und seine maximale Höhe erhält.</translation>
    </message>
    <message>
        <location filename="../algorithms/shapes/vectorise.py"/>
        <source>polygonise,polygonize,vectorize,contour,trace,minimum mapping unit</source>
        <translation>polygonisieren,vektorisieren,Kontur,nachzeichnen,Mindestkartierfläche,polygonise,polygonize,vectorize,contour,trace,minimum mapping unit</translation>
    </message>
    <message>
        <location filename="../algorithms/shapes/vectorise.py"/>
        <source>Traces each area of a mask, or of each class of a raster, as a polygon with its holes.
Cells belong together if they share a side. A lone cell is neither an object nor a hole. An area of any size comes out whole.</source>
        <translation>Zeichnet jede Fläche einer Maske oder jeder Klasse eines Rasters als Polygon samt Löchern nach.
Zellen gehören zusammen, wenn sie eine gemeinsame Seite haben. Eine einzelne Zelle ist weder Objekt noch Loch. Flächen jeder Größe bleiben ganz.</translation>
    </message>
    <message>
        <location filename="../algorithms/styles/outfit.py"/>
        <source>To check</source>
        <translation>Zu prüfen</translation>
    </message>
    <message>
        <location filename="../algorithms/styles/rasters.py"/>
        <source>In the mask</source>
        <translation>In der Maske</translation>
    </message>
    <message>
        <location filename="../algorithms/styles/rasters.py"/>
        <source>Other</source>
        <translation>Sonstiges</translation>
    </message>
    <message>
        <location filename="../algorithms/styles/rasters.py"/>
        <source>Vegetation over a building</source>
        <translation>Vegetation über einem Gebäude</translation>
    </message>
    <message>
        <location filename="../algorithms/styles/rasters.py"/>
        <source>Grass</source>
        <translation>Gras</translation>
    </message>
    <message>
        <location filename="../algorithms/styles/stored.py"/>
        <source>The styles could not be stored in {path}: {cause}</source>
        <translation>Die Stile konnten nicht in {path} gespeichert werden: {cause}</translation>
    </message>
    <message>
        <location filename="../algorithms/styles/vectors.py"/>
        <source>Perhaps no building</source>
        <translation>Vielleicht kein Gebäude</translation>
    </message>
    <message>
        <location filename="../algorithms/styles/vectors.py"/>
        <source>Perhaps wrongly divided</source>
        <translation>Vielleicht falsch geteilt</translation>
    </message>
    <message>
        <location filename="../algorithms/styles/vectors.py"/>
        <source>Probably right</source>
        <translation>Wahrscheinlich richtig</translation>
    </message>
    <message>
        <location filename="../algorithms/styles/vectors.py"/>
        <source>North,North-east,East,South-east,South,South-west,West,North-west</source>
        <translation>Nord,Nordost,Ost,Südost,Süd,Südwest,West,Nordwest</translation>
    </message>
    <message>
        <location filename="../algorithms/styles/vectors.py"/>
        <source>Flat</source>
        <translation>Flach</translation>
    </message>
    <message>
        <location filename="../algorithms/styles/vectors.py"/>
        <source>Reaches no building</source>
        <translation>Erreicht kein Gebäude</translation>
    </message>
    <message>
        <location filename="../algorithms/styles/vectors.py"/>
        <source>Reaches one building</source>
        <translation>Erreicht ein Gebäude</translation>
    </message>
    <message>
        <location filename="../algorithms/styles/vectors.py"/>
        <source>Reaches 2 to 4 buildings</source>
        <translation>Erreicht 2 bis 4 Gebäude</translation>
    </message>
    <message>
        <location filename="../algorithms/styles/vectors.py"/>
        <source>Reaches 5 or more buildings</source>
        <translation>Erreicht 5 oder mehr Gebäude</translation>
    </message>
    <message>
        <location filename="../algorithms/surfaces/ndsm.py"/>
        <source>Height above ground</source>
        <translation>Höhe über Gelände</translation>
    </message>
    <message>
        <location filename="../algorithms/surfaces/ndsm.py"/>
        <source>The nDSM in metres, on the DSM's grid.</source>
        <translation>Das nDOM in Metern, auf dem Gitter des DOM.</translation>
    </message>
    <message>
        <location filename="../algorithms/surfaces/ndsm.py"/>
        <source>nDSM,normalised,normalized,surface,height,difference</source>
        <translation>nDOM,normalisiert,Oberfläche,Höhe,Objekthöhe,Differenz,nDSM,normalised,normalized,surface,height,difference</translation>
    </message>
    <message>
        <location filename="../algorithms/surfaces/ndsm.py"/>
        <source>Subtracts a terrain model from a surface model, which leaves the height of buildings and trees.
The two may differ in grid, CRS and unit. The result is in metres, and has no value where either has none.</source>
        <translation>Zieht ein Geländemodell von einem Oberflächenmodell ab, sodass die Höhe der Gebäude und Bäume übrig bleibt.
Die beiden dürfen sich in Gitter, KBS und Einheit unterscheiden. Das Ergebnis ist in Metern angegeben und hat dort keinen Wert, wo eines der beiden keinen hat.</translation>
    </message>
    <message>
        <location filename="../algorithms/surfaces/surface_model.py"/>
        <source>The combination takes moving planes on smooth surfaces and in gaps, and the highest point elsewhere.</source>
        <translation>Die Kombination verwendet auf glatten Oberflächen und in Lücken gleitende Schrägebenen, sonst den höchsten Punkt.</translation>
    </message>
    <message>
        <location filename="../algorithms/surfaces/surface_model.py"/>
        <source>Combined</source>
        <translation>Kombiniert</translation>
    </message>
    <message>
        <location filename="../algorithms/surfaces/surface_model.py"/>
        <source>Highest point</source>
        <translation>Höchster Punkt</translation>
    </message>
    <message>
        <location filename="../algorithms/surfaces/surface_model.py"/>
        <source>Smooth below a standard error of (m)</source>
        <translation>Glatt bei Standardfehler unter (m)</translation>
    </message>
    <message>
        <location filename="../algorithms/surfaces/surface_model.py"/>
        <source>The combination takes the moving plane where its standard error is under this many metres.</source>
        <translation>Die Kombination verwendet die gleitende Schrägebene dort, wo ihr Standardfehler unter so vielen Metern liegt.</translation>
    </message>
    <message>
        <location filename="../algorithms/surfaces/surface_model.py"/>
        <source>Surface model</source>
        <translation>Oberflächenmodell</translation>
    </message>
    <message>
        <location filename="../algorithms/surfaces/surface_model.py"/>
        <source>The height of the top surface, in the input's unit of height.</source>
        <translation>Die Höhe der obersten Fläche, in der Höheneinheit der Eingabe.</translation>
    </message>
    <message>
        <location filename="../algorithms/surfaces/surface_model.py"/>
        <source>DSM,surface,highest,moving planes,first return</source>
        <translation>DOM,Oberfläche,höchste,gleitende Schrägebenen,erstes Echo,DSM,surface,highest,moving planes,first return</translation>
    </message>
    <message>
        <location filename="../algorithms/surfaces/surface_model.py"/>
        <source>Makes a raster of the height of the ground and all that stands on it.
The highest point of each cell keeps eaves and treetops sharp, but leaves gaps and makes sloping roofs look rough. Moving planes do the opposite, so by default each is used where it is better. Noise, cloud, wires and pylons are left out.</source>
        <translation>Erzeugt ein Raster der Höhe des Geländes samt allem, was darauf steht.
Der höchste Punkt jeder Zelle hält Traufen und Baumspitzen scharf, hinterlässt aber Lücken und lässt geneigte Dächer rau erscheinen. Bei gleitenden Schrägebenen ist es umgekehrt; in der Voreinstellung wird daher jede Methode dort verwendet, wo sie besser ist. Rauschen, Wolken, Leitungen und Masten werden ausgelassen.</translation>
    </message>
    <message>
        <location filename="../algorithms/surfaces/terrain_from_surface.py"/>
        <source>DTM,DEM,DSM,bare earth,ground,terrain,photogrammetry</source>
        <translation>DGM,DHM,DOM,Boden,Gelände,Photogrammetrie,DTM,DEM,DSM,bare earth,ground,terrain,photogrammetry</translation>
    </message>
    <message>
        <location filename="../algorithms/surfaces/terrain_from_surface.py"/>
        <source>Removes buildings and trees from a surface model, which leaves the height of the ground on the same grid.
A surface model does not see under a closed wood, so the terrain there is only as good as its clearings.</source>
        <translation>Entfernt Gebäude und Bäume aus einem Oberflächenmodell, sodass die Geländehöhe auf demselben Gitter übrig bleibt.
Ein Oberflächenmodell sieht nicht unter einen geschlossenen Wald; das Gelände ist dort also nur so gut, wie es die Lichtungen zulassen.</translation>
    </message>
    <message>
        <location filename="../algorithms/surfaces/terrain_model.py"/>
        <source>DTM,DEM,bare earth,ground,terrain,spline</source>
        <translation>DGM,DHM,Boden,Gelände,DTM,DEM,bare earth,ground,terrain,spline</translation>
    </message>
    <message>
        <location filename="../algorithms/surfaces/terrain_model.py"/>
        <source>Finds the ground in a point cloud, or takes the file's ground class, and makes a raster of its height.
Gaps under buildings, crowns and water are bridged by a spline in tension. The ground is found on cells of 1 m, so a smaller cell size adds smoothness but no detail.</source>
        <translation>Ermittelt den Boden in einer Punktwolke oder übernimmt die Bodenklasse der Datei und erzeugt ein Raster der Geländehöhe.
Lücken unter Gebäuden, Baumkronen und Wasser überbrückt ein Spline unter Spannung. Der Boden wird auf Zellen von 1 m ermittelt; eine kleinere Zellgröße macht das Ergebnis daher glatter, aber nicht detailreicher.</translation>
    </message>
    <message>
        <location filename="../algorithms/trees/delineate_trees.py"/>
        <source>The adaptive method is that of the one-click tools. The other two are classic methods, for comparison.</source>
        <translation>Die adaptive Methode ist die der Ein-Klick-Werkzeuge. Die beiden anderen sind klassische Methoden zum Vergleich.</translation>
    </message>
    <message>
        <location filename="../algorithms/trees/delineate_trees.py"/>
        <source>Adaptive</source>
        <translation>Adaptiv</translation>
    </message>
    <message>
        <location filename="../algorithms/trees/delineate_trees.py"/>
        <source>Channels and ellipses (Muller, Kim and Kelvin)</source>
        <translation>Rinnen und Ellipsen (Muller, Kim und Kelvin)</translation>
    </message>
    <message>
        <location filename="../algorithms/trees/delineate_trees.py"/>
        <source>Watershed</source>
        <translation>Wasserscheide</translation>
    </message>
    <message>
        <location filename="../algorithms/trees/delineate_trees.py"/>
        <source>An image in any CRS, which helps the adaptive method to part crowns.</source>
        <translation>Ein Bild in beliebigem KBS, das der adaptiven Methode hilft, Kronen zu trennen.</translation>
    </message>
    <message>
        <location filename="../algorithms/trees/delineate_trees.py"/>
        <source>Tree crowns</source>
        <translation>Baumkronen</translation>
    </message>
    <message>
        <location filename="../algorithms/trees/delineate_trees.py"/>
        <source>A smooth outline for each tree.</source>
        <translation>Ein geglätteter Umriss je Baum.</translation>
    </message>
    <message>
        <location filename="../algorithms/trees/delineate_trees.py"/>
        <source>A point for each tree, inside its crown and with the same fields.</source>
        <translation>Ein Punkt je Baum, innerhalb seiner Krone und mit denselben Feldern.</translation>
    </message>
    <message>
        <location filename="../algorithms/trees/delineate_trees.py"/>
        <source>Delineate trees</source>
        <translation>Einzelbäume abgrenzen</translation>
    </message>
    <message>
        <location filename="../algorithms/trees/delineate_trees.py"/>
        <source>trees,crowns,tops,canopy,CHM,segmentation,watershed,forest</source>
        <translation>Bäume,Einzelbaum,Baumkronen,Baumspitzen,Wipfel,Kronendach,Kronenhöhenmodell,Segmentierung,Wasserscheide,Wald,Forst,trees,crowns,tops,canopy,CHM,segmentation,watershed,forest</translation>
    </message>
    <message>
        <location filename="../algorithms/trees/delineate_trees.py"/>
        <source>Finds the crown and the top of each tree in a canopy height model.
The adaptive method suits street trees, rows, closed broadleaf woods and conifers alike. It keeps a broad crown whole, and leaves out hedges and poles. The channel method parts crowns along the creases between them and splits long ones again. The watershed gives each top all the canopy that slopes up to it.
Pits and small holes in the raster are filled first. It shows only the outside of a crown, so the crown's base is the lowest foliage that can be seen from above.</source>
        <translation>Findet Krone und Spitze jedes Baums in einem Kronenhöhenmodell.
Die adaptive Methode eignet sich für Straßenbäume, Baumreihen, geschlossene Laubwälder und Nadelbäume gleichermaßen. Sie lässt eine breite Krone ungeteilt und übergeht Hecken und Masten. Die Rinnenmethode trennt Kronen entlang der Einschnitte zwischen ihnen und teilt lange Kronen erneut. Die Wasserscheide ordnet jeder Spitze das gesamte Kronendach zu, das zu ihr hin ansteigt.
Senken und kleine Löcher im Raster werden zuvor gefüllt. Das Raster zeigt nur die Außenseite einer Krone; als Kronenansatz gilt daher das tiefste von oben sichtbare Laub.</translation>
    </message>
    <message>
        <location filename="../algorithms/trees/fields.py"/>
        <source>Tree number</source>
        <translation>Baumnummer</translation>
    </message>
    <message>
        <location filename="../algorithms/trees/fields.py"/>
        <source>Height (m)</source>
        <translation>Höhe (m)</translation>
    </message>
    <message>
        <location filename="../algorithms/trees/fields.py"/>
        <source>Crown area (m²)</source>
        <translation>Kronenfläche (m²)</translation>
    </message>
    <message>
        <location filename="../algorithms/trees/fields.py"/>
        <source>Ellipse centre, x</source>
        <translation>Ellipsenmittelpunkt, x</translation>
    </message>
    <message>
        <location filename="../algorithms/trees/fields.py"/>
        <source>Ellipse centre, y</source>
        <translation>Ellipsenmittelpunkt, y</translation>
    </message>
    <message>
        <location filename="../algorithms/trees/fields.py"/>
        <source>Ellipse length (m)</source>
        <translation>Ellipsenlänge (m)</translation>
    </message>
    <message>
        <location filename="../algorithms/trees/fields.py"/>
        <source>Ellipse width (m)</source>
        <translation>Ellipsenbreite (m)</translation>
    </message>
    <message>
        <location filename="../algorithms/trees/fields.py"/>
        <source>Direction of the ellipse (° from north)</source>
        <translation>Richtung der Ellipse (° von Nord)</translation>
    </message>
    <message>
        <location filename="../algorithms/trees/fields.py"/>
        <source>Eccentricity of the ellipse</source>
        <translation>Exzentrizität der Ellipse</translation>
    </message>
    <message>
        <location filename="../algorithms/trees/fields.py"/>
        <source>Height of the crown's base (m)</source>
        <translation>Kronenansatzhöhe (m)</translation>
    </message>
    <message>
        <location filename="../algorithms/trees/fields.py"/>
        <source>Crown diameter (m)</source>
        <translation>Kronendurchmesser (m)</translation>
    </message>
    <message>
        <location filename="../algorithms/trees/pit_free_canopy.py"/>
        <source>Least depth of a pit (m)</source>
        <translation>Mindesttiefe einer Senke (m)</translation>
    </message>
    <message>
        <location filename="../algorithms/trees/pit_free_canopy.py"/>
        <source>A cell is raised if it lies more than this many metres below most of the cells around it.</source>
        <translation>Eine Zelle wird angehoben, wenn sie mehr als so viele Meter unter den meisten umliegenden Zellen liegt.</translation>
    </message>
    <message>
        <location filename="../algorithms/trees/pit_free_canopy.py"/>
        <source>Canopy height model (pit-free)</source>
        <translation>Kronenhöhenmodell (senkenfrei)</translation>
    </message>
    <message>
        <location filename="../algorithms/trees/pit_free_canopy.py"/>
        <source>CHM,canopy,height,pit-free,trees,forest</source>
        <translation>Kronenhöhenmodell,Vegetationshöhenmodell,Kronendach,Höhe,senkenfrei,Bäume,Wald,Forst,CHM,canopy,height,pit-free,trees,forest</translation>
    </message>
    <message>
        <location filename="../algorithms/trees/pit_free_canopy.py"/>
        <source>Makes a raster of the height of the canopy, without the pits where pulses slipped between branches.
Each cell takes its highest point, noise aside. Empty cells and pits are then filled. No cell is lowered, so tops keep their measured height and crowns their edges. Buildings stay in the raster.</source>
        <translation>Erzeugt ein Raster der Höhe des Kronendachs ohne die Senken (Pits), die entstehen, wo Pulse zwischen Ästen hindurchgingen.
Jede Zelle erhält ihren höchsten Punkt, Rauschen ausgenommen. Danach werden leere Zellen und Senken gefüllt. Keine Zelle wird abgesenkt, sodass Spitzen ihre gemessene Höhe und Kronen ihre Ränder behalten. Gebäude bleiben im Raster.</translation>
    </message>
    <message>
        <location filename="../algorithms/trees/shared.py"/>
        <source>Canopy height model</source>
        <translation>Kronenhöhenmodell</translation>
    </message>
    <message>
        <location filename="../algorithms/trees/shared.py"/>
        <source>A raster of the height of the trees above the ground. Buildings should be 0 or have no value.</source>
        <translation>Ein Raster der Baumhöhen über Gelände. Gebäude sollten 0 sein oder keinen Wert haben.</translation>
    </message>
    <message>
        <location filename="../algorithms/trees/shared.py"/>
        <source>Least tree height (m)</source>
        <translation>Mindestbaumhöhe (m)</translation>
    </message>
    <message>
        <location filename="../algorithms/trees/shared.py"/>
        <source>Anything lower than this many metres is not a tree.</source>
        <translation>Was niedriger ist als so viele Meter, gilt nicht als Baum.</translation>
    </message>
    <message>
        <location filename="../algorithms/trees/shared.py"/>
        <source>Least crown area (m²)</source>
        <translation>Mindestkronenfläche (m²)</translation>
    </message>
    <message>
        <location filename="../algorithms/trees/shared.py"/>
        <source>Crowns of fewer square metres than this are left out.</source>
        <translation>Kronen mit weniger Quadratmetern werden ausgelassen.</translation>
    </message>
    <message>
        <location filename="../algorithms/trees/shared.py"/>
        <source>The height above the ground, in metres.</source>
        <translation>Die Höhe über Gelände, in Metern.</translation>
    </message>
    <message>
        <location filename="../algorithms/utilities/create_sample_data.py"/>
        <source>Pulse density (per m²)</source>
        <translation>Pulsdichte (pro m²)</translation>
    </message>
    <message>
        <location filename="../algorithms/utilities/create_sample_data.py"/>
        <source>Laser pulses to the square metre. A pulse that meets foliage gives several points.</source>
        <translation>Laserpulse pro Quadratmeter. Ein Puls, der auf Laub trifft, ergibt mehrere Punkte.</translation>
    </message>
    <message>
        <location filename="../algorithms/utilities/create_sample_data.py"/>
        <source>Pixel size (m)</source>
        <translation>Pixelgröße (m)</translation>
    </message>
    <message>
        <location filename="../algorithms/utilities/create_sample_data.py"/>
        <source>The resolution of the image, in metres.</source>
        <translation>Die Auflösung des Bilds, in Metern.</translation>
    </message>
    <message>
        <location filename="../algorithms/utilities/create_sample_data.py"/>
        <source>The resolution of the DSM and DTM, in metres.</source>
        <translation>Die Auflösung von DOM und DGM, in Metern.</translation>
    </message>
    <message>
        <location filename="../algorithms/utilities/create_sample_data.py"/>
        <source>Random seed</source>
        <translation>Zufallsstartwert</translation>
    </message>
    <message>
        <location filename="../algorithms/utilities/create_sample_data.py"/>
        <source>Another number gives other heights, sizes and noise.</source>
        <translation>Eine andere Zahl ergibt andere Höhen, Größen und anderes Rauschen.</translation>
    </message>
    <message>
        <location filename="../algorithms/utilities/create_sample_data.py"/>
        <source>Simulated point cloud</source>
        <translation>Simulierte Punktwolke</translation>
    </message>
    <message>
        <location filename="../algorithms/utilities/create_sample_data.py"/>
        <source>Unclassified points with return numbers, intensity and echo width.</source>
        <translation>Unklassifizierte Punkte mit Echonummern, Intensität und Echobreite.</translation>
    </message>
    <message>
        <location filename="../algorithms/utilities/create_sample_data.py"/>
        <source>Simulated point cloud, some years on</source>
        <translation>Simulierte Punktwolke, einige Jahre später</translation>
    </message>
    <message>
        <location filename="../algorithms/utilities/create_sample_data.py"/>
        <source>The same place after some building and felling, to try change detection on.</source>
        <translation>Derselbe Ort nach einigen Bauarbeiten und Fällungen, um die Veränderungserkennung auszuprobieren.</translation>
    </message>
    <message>
        <location filename="../algorithms/utilities/create_sample_data.py"/>
        <source>Simulated image</source>
        <translation>Simuliertes Bild</translation>
    </message>
    <message>
        <location filename="../algorithms/utilities/create_sample_data.py"/>
        <source>Red, green, blue and near infrared.</source>
        <translation>Rot, Grün, Blau und nahes Infrarot.</translation>
    </message>
    <message>
        <location filename="../algorithms/utilities/create_sample_data.py"/>
        <source>Simulated DSM</source>
        <translation>Simuliertes DOM</translation>
    </message>
    <message>
        <location filename="../algorithms/utilities/create_sample_data.py"/>
        <source>The height of the surface, in metres.</source>
        <translation>Die Höhe der Oberfläche, in Metern.</translation>
    </message>
    <message>
        <location filename="../algorithms/utilities/create_sample_data.py"/>
        <source>Simulated DTM</source>
        <translation>Simuliertes DGM</translation>
    </message>
    <message>
        <location filename="../algorithms/utilities/create_sample_data.py"/>
        <source>The exact height of the ground, in metres.</source>
        <translation>Die exakte Geländehöhe, in Metern.</translation>
    </message>
    <message>
        <location filename="../algorithms/utilities/create_sample_data.py"/>
        <source>Kind</source>
        <translation>Typ</translation>
    </message>
    <message>
        <location filename="../algorithms/utilities/create_sample_data.py"/>
        <source>True buildings</source>
        <translation>Wahre Gebäude</translation>
    </message>
    <message>
        <location filename="../algorithms/utilities/create_sample_data.py"/>
        <source>The exact footprint of each simulated house.</source>
        <translation>Der exakte Grundriss jedes simulierten Hauses.</translation>
    </message>
    <message>
        <location filename="../algorithms/utilities/create_sample_data.py"/>
        <source>Block</source>
        <translation>Block</translation>
    </message>
    <message>
        <location filename="../algorithms/utilities/create_sample_data.py"/>
        <source>Roof</source>
        <translation>Dach</translation>
    </message>
    <message>
        <location filename="../algorithms/utilities/create_sample_data.py"/>
        <source>True crowns</source>
        <translation>Wahre Baumkronen</translation>
    </message>
    <message>
        <location filename="../algorithms/utilities/create_sample_data.py"/>
        <source>The exact crown of each simulated tree.</source>
        <translation>Die exakte Krone jedes simulierten Baums.</translation>
    </message>
    <message>
        <location filename="../algorithms/utilities/create_sample_data.py"/>
        <source>Create sample data</source>
        <translation>Beispieldaten erzeugen</translation>
    </message>
    <message>
        <location filename="../algorithms/utilities/create_sample_data.py"/>
        <source>sample,example,demo,tutorial,simulated,test data,LiDAR</source>
        <translation>Beispiel,Beispieldaten,Anleitung,simuliert,Testdaten,sample,example,demo,tutorial,simulated,test data,LiDAR</translation>
    </message>
    <message>
        <location filename="../algorithms/utilities/create_sample_data.py"/>
        <source>Writes a simulated survey of a small neighbourhood, so that there is something to try at once.
It covers 160 by 120 m of sloping ground with gabled, hipped and flat roofs, two rows of attached houses, a courtyard block, broadleaf and conifer trees, hedges, cars and wires. It lies in the North Sea (EPSG:32631), so that nobody takes it for a real place.
A simulation is tidier than a real survey: results on it say nothing about accuracy.</source>
        <translation>Schreibt eine simulierte Befliegung eines kleinen Wohnviertels, damit Sie sofort etwas zum Ausprobieren haben.
Sie umfasst 160 × 120 m geneigtes Gelände mit Sattel-, Walm- und Flachdächern, zwei Häuserzeilen, einem Block mit Innenhof, Laub- und Nadelbäumen, Hecken, Autos und Leitungen. Das Gebiet liegt in der Nordsee (EPSG:32631), damit niemand es für einen echten Ort hält.
Eine Simulation ist sauberer als eine echte Befliegung: Ergebnisse daraus sagen nichts über die Genauigkeit aus.</translation>
    </message>
    <message>
        <location filename="../algorithms/utilities/install_packages.py"/>
        <source>Also install Dask</source>
        <translation>Auch Dask installieren</translation>
    </message>
    <message>
        <location filename="../algorithms/utilities/install_packages.py"/>
        <source>Dask is needed only to send a run to a cluster of computers.</source>
        <translation>Dask wird nur benötigt, um einen Lauf an einen Rechnercluster zu senden.</translation>
    </message>
    <message>
        <location filename="../algorithms/utilities/install_packages.py"/>
        <source>Folder of downloaded packages</source>
        <translation>Ordner mit heruntergeladenen Paketen</translation>
    </message>
    <message>
        <location filename="../algorithms/utilities/install_packages.py"/>
        <source>For a computer without a network: a folder of wheel files (.whl) to install from.</source>
        <translation>Für einen Rechner ohne Netzzugang: ein Ordner mit Wheel-Dateien (.whl), aus dem installiert wird.</translation>
    </message>
    <message>
        <location filename="../algorithms/utilities/install_packages.py"/>
        <source>Packages installed</source>
        <translation>Installierte Pakete</translation>
    </message>
    <message>
        <location filename="../algorithms/utilities/install_packages.py"/>
        <source>How many were missing, too old or damaged.</source>
        <translation>Wie viele fehlten, zu alt oder beschädigt waren.</translation>
    </message>
    <message>
        <location filename="../algorithms/utilities/install_packages.py"/>
        <source>Install required packages</source>
        <translation>Benötigte Pakete installieren</translation>
    </message>
    <message>
        <location filename="../algorithms/utilities/install_packages.py"/>
        <source>install,dependencies,pip,python,numba,laspy,missing,set-up</source>
        <translation>installieren,Abhängigkeiten,Pakete,fehlend,Einrichtung,install,dependencies,pip,python,numba,laspy,missing,set-up</translation>
    </message>
    <message>
        <location filename="../algorithms/utilities/install_packages.py"/>
        <source>Downloads the Python packages that Rooftree needs and this QGIS lacks, from the Python Package Index.
They go into your QGIS profile, so no administrator is needed. QGIS’s own numpy and scipy stay in use. The download is about 130 MB, and goes through the HTTP proxy set in QGIS, if there is one.</source>
        <translation>Lädt die Python-Pakete, die Rooftree benötigt und die diesem QGIS fehlen, aus dem Python Package Index herunter.
Sie werden in Ihrem QGIS-Profil abgelegt; Administratorrechte sind daher nicht nötig. Die Pakete numpy und scipy von QGIS werden weiter verwendet. Der Download umfasst etwa 130 MB und läuft über den in QGIS eingestellten HTTP-Proxy, falls es einen gibt.</translation>
    </message>
    <message>
        <location filename="../algorithms/utilities/install_packages.py"/>
        <source>The packages are in {folder}.</source>
        <translation>Die Pakete liegen in {folder}.</translation>
    </message>
    <message>
        <location filename="../core/api/call.py"/>
        <source>{name} must hold polygons, and has only points or lines.</source>
        <translation>{name} muss Polygone enthalten, hat aber nur Punkte oder Linien.</translation>
    </message>
    <message>
        <location filename="../core/api/call.py"/>
        <source>its CRS</source>
        <translation>das KBS des Layers</translation>
    </message>
    <message>
        <location filename="../core/api/clouds.py"/>
        <source>Every point is copied, so EXTENT cannot be set. Cut the cloud first.</source>
        <translation>Jeder Punkt wird kopiert; EXTENT kann daher nicht gesetzt werden. Schneiden Sie die Punktwolke vorher zu.</translation>
    </message>
    <message>
        <location filename="../core/api/clouds.py"/>
        <source>laspy cannot hold these points: {cause}. Set OUTPUT to write them to a file.</source>
        <translation>laspy kann diese Punkte nicht aufnehmen: {cause}. Setzen Sie OUTPUT, um sie in eine Datei zu schreiben.</translation>
    </message>
    <message>
        <location filename="../core/api/footprints.py"/>
        <source>Every footprint is measured, so EXTENT cannot be set. Give fewer footprints.</source>
        <translation>Jeder Grundriss wird vermessen; EXTENT kann daher nicht gesetzt werden. Geben Sie weniger Grundrisse an.</translation>
    </message>
    <message>
        <location filename="../core/api/heights.py"/>
        <source>dtm is needed. terrain_model makes one from a surface model.</source>
        <translation>dtm wird benötigt. terrain_model erzeugt eines aus einem Oberflächenmodell.</translation>
    </message>
    <message>
        <location filename="../core/api/layers.py"/>
        <source>{layer} has no column {field}, only: {names}.</source>
        <translation>{layer} hat keine Spalte {field}, nur: {names}.</translation>
    </message>
    <message>
        <location filename="../core/api/layers.py"/>
        <source>Choose one of the layers of {path}, as in "{example}". It has: {names}.</source>
        <translation>Wählen Sie einen der Layer von {path}, wie in "{example}". Vorhanden sind: {names}.</translation>
    </message>
    <message>
        <location filename="../core/api/layers.py"/>
        <source>{path} cannot be read as a vector layer: {cause}.</source>
        <translation>{path} kann nicht als Vektorlayer gelesen werden: {cause}.</translation>
    </message>
    <message>
        <location filename="../core/api/layers.py"/>
        <source>{name} must be a path, one layer of a result, a GeoDataFrame or shapely geometries, and not this {kind}.</source>
        <translation>{name} muss ein Pfad, ein Layer eines Ergebnisses, ein GeoDataFrame oder shapely-Geometrien sein, nicht {kind}.</translation>
    </message>
    <message>
        <location filename="../core/api/main.py"/>
        <source>points must be a point cloud. For a surface model, call delineate_surface.</source>
        <translation>points muss eine Punktwolke sein. Rufen Sie für ein Oberflächenmodell delineate_surface auf.</translation>
    </message>
    <message>
        <location filename="../core/api/main.py"/>
        <source>The layers must be some of: {names}.</source>
        <translation>Die Layer müssen aus dieser Liste stammen: {names}.</translation>
    </message>
    <message>
        <location filename="../core/api/raster.py"/>
        <source>unit is {unit}, but must be a length, such as "m" or "ft".</source>
        <translation>unit ist {unit}, muss aber eine Längeneinheit wie "m" oder "ft" sein.</translation>
    </message>
    <message>
        <location filename="../core/api/raster.py"/>
        <source>A raster's values must be numbers in rows and columns, and not {dtype} of shape {shape}.</source>
        <translation>Die Werte eines Rasters müssen Zahlen in Zeilen und Spalten sein, nicht {dtype} der Form {shape}.</translation>
    </message>
    <message>
        <location filename="../core/api/raster.py"/>
        <source>transform must be an Affine, or six numbers: west, cell width, 0, north, 0 and minus the cell height.</source>
        <translation>transform muss ein Affine oder sechs Zahlen sein: Westrand, Zellbreite, 0, Nordrand, 0 und die negative Zellhöhe.</translation>
    </message>
    <message>
        <location filename="../core/api/staging.py"/>
        <source>{name} must be a point cloud, and not a raster or an array.</source>
        <translation>{name} muss eine Punktwolke sein, kein Raster und kein Array.</translation>
    </message>
    <message>
        <location filename="../core/api/staging.py"/>
        <source>{name} is an empty list.</source>
        <translation>{name} ist eine leere Liste.</translation>
    </message>
    <message>
        <location filename="../core/api/staging.py"/>
        <source>{name} must be a raster, and not a point cloud. {function} makes one.</source>
        <translation>{name} muss ein Raster sein, keine Punktwolke. {function} erzeugt eines.</translation>
    </message>
    <message>
        <location filename="../core/api/staging.py"/>
        <source>{name} must be a path, a Raster or a tuple (values, transform, crs), and not {kind}.</source>
        <translation>{name} muss ein Pfad, ein Raster oder ein Tupel (values, transform, crs) sein, nicht {kind}.</translation>
    </message>
    <message>
        <location filename="../core/api/staging.py"/>
        <source>{name} must be a path or a laspy.LasData, and not {kind}.</source>
        <translation>{name} muss ein Pfad oder ein laspy.LasData sein, nicht {kind}.</translation>
    </message>
    <message>
        <location filename="../core/api/subsidence.py"/>
        <source>HEIGHT_UNIT is {unit}, but must be "m" or "ft".</source>
        <translation>HEIGHT_UNIT ist {unit}, muss aber "m" oder "ft" sein.</translation>
    </message>
    <message>
        <location filename="../core/api/subsidence.py"/>
        <source>SPECIES_TABLE must be the path of a CSV file, a DataFrame or a list of rows.</source>
        <translation>SPECIES_TABLE muss der Pfad einer CSV-Datei, ein DataFrame oder eine Liste von Zeilen sein.</translation>
    </message>
    <message>
        <location filename="../core/assessment/accuracy.py"/>
        <source>{layer}: polygons not counted as objects, being too small or mostly outside the area: {count}.</source>
        <translation>{layer}: Polygone, die nicht als Objekte zählen, weil sie zu klein sind oder überwiegend außerhalb des Gebiets liegen: {count}.</translation>
    </message>
    <message>
        <location filename="../core/assessment/accuracy.py"/>
        <source>The reference has no polygon. Check that it is not empty, or outside the area to assess.</source>
        <translation>Die Referenz enthält kein Polygon. Prüfen Sie, ob sie leer ist oder außerhalb des Bewertungsgebiets liegt.</translation>
    </message>
    <message>
        <location filename="../core/assessment/accuracy.py"/>
        <source>There is no polygon to assess, so the whole reference counts as missed.</source>
        <translation>Es gibt kein zu bewertendes Polygon; die gesamte Referenz zählt daher als fehlend.</translation>
    </message>
    <message>
        <location filename="../core/assessment/accuracy.py"/>
        <source>The polygons and the reference do not overlap. Check that both cover the same place, and their CRS.</source>
        <translation>Die Polygone und die Referenz überlappen sich nicht. Prüfen Sie, ob beide dasselbe Gebiet abdecken und ihre KBS stimmen.</translation>
    </message>
    <message>
        <location filename="../core/assessment/accuracy.py"/>
        <source>Much of one layer lies beyond the other's extent, and counts as error. If they do not cover the same ground, set an area to assess.</source>
        <translation>Ein großer Teil des einen Layers liegt außerhalb der Ausdehnung des anderen und zählt als Fehler. Falls sie nicht dasselbe Gebiet abdecken, legen Sie ein Bewertungsgebiet fest.</translation>
    </message>
    <message>
        <location filename="../core/assessment/measures.py"/>
        <source>Detection</source>
        <translation>Erkennungsrate</translation>
    </message>
    <message>
        <location filename="../core/assessment/measures.py"/>
        <source>The share of the reference's area that was found.</source>
        <translation>Der gefundene Anteil der Referenzfläche.</translation>
    </message>
    <message>
        <location filename="../core/assessment/measures.py"/>
        <source>Branching factor</source>
        <translation>Branching-Faktor</translation>
    </message>
    <message>
        <location filename="../core/assessment/measures.py"/>
        <source>False area over true area: lower is better.</source>
        <translation>Falsche Fläche geteilt durch richtige Fläche: je kleiner, desto besser.</translation>
    </message>
    <message>
        <location filename="../core/assessment/measures.py"/>
        <source>Quality</source>
        <translation>Qualität</translation>
    </message>
    <message>
        <location filename="../core/assessment/measures.py"/>
        <source>True area over the sum of true, false and missed area.</source>
        <translation>Richtige Fläche geteilt durch die Summe aus richtiger, falscher und fehlender Fläche.</translation>
    </message>
    <message>
        <location filename="../core/assessment/measures.py"/>
        <source>Completeness</source>
        <translation>Vollständigkeit</translation>
    </message>
    <message>
        <location filename="../core/assessment/measures.py"/>
        <source>The share of reference objects that were found.</source>
        <translation>Der Anteil der Referenzobjekte, die gefunden wurden.</translation>
    </message>
    <message>
        <location filename="../core/assessment/measures.py"/>
        <source>Correctness</source>
        <translation>Korrektheit</translation>
    </message>
    <message>
        <location filename="../core/assessment/measures.py"/>
        <source>The share of assessed objects that were matched.</source>
        <translation>Der Anteil der bewerteten Objekte, die zugeordnet wurden.</translation>
    </message>
    <message>
        <location filename="../core/assessment/measures.py"/>
        <source>F1 score</source>
        <translation>F1-Wert</translation>
    </message>
    <message>
        <location filename="../core/assessment/measures.py"/>
        <source>The harmonic mean of completeness and correctness.</source>
        <translation>Das harmonische Mittel aus Vollständigkeit und Korrektheit.</translation>
    </message>
    <message>
        <location filename="../core/assessment/measures.py"/>
        <source>Outline RMSE</source>
        <translation>RMSE des Umrisses</translation>
    </message>
    <message>
        <location filename="../core/assessment/measures.py"/>
        <source>Root mean square distance between the outlines of pairs.</source>
        <translation>Quadratisches Mittel des Abstands zwischen den Umrissen der Paare.</translation>
    </message>
    <message>
        <location filename="../core/assessment/measures.py"/>
        <source>True area</source>
        <translation>Richtige Fläche</translation>
    </message>
    <message>
        <location filename="../core/assessment/measures.py"/>
        <source>Area in both layers.</source>
        <translation>Fläche in beiden Layern.</translation>
    </message>
    <message>
        <location filename="../core/assessment/measures.py"/>
        <source>False area</source>
        <translation>Falsche Fläche</translation>
    </message>
    <message>
        <location filename="../core/assessment/measures.py"/>
        <source>Area in the assessed layer alone.</source>
        <translation>Fläche nur im bewerteten Layer.</translation>
    </message>
    <message>
        <location filename="../core/assessment/measures.py"/>
        <source>Missed area</source>
        <translation>Fehlende Fläche</translation>
    </message>
    <message>
        <location filename="../core/assessment/measures.py"/>
        <source>Area in the reference alone.</source>
        <translation>Fläche nur in der Referenz.</translation>
    </message>
    <message>
        <location filename="../core/assessment/measures.py"/>
        <source>Matched</source>
        <translation>Zugeordnet</translation>
    </message>
    <message>
        <location filename="../core/assessment/measures.py"/>
        <source>Assessed objects that are in the reference.</source>
        <translation>Bewertete Objekte, die in der Referenz enthalten sind.</translation>
    </message>
    <message>
        <location filename="../core/assessment/measures.py"/>
        <source>Missed</source>
        <translation>Fehlend</translation>
    </message>
    <message>
        <location filename="../core/assessment/measures.py"/>
        <source>Reference objects that were not found: overlooked, or gone.</source>
        <translation>Referenzobjekte, die nicht gefunden wurden: übersehen oder nicht mehr vorhanden.</translation>
    </message>
    <message>
        <location filename="../core/assessment/measures.py"/>
        <source>New</source>
        <translation>Neu</translation>
    </message>
    <message>
        <location filename="../core/assessment/measures.py"/>
        <source>Assessed objects that are not in the reference: false, or new.</source>
        <translation>Bewertete Objekte, die nicht in der Referenz enthalten sind: falsch oder neu.</translation>
    </message>
    <message>
        <location filename="../core/change/kinds.py"/>
        <source>Removed</source>
        <translation>Entfernt</translation>
    </message>
    <message>
        <location filename="../core/change/kinds.py"/>
        <source>Raised</source>
        <translation>Erhöht</translation>
    </message>
    <message>
        <location filename="../core/change/kinds.py"/>
        <source>Lowered</source>
        <translation>Erniedrigt</translation>
    </message>
    <message>
        <location filename="../core/change/kinds.py"/>
        <source>Unchanged</source>
        <translation>Unverändert</translation>
    </message>
    <message>
        <location filename="../core/change/kinds.py"/>
        <source>Not seen by both surveys</source>
        <translation>Nicht von beiden Befliegungen erfasst</translation>
    </message>
    <message>
        <location filename="../core/change/kinds.py"/>
        <source>Reduced</source>
        <translation>Zurückgeschnitten</translation>
    </message>
    <message>
        <location filename="../core/change/kinds.py"/>
        <source>Standing</source>
        <translation>Stehend</translation>
    </message>
    <message>
        <location filename="../core/change/kinds.py"/>
        <source>Gained</source>
        <translation>Hinzugekommen</translation>
    </message>
    <message>
        <location filename="../core/change/kinds.py"/>
        <source>Lost</source>
        <translation>Verloren</translation>
    </message>
    <message>
        <location filename="../core/cover/classifier_file.py"/>
        <source>The classifier file {path} does not exist.</source>
        <translation>Die Klassifikatordatei {path} existiert nicht.</translation>
    </message>
    <message>
        <location filename="../core/cover/classifier_file.py"/>
        <source>The classifier file {path} is for another version of Rooftree. Make it again with “Train classifier”, or leave the classifier setting empty.</source>
        <translation>Die Klassifikatordatei {path} gehört zu einer anderen Version von Rooftree. Erzeugen Sie sie mit „Klassifikator trainieren“ neu, oder lassen Sie die Einstellung „Klassifikator“ leer.</translation>
    </message>
    <message>
        <location filename="../core/cover/classifier_file.py"/>
        <source>Cannot read {path}: {reason}</source>
        <translation>{path} kann nicht gelesen werden: {reason}</translation>
    </message>
    <message>
        <location filename="../core/cover/classifier_file.py"/>
        <source>{path} is damaged, or is not a classifier file. Choose one made by “Train classifier”, or leave the classifier setting empty.</source>
        <translation>{path} ist beschädigt oder keine Klassifikatordatei. Wählen Sie eine mit „Klassifikator trainieren“ erzeugte Datei, oder lassen Sie die Einstellung „Klassifikator“ leer.</translation>
    </message>
    <message>
        <location filename="../core/imagery/indices.py"/>
        <source>This needs bands that the image lacks: {bands}. If it has them, give their order in IMAGE_BANDS.</source>
        <translation>Hierfür sind Kanäle nötig, die dem Bild fehlen: {bands}. Falls es sie doch enthält, geben Sie ihre Reihenfolge in IMAGE_BANDS an.</translation>
    </message>
    <message>
        <location filename="../core/inspection/findings.py"/>
        <source>There is one point to each cell of {step:g} m, so the points are read as a surface model.</source>
        <translation>Auf jede Zelle von {step:g} m kommt ein Punkt; daher werden die Punkte als Oberflächenmodell gelesen.</translation>
    </message>
    <message>
        <location filename="../core/inspection/findings.py"/>
        <source>The points at a height of exactly 0 lie far below the rest, and are read as gaps.</source>
        <translation>Die Punkte mit einer Höhe von genau 0 liegen weit unter den übrigen und werden als Lücken gelesen.</translation>
    </message>
    <message>
        <location filename="../core/inspection/findings.py"/>
        <source>The heights are above the ground already, so the ground is taken to lie at zero.</source>
        <translation>Die Höhen beziehen sich bereits auf den Boden; dieser wird daher bei null angenommen.</translation>
    </message>
    <message>
        <location filename="../core/inspection/findings.py"/>
        <source>The survey shows no ground, and its heights are low, so they are taken to be above the ground already. If they are elevations, give a terrain model as DTM.</source>
        <translation>Die Befliegung zeigt keinen Boden, und ihre Höhen sind gering; sie gelten daher als Höhen über dem Boden. Sind es absolute Höhen, geben Sie ein Geländemodell als DTM an.</translation>
    </message>
    <message>
        <location filename="../core/inspection/findings.py"/>
        <source>The survey shows no ground: a closed canopy hides it, or the ground points were taken out. Buildings and trees will be too low, and some will be missed. Give a terrain model as DTM, or put the file of ground points in one folder with the rest.</source>
        <translation>Die Befliegung zeigt keinen Boden: Ein geschlossenes Kronendach verdeckt ihn, oder die Bodenpunkte wurden entfernt. Gebäude und Bäume werden zu niedrig, und einige werden fehlen. Geben Sie ein Geländemodell als DTM an, oder legen Sie die Datei der Bodenpunkte mit den übrigen in einen Ordner.</translation>
    </message>
    <message>
        <location filename="../core/inspection/findings.py"/>
        <source>The heights are whole numbers, and too great to be metres. If they are decimetres or centimetres, convert them to metres. If they are feet, set CRS to {code}+6360.</source>
        <translation>Die Höhen sind ganze Zahlen und zu groß, um Meter zu sein. Sind es Dezimeter oder Zentimeter, rechnen Sie sie in Meter um. Sind es Fuß, setzen Sie CRS auf {code}+6360.</translation>
    </message>
    <message>
        <location filename="../core/inspection/findings.py"/>
        <source>The heights are rounded to steps of {step:g} m, which hides the difference between roofs and crowns. Expect more mistakes, and use the unrounded heights if you have them.</source>
        <translation>Die Höhen sind auf Stufen von {step:g} m gerundet, was den Unterschied zwischen Dächern und Kronen verwischt. Rechnen Sie mit mehr Fehlern, und verwenden Sie die ungerundeten Höhen, falls vorhanden.</translation>
    </message>
    <message>
        <location filename="../core/inspection/findings.py"/>
        <source>Trees and roofs are too tall or too steep for the heights to be in metres. If they are in feet, set CRS to {code}+6360.</source>
        <translation>Bäume und Dächer sind zu hoch oder zu steil, als dass die Höhen in Metern sein könnten. Sind sie in Fuß, setzen Sie CRS auf {code}+6360.</translation>
    </message>
    <message>
        <location filename="../core/inspection/findings.py"/>
        <source>The heights were converted from feet, which leaves the buildings too low to stand up in. If they are in metres, set CRS to {code}+5703.</source>
        <translation>Die Höhen wurden aus Fuß umgerechnet, wodurch die Gebäude zu niedrig sind, um darin zu stehen. Sind sie in Metern, setzen Sie CRS auf {code}+5703.</translation>
    </message>
    <message>
        <location filename="../core/inspection/findings.py"/>
        <source>Flight lines or files that overlap disagree in height by about {offset:.2g} m, so buildings and trees will be wrong where they overlap. Have the strips adjusted, or set INPUT to one of them at a time.</source>
        <translation>Überlappende Flugstreifen oder Dateien weichen in der Höhe um etwa {offset:.2g} m voneinander ab; in der Überlappung werden Gebäude und Bäume daher falsch. Lassen Sie die Streifen ausgleichen, oder setzen Sie INPUT jeweils auf nur einen davon.</translation>
    </message>
    <message>
        <location filename="../core/inspection/outlook.py"/>
        <source>There are no usable points, so every result will be empty.</source>
        <translation>Es gibt keine brauchbaren Punkte; alle Ergebnisse werden daher leer sein.</translation>
    </message>
    <message>
        <location filename="../core/inspection/outlook.py"/>
        <source>The survey is dense, and gets {cell:g} m cells. Expect sharp outlines, sheds and small trees.</source>
        <translation>Die Befliegung hat eine hohe Punktdichte und erhält Zellen von {cell:g} m. Zu erwarten sind scharfe Umrisse, auch Schuppen und kleine Bäume.</translation>
    </message>
    <message>
        <location filename="../core/inspection/outlook.py"/>
        <source>The survey is of medium density, and gets {cell:g} m cells. Expect houses and most trees, but some sheds and small trees will be missed.</source>
        <translation>Die Befliegung hat eine mittlere Punktdichte und erhält Zellen von {cell:g} m. Zu erwarten sind Häuser und die meisten Bäume; einige Schuppen und kleine Bäume werden jedoch fehlen.</translation>
    </message>
    <message>
        <location filename="../core/inspection/outlook.py"/>
        <source>The survey is too sparse to show houses or single trees. Only its terrain can be relied on.</source>
        <translation>Die Punktdichte der Befliegung ist zu gering für Häuser oder Einzelbäume. Nur das Gelände ist verlässlich.</translation>
    </message>
    <message>
        <location filename="../core/inspection/outlook.py"/>
        <source>The survey is sparse, and gets {cell:g} m cells. Expect rough outlines, merged houses and only the larger trees. An orthoimage (IMAGE) helps most at this density.</source>
        <translation>Die Befliegung hat eine geringe Punktdichte und erhält Zellen von {cell:g} m. Zu erwarten sind grobe Umrisse, verschmolzene Häuser und nur die größeren Bäume. Ein Orthophoto (IMAGE) hilft bei dieser Dichte am meisten.</translation>
    </message>
    <message>
        <location filename="../core/inspection/outlook.py"/>
        <source>Every pulse has one return, or the returns are not numbered. Roofs are told from foliage by their shape, so a clipped hedge or a dense crown may pass for a roof.</source>
        <translation>Jeder Puls hat nur ein Echo, oder die Echos sind nicht nummeriert. Dächer werden anhand ihrer Form von Laub unterschieden; eine geschnittene Hecke oder eine dichte Krone kann daher für ein Dach gehalten werden.</translation>
    </message>
    <message>
        <location filename="../core/inspection/outlook.py"/>
        <source>Only last returns were kept. Trees will be too few and too low; buildings suffer little.</source>
        <translation>Es wurden nur letzte Echos behalten. Bäume werden zu selten gefunden und zu niedrig ausfallen; Gebäude sind kaum betroffen.</translation>
    </message>
    <message>
        <location filename="../core/inspection/outlook.py"/>
        <source>Only first returns were kept. The ground under trees is interpolated, so their heights are less sure.</source>
        <translation>Es wurden nur erste Echos behalten. Der Boden unter Bäumen wird interpoliert; ihre Höhen sind daher unsicherer.</translation>
    </message>
    <message>
        <location filename="../core/inspection/outlook.py"/>
        <source>Pulses have several returns, which helps to tell foliage from roofs and to find the ground under trees.</source>
        <translation>Die Pulse haben mehrere Echos. Das hilft, Laub von Dächern zu unterscheiden und den Boden unter Bäumen zu finden.</translation>
    </message>
    <message>
        <location filename="../core/inspection/outlook.py"/>
        <source>The file has a ground class. Rooftree finds the ground itself unless you choose to use that class.</source>
        <translation>Die Datei hat eine Bodenklasse. Rooftree ermittelt den Boden selbst, sofern Sie nicht diese Klasse wählen.</translation>
    </message>
    <message>
        <location filename="../core/inspection/outlook.py"/>
        <source>The file has no ground class, and needs none: Rooftree finds the ground itself.</source>
        <translation>Die Datei hat keine Bodenklasse und braucht auch keine: Rooftree ermittelt den Boden selbst.</translation>
    </message>
    <message>
        <location filename="../core/inspection/outlook.py"/>
        <source>Points in the overlap class are used like any others.</source>
        <translation>Punkte der Überlappungsklasse werden wie alle anderen verwendet.</translation>
    </message>
    <message>
        <location filename="../core/inspection/outlook.py"/>
        <source>The points have an echo width, which the decision tree uses to tell foliage from roofs.</source>
        <translation>Die Punkte haben eine Echobreite, mit der der Entscheidungsbaum Laub von Dächern unterscheidet.</translation>
    </message>
    <message>
        <location filename="../core/inspection/outlook.py"/>
        <source>The points have colours.</source>
        <translation>Die Punkte haben Farbwerte.</translation>
    </message>
    <message>
        <location filename="../core/inspection/outlook.py"/>
        <source>The points have colours and near-infrared.</source>
        <translation>Die Punkte haben Farbwerte und nahes Infrarot.</translation>
    </message>
    <message>
        <location filename="../core/inspection/outlook.py"/>
        <source>Points that are withheld or labelled as noise are left out: {count}.</source>
        <translation>Punkte, die als zurückgehalten (withheld) oder als Rauschen gekennzeichnet sind, werden ausgelassen: {count}.</translation>
    </message>
    <message>
        <location filename="../core/inspection/outlook.py"/>
        <source>Unlabelled strays, haze or cloud are taken for noise: {count}.</source>
        <translation>Nicht gekennzeichnete Ausreißer, Dunst oder Wolken gelten als Rauschen: {count}.</translation>
    </message>
    <message>
        <location filename="../core/inspection/outlook.py"/>
        <source>Points that repeat another exactly are counted once: {count}.</source>
        <translation>Punkte, die einen anderen exakt wiederholen, werden nur einmal gezählt: {count}.</translation>
    </message>
    <message>
        <location filename="../core/inspection/outlook.py"/>
        <source>Gaps, which are often water or dark roofs, add {percent:.0f} % to the area. Nothing is found in them.</source>
        <translation>Zur Fläche kommen {percent:.0f} % Lücken hinzu, oft Wasser oder dunkle Dächer. In ihnen wird nichts gefunden.</translation>
    </message>
    <message>
        <location filename="../core/io/backends/__init__.py"/>
        <source>GDAL is missing. Outside QGIS, run: {command}</source>
        <translation>GDAL fehlt. Führen Sie außerhalb von QGIS Folgendes aus: {command}</translation>
    </message>
    <message>
        <location filename="../core/io/backends/gdal_rasters.py"/>
        <source>no raster format has this ending</source>
        <translation>Kein Rasterformat hat diese Endung</translation>
    </message>
    <message>
        <location filename="../core/io/backends/gdal_rasters.py"/>
        <source>part of it is missing</source>
        <translation>Ein Teil der Datei fehlt</translation>
    </message>
    <message>
        <location filename="../core/io/cityjson.py"/>
        <source>{path} must end in one of: {endings}.</source>
        <translation>{path} muss eine dieser Endungen haben: {endings}.</translation>
    </message>
    <message>
        <location filename="../core/io/copies/gps_time.py"/>
        <source>Files whose GPS times are converted to the standard time of the others: {count}.</source>
        <translation>Dateien, deren GPS-Zeiten in die Standardzeit der übrigen umgerechnet werden: {count}.</translation>
    </message>
    <message>
        <location filename="../core/io/copies/gps_time.py"/>
        <source>Some files count GPS time from the start of an unknown week, and the others in standard time. Their times are copied unchanged, so they cannot be compared with the rest. To avoid that, convert them first (las2las -week_to_adjusted), or copy them separately. They are {count}, such as {name}.</source>
        <translation>Einige Dateien zählen die GPS-Zeit ab dem Beginn einer unbekannten Woche, die übrigen in Standardzeit. Ihre Zeiten werden unverändert kopiert und sind daher mit dem Rest nicht vergleichbar. Um das zu vermeiden, rechnen Sie sie vorher um (las2las -week_to_adjusted), oder kopieren Sie sie getrennt. Es sind {count}, etwa {name}.</translation>
    </message>
    <message>
        <location filename="../core/io/copies/lattice.py"/>
        <source>The files' scales and offsets do not fit together, so the copy rounds to a finer scale.</source>
        <translation>Die Maßstäbe und Offsets der Dateien passen nicht zusammen; die Kopie rundet daher auf einen feineren Maßstab.</translation>
    </message>
    <message>
        <location filename="../core/io/copies/records.py"/>
        <source>{path} lies too far from the rest to share one LAS file with it.</source>
        <translation>{path} liegt zu weit von den übrigen Daten entfernt, um mit ihnen in eine LAS-Datei zu passen.</translation>
    </message>
    <message>
        <location filename="../core/io/copies/template.py"/>
        <source>The waveforms are not copied to the new point cloud.</source>
        <translation>Die Wellenformen werden nicht in die neue Punktwolke kopiert.</translation>
    </message>
    <message>
        <location filename="../core/io/copies/template.py"/>
        <source>COPC has no room for the time offset of these files, which are LAS 1.5. Write a .laz file.</source>
        <translation>COPC hat keinen Platz für den Zeitversatz dieser Dateien im Format LAS 1.5. Schreiben Sie eine .laz-Datei.</translation>
    </message>
    <message>
        <location filename="../core/io/crs.py"/>
        <source>CRS is not a known coordinate system: {crs}. Give a code such as EPSG:27700.</source>
        <translation>Der Parameter CRS ist kein bekanntes Koordinatensystem: {crs}. Geben Sie einen Code wie EPSG:27700 an.</translation>
    </message>
    <message>
        <location filename="../core/io/crs.py"/>
        <source>metres</source>
        <translation>Meter</translation>
    </message>
    <message>
        <location filename="../core/io/crs.py"/>
        <source>feet</source>
        <translation>Fuß</translation>
    </message>
    <message>
        <location filename="../core/io/crs.py"/>
        <source>US survey feet</source>
        <translation>US-Survey-Fuß</translation>
    </message>
    <message>
        <location filename="../core/io/crs.py"/>
        <source>units of {length} m</source>
        <translation>Einheiten zu {length} m</translation>
    </message>
    <message>
        <location filename="../core/io/fill.py"/>
        <source>{name} has wide areas at exactly 0 that end in a sheer step. They are taken for the ground. If they are gaps, declare 0 as its nodata value (gdal_edit -a_nodata 0).</source>
        <translation>{name} hat weite Flächen bei genau 0, die an einer senkrechten Stufe enden. Sie gelten als Boden. Sind es Lücken, erklären Sie 0 zum Leerwert (gdal_edit -a_nodata 0).</translation>
    </message>
    <message>
        <location filename="../core/io/fill.py"/>
        <source>{name} does not declare {value} as nodata. Its areas of that value do not join the heights beside them, so they are read as gaps.</source>
        <translation>{name} erklärt {value} nicht zum Leerwert. Flächen mit diesem Wert schließen nicht an die Höhen daneben an und werden daher als Lücken gelesen.</translation>
    </message>
    <message>
        <location filename="../core/io/foreign_clouds.py"/>
        <source>{path} is in a format that Rooftree does not read ({format}). Convert it to LAZ with CloudCompare, or with: pdal translate "{name}" "{stem}.laz"</source>
        <translation>{path} hat ein Format, das Rooftree nicht liest ({format}). Wandeln Sie die Datei mit CloudCompare in LAZ um, oder mit: pdal translate "{name}" "{stem}.laz"</translation>
    </message>
    <message>
        <location filename="../core/io/foreign_clouds.py"/>
        <source>{path} is Esri's zLAS. Convert it to LAS or LAZ with Convert LAS in ArcGIS.</source>
        <translation>{path} ist Esris zLAS. Wandeln Sie die Datei mit „LAS konvertieren“ in ArcGIS in LAS oder LAZ um.</translation>
    </message>
    <message>
        <location filename="../core/io/foreign_clouds.py"/>
        <source>{path} is a compressed archive. Unzip it, and choose the files or the folder that it gives.</source>
        <translation>{path} ist ein komprimiertes Archiv. Entpacken Sie es, und wählen Sie die Dateien oder den Ordner daraus.</translation>
    </message>
    <message>
        <location filename="../core/io/frame.py"/>
        <source>{name} has no usable CRS, so metres are assumed. Set CRS to place the results.</source>
        <translation>{name} hat kein brauchbares KBS; daher werden Meter angenommen. Setzen Sie den Parameter CRS, um die Ergebnisse zu verorten.</translation>
    </message>
    <message>
        <location filename="../core/io/frame.py"/>
        <source>The CRS is {crs}.</source>
        <translation>Das KBS ist {crs}.</translation>
    </message>
    <message>
        <location filename="../core/io/frame.py"/>
        <source>Lengths in this CRS are not true metres, so the work is done in a local projection.</source>
        <translation>Längen in diesem KBS sind keine wahren Meter; gerechnet wird daher in einer lokalen Projektion.</translation>
    </message>
    <message>
        <location filename="../core/io/frame.py"/>
        <source>Positions are in {unit}.</source>
        <translation>Die Lagekoordinaten sind in {unit} angegeben.</translation>
    </message>
    <message>
        <location filename="../core/io/frame.py"/>
        <source>Heights are taken to be in {unit}. If they are not, set CRS to a compound CRS with the right unit. Lengths in settings and attributes are always metres.</source>
        <translation>Die Höhen werden in {unit} gelesen. Falls das nicht stimmt, setzen Sie den Parameter CRS auf ein zusammengesetztes KBS mit der richtigen Einheit. Längen in Einstellungen und Attributen sind immer Meter.</translation>
    </message>
    <message>
        <location filename="../core/io/frame.py"/>
        <source>{name} is in Earth-centred coordinates, which have no up. Reproject it, or correct CRS.</source>
        <translation>{name} liegt in geozentrischen Koordinaten vor, in denen es kein Oben gibt. Projizieren Sie die Daten um, oder korrigieren Sie den Parameter CRS.</translation>
    </message>
    <message>
        <location filename="../core/io/frame.py"/>
        <source>The CRS of {name} is in degrees, but its coordinates are not. Set CRS to the right one.</source>
        <translation>Das KBS von {name} ist in Grad, die Koordinaten sind es aber nicht. Setzen Sie den Parameter CRS auf das richtige KBS.</translation>
    </message>
    <message>
        <location filename="../core/io/frame.py"/>
        <source>{source} cannot be transformed to {target}. Check the CRSs.</source>
        <translation>{source} lässt sich nicht nach {target} transformieren. Prüfen Sie die KBS.</translation>
    </message>
    <message>
        <location filename="../core/io/geopackage.py"/>
        <source>{path} holds layers that would be lost: {names}. Choose another file.</source>
        <translation>{path} enthält Layer, die verloren gingen: {names}. Wählen Sie eine andere Datei.</translation>
    </message>
    <message>
        <location filename="../core/io/height_bands.py"/>
        <source>Band {number} of {name} is used: {band}.</source>
        <translation>Kanal {number} von {name} wird verwendet: {band}.</translation>
    </message>
    <message>
        <location filename="../core/io/height_bands.py"/>
        <source>{name} looks like a picture, not heights. Its first band is used.</source>
        <translation>{name} sieht nach einem Bild aus, nicht nach Höhen. Der erste Kanal wird verwendet.</translation>
    </message>
    <message>
        <location filename="../core/io/height_bands.py"/>
        <source>Band {number} of {name} is used, as it has the lowest heights.</source>
        <translation>Kanal {number} von {name} wird verwendet, da er die geringsten Höhen hat.</translation>
    </message>
    <message>
        <location filename="../core/io/height_bands.py"/>
        <source>Band {number} of {name} is used, as it has the greatest heights.</source>
        <translation>Kanal {number} von {name} wird verwendet, da er die größten Höhen hat.</translation>
    </message>
    <message>
        <location filename="../core/io/height_bands.py"/>
        <source>{name} has {count} bands, and does not say which holds the heights. Band {number} is used. If that is wrong, save the right one alone, with “Rearrange bands” or gdal_translate -b.</source>
        <translation>{name} hat {count} Kanäle und gibt nicht an, welcher die Höhen enthält. Kanal {number} wird verwendet. Ist das falsch, speichern Sie den richtigen allein, mit „Kanäle neu anordnen“ oder gdal_translate -b.</translation>
    </message>
    <message>
        <location filename="../core/io/height_units.py"/>
        <source>Heights in {name} are read as {unit}, as its CRS is set to say.</source>
        <translation>Die Höhen in {name} werden in {unit} gelesen, wie es das gesetzte KBS angibt.</translation>
    </message>
    <message>
        <location filename="../core/io/height_units.py"/>
        <source>Heights in {name} are in {unit}, as its band says.</source>
        <translation>Die Höhen in {name} sind in {unit}, wie der Kanal angibt.</translation>
    </message>
    <message>
        <location filename="../core/io/height_units.py"/>
        <source>Heights in {name} are taken to be in {unit}. If not, set the unit of its band (gdal_edit -units).</source>
        <translation>Die Höhen in {name} werden in {unit} gelesen. Falls das nicht stimmt, setzen Sie die Einheit des Kanals (gdal_edit -units).</translation>
    </message>
    <message>
        <location filename="../core/io/height_units.py"/>
        <source>The band of {name} says {stated}, but its CRS is in {implied}. The band is believed, so heights were converted from {stated}. If they are in {implied}, correct the band (gdal_edit -units {unit}).</source>
        <translation>Der Kanal von {name} nennt {stated}, sein KBS aber {implied}. Der Kanal gilt; die Höhen wurden daher aus {stated} umgerechnet. Sind sie in {implied}, korrigieren Sie den Kanal (gdal_edit -units {unit}).</translation>
    </message>
    <message>
        <location filename="../core/io/height_units.py"/>
        <source>Or set CRS, if the tool has it, to one with heights in metres, such as {crs}.</source>
        <translation>Oder setzen Sie CRS, falls das Werkzeug es hat, auf ein KBS mit Höhen in Metern, etwa {crs}.</translation>
    </message>
    <message>
        <location filename="../core/io/image_bands.py"/>
        <source>IMAGE_BANDS is “{text}”. List the bands in order, each once, from R, G, B, NIR and A (alpha), with - for one to skip: NIR,R,G for example.</source>
        <translation>IMAGE_BANDS ist „{text}“. Nennen Sie die Kanäle der Reihe nach und jeden nur einmal, mit R, G, B, NIR und A (Alpha) sowie - für einen zu überspringenden Kanal, zum Beispiel NIR,R,G.</translation>
    </message>
    <message>
        <location filename="../core/io/image_bands.py"/>
        <source>IMAGE_BANDS lists {listed} bands, but {path} has {count}.</source>
        <translation>IMAGE_BANDS nennt {listed} Kanäle, {path} hat aber {count}.</translation>
    </message>
    <message>
        <location filename="../core/io/image_bands.py"/>
        <source>{path} has {count} bands, and does not say which colours they are. Use a colour image, or set IMAGE_BANDS.</source>
        <translation>{path} hat {count} Kanäle und gibt deren Farben nicht an. Verwenden Sie ein Farbbild, oder setzen Sie IMAGE_BANDS.</translation>
    </message>
    <message>
        <location filename="../core/io/images.py"/>
        <source>The plain margin of {name} is read as a gap.</source>
        <translation>Der einfarbige Rand von {name} wird als Lücke gelesen.</translation>
    </message>
    <message>
        <location filename="../core/io/images.py"/>
        <source>The bands of {name} are {order}.</source>
        <translation>Die Kanäle von {name} sind {order}.</translation>
    </message>
    <message>
        <location filename="../core/io/images.py"/>
        <source>The bands of {name} look like {order}. Set IMAGE_BANDS if they are not.</source>
        <translation>Die Kanäle von {name} scheinen {order} zu sein. Setzen Sie IMAGE_BANDS, falls das nicht stimmt.</translation>
    </message>
    <message>
        <location filename="../core/io/inputs.py"/>
        <source>{path} is not a file.</source>
        <translation>{path} ist keine Datei.</translation>
    </message>
    <message>
        <location filename="../core/io/inputs.py"/>
        <source>{path} is empty (0 bytes). Copy or download it again.</source>
        <translation>{path} ist leer (0 Byte). Kopieren Sie die Datei erneut, oder laden Sie sie erneut herunter.</translation>
    </message>
    <message>
        <location filename="../core/io/inputs.py"/>
        <source>{path} does not exist. Check the path.</source>
        <translation>{path} existiert nicht. Prüfen Sie den Pfad.</translation>
    </message>
    <message>
        <location filename="../core/io/inputs.py"/>
        <source>{path} cannot be read: {cause}.</source>
        <translation>{path} kann nicht gelesen werden: {cause}.</translation>
    </message>
    <message>
        <location filename="../core/io/inputs.py"/>
        <source>{path} is damaged: {cause}. Copy or download it again.</source>
        <translation>{path} ist beschädigt: {cause}. Kopieren Sie die Datei erneut, oder laden Sie sie erneut herunter.</translation>
    </message>
    <message>
        <location filename="../core/io/inputs.py"/>
        <source>{path} is truncated: it ends before the last of its points. Copy or download it again.</source>
        <translation>{path} ist unvollständig und endet vor dem letzten Punkt. Kopieren Sie die Datei erneut, oder laden Sie sie erneut herunter.</translation>
    </message>
    <message>
        <location filename="../core/io/inputs.py"/>
        <source>{path} is damaged or too large: its {what} is {value}, and the limit is {limit}.</source>
        <translation>{path} ist beschädigt oder zu groß, denn {what} beträgt {value}; die Grenze liegt bei {limit}.</translation>
    </message>
    <message>
        <location filename="../core/io/las/chunks.py"/>
        <source>its compressed points cannot be decoded</source>
        <translation>Die komprimierten Punkte lassen sich nicht decodieren</translation>
    </message>
    <message>
        <location filename="../core/io/las/chunks.py"/>
        <source>chunk size</source>
        <translation>die Blockgröße</translation>
    </message>
    <message>
        <location filename="../core/io/las/cloud.py"/>
        <source>{name} has room for {count} more points than its header counts. Only those counted are read.</source>
        <translation>{name} hat Platz für {count} Punkte mehr, als der Header angibt. Nur die angegebenen werden gelesen.</translation>
    </message>
    <message>
        <location filename="../core/io/las/cloud.py"/>
        <source>its scales or offsets are not usable numbers</source>
        <translation>Die Skalierungsfaktoren oder Offsets sind keine brauchbaren Zahlen</translation>
    </message>
    <message>
        <location filename="../core/io/las/extent.py"/>
        <source>Where the bounds in a file's header are wrong, those of its points are used.</source>
        <translation>Wo die Ausdehnung im Header einer Datei falsch ist, wird die ihrer Punkte verwendet.</translation>
    </message>
    <message>
        <location filename="../core/io/las/extra_bytes.py"/>
        <source>A file describes more extra attributes than its points have. Only those that fit are read.</source>
        <translation>Eine Datei beschreibt mehr Zusatzattribute, als ihre Punkte haben. Nur die hineinpassenden werden gelesen.</translation>
    </message>
    <message>
        <location filename="../core/io/las/header.py"/>
        <source>record size</source>
        <translation>die Datensatzgröße</translation>
    </message>
    <message>
        <location filename="../core/io/las/header.py"/>
        <source>{path} is not a LAS or LAZ file: it does not begin with LASF.</source>
        <translation>{path} ist keine LAS- oder LAZ-Datei: Die Datei beginnt nicht mit LASF.</translation>
    </message>
    <message>
        <location filename="../core/io/las/header.py"/>
        <source>{path} is LAS {version}, which is not known.</source>
        <translation>{path} hat die unbekannte LAS-Version {version}.</translation>
    </message>
    <message>
        <location filename="../core/io/las/header.py"/>
        <source>its header contradicts itself</source>
        <translation>Der Header ist widersprüchlich</translation>
    </message>
    <message>
        <location filename="../core/io/las/header.py"/>
        <source>number of records</source>
        <translation>die Anzahl der Datensätze</translation>
    </message>
    <message>
        <location filename="../core/io/las/header.py"/>
        <source>its point format is unknown or does not fit its points</source>
        <translation>Das Punktformat ist unbekannt oder passt nicht zu den Punkten</translation>
    </message>
    <message>
        <location filename="../core/io/las/header.py"/>
        <source>point size</source>
        <translation>die Größe eines Punktdatensatzes</translation>
    </message>
    <message>
        <location filename="../core/io/las/header.py"/>
        <source>number of points</source>
        <translation>die Anzahl der Punkte</translation>
    </message>
    <message>
        <location filename="../core/io/las/header.py"/>
        <source>it holds points, but its header counts none, as if writing it was interrupted</source>
        <translation>Die Datei enthält Punkte, laut Header aber keine, als wäre das Schreiben unterbrochen worden</translation>
    </message>
    <message>
        <location filename="../core/io/las/merged_extras.py"/>
        <source>Only some files have these attributes. The other points get no data, or else zero: {names}.</source>
        <translation>Nur einige Dateien haben diese Attribute. Die übrigen Punkte erhalten den Leerwert oder sonst null: {names}.</translation>
    </message>
    <message>
        <location filename="../core/io/las/merged_extras.py"/>
        <source>An attribute {old} is copied as {new}, as its name is taken.</source>
        <translation>Ein Attribut {old} wird als {new} kopiert, da sein Name vergeben ist.</translation>
    </message>
    <message>
        <location filename="../core/io/las/packets.py"/>
        <source>{path} holds no waveforms. Only LAS point formats 4, 5, 9 and 10 do.</source>
        <translation>{path} enthält keine Wellenformen. Diese gibt es nur in den LAS-Punktformaten 4, 5, 9 und 10.</translation>
    </message>
    <message>
        <location filename="../core/io/las/packets.py"/>
        <source>its waveform packets are not described</source>
        <translation>Die Wellenformpakete sind nicht beschrieben</translation>
    </message>
    <message>
        <location filename="../core/io/las/packets.py"/>
        <source>number of samples in a waveform</source>
        <translation>die Anzahl der Abtastwerte einer Wellenform</translation>
    </message>
    <message>
        <location filename="../core/io/las/packets.py"/>
        <source>{path} ends before the last of its waveforms. Copy or download it again.</source>
        <translation>{path} endet vor der letzten Wellenform. Kopieren Sie die Datei erneut, oder laden Sie sie erneut herunter.</translation>
    </message>
    <message>
        <location filename="../core/io/las/packets.py"/>
        <source>The waveforms of {path} are compressed or packed. Export them as 8 or 16-bit samples.</source>
        <translation>Die Wellenformen von {path} sind komprimiert oder gepackt. Exportieren Sie sie mit 8- oder 16-Bit-Abtastwerten.</translation>
    </message>
    <message>
        <location filename="../core/io/las/packets.py"/>
        <source>The waveforms of {path} are compressed, in {name}, which Rooftree cannot read. Unpack both files to .las and .wdp with laszip and its option -waveforms.</source>
        <translation>Die Wellenformen von {path} liegen komprimiert in {name}, was Rooftree nicht lesen kann. Entpacken Sie beide Dateien mit laszip und dessen Option -waveforms nach .las und .wdp.</translation>
    </message>
    <message>
        <location filename="../core/io/las/packets.py"/>
        <source>The waveforms of {path} are missing. Put {name} in the same folder.</source>
        <translation>Die Wellenformen von {path} fehlen. Legen Sie {name} in denselben Ordner.</translation>
    </message>
    <message>
        <location filename="../core/io/las/projection.py"/>
        <source>The CRS in {name} is in {crs_unit}, but its unit key says {key_unit}. The coordinates are read as {unit}; set CRS if that is wrong.</source>
        <translation>Das KBS in {name} ist in {crs_unit}, der Einheitenschlüssel der Datei nennt aber {key_unit}. Die Koordinaten werden in {unit} gelesen; setzen Sie den Parameter CRS, falls das falsch ist.</translation>
    </message>
    <message>
        <location filename="../core/io/layer_crs.py"/>
        <source>{name} is written in WGS 84, as its format cannot name the input's CRS.</source>
        <translation>{name} wird in WGS 84 geschrieben, da das Format das KBS der Eingabe nicht angeben kann.</translation>
    </message>
    <message>
        <location filename="../core/io/layer_crs.py"/>
        <source>{name} must be in degrees, but the input has no CRS. Set CRS, or write a GeoPackage.</source>
        <translation>{name} muss in Grad sein, aber die Eingabe hat kein KBS. Setzen Sie CRS, oder schreiben Sie ein GeoPackage.</translation>
    </message>
    <message>
        <location filename="../core/io/layer_crs.py"/>
        <source>{name} will open as degrees, since the input has no CRS. Set CRS, or write a GeoPackage.</source>
        <translation>{name} wird beim Öffnen als Grad gelesen, da die Eingabe kein KBS hat. Setzen Sie CRS, oder schreiben Sie ein GeoPackage.</translation>
    </message>
    <message>
        <location filename="../core/io/listing.py"/>
        <source>number of files</source>
        <translation>die Anzahl der Dateien</translation>
    </message>
    <message>
        <location filename="../core/io/listing.py"/>
        <source>{path} holds no point clouds (.las, .laz, .ply, .xyz, .pts, .txt or .csv).</source>
        <translation>{path} enthält keine Punktwolken (.las, .laz, .ply, .xyz, .pts, .txt oder .csv).</translation>
    </message>
    <message>
        <location filename="../core/io/listing.py"/>
        <source>To read the files that {name} lists, choose it instead.</source>
        <translation>Um die in {name} aufgeführten Dateien zu lesen, wählen Sie stattdessen diese Datei.</translation>
    </message>
    <message>
        <location filename="../core/io/listing.py"/>
        <source>The overviews of a virtual point cloud are left out.</source>
        <translation>Die Übersichten einer virtuellen Punktwolke werden ausgelassen.</translation>
    </message>
    <message>
        <location filename="../core/io/listing.py"/>
        <source>Files with point clouds that are left out: {count}.</source>
        <translation>Ausgelassene Dateien mit Punktwolken: {count}.</translation>
    </message>
    <message>
        <location filename="../core/io/listing.py"/>
        <source>COPC copies of other files in the folder are left out: {count}.</source>
        <translation>COPC-Kopien anderer Dateien im Ordner werden ausgelassen: {count}.</translation>
    </message>
    <message>
        <location filename="../core/io/listing.py"/>
        <source>{path} is not a virtual point cloud that can be read. Build it again in QGIS.</source>
        <translation>{path} ist keine lesbare virtuelle Punktwolke. Erzeugen Sie sie in QGIS neu.</translation>
    </message>
    <message>
        <location filename="../core/io/listing.py"/>
        <source>size in bytes</source>
        <translation>die Größe in Byte</translation>
    </message>
    <message>
        <location filename="../core/io/listing.py"/>
        <source>{path} lists {address}, which is not a local file. Download it first.</source>
        <translation>{path} verweist auf {address}; das ist keine lokale Datei. Laden Sie sie zuerst herunter.</translation>
    </message>
    <message>
        <location filename="../core/io/outputs.py"/>
        <source>{path} is a folder. Give the output a file name.</source>
        <translation>{path} ist ein Ordner. Geben Sie der Ausgabe einen Dateinamen.</translation>
    </message>
    <message>
        <location filename="../core/io/outputs.py"/>
        <source>{path} is read-only. Choose another output.</source>
        <translation>{path} ist schreibgeschützt. Wählen Sie eine andere Ausgabe.</translation>
    </message>
    <message>
        <location filename="../core/io/outputs.py"/>
        <source>{path} cannot hold solids, as a Shapefile takes walls for holes. Write a GeoPackage.</source>
        <translation>{path} kann keine Körper aufnehmen, da ein Shapefile Wände für Löcher hält. Schreiben Sie ein GeoPackage.</translation>
    </message>
    <message>
        <location filename="../core/io/outputs.py"/>
        <source>{path} cannot be written: the disk is full. Free space or use another disk.</source>
        <translation>{path} kann nicht geschrieben werden: Der Datenträger ist voll. Geben Sie Speicherplatz frei, oder verwenden Sie einen anderen Datenträger.</translation>
    </message>
    <message>
        <location filename="../core/io/outputs.py"/>
        <source>{path} cannot be written: {cause}. Choose another output.</source>
        <translation>{path} kann nicht geschrieben werden: {cause}. Wählen Sie eine andere Ausgabe.</translation>
    </message>
    <message>
        <location filename="../core/io/placement.py"/>
        <source>The files are in different CRSs. All are reprojected to {crs}.</source>
        <translation>Die Dateien liegen in verschiedenen KBS vor. Alle werden nach {crs} umprojiziert.</translation>
    </message>
    <message>
        <location filename="../core/io/placement.py"/>
        <source>Files with no CRS are taken to share that of the others: {count}.</source>
        <translation>Für Dateien ohne KBS wird das der übrigen angenommen: {count}.</translation>
    </message>
    <message>
        <location filename="../core/io/placement.py"/>
        <source>{name} says that it is in {declared}, but CRS is set, so it is read as {chosen}, not reprojected.</source>
        <translation>{name} gibt {declared} an, aber der Parameter CRS ist gesetzt; die Daten werden daher als {chosen} gelesen und nicht umprojiziert.</translation>
    </message>
    <message>
        <location filename="../core/io/placement.py"/>
        <source>Files whose heights are in {unit}: {count}.</source>
        <translation>Dateien mit Höhen in {unit}: {count}.</translation>
    </message>
    <message>
        <location filename="../core/io/placement.py"/>
        <source>The files name different vertical datums, and heights are not converted between them: {names}. Convert them to one, or set CRS to a compound CRS if they share one.</source>
        <translation>Die Dateien nennen verschiedene Höhenbezugssysteme, zwischen denen nicht umgerechnet wird: {names}. Rechnen Sie sie in eines um, oder setzen Sie CRS auf ein zusammengesetztes KBS, wenn sie dasselbe haben.</translation>
    </message>
    <message>
        <location filename="../core/io/placement.py"/>
        <source>The coordinates of {name} look like degrees. If they are, set CRS, such as EPSG:4326.</source>
        <translation>Die Koordinaten von {name} sehen nach Grad aus. Falls das stimmt, setzen Sie den Parameter CRS, etwa auf EPSG:4326.</translation>
    </message>
    <message>
        <location filename="../core/io/placement.py"/>
        <source>{name} lies outside the area that its CRS is meant for. If the CRS is wrong, set CRS.</source>
        <translation>{name} liegt außerhalb des Gebiets, für das das KBS vorgesehen ist. Falls das KBS falsch ist, setzen Sie den Parameter CRS.</translation>
    </message>
    <message>
        <location filename="../core/io/ply_cloud.py"/>
        <source>{name} is a mesh. Only its corners are read, and flat roofs may have too few. Sample points on it first, or use the cloud that it was made from.</source>
        <translation>{name} ist ein Dreiecksnetz. Nur seine Ecken werden gelesen, und Flachdächer haben womöglich zu wenige. Tasten Sie es vorher mit Punkten ab, oder verwenden Sie die Punktwolke, aus der es entstand.</translation>
    </message>
    <message>
        <location filename="../core/io/ply_cloud.py"/>
        <source>{name} holds its coordinates in single precision, which rounds them to {step:g} m. Export it again with double precision, or as LAZ.</source>
        <translation>{name} speichert die Koordinaten in einfacher Genauigkeit, was sie auf {step:g} m rundet. Exportieren Sie erneut mit doppelter Genauigkeit oder als LAZ.</translation>
    </message>
    <message>
        <location filename="../core/io/ply_cloud.py"/>
        <source>some of its coordinates are not usable numbers</source>
        <translation>einige Koordinaten sind keine brauchbaren Zahlen</translation>
    </message>
    <message>
        <location filename="../core/io/ply_cloud.py"/>
        <source>Line {line} of {path} is not the {width} numbers that its header describes: “{text}”. Export it again.</source>
        <translation>Zeile {line} von {path} besteht nicht aus den {width} Zahlen, die der Dateikopf beschreibt: „{text}“. Exportieren Sie die Datei erneut.</translation>
    </message>
    <message>
        <location filename="../core/io/ply_header.py"/>
        <source>{path} has lists among or before its vertices. Export it as LAZ.</source>
        <translation>{path} hat Listen zwischen oder vor den Eckpunkten. Exportieren Sie die Datei als LAZ.</translation>
    </message>
    <message>
        <location filename="../core/io/ply_header.py"/>
        <source>its PLY header cannot be understood</source>
        <translation>der PLY-Dateikopf ist unverständlich</translation>
    </message>
    <message>
        <location filename="../core/io/ply_header.py"/>
        <source>its vertices have no x, y and z</source>
        <translation>die Eckpunkte haben kein x, y und z</translation>
    </message>
    <message>
        <location filename="../core/io/ply_header.py"/>
        <source>{path} is not a PLY file: it does not begin with “ply”.</source>
        <translation>{path} ist keine PLY-Datei: Sie beginnt nicht mit „ply“.</translation>
    </message>
    <message>
        <location filename="../core/io/ply_header.py"/>
        <source>its PLY header has no end</source>
        <translation>der PLY-Dateikopf hat kein Ende</translation>
    </message>
    <message>
        <location filename="../core/io/raster_file.py"/>
        <source>{path} cannot be placed in the survey's CRS. Check its own.</source>
        <translation>{path} lässt sich nicht im KBS der Befliegung verorten. Prüfen Sie das KBS der Datei.</translation>
    </message>
    <message>
        <location filename="../core/io/raster_file.py"/>
        <source>{path} cannot be read as a raster: {cause}.</source>
        <translation>{path} kann nicht als Raster gelesen werden: {cause}.</translation>
    </message>
    <message>
        <location filename="../core/io/raster_file.py"/>
        <source>{path} holds several rasters or none. Choose one of its layers.</source>
        <translation>{path} enthält mehrere Raster oder keines. Wählen Sie einen Layer daraus.</translation>
    </message>
    <message>
        <location filename="../core/io/raster_file.py"/>
        <source>width or height</source>
        <translation>die Breite oder Höhe</translation>
    </message>
    <message>
        <location filename="../core/io/raster_file.py"/>
        <source>{path} has no position on the map. Georeference it, or add its world file.</source>
        <translation>{path} hat keinen Raumbezug. Georeferenzieren Sie die Datei, oder legen Sie ihre World-Datei dazu.</translation>
    </message>
    <message>
        <location filename="../core/io/raster_file.py"/>
        <source>{name} has no CRS, so it is taken to be in that of the survey.</source>
        <translation>{name} hat kein KBS; daher wird das der Befliegung angenommen.</translation>
    </message>
    <message>
        <location filename="../core/io/raster_file.py"/>
        <source>{name} is reprojected from {crs}.</source>
        <translation>{name} wird aus {crs} umprojiziert.</translation>
    </message>
    <message>
        <location filename="../core/io/raster_file.py"/>
        <source>{name} is in degrees, and the survey has no CRS to match it to. Set CRS.</source>
        <translation>{name} liegt in Grad vor, und die Befliegung hat kein KBS, in das umgerechnet werden könnte. Setzen Sie den Parameter CRS.</translation>
    </message>
    <message>
        <location filename="../core/io/raster_file.py"/>
        <source>The survey has no CRS, so its coordinates are taken to match those of {name}.</source>
        <translation>Die Befliegung hat kein KBS; daher wird angenommen, dass ihre Koordinaten zu denen von {name} passen.</translation>
    </message>
    <message>
        <location filename="../core/io/raster_warnings.py"/>
        <source>{name} does not overlap {other}. Check that both cover the same place, and their CRS.</source>
        <translation>{name} überlappt sich nicht mit {other}. Prüfen Sie, ob beide dasselbe Gebiet abdecken und ihre KBS stimmen.</translation>
    </message>
    <message>
        <location filename="../core/io/raster_warnings.py"/>
        <source>{name} is nowhere lower than {height:.0f} m, so it may hold heights above the sea. If so, subtract the terrain first, with “Height above ground (nDSM)”.</source>
        <translation>{name} ist nirgends niedriger als {height:.0f} m und enthält daher möglicherweise Höhen über dem Meer. Ziehen Sie in diesem Fall zuerst mit „Höhe über Gelände (nDOM)“ das Gelände ab.</translation>
    </message>
    <message>
        <location filename="../core/io/rasters.py"/>
        <source>{name} has heights of over 9,000 m. If they are centimetres or millimetres, convert them to metres with the raster calculator.</source>
        <translation>{name} enthält Höhen über 9000 m. Falls es Zentimeter oder Millimeter sind, rechnen Sie sie mit dem Rasterrechner in Meter um.</translation>
    </message>
    <message>
        <location filename="../core/io/rasters.py"/>
        <source>{path} would be {width} by {height} cells, which is past the limit. Use larger cells or a smaller extent.</source>
        <translation>{path} hätte {width} × {height} Zellen und läge damit über der Grenze. Verwenden Sie größere Zellen oder eine kleinere Ausdehnung.</translation>
    </message>
    <message>
        <location filename="../core/io/remote/client.py"/>
        <source>{address} is shorter than its own index says, and so is damaged.</source>
        <translation>{address} ist kürzer, als der eigene Index angibt, und daher beschädigt.</translation>
    </message>
    <message>
        <location filename="../core/io/remote/client.py"/>
        <source>{address} cannot be fetched: {cause}. Check the connection and any proxy. Running again goes on from what has arrived.</source>
        <translation>{address} kann nicht abgerufen werden: {cause}. Prüfen Sie die Verbindung und einen etwaigen Proxy. Ein neuer Lauf setzt beim bereits Empfangenen fort.</translation>
    </message>
    <message>
        <location filename="../core/io/remote/client.py"/>
        <source>the answer was cut short</source>
        <translation>die Antwort brach vorzeitig ab</translation>
    </message>
    <message>
        <location filename="../core/io/remote/client.py"/>
        <source>{address} cannot be trusted: {cause}</source>
        <translation>{address} ist nicht vertrauenswürdig: {cause}</translation>
    </message>
    <message>
        <location filename="../core/io/remote/client.py"/>
        <source>{address} is not a usable address.</source>
        <translation>{address} ist keine verwendbare Adresse.</translation>
    </message>
    <message>
        <location filename="../core/io/remote/client.py"/>
        <source>The run was cancelled.</source>
        <translation>Der Lauf wurde abgebrochen.</translation>
    </message>
    <message>
        <location filename="../core/io/remote/client.py"/>
        <source>{index} lists {address}, which is not on the web, and is not read.</source>
        <translation>{index} nennt {address}, was nicht im Web liegt und nicht gelesen wird.</translation>
    </message>
    <message>
        <location filename="../core/io/remote/client.py"/>
        <source>{address} changed on the server while it was being fetched. Run again.</source>
        <translation>{address} wurde während des Abrufs auf dem Server geändert. Starten Sie den Lauf erneut.</translation>
    </message>
    <message>
        <location filename="../core/io/remote/client.py"/>
        <source>The server of {address} does not answer range requests, so no part of it can be read. Download the file.</source>
        <translation>Der Server von {address} beantwortet keine Bereichsanfragen, daher lässt sich kein Teil davon lesen. Laden Sie die Datei herunter.</translation>
    </message>
    <message>
        <location filename="../core/io/remote/client.py"/>
        <source>the server answers {status}</source>
        <translation>der Server antwortet {status}</translation>
    </message>
    <message>
        <location filename="../core/io/remote/client.py"/>
        <source>The server answers {status} for {address}. Check the address, and that it needs no login.</source>
        <translation>Der Server antwortet {status} für {address}. Prüfen Sie die Adresse und dass sie keine Anmeldung erfordert.</translation>
    </message>
    <message>
        <location filename="../core/io/remote/ept.py"/>
        <source>it is not an index of Entwine Point Tiles that can be read</source>
        <translation>es ist kein lesbarer Index von Entwine Point Tiles</translation>
    </message>
    <message>
        <location filename="../core/io/remote/ept.py"/>
        <source>number of nodes</source>
        <translation>Anzahl der Knoten</translation>
    </message>
    <message>
        <location filename="../core/io/remote/ept.py"/>
        <source>{address} is compressed with Zstandard. Install the Python package zstandard.</source>
        <translation>{address} ist mit Zstandard komprimiert. Installieren Sie das Python-Paket zstandard.</translation>
    </message>
    <message>
        <location filename="../core/io/remote/fetch.py"/>
        <source>{address} has no points in the area asked for. Check its coordinates and its CRS.</source>
        <translation>{address} hat im verlangten Gebiet keine Punkte. Prüfen Sie dessen Koordinaten und KBS.</translation>
    </message>
    <message>
        <location filename="../core/io/remote/fetch.py"/>
        <source>All that is needed of {address} has been fetched before.</source>
        <translation>Alles Nötige von {address} wurde schon früher abgerufen.</translation>
    </message>
    <message>
        <location filename="../core/io/remote/fetch.py"/>
        <source>{size:,.0f} MB of {address} would have to be fetched, and the disk cannot hold that. Set EXTENT or AREA.</source>
        <translation>Von {address} müssten {size:,.0f} MB abgerufen werden, wofür der Datenträger nicht reicht. Setzen Sie EXTENT oder AREA.</translation>
    </message>
    <message>
        <location filename="../core/io/remote/fetch.py"/>
        <source>Fetching about {size:,.1f} MB of {address}.</source>
        <translation>Etwa {size:,.1f} MB von {address} werden abgerufen.</translation>
    </message>
    <message>
        <location filename="../core/io/remote/fetch.py"/>
        <source>Another {size:,.1f} MB is left from an earlier run.</source>
        <translation>Weitere {size:,.1f} MB liegen aus einem früheren Lauf vor.</translation>
    </message>
    <message>
        <location filename="../core/io/remote/las.py"/>
        <source>{address} is not a COPC, LAS or LAZ file, an ept.json or a virtual point cloud.</source>
        <translation>{address} ist weder eine COPC-, LAS- oder LAZ-Datei noch eine ept.json oder eine virtuelle Punktwolke.</translation>
    </message>
    <message>
        <location filename="../core/io/remote/las.py"/>
        <source>its octree cannot be read</source>
        <translation>der Octree lässt sich nicht lesen</translation>
    </message>
    <message>
        <location filename="../core/io/stale_index.py"/>
        <source>QGIS will show {index} in place of the new {name}, as it takes that for its index. Rename one of the two.</source>
        <translation>QGIS wird {index} statt der neuen Datei {name} anzeigen, weil es darin deren Index sieht. Benennen Sie eine der beiden um.</translation>
    </message>
    <message>
        <location filename="../core/io/survey.py"/>
        <source>Skipped: {reason}</source>
        <translation>Übersprungen: {reason}</translation>
    </message>
    <message>
        <location filename="../core/io/survey.py"/>
        <source>{name} holds no points.</source>
        <translation>{name} enthält keine Punkte.</translation>
    </message>
    <message>
        <location filename="../core/io/survey.py"/>
        <source>{path} has no attribute “{name}”. Choose one of: {names}.</source>
        <translation>{path} hat kein Attribut „{name}“. Wählen Sie eines von diesen: {names}.</translation>
    </message>
    <message>
        <location filename="../core/io/survey.py"/>
        <source>None of the files in {path} can be read.</source>
        <translation>Keine der Dateien in {path} ist lesbar.</translation>
    </message>
    <message>
        <location filename="../core/io/survey.py"/>
        <source>some of its points are not on the Earth in its CRS</source>
        <translation>Einige Punkte liegen im KBS der Datei nicht auf der Erde</translation>
    </message>
    <message>
        <location filename="../core/io/survey.py"/>
        <source>Only some of the files have these attributes, so they are not used: {names}.</source>
        <translation>Nur ein Teil der Dateien hat diese Attribute; sie werden daher nicht verwendet: {names}.</translation>
    </message>
    <message>
        <location filename="../core/io/survey_pair.py"/>
        <source>Earlier survey:</source>
        <translation>Frühere Befliegung:</translation>
    </message>
    <message>
        <location filename="../core/io/survey_pair.py"/>
        <source>Later survey:</source>
        <translation>Spätere Befliegung:</translation>
    </message>
    <message>
        <location filename="../core/io/survey_pair.py"/>
        <source>It names no CRS, so it is taken to share that of the other.</source>
        <translation>Sie nennt kein KBS; daher wird das der anderen angenommen.</translation>
    </message>
    <message>
        <location filename="../core/io/text.py"/>
        <source>{name} is not Unicode, so it is read as Western European. If it is not, save it as UTF-8.</source>
        <translation>{name} ist nicht in Unicode codiert und wird daher als westeuropäisch gelesen. Trifft das nicht zu, speichern Sie die Datei als UTF-8.</translation>
    </message>
    <message>
        <location filename="../core/io/text.py"/>
        <source>Line {line} of {path} has a character that cannot be read. Save it as UTF-8.</source>
        <translation>Zeile {line} von {path} enthält ein unlesbares Zeichen. Speichern Sie die Datei als UTF-8.</translation>
    </message>
    <message>
        <location filename="../core/io/text.py"/>
        <source>{path} is not a table of text: {cause}.</source>
        <translation>{path} ist keine Texttabelle: {cause}.</translation>
    </message>
    <message>
        <location filename="../core/io/text.py"/>
        <source>line length</source>
        <translation>die Zeilenlänge</translation>
    </message>
    <message>
        <location filename="../core/io/text.py"/>
        <source>{path} is not a text file. Save it as CSV or plain text.</source>
        <translation>{path} ist keine Textdatei. Speichern Sie die Datei als CSV oder reinen Text.</translation>
    </message>
    <message>
        <location filename="../core/io/text_cloud.py"/>
        <source>Where no header names the columns of a text file, the first three are x, y and z.</source>
        <translation>Wo keine Kopfzeile die Spalten einer Textdatei benennt, sind die ersten drei x, y und z.</translation>
    </message>
    <message>
        <location filename="../core/io/text_cloud.py"/>
        <source>The lines above line {line} are taken for a title.</source>
        <translation>Die Zeilen vor Zeile {line} gelten als Titel.</translation>
    </message>
    <message>
        <location filename="../core/io/text_cloud.py"/>
        <source>Longitude and latitude are taken to be WGS 84. Set CRS if they are not.</source>
        <translation>Für Länge und Breite wird WGS 84 angenommen. Setzen Sie den Parameter CRS, falls das nicht stimmt.</translation>
    </message>
    <message>
        <location filename="../core/io/text_cloud.py"/>
        <source>Line {line} of {path} is not a point like the lines above it: “{text}”. Correct or delete it.</source>
        <translation>Zeile {line} von {path} ist kein Punkt wie die Zeilen davor: „{text}“. Korrigieren oder löschen Sie sie.</translation>
    </message>
    <message>
        <location filename="../core/io/text_layout.py"/>
        <source>{path} is a raster, not a point cloud. Give it as a surface model.</source>
        <translation>{path} ist ein Raster, keine Punktwolke. Geben Sie es als Oberflächenmodell an.</translation>
    </message>
    <message>
        <location filename="../core/io/text_layout.py"/>
        <source>The header of {path} names no height. Call that column Z.</source>
        <translation>Die Kopfzeile von {path} nennt keine Höhe. Nennen Sie diese Spalte Z.</translation>
    </message>
    <message>
        <location filename="../core/io/text_layout.py"/>
        <source>{path} has several columns called {name}. Rename all but one.</source>
        <translation>{path} hat mehrere Spalten namens {name}. Benennen Sie alle bis auf eine um.</translation>
    </message>
    <message>
        <location filename="../core/io/text_layout.py"/>
        <source>{path} is not a point cloud: no line holds an x, a y and a z.</source>
        <translation>{path} ist keine Punktwolke: Keine Zeile enthält x, y und z.</translation>
    </message>
    <message>
        <location filename="../core/io/text_layout.py"/>
        <source>It is not clear which numbers in line {line} of {path} are x, y and z. Add a header line that names every column and calls these X, Y and Z. A comma cannot be both separator and decimal mark.</source>
        <translation>Es ist unklar, welche Zahlen in Zeile {line} von {path} x, y und z sind. Fügen Sie eine Kopfzeile hinzu, die jede Spalte benennt und diese drei X, Y und Z nennt. Ein Komma kann nicht zugleich Spalten- und Dezimaltrennzeichen sein.</translation>
    </message>
    <message>
        <location filename="../core/io/user_layers.py"/>
        <source>{layer} has no polygon to serve as the area.</source>
        <translation>{layer} hat kein Polygon, das als Gebiet dienen kann.</translation>
    </message>
    <message>
        <location filename="../core/io/user_layers.py"/>
        <source>{layer} has no CRS, so its coordinates are taken as metres.</source>
        <translation>{layer} hat kein KBS; die Koordinaten werden daher als Meter gelesen.</translation>
    </message>
    <message>
        <location filename="../core/io/user_layers.py"/>
        <source>Either {layer} or the data that it is used with has no CRS, so both are taken to be in the same one.</source>
        <translation>Entweder {layer} oder die damit verwendeten Daten haben kein KBS; daher wird für beide dasselbe angenommen.</translation>
    </message>
    <message>
        <location filename="../core/jit.py"/>
        <source>Compiling the fast routines. This happens once, and can take half a minute.</source>
        <translation>Die schnellen Routinen werden kompiliert. Das geschieht nur einmal und kann eine halbe Minute dauern.</translation>
    </message>
    <message>
        <location filename="../core/published/decision_tree/chain.py"/>
        <source>There is no usable echo width, so the decision tree does without that condition.</source>
        <translation>Es gibt keine brauchbare Echobreite; der Entscheidungsbaum verzichtet daher auf diese Bedingung.</translation>
    </message>
    <message>
        <location filename="../core/published/decision_tree/chain.py"/>
        <source>Echoes from open ground are {width:.3g} wide, which stands for the paper's 4 ns.</source>
        <translation>Echos von offenem Boden haben die Breite {width:.3g}; das entspricht den 4 ns der Veröffentlichung.</translation>
    </message>
    <message>
        <location filename="../core/published/decision_tree/feature_stages.py"/>
        <source>Echo ratio and roughness are measured within {radius:g} m.</source>
        <translation>Echoverhältnis und Rauigkeit werden im Umkreis von {radius:g} m gemessen.</translation>
    </message>
    <message>
        <location filename="../core/published/dense_houses/chain.py"/>
        <source>Nothing of the size of a house stands above zero, so the scales mean nothing.</source>
        <translation>Nichts von der Größe eines Hauses ragt über null; die Skalen sind daher ohne Aussage.</translation>
    </message>
    <message>
        <location filename="../core/published/dense_houses/chain.py"/>
        <source>The spectrum peaks at the largest disc. Try a larger MAX_RADIUS.</source>
        <translation>Das Spektrum hat seinen Gipfel bei der größten Kreisscheibe. Versuchen Sie einen größeren Wert für MAX_RADIUS.</translation>
    </message>
    <message>
        <location filename="../core/published/dense_houses/chain.py"/>
        <source>The scales of the houses run from {start:g} to {peak:g} m.</source>
        <translation>Die Skalen der Häuser reichen von {start:g} bis {peak:g} m.</translation>
    </message>
    <message>
        <location filename="../core/published/dense_houses/chain.py"/>
        <source>START_SCALE must not be above PEAK_SCALE.</source>
        <translation>START_SCALE darf nicht größer sein als PEAK_SCALE.</translation>
    </message>
    <message>
        <location filename="../core/published/dense_houses/report.py"/>
        <source>Radius of the disc (m)</source>
        <translation>Radius der Kreisscheibe (m)</translation>
    </message>
    <message>
        <location filename="../core/published/dense_houses/report.py"/>
        <source>Granulometry</source>
        <translation>Granulometrie</translation>
    </message>
    <message>
        <location filename="../core/published/dense_houses/report.py"/>
        <source>Pattern spectrum</source>
        <translation>Musterspektrum</translation>
    </message>
    <message>
        <location filename="../core/published/dense_houses/report.py"/>
        <source>Cumulative mean</source>
        <translation>Kumulatives Mittel</translation>
    </message>
    <message>
        <location filename="../core/published/dense_houses/report.py"/>
        <source>Start</source>
        <translation>Anfang</translation>
    </message>
    <message>
        <location filename="../core/published/dense_houses/report.py"/>
        <source>Peak</source>
        <translation>Gipfel</translation>
    </message>
    <message>
        <location filename="../core/published/dense_houses/report.py"/>
        <source>Scales of the houses</source>
        <translation>Skalen der Häuser</translation>
    </message>
    <message>
        <location filename="../core/published/dense_houses/report.py"/>
        <source>Start scale</source>
        <translation>Anfangsskala</translation>
    </message>
    <message>
        <location filename="../core/published/dense_houses/report.py"/>
        <source>Peak scale</source>
        <translation>Gipfelskala</translation>
    </message>
    <message>
        <location filename="../core/published/dense_houses/report.py"/>
        <source>The granulometry is the volume of all the tops that a disc does not fit in, and the pattern spectrum is its rise from one disc to the next. The range starts where the spectrum first climbs clear of its cumulative mean, and ends at its peak.</source>
        <translation>Die Granulometrie ist das Volumen aller Erhebungen, in die eine Kreisscheibe nicht hineinpasst; das Musterspektrum ist ihr Zuwachs von einer Kreisscheibe zur nächsten. Der Bereich beginnt dort, wo das Spektrum erstmals deutlich über sein kumulatives Mittel steigt, und endet an seinem Gipfel.</translation>
    </message>
    <message>
        <location filename="../core/published/dense_houses/report.py"/>
        <source>Values</source>
        <translation>Werte</translation>
    </message>
    <message>
        <location filename="../core/published/fusion/chain.py"/>
        <source>The tallest object leans by {shift:.1f} m in the image.</source>
        <translation>Das höchste Objekt ist im Bild um {shift:.1f} m verkippt.</translation>
    </message>
    <message>
        <location filename="../core/published/fusion/chain.py"/>
        <source>{share:.0f} % of what stands above the ground is outside the image or hidden in it, and is left out.</source>
        <translation>{share:.0f} % dessen, was über das Gelände ragt, liegen außerhalb des Bilds oder sind darin verdeckt und werden ausgelassen.</translation>
    </message>
    <message>
        <location filename="../core/published/fusion/chain.py"/>
        <source>Trees and grass are sought where the index is above {value:.2f}.</source>
        <translation>Bäume und Gras werden dort gesucht, wo der Index über {value:.2f} liegt.</translation>
    </message>
    <message>
        <location filename="../core/published/fusion/chain.py"/>
        <source>Too few points lie on sunlit vegetation to tell trees ({trees:.0f}) from grass ({grass:.0f}) by colour. The heights of nearby points decide if that option is on; otherwise all vegetation is called tree.</source>
        <translation>Auf besonnter Vegetation liegen zu wenige Punkte, um Bäume ({trees:.0f}) und Gras ({grass:.0f}) nach der Farbe zu unterscheiden. Ist „Punkte in der Nähe einbeziehen“ aktiv, entscheiden die Höhen der Punkte; andernfalls gilt die gesamte Vegetation als Baum.</translation>
    </message>
    <message>
        <location filename="../core/published/fusion/crown_chain.py"/>
        <source>Ellipses outside the canopy raster, which have no height: {count}.</source>
        <translation>Ellipsen außerhalb des Kronenhöhenmodells, die keine Höhe haben: {count}.</translation>
    </message>
    <message>
        <location filename="../core/published/fusion/crown_chain.py"/>
        <source>Features without an area, which get no ellipse: {count}.</source>
        <translation>Objekte ohne Fläche, die keine Ellipse erhalten: {count}.</translation>
    </message>
    <message>
        <location filename="../core/report/accuracy.py"/>
        <source>Pairs</source>
        <translation>Paare</translation>
    </message>
    <message>
        <location filename="../core/report/accuracy.py"/>
        <source>Overlap</source>
        <translation>Überlappung</translation>
    </message>
    <message>
        <location filename="../core/report/accuracy.py"/>
        <source>Outlines</source>
        <translation>Umrisse</translation>
    </message>
    <message>
        <location filename="../core/report/accuracy.py"/>
        <source>Accuracy assessment</source>
        <translation>Genauigkeitsbewertung</translation>
    </message>
    <message>
        <location filename="../core/report/accuracy.py"/>
        <source>Measures</source>
        <translation>Kennzahlen</translation>
    </message>
    <message>
        <location filename="../core/report/accuracy.py"/>
        <source>Measure</source>
        <translation>Kennzahl</translation>
    </message>
    <message>
        <location filename="../core/report/accuracy.py"/>
        <source>Value</source>
        <translation>Wert</translation>
    </message>
    <message>
        <location filename="../core/report/accuracy.py"/>
        <source>Meaning</source>
        <translation>Bedeutung</translation>
    </message>
    <message>
        <location filename="../core/report/accuracy.py"/>
        <source>How well the pairs agree</source>
        <translation>Wie gut die Paare übereinstimmen</translation>
    </message>
    <message>
        <location filename="../core/report/accuracy.py"/>
        <source>Settings</source>
        <translation>Einstellungen</translation>
    </message>
    <message>
        <location filename="../core/report/accuracy.py"/>
        <source>Assumptions</source>
        <translation>Annahmen</translation>
    </message>
    <message>
        <location filename="../core/report/change.py"/>
        <source>What changed</source>
        <translation>Was sich verändert hat</translation>
    </message>
    <message>
        <location filename="../core/report/change.py"/>
        <source>The largest changes</source>
        <translation>Die größten Veränderungen</translation>
    </message>
    <message>
        <location filename="../core/report/change.py"/>
        <source>No building or tree changed.</source>
        <translation>Kein Gebäude und kein Baum hat sich verändert.</translation>
    </message>
    <message>
        <location filename="../core/report/change.py"/>
        <source>Totals</source>
        <translation>Summen</translation>
    </message>
    <message>
        <location filename="../core/report/change.py"/>
        <source>Offset of the earlier survey</source>
        <translation>Versatz der früheren Befliegung</translation>
    </message>
    <message>
        <location filename="../core/report/change.py"/>
        <source>East</source>
        <translation>Ost</translation>
    </message>
    <message>
        <location filename="../core/report/change.py"/>
        <source>North</source>
        <translation>Nord</translation>
    </message>
    <message>
        <location filename="../core/report/change.py"/>
        <source>Up</source>
        <translation>Höhe</translation>
    </message>
    <message>
        <location filename="../core/report/change.py"/>
        <source>Area compared</source>
        <translation>Verglichene Fläche</translation>
    </message>
    <message>
        <location filename="../core/report/change.py"/>
        <source>Newly built</source>
        <translation>Neu gebaut</translation>
    </message>
    <message>
        <location filename="../core/report/change.py"/>
        <source>Demolished</source>
        <translation>Abgerissen</translation>
    </message>
    <message>
        <location filename="../core/report/change.py"/>
        <source>Trees removed</source>
        <translation>Entfernte Bäume</translation>
    </message>
    <message>
        <location filename="../core/report/change.py"/>
        <source>Canopy cover before</source>
        <translation>Überschirmung vorher</translation>
    </message>
    <message>
        <location filename="../core/report/change.py"/>
        <source>Canopy cover after</source>
        <translation>Überschirmung nachher</translation>
    </message>
    <message>
        <location filename="../core/report/change.py"/>
        <source>Position</source>
        <translation>Lage</translation>
    </message>
    <message>
        <location filename="../core/report/delineation.py"/>
        <source>Layer</source>
        <translation>Layer</translation>
    </message>
    <message>
        <location filename="../core/report/delineation.py"/>
        <source>Greatest height (m)</source>
        <translation>Größte Höhe (m)</translation>
    </message>
    <message>
        <location filename="../core/report/delineation.py"/>
        <source>Building heights</source>
        <translation>Gebäudehöhen</translation>
    </message>
    <message>
        <location filename="../core/report/delineation.py"/>
        <source>Tree heights</source>
        <translation>Baumhöhen</translation>
    </message>
    <message>
        <location filename="../core/report/delineation.py"/>
        <source>Buildings and trees</source>
        <translation>Gebäude und Bäume</translation>
    </message>
    <message>
        <location filename="../core/report/delineation.py"/>
        <source>Nothing was found in this survey.</source>
        <translation>In dieser Befliegung wurde nichts gefunden.</translation>
    </message>
    <message>
        <location filename="../core/report/delineation.py"/>
        <source>Heights above ground</source>
        <translation>Höhen über Gelände</translation>
    </message>
    <message>
        <location filename="../core/report/delineation.py"/>
        <source>Nothing had to be assumed.</source>
        <translation>Es waren keine Annahmen nötig.</translation>
    </message>
    <message>
        <location filename="../core/report/delineation.py"/>
        <source>Area surveyed</source>
        <translation>Erfasste Fläche</translation>
    </message>
    <message>
        <location filename="../core/report/delineation.py"/>
        <source>Built cover</source>
        <translation>Überbauungsgrad</translation>
    </message>
    <message>
        <location filename="../core/report/delineation.py"/>
        <source>Canopy cover</source>
        <translation>Überschirmungsgrad</translation>
    </message>
    <message>
        <location filename="../core/report/inspection.py"/>
        <source>Point cloud inspection</source>
        <translation>Prüfung der Punktwolke</translation>
    </message>
    <message>
        <location filename="../core/report/inspection.py"/>
        <source>What to expect</source>
        <translation>Was zu erwarten ist</translation>
    </message>
    <message>
        <location filename="../core/report/inspection.py"/>
        <source>What Rooftree assumes</source>
        <translation>Was Rooftree annimmt</translation>
    </message>
    <message>
        <location filename="../core/report/inspection.py"/>
        <source>Coverage</source>
        <translation>Abdeckung</translation>
    </message>
    <message>
        <location filename="../core/report/inspection.py"/>
        <source>Distributions</source>
        <translation>Verteilungen</translation>
    </message>
    <message>
        <location filename="../core/report/inspection.py"/>
        <source>Returns</source>
        <translation>Echos</translation>
    </message>
    <message>
        <location filename="../core/report/inspection.py"/>
        <source>Coordinates</source>
        <translation>Koordinaten</translation>
    </message>
    <message>
        <location filename="../core/report/inspection.py"/>
        <source>Noise</source>
        <translation>Rauschen</translation>
    </message>
    <message>
        <location filename="../core/report/inspection.py"/>
        <source>Files</source>
        <translation>Dateien</translation>
    </message>
    <message>
        <location filename="../core/report/inspection.py"/>
        <source>Density</source>
        <translation>Dichte</translation>
    </message>
    <message>
        <location filename="../core/report/inspection.py"/>
        <source>Cells</source>
        <translation>Zellen</translation>
    </message>
    <message>
        <location filename="../core/report/inspection.py"/>
        <source>Echo width (median {median:.3g})</source>
        <translation>Echobreite (Median {median:.3g})</translation>
    </message>
    <message>
        <location filename="../core/report/inspection.py"/>
        <source>Width, in the file's own unit</source>
        <translation>Breite, in der Einheit der Datei</translation>
    </message>
    <message>
        <location filename="../core/report/inspection.py"/>
        <source>Share</source>
        <translation>Anteil</translation>
    </message>
    <message>
        <location filename="../core/report/inspection.py"/>
        <source>Last of its pulse</source>
        <translation>Letztes seines Pulses</translation>
    </message>
    <message>
        <location filename="../core/report/inspection.py"/>
        <source>One of several</source>
        <translation>Eines von mehreren</translation>
    </message>
    <message>
        <location filename="../core/report/inspection.py"/>
        <source>Return</source>
        <translation>Echo</translation>
    </message>
    <message>
        <location filename="../core/report/inspection.py"/>
        <source>never classified</source>
        <translation>nie klassifiziert</translation>
    </message>
    <message>
        <location filename="../core/report/inspection.py"/>
        <source>unclassified</source>
        <translation>unklassifiziert</translation>
    </message>
    <message>
        <location filename="../core/report/inspection.py"/>
        <source>ground</source>
        <translation>Boden</translation>
    </message>
    <message>
        <location filename="../core/report/inspection.py"/>
        <source>low vegetation</source>
        <translation>niedrige Vegetation</translation>
    </message>
    <message>
        <location filename="../core/report/inspection.py"/>
        <source>medium vegetation</source>
        <translation>mittlere Vegetation</translation>
    </message>
    <message>
        <location filename="../core/report/inspection.py"/>
        <source>high vegetation</source>
        <translation>hohe Vegetation</translation>
    </message>
    <message>
        <location filename="../core/report/inspection.py"/>
        <source>building</source>
        <translation>Gebäude</translation>
    </message>
    <message>
        <location filename="../core/report/inspection.py"/>
        <source>low noise</source>
        <translation>tief liegendes Rauschen</translation>
    </message>
    <message>
        <location filename="../core/report/inspection.py"/>
        <source>key point</source>
        <translation>Schlüsselpunkt</translation>
    </message>
    <message>
        <location filename="../core/report/inspection.py"/>
        <source>water</source>
        <translation>Wasser</translation>
    </message>
    <message>
        <location filename="../core/report/inspection.py"/>
        <source>rail</source>
        <translation>Gleis</translation>
    </message>
    <message>
        <location filename="../core/report/inspection.py"/>
        <source>road</source>
        <translation>Straße</translation>
    </message>
    <message>
        <location filename="../core/report/inspection.py"/>
        <source>overlap</source>
        <translation>Überlappung</translation>
    </message>
    <message>
        <location filename="../core/report/inspection.py"/>
        <source>wire</source>
        <translation>Leitung</translation>
    </message>
    <message>
        <location filename="../core/report/inspection.py"/>
        <source>bridge</source>
        <translation>Brücke</translation>
    </message>
    <message>
        <location filename="../core/report/inspection.py"/>
        <source>high noise</source>
        <translation>hoch liegendes Rauschen</translation>
    </message>
    <message>
        <location filename="../core/report/inspection.py"/>
        <source>Withheld</source>
        <translation>Zurückgehalten (withheld)</translation>
    </message>
    <message>
        <location filename="../core/report/inspection.py"/>
        <source>Labelled as noise</source>
        <translation>Als Rauschen gekennzeichnet</translation>
    </message>
    <message>
        <location filename="../core/report/inspection.py"/>
        <source>Strays, haze or cloud</source>
        <translation>Ausreißer, Dunst oder Wolken</translation>
    </message>
    <message>
        <location filename="../core/report/inspection.py"/>
        <source>Duplicates</source>
        <translation>Duplikate</translation>
    </message>
    <message>
        <location filename="../core/report/inspection.py"/>
        <source>Left out</source>
        <translation>Ausgelassen</translation>
    </message>
    <message>
        <location filename="../core/report/inspection.py"/>
        <source>Far from the rest, or unreadable</source>
        <translation>Weit abseits der übrigen oder unlesbar</translation>
    </message>
    <message>
        <location filename="../core/report/inspection.py"/>
        <source>CRS</source>
        <translation>KBS</translation>
    </message>
    <message>
        <location filename="../core/report/inspection.py"/>
        <source>none</source>
        <translation>keines</translation>
    </message>
    <message>
        <location filename="../core/report/inspection.py"/>
        <source>Unit of position</source>
        <translation>Lageeinheit</translation>
    </message>
    <message>
        <location filename="../core/report/inspection.py"/>
        <source>degrees</source>
        <translation>Grad</translation>
    </message>
    <message>
        <location filename="../core/report/inspection.py"/>
        <source>Unit of height</source>
        <translation>Höheneinheit</translation>
    </message>
    <message>
        <location filename="../core/report/inspection.py"/>
        <source>West to east</source>
        <translation>West nach Ost</translation>
    </message>
    <message>
        <location filename="../core/report/inspection.py"/>
        <source>South to north</source>
        <translation>Süd nach Nord</translation>
    </message>
    <message>
        <location filename="../core/report/inspection.py"/>
        <source>Heights (m)</source>
        <translation>Höhen (m)</translation>
    </message>
    <message>
        <location filename="../core/report/inspection.py"/>
        <source>File</source>
        <translation>Datei</translation>
    </message>
    <message>
        <location filename="../core/report/inspection.py"/>
        <source>Format</source>
        <translation>Format</translation>
    </message>
    <message>
        <location filename="../core/report/inspection.py"/>
        <source>CRS in the file</source>
        <translation>KBS in der Datei</translation>
    </message>
    <message>
        <location filename="../core/report/inspection.py"/>
        <source>Extra attributes</source>
        <translation>Zusatzattribute</translation>
    </message>
    <message>
        <location filename="../core/report/inspection.py"/>
        <source>Further files: {count}.</source>
        <translation>Weitere Dateien: {count}.</translation>
    </message>
    <message>
        <location filename="../core/report/inspection.py"/>
        <source>text</source>
        <translation>Text</translation>
    </message>
    <message>
        <location filename="../core/report/inspection.py"/>
        <source>LAS {version}, point format {number}</source>
        <translation>LAS {version}, Punktformat {number}</translation>
    </message>
    <message>
        <location filename="../core/report/page.py"/>
        <source>Made with Rooftree {version}.</source>
        <translation>Erstellt mit Rooftree {version}.</translation>
    </message>
    <message>
        <location filename="../core/report/page.py"/>
        <source>en-GB</source>
        <translation>de</translation>
    </message>
    <message>
        <location filename="../core/report/subsidence.py"/>
        <source>Buildings in a zone</source>
        <translation>Gebäude in einer Zone</translation>
    </message>
    <message>
        <location filename="../core/report/subsidence.py"/>
        <source>High or very high risk</source>
        <translation>Hohes oder sehr hohes Risiko</translation>
    </message>
    <message>
        <location filename="../core/report/subsidence.py"/>
        <source>This is a screening, not a survey. It shows where to look first, and does not say that any building has moved or will move. Have a building and its trees inspected before acting on it: felling a tree on shrinkable soil can itself cause damage, by heave.</source>
        <translation>Dies ist eine Vorprüfung, kein Gutachten. Sie zeigt, wo zuerst nachzusehen ist, und besagt nicht, dass sich ein Gebäude bewegt hat oder bewegen wird. Lassen Sie ein Gebäude und seine Bäume untersuchen, bevor Sie Maßnahmen ergreifen: Das Fällen eines Baums auf schrumpffähigem Boden kann durch Quellhebung selbst Schäden verursachen.</translation>
    </message>
    <message>
        <location filename="../core/report/subsidence.py"/>
        <source>Subsidence screening</source>
        <translation>Vorprüfung des Setzungsrisikos</translation>
    </message>
    <message>
        <location filename="../core/report/subsidence.py"/>
        <source>Buildings in each class</source>
        <translation>Gebäude je Klasse</translation>
    </message>
    <message>
        <location filename="../core/report/subsidence.py"/>
        <source>Buildings most at risk</source>
        <translation>Am stärksten gefährdete Gebäude</translation>
    </message>
    <message>
        <location filename="../core/report/subsidence.py"/>
        <source>Trees to inspect first</source>
        <translation>Zuerst zu kontrollierende Bäume</translation>
    </message>
    <message>
        <location filename="../core/report/subsidence.py"/>
        <source>The rule</source>
        <translation>Die Regel</translation>
    </message>
    <message>
        <location filename="../core/report/subsidence.py"/>
        <source>Zones that reach a building</source>
        <translation>Zonen, die ein Gebäude erreichen</translation>
    </message>
    <message>
        <location filename="../core/report/subsidence.py"/>
        <source>In zones</source>
        <translation>In Zonen</translation>
    </message>
    <message>
        <location filename="../core/report/subsidence.py"/>
        <source>Distance (m)</source>
        <translation>Abstand (m)</translation>
    </message>
    <message>
        <location filename="../core/report/subsidence.py"/>
        <source>On the map</source>
        <translation>Auf der Karte</translation>
    </message>
    <message>
        <location filename="../core/report/subsidence.py"/>
        <source>No building is at risk.</source>
        <translation>Kein Gebäude ist gefährdet.</translation>
    </message>
    <message>
        <location filename="../core/report/subsidence.py"/>
        <source>unknown</source>
        <translation>unbekannt</translation>
    </message>
    <message>
        <location filename="../core/report/subsidence.py"/>
        <source>Species</source>
        <translation>Baumart</translation>
    </message>
    <message>
        <location filename="../core/shapes/repair.py"/>
        <source>{layer}: the polygons are too small to be in metres. Set the layer's true CRS.</source>
        <translation>{layer}: Die Polygone sind zu klein, um in Metern vorzuliegen. Setzen Sie das richtige KBS des Layers.</translation>
    </message>
    <message>
        <location filename="../core/shapes/repair.py"/>
        <source>{layer}: invalid geometries repaired for measuring: {count}.</source>
        <translation>{layer}: ungültige Geometrien, die zum Messen repariert wurden: {count}.</translation>
    </message>
    <message>
        <location filename="../core/shapes/repair.py"/>
        <source>{layer}: features with no geometry, which cannot be assessed: {count}.</source>
        <translation>{layer}: Objekte ohne Geometrie, die nicht bewertet werden können: {count}.</translation>
    </message>
    <message>
        <location filename="../core/stages/alignment.py"/>
        <source>The two surveys do not overlap. Check that both cover the same place, and their CRS.</source>
        <translation>Die beiden Befliegungen überlappen sich nicht. Prüfen Sie, ob beide denselben Ort abdecken, und ihr KBS.</translation>
    </message>
    <message>
        <location filename="../core/stages/alignment.py"/>
        <source>The two surveys cannot be aligned: no shift of up to {distance:g} m makes their heights match. Check that both cover the same place, and their CRS and unit of height.</source>
        <translation>Die beiden Befliegungen lassen sich nicht zur Deckung bringen: Bei keiner Verschiebung bis {distance:g} m passen ihre Höhen zusammen. Prüfen Sie, ob beide denselben Ort abdecken, sowie ihr KBS und ihre Höheneinheit.</translation>
    </message>
    <message>
        <location filename="../core/stages/alignment.py"/>
        <source>The surveys share too little to be aligned across, so their positions are taken as they are.</source>
        <translation>Die Befliegungen haben zu wenig gemeinsam, um sie in der Lage auszurichten; ihre Lage wird daher unverändert übernommen.</translation>
    </message>
    <message>
        <location filename="../core/stages/alignment.py"/>
        <source>To match the later survey, the earlier one is moved {east:.2f} m east, {north:.2f} m north and {up:.2f} m up.</source>
        <translation>Um zur späteren Befliegung zu passen, wird die frühere um {east:.2f} m nach Osten, {north:.2f} m nach Norden und {up:.2f} m nach oben verschoben.</translation>
    </message>
    <message>
        <location filename="../core/stages/alignment.py"/>
        <source>The ground differs from place to place, so each survey's heights are taken above its own ground.</source>
        <translation>Der Boden weicht von Ort zu Ort verschieden ab; die Höhen jeder Befliegung werden daher auf ihren eigenen Boden bezogen.</translation>
    </message>
    <message>
        <location filename="../core/stages/blotches.py"/>
        <source>Floating patches, as image matching leaves on water, were left out: {area:.0f} m².</source>
        <translation>Schwebende Flecken, wie sie die Bildzuordnung auf Wasser hinterlässt, wurden ausgelassen: {area:.0f} m².</translation>
    </message>
    <message>
        <location filename="../core/stages/density_zones.py"/>
        <source>The density varies: {area:.1f} ha have about {pulses:.2g} pulses per square metre, and are classified apart from the rest. Sparse parts get rougher outlines and fewer small trees.</source>
        <translation>Die Dichte schwankt: {area:.1f} ha haben etwa {pulses:.2g} Pulse pro Quadratmeter und werden getrennt vom Rest klassifiziert. Dünn erfasste Teile erhalten gröbere Umrisse und weniger kleine Bäume.</translation>
    </message>
    <message>
        <location filename="../core/stages/imagery.py"/>
        <source>{image} does not overlap {heights}. Check that both have the right CRS.</source>
        <translation>{image} überlappt sich nicht mit {heights}. Prüfen Sie, ob beide das richtige KBS haben.</translation>
    </message>
    <message>
        <location filename="../core/stages/imagery.py"/>
        <source>The index is {name}.</source>
        <translation>Verwendeter Index: {name}.</translation>
    </message>
    <message>
        <location filename="../core/stages/imagery.py"/>
        <source>A vegetation index above {value:.2f} is taken as vegetation.</source>
        <translation>Ein Vegetationsindex über {value:.2f} gilt als Vegetation.</translation>
    </message>
    <message>
        <location filename="../core/stages/imagery.py"/>
        <source>No part of the image is dark enough to be shadow.</source>
        <translation>Kein Teil des Bilds ist dunkel genug, um Schatten zu sein.</translation>
    </message>
    <message>
        <location filename="../core/stages/noise.py"/>
        <source>Stray returns, haze or cloud were left out as noise: {count} points, or {share:.1f} % of all.</source>
        <translation>Ausreißer, Dunst oder Wolken wurden als Rauschen ausgelassen: {count} Punkte oder {share:.1f} % aller Punkte.</translation>
    </message>
    <message>
        <location filename="../core/stages/noise.py"/>
        <source>Points that look like wires, pylons or cranes were left out: {count}.</source>
        <translation>Punkte, die wie Leitungen, Masten oder Kräne aussehen, wurden ausgelassen: {count}.</translation>
    </message>
    <message>
        <location filename="../core/subsidence/attributes.py"/>
        <source>These tree heights count as missing, as they are not numbers above 0 and up to {limit:g} m: {values}.</source>
        <translation>Diese Baumhöhen gelten als fehlend, da sie keine Zahlen über 0 und bis {limit:g} m sind: {values}.</translation>
    </message>
    <message>
        <location filename="../core/subsidence/attributes.py"/>
        <source>These building ages were ignored, as they are not years, dates or ages: {values}.</source>
        <translation>Diese Angaben zum Gebäudealter wurden ignoriert, da sie weder Jahr noch Datum noch Alter sind: {values}.</translation>
    </message>
    <message>
        <location filename="../core/subsidence/attributes.py"/>
        <source>These foundation depths were ignored, as they are not depths in metres: {values}.</source>
        <translation>Diese Gründungstiefen wurden ignoriert, da sie keine Tiefen in Metern sind: {values}.</translation>
    </message>
    <message>
        <location filename="../core/subsidence/exposure.py"/>
        <source>The building has no geometry</source>
        <translation>Das Gebäude hat keine Geometrie</translation>
    </message>
    <message>
        <location filename="../core/subsidence/headings.py"/>
        <source>In {source}, the columns {columns} could each be "{heading}". Give that heading to the right one, and remove or rename the rest.</source>
        <translation>In {source} könnte jede der Spalten {columns} „{heading}“ sein. Geben Sie der richtigen diese Überschrift, und entfernen Sie die übrigen oder benennen Sie sie um.</translation>
    </message>
    <message>
        <location filename="../core/subsidence/risk.py"/>
        <source>None</source>
        <translation>Keines</translation>
    </message>
    <message>
        <location filename="../core/subsidence/risk.py"/>
        <source>Very low</source>
        <translation>Sehr gering</translation>
    </message>
    <message>
        <location filename="../core/subsidence/risk.py"/>
        <source>Low</source>
        <translation>Gering</translation>
    </message>
    <message>
        <location filename="../core/subsidence/risk.py"/>
        <source>Medium</source>
        <translation>Mittel</translation>
    </message>
    <message>
        <location filename="../core/subsidence/risk.py"/>
        <source>High</source>
        <translation>Hoch</translation>
    </message>
    <message>
        <location filename="../core/subsidence/risk.py"/>
        <source>Very high</source>
        <translation>Sehr hoch</translation>
    </message>
    <message>
        <location filename="../core/subsidence/risk.py"/>
        <source>Not assessed</source>
        <translation>Nicht bewertet</translation>
    </message>
    <message>
        <location filename="../core/subsidence/risk.py"/>
        <source>Low; old or shallow</source>
        <translation>Gering; alt oder flach gegründet</translation>
    </message>
    <message>
        <location filename="../core/subsidence/risk.py"/>
        <source>Medium; old or shallow</source>
        <translation>Mittel; alt oder flach gegründet</translation>
    </message>
    <message>
        <location filename="../core/subsidence/risk.py"/>
        <source>High; old or shallow</source>
        <translation>Hoch; alt oder flach gegründet</translation>
    </message>
    <message>
        <location filename="../core/subsidence/risk.py"/>
        <source>Soil; building</source>
        <translation>Schrumpfpotenzial; Gebäude</translation>
    </message>
    <message>
        <location filename="../core/subsidence/risk.py"/>
        <source>One zone</source>
        <translation>Eine Zone</translation>
    </message>
    <message>
        <location filename="../core/subsidence/risk.py"/>
        <source>Two or more zones</source>
        <translation>Zwei oder mehr Zonen</translation>
    </message>
    <message>
        <location filename="../core/subsidence/risk.py"/>
        <source>A tree's zone reaches 1.25, 0.75 or 0.5 times its height from the stem, for high, moderate or low water demand (NHBC Standards, chapter 4.2). A building is in the zone if its nearest wall is.</source>
        <translation>Die Zone eines Baums reicht vom Stamm aus bei hohem, mäßigem oder geringem Wasserbedarf 1,25-, 0,75- bzw. 0,5-mal so weit, wie er hoch ist (NHBC Standards, Kapitel 4.2). Ein Gebäude liegt in der Zone, wenn seine nächstgelegene Wand darin liegt.</translation>
    </message>
    <message>
        <location filename="../core/subsidence/risk.py"/>
        <source>A building in no zone is at no risk. For the others, the soil's shrinkage sets the risk, and unknown soil counts as high. Two or more zones raise it by one class, and so do shallow foundations or, where their depth is not known, age:</source>
        <translation>Ein Gebäude außerhalb aller Zonen hat kein Risiko. Bei den übrigen bestimmt das Schrumpfpotenzial des Bodens das Risiko; bei unbekanntem Boden gilt es als hoch. Zwei oder mehr Zonen erhöhen das Risiko um eine Klasse, ebenso eine flache Gründung oder, wenn deren Tiefe unbekannt ist, ein hohes Alter:</translation>
    </message>
    <message>
        <location filename="../core/subsidence/risk.py"/>
        <source>No tree within reach</source>
        <translation>Kein Baum in Reichweite</translation>
    </message>
    <message>
        <location filename="../core/subsidence/risk.py"/>
        <source>1 tree within reach</source>
        <translation>1 Baum in Reichweite</translation>
    </message>
    <message>
        <location filename="../core/subsidence/risk.py"/>
        <source>{count} trees within reach</source>
        <translation>{count} Bäume in Reichweite</translation>
    </message>
    <message>
        <location filename="../core/subsidence/risk.py"/>
        <source>soil does not shrink</source>
        <translation>Boden schrumpft nicht</translation>
    </message>
    <message>
        <location filename="../core/subsidence/risk.py"/>
        <source>soil of low shrinkage</source>
        <translation>Boden mit geringem Schrumpfpotenzial</translation>
    </message>
    <message>
        <location filename="../core/subsidence/risk.py"/>
        <source>soil of medium shrinkage</source>
        <translation>Boden mit mittlerem Schrumpfpotenzial</translation>
    </message>
    <message>
        <location filename="../core/subsidence/risk.py"/>
        <source>soil of high shrinkage</source>
        <translation>Boden mit hohem Schrumpfpotenzial</translation>
    </message>
    <message>
        <location filename="../core/subsidence/risk.py"/>
        <source>soil unknown, assumed of high shrinkage</source>
        <translation>Boden unbekannt, hohes Schrumpfpotenzial angenommen</translation>
    </message>
    <message>
        <location filename="../core/subsidence/risk.py"/>
        <source>shallow foundations</source>
        <translation>flache Gründung</translation>
    </message>
    <message>
        <location filename="../core/subsidence/risk.py"/>
        <source>old building</source>
        <translation>altes Gebäude</translation>
    </message>
    <message>
        <location filename="../core/subsidence/soil.py"/>
        <source>These soil values were not recognised and count as unknown: {values}. Use the GeoSure letters A to E, the words none, low, medium and high, or a plasticity index.</source>
        <translation>Diese Bodenangaben wurden nicht erkannt und gelten als unbekannt: {values}. Verwenden Sie die GeoSure-Buchstaben A bis E, die Wörter none, low, medium und high oder eine Plastizitätszahl.</translation>
    </message>
    <message>
        <location filename="../core/subsidence/soil.py"/>
        <source>Every soil value is a number under 10, which as a plasticity index means that no soil shrinks. If they are class codes or fractions, convert them first.</source>
        <translation>Alle Bodenangaben sind Zahlen unter 10; als Plastizitätszahl heißt das, dass kein Boden schrumpft. Falls es Klassencodes oder Bruchteile sind, rechnen Sie sie zuerst um.</translation>
    </message>
    <message>
        <location filename="../core/subsidence/species_table.py"/>
        <source>{source} lists "{name}" twice, with different values.</source>
        <translation>{source} führt „{name}“ zweimal mit unterschiedlichen Werten auf.</translation>
    </message>
    <message>
        <location filename="../core/subsidence/species_table.py"/>
        <source>No species were found in {source}. It needs the headings "species" and "demand", and may have "height", with a row for each species below them.</source>
        <translation>In {source} wurden keine Baumarten gefunden. Nötig sind die Spaltenüberschriften „species“ und „demand“, optional auch „height“, und darunter eine Zeile je Art.</translation>
    </message>
    <message>
        <location filename="../core/subsidence/species_table.py"/>
        <source>Its headings are {columns}.</source>
        <translation>Die Überschriften lauten {columns}.</translation>
    </message>
    <message>
        <location filename="../core/subsidence/species_table.py"/>
        <source>No mature heights are read from {source}. If they are in {columns}, head that column "mature height".</source>
        <translation>Aus {source} werden keine Endhöhen gelesen. Stehen sie in {columns}, überschreiben Sie diese Spalte mit „mature height“.</translation>
    </message>
    <message>
        <location filename="../core/subsidence/species_table.py"/>
        <source>{source}, line {line} ({row}): {problem}</source>
        <translation>{source}, Zeile {line} ({row}): {problem}</translation>
    </message>
    <message>
        <location filename="../core/subsidence/species_table.py"/>
        <source>the species has no name.</source>
        <translation>Die Art hat keinen Namen.</translation>
    </message>
    <message>
        <location filename="../core/subsidence/species_table.py"/>
        <source>the water demand must be high, moderate, low, or a factor such as 0.75.</source>
        <translation>Der Wasserbedarf muss high, moderate, low oder ein Faktor wie 0.75 sein.</translation>
    </message>
    <message>
        <location filename="../core/subsidence/species_table.py"/>
        <source>the mature height must be empty, or a height in metres such as 18.</source>
        <translation>Die Endhöhe muss leer oder eine Höhe in Metern wie 18 sein.</translation>
    </message>
    <message>
        <location filename="../core/subsidence/zones.py"/>
        <source>These species names were not recognised: {names}.</source>
        <translation>Diese Artnamen wurden nicht erkannt: {names}.</translation>
    </message>
    <message>
        <location filename="../core/subsidence/zones.py"/>
        <source>These species names were matched in part, such as by genus: {names}.</source>
        <translation>Diese Artnamen wurden nur teilweise zugeordnet, etwa über die Gattung: {names}.</translation>
    </message>
    <message>
        <location filename="../core/subsidence/zones.py"/>
        <source>Points of the species register joined to a tree within {distance:g} m: {count} of {total}. The other points get no zone.</source>
        <translation>Punkte des Baumkatasters, die einem Baum im Umkreis von {distance:g} m zugeordnet wurden: {count} von {total}. Die übrigen Punkte erhalten keine Zone.</translation>
    </message>
    <message>
        <location filename="../core/table.py"/>
        <source>There is no column {name}, only: {names}.</source>
        <translation>Es gibt keine Spalte {name}, nur: {names}.</translation>
    </message>
    <message>
        <location filename="../core/table.py"/>
        <source>This needs geopandas. Run: {command}</source>
        <translation>Dafür wird geopandas benötigt. Führen Sie aus: {command}</translation>
    </message>
    <message>
        <location filename="../core/tiling/cluster.py"/>
        <source>SCHEDULER needs Dask: install the Python package 'distributed', or leave SCHEDULER empty.</source>
        <translation>SCHEDULER benötigt Dask: Installieren Sie das Python-Paket „distributed“, oder lassen Sie SCHEDULER leer.</translation>
    </message>
    <message>
        <location filename="../core/tiling/cluster.py"/>
        <source>Cannot reach a Dask scheduler at {address}: {cause}</source>
        <translation>Unter {address} ist kein Dask-Scheduler erreichbar: {cause}</translation>
    </message>
    <message>
        <location filename="../core/tiling/cluster.py"/>
        <source>The Dask worker {worker} cannot read {path}. All workers need the inputs under the same paths.</source>
        <translation>Der Dask-Worker {worker} kann {path} nicht lesen. Alle Worker benötigen die Eingaben unter denselben Pfaden.</translation>
    </message>
    <message>
        <location filename="../core/tiling/cluster.py"/>
        <source>Dask workers keep dying on one tile. Give them more memory, or choose a smaller TILE_SIZE.</source>
        <translation>Dask-Worker stürzen bei einer Kachel immer wieder ab. Geben Sie ihnen mehr Arbeitsspeicher, oder verringern Sie TILE_SIZE.</translation>
    </message>
    <message>
        <location filename="../core/tiling/cluster.py"/>
        <source>The Dask cluster at {address} failed: {cause}</source>
        <translation>Im Dask-Cluster unter {address} ist ein Fehler aufgetreten: {cause}</translation>
    </message>
    <message>
        <location filename="../core/tiling/cluster.py"/>
        <source>The Dask scheduler at {address} has no workers.</source>
        <translation>Der Dask-Scheduler unter {address} hat keine Worker.</translation>
    </message>
    <message>
        <location filename="../core/tiling/cluster.py"/>
        <source>Rooftree is not installed on the Dask node {node}. Install Rooftree {wanted} there.</source>
        <translation>Rooftree ist auf dem Dask-Knoten {node} nicht installiert. Installieren Sie dort Rooftree {wanted}.</translation>
    </message>
    <message>
        <location filename="../core/tiling/cluster.py"/>
        <source>The Dask node {node} has Rooftree {version}, and this is {wanted}. Install the same on both.</source>
        <translation>Der Dask-Knoten {node} hat Rooftree {version}, hier läuft {wanted}. Installieren Sie auf beiden dieselbe Version.</translation>
    </message>
    <message>
        <location filename="../core/tiling/cluster.py"/>
        <source>The Dask worker {worker} cannot write to {folder}. Set WORK_FOLDER to storage that every worker sees under the same path.</source>
        <translation>Der Dask-Worker {worker} kann nicht in {folder} schreiben. Setzen Sie WORK_FOLDER auf einen Speicherort, den jeder Worker unter demselben Pfad erreicht.</translation>
    </message>
    <message>
        <location filename="../core/tiling/cluster_watch.py"/>
        <source>The connection to the Dask scheduler at {address} was lost. Check that it is running.</source>
        <translation>Die Verbindung zum Dask-Scheduler unter {address} ist abgebrochen. Prüfen Sie, ob er läuft.</translation>
    </message>
    <message>
        <location filename="../core/tiling/cluster_watch.py"/>
        <source>A Dask worker has joined, and the run goes on.</source>
        <translation>Ein Dask-Worker ist hinzugekommen, und der Lauf geht weiter.</translation>
    </message>
    <message>
        <location filename="../core/tiling/cluster_watch.py"/>
        <source>The Dask scheduler at {address} has lost its last worker. Waiting {seconds:g} s for one to join.</source>
        <translation>Der Dask-Scheduler unter {address} hat seinen letzten Worker verloren. Es wird {seconds:g} s auf einen neuen gewartet.</translation>
    </message>
    <message>
        <location filename="../core/tiling/cluster_watch.py"/>
        <source>The Dask scheduler at {address} has had no workers for {seconds:g} s. Start some; if they ran out of memory, give them more.</source>
        <translation>Der Dask-Scheduler unter {address} hat seit {seconds:g} s keine Worker. Starten Sie welche; ging ihnen der Speicher aus, geben Sie ihnen mehr.</translation>
    </message>
    <message>
        <location filename="../core/tiling/cluster_watch.py"/>
        <source>Then repeat the run. If it had a WORK_FOLDER, give the same one to resume from the finished tiles.</source>
        <translation>Wiederholen Sie dann den Lauf. Hatte er einen WORK_FOLDER, geben Sie denselben an, um bei den fertigen Kacheln fortzusetzen.</translation>
    </message>
    <message>
        <location filename="../core/tiling/engine.py"/>
        <source>AREA lies outside the data. Check the CRS of both.</source>
        <translation>AREA liegt außerhalb der Daten. Prüfen Sie das KBS von beiden.</translation>
    </message>
    <message>
        <location filename="../core/tiling/engine.py"/>
        <source>EXTENT lies outside the data. Check its coordinates and its CRS.</source>
        <translation>EXTENT liegt außerhalb der Daten. Prüfen Sie Koordinaten und KBS der Ausdehnung.</translation>
    </message>
    <message>
        <location filename="../core/tiling/footprints.py"/>
        <source>No footprint lies on the survey. Check the CRS of both.</source>
        <translation>Kein Grundriss liegt im Gebiet der Befliegung. Prüfen Sie bei beiden das KBS.</translation>
    </message>
    <message>
        <location filename="../core/tiling/footprints.py"/>
        <source>A footprint is over {side} m across. Split multipart features first.</source>
        <translation>Ein Grundriss erstreckt sich über mehr als {side} m. Zerlegen Sie mehrteilige Objekte zuerst in einteilige.</translation>
    </message>
    <message>
        <location filename="../core/tiling/loading.py"/>
        <source>Parts that are denser than the cells can use are thinned to {density:.0f} points per square metre.</source>
        <translation>Bereiche, die dichter sind, als die Zellen nutzen können, werden auf {density:.0f} Punkte pro Quadratmeter ausgedünnt.</translation>
    </message>
    <message>
        <location filename="../core/tiling/options.py"/>
        <source>TILE_SIZE must be at least {size:g} m.</source>
        <translation>TILE_SIZE muss mindestens {size:g} m betragen.</translation>
    </message>
    <message>
        <location filename="../core/tiling/options.py"/>
        <source>THREADS must be 0, for all cores, or more.</source>
        <translation>THREADS muss 0 (alle Prozessorkerne) oder größer sein.</translation>
    </message>
    <message>
        <location filename="../core/tiling/options.py"/>
        <source>EXTENT has no area: its minimum must lie west and south of its maximum.</source>
        <translation>EXTENT hat keine Fläche: Das Minimum muss westlich und südlich des Maximums liegen.</translation>
    </message>
    <message>
        <location filename="../core/tiling/options.py"/>
        <source>AREA must be valid polygons that enclose something.</source>
        <translation>AREA muss aus gültigen Polygonen bestehen, die eine Fläche umschließen.</translation>
    </message>
    <message>
        <location filename="../core/tiling/options.py"/>
        <source>AREA lies outside EXTENT. Set only one of them.</source>
        <translation>AREA liegt außerhalb von EXTENT. Setzen Sie nur eines von beiden.</translation>
    </message>
    <message>
        <location filename="../core/tiling/options.py"/>
        <source>EXTENT must be four numbers: west, south, east and north.</source>
        <translation>EXTENT muss aus vier Zahlen bestehen: West, Süd, Ost und Nord.</translation>
    </message>
    <message>
        <location filename="../core/tiling/plan.py"/>
        <source>One tile would have {width} × {height} cells of {cell:g} m, which is too many to hold. Choose a larger cell size or a smaller tile size.</source>
        <translation>Eine Kachel hätte {width} × {height} Zellen von {cell:g} m, zu viele für den Arbeitsspeicher. Wählen Sie eine größere Zellgröße oder eine kleinere Kachelgröße.</translation>
    </message>
    <message>
        <location filename="../core/tiling/plan.py"/>
        <source>The job would have more than {count} tiles. Choose a larger cell size or tile size, or a smaller extent.</source>
        <translation>Der Lauf hätte mehr als {count} Kacheln. Wählen Sie eine größere Zell- oder Kachelgröße oder eine kleinere Ausdehnung.</translation>
    </message>
    <message>
        <location filename="../core/tiling/spill.py"/>
        <source>Skipped an unreadable file. {cause}</source>
        <translation>Eine unlesbare Datei wurde übersprungen. {cause}</translation>
    </message>
    <message>
        <location filename="../core/tiling/spill.py"/>
        <source>Points that are nodata, withheld, or labelled as noise or wires, are left out: {count}.</source>
        <translation>Punkte, die Leerwerte sind oder als zurückgehalten (withheld), als Rauschen oder als Leitung gekennzeichnet sind, werden ausgelassen: {count}.</translation>
    </message>
    <message>
        <location filename="../core/tiling/spill.py"/>
        <source>Stray points far from the survey were left out: {count}.</source>
        <translation>Ausreißer weit abseits der Befliegung wurden ausgelassen: {count}.</translation>
    </message>
    <message>
        <location filename="../core/tiling/workspace.py"/>
        <source>Cannot write work files in {folder}: {cause}. Free some space there, or choose another WORK_FOLDER.</source>
        <translation>In {folder} können keine Arbeitsdateien geschrieben werden: {cause}. Geben Sie dort Speicherplatz frei, oder wählen Sie für WORK_FOLDER einen anderen Ordner.</translation>
    </message>
    <message>
        <location filename="../core/tiling/workspace.py"/>
        <source>Resuming from the finished tiles in {folder}.</source>
        <translation>Der Lauf wird mit den fertigen Kacheln in {folder} fortgesetzt.</translation>
    </message>
    <message>
        <location filename="../core/tiling/workspace.py"/>
        <source>An earlier release began this work. What has changed since is done again.</source>
        <translation>Eine frühere Version hat diese Arbeit begonnen. Was sich seither geändert hat, wird neu berechnet.</translation>
    </message>
    <message>
        <location filename="../core/tiling/workspace.py"/>
        <source>The earlier work in {folder} had other inputs or settings. It is left alone, and this run starts afresh.</source>
        <translation>Die früheren Zwischenergebnisse in {folder} beruhen auf anderen Eingaben oder Einstellungen. Sie bleiben unberührt, und dieser Lauf beginnt von vorn.</translation>
    </message>
    <message>
        <location filename="../core/workflows/buildings.py"/>
        <source>Patches of roof of {area:g} m² or less, which are left out: {count}.</source>
        <translation>Dachflächen von höchstens {area:g} m², die ausgelassen werden: {count}.</translation>
    </message>
    <message>
        <location filename="../core/workflows/choices.py"/>
        <source>{name} is {value}, but must be one of: {names}.</source>
        <translation>{name} ist {value}, muss aber eines hiervon sein: {names}.</translation>
    </message>
    <message>
        <location filename="../core/workflows/choices.py"/>
        <source>{name} must be at least {least}.</source>
        <translation>{name} muss mindestens {least} sein.</translation>
    </message>
    <message>
        <location filename="../core/workflows/choices.py"/>
        <source>{name} must be from {least} to {most}.</source>
        <translation>{name} muss zwischen {least} und {most} liegen.</translation>
    </message>
    <message>
        <location filename="../core/workflows/choices.py"/>
        <source>{name} must be a {kind}, and not {given}.</source>
        <translation>{name} muss vom Typ {kind} sein, nicht {given}.</translation>
    </message>
    <message>
        <location filename="../core/workflows/city.py"/>
        <source>Buildings whose roofs are too sparse, hidden or cut off to model, and are blocks: {count} of {total}.</source>
        <translation>Gebäude, deren Dächer für ein Modell zu dünn erfasst, verdeckt oder abgeschnitten sind und die daher Klötze sind: {count} von {total}.</translation>
    </message>
    <message>
        <location filename="../core/workflows/city.py"/>
        <source>{name} cannot name the input's CRS, which has no EPSG code. It has that CRS's coordinates.</source>
        <translation>{name} kann das KBS der Eingabe nicht nennen, da es keinen EPSG-Code hat. Die Koordinaten sind die dieses KBS.</translation>
    </message>
    <message>
        <location filename="../core/workflows/cover.py"/>
        <source>No point is classified as building (6) or as vegetation (3 to 5). Choose the trained classifier in place of the file's own classes.</source>
        <translation>Kein Punkt ist als Gebäude (6) oder Vegetation (3 bis 5) klassifiziert. Wählen Sie „Trainierter Klassifikator“ statt „Klassen der Datei“.</translation>
    </message>
    <message>
        <location filename="../core/workflows/cover.py"/>
        <source>No point is classified as building (6), so there are no buildings.</source>
        <translation>Kein Punkt ist als Gebäude (6) klassifiziert; es gibt daher keine Gebäude.</translation>
    </message>
    <message>
        <location filename="../core/workflows/cover.py"/>
        <source>No point is classified as vegetation (3 to 5), so there is none.</source>
        <translation>Kein Punkt ist als Vegetation (3 bis 5) klassifiziert; es gibt daher keine.</translation>
    </message>
    <message>
        <location filename="../core/workflows/cover.py"/>
        <source>The points have no usable return numbers, so they are classified by shape alone.</source>
        <translation>Die Punkte haben keine brauchbaren Echonummern und werden daher allein nach der Form klassifiziert.</translation>
    </message>
    <message>
        <location filename="../core/workflows/cover_doubt.py"/>
        <source>Image matching makes crowns as smooth as roofs, so trees may be mapped as buildings here, or merge with them. Give an orthoimage as IMAGE, and check the buildings of low confidence.</source>
        <translation>Bildzuordnung macht Kronen so glatt wie Dächer, daher können Bäume hier als Gebäude kartiert werden oder mit ihnen verschmelzen. Geben Sie ein Orthobild als IMAGE an und prüfen Sie die Gebäude mit niedriger Konfidenz.</translation>
    </message>
    <message>
        <location filename="../core/workflows/cover_doubt.py"/>
        <source>This survey shows roofs poorly: about {share:.0f} % of the built area is in doubt. Check the buildings of low confidence, or teach Rooftree this kind of survey with “Train classifier”.</source>
        <translation>Diese Aufnahme zeigt Dächer schlecht: Etwa {share:.0f} % der bebauten Fläche sind zweifelhaft. Prüfen Sie die Gebäude mit niedriger Konfidenz oder bringen Sie Rooftree diese Art von Aufnahme mit „Klassifikator trainieren“ bei.</translation>
    </message>
    <message>
        <location filename="../core/workflows/cover_evidence.py"/>
        <source>The image</source>
        <translation>Das Bild</translation>
    </message>
    <message>
        <location filename="../core/workflows/cover_evidence.py"/>
        <source>The colour of the points</source>
        <translation>Die Farbe der Punkte</translation>
    </message>
    <message>
        <location filename="../core/workflows/cover_evidence.py"/>
        <source>The echo width</source>
        <translation>Die Echobreite</translation>
    </message>
    <message>
        <location filename="../core/workflows/cover_evidence.py"/>
        <source>The pulse deviation</source>
        <translation>Die Pulsformabweichung</translation>
    </message>
    <message>
        <location filename="../core/workflows/cover_evidence.py"/>
        <source>{evidence} tells roof from foliage in {share:.0f} % of the cells that are beyond doubt, so it is used.</source>
        <translation>{evidence} unterscheidet in {share:.0f} % der eindeutigen Zellen Dach von Laub und wird daher verwendet.</translation>
    </message>
    <message>
        <location filename="../core/workflows/cover_evidence.py"/>
        <source>{evidence} does not tell roof from foliage here, so the classifier ignores it.</source>
        <translation>{evidence} unterscheidet hier Dach nicht von Laub und wird daher vom Klassifikator ignoriert.</translation>
    </message>
    <message>
        <location filename="../core/workflows/cover_training.py"/>
        <source>No point is classified as building (6) or as vegetation (3 to 5). Give a classified point cloud, or polygons of buildings or vegetation.</source>
        <translation>Kein Punkt ist als Gebäude (6) oder Vegetation (3 bis 5) klassifiziert. Geben Sie eine klassifizierte Punktwolke oder Gebäude- oder Vegetationspolygone an.</translation>
    </message>
    <message>
        <location filename="../core/workflows/cover_training.py"/>
        <source>The buildings adjoin each other, so their party walls are learnt too.</source>
        <translation>Die Gebäude grenzen aneinander, daher werden auch ihre Trennwände gelernt.</translation>
    </message>
    <message>
        <location filename="../core/workflows/cover_training.py"/>
        <source>A classifier of Rooftree 1.0 cannot be trained further, so training starts from the built-in one.</source>
        <translation>Ein Klassifikator aus Rooftree 1.0 lässt sich nicht weiter trainieren, daher beginnt das Training mit dem eingebauten.</translation>
    </message>
    <message>
        <location filename="../core/workflows/cover_training.py"/>
        <source>Only {count} labelled cells stand above the ground, and training needs {least}. Check that the labels cover the survey, and their CRS.</source>
        <translation>Nur {count} Zellen mit bekannter Klasse ragen über das Gelände; das Training braucht {least}. Prüfen Sie, ob die Trainingsdaten die Befliegung abdecken und ihr KBS stimmt.</translation>
    </message>
    <message>
        <location filename="../core/workflows/delineate.py"/>
        <source>A surface model has no classes to trust. Choose another method.</source>
        <translation>Ein Oberflächenmodell hat keine Klassen, die sich übernehmen ließen. Wählen Sie eine andere Methode.</translation>
    </message>
    <message>
        <location filename="../core/workflows/delineate.py"/>
        <source>PARCELS and ADDRESSES serve to separate houses. Turn SEPARATE on, with a METHOD that separates.</source>
        <translation>PARCELS und ADDRESSES dienen dem Trennen von Häusern. Schalten Sie SEPARATE ein, mit einer METHOD, die trennt.</translation>
    </message>
    <message>
        <location filename="../core/workflows/delineate.py"/>
        <source>The surface model is mapped on cells of {cell:.3g} m.</source>
        <translation>Das Oberflächenmodell wird auf Zellen von {cell:.3g} m kartiert.</translation>
    </message>
    <message>
        <location filename="../core/workflows/delineate.py"/>
        <source>The survey has {density:.3g} points per square metre, and is mapped on cells of {cell:g} m.</source>
        <translation>Die Befliegung hat {density:.3g} Punkte pro Quadratmeter und wird auf Zellen von {cell:g} m kartiert.</translation>
    </message>
    <message>
        <location filename="../core/workflows/delineate.py"/>
        <source>The data is coarser than Rooftree is made for. Expect only large buildings and woods to be right.</source>
        <translation>Die Daten sind gröber als die, für die Rooftree ausgelegt ist. Voraussichtlich stimmen nur große Gebäude und Wälder.</translation>
    </message>
    <message>
        <location filename="../core/workflows/footprints.py"/>
        <source>Features that enclose no area, and are left without geometry: {count}.</source>
        <translation>Objekte, die keine Fläche umschließen und ohne Geometrie bleiben: {count}.</translation>
    </message>
    <message>
        <location filename="../core/workflows/footprints.py"/>
        <source>Outlines that could not be fitted, and were only simplified: {count}.</source>
        <translation>Umrisse, die nicht eingepasst werden konnten und nur vereinfacht wurden: {count}.</translation>
    </message>
    <message>
        <location filename="../core/workflows/footprints.py"/>
        <source>Footprints with no roof in view, whose heights are left empty: {count}.</source>
        <translation>Grundrisse ohne sichtbares Dach, deren Höhen leer bleiben: {count}.</translation>
    </message>
    <message>
        <location filename="../core/workflows/footprints.py"/>
        <source>Features that enclose no area, and are left out: {count}.</source>
        <translation>Objekte, die keine Fläche umschließen und ausgelassen werden: {count}.</translation>
    </message>
    <message>
        <location filename="../core/workflows/forecast.py"/>
        <source>Expect roughly {time} with {threads} of a recent computer's cores, and {size:,.1f} GB of work files in {folder}.</source>
        <translation>Rechnen Sie mit etwa {time} auf {threads} Kern(en) eines aktuellen Rechners und mit {size:,.1f} GB Arbeitsdateien in {folder}.</translation>
    </message>
    <message>
        <location filename="../core/workflows/forecast.py"/>
        <source>This run needs about {size:,.1f} GB of work files, and {folder} has room for {room:,.1f} GB. Choose a WORK_FOLDER on a larger disk, or map the survey in parts with EXTENT or AREA.</source>
        <translation>Dieser Lauf braucht etwa {size:,.1f} GB Arbeitsdateien, und in {folder} ist Platz für {room:,.1f} GB. Wählen Sie einen WORK_FOLDER auf einem größeren Laufwerk, oder kartieren Sie die Befliegung mit EXTENT oder AREA in Teilen.</translation>
    </message>
    <message>
        <location filename="../core/workflows/forecast.py"/>
        <source>{count} min</source>
        <translation>{count} Min.</translation>
    </message>
    <message>
        <location filename="../core/workflows/forecast.py"/>
        <source>{count} h</source>
        <translation>{count} Std.</translation>
    </message>
    <message>
        <location filename="../core/workflows/greenness.py"/>
        <source>The colours of the points help to part crowns wherever they agree with the heights.</source>
        <translation>Die Farben der Punkte helfen überall dort, Kronen zu trennen, wo sie mit den Höhen übereinstimmen.</translation>
    </message>
    <message>
        <location filename="../core/workflows/products.py"/>
        <source>The cells are {cell:g} m wide.</source>
        <translation>Die Zellen sind {cell:g} m breit.</translation>
    </message>
    <message>
        <location filename="../core/workflows/remeasuring.py"/>
        <source>Buildings without an id of their own were given one: {count}.</source>
        <translation>Gebäude ohne eigene id, die eine erhalten haben: {count}.</translation>
    </message>
    <message>
        <location filename="../core/workflows/results.py"/>
        <source>There is no layer {name}, only: {names}.</source>
        <translation>Es gibt keinen Layer {name}, nur: {names}.</translation>
    </message>
    <message>
        <location filename="../core/workflows/settings.py"/>
        <source>Decision tree (Hollaus and others)</source>
        <translation>Entscheidungsbaum (Hollaus u. a.)</translation>
    </message>
    <message>
        <location filename="../core/workflows/settings.py"/>
        <source>The file's own classes</source>
        <translation>Klassen der Datei</translation>
    </message>
    <message>
        <location filename="../core/workflows/settings.py"/>
        <source>CLASSIFIER is used only by the trained classifier. Leave it out, or set METHOD to that one.</source>
        <translation>CLASSIFIER wird nur vom trainierten Klassifikator verwendet. Lassen Sie es weg, oder setzen Sie METHOD auf diesen.</translation>
    </message>
    <message>
        <location filename="../core/workflows/settings.py"/>
        <source>yes</source>
        <translation>ja</translation>
    </message>
    <message>
        <location filename="../core/workflows/settings.py"/>
        <source>no</source>
        <translation>nein</translation>
    </message>
    <message>
        <location filename="../core/workflows/site.py"/>
        <source>This needs a point cloud, and not a surface model.</source>
        <translation>Dafür ist eine Punktwolke nötig, kein Oberflächenmodell.</translation>
    </message>
    <message>
        <location filename="../core/workflows/site.py"/>
        <source>The points are {spacing:.0f} m or more apart, which is too far to show buildings or trees, so the layers are empty. If the survey is denser than that, its CRS gives the wrong unit: set CRS.</source>
        <translation>Die Punkte liegen {spacing:.0f} m oder mehr auseinander, zu weit für Gebäude oder Bäume; die Layer sind daher leer. Falls die Befliegung dichter ist, nennt ihr KBS die falsche Einheit: Setzen Sie den Parameter CRS.</translation>
    </message>
    <message>
        <location filename="../core/workflows/subsidence.py"/>
        <source>The trees' CRS is in feet, but their heights are read as metres. If they are in feet, set "{setting}".</source>
        <translation>Das KBS der Bäume ist in Fuß, ihre Höhen werden aber als Meter gelesen. Falls sie in Fuß vorliegen, stellen Sie „{setting}“ um.</translation>
    </message>
    <message>
        <location filename="../core/workflows/subsidence.py"/>
        <source>No tree has a usable height or a known species. Set HEIGHT_FIELD to the field of their heights.</source>
        <translation>Kein Baum hat eine brauchbare Höhe oder eine bekannte Art. Setzen Sie HEIGHT_FIELD auf das Feld mit den Baumhöhen.</translation>
    </message>
    <message>
        <location filename="../core/workflows/subsidence.py"/>
        <source>Trees of unknown species, taken as high water demand at their measured height: {count} of {total}.</source>
        <translation>Bäume unbekannter Art, angesetzt mit hohem Wasserbedarf und ihrer gemessenen Höhe: {count} von {total}.</translation>
    </message>
    <message>
        <location filename="../core/workflows/subsidence.py"/>
        <source>Trees with no usable height, taken at their species' mature height: {count}.</source>
        <translation>Bäume ohne brauchbare Höhe, angesetzt mit der Endhöhe ihrer Art: {count}.</translation>
    </message>
    <message>
        <location filename="../core/workflows/subsidence.py"/>
        <source>Trees with neither a usable height nor a known species, taken as {height:g} m tall: {count}.</source>
        <translation>Bäume ohne brauchbare Höhe und ohne bekannte Art, angesetzt mit {height:g} m Höhe: {count}.</translation>
    </message>
    <message>
        <location filename="../core/workflows/subsidence.py"/>
        <source>A crown, or a tree drawn in several parts, is taken to have one stem at its centroid.</source>
        <translation>Für eine Krone oder einen mehrteilig gezeichneten Baum wird ein einziger Stamm im Schwerpunkt angenommen.</translation>
    </message>
    <message>
        <location filename="../core/workflows/subsidence.py"/>
        <source>The buildings layer is empty, so there is nothing to assess.</source>
        <translation>Der Gebäudelayer ist leer; es gibt daher nichts zu bewerten.</translation>
    </message>
    <message>
        <location filename="../core/workflows/subsidence.py"/>
        <source>The trees layer is empty, so no building is within reach of a tree.</source>
        <translation>Der Baumlayer ist leer; kein Gebäude liegt daher in Reichweite eines Baums.</translation>
    </message>
    <message>
        <location filename="../core/workflows/subsidence.py"/>
        <source>The buildings and the trees do not overlap. Check that both cover the same place, and their CRS.</source>
        <translation>Die Gebäude und die Bäume überlappen sich nicht. Prüfen Sie, ob beide dasselbe Gebiet abdecken und ihre KBS stimmen.</translation>
    </message>
    <message>
        <location filename="../core/workflows/subsidence.py"/>
        <source>There is no soil layer, so all soil is assumed to be of high shrinkage.</source>
        <translation>Es gibt keinen Bodenlayer; daher wird überall hohes Schrumpfpotenzial angenommen.</translation>
    </message>
    <message>
        <location filename="../core/workflows/subsidence.py"/>
        <source>The soil layer is empty or does not overlap the buildings. Check its extent and its CRS.</source>
        <translation>Der Bodenlayer ist leer oder überlappt sich nicht mit den Gebäuden. Prüfen Sie seine Ausdehnung und sein KBS.</translation>
    </message>
    <message>
        <location filename="../core/workflows/subsidence.py"/>
        <source>Buildings wholly or partly on unknown soil, assumed to be of high shrinkage: {count}.</source>
        <translation>Gebäude ganz oder teilweise auf unbekanntem Boden, für den hohes Schrumpfpotenzial angenommen wird: {count}.</translation>
    </message>
    <message>
        <location filename="../core/workflows/subsidence.py"/>
        <source>Buildings of unknown age and foundation depth, whose risk was not raised: {count}.</source>
        <translation>Gebäude mit unbekanntem Alter und unbekannter Gründungstiefe, deren Risiko nicht erhöht wurde: {count}.</translation>
    </message>
    <message>
        <location filename="../core/workflows/terrain.py"/>
        <source>A surface model has no ground class. Choose another way of finding the ground.</source>
        <translation>Ein Oberflächenmodell hat keine Bodenklasse. Wählen Sie eine andere Methode, um den Boden zu ermitteln.</translation>
    </message>
    <message>
        <location filename="../core/workflows/terrain.py"/>
        <source>Walls are smeared, as by image matching, so steep banks may be mistaken for objects.</source>
        <translation>Die Wände sind verschliffen, wie es bei der Bildzuordnung vorkommt; steile Böschungen können daher für Objekte gehalten werden.</translation>
    </message>
    <message>
        <location filename="../core/workflows/terrain.py"/>
        <source>No point has the ground class (2). Let Rooftree find the ground, or give a DTM.</source>
        <translation>Kein Punkt hat die Bodenklasse (2). Lassen Sie Rooftree den Boden ermitteln, oder geben Sie ein DGM an.</translation>
    </message>
    <message>
        <location filename="../core/workflows/terrain.py"/>
        <source>The DTM has no heights under the survey. Check its CRS, or leave DTM empty.</source>
        <translation>Das DGM hat im Gebiet der Befliegung keine Höhen. Prüfen Sie sein KBS, oder lassen Sie den Parameter DTM leer.</translation>
    </message>
    <message>
        <location filename="../core/workflows/terrain.py"/>
        <source>The DTM or ground class covers {share:.1f} % of the survey. Under the rest, the ground was worked out.</source>
        <translation>Das DGM bzw. die Bodenklasse deckt {share:.1f} % der Befliegung ab. Im übrigen Gebiet wurde das Gelände berechnet.</translation>
    </message>
    <message>
        <location filename="../core/workflows/terrain.py"/>
        <source>The DTM lies far from the lowest heights of the survey. Check that both have the same datum and unit.</source>
        <translation>Das DGM liegt weit von den niedrigsten Höhen der Befliegung entfernt. Prüfen Sie, ob beide denselben Höhenbezug und dieselbe Einheit haben.</translation>
    </message>
    <message>
        <location filename="../core/workflows/trees.py"/>
        <source>Some trees come out over {height} m tall. The raster should hold heights above the ground, not elevations: subtract the terrain model first.</source>
        <translation>Einige Bäume ergeben eine Höhe von über {height} m. Das Raster sollte Höhen über Gelände enthalten, keine absoluten Höhen: Ziehen Sie zuerst das Geländemodell ab.</translation>
    </message>
    <message>
        <location filename="../core/workflows/waveforms.py"/>
        <source>Points with a fitted echo: {measured} of {count}.</source>
        <translation>Punkte mit angepasstem Echo: {measured} von {count}.</translation>
    </message>
    <message>
        <location filename="../core/workflows/waveforms.py"/>
        <source>The widths differ from the scanner's own by a median of {difference} ns.</source>
        <translation>Die Breiten weichen im Median um {difference} ns von denen des Scanners ab.</translation>
    </message>
    <message>
        <location filename="../plugin.py"/>
        <source>A convenience of the desktop is left out, as this QGIS lacks what it needs: {cause}</source>
        <translation>Eine Komfortfunktion der Oberfläche entfällt, da diesem QGIS das Nötige fehlt: {cause}</translation>
    </message>
    <message>
        <location filename="../plugin.py"/>
        <source>Rooftree needs Python 3.10 or later, and this QGIS has {version}. Install a current QGIS.</source>
        <translation>Rooftree benötigt Python 3.10 oder neuer; dieses QGIS hat {version}. Installieren Sie ein aktuelles QGIS.</translation>
    </message>
</context>
</TS>

<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<!-- Machine-translated, and not reviewed by a native speaker. -->
<TS version="2.1" language="ja" sourcelanguage="en_GB">
<context>
    <name>rooftree</name>
    <message>
        <location filename="../algorithms/analysis/assess_accuracy.py"/>
        <source>Polygons to assess</source>
        <translation>評価するポリゴン</translation>
    </message>
    <message>
        <location filename="../algorithms/analysis/assess_accuracy.py"/>
        <source>Buildings, vegetation or crowns, in any CRS.</source>
        <translation>建物、植生または樹冠です。CRSは問いません。</translation>
    </message>
    <message>
        <location filename="../algorithms/analysis/assess_accuracy.py"/>
        <source>Reference</source>
        <translation>参照データ</translation>
    </message>
    <message>
        <location filename="../algorithms/analysis/assess_accuracy.py"/>
        <source>The polygons taken as true, such as a cadastre, in any CRS.</source>
        <translation>建物台帳など、正解とみなすポリゴンです。CRSは問いません。</translation>
    </message>
    <message>
        <location filename="../algorithms/analysis/assess_accuracy.py"/>
        <source>Area to assess</source>
        <translation>評価範囲</translation>
    </message>
    <message>
        <location filename="../algorithms/analysis/assess_accuracy.py"/>
        <source>Polygons where both layers are complete. An object on their edge is counted if half of it is inside.</source>
        <translation>両方のレイヤに欠落がない範囲を示すポリゴンです。境界上のオブジェクトは、半分以上が内側にあれば数えます。</translation>
    </message>
    <message>
        <location filename="../algorithms/analysis/assess_accuracy.py"/>
        <source>Matching of objects</source>
        <translation>オブジェクトの照合方法</translation>
    </message>
    <message>
        <location filename="../algorithms/analysis/assess_accuracy.py"/>
        <source>One to one, a terrace drawn as one block does not match its separate houses. By cover, an object also counts if enough of it lies under the other layer, however that is divided: use this to update a cadastre.</source>
        <translation>「1対1」では、1つのブロックとして描かれた連棟住宅は個々の家屋と一致しません。「被覆率」では、もう一方のレイヤの分割のしかたにかかわらず、十分に覆われているオブジェクトも一致とみなします。建物台帳の更新にはこちらを使います。</translation>
    </message>
    <message>
        <location filename="../algorithms/analysis/assess_accuracy.py"/>
        <source>One to one</source>
        <translation>1対1</translation>
    </message>
    <message>
        <location filename="../algorithms/analysis/assess_accuracy.py"/>
        <source>By cover</source>
        <translation>被覆率</translation>
    </message>
    <message>
        <location filename="../algorithms/analysis/assess_accuracy.py"/>
        <source>Least overlap (0 to 1)</source>
        <translation>最小重なり率（0～1）</translation>
    </message>
    <message>
        <location filename="../algorithms/analysis/assess_accuracy.py"/>
        <source>The intersection over union that a pair must exceed and, by cover, the share of an object that is covered.</source>
        <translation>ペアが上回る必要のあるIoU（和集合に対する共通部分の面積比）です。「被覆率」では、オブジェクトが覆われている割合にも適用します。</translation>
    </message>
    <message>
        <location filename="../algorithms/analysis/assess_accuracy.py"/>
        <source>Smallest object (m²)</source>
        <translation>オブジェクトの最小面積（m²）</translation>
    </message>
    <message>
        <location filename="../algorithms/analysis/assess_accuracy.py"/>
        <source>Smaller polygons are not counted as objects. They still count by area.</source>
        <translation>これより小さいポリゴンはオブジェクトとして数えません。面積による評価には含めます。</translation>
    </message>
    <message>
        <location filename="../algorithms/analysis/assess_accuracy.py"/>
        <source>Reference name field</source>
        <translation>参照データの名称フィールド</translation>
    </message>
    <message>
        <location filename="../algorithms/analysis/assess_accuracy.py"/>
        <source>What the result calls each reference polygon. By default it is the field "id", or else the feature id.</source>
        <translation>結果で各参照ポリゴンを示す名称です。デフォルトはフィールド「id」で、それがなければ地物IDです。</translation>
    </message>
    <message>
        <location filename="../algorithms/analysis/assess_accuracy.py"/>
        <source>Matched, missed and new objects</source>
        <translation>一致・未検出・新規のオブジェクト</translation>
    </message>
    <message>
        <location filename="../algorithms/analysis/assess_accuracy.py"/>
        <source>The assessed polygons, each matched or new, and the reference polygons that were missed.</source>
        <translation>一致または新規に区分した評価対象ポリゴンと、未検出の参照ポリゴンです。</translation>
    </message>
    <message>
        <location filename="../algorithms/analysis/assess_accuracy.py"/>
        <source>Status</source>
        <translation>状態</translation>
    </message>
    <message>
        <location filename="../algorithms/analysis/assess_accuracy.py"/>
        <source>Assessed polygon</source>
        <translation>評価対象ポリゴン</translation>
    </message>
    <message>
        <location filename="../algorithms/analysis/assess_accuracy.py"/>
        <source>Reference polygon</source>
        <translation>参照ポリゴン</translation>
    </message>
    <message>
        <location filename="../algorithms/analysis/assess_accuracy.py"/>
        <source>Area (m²)</source>
        <translation>面積（m²）</translation>
    </message>
    <message>
        <location filename="../algorithms/analysis/assess_accuracy.py"/>
        <source>Covered by the other layer (%)</source>
        <translation>もう一方のレイヤによる被覆率（%）</translation>
    </message>
    <message>
        <location filename="../algorithms/analysis/assess_accuracy.py"/>
        <source>Intersection over union</source>
        <translation>IoU（共通部分÷和集合）</translation>
    </message>
    <message>
        <location filename="../algorithms/analysis/assess_accuracy.py"/>
        <source>Outline RMSE (m)</source>
        <translation>輪郭のRMSE（m）</translation>
    </message>
    <message>
        <location filename="../algorithms/analysis/assess_accuracy.py"/>
        <source>Report</source>
        <translation>レポート</translation>
    </message>
    <message>
        <location filename="../algorithms/analysis/assess_accuracy.py"/>
        <source>One self-contained page with the measures and a map.</source>
        <translation>評価指標と地図を載せた、単独で閲覧できるページです。</translation>
    </message>
    <message>
        <location filename="../algorithms/analysis/assess_accuracy.py"/>
        <source>Assess accuracy</source>
        <translation>精度の評価</translation>
    </message>
    <message>
        <location filename="../algorithms/analysis/assess_accuracy.py"/>
        <source>accuracy,quality,validate,compare,reference,cadastre,update,change,completeness,correctness,F1,RMSE</source>
        <translation>精度,品質,検証,比較,参照,台帳,地籍,更新,変化,完全性,正確性,accuracy,quality,validate,compare,reference,cadastre,update,change,completeness,correctness,F1,RMSE</translation>
    </message>
    <message>
        <location filename="../algorithms/analysis/assess_accuracy.py"/>
        <source>Compares polygons with a reference layer, by area, by object and by outline. It can also list the matched, missed and new objects, which shows where a cadastre is out of date.
Detection, branching factor and quality come from exact areas, in which overlapping polygons count once. Completeness, correctness and F1 count objects. The outline RMSE is measured both ways between paired polygons.
A measure that is undefined, such as the RMSE when nothing is paired, is left empty.</source>
        <translation>ポリゴンを参照レイヤと、面積・オブジェクト・輪郭の観点で比較します。一致・未検出・新規のオブジェクトも出力できるため、建物台帳が現況と合わない箇所が分かります。
検出率、分岐係数、品質は厳密な面積から求め、ポリゴンが重なる部分は1回だけ数えます。完全性、正確性、F1はオブジェクトの数から求めます。輪郭のRMSEは、ペアになったポリゴンの間で双方向に測ります。
ペアがない場合のRMSEなど、定義できない指標は空欄になります。</translation>
    </message>
    <message>
        <location filename="../algorithms/analysis/assess_accuracy.py"/>
        <source>{assessed} against {reference}</source>
        <translation>{assessed}と参照データ{reference}の比較</translation>
    </message>
    <message>
        <location filename="../algorithms/analysis/detect_change.py"/>
        <source>A point-cloud file, a folder of them, a virtual point cloud (.vpc) or a point-cloud layer.</source>
        <translation>点群ファイル、それらを含むフォルダ、仮想点群（.vpc）、または点群レイヤです。</translation>
    </message>
    <message>
        <location filename="../algorithms/analysis/detect_change.py"/>
        <source>A raster to work from in place of a point cloud.</source>
        <translation>点群の代わりに使うラスタです。</translation>
    </message>
    <message>
        <location filename="../algorithms/analysis/detect_change.py"/>
        <source>Earlier point cloud</source>
        <translation>前の時期の点群</translation>
    </message>
    <message>
        <location filename="../algorithms/analysis/detect_change.py"/>
        <source>Earlier surface model</source>
        <translation>前の時期の表層モデル</translation>
    </message>
    <message>
        <location filename="../algorithms/analysis/detect_change.py"/>
        <source>Later point cloud</source>
        <translation>後の時期の点群</translation>
    </message>
    <message>
        <location filename="../algorithms/analysis/detect_change.py"/>
        <source>Later surface model</source>
        <translation>後の時期の表層モデル</translation>
    </message>
    <message>
        <location filename="../algorithms/analysis/detect_change.py"/>
        <source>The CRS of a survey that names none. If both name one, it overrules both. Nothing is reprojected by it.</source>
        <translation>CRSのない計測データに使うCRSです。両方にCRSがある場合は、両方を置き換えます。これによる再投影は行いません。</translation>
    </message>
    <message>
        <location filename="../algorithms/analysis/detect_change.py"/>
        <source>ID</source>
        <translation>ID</translation>
    </message>
    <message>
        <location filename="../algorithms/analysis/detect_change.py"/>
        <source>Change</source>
        <translation>変化</translation>
    </message>
    <message>
        <location filename="../algorithms/analysis/detect_change.py"/>
        <source>Height before (m)</source>
        <translation>変化前の高さ（m）</translation>
    </message>
    <message>
        <location filename="../algorithms/analysis/detect_change.py"/>
        <source>Height after (m)</source>
        <translation>変化後の高さ（m）</translation>
    </message>
    <message>
        <location filename="../algorithms/analysis/detect_change.py"/>
        <source>Changes to buildings</source>
        <translation>建物の変化</translation>
    </message>
    <message>
        <location filename="../algorithms/analysis/detect_change.py"/>
        <source>Every house, as new, removed, raised, lowered, unchanged or unsurveyed. An extension or a razed wing is a polygon of its own.</source>
        <translation>すべての家屋を、新築（new）、撤去（removed）、高くなった（raised）、低くなった（lowered）、変化なし（unchanged）、未計測（unsurveyed）に分けます。増築部分や取り壊された棟は別のポリゴンになります。</translation>
    </message>
    <message>
        <location filename="../algorithms/analysis/detect_change.py"/>
        <source>Volume gained (m³)</source>
        <translation>体積の増加（m³）</translation>
    </message>
    <message>
        <location filename="../algorithms/analysis/detect_change.py"/>
        <source>Confidence</source>
        <translation>信頼度</translation>
    </message>
    <message>
        <location filename="../algorithms/analysis/detect_change.py"/>
        <source>Changes to trees</source>
        <translation>樹木の変化</translation>
    </message>
    <message>
        <location filename="../algorithms/analysis/detect_change.py"/>
        <source>Every crown, as new, removed, reduced, standing or unsurveyed.</source>
        <translation>すべての樹冠を、新規（new）、撤去（removed）、縮小（reduced）、現存（standing）、未計測（unsurveyed）に分けます。</translation>
    </message>
    <message>
        <location filename="../algorithms/analysis/detect_change.py"/>
        <source>Crown area before (m²)</source>
        <translation>変化前の樹冠面積（m²）</translation>
    </message>
    <message>
        <location filename="../algorithms/analysis/detect_change.py"/>
        <source>Crown area after (m²)</source>
        <translation>変化後の樹冠面積（m²）</translation>
    </message>
    <message>
        <location filename="../algorithms/analysis/detect_change.py"/>
        <source>Changes to vegetation</source>
        <translation>植生の変化</translation>
    </message>
    <message>
        <location filename="../algorithms/analysis/detect_change.py"/>
        <source>The foliage that was gained or lost.</source>
        <translation>増加または消失した枝葉です。</translation>
    </message>
    <message>
        <location filename="../algorithms/analysis/detect_change.py"/>
        <source>One HTML page with a map, totals, canopy cover before and after, the largest changes and every assumption.</source>
        <translation>地図、集計、変化前後の樹冠被覆率、大きな変化、すべての仮定を載せた1枚のHTMLページです。</translation>
    </message>
    <message>
        <location filename="../algorithms/analysis/detect_change.py"/>
        <source>Detect change between two surveys</source>
        <translation>2時期の計測データから変化を検出</translation>
    </message>
    <message>
        <location filename="../algorithms/analysis/detect_change.py"/>
        <source>change,difference,compare,epoch,new,demolished,extension,felled,canopy loss,monitoring</source>
        <translation>変化,差分,比較,2時期,新築,取り壊し,増築,伐採,樹冠の消失,モニタリング,change</translation>
    </message>
    <message>
        <location filename="../algorithms/analysis/detect_change.py"/>
        <source>Finds new and razed buildings, extensions, added storeys and felled trees between two surveys of one place. Give a point cloud or a surface model for each date. They may differ in density, sensor, season, CRS and extent.
Both are mapped as in the one-click job, the offset between them is removed, and the heights decide what has changed. What one survey does not cover, or hides under a crown, is unsurveyed and never removed.
The results are in the later survey's CRS; their lengths are in metres.</source>
        <translation>同じ場所の2時期の計測データから、新築・取り壊された建物、増築、階の増設、伐採された樹木を検出します。各時期について点群または表層モデルを指定してください。密度、センサ、季節、CRS、範囲は異なっていても構いません。
両方をワンクリック処理と同じ方法で図化し、位置のずれを除いたうえで、高さから変化を判定します。一方の計測範囲外のものや樹冠に隠れたものは未計測とし、撤去とはしません。
結果は後の時期のCRSで出力し、長さの単位はメートルです。</translation>
    </message>
    <message>
        <location filename="../algorithms/analysis/detect_change.py"/>
        <source>Give either {cloud} or {surface}, but not both.</source>
        <translation>{cloud}か{surface}のどちらか一方だけを指定してください。</translation>
    </message>
    <message>
        <location filename="../algorithms/analysis/subsidence_fields.py"/>
        <source>Risk</source>
        <translation>リスク</translation>
    </message>
    <message>
        <location filename="../algorithms/analysis/subsidence_fields.py"/>
        <source>Risk level (0 to 5)</source>
        <translation>リスクレベル（0～5）</translation>
    </message>
    <message>
        <location filename="../algorithms/analysis/subsidence_fields.py"/>
        <source>Reason</source>
        <translation>理由</translation>
    </message>
    <message>
        <location filename="../algorithms/analysis/subsidence_fields.py"/>
        <source>Zones that reach it</source>
        <translation>建物に及ぶ影響圏の数</translation>
    </message>
    <message>
        <location filename="../algorithms/analysis/subsidence_fields.py"/>
        <source>Footprint inside zones (%)</source>
        <translation>影響圏内にある建物外形の割合（%）</translation>
    </message>
    <message>
        <location filename="../algorithms/analysis/subsidence_fields.py"/>
        <source>Nearest tree</source>
        <translation>最も近い樹木</translation>
    </message>
    <message>
        <location filename="../algorithms/analysis/subsidence_fields.py"/>
        <source>Distance to the nearest tree (m)</source>
        <translation>最も近い樹木までの距離（m）</translation>
    </message>
    <message>
        <location filename="../algorithms/analysis/subsidence_fields.py"/>
        <source>Most influential tree</source>
        <translation>最も影響の大きい樹木</translation>
    </message>
    <message>
        <location filename="../algorithms/analysis/subsidence_fields.py"/>
        <source>Distance to the most influential tree (m)</source>
        <translation>最も影響の大きい樹木までの距離（m）</translation>
    </message>
    <message>
        <location filename="../algorithms/analysis/subsidence_fields.py"/>
        <source>Soil shrinkage</source>
        <translation>土壌の収縮性</translation>
    </message>
    <message>
        <location filename="../algorithms/analysis/subsidence_fields.py"/>
        <source>Soil mapped or assumed</source>
        <translation>土壌の根拠（土壌図・仮定）</translation>
    </message>
    <message>
        <location filename="../algorithms/analysis/subsidence_fields.py"/>
        <source>Tree</source>
        <translation>樹木</translation>
    </message>
    <message>
        <location filename="../algorithms/analysis/subsidence_fields.py"/>
        <source>Species taken</source>
        <translation>採用した樹種</translation>
    </message>
    <message>
        <location filename="../algorithms/analysis/subsidence_fields.py"/>
        <source>Water-demand factor</source>
        <translation>水分要求度の係数</translation>
    </message>
    <message>
        <location filename="../algorithms/analysis/subsidence_fields.py"/>
        <source>Height used (m)</source>
        <translation>採用した樹高（m）</translation>
    </message>
    <message>
        <location filename="../algorithms/analysis/subsidence_fields.py"/>
        <source>Height measured, mature or assumed</source>
        <translation>樹高の根拠（計測・成木・仮定）</translation>
    </message>
    <message>
        <location filename="../algorithms/analysis/subsidence_fields.py"/>
        <source>Radius (m)</source>
        <translation>半径（m）</translation>
    </message>
    <message>
        <location filename="../algorithms/analysis/subsidence_fields.py"/>
        <source>Buildings reached</source>
        <translation>影響が及ぶ建物の数</translation>
    </message>
    <message>
        <location filename="../algorithms/analysis/subsidence_fields.py"/>
        <source>Buildings at risk</source>
        <translation>リスクのある建物の数</translation>
    </message>
    <message>
        <location filename="../algorithms/analysis/subsidence_fields.py"/>
        <source>Rank for inspection</source>
        <translation>点検の優先順位</translation>
    </message>
    <message>
        <location filename="../algorithms/analysis/subsidence_parameters.py"/>
        <source>Buildings</source>
        <translation>建物</translation>
    </message>
    <message>
        <location filename="../algorithms/analysis/subsidence_parameters.py"/>
        <source>Footprints in any CRS: Rooftree's, or your own cadastre.</source>
        <translation>建物外形です。Rooftreeの出力でも、お手持ちの建物台帳でも使えます。CRSは問いません。</translation>
    </message>
    <message>
        <location filename="../algorithms/analysis/subsidence_parameters.py"/>
        <source>Trees</source>
        <translation>樹木</translation>
    </message>
    <message>
        <location filename="../algorithms/analysis/subsidence_parameters.py"/>
        <source>Stems as points, or crowns as polygons, in any CRS. A crown's stem is taken to be at its centroid.</source>
        <translation>幹のポイント、または樹冠のポリゴンです。CRSは問いません。樹冠の場合は、重心に幹があるとみなします。</translation>
    </message>
    <message>
        <location filename="../algorithms/analysis/subsidence_parameters.py"/>
        <source>Tree height field</source>
        <translation>樹高フィールド</translation>
    </message>
    <message>
        <location filename="../algorithms/analysis/subsidence_parameters.py"/>
        <source>Heights above ground, in metres unless you choose feet. Text such as "12,5", "40 ft" or "10-15 m" is read too. Left empty, it is the field "height" if there is one.</source>
        <translation>地上高です。フィートを選択しない限り、単位はメートルです。「12,5」「40 ft」「10-15 m」のようなテキストも読み取ります。空欄の場合、フィールド「height」があればそれを使います。</translation>
    </message>
    <message>
        <location filename="../algorithms/analysis/subsidence_parameters.py"/>
        <source>Species field</source>
        <translation>樹種フィールド</translation>
    </message>
    <message>
        <location filename="../algorithms/analysis/subsidence_parameters.py"/>
        <source>English or Latin names of species or genera. An unknown tree counts as high demand at its measured height.</source>
        <translation>種または属の英名か学名です。樹種が不明な樹木は、計測した樹高のまま、水分要求度が高いものとして扱います。</translation>
    </message>
    <message>
        <location filename="../algorithms/analysis/subsidence_parameters.py"/>
        <source>Use today's heights alone</source>
        <translation>現在の樹高のみを使用</translation>
    </message>
    <message>
        <location filename="../algorithms/analysis/subsidence_parameters.py"/>
        <source>Otherwise a tree of known species is taken at its mature height, if that is greater than the measured one.</source>
        <translation>オフの場合、樹種が分かる樹木には、計測値より高ければ成木樹高を使います。</translation>
    </message>
    <message>
        <location filename="../algorithms/analysis/subsidence_parameters.py"/>
        <source>Soil</source>
        <translation>土壌</translation>
    </message>
    <message>
        <location filename="../algorithms/analysis/subsidence_parameters.py"/>
        <source>Polygons of how much the soil shrinks. Unknown soil counts as high.</source>
        <translation>土壌の収縮性を示すポリゴンです。不明な土壌は収縮性が高いものとして扱います。</translation>
    </message>
    <message>
        <location filename="../algorithms/analysis/subsidence_parameters.py"/>
        <source>Soil field</source>
        <translation>土壌フィールド</translation>
    </message>
    <message>
        <location filename="../algorithms/analysis/subsidence_parameters.py"/>
        <source>The words none, low, medium and high, GeoSure letters (A none, B low, C medium, D and E high), or a modified plasticity index in per cent (low from 10, medium from 20, high from 40).</source>
        <translation>none（なし）、low（低）、medium（中）、high（高）の英単語、GeoSureの記号（Aはなし、Bは低、Cは中、DとEは高）、または%単位の修正塑性指数（10以上は低、20以上は中、40以上は高）です。</translation>
    </message>
    <message>
        <location filename="../algorithms/analysis/subsidence_parameters.py"/>
        <source>Building age field</source>
        <translation>建築年フィールド</translation>
    </message>
    <message>
        <location filename="../algorithms/analysis/subsidence_parameters.py"/>
        <source>The year or date of building, a period such as 1919-1944, or an age in years. Used where no depth is known.</source>
        <translation>建築した年や日付、1919-1944のような期間、または築年数です。基礎の深さが不明な場合に使います。</translation>
    </message>
    <message>
        <location filename="../algorithms/analysis/subsidence_parameters.py"/>
        <source>Foundation depth field</source>
        <translation>基礎の深さフィールド</translation>
    </message>
    <message>
        <location filename="../algorithms/analysis/subsidence_parameters.py"/>
        <source>The depth of the foundations in metres, or with its unit, such as "900 mm".</source>
        <translation>基礎の深さです。メートル単位の数値か、「900 mm」のような単位付きの値です。</translation>
    </message>
    <message>
        <location filename="../algorithms/analysis/subsidence_parameters.py"/>
        <source>Species register</source>
        <translation>樹木台帳</translation>
    </message>
    <message>
        <location filename="../algorithms/analysis/subsidence_parameters.py"/>
        <source>Points that give their species to the trees they lie in or beside, where those have no known species.</source>
        <translation>樹種を持つポイントです。ポイントと重なる樹木や近くの樹木の樹種が不明な場合に、その樹種を割り当てます。</translation>
    </message>
    <message>
        <location filename="../algorithms/analysis/subsidence_parameters.py"/>
        <source>Species field of the register</source>
        <translation>樹木台帳の樹種フィールド</translation>
    </message>
    <message>
        <location filename="../algorithms/analysis/subsidence_parameters.py"/>
        <source>English or Latin names of species or genera.</source>
        <translation>種または属の英名か学名です。</translation>
    </message>
    <message>
        <location filename="../algorithms/analysis/subsidence_parameters.py"/>
        <source>Your own species table</source>
        <translation>独自の樹種表</translation>
    </message>
    <message>
        <location filename="../algorithms/analysis/subsidence_parameters.py"/>
        <source>A CSV file or a layer with the columns "species", "demand" (high, moderate, low, or a factor such as 0.75) and, optionally, "latin" and "height" (mature, in metres). It corrects and extends the built-in table.</source>
        <translation>「species」列と「demand」列（high、moderate、low、または0.75などの係数）を持つCSVファイルまたはレイヤです。任意で「latin」列と「height」列（成木樹高、メートル）も使えます。組み込みの表を修正・拡張します。</translation>
    </message>
    <message>
        <location filename="../algorithms/analysis/subsidence_parameters.py"/>
        <source>Unit of the tree heights</source>
        <translation>樹高の単位</translation>
    </message>
    <message>
        <location filename="../algorithms/analysis/subsidence_parameters.py"/>
        <source>For numbers that name no unit. Rooftree's own heights are in metres, whatever the CRS.</source>
        <translation>単位の記載がない数値に適用します。Rooftreeが出力する樹高は、CRSにかかわらずメートル単位です。</translation>
    </message>
    <message>
        <location filename="../algorithms/analysis/subsidence_parameters.py"/>
        <source>Metres</source>
        <translation>メートル</translation>
    </message>
    <message>
        <location filename="../algorithms/analysis/subsidence_parameters.py"/>
        <source>Feet</source>
        <translation>フィート</translation>
    </message>
    <message>
        <location filename="../algorithms/analysis/subsidence_parameters.py"/>
        <source>Height of an unmeasured tree (m)</source>
        <translation>未計測の樹木の樹高（m）</translation>
    </message>
    <message>
        <location filename="../algorithms/analysis/subsidence_parameters.py"/>
        <source>For a tree with neither a usable height nor a known species. With 0, such a tree has no zone.</source>
        <translation>有効な樹高がなく、樹種も不明な樹木に使います。0にすると、そのような樹木には影響圏を設定しません。</translation>
    </message>
    <message>
        <location filename="../algorithms/analysis/subsidence_parameters.py"/>
        <source>Reach of a register's point (m)</source>
        <translation>台帳ポイントの許容距離（m）</translation>
    </message>
    <message>
        <location filename="../algorithms/analysis/subsidence_parameters.py"/>
        <source>How far a point of the species register may lie from a crown or a stem, and still be that tree.</source>
        <translation>樹木台帳のポイントを同じ樹木とみなす、樹冠または幹からの最大距離です。</translation>
    </message>
    <message>
        <location filename="../algorithms/analysis/subsidence_parameters.py"/>
        <source>Old if built before (year)</source>
        <translation>古い建物とみなす基準（この年より前）</translation>
    </message>
    <message>
        <location filename="../algorithms/analysis/subsidence_parameters.py"/>
        <source>An older building is taken to have shallow foundations, unless their depth is known.</source>
        <translation>これより古い建物は、基礎の深さが分からない限り、基礎が浅いものとみなします。</translation>
    </message>
    <message>
        <location filename="../algorithms/analysis/subsidence_parameters.py"/>
        <source>Shallow if less deep than (m)</source>
        <translation>浅い基礎とみなす基準（m未満）</translation>
    </message>
    <message>
        <location filename="../algorithms/analysis/subsidence_parameters.py"/>
        <source>Foundations less deep than this raise the risk by one class.</source>
        <translation>基礎がこれより浅いと、リスクが1段階上がります。</translation>
    </message>
    <message>
        <location filename="../algorithms/analysis/subsidence_parameters.py"/>
        <source>Tree name field</source>
        <translation>樹木の名称フィールド</translation>
    </message>
    <message>
        <location filename="../algorithms/analysis/subsidence_parameters.py"/>
        <source>What the results call each tree. By default it is the field "id", or else the feature id.</source>
        <translation>結果で各樹木を示す名称です。デフォルトはフィールド「id」で、それがなければ地物IDです。</translation>
    </message>
    <message>
        <location filename="../algorithms/analysis/subsidence_parameters.py"/>
        <source>Building name field</source>
        <translation>建物の名称フィールド</translation>
    </message>
    <message>
        <location filename="../algorithms/analysis/subsidence_parameters.py"/>
        <source>What the report calls each building, such as its address. By default it is "id", or else the feature id.</source>
        <translation>住所など、レポートで各建物を示す名称です。デフォルトは「id」で、それがなければ地物IDです。</translation>
    </message>
    <message>
        <location filename="../algorithms/analysis/subsidence_parameters.py"/>
        <source>Subsidence risk</source>
        <translation>沈下リスク</translation>
    </message>
    <message>
        <location filename="../algorithms/analysis/subsidence_parameters.py"/>
        <source>Every building with its own fields, its risk and the reason, its zones, its trees and its soil.</source>
        <translation>すべての建物について、元のフィールドに加え、リスクとその理由、影響圏、樹木、土壌を出力します。</translation>
    </message>
    <message>
        <location filename="../algorithms/analysis/subsidence_parameters.py"/>
        <source>Zones of influence</source>
        <translation>影響圏</translation>
    </message>
    <message>
        <location filename="../algorithms/analysis/subsidence_parameters.py"/>
        <source>A circle for each tree, with its own fields, the number of buildings it reaches and a rank for pruning.</source>
        <translation>樹木ごとの円です。元のフィールドに加え、影響が及ぶ建物の数と剪定の優先順位を持ちます。</translation>
    </message>
    <message>
        <location filename="../algorithms/analysis/subsidence_parameters.py"/>
        <source>One self-contained page: a map, counts, the buildings most at risk and every assumption.</source>
        <translation>地図、集計、リスクが最も高い建物、すべての仮定を載せた、単独で閲覧できるページです。</translation>
    </message>
    <message>
        <location filename="../algorithms/analysis/subsidence_risk.py"/>
        <source>subsidence,risk,clay,shrink,swell,soil,roots,zone of influence,NHBC,GeoSure,insurance,pruning</source>
        <translation>沈下,不同沈下,地盤沈下,リスク,粘土,収縮,膨潤,土壌,根,影響圏,保険,剪定,subsidence,risk,clay,shrink,swell,soil,roots,zone of influence,NHBC,GeoSure,insurance,pruning</translation>
    </message>
    <message>
        <location filename="../algorithms/analysis/subsidence_risk.py"/>
        <source>Finds the buildings that stand within reach of thirsty trees on shrinkable soil. This is a screening, not a survey.</source>
        <translation>収縮性のある土壌の上で、水を多く吸う樹木の影響圏内に建つ建物を抽出します。これはスクリーニングであり、現地調査ではありません。</translation>
    </message>
    <message>
        <location filename="../algorithms/analysis/subsidence_risk.py"/>
        <source>"{layer}" is given, so "{field}" must be too.</source>
        <translation>「{layer}」を指定した場合は、「{field}」も指定してください。</translation>
    </message>
    <message>
        <location filename="../algorithms/buildings/city_outputs.py"/>
        <source>Building</source>
        <translation>建物</translation>
    </message>
    <message>
        <location filename="../algorithms/buildings/city_outputs.py"/>
        <source>Level of detail</source>
        <translation>詳細度</translation>
    </message>
    <message>
        <location filename="../algorithms/buildings/city_outputs.py"/>
        <source>Fit to the points, RMSE (m)</source>
        <translation>点との適合度、RMSE（m）</translation>
    </message>
    <message>
        <location filename="../algorithms/buildings/city_outputs.py"/>
        <source>Roof shape</source>
        <translation>屋根の形</translation>
    </message>
    <message>
        <location filename="../algorithms/buildings/city_outputs.py"/>
        <source>Roof faces</source>
        <translation>屋根面</translation>
    </message>
    <message>
        <location filename="../algorithms/buildings/city_outputs.py"/>
        <source>City model</source>
        <translation>都市モデル</translation>
    </message>
    <message>
        <location filename="../algorithms/buildings/city_outputs.py"/>
        <source>CityJSON 2.0 with a solid of LoD 2.2 for each building, and the trees. A name in .jsonl gives CityJSONSeq.</source>
        <translation>建物ごとのLoD 2.2の立体と樹木を含むCityJSON 2.0です。名前が.jsonlで終わる場合はCityJSONSeqになります。</translation>
    </message>
    <message>
        <location filename="../algorithms/buildings/city_outputs.py"/>
        <source>Buildings in 3D</source>
        <translation>3D建物</translation>
    </message>
    <message>
        <location filename="../algorithms/buildings/city_outputs.py"/>
        <source>Each building's closed solid at its true elevation, for the 3D view. Where lod is 1.2, it is a plain block.</source>
        <translation>3Dビュー用の、実際の標高に置かれた各建物の閉じた立体です。lodが1.2のものは単純な箱形です。</translation>
    </message>
    <message>
        <location filename="../algorithms/buildings/city_outputs.py"/>
        <source>A polygon in 3D for each face of a roof, with its slope, aspect and true area, as solar studies need.</source>
        <translation>屋根面ごとの3Dポリゴンです。太陽光の検討に必要な勾配、方位、実面積を持ちます。</translation>
    </message>
    <message>
        <location filename="../algorithms/buildings/city_outputs.py"/>
        <source>Slope (°)</source>
        <translation>勾配（°）</translation>
    </message>
    <message>
        <location filename="../algorithms/buildings/city_outputs.py"/>
        <source>Aspect (° from north)</source>
        <translation>方位（北からの角度、°）</translation>
    </message>
    <message>
        <location filename="../algorithms/buildings/city_outputs.py"/>
        <source>True area (m²)</source>
        <translation>実面積（m²）</translation>
    </message>
    <message>
        <location filename="../algorithms/buildings/city_outputs.py"/>
        <source>Height above the ground (m)</source>
        <translation>地上高（m）</translation>
    </message>
    <message>
        <location filename="../algorithms/buildings/city_outputs.py"/>
        <source>Elevation (m)</source>
        <translation>標高（m）</translation>
    </message>
    <message>
        <location filename="../algorithms/buildings/fields.py"/>
        <source>House</source>
        <translation>家屋</translation>
    </message>
    <message>
        <location filename="../algorithms/buildings/fields.py"/>
        <source>Block of attached houses</source>
        <translation>連棟家屋のブロック</translation>
    </message>
    <message>
        <location filename="../algorithms/buildings/fields.py"/>
        <source>Outline is fitted</source>
        <translation>輪郭の当てはめ済み</translation>
    </message>
    <message>
        <location filename="../algorithms/buildings/fields.py"/>
        <source>Confidence of the separation (0 to 1)</source>
        <translation>分割の信頼度（0～1）</translation>
    </message>
    <message>
        <location filename="../algorithms/buildings/fields.py"/>
        <source>Parcel</source>
        <translation>筆</translation>
    </message>
    <message>
        <location filename="../algorithms/buildings/fields.py"/>
        <source>Address</source>
        <translation>住所</translation>
    </message>
    <message>
        <location filename="../algorithms/buildings/fields.py"/>
        <source>Ground level (m)</source>
        <translation>地盤高（m）</translation>
    </message>
    <message>
        <location filename="../algorithms/buildings/fields.py"/>
        <source>Median height (m)</source>
        <translation>高さの中央値（m）</translation>
    </message>
    <message>
        <location filename="../algorithms/buildings/fields.py"/>
        <source>Eave height (m)</source>
        <translation>軒高（m）</translation>
    </message>
    <message>
        <location filename="../algorithms/buildings/fields.py"/>
        <source>Ridge height (m)</source>
        <translation>棟高（m）</translation>
    </message>
    <message>
        <location filename="../algorithms/buildings/fields.py"/>
        <source>Volume (m³)</source>
        <translation>体積（m³）</translation>
    </message>
    <message>
        <location filename="../algorithms/buildings/fields.py"/>
        <source>Roof slope (°)</source>
        <translation>屋根勾配（°）</translation>
    </message>
    <message>
        <location filename="../algorithms/buildings/fields.py"/>
        <source>Roof form</source>
        <translation>屋根形状</translation>
    </message>
    <message>
        <location filename="../algorithms/buildings/fields.py"/>
        <source>Bearing of the long side (°)</source>
        <translation>長辺の方位角（°）</translation>
    </message>
    <message>
        <location filename="../algorithms/buildings/fields.py"/>
        <source>Confidence (0 to 1)</source>
        <translation>信頼度（0～1）</translation>
    </message>
    <message>
        <location filename="../algorithms/buildings/measure_buildings.py"/>
        <source>Footprints</source>
        <translation>建物外形</translation>
    </message>
    <message>
        <location filename="../algorithms/buildings/measure_buildings.py"/>
        <source>The buildings to measure, in any CRS.</source>
        <translation>計測する建物です。CRSは問いません。</translation>
    </message>
    <message>
        <location filename="../algorithms/buildings/measure_buildings.py"/>
        <source>A raster of surface heights, to use when there is no point cloud.</source>
        <translation>点群がない場合に使う、表層の高さのラスタです。</translation>
    </message>
    <message>
        <location filename="../algorithms/buildings/measure_buildings.py"/>
        <source>CRS of the point cloud or DSM</source>
        <translation>点群またはDSMのCRS</translation>
    </message>
    <message>
        <location filename="../algorithms/buildings/measure_buildings.py"/>
        <source>Measured buildings</source>
        <translation>計測済みの建物</translation>
    </message>
    <message>
        <location filename="../algorithms/buildings/measure_buildings.py"/>
        <source>The footprints, in the survey's CRS, with area (m²), ground (level, m), height (median), eave and ridge (m above that ground), volume (m³), slope (°), roof (flat or pitched) and bearing (° from north).</source>
        <translation>計測データのCRSで出力する建物外形です。area（面積、m²）、ground（地盤高、m）、height（高さの中央値）、eaveとridge（その地盤からの軒高と棟高、m）、volume（体積、m³）、slope（勾配、°）、roof（陸屋根はflat、勾配屋根はpitched）、bearing（北からの方位角、°）を持ちます。</translation>
    </message>
    <message>
        <location filename="../algorithms/buildings/measure_buildings.py"/>
        <source>Measure buildings</source>
        <translation>建物の計測</translation>
    </message>
    <message>
        <location filename="../algorithms/buildings/measure_buildings.py"/>
        <source>height,eave,ridge,volume,roof,slope,pitch,orientation,footprint,LoD1,3D</source>
        <translation>高さ,軒高,棟高,体積,屋根,傾斜,勾配,方位,建物外形,height,eave,ridge,volume,roof,slope,pitch,orientation,footprint,LoD1,3D</translation>
    </message>
    <message>
        <location filename="../algorithms/buildings/measure_buildings.py"/>
        <source>Adds heights, volume and roof form to footprints that you already have. Give a point cloud or a DSM.
Only the roof is measured: crowns above it, chimneys, and ground inside the footprint do not count. Where no roof is in view, the heights are left empty.
Run it on Rooftree's own buildings after you have mended them: their figures are replaced, and houses that share an id get their own.</source>
        <translation>お手持ちの建物外形に高さ、体積、屋根形状を追加します。点群またはDSMを指定してください。
計測するのは屋根だけです。屋根の上の樹冠、煙突、外形内の地面は含めません。屋根が見えない場合、高さは空になります。
Rooftreeの建物を修正した後に実行すると、数値が置き換えられ、同じidを持つ家屋には別のidが付きます。</translation>
    </message>
    <message>
        <location filename="../algorithms/buildings/measure_buildings.py"/>
        <source>Give either a point cloud (POINTS) or a surface model (DSM).</source>
        <translation>点群（POINTS）と表層モデル（DSM）のどちらか一方を指定してください。</translation>
    </message>
    <message>
        <location filename="../algorithms/buildings/reconstruct_buildings.py"/>
        <source>The buildings to model, in any CRS. Their fields are kept.</source>
        <translation>モデル化する建物です。CRSは問いません。フィールドは保持されます。</translation>
    </message>
    <message>
        <location filename="../algorithms/buildings/reconstruct_buildings.py"/>
        <source>Reconstruct buildings in 3D</source>
        <translation>建物の3D復元</translation>
    </message>
    <message>
        <location filename="../algorithms/buildings/reconstruct_buildings.py"/>
        <source>3D,LoD2,CityJSON,city model,roof,plane,solid,solar,footprint</source>
        <translation>3D,LoD2,CityJSON,都市モデル,屋根,平面,立体,太陽光,建物外形</translation>
    </message>
    <message>
        <location filename="../algorithms/buildings/reconstruct_buildings.py"/>
        <source>Builds a closed solid with its roof faces on each footprint that you already have. Give a point cloud, which need not be classified, or a DSM.
Ridges and hips lie where the roof's planes meet, and steps are vertical walls. Where the data cannot carry a roof, the building is a block, and its field lod says so. Each part of a footprint gets a solid.</source>
        <translation>お手持ちの建物外形ごとに、屋根面を持つ閉じた立体を作成します。点群（分類は不要）またはDSMを指定してください。
棟と隅棟は屋根の平面が交わる位置に置かれ、段差は垂直な壁になります。データから屋根を作れない建物は箱形になり、lodフィールドに示されます。外形の各パートに立体が一つずつ作られます。</translation>
    </message>
    <message>
        <location filename="../algorithms/buildings/reconstruct_buildings.py"/>
        <source>Give either a point cloud (INPUT) or a surface model (DSM).</source>
        <translation>点群（INPUT）か表層モデル（DSM）のどちらか一方を指定してください。</translation>
    </message>
    <message>
        <location filename="../algorithms/buildings/separate_houses.py"/>
        <source>Blocks</source>
        <translation>ブロック</translation>
    </message>
    <message>
        <location filename="../algorithms/buildings/separate_houses.py"/>
        <source>Footprints that may each hold several attached houses.</source>
        <translation>つながった複数の家屋を含む可能性のある建物外形です。</translation>
    </message>
    <message>
        <location filename="../algorithms/buildings/separate_houses.py"/>
        <source>Height above ground (nDSM)</source>
        <translation>地上高（nDSM）</translation>
    </message>
    <message>
        <location filename="../algorithms/buildings/separate_houses.py"/>
        <source>A raster of the roofs' height above the ground. Cells of 0.5 m are best, and over 1 m they hide most walls.</source>
        <translation>屋根の地上高のラスタです。セルサイズは0.5 mが最適で、1 mを超えるとほとんどの壁を判別できません。</translation>
    </message>
    <message>
        <location filename="../algorithms/buildings/separate_houses.py"/>
        <source>Houses</source>
        <translation>家屋</translation>
    </message>
    <message>
        <location filename="../algorithms/buildings/separate_houses.py"/>
        <source>One polygon for each house, with the fields of its block.</source>
        <translation>家屋ごとのポリゴンです。元のブロックのフィールドを引き継ぎます。</translation>
    </message>
    <message>
        <location filename="../algorithms/buildings/separate_houses.py"/>
        <source>Separate attached houses</source>
        <translation>連棟家屋の分割</translation>
    </message>
    <message>
        <location filename="../algorithms/buildings/separate_houses.py"/>
        <source>terrace,row house,party wall,split,block,footprint,cadastre</source>
        <translation>連棟,長屋,テラスハウス,界壁,分割,ブロック,建物外形,台帳,terrace,row house,party wall,split,block,footprint,cadastre</translation>
    </message>
    <message>
        <location filename="../algorithms/buildings/separate_houses.py"/>
        <source>Cuts blocks into houses along straight party walls, and leaves their outer walls as they are.
The network of the main job finds the walls from the shape of the roofs. Annexes stay with their house, and detached houses and halls stay whole. The field separation says how likely each house is to be right.</source>
        <translation>ブロックを直線の界壁に沿って家屋に分割します。外壁はそのまま残します。
メイン処理のネットワークが屋根の形から壁を見つけます。付属屋は母屋に含め、戸建てや大型建物は分割しません。separationフィールドは各家屋が正しい確からしさを示します。</translation>
    </message>
    <message>
        <location filename="../algorithms/cover/classify_points.py"/>
        <source>Keep the file's other classes</source>
        <translation>ファイルのその他のクラスを保持</translation>
    </message>
    <message>
        <location filename="../algorithms/cover/classify_points.py"/>
        <source>Leave a point as it is if it has a class that Rooftree never gives, such as water, bridge or wire.</source>
        <translation>水域、橋、電線など、Rooftreeが付与しないクラスの点は変更しません。</translation>
    </message>
    <message>
        <location filename="../algorithms/cover/classify_points.py"/>
        <source>Classified points</source>
        <translation>分類済みの点群</translation>
    </message>
    <message>
        <location filename="../algorithms/cover/classify_points.py"/>
        <source>The same points in the same order, with all their other attributes.</source>
        <translation>同じ点を同じ順序で、他のすべての属性とともに出力します。</translation>
    </message>
    <message>
        <location filename="../algorithms/cover/classify_points.py"/>
        <source>Classify points</source>
        <translation>点群の分類</translation>
    </message>
    <message>
        <location filename="../algorithms/cover/classify_points.py"/>
        <source>ASPRS,classes,LAS,LAZ,ground,building,vegetation,noise</source>
        <translation>分類,クラス,地表面,グラウンド,建物,植生,ノイズ,ASPRS,classes,LAS,LAZ,ground,building,vegetation,noise</translation>
    </message>
    <message>
        <location filename="../algorithms/cover/classify_points.py"/>
        <source>Copies a point cloud with its ground, vegetation, buildings and noise classified.
The ASPRS classes are 2 for ground, 3 for vegetation under 0.5 m, 4 under 2 m and 5 above that, 6 for building, 7 for low noise and 18 for high noise. The rest, such as cars and wires, become class 1. Points that are withheld or already labelled as noise or wires are left as they are.</source>
        <translation>地表面、植生、建物、ノイズを分類した点群のコピーを作成します。
ASPRSクラスは、2が地表面、3が0.5 m未満の植生、4が2 m未満の植生、5がそれ以上の植生、6が建物、7が低ノイズ、18が高ノイズです。車や電線など、その他はクラス1になります。保留（Withheld）の点と、すでにノイズまたは電線に分類されている点は変更しません。</translation>
    </message>
    <message>
        <location filename="../algorithms/cover/land_cover.py"/>
        <source>Land cover</source>
        <translation>土地被覆</translation>
    </message>
    <message>
        <location filename="../algorithms/cover/land_cover.py"/>
        <source>1 for building, 2 for vegetation, 3 for vegetation over a building and 0 for the rest.</source>
        <translation>1は建物、2は植生、3は建物を覆う植生、0はその他です。</translation>
    </message>
    <message>
        <location filename="../algorithms/cover/land_cover.py"/>
        <source>Probability of building</source>
        <translation>建物の確率</translation>
    </message>
    <message>
        <location filename="../algorithms/cover/land_cover.py"/>
        <source>From 0 to 1. Cells near 0.5 are the doubtful ones.</source>
        <translation>0～1の値です。0.5に近いセルは判定が不確かです。</translation>
    </message>
    <message>
        <location filename="../algorithms/cover/land_cover.py"/>
        <source>Probability of vegetation</source>
        <translation>植生の確率</translation>
    </message>
    <message>
        <location filename="../algorithms/cover/land_cover.py"/>
        <source>From 0 to 1, for anything at least 1 m above the ground.</source>
        <translation>地上高1 m以上のものに対する、0～1の値です。</translation>
    </message>
    <message>
        <location filename="../algorithms/cover/land_cover.py"/>
        <source>classify,classes,probability,building,vegetation,machine learning</source>
        <translation>分類,クラス,確率,建物,植生,機械学習,classify,classes,probability,building,vegetation,machine learning</translation>
    </message>
    <message>
        <location filename="../algorithms/cover/land_cover.py"/>
        <source>Maps buildings and vegetation as a raster, from a point cloud or a surface model.
This is the trained classifier of the main job, and needs no settings. Vegetation is foliage at least 2 m above the ground. Cars, walls, wires, cranes and bridges are neither. An image, or colour and echo width inside the points, is trusted as far as it agrees with the heights elsewhere in the survey.</source>
        <translation>点群または表層モデルから、建物と植生のラスタを作成します。
メイン処理と同じ学習済み分類器を使い、設定は不要です。植生とは、地上高2 m以上の枝葉です。車、塀、電線、クレーン、橋はどちらにも含めません。画像や、点群に含まれる色とエコー幅は、計測データの他の場所で高さの情報と整合する度合いに応じて利用します。</translation>
    </message>
    <message>
        <location filename="../algorithms/cover/shared.py"/>
        <source>Give either a point cloud or a surface model, but not both.</source>
        <translation>点群と表層モデルは、どちらか一方だけを指定してください。</translation>
    </message>
    <message>
        <location filename="../algorithms/cover/train_classifier.py"/>
        <source>Known buildings</source>
        <translation>既知の建物</translation>
    </message>
    <message>
        <location filename="../algorithms/cover/train_classifier.py"/>
        <source>Polygons of every building in the training area. A cadastre, with a polygon for each attached house, teaches party walls too. Without any polygons, the points' own classes are used.</source>
        <translation>学習範囲内のすべての建物のポリゴンです。連棟の家屋ごとにポリゴンがある建物台帳なら、界壁も学習します。ポリゴンがなければ点自身のクラスを使います。</translation>
    </message>
    <message>
        <location filename="../algorithms/cover/train_classifier.py"/>
        <source>Known vegetation</source>
        <translation>既知の植生</translation>
    </message>
    <message>
        <location filename="../algorithms/cover/train_classifier.py"/>
        <source>Polygons of all the trees in the training area.</source>
        <translation>学習範囲内のすべての樹木のポリゴンです。</translation>
    </message>
    <message>
        <location filename="../algorithms/cover/train_classifier.py"/>
        <source>Training area</source>
        <translation>学習範囲</translation>
    </message>
    <message>
        <location filename="../algorithms/cover/train_classifier.py"/>
        <source>Where the polygons are complete. Left empty, it is the convex hull around them, with a margin of 10 m.</source>
        <translation>ポリゴンに欠落がない範囲です。空欄の場合は、ポリゴン全体の凸包に10 mの余白を加えた範囲になります。</translation>
    </message>
    <message>
        <location filename="../algorithms/cover/train_classifier.py"/>
        <source>Classifier to start from</source>
        <translation>ベースにする分類器</translation>
    </message>
    <message>
        <location filename="../algorithms/cover/train_classifier.py"/>
        <source>An earlier result of this algorithm, to teach it another tile. Left empty, it is the built-in one.</source>
        <translation>別のタイルを追加で学習させる場合に、このアルゴリズムの以前の結果を指定します。空欄の場合は、組み込みの分類器を使います。</translation>
    </message>
    <message>
        <location filename="../algorithms/cover/train_classifier.py"/>
        <source>Trained classifier</source>
        <translation>学習済み分類器</translation>
    </message>
    <message>
        <location filename="../algorithms/cover/train_classifier.py"/>
        <source>A file for the Classifier setting of the other algorithms.</source>
        <translation>他のアルゴリズムの「分類器」に指定するファイルです。</translation>
    </message>
    <message>
        <location filename="../algorithms/cover/train_classifier.py"/>
        <source>Classifiers</source>
        <translation>分類器</translation>
    </message>
    <message>
        <location filename="../algorithms/cover/train_classifier.py"/>
        <source>Building quality (%)</source>
        <translation>建物の品質（%）</translation>
    </message>
    <message>
        <location filename="../algorithms/cover/train_classifier.py"/>
        <source>On blocks that were set aside for a test.</source>
        <translation>テスト用に取り分けた区画での値です。</translation>
    </message>
    <message>
        <location filename="../algorithms/cover/train_classifier.py"/>
        <source>Vegetation quality (%)</source>
        <translation>植生の品質（%）</translation>
    </message>
    <message>
        <location filename="../algorithms/cover/train_classifier.py"/>
        <source>Party wall quality (%)</source>
        <translation>界壁の品質（%）</translation>
    </message>
    <message>
        <location filename="../algorithms/cover/train_classifier.py"/>
        <source>Train classifier</source>
        <translation>分類器の学習</translation>
    </message>
    <message>
        <location filename="../algorithms/cover/train_classifier.py"/>
        <source>train,learn,machine learning,model,samples,fine-tune</source>
        <translation>学習,訓練,機械学習,モデル,サンプル,教師データ,ファインチューニング,train,learn,machine learning,model,samples,fine-tune</translation>
    </message>
    <message>
        <location filename="../algorithms/cover/train_classifier.py"/>
        <source>Teaches the classifier your own town and scanner, from a classified point cloud or from polygons.
It starts from the built-in network and trains it a little further, so a few hectares are enough. Train on a point cloud to classify point clouds, and on a surface model to classify those.
A trial run sets a quarter of the area aside, and the log gives the quality there before and after training.</source>
        <translation>分類済みの点群またはポリゴンから、お使いの地域とスキャナを分類器に学習させます。
内蔵ネットワークに追加学習するため、数ヘクタールで十分です。点群を分類するには点群で、表層モデルを分類するには表層モデルで学習してください。
試行では範囲の4分の1を取り分け、そこでの学習前後の品質をログに示します。</translation>
    </message>
    <message>
        <location filename="../algorithms/cover/train_classifier.py"/>
        <source>A surface model or a training area needs polygons of buildings or vegetation.</source>
        <translation>表層モデルや学習範囲を指定する場合は、建物または植生のポリゴンが必要です。</translation>
    </message>
    <message>
        <location filename="../algorithms/cover/train_classifier.py"/>
        <source>The classifier learnt from {count} cells.</source>
        <translation>分類器は{count}個のセルから学習しました。</translation>
    </message>
    <message>
        <location filename="../algorithms/cover/train_classifier.py"/>
        <source>{measure}: {before:.1f} before training, and {after:.1f} after.</source>
        <translation>{measure}：学習前{before:.1f}、学習後{after:.1f}</translation>
    </message>
    <message>
        <location filename="../algorithms/decision_tree/classify_by_thresholds.py"/>
        <source>The height of buildings and trees, in metres. It sets the grid.</source>
        <translation>建物と樹木の高さ（メートル）です。このラスタがグリッドを決めます。</translation>
    </message>
    <message>
        <location filename="../algorithms/decision_tree/classify_by_thresholds.py"/>
        <source>Echo ratio</source>
        <translation>エコー比</translation>
    </message>
    <message>
        <location filename="../algorithms/decision_tree/classify_by_thresholds.py"/>
        <source>The slope-adaptive echo ratio, in per cent.</source>
        <translation>傾斜適応型エコー比（%）です。</translation>
    </message>
    <message>
        <location filename="../algorithms/decision_tree/classify_by_thresholds.py"/>
        <source>Roughness</source>
        <translation>粗度</translation>
    </message>
    <message>
        <location filename="../algorithms/decision_tree/classify_by_thresholds.py"/>
        <source>The roughness of the surface, in metres.</source>
        <translation>表面の粗度（メートル）です。</translation>
    </message>
    <message>
        <location filename="../algorithms/decision_tree/classify_by_thresholds.py"/>
        <source>Echo width</source>
        <translation>エコー幅</translation>
    </message>
    <message>
        <location filename="../algorithms/decision_tree/classify_by_thresholds.py"/>
        <source>The width of each cell's highest echo. Without it, the two conditions on width are dropped.</source>
        <translation>各セルで最も高いエコーの幅です。指定しない場合、幅に関する2つの条件は使いません。</translation>
    </message>
    <message>
        <location filename="../algorithms/decision_tree/classify_by_thresholds.py"/>
        <source>Echo widths relative to the ground's</source>
        <translation>エコー幅を地表面の値で正規化</translation>
    </message>
    <message>
        <location filename="../algorithms/decision_tree/classify_by_thresholds.py"/>
        <source>Scale the widths so that those of open ground are 4 ns, as in the paper. The thresholds then suit any scanner and unit. Without it, they are in the raster's own unit.</source>
        <translation>論文と同じく、開けた地表面のエコー幅が4 nsになるように換算します。これにより、どのスキャナや単位にも同じしきい値が使えます。オフの場合、しきい値はラスタ自体の単位になります。</translation>
    </message>
    <message>
        <location filename="../algorithms/decision_tree/classify_by_thresholds.py"/>
        <source>Building: least height (m)</source>
        <translation>建物：最小の高さ（m）</translation>
    </message>
    <message>
        <location filename="../algorithms/decision_tree/classify_by_thresholds.py"/>
        <source>A building is at least this many metres above the ground.</source>
        <translation>建物の地上高は、この値（メートル）以上です。</translation>
    </message>
    <message>
        <location filename="../algorithms/decision_tree/classify_by_thresholds.py"/>
        <source>Building: echo width under (ns)</source>
        <translation>建物：エコー幅の上限（ns）</translation>
    </message>
    <message>
        <location filename="../algorithms/decision_tree/classify_by_thresholds.py"/>
        <source>The echo of a building is narrower than this, where a hard surface gives 4 ns.</source>
        <translation>硬い面のエコー幅を4 nsとしたとき、建物のエコー幅はこの値未満です。</translation>
    </message>
    <message>
        <location filename="../algorithms/decision_tree/classify_by_thresholds.py"/>
        <source>Building: greatest roughness (m)</source>
        <translation>建物：最大粗度（m）</translation>
    </message>
    <message>
        <location filename="../algorithms/decision_tree/classify_by_thresholds.py"/>
        <source>The roughness of a building is at most this many metres.</source>
        <translation>建物の粗度は、この値（メートル）以下です。</translation>
    </message>
    <message>
        <location filename="../algorithms/decision_tree/classify_by_thresholds.py"/>
        <source>Building: least echo ratio (%)</source>
        <translation>建物：最小エコー比（%）</translation>
    </message>
    <message>
        <location filename="../algorithms/decision_tree/classify_by_thresholds.py"/>
        <source>The echo ratio of a building is at least this many per cent.</source>
        <translation>建物のエコー比は、この値（%）以上です。</translation>
    </message>
    <message>
        <location filename="../algorithms/decision_tree/classify_by_thresholds.py"/>
        <source>Vegetation: least height (m)</source>
        <translation>植生：最小の高さ（m）</translation>
    </message>
    <message>
        <location filename="../algorithms/decision_tree/classify_by_thresholds.py"/>
        <source>Vegetation is at least this many metres above the ground.</source>
        <translation>植生の地上高は、この値（メートル）以上です。</translation>
    </message>
    <message>
        <location filename="../algorithms/decision_tree/classify_by_thresholds.py"/>
        <source>Vegetation: echo width over (ns)</source>
        <translation>植生：エコー幅の下限（ns）</translation>
    </message>
    <message>
        <location filename="../algorithms/decision_tree/classify_by_thresholds.py"/>
        <source>The echo of vegetation is wider than this, where a hard surface gives 4 ns.</source>
        <translation>硬い面のエコー幅を4 nsとしたとき、植生のエコー幅はこの値を超えます。</translation>
    </message>
    <message>
        <location filename="../algorithms/decision_tree/classify_by_thresholds.py"/>
        <source>Vegetation: greatest echo ratio (%)</source>
        <translation>植生：最大エコー比（%）</translation>
    </message>
    <message>
        <location filename="../algorithms/decision_tree/classify_by_thresholds.py"/>
        <source>The echo ratio of vegetation is at most this many per cent.</source>
        <translation>植生のエコー比は、この値（%）以下です。</translation>
    </message>
    <message>
        <location filename="../algorithms/decision_tree/classify_by_thresholds.py"/>
        <source>Classes</source>
        <translation>クラス</translation>
    </message>
    <message>
        <location filename="../algorithms/decision_tree/classify_by_thresholds.py"/>
        <source>1 for building, 2 for vegetation and 0 for the rest.</source>
        <translation>1は建物、2は植生、0はその他です。</translation>
    </message>
    <message>
        <location filename="../algorithms/decision_tree/classify_by_thresholds.py"/>
        <source>Land cover by decision tree</source>
        <translation>決定木による土地被覆分類</translation>
    </message>
    <message>
        <location filename="../algorithms/decision_tree/classify_by_thresholds.py"/>
        <source>decision tree,thresholds,rules,Hollaus,full-waveform,classify</source>
        <translation>決定木,しきい値,閾値,ルール,フルウェーブフォーム,分類,decision tree,thresholds,rules,Hollaus,full-waveform,classify</translation>
    </message>
    <message>
        <location filename="../algorithms/decision_tree/classify_by_thresholds.py"/>
        <source>Sorts cells into building, vegetation and the rest by the thresholds of Hollaus and others.
A building is high, smooth and solid, with narrow echoes. Vegetation is any other cell that is high and penetrable, with wide echoes. The rules mistake the edges of roofs for vegetation, so follow them with Binary morphology. A cell without an echo width is judged by the other conditions.</source>
        <translation>Hollausらのしきい値で、セルを建物、植生、その他に分類します。
建物は、高く、滑らかで、レーザを通さず、エコー幅が狭いセルです。植生は、それ以外で、高く、レーザを通し、エコー幅が広いセルです。このルールは屋根の縁を植生と誤るため、続けて「二値モルフォロジー」を実行してください。エコー幅のないセルは、他の条件で判定します。</translation>
    </message>
    <message>
        <location filename="../algorithms/decision_tree/echo_ratio.py"/>
        <source>The echo ratio of each cell's highest point, in per cent.</source>
        <translation>各セルの最高点のエコー比（%）です。</translation>
    </message>
    <message>
        <location filename="../algorithms/decision_tree/echo_ratio.py"/>
        <source>Points with echo ratio</source>
        <translation>エコー比付きの点群</translation>
    </message>
    <message>
        <location filename="../algorithms/decision_tree/echo_ratio.py"/>
        <source>A copy of the points with the extra dimension EchoRatio, in per cent.</source>
        <translation>追加属性EchoRatio（%）を加えた点群のコピーです。</translation>
    </message>
    <message>
        <location filename="../algorithms/decision_tree/echo_ratio.py"/>
        <source>Slope-adaptive echo ratio</source>
        <translation>傾斜適応型エコー比</translation>
    </message>
    <message>
        <location filename="../algorithms/decision_tree/echo_ratio.py"/>
        <source>sER,echo ratio,penetrability,transparency,foliage</source>
        <translation>エコー比,透過性,透明度,枝葉,sER,echo ratio,penetrability,transparency,foliage</translation>
    </message>
    <message>
        <location filename="../algorithms/decision_tree/echo_ratio.py"/>
        <source>Measures how solid a surface is: about 100 % on roofs and roads, and less in foliage and along walls.
It is the share of the points in a vertical cylinder that also lie in a sphere of the same radius. The sphere grows with the local slope, up to 60°, so that a steep roof still counts as solid.</source>
        <translation>表面のレーザの通しにくさを測ります。屋根や道路では約100 %になり、枝葉や壁際では低くなります。
鉛直な円柱内の点のうち、同じ半径の球にも入る点の割合です。球は局所的な傾斜（最大60°）に応じて大きくなるため、急勾配の屋根もレーザを通さない面と判定されます。</translation>
    </message>
    <message>
        <location filename="../algorithms/decision_tree/roughness.py"/>
        <source>Points with roughness</source>
        <translation>粗度付きの点群</translation>
    </message>
    <message>
        <location filename="../algorithms/decision_tree/roughness.py"/>
        <source>A copy of the points with the extra dimension SigmaZ: the roughness of the surface at or over each, in metres.</source>
        <translation>追加属性SigmaZを加えた点群のコピーです。SigmaZは、各点の位置またはその上にある表面の粗度（メートル）です。</translation>
    </message>
    <message>
        <location filename="../algorithms/decision_tree/roughness.py"/>
        <source>Surface roughness (σz)</source>
        <translation>表面粗度（σz）</translation>
    </message>
    <message>
        <location filename="../algorithms/decision_tree/roughness.py"/>
        <source>sigma z,roughness,plane fit,standard deviation,detrended</source>
        <translation>粗度,粗さ,平面当てはめ,標準偏差,トレンド除去,sigma z,roughness,plane fit,standard deviation,detrended</translation>
    </message>
    <message>
        <location filename="../algorithms/decision_tree/roughness.py"/>
        <source>Measures how far the surface departs from a plane: a few centimetres on a roof, and far more in a crown.
A plane is fitted to the highest points of the cells within the radius. The roughness is the standard deviation of their distances from it, measured square to the plane, so that slope does not count.</source>
        <translation>表面が平面からどれだけ外れているかを測ります。屋根では数センチメートルで、樹冠でははるかに大きくなります。
半径内にある各セルの最高点に平面を当てはめます。粗度は、それらの点から平面までの距離の標準偏差です。距離は平面に垂直に測るため、傾斜は影響しません。</translation>
    </message>
    <message>
        <location filename="../algorithms/decision_tree/shared.py"/>
        <source>The radius of a point's neighbourhood, in metres. Left unset, it is 1 m, or more in a sparse survey.</source>
        <translation>点の近傍の半径（メートル）です。未設定の場合は1 mで、低密度の計測データではそれより大きくなります。</translation>
    </message>
    <message>
        <location filename="../algorithms/dense_houses/granulometry.py"/>
        <source>Largest radius (m)</source>
        <translation>最大半径（m）</translation>
    </message>
    <message>
        <location filename="../algorithms/dense_houses/granulometry.py"/>
        <source>The radius of the largest disc to try, in metres: more than half the width of the widest house.</source>
        <translation>試す円盤の最大半径（メートル）です。最も幅の広い家屋の幅の半分より大きくします。</translation>
    </message>
    <message>
        <location filename="../algorithms/dense_houses/granulometry.py"/>
        <source>Break factor</source>
        <translation>立ち上がり係数</translation>
    </message>
    <message>
        <location filename="../algorithms/dense_houses/granulometry.py"/>
        <source>The range starts where the spectrum first exceeds its cumulative mean by this factor.</source>
        <translation>スペクトルが初めて累積平均のこの倍数を超える位置を、範囲の開始点とします。</translation>
    </message>
    <message>
        <location filename="../algorithms/dense_houses/granulometry.py"/>
        <source>Granulometry plot</source>
        <translation>グラニュロメトリのグラフ</translation>
    </message>
    <message>
        <location filename="../algorithms/dense_houses/granulometry.py"/>
        <source>A page with the curve, its spectrum and their values.</source>
        <translation>曲線とそのスペクトル、およびそれらの値を載せたページです。</translation>
    </message>
    <message>
        <location filename="../algorithms/dense_houses/granulometry.py"/>
        <source>Start scale (m)</source>
        <translation>開始スケール（m）</translation>
    </message>
    <message>
        <location filename="../algorithms/dense_houses/granulometry.py"/>
        <source>The radius at which the curve breaks upwards.</source>
        <translation>曲線が立ち上がる半径です。</translation>
    </message>
    <message>
        <location filename="../algorithms/dense_houses/granulometry.py"/>
        <source>Peak scale (m)</source>
        <translation>ピークスケール（m）</translation>
    </message>
    <message>
        <location filename="../algorithms/dense_houses/granulometry.py"/>
        <source>The radius at which the spectrum peaks.</source>
        <translation>スペクトルがピークになる半径です。</translation>
    </message>
    <message>
        <location filename="../algorithms/dense_houses/granulometry.py"/>
        <source>House scales by granulometry</source>
        <translation>グラニュロメトリによる家屋スケールの推定</translation>
    </message>
    <message>
        <location filename="../algorithms/dense_houses/granulometry.py"/>
        <source>granulometry,pattern spectrum,opening by reconstruction,scale,size,dense houses</source>
        <translation>グラニュロメトリ,粒度分析,パターンスペクトル,再構成オープニング,スケール,大きさ,密集家屋,granulometry,pattern spectrum,opening by reconstruction,scale,size,dense houses</translation>
    </message>
    <message>
        <location filename="../algorithms/dense_houses/granulometry.py"/>
        <source>Finds the range of sizes of a district's houses, and plots the evidence.
Openings by reconstruction with ever larger discs cut off the tops that they do not fit in. The volume removed rises steeply at the size of the houses. The start and the peak of that rise are radii in metres, which a model can pass to “Reshape houses into domes”.</source>
        <translation>地区の家屋の大きさの範囲を求め、その根拠をグラフにします。
円盤を順に大きくしながら再構成オープニングを行い、円盤が収まらない頂部を削ります。削られる体積は、家屋の大きさのところで急増します。その増加の開始点とピークをメートル単位の半径として出力します。モデルでは、これを「家屋のドーム化」に渡せます。</translation>
    </message>
    <message>
        <location filename="../algorithms/dense_houses/group_segments.py"/>
        <source>House masks</source>
        <translation>家屋マスク</translation>
    </message>
    <message>
        <location filename="../algorithms/dense_houses/group_segments.py"/>
        <source>A rough polygon for each house.</source>
        <translation>家屋ごとの大まかなポリゴンです。</translation>
    </message>
    <message>
        <location filename="../algorithms/dense_houses/group_segments.py"/>
        <source>Minimum overlap (%)</source>
        <translation>最小重なり率（%）</translation>
    </message>
    <message>
        <location filename="../algorithms/dense_houses/group_segments.py"/>
        <source>A segment is roof if masks cover this share of it, in per cent.</source>
        <translation>この割合（%）以上をマスクに覆われたセグメントを屋根とします。</translation>
    </message>
    <message>
        <location filename="../algorithms/dense_houses/group_segments.py"/>
        <source>Minimum area (m²)</source>
        <translation>最小面積（m²）</translation>
    </message>
    <message>
        <location filename="../algorithms/dense_houses/group_segments.py"/>
        <source>A smaller piece or hole, in square metres, joins its neighbour. One that stands alone is dropped.</source>
        <translation>この面積（平方メートル）より小さい断片や穴は、隣に併合します。孤立しているものは削除します。</translation>
    </message>
    <message>
        <location filename="../algorithms/dense_houses/group_segments.py"/>
        <source>One polygon for each house or large building, along the edges of the cells.</source>
        <translation>家屋または大型建物ごとの、セルの辺に沿ったポリゴンです。</translation>
    </message>
    <message>
        <location filename="../algorithms/dense_houses/group_segments.py"/>
        <source>House or large building</source>
        <translation>家屋・大型建物の別</translation>
    </message>
    <message>
        <location filename="../algorithms/dense_houses/group_segments.py"/>
        <source>Group segments into footprints</source>
        <translation>セグメントを建物外形に統合</translation>
    </message>
    <message>
        <location filename="../algorithms/dense_houses/group_segments.py"/>
        <source>grouping,segments,mask,footprint,dense houses</source>
        <translation>統合,グループ化,セグメント,マスク,建物外形,密集家屋,grouping,segments,mask,footprint,dense houses</translation>
    </message>
    <message>
        <location filename="../algorithms/dense_houses/group_segments.py"/>
        <source>Joins the image segments under each house mask into a footprint.
The mask says which house a segment belongs to, and the segments say where the house ends. An outline moves by at most 2 m. A segment that runs across two masks is cut between them.</source>
        <translation>各家屋マスクの下にある画像セグメントを結合して、建物外形にします。
セグメントがどの家屋に属するかはマスクで、家屋の端はセグメントで決まります。輪郭の移動は最大2 mです。2つのマスクにまたがるセグメントは、その間で分割します。</translation>
    </message>
    <message>
        <location filename="../algorithms/dense_houses/house_markers.py"/>
        <source>Domes</source>
        <translation>ドーム</translation>
    </message>
    <message>
        <location filename="../algorithms/dense_houses/house_markers.py"/>
        <source>From “Reshape houses into domes”.</source>
        <translation>「家屋のドーム化」の出力です。</translation>
    </message>
    <message>
        <location filename="../algorithms/dense_houses/house_markers.py"/>
        <source>Prominence (m)</source>
        <translation>突出度（m）</translation>
    </message>
    <message>
        <location filename="../algorithms/dense_houses/house_markers.py"/>
        <source>How far a dome must rise above its saddle with a higher one, in metres. Less gives more houses.</source>
        <translation>より高いドームとの間の鞍部から、ドームが突き出ている必要のある高さ（メートル）です。小さくすると家屋が増えます。</translation>
    </message>
    <message>
        <location filename="../algorithms/dense_houses/house_markers.py"/>
        <source>Markers</source>
        <translation>マーカー</translation>
    </message>
    <message>
        <location filename="../algorithms/dense_houses/house_markers.py"/>
        <source>1 on a spot for each house and 0 elsewhere.</source>
        <translation>家屋ごとのスポットは1、それ以外は0です。</translation>
    </message>
    <message>
        <location filename="../algorithms/dense_houses/house_markers.py"/>
        <source>Mark houses on domes</source>
        <translation>ドーム上の家屋マーカーの作成</translation>
    </message>
    <message>
        <location filename="../algorithms/dense_houses/house_markers.py"/>
        <source>marker,seed,maxima,dome,dense houses</source>
        <translation>マーカー,シード,極大,ドーム,密集家屋,marker,seed,maxima,dome,dense houses</translation>
    </message>
    <message>
        <location filename="../algorithms/dense_houses/house_markers.py"/>
        <source>Puts one spot on top of each dome.
A spot is the part of a dome that lies within the prominence of its summit.</source>
        <translation>各ドームの頂部にスポットを1つ置きます。
スポットとは、ドームのうち頂点との高低差が突出度以内の部分です。</translation>
    </message>
    <message>
        <location filename="../algorithms/dense_houses/house_masks.py"/>
        <source>Each patch of cells above 0 starts one mask.</source>
        <translation>値が0より大きいセルのパッチごとに、1つのマスクの起点とします。</translation>
    </message>
    <message>
        <location filename="../algorithms/dense_houses/house_masks.py"/>
        <source>Watershed of</source>
        <translation>分水嶺法の対象</translation>
    </message>
    <message>
        <location filename="../algorithms/dense_houses/house_masks.py"/>
        <source>By height, masks meet in roof valleys. By gradient, as Li and others do it, they meet at steps and slopes.</source>
        <translation>「高さ」では、マスクどうしが屋根の谷で接します。Liらの方法である「勾配」では、段差や斜面で接します。</translation>
    </message>
    <message>
        <location filename="../algorithms/dense_houses/house_masks.py"/>
        <source>Height</source>
        <translation>高さ</translation>
    </message>
    <message>
        <location filename="../algorithms/dense_houses/house_masks.py"/>
        <source>Gradient</source>
        <translation>勾配</translation>
    </message>
    <message>
        <location filename="../algorithms/dense_houses/house_masks.py"/>
        <source>One polygon for each marker.</source>
        <translation>マーカーごとのポリゴンです。</translation>
    </message>
    <message>
        <location filename="../algorithms/dense_houses/house_masks.py"/>
        <source>House masks by watershed</source>
        <translation>分水嶺法による家屋マスク</translation>
    </message>
    <message>
        <location filename="../algorithms/dense_houses/house_masks.py"/>
        <source>watershed,mask,marker,dense houses</source>
        <translation>分水嶺,マスク,マーカー,密集家屋,watershed,mask,marker,dense houses</translation>
    </message>
    <message>
        <location filename="../algorithms/dense_houses/house_masks.py"/>
        <source>Shares the roofs out among the markers, which gives a rough polygon for each house.
A block with no marker is one mask.</source>
        <translation>屋根を各マーカーに割り振り、家屋ごとの大まかなポリゴンを作成します。
マーカーのないブロックは1つのマスクになります。</translation>
    </message>
    <message>
        <location filename="../algorithms/dense_houses/isolate_houses.py"/>
        <source>House heights</source>
        <translation>家屋の高さ</translation>
    </message>
    <message>
        <location filename="../algorithms/dense_houses/isolate_houses.py"/>
        <source>Heights above ground in metres, with 0 off the houses.</source>
        <translation>家屋以外を0とした地上高（メートル）です。</translation>
    </message>
    <message>
        <location filename="../algorithms/dense_houses/isolate_houses.py"/>
        <source>Isolate house heights</source>
        <translation>家屋の高さの抽出</translation>
    </message>
    <message>
        <location filename="../algorithms/dense_houses/isolate_houses.py"/>
        <source>nDSM,mask,filter,dense houses</source>
        <translation>マスク,フィルタ,密集家屋,nDSM,mask,filter,dense houses</translation>
    </message>
    <message>
        <location filename="../algorithms/dense_houses/isolate_houses.py"/>
        <source>Sets the ground, vegetation, large buildings and thin clutter in an nDSM to zero.
What is left is the input of the granulometry, the domes and the masks. Cells are at least 0.5 m.</source>
        <translation>nDSMの地表面、植生、大型建物、細い雑多な物体を0にします。
残った部分が、グラニュロメトリ、ドーム、マスクの入力になります。セルサイズは0.5 m以上になります。</translation>
    </message>
    <message>
        <location filename="../algorithms/dense_houses/large_buildings.py"/>
        <source>A smaller segment, in square metres, is left to the steps for houses.</source>
        <translation>この面積（平方メートル）より小さいセグメントは、家屋用の処理に回します。</translation>
    </message>
    <message>
        <location filename="../algorithms/dense_houses/large_buildings.py"/>
        <source>Minimum straightness (%)</source>
        <translation>最小直線率（%）</translation>
    </message>
    <message>
        <location filename="../algorithms/dense_houses/large_buildings.py"/>
        <source>The share of the outline, in per cent, that must run in straight walls of 5 m or more.</source>
        <translation>輪郭のうち、長さ5 m以上の直線の壁が占める必要のある割合（%）です。</translation>
    </message>
    <message>
        <location filename="../algorithms/dense_houses/large_buildings.py"/>
        <source>Large buildings</source>
        <translation>大型建物</translation>
    </message>
    <message>
        <location filename="../algorithms/dense_houses/large_buildings.py"/>
        <source>One polygon for each segment that is picked.</source>
        <translation>抽出したセグメントごとのポリゴンです。</translation>
    </message>
    <message>
        <location filename="../algorithms/dense_houses/large_buildings.py"/>
        <source>Straightness (%)</source>
        <translation>直線率（%）</translation>
    </message>
    <message>
        <location filename="../algorithms/dense_houses/large_buildings.py"/>
        <source>Pick large buildings</source>
        <translation>大型建物の抽出</translation>
    </message>
    <message>
        <location filename="../algorithms/dense_houses/large_buildings.py"/>
        <source>large,big,hall,segments,straight,dense houses</source>
        <translation>大型,大規模,工場,倉庫,セグメント,直線,密集家屋,large,big,hall,segments,straight,dense houses</translation>
    </message>
    <message>
        <location filename="../algorithms/dense_houses/large_buildings.py"/>
        <source>Picks the segments that stand above the ground, are large and have a straight outline.
Taking these out first keeps them from upsetting the scales of the small houses. Use coarse segments from “Segment image and surface”.</source>
        <translation>地表面より高く、面積が大きく、輪郭が直線的なセグメントを抽出します。
これらを先に除いておくと、小さな家屋のスケールの推定が乱されません。「画像と表層のセグメント分割」で作成した粗いセグメントを使ってください。</translation>
    </message>
    <message>
        <location filename="../algorithms/dense_houses/reshape_domes.py"/>
        <source>The radius of the first disc, in metres. Left unset, it is found by granulometry.</source>
        <translation>最初の円盤の半径（メートル）です。未設定の場合は、グラニュロメトリで求めます。</translation>
    </message>
    <message>
        <location filename="../algorithms/dense_houses/reshape_domes.py"/>
        <source>The radius of the last disc, in metres. Left unset, it is found by granulometry.</source>
        <translation>最後の円盤の半径（メートル）です。未設定の場合は、グラニュロメトリで求めます。</translation>
    </message>
    <message>
        <location filename="../algorithms/dense_houses/reshape_domes.py"/>
        <source>Cleaning radius (m)</source>
        <translation>クリーニング半径（m）</translation>
    </message>
    <message>
        <location filename="../algorithms/dense_houses/reshape_domes.py"/>
        <source>Parts of a slice that a disc of this radius, in metres, does not fit in are erased.</source>
        <translation>スライスのうち、この半径（メートル）の円盤が収まらない部分を消去します。</translation>
    </message>
    <message>
        <location filename="../algorithms/dense_houses/reshape_domes.py"/>
        <source>The height of the piled slices, in metres.</source>
        <translation>積み重ねたスライスの高さ（メートル）です。</translation>
    </message>
    <message>
        <location filename="../algorithms/dense_houses/reshape_domes.py"/>
        <source>Reshape houses into domes</source>
        <translation>家屋のドーム化</translation>
    </message>
    <message>
        <location filename="../algorithms/dense_houses/reshape_domes.py"/>
        <source>dome,reshaping,differential opening,slices,dense houses</source>
        <translation>ドーム,変形,差分オープニング,スライス,密集家屋,dome,reshaping,differential opening,slices,dense houses</translation>
    </message>
    <message>
        <location filename="../algorithms/dense_houses/reshape_domes.py"/>
        <source>Turns each house into a rounded dome of its own, even where houses are joined.
The heights are opened with each disc in the range of scales in turn. The slice that comes off is cleaned of thin rims, and the slices are piled up.</source>
        <translation>家屋どうしがつながっていても、各家屋を独立した丸いドームに変形します。
スケールの範囲内の各円盤で、順に高さをオープニングします。削り取られたスライスから細い縁を取り除き、スライスを積み重ねます。</translation>
    </message>
    <message>
        <location filename="../algorithms/dense_houses/shared.py"/>
        <source>Heights above ground in metres, with 0 off the houses, as from “Isolate house heights”.</source>
        <translation>「家屋の高さの抽出」の出力のような、家屋以外を0とした地上高（メートル）です。</translation>
    </message>
    <message>
        <location filename="../algorithms/dense_houses/shared.py"/>
        <source>Vegetation mask</source>
        <translation>植生マスク</translation>
    </message>
    <message>
        <location filename="../algorithms/dense_houses/shared.py"/>
        <source>Cells above 0 are left out.</source>
        <translation>値が0より大きいセルを除外します。</translation>
    </message>
    <message>
        <location filename="../algorithms/dense_houses/shared.py"/>
        <source>Polygons, as from “Pick large buildings”.</source>
        <translation>「大型建物の抽出」の出力のようなポリゴンです。</translation>
    </message>
    <message>
        <location filename="../algorithms/dense_houses/shared.py"/>
        <source>Identifier</source>
        <translation>識別子</translation>
    </message>
    <message>
        <location filename="../algorithms/framework/base.py"/>
        <source>The memory ran out. Choose a smaller tile size, a larger cell size or fewer threads.</source>
        <translation>メモリが不足しました。タイルサイズを小さくするか、セルサイズを大きくするか、スレッド数を減らしてください。</translation>
    </message>
    <message>
        <location filename="../algorithms/framework/common.py"/>
        <source>Point cloud</source>
        <translation>点群</translation>
    </message>
    <message>
        <location filename="../algorithms/framework/common.py"/>
        <source>A LAS, LAZ, COPC, PLY or text file, a folder of them, a virtual point cloud (.vpc) or a point-cloud layer. Or the http(s) address of a COPC file, an ept.json or a .vpc, of which only what is needed is fetched.</source>
        <translation>LAS、LAZ、COPC、PLY、テキストのファイル、それらのフォルダ、仮想点群（.vpc）、または点群レイヤです。COPCファイル、ept.json、.vpcのhttp(s)アドレスも指定でき、必要な部分だけを取得します。</translation>
    </message>
    <message>
        <location filename="../algorithms/framework/common.py"/>
        <source>Take every point cloud in its folder</source>
        <translation>同じフォルダの点群をすべて使用</translation>
    </message>
    <message>
        <location filename="../algorithms/framework/common.py"/>
        <source>Treat all the point clouds beside the chosen file as one survey.</source>
        <translation>選択したファイルと同じフォルダにあるすべての点群を、1つの計測データとして扱います。</translation>
    </message>
    <message>
        <location filename="../algorithms/framework/common.py"/>
        <source>CRS of the input</source>
        <translation>入力のCRS</translation>
    </message>
    <message>
        <location filename="../algorithms/framework/common.py"/>
        <source>Set this only if the input names no CRS, or the wrong one. Nothing is reprojected. A compound CRS also sets the unit of height: EPSG:2154+6360 is metres across and US survey feet up.</source>
        <translation>入力にCRSがないか、誤っている場合にだけ設定します。再投影は行いません。複合CRSは高さの単位も決めます。EPSG:2154+6360は、水平がメートル、高さが米国測量フィートです。</translation>
    </message>
    <message>
        <location filename="../algorithms/framework/common.py"/>
        <source>Surface model (DSM)</source>
        <translation>表層モデル（DSM）</translation>
    </message>
    <message>
        <location filename="../algorithms/framework/common.py"/>
        <source>A raster of the height of the ground and all that stands on it.</source>
        <translation>地表面と、その上にあるすべての物の高さのラスタです。</translation>
    </message>
    <message>
        <location filename="../algorithms/framework/common.py"/>
        <source>Terrain model (DTM)</source>
        <translation>地形モデル（DTM）</translation>
    </message>
    <message>
        <location filename="../algorithms/framework/common.py"/>
        <source>A raster of the height of the bare ground. Where it is missing, Rooftree finds the ground itself.</source>
        <translation>地表面の高さのラスタです。データがない場所では、Rooftreeが地表面を抽出します。</translation>
    </message>
    <message>
        <location filename="../algorithms/framework/common.py"/>
        <source>A raster of the height of the bare ground, on any grid.</source>
        <translation>地表面の高さのラスタです。グリッドは問いません。</translation>
    </message>
    <message>
        <location filename="../algorithms/framework/common.py"/>
        <source>A raster of heights above the ground, in metres.</source>
        <translation>地上高（メートル）のラスタです。</translation>
    </message>
    <message>
        <location filename="../algorithms/framework/common.py"/>
        <source>Minimum height (m)</source>
        <translation>最小の高さ（m）</translation>
    </message>
    <message>
        <location filename="../algorithms/framework/common.py"/>
        <source>Anything lower above the ground, in metres, counts as ground.</source>
        <translation>地上高がこの値（メートル）より低いものは、地表面とみなします。</translation>
    </message>
    <message>
        <location filename="../algorithms/framework/common.py"/>
        <source>Segments</source>
        <translation>セグメント</translation>
    </message>
    <message>
        <location filename="../algorithms/framework/common.py"/>
        <source>Each segment is a patch of cells with one number.</source>
        <translation>各セグメントは、同じ番号を持つセルのパッチです。</translation>
    </message>
    <message>
        <location filename="../algorithms/framework/common.py"/>
        <source>Orthoimage</source>
        <translation>オルソ画像</translation>
    </message>
    <message>
        <location filename="../algorithms/framework/common.py"/>
        <source>An RGB, RGB and near-infrared, or false-colour image in any CRS.</source>
        <translation>RGB、RGBと近赤外、またはフォルスカラーの画像です。CRSは問いません。</translation>
    </message>
    <message>
        <location filename="../algorithms/framework/common.py"/>
        <source>Order of the image's bands</source>
        <translation>画像のバンド順</translation>
    </message>
    <message>
        <location filename="../algorithms/framework/common.py"/>
        <source>Such as R,G,B or R,G,B,NIR or NIR,R,G. Left empty, it is read from the file and logged.</source>
        <translation>「R,G,B」「R,G,B,NIR」「NIR,R,G」のように指定します。空欄の場合は、ファイルから読み取ってログに記録します。</translation>
    </message>
    <message>
        <location filename="../algorithms/framework/common.py"/>
        <source>Cell size (m)</source>
        <translation>セルサイズ（m）</translation>
    </message>
    <message>
        <location filename="../algorithms/framework/common.py"/>
        <source>The side of a raster cell, in metres. Left unset, it is chosen to suit the data.</source>
        <translation>ラスタのセルの一辺の長さ（メートル）です。未設定の場合は、データに合わせて選びます。</translation>
    </message>
    <message>
        <location filename="../algorithms/framework/common.py"/>
        <source>Extent</source>
        <translation>範囲</translation>
    </message>
    <message>
        <location filename="../algorithms/framework/common.py"/>
        <source>Work on this area only, reading no more than it needs.</source>
        <translation>この範囲だけを処理し、必要なデータだけを読み込みます。</translation>
    </message>
    <message>
        <location filename="../algorithms/framework/common.py"/>
        <source>Area</source>
        <translation>面積</translation>
    </message>
    <message>
        <location filename="../algorithms/framework/common.py"/>
        <source>Polygons, such as a ward or an estate, or the selected ones. Only objects whose middle is in them are kept.</source>
        <translation>地区や団地などのポリゴン、またはその選択地物です。中心がその中にあるオブジェクトだけを残します。</translation>
    </message>
    <message>
        <location filename="../algorithms/framework/common.py"/>
        <source>Work folder</source>
        <translation>作業フォルダ</translation>
    </message>
    <message>
        <location filename="../algorithms/framework/common.py"/>
        <source>Keeps finished tiles, so that a run that was stopped resumes from them. Delete it when you are done.</source>
        <translation>処理済みのタイルを保存し、中断した処理をそこから再開できるようにします。作業が終わったら削除してください。</translation>
    </message>
    <message>
        <location filename="../algorithms/framework/common.py"/>
        <source>Tile size (m)</source>
        <translation>タイルサイズ（m）</translation>
    </message>
    <message>
        <location filename="../algorithms/framework/common.py"/>
        <source>The side of the pieces worked on at a time, in metres. Smaller tiles need less memory; the result is the same.</source>
        <translation>一度に処理する区画の一辺の長さ（メートル）です。タイルが小さいほどメモリ使用量が減ります。結果は変わりません。</translation>
    </message>
    <message>
        <location filename="../algorithms/framework/common.py"/>
        <source>Threads</source>
        <translation>スレッド数</translation>
    </message>
    <message>
        <location filename="../algorithms/framework/common.py"/>
        <source>How many tiles are worked on at once. 0 uses every core.</source>
        <translation>同時に処理するタイルの数です。0にすると、すべてのコアを使います。</translation>
    </message>
    <message>
        <location filename="../algorithms/framework/destinations.py"/>
        <source>{path} is an input, and is never overwritten. Choose another output.</source>
        <translation>{path}は入力データのため、上書きできません。別の出力先を選択してください。</translation>
    </message>
    <message>
        <location filename="../algorithms/framework/destinations.py"/>
        <source>Two outputs would both be written to {path}. Give each its own file, or its own layer of a GeoPackage, such as results.gpkg|layername=trees.</source>
        <translation>2つの出力の書き込み先が、どちらも{path}になっています。それぞれに別のファイルか、「results.gpkg|layername=trees」のようにGeoPackageの別のレイヤを指定してください。</translation>
    </message>
    <message>
        <location filename="../algorithms/framework/destinations.py"/>
        <source>{path} holds layers that would be lost: {names}. Choose another file, or add a layer to this one with Save to GeoPackage or {path}|layername=name.</source>
        <translation>{path}にある次のレイヤが失われます：{names}。別のファイルを選択するか、「GeoPackageに保存」または「{path}|layername=name」でこのファイルにレイヤを追加してください。</translation>
    </message>
    <message>
        <location filename="../algorithms/framework/features.py"/>
        <source>The layer {layer} has no field named {field}.</source>
        <translation>レイヤ{layer}にフィールド{field}がありません。</translation>
    </message>
    <message>
        <location filename="../algorithms/framework/groups.py"/>
        <source>One-click mapping</source>
        <translation>ワンクリック図化</translation>
    </message>
    <message>
        <location filename="../algorithms/framework/groups.py"/>
        <source>Point clouds</source>
        <translation>点群</translation>
    </message>
    <message>
        <location filename="../algorithms/framework/groups.py"/>
        <source>Terrain and surfaces</source>
        <translation>地形と表層</translation>
    </message>
    <message>
        <location filename="../algorithms/framework/groups.py"/>
        <source>Imagery</source>
        <translation>画像</translation>
    </message>
    <message>
        <location filename="../algorithms/framework/groups.py"/>
        <source>Masks and outlines</source>
        <translation>マスクと輪郭</translation>
    </message>
    <message>
        <location filename="../algorithms/framework/groups.py"/>
        <source>Analysis</source>
        <translation>解析</translation>
    </message>
    <message>
        <location filename="../algorithms/framework/groups.py"/>
        <source>Ready-made models</source>
        <translation>既成モデル</translation>
    </message>
    <message>
        <location filename="../algorithms/framework/groups.py"/>
        <source>Steps of Hollaus and others: decision tree</source>
        <translation>Hollausらの手順：決定木</translation>
    </message>
    <message>
        <location filename="../algorithms/framework/groups.py"/>
        <source>Steps of Li and others: dense houses</source>
        <translation>Liらの手順：密集住宅</translation>
    </message>
    <message>
        <location filename="../algorithms/framework/groups.py"/>
        <source>Steps of Muller and others: LiDAR with imagery</source>
        <translation>Mullerらの手順：LiDARと画像</translation>
    </message>
    <message>
        <location filename="../algorithms/framework/groups.py"/>
        <source>Utilities</source>
        <translation>ユーティリティ</translation>
    </message>
    <message>
        <location filename="../algorithms/framework/inputs.py"/>
        <source>All files</source>
        <translation>すべてのファイル</translation>
    </message>
    <message>
        <location filename="../algorithms/framework/inputs.py"/>
        <source>The filter of the point-cloud layer is not applied, so all its points are used: {filter}. To apply it, first export the filtered points, as with Processing's “Filter” for point clouds.</source>
        <translation>点群レイヤのフィルタは適用されず、すべての点を使用します：{filter}。適用するには、プロセシングの点群用「フィルタ」などで、先に絞り込んだ点をエクスポートしてください。</translation>
    </message>
    <message>
        <location filename="../algorithms/framework/inputs.py"/>
        <source>{path} cannot be opened as a raster.</source>
        <translation>{path}をラスタとして開けません。</translation>
    </message>
    <message>
        <location filename="../algorithms/framework/inputs.py"/>
        <source>The layer {name} is not a raster file. Export it as a GeoTIFF.</source>
        <translation>レイヤ{name}はラスタファイルではありません。GeoTIFFとしてエクスポートしてください。</translation>
    </message>
    <message>
        <location filename="../algorithms/framework/inputs.py"/>
        <source>points</source>
        <translation>ポイント</translation>
    </message>
    <message>
        <location filename="../algorithms/framework/inputs.py"/>
        <source>lines</source>
        <translation>ライン</translation>
    </message>
    <message>
        <location filename="../algorithms/framework/inputs.py"/>
        <source>polygons</source>
        <translation>ポリゴン</translation>
    </message>
    <message>
        <location filename="../algorithms/framework/inputs.py"/>
        <source>no geometry</source>
        <translation>ジオメトリなし</translation>
    </message>
    <message>
        <location filename="../algorithms/framework/inputs.py"/>
        <source>The layer {layer} has {found}, but “{parameter}” takes only these: {wanted}.</source>
        <translation>レイヤ{layer}の種類は「{found}」ですが、「{parameter}」に指定できるのは次の種類だけです：{wanted}。</translation>
    </message>
    <message>
        <location filename="../algorithms/framework/outputs.py"/>
        <source>{name} must be a file on disk, and {path} is not.</source>
        <translation>{name}にはディスク上のファイルを指定してください。{path}はディスク上のファイルではありません。</translation>
    </message>
    <message>
        <location filename="../algorithms/framework/outputs.py"/>
        <source>HTML files</source>
        <translation>HTMLファイル</translation>
    </message>
    <message>
        <location filename="../algorithms/framework/parameters.py"/>
        <source>{name} must be a finite number.</source>
        <translation>{name}には有限の数値を指定してください。</translation>
    </message>
    <message>
        <location filename="../algorithms/framework/parameters.py"/>
        <source>{value} is not a known CRS. Give a code such as EPSG:27700.</source>
        <translation>{value}は既知のCRSではありません。EPSG:27700のようなコードを指定してください。</translation>
    </message>
    <message>
        <location filename="../algorithms/framework/proxy.py"/>
        <source>QGIS's proxy is of the type SOCKS, which Rooftree cannot use.</source>
        <translation>QGISのプロキシはSOCKS型のため、Rooftreeでは使用できません。</translation>
    </message>
    <message>
        <location filename="../algorithms/framework/sinks.py"/>
        <source>Cannot write {path}: {cause}</source>
        <translation>{path}に書き込めません：{cause}</translation>
    </message>
    <message>
        <location filename="../algorithms/framework/sinks.py"/>
        <source>The input's field {old} is kept as {new}.</source>
        <translation>入力のフィールド{old}は、{new}という名前で保持します。</translation>
    </message>
    <message>
        <location filename="../algorithms/framework/spreadsheets.py"/>
        <source>In {output}, text that a spreadsheet would run as a formula gets an apostrophe in front. A GeoPackage keeps it as it is.</source>
        <translation>{output}では、表計算ソフトが数式として実行してしまう文字列の先頭にアポストロフィを付けます。GeoPackageならそのまま保存されます。</translation>
    </message>
    <message>
        <location filename="../algorithms/framework/summary.py"/>
        <source>Yes</source>
        <translation>はい</translation>
    </message>
    <message>
        <location filename="../algorithms/framework/summary.py"/>
        <source>No</source>
        <translation>いいえ</translation>
    </message>
    <message>
        <location filename="../algorithms/fusion/classify_regions.py"/>
        <source>Bayes classes</source>
        <translation>ベイズ分類結果</translation>
    </message>
    <message>
        <location filename="../algorithms/fusion/classify_regions.py"/>
        <source>Refine regions by Bayes classifier</source>
        <translation>ベイズ分類器による領域の精緻化</translation>
    </message>
    <message>
        <location filename="../algorithms/fusion/classify_regions.py"/>
        <source>Bayes,supervised,classification,refinement,fusion</source>
        <translation>ベイズ,教師付き,分類,精緻化,融合,Bayes,supervised,classification,refinement,fusion</translation>
    </message>
    <message>
        <location filename="../algorithms/fusion/classify_regions.py"/>
        <source>Classifies the pixels in and around each region as ground, building or tree, trained from the points.
Each region learns its own colours from the pixels under its points. The points nearby set each class's prior, so they decide inside a roof and the colours decide at its edge.</source>
        <translation>点群を教師データとして、各領域とその周辺のピクセルを地表面、建物、樹木に分類します。
領域ごとに、点の位置にあるピクセルから色を学習します。各クラスの事前確率は近くの点から決めるため、屋根の内側では点が、縁では色が決め手になります。</translation>
    </message>
    <message>
        <location filename="../algorithms/fusion/correct_lean.py"/>
        <source>Sensor azimuth (°)</source>
        <translation>センサ方位角（°）</translation>
    </message>
    <message>
        <location filename="../algorithms/fusion/correct_lean.py"/>
        <source>The direction from the ground to the sensor, in degrees clockwise from grid north.</source>
        <translation>地上からセンサを見た方向です。座標北（方眼北）から時計回りの角度（度）で指定します。</translation>
    </message>
    <message>
        <location filename="../algorithms/fusion/correct_lean.py"/>
        <source>Sensor elevation (°)</source>
        <translation>センサ仰角（°）</translation>
    </message>
    <message>
        <location filename="../algorithms/fusion/correct_lean.py"/>
        <source>The sensor's angle above the horizon, in degrees. At 90, as for an orthoimage, nothing moves.</source>
        <translation>地平線から測ったセンサの角度（度）です。オルソ画像のように90の場合は、何も移動しません。</translation>
    </message>
    <message>
        <location filename="../algorithms/fusion/correct_lean.py"/>
        <source>What lies this close to a roof, in metres, moves with it. Use about the spacing of the points.</source>
        <translation>屋根からこの距離（メートル）以内にあるものは、屋根と一緒に移動します。点間隔と同程度にしてください。</translation>
    </message>
    <message>
        <location filename="../algorithms/fusion/correct_lean.py"/>
        <source>Corrected image</source>
        <translation>補正済み画像</translation>
    </message>
    <message>
        <location filename="../algorithms/fusion/correct_lean.py"/>
        <source>Named bands from 0 to 1 over the area of the heights, with hidden ground blank.</source>
        <translation>高さデータの範囲について、0～1の値を持つ名前付きバンドを出力します。隠れていた地表面は空白になります。</translation>
    </message>
    <message>
        <location filename="../algorithms/fusion/correct_lean.py"/>
        <source>Correct building lean</source>
        <translation>建物の倒れ込みの補正</translation>
    </message>
    <message>
        <location filename="../algorithms/fusion/correct_lean.py"/>
        <source>lean,relief displacement,true ortho,satellite,azimuth,elevation</source>
        <translation>倒れ込み,起伏変位,トゥルーオルソ,衛星,方位角,仰角,lean,relief displacement,true ortho,satellite,azimuth,elevation</translation>
    </message>
    <message>
        <location filename="../algorithms/fusion/correct_lean.py"/>
        <source>Moves the roofs and crowns in a satellite image back over their footprints.
An object of height h appears h / tan(elevation) away from the sensor. Both angles are in the image's metadata. The ground that an object hid has no value in the result. Cells are at least 0.2 m.</source>
        <translation>衛星画像の屋根と樹冠を、本来の平面位置に戻します。
高さhの物体は、センサと反対の方向に h / tan(仰角) だけずれて写ります。2つの角度は画像のメタデータに記載されています。物体に隠れていた地表面は、結果では値なしになります。セルサイズは0.2 m以上になります。</translation>
    </message>
    <message>
        <location filename="../algorithms/fusion/fit_ellipses.py"/>
        <source>Crown patches</source>
        <translation>樹冠パッチ</translation>
    </message>
    <message>
        <location filename="../algorithms/fusion/fit_ellipses.py"/>
        <source>Polygons that each cover one tree or a few, in any CRS.</source>
        <translation>それぞれが1本または数本の樹木を覆うポリゴンです。CRSは問いません。</translation>
    </message>
    <message>
        <location filename="../algorithms/fusion/fit_ellipses.py"/>
        <source>Greatest eccentricity</source>
        <translation>最大離心率</translation>
    </message>
    <message>
        <location filename="../algorithms/fusion/fit_ellipses.py"/>
        <source>A patch with a longer ellipse is split. 0 is a circle, 0.87 is twice as long as wide, and 1 splits nothing.</source>
        <translation>楕円がこれより細長いパッチを分割します。0は円、0.87は長径が短径の2倍で、1にすると何も分割しません。</translation>
    </message>
    <message>
        <location filename="../algorithms/fusion/fit_ellipses.py"/>
        <source>A patch is split only into parts of at least this many square metres.</source>
        <translation>各部分がこの面積（平方メートル）以上になる場合にのみ、パッチを分割します。</translation>
    </message>
    <message>
        <location filename="../algorithms/fusion/fit_ellipses.py"/>
        <source>Crown ellipses</source>
        <translation>樹冠の楕円</translation>
    </message>
    <message>
        <location filename="../algorithms/fusion/fit_ellipses.py"/>
        <source>An ellipse for each tree, with its centre, axes, direction and height.</source>
        <translation>樹木ごとの楕円です。中心、軸の長さ、方向、樹高を持ちます。</translation>
    </message>
    <message>
        <location filename="../algorithms/fusion/fit_ellipses.py"/>
        <source>Fit crown ellipses</source>
        <translation>樹冠への楕円の当てはめ</translation>
    </message>
    <message>
        <location filename="../algorithms/fusion/fit_ellipses.py"/>
        <source>ellipses,crowns,eccentricity,split,trees</source>
        <translation>楕円,樹冠,離心率,分割,樹木,ellipses,crowns,eccentricity,split,trees</translation>
    </message>
    <message>
        <location filename="../algorithms/fusion/fit_ellipses.py"/>
        <source>Fits an ellipse to each crown patch, and splits the patches that are too long for one tree.
The fit is the direct least-squares fit of Fitzgibbon, Pilu and Fisher. A patch that is too eccentric is cut across at its weakest link, where it is narrowest and lowest, and the parts are fitted again. A tree's height is that of its highest cell.</source>
        <translation>各樹冠パッチに楕円を当てはめ、1本の樹木としては細長すぎるパッチを分割します。
当てはめには、Fitzgibbon、Pilu、Fisherの直接最小二乗法を使います。離心率が大きすぎるパッチは、最も狭く低い、つながりの最も弱い位置で切断し、各部分に再び当てはめます。樹高は、その樹木で最も高いセルの高さです。</translation>
    </message>
    <message>
        <location filename="../algorithms/fusion/focus_regions.py"/>
        <source>Vegetation index</source>
        <translation>植生指数</translation>
    </message>
    <message>
        <location filename="../algorithms/fusion/focus_regions.py"/>
        <source>A raster that is high on leaves, such as NDVI.</source>
        <translation>NDVIなど、葉の部分で値が高くなるラスタです。</translation>
    </message>
    <message>
        <location filename="../algorithms/fusion/focus_regions.py"/>
        <source>Regions</source>
        <translation>領域</translation>
    </message>
    <message>
        <location filename="../algorithms/fusion/focus_regions.py"/>
        <source>Focus on building and tree regions</source>
        <translation>建物・樹木領域の絞り込み</translation>
    </message>
    <message>
        <location filename="../algorithms/fusion/focus_regions.py"/>
        <source>focusing,region of interest,ROI,NDVI,nDSM,fusion</source>
        <translation>絞り込み,関心領域,融合,focusing,region of interest,ROI,NDVI,nDSM,fusion</translation>
    </message>
    <message>
        <location filename="../algorithms/fusion/focus_regions.py"/>
        <source>Splits what stands above the ground into rough building and tree regions, by a vegetation index.
This is the first stage of the fusion of Muller, Kim and Kelvin, who cut NDVI at 0.3. A building region is at least 2 m wide. What stands outside the index raster has no value.</source>
        <translation>地表面より高いものを、植生指数で大まかな建物領域と樹木領域に分けます。
これはMuller、Kim、Kelvinの融合手法の第1段階で、原論文ではNDVIのしきい値を0.3としています。建物領域の幅は2 m以上です。指数ラスタの範囲外にあるものは値なしになります。</translation>
    </message>
    <message>
        <location filename="../algorithms/fusion/fuse_segments.py"/>
        <source>A segment in which no class covers this share, in per cent, keeps the classes of its pixels.</source>
        <translation>どのクラスもこの割合（%）に達しないセグメントでは、各ピクセルのクラスをそのまま残します。</translation>
    </message>
    <message>
        <location filename="../algorithms/fusion/fuse_segments.py"/>
        <source>Fused classes</source>
        <translation>融合後のクラス</translation>
    </message>
    <message>
        <location filename="../algorithms/fusion/fuse_segments.py"/>
        <source>Fuse segments and classes by overlap</source>
        <translation>重なりによるセグメントとクラスの融合</translation>
    </message>
    <message>
        <location filename="../algorithms/fusion/fuse_segments.py"/>
        <source>fusion,overlap,majority,segments,classes</source>
        <translation>融合,重なり,多数決,セグメント,クラス,fusion,overlap,majority,segments,classes</translation>
    </message>
    <message>
        <location filename="../algorithms/fusion/fuse_segments.py"/>
        <source>Gives each colour segment the class that overlaps it best.
The classes lose their speckle and take on the edges of the image. Pixels in no segment stay as they are.</source>
        <translation>各色セグメントに、最も大きく重なるクラスを割り当てます。
クラスのごま塩状のノイズが消え、境界が画像のエッジに沿います。どのセグメントにも属さないピクセルは変更しません。</translation>
    </message>
    <message>
        <location filename="../algorithms/fusion/fuzzy_segments.py"/>
        <source>Contrast (%)</source>
        <translation>コントラスト（%）</translation>
    </message>
    <message>
        <location filename="../algorithms/fusion/fuzzy_segments.py"/>
        <source>The least difference between two colours, in per cent of the range of brightness. Less gives more segments.</source>
        <translation>2つの色を区別する最小の差を、明るさの範囲に対する割合（%）で指定します。小さくするとセグメントが増えます。</translation>
    </message>
    <message>
        <location filename="../algorithms/fusion/fuzzy_segments.py"/>
        <source>Colour segments</source>
        <translation>色セグメント</translation>
    </message>
    <message>
        <location filename="../algorithms/fusion/fuzzy_segments.py"/>
        <source>Each segment is a patch of cells with one number; 0 is away from buildings.</source>
        <translation>各セグメントは、同じ番号を持つセルのパッチです。建物から離れた場所は0です。</translation>
    </message>
    <message>
        <location filename="../algorithms/fusion/fuzzy_segments.py"/>
        <source>Segment regions by fuzzy clustering</source>
        <translation>ファジィクラスタリングによる領域分割</translation>
    </message>
    <message>
        <location filename="../algorithms/fusion/fuzzy_segments.py"/>
        <source>fuzzy,clustering,merging,FCFM,edges,segmentation,fusion</source>
        <translation>ファジィ,クラスタリング,併合,エッジ,セグメンテーション,領域分割,融合,fuzzy,clustering,merging,FCFM,edges,segmentation,fusion</translation>
    </message>
    <message>
        <location filename="../algorithms/fusion/fuzzy_segments.py"/>
        <source>Divides the image in and around the building regions into segments of one colour that keep its edges.
Edges cut the image into patches. Each patch's colours are clustered, and alike clusters are merged. The edge pixels then join the neighbour that is nearest in colour.</source>
        <translation>建物領域とその周辺の画像を、エッジを保ったまま単色のセグメントに分割します。
まず、エッジで画像をパッチに分けます。パッチごとに色をクラスタリングし、似たクラスタを併合します。最後に、エッジのピクセルを、色が最も近い隣のセグメントに加えます。</translation>
    </message>
    <message>
        <location filename="../algorithms/fusion/grow_regions.py"/>
        <source>Reach (m)</source>
        <translation>最大移動距離（m）</translation>
    </message>
    <message>
        <location filename="../algorithms/fusion/grow_regions.py"/>
        <source>How far an edge may move, in metres. Left unset, it is the spacing of the points.</source>
        <translation>境界が移動できる距離（メートル）です。未設定の場合は、点間隔になります。</translation>
    </message>
    <message>
        <location filename="../algorithms/fusion/grow_regions.py"/>
        <source>Refined classes</source>
        <translation>精緻化後のクラス</translation>
    </message>
    <message>
        <location filename="../algorithms/fusion/grow_regions.py"/>
        <source>Refine buildings by seeded region growing</source>
        <translation>シード領域拡張法による建物の精緻化</translation>
    </message>
    <message>
        <location filename="../algorithms/fusion/grow_regions.py"/>
        <source>seeded region growing,SRG,refinement,shadow,fusion</source>
        <translation>領域拡張法,シード,精緻化,影,融合,seeded region growing,SRG,refinement,shadow,fusion</translation>
    </message>
    <message>
        <location filename="../algorithms/fusion/grow_regions.py"/>
        <source>Redraws the edges of buildings by growing roof, ground and tree from the pixels under the points.
The pixel most like the cluster of seeds beside it is always taken next. A point on the shaded part of a roof thus wins back what a classifier missed.</source>
        <translation>点の位置にあるピクセルから屋根、地表面、樹木の領域を拡張し、建物の境界を引き直します。
隣接するシードのクラスタに最も似たピクセルから順に取り込みます。このため、屋根の日陰部分に点があれば、分類器が見落とした部分を取り戻せます。</translation>
    </message>
    <message>
        <location filename="../algorithms/fusion/krige_canopy.py"/>
        <source>Tree mask</source>
        <translation>樹木マスク</translation>
    </message>
    <message>
        <location filename="../algorithms/fusion/krige_canopy.py"/>
        <source>A raster that is above 0 on trees. Without it, all that is high enough counts, buildings too.</source>
        <translation>樹木の部分で値が0より大きいラスタです。指定しない場合、十分に高いものは建物も含めてすべて対象になります。</translation>
    </message>
    <message>
        <location filename="../algorithms/fusion/krige_canopy.py"/>
        <source>Least height of a crown point (m)</source>
        <translation>樹冠の点の最小の高さ（m）</translation>
    </message>
    <message>
        <location filename="../algorithms/fusion/krige_canopy.py"/>
        <source>Points fewer than this many metres above the ground are not used.</source>
        <translation>地上高がこの値（メートル）未満の点は使いません。</translation>
    </message>
    <message>
        <location filename="../algorithms/fusion/krige_canopy.py"/>
        <source>Range (m)</source>
        <translation>レンジ（m）</translation>
    </message>
    <message>
        <location filename="../algorithms/fusion/krige_canopy.py"/>
        <source>The distance in metres beyond which heights are unrelated: about the width of a crown.</source>
        <translation>これを超えると高さの相関がなくなる距離（メートル）です。樹冠の幅と同程度です。</translation>
    </message>
    <message>
        <location filename="../algorithms/fusion/krige_canopy.py"/>
        <source>Nugget (share of the sill)</source>
        <translation>ナゲット（シルに対する比）</translation>
    </message>
    <message>
        <location filename="../algorithms/fusion/krige_canopy.py"/>
        <source>From 0, for a surface through every point, to near 1, for a very smooth one.</source>
        <translation>0ではすべての点を通る面になり、1に近づけると非常に滑らかな面になります。</translation>
    </message>
    <message>
        <location filename="../algorithms/fusion/krige_canopy.py"/>
        <source>Neighbours</source>
        <translation>近傍点数</translation>
    </message>
    <message>
        <location filename="../algorithms/fusion/krige_canopy.py"/>
        <source>How many of the nearest points each cell is estimated from.</source>
        <translation>各セルの推定に使う近傍点の数です。</translation>
    </message>
    <message>
        <location filename="../algorithms/fusion/krige_canopy.py"/>
        <source>Canopy surface by kriging</source>
        <translation>クリギングによる林冠面の作成</translation>
    </message>
    <message>
        <location filename="../algorithms/fusion/krige_canopy.py"/>
        <source>kriging,canopy,CHM,interpolation,sparse,trees</source>
        <translation>クリギング,林冠,樹冠高,内挿,補間,低密度,樹木,kriging,canopy,CHM,interpolation,sparse,trees</translation>
    </message>
    <message>
        <location filename="../algorithms/fusion/krige_canopy.py"/>
        <source>Interpolates a rounded canopy through the points on the crowns, by local ordinary kriging.
This is the canopy of Muller, Kim and Kelvin, made for surveys with only a few points on each tree. The variogram is spherical. A cell is 0 outside the mask, and where no crown point is within the range.</source>
        <translation>局所的な通常クリギングで、樹冠上の点から丸みのある林冠面を内挿します。
Muller、Kim、Kelvinによる林冠面で、樹木1本あたり数点しかない計測データ向けです。バリオグラムは球形モデルです。マスクの外のセルと、レンジ内に樹冠の点がないセルは0になります。</translation>
    </message>
    <message>
        <location filename="../algorithms/fusion/shared.py"/>
        <source>From “Focus on building and tree regions”: 0 for ground, 1 for building and 2 for tree.</source>
        <translation>「建物・樹木領域の絞り込み」の出力です。0は地表面、1は建物、2は樹木です。</translation>
    </message>
    <message>
        <location filename="../algorithms/fusion/shared.py"/>
        <source>A raster with 0 for ground, 1 for building and 2 for tree.</source>
        <translation>0が地表面、1が建物、2が樹木のラスタです。</translation>
    </message>
    <message>
        <location filename="../algorithms/fusion/shared.py"/>
        <source>Margin (m)</source>
        <translation>余白（m）</translation>
    </message>
    <message>
        <location filename="../algorithms/fusion/shared.py"/>
        <source>How far beyond a region to look for its true edge, in metres. It should exceed the spacing of the points.</source>
        <translation>本来の境界を探すために、領域の外側を調べる距離（メートル）です。点間隔より大きくしてください。</translation>
    </message>
    <message>
        <location filename="../algorithms/fusion/split_crowns.py"/>
        <source>Window (m)</source>
        <translation>ウィンドウ（m）</translation>
    </message>
    <message>
        <location filename="../algorithms/fusion/split_crowns.py"/>
        <source>The width in metres over which curvature is measured. A wider one passes over creases within a crown.</source>
        <translation>曲率を測る幅（メートル）です。広くすると、樹冠内のくぼみを無視します。</translation>
    </message>
    <message>
        <location filename="../algorithms/fusion/split_crowns.py"/>
        <source>Least curvature of a channel (1/m)</source>
        <translation>谷線の最小曲率（1/m）</translation>
    </message>
    <message>
        <location filename="../algorithms/fusion/split_crowns.py"/>
        <source>How concave the surface must be across its slope, per metre. A higher value gives fewer, larger crowns.</source>
        <translation>傾斜を横切る方向に必要な、面のくぼみの強さ（1メートルあたり）です。値を大きくすると、樹冠は少なく、大きくなります。</translation>
    </message>
    <message>
        <location filename="../algorithms/fusion/split_crowns.py"/>
        <source>Polygons that follow the raster's cells.</source>
        <translation>ラスタのセルに沿ったポリゴンです。</translation>
    </message>
    <message>
        <location filename="../algorithms/fusion/split_crowns.py"/>
        <source>Split crowns along channels</source>
        <translation>谷線に沿った樹冠の分割</translation>
    </message>
    <message>
        <location filename="../algorithms/fusion/split_crowns.py"/>
        <source>crowns,channels,curvature,Wood,split,trees</source>
        <translation>樹冠,谷線,曲率,分割,樹木,crowns,channels,curvature,Wood,split,trees</translation>
    </message>
    <message>
        <location filename="../algorithms/fusion/split_crowns.py"/>
        <source>Parts a smooth canopy into patches along its channels, where it is concave across the slope.
Channels are found by Wood's method and taken out, with the weak links that remain. Their cells then go back to the nearest patch. This is the step of Muller, Kim and Kelvin between kriging and fitting ellipses.</source>
        <translation>滑らかな林冠面を、谷線（傾斜を横切る方向にくぼんだ場所）に沿ってパッチに分割します。
Woodの手法で谷線を検出し、残った弱いつながりとともに取り除きます。取り除いたセルは、その後、最も近いパッチに戻します。Muller、Kim、Kelvinの手法で、クリギングと楕円の当てはめの間に行うステップです。</translation>
    </message>
    <message>
        <location filename="../algorithms/fusion/tree_or_grass.py"/>
        <source>Shadow mask</source>
        <translation>影マスク</translation>
    </message>
    <message>
        <location filename="../algorithms/fusion/tree_or_grass.py"/>
        <source>Pixels above 0 are left out of the training.</source>
        <translation>値が0より大きいピクセルは、学習から除外します。</translation>
    </message>
    <message>
        <location filename="../algorithms/fusion/tree_or_grass.py"/>
        <source>A higher index is vegetation. Left unset, it is two thirds of the threshold that the histogram gives.</source>
        <translation>指数がこれより高い部分を植生とします。未設定の場合は、ヒストグラムから求めたしきい値の3分の2になります。</translation>
    </message>
    <message>
        <location filename="../algorithms/fusion/tree_or_grass.py"/>
        <source>Train trees above (m)</source>
        <translation>樹木として学習する高さの下限（m）</translation>
    </message>
    <message>
        <location filename="../algorithms/fusion/tree_or_grass.py"/>
        <source>Green pixels under points higher than this, in metres above the ground, are the examples of trees.</source>
        <translation>地上高がこの値（メートル）より高い点の位置にある緑のピクセルを、樹木の教師データとします。</translation>
    </message>
    <message>
        <location filename="../algorithms/fusion/tree_or_grass.py"/>
        <source>Train grass below (m)</source>
        <translation>草地として学習する高さの上限（m）</translation>
    </message>
    <message>
        <location filename="../algorithms/fusion/tree_or_grass.py"/>
        <source>Green pixels under points lower than this, in metres above the ground, are the examples of grass.</source>
        <translation>地上高がこの値（メートル）より低い点の位置にある緑のピクセルを、草地の教師データとします。</translation>
    </message>
    <message>
        <location filename="../algorithms/fusion/tree_or_grass.py"/>
        <source>Let the nearby points weigh in</source>
        <translation>近くの点も判定に使用</translation>
    </message>
    <message>
        <location filename="../algorithms/fusion/tree_or_grass.py"/>
        <source>Points above the minimum height speak for tree. Without this, small trees of a fresh green pass for grass.</source>
        <translation>「最小の高さ」を超える点を、樹木と判定する根拠に加えます。オフの場合、明るい緑の小さな樹木が草地と誤認されます。</translation>
    </message>
    <message>
        <location filename="../algorithms/fusion/tree_or_grass.py"/>
        <source>Trees and grass</source>
        <translation>樹木と草地</translation>
    </message>
    <message>
        <location filename="../algorithms/fusion/tree_or_grass.py"/>
        <source>A raster with 2 for tree, 3 for grass and 0 for the rest.</source>
        <translation>2が樹木、3が草地、0がその他のラスタです。</translation>
    </message>
    <message>
        <location filename="../algorithms/fusion/tree_or_grass.py"/>
        <source>1 on trees and 0 elsewhere.</source>
        <translation>樹木は1、それ以外は0です。</translation>
    </message>
    <message>
        <location filename="../algorithms/fusion/tree_or_grass.py"/>
        <source>Tell trees from grass</source>
        <translation>樹木と草地の判別</translation>
    </message>
    <message>
        <location filename="../algorithms/fusion/tree_or_grass.py"/>
        <source>tree,grass,lawn,maximum likelihood,classification,fusion</source>
        <translation>樹木,草地,芝生,最尤法,分類,融合,tree,grass,lawn,maximum likelihood,classification,fusion</translation>
    </message>
    <message>
        <location filename="../algorithms/fusion/tree_or_grass.py"/>
        <source>Classifies the vegetation in an image as tree or grass, by maximum likelihood.
High and low points pick the examples, and the pixels are compared in the three tree colours of “Spectral index”. Shadow is left out of the training, and takes its class from what is near.</source>
        <translation>画像内の植生を、最尤法で樹木と草地に分類します。
高い点と低い点で教師データを選び、「分光指数」の3つの樹木色でピクセルを比較します。影は学習から除外し、近くのクラスを割り当てます。</translation>
    </message>
    <message>
        <location filename="../algorithms/fusion/tree_or_grass.py"/>
        <source>GRASS_HEIGHT must not be above TREE_HEIGHT.</source>
        <translation>GRASS_HEIGHTはTREE_HEIGHT以下にしてください。</translation>
    </message>
    <message>
        <location filename="../algorithms/imagery/segment_image.py"/>
        <source>A DSM or an nDSM. Segments end at its steps. It also sets the area.</source>
        <translation>DSMまたはnDSMです。その段差がセグメントの境界になります。処理範囲もこれで決まります。</translation>
    </message>
    <message>
        <location filename="../algorithms/imagery/segment_image.py"/>
        <source>Scale (m)</source>
        <translation>スケール（m）</translation>
    </message>
    <message>
        <location filename="../algorithms/imagery/segment_image.py"/>
        <source>A larger scale gives larger segments. About 1 m gives parts of roofs, and 4 m whole large roofs.</source>
        <translation>スケールが大きいほど、セグメントも大きくなります。約1 mでは屋根の各部分、4 mでは大きな屋根全体が得られます。</translation>
    </message>
    <message>
        <location filename="../algorithms/imagery/segment_image.py"/>
        <source>Segment image and surface</source>
        <translation>画像と表層のセグメント分割</translation>
    </message>
    <message>
        <location filename="../algorithms/imagery/segment_image.py"/>
        <source>segmentation,segments,objects,OBIA,region merging,DSM</source>
        <translation>セグメンテーション,セグメント,オブジェクト,領域併合,領域分割,segmentation,segments,objects,OBIA,region merging,DSM</translation>
    </message>
    <message>
        <location filename="../algorithms/imagery/segment_image.py"/>
        <source>Divides an image and a surface model together into segments of like colour and unbroken height.
Either input will do alone. Neighbouring regions merge until their contrast is worth the length of their border. A sloping roof is not a contrast, but a step is. Cells are at least 0.2 m.</source>
        <translation>画像と表層モデルを合わせて、色が似ていて高さが連続するセグメントに分割します。
どちらか一方の入力だけでも実行できます。隣り合う領域は、コントラストが境界の長さに見合う大きさになるまで併合します。屋根の傾斜はコントラストとみなさず、段差はコントラストとみなします。セルサイズは0.2 m以上になります。</translation>
    </message>
    <message>
        <location filename="../algorithms/imagery/segment_image.py"/>
        <source>Give an image, a surface model or both.</source>
        <translation>画像、表層モデル、またはその両方を指定してください。</translation>
    </message>
    <message>
        <location filename="../algorithms/imagery/shadow_mask.py"/>
        <source>Number of clusters</source>
        <translation>クラスタ数</translation>
    </message>
    <message>
        <location filename="../algorithms/imagery/shadow_mask.py"/>
        <source>The darkest of this many colour clusters is shadow, so more clusters give less shadow.</source>
        <translation>色をこの数のクラスタに分け、最も暗いものを影とします。クラスタが多いほど、影は少なくなります。</translation>
    </message>
    <message>
        <location filename="../algorithms/imagery/shadow_mask.py"/>
        <source>1 in shadow and 0 elsewhere.</source>
        <translation>影は1、それ以外は0です。</translation>
    </message>
    <message>
        <location filename="../algorithms/imagery/shadow_mask.py"/>
        <source>shadow,shade,mask,HSV,k-means</source>
        <translation>影,日陰,マスク,k平均法,shadow,shade,mask,HSV,k-means</translation>
    </message>
    <message>
        <location filename="../algorithms/imagery/shadow_mask.py"/>
        <source>Marks the shadows in an image.
The colours of the whole image are clustered by k-means in hue, saturation and value, and the darkest cluster is shadow. Water and black roofs fall into it too.</source>
        <translation>画像内の影を抽出します。
画像全体の色を、色相・彩度・明度についてk-means法でクラスタリングし、最も暗いクラスタを影とします。水面や黒い屋根もこれに含まれます。</translation>
    </message>
    <message>
        <location filename="../algorithms/imagery/shared.py"/>
        <source>Vegetation threshold</source>
        <translation>植生のしきい値</translation>
    </message>
    <message>
        <location filename="../algorithms/imagery/shared.py"/>
        <source>A higher index is vegetation. Left unset, it is read from the histogram, between 0.02 and 0.3, and logged.</source>
        <translation>指数がこれより高い部分を植生とします。未設定の場合は、ヒストグラムから0.02～0.3の範囲で求め、ログに記録します。</translation>
    </message>
    <message>
        <location filename="../algorithms/imagery/spectral_index.py"/>
        <source>Index</source>
        <translation>指数</translation>
    </message>
    <message>
        <location filename="../algorithms/imagery/spectral_index.py"/>
        <source>The best vegetation index is NDVI if the image has near-infrared, and otherwise the green leaf index.</source>
        <translation>「最適な植生指数」は、画像に近赤外があればNDVI、なければ緑葉指数です。</translation>
    </message>
    <message>
        <location filename="../algorithms/imagery/spectral_index.py"/>
        <source>Best vegetation index</source>
        <translation>最適な植生指数</translation>
    </message>
    <message>
        <location filename="../algorithms/imagery/spectral_index.py"/>
        <source>Red–green index, (R−G)/(R+G)</source>
        <translation>赤緑指数 (R−G)/(R+G)</translation>
    </message>
    <message>
        <location filename="../algorithms/imagery/spectral_index.py"/>
        <source>Green leaf index, (2G−R−B)/(2G+R+B)</source>
        <translation>緑葉指数 (2G−R−B)/(2G+R+B)</translation>
    </message>
    <message>
        <location filename="../algorithms/imagery/spectral_index.py"/>
        <source>Tree colours (three bands)</source>
        <translation>樹木色（3バンド）</translation>
    </message>
    <message>
        <location filename="../algorithms/imagery/spectral_index.py"/>
        <source>The index on the image's grid, with no value where it is black.</source>
        <translation>画像と同じグリッドの指数です。画像が黒い部分は値なしになります。</translation>
    </message>
    <message>
        <location filename="../algorithms/imagery/spectral_index.py"/>
        <source>Spectral index</source>
        <translation>分光指数</translation>
    </message>
    <message>
        <location filename="../algorithms/imagery/spectral_index.py"/>
        <source>NDVI,vegetation,index,green,infrared,colour,color,RGB</source>
        <translation>植生,指数,指標,緑,赤外,色,NDVI,vegetation,index,green,infrared,colour,color,RGB</translation>
    </message>
    <message>
        <location filename="../algorithms/imagery/spectral_index.py"/>
        <source>Computes NDVI or a colour index from an image.
NDVI and the green leaf index are high on leaves; the red–green index is negative on them. The tree colours of Muller, Kim and Kelvin are (R−G)/(R+G), (G−NIR)/(R+NIR) and NDVI. Without near-infrared the last two become (G−B)/(G+B) and the green leaf index.</source>
        <translation>画像からNDVIまたは色指数を計算します。
葉の部分では、NDVIと緑葉指数は高くなり、赤緑指数は負になります。Muller、Kim、Kelvinの樹木色は、(R−G)/(R+G)、(G−NIR)/(R+NIR)、NDVIの3つです。近赤外がない場合、後の2つは(G−B)/(G+B)と緑葉指数になります。</translation>
    </message>
    <message>
        <location filename="../algorithms/imagery/vegetation_mask.py"/>
        <source>Trees are also told by the shape of this surface. It also sets the area.</source>
        <translation>この表層の形状からも樹木を判別します。処理範囲もこれで決まります。</translation>
    </message>
    <message>
        <location filename="../algorithms/imagery/vegetation_mask.py"/>
        <source>The bare ground under the surface model. Left unset, Rooftree finds it.</source>
        <translation>表層モデルの下の地表面です。未設定の場合は、Rooftreeが抽出します。</translation>
    </message>
    <message>
        <location filename="../algorithms/imagery/vegetation_mask.py"/>
        <source>1 on vegetation and 0 elsewhere.</source>
        <translation>植生は1、それ以外は0です。</translation>
    </message>
    <message>
        <location filename="../algorithms/imagery/vegetation_mask.py"/>
        <source>vegetation,mask,green,NDVI,RGB,threshold</source>
        <translation>植生,マスク,緑,しきい値,閾値,vegetation,mask,green,NDVI,RGB,threshold</translation>
    </message>
    <message>
        <location filename="../algorithms/imagery/vegetation_mask.py"/>
        <source>Marks the vegetation in an image, with or without near-infrared.
It cuts NDVI, or else the green leaf index (2G−R−B)/(2G+R+B), at a threshold. Given a surface model as well or instead, the trained classifier adds the trees that are bare, shaded or outside the image.</source>
        <translation>近赤外の有無にかかわらず、画像内の植生を抽出します。
NDVI、または近赤外がなければ緑葉指数(2G−R−B)/(2G+R+B)を、しきい値で区切ります。画像に加えて、または画像の代わりに表層モデルを指定すると、落葉した樹木、日陰の樹木、画像の範囲外の樹木を、学習済み分類器が追加します。</translation>
    </message>
    <message>
        <location filename="../algorithms/installer/compiling.py"/>
        <source>Rooftree’s fast routines are being compiled in the background, for about a minute.</source>
        <translation>Rooftree の高速ルーチンをバックグラウンドでコンパイルしています。1 分ほどかかります。</translation>
    </message>
    <message>
        <location filename="../algorithms/installer/dependencies.py"/>
        <source>Version {version} is loaded.</source>
        <translation>バージョン{version}が読み込まれています。</translation>
    </message>
    <message>
        <location filename="../algorithms/installer/dependencies.py"/>
        <source>Rooftree needs Python packages that are missing or too old: {names}.</source>
        <translation>Rooftreeに必要な次のPythonパッケージが、見つからないか古すぎます：{names}。</translation>
    </message>
    <message>
        <location filename="../algorithms/installer/dependencies.py"/>
        <source>Run “Install required packages” in Rooftree’s Utilities group (rooftree:installpackages).</source>
        <translation>Rooftreeの「ユーティリティ」グループにある「必要なパッケージのインストール」（rooftree:installpackages）を実行してください。</translation>
    </message>
    <message>
        <location filename="../algorithms/installer/dependencies.py"/>
        <source>The Python package {name} does not work ({failure}). If it has just been installed, restart QGIS.</source>
        <translation>Pythonパッケージ{name}が動作しません（{failure}）。インストールした直後の場合は、QGISを再起動してください。</translation>
    </message>
    <message>
        <location filename="../algorithms/installer/interpreter.py"/>
        <source>The Python {version} that belongs to QGIS was not found. It is at none of these places: {places}.</source>
        <translation>QGISに付属するPython {version}が見つかりません。次のどの場所にもありませんでした：{places}。</translation>
    </message>
    <message>
        <location filename="../algorithms/installer/offer.py"/>
        <source>“Install” downloads them from the Python Package Index into your QGIS profile (about 130 MB).</source>
        <translation>「インストール」を押すと、Python Package IndexからQGISプロファイルにダウンロードします（約130 MB）。</translation>
    </message>
    <message>
        <location filename="../algorithms/installer/offer.py"/>
        <source>Install</source>
        <translation>インストール</translation>
    </message>
    <message>
        <location filename="../algorithms/installer/offer.py"/>
        <source>Installing Rooftree’s packages. This takes a minute or two; you can go on working.</source>
        <translation>Rooftreeのパッケージをインストールしています。1～2分かかりますが、その間も作業を続けられます。</translation>
    </message>
    <message>
        <location filename="../algorithms/installer/offer.py"/>
        <source>Try again</source>
        <translation>再試行</translation>
    </message>
    <message>
        <location filename="../algorithms/installer/offer.py"/>
        <source>The packages are installed. Rooftree is in the Processing Toolbox.</source>
        <translation>パッケージをインストールしました。Rooftreeはプロセシングツールボックスにあります。</translation>
    </message>
    <message>
        <location filename="../algorithms/installer/offer.py"/>
        <source>The installation was cancelled.</source>
        <translation>インストールはキャンセルされました。</translation>
    </message>
    <message>
        <location filename="../algorithms/installer/offer.py"/>
        <source>The packages are not ready. The details say why, and what to do.</source>
        <translation>パッケージの準備ができていません。原因と対処方法は詳細を参照してください。</translation>
    </message>
    <message>
        <location filename="../algorithms/installer/offer.py"/>
        <source>Details</source>
        <translation>詳細</translation>
    </message>
    <message>
        <location filename="../algorithms/installer/offer.py"/>
        <source>Installing Rooftree’s packages</source>
        <translation>Rooftreeのパッケージをインストール中</translation>
    </message>
    <message>
        <location filename="../algorithms/installer/pip.py"/>
        <source>Every package is already installed.</source>
        <translation>すべてのパッケージがインストール済みです。</translation>
    </message>
    <message>
        <location filename="../algorithms/installer/pip.py"/>
        <source>The {name} {version} that came with QGIS is too old or damaged, and replacing it would break QGIS. Install a newer QGIS.</source>
        <translation>QGISに付属する{name} {version}が古すぎるか破損しています。これを置き換えるとQGISが動作しなくなります。新しいQGISをインストールしてください。</translation>
    </message>
    <message>
        <location filename="../algorithms/installer/pip.py"/>
        <source>The Python of QGIS ({python}) has no pip. Install the package python3-pip with your system’s software manager or the OSGeo4W installer, then try again. On Debian and Ubuntu: sudo apt install python3-pip</source>
        <translation>QGISのPython（{python}）にpipがありません。システムのソフトウェア管理ツールまたはOSGeo4Wインストーラでパッケージpython3-pipをインストールしてから、再試行してください。DebianとUbuntuの場合：sudo apt install python3-pip</translation>
    </message>
    <message>
        <location filename="../algorithms/installer/pip.py"/>
        <source>pip could not install the packages: {cause}

Behind a proxy, enter it under Settings ▸ Options ▸ Network and try again. Or run this in {terminal}, adding --proxy and the proxy’s address if you have one:

{install}

Without a network, run this on a connected computer with the same system and Python version:

{download}

Then copy the folder “wheels” here, and choose it in “Install required packages”.</source>
        <translation>pipでパッケージをインストールできませんでした：{cause}

プロキシを使っている場合は、「設定 ▸ オプション ▸ ネットワーク」で設定してから再試行してください。または、{terminal}で次のコマンドを実行してください。プロキシがある場合は、--proxy とそのアドレスを追加します。

{install}

ネットワークがない場合は、OSとPythonのバージョンが同じで、ネットワークに接続されたコンピュータで次のコマンドを実行してください。

{download}

その後、フォルダ「wheels」をこのコンピュータにコピーし、「必要なパッケージのインストール」で選択してください。</translation>
    </message>
    <message>
        <location filename="../algorithms/installer/pip.py"/>
        <source>the OSGeo4W Shell</source>
        <translation>OSGeo4W Shell</translation>
    </message>
    <message>
        <location filename="../algorithms/installer/pip.py"/>
        <source>a terminal</source>
        <translation>ターミナル</translation>
    </message>
    <message>
        <location filename="../algorithms/main/delineate.py"/>
        <source>Use the file's ground class</source>
        <translation>ファイルの地表面クラスを使用</translation>
    </message>
    <message>
        <location filename="../algorithms/main/delineate.py"/>
        <source>Build the terrain from the points of class 2, in place of finding the ground.</source>
        <translation>地表面を抽出する代わりに、クラス2の点から地形を作成します。</translation>
    </message>
    <message>
        <location filename="../algorithms/main/delineate.py"/>
        <source>Skip unreadable files</source>
        <translation>読み込めないファイルをスキップ</translation>
    </message>
    <message>
        <location filename="../algorithms/main/delineate.py"/>
        <source>Go on when one of several files cannot be read, and list it in the log and the report.</source>
        <translation>複数のファイルの中に読み込めないものがあっても処理を続け、そのファイルをログとレポートに記載します。</translation>
    </message>
    <message>
        <location filename="../algorithms/main/delineate.py"/>
        <source>Point cloud to buildings and trees</source>
        <translation>点群から建物と樹木を抽出</translation>
    </message>
    <message>
        <location filename="../algorithms/main/delineate.py"/>
        <source>delineate,LiDAR,LAS,LAZ,building,footprint,house,vegetation,tree,crown,canopy,extract,detect</source>
        <translation>図化,航空レーザ,点群,建物,建物外形,家屋,植生,樹木,単木,樹冠,林冠,抽出,検出,delineate,LiDAR,LAS,LAZ,building,footprint,house,vegetation,tree,crown,canopy,extract,detect</translation>
    </message>
    <message>
        <location filename="../algorithms/main/delineate.py"/>
        <source>Finds building footprints, vegetation and single trees in an airborne point cloud. Choose the cloud and press Run: it need not be classified, and no other setting is needed.
The ground is found, a trained classifier tells roofs from foliage, blocks are split into houses with straight walls, and the canopy is split into crowns. It works from 0.3 to 100 points per square metre, and on clouds from image matching.
A survey of any size is worked in tiles on all cores, and objects come out whole across tile and file edges. The results are in the input's CRS; their lengths are in metres.</source>
        <translation>航空計測の点群から、建物外形、植生、単木を抽出します。点群を選択して「実行」を押すだけです。点群は未分類でよく、他の設定も不要です。
地表面を抽出し、学習済み分類器で屋根と枝葉を判別した後、ブロックを直線の壁で家屋に、林冠を樹冠に分割します。1平方メートルあたり0.3～100点の密度に対応し、画像マッチングによる点群にも使えます。
どのような規模の計測データも、タイルに分けてすべてのコアで処理します。タイルやファイルの境界をまたぐオブジェクトも分断されません。結果は入力と同じCRSで、長さの単位はメートルです。</translation>
    </message>
    <message>
        <location filename="../algorithms/main/delineate_surface.py"/>
        <source>Surface model to buildings and trees</source>
        <translation>表層モデルから建物と樹木を抽出</translation>
    </message>
    <message>
        <location filename="../algorithms/main/delineate_surface.py"/>
        <source>delineate,DSM,nDSM,drone,photogrammetry,building,footprint,house,vegetation,tree,crown,canopy</source>
        <translation>図化,ドローン,写真測量,建物,建物外形,家屋,植生,樹木,単木,樹冠,林冠,delineate,DSM,nDSM,drone,photogrammetry,building,footprint,house,vegetation,tree,crown,canopy</translation>
    </message>
    <message>
        <location filename="../algorithms/main/delineate_surface.py"/>
        <source>Finds building footprints, vegetation and single trees in a surface model alone. The model may come from photogrammetry, a drone or a national download, with cells from 5 cm to 2 m, and may have holes.
It gives the same layers as the job for point clouds. A surface model does not show what lies under a crown, so use the points if you have them. An orthoimage helps to tell roofs from foliage.</source>
        <translation>表層モデルだけから、建物外形、植生、単木を抽出します。写真測量、ドローン、国の公開データなどによる、セルサイズ5 cm～2 mの表層モデルに対応し、欠測があってもかまいません。
出力するレイヤは点群用の処理と同じです。表層モデルでは樹冠の下が分からないため、点群がある場合は点群を使ってください。オルソ画像があると、屋根と枝葉を判別しやすくなります。</translation>
    </message>
    <message>
        <location filename="../algorithms/main/shared.py"/>
        <source>An RGB, RGB and near-infrared, or false-colour image in any CRS. It helps to tell roofs from foliage.</source>
        <translation>RGB、RGBと近赤外、またはフォルスカラーの画像です。CRSは問いません。屋根と枝葉の判別に役立ちます。</translation>
    </message>
    <message>
        <location filename="../algorithms/main/shared.py"/>
        <source>Parcels</source>
        <translation>筆界</translation>
    </message>
    <message>
        <location filename="../algorithms/main/shared.py"/>
        <source>Blocks are cut along these, into one house for each parcel. Its id goes into the field parcel.</source>
        <translation>ブロックをこれに沿って、一筆につき一棟の家屋に分割します。筆のIDはparcelフィールドに入ります。</translation>
    </message>
    <message>
        <location filename="../algorithms/main/shared.py"/>
        <source>Address points</source>
        <translation>住所ポイント</translation>
    </message>
    <message>
        <location filename="../algorithms/main/shared.py"/>
        <source>Each point on a roof, or within 3 m of one, gets a house of its own. Its id goes into the field address.</source>
        <translation>屋根の上または屋根から3 m以内の各ポイントに一棟の家屋を割り当てます。そのIDはaddressフィールドに入ります。</translation>
    </message>
    <message>
        <location filename="../algorithms/main/shared.py"/>
        <source>Left empty, it is the field named id, or else the feature's number.</source>
        <translation>空の場合はidという名前のフィールドを、それもなければ地物の番号を使います。</translation>
    </message>
    <message>
        <location filename="../algorithms/main/shared.py"/>
        <source>Field with the parcel's id</source>
        <translation>筆のIDのフィールド</translation>
    </message>
    <message>
        <location filename="../algorithms/main/shared.py"/>
        <source>Field with the address</source>
        <translation>住所のフィールド</translation>
    </message>
    <message>
        <location filename="../algorithms/main/shared.py"/>
        <source>Give each house of a terrace or block its own footprint. Houses of one block share a block_id.</source>
        <translation>連棟住宅やブロックの家屋ごとに、建物外形を作成します。同じブロックの家屋は、同じblock_idを持ちます。</translation>
    </message>
    <message>
        <location filename="../algorithms/main/shared.py"/>
        <source>Regular outlines</source>
        <translation>輪郭を整形</translation>
    </message>
    <message>
        <location filename="../algorithms/main/shared.py"/>
        <source>Draw walls straight and square, and vegetation smooth. Without it, outlines follow the raster's cells.</source>
        <translation>壁を直線・直角に、植生を滑らかに描きます。オフの場合、輪郭はラスタのセルに沿います。</translation>
    </message>
    <message>
        <location filename="../algorithms/main/shared.py"/>
        <source>Method</source>
        <translation>手法</translation>
    </message>
    <message>
        <location filename="../algorithms/main/shared.py"/>
        <source>How buildings are told from vegetation. The trained classifier is the most accurate. The decision tree runs as published: it uses no image, and neither separates houses nor regularises outlines.</source>
        <translation>建物と植生を判別する方法です。学習済み分類器が最も高精度です。決定木は論文どおりに動作し、画像を使わず、家屋の分割も輪郭の整形も行いません。</translation>
    </message>
    <message>
        <location filename="../algorithms/main/shared.py"/>
        <source>Classifier</source>
        <translation>分類器</translation>
    </message>
    <message>
        <location filename="../algorithms/main/shared.py"/>
        <source>A file made by Train classifier, to use in place of the built-in one.</source>
        <translation>組み込みの分類器の代わりに使う、「分類器の学習」で作成したファイルです。</translation>
    </message>
    <message>
        <location filename="../algorithms/main/shared.py"/>
        <source>Dask scheduler</source>
        <translation>Daskスケジューラ</translation>
    </message>
    <message>
        <location filename="../algorithms/main/shared.py"/>
        <source>The address of a Dask scheduler that you trust, such as tcp://10.0.0.5:8786, whose workers then do the tiles. They must see the inputs and the work folder under the same paths.</source>
        <translation>信頼できるDaskスケジューラのアドレスです（例：tcp://10.0.0.5:8786）。指定すると、そのワーカーがタイルを処理します。ワーカーから、入力と作業フォルダに同じパスでアクセスできる必要があります。</translation>
    </message>
    <message>
        <location filename="../algorithms/main/shared.py"/>
        <source>Mean height (m)</source>
        <translation>平均の高さ（m）</translation>
    </message>
    <message>
        <location filename="../algorithms/main/shared.py"/>
        <source>Top height (m)</source>
        <translation>最高部の高さ（m）</translation>
    </message>
    <message>
        <location filename="../algorithms/main/shared.py"/>
        <source>A footprint for each house, with courtyards as holes, its measurements and a confidence from 0 to 1.</source>
        <translation>家屋ごとの建物外形です。中庭は穴になり、計測値と0～1の信頼度を持ちます。</translation>
    </message>
    <message>
        <location filename="../algorithms/main/shared.py"/>
        <source>Vegetation</source>
        <translation>植生</translation>
    </message>
    <message>
        <location filename="../algorithms/main/shared.py"/>
        <source>The areas covered by foliage at least 2 m above the ground.</source>
        <translation>地上高2 m以上の枝葉に覆われた範囲です。</translation>
    </message>
    <message>
        <location filename="../algorithms/main/shared.py"/>
        <source>The crown of each tree.</source>
        <translation>各樹木の樹冠です。</translation>
    </message>
    <message>
        <location filename="../algorithms/main/shared.py"/>
        <source>Tree tops</source>
        <translation>樹頂点</translation>
    </message>
    <message>
        <location filename="../algorithms/main/shared.py"/>
        <source>The top of each tree, with the same id and fields as its crown.</source>
        <translation>各樹木の樹頂点です。樹冠と同じidとフィールドを持ちます。</translation>
    </message>
    <message>
        <location filename="../algorithms/main/shared.py"/>
        <source>Trees in 3D</source>
        <translation>3D樹木</translation>
    </message>
    <message>
        <location filename="../algorithms/main/shared.py"/>
        <source>A trunk and a crown for each tree at its true elevation, for the 3D view.</source>
        <translation>3Dビュー用の、実際の標高に置かれた各樹木の幹と樹冠です。</translation>
    </message>
    <message>
        <location filename="../algorithms/main/shared.py"/>
        <source>One HTML page with a map, counts, heights, the settings used and every assumption made.</source>
        <translation>地図、集計、高さ、使用した設定、すべての仮定を載せたHTMLページです。</translation>
    </message>
    <message>
        <location filename="../algorithms/main/shared.py"/>
        <source>Seconds per stage: {stages}</source>
        <translation>各段階の所要時間（秒）：{stages}</translation>
    </message>
    <message>
        <location filename="../algorithms/models/dense_houses.model3"/>
        <source>Coarse segments: whole large roofs.</source>
        <translation>粗いセグメント：大きな屋根全体です。</translation>
    </message>
    <message>
        <location filename="../algorithms/models/dense_houses.model3"/>
        <source>Slices at each scale, piled up. The joins drop out.</source>
        <translation>各スケールのスライスを積み重ねます。つなぎ目は消えます。</translation>
    </message>
    <message>
        <location filename="../algorithms/models/dense_houses.model3"/>
        <source>Fine segments: parts of house roofs.</source>
        <translation>細かいセグメント：家屋の屋根の各部分です。</translation>
    </message>
    <message>
        <location filename="../algorithms/models/dense_houses.model3"/>
        <source>The segments supply the edges.</source>
        <translation>境界はセグメントから得ます。</translation>
    </message>
    <message>
        <location filename="../algorithms/models/dense_houses.model3"/>
        <source>What stands on the terrain.</source>
        <translation>地形の上に立っているものです。</translation>
    </message>
    <message>
        <location filename="../algorithms/models/dense_houses.model3"/>
        <source>Only the small houses are left.</source>
        <translation>小さな家屋だけが残ります。</translation>
    </message>
    <message>
        <location filename="../algorithms/models/dense_houses.model3"/>
        <source>Told by area and straight walls.</source>
        <translation>面積と直線の壁で判別します。</translation>
    </message>
    <message>
        <location filename="../algorithms/models/dense_houses.model3"/>
        <source>One spot for each house.</source>
        <translation>家屋ごとに1つのスポットを置きます。</translation>
    </message>
    <message>
        <location filename="../algorithms/models/dense_houses.model3"/>
        <source>A rough shape for each house.</source>
        <translation>家屋ごとの大まかな形です。</translation>
    </message>
    <message>
        <location filename="../algorithms/models/dense_houses.model3"/>
        <source>Straight walls, shared by neighbours.</source>
        <translation>壁を直線にし、隣の家屋と共有します。</translation>
    </message>
    <message>
        <location filename="../algorithms/models/dense_houses.model3"/>
        <source>Regularise outlines</source>
        <translation>輪郭の整形</translation>
    </message>
    <message>
        <location filename="../algorithms/models/dense_houses.model3"/>
        <source>The sizes of the houses set the next step.</source>
        <translation>家屋の大きさで、次のステップの設定が決まります。</translation>
    </message>
    <message>
        <location filename="../algorithms/models/dense_houses.model3"/>
        <source>The DSM, opened and smoothed.</source>
        <translation>DSMをオープニングして平滑化します。</translation>
    </message>
    <message>
        <location filename="../algorithms/models/dense_houses.model3"/>
        <source>Terrain model (DTM) from a DSM</source>
        <translation>DSMから地形モデル（DTM）を作成</translation>
    </message>
    <message>
        <location filename="../algorithms/models/dense_houses.model3"/>
        <source>By colour if there is an image, and by shape.</source>
        <translation>形状で判別し、画像があれば色も使います。</translation>
    </message>
    <message>
        <location filename="../algorithms/models/dense_houses.model3"/>
        <source>Draws one footprint for each house in a surface model, even where the houses are joined. This is the morphological method of Li, Zhu, Tachibana and Shimamura. Large buildings are picked from segments first. A granulometry then finds the size of the houses, which are reshaped into domes, marked and grown into masks. An image is optional: it marks the vegetation and sharpens the outlines.</source>
        <translation>家屋どうしがつながっていても、表層モデルから家屋ごとの建物外形を作成します。Li、Zhu、Tachibana、Shimamuraのモルフォロジー手法です。まず、セグメントから大型建物を抽出します。次に、グラニュロメトリで家屋の大きさを求め、家屋をドーム化し、マーカーを置いてマスクに拡張します。画像は任意です。指定すると、植生の抽出に使われ、輪郭も鮮明になります。</translation>
    </message>
    <message>
        <location filename="../algorithms/models/dense_houses.model3"/>
        <source>Li,granulometry,morphology,watershed,terrace,photogrammetry</source>
        <translation>グラニュロメトリ,モルフォロジー,分水嶺,連棟,長屋,写真測量,Li,granulometry,morphology,watershed,terrace,photogrammetry</translation>
    </message>
    <message>
        <location filename="../algorithms/models/dense_houses.model3"/>
        <source>Draws one footprint for each house in a surface model, even where the houses are joined</source>
        <translation>家屋どうしがつながっていても、表層モデルから家屋ごとの建物外形を作成します</translation>
    </message>
    <message>
        <location filename="../algorithms/models/dense_houses.model3"/>
        <source>The same features, redrawn. The field fitted is false where a shape could only be simplified.</source>
        <translation>同じ地物を描き直したものです。簡素化しかできなかった形状は、フィールドfittedがfalseになります。</translation>
    </message>
    <message>
        <location filename="../algorithms/models/dense_houses.model3"/>
        <source>Dense houses from a DSM</source>
        <translation>DSMから密集家屋を抽出</translation>
    </message>
    <message>
        <location filename="../algorithms/models/dense_houses.model3"/>
        <source>Large buildings from (m²)</source>
        <translation>大型建物の最小面積（m²）</translation>
    </message>
    <message>
        <location filename="../algorithms/models/full_waveform.model3"/>
        <source>Courtyards become holes.</source>
        <translation>中庭は穴になります。</translation>
    </message>
    <message>
        <location filename="../algorithms/models/full_waveform.model3"/>
        <source>Vectorise a mask</source>
        <translation>マスクのベクタ化</translation>
    </message>
    <message>
        <location filename="../algorithms/models/full_waveform.model3"/>
        <source>Buildings first, then vegetation.</source>
        <translation>先に建物、次に植生を判定します。</translation>
    </message>
    <message>
        <location filename="../algorithms/models/full_waveform.model3"/>
        <source>Vegetation: closed, but not over roofs.</source>
        <translation>植生：屋根の上を除いてクロージングします。</translation>
    </message>
    <message>
        <location filename="../algorithms/models/full_waveform.model3"/>
        <source>Binary morphology</source>
        <translation>二値モルフォロジー</translation>
    </message>
    <message>
        <location filename="../algorithms/models/full_waveform.model3"/>
        <source>Buildings: closing fills in round chimneys.</source>
        <translation>建物：クロージングで煙突の周りを埋めます。</translation>
    </message>
    <message>
        <location filename="../algorithms/models/full_waveform.model3"/>
        <source>Vegetation: opening removes eaves and wires.</source>
        <translation>植生：オープニングで軒と電線を除去します。</translation>
    </message>
    <message>
        <location filename="../algorithms/models/full_waveform.model3"/>
        <source>Buildings: opening removes dense bits of crown.</source>
        <translation>建物：オープニングで樹冠の密な部分を除去します。</translation>
    </message>
    <message>
        <location filename="../algorithms/models/full_waveform.model3"/>
        <source>High on solid surfaces, low in foliage.</source>
        <translation>レーザを通さない面では高く、枝葉では低くなります。</translation>
    </message>
    <message>
        <location filename="../algorithms/models/full_waveform.model3"/>
        <source>Low on roofs, high in crowns.</source>
        <translation>屋根では低く、樹冠では高くなります。</translation>
    </message>
    <message>
        <location filename="../algorithms/models/full_waveform.model3"/>
        <source>Moving planes where smooth, the highest point elsewhere.</source>
        <translation>滑らかな場所では移動平面、それ以外では最高点を使います。</translation>
    </message>
    <message>
        <location filename="../algorithms/models/full_waveform.model3"/>
        <source>Surface model (DSM) from points</source>
        <translation>点群から表層モデル（DSM）を作成</translation>
    </message>
    <message>
        <location filename="../algorithms/models/full_waveform.model3"/>
        <source>The bare ground.</source>
        <translation>地表面です。</translation>
    </message>
    <message>
        <location filename="../algorithms/models/full_waveform.model3"/>
        <source>Terrain model (DTM) from points</source>
        <translation>点群から地形モデル（DTM）を作成</translation>
    </message>
    <message>
        <location filename="../algorithms/models/full_waveform.model3"/>
        <source>Clearings become holes.</source>
        <translation>林内の空き地は穴になります。</translation>
    </message>
    <message>
        <location filename="../algorithms/models/full_waveform.model3"/>
        <source>Left empty if the file has none.</source>
        <translation>ファイルにない場合は空になります。</translation>
    </message>
    <message>
        <location filename="../algorithms/models/full_waveform.model3"/>
        <source>Echo width raster</source>
        <translation>エコー幅ラスタ</translation>
    </message>
    <message>
        <location filename="../algorithms/models/full_waveform.model3"/>
        <source>Draws building and vegetation polygons from a point cloud by the published decision tree. This is the workflow of Hollaus, Wagner, Molnar, Mandlburger, Nothegger and Otepka: height, echo ratio, roughness and echo width are thresholded, cleaned by morphology and vectorised. Echo width is used if the file has it. With its defaults, the model gives the same polygons as the main job does with the decision tree as its method.</source>
        <translation>論文の決定木を使って、点群から建物と植生のポリゴンを作成します。Hollaus、Wagner、Molnar、Mandlburger、Nothegger、Otepkaのワークフローで、高さ、エコー比、粗度、エコー幅をしきい値処理し、モルフォロジーで整えてベクタ化します。エコー幅は、ファイルにあれば使います。デフォルト設定では、メイン処理で手法に決定木を選んだ場合と同じポリゴンが得られます。</translation>
    </message>
    <message>
        <location filename="../algorithms/models/full_waveform.model3"/>
        <source>Polygons of fewer square metres than this are left out.</source>
        <translation>この面積（平方メートル）より小さいポリゴンは除外します。</translation>
    </message>
    <message>
        <location filename="../algorithms/models/full_waveform.model3"/>
        <source>Set this only if the input names no CRS, or the wrong one. Nothing is reprojected.</source>
        <translation>入力にCRSがない場合や、CRSが誤っている場合にのみ設定します。再投影は行いません。</translation>
    </message>
    <message>
        <location filename="../algorithms/models/full_waveform.model3"/>
        <source>A LAS, LAZ, COPC or text file, a folder of them, a virtual point cloud (.vpc) or a point-cloud layer.</source>
        <translation>LAS、LAZ、COPC、テキストのいずれかのファイル、それらを含むフォルダ、仮想点群（.vpc）、または点群レイヤです。</translation>
    </message>
    <message>
        <location filename="../algorithms/models/full_waveform.model3"/>
        <source>Hollaus,OPALS,full-waveform,echo ratio,echo width,decision tree</source>
        <translation>フルウェーブフォーム,エコー比,エコー幅,決定木,Hollaus,OPALS,full-waveform,echo ratio,echo width,decision tree</translation>
    </message>
    <message>
        <location filename="../algorithms/models/full_waveform.model3"/>
        <source>From the kernel's centre to its edge, in metres. Less than one cell changes nothing.</source>
        <translation>カーネルの中心から縁までの距離（メートル）です。1セル未満では何も変わりません。</translation>
    </message>
    <message>
        <location filename="../algorithms/models/full_waveform.model3"/>
        <source>Draws building and vegetation polygons from a point cloud by the published decision tree</source>
        <translation>論文の決定木を使って、点群から建物と植生のポリゴンを作成します</translation>
    </message>
    <message>
        <location filename="../algorithms/models/full_waveform.model3"/>
        <source>One valid polygon for each area, along the edges of its cells.</source>
        <translation>領域ごとの、セルの辺に沿った有効なポリゴンです。</translation>
    </message>
    <message>
        <location filename="../algorithms/models/full_waveform.model3"/>
        <source>Buildings and vegetation from full-waveform LiDAR</source>
        <translation>フルウェーブフォームLiDARから建物と植生を抽出</translation>
    </message>
    <message>
        <location filename="../algorithms/models/full_waveform.model3"/>
        <source>Smallest building (m²)</source>
        <translation>建物の最小面積（m²）</translation>
    </message>
    <message>
        <location filename="../algorithms/models/full_waveform.model3"/>
        <source>Radius of the cleaning (m)</source>
        <translation>クリーニングの半径（m）</translation>
    </message>
    <message>
        <location filename="../algorithms/models/full_waveform.model3"/>
        <source>Smallest vegetation (m²)</source>
        <translation>植生の最小面積（m²）</translation>
    </message>
    <message>
        <location filename="../algorithms/models/lidar_and_imagery.model3"/>
        <source>Each region learns its colours from its points.</source>
        <translation>領域ごとに、その中の点から色を学習します。</translation>
    </message>
    <message>
        <location filename="../algorithms/models/lidar_and_imagery.model3"/>
        <source>A smooth surface over the trees.</source>
        <translation>樹木を覆う滑らかな面です。</translation>
    </message>
    <message>
        <location filename="../algorithms/models/lidar_and_imagery.model3"/>
        <source>Channels part the crowns.</source>
        <translation>谷線で樹冠を分けます。</translation>
    </message>
    <message>
        <location filename="../algorithms/models/lidar_and_imagery.model3"/>
        <source>A crown that is too long is split again.</source>
        <translation>細長すぎる樹冠は、さらに分割します。</translation>
    </message>
    <message>
        <location filename="../algorithms/models/lidar_and_imagery.model3"/>
        <source>Rough regions of building and tree.</source>
        <translation>建物と樹木の大まかな領域です。</translation>
    </message>
    <message>
        <location filename="../algorithms/models/lidar_and_imagery.model3"/>
        <source>Classes take the edges of the segments.</source>
        <translation>クラスの境界をセグメントの境界に合わせます。</translation>
    </message>
    <message>
        <location filename="../algorithms/models/lidar_and_imagery.model3"/>
        <source>Wins back roofs that lie in shadow.</source>
        <translation>影の中にある屋根を取り戻します。</translation>
    </message>
    <message>
        <location filename="../algorithms/models/lidar_and_imagery.model3"/>
        <source>NDVI, or a colour index without near-infrared.</source>
        <translation>NDVIを使います。近赤外がなければ色指数を使います。</translation>
    </message>
    <message>
        <location filename="../algorithms/models/lidar_and_imagery.model3"/>
        <source>Puts the image's roofs over the points.</source>
        <translation>画像の屋根を点群の位置に合わせます。</translation>
    </message>
    <message>
        <location filename="../algorithms/models/lidar_and_imagery.model3"/>
        <source>Wall and Danielsson's polygons.</source>
        <translation>WallとDanielssonの多角形近似です。</translation>
    </message>
    <message>
        <location filename="../algorithms/models/lidar_and_imagery.model3"/>
        <source>Keeps the buildings, less their spurs.</source>
        <translation>建物を残し、細い突起を除きます。</translation>
    </message>
    <message>
        <location filename="../algorithms/models/lidar_and_imagery.model3"/>
        <source>Patches of one colour, with sharp edges.</source>
        <translation>境界が鮮明な単色のパッチです。</translation>
    </message>
    <message>
        <location filename="../algorithms/models/lidar_and_imagery.model3"/>
        <source>Shadow would spoil the training.</source>
        <translation>影は学習の妨げになります。</translation>
    </message>
    <message>
        <location filename="../algorithms/models/lidar_and_imagery.model3"/>
        <source>The highest point in each cell.</source>
        <translation>各セルの最高点です。</translation>
    </message>
    <message>
        <location filename="../algorithms/models/lidar_and_imagery.model3"/>
        <source>Bare earth, coarse to fine.</source>
        <translation>地表面を、粗い段階から細かい段階へと求めます。</translation>
    </message>
    <message>
        <location filename="../algorithms/models/lidar_and_imagery.model3"/>
        <source>Terrain</source>
        <translation>地形</translation>
    </message>
    <message>
        <location filename="../algorithms/models/lidar_and_imagery.model3"/>
        <source>Buildings of 10 m² or more.</source>
        <translation>10 m²以上の建物です。</translation>
    </message>
    <message>
        <location filename="../algorithms/models/lidar_and_imagery.model3"/>
        <source>High and low points give the examples.</source>
        <translation>高い点と低い点から教師データを得ます。</translation>
    </message>
    <message>
        <location filename="../algorithms/models/lidar_and_imagery.model3"/>
        <source>Finds building outlines and tree crowns by fusing LiDAR, which may be sparse, with an image. This is the method of Muller, Kim and Kelvin. Height and a vegetation index give rough regions. The points then train classifiers on the image, whose edges give the buildings their shape, and the trees are split into ellipses. An image with near-infrared works best. For a satellite image, give the sensor's angles.</source>
        <translation>LiDAR（低密度でも可）と画像を融合して、建物の輪郭と樹冠を抽出します。Muller、Kim、Kelvinの手法です。高さと植生指数から大まかな領域を求めます。次に、点群を教師データとして画像の分類器を学習させ、画像のエッジから建物の形を決め、樹木を楕円に分割します。近赤外を含む画像が最適です。衛星画像の場合は、センサの角度を指定してください。</translation>
    </message>
    <message>
        <location filename="../algorithms/models/lidar_and_imagery.model3"/>
        <source>Muller,fusion,NDVI,satellite,IKONOS,sparse,ellipse</source>
        <translation>融合,衛星,低密度,楕円,Muller,fusion,NDVI,satellite,IKONOS,sparse,ellipse</translation>
    </message>
    <message>
        <location filename="../algorithms/models/lidar_and_imagery.model3"/>
        <source>Finds building outlines and tree crowns by fusing LiDAR, which may be sparse, with an image</source>
        <translation>LiDAR（低密度でも可）と画像を融合して、建物の輪郭と樹冠を抽出します</translation>
    </message>
    <message>
        <location filename="../algorithms/models/lidar_and_imagery.model3"/>
        <source>The height of the bare ground, in the input's unit of height.</source>
        <translation>地表面の高さです。単位は入力の高さの単位と同じです。</translation>
    </message>
    <message>
        <location filename="../algorithms/models/lidar_and_imagery.model3"/>
        <source>Buildings and trees from LiDAR and imagery</source>
        <translation>LiDARと画像から建物と樹木を抽出</translation>
    </message>
    <message>
        <location filename="../algorithms/models/open_model.py"/>
        <source>Open a Copy in the Model Designer…</source>
        <translation>モデルデザイナーでコピーを開く…</translation>
    </message>
    <message>
        <location filename="../algorithms/models/subsidence_screening.model3"/>
        <source>A footprint for each house, and a crown for each tree.</source>
        <translation>家屋ごとの建物外形と、樹木ごとの樹冠です。</translation>
    </message>
    <message>
        <location filename="../algorithms/models/subsidence_screening.model3"/>
        <source>Counts the zones that reach each house, and weighs them by the soil.</source>
        <translation>各家屋に及ぶ影響圏を数え、土壌に応じて重み付けします。</translation>
    </message>
    <message>
        <location filename="../algorithms/models/subsidence_screening.model3"/>
        <source>Maps the risk of subsidence from a point cloud and a soil layer. It finds every house and tree, gives each tree a zone of influence from its height, and classes each house by the zones that reach it and the soil beneath. A tree counts as high water demand unless a register of points gives its species, and unknown soil counts as high shrinkage. This is a screening, not a survey.</source>
        <translation>点群と土壌レイヤから、沈下リスクの地図を作成します。すべての家屋と樹木を抽出し、樹高から各樹木の影響圏を求め、家屋に及ぶ影響圏とその下の土壌によって各家屋を区分します。樹木台帳のポイントで樹種が分かる場合を除き、樹木は水分要求度が高いものとして扱います。不明な土壌は収縮性が高いものとして扱います。これはスクリーニングであり、現地調査ではありません。</translation>
    </message>
    <message>
        <location filename="../algorithms/models/subsidence_screening.model3"/>
        <source>subsidence,risk,clay,soil,roots,insurance,LiDAR</source>
        <translation>沈下,不同沈下,地盤沈下,リスク,粘土,土壌,根,保険,航空レーザ,subsidence,risk,clay,soil,roots,insurance,LiDAR</translation>
    </message>
    <message>
        <location filename="../algorithms/models/subsidence_screening.model3"/>
        <source>Maps the risk of subsidence from a point cloud and a soil layer</source>
        <translation>点群と土壌レイヤから、沈下リスクの地図を作成します</translation>
    </message>
    <message>
        <location filename="../algorithms/models/subsidence_screening.model3"/>
        <source>Subsidence screening from LiDAR</source>
        <translation>LiDARによる沈下スクリーニング</translation>
    </message>
    <message>
        <location filename="../algorithms/points/amplitude.py"/>
        <source>Amplitude</source>
        <translation>振幅</translation>
    </message>
    <message>
        <location filename="../algorithms/points/amplitude.py"/>
        <source>The amplitude of each cell's highest echo, in the file's own unit.</source>
        <translation>各セルで最も高いエコーの振幅です。単位はファイルのままです。</translation>
    </message>
    <message>
        <location filename="../algorithms/points/amplitude.py"/>
        <source>Amplitude raster</source>
        <translation>振幅ラスタ</translation>
    </message>
    <message>
        <location filename="../algorithms/points/amplitude.py"/>
        <source>amplitude,intensity,reflectance,full-waveform</source>
        <translation>振幅,反射強度,反射率,フルウェーブフォーム,amplitude,intensity,reflectance,full-waveform</translation>
    </message>
    <message>
        <location filename="../algorithms/points/amplitude.py"/>
        <source>Maps the strength of the highest echo in each cell, which looks like a black-and-white photograph.
It uses the scanner's amplitude if the file has one, and otherwise the intensity. An empty cell takes the value of the nearest one.</source>
        <translation>各セルで最も高いエコーの強さをラスタにします。白黒写真のような画像になります。
ファイルにスキャナの振幅があればそれを、なければ反射強度を使います。点のないセルには、最も近いセルの値を入れます。</translation>
    </message>
    <message>
        <location filename="../algorithms/points/amplitude.py"/>
        <source>{path} has neither amplitude nor intensity.</source>
        <translation>{path}には振幅も反射強度もありません。</translation>
    </message>
    <message>
        <location filename="../algorithms/points/cell_statistics.py"/>
        <source>Statistic</source>
        <translation>統計量</translation>
    </message>
    <message>
        <location filename="../algorithms/points/cell_statistics.py"/>
        <source>What is worked out from the attribute of the points in each cell.</source>
        <translation>各セル内の点の属性から計算する値です。</translation>
    </message>
    <message>
        <location filename="../algorithms/points/cell_statistics.py"/>
        <source>Minimum</source>
        <translation>最小値</translation>
    </message>
    <message>
        <location filename="../algorithms/points/cell_statistics.py"/>
        <source>Maximum</source>
        <translation>最大値</translation>
    </message>
    <message>
        <location filename="../algorithms/points/cell_statistics.py"/>
        <source>Mean</source>
        <translation>平均値</translation>
    </message>
    <message>
        <location filename="../algorithms/points/cell_statistics.py"/>
        <source>Count</source>
        <translation>個数</translation>
    </message>
    <message>
        <location filename="../algorithms/points/cell_statistics.py"/>
        <source>Standard deviation</source>
        <translation>標準偏差</translation>
    </message>
    <message>
        <location filename="../algorithms/points/cell_statistics.py"/>
        <source>Percentile</source>
        <translation>パーセンタイル</translation>
    </message>
    <message>
        <location filename="../algorithms/points/cell_statistics.py"/>
        <source>Value of the highest point</source>
        <translation>最高点の値</translation>
    </message>
    <message>
        <location filename="../algorithms/points/cell_statistics.py"/>
        <source>Percentile (%)</source>
        <translation>パーセンタイル（%）</translation>
    </message>
    <message>
        <location filename="../algorithms/points/cell_statistics.py"/>
        <source>Which percentile, if that is the statistic. 50 is the median.</source>
        <translation>統計量がパーセンタイルの場合に、求めるパーセンタイルを指定します。50は中央値です。</translation>
    </message>
    <message>
        <location filename="../algorithms/points/cell_statistics.py"/>
        <source>Cell statistic</source>
        <translation>セル統計量</translation>
    </message>
    <message>
        <location filename="../algorithms/points/cell_statistics.py"/>
        <source>The statistic, in the attribute's unit.</source>
        <translation>統計量です。単位は属性と同じです。</translation>
    </message>
    <message>
        <location filename="../algorithms/points/cell_statistics.py"/>
        <source>Cell statistics of points</source>
        <translation>点群のセル統計</translation>
    </message>
    <message>
        <location filename="../algorithms/points/cell_statistics.py"/>
        <source>rasterise,binning,density,intensity,minimum,maximum,mean,percentile</source>
        <translation>ラスタ化,ビニング,密度,反射強度,最小,最大,平均,パーセンタイル,rasterise,binning,density,intensity,minimum,maximum,mean,percentile</translation>
    </message>
    <message>
        <location filename="../algorithms/points/cell_statistics.py"/>
        <source>Makes a raster of one statistic of any attribute of the points in each cell.
An empty cell has no value, or a count of 0. Points that are withheld or labelled as noise or wires are left out, and exact duplicates count once.</source>
        <translation>各セル内の点の任意の属性について、1つの統計量のラスタを作成します。
点のないセルは値なし（個数の場合は0）になります。保留（Withheld）の点とノイズまたは電線に分類された点は除外し、完全に重複する点は1回だけ数えます。</translation>
    </message>
    <message>
        <location filename="../algorithms/points/classify_ground.py"/>
        <source>Tolerance (m)</source>
        <translation>許容値（m）</translation>
    </message>
    <message>
        <location filename="../algorithms/points/classify_ground.py"/>
        <source>How many metres above level terrain a point still counts as ground. More is allowed on a slope.</source>
        <translation>平坦な地形で、点を地表面とみなす高さの上限（メートル）です。斜面では、より大きな差を許容します。</translation>
    </message>
    <message>
        <location filename="../algorithms/points/classify_ground.py"/>
        <source>Points with ground</source>
        <translation>地表面を分類した点群</translation>
    </message>
    <message>
        <location filename="../algorithms/points/classify_ground.py"/>
        <source>The same points in the same order, with the ground as class 2.</source>
        <translation>同じ点を同じ順序で、地表面をクラス2にして出力します。</translation>
    </message>
    <message>
        <location filename="../algorithms/points/classify_ground.py"/>
        <source>Classify ground</source>
        <translation>地表面の分類</translation>
    </message>
    <message>
        <location filename="../algorithms/points/classify_ground.py"/>
        <source>ground filter,bare earth,class 2,LAS,LAZ,noise</source>
        <translation>フィルタリング,地表面,地盤,グラウンド,クラス2,ノイズ,ground filter,bare earth,class 2,LAS,LAZ,noise</translation>
    </message>
    <message>
        <location filename="../algorithms/points/classify_ground.py"/>
        <source>Copies a point cloud with its ground points in class 2.
The filter needs no settings, and copes with cliffs, embankments, forest, low outliers, water and halls. Strays, haze and cloud become class 7 below the ground and 18 above it. Other points of classes 0 and 2 become class 1, and the rest keep their class. Points that are withheld or already labelled as noise or wires are left as they are.</source>
        <translation>地表面の点をクラス2にした点群のコピーを作成します。
このフィルタは設定が不要で、崖、盛土、森林、低い外れ値、水域、大型建物に対応します。孤立点、もや、雲は、地表面より下ならクラス7、上ならクラス18になります。クラス0と2のその他の点はクラス1になり、残りの点は元のクラスを保ちます。保留（Withheld）の点と、すでにノイズまたは電線に分類されている点は変更しません。</translation>
    </message>
    <message>
        <location filename="../algorithms/points/decompose_waveforms.py"/>
        <source>A LAS or LAZ file of point format 4, 5, 9 or 10, with its waveforms inside it or in a .wdp file beside it.</source>
        <translation>ポイントフォーマット4、5、9、10のLASまたはLAZファイルです。波形は、ファイル内か、同じフォルダの.wdpファイルに必要です。</translation>
    </message>
    <message>
        <location filename="../algorithms/points/decompose_waveforms.py"/>
        <source>Points to write</source>
        <translation>出力する点</translation>
    </message>
    <message>
        <location filename="../algorithms/points/decompose_waveforms.py"/>
        <source>The file's own points keep their place, order and attributes. Every echo found gives new points along the beam, including weak ones that the scanner's software left out.</source>
        <translation>「ファイルの元の点」では、点の位置、順序、属性を保ちます。「検出したすべてのエコー」では、スキャナのソフトウェアが除外した弱いエコーも含めて、ビームに沿って新しい点を作成します。</translation>
    </message>
    <message>
        <location filename="../algorithms/points/decompose_waveforms.py"/>
        <source>The file's own points</source>
        <translation>ファイルの元の点</translation>
    </message>
    <message>
        <location filename="../algorithms/points/decompose_waveforms.py"/>
        <source>Every echo found</source>
        <translation>検出したすべてのエコー</translation>
    </message>
    <message>
        <location filename="../algorithms/points/decompose_waveforms.py"/>
        <source>Weakest echo (× noise)</source>
        <translation>最も弱いエコー（ノイズの倍数）</translation>
    </message>
    <message>
        <location filename="../algorithms/points/decompose_waveforms.py"/>
        <source>How many standard deviations of the noise an echo must rise above the background, if no point marks it.</source>
        <translation>対応する点がないエコーについて、背景レベルをノイズの標準偏差の何倍上回れば検出するかを指定します。</translation>
    </message>
    <message>
        <location filename="../algorithms/points/decompose_waveforms.py"/>
        <source>Echoes</source>
        <translation>エコー</translation>
    </message>
    <message>
        <location filename="../algorithms/points/decompose_waveforms.py"/>
        <source>The points with “Echo width” (full width at half maximum, in ns) and “Echo amplitude”, and no waveforms.</source>
        <translation>「Echo width」（半値全幅、ns）と「Echo amplitude」を持つ点群です。波形は含みません。</translation>
    </message>
    <message>
        <location filename="../algorithms/points/decompose_waveforms.py"/>
        <source>Median difference from the scanner's widths (ns)</source>
        <translation>スキャナのエコー幅との差の中央値（ns）</translation>
    </message>
    <message>
        <location filename="../algorithms/points/decompose_waveforms.py"/>
        <source>Given when the file's own points are written and already have a width.</source>
        <translation>ファイルの元の点を出力し、その点にすでにエコー幅がある場合に出力します。</translation>
    </message>
    <message>
        <location filename="../algorithms/points/decompose_waveforms.py"/>
        <source>Decompose waveforms</source>
        <translation>波形の分解</translation>
    </message>
    <message>
        <location filename="../algorithms/points/decompose_waveforms.py"/>
        <source>full-waveform,Gaussian,decomposition,echo width,pulse width,amplitude,wdp</source>
        <translation>フルウェーブフォーム,波形,ガウス,分解,エコー幅,パルス幅,振幅,full-waveform,Gaussian,decomposition,echo width,pulse width,amplitude,wdp</translation>
    </message>
    <message>
        <location filename="../algorithms/points/decompose_waveforms.py"/>
        <source>Fits a sum of Gaussian pulses to each recorded waveform, and writes each echo's amplitude and width.
Foliage widens an echo and a roof does not, so the other tools use the width where they find it. The amplitude is the height of the peak above the background, times the digitiser's gain. A point with no echo at its place gets no value.
Compressed waveforms (.wdz) must be unpacked first.</source>
        <translation>記録された各波形にガウスパルスの和を当てはめ、各エコーの振幅と幅を出力します。
エコーは枝葉では広がり、屋根では広がらないため、他のツールはエコー幅があれば利用します。振幅は、背景レベルからのピークの高さにデジタイザのゲインを掛けた値です。その位置にエコーがない点は値なしになります。
圧縮された波形（.wdz）は、先に展開する必要があります。</translation>
    </message>
    <message>
        <location filename="../algorithms/points/echo_width.py"/>
        <source>Accept points without echo width</source>
        <translation>エコー幅のない点群を許容</translation>
    </message>
    <message>
        <location filename="../algorithms/points/echo_width.py"/>
        <source>Write an empty raster instead of stopping, so that a model can go on without echo width.</source>
        <translation>停止せずに空のラスタを出力し、エコー幅がなくてもモデルを続行できるようにします。</translation>
    </message>
    <message>
        <location filename="../algorithms/points/echo_width.py"/>
        <source>The width of each cell's highest echo, in the file's own unit.</source>
        <translation>各セルで最も高いエコーの幅です。単位はファイルのままです。</translation>
    </message>
    <message>
        <location filename="../algorithms/points/echo_width.py"/>
        <source>echo width,pulse width,EW,full-waveform,FWHM</source>
        <translation>エコー幅,パルス幅,フルウェーブフォーム,半値全幅,echo width,pulse width,EW,full-waveform,FWHM</translation>
    </message>
    <message>
        <location filename="../algorithms/points/echo_width.py"/>
        <source>Maps the width of the highest echo in each cell, which is narrow on roofs and wide in foliage.
The width is read from an extra dimension such as Pulse width or EchoWidth. An empty cell takes the value of the nearest one.</source>
        <translation>各セルで最も高いエコーの幅をラスタにします。幅は屋根では狭く、枝葉では広くなります。
幅は、Pulse widthやEchoWidthなどの追加属性から読み取ります。点のないセルには、最も近いセルの値を入れます。</translation>
    </message>
    <message>
        <location filename="../algorithms/points/echo_width.py"/>
        <source>{path} has no echo width. If it has waveforms, decompose them first. If the width is under another name, use Cell statistics of points.</source>
        <translation>{path}にはエコー幅がありません。波形がある場合は、先に波形を分解してください。エコー幅が別の名前で格納されている場合は、「点群のセル統計」を使ってください。</translation>
    </message>
    <message>
        <location filename="../algorithms/points/echo_width.py"/>
        <source>{path} has no echo width, so the raster is empty.</source>
        <translation>{path}にはエコー幅がないため、ラスタは空になります。</translation>
    </message>
    <message>
        <location filename="../algorithms/points/grid_points.py"/>
        <source>Moving planes follow slopes, a moving average smooths, and the nearest neighbour keeps each value as it is.</source>
        <translation>移動平面は傾斜に追従し、移動平均は平滑化し、最近傍は各値をそのまま保ちます。</translation>
    </message>
    <message>
        <location filename="../algorithms/points/grid_points.py"/>
        <source>Moving planes</source>
        <translation>移動平面</translation>
    </message>
    <message>
        <location filename="../algorithms/points/grid_points.py"/>
        <source>Moving average</source>
        <translation>移動平均</translation>
    </message>
    <message>
        <location filename="../algorithms/points/grid_points.py"/>
        <source>Nearest neighbour</source>
        <translation>最近傍</translation>
    </message>
    <message>
        <location filename="../algorithms/points/grid_points.py"/>
        <source>How many of the nearest points make a plane or an average. A plane needs four to have a standard error.</source>
        <translation>平面や平均の計算に使う近傍点の数です。平面の標準誤差を求めるには4点が必要です。</translation>
    </message>
    <message>
        <location filename="../algorithms/points/grid_points.py"/>
        <source>Gridded values</source>
        <translation>グリッド化した値</translation>
    </message>
    <message>
        <location filename="../algorithms/points/grid_points.py"/>
        <source>The attribute at the centre of each cell.</source>
        <translation>各セルの中心における属性の値です。</translation>
    </message>
    <message>
        <location filename="../algorithms/points/grid_points.py"/>
        <source>Standard error (σ)</source>
        <translation>標準誤差（σ）</translation>
    </message>
    <message>
        <location filename="../algorithms/points/grid_points.py"/>
        <source>How uncertain each value is, in the attribute's unit. The nearest neighbour has none.</source>
        <translation>各値の不確かさです。単位は属性と同じです。最近傍では求められません。</translation>
    </message>
    <message>
        <location filename="../algorithms/points/grid_points.py"/>
        <source>Grid points</source>
        <translation>点群のグリッド化</translation>
    </message>
    <message>
        <location filename="../algorithms/points/grid_points.py"/>
        <source>interpolate,gridding,moving planes,least squares,moving average,nearest neighbour,sigma</source>
        <translation>内挿,補間,グリッド化,移動平面,最小二乗,移動平均,最近傍,シグマ,interpolate,gridding,moving planes,least squares,moving average,nearest neighbour,sigma</translation>
    </message>
    <message>
        <location filename="../algorithms/points/grid_points.py"/>
        <source>Interpolates heights, or any other attribute, from the points nearest to the centre of each cell.
All points count, so thin the cloud to its highest points first if you want the top surface. A plane is never followed beyond the values that it was fitted to.</source>
        <translation>各セルの中心に近い点から、高さやその他の任意の属性を内挿します。
すべての点を使うため、最上部の面が必要な場合は、先に点群を最高点に間引いてください。平面による推定値が、当てはめに使った値の範囲を超えることはありません。</translation>
    </message>
    <message>
        <location filename="../algorithms/points/highest_points.py"/>
        <source>Highest points</source>
        <translation>最高点の点群</translation>
    </message>
    <message>
        <location filename="../algorithms/points/highest_points.py"/>
        <source>One point for each cell, with all its attributes.</source>
        <translation>セルごとに1点を、すべての属性とともに出力します。</translation>
    </message>
    <message>
        <location filename="../algorithms/points/highest_points.py"/>
        <source>Thin to the highest points</source>
        <translation>最高点への間引き</translation>
    </message>
    <message>
        <location filename="../algorithms/points/highest_points.py"/>
        <source>thin,decimate,subsample,surface,highest</source>
        <translation>間引き,サブサンプリング,表層,最高点,thin,decimate,subsample,surface,highest</translation>
    </message>
    <message>
        <location filename="../algorithms/points/highest_points.py"/>
        <source>Keeps only the highest point of each cell, which leaves the points near the surface.
Points that are withheld or labelled as noise or wires are never chosen.</source>
        <translation>各セルの最高点だけを残し、表層付近の点群にします。
保留（Withheld）の点とノイズまたは電線に分類された点は選びません。</translation>
    </message>
    <message>
        <location filename="../algorithms/points/highest_points.py"/>
        <source>Points kept: {kept} of {total}.</source>
        <translation>残した点：{total}点中{kept}点。</translation>
    </message>
    <message>
        <location filename="../algorithms/points/inspect_point_cloud.py"/>
        <source>Inspection</source>
        <translation>点検結果</translation>
    </message>
    <message>
        <location filename="../algorithms/points/inspect_point_cloud.py"/>
        <source>A page of figures, maps and advice that opens in any browser.</source>
        <translation>数値、地図、アドバイスを載せたページです。どのブラウザでも開けます。</translation>
    </message>
    <message>
        <location filename="../algorithms/points/inspect_point_cloud.py"/>
        <source>Points</source>
        <translation>点数</translation>
    </message>
    <message>
        <location filename="../algorithms/points/inspect_point_cloud.py"/>
        <source>The number of points, including noise and duplicates.</source>
        <translation>ノイズと重複を含む点の数です。</translation>
    </message>
    <message>
        <location filename="../algorithms/points/inspect_point_cloud.py"/>
        <source>The area that has points.</source>
        <translation>点がある範囲の面積です。</translation>
    </message>
    <message>
        <location filename="../algorithms/points/inspect_point_cloud.py"/>
        <source>Points per m²</source>
        <translation>点密度（点/m²）</translation>
    </message>
    <message>
        <location filename="../algorithms/points/inspect_point_cloud.py"/>
        <source>The usual density where there are points.</source>
        <translation>点がある範囲での標準的な密度です。</translation>
    </message>
    <message>
        <location filename="../algorithms/points/inspect_point_cloud.py"/>
        <source>Pulses per m²</source>
        <translation>パルス密度（パルス/m²）</translation>
    </message>
    <message>
        <location filename="../algorithms/points/inspect_point_cloud.py"/>
        <source>The same, counting each pulse once.</source>
        <translation>各パルスを1回だけ数えた、標準的な密度です。</translation>
    </message>
    <message>
        <location filename="../algorithms/points/inspect_point_cloud.py"/>
        <source>Inspect point cloud</source>
        <translation>点群の点検</translation>
    </message>
    <message>
        <location filename="../algorithms/points/inspect_point_cloud.py"/>
        <source>inspect,information,check,quality,density,returns,classes,CRS,units,noise,coverage,lasinfo</source>
        <translation>点検,情報,確認,品質,密度,リターン,クラス,座標参照系,単位,ノイズ,計測範囲,欠測,inspect,information,check,quality,density,returns,classes,CRS,units,noise,coverage,lasinfo</translation>
    </message>
    <message>
        <location filename="../algorithms/points/inspect_point_cloud.py"/>
        <source>Reports what a survey holds, what Rooftree will assume about it, and what results to expect.
It gives the density, returns, classes, CRS and units, echo width, noise and coverage, with maps. Run it first on a survey that is new to you, or when a result surprises you.</source>
        <translation>計測データの内容、それに対してRooftreeが置く仮定、見込まれる結果をレポートします。
密度、リターン、クラス、CRSと単位、エコー幅、ノイズ、計測範囲を、地図とともに示します。初めて扱う計測データの場合や、予想外の結果が出た場合は、まずこれを実行してください。</translation>
    </message>
    <message>
        <location filename="../algorithms/points/shared.py"/>
        <source>Attribute</source>
        <translation>属性</translation>
    </message>
    <message>
        <location filename="../algorithms/points/shared.py"/>
        <source>Z, or any other dimension of the points, such as Intensity, Amplitude, Echo width or an extra dimension.</source>
        <translation>Z、またはIntensity、Amplitude、Echo width、追加属性など、点群のその他の任意の属性です。</translation>
    </message>
    <message>
        <location filename="../algorithms/points/shared.py"/>
        <source>Search radius (m)</source>
        <translation>検索半径（m）</translation>
    </message>
    <message>
        <location filename="../algorithms/points/shared.py"/>
        <source>A cell with no point within this many metres gets no value. Left unset, it suits the spacing of the points.</source>
        <translation>この距離（メートル）以内に点がないセルは、値なしになります。未設定の場合は、点間隔に合わせて決めます。</translation>
    </message>
    <message>
        <location filename="../algorithms/points/terrain_methods.py"/>
        <source>Automatic</source>
        <translation>自動</translation>
    </message>
    <message>
        <location filename="../algorithms/points/terrain_methods.py"/>
        <source>The file's ground class</source>
        <translation>ファイルの地表面クラス</translation>
    </message>
    <message>
        <location filename="../algorithms/points/terrain_methods.py"/>
        <source>Hierarchical seeds and splines in tension (Muller)</source>
        <translation>階層的シードと張力付きスプライン（Muller）</translation>
    </message>
    <message>
        <location filename="../algorithms/points/terrain_methods.py"/>
        <source>Opening (Li)</source>
        <translation>オープニング（Li）</translation>
    </message>
    <message>
        <location filename="../algorithms/points/terrain_methods.py"/>
        <source>The automatic filter needs no settings and is the most accurate. Hierarchical seeds give a smooth terrain without cliffs. The opening suits level towns only.</source>
        <translation>自動フィルタは設定が不要で、最も高精度です。階層的シードでは、崖のない滑らかな地形になります。オープニングは、平坦な市街地にのみ適しています。</translation>
    </message>
    <message>
        <location filename="../algorithms/points/terrain_methods.py"/>
        <source>Hierarchical seeds: largest building (m)</source>
        <translation>階層的シード：建物の最大サイズ（m）</translation>
    </message>
    <message>
        <location filename="../algorithms/points/terrain_methods.py"/>
        <source>A smooth sheet larger than a square with this side, in metres, is taken for ground.</source>
        <translation>一辺がこの長さ（メートル）の正方形より大きい滑らかな面は、地表面とみなします。</translation>
    </message>
    <message>
        <location filename="../algorithms/points/terrain_methods.py"/>
        <source>Hierarchical seeds: object height (m)</source>
        <translation>階層的シード：物体の高さ（m）</translation>
    </message>
    <message>
        <location filename="../algorithms/points/terrain_methods.py"/>
        <source>Two classes of heights in a window are ground and objects if they are more than this many metres apart.</source>
        <translation>ウィンドウ内の高さを2つのクラスに分け、その差がこの値（メートル）を超えれば、地表面と物体とみなします。</translation>
    </message>
    <message>
        <location filename="../algorithms/points/terrain_methods.py"/>
        <source>Opening: window (m)</source>
        <translation>オープニング：ウィンドウ（m）</translation>
    </message>
    <message>
        <location filename="../algorithms/points/terrain_methods.py"/>
        <source>The side of the square, in metres. Anything narrower is removed, so it must exceed the widest building.</source>
        <translation>正方形の一辺の長さ（メートル）です。これより幅の狭いものを除去するため、最も幅の広い建物より大きくしてください。</translation>
    </message>
    <message>
        <location filename="../algorithms/points/terrain_methods.py"/>
        <source>Opening: smoothing (m)</source>
        <translation>オープニング：平滑化（m）</translation>
    </message>
    <message>
        <location filename="../algorithms/points/terrain_methods.py"/>
        <source>The side, in metres, of the square over which the opened surface is averaged.</source>
        <translation>オープニング後の面を平均する正方形の一辺の長さ（メートル）です。</translation>
    </message>
    <message>
        <location filename="../algorithms/points/terrain_methods.py"/>
        <source>Terrain model</source>
        <translation>地形モデル</translation>
    </message>
    <message>
        <location filename="../algorithms/provider.py"/>
        <source>Buildings, vegetation and trees from airborne surveys</source>
        <translation>航空計測データから建物・植生・樹木を抽出</translation>
    </message>
    <message>
        <location filename="../algorithms/provider.py"/>
        <source>machine-translated</source>
        <translation>機械翻訳</translation>
    </message>
    <message>
        <location filename="../algorithms/shapes/masks.py"/>
        <source>Mask or classes</source>
        <translation>マスクまたはクラス</translation>
    </message>
    <message>
        <location filename="../algorithms/shapes/masks.py"/>
        <source>A raster of whole numbers, in which 0 is the background.</source>
        <translation>0を背景とする整数のラスタです。</translation>
    </message>
    <message>
        <location filename="../algorithms/shapes/masks.py"/>
        <source>Class</source>
        <translation>クラス</translation>
    </message>
    <message>
        <location filename="../algorithms/shapes/masks.py"/>
        <source>Work on the cells that have this value. Left unset, every value but 0 counts.</source>
        <translation>この値を持つセルを処理します。未設定の場合は、0以外のすべての値が対象です。</translation>
    </message>
    <message>
        <location filename="../algorithms/shapes/morphology.py"/>
        <source>Operation</source>
        <translation>演算</translation>
    </message>
    <message>
        <location filename="../algorithms/shapes/morphology.py"/>
        <source>Opening removes specks and thin parts, closing fills holes and cracks, eroding shrinks and dilating grows.</source>
        <translation>オープニングは小さな点や細い部分を除去し、クロージングは穴や隙間を埋めます。収縮は領域を縮め、膨張は広げます。</translation>
    </message>
    <message>
        <location filename="../algorithms/shapes/morphology.py"/>
        <source>Open</source>
        <translation>オープニング</translation>
    </message>
    <message>
        <location filename="../algorithms/shapes/morphology.py"/>
        <source>Close</source>
        <translation>クロージング</translation>
    </message>
    <message>
        <location filename="../algorithms/shapes/morphology.py"/>
        <source>Erode</source>
        <translation>収縮</translation>
    </message>
    <message>
        <location filename="../algorithms/shapes/morphology.py"/>
        <source>Dilate</source>
        <translation>膨張</translation>
    </message>
    <message>
        <location filename="../algorithms/shapes/morphology.py"/>
        <source>Kernel</source>
        <translation>カーネル</translation>
    </message>
    <message>
        <location filename="../algorithms/shapes/morphology.py"/>
        <source>The shape that is slid over the mask. A circle treats all directions alike.</source>
        <translation>マスク上を移動させる図形です。円は、すべての方向を均等に扱います。</translation>
    </message>
    <message>
        <location filename="../algorithms/shapes/morphology.py"/>
        <source>Circle</source>
        <translation>円</translation>
    </message>
    <message>
        <location filename="../algorithms/shapes/morphology.py"/>
        <source>Square</source>
        <translation>正方形</translation>
    </message>
    <message>
        <location filename="../algorithms/shapes/morphology.py"/>
        <source>Diamond</source>
        <translation>ひし形</translation>
    </message>
    <message>
        <location filename="../algorithms/shapes/morphology.py"/>
        <source>Keep out of</source>
        <translation>除外マスク</translation>
    </message>
    <message>
        <location filename="../algorithms/shapes/morphology.py"/>
        <source>A mask where the result is always 0, such as the buildings when cleaning vegetation.</source>
        <translation>結果を常に0にする範囲のマスクです。たとえば、植生を整えるときに建物を指定します。</translation>
    </message>
    <message>
        <location filename="../algorithms/shapes/morphology.py"/>
        <source>Mask</source>
        <translation>マスク</translation>
    </message>
    <message>
        <location filename="../algorithms/shapes/morphology.py"/>
        <source>1 on the objects and 0 elsewhere.</source>
        <translation>オブジェクトは1、それ以外は0です。</translation>
    </message>
    <message>
        <location filename="../algorithms/shapes/morphology.py"/>
        <source>open,close,erode,dilate,morphology,clean,mask</source>
        <translation>オープニング,クロージング,収縮,膨張,モルフォロジー,クリーニング,マスク,open,close,erode,dilate,morphology,clean,mask</translation>
    </message>
    <message>
        <location filename="../algorithms/shapes/morphology.py"/>
        <source>Opens, closes, erodes or dilates a mask, or one class of a raster.
It works by distance transform, so a large radius costs little more than a small one. Cells without data neither erode nor dilate their neighbours, and stay without data.</source>
        <translation>マスク、またはラスタの1つのクラスに、オープニング、クロージング、収縮、膨張を行います。
距離変換を使うため、半径を大きくしても処理時間はほとんど増えません。データのないセルは、隣のセルを収縮も膨張もさせず、データなしのままです。</translation>
    </message>
    <message>
        <location filename="../algorithms/shapes/regularise_outlines.py"/>
        <source>Polygons</source>
        <translation>ポリゴン</translation>
    </message>
    <message>
        <location filename="../algorithms/shapes/regularise_outlines.py"/>
        <source>Any polygon layer, such as footprints traced from a raster.</source>
        <translation>ラスタからトレースした建物外形など、任意のポリゴンレイヤです。</translation>
    </message>
    <message>
        <location filename="../algorithms/shapes/regularise_outlines.py"/>
        <source>Right angles finds each building's own directions, and keeps real diagonals and curves. The other two only leave vertices out: Douglas–Peucker by distance, Wall–Danielsson by area.</source>
        <translation>「直角化」は建物ごとの主方向を求め、実在する斜めの辺や曲線は残します。他の2つは頂点を間引くだけで、Douglas–Peuckerは距離、Wall–Danielssonは面積を基準にします。</translation>
    </message>
    <message>
        <location filename="../algorithms/shapes/regularise_outlines.py"/>
        <source>Right angles</source>
        <translation>直角化</translation>
    </message>
    <message>
        <location filename="../algorithms/shapes/regularise_outlines.py"/>
        <source>Douglas–Peucker</source>
        <translation>Douglas–Peucker</translation>
    </message>
    <message>
        <location filename="../algorithms/shapes/regularise_outlines.py"/>
        <source>Wall–Danielsson</source>
        <translation>Wall–Danielsson</translation>
    </message>
    <message>
        <location filename="../algorithms/shapes/regularise_outlines.py"/>
        <source>The furthest that an edge may move, in metres. For outlines traced from a raster, give about two cells.</source>
        <translation>辺が移動できる最大距離（メートル）です。ラスタからトレースした輪郭では、約2セル分を指定してください。</translation>
    </message>
    <message>
        <location filename="../algorithms/shapes/regularise_outlines.py"/>
        <source>regularise,regularize,orthogonalise,square,simplify,generalise,footprint,Douglas,Wall,Danielsson</source>
        <translation>整形,正則化,直交化,直角化,簡素化,単純化,総描,建物外形,regularise,regularize,orthogonalise,square,simplify,generalise,footprint,Douglas,Wall,Danielsson</translation>
    </message>
    <message>
        <location filename="../algorithms/shapes/regularise_outlines.py"/>
        <source>Redraws ragged polygons with straight edges. Courtyards are kept, and every result is valid.
Polygons that touch, or nearly touch, are redrawn together: their fronts stay in line, and they share their party walls exactly. Polygons that lie on top of each other are redrawn one by one.</source>
        <translation>ぎざぎざのポリゴンを、直線の辺で描き直します。中庭は保たれ、結果はすべて有効なジオメトリになります。
接している、またはほぼ接しているポリゴンは、まとめて描き直します。前面は一直線にそろい、界壁は正確に共有されます。互いに重なっているポリゴンは、1つずつ描き直します。</translation>
    </message>
    <message>
        <location filename="../algorithms/shapes/vectorise.py"/>
        <source>Minimum mapping unit (m²)</source>
        <translation>最小図化単位（m²）</translation>
    </message>
    <message>
        <location filename="../algorithms/shapes/vectorise.py"/>
        <source>Smallest hole (m²)</source>
        <translation>穴の最小面積（m²）</translation>
    </message>
    <message>
        <location filename="../algorithms/shapes/vectorise.py"/>
        <source>Holes of fewer square metres than this are filled.</source>
        <translation>この面積（平方メートル）より小さい穴は埋めます。</translation>
    </message>
    <message>
        <location filename="../algorithms/shapes/vectorise.py"/>
        <source>Heights in metres, from which each polygon gets its mean and top height.</source>
        <translation>各ポリゴンの平均の高さと最高部の高さを求めるための、高さ（メートル）です。</translation>
    </message>
    <message>
        <location filename="../algorithms/shapes/vectorise.py"/>
        <source>polygonise,polygonize,vectorize,contour,trace,minimum mapping unit</source>
        <translation>ポリゴン化,ベクタ化,輪郭,トレース,最小図化単位,polygonise,polygonize,vectorize,contour,trace,minimum mapping unit</translation>
    </message>
    <message>
        <location filename="../algorithms/shapes/vectorise.py"/>
        <source>Traces each area of a mask, or of each class of a raster, as a polygon with its holes.
Cells belong together if they share a side. A lone cell is neither an object nor a hole. An area of any size comes out whole.</source>
        <translation>マスクの各領域、またはラスタの各クラスの領域を、穴を含むポリゴンとしてトレースします。
辺を共有するセルを同じ領域とします。孤立した1セルは、オブジェクトにも穴にもなりません。どのような大きさの領域も、分断されずに出力されます。</translation>
    </message>
    <message>
        <location filename="../algorithms/styles/outfit.py"/>
        <source>To check</source>
        <translation>要確認</translation>
    </message>
    <message>
        <location filename="../algorithms/styles/rasters.py"/>
        <source>In the mask</source>
        <translation>マスク内</translation>
    </message>
    <message>
        <location filename="../algorithms/styles/rasters.py"/>
        <source>Other</source>
        <translation>その他</translation>
    </message>
    <message>
        <location filename="../algorithms/styles/rasters.py"/>
        <source>Vegetation over a building</source>
        <translation>建物を覆う植生</translation>
    </message>
    <message>
        <location filename="../algorithms/styles/rasters.py"/>
        <source>Grass</source>
        <translation>草地</translation>
    </message>
    <message>
        <location filename="../algorithms/styles/stored.py"/>
        <source>The styles could not be stored in {path}: {cause}</source>
        <translation>スタイルを{path}に保存できませんでした：{cause}</translation>
    </message>
    <message>
        <location filename="../algorithms/styles/vectors.py"/>
        <source>Perhaps no building</source>
        <translation>建物でない可能性あり</translation>
    </message>
    <message>
        <location filename="../algorithms/styles/vectors.py"/>
        <source>Perhaps wrongly divided</source>
        <translation>分割が誤りの可能性あり</translation>
    </message>
    <message>
        <location filename="../algorithms/styles/vectors.py"/>
        <source>Probably right</source>
        <translation>おそらく正しい</translation>
    </message>
    <message>
        <location filename="../algorithms/styles/vectors.py"/>
        <source>North,North-east,East,South-east,South,South-west,West,North-west</source>
        <translation>北,北東,東,南東,南,南西,西,北西</translation>
    </message>
    <message>
        <location filename="../algorithms/styles/vectors.py"/>
        <source>Flat</source>
        <translation>陸屋根</translation>
    </message>
    <message>
        <location filename="../algorithms/styles/vectors.py"/>
        <source>Reaches no building</source>
        <translation>建物に及ばない</translation>
    </message>
    <message>
        <location filename="../algorithms/styles/vectors.py"/>
        <source>Reaches one building</source>
        <translation>建物1棟に及ぶ</translation>
    </message>
    <message>
        <location filename="../algorithms/styles/vectors.py"/>
        <source>Reaches 2 to 4 buildings</source>
        <translation>建物2～4棟に及ぶ</translation>
    </message>
    <message>
        <location filename="../algorithms/styles/vectors.py"/>
        <source>Reaches 5 or more buildings</source>
        <translation>建物5棟以上に及ぶ</translation>
    </message>
    <message>
        <location filename="../algorithms/surfaces/ndsm.py"/>
        <source>Height above ground</source>
        <translation>地上高</translation>
    </message>
    <message>
        <location filename="../algorithms/surfaces/ndsm.py"/>
        <source>The nDSM in metres, on the DSM's grid.</source>
        <translation>DSMと同じグリッドのnDSM（メートル）です。</translation>
    </message>
    <message>
        <location filename="../algorithms/surfaces/ndsm.py"/>
        <source>nDSM,normalised,normalized,surface,height,difference</source>
        <translation>正規化,表層,高さ,地上高,差分,nDSM,normalised,normalized,surface,height,difference</translation>
    </message>
    <message>
        <location filename="../algorithms/surfaces/ndsm.py"/>
        <source>Subtracts a terrain model from a surface model, which leaves the height of buildings and trees.
The two may differ in grid, CRS and unit. The result is in metres, and has no value where either has none.</source>
        <translation>表層モデルから地形モデルを差し引いて、建物と樹木の高さを求めます。
2つのグリッド、CRS、単位は異なっていてもかまいません。結果はメートル単位で、どちらかに値がない場所は値なしになります。</translation>
    </message>
    <message>
        <location filename="../algorithms/surfaces/surface_model.py"/>
        <source>The combination takes moving planes on smooth surfaces and in gaps, and the highest point elsewhere.</source>
        <translation>「併用」では、滑らかな面と点のない場所には移動平面を、それ以外には最高点を使います。</translation>
    </message>
    <message>
        <location filename="../algorithms/surfaces/surface_model.py"/>
        <source>Combined</source>
        <translation>併用</translation>
    </message>
    <message>
        <location filename="../algorithms/surfaces/surface_model.py"/>
        <source>Highest point</source>
        <translation>最高点</translation>
    </message>
    <message>
        <location filename="../algorithms/surfaces/surface_model.py"/>
        <source>Smooth below a standard error of (m)</source>
        <translation>滑らかとみなす標準誤差の上限（m）</translation>
    </message>
    <message>
        <location filename="../algorithms/surfaces/surface_model.py"/>
        <source>The combination takes the moving plane where its standard error is under this many metres.</source>
        <translation>「併用」では、標準誤差がこの値（メートル）未満の場所に移動平面を使います。</translation>
    </message>
    <message>
        <location filename="../algorithms/surfaces/surface_model.py"/>
        <source>Surface model</source>
        <translation>表層モデル</translation>
    </message>
    <message>
        <location filename="../algorithms/surfaces/surface_model.py"/>
        <source>The height of the top surface, in the input's unit of height.</source>
        <translation>最上部の面の高さです。単位は入力の高さの単位と同じです。</translation>
    </message>
    <message>
        <location filename="../algorithms/surfaces/surface_model.py"/>
        <source>DSM,surface,highest,moving planes,first return</source>
        <translation>表層,数値表層モデル,最高点,移動平面,ファーストリターン,DSM,surface,highest,moving planes,first return</translation>
    </message>
    <message>
        <location filename="../algorithms/surfaces/surface_model.py"/>
        <source>Makes a raster of the height of the ground and all that stands on it.
The highest point of each cell keeps eaves and treetops sharp, but leaves gaps and makes sloping roofs look rough. Moving planes do the opposite, so by default each is used where it is better. Noise, cloud, wires and pylons are left out.</source>
        <translation>地表面と、その上にあるすべての物の高さのラスタを作成します。
各セルの最高点を使うと、軒や梢は鮮明になりますが、欠測が残り、勾配屋根が粗く見えます。移動平面はその逆のため、デフォルトでは場所ごとに適した方を使います。ノイズ、雲、電線、鉄塔は除外します。</translation>
    </message>
    <message>
        <location filename="../algorithms/surfaces/terrain_from_surface.py"/>
        <source>DTM,DEM,DSM,bare earth,ground,terrain,photogrammetry</source>
        <translation>地表面,地盤,地形,数値標高モデル,写真測量,DTM,DEM,DSM,bare earth,ground,terrain,photogrammetry</translation>
    </message>
    <message>
        <location filename="../algorithms/surfaces/terrain_from_surface.py"/>
        <source>Removes buildings and trees from a surface model, which leaves the height of the ground on the same grid.
A surface model does not see under a closed wood, so the terrain there is only as good as its clearings.</source>
        <translation>表層モデルから建物と樹木を取り除き、同じグリッドで地表面の高さを求めます。
表層モデルでは閉鎖した林の下が見えないため、そこでの地形の精度は林内の空き地に左右されます。</translation>
    </message>
    <message>
        <location filename="../algorithms/surfaces/terrain_model.py"/>
        <source>DTM,DEM,bare earth,ground,terrain,spline</source>
        <translation>地表面,地盤,地形,数値標高モデル,スプライン,DTM,DEM,bare earth,ground,terrain,spline</translation>
    </message>
    <message>
        <location filename="../algorithms/surfaces/terrain_model.py"/>
        <source>Finds the ground in a point cloud, or takes the file's ground class, and makes a raster of its height.
Gaps under buildings, crowns and water are bridged by a spline in tension. The ground is found on cells of 1 m, so a smaller cell size adds smoothness but no detail.</source>
        <translation>点群から地表面を抽出するか、ファイルの地表面クラスを使って、その高さのラスタを作成します。
建物、樹冠、水域の下の欠測は、張力付きスプラインで補間します。地表面は1 mのセルで抽出するため、セルサイズをそれより小さくしても、滑らかになるだけで細部は増えません。</translation>
    </message>
    <message>
        <location filename="../algorithms/trees/delineate_trees.py"/>
        <source>The adaptive method is that of the one-click tools. The other two are classic methods, for comparison.</source>
        <translation>「適応型」は、ワンクリック図化のツールと同じ手法です。他の2つは、比較用の従来手法です。</translation>
    </message>
    <message>
        <location filename="../algorithms/trees/delineate_trees.py"/>
        <source>Adaptive</source>
        <translation>適応型</translation>
    </message>
    <message>
        <location filename="../algorithms/trees/delineate_trees.py"/>
        <source>Channels and ellipses (Muller, Kim and Kelvin)</source>
        <translation>谷線と楕円（Muller、Kim、Kelvin）</translation>
    </message>
    <message>
        <location filename="../algorithms/trees/delineate_trees.py"/>
        <source>Watershed</source>
        <translation>分水嶺法</translation>
    </message>
    <message>
        <location filename="../algorithms/trees/delineate_trees.py"/>
        <source>An image in any CRS, which helps the adaptive method to part crowns.</source>
        <translation>適応型の手法で、樹冠の分割に役立つ画像です。CRSは問いません。</translation>
    </message>
    <message>
        <location filename="../algorithms/trees/delineate_trees.py"/>
        <source>Tree crowns</source>
        <translation>樹冠</translation>
    </message>
    <message>
        <location filename="../algorithms/trees/delineate_trees.py"/>
        <source>A smooth outline for each tree.</source>
        <translation>樹木ごとの滑らかな輪郭です。</translation>
    </message>
    <message>
        <location filename="../algorithms/trees/delineate_trees.py"/>
        <source>A point for each tree, inside its crown and with the same fields.</source>
        <translation>樹木ごとのポイントです。樹冠の内側にあり、樹冠と同じフィールドを持ちます。</translation>
    </message>
    <message>
        <location filename="../algorithms/trees/delineate_trees.py"/>
        <source>Delineate trees</source>
        <translation>単木の抽出</translation>
    </message>
    <message>
        <location filename="../algorithms/trees/delineate_trees.py"/>
        <source>trees,crowns,tops,canopy,CHM,segmentation,watershed,forest</source>
        <translation>樹木,単木,樹冠,樹頂点,林冠,セグメンテーション,分水嶺,森林,trees,crowns,tops,canopy,CHM,DCHM,segmentation,watershed,forest</translation>
    </message>
    <message>
        <location filename="../algorithms/trees/delineate_trees.py"/>
        <source>Finds the crown and the top of each tree in a canopy height model.
The adaptive method suits street trees, rows, closed broadleaf woods and conifers alike. It keeps a broad crown whole, and leaves out hedges and poles. The channel method parts crowns along the creases between them and splits long ones again. The watershed gives each top all the canopy that slopes up to it.
Pits and small holes in the raster are filled first. It shows only the outside of a crown, so the crown's base is the lowest foliage that can be seen from above.</source>
        <translation>樹冠高モデルから、各樹木の樹冠と樹頂点を抽出します。
適応型の手法は、街路樹、並木、閉鎖した広葉樹林、針葉樹のいずれにも適しています。広い樹冠を分断せず、生垣や柱は除外します。谷線の手法は、樹冠の間のくぼみに沿って分割し、細長いものをさらに分割します。分水嶺法は、各樹頂点に向かって高くなる林冠全体を、その樹頂点に割り当てます。
ラスタのピットと小さな穴は、先に埋めます。ラスタには樹冠の外側しか表れないため、樹冠の下端は、上空から見える最も低い枝葉になります。</translation>
    </message>
    <message>
        <location filename="../algorithms/trees/fields.py"/>
        <source>Tree number</source>
        <translation>樹木番号</translation>
    </message>
    <message>
        <location filename="../algorithms/trees/fields.py"/>
        <source>Height (m)</source>
        <translation>高さ（m）</translation>
    </message>
    <message>
        <location filename="../algorithms/trees/fields.py"/>
        <source>Crown area (m²)</source>
        <translation>樹冠面積（m²）</translation>
    </message>
    <message>
        <location filename="../algorithms/trees/fields.py"/>
        <source>Ellipse centre, x</source>
        <translation>楕円の中心のx座標</translation>
    </message>
    <message>
        <location filename="../algorithms/trees/fields.py"/>
        <source>Ellipse centre, y</source>
        <translation>楕円の中心のy座標</translation>
    </message>
    <message>
        <location filename="../algorithms/trees/fields.py"/>
        <source>Ellipse length (m)</source>
        <translation>楕円の長径（m）</translation>
    </message>
    <message>
        <location filename="../algorithms/trees/fields.py"/>
        <source>Ellipse width (m)</source>
        <translation>楕円の短径（m）</translation>
    </message>
    <message>
        <location filename="../algorithms/trees/fields.py"/>
        <source>Direction of the ellipse (° from north)</source>
        <translation>楕円の方向（北からの角度、°）</translation>
    </message>
    <message>
        <location filename="../algorithms/trees/fields.py"/>
        <source>Eccentricity of the ellipse</source>
        <translation>楕円の離心率</translation>
    </message>
    <message>
        <location filename="../algorithms/trees/fields.py"/>
        <source>Height of the crown's base (m)</source>
        <translation>樹冠下端の高さ（m）</translation>
    </message>
    <message>
        <location filename="../algorithms/trees/fields.py"/>
        <source>Crown diameter (m)</source>
        <translation>樹冠直径（m）</translation>
    </message>
    <message>
        <location filename="../algorithms/trees/pit_free_canopy.py"/>
        <source>Least depth of a pit (m)</source>
        <translation>ピットの最小の深さ（m）</translation>
    </message>
    <message>
        <location filename="../algorithms/trees/pit_free_canopy.py"/>
        <source>A cell is raised if it lies more than this many metres below most of the cells around it.</source>
        <translation>周囲の大半のセルより、この値（メートル）を超えて低いセルを引き上げます。</translation>
    </message>
    <message>
        <location filename="../algorithms/trees/pit_free_canopy.py"/>
        <source>Canopy height model (pit-free)</source>
        <translation>樹冠高モデル（ピットフリー）</translation>
    </message>
    <message>
        <location filename="../algorithms/trees/pit_free_canopy.py"/>
        <source>CHM,canopy,height,pit-free,trees,forest</source>
        <translation>樹冠高,林冠,高さ,ピットフリー,樹木,森林,CHM,DCHM,canopy,height,pit-free,trees,forest</translation>
    </message>
    <message>
        <location filename="../algorithms/trees/pit_free_canopy.py"/>
        <source>Makes a raster of the height of the canopy, without the pits where pulses slipped between branches.
Each cell takes its highest point, noise aside. Empty cells and pits are then filled. No cell is lowered, so tops keep their measured height and crowns their edges. Buildings stay in the raster.</source>
        <translation>パルスが枝の間を抜けてできるピットのない、林冠の高さのラスタを作成します。
各セルには、ノイズを除いた最高点を使います。その後、点のないセルとピットを埋めます。セルを低くすることはないため、樹頂点は計測した高さを、樹冠は輪郭を保ちます。建物はラスタに残ります。</translation>
    </message>
    <message>
        <location filename="../algorithms/trees/shared.py"/>
        <source>Canopy height model</source>
        <translation>樹冠高モデル</translation>
    </message>
    <message>
        <location filename="../algorithms/trees/shared.py"/>
        <source>A raster of the height of the trees above the ground. Buildings should be 0 or have no value.</source>
        <translation>樹木の地上高のラスタです。建物は0または値なしにしてください。</translation>
    </message>
    <message>
        <location filename="../algorithms/trees/shared.py"/>
        <source>Least tree height (m)</source>
        <translation>最小樹高（m）</translation>
    </message>
    <message>
        <location filename="../algorithms/trees/shared.py"/>
        <source>Anything lower than this many metres is not a tree.</source>
        <translation>この値（メートル）より低いものは、樹木とみなしません。</translation>
    </message>
    <message>
        <location filename="../algorithms/trees/shared.py"/>
        <source>Least crown area (m²)</source>
        <translation>最小樹冠面積（m²）</translation>
    </message>
    <message>
        <location filename="../algorithms/trees/shared.py"/>
        <source>Crowns of fewer square metres than this are left out.</source>
        <translation>この面積（平方メートル）より小さい樹冠は除外します。</translation>
    </message>
    <message>
        <location filename="../algorithms/trees/shared.py"/>
        <source>The height above the ground, in metres.</source>
        <translation>地上高（メートル）です。</translation>
    </message>
    <message>
        <location filename="../algorithms/utilities/create_sample_data.py"/>
        <source>Pulse density (per m²)</source>
        <translation>パルス密度（m²あたり）</translation>
    </message>
    <message>
        <location filename="../algorithms/utilities/create_sample_data.py"/>
        <source>Laser pulses to the square metre. A pulse that meets foliage gives several points.</source>
        <translation>1平方メートルあたりのレーザパルス数です。枝葉に当たったパルスからは、複数の点が得られます。</translation>
    </message>
    <message>
        <location filename="../algorithms/utilities/create_sample_data.py"/>
        <source>Pixel size (m)</source>
        <translation>ピクセルサイズ（m）</translation>
    </message>
    <message>
        <location filename="../algorithms/utilities/create_sample_data.py"/>
        <source>The resolution of the image, in metres.</source>
        <translation>画像の解像度（メートル）です。</translation>
    </message>
    <message>
        <location filename="../algorithms/utilities/create_sample_data.py"/>
        <source>The resolution of the DSM and DTM, in metres.</source>
        <translation>DSMとDTMの解像度（メートル）です。</translation>
    </message>
    <message>
        <location filename="../algorithms/utilities/create_sample_data.py"/>
        <source>Random seed</source>
        <translation>乱数のシード</translation>
    </message>
    <message>
        <location filename="../algorithms/utilities/create_sample_data.py"/>
        <source>Another number gives other heights, sizes and noise.</source>
        <translation>数値を変えると、高さ、大きさ、ノイズが変わります。</translation>
    </message>
    <message>
        <location filename="../algorithms/utilities/create_sample_data.py"/>
        <source>Simulated point cloud</source>
        <translation>模擬点群</translation>
    </message>
    <message>
        <location filename="../algorithms/utilities/create_sample_data.py"/>
        <source>Unclassified points with return numbers, intensity and echo width.</source>
        <translation>リターン番号、反射強度、エコー幅を持つ未分類の点群です。</translation>
    </message>
    <message>
        <location filename="../algorithms/utilities/create_sample_data.py"/>
        <source>Simulated point cloud, some years on</source>
        <translation>模擬点群（数年後）</translation>
    </message>
    <message>
        <location filename="../algorithms/utilities/create_sample_data.py"/>
        <source>The same place after some building and felling, to try change detection on.</source>
        <translation>建築や伐採が行われた後の同じ場所です。変化検出を試すのに使います。</translation>
    </message>
    <message>
        <location filename="../algorithms/utilities/create_sample_data.py"/>
        <source>Simulated image</source>
        <translation>模擬画像</translation>
    </message>
    <message>
        <location filename="../algorithms/utilities/create_sample_data.py"/>
        <source>Red, green, blue and near infrared.</source>
        <translation>赤、緑、青、近赤外の画像です。</translation>
    </message>
    <message>
        <location filename="../algorithms/utilities/create_sample_data.py"/>
        <source>Simulated DSM</source>
        <translation>模擬DSM</translation>
    </message>
    <message>
        <location filename="../algorithms/utilities/create_sample_data.py"/>
        <source>The height of the surface, in metres.</source>
        <translation>表層の高さ（メートル）です。</translation>
    </message>
    <message>
        <location filename="../algorithms/utilities/create_sample_data.py"/>
        <source>Simulated DTM</source>
        <translation>模擬DTM</translation>
    </message>
    <message>
        <location filename="../algorithms/utilities/create_sample_data.py"/>
        <source>The exact height of the ground, in metres.</source>
        <translation>地表面の正確な高さ（メートル）です。</translation>
    </message>
    <message>
        <location filename="../algorithms/utilities/create_sample_data.py"/>
        <source>Kind</source>
        <translation>種別</translation>
    </message>
    <message>
        <location filename="../algorithms/utilities/create_sample_data.py"/>
        <source>True buildings</source>
        <translation>正解の建物</translation>
    </message>
    <message>
        <location filename="../algorithms/utilities/create_sample_data.py"/>
        <source>The exact footprint of each simulated house.</source>
        <translation>模擬した各家屋の正確な建物外形です。</translation>
    </message>
    <message>
        <location filename="../algorithms/utilities/create_sample_data.py"/>
        <source>Block</source>
        <translation>ブロック</translation>
    </message>
    <message>
        <location filename="../algorithms/utilities/create_sample_data.py"/>
        <source>Roof</source>
        <translation>屋根</translation>
    </message>
    <message>
        <location filename="../algorithms/utilities/create_sample_data.py"/>
        <source>True crowns</source>
        <translation>正解の樹冠</translation>
    </message>
    <message>
        <location filename="../algorithms/utilities/create_sample_data.py"/>
        <source>The exact crown of each simulated tree.</source>
        <translation>模擬した各樹木の正確な樹冠です。</translation>
    </message>
    <message>
        <location filename="../algorithms/utilities/create_sample_data.py"/>
        <source>Create sample data</source>
        <translation>サンプルデータの作成</translation>
    </message>
    <message>
        <location filename="../algorithms/utilities/create_sample_data.py"/>
        <source>sample,example,demo,tutorial,simulated,test data,LiDAR</source>
        <translation>サンプル,例,デモ,チュートリアル,模擬,シミュレーション,テストデータ,sample,example,demo,tutorial,simulated,test data,LiDAR</translation>
    </message>
    <message>
        <location filename="../algorithms/utilities/create_sample_data.py"/>
        <source>Writes a simulated survey of a small neighbourhood, so that there is something to try at once.
It covers 160 by 120 m of sloping ground with gabled, hipped and flat roofs, two rows of attached houses, a courtyard block, broadleaf and conifer trees, hedges, cars and wires. It lies in the North Sea (EPSG:32631), so that nobody takes it for a real place.
A simulation is tidier than a real survey: results on it say nothing about accuracy.</source>
        <translation>すぐに試せるように、小さな地区の模擬計測データを作成します。
160×120 mの傾斜地に、切妻屋根・寄棟屋根・陸屋根の建物、2列の連棟家屋、中庭のあるブロック、広葉樹と針葉樹、生垣、車、電線があります。実在の場所と誤解されないように、北海の海上（EPSG:32631）に配置しています。
模擬データは実際の計測データより整っているため、その結果から精度を判断することはできません。</translation>
    </message>
    <message>
        <location filename="../algorithms/utilities/install_packages.py"/>
        <source>Also install Dask</source>
        <translation>Daskもインストール</translation>
    </message>
    <message>
        <location filename="../algorithms/utilities/install_packages.py"/>
        <source>Dask is needed only to send a run to a cluster of computers.</source>
        <translation>Daskは、コンピュータのクラスタで処理する場合にのみ必要です。</translation>
    </message>
    <message>
        <location filename="../algorithms/utilities/install_packages.py"/>
        <source>Folder of downloaded packages</source>
        <translation>ダウンロード済みパッケージのフォルダ</translation>
    </message>
    <message>
        <location filename="../algorithms/utilities/install_packages.py"/>
        <source>For a computer without a network: a folder of wheel files (.whl) to install from.</source>
        <translation>ネットワークのないコンピュータ用です。インストール元となるwheelファイル（.whl）のフォルダを指定します。</translation>
    </message>
    <message>
        <location filename="../algorithms/utilities/install_packages.py"/>
        <source>Packages installed</source>
        <translation>インストールしたパッケージの数</translation>
    </message>
    <message>
        <location filename="../algorithms/utilities/install_packages.py"/>
        <source>How many were missing, too old or damaged.</source>
        <translation>見つからなかった、古すぎた、または破損していたパッケージの数です。</translation>
    </message>
    <message>
        <location filename="../algorithms/utilities/install_packages.py"/>
        <source>Install required packages</source>
        <translation>必要なパッケージのインストール</translation>
    </message>
    <message>
        <location filename="../algorithms/utilities/install_packages.py"/>
        <source>install,dependencies,pip,python,numba,laspy,missing,set-up</source>
        <translation>インストール,依存関係,不足,セットアップ,install,dependencies,pip,python,numba,laspy,missing,set-up</translation>
    </message>
    <message>
        <location filename="../algorithms/utilities/install_packages.py"/>
        <source>Downloads the Python packages that Rooftree needs and this QGIS lacks, from the Python Package Index.
They go into your QGIS profile, so no administrator is needed. QGIS’s own numpy and scipy stay in use. The download is about 130 MB, and goes through the HTTP proxy set in QGIS, if there is one.</source>
        <translation>Rooftreeに必要で、このQGISにないPythonパッケージを、Python Package Indexからダウンロードします。
QGISプロファイルにインストールするため、管理者権限は不要です。QGIS付属のnumpyとscipyは、そのまま使います。ダウンロードは約130 MBで、QGISにHTTPプロキシが設定されていれば、それを経由します。</translation>
    </message>
    <message>
        <location filename="../algorithms/utilities/install_packages.py"/>
        <source>The packages are in {folder}.</source>
        <translation>パッケージは{folder}にあります。</translation>
    </message>
    <message>
        <location filename="../core/api/call.py"/>
        <source>{name} must hold polygons, and has only points or lines.</source>
        <translation>{name}にはポリゴンが必要ですが、点または線しかありません。</translation>
    </message>
    <message>
        <location filename="../core/api/call.py"/>
        <source>its CRS</source>
        <translation>そのCRS</translation>
    </message>
    <message>
        <location filename="../core/api/clouds.py"/>
        <source>Every point is copied, so EXTENT cannot be set. Cut the cloud first.</source>
        <translation>すべての点をコピーするため、EXTENTは設定できません。先に点群を切り出してください。</translation>
    </message>
    <message>
        <location filename="../core/api/clouds.py"/>
        <source>laspy cannot hold these points: {cause}. Set OUTPUT to write them to a file.</source>
        <translation>laspyではこれらの点を保持できません：{cause}。OUTPUTを設定してファイルに書き出してください。</translation>
    </message>
    <message>
        <location filename="../core/api/footprints.py"/>
        <source>Every footprint is measured, so EXTENT cannot be set. Give fewer footprints.</source>
        <translation>すべての建物外形を計測するため、EXTENTは設定できません。建物外形の数を減らしてください。</translation>
    </message>
    <message>
        <location filename="../core/api/heights.py"/>
        <source>dtm is needed. terrain_model makes one from a surface model.</source>
        <translation>dtmが必要です。terrain_modelで表層モデルから作成できます。</translation>
    </message>
    <message>
        <location filename="../core/api/layers.py"/>
        <source>{layer} has no column {field}, only: {names}.</source>
        <translation>{layer}に列{field}はありません。ある列：{names}。</translation>
    </message>
    <message>
        <location filename="../core/api/layers.py"/>
        <source>Choose one of the layers of {path}, as in "{example}". It has: {names}.</source>
        <translation>"{example}"のように、{path}のレイヤを1つ選んでください。あるレイヤ：{names}。</translation>
    </message>
    <message>
        <location filename="../core/api/layers.py"/>
        <source>{path} cannot be read as a vector layer: {cause}.</source>
        <translation>{path}をベクタレイヤとして読み込めません：{cause}。</translation>
    </message>
    <message>
        <location filename="../core/api/layers.py"/>
        <source>{name} must be a path, one layer of a result, a GeoDataFrame or shapely geometries, and not this {kind}.</source>
        <translation>{name}には、{kind}ではなく、パス、結果の1レイヤ、GeoDataFrame、またはshapelyのジオメトリを指定してください。</translation>
    </message>
    <message>
        <location filename="../core/api/main.py"/>
        <source>points must be a point cloud. For a surface model, call delineate_surface.</source>
        <translation>pointsには点群を指定してください。表層モデルにはdelineate_surfaceを使います。</translation>
    </message>
    <message>
        <location filename="../core/api/main.py"/>
        <source>The layers must be some of: {names}.</source>
        <translation>レイヤは次の中から指定してください：{names}。</translation>
    </message>
    <message>
        <location filename="../core/api/raster.py"/>
        <source>unit is {unit}, but must be a length, such as "m" or "ft".</source>
        <translation>unitが{unit}ですが、"m"や"ft"などの長さの単位にしてください。</translation>
    </message>
    <message>
        <location filename="../core/api/raster.py"/>
        <source>A raster's values must be numbers in rows and columns, and not {dtype} of shape {shape}.</source>
        <translation>ラスタの値は、形状{shape}の{dtype}ではなく、行と列に並んだ数値にしてください。</translation>
    </message>
    <message>
        <location filename="../core/api/raster.py"/>
        <source>transform must be an Affine, or six numbers: west, cell width, 0, north, 0 and minus the cell height.</source>
        <translation>transformは、Affineか、6つの数値（西端、セル幅、0、北端、0、負のセル高）にしてください。</translation>
    </message>
    <message>
        <location filename="../core/api/staging.py"/>
        <source>{name} must be a point cloud, and not a raster or an array.</source>
        <translation>{name}には、ラスタや配列ではなく点群を指定してください。</translation>
    </message>
    <message>
        <location filename="../core/api/staging.py"/>
        <source>{name} is an empty list.</source>
        <translation>{name}が空のリストです。</translation>
    </message>
    <message>
        <location filename="../core/api/staging.py"/>
        <source>{name} must be a raster, and not a point cloud. {function} makes one.</source>
        <translation>{name}には、点群ではなくラスタを指定してください。{function}で作成できます。</translation>
    </message>
    <message>
        <location filename="../core/api/staging.py"/>
        <source>{name} must be a path, a Raster or a tuple (values, transform, crs), and not {kind}.</source>
        <translation>{name}には、{kind}ではなく、パス、Raster、またはタプル(values, transform, crs)を指定してください。</translation>
    </message>
    <message>
        <location filename="../core/api/staging.py"/>
        <source>{name} must be a path or a laspy.LasData, and not {kind}.</source>
        <translation>{name}には、{kind}ではなく、パスかlaspy.LasDataを指定してください。</translation>
    </message>
    <message>
        <location filename="../core/api/subsidence.py"/>
        <source>HEIGHT_UNIT is {unit}, but must be "m" or "ft".</source>
        <translation>HEIGHT_UNITが{unit}ですが、"m"か"ft"にしてください。</translation>
    </message>
    <message>
        <location filename="../core/api/subsidence.py"/>
        <source>SPECIES_TABLE must be the path of a CSV file, a DataFrame or a list of rows.</source>
        <translation>SPECIES_TABLEには、CSVファイルのパス、DataFrame、または行のリストを指定してください。</translation>
    </message>
    <message>
        <location filename="../core/assessment/accuracy.py"/>
        <source>{layer}: polygons not counted as objects, being too small or mostly outside the area: {count}.</source>
        <translation>{layer}：小さすぎるか大部分が範囲外のため、オブジェクトとして数えなかったポリゴン：{count}個。</translation>
    </message>
    <message>
        <location filename="../core/assessment/accuracy.py"/>
        <source>The reference has no polygon. Check that it is not empty, or outside the area to assess.</source>
        <translation>参照データにポリゴンがありません。空でないか、評価範囲の外にないかを確認してください。</translation>
    </message>
    <message>
        <location filename="../core/assessment/accuracy.py"/>
        <source>There is no polygon to assess, so the whole reference counts as missed.</source>
        <translation>評価するポリゴンがないため、参照データ全体が未検出になります。</translation>
    </message>
    <message>
        <location filename="../core/assessment/accuracy.py"/>
        <source>The polygons and the reference do not overlap. Check that both cover the same place, and their CRS.</source>
        <translation>ポリゴンと参照データが重なっていません。両方が同じ場所のデータかどうかと、それぞれのCRSを確認してください。</translation>
    </message>
    <message>
        <location filename="../core/assessment/accuracy.py"/>
        <source>Much of one layer lies beyond the other's extent, and counts as error. If they do not cover the same ground, set an area to assess.</source>
        <translation>一方のレイヤの多くの部分がもう一方の範囲の外にあり、誤りとして数えられます。対象範囲が異なる場合は、評価範囲を設定してください。</translation>
    </message>
    <message>
        <location filename="../core/assessment/measures.py"/>
        <source>Detection</source>
        <translation>検出率</translation>
    </message>
    <message>
        <location filename="../core/assessment/measures.py"/>
        <source>The share of the reference's area that was found.</source>
        <translation>参照データの面積のうち、検出できた割合です。</translation>
    </message>
    <message>
        <location filename="../core/assessment/measures.py"/>
        <source>Branching factor</source>
        <translation>分岐係数</translation>
    </message>
    <message>
        <location filename="../core/assessment/measures.py"/>
        <source>False area over true area: lower is better.</source>
        <translation>誤検出面積を正検出面積で割った値です。小さいほど良好です。</translation>
    </message>
    <message>
        <location filename="../core/assessment/measures.py"/>
        <source>Quality</source>
        <translation>品質</translation>
    </message>
    <message>
        <location filename="../core/assessment/measures.py"/>
        <source>True area over the sum of true, false and missed area.</source>
        <translation>正検出面積を、正検出・誤検出・未検出の面積の合計で割った値です。</translation>
    </message>
    <message>
        <location filename="../core/assessment/measures.py"/>
        <source>Completeness</source>
        <translation>完全性</translation>
    </message>
    <message>
        <location filename="../core/assessment/measures.py"/>
        <source>The share of reference objects that were found.</source>
        <translation>参照オブジェクトのうち、検出できた割合です。</translation>
    </message>
    <message>
        <location filename="../core/assessment/measures.py"/>
        <source>Correctness</source>
        <translation>正確性</translation>
    </message>
    <message>
        <location filename="../core/assessment/measures.py"/>
        <source>The share of assessed objects that were matched.</source>
        <translation>評価対象オブジェクトのうち、一致した割合です。</translation>
    </message>
    <message>
        <location filename="../core/assessment/measures.py"/>
        <source>F1 score</source>
        <translation>F1スコア</translation>
    </message>
    <message>
        <location filename="../core/assessment/measures.py"/>
        <source>The harmonic mean of completeness and correctness.</source>
        <translation>完全性と正確性の調和平均です。</translation>
    </message>
    <message>
        <location filename="../core/assessment/measures.py"/>
        <source>Outline RMSE</source>
        <translation>輪郭のRMSE</translation>
    </message>
    <message>
        <location filename="../core/assessment/measures.py"/>
        <source>Root mean square distance between the outlines of pairs.</source>
        <translation>ペアの輪郭間の距離の二乗平均平方根です。</translation>
    </message>
    <message>
        <location filename="../core/assessment/measures.py"/>
        <source>True area</source>
        <translation>正検出面積</translation>
    </message>
    <message>
        <location filename="../core/assessment/measures.py"/>
        <source>Area in both layers.</source>
        <translation>両方のレイヤにある部分の面積です。</translation>
    </message>
    <message>
        <location filename="../core/assessment/measures.py"/>
        <source>False area</source>
        <translation>誤検出面積</translation>
    </message>
    <message>
        <location filename="../core/assessment/measures.py"/>
        <source>Area in the assessed layer alone.</source>
        <translation>評価対象レイヤだけにある部分の面積です。</translation>
    </message>
    <message>
        <location filename="../core/assessment/measures.py"/>
        <source>Missed area</source>
        <translation>未検出面積</translation>
    </message>
    <message>
        <location filename="../core/assessment/measures.py"/>
        <source>Area in the reference alone.</source>
        <translation>参照データだけにある部分の面積です。</translation>
    </message>
    <message>
        <location filename="../core/assessment/measures.py"/>
        <source>Matched</source>
        <translation>一致</translation>
    </message>
    <message>
        <location filename="../core/assessment/measures.py"/>
        <source>Assessed objects that are in the reference.</source>
        <translation>参照データにもある評価対象オブジェクトです。</translation>
    </message>
    <message>
        <location filename="../core/assessment/measures.py"/>
        <source>Missed</source>
        <translation>未検出</translation>
    </message>
    <message>
        <location filename="../core/assessment/measures.py"/>
        <source>Reference objects that were not found: overlooked, or gone.</source>
        <translation>検出されなかった参照オブジェクトです。見落としか、すでに存在しないものです。</translation>
    </message>
    <message>
        <location filename="../core/assessment/measures.py"/>
        <source>New</source>
        <translation>新規</translation>
    </message>
    <message>
        <location filename="../core/assessment/measures.py"/>
        <source>Assessed objects that are not in the reference: false, or new.</source>
        <translation>参照データにない評価対象オブジェクトです。誤検出か、新しくできたものです。</translation>
    </message>
    <message>
        <location filename="../core/change/kinds.py"/>
        <source>Removed</source>
        <translation>撤去</translation>
    </message>
    <message>
        <location filename="../core/change/kinds.py"/>
        <source>Raised</source>
        <translation>高くなった</translation>
    </message>
    <message>
        <location filename="../core/change/kinds.py"/>
        <source>Lowered</source>
        <translation>低くなった</translation>
    </message>
    <message>
        <location filename="../core/change/kinds.py"/>
        <source>Unchanged</source>
        <translation>変化なし</translation>
    </message>
    <message>
        <location filename="../core/change/kinds.py"/>
        <source>Not seen by both surveys</source>
        <translation>片方の時期のみ計測</translation>
    </message>
    <message>
        <location filename="../core/change/kinds.py"/>
        <source>Reduced</source>
        <translation>縮小</translation>
    </message>
    <message>
        <location filename="../core/change/kinds.py"/>
        <source>Standing</source>
        <translation>現存</translation>
    </message>
    <message>
        <location filename="../core/change/kinds.py"/>
        <source>Gained</source>
        <translation>増加</translation>
    </message>
    <message>
        <location filename="../core/change/kinds.py"/>
        <source>Lost</source>
        <translation>消失</translation>
    </message>
    <message>
        <location filename="../core/cover/classifier_file.py"/>
        <source>The classifier file {path} does not exist.</source>
        <translation>分類器ファイル{path}が存在しません。</translation>
    </message>
    <message>
        <location filename="../core/cover/classifier_file.py"/>
        <source>The classifier file {path} is for another version of Rooftree. Make it again with “Train classifier”, or leave the classifier setting empty.</source>
        <translation>分類器ファイル{path}は、別のバージョンのRooftree用です。「分類器の学習」で作成し直すか、分類器の設定を空欄にしてください。</translation>
    </message>
    <message>
        <location filename="../core/cover/classifier_file.py"/>
        <source>Cannot read {path}: {reason}</source>
        <translation>{path}を読み込めません：{reason}</translation>
    </message>
    <message>
        <location filename="../core/cover/classifier_file.py"/>
        <source>{path} is damaged, or is not a classifier file. Choose one made by “Train classifier”, or leave the classifier setting empty.</source>
        <translation>{path}は破損しているか、分類器ファイルではありません。「分類器の学習」で作成したファイルを選択するか、分類器の設定を空欄にしてください。</translation>
    </message>
    <message>
        <location filename="../core/imagery/indices.py"/>
        <source>This needs bands that the image lacks: {bands}. If it has them, give their order in IMAGE_BANDS.</source>
        <translation>この処理に必要な次のバンドが、画像にありません：{bands}。実際にはある場合は、IMAGE_BANDSでバンド順を指定してください。</translation>
    </message>
    <message>
        <location filename="../core/inspection/findings.py"/>
        <source>There is one point to each cell of {step:g} m, so the points are read as a surface model.</source>
        <translation>{step:g} mのセルごとに点が1つなので、点群を表層モデルとして読み込みます。</translation>
    </message>
    <message>
        <location filename="../core/inspection/findings.py"/>
        <source>The points at a height of exactly 0 lie far below the rest, and are read as gaps.</source>
        <translation>高さがちょうど0の点は他の点よりはるかに低いため、欠測として読み込みます。</translation>
    </message>
    <message>
        <location filename="../core/inspection/findings.py"/>
        <source>The heights are above the ground already, so the ground is taken to lie at zero.</source>
        <translation>高さはすでに地上高なので、地表面を0とみなします。</translation>
    </message>
    <message>
        <location filename="../core/inspection/findings.py"/>
        <source>The survey shows no ground, and its heights are low, so they are taken to be above the ground already. If they are elevations, give a terrain model as DTM.</source>
        <translation>計測データに地表面が見えず、高さも低いため、すでに地上高であるとみなします。標高である場合は、地形モデルをDTMに指定してください。</translation>
    </message>
    <message>
        <location filename="../core/inspection/findings.py"/>
        <source>The survey shows no ground: a closed canopy hides it, or the ground points were taken out. Buildings and trees will be too low, and some will be missed. Give a terrain model as DTM, or put the file of ground points in one folder with the rest.</source>
        <translation>計測データに地表面が見えません。閉じた林冠に隠れているか、地表面の点が除かれています。建物と樹木は低くなり、一部は見落とされます。地形モデルをDTMに指定するか、地表面の点のファイルを他のファイルと同じフォルダに入れてください。</translation>
    </message>
    <message>
        <location filename="../core/inspection/findings.py"/>
        <source>The heights are whole numbers, and too great to be metres. If they are decimetres or centimetres, convert them to metres. If they are feet, set CRS to {code}+6360.</source>
        <translation>高さが整数で、メートルにしては大きすぎます。デシメートルかセンチメートルの場合はメートルに換算してください。フィートの場合は、CRSを{code}+6360に設定してください。</translation>
    </message>
    <message>
        <location filename="../core/inspection/findings.py"/>
        <source>The heights are rounded to steps of {step:g} m, which hides the difference between roofs and crowns. Expect more mistakes, and use the unrounded heights if you have them.</source>
        <translation>高さが{step:g} m刻みに丸められているため、屋根と樹冠の違いが分かりにくくなっています。誤りが増えるので、丸める前の高さがあればそれを使ってください。</translation>
    </message>
    <message>
        <location filename="../core/inspection/findings.py"/>
        <source>Trees and roofs are too tall or too steep for the heights to be in metres. If they are in feet, set CRS to {code}+6360.</source>
        <translation>高さの単位がメートルだとすると、樹木や屋根が高すぎるか急すぎます。フィートの場合は、CRSを{code}+6360に設定してください。</translation>
    </message>
    <message>
        <location filename="../core/inspection/findings.py"/>
        <source>The heights were converted from feet, which leaves the buildings too low to stand up in. If they are in metres, set CRS to {code}+5703.</source>
        <translation>高さをフィートから換算した結果、建物が人の立てないほど低くなっています。メートルの場合は、CRSを{code}+5703に設定してください。</translation>
    </message>
    <message>
        <location filename="../core/inspection/findings.py"/>
        <source>Flight lines or files that overlap disagree in height by about {offset:.2g} m, so buildings and trees will be wrong where they overlap. Have the strips adjusted, or set INPUT to one of them at a time.</source>
        <translation>重なり合うコースまたはファイルの高さが約{offset:.2g} m食い違っているため、重複部分の建物と樹木は誤った結果になります。コース間調整を行うか、INPUTに1つずつ指定してください。</translation>
    </message>
    <message>
        <location filename="../core/inspection/outlook.py"/>
        <source>There are no usable points, so every result will be empty.</source>
        <translation>使用できる点がないため、結果はすべて空になります。</translation>
    </message>
    <message>
        <location filename="../core/inspection/outlook.py"/>
        <source>The survey is dense, and gets {cell:g} m cells. Expect sharp outlines, sheds and small trees.</source>
        <translation>高密度の計測データで、セルサイズは{cell:g} mになります。鮮明な輪郭が得られ、物置や小さな樹木も検出できる見込みです。</translation>
    </message>
    <message>
        <location filename="../core/inspection/outlook.py"/>
        <source>The survey is of medium density, and gets {cell:g} m cells. Expect houses and most trees, but some sheds and small trees will be missed.</source>
        <translation>中密度の計測データで、セルサイズは{cell:g} mになります。家屋と大半の樹木は検出できる見込みですが、一部の物置や小さな樹木は検出されません。</translation>
    </message>
    <message>
        <location filename="../core/inspection/outlook.py"/>
        <source>The survey is too sparse to show houses or single trees. Only its terrain can be relied on.</source>
        <translation>計測データの密度が低すぎて、家屋や単木は判別できません。信頼できるのは地形だけです。</translation>
    </message>
    <message>
        <location filename="../core/inspection/outlook.py"/>
        <source>The survey is sparse, and gets {cell:g} m cells. Expect rough outlines, merged houses and only the larger trees. An orthoimage (IMAGE) helps most at this density.</source>
        <translation>低密度の計測データで、セルサイズは{cell:g} mになります。輪郭は粗く、家屋どうしはつながり、樹木は大きなものだけが検出される見込みです。この密度では、オルソ画像（IMAGE）が最も効果を発揮します。</translation>
    </message>
    <message>
        <location filename="../core/inspection/outlook.py"/>
        <source>Every pulse has one return, or the returns are not numbered. Roofs are told from foliage by their shape, so a clipped hedge or a dense crown may pass for a roof.</source>
        <translation>すべてのパルスのリターンが1つだけか、リターン番号がありません。屋根と枝葉を形状で判別するため、刈り込んだ生垣や密な樹冠を屋根と誤認することがあります。</translation>
    </message>
    <message>
        <location filename="../core/inspection/outlook.py"/>
        <source>Only last returns were kept. Trees will be too few and too low; buildings suffer little.</source>
        <translation>ラストリターンだけが残されています。樹木は実際より少なく、低くなります。建物への影響はわずかです。</translation>
    </message>
    <message>
        <location filename="../core/inspection/outlook.py"/>
        <source>Only first returns were kept. The ground under trees is interpolated, so their heights are less sure.</source>
        <translation>ファーストリターンだけが残されています。樹木の下の地表面は内挿するため、樹高の確かさは下がります。</translation>
    </message>
    <message>
        <location filename="../core/inspection/outlook.py"/>
        <source>Pulses have several returns, which helps to tell foliage from roofs and to find the ground under trees.</source>
        <translation>パルスに複数のリターンがあります。枝葉と屋根の判別や、樹木の下の地表面の抽出に役立ちます。</translation>
    </message>
    <message>
        <location filename="../core/inspection/outlook.py"/>
        <source>The file has a ground class. Rooftree finds the ground itself unless you choose to use that class.</source>
        <translation>ファイルには地表面クラスがあります。そのクラスを使うように選択しない限り、Rooftreeは独自に地表面を抽出します。</translation>
    </message>
    <message>
        <location filename="../core/inspection/outlook.py"/>
        <source>The file has no ground class, and needs none: Rooftree finds the ground itself.</source>
        <translation>ファイルに地表面クラスはありませんが、Rooftreeが独自に地表面を抽出するため、問題ありません。</translation>
    </message>
    <message>
        <location filename="../core/inspection/outlook.py"/>
        <source>Points in the overlap class are used like any others.</source>
        <translation>オーバーラップクラスの点も、他の点と同様に使います。</translation>
    </message>
    <message>
        <location filename="../core/inspection/outlook.py"/>
        <source>The points have an echo width, which the decision tree uses to tell foliage from roofs.</source>
        <translation>点群にはエコー幅があります。決定木は、これを枝葉と屋根の判別に使います。</translation>
    </message>
    <message>
        <location filename="../core/inspection/outlook.py"/>
        <source>The points have colours.</source>
        <translation>点群には色情報があります。</translation>
    </message>
    <message>
        <location filename="../core/inspection/outlook.py"/>
        <source>The points have colours and near-infrared.</source>
        <translation>点群には色情報と近赤外があります。</translation>
    </message>
    <message>
        <location filename="../core/inspection/outlook.py"/>
        <source>Points that are withheld or labelled as noise are left out: {count}.</source>
        <translation>保留（Withheld）の点とノイズに分類された点は除外します：{count}点。</translation>
    </message>
    <message>
        <location filename="../core/inspection/outlook.py"/>
        <source>Unlabelled strays, haze or cloud are taken for noise: {count}.</source>
        <translation>分類されていない孤立点、もや、雲はノイズとみなします：{count}点。</translation>
    </message>
    <message>
        <location filename="../core/inspection/outlook.py"/>
        <source>Points that repeat another exactly are counted once: {count}.</source>
        <translation>他の点と完全に重複する点は、1回だけ数えます：{count}点。</translation>
    </message>
    <message>
        <location filename="../core/inspection/outlook.py"/>
        <source>Gaps, which are often water or dark roofs, add {percent:.0f} % to the area. Nothing is found in them.</source>
        <translation>点がある面積の{percent:.0f} %に相当する欠測域があります。多くは水域や暗い色の屋根です。欠測域では何も検出されません。</translation>
    </message>
    <message>
        <location filename="../core/io/backends/__init__.py"/>
        <source>GDAL is missing. Outside QGIS, run: {command}</source>
        <translation>GDALがありません。QGISの外で使う場合は、次を実行してください：{command}</translation>
    </message>
    <message>
        <location filename="../core/io/backends/gdal_rasters.py"/>
        <source>no raster format has this ending</source>
        <translation>この拡張子に対応するラスタ形式がありません</translation>
    </message>
    <message>
        <location filename="../core/io/backends/gdal_rasters.py"/>
        <source>part of it is missing</source>
        <translation>一部が欠けています</translation>
    </message>
    <message>
        <location filename="../core/io/cityjson.py"/>
        <source>{path} must end in one of: {endings}.</source>
        <translation>{path}の拡張子は、次のいずれかにしてください：{endings}。</translation>
    </message>
    <message>
        <location filename="../core/io/copies/gps_time.py"/>
        <source>Files whose GPS times are converted to the standard time of the others: {count}.</source>
        <translation>GPS時刻を他のファイルの標準時刻に換算するファイル：{count}個。</translation>
    </message>
    <message>
        <location filename="../core/io/copies/gps_time.py"/>
        <source>Some files count GPS time from the start of an unknown week, and the others in standard time. Their times are copied unchanged, so they cannot be compared with the rest. To avoid that, convert them first (las2las -week_to_adjusted), or copy them separately. They are {count}, such as {name}.</source>
        <translation>一部のファイルはGPS時刻を不明な週の始めから数えており、他は標準時刻です。その時刻はそのままコピーされるため、他と比較できません。避けるには、先に換算する（las2las -week_to_adjusted）か、別々にコピーしてください。該当するのは{name}など{count}個です。</translation>
    </message>
    <message>
        <location filename="../core/io/copies/lattice.py"/>
        <source>The files' scales and offsets do not fit together, so the copy rounds to a finer scale.</source>
        <translation>ファイル間でスケールとオフセットが合わないため、コピーではより細かいスケールに丸めます。</translation>
    </message>
    <message>
        <location filename="../core/io/copies/records.py"/>
        <source>{path} lies too far from the rest to share one LAS file with it.</source>
        <translation>{path}は他のデータから離れすぎているため、1つのLASファイルにまとめられません。</translation>
    </message>
    <message>
        <location filename="../core/io/copies/template.py"/>
        <source>The waveforms are not copied to the new point cloud.</source>
        <translation>波形は、新しい点群にコピーされません。</translation>
    </message>
    <message>
        <location filename="../core/io/copies/template.py"/>
        <source>COPC has no room for the time offset of these files, which are LAS 1.5. Write a .laz file.</source>
        <translation>これらのLAS 1.5ファイルの時刻オフセットはCOPCに格納できません。.lazファイルに出力してください。</translation>
    </message>
    <message>
        <location filename="../core/io/crs.py"/>
        <source>CRS is not a known coordinate system: {crs}. Give a code such as EPSG:27700.</source>
        <translation>CRSが既知の座標系ではありません：{crs}。EPSG:27700のようなコードを指定してください。</translation>
    </message>
    <message>
        <location filename="../core/io/crs.py"/>
        <source>metres</source>
        <translation>メートル</translation>
    </message>
    <message>
        <location filename="../core/io/crs.py"/>
        <source>feet</source>
        <translation>フィート</translation>
    </message>
    <message>
        <location filename="../core/io/crs.py"/>
        <source>US survey feet</source>
        <translation>米国測量フィート</translation>
    </message>
    <message>
        <location filename="../core/io/crs.py"/>
        <source>units of {length} m</source>
        <translation>{length} m</translation>
    </message>
    <message>
        <location filename="../core/io/fill.py"/>
        <source>{name} has wide areas at exactly 0 that end in a sheer step. They are taken for the ground. If they are gaps, declare 0 as its nodata value (gdal_edit -a_nodata 0).</source>
        <translation>{name}には、値がちょうど0で垂直な段差で終わる広い領域があります。これを地表面とみなします。欠測である場合は、0をnodata値に設定してください（gdal_edit -a_nodata 0）。</translation>
    </message>
    <message>
        <location filename="../core/io/fill.py"/>
        <source>{name} does not declare {value} as nodata. Its areas of that value do not join the heights beside them, so they are read as gaps.</source>
        <translation>{name}では{value}がnodataに設定されていません。この値の領域は隣の高さとつながらないため、欠測として読み込みます。</translation>
    </message>
    <message>
        <location filename="../core/io/foreign_clouds.py"/>
        <source>{path} is in a format that Rooftree does not read ({format}). Convert it to LAZ with CloudCompare, or with: pdal translate "{name}" "{stem}.laz"</source>
        <translation>{path}はRooftreeが読めない形式です（{format}）。CloudCompareか、次のコマンドでLAZに変換してください：pdal translate "{name}" "{stem}.laz"</translation>
    </message>
    <message>
        <location filename="../core/io/foreign_clouds.py"/>
        <source>{path} is Esri's zLAS. Convert it to LAS or LAZ with Convert LAS in ArcGIS.</source>
        <translation>{path}はEsriのzLASです。ArcGISの「LASの変換」でLASまたはLAZに変換してください。</translation>
    </message>
    <message>
        <location filename="../core/io/foreign_clouds.py"/>
        <source>{path} is a compressed archive. Unzip it, and choose the files or the folder that it gives.</source>
        <translation>{path}は圧縮アーカイブです。展開して、できたファイルまたはフォルダを選んでください。</translation>
    </message>
    <message>
        <location filename="../core/io/frame.py"/>
        <source>{name} has no usable CRS, so metres are assumed. Set CRS to place the results.</source>
        <translation>{name}には有効なCRSがないため、メートル単位と仮定します。結果を正しい位置に置くには、CRSを設定してください。</translation>
    </message>
    <message>
        <location filename="../core/io/frame.py"/>
        <source>The CRS is {crs}.</source>
        <translation>CRSは{crs}です。</translation>
    </message>
    <message>
        <location filename="../core/io/frame.py"/>
        <source>Lengths in this CRS are not true metres, so the work is done in a local projection.</source>
        <translation>このCRSでの長さは実際のメートルと一致しないため、局所的な投影座標系で処理します。</translation>
    </message>
    <message>
        <location filename="../core/io/frame.py"/>
        <source>Positions are in {unit}.</source>
        <translation>位置の単位は{unit}です。</translation>
    </message>
    <message>
        <location filename="../core/io/frame.py"/>
        <source>Heights are taken to be in {unit}. If they are not, set CRS to a compound CRS with the right unit. Lengths in settings and attributes are always metres.</source>
        <translation>高さの単位は{unit}とみなします。異なる場合は、正しい単位の複合CRSをCRSに設定してください。設定と属性での長さは、常にメートル単位です。</translation>
    </message>
    <message>
        <location filename="../core/io/frame.py"/>
        <source>{name} is in Earth-centred coordinates, which have no up. Reproject it, or correct CRS.</source>
        <translation>{name}は地心直交座標のため、鉛直方向が定まりません。再投影するか、CRSを修正してください。</translation>
    </message>
    <message>
        <location filename="../core/io/frame.py"/>
        <source>The CRS of {name} is in degrees, but its coordinates are not. Set CRS to the right one.</source>
        <translation>{name}のCRSは度単位ですが、座標は度単位ではありません。正しいCRSを設定してください。</translation>
    </message>
    <message>
        <location filename="../core/io/frame.py"/>
        <source>{source} cannot be transformed to {target}. Check the CRSs.</source>
        <translation>{source}から{target}へ変換できません。CRSを確認してください。</translation>
    </message>
    <message>
        <location filename="../core/io/geopackage.py"/>
        <source>{path} holds layers that would be lost: {names}. Choose another file.</source>
        <translation>{path}には、失われてしまうレイヤがあります：{names}。別のファイルを選んでください。</translation>
    </message>
    <message>
        <location filename="../core/io/height_bands.py"/>
        <source>Band {number} of {name} is used: {band}.</source>
        <translation>{name}のバンド{number}を使います：{band}。</translation>
    </message>
    <message>
        <location filename="../core/io/height_bands.py"/>
        <source>{name} looks like a picture, not heights. Its first band is used.</source>
        <translation>{name}は、高さではなく画像のようです。最初のバンドを使います。</translation>
    </message>
    <message>
        <location filename="../core/io/height_bands.py"/>
        <source>Band {number} of {name} is used, as it has the lowest heights.</source>
        <translation>高さが最も低いため、{name}のバンド{number}を使います。</translation>
    </message>
    <message>
        <location filename="../core/io/height_bands.py"/>
        <source>Band {number} of {name} is used, as it has the greatest heights.</source>
        <translation>高さが最も高いため、{name}のバンド{number}を使います。</translation>
    </message>
    <message>
        <location filename="../core/io/height_bands.py"/>
        <source>{name} has {count} bands, and does not say which holds the heights. Band {number} is used. If that is wrong, save the right one alone, with “Rearrange bands” or gdal_translate -b.</source>
        <translation>{name}には{count}個のバンドがありますが、どれが高さかは示されていません。バンド{number}を使います。違う場合は、「バンドの再構成」またはgdal_translate -bで正しいバンドだけを保存してください。</translation>
    </message>
    <message>
        <location filename="../core/io/height_units.py"/>
        <source>Heights in {name} are read as {unit}, as its CRS is set to say.</source>
        <translation>設定されたCRSに従い、{name}の高さを{unit}として読み込みます。</translation>
    </message>
    <message>
        <location filename="../core/io/height_units.py"/>
        <source>Heights in {name} are in {unit}, as its band says.</source>
        <translation>バンドの記載に従い、{name}の高さの単位は{unit}です。</translation>
    </message>
    <message>
        <location filename="../core/io/height_units.py"/>
        <source>Heights in {name} are taken to be in {unit}. If not, set the unit of its band (gdal_edit -units).</source>
        <translation>{name}の高さの単位は{unit}とみなします。異なる場合は、バンドの単位を設定してください（gdal_edit -units）。</translation>
    </message>
    <message>
        <location filename="../core/io/height_units.py"/>
        <source>The band of {name} says {stated}, but its CRS is in {implied}. The band is believed, so heights were converted from {stated}. If they are in {implied}, correct the band (gdal_edit -units {unit}).</source>
        <translation>{name}のバンドは{stated}ですが、CRSは{implied}です。バンドを優先し、高さを{stated}から換算しました。{implied}が正しい場合は、バンドを修正してください（gdal_edit -units {unit}）。</translation>
    </message>
    <message>
        <location filename="../core/io/height_units.py"/>
        <source>Or set CRS, if the tool has it, to one with heights in metres, such as {crs}.</source>
        <translation>または、ツールにCRSがあれば、{crs}のように高さがメートルのものに設定してください。</translation>
    </message>
    <message>
        <location filename="../core/io/image_bands.py"/>
        <source>IMAGE_BANDS is “{text}”. List the bands in order, each once, from R, G, B, NIR and A (alpha), with - for one to skip: NIR,R,G for example.</source>
        <translation>IMAGE_BANDSが「{text}」になっています。R、G、B、NIR、A（アルファ）を、それぞれ1回までバンド順に並べてください。使わないバンドは「-」とします。例：NIR,R,G</translation>
    </message>
    <message>
        <location filename="../core/io/image_bands.py"/>
        <source>IMAGE_BANDS lists {listed} bands, but {path} has {count}.</source>
        <translation>IMAGE_BANDSには{listed}個のバンドが指定されていますが、{path}のバンド数は{count}です。</translation>
    </message>
    <message>
        <location filename="../core/io/image_bands.py"/>
        <source>{path} has {count} bands, and does not say which colours they are. Use a colour image, or set IMAGE_BANDS.</source>
        <translation>{path}には{count}個のバンドがありますが、どの色かの情報がありません。カラー画像を使うか、IMAGE_BANDSを設定してください。</translation>
    </message>
    <message>
        <location filename="../core/io/images.py"/>
        <source>The plain margin of {name} is read as a gap.</source>
        <translation>{name}の無地の余白を欠測として読み込みます。</translation>
    </message>
    <message>
        <location filename="../core/io/images.py"/>
        <source>The bands of {name} are {order}.</source>
        <translation>{name}のバンドは{order}です。</translation>
    </message>
    <message>
        <location filename="../core/io/images.py"/>
        <source>The bands of {name} look like {order}. Set IMAGE_BANDS if they are not.</source>
        <translation>{name}のバンドは{order}と推定されます。異なる場合は、IMAGE_BANDSを設定してください。</translation>
    </message>
    <message>
        <location filename="../core/io/inputs.py"/>
        <source>{path} is not a file.</source>
        <translation>{path}はファイルではありません。</translation>
    </message>
    <message>
        <location filename="../core/io/inputs.py"/>
        <source>{path} is empty (0 bytes). Copy or download it again.</source>
        <translation>{path}は空です（0バイト）。コピーまたはダウンロードをやり直してください。</translation>
    </message>
    <message>
        <location filename="../core/io/inputs.py"/>
        <source>{path} does not exist. Check the path.</source>
        <translation>{path}が存在しません。パスを確認してください。</translation>
    </message>
    <message>
        <location filename="../core/io/inputs.py"/>
        <source>{path} cannot be read: {cause}.</source>
        <translation>{path}を読み込めません：{cause}。</translation>
    </message>
    <message>
        <location filename="../core/io/inputs.py"/>
        <source>{path} is damaged: {cause}. Copy or download it again.</source>
        <translation>{path}は破損しています：{cause}。コピーまたはダウンロードをやり直してください。</translation>
    </message>
    <message>
        <location filename="../core/io/inputs.py"/>
        <source>{path} is truncated: it ends before the last of its points. Copy or download it again.</source>
        <translation>{path}は途中で切れており、最後の点まで含まれていません。コピーまたはダウンロードをやり直してください。</translation>
    </message>
    <message>
        <location filename="../core/io/inputs.py"/>
        <source>{path} is damaged or too large: its {what} is {value}, and the limit is {limit}.</source>
        <translation>{path}は破損しているか、大きすぎます。{what}が{value}ですが、上限は{limit}です。</translation>
    </message>
    <message>
        <location filename="../core/io/las/chunks.py"/>
        <source>its compressed points cannot be decoded</source>
        <translation>圧縮された点をデコードできません</translation>
    </message>
    <message>
        <location filename="../core/io/las/chunks.py"/>
        <source>chunk size</source>
        <translation>チャンクサイズ</translation>
    </message>
    <message>
        <location filename="../core/io/las/cloud.py"/>
        <source>{name} has room for {count} more points than its header counts. Only those counted are read.</source>
        <translation>{name}には、ヘッダの点数より{count}点分多いデータ領域があります。ヘッダの点数分だけを読み込みます。</translation>
    </message>
    <message>
        <location filename="../core/io/las/cloud.py"/>
        <source>its scales or offsets are not usable numbers</source>
        <translation>スケールまたはオフセットが有効な数値ではありません</translation>
    </message>
    <message>
        <location filename="../core/io/las/extent.py"/>
        <source>Where the bounds in a file's header are wrong, those of its points are used.</source>
        <translation>ファイルのヘッダの範囲が誤っている場合は、実際の点の範囲を使います。</translation>
    </message>
    <message>
        <location filename="../core/io/las/extra_bytes.py"/>
        <source>A file describes more extra attributes than its points have. Only those that fit are read.</source>
        <translation>点が実際に持つより多くの追加属性を定義しているファイルがあります。点のデータに収まる属性だけを読み込みます。</translation>
    </message>
    <message>
        <location filename="../core/io/las/header.py"/>
        <source>record size</source>
        <translation>レコードサイズ</translation>
    </message>
    <message>
        <location filename="../core/io/las/header.py"/>
        <source>{path} is not a LAS or LAZ file: it does not begin with LASF.</source>
        <translation>{path}はLASまたはLAZファイルではありません。先頭がLASFではありません。</translation>
    </message>
    <message>
        <location filename="../core/io/las/header.py"/>
        <source>{path} is LAS {version}, which is not known.</source>
        <translation>{path}はLAS {version}で、未知のバージョンです。</translation>
    </message>
    <message>
        <location filename="../core/io/las/header.py"/>
        <source>its header contradicts itself</source>
        <translation>ヘッダの内容が矛盾しています</translation>
    </message>
    <message>
        <location filename="../core/io/las/header.py"/>
        <source>number of records</source>
        <translation>レコード数</translation>
    </message>
    <message>
        <location filename="../core/io/las/header.py"/>
        <source>its point format is unknown or does not fit its points</source>
        <translation>ポイントフォーマットが不明か、点のデータと合いません</translation>
    </message>
    <message>
        <location filename="../core/io/las/header.py"/>
        <source>point size</source>
        <translation>1点のデータサイズ</translation>
    </message>
    <message>
        <location filename="../core/io/las/header.py"/>
        <source>number of points</source>
        <translation>点数</translation>
    </message>
    <message>
        <location filename="../core/io/las/header.py"/>
        <source>it holds points, but its header counts none, as if writing it was interrupted</source>
        <translation>点があるのにヘッダの点数が0です。書き込みが中断された可能性があります</translation>
    </message>
    <message>
        <location filename="../core/io/las/merged_extras.py"/>
        <source>Only some files have these attributes. The other points get no data, or else zero: {names}.</source>
        <translation>次の属性は一部のファイルにしかありません。他の点はデータなし、またはゼロになります：{names}。</translation>
    </message>
    <message>
        <location filename="../core/io/las/merged_extras.py"/>
        <source>An attribute {old} is copied as {new}, as its name is taken.</source>
        <translation>属性{old}は、名前がすでに使われているため{new}としてコピーします。</translation>
    </message>
    <message>
        <location filename="../core/io/las/packets.py"/>
        <source>{path} holds no waveforms. Only LAS point formats 4, 5, 9 and 10 do.</source>
        <translation>{path}には波形がありません。波形を持つのは、LASのポイントフォーマット4、5、9、10だけです。</translation>
    </message>
    <message>
        <location filename="../core/io/las/packets.py"/>
        <source>its waveform packets are not described</source>
        <translation>波形パケットの記述子がありません</translation>
    </message>
    <message>
        <location filename="../core/io/las/packets.py"/>
        <source>number of samples in a waveform</source>
        <translation>1波形のサンプル数</translation>
    </message>
    <message>
        <location filename="../core/io/las/packets.py"/>
        <source>{path} ends before the last of its waveforms. Copy or download it again.</source>
        <translation>{path}は途中で切れており、最後の波形まで含まれていません。コピーまたはダウンロードをやり直してください。</translation>
    </message>
    <message>
        <location filename="../core/io/las/packets.py"/>
        <source>The waveforms of {path} are compressed or packed. Export them as 8 or 16-bit samples.</source>
        <translation>{path}の波形は、圧縮またはパックされています。8ビットまたは16ビットのサンプルとしてエクスポートしてください。</translation>
    </message>
    <message>
        <location filename="../core/io/las/packets.py"/>
        <source>The waveforms of {path} are compressed, in {name}, which Rooftree cannot read. Unpack both files to .las and .wdp with laszip and its option -waveforms.</source>
        <translation>{path}の波形は{name}に圧縮されており、Rooftreeでは読み込めません。laszipにオプション -waveforms を付けて、両方のファイルを.lasと.wdpに展開してください。</translation>
    </message>
    <message>
        <location filename="../core/io/las/packets.py"/>
        <source>The waveforms of {path} are missing. Put {name} in the same folder.</source>
        <translation>{path}の波形が見つかりません。{name}を同じフォルダに置いてください。</translation>
    </message>
    <message>
        <location filename="../core/io/las/projection.py"/>
        <source>The CRS in {name} is in {crs_unit}, but its unit key says {key_unit}. The coordinates are read as {unit}; set CRS if that is wrong.</source>
        <translation>{name}のCRSの単位は{crs_unit}ですが、単位キーは{key_unit}を示しています。座標の単位は{unit}として読み込みます。誤っている場合は、CRSを設定してください。</translation>
    </message>
    <message>
        <location filename="../core/io/layer_crs.py"/>
        <source>{name} is written in WGS 84, as its format cannot name the input's CRS.</source>
        <translation>この形式では入力のCRSを記述できないため、{name}はWGS 84で書き出します。</translation>
    </message>
    <message>
        <location filename="../core/io/layer_crs.py"/>
        <source>{name} must be in degrees, but the input has no CRS. Set CRS, or write a GeoPackage.</source>
        <translation>{name}は度単位である必要がありますが、入力にCRSがありません。CRSを設定するか、GeoPackageに書き出してください。</translation>
    </message>
    <message>
        <location filename="../core/io/layer_crs.py"/>
        <source>{name} will open as degrees, since the input has no CRS. Set CRS, or write a GeoPackage.</source>
        <translation>入力にCRSがないため、{name}は度単位として開かれます。CRSを設定するか、GeoPackageに書き出してください。</translation>
    </message>
    <message>
        <location filename="../core/io/listing.py"/>
        <source>number of files</source>
        <translation>ファイル数</translation>
    </message>
    <message>
        <location filename="../core/io/listing.py"/>
        <source>{path} holds no point clouds (.las, .laz, .ply, .xyz, .pts, .txt or .csv).</source>
        <translation>{path}には点群（.las、.laz、.ply、.xyz、.pts、.txt、.csv）がありません。</translation>
    </message>
    <message>
        <location filename="../core/io/listing.py"/>
        <source>To read the files that {name} lists, choose it instead.</source>
        <translation>{name}に記載されたファイルを読むには、代わりにそのファイルを選んでください。</translation>
    </message>
    <message>
        <location filename="../core/io/listing.py"/>
        <source>The overviews of a virtual point cloud are left out.</source>
        <translation>仮想点群のオーバービューは除外します。</translation>
    </message>
    <message>
        <location filename="../core/io/listing.py"/>
        <source>Files with point clouds that are left out: {count}.</source>
        <translation>除外した点群ファイル：{count}個。</translation>
    </message>
    <message>
        <location filename="../core/io/listing.py"/>
        <source>COPC copies of other files in the folder are left out: {count}.</source>
        <translation>フォルダ内の他のファイルをCOPCに変換したコピーは除外します：{count}個。</translation>
    </message>
    <message>
        <location filename="../core/io/listing.py"/>
        <source>{path} is not a virtual point cloud that can be read. Build it again in QGIS.</source>
        <translation>{path}は、読み込み可能な仮想点群ではありません。QGISで作成し直してください。</translation>
    </message>
    <message>
        <location filename="../core/io/listing.py"/>
        <source>size in bytes</source>
        <translation>バイト数</translation>
    </message>
    <message>
        <location filename="../core/io/listing.py"/>
        <source>{path} lists {address}, which is not a local file. Download it first.</source>
        <translation>{path}に記載された{address}は、ローカルファイルではありません。先にダウンロードしてください。</translation>
    </message>
    <message>
        <location filename="../core/io/outputs.py"/>
        <source>{path} is a folder. Give the output a file name.</source>
        <translation>{path}はフォルダです。出力にはファイル名を指定してください。</translation>
    </message>
    <message>
        <location filename="../core/io/outputs.py"/>
        <source>{path} is read-only. Choose another output.</source>
        <translation>{path}は読み取り専用です。別の出力先を選択してください。</translation>
    </message>
    <message>
        <location filename="../core/io/outputs.py"/>
        <source>{path} cannot hold solids, as a Shapefile takes walls for holes. Write a GeoPackage.</source>
        <translation>シェープファイルは壁を穴とみなすため、{path}には立体を保存できません。GeoPackageに出力してください。</translation>
    </message>
    <message>
        <location filename="../core/io/outputs.py"/>
        <source>{path} cannot be written: the disk is full. Free space or use another disk.</source>
        <translation>ディスクがいっぱいのため、{path}に書き込めません。空き容量を増やすか、別のディスクを使ってください。</translation>
    </message>
    <message>
        <location filename="../core/io/outputs.py"/>
        <source>{path} cannot be written: {cause}. Choose another output.</source>
        <translation>{path}に書き込めません：{cause}。別の出力先を選択してください。</translation>
    </message>
    <message>
        <location filename="../core/io/placement.py"/>
        <source>The files are in different CRSs. All are reprojected to {crs}.</source>
        <translation>ファイルごとにCRSが異なります。すべて{crs}に再投影します。</translation>
    </message>
    <message>
        <location filename="../core/io/placement.py"/>
        <source>Files with no CRS are taken to share that of the others: {count}.</source>
        <translation>CRSのないファイルは、他のファイルと同じCRSとみなします：{count}個。</translation>
    </message>
    <message>
        <location filename="../core/io/placement.py"/>
        <source>{name} says that it is in {declared}, but CRS is set, so it is read as {chosen}, not reprojected.</source>
        <translation>{name}には{declared}と記録されていますが、CRSが設定されているため、再投影せずに{chosen}として読み込みます。</translation>
    </message>
    <message>
        <location filename="../core/io/placement.py"/>
        <source>Files whose heights are in {unit}: {count}.</source>
        <translation>高さの単位が{unit}のファイル：{count}個。</translation>
    </message>
    <message>
        <location filename="../core/io/placement.py"/>
        <source>The files name different vertical datums, and heights are not converted between them: {names}. Convert them to one, or set CRS to a compound CRS if they share one.</source>
        <translation>ファイルごとに鉛直基準が異なり、その間の高さの換算は行いません：{names}。1つに統一するか、実際は同じ基準であればCRSに複合CRSを設定してください。</translation>
    </message>
    <message>
        <location filename="../core/io/placement.py"/>
        <source>The coordinates of {name} look like degrees. If they are, set CRS, such as EPSG:4326.</source>
        <translation>{name}の座標は度単位のようです。その場合は、CRSにEPSG:4326などを設定してください。</translation>
    </message>
    <message>
        <location filename="../core/io/placement.py"/>
        <source>{name} lies outside the area that its CRS is meant for. If the CRS is wrong, set CRS.</source>
        <translation>{name}は、そのCRSの適用範囲の外にあります。CRSが誤っている場合は、正しいCRSを設定してください。</translation>
    </message>
    <message>
        <location filename="../core/io/ply_cloud.py"/>
        <source>{name} is a mesh. Only its corners are read, and flat roofs may have too few. Sample points on it first, or use the cloud that it was made from.</source>
        <translation>{name}はメッシュです。頂点だけを読み込むため、陸屋根では点が足りないことがあります。先に面上の点をサンプリングするか、元の点群を使ってください。</translation>
    </message>
    <message>
        <location filename="../core/io/ply_cloud.py"/>
        <source>{name} holds its coordinates in single precision, which rounds them to {step:g} m. Export it again with double precision, or as LAZ.</source>
        <translation>{name}の座標は単精度のため、{step:g} m単位に丸められています。倍精度またはLAZで書き出し直してください。</translation>
    </message>
    <message>
        <location filename="../core/io/ply_cloud.py"/>
        <source>some of its coordinates are not usable numbers</source>
        <translation>座標の一部が有効な数値ではありません</translation>
    </message>
    <message>
        <location filename="../core/io/ply_cloud.py"/>
        <source>Line {line} of {path} is not the {width} numbers that its header describes: “{text}”. Export it again.</source>
        <translation>{path}の{line}行目は、ヘッダに記載された{width}個の数値ではありません：「{text}」。書き出し直してください。</translation>
    </message>
    <message>
        <location filename="../core/io/ply_header.py"/>
        <source>{path} has lists among or before its vertices. Export it as LAZ.</source>
        <translation>{path}には、頂点の中または前にリストがあります。LAZで書き出してください。</translation>
    </message>
    <message>
        <location filename="../core/io/ply_header.py"/>
        <source>its PLY header cannot be understood</source>
        <translation>PLYヘッダを解釈できません</translation>
    </message>
    <message>
        <location filename="../core/io/ply_header.py"/>
        <source>its vertices have no x, y and z</source>
        <translation>頂点にx、y、zがありません</translation>
    </message>
    <message>
        <location filename="../core/io/ply_header.py"/>
        <source>{path} is not a PLY file: it does not begin with “ply”.</source>
        <translation>{path}はPLYファイルではありません。「ply」で始まっていません。</translation>
    </message>
    <message>
        <location filename="../core/io/ply_header.py"/>
        <source>its PLY header has no end</source>
        <translation>PLYヘッダに終わりがありません</translation>
    </message>
    <message>
        <location filename="../core/io/raster_file.py"/>
        <source>{path} cannot be placed in the survey's CRS. Check its own.</source>
        <translation>{path}を計測データのCRSに配置できません。このファイルのCRSを確認してください。</translation>
    </message>
    <message>
        <location filename="../core/io/raster_file.py"/>
        <source>{path} cannot be read as a raster: {cause}.</source>
        <translation>{path}をラスタとして読み込めません：{cause}。</translation>
    </message>
    <message>
        <location filename="../core/io/raster_file.py"/>
        <source>{path} holds several rasters or none. Choose one of its layers.</source>
        <translation>{path}には複数のラスタがあるか、ラスタが1つもありません。その中のレイヤを1つ選択してください。</translation>
    </message>
    <message>
        <location filename="../core/io/raster_file.py"/>
        <source>width or height</source>
        <translation>幅または高さ</translation>
    </message>
    <message>
        <location filename="../core/io/raster_file.py"/>
        <source>{path} has no position on the map. Georeference it, or add its world file.</source>
        <translation>{path}には位置情報がありません。ジオリファレンスするか、ワールドファイルを追加してください。</translation>
    </message>
    <message>
        <location filename="../core/io/raster_file.py"/>
        <source>{name} has no CRS, so it is taken to be in that of the survey.</source>
        <translation>{name}にはCRSがないため、計測データと同じCRSとみなします。</translation>
    </message>
    <message>
        <location filename="../core/io/raster_file.py"/>
        <source>{name} is reprojected from {crs}.</source>
        <translation>{name}を{crs}から再投影します。</translation>
    </message>
    <message>
        <location filename="../core/io/raster_file.py"/>
        <source>{name} is in degrees, and the survey has no CRS to match it to. Set CRS.</source>
        <translation>{name}は度単位ですが、計測データにCRSがないため、位置を合わせられません。CRSを設定してください。</translation>
    </message>
    <message>
        <location filename="../core/io/raster_file.py"/>
        <source>The survey has no CRS, so its coordinates are taken to match those of {name}.</source>
        <translation>計測データにはCRSがないため、その座標は{name}と同じ座標系とみなします。</translation>
    </message>
    <message>
        <location filename="../core/io/raster_warnings.py"/>
        <source>{name} does not overlap {other}. Check that both cover the same place, and their CRS.</source>
        <translation>{name}は{other}と重なっていません。両方が同じ場所のデータかどうかと、それぞれのCRSを確認してください。</translation>
    </message>
    <message>
        <location filename="../core/io/raster_warnings.py"/>
        <source>{name} is nowhere lower than {height:.0f} m, so it may hold heights above the sea. If so, subtract the terrain first, with “Height above ground (nDSM)”.</source>
        <translation>{name}には{height:.0f} mより低い場所がないため、値が標高である可能性があります。その場合は、先に「地上高（nDSM）」で地形を差し引いてください。</translation>
    </message>
    <message>
        <location filename="../core/io/rasters.py"/>
        <source>{name} has heights of over 9,000 m. If they are centimetres or millimetres, convert them to metres with the raster calculator.</source>
        <translation>{name}には9,000 mを超える高さがあります。センチメートルやミリメートル単位の場合は、ラスタ計算機でメートルに変換してください。</translation>
    </message>
    <message>
        <location filename="../core/io/rasters.py"/>
        <source>{path} would be {width} by {height} cells, which is past the limit. Use larger cells or a smaller extent.</source>
        <translation>{path}は{width}×{height}セルになり、上限を超えます。セルを大きくするか、範囲を狭くしてください。</translation>
    </message>
    <message>
        <location filename="../core/io/remote/client.py"/>
        <source>{address} is shorter than its own index says, and so is damaged.</source>
        <translation>{address}は自身のインデックスが示すより短く、破損しています。</translation>
    </message>
    <message>
        <location filename="../core/io/remote/client.py"/>
        <source>{address} cannot be fetched: {cause}. Check the connection and any proxy. Running again goes on from what has arrived.</source>
        <translation>{address}を取得できません：{cause}。接続とプロキシを確認してください。再実行すると取得済みの部分から続行します。</translation>
    </message>
    <message>
        <location filename="../core/io/remote/client.py"/>
        <source>the answer was cut short</source>
        <translation>応答が途中で切れました</translation>
    </message>
    <message>
        <location filename="../core/io/remote/client.py"/>
        <source>{address} cannot be trusted: {cause}</source>
        <translation>{address}は信頼できません：{cause}</translation>
    </message>
    <message>
        <location filename="../core/io/remote/client.py"/>
        <source>{address} is not a usable address.</source>
        <translation>{address}は使用できないアドレスです。</translation>
    </message>
    <message>
        <location filename="../core/io/remote/client.py"/>
        <source>The run was cancelled.</source>
        <translation>処理はキャンセルされました。</translation>
    </message>
    <message>
        <location filename="../core/io/remote/client.py"/>
        <source>{index} lists {address}, which is not on the web, and is not read.</source>
        <translation>{index}に記載の{address}はウェブ上にないため、読み込みません。</translation>
    </message>
    <message>
        <location filename="../core/io/remote/client.py"/>
        <source>{address} changed on the server while it was being fetched. Run again.</source>
        <translation>{address}は取得中にサーバー上で変更されました。再実行してください。</translation>
    </message>
    <message>
        <location filename="../core/io/remote/client.py"/>
        <source>The server of {address} does not answer range requests, so no part of it can be read. Download the file.</source>
        <translation>{address}のサーバーは範囲リクエストに応答しないため、一部だけを読み込めません。ファイルをダウンロードしてください。</translation>
    </message>
    <message>
        <location filename="../core/io/remote/client.py"/>
        <source>the server answers {status}</source>
        <translation>サーバーの応答は{status}です</translation>
    </message>
    <message>
        <location filename="../core/io/remote/client.py"/>
        <source>The server answers {status} for {address}. Check the address, and that it needs no login.</source>
        <translation>{address}に対するサーバーの応答は{status}です。アドレスと、ログインが不要であることを確認してください。</translation>
    </message>
    <message>
        <location filename="../core/io/remote/ept.py"/>
        <source>it is not an index of Entwine Point Tiles that can be read</source>
        <translation>読み込めるEntwine Point Tilesのインデックスではありません</translation>
    </message>
    <message>
        <location filename="../core/io/remote/ept.py"/>
        <source>number of nodes</source>
        <translation>ノード数</translation>
    </message>
    <message>
        <location filename="../core/io/remote/ept.py"/>
        <source>{address} is compressed with Zstandard. Install the Python package zstandard.</source>
        <translation>{address}はZstandardで圧縮されています。Pythonパッケージzstandardをインストールしてください。</translation>
    </message>
    <message>
        <location filename="../core/io/remote/fetch.py"/>
        <source>{address} has no points in the area asked for. Check its coordinates and its CRS.</source>
        <translation>{address}には指定範囲内の点がありません。範囲の座標とCRSを確認してください。</translation>
    </message>
    <message>
        <location filename="../core/io/remote/fetch.py"/>
        <source>All that is needed of {address} has been fetched before.</source>
        <translation>{address}の必要な部分はすべて取得済みです。</translation>
    </message>
    <message>
        <location filename="../core/io/remote/fetch.py"/>
        <source>{size:,.0f} MB of {address} would have to be fetched, and the disk cannot hold that. Set EXTENT or AREA.</source>
        <translation>{address}から{size:,.0f} MBを取得する必要がありますが、ディスクに収まりません。EXTENTまたはAREAを設定してください。</translation>
    </message>
    <message>
        <location filename="../core/io/remote/fetch.py"/>
        <source>Fetching about {size:,.1f} MB of {address}.</source>
        <translation>{address}から約{size:,.1f} MBを取得します。</translation>
    </message>
    <message>
        <location filename="../core/io/remote/fetch.py"/>
        <source>Another {size:,.1f} MB is left from an earlier run.</source>
        <translation>ほかに{size:,.1f} MBが以前の実行から残っています。</translation>
    </message>
    <message>
        <location filename="../core/io/remote/las.py"/>
        <source>{address} is not a COPC, LAS or LAZ file, an ept.json or a virtual point cloud.</source>
        <translation>{address}はCOPC、LAS、LAZのファイル、ept.json、仮想点群のいずれでもありません。</translation>
    </message>
    <message>
        <location filename="../core/io/remote/las.py"/>
        <source>its octree cannot be read</source>
        <translation>八分木を読み込めません</translation>
    </message>
    <message>
        <location filename="../core/io/stale_index.py"/>
        <source>QGIS will show {index} in place of the new {name}, as it takes that for its index. Rename one of the two.</source>
        <translation>QGISは{index}をインデックスとみなし、新しい{name}の代わりに表示します。どちらかの名前を変更してください。</translation>
    </message>
    <message>
        <location filename="../core/io/survey.py"/>
        <source>Skipped: {reason}</source>
        <translation>スキップしました：{reason}</translation>
    </message>
    <message>
        <location filename="../core/io/survey.py"/>
        <source>{name} holds no points.</source>
        <translation>{name}には点がありません。</translation>
    </message>
    <message>
        <location filename="../core/io/survey.py"/>
        <source>{path} has no attribute “{name}”. Choose one of: {names}.</source>
        <translation>{path}には属性「{name}」がありません。次の中から選択してください：{names}。</translation>
    </message>
    <message>
        <location filename="../core/io/survey.py"/>
        <source>None of the files in {path} can be read.</source>
        <translation>{path}内のどのファイルも読み込めません。</translation>
    </message>
    <message>
        <location filename="../core/io/survey.py"/>
        <source>some of its points are not on the Earth in its CRS</source>
        <translation>このCRSでは、一部の点が地球上の位置になりません</translation>
    </message>
    <message>
        <location filename="../core/io/survey.py"/>
        <source>Only some of the files have these attributes, so they are not used: {names}.</source>
        <translation>次の属性は一部のファイルにしかないため、使いません：{names}。</translation>
    </message>
    <message>
        <location filename="../core/io/survey_pair.py"/>
        <source>Earlier survey:</source>
        <translation>前の時期：</translation>
    </message>
    <message>
        <location filename="../core/io/survey_pair.py"/>
        <source>Later survey:</source>
        <translation>後の時期：</translation>
    </message>
    <message>
        <location filename="../core/io/survey_pair.py"/>
        <source>It names no CRS, so it is taken to share that of the other.</source>
        <translation>CRSがないため、もう一方と同じCRSとみなします。</translation>
    </message>
    <message>
        <location filename="../core/io/text.py"/>
        <source>{name} is not Unicode, so it is read as Western European. If it is not, save it as UTF-8.</source>
        <translation>{name}はUnicodeではないため、西ヨーロッパ言語の文字コードとして読み込みます。Shift-JISなど別の文字コードの場合は、UTF-8で保存し直してください。</translation>
    </message>
    <message>
        <location filename="../core/io/text.py"/>
        <source>Line {line} of {path} has a character that cannot be read. Save it as UTF-8.</source>
        <translation>{path}の{line}行目に、読み込めない文字があります。UTF-8で保存してください。</translation>
    </message>
    <message>
        <location filename="../core/io/text.py"/>
        <source>{path} is not a table of text: {cause}.</source>
        <translation>{path}はテキスト形式の表ではありません：{cause}。</translation>
    </message>
    <message>
        <location filename="../core/io/text.py"/>
        <source>line length</source>
        <translation>行の長さ</translation>
    </message>
    <message>
        <location filename="../core/io/text.py"/>
        <source>{path} is not a text file. Save it as CSV or plain text.</source>
        <translation>{path}はテキストファイルではありません。CSVまたはプレーンテキストで保存してください。</translation>
    </message>
    <message>
        <location filename="../core/io/text_cloud.py"/>
        <source>Where no header names the columns of a text file, the first three are x, y and z.</source>
        <translation>テキストファイルに列名のヘッダがない場合は、最初の3列をx、y、zとします。</translation>
    </message>
    <message>
        <location filename="../core/io/text_cloud.py"/>
        <source>The lines above line {line} are taken for a title.</source>
        <translation>{line}行目より前の行は、表題とみなします。</translation>
    </message>
    <message>
        <location filename="../core/io/text_cloud.py"/>
        <source>Longitude and latitude are taken to be WGS 84. Set CRS if they are not.</source>
        <translation>経度と緯度はWGS 84とみなします。異なる場合は、CRSを設定してください。</translation>
    </message>
    <message>
        <location filename="../core/io/text_cloud.py"/>
        <source>Line {line} of {path} is not a point like the lines above it: “{text}”. Correct or delete it.</source>
        <translation>{path}の{line}行目は、それより前の行と同じ形式の点ではありません：「{text}」。修正または削除してください。</translation>
    </message>
    <message>
        <location filename="../core/io/text_layout.py"/>
        <source>{path} is a raster, not a point cloud. Give it as a surface model.</source>
        <translation>{path}は点群ではなくラスタです。表層モデルとして指定してください。</translation>
    </message>
    <message>
        <location filename="../core/io/text_layout.py"/>
        <source>The header of {path} names no height. Call that column Z.</source>
        <translation>{path}のヘッダに高さの列名がありません。その列の名前をZにしてください。</translation>
    </message>
    <message>
        <location filename="../core/io/text_layout.py"/>
        <source>{path} has several columns called {name}. Rename all but one.</source>
        <translation>{path}には{name}という列が複数あります。1つを残して名前を変えてください。</translation>
    </message>
    <message>
        <location filename="../core/io/text_layout.py"/>
        <source>{path} is not a point cloud: no line holds an x, a y and a z.</source>
        <translation>{path}は点群ではありません。x、y、zを含む行がありません。</translation>
    </message>
    <message>
        <location filename="../core/io/text_layout.py"/>
        <source>It is not clear which numbers in line {line} of {path} are x, y and z. Add a header line that names every column and calls these X, Y and Z. A comma cannot be both separator and decimal mark.</source>
        <translation>{path}の{line}行目で、どの数値がx、y、zかを判断できません。すべての列名を記したヘッダ行を追加し、該当する列の名前をX、Y、Zにしてください。カンマを区切り文字と小数点の両方に使うことはできません。</translation>
    </message>
    <message>
        <location filename="../core/io/user_layers.py"/>
        <source>{layer} has no polygon to serve as the area.</source>
        <translation>{layer}には範囲として使えるポリゴンがありません。</translation>
    </message>
    <message>
        <location filename="../core/io/user_layers.py"/>
        <source>{layer} has no CRS, so its coordinates are taken as metres.</source>
        <translation>{layer}にはCRSがないため、座標をメートル単位とみなします。</translation>
    </message>
    <message>
        <location filename="../core/io/user_layers.py"/>
        <source>Either {layer} or the data that it is used with has no CRS, so both are taken to be in the same one.</source>
        <translation>{layer}か、併用するデータのどちらかにCRSがないため、両方を同じCRSとみなします。</translation>
    </message>
    <message>
        <location filename="../core/jit.py"/>
        <source>Compiling the fast routines. This happens once, and can take half a minute.</source>
        <translation>高速処理ルーチンをコンパイルしています。初回のみで、30秒ほどかかることがあります。</translation>
    </message>
    <message>
        <location filename="../core/published/decision_tree/chain.py"/>
        <source>There is no usable echo width, so the decision tree does without that condition.</source>
        <translation>有効なエコー幅がないため、決定木ではその条件を使いません。</translation>
    </message>
    <message>
        <location filename="../core/published/decision_tree/chain.py"/>
        <source>Echoes from open ground are {width:.3g} wide, which stands for the paper's 4 ns.</source>
        <translation>開けた地表面のエコー幅は{width:.3g}です。これを論文の4 nsに相当する値とします。</translation>
    </message>
    <message>
        <location filename="../core/published/decision_tree/feature_stages.py"/>
        <source>Echo ratio and roughness are measured within {radius:g} m.</source>
        <translation>エコー比と粗度は、半径{radius:g} m以内で測ります。</translation>
    </message>
    <message>
        <location filename="../core/published/dense_houses/chain.py"/>
        <source>Nothing of the size of a house stands above zero, so the scales mean nothing.</source>
        <translation>高さが0を超える家屋大のものがないため、求めたスケールには意味がありません。</translation>
    </message>
    <message>
        <location filename="../core/published/dense_houses/chain.py"/>
        <source>The spectrum peaks at the largest disc. Try a larger MAX_RADIUS.</source>
        <translation>スペクトルのピークが最大の円盤の位置にあります。MAX_RADIUSを大きくしてみてください。</translation>
    </message>
    <message>
        <location filename="../core/published/dense_houses/chain.py"/>
        <source>The scales of the houses run from {start:g} to {peak:g} m.</source>
        <translation>家屋のスケールは{start:g}～{peak:g} mです。</translation>
    </message>
    <message>
        <location filename="../core/published/dense_houses/chain.py"/>
        <source>START_SCALE must not be above PEAK_SCALE.</source>
        <translation>START_SCALEはPEAK_SCALE以下にしてください。</translation>
    </message>
    <message>
        <location filename="../core/published/dense_houses/report.py"/>
        <source>Radius of the disc (m)</source>
        <translation>円盤の半径（m）</translation>
    </message>
    <message>
        <location filename="../core/published/dense_houses/report.py"/>
        <source>Granulometry</source>
        <translation>グラニュロメトリ</translation>
    </message>
    <message>
        <location filename="../core/published/dense_houses/report.py"/>
        <source>Pattern spectrum</source>
        <translation>パターンスペクトル</translation>
    </message>
    <message>
        <location filename="../core/published/dense_houses/report.py"/>
        <source>Cumulative mean</source>
        <translation>累積平均</translation>
    </message>
    <message>
        <location filename="../core/published/dense_houses/report.py"/>
        <source>Start</source>
        <translation>開始</translation>
    </message>
    <message>
        <location filename="../core/published/dense_houses/report.py"/>
        <source>Peak</source>
        <translation>ピーク</translation>
    </message>
    <message>
        <location filename="../core/published/dense_houses/report.py"/>
        <source>Scales of the houses</source>
        <translation>家屋のスケール</translation>
    </message>
    <message>
        <location filename="../core/published/dense_houses/report.py"/>
        <source>Start scale</source>
        <translation>開始スケール</translation>
    </message>
    <message>
        <location filename="../core/published/dense_houses/report.py"/>
        <source>Peak scale</source>
        <translation>ピークスケール</translation>
    </message>
    <message>
        <location filename="../core/published/dense_houses/report.py"/>
        <source>The granulometry is the volume of all the tops that a disc does not fit in, and the pattern spectrum is its rise from one disc to the next. The range starts where the spectrum first climbs clear of its cumulative mean, and ends at its peak.</source>
        <translation>グラニュロメトリは円盤が収まらないすべての頂部の体積で、パターンスペクトルは円盤を1段階大きくしたときのその増加量です。範囲は、スペクトルが初めて累積平均を明確に上回る位置から始まり、ピークで終わります。</translation>
    </message>
    <message>
        <location filename="../core/published/dense_houses/report.py"/>
        <source>Values</source>
        <translation>値の一覧</translation>
    </message>
    <message>
        <location filename="../core/published/fusion/chain.py"/>
        <source>The tallest object leans by {shift:.1f} m in the image.</source>
        <translation>最も高い物体は、画像上で{shift:.1f} m倒れ込んでいます。</translation>
    </message>
    <message>
        <location filename="../core/published/fusion/chain.py"/>
        <source>{share:.0f} % of what stands above the ground is outside the image or hidden in it, and is left out.</source>
        <translation>地表面より高いものの{share:.0f} %は、画像の範囲外にあるか画像内で隠れているため、除外します。</translation>
    </message>
    <message>
        <location filename="../core/published/fusion/chain.py"/>
        <source>Trees and grass are sought where the index is above {value:.2f}.</source>
        <translation>指数が{value:.2f}を超える場所で、樹木と草地を探します。</translation>
    </message>
    <message>
        <location filename="../core/published/fusion/chain.py"/>
        <source>Too few points lie on sunlit vegetation to tell trees ({trees:.0f}) from grass ({grass:.0f}) by colour. The heights of nearby points decide if that option is on; otherwise all vegetation is called tree.</source>
        <translation>日なたの植生上の点が少なすぎるため、樹木（{trees:.0f}）と草地（{grass:.0f}）を色で判別できません。「近くの点も判定に使用」がオンの場合は点の高さで判別し、オフの場合はすべての植生を樹木とします。</translation>
    </message>
    <message>
        <location filename="../core/published/fusion/crown_chain.py"/>
        <source>Ellipses outside the canopy raster, which have no height: {count}.</source>
        <translation>樹冠高ラスタの範囲外のため、高さのない楕円：{count}個。</translation>
    </message>
    <message>
        <location filename="../core/published/fusion/crown_chain.py"/>
        <source>Features without an area, which get no ellipse: {count}.</source>
        <translation>面積がないため、楕円を作成しない地物：{count}個。</translation>
    </message>
    <message>
        <location filename="../core/report/accuracy.py"/>
        <source>Pairs</source>
        <translation>ペア数</translation>
    </message>
    <message>
        <location filename="../core/report/accuracy.py"/>
        <source>Overlap</source>
        <translation>重なり</translation>
    </message>
    <message>
        <location filename="../core/report/accuracy.py"/>
        <source>Outlines</source>
        <translation>輪郭</translation>
    </message>
    <message>
        <location filename="../core/report/accuracy.py"/>
        <source>Accuracy assessment</source>
        <translation>精度評価</translation>
    </message>
    <message>
        <location filename="../core/report/accuracy.py"/>
        <source>Measures</source>
        <translation>評価指標</translation>
    </message>
    <message>
        <location filename="../core/report/accuracy.py"/>
        <source>Measure</source>
        <translation>指標</translation>
    </message>
    <message>
        <location filename="../core/report/accuracy.py"/>
        <source>Value</source>
        <translation>値</translation>
    </message>
    <message>
        <location filename="../core/report/accuracy.py"/>
        <source>Meaning</source>
        <translation>意味</translation>
    </message>
    <message>
        <location filename="../core/report/accuracy.py"/>
        <source>How well the pairs agree</source>
        <translation>ペアの一致度</translation>
    </message>
    <message>
        <location filename="../core/report/accuracy.py"/>
        <source>Settings</source>
        <translation>設定</translation>
    </message>
    <message>
        <location filename="../core/report/accuracy.py"/>
        <source>Assumptions</source>
        <translation>仮定</translation>
    </message>
    <message>
        <location filename="../core/report/change.py"/>
        <source>What changed</source>
        <translation>変化の概要</translation>
    </message>
    <message>
        <location filename="../core/report/change.py"/>
        <source>The largest changes</source>
        <translation>大きな変化</translation>
    </message>
    <message>
        <location filename="../core/report/change.py"/>
        <source>No building or tree changed.</source>
        <translation>変化した建物や樹木はありません。</translation>
    </message>
    <message>
        <location filename="../core/report/change.py"/>
        <source>Totals</source>
        <translation>集計</translation>
    </message>
    <message>
        <location filename="../core/report/change.py"/>
        <source>Offset of the earlier survey</source>
        <translation>前の時期のずれ</translation>
    </message>
    <message>
        <location filename="../core/report/change.py"/>
        <source>East</source>
        <translation>東</translation>
    </message>
    <message>
        <location filename="../core/report/change.py"/>
        <source>North</source>
        <translation>北</translation>
    </message>
    <message>
        <location filename="../core/report/change.py"/>
        <source>Up</source>
        <translation>上</translation>
    </message>
    <message>
        <location filename="../core/report/change.py"/>
        <source>Area compared</source>
        <translation>比較した面積</translation>
    </message>
    <message>
        <location filename="../core/report/change.py"/>
        <source>Newly built</source>
        <translation>新築</translation>
    </message>
    <message>
        <location filename="../core/report/change.py"/>
        <source>Demolished</source>
        <translation>取り壊し</translation>
    </message>
    <message>
        <location filename="../core/report/change.py"/>
        <source>Trees removed</source>
        <translation>撤去された樹木</translation>
    </message>
    <message>
        <location filename="../core/report/change.py"/>
        <source>Canopy cover before</source>
        <translation>変化前の樹冠被覆率</translation>
    </message>
    <message>
        <location filename="../core/report/change.py"/>
        <source>Canopy cover after</source>
        <translation>変化後の樹冠被覆率</translation>
    </message>
    <message>
        <location filename="../core/report/change.py"/>
        <source>Position</source>
        <translation>位置</translation>
    </message>
    <message>
        <location filename="../core/report/delineation.py"/>
        <source>Layer</source>
        <translation>レイヤ</translation>
    </message>
    <message>
        <location filename="../core/report/delineation.py"/>
        <source>Greatest height (m)</source>
        <translation>最大の高さ（m）</translation>
    </message>
    <message>
        <location filename="../core/report/delineation.py"/>
        <source>Building heights</source>
        <translation>建物の高さ</translation>
    </message>
    <message>
        <location filename="../core/report/delineation.py"/>
        <source>Tree heights</source>
        <translation>樹高</translation>
    </message>
    <message>
        <location filename="../core/report/delineation.py"/>
        <source>Buildings and trees</source>
        <translation>建物と樹木</translation>
    </message>
    <message>
        <location filename="../core/report/delineation.py"/>
        <source>Nothing was found in this survey.</source>
        <translation>この計測データからは何も検出されませんでした。</translation>
    </message>
    <message>
        <location filename="../core/report/delineation.py"/>
        <source>Heights above ground</source>
        <translation>地上高</translation>
    </message>
    <message>
        <location filename="../core/report/delineation.py"/>
        <source>Nothing had to be assumed.</source>
        <translation>仮定を置く必要はありませんでした。</translation>
    </message>
    <message>
        <location filename="../core/report/delineation.py"/>
        <source>Area surveyed</source>
        <translation>計測面積</translation>
    </message>
    <message>
        <location filename="../core/report/delineation.py"/>
        <source>Built cover</source>
        <translation>建物被覆率</translation>
    </message>
    <message>
        <location filename="../core/report/delineation.py"/>
        <source>Canopy cover</source>
        <translation>樹冠被覆率</translation>
    </message>
    <message>
        <location filename="../core/report/inspection.py"/>
        <source>Point cloud inspection</source>
        <translation>点群の点検結果</translation>
    </message>
    <message>
        <location filename="../core/report/inspection.py"/>
        <source>What to expect</source>
        <translation>見込まれる結果</translation>
    </message>
    <message>
        <location filename="../core/report/inspection.py"/>
        <source>What Rooftree assumes</source>
        <translation>Rooftreeが置く仮定</translation>
    </message>
    <message>
        <location filename="../core/report/inspection.py"/>
        <source>Coverage</source>
        <translation>計測範囲</translation>
    </message>
    <message>
        <location filename="../core/report/inspection.py"/>
        <source>Distributions</source>
        <translation>分布</translation>
    </message>
    <message>
        <location filename="../core/report/inspection.py"/>
        <source>Returns</source>
        <translation>リターン</translation>
    </message>
    <message>
        <location filename="../core/report/inspection.py"/>
        <source>Coordinates</source>
        <translation>座標</translation>
    </message>
    <message>
        <location filename="../core/report/inspection.py"/>
        <source>Noise</source>
        <translation>ノイズ</translation>
    </message>
    <message>
        <location filename="../core/report/inspection.py"/>
        <source>Files</source>
        <translation>ファイル</translation>
    </message>
    <message>
        <location filename="../core/report/inspection.py"/>
        <source>Density</source>
        <translation>密度</translation>
    </message>
    <message>
        <location filename="../core/report/inspection.py"/>
        <source>Cells</source>
        <translation>セル数</translation>
    </message>
    <message>
        <location filename="../core/report/inspection.py"/>
        <source>Echo width (median {median:.3g})</source>
        <translation>エコー幅（中央値{median:.3g}）</translation>
    </message>
    <message>
        <location filename="../core/report/inspection.py"/>
        <source>Width, in the file's own unit</source>
        <translation>幅（ファイルの単位）</translation>
    </message>
    <message>
        <location filename="../core/report/inspection.py"/>
        <source>Share</source>
        <translation>割合</translation>
    </message>
    <message>
        <location filename="../core/report/inspection.py"/>
        <source>Last of its pulse</source>
        <translation>ラストリターン</translation>
    </message>
    <message>
        <location filename="../core/report/inspection.py"/>
        <source>One of several</source>
        <translation>複数リターンの1つ</translation>
    </message>
    <message>
        <location filename="../core/report/inspection.py"/>
        <source>Return</source>
        <translation>リターン</translation>
    </message>
    <message>
        <location filename="../core/report/inspection.py"/>
        <source>never classified</source>
        <translation>分類未実施</translation>
    </message>
    <message>
        <location filename="../core/report/inspection.py"/>
        <source>unclassified</source>
        <translation>未分類</translation>
    </message>
    <message>
        <location filename="../core/report/inspection.py"/>
        <source>ground</source>
        <translation>地表面</translation>
    </message>
    <message>
        <location filename="../core/report/inspection.py"/>
        <source>low vegetation</source>
        <translation>低植生</translation>
    </message>
    <message>
        <location filename="../core/report/inspection.py"/>
        <source>medium vegetation</source>
        <translation>中植生</translation>
    </message>
    <message>
        <location filename="../core/report/inspection.py"/>
        <source>high vegetation</source>
        <translation>高植生</translation>
    </message>
    <message>
        <location filename="../core/report/inspection.py"/>
        <source>building</source>
        <translation>建物</translation>
    </message>
    <message>
        <location filename="../core/report/inspection.py"/>
        <source>low noise</source>
        <translation>低ノイズ</translation>
    </message>
    <message>
        <location filename="../core/report/inspection.py"/>
        <source>key point</source>
        <translation>キーポイント</translation>
    </message>
    <message>
        <location filename="../core/report/inspection.py"/>
        <source>water</source>
        <translation>水域</translation>
    </message>
    <message>
        <location filename="../core/report/inspection.py"/>
        <source>rail</source>
        <translation>鉄道</translation>
    </message>
    <message>
        <location filename="../core/report/inspection.py"/>
        <source>road</source>
        <translation>道路</translation>
    </message>
    <message>
        <location filename="../core/report/inspection.py"/>
        <source>overlap</source>
        <translation>オーバーラップ</translation>
    </message>
    <message>
        <location filename="../core/report/inspection.py"/>
        <source>wire</source>
        <translation>電線</translation>
    </message>
    <message>
        <location filename="../core/report/inspection.py"/>
        <source>bridge</source>
        <translation>橋</translation>
    </message>
    <message>
        <location filename="../core/report/inspection.py"/>
        <source>high noise</source>
        <translation>高ノイズ</translation>
    </message>
    <message>
        <location filename="../core/report/inspection.py"/>
        <source>Withheld</source>
        <translation>保留（Withheld）</translation>
    </message>
    <message>
        <location filename="../core/report/inspection.py"/>
        <source>Labelled as noise</source>
        <translation>ノイズに分類済み</translation>
    </message>
    <message>
        <location filename="../core/report/inspection.py"/>
        <source>Strays, haze or cloud</source>
        <translation>孤立点、もや、雲</translation>
    </message>
    <message>
        <location filename="../core/report/inspection.py"/>
        <source>Duplicates</source>
        <translation>重複</translation>
    </message>
    <message>
        <location filename="../core/report/inspection.py"/>
        <source>Left out</source>
        <translation>除外した点</translation>
    </message>
    <message>
        <location filename="../core/report/inspection.py"/>
        <source>Far from the rest, or unreadable</source>
        <translation>他の点から遠い、または読み込み不可</translation>
    </message>
    <message>
        <location filename="../core/report/inspection.py"/>
        <source>CRS</source>
        <translation>CRS</translation>
    </message>
    <message>
        <location filename="../core/report/inspection.py"/>
        <source>none</source>
        <translation>なし</translation>
    </message>
    <message>
        <location filename="../core/report/inspection.py"/>
        <source>Unit of position</source>
        <translation>位置の単位</translation>
    </message>
    <message>
        <location filename="../core/report/inspection.py"/>
        <source>degrees</source>
        <translation>度</translation>
    </message>
    <message>
        <location filename="../core/report/inspection.py"/>
        <source>Unit of height</source>
        <translation>高さの単位</translation>
    </message>
    <message>
        <location filename="../core/report/inspection.py"/>
        <source>West to east</source>
        <translation>西端～東端</translation>
    </message>
    <message>
        <location filename="../core/report/inspection.py"/>
        <source>South to north</source>
        <translation>南端～北端</translation>
    </message>
    <message>
        <location filename="../core/report/inspection.py"/>
        <source>Heights (m)</source>
        <translation>高さ（m）</translation>
    </message>
    <message>
        <location filename="../core/report/inspection.py"/>
        <source>File</source>
        <translation>ファイル</translation>
    </message>
    <message>
        <location filename="../core/report/inspection.py"/>
        <source>Format</source>
        <translation>形式</translation>
    </message>
    <message>
        <location filename="../core/report/inspection.py"/>
        <source>CRS in the file</source>
        <translation>ファイル内のCRS</translation>
    </message>
    <message>
        <location filename="../core/report/inspection.py"/>
        <source>Extra attributes</source>
        <translation>追加属性</translation>
    </message>
    <message>
        <location filename="../core/report/inspection.py"/>
        <source>Further files: {count}.</source>
        <translation>その他のファイル：{count}個。</translation>
    </message>
    <message>
        <location filename="../core/report/inspection.py"/>
        <source>text</source>
        <translation>テキスト</translation>
    </message>
    <message>
        <location filename="../core/report/inspection.py"/>
        <source>LAS {version}, point format {number}</source>
        <translation>LAS {version}、ポイントフォーマット{number}</translation>
    </message>
    <message>
        <location filename="../core/report/page.py"/>
        <source>Made with Rooftree {version}.</source>
        <translation>Rooftree {version}で作成しました。</translation>
    </message>
    <message>
        <location filename="../core/report/page.py"/>
        <source>en-GB</source>
        <translation>ja</translation>
    </message>
    <message>
        <location filename="../core/report/subsidence.py"/>
        <source>Buildings in a zone</source>
        <translation>影響圏内の建物</translation>
    </message>
    <message>
        <location filename="../core/report/subsidence.py"/>
        <source>High or very high risk</source>
        <translation>リスクが高い、または非常に高い</translation>
    </message>
    <message>
        <location filename="../core/report/subsidence.py"/>
        <source>This is a screening, not a survey. It shows where to look first, and does not say that any building has moved or will move. Have a building and its trees inspected before acting on it: felling a tree on shrinkable soil can itself cause damage, by heave.</source>
        <translation>これはスクリーニングであり、現地調査ではありません。優先して調べるべき場所を示すもので、建物がすでに動いた、または今後動くことを示すものではありません。この結果に基づいて対処する前に、建物と周囲の樹木の点検を受けてください。収縮性のある土壌では、樹木の伐採そのものが地盤の隆起を招き、被害を生じることがあります。</translation>
    </message>
    <message>
        <location filename="../core/report/subsidence.py"/>
        <source>Subsidence screening</source>
        <translation>沈下スクリーニング</translation>
    </message>
    <message>
        <location filename="../core/report/subsidence.py"/>
        <source>Buildings in each class</source>
        <translation>リスク区分ごとの建物数</translation>
    </message>
    <message>
        <location filename="../core/report/subsidence.py"/>
        <source>Buildings most at risk</source>
        <translation>リスクが最も高い建物</translation>
    </message>
    <message>
        <location filename="../core/report/subsidence.py"/>
        <source>Trees to inspect first</source>
        <translation>優先して点検する樹木</translation>
    </message>
    <message>
        <location filename="../core/report/subsidence.py"/>
        <source>The rule</source>
        <translation>判定ルール</translation>
    </message>
    <message>
        <location filename="../core/report/subsidence.py"/>
        <source>Zones that reach a building</source>
        <translation>建物に及ぶ影響圏</translation>
    </message>
    <message>
        <location filename="../core/report/subsidence.py"/>
        <source>In zones</source>
        <translation>影響圏内の割合</translation>
    </message>
    <message>
        <location filename="../core/report/subsidence.py"/>
        <source>Distance (m)</source>
        <translation>距離（m）</translation>
    </message>
    <message>
        <location filename="../core/report/subsidence.py"/>
        <source>On the map</source>
        <translation>地図上の番号</translation>
    </message>
    <message>
        <location filename="../core/report/subsidence.py"/>
        <source>No building is at risk.</source>
        <translation>リスクのある建物はありません。</translation>
    </message>
    <message>
        <location filename="../core/report/subsidence.py"/>
        <source>unknown</source>
        <translation>不明</translation>
    </message>
    <message>
        <location filename="../core/report/subsidence.py"/>
        <source>Species</source>
        <translation>樹種</translation>
    </message>
    <message>
        <location filename="../core/shapes/repair.py"/>
        <source>{layer}: the polygons are too small to be in metres. Set the layer's true CRS.</source>
        <translation>{layer}：メートル単位としてはポリゴンが小さすぎます。レイヤに正しいCRSを設定してください。</translation>
    </message>
    <message>
        <location filename="../core/shapes/repair.py"/>
        <source>{layer}: invalid geometries repaired for measuring: {count}.</source>
        <translation>{layer}：計測のために修復した無効なジオメトリ：{count}個。</translation>
    </message>
    <message>
        <location filename="../core/shapes/repair.py"/>
        <source>{layer}: features with no geometry, which cannot be assessed: {count}.</source>
        <translation>{layer}：ジオメトリがないため評価できない地物：{count}個。</translation>
    </message>
    <message>
        <location filename="../core/stages/alignment.py"/>
        <source>The two surveys do not overlap. Check that both cover the same place, and their CRS.</source>
        <translation>2つの計測データが重なっていません。同じ場所を覆っているかどうかと、CRSを確認してください。</translation>
    </message>
    <message>
        <location filename="../core/stages/alignment.py"/>
        <source>The two surveys cannot be aligned: no shift of up to {distance:g} m makes their heights match. Check that both cover the same place, and their CRS and unit of height.</source>
        <translation>2つの計測データの位置を合わせられません。{distance:g} m以内のどのずれでも高さが一致しません。同じ場所を覆っているかどうかと、CRS、高さの単位を確認してください。</translation>
    </message>
    <message>
        <location filename="../core/stages/alignment.py"/>
        <source>The surveys share too little to be aligned across, so their positions are taken as they are.</source>
        <translation>共通する地物が少なく水平方向の位置合わせができないため、位置はそのまま使います。</translation>
    </message>
    <message>
        <location filename="../core/stages/alignment.py"/>
        <source>To match the later survey, the earlier one is moved {east:.2f} m east, {north:.2f} m north and {up:.2f} m up.</source>
        <translation>後の時期に合わせるため、前の時期を東へ{east:.2f} m、北へ{north:.2f} m、上へ{up:.2f} m移動します。</translation>
    </message>
    <message>
        <location filename="../core/stages/alignment.py"/>
        <source>The ground differs from place to place, so each survey's heights are taken above its own ground.</source>
        <translation>地表面の差が場所によって異なるため、それぞれの地表面からの高さで比較します。</translation>
    </message>
    <message>
        <location filename="../core/stages/blotches.py"/>
        <source>Floating patches, as image matching leaves on water, were left out: {area:.0f} m².</source>
        <translation>画像マッチングが水面に残すような、宙に浮いた断片を除外しました：{area:.0f} m²。</translation>
    </message>
    <message>
        <location filename="../core/stages/density_zones.py"/>
        <source>The density varies: {area:.1f} ha have about {pulses:.2g} pulses per square metre, and are classified apart from the rest. Sparse parts get rougher outlines and fewer small trees.</source>
        <translation>密度にむらがあります。{area:.1f} haは1平方メートルあたり約{pulses:.2g}パルスで、他とは別に分類します。疎な部分では輪郭が粗くなり、小さな樹木も少なくなります。</translation>
    </message>
    <message>
        <location filename="../core/stages/imagery.py"/>
        <source>{image} does not overlap {heights}. Check that both have the right CRS.</source>
        <translation>{image}は{heights}と重なっていません。両方のCRSが正しいかを確認してください。</translation>
    </message>
    <message>
        <location filename="../core/stages/imagery.py"/>
        <source>The index is {name}.</source>
        <translation>使用する指数は{name}です。</translation>
    </message>
    <message>
        <location filename="../core/stages/imagery.py"/>
        <source>A vegetation index above {value:.2f} is taken as vegetation.</source>
        <translation>植生指数が{value:.2f}を超える部分を植生とみなします。</translation>
    </message>
    <message>
        <location filename="../core/stages/imagery.py"/>
        <source>No part of the image is dark enough to be shadow.</source>
        <translation>画像には、影とみなせるほど暗い部分がありません。</translation>
    </message>
    <message>
        <location filename="../core/stages/noise.py"/>
        <source>Stray returns, haze or cloud were left out as noise: {count} points, or {share:.1f} % of all.</source>
        <translation>孤立点、もや、雲をノイズとして除外しました：{count}点（全体の{share:.1f} %）。</translation>
    </message>
    <message>
        <location filename="../core/stages/noise.py"/>
        <source>Points that look like wires, pylons or cranes were left out: {count}.</source>
        <translation>電線、鉄塔、クレーンとみられる点を除外しました：{count}点。</translation>
    </message>
    <message>
        <location filename="../core/subsidence/attributes.py"/>
        <source>These tree heights count as missing, as they are not numbers above 0 and up to {limit:g} m: {values}.</source>
        <translation>次の樹高は、0より大きく{limit:g} m以下の数値ではないため、欠損値として扱います：{values}。</translation>
    </message>
    <message>
        <location filename="../core/subsidence/attributes.py"/>
        <source>These building ages were ignored, as they are not years, dates or ages: {values}.</source>
        <translation>次の建築年は、年、日付、築年数のいずれでもないため、無視しました：{values}。</translation>
    </message>
    <message>
        <location filename="../core/subsidence/attributes.py"/>
        <source>These foundation depths were ignored, as they are not depths in metres: {values}.</source>
        <translation>次の基礎の深さは、メートル単位の深さではないため、無視しました：{values}。</translation>
    </message>
    <message>
        <location filename="../core/subsidence/exposure.py"/>
        <source>The building has no geometry</source>
        <translation>建物にジオメトリがありません</translation>
    </message>
    <message>
        <location filename="../core/subsidence/headings.py"/>
        <source>In {source}, the columns {columns} could each be "{heading}". Give that heading to the right one, and remove or rename the rest.</source>
        <translation>{source}では、列{columns}のどれもが「{heading}」に当たる可能性があります。正しい列にその見出しを付け、他は削除するか名前を変えてください。</translation>
    </message>
    <message>
        <location filename="../core/subsidence/risk.py"/>
        <source>None</source>
        <translation>なし</translation>
    </message>
    <message>
        <location filename="../core/subsidence/risk.py"/>
        <source>Very low</source>
        <translation>非常に低い</translation>
    </message>
    <message>
        <location filename="../core/subsidence/risk.py"/>
        <source>Low</source>
        <translation>低い</translation>
    </message>
    <message>
        <location filename="../core/subsidence/risk.py"/>
        <source>Medium</source>
        <translation>中程度</translation>
    </message>
    <message>
        <location filename="../core/subsidence/risk.py"/>
        <source>High</source>
        <translation>高い</translation>
    </message>
    <message>
        <location filename="../core/subsidence/risk.py"/>
        <source>Very high</source>
        <translation>非常に高い</translation>
    </message>
    <message>
        <location filename="../core/subsidence/risk.py"/>
        <source>Not assessed</source>
        <translation>未評価</translation>
    </message>
    <message>
        <location filename="../core/subsidence/risk.py"/>
        <source>Low; old or shallow</source>
        <translation>低い／古い建物または浅い基礎</translation>
    </message>
    <message>
        <location filename="../core/subsidence/risk.py"/>
        <source>Medium; old or shallow</source>
        <translation>中程度／古い建物または浅い基礎</translation>
    </message>
    <message>
        <location filename="../core/subsidence/risk.py"/>
        <source>High; old or shallow</source>
        <translation>高い／古い建物または浅い基礎</translation>
    </message>
    <message>
        <location filename="../core/subsidence/risk.py"/>
        <source>Soil; building</source>
        <translation>土壌の収縮性／建物</translation>
    </message>
    <message>
        <location filename="../core/subsidence/risk.py"/>
        <source>One zone</source>
        <translation>影響圏が1つ</translation>
    </message>
    <message>
        <location filename="../core/subsidence/risk.py"/>
        <source>Two or more zones</source>
        <translation>影響圏が2つ以上</translation>
    </message>
    <message>
        <location filename="../core/subsidence/risk.py"/>
        <source>A tree's zone reaches 1.25, 0.75 or 0.5 times its height from the stem, for high, moderate or low water demand (NHBC Standards, chapter 4.2). A building is in the zone if its nearest wall is.</source>
        <translation>樹木の影響圏は、水分要求度が高・中・低の場合に、それぞれ幹から樹高の1.25倍、0.75倍、0.5倍の距離まで及びます（NHBC Standards 第4.2章）。最も近い壁が影響圏内にあれば、その建物は影響圏内にあるとします。</translation>
    </message>
    <message>
        <location filename="../core/subsidence/risk.py"/>
        <source>A building in no zone is at no risk. For the others, the soil's shrinkage sets the risk, and unknown soil counts as high. Two or more zones raise it by one class, and so do shallow foundations or, where their depth is not known, age:</source>
        <translation>どの影響圏にも入らない建物は、リスクなしとします。それ以外の建物では、土壌の収縮性でリスクが決まり、不明な土壌は収縮性が高いものとして扱います。影響圏が2つ以上及ぶ場合は、リスクが1段階上がります。基礎が浅い場合（深さが不明なら建物が古い場合）も、1段階上がります。</translation>
    </message>
    <message>
        <location filename="../core/subsidence/risk.py"/>
        <source>No tree within reach</source>
        <translation>影響が及ぶ樹木なし</translation>
    </message>
    <message>
        <location filename="../core/subsidence/risk.py"/>
        <source>1 tree within reach</source>
        <translation>影響が及ぶ樹木1本</translation>
    </message>
    <message>
        <location filename="../core/subsidence/risk.py"/>
        <source>{count} trees within reach</source>
        <translation>影響が及ぶ樹木{count}本</translation>
    </message>
    <message>
        <location filename="../core/subsidence/risk.py"/>
        <source>soil does not shrink</source>
        <translation>収縮しない土壌</translation>
    </message>
    <message>
        <location filename="../core/subsidence/risk.py"/>
        <source>soil of low shrinkage</source>
        <translation>収縮性の低い土壌</translation>
    </message>
    <message>
        <location filename="../core/subsidence/risk.py"/>
        <source>soil of medium shrinkage</source>
        <translation>収縮性が中程度の土壌</translation>
    </message>
    <message>
        <location filename="../core/subsidence/risk.py"/>
        <source>soil of high shrinkage</source>
        <translation>収縮性の高い土壌</translation>
    </message>
    <message>
        <location filename="../core/subsidence/risk.py"/>
        <source>soil unknown, assumed of high shrinkage</source>
        <translation>土壌不明（収縮性が高いと仮定）</translation>
    </message>
    <message>
        <location filename="../core/subsidence/risk.py"/>
        <source>shallow foundations</source>
        <translation>浅い基礎</translation>
    </message>
    <message>
        <location filename="../core/subsidence/risk.py"/>
        <source>old building</source>
        <translation>古い建物</translation>
    </message>
    <message>
        <location filename="../core/subsidence/soil.py"/>
        <source>These soil values were not recognised and count as unknown: {values}. Use the GeoSure letters A to E, the words none, low, medium and high, or a plasticity index.</source>
        <translation>次の土壌の値は認識できないため、不明として扱います：{values}。GeoSureの記号A～E、英単語のnone、low、medium、high、または塑性指数を使ってください。</translation>
    </message>
    <message>
        <location filename="../core/subsidence/soil.py"/>
        <source>Every soil value is a number under 10, which as a plasticity index means that no soil shrinks. If they are class codes or fractions, convert them first.</source>
        <translation>土壌の値がすべて10未満の数値です。塑性指数として読むと、どの土壌も収縮しないことになります。区分コードや小数で表した比率の場合は、先に変換してください。</translation>
    </message>
    <message>
        <location filename="../core/subsidence/species_table.py"/>
        <source>{source} lists "{name}" twice, with different values.</source>
        <translation>{source}に「{name}」が異なる値で2回記載されています。</translation>
    </message>
    <message>
        <location filename="../core/subsidence/species_table.py"/>
        <source>No species were found in {source}. It needs the headings "species" and "demand", and may have "height", with a row for each species below them.</source>
        <translation>{source}に樹種が見つかりません。見出し「species」と「demand」（任意で「height」）を置き、その下に樹種を1行ずつ記載してください。</translation>
    </message>
    <message>
        <location filename="../core/subsidence/species_table.py"/>
        <source>Its headings are {columns}.</source>
        <translation>見出しは{columns}です。</translation>
    </message>
    <message>
        <location filename="../core/subsidence/species_table.py"/>
        <source>No mature heights are read from {source}. If they are in {columns}, head that column "mature height".</source>
        <translation>{source}から成木樹高を読み込めません。{columns}にある場合は、その列の見出しを「mature height」にしてください。</translation>
    </message>
    <message>
        <location filename="../core/subsidence/species_table.py"/>
        <source>{source}, line {line} ({row}): {problem}</source>
        <translation>{source}の{line}行目（{row}）：{problem}</translation>
    </message>
    <message>
        <location filename="../core/subsidence/species_table.py"/>
        <source>the species has no name.</source>
        <translation>樹種名がありません。</translation>
    </message>
    <message>
        <location filename="../core/subsidence/species_table.py"/>
        <source>the water demand must be high, moderate, low, or a factor such as 0.75.</source>
        <translation>水分要求度は、high、moderate、low、または0.75などの係数にしてください。</translation>
    </message>
    <message>
        <location filename="../core/subsidence/species_table.py"/>
        <source>the mature height must be empty, or a height in metres such as 18.</source>
        <translation>成木樹高は、空欄にするか、18のようなメートル単位の高さにしてください。</translation>
    </message>
    <message>
        <location filename="../core/subsidence/zones.py"/>
        <source>These species names were not recognised: {names}.</source>
        <translation>次の樹種名は認識できませんでした：{names}。</translation>
    </message>
    <message>
        <location filename="../core/subsidence/zones.py"/>
        <source>These species names were matched in part, such as by genus: {names}.</source>
        <translation>次の樹種名は、属名などで部分的に照合しました：{names}。</translation>
    </message>
    <message>
        <location filename="../core/subsidence/zones.py"/>
        <source>Points of the species register joined to a tree within {distance:g} m: {count} of {total}. The other points get no zone.</source>
        <translation>{distance:g} m以内の樹木に対応付けた樹木台帳のポイント：{total}点中{count}点。それ以外のポイントには影響圏を設定しません。</translation>
    </message>
    <message>
        <location filename="../core/table.py"/>
        <source>There is no column {name}, only: {names}.</source>
        <translation>列{name}はありません。ある列：{names}。</translation>
    </message>
    <message>
        <location filename="../core/table.py"/>
        <source>This needs geopandas. Run: {command}</source>
        <translation>これにはgeopandasが必要です。次を実行してください：{command}</translation>
    </message>
    <message>
        <location filename="../core/tiling/cluster.py"/>
        <source>SCHEDULER needs Dask: install the Python package 'distributed', or leave SCHEDULER empty.</source>
        <translation>SCHEDULERを使うにはDaskが必要です。Pythonパッケージ「distributed」をインストールするか、SCHEDULERを空欄にしてください。</translation>
    </message>
    <message>
        <location filename="../core/tiling/cluster.py"/>
        <source>Cannot reach a Dask scheduler at {address}: {cause}</source>
        <translation>{address}のDaskスケジューラに接続できません：{cause}</translation>
    </message>
    <message>
        <location filename="../core/tiling/cluster.py"/>
        <source>The Dask worker {worker} cannot read {path}. All workers need the inputs under the same paths.</source>
        <translation>Daskワーカー{worker}は{path}を読み込めません。すべてのワーカーから、同じパスで入力にアクセスできる必要があります。</translation>
    </message>
    <message>
        <location filename="../core/tiling/cluster.py"/>
        <source>Dask workers keep dying on one tile. Give them more memory, or choose a smaller TILE_SIZE.</source>
        <translation>特定のタイルで、Daskワーカーが異常終了を繰り返しています。ワーカーのメモリを増やすか、TILE_SIZEを小さくしてください。</translation>
    </message>
    <message>
        <location filename="../core/tiling/cluster.py"/>
        <source>The Dask cluster at {address} failed: {cause}</source>
        <translation>{address}のDaskクラスタでエラーが発生しました：{cause}</translation>
    </message>
    <message>
        <location filename="../core/tiling/cluster.py"/>
        <source>The Dask scheduler at {address} has no workers.</source>
        <translation>{address}のDaskスケジューラにワーカーがありません。</translation>
    </message>
    <message>
        <location filename="../core/tiling/cluster.py"/>
        <source>Rooftree is not installed on the Dask node {node}. Install Rooftree {wanted} there.</source>
        <translation>Daskノード{node}にRooftreeがインストールされていません。そのノードにRooftree {wanted}をインストールしてください。</translation>
    </message>
    <message>
        <location filename="../core/tiling/cluster.py"/>
        <source>The Dask node {node} has Rooftree {version}, and this is {wanted}. Install the same on both.</source>
        <translation>Daskノード{node}のRooftreeは{version}ですが、こちらは{wanted}です。両方に同じバージョンをインストールしてください。</translation>
    </message>
    <message>
        <location filename="../core/tiling/cluster.py"/>
        <source>The Dask worker {worker} cannot write to {folder}. Set WORK_FOLDER to storage that every worker sees under the same path.</source>
        <translation>Daskワーカー{worker}は{folder}に書き込めません。すべてのワーカーから同じパスでアクセスできるストレージを、WORK_FOLDERに設定してください。</translation>
    </message>
    <message>
        <location filename="../core/tiling/cluster_watch.py"/>
        <source>The connection to the Dask scheduler at {address} was lost. Check that it is running.</source>
        <translation>{address}のDaskスケジューラとの接続が切れました。稼働しているか確認してください。</translation>
    </message>
    <message>
        <location filename="../core/tiling/cluster_watch.py"/>
        <source>A Dask worker has joined, and the run goes on.</source>
        <translation>Daskワーカーが加わったため、処理を続けます。</translation>
    </message>
    <message>
        <location filename="../core/tiling/cluster_watch.py"/>
        <source>The Dask scheduler at {address} has lost its last worker. Waiting {seconds:g} s for one to join.</source>
        <translation>{address}のDaskスケジューラから最後のワーカーがいなくなりました。新しいワーカーを{seconds:g}秒待ちます。</translation>
    </message>
    <message>
        <location filename="../core/tiling/cluster_watch.py"/>
        <source>The Dask scheduler at {address} has had no workers for {seconds:g} s. Start some; if they ran out of memory, give them more.</source>
        <translation>{address}のDaskスケジューラには{seconds:g}秒間ワーカーがありません。ワーカーを起動してください。メモリ不足で停止した場合は、メモリを増やしてください。</translation>
    </message>
    <message>
        <location filename="../core/tiling/cluster_watch.py"/>
        <source>Then repeat the run. If it had a WORK_FOLDER, give the same one to resume from the finished tiles.</source>
        <translation>その後、もう一度実行してください。WORK_FOLDERを使っていた場合は、同じものを指定すると完了済みのタイルから再開します。</translation>
    </message>
    <message>
        <location filename="../core/tiling/engine.py"/>
        <source>AREA lies outside the data. Check the CRS of both.</source>
        <translation>AREAがデータの外にあります。両方のCRSを確認してください。</translation>
    </message>
    <message>
        <location filename="../core/tiling/engine.py"/>
        <source>EXTENT lies outside the data. Check its coordinates and its CRS.</source>
        <translation>EXTENTがデータの範囲外です。座標とCRSを確認してください。</translation>
    </message>
    <message>
        <location filename="../core/tiling/footprints.py"/>
        <source>No footprint lies on the survey. Check the CRS of both.</source>
        <translation>計測データの範囲内に建物外形がありません。両方のCRSを確認してください。</translation>
    </message>
    <message>
        <location filename="../core/tiling/footprints.py"/>
        <source>A footprint is over {side} m across. Split multipart features first.</source>
        <translation>幅が{side} mを超える建物外形があります。先にマルチパートの地物を分割してください。</translation>
    </message>
    <message>
        <location filename="../core/tiling/loading.py"/>
        <source>Parts that are denser than the cells can use are thinned to {density:.0f} points per square metre.</source>
        <translation>セルで利用できる以上に高密度な部分は、1 平方メートルあたり {density:.0f} 点に間引かれます。</translation>
    </message>
    <message>
        <location filename="../core/tiling/options.py"/>
        <source>TILE_SIZE must be at least {size:g} m.</source>
        <translation>TILE_SIZEは{size:g} m以上にしてください。</translation>
    </message>
    <message>
        <location filename="../core/tiling/options.py"/>
        <source>THREADS must be 0, for all cores, or more.</source>
        <translation>THREADSは0以上にしてください（0はすべてのコアを使用）。</translation>
    </message>
    <message>
        <location filename="../core/tiling/options.py"/>
        <source>EXTENT has no area: its minimum must lie west and south of its maximum.</source>
        <translation>EXTENTに面積がありません。最小座標は、最大座標より西かつ南にしてください。</translation>
    </message>
    <message>
        <location filename="../core/tiling/options.py"/>
        <source>AREA must be valid polygons that enclose something.</source>
        <translation>AREAは面積を持つ有効なポリゴンである必要があります。</translation>
    </message>
    <message>
        <location filename="../core/tiling/options.py"/>
        <source>AREA lies outside EXTENT. Set only one of them.</source>
        <translation>AREAがEXTENTの外にあります。どちらか一方だけを設定してください。</translation>
    </message>
    <message>
        <location filename="../core/tiling/options.py"/>
        <source>EXTENT must be four numbers: west, south, east and north.</source>
        <translation>EXTENTは、西、南、東、北の4つの数値にしてください。</translation>
    </message>
    <message>
        <location filename="../core/tiling/plan.py"/>
        <source>One tile would have {width} × {height} cells of {cell:g} m, which is too many to hold. Choose a larger cell size or a smaller tile size.</source>
        <translation>1つのタイルが{width}×{height}セル（セルサイズ{cell:g} m）になり、多すぎて保持できません。セルサイズを大きくするか、タイルサイズを小さくしてください。</translation>
    </message>
    <message>
        <location filename="../core/tiling/plan.py"/>
        <source>The job would have more than {count} tiles. Choose a larger cell size or tile size, or a smaller extent.</source>
        <translation>タイルの数が{count}を超えます。セルサイズかタイルサイズを大きくするか、範囲を狭くしてください。</translation>
    </message>
    <message>
        <location filename="../core/tiling/spill.py"/>
        <source>Skipped an unreadable file. {cause}</source>
        <translation>読み込めないファイルをスキップしました。{cause}</translation>
    </message>
    <message>
        <location filename="../core/tiling/spill.py"/>
        <source>Points that are nodata, withheld, or labelled as noise or wires, are left out: {count}.</source>
        <translation>nodataの点、保留（Withheld）の点、ノイズまたは電線に分類された点は除外します：{count}点。</translation>
    </message>
    <message>
        <location filename="../core/tiling/spill.py"/>
        <source>Stray points far from the survey were left out: {count}.</source>
        <translation>計測範囲から遠く離れた孤立点を除外しました：{count}点。</translation>
    </message>
    <message>
        <location filename="../core/tiling/workspace.py"/>
        <source>Cannot write work files in {folder}: {cause}. Free some space there, or choose another WORK_FOLDER.</source>
        <translation>{folder}に作業ファイルを書き込めません：{cause}。空き容量を増やすか、別のWORK_FOLDERを選択してください。</translation>
    </message>
    <message>
        <location filename="../core/tiling/workspace.py"/>
        <source>Resuming from the finished tiles in {folder}.</source>
        <translation>{folder}の処理済みタイルから再開します。</translation>
    </message>
    <message>
        <location filename="../core/tiling/workspace.py"/>
        <source>An earlier release began this work. What has changed since is done again.</source>
        <translation>この作業は以前のバージョンで開始されました。その後に変更された部分は再計算します。</translation>
    </message>
    <message>
        <location filename="../core/tiling/workspace.py"/>
        <source>The earlier work in {folder} had other inputs or settings. It is left alone, and this run starts afresh.</source>
        <translation>{folder}にある以前の作業は、入力または設定が異なります。以前の作業はそのまま残し、今回は最初から処理します。</translation>
    </message>
    <message>
        <location filename="../core/workflows/buildings.py"/>
        <source>Patches of roof of {area:g} m² or less, which are left out: {count}.</source>
        <translation>{area:g} m²以下のため除外した屋根のパッチ：{count}個。</translation>
    </message>
    <message>
        <location filename="../core/workflows/choices.py"/>
        <source>{name} is {value}, but must be one of: {names}.</source>
        <translation>{name}が{value}ですが、次のいずれかにしてください：{names}。</translation>
    </message>
    <message>
        <location filename="../core/workflows/choices.py"/>
        <source>{name} must be at least {least}.</source>
        <translation>{name}は{least}以上にしてください。</translation>
    </message>
    <message>
        <location filename="../core/workflows/choices.py"/>
        <source>{name} must be from {least} to {most}.</source>
        <translation>{name}は{least}から{most}の範囲にしてください。</translation>
    </message>
    <message>
        <location filename="../core/workflows/choices.py"/>
        <source>{name} must be a {kind}, and not {given}.</source>
        <translation>{name}には、{given}ではなく{kind}を指定してください。</translation>
    </message>
    <message>
        <location filename="../core/workflows/city.py"/>
        <source>Buildings whose roofs are too sparse, hidden or cut off to model, and are blocks: {count} of {total}.</source>
        <translation>屋根が疎、遮蔽、または途切れているため箱形にした建物：{total}棟中{count}棟。</translation>
    </message>
    <message>
        <location filename="../core/workflows/city.py"/>
        <source>{name} cannot name the input's CRS, which has no EPSG code. It has that CRS's coordinates.</source>
        <translation>入力のCRSにはEPSGコードがないため、{name}には記載できません。座標はそのCRSのものです。</translation>
    </message>
    <message>
        <location filename="../core/workflows/cover.py"/>
        <source>No point is classified as building (6) or as vegetation (3 to 5). Choose the trained classifier in place of the file's own classes.</source>
        <translation>建物（6）または植生（3～5）に分類された点がありません。「ファイルの既存クラス」の代わりに「学習済み分類器」を選択してください。</translation>
    </message>
    <message>
        <location filename="../core/workflows/cover.py"/>
        <source>No point is classified as building (6), so there are no buildings.</source>
        <translation>建物（6）に分類された点がないため、建物は出力されません。</translation>
    </message>
    <message>
        <location filename="../core/workflows/cover.py"/>
        <source>No point is classified as vegetation (3 to 5), so there is none.</source>
        <translation>植生（3～5）に分類された点がないため、植生は出力されません。</translation>
    </message>
    <message>
        <location filename="../core/workflows/cover.py"/>
        <source>The points have no usable return numbers, so they are classified by shape alone.</source>
        <translation>点群に有効なリターン番号がないため、形状だけで分類します。</translation>
    </message>
    <message>
        <location filename="../core/workflows/cover_doubt.py"/>
        <source>Image matching makes crowns as smooth as roofs, so trees may be mapped as buildings here, or merge with them. Give an orthoimage as IMAGE, and check the buildings of low confidence.</source>
        <translation>画像マッチングでは樹冠が屋根と同じくらい滑らかになるため、樹木が建物と判定されたり建物とつながったりすることがあります。オルソ画像をIMAGEに指定し、信頼度の低い建物を確認してください。</translation>
    </message>
    <message>
        <location filename="../core/workflows/cover_doubt.py"/>
        <source>This survey shows roofs poorly: about {share:.0f} % of the built area is in doubt. Check the buildings of low confidence, or teach Rooftree this kind of survey with “Train classifier”.</source>
        <translation>この測量データでは屋根が不明瞭で、建物面積の約{share:.0f} %が不確かです。信頼度の低い建物を確認するか、「分類器の学習」でこの種のデータを学習させてください。</translation>
    </message>
    <message>
        <location filename="../core/workflows/cover_evidence.py"/>
        <source>The image</source>
        <translation>画像</translation>
    </message>
    <message>
        <location filename="../core/workflows/cover_evidence.py"/>
        <source>The colour of the points</source>
        <translation>点群の色</translation>
    </message>
    <message>
        <location filename="../core/workflows/cover_evidence.py"/>
        <source>The echo width</source>
        <translation>エコー幅</translation>
    </message>
    <message>
        <location filename="../core/workflows/cover_evidence.py"/>
        <source>The pulse deviation</source>
        <translation>パルス波形の偏差</translation>
    </message>
    <message>
        <location filename="../core/workflows/cover_evidence.py"/>
        <source>{evidence} tells roof from foliage in {share:.0f} % of the cells that are beyond doubt, so it is used.</source>
        <translation>{evidence}は、判定が確実なセルの{share:.0f} %で屋根と枝葉を判別できるため、使用します。</translation>
    </message>
    <message>
        <location filename="../core/workflows/cover_evidence.py"/>
        <source>{evidence} does not tell roof from foliage here, so the classifier ignores it.</source>
        <translation>ここでは{evidence}で屋根と枝葉を判別できないため、分類器はこれを使いません。</translation>
    </message>
    <message>
        <location filename="../core/workflows/cover_training.py"/>
        <source>No point is classified as building (6) or as vegetation (3 to 5). Give a classified point cloud, or polygons of buildings or vegetation.</source>
        <translation>建物（6）または植生（3～5）に分類された点がありません。分類済みの点群か、建物または植生のポリゴンを指定してください。</translation>
    </message>
    <message>
        <location filename="../core/workflows/cover_training.py"/>
        <source>The buildings adjoin each other, so their party walls are learnt too.</source>
        <translation>建物が互いに接しているため、界壁も学習します。</translation>
    </message>
    <message>
        <location filename="../core/workflows/cover_training.py"/>
        <source>A classifier of Rooftree 1.0 cannot be trained further, so training starts from the built-in one.</source>
        <translation>Rooftree 1.0の分類器には追加学習できないため、内蔵の分類器から学習を始めます。</translation>
    </message>
    <message>
        <location filename="../core/workflows/cover_training.py"/>
        <source>Only {count} labelled cells stand above the ground, and training needs {least}. Check that the labels cover the survey, and their CRS.</source>
        <translation>地表面より高いラベル付きセルが{count}個しかありません。学習には{least}個必要です。ラベルが計測データの範囲にあるかどうかと、そのCRSを確認してください。</translation>
    </message>
    <message>
        <location filename="../core/workflows/delineate.py"/>
        <source>A surface model has no classes to trust. Choose another method.</source>
        <translation>表層モデルには、利用できる既存クラスがありません。別の手法を選択してください。</translation>
    </message>
    <message>
        <location filename="../core/workflows/delineate.py"/>
        <source>PARCELS and ADDRESSES serve to separate houses. Turn SEPARATE on, with a METHOD that separates.</source>
        <translation>PARCELSとADDRESSESは家屋の分割に使います。分割を行うMETHODを選び、SEPARATEをオンにしてください。</translation>
    </message>
    <message>
        <location filename="../core/workflows/delineate.py"/>
        <source>The surface model is mapped on cells of {cell:.3g} m.</source>
        <translation>表層モデルを{cell:.3g} mのセルで処理します。</translation>
    </message>
    <message>
        <location filename="../core/workflows/delineate.py"/>
        <source>The survey has {density:.3g} points per square metre, and is mapped on cells of {cell:g} m.</source>
        <translation>計測データの密度は1平方メートルあたり{density:.3g}点で、{cell:g} mのセルで処理します。</translation>
    </message>
    <message>
        <location filename="../core/workflows/delineate.py"/>
        <source>The data is coarser than Rooftree is made for. Expect only large buildings and woods to be right.</source>
        <translation>データが、Rooftreeの想定より粗くなっています。正しく抽出できるのは、大型建物と森林だけの見込みです。</translation>
    </message>
    <message>
        <location filename="../core/workflows/footprints.py"/>
        <source>Features that enclose no area, and are left without geometry: {count}.</source>
        <translation>面積がないため、ジオメトリなしとした地物：{count}個。</translation>
    </message>
    <message>
        <location filename="../core/workflows/footprints.py"/>
        <source>Outlines that could not be fitted, and were only simplified: {count}.</source>
        <translation>当てはめができず、簡素化だけを行った輪郭：{count}個。</translation>
    </message>
    <message>
        <location filename="../core/workflows/footprints.py"/>
        <source>Footprints with no roof in view, whose heights are left empty: {count}.</source>
        <translation>屋根が見えないため、高さを空欄にした建物外形：{count}個。</translation>
    </message>
    <message>
        <location filename="../core/workflows/footprints.py"/>
        <source>Features that enclose no area, and are left out: {count}.</source>
        <translation>面積がないため除外した地物：{count}個。</translation>
    </message>
    <message>
        <location filename="../core/workflows/forecast.py"/>
        <source>Expect roughly {time} with {threads} of a recent computer's cores, and {size:,.1f} GB of work files in {folder}.</source>
        <translation>最近のコンピュータの {threads} コアでおよそ {time}かかり、{folder} に {size:,.1f} GB の作業ファイルが作られる見込みです。</translation>
    </message>
    <message>
        <location filename="../core/workflows/forecast.py"/>
        <source>This run needs about {size:,.1f} GB of work files, and {folder} has room for {room:,.1f} GB. Choose a WORK_FOLDER on a larger disk, or map the survey in parts with EXTENT or AREA.</source>
        <translation>この実行には約 {size:,.1f} GB の作業ファイルが必要ですが、{folder} の空きは {room:,.1f} GB です。より大きなディスクの WORK_FOLDER を選ぶか、EXTENT または AREA で分割して処理してください。</translation>
    </message>
    <message>
        <location filename="../core/workflows/forecast.py"/>
        <source>{count} min</source>
        <translation>{count} 分</translation>
    </message>
    <message>
        <location filename="../core/workflows/forecast.py"/>
        <source>{count} h</source>
        <translation>{count} 時間</translation>
    </message>
    <message>
        <location filename="../core/workflows/greenness.py"/>
        <source>The colours of the points help to part crowns wherever they agree with the heights.</source>
        <translation>点群の色は、高さの情報と整合する場所で、樹冠の分割に利用します。</translation>
    </message>
    <message>
        <location filename="../core/workflows/products.py"/>
        <source>The cells are {cell:g} m wide.</source>
        <translation>セルサイズは{cell:g} mです。</translation>
    </message>
    <message>
        <location filename="../core/workflows/remeasuring.py"/>
        <source>Buildings without an id of their own were given one: {count}.</source>
        <translation>固有のidがなく、新たに付与した建物：{count}。</translation>
    </message>
    <message>
        <location filename="../core/workflows/results.py"/>
        <source>There is no layer {name}, only: {names}.</source>
        <translation>レイヤ{name}はありません。あるレイヤ：{names}。</translation>
    </message>
    <message>
        <location filename="../core/workflows/settings.py"/>
        <source>Decision tree (Hollaus and others)</source>
        <translation>決定木（Hollausら）</translation>
    </message>
    <message>
        <location filename="../core/workflows/settings.py"/>
        <source>The file's own classes</source>
        <translation>ファイルの既存クラス</translation>
    </message>
    <message>
        <location filename="../core/workflows/settings.py"/>
        <source>CLASSIFIER is used only by the trained classifier. Leave it out, or set METHOD to that one.</source>
        <translation>CLASSIFIERは学習済み分類器でのみ使います。指定を外すか、METHODを学習済み分類器にしてください。</translation>
    </message>
    <message>
        <location filename="../core/workflows/settings.py"/>
        <source>yes</source>
        <translation>はい</translation>
    </message>
    <message>
        <location filename="../core/workflows/settings.py"/>
        <source>no</source>
        <translation>いいえ</translation>
    </message>
    <message>
        <location filename="../core/workflows/site.py"/>
        <source>This needs a point cloud, and not a surface model.</source>
        <translation>この処理には表層モデルではなく点群が必要です。</translation>
    </message>
    <message>
        <location filename="../core/workflows/site.py"/>
        <source>The points are {spacing:.0f} m or more apart, which is too far to show buildings or trees, so the layers are empty. If the survey is denser than that, its CRS gives the wrong unit: set CRS.</source>
        <translation>点間隔が{spacing:.0f} m以上あり、建物や樹木を判別するには広すぎるため、レイヤは空になります。実際の計測データがこれより高密度の場合は、CRSの単位が誤っています。CRSを設定してください。</translation>
    </message>
    <message>
        <location filename="../core/workflows/subsidence.py"/>
        <source>The trees' CRS is in feet, but their heights are read as metres. If they are in feet, set "{setting}".</source>
        <translation>樹木のCRSはフィート単位ですが、樹高はメートルとして読み取ります。樹高がフィート単位の場合は「{setting}」を設定してください。</translation>
    </message>
    <message>
        <location filename="../core/workflows/subsidence.py"/>
        <source>No tree has a usable height or a known species. Set HEIGHT_FIELD to the field of their heights.</source>
        <translation>有効な樹高か既知の樹種を持つ樹木がありません。HEIGHT_FIELDに樹高のフィールドを設定してください。</translation>
    </message>
    <message>
        <location filename="../core/workflows/subsidence.py"/>
        <source>Trees of unknown species, taken as high water demand at their measured height: {count} of {total}.</source>
        <translation>樹種が不明なため、計測した樹高のまま水分要求度が高いとみなした樹木：{total}本中{count}本。</translation>
    </message>
    <message>
        <location filename="../core/workflows/subsidence.py"/>
        <source>Trees with no usable height, taken at their species' mature height: {count}.</source>
        <translation>有効な樹高がないため、その樹種の成木樹高とみなした樹木：{count}本。</translation>
    </message>
    <message>
        <location filename="../core/workflows/subsidence.py"/>
        <source>Trees with neither a usable height nor a known species, taken as {height:g} m tall: {count}.</source>
        <translation>有効な樹高がなく樹種も不明なため、樹高{height:g} mとみなした樹木：{count}本。</translation>
    </message>
    <message>
        <location filename="../core/workflows/subsidence.py"/>
        <source>A crown, or a tree drawn in several parts, is taken to have one stem at its centroid.</source>
        <translation>樹冠や、複数のパートで描かれた樹木は、重心に幹が1本あるとみなします。</translation>
    </message>
    <message>
        <location filename="../core/workflows/subsidence.py"/>
        <source>The buildings layer is empty, so there is nothing to assess.</source>
        <translation>建物レイヤが空のため、評価対象がありません。</translation>
    </message>
    <message>
        <location filename="../core/workflows/subsidence.py"/>
        <source>The trees layer is empty, so no building is within reach of a tree.</source>
        <translation>樹木レイヤが空のため、樹木の影響が及ぶ建物はありません。</translation>
    </message>
    <message>
        <location filename="../core/workflows/subsidence.py"/>
        <source>The buildings and the trees do not overlap. Check that both cover the same place, and their CRS.</source>
        <translation>建物と樹木の範囲が重なっていません。両方が同じ場所のデータかどうかと、それぞれのCRSを確認してください。</translation>
    </message>
    <message>
        <location filename="../core/workflows/subsidence.py"/>
        <source>There is no soil layer, so all soil is assumed to be of high shrinkage.</source>
        <translation>土壌レイヤがないため、すべての土壌の収縮性が高いと仮定します。</translation>
    </message>
    <message>
        <location filename="../core/workflows/subsidence.py"/>
        <source>The soil layer is empty or does not overlap the buildings. Check its extent and its CRS.</source>
        <translation>土壌レイヤが空か、建物と重なっていません。範囲とCRSを確認してください。</translation>
    </message>
    <message>
        <location filename="../core/workflows/subsidence.py"/>
        <source>Buildings wholly or partly on unknown soil, assumed to be of high shrinkage: {count}.</source>
        <translation>全体または一部が不明な土壌の上にあり、収縮性が高いと仮定した建物：{count}棟。</translation>
    </message>
    <message>
        <location filename="../core/workflows/subsidence.py"/>
        <source>Buildings of unknown age and foundation depth, whose risk was not raised: {count}.</source>
        <translation>建築年も基礎の深さも不明なため、リスクを引き上げなかった建物：{count}棟。</translation>
    </message>
    <message>
        <location filename="../core/workflows/terrain.py"/>
        <source>A surface model has no ground class. Choose another way of finding the ground.</source>
        <translation>表層モデルには地表面クラスがありません。地表面を抽出する別の方法を選択してください。</translation>
    </message>
    <message>
        <location filename="../core/workflows/terrain.py"/>
        <source>Walls are smeared, as by image matching, so steep banks may be mistaken for objects.</source>
        <translation>画像マッチングによるデータのように壁がなだらかになっているため、急な法面を物体と誤認することがあります。</translation>
    </message>
    <message>
        <location filename="../core/workflows/terrain.py"/>
        <source>No point has the ground class (2). Let Rooftree find the ground, or give a DTM.</source>
        <translation>地表面クラス（2）の点がありません。Rooftreeで地表面を抽出するか、DTMを指定してください。</translation>
    </message>
    <message>
        <location filename="../core/workflows/terrain.py"/>
        <source>The DTM has no heights under the survey. Check its CRS, or leave DTM empty.</source>
        <translation>計測データの範囲にDTMの高さがありません。そのCRSを確認するか、DTMを空欄にしてください。</translation>
    </message>
    <message>
        <location filename="../core/workflows/terrain.py"/>
        <source>The DTM or ground class covers {share:.1f} % of the survey. Under the rest, the ground was worked out.</source>
        <translation>DTMまたは地表面クラスは、計測範囲の{share:.1f} %を覆っています。残りの範囲では、地表面を推定しました。</translation>
    </message>
    <message>
        <location filename="../core/workflows/terrain.py"/>
        <source>The DTM lies far from the lowest heights of the survey. Check that both have the same datum and unit.</source>
        <translation>DTMが、計測データの最も低い高さから大きく離れています。両方の高さの基準と単位が同じかを確認してください。</translation>
    </message>
    <message>
        <location filename="../core/workflows/trees.py"/>
        <source>Some trees come out over {height} m tall. The raster should hold heights above the ground, not elevations: subtract the terrain model first.</source>
        <translation>樹高が{height} mを超える樹木があります。ラスタの値は、標高ではなく地上高である必要があります。先に地形モデルを差し引いてください。</translation>
    </message>
    <message>
        <location filename="../core/workflows/waveforms.py"/>
        <source>Points with a fitted echo: {measured} of {count}.</source>
        <translation>エコーを当てはめた点：{count}点中{measured}点。</translation>
    </message>
    <message>
        <location filename="../core/workflows/waveforms.py"/>
        <source>The widths differ from the scanner's own by a median of {difference} ns.</source>
        <translation>スキャナが記録したエコー幅との差は、中央値で{difference} nsです。</translation>
    </message>
    <message>
        <location filename="../plugin.py"/>
        <source>A convenience of the desktop is left out, as this QGIS lacks what it needs: {cause}</source>
        <translation>このQGISには必要な機能がないため、デスクトップの補助機能を一つ省きます：{cause}</translation>
    </message>
    <message>
        <location filename="../plugin.py"/>
        <source>Rooftree needs Python 3.10 or later, and this QGIS has {version}. Install a current QGIS.</source>
        <translation>RooftreeにはPython 3.10以降が必要ですが、このQGISのPythonは{version}です。最新のQGISをインストールしてください。</translation>
    </message>
</context>
</TS>

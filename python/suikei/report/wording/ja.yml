locale: ja-JP
space: ""
separator: " ｜ "
compact_from: 100000
title: 将来人口レポート
no_script: このレポートを表示するには、ブラウザの JavaScript を有効にしてください。
show_table: 数値を表で見る
period: 期間
drawn_from: "資料：{series}。"
method_line: "計算方法：{method}。"
basis: {title: 区分, observed: 実績, projected: 推計}

units:
  persons: "{value}人"
  period: "{from}～{to}年"
  period_tick: "{from}\n～{to}"
  range: "{low}～{high}"
  age: "{from}～{to}歳"
  open_age: "{from}歳以上"

toolbar:
  search: 地域名・コードで検索
  all_tables: すべての表を開く
  print: 印刷
  more: ほか{count}件。文字を足すと絞り込めます。
  no_match: このレポートに該当する地域はありません。

demo:
  label: 模擬データ
  simulated: このページの地域と数値は、デモ用の模擬データです。実在の地域のものではありません。
  real: デモ用のデータです。人口と変化率はTakei and Yoshimura（2021）の掲載値で、人口は男女同数と仮定しています。
  all: 上田市と武石地域はTakei and Yoshimura（2021）の掲載値、その他の地域はすべて模擬データです。

answer:
  title: "{name}の将来人口"
  place: "{name}（{code}）"
  series: "資料：{series}"
  base_date: "基準日：{date}"
  method: "推計方法：{method}"
  choose_series: 資料を切り替える
  falls: "{name}の人口は、{base_year}年の{base}人から、{year}年には{population}人へ、{change}減少する見込みです。"
  rises: "{name}の人口は、{base_year}年の{base}人から、{year}年には{population}人へ、{change}増加する見込みです。"
  holds: "{name}の人口は、{base_year}年の{base}人に対して{year}年は{population}人と、ほぼ横ばいの見込みです。"
  interval: 過去の推計誤差からみた幅（80%予測区間）は、{lower}～{upper}人です。
  small: 人口が少なく、数世帯の転出入でも結果が変わるため、幅をもって捉える必要があります。
  beside_official: "{series}では、{year}年に{population}人です。"
  same_date: このレポートの推計では、同じ時点で{population}人です。
  official: これは公的推計の値をそのまま示したものです。
  share: 65歳以上の割合（高齢化率）は、{base_share}から{share}になる見込みです。
  peak:
    ahead: 死亡数は{period}に最も多くなり、年平均で{deaths}人と見込まれます。
    last: 死亡数は、推計の最終期間である{period}が最も多く、年平均で{deaths}人と見込まれます。
    past: 今後の死亡数は、直近の{period}（年平均{deaths}人）を上回らない見込みです。
    past_estimated: 今後の死亡数は、直近の{period}（推定で年平均{deaths}人）を上回らない見込みです。
  count_only: "{name}の人口は、{base_year}年時点で{base}人です。この資料では将来人口を推計できていません。"
  share_only: 65歳以上の割合（高齢化率）は{base_share}です。
  empty: この資料では、{base_year}年時点の{name}の人口は0人です。
  nothing: この地域の人口データはありません。
  no_areas: 人口データのある地域がありません。人口のファイルを指定して suikei build を実行してください。
  summed: "{name}の値は、域内のデータがある{count}地域の合計です。データのない地域は含みません。"
  brief: ファイルを軽くするため、この地域は概要のみ載せています。詳しいレポートは suikei report --area {code} で作成できます。
  tiles:
    base: "{base_year}年の人口"
    population: "{year}年の人口（推計）"
    change: "{base_year}～{year}年の増減率"
    share: "{year}年の高齢化率（推計）"

population:
  title: 人口の推移と見通し
  needs: 男女・年齢別の人口
  axis: 人口（人）
  observed: 実績
  projected: 基本推計
  interval: 80%予測区間
  interval_column: "80%予測区間\n（人）"
  date: 時点
  total: "総人口\n（人）"
  children: "0～14歳\n（人）"
  working: "15～64歳\n（人）"
  elderly: "65歳以上\n（人）"
  share: "高齢化率\n（%）"
  variants: シナリオ別・推計方法別の総人口（人）
  official: 公的推計（人）
  ours: 基本推計（人）
  gap: 差（%）
  interpolated: 基本推計は、公的推計の時点に合わせて補間した値です。
  interval_note: 80%予測区間は、実際の人口が10回のうち8回は収まると見込まれる範囲です。
  interval_sources:
    backtests: この資料で過去に生じた推計誤差から求めています。
    extrapolated: 検証できた期間より先は、短い期間の誤差を引き延ばして求めています。
    default_table: この資料では検証例が少ないため、人口規模別の標準値を用いています。
  scenario_note: シナリオは「もしそうなれば」という試算で、予測ではありません。
  scenario_key: "{name}：{year}年 {population}人"
  assumptions:
    ueda_plan: 「出生率回復・転出抑制」は、出生率が2040年に1.80、2050年に2.07となり、65歳未満の転出超過が4分の1に縮む場合です（上田市の想定にならったもの）。
  official_note: 公的推計は、もとにする統計や基準日が異なるため、出発点から差が生じることがあります。
  rounding_note: 四捨五入のため、内訳の合計が総数と一致しないことがあります。

pyramid:
  title: 人口ピラミッド
  needs: 男女・年齢別の人口
  year: 表示する年
  earlier: ◀ 前へ
  later: 次へ ▶
  frame: "{date}（{basis}）"
  outline: "{year}年の人口"
  axis: 人口（人）
  age_axis: 年齢（歳）
  open_group: 最上段は{age}の合計です。
  age: 年齢
  column: "{sex}（人）"

ratios:
  title: 年齢別のコーホート変化率
  needs: 5年離れた2時点の人口
  lead: 同じ世代の人口が5年間で何倍になるかを示します（推計の最初の5年間）。1を下回る年齢では転出や死亡で人口が減り、1を上回る年齢では転入で増えます。
  axis: 変化率（倍）
  age_axis: 5年後の年齢

elderly:
  title: 高齢者人口が増減する要因
  needs: 5年離れた2時点の人口（高齢層の年齢区分があるもの）
  lead: "{age}歳以上の人口の増減を要因に分けました。0より上は増やす要因、下は減らす要因で、折れ線がその合計です。"
  axis: 期首の総人口に対する割合（%）
  from_here: 推計 →
  net_persons: "増減数\n（人）"
  factors:
    national_entry: "{age}歳到達（共通）"
    national_deaths: 死亡（共通）
    regional_entry: "{age}歳到達（地域差）"
    death_structure: 死亡（年齢構成の差）
    death_survival: 死亡（生残率の差）
    migration: 転出入
    net: 合計の増減
  explanation: 「共通」は、年齢構成と生残率が{reference}と同じだった場合の増減です。それ以外が、この地域に特有の要因です。
  is_reference: この地域が比較の基準のため、地域差の要因はほぼ0になります。
  no_survival: 生命表がない期間は、死亡の地域差と転出入を分けられないため、棒の合計が折れ線と一致しません。
  borrowed_table: 上位の地域の生命表を用いているため、この地域独自の死亡水準の違いは「転出入」に含まれることがあります。

deaths:
  title: 死亡数の見通し
  needs: 生命表（mortality）または生残率（survival_ratios）
  axis: 年平均の死亡数（人）
  peak: ピーク
  later_peak: "直近以降の\nピーク"
  origins: {registered: 実績, estimated: 過去の推定値, projected: 推計}
  in_period: "5年間の死亡数\n（人）"
  per_year: "年平均\n（人）"
  crude_rate: "死亡率\n（人口千対）"
  explanation: 期間は{day}で区切っています。ピークは、直近の5年間とそれ以降のうち、死亡数が最も多い期間です。

mortality:
  title: 年齢別の死亡確率
  needs: 男女・年齢別のコーホート死亡数（cohort_deaths）
  lead: "{from}から{to}までの間に亡くなった人の割合です。人口が少ないと実測値は偶然に大きく左右されるため、ほかの地域の情報で補った推定値を併せて示します。"
  axis: 死亡確率（%）
  age_axis: 期首の年齢
  raw: 実測値
  estimated: 推定値
  interval: 95%区間
  population: "期首人口\n（人）"
  deaths: "死亡数\n（人）"
  spots:
    hot: この地域の周辺は、もともと死亡水準が近い地域に比べて、この期間の死亡が多くなっています（ホットスポット）。
    cold: この地域の周辺は、もともと死亡水準が近い地域に比べて、この期間の死亡が少なくなっています（コールドスポット）。

targets:
  title: 人口の安定に必要な転入
  needs: 5年離れた2時点の人口と、目標年まで届く推計
  lead: "{year}年に次の目標を達成するには、現在の傾向に加えて、毎年これだけの転入が必要です（試算）。"
  goal: 目標
  households: "追加の転入\n（世帯／年）"
  persons: "人数では\n（人／年）"
  goal_value: "{year}年の\n目標値"
  baseline_value: "{year}年の\n基本推計"
  statuses: {already_met: 追加は不要, unreachable: 達成できない}
  kinds:
    young_couple: "{age}の夫婦"
    family: 0～4歳の子1人を連れた{age}の夫婦
    retiring_couple: "{age}の夫婦"
  comma: 、
  mix: 転入する世帯は、{kinds}の組み合わせ（比率は{weights}）と仮定しています。
  unreachable: 「達成できない」は、このような世帯をいくら増やしても目標に届かないことを示します。

accuracy:
  title: 推計はどのくらい当たるか
  needs: 5年おきの3時点以上の人口
  lead: 過去の時点から同じ方法で推計し、その後の実績と比べました。
  result: "{size}の{level}（{areas}地域）では、{years}年後の総人口の誤差は中央値で{error}でした。"
  single: "検証できたのは1地域で、{years}年後の総人口の誤差は{error}でした。"
  furthest: "{years}年後では{error}でした。"
  other_series: "{shown}は検証に必要な期間が足りないため、{series}での結果を示しています。"
  horizon: 推計期間
  years: "{horizon_years}年後"
  base_year: 基準年
  areas: 地域数
  medape: "誤差の中央値\n（%）"
  bias: "偏り\n（%）"
  coverage: "予測区間に\n収まった割合（%）"
  explanation: 偏りがプラスなら、推計が実績より多めだったことを示します。誤差は、遠い将来ほど大きくなる傾向があります。

maps:
  title: 地図で見る
  needs: この地域を含む境界データ（--boundaries で指定する GeoJSON または TopoJSON）
  change: 人口の増減率（{period}）
  growth: 増加・横ばい
  fall: "{low}～{high}%減"
  steep_fall: "{low}%超の減"
  peak: 死亡数のピーク
  spots: 死亡のホットスポット
  spot_kinds: {hot: ホットスポット, cold: コールドスポット, none: どちらでもない}
  no_figure: データなし
  outlined: 太線で囲んだ地域が{name}です。
  cropped: 遠くの島などは、地図の範囲外になることがあります。
  no_peak: 死亡数のピークの地図には、生命表が必要です。
  no_spots: ホットスポットの地図には、コーホート死亡数が必要です。
  see_table: 数値は次の「地域別の一覧」にあります。

children:
  title: 地域別の一覧
  how_to_sort: 見出しを押すと並べ替えられます。
  left_out: ほかに、データがないか、このレポートに収録していない地域があります（{count}地域）。
  area: 地域
  base_population: "{base_year}年\n人口（人）"
  population: "{year}年\n人口（人）"
  change_pct: "増減率\n（%）"
  base_share: "{base_year}年\n高齢化率（%）"
  share: "{year}年\n高齢化率（%）"
  peak_from: "死亡数の\nピーク"
  spot: "死亡の\nスポット"
  spots: {hot: ホット, cold: コールド}

notes:
  title: 注記と出典
  caution: 将来の値は、これまでの傾向をもとにした推計です。大規模な開発、災害、政策の変更などは織り込んでいません。人口の少ない地域ほど、また遠い将来ほど、不確かになります。
  missing: データがないため省いた項目
  lacks: "{title}：{needs}があれば表示できます。"
  lacks_own: "{title}：公的推計については計算していません。"
  made_with: suikei {version} で作成。
  scope: 収録している地域：詳細 {full}、概要のみ {brief}（未収録 {left_out}）。

findings:
  title: データについての注意
  none: この地域について、特に注意する点はありません。
  kind: 内容
  severity: 重要度
  scope: 対象
  count: 件数
  severities: {warning: 要確認, info: 参考}
  scopes: {area: この地域, all: データ全体}
  messages: 処理の記録を見る（英語）

sources:
  title: 出典
  files: 入力ファイル（{count}件）
  boundaries: "境界データ：{file}"
  official_boundaries: 国土交通省「国土数値情報（行政区域データ）」（{file}）
  processed: 図表は、入力データを加工して作成したものです。「公的推計」と記したものを除き、推計値は各機関が公表したものではありません。
  papers: "手法：Takei and Yoshimura（2021）、小池（2014）、菅ほか（2020）、菅（2024）"

# A credit shows if the name of a series or of a file's layout starts with one of `for`.
credits:
  - {for: [register, resident register], text: 総務省「住民基本台帳に基づく人口、人口動態及び世帯数」}
  - {for: [census], text: 総務省統計局「国勢調査」}
  - {for: [ipss, IPSS], text: 国立社会保障・人口問題研究所「日本の地域別将来推計人口」「日本の将来推計人口」}
  - {for: [districts_], text: 各市区町村が公表する地域・年齢別人口}
  - {for: [life table], text: 厚生労働省または国立社会保障・人口問題研究所の生命表}
  - {for: [mortality database], text: 国立社会保障・人口問題研究所「日本版死亡データベース」}

workbook:
  reading: このブックの見方
  sheets: シート
  areas: 対象地域
  all_areas: すべての地域
  below: "{codes} とその下位の地域"
  notes:
    人口のシート: projection で始まるシートは推計値、population で始まるシートは入力された人口です。年齢を縦、時点を横に並べています。total の行は合計です。
    主な列: area_code は地域コード、area_name は地域名、sex は性別（male 男性、female 女性）、age は年齢です。method の recommended は推奨の推計方法、ccr はコーホート変化率法、scenario の baseline は基本推計です。
    二重計上に注意: 合計するときは、series（資料）、method（推計方法）、scenario（シナリオ）、level（地域の階層）をそれぞれ1つに絞り、total の行を除いてください。
    端数: 人数は小数を含みます。表示は四捨五入していますが、セルの値は丸めていません。

labels:
  sexes: {male: 男性, female: 女性}
  levels: {nation: 国, prefecture: 都道府県, municipality: 市区町村, ward: 政令指定都市の区, district: 地区}
  series:
    register: 住民基本台帳
    register_japanese: 住民基本台帳（日本人）
    register_foreign: 住民基本台帳（外国人）
    census: 国勢調査
    census_imputed: 国勢調査（不詳補完値）
    ipss2018: 社人研の公的推計（2018年）
    ipss2023: 社人研の公的推計（2023年）
    districts: 市区町村の地区別人口
    takei2021: Takei and Yoshimura（2021）
    simulated_census: 模擬の国勢調査
    simulated_official: 模擬の公的推計
  methods:
    recommended: 補正付きコーホート変化率法
    ccr: コーホート変化率法
    parent_ccr: 上位地域の変化率による方法
    component: コーホート要因法
    open_85: 85歳以上を一括して計算
    split_100: 100歳以上まで年齢を分けて計算
  mortality_methods: {ipss: 菅（2024）の経験ベイズ推定, recommended: 階層ベイズモデル}
  scenarios:
    no_migration: 転出入がない場合
    replacement_fertility: 出生率が2.07の場合
    ueda_plan: 出生率回復・転出抑制
    new_housing: 住宅開発（模擬）
  goals:
    population: 人口の減少を{decline}%以内に抑える
    children: 子ども（0～14歳）の数を維持する
    elderly_share: 高齢化率を現在の水準に保つ
  sizes:
    all: すべて
    under 100: 人口100人未満
    100 to 299: 人口100人以上300人未満
    300 to 999: 人口300人以上1,000人未満
    1,000 to 2,999: 人口1,000人以上3,000人未満
    3,000 to 9,999: 人口3,000人以上1万人未満
    10,000 to 29,999: 人口1万人以上3万人未満
    30,000 to 99,999: 人口3万人以上10万人未満
    100,000 to 999,999: 人口10万人以上100万人未満
    1,000,000 and over: 人口100万人以上
  # A kind that is not here shows its own message.
  findings:
    after_base_date: 基準日より後のデータは使っていません
    ages_borrowed: 年齢別の内訳がないため、全体の年齢構成を当てはめました
    ages_dropped: 値が欠けている年齢以上の死亡率は使っていません
    area_ended: 基準日より前にデータが終わっているため、推計していません
    area_not_projected: 変化率を求められないため、推計していません
    assumptions_held: 移動率などの仮定値は、最後の値が続くものとしました
    birth_survival_missing: 出生から0～4歳までの生残率がありません
    change_skipped: 反映できなかった区域の変更があります
    code_changed: 合併などの前の人口を、現在の区域に組み替えました
    cohort_deaths_after_base: 基準日より後のコーホート死亡数は使っていません
    cohort_deaths_summed: コーホート死亡数を、下位の地域の合計で求めました
    cohort_deaths_unused: コーホート死亡数は、生残率に反映していません
    cohort_stopped_at_zero: 人口がマイナスになる年齢層は0人としました
    day_assumed: 日にちのない日付は、日にちを補って読みました
    deaths_last_period_estimated: 直近の死亡数は、実績がないため推定した地域があります
    deaths_not_adjusted: 死亡数は、全国の推計値に合わせる補正をしていません
    deaths_not_split: 生命表がないため、85歳以上の死亡数は一括して計算しました
    deaths_period_filled_in: 死亡数の実績が期間の一部しかない場合は、同じペースで補いました
    deaths_survival_near_zero: 0に近い生残率は、下限値に置き換えました
    deaths_without_birth_ratio: 0～4歳の死亡数は、生残率がないため過小です
    deaths_without_index: 過去の死亡数がないため、指数を計算していない地域があります
    deaths_without_survival: 生残率がないため、死亡数を推計していない期間があります
    disaster_deaths_left_out: 災害などがあった期間の死亡数は、死亡水準の計算から除きました
    disaster_in_gap: 生命表に災害の影響がみられる年があります
    district_appeared: 途中の時点から現れる地区です。区域の変更がないか確認してください
    district_jumped: 人口が急に変わっています。区域の変更がないか確認してください
    district_suppressed: 秘匿された地区の人口は、別の地区に合算されています
    district_vanished: 途中の時点でなくなる地区です。区域の変更がないか確認してください
    districts_changed: ほかにも新設、消滅、人口の急変がある地区があります
    elderly_change_ages_too_coarse: 年齢区分が粗いため、高齢者人口の要因を計算していない期間があります
    elderly_change_empty_area: 人口が0人の期間は、高齢者人口の要因を計算していません
    elderly_change_empty_cohort: 高齢層に人口が0人の年齢層があります
    elderly_change_reference: 高齢者人口の要因は、全国ではなくデータのある範囲と比べています
    elderly_change_without_survival: 生残率がないため、高齢者人口の要因の一部を計算していません
    empty_cohort: 人口が0人の年齢層は、ほかの情報で補いました
    empty_table: 中身のない表がありました
    file_skipped: 読み込まなかったファイルがあります
    file_unused: 使わなかったファイルがあります
    finer_ages_used: 年齢区分の細かいほうのデータを使いました
    first_period_partly_observed: 推計の最初の5年間には、すでに分かっている死亡の実績を反映しました
    fit_by_statsmodels: 死亡モデルの一部は、別の計算方法で推定しました
    fit_failed: 死亡モデルの一部を推定できませんでした
    group_of_one: 死亡水準を比べられる地域がほかにありません
    hidden_cells: 秘匿または空欄の人口は、年齢不詳として扱いました
    later_boundaries_used: 同じ時点の人口は、新しい区域によるものを使いました
    life_expectancy_implausible: 平均寿命が不自然な生命表があります
    life_table_closed: 生命表の最高齢の部分は、曲線で補いました
    life_table_held: 生命表のない年は、最も近い年の生命表で代用しました
    life_table_skipped: 合併前の生命表は使っていません
    method_not_possible: データが足りず、使えなかった推計方法があります
    model_life_table_used: 生命表がないため、シナリオなどには標準的な生命表を使いました
    mortality_level_extreme: 死亡水準が極端です。死亡数と人口の対象が同じか確認してください
    national_life_table_derived: 全国の生命表の一部は、都道府県の生命表から作りました
    no_coordinates: 位置情報がないため、ホットスポットを判定していない地域があります
    no_latest_period: 直近のコーホート死亡数がない地域があります
    no_migration_known: 移動率がないため、コーホート要因法では転出入なしとしました
    no_open_group: 最も上の年齢区分を「○歳以上」として扱いました
    no_spot_test: ホットスポットを判定できなかった地域があります
    no_total_population: 総人口が分からず、規模を小さく見ている可能性のある地域があります
    old_pair_used: 基準日に近いデータがないため、古い時期の変化率を使いました
    open_group_formed: 最も上の年齢区分をそろえました
    open_group_lowered: 高齢層の年齢区分をまとめて推計しました
    parent_summed: 人口は、下位の地域を合計して求めました
    ratios_borrowed: 一部の年齢層で、上位の地域の変化率を使った地域があります
    ratios_unused: 入力された率のうち、使わなかったものがあります
    repeated_file: 同じ内容のファイルは、1回だけ読み込みました
    repeated_rows: 重複する行は、1回だけ数えました
    rows_without_figures: 数値のない行は読み飛ばしました
    series_not_projected: 時点が足りないため、この資料では推計していません
    sheet_skipped: 読み込まなかったシートがあります
    small_pool: 死亡水準を比べる地域の人口が、基準より少なくなっています
    source_preferred: 資料が重なる部分は、優先度の高いほうを使いました
    split_share_assumed: 分割された区域の人口は、均等に分けました
    supplied_survival_held: 入力された生残率は、最後の値が続くものとしました
    supplied_survival_spread: 高齢層には、同じ生残率を当てはめました
    supplied_survival_unused: 入力された生残率のうち、使わなかったものがあります
    survival_ratio_capped: 1を超えた生残率は1としました
    total_mismatch: 入力ファイルの総数と内訳の合計が一致しません
    unknown_age_spread: 年齢不詳の人口は、各年齢に按分しました
    zero_deaths: 死亡数が0人の年齢層があります

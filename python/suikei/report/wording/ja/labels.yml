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
  measures: {households: 世帯数, simulated_care: 要介護者数（架空）}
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
    ages_filled: 表にない年齢は0人として扱いました
    area_emptied: 住民がほぼいなくなった地域のため、過去の傾向は将来の目安になりません
    area_ended: 基準日より前にデータが終わっているため、推計していません
    area_not_projected: 変化率を求められないため、推計していません
    assumptions_held: 移動率などの仮定値は、最後の値が続くものとしました
    birth_survival_missing: 出生から0～4歳までの生残率がありません
    block_skipped: 本表以外の表は読み飛ばしました
    change_skipped: 反映できなかった区域の変更があります
    code_changed: 合併などの前の人口を、現在の区域に組み替えました
    cohort_deaths_after_base: 基準日より後のコーホート死亡数は使っていません
    cohort_deaths_summed: コーホート死亡数を、下位の地域の合計で求めました
    cohort_deaths_unused: コーホート死亡数は、生残率に反映していません
    cohort_stopped_at_zero: 人口がマイナスになる年齢層は0人としました
    date_from_name: 基準日をファイル名から読み取りました
    day_assumed: 日にちのない日付は、日にちを補って読みました
    deaths_last_period_estimated: 直近の死亡数は、実績がないため推定した地域があります
    deaths_not_adjusted: 死亡数は、全国の推計値に合わせる補正をしていません
    deaths_not_split: 生命表がないため、85歳以上の死亡数は一括して計算しました
    deaths_period_filled_in: 死亡数の実績が期間の一部しかない場合は、同じペースで補いました
    deaths_survival_near_zero: 0に近い生残率は、下限値に置き換えました
    deaths_without_birth_ratio: 0～4歳の死亡数は、生残率がないため過小です
    deaths_without_index: 過去の死亡数がないため、指数を計算していない地域があります
    deaths_without_survival: 生残率がないため、死亡数を推計していない期間があります
    demand_count_far: 実績値が、率から求めた値と大きく異なります
    demand_count_unused: 世帯数などの実績のうち、同じ時点の人口がないものは使っていません
    demand_rates_averaged: 需要の率を年齢階級ごとに平均しました
    demand_rates_unused: 需要の率のうち、使わなかったものがあります
    demand_without_count: 実績がないため、世帯数などは率だけから求めています
    disaster_deaths_left_out: 災害などがあった期間の死亡数は、死亡水準の計算から除きました
    disaster_in_gap: 生命表に災害の影響がみられる年があります
    district_appeared: 途中の時点から現れる地区です。区域の変更がないか確認してください
    district_jumped: 人口が急に変わっています。区域の変更がないか確認してください
    district_suppressed: 秘匿された地区の人口は、別の地区に合算されています
    district_vanished: 途中の時点でなくなる地区です。区域の変更がないか確認してください
    districts_changed: ほかにも新設、消滅、人口の急変がある地区があります
    elderly_change_ages_too_coarse: 年齢区分が粗いため、高齢者人口の要因を計算していない期間があります
    elderly_change_disaster: 高齢者人口の要因では、災害による死亡が転出として表れています
    elderly_change_empty_area: 人口が0人の期間は、高齢者人口の要因を計算していません
    elderly_change_empty_cohort: 高齢層に人口が0人の年齢層があります
    elderly_change_reference: 高齢者人口の要因は、全国ではなくデータのある範囲と比べています
    elderly_change_without_survival: 生残率がないため、高齢者人口の要因の一部を計算していません
    empty_cohort: 人口が0人の年齢層は、ほかの情報で補いました
    empty_table: 中身のない表がありました
    evidence_borrowed: 1時点のみのため、市区町村の変化を当てはめて推計しています
    file_skipped: 読み込まなかったファイルがあります
    file_unused: 使わなかったファイルがあります
    finer_ages_used: 年齢区分の細かいほうのデータを使いました
    first_period_partly_observed: 推計の最初の5年間には、すでに分かっている死亡の実績を反映しました
    fit_by_statsmodels: 死亡モデルの一部は、別の計算方法で推定しました
    fit_failed: 死亡モデルの一部を推定できませんでした
    group_of_one: 死亡水準を比べられる地域がほかにありません
    hidden_areas: 年齢別の人口が秘匿されている地域があります
    hidden_cells: 秘匿または空欄の人口は、年齢不詳として扱いました
    implausible_fall: 推計人口の減り方が現実的ではありません
    implausible_growth: 推計人口の増え方が現実的ではありません
    later_boundaries_used: 同じ時点の人口は、新しい区域によるものを使いました
    life_expectancy_implausible: 平均寿命が不自然な生命表があります
    life_table_closed: 生命表の最高齢の部分は、曲線で補いました
    life_table_held: 生命表のない年は、最も近い年の生命表で代用しました
    life_table_skipped: 合併前の生命表は使っていません
    likely_code_change: 団体コードが変わったようです。area_changes に記載してください
    method_not_possible: データが足りず、使えなかった推計方法があります
    model_life_table_used: 生命表がないため、シナリオなどには標準的な生命表を使いました
    mortality_level_extreme: 死亡水準が極端です。死亡数と人口の対象が同じか確認してください
    national_life_table_derived: 全国の生命表の一部は、都道府県の生命表から作りました
    note_differs: ファイルの注記が、ファイルの記載と異なります
    note_unused: 使われなかったファイルの注記があります
    old_age_rates_low: 生命表の高齢部分に、低すぎるとみられる死亡率があります
    old_age_rates_replaced: 最高齢の死亡率が低すぎるため、それより若い年齢から延長しました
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
    parts_differ: 合計に含まれる地域が時点によって異なります
    parts_skipped: ほかの行の内数や再掲の行は除きました
    ratios_borrowed: 一部の年齢層で、上位の地域の変化率を使った地域があります
    ratios_unused: 入力された率のうち、使わなかったものがあります
    repeated_file: 同じ内容のファイルは、1回だけ読み込みました
    repeated_rows: 重複する行は、1回だけ数えました
    residents_counted: 集計対象（日本人・外国人）についての注記です
    rows_without_figures: 数値のない行は読み飛ばしました
    same_name: 同じ名前の地区を別の地区として扱いました
    scenario_row_unused: シナリオの行のうち、推計に影響しないものがあります
    series_continued: 変化率は前身の統計から求めています
    series_not_projected: 時点が足りないため、この資料では推計していません
    sex_from_name: 性別をファイル名から読み取りました
    sexes_numbered: 性別の1を男、2を女として読みました
    sheet_skipped: 読み込まなかったシートがあります
    small_pool: 死亡水準を比べる地域の人口が、基準より少なくなっています
    source_preferred: 資料が重なる部分は、優先度の高いほうを使いました
    split_share_assumed: 分割された区域の人口は、均等に分けました
    subtotals_found: ほかの行の合計にあたる行は、上位の地域として扱いました
    supplied_survival_held: 入力された生残率は、最後の値が続くものとしました
    supplied_survival_spread: 高齢層には、同じ生残率を当てはめました
    supplied_survival_unused: 入力された生残率のうち、使わなかったものがあります
    survival_ratio_capped: 1を超えた生残率は1としました
    total_mismatch: 入力ファイルの総数と内訳の合計が一致しません
    unknown_age_spread: 年齢不詳の人口は、各年齢に按分しました
    only_a_part: 地域の一部のデータだけを合計しています
    unmatched_moves: シナリオによる転入出が他の地域の増減と釣り合っていません
    unrecorded_sex: 性別の記載がない人は含めていません
    zero_deaths: 死亡数が0人の年齢層があります

workbook:
  reading: このブックの見方
  title: 将来人口推計
  answers: 推計結果
  by_age: 男女・年齢別の人口
  by_area: 地域別の詳しい表
  general: 全地域に共通する表
  hidden: 行のないシートは非表示にしています。出典と注意点は notes のシートにあります。
  warning: "注意（fct_data_findings に{count}件）"
  pages: {notes: 見方、注意点、出典, columns: 各列の説明（英語）}
  areas: 対象地域
  all_areas: すべての地域
  below: "{codes} とその下位の地域"
  notes:
    推計結果のシート: outlook で始まるシートは基本の推計です。population は総人口、lower_80 と upper_80 は80%予測区間の下限と上限、population_0_14 は0～14歳、population_65_plus は65歳以上の人口です。
    人口のシート: projection で始まるシートは推計値、population で始まるシートは入力された人口です。年齢を縦、時点を横に並べています。total の行は合計です。
    主な列: area_code は地域コード、area_name は地域名、sex は性別（male 男性、female 女性）、age は年齢です。method の recommended は推奨の推計方法、ccr はコーホート変化率法、scenario の baseline は基本推計です。
    二重計上に注意: 合計するときは、series（資料）、method（推計方法）、scenario（シナリオ）、level（地域の階層）をそれぞれ1つに絞り、total の行を除いてください。
    端数: 人数は小数を含みます。表示は四捨五入していますが、セルの値は丸めていません。
    年齢区分と各歳: zones と bands のシートは年齢区分別の人数で、counted_until までが実績、その後が推計です。下方の lower_80 と upper_80 の行は80%予測区間です。yearly のシートは基本推計の各歳別の値で、シナリオ別の各歳の値は CSV に出力できます。
  marts:
    dim_areas: 地域の一覧
    dim_build: 作成したバージョン
    dim_series: 資料の一覧
    dim_settings: 推計の設定
    dim_sources: 入力ファイル
    fct_age_band_accuracy: 年齢区分別の推計精度
    fct_age_band_population: 年齢区分別の人口（実績）
    fct_age_band_projection: 年齢区分別の推計人口
    fct_change_ratios: コーホート変化率
    fct_cohort_mortality: コーホート別の死亡確率
    fct_data_findings: データの調整と注意点
    fct_death_correlations: 死亡数の指標どうしの相関
    fct_death_declines: 死亡数が減少する地域の割合
    fct_death_method_comparison: 死亡数の計算方法の比較
    fct_death_peaks: 死亡数がピークを迎える時期の分布
    fct_death_rankings: 死亡数の指標の順位
    fct_death_trends: 死亡数の推移とピーク
    fct_demand_accuracy: 世帯数・需要の推計精度
    fct_demand_counts: 世帯数・需要の実績
    fct_demand_errors: 世帯数・需要の過去の推計誤差
    fct_elderly_change: 高齢者人口の変化の要因
    fct_elderly_change_patterns: 高齢者人口の変化の類型
    fct_elderly_change_rankings: 高齢者人口の変化の順位
    fct_elderly_change_spans: 高齢者人口の変化の要因（通期）
    fct_life_tables: 生命表
    fct_mortality_coefficients: 死亡モデルの係数
    fct_mortality_groups: 死亡率を比べる地域のまとまり
    fct_mortality_levels: 死亡水準
    fct_mortality_models: 死亡モデル
    fct_mortality_priors: 死亡率の事前分布
    fct_oldest_population: 高年齢層の人口
    fct_population: 男女・年齢別の人口（入力値）
    fct_population_balance: 出生・死亡・純移動の内訳
    fct_population_projection: 男女・年齢別の推計人口
    fct_projected_deaths: 男女・年齢別の推計死亡数
    fct_projected_demand: 世帯数・需要の推計
    fct_projection_accuracy: 推計精度
    fct_projection_comparison: 公的推計・実績との比較
    fct_projection_errors: 過去の推計誤差
    fct_projection_evidence: 各推計が用いたデータ
    fct_projection_summary: 総人口と年齢3区分の推計、80%予測区間
    fct_stabilisation_targets: 人口の安定に必要な転入世帯数
    fct_survival_ratios: 生残率
    fct_yearly_projection: 各年・各歳の推計人口
    fct_zone_demand: 区域別の世帯数・需要の推計
    fct_zone_population: 区域別の人口（実績）
    fct_zone_projection: 区域別の推計人口
    wide_municipalities: 市区町村別の主な指標

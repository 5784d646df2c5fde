locale: ja-JP
space: ""
separator: " ｜ "
compact_from: 100000
title: 将来人口レポート
no_script: このレポートを表示するには、ブラウザの JavaScript を有効にしてください。
show_table: 数値を表で見る
period: 期間
drawn_from: "資料：{series}。"
periods_start: 期間は{day}で区切っています。
method_line: "計算方法：{method}。"
basis: {title: 区分, observed: 実績, projected: 推計}

units:
  persons: "{value}人"
  year: "{year}年"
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

bands:
  title: 年齢区分別の見通し（子ども・児童生徒・高齢者）
  needs: 将来人口の推計（各年の値には各歳別の人口）
  choose:
    place: 地域・区域
    band: 年齢区分
    scenario: シナリオ
  band: 年齢区分
  zone: 区域
  people: 人数
  all_ages: 総数
  one_age: "{from}歳"
  named: "{band}（{ages}）"
  all_dates: すべての時点を表示
  graduated: この系列は5歳階級で集計されているため、各歳の値と中間の年の値は補間による推定です。
  areas_missing: この区域のうち{areas_missing}地域は、この系列に人口がないため含まれていません。
  backtests: 過去データによる検証の誤差（%）
  tested: 誤差の絶対値の合計を実績の人数で割った値で、すべての検証を合わせています（{level}、{size}、最大{areas}地域）。
  untested: この系列は期間が短く検証ができないため、予測区間は既定の値によります。
  explanation: 年齢は集計日時点の満年齢です。学年と一致するのは4月1日時点の集計に限られます。値は居住者の数で、通学先や入所先は問いません。年齢区分には重なりがあるため、すべてを足し合わせないでください。
labels:
  findings:
    yearly_not_projected: 各歳別の人口の一部は、各年の推計ができませんでした
    yearly_graduated: 各歳の値を5歳階級から推定しました
    yearly_uneven_dates: 時点の間隔が1年ではないため、変化率を1年当たりに換算しました
    yearly_scenarios_left_out: 標準シナリオは、各年の推計を省きました
    band_not_given: 系列の年齢階級より細かい年齢区分は集計できません
    zoning_leaves_out: どの区域にも属さない人口があります
    zone_area_missing: 区域の一部の地域は、この系列に人口がありません
    zone_not_given: 集計できない区域があります

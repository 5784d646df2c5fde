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

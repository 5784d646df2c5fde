demand:
  title: 世帯数などの見通し
  needs: 将来人口の推計
  change: "{name}は、{base_year}年の{base}から、{year}年には{value}になる見込みです。"
  peak: ピークは{peak_year}年の{peak}です。
  size_change: 1世帯当たりの人員は{base_size}人から{size}人になります。
  size: "1世帯当たり\n人員"
  levels:
    own: 水準は、この地域の実績に合わせています。
    children: この地域の実績がないため、域内の地域の合計です。
    ancestor: この地域の実績がないため、上位の地域の水準を当てはめています。
    rates: 実績がないため率だけから求めた値で、実際と大きく異なることがあります。demand_counts に実績を入れると水準を合わせられます。
  tested: "{base_year}年を起点とする検証では、5年後の誤差の中央値は{error}でした（{level}、{areas}地域）。"
  explanation: 男女・年齢別の率に推計人口を掛け、水準の近年の変化をしだいに弱めながら延長しています。住民基本台帳と国勢調査では世帯の数え方が異なるため、両者は比較できません。

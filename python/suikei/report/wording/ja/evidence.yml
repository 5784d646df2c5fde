evidence:
  sentence: この推計は、{list}に基づいています。
  separator: 、
  kinds:
    five_year_changes: 5年間のコーホート変化（{source}、{first_year}～{last_year}年）
    yearly_changes: 各年の人口の動き（{source}、{first_year}～{last_year}年）
    births: 出生数の実績（{first_year}～{last_year}年）
    survival: 生残率（{first_year}～{last_year}年）
    national_projection: 長期の動向を示す全国の公的推計（{source}）
    municipal_projection: 市区町村の推計（{source}、{first_year}年基準）
    supplied_assumptions: 入力された仮定値
labels:
  findings:
    new_estate: 地区の人口の急増を、団地の開発など一時的な出来事として扱っています
    district_cleared: 地区の人口の急減を、一時的な出来事として扱っています

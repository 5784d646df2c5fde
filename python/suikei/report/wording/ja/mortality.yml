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

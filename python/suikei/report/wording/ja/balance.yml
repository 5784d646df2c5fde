balance:
  title: 自然増減と社会増減
  needs: 5年離れた2時点の人口
  axis: 年平均（人）
  births: 出生数
  deaths: 死亡数
  natural_change: 自然増減
  net_migration: 社会増減
  net: 人口増減
  observed: "{period}の実績は、年平均で出生{births}人、死亡{deaths}人、自然増減{natural}人、社会増減{social}人でした。"
  projected: "{period}は、年平均で出生{births}人、死亡{deaths}人、自然増減{natural}人、社会増減{social}人と推計されます。"
  paler: 色の薄い棒は推計です。
  no_records: すべて推計です。出生数（births）と死亡数（deaths）を入力すると、実績も表示します。
  explanation: 自然増減は出生数から死亡数を引いたものです。社会増減は人口増減から自然増減を引いた残りで、おおむね転入と転出の差にあたります。
  model_life_table: 生命表が入力されていないため、死亡数と社会増減の内訳は概算です。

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
  peak_sentence: 直近の5年間とそれ以降で死亡数が最も多いのは{period}で、年平均{deaths}人です。
  explanation: 値は5年間の平均で、推計は感染症の流行や災害を見込んでいません。単年ではこれを大きく上回ることがあるため、施設の規模には余裕が必要です。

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
  explanation: 期間は{day}で区切っています。ピークは、直近の5年間とそれ以降のうち、死亡数が最も多い期間です。

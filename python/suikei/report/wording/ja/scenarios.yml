targets:
  title: 人口の安定に必要な転入
  needs: 5年離れた2時点の人口と、目標年まで届く推計
  lead: "{year}年に次の目標を達成するには、現在の傾向に加えて、毎年これだけの転入が必要です（試算）。"
  goal: 目標
  households: "追加の転入\n（世帯／年）"
  persons: "人数では\n（人／年）"
  goal_value: "{year}年の\n目標値"
  baseline_value: "{year}年の\n基本推計"
  statuses: {already_met: 追加は不要, unreachable: 達成できない}
  kinds:
    young_couple: "{age}の夫婦"
    family: 0～4歳の子1人を連れた{age}の夫婦
    retiring_couple: "{age}の夫婦"
  comma: 、
  mix: 転入する世帯は、{kinds}の組み合わせ（比率は{weights}）と仮定しています。
  unreachable: 「達成できない」は、このような世帯をいくら増やしても目標に届かないことを示します。

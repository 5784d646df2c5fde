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

warnings:
  of: "{name}："
  area_emptied: 避難などにより、住民がほとんどいない地域です。過去の傾向から帰還の動きは分からないため、推計値も推計の幅も目安になりません。
  implausible_growth: 推計人口が現在の{factor}倍を超えます。一時的な転入を今後も続く傾向として延長している可能性が高く、計画の根拠には適しません。
  implausible_fall: 推計人口が5年で半分以下になります。一時的な転出を今後も続く傾向として延長している可能性が高く、計画の根拠には適しません。
  unmatched_moves: 域内の各地域の試算を足し上げた値です。各地域で増える人口を他の地域から差し引いていないため、全体の推計としては使えません。
  only_a_part: この地域は一部のデータしかありません。数値はその一部の合計であり、地域全体の値ではありません。
  implausible_target: 目標年までの転入者が現在の人口を上回ります。この目標は、実際には達成できないと考えてください。
  in_table: ⚠は現実的でない推計を示します。理由は各地域のページをご覧ください。

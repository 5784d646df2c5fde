sources:
  title: 出典
  files: 入力ファイル（{count}件）
  boundaries: "境界データ：{file}"
  official_boundaries: 国土交通省「国土数値情報（行政区域データ）」（{file}）
  own: 利用者が用意した表
  processed: 図表の数値は、出典のデータを加工して作成したものです。「公的推計」と記したものを除き、推計値は各機関が公表したものではありません。
  papers: "手法：Takei and Yoshimura（2021）、小池（2014）、菅ほか（2020）、菅（2024）"

# A credit shows if the name of a series or of a file's layout starts with one of `for`.
credits:
  - {for: [register, resident register], text: 総務省「住民基本台帳に基づく人口、人口動態及び世帯数」}
  - {for: [census], text: 総務省統計局「国勢調査」}
  - {for: [ipss, IPSS], text: 国立社会保障・人口問題研究所「日本の地域別将来推計人口」「日本の将来推計人口」}
  - {for: [districts_], text: 各市区町村が公表する地域・年齢別人口}
  - {for: [life table], text: 厚生労働省または国立社会保障・人口問題研究所の生命表}
  - {for: [mortality database], text: 国立社会保障・人口問題研究所「日本版死亡データベース」}
  - {for: [local government codes, standard area codes, mergers], text: 総務省「全国地方公共団体コード」「廃置分合等情報」}
  - {for: [resident register, "census,", mergers], text: 政府統計の総合窓口（e-Stat） www.e-stat.go.jp}

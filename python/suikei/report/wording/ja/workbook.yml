workbook:
  reading: このブックの見方
  sheets: シート
  areas: 対象地域
  all_areas: すべての地域
  below: "{codes} とその下位の地域"
  notes:
    人口のシート: projection で始まるシートは推計値、population で始まるシートは入力された人口です。年齢を縦、時点を横に並べています。total の行は合計です。
    主な列: area_code は地域コード、area_name は地域名、sex は性別（male 男性、female 女性）、age は年齢です。method の recommended は推奨の推計方法、ccr はコーホート変化率法、scenario の baseline は基本推計です。
    二重計上に注意: 合計するときは、series（資料）、method（推計方法）、scenario（シナリオ）、level（地域の階層）をそれぞれ1つに絞り、total の行を除いてください。
    端数: 人数は小数を含みます。表示は四捨五入していますが、セルの値は丸めていません。

labels:
  findings:
    code_corrected: 検査数字が誤っているコードを訂正しました
    code_from_list: 名称だけの地域に、地域コードを対応づけました
    code_in_doubt: 2通りに読めるコードがあります。意図した地域か確認してください
    decimals_assumed: 人数に含まれるピリオドは、小数点として読みました
    districts_recoded: 地区を、市区町村の新しいコードに引き継ぎました
    many_of_unknown_age: 年齢不詳が人口の1割を超えるファイルがあります
    name_in_doubt: 同じ名称の地域が複数あるため、地域コードを対応づけていません
    rates_for_unknown_area: 該当する地域がない需要の率は、使いませんでした
    sexes_estimated: 入力に男女の別がないため、男女別の人口は推定値です
    spellings_joined: 表記の異なる地区名を、同じ地区として扱いました
    zero_restored: コードの先頭から落ちた0を補いました

# What `suikei fetch` offers. `page` is where a person finds the files, and addresses.csv has each file's address.
# A `default` dataset is fetched when none is named. One that `needs_prefecture` is too large to take whole unasked.
register:
  title: Resident register by municipality, sex and age, of all residents
  page: &register https://www.e-stat.go.jp/stat-search/files?toukei=00200241&tstat=000001039591
  default: true
register_flows:
  title: The register's births, deaths and households, of all residents
  page: *register
  default: true
register_japanese:
  title: Resident register by age, of Japanese residents
  page: *register
register_foreign:
  title: Resident register by age, of foreign residents
  page: *register
register_flows_japanese:
  title: The register's births, deaths and households, of Japanese residents
  page: *register
register_flows_foreign:
  title: The register's households, of foreign residents
  page: *register
census:
  title: Census by municipality, sex and five-year group (table 2-7), as counted
  page: &census https://www.e-stat.go.jp/stat-search/files?toukei=00200521
census_imputed:
  title: The same, with unknown ages imputed
  page: *census
census_single_ages:
  title: Census by municipality, sex and single age (table 2-5)
  page: *census
census_time_series:
  title: Censuses by prefecture, sex and age
  page: *census
small_areas:
  title: Census by district, sex and age
  page: https://www.e-stat.go.jp/gis/statmap-search?type=1
  needs_prefecture: true
national_projection:
  title: Official projection of the nation (IPSS), medium variant
  page: &national https://www.ipss.go.jp/pp-zenkoku/j/zenkoku2023/pp_zenkoku2023.asp
  default: true
ipss2023:
  title: Official projection of 2023 (IPSS), by municipality with its assumptions
  page: https://www.ipss.go.jp/pp-shicyoson/j/shicyoson23/t-page.asp
ipss2023_variants:
  title: The high and low variants of the national projection of 2023
  page: *national
ipss2018:
  title: Official projection of 2018 (IPSS), by municipality with its assumptions
  page: https://www.ipss.go.jp/pp-shicyoson/j/shicyoson18/t-page.asp
mortality:
  title: Death rates of the nation and the prefectures (Japanese Mortality Database)
  page: https://www.ipss.go.jp/p-toukei/JMD/
  default: true
life_tables:
  title: Complete life tables of the nation
  page: &life_tables https://www.e-stat.go.jp/stat-search/files?toukei=00450012
prefecture_life_tables:
  title: Life tables of the prefectures
  page: *life_tables
code_list:
  title: Codes and names of prefectures, municipalities and wards
  page: https://www.soumu.go.jp/denshijiti/code.html
mergers:
  title: Mergers, splits and new codes since 1970
  page: https://www.e-stat.go.jp/municipalities/cities/absorption-separation-of-municipalities
  default: true

sources:
  title: Sources
  files: Input files ({count})
  boundaries: "Outlines: {file}"
  official_boundaries: Ministry of Land, Infrastructure, Transport and Tourism, National Land Numerical Information, administrative areas ({file})
  own: Tables supplied by the user
  processed: These figures were made by processing the source data. Only projections called official were published by an agency.
  papers: "Methods: Takei and Yoshimura (2021), Koike (2014), Suga and others (2020), Suga (2024)"

# A credit shows if the name of a series or of a file's layout starts with one of `for`.
credits:
  - {for: [register, resident register], text: "Ministry of Internal Affairs and Communications, resident register"}
  - {for: [census], text: "Statistics Bureau of Japan, population census"}
  - {for: [ipss, IPSS], text: "National Institute of Population and Social Security Research (IPSS), regional and national population projections"}
  - {for: [districts_], text: "Population by district and age, as published by each municipality"}
  - {for: [life table], text: "Life tables of the Ministry of Health, Labour and Welfare or of IPSS"}
  - {for: [mortality database], text: "IPSS, Japanese Mortality Database"}
  - {for: [local government codes, standard area codes, mergers], text: "Ministry of Internal Affairs and Communications, codes and mergers of local governments"}
  - {for: [resident register, "census,", mergers], text: "Portal Site of Official Statistics of Japan (e-Stat), www.e-stat.go.jp"}

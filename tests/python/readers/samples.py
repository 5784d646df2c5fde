"""A small simulated table in each layout, as a list of rows. Every figure comes from `people`."""

GROUPS = [f"{age}～{age + 4}歳" for age in range(0, 85, 5)] + ["85歳以上"]
MEN, WOMEN = 0, 1


def people(place, sex):
    """A place's people of one sex in 18 groups, some above 999. They add up to 17,100 + 1,800 × place + 18 × sex."""
    return [100 * place + sex + 100 * (group + 1) for group in range(18)]


def added(*profiles):
    return [sum(column) for column in zip(*profiles, strict=True)]


def by_sex(*places):
    """Both sexes, men and women of some places together."""
    men, women = (added(*(people(place, sex) for place in places)) for sex in (MEN, WOMEN))
    return added(men, women), men, women


def with_total(profile):
    return [sum(profile), *profile]


# Check digit, prefecture, name, and the places that the row counts.
REGISTER_AREAS = [
    ("", "合計", "", (1, 2, 3)),
    ("010006", "北海道*", "", (1, 2, 3)),
    ("011002", "北海道", "札幌市", (1, 2)),
    ("011011", "北海道", "札幌市中央区", (1,)),
    ("011029", "北海道", "札幌市　北区*", (2,)),
    ("013005", "北海道", "石狩郡", (3,)),
    ("013030", "北海道", "石狩郡当別町", (3,)),
]


def register(title="令和2年1月1日住民基本台帳年齢階級別人口（市区町村別）（総計）"):
    rows = [[title], ["団体コード", "都道府県名", "市区町村名", "性別", "総数", *GROUPS]]
    for code, prefecture, name, places in REGISTER_AREAS:
        for sex, profile in zip(("計", "男", "女"), by_sex(*places), strict=True):
            rows.append([code, prefecture, name, sex, *with_total(profile)])
    return rows + [["016951", "北海道", "色丹郡色丹村", sex, *[0] * 19] for sex in ("計", "男", "女")]


def flows(title="平成26年1月1日住民基本台帳人口・世帯数、平成25年人口動態（市区町村別）（総計）", scale=10):
    return [
        [title],
        ["団体コード", "都道府県名", "市区町村名", "人口", "住民票記載数", "住民票消除数", ""],
        ["", "", "", "計", "出生者数", "転出者数", "死亡者数"],
        *(
            [code, prefecture, name, 5000, 7, 8, scale * sum(places)]
            for code, prefecture, name, places in REGISTER_AREAS
        ),
    ]


def estat():
    rows = [
        ["統計名：", "平成2年国勢調査 第1次基本集計"],
        ["***", "当該数値がないもの"],
        [
            "全域 コード",
            "全域・集中の別",
            "男女 コード",
            "男女",
            "時間軸 コード",
            "時間軸(年次)",
            "地域 コード",
            "地域",
            "/年齢",
        ],
    ]
    rows[-1] += [f"{heading}【人】" for heading in ("総数", *GROUPS, "年齢不詳", "（再掲）65歳以上")]
    areas = [("02000", "青森県", (1, 2)), ("02001", "青森県市部", (1,)), ("02201", "青森市", (1,))]
    areas += [("0220B", "（旧：青森市）", (1,)), ("02301", "平内町", (2,))]
    for part in ("全域", "人口集中地区"):
        for code, name, places in areas:
            for sex, profile in zip(("男女総数", "男", "女"), by_sex(*places), strict=True):
                stub = ["00700", part, "000", sex, "1990000000", "1990年", code, name, ""]
                rows.append([*stub, *with_total(profile), "***", sum(profile[13:])])
    return rows


def estat_long():
    rows = [["cat01_code", "男女", "cat02_code", "年齢", "area_code", "全国、都道府県、市区町村", "time_code"]]
    rows[0] += ["時間軸（年次）", "unit", "value"]
    for sex, profile in zip(("総数", "男", "女"), by_sex(1), strict=True):
        for age, value in zip(("総数", *GROUPS, "平均年齢"), (*with_total(profile), 45.5), strict=True):
            rows.append(["0", sex, "00", age, "02201", "青森市", "2020000000", "2020年", "人", value])
    return rows


def census_by_prefecture():
    rows = [["都道府県コード", "都道府県名", "年齢5歳階級", "元号", "和暦（年）", "西暦（年）"]]
    rows[0] += ["人口（総数）", "人口（男）", "人口（女）"]
    for age, *values in zip(("総数", *GROUPS), *map(with_total, by_sex(1)), strict=True):
        rows.append(["02", "青森県", age, "平成", 27, 2015, *values])
    return rows


def time_series():
    """1920 has no 85+, so its 80 to 84 is the open group. 2020 is there as counted and as imputed."""
    rows = [
        ["国勢調査 時系列データ"],
        ["地域", "年齢（5歳階級）", *(cell for year in (1920, 2020, 2020) for cell in (f"{year}年", "", "", ""))],
        ["", "", *["人口", "", "", "人口性比"] * 3],
        ["", "", *["総数", "男", "女", ""] * 3],
        ["", "", *[""] * 8, *["※"] * 4],
    ]
    early = [[*with_total([*profile[:16], sum(profile[16:])]), "-"] for profile in by_sex(1)]
    columns = [*early, [99.5] * 19, *map(with_total, by_sex(2)), [99.5] * 19, *map(with_total, by_sex(3)), [99.5] * 19]
    ages = ["総数", *GROUPS[:16], "80～84歳（80歳以上）", GROUPS[17]]
    return rows + [["02000_青森県", age, *values] for age, *values in zip(ages, *columns, strict=True)]


def small_areas():
    """川下 is suppressed, and counted in the first part of 川上."""
    ages = [*GROUPS[:15], "65歳以上", "75歳以上"]
    headings = [sex + age for sex in ("総数", "男", "女") for age in ("、年齢「不詳」含む", *ages)]
    keys = ["KEY_CODE", "HYOSYO", "CITYNAME", "NAME", "HTKSYORI", "HTKSAKI", "GASSAN"]
    rows = [keys + [f"T000849{number:03}" for number in range(1, 55)], [""] * 7 + headings]

    def counts(*places):
        profiles = by_sex(*places)
        return [value for each in profiles for value in (sum(each), *each[:15], sum(each[13:]), sum(each[15:]))]

    return [
        *rows,
        ["02201", 1, "青森市", "", 0, "", "", *counts(1, 2, 3)],
        ["022010010", 2, "青森市", "本町", 0, "", "", *counts(1)],
        ["022010020", 3, "青森市", "川上", 0, "", "", *counts(2, 3)],
        ["02201002001", 4, "青森市", "川上一丁目", 1, "", "0030", *counts(2)],
        ["02201002002", 4, "青森市", "川上二丁目", 0, "", "", *counts(3)],
        ["022010030", 2, "青森市", "川下", 2, "002001", "", *["X"] * 54],
    ]


IPSS_KEYS = ["コード", "市などの別", "都道府県", "市区町村", "年"]


def ipss_results():
    rows = [
        ["日本の地域別将来推計人口（令和5（2023）年推計）"],
        [*IPSS_KEYS, *(cell for sex in ("総数", "男", "女") for cell in (sex, *[""] * 18)), "年齢別割合", ""],
        [""] * 5 + ["計", *GROUPS] * 3 + ["0～14歳", "65歳以上"],
    ]
    for year, place in ((2020, 1), (2025, 2)):
        counts = [value for profile in by_sex(place) for value in with_total(profile)]
        rows.append([2000, "a", "青森県", "", f"{year}年", *counts, 11.5, 33.5])
        rows.append([2201, 2, "青森県", "青森市", f"{year}年", *counts, 11.5, 33.5])
    return rows


def ipss_assumptions(title="将来の生残率", value=0.875):
    steps = ["0～4歳→5～9歳", "5～9歳→10～14歳", "10歳以上→15歳以上"]
    return [
        [title],
        [*IPSS_KEYS, "男", "", "", "", "女", "", ""],
        [""] * 5 + [*steps, "", *steps],
        [2201, 2, "青森県", "青森市", "2015年→2020年", value, value, value / 2, "", value, value, value / 4],
        [2301, 3, "青森県", "平内町", "2015年→2020年", *["***"] * 3, "", *["***"] * 3],
    ]


def ipss_births():
    return [
        ["将来の子ども女性比と0～4歳性比"],
        [*IPSS_KEYS, "子ども女性比", "0～4歳性比"],
        [2201, 2, "青森県", "青森市", "2025年", 0.25, 105.5],
    ]


def ipss_national(variant="出生中位(死亡中位)推計"):
    rows = [
        [f"表1-9A 男女年齢5歳階級別人口（総人口）：{variant}"],
        ["年齢階級", "人　口（1,000人）", "", "", "割合（％）"],
        ["", "総 数", "男", "女", "総 数"],
    ]
    for heading, place in (("(1)令和2(2020)年", 1), ("(2)令和7(2025)年", 2)):
        rows.append([heading])
        for age, *values in zip(("総 数", *GROUPS), *map(with_total, by_sex(place)), strict=True):
            rows.append([age, *(value / 1000 for value in values), 5.5])
    return rows


def ipss_pyramid(sex="男性"):
    columns = [with_total(people(place, sex == "女性")) for place in (1, 2)]
    return [
        ["人口ピラミッドデータ（『日本の将来推計人口（平成29年推計）』出生中位・死亡中位仮定による）"],
        ["総人口（千人）"],
        [sex, 2015, 2020],
        *([age, *(v / 1000 for v in values)] for age, *values in zip(("総数", *GROUPS), *columns, strict=True)),
    ]


def life_table(title="第22回生命表（女）"):
    """As in the abridged tables, a unit is written once and holds until the next."""
    ages = ["0週", "1", "2月", "3", "0年", "1", "2", "3～"]
    probabilities = [0.0005, 0.0001, 0.0002, 0.0003, 0.002, 0.0004, 0.25, 1]
    return [
        ["", title],
        ["", "年齢", "生存数", "死亡率", "平均余命"],
        ["", "x", "lx", "nqx", "ex"],
        *(["", age, 100000, probability, 80.5] for age, probability in zip(ages, probabilities, strict=True)),
    ]


def mortality_database(title="Japan, Death Rates (period 1x1)", values=(0.002, 0.25, 0.5)):
    rows = [[title], ["Year", "Age", "Female", "Male", "Total"]]
    rows += [[2020, age, value, 2 * value, 3 * value] for age, value in enumerate(values)]
    return [*rows, [2020, f"{len(values)}+", ".", ".", "."]]


def _interleaved(place):
    _, men, women = by_sex(place)
    return [sum(men) + sum(women), sum(men), sum(women), *(n for pair in zip(men, women, strict=True) for n in pair)]


def open_data(date="2020-10-01"):
    headings = ["都道府県コード又は市区町村コード", "地域コード", "都道府県名", "市区町村名", "調査年月日", "地域名"]
    headings += ["総人口", "男性", "女性"]
    headings += [f"{age}-{age + 4}歳の{sex}" for age in range(0, 85, 5) for sex in ("男性", "女性")]
    headings += ["85歳の男性以上", "85歳の女性以上", "世帯数", "備考"]
    return [
        headings,
        ["022012", "011", "青森県", "青森市", date, "本町一丁目", *_interleaved(1), 900, ""],
        ["022012", "012", "青森県", "青森市", date, "本町二丁目", *_interleaved(2), 900, ""],
    ]


def takamatsu(date="10/1/2020", towns=(("本町1丁目", 1), ("桜ヶ丘", 2))):
    headings = ["#property", "prefCode", "regionCode", "prefName", "cityName", "surveyDate", "regionName"]
    headings += ["totalPopulation", "male", "woman", *(f"{sex}{n}" for n in range(1, 19) for sex in ("man", "woman"))]
    return [headings, *([1, "37201", "", "香川県", "高松市", date, name, *_interleaved(at)] for name, at in towns)]


def code_list():
    return [
        ["団体コード", "都道府県名\n（漢字）", "市区町村名\n（漢字）", "都道府県名\n（カナ）"],
        ["010006", "北海道", "", "ﾎｯｶｲﾄﾞｳ"],
        ["011002", "北海道", "札幌市", "ﾎｯｶｲﾄﾞｳ"],
        ["011011", "北海道", "札幌市中央区", "ﾎｯｶｲﾄﾞｳ"],
        ["016951", "北海道", "色丹村", "ﾎｯｶｲﾄﾞｳ"],
    ]


def standard_codes():
    return [
        ["標準地域コード", "都道府県", "政令市･郡･支庁･振興局等", "市区町村", "市区町村（ふりがな）"],
        ["01100", "北海道", "札幌市", "", ""],
        ["01101", "北海道", "札幌市", "中央区", "ちゅうおうく"],
    ]


def mergers():
    reasons = [
        "甲町(02301)、乙村(02302)が合併し、丙市(02211)を新設",
        "丁町(02303)、戊村(02304)が合併し、丁町を新設",
        "己村(02305)が丙市(02211)に編入\n東郡(02300)の廃止",
        "庚町(02306)が庚市(02212)に市制施行",
        "辛町(02307)が壬町(02307)に名称変更",
        "北区(02101)を分割し、東区(02102)、西区(02103)を新設",
        "南区(02104)から分離し、港区(02105)を新設",
        "癸村(02308)大字上が丙市(02211)に編入し、大字下が庚市(02212)に編入",
    ]
    rows = [["02301", "青森県", "2005-04-01", reason] for reason in reasons]
    return [["標準地域コード", "都道府県", "廃置分合等施行年月日", "改正事由"], *rows]


OWN_AREAS = (("02201", "青森市", 1), ("02202", "弘前市", 2))


def own_wide():
    rows = [["地域コード", "地域名", "基準日", "性別", *GROUPS]]
    for code, name, place in OWN_AREAS:
        rows += [[code, name, "2019-10-01", sex, *people(place, nth)] for nth, sex in enumerate(("male", "female"))]
    return rows


def own_long():
    rows = [["area_code", "area_name", "date", "sex", "age", "population"]]
    return rows + [[*row[:4], *pair] for row in own_wide()[1:] for pair in zip(GROUPS, row[4:], strict=True)]


def population():
    rows = [["series", "area_code", "reference_date", "sex", "age_from", "age_to", "population"]]
    for code, _, date, sex, *counts in own_wide()[1:]:
        rows += [["own", code, date, sex, 5 * n, 5 * n + 4 if n < 17 else "", count] for n, count in enumerate(counts)]
    return rows


def _table(headings, *rows):
    return [headings.split(), *map(list, rows)]


def _steps(column, value):
    steps = [("s", "02201", "2020-10-01", sex, age, value) for sex in ("male", "female") for age in (5, 10, 15)]
    return _table(f"series area_code period_start sex age_at_end {column}", *steps)


def tidy_tables():
    """Each input table in its own form."""
    period = "2015-10-01", "2020-10-01"
    return {
        "areas": _table(
            "area_code area_name level parent_code latitude longitude",
            ("02000", "青森県", "prefecture", "", "", ""),
            ("02201", "青森市", "municipality", "02000", 40.8125, 140.75),
        ),
        "area_changes": _table(
            "old_code new_code effective_date share",
            ("02301", "02201", "2005-04-01", 0.25),
            ("02301", "02301", "2005-04-01", 0.75),
        ),
        "population": population(),
        "deaths": _table("area_code period_start period_end deaths", ("02201", *period, 1234)),
        "cohort_deaths": _table(
            "area_code period_start period_end sex age_from age_to population deaths",
            ("02201", *period, "male", 60, 64, 1500, 30),
            ("02201", *period, "male", 65, "", 2500, 400),
        ),
        "mortality": _table(
            "area_code year sex age death_rate", *(("02000", 2020, "male", age, 0.0125) for age in (0, 1, 5, 10))
        ),
        "survival_ratios": _steps("survival_ratio", 0.9375),
        "migration_rates": _steps("net_migration_rate", -0.0625),
        "child_woman_ratios": _table(
            "series area_code reference_date child_woman_ratio sex_ratio mother_age_from mother_age_to",
            ("s", "02201", "2025-10-01", 0.25, 105.5, 20, 44),
        ),
        "change_ratios": _table("series area_code sex age_at_end ratio", ("s", "02201", "male", 5, 1.0625)),
        "scenarios": _table("scenario area_code lever value", ("more", "02201", "fertility_factor", 1.25)),
    }


_MAKERS = (
    *(register, flows, estat, estat_long, census_by_prefecture, time_series, small_areas),
    *(ipss_results, ipss_assumptions, ipss_national, life_table, mortality_database, open_data, takamatsu),
    *(ipss_births, ipss_pyramid, code_list, standard_codes, mergers, own_wide, own_long),
)
SAMPLES = {maker.__name__: maker() for maker in _MAKERS} | tidy_tables()

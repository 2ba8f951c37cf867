"""Words of table headers and titles, as stems in the languages in which catalogues are published.

Symbols and units come first, since they need no language. Words decide only where those are missing.
"""

import re
from functools import lru_cache


def _any(*stems: str) -> re.Pattern[str]:
    return re.compile("|".join(stems), re.IGNORECASE)


UNITS = {
    "mm": "mm мм millimeters millimetres millimeter",
    "in": "inch inches zoll дюйм дюймы",
    "um": "µm um мкм micron microns",
    "kN": "kn кн kh",
    "N": "newton newtons",
    "daN": "dan",
    "kgf": "kgf кгс kp",
    "lbf": "lbf",
    "kg": "kg kgs кг",
    "g": "gr gram grams гр",
    "lb": "lb lbs pounds",
    "rpm": "rpm",
}
PER_MINUTE = _any(r"(?:\b(?:r|u|tr|rev|obr|giri|об|1)\.? ?/ ?(?:min|мин)|(?:min|мин)\.? ?\^?(?:-1|⁻¹)|r\.p\.m)\.?")

BEARING = _any(r"bearing|\bbrg|lager|roulement|rodamiento|rolamento|cuscinett|подшипник|підшипник|łożysk|ložisk",
               "rulman|rulment|csapágy|轴承|軸承|軸受|베어링")  # fmt: skip

# The first entry that a label matches says what it is about.
SUBJECTS = {
    "other": _any(r"abutment|shoulder|anschluss|einbau|заплеч|присоедин|price|cost|preis|цена|stock|\bqty|quantit",
                  r"ball.?(?:diam|size)|pitch|(?<!deep.)groove|snap|stiffness|preload|torque|moment|volume|temperat"),
    "Cu": _any("fatigue|ermüdung|fatiga|fadiga|fatica|усталост|zmęcz|疲劳|疲労"),
    "C": _any(r"d[iy]n[aáâ]m|\bdyn|\bdin\b|динам|动载|动负|额定动|動定格|동정격|동적"),
    "C0": _any(r"st[aá]t[iy]|\bstat\b|стат|静载|静负|额定静|静定格|정정격|정적"),
    "reference": _any(r"referen[cz]e?.?(?:speed|dreh)|\bref\W*speed|bezugs|thermal|теплов|номинальная.*(?:част|скор)",
                      "de référence|de refer[eê]ncia|di riferimento|参考转速"),
    "grease": _any(r"grease|fett|graisse|grasa|graxa|grasso|пластичн|консистент|\bsmar\b|gres|脂|グリース|그리스"),
    "oil": _any(r"\boil|\böl|huile|aceite|óleo|\bolio|масл|жидк|olej|油|오일"),
    "limiting": _any("limiting|speed|drehzahl|vitesse|velocid|velocit|частот|скорост|оборот|prędko|转速|回転"),
    "mass": _any(r"mass|weight|\bwt\b|gewicht|poids|\bpeso|\bmasa|масса|\bвес|waga|ağırlık|重量|质量|質量|무게"),
    "r": _any("chamfer|fillet|radius|kantenabst|фаск|радиус|倒角"),
    "B": _any(r"width|thick|breite|largeur|épaisseur|ancho|anchura|espesor|largura|larghezza|ширин|szeroko|šířka",
              "genişlik|breedte|bredd|lebar|宽|寬|幅|폭"),
    "H": _any("height|höhe|hauteur|altura|altezza|высот|wysoko|高度"),
    "D": _any(r"outer|outside|\bo\.?d\b|\bout\b|au(?:ß|ss)en|ext[eé]r|\bext\b|estern|наруж|внешн|zewn|vnější|dış",
              "buiten|ytter|luar|外径|外徑|외경"),
    "d": _any(r"bore|inner|inside|\bi\.?d\b|shaft|bohrung|innen|welle|alésage|int[eé]r[in]|\bint\b|agujero|\bfuro",
              r"\bforo\b|внутр|отверст|wewn|vnitřní|\biç\b|binnen|dalam|内径|內徑|내경"),
    "designation": _any(r"designa|d[eé]sign|number|\bn[or]\b|\bn[°º]|\bnum|n[uú]mero|\bpart\b|model|\bname\b",
                        r"\bcode\b|c[oó]digo|kurzzeichen|bezeichnung|r[eé]f[eé]r[eê]n|\bref\b|appellativo|sigla",
                        "обознач|номер|наименов|марка|№|oznacz|označ|型号|型號|代号|呼び番号|호칭|형번",
                        BEARING.pattern),
    "load": _any("load|rating|capacit|tragzahl|charge|carga|carico|грузопод|нагруз|nośno|载荷|荷重"),
}  # fmt: skip
# The words that tell one kind of speed from the other, also where a header breaks them off.
SPEED_KINDS = {
    "reference": _any(
        r"referen[cz]|bezugs|thermal|теплов|номиналь|нормальн|базов|de référence|riferimento|\bn[Bϑθ]r?\b"
    ),
    "limiting": _any(r"limiting|grenz-?(?:dreh|\s)|предель|vitesse limite|velocidad? l[ií]mite|\bnG\b"),
}
PRICE = _any(r"price|preis|prix|precio|prezzo|цена|\beuro?\b|\busd\b|руб|[€$£]")
CONE = _any(r"\bcone\b|inner|внутр")
CUP = _any(r"\bcup\b|outer|наруж")
FOREIGN_NUMBER = _any(r"\bold\b|former|previous|equivalent|interchang|cross|competitor|\balt\b|ancien|стар|аналог",
                      "旧|原|iso ?355|gost|гост|sleeve|hülse|втулк|housing|gehäuse|корпус")  # fmt: skip
OTHER_PRODUCTS = _any(r"sleeve|hülse|manchon|manguito|втулк|lock ?nut|mutter|гайк|plummer|pillow|oil seal|манжет",
                      "linear|линейн|направляющ|ball screw|винтов|rod end|coupling|муфт|freewheel|clutch")  # fmt: skip

CLEARANCE = _any(r"clearance|\bplay\b|lagerluft|luft\b|\bjeu\b|juego|folga|giu?oco|зазор|\bluz|vůle|游隙|すきま|틈새")
AXIAL = _any("a[xs]s?ial|осев|osiow|轴向|アキシアル")
RADIAL = _any(r"radial\w*\W+(?:internal|clear|play|luft|lager)|(?:jeu|juego|folga|gioco)\W+(?:\w+ )?radial",
              r"радиальн\w+ (?:\w+ )?зазор|径向|ラジアル")  # fmt: skip
_BORE = r"(?:bore|bohrung|отверст|hole)"
TAPERED_BORE = _any(rf"(?:taper|kegel|конич|конус)\w*\W+(?:\w+\W+)?{_BORE}\w*",
                    r"(?:alésage|agujero|furo|foro|otw\w+) (?:c[oóô]ni|stożk)\w+|圆锥孔|テーパ穴")  # fmt: skip
CYLINDRICAL_BORE = _any(rf"(?:[cz]ylindri|цилиндрич|straight)\w*\W+(?:\w+\W+)?{_BORE}\w*",
                        r"(?:alésage|agujero|furo|foro|otw\w+) (?:c[iy]l[ií]ndr|walc)\w+|圆柱孔|円筒穴")  # fmt: skip

THRUST = _any(
    r"thrust|\baxial-?\s?(?:rillen|kugel|zylinder|pendel|nadel|kegel|schräg)|butée|axiales? de|упорн|推力|スラスト"
)
# The first that matches wins, so the more particular names stand first.
TYPES = {
    "plain": _any("plain bearing|gelenklager|gleitlager|скольжения|шарнирн|关节"),
    "track_roller": _any("track roller|cam follower|cam roller|support roller|stützrolle|kurvenrolle|опорные ролик"),
    "insert_ball": _any(r"insert (?:ball )?bearing|bearing inserts?\b|\by-bearing|spannlager|закрепляем|外球面"),
    "toroidal_roller": _any("toroidal|тороидальн"),
    "four_point_ball": _any("four.point|vierpunkt|quatre points|cuatro puntos|четыр[её]хточечн|四点"),
    "self_aligning_ball": _any(r"self.?aligning ball|pendelkugel|rotule sur billes|bolas a r[oó]tula",
                               r"orientabili a sfere|autocompensador\w* de esferas",
                               r"(?:самоустанавл|сферическ)\w+ шарик|调心球|自動調心玉"),
    "angular_contact_ball": _any(r"angular.contact|schrägkugel|spindellager|contact oblique|contac?to angular|obliqui",
                                 r"радиально.упорн\w+ шарик|шарик\w+ радиально.упорн|角接触|アンギュラ"),
    "spherical_roller": _any(r"spherical roller|pendelrollen|rotule sur rouleaux|rodillos (?:a r[oó]tula|esf[eé]r)",
                             r"autocompensador\w* de rolos|orientabili a rulli|сферическ\w+ ролик|baryłkow",
                             r"ролик\w+ (?:\w+ ){0,2}сферическ|调心滚子|自動調心ころ"),
    "tapered_roller": _any(r"taper(?:ed)?.roller|kegelrollen|rouleaux coniques|(?:rodillos|rolos|rulli) c[oóô]nic",
                           r"коническ\w+ ролик|ролик\w+ (?:\w+ )?коническ|stożkow|圆锥滚子|円すいころ"),
    "needle_roller": _any("needle|nadel|aiguilles|agujas|agulhas|rullini|игольчат|igiełk|滚针|針状"),
    "cylindrical_roller": _any(r"cylindrical.roller|cross(?:ed)?.roller|zylinderrollen|kreuzrollen|rouleaux cylindr",
                               r"(?:rodillos|rolos|rulli) cil[ií]ndr|цилиндрическ\w+ ролик|walcow|圆柱滚子|円筒ころ"),
    "deep_groove_ball": _any(r"deep.groove|rillenkugel|rigides? à billes|gorges? profonde",
                             "r[ií]gidos? de (?:bolas|esferas)",
                             r"radiali a sfere|radial ball|miniature ball|радиальн\w+ (?:\w+ )?шарик",
                             r"шарик\w+ (?:\w+ )?радиальн|深沟球|深溝玉"),
    "thrust_ball": _any(r"thrust ball|ball thrust|axial-?kugel|butées? à billes|упорн\w+ шарик|推力球|スラスト玉"),
}  # fmt: skip
THRUST_TYPES = {
    "deep_groove_ball": "thrust_ball",
    "angular_contact_ball": "angular_contact_thrust_ball",
    "cylindrical_roller": "cylindrical_roller_thrust",
    "needle_roller": "needle_roller_thrust",
    "tapered_roller": "tapered_roller_thrust",
    "spherical_roller": "spherical_roller_thrust",
}
_WORD = re.compile(r"[^\W\d]{5}|[^\x00-\u2fff]")
_RADIAL_THRUST = _any(r"радиально.упорн")  # Russian for angular contact


@lru_cache(maxsize=1 << 14)
def types_named(text: str) -> dict[str, re.Match[str]]:
    """The bearing types that a text names, each with the words that do so."""
    named: dict[str, re.Match[str]] = {}
    if not _WORD.search(text):
        return named
    for bearing_type, pattern in TYPES.items():
        match = pattern.search(text)
        if match and not any(match.start() < other.end() and other.start() < match.end() for other in named.values()):
            named[bearing_type] = match
    if THRUST.search(_RADIAL_THRUST.sub("", text)):
        named = {THRUST_TYPES.get(bearing_type, bearing_type): match for bearing_type, match in named.items()}
    return named

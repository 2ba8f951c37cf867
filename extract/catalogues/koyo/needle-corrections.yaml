corrections:
  - section: 'needle 2019: cages, inch'
    row: {designation: [WJ-566416, WJ-566424]}
    field: outside_diameter_mm
    printed: 98.425
    right: 101.6
    evidence: &copied The cell repeats that of another row; the number and the other edition give the size.
  - section: 'needle 2019: cages, inch'
    row: {designation: [WJ-566416, WJ-566424]}
    field: over_rollers_mm
    printed: 98.425
    right: 101.6
    evidence: *copied
  - section: 'needle 2019: cages, inch'
    row: {designation: WJ-566416}
    field: width_mm
    printed: 38.1
    right: 25.4
    evidence: *copied
  - section: 'needle 2017: cups'
    row: {designation: BK1212}
    field: outside_diameter_mm
    printed: 16
    right: 18
    evidence: &housing The housing limits in the row and the other needle tables give 18 mm.
  - section: 'needle 2017: cups'
    row: {designation: HK1212}
    field: outside_diameter_mm
    printed: 17.991
    right: 18
    evidence: *housing
  - section: 'needle 2017: full cups'
    row: {designation: BM2526}
    field: width_mm
    printed: 16
    right: 26
    evidence: *copied
  - section: 'needle 2017: full cups'
    row: {designation: BM2824}
    field: width_mm
    printed: 17
    right: 24
    evidence: *copied
  - section: 'needle 2017: full cups, inch'
    row: {}
    field: designation
    printed: M-26241
    right: M-28241
    evidence: &twin The number is that of the open bearing beside it with a 1 added, and 28 sixteenths is the bore.
  - section: 'needle 2019: machined, no inner ring'
    row: {designation: NKS35A}
    field: bore_mm
    printed: 37
    right: 35
    evidence: *copied
  - section: 'needle 2019: machined, no inner ring'
    row: {designation: NKS35A}
    field: under_rollers_mm
    printed: 37
    right: 35
    evidence: *copied
  - section: 'needle 2019: machined, no inner ring'
    row: {designation: NKS35A}
    field: outside_diameter_mm
    printed: 47
    right: 50
    evidence: *copied
  - section: 'needle 2017: ribless'
    row: {}
    field: designation
    printed: RNA100X120X30
    right: RNAO100X120X30
    evidence: &letter A letter is lost or displaced; the heading names the series, and the sizes agree.
  - section: 'needle 2019: ribless'
    row: {}
    field: designation
    printed: RNA100X120X30
    right: RNAO100X120X30
    evidence: *letter
  - section: 'needle 2017: ribless'
    row: {designation: RNAO25X37X32}
    field: dynamic_rating_kn
    printed: 19.2
    evidence: &narrow The bearing of half this width has higher ratings, and the fatigue limit is twice that one's.
  - section: 'needle 2019: ribless'
    row: {designation: RNAO25X37X32}
    field: dynamic_rating_kn
    printed: 19.2
    evidence: *narrow
  - section: 'needle 2017: ribless'
    row: {designation: RNAO45X62X20}
    field: dynamic_rating_kn
    printed: 30.8
    evidence: &formula By ISO 76 and ISO 281, the static rating and the roller diameter call for about 40 kN.
  - section: 'needle 2019: ribless'
    row: {designation: RNAO45X62X20}
    field: dynamic_rating_kn
    printed: 30.8
    evidence: *formula
  - section: 'needle 2017: stud rollers, GCU and eccentric'
    row: {designation: GCUR 72 MM}
    field: mass_kg
    printed: 0.113
    right: null
    evidence: &tenth The mass is a tenth or less of that of the same roller without the eccentric bushing.
  - section: 'needle 2017: stud rollers, GCU and eccentric'
    row: {designation: [GCUR 80 MM, GCUR 90 MM]}
    field: mass_kg
    printed: 0.182
    right: null
    evidence: *tenth
  - section: 'needle 2017: stud rollers, GCU and eccentric'
    row: {designation: GCUR 100 MM}
    field: mass_kg
    printed: 0.244
    right: null
    evidence: *tenth
  - section: 'needle 2017: stud rollers, GCU and eccentric'
    row: {designation: GCUR 110 MM}
    field: mass_kg
    printed: 0.245
    right: null
    evidence: *tenth
  - section: 'needle 2017: stud rollers, GCU and eccentric'
    row: {designation: GCUR 120 MM}
    field: mass_kg
    printed: 0.328
    right: null
    evidence: *tenth
  - section: 'needle 2017: stud rollers, GCU and eccentric'
    row: {designation: GCUR 130 MM}
    field: mass_kg
    printed: 0.329
    right: null
    evidence: *tenth
  - section: 'needle 2017: yoke rollers, FP'
    row: {}
    field: designation
    printed: FLP 4 14
    right: FPL 4 14
    evidence: *letter
  - section: 'needle 2017: yoke rollers, FP'
    row: {}
    field: designation
    printed: FLP 4 15
    right: FPL 4 15
    evidence: *letter
  - section: 'needle 2019: yoke rollers, inch'
    row: {designation: [YCR-24, YCRS-24, YCRSC-24, YCR-26, YCRS-26, YCRSC-26]}
    field: bore_mm
    printed: 1.118
    right: 11.118
    evidence: &inch The inch figure beside it gives the size.
  - section: 'needle 2019: yoke rollers, inch'
    row: {designation: [YCR-26, YCRS-26, YCRSC-26]}
    field: outside_diameter_mm
    printed: 41.2
    right: 41.28
    evidence: *inch
  - section: 'needle 2017: thrust units, AX'
    row: {designation: [AX 11 140 180, AX 11 150 190, AX 11 160 200]}
    field: width_mm
    printed: 9
    evidence: &thickness >-
      The number spells 11 mm, and the mass follows on from the next smaller size, which is 11 mm thick.
  - section: 'needle 2017: machined'
    row: {designation: NKJS75A}
    field: outside_diameter_mm
    printed: 105
    right: 110
    evidence: &solid The later edition prints the larger size, and the mass is that of a solid ring of the smaller.
  - section: 'needle 2017: machined'
    row: {designation: NKJS80A}
    field: outside_diameter_mm
    printed: 110
    right: 115
    evidence: *solid
  - section: 'needle 2019: cups'
    row: {designation: BK0609}
    field: &size [outside_diameter_mm, width_mm]
    printed: &blank [null, null]
    right: [10, 9]
    evidence: &earlier The size cells are lost; the earlier edition prints them beside the same ratings.
  - section: 'needle 2019: cups'
    row: {designation: BK0810}
    field: *size
    printed: *blank
    right: [12, 10]
    evidence: *earlier
  - section: 'needle 2019: cups'
    row: {designation: BK0912}
    field: *size
    printed: *blank
    right: [13, 12]
    evidence: *earlier
  - section: 'needle 2019: cups'
    row: {designation: BK1012}
    field: *size
    printed: *blank
    right: [14, 12]
    evidence: *earlier
  - section: 'needle 2019: cups'
    row: {designation: BK1015}
    field: *size
    printed: *blank
    right: [14, 15]
    evidence: *earlier
  - section: 'needle 2019: cups'
    row: {designation: BK1212}
    field: *size
    printed: *blank
    right: [18, 12]
    evidence: *earlier
  - section: 'needle 2019: cups'
    row: {designation: BK1516}
    field: *size
    printed: *blank
    right: [21, 16]
    evidence: *earlier
  - section: 'needle 2019: cups'
    row: {designation: BK1522}
    field: *size
    printed: *blank
    right: [21, 22]
    evidence: *earlier

# Corrections to BS001EN, BS008EN and B2023E-1.
corrections:
  - section: 'inch: TS'
    row: {designation: 46780R/46720}
    field: bore_mm
    printed: 164.592
    right: 158.75
    evidence: The inch figure is misprinted; the millimetre figure beside it and the large size catalogue give 158.750.
  - section: 'inch: TS'
    row: {designation: 5557R/5535}
    field: outside_diameter_mm
    printed: 103.188
    reject: true
    evidence: Cup 5535 measures 122.238 mm in every other row, and the width printed here is less than the cone's.
  - section: 'inch: TDO'
    row: {designation: 67786/67720D}
    field: bore_mm
    printed: 165.1
    reject: true
    evidence: The number has a row of its own at 174.625 mm, here and in the large size catalogue.
  - section: 'inch: TDO'
    row: {designation: 46T191710}
    field: bore_mm
    printed: 88.9
    evidence: The number spells a bore of about 95 mm.
  - section: 'large: tapered'
    row: {designation: HM265049/HM265010}
    field: bore_mm
    printed: 380.695
    right: 368.249
    evidence: The inch figure is misprinted; the millimetre figure beside it is that of the same cone in the TDO table.
  - section: 'large: tapered, TDI'
    row: {designation: 99600D/99100}
    field: width_mm
    printed: 103.35
    reject: true
    evidence: &widths >-
      The inch series catalogue gives other widths, in millimetres and inches, and the mass bears it out.
  - section: 'large: tapered, TDI'
    row: {designation: 99603D/99100}
    field: width_mm
    printed: 103.35
    reject: true
    evidence: *widths
  - section: 'large: tapered, TDI'
    row: {designation: HM237546DD/HM237510}
    field: width_mm
    printed: 123.825
    reject: true
    evidence: The widths copy the row above; the inch series catalogue gives 158.750 mm.
  - section: 'large: tapered, TDI'
    row: {designation: 45T484012}
    field: bore_mm
    printed: 235
    reject: true
    evidence: The number spells 240 x 395 x 124, and is copied, with the dynamic rating, from the row of that size.
  - section: 'large: tapered, TDIS'
    row: {designation: 45T926215}
    field: bore_mm
    printed: 450
    reject: true
    evidence: >-
      The row has lost its bore. Its number spells about 460 mm, and its size breaks the order of the group above.
  - section: 'large: tapered, TDO'
    row: {designation: 46T32230JR/130}
    field: dynamic_rating_kn
    printed: 885
    right: 1510
    evidence: &one_row >-
      The figure is that of one row of rollers; the general catalogue's correction booklet gives that of both.
  - section: 'large: tapered, TDO'
    row: {designation: 46T32230JR/130}
    field: fatigue_limit_kn
    printed: 132
    right: 245
    evidence: *one_row
  - section: 'large: tapered, TDO'
    row: {designation: 46T282717}
    field: dynamic_rating_kn
    printed: 885
    evidence: &half For this static rating, the dynamic rating and the fatigue limit are those of one row of rollers.
  - section: 'large: tapered, TDO'
    row: {designation: 46T967028}
    field: dynamic_rating_kn
    printed: 3160
    evidence: *half
  - section: 'large: tapered, TDI'
    row: {designation: 45T383014}
    field: dynamic_rating_kn
    printed: 737
    evidence: *half
  - section: 'large: tapered, four rows'
    row: {designation: 4TR750}
    field: y0
    printed: 1.68
    right: 1.64
    evidence: It repeats the first axial factor; every other row with e = 0.40 and these factors has 1.64.
  - section: 'large: tapered, four rows, sealed'
    row: {designation: 47TS553934}
    field: fatigue_limit_kn
    printed: 372
    evidence: &tenth The neighbouring rows have about a tenth of their static rating.
  - section: 'large: tapered, four rows, sealed'
    row: {designation: 47TS916028C}
    field: fatigue_limit_kn
    printed: 1670
    evidence: *tenth
  - section: 'large: tapered, four rows, sealed'
    row: {designation: 4TRS19C}
    field: fatigue_limit_kn
    printed: 475
    evidence: *tenth
  - section: 'large: tapered, four rows, sealed'
    row: {designation: [47TS976242, 47TS976243]}
    field: fatigue_limit_kn
    printed: 646
    evidence: *tenth
  - section: 'large: tapered, four rows, sealed'
    row: {designation: 4TRS559J}
    field: fatigue_limit_kn
    printed: 714
    evidence: *tenth
  - section: 'large: tapered, four rows, sealed'
    row: {designation: 4TRS559A}
    field: fatigue_limit_kn
    printed: 427
    evidence: *tenth
  - section: 'large: spherical'
    row: {designation: [23896R, 23896RK]}
    field: bore_mm
    printed: 460
    right: 480
    evidence: The bore code and ISO 15 give 480 x 600 x 90.
  - section: 'large: spherical'
    row: {designation: [23896R, 23896RK]}
    field: shaft_abutment_mm
    printed: 476
    right: null
    evidence: It is less than the bore of 480 mm.
  - section: 'large: spherical thrust'
    row: {designation: 29348A}
    field: fatigue_limit_kn
    printed: 99
    evidence: Its neighbours of the same series have about four times as much.
  - section: 'large: backing'
    row: {designation: 20DC26105DS}
    field: static_rating_kn
    printed: 787
    evidence: The narrower bearing above has 1 060 kN, and the fatigue limit points to about 1 270.
  - section: 'large: angular contact'
    row: {bore_mm: 200}
    field: designation
    printed: AC402146BDB
    right: AC403146BDB
    evidence: &twins The other two numbers of the row agree with each other and spell its size.
  - section: 'large: angular contact'
    row: {bore_mm: 300}
    field: designation
    printed: AC604245B
    right: AC604256B
    evidence: *twins
  - section: 'large: spherical'
    row: {bore_mm: 710}
    field: designation
    printed: 240/710RHAK
    right: 240/710RHAK30
    evidence: &taper The catalogues give all of series 240 and 241 a taper of 1:30, coded K30.
  - section: 'large: spherical'
    row: {bore_mm: 900}
    field: designation
    printed: 240/900RHAK
    right: 240/900RHAK30
    evidence: *taper
  - section: 'large: spherical'
    row: {bore_mm: 950}
    field: designation
    printed: 240/950RHAK
    right: 240/950RHAK30
    evidence: *taper
  - section: 'RZ: spherical'
    row: {bore_mm: 120}
    field: designation
    printed: 24124RZK
    right: 24124RZK30
    evidence: *taper
  - section: 'RZ: spherical'
    row: {bore_mm: 130}
    field: designation
    printed: 24026RZK
    right: 24026RZK30
    evidence: *taper
  - section: 'RZ: spherical'
    row: {bore_mm: 170}
    field: designation
    printed: 24034RZK
    right: 24034RZK30
    evidence: *taper
  - section: 'inch: TNA'
    row: {designation: NA938/932D}
    field: outside_diameter_mm
    printed: null
    right: 212.725
    evidence: &cup The cell is lost; the table of TDO bearings prints the size of this cup.
  - section: 'inch: TNA'
    row: {designation: NA798/792D}
    field: outside_diameter_mm
    printed: null
    right: 206.375
    evidence: *cup
  - section: 'inch: TNA'
    row: {designation: NA95500/95927D}
    field: outside_diameter_mm
    printed: null
    right: 234.95
    evidence: *cup
  - section: 'inch: TNA'
    row: {designation: NA99600/99102D}
    field: outside_diameter_mm
    printed: null
    right: 254
    evidence: *cup
  - section: 'inch: TNA'
    row: {designation: NA87700//87112D}
    field: outside_diameter_mm
    printed: null
    right: 282.575
    evidence: *cup
  - section: 'inch: TNA'
    row: {designation: NA94700//94114D}
    field: outside_diameter_mm
    printed: null
    right: 288.925
    evidence: *cup
  - section: 'inch: TNA'
    row: {designation: NA93800/93127D}
    field: outside_diameter_mm
    printed: null
    right: 317.5
    evidence: *cup
  - section: 'inch: TS'
    row: {designation: 28579R/28521}
    field: bore_mm
    printed: 49.982
    right: 49.987
    evidence: The inch figure gives 49.987 mm, and the mark of that bore group stands a row late.
  - section: 'inch: TS'
    row: {designation: 26112/26283}
    field: static_rating_kn
    printed: 60
    right: 49.6
    evidence: &mixed The row mixes the ratings of two series; those of the general catalogue agree with each other.
  - section: 'inch: TS'
    row: {designation: 26131/26283}
    field: dynamic_rating_kn
    printed: 59.4
    right: 69.8
    evidence: *mixed
  - section: 'inch: TS'
    row: {designation: 26131/26283}
    field: fatigue_limit_kn
    printed: 7.25
    right: 8.85
    evidence: *mixed
  - section: 'inch: TS'
    row: {designation: 477/472}
    field: dynamic_rating_kn
    printed: 129
    right: 148
    evidence: *mixed
  - section: 'inch: TS'
    row: {designation: 477/472}
    field: fatigue_limit_kn
    printed: 18.8
    right: 25
    evidence: *mixed
  - section: 'large: slewing rims'
    row: {designation: DTR4176ATBGS}
    field: mass_kg
    printed: 6970
    evidence: The figure is that of a rim of 3 925 mm; the smaller rim in the row above weighs 10 500 kg.

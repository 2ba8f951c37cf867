corrections:
  - section: 'general: deep groove'
    row: {designation: '6260'}
    field: bore_mm
    printed: 360
    right: 300
    evidence: The row is displaced into the 360 mm group; its bore code and ISO 15 give 300 x 540 x 85.
  - section: 'general: miniature, flanged'
    row: {designation: [F624, F624 ZZ]}
    field: dynamic_rating_kn
    printed: 0.01
    right: 1.65
    evidence: &swapped >-
      The dynamic rating and the fatigue limit have changed places; the bearing without flange has them the right way
      round.
  - section: 'general: miniature, flanged'
    row: {designation: [F624, F624 ZZ]}
    field: fatigue_limit_kn
    printed: 1.65
    right: 0.01
    evidence: *swapped
  - section: 'general: miniature, flanged'
    row: {designation: [F634, F634 ZZ]}
    field: dynamic_rating_kn
    printed: 0.01
    right: 1.7
    evidence: *swapped
  - section: 'general: miniature, flanged'
    row: {designation: [F634, F634 ZZ]}
    field: fatigue_limit_kn
    printed: 1.7
    right: 0.01
    evidence: *swapped
  - section: 'general: tapered'
    row: {outside_diameter_mm: 80}
    field: designation
    printed: 32907JR-2
    reject: true
    evidence: The figures copy the row above, of series 303; series 329 measures 35 x 55 x 14.
  - section: 'general: spherical thrust'
    row: {designation: 29336R}
    field: static_rating_kn
    printed: 3170
    right: 4000
    evidence: The large size catalogue prints 4 000 kN, and the smaller 29334R already has 3 180.
  - section: 'general: spherical thrust'
    row: {designation: 29348A}
    field: fatigue_limit_kn
    printed: 99.3
    evidence: Its neighbours of the same series have about four times as much.
  - section: 'general: drawn cups'
    row: {mass_kg: 0.015}
    field: designation
    printed: BK2012
    right: HK2012
    evidence: The row has no closed-end dimension, and the heavier row above it is BK2012.
  - section: 'general: drawn cups'
    row: {designation: BK2012, mass_kg: 0.015}
    field: construction
    printed: closed_end,drawn_cup,no_inner_ring
    right: drawn_cup,no_inner_ring
    evidence: The closed end was read from the misprinted number.
  - section: 'general: machined needle'
    row: {designation: RNA6912}
    field: bore_mm
    printed: 65
    reject: true
    evidence: The row is repeated in the 68 mm group, where RNA4912 stands too.
  - section: 'general: machined needle'
    row: {designation: NKS18}
    field: bore_mm
    printed: 19
    evidence: Every other NKS number spells its diameter under the rollers.
  - section: 'general: linear'
    row: {bore_mm: 10}
    field: designation
    printed: SDM8AJMG
    right: SDM10AJMG
    evidence: The standard type in the same row is SDM10MG, and SDM8AJMG has a row of its own.
  - section: 'general: linear'
    row: {outside_diameter_mm: 22}
    field: designation
    printed: SDM12AJMG
    right: SDE12AJMG
    evidence: The standard type in the same row is SDE12MG, and SDM12AJMG has a row of its own.
  - section: 'general: railway'
    row: {bore_mm: 100}
    field: designation
    printed: 2ODC19130/140
    right: 20DC19130/140
    evidence: &letter A letter O stands for the zero; DC numbers begin with a fifth of the bore.
  - section: 'general: railway'
    row: {bore_mm: 100}
    field: designation
    printed: 2ODC20170
    right: 20DC20170
    evidence: *letter
  - section: 'general: tapered, inch'
    row: {designation: 28584R/28521}
    field: bore_mm
    printed: 51.592
    right: 52.388
    evidence: &late >-
      The bore of the group is printed one row late; the inch series catalogue gives it in millimetres and inches.
  - section: 'general: tapered, inch'
    row: {designation: LM806649/LM806610}
    field: bore_mm
    printed: 52.388
    right: 53.975
    evidence: *late
  - section: 'general: tapered, TDO'
    row: {designation: '46228'}
    field: fatigue_limit_kn
    printed: 27.3
    right: 54.5
    evidence: The correction booklet gives 54.5 kN in the row of this size and these ratings, which has lost its number.
  - section: 'general: spherical'
    row: {bore_mm: 150}
    field: designation
    printed: 24030RZK
    right: 24030RZK30
    evidence: &taper Series 240 and 241 have a taper of 1:30, coded K30, and the RZ catalogue prints the number so.
  - section: 'general: spherical'
    row: {bore_mm: 150}
    field: designation
    printed: 24130RZK
    right: 24130RZK30
    evidence: *taper

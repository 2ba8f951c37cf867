corrections:
  - section: tapered roller
    row: {designation: 32060X}
    field: outside_diameter_mm
    printed: 300
    right: 460
    evidence: "the cells slid one place right; ISO 355 gives 300 x 460 x 100 for series 4GD."
  - section: tapered roller
    row: {designation: 32060X}
    field: width_mm
    printed: 460
    right: 100
    evidence: "the cells slid one place right; T equals the printed cone width in this series."
  - section: tapered roller
    row: {designation: 32048X}
    field: load_centre_mm
    printed: 152
    right: null
    evidence: "it is twice that of its neighbours in the series."
  - section: cylindrical roller thrust
    row: {bore_mm: 130}
    field: designation
    printed: 894216M
    right: 89426M
    evidence: "130 x 270 x 85 is size 26 of series 894."
  - section: cylindrical roller thrust
    row: {designation: 89448M}
    field: width_mm
    printed: 112
    right: 122
    evidence: "ISO 104 gives 122, as the catalogue does for 89444M with the same washers."
  - section: spherical roller
    row: {designation: 239/900EA.S.M}
    field: width_mm
    printed: 260
    right: 206
    evidence: "ISO 15 gives 206 for dimension series 39, as the catalogue does for NU39/900."
  - section: 'cylindrical roller, inch'
    row: {designation: XLRJ4¼.MPB}
    field: bore_mm
    printed: 114.3
    evidence: "4¼ inches are 107.95 mm; the sizes, mass and speeds are those of the 4½ inch bearing below."
  - section: 'cylindrical roller, inch'
    row: {designation: LRJ14.MPB}
    field: static_rating_kn
    printed: 1190
    evidence: "it equals the dynamic rating and breaks the series; it seems swapped with that of XLRJ15."
  - section: 'cylindrical roller, inch'
    row: {designation: XLRJ15.MPB}
    field: static_rating_kn
    printed: 1830
    evidence: "it breaks the series and seems swapped with that of LRJ14."
  - section: 'cylindrical roller, inch'
    row: {designation: [LRJ8½.MPB, LRJA8½.MPB]}
    field: over_rollers_mm
    printed: 215.9
    right: null
    evidence: "it equals the bore."
  - section: 'cylindrical roller, inch'
    row: {bore_mm: 139.7}
    field: designation
    printed: MRJA51/2E.M2
    right: MRJA5 1/2 E.M2
    evidence: "the next row prints the same bearing with the space that its 5½ inch bore needs."
  - section: 'full complement, two rows'
    row: {bore_mm: 560}
    field: over_rollers_mm
    printed: 611.5
    right: null
    evidence: "it lies nearer the bore than the outside diameter, unlike E of every other size."
  - section: cylindrical roller thrust
    row: {designation: 89432M}
    field: dynamic_rating_kn
    printed: 1780
    evidence: &above_next "it exceeds that of the next larger size of its series."
  - section: cylindrical roller thrust
    row: {designation: 89436M}
    field: dynamic_rating_kn
    printed: 2210
    evidence: *above_next
  - section: cylindrical roller thrust
    row: {designation: 89444M}
    field: dynamic_rating_kn
    printed: 2900
    evidence: *above_next
  - section: cylindrical roller thrust
    row: {designation: 89456M}
    field: dynamic_rating_kn
    printed: 4200
    evidence: *above_next
  - section: full complement
    row: {designation: NCF29/500V}
    field: dynamic_rating_kn
    printed: 2605
    evidence: *above_next
  - section: full complement
    row: {designation: NCF2232V}
    field: dynamic_rating_kn
    printed: 1097
    evidence: "it repeats that of the next larger size."
  - section: cylindrical roller
    row: {bore_mm: 530}
    field: designation
    printed: NU30/530M42
    evidence: "the list of suffixes has the cages M2 and M4, but no M42."
  - section: spherical roller
    row: {designation: 22317EA.S.M}
    field: mass_kg
    printed: 5
    evidence: "it is two thirds of what the neighbouring sizes weigh for their volume."

corrections:
  - section: four-row cylindrical
    row: {bore_mm: 190}
    field: designation
    printed: FC3954200
    right: FC3854200
    evidence: "the number spells a fifth of the bore, which is 190 on both pages and in the references."
  - section: four-row cylindrical
    row: {width_mm: 218}
    field: designation
    printed: FC4872290
    right: FC4872218
    evidence: &swapped "the number ends in the width, and the two rows of 240 x 360 have each other's."
  - section: four-row cylindrical
    row: {width_mm: 290}
    field: designation
    printed: FC4872218
    right: FC4872290
    evidence: *swapped
  - section: 'four-row tapered, without spacers'
    row: {designation: FTWS0077}
    field: outside_diameter_mm
    printed: 711.525
    right: 771.525
    evidence: "the inch four-row table prints 771.525 for this bore and width."
  - section: 'four-row tapered, sealed'
    row: {bore_mm: 682.625}
    field: mass_kg
    printed: 651
    evidence: "it is a third of a solid ring's, where its neighbours have two thirds."
  - section: spherical roller
    row: {width_mm: 109}
    field: designation
    printed: 23134CA
    right: 24134CA
    evidence: &series_241 "170 x 280 x 109 is series 241; the number repeats the row above."
  - section: spherical roller
    row: {width_mm: 109}
    field: designation
    printed: 23134CAK
    right: 24134CAK
    evidence: *series_241
  - section: split spherical
    row: {designation: SSRB0007}
    field: other_designation
    printed: BS2B243256
    reject: true
    evidence: "its row repeats the number of the row above, which has other sizes."
  - section: spherical roller thrust
    row: {bore_mm: 140}
    field: designation
    printed: 24928E
    right: 29428E
    evidence: "140 x 280 x 85 is size 28 of series 294."
  - section: four-row cylindrical
    row: {designation: FCD5280290}
    field: outside_diameter_mm
    printed: 380
    evidence: "the number spells 400, and the mass is nearly that of a solid ring of 380."
  - section: four-row cylindrical
    row: {designation: FCD6488286}
    field: dynamic_rating_kn
    printed: 6900
    evidence: "it is two and a half times that of the wider bearing in the next row."
  - section: double-row cylindrical
    row: {designation: [NNU49/850/W33, NNU49/850K/W33]}
    field: mass_kg
    printed: 360
    evidence: "the next smaller size of the series weighs 615 kg."
  - section: 'full complement, two rows'
    row: {designation: NNCF5048V}
    field: over_rollers_mm
    printed: 355.6
    right: null
    evidence: "it would leave an outer ring 2 mm thick."

corrections:
  - section: spherical roller
    row: {bore_mm: 120}
    field: designation
    printed: 22342 C
    right: 22324 C
    evidence: "120 x 260 x 86 is size 24 of series 223."
  - section: cylindrical roller
    row: {bore_mm: 17}
    field: designation
    printed: NU0000
    right: NU203
    evidence: &size_203 "17 x 40 x 12 is size 203, whose numbers the header's placeholders pushed into the next row."
  - section: cylindrical roller
    row: {bore_mm: 17}
    field: designation
    printed: NJ0000
    right: NJ203
    evidence: *size_203
  - section: cylindrical roller
    row: {bore_mm: 17}
    field: designation
    printed: N0000
    right: N203
    evidence: *size_203
  - section: cylindrical roller
    row: {bore_mm: 20}
    field: designation
    printed: NU203
    right: NU204
    evidence: &size_204 "20 x 47 x 14 is size 204; the numbers slid down from the row above."
  - section: cylindrical roller
    row: {bore_mm: 20}
    field: designation
    printed: NJ203
    right: NJ204
    evidence: *size_204
  - section: cylindrical roller
    row: {bore_mm: 20}
    field: designation
    printed: N203
    right: N204
    evidence: *size_204
  - section: cylindrical roller
    row: {designation: [NU307, NJ307, N307]}
    field: static_rating_kn
    printed: 41.5
    evidence: "the neighbouring sizes have a static rating close to the dynamic one."
  - section: cylindrical roller
    row: {designation: [NU228, NJ228, N228]}
    field: outside_diameter_mm
    printed: 258
    right: 250
    evidence: &series_2 "ISO 15 gives 250 for diameter series 2, and the printed housing shoulder is 237."
  - section: cylindrical roller
    row: {designation: [NU2228, NJ2228, N2228]}
    field: outside_diameter_mm
    printed: 150
    right: 250
    evidence: *series_2
  - section: cylindrical roller
    row: {designation: [NU2334, NJ2334, N2334]}
    field: outside_diameter_mm
    printed: 310
    right: 360
    evidence: &copied "the sizes repeat the row above; ISO 15 gives 360 x 120, and the housing shoulder is 344."
  - section: cylindrical roller
    row: {designation: [NU2334, NJ2334, N2334]}
    field: width_mm
    printed: 86
    right: 120
    evidence: *copied
  - section: tapered roller
    row: {designation: '33213'}
    field: outside_diameter_mm
    printed: 110
    reject: true
    evidence: "33213 is 65 x 120 x 41 and stands three rows below; this row's own number is lost."
  - section: tapered roller
    row: {designation: '32030'}
    field: width_mm
    printed: 18
    right: 48
    evidence: "the bearing cannot be narrower than its cup; ISO 355 gives 48."
  - section: tapered roller
    row: {designation: '32238'}
    field: static_rating_kn
    printed: 1080
    evidence: "it is below the dynamic rating, unlike that of any neighbour."
  - section: tapered roller
    row: {designation: '32040'}
    field: outside_diameter_mm
    printed: 280
    right: 310
    evidence: &sizes_32940 >-
      the sizes are those of 32940, but the ratings and the mass need the 200 x 310 x 70 of ISO 355.
  - section: tapered roller
    row: {designation: '32040'}
    field: width_mm
    printed: 51.5
    right: 70
    evidence: *sizes_32940
  - section: tapered roller
    row: {designation: '32040'}
    field: inner_ring_width_mm
    printed: 48
    right: null
    evidence: *sizes_32940
  - section: tapered roller
    row: {designation: '32040'}
    field: outer_ring_width_mm
    printed: 41
    right: null
    evidence: *sizes_32940
  - section: tapered roller
    row: {designation: '32310'}
    field: mass_kg
    printed: 1.26
    evidence: "it is two thirds of what the neighbouring sizes weigh for their volume."
  - section: tapered roller
    row: {designation: '32211'}
    field: static_rating_kn
    printed: 85.4
    evidence: "it is little more than half of what the series carries at this size."
  - section: 'tapered roller, double row'
    row: {designation: '352016'}
    field: dynamic_rating_kn
    printed: 684
    evidence: "it exceeds the static rating and is more than twice that of the next larger size."
  - section: deep groove
    row: {outside_diameter_mm: 190}
    field: designation
    printed: 6218M
    right: 6318M
    evidence: "the sizes and the other six designations of the row are those of 6318."
  - section: deep groove
    row: {designation: ['6040', 6040M]}
    field: outside_diameter_mm
    printed: 280
    right: 310
    evidence: "ISO 15 gives 310, and the printed mass exceeds a solid ring of 280."
  - section: angular contact
    row: {designation: 7303 AC}
    field: mass_kg
    printed: 0.06
    evidence: "the other designs of this size weigh more than twice as much."
  - section: angular contact pairs
    row: {bore_mm: 150, outside_diameter_mm: 270}
    field: mass_kg
    printed: 8.12
    evidence: &one_bearing "the table of single bearings prints the same mass for one."
  - section: angular contact pairs
    row: {bore_mm: 150, outside_diameter_mm: 270}
    field: mass_kg
    printed: 11.2
    evidence: *one_bearing
  - section: angular contact pairs
    row: {bore_mm: 150, outside_diameter_mm: 320}
    field: mass_kg
    printed: 26
    evidence: *one_bearing
  - section: angular contact pairs
    row: {bore_mm: 150, outside_diameter_mm: 320}
    field: mass_kg
    printed: 26.7
    evidence: *one_bearing
  - section: deep groove
    row: {designation: ['6040', 6040M]}
    field: housing_abutment_mm
    printed: 267
    right: null
    evidence: "it goes with the misprinted outside diameter."
  - section: spherical roller
    row: {designation: 24180 CA}
    field: housing_abutment_mm
    printed: 692
    right: null
    evidence: "it exceeds the outside diameter."

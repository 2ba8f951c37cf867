# Rows of the insert tables that stand beside the figures of another size. Each list below is one size as the tables print it.
corrections:
  - section: 'inserts: set screws'
    row: {designation: [UC218-56, UC218-56L3]}
    field: &figures [outside_diameter_mm, width_mm, inner_ring_width_mm, outer_ring_width_mm, chamfer_mm,
                     dynamic_rating_kn, static_rating_kn, fatigue_limit_kn, f0]
    printed: &UC318 [190, 96, 96, 48, 3, 143, 107, 4.11, 13.3]
    right: &UC218 [160, 96, 96, 38, 2, 96.1, 71.5, 2.91, 14.5]
    evidence: &slid The figures are those of a neighbouring number, as the tapered-bore table of the same series shows.
  - section: 'inserts: set screws'
    row: {designation: [UC318-56, UC318-56L3]}
    field: *figures
    printed: *UC218
    right: *UC318
    evidence: *slid
  - section: 'inserts: set screws'
    row: {designation: [UC218, UC218L3]}
    field: *figures
    printed: &UCX18 [170, 104, 104, 40, 2, 109, 81.9, 3.23, 14.4]
    right: *UC218
    evidence: *slid
  - section: 'inserts: set screws'
    row: {designation: UCX18}
    field: *figures
    printed: *UC318
    right: *UCX18
    evidence: *slid
  - section: 'inserts: set screws'
    row: {outside_diameter_mm: 190}
    field: designation
    printed: UC320
    right: UCX20
    evidence: Every figure is that of UCX20-63, and none that of UC320-63.
  - section: 'inserts: tapered bore'
    row: {designation: UKX08}
    field: outside_diameter_mm
    printed: 90
    right: 85
    evidence: The cell repeats the next row's; UCX08 and UK209, which have the same ratings, measure 85 mm.

  - section: 'inserts: cylindrical outside'
    row: {designation: [ER204, RB204]}
    field: &merged [outside_diameter_mm, width_mm, inner_ring_width_mm, outer_ring_width_mm,
                    dynamic_rating_kn, static_rating_kn, fatigue_limit_kn, f0]
    printed: [52, 34.1, 34.1, 19, 14, 7.85, 0.357, 13.9]
    right: [47, 31, 31, 16, 12.8, 6.65, 0.302, 13.2]
    evidence: &early The merged cells of a larger size begin too early; the set-screw table shows which are this size's.
  - section: 'inserts: cylindrical outside'
    row: {designation: [ER206-20, RB206-20]}
    field: *merged
    printed: &ER207 [72, 42.9, 42.9, 24, 25.7, 15.4, 0.7, 13.9]
    right: [62, 38.1, 38.1, 22, 19.5, 11.3, 0.514, 13.9]
    evidence: *early
  - section: 'inserts: cylindrical outside'
    row: {designation: [ER207-22, RB207-22, ER207, RB207, ER207-23, RB207-23]}
    field: *merged
    printed: &ER208 [80, 49.2, 49.2, 28, 29.1, 17.8, 0.809, 14]
    right: *ER207
    evidence: *early
  - section: 'inserts: cylindrical outside'
    row: {designation: [ER208-24, RB208-24, ER208, RB208, ER208-25, RB208-25]}
    field: *merged
    printed: &ER209 [85, 49.2, 49.2, 28, 34.1, 21.3, 0.968, 14]
    right: *ER208
    evidence: *early
  - section: 'inserts: cylindrical outside'
    row: {designation: [ER209, ER209-26, ER209-27]}
    field: *merged
    printed: &ER210 [90, 51.6, 51.6, 28, 35.1, 23.3, 1.06, 14.4]
    right: *ER209
    evidence: *early
  - section: 'inserts: cylindrical outside'
    row: {designation: ER209-28}
    field: *merged
    printed: &ER211 [100, 55.6, 55.6, 30, 43.4, 29.4, 1.34, 14.4]
    right: *ER209
    evidence: *early
  - section: 'inserts: cylindrical outside'
    row: {designation: [ER210, ER210-30]}
    field: *merged
    printed: *ER211
    right: *ER210
    evidence: *early
  - section: 'inserts: cylindrical outside'
    row: {designation: [ER210-31, ER210-32]}
    field: *merged
    printed: &ER212 [110, 65.1, 65.1, 32, 52.4, 36.2, 1.65, 14.4]
    right: *ER210
    evidence: *early
  - section: 'inserts: cylindrical outside'
    row: {designation: [ER211-32, ER211-34, ER211, ER211-35]}
    field: *merged
    printed: *ER212
    right: *ER211
    evidence: *early

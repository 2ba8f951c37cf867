# The normal group is printed as C0.
layouts:
  # 100 | 120 | 15 | 55 | 50 | 90 | 85 | 125 | 105 | 165 | 180 | 220
  groups: {table: clearance, tables: 1, columns: [range, C2 CN C3 C4 C5]}

sections:
  - {name: clearance-cylindrical, like: groups, start: '^Table 42 Radial internal', bearing_type: cylindrical_roller}
  # 80 | 100 | 56 | 116 | 96 | 156 | 136 | 196 | 176 | 236
  - name: clearance-four-point
    like: groups
    start: '^Table 43 Axial internal'
    bearing_type: four_point_ball
    direction: axial
    columns: [range, C2 CN C3 C4]
  # 140 | 180 | 80 | 160 | 140 | 200
  - name: clearance-double-row-angular
    like: groups
    start: '^Table 44 Axial internal'
    bearing_type: angular_contact_ball
    variant: double-row
    direction: axial
    columns: [range, C2 CN]
  - {name: clearance-deep-groove, like: groups, start: '^Table 45 Radial internal', bearing_type: deep_groove_ball}
  - {name: clearance-spherical, like: groups, start: '^Table 46 Radial internal', bearing_type: spherical_roller}
  # 100 | 120 | 65 | 100 | 100 | 135 | 135 | 170 | 170 | 220 | 280
  - name: clearance-spherical-tapered-bore
    like: groups
    start: '^Table 47 Radial internal'
    bearing_type: spherical_roller
    bore_form: tapered
    columns: [range, C2 CN C3, {read: C4 C5, limits: boundaries}]
  # 100 | 120 | 0 | 25 | 25 | 50 | 50 | 80 | 80 | 110 | 110 | 150 | 150 | 200
  - name: clearance-tapered-roller
    like: groups
    start: '^Table 48 Radial internal'
    bearing_type: tapered_roller
    columns: [range, C1 C2 CN C3 C4 C5]
  # 80 | 100 | 10 | 30 | 25 | 45 | 45 | 70
  - name: clearance-four-row-cylindrical
    like: groups
    start: '^Table 49 Radial internal'
    bearing_type: cylindrical_roller
    variant: four-row
    columns: [range, C1 C2 C3]
  # 80 | 100 | 35 | 55 | 45 | 70
  - name: clearance-double-row-cylindrical
    like: groups
    start: '^Table 50 Radial internal'
    bearing_type: cylindrical_roller
    variant: double-row
    bore_form: tapered
    columns: [range, C1 C2]
  # 40 | 50 | 0.025 | 0.030 | 0.40 | 0.45 | - | - | 0.020 | 0.030 | 0.050
  - name: drive-up-spherical
    table: drive_up
    start: '^Table 52 Correlations'
    tables: 1
    bearing_type: spherical_roller
    unit: mm  # headed µm
    columns: [range, 'reduction 1:12 1:30 residual_cn residual_c3 residual_c4']
  # 140 | 200 | 100 | 192 | 192 | 284
  - name: clearance-plain
    like: groups
    start: '^Table of Radial clearance of steel to steel'
    bearing_type: plain
    columns: [range, CN C3]

corrections:
  - section: clearance-cylindrical
    row: {clearance_group: C4, over_mm: 80}
    field: min_um
    printed: 110
    right: 105
    evidence: the column has slipped by a cell; ISO 5753 gives 105, which is printed one row lower.
  - section: clearance-cylindrical
    row: {clearance_group: C4, over_mm: 100}
    field: min_um
    printed: 105
    right: 125
    evidence: the column has slipped by a cell; ISO 5753 gives 125, the maximum of C3 beside it.
  - section: clearance-spherical
    row: {clearance_group: C3, over_mm: 80}
    field: max_um
    printed: 136
    right: 135
    evidence: the table is that of ISO 5753, which gives 135.
  - section: clearance-spherical
    row: {clearance_group: C4, over_mm: 80}
    field: min_um
    printed: 136
    right: 135
    evidence: the table is that of ISO 5753, which gives 135.

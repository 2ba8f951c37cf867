# A facing page continues the ranges of a table and has no title or labels, so it is found by its ranges.
layouts:
  # Luftgruppe | min | 5 | 5 | 6 | 6 | 8 | 10 | 12 | 15 | 18 | 18 | 20 | 25
  groups: {table: clearance, transposed: true, columns: [range, C2 CN C3 C4 C5]}
  deep-groove: {like: groups, bearing_type: deep_groove_ball}
  # Luftgruppe | min | 0 | 0 | 5 | 5 | 10 | 15 | 15 | 15 | 15 | 20 | 25 | 35 | 45
  cylindrical:
    like: groups
    bearing_type: cylindrical_roller
    columns:
      - range
      - {read: C1NA, up_to_mm: 500}
      - C2 CN C3 C4 C5
      - {read: C1NA, bore_form: tapered, up_to_mm: 500}
      - {read: C2 CN C3 C4 C5, bore_form: tapered}
  # Luftgruppe | min | 10 | 15 | 15 | 20 | 20 | 30 | 35 | 40 | 50 | 60 | 65 | 70 | 80 | Luftgruppe | min | 10 ...
  spherical-double-row:
    like: groups
    bearing_type: spherical_roller
    # C1 starts at 80 mm: there its maximum is the minimum of C2.
    columns:
      - range
      - {read: C1, over_mm: 80}
      - C2 CN C3 C4 C5
      - {read: C1, bore_form: tapered, over_mm: 80}
      - {read: C2 CN C3 C4 C5, bore_form: tapered}
  spherical-single-row: {like: groups, bearing_type: spherical_roller, variant: single-row}
  # Luftgruppe | min | 20 | 20 | 20 | 25 | 30 | 40 | 40 | 50 | 50 | 60 | 70 | 75 | 90
  inch-cylindrical:
    like: groups
    bearing_type: cylindrical_roller
    variant: inch
    columns: [range, C2 CN C3 C4, {read: C5, over_mm: 10}]
  four-point: {like: groups, bearing_type: four_point_ball, direction: axial}

sections:
  - {name: clearance-deep-groove, like: deep-groove, start: '^Radialluft der einreihigen Rillenkugellager'}
  - {name: clearance-cylindrical, like: cylindrical, start: '^Radialluft der .* Zylinderrollenlager mit zylindrischer'}
  - {name: clearance-deep-groove-facing, like: deep-groove, start: '^200 225 250 .* 1120$'}
  - {name: clearance-cylindrical-facing, like: cylindrical, start: '^225 250 280 .* 1120$'}
  - {name: clearance-single-row-spherical, like: spherical-single-row, start: '^Radialluft der Tonnenlager mit zylindrischer'}
  - {name: clearance-spherical, like: spherical-double-row, start: '^Radialluft der Pendelrollenlager mit zylindrischer'}
  - {name: clearance-spherical-facing, like: spherical-double-row, start: '^225 250 280 .* 1120$'}
  - name: clearance-single-row-spherical-tapered-bore
    like: spherical-single-row
    start: '^Radialluft der Tonnenlager mit kegeliger'
    bore_form: tapered
  - {name: clearance-inch-cylindrical, like: inch-cylindrical, start: '^Lagerluft der Zylinderrollenlager in Zoll'}
  # Luftgruppe | min | 50 | 60 | 80 | 90 | 100 | 120 | 140 | 160 | 180 | 200 | 220 | 250 | 270
  - name: clearance-four-point
    like: four-point
    start: '^Axialluft der Vierpunktlager'
    columns: [range, C2 CN C3, {read: C4 C5, up_to_mm: 260}]
  - {name: clearance-inch-cylindrical-facing, like: inch-cylindrical, start: '^225 250 280 .* 450$'}
  # 290 | 310 | 340 | 370 | 400 | 440 | 480
  - {name: clearance-four-point-facing, like: four-point, start: '^450 500 560 ', end: '^Lagerdaten$', columns: [range, C2 CN C3]}

  # 40 | 50 | 0,025 | 0,03 | 0,4 | 0,45 | 0,45 | 0,5 | 0,02 | 0,03 | 0,05
  - name: drive-up-spherical
    table: drive_up
    start: '^Radialluftverminderung beim Einbau von Pendelrollenlagern'
    tables: 1
    bearing_type: spherical_roller
    unit: mm
    columns:
      - range
      - reduction 1:12/shaft 1:12/sleeve
      - {read: '1:30/shaft 1:30/sleeve', over_mm: 80}
      - residual_cn residual_c3 residual_c4

corrections:
  - section: clearance-cylindrical
    row: {bore_form: cylindrical, clearance_group: C5, over_mm: 180}
    field: max_um
    printed: 350
    right: 330
    evidence: the table for inch sizes, which repeats this one, prints 330, as does ISO 5753.
  - section: clearance-single-row-spherical
    row: {clearance_group: C4, over_mm: 65}
    field: max_um
    printed: 70
    right: 75
    evidence: each maximum is the next group's minimum, which is 75, as in group C3 of the tapered bore.

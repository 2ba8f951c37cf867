layouts:
  # 6 | 10 | 2 | 9 | 6 | 17 | 12 | 25 | 19 | 33 | 27 | 42
  groups: {table: clearance, tables: 1, columns: [range, C2 CN C3 C4 C5]}
  # 18 | 24 | 5 | 20 | 12 | 28 | 20 | 36
  insert: {like: groups, bearing_type: insert_ball, columns: [range, C2 CN C3]}

sections:
  - {name: clearance-self-aligning, like: groups, start: '^Radial clearance of self-aligning ball', bearing_type: self_aligning_ball}
  - {name: clearance-self-aligning-tapered-bore, like: groups, start: '^With tapered bore', bearing_type: self_aligning_ball, bore_form: tapered}
  # 10 | 18 | 5 | 13 | 15 | 23 | 24 | 32 | +4 | -4 | 80 | -2 | -10 | 30 | 330 | -8 | -16 | 230 | 260
  - name: clearance-matched-angular
    like: groups
    start: '^Bore d Axial clearance Preload'
    bearing_type: angular_contact_ball
    variant: matched pair 40°
    direction: axial
    columns: [range, CA CB CC, rest]  # preloads follow
  - name: preloads-of-pairs
    table: preload
    start: '^Bore d Symbol Axial preload'
    tables: 2
    scale: {preload_kn: 0.001}
    variants:
      70C_L: {series: '70', contact_angle_deg: 15, level: light}
      70C_M: {series: '70', contact_angle_deg: 15, level: medium}
      70C_S: {series: '70', contact_angle_deg: 15, level: heavy}
      72C_L: {series: '72', contact_angle_deg: 15, level: light}
      72C_M: {series: '72', contact_angle_deg: 15, level: medium}
      72C_S: {series: '72', contact_angle_deg: 15, level: heavy}
      70A_L: {series: '70', contact_angle_deg: 25, level: light}
      70A_M: {series: '70', contact_angle_deg: 25, level: medium}
      70A_S: {series: '70', contact_angle_deg: 25, level: heavy}
      72A_L: {series: '72', contact_angle_deg: 25, level: light}
      72A_M: {series: '72', contact_angle_deg: 25, level: medium}
      72A_S: {series: '72', contact_angle_deg: 25, level: heavy}
    # 10 | 00 | 15 | 30 | 60 | 20 | 40 | 80 | 25 | 50 | 100 | 35 | 70 | 140
    columns: bore_mm _ preload_kn@70C_L preload_kn@70C_M preload_kn@70C_S preload_kn@72C_L preload_kn@72C_M preload_kn@72C_S
      preload_kn@70A_L preload_kn@70A_M preload_kn@70A_S preload_kn@72A_L preload_kn@72A_M preload_kn@72A_S
  # 10 | 18 | 1 | 12 | 6 | 23 | 13 | 31 | 13 | 31 | 23 | 41
  - name: clearance-double-row-angular
    like: groups
    start: 'Axial clearance of the double row angular contact'
    bearing_type: angular_contact_ball
    variant: double-row
    direction: axial
    # Headed as the outside diameter, but the symbol and the ranges are the bore's.
    columns: [range, C2 CN C3, CN C3 (double-row 33D)]
  # Clearance group (NORMAL) | CN | min | 50 | 60 | 80 | 90 | 100 | 120 | 140 | 160 | 180
  - name: clearance-four-point
    like: groups
    start: 'Internal axial clearance groups of URB Four Point'
    bearing_type: four_point_ball
    direction: axial
    transposed: true
    columns: [range, C2 CN C3 C4]
  # 65 | 80 | 0 | 20 | 20 | 40 | 40 | 60 | 60 | 80 | 80 | 110 | 110 | 150
  - name: clearance-tapered-roller
    like: groups
    start: 'Radial clearance of double tapered roller bearings'
    bearing_type: tapered_roller
    columns: [range, C1 C2 CN C3 C4 C5]
  - {name: clearance-spherical, like: groups, start: 'Radial clearance of spherical roller bearings with cylindrical', bearing_type: spherical_roller}
  - name: clearance-spherical-tapered-bore
    like: groups
    start: 'Radial clearance of spherical roller bearings with tapered'
    bearing_type: spherical_roller
    bore_form: tapered
  - {name: clearance-insert, like: insert, start: '^Radial internal clearance of cylindrical bore bearings'}
  - {name: clearance-insert-tapered-bore, like: insert, start: '^Radial internal clearance of tapered bore bearings', bore_form: tapered}

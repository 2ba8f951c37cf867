layouts:
  groups: {table: clearance, tables: 1, columns: [range, C2 CN C3 C4 C5]}
  insert: {like: groups, bearing_type: insert_ball, columns: [range, C2 CN C3]}

sections:
  - {name: clearance-self-aligning, like: groups, start: '^Radial clearance of self-aligning ball', bearing_type: self_aligning_ball}
  - {name: clearance-self-aligning-tapered-bore, like: groups, start: '^With tapered bore', bearing_type: self_aligning_ball, bore_form: tapered}
  - name: clearance-matched-angular
    like: groups
    start: '^Bore d Axial clearance Preload'
    bearing_type: angular_contact_ball
    variant: matched pair 40°
    direction: axial
    columns: [range, CA CB CC, rest]  # preloads follow
  - name: preloads-of-pairs
    start: '^Bore d Symbol Axial preload'
    tables: 2
    ignore: preloads of matched pairs in newtons, by single bore
  - name: clearance-double-row-angular
    like: groups
    start: 'Axial clearance of the double row angular contact'
    bearing_type: angular_contact_ball
    variant: double-row
    direction: axial
    # Headed as the outside diameter, but the symbol and the ranges are the bore's.
    columns: [range, C2 CN C3, CN C3 (double-row 33D)]
  - name: clearance-four-point
    like: groups
    start: 'Internal axial clearance groups of URB Four Point'
    bearing_type: four_point_ball
    direction: axial
    transposed: true
    columns: [range, C2 CN C3 C4]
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

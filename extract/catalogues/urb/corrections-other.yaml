# Misprints in the plain bearing, bushing and cam roller tables.
corrections:
  - section: spherical plain
    row: {designation: ['GEEW32ES', 'GEEW32ES 2RS']}
    field: static_rating_kn
    printed: 31
    right: 310
    evidence: "A zero is lost: C0 is five times C throughout the series."
  - section: spherical plain
    row: {bore_mm: 8}
    field: designation
    printed: 'GEG10C'
    right: 'GEG8C'
    evidence: "The row's sizes are those of this number."
  - section: 'spherical plain, thrust'
    row: {designation: 'GX100S'}
    field: static_rating_kn
    printed: 600
    right: 6000
    evidence: "A zero is lost: C0 is five times C throughout the series."
  - section: 'spherical plain, inch and two-piece'
    row: {designation: 'GEZ22ES'}
    field: dynamic_rating_kn
    printed: 4.25
    right: 42.5
    evidence: "The comma has slipped: C0 is three times C throughout the series."
  - section: 'spherical plain, inch and two-piece'
    row: {designation: 'GE70S K'}
    field: designation
    printed: 'GE70S K'
    right: 'GE70XS K'
    evidence: "No such suffix exists, and the rows around it print this one."
  - section: linear bushings
    row: {designation: ['LM 50', 'LM 50UU', 'LM 50 AJ', 'LM 50 OP']}
    field: outside_diameter_mm
    printed: 70
    reject: true
    evidence: "It is less than the diameter of the groove that is cut into it."
  - section: linear bushings
    row: {designation: ['LM 60', 'LM 60UU', 'LM 60 AJ', 'LM 60 OP']}
    field: outside_diameter_mm
    printed: 80
    reject: true
    evidence: "It is less than the diameter of the groove that is cut into it."
  - section: 'cam rollers, double row'
    row: {bore_mm: 15, outside_diameter_mm: 47}
    field: designation
    printed: '305702.2Z'
    right: '306702.2Z'
    evidence: &series "Series 305 and 306 have the widths of 32 and 33; this row has the other one."
  - section: 'cam rollers, double row'
    row: {bore_mm: 15, outside_diameter_mm: 47}
    field: designation
    printed: '305802.2Z'
    right: '306802.2Z'
    evidence: *series
  - section: 'cam rollers, double row'
    row: {bore_mm: 15, outside_diameter_mm: 47}
    field: designation
    printed: '305802.2RS'
    right: '306802.2RS'
    evidence: *series
  - section: 'cam rollers, double row'
    row: {bore_mm: 20, outside_diameter_mm: 52}
    field: designation
    printed: '306704.2Z'
    right: '305704.2Z'
    evidence: *series
  - section: 'cam rollers, double row'
    row: {bore_mm: 17, outside_diameter_mm: 52}
    field: designation
    printed: '305803.2Z'
    right: '306803.2Z'
    evidence: *series
  - section: 'cam rollers, double row'
    row: {bore_mm: 17, outside_diameter_mm: 52}
    field: designation
    printed: '305803.2RS'
    right: '306803.2RS'
    evidence: *series
  - section: 'rod ends, female'
    row: {bore_mm: 10}
    field: designation
    printed: SI610C
    right: SI10C
    evidence: "The bore is 10, and the row above is SI10E."

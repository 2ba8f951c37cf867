corrections:
  - section: 'needle 2017: cups, house series'
    row: {designation: 10BTM1410}
    field: outside_diameter_mm
    printed: null
    right: 14
    evidence: &slid >-
      The size cells are lost or have slid to other rows; the number and the seat limits in the row give the sizes.
  - section: 'needle 2019: cups, house series'
    row: {designation: 10BTM1410}
    field: outside_diameter_mm
    printed: null
    right: 14
    evidence: *slid
  - section: 'needle 2017: cups, house series'
    row: {designation: 12BTM1610}
    field: outside_diameter_mm
    printed: null
    right: 16
    evidence: *slid
  - section: 'needle 2019: cups, house series'
    row: {designation: 12BTM1610}
    field: outside_diameter_mm
    printed: null
    right: 16
    evidence: *slid
  - section: 'needle 2017: cups, house series'
    row: {designation: BKM131914J}
    field: outside_diameter_mm
    printed: null
    right: 19
    evidence: *slid
  - section: 'needle 2019: cups, house series'
    row: {designation: BKM131914J}
    field: outside_diameter_mm
    printed: null
    right: 19
    evidence: *slid
  - section: 'needle 2017: cups, house series'
    row: {designation: BKM132114BJ}
    field: outside_diameter_mm
    printed: null
    right: 21
    evidence: *slid
  - section: 'needle 2019: cups, house series'
    row: {designation: BKM132114BJ}
    field: outside_diameter_mm
    printed: null
    right: 21
    evidence: *slid
  - section: 'needle 2017: cups, house series'
    row: {designation: 14BTM2012}
    field: outside_diameter_mm
    printed: null
    right: 20
    evidence: *slid
  - section: 'needle 2019: cups, house series'
    row: {designation: 14BTM2012}
    field: outside_diameter_mm
    printed: null
    right: 20
    evidence: *slid
  - section: 'needle 2017: cups, house series'
    row: {designation: BTM152014A}
    field: outside_diameter_mm
    printed: null
    right: 19.5
    evidence: *slid
  - section: 'needle 2019: cups, house series'
    row: {designation: BTM152014A}
    field: outside_diameter_mm
    printed: null
    right: 19.5
    evidence: *slid
  - section: 'needle 2017: cups, house series'
    row: {designation: [10BTM1410, 12BTM1610]}
    field: width_mm
    printed: null
    right: 10
    evidence: *slid
  - section: 'needle 2019: cups, house series'
    row: {designation: [10BTM1410, 12BTM1610]}
    field: width_mm
    printed: null
    right: 10
    evidence: *slid
  - section: 'needle 2017: cups, house series'
    row: {designation: [BKM131914J, BKM132114BJ]}
    field: width_mm
    printed: null
    right: 14
    evidence: *slid
  - section: 'needle 2019: cups, house series'
    row: {designation: [BKM131914J, BKM132114BJ]}
    field: width_mm
    printed: null
    right: 14
    evidence: *slid
  - section: 'needle 2017: cups, house series'
    row: {designation: 14BTM2012}
    field: width_mm
    printed: null
    right: 12
    evidence: *slid
  - section: 'needle 2019: cups, house series'
    row: {designation: 14BTM2012}
    field: width_mm
    printed: null
    right: 12
    evidence: *slid
  - section: 'needle 2017: cups, house series'
    row: {designation: BTM152014A}
    field: width_mm
    printed: null
    right: 13.5
    evidence: *slid
  - section: 'needle 2019: cups, house series'
    row: {designation: BTM152014A}
    field: width_mm
    printed: null
    right: 13.5
    evidence: *slid
  - section: 'needle 2017: cups, house series'
    row: {designation: BHTM1020}
    field: outside_diameter_mm
    printed: 16
    right: 17
    evidence: *slid
  - section: 'needle 2019: cups, house series'
    row: {designation: BHTM1020}
    field: outside_diameter_mm
    printed: 16
    right: 17
    evidence: *slid
  - section: 'needle 2017: cups, house series'
    row: {designation: BHTM1020}
    field: width_mm
    printed: 10
    right: 20
    evidence: *slid
  - section: 'needle 2019: cups, house series'
    row: {designation: BHTM1020}
    field: width_mm
    printed: 10
    right: 20
    evidence: *slid
  - section: 'needle 2017: cups, house series'
    row: {designation: 13BTM2012J}
    field: outside_diameter_mm
    printed: 19
    right: 20
    evidence: *slid
  - section: 'needle 2019: cups, house series'
    row: {designation: 13BTM2012J}
    field: outside_diameter_mm
    printed: 19
    right: 20
    evidence: *slid
  - section: 'needle 2017: cups, house series'
    row: {designation: BTM141912A}
    field: width_mm
    printed: 16
    right: 12
    evidence: *slid
  - section: 'needle 2019: cups, house series'
    row: {designation: BTM141912A}
    field: width_mm
    printed: 16
    right: 12
    evidence: *slid
  - section: 'needle 2017: cups, house series'
    row: {designation: 14BTM1916B-1}
    field: outside_diameter_mm
    printed: 19.5
    right: 19
    evidence: *slid
  - section: 'needle 2019: cups, house series'
    row: {designation: 14BTM1916B-1}
    field: outside_diameter_mm
    printed: 19.5
    right: 19
    evidence: *slid
  - section: 'needle 2017: cups, house series'
    row: {designation: 14BTM1916B-1}
    field: width_mm
    printed: 13.5
    right: 16
    evidence: *slid
  - section: 'needle 2019: cups, house series'
    row: {designation: 14BTM1916B-1}
    field: width_mm
    printed: 13.5
    right: 16
    evidence: *slid
  - section: 'needle 2019: cups, house series'
    row: {designation: BTM202730}
    field: outside_diameter_mm
    printed: 30
    right: 27
    evidence: *slid
  - section: 'needle 2019: cups, house series'
    row: {designation: BTM202730}
    field: width_mm
    printed: null
    right: 30
    evidence: *slid
  - section: 'needle 2019: cups, house series'
    row: {designation: 28BTM3520}
    field: outside_diameter_mm
    printed: null
    right: 35
    evidence: &lost The cell is lost; the housing limits in the row and the earlier edition give it.
  - section: 'needle 2019: cups, house series'
    row: {designation: BTM283621JA}
    field: outside_diameter_mm
    printed: null
    right: 36
    evidence: *lost
  - section: 'needle 2019: cups, house series'
    row: {designation: [BHTM2830, 30BTM3716BM]}
    field: outside_diameter_mm
    printed: null
    right: 37
    evidence: *lost
  - section: 'needle 2019: cups, house series'
    row: {designation: [BHTM3025-1, BHTM3030-1A]}
    field: outside_diameter_mm
    printed: null
    right: 40
    evidence: *lost
  - section: 'needle 2019: cups, house series'
    row: {designation: [BHTM3220A, BHTM3230]}
    field: outside_diameter_mm
    printed: null
    right: 42
    evidence: *lost
  - section: 'needle 2019: cups, house series'
    row: {designation: [BHTM3520, BHTM3530]}
    field: outside_diameter_mm
    printed: null
    right: 45
    evidence: *lost
  - section: 'needle 2019: cups, house series'
    row: {designation: BTM3830PL}
    field: outside_diameter_mm
    printed: null
    right: 48
    evidence: *lost
  - section: 'needle 2019: cups, house series'
    row: {designation: 40BTM5130J}
    field: outside_diameter_mm
    printed: null
    right: 51
    evidence: *lost
  - section: 'needle 2019: cups, house series'
    row: {designation: BTM5025}
    field: outside_diameter_mm
    printed: null
    right: 62
    evidence: *lost

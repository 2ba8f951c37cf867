to_order:
  - bearing_types: [deep_groove_ball, angular_contact_ball, cylindrical_roller]
    codes: [P6, P5, P4, P2]
    line: 879
    evidence: Bearings are made to closer tolerance classes on request.
  - bearing_types: [self_aligning_ball, spherical_roller, thrust_ball]
    codes: [P6, P5]
    line: 879
    evidence: Bearings are made to closer tolerance classes on request.
  - bearing_types: four_point_ball
    codes: [P6, P5]
    line: 7284
    evidence: Classes P6 and P5 are made on request.
  - bearing_types: tapered_roller
    codes: [P6X, P5]
    line: 12499
    evidence: Tapered roller bearings can also be made to classes P5 and P6X.
  - bearing_types: angular_contact_ball
    series: ['7']
    codes: [UA, UO, UL]
    line: 5531
    evidence: Single-row bearings of universal design are made for the mounting conditions UA, UO and UL.
  - bearing_types: angular_contact_ball
    series: ['7']
    closure: open
    codes: [S0, S1]
    line: 5495
    evidence: The range's suffixes include designs for 150 and 200 °C.
  - bearing_types: tapered_roller
    codes: [S0, S1]
    line: 12426
    evidence: The range's suffixes include designs for 150 and 200 °C.
  - bearing_types: spherical_roller
    series: ['22', '23', '24']
    closure: open
    codes: W33
    line: 13711
    evidence: All series but 213 are given a lubrication groove and holes, under the suffix W33.

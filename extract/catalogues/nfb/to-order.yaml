to_order:
  - bearing_types: [deep_groove_ball, angular_contact_ball]
    codes: [P6, P5, P4, P2]
    line: 184
    evidence: Ball bearings are made to classes P6 to P2 as required.
  - bearing_types: [cylindrical_roller, spherical_roller]
    codes: [P6, P5]
    line: 184
    evidence: Roller bearings are made to classes P6 and P5 as required.

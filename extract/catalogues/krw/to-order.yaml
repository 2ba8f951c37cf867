to_order:
  - bearing_types: [deep_groove_ball, four_point_ball, cylindrical_roller, tapered_roller, spherical_roller]
    codes: [P6, P5]
    line: 5307
    evidence: Other tolerance classes than PN are made on request.
  - bearing_types: angular_contact_ball
    codes: [P6, P5]
    line: 9117
    evidence: Classes P6 and P5 are made on request.
  - bearing_types:
      [deep_groove_ball, angular_contact_ball, four_point_ball, cylindrical_roller, tapered_roller, spherical_roller]
    closure: open
    codes: [S0, S1, S2, S3, S4]
    line: 6000
    evidence: Bearings that keep their dimensions above 120 °C are delivered on request.

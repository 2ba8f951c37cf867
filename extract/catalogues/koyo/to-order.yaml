to_order:
  - bearing_types: deep_groove_ball
    series: ['60', '62', '63']
    closure: shield
    closed_sides: 1
    codes: NR
    line: 6081
    evidence: The table of bearings with a snap ring draws the design with the ring and one shield.
  - bearing_types: angular_contact_ball
    series: ['7']
    codes: G
    line: 6566
    evidence: Single-row bearings are made flush ground, as type G, for matching in any way.
  - bearing_types: [deep_groove_ball, angular_contact_ball, cylindrical_roller, tapered_roller, spherical_roller]
    closure: open
    codes: [S0, S1, S2]
    line: 732
    evidence: Bearings for 120 °C and more are dimension stabilised, under the codes of table 5-2.
  - bearing_types: spherical_roller
    closure: open
    codes: W33
    line: 11879
    evidence: Outer rings can be given holes and a lubrication groove; table 2 names the code.
  - bearing_types: [deep_groove_ball, angular_contact_ball, cylindrical_roller]
    codes: [P6, P5, P4, P2]
    line: 2036
    evidence: Table 7-2 gives these types classes 6, 5, 4 and 2.
  - bearing_types: tapered_roller
    series: ['302', '303', '313', '320', '322', '323', '329', '330', '331', '332']
    codes: [P6, P6X, P5, P4, P2]
    line: 2044
    evidence: Table 7-2 gives the single-row metric series classes 6, 6X, 5, 4 and 2.
  - bearing_types: thrust_ball
    codes: [P6, P5, P4]
    line: 2049
    evidence: Table 7-2 gives thrust ball bearings classes 6, 5 and 4.

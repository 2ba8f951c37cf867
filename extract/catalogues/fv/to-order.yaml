to_order:
  - bearing_types: angular_contact_ball
    series: ['7']
    codes: [CB, CA, CC, GA, GB, GC]
    line: 8884
    evidence: Single-row bearings are supplied for matching in any order, with these clearances and preloads.
  - bearing_types: [cylindrical_roller, four_point_ball]
    closure: open
    codes: [S0, S1, S2, S3, S4]
    line: 505
    evidence: Table 11 gives the codes for tempered rings, with examples of these two types.
  - bearing_types: spherical_roller
    closure: open
    codes: W33
    line: 516
    evidence: Table 11 gives the code for a groove and holes, which table 4 shows on a spherical roller bearing.
  - bearing_types: cylindrical_roller
    series: [NN]
    closure: open
    codes: W33
    line: 516
    evidence: Table 11 gives the code for a groove and holes, with a two-row bearing as its example.

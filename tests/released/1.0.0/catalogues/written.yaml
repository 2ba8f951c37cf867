maker: Written
publications: [{name: Ball bearings}]
layouts:
  ball:
    bearing_type: deep_groove_ball
    designation: '6\d{3}(?:-2RS)?'
defaults: {rating_basis: iso_281_x1.25}
sections:
  - name: deep groove
    like: ball
    start: '^Deep groove ball bearings$'
    columns: d? D B r C C0 grease oil no no | mass
  - name: inner rings
    table: tolerance
    start: '^Inner rings$'
    family: radial
    columns: [range, dmp P0 P6]
  - name: clearance
    table: clearance
    start: '^Radial clearance$'
    bearing_type: deep_groove_ball
    columns: [range, CN C3]
  - name: shafts
    table: fit
    start: '^Shafts$'
    columns: [range, k5 m6]
corrections:
  - {section: deep groove, row: {designation: '6206'}, field: width_mm, printed: 61, right: 16, evidence: ISO 15}

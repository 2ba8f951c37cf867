# B2001E-7, thrust bearings.
# Rating bases: the ratio is the median of C over the other makers' C at equal size and static rating.
# Thrust ball 1.25 over 170 bearings. Spherical thrust 1.24 over 15; its R design 1.05 over 45, against one maker only,
# so the text decides.
defaults: {notation: space_thousands, precedence: 30, rating_basis: iso_281_x1.25}

layouts:
  general thrust ball:
    bearing_type: thrust_ball
    designation: '5[1-4]\d{3}U?'
    variants: {sphered: {construction: sphered_seat}, seated: {construction: sphered_seat}}

sections:
  - name: 'general: thrust ball, introduction'
    publication: B2001E-7 Ball & Roller Bearings
    start: ['^Adapter assemblies for spherical roller bearings$', '^Thrust ball bearings$']
    ignore: cage ranges, with no bearing sizes
  - name: 'general: thrust ball'
    like: general thrust ball
    start: '^d \d+ ~ \(?\d+\)? mm$'
    row_count: 1
    # 26 | 11 | 11.6 | 13 | 0.6 | 15.8 | 17.1 | 0.770 | 5 700 | 8 800 | 51200 | 53200 | 53200U | 26 | 12 | 18 | 28 |
    #   8.5 | 22 | 3.5 | 20 | 16 | 0.6 | 0.030 | 0.029 | 0.037
    columns: d? D B B@sphered B@seated r C C0 Cu grease oil no@flat no@sphered no@seated n*7 da Da ra
      | mass@flat mass@sphered mass@seated
  - name: 'general: thrust ball, double direction'
    like: general thrust ball
    start: '^Double direction thrust ball bearings$'
    row_count: 2
    construction: double_direction
    bore_code: iso_double_direction
    # 10 | 32 | 22 | 24.6 | 28 | 0.6 | 0.3 | 20.8 | 24.8 | 1.10 | 4 900 | 7 500 | 52202 | 54202 | 54202U | 32 | 17 | 24 |
    #   35 | 13.5 | 14.8 | 16.5 | 10.5 | 28 | 5 | 4 | 15 | 24 | 0.6 | 0.3 | 0.085 | 0.118
    columns: d? D B B@sphered B@seated r r1 C C0 Cu grease oil no@flat no@sphered no@seated n*11 da Da ra rb
      | mass@flat mass@seated
  - name: 'general: spherical thrust'
    start: ['^Spherical thrust roller bearings$', '^d \d+ ~ \(?\d+\)? mm$']
    bearing_type: spherical_roller_thrust
    row_count: 1
    stacked: true
    designation: '29[234](?:\d\d|/\d{3})[AR]?'
    # 60 | 130 | 42 | 1.5 | 399 | 884 | 73.7 | 2 700 | 29412R | 123 | 89 | 15 | 39.5 | 20 | 38 | 90 | 108 | 1.5 | 2.75
    columns: d? D B r C C0 Cu oil no n*6 da Da ra mass

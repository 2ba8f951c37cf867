# Most product pages have no title, so sections start at their first designation.
layouts:
  radial:
    # 10 | 26 | 8 | 4.58 | 1.98 | 29000 | 35000 | 0.019 | 13 | 23 | 0.3 | 6000 | 6000-RS | 6000-2RS | 6000-Z | 6000-ZZ |
    #   6000N
    columns: d D B C C0 grease oil mass da Da ra no*1-7
  angular:
    bearing_type: angular_contact_ball
    row_count: 1
    designation: '7\d{3,4} ?[ABC]*M?(?:/D[BFT])?'
  tapered:
    bearing_type: tapered_roller
    designation: '[A-Z\d]*\d{3}[A-Z\d/.-]*'
    bore_code: ['(?:LR)?30\d/(?P<mm>[\d.]+)', '3\d{2,3}(?P<code>\d\d)(?!\d)', '3\d{2,3}/(?P<mm>\d+)']

sections:
  - name: spherical roller
    start: ' 2\d{4} CA?$'
    bearing_type: spherical_roller
    row_count: 2
    designation: '2\d\d/?\d{2,4} ?CA?\S*'
    # 120 | 260 | 86 | 848 | 1130 | 1400 | 1800 | 23.4 | 136 | 244 | 3 | 0.34 | 1.96 | 2.92 | 1.92 | 22342 C
    columns: d D B C C0 grease oil mass da Da ra e Y1 Y2 Y0 no
  - name: cylindrical roller
    like: radial
    start: '^\d.* NU\d+ NJ\d+ N\d+$'
    end: '^Double Row Full Complement'
    bearing_type: cylindrical_roller
    row_count: 1
    designation: 'N[UJ]?\d{3,4}\S*'
  - name: sheave
    start: '^\d.* SL04-'
    bearing_type: cylindrical_roller
    row_count: 2
    construction: [full_complement, snap_ring]
    closure: contact_seal
    closed_sides: 2
    designation: 'SL04-\d+NR'
    bore_code: 'SL04-50(?P<code>\d\d)'
    # 40 | 68 | 38 | 37 | 0.8 | 1 | 79.5 | 116 | 2500 | 0.552 | SL04-5008NR
    columns: d D B+Bi Bo n r C C0 grease mass no
  - name: tapered roller
    like: tapered
    start: '^\d.* 30\d{3}$'
    row_count: 1
    # 17 | 40 | 12 | 11 | 13.25 | 1 | 1 | 19.7 | 21.9 | 9000 | 13000 | 0.075 | 30203
    columns: d D Bi Bo B r r1 C C0 grease oil mass no
  - name: tapered roller, double row
    like: tapered
    start: '^Double Row Taper Roller Bearings$'
    row_count: 2
    construction: double_cup
    # 80 | 110 | 20 | 38 | 46 | 1.0 | 0.2 | 186 | 258 | 0.35 | 1.93 | 2.86 | 1.86 | 2600 | 3600 | 1.14 | 352916
    columns: d D n Bo B r r1 C C0 e Y1 Y2 Y0 grease oil mass no
  - name: deep groove
    like: radial
    start: '^\d.* 6\d{3}-2RS '
    bearing_type: deep_groove_ball
    row_count: 1
    designation: '1?6\d{3,4}(?:-2?RS|-ZZ?|M|N)?'
  - name: angular contact
    like: angular
    start: '^\d.* 7\d{3} A?C$'
    # 10 | 26 | 8 | 4.9 | 2.1 | 24000 | 32000 | 0.019 | 13 | 23 | 0.3 | 7000 C
    columns: d D B C C0 grease oil mass da Da ra no
  - name: angular contact pairs
    like: angular
    start: '^Duplex '
    end: '(?i)^application'
    width_is_of_set: false
    construction: matched_pair
    # 20 | 42 | 12 | 17.1 | 12 | 14000 | 16000 | 0.134 | 25 | 37 | 40 | 0.6 | 0.15 | 7004 C/DT | 7004 C/DB | 7004 C/DF
    columns: d D B C C0 grease oil mass da Da Db_max ra rb no*3

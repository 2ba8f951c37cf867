# B2001E-7, radial ball bearings. Headers seldom stand over their columns, so each table has one layout for all its pages.
# Rating bases: the ratio is the median of C over the other makers' C at equal size and static rating.
defaults: {notation: space_thousands, precedence: 30}

layouts:
  general deep groove:
    bearing_type: deep_groove_ball
    row_count: 1
    rating_basis: iso_281_x1.25  # 1.25 over 831 bearings; miniatures 1.26 over 96
    designation: '(?:1?6|4)\d{1,2}(?:\d\d|/\d{2,4})R?'
    # 10 | 15 | 3 | 0.1 | 1.05 | 0.430 | 0.020 | 15.7 | 39 000 | 47 000 | 6700 | 10.8 | 14.2 | 0.1 | 0.002
    columns: d? D B r C C0 Cu f0 grease oil no da Da | ra mass
  general miniature:
    like: general deep groove
    mass_unit: g
    designation: 'W?(?:F?6\d(?:\d|/\d\.\d)|MLF?\d{4}(?:/1B)?)'
    bore_code: ['W?MLF?(?:12|15|25)', 'W?MLF?(?P<mm>\d)0', 'W?F?6\d/?(?P<mm>\d(?:\.\d)?)']
    patterns: {closed: 'W?(?:F?6\d(?:\d|/\d\.\d)|MLF?\d{4}) (?:ZZ|2R[UDS])'}
  general angular:
    bearing_type: angular_contact_ball
    row_count: 1
    rating_basis: iso_281_x1.25  # 1.25 over 307
    contact_angle_deg: 30
    by_designation: {'\dB': {contact_angle_deg: 40}, '\dC': {contact_angle_deg: 15}}
    second_rating_kind: pressed_cage
  general self-aligning:
    bearing_type: self_aligning_ball
    row_count: 2
    rating_basis: iso_281  # 1.00 over 134, although the text makes no exception for them

sections:
  - name: 'general: deep groove'
    publication: B2001E-7 Ball & Roller Bearings
    like: general deep groove
    start: ['^Table 1 Comparison of shielded and sealed', '^open type$']
    stacked: true
  - name: 'general: deep groove, closed'
    like: general deep groove
    start: '^shielded type$'
    designation: '6\d{1,2}(?:\d\d|/\d\d)R?(?:-1)? (?:ZZX?|2R[UDS]1?)'
    # The oil speed is that of a bearing with one shield, and the mass that of the open one.
    # 20 | 52 | 15 | 1.1 | 19.9 | 7.85 | 0.660 | 12.3 | 14 000 | 13 000 | 9 500 | 17 000 | 6304 ZZ | 6304 2RU |
    #   6304 2RD | 6304 2RS | 26.5 | 27 | 45.5 | 1 | 0.144
    columns: d? D B r C C0 Cu f0 grease@zz,ru grease@rd grease@rs n no@zz no@ru no@rd no@rs da da_max | Da ra n
  - name: 'general: deep groove, snap ring'
    like: general deep groove
    start: '^snap ring groove type$'
    designation: '6\d{1,2}(?:\d\d|/\d\d)NR?'
    # 10 | 22 | 6 | 0.3 | 0.3 | 3.35 | 1.25 | 0.070 | 14.0 | 34 000 | 41 000 | 6900N | 6900NR | 20.8 | 1.05 | 0.925 |
    #   0.2 | 24.8 | 0.65 | 12 | 20 | 25.5 | 1.5 | 0.3 | 0.3 | 0.010 | 6900N
    columns: d? D B r r1 C C0 Cu f0 grease oil no@groove no@ring
      groove_D groove_a groove_b n ring_D ring_f da Da n n ra rb | mass@groove _
  - name: 'general: miniature'
    like: general miniature
    start: '^Extra-small ball bearings, miniature ball bearings$'
    columns:
      # 9 | 17 | 4 | 5 | 0.2 | 0.2 | 1.65 | 0.66 | 0.020 | 14.9 | 39 000 | 35 000 | - | 46 000 | 689 | W689 ZZ |
      #   W689 2RU | W689 2RD | - | 10.6 | 15.4 | 0.2 | 3.5
      - d? D B B@zz,ru,rd,rs r r@zz,ru,rd,rs C C0 Cu f0 grease grease@rd grease@rs oil@open
        no@open no@zz:closed no@ru:closed no@rd:closed no@rs:closed da Da ra mass@open
      # 8 | 2.5 | - | 0.1 | - | 0.540 | 0.15 | 0.004 | 13.4 | 63 000 | - | - | 75 000 | ML2508/1B | - | - | - | 3.3 |
      #   7.2 | 0.1 | 0.6
      - d? D B n r n C C0 Cu f0 grease n n oil no@open _:closed*3 da Da ra mass
  - name: 'general: miniature, flanged'
    like: general miniature
    start: '^flanged type$'
    construction: flanged
    stacked: true
    rewrite: {'\t-\t-(?=\t\d)|\t-(?=\tW)': ''}  # surplus dashes would pass for the next number of a stack
    # 2 | 5 | 1.5 | 2.3 | 0.1 | 0.1 | 0.210 | 0.05 | 0.001 | 13.3 | 99 000 | 120 000 | F682 MLF2005 | WF682 ZZ | 6.1 |
    #   6.1 | 0.5 | 0.6 | 2.8 | 0.1 | 0.1
    columns: d? D B B@zz r r@zz C C0 Cu f0 grease oil@open no@open no@zz:closed? n*4 da ra mass@open
  - name: 'general: deep groove, two rows'
    like: general deep groove
    start: '^Double-row deep groove ball bearings$'
    row_count: 2
    construction: filling_slot
    # The ratio is 0.94 over 6, but ISO 281 rates a filling slot lower. With the balls that f0 and C0 imply,
    # it gives 7.70 kN for 4200 and 107 kN for 4313, and the table prints 1.25 times these.
  - name: 'general: angular contact, introduction'
    start: '^Angular contact ball bearings$'
    ignore: cage ranges and load factors, with no bearing sizes
  - name: 'general: angular contact'
    like: general angular
    start: ['^\[Reference\] Relationship between axial load', '^Single-row angular contact ball bearings$']
    designation: '7\d{3}[BC]?'
    columns:
      # 25 | 52 | 15 | 1 | 0.6 | 20.7 | 10.2 | 21.9 | 11.1 | 0.710 | 0.770 | 14.0 | 21 000 | 28 000 | 7205C | 12.7 |
      #   30.5 | 46.5 | 1 | 0.135
      - d? D B r r1 C C0 C2 C02 Cu n f0 grease oil no a da Da | ra mass
      # 240 | 440 | 72 | 4 | 1.5 | 504 | 595 | - | - | - | 1 500 | 1 800 | 7248 | 134.2 | 258 | 422 | 3 | 51.8
      - d? D B r r1 C C0 C2 C02 Cu grease oil no a da Da | ra mass
  - name: 'general: angular contact, pairs'
    like: general angular
    start: '^Angular contact ball bearings \(matched pair\)$'
    width_is_of_set: true
    construction: matched_pair
    designation: '7\d{3}[BC]?D[BFT]'
    # 25 | 62 | 34 | 1.1 | 0.6 | 46.5 | 26.6 | 49.5 | 29.2 | 1.85 | 2.00 | - | 8 300 | 11 000 | 7305BDB | 7305BDF |
    #   7305BDT | 53.5 | 19.5 | 32 | 29.5 | 55 | 57.5 | 1 | 0.6 | 0.486
    columns: d? D B r r1 C C0 C2 C02 Cu n n? f0 grease oil no@db no@df no@dt spread@db spread@df da db Da Db_max
      | ra rb mass
  - name: 'general: angular contact, two rows'
    start: '^Double-row angular contact ball bearings$'
    bearing_type: angular_contact_ball
    row_count: 2
    rating_basis: iso_281_x1.25  # as the text says; open 52 and 53 series 1.26 over 33, the rest 1.12 to 1.17 over 92
    by_designation: {^3: {contact_angle_deg: 32, construction: filling_slot}, ^5: {contact_angle_deg: 24}}
    designation: '[35][23]\d\d(?: ZZ| 2RS)?'
    columns:
      # 40 | 17.5 | 0.6 | 16.5 | 8.15 | 15.9 | 8.35 | 0.420 | 0.430 | 11 000 | 11 000 | 14 000 | 5203 | 5203 ZZ |
      #   5203 2RS | 20.0 | 21.5 | 23.5 | 35.5 | 0.6 | 0.091
      - d? D B r C C0 C@zz,rs C0@zz,rs Cu Cu@zz,rs grease grease@rs oil@open no@open no@zz no@rs spread@open
        da da_max Da | ra mass@open
      # 75 | 130 | 41.3 | 1.5 | 116 | 120 | - | - | 6.15 | - | 2 900 | - | 3 900 | 3215 | 84.7 | 83.5 | - | 121.5 | 1.5 |
      #   2.10
      - d? D B r C C0 n n Cu n grease n oil no spread da da_max Da ra mass
  - name: 'general: self-aligning, introduction'
    start: '^Self-aligning ball bearings$'
    ignore: load factors, with no bearing sizes
  - name: 'general: self-aligning'
    like: general self-aligning
    start: '^open type$'
    designation: '[12][23]\d\dK?'
    # 20 | 47 | 14 | 1 | 9.90 | 2.65 | 0.16 | 14 000 | 17 000 | 1204 | 1204K | 25 | 42 | 1 | 0.29 | 2.16 | 3.35 | 2.27 |
    #   0.120 | 0.118
    columns: d? D B r C C0 Cu grease oil no@plain no@taper da Da ra e Y1 Y2 Y0 | mass@plain mass@taper
  - name: 'general: self-aligning, sealed'
    like: general self-aligning
    start: '^sealed type$'
    stacked: true
    designation: '2[23]\d\d 2RS'
    # 10 | 30 | 14 | 0.6 | 5.50 | 1.20 | 0.08 | 15 000 | 2200 2RS | 13.7 | 13.7 | 25 | 0.6 | 0.33 | 1.92 | 2.97 | 2.01 |
    #   0.047
    columns: d? D B r C C0 Cu grease no da da_max Da ra e Y1 Y2 Y0 | mass
  - name: 'general: self-aligning, wide inner ring'
    like: general self-aligning
    start: '^extended inner ring type$'
    construction: wide_inner_ring
    stacked: true
    designation: '11[23]\d\d'
    # 20 | 47 | 40 | 14 | 29.2 | 1 | 9.90 | 2.65 | 0.16 | 14 000 | 17 000 | 11204 11304 | 42 | 1 | 0.29 | 2.16 | 3.35 |
    #   2.27 | 0.191
    columns: d? D B+Bi Bo n r C C0 Cu grease oil no Da ra e Y1 Y2 Y0 | mass
  - name: 'general: self-aligning on adapters'
    start: '^Adapter assemblies for self-aligning ball bearings$'
    ignore: adapter sleeves for bearings that are rated in their own table

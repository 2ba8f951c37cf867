# B2001E-7, radial ball bearings. Headers seldom stand over their columns, so each table has one layout for all its pages.
# Rating bases: the ratio is the median of C over the other makers' C at equal size and static rating.
defaults: {notation: space_thousands, precedence: 30}

layouts:
  general deep groove:
    bearing_type: deep_groove_ball
    row_count: 1
    rating_basis: iso_281_x1.25  # 1.25 over 831 bearings; miniatures 1.26 over 96
    designation: '(?:1?6|4)\d{1,2}(?:\d\d|/\d{2,4})R?'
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
    columns: d? D B r C C0 Cu f0 grease@zz,ru grease@rd grease@rs n no@zz no@ru no@rd no@rs da da_max | Da ra n
  - name: 'general: deep groove, snap ring'
    like: general deep groove
    start: '^snap ring groove type$'
    designation: '6\d{1,2}(?:\d\d|/\d\d)NR?'
    columns: d? D B r r1 C C0 Cu f0 grease oil no@groove no@ring
      groove_D groove_a groove_b n ring_D ring_f da Da n n ra rb | mass@groove _
  - name: 'general: miniature'
    like: general miniature
    start: '^Extra-small ball bearings, miniature ball bearings$'
    columns:
      - d? D B B@zz,ru,rd,rs r r@zz,ru,rd,rs C C0 Cu f0 grease grease@rd grease@rs oil@open
        no@open no@zz:closed no@ru:closed no@rd:closed no@rs:closed da Da ra mass@open
      - d? D B n r n C C0 Cu f0 grease n n oil no@open _:closed*3 da Da ra mass
  - name: 'general: miniature, flanged'
    like: general miniature
    start: '^flanged type$'
    construction: flanged
    stacked: true
    rewrite: {'\t-\t-(?=\t\d)|\t-(?=\tW)': ''}  # surplus dashes would pass for the next number of a stack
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
      - d? D B r r1 C C0 C2 C02 Cu n f0 grease oil no a da Da | ra mass
      - d? D B r r1 C C0 C2 C02 Cu grease oil no a da Da | ra mass
  - name: 'general: angular contact, pairs'
    like: general angular
    start: '^Angular contact ball bearings \(matched pair\)$'
    width_is_of_set: true
    construction: matched_pair
    designation: '7\d{3}[BC]?D[BFT]'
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
      - d? D B r C C0 C@zz,rs C0@zz,rs Cu Cu@zz,rs grease grease@rs oil@open no@open no@zz no@rs spread@open
        da da_max Da | ra mass@open
      - d? D B r C C0 n n Cu n grease n oil no spread da da_max Da ra mass
  - name: 'general: self-aligning, introduction'
    start: '^Self-aligning ball bearings$'
    ignore: load factors, with no bearing sizes
  - name: 'general: self-aligning'
    like: general self-aligning
    start: '^open type$'
    designation: '[12][23]\d\dK?'
    columns: d? D B r C C0 Cu grease oil no@plain no@taper da Da ra e Y1 Y2 Y0 | mass@plain mass@taper
  - name: 'general: self-aligning, sealed'
    like: general self-aligning
    start: '^sealed type$'
    stacked: true
    designation: '2[23]\d\d 2RS'
    columns: d? D B r C C0 Cu grease no da da_max Da ra e Y1 Y2 Y0 | mass
  - name: 'general: self-aligning, wide inner ring'
    like: general self-aligning
    start: '^extended inner ring type$'
    construction: wide_inner_ring
    stacked: true
    designation: '11[23]\d\d'
    columns: d? D B+Bi Bo n r C C0 Cu grease oil no Da ra e Y1 Y2 Y0 | mass
  - name: 'general: self-aligning on adapters'
    start: '^Adapter assemblies for self-aligning ball bearings$'
    ignore: adapter sleeves for bearings that are rated in their own table

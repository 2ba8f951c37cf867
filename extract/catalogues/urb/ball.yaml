# Radial ball bearings.
layouts:
  deep groove:
    bearing_type: deep_groove_ball
    row_count: 1
    designation: '(?:SS )?(?:1?6\d{2,4}|6\d\d?/\d+)(?:[ ./]?2?[A-Z][A-Z\d]*)?'
    patterns: {ring: 'S[PR] ?\d+'}
    # 15 | 28 | 7 | 0,3 | 4 | 2,05 | 26000 | 30000 | 61902 NR | SR28 | 0,017
    columns: d? D B r C C0 grease oil? no | ring_no:ring? mass
  filling slots:
    bearing_type: deep_groove_ball
    row_count: 1
    construction: filling_slot
    designation: '[23]\d\d(?:-2?ZR)? ?(?:NR)?'
    patterns: {ring: 'SP \d+'}
    declares:
      - rule: >-
          URB General Catalogue, footnote to the bearings with filling slots: a 2ZR design reaches about 80 % of the
          limiting speed.
        of: '-2ZR'
        times: {limiting: 0.8}
  self-aligning:
    bearing_type: self_aligning_ball
    row_count: 2
    designation: '[12]\d{2,4}(?: ?(?:K|M|2?RS))*'
  angular:
    bearing_type: angular_contact_ball
    row_count: 1
    designation: '7\d{3,4}[ABC][A-Z\d]*'
    # Some rows have lost D, which corrections restore.
    columns:
      # 10 | 26 | 8 | 0,3 | 0,1 | 6 | 5,3 | 2,45 | 56000 | 90000 | 7000CTAP4 | 0,020
      - d? D B r r1 a C C0 grease oil no | mass
      # 16 | 1 | 0,3 | 17 | 25,1 | 20,7 | 15000 | 26000 | 7010CTAP2 | 0,260
      - B r r1 a C C0 grease oil no mass
    by_designation:
      '^\d+A': {contact_angle_deg: 25}
      '^\d+B': {contact_angle_deg: 40}
      '^\d+C': {contact_angle_deg: 15}

sections:
  - name: deep groove
    like: deep groove
    start: ['^#* ?Deep groove ball bearings$', '^OPEN$']
    end: 'with filling slots$'
  - name: deep groove, filling slots
    like: filling slots
    start: 'Bearings with filling slots d \d'
    columns:
      # 25 | 62 | 17 | 22,9 | 15,6 | 0,67 | 20000 | 13000 | 0,24
      - d? D B C C0 Cu reference limiting mass
      # 65 | 120 | 23 | 60,5 | 58,5 | 2,5 | 10000 | 6000
      - d? D B C C0 Cu reference limiting
    # 25 | 32,8 | 52,7 | 1,1 | 305 | 305-ZR | 305-2ZR | 31,5 | 55,5 | 1
    facing: d? n n r no no no da Da ra
  - name: deep groove, filling slots and snap ring
    like: filling slots
    start: 'with filling slots and snap rings$'
    end: 'Stainless Steel Series$'
    construction: [filling_slot, snap_ring]
    # 25 | 62 | 17 | 23 | 16 | 1 | 20000 | 13000 | 0,24 | 305 NR | 305-ZRNR | 305-2ZRNR | SP 62
    columns: d? D B C C0 Cu reference limiting mass no no no ring_no:ring
    # 25 | 32,8 | 52,7 | 59,61 | 67,7 | 1,7 | 1,9 | 3,28 | 0,6 | 1,1 | 31,5 | 55,5 | 69 | 2,2 | 4,98 | 1
    facing: d? n n groove_D ring_D ring_f groove_b groove_a n r da Da n n n ra
  - name: deep groove, stainless
    like: deep groove
    start: 'Ball Bearings - Stainless Steel Series$'
    end: 'Double Row Deep Groove Ball Bearing$'
    construction: stainless
  - name: deep groove, double row
    like: deep groove
    start: 'Double Row Deep Groove Ball Bearings$'
    end: 'Self-aligning ball bearings$'
    row_count: 2
    designation: '4\d{3} B\.TN'

  - name: self-aligning
    like: self-aligning
    start: ['Self-aligning ball bearings$', '^#* ?Self-aligning ball bearings$']
    # 5 | 19 | 6 | 0,3 | 2,55 | 0,33 | 1,9 | 3 | 0,48 | 2 | 30000 | 36000 | 135 | 0,010
    columns: d? D B r C e Y1 Y2 C0 Y0 grease oil? no | mass
  - name: self-aligning, wide inner ring
    like: self-aligning
    start: 'Self-aligning ball bearings with extended inner ring$'
    construction: wide_inner_ring
    # 20 | 47 | 14 | 40 | 29,2 | 1 | 9,9 | 0,28 | 2,2 | 3,5 | 2,65 | 2,4 | 7100 | 9000 | 11204 | 0,180
    columns: d? D Bo B+Bi n r C e Y1 Y2 C0 Y0 grease oil no mass
  - name: self-aligning on adapter sleeves
    like: self-aligning
    start: 'Self-aligning ball bearings with adapter sleeve$'
    end: 'Angular contact ball bearings, single row$'
    precedence: -1
    patterns: {sleeve: 'H\d+'}
    # 17 | 20 | 47 | 14 | 1 | 32 | 24 | 7 | 1204 K | H204 | 0,167
    columns: n? d D B r n n n no _:sleeve | n  # the mass includes the sleeve
    # 9,9 | 0,28 | 2,2 | 3,5 | 2,65 | 2,4 | 15000 | 18000
    facing: C e Y1 Y2 C0 Y0 grease oil?

  - name: angular contact
    like: angular
    start: ['Bearing speed limit$', 'Angular contact ball bearings, single row$']
  - name: angular contact sets
    like: angular
    start: 'single row, for paired and stack mounted$'
    construction: matched_pair
    width_is_of_set: false
  - name: precision angular contact
    like: angular
    start: 'High precision angular contact ball bearings single row$'
    construction: precision
    precedence: 1
  - name: precision angular contact sets
    like: angular
    start: 'High precision .* for paired and stack mounted$'
    end: 'Angular contact ball bearings, double row$'
    construction: [precision, matched_pair]
    precedence: 1
    width_is_of_set: false
  - name: angular contact, double row
    start: ['Angular contact ball bearings, double row$', '^32;33$']
    end: '(?i)^#* ?four.point'
    bearing_type: angular_contact_ball
    row_count: 2
    designation: '3[23]\d\dD?'
    # 10 | 30 | 14,3 | 0,6 | 19 | 7,8 | 3,9 | 16000 | 22000 | 3200 | 0,050
    columns: d? D B r spread C C0 grease oil no | mass
    by_designation:
      '\d$': {contact_angle_deg: 32, construction: filling_slot}
      'D$': {contact_angle_deg: 45, construction: split}
  - name: four point
    start: '^QJ \.\.\.$'
    end: 'Single Row Cylindrical Roller Bearings$'
    bearing_type: four_point_ball
    row_count: 1
    designation: 'QJ \d+(?: N2)?'
    # 20 | 52 | 15 | 1,1 | 26 | - | - | - | 30 | 19,6 | 10000 | 15000 | QJ 304 | 0,18
    columns: d? D B r a n n n C C0 grease oil no mass

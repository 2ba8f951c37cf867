# Radial ball bearings.
layouts:
  deep groove:
    bearing_type: deep_groove_ball
    row_count: 1
    designation: '(?:SS )?(?:1?6\d{2,4}|6\d\d?/\d+)(?:[ ./]?2?[A-Z][A-Z\d]*)?'
    patterns: {ring: 'S[PR] ?\d+'}
    columns: d? D B r C C0 grease oil? no | ring_no:ring? mass
  filling slots:
    bearing_type: deep_groove_ball
    row_count: 1
    construction: filling_slot
    designation: '[23]\d\d(?:-2?ZR)? ?(?:NR)?'
    patterns: {ring: 'SP \d+'}
    declares:
      - rule: 'URB General Catalogue, footnote to the bearings with filling slots: a 2ZR design reaches about 80 % of the limiting speed.'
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
      - d? D B r r1 a C C0 grease oil no | mass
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
      - d? D B C C0 Cu reference limiting mass
      - d? D B C C0 Cu reference limiting
    facing: d? n n r no no no da Da ra
  - name: deep groove, filling slots and snap ring
    like: filling slots
    start: 'with filling slots and snap rings$'
    end: 'Stainless Steel Series$'
    construction: [filling_slot, snap_ring]
    columns: d? D B C C0 Cu reference limiting mass no no no ring_no:ring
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
    columns: d? D B r C e Y1 Y2 C0 Y0 grease oil? no | mass
  - name: self-aligning, wide inner ring
    like: self-aligning
    start: 'Self-aligning ball bearings with extended inner ring$'
    construction: wide_inner_ring
    columns: d? D Bo B+Bi n r C e Y1 Y2 C0 Y0 grease oil no mass
  - name: self-aligning on adapter sleeves
    like: self-aligning
    start: 'Self-aligning ball bearings with adapter sleeve$'
    end: 'Angular contact ball bearings, single row$'
    precedence: -1
    patterns: {sleeve: 'H\d+'}
    columns: n? d D B r n n n no _:sleeve | n  # the mass includes the sleeve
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
    columns: d? D B r a n n n C C0 grease oil no mass

# The first cell repeats the shaft once for a group. A hydraulic sleeve has the sizes of the plain one beside it.
layouts:
  sleeves:
    table: accessory
    variants: {plain: {}, hydraulic: {}}
    patterns: {designation: 'A?O?HX?\d[^\t]*|-'}

sections:
  - name: adapter sleeves
    like: sleeves
    start: ['^Spannhülsen', '^Welle Kurzzeichen Abmessung zugehörige Teile']
    # 260 | H3056 | OH3056H | 260 | 330 | 152 | HM3056 | MS3056 | 17.70
    columns: _? designation@plain designation@hydraulic shaft_mm outside_diameter_mm width_mm lock_nut lock_washer mass_kg
  - name: withdrawal sleeves
    like: sleeves
    start: '^Welle Kurzzeichen Abmessung Gewinde'
    # 35 | AH208 | - | 35 | 45 | M45x1.5 | 25.0 | 0.09
    columns:
      - _? designation@plain designation@hydraulic shaft_mm _ thread width_mm mass_kg
      - _? designation shaft_mm _ thread width_mm mass_kg
  - name: angle rings
    table: accessory
    start: '^Welle Kurzzeichen Abmessung Gewicht'
    end: '^Zylinderrollen'
    # 80 | HJ1016 | 80 | 95.9 | 11.5 | 6 | 1.0 | 0.13
    columns: _? designation bore_mm outside_diameter_mm width_mm _ _ mass_kg

# Sleeves, collars, nuts, washers and inner rings. A mass that includes the bearing is not read.
layouts:
  sleeves:
    table: accessory
    ditto: shaft_mm
    rewrite: {'\+ ?(?=A?H)': "\t"}  # the bearing and its sleeve share a cell
    patterns: {lock_nut: '[AH]NL?\d+|-'}
  # 17 | 24 | 32 | 7 | 20 | 1204K+H204X | - | - | 23 | 5 | 0.162 | A204X | AN04
  # 20 | 29 | 38 | 8 | - | 25 | 22205RZK+H305X | 15 | 45 | 29 | 5 | 0.269 | A305X | AN05
  self-aligning adapters:
    like: sleeves
    columns: shaft_mm? width_mm outside_diameter_mm _ bore_mm bearing designation _*6 lock_nut?
  spherical adapters:
    like: sleeves
    columns: shaft_mm? width_mm outside_diameter_mm _ _ bore_mm bearing designation _*6 lock_nut?
  # 5 0.1969 | 5 0.1969 | 8 0.3150 | 8 0.3150 | 0.3 0.01 | JR5x8x8JS1 | 0.002 0.004
  # 20 0.7874 | 20 0.7874 | 25 0.9843 | 20.4 0.803 | 10.2 0.40 | 0.35 0.014 | IMC 20 25 20,4 | 0.027 0.060
  # 3/8 | 9.525 0.3750 | 15.875 0.6250 | 19.05 0.750 | 0.64 0.025 | IR-061012 | 0.018 0.040 | 9.520 0.3748 ...
  inner rings:
    table: accessory
    values: {kind: inner_ring}
    rewrite:
      <<: &inches {'(?<![^\t])([\d.]+) \d+\.\d+(?![^\t])': '\1'}  # each cell repeats its figure in inches or pounds
      '\t[^\t]+(?=\t[^\t]+\tIMC)': ''  # where the oil hole lies
    patterns: {designation: '(?:JRZ?|IMC?|BI[CGKP]?|IR-) ?\d[^\t]*'}
    columns: _? bore_mm outside_diameter_mm width_mm _ designation mass_kg? ...
    skip: &inch-lines {'^[\d. ]*\.\d{4}\b[\d. ]*$': the line above again in inches}
  needle inner rings:
    like: inner rings
    start: '^Shaft Dia\..* d .*F .*(?:Inner Ring Designation Approx|Bearing Designation Approx\. Wt\. Loose Transition)'
    tables: 1
    repeats: true
  thrust washers:
    table: accessory
    start: '^Washer Dimensions Thin'
    tables: 1
    repeats: true
    values: {kind: thrust_washer}
    rewrite: *inches
    skip: {<<: *inch-lines, ' CP[NR]? ': washers of the AX series in columns that have slid}
    variants: {thin: {}, heavy: {}, shaft: {}, housing: {}}
    # The housing washer's bore is the third cell, which the other washers lack.
    # 40 1.5748 | 60 2.3622 | 42 1.6535 | 1.00 0.0394 | AS4060 | 0.012 0.026 | 3.50 0.138 | 1.00 0.039 | LS4060 | 0.041 0.090
    #   | 3.50 0.138 | 0.60 0.024 | WS.81108 | GS.81108 | 0.043 0.095
    columns:
      - bore_mm@thin,heavy,shaft outside_diameter_mm bore_mm@housing width_mm@thin designation@thin mass_kg@thin
        width_mm@heavy _ designation@heavy mass_kg@heavy
        width_mm@shaft,housing _ designation@shaft designation@housing mass_kg@shaft,housing
      - bore_mm outside_diameter_mm _? width_mm@thin designation@thin mass_kg@thin width_mm@heavy _ designation@heavy mass_kg@heavy
      - bore_mm outside_diameter_mm _? width_mm designation mass_kg ...

sections:
  - name: 'general: adapters for self-aligning'
    publication: B2001E-7 Ball & Roller Bearings
    like: self-aligning adapters
    start: '^Adapter assemblies for self-aligning ball bearings$'
    tables: 2
  - name: 'general: angle rings'
    table: accessory
    start: '^Thrust collars for cylindrical roller bearings$'
    # 20 | 29.7 | 3 | 6.75 | 0.6 | HJ204 | 0.012 | NJ204 | NU204
    columns: _? outside_diameter_mm _ width_mm _ designation mass_kg bearing second_bearing?
  - name: 'general: adapters for spherical'
    like: spherical adapters
    start: '^Adapter assemblies for spherical roller bearings$'
  - name: 'general: withdrawal sleeves'
    like: sleeves
    start: '^Withdrawal sleeves for spherical roller bearings$'
    tables: 10
    # 35 | 29 | 32 | M45x1.5 | 6 | 40 | 22208RZK+AH308 | 0.681 | AN09
    columns: shaft_mm? width_mm _ thread _ bore_mm bearing designation _ lock_nut?
  - name: 'general: inner rings'
    like: inner rings
    start: ['^Needle roller bearings, accessories$', '^Shaft dia\. Boundary dimensions']
    end: '(?i)one-way clutch'
  - name: 'general: lock nuts'
    table: accessory
    start: ['^Locknuts, lockwashers & lock plates$', '^Locknut No\. Thread size']
    values: {kind: lock_nut}
    grouped_numbers: true
    patterns: {designation: &grouped '(?:[A-Z]{2,3} ?)?\d+(?: \d+)*', _thread: 'M ?\d+x[\d.]+'}
    columns:
      # AN 44 | Tr220x4 | 280 | 250 | 260 | 222 | 20 | 10 | 32 | 0.8 | 15 | M 8x1.25 | 238 | 5.16 | 44 | AL 44
      - designation? thread outside_diameter_mm _*5 width_mm _ _ _thread _ mass_kg _ _
      # AN 02 03 04 | M 15x1 | 25 | 21 | 21 | 15.5 | 4 | 2 | 5 | 0.4 | 0.010 | - | AW 02
      - designation? thread outside_diameter_mm _*5 width_mm _ mass_kg _ _
  - name: 'general: nuts for withdrawal sleeves'
    table: accessory
    start: '^Locknut No\. Thread size .* Withdrawal sleeve No'
    values: {kind: lock_nut}
    grouped_numbers: true
    patterns: {designation: *grouped}
    # HN 42 | Tr210x4 | 270 | 238 | 250 | 212 | 20 | 10 | 30 | 0.8 | 4.75 | AH3138 | AH2238 | AH3238 | AH2338
    columns: designation? thread outside_diameter_mm _*5 width_mm _? mass_kg _*4
  - name: 'general: lock washers'
    table: accessory
    start: '^Lockwasher No\. Standard dimensions'
    tables: 2
    values: {kind: lock_washer}
    grouped_numbers: true
    patterns: {designation: *grouped}
    scale: {mass_kg: 0.01}  # printed for 100 pieces
    # AW 00 | AW 00X | 10 | 8.5 | 3 | 1 | 3 | 13 | 21 | 0.5 | 2 | 9 | 0.131 | - | AN 00
    columns: designation _ bore_mm _ _ width_mm _ _ outside_diameter_mm _*3 mass_kg _ _

  - {name: 'needle 2017: inner rings', publication: B2020E-1 Needle Roller Bearings, like: needle inner rings}
  - {name: 'needle 2017: washers', like: thrust washers}
  - {name: 'needle 2019: inner rings', publication: BS007EN Needle Roller Bearings, like: needle inner rings}
  - {name: 'needle 2019: washers', like: thrust washers}

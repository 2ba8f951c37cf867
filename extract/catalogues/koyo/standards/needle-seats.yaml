# Seats of metric needle roller bearings. A line holds both seats, so each case transcribes its zone.
layouts:
  needle-seats: {table: fit_recommendation, tables: 1, bearing_types: needle_roller}

sections:
  # Normal | h5 | g5
  - name: needle-recommended-cages
    publication: B2020E-1 Needle Roller Bearings
    table: fit_recommendation
    start: ['^Table B1-2\. Suggested shaft tolerances', 'Fw ≤ 50 mm Fw > 50 mm']
    end: '^Larger than normal'
    bearing_types: needle_roller
    variant: cage assembly
    cases:
      - {at: 'Smaller than normal j5 h5 G6', load_case: any load, zone: G6}
      - {at: '^Normal h5 g5', load_case: normal clearance, up_to_mm: 50, zone: h5}
      - {at: '^Normal h5 g5', load_case: normal clearance, over_mm: 50, zone: g5}
  # Housing material of low rigidity | h5 (h6) | R6 (R7)
  - name: needle-recommended-cups
    table: fit_recommendation
    start: '^Table B2-1\. Metric mounting fits'
    end: '^INNER RINGS'
    bearing_types: needle_roller
    variant: drawn cup
    cases:
      - {at: &rigid 'caged\) One piece .* h5 \(h6\) N6', ring_load: rotating, load_case: shaft rotates, zone: h5}
      - {at: *rigid, ring_load: stationary, load_case: rigid steel or cast iron housing, zone: N6}
      - {at: 'low rigidity h5 \(h6\) R6', ring_load: stationary, load_case: housing of low rigidity, zone: R6}
      - {at: &turning '^Outer ring rotation .* f5 \(f6\) R6', ring_load: stationary, load_case: outer ring rotates, zone: f5}
      - {at: *turning, ring_load: rotating, load_case: outer ring rotates, zone: R6}
      - &full {at: 'complement\) One piece .* h5 \(h6\) H6', variant: full drawn cup, ring_load: rotating, load_case: shaft rotates, zone: h5}
      - {<<: *full, ring_load: stationary, load_case: rigid steel or cast iron housing, zone: H6}
      - {<<: *full, at: 'low rigidity h5 \(h6\) M6', ring_load: stationary, load_case: housing of low rigidity, zone: M6}
      - {<<: *full, at: &full-turning '^Outer ring rotation .* f5 \(f6\) M6', ring_load: stationary, load_case: outer ring rotates, zone: f5}
      - {<<: *full, at: *full-turning, load_case: outer ring rotates, zone: M6}
  # Load rotates relative to housing | N7 | M6 | f6 | g5
  - name: needle-recommended-machined
    table: fit_recommendation
    start: '^Table B4-3\. Mounting tolerances'
    end: '^Care should be taken'
    bearing_types: needle_roller
    cases:
      - &still {at: '^Load stationary .* H7 \(J7\) J6 all diameters h6 \(h5\) h5', ring_load: stationary, load_case: general use, zone: H7}
      - {<<: *still, variant: full complement needle, zone: J6}
      - {<<: *still, variant: no inner ring, ring_load: rotating, zone: h6}
      - {<<: *still, variant: full complement without inner ring, ring_load: rotating, zone: h5}
      - &moving {at: '^Load rotates .* N7 M6 f6 g5', ring_load: rotating, load_case: load rotates against the housing, zone: N7}
      - {<<: *moving, variant: full complement needle, zone: M6}
      - {<<: *moving, variant: no inner ring, ring_load: stationary, zone: f6}
      - {<<: *moving, variant: full complement without inner ring, ring_load: stationary, zone: g5}
  # 40.000 1.5748 | k6 | k5
  - name: needle-recommended-inner-rings
    like: needle-seats
    start: '^Table B4-4\. Shaft tolerances'
    cases:
      - &loose {at: 'all diameters g6 h5', ring_load: stationary, load_case: load rotates against the housing, zone: g6}
      - {<<: *loose, variant: full complement needle, zone: h5}
      - &small {at: '^40\.000 \S+ k6 k5', ring_load: rotating, load_case: general use, up_to_mm: 40, zone: k6}
      - {<<: *small, variant: full complement needle, zone: k5}
      - &middle {<<: *small, at: '^40\.000 \S+ 100\.000 \S+ m6 m5', over_mm: 40, up_to_mm: 100, zone: m6}
      - {<<: *middle, variant: full complement needle, zone: m5}
      - &large {<<: *small, at: '^100\.000 \S+ 140\.000 \S+ m6 m5', over_mm: 100, up_to_mm: 140, zone: m6}
      - {<<: *large, variant: full complement needle, zone: m5}
      - &largest {<<: *small, at: '^140\.000 \S+ n6 n6', over_mm: 140, up_to_mm: null, zone: n6}
      - {<<: *largest, variant: full complement needle}
  # Needle roller and cage assembly. Type: AX | h10 | H10
  - name: needle-recommended-thrust
    table: fit_recommendation
    start: '^Table B6-8\. Mounting tolerances'
    end: '^MOUNTING TOLERANCES'
    bearing_types: needle_roller_thrust
    cases:
      - &piloted {at: 'Types: AXK, FNT and TP h8 H8', ring_load: axial_only, load_case: centred on this seat, zone: h8}
      - {<<: *piloted, zone: H8}
      - {<<: *piloted, at: 'Type: AX h10 H10', variant: AX series, zone: h10}
      - {<<: *piloted, at: 'Type: AX h10 H10', variant: AX series, zone: H10}
  # Load rotates relative to housing | M6 (N6) | All diameters | g6 | f6
  - name: needle-recommended-combined
    like: needle-seats
    start: '^Table B7-1\. Mounting tolerances'
    bearing_types: combined
    skip: {'^40\.000 ': the zone for a larger inner ring}
    cases:
      - &combined {at: '^Load stationary .* K6 \(M6\) .* k6 h6', ring_load: stationary, load_case: general use, zone: K6}
      - {<<: *combined, variant: no inner ring, ring_load: rotating, zone: h6}
      - &circling {at: '^Load rotates .* M6 \(N6\) .* g6 f6', ring_load: rotating, load_case: load rotates against the housing, zone: M6}
      - {<<: *circling, variant: no inner ring, ring_load: stationary, zone: f6}
      - &cup {at: '^RAX 700 RAXF 700 H6 \(H7\) .* h5', variant: RAX 700, ring_load: stationary, load_case: general use, zone: H6}
      - {<<: *cup, ring_load: rotating, zone: h5}

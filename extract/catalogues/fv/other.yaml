sections:
  - name: technical chapters
    start: '.'
    end: '^\d.* FC\d{6}'
    ignore: series codes, life factors and chamfers
  - {name: deep groove load factors, start: 'Fa/Fr ?≤ ?e.*Fa/Fr ?≤ ?e', tables: 1, ignore: load factors by clearance group}
  - {name: locating slots, start: '^over incl\. b h r', tables: 1, ignore: sizes of locating slots}

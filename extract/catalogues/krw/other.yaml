sections:
  - name: German chapters
    start: '.'
    ignore: addresses, contents, charts, factor tables and worked examples
  - name: English chapters
    start: '^Nominal over '
    end: '^(?:\d+ )?6\d{3,4}M\w* \d+ \d+ '
    ignore: the English copy of the German chapters, and tilt angles and load factors of deep groove bearings
  - name: introduction to four point bearings
    start: '^Four point bearings are'
    end: '^(?:\d+ )?QJ?\d{3,4}\S+ \d+ \d+ '
    ignore: sizes of locating slots

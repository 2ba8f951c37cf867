"""The distances and shares by which a PDF page is read. Distances are in sizes of the font, unless a name says else.

tests/extract/test_pdf_faults.py and test_outside_files.py show what a change to one of them breaks.
"""

# Glyphs
MOST_SLANT = 0.03  # of a quarter turn; text that slants more is a watermark
CAPITAL_HEIGHT = 0.7
SAME_PLACE = 0.15  # nearer glyphs stand on one baseline, or one is printed over the other
MOST_KERNING = 0.3  # glyphs of a word overlap by less
LETTER_GAP = 0.11  # and stand closer than this,
SPACED_LETTER_GAP = 0.22  # or than this where PDFium sees no new word
USUAL_LETTER_WIDTH = 0.55
LEAST_LETTER_WIDTH, MOST_LETTER_WIDTH = 0.15, 1.6  # beyond these, a font misstates its size
SAMPLED_GLYPHS = 300
BULLET_REACH = 2.2  # a mark that stands this close before a word is its bullet
SIGN_GAP = 0.3  # an unmapped glyph this close after a word is part of it

# The ink of a glyph
NO_INK = 0.02  # its height
WIDEST_SPACE = 0.4
LEAST_PLUS_HEIGHT, MOST_PLUS_HEIGHT = 0.3, 0.66  # lower than a digit
PLUS_SQUARENESS = 0.05
MOST_MINUS_HEIGHT, LEAST_MINUS_WIDTH = 0.15, 0.2
LEAST_MINUS_LIFT, MOST_MINUS_LIFT = 0.1, 0.45  # above the baseline

# Subscripts and footnote marks
SCRIPT_SIZE = 0.88  # smaller type than this share of its neighbour's may be one
MOST_SUBSCRIPT_DROP, LEAST_SUPERSCRIPT_LIFT, MOST_SUPERSCRIPT_LIFT = 0.45, 0.15, 0.6
MOST_GAP_AFTER_SYMBOL, MOST_GAP_BEFORE_SYMBOL = 0.9, 0.4
FRACTION_GAP = 0.5  # between a numerator and its stroke

# Words
SAME_LINE = 0.36  # between baselines
TOUCH = 0.1  # what may overlap a rule or a symbol
WALL_HEIGHT, WALL_WIDTH = 0.5, 0.4  # a rule that parts words reaches higher, and is thinner
OVERPRINT = 0.35  # figures that overlap by more are printed over one another
LEAST_SPACE = 0.03  # a space character that is narrower parts nothing
TIGHT_SPACE = 0.35  # two figures with a space character this narrow between them are one cell
THOUSANDS_GAP, THOUSANDS_SPACE = 0.42, 0.45  # without and with a space character
TYPEWRITER_SPACE = 1.05  # in widths of a digit
WORD_GAP, GAP_AFTER_A_SIGN, WORD_SPACE = 0.5, 0.7, 0.8  # the last with a space character
CELL_GAP = 1.0  # words further apart are always two cells
LONGEST_SYMBOL = 4  # letters; a longer text is a word
LEAST_FIGURES_OF_A_ROW = 3

# Rows and tables, as distances between baselines
CENTRED_CELL, CENTRED_CELL_IN_PITCHES = 0.85, 0.65  # a line this close lies within its row
LAST_LINE_GAP = 1.8  # a page number stands further below the table
ROW_GAP = 2.2  # rows this close are of one table whatever their columns
SPARSE_ROW_GAP = 3.2  # a line of figures alone this close is a row
PARAGRAPH_GAP = 3.5
GROUP_GAP = 5.5  # rows this close are of one table if they keep to its columns
NOTE_LINES = 3  # so many lines may stand between rows,
LABELS_OF_A_HEADER = 3  # unless one has so many labels
COMPARED_ROWS = 6
LEAST_SHARE_IN_LINE = 0.75
FLUSH, A_DIGIT_OFF = 0.2, 1.3
SEAM_GUTTERS = 1.2  # tables side by side stand further apart than so many usual gutters,
LEAST_SHARE_OF_OWN_LINES = 0.3  # and each has lines that the other has not

# Headers
HEADER_LINES = 12
HEADER_GAP = 5.5  # above the first row, or between symbols and the words that explain them
HEADER_LINE_GAP, HEADER_LINE_GAP_IN_PITCHES = 3.3, 1.3
DRAWING_GAP = 2.0  # symbols further above the words are a drawing's labels

# Columns
ROWS_PER_OVERLONG_CELL = 8  # one cell in so many may reach into the next column
JOINED_PER_APART = 3  # a gutter that so many more rows bridge than keep is a word space
LEAST_SHARE_WITH_TWO_CELLS, MOST_SHARE_OVERLAPPING = 1 / 3, 2 / 3  # of the rows, for columns with no gutter
LABEL_REACH = 4  # a label further from every column heads none
LABEL_OVERLAP, SOLE_LABEL_OVERLAP = 0.4, 0.6  # shares of the narrower of label and column
OFF_CENTRE = 0.14  # of the distance between two columns, for a label that is centred on both

# Pages
LEAST_PROSE_CHARACTERS, LEAST_NUMBERS_OF_A_TABLE = 200, 4
MOST_UNMAPPED_SHARE = 0.2  # of the runs; with more, pdfplumber tries the page
LEAST_SCAN_SHARE, MOST_CHARACTERS_OF_A_SCAN = 0.4, 8  # of the page's area; a page number or a stamp
LEGIBLE_CHARACTERS_PER_SCAN = 20  # a file with fewer for each scanned page is a scan
WEIGHT_OF_A_FIGURE, WEIGHT_OF_A_TURNED_TABLE = 3, 120  # a word weighs 1

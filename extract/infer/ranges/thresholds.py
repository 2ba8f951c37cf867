"""The numbers by which columns are named. Scores are in points; a column that agrees in every row has FULL_SCORE."""

# When a column is taken to be a standard one
LEAST_AGREEING_ROWS = 3
LEAST_SHARE_OF_ALL_ROWS = 0.25
LEAST_AGREEING_SHARE = 0.7
LEAST_AGREEING_SHARE_IF_NAMED = 0.5  # makers have limits of their own for some sizes
LEAST_AGREEING_SHARE_OF_A_GROUP = 0.3  # and clearances of their own for all large ones
LEAST_SHARE_OF_A_VARIANT = 0.85  # of all rows, for a special table that no word names
LEAST_KNOWN_SHARE = 0.5  # of a column's rows that a standard one must cover, unless words name the type
LEAST_SHARE_OF_ONE_CLASS = 0.7  # of the columns, for a table to be of that class
ROWS_THAT_PROVE = 6  # so many rows without a difference name a column that no word mentions
ROWS_THAT_PROVE_A_GROUP = 10  # however many other rows differ
COLUMNS_THAT_PROVE = 3  # so many such columns name a table that has no words
LARGEST_LIMIT_IN_MM = 0.9  # for the middle figure of a column; the finest limits in µm are 1 and 1.5
LEAST_ROWS_FOR_A_NOTICE = 4
LEAST_COLUMNS_FOR_A_NOTICE = 4  # narrower tables that speak of fits recommend them

# What the figures score
FULL_SCORE = 10.0
PER_DIFFERENCE = 1.0
MOST_DIFFERENCES_COUNTED = 3
SECOND_LIMIT = 6.0  # two figures that agree say more than one

# What a word scores, by where it stands. Each outweighs the next, and none outweighs two differing rows.
ABOVE_THE_COLUMN = 3.9
IN_THE_CAPTION = 2.7
ON_THE_PAGE = 1.5
ON_AN_EARLIER_PAGE = 1.1
UNNAMED_VARIANT = -1.5  # the ordinary table is likelier than a special one with the same limits

# What the order of neighbouring columns scores
IN_ORDER = 1.5
OUT_OF_ORDER = -8.0
OTHER_CLASS = -3.0  # in a table whose caption names one
SAME_CLASS = 0.5  # in a table whose caption names several
UNUSUAL_LIMITS = 0.3  # a zero between two deviations goes with the one after it, as its upper limit
SYMBOL_ORDER = 0.6
OTHER_TABLE = -2.0  # as where one table holds both rings, or two kinds of clearance

MOST_SHARED_LINES = 0.25  # two readings that share more of their lines are of one table
CLEAR_LEAD = 1.0  # a name that leads the next by less is in doubt
LEAD_OVER_THE_TITLE = 2.0  # figures overrule the family in a title only with this multiple of its score

# How far words are sought
CAPTION_LINES = 45
PAGE_LINES = 150
EARLIER_LINES = 400
LONGEST_TITLE = 220

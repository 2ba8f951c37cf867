"""The figures by which inference decides. Ratios are given as logarithms, so that twice and half are equally far.

They were set on the five bundled catalogues and a dozen others, and none sits at the edge of what those print.
"""

from math import log

# Tables and shapes
FEWEST_WITNESSES = 2
WITNESS_SHARE = 0.2  # of a block's rows; with fewer, the matches may be chance
UNRATED_WITNESS_SHARE = 0.5  # tables of housings and seats name bearings and print some of their sizes too
FULL_TABLE = 12  # witnesses; a block with fewer is voted on together with its neighbours
OWN_VOTE = 6  # rows; a rarer shape follows the table's main one
MOSTLY = 0.8
UNIFORM_TYPE = 0.9
SHARED_RATINGS = 0.3  # rows that borrow their ratings, per row that prints them
SEAL_CODE_ROWS = 0.3
GOST_ALONE = 0.15  # rows with a GOST number and no standard one
TITLE_REACH = 150  # lines above a table

# A column of ratings against the expected ones. Makers differ by a quarter, and stainless or hybrid bearings by more.
RATING_OFFSET = log(2.1)
RATING_SCATTER = 0.22
PHYSICS_OFFSET = log(2.6)  # against what the size alone suggests
NAMED_RATING_OFFSET = log(3)  # where the header says that the table has ratings
NAMED_RATING_SCATTER = 0.45
FOLLOWS_MAIN_SHAPE = log(1.5)
USUAL_DYNAMIC_LEAD = 0.08  # many makers rate C above ISO 281, and none C0 above ISO 76

# What makes a pair of columns a worse candidate for C and C0, beside the scatter of each and of their ratio.
PER_OFFSET = 0.25
PER_UNEQUAL_OFFSET = 0.5
PER_CELL_BETWEEN = 0.04
UNUSUAL_ORDER = 0.22
UNUSUAL_UNIT = 0.1
WORST_PAIR = 1.4  # where the header names ratings
WORST_PAIR_IN_KN = 0.7  # lengths are of the same magnitude as these
PHYSICS_ALLOWANCE = 0.4  # more, where no standard ratings are known
WORST_UNNAMED_PAIR = 0.55
WORST_DENIED_PAIR = 0.3  # where the header names the static rating alone
WORST_TURNED_PAIR = 0.5  # in the order that neither the header nor the file's other tables have
WORST_LONE_RATING = 0.2
CLEAR_LEAD = 0.07  # over the next candidate

# The other columns
MASS_OFFSET = log(1.35)
MASS_SCATTER = 0.2
CONE_AND_CUP_MASS_OFFSET = log(1.15)  # a cone alone has two thirds of the mass
PHYSICS_MASS_OFFSET = log(1.7)
FATIGUE_SHARES = {"ball": (0.018, 0.08), "roller": (0.04, 0.18)}  # Cu / C0
FATIGUE_SCATTER = 0.2
SAME_IN_ANOTHER_UNIT = 0.03
SPEED_TIMES_DIAMETER = (3e4, 4e6)  # rpm * mm
Y_TIMES_E_TOLERANCE = 0.07
LOAD_RATIOS = (0.1, 0.9)  # the usual e of a table
F0_RANGE = (9.5, 18)
RING_WIDTH_SHARES = (0.55, 1.2)  # of a tapered bearing's assembled width

# Columns under a heading
NUMERIC = 0.7  # the share of its filled cells that a column of figures has as numbers
NUMERIC_RATINGS = 0.3

# The header against the witnesses
CONTRADICTED_ROWS = 0.1  # the share of rows which the two may read differently before the header loses
UNWITNESSED_WEIGHT = 0.7  # what a figure that only physics has placed counts against one under a heading
SAME_FIGURE = 0.004

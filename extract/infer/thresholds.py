"""The figures by which inference decides. Ratios are given as logarithms, so that twice and half are equally far.

They were set on the five bundled catalogues and a dozen others, and none sits at the edge of what those print.
"""

from math import log

# Shares of a table's rows
HALF = 0.5
MAJORITY = 0.6
MOSTLY = 0.8
NEARLY_ALL = 0.9

# Tables and shapes
FEWEST_WITNESSES = 2
WITNESS_SHARE = 0.2  # of a block's rows; with fewer, the matches may be chance
UNRATED_WITNESS_SHARE = 0.5  # tables of housings and seats name bearings and print some of their sizes too
FULL_TABLE = 12  # witnesses; a block with fewer is voted on together with its neighbours
OWN_VOTE = 6  # rows; a rarer shape follows the table's main one
SHARED_RATINGS = 0.3  # rows that borrow their ratings, per row that prints them
SEAL_CODE_ROWS = 0.3
REGROUPINGS = 4
GOST_ALONE = 0.15  # rows with a GOST number and no standard one
TITLE_REACH = 150  # lines above a table

# A column of ratings against the expected ones. Makers differ by a quarter, and stainless or hybrid bearings by more.
RATING_OFFSET = log(2.1)
RATING_SCATTER = 0.3
PHYSICS_OFFSET = log(2.6)  # against what the size alone suggests
NAMED_RATING_OFFSET = log(3)  # where the header says that the table has ratings
NAMED_RATING_SCATTER = 0.45
WIDE_RANGE = log(3)  # of a table's ratings; over it, a column shows how fast it grows
LEAST_SLOPE = 0.65
FOLLOWS_MAIN_SHAPE = log(1.5)
USUAL_DYNAMIC_LEAD = 0.08  # many makers rate C above ISO 281, and none C0 above ISO 76

# What makes a pair of columns a worse candidate for C and C0, beside the scatter of each and of their ratio.
PER_OFFSET = 0.25
PER_UNEQUAL_OFFSET = 0.5
PER_CELL_BETWEEN = 0.04
UNUSUAL_ORDER = 0.22
ORDER_OF_HEADER = 0.08
UNUSUAL_UNIT = 0.1
WORST_PAIR = 1.4  # where the header names ratings
WORST_PAIR_IN_KN = 0.7  # lengths are of the same magnitude as these
WORST_UNNAMED_PAIR = 0.55
WORST_DENIED_PAIR = 0.3  # where the header names the static rating alone, or sizes and sleeves but no rating
WORST_TURNED_PAIR = 0.33  # in another order than the file's other tables have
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
# ISO 281 ties each Y to e. Makers number their Y columns differently, so the product tells which is which.
Y_TIMES_E = {
    "tapered_roller": {"Y": 0.6, "Y1": 0.675, "Y2": 1.005},
    "spherical_roller": {"Y1": 0.675, "Y2": 1.005},
    "self_aligning_ball": {"Y1": 0.63, "Y2": 0.975},
}
Y_TIMES_E_TOLERANCE = 0.07
LOAD_RATIOS = (0.1, 0.9)  # the usual e of a table
F0_RANGE = (9.5, 18)
SEALED_WIDTH = 2.2  # the most that a sealed miniature bearing has, as a multiple of its open width
WIDER_RING = 1.12  # the most that one ring of a track roller or needle bearing has, as a multiple of the other
RING_WIDTH_SHARES = (0.55, 1.2)  # of a tapered bearing's assembled width

# Columns under a heading
NUMERIC = 0.7  # the share of its filled cells that a column of figures has as numbers
NUMERIC_RATINGS = 0.3
CODED_NAMES = 0.3  # names that spell a bore, for these to find the column of bores
SAME_LENGTH = 0.01
SAME_RATING = 0.05  # in two units, each rounded
OUTSIDE_PER_BORE = (1.005, 12)
STATED_UNIT_HOLDS = 4  # times off the likely figure; units lie about ten apart
LIGHTEST_RATING = 6  # times below the likely one, for rings that are wide enough to take bolts
BETTER_SWAPPED = 0.7  # how much better C and C0 must fit in each other's place to put their headings in doubt
LEAST_HEADED_SLOPE = 0.3
USUAL_FATIGUE_SHARE = 0.07
HEADED_SPEED_TIMES_DIAMETER = (1e4, 5e6)

# The header against the witnesses
CONTRADICTED_ROWS = 0.1  # the share of rows which the two may read differently before the header loses
UNWITNESSED_WEIGHT = 0.7  # what a figure that only physics has placed counts against one under a heading
SAME_FIGURE = 0.004

"""Limits on input, each well above real use. Past one, the refusal is quick and clear."""

MEGABYTE = 1_000_000

ANSWER_CHARACTERS = 500  # a number, choice or expression
TEXT_ANSWER_CHARACTERS = 50_000
FORMULA_CHARACTERS = 2_000
NESTING = 40  # brackets in a formula or a unit; levels of YAML or JSON
DECIMAL_EXPONENT = 100
UNIT_EXPONENT = 12
YAML_BYTES = 2 * MEGABYTE
YAML_VALUES = 100_000  # counted with every alias expanded
FILE_BYTES = 100 * MEGABYTE
ARCHIVE_BYTES = 200 * MEGABYTE  # a zip, xlsx or ods, unpacked
ARCHIVE_MEMBERS = 50_000
TABLE_CELLS = 10_000_000
RESULTS_BYTES = 1000 * MEGABYTE

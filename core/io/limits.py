"""Sizes past which an input is refused before anything is allocated. All are far above real surveys."""

MAX_FILES = 1_000_000  # a national survey has a few hundred thousand tiles
MAX_POINTS_PER_FILE = 10**11
MAX_RECORDS = 100_000  # variable-length records in one LAS file; the most seen is a few hundred
MAX_REMOTE_RECORDS = 100  # after the points of a file on the web, where each takes a request
MAX_RECORD_BYTES = 256 * 2**20  # of one that we read; a COPC hierarchy is the largest, at a few megabytes
MAX_POINT_BYTES = 4096  # a point takes 20 to 100
MAX_CHUNKS = 10_000_000  # in one LAZ file, usually of 50,000 points each
MAX_CHUNK_BYTES = 2**30  # of one LAZ chunk once decoded
MAX_COORDINATE = 1e10  # the equator is 1.3e8 feet long
MAX_LINE_LENGTH = 65_536  # characters in a line of a text cloud
MAX_TABLE_BYTES = 16 * 2**20
MAX_VPC_BYTES = 2**30
MAX_RASTER_SIDE = 10_000_000  # cells: 1,000 km at 10 cm
MAX_RASTER_CELLS = 10**11  # of a raster that we write
MAX_WAVEFORM_SAMPLES = 65_536  # in one packet; scanners record 60 to 2,000

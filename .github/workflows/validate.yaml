name: Validate

on:
  push:
    branches: [main]
  pull_request:
  # Both validators gain rules over time.
  schedule:
    - cron: "23 4 * * 1"
  workflow_call:
  workflow_dispatch:

permissions:
  contents: read

jobs:
  hassfest:
    runs-on: ubuntu-latest
    timeout-minutes: 10
    steps:
      - uses: actions/checkout@v6
        with:
          persist-credentials: false
          # hassfest checks every manifest that it finds, and the rig's are not published.
          sparse-checkout: custom_components
      - uses: home-assistant/actions/hassfest@master

  hacs:
    # HACS judges the repository as it is published, which a new tag is not yet.
    if: github.ref_type != 'tag'
    runs-on: ubuntu-latest
    timeout-minutes: 10
    steps:
      - uses: hacs/action@main
        with:
          category: integration

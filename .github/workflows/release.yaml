name: Release

on:
  push:
    tags: ["v*"]

permissions:
  contents: read

jobs:
  validate:
    uses: ./.github/workflows/validate.yaml

  test:
    uses: ./.github/workflows/test.yaml

  publish:
    needs: [validate, test]
    runs-on: ubuntu-latest
    timeout-minutes: 10
    permissions:
      contents: write
    steps:
      - uses: actions/checkout@v6
        with:
          persist-credentials: false
      - run: scripts/build-release "$GITHUB_REF_NAME"
      # The release is made together with its zip, so HACS never sees one without it.
      - run: gh release create "$GITHUB_REF_NAME" dist/*.zip --verify-tag --generate-notes --prerelease="$BETA"
        env:
          GH_TOKEN: ${{ github.token }}
          BETA: ${{ contains(github.ref_name, 'b') }}

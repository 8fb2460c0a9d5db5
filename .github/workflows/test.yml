name: Test

on: [push, pull_request]

permissions:
  contents: read

jobs:
  test:
    name: ${{ matrix.name }}
    runs-on: ${{ matrix.system }}
    timeout-minutes: 45
    strategy:
      fail-fast: false
      matrix:
        include:
          - { name: Ubuntu, system: ubuntu-latest, switches: "" }
          - { name: macOS, system: macos-latest, switches: "" }
          - { name: Windows, system: windows-latest, switches: "" }
          - { name: Windows PowerShell 5.1, system: windows-latest, switches: -WindowsPowerShell }
    steps:
      - uses: actions/checkout@v4
      - uses: actions/setup-dotnet@v4
        with:
          dotnet-version: 10.0.x
      - name: Install the shells that the tests compare with
        if: runner.os == 'Linux'
        run: sudo apt-get update && sudo apt-get install --yes zsh yash ksh
      - name: Test
        shell: bash
        run: dotnet tool exec PowerShell@7.6.10 --yes -- -NoProfile ./build.ps1 Test ${{ matrix.switches }}

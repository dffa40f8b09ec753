# Tests and packages the app on the three systems, with the official Electron.
name: Test and package

on:
  push:
    branches: [main]
  pull_request:
  workflow_dispatch:

permissions:
  contents: read

jobs:
  build:
    strategy:
      fail-fast: false
      matrix:
        system: [ubuntu-24.04, windows-latest, macos-latest]
    runs-on: ${{ matrix.system }}
    timeout-minutes: 90
    env:
      # A failed download must fail the run, and never lead to packages on the fallback runtime.
      STURM_LAB_OFFICIAL_ONLY: '1'
      # The packages are not signed.
      CSC_IDENTITY_AUTO_DISCOVERY: 'false'
    steps:
      - uses: actions/checkout@v5
        with:
          persist-credentials: false

      - uses: actions/setup-node@v5
        with:
          node-version: 24
          cache: npm

      # The runners come with Chrome.
      - name: Install Firefox
        id: firefox
        uses: browser-actions/setup-firefox@v1
        with:
          firefox-version: latest-esr

      - name: Install Electron's libraries, and allow the user namespaces that its sandbox needs
        if: runner.os == 'Linux'
        run: |
          sudo apt-get update
          sudo apt-get install --yes --no-install-recommends libgtk-3-0t64 libnss3 libasound2t64 libgbm1 xvfb xauth
          sudo sysctl --write kernel.apparmor_restrict_unprivileged_userns=0

      - name: Make the screen large enough for the window
        if: runner.os == 'Windows'
        shell: powershell
        run: Set-DisplayResolution -Width 1920 -Height 1080 -Force

      - run: npm test
        env:
          FIREFOX: ${{ steps.firefox.outputs.firefox-path }}

      - run: npm run dist

      - name: Keep the packages
        uses: actions/upload-artifact@v4
        with:
          name: sturm-lab-${{ runner.os }}
          if-no-files-found: error
          path: |
            dist/packages/*.AppImage
            dist/packages/*.deb
            dist/packages/*.tar.gz
            dist/packages/*.exe
            dist/packages/*.dmg
            dist/packages/*.html

      - name: Keep what the failed tests left
        if: failure()
        uses: actions/upload-artifact@v4
        with:
          name: test-results-${{ runner.os }}
          include-hidden-files: true
          path: .cache/test-results

# A tag such as v0.1.0 publishes binaries. Started by hand, this builds and tests them, and publishes nothing.
name: Release
on:
  push:
    tags: ["v[0-9]+.[0-9]+.[0-9]+*"]
  workflow_dispatch:

permissions:
  contents: read

defaults:
  run:
    shell: bash

jobs:
  check:
    runs-on: ubuntu-latest
    steps:
      - uses: actions/checkout@v7
        with:
          persist-credentials: false
      - id: manifest
        name: The manifest names this version and this repository
        if: ${{ github.event_name == 'push' }}
        run: |
          version=$(sed -n 's/^version = "\(.*\)"$/\1/p' Cargo.toml)
          if [[ $GITHUB_REF_NAME != "v$version" ]]; then
            echo "::error file=Cargo.toml::The version is $version, so the tag must be v$version"
            exit 1
          fi
          address=$GITHUB_SERVER_URL/$GITHUB_REPOSITORY
          if ! grep -qxF "repository = \"$address\"" Cargo.toml; then
            echo "::error file=Cargo.toml::Set repository to $address, where cargo-binstall will find the binaries"
            exit 1
          fi
      - id: oldest-rust
        name: The oldest Rust that is declared compiles it
        run: |
          oldest=$(sed -n 's/^rust-version = "\(.*\)"$/\1/p' Cargo.toml)
          rustup toolchain install "$oldest" --profile minimal
          cargo "+$oldest" check --locked --workspace --all-targets

  build:
    strategy:
      fail-fast: false
      matrix:
        # .github/action/install.sh has the same targets.
        include:
          - { os: ubuntu-24.04, target: x86_64-unknown-linux-gnu }
          - { os: ubuntu-24.04-arm, target: aarch64-unknown-linux-gnu }
          - { os: macos-15-intel, target: x86_64-apple-darwin }
          - { os: macos-15, target: aarch64-apple-darwin }
          - { os: windows-2025, target: x86_64-pc-windows-msvc }
    runs-on: ${{ matrix.os }}
    steps:
      - name: Keep line endings, which the binary embeds
        run: git config --global core.autocrlf false
      - uses: actions/checkout@v7
        with:
          persist-credentials: false
      - id: pack
        uses: taiki-e/upload-rust-binary-action@v1
        with:
          bin: wren-conform
          target: ${{ matrix.target }}
          locked: true
          include: LICENSE
          checksum: sha256
          # Nothing is published until every binary has passed the suite.
          dry-run: true
          dry-run-intended: true
        env:
          # The binary then needs no particular glibc, and no Visual C++ runtime.
          # This variable adds to the options in .cargo/config.toml, where RUSTFLAGS would replace them.
          CARGO_BUILD_RUSTFLAGS: ${{ runner.os != 'macOS' && '-C target-feature=+crt-static' || '' }}
      - uses: ./
        with:
          binary: target/${{ matrix.target }}/release/wren-conform${{ runner.os == 'Windows' && '.exe' || '' }}
          profile: reference+host
      - uses: actions/upload-artifact@v7
        with:
          name: binary-${{ matrix.target }}
          path: ${{ steps.pack.outputs.archive }}.*
          if-no-files-found: error

  publish:
    if: ${{ github.event_name == 'push' }}
    needs: [check, build]
    runs-on: ubuntu-latest
    permissions:
      contents: write
    steps:
      - uses: actions/download-artifact@v8
        with:
          pattern: binary-*
          merge-multiple: true
      - id: release
        name: Publish the binaries
        run: |
          options=(--verify-tag --generate-notes)
          [[ $GITHUB_REF_NAME != *-* ]] || options+=(--prerelease)
          gh release create "$GITHUB_REF_NAME" "${options[@]}" wren-conform-*
        env:
          GH_REPO: ${{ github.repository }}
          GH_TOKEN: ${{ github.token }}

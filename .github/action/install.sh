#!/usr/bin/env bash
# The Action's first step: puts wren-conform on the PATH. It is written for macOS's bash 3.2 too.
set -euo pipefail

suffix=
[[ $RUNNER_OS != Windows ]] || suffix=.exe
# A later use of the same Action in this job finds the binary here.
home=$RUNNER_TEMP/wren-conform-$(cksum <<<"$GITHUB_ACTION_PATH" | cut -d ' ' -f 1)
binary=$home/bin/wren-conform$suffix

fail() {
    echo "::error title=wren-conform::$1"
    exit 2
}

sha256() {
    if command -v sha256sum >/dev/null; then sha256sum; else shasum -a 256; fi | cut -d ' ' -f 1
}

# Fails if no release has a binary that runs here. Its callers test that, so `set -e` is off inside.
download() {
    local target kind=tar.gz
    case $RUNNER_OS-$RUNNER_ARCH in
    Linux-X64) target=x86_64-unknown-linux-gnu ;;
    Linux-ARM64) target=aarch64-unknown-linux-gnu ;;
    macOS-X64) target=x86_64-apple-darwin ;;
    macOS-ARM64) target=aarch64-apple-darwin ;;
    Windows-X64) target=x86_64-pc-windows-msvc kind=zip ;;
    *) return 1 ;;
    esac
    # Only a release's own tag is sure to name the same suite as its binaries.
    [[ $ACTION_REF =~ ^v[0-9]+\.[0-9]+\.[0-9]+(-[0-9A-Za-z.-]+)?$ ]] || return 1

    local name=wren-conform-$target release=$GITHUB_SERVER_URL/$ACTION_REPOSITORY/releases/download/$ACTION_REF
    cd "$(mktemp -d "$home/download.XXXXXX")" || return 1
    curl -fsSL --retry 3 -O "$release/$name.$kind" && curl -fsSL --retry 3 -O "$release/$name.sha256" || return 1
    [[ $(sha256 <"$name.$kind") == "$(cut -d ' ' -f 1 "$name.sha256")" ]] || fail "$name.$kind does not match its checksum"
    if [[ $kind == zip ]]; then unzip -q "$name.zip"; else tar -xzf "$name.tar.gz"; fi || return 1
    "./wren-conform$suffix" --version && mv "wren-conform$suffix" "$binary"
}

build() {
    command -v cargo >/dev/null || fail "There is no released binary for this version and runner, and no cargo to build one"
    echo "Building wren-conform from source. With the tag of a release, the Action downloads it."
    # From here, neither the toolchain file nor the flags of the project under test apply.
    cd "$GITHUB_ACTION_PATH"
    unset RUSTFLAGS CARGO_ENCODED_RUSTFLAGS CARGO_BUILD_TARGET
    cargo install --locked --path harness --root "$home"
}

if [[ $INPUT_INSTALL_ONLY == [Tt][Rr][Uu][Ee] && -n $INPUT_COMMAND$INPUT_PROFILE ]]; then
    fail "With \`install-only\` nothing is run, so \`command\` or \`profile\` would go untested"
elif [[ -n $INPUT_BINARY ]]; then
    [[ -f $INPUT_BINARY ]] || fail "The input \`binary\` names no file"
    home=$(mktemp -d "$home.XXXXXX")
    binary=$home/bin/wren-conform$suffix
    mkdir "$home/bin"
    cp -- "$INPUT_BINARY" "$binary"
    # A file that came in an artifact has lost its mode.
    chmod +x "$binary"
elif [[ ! -x $binary ]]; then
    mkdir -p "$home/bin"
    download || build
fi
echo "$home/bin" >>"$GITHUB_PATH"
echo "binary=$binary" >>"$GITHUB_OUTPUT"

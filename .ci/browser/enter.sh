# shellcheck shell=sh
# Finds Chromium, and enters a copy of this folder, so that the tests' packages stay out of the tracked tree.
# The script that sources this sets $root.

if ! CHROMIUM=$(command -v "${CHROMIUM:-chromium}"); then
    echo "error: Chromium was not found; install it, or set CHROMIUM to its path" >&2
    exit 2
fi
export CHROMIUM

mkdir -p "${root:?}/target/browser-test"
cd "$root/target/browser-test" || exit
rm -rf ./*.js page
cp "$root"/.ci/browser/* .
npm ls >/dev/null 2>&1 || npm install --no-audit --no-fund --no-package-lock --ignore-scripts --loglevel=error

check_types() {
    node_modules/.bin/tsc --noEmit --allowJs --checkJs --strict --skipLibCheck --target es2024 "$@"
}

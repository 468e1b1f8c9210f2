# shellcheck shell=sh
# Finds the browsers, and enters a copy of this folder, so that the tests' packages stay out of the tracked tree.
# The script that sources this sets $root.

BROWSERS=${BROWSERS:-chromium firefox}
CHROMIUM=$(command -v "${CHROMIUM:-chromium}") || CHROMIUM=
FIREFOX=$(command -v "${FIREFOX:-firefox-esr}" || command -v firefox) || FIREFOX=
export CHROMIUM FIREFOX
for browser in $BROWSERS; do
    case $browser:$CHROMIUM:$FIREFOX in
    chromium::* | firefox:*:)
        echo "error: $browser was not found; install it, or set CHROMIUM or FIREFOX to its path" >&2
        exit 2
        ;;
    esac
done

mkdir -p "${root:?}/target/browser-test"
cd "$root/target/browser-test" || exit
rm -rf ./*.js page
cp "$root"/.ci/browser/* .
npm ls >/dev/null 2>&1 || npm install --no-audit --no-fund --no-package-lock --ignore-scripts --loglevel=error

check_types() {
    node_modules/.bin/tsc --noEmit --allowJs --checkJs --strict --skipLibCheck --target es2024 "$@"
}

# Gathers a site's own scripts from the folder $1, with those that both sites have.
gather_scripts() {
    mkdir page
    cp "$root"/harness/templates/site/*.js "$1"/*.js page
}

# The arguments are for `node --test`.
test_in_each_browser() {
    for browser in $BROWSERS; do
        echo "In $browser:"
        BROWSER=$browser node --test --test-reporter=spec "$@"
    done
}

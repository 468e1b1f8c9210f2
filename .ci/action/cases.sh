# shellcheck shell=bash
# Each function whose name starts `case_` is a job of its own.

program() {
    printf '#!/bin/sh\n%s\n' "$2" >"$1"
    chmod +x "$1"
}

# Two tests, and an implementation that passes only the first.
small_project() {
    mkdir tests
    echo 'System.print(1) //> 1' >tests/one.wren
    echo 'System.print(2) //> 2' >tests/two.wren
    program wren 'echo 1'
}

# Publishes the binary as version $1, laid out as release.yml does it.
publish() {
    release=$job/releases/owner/suite/releases/download/$1
    local name=wren-conform-x86_64-unknown-linux-gnu
    mkdir -p "$release"
    program "$release/wren-conform" "exec '$conform' \"\$@\""
    (cd "$release" && tar -czf $name.tar.gz wren-conform && sha256sum $name.tar.gz >$name.sha256)
    context["github.action_ref"]=$1
    program "$job/bin/cargo" 'echo "cargo $*"; exit 101'
}

case_a_failure_fails_the_job_and_leaves_a_summary_and_a_report() {
    small_project
    use_action binary="$conform" command=./wren paths=tests
    ended 1 '::error file=tests/two.wren,line=1'
    output passed 1
    output failed 1
    output skipped 0
    output folder
    holds "$value/report/index.html" tests/two.wren
    holds "$value/junit.xml" '<failure'
    holds "$GITHUB_STEP_SUMMARY" '1 passed, 1 failed, 0 skipped'
    holds "$GITHUB_STEP_SUMMARY" "artifact \`${context[steps.run.outputs.artifact]}\`"
}

case_a_profile_passes_with_its_baseline_in_another_folder() {
    mkdir port && cd port && small_project
    printf '[impl.mine]\ncommand = "./wren"\n' >wren-conform.toml
    echo tests/two.wren >known.txt
    cd ..
    use_action binary="$conform" working-directory=port profile=mine baseline=known.txt paths=tests
    ended 0 '1 known failure, 0 new'
}

merge_as_the_sample_does() {
    PATH=$(head -n 1 "$GITHUB_PATH"):$PATH bash -ec "$(sed -n 's/^ *- run: \(.*wren-conform report.*\)/\1/p' "$root/docs/action.md")" >"$log" 2>&1
    [[ -f report/index.html ]] || fail "the sample made no report"
}

case_shards_make_one_whole_report() {
    for shard in 1 2; do
        use_action binary="$conform" profile=reference shard=$shard/2 paths=$'bool\r\n\nnull\n'
        ended 0 ' 0 failed'
    done
    # As download-artifact lays them out: one alone has no folder of its own.
    cp -r "$RUNNER_TEMP/wren-conformance-test-0" shards
    merge_as_the_sample_does
    rm -r shards report && mkdir shards && cp -r "$RUNNER_TEMP"/wren-conformance-test-*/ shards
    merge_as_the_sample_does
    "$conform" run bool null --json whole.json >/dev/null
    "$conform" report whole.json --out whole >/dev/null 2>&1
    cmp report/README.md whole/README.md
}

case_stress_takes_true_or_a_list() {
    small_project
    use_action binary="$conform" profile=reference paths=tests/one.wren stress=true
    ended 0 '11 passed'
    use_action binary="$conform" command=./wren paths=tests/one.wren stress='hot, nested'
    ended 1 '4 passed, 1 failed'
    holds "$GITHUB_STEP_SUMMARY" 'Stress score'
}

case_inputs_stay_text() {
    small_project
    local text='$(touch ran) `touch ran`; touch ran' input
    for input in command name profile config baseline shard stress match timeout paths artifact binary; do
        use_action binary="$conform" command=./wren paths=tests "$input=$text"
        [[ ! -e ran && $status != 0 ]] || fail "the input $input was not taken as text"
    done
    cp tests/one.wren "$text.wren"
    cp tests/one.wren ./--list.wren
    use_action binary="$conform" command=./wren paths="$text.wren"$'\n--list.wren'
    ended 0 '2 passed, 0 failed'
}

case_no_implementation_is_never_a_pass() {
    use_action binary="$conform"
    ended 2 'exactly one'
    use_action binary="$conform" command=./wren profile=reference
    ended 2 'exactly one'
    use_action binary="$conform" command=./missing
    ended 2 missing
    use_action binary=missing profile=reference
    ended 2 'names no file'
}

case_no_damage_leaves_the_job_green() {
    local damage inputs
    while IFS='|' read -r damage inputs; do
        cd "$(mktemp -d "$GITHUB_WORKSPACE/project.XXXXXX")" && small_project
        printf '[impl.mine]\ncommand = "./wren"\n' >wren-conform.toml
        echo tests/two.wren >known.txt
        use_action binary="$conform" profile=mine baseline=known.txt paths=tests
        ended 0 '1 known failure'
        eval "$damage"
        # shellcheck disable=SC2086
        use_action binary="$conform" profile=mine baseline=known.txt paths=tests $inputs
        [[ $status != 0 ]] || fail "it is green after: $damage $inputs"
    done <<'END'
rm wren|
program wren 'exit 0'|
program wren 'exit 65' && echo tests/one.wren >>known.txt|
rm wren-conform.toml|
rm known.txt|
rm tests/*|
rm -r tests|
sed -i '1i // skip: Later.' tests/*|
printf '```wren ignore\n1 //> 1\n```\n' >a.md|paths=a.md
printf '```wren\nSystem.print(nmae) //> 2\n```\n' >tests/a.md|
program idle 'exit 0'|binary=idle
:|profile=
:|install-only=true
:|install-only=True
:|shard=3/2
:|stress=yes
END
}

case_the_artifact_holds_nothing_private() {
    small_project
    program wren 'echo "$2: cannot go on" >&2; exit 70'
    PASSWORD=from-the-environment use_action binary="$conform" command="'$PWD/wren' --key=an-argument" paths="$PWD/tests"
    ended 1 '0 passed, 2 failed'
    output folder
    holds "$value/results.json" two.wren
    ! grep -rlF -e an-argument -e from-the-environment -e "$job" "$value" "$GITHUB_STEP_SUMMARY" ||
        fail "those files hold an argument, a variable or an absolute path"
}

case_a_release_is_downloaded_once() {
    publish v1.2.3
    use_action install-only=true
    ended 0 'wren-conform '
    "$(<"$GITHUB_PATH")/wren-conform" --version >/dev/null
    rm -r "$release"
    use_action profile=reference paths=bool
    ended 0 ' 0 failed'
}

case_a_damaged_download_is_refused() {
    publish v1.2.3
    echo >>"$release/wren-conform-x86_64-unknown-linux-gnu.tar.gz"
    use_action profile=reference
    ended 2 'does not match its checksum'
}

case_any_other_version_is_built_from_source() {
    publish v1.2.3
    for version in main v1 v1.2.4; do
        context["github.action_ref"]=$version
        use_action profile=reference
        ended 101 'cargo install --locked --path harness'
    done
}

case_the_action_downloads_the_targets_that_a_release_builds() {
    diff <(yq '.jobs.build.strategy.matrix.include[].target' "$root/.github/workflows/release.yml") \
        <(sed -n 's/.*) target=\([^ ]*\) .*/\1/p' "$root/.github/action/install.sh")
}

case_a_release_keeps_the_options_of_the_cargo_configuration() {
    [[ $(yq '[.. | select(has("RUSTFLAGS"))] | length' "$root/.github/workflows/release.yml") == 0 ]] ||
        fail "RUSTFLAGS replaces the options in .cargo/config.toml"
}

case_a_release_needs_its_version_and_address_in_the_manifest() {
    echo 'version = "1.2.3"' >Cargo.toml
    GITHUB_REF_NAME=v1.2.4 run_step .github/workflows/release.yml manifest
    ended 1 'must be v1.2.3'
    GITHUB_REF_NAME=v1.2.3 run_step .github/workflows/release.yml manifest
    ended 1 'Set repository'
    echo "repository = \"$GITHUB_SERVER_URL/owner/project\"" >>Cargo.toml
    GITHUB_REF_NAME=v1.2.3 run_step .github/workflows/release.yml manifest
    ended 0 ''
}

case_a_release_checks_the_declared_rust() {
    echo 'rust-version = "1.50"' >Cargo.toml
    program "$job/bin/rustup" 'echo "rustup $*"'
    program "$job/bin/cargo" 'echo "cargo $*"; exit 101'
    run_step .github/workflows/release.yml oldest-rust
    ended 101 'cargo +1.50 check'
    holds "$log" 'rustup toolchain install 1.50'
}

case_only_a_tag_with_a_suffix_is_a_prerelease() {
    program "$job/bin/gh" 'echo "gh $*"'
    touch wren-conform-a.zip
    GITHUB_REF_NAME=v1.2.3 run_step .github/workflows/release.yml release
    ended 0 'create v1.2.3 --verify-tag --generate-notes wren-conform-a.zip'
    GITHUB_REF_NAME=v1.2.3-rc.1 run_step .github/workflows/release.yml release
    ended 0 '--prerelease wren-conform-a.zip'
}

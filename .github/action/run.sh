#!/usr/bin/env bash
# The Action's second step: runs the tests, writes the report, and exits as the run did.
set -euo pipefail

fail() {
    echo "::error title=wren-conform::$1"
    exit 2
}

# With neither, `run` would test the reference, and a misspelled input would turn the job green.
if [[ -n $INPUT_COMMAND && -z $INPUT_PROFILE ]]; then
    [[ $INPUT_NAME != *=* ]] || fail "The input \`name\` cannot hold a \`=\`"
    arguments=("--impl=$INPUT_NAME=$INPUT_COMMAND")
elif [[ -n $INPUT_PROFILE && -z $INPUT_COMMAND ]]; then
    [[ $INPUT_PROFILE != *=* ]] || fail "The input \`profile\` is a name, and cannot hold a \`=\`"
    arguments=("--impl=$INPUT_PROFILE")
else
    fail "Give exactly one of the inputs \`command\` and \`profile\`"
fi

# Joined by `=`, a value is never taken for an option.
option() {
    [[ -z $2 ]] || arguments+=("--$1=$2")
}
option config "$INPUT_CONFIG"
option baseline "$INPUT_BASELINE"
option shard "$INPUT_SHARD"
option match "$INPUT_MATCH"
option timeout "$INPUT_TIMEOUT"
case $INPUT_STRESS in
'' | false) ;;
true) arguments=(--stress "${arguments[@]}") ;;
*) option stress "${INPUT_STRESS// /}" ;;
esac
while IFS= read -r path; do
    path=${path%$'\r'}
    [[ $path != -* ]] || path=./$path
    [[ -z $path ]] || arguments+=("$path")
done <<<"$INPUT_PATHS"

# No two artifacts of a workflow's run may have one name, however often a job or a matrix uses the Action.
first=wren-conformance-$GITHUB_JOB-${JOB_INDEX:-0}
artifact=$first uses=1
while [[ -e $RUNNER_TEMP/$artifact ]]; do
    uses=$((uses + 1))
    artifact=$first.$uses
done
folder=$RUNNER_TEMP/$artifact
mkdir "$folder"

# The log shows the implementation's arguments, so it stays out of the artifact.
log=$folder.log status=0
"$WREN_CONFORM" run --json "$folder/results.json" --junit "$folder/junit.xml" "${arguments[@]}" |
    tee "$log" || status=$?
[[ -f $folder/results.json ]] || exit $((status == 0 ? 2 : status))

printf 'artifact=%s\nfolder=%s\n' "$artifact" "$folder" >>"$GITHUB_OUTPUT"
if [[ $(tail -n 1 "$log") =~ ([0-9]+)\ passed,\ ([0-9]+)\ failed,\ ([0-9]+)\ skipped ]]; then
    printf 'passed=%s\nfailed=%s\nskipped=%s\n' "${BASH_REMATCH[@]:1}" >>"$GITHUB_OUTPUT"
fi
"$WREN_CONFORM" report "$folder/results.json" --out "$folder/report"
# A name of the user's choice stays out of the Markdown.
[[ -z $INPUT_ARTIFACT ]] && where="the artifact \`$artifact\`" || where="this job's artifact"
echo "The full report is \`report/index.html\` in $where." >>"$GITHUB_STEP_SUMMARY"
exit "$status"

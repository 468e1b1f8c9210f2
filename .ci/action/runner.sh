# shellcheck shell=bash
# As much of GitHub's runner as our shell steps use. An expression that it does not know is an error.

# The values of expressions, such as `inputs.shard` and `steps.run.outputs.passed`.
declare -A context

fail() {
    echo "error: ${name:-lint}: $1" >&2
    [[ ! -f ${log:-} ]] || cat "$log" >&2
    exit 1
}

# Enters an empty workspace in the folder $1. Its `releases` stands for GitHub's server, and `bin` is for stand-ins.
start_job() {
    job=$1 log=$1/log
    mkdir -p "$job"/{work\ space,temp,bin,releases}
    cd "$job/work space" || exit
    export GITHUB_ACTIONS=true GITHUB_JOB=test GITHUB_WORKSPACE=$PWD GITHUB_ACTION_PATH=$root
    export GITHUB_SERVER_URL=file://$job/releases GITHUB_REPOSITORY=owner/project
    export GITHUB_OUTPUT=$job/output GITHUB_PATH=$job/path GITHUB_STEP_SUMMARY=$job/summary
    export RUNNER_OS=Linux RUNNER_ARCH=X64 RUNNER_TEMP=$job/temp PATH=$job/bin:$PATH
    context=([github.action_repository]=owner/suite [github.action_ref]=main [strategy.job-index]=0)
    context+=([github.repository]=$GITHUB_REPOSITORY [github.token]=unused)
}

# Sets `value` to $1, which is plain text or one expression.
evaluate() {
    value=$1
    [[ $1 == *'${{'* ]] || return 0
    [[ $1 =~ ^\$\{\{\ ([A-Za-z_.-]+)\ \}\}$ && -v context[${BASH_REMATCH[1]}] ]] || fail "cannot evaluate $1"
    value=${context[${BASH_REMATCH[1]}]}
}

# Runs the step of the file $1 whose id is $2, and sets `status`.
run_step() {
    local step variables=() line
    step=$(ID=$2 yq '(.runs.steps[], .jobs[].steps[]) | select(.id == strenv(ID))' "$root/$1")
    [[ -n $step ]] || fail "$1 has no step $2"
    while read -r line; do
        evaluate "${line#*=}"
        [[ -z $line ]] || variables+=("${line%%=*}=$value")
    done < <(yq '.env // {} | to_entries[] | .key + "=" + .value' <<<"$step")
    evaluate "$(yq '.working-directory // "."' <<<"$step")"
    : >"$GITHUB_OUTPUT"
    status=0
    env -C "$value" "${variables[@]}" bash --noprofile --norc -eo pipefail -c "$(yq .run <<<"$step")" >>"$log" 2>&1 ||
        status=$?
    while read -r line; do
        context[steps.$2.outputs.${line%%=*}]=${line#*=}
    done <"$GITHUB_OUTPUT"
}

# Uses the Action, with inputs of the form NAME=VALUE.
use_action() {
    local input defaults
    mapfile -t defaults < <(yq '.inputs | to_entries[] | .key + "=" + (.value.default // "")' "$root/action.yml")
    for input in "${defaults[@]}" "$@"; do
        context[inputs.${input%%=*}]=${input#*=}
    done
    : >"$log"
    run_step action.yml install
    [[ $status != 0 || ${context[inputs.install-only]} == true ]] || run_step action.yml run
}

# The last step exited with $1, and its log holds $2.
ended() {
    [[ $status == "$1" ]] || fail "the exit code is $status, not $1"
    grep -qF -- "$2" "$log" || fail "the log lacks: $2"
}

# The Action's output $1 has the value $2. Without $2, it is left in `value`.
output() {
    evaluate "$(NAME=$1 yq '.outputs[strenv(NAME)].value' "$root/action.yml")"
    [[ $value == "${2:-$value}" ]] || fail "the output $1 is $value, not $2"
}

holds() {
    grep -qF -- "$2" "$1" || fail "$1 lacks: $2"
}

name: Wren Conformance
description: Runs the Wren conformance suite on an implementation, and leaves a summary and a report
branding:
  icon: check-circle
  color: green

inputs:
  command:
    description: The implementation, as a command that takes a script's path. No shell reads it. Give this or `profile`
  name:
    description: What the results call `command`
    default: wren
  profile:
    description: The implementation, as the name of a profile in wren-conform.toml
  config:
    description: The file of profiles, if it is not the nearest wren-conform.toml
  baseline:
    description: A file of known failures
  shard:
    description: The part to run, such as `2/4`
  stress:
    description: Also run variants of the tests. `true` for the usual kinds, or a list such as `hot, gc`
  match:
    description: How closely a test must match. One of `outcome`, `text`, `line` and `message`
  timeout:
    description: The seconds for each script
  paths:
    description: Tests or folders to run, one on each line, if not the whole suite
  working-directory:
    description: Where to run, and where relative paths start
    default: .
  artifact:
    description: The name of the artifact, if not one made from the job's
  binary:
    description: A wren-conform to use, in place of the one that belongs to this version of the Action
  install-only:
    description: With `true`, put wren-conform on the PATH and run nothing
    default: "false"

outputs:
  passed:
    description: How many tests passed
    value: ${{ steps.run.outputs.passed }}
  failed:
    description: How many failed, known failures included
    value: ${{ steps.run.outputs.failed }}
  skipped:
    description: How many were skipped
    value: ${{ steps.run.outputs.skipped }}
  folder:
    description: The folder that holds results.json, junit.xml and report/
    value: ${{ steps.run.outputs.folder }}

# Inputs go through `env`. One that was written into `run` would be code.
runs:
  using: composite
  steps:
    - id: install
      shell: bash
      working-directory: ${{ inputs.working-directory }}
      run: bash "$GITHUB_ACTION_PATH/.github/action/install.sh"
      env:
        INPUT_BINARY: ${{ inputs.binary }}
        INPUT_INSTALL_ONLY: ${{ inputs.install-only }}
        INPUT_COMMAND: ${{ inputs.command }}
        INPUT_PROFILE: ${{ inputs.profile }}
        ACTION_REPOSITORY: ${{ github.action_repository }}
        ACTION_REF: ${{ github.action_ref }}

    - id: run
      if: ${{ inputs.install-only != 'true' }}
      shell: bash
      working-directory: ${{ inputs.working-directory }}
      run: bash "$GITHUB_ACTION_PATH/.github/action/run.sh"
      env:
        WREN_CONFORM: ${{ steps.install.outputs.binary }}
        JOB_INDEX: ${{ strategy.job-index }}
        INPUT_COMMAND: ${{ inputs.command }}
        INPUT_NAME: ${{ inputs.name }}
        INPUT_PROFILE: ${{ inputs.profile }}
        INPUT_CONFIG: ${{ inputs.config }}
        INPUT_BASELINE: ${{ inputs.baseline }}
        INPUT_SHARD: ${{ inputs.shard }}
        INPUT_STRESS: ${{ inputs.stress }}
        INPUT_MATCH: ${{ inputs.match }}
        INPUT_TIMEOUT: ${{ inputs.timeout }}
        INPUT_PATHS: ${{ inputs.paths }}
        INPUT_ARTIFACT: ${{ inputs.artifact }}

    - if: ${{ !cancelled() && steps.run.outputs.folder != '' }}
      uses: actions/upload-artifact@v7
      with:
        name: ${{ inputs.artifact || steps.run.outputs.artifact }}
        path: ${{ steps.run.outputs.folder }}

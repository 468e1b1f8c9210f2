//@ rule: errors.trace.calls, modules.failure.runtime-error
// The error is raised two imports away.
var load = Fn.new {
  import "./outer" //! runtime error: Disk full.
}
load.call()

//@ rule: errors.compile.scope, errors.compile.nothing-runs, variables.lookup.undefined
// Names are resolved before anything runs.
System.print("start")
var later = Fn.new { nowhere + 1 } //! compile error

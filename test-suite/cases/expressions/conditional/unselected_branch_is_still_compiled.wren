//@ rule: errors.compile.nothing-runs, classes.this.outside-method
var sure = true ? 1 : null.anything
var wrong = true ? 1 : this //! compile error

//@ rule: errors.line.core, calls.missing.error
// It is each that tries to call the number.
var visit = Fn.new {|action|
  [1].each(action) //! runtime error: Num does not implement 'call(_)'.
}
visit.call(5)

//@ rule: variables.duplicate.parameter
Fn.new {|size|
  var size = 2 //! compile error
}

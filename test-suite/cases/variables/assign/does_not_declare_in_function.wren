//@ rule: variables.assign.undefined
var store = Fn.new {|value|
  kept = value //! compile error
}

//@ rule: expressions.primary.no-statements
var check = Fn.new {|value|
  value || return "missing" //! compile error
}

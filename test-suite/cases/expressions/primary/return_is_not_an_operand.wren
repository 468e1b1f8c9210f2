//@ rule: grammar.statement.not-an-expression
var check = Fn.new {|value|
  value || return "missing" //! compile error
}

//@ rule: grammar.statement.not-an-expression
Fn.new {|value|
  value || return 0 //! compile error
}

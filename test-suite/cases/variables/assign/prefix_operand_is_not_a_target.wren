//@ rule: grammar.expression.assignment-target
{
  var on = true
  !on = false //! compile error
}

//@ rule: grammar.statement.variable
{
  var gap = ) //! compile error
}

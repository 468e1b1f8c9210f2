//@ rule: variables.declare.form
{
  var gap = ) //! compile error
}

//@ rule: variables.assign.target
{
  var on = true
  !on = false //! compile error
}

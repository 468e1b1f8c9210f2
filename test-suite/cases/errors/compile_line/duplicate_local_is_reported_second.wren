//@ rule: variables.duplicate.local
// The shadowing definition in between is allowed.
{
  var slot = 1
  {
    var slot = 2
  }
  var slot = 3 //! compile error
}

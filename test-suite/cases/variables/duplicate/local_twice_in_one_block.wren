//@ rule: variables.duplicate.local
{
  var oar = 1
  var oar = 2 //! compile error
}

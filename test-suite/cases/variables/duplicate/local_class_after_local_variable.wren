//@ rule: variables.duplicate.local, variables.declare.other-forms
{
  var Hull = 1
  class Hull {} //! compile error
}

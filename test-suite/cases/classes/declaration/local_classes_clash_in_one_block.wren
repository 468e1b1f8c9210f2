//@ rule: variables.declare.other-forms, variables.duplicate.local
{
  class Twin {}
  class Twin {} //! compile error
}

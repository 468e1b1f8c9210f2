//@ rule: variables.declare.other-forms, variables.scope.end, variables.lookup.undefined
{
  class Tent {}
}
System.print(Tent) //! compile error

//@ rule: variables.declare.other-forms, variables.scope.end
{
  class Tent {}
}
System.print(Tent) //! compile error

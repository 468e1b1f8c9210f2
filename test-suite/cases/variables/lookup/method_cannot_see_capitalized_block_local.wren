//@ rule: classes.scope.no-enclosing-locals, variables.lookup.undefined
{
  var Limit = 3
  class Gate {
    static limit { Limit } //! compile error
  }
}

//@ rule: variables.lookup.method-boundary
{
  var Limit = 3
  class Gate {
    static limit { Limit } //! compile error
  }
}

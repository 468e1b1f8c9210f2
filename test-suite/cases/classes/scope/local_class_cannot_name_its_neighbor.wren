//@ rule: classes.scope.no-enclosing-locals, variables.lookup.undefined
{
  class Nut {}
  class Bolt {
    static partner { Nut } //! compile error
  }
}

//@ rule: classes.scope.no-enclosing-locals
{
  class Nut {}
  class Bolt {
    static partner { Nut } //! compile error
  }
}

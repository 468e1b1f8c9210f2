//@ rule: classes.scope.no-enclosing-locals, variables.lookup.undefined
{
  var Unit = "cm"
  class Ruler {
    unit { Unit } //! compile error
  }
}

//@ rule: classes.scope.no-enclosing-locals
{
  var Unit = "cm"
  class Ruler {
    unit { Unit } //! compile error
  }
}

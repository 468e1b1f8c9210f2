//@ rule: classes.local.scope
{
  var before = "first"
  class Middle {
    construct new() { __a = __b = _c = 1 }
    static sum { __a + __b }
  }
  var after = "last"
  Middle.new()
  System.print([before, Middle.sum, after]) //> [first, 2, last]
}

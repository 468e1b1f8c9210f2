//@ rule: classes.scope.lowercase-outer-hidden
{
  var secret = "outer"
  class Spy {
    static secret { "own" }
    static tell() { secret }
  }
  System.print([Spy.tell(), secret]) //> [own, outer]
}

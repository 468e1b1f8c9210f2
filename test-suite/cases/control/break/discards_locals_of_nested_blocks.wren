//@ rule: control.break.scopes
{
  var before = "before"
  while (true) {
    var a = 1
    {
      var b = 2
      var c = 3
      if (a + b == c) break
    }
    var never = 4
  }
  var after = "after"
  System.print([before, after]) //> [before, after]
}

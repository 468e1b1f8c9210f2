//@ rule: variables.shadow.inner
// A port that numbers shadowed variables must not come upon one of these.
{
  var x1 = "a"
  var x_1 = "b"
  var x_2 = "c"
  var x_ = "d"
  var x = "outer"
  {
    var x = "middle"
    {
      var x = "inner"
      System.print(x1 + x_1 + x_2 + x_ + " " + x) //> abcd inner
    }
    System.print(x) //> middle
  }
  System.print(x) //> outer
}

//@ rule: variables.scope.own-initializer
{
  var path = "a"
  {
    var path = path + "/b"
    {
      var path = path + "/c"
      System.print(path) //> a/b/c
    }
  }
}

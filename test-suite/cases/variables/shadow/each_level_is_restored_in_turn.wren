//@ rule: variables.shadow.inner
{
  var floor = 1
  {
    var floor = 2
    {
      var floor = 3
      System.print(floor) //> 3
    }
    System.print(floor) //> 2
  }
  System.print(floor) //> 1
}

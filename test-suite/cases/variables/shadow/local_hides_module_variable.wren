//@ rule: variables.shadow.inner
var color = "red"
{
  var color = "blue"
  color = color + "ish"
  System.print(color) //> blueish
}
System.print(color) //> red

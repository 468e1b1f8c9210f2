//@ rule: expressions.is.by-identity
class Rock {
  construct new() {}
}
var stone = Rock.new()
{
  class Rock {}
  System.print(stone is Rock) //> false
}

//@ rule: object.is.ancestry
class Rock {
  construct new() {}
}
var stone = Rock.new()
{
  class Rock {}
  System.print(stone is Rock) //> false
}

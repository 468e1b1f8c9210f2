//@ rule: classes.local.scope, object.to-string.default
var maker = null
{
  class Brick {
    construct new() {}
  }
  maker = Fn.new { Brick.new() }
}
System.print(maker.call()) //> instance of Brick

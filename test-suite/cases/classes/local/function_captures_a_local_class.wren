//@ rule: classes.local.scope
var maker
{
  class Brick {
    construct new() {}
  }
  maker = Fn.new { Brick.new() }
}
System.print(maker.call()) //> instance of Brick

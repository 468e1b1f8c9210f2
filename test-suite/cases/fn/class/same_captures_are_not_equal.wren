//@ rule: fn.class.identity
{
  var shared = 1
  var make = Fn.new { Fn.new { shared } }
  System.print(Object.same(make.call(), make.call())) //> false
}

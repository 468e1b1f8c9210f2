//@ rule: variables.assign.stores
var greet = Fn.new {|name|
  name = name || "stranger"
  return "hello " + name
}
System.print(greet.call(null)) //> hello stranger

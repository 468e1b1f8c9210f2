//@ rule: variables.declare.fresh
var collect = Fn.new {|item|
  var bag = []
  bag.add(item)
  return bag
}
System.print(collect.call("nut")) //> [nut]
System.print(collect.call("fig")) //> [fig]

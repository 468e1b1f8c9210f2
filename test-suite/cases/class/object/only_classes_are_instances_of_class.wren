//@ rule: class.object.instance-of-class
class Mould {
  construct new() {}
}
var values = [Mould, Mould.new(), Mould.type, "Mould", null, Object]
System.print(values.where {|value| value is Class }.toList) //> [Mould, Mould metaclass, Object]

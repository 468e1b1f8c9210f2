//@ rule: class.object.instance-of-class
class Mould {
  construct new() {}
}
var values = [Mould, Mould.new(), Mould.type, "Mould", null, Object]
for (element in values.where {|value| value is Class }) System.print(element)
//> Mould
//> Mould metaclass
//> Object

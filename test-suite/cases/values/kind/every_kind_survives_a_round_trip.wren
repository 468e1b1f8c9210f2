//@ rule: values.kind.first-class
class Parcel {
  construct new(item) { _item = {"held": [item]} }
  item { _item["held"][0] }
}
var items = [null, false, 2.5, "s", 1..2, [], {}, Fn.new {}, Fiber.new {}, Parcel]
System.print(items.count {|item| Object.same(Parcel.new(item).item, item) }) //> 10

//@ rule: calls.subscript.setter-result
class Store {
  construct new() { _items = {} }
  [key]=(value) {
    _items[key] = value
  }
}
{
  var result = Store.new()["k"] = "v"
  var after = "next"
  System.print([result, after]) //> [null, next]
}

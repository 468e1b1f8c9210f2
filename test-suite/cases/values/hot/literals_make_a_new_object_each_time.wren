//@ rule: values.list.fresh, values.map.fresh
// The literals never change, so they look as if they could be made once, outside the loop.
var run = Fn.new {
  var sizes = 0
  for (i in 1..50) {
    var list = [1, 2, 3, 4, 5, 6, 7, 8, 9]
    var map = {"a": [], "b": 2}
    list.add(i)
    map[i] = i
    map["a"].add(i)
    sizes = sizes + list.count + list[8] + map.count + map["a"].count
  }
  return sizes
}
System.print((1..200).count {|i| run.call() == 1150 }) //> 200

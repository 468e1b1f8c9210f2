//@ rule: system.gc.unobservable
// Only the map holds its keys. They must be found by content afterwards, even if the collector has moved them.
class Pier {}
var fill = Fn.new {|word|
  var map = {Pier: 0}
  for (n in 1..40) {
    map[word + n.toString] = n
    map[n..word.count] = n
  }
  return map
}
var berths = fill.call("berth")
System.gc()
var litter = fill.call("buoy")
System.print([berths[Pier], (1..40).count {|n| berths["berth%(n)"] == n && berths[n..5] == n }]) //> [0, 40]

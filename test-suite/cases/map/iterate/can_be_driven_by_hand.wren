//@ rule: map.iterate.entries
var map = {"lone": "gull"}
var cursor = map.iterate(null)
System.print(map.iteratorValue(cursor)) //> lone:gull
System.print(!map.iterate(cursor)) //> true

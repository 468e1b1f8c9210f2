//@ rule: range.iterate.protocol
var range = 1...-1
var cursor = null
while (cursor = range.iterate(cursor)) System.print(range.iteratorValue(cursor))
//> 1
//> 0

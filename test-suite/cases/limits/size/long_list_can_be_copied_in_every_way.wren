//@ rule: list.class.size, list.times.result, list.plus.result, list.add-all.appends, list.slice.inclusive, list.slice.backward
// This is more than other languages let a call have arguments.
var long = List.filled(200000, 7)
var added = [1]
added.addAll(long)
long.insert(0, 1)
for (copy in [long * 1, [1] + long[1..-1], long[-1..0], long.toList, added]) System.print(copy.count)
//> 200001
//> 200001
//> 200001
//> 200001
//> 200001
System.print((long * 2).count) //> 400002

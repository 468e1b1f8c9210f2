//@ rule: string.slice.inclusive, string.split.result, string.replace.result, sequence.join.result, string.slice.backward
// This is more than other languages let a call have arguments.
var long = "ab" * 100 * 100 * 10
System.print(long[1..-1].bytes.count) //> 199999
System.print(long[-1..0].bytes.count) //> 200000
System.print((long + "," + long).split(",")[1] == long) //> true
System.print(long.bytes.toList.count) //> 200000
System.print([long, long].join("-").bytes.count) //> 400001
System.print(("c" + long).replace("c", long).bytes.count) //> 400000

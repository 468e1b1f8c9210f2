//@ rule: string.invalid.stray-continuation
var cut = "\xf0\x9f\x90"
System.print(cut.count) //> 1
System.print(cut.join().bytes.toList) //> [240]

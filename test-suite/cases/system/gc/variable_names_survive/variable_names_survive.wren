//@ rule: system.gc.unobservable
// The second import finds the variable by a name that only its module holds.
import "./harbor"
System.gc()
var filler = (1..2000).map {|n| "#" * (n % 24 + 1) }.toList
import "./harbor" for Berths
System.print(Berths) //> 14

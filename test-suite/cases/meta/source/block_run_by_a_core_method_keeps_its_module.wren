//@ rule: meta.source.module-variables
import "meta" for Meta
var total = 0
["1", "20"].each {|term| Meta.eval("total = total + " + term) }
System.print(total) //> 21

//@ rule: string.slice.empty
var word = "tide"
System.print((-4..3).map {|at| word[at...at].bytes.count }.join()) //> 00000000

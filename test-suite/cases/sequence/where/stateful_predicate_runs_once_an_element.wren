//@ rule: sequence.where.calls
var seen = {}
var firsts = "mississippi".where {|c| !seen[c] && (seen[c] = true) }
System.print(firsts.join()) //> misp
System.print(firsts.count) //> 0

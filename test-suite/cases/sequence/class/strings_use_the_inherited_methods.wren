//@ rule: sequence.class.inherit, string.iterate.sequence
System.print("tide".map {|c| c + c }.join()) //> ttiiddee
System.print("tide".where {|c| c != "i" }.skip(1).toList) //> [d, e]
System.print("tide".reduce {|a, b| b + a }) //> edit
System.print("tide".count {|c| "aeiou".contains(c) }) //> 2

//@ rule: sequence.each.visits, calls.named.core-null
System.print([1, 2].each {|n| n }) //> null
System.print([].each {|n| n }) //> null

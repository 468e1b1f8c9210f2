//@ rule: sequence.where.elements
System.print([null, false, 1].where {|item| "yes" }.toList) //> [null, false, 1]

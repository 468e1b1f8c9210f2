//@ rule: sequence.where.elements
System.print((1..3).where {|n| true }.toList) //> [1, 2, 3]
System.print((1..3).where {|n| false }.toList) //> []
System.print([].where {|n| true }.toList) //> []

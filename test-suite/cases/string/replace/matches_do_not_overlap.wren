//@ rule: string.replace.single-pass
System.print((1..5).map {|run| ("z" * run).replace("zz", "Y") }.toList) //> [z, Y, Yz, YY, YYz]

//@ rule: limits.interpolation.accepted
System.print("%("%("%("%("%("%("%("%(((((((((((1 + 2)))))))))) * (4).abs)")")")")")")")") //> 12

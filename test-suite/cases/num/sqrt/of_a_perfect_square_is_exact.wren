//@ rule: num.sqrt.result
System.print((1..200).count {|n| (n * n).sqrt == n }) //> 200
System.print(6.25.sqrt) //> 2.5
System.print(1e100.sqrt == 1e50) //> true

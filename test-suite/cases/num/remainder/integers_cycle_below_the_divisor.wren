//@ rule: num.remainder.result
System.print((0..7).map {|n| n % 3 }.join(" ")) //> 0 1 2 0 1 2 0 1
System.print(4 % 9) //> 4
System.print(9 % 9) //> 0

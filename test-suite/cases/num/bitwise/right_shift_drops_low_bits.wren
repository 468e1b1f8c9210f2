//@ rule: num.bitwise.shift-right
System.print((0..6).map {|count| 45 >> count }.toList) //> [45, 22, 11, 5, 2, 1, 0]
System.print(0 >> 31) //> 0

//@ rule: values.interpolation.result
System.print("%(null) %(true) %(1.50) %("s") %(1...3)") //> null true 1.5 s 1...3
System.print("%([1, [2]]) %({1: 2}) %(Num)") //> [1, [2]] {1: 2} Num

//@ rule: values.interpolation.result
System.print("%(null) %(true) %(1.50) %("s")") //> null true 1.5 s
System.print("%([1, [2]]) %(Num)") //> [1, [2]] Num

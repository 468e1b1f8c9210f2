//@ rule: values.kind.objects
System.print(null.toString.count) //> 4
System.print(false.toString.count) //> 5
System.print(100.toString.count) //> 3
System.print(Fn.new {|a| a }.arity) //> 1
System.print(Num.name) //> Num

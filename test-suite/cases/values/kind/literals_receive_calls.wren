//@ rule: values.kind.objects
System.print(null.toString + true.toString + 1.toString) //> nulltrue1
System.print("ab".count + [1].count + {}.count) //> 3

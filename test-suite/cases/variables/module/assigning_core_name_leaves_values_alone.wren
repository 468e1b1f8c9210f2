//@ rule: variables.module.core-assign
Range = "reassigned"
System.print(Range) //> reassigned
System.print((1..3).type) //> Range

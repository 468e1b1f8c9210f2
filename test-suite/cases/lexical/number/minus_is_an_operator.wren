//@ rule: lexical.number.no-other-forms
System.print(-3.abs) //> -3
System.print((-3).abs) //> 3
System.print(5 -3) //> 2

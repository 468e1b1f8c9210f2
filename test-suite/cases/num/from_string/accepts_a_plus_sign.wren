//@ rule: num.from-string.loose-forms
System.print(Num.fromString("+64")) //> 64
System.print(Num.fromString("+0")) //> 0
System.print(Num.fromString("+6.4e+1")) //> 64

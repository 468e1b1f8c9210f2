//@ rule: num.constant.safe-integers
System.print(Num.minSafeInteger + 9007199254740000) //> -991
System.print(Num.minSafeInteger + Num.maxSafeInteger) //> 0

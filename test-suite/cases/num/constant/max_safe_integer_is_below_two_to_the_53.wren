//@ rule: num.constant.safe-integers
System.print(Num.maxSafeInteger - 9007199254740000) //> 991
System.print(Num.maxSafeInteger % 2) //> 1

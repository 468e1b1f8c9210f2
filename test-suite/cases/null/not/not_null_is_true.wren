//@ rule: null.not.true
System.print(!null) //> true
System.print((!null).type) //> Bool

//@ rule: num.sign.result
// A signum that copies the sign bit gives 1, -1 or -0 here.
System.print(0.sign) //> 0
System.print((-0).sign) //> 0

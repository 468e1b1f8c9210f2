//@ rule: num.min.argument-type
var rivals = [4, 6]
System.print(5.min(rivals[0]).min(rivals[1])) //> 4
5.min(rivals) //! runtime error: Other value must be a number.

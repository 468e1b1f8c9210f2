//@ rule: num.trig.asin
System.print((0.5.asin - 0.524).abs < 0.001) //> true
